// Splits the program into CommonJS files, so that a run reads and compiles only what it uses. Node starts CommonJS
// sooner than ES modules, and esbuild's own splitting would give a plain `pin` some sixty files to load.
import { createRequire } from "node:module";
import { posix } from "node:path";
import { build } from "esbuild";
import { forEsbuild } from "./inline.mjs";

export const ENTRIES = { "parts/main": "src/cli/main.ts", index: "src/action/main.ts", library: "src/index.ts" };

/** With what they import, these are all that `pin` and `check` need. */
const EVERYDAY = ["src/commands/run.ts", "src/commands/plan.ts", "src/commands/check.ts", "src/cli/finish.ts"];

/** Packages that everyday code imports and few runs call. Each is a part, which is loaded at its first use. */
const ON_FIRST_USE = ["yaml", "semver", "ignore", "jsonc-parser", "picomatch"];
const RARE_BUILT_INS = ["node:child_process", "node:fs/promises", "node:https"];

/**
 * Everyday modules that are loaded at their first use too, so that a run connects before it loads the scanner, and
 * loads what decides and writes while it waits for its answers.
 */
const STAGES = {
  "parts/scanning": /^src\/scanner\//,
  "parts/deciding": /^src\/(?:(?:pinner|lookup|versions|audit|report)\/|apply\/(?:guard|preflight|saved-plan|undo))/,
};

const OPTIONS = {
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  supported: { "dynamic-import": false },
  alias: {
    // The same parser as ES modules, so that what is not used falls away, and without a look at the environment for each token.
    yaml: "./node_modules/yaml/browser/index.js",
    "jsonc-parser": "./node_modules/jsonc-parser/lib/esm/main.js",
  },
  preserveSymlinks: true,
  legalComments: "none",
  metafile: true,
  write: false,
  logLevel: "warning",
};

const load = createRequire(import.meta.url);
const relative = (path) => posix.relative(process.cwd(), path);
const packageOf = (path) => /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];

/** Gives the text of each file by its path in `dist/`, and the paths of the modules in them. */
export async function buildParts() {
  const whole = await build({ ...OPTIONS, entryPoints: ENTRIES, outdir: "dist", plugins: [forEsbuild] });
  const modules = whole.metafile.inputs;
  const partOf = assign(modules);
  // What each part must hand to the others.
  const shared = new Map();
  for (const [path, { imports }] of Object.entries(modules)) {
    for (const { path: target } of imports) {
      const part = partOf(target);
      if (part && partOf(path) && part !== partOf(path)) shared.set(part, (shared.get(part) ?? new Set()).add(target));
    }
  }
  const files = await Promise.all([
    launcher(),
    ...Object.entries(ENTRIES).map(([part, entry]) => bundle(part, { entryPoints: [entry] }, modules, partOf)),
    ...Array.from(shared, ([part, paths]) => {
      // A module runs when it is first asked for.
      const lines = [...paths].sort().map((path) => `exports[${JSON.stringify(path)}] = () => require("./${path}");`);
      return bundle(part, { stdin: { contents: lines.join("\n"), resolveDir: "." } }, modules, partOf);
    }),
  ]);
  return { files, inputs: Object.keys(modules) };
}

async function launcher() {
  const banner = { js: "#!/usr/bin/env node" };
  const { outputFiles } = await build({ ...OPTIONS, entryPoints: ["src/cli/launch.ts"], banner });
  return ["cli.js", outputFiles[0].text];
}

/** Tells each module's part. Any other package has none: it is copied, less what is not used, into each part that wants it. */
function assign(modules) {
  const reach = (starts) => {
    const reached = new Set(starts);
    for (const path of reached)
      for (const each of modules[path]?.imports ?? []) if (each.kind !== "dynamic-import") reached.add(each.path);
    return reached;
  };
  const [start, everyday] = [reach([ENTRIES["parts/main"]]), reach(EVERYDAY)];
  const ofAction = reach([ENTRIES.index]);
  return (path) => {
    if (ON_FIRST_USE.includes(packageOf(path))) return `parts/${packageOf(path)}`;
    if (!path.startsWith("src/")) return undefined;
    const entry = Object.keys(ENTRIES).find((name) => ENTRIES[name] === path);
    if (entry) return entry;
    if (start.has(path)) return "parts/start";
    if (everyday.has(path)) return Object.keys(STAGES).find((part) => STAGES[part].test(path)) ?? "parts/everyday";
    if (path.startsWith("src/action/") && ofAction.has(path)) return "index";
    const [, folder] = /^src\/(cli\/prompt|report\/page|resolver\/git|library\/remote|\w+)/.exec(path);
    return `parts/${folder.replace("/", "-")}`;
  };
}

async function bundle(part, input, modules, partOf) {
  const links = {
    name: "parts",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /./ }, ({ path, importer, namespace }) => {
        if (namespace === "part") return { path, external: true };
        if (RARE_BUILT_INS.includes(path) && !packageOf(relative(importer))) return { path, namespace: "part" };
        const imports = modules[relative(importer)]?.imports ?? [];
        const target = imports.find((each) => (each.original ?? each.path) === path)?.path;
        return target && partOf(target) && partOf(target) !== part ? { path: target, namespace: "part" } : undefined;
      });
      onLoad({ filter: /./, namespace: "part" }, async ({ path }) => {
        if (RARE_BUILT_INS.includes(path))
          return { contents: standIn(Object.keys(load(path)), `require(${JSON.stringify(path)})`) };
        const file = posix.relative(posix.dirname(part), partOf(path));
        const real = `require("./${file}.js")[${JSON.stringify(path)}]()`;
        const isPutOff = packageOf(path) || partOf(path) in STAGES;
        return { contents: isPutOff ? standIn(await exportsOf(path), real) : `module.exports = ${real};` };
      });
    },
  };
  const { outputFiles } = await build({ ...OPTIONS, ...input, plugins: [forEsbuild, links] });
  return [`${part}.js`, outputFiles[0].text];
}

/** The names that a module exports. Nothing, if it is one function. */
async function exportsOf(path) {
  const name = packageOf(path);
  if (!name) {
    const { metafile } = await build({ entryPoints: [path], format: "esm", metafile: true, write: false });
    return Object.values(metafile.outputs)[0].exports;
  }
  const real = load(name in OPTIONS.alias ? name : `../${path}`);
  return typeof real === "function" ? undefined : Object.keys(real);
}

/** A module that has another's exports, and loads it when one is used. */
function standIn(names, real) {
  const getters = names?.map((name) => `get ${name}() { return load().${name}; }`);
  const exports = getters ? `{ ${getters} }` : "(...args) => load()(...args)";
  return `let loaded; const load = () => (loaded ??= ${real}); module.exports = ${exports};`;
}
