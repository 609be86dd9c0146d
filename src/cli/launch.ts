// Starts the `pinfold` command from the parts of the bundle, and spares V8 work that a short run does not repay.
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Script } from "node:vm";
import { codeFolder, readCode, writeCode } from "./code-cache.ts";

const modules = new Map<string, { exports: object }>();
const folder = codeFolder(process.env);
/** Compiled code is good only for this Node, under the flags that it was made with. */
let engine = `${process.version}-${process.arch}`;

function setFlag(flag: string): void {
  const v8: typeof import("node:v8") = require("node:v8");
  v8.setFlagsFromString(flag);
}

/** `require`, for a file that has no import but Node's own modules and other parts. */
function load(path: string): object {
  const known = modules.get(path);
  if (known) return known.exports;
  const module = { exports: {} };
  modules.set(path, module);
  const inner = (name: string): unknown => (name.startsWith(".") ? load(join(dirname(path), name)) : require(name));
  compile(path).runInThisContext()(module.exports, inner, module);
  return module.exports;
}

function compile(filename: string): Script {
  const source = readFileSync(filename);
  // The bundle is ASCII.
  const code = `(function (exports, require, module) {${source.toString("latin1")}\n})`;
  if (!folder) return new Script(code, { filename });
  const entry = join(folder, `${basename(filename)}-${engine}`);
  const cachedData = readCode(entry, source);
  const cached = cachedData && new Script(code, { filename, cachedData });
  if (cached && !cached.cachedDataRejected) return cached;

  // V8 would compile a function at its first call, and the next run may call others than this one does.
  setFlag("--no-lazy");
  const script = new Script(code, { filename });
  setFlag("--lazy");
  writeCode(entry, source, script.createCachedData());
  return script;
}

load(join(__dirname, "parts/main.js"));

// Node 20 optimises functions and widens its young heap so early that a usual run ends before it gains by either.
// Node's own modules come compiled for the usual flags, so this waits until they are loaded.
setImmediate(() => {
  if (!process.versions.node.startsWith("20.")) return;
  engine += "-patient";
  setFlag("--interrupt-budget=400000 --semi-space-growth-factor=1");
});
