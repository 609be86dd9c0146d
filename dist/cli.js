#!/usr/bin/env node
"use strict";

// src/cli/launch.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_vm = require("node:vm");

// src/cli/code-cache.ts
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var checksumOf = (source, data) => (0, import_node_crypto.createHash)("sha256").update(source).update(data).digest();
var CHECKSUM_LENGTH = 32;
function codeFolder(env, parent = (0, import_node_os.tmpdir)()) {
  const user = process.getuid?.();
  if (user === void 0 || env.CI || env.NODE_DISABLE_COMPILE_CACHE) return void 0;
  const folder2 = (0, import_node_path.join)(parent, `pinfold-code-${user}`);
  try {
    if (!(0, import_node_fs.lstatSync)(folder2, { throwIfNoEntry: false })) (0, import_node_fs.mkdirSync)(folder2, 448);
    const stats = (0, import_node_fs.lstatSync)(folder2);
    return stats.isDirectory() && stats.uid === user && (stats.mode & 63) === 0 ? folder2 : void 0;
  } catch {
    return void 0;
  }
}
function readCode(path, source) {
  try {
    const entry = (0, import_node_fs.readFileSync)(path);
    const data = entry.subarray(CHECKSUM_LENGTH);
    return checksumOf(source, data).equals(entry.subarray(0, CHECKSUM_LENGTH)) ? data : void 0;
  } catch {
    return void 0;
  }
}
function writeCode(path, source, data) {
  const temporary = `${path}.${process.pid}`;
  try {
    (0, import_node_fs.writeFileSync)(temporary, Buffer.concat([checksumOf(source, data), data]), { mode: 384 });
    (0, import_node_fs.renameSync)(temporary, path);
  } catch {
    (0, import_node_fs.rmSync)(temporary, { force: true });
  }
}

// src/cli/launch.ts
var modules = /* @__PURE__ */ new Map();
var folder = codeFolder(process.env);
var engine = `${process.version}-${process.arch}`;
function setFlag(flag) {
  const v8 = require("node:v8");
  v8.setFlagsFromString(flag);
}
function load(path) {
  const known = modules.get(path);
  if (known) return known.exports;
  const module2 = { exports: {} };
  modules.set(path, module2);
  const inner = (name) => name.startsWith(".") ? load((0, import_node_path2.join)((0, import_node_path2.dirname)(path), name)) : require(name);
  compile(path).runInThisContext()(module2.exports, inner, module2);
  return module2.exports;
}
function compile(filename) {
  const source = (0, import_node_fs2.readFileSync)(filename);
  const code = `(function (exports, require, module) {${source.toString("latin1")}
})`;
  if (!folder) return new import_node_vm.Script(code, { filename });
  const entry = (0, import_node_path2.join)(folder, `${(0, import_node_path2.basename)(filename)}-${engine}`);
  const cachedData = readCode(entry, source);
  const cached = cachedData && new import_node_vm.Script(code, { filename, cachedData });
  if (cached && !cached.cachedDataRejected) return cached;
  setFlag("--no-lazy");
  const script = new import_node_vm.Script(code, { filename });
  setFlag("--lazy");
  writeCode(entry, source, script.createCachedData());
  return script;
}
load((0, import_node_path2.join)(__dirname, "parts/main.js"));
setImmediate(() => {
  if (!process.versions.node.startsWith("20.")) return;
  engine += "-patient";
  setFlag("--interrupt-budget=400000 --semi-space-growth-factor=1");
});
