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
    return [
      ...yaml.at("clone").and(yaml.at("clone", "steps")).at("*").items().select("image").map(cautioned(CLONE)),
      ...steps
        .select("image")
        .filter(({ text }) => PRIVILEGED_PLUGINS.test(text))
        .map(cautioned(PRIVILEGED)),
      ...plugins.select("image").map(cautioned(SECRETS)),
      ...steps.select("image").map(imageReference),
    ];
  },
};

const PRIVILEGED_PLUGINS = /(?:^|\/)(?:plugins\/(?:docker|gcr|ecr|acr|heroku)|[\w-]*docker-buildx)(?:[:@]|$)/;

// The server matches an entry of these lists whole if it has a tag, and by name if it has none.
const SECRETS =
  "is a plugin that takes secrets; if a secret is limited to it by name and tag, drop the tag from that filter";
const PRIVILEGED =
  "must run privileged; if WOODPECKER_PLUGINS_PRIVILEGED or a secret's filter lists it with a tag, drop the tag there";
const CLONE = "clones with the forge's login; if it is listed as a trusted clone plugin with a tag, drop the tag there";

const cautioned =
  (advice: string) =>
  (value: Value): Match | undefined => {
    const match = imageReference(value);
    return match && { ...match, caution: { rule: "plugin-filter", message: `${value.text} ${advice}` } };
  };
