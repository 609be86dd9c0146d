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

// part:src/model/encoding.ts
var require_encoding = __commonJS({
  "part:src/model/encoding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/encoding.ts"]();
  }
});

// part:src/model/errors.ts
var require_errors = __commonJS({
  "part:src/model/errors.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/errors.ts"]();
  }
});

// src/apply/disk.ts
var disk_exports = {};
__export(disk_exports, {
  disk: () => disk,
  readIfThere: () => readIfThere,
  readNamed: () => readNamed,
  replace: () => replace,
  stage: () => stage,
  temporaryFor: () => temporaryFor,
  writeNamed: () => writeNamed
});
function copyOwnerAndMode(descriptor, { uid, gid, mode }) {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
  }
  fs.fchmodSync(descriptor, mode & 4095);
}
function stage(on, path, content, options) {
  try {
    on.create(temporaryFor(path), content, options);
  } catch (error) {
    if ((0, import_errors.codeOf)(error) !== "EEXIST") throw error;
    on.remove(temporaryFor(path));
    on.create(temporaryFor(path), content, options);
  }
}
function replace(on, path, content, options) {
  try {
    stage(on, path, content, options);
    on.rename(temporaryFor(path), path);
  } catch (error) {
    on.remove(temporaryFor(path));
    throw error;
  }
}
function readIfThere(path, maxSize = MAX_SIZE) {
  try {
    const stats = fs.statSync(path);
    return stats.isFile() && stats.size <= maxSize ? fs.readFileSync(path) : void 0;
  } catch {
    return void 0;
  }
}
function readNamed(path, what, maxSize = MAX_SIZE) {
  try {
    if (fs.statSync(path).size <= maxSize) return fs.readFileSync(path);
  } catch (error) {
    throw (0, import_errors.badInput)(`cannot read the ${what} ${path}: ${(0, import_errors.causeOf)(error)}; check the path`);
  }
  throw (0, import_errors.badInput)(`cannot read the ${what} ${path}: it is over ${maxSize / 2 ** 20} MB; check the path`);
}
function writeNamed(path, what, content) {
  try {
    fs.mkdirSync((0, import_node_path.dirname)(path), { recursive: true });
    fs.writeFileSync(path, content);
  } catch (error) {
    throw (0, import_errors.incomplete)(`cannot write the ${what} to ${path}: ${(0, import_errors.causeOf)(error)}; choose another path`);
  }
}
var fs, import_node_path, import_encoding, import_errors, MAX_SIZE, disk, temporaryFor;
var init_disk = __esm({
  "src/apply/disk.ts"() {
    "use strict";
    fs = __toESM(require("node:fs"), 1);
    import_node_path = require("node:path");
    import_encoding = __toESM(require_encoding(), 1);
    import_errors = __toESM(require_errors(), 1);
    MAX_SIZE = 64 * 1024 * 1024;
    disk = {
      create(path, content, { model, durable }) {
        const stats = model ? fs.statSync(model) : void 0;
        const descriptor = fs.openSync(path, "wx", 384);
        try {
          fs.writeFileSync(descriptor, content);
          if (stats) copyOwnerAndMode(descriptor, stats);
          if (durable) fs.fsyncSync(descriptor);
        } finally {
          fs.closeSync(descriptor);
        }
      },
      rename: fs.renameSync,
      remove: (path) => fs.rmSync(path, { force: true })
    };
    temporaryFor = (path) => (0, import_node_path.join)((0, import_node_path.dirname)(path), `.pinfold-${(0, import_encoding.checksum)(path).slice(0, 12)}.tmp`);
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
function _isSameValueZero(value1, value2) {
  return value1 === value2 || Number.isNaN(value1) && Number.isNaN(value2);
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
function check(requirement, message$1) {
  return {
    kind: "validation",
    type: "check",
    reference: check,
    async: false,
    expects: null,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function isoTimestamp(message$1) {
  return {
    kind: "validation",
    type: "iso_timestamp",
    reference: isoTimestamp,
    async: false,
    expects: null,
    requirement: ISO_TIMESTAMP_REGEX,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "timestamp", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function minValue(requirement, message$1) {
  return {
    kind: "validation",
    type: "min_value",
    reference: minValue,
    async: false,
    expects: `>=${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !(dataset.value >= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function regex(requirement, message$1) {
  return {
    kind: "validation",
    type: "regex",
    reference: regex,
    async: false,
    expects: `${requirement}`,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function safeInteger(message$1) {
  return {
    kind: "validation",
    type: "safe_integer",
    reference: safeInteger,
    async: false,
    expects: null,
    requirement: Number.isSafeInteger,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "safe integer", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function transform(operation) {
  return {
    kind: "transformation",
    type: "transform",
    reference: transform,
    async: false,
    operation,
    "~run"(dataset) {
      dataset.value = this.operation(dataset.value);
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
function instance(class_, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "instance",
    reference: instance,
    expects: class_.name,
    async: false,
    class: class_,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.value instanceof this.class) dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function literal(literal_, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "literal",
    reference: literal,
    expects: /* @__PURE__ */ _stringify(literal_),
    async: false,
    literal: literal_,
    message: message$1,
    "~run"(dataset, config$1) {
      if (/* @__PURE__ */ _isSameValueZero(dataset.value, this.literal)) dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function nullable(wrapped, default_) {
  return _standardSchema({
    kind: "schema",
    type: "nullable",
    reference: nullable,
    expects: `(${wrapped.expects} | null)`,
    async: false,
    wrapped,
    default: default_,
    "~run"(dataset, config$1) {
      if (dataset.value === null) {
        if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
        if (dataset.value === null) {
          dataset.typed = true;
          return dataset;
        }
      }
      return this.wrapped["~run"](dataset, config$1);
    }
  });
}
// @__NO_SIDE_EFFECTS__
function nullish(wrapped, default_) {
  return _standardSchema({
    kind: "schema",
    type: "nullish",
    reference: nullish,
    expects: `(${wrapped.expects} | null | undefined)`,
    async: false,
    wrapped,
    default: default_,
    "~run"(dataset, config$1) {
      if (dataset.value === null || dataset.value === void 0) {
        if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
        if (dataset.value === null || dataset.value === void 0) {
          dataset.typed = true;
          return dataset;
        }
      }
      return this.wrapped["~run"](dataset, config$1);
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
function _subIssues(datasets) {
  let issues;
  if (datasets) for (const dataset of datasets) if (issues) for (const issue of dataset.issues) issues.push(issue);
  else issues = dataset.issues;
  return issues;
}
// @__NO_SIDE_EFFECTS__
function union(options, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "union",
    reference: union,
    expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "|"),
    async: false,
    options,
    message: message$1,
    "~run"(dataset, config$1) {
      let validDataset;
      let typedDatasets;
      let untypedDatasets;
      for (const schema of this.options) {
        const optionDataset = schema["~run"]({ value: dataset.value }, config$1);
        if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
        else typedDatasets = [optionDataset];
        else {
          validDataset = optionDataset;
          break;
        }
        else if (untypedDatasets) untypedDatasets.push(optionDataset);
        else untypedDatasets = [optionDataset];
      }
      if (validDataset) return validDataset;
      if (typedDatasets) {
        if (typedDatasets.length === 1) return typedDatasets[0];
        _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(typedDatasets) });
        dataset.typed = true;
      } else if (untypedDatasets?.length === 1) return untypedDatasets[0];
      else _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(untypedDatasets) });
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
var store$4, DEFAULT_CONFIG, store$3, store$2, store$1, EMOJI_REGEX, ISO_TIMESTAMP_REGEX;
var init_dist = __esm({
  "node_modules/valibot/dist/index.mjs"() {
    DEFAULT_CONFIG = {
      lang: void 0,
      message: void 0,
      abortEarly: void 0,
      abortPipeEarly: void 0
    };
    EMOJI_REGEX = new RegExp("^(?:[\\u{1F1E6}-\\u{1F1FF}]{2}|\\u{1F3F4}[\\u{E0061}-\\u{E007A}]{2}[\\u{E0030}-\\u{E0039}\\u{E0061}-\\u{E007A}]{1,3}\\u{E007F}|(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation})(?:\\u200D(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation}))*)+$", "u");
    ISO_TIMESTAMP_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3])(?::[0-5]\d){2}(?:\.\d{1,9})?(?:Z| ?[+-](?:0\d|1\d|2[0-3])(?::?[0-5]\d)?)$/u;
  }
});

// part:src/model/about.ts
var require_about = __commonJS({
  "part:src/model/about.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/about.ts"]();
  }
});

// part:src/model/stored.ts
var require_stored = __commonJS({
  "part:src/model/stored.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/stored.ts"]();
  }
});

// part:src/model/collections.ts
var require_collections = __commonJS({
  "part:src/model/collections.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/collections.ts"]();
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

// part:src/model/resolver.ts
var require_resolver = __commonJS({
  "part:src/model/resolver.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/resolver.ts"]();
  }
});

// part:src/model/rewrite.ts
var require_rewrite = __commonJS({
  "part:src/model/rewrite.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/rewrite.ts"]();
  }
});

// part:src/model/text.ts
var require_text = __commonJS({
  "part:src/model/text.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/text.ts"]();
  }
});

// part:src/apply/guard.ts
var require_guard = __commonJS({
  "part:src/apply/guard.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/apply/guard.ts"]();
    module2.exports = { get guard() {
      return load().guard;
    } };
  }
});

// src/apply/records.ts
var records_exports = {};
__export(records_exports, {
  ChangeRecord: () => ChangeRecord,
  Checksum: () => Checksum,
  Edits: () => Edits,
  Timestamp: () => Timestamp,
  Together: () => Together,
  fileWrite: () => fileWrite,
  prepare: () => prepare
});
function fileWrite({
  file: { path, text: text3, encoding },
  edits
}) {
  const content = (0, import_encoding2.encode)((0, import_text.splice)(text3, edits), encoding);
  const plain = edits.map(({ start, end, text: inserted }) => ({ start, end, text: inserted }));
  return {
    path,
    before: (0, import_encoding2.checksum)((0, import_encoding2.encode)(text3, encoding)),
    after: (0, import_encoding2.checksum)(content),
    content,
    edits: plain,
    undo: (0, import_text.invert)(text3, edits)
  };
}
function prepare({ command, resolvedAt, files, changes }) {
  const edited = (0, import_rewrite.rewrite)((0, import_rewrite.indexFiles)(files), changes);
  for (const each of edited) (0, import_guard.guard)(each, (0, import_text.splice)(each.file.text, each.edits));
  return {
    edited,
    write: {
      command,
      resolvedAt,
      files: edited.map(fileWrite),
      changes: changes.map(record2),
      together: linkedPaths(changes)
    }
  };
}
function record2({ kind, reference, from, ref, pin, style, repository }) {
  const { path, line, column, name } = reference;
  const source = repository && (0, import_resolver.repositoryKey)(repository);
  return {
    path,
    line,
    column,
    kind,
    name,
    source,
    style,
    from: { ref: from, pin: (0, import_reference.pinOf)(reference) },
    to: { ref, pin }
  };
}
function linkedPaths(changes) {
  const variables = changes.flatMap(({ reference }) => (0, import_rewrite.variableOf)(reference.site) ?? []);
  return [...(0, import_collections.groupBy)(variables, ({ definitions }) => definitions)].map(([definitions, [first]]) => [...new Set([...definitions, ...first?.readers ?? []].map(({ path }) => path))]).filter((paths) => paths.length > 1);
}
var import_collections, import_encoding2, import_plan, import_reference, import_resolver, import_rewrite, import_text, import_guard, Offset, Checksum, Edits, Timestamp, Together, Side, ChangeRecord;
var init_records = __esm({
  "src/apply/records.ts"() {
    "use strict";
    init_dist();
    import_collections = __toESM(require_collections(), 1);
    import_encoding2 = __toESM(require_encoding(), 1);
    import_plan = __toESM(require_plan(), 1);
    import_reference = __toESM(require_reference(), 1);
    import_resolver = __toESM(require_resolver(), 1);
    import_rewrite = __toESM(require_rewrite(), 1);
    import_text = __toESM(require_text(), 1);
    import_guard = __toESM(require_guard(), 1);
    Offset = pipe(number(), safeInteger(), minValue(0));
    Checksum = pipe(string(), regex(/^[0-9a-f]{64}$/));
    Edits = array(object({ start: Offset, end: Offset, text: string() }));
    Timestamp = pipe(string(), isoTimestamp());
    Together = array(array(string()));
    Side = object({ ref: optional(string()), pin: optional(string()) });
    ChangeRecord = object({
      path: string(),
      line: Offset,
      column: Offset,
      kind: picklist(import_plan.CHANGE_KINDS),
      name: string(),
      /** The repository that the commit was found in. */
      source: optional(string()),
      style: optional(picklist(import_plan.STYLES)),
      from: Side,
      to: Side
    });
  }
});

// src/apply/signature.ts
var signature_exports = {};
__export(signature_exports, {
  loadKey: () => loadKey,
  signatureProblem: () => signatureProblem,
  signed: () => signed
});
function canonical(body) {
  const keys = /* @__PURE__ */ new Set();
  const collect = (value) => {
    if (typeof value !== "object" || value === null) return;
    if (!Array.isArray(value)) for (const key in value) keys.add(key);
    Object.values(value).forEach(collect);
  };
  collect(body);
  if (keys.size > MAX_KEYS) throw new RangeError("too many keys");
  return Buffer.from(JSON.stringify(body, [...keys].sort()));
}
function signed(body, key) {
  const bytes = canonical(body);
  return { ...body, checksum: (0, import_encoding3.checksum)(bytes), ...key && { signature: (0, import_node_crypto.sign)(null, bytes, key).toString("base64") } };
}
function signatureProblem({ checksum: stated, signature, ...body }, key) {
  let bytes;
  try {
    bytes = canonical(body);
  } catch {
    return "is not laid out as pinfold's are";
  }
  if (stated !== (0, import_encoding3.checksum)(bytes)) return "was altered after it was saved";
  if (!key) return void 0;
  if (typeof signature !== "string") return "is not signed";
  return (0, import_node_crypto.verify)(null, bytes, key, Buffer.from(signature, "base64")) ? void 0 : "was not signed with this key, or was altered since";
}
function loadKey(path, kind) {
  if (path === void 0) return void 0;
  const pem = (0, import_encoding3.decode)(readNamed(path, "key")).text;
  try {
    const key = kind === "private" ? (0, import_node_crypto.createPrivateKey)(pem) : (0, import_node_crypto.createPublicKey)(pem);
    if (key.asymmetricKeyType === "ed25519") return key;
  } catch {
  }
  const how = kind === "private" ? "openssl genpkey -algorithm ed25519" : "openssl pkey -pubout";
  throw (0, import_errors2.badInput)(`${path} is not an unencrypted Ed25519 ${kind} key in PEM form; make one with ${how}`);
}
var import_node_crypto, import_encoding3, import_errors2, MAX_KEYS;
var init_signature = __esm({
  "src/apply/signature.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_encoding3 = __toESM(require_encoding(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    init_disk();
    MAX_KEYS = 200;
  }
});

// src/apply/receipts.ts
var receipts_exports = {};
__export(receipts_exports, {
  Receipt: () => Receipt,
  Store: () => Store,
  readReceipt: () => readReceipt,
  receiptFor: () => receiptFor
});
function receiptFor({ files, ...write }, now) {
  return {
    ...(0, import_stored.envelope)("receipt"),
    pinfold: import_about.VERSION,
    id: stamp(now) + (0, import_node_crypto2.randomBytes)(2).toString("hex"),
    status: "pending",
    createdAt: new Date(now).toISOString(),
    ...write,
    files: files.map(({ path, before, after, undo }) => ({ path, before, after, undo }))
  };
}
function readReceipt(path) {
  const document = (0, import_stored.openStored)(readNamed(path, "receipt"), path, "receipt");
  const problem = signatureProblem(document);
  if (problem) throw (0, import_errors3.badInput)(`${path} ${problem}; remove it`);
  return (0, import_stored.validate)(Receipt, document, path);
}
var import_node_crypto2, import_node_fs, import_node_path2, import_about, import_encoding4, import_errors3, import_stored, ID, Receipt, MAX_RECEIPTS, MAX_AGE, stamp, Store;
var init_receipts = __esm({
  "src/apply/receipts.ts"() {
    "use strict";
    import_node_crypto2 = require("node:crypto");
    import_node_fs = require("node:fs");
    import_node_path2 = require("node:path");
    init_dist();
    import_about = __toESM(require_about(), 1);
    import_encoding4 = __toESM(require_encoding(), 1);
    import_errors3 = __toESM(require_errors(), 1);
    import_stored = __toESM(require_stored(), 1);
    init_disk();
    init_records();
    init_signature();
    ID = /^\d{8}-\d{6}-[0-9a-f]{7}$/;
    Receipt = object({
      format: string(),
      version: number(),
      pinfold: string(),
      id: pipe(string(), regex(ID)),
      command: string(),
      /** A `pending` receipt is the journal of a write in progress. */
      status: picklist(["pending", "applied", "rolled-back", "unchanged"]),
      createdAt: Timestamp,
      resolvedAt: Timestamp,
      undoes: optional(string()),
      skipped: optional(array(string())),
      files: array(object({ path: string(), before: Checksum, after: Checksum, undo: Edits })),
      changes: array(ChangeRecord),
      together: Together
    });
    MAX_RECEIPTS = 200;
    MAX_AGE = 365 * 864e5;
    stamp = (time) => new Date(time).toISOString().replace(/[-:Z]/g, "").replace(/[T.]/g, "-");
    Store = class {
      receipts;
      journal;
      locks;
      constructor(stateFolder2, root) {
        const folder2 = (0, import_node_path2.join)(stateFolder2, (0, import_encoding4.checksum)(root).slice(0, 16));
        this.receipts = (0, import_node_path2.join)(folder2, "receipts");
        this.journal = (0, import_node_path2.join)(folder2, "journal.json");
        this.locks = (0, import_node_path2.join)(folder2, "turns");
      }
      pathOf(id) {
        return (0, import_node_path2.join)(this.receipts, `${id}.json`);
      }
      /** Newest first. */
      ids() {
        try {
          return (0, import_node_fs.readdirSync)(this.receipts).map((name) => name.replace(/\.json$/, "")).filter((id) => ID.test(id)).sort().reverse();
        } catch {
          return [];
        }
      }
      /** Newest first. One that cannot be read is passed to `onProblem`. */
      all(onProblem) {
        return this.ids().flatMap((id) => {
          try {
            return readReceipt(this.pathOf(id));
          } catch (error) {
            if (!(error instanceof import_errors3.PinfoldError)) throw error;
            onProblem(error);
            return [];
          }
        });
      }
      prune(disk2, now) {
        for (const [n, id] of this.ids().entries())
          if (n >= MAX_RECEIPTS || id < stamp(now - MAX_AGE)) disk2.remove(this.pathOf(id));
      }
    };
  }
});

// part:src/report/proposed.ts
var require_proposed = __commonJS({
  "part:src/report/proposed.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/report/proposed.ts"]();
    module2.exports = { get isProblem() {
      return load().isProblem;
    }, get openUrls() {
      return load().openUrls;
    }, get proposedSentence() {
      return load().proposedSentence;
    } };
  }
});

// part:src/report/summary.ts
var require_summary = __commonJS({
  "part:src/report/summary.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/report/summary.ts"]();
    module2.exports = { get summaryText() {
      return load().summaryText;
    } };
  }
});

// part:src/report/view.ts
var require_view = __commonJS({
  "part:src/report/view.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/report/view.ts"]();
  }
});

// part:src/audit/reasons.ts
var require_reasons = __commonJS({
  "part:src/audit/reasons.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/audit/reasons.ts"]();
    module2.exports = { get reasonsFor() {
      return load().reasonsFor;
    } };
  }
});

// part:src/apply/preflight.ts
var require_preflight = __commonJS({
  "part:src/apply/preflight.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/apply/preflight.ts"]();
    module2.exports = { get preflight() {
      return load().preflight;
    }, get readInTree() {
      return load().readInTree;
    } };
  }
});

// part:src/apply/saved-plan.ts
var require_saved_plan = __commonJS({
  "part:src/apply/saved-plan.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/apply/saved-plan.ts"]();
    module2.exports = { get planText() {
      return load().planText;
    }, get readPlan() {
      return load().readPlan;
    }, get revive() {
      return load().revive;
    } };
  }
});

// part:src/model/words.ts
var require_words = __commonJS({
  "part:src/model/words.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/words.ts"]();
  }
});

// src/apply/lock.ts
function whereWeRun() {
  try {
    return (0, import_encoding5.checksum)((0, import_node_os.hostname)() + (0, import_node_fs2.readlinkSync)("/proc/self/ns/pid")).slice(0, 12);
  } catch {
    return (0, import_encoding5.checksum)((0, import_node_os.hostname)()).slice(0, 12);
  }
}
function isLive(folder2, ticket, here) {
  const [pid, where] = ticket.split(".");
  try {
    if (where === here) process.kill(Number(pid), 0);
  } catch (error) {
    if ((0, import_errors4.codeOf)(error) !== "EPERM") return false;
  }
  return Date.now() - ((0, import_node_fs2.statSync)((0, import_node_path3.join)(folder2, ticket), { throwIfNoEntry: false })?.mtimeMs ?? 0) < STALE;
}
async function acquireLock(folder2, clock2, signal, onWait) {
  const here = whereWeRun();
  const own = `${process.pid}.${here}.${(0, import_node_crypto3.randomUUID)()}`;
  const drop = (ticket) => (0, import_node_fs2.rmSync)((0, import_node_path3.join)(folder2, ticket), { force: true });
  (0, import_node_fs2.mkdirSync)(folder2, { recursive: true, mode: 448 });
  for (let start = clock2.now(), isFirst = true; ; isFirst = false) {
    (0, import_node_fs2.writeFileSync)((0, import_node_path3.join)(folder2, own), "");
    const others = (0, import_node_fs2.readdirSync)(folder2).filter((ticket) => ticket !== own);
    const dead = others.filter((ticket) => !isLive(folder2, ticket, here));
    dead.forEach(drop);
    if (dead.length === others.length) break;
    drop(own);
    if (isFirst) onWait();
    if (clock2.now() - start > MAX_WAIT)
      throw (0, import_errors4.incomplete)("another pinfold run has been writing to this tree for 10 minutes; wait for it, or end it");
    await clock2.sleep(20 + Math.random() * 80, signal);
  }
  const heartbeat = setInterval(() => {
    try {
      (0, import_node_fs2.utimesSync)((0, import_node_path3.join)(folder2, own), /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
    } catch {
    }
  }, HEARTBEAT).unref();
  return () => {
    clearInterval(heartbeat);
    drop(own);
  };
}
var import_node_crypto3, import_node_fs2, import_node_os, import_node_path3, import_encoding5, import_errors4, HEARTBEAT, STALE, MAX_WAIT;
var init_lock = __esm({
  "src/apply/lock.ts"() {
    "use strict";
    import_node_crypto3 = require("node:crypto");
    import_node_fs2 = require("node:fs");
    import_node_os = require("node:os");
    import_node_path3 = require("node:path");
    import_encoding5 = __toESM(require_encoding(), 1);
    import_errors4 = __toESM(require_errors(), 1);
    HEARTBEAT = 5e3;
    STALE = 6e4;
    MAX_WAIT = 6e5;
  }
});

// src/apply/transaction.ts
async function withLock(place, work) {
  const { store, clock: clock2, signal, warn } = place;
  const onWait = () => warn("waiting for another pinfold run on this tree");
  const release = await acquireLock(store.locks, clock2, signal, onWait).catch((error) => {
    signal.throwIfAborted();
    if (!(0, import_errors5.codeOf)(error)) throw error;
  });
  try {
    return await work((write) => commit(place, write), recover(place));
  } finally {
    release?.();
  }
}
async function commit(place, write) {
  const { root, disk: disk2, signal } = place;
  const receipt = receiptFor(write, place.clock.now());
  const finish2 = (status) => {
    const finished = signed({ ...receipt, status }, place.signKey);
    if (place.copy) writeNamed(place.copy, "receipt", (0, import_stored2.toJson)(finished));
    return finished;
  };
  if (write.files.length === 0) return finish2("unchanged");
  const isJournaled = keep(place, place.store.journal, signed(receipt), "this write has no journal or receipt");
  let current = "";
  try {
    for (const { path, content } of write.files) {
      current = path;
      stage(disk2, (0, import_node_path4.join)(root, path), content, { model: (0, import_node_path4.join)(root, path) });
    }
    for (const { path, before } of write.files) {
      current = path;
      await (0, import_promises.setImmediate)();
      signal.throwIfAborted();
      if ((0, import_encoding6.checksum)(readIfThere((0, import_node_path4.join)(root, path)) ?? "") !== before)
        throw new Error("it has just been changed by something else");
      disk2.rename(temporaryFor((0, import_node_path4.join)(root, path)), (0, import_node_path4.join)(root, path));
      place.onWritten?.(path);
    }
    const applied = finish2("applied");
    if (isJournaled) close(place, applied);
    return applied;
  } catch (error) {
    const failure = error instanceof import_errors5.PinfoldError ? error.message : `cannot write ${current}: ${(0, import_errors5.causeOf)(error)}; put that right and run it again`;
    const { stuck } = rollBack(place, receipt);
    if (stuck.length === 0 && isJournaled) close(place, signed({ ...receipt, status: "rolled-back" }, place.signKey));
    if (stuck.length === 0) signal.throwIfAborted();
    const next = isJournaled ? "the next write does that first" : "restore them from git";
    throw (0, import_errors5.incomplete)(
      `${failure}. ${stuck.length === 0 ? "Nothing was changed" : `${(0, import_words.listed)(stuck, "and", 5)} could not be put back: ${next}`}`
    );
  }
}
function keep({ store, disk: disk2, warn }, path, receipt, loss) {
  try {
    (0, import_node_fs3.mkdirSync)(store.receipts, { recursive: true, mode: 448 });
    replace(disk2, path, (0, import_stored2.toJson)(receipt), { durable: receipt.status === "pending" });
    return true;
  } catch (error) {
    warn(
      `cannot write to the state folder (${(0, import_errors5.causeOf)(error)}), so ${loss}; set XDG_STATE_HOME to a folder that can be written`
    );
    return false;
  }
}
function close(place, receipt) {
  const { store, disk: disk2, clock: clock2 } = place;
  const isKept = keep(place, store.pathOf(receipt.id), receipt, "this write has no receipt");
  try {
    disk2.remove(store.journal);
    store.prune(disk2, clock2.now());
  } catch (error) {
    if (!isKept && (0, import_node_fs3.existsSync)(store.journal)) throw error;
  }
}
function rollBack({ root, disk: disk2 }, { files }) {
  const result = { restored: [], edited: [], stuck: [] };
  for (const { path, before, after, undo } of files.toReversed()) {
    try {
      const content = (0, import_preflight.readInTree)(root, path);
      if ((0, import_node_fs3.existsSync)(temporaryFor((0, import_node_path4.join)(root, path)))) disk2.remove(temporaryFor((0, import_node_path4.join)(root, path)));
      const now = content && (0, import_encoding6.checksum)(content);
      if (content && now === after) {
        const { text: text3, encoding } = (0, import_encoding6.decode)(content);
        replace(disk2, (0, import_node_path4.join)(root, path), (0, import_encoding6.encode)((0, import_text2.splice)(text3, undo), encoding), { model: (0, import_node_path4.join)(root, path) });
        result.restored.push(path);
      } else if (now !== before) {
        result.edited.push(path);
      }
    } catch (error) {
      (error instanceof import_errors5.PinfoldError ? result.edited : result.stuck).push(path);
    }
  }
  return result;
}
function recover(place) {
  const { store, disk: disk2, warn } = place;
  if (!(0, import_node_fs3.existsSync)(store.journal)) return void 0;
  const journal = readReceipt(store.journal);
  if ((0, import_node_fs3.existsSync)(store.pathOf(journal.id))) {
    disk2.remove(store.journal);
    return void 0;
  }
  const { restored, edited, stuck } = rollBack(place, journal);
  if (stuck.length > 0)
    throw (0, import_errors5.incomplete)(
      `an interrupted run left ${(0, import_words.listed)(stuck, "and", 5)} changed, and they cannot be put back; make them writable`
    );
  close(place, signed({ ...journal, status: "rolled-back" }, place.signKey));
  warn(`an earlier run was interrupted; ${(0, import_words.count)(restored.length, "file")} put back first`);
  for (const path of edited) warn(`${path} was edited after that run, and is left as it is`);
  return journal;
}
var import_node_fs3, import_node_path4, import_promises, import_encoding6, import_errors5, import_stored2, import_text2, import_words, import_preflight;
var init_transaction = __esm({
  "src/apply/transaction.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path4 = require("node:path");
    import_promises = require("node:timers/promises");
    import_encoding6 = __toESM(require_encoding(), 1);
    import_errors5 = __toESM(require_errors(), 1);
    import_stored2 = __toESM(require_stored(), 1);
    import_text2 = __toESM(require_text(), 1);
    import_words = __toESM(require_words(), 1);
    init_disk();
    init_lock();
    import_preflight = __toESM(require_preflight(), 1);
    init_receipts();
    init_signature();
  }
});

// part:src/apply/undo.ts
var require_undo = __commonJS({
  "part:src/apply/undo.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/apply/undo.ts"]();
    module2.exports = { get receiptToUndo() {
      return load().receiptToUndo;
    }, get reversal() {
      return load().reversal;
    }, get statusAfter() {
      return load().statusAfter;
    } };
  }
});

// src/model/environment.ts
function homeFolder(env) {
  try {
    return env.HOME || env.USERPROFILE || (0, import_node_os2.homedir)();
  } catch {
    return "/dev/null";
  }
}
function withoutPackageBins(env) {
  const key = Object.keys(env).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
  const folders = env[key]?.split(import_node_path5.delimiter).filter((folder2) => !/node_modules[\\/]\.bin[\\/]?$/.test(folder2));
  return { ...env, [key]: folders?.join(import_node_path5.delimiter) };
}
var import_node_os2, import_node_path5;
var init_environment = __esm({
  "src/model/environment.ts"() {
    "use strict";
    import_node_os2 = require("node:os");
    import_node_path5 = require("node:path");
  }
});

// src/config/folders.ts
function folder(env, variable, linux, macos, windows) {
  const chosen = env[variable];
  if (chosen && (0, import_node_path6.isAbsolute)(chosen)) return (0, import_node_path6.join)(chosen, "pinfold");
  if (process.platform === "win32")
    return (0, import_node_path6.join)(env.LOCALAPPDATA || (0, import_node_path6.join)(homeFolder(env), "AppData", "Local"), "pinfold", windows);
  return (0, import_node_path6.join)(homeFolder(env), process.platform === "darwin" ? macos : linux, "pinfold");
}
var import_node_path6, stateFolder, cacheFolder;
var init_folders = __esm({
  "src/config/folders.ts"() {
    "use strict";
    import_node_path6 = require("node:path");
    init_environment();
    stateFolder = (env) => folder(env, "XDG_STATE_HOME", ".local/state", "Library/Application Support", "State");
    cacheFolder = (env) => folder(env, "XDG_CACHE_HOME", ".cache", "Library/Caches", "Cache");
  }
});

// part:src/model/paths.ts
var require_paths = __commonJS({
  "part:src/model/paths.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/paths.ts"]();
  }
});

// part:src/model/settings.ts
var require_settings = __commonJS({
  "part:src/model/settings.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/settings.ts"]();
  }
});

// part:node:child_process
var require_node_child_process = __commonJS({
  "part:node:child_process"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("node:child_process");
    module2.exports = { get _forkChild() {
      return load()._forkChild;
    }, get ChildProcess() {
      return load().ChildProcess;
    }, get exec() {
      return load().exec;
    }, get execFile() {
      return load().execFile;
    }, get execFileSync() {
      return load().execFileSync;
    }, get execSync() {
      return load().execSync;
    }, get fork() {
      return load().fork;
    }, get spawn() {
      return load().spawn;
    }, get spawnSync() {
      return load().spawnSync;
    } };
  }
});

// src/source/ask-git.ts
var ask_git_exports = {};
__export(ask_git_exports, {
  askGit: () => askGit,
  askGitForBytes: () => askGitForBytes,
  askGitMeanwhile: () => askGitMeanwhile
});
function askGitForBytes(folder2, env, args, input) {
  const { status, stdout } = (0, import_node_child_process.spawnSync)("git", [...HARMLESS, "-C", folder2, ...args], { ...optionsFor(env), input });
  return status === 0 ? stdout : void 0;
}
function optionsFor(env) {
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...inherited } = withoutPackageBins(env);
  const cwd = (0, import_node_path7.dirname)(process.execPath);
  return { cwd, env: { ...inherited, GIT_NO_LAZY_FETCH: "1" }, maxBuffer: 2 ** 28, timeout: 6e4 };
}
var import_node_child_process, import_node_path7, HARMLESS, askGit, askGitMeanwhile;
var init_ask_git = __esm({
  "src/source/ask-git.ts"() {
    "use strict";
    import_node_child_process = __toESM(require_node_child_process(), 1);
    import_node_path7 = require("node:path");
    init_environment();
    HARMLESS = ["core.fsmonitor=false", "protocol.allow=never", "safe.directory=*"].flatMap((each) => ["-c", each]);
    askGit = (folder2, env, args) => askGitForBytes(folder2, env, args)?.toString();
    askGitMeanwhile = (folder2, env, args) => new Promise((resolve6) => {
      (0, import_node_child_process.execFile)(
        "git",
        [...HARMLESS, "-C", folder2, ...args],
        optionsFor(env),
        (error, stdout) => resolve6(error ? void 0 : stdout)
      );
    });
  }
});

// src/source/git.ts
var git_exports = {};
__export(git_exports, {
  gitRoot: () => gitRoot,
  ignoredByGit: () => ignoredByGit,
  ignoredByGitMeanwhile: () => ignoredByGitMeanwhile,
  isTracked: () => isTracked
});
function gitRoot(folder2) {
  if ((0, import_node_fs4.existsSync)((0, import_node_path8.join)(folder2, ".git"))) return folder2;
  return (0, import_node_path8.dirname)(folder2) === folder2 ? void 0 : gitRoot((0, import_node_path8.dirname)(folder2));
}
var import_node_fs4, import_node_path8, IGNORED, pathsIn, ignoredByGit, ignoredByGitMeanwhile, isTracked;
var init_git = __esm({
  "src/source/git.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path8 = require("node:path");
    init_ask_git();
    IGNORED = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
    pathsIn = (listing = "") => listing.split("\0").flatMap((path) => path.replace(/\/$/, "") || []);
    ignoredByGit = (folder2, env) => pathsIn(askGit(folder2, env, IGNORED));
    ignoredByGitMeanwhile = (folder2, env) => askGitMeanwhile(folder2, env, IGNORED).then(pathsIn);
    isTracked = (path, env) => (0, import_node_fs4.existsSync)(path) && Boolean(askGit((0, import_node_path8.dirname)(path), env, ["ls-files", "--", `:(literal,icase)${(0, import_node_path8.basename)(path)}`]));
  }
});

// part:src/audit/drift.ts
var require_drift = __commonJS({
  "part:src/audit/drift.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/audit/drift.ts"]();
    module2.exports = { get driftFindings() {
      return load().driftFindings;
    } };
  }
});

// part:src/audit/floating.ts
var require_floating = __commonJS({
  "part:src/audit/floating.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/audit/floating.ts"]();
    module2.exports = { get WITH_ADVICE() {
      return load().WITH_ADVICE;
    }, get floatingFindings() {
      return load().floatingFindings;
    }, get taglessFindings() {
      return load().taglessFindings;
    } };
  }
});

// part:src/config/layer.ts
var require_layer = __commonJS({
  "part:src/config/layer.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/config/layer.ts"]();
  }
});

// part:src/config/values.ts
var require_values = __commonJS({
  "part:src/config/values.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/config/values.ts"]();
  }
});

// part:src/model/finding.ts
var require_finding = __commonJS({
  "part:src/model/finding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/finding.ts"]();
  }
});

// part:src/pinner/pin.ts
var require_pin = __commonJS({
  "part:src/pinner/pin.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/pinner/pin.ts"]();
    module2.exports = { get decidePins() {
      return load().decidePins;
    } };
  }
});

// part:src/pinner/unpin.ts
var require_unpin = __commonJS({
  "part:src/pinner/unpin.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/pinner/unpin.ts"]();
    module2.exports = { get decideUnpins() {
      return load().decideUnpins;
    } };
  }
});

// part:src/model/names.ts
var require_names = __commonJS({
  "part:src/model/names.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/names.ts"]();
  }
});

// src/config/job.ts
var job_exports = {};
__export(job_exports, {
  isRemoteOf: () => isRemoteOf,
  jobOf: () => jobOf,
  jobRepository: () => jobRepository,
  parseRemote: () => parseRemote,
  repositoryAt: () => repositoryAt
});
function jobOf(env) {
  const job = statedIn(env);
  return job?.ref && (0, import_names.isCommit)(job.commit) ? job : void 0;
}
function statedIn(env) {
  const job = (forge, server, path = "", ref = "", commit2 = "") => {
    const host = (0, import_values.baseUrl)(server || import_resolver2.USUAL_HOSTS[forge]);
    return host && (0, import_names.isRepositoryPath)(path) ? { repository: { forge, host, path }, ref, commit: commit2 } : void 0;
  };
  if (env.CI_PROJECT_PATH)
    return job("gitlab", env.CI_SERVER_URL, env.CI_PROJECT_PATH, gitlabRef(env), env.CI_COMMIT_SHA);
  const isForgejo = env.FORGEJO_REPOSITORY || env.GITEA_ACTIONS || env.FORGEJO_SERVER_URL === env.GITHUB_SERVER_URL;
  const read2 = (name) => env[`FORGEJO_${name}`] || env[`GITHUB_${name}`];
  if (isForgejo && read2("SERVER_URL"))
    return job("forgejo", read2("SERVER_URL"), read2("REPOSITORY"), read2("REF"), read2("SHA"));
  const github = job("github", env.GITHUB_SERVER_URL, env.GITHUB_REPOSITORY, env.GITHUB_REF, env.GITHUB_SHA);
  return github && { ...github, apiUrl: env.GITHUB_API_URL || void 0 };
}
function gitlabRef({ CI_COMMIT_BRANCH: branch, CI_COMMIT_TAG: tag, ...env }) {
  if (branch) return `refs/heads/${branch}`;
  return tag ? `refs/tags/${tag}` : env.CI_MERGE_REQUEST_REF_PATH || env.CI_COMMIT_REF_NAME;
}
function parseRemote(address) {
  const full = address.includes("://") ? address : `ssh://${address.replace(/:\/?/, "/")}`;
  const url = URL.canParse(full) ? new URL(full) : void 0;
  const path = url?.pathname.replace(/^\/|(?:\.git)?\/?$/g, "");
  if (!url?.hostname || !path || !(0, import_names.isRepositoryPath)(path)) return void 0;
  return { hostname: url.hostname.toLowerCase().replace(/^(?:alt)?ssh\.(?=git(?:hub|lab)\.com$)/, ""), path };
}
function repositoryAt(address, hosts) {
  const remote = parseRemote(address);
  const forges = [
    ["github", [hosts.github, import_resolver2.USUAL_HOSTS.github]],
    ["gitlab", [hosts.gitlab, import_resolver2.USUAL_HOSTS.gitlab]],
    ["forgejo", [...hosts.forgejo, import_resolver2.USUAL_HOSTS.forgejo]]
  ];
  for (const [forge, known] of forges) {
    const host = known.find((each) => new URL(each).hostname === remote?.hostname);
    if (!remote || !host) continue;
    const folder2 = `${new URL(host).pathname.slice(1)}/`;
    const isUnder = /^https?:/.test(address) && remote.path.startsWith(folder2);
    return { forge, host, path: isUnder ? remote.path.slice(folder2.length) : remote.path };
  }
  return void 0;
}
var import_names, import_resolver2, import_values, jobRepository, isRemoteOf;
var init_job = __esm({
  "src/config/job.ts"() {
    "use strict";
    import_names = __toESM(require_names(), 1);
    import_resolver2 = __toESM(require_resolver(), 1);
    import_values = __toESM(require_values(), 1);
    jobRepository = (env) => statedIn(env)?.repository;
    isRemoteOf = (address, { path }) => `/${parseRemote(address)?.path.toLowerCase()}`.endsWith(`/${path.toLowerCase()}`);
  }
});

// part:src/pinner/generated.ts
var require_generated = __commonJS({
  "part:src/pinner/generated.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/pinner/generated.ts"]();
    module2.exports = { get inGeneratedFile() {
      return load().inGeneratedFile;
    }, get saysItIsGenerated() {
      return load().saysItIsGenerated;
    } };
  }
});

// part:src/pinner/inputs.ts
var require_inputs = __commonJS({
  "part:src/pinner/inputs.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/pinner/inputs.ts"]();
    module2.exports = { get inputsAt() {
      return load().inputsAt;
    } };
  }
});

// src/source/source.ts
var source_exports = {};
__export(source_exports, {
  CI_FOLDER: () => CI_FOLDER,
  SKIPPED_FOLDERS: () => SKIPPED_FOLDERS,
  isAbove: () => isAbove,
  wayUp: () => wayUp
});
var SKIPPED_FOLDERS, CI_FOLDER, wayUp, isAbove;
var init_source = __esm({
  "src/source/source.ts"() {
    "use strict";
    SKIPPED_FOLDERS = ["node_modules", ".git", "vendor", "dist"];
    CI_FOLDER = /(?:^|[\\/])\.(?:github|gitlab|gitea|forgejo|circleci|woodpecker|azuredevops|azure-pipelines)(?:[\\/].*)?$/;
    wayUp = ({ folder: folder2 }) => folder2.replace(/[^/]+/g, "..");
    isAbove = (path) => path === ".." || path.startsWith("../");
  }
});

// part:node_modules/ignore/index.js
var require_ignore = __commonJS({
  "part:node_modules/ignore/index.js"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./ignore.js")["node_modules/ignore/index.js"]();
    module2.exports = (...args) => load()(...args);
  }
});

// part:src/model/glob.ts
var require_glob = __commonJS({
  "part:src/model/glob.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/glob.ts"]();
  }
});

// src/source/walk.ts
var walk_exports = {};
__export(walk_exports, {
  Walk: () => Walk,
  inside: () => inside,
  realPathIn: () => realPathIn
});
function inside(root, absolute) {
  const path = (0, import_node_path9.relative)(root, absolute);
  const parts = path.split(import_node_path9.sep);
  return (0, import_node_path9.isAbsolute)(path) || parts[0] === ".." || parts.some((part) => /^\.git$/i.test(part)) ? void 0 : parts.join("/");
}
function realPathIn(root, path) {
  try {
    return inside(root, import_node_fs5.realpathSync.native((0, import_node_path9.join)(root, path)));
  } catch {
    return void 0;
  }
}
function resolve(root, folder2, child) {
  const path = under(folder2.realPath, child.name);
  if (child.isFile() || child.isDirectory()) return { realPath: path, isFolder: child.isDirectory() };
  const realPath = child.isSymbolicLink() ? realPathIn(root, path) : void 0;
  const stats = realPath ? (0, import_node_fs5.statSync)((0, import_node_path9.join)(root, realPath), { throwIfNoEntry: false }) : void 0;
  if (!realPath || !stats) return void 0;
  if (stats.isFile()) return { realPath, isFolder: false };
  const isUseful = CI_FOLDER.test(path);
  return stats.isDirectory() && isUseful && folder2.path === folder2.realPath ? { realPath, isFolder: true } : void 0;
}
function rulesIn(absolute, folder2) {
  const rules = (0, import_ignore.default)({ allowRelativePaths: true });
  try {
    rules.add(
      (0, import_node_fs5.readFileSync)((0, import_node_path9.join)(absolute, ".gitignore"), "utf8").split(/\r?\n/).filter((line) => !(0, import_glob.isTooWild)(line))
    );
  } catch {
  }
  return (path) => {
    const { ignored, unignored } = rules.test(folder2 ? path.slice(folder2.length + 1) : path);
    return ignored || (unignored ? false : void 0);
  };
}
var import_node_fs5, import_node_path9, import_ignore, import_collections2, import_glob, Walk, under, isIgnored;
var init_walk = __esm({
  "src/source/walk.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path9 = require("node:path");
    import_ignore = __toESM(require_ignore(), 1);
    import_collections2 = __toESM(require_collections(), 1);
    import_glob = __toESM(require_glob(), 1);
    init_git();
    init_source();
    Walk = class {
      #root;
      #env;
      /** What git ignores, from the root. */
      #ignored = /* @__PURE__ */ new Set();
      /** The vendored and built folders, which only `everyFile` enters. */
      #putOff = [];
      #ignoredAtTop;
      #listing;
      /** `root` has no links in it. `ignoredAtTop` is git's answer for it, where that has been asked for ahead. */
      constructor(root, env, ignoredAtTop) {
        this.#ignoredAtTop = ignoredAtTop;
        this.#root = root;
        this.#env = env;
      }
      get listing() {
        this.#listing ??= this.#through(
          [{ path: "", realPath: "", isInGit: gitRoot(this.#root) !== void 0, rules: [] }],
          this.#putOff
        );
        return this.#listing;
      }
      everyFile() {
        const { entries: entries2 } = this.listing;
        return entries2.concat(this.#through([...this.#putOff]).entries).map(({ realPath }) => realPath);
      }
      #through(folders, putOff = folders) {
        const listing = { entries: [], unreadable: [] };
        for (const reached of folders) {
          let children;
          try {
            children = (0, import_node_fs5.readdirSync)((0, import_node_path9.join)(this.#root, reached.realPath), { withFileTypes: true });
          } catch (error) {
            listing.unreadable.push({ path: reached.realPath, error });
            continue;
          }
          const folder2 = this.#enter(reached, children);
          for (const child of children.sort((a, b) => (0, import_collections2.byText)(a.name, b.name))) {
            if (child.name === ".git" || this.#ignored.has(under(folder2.realPath, child.name))) continue;
            const path = under(folder2.path, child.name);
            const target = resolve(this.#root, folder2, child);
            if (!target || isIgnored(folder2.rules, target.isFolder ? `${path}/` : path)) continue;
            const { realPath, isFolder } = target;
            if (!isFolder) listing.entries.push({ path, realPath, repository: folder2.repository });
            else if (!SKIPPED_FOLDERS.includes(child.name)) folders.push({ ...folder2, path, realPath });
            else if (child.name !== "node_modules") putOff.push({ ...folder2, path, realPath });
          }
        }
        return listing;
      }
      /** The folder with what its own `.git` or `.gitignore` adds. */
      #enter(folder2, children) {
        const absolute = (0, import_node_path9.join)(this.#root, folder2.realPath);
        const isTop = folder2.path === "";
        if (isTop ? folder2.isInGit : children.some(({ name }) => name === ".git")) {
          for (const path of isTop && this.#ignoredAtTop || ignoredByGit(absolute, this.#env))
            this.#ignored.add(under(folder2.realPath, path));
          return { ...folder2, isInGit: true, rules: [], repository: isTop ? void 0 : folder2.realPath };
        }
        const hasRules = !folder2.isInGit && children.some((child) => child.name === ".gitignore" && child.isFile());
        return hasRules ? { ...folder2, rules: [rulesIn(absolute, folder2.path), ...folder2.rules] } : folder2;
      }
    };
    under = (folder2, name) => folder2 ? `${folder2}/${name}` : name;
    isIgnored = (rules, path) => rules.map((rule) => rule(path)).find((verdict) => verdict !== void 0) ?? false;
  }
});

// src/library/filters.ts
var filters_exports = {};
__export(filters_exports, {
  excluded: () => excluded,
  filtersOf: () => filtersOf
});
function byPath(globs) {
  if (globs.length === 0) return () => false;
  const matches = (0, import_glob2.matcher)(globs.map(bare));
  return (path) => matches(path.slice(path.lastIndexOf("/") + 1)) || (0, import_paths.withFolders)(path).some(matches);
}
function excluded({ given, remote }, globs) {
  const isExcluded = byPath(globs);
  if (!remote) return isExcluded;
  const { prefix, repository } = remote;
  const isInFull = (glob) => given.exclude?.includes(glob) === true && `/${bare(glob)}/`.toLowerCase().includes(`/${repository.path}/`);
  const isExcludedInFull = byPath(globs.filter(isInFull));
  return (path) => isExcluded(path) || isExcludedInFull(`${prefix}/${path}`);
}
function filtersOf(session) {
  return ["only", "ignore", "exclude"].flatMap(
    (flag) => (session.given[flag] ?? []).map((glob) => ({
      flag,
      glob,
      label: `--${flag} ${glob}`,
      matches: (source, { references }) => flag === "exclude" ? coversAny(session, source, glob) : references.some((0, import_reference2.byName)([glob]))
    }))
  );
}
function coversAny(session, source, glob) {
  const [covers2, names] = [excluded(session, [glob]), bare(glob).split("/")];
  const { entries: entries2, unreadable } = source.list();
  return names.some((name) => SKIPPED_FOLDERS.includes(name)) || source.realPath(bare(glob).replace(/\/\*+$/, "")) !== void 0 || [...entries2, ...unreadable].some(({ path }) => covers2(path));
}
var import_glob2, import_paths, import_reference2, bare;
var init_filters = __esm({
  "src/library/filters.ts"() {
    "use strict";
    import_glob2 = __toESM(require_glob(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_reference2 = __toESM(require_reference(), 1);
    init_source();
    bare = (glob) => glob.replace(/^\.?\/|\/$/g, "");
  }
});

// src/library/named.ts
var named_exports = {};
__export(named_exports, {
  isNamed: () => isNamed,
  nameHint: () => nameHint,
  namedPaths: () => namedPaths,
  offFormats: () => offFormats,
  unchecked: () => unchecked
});
function namedPaths({ paths, cwd, root, claims: claims2, emit }) {
  const found4 = paths.flatMap((path) => {
    const real = existing((0, import_node_path10.resolve)(cwd, path)) ?? existing((0, import_node_path10.resolve)(root, path));
    const within = real && inside(root, real);
    if (within !== void 0) return within;
    if (!real && !/[./\\]/.test(path) && claims2(path).length === 0) {
      throw (0, import_errors6.badInput)(
        `${(0, import_words2.clipped)(path)} is neither a command nor a file; ${(0, import_layer.suggestion)(path, import_settings.COMMANDS) ?? "check the path"}`
      );
    }
    const cause = real ? "it is outside the scanned tree; give its repository as --path" : "there is no such file; check the path";
    emit({ type: "warning", message: `${(0, import_words2.clipped)(path)} was not checked: ${cause}` });
    return [];
  });
  return new Set(found4);
}
function isNamed({ paths, cwd, root }, path) {
  const real = (each) => existing(each) ?? each;
  const file = real((0, import_node_path10.join)(root, path));
  return paths.some((named) => [cwd, root].some((folder2) => real((0, import_node_path10.resolve)(folder2, named)) === file));
}
function existing(path) {
  try {
    return import_node_fs6.realpathSync.native(path);
  } catch {
    return void 0;
  }
}
function nameHint(typed, names) {
  const name = typed.replace(/:[^/@]*(?=@|$)|@.*/g, "");
  return names.includes(name) ? `${name} is used only at other versions` : (0, import_layer.suggestion)(name, [...new Set(names)]);
}
function unchecked(session, source, scan, named) {
  const { paths, cwd, root } = session;
  const reached = new Set([...scan.files, ...scan.findings].flatMap(({ path }) => (0, import_paths2.withFolders)(path)));
  const missed = named.filter((path) => path !== "" && !reached.has(path));
  const walked = new Set(
    missed.length > 0 ? source.list().entries.flatMap(({ realPath }) => (0, import_paths2.withFolders)(realPath)) : []
  );
  const say = (which, cause) => which.length > 0 ? [`${(0, import_words2.listed)(which, "and", MOST_NAMED)} ${which.length > 1 ? "were" : "was"} not checked: ${cause}`] : [];
  const unmatched = filtersOf(session).filter(({ flag }) => scan.files.length > 0 && (flag === "only" || paths.length === 0)).filter(({ matches }) => !matches(source, scan)).map(({ flag, glob }) => {
    if (flag === "exclude") return `--exclude ${(0, import_words2.clipped)(glob)} matches no file; ${EXCLUDE_HINT}`;
    const hint = nameHint(
      glob,
      scan.references.map(({ name }) => name)
    );
    return `--${flag} ${(0, import_words2.clipped)(glob)} matches no reference in the scanned files; ${hint ?? "pinfold list shows the names"}`;
  });
  const gitRoot2 = (0, import_paths2.pathFrom)(cwd, (0, import_node_path10.join)(root, wayUp(source))) || ".";
  const remedy = source.folder ? `the repository's root is ${(0, import_node_path10.join)(root, wayUp(source))}, so try --path ${gitRoot2}` : "if there are some of other names, list them under the config's files";
  return [
    ...say(
      missed.filter((path) => walked.has(path)),
      "neither name nor content is of a format that is on; if that is wrong, use the config's files"
    ),
    ...say(
      missed.filter((path) => !walked.has(path)),
      "what git ignores is not scanned, nor node_modules, vendor or dist; give the folder as --path"
    ),
    ...unmatched,
    ...reached.size === 0 && paths.length === 0 ? [`nothing was checked: no file here is of a known format; ${remedy}`] : []
  ];
}
var import_node_fs6, import_node_path10, import_layer, import_errors6, import_paths2, import_settings, import_words2, MOST_NAMED, EXCLUDE_HINT, offFormats;
var init_named = __esm({
  "src/library/named.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path10 = require("node:path");
    import_layer = __toESM(require_layer(), 1);
    import_errors6 = __toESM(require_errors(), 1);
    import_paths2 = __toESM(require_paths(), 1);
    import_settings = __toESM(require_settings(), 1);
    import_words2 = __toESM(require_words(), 1);
    init_source();
    init_walk();
    init_filters();
    MOST_NAMED = 5;
    EXCLUDE_HINT = "give a path from the scanned folder, or use --ignore for an action or an image";
    offFormats = (names) => `there are ${(0, import_words2.listed)(names)} files too, which are not checked; to cover them, pass --with ${names.join()}`;
  }
});

// src/library/check-context.ts
function checkContext(session, scan) {
  const files = (0, import_rewrite2.indexFiles)(scan.files);
  const generated = /* @__PURE__ */ new Map();
  const plain = /* @__PURE__ */ new Map();
  let referenceEnds;
  return {
    isGenerated: ({ path }) => (0, import_collections3.remember)(generated, path, () => (0, import_generated.saysItIsGenerated)(files.get(path)?.text ?? "") && !isNamed(session, path)),
    inputsBeside({ path, span }) {
      const outline = files.get(path)?.outline;
      const inputs = outline?.syntax === "yaml" ? (0, import_inputs.inputsAt)(outline, span.start) : [];
      referenceEnds ??= new Set(scan.references.map((each) => `${each.path}:${each.span.end}`));
      return (0, import_collections3.remember)(plain, inputs, () => inputs.filter(({ end }) => !referenceEnds?.has(`${path}:${end}`)));
    },
    isOwn: (path) => ownPathsOf(session).includes(path.toLowerCase())
  };
}
function pathsOnForges({ root, env, remote }) {
  if (remote) return [remote.repository.path];
  const origin = askGit(root, env, ["remote", "get-url", "origin"])?.trim();
  const paths = [env.GITHUB_REPOSITORY, env.CI_PROJECT_PATH, origin && parseRemote(origin)?.path];
  return paths.flatMap((path) => path?.toLowerCase() || []);
}
var import_collections3, import_rewrite2, import_generated, import_inputs, ownPaths, ownPathsOf;
var init_check_context = __esm({
  "src/library/check-context.ts"() {
    "use strict";
    init_job();
    import_collections3 = __toESM(require_collections(), 1);
    import_rewrite2 = __toESM(require_rewrite(), 1);
    import_generated = __toESM(require_generated(), 1);
    import_inputs = __toESM(require_inputs(), 1);
    init_ask_git();
    init_named();
    ownPaths = /* @__PURE__ */ new WeakMap();
    ownPathsOf = (session) => (0, import_collections3.remember)(ownPaths, session, () => pathsOnForges(session));
  }
});

// part:src/scanner/files.ts
var require_files = __commonJS({
  "part:src/scanner/files.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./scanning.js")["src/scanner/files.ts"]();
    module2.exports = { get Files() {
      return load().Files;
    }, get isFinal() {
      return load().isFinal;
    } };
  }
});

// part:src/scanner/scan.ts
var require_scan = __commonJS({
  "part:src/scanner/scan.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./scanning.js")["src/scanner/scan.ts"]();
    module2.exports = { get scanTree() {
      return load().scanTree;
    } };
  }
});

// src/source/disk.ts
var disk_exports2 = {};
__export(disk_exports2, {
  diskSource: () => diskSource,
  openFolder: () => openFolder,
  readStart: () => readStart
});
function diskSource(root, env, ignored) {
  const repository = gitRoot(root) ?? root.replace(CI_FOLDER, "");
  const folder2 = (0, import_paths3.pathFrom)(repository, root);
  const fromRoot = (path) => folder2 ? (0, import_paths3.pathFrom)(root, (0, import_node_path11.join)(repository, path)) : path;
  const walk = new Walk(root, env, ignored);
  let everyFile;
  return {
    folder: folder2,
    list: () => walk.listing,
    read: (path, most) => readStart((0, import_node_path11.join)(root, path), most),
    realPath(path) {
      const real = realPathIn(repository, (0, import_node_path11.join)(folder2, path));
      return real === void 0 ? void 0 : fromRoot(real);
    },
    isTracked: (path) => isTracked((0, import_node_path11.join)(root, path), env),
    everyFile() {
      everyFile ??= [
        .../* @__PURE__ */ new Set([...walk.everyFile(), ...folder2 ? new Walk(repository, env).everyFile().map(fromRoot) : []])
      ];
      return everyFile;
    }
  };
}
function readStart(path, most) {
  const file = (0, import_node_fs7.openSync)(path, import_node_fs7.constants.O_RDONLY | import_node_fs7.constants.O_NONBLOCK);
  try {
    const stats = (0, import_node_fs7.fstatSync)(file);
    if (!stats.isFile()) throw Object.assign(new Error("it is not a regular file"), { code: "EFTYPE" });
    const bytes = Buffer.allocUnsafe(Math.min(stats.size, most));
    for (let done = 0; done < bytes.length; ) {
      const more = (0, import_node_fs7.readSync)(file, bytes, done, bytes.length - done, done);
      if (more === 0) return bytes.subarray(0, done);
      done += more;
    }
    return bytes;
  } finally {
    (0, import_node_fs7.closeSync)(file);
  }
}
var import_node_fs7, import_node_path11, import_paths3, openFolder;
var init_disk2 = __esm({
  "src/source/disk.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path11 = require("node:path");
    import_paths3 = __toESM(require_paths(), 1);
    init_git();
    init_source();
    init_walk();
    openFolder = async (root, env) => diskSource(root, env, gitRoot(root) ? await ignoredByGitMeanwhile(root, env) : []);
  }
});

// src/library/scan.ts
var scan_exports = {};
__export(scan_exports, {
  scanIn: () => scanIn,
  wanted: () => wanted
});
function wanted({ ignore: ignore2, pinRefs, pinImages }) {
  const isIgnored2 = (0, import_reference3.byName)(ignore2);
  return (reference) => {
    const { target } = reference;
    const isImage2 = (target.kind === "opaque" ? target.like : target.kind) === "image";
    return (isImage2 ? pinImages : pinRefs) && !isIgnored2(reference);
  };
}
async function scanIn(session, purpose = {}) {
  const { settings, root, env, hosts, claims: claims2, signal, resolver, emit } = session;
  const { isAsked, isUpdating = false, isUnpinning = false, isDecided, hasPlainComments, foreign } = purpose;
  const commit2 = purpose.source ?? session.remote?.source;
  const [isWanted, isNamed2] = [wanted(settings), (0, import_reference3.byName)(settings.only)];
  const isKept = (reference) => isWanted(reference) && (settings.only.length === 0 || isNamed2(reference));
  const lookAhead = ({ target, state: { ref } }) => {
    if (target.kind === "git") return resolver.refs({ repository: target.repositories[0] });
    return target.kind === "image" && ref && resolver.manifest({ image: target.image, ref });
  };
  const isSure = isAsked && settings.pinRefs && settings.only.length + session.paths.length === 0;
  const warm = isSure && !commit2 && (0, import_node_fs8.existsSync)((0, import_node_path12.join)(root, ".github/workflows")) ? session.warm : void 0;
  warm?.(hosts.github);
  const [source] = await Promise.all([
    commit2 ?? openFolder(root, env),
    warm && session.clock.sleep(HEAD_START, signal)
  ]);
  const [named, excludes] = [namedPaths(session), excluded(session, settings.exclude)];
  const scan = await (0, import_scan.scanTree)({
    root,
    source,
    hosts,
    claims: claims2,
    signal,
    isUnpinning,
    pinImages: settings.pinImages,
    ownPaths: () => ownPathsOf(session),
    isDecided,
    foreign,
    followsActions: purpose.followsActions,
    hasPlainComments,
    optedIn: (0, import_settings2.optedIn)(settings),
    tagMappings: settings.tagMappings,
    pinVariables: settings.pinVariables,
    excludes,
    named: [...named],
    selects: (path) => session.paths.length === 0 || named.has("") || (0, import_paths4.withFolders)(path).some((each) => named.has(each)),
    thorough: Object.keys(settings.updates).length > 0,
    onFile(path, references2) {
      emit({ type: "file", path });
      for (const reference of references2) {
        if (!isAsked?.(reference) || !isKept(reference)) continue;
        session.warmFor?.(reference.target, isUpdating);
        if ((0, import_files.isFinal)(reference)) lookAhead(reference);
      }
    }
  });
  const included = [...named].filter((path) => !excludes(path));
  for (const message of commit2 ? [] : unchecked(session, source, scan, included)) emit({ type: "warning", message });
  for (const { label, matches } of filtersOf(session))
    if (session.remote?.idle.has(label) && matches(source, scan)) session.remote.idle.delete(label);
  if (scan.passedOver.length > 0 && !purpose.source) emit({ type: "note", message: offFormats(scan.passedOver) });
  const references = scan.references.filter(isKept);
  return {
    ...scan,
    references,
    findings: (0, import_finding.settleFindings)(scan.findings, settings.rules),
    lockEntries: scan.lockEntries.filter(isKept),
    ignored: scan.ignored + scan.references.length - references.length
  };
}
var import_node_fs8, import_node_path12, import_finding, import_paths4, import_reference3, import_settings2, import_files, import_scan, HEAD_START;
var init_scan = __esm({
  "src/library/scan.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_path12 = require("node:path");
    import_finding = __toESM(require_finding(), 1);
    import_paths4 = __toESM(require_paths(), 1);
    import_reference3 = __toESM(require_reference(), 1);
    import_settings2 = __toESM(require_settings(), 1);
    import_files = __toESM(require_files(), 1);
    import_scan = __toESM(require_scan(), 1);
    init_disk2();
    init_check_context();
    init_filters();
    init_named();
    HEAD_START = 8;
  }
});

// part:src/pinner/update.ts
var require_update = __commonJS({
  "part:src/pinner/update.ts"(exports2, module2) {
    module2.exports = require("./pinner.js")["src/pinner/update.ts"]();
  }
});

// src/library/plan.ts
var plan_exports = {};
__export(plan_exports, {
  isLookedUp: () => isLookedUp,
  pinsAndDrift: () => pinsAndDrift,
  planIn: () => planIn
});
async function pinsAndDrift(session, scan, resolver) {
  const { style, pinLatest, acceptMoved } = session.settings;
  const updaterOf = ({ path }) => scan.neighbours.get(path)?.updater;
  const styleOf = (reference) => {
    const { path, site } = reference;
    const needsTag = site.kind === "image" && site.isService && !scan.neighbours.get(path)?.hasShapin;
    return style !== "auto" ? style : needsTag || updaterOf(reference) ? "portable" : "classic";
  };
  const [{ changes, findings }, drift] = await Promise.all([
    (0, import_pin.decidePins)(scan.references, { ...checkContext(session, scan), resolver, pinLatest, acceptMoved, styleOf }),
    resolver ? (0, import_drift.driftFindings)(scan.references, resolver) : []
  ]);
  return { changes, findings: [...findings, ...drift, ...(0, import_floating.taglessFindings)(scan.references, updaterOf)] };
}
function warnOfMisspelt({ settings, emit }, inUse) {
  const unused = Object.keys(settings.updates).filter((name) => !inUse.some((0, import_reference4.byName)([name])));
  const known = unused.length > 0 ? [...new Set(inUse.map(({ name }) => name))] : [];
  for (const name of known.length > 0 ? unused : []) {
    const hint = (0, import_layer2.suggestion)(name, known, 2);
    if (hint) emit({ type: "warning", message: `the config's updates names ${name}, which is not in use; ${hint}` });
  }
}
async function planIn(session, command, isPicked) {
  if (!Object.hasOwn(PLANNERS, command)) throw (0, import_errors7.badInput)(`there is no plan for ${command}; use pin, update or unpin`);
  const [{ root, files, references, findings, ignored }, decided] = await PLANNERS[command](session, isPicked);
  return {
    command,
    root,
    files,
    references,
    ignored,
    changes: decided.changes,
    findings: (0, import_finding2.settleFindings)([...findings, ...decided.findings], session.settings.rules),
    resolvedAt: new Date(session.clock.now()).toISOString()
  };
}
var import_drift, import_floating, import_layer2, import_values2, import_errors7, import_finding2, import_reference4, import_pin, import_unpin, isLookedUp, PLANNERS;
var init_plan = __esm({
  "src/library/plan.ts"() {
    "use strict";
    import_drift = __toESM(require_drift(), 1);
    import_floating = __toESM(require_floating(), 1);
    import_layer2 = __toESM(require_layer(), 1);
    import_values2 = __toESM(require_values(), 1);
    import_errors7 = __toESM(require_errors(), 1);
    import_finding2 = __toESM(require_finding(), 1);
    import_reference4 = __toESM(require_reference(), 1);
    import_pin = __toESM(require_pin(), 1);
    import_unpin = __toESM(require_unpin(), 1);
    init_check_context();
    init_scan();
    isLookedUp = ({ state }) => state.kind === "floating" || state.kind === "pinned";
    PLANNERS = {
      async pin(session) {
        const scan = await scanIn(session, { isAsked: isLookedUp });
        const { changes, findings } = await pinsAndDrift(session, scan, session.resolver);
        const changed = new Set(changes.map(({ reference }) => (0, import_finding2.placeKey)(reference)));
        return [
          scan,
          { changes, findings: findings.filter((each) => each.rule !== "tagless-digest" || !changed.has((0, import_finding2.placeKey)(each))) }
        ];
      },
      async update(session, isPicked = () => true) {
        const { settings, resolver, clock: clock2, hasSpareQuota } = session;
        const { latest, within, acceptMoved, updates } = settings;
        const [scan, { decideUpdates }] = await Promise.all([
          scanIn(session, { isAsked: ({ state }) => state.kind === "pinned", isUpdating: true }),
          Promise.resolve().then(() => __toESM(require_update(), 1))
        ]);
        warnOfMisspelt(session, scan.inUse);
        const policy = {
          ...checkContext(session, scan),
          resolver,
          hasSpareQuota,
          latest,
          within,
          acceptMoved,
          updates,
          inUse: scan.inUse,
          minAge: (0, import_values2.milliseconds)(settings.minAge),
          now: clock2.now()
        };
        return [scan, await decideUpdates(scan.references.filter(isPicked), policy)];
      },
      async unpin(session) {
        const scan = await scanIn(session, { isUnpinning: true });
        return [scan, await (0, import_unpin.decideUnpins)(scan.references, checkContext(session, scan))];
      }
    };
  }
});

// src/library/write.ts
var write_exports = {};
__export(write_exports, {
  applyPlan: () => applyPlan,
  applySaved: () => applySaved,
  homeOf: () => homeOf,
  runPlan: () => runPlan,
  storeOf: () => storeOf,
  undoIn: () => undoIn
});
function whileLocked(session, work) {
  const { root, settings, clock: clock2, signal, emit } = session;
  const home = homeOf(session);
  return withLock(
    {
      root: home,
      store: storeOf(session),
      disk,
      clock: clock2,
      signal,
      signKey: loadKey(settings.signKey, "private"),
      copy: settings.receipt,
      warn: (message) => emit({ type: "warning", message }),
      onWritten: (path) => emit({ type: "written", path: (0, import_paths5.pathFrom)(root, (0, import_node_path13.join)(home, path)) })
    },
    work
  );
}
function warnSkipped({ emit }, skipped) {
  for (const path of skipped) emit({ type: "warning", message: `${path} has changed since, and is skipped` });
}
function commitReady(session, write, commit2) {
  const { ready, skipped } = (0, import_preflight2.preflight)(session.root, write.files, write.together, session.settings.onConflict);
  return commitAll(session, { ...write, files: ready }, skipped, commit2);
}
async function commitAll(session, write, skipped, commit2) {
  const { root } = session;
  warnSkipped(session, skipped);
  const written = new Set(write.files.map(({ path }) => path));
  const folder2 = (0, import_paths5.pathFrom)(homeOf(session), root);
  const rebased = (each) => ({
    ...each,
    path: import_node_path13.posix.join(folder2, each.path)
  });
  const receipt = await commit2({
    ...write,
    files: write.files.map(rebased),
    changes: write.changes.filter(({ path }) => written.has(path)).map(rebased),
    together: write.together.map((paths) => paths.map((path) => import_node_path13.posix.join(folder2, path)))
  });
  return { written: [...written], skipped, ...written.size > 0 && { receipt: receipt.id } };
}
function runPlan(session, command, isWriting, isPicked) {
  const { savePlan, signKey } = session.settings;
  const work = async (commit2) => {
    const key = savePlan ? loadKey(signKey, "private") : void 0;
    const plan = await planIn(session, command, isPicked);
    const { write, edited } = prepare(plan);
    if (savePlan) writeNamed(savePlan, "plan", (0, import_saved_plan.planText)(write, key));
    return { plan, edited, applied: commit2 && await commitReady(session, write, commit2) };
  };
  return isWriting ? whileLocked(session, work) : work();
}
function applyPlan(session, plan) {
  const { write } = prepare(plan);
  return whileLocked(session, (commit2) => commitReady(session, write, commit2));
}
async function revived(session, saved, files) {
  const { root } = session;
  if (files.length === 0) return (0, import_saved_plan.revive)(saved, files, { root, files: [], references: [], findings: [] });
  const filters = { with: [...import_settings3.OPT_INS], exclude: [], only: [], ignore: [], pinRefs: true, pinImages: true };
  const settings = { ...session.settings, ...filters, pinVariables: "all" };
  const unfiltered = { ...session, settings, given: {}, paths: files.map(({ path }) => (0, import_node_path13.join)(root, path)) };
  const read2 = async (hasPlainComments) => (0, import_saved_plan.revive)(saved, files, await scanIn(unfiltered, { isDecided: true, hasPlainComments }));
  return read2(false).catch((error) => error instanceof import_errors8.PinfoldError ? read2(true) : Promise.reject(error));
}
function applySaved(session, path) {
  const { root, settings } = session;
  const saved = (0, import_saved_plan.readPlan)(path, loadKey(settings.verifyKey, "public"));
  return whileLocked(session, async (commit2) => {
    const { ready, skipped } = (0, import_preflight2.preflight)(root, saved.files, saved.together, settings.onConflict);
    const { plan, edited, write } = await revived(session, saved, ready);
    return { plan, edited, applied: await commitAll(session, write, skipped, commit2) };
  });
}
function undoIn(session, id) {
  const store = storeOf(session);
  return whileLocked(session, async (commit2, interrupted) => {
    if (interrupted && id === void 0)
      return { receipt: { ...interrupted, status: "rolled-back", undoes: interrupted.id }, skipped: [] };
    const { write, skipped } = (0, import_undo.reversal)(homeOf(session), (0, import_undo.receiptToUndo)(store, id), session.settings.onConflict);
    warnSkipped(session, skipped);
    return { receipt: await commit2(write), skipped };
  });
}
var import_node_path13, import_preflight2, import_saved_plan, import_undo, import_errors8, import_paths5, import_settings3, homeOf, storeOf;
var init_write = __esm({
  "src/library/write.ts"() {
    "use strict";
    import_node_path13 = require("node:path");
    init_disk();
    import_preflight2 = __toESM(require_preflight(), 1);
    init_receipts();
    init_records();
    import_saved_plan = __toESM(require_saved_plan(), 1);
    init_signature();
    init_transaction();
    import_undo = __toESM(require_undo(), 1);
    init_folders();
    import_errors8 = __toESM(require_errors(), 1);
    import_paths5 = __toESM(require_paths(), 1);
    import_settings3 = __toESM(require_settings(), 1);
    init_git();
    init_plan();
    init_scan();
    homeOf = ({ root }) => gitRoot(root) ?? root;
    storeOf = (session) => new Store(stateFolder(session.env), homeOf(session));
  }
});

// part:src/report/changes.ts
var require_changes = __commonJS({
  "part:src/report/changes.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/report/changes.ts"]();
    module2.exports = { get changeLines() {
      return load().changeLines;
    }, get changesJson() {
      return load().changesJson;
    }, get planHeadline() {
      return load().planHeadline;
    }, get planSummary() {
      return load().planSummary;
    } };
  }
});

// part:src/report/diff.ts
var require_diff = __commonJS({
  "part:src/report/diff.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/report/diff.ts"]();
    module2.exports = { get patch() {
      return load().patch;
    }, get readableDiff() {
      return load().readableDiff;
    } };
  }
});

// part:src/report/findings.ts
var require_findings = __commonJS({
  "part:src/report/findings.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/report/findings.ts"]();
  }
});

// part:src/model/remote.ts
var require_remote = __commonJS({
  "part:src/model/remote.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/remote.ts"]();
  }
});

// part:src/model/rules.ts
var require_rules = __commonJS({
  "part:src/model/rules.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/rules.ts"]();
  }
});

// part:src/report/dependencies.ts
var require_dependencies = __commonJS({
  "part:src/report/dependencies.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/report/dependencies.ts"]();
    module2.exports = { get bumpOf() {
      return load().bumpOf;
    }, get byDependency() {
      return load().byDependency;
    }, get largestBump() {
      return load().largestBump;
    }, get versionsOf() {
      return load().versionsOf;
    } };
  }
});

// part:src/report/moves.ts
var require_moves = __commonJS({
  "part:src/report/moves.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/report/moves.ts"]();
    module2.exports = { get moveText() {
      return load().moveText;
    } };
  }
});

// src/commands/advice.ts
var advice_exports = {};
__export(advice_exports, {
  UNDO: () => UNDO,
  afterCheck: () => afterCheck,
  afterPlan: () => afterPlan,
  changedSince: () => changedSince,
  leftOut: () => leftOut,
  notChecked: () => notChecked,
  pinning: () => pinning,
  retry: () => retry,
  tally: () => tally
});
function pinning(references) {
  const { length } = references.filter(({ state }) => state.kind === "floating" && state.ref !== "latest");
  return length > 0 ? [{ command: "pin", flags: { write: true }, purpose: `pin ${(0, import_words3.count)(length, "reference")}` }] : [];
}
function afterFindings(command, findings) {
  const stuck = new Set(findings.filter(({ incomplete: incomplete5, rule }) => incomplete5 || rule === "tag-pileup").map(import_finding3.placeKey));
  const remedies = REMEDIES.flatMap(({ verb, rules, ...step }) => {
    const places = findings.filter(({ rule }) => rules.includes(rule)).map(import_finding3.placeKey);
    const { size } = new Set(places.filter((place) => !stuck.has(place)));
    return size > 0 ? { ...step, purpose: `${verb} ${(0, import_words3.count)(size, "reference")}` } : [];
  });
  return { left: tally(findings), next: [...retry(command, findings), ...remedies] };
}
function afterCheck({ settings, root }, findings) {
  const { left, next } = afterFindings("check", findings);
  const widened = (step) => step.command === "check" ? step : { ...step, purpose: `${step.purpose}, and any older` };
  if (settings.base) return { left, next: next.map(widened) };
  const hasBacklog = findings.filter(({ rule }) => rule === "unpinned").length > BACKLOG;
  const gradually = { command: "check", flags: { base: "HEAD" }, purpose: "or judge only what you change" };
  return { left, next: hasBacklog && !(0, import_remote.isRemote)(settings) && gitRoot(root) ? [...next, gradually] : next };
}
function leftOut({ settings: { exclude } }, references = 0) {
  return [
    ...references > 0 ? [`${(0, import_words3.count)(references, "reference")} by comment or filter`] : [],
    ...exclude.length > 0 ? [`files that match ${(0, import_view.printable)((0, import_words3.listed)(exclude, "or", 2))}`] : []
  ];
}
function notChecked({ settings: { offline, rules } }) {
  const off = import_rules.RULE_NAMES.filter((rule) => rules[rule] === "off");
  return [...off.map((rule) => `the rule ${rule}`), ...offline ? ["whether tags have moved (offline)"] : []];
}
function afterPlan(session, planned, choice) {
  const { command, changes, references, findings } = planned.plan;
  const changed = new Set(changes.map(({ reference }) => (0, import_finding3.placeKey)(reference)));
  const unsettled = findings.filter((each) => each.incomplete || !changed.has((0, import_finding3.placeKey)(each)));
  const floating = command === "update" ? references.filter(({ state }) => state.kind === "floating").length : 0;
  const updated = command === "update" ? (0, import_dependencies.byDependency)(changes) : [];
  return {
    majors: updated.filter(({ bump }) => bump === "major").map((each) => `${each.name} ${(0, import_moves.moveText)(each.changes)}`),
    left: [...choice?.left ?? [], ...tally(unsettled), ...floating > 0 ? [`${floating} not yet pinned`] : []],
    ignored: leftOut(session, planned.plan.ignored),
    next: stepsAfterPlan(session, planned, choice)
  };
}
function stepsAfterPlan({ settings, cwd }, { plan, applied }, choice) {
  const { savePlan, latest, pullRequest } = settings;
  const { command, changes, references, findings } = plan;
  const writing = choice?.flags ?? { write: true };
  if (changes.length > 0 && !applied && !pullRequest) {
    return savePlan ? [{ command: "apply", operands: [(0, import_node_path14.relative)(cwd, savePlan)], purpose: "write this plan" }] : [{ command, flags: writing, purpose: "write these changes" }];
  }
  const advanced = findings.filter(({ rule }) => rule === "tag-advanced");
  const steps = [
    ...retry(command, findings, applied && writing),
    ...command === "update" ? pinning(references) : afterFindings(command, advanced).next,
    ...applied?.receipt ? [UNDO] : []
  ];
  const mayBeBehind = command !== "unpin" && !(command === "update" && latest) && references.some(({ state }) => state.kind === "pinned");
  return steps.length + changes.length === 0 && mayBeBehind ? [{ command: "update", flags: { latest: true }, purpose: "look for newer versions" }] : steps;
}
var import_node_path14, import_collections4, import_finding3, import_remote, import_rules, import_words3, import_dependencies, import_moves, import_view, REMEDIES, tally, retry, UNDO, BACKLOG, changedSince;
var init_advice = __esm({
  "src/commands/advice.ts"() {
    "use strict";
    import_node_path14 = require("node:path");
    import_collections4 = __toESM(require_collections(), 1);
    import_finding3 = __toESM(require_finding(), 1);
    import_remote = __toESM(require_remote(), 1);
    import_rules = __toESM(require_rules(), 1);
    import_words3 = __toESM(require_words(), 1);
    import_dependencies = __toESM(require_dependencies(), 1);
    import_moves = __toESM(require_moves(), 1);
    import_view = __toESM(require_view(), 1);
    init_git();
    REMEDIES = [
      { command: "pin", flags: { write: true }, verb: "pin", rules: ["unpinned", "tag-object", "tagless-digest"] },
      { command: "pin", flags: { pinLatest: true }, verb: "preview today's latest for", rules: ["latest-tag"] },
      {
        command: "update",
        flags: { write: true },
        verb: "refresh",
        rules: ["tag-advanced", "wrong-comment", "digest-gone"]
      },
      { command: "update", flags: { latest: true }, verb: "look for a fixed version of", rules: ["advisory"] }
    ];
    tally = (findings) => [...(0, import_collections4.groupBy)(findings.toSorted(import_finding3.byLevel), ({ rule }) => rule)].map(([rule, { length }]) => `${length} ${rule}`);
    retry = (command, findings, flags) => findings.some(({ incomplete: incomplete5 }) => incomplete5) ? [{ command, flags, purpose: "again, once the errors are mended" }] : [];
    UNDO = {
      command: "undo",
      operands: [],
      flags: { onConflict: void 0 },
      purpose: "only to take it back"
    };
    BACKLOG = 20;
    changedSince = (skipped) => skipped.length > 0 ? [`${(0, import_words3.count)(skipped.length, "file")} that changed since`] : [];
  }
});

// part:src/report/coverage.ts
var require_coverage = __commonJS({
  "part:src/report/coverage.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/report/coverage.ts"]();
    module2.exports = { get coverage() {
      return load().coverage;
    }, get leftOut() {
      return load().leftOut;
    }, get scannedSentence() {
      return load().scannedSentence;
    } };
  }
});

// part:src/library/remote/operations.ts
var require_operations = __commonJS({
  "part:src/library/remote/operations.ts"(exports2, module2) {
    module2.exports = require("./library-remote.js")["src/library/remote/operations.ts"]();
  }
});

// src/commands/remote.ts
var remote_exports = {};
__export(remote_exports, {
  remoteOperations: () => remoteOperations,
  remoteSummary: () => remoteSummary,
  remoteView: () => remoteView,
  textsFor: () => textsFor,
  withCoverage: () => withCoverage
});
function remoteSummary({ repositories, settings }, { summary, done = summary, ignored = [], next = [] }) {
  const all = [...repositories.values()];
  return {
    done: `${stopped(done)} ${(0, import_coverage.scannedSentence)(all, settings.shard)}`,
    ignored: [...(0, import_coverage.leftOut)(all), ...ignored],
    next: next.map(byPullRequest)
  };
}
function byPullRequest(step) {
  const { interactive, ...flags } = step.flags ?? {};
  if (interactive) return { command: "update", flags: { latest: true }, purpose: "preview the updates" };
  return flags.write ? { ...step, flags: { ...flags, pullRequest: true } } : step;
}
var import_remote2, import_coverage, remoteOperations, textsFor, remoteView, withCoverage, stopped;
var init_remote = __esm({
  "src/commands/remote.ts"() {
    "use strict";
    import_remote2 = __toESM(require_remote(), 1);
    import_coverage = __toESM(require_coverage(), 1);
    remoteOperations = async ({
      settings
    }) => (0, import_remote2.isRemote)(settings) ? Promise.resolve().then(() => __toESM(require_operations(), 1)) : void 0;
    textsFor = ({ settings: { format } }, { isTerminal }) => format === "sarif" || format === "codequality" || format === "text" && isTerminal ? "found" : "edited";
    remoteView = ({ repositories }) => ({
      local: (path) => path,
      rooted: (path) => path,
      origin: (path) => (0, import_remote2.originOf)(repositories, path),
      read: () => void 0
    });
    withCoverage = ({ repositories, settings }, summary) => (0, import_remote2.isRemote)(settings) ? `${stopped(summary)} ${(0, import_coverage.coverage)([...repositories.values()], settings.shard)}` : summary;
    stopped = (sentence) => /[.?]$/.test(sentence) ? sentence : `${sentence}.`;
  }
});

// src/commands/outcome.ts
var outcome_exports = {};
__export(outcome_exports, {
  closing: () => closing,
  withSkipped: () => withSkipped
});
var import_words4, closing, withSkipped;
var init_outcome = __esm({
  "src/commands/outcome.ts"() {
    "use strict";
    import_words4 = __toESM(require_words(), 1);
    init_remote();
    closing = (session, { isTerminal }, summary) => session.settings.quiet || isTerminal ? "" : `${withCoverage(session, summary)}
`;
    withSkipped = (summary, skipped) => skipped.length > 0 ? `${summary} Skipped ${(0, import_words4.count)(skipped.length, "file")}.` : summary;
  }
});

// part:src/commands/interactive.ts
var require_interactive = __commonJS({
  "part:src/commands/interactive.ts"(exports2, module2) {
    module2.exports = require("./commands.js")["src/commands/interactive.ts"]();
  }
});

// part:src/library/propose.ts
var require_propose = __commonJS({
  "part:src/library/propose.ts"(exports2, module2) {
    module2.exports = require("./library.js")["src/library/propose.ts"]();
  }
});

// part:src/report/sarif.ts
var require_sarif = __commonJS({
  "part:src/report/sarif.ts"(exports2, module2) {
    module2.exports = require("./report.js")["src/report/sarif.ts"]();
  }
});

// part:src/library/releases.ts
var require_releases = __commonJS({
  "part:src/library/releases.ts"(exports2, module2) {
    module2.exports = require("./library.js")["src/library/releases.ts"]();
  }
});

// part:src/report/pull-request.ts
var require_pull_request = __commonJS({
  "part:src/report/pull-request.ts"(exports2, module2) {
    module2.exports = require("./report.js")["src/report/pull-request.ts"]();
  }
});

// part:src/lookup/list-rows.ts
var require_list_rows = __commonJS({
  "part:src/lookup/list-rows.ts"(exports2, module2) {
    module2.exports = require("./lookup.js")["src/lookup/list-rows.ts"]();
  }
});

// part:src/report/list-rows.ts
var require_list_rows2 = __commonJS({
  "part:src/report/list-rows.ts"(exports2, module2) {
    module2.exports = require("./report.js")["src/report/list-rows.ts"]();
  }
});

// src/commands/plan.ts
var plan_exports2 = {};
__export(plan_exports2, {
  apply: () => apply,
  planning: () => planning
});
async function proposeIfAsked(session, command, planned, { rooted }) {
  if (!session.settings.pullRequest) return void 0;
  return (await Promise.resolve().then(() => __toESM(require_propose(), 1))).proposeIn(session, command, planned, rooted);
}
async function outcomeOf(session, view, { planned, proposed, summary }, table) {
  const { plan, edited } = planned;
  const results = () => ({
    ...plan,
    findings: (0, import_finding4.settleFindings)([...plan.findings, ...(0, import_reasons.reasonsFor)(plan)], session.settings.rules)
  });
  const render = async () => {
    switch (session.settings.format) {
      case "json":
        return (0, import_changes.changesJson)(edited, view);
      case "lines":
        return (0, import_changes.changeLines)(plan.changes, view);
      case "sarif":
        return (await Promise.resolve().then(() => __toESM(require_sarif(), 1))).sarif(results(), view, {
          hasOutage: session.hasOutage(plan.findings)
        });
      case "codequality":
        return (0, import_findings.codeQuality)(results(), view);
      case "markdown": {
        const [{ lookUpReleases }, { pullRequestText }] = await Promise.all([
          Promise.resolve().then(() => __toESM(require_releases(), 1)),
          Promise.resolve().then(() => __toESM(require_pull_request(), 1))
        ]);
        const text3 = pullRequestText(plan, await lookUpReleases(plan, session.resolver), view);
        return plan.changes.length > 0 ? text3 : [`${summary}
`, text3].filter(Boolean).join("\n");
      }
      default: {
        const rest = table + closing(session, view, summary);
        const diff = view.isTerminal ? Buffer.from((0, import_diff.readableDiff)(edited, view)) : (0, import_diff.patch)(edited, view.local);
        return Buffer.concat([diff, Buffer.from(diff.length > 0 && rest ? `
${rest}` : rest)]);
      }
    }
  };
  return {
    status: proposed?.some(({ kind }) => kind === "failed") ? 3 : (0, import_finding4.statusOf)(plan.findings, "never"),
    output: await render(),
    summary,
    findings: plan.findings,
    results,
    planned,
    proposed
  };
}
async function updateTable({ resolver, settings, emit }, { references, changes, findings }, view) {
  const [{ listRows }, { listingText, updateListing }] = await Promise.all([
    Promise.resolve().then(() => __toESM(require_list_rows(), 1)),
    Promise.resolve().then(() => __toESM(require_list_rows2(), 1))
  ]);
  const before = references.filter((each) => each.state.kind === "pinned" && ((0, import_reference5.isGit)(each) || (0, import_reference5.isImage)(each)));
  const changed = new Map(changes.map((change) => [change.reference, change]));
  const after = before.map((reference) => {
    const { ref, pin } = changed.get(reference) ?? {};
    return pin ? { ...reference, state: { kind: "pinned", pin, ref } } : reference;
  });
  try {
    const rows = await listRows(after, resolver, settings.latest);
    const gaps = rows.filter(({ problem }) => problem).length;
    if (gaps > 0 && !settings.verbose && !findings.some(({ incomplete: incomplete5 }) => incomplete5))
      emit({
        type: "warning",
        message: `the table lacks the newest version of ${(0, import_words5.count)(gaps, "reference")}; --verbose says why`
      });
    return listingText(updateListing(before, rows), view, settings.verbose);
  } catch (error) {
    if (!(error instanceof import_errors9.PinfoldError)) throw error;
    emit({ type: "warning", message: "a rate limit kept the table of versions from being made" });
    return "";
  }
}
var import_node_path15, import_reasons, import_errors9, import_finding4, import_reference5, import_words5, import_changes, import_diff, import_findings, planning, apply;
var init_plan2 = __esm({
  "src/commands/plan.ts"() {
    "use strict";
    import_node_path15 = require("node:path");
    import_reasons = __toESM(require_reasons(), 1);
    init_write();
    import_errors9 = __toESM(require_errors(), 1);
    import_finding4 = __toESM(require_finding(), 1);
    import_reference5 = __toESM(require_reference(), 1);
    import_words5 = __toESM(require_words(), 1);
    import_changes = __toESM(require_changes(), 1);
    import_diff = __toESM(require_diff(), 1);
    import_findings = __toESM(require_findings(), 1);
    init_advice();
    init_outcome();
    init_remote();
    planning = (command) => async (session, view, _, pick) => {
      const { dryRun, format } = session.settings;
      if (dryRun && session.given.receipt)
        session.emit({ type: "warning", message: "a preview leaves no receipt; add --write" });
      const choice = pick && await (await Promise.resolve().then(() => __toESM(require_interactive(), 1))).choose(session, pick);
      const remote = await (await remoteOperations(session))?.planEach(
        session,
        command,
        textsFor(session, view),
        !dryRun
      );
      const planned = remote ?? await runPlan(session, command, !dryRun, choice?.isPicked);
      const isWritten = planned.applied !== void 0;
      const hasTable = command === "update" && format === "text" && !choice;
      const table = hasTable ? await updateTable(session, planned.plan, view) : "";
      const proposed = remote ? remote.proposed : await proposeIfAsked(session, command, planned, view);
      const summary = (0, import_changes.planSummary)(planned.plan, planned.edited.length, isWritten, proposed);
      const isIncomplete = planned.plan.findings.some(({ incomplete: incomplete5 }) => incomplete5);
      return {
        ...await outcomeOf(session, view, { planned, proposed, summary }, table),
        done: (0, import_changes.planHeadline)(planned.plan, planned.edited.length, isWritten, proposed) + (isIncomplete ? " The run is incomplete." : ""),
        ...afterPlan(session, planned, choice),
        ...remote && dryRun && remote.edited.length > 0 && {
          next: [{ command, flags: { write: true }, purpose: "open a pull request in each" }]
        }
      };
    };
    apply = async (session, view, path = "") => {
      const planned = await applySaved(session, (0, import_node_path15.resolve)(session.cwd, path));
      const { written, skipped, receipt } = planned.applied;
      const done = written.length > 0 ? (0, import_changes.planSummary)(planned.plan, written.length, true) : "Nothing was left to apply.";
      const proposed = await proposeIfAsked(session, "apply", planned, view);
      return {
        ...await outcomeOf(session, view, { planned, proposed, summary: withSkipped(done, skipped) }, ""),
        done,
        left: changedSince(skipped),
        next: receipt ? [UNDO] : []
      };
    };
  }
});

// part:src/commands/receipts.ts
var require_receipts = __commonJS({
  "part:src/commands/receipts.ts"(exports2, module2) {
    module2.exports = require("./commands.js")["src/commands/receipts.ts"]();
  }
});

// part:src/commands/tree.ts
var require_tree = __commonJS({
  "part:src/commands/tree.ts"(exports2, module2) {
    module2.exports = require("./commands.js")["src/commands/tree.ts"]();
  }
});

// part:src/pinner/decision.ts
var require_decision = __commonJS({
  "part:src/pinner/decision.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/pinner/decision.ts"]();
    module2.exports = { get ABOUT_EDITS() {
      return load().ABOUT_EDITS;
    }, get gather() {
      return load().gather;
    }, get held() {
      return load().held;
    }, get leave() {
      return load().leave;
    }, get overruled() {
      return load().overruled;
    }, get unchecked() {
      return load().unchecked;
    } };
  }
});

// part:src/library/tree.ts
var require_tree2 = __commonJS({
  "part:src/library/tree.ts"(exports2, module2) {
    module2.exports = require("./library.js")["src/library/tree.ts"]();
  }
});

// part:src/library/change.ts
var require_change = __commonJS({
  "part:src/library/change.ts"(exports2, module2) {
    module2.exports = require("./library.js")["src/library/change.ts"]();
  }
});

// src/library/check.ts
var check_exports = {};
__export(check_exports, {
  checkIn: () => checkIn
});
async function checkIn(session) {
  const { offline, deep, rules, failOn } = session.settings;
  if (offline && deep)
    throw (0, import_errors10.badInput)(
      "deep needs the network or a --snapshot, and offline is set too; drop --offline or --deep, or either key from the config"
    );
  const scan = await scanIn(session, offline ? {} : { isAsked: isLookedUp });
  const [decided, behind] = await Promise.all([
    pinsAndDrift(session, scan, offline ? void 0 : session.resolver),
    deep ? Promise.resolve().then(() => __toESM(require_tree2(), 1)).then(({ lookBehind }) => lookBehind(session, scan)) : void 0
  ]);
  const own = decided.findings.filter(({ rule }) => ![...import_decision.ABOUT_EDITS, ...import_floating2.WITH_ADVICE].includes(rule)).map(unblocked);
  const all = (0, import_finding5.settleFindings)(
    [...scan.findings, ...own, ...(0, import_floating2.floatingFindings)(scan.references, decided.findings), ...behind?.findings ?? []],
    rules
  );
  const change = session.base && await (await Promise.resolve().then(() => __toESM(require_change(), 1))).judgeChange(session, session.base, scan, all);
  const findings = change?.added ?? all;
  const { root, files, references, ignored } = scan;
  return {
    root,
    files,
    references,
    ignored,
    findings,
    changes: decided.changes,
    status: (0, import_finding5.statusOf)(findings, failOn),
    ...change && { base: change.base },
    ...behind && { graph: behind.graph }
  };
}
var import_floating2, import_errors10, import_finding5, import_decision, unblocked;
var init_check = __esm({
  "src/library/check.ts"() {
    "use strict";
    import_floating2 = __toESM(require_floating(), 1);
    import_errors10 = __toESM(require_errors(), 1);
    import_finding5 = __toESM(require_finding(), 1);
    import_decision = __toESM(require_decision(), 1);
    init_plan();
    init_scan();
    unblocked = (each) => ({ ...(0, import_finding5.finding)(each, each.rule, each.message), level: each.level });
  }
});

// part:src/report/causes.ts
var require_causes = __commonJS({
  "part:src/report/causes.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/report/causes.ts"]();
  }
});

// part:src/report/fixes.ts
var require_fixes = __commonJS({
  "part:src/report/fixes.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/report/fixes.ts"]();
  }
});

// part:src/report/frame.ts
var require_frame = __commonJS({
  "part:src/report/frame.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/report/frame.ts"]();
    module2.exports = { get frameLines() {
      return load().frameLines;
    } };
  }
});

// part:src/report/markdown.ts
var require_markdown = __commonJS({
  "part:src/report/markdown.ts"(exports2, module2) {
    module2.exports = require("./report.js")["src/report/markdown.ts"]();
  }
});

// part:src/report/page/page.ts
var require_page = __commonJS({
  "part:src/report/page/page.ts"(exports2, module2) {
    module2.exports = require("./report-page.js")["src/report/page/page.ts"]();
  }
});

// src/commands/check.ts
var check_exports2 = {};
__export(check_exports2, {
  check: () => check2
});
var import_words6, import_causes, import_findings2, import_fixes, import_frame, import_view2, check2;
var init_check2 = __esm({
  "src/commands/check.ts"() {
    "use strict";
    init_check();
    import_words6 = __toESM(require_words(), 1);
    import_causes = __toESM(require_causes(), 1);
    import_findings2 = __toESM(require_findings(), 1);
    import_fixes = __toESM(require_fixes(), 1);
    import_frame = __toESM(require_frame(), 1);
    import_view2 = __toESM(require_view(), 1);
    init_advice();
    init_outcome();
    init_remote();
    check2 = async (session, view) => {
      const results = await ((await remoteOperations(session))?.checkEach(session, textsFor(session, view)) ?? checkIn(session));
      const { findings, references, files, status, graph } = results;
      const checked2 = (0, import_findings2.findingsSummary)(findings, references.length, files.length);
      const existing2 = results.base?.findings.length ? [`${(0, import_words6.count)(results.base.findings.length, "finding")} that ${results.base.name} already had`] : [];
      const summary = [checked2, ...existing2.map((each) => `Left out ${(0, import_view2.printable)(each)}.`)].join(" ");
      const ignored = [...existing2, ...leftOut(session, results.ignored), ...notChecked(session)];
      const render = async () => {
        switch (session.settings.format) {
          case "json":
            return (0, import_findings2.findingsJson)(findings, view);
          case "lines":
            return (0, import_findings2.findingLines)(findings, view);
          case "sarif":
            return (await Promise.resolve().then(() => __toESM(require_sarif(), 1))).sarif(results, view, { hasOutage: session.hasOutage(findings) });
          case "codequality":
            return (0, import_findings2.codeQuality)(results, view);
          case "markdown": {
            const { blocks, findingsMarkdown, text: text3 } = await Promise.resolve().then(() => __toESM(require_markdown(), 1));
            return blocks(text3(withCoverage(session, summary)), findingsMarkdown(findings, view));
          }
          case "html": {
            const rows = references.map((reference) => ({ reference }));
            const { page } = await Promise.resolve().then(() => __toESM(require_page(), 1));
            return page(
              { command: "check", rows, findings, summary: withCoverage(session, checked2), ignored },
              session,
              view
            );
          }
          default: {
            if (!view.isTerminal) return (0, import_findings2.findingLines)(findings, view) + closing(session, view, summary);
            const fixes = new import_fixes.Fixes(results);
            return (0, import_causes.findingsByCause)(findings, view, {
              isFull: session.settings.verbose,
              frame: (finding2) => (0, import_frame.frameLines)(finding2, fixes, view)
            });
          }
        }
      };
      return {
        status,
        output: await render(),
        summary,
        done: checked2,
        findings,
        results: () => results,
        graph,
        ignored,
        ...afterCheck(session, findings)
      };
    };
  }
});

// part:src/commands/list.ts
var require_list = __commonJS({
  "part:src/commands/list.ts"(exports2, module2) {
    module2.exports = require("./commands.js")["src/commands/list.ts"]();
  }
});

// src/commands/table.ts
var table_exports = {};
__export(table_exports, {
  COMMAND_TABLE: () => COMMAND_TABLE,
  takesFiles: () => takesFiles
});
var FILES, REPORTS, TABLES, PLAIN, plans, receipts, tree, takesFiles, COMMAND_TABLE;
var init_table = __esm({
  "src/commands/table.ts"() {
    "use strict";
    FILES = "[FILE...]";
    REPORTS = ["text", "json", "sarif", "lines", "markdown", "codequality"];
    TABLES = ["text", "json", "markdown"];
    PLAIN = ["text", "json"];
    plans = () => Promise.resolve().then(() => (init_plan2(), plan_exports2));
    receipts = () => Promise.resolve().then(() => __toESM(require_receipts(), 1));
    tree = async () => (await Promise.resolve().then(() => __toESM(require_tree(), 1))).tree;
    takesFiles = (command) => COMMAND_TABLE[command].argument.endsWith("...]");
    COMMAND_TABLE = {
      pin: {
        argument: FILES,
        help: "Pin floating references (the default)",
        formats: REPORTS,
        changes: true,
        load: async () => (await plans()).planning("pin")
      },
      update: {
        argument: "[FILE|NAME...]",
        help: "Bring pins up to date",
        formats: REPORTS,
        changes: true,
        load: async () => (await plans()).planning("update")
      },
      unpin: {
        argument: FILES,
        help: "Put the refs back, with no network",
        formats: REPORTS,
        changes: true,
        load: async () => (await plans()).planning("unpin")
      },
      check: {
        argument: FILES,
        help: "Report what floats or has drifted",
        formats: [...REPORTS, "html"],
        load: async () => (await Promise.resolve().then(() => (init_check2(), check_exports2))).check
      },
      list: {
        argument: FILES,
        help: "Show each reference beside its newest version",
        formats: [...TABLES, "html", "cyclonedx"],
        load: async () => (await Promise.resolve().then(() => __toESM(require_list(), 1))).list
      },
      tree: { argument: FILES, help: "Show what the references pull in", formats: [...TABLES, "cyclonedx"], load: tree },
      why: { argument: "<NAME>", help: "Show the paths that lead to a name", formats: TABLES, load: tree },
      apply: {
        argument: "<PLAN>",
        help: "Write a saved plan, with no network",
        formats: ["text", "json", "lines", "markdown"],
        changes: true,
        load: async () => (await plans()).apply
      },
      undo: {
        argument: "[ID]",
        help: "Reverse the last write, or the one named",
        formats: PLAIN,
        load: async () => (await receipts()).undo
      },
      history: {
        argument: "[FILE|NAME]",
        help: "List the writes to this tree",
        formats: PLAIN,
        load: async () => (await receipts()).history
      },
      verify: {
        argument: "<RECEIPT>",
        help: "Check a receipt's or plan's checksum and signature",
        formats: PLAIN,
        load: async () => (await receipts()).verify
      }
    };
  }
});

// part:src/config/options.ts
var require_options = __commonJS({
  "part:src/config/options.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/config/options.ts"]();
  }
});

// src/cli/spelling.ts
function isInherited({ group, file, key }, isSameCommand) {
  if (group === "Pull requests") return isSameCommand;
  return group !== "Output" && file !== "written" && key !== "write" && key !== "dryRun" && key !== "interactive";
}
function spellStep({ command, flags: own, operands }, run, { paths, settings }) {
  const isWritingByDefault = !settings.dryRun && run.given.dryRun === void 0;
  const flags = { ...isWritingByDefault && !own?.write && { dryRun: true }, ...own };
  const names = takesFiles(run.command) ? run.operands.filter((each) => !paths.includes(each)) : [];
  const isSame = command === run.command;
  const inherited = { ...run.given };
  if (!isSame && names.length > 0) inherited.only = [...run.given.only ?? [], ...names];
  const words = operands ?? (isSame ? run.operands : takesFiles(command) ? paths : []);
  const options = (0, import_options.flagsOf)(command).flatMap((flag) => {
    const value = flag.key in flags ? flags[flag.key] : isInherited(flag, isSame) ? inherited[flag.key] : void 0;
    return value === void 0 ? [] : spellFlag(flag, value);
  });
  const start = command === "pin" && words.length === 0 ? [] : [command];
  const hasDash = words.some((word) => word.startsWith("-"));
  const rest = hasDash ? [...options, "--", ...words.map(quoted)] : [...words.map(quoted), ...options];
  return ["pinfold", ...start, ...rest].join(" ");
}
function spellFlag({ name, kind }, value) {
  if (typeof value === "boolean") return [value ? `--${name}` : `--${name}=false`];
  if (kind === import_values3.token) return [`--${name}`, "TOKEN"];
  return [`--${name}`, quoted(String(value))];
}
var import_options, import_values3, quoted;
var init_spelling = __esm({
  "src/cli/spelling.ts"() {
    "use strict";
    init_table();
    import_options = __toESM(require_options(), 1);
    import_values3 = __toESM(require_values(), 1);
    quoted = (word) => /^[\w./:@=,+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  }
});

// src/cli/finish.ts
var finish_exports = {};
__export(finish_exports, {
  finish: () => finish
});
function finish({ invocation, stdout, stderr, screen }, outcome, session, view) {
  const { output, findings, proposed = [], summary, done = summary } = outcome;
  const { format, quiet, output: file } = session.settings;
  const isForPeople = format === "text" || file !== void 0;
  const isSummarised = screen.isTerminal && isForPeople && !quiet;
  stderr.clear();
  stdout.write(output);
  if (isSummarised && /[^\n]\n$/.test(output.slice(-2).toString())) stdout.write("\n");
  if (invocation.command !== "check") stderr.findings(findings, view);
  if (stderr.release() && isSummarised) stdout.write("\n");
  for (const each of proposed) {
    const sentence = (0, import_proposed.proposedSentence)(each);
    if ((0, import_proposed.isProblem)(each)) stderr.say(each.kind === "failed" ? "error" : "warning", sentence);
    else if (isForPeople) stdout.write(`${(0, import_view3.printable)(sentence)}
`);
    else stderr.say("note", sentence);
  }
  if (!isSummarised) return;
  const own = { colours: (0, import_view3.colours)(screen.hasColour), width: screen.width };
  stdout.write((0, import_summary.summaryText)({ ...outcome, done }, (step) => spellStep(step, invocation, session), own));
}
var import_proposed, import_summary, import_view3;
var init_finish = __esm({
  "src/cli/finish.ts"() {
    "use strict";
    import_proposed = __toESM(require_proposed(), 1);
    import_summary = __toESM(require_summary(), 1);
    import_view3 = __toESM(require_view(), 1);
    init_spelling();
  }
});

// part:src/scanner/claims.ts
var require_claims = __commonJS({
  "part:src/scanner/claims.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./scanning.js")["src/scanner/claims.ts"]();
    module2.exports = { get byContent() {
      return load().byContent;
    }, get claims() {
      return load().claims;
    }, get formatOf() {
      return load().formatOf;
    }, get isByName() {
      return load().isByName;
    } };
  }
});

// part:node_modules/yaml/browser/index.js
var require_browser = __commonJS({
  "part:node_modules/yaml/browser/index.js"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./yaml.js")["node_modules/yaml/browser/index.js"]();
    module2.exports = { get Composer() {
      return load().Composer;
    }, get Document() {
      return load().Document;
    }, get Schema() {
      return load().Schema;
    }, get YAMLError() {
      return load().YAMLError;
    }, get YAMLParseError() {
      return load().YAMLParseError;
    }, get YAMLWarning() {
      return load().YAMLWarning;
    }, get Alias() {
      return load().Alias;
    }, get isAlias() {
      return load().isAlias;
    }, get isCollection() {
      return load().isCollection;
    }, get isDocument() {
      return load().isDocument;
    }, get isMap() {
      return load().isMap;
    }, get isNode() {
      return load().isNode;
    }, get isPair() {
      return load().isPair;
    }, get isScalar() {
      return load().isScalar;
    }, get isSeq() {
      return load().isSeq;
    }, get Pair() {
      return load().Pair;
    }, get Scalar() {
      return load().Scalar;
    }, get YAMLMap() {
      return load().YAMLMap;
    }, get YAMLSeq() {
      return load().YAMLSeq;
    }, get CST() {
      return load().CST;
    }, get Lexer() {
      return load().Lexer;
    }, get LineCounter() {
      return load().LineCounter;
    }, get Parser() {
      return load().Parser;
    }, get parse() {
      return load().parse;
    }, get parseAllDocuments() {
      return load().parseAllDocuments;
    }, get parseDocument() {
      return load().parseDocument;
    }, get stringify() {
      return load().stringify;
    }, get visit() {
      return load().visit;
    }, get visitAsync() {
      return load().visitAsync;
    } };
  }
});

// part:src/scanner/read.ts
var require_read = __commonJS({
  "part:src/scanner/read.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./scanning.js")["src/scanner/read.ts"]();
    module2.exports = { get glance() {
      return load().glance;
    }, get readFile() {
      return load().readFile;
    }, get unreadable() {
      return load().unreadable;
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

// part:src/scanner/syntax/yaml/tokens.ts
var require_tokens = __commonJS({
  "part:src/scanner/syntax/yaml/tokens.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./scanning.js")["src/scanner/syntax/yaml/tokens.ts"]();
    module2.exports = { get readInFull() {
      return load().readInFull;
    } };
  }
});

// src/config/file.ts
var file_exports = {};
__export(file_exports, {
  CONFIG_NAMES: () => CONFIG_NAMES,
  configInCommit: () => configInCommit,
  configOnDisk: () => configOnDisk,
  passedOver: () => passedOver,
  readConfig: () => readConfig
});
function passedOver(folder2, cwd) {
  const top = gitRoot(folder2);
  const name = top && top !== folder2 && CONFIG_NAMES.find((each) => isThere(top, each));
  if (!name) return [];
  const from = (path) => (0, import_node_path16.relative)(cwd, path) || ".";
  return [
    `${from((0, import_node_path16.join)(top, name))} is not read, since the scan starts below it; to use it, pass --path ${from(top)} and name ${from(folder2)} as FILE, or else pass --no-config`
  ];
}
function discover({ source, has, folder: folder2, shown }) {
  const file = CONFIG_NAMES.find(has);
  if (!file) return void 0;
  const name = shown(file);
  if (isAbove(source.realPath(file) ?? ".."))
    throw (0, import_errors11.badInput)(`${name} is a link that leaves the tree; pass it with --config, or pass --no-config`);
  const layer = layerOf(source, file, folder2, name);
  const forbidden = KEYS.find(({ key, needsTrust }) => needsTrust && layer[key]);
  if (forbidden)
    throw (0, import_errors11.badInput)(
      `${name} may not set ${forbidden.name}, since it comes with the scanned tree; pass --${forbidden.name} instead`
    );
  return { name, layer, isTrusted: false };
}
function readConfig(path, cwd) {
  const name = (0, import_node_path16.relative)(cwd, path);
  return { name, layer: layerOf({ read: readStart }, path, (0, import_node_path16.dirname)(path), name), isTrusted: true };
}
function layerOf(source, path, folder2, name) {
  const read2 = (0, import_read.readFile)(source, path, ({ text: text3 }) => parse(text3, /\.json$/i.test(path)));
  if (read2.kind === "unreadable") {
    const { line, column } = read2.finding;
    throw (0, import_errors11.badInput)(`${name}:${line}:${column}: ${read2.cause}`);
  }
  const document = read2.value ?? {};
  if (typeof document !== "object" || Array.isArray(document))
    throw (0, import_errors11.badInput)(`${name} must be a map of keys to values, such as "exclude: [a]"`);
  const values = Object.entries(document).flatMap(([key, value]) => {
    const option = KEYS.find((each) => each.name === key);
    if (option) return [[option, option.file && value && typeof value === "string" ? (0, import_node_path16.resolve)(folder2, value) : value]];
    if (key === "$schema") return [];
    if (import_options2.OPTIONS.some((each) => each.name === key)) throw (0, import_errors11.badInput)(`${name} may not set ${key}; pass --${key} instead`);
    const hint = (0, import_layer3.optionHint)(key, KEYS, (meant, isOff) => isOff ? `${meant.name}: false` : meant.name);
    throw (0, import_errors11.badInput)(
      `${name} has an unknown key "${(0, import_words7.clipped)(key)}"; ${hint ?? "remove it, or see docs/configuration.md"}`
    );
  });
  return (0, import_layer3.readLayer)(values, (option) => `${name}: ${option.name}`);
}
function parse(source, isJson) {
  if (source.length > MAX_LENGTH) throw new import_syntax.Unreadable("it is over 256 KB; use globs in place of long lists");
  const text3 = source.replace(/\r(?!\n)/g, "\n");
  try {
    return JSON.parse(text3);
  } catch (jsonError) {
    try {
      return parseYaml(text3, isJson);
    } catch (error) {
      throw isJson && error instanceof import_syntax.Unreadable ? invalidJson((0, import_errors11.causeOf)(jsonError), error.offset) : error;
    }
  }
}
function invalidJson(message, offset) {
  const [, cause, position = offset] = /^([^"]+?)(?: in JSON)? at position (\d+)/.exec(message) ?? [];
  const why = cause ? ` (${cause.replace(/^./, (letter) => letter.toLowerCase())})` : "";
  return new import_syntax.Unreadable(`it is not valid JSON${why}; repair it`, Number(position));
}
function parseYaml(text3, isJson) {
  (0, import_tokens.readInFull)(text3);
  const document = (0, import_yaml.parseDocument)(text3, { prettyErrors: false, merge: true, logLevel: "error" });
  const [error] = document.errors;
  if (error) throw (0, import_syntax.invalidYaml)(error.message, error.pos[0]);
  (0, import_yaml.visit)(document, {
    Scalar(_, node) {
      if (isJson && node.type === "PLAIN" && node.source?.includes('"'))
        throw (0, import_syntax.invalidYaml)("a comma is missing", node.range?.[0] ?? 0);
      if (typeof node.value === "number") node.value = node.source;
    }
  });
  try {
    return document.toJS();
  } catch {
    throw (0, import_syntax.invalidYaml)("an alias has no anchor, or aliases expand too far", 0);
  }
}
var import_node_fs9, import_node_path16, import_yaml, import_errors11, import_words7, import_read, import_syntax, import_tokens, import_layer3, import_options2, CONFIG_NAMES, KEYS, isThere, configOnDisk, configInCommit, MAX_LENGTH;
var init_file = __esm({
  "src/config/file.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_path16 = require("node:path");
    import_yaml = __toESM(require_browser(), 1);
    import_errors11 = __toESM(require_errors(), 1);
    import_words7 = __toESM(require_words(), 1);
    import_read = __toESM(require_read(), 1);
    import_syntax = __toESM(require_syntax(), 1);
    import_tokens = __toESM(require_tokens(), 1);
    init_disk2();
    init_git();
    init_source();
    import_layer3 = __toESM(require_layer(), 1);
    import_options2 = __toESM(require_options(), 1);
    CONFIG_NAMES = [".pinfold.yml", ".pinfold.yaml", ".pinfold.json", ".shapin.json"];
    KEYS = import_options2.OPTIONS.filter(({ only }) => only !== "flags");
    isThere = (folder2, name) => (0, import_node_fs9.lstatSync)((0, import_node_path16.join)(folder2, name), { throwIfNoEntry: false }) !== void 0;
    configOnDisk = (folder2, cwd, env) => discover({
      source: diskSource(folder2, env),
      has: (name) => isThere(folder2, name),
      folder: folder2,
      shown: (name) => (0, import_node_path16.relative)(cwd, (0, import_node_path16.join)(folder2, name))
    });
    configInCommit = (commit2, within, folder2, label) => discover({
      source: commit2.source(within),
      has: (name) => commit2.has(import_node_path16.posix.join(within, name)),
      folder: folder2,
      shown: (name) => label + import_node_path16.posix.join(within, name)
    });
    MAX_LENGTH = 256 * 1024;
  }
});

// src/config/hosts.ts
var hosts_exports = {};
__export(hosts_exports, {
  hostsAndCredentials: () => hostsAndCredentials
});
function hostsAndCredentials(flags, config, env) {
  const [github, gitlab, forgejo] = [
    read("github", flags, config, env),
    read("gitlab", flags, config, env),
    read("forgejo", flags, config, env)
  ];
  const instance2 = forgejo.isNamed ? forgejo.host : instanceOf(env);
  const [first, second] = forgejo.isNamed ? [forgejo.host, FORGEJO_ACTIONS] : [FORGEJO_ACTIONS, forgejo.host];
  return {
    hosts: {
      github: github.host,
      gitlab: gitlab.host,
      forgejo: first === second ? [first] : [first, second],
      instance: instance2
    },
    credentials: [forgejo, gitlab, github].flatMap(({ credentials }) => credentials),
    ghHost: github.mayBorrow ? github.host : void 0
  };
}
function read(forge, flags, config, env) {
  const conventions = FORGES[forge];
  const server = (0, import_values4.baseUrl)(env[conventions.server] ?? "");
  const isBorrowed = forge === "github" && (Boolean(env.GITEA_ACTIONS) || server === (0, import_values4.baseUrl)(env.FORGEJO_SERVER_URL ?? ""));
  const ambient = (forge === "forgejo" ? instanceOf(env) : !isBorrowed && server) || import_resolver3.USUAL_HOSTS[forge];
  const named = (0, import_values4.baseUrl)(flags[`${forge}Host`] ?? config?.layer[`${forge}Host`] ?? "");
  const host = named ?? ambient;
  const isVouched = host === ambient || flags[`${forge}Host`] !== void 0 || config?.isTrusted;
  const sources = [
    { token: flags[`${forge}Token`], host: isVouched ? host : void 0 },
    { token: config?.layer[`${forge}Token`], host },
    ...conventions.tokens.map((name) => ({
      token: tokenIn(env, name),
      host: isVouched ? host : void 0
    }))
  ];
  const credentials = sources.flatMap(({ token: token2, host: meant }) => {
    const isRunners = token2 === tokenIn(env, conventions.runners);
    const owner = isRunners && server || meant;
    const isJobToken = isRunners && (forge === "gitlab" || server !== void 0);
    return token2 && owner ? [{ token: token2, host: owner, isJobToken }] : [];
  });
  const mayBorrow = Boolean(isVouched) && sources.every(({ token: token2 }) => !token2);
  return { host, isNamed: named !== void 0, mayBorrow, credentials };
}
function tokenIn(env, name) {
  const token2 = env[name]?.trim() || void 0;
  if (token2 && !import_names2.TOKEN_SHAPE.test(token2))
    throw (0, import_errors12.badInput)(`${name} holds a space or a character that no token has; correct it or unset it`);
  return token2;
}
var import_errors12, import_names2, import_resolver3, import_values4, FORGES, FORGEJO_ACTIONS, instanceOf;
var init_hosts = __esm({
  "src/config/hosts.ts"() {
    "use strict";
    import_errors12 = __toESM(require_errors(), 1);
    import_names2 = __toESM(require_names(), 1);
    import_resolver3 = __toESM(require_resolver(), 1);
    import_values4 = __toESM(require_values(), 1);
    FORGES = {
      github: {
        server: "GITHUB_SERVER_URL",
        tokens: ["GITHUB_TOKEN", "GH_TOKEN"],
        runners: "GITHUB_TOKEN"
      },
      gitlab: {
        server: "CI_SERVER_URL",
        tokens: ["GITLAB_TOKEN", "CI_JOB_TOKEN"],
        runners: "CI_JOB_TOKEN"
      },
      forgejo: {
        server: "FORGEJO_SERVER_URL",
        tokens: ["FORGEJO_TOKEN"],
        runners: "FORGEJO_TOKEN"
      }
    };
    FORGEJO_ACTIONS = "https://code.forgejo.org";
    instanceOf = (env) => (0, import_values4.baseUrl)(env.FORGEJO_SERVER_URL || env.GITEA_ACTIONS && env.GITHUB_SERVER_URL || "");
  }
});

// src/config/configure.ts
function configure(given, cwd, env, formats = [], discover2) {
  const flags = { ...given };
  for (const { key, file } of import_options3.OPTIONS) {
    const value = flags[key];
    if (file && typeof value === "string") Object.assign(flags, { [key]: (0, import_node_path17.resolve)(cwd, value) });
  }
  if (flags.noConfig && flags.config) throw (0, import_errors13.badInput)("config and no-config contradict each other; give only one");
  const start = folderAt(flags.path ?? cwd);
  const isDiscovered = !flags.noConfig && !flags.config && !(0, import_remote6.isRemote)(flags);
  const discovered = isDiscovered ? discover2 ? discover2(start) : configOnDisk(start, cwd, env) : void 0;
  const config = flags.config ? readConfig(flags.config, cwd) : discovered;
  const settings = { ...import_options3.DEFAULTS, ...overruled(config?.layer ?? {}, flags), ...flags };
  const root = flags.path || !config?.layer.path ? start : folderAt(config.layer.path);
  if (settings.snapshot && settings.snapshot === settings.saveSnapshot)
    throw (0, import_errors13.badInput)("--save-snapshot would cut down the snapshot that is being read; drop --snapshot to record afresh");
  checkRemote(settings, flags);
  const claimsUnder = ({ files }) => (0, import_claims.claims)(formats, files);
  let made = Object.keys(settings.files).length > 0 ? claimsUnder(settings) : void 0;
  const claim = (path) => {
    made ??= claimsUnder(settings);
    return made(path);
  };
  for (const { key, name } of WRITTEN) {
    const target = flags[key];
    const path = typeof target === "string" ? inside(root, whereItLeads(target)) : void 0;
    if (path && claim(path).some(import_claims.isByName) && (0, import_node_fs10.existsSync)((0, import_node_path17.join)(root, path)))
      throw (0, import_errors13.badInput)(`--${name} would overwrite ${path}, which is scanned; choose another path`);
  }
  if (config && !config.isTrusted) confine(config, flags, { start, root, claim, env });
  const warnings = isDiscovered && !config ? passedOver(start, cwd) : [];
  return { settings, given, root, claims: claim, claimsUnder, warnings, ...hostsAndCredentials(flags, config, env) };
}
function checkRemote(settings, flags) {
  if (!(0, import_remote6.isRemote)(settings)) {
    if (settings.shard) throw (0, import_errors13.badInput)("--shard takes a part of an organisation; add --org or --repo");
    return;
  }
  const local = LOCAL.find(({ key }) => flags[key]);
  if (local) throw (0, import_errors13.badInput)(`--${local.name} is for a tree on disk; drop it, or drop --org and --repo`);
  if (settings.offline && !settings.snapshot)
    throw (0, import_errors13.badInput)("--org and --repo need the network, or a --snapshot; drop --offline");
  if (!settings.dryRun && !settings.pullRequest)
    throw (0, import_errors13.badInput)("--write has no files here to change; with --org and --repo, add --pull-request to pin or update");
}
function overruled(layer, flags) {
  const kept2 = { ...layer };
  if (flags.offline) delete kept2.deep;
  if (flags.deep) delete kept2.offline;
  if (flags.snapshot === kept2.saveSnapshot) delete kept2.saveSnapshot;
  if (flags.saveSnapshot === kept2.snapshot) delete kept2.snapshot;
  return kept2;
}
function folderAt(path) {
  try {
    if ((0, import_node_fs10.statSync)(path).isDirectory()) return import_node_fs10.realpathSync.native(path);
  } catch (error) {
    throw (0, import_errors13.badInput)(`cannot scan ${path}: ${(0, import_errors13.causeOf)(error)}; correct --path`);
  }
  throw (0, import_errors13.badInput)(`cannot scan ${path}: it is not a folder; give the repository as --path and the file as an argument`);
}
function confine({ name, layer }, flags, { start, root, claim, env }) {
  if (inside(start, root) === void 0)
    throw (0, import_errors13.badInput)(`${name} may not set a path outside its folder; pass --path instead`);
  for (const { key, name: option } of WRITTEN) {
    const target = layer[key];
    if (typeof target !== "string" || flags[key]) continue;
    const path = inside(start, whereItLeads(target));
    const isLink = path !== void 0 && isLinkAt((0, import_node_path17.join)(start, path));
    const isScanned = path && (claim(path).length > 0 || /\.ya?ml$|(?:^|\/)(?:actions\.lock|\.(?:pinfold|shapin)\.json)$/i.test(path));
    if (path && !isLink && !isScanned && !isTracked((0, import_node_path17.join)(start, path), env)) continue;
    throw (0, import_errors13.badInput)(
      `${name} may not send ${option} outside the tree, into .git, through a link or over a scanned or tracked file; pass --${option} instead`
    );
  }
}
function isLinkAt(path) {
  try {
    return (0, import_node_fs10.lstatSync)(path).isSymbolicLink();
  } catch {
    return false;
  }
}
function whereItLeads(path) {
  try {
    return (0, import_node_path17.join)(import_node_fs10.realpathSync.native((0, import_node_path17.dirname)(path)), (0, import_node_path17.basename)(path));
  } catch {
    return isLinkAt((0, import_node_path17.dirname)(path)) || (0, import_node_path17.dirname)(path) === path ? "/" : (0, import_node_path17.join)(whereItLeads((0, import_node_path17.dirname)(path)), (0, import_node_path17.basename)(path));
  }
}
var import_node_fs10, import_node_path17, import_errors13, import_remote6, import_claims, import_options3, WRITTEN, LOCAL;
var init_configure = __esm({
  "src/config/configure.ts"() {
    "use strict";
    import_node_fs10 = require("node:fs");
    import_node_path17 = require("node:path");
    import_errors13 = __toESM(require_errors(), 1);
    import_remote6 = __toESM(require_remote(), 1);
    import_claims = __toESM(require_claims(), 1);
    init_git();
    init_walk();
    init_file();
    init_hosts();
    import_options3 = __toESM(require_options(), 1);
    WRITTEN = import_options3.OPTIONS.filter(({ file }) => file === "written");
    LOCAL = import_options3.OPTIONS.filter(({ key }) => ["path", "base", "savePlan", "receipt", "interactive"].includes(key));
  }
});

// part:node:fs/promises
var require_promises = __commonJS({
  "part:node:fs/promises"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("node:fs/promises");
    module2.exports = { get access() {
      return load().access;
    }, get copyFile() {
      return load().copyFile;
    }, get cp() {
      return load().cp;
    }, get open() {
      return load().open;
    }, get opendir() {
      return load().opendir;
    }, get rename() {
      return load().rename;
    }, get truncate() {
      return load().truncate;
    }, get rm() {
      return load().rm;
    }, get rmdir() {
      return load().rmdir;
    }, get mkdir() {
      return load().mkdir;
    }, get readdir() {
      return load().readdir;
    }, get readlink() {
      return load().readlink;
    }, get symlink() {
      return load().symlink;
    }, get lstat() {
      return load().lstat;
    }, get stat() {
      return load().stat;
    }, get statfs() {
      return load().statfs;
    }, get link() {
      return load().link;
    }, get unlink() {
      return load().unlink;
    }, get chmod() {
      return load().chmod;
    }, get lchmod() {
      return load().lchmod;
    }, get lchown() {
      return load().lchown;
    }, get chown() {
      return load().chown;
    }, get utimes() {
      return load().utimes;
    }, get lutimes() {
      return load().lutimes;
    }, get realpath() {
      return load().realpath;
    }, get mkdtemp() {
      return load().mkdtemp;
    }, get writeFile() {
      return load().writeFile;
    }, get appendFile() {
      return load().appendFile;
    }, get readFile() {
      return load().readFile;
    }, get watch() {
      return load().watch;
    }, get constants() {
      return load().constants;
    } };
  }
});

// src/resolver/facts.ts
var facts_exports = {};
__export(facts_exports, {
  SHAPES: () => SHAPES,
  isBulky: () => isBulky,
  keyOf: () => keyOf
});
var import_encoding7, import_names3, import_resolver4, SUBJECTS, isBulky, keyOf, text, commits, date, SHAPES;
var init_facts = __esm({
  "src/resolver/facts.ts"() {
    "use strict";
    init_dist();
    import_encoding7 = __toESM(require_encoding(), 1);
    import_names3 = __toESM(require_names(), 1);
    import_resolver4 = __toESM(require_resolver(), 1);
    SUBJECTS = {
      refs: ({ repository }) => (0, import_resolver4.repositoryKey)(repository),
      commit: ({ repository, id }) => `${(0, import_resolver4.repositoryKey)(repository)} ${id}`,
      release: ({ repository, tag }) => `${(0, import_resolver4.repositoryKey)(repository)} ${tag}`,
      file: ({ repository, ref, path }) => `${(0, import_resolver4.repositoryKey)(repository)} ${ref} ${path}`,
      contains: ({ repository, commit: commit2 }) => `${(0, import_resolver4.repositoryKey)(repository)} ${commit2}`,
      precedes: ({ repository, commit: commit2, tip }) => `${(0, import_resolver4.repositoryKey)(repository)} ${commit2} ${tip}`,
      exists: ({ repository, commit: commit2, path }) => `${(0, import_resolver4.repositoryKey)(repository)} ${commit2} ${path}`,
      archived: ({ repository }) => (0, import_resolver4.repositoryKey)(repository),
      renamed: ({ repository }) => (0, import_resolver4.repositoryKey)(repository),
      advisories: ({ names }) => names.join(","),
      manifest: ({ image, ref }) => `${(0, import_names3.imageKey)(image)} ${ref}`,
      platforms: ({ image, tag }) => `${(0, import_names3.imageKey)(image)} ${tag}`,
      tags: ({ image }) => (0, import_names3.imageKey)(image),
      pushes: ({ image, tag }) => `${(0, import_names3.imageKey)(image)} ${tag}`,
      // A query may hold a secret, and a snapshot is made to be shared.
      download: ({ url }) => url.replace(/\?.*/, (query) => `?${(0, import_encoding7.checksum)(query)}`),
      repositories: ({ owner }) => (0, import_resolver4.repositoryKey)(owner),
      tree: ({ repository, ref }) => `${(0, import_resolver4.repositoryKey)(repository)} ${ref}`,
      blob: ({ repository, id }) => `${(0, import_resolver4.repositoryKey)(repository)} ${id}`
    };
    isBulky = (fact) => fact === "tree" || fact === "blob";
    keyOf = (fact, question) => `${fact} ${SUBJECTS[fact](question)}`;
    text = (isValid) => pipe(string(), check(isValid));
    commits = record(string(), text(import_names3.isCommit));
    date = optional(text(import_names3.isDate));
    SHAPES = {
      refs: object({
        tags: commits,
        branches: commits,
        tagObjects: optional(commits),
        defaultBranch: optional(string()),
        movedTo: optional(text(import_names3.isRepositoryPath)),
        movedHost: optional(text((host) => URL.canParse(host) && new URL(host).origin === host))
      }),
      commit: object({ id: text(import_names3.isCommit), date }),
      release: object({ date, stable: boolean() }),
      file: string(),
      contains: boolean(),
      precedes: boolean(),
      exists: boolean(),
      archived: boolean(),
      renamed: text(import_names3.isRepositoryPath),
      advisories: array(
        object({
          id: string(),
          name: string(),
          summary: string(),
          range: string(),
          fixed: optional(string())
        })
      ),
      manifest: object({ digest: text(import_names3.isDigest), index: boolean() }),
      platforms: array(text(import_names3.isDigest)),
      tags: array(text(import_names3.isTag)),
      pushes: array(object({ digest: text(import_names3.isDigest), date })),
      download: object({ text: string(), integrity: text(import_names3.isIntegrity) }),
      repositories: object({
        repositories: array(
          object({ path: text(import_names3.isRepositoryPath), state: picklist(["active", "archived", "fork", "empty"]) })
        ),
        isPublicOnly: boolean()
      }),
      tree: object({
        commit: optional(text(import_names3.isCommit)),
        branch: optional(string()),
        entries: array(
          object({ path: string(), kind: picklist(["file", "link", "submodule"]), id: text(import_names3.isCommit) })
        )
      }),
      blob: instance(Uint8Array)
    };
  }
});

// src/resolver/cache.ts
function caching(source, folder2) {
  const versioned = (0, import_node_path18.join)(folder2, "v1");
  async function cached(fact, question) {
    const key = keyOf(fact, question);
    const path = (0, import_node_path18.join)(versioned, (0, import_encoding8.checksum)(key));
    const entry = await (0, import_promises2.readFile)(path, "utf8").catch(() => "");
    const json = entry.slice(64);
    const shape = SHAPES[fact];
    const stored = entry.startsWith((0, import_encoding8.checksum)(key + json)) ? safeParse(shape, (0, import_stored3.parseJson)(json)) : void 0;
    if (stored?.success) return (0, import_resolver5.found)(stored.output);
    const answer = await source[fact](question);
    if (answer.kind === "found") await store(path, key, JSON.stringify(answer.value));
    return answer;
  }
  async function store(path, key, json) {
    const temporary = `${path}.${(0, import_node_crypto4.randomUUID)()}`;
    try {
      await (0, import_promises2.mkdir)(versioned, { recursive: true, mode: 448 });
      await (0, import_promises2.writeFile)(temporary, (0, import_encoding8.checksum)(key + json) + json, { mode: 384 });
      await (0, import_promises2.rename)(temporary, path);
    } catch {
      await (0, import_promises2.rm)(temporary, { force: true }).catch(() => {
      });
    }
  }
  return {
    ...source,
    file: (question) => (0, import_names4.isCommit)(question.ref) ? cached("file", question) : source.file(question),
    commit: (question) => (0, import_names4.isCommit)(question.id) ? cached("commit", question) : source.commit(question)
  };
}
var import_node_crypto4, import_promises2, import_node_path18, import_encoding8, import_names4, import_resolver5, import_stored3;
var init_cache = __esm({
  "src/resolver/cache.ts"() {
    "use strict";
    import_node_crypto4 = require("node:crypto");
    import_promises2 = __toESM(require_promises(), 1);
    import_node_path18 = require("node:path");
    init_dist();
    import_encoding8 = __toESM(require_encoding(), 1);
    import_names4 = __toESM(require_names(), 1);
    import_resolver5 = __toESM(require_resolver(), 1);
    import_stored3 = __toESM(require_stored(), 1);
    init_facts();
  }
});

// src/resolver/forges/github-url.ts
var github_url_exports = {};
__export(github_url_exports, {
  GITHUB_FILES: () => GITHUB_FILES,
  githubApiUrl: () => githubApiUrl
});
function githubApiUrl(host) {
  const isCloud = host === import_resolver6.USUAL_HOSTS.github || /^https:\/\/[\w-]+\.ghe\.com$/.test(host);
  return isCloud ? host.replace("://", "://api.") : `${host}/api/v3`;
}
var import_resolver6, GITHUB_FILES;
var init_github_url = __esm({
  "src/resolver/forges/github-url.ts"() {
    "use strict";
    import_resolver6 = __toESM(require_resolver(), 1);
    GITHUB_FILES = "https://raw.githubusercontent.com";
  }
});

// src/resolver/registry/services.ts
var services_exports = {};
__export(services_exports, {
  HUB_API: () => HUB_API,
  SERVICES: () => SERVICES,
  originOf: () => originOf2
});
var HUB_API, SERVICES, originOf2;
var init_services = __esm({
  "src/resolver/registry/services.ts"() {
    "use strict";
    HUB_API = "https://hub.docker.com";
    SERVICES = /* @__PURE__ */ new Map([
      [
        "docker.io",
        {
          challenge: { kind: "bearer", realm: "https://auth.docker.io/token", service: "registry.docker.io" },
          dates: HUB_API
        }
      ],
      ["ghcr.io", { challenge: { kind: "bearer", realm: "https://ghcr.io/token", service: "ghcr.io" } }],
      [
        "public.ecr.aws",
        { challenge: { kind: "bearer", realm: "https://public.ecr.aws/token/", service: "public.ecr.aws" } }
      ],
      ["quay.io", {}],
      ["mcr.microsoft.com", {}]
    ]);
    originOf2 = (registry) => `https://${registry === "docker.io" ? "registry-1.docker.io" : registry}`;
  }
});

// src/resolver/ahead.ts
function ahead(http3, access, isLarge = false) {
  function hostsOf(target, isUpdating) {
    if (target.kind === "image") {
      const service = SERVICES.get(target.image.registry);
      return service ? [originOf2(target.image.registry), service.challenge?.realm, isUpdating && service.dates] : [];
    }
    if (target.kind !== "git" || !isUpdating) return [];
    const [repository] = target.repositories;
    if (repository.host !== import_resolver7.USUAL_HOSTS.github) return [];
    return [githubApiUrl(repository.host), !access.credentialFor(repository) && GITHUB_FILES];
  }
  return {
    warm: (host) => http3.warm(host),
    warmFor(target, isUpdating) {
      for (const host of hostsOf(target, isUpdating)) if (host) http3.warm(host);
    },
    hasSpareQuota: async (repository) => !isLarge && await access.signIn(repository) !== void 0
  };
}
var import_resolver7;
var init_ahead = __esm({
  "src/resolver/ahead.ts"() {
    "use strict";
    import_resolver7 = __toESM(require_resolver(), 1);
    init_github_url();
    init_services();
  }
});

// node_modules/yocto-queue/index.js
var Node, Queue;
var init_yocto_queue = __esm({
  "node_modules/yocto-queue/index.js"() {
    Node = class {
      value;
      next;
      constructor(value) {
        this.value = value;
      }
    };
    Queue = class {
      #head;
      #tail;
      #size;
      constructor() {
        this.clear();
      }
      enqueue(value) {
        const node = new Node(value);
        if (this.#head) {
          this.#tail.next = node;
          this.#tail = node;
        } else {
          this.#head = node;
          this.#tail = node;
        }
        this.#size++;
      }
      dequeue() {
        const current = this.#head;
        if (!current) {
          return;
        }
        this.#head = this.#head.next;
        this.#size--;
        if (!this.#head) {
          this.#tail = void 0;
        }
        return current.value;
      }
      peek() {
        if (!this.#head) {
          return;
        }
        return this.#head.value;
      }
      clear() {
        this.#head = void 0;
        this.#tail = void 0;
        this.#size = 0;
      }
      get size() {
        return this.#size;
      }
      *[Symbol.iterator]() {
        let current = this.#head;
        while (current) {
          yield current.value;
          current = current.next;
        }
      }
      *drain() {
        while (this.#head) {
          yield this.dequeue();
        }
      }
    };
  }
});

// node_modules/p-limit/index.js
function pLimit(concurrency) {
  let rejectOnClear = false;
  if (typeof concurrency === "object") {
    ({ concurrency, rejectOnClear = false } = concurrency);
  }
  validateConcurrency(concurrency);
  if (typeof rejectOnClear !== "boolean") {
    throw new TypeError("Expected `rejectOnClear` to be a boolean");
  }
  const queue = new Queue();
  let activeCount = 0;
  const resumeNext = () => {
    if (activeCount < concurrency && queue.size > 0) {
      activeCount++;
      queue.dequeue().run();
    }
  };
  const next = () => {
    activeCount--;
    resumeNext();
  };
  const run = async (function_, resolve6, arguments_) => {
    const result = (async () => function_(...arguments_))();
    resolve6(result);
    try {
      await result;
    } catch {
    }
    next();
  };
  const enqueue = (function_, resolve6, reject, arguments_) => {
    const queueItem = { reject };
    new Promise((internalResolve) => {
      queueItem.run = internalResolve;
      queue.enqueue(queueItem);
    }).then(run.bind(void 0, function_, resolve6, arguments_));
    if (activeCount < concurrency) {
      resumeNext();
    }
  };
  const generator = (function_, ...arguments_) => new Promise((resolve6, reject) => {
    enqueue(function_, resolve6, reject, arguments_);
  });
  Object.defineProperties(generator, {
    activeCount: {
      get: () => activeCount
    },
    pendingCount: {
      get: () => queue.size
    },
    clearQueue: {
      value() {
        if (!rejectOnClear) {
          queue.clear();
          return;
        }
        const abortError = AbortSignal.abort().reason;
        while (queue.size > 0) {
          queue.dequeue().reject(abortError);
        }
      }
    },
    concurrency: {
      get: () => concurrency,
      set(newConcurrency) {
        validateConcurrency(newConcurrency);
        concurrency = newConcurrency;
        queueMicrotask(() => {
          while (activeCount < concurrency && queue.size > 0) {
            resumeNext();
          }
        });
      }
    },
    map: {
      async value(iterable, function_) {
        const promises = [];
        try {
          Array.from(iterable, (value, index) => {
            const promise = generator(function_, value, index);
            promises.push(promise);
            return promise;
          });
        } catch (error) {
          for (const promise of promises) {
            promise.catch(() => {
            });
          }
          throw error;
        }
        return Promise.all(promises);
      }
    }
  });
  return generator;
}
function validateConcurrency(concurrency) {
  if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
    throw new TypeError("Expected `concurrency` to be a number from 1 and up");
  }
}
var init_p_limit = __esm({
  "node_modules/p-limit/index.js"() {
    init_yocto_queue();
  }
});

// src/resolver/refusal.ts
var refusal_exports = {};
__export(refusal_exports, {
  Refusal: () => Refusal,
  checked: () => checked,
  garbled: () => garbled,
  isMissing: () => isMissing,
  jsonOf: () => jsonOf,
  tooManyPages: () => tooManyPages,
  unexpected: () => unexpected,
  unlessMissing: () => unlessMissing,
  unlessRefused: () => unlessRefused
});
function checked(schema, data, host) {
  const result = safeParse(schema, data, { abortEarly: true });
  if (!result.success) throw garbled(host);
  return result.output;
}
var import_stored4, Refusal, isMissing, unlessMissing, unlessRefused, unexpected, garbled, tooManyPages, jsonOf;
var init_refusal = __esm({
  "src/resolver/refusal.ts"() {
    "use strict";
    init_dist();
    import_stored4 = __toESM(require_stored(), 1);
    Refusal = class extends Error {
      /** `limited`: a rate limit outlasted the retries. `unreachable`: no reply came at all. */
      kind;
      constructor(kind, message) {
        super(message);
        this.kind = kind;
      }
    };
    isMissing = (error) => error instanceof Refusal && error.kind === "missing";
    unlessMissing = (asked) => asked.catch((error) => isMissing(error) ? void 0 : Promise.reject(error));
    unlessRefused = (asked) => asked.catch((error) => error instanceof Refusal ? void 0 : Promise.reject(error));
    unexpected = (host, status) => new Refusal("failed", `${host} answered with status ${status}; try again later`);
    garbled = (host) => new Refusal(
      "failed",
      `${host} sent something other than the answer, such as a login page; check the host and any proxy`
    );
    tooManyPages = (host, pages) => new Refusal(
      "failed",
      `the list from ${host} is incomplete: it has over ${pages} pages; leave this name out with --ignore`
    );
    jsonOf = (schema, { body, url }) => checked(schema, (0, import_stored4.parseJson)(body.toString()), url.host);
  }
});

// src/resolver/abortable.ts
function abortable(promise, signal) {
  return new Promise((resolve6, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    promise.then(resolve6, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
var init_abortable = __esm({
  "src/resolver/abortable.ts"() {
    "use strict";
  }
});

// part:node:https
var require_node_https = __commonJS({
  "part:node:https"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("node:https");
    module2.exports = { get Agent() {
      return load().Agent;
    }, get globalAgent() {
      return load().globalAgent;
    }, get Server() {
      return load().Server;
    }, get createServer() {
      return load().createServer;
    }, get get() {
      return load().get;
    }, get request() {
      return load().request;
    } };
  }
});

// src/resolver/http/proxy.ts
function proxyFor(url, env) {
  const setting = env.https_proxy || env.HTTPS_PROXY;
  const exceptions = (env.no_proxy || env.NO_PROXY || "").toLowerCase().split(/[\s,]+/);
  if (!setting || (0, import_names5.isLoopback)(url.hostname) || exceptions.some((entry) => entry && covers(entry, url))) return void 0;
  const address = setting.includes("://") ? setting : `http://${setting}`;
  if (URL.canParse(address) && /^https?:/i.test(address)) return new URL(address);
  throw new Refusal("unreachable", "HTTPS_PROXY is not an http:// or https:// URL; correct it");
}
function covers(entry, url) {
  const host = addressOf(url);
  const [network = "", bits] = entry.split("/");
  if (bits !== void 0) {
    const family = (0, import_node_net.isIP)(network);
    if (!family || family !== (0, import_node_net.isIP)(host) || !/^\d+$/.test(bits) || Number(bits) > (family === 4 ? 32 : 128))
      return false;
    const range = new import_node_net.BlockList();
    range.addSubnet(network, Number(bits), family === 4 ? "ipv4" : "ipv6");
    return range.check(host, family === 4 ? "ipv4" : "ipv6");
  }
  const name = entry.replace(/^\*?\./, "");
  return entry === "*" || [host, `${url.hostname}:${portOf(url)}`].some((each) => `.${each}`.endsWith(`.${name}`));
}
function tunnel(proxy, target, signal) {
  const authority = `${target.hostname}:${portOf(target)}`;
  const login = unescapeLogin(`${proxy.username}:${proxy.password}`);
  const headers = {
    host: authority,
    ...proxy.username && { "proxy-authorization": `Basic ${login.toString("base64")}` }
  };
  const options = {
    host: addressOf(proxy),
    port: portOf(proxy),
    method: "CONNECT",
    path: authority,
    headers,
    agent: false,
    signal
  };
  return new Promise((resolve6, reject) => {
    const fail = (why) => reject(new Refusal("unreachable", `the proxy ${proxy.host} ${why}; check HTTPS_PROXY and NO_PROXY`));
    (proxy.protocol === "https:" ? import_node_https.default : import_node_http.default).request(options).on("connect", ({ statusCode }, socket) => {
      if (statusCode === 200) return resolve6(socket);
      socket.destroy();
      fail(`refused a connection to ${target.host} with status ${statusCode}`);
    }).on("error", (error) => fail(`cannot be reached (${error.message})`)).end();
  });
}
var import_node_http, import_node_https, import_node_net, import_names5, portOf, addressOf, unescapeLogin;
var init_proxy = __esm({
  "src/resolver/http/proxy.ts"() {
    "use strict";
    import_node_http = __toESM(require("node:http"), 1);
    import_node_https = __toESM(require_node_https(), 1);
    import_node_net = require("node:net");
    import_names5 = __toESM(require_names(), 1);
    init_refusal();
    portOf = (url) => Number(url.port || (url.protocol === "https:" ? 443 : 80));
    addressOf = (url) => url.hostname.replace(/^\[|\]$/g, "");
    unescapeLogin = (login) => Buffer.from(
      login.replace(/%([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))),
      "latin1"
    );
  }
});

// src/resolver/http/connections.ts
var import_node_events, import_node_http2, import_node_http22, import_node_net2, import_node_tls, import_collections5, import_errors14, Unsent, unsent, MAX_REFUSALS, WINDOW, SOCKETS_PER_ORIGIN, Connections;
var init_connections = __esm({
  "src/resolver/http/connections.ts"() {
    "use strict";
    import_node_events = require("node:events");
    import_node_http2 = __toESM(require("node:http"), 1);
    import_node_http22 = __toESM(require("node:http2"), 1);
    import_node_net2 = __toESM(require("node:net"), 1);
    import_node_tls = __toESM(require("node:tls"), 1);
    import_collections5 = __toESM(require_collections(), 1);
    import_errors14 = __toESM(require_errors(), 1);
    init_abortable();
    init_proxy();
    Unsent = class extends Error {
    };
    unsent = (cause) => new Unsent("the request was not sent", { cause });
    MAX_REFUSALS = 20;
    WINDOW = 8 * 1024 * 1024;
    SOCKETS_PER_ORIGIN = 32;
    Connections = class {
      #env;
      #authority;
      #closed = new AbortController();
      #channels = /* @__PURE__ */ new Map();
      #sockets = /* @__PURE__ */ new Set();
      /** Origins whose HTTP/2 broke, as it does behind some middleboxes. */
      #downgraded = /* @__PURE__ */ new Set();
      #context;
      /** `authority` is a PEM certificate to trust in place of Node's own list. */
      constructor(env, authority) {
        this.#env = env;
        this.#authority = authority;
        (0, import_node_events.setMaxListeners)(0, this.#closed.signal);
      }
      /** Connects. A failure is left for the first request to meet. */
      async warm(url) {
        await (0, import_collections5.remember)(this.#channels, url.origin, () => this.#channel(url)).catch(() => {
        });
      }
      async open(request, signal) {
        const { origin } = request.url;
        const opening = (0, import_collections5.remember)(this.#channels, origin, () => this.#channel(request.url));
        try {
          const channel = await abortable(opening, signal).catch((error) => Promise.reject(unsent(error)));
          return await channel(request, signal);
        } catch (error) {
          if (this.#channels.get(origin) === opening) this.#channels.delete(origin);
          if ((0, import_errors14.codeOf)(error) === "ERR_HTTP2_ERROR") this.#downgraded.add(origin);
          throw error;
        }
      }
      close() {
        this.#closed.abort();
        for (const socket of this.#sockets) socket.destroy();
      }
      async #channel(url) {
        const socket = await this.#connect(url, this.#downgraded.has(url.origin) ? ["http/1.1"] : ["h2", "http/1.1"]);
        return socket instanceof import_node_tls.default.TLSSocket && socket.alpnProtocol === "h2" ? this.#session(url, socket) : this.#pool(url, socket);
      }
      async #connect(url, protocols) {
        const [host, port] = [addressOf(url), portOf(url)];
        const isPlain = url.protocol === "http:";
        const proxy = isPlain ? void 0 : proxyFor(url, this.#env);
        const through = proxy && this.#track(await tunnel(proxy, url, this.#closed.signal));
        const base = through ?? this.#track(import_node_net2.default.connect({ host, port, noDelay: true, autoSelectFamily: true }));
        if (base instanceof import_node_net2.default.Socket && base.connecting) {
          const connected = (0, import_node_events.once)(base, "connect");
          if (!isPlain) setImmediate(() => this.#secureContext());
          await connected;
          if (isPlain) return base;
        }
        const servername = import_node_net2.default.isIP(host) ? void 0 : host;
        const options = { socket: base, host, servername, ALPNProtocols: protocols, secureContext: this.#secureContext() };
        const socket = this.#track(import_node_tls.default.connect(options));
        await (0, import_node_events.once)(socket, "secureConnect");
        return socket;
      }
      #secureContext() {
        this.#context ??= import_node_tls.default.createSecureContext({ ca: this.#authority });
        return this.#context;
      }
      #track(socket) {
        this.#sockets.add(socket);
        socket.on("error", () => {
        }).on("close", () => this.#sockets.delete(socket));
        if (this.#closed.signal.aborted) socket.destroy();
        return socket;
      }
      #session({ origin }, socket) {
        const settings = { initialWindowSize: WINDOW, enablePush: false };
        const session = import_node_http22.default.connect(origin, { createConnection: () => socket, settings, maxSessionMemory: 100 });
        session.on("error", () => {
        }).on("connect", () => session.destroyed || session.setLocalWindowSize(WINDOW));
        const attempt = ({ method, url, headers, body }, signal) => new Promise((resolve6, reject) => {
          const pseudo = { ":method": method, ":path": url.pathname + url.search, ":authority": url.host };
          const stream = session.request({ ...pseudo, ...headers }, { signal, endStream: body === void 0 });
          const fail = (error) => stream.rstCode === import_node_http22.default.constants.NGHTTP2_REFUSED_STREAM ? resolve6(void 0) : reject(error);
          stream.on("response", (head) => resolve6({ status: head[":status"] ?? 0, headers: head, body: stream })).on("error", fail).on("close", () => fail(new Error("the connection was dropped")));
          if (body !== void 0) stream.end(body);
        });
        return async (request, signal) => {
          for (let refusals = 0; refusals < MAX_REFUSALS; refusals++) {
            if (session.closed || session.destroyed) throw unsent(new Error("the connection was closed"));
            const incoming = await attempt(request, signal);
            if (incoming) return incoming;
          }
          throw unsent(new Error("it refuses every request"));
        };
      }
      #pool(origin, first) {
        const agent = new import_node_http2.default.Agent({ keepAlive: true, maxSockets: SOCKETS_PER_ORIGIN });
        const spare = [first];
        const createConnection = (_, done) => {
          const socket = spare.pop();
          if (socket && !socket.destroyed) return socket;
          this.#connect(origin, ["http/1.1"]).then(
            (opened) => done(null, opened),
            (error) => done(unsent(error))
          );
          return void 0;
        };
        Object.assign(agent, { createConnection });
        return ({ method, url, headers, body }, signal) => {
          const options = {
            agent,
            method,
            path: url.pathname + url.search,
            headers: { ...headers, host: url.host },
            signal
          };
          const answered = new Promise((resolve6, reject) => {
            import_node_http2.default.request(options, (reply) => resolve6({ status: reply.statusCode ?? 0, headers: reply.headers, body: reply })).on("error", reject).end(body);
          });
          return abortable(answered, signal);
        };
      }
    };
  }
});

// src/resolver/http/exchange.ts
var exchange_exports = {};
__export(exchange_exports, {
  Dropped: () => Dropped,
  MAX_REPLY_SIZE: () => MAX_REPLY_SIZE,
  Oversized: () => Oversized,
  TimedOut: () => TimedOut,
  exchange: () => exchange
});
async function exchange(connections, request, limits, stop) {
  const { host } = request.url;
  let [silent, total] = [0, 0];
  const timer = setInterval(() => {
    if (++silent < TICKS && ++total < TICKS * PATIENCE) return;
    stop.abort(
      new TimedOut(
        "unreachable",
        `${host} did not answer within ${(0, import_words8.duration)(limits.timeout)}; try again, or raise --timeout`
      )
    );
  }, limits.timeout / TICKS);
  try {
    const incoming = await connections.open(request, stop.signal);
    const body = await readBody(request, incoming, limits.size, () => {
      silent = 0;
    });
    return { status: incoming.status, headers: incoming.headers, body, url: request.url };
  } catch (error) {
    if (stop.signal.aborted) throw stop.signal.reason;
    stop.abort();
    throw error instanceof Unsent ? explain(error.cause, host, true) : explain(error, host, false);
  } finally {
    clearInterval(timer);
  }
}
async function readBody({ method, url }, { status, headers, body }, most, onData) {
  const tooLarge = () => new Oversized(
    "failed",
    `the reply from ${url.host} is over ${most / MEGABYTE} MB; leave this name out with --ignore`
  );
  const promised = method === "HEAD" || status === 204 || status === 304 ? void 0 : headers["content-length"];
  if (Number(promised) > most) throw tooLarge();
  const chunks = [];
  let size = 0;
  await new Promise((resolve6, reject) => {
    const cutShort = () => reject(new Error("the reply was cut short"));
    const take = (chunk) => {
      onData();
      size += chunk.length;
      if (size > most) reject(tooLarge());
      else chunks.push(chunk);
    };
    const isWhole = () => size === Number(promised ?? size) && !("rstCode" in body && body.rstCode);
    body.on("data", take).on("end", () => isWhole() ? resolve6() : cutShort()).on("error", reject).on("close", cutShort);
    if (body.destroyed) cutShort();
  });
  const bytes = Buffer.concat(chunks, size);
  if (headers["content-encoding"] !== "gzip" || size === 0) return bytes;
  const { gunzipSync } = await Promise.resolve().then(() => __toESM(require("node:zlib"), 1));
  try {
    return gunzipSync(bytes, { maxOutputLength: most });
  } catch (error) {
    throw (0, import_errors15.codeOf)(error) === "ERR_BUFFER_TOO_LARGE" ? tooLarge() : error;
  }
}
function explain(error, host, isUnsent) {
  if (error instanceof Refusal) return error;
  const code = (0, import_errors15.codeOf)(error) ?? "";
  if (/CERT|SELF_SIGNED|UNABLE_TO_(?:GET|VERIFY)/.test(code)) {
    return new Refusal(
      "unreachable",
      `the certificate of ${host} is not trusted (${code}); name its authority in NODE_EXTRA_CA_CERTS`
    );
  }
  const isFinal2 = /^(?:ENOTFOUND|ECONNREFUSED|ENETUNREACH|EHOSTUNREACH|EPROTO|ERR_SSL_)/.test(code);
  const message = `cannot reach ${host} (${code || (0, import_errors15.causeOf)(error)}); check the network and HTTPS_PROXY, or work from a --snapshot`;
  return isFinal2 ? new Refusal("unreachable", message) : new Dropped(message, isUnsent);
}
var import_errors15, import_words8, Dropped, TimedOut, Oversized, MEGABYTE, MAX_REPLY_SIZE, TICKS, PATIENCE;
var init_exchange = __esm({
  "src/resolver/http/exchange.ts"() {
    "use strict";
    import_errors15 = __toESM(require_errors(), 1);
    import_words8 = __toESM(require_words(), 1);
    init_refusal();
    init_connections();
    Dropped = class extends Refusal {
      /** Whether it is certain that the server did not act on the request. */
      isUnsent;
      constructor(message, isUnsent) {
        super("unreachable", message);
        this.isUnsent = isUnsent;
      }
    };
    TimedOut = class extends Refusal {
    };
    Oversized = class extends Refusal {
    };
    MEGABYTE = 1024 * 1024;
    MAX_REPLY_SIZE = 32 * MEGABYTE;
    TICKS = 10;
    PATIENCE = 5;
  }
});

// src/resolver/http/rate-limit.ts
function isSlowDown(reply) {
  const { status, headers, body } = reply;
  if (status !== 403) return status === 429 || status === 503;
  return remainingIn(reply) === "0" || "retry-after" in headers || /rate limit/i.test(body.toString("utf8", 0, 500));
}
function waitStatedBy(reply, now) {
  const header = (name) => reply.headers[name]?.toString();
  const after = header("retry-after");
  const reset = Number.parseInt(remainingIn(reply) ?? "0", 10) > 0 ? Number.NaN : Number(header("x-ratelimit-reset") ?? header("ratelimit-reset"));
  const waits = [
    /^\d+(?:\.\d+)?$/.test(after ?? "") ? Number(after) * 1e3 : Date.parse(after ?? "") - now,
    reset > EPOCH_FROM ? reset * 1e3 - now : reset * 1e3,
    Date.parse(header("ratelimit-resettime") ?? "") - now
  ];
  const wait = waits.find(Number.isFinite);
  return wait === void 0 ? void 0 : Math.max(0, wait);
}
function messageIn({ headers, body }) {
  const text3 = headers["content-type"]?.startsWith("text/plain") ? body.toString("utf8", 0, 500) : "";
  return (headers["x-github-edge-message"]?.toString() ?? text3).trim().split("\n")[0] || void 0;
}
function outlasted(reply, spent, remedy) {
  const { host } = reply.url;
  const said = messageIn(reply);
  const time = "retries" in spent ? `after ${spent.retries} retries` : `for another ${(0, import_words9.duration)(spent.wait)}`;
  const how = said ? `${time} (${(0, import_words9.clipped)(said, 200)})` : time;
  const later = `try again later${"wait" in spent ? ", or raise --max-wait" : ""}`;
  return reply.status === 503 ? new Refusal("unreachable", `${host} is unavailable ${how}; ${later}`) : new Refusal("limited", `the rate limit of ${host} holds ${how}; ${remedy ? `${remedy}, or ` : ""}${later}`);
}
var import_words9, EPOCH_FROM, remainingIn;
var init_rate_limit = __esm({
  "src/resolver/http/rate-limit.ts"() {
    "use strict";
    import_words9 = __toESM(require_words(), 1);
    init_refusal();
    EPOCH_FROM = 1e9;
    remainingIn = ({ headers }) => (headers["x-ratelimit-remaining"] ?? headers["ratelimit-remaining"])?.toString();
  }
});

// src/resolver/http/http.ts
var http_exports = {};
__export(http_exports, {
  Http: () => Http,
  basic: () => basic
});
var import_node_events2, import_about2, import_collections6, import_names6, RETRIES, FIRST_BACKOFF, USUAL_WAIT, MAX_REDIRECTS, LONG_HANDSHAKE, Http, basic;
var init_http = __esm({
  "src/resolver/http/http.ts"() {
    "use strict";
    import_node_events2 = require("node:events");
    init_p_limit();
    import_about2 = __toESM(require_about(), 1);
    import_collections6 = __toESM(require_collections(), 1);
    import_names6 = __toESM(require_names(), 1);
    init_refusal();
    init_connections();
    init_exchange();
    init_rate_limit();
    RETRIES = 3;
    FIRST_BACKOFF = 150;
    USUAL_WAIT = 6e4;
    MAX_REDIRECTS = 5;
    LONG_HANDSHAKE = 1e3;
    Http = class {
      #options;
      #connections;
      #limit;
      #closed = new AbortController();
      #inFlight = /* @__PURE__ */ new Set();
      /** For each host, when it may be asked again. */
      #pauses = /* @__PURE__ */ new Map();
      /** Hosts that are asked one request at a time. */
      #queues = /* @__PURE__ */ new Map();
      /** Hosts that are not worth asking again, with and without a credential. */
      #givenUp = /* @__PURE__ */ new Map();
      /** For each host, how many requests in a row it has let time out. */
      #silences = /* @__PURE__ */ new Map();
      constructor(options) {
        this.#options = options;
        this.#connections = new Connections(options.env, options.authority);
        this.#limit = pLimit(options.concurrency);
        (0, import_node_events2.setMaxListeners)(0, this.#closed.signal);
      }
      /** Connects ahead of the first request to a host. */
      warm(host) {
        if ((0, import_names6.isSecure)(new URL(host))) void this.#connections.warm(new URL(host));
      }
      /** Resolves once a request to the host would leave at once. One that is slow to connect is left to its time limit. */
      async connected(host) {
        const patience = this.#options.clock.sleep(LONG_HANDSHAKE, this.#closed.signal).catch(() => {
        });
        await Promise.race([this.#connections.warm(new URL(host)), patience]);
      }
      /** Cancels what is in flight. Each request, now or later, rejects with `reason`. */
      close(reason) {
        this.#closed.abort(reason);
        for (const request of this.#inFlight) request.abort(this.#closed.signal.reason);
        this.#connections.close();
      }
      /** The reply, whatever its status. Throws a `Refusal` when there is none. */
      async send(request) {
        let { method = "GET", body, secrets } = request;
        if (!URL.canParse(request.url.toString())) throw new Refusal("failed", "its host is not a valid name; correct it");
        let url = new URL(request.url);
        for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
          if (!(0, import_names6.isSecure)(url))
            throw new Refusal(
              "failed",
              `${url.protocol}//${url.host} is not HTTPS, so its answer cannot be trusted; use https://`
            );
          const headers = { "user-agent": `pinfold/${import_about2.VERSION}`, "accept-encoding": "gzip", ...request.headers, ...secrets };
          const sized = body === void 0 ? headers : { ...headers, "content-length": String(Buffer.byteLength(body)) };
          const { isRepeatable = method === "GET" || method === "HEAD" } = request;
          const terms = { ...request, isRepeatable, isSigned: secrets !== void 0 };
          const reply = await this.#retrying({ method, url, headers: sized, body }, terms);
          const { location } = reply.headers;
          if (![301, 302, 303, 307, 308].includes(reply.status) || !location || !URL.canParse(location, url.href))
            return reply;
          const next = new URL(location, url);
          const isDowngrade = url.protocol === "https:" && next.protocol !== "https:";
          if (isDowngrade || next.origin !== url.origin && request.isBodySecret) {
            throw new Refusal(
              "failed",
              `${url.host} redirects to ${next.protocol}//${next.host}, which is not safe to follow; check the host`
            );
          }
          if (next.origin !== url.origin) secrets = void 0;
          if (reply.status === 303 && method !== "HEAD") [method, body] = ["GET", void 0];
          url = next;
        }
        throw new Refusal("failed", `${url.host} redirects more than ${MAX_REDIRECTS} times; check the host and any proxy`);
      }
      /** `hasTurn` is set for the one request that a host which is asked in single file is now serving. */
      async #retrying(request, terms, hasTurn = false) {
        const { clock: clock2 } = this.#options;
        const { host } = request.url;
        const pause = () => (this.#pauses.get(host) ?? 0) - clock2.now();
        const queue = () => hasTurn ? void 0 : this.#queues.get(host);
        for (let attempt = 0; ; ) {
          const queued = queue()?.(() => this.#retrying(request, terms, true));
          if (queued) return queued;
          if (pause() > 0) await clock2.sleep(pause(), this.#closed.signal);
          const outcome = await this.#limit(
            () => pause() > 0 || queue() ? void 0 : this.#exchange(request, terms)
          ).catch((error) => error instanceof Dropped ? error : Promise.reject(error));
          if (outcome === void 0) continue;
          const isLast = attempt === RETRIES;
          if (outcome instanceof Dropped) {
            if (isLast || !(terms.isRepeatable || outcome.isUnsent)) throw outcome;
          } else if (outcome.status >= 500 && !terms.isRepeatable) return outcome;
          else if (isSlowDown(outcome)) {
            this.#slowDown(outcome, terms, attempt++);
            continue;
          } else if (isLast || outcome.status < 500 || outcome.status === 501) return outcome;
          await clock2.sleep(FIRST_BACKOFF * 2 ** attempt++, this.#closed.signal);
        }
      }
      /** Makes the whole host wait, or throws if waiting will not do. */
      #slowDown(reply, terms, attempt) {
        const { clock: clock2, onWait } = this.#options;
        const { isSigned, pace, remedy, maxWait = this.#options.maxWait } = terms;
        const { host } = reply.url;
        const stated = waitStatedBy(reply, clock2.now());
        const wait = stated ?? (pace === void 0 ? USUAL_WAIT : pace * 2 ** attempt);
        if (attempt === RETRIES || wait > maxWait) {
          const refusal = outlasted(reply, attempt === RETRIES ? { retries: RETRIES } : { wait }, remedy);
          if (refusal.kind === "limited") this.#givenUp.set(`${host} ${isSigned}`, refusal);
          throw refusal;
        }
        const isPaced = stated === void 0 && pace !== void 0;
        const isRoutine = isPaced && attempt === 0 && this.#queues.has(host);
        if (isPaced) (0, import_collections6.remember)(this.#queues, host, () => pLimit(1));
        const paused = this.#pauses.get(host) ?? 0;
        if (paused <= clock2.now() && !isRoutine) onWait?.(host, wait);
        this.#pauses.set(host, Math.max(paused, clock2.now() + wait));
      }
      async #exchange(request, { maxSize: size = MAX_REPLY_SIZE, isSigned }) {
        const { timeout, onReply } = this.#options;
        const quota = `${request.url.host} ${isSigned}`;
        this.#closed.signal.throwIfAborted();
        const refusal = this.#givenUp.get(quota);
        if (refusal) throw refusal;
        const stop = new AbortController();
        this.#inFlight.add(stop);
        try {
          const reply = await exchange(this.#connections, request, { timeout, size }, stop);
          onReply?.(request.method, request.url.origin + request.url.pathname, reply.status);
          this.#silences.delete(quota);
          return reply;
        } catch (error) {
          const silences = (this.#silences.get(quota) ?? 0) + 1;
          if (error instanceof TimedOut) this.#silences.set(quota, silences);
          if (error instanceof TimedOut && silences >= RETRIES) this.#givenUp.set(quota, error);
          throw error;
        } finally {
          this.#inFlight.delete(stop);
        }
      }
    };
    basic = (user, password) => `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
  }
});

// src/resolver/forges/access.ts
var access_exports = {};
__export(access_exports, {
  Access: () => Access,
  Denied: () => Denied
});
function tokenAdvice({ forge, host }) {
  const flags = host === import_resolver8.USUAL_HOSTS[forge] ? `--${forge}-token` : `--${forge}-host ${host} and --${forge}-token`;
  return `pass ${flags} or set ${forge.toUpperCase()}_TOKEN`;
}
var import_names7, import_resolver8, SIGNATURES, isShut, Denied, Access;
var init_access = __esm({
  "src/resolver/forges/access.ts"() {
    "use strict";
    import_names7 = __toESM(require_names(), 1);
    import_resolver8 = __toESM(require_resolver(), 1);
    init_http();
    init_refusal();
    SIGNATURES = {
      github: {
        git: ({ token: token2 }) => ({ authorization: basic("x-access-token", token2) }),
        api: ({ token: token2 }) => ({ authorization: `Bearer ${token2}` })
      },
      gitlab: {
        git: ({ token: token2, isJobToken }) => ({ authorization: basic(isJobToken ? "gitlab-ci-token" : "oauth2", token2) }),
        api: ({ token: token2, isJobToken }) => isJobToken ? { "job-token": token2 } : { authorization: `Bearer ${token2}` }
      },
      forgejo: {
        git: ({ token: token2 }) => ({ authorization: basic("oauth2", token2) }),
        api: ({ token: token2 }) => ({ authorization: `token ${token2}` })
      }
    };
    isShut = (status) => status === 401 || status === 403;
    Denied = class extends Refusal {
    };
    Access = class {
      #http;
      #credentials;
      #borrow;
      constructor(http3, credentials, borrow) {
        this.#http = http3;
        this.#credentials = [...credentials];
        this.#borrow = borrow;
      }
      /** The host's credential, which is borrowed now if need be. */
      async signIn(server) {
        const credential = this.credentialFor(server) ?? await this.#borrow?.(server.host);
        if (credential && !this.#credentials.includes(credential)) this.#credentials.push(credential);
        return credential;
      }
      credentialFor({ host }) {
        return this.#credentials.find((credential) => credential.host === host);
      }
      async send(server, protocol, asked) {
        const request = protocol === "git" ? { ...asked, isRepeatable: true } : asked;
        const credential = protocol === "api" ? await this.signIn(server) : this.credentialFor(server);
        if (!credential) {
          const reply = await this.#http.send({ ...request, remedy: tokenAdvice(server) });
          return reply.status === 401 && await this.signIn(server) ? this.send(server, protocol, asked) : reply;
        }
        const signed2 = await this.#http.send({ ...request, secrets: SIGNATURES[server.forge][protocol](credential) });
        const isWrite = !request.isRepeatable && request.method !== void 0 && !/^(?:GET|HEAD)$/.test(request.method);
        return (isWrite ? void 0 : await this.#secondTry(server, credential, request, signed2)) ?? signed2;
      }
      /** An allow list, an expired token or a job token's scope can shut out a token where the public is let in. */
      async #secondTry({ forge }, { isJobToken }, request, { status }) {
        const mayBeHidden = status === 404 && (isJobToken || forge === "forgejo");
        if (!isShut(status) && !mayBeHidden) return void 0;
        if (mayBeHidden && isJobToken && forge === "forgejo") {
          const reply2 = await this.#http.send(request);
          return isShut(reply2.status) ? void 0 : reply2;
        }
        const reply = await unlessRefused(this.#http.send(mayBeHidden ? { ...request, maxWait: 0 } : request));
        return reply && reply.status < 300 && !reply.headers["content-type"]?.includes("html") ? reply : void 0;
      }
      /** What an error status means for `subject`, with the remedy. */
      refusal(server, status, subject) {
        const name = (0, import_names7.withoutScheme)(server.host);
        const remedy = this.#remedy(server);
        if (status === 404 || status === 410)
          return new Denied("missing", `${subject} was not found on ${name}; check the name, or ${remedy}`);
        if (isShut(status)) return new Denied("failed", `${name} refused access to ${subject} (${status}); ${remedy}`);
        return unexpected(name, status);
      }
      #remedy(server) {
        const { forge } = server;
        const credential = this.credentialFor(server);
        if (!credential) return `if it is private, ${tokenAdvice(server)}`;
        if (!credential.isJobToken) return `check that --${forge}-token is valid and may read it`;
        return forge === "gitlab" ? "if it is private, add this project to its CI/CD job token allowlist, or pass --gitlab-token" : `if it is private, pass a --${forge}-token that may read it, as the job's own token may not`;
      }
    };
  }
});

// src/resolver/batch.ts
var batch_exports = {};
__export(batch_exports, {
  batching: () => batching
});
function batching(most, ask) {
  const open = /* @__PURE__ */ new Map();
  return (item, group = "") => {
    const joined = open.get(group);
    if (joined?.items.length === most) open.delete(group);
    else joined?.items.push(item);
    return (0, import_collections7.remember)(open, group, () => {
      const items = [item];
      const answer = (0, import_promises3.setImmediate)().then(() => {
        if (open.get(group)?.items === items) open.delete(group);
        return ask(items);
      });
      return { items, answer };
    }).answer;
  };
}
var import_promises3, import_collections7;
var init_batch = __esm({
  "src/resolver/batch.ts"() {
    "use strict";
    import_promises3 = require("node:timers/promises");
    import_collections7 = __toESM(require_collections(), 1);
  }
});

// src/resolver/git/packets.ts
var packets_exports = {};
__export(packets_exports, {
  DELIMITER: () => DELIMITER,
  END: () => END,
  FLUSH: () => FLUSH,
  collectRefs: () => collectRefs,
  complaintIn: () => complaintIn,
  lsRefs: () => lsRefs,
  packet: () => packet,
  parseListing: () => parseListing,
  parseRefs: () => parseRefs,
  readPackets: () => readPackets,
  splitPackets: () => splitPackets
});
function splitPackets(bytes) {
  const packets = [];
  for (let at = 0; at < bytes.length; ) {
    const head = bytes.toString("latin1", at, at + 4);
    const length = Number.parseInt(head, 16);
    if (!/^[0-9a-f]{4}$/i.test(head) || length === 3 || at + length > bytes.length) return void 0;
    if (head !== END) packets.push(length < 4 ? head : bytes.subarray(at + 4, at + length));
    at += Math.max(length, 4);
  }
  return packets;
}
function readPackets(bytes) {
  const packets = splitPackets(bytes) ?? [];
  const lines = packets.flatMap((each) => typeof each === "string" ? [] : each.toString().replace(/\n$/, "") || []);
  return packets.at(-1) === FLUSH && !lines.at(-1)?.startsWith("# service=") ? lines : void 0;
}
function complaintIn(reply) {
  const error = /^(?:001e# service=git-upload-pack\n0000)?([0-9a-f]{4})ERR (.*)/i.exec(
    reply.body.toString("utf8", 0, 500)
  );
  const [, length = "", text3] = error ?? [];
  return text3?.slice(0, Number.parseInt(length, 16) - 8) ?? (reply.status >= 400 ? messageIn(reply) : void 0);
}
function parseListing(bytes) {
  const lines = readPackets(bytes);
  if (!lines) return void 0;
  const refs = /* @__PURE__ */ new Map();
  let defaultBranch;
  for (const line of lines) {
    if (line.startsWith("# service=") || line === "version 1" || line.startsWith("shallow ")) continue;
    const [id = "", name = "", ...attributes] = line.split(/[ \0]/);
    const attribute = (prefix) => attributes.find((each) => each.startsWith(prefix))?.slice(prefix.length);
    const peeled = attribute("peeled:");
    if (!(0, import_names8.isCommit)(id) || !name || peeled !== void 0 && !(0, import_names8.isCommit)(peeled)) return void 0;
    if (name === "HEAD") defaultBranch = attribute("symref-target:refs/heads/") ?? attribute("symref=HEAD:refs/heads/");
    const tag = name.endsWith("^{}") ? refs.get(name.slice(0, -3)) : void 0;
    if (tag) tag.peeled = id;
    else if (name === "HEAD" || name.startsWith("refs/")) refs.set(name, { name, id, peeled });
  }
  return { refs, defaultBranch };
}
function parseRefs(bytes) {
  const { refs, defaultBranch } = parseListing(bytes) ?? {};
  return refs && { ...collectRefs([...refs.values()]), ...defaultBranch && { defaultBranch } };
}
function collectRefs(refs) {
  const under2 = (prefix) => Object.fromEntries(
    refs.filter(({ name }) => name.startsWith(prefix)).map(({ name, id, peeled = id }) => [name.slice(prefix.length), peeled.toLowerCase()])
  );
  const objects = refs.flatMap(
    ({ id, peeled = id }) => peeled === id ? [] : [[id.toLowerCase(), peeled.toLowerCase()]]
  );
  return { tags: under2("refs/tags/"), branches: under2("refs/heads/"), tagObjects: Object.fromEntries(objects) };
}
var import_names8, FLUSH, DELIMITER, END, packet, lsRefs;
var init_packets = __esm({
  "src/resolver/git/packets.ts"() {
    "use strict";
    import_names8 = __toESM(require_names(), 1);
    init_rate_limit();
    [FLUSH, DELIMITER, END] = ["0000", "0001", "0002"];
    packet = (line) => `${(Buffer.byteLength(line) + 5).toString(16).padStart(4, "0")}${line}
`;
    lsRefs = (prefixes) => [
      packet("command=ls-refs"),
      DELIMITER,
      ...["peel", "symrefs", ...prefixes.map((prefix) => `ref-prefix ${prefix}`)].map(packet),
      FLUSH
    ].join("");
  }
});

// src/resolver/git/requests.ts
var requests_exports = {};
__export(requests_exports, {
  advertisement: () => advertisement,
  uploadPack: () => uploadPack
});
var import_resolver9, speaking, advertisement, uploadPack;
var init_requests = __esm({
  "src/resolver/git/requests.ts"() {
    "use strict";
    import_resolver9 = __toESM(require_resolver(), 1);
    speaking = (version) => version === 2 ? { "git-protocol": "version=2" } : {};
    advertisement = (repository, version) => ({
      url: `${(0, import_resolver9.repositoryKey)(repository)}.git/info/refs?service=git-upload-pack`,
      headers: speaking(version)
    });
    uploadPack = (repository, body, version) => ({
      method: "POST",
      url: `${(0, import_resolver9.repositoryKey)(repository)}.git/git-upload-pack`,
      headers: {
        ...speaking(version),
        "content-type": "application/x-git-upload-pack-request",
        accept: "application/x-git-upload-pack-result"
      },
      body
    });
  }
});

// src/resolver/git/refs.ts
async function listRefs(access, repository) {
  let complaint;
  for (const request of [uploadPack(repository, EVERY_REF, 2), advertisement(repository, 0)]) {
    const reply = await access.send(repository, "git", request);
    const refs = reply.status === 200 ? parseRefs(reply.body) : void 0;
    if (refs) return { refs: { ...refs, ...movedTo(repository, reply) } };
    complaint ??= complaintIn(reply);
  }
  return { complaint };
}
function movedTo({ host, path }, { url }) {
  const address = (url.origin + url.pathname).replace(/(?:\.git)?\/(?:git-upload-pack|info\/refs)$/, "");
  const isSameHost = address.startsWith(`${host}/`);
  const now = address.slice((isSameHost ? host : url.origin).length + 1);
  if (!(0, import_names9.isRepositoryPath)(now)) return {};
  if (!isSameHost) return { movedTo: now, movedHost: url.origin };
  return now.toLowerCase() === path.toLowerCase() ? {} : { movedTo: now };
}
var import_names9, EVERY_REF;
var init_refs = __esm({
  "src/resolver/git/refs.ts"() {
    "use strict";
    import_names9 = __toESM(require_names(), 1);
    init_packets();
    init_requests();
    EVERY_REF = lsRefs(["HEAD", "refs/heads/", "refs/tags/"]);
  }
});

// part:src/resolver/forges/github.ts
var require_github = __commonJS({
  "part:src/resolver/forges/github.ts"(exports2, module2) {
    module2.exports = require("./resolver.js")["src/resolver/forges/github.ts"]();
  }
});

// part:src/resolver/forges/gitlab.ts
var require_gitlab = __commonJS({
  "part:src/resolver/forges/gitlab.ts"(exports2, module2) {
    module2.exports = require("./resolver.js")["src/resolver/forges/gitlab.ts"]();
  }
});

// part:src/resolver/forges/forgejo.ts
var require_forgejo = __commonJS({
  "part:src/resolver/forges/forgejo.ts"(exports2, module2) {
    module2.exports = require("./resolver.js")["src/resolver/forges/forgejo.ts"]();
  }
});

// part:src/resolver/forges/advisories.ts
var require_advisories = __commonJS({
  "part:src/resolver/forges/advisories.ts"(exports2, module2) {
    module2.exports = require("./resolver.js")["src/resolver/forges/advisories.ts"]();
  }
});

// part:src/resolver/git/remote.ts
var require_remote2 = __commonJS({
  "part:src/resolver/git/remote.ts"(exports2, module2) {
    module2.exports = require("./resolver-git.js")["src/resolver/git/remote.ts"]();
  }
});

// part:src/resolver/git/spare.ts
var require_spare = __commonJS({
  "part:src/resolver/git/spare.ts"(exports2, module2) {
    module2.exports = require("./resolver-git.js")["src/resolver/git/spare.ts"]();
  }
});

// part:src/resolver/forges/owners.ts
var require_owners = __commonJS({
  "part:src/resolver/forges/owners.ts"(exports2, module2) {
    module2.exports = require("./resolver.js")["src/resolver/forges/owners.ts"]();
  }
});

// src/resolver/forges/forges.ts
var import_collections8, import_encoding9, import_names10, import_resolver10, import_words10, CLIENTS, NAMES_PER_REQUEST, Forges;
var init_forges = __esm({
  "src/resolver/forges/forges.ts"() {
    "use strict";
    import_collections8 = __toESM(require_collections(), 1);
    import_encoding9 = __toESM(require_encoding(), 1);
    import_names10 = __toESM(require_names(), 1);
    import_resolver10 = __toESM(require_resolver(), 1);
    import_words10 = __toESM(require_words(), 1);
    init_batch();
    init_refs();
    init_refusal();
    init_github_url();
    CLIENTS = {
      github: async () => (await Promise.resolve().then(() => __toESM(require_github(), 1))).githubApi,
      gitlab: async () => (await Promise.resolve().then(() => __toESM(require_gitlab(), 1))).gitlabApi,
      forgejo: async () => (await Promise.resolve().then(() => __toESM(require_forgejo(), 1))).forgejoApi
    };
    NAMES_PER_REQUEST = 150;
    Forges = class {
      #access;
      #sparesFiles;
      #apis = /* @__PURE__ */ new Map();
      #refs = /* @__PURE__ */ new Map();
      #details = /* @__PURE__ */ new Map();
      #releases = /* @__PURE__ */ new Map();
      #advisories = /* @__PURE__ */ new Map();
      #advisoryBatch = batching(
        NAMES_PER_REQUEST,
        async (names) => (await Promise.resolve().then(() => __toESM(require_advisories(), 1))).githubAdvisories(this.#access, names)
      );
      #git;
      #spare;
      /** `sparesFiles` has git tried for files even where there is a token. */
      constructor(access, sparesFiles = false) {
        this.#access = access;
        this.#sparesFiles = sparesFiles;
      }
      #api(repository) {
        return (0, import_collections8.remember)(this.#apis, (0, import_resolver10.repositoryKey)(repository), async () => {
          const [client] = await Promise.all([CLIENTS[repository.forge](), this.#access.signIn(repository)]);
          return client(this.#access, repository);
        });
      }
      git() {
        this.#git ??= Promise.resolve().then(() => __toESM(require_remote2(), 1)).then(({ RemoteGit }) => new RemoteGit(this.#access));
        return this.#git;
      }
      /** Git, to be tried before an API that counts the calls of a run with no token. */
      async #sparing(repository, isForFile = false) {
        const { forge } = repository;
        if (forge === "forgejo") return void 0;
        const isCounted = await this.#access.signIn(repository) ? isForFile && this.#sparesFiles : !isForFile || forge === "gitlab";
        return isCounted ? this.#fromGit() : void 0;
      }
      #fromGit() {
        this.#spare ??= Promise.resolve().then(() => __toESM(require_spare(), 1)).then(async ({ Spare }) => new Spare(this.#access, await this.git()));
        return this.#spare;
      }
      async repositories(owner) {
        return (await Promise.resolve().then(() => __toESM(require_owners(), 1))).listRepositories(this.#access, owner);
      }
      refs(repository) {
        return (0, import_collections8.remember)(this.#refs, (0, import_resolver10.repositoryKey)(repository), () => this.#listRefs(repository));
      }
      #listRefs(repository) {
        const { forge, host } = repository;
        return listRefs(this.#access, repository).then(
          ({ refs, complaint }) => refs ?? this.#refsFromApi(repository).catch((error) => {
            if (!complaint || !(error instanceof Refusal) || isMissing(error)) throw error;
            throw new Refusal(error.kind, `git was refused (${(0, import_words10.clipped)(complaint, 200)}), and ${error.message}`);
          }),
          (error) => {
            const hasOtherHost = forge === "github" && !githubApiUrl(host).startsWith(host);
            if (!(error instanceof Refusal && error.kind === "unreachable" && hasOtherHost)) throw error;
            return this.#refsFromApi(repository).catch(
              (second) => Promise.reject(second instanceof Refusal && !isMissing(second) ? error : second)
            );
          }
        );
      }
      async #refsFromApi(repository) {
        const refs = await (await this.#api(repository)).refs();
        const details = await unlessRefused(this.details(repository));
        const movedTo2 = await unlessRefused(this.renamed(repository));
        return { ...refs, defaultBranch: refs.defaultBranch ?? details?.defaultBranch, ...movedTo2 && { movedTo: movedTo2 } };
      }
      async renamed(repository) {
        const { path } = await this.details(repository);
        if (path.toLowerCase() !== repository.path && (0, import_names10.isRepositoryPath)(path)) return path;
        throw new Refusal("missing", `${repository.path} was not renamed`);
      }
      details(repository) {
        return (0, import_collections8.remember)(this.#details, (0, import_resolver10.repositoryKey)(repository), async () => (await this.#api(repository)).details());
      }
      async commit(repository, id, tag) {
        const date2 = (0, import_names10.isCommit)(id) && await (await this.#sparing(repository))?.date(repository, id);
        if (date2) return { id, date: date2 };
        const commit2 = await (await this.#api(repository)).commit(id, tag).catch(async (error) => {
          const mayLackApi = repository.forge === "forgejo" && (0, import_names10.isCommit)(id) && error instanceof Refusal && error.kind !== "limited";
          const date3 = mayLackApi && await (await this.#fromGit()).date(repository, id, true);
          return date3 ? { id, date: date3 } : Promise.reject(error);
        });
        if (!commit2.id.startsWith(id))
          throw new Refusal("missing", `${repository.path} has no commit ${id}; correct the ref`);
        return commit2;
      }
      /** One page of releases answers for most tags, and shows drafts too. */
      async release(repository, tag) {
        const api = await this.#api(repository);
        const recent = (0, import_collections8.remember)(this.#releases, (0, import_resolver10.repositoryKey)(repository), () => api.recentReleases());
        const { releases, complete } = await recent.catch(
          (error) => (
            // With no list, nothing is known of this tag: that is not the same as having no release.
            Promise.reject(error instanceof Refusal && isMissing(error) ? new Refusal("failed", error.message) : error)
          )
        );
        const listed5 = releases.filter(([name]) => name === tag).map(([, release2]) => release2);
        const release = listed5.find(({ stable }) => stable) ?? listed5[0];
        if (!release && complete) throw new Refusal("missing", `${repository.path} has no release ${tag}`);
        return release ?? api.release(tag);
      }
      async file(repository, ref, path) {
        if (path.split("/").includes(".."))
          throw new Refusal("missing", `${path} is outside ${repository.path}; correct the path`);
        const spare = await this.#sparing(repository, true);
        const bytes = await spare?.file(repository, ref, path) ?? await (await this.#api(repository)).file(ref, path);
        if (bytes.length > import_encoding9.MAX_FILE_SIZE)
          throw new Refusal("failed", `${path} is over 5 MB; leave this name out with --ignore`);
        return (0, import_encoding9.decode)(bytes).text;
      }
      async contains(repository, commit2) {
        if (await (await this.#sparing(repository))?.contains(repository, commit2, await this.refs(repository))) return true;
        if (repository.forge !== "gitlab") await this.details(repository);
        return (await this.#api(repository)).contains(commit2, await this.refs(repository));
      }
      async precedes(repository, commit2, tip) {
        return (await this.#api(repository)).precedes(commit2, tip);
      }
      /** Each name is asked for once, however many repositories use it. */
      async advisories(names) {
        const on = async (name) => (await this.#advisoryBatch(name)).filter((each) => each.name === name);
        return (await Promise.all(names.map((name) => (0, import_collections8.remember)(this.#advisories, name, () => on(name))))).flat();
      }
    };
  }
});

// src/resolver/own.ts
var import_resolver11, lacks, withLaterFacts, existsBy;
var init_own = __esm({
  "src/resolver/own.ts"() {
    "use strict";
    import_resolver11 = __toESM(require_resolver(), 1);
    lacks = (fact) => (0, import_resolver11.failed)(`the resolver that was passed has no ${fact}`);
    withLaterFacts = (own = {}) => ({
      ...own.archived && { renamed: async () => (0, import_resolver11.missing)("the resolver names no rename") },
      ...own.manifest && { pushes: async () => lacks("pushes") },
      ...own.refs && {
        precedes: async () => ({ ...lacks("precedes"), ...!own.commit && { isUnrecorded: true } }),
        exists: async () => lacks("exists")
      },
      ...own.file && { exists: existsBy(own.file) },
      ...own
    });
    existsBy = (file) => async ({ repository, commit: commit2, path }) => {
      const answer = await file({ repository, ref: commit2, path });
      return answer.kind === "failed" ? answer : (0, import_resolver11.found)(answer.kind === "found");
    };
  }
});

// src/resolver/http/pages.ts
var pages_exports = {};
__export(pages_exports, {
  linkedQuery: () => linkedQuery,
  nextQuery: () => nextQuery
});
function linkedQuery(link) {
  const links = link?.toString().split(/,\s?(?=<)/) ?? [];
  const next = links.find((each) => /;\s?rel="?next\b/.test(each));
  return next?.slice(0, next.indexOf(">")).match(/\?[^#]+/)?.[0];
}
function nextQuery({ headers, url }, seen) {
  const query = new URLSearchParams(url.search);
  const numbered = (page) => {
    query.set("page", String(page));
    return `?${query}`;
  };
  const stated = Number(headers["x-next-page"]);
  if (stated) return numbered(stated);
  const isShort = seen !== void 0 && seen < Number(headers["x-total-count"]);
  return linkedQuery(headers.link) ?? (isShort ? numbered(Number(query.get("page") ?? 1) + 1) : void 0);
}
var init_pages = __esm({
  "src/resolver/http/pages.ts"() {
    "use strict";
  }
});

// src/resolver/registry/helper.ts
function askHelper(name, server, env, signal) {
  const program = `docker-credential-${name}`;
  if (!/^[\w.-]+$/.test(name))
    return Promise.resolve({ problem: "Docker's config names a credential helper by a path" });
  const { file, args, ...quoting } = commandFor(program, withoutPackageBins(env), process.platform);
  return new Promise((resolve6) => {
    const options = {
      env: withoutPackageBins(env),
      signal,
      timeout: HELPER_TIME,
      cwd: (0, import_node_path19.dirname)(process.execPath),
      ...quoting
    };
    const child = (0, import_node_child_process2.execFile)(file, args, options, (error, stdout) => {
      const reply = safeParse(HelperReply, (0, import_stored5.parseJson)(stdout));
      if ((0, import_errors16.codeOf)(error) === "ENOENT") return resolve6({ problem: `${program} is not installed` });
      if (error || !reply.success || !reply.output.Secret) return resolve6({});
      const { Username: user, Secret: secret } = reply.output;
      resolve6({ login: user === "<token>" ? { kind: "identity", secret } : { kind: "password", user, secret } });
    });
    child.stdin?.on("error", () => {
    }).end(server);
  });
}
function commandFor(program, env, platform) {
  const folders = platform === "win32" ? (env.PATH ?? env.Path ?? "").split(import_node_path19.delimiter).filter(import_node_path19.isAbsolute) : [];
  const path = folders.flatMap((folder2) => [".exe", ".cmd", ".bat"].map((extension) => (0, import_node_path19.join)(folder2, program + extension))).find(import_node_fs11.existsSync);
  if (!path || path.endsWith(".exe")) return { file: path ?? program, args: ["get"] };
  return {
    file: env.ComSpec ?? env.COMSPEC ?? "cmd.exe",
    args: ["/d", "/s", "/c", `""${path}" get"`],
    windowsVerbatimArguments: true
  };
}
var import_node_child_process2, import_node_fs11, import_node_path19, import_errors16, import_stored5, HelperReply, HELPER_TIME;
var init_helper = __esm({
  "src/resolver/registry/helper.ts"() {
    "use strict";
    import_node_child_process2 = __toESM(require_node_child_process(), 1);
    import_node_fs11 = require("node:fs");
    import_node_path19 = require("node:path");
    init_dist();
    init_environment();
    import_errors16 = __toESM(require_errors(), 1);
    import_stored5 = __toESM(require_stored(), 1);
    HelperReply = object({ Username: string(), Secret: string() });
    HELPER_TIME = 2e4;
  }
});

// src/resolver/registry/logins.ts
async function readStores(env) {
  const home = homeFolder(env);
  const files = [
    env.REGISTRY_AUTH_FILE,
    (0, import_node_path20.join)(env.DOCKER_CONFIG || (0, import_node_path20.join)(home, ".docker"), "config.json"),
    env.XDG_RUNTIME_DIR && (0, import_node_path20.join)(env.XDG_RUNTIME_DIR, "containers", "auth.json"),
    (0, import_node_path20.join)(env.XDG_CONFIG_HOME || (0, import_node_path20.join)(home, ".config"), "containers", "auth.json")
  ];
  return [
    parseStore(env.DOCKER_AUTH_CONFIG, "DOCKER_AUTH_CONFIG"),
    ...await Promise.all(files.flatMap((path) => path ? readStore(path) : [])),
    jobsStore(env)
  ];
}
function parseStore(json, name) {
  if (!json?.trim()) return {};
  const result = safeParse(Config, (0, import_stored6.parseJson)(json));
  if (!result.success) return { problem: `${name} is not a valid Docker config` };
  const { auths, credHelpers, credsStore } = result.output;
  return {
    logins: Object.entries(auths).flatMap(([key, auth]) => entries(key, loginIn(auth))),
    helpers: Object.entries(credHelpers).flatMap(([key, helper]) => entries(key, helper)),
    usualHelper: credsStore
  };
}
function jobsStore({ CI_REGISTRY: key, CI_REGISTRY_USER: user, CI_REGISTRY_PASSWORD: secret }) {
  return key && user && secret ? { logins: entries(key, { kind: "password", user, secret, isJobs: true }) } : {};
}
function entries(key, value) {
  const [host = "", ...parts] = (0, import_names11.withoutScheme)(key).toLowerCase().split("/").filter(Boolean);
  const registry = host.replace(/^(?:index|registry-1)\.docker\.io$/, "docker.io");
  return value === void 0 ? [] : [{ key, registry, path: parts.join("/").replace(/^v[12]$/, ""), value }];
}
function loginIn(entry) {
  if (entry.identitytoken) return { kind: "identity", secret: entry.identitytoken };
  const [user = "", ...rest] = entry.auth ? Buffer.from(entry.auth, "base64").toString().split(":") : [entry.username, entry.password];
  const secret = rest.join(":");
  return secret ? { kind: "password", user, secret } : void 0;
}
var import_promises4, import_node_path20, import_collections9, import_encoding10, import_errors17, import_names11, import_stored6, text2, Auth, Config, DOCKER_HUB, Logins, readStore;
var init_logins = __esm({
  "src/resolver/registry/logins.ts"() {
    "use strict";
    import_promises4 = __toESM(require_promises(), 1);
    import_node_path20 = require("node:path");
    init_dist();
    import_collections9 = __toESM(require_collections(), 1);
    import_encoding10 = __toESM(require_encoding(), 1);
    init_environment();
    import_errors17 = __toESM(require_errors(), 1);
    import_names11 = __toESM(require_names(), 1);
    import_stored6 = __toESM(require_stored(), 1);
    init_helper();
    text2 = nullish(string(), "");
    Auth = object({ auth: text2, username: text2, password: text2, identitytoken: text2 });
    Config = object({
      auths: nullish(record(string(), Auth), {}),
      credHelpers: nullish(record(string(), string()), {}),
      credsStore: text2
    });
    DOCKER_HUB = "https://index.docker.io/v1/";
    Logins = class {
      #env;
      #signal;
      #helped = /* @__PURE__ */ new Map();
      #stores;
      constructor(env, signal) {
        this.#env = env;
        this.#signal = signal;
      }
      /** The login with the longest path wins, then the earliest store. Images that share one get the same object. */
      async find({ registry, repository }) {
        this.#stores ??= readStores(this.#env);
        const stores = await this.#stores;
        const server = registry === "docker.io" ? DOCKER_HUB : registry;
        const onRegistry = (entries2 = []) => entries2.filter((entry) => entry.registry === registry).sort((a, b) => Number(b.key === server) - Number(a.key === server));
        const all = stores.flatMap(({ logins }) => onRegistry(logins));
        const [closest] = all.filter(({ path }) => `${repository}/`.startsWith(`${path}/`)).sort((a, b) => b.path.length - a.path.length);
        if (closest) return { login: closest.value };
        let problem = stores.find((store) => store.problem)?.problem;
        for (const { logins, helpers, usualHelper } of stores) {
          const helper = onRegistry(helpers)[0]?.value || usualHelper;
          const helped = helper ? await this.#ask(helper, server) : {};
          const login = helped.login ?? onRegistry(logins).find(({ path }) => !path)?.value;
          if (login) return { login };
          problem ??= helped.problem;
        }
        return { login: all[0]?.value, problem };
      }
      #ask(helper, server) {
        return (0, import_collections9.remember)(this.#helped, `${helper} ${server}`, () => askHelper(helper, server, this.#env, this.#signal));
      }
    };
    readStore = (path) => (0, import_promises4.readFile)(path).then(
      (bytes) => parseStore((0, import_encoding10.decode)(bytes).text, path),
      (error) => ["ENOENT", "ENOTDIR"].includes((0, import_errors17.codeOf)(error) ?? "") ? {} : { problem: `${path} cannot be read: ${(0, import_errors17.causeOf)(error)}` }
    );
  }
});

// src/resolver/registry/challenge.ts
function parseChallenge(header) {
  const schemes = /* @__PURE__ */ new Map();
  let parameters = /* @__PURE__ */ new Map();
  for (const [, word = "", quoted2, bare2] of header.matchAll(TOKEN)) {
    const value = quoted2?.replace(/\\(.)/g, "$1") ?? bare2;
    if (value === void 0) {
      parameters = /* @__PURE__ */ new Map();
      schemes.set(word.toLowerCase(), parameters);
    } else {
      parameters.set(word.toLowerCase(), value);
    }
  }
  const bearer = schemes.get("bearer");
  const realm = bearer?.get("realm");
  if (realm) return { kind: "bearer", realm, service: bearer?.get("service") };
  return schemes.has("basic") ? { kind: "basic" } : void 0;
}
var TOKEN;
var init_challenge = __esm({
  "src/resolver/registry/challenge.ts"() {
    "use strict";
    TOKEN = /([\w.-]+)(?:[ \t]?=[ \t]?(?:"((?:[^"\\]|\\.)*)(?:"|\\?$)|([^\s,]*)))?/g;
  }
});

// src/resolver/registry/session.ts
var import_collections10, import_names12, Token, Grant, SCOPES_PER_TOKEN, PACE, RegistrySession;
var init_session = __esm({
  "src/resolver/registry/session.ts"() {
    "use strict";
    init_dist();
    import_collections10 = __toESM(require_collections(), 1);
    import_names12 = __toESM(require_names(), 1);
    init_batch();
    init_http();
    init_refusal();
    init_challenge();
    init_services();
    Token = pipe(string(), regex(import_names12.TOKEN_SHAPE));
    Grant = union([
      object({ token: Token }),
      pipe(
        object({ access_token: Token }),
        transform((each) => ({ token: each.access_token }))
      )
    ]);
    SCOPES_PER_TOKEN = 20;
    PACE = 1100;
    RegistrySession = class {
      #http;
      #registry;
      #findLogin;
      #service;
      /** By realm and repository. */
      #tokens = /* @__PURE__ */ new Map();
      /** For each login and realm, what gathers the repositories that its next token is to name. */
      #batches = /* @__PURE__ */ new Map();
      #origin;
      #connected;
      /** Settles once the first request has shown what the registry asks for. */
      #introduced;
      #challenge;
      constructor(http3, registry, findLogin) {
        this.#http = http3;
        this.#registry = registry;
        this.#findLogin = findLogin;
        this.#origin = originOf2(registry);
        this.#service = SERVICES.get(registry);
        if (this.#service && !this.#service.challenge) this.#introduced = Promise.resolve();
      }
      /** Whether a reply is the registry's own, and not from where a redirect led. */
      hasSent({ url }) {
        return url.origin === new URL(this.#origin).origin;
      }
      /** The reply to a request under `/v2/REPOSITORY/`, with the best credentials that there are. */
      async send(repository, path, pull) {
        const send = async (authorization) => {
          const url = `${this.#origin}/v2/${repository}/${path}`;
          const secrets = authorization ? { authorization } : void 0;
          const remedy = `run docker login ${this.#registry} if you have not`;
          const reply2 = await this.#http.send({ ...pull, url, secrets, remedy, pace: PACE });
          if (reply2.status === 401 && this.hasSent(reply2)) {
            this.#challenge = parseChallenge(reply2.headers["www-authenticate"] ?? "") ?? this.#challenge;
          }
          return reply2;
        };
        const usual = await this.#usualAuthorization(repository);
        let reply = await (usual ? send(usual) : this.#unlessChallenged(send));
        const isNeeded = () => !reply || [401, 403].includes(reply.status) && this.hasSent(reply);
        for await (const authorization of this.#authorizations(repository, isNeeded)) {
          if (authorization !== usual) reply = await send(authorization);
        }
        return reply ?? send();
      }
      /** A token from a well-known service, which saves the first 401. If that fails, the registry is asked what it wants. */
      async #usualAuthorization(repository) {
        const challenge = this.#service?.challenge;
        if (!challenge || this.#challenge) return void 0;
        this.#connected ??= this.#http.connected(challenge.realm);
        const [{ login }] = await Promise.all([this.#findLogin(repository), this.#connected]);
        const token2 = await unlessRefused(this.#sharedToken(challenge, repository, login));
        return token2 && `Bearer ${token2}`;
      }
      /** Sends with no credentials, unless the registry is known to want some. Only the first request finds that out. */
      async #unlessChallenged(send) {
        const first = this.#introduced || this.#challenge ? void 0 : this.#introduce(send);
        this.#introduced ??= first?.catch(() => {
        });
        await this.#introduced;
        return first ?? (this.#challenge ? void 0 : send());
      }
      /** A registry on this machine usually speaks plain HTTP, as Docker allows. */
      async #introduce(send) {
        try {
          return await send();
        } catch (error) {
          if (!(error instanceof Refusal) || !(0, import_names12.isLoopback)(this.#registry.replace(/:\d+$/, "")) || /certificate/.test(error.message))
            throw error;
          this.#origin = `http://${this.#registry}`;
          return send();
        }
      }
      /** Credentials to try for as long as `isNeeded`: the shared token, a fresh one of its own, then one for the public. */
      async *#authorizations(repository, isNeeded) {
        const challenge = this.#challenge ?? this.#service?.challenge;
        if (!challenge || !isNeeded()) return;
        const { login } = await this.#findLogin(repository);
        if (challenge.kind === "basic") {
          if (login?.kind === "password") yield basic(login.user, login.secret);
          return;
        }
        const sources = [
          () => this.#sharedToken(challenge, repository, login),
          () => this.#ownToken(challenge, repository, login),
          ...login ? [() => this.#ownToken(challenge, repository, void 0)] : []
        ];
        for (const source of sources) {
          const token2 = isNeeded() && await source();
          if (token2) yield `Bearer ${token2}`;
        }
      }
      #sharedToken(challenge, repository, login) {
        const realms = (0, import_collections10.remember)(this.#batches, login, () => /* @__PURE__ */ new Map());
        const tokenFor = (0, import_collections10.remember)(
          realms,
          challenge.realm,
          () => batching(SCOPES_PER_TOKEN, (repositories) => this.#requestToken(challenge, repositories, login))
        );
        return (0, import_collections10.remember)(this.#tokens, `${challenge.realm} ${repository}`, () => tokenFor(repository));
      }
      #ownToken(challenge, repository, login) {
        const token2 = this.#requestToken(challenge, [repository], login);
        this.#tokens.set(`${challenge.realm} ${repository}`, token2);
        return token2;
      }
      /** Nothing, if the request is refused: some registries refuse all of a batch over one name in it. */
      async #requestToken({ realm, service }, repositories, login) {
        if (!URL.canParse(realm) || this.#origin.startsWith("https:") && !realm.startsWith("https:")) {
          throw new Refusal(
            "failed",
            `${this.#registry} names a token service that is not HTTPS; check the registry's settings`
          );
        }
        const scopes = repositories.map((repository) => `repository:${repository}:pull`);
        const url = new URL(realm);
        let reply;
        if (login?.kind === "identity") {
          const form = {
            grant_type: "refresh_token",
            refresh_token: login.secret,
            client_id: "pinfold",
            service: service ?? "",
            scope: scopes.join(" ")
          };
          const headers = { "content-type": "application/x-www-form-urlencoded" };
          reply = await this.#http.send({
            method: "POST",
            url,
            headers,
            body: new URLSearchParams(form).toString(),
            isBodySecret: true,
            isRepeatable: true,
            pace: PACE
          });
        }
        if (!reply || reply.status === 404 || reply.status === 405) {
          if (service) url.searchParams.set("service", service);
          for (const scope of scopes) url.searchParams.append("scope", scope);
          const secrets = login && {
            authorization: basic(login.kind === "password" ? login.user : "<token>", login.secret)
          };
          reply = await this.#http.send({ url, secrets, pace: PACE });
        }
        if (reply.status >= 500) throw unexpected(url.host, reply.status);
        return reply.status === 200 ? jsonOf(Grant, reply).token : void 0;
      }
    };
  }
});

// src/resolver/registry/registries.ts
function remedyFor(registry, login) {
  if (!login) return `check the name, or if it is private run docker login ${registry}`;
  return login.kind === "password" && login.isJobs ? "check the name, and that this project is on the CI/CD job token allowlist of the image's project" : "check the name, and that your login may pull it";
}
var import_collections11, import_encoding11, import_names13, ACCEPT, MAX_MANIFEST_SIZE, MAX_HOPS, MAX_PAGES, MAX_TAGS, TAGS_PER_PAGE, Manifest, TagList, Registries;
var init_registries = __esm({
  "src/resolver/registry/registries.ts"() {
    "use strict";
    init_dist();
    import_collections11 = __toESM(require_collections(), 1);
    import_encoding11 = __toESM(require_encoding(), 1);
    import_names13 = __toESM(require_names(), 1);
    init_pages();
    init_refusal();
    init_logins();
    init_session();
    ACCEPT = [
      "application/vnd.oci.image.index.v1+json",
      "application/vnd.docker.distribution.manifest.list.v2+json",
      "application/vnd.oci.image.manifest.v1+json",
      "application/vnd.docker.distribution.manifest.v2+json"
    ].join(", ");
    MAX_MANIFEST_SIZE = 4 * 1024 * 1024;
    MAX_HOPS = 3;
    MAX_PAGES = 200;
    MAX_TAGS = 5e5;
    TAGS_PER_PAGE = 1e3;
    Manifest = union([
      object({ schemaVersion: literal(2), manifests: array(object({ digest: string() })) }),
      object({ schemaVersion: literal(2), config: object({ digest: string() }) })
    ]);
    TagList = object({ tags: nullable(array(string())) });
    Registries = class {
      #sessions = /* @__PURE__ */ new Map();
      #http;
      #logins;
      constructor(http3, env, signal) {
        this.#http = http3;
        this.#logins = new Logins(env, signal);
      }
      /** A HEAD costs none of Docker Hub's pulls. */
      async manifest(image, ref) {
        const head = await this.#pull(image, ref, "HEAD");
        const type = head.headers["content-type"] ?? "";
        const stated = head.headers["docker-content-digest"]?.toString();
        if (head.status === 200 && (type.includes("html") || stated !== void 0 && !(0, import_names13.isDigest)(stated)))
          throw garbled(image.registry);
        if (head.status === 200 && stated)
          return { digest: (0, import_names13.isDigest)(ref) ? ref : stated, index: /\.(?:index|list)\./.test(type) };
        const reply = await this.#pull(image, ref, "GET");
        const index = "manifests" in jsonOf(Manifest, reply);
        return { digest: (0, import_names13.isDigest)(ref) ? ref : `sha256:${(0, import_encoding11.checksum)(reply.body)}`, index };
      }
      async platforms(image, tag) {
        const manifest = jsonOf(Manifest, await this.#pull(image, tag, "GET"));
        return "manifests" in manifest ? manifest.manifests.map(({ digest }) => digest).filter(import_names13.isDigest) : [];
      }
      async tags(image) {
        const pages = [];
        let total = 0;
        for (let query = `?n=${TAGS_PER_PAGE}`; query !== void 0; ) {
          if (pages.length === MAX_PAGES || total > MAX_TAGS) throw tooManyPages(image.registry, pages.length);
          const reply = await this.send(image, `tags/list${query}`, {});
          if (reply.status !== 200) throw await this.#refusal(image, reply, "list of tags");
          const tags = (jsonOf(TagList, reply).tags ?? []).filter(import_names13.isTag);
          const isRepeated = tags.length > 0 && tags.at(-1) === pages.at(-1)?.at(-1);
          pages.push(tags);
          total += tags.length;
          const guessed = tags.length === TAGS_PER_PAGE && !isRepeated ? `?n=${TAGS_PER_PAGE}&last=${tags.at(-1)}` : void 0;
          query = linkedQuery(reply.headers.link) ?? guessed;
        }
        return [...new Set(pages.flat())];
      }
      /** A registry to which another has redirected is met as a guest: it could be any host, and gets no login. */
      #session(registry, as) {
        return (0, import_collections11.remember)(this.#sessions, `${as} ${registry}`, () => {
          const find = async (repository) => as === "user" ? this.#logins.find({ registry, repository }) : {};
          return new RegistrySession(this.#http, registry, find);
        });
      }
      /** A redirect may lead to another registry or repository, which then wants a token of its own. */
      async send({ registry, repository }, path, pull) {
        let session = this.#session(registry, "user");
        let reply = await session.send(repository, path, pull);
        for (let hops = 0, asked = repository; hops < MAX_HOPS && reply.status === 401; hops++) {
          const { host, pathname, search } = reply.url;
          const [, there, rest] = /^\/v2\/(.+)\/(manifests\/[^/]+|tags\/list)$/.exec(pathname) ?? [];
          if (!there || there === asked && session.hasSent(reply)) break;
          if (!session.hasSent(reply)) session = this.#session(host, "guest");
          asked = there;
          reply = await session.send(there, rest + search, pull);
        }
        return reply;
      }
      async #pull(image, ref, method) {
        const pull = { method, headers: { accept: ACCEPT }, maxSize: MAX_MANIFEST_SIZE };
        const reply = await this.send(image, `manifests/${ref}`, pull);
        if (reply.status === 200 || reply.status === 405 && method === "HEAD") return reply;
        throw await this.#refusal(image, reply, (0, import_names13.isDigest)(ref) ? "such digest" : `tag ${ref}`);
      }
      async #refusal(image, reply, what) {
        const { registry, repository } = image;
        const { status, url } = reply;
        if (status === 404)
          return new Refusal("missing", `${registry} has no ${what} for ${repository}; check the name and the tag`);
        if (status !== 401 && status !== 403) return unexpected(registry, status);
        if (!this.#session(registry, "user").hasSent(reply)) {
          const remedy2 = `name the image as it is on ${url.host}, so that your login there is used`;
          return new Refusal("failed", `${registry} redirects to ${url.host}, which refused access (${status}); ${remedy2}`);
        }
        const { login, problem } = await this.#logins.find(image);
        const remedy = remedyFor(registry, login);
        return new Refusal(
          "failed",
          `${registry} refused access to ${repository} (${status}); ${remedy}${problem ? ` (${problem})` : ""}`
        );
      }
    };
  }
});

// part:src/resolver/registry/pushes.ts
var require_pushes = __commonJS({
  "part:src/resolver/registry/pushes.ts"(exports2, module2) {
    module2.exports = require("./resolver.js")["src/resolver/registry/pushes.ts"]();
  }
});

// src/resolver/network.ts
function networkResolver(options) {
  const { credentials, env, signal } = options;
  const http3 = new Http(options);
  if (signal.aborted) http3.close(signal.reason);
  signal.addEventListener("abort", () => http3.close(signal.reason), { once: true });
  const access = new Access(http3, credentials, options.borrow);
  const forges = new Forges(access, options.isLarge);
  const registries = new Registries(http3, env, signal);
  let pushes;
  async function answer(asked, vital = false) {
    try {
      return (0, import_resolver12.found)(await asked);
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof Refusal)) throw error;
      if (error.kind === "limited" && vital && !options.isLarge)
        throw (0, import_errors18.incomplete)(`${error.message}. Nothing was written`);
      return error.kind === "missing" ? (0, import_resolver12.missing)(error.message) : (0, import_resolver12.failed)(error.message);
    }
  }
  const file = ({ repository, ref, path }) => answer(forges.file(repository, ref, path));
  return {
    ahead: ahead(http3, access, options.isLarge),
    refs: ({ repository }) => answer(forges.refs(repository), true),
    commit: ({ repository, id, tag }) => answer(forges.commit(repository, id, tag)),
    release: ({ repository, tag }) => answer(forges.release(repository, tag)),
    file,
    exists: existsBy(file),
    precedes: ({ repository, commit: commit2, tip }) => answer(forges.precedes(repository, commit2, tip)),
    contains: ({ repository, commit: commit2 }) => answer(forges.contains(repository, commit2)),
    archived: ({ repository }) => answer(forges.details(repository).then(({ archived }) => archived)),
    renamed: ({ repository }) => answer(forges.renamed(repository)),
    advisories: ({ names }) => answer(forges.advisories(names)),
    manifest: ({ image, ref }) => answer(registries.manifest(image, ref), true),
    platforms: ({ image, tag }) => answer(registries.platforms(image, tag)),
    tags: ({ image }) => answer(registries.tags(image)),
    pushes({ image, tag }) {
      pushes ??= Promise.resolve().then(() => __toESM(require_pushes(), 1)).then((loaded) => new loaded.Pushes(http3, access, registries));
      return answer(pushes.then((each) => each.of(image, tag)));
    },
    download: ({ url }) => answer(download(http3, url)),
    repositories: ({ owner }) => answer(forges.repositories(owner)),
    tree: ({ repository, ref }) => answer(forges.git().then((git) => git.tree(repository, ref))),
    blob: (question) => answer(forges.git().then((git) => git.blob(question)))
  };
}
async function download(http3, url) {
  const { status, headers, body, url: from } = await http3.send({ url, maxSize: import_encoding12.MAX_FILE_SIZE });
  if (status === 404) throw new Refusal("missing", `${from.host} has no such file; check the URL`);
  if (status !== 200) throw unexpected(from.host, status);
  const { text: text3 } = (0, import_encoding12.decode)(body);
  if (headers["content-type"]?.includes("html") || /^\s*<(?:!doctype|html)/i.test(text3)) throw garbled(from.host);
  return { text: text3, integrity: `sha256-${(0, import_node_crypto5.createHash)("sha256").update(body).digest("base64")}` };
}
var import_node_crypto5, import_encoding12, import_errors18, import_resolver12;
var init_network = __esm({
  "src/resolver/network.ts"() {
    "use strict";
    import_node_crypto5 = require("node:crypto");
    import_encoding12 = __toESM(require_encoding(), 1);
    import_errors18 = __toESM(require_errors(), 1);
    import_resolver12 = __toESM(require_resolver(), 1);
    init_ahead();
    init_access();
    init_forges();
    init_http();
    init_own();
    init_refusal();
    init_registries();
  }
});

// src/resolver/remembering.ts
function remembering(source, { signal, onCount, onFatal }) {
  const answers = /* @__PURE__ */ new Map();
  const replies = {};
  let total = 0;
  async function ask(fact, question, key) {
    onCount(answers.size, ++total);
    const answer = await abortable(Promise.resolve(source[fact](question)), signal);
    answers.set(key, answer);
    onCount(answers.size, total);
    return answer;
  }
  const resolver = (0, import_resolver13.resolverOf)((fact, question) => {
    if (isBulky(fact)) return abortable(Promise.resolve(source[fact](question)), signal);
    const asked = replies[fact] ?? /* @__PURE__ */ new Map();
    Object.assign(replies, { [fact]: asked });
    const key = keyOf(fact, question);
    return (0, import_collections12.remember)(asked, key, () => {
      const reply = ask(fact, question, key);
      reply.catch(onFatal);
      return reply;
    });
  });
  return { resolver, answers };
}
var import_collections12, import_resolver13;
var init_remembering = __esm({
  "src/resolver/remembering.ts"() {
    "use strict";
    import_collections12 = __toESM(require_collections(), 1);
    import_resolver13 = __toESM(require_resolver(), 1);
    init_abortable();
    init_facts();
  }
});

// part:src/resolver/snapshot.ts
var require_snapshot = __commonJS({
  "part:src/resolver/snapshot.ts"(exports2, module2) {
    module2.exports = require("./resolver.js")["src/resolver/snapshot.ts"]();
  }
});

// part:src/config/gh.ts
var require_gh = __commonJS({
  "part:src/config/gh.ts"(exports2, module2) {
    module2.exports = require("./config.js")["src/config/gh.ts"]();
  }
});

// part:src/library/snapshots.ts
var require_snapshots = __commonJS({
  "part:src/library/snapshots.ts"(exports2, module2) {
    module2.exports = require("./library.js")["src/library/snapshots.ts"]();
  }
});

// src/library/connect.ts
async function connect(configuration, world) {
  const { stop, emit, own, contents } = world;
  const { saveSnapshot, shard } = configuration.settings;
  const borrow = lenderOf(configuration, world);
  const { ahead: ahead2, ...source } = await sourceOf(configuration, world, borrow);
  const snapshots = saveSnapshot ? await Promise.resolve().then(() => __toESM(require_snapshot(), 1)) : void 0;
  const asked = { ...source, ...withLaterFacts(own) };
  const { resolver, answers } = remembering(snapshots?.recording(asked, contents) ?? asked, {
    signal: stop.signal,
    onCount: (done, total) => emit({ type: "lookups", done, total }),
    onFatal: (error) => stop.abort(error)
  });
  return {
    resolver,
    borrow,
    ...own ? void 0 : ahead2,
    hasOutage: (findings) => findings.some(({ rule }) => rule === "unreadable-repository") || findings.some(({ incomplete: incomplete5 }) => incomplete5) && [...answers.values()].some(({ kind }) => kind === "failed"),
    save() {
      if (saveSnapshot && snapshots && (configuration.given.saveSnapshot || answers.size > 0))
        writeNamed(saveSnapshot, "snapshot", snapshots.snapshotText(new Map([...answers, ...contents]), shard));
    }
  };
}
function lenderOf({ ghHost, root }, { env, stop }) {
  let asked;
  return async (host) => {
    if (host !== ghHost) return void 0;
    asked ??= Promise.resolve().then(() => __toESM(require_gh(), 1)).then(({ askGh }) => askGh(host, root, env, stop.signal));
    return asked;
  };
}
async function sourceOf({ settings, credentials }, { env, clock: clock2, stop, emit }, borrow) {
  const { snapshot, offline, concurrency, maxWait, timeout } = settings;
  if (snapshot) return (await Promise.resolve().then(() => __toESM(require_snapshots(), 1))).openSnapshots(snapshot);
  if (offline) return (0, import_resolver14.resolverOf)(async () => (0, import_resolver14.failed)("offline is set; pass --offline=false"));
  const network = networkResolver({
    env,
    clock: clock2,
    signal: stop.signal,
    credentials,
    borrow,
    concurrency,
    isLarge: (0, import_remote7.isRemote)(settings),
    maxWait: (0, import_values5.milliseconds)(maxWait),
    timeout: (0, import_values5.milliseconds)(timeout),
    onReply: (method, url, status) => emit({ type: "request", method, url, status }),
    onWait: (host, time) => emit({ type: "wait", host, milliseconds: time })
  });
  return { ...caching(network, cacheFolder(env)), ahead: network.ahead };
}
var import_values5, import_remote7, import_resolver14;
var init_connect = __esm({
  "src/library/connect.ts"() {
    "use strict";
    init_disk();
    init_folders();
    import_values5 = __toESM(require_values(), 1);
    import_remote7 = __toESM(require_remote(), 1);
    import_resolver14 = __toESM(require_resolver(), 1);
    init_cache();
    init_network();
    init_own();
    init_remembering();
  }
});

// part:src/library/base.ts
var require_base = __commonJS({
  "part:src/library/base.ts"(exports2, module2) {
    module2.exports = require("./library.js")["src/library/base.ts"]();
  }
});

// src/library/session.ts
var session_exports = {};
__export(session_exports, {
  clock: () => clock,
  withSession: () => withSession
});
async function withSession(given, surroundings, work) {
  const {
    cwd = process.cwd(),
    env = process.env,
    paths = [],
    formats = [],
    onProgress: emit = () => {
    }
  } = surroundings;
  surroundings.signal?.throwIfAborted();
  if ((0, import_remote8.isRemote)(given) && paths[0] !== void 0)
    throw (0, import_errors19.badInput)(
      `${(0, import_words11.clipped)(paths[0])} is no command, and --org and --repo take no FILE; narrow them with --exclude or --only`
    );
  const stop = new AbortController();
  const { signal } = stop;
  (0, import_node_events3.setMaxListeners)(0, signal);
  const world = { env, clock, stop, emit, own: surroundings.resolver, contents: /* @__PURE__ */ new Map() };
  async function underBase(ref) {
    const bare2 = configure(given, cwd, env, formats, () => void 0);
    const [{ openBase, isConfigChanged }, { resolver }] = await Promise.all([
      Promise.resolve().then(() => __toESM(require_base(), 1)),
      connect(bare2, world)
    ]);
    const base = await openBase({ ...bare2, env, resolver }, ref);
    if (!base)
      emit({ type: "warning", message: "--base auto found no pull or merge request, so every finding counts" });
    else if (!given.noConfig && !given.config && isConfigChanged(base, bare2.root, env))
      emit({
        type: "note",
        message: `the config is read from ${base.name}, so a change to it counts once it is merged`
      });
    return { ...configure(given, cwd, env, formats, base?.configIn), base };
  }
  const cancel = () => stop.abort(surroundings.signal?.reason);
  surroundings.signal?.addEventListener("abort", cancel);
  try {
    const configuration = given.base ? await underBase(given.base) : configure(given, cwd, env, formats);
    for (const message of configuration.warnings) emit({ type: "warning", message });
    const { save, ...connection } = await connect(configuration, world);
    signal.throwIfAborted();
    const result = await work({
      ...configuration,
      ...connection,
      cwd,
      env,
      paths,
      clock,
      signal,
      emit,
      repositories: /* @__PURE__ */ new Map(),
      publicOnly: /* @__PURE__ */ new Set()
    });
    save();
    return result;
  } catch (error) {
    throw signal.aborted && !(error instanceof import_errors19.PinfoldError) ? signal.reason : error;
  } finally {
    surroundings.signal?.removeEventListener("abort", cancel);
    stop.abort();
  }
}
var import_node_events3, import_promises5, import_errors19, import_remote8, import_words11, clock;
var init_session2 = __esm({
  "src/library/session.ts"() {
    "use strict";
    import_node_events3 = require("node:events");
    import_promises5 = require("node:timers/promises");
    init_configure();
    import_errors19 = __toESM(require_errors(), 1);
    import_remote8 = __toESM(require_remote(), 1);
    import_words11 = __toESM(require_words(), 1);
    init_connect();
    clock = { now: Date.now, sleep: (time, signal) => (0, import_promises5.setTimeout)(time, void 0, { signal }) };
  }
});

// part:src/commands/names.ts
var require_names2 = __commonJS({
  "part:src/commands/names.ts"(exports2, module2) {
    module2.exports = require("./commands.js")["src/commands/names.ts"]();
  }
});

// src/commands/run.ts
var run_exports = {};
__export(run_exports, {
  NO_SCREEN: () => NO_SCREEN,
  runCommand: () => runCommand
});
function checkInvocation({ command, operands, given }) {
  const { argument, formats } = COMMAND_TABLE[command];
  const misplaced = import_options4.FLAGS.find(({ key, commands }) => given[key] && commands && !commands.includes(command));
  if (misplaced)
    throw (0, import_errors20.badInput)(`--${misplaced.name} does nothing for ${command}; it is for ${(0, import_words12.listed)(misplaced.commands ?? [])}`);
  const isPreviewless = command === "apply" || command === "undo";
  if (isPreviewless && given.dryRun) throw (0, import_errors20.badInput)(`${command} always writes; drop --dry-run`);
  if (given.format && !formats.includes(given.format))
    throw (0, import_errors20.badInput)(`${command} has no format ${given.format}; use ${(0, import_words12.listed)(formats, "or")}`);
  const isWrong = !takesFiles(command) && (operands.length > 1 || operands.length === 0 && argument.startsWith("<"));
  if (isWrong) throw (0, import_errors20.badInput)(`${command} takes one argument; run it as pinfold ${command} ${argument}`);
}
async function runCommand(invocation, surroundings, frontend) {
  checkInvocation(invocation);
  const { command, operands, given } = invocation;
  const { formats, changes, load } = COMMAND_TABLE[command];
  const areNames = command === "update" && (0, import_remote9.isRemote)(given);
  const [paths, argument] = takesFiles(command) ? [areNames ? [] : operands] : [[], operands[0]];
  if (given.interactive && !frontend.pick)
    throw (0, import_errors20.badInput)("--interactive needs a terminal; to choose without one, run pinfold update NAME --latest");
  const flags = given.interactive ? { latest: true, ...given } : given;
  return withSession(flags, { ...surroundings, paths }, async (opened) => {
    const { output, format, latest, pullRequest } = opened.settings;
    if (given.interactive && pullRequest)
      throw (0, import_errors20.badInput)("--interactive makes no pull request; run pinfold update NAME --latest --pull-request");
    if (given.within && !latest) throw (0, import_errors20.badInput)("--within limits --latest; add --latest");
    const needy = import_options4.FLAGS.find(({ key }) => (key === "pullRequestBranch" || key === "separateMajors") && given[key]);
    if (needy && !pullRequest) throw (0, import_errors20.badInput)(`--${needy.name} shapes a pull request; add --pull-request`);
    const names = command === "update" && operands.length > 0 ? await Promise.resolve().then(() => __toESM(require_names2(), 1)) : void 0;
    const narrowed = (areNames ? names?.narrowedTo(opened, operands) : await names?.withNames(opened)) ?? opened;
    const session = {
      ...narrowed,
      settings: { ...narrowed.settings, format: formats.includes(format) ? format : "text" }
    };
    frontend.begin?.(session);
    if (given.write && !changes && command !== "undo")
      session.emit({ type: "warning", message: `${command} changes no file; to pin, run pinfold --write` });
    const view = viewOf(session, output ? NO_SCREEN : frontend.screen);
    const outcome = await (await load())(session, view, argument, frontend.pick);
    const what = outcome.planned?.applied?.written.length ? "results of a write that is done" : "results";
    if (output) writeNamed(output, what, outcome.output);
    const covered = (0, import_remote9.isRemote)(given) && {
      ...remoteSummary(session, outcome),
      summary: withCoverage(session, outcome.summary)
    };
    return frontend.finish({ ...outcome, ...covered, ...output && { output: "" } }, session, view);
  });
}
function viewOf(session, { isTerminal, hasColour, width }) {
  const { root, cwd, settings } = session;
  const from = (base) => {
    const known = /* @__PURE__ */ new Map();
    return (path) => (0, import_collections13.remember)(known, path, () => (0, import_paths6.pathFrom)(base, (0, import_node_path21.join)(root, path)));
  };
  return {
    isTerminal,
    width,
    colours: (0, import_view4.colours)(hasColour && settings.format === "text"),
    local: from(import_node_fs12.realpathSync.native(cwd)),
    rooted: from(homeOf(session)),
    origin: () => void 0,
    read: (path) => readIfThere((0, import_node_path21.join)(root, path), import_encoding13.MAX_FILE_SIZE)?.toString(),
    ...(0, import_remote9.isRemote)(settings) && remoteView(session)
  };
}
var import_node_fs12, import_node_path21, import_options4, import_collections13, import_encoding13, import_errors20, import_paths6, import_remote9, import_words12, import_view4, NO_SCREEN;
var init_run = __esm({
  "src/commands/run.ts"() {
    "use strict";
    import_node_fs12 = require("node:fs");
    import_node_path21 = require("node:path");
    init_disk();
    import_options4 = __toESM(require_options(), 1);
    init_session2();
    init_write();
    import_collections13 = __toESM(require_collections(), 1);
    import_encoding13 = __toESM(require_encoding(), 1);
    import_errors20 = __toESM(require_errors(), 1);
    import_paths6 = __toESM(require_paths(), 1);
    import_remote9 = __toESM(require_remote(), 1);
    import_words12 = __toESM(require_words(), 1);
    import_view4 = __toESM(require_view(), 1);
    init_remote();
    init_table();
    NO_SCREEN = { isTerminal: false, hasColour: false, width: 80 };
  }
});

// src/model/kept.ts
var kept_exports = {};
__export(kept_exports, {
  kept: () => kept
});
function kept(key, why, remedy = "pin the image where it is used, or pass --pin-variables all") {
  return { rule: "variable-kept", message: `${key} is kept: ${why}; ${remedy}` };
}
var init_kept = __esm({
  "src/model/kept.ts"() {
    "use strict";
  }
});

// src/model/pin-breakers.ts
var pin_breakers_exports = {};
__export(pin_breakers_exports, {
  breakerOf: () => breakerOf,
  isKnownToPin: () => isKnownToPin,
  pinBreakage: () => pinBreakage,
  refMatters: () => refMatters,
  refusesTagObjects: () => refusesTagObjects
});
function pinBreakage(target, ref) {
  const breaker = breakerOf(target);
  return breaker && isByRef(breaker) && !breaker.safe?.test(ref) ? breaker.advice(ref) : void 0;
}
function refMatters(target) {
  const breaker = breakerOf(target);
  return breaker !== void 0 && isByRef(breaker);
}
var BY_TAG, picks, fixedIn, BREAKERS, TAKE_COMMITS, breakerOf, isByRef, isKnownToPin, refusesTagObjects;
var init_pin_breakers = __esm({
  "src/model/pin-breakers.ts"() {
    "use strict";
    BY_TAG = {
      advice: () => "its provenance verifies only when it is called by tag; keep an exact version"
    };
    picks = (what, safe, use) => ({
      safe,
      advice: (ref) => `the ref picks the ${what}, and its commit is thrown away; use ${use} with "${what}: ${ref}"`
    });
    fixedIn = (since, effect) => ({
      since,
      advice: () => `${effect}; use the release ${since} or a later one`
    });
    BREAKERS = /* @__PURE__ */ new Map([
      ["slsa-framework/slsa-github-generator", BY_TAG],
      ["bazel-contrib/.github/.github/workflows/release_ruleset.yaml", BY_TAG],
      ["bazel-contrib/publish-to-bcr/.github/workflows/publish.yaml", BY_TAG],
      ["dtolnay/rust-toolchain", picks("toolchain", /^(?:master|v1)$/, "@v1")],
      ["dtolnay/install", picks("crate", /^master$/, "@master")],
      ["taiki-e/install-action", picks("tool", /^(?:main|v\d+(?:\.\d+)*)$/, "@v2")],
      ["ariga/atlas-action", { ...fixedIn("v1.15.3", "it downloads the binary that its ref names"), needsRelease: true }],
      ["virtuslab/bazel-steward", fixedIn("v1.7.4", "it looks for a release of its ref's name")],
      ["willabides/release-train", fixedIn("v3.8.6", "it downloads the binary that its ref names")],
      ["jasonn3/build-container-installer", fixedIn("v1.2.3", "it pulls the image that its ref names")],
      ["rossjrw/pr-preview-action", fixedIn("v1.4.6", "it clones itself by its ref")],
      [
        "diggerhq/digger",
        { input: "digger-version", advice: () => "at a commit it compiles itself from source; set its digger-version" }
      ],
      [
        "home-operations/flate/action",
        { needsRelease: true, advice: () => "at a commit that is no release it installs the latest; use a release" }
      ]
    ]);
    TAKE_COMMITS = ["ansible/ansible-lint", "pypa/gh-action-pypi-publish"];
    breakerOf = ({ repositories: [{ path }], paths: [inside2 = ""] }) => BREAKERS.get(path) ?? BREAKERS.get(`${path}/${inside2.toLowerCase()}`);
    isByRef = ({ since, needsRelease, input }) => !since && !needsRelease && !input;
    isKnownToPin = (target) => breakerOf(target) !== void 0 || TAKE_COMMITS.includes(target.repositories[0].path);
    refusesTagObjects = ({ repositories: [{ path }] }) => path === "pypa/gh-action-pypi-publish";
  }
});

// <stdin>
exports["src/apply/disk.ts"] = () => (init_disk(), __toCommonJS(disk_exports));
exports["src/apply/receipts.ts"] = () => (init_receipts(), __toCommonJS(receipts_exports));
exports["src/apply/records.ts"] = () => (init_records(), __toCommonJS(records_exports));
exports["src/apply/signature.ts"] = () => (init_signature(), __toCommonJS(signature_exports));
exports["src/cli/finish.ts"] = () => (init_finish(), __toCommonJS(finish_exports));
exports["src/commands/advice.ts"] = () => (init_advice(), __toCommonJS(advice_exports));
exports["src/commands/outcome.ts"] = () => (init_outcome(), __toCommonJS(outcome_exports));
exports["src/commands/remote.ts"] = () => (init_remote(), __toCommonJS(remote_exports));
exports["src/commands/run.ts"] = () => (init_run(), __toCommonJS(run_exports));
exports["src/commands/table.ts"] = () => (init_table(), __toCommonJS(table_exports));
exports["src/config/file.ts"] = () => (init_file(), __toCommonJS(file_exports));
exports["src/config/hosts.ts"] = () => (init_hosts(), __toCommonJS(hosts_exports));
exports["src/config/job.ts"] = () => (init_job(), __toCommonJS(job_exports));
exports["src/library/check.ts"] = () => (init_check(), __toCommonJS(check_exports));
exports["src/library/filters.ts"] = () => (init_filters(), __toCommonJS(filters_exports));
exports["src/library/named.ts"] = () => (init_named(), __toCommonJS(named_exports));
exports["src/library/plan.ts"] = () => (init_plan(), __toCommonJS(plan_exports));
exports["src/library/scan.ts"] = () => (init_scan(), __toCommonJS(scan_exports));
exports["src/library/session.ts"] = () => (init_session2(), __toCommonJS(session_exports));
exports["src/library/write.ts"] = () => (init_write(), __toCommonJS(write_exports));
exports["src/model/kept.ts"] = () => (init_kept(), __toCommonJS(kept_exports));
exports["src/model/pin-breakers.ts"] = () => (init_pin_breakers(), __toCommonJS(pin_breakers_exports));
exports["src/resolver/batch.ts"] = () => (init_batch(), __toCommonJS(batch_exports));
exports["src/resolver/facts.ts"] = () => (init_facts(), __toCommonJS(facts_exports));
exports["src/resolver/forges/access.ts"] = () => (init_access(), __toCommonJS(access_exports));
exports["src/resolver/forges/github-url.ts"] = () => (init_github_url(), __toCommonJS(github_url_exports));
exports["src/resolver/git/packets.ts"] = () => (init_packets(), __toCommonJS(packets_exports));
exports["src/resolver/git/requests.ts"] = () => (init_requests(), __toCommonJS(requests_exports));
exports["src/resolver/http/exchange.ts"] = () => (init_exchange(), __toCommonJS(exchange_exports));
exports["src/resolver/http/http.ts"] = () => (init_http(), __toCommonJS(http_exports));
exports["src/resolver/http/pages.ts"] = () => (init_pages(), __toCommonJS(pages_exports));
exports["src/resolver/refusal.ts"] = () => (init_refusal(), __toCommonJS(refusal_exports));
exports["src/resolver/registry/services.ts"] = () => (init_services(), __toCommonJS(services_exports));
exports["src/source/ask-git.ts"] = () => (init_ask_git(), __toCommonJS(ask_git_exports));
exports["src/source/disk.ts"] = () => (init_disk2(), __toCommonJS(disk_exports2));
exports["src/source/git.ts"] = () => (init_git(), __toCommonJS(git_exports));
exports["src/source/source.ts"] = () => (init_source(), __toCommonJS(source_exports));
exports["src/source/walk.ts"] = () => (init_walk(), __toCommonJS(walk_exports));
