// Azure Pipelines.
import type { Format, Match } from "../format.ts";
import { imageReference, left } from "../matches.ts";
import type { Value } from "../syntax/syntax.ts";

export const azure: Format = {
  name: "azure",
  files: ["azure-pipelines.{yml,yaml}"],
  find: (yaml) => {
    const resources = yaml.at("resources", "containers", "*");
    const aliases = new Set(resources.select("container").map(({ text }) => text));
    // Templates and `${{ if }}` blocks nest jobs at any depth, so a job is known by its key.
    const jobs = yaml.and(yaml.at("**").withKey("job", "deployment"));
    const containers = resources.and(jobs.at("container"), jobs.at("services", "*"));
    const images = containers.textOr("image").filter(({ text }) => !aliases.has(text));
    return [...containers.withKey("endpoint").select("image").map(behindEndpoint), ...images.map(imageReference)];
  },
};

/** With a service connection, a name with no host is not known to be Docker Hub's. */
function behindEndpoint(value: Value): Match | undefined {
  const match = imageReference(value);
  if (match?.target.kind !== "image" || /^[^/]+[.:][^/]*\//.test(match.name)) return match;
  const message = `${value.text} may live in the registry of a service connection; write that registry's host in the name`;
  return left(match, { rule: "unpinnable", message });
}
