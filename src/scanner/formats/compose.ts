// Compose files. An image that a service in the same folder builds is an output, and a digest would fail the build.
import { posix } from "node:path";
import { groupBy } from "../../model/collections.ts";
import { imageKey, parseImage } from "../../model/names.ts";
import type { Format, ParsedFile, Service, Tree } from "../format.ts";
import { imageOrDefault } from "../sightings.ts";
import type { Yaml } from "../yaml/select.ts";

export const compose: Format = {
  name: "compose",
  files: ["{compose,docker-compose}.{yml,yaml}", "{compose,docker-compose}.*.{yml,yaml}"],
  find: (yaml) => [
    ...yaml.select("services", "*", "image").map(imageOrDefault),
    ...yaml
      .at("services")
      .entries()
      .map((entry) => service(entry.key.text, entry.yaml)),
  ],
  settle(files, tree) {
    for (const folder of groupBy(files, ({ path }) => posix.dirname(path)).values()) {
      const built = builtImages(folder, tree);
      for (const file of folder) {
        file.references = file.references.filter(
          ({ span }) => !built.has(identity(file.text.slice(span.start, span.end))),
        );
      }
    }
  },
};

function service(name: string, yaml: Yaml): Service {
  const base = yaml.at("extends").textOr("service")[0]?.text;
  return {
    kind: "service",
    name,
    image: yaml.text("image"),
    built: yaml.has("build") || /^(?:build|never)$/.test(yaml.text("pull_policy") ?? ""),
    base: base === undefined ? undefined : { name: base, file: yaml.text("extends", "file") },
  };
}

/** The same for each spelling of one image and tag. */
function identity(text: string): string {
  const parsed = parseImage(text.replace(/^\$\{\w+:?-(.*)\}$/, "$1"));
  return parsed ? `${imageKey(parsed.image)}:${parsed.tag ?? parsed.digest ?? "latest"}` : text;
}

const MAX_EXTENDS = 10;

/** Override files merge services by name, and `extends` passes both `build` and `image` on. */
function builtImages(folder: ParsedFile[], tree: Tree): Set<string> {
  const byName = (files: ParsedFile[]): Map<string, [ParsedFile, Service][]> =>
    groupBy(
      files.flatMap((file) => file.services.map((each): [ParsedFile, Service] => [file, each])),
      ([, { name }]) => name,
    );
  const local = byName(folder);

  const lineage = (file: ParsedFile, each: Service, depth: number): Service[] => {
    if (!each.base || depth > MAX_EXTENDS) return [each];
    const other = each.base.file ? tree.peek(posix.join(posix.dirname(file.path), each.base.file)) : file;
    const base = other?.services.find(({ name }) => name === each.base?.name);
    return other && base ? [each, ...lineage(other, base, depth + 1)] : [each];
  };

  const built = new Set<string>();
  for (const parts of local.values()) {
    const lineages = parts.map(([file, each]) => lineage(file, each, 0));
    if (!lineages.flat().some((each) => each.built)) continue;
    for (const services of lineages) {
      const image = services.find((each) => each.image)?.image;
      if (image) built.add(identity(image));
    }
  }
  return built;
}
