// Splits the program into CommonJS files, so that a run reads and compiles only what it uses. Node starts CommonJS
// sooner than ES modules, and esbuild's own splitting would give a plain `pin` some sixty files to load.
import { createRequire } from "node:module";
import { posix } from "node:path";
import { build } from "esbuild";
import { forEsbuild } from "./inline.mjs";

export const ENTRIES = { cli: "src/cli/main.ts", index: "src/action/main.ts", library: "src/index.ts" };

/** With what they import, these are all that `pin` and `check` need. */
const EVERYDAY = ["src/commands/run.ts", "src/commands/plan.ts", "src/commands/check.ts", "src/cli/finish.ts"];

/** Packages that everyday code imports and few runs call. Each is a part, which is loaded at its first use. */
const ON_FIRST_USE = ["yaml", "semver", "ignore", "jsonc-parser", "picomatch"];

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
    ...Object.entries(ENTRIES).map(([part, entry]) => bundle(part, { entryPoints: [entry] }, modules, partOf)),
    ...Array.from(shared, ([part, paths]) => {
      // A module runs when it is first asked for.
      const lines = [...paths].sort().map((path) => `exports[${JSON.stringify(path)}] = () => require("./${path}");`);
      return bundle(part, { stdin: { contents: lines.join("\n"), resolveDir: "." } }, modules, partOf);
    }),
  ]);
  return { files, inputs: Object.keys(modules) };
}

/** Tells each module's part. Any other package has none: it is copied, less what is not used, into each part that wants it. */
function assign(modules) {
  const reach = (starts) => {
    const reached = new Set(starts);
    for (const path of reached)
      for (const each of modules[path]?.imports ?? []) if (each.kind !== "dynamic-import") reached.add(each.path);
    return reached;
  };
  const [start, everyday] = [reach([ENTRIES.cli]), reach(EVERYDAY)];
  const ofAction = reach([ENTRIES.index]);
  return (path) => {
    if (ON_FIRST_USE.includes(packageOf(path))) return `parts/${packageOf(path)}`;
    if (!path.startsWith("src/")) return undefined;
    const entry = Object.keys(ENTRIES).find((name) => ENTRIES[name] === path);
    if (entry) return entry;
    if (start.has(path)) return "parts/start";
    if (everyday.has(path)) return "parts/everyday";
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
        const imports = modules[posix.relative(process.cwd(), importer)]?.imports ?? [];
        const target = imports.find((each) => (each.original ?? each.path) === path)?.path;
        return target && partOf(target) && partOf(target) !== part ? { path: target, namespace: "part" } : undefined;
      });
      onLoad({ filter: /./, namespace: "part" }, ({ path }) => {
        const file = posix.relative(posix.dirname(part), partOf(path));
        const load = `require("./${file}.js")[${JSON.stringify(path)}]()`;
        return { contents: packageOf(path) ? standIn(path, load) : `module.exports = ${load};` };
      });
    },
  };
  const banner = part === "cli" ? { js: "#!/usr/bin/env node" } : {};
  const { outputFiles } = await build({ ...OPTIONS, ...input, banner, plugins: [forEsbuild, links] });
  return [`${part}.js`, outputFiles[0].text];
}

/** A module that has a package's exports, and loads it when one is used. */
function standIn(path, load) {
  const name = packageOf(path);
  const real = createRequire(import.meta.url)(name in OPTIONS.alias ? name : `../${path}`);
  const exports =
    typeof real === "function"
      ? "(...args) => load()(...args)"
      : `{ ${Object.keys(real).map((key) => `get ${key}() { return load().${key}; }`)} }`;
  return `let loaded; const load = () => (loaded ??= ${load}); module.exports = ${exports};`;
}
