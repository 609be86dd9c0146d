// Woodpecker CI.
import type { Format, Sighting } from "../format.ts";
import { imageReference } from "../sightings.ts";
import type { Yaml } from "../yaml/select.ts";

export const woodpecker: Format = {
  name: "woodpecker",
  files: [".woodpecker.{yml,yaml}", ".woodpecker/**/*.{yml,yaml}"],
  find: (yaml) => {
    // A merged list (`- <<: *steps`) and `clone.steps` put steps one level down.
    const sections = yaml.at("{steps,services,clone,pipeline}").and(yaml.at("clone", "steps"));
    const steps = sections.at("*").items().each();
    // Where an anchored image serves several steps, the first sighting stands, so plugins go first.
    return [
      ...steps.filter(isPluginWithSecrets).flatMap(plugin),
      ...steps.flatMap((step) => step.select("image").map(imageReference)),
    ];
  },
};

const isPluginWithSecrets = (step: Yaml): boolean =>
  !step.has("commands") && (step.has("secrets") || step.has("{settings,environment}", "**", "from_secret"));

function plugin(step: Yaml): (Sighting | undefined)[] {
  return step.select("image").map((value) => {
    const sighting = imageReference(value);
    const message = `${value.text} is a plugin that takes secrets; if a secret is limited to it by name and tag, drop the tag from that filter`;
    return sighting && { ...sighting, caution: { rule: "plugin-filter", message } };
  });
}
