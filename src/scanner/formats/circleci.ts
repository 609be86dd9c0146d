// CircleCI's config.
import type { Format, Match } from "../format.ts";
import { imageReference, opaque, splitAt } from "../matches.ts";
import type { Value } from "../syntax/syntax.ts";

export const circleci: Format = {
  name: "circleci",
  files: [".circleci/**/*.{yml,yaml}"],
  recognises: (text) => /^(?:orbs|workflows|executors):|^\s*docker:\s*\n\s*- /m.test(text),
  find: (yaml) => {
    const withInlineOrbs = yaml.and(yaml.at("orbs", "*"));
    return [
      // Only `docker` executors run containers: `machine.image` names a VM.
      // A config that is packed from several files has a job or an executor at the top of each.
      ...yaml
        .and(yaml.at("*"), withInlineOrbs.at("{jobs,executors}", "*"))
        .select("docker", "*", "image")
        .map(imageReference),
      ...withInlineOrbs.select("orbs", "*").map(floatingOrb),
    ];
  },
};

/** A published orb version cannot change, so an exact one is as good as a pin. */
function floatingOrb(value: Value): Match | undefined {
  const [name, version] = splitAt(value.text);
  if (/^\d+\.\d+\.\d+$/.test(version)) return undefined;
  const message = `the orb ${value.text} floats, and orbs have no digest; name an exact version, such as 1.2.3`;
  return opaque(value, "git", { rule: "unpinnable", message }, name);
}
