// Azure Pipelines.
import type { Format } from "../format.ts";
import { imageReference, left } from "../sightings.ts";
import type { Value } from "../syntax.ts";
import type { Yaml } from "../yaml/select.ts";

export const azure: Format = {
  name: "azure",
  files: ["azure-pipelines.{yml,yaml}"],
  find: (yaml) => {
    const resources = yaml.at("resources", "containers", "*");
    const aliases = new Set(resources.select("container").map(({ text }) => text));
    // `${{ if }}` blocks nest jobs at any depth, so a job is known by its first key.
    const jobs = yaml
      .at("{stages,jobs}", "**")
      .each()
      .filter((node) => node.has("{job,deployment}"));
    const containers = [yaml, ...jobs].map((job) => job.at("container").and(job.at("services", "*")));
    const isImage = (value: Value): boolean => !aliases.has(value.text);
    return [
      ...resources.each().flatMap(resource),
      ...containers.flatMap((container) => container.textOr("image").filter(isImage).map(imageReference)),
    ];
  },
};

function resource(container: Yaml): ReturnType<typeof imageReference>[] {
  return container.select("image").map((value) => {
    const sighting = imageReference(value);
    const message = `${value.text} may live in the registry of a service connection; write that registry's host in the name`;
    // With an endpoint, a name with no host is not known to be Docker Hub's.
    const isElsewhere = sighting?.target.kind === "image" && sighting.target.image.registry === "docker.io";
    return sighting && isElsewhere && container.has("endpoint")
      ? left(sighting, { rule: "unpinnable", message })
      : sighting;
  });
}
