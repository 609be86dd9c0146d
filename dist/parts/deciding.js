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

// part:src/model/errors.ts
var require_errors = __commonJS({
  "part:src/model/errors.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/errors.ts"]();
  }
});

// part:src/scanner/parse.ts
var require_parse = __commonJS({
  "part:src/scanner/parse.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./scanning.js")["src/scanner/parse.ts"]();
    module2.exports = { get outlineOf() {
      return load().outlineOf;
    }, get parseFile() {
      return load().parseFile;
    } };
  }
});

// part:src/scanner/syntax/heap.ts
var require_heap = __commonJS({
  "part:src/scanner/syntax/heap.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./scanning.js")["src/scanner/syntax/heap.ts"]();
    module2.exports = { get OutOfRoom() {
      return load().OutOfRoom;
    }, get needRoomFor() {
      return load().needRoomFor;
    }, get watchMemory() {
      return load().watchMemory;
    } };
  }
});

// part:src/scanner/syntax/syntax.ts
var require_syntax = __commonJS({
  "part:src/scanner/syntax/syntax.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./scanning.js")["src/scanner/syntax/syntax.ts"]();
    module2.exports = { get Excludable() {
      return load().Excludable;
    }, get MAX_DEPTH() {
      return load().MAX_DEPTH;
    }, get Unreadable() {
      return load().Unreadable;
    }, get invalidYaml() {
      return load().invalidYaml;
    }, get mark() {
      return load().mark;
    }, get partOf() {
      return load().partOf;
    }, get tooDeep() {
      return load().tooDeep;
    } };
  }
});

// src/apply/guard.ts
var guard_exports = {};
__export(guard_exports, {
  guard: () => guard
});
function guard({ file, edits }, edited) {
  const expected = expectedMarks(file.outline, edits);
  let actual;
  try {
    actual = (0, import_parse.outlineOf)(edited, file.outline.syntax).marks;
  } catch (error) {
    if (error instanceof import_heap.OutOfRoom)
      throw (0, import_errors.incomplete)(`nothing was written, since ${file.path} cannot be checked: ${error.message}`);
    if (!(error instanceof import_syntax.Unreadable)) throw error;
  }
  if (actual?.length === expected.length && actual.every((mark, n) => mark === expected[n])) return;
  throw (0, import_errors.incomplete)(
    `editing ${file.path} would change more than its references, so nothing was written; pin it by hand, or leave it out with --exclude`
  );
}
function expectedMarks({ marks, starts, ends }, edits) {
  const expected = [];
  let next = 0;
  marks.forEach((mark, n) => {
    const [start = -1, end = -1] = [starts[n], ends[n]];
    let value = mark;
    for (let edit = edits[next]; edit && !edit.entry && edit.end <= end; edit = edits[++next]) {
      if (edit.start < start || isComment(edit, start, end)) continue;
      value = value.slice(0, value.length - (end - edit.start)) + edit.text + value.slice(value.length - (end - edit.end));
    }
    expected.push(value);
    const adding = edits[next];
    if (adding?.entry && end >= 0 && !isValueBefore(ends, n + 1, adding.start)) {
      expected.push(...adding.entry);
      next++;
    }
  });
  return expected;
}
function isValueBefore(ends, from, offset) {
  let n = from;
  while (ends[n] === -1) n++;
  return (ends[n] ?? Number.POSITIVE_INFINITY) <= offset;
}
var import_errors, import_parse, import_heap, import_syntax, isComment;
var init_guard = __esm({
  "src/apply/guard.ts"() {
    "use strict";
    import_errors = __toESM(require_errors(), 1);
    import_parse = __toESM(require_parse(), 1);
    import_heap = __toESM(require_heap(), 1);
    import_syntax = __toESM(require_syntax(), 1);
    isComment = (edit, start, end) => edit.start === edit.end && (edit.start === start || edit.start === end) && /^[ \t]*#/.test(edit.text);
  }
});

// part:src/model/encoding.ts
var require_encoding = __commonJS({
  "part:src/model/encoding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/encoding.ts"]();
  }
});

// part:src/model/words.ts
var require_words = __commonJS({
  "part:src/model/words.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/words.ts"]();
  }
});

// part:src/source/walk.ts
var require_walk = __commonJS({
  "part:src/source/walk.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/source/walk.ts"]();
  }
});

// part:src/apply/disk.ts
var require_disk = __commonJS({
  "part:src/apply/disk.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/apply/disk.ts"]();
  }
});

// src/apply/preflight.ts
var preflight_exports = {};
__export(preflight_exports, {
  preflight: () => preflight,
  readInTree: () => readInTree
});
function readInTree(root, path) {
  const isPlain4 = !path.includes("\0") && path === import_node_path.posix.normalize(path) && (0, import_walk.inside)(root, (0, import_node_path.join)(root, path)) === path;
  const real = isPlain4 ? (0, import_walk.realPathIn)(root, path) : void 0;
  if (real === path) return (0, import_disk.readIfThere)((0, import_node_path.join)(root, path));
  if (isPlain4 && (real !== void 0 || !(0, import_node_fs.existsSync)((0, import_node_path.join)(root, path)))) return void 0;
  throw (0, import_errors2.badInput)(`${(0, import_words.clipped)(path)} is outside the tree, so nothing was written; make a new plan`);
}
function preflight(root, files, together, onConflict) {
  const [done, conflicts] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  for (const { path, before, after } of files) {
    const content = readInTree(root, path);
    const now = content && (0, import_encoding.checksum)(content);
    if (now !== before) (now === after ? done : conflicts).add(path);
  }
  for (let size = -1; size !== conflicts.size; ) {
    size = conflicts.size;
    for (const paths of together.filter((group) => group.some((path) => done.has(path) || conflicts.has(path)))) {
      for (const path of paths) if (!done.has(path)) conflicts.add(path);
    }
  }
  const skipped = [...conflicts];
  if (files.length > 0 && files.every(({ path }) => !(0, import_node_fs.existsSync)((0, import_node_path.join)(root, path)))) {
    throw (0, import_errors2.incomplete)(
      `there is no ${(0, import_words.listed)(skipped, "or", 3)} here, so nothing was written; run it in the same tree, with the same --path`
    );
  }
  if (skipped.length > 0 && onConflict === "stop") {
    const subject = `${(0, import_words.listed)(skipped, "and", 10)} ${skipped.length === 1 ? "has" : "have"} changed since`;
    throw (0, import_errors2.incomplete)(`${subject}, so nothing was written; run the command afresh, or pass --on-conflict skip`);
  }
  return { ready: files.filter(({ path }) => !done.has(path) && !conflicts.has(path)), skipped };
}
var import_node_fs, import_node_path, import_encoding, import_errors2, import_words, import_walk, import_disk;
var init_preflight = __esm({
  "src/apply/preflight.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    import_encoding = __toESM(require_encoding(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    import_words = __toESM(require_words(), 1);
    import_walk = __toESM(require_walk(), 1);
    import_disk = __toESM(require_disk(), 1);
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
function getFallback(schema, dataset, config$1) {
  return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}
// @__NO_SIDE_EFFECTS__
function getDefault(schema, dataset, config$1) {
  return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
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
function object(entries$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "object",
    reference: object,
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
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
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
var store$4, DEFAULT_CONFIG, store$3, store$2, store$1, EMOJI_REGEX;
var init_dist = __esm({
  "node_modules/valibot/dist/index.mjs"() {
    DEFAULT_CONFIG = {
      lang: void 0,
      message: void 0,
      abortEarly: void 0,
      abortPipeEarly: void 0
    };
    EMOJI_REGEX = new RegExp("^(?:[\\u{1F1E6}-\\u{1F1FF}]{2}|\\u{1F3F4}[\\u{E0061}-\\u{E007A}]{2}[\\u{E0030}-\\u{E0039}\\u{E0061}-\\u{E007A}]{1,3}\\u{E007F}|(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation})(?:\\u200D(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation}))*)+$", "u");
  }
});

// part:src/model/about.ts
var require_about = __commonJS({
  "part:src/model/about.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/about.ts"]();
  }
});

// part:src/model/plan.ts
var require_plan = __commonJS({
  "part:src/model/plan.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/plan.ts"]();
  }
});

// part:src/model/reference.ts
var require_reference = __commonJS({
  "part:src/model/reference.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/reference.ts"]();
  }
});

// part:src/model/stored.ts
var require_stored = __commonJS({
  "part:src/model/stored.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/stored.ts"]();
  }
});

// part:src/apply/records.ts
var require_records = __commonJS({
  "part:src/apply/records.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/apply/records.ts"]();
  }
});

// part:src/apply/signature.ts
var require_signature = __commonJS({
  "part:src/apply/signature.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/apply/signature.ts"]();
  }
});

// src/apply/saved-plan.ts
var saved_plan_exports = {};
__export(saved_plan_exports, {
  planText: () => planText,
  readPlan: () => readPlan,
  revive: () => revive
});
function planText({ command, resolvedAt, files, changes, together }, key) {
  const stored = files.map(({ path, before, after, edits }) => ({ path, before, after, edits }));
  return (0, import_stored.toJson)(
    (0, import_signature.signed)({ ...(0, import_stored.envelope)("plan"), pinfold: import_about.VERSION, command, resolvedAt, files: stored, changes, together }, key)
  );
}
function readPlan(path, key) {
  const document = (0, import_stored.openStored)((0, import_disk2.readNamed)(path, "plan"), path, "plan");
  const problem = (0, import_signature.signatureProblem)(document, key);
  if (problem) throw (0, import_errors3.badInput)(`the plan ${path} ${problem}, so nothing was written; make a new plan`);
  return (0, import_stored.validate)(SavedPlan, document, path);
}
function revive(saved, files, scan) {
  const refuse2 = (what) => (0, import_errors3.badInput)(`the plan ${what}, so nothing was written; make a new plan, and apply it with the same --path and config`);
  const paths = new Set(files.map(({ path }) => path));
  const references = new Map(scan.references.map((each) => [`${each.path}:${each.line}:${each.column}`, each]));
  const records = saved.changes.filter(({ path }) => paths.has(path));
  const changes = records.map(({ path, line, column, kind, name, style, from, to }) => {
    const reference = references.get(`${path}:${line}:${column}`);
    if (reference?.name !== name || (0, import_reference.pinOf)(reference) !== from.pin)
      throw refuse2(`changes ${(0, import_words2.clipped)(name)} at ${(0, import_words2.clipped)(path)}:${line}, where there is no such reference`);
    return { kind, reference, style, from: from.ref, ...to };
  });
  const plan = { ...scan, findings: [], command: saved.command, resolvedAt: saved.resolvedAt, changes };
  const { write, edited } = (0, import_records.prepare)(plan);
  const summary = (list) => JSON.stringify(list.map(({ path, before, after, edits }) => [path, before, after, edits]));
  if (summary(write.files) !== summary(files)) throw refuse2("has edits that do more than change its pins");
  return { plan, edited, write: { ...write, changes: records } };
}
var import_about, import_errors3, import_plan, import_reference, import_stored, import_words2, import_disk2, import_records, import_signature, SavedPlan;
var init_saved_plan = __esm({
  "src/apply/saved-plan.ts"() {
    "use strict";
    init_dist();
    import_about = __toESM(require_about(), 1);
    import_errors3 = __toESM(require_errors(), 1);
    import_plan = __toESM(require_plan(), 1);
    import_reference = __toESM(require_reference(), 1);
    import_stored = __toESM(require_stored(), 1);
    import_words2 = __toESM(require_words(), 1);
    import_disk2 = __toESM(require_disk(), 1);
    import_records = __toESM(require_records(), 1);
    import_signature = __toESM(require_signature(), 1);
    SavedPlan = object({
      command: picklist(import_plan.PLAN_COMMANDS),
      resolvedAt: import_records.Timestamp,
      files: array(object({ path: string(), before: import_records.Checksum, after: import_records.Checksum, edits: import_records.Edits })),
      changes: array(import_records.ChangeRecord),
      together: import_records.Together
    });
  }
});

// part:src/apply/receipts.ts
var require_receipts = __commonJS({
  "part:src/apply/receipts.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/apply/receipts.ts"]();
  }
});

// src/apply/undo.ts
var undo_exports = {};
__export(undo_exports, {
  receiptToUndo: () => receiptToUndo,
  reversal: () => reversal,
  statusAfter: () => statusAfter
});
function statusAfter(receipt, later) {
  const { size } = reversedPaths(receipt, later);
  if (size === 0) return receipt.status;
  return size < receipt.files.length ? "partly-undone" : "undone";
}
function reversedPaths({ id, files }, later) {
  const undos = later.filter(({ undoes, status }) => undoes === id && status === "applied");
  const paths = undos.flatMap((undo) => {
    const others = later.filter((each) => each !== undo);
    const redone = reversedPaths(undo, others);
    const reached = (undo.skipped ? files : undo.files).map(({ path }) => path);
    return reached.filter((path) => !undo.skipped?.includes(path) && !redone.has(path));
  });
  return new Set(paths);
}
function receiptToUndo(store, id) {
  if (id === void 0) return lastStanding(store);
  const [match, other] = store.ids().filter((each) => each.startsWith(id) || each.endsWith(id));
  if (!match || other)
    throw (0, import_errors4.badInput)(
      `${other ? "more than one" : "no"} receipt of this tree matches ${(0, import_words3.clipped)(id)}; see pinfold history`
    );
  const receipt = (0, import_receipts.readReceipt)(store.pathOf(match));
  if (receipt.status !== "applied")
    throw (0, import_errors4.badInput)(`${receipt.id} was rolled back, so there is nothing to undo; see pinfold history`);
  return receipt;
}
function lastStanding(store) {
  const newer = [];
  for (const id of store.ids()) {
    const receipt = (0, import_receipts.readReceipt)(store.pathOf(id));
    if (receipt.status === "applied" && !receipt.undoes && statusAfter(receipt, newer) !== "undone") return receipt;
    newer.push(receipt);
  }
  throw (0, import_errors4.badInput)("there is no write to undo in this tree; give the --path that was written to, or see pinfold history");
}
function reversal(root, receipt, onConflict) {
  const reversed = receipt.files.map((file) => ({ ...file, before: file.after, after: file.before }));
  const { ready, skipped } = preflight(root, reversed, receipt.together, onConflict);
  const files = ready.map(({ path, after, undo }) => {
    const write = (0, import_records2.fileWrite)({ file: { path, ...(0, import_encoding2.decode)(readInTree(root, path) ?? Buffer.alloc(0)) }, edits: undo });
    if (write.after !== after)
      throw (0, import_errors4.badInput)(`the receipt ${receipt.id} does not restore ${path}, so nothing was written; restore it from git`);
    return write;
  });
  const paths = new Set(files.map(({ path }) => path));
  const changes = receipt.changes.filter(({ path }) => paths.has(path)).map((change) => ({ ...change, from: change.to, to: change.from }));
  return {
    write: {
      command: "undo",
      resolvedAt: receipt.resolvedAt,
      undoes: receipt.id,
      skipped,
      files,
      changes,
      together: receipt.together
    },
    skipped
  };
}
var import_encoding2, import_errors4, import_words3, import_receipts, import_records2;
var init_undo = __esm({
  "src/apply/undo.ts"() {
    "use strict";
    import_encoding2 = __toESM(require_encoding(), 1);
    import_errors4 = __toESM(require_errors(), 1);
    import_words3 = __toESM(require_words(), 1);
    init_preflight();
    import_receipts = __toESM(require_receipts(), 1);
    import_records2 = __toESM(require_records(), 1);
  }
});

// part:src/model/collections.ts
var require_collections = __commonJS({
  "part:src/model/collections.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/collections.ts"]();
  }
});

// src/lookup/alike.ts
var alike_exports = {};
__export(alike_exports, {
  decideEach: () => decideEach
});
async function decideEach(references, decide, more) {
  const known2 = /* @__PURE__ */ new Map();
  const asked = references.map((reference) => {
    const { name, target, state, site, caution } = reference;
    const form = site.kind === "image" ? [site.tagged, site.elsewhere] : site.kind === "none" ? site.why : site.kind;
    const key = site.kind === "variable" ? reference : JSON.stringify([name, target, state, form, caution, more?.(reference)]);
    return { reference, result: (0, import_collections.remember)(known2, key, async () => decide(reference)) };
  });
  await Promise.all(known2.values());
  const decided = /* @__PURE__ */ new Map();
  for (const { reference, result } of asked) decided.set(reference, await result);
  return decided;
}
var import_collections;
var init_alike = __esm({
  "src/lookup/alike.ts"() {
    "use strict";
    import_collections = __toESM(require_collections(), 1);
  }
});

// part:src/model/names.ts
var require_names = __commonJS({
  "part:src/model/names.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/names.ts"]();
  }
});

// part:src/model/resolver.ts
var require_resolver = __commonJS({
  "part:src/model/resolver.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/resolver.ts"]();
  }
});

// part:src/versions/version.ts
var require_version = __commonJS({
  "part:src/versions/version.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/versions/version.ts"]();
  }
});

// src/versions/ref-table.ts
var ref_table_exports = {};
__export(ref_table_exports, {
  RefTable: () => RefTable
});
function versionsIn(tags) {
  return tags.flatMap(([name, commit]) => {
    const version = (0, import_version.parseVersion)(name);
    return version ? [{ ...version, commit }] : [];
  }).sort(import_version.highestFirst);
}
var import_collections2, import_version, own, RefTable;
var init_ref_table = __esm({
  "src/versions/ref-table.ts"() {
    "use strict";
    import_collections2 = __toESM(require_collections(), 1);
    import_version = __toESM(require_version(), 1);
    own = (record, key) => record && Object.hasOwn(record, key) ? record[key] : void 0;
    RefTable = class _RefTable {
      static #tables = /* @__PURE__ */ new WeakMap();
      refs;
      #tagsOn;
      #versionsOn = /* @__PURE__ */ new Map();
      #versions;
      #tips;
      static of(refs) {
        return (0, import_collections2.remember)(_RefTable.#tables, refs, () => new _RefTable(refs));
      }
      constructor(refs) {
        this.refs = refs;
        this.#tagsOn = (0, import_collections2.groupBy)(Object.entries(refs.tags), ([, commit]) => commit);
      }
      /** What a ref names. A tag beats a branch, unless the ref is spelt `refs/heads/\u2026`. */
      find(ref) {
        const tag = own(this.refs.tags, ref.replace(/^refs\/tags\//, ""));
        const name = ref === "HEAD" ? this.refs.defaultBranch ?? ref : ref.replace(/^refs\/heads\//, "");
        const branch = own(this.refs.branches, name);
        if (tag) return { kind: "tag", commit: tag, ambiguous: branch !== void 0 && branch !== tag };
        return branch ? { kind: "branch", commit: branch, ambiguous: false } : void 0;
      }
      /** The commit behind an id, which may be an annotated tag's own. */
      peel(id) {
        return own(this.refs.tagObjects, id) ?? id;
      }
      /** The commits that branches and tags point to. */
      get tips() {
        this.#tips ??= /* @__PURE__ */ new Set([...Object.values(this.refs.branches), ...this.#tagsOn.keys()]);
        return this.#tips;
      }
      /** Every tag that reads as a version, highest first. */
      get versions() {
        this.#versions ??= versionsIn(Object.entries(this.refs.tags));
        return this.#versions;
      }
      /** The versions on a commit, highest first. */
      versionsOn(commit) {
        return (0, import_collections2.remember)(this.#versionsOn, commit, () => versionsIn(this.#tagsOn.get(commit) ?? []));
      }
      /** The exact version that a commit is: from the family of `prefix` if it has one, else from a plain family. */
      releaseOn(commit, prefix = "v") {
        const exact = this.versionsOn(commit).filter(import_version.isExact);
        const of = (wanted) => exact.find((version) => version.prefix === wanted) ?? exact.find((version) => (0, import_version.isSameFamily)(version, { prefix: wanted }));
        return of(prefix) ?? of("v") ?? exact[0];
      }
      /** The same, or for a project that tags no exact versions, the longest that the commit has, such as `v2.1`. */
      versionOn(commit, prefix = "v") {
        const kin = this.versionsOn(commit).filter((version) => (0, import_version.isSameFamily)(version, { prefix }) && !(0, import_version.isDateLike)(version));
        return this.releaseOn(commit, prefix) ?? kin.toSorted((a, b) => b.numbers.length - a.numbers.length)[0];
      }
      /** The versions piled on a commit by a mass re-tagging: three or more of one family, from two or more majors. */
      pileupOn(commit) {
        const releases = this.versionsOn(commit).filter((version) => (0, import_version.isExact)(version) && !version.suffix);
        if (releases.length < 3) return void 0;
        return [...(0, import_collections2.groupBy)(releases, (version) => version.prefix).values()].find(
          (family) => family.length >= 3 && family[0]?.numbers[0] !== family.at(-1)?.numbers[0]
        );
      }
    };
  }
});

// part:src/versions/suffix.ts
var require_suffix = __commonJS({
  "part:src/versions/suffix.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/versions/suffix.ts"]();
  }
});

// src/versions/releases.ts
var releases_exports = {};
__export(releases_exports, {
  gitReleases: () => gitReleases,
  imageReleases: () => imageReleases,
  imageVersion: () => imageVersion,
  imageVersions: () => imageVersions,
  isCommitTag: () => isCommitTag
});
function releasesIn(line, base) {
  const isWaiting = (0, import_version2.isPrerelease)(base) && !line.some((each) => !(0, import_version2.isPrerelease)(each) && (0, import_version2.compareVersions)(each, base) > 0);
  const isAsRipe = ({ prerelease: [stage = 0] }) => stage >= (base.prerelease[0] ?? 0);
  const releases = line.filter((each) => !(0, import_version2.isPrerelease)(each) || isWaiting && isAsRipe(each));
  const equals = (0, import_collections3.groupBy)(releases, ({ numbers, prerelease, builds }) => JSON.stringify([numbers, prerelease, builds]));
  return [...equals.values()].flatMap((same) => {
    const spelt = same.filter(({ prefix }) => prefix === base.prefix);
    const choices = spelt.length > 0 ? spelt : same;
    const own2 = choices.find(({ name }) => name === base.name);
    return own2 ?? (choices.length > 1 && (0, import_suffix.hasCommit)(base) ? [] : choices.slice(0, 1));
  });
}
function gitReleases(table, base, family) {
  const like = base ?? typicalOf(table.versions.filter((each) => family ? (0, import_version2.isSameFamily)(each, family) : (0, import_version2.isPlain)(each)));
  if (!like) return [];
  const kin = table.versions.filter((each) => (0, import_version2.isSameFamily)(each, like) && (0, import_version2.isSameScale)(each, like));
  const series = new Set(
    kin.flatMap(({ numbers }) => numbers.slice(1).map((_, n) => numbers.slice(0, n + 1).join(".")))
  );
  const least = kin.some(import_version2.isExact) ? 2 : 1;
  const isFixed = (version) => isFull(version) || version.numbers.length >= least && !series.has(version.numbers.join("."));
  return releasesIn(
    kin.filter((each) => isSameLine(each, like) && isFixed(each)),
    like
  );
}
function typicalOf(versions) {
  const bare = versions.filter(({ suffix }) => !suffix);
  const ordinary = bare.filter((each) => !(0, import_version2.isDateLike)(each));
  return ordinary.find(import_version2.isExact) ?? ordinary[0] ?? bare.find(import_version2.isExact);
}
function imageVersions(image, tags, base) {
  const versions = (0, import_collections3.remember)(parsed, tags, () => tags.flatMap((tag) => imageVersion(tag) ?? []).sort(import_version2.highestFirst));
  return /(?:^|\/)ubuntu$/.test(image.repository) && base && isLts(base) ? versions.filter(isLts) : versions;
}
function imageReleases(versions, base) {
  if (namesPlatform(base)) return versions.filter(({ name }) => name === base.name);
  const parts = base.numbers.length;
  const line = versions.filter((each) => isSameLine(each, base));
  const spelling = ({ numbers, suffix }) => numbers.slice(0, parts).join(".") + suffix;
  const alike = new Set(line.filter(({ numbers }) => numbers.length === parts).map(spelling));
  return releasesIn(
    line.filter(
      (each) => each.numbers.length === parts || isFull(each) && isFull(base) && !alike.has(spelling(each))
    ),
    base
  );
}
var import_collections3, import_suffix, import_version2, isFull, isSameLine, isCommitTag, imageVersion, namesPlatform, isLts, parsed;
var init_releases = __esm({
  "src/versions/releases.ts"() {
    "use strict";
    import_collections3 = __toESM(require_collections(), 1);
    import_suffix = __toESM(require_suffix(), 1);
    import_version2 = __toESM(require_version(), 1);
    isFull = (version) => (0, import_version2.isExact)(version) || (0, import_version2.isStamp)(version);
    isSameLine = (version, base) => version.variant === base.variant && (0, import_version2.isSameFamily)(version, base) && (0, import_version2.isSameScale)(version, base);
    isCommitTag = (tag) => /^(?:[^\d]*[-_.])?g?(?=\d*[a-f])[0-9a-f]{7,}(?:[-_.]|$)/.test(tag) || /^sha\d*-[0-9a-f]{7,}/.test(tag);
    imageVersion = (tag) => tag === void 0 || isCommitTag(tag) ? void 0 : (0, import_version2.parseVersion)(tag, "image");
    namesPlatform = (version) => !/(?:^|[-_.])v?$/i.test(version.prefix.replace(/[-_.]$/, "")) && !/^(?:release|version|ver|build|rev|r|main|master)[-_.]?$/i.test(version.prefix) && !isFull(version);
    isLts = ({ numbers: [year = 1, month] }) => year % 2 === 0 && month === 4;
    parsed = /* @__PURE__ */ new WeakMap();
  }
});

// src/lookup/examine.ts
var examine_exports = {};
__export(examine_exports, {
  examineGit: () => examineGit,
  examineImage: () => examineImage,
  examineRef: () => examineRef,
  renamedTo: () => renamedTo,
  unresolved: () => unresolved
});
function onHost({ forge }, host, path) {
  const known2 = ["github", "gitlab", "forgejo"].find((each) => import_resolver.USUAL_HOSTS[each] === host);
  return { forge: known2 ?? forge, host, path: path.toLowerCase() };
}
async function locate({ repositories }, resolver) {
  const absences = [];
  for (const repository of repositories) {
    const refs = await resolver.refs({ repository });
    if (refs.kind === "failed") return refs;
    if (refs.kind !== "found") {
      absences.push(refs.message);
      continue;
    }
    const { path, host } = repository;
    const remarks = [];
    if (absences.length > 0)
      remarks.push({
        rule: "other-host",
        message: `${path} is not on ${repositories[0].host}, so it is taken from ${host}`
      });
    const { movedTo, movedHost } = refs.value;
    if (movedTo) remarks.push(renamedTo(repository, movedHost ? `${(0, import_names.withoutScheme)(movedHost)}/${movedTo}` : movedTo));
    const today = movedTo && movedHost ? onHost(repository, movedHost, movedTo) : repository;
    return (0, import_resolver.found)({ repository: today, table: RefTable.of(refs.value), remarks });
  }
  return (0, import_resolver.missing)(absences.join(". "));
}
function examineRef(target, ref, resolver) {
  const state = (0, import_names.isCommit)(ref) ? { kind: "pinned", pin: ref.toLowerCase() } : { kind: "floating", ref };
  return examineGit({ name: target.repositories[0].path, target, state }, resolver);
}
async function examineGit({ name, target, state }, resolver) {
  const located2 = await locate(target, resolver);
  if (located2.kind !== "found") return located2;
  const source = { ...located2.value, paths: target.paths };
  const pin = (0, import_reference2.pinOf)({ state });
  const guess = state.kind === "pinned" && state.guess && source.table.find(state.guess) ? state.guess : void 0;
  const ref = pin && (0, import_reference2.abbreviates)(state.ref, pin) ? void 0 : state.ref ?? guess;
  const now = ref === void 0 ? (0, import_resolver.missing)("it has no ref; add one") : await resolveRef(target, source, ref, resolver);
  if (now.kind === "found")
    return (0, import_resolver.found)({ ...source, name, ref, now: now.value, commit: source.table.peel(pin ?? now.value.commit) });
  return pin && now.kind === "missing" ? (0, import_resolver.found)({ ...source, name, ref, commit: source.table.peel(pin) }) : now;
}
async function resolveRef({ use }, source, ref, resolver) {
  const { repository, table } = source;
  if (use === "component" && /^(?:~latest|\d+(?:\.\d+)?)$/.test(ref)) {
    const release = await catalogRelease(source, ref, resolver);
    if (release.kind !== "missing") return release;
  }
  const named = table.find(ref);
  if (named) return (0, import_resolver.found)(named);
  if ((0, import_names.isShortCommit)(ref)) {
    const id = ref.toLowerCase();
    const [tip, other] = [...table.tips].filter((each) => each.startsWith(id));
    const commit = tip && !other ? (0, import_resolver.found)({ id: tip }) : await resolver.commit({ repository, id });
    if (commit.kind === "found") return (0, import_resolver.found)({ kind: "commit", commit: commit.value.id, ambiguous: false });
    if (commit.kind === "failed") return commit;
  }
  const [newest] = gitReleases(table);
  return (0, import_resolver.missing)(
    `${repository.path} has no ref ${ref}; ${newest ? `its newest is ${newest.name}` : "check the spelling"}`
  );
}
async function catalogRelease({ repository, table }, ref, resolver) {
  const series = (0, import_version3.parseVersion)(ref);
  const matching = table.versions.filter(
    (each) => (0, import_version3.isPlain)(each) && (0, import_version3.isExact)(each) && !each.suffix && (!series || (0, import_version3.isUnder)(each, series))
  );
  for (const { name, commit } of matching.slice(0, MAX_UNRELEASED)) {
    const release = await resolver.release({ repository, tag: name });
    if (release.kind === "failed") return release;
    const ambiguous = (table.find(ref)?.commit ?? commit) !== commit;
    if (release.kind === "found" && release.value.stable) return (0, import_resolver.found)({ kind: "release", commit, ambiguous });
  }
  return (0, import_resolver.missing)(`no release matches ${ref}`);
}
async function examineImage({ target: { image }, state }, resolver) {
  const pin = (0, import_reference2.pinOf)({ state });
  const tag = state.ref ?? (state.kind === "pinned" ? state.guess : void 0);
  const named = tag === void 0 ? (0, import_resolver.missing)("it has no tag; add one") : await resolver.manifest({ image, ref: tag });
  if (named.kind === "failed" || named.kind === "missing" && !pin) return named;
  const now = named.kind === "found" ? named.value : void 0;
  const lookup = { ref: now ? tag : state.ref, now: now?.digest };
  if (!pin || pin === now?.digest) return (0, import_resolver.found)({ ...lookup, isCurrent: true, exists: true });
  const pinned = await resolver.manifest({ image, ref: pin });
  if (pinned.kind === "failed") return pinned;
  const mayBePlatform = pinned.kind === "found" && !pinned.value.index && now?.index;
  const platforms = mayBePlatform && tag ? await resolver.platforms({ image, tag }) : (0, import_resolver.found)([]);
  if (platforms.kind !== "found") return platforms;
  return (0, import_resolver.found)({ ...lookup, isCurrent: platforms.value.includes(pin), exists: pinned.kind === "found" });
}
var import_names, import_reference2, import_resolver, import_version3, unresolved, renamedTo, MAX_UNRELEASED;
var init_examine = __esm({
  "src/lookup/examine.ts"() {
    "use strict";
    import_names = __toESM(require_names(), 1);
    import_reference2 = __toESM(require_reference(), 1);
    import_resolver = __toESM(require_resolver(), 1);
    init_ref_table();
    init_releases();
    import_version3 = __toESM(require_version(), 1);
    unresolved = (subject, { message }) => ({
      rule: "unresolved",
      message: `cannot resolve ${subject}: ${message}`
    });
    renamedTo = ({ path }, name) => ({
      rule: "renamed",
      message: `${path} was renamed to ${name}; write the new name`
    });
    MAX_UNRELEASED = 30;
  }
});

// part:src/model/finding.ts
var require_finding = __commonJS({
  "part:src/model/finding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/finding.ts"]();
  }
});

// part:src/model/pin-breakers.ts
var require_pin_breakers = __commonJS({
  "part:src/model/pin-breakers.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/model/pin-breakers.ts"]();
  }
});

// part:src/model/target.ts
var require_target = __commonJS({
  "part:src/model/target.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/target.ts"]();
  }
});

// src/versions/drift.ts
var drift_exports = {};
__export(drift_exports, {
  driftOf: () => driftOf,
  pileupOn: () => pileupOn
});
function driftOf({ name, table, commit, ref, now }) {
  if (ref === void 0 || now?.commit === commit) return void 0;
  const said = (0, import_version4.parseVersion)(ref);
  const actual = table.versionOn(commit, said?.prefix);
  const wrong = (truth) => ({
    rule: "wrong-comment",
    message: `the comment says ${ref}, but ${truth}`
  });
  if (!now) {
    const remedy = actual ? `the pin is ${actual.name}, so run pinfold update --write` : "correct the comment";
    return wrong(`${name} has no such ref; ${remedy}`);
  }
  const stale = wrong(`this commit of ${name} is ${actual?.name}; run pinfold update --write`);
  const moved = `from ${(0, import_names2.shortPin)(commit)} to ${(0, import_names2.shortPin)(now.commit)}`;
  if (said && (0, import_version4.isExact)(said) && (now.kind === "tag" || table.versions.some((each) => (0, import_version4.isExact)(each) && (0, import_version4.isSameFamily)(each, said)))) {
    const message = `${name}@${ref} was rewritten ${moved}; keep the pin and find out why, or take it with pinfold update --accept-moved`;
    return actual && (0, import_version4.isExact)(actual) ? stale : { rule: "tag-moved", message };
  }
  const kin = said ? table.versionsOn(commit).filter((each) => (0, import_version4.isSameFamily)(each, said) && !(0, import_version4.isDateLike)(each)) : [];
  const agrees = (each) => said !== void 0 && ((0, import_version4.isUnder)(each, said) || (0, import_version4.isUnder)(said, each) && !kin.some(import_version4.isExact));
  if (kin.length > 0 && !kin.some(agrees)) return stale;
  const newer = table.releaseOn(now.commit, said?.prefix);
  return {
    rule: "tag-advanced",
    message: `${name}@${ref} has moved on ${moved}${newer ? ` (${newer.name})` : ""}; run pinfold update --write`
  };
}
function pileupOn(name, table, commit) {
  const pile = table.pileupOn(commit)?.map((version) => version.name);
  if (!pile) return void 0;
  const message = `${(0, import_words4.listed)(pile, "and", 3)} of ${name} all name ${(0, import_names2.shortPin)(commit)}, as after a mass re-tagging; read that commit before you pass --accept-moved`;
  return { rule: "tag-pileup", message };
}
var import_names2, import_words4, import_version4;
var init_drift = __esm({
  "src/versions/drift.ts"() {
    "use strict";
    import_names2 = __toESM(require_names(), 1);
    import_words4 = __toESM(require_words(), 1);
    import_version4 = __toESM(require_version(), 1);
  }
});

// src/audit/drift.ts
var drift_exports2 = {};
__export(drift_exports2, {
  driftFindings: () => driftFindings
});
async function driftFindings(references, resolver) {
  const remarksOn = (reference) => {
    const { state } = reference;
    if (state.kind !== "pinned") return [];
    if ((0, import_reference3.isGit)(reference)) return gitDrift(reference, state.pin, resolver);
    if ((0, import_reference3.isImage)(reference)) return imageDrift(reference, state.pin, resolver);
    return (0, import_reference3.isUrl)(reference) ? contentDrift(reference, state.pin, resolver) : [];
  };
  const pins = references.filter(({ state }) => state.kind === "pinned");
  return [...await decideEach(pins, remarksOn)].flatMap(
    ([reference, remarks]) => (0, import_finding.findingsAt)(reference, remarks).map((each) => {
      const isFatal = each.rule === "tag-object" && (0, import_reference3.isGit)(reference) && (0, import_pin_breakers.refusesTagObjects)(reference.target);
      return isFatal ? { ...each, level: "error" } : each;
    })
  );
}
async function gitDrift(reference, pin, resolver) {
  const examined = await examineGit(reference, resolver);
  if (examined.kind !== "found") return [unresolved((0, import_reference3.spell)(reference), examined)];
  const { name, table, commit, now, remarks } = examined.value;
  const message = `${(0, import_names3.shortPin)(pin)} is the id of an annotated tag of ${name}, whose commit is ${(0, import_names3.shortPin)(commit)}; run pinfold --write`;
  const drift = commit === pin || (0, import_target.isHook)(reference) ? driftOf(examined.value) : { rule: "tag-object", message };
  const ahead = drift?.rule === "tag-advanced" && now ? pileupOn(name, table, now.commit) : void 0;
  return [...remarks, pileupOn(name, table, commit), ahead ?? drift].filter((remark) => remark !== void 0);
}
async function imageDrift(reference, pin, resolver) {
  const examined = await examineImage(reference, resolver);
  if (examined.kind !== "found") return [unresolved((0, import_reference3.spell)(reference), examined)];
  const { ref, now, isCurrent, exists } = examined.value;
  const { name } = reference;
  if (!exists)
    return [
      {
        rule: "digest-gone",
        message: `the registry no longer has ${name}@${(0, import_names3.shortPin)(pin)}, so the pull will fail; ${ref ? "run pinfold update --write" : "name a tag in its place"}`
      }
    ];
  if (isCurrent || ref === void 0) return [];
  if (now === void 0)
    return [{ rule: "wrong-comment", message: `${name} has no tag ${ref}; correct the tag that the pin records` }];
  return [
    {
      rule: "tag-advanced",
      message: `${name}:${ref} has moved on from ${(0, import_names3.shortPin)(pin)} to ${(0, import_names3.shortPin)(now)}; run pinfold update --write`
    }
  ];
}
async function contentDrift({ name, target }, pin, resolver) {
  const content = await resolver.download({ url: target.url });
  if (content.kind !== "found") return [unresolved(name, content)];
  const message = `${name} no longer matches its integrity; find out why, then remove the key and run pinfold --write`;
  return content.value.integrity === pin ? [] : [{ rule: "tag-moved", message }];
}
var import_finding, import_names3, import_pin_breakers, import_reference3, import_target;
var init_drift2 = __esm({
  "src/audit/drift.ts"() {
    "use strict";
    init_alike();
    init_examine();
    import_finding = __toESM(require_finding(), 1);
    import_names3 = __toESM(require_names(), 1);
    import_pin_breakers = __toESM(require_pin_breakers(), 1);
    import_reference3 = __toESM(require_reference(), 1);
    import_target = __toESM(require_target(), 1);
    init_drift();
  }
});

// src/audit/floating.ts
var floating_exports = {};
__export(floating_exports, {
  WITH_ADVICE: () => WITH_ADVICE,
  floatingFindings: () => floatingFindings,
  taglessFindings: () => taglessFindings
});
function floatingFindings(references, others) {
  const advice = new Map(others.filter(({ rule }) => WITH_ADVICE.includes(rule)).map((each) => [(0, import_finding2.placeKey)(each), each]));
  const explained = new Set(others.filter(({ rule }) => IN_ITS_PLACE.includes(rule)).map(import_finding2.placeKey));
  return references.flatMap((reference) => {
    const { state, target, name } = reference;
    if (state.kind !== "floating" || explained.has((0, import_finding2.placeKey)(reference))) return [];
    if (target.kind === "image" && state.ref === "latest")
      return (0, import_finding2.finding)(reference, "latest-tag", `${name} follows latest; run pinfold --write --pin-latest`);
    const lack = {
      git: "is not pinned to a commit",
      image: "is not pinned to a digest",
      url: "has no integrity",
      opaque: "is not pinned"
    }[target.kind];
    const message = advice.get((0, import_finding2.placeKey)(reference))?.message ?? `${(0, import_reference4.spell)(reference)} ${lack}; run pinfold --write`;
    return (0, import_finding2.finding)(reference, "unpinned", message);
  });
}
function taglessFindings(references, updaterOf) {
  return references.flatMap((reference) => {
    const { state, site, name } = reference;
    const updater = updaterOf(reference);
    if (!updater || state.kind !== "pinned" || site.kind !== "image" || site.tagged) return [];
    const message = `${updater} will move this digest of ${name} to latest, since no tag stands beside it; write ${name}:${state.ref ?? "TAG"}@digest`;
    return (0, import_finding2.finding)(reference, "tagless-digest", message);
  });
}
var import_finding2, import_reference4, IN_ITS_PLACE, WITH_ADVICE;
var init_floating = __esm({
  "src/audit/floating.ts"() {
    "use strict";
    import_finding2 = __toESM(require_finding(), 1);
    import_reference4 = __toESM(require_reference(), 1);
    IN_ITS_PLACE = ["latest-tag", "unpinnable", "variable-kept"];
    WITH_ADVICE = ["generated-file", "held"];
  }
});

// src/audit/reasons.ts
var reasons_exports = {};
__export(reasons_exports, {
  reasonsFor: () => reasonsFor
});
function reasonsFor({ command, changes, references, findings }) {
  return [...command === "pin" ? floatingFindings(references, findings) : [], ...changes.flatMap(reasonFor)];
}
function reasonFor({ kind, reference, ref, pin, style }) {
  const isSamePin = pin === (0, import_reference5.pinOf)(reference);
  if (style === "portable" && isSamePin)
    return (0, import_finding3.finding)(reference, "tagless-digest", `${reference.name} has no tag beside its digest; run pinfold --write`);
  if (kind === "pin" || kind === "unpin") return [];
  const remedy = `run pinfold update${kind === "latest" ? " --latest" : ""} --write`;
  const message = `${(0, import_reference5.spell)(reference)} can be updated to ${ref ?? "its commit"}; ${remedy}`;
  return (0, import_finding3.finding)(reference, isSamePin ? "wrong-comment" : "tag-advanced", message);
}
var import_finding3, import_reference5;
var init_reasons = __esm({
  "src/audit/reasons.ts"() {
    "use strict";
    import_finding3 = __toESM(require_finding(), 1);
    import_reference5 = __toESM(require_reference(), 1);
    init_floating();
  }
});

// src/lookup/ancestry.ts
var ancestry_exports = {};
__export(ancestry_exports, {
  leadsOn: () => leadsOn
});
async function leadsOn(lookup, to, resolver) {
  const { repository, table, commit, ref } = lookup;
  const isBare = ref === void 0;
  const answer = await resolver.precedes(
    isBare ? { repository, commit, tip: to } : { repository, commit: to, tip: commit }
  );
  if (answer.kind === "found") return (0, import_resolver2.found)(isBare ? answer.value : !answer.value);
  if (table.find("HEAD")?.commit === commit) return (0, import_resolver2.found)(false);
  if (answer.isUnrecorded) return answer;
  const [pinned, next] = await Promise.all(
    [commit, to].map(async (id) => {
      const dated = await resolver.commit({ repository, id });
      return Date.parse(dated.kind === "found" && dated.value.date || "");
    })
  );
  return pinned !== void 0 && next !== void 0 && pinned > next ? (0, import_resolver2.found)(false) : answer;
}
var import_resolver2;
var init_ancestry = __esm({
  "src/lookup/ancestry.ts"() {
    "use strict";
    import_resolver2 = __toESM(require_resolver(), 1);
  }
});

// src/lookup/pushes.ts
var pushes_exports = {};
__export(pushes_exports, {
  dropsDigests: () => dropsDigests,
  hasDropped: () => hasDropped,
  pushedAt: () => pushedAt
});
async function pushedAt({ image, tag, digest }, resolver) {
  const pushes = await resolver.pushes({ image, tag });
  if (pushes.kind === "failed") return pushes;
  const date = pushes.kind === "found" ? pushes.value.find((push) => push.digest === digest)?.date : void 0;
  return (0, import_resolver3.found)(date === void 0 ? void 0 : Date.parse(date));
}
async function hasDropped({ image, tag, digest }, resolver) {
  const pushes = await resolver.pushes({ image, tag });
  if (pushes.kind !== "found") return pushes.kind === "missing" ? (0, import_resolver3.found)(false) : pushes;
  const earlier = [...new Set(pushes.value.map((push) => push.digest))].filter((each) => each !== digest);
  const manifests = await Promise.all(earlier.slice(0, MAX_EARLIER).map((ref) => resolver.manifest({ image, ref })));
  if (manifests.some(({ kind }) => kind === "missing")) return (0, import_resolver3.found)(true);
  return manifests.find((manifest) => manifest.kind !== "found") ?? (0, import_resolver3.found)(false);
}
var import_resolver3, dropsDigests, MAX_EARLIER;
var init_pushes = __esm({
  "src/lookup/pushes.ts"() {
    "use strict";
    import_resolver3 = __toESM(require_resolver(), 1);
    dropsDigests = ({ registry }) => registry === "quay.io";
    MAX_EARLIER = 3;
  }
});

// part:src/scanner/formats/gitlab/inputs.ts
var require_inputs = __commonJS({
  "part:src/scanner/formats/gitlab/inputs.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./scanning.js")["src/scanner/formats/gitlab/inputs.ts"]();
    module2.exports = { get declaredInputs() {
      return load().declaredInputs;
    }, get templatePaths() {
      return load().templatePaths;
    } };
  }
});

// src/lookup/templates.ts
var templates_exports = {};
__export(templates_exports, {
  actionAt: () => actionAt,
  entryFiles: () => entryFiles,
  firstFile: () => firstFile,
  lostFile: () => lostFile,
  needsItsVersion: () => needsItsVersion,
  refusalOfInput: () => refusalOfInput
});
async function firstFile(repository, ref, paths, resolver) {
  for (const path of paths) {
    const file = await resolver.file({ repository, ref, path });
    if (file.kind === "found") return (0, import_resolver4.found)({ path, text: file.value });
    if (file.kind === "failed") return file;
  }
  return (0, import_resolver4.missing)(`${repository.path} has no ${paths.join(" or ")} there; check the name`);
}
function entryFiles(target) {
  if (target.use === "action") return target.paths.map(actionAt);
  return target.use === "workflow" ? [target.paths] : (0, import_inputs.templatePaths)(target);
}
async function lostFile(target, repository, commits, resolver) {
  const firstAt = async (commit, paths) => {
    for (const path of paths) {
      const exists = await resolver.exists({ repository, commit, path });
      if (exists.kind !== "found") return exists;
      if (exists.value) return (0, import_resolver4.found)(path);
    }
    return (0, import_resolver4.found)(void 0);
  };
  for (const paths of entryFiles(target).filter((each) => each.every(Boolean))) {
    const kept2 = await firstAt(commits.to, paths);
    if (kept2.kind !== "found") return kept2;
    if (kept2.value && !kept2.value.endsWith("Dockerfile")) continue;
    const had = await firstAt(commits.from, paths);
    if (had.kind !== "found" || had.value !== kept2.value) return had;
  }
  return (0, import_resolver4.found)(void 0);
}
async function needsItsVersion(target, repository, commit, resolver) {
  const [template] = target.use === "component" ? await templatesOf(target, repository, commit, resolver) : [];
  return template?.kind === "found" ? (0, import_resolver4.found)(READS_OWN_VERSION.test(template.value.text)) : template ?? (0, import_resolver4.found)(false);
}
async function refusalOfInput(receiver, name, resolver) {
  if (receiver.kind === "local") return void 0;
  const templates = receiver.kind === "url" ? [await resolver.download({ url: receiver.url })] : await receiving(receiver, resolver);
  const texts = templates.flatMap((template) => template.kind === "found" ? template.value.text : []);
  if (texts.length === 0 || texts.length < templates.length) return "what receives this input cannot be read";
  return texts.every((text) => (0, import_inputs.declaredInputs)(text).includes(name)) ? void 0 : `what receives this input does not declare ${name}`;
}
async function receiving(receiver, resolver) {
  const lookup = await examineRef(receiver, receiver.ref, resolver);
  return lookup.kind === "found" ? templatesOf(receiver, lookup.value.repository, lookup.value.commit, resolver) : [lookup];
}
var import_node_path2, import_resolver4, import_inputs, actionAt, REFERENCE, READS_OWN_VERSION, templatesOf;
var init_templates = __esm({
  "src/lookup/templates.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    import_resolver4 = __toESM(require_resolver(), 1);
    import_inputs = __toESM(require_inputs(), 1);
    init_examine();
    actionAt = (folder) => ["action.yml", "action.yaml", "Dockerfile"].map((name) => import_node_path2.posix.join(folder, name));
    REFERENCE = String.raw`\$\[\[ {0,9}component\.reference\b`;
    READS_OWN_VERSION = new RegExp(
      [
        String.raw`\$\[\[ {0,9}component\.version\b`,
        String.raw`(?::|/download/|image: {1,9}[^\s@]{0,200}?|(?:tag|version): {1,9}["']?)[\w.-]{0,99}${REFERENCE}`
      ].join("|"),
      "i"
    );
    templatesOf = (target, repository, commit, resolver) => Promise.all((0, import_inputs.templatePaths)(target).map((paths) => firstFile(repository, commit, paths, resolver)));
  }
});

// part:src/model/rewrite.ts
var require_rewrite = __commonJS({
  "part:src/model/rewrite.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/rewrite.ts"]();
  }
});

// src/versions/families.ts
var families_exports = {};
__export(families_exports, {
  folderVersions: () => folderVersions,
  versionAt: () => versionAt
});
function folderVersions({ table, paths: [path = ""] }) {
  const parts = path.toLowerCase().replace(/\.ya?ml$/, "").split("/").filter(Boolean);
  for (const [n] of parts.entries()) {
    const family = (0, import_version5.familyOf)({ prefix: `${parts.slice(n).join("/")}/` });
    const versions = table.versions.filter((version) => (0, import_version5.familyOf)(version).toLowerCase() === family);
    if (versions.length > 0) return versions;
  }
  return [];
}
function versionAt(pin) {
  const { table, commit, ref } = pin;
  const said = ref === void 0 ? void 0 : (0, import_version5.parseVersion)(ref);
  if (said && (0, import_version5.isExact)(said) && table.find(said.name)?.commit === commit) return said;
  const family = said && table.versions.some((each) => (0, import_version5.isSameFamily)(each, said)) ? said : folderVersions(pin)[0];
  const tagged = table.versionOn(commit, family?.prefix);
  if (!tagged) return said;
  if (family) return (0, import_version5.isSameFamily)(tagged, family) ? tagged : said;
  const isOfAnotherFolder = !(0, import_version5.isPlain)(tagged) && pin.paths.some(Boolean) && table.versions.some(import_version5.isPlain);
  return isOfAnotherFolder ? said : tagged;
}
var import_version5;
var init_families = __esm({
  "src/versions/families.ts"() {
    "use strict";
    import_version5 = __toESM(require_version(), 1);
  }
});

// part:src/versions/range.ts
var require_range = __commonJS({
  "part:src/versions/range.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/versions/range.ts"]();
  }
});

// src/pinner/decision.ts
var decision_exports = {};
__export(decision_exports, {
  ABOUT_EDITS: () => ABOUT_EDITS,
  gather: () => gather,
  held: () => held,
  leave: () => leave,
  overruled: () => overruled,
  unchecked: () => unchecked
});
function gather(decisions, split) {
  const changing = (0, import_collections4.groupBy)(
    [...decisions].filter(([, { change }]) => change),
    ([reference]) => (0, import_rewrite.variableOf)(reference.site)?.definitions
  );
  const together = (reference, decision) => {
    const variable = (0, import_rewrite.variableOf)(reference.site);
    const isSwitch = decision.change && (decision.change.kind === "unpin" || reference.state.kind === "floating");
    if (!isSwitch || !variable || changing.get(variable.definitions)?.length === variable.definitions.length)
      return decision;
    const message = `${variable.key} is kept: another definition of it cannot change; see to that one first`;
    return leave({ rule: split, message });
  };
  const decided = { changes: [], findings: [] };
  for (const [reference, decision] of decisions) {
    const { change, remarks } = together(reference, decision);
    if (change) decided.changes.push({ ...change, reference });
    for (const { rule, message } of remarks) {
      const isBlocked = !change && (rule === "tag-moved" || rule === "tag-pileup");
      decided.findings.push(
        isBlocked ? (0, import_finding4.blocking)((0, import_finding4.finding)(reference, rule, message)) : (0, import_finding4.finding)(reference, rule, message)
      );
    }
  }
  return decided;
}
var import_collections4, import_finding4, import_rewrite, leave, ABOUT_EDITS, overruled, held, unchecked;
var init_decision = __esm({
  "src/pinner/decision.ts"() {
    "use strict";
    import_collections4 = __toESM(require_collections(), 1);
    import_finding4 = __toESM(require_finding(), 1);
    import_rewrite = __toESM(require_rewrite(), 1);
    leave = (...remarks) => ({ remarks });
    ABOUT_EDITS = [
      "variable-renamed",
      "plugin-filter",
      "template-unread",
      "unchecked",
      "pin-repeated"
    ];
    overruled = ({ remarks }, reason) => leave(...remarks.filter(({ rule }) => !ABOUT_EDITS.includes(rule)), reason);
    held = (message) => ({ rule: "held", message });
    unchecked = (subject, doubt, cause) => ({
      rule: "unchecked",
      message: `${subject} is taken without knowing whether ${doubt}: ${cause}`
    });
  }
});

// src/pinner/generated.ts
var generated_exports = {};
__export(generated_exports, {
  inGeneratedFile: () => inGeneratedFile,
  saysItIsGenerated: () => saysItIsGenerated
});
function firstComment(text) {
  const lines = text.slice(0, MAX_LENGTH).split(/\r\n?|\n/).filter((line) => !/^(?:\s*|---\s*)$/.test(line));
  const start = lines.findIndex((line) => COMMENT.test(line));
  if (start < 0 || start > MAX_LEAD || start > 0 && /^\s/.test(lines[start] ?? "")) return "";
  const end = lines.findIndex((line, n) => n > start && !COMMENT.test(line));
  return lines.slice(start, end < 0 ? void 0 : end).map((line) => line.replace(/^\W+?(?=[\w@])/, "").replace(/\s+/g, " ")).join("\n");
}
function saysItIsGenerated(text) {
  const comment = /generated/i.test(text.slice(0, MAX_LENGTH)) ? firstComment(text) : "";
  if (!/generated/i.test(comment)) return false;
  return SAYS_SO.test(comment) || comment.split("\n").some((line) => FORBIDS_EDITS.test(line) && MENTIONS_IT.test(line));
}
var import_reference6, COMMENT, MAX_LEAD, MAX_LENGTH, AUTO, THING, CLAIMS, SAYS_SO, FORBIDS_EDITS, MENTIONS_IT, inGeneratedFile;
var init_generated = __esm({
  "src/pinner/generated.ts"() {
    "use strict";
    import_reference6 = __toESM(require_reference(), 1);
    COMMENT = /^\s*(?:#|\/\/)/;
    MAX_LEAD = 3;
    MAX_LENGTH = 8192;
    AUTO = "(?:(?:auto|machine)[- ]?|automatically )";
    THING = "(?:file|code|workflow|pipeline|dockerfile|config(?:uration)?)";
    CLAIMS = [
      String.raw`(?:(?:this|the following) (?:[\w.-]+ ){0,3}|(?:${THING}|it) )(?:is|was|has been) (?:an? )?${AUTO}?generated`,
      String.raw`(?:this |(?:github|gitlab) (?:actions |ci )?)${THING} ${AUTO}?generated (?:by|from|with|via|using)\b`,
      `(?:${THING} )?${AUTO}?generated(?: (?:by|from|with|via|using|on|automatically|do not|${THING})\\b| ?(?:[^\\w ]|$))`
    ];
    SAYS_SO = new RegExp(
      String.raw`@generated\b|(?:^|[.:!,~*=[(-]|do not (?:edit|modify)) *(?:${CLAIMS.join("|")})`,
      "im"
    );
    FORBIDS_EDITS = /\b(?:do not|don't|never) (?:\w+ )?(?:edit|modify)\b/i;
    MENTIONS_IT = /(?<!\bnot )\b(?:auto-?)?generated\b/i;
    inGeneratedFile = (reference) => ({
      rule: "generated-file",
      message: `${(0, import_reference6.spell)(reference)} is in a generated file; pin it in the generator, or name the file to edit it anyway`
    });
  }
});

// src/pinner/checks.ts
var checks_exports = {};
__export(checks_exports, {
  checkAll: () => checkAll,
  checked: () => checked
});
function breaks({ safe, since, needsRelease, input }, at, inputs) {
  if (input) return !inputs.some(({ key }) => key === input);
  if (!since && !needsRelease) return !safe?.test(at.ref);
  const release = at.table.releaseOn(at.commit);
  return release ? since !== void 0 && !(0, import_range.inRange)(release, `>=${since}`) : needsRelease === true;
}
async function checked(reference, decision, context) {
  const { change, lookup, remarks } = decision;
  if (!change) return decision;
  const destination = { ...change, reference, lookup };
  const said = [];
  for (const check of Object.values(CHECKS)) {
    const outcome = check(destination, context);
    const objection = outcome && await outcome;
    if (!objection) continue;
    const { refuses, ...remark } = objection;
    if (refuses) return overruled(decision, remark);
    said.push(remark);
  }
  return said.length > 0 ? { ...decision, remarks: [...remarks, ...said] } : decision;
}
async function checkAll(decisions, context) {
  const entries = Array.from(decisions, async ([reference, decision]) => {
    return [reference, await checked(reference, decision, context)];
  });
  return new Map(await Promise.all(entries));
}
var import_names4, import_pin_breakers2, import_reference7, import_rewrite2, import_range, import_version6, refuse, unfit, isUses, isNewCommit, canAsk, ofCommit, CHECKS;
var init_checks = __esm({
  "src/pinner/checks.ts"() {
    "use strict";
    init_ancestry();
    init_pushes();
    init_templates();
    import_names4 = __toESM(require_names(), 1);
    import_pin_breakers2 = __toESM(require_pin_breakers(), 1);
    import_reference7 = __toESM(require_reference(), 1);
    import_rewrite2 = __toESM(require_rewrite(), 1);
    init_families();
    import_range = __toESM(require_range(), 1);
    import_version6 = __toESM(require_version(), 1);
    init_decision();
    init_generated();
    refuse = (remark) => ({ ...remark, refuses: true });
    unfit = ({ reference, ref }, why) => refuse(
      (0, import_reference7.pinOf)(reference) ? held(`${(0, import_reference7.spell)(reference, ref)} is held: ${why}`) : { rule: "unpinnable", message: `${(0, import_reference7.spell)(reference)} is left as it is: ${why}` }
    );
    isUses = ({ target }) => target.kind === "git" && ["action", "workflow"].includes(target.use);
    isNewCommit = (to) => to.lookup !== void 0 && to.pin !== void 0 && (0, import_reference7.isGit)(to.reference) && (!(0, import_reference7.pinOf)(to.reference) || to.pin !== to.lookup.commit);
    canAsk = (context) => context.resolver !== void 0;
    ofCommit = (check) => (to, context) => isNewCommit(to) && canAsk(context) ? check(to, context) : void 0;
    CHECKS = {
      "the file is generated": ({ kind, reference }, { isGenerated }) => kind !== "unpin" && isGenerated(reference) ? refuse(inGeneratedFile(reference)) : void 0,
      "a part of the reference is written elsewhere": ({ reference, ref, pin }) => (0, import_rewrite2.fitsSite)(reference.site, ref, pin) ? void 0 : refuse(
        held(
          `${(0, import_reference7.spell)(reference)} is held: its digest is a value of its own, which cannot be left empty; edit it by hand`
        )
      ),
      "the system refuses the ref": ({ kind, reference, ref = "" }) => {
        if (kind !== "unpin" || !isUses(reference)) return void 0;
        const isShort = (0, import_reference7.abbreviates)(ref, (0, import_reference7.pinOf)(reference) ?? "");
        const fault = ref.includes("@") ? "a second @" : isShort ? "a short SHA" : void 0;
        return fault ? refuse(held(`${reference.name} stays pinned: uses does not take ${fault}, as in ${ref}`)) : void 0;
      },
      "the repository uses itself at a branch": ofCommit(({ reference, lookup, ref }, { isOwn }) => {
        const { table, repository } = lookup;
        if (ref === void 0 || table.find(ref)?.kind !== "branch") return void 0;
        if (!isOwn(repository.path) && !(table.refs.movedTo && isOwn(table.refs.movedTo))) return void 0;
        const local = isUses(reference) ? "write ./ or $/" : "use include:local";
        const why = "is this repository's own branch, so each merged update of a pin would cause the next";
        return refuse(held(`${(0, import_reference7.spell)(reference, ref)} ${why}; ${local} in its place`));
      }),
      "the action is known to read its own ref": ofCommit((to, { inputsBeside }) => {
        const { reference, lookup, pin, ref = "" } = to;
        const breaker = (0, import_pin_breakers2.breakerOf)(reference.target);
        if (!breaker) return void 0;
        const breaksAt = (commit, name = "") => breaks(breaker, { ...lookup, commit, ref: name }, inputsBeside(reference));
        const isAsBad = (0, import_reference7.pinOf)(reference) && breaksAt(lookup.commit, lookup.ref);
        return breaksAt(pin, ref) && !isAsBad ? unfit(to, breaker.advice(ref)) : void 0;
      }),
      "the move goes back": ofCommit(async ({ reference, lookup, pin, ref }, { resolver, acceptMoved }) => {
        const { table, commit } = lookup;
        if (!(0, import_reference7.pinOf)(reference) || acceptMoved && lookup.ref !== void 0) return void 0;
        const hold = (why) => refuse(held(`${reference.name} is held: ${why}; to move it, write @${ref} and pin that`));
        const to = versionAt({ ...lookup, commit: pin, ref });
        const kin = table.versionsOn(commit).filter((from) => to && (0, import_version6.isSameFamily)(from, to) && (0, import_version6.isSameScale)(from, to));
        if (to && kin.length > 0)
          return kin.every((from) => (0, import_version6.isPast)(from, to)) ? hold(`it is at ${versionAt(lookup)?.name}, and ${ref} names the older ${to.name}`) : void 0;
        const isBranch = table.find(ref ?? "")?.kind === "branch";
        if (isBranch && table.find("HEAD")?.commit === pin) return void 0;
        const isOnward = await leadsOn(lookup, pin, resolver);
        if (isOnward.kind !== "found")
          return unchecked((0, import_reference7.spell)(reference, ref), "it is newer than the pin", isOnward.message);
        const doubt = isBranch ? "is" : "has no version, and is";
        return isOnward.value ? void 0 : hold(`${(0, import_names4.shortPin)(commit)} ${doubt} not known to be older than ${ref}`);
      }),
      "the file is gone": ofCommit(async (to, { resolver }) => {
        const { reference, lookup, pin, ref } = to;
        if (!(0, import_reference7.pinOf)(reference)) return void 0;
        const lost = await lostFile(reference.target, lookup.repository, { from: lookup.commit, to: pin }, resolver);
        if (lost.kind !== "found") return unchecked((0, import_reference7.spell)(reference, ref), "its file is still there", lost.message);
        return lost.value ? unfit(to, `it no longer has ${lost.value}; see where its release notes say that went`) : void 0;
      }),
      "the component needs its own version": ofCommit(async (to, { resolver }) => {
        const needs = await needsItsVersion(to.reference.target, to.lookup.repository, to.pin, resolver);
        if (needs.kind === "failed") {
          const message = `${(0, import_reference7.spell)(to.reference, to.ref)} is pinned unread, and breaks if it uses component.version: ${needs.message}`;
          return { rule: "template-unread", message };
        }
        const why = "it reads its own version, and at a commit it has none; use an exact version with no pin";
        return needs.kind === "found" && needs.value ? unfit(to, why) : void 0;
      }),
      "the registry drops the tag's earlier digests": async ({ reference, ref: tag, pin: digest }, { resolver }) => {
        const old = (0, import_reference7.pinOf)(reference);
        if (!resolver || !tag || !digest || digest === old || !(0, import_reference7.isImage)(reference)) return void 0;
        const { image } = reference.target;
        if (!dropsDigests(image)) return void 0;
        const name = (0, import_reference7.spell)(reference, tag);
        const dropped = await hasDropped({ image, tag, digest }, resolver);
        if (dropped.kind !== "found") return unchecked(name, "its digests outlive a push", dropped.message);
        if (!dropped.value) return void 0;
        const why = `${image.registry} has dropped an earlier digest of this tag, so a pin stops pulling at the next push; use a tag that is never pushed twice, or a mirror`;
        const isBroken = old && (await resolver.manifest({ image, ref: old })).kind === "missing";
        const remark = {
          rule: "unpinnable",
          message: `${name} is ${isBroken ? "mended for now" : "left as it is"}: ${why}`
        };
        return isBroken ? remark : refuse(remark);
      },
      "the job repeats the old pin": ({ reference, pin }, { inputsBeside }) => {
        const old = (0, import_reference7.pinOf)(reference);
        if (!old || !pin || pin === old) return void 0;
        const repeat = inputsBeside(reference).find(
          ({ value }) => value.toLowerCase().includes(old) || (0, import_reference7.abbreviates)(value, old)
        );
        const message = `${repeat?.key} repeats the old pin of ${reference.name}, ${(0, import_names4.shortPin)(old)}; change it to ${pin} too`;
        return repeat && { rule: "pin-repeated", message };
      }
    };
  }
});

// src/pinner/inputs.ts
var inputs_exports = {};
__export(inputs_exports, {
  inputsAt: () => inputsAt
});
function inputsAt(outline, offset) {
  const jobs = (0, import_collections5.remember)(known, outline, () => jobsIn(outline));
  return jobs.find(({ start, end }) => start <= offset && offset <= end)?.inputs ?? [];
}
function jobsIn({ marks, starts, ends }) {
  const jobs = [];
  const open = [];
  for (const [n, mark] of marks.entries()) {
    const isStructure = mark.startsWith("\0");
    if (mark === "\0}" || mark === "\0]") open.pop();
    if (isStructure && !/^.(?:[{[*]|empty)/.test(mark)) continue;
    const parent = open.at(-1);
    const key = parent?.key;
    if (parent?.isMapping) parent.key = key === void 0 ? mark : void 0;
    if (mark === "\0{" || mark === "\0[") {
      open.push({ isMapping: mark === "\0{", under: key });
      if (open.length === JOB_DEPTH) jobs.push({ start: Number.POSITIVE_INFINITY, end: -1, inputs: [] });
    }
    const job = open.length >= JOB_DEPTH && !isStructure ? jobs.at(-1) : void 0;
    if (!job) continue;
    job.start = Math.min(job.start, starts[n] ?? job.start);
    job.end = ends[n] ?? job.end;
    if (key !== void 0 && open.some(({ under = "" }) => PASSED.includes(under)))
      job.inputs.push({ key, value: mark, end: job.end });
  }
  return jobs;
}
var import_collections5, JOB_DEPTH, PASSED, known;
var init_inputs = __esm({
  "src/pinner/inputs.ts"() {
    "use strict";
    import_collections5 = __toESM(require_collections(), 1);
    JOB_DEPTH = 3;
    PASSED = ["with", "inputs", "env", "variables"];
    known = /* @__PURE__ */ new WeakMap();
  }
});

// part:src/model/kept.ts
var require_kept = __commonJS({
  "part:src/model/kept.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/model/kept.ts"]();
  }
});

// src/pinner/rewritten.ts
var rewritten_exports = {};
__export(rewritten_exports, {
  blockRewritten: () => blockRewritten
});
async function blockRewritten(decisions, resolver) {
  const rewritten = /* @__PURE__ */ new Map();
  const witnesses = [...decisions.keys()].filter(({ state }) => state.kind === "pinned");
  const examinations = await decideEach(witnesses, (pin) => (0, import_reference8.isGit)(pin) ? examineGit(pin, resolver) : void 0);
  for (const [reference, examined] of examinations) {
    if (examined?.kind !== "found" || driftOf(examined.value)?.rule !== "tag-moved") continue;
    const message = `this would take the commit that ${reference.name}@${examined.value.ref} was rewritten to, as ${reference.path}:${reference.line} shows; find out why, or pass --accept-moved`;
    rewritten.set(`${(0, import_reference8.sourceKey)(reference)}@${examined.value.now?.commit}`, { rule: "tag-moved", message });
  }
  for (const [reference, { change, remarks }] of rewritten.size > 0 ? decisions : []) {
    const remark = change && change.pin !== (0, import_reference8.pinOf)(reference) && rewritten.get(`${(0, import_reference8.sourceKey)(reference)}@${change.pin}`);
    if (remark) decisions.set(reference, leave(...remarks, remark));
  }
}
var import_reference8;
var init_rewritten = __esm({
  "src/pinner/rewritten.ts"() {
    "use strict";
    init_alike();
    init_examine();
    import_reference8 = __toESM(require_reference(), 1);
    init_drift();
    init_decision();
  }
});

// src/pinner/pin.ts
var pin_exports = {};
__export(pin_exports, {
  decidePins: () => decidePins
});
async function decidePins(references, policy) {
  const { resolver } = policy;
  const decide = async (reference) => {
    const { state, name } = reference;
    if (state.kind === "left") return leave(state);
    if (state.kind === "locked") return leave();
    if (state.kind === "pinned") return repair(reference, state.pin, policy, resolver);
    if ((0, import_reference9.isImage)(reference)) return pinImage(reference, state.ref, policy, resolver);
    if (resolver && (0, import_reference9.isGit)(reference)) return pinGit(reference, state.ref, policy, resolver);
    if (!resolver) return notLookedUp(reference, policy);
    if (!(0, import_reference9.isUrl)(reference)) return leave();
    const content = await resolver.download({ url: reference.target.url });
    return content.kind === "found" ? { change: { kind: "pin", pin: content.value.integrity }, remarks: [] } : leave(unresolved(name, content));
  };
  const decisions = await decideEach(references, decide, (each) => [
    policy.styleOf(each),
    !resolver && policy.isGenerated(each)
  ]);
  if (resolver && !policy.acceptMoved) await blockRewritten(decisions, resolver);
  return gather(await checkAll(decisions, policy), "variable-kept");
}
async function pinGit(reference, ref, policy, resolver) {
  const examined = await examineGit(reference, resolver);
  if (examined.kind !== "found") return leave(unresolved((0, import_reference9.spell)(reference), examined));
  const lookup = examined.value;
  const { name, table, commit, now, repository } = lookup;
  const remarks = [...lookup.remarks];
  const pileup = pileupOn(name, table, commit);
  if (pileup && !policy.acceptMoved) return leave(...remarks, pileup);
  if (pileup) remarks.push(pileup);
  if (now?.kind === "branch")
    remarks.push({
      rule: "branch-ref",
      message: `${ref} is a branch of ${name}, so its pin will fall behind; use a release tag if there is one`
    });
  if (now?.ambiguous)
    remarks.push({
      rule: "ambiguous-ref",
      message: now.kind === "release" ? `${name} also has a tag or branch ${ref}, which GitLab uses unless the project is in its catalog; the highest ${ref}.x release is taken, so check that you meant it` : `${name} has both a tag and a branch ${ref}; the tag is taken, so check that you meant it`
    });
  const isPortable = policy.styleOf(reference) === "portable" && repository.forge !== "gitlab";
  return {
    change: { kind: "pin", from: ref, ref: isPortable && exactName(lookup, ref) || ref, pin: commit, repository },
    remarks,
    lookup
  };
}
function exactName({ table, commit, now }, ref) {
  if (now?.kind === "commit") return table.releaseOn(commit)?.name;
  const series = (0, import_version7.parseVersion)(ref);
  if (!series || (0, import_version7.isExact)(series)) return void 0;
  return table.versionsOn(commit).find(
    (each) => (0, import_version7.isExact)(each) && (0, import_version7.isSameFamily)(each, series) && each.suffix === series.suffix && (0, import_version7.isUnder)(each, series)
  )?.name;
}
async function pinImage(reference, ref, policy, resolver) {
  const { name, site, target, caution } = reference;
  if (ref === "latest" && !policy.pinLatest) {
    return leave({ rule: "latest-tag", message: `${name} follows latest; name a version, or pass --pin-latest` });
  }
  const remarks = caution ? [caution] : [];
  if (site.kind === "variable" && site.variable.key !== site.variable.digestKey) {
    const { key, digestKey } = site.variable;
    const offline = site.receiver?.kind === "local" ? void 0 : "what receives this input cannot be read offline";
    const refusal = site.receiver && (resolver ? await refusalOfInput(site.receiver, digestKey, resolver) : offline);
    if (refusal) return leave((0, import_kept.kept)(key, refusal));
    remarks.push({
      rule: "variable-renamed",
      message: `${key} becomes ${digestKey}; rename it too wherever a CI/CD setting or schedule overrides it`
    });
  }
  if (!resolver) return notLookedUp(reference, policy);
  const manifest = await resolver.manifest({ image: target.image, ref });
  if (manifest.kind !== "found") return leave(unresolved((0, import_reference9.spell)(reference), manifest));
  const decision = {
    change: { kind: "pin", from: ref, ref, pin: manifest.value.digest, style: policy.styleOf(reference) },
    remarks
  };
  await checked(reference, decision, policy);
  return decision;
}
async function repair(reference, pin, policy, resolver) {
  const { site, state } = reference;
  if ((0, import_reference9.isImage)(reference) && site.kind === "image" && !site.tagged && state.ref && policy.styleOf(reference) === "portable") {
    if ((await resolver?.manifest({ image: reference.target.image, ref: state.ref }))?.kind === "missing")
      return leave();
    return { change: { kind: "pin", from: state.ref, ref: state.ref, pin, style: "portable" }, remarks: [] };
  }
  const examined = resolver && (0, import_reference9.isGit)(reference) ? await examineGit(reference, resolver) : void 0;
  if (examined?.kind !== "found" || site.kind !== "ref") return leave();
  const { name, table, ref: from, commit } = examined.value;
  const isBare = from === void 0 && policy.styleOf(reference) === "portable" && !pileupOn(name, table, commit);
  const ref = isBare ? versionAt(examined.value)?.name : from;
  const change = { kind: "pin", from, ref, pin: (0, import_target2.isHook)(reference) ? pin : commit };
  return ref === from && change.pin === pin ? leave() : { change, remarks: [] };
}
var import_kept, import_reference9, import_target2, import_version7, notLookedUp;
var init_pin = __esm({
  "src/pinner/pin.ts"() {
    "use strict";
    init_alike();
    init_examine();
    init_templates();
    import_kept = __toESM(require_kept(), 1);
    import_reference9 = __toESM(require_reference(), 1);
    import_target2 = __toESM(require_target(), 1);
    init_drift();
    init_families();
    import_version7 = __toESM(require_version(), 1);
    init_checks();
    init_decision();
    init_generated();
    init_rewritten();
    notLookedUp = (reference, { isGenerated }) => isGenerated(reference) ? leave(inGeneratedFile(reference)) : leave();
  }
});

// src/pinner/unpin.ts
var unpin_exports = {};
__export(unpin_exports, {
  decideUnpins: () => decideUnpins
});
async function decideUnpins(references, context) {
  const decisions = new Map(references.map((reference) => [reference, unpin(reference)]));
  return gather(await checkAll(decisions, context), "held");
}
function unpin({ name, state, site }) {
  if (state.kind !== "pinned" || site.kind === "integrity") return leave();
  if (site.kind === "none") return leave(held(`${name} stays pinned: ${site.why}`));
  const ref = (0, import_reference10.recordedRef)(state);
  if (ref === void 0) {
    const cause2 = state.guess ? `"${state.guess}" may be a remark and not a ref` : "nothing records its ref";
    return leave(held(`${name} stays pinned: ${cause2}; write the ref in place of the pin`));
  }
  const change = { kind: "unpin", from: ref, ref };
  if (site.kind !== "variable" || !site.variable.readAsDigest && site.role !== "input")
    return { change, remarks: [] };
  const cause = `${site.variable.key} ${site.role === "input" ? "may be" : "is"} read after an @, where a version does not fit`;
  if (site.role !== "variable")
    return { change, remarks: [{ rule: "variable-kept", message: `${cause}; pin it again before the pipeline runs` }] };
  return leave(held(`${name} stays pinned: ${cause}; change that reader first`));
}
var import_reference10;
var init_unpin = __esm({
  "src/pinner/unpin.ts"() {
    "use strict";
    import_reference10 = __toESM(require_reference(), 1);
    init_checks();
    init_decision();
  }
});

// part:src/model/text.ts
var require_text = __commonJS({
  "part:src/model/text.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/text.ts"]();
  }
});

// src/report/hunks.ts
function changedBlocks(lines, edits) {
  const starts = [0];
  for (const line of lines) starts.push((starts.at(-1) ?? 0) + line.length);
  const lineAt = (offset) => Math.min((0, import_text.countBelow)(starts, offset + 1), lines.length) - 1;
  const regions = [];
  for (const edit of edits) {
    const [first, last] = [lineAt(edit.start), lineAt(edit.end)];
    const previous = regions.at(-1);
    if (previous && first <= previous.last) {
      previous.last = last;
      previous.edits.push(edit);
    } else {
      regions.push({ first, last, edits: [edit] });
    }
  }
  return regions.map(({ first, last, edits: inside2 }) => {
    const old = lines.slice(first, last + 1);
    const base = starts[first] ?? 0;
    const shifted = inside2.map((edit) => ({ ...edit, start: edit.start - base, end: edit.end - base }));
    return trimmed({ at: first, old, new: splitLines((0, import_text.splice)(old.join(""), shifted)) });
  });
}
function trimmed({ at, old, new: fresh }) {
  let [head, tail] = [0, 0];
  const most = Math.min(old.length, fresh.length);
  while (head < most && old[head] === fresh[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  return { at: at + head, old: old.slice(head, old.length - tail), new: fresh.slice(head, fresh.length - tail) };
}
var import_text, splitLines;
var init_hunks = __esm({
  "src/report/hunks.ts"() {
    "use strict";
    import_text = __toESM(require_text(), 1);
    splitLines = (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  }
});

// src/report/proposed.ts
var proposed_exports = {};
__export(proposed_exports, {
  isProblem: () => isProblem,
  openUrls: () => openUrls,
  proposedSentence: () => proposedSentence
});
function proposedSentence(proposed) {
  const where = proposed.repository ? `${proposed.repository}: ` : "";
  switch (proposed.kind) {
    case "opened":
      return `Opened ${proposed.url}`;
    case "updated":
      return `Updated ${proposed.url}`;
    case "current":
      return `Already proposed in ${proposed.url}`;
    case "closed":
      return `Closed as outdated: ${proposed.url}`;
    case "foreign":
      return `${where}${proposed.branch} has commits that are not pinfold's, so it is left alone; merge or delete it`;
    case "failed":
      return where + proposed.message;
  }
}
var isProblem, openUrls;
var init_proposed = __esm({
  "src/report/proposed.ts"() {
    "use strict";
    isProblem = ({ kind }) => kind === "foreign" || kind === "failed";
    openUrls = (all) => all.flatMap((each) => each.kind !== "failed" && each.kind !== "closed" && each.url || []);
  }
});

// part:src/report/view.ts
var require_view = __commonJS({
  "part:src/report/view.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/report/view.ts"]();
  }
});

// src/report/changes.ts
var changes_exports = {};
__export(changes_exports, {
  changeLines: () => changeLines,
  changesJson: () => changesJson,
  planHeadline: () => planHeadline,
  planSummary: () => planSummary
});
function lineChanges({ file, edits }) {
  const bare = (lines) => lines.map((line) => line.replace(/\r?\n$/, ""));
  return changedBlocks(splitLines(file.text), edits).flatMap((whole) => {
    const block = trimmed({ at: whole.at, old: bare(whole.old), new: bare(whole.new) });
    const length = Math.max(block.old.length, block.new.length);
    return Array.from({ length }, (_, n) => {
      const index = n - (length - block.old.length);
      return {
        line: block.at + Math.max(index, 0) + 1,
        old: block.old[index] ?? "",
        new: block.new[n - (length - block.new.length)] ?? ""
      };
    });
  });
}
function planHeadline({ command, changes, references, files, findings }, fileCount, isWritten, proposed) {
  const [verb, past] = VERBS[command];
  if (changes.length === 0) {
    const nothing = findings.some((each) => each.incomplete) ? `${past} nothing` : `Nothing to ${verb}`;
    return `${nothing} among ${(0, import_words5.count)(references.length, "reference")} in ${(0, import_words5.count)(files.length, "file")}.`;
  }
  const isProposed = proposed?.some(({ kind }) => kind !== "closed") && !proposed.some(isProblem);
  const did = isWritten ? past : isProposed ? `Proposed to ${verb}` : `Would ${verb}`;
  return `${did} ${(0, import_words5.count)(changes.length, "reference")} in ${(0, import_words5.count)(fileCount, "file")}.`;
}
function planSummary(plan, fileCount, isWritten, proposed) {
  const { command, changes, references, findings } = plan;
  const floating = command === "update" ? references.filter(({ state }) => state.kind === "floating").length : 0;
  const undone = findings.filter((each) => each.incomplete).length;
  return [
    planHeadline(plan, fileCount, isWritten, proposed),
    changes.length > 0 && !isWritten && !proposed && (plan.repositories ? "With --pull-request --write, each repository gets a pull request." : "Add --write to do it."),
    floating > 0 && `For the ${floating} not yet pinned, run pinfold ${plan.repositories ? "pin" : "--write"}.`,
    undone > 0 && `Incomplete: see the ${(0, import_words5.count)(undone, "problem")} reported.`
  ].filter(Boolean).join(" ");
}
var import_reference11, import_stored2, import_words5, import_view, changesJson, changeLines, VERBS;
var init_changes = __esm({
  "src/report/changes.ts"() {
    "use strict";
    import_reference11 = __toESM(require_reference(), 1);
    import_stored2 = __toESM(require_stored(), 1);
    import_words5 = __toESM(require_words(), 1);
    init_hunks();
    init_proposed();
    import_view = __toESM(require_view(), 1);
    changesJson = (edited, view) => (0, import_stored2.toJson)(edited.map((each) => ({ ...(0, import_view.located)(each.file.path, view), changes: lineChanges(each) })));
    changeLines = (changes, { local }) => (0, import_view.joinLines)(
      changes.map(({ kind, reference, ref, pin }) => {
        const before = reference.target.kind === "url" ? "" : (0, import_reference11.pinOf)(reference) ?? reference.state.ref;
        return (0, import_view.printable)(
          `${kind} file=${local(reference.path)} line=${reference.line} action=${reference.name} before=${before} after=${pin ?? ref}`
        );
      })
    );
    VERBS = { pin: ["pin", "Pinned"], update: ["update", "Updated"], unpin: ["unpin", "Unpinned"] };
  }
});

// src/report/coverage.ts
var coverage_exports = {};
__export(coverage_exports, {
  coverage: () => coverage,
  leftOut: () => leftOut,
  scannedSentence: () => scannedSentence
});
function counted(repositories, state) {
  const { length } = repositories.filter((each) => each.state === state);
  return `${length} ${NOUNS[state][length === 1 ? 0 : 1]}`;
}
function scannedSentence(repositories, shard) {
  const unreadable = repositories.filter(({ state }) => state === "unreadable").length;
  const gaps = unreadable > 0 ? `; ${unreadable} more could not be read` : "";
  return `Read ${counted(repositories, "scanned")}${shard ? ` in shard ${shard}` : ""}${gaps}.`;
}
function coverage(repositories, shard) {
  const left = leftOut(repositories);
  return `${scannedSentence(repositories, shard)}${left.length > 0 ? ` Left out ${(0, import_words6.listed)(left)}.` : ""}`;
}
var import_words6, NOUNS, isSome, leftOut;
var init_coverage = __esm({
  "src/report/coverage.ts"() {
    "use strict";
    import_words6 = __toESM(require_words(), 1);
    NOUNS = {
      scanned: ["repository", "repositories"],
      unreadable: ["repository", "repositories"],
      archived: ["archived repository", "archived repositories"],
      fork: ["fork", "forks"],
      empty: ["empty repository", "empty repositories"]
    };
    isSome = (text) => !text.startsWith("0 ");
    leftOut = (repositories) => ["archived", "fork", "empty"].map((state) => counted(repositories, state)).filter(isSome);
  }
});

// src/versions/bump.ts
function bump(from, to) {
  const [a, b] = [(0, import_version8.parseVersion)(from), (0, import_version8.parseVersion)(to)];
  if (!a || !b) return "digest";
  const differ = (parts) => (0, import_version8.compareNumbers)(a.numbers, b.numbers, parts) !== 0;
  if (!differ() && a.suffix === b.suffix) return "digest";
  if ((0, import_version8.isStamp)(a) && (0, import_version8.isStamp)(b)) return "patch";
  return differ(1) ? "major" : differ(2) ? "minor" : "patch";
}
var import_version8;
var init_bump = __esm({
  "src/versions/bump.ts"() {
    "use strict";
    import_version8 = __toESM(require_version(), 1);
  }
});

// src/report/dependencies.ts
var dependencies_exports = {};
__export(dependencies_exports, {
  bumpOf: () => bumpOf,
  byDependency: () => byDependency,
  largestBump: () => largestBump,
  versionsOf: () => versionsOf
});
function bumpOf(change) {
  const [old, { from, to }] = [(0, import_reference12.pinOf)(change.reference), versionsOf(change)];
  if (!old || !change.pin || old === change.pin) return "digest";
  return from === void 0 || to === void 0 ? "major" : bump(from, to);
}
function byDependency(all) {
  return [...(0, import_collections6.groupBy)(all, ({ reference }) => (0, import_reference12.sourceKey)(reference)).values()].map(
    (changes) => ({
      name: nameOf(changes),
      bump: largestBump(changes),
      changes,
      destinations: [...(0, import_collections6.groupBy)(changes, ({ ref, pin }) => `${ref} ${pin}`)].sort(([a], [b]) => (0, import_collections6.byText)(a, b)).flatMap(([, [first, ...others]]) => first ? [[first, ...others]] : [])
    })
  ).sort(
    (a, b) => BUMPS.indexOf(a.bump) - BUMPS.indexOf(b.bump) || (0, import_collections6.byText)(a.name.toLowerCase(), b.name.toLowerCase())
  );
}
function nameOf(changes) {
  const [shortest = "", ...others] = [...new Set(changes.map(({ reference }) => reference.name))].sort(
    (a, b) => a.length - b.length || (0, import_collections6.byText)(a, b)
  );
  const target = changes[0]?.reference.target;
  return others.length > 0 && target?.kind === "git" ? target.repositories[0].path : shortest;
}
var import_collections6, import_reference12, BUMPS, versionsOf, largestBump;
var init_dependencies = __esm({
  "src/report/dependencies.ts"() {
    "use strict";
    import_collections6 = __toESM(require_collections(), 1);
    import_reference12 = __toESM(require_reference(), 1);
    init_bump();
    BUMPS = ["major", "minor", "patch", "digest"];
    versionsOf = ({ versions, from, ref }) => ({
      from: versions?.from ?? from,
      to: versions?.to ?? ref
    });
    largestBump = (changes) => BUMPS.find((each) => changes.some((change) => bumpOf(change) === each)) ?? "digest";
  }
});

// src/report/diff.ts
var diff_exports = {};
__export(diff_exports, {
  patch: () => patch,
  readableDiff: () => readableDiff
});
function patch(edited, pathOf) {
  const files = edited.map(({ file: { path, text, encoding }, edits }) => {
    const bom = (0, import_encoding3.encode)("", encoding).toString("latin1");
    const bytes = (part) => (0, import_encoding3.encode)(part, encoding).toString("latin1", bom.length);
    let [offset, done] = [bom.length, 0];
    const inBytes = edits.map((edit) => {
      const start = offset + bytes(text.slice(done, edit.start)).length;
      [offset, done] = [start + bytes(text.slice(edit.start, edit.end)).length, edit.end];
      return { start, end: offset, text: bytes(edit.text) };
    });
    return diffLines(Buffer.from(pathOf(path)).toString("latin1"), bom + bytes(text), inBytes).join("");
  });
  return Buffer.from(files.join(""), "latin1");
}
function readableDiff(edited, { local, colours }) {
  const paint = { "+": colours.green, "-": colours.red, "@": colours.cyan };
  const files = edited.map(
    ({ file, edits }) => diffLines(local(file.path), file.text, edits).map((raw, n) => {
      const line = (0, import_view2.printable)(raw.replace(/\r?\n$/, "")).trimEnd();
      const [mark] = line;
      return n < 2 ? colours.bold(line) : mark === "+" || mark === "-" || mark === "@" ? paint[mark](line) : line;
    })
  );
  return (0, import_view2.joinLines)(files.flat());
}
function diffLines(path, text, edits) {
  const lines = splitLines(text);
  const hunks = [];
  for (const block of changedBlocks(lines, edits)) {
    const previous = hunks.at(-1)?.at(-1);
    if (!previous || block.at - endOf(previous) > 2 * CONTEXT) hunks.push([block]);
    else if (block.at > endOf(previous)) hunks.at(-1)?.push(block);
    else extend(previous, block);
  }
  let shift = 0;
  const bodies = hunks.flatMap((blocks) => {
    const first = Math.max(0, (blocks[0]?.at ?? 0) - CONTEXT);
    let done = first;
    const changes = blocks.flatMap((block) => {
      const context = lines.slice(done, block.at);
      done = endOf(block);
      return [...marked(" ", context), ...marked("-", block.old), ...marked("+", block.new)];
    });
    const after = lines.slice(done, done + CONTEXT);
    const size = done + after.length - first;
    const growth = blocks.reduce((sum, block) => sum + block.new.length - block.old.length, 0);
    const header = `@@ -${first + 1},${size} +${first + 1 + shift},${size + growth} @@
`;
    shift += growth;
    return [header, ...changes, ...marked(" ", after)];
  });
  return [`--- ${quoted(`a/${path}`)}
`, `+++ ${quoted(`b/${path}`)}
`, ...bodies];
}
function extend(block, next) {
  for (const line of next.old) block.old.push(line);
  for (const line of next.new) block.new.push(line);
}
function quoted(path) {
  const escaped = path.replace(
    /[^ !#-[\]-~\x80-\uffff]/g,
    (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`
  );
  if (escaped !== path) return `"${escaped}"`;
  return path.includes(" ") ? `${path}	` : path;
}
var import_encoding3, import_view2, CONTEXT, endOf, marked;
var init_diff = __esm({
  "src/report/diff.ts"() {
    "use strict";
    import_encoding3 = __toESM(require_encoding(), 1);
    init_hunks();
    import_view2 = __toESM(require_view(), 1);
    CONTEXT = 3;
    endOf = ({ at, old }) => at + old.length;
    marked = (mark, lines) => lines.flatMap((line) => line.endsWith("\n") ? mark + line : [`${mark}${line}
`, "\\ No newline at end of file\n"]);
  }
});

// part:src/report/findings.ts
var require_findings = __commonJS({
  "part:src/report/findings.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/report/findings.ts"]();
  }
});

// src/report/frame.ts
var frame_exports = {};
__export(frame_exports, {
  frameLines: () => frameLines
});
function frameLines(finding4, fixes, { colours, width }) {
  const { line, column, span, level, path } = finding4;
  const lines = fixes.linesAt(finding4);
  if (!lines || column > import_findings.MAX_SHOWN) return [];
  const source = lines.text(line);
  const { start, end } = lines.span(line);
  const edits = (fixes.fixFor(finding4).find(({ file }) => file.path === path)?.edits ?? []).filter((edit) => edit.start >= start && edit.end <= end).map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const fixed = edits.length > 0 ? splitLines((0, import_text2.splice)(source, edits)) : [];
  const gutter = (label) => colours.dim(`${String(label).padStart(5)} \u2502 `);
  const show = (text) => (0, import_view3.printable)((0, import_words7.clipped)(text.trim(), import_findings.MAX_SHOWN));
  const indent = " ".repeat((0, import_view3.printable)(source.slice(0, column - 1).trimStart()).length);
  const room = width - GUTTER - 1;
  if (indent.length >= room) return [];
  const underline = "^".repeat(
    Math.max(1, Math.min(span.end - span.start, source.length - column + 1, room - indent.length))
  );
  return [
    // The fix stays whole, since it may be copied.
    gutter(line) + (0, import_words7.clipped)(show(source), room),
    gutter("") + indent + (0, import_findings.paintLevel)(level, colours)(underline),
    ...fixed.map((each, n) => gutter(n ? "" : "fix") + colours.green(show(each)))
  ];
}
var import_text2, import_words7, import_findings, import_view3, GUTTER;
var init_frame = __esm({
  "src/report/frame.ts"() {
    "use strict";
    import_text2 = __toESM(require_text(), 1);
    import_words7 = __toESM(require_words(), 1);
    import_findings = __toESM(require_findings(), 1);
    init_hunks();
    import_view3 = __toESM(require_view(), 1);
    GUTTER = "12345 \u2502 ".length;
  }
});

// src/report/moves.ts
var moves_exports = {};
__export(moves_exports, {
  moveText: () => moveText
});
function moveText(all) {
  const changes = all.map((change) => ({ ...versionsOf(change), old: (0, import_reference13.pinOf)(change.reference), pin: change.pin }));
  const keepsTag = changes.every(({ from, to }) => from === to);
  const side = (ref, pin) => [ref, (keepsTag || !ref) && pin && (0, import_names5.shortPin)(pin.replace(/^sha\d+:/, ""))].filter(Boolean).join(" ");
  const joined = (names) => (0, import_words8.listed)(
    [...new Set(names)].sort((a, b) => a.localeCompare(b, "en", { numeric: true })),
    "and",
    3
  );
  const before = changes.map(({ from, old }) => side(from, old));
  return `${joined(before)} \u2192 ${joined(changes.map(({ to, pin }) => side(to, pin)))}`;
}
var import_names5, import_reference13, import_words8;
var init_moves = __esm({
  "src/report/moves.ts"() {
    "use strict";
    import_names5 = __toESM(require_names(), 1);
    import_reference13 = __toESM(require_reference(), 1);
    import_words8 = __toESM(require_words(), 1);
    init_dependencies();
  }
});

// part:src/report/wrap.ts
var require_wrap = __commonJS({
  "part:src/report/wrap.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/report/wrap.ts"]();
  }
});

// src/report/summary.ts
var summary_exports = {};
__export(summary_exports, {
  summaryText: () => summaryText
});
function summaryText({ done, majors = [], left = [], ignored = [], next = [] }, spell7, { colours, width }) {
  const labelled = (label, lines) => lines.map((line, n) => n === 0 ? colours.dim(`${label}:`.padEnd(COLUMN)) + line.trimStart() : line);
  const items = (list) => list.length > 0 ? (0, import_wrap.wrap)(list.map(import_wrap.glued).join(", "), width, COLUMN) : [];
  const commands = next.map((step) => (0, import_view4.printable)(spell7(step)));
  const longest = Math.max(...commands.map(({ length }) => length));
  const isRoomy = next.every(({ purpose }) => COLUMN + longest + `  # ${purpose}`.length <= width);
  const steps = next.flatMap(({ purpose }, n) => {
    const [command = "", comment] = [commands[n], colours.dim(`# ${purpose}`)];
    const lines = isRoomy ? [`${colours.cyan(command.padEnd(longest))}  ${comment}`] : [comment, colours.cyan(command)];
    return lines.map((line) => " ".repeat(COLUMN) + line);
  });
  const named = majors.length > MAX_MAJORS + 1 ? [...majors.slice(0, MAX_MAJORS), `and ${majors.length - MAX_MAJORS} more`] : majors;
  return (0, import_view4.joinLines)([
    ...(0, import_wrap.wrap)(done, width).map((line) => colours.bold(line)),
    ...labelled(
      "Major",
      named.map((each) => " ".repeat(COLUMN) + colours.yellow((0, import_view4.printable)(each)))
    ),
    ...labelled("Left", items(left)),
    ...labelled("Ignored", items(ignored)),
    ...labelled("Next", steps)
  ]);
}
var import_view4, import_wrap, COLUMN, MAX_MAJORS;
var init_summary = __esm({
  "src/report/summary.ts"() {
    "use strict";
    import_view4 = __toESM(require_view(), 1);
    import_wrap = __toESM(require_wrap(), 1);
    COLUMN = "Ignored: ".length;
    MAX_MAJORS = 8;
  }
});

// <stdin>
exports["src/apply/guard.ts"] = () => (init_guard(), __toCommonJS(guard_exports));
exports["src/apply/preflight.ts"] = () => (init_preflight(), __toCommonJS(preflight_exports));
exports["src/apply/saved-plan.ts"] = () => (init_saved_plan(), __toCommonJS(saved_plan_exports));
exports["src/apply/undo.ts"] = () => (init_undo(), __toCommonJS(undo_exports));
exports["src/audit/drift.ts"] = () => (init_drift2(), __toCommonJS(drift_exports2));
exports["src/audit/floating.ts"] = () => (init_floating(), __toCommonJS(floating_exports));
exports["src/audit/reasons.ts"] = () => (init_reasons(), __toCommonJS(reasons_exports));
exports["src/lookup/alike.ts"] = () => (init_alike(), __toCommonJS(alike_exports));
exports["src/lookup/ancestry.ts"] = () => (init_ancestry(), __toCommonJS(ancestry_exports));
exports["src/lookup/examine.ts"] = () => (init_examine(), __toCommonJS(examine_exports));
exports["src/lookup/pushes.ts"] = () => (init_pushes(), __toCommonJS(pushes_exports));
exports["src/lookup/templates.ts"] = () => (init_templates(), __toCommonJS(templates_exports));
exports["src/pinner/checks.ts"] = () => (init_checks(), __toCommonJS(checks_exports));
exports["src/pinner/decision.ts"] = () => (init_decision(), __toCommonJS(decision_exports));
exports["src/pinner/generated.ts"] = () => (init_generated(), __toCommonJS(generated_exports));
exports["src/pinner/inputs.ts"] = () => (init_inputs(), __toCommonJS(inputs_exports));
exports["src/pinner/pin.ts"] = () => (init_pin(), __toCommonJS(pin_exports));
exports["src/pinner/rewritten.ts"] = () => (init_rewritten(), __toCommonJS(rewritten_exports));
exports["src/pinner/unpin.ts"] = () => (init_unpin(), __toCommonJS(unpin_exports));
exports["src/report/changes.ts"] = () => (init_changes(), __toCommonJS(changes_exports));
exports["src/report/coverage.ts"] = () => (init_coverage(), __toCommonJS(coverage_exports));
exports["src/report/dependencies.ts"] = () => (init_dependencies(), __toCommonJS(dependencies_exports));
exports["src/report/diff.ts"] = () => (init_diff(), __toCommonJS(diff_exports));
exports["src/report/frame.ts"] = () => (init_frame(), __toCommonJS(frame_exports));
exports["src/report/moves.ts"] = () => (init_moves(), __toCommonJS(moves_exports));
exports["src/report/proposed.ts"] = () => (init_proposed(), __toCommonJS(proposed_exports));
exports["src/report/summary.ts"] = () => (init_summary(), __toCommonJS(summary_exports));
exports["src/versions/drift.ts"] = () => (init_drift(), __toCommonJS(drift_exports));
exports["src/versions/families.ts"] = () => (init_families(), __toCommonJS(families_exports));
exports["src/versions/ref-table.ts"] = () => (init_ref_table(), __toCommonJS(ref_table_exports));
exports["src/versions/releases.ts"] = () => (init_releases(), __toCommonJS(releases_exports));
