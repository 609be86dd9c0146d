"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// part:src/commands/interruption.ts
var require_interruption = __commonJS({
  "part:src/commands/interruption.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/commands/interruption.ts"]();
  }
});

// part:src/cli/run.ts
var require_run = __commonJS({
  "part:src/cli/run.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/cli/run.ts"]();
  }
});

// src/cli/main.ts
var import_interruption = __toESM(require_interruption(), 1);
var import_run = __toESM(require_run(), 1);
var { argv, env, stdout, stderr } = process;
for (const stream of [stdout, stderr]) stream.on("error", () => {
});
(0, import_run.runCli)({
  argv: argv.slice(2),
  cwd: process.cwd(),
  env,
  stdout,
  stderr,
  // The prompt goes to stderr, so that the results can still be piped.
  terminal: () => process.stdin.isTTY ? { input: process.stdin, output: stderr } : void 0,
  signal: (0, import_interruption.interruption)()
}).then((status) => {
  process.exitCode = status;
  process.once("beforeExit", () => process.exit());
});
