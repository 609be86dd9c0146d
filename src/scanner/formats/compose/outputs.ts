// Sets apart the images that Compose does not pull: those that a service builds, and those that it expects to find.
import type { ScannedFile, Tree } from "../../format.ts";
import { built, left, neverPulled, opaque } from "../../matches.ts";
import { contextNames, dockerfileOf, isNeverPulled, type Layer, servicesOf } from "./services.ts";

const builds = ({ yaml }: Layer): boolean => yaml.has("build") || yaml.text("pull_policy") === "build";

export function settleServices(files: ScannedFile[], tree: Tree): void {
  const [outputs, local] = [new Set<string>(), new Set<string>()];
  for (const service of servicesOf(tree)) {
    const { own, merged } = service;
    const layers = [...own, ...merged];
    const named = own.find(({ yaml }) => yaml.has("image"));
    const [image] = named?.yaml.select("image") ?? [];
    const builder = layers.find(builds);
    const dockerfile = builder && dockerfileOf(service, tree)?.path;
    const [first] = own;
    for (const tag of first?.yaml.select("build", "tags", "*") ?? [])
      first?.file.builds.push({ ...built(tag), dockerfile });
    for (const name of first ? contextNames(first.yaml) : [])
      first?.file.builds.push({ ...built(name), dockerfile, isContext: true });
    if (first && !dockerfile) noteUnread(first);
    if (!named || !image) continue;
    const key = `${named.file.path}:${image.span.start}`;
    if (builder) builder.file.builds.push({ ...built(image), offset: offsetOf(builder), dockerfile });
    // Beside its own `build`, an image is plainly the name of what is built. One that an alias shares is used too.
    if (builder && own.includes(builder) && named === first && !image.usedUnder) outputs.add(key);
    if (isNeverPulled(service)) local.add(key);
  }
  for (const file of files) {
    file.references = file.references.flatMap((reference) => {
      const key = `${file.path}:${reference.span.start}`;
      if (outputs.has(key)) return [];
      return local.has(key) ? left(reference, neverPulled(reference.name)) : reference;
    });
  }
}

/** A Dockerfile that was not found is still read if it has a usual name. */
function noteUnread({ file, yaml }: Layer): void {
  const [name] = yaml.select("build", "dockerfile");
  if (!name || /(?:docker|container)file/i.test(name.text) || /:\/\/|^git@/.test(yaml.text("build", "context") ?? ""))
    return;
  const message = `the Dockerfile ${name.text} was not found from here, so it may be unread; name it under the config's files`;
  file.references.push(...file.place([opaque(name, "image", { rule: "dynamic-ref", message })]));
}

const offsetOf = ({ yaml }: Layer): number =>
  yaml.entries().find(({ key }) => key.text === "build" || key.text === "pull_policy")?.key.span.start ?? 0;
