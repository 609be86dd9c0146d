// The services of Compose files, each with what `extends` and override files add to it.
import { posix } from "node:path";
import { groupBy, remember } from "../../../model/collections.ts";
import type { ScannedFile, Tree } from "../../format.ts";
import { isDynamic } from "../../matches.ts";
import { beside } from "../../repository/links.ts";
import { atDefaults } from "../../repository/variables/template.ts";
import { partOf, type Value } from "../../syntax/syntax.ts";
import { Yaml } from "../../syntax/yaml/select.ts";

/** What one file says of a service. */
export interface Layer {
  file: ScannedFile;
  yaml: Yaml;
}

export interface Service {
  /** Its own entry, then those that it extends. */
  own: Layer[];
  /** The entries of its name in the files that it is merged with, where they say how to build or pull it. */
  merged: Layer[];
}

export const isNeverPulled = ({ own, merged }: Service): boolean =>
  [...own, ...merged].some(({ yaml }) => yaml.text("pull_policy") === "never");

/** The first Compose format had its services at the top. */
export function servicesIn(yaml: Yaml): Yaml {
  if (yaml.withKey("services").has()) return yaml.at("services");
  const entries = yaml
    .entries()
    .filter(({ key }) => !/^(?:x-|(?:include|networks|volumes|configs|secrets|models)$)/.test(key.text));
  return new Yaml([{ kind: "map", entries, merges: [], mergeDepth: 0 }]);
}

export const CONTEXT_IMAGE = "docker-image://";

/** `additional_contexts` is a mapping, or a list of `name=value`. */
export const contextImages = (services: Yaml): Value[] =>
  services.select("build", "additional_contexts", "*").flatMap((value) => {
    const start = value.text.indexOf(CONTEXT_IMAGE);
    return start < 0 ? [] : { ...partOf(value, start), inline: true };
  });

/** The names that stand for those contexts in a Dockerfile. */
export const contextNames = (service: Yaml): Value[] => [
  ...service
    .at("build", "additional_contexts")
    .entries()
    .map(({ key }) => key),
  ...service
    .at("build", "additional_contexts")
    .items()
    .select()
    .map((value) => partOf(value, 0, Math.max(value.text.indexOf("="), 0))),
];

/** From the Compose file's folder. Nothing, for a context that is elsewhere or not known. */
export function dockerfilePath(context = ".", dockerfile = "Dockerfile"): string | undefined {
  const path = atDefaults(`${context}/${dockerfile}`);
  return isDynamic(path) || /:|^\//.test(path) || dockerfile.startsWith("/") ? undefined : posix.normalize(path);
}

export function dockerfileOf({ own, merged }: Service, tree: Tree): ScannedFile | undefined {
  const builds = [...own, ...merged]
    .map(({ file, yaml }) => ({ file, yaml: yaml.at("build") }))
    .filter(({ yaml }) => yaml.has());
  const home = builds.find(({ yaml }) => yaml.textOr("context").length > 0) ?? builds[0];
  const name = builds.flatMap(({ yaml }) => yaml.text("dockerfile") ?? [])[0];
  const path = home && dockerfilePath(home.yaml.textOr("context")[0]?.text, name);
  return home && path ? tree.fileAt(beside(home.file, path)) : undefined;
}

const MAX_EXTENDS = 10;
const known = new WeakMap<Tree, Service[]>();

export const servicesOf = (tree: Tree): Service[] => remember(known, tree, () => gather(tree));

type Entries = Map<ScannedFile, Map<string, Yaml>>;

function gather(tree: Tree): Service[] {
  const files = tree.files.filter(({ format }) => format === "compose");
  const entries: Entries = new Map(
    files.map((file) => [
      file,
      new Map(
        servicesIn(file.yaml)
          .entries()
          .map(({ key, yaml }) => [key.text, yaml]),
      ),
    ]),
  );
  const lineage = (file: ScannedFile | undefined, name: string | undefined, depth = 0): Layer[] => {
    const yaml = file && name !== undefined && depth <= MAX_EXTENDS ? entries.get(file)?.get(name) : undefined;
    if (!file || !yaml) return [];
    const [base, path] = [yaml.at("extends").textOr("service")[0]?.text, yaml.text("extends", "file")];
    return [{ file, yaml }, ...lineage(path ? tree.fileAt(beside(file, atDefaults(path))) : file, base, depth + 1)];
  };
  const companions = companionsOf(entries);
  const all = [...entries].flatMap(([file, services]) =>
    [...services.keys()].map((name) => ({ file, name, own: lineage(file, name) })),
  );
  const has = (layers: Layer[], key: string): boolean => layers.some(({ yaml }) => yaml.has(key));
  // An override that names an image of its own keeps what it says to that image.
  const overlays = groupBy(
    all.filter(({ file, own }) => has(own, "{build,pull_policy}") && (isBase(file) || !has(own, "image"))),
    ({ name }) => name,
  );
  return all.map(({ file, name, own }) => ({
    own,
    merged: (overlays.get(name) ?? []).flatMap((other) => (companions.get(file)?.has(other.file) ? other.own : [])),
  }));
}

/** Whether it is the file that others override. A dev container's has that name too, and is laid over the project's. */
const isBase = ({ path }: ScannedFile): boolean =>
  /(?:^|\/)(?:docker-)?compose(?:[.-](?:base|common))?\.ya?ml$/i.test(path) && !path.includes(".devcontainer/");

/** The files that each may be merged with: those in its folder, and across folders an override and what it fits. */
function companionsOf(entries: Entries): Map<ScannedFile, Set<ScannedFile>> {
  const files = [...entries.keys()];
  const folders = groupBy(files, ({ path }) => posix.dirname(path));
  const companions = new Map(
    files.map((file) => [file, new Set(folders.get(posix.dirname(file.path))?.filter((each) => each !== file))]),
  );
  const isPartial = (file: ScannedFile): boolean =>
    [...(entries.get(file)?.values() ?? [])].some((yaml) => !yaml.has("{image,build,extends}"));
  const bases = files.filter(isBase);
  for (const [folder, group] of folders) {
    for (const override of group.some(isBase) ? group.filter((file) => isBase(file) && isPartial(file)) : group) {
      const names = [...(entries.get(override)?.keys() ?? [])];
      const isOver = ({ path }: ScannedFile): boolean =>
        `${folder}/`.startsWith(path.slice(0, path.lastIndexOf("/") + 1));
      const fits = (base: ScannedFile): boolean => names.every((name) => entries.get(base)?.has(name));
      for (const base of bases.filter((each) => each !== override && (isOver(each) || fits(each)))) {
        companions.get(override)?.add(base);
        companions.get(base)?.add(override);
      }
    }
  }
  return companions;
}
