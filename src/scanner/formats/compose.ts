// Compose files. An image that a service in the same folder builds is an output, and a digest would fail the build.
import { posix } from "node:path";
import { groupBy, remember } from "../../model/collections.ts";
import { imageKey, parseImage } from "../../model/names.ts";
import type { Reference } from "../../model/reference.ts";
import type { Format, ParsedFile, Service, Tree } from "../format.ts";
import { imageOrDefault } from "../sightings.ts";
import type { Yaml } from "../yaml/select.ts";

export const compose: Format = {
  name: "compose",
  files: ["{compose,docker-compose}.{yml,yaml}", "{compose,docker-compose}.*.{yml,yaml}"],
  find(yaml) {
    const services = yaml.at("services");
    const described = services.entries().map((entry) => service(entry.key.text, entry.yaml));
    const tags = services.select("*", "build", "tags", "*");
    const outputs = tags.map(({ text }): Service => ({ kind: "service", name: "", image: text, built: true }));
    return [...services.select("*", "image").map(imageOrDefault), ...described, ...outputs];
  },
  settle(files, tree) {
    for (const folder of groupBy(files, ({ path }) => posix.dirname(path)).values()) {
      const built = builtImages(folder, tree);
      for (const file of folder) {
        const isBuilt = ({ span }: Reference): boolean => built.has(identity(file.text.slice(span.start, span.end)));
        file.references = file.references.filter((reference) => !isBuilt(reference));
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

/** The same for each spelling of one image and tag, with each variable at its default. */
function identity(text: string): string {
  const parsed = parseImage(text.replace(/\$\{\w+:?-([^${}]*)\}/g, "$1"));
  return parsed ? `${imageKey(parsed.image)}:${parsed.tag ?? parsed.digest ?? "latest"}` : text;
}

const MAX_EXTENDS = 10;

/** Override files merge services by name, and `extends` passes both `build` and `image` on. */
function builtImages(folder: ParsedFile[], tree: Tree): Set<string> {
  const indexes = new Map<ParsedFile, Map<string, Service[]>>();
  const lineage = (file: ParsedFile, own: Service, depth: number): Service[] => {
    if (!own.base || depth > MAX_EXTENDS) return [own];
    const other = own.base.file ? tree.peek(posix.join(posix.dirname(file.path), own.base.file)) : file;
    const index = other && remember(indexes, other, () => groupBy(other.services, ({ name }) => name));
    const base = index?.get(own.base.name)?.[0];
    return other && base ? [own, ...lineage(other, base, depth + 1)] : [own];
  };
  const lineages = folder.flatMap((file) => file.services.map((each) => lineage(file, each, 0)));
  const builders = new Set(lineages.filter((line) => line.some(({ built }) => built)).map(([own]) => own?.name));
  const images = lineages.flatMap(
    (line) => (builders.has(line[0]?.name) && line.find(({ image }) => image)?.image) || [],
  );
  return new Set(images.map(identity));
}
