// Woodpecker CI.
import type { Format, Match } from "../format.ts";
import { imageReference } from "../matches.ts";
import type { Value } from "../syntax/syntax.ts";
import type { Yaml } from "../syntax/yaml/select.ts";

export const woodpecker: Format = {
  name: "woodpecker",
  files: [".woodpecker.{yml,yaml}", ".woodpecker/**/*.{yml,yaml}"],
  recognises: (text) => /^(?:steps|pipeline|clone):/m.test(text) && /^[ -]+image:/m.test(text) && !/^kind:/m.test(text),
  find: (yaml) => {
    // An aliased list, and `clone.steps`, put steps one level down.
    const sections = yaml.at("{steps,services,clone,pipeline}").and(yaml.at("clone", "steps"));
    const steps = sections.at("*").items();
    const withSecrets = steps.holding("from_secret");
    const takesSecrets = (step: Yaml): boolean =>
      step.has("secrets") || step.nodes.some((node) => withSecrets.has(node));
    const plugins = steps.filter((step) => !step.has("commands") && takesSecrets(step));
    return [...plugins.select("image").map(plugin), ...steps.select("image").map(imageReference)];
  },
};

function plugin(value: Value): Match | undefined {
  const match = imageReference(value);
  const message = `${value.text} is a plugin that takes secrets; if a secret is limited to it by name and tag, drop the tag from that filter`;
  return match && { ...match, caution: { rule: "plugin-filter", message } };
}
