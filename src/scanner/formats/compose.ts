// Compose files. An image that a service in the same folder builds is an output, and a digest would fail the build.
import { posix } from "node:path";
import { groupBy, remember } from "../../model/collections.ts";
import { imageKey, parseImage } from "../../model/names.ts";
import type { Remark } from "../../model/reference.ts";
import type { Format, ParsedFile, Service, Tree } from "../format.ts";
import { imageOrDefault, left } from "../matches.ts";
import type { Yaml } from "../syntax/yaml/select.ts";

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
      const services = extended(folder, tree);
      const [built, unpulled] = [imagesOf(services, "built"), imagesOf(services, "unpulled")];
      for (const file of folder) {
        file.references = file.references.flatMap((reference) => {
          const image = identity(file.text.slice(reference.span.start, reference.span.end));
          if (built.has(image)) return [];
          return unpulled.has(image) ? left(reference, neverPulled(reference.name)) : reference;
        });
      }
    }
  },
};

const neverPulled = (name: string): Remark => ({
  rule: "unpinnable",
  message: `${name} is never pulled, so it may be a local image that has no digest; pin it where it is made or loaded`,
});

function service(name: string, yaml: Yaml): Service {
  const base = yaml.at("extends").textOr("service")[0]?.text;
  return {
    kind: "service",
    name,
    image: yaml.text("image"),
    built: yaml.has("build") || yaml.text("pull_policy") === "build",
    unpulled: yaml.text("pull_policy") === "never",
    base: base === undefined ? undefined : { name: base, file: yaml.text("extends", "file") },
  };
}

/** The same for each spelling of one image and tag, with each variable at its default. */
function identity(text: string): string {
  const parsed = parseImage(text.replace(/\$\{\w+:?-([^${}]*)\}/g, "$1"));
  return parsed ? `${imageKey(parsed.image)}:${parsed.tag ?? parsed.digest ?? "latest"}` : text;
}

const MAX_EXTENDS = 10;
const BASE_FILE = /(?:^|\/)(?:docker-)?compose(?:\.(?:base|common))?\.ya?ml$/;

interface Extended extends Pick<Service, "name" | "image" | "built" | "unpulled"> {
  /** Whether it is in the file that others override. */
  isBase: boolean;
}

/** Each service with what `extends` passes on to it. */
function extended(folder: ParsedFile[], tree: Tree): Extended[] {
  const indexes = new Map<ParsedFile, Map<string, Service[]>>();
  const lineage = (file: ParsedFile, own: Service, depth: number): Service[] => {
    if (!own.base || depth > MAX_EXTENDS) return [own];
    const other = own.base.file ? tree.peek(posix.join(posix.dirname(file.path), own.base.file)) : file;
    const index = other && remember(indexes, other, () => groupBy(other.services, ({ name }) => name));
    const base = index?.get(own.base.name)?.[0];
    return other && base ? [own, ...lineage(other, base, depth + 1)] : [own];
  };
  return folder.flatMap((file) =>
    file.services.map((own) => {
      const line = lineage(file, own, 0);
      return {
        name: own.name,
        image: line.find(({ image }) => image)?.image,
        built: line.some(({ built }) => built),
        unpulled: line.some(({ unpulled }) => unpulled),
        isBase: BASE_FILE.test(file.path),
      };
    }),
  );
}

/** Override files merge services by name, but one that names its own image keeps the trait to that image. */
function imagesOf(services: Extended[], trait: "built" | "unpulled"): Set<string> {
  const passedOn = new Set(
    services.filter((each) => each[trait] && (each.isBase || !each.image)).map(({ name }) => name),
  );
  return new Set(
    services.flatMap((each) => (each.image && (each[trait] || passedOn.has(each.name)) ? identity(each.image) : [])),
  );
}
