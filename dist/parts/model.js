var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/model/git-id.ts
var git_id_exports = {};
__export(git_id_exports, {
  gitId: () => gitId,
  hashOf: () => hashOf
});
var import_node_crypto, hashOf, gitId;
var init_git_id = __esm({
  "src/model/git-id.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    hashOf = (id) => id.length === 64 ? "sha256" : "sha1";
    gitId = (type, bytes, hash) => (0, import_node_crypto.createHash)(hash).update(`${type} ${bytes.length}\0`).update(bytes).digest("hex");
  }
});

// <stdin>
exports["src/model/git-id.ts"] = () => (init_git_id(), __toCommonJS(git_id_exports));
