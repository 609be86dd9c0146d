var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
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

// src/model/about.ts
var about_exports = {};
__export(about_exports, {
  VERSION: () => VERSION
});
var VERSION;
var init_about = __esm({
  "src/model/about.ts"() {
    "use strict";
    VERSION = "0.1.0";
  }
});

// src/model/errors.ts
var errors_exports = {};
__export(errors_exports, {
  PinfoldError: () => PinfoldError,
  badInput: () => badInput,
  causeOf: () => causeOf,
  codeOf: () => codeOf,
  describeFailure: () => describeFailure,
  incomplete: () => incomplete
});
function codeOf(error) {
  return typeof error === "object" && error !== null && "code" in error ? String(error.code) : void 0;
}
function causeOf(error) {
  return CAUSES[codeOf(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}
function describeFailure(error) {
  if (error instanceof PinfoldError) return error;
  const cause = error instanceof Error ? error.message : String(error);
  return {
    status: 3,
    message: codeOf(error) ? cause : `an unexpected fault stopped the run (${cause}); please report it`
  };
}
var PinfoldError, badInput, incomplete, CAUSES;
var init_errors = __esm({
  "src/model/errors.ts"() {
    "use strict";
    PinfoldError = class extends Error {
      /** 1: a verification failed. 2: bad flags, config or plan. 3: the work is incomplete. */
      status;
      constructor(message, status) {
        super(message);
        this.name = "PinfoldError";
        this.status = status;
      }
    };
    badInput = (message) => new PinfoldError(message, 2);
    incomplete = (message) => new PinfoldError(message, 3);
    CAUSES = {
      EACCES: "permission is denied",
      EPERM: "permission is denied",
      ENOENT: "there is no such file or folder",
      ENOTDIR: "a part of the path is not a folder",
      EISDIR: "it is a folder",
      ENOSPC: "the disk is full",
      EDQUOT: "the disk quota is used up",
      EROFS: "the file system is read-only"
    };
  }
});

// src/model/paths.ts
var paths_exports = {};
__export(paths_exports, {
  pathFrom: () => pathFrom,
  withFolders: () => withFolders
});
var import_node_path, pathFrom, withFolders;
var init_paths = __esm({
  "src/model/paths.ts"() {
    "use strict";
    import_node_path = require("node:path");
    pathFrom = (folder, path) => (0, import_node_path.relative)(folder, path).replaceAll(import_node_path.sep, "/");
    withFolders = (path) => path.split("/").map((_, n, parts) => parts.slice(0, n + 1).join("/"));
  }
});

// src/model/resolver.ts
var resolver_exports = {};
__export(resolver_exports, {
  USUAL_HOSTS: () => USUAL_HOSTS,
  failed: () => failed,
  found: () => found,
  kindOf: () => kindOf,
  missing: () => missing,
  repositoryKey: () => repositoryKey,
  resolverOf: () => resolverOf
});
function resolverOf(ask) {
  return {
    refs: (question) => ask("refs", question),
    commit: (question) => ask("commit", question),
    release: (question) => ask("release", question),
    file: (question) => ask("file", question),
    contains: (question) => ask("contains", question),
    precedes: (question) => ask("precedes", question),
    exists: (question) => ask("exists", question),
    archived: (question) => ask("archived", question),
    renamed: (question) => ask("renamed", question),
    advisories: (question) => ask("advisories", question),
    manifest: (question) => ask("manifest", question),
    platforms: (question) => ask("platforms", question),
    tags: (question) => ask("tags", question),
    pushes: (question) => ask("pushes", question),
    download: (question) => ask("download", question),
    repositories: (question) => ask("repositories", question),
    tree: (question) => ask("tree", question),
    blob: (question) => ask("blob", question)
  };
}
var USUAL_HOSTS, repositoryKey, found, missing, failed, kindOf;
var init_resolver = __esm({
  "src/model/resolver.ts"() {
    "use strict";
    USUAL_HOSTS = {
      github: "https://github.com",
      gitlab: "https://gitlab.com",
      forgejo: "https://codeberg.org"
    };
    repositoryKey = ({ host: host2, path }) => `${host2}/${path}`;
    found = (value) => ({ kind: "found", value });
    missing = (message) => ({ kind: "missing", message });
    failed = (message) => ({ kind: "failed", message });
    kindOf = (mode) => mode === "120000" ? "link" : mode === "160000" ? "submodule" : /^100...$/.test(mode) ? "file" : void 0;
  }
});

// src/model/remote.ts
var remote_exports = {};
__export(remote_exports, {
  isRemote: () => isRemote,
  originOf: () => originOf
});
function originOf(repositories, path) {
  const found2 = withFolders(path).map((folder) => repositories.get(folder)).findLast(Boolean);
  if (!found2) return void 0;
  const { name, repository, commit } = found2;
  const file = path.slice(name.length + 1).split("/").map(encodeURIComponent).join("/");
  const home = repositoryKey(repository);
  return {
    repository: name,
    link: (line) => commit && file ? `${home}/${FILE_PAGES[repository.forge]}/${commit}/${file}#L${line}` : home
  };
}
var isRemote, FILE_PAGES;
var init_remote = __esm({
  "src/model/remote.ts"() {
    "use strict";
    init_paths();
    init_resolver();
    isRemote = ({ org = [], repo = [] }) => org.length + repo.length > 0;
    FILE_PAGES = { github: "blob", gitlab: "-/blob", forgejo: "src/commit" };
  }
});

// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJS({
  "node_modules/picocolors/picocolors.js"(exports2, module2) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open, close, replace = open) => (input) => {
      let string2 = "" + input, index = string2.indexOf(close, open.length);
      return ~index ? open + replaceClose(string2, close, replace, index) + close : open + string2 + close;
    };
    var replaceClose = (string2, close, replace, index) => {
      let result = "", cursor = 0;
      do {
        result += string2.substring(cursor, index) + replace;
        cursor = index + close.length;
        index = string2.indexOf(close, cursor);
      } while (~index);
      return result + string2.substring(cursor);
    };
    var createColors = (enabled = isColorSupported) => {
      let f = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f("\x1B[0m", "\x1B[0m"),
        bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f("\x1B[3m", "\x1B[23m"),
        underline: f("\x1B[4m", "\x1B[24m"),
        inverse: f("\x1B[7m", "\x1B[27m"),
        hidden: f("\x1B[8m", "\x1B[28m"),
        strikethrough: f("\x1B[9m", "\x1B[29m"),
        black: f("\x1B[30m", "\x1B[39m"),
        red: f("\x1B[31m", "\x1B[39m"),
        green: f("\x1B[32m", "\x1B[39m"),
        yellow: f("\x1B[33m", "\x1B[39m"),
        blue: f("\x1B[34m", "\x1B[39m"),
        magenta: f("\x1B[35m", "\x1B[39m"),
        cyan: f("\x1B[36m", "\x1B[39m"),
        white: f("\x1B[37m", "\x1B[39m"),
        gray: f("\x1B[90m", "\x1B[39m"),
        bgBlack: f("\x1B[40m", "\x1B[49m"),
        bgRed: f("\x1B[41m", "\x1B[49m"),
        bgGreen: f("\x1B[42m", "\x1B[49m"),
        bgYellow: f("\x1B[43m", "\x1B[49m"),
        bgBlue: f("\x1B[44m", "\x1B[49m"),
        bgMagenta: f("\x1B[45m", "\x1B[49m"),
        bgCyan: f("\x1B[46m", "\x1B[49m"),
        bgWhite: f("\x1B[47m", "\x1B[49m"),
        blackBright: f("\x1B[90m", "\x1B[39m"),
        redBright: f("\x1B[91m", "\x1B[39m"),
        greenBright: f("\x1B[92m", "\x1B[39m"),
        yellowBright: f("\x1B[93m", "\x1B[39m"),
        blueBright: f("\x1B[94m", "\x1B[39m"),
        magentaBright: f("\x1B[95m", "\x1B[39m"),
        cyanBright: f("\x1B[96m", "\x1B[39m"),
        whiteBright: f("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f("\x1B[100m", "\x1B[49m"),
        bgRedBright: f("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f("\x1B[107m", "\x1B[49m")
      };
    };
    module2.exports = createColors();
    module2.exports.createColors = createColors;
  }
});

// src/report/view.ts
var view_exports = {};
__export(view_exports, {
  colours: () => colours,
  joinLines: () => joinLines,
  located: () => located,
  printable: () => printable
});
var import_picocolors, colours, printable, located, joinLines;
var init_view = __esm({
  "src/report/view.ts"() {
    "use strict";
    import_picocolors = __toESM(require_picocolors(), 1);
    colours = (isOn) => import_picocolors.default.createColors(isOn);
    printable = (text) => text.replace(
      /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
      (character) => character === "	" ? " " : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
    );
    located = (path, { local, origin }) => ({
      repository: origin(path)?.repository,
      path: local(path)
    });
    joinLines = (lines) => lines.map((line) => `${line}
`).join("");
  }
});

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
  "node_modules/fastest-levenshtein/mod.js"(exports2) {
    "use strict";
    exports2.__esModule = true;
    exports2.distance = exports2.closest = void 0;
    var peq = new Uint32Array(65536);
    var myers_32 = function(a, b) {
      var n = a.length;
      var m = b.length;
      var lst = 1 << n - 1;
      var pv = -1;
      var mv = 0;
      var sc = n;
      var i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
      }
      return sc;
    };
    var myers_x = function(b, a) {
      var n = a.length;
      var m = b.length;
      var mhc = [];
      var phc = [];
      var hsize = Math.ceil(n / 32);
      var vsize = Math.ceil(m / 32);
      for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
      }
      var j = 0;
      for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
          var eq = peq[a.charCodeAt(i)];
          var pb = phc[i / 32 | 0] >>> i & 1;
          var mb = mhc[i / 32 | 0] >>> i & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv_1 = mh | ~(xv | ph);
          mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      var mv = 0;
      var pv = -1;
      var start = j * 32;
      var vlen = Math.min(32, m - start) + start;
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    var distance2 = function(a, b) {
      if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
    exports2.distance = distance2;
    var closest2 = function(str, arr) {
      var min_distance = Infinity;
      var min_index = 0;
      for (var i = 0; i < arr.length; i++) {
        var dist = distance2(str, arr[i]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i;
        }
      }
      return arr[min_index];
    };
    exports2.closest = closest2;
  }
});

// node_modules/valibot/dist/index.mjs
// @__NO_SIDE_EFFECTS__
function getGlobalConfig(config$1) {
  if (!config$1 && !store$4) return DEFAULT_CONFIG;
  return {
    lang: config$1?.lang ?? store$4?.lang,
    message: config$1?.message,
    abortEarly: config$1?.abortEarly ?? store$4?.abortEarly,
    abortPipeEarly: config$1?.abortPipeEarly ?? store$4?.abortPipeEarly
  };
}
// @__NO_SIDE_EFFECTS__
function getGlobalMessage(lang) {
  return store$3?.get(lang);
}
// @__NO_SIDE_EFFECTS__
function getSchemaMessage(lang) {
  return store$2?.get(lang);
}
// @__NO_SIDE_EFFECTS__
function getSpecificMessage(reference, lang) {
  return store$1?.get(reference)?.get(lang);
}
// @__NO_SIDE_EFFECTS__
function _stringify(input) {
  const type = typeof input;
  if (type === "string") return `"${input}"`;
  if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
  if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
  return type;
}
function _addIssue(context, label, dataset, config$1, other) {
  const input = other && "input" in other ? other.input : dataset.value;
  const expected = other?.expected ?? context.expects ?? null;
  const received = other?.received ?? /* @__PURE__ */ _stringify(input);
  const issue = {
    kind: context.kind,
    type: context.type,
    input,
    expected,
    received,
    message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
    requirement: context.requirement,
    path: other?.path,
    issues: other?.issues,
    lang: config$1.lang,
    abortEarly: config$1.abortEarly,
    abortPipeEarly: config$1.abortPipeEarly
  };
  const isSchema = context.kind === "schema";
  const message$1 = other?.message ?? context.message ?? /* @__PURE__ */ getSpecificMessage(context.reference, issue.lang) ?? (isSchema ? /* @__PURE__ */ getSchemaMessage(issue.lang) : null) ?? config$1.message ?? /* @__PURE__ */ getGlobalMessage(issue.lang);
  if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
  if (isSchema) dataset.typed = false;
  if (dataset.issues) dataset.issues.push(issue);
  else dataset.issues = [issue];
}
// @__NO_SIDE_EFFECTS__
function _isValidObjectKey(object$1, key) {
  return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}
// @__NO_SIDE_EFFECTS__
function _joinExpects(values$1, separator) {
  const list = [...new Set(values$1)];
  if (list.length > 1) return `(${list.join(` ${separator} `)})`;
  return list[0] ?? "never";
}
function _standardSchema(schema) {
  schema["~standard"] = {
    version: 1,
    vendor: "valibot",
    validate: (value$1) => schema["~run"]({ value: value$1 }, /* @__PURE__ */ getGlobalConfig())
  };
  return schema;
}
// @__NO_SIDE_EFFECTS__
function getDotPath(issue) {
  if (issue.path) {
    let key = "";
    let separator = "";
    for (const item of issue.path) if (typeof item.key === "string" || typeof item.key === "number") {
      key += `${separator}${item.key}`;
      separator = ".";
    } else return null;
    return key;
  }
  return null;
}
// @__NO_SIDE_EFFECTS__
function check(requirement2, message$1) {
  return {
    kind: "validation",
    type: "check",
    reference: check,
    async: false,
    expects: null,
    requirement: requirement2,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function integer(message$1) {
  return {
    kind: "validation",
    type: "integer",
    reference: integer,
    async: false,
    expects: null,
    requirement: Number.isInteger,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "integer", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function maxValue(requirement2, message$1) {
  return {
    kind: "validation",
    type: "max_value",
    reference: maxValue,
    async: false,
    expects: `<=${requirement2 instanceof Date ? requirement2.toJSON() : /* @__PURE__ */ _stringify(requirement2)}`,
    requirement: requirement2,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !(dataset.value <= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function minValue(requirement2, message$1) {
  return {
    kind: "validation",
    type: "min_value",
    reference: minValue,
    async: false,
    expects: `>=${requirement2 instanceof Date ? requirement2.toJSON() : /* @__PURE__ */ _stringify(requirement2)}`,
    requirement: requirement2,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !(dataset.value >= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function nonEmpty(message$1) {
  return {
    kind: "validation",
    type: "non_empty",
    reference: nonEmpty,
    async: false,
    expects: "!0",
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && dataset.value.length === 0) _addIssue(this, "length", dataset, config$1, { received: "0" });
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function regex(requirement2, message$1) {
  return {
    kind: "validation",
    type: "regex",
    reference: regex,
    async: false,
    expects: `${requirement2}`,
    requirement: requirement2,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function getFallback(schema, dataset, config$1) {
  return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}
// @__NO_SIDE_EFFECTS__
function getDefault(schema, dataset, config$1) {
  return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}
// @__NO_SIDE_EFFECTS__
function is(schema, input) {
  return !schema["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
}
// @__NO_SIDE_EFFECTS__
function array(item, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "array",
    reference: array,
    expects: "Array",
    async: false,
    item,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (Array.isArray(input)) {
        dataset.typed = true;
        dataset.value = [];
        for (let key = 0; key < input.length; key++) {
          const value$1 = input[key];
          const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
          if (itemDataset.issues) {
            const pathItem = {
              type: "array",
              origin: "value",
              input,
              key,
              value: value$1
            };
            for (const issue of itemDataset.issues) {
              if (issue.path) issue.path.unshift(pathItem);
              else issue.path = [pathItem];
              dataset.issues?.push(issue);
            }
            if (!dataset.issues) dataset.issues = itemDataset.issues;
            if (config$1.abortEarly) {
              dataset.typed = false;
              break;
            }
          }
          if (!itemDataset.typed) dataset.typed = false;
          dataset.value.push(itemDataset.value);
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function boolean(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "boolean",
    reference: boolean,
    expects: "boolean",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "boolean") dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function looseObject(entries$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "loose_object",
    reference: looseObject,
    expects: "Object",
    async: false,
    entries: entries$1,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (input && typeof input === "object") {
        dataset.typed = true;
        dataset.value = {};
        for (const key in this.entries) {
          const valueSchema = this.entries[key];
          const isKeyPresent = key in input;
          if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
            const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
            const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
            if (valueDataset.issues) {
              const pathItem = {
                type: "object",
                origin: "value",
                input,
                key,
                value: value$1
              };
              for (const issue of valueDataset.issues) {
                if (issue.path) issue.path.unshift(pathItem);
                else issue.path = [pathItem];
                dataset.issues?.push(issue);
              }
              if (!dataset.issues) dataset.issues = valueDataset.issues;
              if (config$1.abortEarly) {
                dataset.typed = false;
                break;
              }
            }
            if (!valueDataset.typed) dataset.typed = false;
            dataset.value[key] = valueDataset.value;
          } else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
          else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
            _addIssue(this, "key", dataset, config$1, {
              input: void 0,
              expected: `"${key}"`,
              path: [{
                type: "object",
                origin: "key",
                input,
                key,
                value: input[key]
              }]
            });
            if (config$1.abortEarly) break;
          }
        }
        if (!dataset.issues || !config$1.abortEarly) {
          for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) dataset.value[key] = input[key];
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function number(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "number",
    reference: number,
    expects: "number",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function optional(wrapped, default_) {
  return _standardSchema({
    kind: "schema",
    type: "optional",
    reference: optional,
    expects: `(${wrapped.expects} | undefined)`,
    async: false,
    wrapped,
    default: default_,
    "~run"(dataset, config$1) {
      if (dataset.value === void 0) {
        if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
        if (dataset.value === void 0) {
          dataset.typed = true;
          return dataset;
        }
      }
      return this.wrapped["~run"](dataset, config$1);
    }
  });
}
// @__NO_SIDE_EFFECTS__
function picklist(options, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "picklist",
    reference: picklist,
    expects: /* @__PURE__ */ _joinExpects(options.map(_stringify), "|"),
    async: false,
    options,
    message: message$1,
    "~run"(dataset, config$1) {
      if (this.options.includes(dataset.value)) dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function record(key, value$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "record",
    reference: record,
    expects: "Object",
    async: false,
    key,
    value: value$1,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (input && typeof input === "object") {
        dataset.typed = true;
        dataset.value = {};
        for (const entryKey in input) if (/* @__PURE__ */ _isValidObjectKey(input, entryKey)) {
          const entryValue = input[entryKey];
          const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
          if (keyDataset.issues) {
            const pathItem = {
              type: "object",
              origin: "key",
              input,
              key: entryKey,
              value: entryValue
            };
            for (const issue of keyDataset.issues) {
              issue.path = [pathItem];
              dataset.issues?.push(issue);
            }
            if (!dataset.issues) dataset.issues = keyDataset.issues;
            if (config$1.abortEarly) {
              dataset.typed = false;
              break;
            }
          }
          const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
          if (valueDataset.issues) {
            const pathItem = {
              type: "object",
              origin: "value",
              input,
              key: entryKey,
              value: entryValue
            };
            for (const issue of valueDataset.issues) {
              if (issue.path) issue.path.unshift(pathItem);
              else issue.path = [pathItem];
              dataset.issues?.push(issue);
            }
            if (!dataset.issues) dataset.issues = valueDataset.issues;
            if (config$1.abortEarly) {
              dataset.typed = false;
              break;
            }
          }
          if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
          if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function strictObject(entries$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "strict_object",
    reference: strictObject,
    expects: "Object",
    async: false,
    entries: entries$1,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (input && typeof input === "object") {
        dataset.typed = true;
        dataset.value = {};
        for (const key in this.entries) {
          const valueSchema = this.entries[key];
          const isKeyPresent = key in input;
          if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
            const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
            const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
            if (valueDataset.issues) {
              const pathItem = {
                type: "object",
                origin: "value",
                input,
                key,
                value: value$1
              };
              for (const issue of valueDataset.issues) {
                if (issue.path) issue.path.unshift(pathItem);
                else issue.path = [pathItem];
                dataset.issues?.push(issue);
              }
              if (!dataset.issues) dataset.issues = valueDataset.issues;
              if (config$1.abortEarly) {
                dataset.typed = false;
                break;
              }
            }
            if (!valueDataset.typed) dataset.typed = false;
            dataset.value[key] = valueDataset.value;
          } else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
          else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
            _addIssue(this, "key", dataset, config$1, {
              input: void 0,
              expected: `"${key}"`,
              path: [{
                type: "object",
                origin: "key",
                input,
                key,
                value: input[key]
              }]
            });
            if (config$1.abortEarly) break;
          }
        }
        if (!dataset.issues || !config$1.abortEarly) {
          for (const key in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key)) {
            _addIssue(this, "key", dataset, config$1, {
              input: key,
              expected: "never",
              path: [{
                type: "object",
                origin: "key",
                input,
                key,
                value: input[key]
              }]
            });
            break;
          }
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function string(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "string",
    reference: string,
    expects: "string",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "string") dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function pipe(...pipe$1) {
  return _standardSchema({
    ...pipe$1[0],
    pipe: pipe$1,
    "~run"(dataset, config$1) {
      for (const item of pipe$1) if (item.kind !== "metadata") {
        if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
          dataset.typed = false;
          break;
        }
        if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
      }
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function safeParse(schema, input, config$1) {
  const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
  return {
    typed: dataset.typed,
    success: !dataset.issues,
    output: dataset.value,
    issues: dataset.issues
  };
}
var store$4, DEFAULT_CONFIG, store$3, store$2, store$1, EMOJI_REGEX, ABORT_EARLY_CONFIG;
var init_dist = __esm({
  "node_modules/valibot/dist/index.mjs"() {
    DEFAULT_CONFIG = {
      lang: void 0,
      message: void 0,
      abortEarly: void 0,
      abortPipeEarly: void 0
    };
    EMOJI_REGEX = new RegExp("^(?:[\\u{1F1E6}-\\u{1F1FF}]{2}|\\u{1F3F4}[\\u{E0061}-\\u{E007A}]{2}[\\u{E0030}-\\u{E0039}\\u{E0061}-\\u{E007A}]{1,3}\\u{E007F}|(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation})(?:\\u200D(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation}))*)+$", "u");
    ABORT_EARLY_CONFIG = { abortEarly: true };
  }
});

// src/model/rules.ts
var rules_exports = {};
__export(rules_exports, {
  LEVELS: () => LEVELS,
  RULES: () => RULES,
  RULE_NAMES: () => RULE_NAMES,
  isSignOfAttack: () => isSignOfAttack
});
var LEVELS, rule, RULES, RULE_NAMES, SIGNS_OF_ATTACK, isSignOfAttack;
var init_rules = __esm({
  "src/model/rules.ts"() {
    "use strict";
    LEVELS = ["error", "warning", "note"];
    rule = (level, severity, title, cause, fix) => ({
      level,
      severity,
      title,
      cause,
      fix
    });
    RULES = {
      unpinned: rule(
        "error",
        7,
        "Floating reference",
        "A tag, branch or short SHA can be made to name other code, which the pipeline then runs with no change to this repository.",
        "Run `pinfold --write`."
      ),
      "latest-tag": rule(
        "error",
        7,
        "Image with no version",
        "The image is `latest` or has no tag, so any new release replaces it.",
        "Name a version and run `pinfold --write`, or pin today's `latest` with `--pin-latest`."
      ),
      "lock-missing": rule(
        "error",
        7,
        "Action missing from the lock file",
        "The workflow is listed in `.github/workflows/actions.lock`, which has no entry for this action. GitHub will refuse to run it.",
        "Run `gh actions-lock`."
      ),
      "tag-moved": rule(
        "error",
        9.1,
        "Release was rewritten",
        "The comment's exact version now names another commit, and the pinned commit has no exact tag left; or a remote include no longer matches its `integrity`. `update` also reports a floating tag that moved to a lower version or to no release.",
        "Keep the pin, and find out why the release changed. If the new commit is sound, run `pinfold update --write --accept-moved`."
      ),
      "tag-pileup": rule(
        "error",
        9.5,
        "Many releases on one commit",
        "The commit carries three or more exact versions of one family from two or more majors, as it does after an attacker re-tags a repository.",
        "Do not run the commit before you have read it. If it is sound, pass `--accept-moved`."
      ),
      "digest-gone": rule(
        "error",
        5,
        "Digest is gone",
        "The registry no longer has the pinned digest, so the pull will fail.",
        "Run `pinfold update --write`."
      ),
      unresolved: rule(
        "error",
        5,
        "Look-up failed",
        "The ref does not exist, access was refused, or the service gave no usable answer. The reference was not checked.",
        "Follow the message: correct the name, pass a token, or try again."
      ),
      "unreadable-file": rule(
        "error",
        5,
        "File cannot be read",
        "The file has a syntax error, cannot be opened, is over 5 MB or is nested over 200 deep. Its references were not checked.",
        "Repair the file, or leave it out with `--exclude`."
      ),
      "unreadable-repository": rule(
        "error",
        5,
        "Repository cannot be read",
        "A repository of `--org` or `--repo` is not there, is refused, is too large or damaged, or has a broken config; or its owner cannot be listed, or its shard is missing. Its references were not checked.",
        "Follow the message: correct the name, pass a token, or try again."
      ),
      "tag-advanced": rule(
        "warning",
        2,
        "Tag has moved on",
        "A floating tag, a branch or an image tag now names something newer than the pin. This is routine.",
        "Run `pinfold update --write`."
      ),
      "wrong-comment": rule(
        "warning",
        3,
        "Comment does not match the pin",
        "The commit is another release than the comment says, or the comment names no ref.",
        "Run `pinfold update --write`, which corrects the comment where the commit is a release, or correct it yourself."
      ),
      "tag-object": rule(
        "warning",
        2,
        "Pin is a tag object",
        "The pin is an annotated tag's own id, not the id of its commit. It stops working if the tag is replaced.",
        "Run `pinfold --write`, which puts the commit in its place."
      ),
      "tagless-digest": rule(
        "warning",
        4,
        "Digest with no tag",
        "The repository uses Dependabot or Renovate, which move a digest with no tag beside it to `latest`.",
        "Run `pinfold --write`, or write the image as `name:tag@digest`."
      ),
      "branch-ref": rule(
        "warning",
        3,
        "Reference to a branch",
        "The ref is a branch, so its pin is a commit that need not be a release, and soon falls behind.",
        "Use a release tag if the project has one."
      ),
      "ambiguous-ref": rule(
        "warning",
        4,
        "Ref has two meanings",
        "A tag and a branch of this name point to different commits, and pinfold takes the tag. Or a GitLab component's `1` or `1.2` is also a tag or branch, which GitLab uses outside its catalog, and pinfold takes the highest matching release.",
        "Check that this is what you meant."
      ),
      renamed: rule(
        "warning",
        5,
        "Repository was renamed",
        "The name is a redirect, which ends when someone else takes the old name.",
        "Write the new name."
      ),
      unpinnable: rule(
        "warning",
        4,
        "Reference cannot be pinned",
        "The reference has no pinned form, or a pin would break the pipeline.",
        "Follow the advice in the message, or mark the line with `# pinfold:ignore`."
      ),
      "pin-repeated": rule(
        "warning",
        3,
        "Input repeats the old pin",
        "The job passes the old commit or digest as an input or variable too, and an update does not change that.",
        "Change the input to the new pin."
      ),
      "variable-kept": rule(
        "warning",
        4,
        "GitLab variable left as it is",
        "The variable names an image or its version, but changing it could break something that reads it.",
        "Pin the image where it is used, or review the readers and pass `--pin-variables all`."
      ),
      "dynamic-ref": rule(
        "note",
        2,
        "Name is known only at run time",
        "The name reads a variable whose value the repository does not hold, or may be a build context.",
        "Write the name out, or give the variable a pinned value."
      ),
      "built-here": rule(
        "note",
        0.1,
        "Image is built by this repository",
        "The repository builds an image of this name and tag. A pin would run an older, published one in place of the fresh build.",
        "Nothing, if the fresh build is meant. To run the published image, write its digest yourself."
      ),
      "variable-renamed": rule(
        "note",
        0.1,
        "GitLab variable renamed",
        "A version variable now holds a digest, and is named for it.",
        "Rename it too in any CI/CD setting, schedule or trigger that overrides it."
      ),
      "too-new": rule(
        "note",
        0.1,
        "Version is too new",
        "A higher version is younger than `--min-age`.",
        "Wait, or pass `--min-age 0`."
      ),
      held: rule(
        "note",
        0.1,
        "Pin was held",
        "The new version would not work or is not known to be newer, a limit or requirement in the config holds the pin, or the ref that it stands for is not known.",
        "Follow the advice in the message."
      ),
      "generated-file": rule(
        "note",
        0.1,
        "Generated file left as it is",
        "The file's first comment says that it is generated, so an edit would be lost, or would fail the generator's own check.",
        "Pin the reference in the generator, or name the file as an argument to edit it anyway."
      ),
      unchecked: rule(
        "note",
        0.1,
        "Edit was made unchecked",
        "A check of the new commit or digest could not be made, because a service did not answer, or a snapshot or your own resolver lacks the fact.",
        "Check it yourself, or run again once the fact can be had."
      ),
      "other-host": rule(
        "note",
        2,
        "Found on a second host",
        "The first host has no such repository, and the answer comes from the next. One name can mean different code on two hosts.",
        "Check that the runner uses this host. If the repository is a private one on the first, pass its token."
      ),
      "plugin-filter": rule(
        "note",
        0.1,
        "Plugin filters may need the pin",
        "Woodpecker compares a plugin's whole name with a secret's image filter when the filter has a tag.",
        "On the server, write the filter without a tag."
      ),
      "template-unread": rule(
        "note",
        0.1,
        "Component was pinned unread",
        "A GitLab component that uses `component.version` breaks at a commit, and this one's template could not be fetched to see.",
        "Read the template, or run it again with `--gitlab-token`."
      ),
      "impostor-commit": rule(
        "error",
        9.5,
        "Commit is not from this repository",
        "No branch or tag of the repository contains the commit. Forges serve the commits of forks under the parent's name.",
        "Replace the pin with a release, and find out how it got here."
      ),
      advisory: rule(
        "error",
        8,
        "Version has a published advisory",
        "GitHub's advisory database lists this version as vulnerable or malicious.",
        "Move to a fixed version with `pinfold update --latest --write`."
      ),
      archived: rule(
        "warning",
        4,
        "Repository is archived",
        "It will get no more fixes.",
        "Move to a maintained replacement."
      ),
      "details-unread": rule(
        "note",
        0.1,
        "Repository's details were not read",
        "The forge did not say whether the repository is archived or renamed. GitLab hides that from a job token.",
        "Pass a token that may read the API."
      ),
      "reads-own-ref": rule(
        "note",
        0.1,
        "Action reads its own ref",
        "The action's metadata or scripts use the ref that it was called by, which for a pin is a commit id. That is often harmless, but a download or an image that is named after the ref will not be found.",
        "Run the pinned action once to see. If it fails, use an exact version and mark the line with `# pinfold:ignore`."
      ),
      "transitive-unpinned": rule(
        "warning",
        5,
        "Dependency has a floating reference",
        "The action, workflow or component runs something that is not pinned, so its pin does not fix all the code that runs.",
        "Move to a release that pins its own references, or ask its maintainers for one."
      )
    };
    RULE_NAMES = Object.keys(RULES).filter((name) => name in RULES);
    SIGNS_OF_ATTACK = ["tag-moved", "tag-pileup", "digest-gone", "impostor-commit", "advisory"];
    isSignOfAttack = (rule2) => SIGNS_OF_ATTACK.includes(rule2);
  }
});

// src/model/words.ts
var words_exports = {};
__export(words_exports, {
  clipped: () => clipped,
  count: () => count,
  duration: () => duration,
  listed: () => listed
});
function listed(items, word = "and", most = items.length) {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${word} ${shown.at(-1)}`;
}
function duration(milliseconds2) {
  const [unit, size] = UNITS.find(([, each]) => milliseconds2 >= each) ?? ["second", 1e3];
  return count(Math.max(0, Math.floor(milliseconds2 / size)), unit);
}
var count, UNITS, clipped;
var init_words = __esm({
  "src/model/words.ts"() {
    "use strict";
    count = (number2, noun) => `${number2} ${noun}${number2 === 1 ? "" : "s"}`;
    UNITS = [
      ["day", 864e5],
      ["hour", 36e5],
      ["minute", 6e4]
    ];
    clipped = (text, most = 120) => text.length > most ? `${text.slice(0, most)}\u2026` : text;
  }
});

// part:node_modules/picomatch/posix.js
var require_posix = __commonJS({
  "part:node_modules/picomatch/posix.js"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./picomatch.js")["node_modules/picomatch/posix.js"]();
    module2.exports = (...args) => load()(...args);
  }
});

// src/model/glob.ts
var glob_exports = {};
__export(glob_exports, {
  isTooWild: () => isTooWild,
  matcher: () => matcher
});
function isTooWild(glob2) {
  const names2 = glob2.split("/");
  const stars = (name) => name.split(/\*+/).length - 1;
  const deep = names2.filter((name) => name.includes("**")).length;
  const groups = glob2.split("{").length - 1;
  return glob2.length > 500 || Math.max(deep, groups, ...names2.map(stars)) > MAX_STARS;
}
function matcher(globs2) {
  if (globs2.length === 0) return () => false;
  const wild = globs2.find(isTooWild);
  if (wild) throw badInput(`the glob ${wild.slice(0, 80)} has too many wildcards; use at most ${MAX_STARS} of a kind`);
  const literal = globs2.filter(Boolean).map((glob2) => glob2.replace(/\\?([()|+])/g, "\\$1"));
  const matches = (0, import_posix.default)(literal, { dot: true, noextglob: true, nonegate: true });
  return (text) => matches(text);
}
var import_posix, MAX_STARS;
var init_glob = __esm({
  "src/model/glob.ts"() {
    "use strict";
    import_posix = __toESM(require_posix(), 1);
    init_errors();
    MAX_STARS = 4;
  }
});

// src/model/names.ts
var names_exports = {};
__export(names_exports, {
  TOKEN_SHAPE: () => TOKEN_SHAPE,
  imageKey: () => imageKey,
  isCommit: () => isCommit,
  isDate: () => isDate,
  isDigest: () => isDigest,
  isIntegrity: () => isIntegrity,
  isLoopback: () => isLoopback,
  isRef: () => isRef,
  isRepositoryPath: () => isRepositoryPath,
  isSecure: () => isSecure,
  isShortCommit: () => isShortCommit,
  isTag: () => isTag,
  parseImage: () => parseImage,
  shortPin: () => shortPin,
  withoutScheme: () => withoutScheme
});
function parseImage(text) {
  if (text.length > MAX_IMAGE_LENGTH) return void 0;
  const [tagged = "", digest, ...extra] = text.split("@");
  const colon = tagged.lastIndexOf(":");
  const hasTag = colon > tagged.lastIndexOf("/");
  const name = hasTag ? tagged.slice(0, colon) : tagged;
  const tag = hasTag ? tagged.slice(colon + 1) : void 0;
  if (extra.length > 0 || digest !== void 0 && !isDigest(digest)) return void 0;
  if (tag !== void 0 && !isTag(tag)) return void 0;
  const [first = "", ...rest] = name.split("/");
  const hasHost = rest.length > 0 && /[.:A-Z]|^localhost$/.test(first);
  const path = hasHost ? rest : [first, ...rest];
  if (hasHost && !HOST.test(first) || !path.every((segment) => SEGMENT.test(segment))) return void 0;
  const registry = hasHost ? first.toLowerCase().replace(DOCKER_HUB, "docker.io") : "docker.io";
  if (registry === "docker.io" && path.length === 1) path.unshift("library");
  return { image: { registry, repository: path.join("/") }, name, tag, digest };
}
var isCommit, isShortCommit, isDigest, isIntegrity, isTag, isDate, TOKEN_SHAPE, isRef, isRepositoryPath, withoutScheme, isLoopback, isSecure, MAX_IMAGE_LENGTH, HOST, SEGMENT, DOCKER_HUB, imageKey, shortPin;
var init_names = __esm({
  "src/model/names.ts"() {
    "use strict";
    isCommit = (text) => /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(text);
    isShortCommit = (text) => /^[0-9a-f]{7,39}$/i.test(text);
    isDigest = (text) => /^(?:sha256:[0-9a-f]{64}|sha512:[0-9a-f]{128})$/.test(text);
    isIntegrity = (text) => /^sha256-[A-Za-z0-9+/]{43}=$/.test(text);
    isTag = (text) => /^\w[\w.-]{0,127}$/.test(text);
    isDate = (text) => !Number.isNaN(Date.parse(text));
    TOKEN_SHAPE = /^[\x21-\x7e]+$/;
    isRef = (text) => /^(?:[\p{L}\p{N}_~]|@(?=[\w.-]+\/[\w.-]+@))[\p{L}\p{N}_.+/@=()-]{0,249}$/u.test(text);
    isRepositoryPath = (path) => path.split("/").every((part) => /^[\w.+-]+$/.test(part) && part !== "." && part !== "..");
    withoutScheme = (url) => url.replace(/^https?:\/\//, "");
    isLoopback = (hostname) => /^(?:localhost|127(?:\.\d{1,3}){3}|\[::1\])$/.test(hostname);
    isSecure = (url) => url.protocol === "https:" || url.protocol === "http:" && isLoopback(url.hostname);
    MAX_IMAGE_LENGTH = 600;
    HOST = /^(?:[A-Za-z0-9][A-Za-z0-9.-]*|\[[0-9A-Fa-f:]+\])(?::\d{1,5})?$/;
    SEGMENT = /^[a-z0-9]+(?:(?:\.|__?|-+)[a-z0-9]+)*$/;
    DOCKER_HUB = /^(?:index\.|registry-1\.|registry\.hub\.)?docker\.(?:io|com)$/;
    imageKey = ({ registry, repository }) => `${registry}/${repository}`;
    shortPin = (pin) => /^(?:sha\d+[:-].{12}|.{7})/.exec(pin)?.[0] ?? pin;
  }
});

// src/model/settings.ts
var settings_exports = {};
__export(settings_exports, {
  COMMANDS: () => COMMANDS,
  OPT_INS: () => OPT_INS,
  OUTPUT_FORMATS: () => OUTPUT_FORMATS,
  optedIn: () => optedIn
});
var COMMANDS, OUTPUT_FORMATS, OPT_INS, optedIn;
var init_settings = __esm({
  "src/model/settings.ts"() {
    "use strict";
    COMMANDS = [
      "pin",
      "update",
      "unpin",
      "check",
      "list",
      "tree",
      "why",
      "apply",
      "undo",
      "history",
      "verify"
    ];
    OUTPUT_FORMATS = [
      "text",
      "json",
      "sarif",
      "lines",
      "markdown",
      "codequality",
      "html",
      "cyclonedx"
    ];
    OPT_INS = ["kubernetes", "pre-commit", "devcontainer"];
    optedIn = (settings) => OPT_INS.filter((name) => settings.with.includes(name) || settings.with.includes("all"));
  }
});

// src/model/encoding.ts
var encoding_exports = {};
__export(encoding_exports, {
  MAX_FILE_SIZE: () => MAX_FILE_SIZE,
  checksum: () => checksum,
  decode: () => decode,
  encode: () => encode
});
function decode(content) {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const mark = bytes.length % 2 === 0 ? bytes.toString("hex", 0, 2) : "";
  if (mark === "fffe") return { text: bytes.toString("utf16le", 2), encoding: { charset: "utf16le", bom: true } };
  if (mark === "feff") {
    return { text: Buffer.from(bytes).swap16().toString("utf16le", 2), encoding: { charset: "utf16be", bom: true } };
  }
  const bom = bytes.subarray(0, 3).equals(UTF8_BOM);
  const charset = (0, import_node_buffer.isUtf8)(bytes) ? "utf8" : "latin1";
  return { text: bytes.toString(charset, bom ? 3 : 0), encoding: { charset, bom } };
}
function encode(text, { charset, bom }) {
  if (charset === "utf16le") return Buffer.from(`\uFEFF${text}`, "utf16le");
  if (charset === "utf16be") return Buffer.from(`\uFEFF${text}`, "utf16le").swap16();
  const bytes = Buffer.from(text, charset);
  return bom ? Buffer.concat([UTF8_BOM, bytes]) : bytes;
}
var import_node_buffer, import_node_crypto, MAX_FILE_SIZE, UTF8_BOM, checksum;
var init_encoding = __esm({
  "src/model/encoding.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    import_node_crypto = require("node:crypto");
    MAX_FILE_SIZE = 5 * 1024 * 1024;
    UTF8_BOM = Buffer.from([239, 187, 191]);
    checksum = (content) => (0, import_node_crypto.createHash)("sha256").update(content).digest("hex");
  }
});

// src/model/shard.ts
var shard_exports = {};
__export(shard_exports, {
  isIn: () => isIn,
  parseShard: () => parseShard,
  rankOf: () => rankOf,
  shardOf: () => shardOf
});
function parseShard(text) {
  const [, index = 0, count2 = 0] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.map(Number) ?? [];
  return index >= 1 && index <= count2 ? { index, count: count2 } : void 0;
}
var rankOf, shardOf, isIn;
var init_shard = __esm({
  "src/model/shard.ts"() {
    "use strict";
    init_encoding();
    init_resolver();
    rankOf = (repository) => Number.parseInt(checksum(repositoryKey(repository)).slice(0, 8), 16) / 2 ** 32;
    shardOf = (repository, count2) => Math.floor(rankOf(repository) * count2) + 1;
    isIn = (shard2, repository) => !shard2 || shardOf(repository, shard2.count) === shard2.index;
  }
});

// part:node_modules/semver/functions/satisfies.js
var require_satisfies = __commonJS({
  "part:node_modules/semver/functions/satisfies.js"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./semver.js")["node_modules/semver/functions/satisfies.js"]();
    module2.exports = (...args) => load()(...args);
  }
});

// part:node_modules/semver/ranges/valid.js
var require_valid = __commonJS({
  "part:node_modules/semver/ranges/valid.js"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./semver.js")["node_modules/semver/ranges/valid.js"]();
    module2.exports = (...args) => load()(...args);
  }
});

// src/model/collections.ts
var collections_exports = {};
__export(collections_exports, {
  byText: () => byText,
  chunks: () => chunks,
  groupBy: () => groupBy,
  remember: () => remember
});
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) remember(groups, keyOf(item), () => []).push(item);
  return groups;
}
function remember(memory, key, make) {
  const known = memory.get(key);
  if (known !== void 0) return known;
  const made = make();
  memory.set(key, made);
  return made;
}
function chunks(items, size) {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));
}
var byText;
var init_collections = __esm({
  "src/model/collections.ts"() {
    "use strict";
    byText = (a, b) => a < b ? -1 : Number(a > b);
  }
});

// src/versions/suffix.ts
var suffix_exports = {};
__export(suffix_exports, {
  hasCommit: () => hasCommit,
  readSuffix: () => readSuffix
});
function markOf(build) {
  const parts = build.split(".");
  const dated = parts.findIndex((part) => part.length >= 6);
  return dated === 0 ? DATE : NUMBER.repeat(dated < 0 ? parts.length : dated);
}
function readSuffix(suffix, kind) {
  const words = [];
  const prerelease = [];
  const builds = [];
  let at = 0;
  const take = (pattern) => {
    pattern.lastIndex = at;
    const match = pattern.exec(suffix) ?? void 0;
    at += match?.[0].length ?? 0;
    return match;
  };
  while (at < suffix.length) {
    if (take(PIECES.commit)) {
      words.push(COMMIT);
      continue;
    }
    const stage = take(PIECES.prerelease) ?? (kind === "git" ? take(GIT_PRERELEASE) : void 0);
    if (stage) {
      const name = (stage[1] ?? "").toLowerCase();
      prerelease.push(
        STAGES.findIndex((each) => each.test(name)),
        ...numbersIn(stage[3] ?? stage[2])
      );
      continue;
    }
    const [, marker, word, build] = take(PIECES.build) ?? [];
    if (build) builds.push(numbersIn(build));
    words.push(build ? (marker ?? word ?? "") + markOf(build) : take(PIECES.word)?.[0].replace(/^[-_+.]/, "") ?? "");
  }
  return { variant: words.join("-"), prerelease, builds };
}
var NUMBER, DATE, COMMIT, STAGES, NUMBERS, END, piece, STAGE, BUILD, PIECES, GIT_PRERELEASE, numbersIn, hasCommit;
var init_suffix = __esm({
  "src/versions/suffix.ts"() {
    "use strict";
    [NUMBER, DATE, COMMIT] = ["#", "%", "*"];
    STAGES = [/^(?:dev|snapshot|nightly|canary|next|)$/, /^(?:ea|pre|preview)$/, /^a/, /^b/, /^m/, /^(?:rc|cr)/];
    NUMBERS = String.raw`\d+(?:\.\d+)*`;
    END = "(?![^-_+.])";
    piece = (pattern) => new RegExp(`[-_+.]?(?:${pattern})${END}`, "iy");
    STAGE = "alpha|beta|rc|preview|pre|next|canary|nightly|snapshot|ea";
    BUILD = "r|rev|b|build|ls|p|patch|post|u|update|main|master";
    PIECES = {
      commit: piece(String.raw`(?:g|git\.?|sha-?)[0-9a-f]{7,64}|(?=\d*[a-f])[0-9a-f]{7,64}`),
      prerelease: piece(String.raw`(${STAGE}|(?:dev|m|cr)(?=\.?\d)|(?<![-_+.])[ab](?=\d))(?:[-_.]?(${NUMBERS}))?`),
      build: piece(String.raw`(?:(${BUILD})[-_.]?|([a-z]+)(?=\d{6}))?(${NUMBERS})`),
      // Any other word keeps the number after it, since that may name a platform: `alpine3.20`, `debian-12`.
      word: piece(String.raw`x86_64|[^-_+.]*(?:(?<=[a-z])[-_]\d{1,5})?(?:\.\d{1,5})*`)
    };
    GIT_PRERELEASE = new RegExp(String.raw`[-_.](dev)${END}|^-()(\d+)$`, "iy");
    numbersIn = (text) => text?.split(".").map(Number) ?? [];
    hasCommit = ({ variant }) => variant.includes(COMMIT);
  }
});

// src/versions/version.ts
var version_exports = {};
__export(version_exports, {
  asSemver: () => asSemver,
  compareNumbers: () => compareNumbers,
  compareVersions: () => compareVersions,
  familyOf: () => familyOf,
  highestFirst: () => highestFirst,
  isDateLike: () => isDateLike,
  isExact: () => isExact,
  isPast: () => isPast,
  isPlain: () => isPlain,
  isPrerelease: () => isPrerelease,
  isSameFamily: () => isSameFamily,
  isSameScale: () => isSameScale,
  isStamp: () => isStamp,
  isUnder: () => isUnder,
  isUsualBranch: () => isUsualBranch,
  looksLikeVersion: () => looksLikeVersion,
  parseVersion: () => parseVersion
});
function parseVersion(name, kind = "git") {
  if (!isRef(name)) return void 0;
  const text = name.replace(/^refs\/(?:tags|heads)\//, "").replace(SPELT_DATE, (date) => date.replace(/\D/g, ""));
  for (const shape of SHAPES) {
    const [, prefix, numbers, suffix = ""] = shape.exec(text) ?? [];
    if (prefix !== void 0 && numbers)
      return { name, prefix, numbers: numbers.split(".").map(Number), suffix, ...readSuffix(suffix, kind) };
  }
  return void 0;
}
function looksLikeVersion(word) {
  if (word === "~latest" || /^v?\d{1,9}(?:\.\d{1,9})?\.x$/.test(word)) return true;
  const version = parseVersion(word);
  if (!version || /^\d{4}-\d\d-\d\d/.test(word)) return false;
  return /^$|(?:^|[-_/@])[vV]$/.test(version.prefix) || version.numbers.length > 2;
}
function compareNumbers(a, b, parts = Math.max(a.length, b.length)) {
  for (let n = 0; n < parts; n++) if ((a[n] ?? 0) !== (b[n] ?? 0)) return (a[n] ?? 0) < (b[n] ?? 0) ? -1 : 1;
  return 0;
}
var SHAPES, SPELT_DATE, isUsualBranch, familyOf, isPlain, isSameFamily, isExact, isPrerelease, isPast, compareVersions, highestFirst, isUnder, isDateLike, isStamp, isSameScale, asSemver;
var init_version = __esm({
  "src/versions/version.ts"() {
    "use strict";
    init_collections();
    init_names();
    init_suffix();
    SHAPES = [
      /^([vV]?)(\d+(?:\.\d+)*)([-+_].*|(?:alpha|beta|rc|u)\d.*)?$/,
      /^((?:.*?[-_/@])??[vV]?)(\d+(?:\.\d+)+)((?:[^\d.]|\.\D).*)?$/,
      /^(.*?[A-Za-z_/@-]\.?)(\d+(?:\.\d+)*)([-+_].*|\.\D.*)?$/
    ];
    SPELT_DATE = /(?<!\d)20\d\d-[01]\d-[0-3]\d(?:T\d\d-\d\d-\d\dZ?)?(?!\d)/;
    isUsualBranch = (word) => isRef(word) && /^(?:main|master|develop|development)$|^(?:feat|feature|fix|bug|bugfix|hotfix|release)\/./.test(word);
    familyOf = ({ prefix }) => prefix.length === 0 || prefix === "v" ? "" : prefix.replace(/(?:^|[-_/@.])[vV]?$/, "").replace(/[_/]/g, "-");
    isPlain = (version) => familyOf(version) === "";
    isSameFamily = (a, b) => a.prefix === b.prefix || familyOf(a) === familyOf(b);
    isExact = (version) => version.numbers.length >= 3;
    isPrerelease = (version) => version.prerelease.length > 0;
    isPast = (a, b) => compareNumbers(a.numbers, b.numbers, Math.min(a.numbers.length, b.numbers.length)) > 0;
    compareVersions = (a, b) => compareNumbers(a.numbers, b.numbers) || Number(isPrerelease(b)) - Number(isPrerelease(a)) || byText(b.variant, a.variant) || compareNumbers(a.prerelease, b.prerelease) || a.builds.reduce((order, build, n) => order || compareNumbers(build, b.builds[n] ?? []), 0);
    highestFirst = (a, b) => compareVersions(b, a) || byText(a.name, b.name);
    isUnder = (version, series, parts = series.numbers.length) => series.numbers.slice(0, parts).every((number2, n) => version.numbers[n] === number2);
    isDateLike = ({ numbers: [first = 0] }) => first >= 1900;
    isStamp = ({ numbers: [first = 0] }) => first > 9999;
    isSameScale = (a, b) => !isDateLike(a) && !isDateLike(b) || String(a.numbers[0]).length === String(b.numbers[0]).length;
    asSemver = ({ numbers: [major = 0, minor = 0, patch = 0] }) => `${major}.${minor}.${patch}`;
  }
});

// src/versions/range.ts
var range_exports = {};
__export(range_exports, {
  inRange: () => inRange,
  isAffected: () => isAffected,
  isRange: () => isRange
});
function isAffected(version, range2) {
  const padded = range2.replace(
    /(?<![\w.-])v?(\d+)(\.\d+)?(?![\w.-])/g,
    (_, major, minor = ".0") => `${major}${minor}.0`
  );
  const full = asSemver(version) + (isPrerelease(version) ? version.suffix : "");
  return (0, import_satisfies.default)(full, normal(padded), { loose: true, includePrerelease: true });
}
var import_satisfies, import_valid, normal, isRange, inRange;
var init_range = __esm({
  "src/versions/range.ts"() {
    "use strict";
    import_satisfies = __toESM(require_satisfies(), 1);
    import_valid = __toESM(require_valid(), 1);
    init_version();
    normal = (range2) => range2.replaceAll(",", " ");
    isRange = (range2) => range2.length < 200 && (0, import_valid.default)(normal(range2), { loose: true }) !== null;
    inRange = (version, range2) => (0, import_satisfies.default)(asSemver(version), normal(range2), { loose: true });
  }
});

// src/config/values.ts
var values_exports = {};
__export(values_exports, {
  baseUrl: () => baseUrl,
  branch: () => branch,
  choice: () => choice,
  concurrency: () => concurrency,
  filePath: () => filePath,
  files: () => files,
  gitRef: () => gitRef,
  globs: () => globs,
  host: () => host,
  milliseconds: () => milliseconds,
  names: () => names,
  optIns: () => optIns,
  rules: () => rules,
  shard: () => shard,
  tagMappings: () => tagMappings,
  timeSpan: () => timeSpan,
  toggle: () => toggle,
  token: () => token,
  updates: () => updates
});
function baseUrl(text) {
  const address = text.includes("://") ? text : `https://${text}`;
  const url = URL.canParse(address) ? new URL(address) : void 0;
  if (!url || url.username || url.password || url.search || !/^https?:$/.test(url.protocol)) return void 0;
  return url.origin.replace(/^https:\/\/(?:api|www)\.github\.com$/, USUAL_HOSTS.github) + url.pathname.replace(/(?:\/api\/v[134])?\/?$/, "");
}
var toggle, filePath, TOKEN, token, BRANCH, branch, REF, gitRef, SHARD, shard, names, choice, COUNT, concurrency, UNITS2, DURATION, timeSpan, milliseconds, glob, globs, optIns, HOST2, isHost, host, MAP, mapOf, IMAGE, tagMappings, files, rules, RANGE, range, requirement, updates;
var init_values = __esm({
  "src/config/values.ts"() {
    "use strict";
    init_dist();
    init_glob();
    init_names();
    init_resolver();
    init_rules();
    init_settings();
    init_shard();
    init_words();
    init_range();
    toggle = {
      schema: boolean("true or false"),
      fromText: (text) => /^(?:true|yes|on|1|t)$/i.test(text) ? true : /^(?:false|no|off|0|f)$/i.test(text) ? false : text
    };
    filePath = {
      placeholder: "FILE",
      schema: pipe(string("a path"), regex(/^[^\0]+$/, "a path"))
    };
    TOKEN = "a token, with no spaces or line breaks in it";
    token = {
      placeholder: "TOKEN",
      schema: pipe(string(TOKEN), regex(TOKEN_SHAPE, TOKEN)),
      fromText: (text) => text.trim()
    };
    BRANCH = "a name that git takes for a branch";
    branch = {
      placeholder: "NAME",
      schema: pipe(
        string(BRANCH),
        check(
          (name) => !/^[-/.]|^refs\/|^HEAD$|[\p{Cc}\s~^:?*[\\]|\.\.|@\{|\/[/.]|\.lock(?:\/|$)|[/.]$/u.test(name),
          BRANCH
        )
      )
    };
    REF = "a branch, a tag, a commit or auto";
    gitRef = {
      placeholder: "REF",
      schema: pipe(string(REF), regex(/^[^-\p{Cc}][^\p{Cc}]*$/u, REF))
    };
    SHARD = "a part and the number of parts, counted from 1, such as 2/8";
    shard = {
      placeholder: "I/N",
      schema: pipe(
        string(SHARD),
        check((text) => parseShard(text) !== void 0, SHARD)
      )
    };
    names = {
      placeholder: "NAMES",
      // A list that came out empty must not turn into a scan of the working directory.
      schema: pipe(array(string("a name"), "a list of names"), nonEmpty("at least one name")),
      fromText: (text) => text.split(/[\s,]+/).filter(Boolean)
    };
    choice = (choices) => ({
      placeholder: choices.length > 4 ? "NAME" : choices.join("|"),
      schema: picklist(choices, listed(choices, "or"))
    });
    COUNT = "a whole number from 1 to 100";
    concurrency = {
      placeholder: "N",
      schema: pipe(number(COUNT), integer(COUNT), minValue(1, COUNT), maxValue(100, COUNT)),
      fromText: Number
    };
    UNITS2 = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };
    DURATION = "a duration such as 3d, 12h, 2m, 30s or 0";
    timeSpan = {
      placeholder: "TIME",
      schema: pipe(string(DURATION), regex(/^(?:0|(?:\d{1,5}(?:\.\d+)?(?:ms|[smhdw]))+)$/, DURATION))
    };
    milliseconds = (text) => [...text.matchAll(/([\d.]+)([a-z]+)/g)].reduce(
      (sum, [, amount, unit = ""]) => sum + Number(amount) * (UNITS2[unit] ?? 0),
      0
    );
    glob = pipe(
      string("a glob"),
      check((text) => !isTooWild(text), "a glob with at most 4 wildcards of a kind")
    );
    globs = {
      placeholder: "GLOBS",
      schema: array(glob, "a list of globs"),
      // A comma inside braces belongs to its glob.
      fromText: (text) => (text.match(/(?:\{[^{}]*\}|[^,\n])+/g) ?? []).map((each) => each.trim()).filter(Boolean)
    };
    optIns = {
      placeholder: "NAMES",
      schema: array(choice([...OPT_INS, "all"]).schema, "a list of names"),
      fromText: (text) => text.split(/[\s,]+/).filter(Boolean)
    };
    HOST2 = "an https:// URL (plain HTTP is for this machine only)";
    isHost = (text) => isSecure(new URL(baseUrl(text) ?? "invalid:"));
    host = { placeholder: "URL", schema: pipe(string(HOST2), check(isHost, HOST2)) };
    MAP = "a map";
    mapOf = (value) => record(string(), value, MAP);
    IMAGE = "an image's name, such as hashicorp/terraform";
    tagMappings = {
      schema: mapOf(
        pipe(
          string(IMAGE),
          check((text) => parseImage(text) !== void 0, IMAGE)
        )
      )
    };
    files = { schema: mapOf(globs.schema) };
    rules = { schema: record(picklist(RULE_NAMES), choice([...LEVELS, "off"]).schema, MAP) };
    RANGE = 'a range such as ">=1.0, <2"';
    range = pipe(string(RANGE), check(isRange, RANGE));
    requirement = strictObject({ range, optional: optional(boolean("true or false")) }, "a map with a range");
    updates = {
      schema: mapOf(
        strictObject(
          { allow: optional(range), requires: optional(mapOf(requirement)) },
          "a map with allow or requires"
        )
      )
    };
  }
});

// src/config/layer.ts
var layer_exports = {};
__export(layer_exports, {
  optionHint: () => optionHint,
  readLayer: () => readLayer,
  suggestion: () => suggestion
});
function nearest(word, known, most = Math.max(2, word.length / 3)) {
  const letters = (text) => [...text.slice(0, 50)].sort().join("");
  const likeliest = [...known.filter((each) => letters(each) === letters(word)), ...known];
  const near = known.length > 0 ? (0, import_fastest_levenshtein.closest)(word.slice(0, 50), likeliest) : void 0;
  return near !== void 0 && (0, import_fastest_levenshtein.distance)(word.slice(0, 50), near) <= most ? near : void 0;
}
function suggestion(word, known, most) {
  const holding = (part) => known.filter((name) => part && name.split("/").includes(part));
  const near = nearest(word, known, most);
  const parts = known.flatMap((name) => name.split("/"));
  const [meant] = [holding(word), near ? [near] : [], holding(nearest(word, parts, most))].filter(([first]) => first);
  return meant && `did you mean ${listed([...new Set(meant)], "or", 3)}?`;
}
function optionHint(word, options, spell2) {
  const name = word.replace(/(?<=[a-z])[A-Z]/g, "-$&").toLowerCase();
  const near = (sought) => {
    const names2 = options.map((each) => each.name);
    return options[names2.indexOf(nearest(sought, names2) ?? "")];
  };
  const isOff = DENIAL.test(name) && !DENIAL.test(near(name)?.name ?? "");
  const subject = isOff ? name.replace(DENIAL, "") : name;
  const meant = near(subject) ?? options.find((each) => isOff && each.name.endsWith(`-${subject}`));
  if (isOff && meant?.kind !== toggle) return void 0;
  return meant && `did you mean ${spell2(meant, isOff)}?`;
}
function readLayer(values, describe) {
  const layer = {};
  for (const [option, given] of values) {
    if (given === void 0 || given === null || given === "") continue;
    const { key, kind } = option;
    const plain = typeof given === "number" ? String(given) : given;
    const result = safeParse(kind.schema, typeof plain === "string" && kind.fromText ? kind.fromText(plain) : plain, {
      abortEarly: true
    });
    if (!result.success)
      throw badInput(
        complaint(describe(option), result.issues[0], kind === token || kind === host ? void 0 : plain)
      );
    const earlier = layer[key];
    Object.assign(layer, {
      [key]: Array.isArray(earlier) && Array.isArray(result.output) ? [...earlier, ...result.output] : result.output
    });
  }
  if (layer.write !== void 0 && layer.write === layer.dryRun)
    throw badInput("write and dry-run contradict each other; give only one");
  return layer.write === void 0 ? layer : { ...layer, dryRun: !layer.write };
}
function complaint(name, issue, given) {
  const path = issue.path ?? [];
  const where = (depth) => [name, ...path.slice(0, depth).map(({ key }) => clipped(String(key)))].join(".");
  const last = path.at(-1);
  if (last?.origin === "key" && issue.input !== void 0) {
    const key = clipped(String(last.key));
    const hint = suggestion(key, issue.type === "picklist" ? RULE_NAMES : ["allow", "requires", "range", "optional"]);
    return `${where(path.length - 1)} has an unknown key "${key}"; ${hint ?? "remove it"}`;
  }
  const input = path.length > 0 ? issue.input : given;
  const not = typeof input === "string" ? `, not "${clipped(input, 60)}"` : "";
  return `${where(last?.origin === "key" ? path.length - 1 : path.length)} must be ${issue.message}${not}`;
}
var import_fastest_levenshtein, DENIAL;
var init_layer = __esm({
  "src/config/layer.ts"() {
    "use strict";
    import_fastest_levenshtein = __toESM(require_mod(), 1);
    init_dist();
    init_errors();
    init_rules();
    init_words();
    init_values();
    DENIAL = /^(?:no|not|skip|disable|without)[-_]/;
  }
});

// src/model/plan.ts
var plan_exports = {};
__export(plan_exports, {
  CHANGE_KINDS: () => CHANGE_KINDS,
  PLAN_COMMANDS: () => PLAN_COMMANDS,
  STYLES: () => STYLES
});
var CHANGE_KINDS, PLAN_COMMANDS, STYLES;
var init_plan = __esm({
  "src/model/plan.ts"() {
    "use strict";
    CHANGE_KINDS = ["pin", "update", "latest", "unpin"];
    PLAN_COMMANDS = ["pin", "update", "unpin"];
    STYLES = ["classic", "portable"];
  }
});

// src/config/options.ts
var options_exports = {};
__export(options_exports, {
  DEFAULTS: () => DEFAULTS,
  FLAGS: () => FLAGS,
  INPUTS: () => INPUTS,
  OPTIONS: () => OPTIONS,
  flagsOf: () => flagsOf,
  shownDefault: () => shownDefault
});
function shownDefault({ key }) {
  const value = DEFAULTS[key];
  return value && typeof value !== "object" ? String(value) : void 0;
}
var DEFAULTS, PLANNING, ASKING, SCANNING, WRITING, GROUPS, SHOWN_FOR, TABLE, isKey, OPTIONS, FLAGS, INPUTS, flagsOf;
var init_options = __esm({
  "src/config/options.ts"() {
    "use strict";
    init_plan();
    init_rules();
    init_settings();
    init_values();
    init_values();
    DEFAULTS = {
      path: ".",
      org: [],
      repo: [],
      with: [],
      exclude: [],
      only: [],
      ignore: [],
      pinRefs: true,
      pinImages: true,
      pinLatest: false,
      pinVariables: "safe",
      style: "auto",
      noConfig: false,
      tagMappings: {},
      files: {},
      dryRun: true,
      onConflict: "stop",
      pullRequest: false,
      separateMajors: false,
      offline: false,
      deep: false,
      failOn: "error",
      rules: {},
      latest: false,
      minAge: "3d",
      acceptMoved: false,
      updates: {},
      concurrency: 64,
      maxWait: "2m",
      timeout: "12s",
      format: "text",
      verbose: false,
      quiet: false
    };
    PLANNING = ["pin", "update", "unpin"];
    ASKING = ["pin", "update", "check", "list", "tree", "why"];
    SCANNING = [...ASKING, "unpin"];
    WRITING = [...PLANNING, "apply", "undo"];
    GROUPS = {
      "What to scan": {
        path: {
          kind: { ...filePath, placeholder: "FOLDER" },
          file: "read",
          shownFor: [...COMMANDS],
          help: "The tree to scan"
        },
        org: {
          kind: names,
          only: "flags",
          commands: ASKING,
          help: "Scan every repository of these owners or groups, such as acme or gitlab.com/acme"
        },
        repo: {
          kind: names,
          only: "flags",
          commands: ASKING,
          help: "Scan these repositories, such as acme/shop or acme/shop@main, with no clone"
        },
        shard: { kind: shard, only: "flags", commands: ASKING, help: "Take only this part of --org and --repo" },
        with: { kind: optIns, help: "More formats: kubernetes, pre-commit, devcontainer, or all" },
        exclude: { kind: globs, help: "Files to leave out; each glob is tried on the path and on the base name" },
        only: {
          kind: globs,
          shownFor: [...SCANNING, "history"],
          help: "Only references with these names, such as actions/*"
        },
        ignore: { kind: globs, help: "References to leave out, by name or as name@ref or name:tag" },
        pinRefs: { kind: toggle, help: "Cover actions, workflows, components and includes" },
        pinImages: { kind: toggle, help: "Cover container images" },
        config: {
          kind: filePath,
          file: "read",
          only: "flags",
          shownFor: [...SCANNING, "apply"],
          help: "The config file, in place of the one in the tree"
        },
        noConfig: {
          kind: toggle,
          only: "flags",
          shownFor: [...SCANNING, "apply"],
          help: "Read no config file, so that a pull request cannot loosen a gate"
        },
        files: { kind: files, only: "config", help: "More paths for a format" }
      },
      Pinning: {
        style: { kind: choice([...STYLES, "auto"]), help: "The pin form; auto is portable beside Dependabot or Renovate" },
        pinLatest: { kind: toggle, shownFor: ["pin", "check"], help: "Pin latest and untagged images too" },
        pinVariables: {
          kind: choice(["safe", "off", "all"]),
          shownFor: ["pin", "update", "check"],
          help: "Which variables to pin; all also those that something else may read or set"
        },
        acceptMoved: { kind: toggle, needsTrust: true, shownFor: ["pin", "update"], help: "Take a rewritten tag anyway" },
        tagMappings: {
          kind: tagMappings,
          only: "config",
          help: "The image that a GitLab variable's stem stands for"
        }
      },
      Checking: {
        offline: {
          kind: toggle,
          commands: ["check", "list", "unpin", "apply"],
          shownFor: ["check", "list"],
          help: "Make no request"
        },
        deep: {
          kind: toggle,
          commands: ["check", "tree", "why"],
          shownFor: ["check"],
          help: "Look for impostor commits, advisories and floating dependencies"
        },
        base: {
          kind: gitRef,
          only: "flags",
          commands: ["check"],
          help: "Report only what is new since this commit, under its config; auto is the pull request's base"
        },
        failOn: { kind: choice([...LEVELS, "never"]), help: "The lowest level at which check fails" },
        rules: { kind: rules, only: "config", help: "A level, or off, for each rule" }
      },
      Updating: {
        latest: { kind: toggle, commands: ["update"], help: "Move to the highest version" },
        within: { kind: choice(["major", "minor"]), commands: ["update"], help: "With --latest, stay in this series" },
        interactive: {
          kind: toggle,
          only: "flags",
          needsTerminal: true,
          commands: ["update"],
          help: "Tick the updates that you want in a list; implies --latest"
        },
        minAge: { kind: timeSpan, help: "How old a version must be before update takes it" },
        updates: { kind: updates, only: "config", help: "Limits and requirements, by name" }
      },
      Writing: {
        write: { kind: toggle, help: "Write the changes" },
        dryRun: { kind: toggle, help: "Only preview the changes; false is the same as --write" },
        savePlan: { kind: filePath, file: "written", commands: PLANNING, help: "Store the plan, for pinfold apply" },
        onConflict: {
          kind: choice(["stop", "skip"]),
          shownFor: ["apply", "undo"],
          help: "What apply and undo do about a file that has changed"
        },
        receipt: { kind: filePath, file: "written", shownFor: WRITING, help: "Save a copy of the write's receipt" },
        signKey: {
          kind: filePath,
          file: "read",
          needsTrust: true,
          shownFor: WRITING,
          help: "An Ed25519 private key (PEM) that signs plans and receipts"
        },
        verifyKey: {
          kind: filePath,
          file: "read",
          needsTrust: true,
          commands: ["apply", "verify"],
          help: "The public key (PEM) that must have signed"
        }
      },
      "Pull requests": {
        pullRequest: {
          kind: toggle,
          needsTrust: true,
          commands: [...PLANNING, "apply"],
          help: "Put the changes in a pull request, or a merge request on GitLab"
        },
        pullRequestBranch: {
          kind: branch,
          needsTrust: true,
          commands: [...PLANNING, "apply"],
          help: "The branch that holds them; else pinfold/ and the command"
        },
        separateMajors: {
          kind: toggle,
          commands: ["update", "apply"],
          help: "Give each major update its own pull request"
        }
      },
      Network: {
        githubToken: { kind: token, help: "For GitHub; else $GITHUB_TOKEN, $GH_TOKEN or gh's login" },
        gitlabToken: { kind: token, help: "For GitLab; else $GITLAB_TOKEN or $CI_JOB_TOKEN" },
        forgejoToken: { kind: token, help: "For Forgejo; else $FORGEJO_TOKEN" },
        githubHost: { kind: host, help: "The GitHub server; else $GITHUB_SERVER_URL or github.com" },
        gitlabHost: { kind: host, help: "The GitLab server; else $CI_SERVER_URL or gitlab.com" },
        forgejoHost: { kind: host, help: "The Forgejo server; else $FORGEJO_SERVER_URL or codeberg.org" },
        snapshot: {
          kind: filePath,
          file: "read",
          needsTrust: true,
          help: "Answer from recorded facts, in a file or a folder, with no network"
        },
        saveSnapshot: { kind: filePath, file: "written", help: "Record the facts that this run learns" },
        concurrency: { kind: concurrency, help: "Requests at once, up to 100" },
        maxWait: { kind: timeSpan, help: "The longest wait for a rate limit" },
        timeout: { kind: timeSpan, help: "The longest that a server may stay silent" }
      },
      Output: {
        format: {
          kind: choice(OUTPUT_FORMATS),
          help: "text, json, sarif, lines, markdown, codequality, html or cyclonedx"
        },
        output: { kind: filePath, file: "written", help: "Write the results to a file, not to stdout" },
        verbose: { kind: toggle, help: "Log each request, and shorten no list or cause" },
        quiet: { kind: toggle, help: "No summary or progress, and of the findings on stderr only errors" }
      }
    };
    SHOWN_FOR = {
      "What to scan": SCANNING,
      Pinning: ["pin"],
      Checking: ["check"],
      Updating: ["update"],
      Writing: PLANNING,
      Network: ASKING
    };
    TABLE = {
      ...GROUPS["What to scan"],
      ...GROUPS.Pinning,
      ...GROUPS.Checking,
      ...GROUPS.Updating,
      ...GROUPS.Writing,
      ...GROUPS["Pull requests"],
      ...GROUPS.Network,
      ...GROUPS.Output
    };
    isKey = (key) => key in TABLE;
    OPTIONS = Object.entries(GROUPS).flatMap(
      ([group, options]) => Object.keys(options).filter(isKey).map((key) => ({ ...TABLE[key], key, group, name: key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`) }))
    );
    FLAGS = OPTIONS.filter(({ only }) => only !== "config");
    INPUTS = FLAGS.filter(({ needsTerminal }) => !needsTerminal);
    flagsOf = (command) => FLAGS.filter(
      ({ shownFor, commands, group }) => (shownFor ?? commands ?? SHOWN_FOR[group] ?? COMMANDS).includes(command)
    );
  }
});

// src/cli/flags.ts
function parseArguments(argv) {
  if (argv[0] === "help") return { about: "help", command: topicIn(argv[1]) };
  const { words, values, others } = sort(argv);
  const command = commandNamed(words[0]);
  if (others.includes("v") || others.includes("version")) return { about: "version" };
  if (others.includes("h") || others.includes("help")) return { about: "help", command };
  if (others[0] !== void 0) throw unknown(others[0], command);
  return {
    command: command ?? "pin",
    operands: command ? words.slice(1) : words,
    given: readLayer(values, ({ name }) => `--${name}`)
  };
}
function sort(argv) {
  const sorted = { words: [], values: [], others: [] };
  const rest = [...argv];
  for (let word = rest.shift(); word !== void 0; word = rest.shift()) {
    if (word === "--") return { ...sorted, words: [...sorted.words, ...rest] };
    const [, name, value] = /^--?([^\d=][^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    const flag = FLAGS.find((each) => each.name === name);
    const denied = value === void 0 && FLAGS.find((each) => `no-${each.name}` === name && !each.kind.placeholder);
    if (name === void 0) sorted.words.push(word);
    else if (flag) sorted.values.push([flag, value ?? takeValue(flag, rest)]);
    else if (denied) sorted.values.push([denied, "false"]);
    else sorted.others.push(name);
  }
  return sorted;
}
function takeValue({ name, kind: { placeholder } }, rest) {
  const [next] = rest;
  if (next !== void 0 && (placeholder ? !next.startsWith("--") : /^(?:true|false)$/.test(next))) {
    rest.shift();
    return next;
  }
  if (placeholder) throw badInput(`--${name} needs a value; give it as --${name} ${placeholder}`);
  return "true";
}
function unknown(name, command = "pin") {
  const hint = optionHint(name, FLAGS, (flag, isOff) => `--${flag.name}${isOff ? "=false" : ""}`);
  const typed = `${name.length > 1 ? "--" : "-"}${clipped(name, 40)}`;
  return badInput(`there is no flag ${typed}; ${hint ?? `see pinfold ${command} --help`}`);
}
function topicIn(word) {
  if (word === void 0 || word.startsWith("-") || commandNamed(word)) return commandNamed(word);
  throw badInput(`there is no command ${clipped(word, 40)}; ${suggestion(word, COMMANDS) ?? "see pinfold --help"}`);
}
var commandNamed;
var init_flags = __esm({
  "src/cli/flags.ts"() {
    "use strict";
    init_layer();
    init_options();
    init_errors();
    init_settings();
    init_words();
    commandNamed = (word) => COMMANDS.find((name) => name === word);
  }
});

// src/model/finding.ts
var finding_exports = {};
__export(finding_exports, {
  blocking: () => blocking,
  byLevel: () => byLevel,
  byPlace: () => byPlace,
  finding: () => finding,
  findingsAt: () => findingsAt,
  placeKey: () => placeKey,
  settleFindings: () => settleFindings,
  statusOf: () => statusOf
});
function finding({ path, line, column, span }, rule2, message) {
  return { path, line, column, span, rule: rule2, level: RULES[rule2].level, message, ...isFailure(rule2) && UNDONE };
}
function settleFindings(findings, levels) {
  const unique = /* @__PURE__ */ new Map();
  for (const each of findings) {
    const level = levels[each.rule] ?? each.level;
    if (level === "off" && !each.incomplete) continue;
    const key = `${placeKey(each)}:${each.rule}:${each.message}`;
    unique.set(key, { ...each, level: level === "off" ? "note" : level });
  }
  return [...unique.values()].sort((a, b) => byPlace(a, b) || byLevel(a, b) || byText(a.rule, b.rule));
}
function statusOf(findings, failOn) {
  const failing = failOn === "never" ? [] : LEVELS.slice(0, LEVELS.indexOf(failOn) + 1);
  if (findings.some(({ rule: rule2, level }) => failing.includes(level) && !isFailure(rule2))) return 1;
  return findings.some((each) => each.incomplete) ? 3 : 0;
}
var FAILURES, isFailure, findingsAt, UNDONE, blocking, byPlace, byLevel, placeKey;
var init_finding = __esm({
  "src/model/finding.ts"() {
    "use strict";
    init_collections();
    init_rules();
    FAILURES = ["unresolved", "unreadable-file", "unreadable-repository"];
    isFailure = (rule2) => FAILURES.includes(rule2);
    findingsAt = (place, remarks) => remarks.map(({ rule: rule2, message }) => finding(place, rule2, message));
    UNDONE = { incomplete: true };
    blocking = (reason) => ({ ...reason, ...UNDONE });
    byPlace = (a, b) => byText(a.path, b.path) || a.span.start - b.span.start;
    byLevel = (a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level);
    placeKey = ({ path, span }) => `${path}:${span.start}`;
  }
});

// src/model/stored.ts
var stored_exports = {};
__export(stored_exports, {
  envelope: () => envelope,
  isStored: () => isStored,
  openStored: () => openStored,
  parseJson: () => parseJson,
  toJson: () => toJson,
  validate: () => validate
});
function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return void 0;
  }
}
function openStored(bytes, name, ...kinds) {
  const document = parseJson(decode(bytes).text);
  const kind = is(Envelope, document) && kinds.find((each) => document.format === `pinfold-${each}`);
  if (!kind) throw badInput(`${name} is not a pinfold ${kinds.join(" or ")}, or is damaged; save a new one`);
  if (document.version > VERSIONS[kind]) {
    throw badInput(
      `${name} is a version ${document.version} ${kind}, and this pinfold reads up to version ${VERSIONS[kind]}; upgrade pinfold`
    );
  }
  return document;
}
function validate(schema, document, name) {
  const result = safeParse(schema, document, { abortEarly: true });
  if (result.success) return result.output;
  throw badInput(`${name} is damaged at ${getDotPath(result.issues[0]) ?? "its top"}; save a new one`);
}
var VERSIONS, Envelope, envelope, toJson, isStored;
var init_stored = __esm({
  "src/model/stored.ts"() {
    "use strict";
    init_dist();
    init_encoding();
    init_errors();
    VERSIONS = { snapshot: 1, plan: 1, receipt: 1 };
    Envelope = looseObject({ format: string(), version: pipe(number(), integer(), minValue(1)) });
    envelope = (kind) => ({ format: `pinfold-${kind}`, version: VERSIONS[kind] });
    toJson = (value) => `${JSON.stringify(value, void 0, 2)}
`;
    isStored = (bytes, kind = "") => new RegExp(`^\\{\\s*"format": ?"pinfold-${kind}`).test(bytes.toString("latin1", 0, 40));
  }
});

// src/model/text.ts
var text_exports = {};
__export(text_exports, {
  Lines: () => Lines,
  beforeBlanks: () => beforeBlanks,
  countBelow: () => countBelow,
  invert: () => invert,
  splice: () => splice
});
function splice(text, edits) {
  let result = "";
  let done = 0;
  for (const edit of edits) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}
function invert(text, edits) {
  let shift = 0;
  return edits.map((edit) => {
    const start = edit.start + shift;
    shift += edit.text.length - (edit.end - edit.start);
    return { start, end: start + edit.text.length, text: text.slice(edit.start, edit.end) };
  });
}
function countBelow(offsets, offset) {
  let [low, high] = [0, offsets.length];
  while (low < high) {
    const middle = low + high >> 1;
    if ((offsets[middle] ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
function beforeBlanks(text, offset) {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "	") start--;
  return start;
}
var Lines;
var init_text = __esm({
  "src/model/text.ts"() {
    "use strict";
    Lines = class {
      #text;
      #starts = [0];
      constructor(text) {
        this.#text = text;
        const breaks = /\r\n?|\n/g;
        while (breaks.test(text)) this.#starts.push(breaks.lastIndex);
      }
      get count() {
        return this.#starts.length;
      }
      position(offset) {
        const line = countBelow(this.#starts, offset + 1);
        return { line, column: offset - this.span(line).start + 1 };
      }
      /** A line without its line end. */
      span(line) {
        const start = this.#starts[line - 1] ?? this.#text.length;
        const next = this.#starts[line];
        if (next === void 0) return { start, end: this.#text.length };
        return { start, end: next - (next - start > 1 && this.#text.startsWith("\r\n", next - 2) ? 2 : 1) };
      }
      text(line) {
        const { start, end } = this.span(line);
        return this.#text.slice(start, end);
      }
      /** The line end to give a new line beside this one. */
      ending(line) {
        const ended = Math.min(line, this.count - 1);
        return ended < 1 ? "\n" : this.#text.slice(this.span(ended).end, this.#starts[ended]);
      }
    };
  }
});

// src/model/comment-edits.ts
function commentEdits(text, { place, labels }, changes) {
  const kept = labels.filter((label) => label.certain || changes.some((c) => c.kind !== "add" && c.label === label));
  const words = new Map(kept.map((label) => [label.owner, text.slice(label.span.start, label.span.end)]));
  for (const change of changes) {
    if (change.kind === "add") words.set(change.owner, change.text);
    else if (change.kind === "remove") words.delete(change.label.owner);
    else words.set(change.label.owner, withRef(text, change.label, change.ref));
  }
  const written = [...words].sort(([a], [b]) => a - b).map(([, word]) => word).join(" ");
  const [first, last] = [kept[0], kept.at(-1)];
  if (!first || !last) return written ? [addition(text, place, written)] : [];
  const run = { start: first.span.start, end: last.span.end };
  return [written ? { ...run, text: written } : { ...removal(text, place, run), text: "" }];
}
function addition(source, place, labels) {
  const insert = (at, text) => ({ start: at, end: at, text });
  if (place.kind === "above") return insert(place.at, `${place.indent}# ${labels}${place.ending}`);
  if (!place.span) return insert(place.at, `${place.isWide ? "  " : " "}# ${labels}`);
  const isLast = place.isLast && /^\S*\d\.\d+\.\d\S*$|^v\d[\d.]*$/.test(labels);
  return isLast ? insert(beforeBlanks(source, place.span.end), ` # ${labels}`) : insert(place.span.start, `# ${labels} `);
}
function removal(text, place, run) {
  const comment = place.span ?? run;
  const rest = text.slice(run.end, comment.end);
  const hash = /^#+[ \t]*$/.test(text.slice(comment.start, run.start)) ? comment.start : text.lastIndexOf("#", run.start);
  const next = comment.end - rest.replace(/^[,;:.]?[ \t]*/, "").length;
  if (next < comment.end) return { start: text[next] === "#" ? hash : run.start, end: next };
  const wholeLine = place.kind === "above" && hash === comment.start;
  return { start: beforeBlanks(text, hash), end: wholeLine ? place.at : run.end + rest.trimEnd().length };
}
var withRef;
var init_comment_edits = __esm({
  "src/model/comment-edits.ts"() {
    "use strict";
    init_text();
    withRef = (text, { span, refSpan }, ref) => text.slice(span.start, refSpan.start) + ref + text.slice(refSpan.end, span.end);
  }
});

// src/model/reference.ts
var reference_exports = {};
__export(reference_exports, {
  abbreviates: () => abbreviates,
  byName: () => byName,
  isGit: () => isGit,
  isImage: () => isImage,
  isUrl: () => isUrl,
  namesOf: () => namesOf,
  pinOf: () => pinOf,
  recordedRef: () => recordedRef,
  sourceKey: () => sourceKey,
  spell: () => spell
});
function recordedRef(state) {
  if (state.kind !== "pinned") return void 0;
  return state.ref ?? (abbreviates(state.guess, state.pin) ? state.guess : void 0);
}
function spell({ name, target, state }, ref = state.ref) {
  if (ref === void 0 || target.kind === "url") return name;
  return `${name}${target.kind === "image" ? ":" : "@"}${ref}`;
}
function sourceKey({ name, target }) {
  if (target.kind === "git") return repositoryKey(target.repositories[0]);
  return target.kind === "image" ? imageKey(target.image) : name;
}
function namesOf({ name, target }) {
  const names2 = [name];
  if (target.kind === "git") {
    const [{ host: host2, path }] = target.repositories;
    names2.push(path, `${withoutScheme(host2)}/${path}`);
  } else if (target.kind === "image") {
    names2.push(imageKey(target.image), imageKey(target.image).replace(/^docker\.io\/(?:library\/)?/, ""));
  }
  return names2.map((each) => each.toLowerCase());
}
function byName(globs2) {
  const lower = globs2.map((glob2) => glob2.toLowerCase());
  const versioned = lower.filter(hasVersion);
  const [matches, matchesVersioned] = [matcher(lower), matcher(versioned)];
  return (reference) => globs2.length > 0 && (namesOf(reference).some(matches) || versioned.length > 0 && spellingsOf(reference).some(matchesVersioned));
}
function spellingsOf(reference) {
  const { target, state } = reference;
  const [ref, pin] = [state.ref ?? (state.kind === "pinned" ? state.guess : void 0), pinOf(reference)];
  const mark = (target.kind === "opaque" ? target.like : target.kind) === "image" ? ":" : "@";
  const endings = [ref && mark + ref, pin && `@${pin}`, ref && pin && `${mark}${ref}@${pin}`];
  return namesOf(reference).flatMap((name) => endings.flatMap((ending) => ending ? name + ending.toLowerCase() : []));
}
var isGit, isImage, isUrl, pinOf, abbreviates, hasVersion;
var init_reference = __esm({
  "src/model/reference.ts"() {
    "use strict";
    init_glob();
    init_names();
    init_resolver();
    isGit = (reference) => reference.target.kind === "git";
    isImage = (reference) => reference.target.kind === "image";
    isUrl = (reference) => reference.target.kind === "url";
    pinOf = ({ state }) => "pin" in state ? state.pin : void 0;
    abbreviates = (word, pin) => word !== void 0 && isShortCommit(word) && pin.startsWith(word.toLowerCase());
    hasVersion = (glob2) => /@|:[^/]*$/.test(glob2);
  }
});

// src/model/site.ts
var labelOf;
var init_site = __esm({
  "src/model/site.ts"() {
    "use strict";
    labelOf = (comment, owner) => comment?.labels.find((label) => label.owner === owner);
  }
});

// src/model/target.ts
var target_exports = {};
__export(target_exports, {
  foundIn: () => foundIn,
  isHook: () => isHook
});
var isHook, foundIn;
var init_target = __esm({
  "src/model/target.ts"() {
    "use strict";
    isHook = ({ target }) => target.kind === "git" && target.use === "hook";
    foundIn = (target, repository) => target.kind === "git" && repository ? { ...target, repositories: [repository] } : target;
  }
});

// src/model/rewrite.ts
var rewrite_exports = {};
__export(rewrite_exports, {
  fitsSite: () => fitsSite,
  indexFiles: () => indexFiles,
  rewrite: () => rewrite,
  variableOf: () => variableOf
});
function rewrite(files2, changes) {
  const fileAt = (path) => {
    const file = files2.get(path);
    if (!file) throw badInput(`the plan changes ${path}, which was not scanned; make a new plan`);
    return file;
  };
  const edits = [];
  const comments = /* @__PURE__ */ new Map();
  for (const change of changes) {
    const { path, site, line } = change.reference;
    if (!isWellFormed(change)) throw badInput(`the plan's change to ${path}:${line} is not a pin; make a new plan`);
    for (const edit of valueEdits(change)) edits.push({ path, ...edit });
    const label = labelChange(change);
    if (label && site.comment) remember(comments, site.comment, () => ({ path, labels: [] })).labels.push(label);
  }
  for (const edit of readerEdits(changes)) edits.push(edit);
  for (const [comment, { path, labels }] of comments) {
    for (const edit of commentEdits(fileAt(path).text, comment, labels)) edits.push({ path, ...edit });
  }
  return [...groupBy(edits, (edit) => edit.path)].sort(([a], [b]) => byText(a, b)).map(([path, each]) => inOrder(fileAt(path), each)).filter((result) => result.edits.length > 0);
}
function inOrder(file, unordered) {
  const edits = unordered.filter((edit) => file.text.slice(edit.start, edit.end) !== edit.text).sort((a, b) => a.start - b.start || a.end - b.end).map(({ path: _, ...edit }) => edit);
  if (edits.some((edit, n) => edit.start < (edits[n - 1]?.end ?? 0))) {
    throw badInput(`the plan changes one reference in ${file.path} twice; keep one of the changes`);
  }
  return { file, edits };
}
function isWellFormed({ reference: { site, state }, ref, pin }) {
  if (state.kind === "left" || state.kind === "locked" || site.kind === "none") return false;
  if (site.kind === "integrity") return state.kind === "floating" && pin !== void 0 && isIntegrity(pin);
  const [isName, isId] = site.kind === "ref" ? [isRef, isCommit] : [isTag, isDigest];
  if (ref !== void 0 && !isName(ref)) return false;
  if (!fitsSite(site, ref, pin)) return false;
  return pin === void 0 ? ref !== void 0 && ref === recordedRef(state) : isId(pin);
}
function fitsSite(site, ref, pin) {
  if (site.kind !== "image" || !site.elsewhere || site.elsewhere === ":") return true;
  const isSameTag = `${site.elsewhere}@`.split("@")[0] === imageSuffix(ref, void 0);
  return isSameTag && imageSuffix(ref, pin).startsWith(site.elsewhere);
}
function keepsTagInline({ reference: { site, span, state }, style }) {
  if (site.kind !== "image") return false;
  if (style === "portable") return true;
  return state.kind === "pinned" ? site.tagged || site.inline && !labelOf(site.comment, span.start) : site.inline;
}
function valueEdits(change) {
  const { reference, ref, pin } = change;
  const { site } = reference;
  const put = (text) => ({ ...site.span, text });
  switch (site.kind) {
    case "image": {
      const tag = pin === void 0 || keepsTagInline(change) ? ref : void 0;
      return [put(imageSuffix(tag, pin).slice(site.elsewhere?.length ?? 0))];
    }
    case "variable": {
      const { keySpan, digestKey } = site.variable;
      const described = site.description ? [descriptionEdit(change, site.description)] : [];
      return [put(pin ?? ref ?? ""), ...pin === void 0 ? [] : [{ ...keySpan, text: digestKey }], ...described];
    }
    case "integrity":
      return [{ ...put(`${site.lead}integrity: ${pin}`), entry: ["integrity", pin ?? ""] }];
    default:
      return [put(pin ?? ref ?? "")];
  }
}
function descriptionEdit({ reference, ref, pin }, description) {
  const { span, form } = description;
  if (pin === void 0 || ref === void 0) return { ...span, text: "" };
  if (form === "entry") {
    const wording = `SHA256 digest of ${reference.name}:${ref}`;
    return { ...span, text: `${description.lead}description: "${wording}"`, entry: ["description", wording] };
  }
  return { ...span, text: form === "tag" ? `:${ref}` : ` (${reference.name}:${ref})` };
}
function labelChange(change) {
  const { reference, from, pin } = change;
  const { site, span, state } = reference;
  const isNewTag = site.kind === "ref" && change.ref !== from && !change.ref?.startsWith("refs/");
  const ref = isNewTag && change.ref ? (site.tagPrefix ?? "") + change.ref : change.ref;
  const found2 = labelOf(site.comment, span.start);
  const label = found2 && (found2.certain || found2.ref === from) ? found2 : void 0;
  if (pin === void 0) return label && { kind: "remove", label };
  if (ref === void 0 || site.kind === "variable" && site.description && !label) return void 0;
  if (keepsTagInline(change)) {
    const moved = state.kind === "pinned" && site.kind === "image" && !site.tagged;
    return label && (moved ? { kind: "remove", label } : { kind: "set", label, ref });
  }
  if (label) return { kind: "set", label, ref };
  if (isHook(reference)) return { kind: "add", owner: span.start, text: `frozen: ${ref}` };
  const named = site.kind !== "ref" || site.comment?.shared;
  return { kind: "add", owner: span.start, text: named ? spell(reference, ref) : ref };
}
function readerEdits(changes) {
  const switching = changes.filter(({ reference, pin }) => pin === void 0 === (reference.state.kind === "pinned"));
  const groups = groupBy(switching, ({ reference }) => variableOf(reference.site)?.definitions);
  return [...groups.values()].flatMap(([first, ...others]) => {
    const variable = first && variableOf(first.reference.site);
    if (!variable) return [];
    const { key, digestKey, readers, definitions: definitions2 } = variable;
    if (others.length + 1 !== definitions2.length) {
      throw badInput(`the plan changes only some definitions of ${key}; keep all of those changes or none`);
    }
    const reader = (text) => first.pin === void 0 ? `:${text.slice(1)}` : `@${text.slice(1).replace(key, digestKey)}`;
    return readers.map((each) => ({ ...each, text: reader(each.text) }));
  });
}
var indexFiles, imageSuffix, variableOf;
var init_rewrite = __esm({
  "src/model/rewrite.ts"() {
    "use strict";
    init_collections();
    init_comment_edits();
    init_errors();
    init_names();
    init_reference();
    init_site();
    init_target();
    indexFiles = (files2) => new Map(files2.map((file) => [file.path, file]));
    imageSuffix = (tag, pin) => `${tag === void 0 ? "" : `:${tag}`}${pin === void 0 ? "" : `@${pin}`}`;
    variableOf = (site) => site.kind === "variable" ? site.variable : void 0;
  }
});

// src/report/fixes.ts
var fixes_exports = {};
__export(fixes_exports, {
  Fixes: () => Fixes
});
var FIXED_BY_PIN, FIXED_BY_UPDATE, Fixes, groupOf;
var init_fixes = __esm({
  "src/report/fixes.ts"() {
    "use strict";
    init_collections();
    init_finding();
    init_rewrite();
    init_text();
    FIXED_BY_PIN = ["unpinned", "latest-tag", "tag-object", "tagless-digest"];
    FIXED_BY_UPDATE = ["tag-advanced", "wrong-comment"];
    Fixes = class {
      #files;
      #lines = /* @__PURE__ */ new Map();
      #changes;
      #groups;
      constructor({ files: files2, changes }) {
        this.#files = indexFiles(files2);
        this.#changes = new Map(changes.map((change) => [placeKey(change.reference), change]));
        this.#groups = groupBy(changes, groupOf);
      }
      linesOf(file) {
        return remember(this.#lines, file, () => new Lines(file.text));
      }
      /** The lines of a finding's file, if it could be read. */
      linesAt({ path }) {
        const file = this.#files.get(path);
        return file && this.linesOf(file);
      }
      fixFor(finding2) {
        const change = this.#changes.get(placeKey(finding2));
        const isFix = change && (change.kind === "pin" ? FIXED_BY_PIN : FIXED_BY_UPDATE).includes(finding2.rule);
        return isFix ? rewrite(this.#files, this.#groups.get(groupOf(change)) ?? []) : [];
      }
    };
    groupOf = (change) => variableOf(change.reference.site)?.definitions ?? change;
  }
});

// src/report/findings.ts
var findings_exports = {};
__export(findings_exports, {
  MAX_SHOWN: () => MAX_SHOWN,
  codeQuality: () => codeQuality,
  findingLine: () => findingLine,
  findingLines: () => findingLines,
  findingsJson: () => findingsJson,
  findingsSummary: () => findingsSummary,
  paintLevel: () => paintLevel,
  placeText: () => placeText
});
function findingLine(finding2, view) {
  const [{ level, message, rule: rule2 }, { colours: colours2 }] = [finding2, view];
  const place = colours2.bold(`${placeText(finding2, view)}:`);
  return `${place} ${paintLevel(level, colours2)(`${level}:`)} ${printable(message)} ${colours2.dim(`[${rule2}]`)}`;
}
function findingsSummary(findings, references, files2) {
  const counts = LEVELS.flatMap((level) => {
    const found2 = findings.filter((each) => each.level === level).length;
    return found2 > 0 ? count(found2, level) : [];
  });
  const gaps = findings.some((each) => each.incomplete) ? " Some could not be checked." : "";
  if (files2 === 0 && findings.length === 0) return "Nothing was checked.";
  return `Checked ${count(references, "reference")} in ${count(files2, "file")}: ${listed(counts) || "no findings"}.${gaps}`;
}
function codeQuality(results, { rooted }) {
  const fixes = new Fixes(results);
  const seen = /* @__PURE__ */ new Map();
  return toJson(
    results.findings.map((finding2) => {
      const { rule: rule2, level, message, line } = finding2;
      const path = rooted(finding2.path);
      const identity = `${path} ${rule2} ${fixes.linesAt(finding2)?.text(line).slice(0, MAX_SHOWN).trim()}`;
      seen.set(identity, (seen.get(identity) ?? 0) + 1);
      return {
        description: printable(message),
        check_name: rule2,
        fingerprint: checksum(`${identity} ${seen.get(identity)}`),
        severity: level === "error" && RULES[rule2].severity > 9 ? "critical" : SEVERITIES[level],
        location: { path, lines: { begin: line } }
      };
    })
  );
}
var paintLevel, placeText, findingLines, MAX_SHOWN, findingsJson, SEVERITIES;
var init_findings = __esm({
  "src/report/findings.ts"() {
    "use strict";
    init_encoding();
    init_rules();
    init_stored();
    init_words();
    init_fixes();
    init_view();
    paintLevel = (level, colours2) => ({ error: colours2.red, warning: colours2.yellow, note: colours2.cyan })[level];
    placeText = ({ path, line, column }, { local }) => `${printable(local(path))}:${line}:${column}`;
    findingLines = (findings, view) => joinLines(findings.map((each) => findingLine(each, view)));
    MAX_SHOWN = 240;
    findingsJson = (findings, view) => toJson(
      findings.map(({ path, line, column, rule: rule2, level, message }) => ({
        ...located(path, view),
        line,
        column,
        rule: rule2,
        level,
        message
      }))
    );
    SEVERITIES = { error: "major", warning: "minor", note: "info" };
  }
});

// src/report/wrap.ts
var wrap_exports = {};
__export(wrap_exports, {
  definitions: () => definitions,
  glued: () => glued,
  wrap: () => wrap
});
function wrap(text, width, indent = 0, taken = indent) {
  const [first = "", ...words] = text.split(" ");
  const lines = [];
  let [line, room] = [first, width - taken];
  for (const word of words) {
    if (line.length + word.length < room || indent + word.length > width) {
      line += ` ${word}`;
    } else {
      lines.push(line);
      [line, room] = [" ".repeat(indent) + word, width];
    }
  }
  return [...lines, line].map((each) => each.replaceAll(GLUE, " "));
}
var GLUE, glued, definitions;
var init_wrap = __esm({
  "src/report/wrap.ts"() {
    "use strict";
    GLUE = "\xA0";
    glued = (words) => words.replaceAll(" ", GLUE);
    definitions = (entries, width, column) => entries.flatMap(([term, meaning]) => {
      const [first = "", ...rest] = wrap(meaning, width, column);
      const start = `  ${term}  `;
      return start.length <= column ? [start.padEnd(column) + first, ...rest] : [start.trimEnd(), " ".repeat(column) + first, ...rest];
    });
  }
});

// src/report/causes.ts
var causes_exports = {};
__export(causes_exports, {
  findingsByCause: () => findingsByCause
});
function halves({ message }) {
  const [statement = "", ...remedy] = printable(message).split("; ");
  return [statement, remedy.join("; ")];
}
function findingsByCause(findings, view, { isFull, frame }) {
  const causes = [...groupBy(findings.toSorted(byWeight), causeKey).values()];
  const blocks = causes.map((cause, n) => {
    const isFramed = causes.length <= MAX_FRAMES || cause[0]?.rule !== causes[n - 1]?.[0]?.rule;
    return [...block(cause, view, { isFull, frame: isFramed ? frame : void 0 }), ""];
  });
  return joinLines(blocks.flat());
}
function* families(findings) {
  let rest = [...groupBy(findings, ({ message }) => message).values()].flatMap(([first, ...more]) => {
    const alike = first && [first, ...more];
    return alike ? { alike, words: halves(alike[0])[0].split(" ") } : [];
  }).sort((a, b) => b.alike.length - a.alike.length);
  for (let [head] = rest; head; [head] = rest) {
    const usual = head.words;
    const compared = rest.slice(1).map((each) => {
      const [at = -1, another] = each.words.flatMap((word, n) => word === usual[n] ? [] : n);
      const [name = "", instead = ""] = [each.words[at], usual[at]].map((word) => word?.replace(/[:,]$/, ""));
      return { ...each, instead, name: each.words.length === usual.length && !another ? name : "" };
    });
    yield { head: head.alike, others: compared.filter(({ name }) => name) };
    rest = compared.filter(({ name }) => !name);
  }
}
function block(findings, view, { isFull, frame }) {
  const { colours: colours2, width } = view;
  const isWhole = isFull || findings.length <= MAX_PLACES || findings.some(({ rule: rule2 }) => RULES[rule2].severity >= GRAVE);
  const lines = [];
  let [shown, unshown] = [0, findings.length];
  for (const family of families(findings)) {
    const [lead] = family.head;
    const isFirst = shown === 0;
    const [place = "", ...rest] = (isWhole ? everyPlace : firstPlace)(family, view, isFirst ? 2 : 4);
    const opening = isFirst ? heading(lead, view) : wrap(`  ${halves(lead)[0]}`, width, 4, 0).join("\n");
    for (const line of [opening, place, ...isFirst && frame?.(lead) || [], ...rest]) lines.push(line);
    unshown -= family.others.reduce((sum, { alike }) => sum + alike.length, family.head.length);
    if (++shown === MAX_FAMILIES && !isWhole) break;
  }
  const more = unshown > 0 ? `And ${unshown} more. ` : "";
  return isWhole ? lines : [...lines, colours2.dim(`  ${more}For all ${findings.length} places, add --verbose.`)];
}
function heading({ level, message, rule: rule2 }, { colours: colours2, width }) {
  const text = printable(message).replace(/\bpinfold(?: [a-z]+)?(?: --[a-z-]+)+/g, glued);
  return wrap(`${level}: ${text} [${rule2}]`, width, 2, 0).join("\n").replace(/^\w+:/, (word) => colours2.bold(paintLevel(level, colours2)(word))).replace(/\[[a-z-]+\]$/, (word) => colours2.dim(word));
}
function everyPlace({ head, others }, view, depth) {
  const indent = " ".repeat(depth);
  const [first, ...repeats] = head.map((each) => placeText(each, view));
  const rows = [
    ...repeats.map((place) => ({ place, name: others[0]?.instead ?? "" })),
    ...others.flatMap(({ name, alike }) => alike.map((each) => ({ place: placeText(each, view), name })))
  ];
  const widest = rows.reduce((most, { place }) => Math.max(most, place.length), 0);
  const lines = rows.flatMap(({ place, name }) => {
    const line = `${indent}${place.padEnd(widest)}  ${name}`.trimEnd();
    return line.length <= view.width ? line : wrap(`${indent}${place} ${name}`.trimEnd(), view.width, depth + 2, 0);
  });
  return [indent + first, ...lines];
}
function firstPlace({ head, others }, view, depth) {
  const indent = " ".repeat(depth);
  const more = head.length > 1 ? ` ${glued(`and ${head.length - 1} more`)}` : "";
  const names2 = others.map(({ name, alike: { length } }) => length > 1 ? glued(`${name} (${length})`) : name);
  const also = `${indent}Also ${listed(names2, "and", MAX_NAMES)}`;
  return [
    wrap(indent + placeText(head[0], view) + more, view.width, depth + 2, 0).join("\n"),
    ...names2.length > 0 ? wrap(also, view.width, depth + 2, 0) : []
  ];
}
var MAX_PLACES, MAX_FAMILIES, MAX_NAMES, MAX_FRAMES, GRAVE, causeKey, byWeight;
var init_causes = __esm({
  "src/report/causes.ts"() {
    "use strict";
    init_collections();
    init_finding();
    init_rules();
    init_words();
    init_findings();
    init_view();
    init_wrap();
    MAX_PLACES = 10;
    MAX_FAMILIES = 4;
    MAX_NAMES = 12;
    MAX_FRAMES = 10;
    GRAVE = 8;
    causeKey = (finding2) => `${finding2.level} ${finding2.rule} ${halves(finding2)[1]}`;
    byWeight = (a, b) => byLevel(b, a) || Number(a.incomplete ?? false) - Number(b.incomplete ?? false) || RULES[a.rule].severity - RULES[b.rule].severity;
  }
});

// src/cli/stderr.ts
var CLEAR_LINE, REDRAW_EVERY, Stderr;
var init_stderr = __esm({
  "src/cli/stderr.ts"() {
    "use strict";
    init_words();
    init_causes();
    init_findings();
    init_view();
    init_wrap();
    CLEAR_LINE = "\r\x1B[K";
    REDRAW_EVERY = 80;
    Stderr = class {
      /** Known only once the config is read. */
      settings = { verbose: false, quiet: false };
      #stream;
      #screen;
      #colours;
      #canRedraw;
      /** Warnings wait for the end where they can be seen meanwhile, since a long diff would push them off the screen. */
      #held = /* @__PURE__ */ new Map();
      #repositories = "";
      #files = 0;
      #lookups = "";
      #drawnAt = 0;
      constructor(stream, screen, canRedraw) {
        this.#stream = stream;
        this.#screen = screen;
        this.#colours = colours(screen.hasColour);
        this.#canRedraw = canRedraw;
      }
      progress(event) {
        const { verbose, quiet } = this.settings;
        const showsProgress = this.#canRedraw && !quiet;
        if (event.type === "warning" || event.type === "note" && !quiet) {
          if (showsProgress) this.#hold(event.type, event.message);
          else this.say(event.type, event.message);
        }
        if (event.type === "wait" && !quiet)
          this.say("note", `${event.host} asks for a pause; waiting ${duration(event.milliseconds + 999)}`);
        if (event.type === "request" && verbose)
          this.#write(`${this.#colours.dim(printable(`${event.method} ${event.url} ${event.status}`))}
`);
        if (event.type === "repositories") this.#repositories = `${event.done} of ${event.total} repositories, `;
        if (event.type === "file") this.#files++;
        if (event.type === "lookups") this.#lookups = `, ${event.done} of ${count(event.total, "look-up")}`;
        if (showsProgress && Date.now() - this.#drawnAt >= REDRAW_EVERY)
          this.#draw(`${this.#repositories}${count(this.#files, "file")}${this.#lookups}`);
      }
      say(level, message) {
        const { isTerminal, width } = this.#screen;
        const text = printable(message);
        const lines = isTerminal ? wrap(text, width, 2, `pinfold: ${level}: `.length) : [text];
        this.#write(`pinfold: ${paintLevel(level, this.#colours)(`${level}:`)} ${lines.join("\n")}
`);
      }
      #hold(level, message) {
        this.#held.set(message, level);
        this.#draw(printable(message));
      }
      /** Says the warnings that have waited, and whether there were any. */
      release() {
        const messages = [...this.#held];
        this.#held.clear();
        for (const [message, level] of messages) this.say(level, message);
        return messages.length > 0;
      }
      findings(findings, view) {
        const { quiet, verbose } = this.settings;
        const shown = quiet ? findings.filter(({ level, incomplete: incomplete2 }) => level === "error" || incomplete2) : findings;
        const own = { ...view, colours: this.#colours, width: this.#screen.width };
        this.#write(this.#screen.isTerminal ? findingsByCause(shown, own, { isFull: verbose }) : findingLines(shown, own));
      }
      /** Takes the progress line away. */
      clear() {
        if (this.#drawnAt > 0) this.#stream.write(CLEAR_LINE);
        this.#drawnAt = 0;
      }
      #draw(text) {
        this.#drawnAt = Date.now();
        this.#stream.write(CLEAR_LINE + this.#colours.dim(clipped(text, this.#screen.width - 2)));
      }
      #write(text) {
        this.clear();
        if (text) this.#stream.write(text);
      }
    };
  }
});

// part:src/commands/run.ts
var require_run = __commonJS({
  "part:src/commands/run.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/commands/run.ts"]();
  }
});

// part:src/cli/finish.ts
var require_finish = __commonJS({
  "part:src/cli/finish.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/cli/finish.ts"]();
  }
});

// part:src/cli/prompt.ts
var require_prompt = __commonJS({
  "part:src/cli/prompt.ts"(exports2, module2) {
    module2.exports = require("./cli-prompt.js")["src/cli/prompt.ts"]();
  }
});

// part:src/cli/help.ts
var require_help = __commonJS({
  "part:src/cli/help.ts"(exports2, module2) {
    module2.exports = require("./cli.js")["src/cli/help.ts"]();
  }
});

// src/cli/run.ts
var run_exports = {};
__export(run_exports, {
  runCli: () => runCli
});
async function runCli({
  argv,
  stdout,
  stderr: errorStream,
  terminal,
  ...surroundings
}) {
  const { env } = surroundings;
  const isCapable = (stream) => stream.isTTY === true && env.TERM !== "dumb";
  const screenOf = (stream) => ({
    isTerminal: stream.isTTY === true,
    hasColour: isCapable(stream) && !env.NO_COLOR,
    width: Math.max(40, stream.isTTY && stream.columns || 80)
  });
  const screen = screenOf(stdout);
  const stderr = new Stderr(errorStream, screenOf(errorStream), isCapable(errorStream));
  try {
    const invocation = parseArguments(argv);
    if ("about" in invocation) {
      stdout.write(await answer(invocation, screen));
      return 0;
    }
    const { pullRequest, dryRun, interactive } = invocation.given;
    if (pullRequest && dryRun && !isRemote(invocation.given))
      throw badInput("--pull-request is no preview; drop --dry-run, or read its text with --format markdown");
    const [{ runCommand }, { finish }] = await Promise.all([Promise.resolve().then(() => __toESM(require_run(), 1)), Promise.resolve().then(() => __toESM(require_finish(), 1))]);
    const keyboard = interactive && isCapable(errorStream) ? terminal?.() : void 0;
    const frontend = {
      screen,
      begin({ settings }) {
        stderr.settings = settings;
      },
      pick: keyboard && (async (offered, signal) => {
        const { pickUpdates } = await Promise.resolve().then(() => __toESM(require_prompt(), 1));
        stderr.clear();
        return pickUpdates(offered, keyboard, signal);
      }),
      async finish(outcome, session, view) {
        finish({ invocation, stdout, stderr, screen }, outcome, session, view);
        return outcome.status;
      }
    };
    return await runCommand(invocation, { ...surroundings, onProgress: (event) => stderr.progress(event) }, frontend);
  } catch (error) {
    const { message, status } = describeFailure(error);
    stderr.release();
    stderr.say("error", message);
    return status;
  }
}
async function answer(inquiry, { hasColour, width }) {
  if (inquiry.about === "version") return `${VERSION}
`;
  return (await Promise.resolve().then(() => __toESM(require_help(), 1))).helpText(inquiry.command, { colours: colours(hasColour), width });
}
var init_run = __esm({
  "src/cli/run.ts"() {
    "use strict";
    init_about();
    init_errors();
    init_remote();
    init_view();
    init_flags();
    init_stderr();
  }
});

// src/commands/interruption.ts
var interruption_exports = {};
__export(interruption_exports, {
  interruption: () => interruption
});
function interruption() {
  const stop = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"])
    process.once(name, () => stop.abort(incomplete("interrupted, with nothing written")));
  return stop.signal;
}
var init_interruption = __esm({
  "src/commands/interruption.ts"() {
    "use strict";
    init_errors();
  }
});

// <stdin>
exports["src/cli/run.ts"] = () => (init_run(), __toCommonJS(run_exports));
exports["src/commands/interruption.ts"] = () => (init_interruption(), __toCommonJS(interruption_exports));
exports["src/config/layer.ts"] = () => (init_layer(), __toCommonJS(layer_exports));
exports["src/config/options.ts"] = () => (init_options(), __toCommonJS(options_exports));
exports["src/config/values.ts"] = () => (init_values(), __toCommonJS(values_exports));
exports["src/model/about.ts"] = () => (init_about(), __toCommonJS(about_exports));
exports["src/model/collections.ts"] = () => (init_collections(), __toCommonJS(collections_exports));
exports["src/model/encoding.ts"] = () => (init_encoding(), __toCommonJS(encoding_exports));
exports["src/model/errors.ts"] = () => (init_errors(), __toCommonJS(errors_exports));
exports["src/model/finding.ts"] = () => (init_finding(), __toCommonJS(finding_exports));
exports["src/model/glob.ts"] = () => (init_glob(), __toCommonJS(glob_exports));
exports["src/model/names.ts"] = () => (init_names(), __toCommonJS(names_exports));
exports["src/model/paths.ts"] = () => (init_paths(), __toCommonJS(paths_exports));
exports["src/model/plan.ts"] = () => (init_plan(), __toCommonJS(plan_exports));
exports["src/model/reference.ts"] = () => (init_reference(), __toCommonJS(reference_exports));
exports["src/model/remote.ts"] = () => (init_remote(), __toCommonJS(remote_exports));
exports["src/model/resolver.ts"] = () => (init_resolver(), __toCommonJS(resolver_exports));
exports["src/model/rewrite.ts"] = () => (init_rewrite(), __toCommonJS(rewrite_exports));
exports["src/model/rules.ts"] = () => (init_rules(), __toCommonJS(rules_exports));
exports["src/model/settings.ts"] = () => (init_settings(), __toCommonJS(settings_exports));
exports["src/model/shard.ts"] = () => (init_shard(), __toCommonJS(shard_exports));
exports["src/model/stored.ts"] = () => (init_stored(), __toCommonJS(stored_exports));
exports["src/model/target.ts"] = () => (init_target(), __toCommonJS(target_exports));
exports["src/model/text.ts"] = () => (init_text(), __toCommonJS(text_exports));
exports["src/model/words.ts"] = () => (init_words(), __toCommonJS(words_exports));
exports["src/report/causes.ts"] = () => (init_causes(), __toCommonJS(causes_exports));
exports["src/report/findings.ts"] = () => (init_findings(), __toCommonJS(findings_exports));
exports["src/report/fixes.ts"] = () => (init_fixes(), __toCommonJS(fixes_exports));
exports["src/report/view.ts"] = () => (init_view(), __toCommonJS(view_exports));
exports["src/report/wrap.ts"] = () => (init_wrap(), __toCommonJS(wrap_exports));
exports["src/versions/range.ts"] = () => (init_range(), __toCommonJS(range_exports));
exports["src/versions/suffix.ts"] = () => (init_suffix(), __toCommonJS(suffix_exports));
exports["src/versions/version.ts"] = () => (init_version(), __toCommonJS(version_exports));
