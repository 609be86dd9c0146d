// The values that a job's literal `matrix` gives to its container and its services.
import type { Definition, ScannedFile, Use } from "../../format.ts";
import { isDynamic } from "../../matches.ts";
import { NO_VALUES, numberObstacle } from "../../repository/variables/definitions.ts";
import type { Node, Scalar } from "../../syntax/yaml/nodes.ts";
import { Yaml } from "../../syntax/yaml/select.ts";
import { containerImages } from "./workflow.ts";

/** One run of the job: each key's value. */
type Combination = Map<string, Node>;

/** GitHub runs at most 256, but `exclude` may take a larger product down to that. */
const MAX_COMBINATIONS = 2000;

export function matrixUses(files: ScannedFile[]): Use[] {
  // A composite action sees the matrix of the job that runs it.
  const actions = files.filter(({ path, text }) => /(?:^|\/)action\.ya?ml$/.test(path) && text.includes("matrix"));
  return files.flatMap((file) =>
    file.yaml
      .at("jobs", "*")
      .each()
      .flatMap((job) => usesIn(file, job, actions)),
  );
}

function usesIn(file: ScannedFile, job: Yaml, actions: ScannedFile[]): Use[] {
  const images = containerImages(job).filter(({ text }) => isDynamic(text));
  const matrix = job.at("strategy", "matrix");
  if (images.length === 0 || !matrix.has()) return [];
  const hasLocalSteps = job.select("steps", "*", "uses").some(({ text }) => /^[.$]/.test(text));
  const obstacleTo = obstaclesIn(job, matrix, new Set(images), hasLocalSteps ? actions : []);
  const scopes = combinationsOf(matrix).map((combination) => (name: string): Definition | undefined => {
    const [key = "", ...path] = name.split(".");
    const node = combination.get(key);
    const [value] = node ? new Yaml([node]).select(...path) : [];
    // A key that this run lacks is empty, which is no container, and no whole name either.
    if (!value) return undefined;
    const obstacle = obstacleTo(name, value) ?? numberObstacle(`matrix.${name}`, value);
    return { name, nameAt: value.span.start, file, value, dialect: "plain", scope: NO_VALUES, visibleIn: [], obstacle };
  });
  return images.map((value) => ({ file, value, dialect: "matrix", prefix: /^docker:\/\//, scopes }));
}

const combinationIn = (yaml: Yaml): Combination =>
  new Map(yaml.entries().flatMap(({ key, value }) => (value ? [[key.text, value] as const] : [])));

const isSame = (a: Node | undefined, b: Node): boolean =>
  a === b || (a?.kind === "scalar" && b.kind === "scalar" && a.text === b.text);

/** An empty combination stands for those that an expression adds, or that are too many to list. */
function combinationsOf(matrix: Yaml): Combination[] {
  const axes = matrix.entries().filter(({ key }) => key.text !== "include" && key.text !== "exclude");
  let product: Combination[] = axes.length > 0 ? [new Map()] : [];
  for (const { key, yaml } of axes) {
    const values = yaml.items().nodes;
    if (product.length * values.length > MAX_COMBINATIONS) return [new Map()];
    product = product.flatMap((combination) => values.map((value) => new Map(combination).set(key.text, value)));
  }
  const [included = [], excluded = []] = ["include", "exclude"].map((key) =>
    matrix.at(key, "*").each().map(combinationIn),
  );
  if (included.length + excluded.length > MAX_COMBINATIONS) return [new Map()];
  product = product.filter(
    (each) => !excluded.some((entry) => [...entry].every(([key, value]) => isSame(each.get(key), value))),
  );

  const own = new Set(axes.map(({ key }) => key.text));
  const added = included.filter((entry) => {
    const fitting = product.filter((each) =>
      [...entry].every(([key, value]) => !own.has(key) || isSame(each.get(key), value)),
    );
    for (const each of fitting) for (const [key, value] of entry) if (!own.has(key)) each.set(key, value);
    return fitting.length === 0;
  });
  const isOpen = matrix.and(matrix.at("include")).select().length > 0;
  return [...product, ...added, ...(isOpen ? [new Map()] : [])];
}

function obstaclesIn(
  job: Yaml,
  matrix: Yaml,
  images: Set<unknown>,
  actions: ScannedFile[],
): (name: string, value: Scalar) => string | undefined {
  const title = job.text("name") ?? "";
  const others = job.select("**").filter((value) => !images.has(value) && value.text.includes("matrix"));
  const isShared = job
    .at("strategy")
    .at("**")
    .nodes.some((node) => node.kind !== "scalar" && node.usedUnder);
  return (name, value) => {
    const [key = ""] = name.split(".");
    // GitHub adds the values to a name that reads none of them.
    if (!/\$\{\{.*\bmatrix\b/.test(title) || readsMatrix(title, name))
      return `matrix.${name} shows in the job's name, which branch protection matches, unless a name is made of other matrix keys`;
    if (others.some(({ text, keyAt }) => readsMatrix(text, name) && (text.includes("${{") || isCondition(job, keyAt))))
      return `the job reads matrix.${name} elsewhere too`;
    const action = actions.find(({ text }) => text.match(/\$\{\{.*|\bif:.*/g)?.some((line) => readsMatrix(line, name)));
    if (action) return `${action.path} reads matrix.${name} too`;
    if (isShared) return "an alias shares this matrix";
    const places = [matrix.at(key, "*"), matrix.at("{include,exclude}", "*", key)];
    const isMatched = places.every((each) => each.select("**").some(({ text }) => text === value.text));
    return isMatched ? `an include or exclude matches the text ${value.text}` : undefined;
  };
}

/** An `if` is an expression even without braces. */
const isCondition = (job: Yaml, keyAt: number): boolean =>
  job.select("**", "if").some((value) => value.keyAt === keyAt);

/** Whether an expression reads this value, or a whole that it is a part of. */
function readsMatrix(text: string, name: string): boolean {
  return [...text.replace(/\[["']([\w-]+)["']\]/g, ".$1").matchAll(/(?<![\w./-])matrix((?:\.[\w-]+)*)(?![\w-])/g)].some(
    ([, path = ""]) => `.${name}.`.toLowerCase().startsWith(`${path}.`.toLowerCase()),
  );
}
