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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// part:src/config/layer.ts
var require_layer = __commonJS({
  "part:src/config/layer.ts"(exports2, module2) {
    module2.exports = require("./parts/start.js")["src/config/layer.ts"]();
  }
});

// part:src/config/options.ts
var require_options = __commonJS({
  "part:src/config/options.ts"(exports2, module2) {
    module2.exports = require("./parts/start.js")["src/config/options.ts"]();
  }
});

// part:src/library/check.ts
var require_check = __commonJS({
  "part:src/library/check.ts"(exports2, module2) {
    module2.exports = require("./parts/everyday.js")["src/library/check.ts"]();
  }
});

// part:src/library/options.ts
var require_options2 = __commonJS({
  "part:src/library/options.ts"(exports2, module2) {
    module2.exports = require("./parts/library.js")["src/library/options.ts"]();
  }
});

// part:src/library/scan.ts
var require_scan = __commonJS({
  "part:src/library/scan.ts"(exports2, module2) {
    module2.exports = require("./parts/everyday.js")["src/library/scan.ts"]();
  }
});

// part:src/library/session.ts
var require_session = __commonJS({
  "part:src/library/session.ts"(exports2, module2) {
    module2.exports = require("./parts/everyday.js")["src/library/session.ts"]();
  }
});

// part:src/library/write.ts
var require_write = __commonJS({
  "part:src/library/write.ts"(exports2, module2) {
    module2.exports = require("./parts/everyday.js")["src/library/write.ts"]();
  }
});

// part:src/model/errors.ts
var require_errors = __commonJS({
  "part:src/model/errors.ts"(exports2, module2) {
    module2.exports = require("./parts/start.js")["src/model/errors.ts"]();
  }
});

// part:src/model/remote.ts
var require_remote = __commonJS({
  "part:src/model/remote.ts"(exports2, module2) {
    module2.exports = require("./parts/start.js")["src/model/remote.ts"]();
  }
});

// part:src/scanner/matches.ts
var require_matches = __commonJS({
  "part:src/scanner/matches.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./parts/scanning.js")["src/scanner/matches.ts"]();
    module2.exports = { get MAX_NAME() {
      return load().MAX_NAME;
    }, get asService() {
      return load().asService;
    }, get built() {
      return load().built;
    }, get dynamic() {
      return load().dynamic;
    }, get frozen() {
      return load().frozen;
    }, get gitReference() {
      return load().gitReference;
    }, get imageEnding() {
      return load().imageEnding;
    }, get imageReference() {
      return load().imageReference;
    }, get isDynamic() {
      return load().isDynamic;
    }, get left() {
      return load().left;
    }, get link() {
      return load().link;
    }, get localImage() {
      return load().localImage;
    }, get malformed() {
      return load().malformed;
    }, get neverPulled() {
      return load().neverPulled;
    }, get opaque() {
      return load().opaque;
    }, get prefixedImage() {
      return load().prefixedImage;
    }, get splitAt() {
      return load().splitAt;
    }, get unpublished() {
      return load().unpublished;
    } };
  }
});

// part:src/library/tree.ts
var require_tree = __commonJS({
  "part:src/library/tree.ts"(exports2, module2) {
    module2.exports = require("./parts/library.js")["src/library/tree.ts"]();
  }
});

// part:src/library/remote/operations.ts
var require_operations = __commonJS({
  "part:src/library/remote/operations.ts"(exports2, module2) {
    module2.exports = require("./parts/library-remote.js")["src/library/remote/operations.ts"]();
  }
});

// src/index.ts
var index_exports = {};
__export(index_exports, {
  PinfoldError: () => import_errors2.PinfoldError,
  apply: () => apply,
  check: () => check,
  imageReference: () => import_matches.imageReference,
  plan: () => plan,
  scan: () => scan,
  why: () => why
});
module.exports = __toCommonJS(index_exports);
var import_node_path = require("node:path");
var import_layer = __toESM(require_layer(), 1);
var import_options = __toESM(require_options(), 1);
var import_check = __toESM(require_check(), 1);
var import_options2 = __toESM(require_options2(), 1);
var import_scan = __toESM(require_scan(), 1);
var import_session = __toESM(require_session(), 1);
var import_write = __toESM(require_write(), 1);
var import_errors = __toESM(require_errors(), 1);
var import_remote = __toESM(require_remote(), 1);
var import_errors2 = __toESM(require_errors(), 1);
var import_matches = __toESM(require_matches(), 1);
var scan = (options = {}) => run(options, async (session) => {
  if ((0, import_remote.isRemote)(options)) return (await remote()).scanEach(session);
  const { root, files, references, findings } = await (0, import_scan.scanIn)(session);
  return { root, files, references, findings };
});
var plan = ({ command = "pin", ...options } = {}) => run(options, async (session) => {
  const planned = (0, import_remote.isRemote)(options) ? (await remote()).planEach(session, command, "all") : (0, import_write.runPlan)(session, command, false);
  return (await planned).plan;
});
function apply(planned, options = {}) {
  if ((0, import_remote.isRemote)(options) || typeof planned !== "string" && planned.repositories)
    return Promise.reject(
      (0, import_errors.badInput)("a plan of remote repositories has no files here; run pinfold --pull-request --write")
    );
  if (typeof planned !== "string")
    return run({ ...options, path: planned.root }, (session) => (0, import_write.applyPlan)(session, planned));
  return run(options, async (session) => (await (0, import_write.applySaved)(session, (0, import_node_path.resolve)(session.cwd, planned))).applied);
}
var check = (options = {}) => run(options, async (session) => (0, import_remote.isRemote)(options) ? (await remote()).checkEach(session, "all") : (0, import_check.checkIn)(session));
var why = (name, options = {}) => run(options, async (session) => {
  const search = (0, import_remote.isRemote)(options) ? (await remote()).graphEach : (await Promise.resolve().then(() => __toESM(require_tree(), 1))).graphIn;
  const { graph, findings } = await search(session, name);
  return { graph, findings };
});
var remote = () => Promise.resolve().then(() => __toESM(require_operations(), 1));
async function run(options, work) {
  const { cwd, env, paths, formats, resolver, signal, onProgress, ...settings } = options;
  const known = import_options.OPTIONS.filter(({ key }) => !import_options2.ABOUT_OUTPUT.some((each) => each === key));
  const values = Object.entries(settings).map(([key, value]) => {
    const option = known.find((each) => each.key === key);
    if (option) return [option, value];
    const hint = (0, import_layer.optionHint)(key, known, (meant, isOff) => isOff ? `${meant.key}: false` : meant.key);
    throw (0, import_errors.badInput)(`the library has no option ${key}; ${hint ?? "remove it"}`);
  });
  return (0, import_session.withSession)(
    (0, import_layer.readLayer)(values, ({ key }) => key),
    { cwd, env, paths, formats, resolver, signal, onProgress },
    work
  );
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  PinfoldError,
  apply,
  check,
  imageReference,
  plan,
  scan,
  why
});
