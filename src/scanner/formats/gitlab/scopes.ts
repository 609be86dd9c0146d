// The values that each GitLab job gives to the variables in its images.
import { groupBy, remember } from "../../../model/collections.ts";
import type { Definition, ScannedFile, Scope, Use } from "../../format.ts";
import { isDynamic } from "../../matches.ts";
import { numberObstacle } from "../../repository/variables/definitions.ts";
import type { Value } from "../../syntax/syntax.ts";
import type { Yaml } from "../../syntax/yaml/select.ts";
import { PROXY, placesOf } from "./images.ts";
import { jobsIn, type Pipeline, type Pipelines } from "./pipelines.ts";

/** What one file says of a job, or of the whole pipeline. */
interface Layer {
  file: ScannedFile;
  yaml: Yaml;
}

/** Variables that are set together. A name that has no one plain value here has none in the map. */
type Block = Map<string, Omit<Definition, "scope"> | undefined>;

const MAX_LAYERS = 30;
const MAX_VARIANTS = 200;

export const pipelineUses = (pipelines: Pipelines): Use[] =>
  [...new Set(pipelines.values())].filter(hasVariableImage).flatMap(usesIn);

const hasVariableImage = ({ files }: Pipeline): boolean =>
  files.some(({ references }) => references.some(({ state }) => state.ref === undefined));

function usesIn({ files }: Pipeline): Use[] {
  const roots = files.map((file) => ({ file, yaml: file.yaml }));
  const jobs = groupBy(
    files.flatMap((file) => jobsIn(file.yaml).map(({ key, yaml }) => ({ name: key.text, file, yaml }))),
    ({ name }) => name,
  );
  const blocks = new Map<unknown, Block>();
  const blockOf = ({ file, yaml }: Layer): Block =>
    remember(blocks, yaml.at("variables").nodes[0], () => variablesIn(file, yaml.at("variables")));
  const under = ({ file, yaml }: Layer, ...path: string[]): Layer[] =>
    yaml
      .at(...path)
      .each()
      .map((each) => ({ file, yaml: each }));

  // Which of several files wins a name depends on how they include each other, so each may.
  const globals = roots.map(blockOf).filter(({ size }) => size > 0);
  const rivals = globals.filter((block, n) =>
    globals.slice(0, n).some((earlier) => [...block.keys()].some((name) => earlier.has(name))),
  );
  const ofPipeline = [...rivals, ...roots.flatMap((root) => under(root, "workflow", "rules", "*")).map(blockOf)];

  const uses = new Map<Value, Use>();
  const defaults = [...(jobs.get("default") ?? []), ...roots];
  for (const name of ["", ...jobs.keys()]) {
    const layers = lineage(name, jobs);
    const images = (["image", "services"] as const).flatMap((key) => {
      const { file, yaml } = [...layers, ...defaults].find((layer) => layer.yaml.has(key)) ?? {};
      const values = yaml ? placesOf(yaml, key).textOr("name") : [];
      return file
        ? values.filter(({ text }) => isDynamic(text.replace(PROXY, ""))).map((value) => ({ file, value }))
        : [];
    });
    if (images.length === 0) continue;
    const own = layers.map(blockOf);
    const inherited = inheritance(layers);
    const isOpaque = layers.some(({ yaml }) => yaml.at("variables").nodes.some(({ kind }) => kind !== "map"));
    const usual = [...own, ...(isOpaque ? [] : globals.map(inherited))];
    const matrix = layers.flatMap((layer) => under(layer, "parallel", "matrix", "*")).flatMap(matrixBlocks);
    const variants = [
      ...(matrix.length > 0 ? matrix.map((block) => [block, ...usual]) : [usual]),
      ...layers
        .flatMap((layer) => under(layer, "rules", "*"))
        .map((rule) => [blockOf(rule), ...matrix.slice(0, 1), ...usual]),
      ...ofPipeline.map((block) => [...matrix.slice(0, 1), ...own, inherited(block), ...usual]),
    ];
    // A hidden job never runs as it is, so it need not give every value. Nor does a job that starts a pipeline.
    const runs =
      !/^(?:\.|(?:default|spec|image|services|cache)?$)/.test(name) && !layers.some(({ yaml }) => yaml.has("trigger"));
    const scopes = [...variants.slice(0, MAX_VARIANTS), ...(variants.length > MAX_VARIANTS ? [[]] : [])].map(scopeOver);
    for (const { file, value } of images) {
      const use = remember(uses, value, (): Use => ({ file, value, dialect: "gitlab", prefix: PROXY, scopes: [] }));
      if (runs) use.scopes.push(...scopes);
      else use.defaults ??= scopes[0];
    }
  }
  return [...uses.values()];
}

/** A job's entries, then those of the jobs that it extends, the strongest first. */
function lineage(name: string, jobs: Map<string, Layer[]>, seen = new Set<string>()): Layer[] {
  if (seen.has(name) || seen.add(name).size > MAX_LAYERS) return [];
  const own = jobs.get(name) ?? [];
  const parents = own.flatMap(({ yaml }) => yaml.at("extends").items().select().toReversed());
  return [...own, ...parents.flatMap(({ text }) => lineage(text, jobs, seen))];
}

/** Narrows the pipeline's variables to those that a job's `inherit` lets through. */
function inheritance(layers: Layer[]): (block: Block) => Block {
  const setting = layers.map(({ yaml }) => yaml.at("inherit", "variables")).find((yaml) => yaml.has());
  if (!setting || setting.text() === "true") return (block) => block;
  const names = new Set(setting.select("*").map(({ text }) => text));
  return (block) => new Map([...block].filter(([name]) => names.has(name)));
}

/** The first block that has a name decides. GitLab expands a value with all the job's variables. */
function scopeOver(blocks: Block[]): Scope {
  const scope: Scope = (name) => {
    const definition = blocks.find((block) => block.has(name))?.get(name);
    return definition && { ...definition, scope };
  };
  return scope;
}

function variablesIn(file: ScannedFile, variables: Yaml): Block {
  const entries = variables.entries().map(({ key, yaml }) => {
    const [name, [value]] = [key.text, yaml.textOr("value")];
    const picked = yaml.has("options") ? `people pick ${name} from its options when they start a pipeline` : undefined;
    const dialect = yaml.text("expand") === "false" ? "plain" : "gitlab";
    const common = { name, nameAt: key.span.start, file, dialect, visibleIn: "repository" } as const;
    return [name, value && { ...common, value, obstacle: picked ?? numberObstacle(name, value) }] as const;
  });
  return new Map(entries);
}

/** One block for each job that an entry of `parallel:matrix` makes. */
function matrixBlocks({ file, yaml }: Layer): Block[] {
  let blocks: Block[] = [new Map()];
  for (const { key, yaml: values } of yaml.entries()) {
    const name = key.text;
    const obstacle = `the value of ${name} is a part of the job's name`;
    const common = {
      name,
      nameAt: key.span.start,
      file,
      dialect: "gitlab",
      visibleIn: "repository",
      obstacle,
    } as const;
    const all = values
      .items()
      .select()
      .slice(0, MAX_VARIANTS + 1);
    blocks = blocks
      .flatMap((block) => all.map((value): Block => new Map(block).set(name, { ...common, value })))
      .slice(0, MAX_VARIANTS + 1);
  }
  return blocks;
}
