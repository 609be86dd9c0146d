"use strict";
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
function _addIssue(context, label2, dataset, config$1, other) {
  const input = other && "input" in other ? other.input : dataset.value;
  const expected = other?.expected ?? context.expects ?? null;
  const received = other?.received ?? /* @__PURE__ */ _stringify(input);
  const issue = {
    kind: context.kind,
    type: context.type,
    input,
    expected,
    received,
    message: `Invalid ${label2}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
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
function _standardSchema(schema4) {
  schema4["~standard"] = {
    version: 1,
    vendor: "valibot",
    validate: (value$1) => schema4["~run"]({ value: value$1 }, /* @__PURE__ */ getGlobalConfig())
  };
  return schema4;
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
function toLowerCase() {
  return {
    kind: "transformation",
    type: "to_lower_case",
    reference: toLowerCase,
    async: false,
    "~run"(dataset) {
      dataset.value = dataset.value.toLowerCase();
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
function getFallback(schema4, dataset, config$1) {
  return typeof schema4.fallback === "function" ? schema4.fallback(dataset, config$1) : schema4.fallback;
}
// @__NO_SIDE_EFFECTS__
function getDefault(schema4, dataset, config$1) {
  return typeof schema4.default === "function" ? schema4.default(dataset, config$1) : schema4.default;
}
// @__NO_SIDE_EFFECTS__
function is(schema4, input) {
  return !schema4["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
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
        for (const entryKey2 in input) if (/* @__PURE__ */ _isValidObjectKey(input, entryKey2)) {
          const entryValue = input[entryKey2];
          const keyDataset = this.key["~run"]({ value: entryKey2 }, config$1);
          if (keyDataset.issues) {
            const pathItem = {
              type: "object",
              origin: "key",
              input,
              key: entryKey2,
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
              key: entryKey2,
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
      for (const schema4 of this.options) {
        const optionDataset = schema4["~run"]({ value: dataset.value }, config$1);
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
function unknown() {
  return _standardSchema({
    kind: "schema",
    type: "unknown",
    reference: unknown,
    expects: "unknown",
    async: false,
    "~run"(dataset) {
      dataset.typed = true;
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
function safeParse(schema4, input, config$1) {
  const dataset = schema4["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
  return {
    typed: dataset.typed,
    success: !dataset.issues,
    output: dataset.value,
    issues: dataset.issues
  };
}
var store$4, DEFAULT_CONFIG, store$3, store$2, store$1, EMOJI_REGEX, ISO_TIMESTAMP_REGEX, ABORT_EARLY_CONFIG;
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
    ABORT_EARLY_CONFIG = { abortEarly: true };
  }
});

// src/model/errors.ts
function codeOf(error) {
  return typeof error === "object" && error !== null && "code" in error ? String(error.code) : void 0;
}
function causeOf(error) {
  return CAUSES[codeOf(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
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

// src/model/rules.ts
var LEVELS, rule, RULES, RULE_NAMES;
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
        "Tag and branch share a name",
        "A tag and a branch of this name point to different commits. pinfold takes the tag.",
        "Check that the tag is what you meant."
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
        "The name is built from variables, or may be a build context.",
        "Write the name out, or give the variable a pinned value."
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
        "A limit or requirement in the config holds the pin, or the ref that it stands for is not known.",
        "Change the config's `updates`, or record the version in a comment."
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
      "transitive-unpinned": rule(
        "warning",
        5,
        "Dependency has a floating reference",
        "The action, workflow or component runs something that is not pinned, so its pin does not fix all the code that runs.",
        "Move to a release that pins its own references, or ask its maintainers for one."
      )
    };
    RULE_NAMES = Object.keys(RULES).filter((name) => name in RULES);
  }
});

// src/model/words.ts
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
    clipped = (text3, most = 120) => text3.length > most ? `${text3.slice(0, most)}\u2026` : text3;
  }
});

// node_modules/picomatch/lib/constants.js
var require_constants = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports2, module2) {
    "use strict";
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var SEP = "/";
    var POSIX_CHARS = {
      DOT_LITERAL,
      PLUS_LITERAL,
      QMARK_LITERAL,
      SLASH_LITERAL,
      ONE_CHAR,
      QMARK,
      END_ANCHOR,
      DOTS_SLASH,
      NO_DOT,
      NO_DOTS,
      NO_DOT_SLASH,
      NO_DOTS_SLASH,
      QMARK_NO_DOT,
      STAR,
      START_ANCHOR,
      SEP
    };
    var WINDOWS_CHARS = {
      ...POSIX_CHARS,
      SLASH_LITERAL: `[${WIN_SLASH}]`,
      QMARK: WIN_NO_SLASH,
      STAR: `${WIN_NO_SLASH}*?`,
      DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
      NO_DOT: `(?!${DOT_LITERAL})`,
      NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
      NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
      START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
      END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
      SEP: "\\"
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
    };
    module2.exports = {
      DEFAULT_MAX_EXTGLOB_RECURSION,
      MAX_LENGTH: 1024 * 64,
      POSIX_REGEX_SOURCE,
      // regular expressions
      REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
      REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
      REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
      REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
      REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
      REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
      // Replace globs with equivalent patterns to reduce parsing time.
      REPLACEMENTS: {
        __proto__: null,
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports2) {
    "use strict";
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants();
    exports2.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports2.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports2.isRegexChar = (str) => str.length === 1 && exports2.hasRegexChars(str);
    exports2.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports2.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports2.isWindows = () => {
      if (typeof navigator !== "undefined" && navigator.platform) {
        const platform = navigator.platform.toLowerCase();
        return platform === "win32" || platform === "windows";
      }
      if (typeof process !== "undefined" && process.platform) {
        return process.platform === "win32";
      }
      return false;
    };
    exports2.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
        return match === "\\" ? "" : match;
      });
    };
    exports2.escapeLast = (input, char, lastIdx) => {
      const idx = input.lastIndexOf(char, lastIdx);
      if (idx === -1) return input;
      if (input[idx - 1] === "\\") return exports2.escapeLast(input, char, idx - 1);
      return `${input.slice(0, idx)}\\${input.slice(idx)}`;
    };
    exports2.removePrefix = (input, state = {}) => {
      let output = input;
      if (output.startsWith("./")) {
        output = output.slice(2);
        state.prefix = "./";
      }
      return output;
    };
    exports2.wrapOutput = (input, state = {}, options = {}) => {
      const prepend = options.contains ? "" : "^";
      const append = options.contains ? "" : "$";
      let output = `${prepend}(?:${input})${append}`;
      if (state.negated === true) {
        output = `(?:^(?!${output}).*$)`;
      }
      return output;
    };
    exports2.basename = (path, { windows } = {}) => {
      const segs = path.split(windows ? /[\\/]/ : "/");
      const last = segs[segs.length - 1];
      if (last === "") {
        return segs[segs.length - 2];
      }
      return last;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports2, module2) {
    "use strict";
    var utils = require_utils();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants();
    var isPathSeparator = (code) => {
      return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
    };
    var depth = (token2) => {
      if (token2.isPrefix !== true) {
        token2.depth = token2.isGlobstar ? Infinity : 1;
      }
    };
    var scan2 = (input, options) => {
      const opts = options || {};
      const length = input.length - 1;
      const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
      const slashes = [];
      const tokens = [];
      const parts = [];
      let str = input;
      let index = -1;
      let start = 0;
      let lastIndex = 0;
      let isBrace = false;
      let isBracket = false;
      let isGlob = false;
      let isExtglob = false;
      let isGlobstar = false;
      let braceEscaped = false;
      let backslashes = false;
      let negated = false;
      let negatedExtglob = false;
      let finished = false;
      let braces = 0;
      let prev;
      let code;
      let token2 = { value: "", depth: 0, isGlob: false };
      const eos = () => index >= length;
      const peek = () => str.charCodeAt(index + 1);
      const advance = () => {
        prev = code;
        return str.charCodeAt(++index);
      };
      while (index < length) {
        code = advance();
        let next;
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token2.backslashes = true;
          code = advance();
          if (code === CHAR_LEFT_CURLY_BRACE) {
            braceEscaped = true;
          }
          continue;
        }
        if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token2.backslashes = true;
              advance();
              continue;
            }
            if (code === CHAR_LEFT_CURLY_BRACE) {
              braces++;
              continue;
            }
            if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
              isBrace = token2.isBrace = true;
              isGlob = token2.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code === CHAR_COMMA) {
              isBrace = token2.isBrace = true;
              isGlob = token2.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (code === CHAR_RIGHT_CURLY_BRACE) {
              braces--;
              if (braces === 0) {
                braceEscaped = false;
                isBrace = token2.isBrace = true;
                finished = true;
                break;
              }
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_FORWARD_SLASH) {
          slashes.push(index);
          tokens.push(token2);
          token2 = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start + 1) {
            start += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK;
          if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
            isGlob = token2.isGlob = true;
            isExtglob = token2.isExtglob = true;
            finished = true;
            if (code === CHAR_EXCLAMATION_MARK && index === start) {
              negatedExtglob = true;
            }
            if (scanToEnd === true) {
              let parens = 0;
              while (eos() !== true && (code = advance())) {
                if (code === CHAR_BACKWARD_SLASH) {
                  backslashes = token2.backslashes = true;
                  advance();
                  continue;
                }
                if (code === CHAR_LEFT_PARENTHESES) {
                  parens++;
                  continue;
                }
                if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                  finished = true;
                  break;
                }
              }
              continue;
            }
            break;
          }
        }
        if (code === CHAR_ASTERISK) {
          if (prev === CHAR_ASTERISK) isGlobstar = token2.isGlobstar = true;
          isGlob = token2.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_QUESTION_MARK) {
          isGlob = token2.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_LEFT_SQUARE_BRACKET) {
          while (eos() !== true && (next = advance())) {
            if (next === CHAR_BACKWARD_SLASH) {
              backslashes = token2.backslashes = true;
              advance();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              isBracket = token2.isBracket = true;
              isGlob = token2.isGlob = true;
              finished = true;
              break;
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
          negated = token2.negated = true;
          start++;
          continue;
        }
        if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
          isGlob = token2.isGlob = true;
          if (scanToEnd === true) {
            let parens = 1;
            while (eos() !== true && (code = advance())) {
              if (code === CHAR_BACKWARD_SLASH) {
                backslashes = token2.backslashes = true;
                advance();
                continue;
              }
              if (code === CHAR_LEFT_PARENTHESES) {
                parens++;
                continue;
              }
              if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                finished = true;
                break;
              }
            }
            continue;
          }
          break;
        }
        if (isGlob === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob = false;
      }
      let base = str;
      let prefix = "";
      let glob2 = "";
      if (start > 0) {
        prefix = str.slice(0, start);
        str = str.slice(start);
        lastIndex -= start;
      }
      if (base && isGlob === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob2 = str.slice(lastIndex);
      } else if (isGlob === true) {
        base = "";
        glob2 = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob2) glob2 = utils.removeBackslashes(glob2);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state = {
        prefix,
        input,
        start,
        base,
        glob: glob2,
        isBrace,
        isBracket,
        isGlob,
        isExtglob,
        isGlobstar,
        negated,
        negatedExtglob
      };
      if (opts.tokens === true) {
        state.maxDepth = 0;
        if (!isPathSeparator(code)) {
          tokens.push(token2);
        }
        state.tokens = tokens;
      }
      if (opts.parts === true || opts.tokens === true) {
        let prevIndex;
        for (let idx = 0; idx < slashes.length; idx++) {
          const n2 = prevIndex !== void 0 ? prevIndex + 1 : start;
          const i = slashes[idx];
          const value2 = input.slice(n2, i);
          if (opts.tokens) {
            if (idx === 0 && start !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value2;
            }
            depth(tokens[idx]);
            state.maxDepth += tokens[idx].depth;
          }
          if (i >= start) {
            parts.push(value2);
            prevIndex = i;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start;
        const value = input.slice(n);
        parts.push(value);
        if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
          tokens[tokens.length - 1].value = value;
          depth(tokens[tokens.length - 1]);
          state.maxDepth += tokens[tokens.length - 1].depth;
        }
        state.slashes = slashes;
        state.parts = parts;
      }
      return state;
    };
    module2.exports = scan2;
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports2, module2) {
    "use strict";
    var constants = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH: MAX_LENGTH2,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants;
    var expandRange = (args, options) => {
      if (typeof options.expandRange === "function") {
        return options.expandRange(...args, options);
      }
      args.sort();
      const value = `[${args.join("-")}]`;
      try {
        new RegExp(value);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value;
    };
    var syntaxError2 = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let value = "";
      let escaped = false;
      for (const ch of input) {
        if (escaped === true) {
          value += ch;
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          value += ch;
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          value += ch;
          continue;
        }
        if (quote === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts.push(value);
              value = "";
              continue;
            }
          }
        }
        value += ch;
      }
      parts.push(value);
      return parts;
    };
    var isPlainBranch = (branch) => {
      let escaped = false;
      for (const ch of branch) {
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch) => {
      let value = branch.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
          value = value.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value)) {
        return;
      }
      return value.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
      const values = branches.map(normalizeSimpleBranch).filter(Boolean);
      for (let i = 0; i < values.length; i++) {
        for (let j = i + 1; j < values.length; j++) {
          const a = values[i];
          const b = values[j];
          const char = a[0];
          if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
            continue;
          }
          if (a === b || a.startsWith(b) || b.startsWith(a)) {
            return true;
          }
        }
      }
      return false;
    };
    var parseRepeatedExtglob = (pattern, requireEnd = true) => {
      if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let escaped = false;
      for (let i = 1; i < pattern.length; i++) {
        const ch = pattern[i];
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          continue;
        }
        if (quote === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
          paren--;
          if (paren === 0) {
            if (requireEnd === true && i !== pattern.length - 1) {
              return;
            }
            return {
              type: pattern[0],
              body: pattern.slice(2, i),
              end: i
            };
          }
        }
      }
    };
    var buildCharClassStar = (chars) => {
      const source = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source}*`;
    };
    var getStarExtglobSequenceChars = (pattern) => {
      let index = 0;
      const chars = [];
      while (index < pattern.length) {
        const match = parseRepeatedExtglob(pattern.slice(index), false);
        if (!match || match.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match.body).map((branch2) => branch2.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch = normalizeSimpleBranch(branches[0]);
        if (!branch || branch.length !== 1) {
          return;
        }
        chars.push(branch);
        index += match.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      return chars;
    };
    var repeatedExtglobRecursion = (pattern) => {
      let depth = 0;
      let value = pattern.trim();
      let match = parseRepeatedExtglob(value);
      while (match) {
        depth++;
        value = match.body.trim();
        match = parseRepeatedExtglob(value);
      }
      return depth;
    };
    var analyzeRepeatedExtglob = (body, options) => {
      if (options.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body).map((branch) => branch.trim());
      if (branches.length > 1) {
        if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
      const safeChars = [];
      let sawStarSequence = false;
      let combinable = true;
      for (const branch of branches) {
        const chars = getStarExtglobSequenceChars(branch);
        if (chars) {
          sawStarSequence = true;
          safeChars.push(...chars);
          continue;
        }
        const literal2 = normalizeSimpleBranch(branch);
        if (literal2 && literal2.length === 1) {
          safeChars.push(literal2);
          continue;
        }
        combinable = false;
        if (repeatedExtglobRecursion(branch) > max) {
          return { risky: true };
        }
      }
      if (sawStarSequence) {
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse5 = (input, options) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH2, opts.maxLength) : MAX_LENGTH2;
      let len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture = opts.capture ? "" : "?:";
      const PLATFORM_CHARS = constants.globChars(opts.windows);
      const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
      const {
        DOT_LITERAL,
        PLUS_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOT_SLASH,
        NO_DOTS_SLASH,
        QMARK,
        QMARK_NO_DOT,
        STAR,
        START_ANCHOR
      } = PLATFORM_CHARS;
      const globstar = (opts2) => {
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state = {
        input,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
        backtrack: false,
        negated: false,
        brackets: 0,
        braces: 0,
        parens: 0,
        quotes: 0,
        globstar: false,
        tokens
      };
      input = utils.removePrefix(input, state);
      len = input.length;
      const extglobs = [];
      const braces = [];
      const stack = [];
      let prev = bos;
      let value;
      const eos = () => state.index === len - 1;
      const peek = state.peek = (n = 1) => input[state.index + n];
      const advance = state.advance = () => input[++state.index] || "";
      const remaining = () => input.slice(state.index + 1);
      const consume = (value2 = "", num = 0) => {
        state.consumed += value2;
        state.index += num;
      };
      const append = (token2) => {
        state.output += token2.output != null ? token2.output : token2.value;
        consume(token2.value);
      };
      const negate = () => {
        let count2 = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state.start++;
          count2++;
        }
        if (count2 % 2 === 0) {
          return false;
        }
        state.negated = true;
        state.start++;
        return true;
      };
      const increment = (type) => {
        state[type]++;
        stack.push(type);
      };
      const decrement = (type) => {
        state[type]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state.output = state.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star;
            state.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.output = (prev.output || prev.value) + tok.value;
          prev.value += tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type, value2) => {
        const token2 = { ...EXTGLOB_CHARS[value2], conditions: 1, inner: "" };
        token2.prev = prev;
        token2.parens = state.parens;
        token2.output = state.output;
        token2.startIndex = state.index;
        token2.tokensIndex = tokens.length;
        const output = (opts.capture ? "(" : "") + token2.open;
        increment("parens");
        push({ type, value: value2, output: state.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance(), output });
        extglobs.push(token2);
      };
      const extglobClose = (token2) => {
        const literal2 = input.slice(token2.startIndex, state.index + 1);
        const body = input.slice(token2.startIndex + 2, state.index);
        const analysis = analyzeRepeatedExtglob(body, opts);
        if ((token2.type === "plus" || token2.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token2.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open = tokens[token2.tokensIndex];
          open.type = "text";
          open.value = literal2;
          open.output = safeOutput || utils.escapeRegex(literal2);
          for (let i = token2.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state.output = token2.output + open.output;
          state.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output = token2.close + (opts.capture ? ")" : "");
        let rest2;
        if (token2.type === "negate") {
          let extglobStar = star;
          if (token2.inner && token2.inner.length > 1 && token2.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
            output = token2.close = `)$))${extglobStar}`;
          }
          if (token2.inner.includes("*") && (rest2 = remaining()) && /^\.[^\\/.]+$/.test(rest2)) {
            const expression = parse5(rest2, { ...options, fastpaths: false }).output;
            output = token2.close = `)${expression})${extglobStar})`;
          }
          if (token2.prev.type === "bos") {
            state.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value, output });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
        let backslashes = false;
        let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest2, index) => {
          if (first === "\\") {
            backslashes = true;
            return m;
          }
          if (first === "?") {
            if (esc) {
              return esc + first + (rest2 ? QMARK.repeat(rest2.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest2 ? QMARK.repeat(rest2.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first === "*") {
            if (esc) {
              return esc + first + (rest2 ? star : "");
            }
            return star;
          }
          return esc ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output = output.replace(/\\/g, "");
          } else {
            output = output.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output === input && opts.contains === true) {
          state.output = input;
          return state;
        }
        state.output = utils.wrapOutput(output, state, options);
        return state;
      }
      while (!eos()) {
        value = advance();
        if (value === "\0") {
          continue;
        }
        if (value === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value += "\\";
            push({ type: "text", value });
            continue;
          }
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
            state.index += slashes;
            if (slashes % 2 !== 0) {
              value += "\\";
            }
          }
          if (opts.unescape === true) {
            value = advance();
          } else {
            value += advance();
          }
          if (state.brackets === 0) {
            push({ type: "text", value });
            continue;
          }
        }
        if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest3 = prev.value.slice(idx + 2);
                const posix10 = POSIX_REGEX_SOURCE[rest3];
                if (posix10) {
                  prev.value = pre + posix10;
                  state.backtrack = true;
                  advance();
                  if (!bos.output && tokens.indexOf(prev) === 1) {
                    bos.output = ONE_CHAR;
                  }
                  continue;
                }
              }
            }
          }
          if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") {
            value = `\\${value}`;
          }
          if (value === "]" && (prev.value === "[" || prev.value === "[^")) {
            value = `\\${value}`;
          }
          if (opts.posix === true && value === "!" && prev.value === "[") {
            value = "^";
          }
          prev.value += value;
          append({ value });
          continue;
        }
        if (state.quotes === 1 && value !== '"') {
          value = utils.escapeRegex(value);
          prev.value += value;
          append({ value });
          continue;
        }
        if (value === '"') {
          state.quotes = state.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value });
          }
          continue;
        }
        if (value === "(") {
          increment("parens");
          push({ type: "paren", value });
          continue;
        }
        if (value === ")") {
          if (state.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError2("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value, output: state.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError2("closing", "]"));
            }
            value = `\\${value}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value });
          continue;
        }
        if (value === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          if (state.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError2("opening", "["));
            }
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value = `/${value}`;
          }
          prev.value += value;
          append({ value });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped = utils.escapeRegex(prev.value);
          state.output = state.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state.output += escaped;
            prev.value = escaped;
            continue;
          }
          prev.value = `(${capture}${escaped}|${prev.value})`;
          state.output += prev.value;
          continue;
        }
        if (value === "{" && opts.nobrace !== true) {
          increment("braces");
          const open = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open);
          push(open);
          continue;
        }
        if (value === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value, output: value });
            continue;
          }
          let output = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range2 = [];
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range2.unshift(arr[i].value);
              }
            }
            output = expandRange(range2, opts);
            state.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out = state.output.slice(0, brace.outputIndex);
            const toks = state.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value = output = "\\}";
            state.output = out;
            for (const t of toks) {
              state.output += t.output || t.value;
            }
          }
          push({ type: "brace", value, output });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === ",") {
          let output = value;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output = "|";
          }
          push({ type: "comma", value, output });
          continue;
        }
        if (value === "/") {
          if (prev.type === "dot" && state.index === state.start + 1) {
            state.start = state.index + 1;
            state.consumed = "";
            state.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value, output: SLASH_LITERAL });
          continue;
        }
        if (value === ".") {
          if (state.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value;
            prev.value += value;
            brace.dots = true;
            continue;
          }
          if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value, output: DOT_LITERAL });
          continue;
        }
        if (value === "?") {
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output = value;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output = `\\${value}`;
            }
            push({ type: "text", value, output });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value, output: QMARK });
          continue;
        }
        if (value === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value);
              continue;
            }
          }
          if (opts.nonegate !== true && state.index === 0) {
            negate();
            continue;
          }
        }
        if (value === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
            push({ type: "plus", value });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value, output: "" });
            continue;
          }
          push({ type: "text", value });
          continue;
        }
        if (value !== "*") {
          if (value === "$" || value === "^") {
            value = `\\${value}`;
          }
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value += match[0];
            state.index += match[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value;
          prev.output = star;
          state.backtrack = true;
          state.globstar = true;
          consume(value);
          continue;
        }
        let rest2 = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest2)) {
          extglobOpen("star", value);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest2[0] && rest2[0] !== "/")) {
            push({ type: "star", value, output: "" });
            continue;
          }
          const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value, output: "" });
            continue;
          }
          while (rest2.slice(0, 3) === "/**") {
            const after = input[state.index + 4];
            if (after && after !== "/") {
              break;
            }
            rest2 = rest2.slice(3);
            consume("/**", 3);
          }
          const isEnd = eos() || state.parens > 0 && rest2 === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value;
            prev.output = globstar(opts);
            state.output = prev.output;
            state.globstar = true;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value;
            state.globstar = true;
            state.output += prior.output + prev.output;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest2[0] === "/") {
            const end = rest2[1] !== void 0 ? "|$" : "";
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value;
            state.output += prior.output + prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest2[0] === "/") {
            prev.type = "globstar";
            prev.value += value;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state.output = prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state.output = state.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value;
          state.output += prev.output;
          state.globstar = true;
          consume(value);
          continue;
        }
        const token2 = { type: "star", value, output: star };
        if (opts.bash === true) {
          token2.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token2.output = nodot + token2.output;
          }
          push(token2);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token2.output = value;
          push(token2);
          continue;
        }
        if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token2);
      }
      while (state.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError2("closing", "]"));
        state.output = utils.escapeLast(state.output, "[");
        decrement("brackets");
      }
      while (state.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError2("closing", ")"));
        state.output = utils.escapeLast(state.output, "(");
        decrement("parens");
      }
      while (state.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError2("closing", "}"));
        state.output = utils.escapeLast(state.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state.backtrack === true) {
        state.output = "";
        for (const token2 of state.tokens) {
          state.output += token2.output != null ? token2.output : token2.value;
          if (token2.suffix) {
            state.output += token2.suffix;
          }
        }
      }
      return state;
    };
    parse5.fastpaths = (input, options) => {
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH2, opts.maxLength) : MAX_LENGTH2;
      const len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      input = REPLACEMENTS[input] || input;
      const {
        DOT_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOTS,
        NO_DOTS_SLASH,
        STAR,
        START_ANCHOR
      } = constants.globChars(opts.windows);
      const nodot = opts.dot ? NO_DOTS : NO_DOT;
      const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
      const capture = opts.capture ? "" : "?:";
      const state = { negated: false, prefix: "" };
      let star = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star;
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*.*":
            return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*/*":
            return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
          default: {
            const match = /^(.*?)\.(\w+)$/.exec(str);
            if (!match) return;
            const source2 = create(match[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match[2];
          }
        }
      };
      const output = utils.removePrefix(input, state);
      let source = create(output);
      if (source && opts.strictSlashes !== true) {
        source += `${SLASH_LITERAL}?`;
      }
      return source;
    };
    module2.exports = parse5;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports2, module2) {
    "use strict";
    var scan2 = require_scan();
    var parse5 = require_parse();
    var utils = require_utils();
    var constants = require_constants();
    var isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch2 = (glob2, options, returnState = false) => {
      if (Array.isArray(glob2)) {
        const fns = glob2.map((input) => picomatch2(input, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state2 = isMatch(str);
            if (state2) return state2;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject(glob2) && glob2.tokens && glob2.input;
      if (glob2 === "" || typeof glob2 !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix10 = opts.windows;
      const regex2 = isState ? picomatch2.compileRe(glob2, options) : picomatch2.makeRe(glob2, options, false, true);
      const state = regex2.state;
      delete regex2.state;
      let isIgnored2 = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored2 = picomatch2(opts.ignore, ignoreOpts, returnState);
      }
      const matcher2 = (input, returnObject = false) => {
        const { isMatch, match, output } = picomatch2.test(input, regex2, options, { glob: glob2, posix: posix10 });
        const result = { glob: glob2, state, regex: regex2, posix: posix10, input, output, match, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result);
        }
        if (isMatch === false) {
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (isIgnored2(input)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result);
          }
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result);
        }
        return returnObject ? result : true;
      };
      if (returnState) {
        matcher2.state = state;
      }
      return matcher2;
    };
    picomatch2.test = (input, regex2, options, { glob: glob2, posix: posix10 } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format = opts.format || (posix10 ? utils.toPosixSlashes : null);
      let match = input === glob2;
      let output = match && format ? format(input) : input;
      if (match === false) {
        output = format ? format(input) : input;
        match = output === glob2;
      }
      if (match === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match = picomatch2.matchBase(input, regex2, options, posix10);
        } else {
          match = regex2.exec(output);
        }
      }
      return { isMatch: Boolean(match), match, output };
    };
    picomatch2.matchBase = (input, glob2, options, posix10 = options && options.windows) => {
      const regex2 = glob2 instanceof RegExp ? glob2 : picomatch2.makeRe(glob2, options);
      return regex2.test(utils.basename(input, { windows: posix10 }));
    };
    picomatch2.isMatch = (str, patterns, options) => picomatch2(patterns, options)(str);
    picomatch2.parse = (pattern, options) => {
      if (Array.isArray(pattern)) return pattern.map((p) => picomatch2.parse(p, options));
      return parse5(pattern, { ...options, fastpaths: false });
    };
    picomatch2.scan = (input, options) => scan2(input, options);
    picomatch2.compileRe = (state, options, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state.output;
      }
      const opts = options || {};
      const prepend = opts.contains ? "" : "^";
      const append = opts.contains ? "" : "$";
      let source = `${prepend}(?:${state.output})${append}`;
      if (state && state.negated === true) {
        source = `^(?!${source}).*$`;
      }
      const regex2 = picomatch2.toRegex(source, options);
      if (returnState === true) {
        regex2.state = state;
      }
      return regex2;
    };
    picomatch2.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed2 = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed2.output = parse5.fastpaths(input, options);
      }
      if (!parsed2.output) {
        parsed2 = parse5(input, options);
      }
      return picomatch2.compileRe(parsed2, options, returnOutput, returnState);
    };
    picomatch2.toRegex = (source, options) => {
      try {
        const opts = options || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options && options.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch2.constants = constants;
    module2.exports = picomatch2;
  }
});

// node_modules/picomatch/posix.js
var require_posix = __commonJS({
  "node_modules/picomatch/posix.js"(exports2, module2) {
    "use strict";
    module2.exports = require_picomatch();
  }
});

// src/model/glob.ts
function isTooWild(glob2) {
  const names = glob2.split("/");
  const stars = (name) => name.split(/\*+/).length - 1;
  const deep = names.filter((name) => name.includes("**")).length;
  const groups = glob2.split("{").length - 1;
  return glob2.length > 500 || Math.max(deep, groups, ...names.map(stars)) > MAX_STARS;
}
function matcher(globs2) {
  const wild = globs2.find(isTooWild);
  if (wild) throw badInput(`the glob ${wild.slice(0, 80)} has too many wildcards; use at most ${MAX_STARS} of a kind`);
  const literal2 = globs2.filter(Boolean).map((glob2) => glob2.replace(/\\?([()|+])/g, "\\$1"));
  const matches = (0, import_posix.default)(literal2, { dot: true, noextglob: true, nonegate: true });
  return (text3) => matches(text3);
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
function parseImage(text3) {
  if (text3.length > MAX_IMAGE_LENGTH) return void 0;
  const [tagged = "", digest, ...extra] = text3.split("@");
  const colon = tagged.lastIndexOf(":");
  const hasTag = colon > tagged.lastIndexOf("/");
  const name = hasTag ? tagged.slice(0, colon) : tagged;
  const tag = hasTag ? tagged.slice(colon + 1) : void 0;
  if (extra.length > 0 || digest !== void 0 && !isDigest(digest)) return void 0;
  if (tag !== void 0 && !isTag(tag)) return void 0;
  const [first = "", ...rest2] = name.split("/");
  const hasHost = rest2.length > 0 && /[.:A-Z]|^localhost$/.test(first);
  const path = hasHost ? rest2 : [first, ...rest2];
  if (hasHost && !HOST.test(first) || !path.every((segment) => SEGMENT.test(segment))) return void 0;
  const registry = hasHost ? first.toLowerCase().replace(DOCKER_HUB, "docker.io") : "docker.io";
  if (registry === "docker.io" && path.length === 1) path.unshift("library");
  return { image: { registry, repository: path.join("/") }, name, tag, digest };
}
var isCommit, isShortCommit, isDigest, isIntegrity, isTag, isDate, TOKEN_SHAPE, isRef, isRepositoryPath, withoutScheme, isLoopback, isSecure, MAX_IMAGE_LENGTH, HOST, SEGMENT, DOCKER_HUB, imageKey, shortPin;
var init_names = __esm({
  "src/model/names.ts"() {
    "use strict";
    isCommit = (text3) => /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(text3);
    isShortCommit = (text3) => /^[0-9a-f]{7,39}$/i.test(text3);
    isDigest = (text3) => /^(?:sha256:[0-9a-f]{64}|sha512:[0-9a-f]{128})$/.test(text3);
    isIntegrity = (text3) => /^sha256-[A-Za-z0-9+/]{43}=$/.test(text3);
    isTag = (text3) => /^\w[\w.-]{0,127}$/.test(text3);
    isDate = (text3) => !Number.isNaN(Date.parse(text3));
    TOKEN_SHAPE = /^[\x21-\x7e]+$/;
    isRef = (text3) => /^[\p{L}\p{N}_~][\p{L}\p{N}_.+/@=()-]{0,249}$/u.test(text3);
    isRepositoryPath = (path) => path.split("/").every((part) => /^[\w.+-]+$/.test(part) && part !== "." && part !== "..");
    withoutScheme = (url) => url.replace(/^https?:\/\//, "");
    isLoopback = (hostname2) => /^(?:localhost|127(?:\.\d{1,3}){3}|\[::1\])$/.test(hostname2);
    isSecure = (url) => url.protocol === "https:" || url.protocol === "http:" && isLoopback(url.hostname);
    MAX_IMAGE_LENGTH = 600;
    HOST = /^(?:[A-Za-z0-9][A-Za-z0-9.-]*|\[[0-9A-Fa-f:]+\])(?::\d{1,5})?$/;
    SEGMENT = /^[a-z0-9]+(?:(?:\.|__?|-+)[a-z0-9]+)*$/;
    DOCKER_HUB = /^(?:index\.|registry-1\.|registry\.hub\.)?docker\.(?:io|com)$/;
    imageKey = ({ registry, repository }) => `${registry}/${repository}`;
    shortPin = (pin) => /^(?:sha\d+[:-].{12}|.{7})/.exec(pin)?.[0] ?? pin;
  }
});

// node_modules/semver/internal/lrucache.js
var require_lrucache = __commonJS({
  "node_modules/semver/internal/lrucache.js"(exports2, module2) {
    "use strict";
    var LRUCache = class {
      constructor() {
        this.max = 1e3;
        this.map = /* @__PURE__ */ new Map();
      }
      get(key) {
        const value = this.map.get(key);
        if (value === void 0) {
          return void 0;
        } else {
          this.map.delete(key);
          this.map.set(key, value);
          return value;
        }
      }
      delete(key) {
        return this.map.delete(key);
      }
      set(key, value) {
        const deleted = this.delete(key);
        if (!deleted && value !== void 0) {
          if (this.map.size >= this.max) {
            const firstKey = this.map.keys().next().value;
            this.delete(firstKey);
          }
          this.map.set(key, value);
        }
        return this;
      }
    };
    module2.exports = LRUCache;
  }
});

// node_modules/semver/internal/parse-options.js
var require_parse_options = __commonJS({
  "node_modules/semver/internal/parse-options.js"(exports2, module2) {
    "use strict";
    var looseOption = Object.freeze({ loose: true });
    var emptyOpts = Object.freeze({});
    var parseOptions2 = (options) => {
      if (!options) {
        return emptyOpts;
      }
      if (typeof options !== "object") {
        return looseOption;
      }
      return options;
    };
    module2.exports = parseOptions2;
  }
});

// node_modules/semver/internal/constants.js
var require_constants2 = __commonJS({
  "node_modules/semver/internal/constants.js"(exports2, module2) {
    "use strict";
    var SEMVER_SPEC_VERSION = "2.0.0";
    var MAX_LENGTH2 = 256;
    var MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER || /* istanbul ignore next */
    9007199254740991;
    var MAX_SAFE_COMPONENT_LENGTH = 16;
    var MAX_SAFE_BUILD_LENGTH = MAX_LENGTH2 - 6;
    var WHITESPACE_CHARACTERS = [
      "	",
      "\n",
      "\v",
      "\f",
      "\r",
      " ",
      "\xA0",
      "\u1680",
      "\u2000",
      "\u2001",
      "\u2002",
      "\u2003",
      "\u2004",
      "\u2005",
      "\u2006",
      "\u2007",
      "\u2008",
      "\u2009",
      "\u200A",
      "\u2028",
      "\u2029",
      "\u202F",
      "\u205F",
      "\u3000",
      "\uFEFF"
    ];
    var RELEASE_TYPES = [
      "major",
      "premajor",
      "minor",
      "preminor",
      "patch",
      "prepatch",
      "prerelease"
    ];
    module2.exports = {
      MAX_LENGTH: MAX_LENGTH2,
      MAX_SAFE_COMPONENT_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      MAX_SAFE_INTEGER,
      WHITESPACE_CHARACTERS,
      RELEASE_TYPES,
      SEMVER_SPEC_VERSION,
      FLAG_INCLUDE_PRERELEASE: 1,
      FLAG_LOOSE: 2
    };
  }
});

// node_modules/semver/internal/debug.js
var require_debug = __commonJS({
  "node_modules/semver/internal/debug.js"(exports2, module2) {
    "use strict";
    var debug = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {
    };
    module2.exports = debug;
  }
});

// node_modules/semver/internal/re.js
var require_re = __commonJS({
  "node_modules/semver/internal/re.js"(exports2, module2) {
    "use strict";
    var {
      MAX_SAFE_COMPONENT_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      MAX_LENGTH: MAX_LENGTH2
    } = require_constants2();
    var debug = require_debug();
    exports2 = module2.exports = {};
    var re = exports2.re = [];
    var safeRe = exports2.safeRe = [];
    var src = exports2.src = [];
    var safeSrc = exports2.safeSrc = [];
    var t = exports2.t = {};
    var R = 0;
    var LETTERDASHNUMBER = "[a-zA-Z0-9-]";
    var safeRegexReplacements = [
      ["\\s", 1],
      ["\\d", MAX_LENGTH2],
      [LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH]
    ];
    var makeSafeRegex = (value) => {
      for (const [token2, max] of safeRegexReplacements) {
        value = value.split(`${token2}*`).join(`${token2}{0,${max}}`).split(`${token2}+`).join(`${token2}{1,${max}}`);
      }
      return value;
    };
    var createToken = (name, value, isGlobal) => {
      const safe = makeSafeRegex(value);
      const index = R++;
      debug(name, index, value);
      t[name] = index;
      src[index] = value;
      safeSrc[index] = safe;
      re[index] = new RegExp(value, isGlobal ? "g" : void 0);
      safeRe[index] = new RegExp(safe, isGlobal ? "g" : void 0);
    };
    createToken("NUMERICIDENTIFIER", "0|[1-9]\\d*");
    createToken("NUMERICIDENTIFIERLOOSE", "\\d+");
    createToken("NONNUMERICIDENTIFIER", `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`);
    createToken("MAINVERSION", `(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})`);
    createToken("MAINVERSIONLOOSE", `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})`);
    createToken("PRERELEASEIDENTIFIER", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIER]})`);
    createToken("PRERELEASEIDENTIFIERLOOSE", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIERLOOSE]})`);
    createToken("PRERELEASE", `(?:-(${src[t.PRERELEASEIDENTIFIER]}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`);
    createToken("PRERELEASELOOSE", `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`);
    createToken("BUILDIDENTIFIER", `${LETTERDASHNUMBER}+`);
    createToken("BUILD", `(?:\\+(${src[t.BUILDIDENTIFIER]}(?:\\.${src[t.BUILDIDENTIFIER]})*))`);
    createToken("FULLPLAIN", `v?${src[t.MAINVERSION]}${src[t.PRERELEASE]}?${src[t.BUILD]}?`);
    createToken("FULL", `^${src[t.FULLPLAIN]}$`);
    createToken("LOOSEPLAIN", `[v=\\s]*${src[t.MAINVERSIONLOOSE]}${src[t.PRERELEASELOOSE]}?${src[t.BUILD]}?`);
    createToken("LOOSE", `^${src[t.LOOSEPLAIN]}$`);
    createToken("GTLT", "((?:<|>)?=?)");
    createToken("XRANGEIDENTIFIERLOOSE", `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);
    createToken("XRANGEIDENTIFIER", `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`);
    createToken("XRANGEPLAIN", `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:${src[t.PRERELEASE]})?${src[t.BUILD]}?)?)?`);
    createToken("XRANGEPLAINLOOSE", `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:${src[t.PRERELEASELOOSE]})?${src[t.BUILD]}?)?)?`);
    createToken("XRANGE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`);
    createToken("XRANGELOOSE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("COERCEPLAIN", `${"(^|[^\\d])(\\d{1,"}${MAX_SAFE_COMPONENT_LENGTH}})(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`);
    createToken("COERCE", `${src[t.COERCEPLAIN]}(?:$|[^\\d])`);
    createToken("COERCEFULL", src[t.COERCEPLAIN] + `(?:${src[t.PRERELEASE]})?(?:${src[t.BUILD]})?(?:$|[^\\d])`);
    createToken("COERCERTL", src[t.COERCE], true);
    createToken("COERCERTLFULL", src[t.COERCEFULL], true);
    createToken("LONETILDE", "(?:~>?)");
    createToken("TILDETRIM", `(\\s*)${src[t.LONETILDE]}\\s+`, true);
    exports2.tildeTrimReplace = "$1~";
    createToken("TILDE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`);
    createToken("TILDELOOSE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("LONECARET", "(?:\\^)");
    createToken("CARETTRIM", `(\\s*)${src[t.LONECARET]}\\s+`, true);
    exports2.caretTrimReplace = "$1^";
    createToken("CARET", `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`);
    createToken("CARETLOOSE", `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("COMPARATORLOOSE", `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`);
    createToken("COMPARATOR", `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`);
    createToken("COMPARATORTRIM", `(\\s*)${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true);
    exports2.comparatorTrimReplace = "$1$2$3";
    createToken("HYPHENRANGE", `^\\s*(${src[t.XRANGEPLAIN]})\\s+-\\s+(${src[t.XRANGEPLAIN]})\\s*$`);
    createToken("HYPHENRANGELOOSE", `^\\s*(${src[t.XRANGEPLAINLOOSE]})\\s+-\\s+(${src[t.XRANGEPLAINLOOSE]})\\s*$`);
    createToken("STAR", "(<|>)?=?\\s*\\*");
    createToken("GTE0", "^\\s*>=\\s*0\\.0\\.0\\s*$");
    createToken("GTE0PRE", "^\\s*>=\\s*0\\.0\\.0-0\\s*$");
  }
});

// node_modules/semver/internal/identifiers.js
var require_identifiers = __commonJS({
  "node_modules/semver/internal/identifiers.js"(exports2, module2) {
    "use strict";
    var numeric = /^[0-9]+$/;
    var compareIdentifiers = (a, b) => {
      if (typeof a === "number" && typeof b === "number") {
        return a === b ? 0 : a < b ? -1 : 1;
      }
      const anum = numeric.test(a);
      const bnum = numeric.test(b);
      if (anum && bnum) {
        a = +a;
        b = +b;
      }
      return a === b ? 0 : anum && !bnum ? -1 : bnum && !anum ? 1 : a < b ? -1 : 1;
    };
    var rcompareIdentifiers = (a, b) => compareIdentifiers(b, a);
    module2.exports = {
      compareIdentifiers,
      rcompareIdentifiers
    };
  }
});

// node_modules/semver/classes/semver.js
var require_semver = __commonJS({
  "node_modules/semver/classes/semver.js"(exports2, module2) {
    "use strict";
    var debug = require_debug();
    var { MAX_LENGTH: MAX_LENGTH2, MAX_SAFE_INTEGER } = require_constants2();
    var { safeRe: re, t } = require_re();
    var parseOptions2 = require_parse_options();
    var { compareIdentifiers } = require_identifiers();
    var isPrereleaseIdentifier = (prerelease, identifier) => {
      const identifiers = identifier.split(".");
      if (identifiers.length > prerelease.length) {
        return false;
      }
      for (let i = 0; i < identifiers.length; i++) {
        if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) {
          return false;
        }
      }
      return true;
    };
    var SemVer = class _SemVer {
      constructor(version, options) {
        options = parseOptions2(options);
        if (version instanceof _SemVer) {
          if (version.loose === !!options.loose && version.includePrerelease === !!options.includePrerelease) {
            return version;
          } else {
            version = version.version;
          }
        } else if (typeof version !== "string") {
          throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`);
        }
        if (version.length > MAX_LENGTH2) {
          throw new TypeError(
            `version is longer than ${MAX_LENGTH2} characters`
          );
        }
        debug("SemVer", version, options);
        this.options = options;
        this.loose = !!options.loose;
        this.includePrerelease = !!options.includePrerelease;
        const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
        if (!m) {
          throw new TypeError(`Invalid Version: ${version}`);
        }
        this.raw = version;
        this.major = +m[1];
        this.minor = +m[2];
        this.patch = +m[3];
        if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
          throw new TypeError("Invalid major version");
        }
        if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
          throw new TypeError("Invalid minor version");
        }
        if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
          throw new TypeError("Invalid patch version");
        }
        if (!m[4]) {
          this.prerelease = [];
        } else {
          this.prerelease = m[4].split(".").map((id) => {
            if (/^[0-9]+$/.test(id)) {
              const num = +id;
              if (num >= 0 && num < MAX_SAFE_INTEGER) {
                return num;
              }
            }
            return id;
          });
        }
        this.build = m[5] ? m[5].split(".") : [];
        this.format();
      }
      format() {
        this.version = `${this.major}.${this.minor}.${this.patch}`;
        if (this.prerelease.length) {
          this.version += `-${this.prerelease.join(".")}`;
        }
        return this.version;
      }
      toString() {
        return this.version;
      }
      compare(other) {
        debug("SemVer.compare", this.version, this.options, other);
        if (!(other instanceof _SemVer)) {
          if (typeof other === "string" && other === this.version) {
            return 0;
          }
          other = new _SemVer(other, this.options);
        }
        if (other.version === this.version) {
          return 0;
        }
        return this.compareMain(other) || this.comparePre(other);
      }
      compareMain(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        if (this.major < other.major) {
          return -1;
        }
        if (this.major > other.major) {
          return 1;
        }
        if (this.minor < other.minor) {
          return -1;
        }
        if (this.minor > other.minor) {
          return 1;
        }
        if (this.patch < other.patch) {
          return -1;
        }
        if (this.patch > other.patch) {
          return 1;
        }
        return 0;
      }
      comparePre(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        if (this.prerelease.length && !other.prerelease.length) {
          return -1;
        } else if (!this.prerelease.length && other.prerelease.length) {
          return 1;
        } else if (!this.prerelease.length && !other.prerelease.length) {
          return 0;
        }
        let i = 0;
        do {
          const a = this.prerelease[i];
          const b = other.prerelease[i];
          debug("prerelease compare", i, a, b);
          if (a === void 0 && b === void 0) {
            return 0;
          } else if (b === void 0) {
            return 1;
          } else if (a === void 0) {
            return -1;
          } else if (a === b) {
            continue;
          } else {
            return compareIdentifiers(a, b);
          }
        } while (++i);
      }
      compareBuild(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        let i = 0;
        do {
          const a = this.build[i];
          const b = other.build[i];
          debug("build compare", i, a, b);
          if (a === void 0 && b === void 0) {
            return 0;
          } else if (b === void 0) {
            return 1;
          } else if (a === void 0) {
            return -1;
          } else if (a === b) {
            continue;
          } else {
            return compareIdentifiers(a, b);
          }
        } while (++i);
      }
      // preminor will bump the version up to the next minor release, and immediately
      // down to pre-release. premajor and prepatch work the same way.
      inc(release, identifier, identifierBase) {
        if (release.startsWith("pre")) {
          if (!identifier && identifierBase === false) {
            throw new Error("invalid increment argument: identifier is empty");
          }
          if (identifier) {
            const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE]);
            if (!match || match[1] !== identifier) {
              throw new Error(`invalid identifier: ${identifier}`);
            }
          }
        }
        switch (release) {
          case "premajor":
            this.prerelease.length = 0;
            this.patch = 0;
            this.minor = 0;
            this.major++;
            this.inc("pre", identifier, identifierBase);
            break;
          case "preminor":
            this.prerelease.length = 0;
            this.patch = 0;
            this.minor++;
            this.inc("pre", identifier, identifierBase);
            break;
          case "prepatch":
            this.prerelease.length = 0;
            this.inc("patch", identifier, identifierBase);
            this.inc("pre", identifier, identifierBase);
            break;
          // If the input is a non-prerelease version, this acts the same as
          // prepatch.
          case "prerelease":
            if (this.prerelease.length === 0) {
              this.inc("patch", identifier, identifierBase);
            }
            this.inc("pre", identifier, identifierBase);
            break;
          case "release":
            if (this.prerelease.length === 0) {
              throw new Error(`version ${this.raw} is not a prerelease`);
            }
            this.prerelease.length = 0;
            break;
          case "major":
            if (this.minor !== 0 || this.patch !== 0 || this.prerelease.length === 0) {
              this.major++;
            }
            this.minor = 0;
            this.patch = 0;
            this.prerelease = [];
            break;
          case "minor":
            if (this.patch !== 0 || this.prerelease.length === 0) {
              this.minor++;
            }
            this.patch = 0;
            this.prerelease = [];
            break;
          case "patch":
            if (this.prerelease.length === 0) {
              this.patch++;
            }
            this.prerelease = [];
            break;
          // This probably shouldn't be used publicly.
          // 1.0.0 'pre' would become 1.0.0-0 which is the wrong direction.
          case "pre": {
            const base = Number(identifierBase) ? 1 : 0;
            if (this.prerelease.length === 0) {
              this.prerelease = [base];
            } else {
              let i = this.prerelease.length;
              while (--i >= 0) {
                if (typeof this.prerelease[i] === "number") {
                  this.prerelease[i]++;
                  i = -2;
                }
              }
              if (i === -1) {
                if (identifier === this.prerelease.join(".") && identifierBase === false) {
                  throw new Error("invalid increment argument: identifier already exists");
                }
                this.prerelease.push(base);
              }
            }
            if (identifier) {
              let prerelease = [identifier, base];
              if (identifierBase === false) {
                prerelease = [identifier];
              }
              if (isPrereleaseIdentifier(this.prerelease, identifier)) {
                const prereleaseBase = this.prerelease[identifier.split(".").length];
                if (isNaN(prereleaseBase)) {
                  this.prerelease = prerelease;
                }
              } else {
                this.prerelease = prerelease;
              }
            }
            break;
          }
          default:
            throw new Error(`invalid increment argument: ${release}`);
        }
        this.raw = this.format();
        if (this.build.length) {
          this.raw += `+${this.build.join(".")}`;
        }
        return this;
      }
    };
    module2.exports = SemVer;
  }
});

// node_modules/semver/functions/compare.js
var require_compare = __commonJS({
  "node_modules/semver/functions/compare.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var compare = (a, b, loose) => new SemVer(a, loose).compare(new SemVer(b, loose));
    module2.exports = compare;
  }
});

// node_modules/semver/functions/eq.js
var require_eq = __commonJS({
  "node_modules/semver/functions/eq.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var eq = (a, b, loose) => compare(a, b, loose) === 0;
    module2.exports = eq;
  }
});

// node_modules/semver/functions/neq.js
var require_neq = __commonJS({
  "node_modules/semver/functions/neq.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var neq = (a, b, loose) => compare(a, b, loose) !== 0;
    module2.exports = neq;
  }
});

// node_modules/semver/functions/gt.js
var require_gt = __commonJS({
  "node_modules/semver/functions/gt.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var gt = (a, b, loose) => compare(a, b, loose) > 0;
    module2.exports = gt;
  }
});

// node_modules/semver/functions/gte.js
var require_gte = __commonJS({
  "node_modules/semver/functions/gte.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var gte = (a, b, loose) => compare(a, b, loose) >= 0;
    module2.exports = gte;
  }
});

// node_modules/semver/functions/lt.js
var require_lt = __commonJS({
  "node_modules/semver/functions/lt.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var lt = (a, b, loose) => compare(a, b, loose) < 0;
    module2.exports = lt;
  }
});

// node_modules/semver/functions/lte.js
var require_lte = __commonJS({
  "node_modules/semver/functions/lte.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var lte = (a, b, loose) => compare(a, b, loose) <= 0;
    module2.exports = lte;
  }
});

// node_modules/semver/functions/cmp.js
var require_cmp = __commonJS({
  "node_modules/semver/functions/cmp.js"(exports2, module2) {
    "use strict";
    var eq = require_eq();
    var neq = require_neq();
    var gt = require_gt();
    var gte = require_gte();
    var lt = require_lt();
    var lte = require_lte();
    var cmp = (a, op, b, loose) => {
      switch (op) {
        case "===":
          if (typeof a === "object") {
            a = a.version;
          }
          if (typeof b === "object") {
            b = b.version;
          }
          return a === b;
        case "!==":
          if (typeof a === "object") {
            a = a.version;
          }
          if (typeof b === "object") {
            b = b.version;
          }
          return a !== b;
        case "":
        case "=":
        case "==":
          return eq(a, b, loose);
        case "!=":
          return neq(a, b, loose);
        case ">":
          return gt(a, b, loose);
        case ">=":
          return gte(a, b, loose);
        case "<":
          return lt(a, b, loose);
        case "<=":
          return lte(a, b, loose);
        default:
          throw new TypeError(`Invalid operator: ${op}`);
      }
    };
    module2.exports = cmp;
  }
});

// node_modules/semver/classes/comparator.js
var require_comparator = __commonJS({
  "node_modules/semver/classes/comparator.js"(exports2, module2) {
    "use strict";
    var ANY = /* @__PURE__ */ Symbol("SemVer ANY");
    var Comparator = class _Comparator {
      static get ANY() {
        return ANY;
      }
      constructor(comp, options) {
        options = parseOptions2(options);
        if (comp instanceof _Comparator) {
          if (comp.loose === !!options.loose) {
            return comp;
          } else {
            comp = comp.value;
          }
        }
        comp = comp.trim().split(/\s+/).join(" ");
        debug("comparator", comp, options);
        this.options = options;
        this.loose = !!options.loose;
        this.parse(comp);
        if (this.semver === ANY) {
          this.value = "";
        } else {
          this.value = this.operator + this.semver.version;
        }
        debug("comp", this);
      }
      parse(comp) {
        const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR];
        const m = comp.match(r);
        if (!m) {
          throw new TypeError(`Invalid comparator: ${comp}`);
        }
        this.operator = m[1] !== void 0 ? m[1] : "";
        if (this.operator === "=") {
          this.operator = "";
        }
        if (!m[2]) {
          this.semver = ANY;
        } else {
          this.semver = new SemVer(m[2], this.options.loose);
        }
      }
      toString() {
        return this.value;
      }
      test(version) {
        debug("Comparator.test", version, this.options.loose);
        if (this.semver === ANY || version === ANY) {
          return true;
        }
        if (typeof version === "string") {
          try {
            version = new SemVer(version, this.options);
          } catch (er) {
            return false;
          }
        }
        return cmp(version, this.operator, this.semver, this.options);
      }
      intersects(comp, options) {
        if (!(comp instanceof _Comparator)) {
          throw new TypeError("a Comparator is required");
        }
        if (this.operator === "") {
          if (this.value === "") {
            return true;
          }
          return new Range(comp.value, options).test(this.value);
        } else if (comp.operator === "") {
          if (comp.value === "") {
            return true;
          }
          return new Range(this.value, options).test(comp.semver);
        }
        options = parseOptions2(options);
        if (options.includePrerelease && (this.value === "<0.0.0-0" || comp.value === "<0.0.0-0")) {
          return false;
        }
        if (!options.includePrerelease && (this.value.startsWith("<0.0.0") || comp.value.startsWith("<0.0.0"))) {
          return false;
        }
        if (this.operator.startsWith(">") && comp.operator.startsWith(">")) {
          return true;
        }
        if (this.operator.startsWith("<") && comp.operator.startsWith("<")) {
          return true;
        }
        if (this.semver.version === comp.semver.version && this.operator.includes("=") && comp.operator.includes("=")) {
          return true;
        }
        if (cmp(this.semver, "<", comp.semver, options) && this.operator.startsWith(">") && comp.operator.startsWith("<")) {
          return true;
        }
        if (cmp(this.semver, ">", comp.semver, options) && this.operator.startsWith("<") && comp.operator.startsWith(">")) {
          return true;
        }
        return false;
      }
    };
    module2.exports = Comparator;
    var parseOptions2 = require_parse_options();
    var { safeRe: re, t } = require_re();
    var cmp = require_cmp();
    var debug = require_debug();
    var SemVer = require_semver();
    var Range = require_range();
  }
});

// node_modules/semver/internal/trim-comparator-whitespace.js
var require_trim_comparator_whitespace = __commonJS({
  "node_modules/semver/internal/trim-comparator-whitespace.js"(exports2, module2) {
    "use strict";
    var {
      MAX_LENGTH: MAX_LENGTH2,
      MAX_SAFE_BUILD_LENGTH,
      WHITESPACE_CHARACTERS
    } = require_constants2();
    var whitespace = new Uint8Array(65536);
    for (const char of WHITESPACE_CHARACTERS) {
      whitespace[char.charCodeAt(0)] = 1;
    }
    var isWhitespace = (char) => char !== void 0 && whitespace[char.charCodeAt(0)] === 1;
    var isVersionPrefix = (char) => char === "v" || char === "=" || isWhitespace(char);
    var isDigit = (char) => char !== void 0 && char >= "0" && char <= "9";
    var isLetter = (char) => char !== void 0 && (char >= "a" && char <= "z" || char >= "A" && char <= "Z");
    var isIdentifierCharacter = (char) => isDigit(char) || isLetter(char) || char === "-";
    var isVersionStart = (char) => isDigit(char) || char === "x" || char === "X" || char === "*";
    var findDigitsEndIndex = (range2, start, limit, digitRuns) => {
      if (!isDigit(range2[start])) {
        return start;
      }
      if (start >= digitRuns.start && start < digitRuns.end) {
        return Math.min(start + limit, digitRuns.end);
      }
      if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) {
        return Math.min(start + limit, digitRuns.previousEnd);
      }
      let end = start + 1;
      while (isDigit(range2[end])) {
        end++;
      }
      digitRuns.previousStart = digitRuns.start;
      digitRuns.previousEnd = digitRuns.end;
      digitRuns.start = start;
      digitRuns.end = end;
      return Math.min(start + limit, end);
    };
    var findVersionNumberEndIndex = (range2, start, loose, digitRuns) => {
      if (!loose && range2[start] === "0") {
        return start + 1;
      }
      return findDigitsEndIndex(range2, start, loose ? MAX_LENGTH2 : MAX_LENGTH2 + 1, digitRuns);
    };
    var findPrereleaseIdentifierEndIndex = (range2, start, loose, digitRuns) => {
      const digitsEnd = findDigitsEndIndex(range2, start, MAX_LENGTH2, digitRuns);
      if (isLetter(range2[digitsEnd]) || range2[digitsEnd] === "-") {
        let end = digitsEnd + 1;
        const limit = end + MAX_SAFE_BUILD_LENGTH;
        while (end < limit && isIdentifierCharacter(range2[end])) {
          end++;
        }
        return end;
      }
      return findVersionNumberEndIndex(range2, start, loose, digitRuns);
    };
    var findPrereleaseEndIndex = (range2, start, loose, digitRuns) => {
      const hyphen = range2[start] === "-";
      if (!loose && !hyphen) {
        return start;
      }
      const identifierStart = start + (hyphen ? 1 : 0);
      let end = findPrereleaseIdentifierEndIndex(range2, identifierStart, loose, digitRuns);
      if (end === identifierStart) {
        if (!loose || !hyphen) {
          return start;
        }
        end = findPrereleaseIdentifierEndIndex(range2, start, loose, digitRuns);
      }
      while (range2[end] === ".") {
        const next = findPrereleaseIdentifierEndIndex(range2, end + 1, loose, digitRuns);
        if (next === end + 1) {
          break;
        }
        end = next;
      }
      return end;
    };
    var findBuildIdentifierEndIndex = (range2, start) => {
      let end = start;
      while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range2[end])) {
        end++;
      }
      return end;
    };
    var findBuildEndIndex = (range2, start) => {
      if (range2[start] !== "+") {
        return start;
      }
      let end = findBuildIdentifierEndIndex(range2, start + 1);
      if (end === start + 1) {
        return start;
      }
      while (range2[end] === ".") {
        const next = findBuildIdentifierEndIndex(range2, end + 1);
        if (next === end + 1) {
          break;
        }
        end = next;
      }
      return end;
    };
    var findLooseFullVersionEndIndex = (range2, start, digitRuns) => {
      let end = start;
      for (let component = 0; component < 3; component++) {
        const next = findVersionNumberEndIndex(range2, end, true, digitRuns);
        if (next === end) {
          return start;
        }
        end = next;
        if (component < 2) {
          if (range2[end] !== ".") {
            return start;
          }
          end++;
        }
      }
      const prereleaseEnd = findPrereleaseEndIndex(range2, end, true, digitRuns);
      return findBuildEndIndex(range2, prereleaseEnd);
    };
    var findPartialVersionComponentEndIndex = (range2, start, digitRuns) => {
      if (isDigit(range2[start])) {
        return findVersionNumberEndIndex(range2, start, false, digitRuns);
      }
      return isVersionStart(range2[start]) ? start + 1 : start;
    };
    var findPartialVersionEndIndex = (range2, start, digitRuns) => {
      let end = findPartialVersionComponentEndIndex(range2, start, digitRuns);
      for (let component = 0; component < 2; component++) {
        if (range2[end] !== ".") {
          return end;
        }
        const next = findPartialVersionComponentEndIndex(range2, end + 1, digitRuns);
        if (next === end + 1) {
          return end;
        }
        end = next;
      }
      const prereleaseEnd = findPrereleaseEndIndex(range2, end, false, digitRuns);
      return findBuildEndIndex(range2, prereleaseEnd);
    };
    var findVersionEndIndex = (range2, start, digitRuns) => {
      const fullVersionEnd = findLooseFullVersionEndIndex(range2, start, digitRuns);
      return fullVersionEnd !== start ? fullVersionEnd : findPartialVersionEndIndex(range2, start, digitRuns);
    };
    var findRemovableWhitespaceIndex = (range2, matchStart) => {
      let position = matchStart;
      if (isWhitespace(range2[position])) {
        position++;
      }
      if (range2[position] === "<" || range2[position] === ">") {
        position++;
      }
      if (range2[position] === "=") {
        position++;
      }
      return isWhitespace(range2[position]) ? position : -1;
    };
    var trimComparatorWhitespace = (range2) => {
      let result = "";
      let copyFrom = 0;
      let cursor = 0;
      const digitRuns = { start: -1, end: -1, previousStart: -1, previousEnd: -1 };
      while (cursor < range2.length) {
        const matchStart = cursor;
        if (range2[cursor] === "<" || range2[cursor] === ">") {
          cursor++;
        } else if (!isVersionPrefix(range2[cursor]) && !isVersionStart(range2[cursor])) {
          cursor++;
          continue;
        }
        while (cursor < range2.length && isVersionPrefix(range2[cursor])) {
          cursor++;
        }
        if (!isVersionStart(range2[cursor])) {
          continue;
        }
        const whitespacePosition = findRemovableWhitespaceIndex(range2, matchStart);
        if (whitespacePosition !== -1) {
          result += range2.slice(copyFrom, whitespacePosition);
          copyFrom = whitespacePosition + 1;
        }
        cursor = findVersionEndIndex(range2, cursor, digitRuns);
      }
      return result + range2.slice(copyFrom);
    };
    module2.exports = trimComparatorWhitespace;
  }
});

// node_modules/semver/classes/range.js
var require_range = __commonJS({
  "node_modules/semver/classes/range.js"(exports2, module2) {
    "use strict";
    var SPACE_CHARACTERS = /\s+/g;
    var Range = class _Range {
      constructor(range2, options) {
        options = parseOptions2(options);
        if (range2 instanceof _Range) {
          if (range2.loose === !!options.loose && range2.includePrerelease === !!options.includePrerelease) {
            return range2;
          } else {
            return new _Range(range2.raw, options);
          }
        }
        if (range2 instanceof Comparator) {
          this.raw = range2.value;
          this.set = [[range2]];
          this.formatted = void 0;
          return this;
        }
        this.options = options;
        this.loose = !!options.loose;
        this.includePrerelease = !!options.includePrerelease;
        this.raw = range2.trim().replace(SPACE_CHARACTERS, " ");
        this.set = this.raw.split("||").map((r) => this.parseRange(r.trim())).filter((c) => c.length);
        if (!this.set.length) {
          throw new TypeError(`Invalid SemVer Range: ${this.raw}`);
        }
        if (this.set.length > 1) {
          const first = this.set[0];
          this.set = this.set.filter((c) => !isNullSet(c[0]));
          if (this.set.length === 0) {
            this.set = [first];
          } else if (this.set.length > 1) {
            for (const c of this.set) {
              if (c.length === 1 && isAny(c[0])) {
                this.set = [c];
                break;
              }
            }
          }
        }
        this.formatted = void 0;
      }
      get range() {
        if (this.formatted === void 0) {
          this.formatted = "";
          for (let i = 0; i < this.set.length; i++) {
            if (i > 0) {
              this.formatted += "||";
            }
            const comps = this.set[i];
            for (let k = 0; k < comps.length; k++) {
              if (k > 0) {
                this.formatted += " ";
              }
              this.formatted += comps[k].toString().trim();
            }
          }
        }
        return this.formatted;
      }
      format() {
        return this.range;
      }
      toString() {
        return this.range;
      }
      parseRange(range2) {
        range2 = range2.replace(BUILDSTRIPRE, "");
        const memoOpts = (this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) | (this.options.loose && FLAG_LOOSE);
        const memoKey = memoOpts + ":" + range2;
        const cached = cache.get(memoKey);
        if (cached) {
          return cached;
        }
        const loose = this.options.loose;
        const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE];
        range2 = range2.replace(hr, hyphenReplace(this.options.includePrerelease));
        debug("hyphen replace", range2);
        range2 = trimComparatorWhitespace(range2);
        debug("comparator trim", range2);
        range2 = range2.replace(re[t.TILDETRIM], tildeTrimReplace);
        debug("tilde trim", range2);
        range2 = range2.replace(re[t.CARETTRIM], caretTrimReplace);
        debug("caret trim", range2);
        let rangeList = range2.split(" ").map((comp) => parseComparator(comp, this.options)).join(" ").split(/\s+/).map((comp) => replaceGTE0(comp, this.options));
        if (loose) {
          rangeList = rangeList.filter((comp) => {
            debug("loose invalid filter", comp, this.options);
            return !!comp.match(re[t.COMPARATORLOOSE]);
          });
        }
        debug("range list", rangeList);
        const rangeMap = /* @__PURE__ */ new Map();
        const comparators = rangeList.map((comp) => new Comparator(comp, this.options));
        for (const comp of comparators) {
          if (isNullSet(comp)) {
            return [comp];
          }
          rangeMap.set(comp.value, comp);
        }
        if (rangeMap.size > 1 && rangeMap.has("")) {
          rangeMap.delete("");
        }
        const result = [...rangeMap.values()];
        cache.set(memoKey, result);
        return result;
      }
      intersects(range2, options) {
        if (!(range2 instanceof _Range)) {
          throw new TypeError("a Range is required");
        }
        return this.set.some((thisComparators) => {
          return isSatisfiable(thisComparators, options) && range2.set.some((rangeComparators) => {
            return isSatisfiable(rangeComparators, options) && thisComparators.every((thisComparator) => {
              return rangeComparators.every((rangeComparator) => {
                return thisComparator.intersects(rangeComparator, options);
              });
            });
          });
        });
      }
      // if ANY of the sets match ALL of its comparators, then pass
      test(version) {
        if (!version) {
          return false;
        }
        if (typeof version === "string") {
          try {
            version = new SemVer(version, this.options);
          } catch (er) {
            return false;
          }
        }
        for (let i = 0; i < this.set.length; i++) {
          if (testSet(this.set[i], version, this.options)) {
            return true;
          }
        }
        return false;
      }
    };
    module2.exports = Range;
    var LRU = require_lrucache();
    var cache = new LRU();
    var parseOptions2 = require_parse_options();
    var Comparator = require_comparator();
    var debug = require_debug();
    var SemVer = require_semver();
    var trimComparatorWhitespace = require_trim_comparator_whitespace();
    var {
      safeRe: re,
      src,
      t,
      tildeTrimReplace,
      caretTrimReplace
    } = require_re();
    var { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = require_constants2();
    var BUILDSTRIPRE = new RegExp(src[t.BUILD], "g");
    var isNullSet = (c) => c.value === "<0.0.0-0";
    var isAny = (c) => c.value === "";
    var isSatisfiable = (comparators, options) => {
      let result = true;
      const remainingComparators = comparators.slice();
      let testComparator = remainingComparators.pop();
      while (result && remainingComparators.length) {
        result = remainingComparators.every((otherComparator) => {
          return testComparator.intersects(otherComparator, options);
        });
        testComparator = remainingComparators.pop();
      }
      return result;
    };
    var parseComparator = (comp, options) => {
      comp = comp.replace(re[t.BUILD], "");
      debug("comp", comp, options);
      comp = replaceCarets(comp, options);
      debug("caret", comp);
      comp = replaceTildes(comp, options);
      debug("tildes", comp);
      comp = replaceXRanges(comp, options);
      debug("xrange", comp);
      comp = replaceStars(comp, options);
      debug("stars", comp);
      return comp;
    };
    var isX = (id) => !id || id.toLowerCase() === "x" || id === "*";
    var invalidXRangeOrder = (M, m, p) => isX(M) && !isX(m) || isX(m) && p && !isX(p);
    var replaceTildes = (comp, options) => {
      return comp.trim().split(/\s+/).map((c) => replaceTilde(c, options)).join(" ");
    };
    var replaceTilde = (comp, options) => {
      const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE];
      const z = options.includePrerelease ? "-0" : "";
      return comp.replace(r, (_, M, m, p, pr) => {
        debug("tilde", comp, _, M, m, p, pr);
        let ret;
        if (isX(M)) {
          ret = "";
        } else if (isX(m)) {
          ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
        } else if (isX(p)) {
          ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
        } else if (pr) {
          debug("replaceTilde pr", pr);
          ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
        } else {
          ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
        }
        debug("tilde return", ret);
        return ret;
      });
    };
    var replaceCarets = (comp, options) => {
      return comp.trim().split(/\s+/).map((c) => replaceCaret(c, options)).join(" ");
    };
    var replaceCaret = (comp, options) => {
      debug("caret", comp, options);
      const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET];
      const z = options.includePrerelease ? "-0" : "";
      return comp.replace(r, (_, M, m, p, pr) => {
        debug("caret", comp, _, M, m, p, pr);
        let ret;
        if (isX(M)) {
          ret = "";
        } else if (isX(m)) {
          ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
        } else if (isX(p)) {
          if (M === "0") {
            ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
          } else {
            ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`;
          }
        } else if (pr) {
          debug("replaceCaret pr", pr);
          if (M === "0") {
            if (m === "0") {
              ret = `>=${M}.${m}.${p}-${pr} <${M}.${m}.${+p + 1}-0`;
            } else {
              ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
            }
          } else {
            ret = `>=${M}.${m}.${p}-${pr} <${+M + 1}.0.0-0`;
          }
        } else {
          debug("no pr");
          if (M === "0") {
            if (m === "0") {
              ret = `>=${M}.${m}.${p} <${M}.${m}.${+p + 1}-0`;
            } else {
              ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
            }
          } else {
            ret = `>=${M}.${m}.${p} <${+M + 1}.0.0-0`;
          }
        }
        debug("caret return", ret);
        return ret;
      });
    };
    var replaceXRanges = (comp, options) => {
      debug("replaceXRanges", comp, options);
      return comp.split(/\s+/).map((c) => replaceXRange(c, options)).join(" ");
    };
    var replaceXRange = (comp, options) => {
      comp = comp.trim();
      const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE];
      return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
        debug("xRange", comp, ret, gtlt, M, m, p, pr);
        if (invalidXRangeOrder(M, m, p)) {
          return comp;
        }
        const xM = isX(M);
        const xm = xM || isX(m);
        const xp = xm || isX(p);
        const anyX = xp;
        if (gtlt === "=" && anyX) {
          gtlt = "";
        }
        pr = options.includePrerelease ? "-0" : "";
        if (xM) {
          if (gtlt === ">" || gtlt === "<") {
            ret = "<0.0.0-0";
          } else {
            ret = "*";
          }
        } else if (gtlt && anyX) {
          if (xm) {
            m = 0;
          }
          p = 0;
          if (gtlt === ">") {
            gtlt = ">=";
            if (xm) {
              M = +M + 1;
              m = 0;
              p = 0;
            } else {
              m = +m + 1;
              p = 0;
            }
          } else if (gtlt === "<=") {
            gtlt = "<";
            if (xm) {
              M = +M + 1;
            } else {
              m = +m + 1;
            }
          }
          if (gtlt === "<") {
            pr = "-0";
          }
          ret = `${gtlt + M}.${m}.${p}${pr}`;
        } else if (xm) {
          ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`;
        } else if (xp) {
          ret = `>=${M}.${m}.0${pr} <${M}.${+m + 1}.0-0`;
        }
        debug("xRange return", ret);
        return ret;
      });
    };
    var replaceStars = (comp, options) => {
      debug("replaceStars", comp, options);
      return comp.trim().replace(re[t.STAR], "");
    };
    var replaceGTE0 = (comp, options) => {
      debug("replaceGTE0", comp, options);
      return comp.trim().replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], "");
    };
    var hyphenReplace = (incPr) => ($0, from, fM, fm, fp, fpr, fb, to, tM, tm, tp, tpr) => {
      if (isX(fM)) {
        from = "";
      } else if (isX(fm)) {
        from = `>=${fM}.0.0${incPr ? "-0" : ""}`;
      } else if (isX(fp)) {
        from = `>=${fM}.${fm}.0${incPr ? "-0" : ""}`;
      } else if (fpr) {
        from = `>=${from}`;
      } else {
        from = `>=${from}${incPr ? "-0" : ""}`;
      }
      if (isX(tM)) {
        to = "";
      } else if (isX(tm)) {
        to = `<${+tM + 1}.0.0-0`;
      } else if (isX(tp)) {
        to = `<${tM}.${+tm + 1}.0-0`;
      } else if (tpr) {
        to = `<=${tM}.${tm}.${tp}-${tpr}`;
      } else if (incPr) {
        to = `<${tM}.${tm}.${+tp + 1}-0`;
      } else {
        to = `<=${to}`;
      }
      return `${from} ${to}`.trim();
    };
    var testSet = (set2, version, options) => {
      for (let i = 0; i < set2.length; i++) {
        if (!set2[i].test(version)) {
          return false;
        }
      }
      if (version.prerelease.length && !options.includePrerelease) {
        for (let i = 0; i < set2.length; i++) {
          debug(set2[i].semver);
          if (set2[i].semver === Comparator.ANY) {
            continue;
          }
          if (set2[i].semver.prerelease.length > 0) {
            const allowed = set2[i].semver;
            if (allowed.major === version.major && allowed.minor === version.minor && allowed.patch === version.patch) {
              return true;
            }
          }
        }
        return false;
      }
      return true;
    };
  }
});

// node_modules/semver/functions/satisfies.js
var require_satisfies = __commonJS({
  "node_modules/semver/functions/satisfies.js"(exports2, module2) {
    "use strict";
    var Range = require_range();
    var satisfies2 = (version, range2, options) => {
      try {
        range2 = new Range(range2, options);
      } catch (er) {
        return false;
      }
      return range2.test(version);
    };
    module2.exports = satisfies2;
  }
});

// node_modules/semver/ranges/valid.js
var require_valid = __commonJS({
  "node_modules/semver/ranges/valid.js"(exports2, module2) {
    "use strict";
    var Range = require_range();
    var validRange2 = (range2, options) => {
      try {
        return new Range(range2, options).range || "*";
      } catch (er) {
        return null;
      }
    };
    module2.exports = validRange2;
  }
});

// src/model/collections.ts
function groupBy(items, keyOf3) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) remember(groups, keyOf3(item), () => []).push(item);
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

// src/model/version.ts
function parseVersion(name) {
  if (!isRef(name)) return void 0;
  for (const shape of SHAPES) {
    const [, prefix, numbers, suffix = ""] = shape.exec(name.replace(/^refs\/(?:tags|heads)\//, "")) ?? [];
    if (prefix !== void 0 && numbers) return { name, prefix, numbers: numbers.split(".").map(Number), suffix };
  }
  return void 0;
}
function looksLikeVersion(word) {
  if (word === "~latest" || /^v?\d{1,9}(?:\.\d{1,9})?\.x$/.test(word)) return true;
  const version = parseVersion(word);
  if (!version || /^\d{4}-\d\d-\d\d/.test(word)) return false;
  return /^$|(?:^|[-_/@])[vV]$/.test(version.prefix) || version.numbers.length > 2;
}
function compareVersions(a, b) {
  for (let n = 0; n < Math.max(a.numbers.length, b.numbers.length); n++) {
    const difference = (a.numbers[n] ?? 0) - (b.numbers[n] ?? 0);
    if (difference !== 0) return difference;
  }
  if (a.suffix === b.suffix) return 0;
  if (!a.suffix || !b.suffix) return a.suffix ? -1 : 1;
  return byText(padNumbers(a.suffix), padNumbers(b.suffix));
}
function isDateLike(version, beside) {
  const [major = 0] = version.numbers;
  return major > 9999 || major >= 1900 && (beside?.numbers[0] ?? 0) < 1900;
}
var SHAPES, isUsualBranch, isPlain, areKin, isExact, isPrerelease, padNumbers, highestFirst, isUnder, asSemver;
var init_version = __esm({
  "src/model/version.ts"() {
    "use strict";
    init_collections();
    init_names();
    SHAPES = [
      /^([vV]?)(\d+(?:\.\d+)*)([-+_].*)?$/,
      /^((?:.*?[-_/@])??[vV]?)(\d+(?:\.\d+)+)((?:[^\d.]|\.\D).*)?$/,
      /^(.*?[A-Za-z_/@-])(\d+(?:\.\d+)*)([-+_].*)?$/
    ];
    isUsualBranch = (word) => isRef(word) && /^(?:main|master|develop|development)$|^(?:feat|feature|fix|bug|bugfix|hotfix|release)\/./.test(word);
    isPlain = ({ prefix }) => prefix === "v" || prefix === "";
    areKin = (a, b) => a.prefix === b.prefix || isPlain(a) && isPlain(b);
    isExact = (version) => version.numbers.length >= 3;
    isPrerelease = ({ suffix }) => /(?:^|[-_.\d])(?:alpha|beta|rc|pre|preview|dev|next|canary|nightly|snapshot|ea)(?![a-z])|^[ab]\d|^-m?\d+$/i.test(
      suffix
    );
    padNumbers = (text3) => text3.replace(/\d+/g, (digits) => digits.padStart(12, "0"));
    highestFirst = (a, b) => compareVersions(b, a) || byText(a.name, b.name);
    isUnder = (version, series, parts = series.numbers.length) => series.numbers.slice(0, parts).every((number2, n) => version.numbers[n] === number2);
    asSemver = ({ numbers: [major = 0, minor = 0, patch = 0] }) => `${major}.${minor}.${patch}`;
  }
});

// src/model/range.ts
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
  "src/model/range.ts"() {
    "use strict";
    import_satisfies = __toESM(require_satisfies(), 1);
    import_valid = __toESM(require_valid(), 1);
    init_version();
    normal = (range2) => range2.replaceAll(",", " ");
    isRange = (range2) => range2.length < 200 && (0, import_valid.default)(normal(range2), { loose: true }) !== null;
    inRange = (version, range2) => (0, import_satisfies.default)(asSemver(version), normal(range2), { loose: true });
  }
});

// src/model/resolver.ts
function resolverOf(ask) {
  return {
    refs: (question) => ask("refs", question),
    commit: (question) => ask("commit", question),
    release: (question) => ask("release", question),
    file: (question) => ask("file", question),
    contains: (question) => ask("contains", question),
    archived: (question) => ask("archived", question),
    advisories: (question) => ask("advisories", question),
    manifest: (question) => ask("manifest", question),
    platforms: (question) => ask("platforms", question),
    tags: (question) => ask("tags", question),
    download: (question) => ask("download", question)
  };
}
var USUAL_HOSTS, repositoryKey, found, missing, failed;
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
  }
});

// src/config/values.ts
function baseUrl(text3) {
  const address = text3.includes("://") ? text3 : `https://${text3}`;
  const url = URL.canParse(address) ? new URL(address) : void 0;
  if (!url || url.username || url.password || url.search || !/^https?:$/.test(url.protocol)) return void 0;
  return url.origin.replace(/^https:\/\/(?:api|www)\.github\.com$/, USUAL_HOSTS.github) + url.pathname.replace(/(?:\/api\/v[134])?\/?$/, "");
}
var toggle, filePath, TOKEN, token, choice, COUNT, concurrency, UNITS2, DURATION, timeSpan, milliseconds, glob, globs, HOST2, isHost, host, MAP, mapOf, IMAGE, tagMappings, files, rules, RANGE, range, requirement, updates;
var init_values = __esm({
  "src/config/values.ts"() {
    "use strict";
    init_dist();
    init_glob();
    init_names();
    init_range();
    init_resolver();
    init_rules();
    init_words();
    toggle = {
      schema: boolean("true or false"),
      fromText: (text3) => /^(?:true|yes|on|1|t)$/i.test(text3) ? true : /^(?:false|no|off|0|f)$/i.test(text3) ? false : text3
    };
    filePath = {
      placeholder: "FILE",
      schema: pipe(string("a path"), regex(/^[^\0]+$/, "a path"))
    };
    TOKEN = "a token, with no spaces or line breaks in it";
    token = {
      placeholder: "TOKEN",
      schema: pipe(string(TOKEN), regex(TOKEN_SHAPE, TOKEN)),
      fromText: (text3) => text3.trim()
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
    milliseconds = (text3) => [...text3.matchAll(/([\d.]+)([a-z]+)/g)].reduce(
      (sum, [, amount, unit = ""]) => sum + Number(amount) * (UNITS2[unit] ?? 0),
      0
    );
    glob = pipe(
      string("a glob"),
      check((text3) => !isTooWild(text3), "a glob with at most 4 wildcards of a kind")
    );
    globs = {
      placeholder: "GLOBS",
      schema: array(glob, "a list of globs"),
      // A comma inside braces belongs to its glob.
      fromText: (text3) => (text3.match(/(?:\{[^{}]*\}|[^,\n])+/g) ?? []).map((each) => each.trim()).filter(Boolean)
    };
    HOST2 = "an https:// URL (plain HTTP is for this machine only)";
    isHost = (text3) => isSecure(new URL(baseUrl(text3) ?? "invalid:"));
    host = { placeholder: "URL", schema: pipe(string(HOST2), check(isHost, HOST2)) };
    MAP = "a map";
    mapOf = (value) => record(string(), value, MAP);
    IMAGE = "an image's name, such as hashicorp/terraform";
    tagMappings = {
      schema: mapOf(
        pipe(
          string(IMAGE),
          check((text3) => parseImage(text3) !== void 0, IMAGE)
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
function suggestion(word, known, most = Math.max(2, word.length / 3)) {
  const near = (0, import_fastest_levenshtein.closest)(word.slice(0, 50), known);
  return (0, import_fastest_levenshtein.distance)(word.slice(0, 50), near) <= most ? `did you mean ${near}?` : void 0;
}
function readLayer(values, describe2) {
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
        complaint(describe2(option), result.issues[0], kind === token || kind === host ? void 0 : plain)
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
var import_fastest_levenshtein;
var init_layer = __esm({
  "src/config/layer.ts"() {
    "use strict";
    import_fastest_levenshtein = __toESM(require_mod(), 1);
    init_dist();
    init_errors();
    init_rules();
    init_words();
    init_values();
  }
});

// src/model/settings.ts
var COMMANDS, OUTPUT_FORMATS;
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
    OUTPUT_FORMATS = ["text", "json", "sarif", "lines", "markdown", "codequality"];
  }
});

// src/model/finding.ts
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
var isFailure, findingsAt, UNDONE, blocking, byPlace, byLevel, placeKey;
var init_finding = __esm({
  "src/model/finding.ts"() {
    "use strict";
    init_collections();
    init_rules();
    isFailure = (rule2) => rule2 === "unresolved" || rule2 === "unreadable-file";
    findingsAt = (place2, remarks) => remarks.map(({ rule: rule2, message }) => finding(place2, rule2, message));
    UNDONE = { incomplete: true };
    blocking = (reason) => ({ ...reason, ...UNDONE });
    byPlace = (a, b) => byText(a.path, b.path) || a.span.start - b.span.start;
    byLevel = (a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level);
    placeKey = ({ path, span }) => `${path}:${span.start}`;
  }
});

// src/model/reference.ts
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
  const names = [name];
  if (target.kind === "git") {
    const [{ host: host2, path }] = target.repositories;
    names.push(path, `${withoutScheme(host2)}/${path}`);
  } else if (target.kind === "image") {
    names.push(imageKey(target.image), imageKey(target.image).replace(/^docker\.io\/(?:library\/)?/, ""));
  }
  return names.map((each) => each.toLowerCase());
}
function byName(globs2) {
  const matches = matcher(globs2.map((glob2) => glob2.toLowerCase()));
  return (reference) => globs2.length > 0 && namesOf(reference).some(matches);
}
var isGit, isImage, isUrl, pinOf, abbreviates;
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
  }
});

// src/audit/floating.ts
function floatingFindings(references, others) {
  const explained = new Set(others.filter(({ rule: rule2 }) => IN_ITS_PLACE.includes(rule2)).map(placeKey));
  return references.flatMap((reference) => {
    const { state, target, name } = reference;
    if (state.kind !== "floating" || explained.has(placeKey(reference))) return [];
    if (target.kind === "image" && state.ref === "latest")
      return finding(reference, "latest-tag", `${name} follows latest; run pinfold --write --pin-latest`);
    const lack = {
      git: "is not pinned to a commit",
      image: "is not pinned to a digest",
      url: "has no integrity",
      opaque: "is not pinned"
    }[target.kind];
    return finding(reference, "unpinned", `${spell(reference)} ${lack}; run pinfold --write`);
  });
}
function taglessFindings(references, updaterOf) {
  return references.flatMap((reference) => {
    const { state, site, name } = reference;
    const updater = updaterOf(reference);
    if (!updater || state.kind !== "pinned" || site.kind !== "image" || site.tagged) return [];
    const message = `${updater} will move this digest of ${name} to latest, since no tag stands beside it; write ${name}:${state.ref ?? "TAG"}@digest`;
    return finding(reference, "tagless-digest", message);
  });
}
var IN_ITS_PLACE;
var init_floating = __esm({
  "src/audit/floating.ts"() {
    "use strict";
    init_finding();
    init_reference();
    IN_ITS_PLACE = ["latest-tag", "unpinnable", "variable-kept"];
  }
});

// src/lookup/alike.ts
async function decideEach(references, decide, more) {
  const known = /* @__PURE__ */ new Map();
  const asked = references.map((reference) => {
    const { name, target, state, site, caution } = reference;
    const form = site.kind === "image" ? site.tagged : site.kind;
    const key = site.kind === "variable" ? reference : JSON.stringify([name, target, state, form, caution, more?.(reference)]);
    return { reference, result: remember(known, key, async () => decide(reference)) };
  });
  await Promise.all(known.values());
  const decided = [];
  for (const { reference, result } of asked) decided.push({ ...await result, reference });
  return decided;
}
var init_alike = __esm({
  "src/lookup/alike.ts"() {
    "use strict";
    init_collections();
  }
});

// src/model/newer.ts
function versionAt({ table, commit: commit2, ref }) {
  const said = ref === void 0 ? void 0 : parseVersion(ref);
  if (said && isExact(said) && table.find(said.name)?.commit === commit2) return said;
  const tagged = table.versionOn(commit2, said?.prefix);
  const isOtherFamily = tagged && said && !areKin(tagged, said) && table.versions.some((each) => areKin(each, said));
  return tagged && !isOtherFamily ? tagged : said;
}
function gitReleases(table, base) {
  const usable = table.versions.filter((version) => !isDateLike(version, base));
  const plain = usable.filter((version) => isPlain(version) && !version.suffix);
  const prefix = base?.prefix ?? (plain.find(isExact) ?? plain[0])?.prefix;
  const family = usable.filter((version) => version.prefix === prefix);
  const suffix = base && !isPrerelease(base) ? base.suffix : "";
  const series = new Set(
    family.flatMap(({ numbers }) => numbers.slice(1).map((_, n) => numbers.slice(0, n + 1).join(".")))
  );
  const least = family.some(isExact) ? 2 : 1;
  return family.filter(
    (version) => version.suffix === suffix && version.numbers.length >= least && (isExact(version) || !series.has(version.numbers.join(".")))
  );
}
function imageReleases(tags, base) {
  const versions = remember(parsed, tags, () => tags.flatMap((tag) => parseVersion(tag) ?? []).sort(highestFirst));
  return versions.filter(
    (version) => version.prefix === base.prefix && version.suffix === base.suffix && version.numbers.length === base.numbers.length && !isImagePrerelease(version) && !isDateLike(version, base)
  );
}
function imageVersion(tag) {
  const version = tag === void 0 || /(?:^|-)(?=\d*[a-f])[0-9a-f]{7,}$/.test(tag) ? void 0 : parseVersion(tag);
  return version && !isDateLike(version, version) ? version : void 0;
}
var isImagePrerelease, parsed;
var init_newer = __esm({
  "src/model/newer.ts"() {
    "use strict";
    init_collections();
    init_version();
    isImagePrerelease = (version) => isPrerelease({ ...version, suffix: version.suffix.replace(/-(?:dev|\d+)\b/g, "") });
    parsed = /* @__PURE__ */ new WeakMap();
  }
});

// src/model/ref-table.ts
function versionsIn(tags) {
  return tags.flatMap(([name, commit2]) => {
    const version = parseVersion(name);
    return version ? [{ ...version, commit: commit2 }] : [];
  }).sort(highestFirst);
}
var own, RefTable;
var init_ref_table = __esm({
  "src/model/ref-table.ts"() {
    "use strict";
    init_collections();
    init_version();
    own = (record3, key) => record3 && Object.hasOwn(record3, key) ? record3[key] : void 0;
    RefTable = class _RefTable {
      static #tables = /* @__PURE__ */ new WeakMap();
      refs;
      #tagsOn;
      #versionsOn = /* @__PURE__ */ new Map();
      #versions;
      #tips;
      static of(refs) {
        return remember(_RefTable.#tables, refs, () => new _RefTable(refs));
      }
      constructor(refs) {
        this.refs = refs;
        this.#tagsOn = groupBy(Object.entries(refs.tags), ([, commit2]) => commit2);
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
      versionsOn(commit2) {
        return remember(this.#versionsOn, commit2, () => versionsIn(this.#tagsOn.get(commit2) ?? []));
      }
      /** The exact version that a commit is: from the family of `prefix` if it has one, else from a plain family. */
      releaseOn(commit2, prefix = "v") {
        const exact = this.versionsOn(commit2).filter(isExact);
        const of = (wanted2) => exact.find((version) => version.prefix === wanted2);
        return of(prefix) ?? of("v") ?? of("") ?? exact[0];
      }
      /** The same, or for a project that tags no exact versions, the longest that the commit has, such as `v2.1`. */
      versionOn(commit2, prefix = "v") {
        const kin = this.versionsOn(commit2).filter((version) => areKin(version, { prefix }) && !isDateLike(version));
        return this.releaseOn(commit2, prefix) ?? kin.toSorted((a, b) => b.numbers.length - a.numbers.length)[0];
      }
      /** The versions piled on a commit by a mass re-tagging: three or more of one family, from two or more majors. */
      pileupOn(commit2) {
        const releases = this.versionsOn(commit2).filter((version) => isExact(version) && !version.suffix);
        if (releases.length < 3) return void 0;
        return [...groupBy(releases, (version) => version.prefix).values()].find(
          (family) => family.length >= 3 && family[0]?.numbers[0] !== family.at(-1)?.numbers[0]
        );
      }
    };
  }
});

// src/lookup/examine.ts
async function locate({ repositories }, resolver) {
  const absences = [];
  for (const repository of repositories) {
    const refs = await resolver.refs({ repository });
    if (refs.kind === "failed") return refs;
    if (refs.kind !== "found") {
      absences.push(refs.message);
      continue;
    }
    const { path, host: host2 } = repository;
    const remarks = [];
    if (absences.length > 0)
      remarks.push({
        rule: "other-host",
        message: `${path} is not on ${repositories[0].host}, so it is taken from ${host2}`
      });
    if (refs.value.movedTo)
      remarks.push({ rule: "renamed", message: `${path} was renamed to ${refs.value.movedTo}; write the new name` });
    return found({ repository, table: RefTable.of(refs.value), remarks });
  }
  return missing(absences.join(". "));
}
function examineRef(target, ref, resolver) {
  const state = isCommit(ref) ? { kind: "pinned", pin: ref.toLowerCase() } : { kind: "floating", ref };
  return examineGit({ name: target.repositories[0].path, target, state }, resolver);
}
async function examineGit({ name, target, state }, resolver) {
  const located = await locate(target, resolver);
  if (located.kind !== "found") return located;
  const source = located.value;
  const pin = pinOf({ state });
  const guess = state.kind === "pinned" && state.guess && source.table.find(state.guess) ? state.guess : void 0;
  const ref = pin && abbreviates(state.ref, pin) ? void 0 : state.ref ?? guess;
  const now = ref === void 0 ? missing("it has no ref; add one") : await resolveRef(target, source, ref, resolver);
  if (now.kind === "found")
    return found({ ...source, name, ref, now: now.value, commit: source.table.peel(pin ?? now.value.commit) });
  return pin && now.kind === "missing" ? found({ ...source, name, ref, commit: source.table.peel(pin) }) : now;
}
async function resolveRef({ use }, source, ref, resolver) {
  const { repository, table } = source;
  if (use === "component" && /^(?:~latest|\d+(?:\.\d+)?)$/.test(ref)) {
    const release = await catalogRelease(source, ref, resolver);
    if (release.kind !== "missing") return release;
  }
  const named = table.find(ref);
  if (named) return found(named);
  if (isShortCommit(ref)) {
    const id = ref.toLowerCase();
    const [tip, other] = [...table.tips].filter((each) => each.startsWith(id));
    const commit2 = tip && !other ? found({ id: tip }) : await resolver.commit({ repository, id });
    if (commit2.kind === "found") return found({ kind: "commit", commit: commit2.value.id, ambiguous: false });
    if (commit2.kind === "failed") return commit2;
  }
  const [newest2] = gitReleases(table);
  return missing(
    `${repository.path} has no ref ${ref}; ${newest2 ? `its newest is ${newest2.name}` : "check the spelling"}`
  );
}
async function catalogRelease({ repository, table }, ref, resolver) {
  const series = parseVersion(ref);
  const matching2 = table.versions.filter(
    (each) => isPlain(each) && isExact(each) && !each.suffix && (!series || isUnder(each, series))
  );
  for (const { name, commit: commit2 } of matching2.slice(0, MAX_UNRELEASED)) {
    const release = await resolver.release({ repository, tag: name });
    if (release.kind === "failed") return release;
    if (release.kind === "found" && release.value.stable) return found({ kind: "release", commit: commit2, ambiguous: false });
  }
  return missing(`no release matches ${ref}`);
}
async function examineImage({ target: { image }, state }, resolver) {
  const pin = pinOf({ state });
  const tag = state.ref ?? (state.kind === "pinned" ? state.guess : void 0);
  const named = tag === void 0 ? missing("it has no tag; add one") : await resolver.manifest({ image, ref: tag });
  if (named.kind === "failed" || named.kind === "missing" && !pin) return named;
  const now = named.kind === "found" ? named.value : void 0;
  const standing = { ref: now ? tag : state.ref, now: now?.digest };
  if (!pin || pin === now?.digest) return found({ ...standing, isCurrent: true, exists: true });
  const pinned = await resolver.manifest({ image, ref: pin });
  if (pinned.kind === "failed") return pinned;
  const mayBePlatform = pinned.kind === "found" && !pinned.value.index && now?.index;
  const platforms = mayBePlatform && tag ? await resolver.platforms({ image, tag }) : found([]);
  if (platforms.kind !== "found") return platforms;
  return found({ ...standing, isCurrent: platforms.value.includes(pin), exists: pinned.kind === "found" });
}
var unresolved, MAX_UNRELEASED;
var init_examine = __esm({
  "src/lookup/examine.ts"() {
    "use strict";
    init_names();
    init_newer();
    init_ref_table();
    init_reference();
    init_resolver();
    init_version();
    unresolved = (subject, { message }) => ({
      rule: "unresolved",
      message: `cannot resolve ${subject}: ${message}`
    });
    MAX_UNRELEASED = 30;
  }
});

// src/model/drift.ts
function driftOf({ name, table, commit: commit2, ref, now }) {
  if (ref === void 0 || now?.commit === commit2) return void 0;
  const said = parseVersion(ref);
  const actual = table.versionOn(commit2, said?.prefix);
  const wrong = (truth) => ({
    rule: "wrong-comment",
    message: `the comment says ${ref}, but ${truth}`
  });
  if (!now) {
    const remedy = actual ? `the pin is ${actual.name}, so run pinfold update --write` : "correct the comment";
    return wrong(`${name} has no such ref; ${remedy}`);
  }
  const stale = wrong(`this commit of ${name} is ${actual?.name}; run pinfold update --write`);
  const moved = `from ${shortPin(commit2)} to ${shortPin(now.commit)}`;
  if (said && isExact(said) && (now.kind === "tag" || table.versions.some((each) => isExact(each) && areKin(each, said)))) {
    const message = `${name}@${ref} was rewritten ${moved}; keep the pin and find out why, or take it with pinfold update --accept-moved`;
    return actual && isExact(actual) ? stale : { rule: "tag-moved", message };
  }
  const kin = said ? table.versionsOn(commit2).filter((each) => areKin(each, said) && !isDateLike(each)) : [];
  const agrees = (each) => said !== void 0 && (isUnder(each, said) || isUnder(said, each) && !kin.some(isExact));
  if (kin.length > 0 && !kin.some(agrees)) return stale;
  const newer = table.releaseOn(now.commit, said?.prefix);
  return {
    rule: "tag-advanced",
    message: `${name}@${ref} has moved on ${moved}${newer ? ` (${newer.name})` : ""}; run pinfold update --write`
  };
}
function pileupOn(name, table, commit2) {
  const pile = table.pileupOn(commit2)?.map((version) => version.name);
  if (!pile) return void 0;
  const message = `${listed(pile, "and", 3)} of ${name} all name ${shortPin(commit2)}, as after a mass re-tagging; read that commit before you pass --accept-moved`;
  return { rule: "tag-pileup", message };
}
var init_drift = __esm({
  "src/model/drift.ts"() {
    "use strict";
    init_names();
    init_version();
    init_words();
  }
});

// src/audit/drift.ts
async function driftFindings(references, resolver) {
  const remarksOn = (reference) => {
    const { state } = reference;
    if (state.kind !== "pinned") return [];
    if (isGit(reference)) return gitDrift(reference, state.pin, resolver);
    if (isImage(reference)) return imageDrift(reference, state.pin, resolver);
    return isUrl(reference) ? contentDrift(reference, state.pin, resolver) : [];
  };
  const pins = references.filter(({ state }) => state.kind === "pinned");
  const judged = await decideEach(pins, async (reference) => ({ remarks: await remarksOn(reference) }));
  return judged.flatMap(({ reference, remarks }) => findingsAt(reference, remarks));
}
async function gitDrift(reference, pin, resolver) {
  const examined = await examineGit(reference, resolver);
  if (examined.kind !== "found") return [unresolved(spell(reference), examined)];
  const { name, table, commit: commit2, now, remarks } = examined.value;
  const message = `${shortPin(pin)} is the id of an annotated tag of ${name}, whose commit is ${shortPin(commit2)}; run pinfold --write`;
  const drift = commit2 === pin ? driftOf(examined.value) : { rule: "tag-object", message };
  const ahead = drift?.rule === "tag-advanced" && now ? pileupOn(name, table, now.commit) : void 0;
  return [...remarks, pileupOn(name, table, commit2), ahead ?? drift].filter((remark) => remark !== void 0);
}
async function imageDrift(reference, pin, resolver) {
  const examined = await examineImage(reference, resolver);
  if (examined.kind !== "found") return [unresolved(spell(reference), examined)];
  const { ref, now, isCurrent, exists } = examined.value;
  const { name } = reference;
  if (!exists)
    return [
      {
        rule: "digest-gone",
        message: `the registry no longer has ${name}@${shortPin(pin)}, so the pull will fail; ${ref ? "run pinfold update --write" : "name a tag in its place"}`
      }
    ];
  if (isCurrent || ref === void 0) return [];
  if (now === void 0)
    return [{ rule: "wrong-comment", message: `${name} has no tag ${ref}; correct the tag that the pin records` }];
  return [
    {
      rule: "tag-advanced",
      message: `${name}:${ref} has moved on from ${shortPin(pin)} to ${shortPin(now)}; run pinfold update --write`
    }
  ];
}
async function contentDrift({ name, target }, pin, resolver) {
  const content = await resolver.download({ url: target.url });
  if (content.kind !== "found") return [unresolved(name, content)];
  const message = `${name} no longer matches its integrity; find out why, then remove the key and run pinfold --write`;
  return content.value.integrity === pin ? [] : [{ rule: "tag-moved", message }];
}
var init_drift2 = __esm({
  "src/audit/drift.ts"() {
    "use strict";
    init_alike();
    init_examine();
    init_drift();
    init_finding();
    init_names();
    init_reference();
  }
});

// src/scanner/syntax.ts
function mark(outline, text3, { start, end }) {
  outline.marks.push(text3);
  outline.starts.push(start);
  outline.ends.push(end);
}
function partOf(value, from, to = value.text.length) {
  const at = (index) => Math.max(value.span.start, value.span.end - (value.text.length - index));
  return { ...value, text: value.text.slice(from, to), span: { start: at(from), end: at(to) } };
}
var MAX_DEPTH, Unreadable, tooDeep, invalidYaml;
var init_syntax = __esm({
  "src/scanner/syntax.ts"() {
    "use strict";
    MAX_DEPTH = 200;
    Unreadable = class extends Error {
      offset;
      constructor(message, offset = 0) {
        super(message);
        this.offset = offset;
      }
    };
    tooDeep = (offset) => new Unreadable(`it is nested over ${MAX_DEPTH} deep; flatten it, or leave it out with --exclude`, offset);
    invalidYaml = (cause, offset) => new Unreadable(`it is not valid YAML (${cause.slice(0, 100)}); repair it, or leave it out with --exclude`, offset);
  }
});

// src/model/text.ts
function splice(text3, edits) {
  let result = "";
  let done = 0;
  for (const edit of edits) {
    result += text3.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text3.slice(done);
}
function invert(text3, edits) {
  let shift = 0;
  return edits.map((edit) => {
    const start = edit.start + shift;
    shift += edit.text.length - (edit.end - edit.start);
    return { start, end: start + edit.text.length, text: text3.slice(edit.start, edit.end) };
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
function beforeBlanks(text3, offset) {
  let start = offset;
  while (text3[start - 1] === " " || text3[start - 1] === "	") start--;
  return start;
}
var Lines;
var init_text = __esm({
  "src/model/text.ts"() {
    "use strict";
    Lines = class {
      #text;
      #starts = [0];
      constructor(text3) {
        this.#text = text3;
        const breaks = /\r\n?|\n/g;
        while (breaks.test(text3)) this.#starts.push(breaks.lastIndex);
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

// src/scanner/heap.ts
function needRoom(share, more = 0) {
  const heap = process.getBuiltinModule?.("node:v8").getHeapStatistics();
  if (!heap || heap.used_heap_size + more < heap.heap_size_limit * share) return;
  throw new OutOfRoom("it needs more memory than Node may use; raise --max-old-space-size in NODE_OPTIONS");
}
function watchMemory(share = 0.7) {
  let steps = 0;
  return () => {
    if (++steps % STEPS_PER_LOOK === 0) needRoom(share);
  };
}
function needRoomFor(references) {
  if (references > FEW_REFERENCES) needRoom(0.9, references * PER_REFERENCE);
}
var STEPS_PER_LOOK, PER_REFERENCE, FEW_REFERENCES, OutOfRoom;
var init_heap = __esm({
  "src/scanner/heap.ts"() {
    "use strict";
    init_syntax();
    STEPS_PER_LOOK = 2e4;
    PER_REFERENCE = 3500;
    FEW_REFERENCES = 5e3;
    OutOfRoom = class extends Unreadable {
    };
  }
});

// src/scanner/yaml/cursor.ts
var GIVE_UP, MARKER, Cursor;
var init_cursor = __esm({
  "src/scanner/yaml/cursor.ts"() {
    "use strict";
    init_heap();
    GIVE_UP = /* @__PURE__ */ Symbol("not everyday YAML");
    MARKER = /(?:---|\.\.\.)(?=\s|$)/y;
    Cursor = class {
      text;
      breaks = [];
      #tick = watchMemory();
      at = 0;
      lineStart = 0;
      /** The indent of the line at hand, or -1 at the end of a document. */
      indent = 0;
      constructor(text3) {
        this.text = text3;
      }
      sees(pattern, at = this.at) {
        pattern.lastIndex = at;
        return pattern.test(this.text);
      }
      take(pattern) {
        if (!this.sees(pattern)) return void 0;
        const start = this.at;
        this.at = pattern.lastIndex;
        return this.text.slice(start, this.at);
      }
      afterSpaces(from = this.at) {
        let at = from;
        while (this.text[at] === " ") at++;
        return at;
      }
      isLineEnd(at) {
        return at >= this.text.length || this.text[at] === "\n" || this.text[at] === "\r";
      }
      lineAfter(at) {
        return this.text.indexOf("\n", at) + 1 || this.text.length;
      }
      /** Moves past the rest of a line, which may hold only a comment. */
      endLine() {
        const next = this.lineAfter(this.at);
        const end = next - (this.text[next - 1] !== "\n" ? 0 : this.text[next - 2] === "\r" ? 2 : 1);
        const at = this.afterSpaces();
        if (this.text[at] === "#" && (at === this.lineStart || this.text[at - 1] === " ")) this.breaks.push(at);
        else if (!this.isLineEnd(at)) throw GIVE_UP;
        if (end < next) this.breaks.push(end);
        this.at = this.lineStart = next;
        this.#tick();
      }
      skipToContent() {
        for (this.at = this.afterSpaces(); this.at < this.text.length; this.at = this.afterSpaces()) {
          if (this.text[this.at] !== "#" && !this.isLineEnd(this.at)) break;
          this.endLine();
        }
        const isEnd = this.at >= this.text.length || this.sees(MARKER, this.lineStart);
        this.indent = isEnd ? -1 : this.at - this.lineStart;
      }
      nextLine() {
        this.endLine();
        this.skipToContent();
      }
      /** The first line from `from` that is not blank. */
      contentAfter(from) {
        for (let start = from; ; start = this.lineAfter(start)) {
          const content = this.afterSpaces(start);
          if (content >= this.text.length || !this.isLineEnd(content)) return { start, content };
        }
      }
    };
  }
});

// src/scanner/yaml/everyday.ts
function readEveryday(text3) {
  if (LONG_LINE.test(text3)) return void 0;
  try {
    return new Reader(text3).read();
  } catch (error) {
    if (error === GIVE_UP) return void 0;
    throw error;
  }
}
var PLAIN, FLOW_PLAIN, CONTINUED, QUOTED, ANCHOR, ALIAS, BLOCK_HEADER, DASH, COLON, MAX_DEPTH2, LONG_LINE, NO_TOKENS, DASH_TOKEN, Reader;
var init_everyday = __esm({
  "src/scanner/yaml/everyday.ts"() {
    "use strict";
    init_cursor();
    PLAIN = /(?:[^\s,[\]{}#&*!|>'"%@`?:-]|-(?=\S))(?:[^\s:]|:(?=\S)| +(?=[^\s#:]|:\S))*/y;
    FLOW_PLAIN = /(?:[^\s,[\]{}#&*!|>'"%@`?:-]|-(?=\w))(?:[^\s:,[\]{}]|:(?=[\w/])| +(?=[^\s#:,[\]{}]))*/y;
    CONTINUED = /(?:[^\s:#]|:(?=\S))(?:[^\s:]|:(?=\S)| +(?=[^\s#:]|:\S))*/y;
    QUOTED = /'(?:[^'\n]|'')*'|"(?:[^"\\\n]|\\.)*"/y;
    ANCHOR = /&[\w-]+(?=\s)/y;
    ALIAS = /\*[\w-]+(?=[\s,\]}]|$)/y;
    BLOCK_HEADER = /[|>][1-9]?[+-]?(?=\s|$)/y;
    DASH = /-(?= |\r?\n|$)/y;
    COLON = /:(?= |\r?\n|$)/y;
    MAX_DEPTH2 = 60;
    LONG_LINE = /^[^\n]{4000}/m;
    NO_TOKENS = [];
    DASH_TOKEN = { type: "seq-item-ind", offset: 0, indent: 0, source: "-" };
    Reader = class extends Cursor {
      #depth = 0;
      read() {
        const tokens = [];
        this.skipToContent();
        while (this.at < this.text.length) {
          if (this.indent < 0) {
            if (this.take(MARKER) !== "---") throw GIVE_UP;
            this.nextLine();
          }
          const value = this.indent < 0 ? void 0 : this.#collection();
          if (this.indent >= 0) throw GIVE_UP;
          tokens.push({ type: "document", offset: 0, start: NO_TOKENS, value });
        }
        return { tokens, breaks: this.breaks };
      }
      #scalar(plain) {
        const offset = this.at;
        const first = this.text[offset];
        const source = this.take(first === "'" || first === '"' ? QUOTED : first === "*" ? ALIAS : plain);
        const type = first === "'" ? "single-quoted-scalar" : first === '"' ? "double-quoted-scalar" : first === "*" ? "alias" : "scalar";
        return source === void 0 ? void 0 : { type, offset, indent: 0, source };
      }
      #key(plain) {
        const start = this.at;
        const key = this.#scalar(plain);
        if (key && key.type !== "alias" && this.take(COLON)) return key;
        this.at = start;
        return void 0;
      }
      #isCollection() {
        const start = this.at;
        const isFound = this.sees(DASH) || this.#key(PLAIN) !== void 0;
        this.at = start;
        return isFound;
      }
      /** The list or the mapping that starts here. */
      #collection() {
        if (++this.#depth > MAX_DEPTH2) throw GIVE_UP;
        const head = { offset: this.at, indent: this.at - this.lineStart };
        const token2 = this.sees(DASH) ? { type: "block-seq", ...head, items: [] } : { type: "block-map", ...head, items: [] };
        for (this.indent = head.indent; this.indent === head.indent; ) {
          if (token2.type === "block-seq") {
            if (!this.take(DASH)) break;
            const { props, value } = this.#slot(head.indent, true);
            token2.items.push({ start: value ? props : [DASH_TOKEN, ...props], value });
          } else {
            const key = this.#key(PLAIN);
            if (!key) throw GIVE_UP;
            const { props, value } = this.#slot(head.indent, false);
            token2.items.push({ start: NO_TOKENS, key, sep: props, value });
          }
        }
        if (this.indent > head.indent) throw GIVE_UP;
        this.#depth--;
        return token2;
      }
      /** What follows a dash or a key's colon, in a collection at `indent`. */
      #slot(indent, isItem) {
        this.at = this.afterSpaces();
        if (isItem && this.#isCollection()) return { props: NO_TOKENS, value: this.#collection() };
        const anchor = this.take(ANCHOR);
        const props = anchor ? [{ type: "anchor", offset: 0, indent, source: anchor }] : NO_TOKENS;
        this.at = this.afterSpaces();
        if (this.text[this.at] === "#" || this.isLineEnd(this.at)) {
          this.nextLine();
          if (this.indent < indent || this.indent === indent && (isItem || !this.sees(DASH))) return { props };
          if (!this.#isCollection()) throw GIVE_UP;
          return { props, value: this.#collection() };
        }
        const value = this.sees(BLOCK_HEADER) ? this.#blockScalar(indent) : this.#lineValue(indent);
        if (anchor && value.type === "alias") throw GIVE_UP;
        this.skipToContent();
        return { props, value };
      }
      #lineValue(indent) {
        const value = this.#flow(PLAIN);
        for (let end = this.at; value.type === "scalar" && this.isLineEnd(this.afterSpaces(end)); end = this.at) {
          const { start, content } = this.contentAfter(this.lineAfter(end));
          if (content - start <= indent || !this.sees(CONTINUED, content)) break;
          [this.lineStart, this.at] = [start, CONTINUED.lastIndex];
          value.source = this.text.slice(value.offset, this.at);
        }
        this.endLine();
        return value;
      }
      #blockScalar(indent) {
        const offset = this.at;
        const source = this.take(BLOCK_HEADER) ?? "";
        const rest2 = this.at;
        this.endLine();
        const body = this.at;
        let line = this.contentAfter(body);
        const first = line.content - line.start;
        const depth = /\d/.test(source) ? indent + Number(source[1]) : first;
        if (first < depth || depth <= indent || line.content >= this.text.length || this.text[line.content] === "	")
          throw GIVE_UP;
        for (; line.content < this.text.length && line.content - line.start >= depth; line = this.contentAfter(this.at)) {
          this.at = this.lineStart = this.lineAfter(line.content);
        }
        const props = [
          { type: "block-scalar-header", offset, indent, source },
          { type: "newline", offset: rest2, indent, source: this.text.slice(rest2, body) }
        ];
        return { type: "block-scalar", offset, indent, props, source: this.text.slice(body, this.at) };
      }
      /** A scalar, or brackets that close on the same line. */
      #flow(plain) {
        const offset = this.at;
        const opener = this.text.charAt(offset);
        const scalar = opener === "[" || opener === "{" ? void 0 : this.#scalar(plain);
        if (scalar) return scalar;
        if (opener !== "[" && opener !== "{" || ++this.#depth > MAX_DEPTH2) throw GIVE_UP;
        const items = [];
        const closer = opener === "[" ? "]" : "}";
        for (this.at = this.afterSpaces(offset + 1); this.text[this.at] !== closer; ) {
          const key = opener === "{" ? this.#key(FLOW_PLAIN) : void 0;
          if (opener === "{" && !key) throw GIVE_UP;
          this.at = this.afterSpaces();
          items.push({ start: NO_TOKENS, key, sep: key && NO_TOKENS, value: this.#flow(FLOW_PLAIN) });
          this.at = this.afterSpaces();
          if (this.text[this.at] === ",") this.at = this.afterSpaces(this.at + 1);
          else if (this.text[this.at] !== closer) throw GIVE_UP;
        }
        this.at++;
        this.#depth--;
        const type = opener === "[" ? "flow-seq-start" : "flow-map-start";
        return {
          type: "flow-collection",
          offset,
          indent: 0,
          start: { type, offset, indent: 0, source: opener },
          items,
          end: NO_TOKENS
        };
      }
    };
  }
});

// src/scanner/yaml/merges.ts
function ownEntries(map2, key) {
  if (map2.entries.length <= FEW) return map2.entries.filter((entry) => entry.key.text === key);
  return remember(indexes, map2, () => groupBy(map2.entries, (entry) => entry.key.text)).get(key) ?? [];
}
function entriesNamed(map2, key) {
  if (map2.merges.length === 0) return ownEntries(map2, key);
  return remember(
    remember(lookedUp, map2, () => /* @__PURE__ */ new Map()),
    key,
    () => {
      let entries = ownEntries(map2, key);
      for (const merged of map2.merges) if (entries.length === 0) entries = entriesNamed(merged, key);
      return entries;
    }
  );
}
var FEW, indexes, lookedUp, EntryWalk;
var init_merges = __esm({
  "src/scanner/yaml/merges.ts"() {
    "use strict";
    init_collections();
    FEW = 12;
    indexes = /* @__PURE__ */ new WeakMap();
    lookedUp = /* @__PURE__ */ new WeakMap();
    EntryWalk = class {
      /** For each mapping met so far, its own entries that every mapping which merged it has overridden. */
      #unlisted = /* @__PURE__ */ new Map();
      /** The mappings with nothing left to list, in them or in what they merge. */
      #spent = /* @__PURE__ */ new Set();
      entriesOf(start) {
        const listed2 = [];
        const met = /* @__PURE__ */ new Set();
        const visit3 = (map2) => {
          if (this.#spent.has(map2) || met.has(map2)) return;
          met.add(map2);
          const overridden = [];
          for (const entry of this.#unlisted.get(map2) ?? map2.entries) {
            (map2 === start || entriesNamed(start, entry.key.text).includes(entry) ? listed2 : overridden).push(entry);
          }
          this.#unlisted.set(map2, overridden);
          map2.merges.forEach(visit3);
          if (overridden.length === 0 && map2.merges.every((merged) => this.#spent.has(merged))) this.#spent.add(map2);
        };
        visit3(start);
        return listed2;
      }
    };
  }
});

// src/scanner/yaml/select.ts
function follow(nodes, step) {
  if (step !== "*" && step !== "**") {
    const keys = step.startsWith("{") ? step.slice(1, -1).split(",") : [step];
    return keys.flatMap(
      (key) => valuesOf(nodes.flatMap((node) => node.kind === "map" ? entriesNamed(node, key) : []))
    );
  }
  const walk2 = new EntryWalk();
  if (step === "*") return nodes.flatMap((node) => childrenOf(node, walk2));
  const all = new Set(nodes);
  for (const node of all) for (const child of childrenOf(node, walk2)) all.add(child);
  return all;
}
function childrenOf(node, walk2) {
  if (node.kind === "map") return valuesOf(walk2.entriesOf(node));
  return node.kind === "list" && node.tag !== "!reference" ? node.items : [];
}
var Yaml, valuesOf;
var init_select = __esm({
  "src/scanner/yaml/select.ts"() {
    "use strict";
    init_collections();
    init_merges();
    Yaml = class _Yaml {
      nodes;
      constructor(nodes) {
        this.nodes = [...new Set(nodes)];
      }
      at(...path) {
        return path.reduce((yaml, step) => yaml.nodes.length > 0 ? new _Yaml(follow(yaml.nodes, step)) : yaml, this);
      }
      /** The strings at a path. */
      select(...path) {
        return this.at(...path).nodes.filter((node) => node.kind === "scalar");
      }
      /** The first string at a path. */
      text(...path) {
        return this.select(...path)[0]?.text;
      }
      has(...path) {
        return this.at(...path).nodes.length > 0;
      }
      /** Each of these nodes that is a string, and of each that is a mapping, the string under `key`. */
      textOr(key) {
        return [...this.select(), ...this.select(key)];
      }
      /** Each node as a selection of its own. */
      each() {
        return this.nodes.map((node) => new _Yaml([node]));
      }
      filter(isKept) {
        return new _Yaml(this.nodes.filter((node) => isKept(new _Yaml([node]))));
      }
      /** The mappings that have one of these keys, with a value or without. */
      withKey(...keys) {
        return new _Yaml(
          this.nodes.filter((node) => node.kind === "map" && keys.some((key) => entriesNamed(node, key).length > 0))
        );
      }
      /** The items of each list, and any other node as it is: for what may be written as one thing or as several. */
      items() {
        return new _Yaml(this.nodes.flatMap((node) => node.kind === "list" ? childrenOf(node, new EntryWalk()) : [node]));
      }
      /** The entries of these mappings, each once. `yaml` selects the entry's value. */
      entries() {
        const walk2 = new EntryWalk();
        const entries = this.nodes.flatMap((node) => node.kind === "map" ? walk2.entriesOf(node) : []);
        return entries.map((entry) => ({ ...entry, yaml: new _Yaml(entry.value ? [entry.value] : []) }));
      }
      /** The nodes here and below that have `key` somewhere inside them. */
      holding(key) {
        const all = this.at("**");
        const parts = (node) => node.kind === "map" ? [...valuesOf(node.entries), ...node.merges] : childrenOf(node, new EntryWalk());
        const nodes = new Set(all.nodes);
        const links = [];
        for (const parent of nodes) {
          for (const part of parts(parent)) links.push({ parent, part });
          if (parent.kind === "map") for (const merged of parent.merges) nodes.add(merged);
        }
        const parents = groupBy(links, ({ part }) => part);
        const holders = new Set(all.withKey(key).nodes);
        for (const node of holders) for (const { parent } of parents.get(node) ?? []) holders.add(parent);
        return holders;
      }
      and(...others) {
        return new _Yaml([this, ...others].flatMap((yaml) => yaml.nodes));
      }
    };
    valuesOf = (entries) => entries.map(({ value }) => value).filter((value) => value !== void 0);
  }
});

// node_modules/yaml/browser/dist/nodes/identity.js
function isCollection(node) {
  if (node && typeof node === "object")
    switch (node[NODE_TYPE]) {
      case MAP2:
      case SEQ:
        return true;
    }
  return false;
}
function isNode(node) {
  if (node && typeof node === "object")
    switch (node[NODE_TYPE]) {
      case ALIAS2:
      case MAP2:
      case SCALAR:
      case SEQ:
        return true;
    }
  return false;
}
var ALIAS2, DOC, MAP2, PAIR, SCALAR, SEQ, NODE_TYPE, isAlias, isDocument, isMap, isPair, isScalar, isSeq, hasAnchor;
var init_identity = __esm({
  "node_modules/yaml/browser/dist/nodes/identity.js"() {
    ALIAS2 = /* @__PURE__ */ Symbol.for("yaml.alias");
    DOC = /* @__PURE__ */ Symbol.for("yaml.document");
    MAP2 = /* @__PURE__ */ Symbol.for("yaml.map");
    PAIR = /* @__PURE__ */ Symbol.for("yaml.pair");
    SCALAR = /* @__PURE__ */ Symbol.for("yaml.scalar");
    SEQ = /* @__PURE__ */ Symbol.for("yaml.seq");
    NODE_TYPE = /* @__PURE__ */ Symbol.for("yaml.node.type");
    isAlias = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === ALIAS2;
    isDocument = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === DOC;
    isMap = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === MAP2;
    isPair = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === PAIR;
    isScalar = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SCALAR;
    isSeq = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SEQ;
    hasAnchor = (node) => (isScalar(node) || isCollection(node)) && !!node.anchor;
  }
});

// node_modules/yaml/browser/dist/visit.js
function visit(node, visitor) {
  const visitor_ = initVisitor(visitor);
  if (isDocument(node)) {
    const cd = visit_(null, node.contents, visitor_, Object.freeze([node]));
    if (cd === REMOVE)
      node.contents = null;
  } else
    visit_(null, node, visitor_, Object.freeze([]));
}
function visit_(key, node, visitor, path) {
  const ctrl = callVisitor(key, node, visitor, path);
  if (isNode(ctrl) || isPair(ctrl)) {
    replaceNode(key, path, ctrl);
    return visit_(key, ctrl, visitor, path);
  }
  if (typeof ctrl !== "symbol") {
    if (isCollection(node)) {
      path = Object.freeze(path.concat(node));
      for (let i = 0; i < node.items.length; ++i) {
        const ci = visit_(i, node.items[i], visitor, path);
        if (typeof ci === "number")
          i = ci - 1;
        else if (ci === BREAK)
          return BREAK;
        else if (ci === REMOVE) {
          node.items.splice(i, 1);
          i -= 1;
        }
      }
    } else if (isPair(node)) {
      path = Object.freeze(path.concat(node));
      const ck = visit_("key", node.key, visitor, path);
      if (ck === BREAK)
        return BREAK;
      else if (ck === REMOVE)
        node.key = null;
      const cv = visit_("value", node.value, visitor, path);
      if (cv === BREAK)
        return BREAK;
      else if (cv === REMOVE)
        node.value = null;
    }
  }
  return ctrl;
}
async function visitAsync(node, visitor) {
  const visitor_ = initVisitor(visitor);
  if (isDocument(node)) {
    const cd = await visitAsync_(null, node.contents, visitor_, Object.freeze([node]));
    if (cd === REMOVE)
      node.contents = null;
  } else
    await visitAsync_(null, node, visitor_, Object.freeze([]));
}
async function visitAsync_(key, node, visitor, path) {
  const ctrl = await callVisitor(key, node, visitor, path);
  if (isNode(ctrl) || isPair(ctrl)) {
    replaceNode(key, path, ctrl);
    return visitAsync_(key, ctrl, visitor, path);
  }
  if (typeof ctrl !== "symbol") {
    if (isCollection(node)) {
      path = Object.freeze(path.concat(node));
      for (let i = 0; i < node.items.length; ++i) {
        const ci = await visitAsync_(i, node.items[i], visitor, path);
        if (typeof ci === "number")
          i = ci - 1;
        else if (ci === BREAK)
          return BREAK;
        else if (ci === REMOVE) {
          node.items.splice(i, 1);
          i -= 1;
        }
      }
    } else if (isPair(node)) {
      path = Object.freeze(path.concat(node));
      const ck = await visitAsync_("key", node.key, visitor, path);
      if (ck === BREAK)
        return BREAK;
      else if (ck === REMOVE)
        node.key = null;
      const cv = await visitAsync_("value", node.value, visitor, path);
      if (cv === BREAK)
        return BREAK;
      else if (cv === REMOVE)
        node.value = null;
    }
  }
  return ctrl;
}
function initVisitor(visitor) {
  if (typeof visitor === "object" && (visitor.Collection || visitor.Node || visitor.Value)) {
    return Object.assign({
      Alias: visitor.Node,
      Map: visitor.Node,
      Scalar: visitor.Node,
      Seq: visitor.Node
    }, visitor.Value && {
      Map: visitor.Value,
      Scalar: visitor.Value,
      Seq: visitor.Value
    }, visitor.Collection && {
      Map: visitor.Collection,
      Seq: visitor.Collection
    }, visitor);
  }
  return visitor;
}
function callVisitor(key, node, visitor, path) {
  if (typeof visitor === "function")
    return visitor(key, node, path);
  if (isMap(node))
    return visitor.Map?.(key, node, path);
  if (isSeq(node))
    return visitor.Seq?.(key, node, path);
  if (isPair(node))
    return visitor.Pair?.(key, node, path);
  if (isScalar(node))
    return visitor.Scalar?.(key, node, path);
  if (isAlias(node))
    return visitor.Alias?.(key, node, path);
  return void 0;
}
function replaceNode(key, path, node) {
  const parent = path[path.length - 1];
  if (isCollection(parent)) {
    parent.items[key] = node;
  } else if (isPair(parent)) {
    if (key === "key")
      parent.key = node;
    else
      parent.value = node;
  } else if (isDocument(parent)) {
    parent.contents = node;
  } else {
    const pt = isAlias(parent) ? "alias" : "scalar";
    throw new Error(`Cannot replace node with ${pt} parent`);
  }
}
var BREAK, SKIP, REMOVE;
var init_visit = __esm({
  "node_modules/yaml/browser/dist/visit.js"() {
    init_identity();
    BREAK = /* @__PURE__ */ Symbol("break visit");
    SKIP = /* @__PURE__ */ Symbol("skip children");
    REMOVE = /* @__PURE__ */ Symbol("remove node");
    visit.BREAK = BREAK;
    visit.SKIP = SKIP;
    visit.REMOVE = REMOVE;
    visitAsync.BREAK = BREAK;
    visitAsync.SKIP = SKIP;
    visitAsync.REMOVE = REMOVE;
  }
});

// node_modules/yaml/browser/dist/doc/directives.js
var escapeChars, escapeTagName, Directives;
var init_directives = __esm({
  "node_modules/yaml/browser/dist/doc/directives.js"() {
    init_identity();
    init_visit();
    escapeChars = {
      "!": "%21",
      ",": "%2C",
      "[": "%5B",
      "]": "%5D",
      "{": "%7B",
      "}": "%7D"
    };
    escapeTagName = (tn) => tn.replace(/[!,[\]{}]/g, (ch) => escapeChars[ch]);
    Directives = class _Directives {
      constructor(yaml, tags) {
        this.docStart = null;
        this.docEnd = false;
        this.yaml = Object.assign({}, _Directives.defaultYaml, yaml);
        this.tags = Object.assign({}, _Directives.defaultTags, tags);
      }
      clone() {
        const copy = new _Directives(this.yaml, this.tags);
        copy.docStart = this.docStart;
        return copy;
      }
      /**
       * During parsing, get a Directives instance for the current document and
       * update the stream state according to the current version's spec.
       */
      atDocument() {
        const res = new _Directives(this.yaml, this.tags);
        switch (this.yaml.version) {
          case "1.1":
            this.atNextDocument = true;
            break;
          case "1.2":
            this.atNextDocument = false;
            this.yaml = {
              explicit: _Directives.defaultYaml.explicit,
              version: "1.2"
            };
            this.tags = Object.assign({}, _Directives.defaultTags);
            break;
        }
        return res;
      }
      /**
       * @param onError - May be called even if the action was successful
       * @returns `true` on success
       */
      add(line, onError) {
        if (this.atNextDocument) {
          this.yaml = { explicit: _Directives.defaultYaml.explicit, version: "1.1" };
          this.tags = Object.assign({}, _Directives.defaultTags);
          this.atNextDocument = false;
        }
        const parts = line.trim().split(/[ \t]+/);
        const name = parts.shift();
        switch (name) {
          case "%TAG": {
            if (parts.length !== 2) {
              onError(0, "%TAG directive should contain exactly two parts");
              if (parts.length < 2)
                return false;
            }
            const [handle, prefix] = parts;
            this.tags[handle] = prefix;
            return true;
          }
          case "%YAML": {
            this.yaml.explicit = true;
            if (parts.length !== 1) {
              onError(0, "%YAML directive should contain exactly one part");
              return false;
            }
            const [version] = parts;
            if (version === "1.1" || version === "1.2") {
              this.yaml.version = version;
              return true;
            } else {
              const isValid = /^\d+\.\d+$/.test(version);
              onError(6, `Unsupported YAML version ${version}`, isValid);
              return false;
            }
          }
          default:
            onError(0, `Unknown directive ${name}`, true);
            return false;
        }
      }
      /**
       * Resolves a tag, matching handles to those defined in %TAG directives.
       *
       * @returns Resolved tag, which may also be the non-specific tag `'!'` or a
       *   `'!local'` tag, or `null` if unresolvable.
       */
      tagName(source, onError) {
        if (source === "!")
          return "!";
        if (source[0] !== "!") {
          onError(`Not a valid tag: ${source}`);
          return null;
        }
        if (source[1] === "<") {
          const verbatim = source.slice(2, -1);
          if (verbatim === "!" || verbatim === "!!") {
            onError(`Verbatim tags aren't resolved, so ${source} is invalid.`);
            return null;
          }
          if (source[source.length - 1] !== ">")
            onError("Verbatim tags must end with a >");
          return verbatim;
        }
        const [, handle, suffix] = source.match(/^(.*!)([^!]*)$/s);
        if (!suffix)
          onError(`The ${source} tag has no suffix`);
        const prefix = this.tags[handle];
        if (prefix) {
          try {
            return prefix + decodeURIComponent(suffix);
          } catch (error) {
            onError(String(error));
            return null;
          }
        }
        if (handle === "!")
          return source;
        onError(`Could not resolve tag: ${source}`);
        return null;
      }
      /**
       * Given a fully resolved tag, returns its printable string form,
       * taking into account current tag prefixes and defaults.
       */
      tagString(tag) {
        for (const [handle, prefix] of Object.entries(this.tags)) {
          if (tag.startsWith(prefix))
            return handle + escapeTagName(tag.substring(prefix.length));
        }
        return tag[0] === "!" ? tag : `!<${tag}>`;
      }
      toString(doc) {
        const lines = this.yaml.explicit ? [`%YAML ${this.yaml.version || "1.2"}`] : [];
        const tagEntries = Object.entries(this.tags);
        let tagNames;
        if (doc && tagEntries.length > 0 && isNode(doc.contents)) {
          const tags = {};
          visit(doc.contents, (_key, node) => {
            if (isNode(node) && node.tag)
              tags[node.tag] = true;
          });
          tagNames = Object.keys(tags);
        } else
          tagNames = [];
        for (const [handle, prefix] of tagEntries) {
          if (handle === "!!" && prefix === "tag:yaml.org,2002:")
            continue;
          if (!doc || tagNames.some((tn) => tn.startsWith(prefix)))
            lines.push(`%TAG ${handle} ${prefix}`);
        }
        return lines.join("\n");
      }
    };
    Directives.defaultYaml = { explicit: false, version: "1.2" };
    Directives.defaultTags = { "!!": "tag:yaml.org,2002:" };
  }
});

// node_modules/yaml/browser/dist/doc/anchors.js
function anchorIsValid(anchor) {
  if (/[\x00-\x19\s,[\]{}]/.test(anchor)) {
    const sa = JSON.stringify(anchor);
    const msg = `Anchor must not contain whitespace or control characters: ${sa}`;
    throw new Error(msg);
  }
  return true;
}
function anchorNames(root) {
  const anchors = /* @__PURE__ */ new Set();
  visit(root, {
    Value(_key, node) {
      if (node.anchor)
        anchors.add(node.anchor);
    }
  });
  return anchors;
}
function findNewAnchor(prefix, exclude) {
  for (let i = 1; true; ++i) {
    const name = `${prefix}${i}`;
    if (!exclude.has(name))
      return name;
  }
}
function createNodeAnchors(doc, prefix) {
  const aliasObjects = [];
  const sourceObjects = /* @__PURE__ */ new Map();
  let prevAnchors = null;
  return {
    onAnchor: (source) => {
      aliasObjects.push(source);
      prevAnchors ?? (prevAnchors = anchorNames(doc));
      const anchor = findNewAnchor(prefix, prevAnchors);
      prevAnchors.add(anchor);
      return anchor;
    },
    /**
     * With circular references, the source node is only resolved after all
     * of its child nodes are. This is why anchors are set only after all of
     * the nodes have been created.
     */
    setAnchors: () => {
      for (const source of aliasObjects) {
        const ref = sourceObjects.get(source);
        if (typeof ref === "object" && ref.anchor && (isScalar(ref.node) || isCollection(ref.node))) {
          ref.node.anchor = ref.anchor;
        } else {
          const error = new Error("Failed to resolve repeated object (this should not happen)");
          error.source = source;
          throw error;
        }
      }
    },
    sourceObjects
  };
}
var init_anchors = __esm({
  "node_modules/yaml/browser/dist/doc/anchors.js"() {
    init_identity();
    init_visit();
  }
});

// node_modules/yaml/browser/dist/doc/applyReviver.js
function applyReviver(reviver, obj, key, val) {
  if (val && typeof val === "object") {
    if (Array.isArray(val)) {
      for (let i = 0, len = val.length; i < len; ++i) {
        const v0 = val[i];
        const v1 = applyReviver(reviver, val, String(i), v0);
        if (v1 === void 0)
          delete val[i];
        else if (v1 !== v0)
          val[i] = v1;
      }
    } else if (val instanceof Map) {
      for (const k of Array.from(val.keys())) {
        const v0 = val.get(k);
        const v1 = applyReviver(reviver, val, k, v0);
        if (v1 === void 0)
          val.delete(k);
        else if (v1 !== v0)
          val.set(k, v1);
      }
    } else if (val instanceof Set) {
      for (const v0 of Array.from(val)) {
        const v1 = applyReviver(reviver, val, v0, v0);
        if (v1 === void 0)
          val.delete(v0);
        else if (v1 !== v0) {
          val.delete(v0);
          val.add(v1);
        }
      }
    } else {
      for (const [k, v0] of Object.entries(val)) {
        const v1 = applyReviver(reviver, val, k, v0);
        if (v1 === void 0)
          delete val[k];
        else if (v1 !== v0)
          val[k] = v1;
      }
    }
  }
  return reviver.call(obj, key, val);
}
var init_applyReviver = __esm({
  "node_modules/yaml/browser/dist/doc/applyReviver.js"() {
  }
});

// node_modules/yaml/browser/dist/nodes/toJS.js
function toJS(value, arg, ctx) {
  if (Array.isArray(value))
    return value.map((v, i) => toJS(v, String(i), ctx));
  if (value && typeof value.toJSON === "function") {
    if (!ctx || !hasAnchor(value))
      return value.toJSON(arg, ctx);
    const data = { aliasCount: 0, count: 1, res: void 0 };
    ctx.anchors.set(value, data);
    ctx.onCreate = (res2) => {
      data.res = res2;
      delete ctx.onCreate;
    };
    const res = value.toJSON(arg, ctx);
    if (ctx.onCreate)
      ctx.onCreate(res);
    return res;
  }
  if (typeof value === "bigint" && !ctx?.keep)
    return Number(value);
  return value;
}
var init_toJS = __esm({
  "node_modules/yaml/browser/dist/nodes/toJS.js"() {
    init_identity();
  }
});

// node_modules/yaml/browser/dist/nodes/Node.js
var NodeBase;
var init_Node = __esm({
  "node_modules/yaml/browser/dist/nodes/Node.js"() {
    init_applyReviver();
    init_identity();
    init_toJS();
    NodeBase = class {
      constructor(type) {
        Object.defineProperty(this, NODE_TYPE, { value: type });
      }
      /** Create a copy of this node.  */
      clone() {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (this.range)
          copy.range = this.range.slice();
        return copy;
      }
      /** A plain JavaScript representation of this node. */
      toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        if (!isDocument(doc))
          throw new TypeError("A document argument is required");
        const ctx = {
          anchors: /* @__PURE__ */ new Map(),
          doc,
          keep: true,
          mapAsMap: mapAsMap === true,
          mapKeyWarned: false,
          maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
        };
        const res = toJS(this, "", ctx);
        if (typeof onAnchor === "function")
          for (const { count: count2, res: res2 } of ctx.anchors.values())
            onAnchor(res2, count2);
        return typeof reviver === "function" ? applyReviver(reviver, { "": res }, "", res) : res;
      }
    };
  }
});

// node_modules/yaml/browser/dist/nodes/Alias.js
function getAliasCount(doc, node, anchors) {
  if (isAlias(node)) {
    const source = node.resolve(doc);
    const anchor = anchors && source && anchors.get(source);
    return anchor ? anchor.count * anchor.aliasCount : 0;
  } else if (isCollection(node)) {
    let count2 = 0;
    for (const item of node.items) {
      const c = getAliasCount(doc, item, anchors);
      if (c > count2)
        count2 = c;
    }
    return count2;
  } else if (isPair(node)) {
    const kc = getAliasCount(doc, node.key, anchors);
    const vc = getAliasCount(doc, node.value, anchors);
    return Math.max(kc, vc);
  }
  return 1;
}
var Alias;
var init_Alias = __esm({
  "node_modules/yaml/browser/dist/nodes/Alias.js"() {
    init_anchors();
    init_visit();
    init_identity();
    init_Node();
    init_toJS();
    Alias = class extends NodeBase {
      constructor(source) {
        super(ALIAS2);
        this.source = source;
        Object.defineProperty(this, "tag", {
          set() {
            throw new Error("Alias nodes cannot have tags");
          }
        });
      }
      /**
       * Resolve the value of this alias within `doc`, finding the last
       * instance of the `source` anchor before this node.
       */
      resolve(doc, ctx) {
        if (ctx?.maxAliasCount === 0)
          throw new ReferenceError("Alias resolution is disabled");
        let nodes;
        if (ctx?.aliasResolveCache) {
          nodes = ctx.aliasResolveCache;
        } else {
          nodes = [];
          visit(doc, {
            Node: (_key, node) => {
              if (isAlias(node) || hasAnchor(node))
                nodes.push(node);
            }
          });
          if (ctx)
            ctx.aliasResolveCache = nodes;
        }
        let found2 = void 0;
        for (const node of nodes) {
          if (node === this)
            break;
          if (node.anchor === this.source)
            found2 = node;
        }
        if (found2 && ctx) {
          const { anchors, doc: doc2, maxAliasCount } = ctx;
          let data = anchors.get(found2);
          if (!data) {
            toJS(found2, null, ctx);
            data = anchors.get(found2);
          }
          if (data?.res === void 0) {
            const msg = "This should not happen: Alias anchor was not resolved?";
            throw new ReferenceError(msg);
          }
          if (maxAliasCount >= 0) {
            data.count += 1;
            if (data.aliasCount === 0)
              data.aliasCount = getAliasCount(doc2, found2, anchors);
            if (data.count * data.aliasCount > maxAliasCount) {
              const msg = "Excessive alias count indicates a resource exhaustion attack";
              throw new ReferenceError(msg);
            }
          }
        }
        return found2;
      }
      toJSON(_arg, ctx) {
        if (!ctx)
          return { source: this.source };
        const source = this.resolve(ctx.doc, ctx);
        if (!source) {
          const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
          throw new ReferenceError(msg);
        }
        return ctx.anchors.get(source).res;
      }
      toString(ctx, _onComment, _onChompKeep) {
        const src = `*${this.source}`;
        if (ctx) {
          anchorIsValid(this.source);
          if (ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
            const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
            throw new Error(msg);
          }
          if (ctx.implicitKey)
            return `${src} `;
        }
        return src;
      }
    };
  }
});

// node_modules/yaml/browser/dist/nodes/Scalar.js
var isScalarValue, Scalar;
var init_Scalar = __esm({
  "node_modules/yaml/browser/dist/nodes/Scalar.js"() {
    init_identity();
    init_Node();
    init_toJS();
    isScalarValue = (value) => !value || typeof value !== "function" && typeof value !== "object";
    Scalar = class extends NodeBase {
      constructor(value) {
        super(SCALAR);
        this.value = value;
      }
      toJSON(arg, ctx) {
        return ctx?.keep ? this.value : toJS(this.value, arg, ctx);
      }
      toString() {
        return String(this.value);
      }
    };
    Scalar.BLOCK_FOLDED = "BLOCK_FOLDED";
    Scalar.BLOCK_LITERAL = "BLOCK_LITERAL";
    Scalar.PLAIN = "PLAIN";
    Scalar.QUOTE_DOUBLE = "QUOTE_DOUBLE";
    Scalar.QUOTE_SINGLE = "QUOTE_SINGLE";
  }
});

// node_modules/yaml/browser/dist/doc/createNode.js
function findTagObject(value, tagName, tags) {
  if (tagName) {
    const match = tags.filter((t) => t.tag === tagName);
    const tagObj = match.find((t) => !t.format) ?? match[0];
    if (!tagObj)
      throw new Error(`Tag ${tagName} not found`);
    return tagObj;
  }
  return tags.find((t) => t.identify?.(value) && !t.format);
}
function createNode(value, tagName, ctx) {
  if (isDocument(value))
    value = value.contents;
  if (isNode(value))
    return value;
  if (isPair(value)) {
    const map2 = ctx.schema[MAP2].createNode?.(ctx.schema, null, ctx);
    map2.items.push(value);
    return map2;
  }
  if (value instanceof String || value instanceof Number || value instanceof Boolean || typeof BigInt !== "undefined" && value instanceof BigInt) {
    value = value.valueOf();
  }
  const { aliasDuplicateObjects, onAnchor, onTagObj, schema: schema4, sourceObjects } = ctx;
  let ref = void 0;
  if (aliasDuplicateObjects && value && typeof value === "object") {
    ref = sourceObjects.get(value);
    if (ref) {
      ref.anchor ?? (ref.anchor = onAnchor(value));
      return new Alias(ref.anchor);
    } else {
      ref = { anchor: null, node: null };
      sourceObjects.set(value, ref);
    }
  }
  if (tagName?.startsWith("!!"))
    tagName = defaultTagPrefix + tagName.slice(2);
  let tagObj = findTagObject(value, tagName, schema4.tags);
  if (!tagObj) {
    if (value && typeof value.toJSON === "function") {
      value = value.toJSON();
    }
    if (!value || typeof value !== "object") {
      const node2 = new Scalar(value);
      if (ref)
        ref.node = node2;
      return node2;
    }
    tagObj = value instanceof Map ? schema4[MAP2] : Symbol.iterator in Object(value) ? schema4[SEQ] : schema4[MAP2];
  }
  if (onTagObj) {
    onTagObj(tagObj);
    delete ctx.onTagObj;
  }
  const node = tagObj?.createNode ? tagObj.createNode(ctx.schema, value, ctx) : typeof tagObj?.nodeClass?.from === "function" ? tagObj.nodeClass.from(ctx.schema, value, ctx) : new Scalar(value);
  if (tagName)
    node.tag = tagName;
  else if (!tagObj.default)
    node.tag = tagObj.tag;
  if (ref)
    ref.node = node;
  return node;
}
var defaultTagPrefix;
var init_createNode = __esm({
  "node_modules/yaml/browser/dist/doc/createNode.js"() {
    init_Alias();
    init_identity();
    init_Scalar();
    defaultTagPrefix = "tag:yaml.org,2002:";
  }
});

// node_modules/yaml/browser/dist/nodes/Collection.js
function collectionFromPath(schema4, path, value) {
  let v = value;
  for (let i = path.length - 1; i >= 0; --i) {
    const k = path[i];
    if (typeof k === "number" && Number.isInteger(k) && k >= 0) {
      const a = [];
      a[k] = v;
      v = a;
    } else {
      v = /* @__PURE__ */ new Map([[k, v]]);
    }
  }
  return createNode(v, void 0, {
    aliasDuplicateObjects: false,
    keepUndefined: false,
    onAnchor: () => {
      throw new Error("This should not happen, please report a bug.");
    },
    schema: schema4,
    sourceObjects: /* @__PURE__ */ new Map()
  });
}
var isEmptyPath, Collection;
var init_Collection = __esm({
  "node_modules/yaml/browser/dist/nodes/Collection.js"() {
    init_createNode();
    init_identity();
    init_Node();
    isEmptyPath = (path) => path == null || typeof path === "object" && !!path[Symbol.iterator]().next().done;
    Collection = class extends NodeBase {
      constructor(type, schema4) {
        super(type);
        Object.defineProperty(this, "schema", {
          value: schema4,
          configurable: true,
          enumerable: false,
          writable: true
        });
      }
      /**
       * Create a copy of this collection.
       *
       * @param schema - If defined, overwrites the original's schema
       */
      clone(schema4) {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (schema4)
          copy.schema = schema4;
        copy.items = copy.items.map((it) => isNode(it) || isPair(it) ? it.clone(schema4) : it);
        if (this.range)
          copy.range = this.range.slice();
        return copy;
      }
      /**
       * Adds a value to the collection. For `!!map` and `!!omap` the value must
       * be a Pair instance or a `{ key, value }` object, which may not have a key
       * that already exists in the map.
       */
      addIn(path, value) {
        if (isEmptyPath(path))
          this.add(value);
        else {
          const [key, ...rest2] = path;
          const node = this.get(key, true);
          if (isCollection(node))
            node.addIn(rest2, value);
          else if (node === void 0 && this.schema)
            this.set(key, collectionFromPath(this.schema, rest2, value));
          else
            throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest2}`);
        }
      }
      /**
       * Removes a value from the collection.
       * @returns `true` if the item was found and removed.
       */
      deleteIn(path) {
        const [key, ...rest2] = path;
        if (rest2.length === 0)
          return this.delete(key);
        const node = this.get(key, true);
        if (isCollection(node))
          return node.deleteIn(rest2);
        else
          throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest2}`);
      }
      /**
       * Returns item at `key`, or `undefined` if not found. By default unwraps
       * scalar values from their surrounding node; to disable set `keepScalar` to
       * `true` (collections are always returned intact).
       */
      getIn(path, keepScalar) {
        const [key, ...rest2] = path;
        const node = this.get(key, true);
        if (rest2.length === 0)
          return !keepScalar && isScalar(node) ? node.value : node;
        else
          return isCollection(node) ? node.getIn(rest2, keepScalar) : void 0;
      }
      hasAllNullValues(allowScalar) {
        return this.items.every((node) => {
          if (!isPair(node))
            return false;
          const n = node.value;
          return n == null || allowScalar && isScalar(n) && n.value == null && !n.commentBefore && !n.comment && !n.tag;
        });
      }
      /**
       * Checks if the collection includes a value with the key `key`.
       */
      hasIn(path) {
        const [key, ...rest2] = path;
        if (rest2.length === 0)
          return this.has(key);
        const node = this.get(key, true);
        return isCollection(node) ? node.hasIn(rest2) : false;
      }
      /**
       * Sets a value in this collection. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       */
      setIn(path, value) {
        const [key, ...rest2] = path;
        if (rest2.length === 0) {
          this.set(key, value);
        } else {
          const node = this.get(key, true);
          if (isCollection(node))
            node.setIn(rest2, value);
          else if (node === void 0 && this.schema)
            this.set(key, collectionFromPath(this.schema, rest2, value));
          else
            throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest2}`);
        }
      }
    };
  }
});

// node_modules/yaml/browser/dist/stringify/stringifyComment.js
function indentComment(comment, indent) {
  if (/^\n+$/.test(comment))
    return comment.substring(1);
  return indent ? comment.replace(/^(?! *$)/gm, indent) : comment;
}
var stringifyComment, lineComment;
var init_stringifyComment = __esm({
  "node_modules/yaml/browser/dist/stringify/stringifyComment.js"() {
    stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, "#");
    lineComment = (str, indent, comment) => str.endsWith("\n") ? indentComment(comment, indent) : comment.includes("\n") ? "\n" + indentComment(comment, indent) : (str.endsWith(" ") ? "" : " ") + comment;
  }
});

// node_modules/yaml/browser/dist/stringify/foldFlowLines.js
function foldFlowLines(text3, indent, mode = "flow", { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
  if (!lineWidth || lineWidth < 0)
    return text3;
  if (lineWidth < minContentWidth)
    minContentWidth = 0;
  const endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
  if (text3.length <= endStep)
    return text3;
  const folds = [];
  const escapedFolds = {};
  let end = lineWidth - indent.length;
  if (typeof indentAtStart === "number") {
    if (indentAtStart > lineWidth - Math.max(2, minContentWidth))
      folds.push(0);
    else
      end = lineWidth - indentAtStart;
  }
  let split = void 0;
  let prev = void 0;
  let overflow = false;
  let i = -1;
  let escStart = -1;
  let escEnd = -1;
  if (mode === FOLD_BLOCK) {
    i = consumeMoreIndentedLines(text3, i, indent.length);
    if (i !== -1)
      end = i + endStep;
  }
  for (let ch; ch = text3[i += 1]; ) {
    if (mode === FOLD_QUOTED && ch === "\\") {
      escStart = i;
      switch (text3[i + 1]) {
        case "x":
          i += 3;
          break;
        case "u":
          i += 5;
          break;
        case "U":
          i += 9;
          break;
        default:
          i += 1;
      }
      escEnd = i;
    }
    if (ch === "\n") {
      if (mode === FOLD_BLOCK)
        i = consumeMoreIndentedLines(text3, i, indent.length);
      end = i + indent.length + endStep;
      split = void 0;
    } else {
      if (ch === " " && prev && prev !== " " && prev !== "\n" && prev !== "	") {
        const next = text3[i + 1];
        if (next && next !== " " && next !== "\n" && next !== "	")
          split = i;
      }
      if (i >= end) {
        if (split) {
          folds.push(split);
          end = split + endStep;
          split = void 0;
        } else if (mode === FOLD_QUOTED) {
          while (prev === " " || prev === "	") {
            prev = ch;
            ch = text3[i += 1];
            overflow = true;
          }
          const j = i > escEnd + 1 ? i - 2 : escStart - 1;
          if (escapedFolds[j])
            return text3;
          folds.push(j);
          escapedFolds[j] = true;
          end = j + endStep;
          split = void 0;
        } else {
          overflow = true;
        }
      }
    }
    prev = ch;
  }
  if (overflow && onOverflow)
    onOverflow();
  if (folds.length === 0)
    return text3;
  if (onFold)
    onFold();
  let res = text3.slice(0, folds[0]);
  for (let i2 = 0; i2 < folds.length; ++i2) {
    const fold = folds[i2];
    const end2 = folds[i2 + 1] || text3.length;
    if (fold === 0)
      res = `
${indent}${text3.slice(0, end2)}`;
    else {
      if (mode === FOLD_QUOTED && escapedFolds[fold])
        res += `${text3[fold]}\\`;
      res += `
${indent}${text3.slice(fold + 1, end2)}`;
    }
  }
  return res;
}
function consumeMoreIndentedLines(text3, i, indent) {
  let end = i;
  let start = i + 1;
  let ch = text3[start];
  while (ch === " " || ch === "	") {
    if (i < start + indent) {
      ch = text3[++i];
    } else {
      do {
        ch = text3[++i];
      } while (ch && ch !== "\n");
      end = i;
      start = i + 1;
      ch = text3[start];
    }
  }
  return end;
}
var FOLD_FLOW, FOLD_BLOCK, FOLD_QUOTED;
var init_foldFlowLines = __esm({
  "node_modules/yaml/browser/dist/stringify/foldFlowLines.js"() {
    FOLD_FLOW = "flow";
    FOLD_BLOCK = "block";
    FOLD_QUOTED = "quoted";
  }
});

// node_modules/yaml/browser/dist/stringify/stringifyString.js
function lineLengthOverLimit(str, lineWidth, indentLength) {
  if (!lineWidth || lineWidth < 0)
    return false;
  const limit = lineWidth - indentLength;
  const strLen = str.length;
  if (strLen <= limit)
    return false;
  for (let i = 0, start = 0; i < strLen; ++i) {
    if (str[i] === "\n") {
      if (i - start > limit)
        return true;
      start = i + 1;
      if (strLen - start <= limit)
        return false;
    }
  }
  return true;
}
function doubleQuotedString(value, ctx) {
  const json = JSON.stringify(value);
  if (ctx.options.doubleQuotedAsJSON)
    return json;
  const { implicitKey } = ctx;
  const minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength;
  const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
  let str = "";
  let start = 0;
  for (let i = 0, ch = json[i]; ch; ch = json[++i]) {
    if (ch === " " && json[i + 1] === "\\" && json[i + 2] === "n") {
      str += json.slice(start, i) + "\\ ";
      i += 1;
      start = i;
      ch = "\\";
    }
    if (ch === "\\")
      switch (json[i + 1]) {
        case "u":
          {
            str += json.slice(start, i);
            const code = json.substr(i + 2, 4);
            switch (code) {
              case "0000":
                str += "\\0";
                break;
              case "0007":
                str += "\\a";
                break;
              case "000b":
                str += "\\v";
                break;
              case "001b":
                str += "\\e";
                break;
              case "0085":
                str += "\\N";
                break;
              case "00a0":
                str += "\\_";
                break;
              case "2028":
                str += "\\L";
                break;
              case "2029":
                str += "\\P";
                break;
              default:
                if (code.substr(0, 2) === "00")
                  str += "\\x" + code.substr(2);
                else
                  str += json.substr(i, 6);
            }
            i += 5;
            start = i + 1;
          }
          break;
        case "n":
          if (implicitKey || json[i + 2] === '"' || json.length < minMultiLineLength) {
            i += 1;
          } else {
            str += json.slice(start, i) + "\n\n";
            while (json[i + 2] === "\\" && json[i + 3] === "n" && json[i + 4] !== '"') {
              str += "\n";
              i += 2;
            }
            str += indent;
            if (json[i + 2] === " ")
              str += "\\";
            i += 1;
            start = i + 1;
          }
          break;
        default:
          i += 1;
      }
  }
  str = start ? str + json.slice(start) : json;
  return implicitKey ? str : foldFlowLines(str, indent, FOLD_QUOTED, getFoldOptions(ctx, false));
}
function singleQuotedString(value, ctx) {
  if (ctx.options.singleQuote === false || ctx.implicitKey && value.includes("\n") || /[ \t]\n|\n[ \t]/.test(value))
    return doubleQuotedString(value, ctx);
  const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
  const res = "'" + value.replace(/'/g, "''").replace(/\n+/g, `$&
${indent}`) + "'";
  return ctx.implicitKey ? res : foldFlowLines(res, indent, FOLD_FLOW, getFoldOptions(ctx, false));
}
function quotedString(value, ctx) {
  const { singleQuote } = ctx.options;
  let qs;
  if (singleQuote === false)
    qs = doubleQuotedString;
  else {
    const hasDouble = value.includes('"');
    const hasSingle = value.includes("'");
    if (hasDouble && !hasSingle)
      qs = singleQuotedString;
    else if (hasSingle && !hasDouble)
      qs = doubleQuotedString;
    else
      qs = singleQuote ? singleQuotedString : doubleQuotedString;
  }
  return qs(value, ctx);
}
function blockString({ comment, type, value }, ctx, onComment, onChompKeep) {
  const { blockQuote, commentString, lineWidth } = ctx.options;
  if (!blockQuote || /\n[\t ]+$/.test(value)) {
    return quotedString(value, ctx);
  }
  const indent = ctx.indent || (ctx.forceBlockIndent || containsDocumentMarker(value) ? "  " : "");
  const literal2 = blockQuote === "literal" ? true : blockQuote === "folded" || type === Scalar.BLOCK_FOLDED ? false : type === Scalar.BLOCK_LITERAL ? true : !lineLengthOverLimit(value, lineWidth, indent.length);
  if (!value)
    return literal2 ? "|\n" : ">\n";
  let chomp;
  let endStart;
  for (endStart = value.length; endStart > 0; --endStart) {
    const ch = value[endStart - 1];
    if (ch !== "\n" && ch !== "	" && ch !== " ")
      break;
  }
  let end = value.substring(endStart);
  const endNlPos = end.indexOf("\n");
  if (endNlPos === -1) {
    chomp = "-";
  } else if (value === end || endNlPos !== end.length - 1) {
    chomp = "+";
    if (onChompKeep)
      onChompKeep();
  } else {
    chomp = "";
  }
  if (end) {
    value = value.slice(0, -end.length);
    if (end[end.length - 1] === "\n")
      end = end.slice(0, -1);
    end = end.replace(blockEndNewlines, `$&${indent}`);
  }
  let startWithSpace = false;
  let startEnd;
  let startNlPos = -1;
  for (startEnd = 0; startEnd < value.length; ++startEnd) {
    const ch = value[startEnd];
    if (ch === " ")
      startWithSpace = true;
    else if (ch === "\n")
      startNlPos = startEnd;
    else
      break;
  }
  let start = value.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
  if (start) {
    value = value.substring(start.length);
    start = start.replace(/\n+/g, `$&${indent}`);
  }
  const indentSize = indent ? "2" : "1";
  let header = (startWithSpace ? indentSize : "") + chomp;
  if (comment) {
    header += " " + commentString(comment.replace(/ ?[\r\n]+/g, " "));
    if (onComment)
      onComment();
  }
  if (!literal2) {
    const foldedValue = value.replace(/\n+/g, "\n$&").replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, "$1$2").replace(/\n+/g, `$&${indent}`);
    let literalFallback = false;
    const foldOptions = getFoldOptions(ctx, true);
    if (blockQuote !== "folded" && type !== Scalar.BLOCK_FOLDED) {
      foldOptions.onOverflow = () => {
        literalFallback = true;
      };
    }
    const body = foldFlowLines(`${start}${foldedValue}${end}`, indent, FOLD_BLOCK, foldOptions);
    if (!literalFallback)
      return `>${header}
${indent}${body}`;
  }
  value = value.replace(/\n+/g, `$&${indent}`);
  return `|${header}
${indent}${start}${value}${end}`;
}
function plainString(item, ctx, onComment, onChompKeep) {
  const { type, value } = item;
  const { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
  if (implicitKey && value.includes("\n") || inFlow && /[[\]{},]/.test(value)) {
    return quotedString(value, ctx);
  }
  if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value)) {
    return implicitKey || inFlow || !value.includes("\n") ? quotedString(value, ctx) : blockString(item, ctx, onComment, onChompKeep);
  }
  if (!implicitKey && !inFlow && type !== Scalar.PLAIN && value.includes("\n")) {
    return blockString(item, ctx, onComment, onChompKeep);
  }
  if (containsDocumentMarker(value)) {
    if (indent === "") {
      ctx.forceBlockIndent = true;
      return blockString(item, ctx, onComment, onChompKeep);
    } else if (implicitKey && indent === indentStep) {
      return quotedString(value, ctx);
    }
  }
  const str = value.replace(/\n+/g, `$&
${indent}`);
  if (actualString) {
    const test = (tag) => tag.default && tag.tag !== "tag:yaml.org,2002:str" && tag.test?.test(str);
    const { compat, tags } = ctx.doc.schema;
    if (tags.some(test) || compat?.some(test))
      return quotedString(value, ctx);
  }
  return implicitKey ? str : foldFlowLines(str, indent, FOLD_FLOW, getFoldOptions(ctx, false));
}
function stringifyString(item, ctx, onComment, onChompKeep) {
  const { implicitKey, inFlow } = ctx;
  const ss = typeof item.value === "string" ? item : Object.assign({}, item, { value: String(item.value) });
  let { type } = item;
  if (type !== Scalar.QUOTE_DOUBLE) {
    if (/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss.value))
      type = Scalar.QUOTE_DOUBLE;
  }
  const _stringify2 = (_type) => {
    switch (_type) {
      case Scalar.BLOCK_FOLDED:
      case Scalar.BLOCK_LITERAL:
        return implicitKey || inFlow ? quotedString(ss.value, ctx) : blockString(ss, ctx, onComment, onChompKeep);
      case Scalar.QUOTE_DOUBLE:
        return doubleQuotedString(ss.value, ctx);
      case Scalar.QUOTE_SINGLE:
        return singleQuotedString(ss.value, ctx);
      case Scalar.PLAIN:
        return plainString(ss, ctx, onComment, onChompKeep);
      default:
        return null;
    }
  };
  let res = _stringify2(type);
  if (res === null) {
    const { defaultKeyType, defaultStringType } = ctx.options;
    const t = implicitKey && defaultKeyType || defaultStringType;
    res = _stringify2(t);
    if (res === null)
      throw new Error(`Unsupported default string type ${t}`);
  }
  return res;
}
var getFoldOptions, containsDocumentMarker, blockEndNewlines;
var init_stringifyString = __esm({
  "node_modules/yaml/browser/dist/stringify/stringifyString.js"() {
    init_Scalar();
    init_foldFlowLines();
    getFoldOptions = (ctx, isBlock2) => ({
      indentAtStart: isBlock2 ? ctx.indent.length : ctx.indentAtStart,
      lineWidth: ctx.options.lineWidth,
      minContentWidth: ctx.options.minContentWidth
    });
    containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
    try {
      blockEndNewlines = new RegExp("(^|(?<!\n))\n+(?!\n|$)", "g");
    } catch {
      blockEndNewlines = /\n+(?!\n|$)/g;
    }
  }
});

// node_modules/yaml/browser/dist/stringify/stringify.js
function createStringifyContext(doc, options) {
  const opt = Object.assign({
    blockQuote: true,
    commentString: stringifyComment,
    defaultKeyType: null,
    defaultStringType: "PLAIN",
    directives: null,
    doubleQuotedAsJSON: false,
    doubleQuotedMinMultiLineLength: 40,
    falseStr: "false",
    flowCollectionPadding: true,
    indentSeq: true,
    lineWidth: 80,
    minContentWidth: 20,
    nullStr: "null",
    simpleKeys: false,
    singleQuote: null,
    trailingComma: false,
    trueStr: "true",
    verifyAliasOrder: true
  }, doc.schema.toStringOptions, options);
  let inFlow;
  switch (opt.collectionStyle) {
    case "block":
      inFlow = false;
      break;
    case "flow":
      inFlow = true;
      break;
    default:
      inFlow = null;
  }
  return {
    anchors: /* @__PURE__ */ new Set(),
    doc,
    flowCollectionPadding: opt.flowCollectionPadding ? " " : "",
    indent: "",
    indentStep: typeof opt.indent === "number" ? " ".repeat(opt.indent) : "  ",
    inFlow,
    options: opt
  };
}
function getTagObject(tags, item) {
  if (item.tag) {
    const match = tags.filter((t) => t.tag === item.tag);
    if (match.length > 0)
      return match.find((t) => t.format === item.format) ?? match[0];
  }
  let tagObj = void 0;
  let obj;
  if (isScalar(item)) {
    obj = item.value;
    let match = tags.filter((t) => t.identify?.(obj));
    if (match.length > 1) {
      const testMatch = match.filter((t) => t.test);
      if (testMatch.length > 0)
        match = testMatch;
    }
    tagObj = match.find((t) => t.format === item.format) ?? match.find((t) => !t.format);
  } else {
    obj = item;
    tagObj = tags.find((t) => t.nodeClass && obj instanceof t.nodeClass);
  }
  if (!tagObj) {
    const name = obj?.constructor?.name ?? (obj === null ? "null" : typeof obj);
    throw new Error(`Tag not resolved for ${name} value`);
  }
  return tagObj;
}
function stringifyProps(node, tagObj, { anchors, doc }) {
  if (!doc.directives)
    return "";
  const props = [];
  const anchor = (isScalar(node) || isCollection(node)) && node.anchor;
  if (anchor && anchorIsValid(anchor)) {
    anchors.add(anchor);
    props.push(`&${anchor}`);
  }
  const tag = node.tag ?? (tagObj.default ? null : tagObj.tag);
  if (tag)
    props.push(doc.directives.tagString(tag));
  return props.join(" ");
}
function stringify(item, ctx, onComment, onChompKeep) {
  if (isPair(item))
    return item.toString(ctx, onComment, onChompKeep);
  if (isAlias(item)) {
    if (ctx.doc.directives)
      return item.toString(ctx);
    if (ctx.resolvedAliases?.has(item)) {
      throw new TypeError(`Cannot stringify circular structure without alias nodes`);
    } else {
      if (ctx.resolvedAliases)
        ctx.resolvedAliases.add(item);
      else
        ctx.resolvedAliases = /* @__PURE__ */ new Set([item]);
      item = item.resolve(ctx.doc);
    }
  }
  let tagObj = void 0;
  const node = isNode(item) ? item : ctx.doc.createNode(item, { onTagObj: (o) => tagObj = o });
  tagObj ?? (tagObj = getTagObject(ctx.doc.schema.tags, node));
  const props = stringifyProps(node, tagObj, ctx);
  if (props.length > 0)
    ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1;
  const str = typeof tagObj.stringify === "function" ? tagObj.stringify(node, ctx, onComment, onChompKeep) : isScalar(node) ? stringifyString(node, ctx, onComment, onChompKeep) : node.toString(ctx, onComment, onChompKeep);
  if (!props)
    return str;
  return isScalar(node) || str[0] === "{" || str[0] === "[" ? `${props} ${str}` : `${props}
${ctx.indent}${str}`;
}
var init_stringify = __esm({
  "node_modules/yaml/browser/dist/stringify/stringify.js"() {
    init_anchors();
    init_identity();
    init_stringifyComment();
    init_stringifyString();
  }
});

// node_modules/yaml/browser/dist/stringify/stringifyPair.js
function stringifyPair({ key, value }, ctx, onComment, onChompKeep) {
  const { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx;
  let keyComment = isNode(key) && key.comment || null;
  if (simpleKeys) {
    if (keyComment) {
      throw new Error("With simple keys, key nodes cannot have comments");
    }
    if (isCollection(key) || !isNode(key) && typeof key === "object") {
      const msg = "With simple keys, collection cannot be used as a key value";
      throw new Error(msg);
    }
  }
  let explicitKey = !simpleKeys && (!key || keyComment && value == null && !ctx.inFlow || isCollection(key) || (isScalar(key) ? key.type === Scalar.BLOCK_FOLDED || key.type === Scalar.BLOCK_LITERAL : typeof key === "object"));
  ctx = Object.assign({}, ctx, {
    allNullValues: false,
    implicitKey: !explicitKey && (simpleKeys || !allNullValues),
    indent: indent + indentStep
  });
  let keyCommentDone = false;
  let chompKeep = false;
  let str = stringify(key, ctx, () => keyCommentDone = true, () => chompKeep = true);
  if (!explicitKey && !ctx.inFlow && str.length > 1024) {
    if (simpleKeys)
      throw new Error("With simple keys, single line scalar must not span more than 1024 characters");
    explicitKey = true;
  }
  if (ctx.inFlow) {
    if (allNullValues || value == null) {
      if (keyCommentDone && onComment)
        onComment();
      return str === "" ? "?" : explicitKey ? `? ${str}` : str;
    }
  } else if (allNullValues && !simpleKeys || value == null && explicitKey) {
    str = `? ${str}`;
    if (keyComment && !keyCommentDone) {
      str += lineComment(str, ctx.indent, commentString(keyComment));
    } else if (chompKeep && onChompKeep)
      onChompKeep();
    return str;
  }
  if (keyCommentDone)
    keyComment = null;
  if (explicitKey) {
    if (keyComment)
      str += lineComment(str, ctx.indent, commentString(keyComment));
    str = `? ${str}
${indent}:`;
  } else {
    str = `${str}:`;
    if (keyComment)
      str += lineComment(str, ctx.indent, commentString(keyComment));
  }
  let vsb, vcb, valueComment;
  if (isNode(value)) {
    vsb = !!value.spaceBefore;
    vcb = value.commentBefore;
    valueComment = value.comment;
  } else {
    vsb = false;
    vcb = null;
    valueComment = null;
    if (value && typeof value === "object")
      value = doc.createNode(value);
  }
  ctx.implicitKey = false;
  if (!explicitKey && !keyComment && isScalar(value))
    ctx.indentAtStart = str.length + 1;
  chompKeep = false;
  if (!indentSeq && indentStep.length >= 2 && !ctx.inFlow && !explicitKey && isSeq(value) && !value.flow && !value.tag && !value.anchor) {
    ctx.indent = ctx.indent.substring(2);
  }
  let valueCommentDone = false;
  const valueStr = stringify(value, ctx, () => valueCommentDone = true, () => chompKeep = true);
  let ws = " ";
  if (keyComment || vsb || vcb) {
    ws = vsb ? "\n" : "";
    if (vcb) {
      const cs = commentString(vcb);
      ws += `
${indentComment(cs, ctx.indent)}`;
    }
    if (valueStr === "" && !ctx.inFlow) {
      if (ws === "\n" && valueComment)
        ws = "\n\n";
    } else {
      ws += `
${ctx.indent}`;
    }
  } else if (!explicitKey && isCollection(value)) {
    const vs0 = valueStr[0];
    const nl0 = valueStr.indexOf("\n");
    const hasNewline = nl0 !== -1;
    const flow = ctx.inFlow ?? value.flow ?? value.items.length === 0;
    if (hasNewline || !flow) {
      let hasPropsLine = false;
      if (hasNewline && (vs0 === "&" || vs0 === "!")) {
        let sp0 = valueStr.indexOf(" ");
        if (vs0 === "&" && sp0 !== -1 && sp0 < nl0 && valueStr[sp0 + 1] === "!") {
          sp0 = valueStr.indexOf(" ", sp0 + 1);
        }
        if (sp0 === -1 || nl0 < sp0)
          hasPropsLine = true;
      }
      if (!hasPropsLine)
        ws = `
${ctx.indent}`;
    }
  } else if (valueStr === "" || valueStr[0] === "\n") {
    ws = "";
  }
  str += ws + valueStr;
  if (ctx.inFlow) {
    if (valueCommentDone && onComment)
      onComment();
  } else if (valueComment && !valueCommentDone) {
    str += lineComment(str, ctx.indent, commentString(valueComment));
  } else if (chompKeep && onChompKeep) {
    onChompKeep();
  }
  return str;
}
var init_stringifyPair = __esm({
  "node_modules/yaml/browser/dist/stringify/stringifyPair.js"() {
    init_identity();
    init_Scalar();
    init_stringify();
    init_stringifyComment();
  }
});

// node_modules/yaml/browser/dist/log.js
function warn(logLevel, warning) {
  if (logLevel === "debug" || logLevel === "warn") {
    console.warn(warning);
  }
}
var init_log = __esm({
  "node_modules/yaml/browser/dist/log.js"() {
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/merge.js
function addMergeToJSMap(ctx, map2, value) {
  const source = resolveAliasValue(ctx, value);
  if (isSeq(source))
    for (const it of source.items)
      mergeValue(ctx, map2, it);
  else if (Array.isArray(source))
    for (const it of source)
      mergeValue(ctx, map2, it);
  else
    mergeValue(ctx, map2, source);
}
function mergeValue(ctx, map2, value) {
  const source = resolveAliasValue(ctx, value);
  if (!isMap(source))
    throw new Error("Merge sources must be maps or map aliases");
  const srcMap = source.toJSON(null, ctx, Map);
  for (const [key, value2] of srcMap) {
    if (map2 instanceof Map) {
      if (!map2.has(key))
        map2.set(key, value2);
    } else if (map2 instanceof Set) {
      map2.add(key);
    } else if (!Object.prototype.hasOwnProperty.call(map2, key)) {
      Object.defineProperty(map2, key, {
        value: value2,
        writable: true,
        enumerable: true,
        configurable: true
      });
    }
  }
  return map2;
}
function resolveAliasValue(ctx, value) {
  return ctx && isAlias(value) ? value.resolve(ctx.doc, ctx) : value;
}
var MERGE_KEY, merge, isMergeKey;
var init_merge = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/merge.js"() {
    init_identity();
    init_Scalar();
    MERGE_KEY = "<<";
    merge = {
      identify: (value) => value === MERGE_KEY || typeof value === "symbol" && value.description === MERGE_KEY,
      default: "key",
      tag: "tag:yaml.org,2002:merge",
      test: /^<<$/,
      resolve: () => Object.assign(new Scalar(Symbol(MERGE_KEY)), {
        addToJSMap: addMergeToJSMap
      }),
      stringify: () => MERGE_KEY
    };
    isMergeKey = (ctx, key) => (merge.identify(key) || isScalar(key) && (!key.type || key.type === Scalar.PLAIN) && merge.identify(key.value)) && ctx?.doc.schema.tags.some((tag) => tag.tag === merge.tag && tag.default);
  }
});

// node_modules/yaml/browser/dist/nodes/addPairToJSMap.js
function addPairToJSMap(ctx, map2, { key, value }) {
  if (isNode(key) && key.addToJSMap)
    key.addToJSMap(ctx, map2, value);
  else if (isMergeKey(ctx, key))
    addMergeToJSMap(ctx, map2, value);
  else {
    const jsKey = toJS(key, "", ctx);
    if (map2 instanceof Map) {
      map2.set(jsKey, toJS(value, jsKey, ctx));
    } else if (map2 instanceof Set) {
      map2.add(jsKey);
    } else {
      const stringKey = stringifyKey(key, jsKey, ctx);
      const jsValue = toJS(value, stringKey, ctx);
      if (stringKey in map2)
        Object.defineProperty(map2, stringKey, {
          value: jsValue,
          writable: true,
          enumerable: true,
          configurable: true
        });
      else
        map2[stringKey] = jsValue;
    }
  }
  return map2;
}
function stringifyKey(key, jsKey, ctx) {
  if (jsKey === null)
    return "";
  if (typeof jsKey !== "object")
    return String(jsKey);
  if (isNode(key) && ctx?.doc) {
    const strCtx = createStringifyContext(ctx.doc, {});
    strCtx.anchors = /* @__PURE__ */ new Set();
    for (const node of ctx.anchors.keys())
      strCtx.anchors.add(node.anchor);
    strCtx.inFlow = true;
    strCtx.inStringifyKey = true;
    const strKey = key.toString(strCtx);
    if (!ctx.mapKeyWarned) {
      let jsonStr = JSON.stringify(strKey);
      if (jsonStr.length > 40)
        jsonStr = jsonStr.substring(0, 36) + '..."';
      warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`);
      ctx.mapKeyWarned = true;
    }
    return strKey;
  }
  return JSON.stringify(jsKey);
}
var init_addPairToJSMap = __esm({
  "node_modules/yaml/browser/dist/nodes/addPairToJSMap.js"() {
    init_log();
    init_merge();
    init_stringify();
    init_identity();
    init_toJS();
  }
});

// node_modules/yaml/browser/dist/nodes/Pair.js
function createPair(key, value, ctx) {
  const k = createNode(key, void 0, ctx);
  const v = createNode(value, void 0, ctx);
  return new Pair(k, v);
}
var Pair;
var init_Pair = __esm({
  "node_modules/yaml/browser/dist/nodes/Pair.js"() {
    init_createNode();
    init_stringifyPair();
    init_addPairToJSMap();
    init_identity();
    Pair = class _Pair {
      constructor(key, value = null) {
        Object.defineProperty(this, NODE_TYPE, { value: PAIR });
        this.key = key;
        this.value = value;
      }
      clone(schema4) {
        let { key, value } = this;
        if (isNode(key))
          key = key.clone(schema4);
        if (isNode(value))
          value = value.clone(schema4);
        return new _Pair(key, value);
      }
      toJSON(_, ctx) {
        const pair = ctx?.mapAsMap ? /* @__PURE__ */ new Map() : {};
        return addPairToJSMap(ctx, pair, this);
      }
      toString(ctx, onComment, onChompKeep) {
        return ctx?.doc ? stringifyPair(this, ctx, onComment, onChompKeep) : JSON.stringify(this);
      }
    };
  }
});

// node_modules/yaml/browser/dist/stringify/stringifyCollection.js
function stringifyCollection(collection, ctx, options) {
  const flow = ctx.inFlow ?? collection.flow;
  const stringify4 = flow ? stringifyFlowCollection : stringifyBlockCollection;
  return stringify4(collection, ctx, options);
}
function stringifyBlockCollection({ comment, items }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
  const { indent, options: { commentString } } = ctx;
  const itemCtx = Object.assign({}, ctx, { indent: itemIndent, type: null });
  let chompKeep = false;
  const lines = [];
  for (let i = 0; i < items.length; ++i) {
    const item = items[i];
    let comment2 = null;
    if (isNode(item)) {
      if (!chompKeep && item.spaceBefore)
        lines.push("");
      addCommentBefore(ctx, lines, item.commentBefore, chompKeep);
      if (item.comment)
        comment2 = item.comment;
    } else if (isPair(item)) {
      const ik = isNode(item.key) ? item.key : null;
      if (ik) {
        if (!chompKeep && ik.spaceBefore)
          lines.push("");
        addCommentBefore(ctx, lines, ik.commentBefore, chompKeep);
      }
    }
    chompKeep = false;
    let str2 = stringify(item, itemCtx, () => comment2 = null, () => chompKeep = true);
    if (comment2)
      str2 += lineComment(str2, itemIndent, commentString(comment2));
    if (chompKeep && comment2)
      chompKeep = false;
    lines.push(blockItemPrefix + str2);
  }
  let str;
  if (lines.length === 0) {
    str = flowChars.start + flowChars.end;
  } else {
    str = lines[0];
    for (let i = 1; i < lines.length; ++i) {
      const line = lines[i];
      str += line ? `
${indent}${line}` : "\n";
    }
  }
  if (comment) {
    str += "\n" + indentComment(commentString(comment), indent);
    if (onComment)
      onComment();
  } else if (chompKeep && onChompKeep)
    onChompKeep();
  return str;
}
function stringifyFlowCollection({ items }, ctx, { flowChars, itemIndent }) {
  const { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
  itemIndent += indentStep;
  const itemCtx = Object.assign({}, ctx, {
    indent: itemIndent,
    inFlow: true,
    type: null
  });
  let reqNewline = false;
  let linesAtValue = 0;
  const lines = [];
  for (let i = 0; i < items.length; ++i) {
    const item = items[i];
    let comment = null;
    if (isNode(item)) {
      if (item.spaceBefore)
        lines.push("");
      addCommentBefore(ctx, lines, item.commentBefore, false);
      if (item.comment)
        comment = item.comment;
    } else if (isPair(item)) {
      const ik = isNode(item.key) ? item.key : null;
      if (ik) {
        if (ik.spaceBefore)
          lines.push("");
        addCommentBefore(ctx, lines, ik.commentBefore, false);
        if (ik.comment)
          reqNewline = true;
      }
      const iv = isNode(item.value) ? item.value : null;
      if (iv) {
        if (iv.comment)
          comment = iv.comment;
        if (iv.commentBefore)
          reqNewline = true;
      } else if (item.value == null && ik?.comment) {
        comment = ik.comment;
      }
    }
    if (comment)
      reqNewline = true;
    let str = stringify(item, itemCtx, () => comment = null);
    reqNewline || (reqNewline = lines.length > linesAtValue || str.includes("\n"));
    if (i < items.length - 1) {
      str += ",";
    } else if (ctx.options.trailingComma) {
      if (ctx.options.lineWidth > 0) {
        reqNewline || (reqNewline = lines.reduce((sum, line) => sum + line.length + 2, 2) + (str.length + 2) > ctx.options.lineWidth);
      }
      if (reqNewline) {
        str += ",";
      }
    }
    if (comment)
      str += lineComment(str, itemIndent, commentString(comment));
    lines.push(str);
    linesAtValue = lines.length;
  }
  const { start, end } = flowChars;
  if (lines.length === 0) {
    return start + end;
  } else {
    if (!reqNewline) {
      const len = lines.reduce((sum, line) => sum + line.length + 2, 2);
      reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
    }
    if (reqNewline) {
      let str = start;
      for (const line of lines)
        str += line ? `
${indentStep}${indent}${line}` : "\n";
      return `${str}
${indent}${end}`;
    } else {
      return `${start}${fcPadding}${lines.join(" ")}${fcPadding}${end}`;
    }
  }
}
function addCommentBefore({ indent, options: { commentString } }, lines, comment, chompKeep) {
  if (comment && chompKeep)
    comment = comment.replace(/^\n+/, "");
  if (comment) {
    const ic = indentComment(commentString(comment), indent);
    lines.push(ic.trimStart());
  }
}
var init_stringifyCollection = __esm({
  "node_modules/yaml/browser/dist/stringify/stringifyCollection.js"() {
    init_identity();
    init_stringify();
    init_stringifyComment();
  }
});

// node_modules/yaml/browser/dist/nodes/YAMLMap.js
function findPair(items, key) {
  const k = isScalar(key) ? key.value : key;
  for (const it of items) {
    if (isPair(it)) {
      if (it.key === key || it.key === k)
        return it;
      if (isScalar(it.key) && it.key.value === k)
        return it;
    }
  }
  return void 0;
}
var YAMLMap;
var init_YAMLMap = __esm({
  "node_modules/yaml/browser/dist/nodes/YAMLMap.js"() {
    init_stringifyCollection();
    init_addPairToJSMap();
    init_Collection();
    init_identity();
    init_Pair();
    init_Scalar();
    YAMLMap = class extends Collection {
      static get tagName() {
        return "tag:yaml.org,2002:map";
      }
      constructor(schema4) {
        super(MAP2, schema4);
        this.items = [];
      }
      /**
       * A generic collection parsing method that can be extended
       * to other node classes that inherit from YAMLMap
       */
      static from(schema4, obj, ctx) {
        const { keepUndefined, replacer } = ctx;
        const map2 = new this(schema4);
        const add = (key, value) => {
          if (typeof replacer === "function")
            value = replacer.call(obj, key, value);
          else if (Array.isArray(replacer) && !replacer.includes(key))
            return;
          if (value !== void 0 || keepUndefined)
            map2.items.push(createPair(key, value, ctx));
        };
        if (obj instanceof Map) {
          for (const [key, value] of obj)
            add(key, value);
        } else if (obj && typeof obj === "object") {
          for (const key of Object.keys(obj))
            add(key, obj[key]);
        }
        if (typeof schema4.sortMapEntries === "function") {
          map2.items.sort(schema4.sortMapEntries);
        }
        return map2;
      }
      /**
       * Adds a value to the collection.
       *
       * @param overwrite - If not set `true`, using a key that is already in the
       *   collection will throw. Otherwise, overwrites the previous value.
       */
      add(pair, overwrite) {
        let _pair;
        if (isPair(pair))
          _pair = pair;
        else if (!pair || typeof pair !== "object" || !("key" in pair)) {
          _pair = new Pair(pair, pair?.value);
        } else
          _pair = new Pair(pair.key, pair.value);
        const prev = findPair(this.items, _pair.key);
        const sortEntries = this.schema?.sortMapEntries;
        if (prev) {
          if (!overwrite)
            throw new Error(`Key ${_pair.key} already set`);
          if (isScalar(prev.value) && isScalarValue(_pair.value))
            prev.value.value = _pair.value;
          else
            prev.value = _pair.value;
        } else if (sortEntries) {
          const i = this.items.findIndex((item) => sortEntries(_pair, item) < 0);
          if (i === -1)
            this.items.push(_pair);
          else
            this.items.splice(i, 0, _pair);
        } else {
          this.items.push(_pair);
        }
      }
      delete(key) {
        const it = findPair(this.items, key);
        if (!it)
          return false;
        const del = this.items.splice(this.items.indexOf(it), 1);
        return del.length > 0;
      }
      get(key, keepScalar) {
        const it = findPair(this.items, key);
        const node = it?.value;
        return (!keepScalar && isScalar(node) ? node.value : node) ?? void 0;
      }
      has(key) {
        return !!findPair(this.items, key);
      }
      set(key, value) {
        this.add(new Pair(key, value), true);
      }
      /**
       * @param ctx - Conversion context, originally set in Document#toJS()
       * @param {Class} Type - If set, forces the returned collection type
       * @returns Instance of Type, Map, or Object
       */
      toJSON(_, ctx, Type) {
        const map2 = Type ? new Type() : ctx?.mapAsMap ? /* @__PURE__ */ new Map() : {};
        if (ctx?.onCreate)
          ctx.onCreate(map2);
        for (const item of this.items)
          addPairToJSMap(ctx, map2, item);
        return map2;
      }
      toString(ctx, onComment, onChompKeep) {
        if (!ctx)
          return JSON.stringify(this);
        for (const item of this.items) {
          if (!isPair(item))
            throw new Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
        }
        if (!ctx.allNullValues && this.hasAllNullValues(false))
          ctx = Object.assign({}, ctx, { allNullValues: true });
        return stringifyCollection(this, ctx, {
          blockItemPrefix: "",
          flowChars: { start: "{", end: "}" },
          itemIndent: ctx.indent || "",
          onChompKeep,
          onComment
        });
      }
    };
  }
});

// node_modules/yaml/browser/dist/schema/common/map.js
var map;
var init_map = __esm({
  "node_modules/yaml/browser/dist/schema/common/map.js"() {
    init_identity();
    init_YAMLMap();
    map = {
      collection: "map",
      default: true,
      nodeClass: YAMLMap,
      tag: "tag:yaml.org,2002:map",
      resolve(map2, onError) {
        if (!isMap(map2))
          onError("Expected a mapping for this tag");
        return map2;
      },
      createNode: (schema4, obj, ctx) => YAMLMap.from(schema4, obj, ctx)
    };
  }
});

// node_modules/yaml/browser/dist/nodes/YAMLSeq.js
function asItemIndex(key) {
  let idx = isScalar(key) ? key.value : key;
  if (idx && typeof idx === "string")
    idx = Number(idx);
  return typeof idx === "number" && Number.isInteger(idx) && idx >= 0 ? idx : null;
}
var YAMLSeq;
var init_YAMLSeq = __esm({
  "node_modules/yaml/browser/dist/nodes/YAMLSeq.js"() {
    init_createNode();
    init_stringifyCollection();
    init_Collection();
    init_identity();
    init_Scalar();
    init_toJS();
    YAMLSeq = class extends Collection {
      static get tagName() {
        return "tag:yaml.org,2002:seq";
      }
      constructor(schema4) {
        super(SEQ, schema4);
        this.items = [];
      }
      add(value) {
        this.items.push(value);
      }
      /**
       * Removes a value from the collection.
       *
       * `key` must contain a representation of an integer for this to succeed.
       * It may be wrapped in a `Scalar`.
       *
       * @returns `true` if the item was found and removed.
       */
      delete(key) {
        const idx = asItemIndex(key);
        if (typeof idx !== "number")
          return false;
        const del = this.items.splice(idx, 1);
        return del.length > 0;
      }
      get(key, keepScalar) {
        const idx = asItemIndex(key);
        if (typeof idx !== "number")
          return void 0;
        const it = this.items[idx];
        return !keepScalar && isScalar(it) ? it.value : it;
      }
      /**
       * Checks if the collection includes a value with the key `key`.
       *
       * `key` must contain a representation of an integer for this to succeed.
       * It may be wrapped in a `Scalar`.
       */
      has(key) {
        const idx = asItemIndex(key);
        return typeof idx === "number" && idx < this.items.length;
      }
      /**
       * Sets a value in this collection. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       *
       * If `key` does not contain a representation of an integer, this will throw.
       * It may be wrapped in a `Scalar`.
       */
      set(key, value) {
        const idx = asItemIndex(key);
        if (typeof idx !== "number")
          throw new Error(`Expected a valid index, not ${key}.`);
        const prev = this.items[idx];
        if (isScalar(prev) && isScalarValue(value))
          prev.value = value;
        else
          this.items[idx] = value;
      }
      toJSON(_, ctx) {
        const seq2 = [];
        if (ctx?.onCreate)
          ctx.onCreate(seq2);
        let i = 0;
        for (const item of this.items)
          seq2.push(toJS(item, String(i++), ctx));
        return seq2;
      }
      toString(ctx, onComment, onChompKeep) {
        if (!ctx)
          return JSON.stringify(this);
        return stringifyCollection(this, ctx, {
          blockItemPrefix: "- ",
          flowChars: { start: "[", end: "]" },
          itemIndent: (ctx.indent || "") + "  ",
          onChompKeep,
          onComment
        });
      }
      static from(schema4, obj, ctx) {
        const { replacer } = ctx;
        const seq2 = new this(schema4);
        if (obj && Symbol.iterator in Object(obj)) {
          let i = 0;
          for (let it of obj) {
            if (typeof replacer === "function") {
              const key = obj instanceof Set ? it : String(i++);
              it = replacer.call(obj, key, it);
            }
            seq2.items.push(createNode(it, void 0, ctx));
          }
        }
        return seq2;
      }
    };
  }
});

// node_modules/yaml/browser/dist/schema/common/seq.js
var seq;
var init_seq = __esm({
  "node_modules/yaml/browser/dist/schema/common/seq.js"() {
    init_identity();
    init_YAMLSeq();
    seq = {
      collection: "seq",
      default: true,
      nodeClass: YAMLSeq,
      tag: "tag:yaml.org,2002:seq",
      resolve(seq2, onError) {
        if (!isSeq(seq2))
          onError("Expected a sequence for this tag");
        return seq2;
      },
      createNode: (schema4, obj, ctx) => YAMLSeq.from(schema4, obj, ctx)
    };
  }
});

// node_modules/yaml/browser/dist/schema/common/string.js
var string2;
var init_string = __esm({
  "node_modules/yaml/browser/dist/schema/common/string.js"() {
    init_stringifyString();
    string2 = {
      identify: (value) => typeof value === "string",
      default: true,
      tag: "tag:yaml.org,2002:str",
      resolve: (str) => str,
      stringify(item, ctx, onComment, onChompKeep) {
        ctx = Object.assign({ actualString: true }, ctx);
        return stringifyString(item, ctx, onComment, onChompKeep);
      }
    };
  }
});

// node_modules/yaml/browser/dist/schema/common/null.js
var nullTag;
var init_null = __esm({
  "node_modules/yaml/browser/dist/schema/common/null.js"() {
    init_Scalar();
    nullTag = {
      identify: (value) => value == null,
      createNode: () => new Scalar(null),
      default: true,
      tag: "tag:yaml.org,2002:null",
      test: /^(?:~|[Nn]ull|NULL)?$/,
      resolve: () => new Scalar(null),
      stringify: ({ source }, ctx) => typeof source === "string" && nullTag.test.test(source) ? source : ctx.options.nullStr
    };
  }
});

// node_modules/yaml/browser/dist/schema/core/bool.js
var boolTag;
var init_bool = __esm({
  "node_modules/yaml/browser/dist/schema/core/bool.js"() {
    init_Scalar();
    boolTag = {
      identify: (value) => typeof value === "boolean",
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
      resolve: (str) => new Scalar(str[0] === "t" || str[0] === "T"),
      stringify({ source, value }, ctx) {
        if (source && boolTag.test.test(source)) {
          const sv = source[0] === "t" || source[0] === "T";
          if (value === sv)
            return source;
        }
        return value ? ctx.options.trueStr : ctx.options.falseStr;
      }
    };
  }
});

// node_modules/yaml/browser/dist/stringify/stringifyNumber.js
function stringifyNumber({ format, minFractionDigits, tag, value }) {
  if (typeof value === "bigint")
    return String(value);
  const num = typeof value === "number" ? value : Number(value);
  if (!isFinite(num))
    return isNaN(num) ? ".nan" : num < 0 ? "-.inf" : ".inf";
  let n = Object.is(value, -0) ? "-0" : JSON.stringify(value);
  if (!format && minFractionDigits && (!tag || tag === "tag:yaml.org,2002:float") && /^-?\d/.test(n) && !n.includes("e")) {
    let i = n.indexOf(".");
    if (i < 0) {
      i = n.length;
      n += ".";
    }
    let d = minFractionDigits - (n.length - i - 1);
    while (d-- > 0)
      n += "0";
  }
  return n;
}
var init_stringifyNumber = __esm({
  "node_modules/yaml/browser/dist/stringify/stringifyNumber.js"() {
  }
});

// node_modules/yaml/browser/dist/schema/core/float.js
var floatNaN, floatExp, float;
var init_float = __esm({
  "node_modules/yaml/browser/dist/schema/core/float.js"() {
    init_Scalar();
    init_stringifyNumber();
    floatNaN = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
      resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
      stringify: stringifyNumber
    };
    floatExp = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      format: "EXP",
      test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
      resolve: (str) => parseFloat(str),
      stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber(node);
      }
    };
    float = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
      resolve(str) {
        const node = new Scalar(parseFloat(str));
        const dot = str.indexOf(".");
        if (dot !== -1 && str[str.length - 1] === "0")
          node.minFractionDigits = str.length - dot - 1;
        return node;
      },
      stringify: stringifyNumber
    };
  }
});

// node_modules/yaml/browser/dist/schema/core/int.js
function intStringify(node, radix, prefix) {
  const { value } = node;
  if (intIdentify(value) && value >= 0)
    return prefix + value.toString(radix);
  return stringifyNumber(node);
}
var intIdentify, intResolve, intOct, int, intHex;
var init_int = __esm({
  "node_modules/yaml/browser/dist/schema/core/int.js"() {
    init_stringifyNumber();
    intIdentify = (value) => typeof value === "bigint" || Number.isInteger(value);
    intResolve = (str, offset, radix, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix);
    intOct = {
      identify: (value) => intIdentify(value) && value >= 0,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "OCT",
      test: /^0o[0-7]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
      stringify: (node) => intStringify(node, 8, "0o")
    };
    int = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      test: /^[-+]?[0-9]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
      stringify: stringifyNumber
    };
    intHex = {
      identify: (value) => intIdentify(value) && value >= 0,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "HEX",
      test: /^0x[0-9a-fA-F]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
      stringify: (node) => intStringify(node, 16, "0x")
    };
  }
});

// node_modules/yaml/browser/dist/schema/core/schema.js
var schema;
var init_schema = __esm({
  "node_modules/yaml/browser/dist/schema/core/schema.js"() {
    init_map();
    init_null();
    init_seq();
    init_string();
    init_bool();
    init_float();
    init_int();
    schema = [
      map,
      seq,
      string2,
      nullTag,
      boolTag,
      intOct,
      int,
      intHex,
      floatNaN,
      floatExp,
      float
    ];
  }
});

// node_modules/yaml/browser/dist/schema/json/schema.js
function intIdentify2(value) {
  return typeof value === "bigint" || Number.isInteger(value);
}
var stringifyJSON, jsonScalars, jsonError, schema2;
var init_schema2 = __esm({
  "node_modules/yaml/browser/dist/schema/json/schema.js"() {
    init_Scalar();
    init_map();
    init_seq();
    stringifyJSON = ({ value }) => JSON.stringify(value);
    jsonScalars = [
      {
        identify: (value) => typeof value === "string",
        default: true,
        tag: "tag:yaml.org,2002:str",
        resolve: (str) => str,
        stringify: stringifyJSON
      },
      {
        identify: (value) => value == null,
        createNode: () => new Scalar(null),
        default: true,
        tag: "tag:yaml.org,2002:null",
        test: /^null$/,
        resolve: () => null,
        stringify: stringifyJSON
      },
      {
        identify: (value) => typeof value === "boolean",
        default: true,
        tag: "tag:yaml.org,2002:bool",
        test: /^true$|^false$/,
        resolve: (str) => str === "true",
        stringify: stringifyJSON
      },
      {
        identify: intIdentify2,
        default: true,
        tag: "tag:yaml.org,2002:int",
        test: /^-?(?:0|[1-9][0-9]*)$/,
        resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
        stringify: ({ value }) => intIdentify2(value) ? value.toString() : JSON.stringify(value)
      },
      {
        identify: (value) => typeof value === "number",
        default: true,
        tag: "tag:yaml.org,2002:float",
        test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
        resolve: (str) => parseFloat(str),
        stringify: stringifyJSON
      }
    ];
    jsonError = {
      default: true,
      tag: "",
      test: /^/,
      resolve(str, onError) {
        onError(`Unresolved plain scalar ${JSON.stringify(str)}`);
        return str;
      }
    };
    schema2 = [map, seq].concat(jsonScalars, jsonError);
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/binary.js
var binary;
var init_binary = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/binary.js"() {
    init_Scalar();
    init_stringifyString();
    binary = {
      identify: (value) => value instanceof Uint8Array,
      // Buffer inherits from Uint8Array
      default: false,
      tag: "tag:yaml.org,2002:binary",
      /**
       * Returns a Buffer in node and an Uint8Array in browsers
       *
       * To use the resulting buffer as an image, you'll want to do something like:
       *
       *   const blob = new Blob([buffer], { type: 'image/jpeg' })
       *   document.querySelector('#photo').src = URL.createObjectURL(blob)
       */
      resolve(src, onError) {
        if (typeof atob === "function") {
          const str = atob(src.replace(/[\n\r]/g, ""));
          const buffer = new Uint8Array(str.length);
          for (let i = 0; i < str.length; ++i)
            buffer[i] = str.charCodeAt(i);
          return buffer;
        } else {
          onError("This environment does not support reading binary tags; either Buffer or atob is required");
          return src;
        }
      },
      stringify({ comment, type, value }, ctx, onComment, onChompKeep) {
        if (!value)
          return "";
        const buf = value;
        let str;
        if (typeof btoa === "function") {
          let s = "";
          for (let i = 0; i < buf.length; ++i)
            s += String.fromCharCode(buf[i]);
          str = btoa(s);
        } else {
          throw new Error("This environment does not support writing binary tags; either Buffer or btoa is required");
        }
        type ?? (type = Scalar.BLOCK_LITERAL);
        if (type !== Scalar.QUOTE_DOUBLE) {
          const lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth);
          const n = Math.ceil(str.length / lineWidth);
          const lines = new Array(n);
          for (let i = 0, o = 0; i < n; ++i, o += lineWidth) {
            lines[i] = str.substr(o, lineWidth);
          }
          str = lines.join(type === Scalar.BLOCK_LITERAL ? "\n" : " ");
        }
        return stringifyString({ comment, type, value: str }, ctx, onComment, onChompKeep);
      }
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/pairs.js
function resolvePairs(seq2, onError) {
  if (isSeq(seq2)) {
    for (let i = 0; i < seq2.items.length; ++i) {
      let item = seq2.items[i];
      if (isPair(item))
        continue;
      else if (isMap(item)) {
        if (item.items.length > 1)
          onError("Each pair must have its own sequence indicator");
        const pair = item.items[0] || new Pair(new Scalar(null));
        if (item.commentBefore)
          pair.key.commentBefore = pair.key.commentBefore ? `${item.commentBefore}
${pair.key.commentBefore}` : item.commentBefore;
        if (item.comment) {
          const cn = pair.value ?? pair.key;
          cn.comment = cn.comment ? `${item.comment}
${cn.comment}` : item.comment;
        }
        item = pair;
      }
      seq2.items[i] = isPair(item) ? item : new Pair(item);
    }
  } else
    onError("Expected a sequence for this tag");
  return seq2;
}
function createPairs(schema4, iterable, ctx) {
  const { replacer } = ctx;
  const pairs2 = new YAMLSeq(schema4);
  pairs2.tag = "tag:yaml.org,2002:pairs";
  let i = 0;
  if (iterable && Symbol.iterator in Object(iterable))
    for (let it of iterable) {
      if (typeof replacer === "function")
        it = replacer.call(iterable, String(i++), it);
      let key, value;
      if (Array.isArray(it)) {
        if (it.length === 2) {
          key = it[0];
          value = it[1];
        } else
          throw new TypeError(`Expected [key, value] tuple: ${it}`);
      } else if (it && it instanceof Object) {
        const keys = Object.keys(it);
        if (keys.length === 1) {
          key = keys[0];
          value = it[key];
        } else {
          throw new TypeError(`Expected tuple with one key, not ${keys.length} keys`);
        }
      } else {
        key = it;
      }
      pairs2.items.push(createPair(key, value, ctx));
    }
  return pairs2;
}
var pairs;
var init_pairs = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/pairs.js"() {
    init_identity();
    init_Pair();
    init_Scalar();
    init_YAMLSeq();
    pairs = {
      collection: "seq",
      default: false,
      tag: "tag:yaml.org,2002:pairs",
      resolve: resolvePairs,
      createNode: createPairs
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/omap.js
var YAMLOMap, omap;
var init_omap = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/omap.js"() {
    init_identity();
    init_toJS();
    init_YAMLMap();
    init_YAMLSeq();
    init_pairs();
    YAMLOMap = class _YAMLOMap extends YAMLSeq {
      constructor() {
        super();
        this.add = YAMLMap.prototype.add.bind(this);
        this.delete = YAMLMap.prototype.delete.bind(this);
        this.get = YAMLMap.prototype.get.bind(this);
        this.has = YAMLMap.prototype.has.bind(this);
        this.set = YAMLMap.prototype.set.bind(this);
        this.tag = _YAMLOMap.tag;
      }
      /**
       * If `ctx` is given, the return type is actually `Map<unknown, unknown>`,
       * but TypeScript won't allow widening the signature of a child method.
       */
      toJSON(_, ctx) {
        if (!ctx)
          return super.toJSON(_);
        const map2 = /* @__PURE__ */ new Map();
        if (ctx?.onCreate)
          ctx.onCreate(map2);
        for (const pair of this.items) {
          let key, value;
          if (isPair(pair)) {
            key = toJS(pair.key, "", ctx);
            value = toJS(pair.value, key, ctx);
          } else {
            key = toJS(pair, "", ctx);
          }
          if (map2.has(key))
            throw new Error("Ordered maps must not include duplicate keys");
          map2.set(key, value);
        }
        return map2;
      }
      static from(schema4, iterable, ctx) {
        const pairs2 = createPairs(schema4, iterable, ctx);
        const omap2 = new this();
        omap2.items = pairs2.items;
        return omap2;
      }
    };
    YAMLOMap.tag = "tag:yaml.org,2002:omap";
    omap = {
      collection: "seq",
      identify: (value) => value instanceof Map,
      nodeClass: YAMLOMap,
      default: false,
      tag: "tag:yaml.org,2002:omap",
      resolve(seq2, onError) {
        const pairs2 = resolvePairs(seq2, onError);
        const seenKeys = [];
        for (const { key } of pairs2.items) {
          if (isScalar(key)) {
            if (seenKeys.includes(key.value)) {
              onError(`Ordered maps must not include duplicate keys: ${key.value}`);
            } else {
              seenKeys.push(key.value);
            }
          }
        }
        return Object.assign(new YAMLOMap(), pairs2);
      },
      createNode: (schema4, iterable, ctx) => YAMLOMap.from(schema4, iterable, ctx)
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/bool.js
function boolStringify({ value, source }, ctx) {
  const boolObj = value ? trueTag : falseTag;
  if (source && boolObj.test.test(source))
    return source;
  return value ? ctx.options.trueStr : ctx.options.falseStr;
}
var trueTag, falseTag;
var init_bool2 = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/bool.js"() {
    init_Scalar();
    trueTag = {
      identify: (value) => value === true,
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
      resolve: () => new Scalar(true),
      stringify: boolStringify
    };
    falseTag = {
      identify: (value) => value === false,
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
      resolve: () => new Scalar(false),
      stringify: boolStringify
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/float.js
var floatNaN2, floatExp2, float2;
var init_float2 = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/float.js"() {
    init_Scalar();
    init_stringifyNumber();
    floatNaN2 = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
      resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
      stringify: stringifyNumber
    };
    floatExp2 = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      format: "EXP",
      test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
      resolve: (str) => parseFloat(str.replace(/_/g, "")),
      stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber(node);
      }
    };
    float2 = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
      resolve(str) {
        const node = new Scalar(parseFloat(str.replace(/_/g, "")));
        const dot = str.indexOf(".");
        if (dot !== -1) {
          const f = str.substring(dot + 1).replace(/_/g, "");
          if (f[f.length - 1] === "0")
            node.minFractionDigits = f.length;
        }
        return node;
      },
      stringify: stringifyNumber
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/int.js
function intResolve2(str, offset, radix, { intAsBigInt }) {
  const sign2 = str[0];
  if (sign2 === "-" || sign2 === "+")
    offset += 1;
  str = str.substring(offset).replace(/_/g, "");
  if (intAsBigInt) {
    switch (radix) {
      case 2:
        str = `0b${str}`;
        break;
      case 8:
        str = `0o${str}`;
        break;
      case 16:
        str = `0x${str}`;
        break;
    }
    const n2 = BigInt(str);
    return sign2 === "-" ? BigInt(-1) * n2 : n2;
  }
  const n = parseInt(str, radix);
  return sign2 === "-" ? -1 * n : n;
}
function intStringify2(node, radix, prefix) {
  const { value } = node;
  if (intIdentify3(value)) {
    const str = value.toString(radix);
    return value < 0 ? "-" + prefix + str.substr(1) : prefix + str;
  }
  return stringifyNumber(node);
}
var intIdentify3, intBin, intOct2, int2, intHex2;
var init_int2 = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/int.js"() {
    init_stringifyNumber();
    intIdentify3 = (value) => typeof value === "bigint" || Number.isInteger(value);
    intBin = {
      identify: intIdentify3,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "BIN",
      test: /^[-+]?0b[0-1_]+$/,
      resolve: (str, _onError, opt) => intResolve2(str, 2, 2, opt),
      stringify: (node) => intStringify2(node, 2, "0b")
    };
    intOct2 = {
      identify: intIdentify3,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "OCT",
      test: /^[-+]?0[0-7_]+$/,
      resolve: (str, _onError, opt) => intResolve2(str, 1, 8, opt),
      stringify: (node) => intStringify2(node, 8, "0")
    };
    int2 = {
      identify: intIdentify3,
      default: true,
      tag: "tag:yaml.org,2002:int",
      test: /^[-+]?[0-9][0-9_]*$/,
      resolve: (str, _onError, opt) => intResolve2(str, 0, 10, opt),
      stringify: stringifyNumber
    };
    intHex2 = {
      identify: intIdentify3,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "HEX",
      test: /^[-+]?0x[0-9a-fA-F_]+$/,
      resolve: (str, _onError, opt) => intResolve2(str, 2, 16, opt),
      stringify: (node) => intStringify2(node, 16, "0x")
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/set.js
var YAMLSet, set;
var init_set = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/set.js"() {
    init_identity();
    init_Pair();
    init_YAMLMap();
    YAMLSet = class _YAMLSet extends YAMLMap {
      constructor(schema4) {
        super(schema4);
        this.tag = _YAMLSet.tag;
      }
      add(key) {
        let pair;
        if (isPair(key))
          pair = key;
        else if (key && typeof key === "object" && "key" in key && "value" in key && key.value === null)
          pair = new Pair(key.key, null);
        else
          pair = new Pair(key, null);
        const prev = findPair(this.items, pair.key);
        if (!prev)
          this.items.push(pair);
      }
      /**
       * If `keepPair` is `true`, returns the Pair matching `key`.
       * Otherwise, returns the value of that Pair's key.
       */
      get(key, keepPair) {
        const pair = findPair(this.items, key);
        return !keepPair && isPair(pair) ? isScalar(pair.key) ? pair.key.value : pair.key : pair;
      }
      set(key, value) {
        if (typeof value !== "boolean")
          throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value}`);
        const prev = findPair(this.items, key);
        if (prev && !value) {
          this.items.splice(this.items.indexOf(prev), 1);
        } else if (!prev && value) {
          this.items.push(new Pair(key));
        }
      }
      toJSON(_, ctx) {
        return super.toJSON(_, ctx, Set);
      }
      toString(ctx, onComment, onChompKeep) {
        if (!ctx)
          return JSON.stringify(this);
        if (this.hasAllNullValues(true))
          return super.toString(Object.assign({}, ctx, { allNullValues: true }), onComment, onChompKeep);
        else
          throw new Error("Set items must all have null values");
      }
      static from(schema4, iterable, ctx) {
        const { replacer } = ctx;
        const set2 = new this(schema4);
        if (iterable && Symbol.iterator in Object(iterable))
          for (let value of iterable) {
            if (typeof replacer === "function")
              value = replacer.call(iterable, value, value);
            set2.items.push(createPair(value, null, ctx));
          }
        return set2;
      }
    };
    YAMLSet.tag = "tag:yaml.org,2002:set";
    set = {
      collection: "map",
      identify: (value) => value instanceof Set,
      nodeClass: YAMLSet,
      default: false,
      tag: "tag:yaml.org,2002:set",
      createNode: (schema4, iterable, ctx) => YAMLSet.from(schema4, iterable, ctx),
      resolve(map2, onError) {
        if (isMap(map2)) {
          if (map2.hasAllNullValues(true))
            return Object.assign(new YAMLSet(), map2);
          else
            onError("Set items must all have null values");
        } else
          onError("Expected a mapping for this tag");
        return map2;
      }
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/timestamp.js
function parseSexagesimal(str, asBigInt) {
  const sign2 = str[0];
  const parts = sign2 === "-" || sign2 === "+" ? str.substring(1) : str;
  const num = (n) => asBigInt ? BigInt(n) : Number(n);
  const res = parts.replace(/_/g, "").split(":").reduce((res2, p) => res2 * num(60) + num(p), num(0));
  return sign2 === "-" ? num(-1) * res : res;
}
function stringifySexagesimal(node) {
  let { value } = node;
  let num = (n) => n;
  if (typeof value === "bigint")
    num = (n) => BigInt(n);
  else if (isNaN(value) || !isFinite(value))
    return stringifyNumber(node);
  let sign2 = "";
  if (value < 0) {
    sign2 = "-";
    value *= num(-1);
  }
  const _60 = num(60);
  const parts = [value % _60];
  if (value < 60) {
    parts.unshift(0);
  } else {
    value = (value - parts[0]) / _60;
    parts.unshift(value % _60);
    if (value >= 60) {
      value = (value - parts[0]) / _60;
      parts.unshift(value);
    }
  }
  return sign2 + parts.map((n) => String(n).padStart(2, "0")).join(":").replace(/000000\d*$/, "");
}
var intTime, floatTime, timestamp;
var init_timestamp = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/timestamp.js"() {
    init_stringifyNumber();
    intTime = {
      identify: (value) => typeof value === "bigint" || Number.isInteger(value),
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "TIME",
      test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
      resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
      stringify: stringifySexagesimal
    };
    floatTime = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      format: "TIME",
      test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
      resolve: (str) => parseSexagesimal(str, false),
      stringify: stringifySexagesimal
    };
    timestamp = {
      identify: (value) => value instanceof Date,
      default: true,
      tag: "tag:yaml.org,2002:timestamp",
      // If the time zone is omitted, the timestamp is assumed to be specified in UTC. The time part
      // may be omitted altogether, resulting in a date format. In such a case, the time part is
      // assumed to be 00:00:00Z (start of day, UTC).
      test: RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),
      resolve(str) {
        const match = str.match(timestamp.test);
        if (!match)
          throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");
        const [, year, month, day, hour, minute, second] = match.map(Number);
        const millisec = match[7] ? Number((match[7] + "00").substr(1, 3)) : 0;
        let date2 = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec);
        const tz = match[8];
        if (tz && tz !== "Z") {
          let d = parseSexagesimal(tz, false);
          if (Math.abs(d) < 30)
            d *= 60;
          date2 -= 6e4 * d;
        }
        return new Date(date2);
      },
      stringify: ({ value }) => value?.toISOString().replace(/(T00:00:00)?\.000Z$/, "") ?? ""
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/schema.js
var schema3;
var init_schema3 = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/schema.js"() {
    init_map();
    init_null();
    init_seq();
    init_string();
    init_binary();
    init_bool2();
    init_float2();
    init_int2();
    init_merge();
    init_omap();
    init_pairs();
    init_set();
    init_timestamp();
    schema3 = [
      map,
      seq,
      string2,
      nullTag,
      trueTag,
      falseTag,
      intBin,
      intOct2,
      int2,
      intHex2,
      floatNaN2,
      floatExp2,
      float2,
      binary,
      merge,
      omap,
      pairs,
      set,
      intTime,
      floatTime,
      timestamp
    ];
  }
});

// node_modules/yaml/browser/dist/schema/tags.js
function getTags(customTags, schemaName, addMergeTag) {
  const schemaTags = schemas.get(schemaName);
  if (schemaTags && !customTags) {
    return addMergeTag && !schemaTags.includes(merge) ? schemaTags.concat(merge) : schemaTags.slice();
  }
  let tags = schemaTags;
  if (!tags) {
    if (Array.isArray(customTags))
      tags = [];
    else {
      const keys = Array.from(schemas.keys()).filter((key) => key !== "yaml11").map((key) => JSON.stringify(key)).join(", ");
      throw new Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
    }
  }
  if (Array.isArray(customTags)) {
    for (const tag of customTags)
      tags = tags.concat(tag);
  } else if (typeof customTags === "function") {
    tags = customTags(tags.slice());
  }
  if (addMergeTag)
    tags = tags.concat(merge);
  return tags.reduce((tags2, tag) => {
    const tagObj = typeof tag === "string" ? tagsByName[tag] : tag;
    if (!tagObj) {
      const tagName = JSON.stringify(tag);
      const keys = Object.keys(tagsByName).map((key) => JSON.stringify(key)).join(", ");
      throw new Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
    }
    if (!tags2.includes(tagObj))
      tags2.push(tagObj);
    return tags2;
  }, []);
}
var schemas, tagsByName, coreKnownTags;
var init_tags = __esm({
  "node_modules/yaml/browser/dist/schema/tags.js"() {
    init_map();
    init_null();
    init_seq();
    init_string();
    init_bool();
    init_float();
    init_int();
    init_schema();
    init_schema2();
    init_binary();
    init_merge();
    init_omap();
    init_pairs();
    init_schema3();
    init_set();
    init_timestamp();
    schemas = /* @__PURE__ */ new Map([
      ["core", schema],
      ["failsafe", [map, seq, string2]],
      ["json", schema2],
      ["yaml11", schema3],
      ["yaml-1.1", schema3]
    ]);
    tagsByName = {
      binary,
      bool: boolTag,
      float,
      floatExp,
      floatNaN,
      floatTime,
      int,
      intHex,
      intOct,
      intTime,
      map,
      merge,
      null: nullTag,
      omap,
      pairs,
      seq,
      set,
      timestamp
    };
    coreKnownTags = {
      "tag:yaml.org,2002:binary": binary,
      "tag:yaml.org,2002:merge": merge,
      "tag:yaml.org,2002:omap": omap,
      "tag:yaml.org,2002:pairs": pairs,
      "tag:yaml.org,2002:set": set,
      "tag:yaml.org,2002:timestamp": timestamp
    };
  }
});

// node_modules/yaml/browser/dist/schema/Schema.js
var sortMapEntriesByKey, Schema;
var init_Schema = __esm({
  "node_modules/yaml/browser/dist/schema/Schema.js"() {
    init_identity();
    init_map();
    init_seq();
    init_string();
    init_tags();
    sortMapEntriesByKey = (a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
    Schema = class _Schema {
      constructor({ compat, customTags, merge: merge4, resolveKnownTags, schema: schema4, sortMapEntries, toStringDefaults }) {
        this.compat = Array.isArray(compat) ? getTags(compat, "compat") : compat ? getTags(null, compat) : null;
        this.name = typeof schema4 === "string" && schema4 || "core";
        this.knownTags = resolveKnownTags ? coreKnownTags : {};
        this.tags = getTags(customTags, this.name, merge4);
        this.toStringOptions = toStringDefaults ?? null;
        Object.defineProperty(this, MAP2, { value: map });
        Object.defineProperty(this, SCALAR, { value: string2 });
        Object.defineProperty(this, SEQ, { value: seq });
        this.sortMapEntries = typeof sortMapEntries === "function" ? sortMapEntries : sortMapEntries === true ? sortMapEntriesByKey : null;
      }
      clone() {
        const copy = Object.create(_Schema.prototype, Object.getOwnPropertyDescriptors(this));
        copy.tags = this.tags.slice();
        return copy;
      }
    };
  }
});

// node_modules/yaml/browser/dist/stringify/stringifyDocument.js
function stringifyDocument(doc, options) {
  const lines = [];
  let hasDirectives = options.directives === true;
  if (options.directives !== false && doc.directives) {
    const dir = doc.directives.toString(doc);
    if (dir) {
      lines.push(dir);
      hasDirectives = true;
    } else if (doc.directives.docStart)
      hasDirectives = true;
  }
  if (hasDirectives)
    lines.push("---");
  const ctx = createStringifyContext(doc, options);
  const { commentString } = ctx.options;
  if (doc.commentBefore) {
    if (lines.length !== 1)
      lines.unshift("");
    const cs = commentString(doc.commentBefore);
    lines.unshift(indentComment(cs, ""));
  }
  let chompKeep = false;
  let contentComment = null;
  if (doc.contents) {
    if (isNode(doc.contents)) {
      if (doc.contents.spaceBefore && hasDirectives)
        lines.push("");
      if (doc.contents.commentBefore) {
        const cs = commentString(doc.contents.commentBefore);
        lines.push(indentComment(cs, ""));
      }
      ctx.forceBlockIndent = !!doc.comment;
      contentComment = doc.contents.comment;
    }
    const onChompKeep = contentComment ? void 0 : () => chompKeep = true;
    let body = stringify(doc.contents, ctx, () => contentComment = null, onChompKeep);
    if (contentComment)
      body += lineComment(body, "", commentString(contentComment));
    if ((body[0] === "|" || body[0] === ">") && lines[lines.length - 1] === "---") {
      lines[lines.length - 1] = `--- ${body}`;
    } else
      lines.push(body);
  } else {
    lines.push(stringify(doc.contents, ctx));
  }
  if (doc.directives?.docEnd) {
    if (doc.comment) {
      const cs = commentString(doc.comment);
      if (cs.includes("\n")) {
        lines.push("...");
        lines.push(indentComment(cs, ""));
      } else {
        lines.push(`... ${cs}`);
      }
    } else {
      lines.push("...");
    }
  } else {
    let dc = doc.comment;
    if (dc && chompKeep)
      dc = dc.replace(/^\n+/, "");
    if (dc) {
      if ((!chompKeep || contentComment) && lines[lines.length - 1] !== "")
        lines.push("");
      lines.push(indentComment(commentString(dc), ""));
    }
  }
  return lines.join("\n") + "\n";
}
var init_stringifyDocument = __esm({
  "node_modules/yaml/browser/dist/stringify/stringifyDocument.js"() {
    init_identity();
    init_stringify();
    init_stringifyComment();
  }
});

// node_modules/yaml/browser/dist/doc/Document.js
function assertCollection(contents) {
  if (isCollection(contents))
    return true;
  throw new Error("Expected a YAML collection as document contents");
}
var Document;
var init_Document = __esm({
  "node_modules/yaml/browser/dist/doc/Document.js"() {
    init_Alias();
    init_Collection();
    init_identity();
    init_Pair();
    init_toJS();
    init_Schema();
    init_stringifyDocument();
    init_anchors();
    init_applyReviver();
    init_createNode();
    init_directives();
    Document = class _Document {
      constructor(value, replacer, options) {
        this.commentBefore = null;
        this.comment = null;
        this.errors = [];
        this.warnings = [];
        Object.defineProperty(this, NODE_TYPE, { value: DOC });
        let _replacer = null;
        if (typeof replacer === "function" || Array.isArray(replacer)) {
          _replacer = replacer;
        } else if (options === void 0 && replacer) {
          options = replacer;
          replacer = void 0;
        }
        const opt = Object.assign({
          intAsBigInt: false,
          keepSourceTokens: false,
          logLevel: "warn",
          prettyErrors: true,
          strict: true,
          stringKeys: false,
          uniqueKeys: true,
          version: "1.2"
        }, options);
        this.options = opt;
        let { version } = opt;
        if (options?._directives) {
          this.directives = options._directives.atDocument();
          if (this.directives.yaml.explicit)
            version = this.directives.yaml.version;
        } else
          this.directives = new Directives({ version });
        this.setSchema(version, options);
        this.contents = value === void 0 ? null : this.createNode(value, _replacer, options);
      }
      /**
       * Create a deep copy of this Document and its contents.
       *
       * Custom Node values that inherit from `Object` still refer to their original instances.
       */
      clone() {
        const copy = Object.create(_Document.prototype, {
          [NODE_TYPE]: { value: DOC }
        });
        copy.commentBefore = this.commentBefore;
        copy.comment = this.comment;
        copy.errors = this.errors.slice();
        copy.warnings = this.warnings.slice();
        copy.options = Object.assign({}, this.options);
        if (this.directives)
          copy.directives = this.directives.clone();
        copy.schema = this.schema.clone();
        copy.contents = isNode(this.contents) ? this.contents.clone(copy.schema) : this.contents;
        if (this.range)
          copy.range = this.range.slice();
        return copy;
      }
      /** Adds a value to the document. */
      add(value) {
        if (assertCollection(this.contents))
          this.contents.add(value);
      }
      /** Adds a value to the document. */
      addIn(path, value) {
        if (assertCollection(this.contents))
          this.contents.addIn(path, value);
      }
      /**
       * Create a new `Alias` node, ensuring that the target `node` has the required anchor.
       *
       * If `node` already has an anchor, `name` is ignored.
       * Otherwise, the `node.anchor` value will be set to `name`,
       * or if an anchor with that name is already present in the document,
       * `name` will be used as a prefix for a new unique anchor.
       * If `name` is undefined, the generated anchor will use 'a' as a prefix.
       */
      createAlias(node, name) {
        if (!node.anchor) {
          const prev = anchorNames(this);
          node.anchor = // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
          !name || prev.has(name) ? findNewAnchor(name || "a", prev) : name;
        }
        return new Alias(node.anchor);
      }
      createNode(value, replacer, options) {
        let _replacer = void 0;
        if (typeof replacer === "function") {
          value = replacer.call({ "": value }, "", value);
          _replacer = replacer;
        } else if (Array.isArray(replacer)) {
          const keyToStr = (v) => typeof v === "number" || v instanceof String || v instanceof Number;
          const asStr = replacer.filter(keyToStr).map(String);
          if (asStr.length > 0)
            replacer = replacer.concat(asStr);
          _replacer = replacer;
        } else if (options === void 0 && replacer) {
          options = replacer;
          replacer = void 0;
        }
        const { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag } = options ?? {};
        const { onAnchor, setAnchors, sourceObjects } = createNodeAnchors(
          this,
          // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
          anchorPrefix || "a"
        );
        const ctx = {
          aliasDuplicateObjects: aliasDuplicateObjects ?? true,
          keepUndefined: keepUndefined ?? false,
          onAnchor,
          onTagObj,
          replacer: _replacer,
          schema: this.schema,
          sourceObjects
        };
        const node = createNode(value, tag, ctx);
        if (flow && isCollection(node))
          node.flow = true;
        setAnchors();
        return node;
      }
      /**
       * Convert a key and a value into a `Pair` using the current schema,
       * recursively wrapping all values as `Scalar` or `Collection` nodes.
       */
      createPair(key, value, options = {}) {
        const k = this.createNode(key, null, options);
        const v = this.createNode(value, null, options);
        return new Pair(k, v);
      }
      /**
       * Removes a value from the document.
       * @returns `true` if the item was found and removed.
       */
      delete(key) {
        return assertCollection(this.contents) ? this.contents.delete(key) : false;
      }
      /**
       * Removes a value from the document.
       * @returns `true` if the item was found and removed.
       */
      deleteIn(path) {
        if (isEmptyPath(path)) {
          if (this.contents == null)
            return false;
          this.contents = null;
          return true;
        }
        return assertCollection(this.contents) ? this.contents.deleteIn(path) : false;
      }
      /**
       * Returns item at `key`, or `undefined` if not found. By default unwraps
       * scalar values from their surrounding node; to disable set `keepScalar` to
       * `true` (collections are always returned intact).
       */
      get(key, keepScalar) {
        return isCollection(this.contents) ? this.contents.get(key, keepScalar) : void 0;
      }
      /**
       * Returns item at `path`, or `undefined` if not found. By default unwraps
       * scalar values from their surrounding node; to disable set `keepScalar` to
       * `true` (collections are always returned intact).
       */
      getIn(path, keepScalar) {
        if (isEmptyPath(path))
          return !keepScalar && isScalar(this.contents) ? this.contents.value : this.contents;
        return isCollection(this.contents) ? this.contents.getIn(path, keepScalar) : void 0;
      }
      /**
       * Checks if the document includes a value with the key `key`.
       */
      has(key) {
        return isCollection(this.contents) ? this.contents.has(key) : false;
      }
      /**
       * Checks if the document includes a value at `path`.
       */
      hasIn(path) {
        if (isEmptyPath(path))
          return this.contents !== void 0;
        return isCollection(this.contents) ? this.contents.hasIn(path) : false;
      }
      /**
       * Sets a value in this document. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       */
      set(key, value) {
        if (this.contents == null) {
          this.contents = collectionFromPath(this.schema, [key], value);
        } else if (assertCollection(this.contents)) {
          this.contents.set(key, value);
        }
      }
      /**
       * Sets a value in this document. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       */
      setIn(path, value) {
        if (isEmptyPath(path)) {
          this.contents = value;
        } else if (this.contents == null) {
          this.contents = collectionFromPath(this.schema, Array.from(path), value);
        } else if (assertCollection(this.contents)) {
          this.contents.setIn(path, value);
        }
      }
      /**
       * Change the YAML version and schema used by the document.
       * A `null` version disables support for directives, explicit tags, anchors, and aliases.
       * It also requires the `schema` option to be given as a `Schema` instance value.
       *
       * Overrides all previously set schema options.
       */
      setSchema(version, options = {}) {
        if (typeof version === "number")
          version = String(version);
        let opt;
        switch (version) {
          case "1.1":
            if (this.directives)
              this.directives.yaml.version = "1.1";
            else
              this.directives = new Directives({ version: "1.1" });
            opt = { resolveKnownTags: false, schema: "yaml-1.1" };
            break;
          case "1.2":
          case "next":
            if (this.directives)
              this.directives.yaml.version = version;
            else
              this.directives = new Directives({ version });
            opt = { resolveKnownTags: true, schema: "core" };
            break;
          case null:
            if (this.directives)
              delete this.directives;
            opt = null;
            break;
          default: {
            const sv = JSON.stringify(version);
            throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
          }
        }
        if (options.schema instanceof Object)
          this.schema = options.schema;
        else if (opt)
          this.schema = new Schema(Object.assign(opt, options));
        else
          throw new Error(`With a null YAML version, the { schema: Schema } option is required`);
      }
      // json & jsonArg are only used from toJSON()
      toJS({ json, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        const ctx = {
          anchors: /* @__PURE__ */ new Map(),
          doc: this,
          keep: !json,
          mapAsMap: mapAsMap === true,
          mapKeyWarned: false,
          maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
        };
        const res = toJS(this.contents, jsonArg ?? "", ctx);
        if (typeof onAnchor === "function")
          for (const { count: count2, res: res2 } of ctx.anchors.values())
            onAnchor(res2, count2);
        return typeof reviver === "function" ? applyReviver(reviver, { "": res }, "", res) : res;
      }
      /**
       * A JSON representation of the document `contents`.
       *
       * @param jsonArg Used by `JSON.stringify` to indicate the array index or
       *   property name.
       */
      toJSON(jsonArg, onAnchor) {
        return this.toJS({ json: true, jsonArg, mapAsMap: false, onAnchor });
      }
      /** A YAML representation of the document. */
      toString(options = {}) {
        if (this.errors.length > 0)
          throw new Error("Document with errors cannot be stringified");
        if ("indent" in options && (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
          const s = JSON.stringify(options.indent);
          throw new Error(`"indent" option must be a positive integer, not ${s}`);
        }
        return stringifyDocument(this, options);
      }
    };
  }
});

// node_modules/yaml/browser/dist/errors.js
var YAMLError, YAMLParseError, YAMLWarning, prettifyError;
var init_errors2 = __esm({
  "node_modules/yaml/browser/dist/errors.js"() {
    YAMLError = class extends Error {
      constructor(name, pos, code, message) {
        super();
        this.name = name;
        this.code = code;
        this.message = message;
        this.pos = pos;
      }
    };
    YAMLParseError = class extends YAMLError {
      constructor(pos, code, message) {
        super("YAMLParseError", pos, code, message);
      }
    };
    YAMLWarning = class extends YAMLError {
      constructor(pos, code, message) {
        super("YAMLWarning", pos, code, message);
      }
    };
    prettifyError = (src, lc) => (error) => {
      if (error.pos[0] === -1)
        return;
      error.linePos = error.pos.map((pos) => lc.linePos(pos));
      const { line, col } = error.linePos[0];
      error.message += ` at line ${line}, column ${col}`;
      let ci = col - 1;
      let lineStr = src.substring(lc.lineStarts[line - 1], lc.lineStarts[line]).replace(/[\n\r]+$/, "");
      if (ci >= 60 && lineStr.length > 80) {
        const trimStart = Math.min(ci - 39, lineStr.length - 79);
        lineStr = "\u2026" + lineStr.substring(trimStart);
        ci -= trimStart - 1;
      }
      if (lineStr.length > 80)
        lineStr = lineStr.substring(0, 79) + "\u2026";
      if (line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
        let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
        if (prev.length > 80)
          prev = prev.substring(0, 79) + "\u2026\n";
        lineStr = prev + lineStr;
      }
      if (/[^ ]/.test(lineStr)) {
        let count2 = 1;
        const end = error.linePos[1];
        if (end?.line === line && end.col > col) {
          count2 = Math.max(1, Math.min(end.col - col, 80 - ci));
        }
        const pointer = " ".repeat(ci) + "^".repeat(count2);
        error.message += `:

${lineStr}
${pointer}
`;
      }
    };
  }
});

// node_modules/yaml/browser/dist/compose/resolve-props.js
function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
  let spaceBefore = false;
  let atNewline = startOnNewline;
  let hasSpace = startOnNewline;
  let comment = "";
  let commentSep = "";
  let hasNewline = false;
  let reqSpace = false;
  let tab = null;
  let anchor = null;
  let tag = null;
  let newlineAfterProp = null;
  let comma = null;
  let found2 = null;
  let start = null;
  for (const token2 of tokens) {
    if (reqSpace) {
      if (token2.type !== "space" && token2.type !== "newline" && token2.type !== "comma")
        onError(token2.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
      reqSpace = false;
    }
    if (tab) {
      if (atNewline && token2.type !== "comment" && token2.type !== "newline") {
        onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
      }
      tab = null;
    }
    switch (token2.type) {
      case "space":
        if (!flow && (indicator !== "doc-start" || next?.type !== "flow-collection") && token2.source.includes("	")) {
          tab = token2;
        }
        hasSpace = true;
        break;
      case "comment": {
        if (!hasSpace)
          onError(token2, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
        const cb = token2.source.substring(1) || " ";
        if (!comment)
          comment = cb;
        else
          comment += commentSep + cb;
        commentSep = "";
        atNewline = false;
        break;
      }
      case "newline":
        if (atNewline) {
          if (comment)
            comment += token2.source;
          else if (!found2 || indicator !== "seq-item-ind")
            spaceBefore = true;
        } else
          commentSep += token2.source;
        atNewline = true;
        hasNewline = true;
        if (anchor || tag)
          newlineAfterProp = token2;
        hasSpace = true;
        break;
      case "anchor":
        if (anchor)
          onError(token2, "MULTIPLE_ANCHORS", "A node can have at most one anchor");
        if (token2.source.endsWith(":"))
          onError(token2.offset + token2.source.length - 1, "BAD_ALIAS", "Anchor ending in : is ambiguous", true);
        anchor = token2;
        start ?? (start = token2.offset);
        atNewline = false;
        hasSpace = false;
        reqSpace = true;
        break;
      case "tag": {
        if (tag)
          onError(token2, "MULTIPLE_TAGS", "A node can have at most one tag");
        tag = token2;
        start ?? (start = token2.offset);
        atNewline = false;
        hasSpace = false;
        reqSpace = true;
        break;
      }
      case indicator:
        if (anchor || tag)
          onError(token2, "BAD_PROP_ORDER", `Anchors and tags must be after the ${token2.source} indicator`);
        if (found2)
          onError(token2, "UNEXPECTED_TOKEN", `Unexpected ${token2.source} in ${flow ?? "collection"}`);
        found2 = token2;
        atNewline = indicator === "seq-item-ind" || indicator === "explicit-key-ind";
        hasSpace = false;
        break;
      case "comma":
        if (flow) {
          if (comma)
            onError(token2, "UNEXPECTED_TOKEN", `Unexpected , in ${flow}`);
          comma = token2;
          atNewline = false;
          hasSpace = false;
          break;
        }
      // else fallthrough
      default:
        onError(token2, "UNEXPECTED_TOKEN", `Unexpected ${token2.type} token`);
        atNewline = false;
        hasSpace = false;
    }
  }
  const last = tokens[tokens.length - 1];
  const end = last ? last.offset + last.source.length : offset;
  if (reqSpace && next && next.type !== "space" && next.type !== "newline" && next.type !== "comma" && (next.type !== "scalar" || next.source !== "")) {
    onError(next.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
  }
  if (tab && (atNewline && tab.indent <= parentIndent || next?.type === "block-map" || next?.type === "block-seq"))
    onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
  return {
    comma,
    found: found2,
    spaceBefore,
    comment,
    hasNewline,
    anchor,
    tag,
    newlineAfterProp,
    end,
    start: start ?? end
  };
}
var init_resolve_props = __esm({
  "node_modules/yaml/browser/dist/compose/resolve-props.js"() {
  }
});

// node_modules/yaml/browser/dist/compose/util-contains-newline.js
function containsNewline(key) {
  if (!key)
    return null;
  switch (key.type) {
    case "alias":
    case "scalar":
    case "double-quoted-scalar":
    case "single-quoted-scalar":
      if (key.source.includes("\n"))
        return true;
      if (key.end) {
        for (const st of key.end)
          if (st.type === "newline")
            return true;
      }
      return false;
    case "flow-collection":
      for (const it of key.items) {
        for (const st of it.start)
          if (st.type === "newline")
            return true;
        if (it.sep) {
          for (const st of it.sep)
            if (st.type === "newline")
              return true;
        }
        if (containsNewline(it.key) || containsNewline(it.value))
          return true;
      }
      return false;
    default:
      return true;
  }
}
var init_util_contains_newline = __esm({
  "node_modules/yaml/browser/dist/compose/util-contains-newline.js"() {
  }
});

// node_modules/yaml/browser/dist/compose/util-flow-indent-check.js
function flowIndentCheck(indent, fc, onError) {
  if (fc?.type === "flow-collection") {
    const end = fc.end[0];
    if (end.indent === indent && (end.source === "]" || end.source === "}") && containsNewline(fc)) {
      const msg = "Flow end indicator should be more indented than parent";
      onError(end, "BAD_INDENT", msg, true);
    }
  }
}
var init_util_flow_indent_check = __esm({
  "node_modules/yaml/browser/dist/compose/util-flow-indent-check.js"() {
    init_util_contains_newline();
  }
});

// node_modules/yaml/browser/dist/compose/util-map-includes.js
function mapIncludes(ctx, items, search) {
  const { uniqueKeys } = ctx.options;
  if (uniqueKeys === false)
    return false;
  const isEqual = typeof uniqueKeys === "function" ? uniqueKeys : (a, b) => a === b || isScalar(a) && isScalar(b) && a.value === b.value;
  return items.some((pair) => isEqual(pair.key, search));
}
var init_util_map_includes = __esm({
  "node_modules/yaml/browser/dist/compose/util-map-includes.js"() {
    init_identity();
  }
});

// node_modules/yaml/browser/dist/compose/resolve-block-map.js
function resolveBlockMap({ composeNode: composeNode2, composeEmptyNode: composeEmptyNode2 }, ctx, bm, onError, tag) {
  const NodeClass = tag?.nodeClass ?? YAMLMap;
  const map2 = new NodeClass(ctx.schema);
  if (ctx.atRoot)
    ctx.atRoot = false;
  let offset = bm.offset;
  let commentEnd = null;
  for (const collItem of bm.items) {
    const { start, key, sep: sep4, value } = collItem;
    const keyProps = resolveProps(start, {
      indicator: "explicit-key-ind",
      next: key ?? sep4?.[0],
      offset,
      onError,
      parentIndent: bm.indent,
      startOnNewline: true
    });
    const implicitKey = !keyProps.found;
    if (implicitKey) {
      if (key) {
        if (key.type === "block-seq")
          onError(offset, "BLOCK_AS_IMPLICIT_KEY", "A block sequence may not be used as an implicit map key");
        else if ("indent" in key && key.indent !== bm.indent)
          onError(offset, "BAD_INDENT", startColMsg);
      }
      if (!keyProps.anchor && !keyProps.tag && !sep4) {
        commentEnd = keyProps.end;
        if (keyProps.comment) {
          if (map2.comment)
            map2.comment += "\n" + keyProps.comment;
          else
            map2.comment = keyProps.comment;
        }
        continue;
      }
      if (keyProps.newlineAfterProp || containsNewline(key)) {
        onError(key ?? start[start.length - 1], "MULTILINE_IMPLICIT_KEY", "Implicit keys need to be on a single line");
      }
    } else if (keyProps.found?.indent !== bm.indent) {
      onError(offset, "BAD_INDENT", startColMsg);
    }
    ctx.atKey = true;
    const keyStart = keyProps.end;
    const keyNode = key ? composeNode2(ctx, key, keyProps, onError) : composeEmptyNode2(ctx, keyStart, start, null, keyProps, onError);
    if (ctx.schema.compat)
      flowIndentCheck(bm.indent, key, onError);
    ctx.atKey = false;
    if (mapIncludes(ctx, map2.items, keyNode))
      onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
    const valueProps = resolveProps(sep4 ?? [], {
      indicator: "map-value-ind",
      next: value,
      offset: keyNode.range[2],
      onError,
      parentIndent: bm.indent,
      startOnNewline: !key || key.type === "block-scalar"
    });
    offset = valueProps.end;
    if (valueProps.found) {
      if (implicitKey) {
        if (value?.type === "block-map" && !valueProps.hasNewline)
          onError(offset, "BLOCK_AS_IMPLICIT_KEY", "Nested mappings are not allowed in compact mappings");
        if (ctx.options.strict && keyProps.start < valueProps.found.offset - 1024)
          onError(keyNode.range, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit block mapping key");
      }
      const valueNode = value ? composeNode2(ctx, value, valueProps, onError) : composeEmptyNode2(ctx, offset, sep4, null, valueProps, onError);
      if (ctx.schema.compat)
        flowIndentCheck(bm.indent, value, onError);
      offset = valueNode.range[2];
      const pair = new Pair(keyNode, valueNode);
      if (ctx.options.keepSourceTokens)
        pair.srcToken = collItem;
      map2.items.push(pair);
    } else {
      if (implicitKey)
        onError(keyNode.range, "MISSING_CHAR", "Implicit map keys need to be followed by map values");
      if (valueProps.comment) {
        if (keyNode.comment)
          keyNode.comment += "\n" + valueProps.comment;
        else
          keyNode.comment = valueProps.comment;
      }
      const pair = new Pair(keyNode);
      if (ctx.options.keepSourceTokens)
        pair.srcToken = collItem;
      map2.items.push(pair);
    }
  }
  if (commentEnd && commentEnd < offset)
    onError(commentEnd, "IMPOSSIBLE", "Map comment with trailing content");
  map2.range = [bm.offset, offset, commentEnd ?? offset];
  return map2;
}
var startColMsg;
var init_resolve_block_map = __esm({
  "node_modules/yaml/browser/dist/compose/resolve-block-map.js"() {
    init_Pair();
    init_YAMLMap();
    init_resolve_props();
    init_util_contains_newline();
    init_util_flow_indent_check();
    init_util_map_includes();
    startColMsg = "All mapping items must start at the same column";
  }
});

// node_modules/yaml/browser/dist/compose/resolve-block-seq.js
function resolveBlockSeq({ composeNode: composeNode2, composeEmptyNode: composeEmptyNode2 }, ctx, bs, onError, tag) {
  const NodeClass = tag?.nodeClass ?? YAMLSeq;
  const seq2 = new NodeClass(ctx.schema);
  if (ctx.atRoot)
    ctx.atRoot = false;
  if (ctx.atKey)
    ctx.atKey = false;
  let offset = bs.offset;
  let commentEnd = null;
  for (const { start, value } of bs.items) {
    const props = resolveProps(start, {
      indicator: "seq-item-ind",
      next: value,
      offset,
      onError,
      parentIndent: bs.indent,
      startOnNewline: true
    });
    if (!props.found) {
      if (props.anchor || props.tag || value) {
        if (value?.type === "block-seq")
          onError(props.end, "BAD_INDENT", "All sequence items must start at the same column");
        else
          onError(offset, "MISSING_CHAR", "Sequence item without - indicator");
      } else {
        commentEnd = props.end;
        if (props.comment)
          seq2.comment = props.comment;
        continue;
      }
    }
    const node = value ? composeNode2(ctx, value, props, onError) : composeEmptyNode2(ctx, props.end, start, null, props, onError);
    if (ctx.schema.compat)
      flowIndentCheck(bs.indent, value, onError);
    offset = node.range[2];
    seq2.items.push(node);
  }
  seq2.range = [bs.offset, offset, commentEnd ?? offset];
  return seq2;
}
var init_resolve_block_seq = __esm({
  "node_modules/yaml/browser/dist/compose/resolve-block-seq.js"() {
    init_YAMLSeq();
    init_resolve_props();
    init_util_flow_indent_check();
  }
});

// node_modules/yaml/browser/dist/compose/resolve-end.js
function resolveEnd(end, offset, reqSpace, onError) {
  let comment = "";
  if (end) {
    let hasSpace = false;
    let sep4 = "";
    for (const token2 of end) {
      const { source, type } = token2;
      switch (type) {
        case "space":
          hasSpace = true;
          break;
        case "comment": {
          if (reqSpace && !hasSpace)
            onError(token2, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
          const cb = source.substring(1) || " ";
          if (!comment)
            comment = cb;
          else
            comment += sep4 + cb;
          sep4 = "";
          break;
        }
        case "newline":
          if (comment)
            sep4 += source;
          hasSpace = true;
          break;
        default:
          onError(token2, "UNEXPECTED_TOKEN", `Unexpected ${type} at node end`);
      }
      offset += source.length;
    }
  }
  return { comment, offset };
}
var init_resolve_end = __esm({
  "node_modules/yaml/browser/dist/compose/resolve-end.js"() {
  }
});

// node_modules/yaml/browser/dist/compose/resolve-flow-collection.js
function resolveFlowCollection({ composeNode: composeNode2, composeEmptyNode: composeEmptyNode2 }, ctx, fc, onError, tag) {
  const isMap2 = fc.start.source === "{";
  const fcName = isMap2 ? "flow map" : "flow sequence";
  const NodeClass = tag?.nodeClass ?? (isMap2 ? YAMLMap : YAMLSeq);
  const coll = new NodeClass(ctx.schema);
  coll.flow = true;
  const atRoot = ctx.atRoot;
  if (atRoot)
    ctx.atRoot = false;
  if (ctx.atKey)
    ctx.atKey = false;
  let offset = fc.offset + fc.start.source.length;
  for (let i = 0; i < fc.items.length; ++i) {
    const collItem = fc.items[i];
    const { start, key, sep: sep4, value } = collItem;
    const props = resolveProps(start, {
      flow: fcName,
      indicator: "explicit-key-ind",
      next: key ?? sep4?.[0],
      offset,
      onError,
      parentIndent: fc.indent,
      startOnNewline: false
    });
    if (!props.found) {
      if (!props.anchor && !props.tag && !sep4 && !value) {
        if (i === 0 && props.comma)
          onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
        else if (i < fc.items.length - 1)
          onError(props.start, "UNEXPECTED_TOKEN", `Unexpected empty item in ${fcName}`);
        if (props.comment) {
          if (coll.comment)
            coll.comment += "\n" + props.comment;
          else
            coll.comment = props.comment;
        }
        offset = props.end;
        continue;
      }
      if (!isMap2 && ctx.options.strict && containsNewline(key))
        onError(
          key,
          // checked by containsNewline()
          "MULTILINE_IMPLICIT_KEY",
          "Implicit keys of flow sequence pairs need to be on a single line"
        );
    }
    if (i === 0) {
      if (props.comma)
        onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
    } else {
      if (!props.comma)
        onError(props.start, "MISSING_CHAR", `Missing , between ${fcName} items`);
      if (props.comment) {
        let prevItemComment = "";
        loop: for (const st of start) {
          switch (st.type) {
            case "comma":
            case "space":
              break;
            case "comment":
              prevItemComment = st.source.substring(1);
              break loop;
            default:
              break loop;
          }
        }
        if (prevItemComment) {
          let prev = coll.items[coll.items.length - 1];
          if (isPair(prev))
            prev = prev.value ?? prev.key;
          if (prev.comment)
            prev.comment += "\n" + prevItemComment;
          else
            prev.comment = prevItemComment;
          props.comment = props.comment.substring(prevItemComment.length + 1);
        }
      }
    }
    if (!isMap2 && !sep4 && !props.found) {
      const valueNode = value ? composeNode2(ctx, value, props, onError) : composeEmptyNode2(ctx, props.end, sep4, null, props, onError);
      coll.items.push(valueNode);
      offset = valueNode.range[2];
      if (isBlock(value))
        onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
    } else {
      ctx.atKey = true;
      const keyStart = props.end;
      const keyNode = key ? composeNode2(ctx, key, props, onError) : composeEmptyNode2(ctx, keyStart, start, null, props, onError);
      if (isBlock(key))
        onError(keyNode.range, "BLOCK_IN_FLOW", blockMsg);
      ctx.atKey = false;
      const valueProps = resolveProps(sep4 ?? [], {
        flow: fcName,
        indicator: "map-value-ind",
        next: value,
        offset: keyNode.range[2],
        onError,
        parentIndent: fc.indent,
        startOnNewline: false
      });
      if (valueProps.found) {
        if (!isMap2 && !props.found && ctx.options.strict) {
          if (sep4)
            for (const st of sep4) {
              if (st === valueProps.found)
                break;
              if (st.type === "newline") {
                onError(st, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
                break;
              }
            }
          if (props.start < valueProps.found.offset - 1024)
            onError(valueProps.found, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit flow sequence key");
        }
      } else if (value) {
        if ("source" in value && value.source?.[0] === ":")
          onError(value, "MISSING_CHAR", `Missing space after : in ${fcName}`);
        else
          onError(valueProps.start, "MISSING_CHAR", `Missing , or : between ${fcName} items`);
      }
      const valueNode = value ? composeNode2(ctx, value, valueProps, onError) : valueProps.found ? composeEmptyNode2(ctx, valueProps.end, sep4, null, valueProps, onError) : null;
      if (valueNode) {
        if (isBlock(value))
          onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
      } else if (valueProps.comment) {
        if (keyNode.comment)
          keyNode.comment += "\n" + valueProps.comment;
        else
          keyNode.comment = valueProps.comment;
      }
      const pair = new Pair(keyNode, valueNode);
      if (ctx.options.keepSourceTokens)
        pair.srcToken = collItem;
      if (isMap2) {
        const map2 = coll;
        if (mapIncludes(ctx, map2.items, keyNode))
          onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
        map2.items.push(pair);
      } else {
        const map2 = new YAMLMap(ctx.schema);
        map2.flow = true;
        map2.items.push(pair);
        const endRange = (valueNode ?? keyNode).range;
        map2.range = [keyNode.range[0], endRange[1], endRange[2]];
        coll.items.push(map2);
      }
      offset = valueNode ? valueNode.range[2] : valueProps.end;
    }
  }
  const expectedEnd = isMap2 ? "}" : "]";
  const [ce, ...ee] = fc.end;
  let cePos = offset;
  if (ce?.source === expectedEnd)
    cePos = ce.offset + ce.source.length;
  else {
    const name = fcName[0].toUpperCase() + fcName.substring(1);
    const msg = atRoot ? `${name} must end with a ${expectedEnd}` : `${name} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
    onError(offset, atRoot ? "MISSING_CHAR" : "BAD_INDENT", msg);
    if (ce && ce.source.length !== 1)
      ee.unshift(ce);
  }
  if (ee.length > 0) {
    const end = resolveEnd(ee, cePos, ctx.options.strict, onError);
    if (end.comment) {
      if (coll.comment)
        coll.comment += "\n" + end.comment;
      else
        coll.comment = end.comment;
    }
    coll.range = [fc.offset, cePos, end.offset];
  } else {
    coll.range = [fc.offset, cePos, cePos];
  }
  return coll;
}
var blockMsg, isBlock;
var init_resolve_flow_collection = __esm({
  "node_modules/yaml/browser/dist/compose/resolve-flow-collection.js"() {
    init_identity();
    init_Pair();
    init_YAMLMap();
    init_YAMLSeq();
    init_resolve_end();
    init_resolve_props();
    init_util_contains_newline();
    init_util_map_includes();
    blockMsg = "Block collections are not allowed within flow collections";
    isBlock = (token2) => token2 && (token2.type === "block-map" || token2.type === "block-seq");
  }
});

// node_modules/yaml/browser/dist/compose/compose-collection.js
function resolveCollection(CN2, ctx, token2, onError, tagName, tag) {
  const coll = token2.type === "block-map" ? resolveBlockMap(CN2, ctx, token2, onError, tag) : token2.type === "block-seq" ? resolveBlockSeq(CN2, ctx, token2, onError, tag) : resolveFlowCollection(CN2, ctx, token2, onError, tag);
  const Coll = coll.constructor;
  if (tagName === "!" || tagName === Coll.tagName) {
    coll.tag = Coll.tagName;
    return coll;
  }
  if (tagName)
    coll.tag = tagName;
  return coll;
}
function composeCollection(CN2, ctx, token2, props, onError) {
  const tagToken = props.tag;
  const tagName = !tagToken ? null : ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg));
  if (token2.type === "block-seq") {
    const { anchor, newlineAfterProp: nl } = props;
    const lastProp = anchor && tagToken ? anchor.offset > tagToken.offset ? anchor : tagToken : anchor ?? tagToken;
    if (lastProp && (!nl || nl.offset < lastProp.offset)) {
      const message = "Missing newline after block sequence props";
      onError(lastProp, "MISSING_CHAR", message);
    }
  }
  const expType = token2.type === "block-map" ? "map" : token2.type === "block-seq" ? "seq" : token2.start.source === "{" ? "map" : "seq";
  if (!tagToken || !tagName || tagName === "!" || tagName === YAMLMap.tagName && expType === "map" || tagName === YAMLSeq.tagName && expType === "seq") {
    return resolveCollection(CN2, ctx, token2, onError, tagName);
  }
  let tag = ctx.schema.tags.find((t) => t.tag === tagName && t.collection === expType);
  if (!tag) {
    const kt = ctx.schema.knownTags[tagName];
    if (kt?.collection === expType) {
      ctx.schema.tags.push(Object.assign({}, kt, { default: false }));
      tag = kt;
    } else {
      if (kt) {
        onError(tagToken, "BAD_COLLECTION_TYPE", `${kt.tag} used for ${expType} collection, but expects ${kt.collection ?? "scalar"}`, true);
      } else {
        onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, true);
      }
      return resolveCollection(CN2, ctx, token2, onError, tagName);
    }
  }
  const coll = resolveCollection(CN2, ctx, token2, onError, tagName, tag);
  const res = tag.resolve?.(coll, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg), ctx.options) ?? coll;
  const node = isNode(res) ? res : new Scalar(res);
  node.range = coll.range;
  node.tag = tagName;
  if (tag?.format)
    node.format = tag.format;
  return node;
}
var init_compose_collection = __esm({
  "node_modules/yaml/browser/dist/compose/compose-collection.js"() {
    init_identity();
    init_Scalar();
    init_YAMLMap();
    init_YAMLSeq();
    init_resolve_block_map();
    init_resolve_block_seq();
    init_resolve_flow_collection();
  }
});

// node_modules/yaml/browser/dist/compose/resolve-block-scalar.js
function resolveBlockScalar(ctx, scalar, onError) {
  const start = scalar.offset;
  const header = parseBlockScalarHeader(scalar, ctx.options.strict, onError);
  if (!header)
    return { value: "", type: null, comment: "", range: [start, start, start] };
  const type = header.mode === ">" ? Scalar.BLOCK_FOLDED : Scalar.BLOCK_LITERAL;
  const lines = scalar.source ? splitLines(scalar.source) : [];
  let chompStart = lines.length;
  for (let i = lines.length - 1; i >= 0; --i) {
    const content = lines[i][1];
    if (content === "" || content === "\r")
      chompStart = i;
    else
      break;
  }
  if (chompStart === 0) {
    const value2 = header.chomp === "+" && lines.length > 0 ? "\n".repeat(Math.max(1, lines.length - 1)) : "";
    let end2 = start + header.length;
    if (scalar.source)
      end2 += scalar.source.length;
    return { value: value2, type, comment: header.comment, range: [start, end2, end2] };
  }
  let trimIndent = scalar.indent + header.indent;
  let offset = scalar.offset + header.length;
  let contentStart = 0;
  for (let i = 0; i < chompStart; ++i) {
    const [indent, content] = lines[i];
    if (content === "" || content === "\r") {
      if (header.indent === 0 && indent.length > trimIndent)
        trimIndent = indent.length;
    } else {
      if (indent.length < trimIndent) {
        const message = "Block scalars with more-indented leading empty lines must use an explicit indentation indicator";
        onError(offset + indent.length, "MISSING_CHAR", message);
      }
      if (header.indent === 0)
        trimIndent = indent.length;
      contentStart = i;
      if (trimIndent === 0 && !ctx.atRoot) {
        const message = "Block scalar values in collections must be indented";
        onError(offset, "BAD_INDENT", message);
      }
      break;
    }
    offset += indent.length + content.length + 1;
  }
  for (let i = lines.length - 1; i >= chompStart; --i) {
    if (lines[i][0].length > trimIndent)
      chompStart = i + 1;
  }
  let value = "";
  let sep4 = "";
  let prevMoreIndented = false;
  for (let i = 0; i < contentStart; ++i)
    value += lines[i][0].slice(trimIndent) + "\n";
  for (let i = contentStart; i < chompStart; ++i) {
    let [indent, content] = lines[i];
    offset += indent.length + content.length + 1;
    const crlf = content[content.length - 1] === "\r";
    if (crlf)
      content = content.slice(0, -1);
    if (content && indent.length < trimIndent) {
      const src = header.indent ? "explicit indentation indicator" : "first line";
      const message = `Block scalar lines must not be less indented than their ${src}`;
      onError(offset - content.length - (crlf ? 2 : 1), "BAD_INDENT", message);
      indent = "";
    }
    if (type === Scalar.BLOCK_LITERAL) {
      value += sep4 + indent.slice(trimIndent) + content;
      sep4 = "\n";
    } else if (indent.length > trimIndent || content[0] === "	") {
      if (sep4 === " ")
        sep4 = "\n";
      else if (!prevMoreIndented && sep4 === "\n")
        sep4 = "\n\n";
      value += sep4 + indent.slice(trimIndent) + content;
      sep4 = "\n";
      prevMoreIndented = true;
    } else if (content === "") {
      if (sep4 === "\n")
        value += "\n";
      else
        sep4 = "\n";
    } else {
      value += sep4 + content;
      sep4 = " ";
      prevMoreIndented = false;
    }
  }
  switch (header.chomp) {
    case "-":
      break;
    case "+":
      for (let i = chompStart; i < lines.length; ++i)
        value += "\n" + lines[i][0].slice(trimIndent);
      if (value[value.length - 1] !== "\n")
        value += "\n";
      break;
    default:
      value += "\n";
  }
  const end = start + header.length + scalar.source.length;
  return { value, type, comment: header.comment, range: [start, end, end] };
}
function parseBlockScalarHeader({ offset, props }, strict, onError) {
  if (props[0].type !== "block-scalar-header") {
    onError(props[0], "IMPOSSIBLE", "Block scalar header not found");
    return null;
  }
  const { source } = props[0];
  const mode = source[0];
  let indent = 0;
  let chomp = "";
  let error = -1;
  for (let i = 1; i < source.length; ++i) {
    const ch = source[i];
    if (!chomp && (ch === "-" || ch === "+"))
      chomp = ch;
    else {
      const n = Number(ch);
      if (!indent && n)
        indent = n;
      else if (error === -1)
        error = offset + i;
    }
  }
  if (error !== -1)
    onError(error, "UNEXPECTED_TOKEN", `Block scalar header includes extra characters: ${source}`);
  let hasSpace = false;
  let comment = "";
  let length = source.length;
  for (let i = 1; i < props.length; ++i) {
    const token2 = props[i];
    switch (token2.type) {
      case "space":
        hasSpace = true;
      // fallthrough
      case "newline":
        length += token2.source.length;
        break;
      case "comment":
        if (strict && !hasSpace) {
          const message = "Comments must be separated from other tokens by white space characters";
          onError(token2, "MISSING_CHAR", message);
        }
        length += token2.source.length;
        comment = token2.source.substring(1);
        break;
      case "error":
        onError(token2, "UNEXPECTED_TOKEN", token2.message);
        length += token2.source.length;
        break;
      /* istanbul ignore next should not happen */
      default: {
        const message = `Unexpected token in block scalar header: ${token2.type}`;
        onError(token2, "UNEXPECTED_TOKEN", message);
        const ts = token2.source;
        if (ts && typeof ts === "string")
          length += ts.length;
      }
    }
  }
  return { mode, indent, chomp, comment, length };
}
function splitLines(source) {
  const split = source.split(/\n( *)/);
  const first = split[0];
  const m = first.match(/^( *)/);
  const line0 = m?.[1] ? [m[1], first.slice(m[1].length)] : ["", first];
  const lines = [line0];
  for (let i = 1; i < split.length; i += 2)
    lines.push([split[i], split[i + 1]]);
  return lines;
}
var init_resolve_block_scalar = __esm({
  "node_modules/yaml/browser/dist/compose/resolve-block-scalar.js"() {
    init_Scalar();
  }
});

// node_modules/yaml/browser/dist/compose/resolve-flow-scalar.js
function resolveFlowScalar(scalar, strict, onError) {
  const { offset, type, source, end } = scalar;
  let _type;
  let value;
  const _onError = (rel, code, msg) => onError(offset + rel, code, msg);
  switch (type) {
    case "scalar":
      _type = Scalar.PLAIN;
      value = plainValue(source, _onError);
      break;
    case "single-quoted-scalar":
      _type = Scalar.QUOTE_SINGLE;
      value = singleQuotedValue(source, _onError);
      break;
    case "double-quoted-scalar":
      _type = Scalar.QUOTE_DOUBLE;
      value = doubleQuotedValue(source, _onError);
      break;
    /* istanbul ignore next should not happen */
    default:
      onError(scalar, "UNEXPECTED_TOKEN", `Expected a flow scalar value, but found: ${type}`);
      return {
        value: "",
        type: null,
        comment: "",
        range: [offset, offset + source.length, offset + source.length]
      };
  }
  const valueEnd = offset + source.length;
  const re = resolveEnd(end, valueEnd, strict, onError);
  return {
    value,
    type: _type,
    comment: re.comment,
    range: [offset, valueEnd, re.offset]
  };
}
function plainValue(source, onError) {
  let badChar = "";
  switch (source[0]) {
    /* istanbul ignore next should not happen */
    case "	":
      badChar = "a tab character";
      break;
    case ",":
      badChar = "flow indicator character ,";
      break;
    case "%":
      badChar = "directive indicator character %";
      break;
    case "|":
    case ">": {
      badChar = `block scalar indicator ${source[0]}`;
      break;
    }
    case "@":
    case "`": {
      badChar = `reserved character ${source[0]}`;
      break;
    }
  }
  if (badChar)
    onError(0, "BAD_SCALAR_START", `Plain value cannot start with ${badChar}`);
  return unfoldLines(source);
}
function singleQuotedValue(source, onError) {
  if (source[source.length - 1] !== "'" || source.length === 1)
    onError(source.length, "MISSING_CHAR", "Missing closing 'quote");
  return unfoldLines(source.slice(1, -1)).replace(/''/g, "'");
}
function unfoldLines(source) {
  const line = /(.*?)\r?\n/sy;
  let match = line.exec(source);
  if (!match)
    return source;
  let trimEnd, trimBoth;
  try {
    trimEnd = new RegExp("(?<![ 	])[ 	]+$");
    trimBoth = new RegExp("^[ 	]+|(?<![ 	])[ 	]+$", "g");
  } catch {
    trimEnd = /[ \t]+$/;
    trimBoth = /^[ \t]+|[ \t]+$/g;
  }
  let res = match[1].replace(trimEnd, "");
  let sep4 = " ";
  let pos = line.lastIndex;
  while (match = line.exec(source)) {
    const lm = match[1].replace(trimBoth, "");
    if (lm === "") {
      if (sep4 === "\n")
        res += sep4;
      else
        sep4 = "\n";
    } else {
      res += sep4 + lm;
      sep4 = " ";
    }
    pos = line.lastIndex;
  }
  const last = /[ \t]*(.*)/sy;
  last.lastIndex = pos;
  match = last.exec(source);
  return res + sep4 + (match?.[1] ?? "");
}
function doubleQuotedValue(source, onError) {
  let res = "";
  for (let i = 1; i < source.length - 1; ++i) {
    const ch = source[i];
    if (ch === "\r" && source[i + 1] === "\n")
      continue;
    if (ch === "\n") {
      const { fold, offset } = foldNewline(source, i);
      res += fold;
      i = offset;
    } else if (ch === "\\") {
      let next = source[++i];
      const cc = escapeCodes[next];
      if (cc)
        res += cc;
      else if (next === "\n") {
        next = source[i + 1];
        while (next === " " || next === "	")
          next = source[++i + 1];
      } else if (next === "\r" && source[i + 1] === "\n") {
        next = source[++i + 1];
        while (next === " " || next === "	")
          next = source[++i + 1];
      } else if (next === "x" || next === "u" || next === "U") {
        const length = next === "x" ? 2 : next === "u" ? 4 : 8;
        res += parseCharCode(source, i + 1, length, onError);
        i += length;
      } else {
        const raw = source.substr(i - 1, 2);
        onError(i - 1, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
        res += raw;
      }
    } else if (ch === " " || ch === "	") {
      const wsStart = i;
      let next = source[i + 1];
      while (next === " " || next === "	")
        next = source[++i + 1];
      if (next !== "\n" && !(next === "\r" && source[i + 2] === "\n"))
        res += i > wsStart ? source.slice(wsStart, i + 1) : ch;
    } else {
      res += ch;
    }
  }
  if (source[source.length - 1] !== '"' || source.length === 1)
    onError(source.length, "MISSING_CHAR", 'Missing closing "quote');
  return res;
}
function foldNewline(source, offset) {
  let fold = "";
  let ch = source[offset + 1];
  while (ch === " " || ch === "	" || ch === "\n" || ch === "\r") {
    if (ch === "\r" && source[offset + 2] !== "\n")
      break;
    if (ch === "\n")
      fold += "\n";
    offset += 1;
    ch = source[offset + 1];
  }
  if (!fold)
    fold = " ";
  return { fold, offset };
}
function parseCharCode(source, offset, length, onError) {
  const cc = source.substr(offset, length);
  const ok = cc.length === length && /^[0-9a-fA-F]+$/.test(cc);
  const code = ok ? parseInt(cc, 16) : NaN;
  try {
    return String.fromCodePoint(code);
  } catch {
    const raw = source.substr(offset - 2, length + 2);
    onError(offset - 2, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
    return raw;
  }
}
var escapeCodes;
var init_resolve_flow_scalar = __esm({
  "node_modules/yaml/browser/dist/compose/resolve-flow-scalar.js"() {
    init_Scalar();
    init_resolve_end();
    escapeCodes = {
      "0": "\0",
      // null character
      a: "\x07",
      // bell character
      b: "\b",
      // backspace
      e: "\x1B",
      // escape character
      f: "\f",
      // form feed
      n: "\n",
      // line feed
      r: "\r",
      // carriage return
      t: "	",
      // horizontal tab
      v: "\v",
      // vertical tab
      N: "\x85",
      // Unicode next line
      _: "\xA0",
      // Unicode non-breaking space
      L: "\u2028",
      // Unicode line separator
      P: "\u2029",
      // Unicode paragraph separator
      " ": " ",
      '"': '"',
      "/": "/",
      "\\": "\\",
      "	": "	"
    };
  }
});

// node_modules/yaml/browser/dist/compose/compose-scalar.js
function composeScalar(ctx, token2, tagToken, onError) {
  const { value, type, comment, range: range2 } = token2.type === "block-scalar" ? resolveBlockScalar(ctx, token2, onError) : resolveFlowScalar(token2, ctx.options.strict, onError);
  const tagName = tagToken ? ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg)) : null;
  let tag;
  if (ctx.options.stringKeys && ctx.atKey) {
    tag = ctx.schema[SCALAR];
  } else if (tagName)
    tag = findScalarTagByName(ctx.schema, value, tagName, tagToken, onError);
  else if (token2.type === "scalar")
    tag = findScalarTagByTest(ctx, value, token2, onError);
  else
    tag = ctx.schema[SCALAR];
  let scalar;
  try {
    const res = tag.resolve(value, (msg) => onError(tagToken ?? token2, "TAG_RESOLVE_FAILED", msg), ctx.options);
    scalar = isScalar(res) ? res : new Scalar(res);
  } catch (error) {
    const msg = error instanceof Error ? error.message : String(error);
    onError(tagToken ?? token2, "TAG_RESOLVE_FAILED", msg);
    scalar = new Scalar(value);
  }
  scalar.range = range2;
  scalar.source = value;
  if (type)
    scalar.type = type;
  if (tagName)
    scalar.tag = tagName;
  if (tag.format)
    scalar.format = tag.format;
  if (comment)
    scalar.comment = comment;
  return scalar;
}
function findScalarTagByName(schema4, value, tagName, tagToken, onError) {
  if (tagName === "!")
    return schema4[SCALAR];
  const matchWithTest = [];
  for (const tag of schema4.tags) {
    if (!tag.collection && tag.tag === tagName) {
      if (tag.default && tag.test)
        matchWithTest.push(tag);
      else
        return tag;
    }
  }
  for (const tag of matchWithTest)
    if (tag.test?.test(value))
      return tag;
  const kt = schema4.knownTags[tagName];
  if (kt && !kt.collection) {
    schema4.tags.push(Object.assign({}, kt, { default: false, test: void 0 }));
    return kt;
  }
  onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, tagName !== "tag:yaml.org,2002:str");
  return schema4[SCALAR];
}
function findScalarTagByTest({ atKey, directives, schema: schema4 }, value, token2, onError) {
  const tag = schema4.tags.find((tag2) => (tag2.default === true || atKey && tag2.default === "key") && tag2.test?.test(value)) || schema4[SCALAR];
  if (schema4.compat) {
    const compat = schema4.compat.find((tag2) => tag2.default && tag2.test?.test(value)) ?? schema4[SCALAR];
    if (tag.tag !== compat.tag) {
      const ts = directives.tagString(tag.tag);
      const cs = directives.tagString(compat.tag);
      const msg = `Value may be parsed as either ${ts} or ${cs}`;
      onError(token2, "TAG_RESOLVE_FAILED", msg, true);
    }
  }
  return tag;
}
var init_compose_scalar = __esm({
  "node_modules/yaml/browser/dist/compose/compose-scalar.js"() {
    init_identity();
    init_Scalar();
    init_resolve_block_scalar();
    init_resolve_flow_scalar();
  }
});

// node_modules/yaml/browser/dist/compose/util-empty-scalar-position.js
function emptyScalarPosition(offset, before, pos) {
  if (before) {
    pos ?? (pos = before.length);
    for (let i = pos - 1; i >= 0; --i) {
      let st = before[i];
      switch (st.type) {
        case "space":
        case "comment":
        case "newline":
          offset -= st.source.length;
          continue;
      }
      st = before[++i];
      while (st?.type === "space") {
        offset += st.source.length;
        st = before[++i];
      }
      break;
    }
  }
  return offset;
}
var init_util_empty_scalar_position = __esm({
  "node_modules/yaml/browser/dist/compose/util-empty-scalar-position.js"() {
  }
});

// node_modules/yaml/browser/dist/compose/compose-node.js
function composeNode(ctx, token2, props, onError) {
  const atKey = ctx.atKey;
  const { spaceBefore, comment, anchor, tag } = props;
  let node;
  let isSrcToken = true;
  switch (token2.type) {
    case "alias":
      node = composeAlias(ctx, token2, onError);
      if (anchor || tag)
        onError(token2, "ALIAS_PROPS", "An alias node must not specify any properties");
      break;
    case "scalar":
    case "single-quoted-scalar":
    case "double-quoted-scalar":
    case "block-scalar":
      node = composeScalar(ctx, token2, tag, onError);
      if (anchor)
        node.anchor = anchor.source.substring(1);
      break;
    case "block-map":
    case "block-seq":
    case "flow-collection":
      try {
        node = composeCollection(CN, ctx, token2, props, onError);
        if (anchor)
          node.anchor = anchor.source.substring(1);
      } catch (error) {
        const message = error instanceof Error ? error.message : String(error);
        onError(token2, "RESOURCE_EXHAUSTION", message);
      }
      break;
    default: {
      const message = token2.type === "error" ? token2.message : `Unsupported token (type: ${token2.type})`;
      onError(token2, "UNEXPECTED_TOKEN", message);
      isSrcToken = false;
    }
  }
  node ?? (node = composeEmptyNode(ctx, token2.offset, void 0, null, props, onError));
  if (anchor && node.anchor === "")
    onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
  if (atKey && ctx.options.stringKeys && (!isScalar(node) || typeof node.value !== "string" || node.tag && node.tag !== "tag:yaml.org,2002:str")) {
    const msg = "With stringKeys, all keys must be strings";
    onError(tag ?? token2, "NON_STRING_KEY", msg);
  }
  if (spaceBefore)
    node.spaceBefore = true;
  if (comment) {
    if (token2.type === "scalar" && token2.source === "")
      node.comment = comment;
    else
      node.commentBefore = comment;
  }
  if (ctx.options.keepSourceTokens && isSrcToken)
    node.srcToken = token2;
  return node;
}
function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment, anchor, tag, end }, onError) {
  const token2 = {
    type: "scalar",
    offset: emptyScalarPosition(offset, before, pos),
    indent: -1,
    source: ""
  };
  const node = composeScalar(ctx, token2, tag, onError);
  if (anchor) {
    node.anchor = anchor.source.substring(1);
    if (node.anchor === "")
      onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
  }
  if (spaceBefore)
    node.spaceBefore = true;
  if (comment) {
    node.comment = comment;
    node.range[2] = end;
  }
  return node;
}
function composeAlias({ options }, { offset, source, end }, onError) {
  const alias = new Alias(source.substring(1));
  if (alias.source === "")
    onError(offset, "BAD_ALIAS", "Alias cannot be an empty string");
  if (alias.source.endsWith(":"))
    onError(offset + source.length - 1, "BAD_ALIAS", "Alias ending in : is ambiguous", true);
  const valueEnd = offset + source.length;
  const re = resolveEnd(end, valueEnd, options.strict, onError);
  alias.range = [offset, valueEnd, re.offset];
  if (re.comment)
    alias.comment = re.comment;
  return alias;
}
var CN;
var init_compose_node = __esm({
  "node_modules/yaml/browser/dist/compose/compose-node.js"() {
    init_Alias();
    init_identity();
    init_compose_collection();
    init_compose_scalar();
    init_resolve_end();
    init_util_empty_scalar_position();
    CN = { composeNode, composeEmptyNode };
  }
});

// node_modules/yaml/browser/dist/compose/compose-doc.js
function composeDoc(options, directives, { offset, start, value, end }, onError) {
  const opts = Object.assign({ _directives: directives }, options);
  const doc = new Document(void 0, opts);
  const ctx = {
    atKey: false,
    atRoot: true,
    directives: doc.directives,
    options: doc.options,
    schema: doc.schema
  };
  const props = resolveProps(start, {
    indicator: "doc-start",
    next: value ?? end?.[0],
    offset,
    onError,
    parentIndent: 0,
    startOnNewline: true
  });
  if (props.found) {
    doc.directives.docStart = true;
    if (value && (value.type === "block-map" || value.type === "block-seq") && !props.hasNewline)
      onError(props.end, "MISSING_CHAR", "Block collection cannot start on same line with directives-end marker");
  }
  doc.contents = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, start, null, props, onError);
  const contentEnd = doc.contents.range[2];
  const re = resolveEnd(end, contentEnd, false, onError);
  if (re.comment)
    doc.comment = re.comment;
  doc.range = [offset, contentEnd, re.offset];
  return doc;
}
var init_compose_doc = __esm({
  "node_modules/yaml/browser/dist/compose/compose-doc.js"() {
    init_Document();
    init_compose_node();
    init_resolve_end();
    init_resolve_props();
  }
});

// node_modules/yaml/browser/dist/compose/composer.js
function getErrorPos(src) {
  if (typeof src === "number")
    return [src, src + 1];
  if (Array.isArray(src))
    return src.length === 2 ? src : [src[0], src[1]];
  const { offset, source } = src;
  return [offset, offset + (typeof source === "string" ? source.length : 1)];
}
function parsePrelude(prelude) {
  let comment = "";
  let atComment = false;
  let afterEmptyLine = false;
  for (let i = 0; i < prelude.length; ++i) {
    const source = prelude[i];
    switch (source[0]) {
      case "#":
        comment += (comment === "" ? "" : afterEmptyLine ? "\n\n" : "\n") + (source.substring(1) || " ");
        atComment = true;
        afterEmptyLine = false;
        break;
      case "%":
        if (prelude[i + 1]?.[0] !== "#")
          i += 1;
        atComment = false;
        break;
      default:
        if (!atComment)
          afterEmptyLine = true;
        atComment = false;
    }
  }
  return { comment, afterEmptyLine };
}
var Composer;
var init_composer = __esm({
  "node_modules/yaml/browser/dist/compose/composer.js"() {
    init_directives();
    init_Document();
    init_errors2();
    init_identity();
    init_compose_doc();
    init_resolve_end();
    Composer = class {
      constructor(options = {}) {
        this.doc = null;
        this.atDirectives = false;
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
        this.onError = (source, code, message, warning) => {
          const pos = getErrorPos(source);
          if (warning)
            this.warnings.push(new YAMLWarning(pos, code, message));
          else
            this.errors.push(new YAMLParseError(pos, code, message));
        };
        this.directives = new Directives({ version: options.version || "1.2" });
        this.options = options;
      }
      decorate(doc, afterDoc) {
        const { comment, afterEmptyLine } = parsePrelude(this.prelude);
        if (comment) {
          const dc = doc.contents;
          if (afterDoc) {
            doc.comment = doc.comment ? `${doc.comment}
${comment}` : comment;
          } else if (afterEmptyLine || doc.directives.docStart || !dc) {
            doc.commentBefore = comment;
          } else if (isCollection(dc) && !dc.flow && dc.items.length > 0) {
            let it = dc.items[0];
            if (isPair(it))
              it = it.key;
            const cb = it.commentBefore;
            it.commentBefore = cb ? `${comment}
${cb}` : comment;
          } else {
            const cb = dc.commentBefore;
            dc.commentBefore = cb ? `${comment}
${cb}` : comment;
          }
        }
        if (afterDoc) {
          for (let i = 0; i < this.errors.length; ++i)
            doc.errors.push(this.errors[i]);
          for (let i = 0; i < this.warnings.length; ++i)
            doc.warnings.push(this.warnings[i]);
        } else {
          doc.errors = this.errors;
          doc.warnings = this.warnings;
        }
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
      }
      /**
       * Current stream status information.
       *
       * Mostly useful at the end of input for an empty stream.
       */
      streamInfo() {
        return {
          comment: parsePrelude(this.prelude).comment,
          directives: this.directives,
          errors: this.errors,
          warnings: this.warnings
        };
      }
      /**
       * Compose tokens into documents.
       *
       * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
       * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
       */
      *compose(tokens, forceDoc = false, endOffset = -1) {
        for (const token2 of tokens)
          yield* this.next(token2);
        yield* this.end(forceDoc, endOffset);
      }
      /** Advance the composer by one CST token. */
      *next(token2) {
        switch (token2.type) {
          case "directive":
            this.directives.add(token2.source, (offset, message, warning) => {
              const pos = getErrorPos(token2);
              pos[0] += offset;
              this.onError(pos, "BAD_DIRECTIVE", message, warning);
            });
            this.prelude.push(token2.source);
            this.atDirectives = true;
            break;
          case "document": {
            const doc = composeDoc(this.options, this.directives, token2, this.onError);
            if (this.atDirectives && !doc.directives.docStart)
              this.onError(token2, "MISSING_CHAR", "Missing directives-end/doc-start indicator line");
            this.decorate(doc, false);
            if (this.doc)
              yield this.doc;
            this.doc = doc;
            this.atDirectives = false;
            break;
          }
          case "byte-order-mark":
          case "space":
            break;
          case "comment":
          case "newline":
            this.prelude.push(token2.source);
            break;
          case "error": {
            const msg = token2.source ? `${token2.message}: ${JSON.stringify(token2.source)}` : token2.message;
            const error = new YAMLParseError(getErrorPos(token2), "UNEXPECTED_TOKEN", msg);
            if (this.atDirectives || !this.doc)
              this.errors.push(error);
            else
              this.doc.errors.push(error);
            break;
          }
          case "doc-end": {
            if (!this.doc) {
              const msg = "Unexpected doc-end without preceding document";
              this.errors.push(new YAMLParseError(getErrorPos(token2), "UNEXPECTED_TOKEN", msg));
              break;
            }
            this.doc.directives.docEnd = true;
            const end = resolveEnd(token2.end, token2.offset + token2.source.length, this.doc.options.strict, this.onError);
            this.decorate(this.doc, true);
            if (end.comment) {
              const dc = this.doc.comment;
              this.doc.comment = dc ? `${dc}
${end.comment}` : end.comment;
            }
            this.doc.range[2] = end.offset;
            break;
          }
          default:
            this.errors.push(new YAMLParseError(getErrorPos(token2), "UNEXPECTED_TOKEN", `Unsupported token ${token2.type}`));
        }
      }
      /**
       * Call at end of input to yield any remaining document.
       *
       * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
       * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
       */
      *end(forceDoc = false, endOffset = -1) {
        if (this.doc) {
          this.decorate(this.doc, true);
          yield this.doc;
          this.doc = null;
        } else if (forceDoc) {
          const opts = Object.assign({ _directives: this.directives }, this.options);
          const doc = new Document(void 0, opts);
          if (this.atDirectives)
            this.onError(endOffset, "MISSING_CHAR", "Missing directives-end indicator line");
          doc.range = [0, endOffset, endOffset];
          this.decorate(doc, false);
          yield doc;
        }
      }
    };
  }
});

// node_modules/yaml/browser/dist/parse/cst-scalar.js
function resolveAsScalar(token2, strict = true, onError) {
  if (token2) {
    const _onError = (pos, code, message) => {
      const offset = typeof pos === "number" ? pos : Array.isArray(pos) ? pos[0] : pos.offset;
      if (onError)
        onError(offset, code, message);
      else
        throw new YAMLParseError([offset, offset + 1], code, message);
    };
    switch (token2.type) {
      case "scalar":
      case "single-quoted-scalar":
      case "double-quoted-scalar":
        return resolveFlowScalar(token2, strict, _onError);
      case "block-scalar":
        return resolveBlockScalar({ options: { strict } }, token2, _onError);
    }
  }
  return null;
}
function createScalarToken(value, context) {
  const { implicitKey = false, indent, inFlow = false, offset = -1, type = "PLAIN" } = context;
  const source = stringifyString({ type, value }, {
    implicitKey,
    indent: indent > 0 ? " ".repeat(indent) : "",
    inFlow,
    options: { blockQuote: true, lineWidth: -1 }
  });
  const end = context.end ?? [
    { type: "newline", offset: -1, indent, source: "\n" }
  ];
  switch (source[0]) {
    case "|":
    case ">": {
      const he = source.indexOf("\n");
      const head = source.substring(0, he);
      const body = source.substring(he + 1) + "\n";
      const props = [
        { type: "block-scalar-header", offset, indent, source: head }
      ];
      if (!addEndtoBlockProps(props, end))
        props.push({ type: "newline", offset: -1, indent, source: "\n" });
      return { type: "block-scalar", offset, indent, props, source: body };
    }
    case '"':
      return { type: "double-quoted-scalar", offset, indent, source, end };
    case "'":
      return { type: "single-quoted-scalar", offset, indent, source, end };
    default:
      return { type: "scalar", offset, indent, source, end };
  }
}
function setScalarValue(token2, value, context = {}) {
  let { afterKey = false, implicitKey = false, inFlow = false, type } = context;
  let indent = "indent" in token2 ? token2.indent : null;
  if (afterKey && typeof indent === "number")
    indent += 2;
  if (!type)
    switch (token2.type) {
      case "single-quoted-scalar":
        type = "QUOTE_SINGLE";
        break;
      case "double-quoted-scalar":
        type = "QUOTE_DOUBLE";
        break;
      case "block-scalar": {
        const header = token2.props[0];
        if (header.type !== "block-scalar-header")
          throw new Error("Invalid block scalar header");
        type = header.source[0] === ">" ? "BLOCK_FOLDED" : "BLOCK_LITERAL";
        break;
      }
      default:
        type = "PLAIN";
    }
  const source = stringifyString({ type, value }, {
    implicitKey: implicitKey || indent === null,
    indent: indent !== null && indent > 0 ? " ".repeat(indent) : "",
    inFlow,
    options: { blockQuote: true, lineWidth: -1 }
  });
  switch (source[0]) {
    case "|":
    case ">":
      setBlockScalarValue(token2, source);
      break;
    case '"':
      setFlowScalarValue(token2, source, "double-quoted-scalar");
      break;
    case "'":
      setFlowScalarValue(token2, source, "single-quoted-scalar");
      break;
    default:
      setFlowScalarValue(token2, source, "scalar");
  }
}
function setBlockScalarValue(token2, source) {
  const he = source.indexOf("\n");
  const head = source.substring(0, he);
  const body = source.substring(he + 1) + "\n";
  if (token2.type === "block-scalar") {
    const header = token2.props[0];
    if (header.type !== "block-scalar-header")
      throw new Error("Invalid block scalar header");
    header.source = head;
    token2.source = body;
  } else {
    const { offset } = token2;
    const indent = "indent" in token2 ? token2.indent : -1;
    const props = [
      { type: "block-scalar-header", offset, indent, source: head }
    ];
    if (!addEndtoBlockProps(props, "end" in token2 ? token2.end : void 0))
      props.push({ type: "newline", offset: -1, indent, source: "\n" });
    for (const key of Object.keys(token2))
      if (key !== "type" && key !== "offset")
        delete token2[key];
    Object.assign(token2, { type: "block-scalar", indent, props, source: body });
  }
}
function addEndtoBlockProps(props, end) {
  if (end)
    for (const st of end)
      switch (st.type) {
        case "space":
        case "comment":
          props.push(st);
          break;
        case "newline":
          props.push(st);
          return true;
      }
  return false;
}
function setFlowScalarValue(token2, source, type) {
  switch (token2.type) {
    case "scalar":
    case "double-quoted-scalar":
    case "single-quoted-scalar":
      token2.type = type;
      token2.source = source;
      break;
    case "block-scalar": {
      const end = token2.props.slice(1);
      let oa = source.length;
      if (token2.props[0].type === "block-scalar-header")
        oa -= token2.props[0].source.length;
      for (const tok of end)
        tok.offset += oa;
      delete token2.props;
      Object.assign(token2, { type, source, end });
      break;
    }
    case "block-map":
    case "block-seq": {
      const offset = token2.offset + source.length;
      const nl = { type: "newline", offset, indent: token2.indent, source: "\n" };
      delete token2.items;
      Object.assign(token2, { type, source, end: [nl] });
      break;
    }
    default: {
      const indent = "indent" in token2 ? token2.indent : -1;
      const end = "end" in token2 && Array.isArray(token2.end) ? token2.end.filter((st) => st.type === "space" || st.type === "comment" || st.type === "newline") : [];
      for (const key of Object.keys(token2))
        if (key !== "type" && key !== "offset")
          delete token2[key];
      Object.assign(token2, { type, indent, source, end });
    }
  }
}
var init_cst_scalar = __esm({
  "node_modules/yaml/browser/dist/parse/cst-scalar.js"() {
    init_resolve_block_scalar();
    init_resolve_flow_scalar();
    init_errors2();
    init_stringifyString();
  }
});

// node_modules/yaml/browser/dist/parse/cst-stringify.js
function stringifyToken(token2) {
  switch (token2.type) {
    case "block-scalar": {
      let res = "";
      for (const tok of token2.props)
        res += stringifyToken(tok);
      return res + token2.source;
    }
    case "block-map":
    case "block-seq": {
      let res = "";
      for (const item of token2.items)
        res += stringifyItem(item);
      return res;
    }
    case "flow-collection": {
      let res = token2.start.source;
      for (const item of token2.items)
        res += stringifyItem(item);
      for (const st of token2.end)
        res += st.source;
      return res;
    }
    case "document": {
      let res = stringifyItem(token2);
      if (token2.end)
        for (const st of token2.end)
          res += st.source;
      return res;
    }
    default: {
      let res = token2.source;
      if ("end" in token2 && token2.end)
        for (const st of token2.end)
          res += st.source;
      return res;
    }
  }
}
function stringifyItem({ start, key, sep: sep4, value }) {
  let res = "";
  for (const st of start)
    res += st.source;
  if (key)
    res += stringifyToken(key);
  if (sep4)
    for (const st of sep4)
      res += st.source;
  if (value)
    res += stringifyToken(value);
  return res;
}
var stringify2;
var init_cst_stringify = __esm({
  "node_modules/yaml/browser/dist/parse/cst-stringify.js"() {
    stringify2 = (cst) => "type" in cst ? stringifyToken(cst) : stringifyItem(cst);
  }
});

// node_modules/yaml/browser/dist/parse/cst-visit.js
function visit2(cst, visitor) {
  if ("type" in cst && cst.type === "document")
    cst = { start: cst.start, value: cst.value };
  _visit(Object.freeze([]), cst, visitor);
}
function _visit(path, item, visitor) {
  let ctrl = visitor(item, path);
  if (typeof ctrl === "symbol")
    return ctrl;
  for (const field of ["key", "value"]) {
    const token2 = item[field];
    if (token2 && "items" in token2) {
      for (let i = 0; i < token2.items.length; ++i) {
        const ci = _visit(Object.freeze(path.concat([[field, i]])), token2.items[i], visitor);
        if (typeof ci === "number")
          i = ci - 1;
        else if (ci === BREAK2)
          return BREAK2;
        else if (ci === REMOVE2) {
          token2.items.splice(i, 1);
          i -= 1;
        }
      }
      if (typeof ctrl === "function" && field === "key")
        ctrl = ctrl(item, path);
    }
  }
  return typeof ctrl === "function" ? ctrl(item, path) : ctrl;
}
var BREAK2, SKIP2, REMOVE2;
var init_cst_visit = __esm({
  "node_modules/yaml/browser/dist/parse/cst-visit.js"() {
    BREAK2 = /* @__PURE__ */ Symbol("break visit");
    SKIP2 = /* @__PURE__ */ Symbol("skip children");
    REMOVE2 = /* @__PURE__ */ Symbol("remove item");
    visit2.BREAK = BREAK2;
    visit2.SKIP = SKIP2;
    visit2.REMOVE = REMOVE2;
    visit2.itemAtPath = (cst, path) => {
      let item = cst;
      for (const [field, index] of path) {
        const tok = item?.[field];
        if (tok && "items" in tok) {
          item = tok.items[index];
        } else
          return void 0;
      }
      return item;
    };
    visit2.parentCollection = (cst, path) => {
      const parent = visit2.itemAtPath(cst, path.slice(0, -1));
      const field = path[path.length - 1][0];
      const coll = parent?.[field];
      if (coll && "items" in coll)
        return coll;
      throw new Error("Parent collection not found");
    };
  }
});

// node_modules/yaml/browser/dist/parse/cst.js
var cst_exports = {};
__export(cst_exports, {
  BOM: () => BOM,
  DOCUMENT: () => DOCUMENT,
  FLOW_END: () => FLOW_END,
  SCALAR: () => SCALAR2,
  createScalarToken: () => createScalarToken,
  isCollection: () => isCollection2,
  isScalar: () => isScalar2,
  prettyToken: () => prettyToken,
  resolveAsScalar: () => resolveAsScalar,
  setScalarValue: () => setScalarValue,
  stringify: () => stringify2,
  tokenType: () => tokenType,
  visit: () => visit2
});
function prettyToken(token2) {
  switch (token2) {
    case BOM:
      return "<BOM>";
    case DOCUMENT:
      return "<DOC>";
    case FLOW_END:
      return "<FLOW_END>";
    case SCALAR2:
      return "<SCALAR>";
    default:
      return JSON.stringify(token2);
  }
}
function tokenType(source) {
  switch (source) {
    case BOM:
      return "byte-order-mark";
    case DOCUMENT:
      return "doc-mode";
    case FLOW_END:
      return "flow-error-end";
    case SCALAR2:
      return "scalar";
    case "---":
      return "doc-start";
    case "...":
      return "doc-end";
    case "":
    case "\n":
    case "\r\n":
      return "newline";
    case "-":
      return "seq-item-ind";
    case "?":
      return "explicit-key-ind";
    case ":":
      return "map-value-ind";
    case "{":
      return "flow-map-start";
    case "}":
      return "flow-map-end";
    case "[":
      return "flow-seq-start";
    case "]":
      return "flow-seq-end";
    case ",":
      return "comma";
  }
  switch (source[0]) {
    case " ":
    case "	":
      return "space";
    case "#":
      return "comment";
    case "%":
      return "directive-line";
    case "*":
      return "alias";
    case "&":
      return "anchor";
    case "!":
      return "tag";
    case "'":
      return "single-quoted-scalar";
    case '"':
      return "double-quoted-scalar";
    case "|":
    case ">":
      return "block-scalar-header";
  }
  return null;
}
var BOM, DOCUMENT, FLOW_END, SCALAR2, isCollection2, isScalar2;
var init_cst = __esm({
  "node_modules/yaml/browser/dist/parse/cst.js"() {
    init_cst_scalar();
    init_cst_stringify();
    init_cst_visit();
    BOM = "\uFEFF";
    DOCUMENT = "";
    FLOW_END = "";
    SCALAR2 = "";
    isCollection2 = (token2) => !!token2 && "items" in token2;
    isScalar2 = (token2) => !!token2 && (token2.type === "scalar" || token2.type === "single-quoted-scalar" || token2.type === "double-quoted-scalar" || token2.type === "block-scalar");
  }
});

// node_modules/yaml/browser/dist/parse/lexer.js
function isEmpty(ch) {
  switch (ch) {
    case void 0:
    case " ":
    case "\n":
    case "\r":
    case "	":
      return true;
    default:
      return false;
  }
}
var hexDigits, tagChars, flowIndicatorChars, invalidAnchorChars, isNotAnchorChar, Lexer;
var init_lexer = __esm({
  "node_modules/yaml/browser/dist/parse/lexer.js"() {
    init_cst();
    hexDigits = new Set("0123456789ABCDEFabcdef");
    tagChars = new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
    flowIndicatorChars = new Set(",[]{}");
    invalidAnchorChars = new Set(" ,[]{}\n\r	");
    isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);
    Lexer = class {
      constructor() {
        this.atEnd = false;
        this.blockScalarIndent = -1;
        this.blockScalarKeep = false;
        this.buffer = "";
        this.flowKey = false;
        this.flowLevel = 0;
        this.indentNext = 0;
        this.indentValue = 0;
        this.lineEndPos = null;
        this.next = null;
        this.pos = 0;
      }
      /**
       * Generate YAML tokens from the `source` string. If `incomplete`,
       * a part of the last line may be left as a buffer for the next call.
       *
       * @returns A generator of lexical tokens
       */
      *lex(source, incomplete2 = false) {
        if (source) {
          if (typeof source !== "string")
            throw TypeError("source is not a string");
          this.buffer = this.buffer ? this.buffer + source : source;
          this.lineEndPos = null;
        }
        this.atEnd = !incomplete2;
        let next = this.next ?? "stream";
        while (next && (incomplete2 || this.hasChars(1)))
          next = yield* this.parseNext(next);
      }
      atLineEnd() {
        let i = this.pos;
        let ch = this.buffer[i];
        while (ch === " " || ch === "	")
          ch = this.buffer[++i];
        if (!ch || ch === "#" || ch === "\n")
          return true;
        if (ch === "\r")
          return this.buffer[i + 1] === "\n";
        return false;
      }
      charAt(n) {
        return this.buffer[this.pos + n];
      }
      continueScalar(offset) {
        let ch = this.buffer[offset];
        if (this.indentNext > 0) {
          let indent = 0;
          while (ch === " ")
            ch = this.buffer[++indent + offset];
          if (ch === "\r") {
            const next = this.buffer[indent + offset + 1];
            if (next === "\n" || !next && !this.atEnd)
              return offset + indent + 1;
          }
          return ch === "\n" || indent >= this.indentNext || !ch && !this.atEnd ? offset + indent : -1;
        }
        if (ch === "-" || ch === ".") {
          const dt = this.buffer.substr(offset, 3);
          if ((dt === "---" || dt === "...") && isEmpty(this.buffer[offset + 3]))
            return -1;
        }
        return offset;
      }
      getLine() {
        let end = this.lineEndPos;
        if (typeof end !== "number" || end !== -1 && end < this.pos) {
          end = this.buffer.indexOf("\n", this.pos);
          this.lineEndPos = end;
        }
        if (end === -1)
          return this.atEnd ? this.buffer.substring(this.pos) : null;
        if (this.buffer[end - 1] === "\r")
          end -= 1;
        return this.buffer.substring(this.pos, end);
      }
      hasChars(n) {
        return this.pos + n <= this.buffer.length;
      }
      setNext(state) {
        this.buffer = this.buffer.substring(this.pos);
        this.pos = 0;
        this.lineEndPos = null;
        this.next = state;
        return null;
      }
      peek(n) {
        return this.buffer.substr(this.pos, n);
      }
      *parseNext(next) {
        switch (next) {
          case "stream":
            return yield* this.parseStream();
          case "line-start":
            return yield* this.parseLineStart();
          case "block-start":
            return yield* this.parseBlockStart();
          case "doc":
            return yield* this.parseDocument();
          case "flow":
            return yield* this.parseFlowCollection();
          case "quoted-scalar":
            return yield* this.parseQuotedScalar();
          case "block-scalar":
            return yield* this.parseBlockScalar();
          case "plain-scalar":
            return yield* this.parsePlainScalar();
        }
      }
      *parseStream() {
        let line = this.getLine();
        if (line === null)
          return this.setNext("stream");
        if (line[0] === BOM) {
          yield* this.pushCount(1);
          line = line.substring(1);
        }
        if (line[0] === "%") {
          let dirEnd = line.length;
          let cs = line.indexOf("#");
          while (cs !== -1) {
            const ch = line[cs - 1];
            if (ch === " " || ch === "	") {
              dirEnd = cs - 1;
              break;
            } else {
              cs = line.indexOf("#", cs + 1);
            }
          }
          while (true) {
            const ch = line[dirEnd - 1];
            if (ch === " " || ch === "	")
              dirEnd -= 1;
            else
              break;
          }
          const n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(true));
          yield* this.pushCount(line.length - n);
          this.pushNewline();
          return "stream";
        }
        if (this.atLineEnd()) {
          const sp = yield* this.pushSpaces(true);
          yield* this.pushCount(line.length - sp);
          yield* this.pushNewline();
          return "stream";
        }
        yield DOCUMENT;
        return yield* this.parseLineStart();
      }
      *parseLineStart() {
        const ch = this.charAt(0);
        if (!ch && !this.atEnd)
          return this.setNext("line-start");
        if (ch === "-" || ch === ".") {
          if (!this.atEnd && !this.hasChars(4))
            return this.setNext("line-start");
          const s = this.peek(3);
          if ((s === "---" || s === "...") && isEmpty(this.charAt(3))) {
            yield* this.pushCount(3);
            this.indentValue = 0;
            this.indentNext = 0;
            return s === "---" ? "doc" : "stream";
          }
        }
        this.indentValue = yield* this.pushSpaces(false);
        if (this.indentNext > this.indentValue && !isEmpty(this.charAt(1)))
          this.indentNext = this.indentValue;
        return yield* this.parseBlockStart();
      }
      *parseBlockStart() {
        const [ch0, ch1] = this.peek(2);
        if (!ch1 && !this.atEnd)
          return this.setNext("block-start");
        if ((ch0 === "-" || ch0 === "?" || ch0 === ":") && isEmpty(ch1)) {
          const n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(true));
          this.indentNext = this.indentValue + 1;
          this.indentValue += n;
          return "block-start";
        }
        return "doc";
      }
      *parseDocument() {
        yield* this.pushSpaces(true);
        const line = this.getLine();
        if (line === null)
          return this.setNext("doc");
        let n = yield* this.pushIndicators();
        switch (line[n]) {
          case "#":
            yield* this.pushCount(line.length - n);
          // fallthrough
          case void 0:
            yield* this.pushNewline();
            return yield* this.parseLineStart();
          case "{":
          case "[":
            yield* this.pushCount(1);
            this.flowKey = false;
            this.flowLevel = 1;
            return "flow";
          case "}":
          case "]":
            yield* this.pushCount(1);
            return "doc";
          case "*":
            yield* this.pushUntil(isNotAnchorChar);
            return "doc";
          case '"':
          case "'":
            return yield* this.parseQuotedScalar();
          case "|":
          case ">":
            n += yield* this.parseBlockScalarHeader();
            n += yield* this.pushSpaces(true);
            yield* this.pushCount(line.length - n);
            yield* this.pushNewline();
            return yield* this.parseBlockScalar();
          default:
            return yield* this.parsePlainScalar();
        }
      }
      *parseFlowCollection() {
        let nl, sp;
        let indent = -1;
        do {
          nl = yield* this.pushNewline();
          if (nl > 0) {
            sp = yield* this.pushSpaces(false);
            this.indentValue = indent = sp;
          } else {
            sp = 0;
          }
          sp += yield* this.pushSpaces(true);
        } while (nl + sp > 0);
        const line = this.getLine();
        if (line === null)
          return this.setNext("flow");
        if (indent !== -1 && indent < this.indentNext && line[0] !== "#" || indent === 0 && (line.startsWith("---") || line.startsWith("...")) && isEmpty(line[3])) {
          const atFlowEndMarker = indent === this.indentNext - 1 && this.flowLevel === 1 && (line[0] === "]" || line[0] === "}");
          if (!atFlowEndMarker) {
            this.flowLevel = 0;
            yield FLOW_END;
            return yield* this.parseLineStart();
          }
        }
        let n = 0;
        while (line[n] === ",") {
          n += yield* this.pushCount(1);
          n += yield* this.pushSpaces(true);
          this.flowKey = false;
        }
        n += yield* this.pushIndicators();
        switch (line[n]) {
          case void 0:
            return "flow";
          case "#":
            yield* this.pushCount(line.length - n);
            return "flow";
          case "{":
          case "[":
            yield* this.pushCount(1);
            this.flowKey = false;
            this.flowLevel += 1;
            return "flow";
          case "}":
          case "]":
            yield* this.pushCount(1);
            this.flowKey = true;
            this.flowLevel -= 1;
            return this.flowLevel ? "flow" : "doc";
          case "*":
            yield* this.pushUntil(isNotAnchorChar);
            return "flow";
          case '"':
          case "'":
            this.flowKey = true;
            return yield* this.parseQuotedScalar();
          case ":": {
            const next = this.charAt(1);
            if (this.flowKey || isEmpty(next) || next === ",") {
              this.flowKey = false;
              yield* this.pushCount(1);
              yield* this.pushSpaces(true);
              return "flow";
            }
          }
          // fallthrough
          default:
            this.flowKey = false;
            return yield* this.parsePlainScalar();
        }
      }
      *parseQuotedScalar() {
        const quote = this.charAt(0);
        let end = this.buffer.indexOf(quote, this.pos + 1);
        if (quote === "'") {
          while (end !== -1 && this.buffer[end + 1] === "'")
            end = this.buffer.indexOf("'", end + 2);
        } else {
          while (end !== -1) {
            let n = 0;
            while (this.buffer[end - 1 - n] === "\\")
              n += 1;
            if (n % 2 === 0)
              break;
            end = this.buffer.indexOf('"', end + 1);
          }
        }
        const qb = this.buffer.substring(0, end);
        let nl = qb.indexOf("\n", this.pos);
        if (nl !== -1) {
          while (nl !== -1) {
            const cs = this.continueScalar(nl + 1);
            if (cs === -1)
              break;
            nl = qb.indexOf("\n", cs);
          }
          if (nl !== -1) {
            end = nl - (qb[nl - 1] === "\r" ? 2 : 1);
          }
        }
        if (end === -1) {
          if (!this.atEnd)
            return this.setNext("quoted-scalar");
          end = this.buffer.length;
        }
        yield* this.pushToIndex(end + 1, false);
        return this.flowLevel ? "flow" : "doc";
      }
      *parseBlockScalarHeader() {
        this.blockScalarIndent = -1;
        this.blockScalarKeep = false;
        let i = this.pos;
        while (true) {
          const ch = this.buffer[++i];
          if (ch === "+")
            this.blockScalarKeep = true;
          else if (ch > "0" && ch <= "9")
            this.blockScalarIndent = Number(ch) - 1;
          else if (ch !== "-")
            break;
        }
        return yield* this.pushUntil((ch) => isEmpty(ch) || ch === "#");
      }
      *parseBlockScalar() {
        let nl = this.pos - 1;
        let indent = 0;
        let ch;
        loop: for (let i2 = this.pos; ch = this.buffer[i2]; ++i2) {
          switch (ch) {
            case " ":
              indent += 1;
              break;
            case "\n":
              nl = i2;
              indent = 0;
              break;
            case "\r": {
              const next = this.buffer[i2 + 1];
              if (!next && !this.atEnd)
                return this.setNext("block-scalar");
              if (next === "\n")
                break;
            }
            // fallthrough
            default:
              break loop;
          }
        }
        if (!ch && !this.atEnd)
          return this.setNext("block-scalar");
        if (indent >= this.indentNext) {
          if (this.blockScalarIndent === -1)
            this.indentNext = indent;
          else {
            this.indentNext = this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
          }
          do {
            const cs = this.continueScalar(nl + 1);
            if (cs === -1)
              break;
            nl = this.buffer.indexOf("\n", cs);
          } while (nl !== -1);
          if (nl === -1) {
            if (!this.atEnd)
              return this.setNext("block-scalar");
            nl = this.buffer.length;
          }
        }
        let i = nl + 1;
        ch = this.buffer[i];
        while (ch === " ")
          ch = this.buffer[++i];
        if (ch === "	") {
          while (ch === "	" || ch === " " || ch === "\r" || ch === "\n")
            ch = this.buffer[++i];
          nl = i - 1;
        } else if (!this.blockScalarKeep) {
          do {
            let i2 = nl - 1;
            let ch2 = this.buffer[i2];
            if (ch2 === "\r")
              ch2 = this.buffer[--i2];
            const lastChar = i2;
            while (ch2 === " ")
              ch2 = this.buffer[--i2];
            if (ch2 === "\n" && i2 >= this.pos && i2 + 1 + indent > lastChar)
              nl = i2;
            else
              break;
          } while (true);
        }
        yield SCALAR2;
        yield* this.pushToIndex(nl + 1, true);
        return yield* this.parseLineStart();
      }
      *parsePlainScalar() {
        const inFlow = this.flowLevel > 0;
        let end = this.pos - 1;
        let i = this.pos - 1;
        let ch;
        while (ch = this.buffer[++i]) {
          if (ch === ":") {
            const next = this.buffer[i + 1];
            if (isEmpty(next) || inFlow && flowIndicatorChars.has(next))
              break;
            end = i;
          } else if (isEmpty(ch)) {
            let next = this.buffer[i + 1];
            if (ch === "\r") {
              if (next === "\n") {
                i += 1;
                ch = "\n";
                next = this.buffer[i + 1];
              } else
                end = i;
            }
            if (next === "#" || inFlow && flowIndicatorChars.has(next))
              break;
            if (ch === "\n") {
              const cs = this.continueScalar(i + 1);
              if (cs === -1)
                break;
              i = Math.max(i, cs - 2);
            }
          } else {
            if (inFlow && flowIndicatorChars.has(ch))
              break;
            end = i;
          }
        }
        if (!ch && !this.atEnd)
          return this.setNext("plain-scalar");
        yield SCALAR2;
        yield* this.pushToIndex(end + 1, true);
        return inFlow ? "flow" : "doc";
      }
      *pushCount(n) {
        if (n > 0) {
          yield this.buffer.substr(this.pos, n);
          this.pos += n;
          return n;
        }
        return 0;
      }
      *pushToIndex(i, allowEmpty) {
        const s = this.buffer.slice(this.pos, i);
        if (s) {
          yield s;
          this.pos += s.length;
          return s.length;
        } else if (allowEmpty)
          yield "";
        return 0;
      }
      *pushIndicators() {
        let n = 0;
        loop: while (true) {
          switch (this.charAt(0)) {
            case "!":
              n += yield* this.pushTag();
              n += yield* this.pushSpaces(true);
              continue loop;
            case "&":
              n += yield* this.pushUntil(isNotAnchorChar);
              n += yield* this.pushSpaces(true);
              continue loop;
            case "-":
            // this is an error
            case "?":
            // this is an error outside flow collections
            case ":": {
              const inFlow = this.flowLevel > 0;
              const ch1 = this.charAt(1);
              if (isEmpty(ch1) || inFlow && flowIndicatorChars.has(ch1)) {
                if (!inFlow)
                  this.indentNext = this.indentValue + 1;
                else if (this.flowKey)
                  this.flowKey = false;
                n += yield* this.pushCount(1);
                n += yield* this.pushSpaces(true);
                continue loop;
              }
            }
          }
          break loop;
        }
        return n;
      }
      *pushTag() {
        if (this.charAt(1) === "<") {
          let i = this.pos + 2;
          let ch = this.buffer[i];
          while (!isEmpty(ch) && ch !== ">")
            ch = this.buffer[++i];
          return yield* this.pushToIndex(ch === ">" ? i + 1 : i, false);
        } else {
          let i = this.pos + 1;
          let ch = this.buffer[i];
          while (ch) {
            if (tagChars.has(ch))
              ch = this.buffer[++i];
            else if (ch === "%" && hexDigits.has(this.buffer[i + 1]) && hexDigits.has(this.buffer[i + 2])) {
              ch = this.buffer[i += 3];
            } else
              break;
          }
          return yield* this.pushToIndex(i, false);
        }
      }
      *pushNewline() {
        const ch = this.buffer[this.pos];
        if (ch === "\n")
          return yield* this.pushCount(1);
        else if (ch === "\r" && this.charAt(1) === "\n")
          return yield* this.pushCount(2);
        else
          return 0;
      }
      *pushSpaces(allowTabs) {
        let i = this.pos - 1;
        let ch;
        do {
          ch = this.buffer[++i];
        } while (ch === " " || allowTabs && ch === "	");
        const n = i - this.pos;
        if (n > 0) {
          yield this.buffer.substr(this.pos, n);
          this.pos = i;
        }
        return n;
      }
      *pushUntil(test) {
        let i = this.pos;
        let ch = this.buffer[i];
        while (!test(ch))
          ch = this.buffer[++i];
        return yield* this.pushToIndex(i, false);
      }
    };
  }
});

// node_modules/yaml/browser/dist/parse/line-counter.js
var LineCounter;
var init_line_counter = __esm({
  "node_modules/yaml/browser/dist/parse/line-counter.js"() {
    LineCounter = class {
      constructor() {
        this.lineStarts = [];
        this.addNewLine = (offset) => this.lineStarts.push(offset);
        this.linePos = (offset) => {
          let low = 0;
          let high = this.lineStarts.length;
          while (low < high) {
            const mid = low + high >> 1;
            if (this.lineStarts[mid] < offset)
              low = mid + 1;
            else
              high = mid;
          }
          if (this.lineStarts[low] === offset)
            return { line: low + 1, col: 1 };
          if (low === 0)
            return { line: 0, col: offset };
          const start = this.lineStarts[low - 1];
          return { line: low, col: offset - start + 1 };
        };
      }
    };
  }
});

// node_modules/yaml/browser/dist/parse/parser.js
function includesToken(list, type) {
  for (let i = 0; i < list.length; ++i)
    if (list[i].type === type)
      return true;
  return false;
}
function findNonEmptyIndex(list) {
  for (let i = 0; i < list.length; ++i) {
    switch (list[i].type) {
      case "space":
      case "comment":
      case "newline":
        break;
      default:
        return i;
    }
  }
  return -1;
}
function isFlowToken(token2) {
  switch (token2?.type) {
    case "alias":
    case "scalar":
    case "single-quoted-scalar":
    case "double-quoted-scalar":
    case "flow-collection":
      return true;
    default:
      return false;
  }
}
function getPrevProps(parent) {
  switch (parent.type) {
    case "document":
      return parent.start;
    case "block-map": {
      const it = parent.items[parent.items.length - 1];
      return it.sep ?? it.start;
    }
    case "block-seq":
      return parent.items[parent.items.length - 1].start;
    /* istanbul ignore next should not happen */
    default:
      return [];
  }
}
function getFirstKeyStartProps(prev) {
  if (prev.length === 0)
    return [];
  let i = prev.length;
  loop: while (--i >= 0) {
    switch (prev[i].type) {
      case "doc-start":
      case "explicit-key-ind":
      case "map-value-ind":
      case "seq-item-ind":
      case "newline":
        break loop;
    }
  }
  while (prev[++i]?.type === "space") {
  }
  return prev.splice(i, prev.length);
}
function arrayPushArray(target, source) {
  if (source.length < 1e5)
    Array.prototype.push.apply(target, source);
  else
    for (let i = 0; i < source.length; ++i)
      target.push(source[i]);
}
function fixFlowSeqItems(fc) {
  if (fc.start.type === "flow-seq-start") {
    for (const it of fc.items) {
      if (it.sep && !it.value && !includesToken(it.start, "explicit-key-ind") && !includesToken(it.sep, "map-value-ind")) {
        if (it.key)
          it.value = it.key;
        delete it.key;
        if (isFlowToken(it.value)) {
          if (it.value.end)
            arrayPushArray(it.value.end, it.sep);
          else
            it.value.end = it.sep;
        } else
          arrayPushArray(it.start, it.sep);
        delete it.sep;
      }
    }
  }
}
var Parser;
var init_parser = __esm({
  "node_modules/yaml/browser/dist/parse/parser.js"() {
    init_cst();
    init_lexer();
    Parser = class {
      /**
       * @param onNewLine - If defined, called separately with the start position of
       *   each new line (in `parse()`, including the start of input).
       */
      constructor(onNewLine) {
        this.atNewLine = true;
        this.atScalar = false;
        this.indent = 0;
        this.offset = 0;
        this.onKeyLine = false;
        this.stack = [];
        this.source = "";
        this.type = "";
        this.lexer = new Lexer();
        this.onNewLine = onNewLine;
      }
      /**
       * Parse `source` as a YAML stream.
       * If `incomplete`, a part of the last line may be left as a buffer for the next call.
       *
       * Errors are not thrown, but yielded as `{ type: 'error', message }` tokens.
       *
       * @returns A generator of tokens representing each directive, document, and other structure.
       */
      *parse(source, incomplete2 = false) {
        if (this.onNewLine && this.offset === 0)
          this.onNewLine(0);
        for (const lexeme of this.lexer.lex(source, incomplete2))
          yield* this.next(lexeme);
        if (!incomplete2)
          yield* this.end();
      }
      /**
       * Advance the parser by the `source` of one lexical token.
       */
      *next(source) {
        this.source = source;
        if (this.atScalar) {
          this.atScalar = false;
          yield* this.step();
          this.offset += source.length;
          return;
        }
        const type = tokenType(source);
        if (!type) {
          const message = `Not a YAML token: ${source}`;
          yield* this.pop({ type: "error", offset: this.offset, message, source });
          this.offset += source.length;
        } else if (type === "scalar") {
          this.atNewLine = false;
          this.atScalar = true;
          this.type = "scalar";
        } else {
          this.type = type;
          yield* this.step();
          switch (type) {
            case "newline":
              this.atNewLine = true;
              this.indent = 0;
              if (this.onNewLine)
                this.onNewLine(this.offset + source.length);
              break;
            case "space":
              if (this.atNewLine && source[0] === " ")
                this.indent += source.length;
              break;
            case "explicit-key-ind":
            case "map-value-ind":
            case "seq-item-ind":
              if (this.atNewLine)
                this.indent += source.length;
              break;
            case "doc-mode":
            case "flow-error-end":
              return;
            default:
              this.atNewLine = false;
          }
          this.offset += source.length;
        }
      }
      /** Call at end of input to push out any remaining constructions */
      *end() {
        while (this.stack.length > 0)
          yield* this.pop();
      }
      get sourceToken() {
        const st = {
          type: this.type,
          offset: this.offset,
          indent: this.indent,
          source: this.source
        };
        return st;
      }
      *step() {
        const top = this.peek(1);
        if (this.type === "doc-end" && top?.type !== "doc-end") {
          while (this.stack.length > 0)
            yield* this.pop();
          this.stack.push({
            type: "doc-end",
            offset: this.offset,
            source: this.source
          });
          return;
        }
        if (!top)
          return yield* this.stream();
        switch (top.type) {
          case "document":
            return yield* this.document(top);
          case "alias":
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar":
            return yield* this.scalar(top);
          case "block-scalar":
            return yield* this.blockScalar(top);
          case "block-map":
            return yield* this.blockMap(top);
          case "block-seq":
            return yield* this.blockSequence(top);
          case "flow-collection":
            return yield* this.flowCollection(top);
          case "doc-end":
            return yield* this.documentEnd(top);
        }
        yield* this.pop();
      }
      peek(n) {
        return this.stack[this.stack.length - n];
      }
      *pop(error) {
        const token2 = error ?? this.stack.pop();
        if (!token2) {
          const message = "Tried to pop an empty stack";
          yield { type: "error", offset: this.offset, source: "", message };
        } else if (this.stack.length === 0) {
          yield token2;
        } else {
          const top = this.peek(1);
          if (token2.type === "block-scalar") {
            token2.indent = "indent" in top ? top.indent : 0;
          } else if (token2.type === "flow-collection" && top.type === "document") {
            token2.indent = 0;
          }
          if (token2.type === "flow-collection")
            fixFlowSeqItems(token2);
          switch (top.type) {
            case "document":
              top.value = token2;
              break;
            case "block-scalar":
              top.props.push(token2);
              break;
            case "block-map": {
              const it = top.items[top.items.length - 1];
              if (it.value) {
                top.items.push({ start: [], key: token2, sep: [] });
                this.onKeyLine = true;
                return;
              } else if (it.sep) {
                it.value = token2;
              } else {
                Object.assign(it, { key: token2, sep: [] });
                this.onKeyLine = !it.explicitKey;
                return;
              }
              break;
            }
            case "block-seq": {
              const it = top.items[top.items.length - 1];
              if (it.value)
                top.items.push({ start: [], value: token2 });
              else
                it.value = token2;
              break;
            }
            case "flow-collection": {
              const it = top.items[top.items.length - 1];
              if (!it || it.value)
                top.items.push({ start: [], key: token2, sep: [] });
              else if (it.sep)
                it.value = token2;
              else
                Object.assign(it, { key: token2, sep: [] });
              return;
            }
            /* istanbul ignore next should not happen */
            default:
              yield* this.pop();
              yield* this.pop(token2);
          }
          if ((top.type === "document" || top.type === "block-map" || top.type === "block-seq") && (token2.type === "block-map" || token2.type === "block-seq")) {
            const last = token2.items[token2.items.length - 1];
            if (last && !last.sep && !last.value && last.start.length > 0 && findNonEmptyIndex(last.start) === -1 && (token2.indent === 0 || last.start.every((st) => st.type !== "comment" || st.indent < token2.indent))) {
              if (top.type === "document")
                top.end = last.start;
              else
                top.items.push({ start: last.start });
              token2.items.splice(-1, 1);
            }
          }
        }
      }
      *stream() {
        switch (this.type) {
          case "directive-line":
            yield { type: "directive", offset: this.offset, source: this.source };
            return;
          case "byte-order-mark":
          case "space":
          case "comment":
          case "newline":
            yield this.sourceToken;
            return;
          case "doc-mode":
          case "doc-start": {
            const doc = {
              type: "document",
              offset: this.offset,
              start: []
            };
            if (this.type === "doc-start")
              doc.start.push(this.sourceToken);
            this.stack.push(doc);
            return;
          }
        }
        yield {
          type: "error",
          offset: this.offset,
          message: `Unexpected ${this.type} token in YAML stream`,
          source: this.source
        };
      }
      *document(doc) {
        if (doc.value)
          return yield* this.lineEnd(doc);
        switch (this.type) {
          case "doc-start": {
            if (findNonEmptyIndex(doc.start) !== -1) {
              yield* this.pop();
              yield* this.step();
            } else
              doc.start.push(this.sourceToken);
            return;
          }
          case "anchor":
          case "tag":
          case "space":
          case "comment":
          case "newline":
            doc.start.push(this.sourceToken);
            return;
        }
        const bv = this.startBlockValue(doc);
        if (bv)
          this.stack.push(bv);
        else {
          yield {
            type: "error",
            offset: this.offset,
            message: `Unexpected ${this.type} token in YAML document`,
            source: this.source
          };
        }
      }
      *scalar(scalar) {
        if (this.type === "map-value-ind") {
          const prev = getPrevProps(this.peek(2));
          const start = getFirstKeyStartProps(prev);
          let sep4;
          if (scalar.end) {
            sep4 = scalar.end;
            sep4.push(this.sourceToken);
            delete scalar.end;
          } else
            sep4 = [this.sourceToken];
          const map2 = {
            type: "block-map",
            offset: scalar.offset,
            indent: scalar.indent,
            items: [{ start, key: scalar, sep: sep4 }]
          };
          this.onKeyLine = true;
          this.stack[this.stack.length - 1] = map2;
        } else
          yield* this.lineEnd(scalar);
      }
      *blockScalar(scalar) {
        switch (this.type) {
          case "space":
          case "comment":
          case "newline":
            scalar.props.push(this.sourceToken);
            return;
          case "scalar":
            scalar.source = this.source;
            this.atNewLine = true;
            this.indent = 0;
            if (this.onNewLine) {
              let nl = this.source.indexOf("\n") + 1;
              while (nl !== 0) {
                this.onNewLine(this.offset + nl);
                nl = this.source.indexOf("\n", nl) + 1;
              }
            }
            yield* this.pop();
            break;
          /* istanbul ignore next should not happen */
          default:
            yield* this.pop();
            yield* this.step();
        }
      }
      *blockMap(map2) {
        const it = map2.items[map2.items.length - 1];
        switch (this.type) {
          case "newline":
            this.onKeyLine = false;
            if (it.value) {
              const end = "end" in it.value ? it.value.end : void 0;
              const last = Array.isArray(end) ? end[end.length - 1] : void 0;
              if (last?.type === "comment")
                end?.push(this.sourceToken);
              else
                map2.items.push({ start: [this.sourceToken] });
            } else if (it.sep) {
              it.sep.push(this.sourceToken);
            } else {
              it.start.push(this.sourceToken);
            }
            return;
          case "space":
          case "comment":
            if (it.value) {
              map2.items.push({ start: [this.sourceToken] });
            } else if (it.sep) {
              it.sep.push(this.sourceToken);
            } else {
              if (this.atIndentedComment(it.start, map2.indent)) {
                const prev = map2.items[map2.items.length - 2];
                const end = prev?.value?.end;
                if (Array.isArray(end)) {
                  arrayPushArray(end, it.start);
                  end.push(this.sourceToken);
                  map2.items.pop();
                  return;
                }
              }
              it.start.push(this.sourceToken);
            }
            return;
        }
        if (this.indent >= map2.indent) {
          const atMapIndent = !this.onKeyLine && this.indent === map2.indent;
          const atNextItem = atMapIndent && (it.sep || it.explicitKey) && this.type !== "seq-item-ind";
          let start = [];
          if (atNextItem && it.sep && !it.value) {
            const nl = [];
            for (let i = 0; i < it.sep.length; ++i) {
              const st = it.sep[i];
              switch (st.type) {
                case "newline":
                  nl.push(i);
                  break;
                case "space":
                  break;
                case "comment":
                  if (st.indent > map2.indent)
                    nl.length = 0;
                  break;
                default:
                  nl.length = 0;
              }
            }
            if (nl.length >= 2)
              start = it.sep.splice(nl[1]);
          }
          switch (this.type) {
            case "anchor":
            case "tag":
              if (atNextItem || it.value) {
                start.push(this.sourceToken);
                map2.items.push({ start });
                this.onKeyLine = true;
              } else if (it.sep) {
                it.sep.push(this.sourceToken);
              } else {
                it.start.push(this.sourceToken);
              }
              return;
            case "explicit-key-ind":
              if (!it.sep && !it.explicitKey) {
                it.start.push(this.sourceToken);
                it.explicitKey = true;
              } else if (atNextItem || it.value) {
                start.push(this.sourceToken);
                map2.items.push({ start, explicitKey: true });
              } else {
                this.stack.push({
                  type: "block-map",
                  offset: this.offset,
                  indent: this.indent,
                  items: [{ start: [this.sourceToken], explicitKey: true }]
                });
              }
              this.onKeyLine = true;
              return;
            case "map-value-ind":
              if (it.explicitKey) {
                if (!it.sep) {
                  if (includesToken(it.start, "newline")) {
                    Object.assign(it, { key: null, sep: [this.sourceToken] });
                  } else {
                    const start2 = getFirstKeyStartProps(it.start);
                    this.stack.push({
                      type: "block-map",
                      offset: this.offset,
                      indent: this.indent,
                      items: [{ start: start2, key: null, sep: [this.sourceToken] }]
                    });
                  }
                } else if (it.value) {
                  map2.items.push({ start: [], key: null, sep: [this.sourceToken] });
                } else if (includesToken(it.sep, "map-value-ind")) {
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start, key: null, sep: [this.sourceToken] }]
                  });
                } else if (isFlowToken(it.key) && !includesToken(it.sep, "newline")) {
                  const start2 = getFirstKeyStartProps(it.start);
                  const key = it.key;
                  const sep4 = it.sep;
                  sep4.push(this.sourceToken);
                  delete it.key;
                  delete it.sep;
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: start2, key, sep: sep4 }]
                  });
                } else if (start.length > 0) {
                  it.sep = it.sep.concat(start, this.sourceToken);
                } else {
                  it.sep.push(this.sourceToken);
                }
              } else {
                if (!it.sep) {
                  Object.assign(it, { key: null, sep: [this.sourceToken] });
                } else if (it.value || atNextItem) {
                  map2.items.push({ start, key: null, sep: [this.sourceToken] });
                } else if (includesToken(it.sep, "map-value-ind")) {
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: [], key: null, sep: [this.sourceToken] }]
                  });
                } else {
                  it.sep.push(this.sourceToken);
                }
              }
              this.onKeyLine = true;
              return;
            case "alias":
            case "scalar":
            case "single-quoted-scalar":
            case "double-quoted-scalar": {
              const fs2 = this.flowScalar(this.type);
              if (atNextItem || it.value) {
                map2.items.push({ start, key: fs2, sep: [] });
                this.onKeyLine = true;
              } else if (it.sep) {
                this.stack.push(fs2);
              } else {
                Object.assign(it, { key: fs2, sep: [] });
                this.onKeyLine = true;
              }
              return;
            }
            default: {
              const bv = this.startBlockValue(map2);
              if (bv) {
                if (bv.type === "block-seq") {
                  if (!it.explicitKey && it.sep && !includesToken(it.sep, "newline")) {
                    yield* this.pop({
                      type: "error",
                      offset: this.offset,
                      message: "Unexpected block-seq-ind on same line with key",
                      source: this.source
                    });
                    return;
                  }
                } else if (atMapIndent) {
                  map2.items.push({ start });
                }
                this.stack.push(bv);
                return;
              }
            }
          }
        }
        yield* this.pop();
        yield* this.step();
      }
      *blockSequence(seq2) {
        const it = seq2.items[seq2.items.length - 1];
        switch (this.type) {
          case "newline":
            if (it.value) {
              const end = "end" in it.value ? it.value.end : void 0;
              const last = Array.isArray(end) ? end[end.length - 1] : void 0;
              if (last?.type === "comment")
                end?.push(this.sourceToken);
              else
                seq2.items.push({ start: [this.sourceToken] });
            } else
              it.start.push(this.sourceToken);
            return;
          case "space":
          case "comment":
            if (it.value)
              seq2.items.push({ start: [this.sourceToken] });
            else {
              if (this.atIndentedComment(it.start, seq2.indent)) {
                const prev = seq2.items[seq2.items.length - 2];
                const end = prev?.value?.end;
                if (Array.isArray(end)) {
                  arrayPushArray(end, it.start);
                  end.push(this.sourceToken);
                  seq2.items.pop();
                  return;
                }
              }
              it.start.push(this.sourceToken);
            }
            return;
          case "anchor":
          case "tag":
            if (it.value || this.indent <= seq2.indent)
              break;
            it.start.push(this.sourceToken);
            return;
          case "seq-item-ind":
            if (this.indent !== seq2.indent)
              break;
            if (it.value || includesToken(it.start, "seq-item-ind"))
              seq2.items.push({ start: [this.sourceToken] });
            else
              it.start.push(this.sourceToken);
            return;
        }
        if (this.indent > seq2.indent) {
          const bv = this.startBlockValue(seq2);
          if (bv) {
            this.stack.push(bv);
            return;
          }
        }
        yield* this.pop();
        yield* this.step();
      }
      *flowCollection(fc) {
        const it = fc.items[fc.items.length - 1];
        if (this.type === "flow-error-end") {
          let top;
          do {
            yield* this.pop();
            top = this.peek(1);
          } while (top?.type === "flow-collection");
        } else if (fc.end.length === 0) {
          switch (this.type) {
            case "comma":
            case "explicit-key-ind":
              if (!it || it.sep)
                fc.items.push({ start: [this.sourceToken] });
              else
                it.start.push(this.sourceToken);
              return;
            case "map-value-ind":
              if (!it || it.value)
                fc.items.push({ start: [], key: null, sep: [this.sourceToken] });
              else if (it.sep)
                it.sep.push(this.sourceToken);
              else
                Object.assign(it, { key: null, sep: [this.sourceToken] });
              return;
            case "space":
            case "comment":
            case "newline":
            case "anchor":
            case "tag":
              if (!it || it.value)
                fc.items.push({ start: [this.sourceToken] });
              else if (it.sep)
                it.sep.push(this.sourceToken);
              else
                it.start.push(this.sourceToken);
              return;
            case "alias":
            case "scalar":
            case "single-quoted-scalar":
            case "double-quoted-scalar": {
              const fs2 = this.flowScalar(this.type);
              if (!it || it.value)
                fc.items.push({ start: [], key: fs2, sep: [] });
              else if (it.sep)
                this.stack.push(fs2);
              else
                Object.assign(it, { key: fs2, sep: [] });
              return;
            }
            case "flow-map-end":
            case "flow-seq-end":
              fc.end.push(this.sourceToken);
              return;
          }
          const bv = this.startBlockValue(fc);
          if (bv)
            this.stack.push(bv);
          else {
            yield* this.pop();
            yield* this.step();
          }
        } else {
          const parent = this.peek(2);
          if (parent.type === "block-map" && (this.type === "map-value-ind" && parent.indent === fc.indent || this.type === "newline" && !parent.items[parent.items.length - 1].sep)) {
            yield* this.pop();
            yield* this.step();
          } else if (this.type === "map-value-ind" && parent.type !== "flow-collection") {
            const prev = getPrevProps(parent);
            const start = getFirstKeyStartProps(prev);
            fixFlowSeqItems(fc);
            const sep4 = fc.end.splice(1, fc.end.length);
            sep4.push(this.sourceToken);
            const map2 = {
              type: "block-map",
              offset: fc.offset,
              indent: fc.indent,
              items: [{ start, key: fc, sep: sep4 }]
            };
            this.onKeyLine = true;
            this.stack[this.stack.length - 1] = map2;
          } else {
            yield* this.lineEnd(fc);
          }
        }
      }
      flowScalar(type) {
        if (this.onNewLine) {
          let nl = this.source.indexOf("\n") + 1;
          while (nl !== 0) {
            this.onNewLine(this.offset + nl);
            nl = this.source.indexOf("\n", nl) + 1;
          }
        }
        return {
          type,
          offset: this.offset,
          indent: this.indent,
          source: this.source
        };
      }
      startBlockValue(parent) {
        switch (this.type) {
          case "alias":
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar":
            return this.flowScalar(this.type);
          case "block-scalar-header":
            return {
              type: "block-scalar",
              offset: this.offset,
              indent: this.indent,
              props: [this.sourceToken],
              source: ""
            };
          case "flow-map-start":
          case "flow-seq-start":
            return {
              type: "flow-collection",
              offset: this.offset,
              indent: this.indent,
              start: this.sourceToken,
              items: [],
              end: []
            };
          case "seq-item-ind":
            return {
              type: "block-seq",
              offset: this.offset,
              indent: this.indent,
              items: [{ start: [this.sourceToken] }]
            };
          case "explicit-key-ind": {
            this.onKeyLine = true;
            const prev = getPrevProps(parent);
            const start = getFirstKeyStartProps(prev);
            start.push(this.sourceToken);
            return {
              type: "block-map",
              offset: this.offset,
              indent: this.indent,
              items: [{ start, explicitKey: true }]
            };
          }
          case "map-value-ind": {
            this.onKeyLine = true;
            const prev = getPrevProps(parent);
            const start = getFirstKeyStartProps(prev);
            return {
              type: "block-map",
              offset: this.offset,
              indent: this.indent,
              items: [{ start, key: null, sep: [this.sourceToken] }]
            };
          }
        }
        return null;
      }
      atIndentedComment(start, indent) {
        if (this.type !== "comment")
          return false;
        if (this.indent <= indent)
          return false;
        return start.every((st) => st.type === "newline" || st.type === "space");
      }
      *documentEnd(docEnd) {
        if (this.type !== "doc-mode") {
          if (docEnd.end)
            docEnd.end.push(this.sourceToken);
          else
            docEnd.end = [this.sourceToken];
          if (this.type === "newline")
            yield* this.pop();
        }
      }
      *lineEnd(token2) {
        switch (this.type) {
          case "comma":
          case "doc-start":
          case "doc-end":
          case "flow-seq-end":
          case "flow-map-end":
          case "map-value-ind":
            yield* this.pop();
            yield* this.step();
            break;
          case "newline":
            this.onKeyLine = false;
          // fallthrough
          case "space":
          case "comment":
          default:
            if (token2.end)
              token2.end.push(this.sourceToken);
            else
              token2.end = [this.sourceToken];
            if (this.type === "newline")
              yield* this.pop();
        }
      }
    };
  }
});

// node_modules/yaml/browser/dist/public-api.js
function parseOptions(options) {
  const prettyErrors = options.prettyErrors !== false;
  const lineCounter = options.lineCounter || prettyErrors && new LineCounter() || null;
  return { lineCounter, prettyErrors };
}
function parseDocument(source, options = {}) {
  const { lineCounter, prettyErrors } = parseOptions(options);
  const parser = new Parser(lineCounter?.addNewLine);
  const composer = new Composer(options);
  let doc = null;
  for (const _doc of composer.compose(parser.parse(source), true, source.length)) {
    if (!doc)
      doc = _doc;
    else if (doc.options.logLevel !== "silent") {
      doc.errors.push(new YAMLParseError(_doc.range.slice(0, 2), "MULTIPLE_DOCS", "Source contains multiple documents; please use YAML.parseAllDocuments()"));
      break;
    }
  }
  if (prettyErrors && lineCounter) {
    doc.errors.forEach(prettifyError(source, lineCounter));
    doc.warnings.forEach(prettifyError(source, lineCounter));
  }
  return doc;
}
var init_public_api = __esm({
  "node_modules/yaml/browser/dist/public-api.js"() {
    init_composer();
    init_Document();
    init_errors2();
    init_log();
    init_identity();
    init_line_counter();
    init_parser();
  }
});

// node_modules/yaml/browser/dist/index.js
var init_dist2 = __esm({
  "node_modules/yaml/browser/dist/index.js"() {
    init_composer();
    init_Document();
    init_Schema();
    init_errors2();
    init_Alias();
    init_identity();
    init_Pair();
    init_Scalar();
    init_YAMLMap();
    init_YAMLSeq();
    init_cst();
    init_lexer();
    init_line_counter();
    init_parser();
    init_public_api();
    init_visit();
  }
});

// node_modules/yaml/browser/index.js
var init_browser = __esm({
  "node_modules/yaml/browser/index.js"() {
    init_dist2();
    init_dist2();
  }
});

// src/scanner/yaml/tokens.ts
function readInFull(text3) {
  const strict = tokenize(text3, new Lexer());
  const error = syntaxError(strict.tokens);
  if (!error) return strict;
  strict.tokens.length = 0;
  const lenient = tokenize(text3, lenientLexer(text3));
  if (!syntaxError(lenient.tokens)) return lenient;
  const pasted = /[:-]\u00a0|^\u00a0|^```/m.exec(text3);
  if (!pasted) throw error;
  throw invalidYaml(
    `it holds ${pasted[0] === "```" ? "a Markdown fence" : "a no-break space"}, as pasted text may`,
    pasted.index
  );
}
function tokenize(text3, lexer) {
  const parser = new Parser();
  const tokens = [];
  const breaks = [];
  const tick = watchMemory(0.45);
  let previous = "";
  for (const lexeme of lexer.lex(text3)) {
    const first = lexeme[0];
    if ((first === "\n" || first === "#" || first === "\r") && previous !== SCALAR_FOLLOWS) breaks.push(parser.offset);
    previous = lexeme;
    for (const token2 of parser.next(lexeme)) tokens.push(token2);
    if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep(parser.offset - lexeme.length);
    tick();
  }
  for (const token2 of parser.end()) tokens.push(token2);
  return { tokens, breaks };
}
function syntaxError(tokens) {
  const stray = tokens.find((token2) => token2.type === "error");
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, strict: false });
  for (const { errors } of composer.compose(stray ? tokens.slice(0, tokens.indexOf(stray) + 1) : tokens, true)) {
    const [error] = errors;
    if (error) return invalidYaml(error.message, error.pos[0]);
  }
  return void 0;
}
function lenientLexer(text3) {
  const lexer = new Lexer();
  const isInside = () => Reflect.get(lexer, "flowLevel") > 0 || /["']/.test(text3.charAt(Reflect.get(lexer, "pos")));
  let indent = 0;
  return Object.defineProperty(lexer, "indentNext", {
    get: () => isInside() ? 0 : indent,
    set: (value) => {
      indent = value;
    }
  });
}
var SCALAR_FOLLOWS;
var init_tokens = __esm({
  "src/scanner/yaml/tokens.ts"() {
    "use strict";
    init_browser();
    init_heap();
    init_syntax();
    SCALAR_FOLLOWS = "";
  }
});

// src/scanner/yaml/tree.ts
function resolve(token2) {
  const { value } = cst_exports.resolveAsScalar(token2, false, (offset, _code, message) => {
    throw invalidYaml(message, offset);
  });
  return token2.type === "block-scalar" ? value.trim() : value;
}
function spansOf(token2) {
  const { offset, source } = token2;
  if (token2.type === "block-scalar") {
    const body = token2.props.reduce((at, prop) => at + ("source" in prop ? prop.source.length : 0), offset);
    const end = body + source.trimEnd().length;
    return { outer: { start: offset, end }, span: { start: end - source.trim().length, end } };
  }
  const outer = { start: offset, end: offset + source.length };
  return { outer, span: token2.type === "scalar" ? outer : { start: outer.start + 1, end: outer.end - 1 } };
}
function merge2(map2, value, key) {
  for (const source of value?.kind === "list" ? value.items : [value]) {
    if (source?.kind !== "map") continue;
    map2.merges.push(source);
    map2.mergeDepth = Math.max(map2.mergeDepth, source.mergeDepth + 1);
  }
  if (map2.mergeDepth > MAX_DEPTH) throw tooDeep(key.span.start);
}
var NOWHERE, NULL, TreeBuilder;
var init_tree = __esm({
  "src/scanner/yaml/tree.ts"() {
    "use strict";
    init_browser();
    init_heap();
    init_syntax();
    NOWHERE = { start: -1, end: -1 };
    NULL = /^(?:~|null|Null|NULL|)$/;
    TreeBuilder = class {
      outline = { syntax: "yaml", marks: [], starts: [], ends: [] };
      #anchors = /* @__PURE__ */ new Map();
      #tick = watchMemory();
      #flowDepth = 0;
      /** The nearest key above the node at hand. */
      #under = "";
      /** `props` are the tokens before the node, among them its anchor and tag. */
      node(token2, props, key) {
        this.#tick();
        const outer = this.#under;
        const under2 = key?.text ?? outer;
        this.#under = under2;
        const node = token2 ? this.#build(token2, key) : void 0;
        this.#under = outer;
        if (!token2) this.#mark("empty");
        for (const { type, source } of props) {
          if (type === "tag" && node?.kind === "list") node.tag = source;
          if (type === "anchor") this.#anchors.set(source.slice(1), { node, under: under2 });
          if (type === "anchor" || type === "tag") this.#mark(source);
        }
        return node;
      }
      /** No text holds a NUL, so a mark of structure cannot be mistaken for a value. */
      #mark(structure) {
        mark(this.outline, `\0${structure}`, NOWHERE);
      }
      #build(token2, key) {
        switch (token2.type) {
          case "alias":
            return this.#alias(token2);
          case "block-map":
            return this.#mapping(token2.items);
          case "block-seq":
            return this.#list(token2.items);
          case "flow-collection": {
            this.#flowDepth++;
            const node = token2.start.source === "{" ? this.#mapping(token2.items) : this.#list(token2.items);
            this.#flowDepth--;
            return node;
          }
          default:
            return cst_exports.isScalar(token2) ? this.#scalar(token2, key) : void 0;
        }
      }
      #alias({ source, offset }) {
        const anchor = this.#anchors.get(source.slice(1));
        if (!anchor) throw invalidYaml(`${source} has no anchor`, offset);
        this.#mark(source);
        const { node, under: under2 } = anchor;
        if (node) node.usedUnder = (node.usedUnder ?? /* @__PURE__ */ new Set([under2])).add(this.#under);
        return node;
      }
      #scalar(token2, key) {
        const isSimple = token2.type === "scalar" && !token2.source.includes("\n");
        const text3 = isSimple ? token2.source : resolve(token2);
        const { outer, span } = spansOf(token2);
        mark(this.outline, text3, span);
        if (isSimple && NULL.test(text3)) return void 0;
        const commentFrom = token2.type === "block-scalar" ? token2.offset : outer.end;
        const keyAt = key?.outer.start ?? token2.offset;
        return { kind: "scalar", text: text3, span, outer, keyAt, commentFrom, inline: this.#flowDepth > 0 };
      }
      #mapping(items) {
        const map2 = { kind: "map", entries: [], merges: [], mergeDepth: 0 };
        this.#mark("{");
        for (const item of items) {
          if (!item.key && !item.sep && !item.value) continue;
          const key = this.node(item.key, item.start);
          const name = key?.kind === "scalar" ? key : void 0;
          const value = this.node(item.value, item.sep ?? [], name);
          if (name?.text === "<<") merge2(map2, value, name);
          else if (name) map2.entries.push({ key: name, value });
        }
        this.#mark("}");
        return map2;
      }
      #list(items) {
        const list = { kind: "list", items: [] };
        this.#mark("[");
        for (const item of items) {
          if (!item.sep && !item.value && !item.start.some(({ type }) => type === "seq-item-ind" || type === "anchor"))
            continue;
          const node = item.sep ? this.#mapping([item]) : this.node(item.value, item.start);
          if (node) list.items.push(node);
        }
        this.#mark("]");
        return list;
      }
    };
  }
});

// src/scanner/yaml/parse.ts
function parseYaml(source, read3 = readTokens) {
  const text3 = source.replace(/\r(?!\n)/g, "\n");
  const { tokens, breaks } = read3(text3);
  const builder = new TreeBuilder();
  const roots = tokens.flatMap((token2) => token2.type === "document" && builder.node(token2.value, token2.start) || []);
  const commentAt = (index) => {
    const start = breaks[index];
    return start !== void 0 && text3[start] === "#" ? { start, end: breaks[index + 1] ?? text3.length } : void 0;
  };
  return {
    yaml: new Yaml(roots),
    outline: builder.outline,
    comments: breaks.flatMap((_, index) => commentAt(index) ?? []),
    commentPlace(from) {
      const index = countBelow(breaks, from);
      return { kind: "trailing", at: beforeBlanks(text3, breaks[index] ?? text3.length), span: commentAt(index) };
    }
  };
}
var readTokens;
var init_parse = __esm({
  "src/scanner/yaml/parse.ts"() {
    "use strict";
    init_text();
    init_everyday();
    init_select();
    init_tokens();
    init_tree();
    readTokens = (text3) => readEveryday(text3) ?? readInFull(text3);
  }
});

// src/scanner/gitlab/inputs.ts
function declaredInputs(text3) {
  try {
    return parseYaml(text3).yaml.at("spec", "inputs").entries().map(({ key }) => key.text);
  } catch (error) {
    if (error instanceof Unreadable) return [];
    throw error;
  }
}
var readsOwnVersion, templatePaths;
var init_inputs = __esm({
  "src/scanner/gitlab/inputs.ts"() {
    "use strict";
    init_syntax();
    init_parse();
    readsOwnVersion = (text3) => /\$\[\[ {0,9}component\.version\b|:\$\[\[ {0,9}component\.reference\b/.test(text3);
    templatePaths = ({ use, paths }) => paths.map(
      (path) => use === "component" ? [`templates/${path}.yml`, `templates/${path}/template.yml`] : [path.replace(/^\/+/, "")]
    );
  }
});

// src/lookup/templates.ts
async function firstFile(repository, ref, paths, resolver) {
  for (const path of paths) {
    const file = await resolver.file({ repository, ref, path });
    if (file.kind === "found") return found({ path, text: file.value });
    if (file.kind === "failed") return file;
  }
  return missing(`${repository.path} has no ${paths.join(" or ")} there; check the name`);
}
async function needsItsVersion(target, repository, commit2, resolver) {
  const [template] = target.use === "component" ? await templatesOf(target, repository, commit2, resolver) : [];
  return template?.kind === "found" ? found(readsOwnVersion(template.value.text)) : template ?? found(false);
}
async function refusalOfInput(receiver, name, resolver) {
  if (receiver.kind === "local") return void 0;
  const templates = receiver.kind === "url" ? [await resolver.download({ url: receiver.url })] : await receiving(receiver, resolver);
  const texts = templates.flatMap((template) => template.kind === "found" ? template.value.text : []);
  if (texts.length === 0 || texts.length < templates.length) return "what receives this input cannot be read";
  return texts.every((text3) => declaredInputs(text3).includes(name)) ? void 0 : `what receives this input does not declare ${name}`;
}
async function receiving(receiver, resolver) {
  const standing = await examineRef(receiver, receiver.ref, resolver);
  return standing.kind === "found" ? templatesOf(receiver, standing.value.repository, standing.value.commit, resolver) : [standing];
}
var templatesOf;
var init_templates = __esm({
  "src/lookup/templates.ts"() {
    "use strict";
    init_resolver();
    init_inputs();
    init_examine();
    templatesOf = (target, repository, commit2, resolver) => Promise.all(templatePaths(target).map((paths) => firstFile(repository, commit2, paths, resolver)));
  }
});

// src/scanner/sightings.ts
function opaque(value, like, remark, name = value.text) {
  const site = { kind: "none", span: value.span };
  const target = { kind: "opaque", like };
  return {
    kind: "reference",
    value,
    name: clipped(name),
    target,
    state: { kind: "left", ...remark },
    site,
    written: ""
  };
}
function dynamic(value, like) {
  const message = `${clipped(value.text)} is built from variables, so it cannot be pinned here; pin the value that they are given`;
  return opaque(value, like, { rule: "dynamic-ref", message });
}
function malformed(value, like, shape) {
  const message = `${clipped(value.text) || "an empty value"} is not of the form ${shape}; correct it, or mark it with # pinfold:ignore`;
  return opaque(value, like, { rule: "unpinnable", message });
}
function left(subject, remark) {
  const { state } = subject;
  return state.kind === "floating" ? { ...subject, state: { kind: "left", ref: state.ref, ...remark } } : subject;
}
function prefixedImage(value, prefix) {
  const text3 = value.text.slice(prefix.length);
  if (text3 === "") return void 0;
  if (isDynamic(text3)) return isDigest(text3.slice(text3.lastIndexOf("@") + 1)) ? void 0 : dynamic(value, "image");
  const parsed2 = parseImage(text3);
  if (!parsed2) return malformed(value, "image", "name:tag");
  const { image, name, tag, digest } = parsed2;
  const suffix = partOf(value, prefix.length + name.length);
  return {
    kind: "reference",
    value,
    name,
    target: { kind: "image", image },
    state: digest ? { kind: "pinned", pin: digest, ref: tag } : { kind: "floating", ref: tag ?? "latest" },
    site: { kind: "image", span: suffix.span, inline: value.inline, tagged: tag !== void 0 },
    written: suffix.text
  };
}
function imageOrDefault(value) {
  const [, lead, fallback] = /^(\$\{\w+:?-)([^${}]+)\}$/.exec(value.text) ?? [];
  if (!lead || !fallback) return imageReference(value);
  return imageReference({ ...partOf(value, lead.length, value.text.length - 1), inline: true });
}
function gitReference(value, name, ref, target) {
  if (isDynamic(ref)) return dynamic(value, "git");
  if (!isRef(ref)) return malformed(value, "git", "name@ref");
  const state = isCommit(ref) ? { kind: "pinned", pin: ref.toLowerCase() } : { kind: "floating", ref };
  const { span } = partOf(value, value.text.length - ref.length);
  return { kind: "reference", value, name, target, state, site: { kind: "ref", span }, written: ref };
}
function splitAt(text3) {
  const at = text3.indexOf("@");
  return at < 0 ? [text3, ""] : [text3.slice(0, at), text3.slice(at + 1)];
}
var link, isDynamic, imageReference;
var init_sightings = __esm({
  "src/scanner/sightings.ts"() {
    "use strict";
    init_names();
    init_words();
    init_syntax();
    link = (via, path) => ({ kind: "link", via, path });
    isDynamic = (text3) => /\$|\{\{|\{%|<<|%[A-Za-z_]/.test(text3);
    imageReference = (value) => prefixedImage(value, "");
  }
});

// src/scanner/gitlab/images.ts
function pipelineImages(root, jobs) {
  const holders = root.and(jobs);
  const services = holders.at("services", "*");
  const places = holders.at("{image,services}").and(services, services.items());
  return [...places.textOr("name").map(pipelineImage), ...places.and(places.at("name")).nodes.map(borrowedImage)];
}
function borrowedImage(node) {
  const path = node.kind === "list" && node.tag === "!reference" ? node.items.filter((item) => item.kind === "scalar") : [];
  const text3 = path.slice(0, 9).map((item) => item.text).join(", ");
  const isScanned = /^(?:[^,]+, )?(?:image|services)(?:, name)?$/.test(text3);
  return path[0] && !isScanned ? dynamic({ ...path[0], text: `!reference [${text3}]` }, "image") : void 0;
}
function pipelineImage(value) {
  const prefix = PROXY.exec(value.text)?.[0] ?? "";
  const sighting = prefixedImage(value, prefix);
  const [, name = "", read3 = "", bare, braced] = /^([^$]*?)([:@]?\$(?:(\w+)|\{(\w+)\}))$/.exec(value.text.slice(prefix.length, 700)) ?? [];
  const key = bare ?? braced;
  const parsed2 = read3.startsWith("$") ? void 0 : parseImage(name);
  if (!sighting || !key || name !== "" && (!parsed2 || parsed2.tag)) return sighting;
  const { span } = partOf(value, value.text.length - read3.length);
  return { ...sighting, site: { kind: "reader", span, key, image: parsed2?.image } };
}
var PROXY;
var init_images = __esm({
  "src/scanner/gitlab/images.ts"() {
    "use strict";
    init_names();
    init_sightings();
    init_syntax();
    PROXY = /^\$\{?CI_DEPENDENCY_PROXY_(?:DIRECT_)?GROUP_IMAGE_PREFIX\}?\//;
  }
});

// src/scanner/gitlab/stems.ts
var STEMS;
var init_stems = __esm({
  "src/scanner/gitlab/stems.ts"() {
    "use strict";
    STEMS = {
      ALERTMANAGER: "prom/alertmanager",
      ALPINE: "alpine",
      ANSIBLE: "cytopia/ansible",
      AWSCLI: "amazon/aws-cli",
      AWS_CLI: "amazon/aws-cli",
      BASH: "bash",
      CADDY: "caddy",
      COSIGN: "cgr.dev/chainguard/cosign",
      CURL: "curlimages/curl",
      DIND: "docker",
      DOCKER: "docker",
      DOTNET: "mcr.microsoft.com/dotnet/sdk",
      ELASTICSEARCH: "elasticsearch",
      ES: "elasticsearch",
      GIT_CLIFF: "orhunp/git-cliff",
      GO: "golang",
      GOLANG: "golang",
      GOLANGCI: "golangci/golangci-lint",
      GOLANGCI_LINT: "golangci/golangci-lint",
      GRADLE: "gradle",
      GRAFANA: "grafana/grafana",
      GRYPE: "anchore/grype",
      HELM: "alpine/helm",
      JAVA: "eclipse-temurin",
      KANIKO: "gcr.io/kaniko-project/executor",
      KUBECTL: "bitnami/kubectl",
      MAVEN: "maven",
      MONGO: "mongo",
      MONGODB: "mongo",
      MVN: "maven",
      MYSQL: "mysql",
      NGINX: "nginx",
      NODE: "node",
      NODEJS: "node",
      OPENTOFU: "ghcr.io/opentofu/opentofu",
      PACKER: "hashicorp/packer",
      PHP: "php",
      POSTGRES: "postgres",
      PROMETHEUS: "prom/prometheus",
      PYTHON: "python",
      RABBITMQ: "rabbitmq",
      REDIS: "redis",
      RUBY: "ruby",
      RUST: "rust",
      SELENIUM: "selenium/standalone-chrome",
      SEMGREP: "semgrep/semgrep",
      SONAR: "sonarsource/sonar-scanner-cli",
      SONARQUBE: "sonarsource/sonar-scanner-cli",
      SYFT: "anchore/syft",
      TELEGRAF: "telegraf",
      TERRAFORM: "hashicorp/terraform",
      TF: "hashicorp/terraform",
      TOFU: "ghcr.io/opentofu/opentofu",
      TRAEFIK: "traefik",
      TRIVY: "aquasec/trivy",
      VALKEY: "valkey/valkey",
      VAULT: "hashicorp/vault"
    };
  }
});

// src/scanner/gitlab/definition.ts
function kept(key, why, remedy = "pin the image where it is used, or pass --pin-variables all") {
  return { rule: "variable-kept", message: `${key} is kept: ${why}; ${remedy}` };
}
function imageVariable(key, value) {
  const sighting = key.text.split("_").includes("TAG") && value.text.includes(":") ? pipelineImage(value) : void 0;
  if (sighting?.site.kind !== "image" || !/[a-z]/.test(sighting.name)) return void 0;
  if (!sighting.site.tagged && sighting.state.kind !== "pinned") return void 0;
  return { ...sighting, site: { ...sighting.site, key: { text: key.text, start: key.span.start } } };
}
function versionVariable(key, value, context) {
  const meaning = meaningOf(key.text, context);
  if (!meaning) return void 0;
  const [, held2 = value.text, inner = ""] = /^(\S+) +(#.*)$/.exec(value.text) ?? [];
  const isPinned = isDigest(held2);
  if (!isPinned && !isTag(value.text)) return void 0;
  const { span } = partOf(value, 0, held2.length);
  const innerSpan = partOf(value, value.text.length - inner.length).span;
  const comment = { place: { kind: "trailing", at: span.end, span: innerSpan }, shared: false, labels: [] };
  const digestKey = isPinned ? key.text : meaning.digestKey;
  const variable = { key: key.text, keySpan: key.span, digestKey, readers: [], definitions: [], readAsDigest: false };
  const state = isPinned ? { kind: "pinned", pin: held2 } : { kind: "floating", ref: held2 };
  const sighting = {
    kind: "reference",
    value,
    name: meaning.name,
    target: { kind: "image", image: meaning.image },
    state,
    site: { kind: "variable", role: "variable", span, variable, ...inner && { comment } },
    written: held2
  };
  const isShared = value.usedUnder !== void 0 || key.usedUnder !== void 0;
  return isShared ? left(sighting, kept(key.text, "other keys share its value", "write the version out")) : sighting;
}
function meaningOf(key, { tagMappings: tagMappings2 }) {
  if (key.length > MAX_KEY_LENGTH) return void 0;
  const readings = [
    [/^(\w+)_(?:VERSION|TAG|DIGEST)$/.exec(key)?.[1], key.replace(/[A-Z]+$/, "DIGEST")],
    [/^(?:VERSION|TAG|DIGEST)_(\w+)$/.exec(key)?.[1], key.replace(/^[A-Z]+/, "DIGEST")]
  ];
  for (const [stem, digestKey] of readings) {
    for (const each of stem ? [stem, stem.replace(/_IMAGE$/, "")] : []) {
      const table = [tagMappings2, STEMS].find((mappings) => Object.hasOwn(mappings, each));
      const parsed2 = parseImage(table?.[each] ?? "");
      if (parsed2) return { name: parsed2.name, image: parsed2.image, digestKey };
    }
  }
  return void 0;
}
var MAX_KEY_LENGTH;
var init_definition = __esm({
  "src/scanner/gitlab/definition.ts"() {
    "use strict";
    init_names();
    init_sightings();
    init_syntax();
    init_images();
    init_stems();
    MAX_KEY_LENGTH = 200;
  }
});

// src/model/comment-edits.ts
function commentEdits(text3, { place: place2, labels }, changes) {
  const kept2 = labels.filter((label2) => label2.certain || changes.some((c) => c.kind !== "add" && c.label === label2));
  const words = new Map(kept2.map((label2) => [label2.owner, text3.slice(label2.span.start, label2.span.end)]));
  for (const change of changes) {
    if (change.kind === "add") words.set(change.owner, change.text);
    else if (change.kind === "remove") words.delete(change.label.owner);
    else words.set(change.label.owner, withRef(text3, change.label, change.ref));
  }
  const written = [...words].sort(([a], [b]) => a - b).map(([, word]) => word).join(" ");
  const [first, last] = [kept2[0], kept2.at(-1)];
  if (!first || !last) return written ? [addition(place2, written)] : [];
  const run2 = { start: first.span.start, end: last.span.end };
  return [written ? { ...run2, text: written } : { ...removal(text3, place2, run2), text: "" }];
}
function addition(place2, labels) {
  const insert = (at, text3) => ({ start: at, end: at, text: text3 });
  if (place2.kind === "above") return insert(place2.at, `${place2.indent}# ${labels}${place2.ending}`);
  return place2.span ? insert(place2.span.start, `# ${labels} `) : insert(place2.at, ` # ${labels}`);
}
function removal(text3, place2, run2) {
  const comment = place2.span ?? run2;
  const rest2 = text3.slice(run2.end, comment.end);
  const hash = /^#+[ \t]*$/.test(text3.slice(comment.start, run2.start)) ? comment.start : text3.lastIndexOf("#", run2.start);
  const next = comment.end - rest2.replace(/^[,;:.]?[ \t]*/, "").length;
  if (next < comment.end) return { start: text3[next] === "#" ? hash : run2.start, end: next };
  const wholeLine = place2.kind === "above" && hash === comment.start;
  return { start: beforeBlanks(text3, hash), end: wholeLine ? place2.at : run2.end + rest2.trimEnd().length };
}
var withRef;
var init_comment_edits = __esm({
  "src/model/comment-edits.ts"() {
    "use strict";
    init_text();
    withRef = (text3, { span, refSpan }, ref) => text3.slice(span.start, refSpan.start) + ref + text3.slice(refSpan.end, span.end);
  }
});

// src/model/site.ts
var labelOf;
var init_site = __esm({
  "src/model/site.ts"() {
    "use strict";
    labelOf = (comment, owner) => comment?.labels.find((label2) => label2.owner === owner);
  }
});

// src/model/rewrite.ts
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
    const label2 = labelChange(change);
    if (label2 && site.comment) remember(comments, site.comment, () => ({ path, labels: [] })).labels.push(label2);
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
  return pin === void 0 ? ref !== void 0 && ref === recordedRef(state) : isId(pin);
}
function keepsTagInline({ reference: { site, span, state }, style }) {
  if (site.kind !== "image") return false;
  if (style === "portable") return true;
  return state.kind === "pinned" ? site.tagged || site.inline && !labelOf(site.comment, span.start) : site.inline;
}
function valueEdits(change) {
  const { reference, ref, pin } = change;
  const { site } = reference;
  const put = (text3) => ({ ...site.span, text: text3 });
  switch (site.kind) {
    case "image": {
      const tag = ref !== void 0 && (pin === void 0 || keepsTagInline(change)) ? `:${ref}` : "";
      return [put(pin === void 0 ? tag : `${tag}@${pin}`)];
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
  const { reference, from, ref, pin } = change;
  const { site, span, state } = reference;
  const found2 = labelOf(site.comment, span.start);
  const label2 = found2 && (found2.certain || found2.ref === from) ? found2 : void 0;
  if (pin === void 0) return label2 && { kind: "remove", label: label2 };
  if (ref === void 0 || site.kind === "variable" && site.description && !label2) return void 0;
  if (keepsTagInline(change)) {
    const moved = state.kind === "pinned" && site.kind === "image" && !site.tagged;
    return label2 && (moved ? { kind: "remove", label: label2 } : { kind: "set", label: label2, ref });
  }
  if (label2) return { kind: "set", label: label2, ref };
  const named = site.kind !== "ref" || site.comment?.shared;
  return { kind: "add", owner: span.start, text: named ? spell(reference, ref) : ref };
}
function readerEdits(changes) {
  const switching = changes.filter(({ reference, pin }) => pin === void 0 === (reference.state.kind === "pinned"));
  const groups = groupBy(switching, ({ reference }) => variableOf(reference.site)?.definitions);
  return [...groups.values()].flatMap(([first, ...others]) => {
    const variable = first && variableOf(first.reference.site);
    if (!variable) return [];
    const { key, digestKey, readers, definitions } = variable;
    if (others.length + 1 !== definitions.length) {
      throw badInput(`the plan changes only some definitions of ${key}; keep all of those changes or none`);
    }
    const reader = (text3) => first.pin === void 0 ? `:${text3.slice(1)}` : `@${text3.slice(1).replace(key, digestKey)}`;
    return readers.map((each) => ({ ...each, text: reader(each.text) }));
  });
}
var indexFiles, variableOf;
var init_rewrite = __esm({
  "src/model/rewrite.ts"() {
    "use strict";
    init_collections();
    init_comment_edits();
    init_errors();
    init_names();
    init_reference();
    init_site();
    indexFiles = (files2) => new Map(files2.map((file) => [file.path, file]));
    variableOf = (site) => site.kind === "variable" ? site.variable : void 0;
  }
});

// src/pinner/decision.ts
function gather(decisions, split) {
  const changing = groupBy(
    decisions.filter(({ change }) => change),
    ({ reference }) => variableOf(reference.site)?.definitions
  );
  const settled = decisions.map((decision) => {
    const { reference, change } = decision;
    const variable = variableOf(reference.site);
    const isSwitch = change && (change.kind === "unpin" || reference.state.kind === "floating");
    if (!isSwitch || !variable || changing.get(variable.definitions)?.length === variable.definitions.length)
      return decision;
    return {
      reference,
      ...leave({
        rule: split,
        message: `${variable.key} is kept: another definition of it cannot change; see to that one first`
      })
    };
  });
  return {
    changes: settled.flatMap(({ reference, change }) => change ? { ...change, reference } : []),
    findings: settled.flatMap(
      ({ reference, change, remarks }) => remarks.map(({ rule: rule2, message }) => {
        const isBlocked = !change && (rule2 === "tag-moved" || rule2 === "tag-pileup");
        return isBlocked ? blocking(finding(reference, rule2, message)) : finding(reference, rule2, message);
      })
    )
  };
}
var leave, held;
var init_decision = __esm({
  "src/pinner/decision.ts"() {
    "use strict";
    init_collections();
    init_finding();
    init_rewrite();
    leave = (...remarks) => ({ remarks });
    held = (message) => ({ rule: "held", message });
  }
});

// src/pinner/rewritten.ts
async function blockRewritten(decisions, resolver) {
  const rewritten = /* @__PURE__ */ new Map();
  const witnesses = decisions.map(({ reference }) => reference).filter(({ state }) => state.kind === "pinned");
  const examinations = await decideEach(witnesses, async (pin) => ({
    examined: isGit(pin) ? await examineGit(pin, resolver) : void 0
  }));
  for (const { reference, examined } of examinations) {
    if (examined?.kind !== "found" || driftOf(examined.value)?.rule !== "tag-moved") continue;
    const message = `this would take the commit that ${reference.name}@${examined.value.ref} was rewritten to, as ${reference.path}:${reference.line} shows; find out why, or pass --accept-moved`;
    rewritten.set(`${sourceKey(reference)}@${examined.value.now?.commit}`, { rule: "tag-moved", message });
  }
  return decisions.map((decision) => {
    const { reference, change, remarks } = decision;
    const remark = change && change.pin !== pinOf(reference) && rewritten.get(`${sourceKey(reference)}@${change.pin}`);
    return remark ? { reference, ...leave(...remarks, remark) } : decision;
  });
}
var init_rewritten = __esm({
  "src/pinner/rewritten.ts"() {
    "use strict";
    init_alike();
    init_examine();
    init_drift();
    init_reference();
    init_decision();
  }
});

// src/pinner/pin.ts
async function decidePins(references, policy, resolver) {
  const decide = async (reference) => {
    const { state, name } = reference;
    if (state.kind === "left") return leave(state);
    if (state.kind === "locked") return leave();
    if (state.kind === "pinned") return repair(reference, state.pin, policy, resolver);
    if (isImage(reference)) return pinImage(reference, state.ref, policy, resolver);
    if (resolver && isGit(reference)) return pinGit(reference, state.ref, policy, resolver);
    if (!resolver || !isUrl(reference)) return leave();
    const content = await resolver.download({ url: reference.target.url });
    return content.kind === "found" ? { change: { kind: "pin", pin: content.value.integrity }, remarks: [] } : leave(unresolved(name, content));
  };
  const decisions = await decideEach(references, decide, policy.styleOf);
  return gather(
    resolver && !policy.acceptMoved ? await blockRewritten(decisions, resolver) : decisions,
    "variable-kept"
  );
}
async function pinGit(reference, ref, policy, resolver) {
  const examined = await examineGit(reference, resolver);
  if (examined.kind !== "found") return leave(unresolved(spell(reference), examined));
  const standing = examined.value;
  const { name, table, commit: commit2, now, repository } = standing;
  const remarks = [...standing.remarks];
  const pileup = pileupOn(name, table, commit2);
  if (pileup && !policy.acceptMoved) return leave(...remarks, pileup);
  const needsVersion = await needsItsVersion(reference.target, repository, commit2, resolver);
  if (needsVersion.kind === "failed") {
    const message = `${spell(reference)} is pinned unread, and breaks if it uses component.version: ${needsVersion.message}`;
    remarks.push({ rule: "template-unread", message });
  } else if (needsVersion.kind === "found" && needsVersion.value) {
    const message = `${spell(reference)} is left as it is: it reads its own version, and at a commit it has none; keep an exact version`;
    return leave(...remarks, { rule: "unpinnable", message });
  }
  if (pileup) remarks.push(pileup);
  if (now?.kind === "branch")
    remarks.push({
      rule: "branch-ref",
      message: `${ref} is a branch of ${name}, so its pin will fall behind; use a release tag if there is one`
    });
  if (now?.ambiguous)
    remarks.push({
      rule: "ambiguous-ref",
      message: `${name} has both a tag and a branch ${ref}; the tag is taken, so check that you meant it`
    });
  const isPortable = policy.styleOf(reference) === "portable" && repository.forge !== "gitlab";
  return {
    change: { kind: "pin", from: ref, ref: isPortable && exactName(standing, ref) || ref, pin: commit2, repository },
    remarks
  };
}
function exactName({ table, commit: commit2, now }, ref) {
  if (now?.kind === "commit") return table.releaseOn(commit2)?.name;
  const series = parseVersion(ref);
  if (!series || isExact(series)) return void 0;
  return table.versionsOn(commit2).find((each) => isExact(each) && areKin(each, series) && each.suffix === series.suffix && isUnder(each, series))?.name;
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
    if (refusal) return leave(kept(key, refusal));
    remarks.push({
      rule: "variable-renamed",
      message: `${key} becomes ${digestKey}; rename it too wherever a CI/CD setting or schedule overrides it`
    });
  }
  if (!resolver) return leave();
  const manifest = await resolver.manifest({ image: target.image, ref });
  if (manifest.kind !== "found") return leave(unresolved(spell(reference), manifest));
  return {
    change: { kind: "pin", from: ref, ref, pin: manifest.value.digest, style: policy.styleOf(reference) },
    remarks
  };
}
async function repair(reference, pin, policy, resolver) {
  const { site, state } = reference;
  if (isImage(reference) && site.kind === "image" && !site.tagged && state.ref && policy.styleOf(reference) === "portable") {
    if ((await resolver?.manifest({ image: reference.target.image, ref: state.ref }))?.kind === "missing")
      return leave();
    return { change: { kind: "pin", from: state.ref, ref: state.ref, pin, style: "portable" }, remarks: [] };
  }
  const examined = resolver && isGit(reference) ? await examineGit(reference, resolver) : void 0;
  if (examined?.kind !== "found" || examined.value.commit === pin) return leave();
  const { ref, commit: commit2 } = examined.value;
  return { change: { kind: "pin", from: ref, ref, pin: commit2 }, remarks: [] };
}
var init_pin = __esm({
  "src/pinner/pin.ts"() {
    "use strict";
    init_alike();
    init_examine();
    init_templates();
    init_drift();
    init_reference();
    init_version();
    init_definition();
    init_decision();
    init_rewritten();
  }
});

// src/pinner/unpin.ts
function unpin({ name, state, site }) {
  if (state.kind !== "pinned" || site.kind === "integrity") return leave();
  if (site.kind === "none") return leave(held(`${name} stays pinned: its file is signed; remove the signature first`));
  const ref = recordedRef(state);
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
var decideUnpins;
var init_unpin = __esm({
  "src/pinner/unpin.ts"() {
    "use strict";
    init_reference();
    init_decision();
    decideUnpins = (references) => gather(
      references.map((reference) => ({ reference, ...unpin(reference) })),
      "held"
    );
  }
});

// src/model/paths.ts
var import_node_path, pathFrom;
var init_paths = __esm({
  "src/model/paths.ts"() {
    "use strict";
    import_node_path = require("node:path");
    pathFrom = (folder2, path) => (0, import_node_path.relative)(folder2, path).replaceAll(import_node_path.sep, "/");
  }
});

// src/model/pin-breakers.ts
function pinBreakage(path, ref) {
  const breaker = BREAKERS.get(path);
  return breaker?.safe?.test(ref) ? void 0 : breaker?.advice(ref);
}
var BREAKERS, refMatters;
var init_pin_breakers = __esm({
  "src/model/pin-breakers.ts"() {
    "use strict";
    BREAKERS = /* @__PURE__ */ new Map([
      [
        "slsa-framework/slsa-github-generator",
        { advice: () => "its provenance verifies only when it is called by tag; keep an exact version" }
      ],
      [
        "dtolnay/rust-toolchain",
        {
          safe: /^(?:master|v1)$/,
          advice: (ref) => `the ref picks the toolchain, and its commit is thrown away; use @v1 with "toolchain: ${ref}"`
        }
      ],
      [
        "taiki-e/install-action",
        {
          safe: /^(?:main|v\d+(?:\.\d+)*)$/,
          advice: (ref) => `the ref picks the tool, and its commit is thrown away; use @v2 with "tool: ${ref}"`
        }
      ]
    ]);
    refMatters = (path) => BREAKERS.has(path);
  }
});

// src/scanner/workflow.ts
function githubSources({ github: github2 }) {
  const fallback = github2 === USUAL_HOSTS.github ? [] : [{ forge: "github", host: USUAL_HOSTS.github }];
  return [{ forge: "github", host: github2 }, ...fallback];
}
function workflowReferences(yaml, sources, hosts) {
  const jobs = yaml.at("jobs", "*");
  const containers = jobs.at("container").and(jobs.at("services", "*"));
  return [
    ...withParallel(jobs.and(yaml.at("runs")).at("steps", "*")).select("uses").map((value) => uses(value, "action", sources, hosts)),
    ...jobs.select("uses").map((value) => uses(value, "workflow", sources, hosts)),
    ...containers.textOr("image").map((value) => prefixedImage(value, value.text.startsWith(DOCKER) ? DOCKER : "")),
    ...yaml.select("runs", "image").map(actionImage)
  ];
}
function withParallel(steps) {
  const levels = [steps];
  for (let inner = steps.at("parallel", "*"); inner.has() && levels.length < 20; inner = inner.at("parallel", "*")) {
    levels.push(inner);
  }
  return steps.and(...levels);
}
function uses(value, use, sources, hosts) {
  const { text: text3 } = value;
  if (text3.startsWith(DOCKER)) return prefixedImage(value, DOCKER);
  if (/^(?:\.\.?|\$)(?:[/\\]|$)/.test(text3)) {
    const via = text3.startsWith("$") ? "repository" : "workspace";
    return link(use === "workflow" ? "workflow" : via, text3.replace(/^\$/, "."));
  }
  if (isDynamic(text3)) return dynamic(value, "git");
  const [name, ref] = splitAt(text3);
  const target = actionTarget(name, use, sources, hosts);
  if (!ref || !target) return malformed(value, "git", "owner/repository@ref");
  const sighting = gitReference(value, name, ref, target);
  const breakage = pinBreakage(target.repositories[0].path, ref);
  return breakage ? left(sighting, { rule: "unpinnable", message: `${text3} is left as it is: ${breakage}` }) : sighting;
}
function actionTarget(name, use, sources, hosts) {
  const origin = /^https?:\/\/[\w.:[\]-]+(?=\/)/i.exec(name)?.[0].toLowerCase();
  const [owner, repository = "", ...rest2] = name.slice(origin ? origin.length + 1 : 0).split("/");
  const path = `${owner}/${repository.replace(/\.git$/, "")}`.toLowerCase();
  if (!isRepositoryPath(path)) return void 0;
  const [first, ...others] = origin ? [{ forge: forgeAt(origin, hosts), host: origin }] : sources;
  const repositories = [
    { ...first, path },
    ...others.map((source) => ({ ...source, path }))
  ];
  return { kind: "git", repositories, use, paths: [rest2.join("/")] };
}
function forgeAt(origin, { github: github2, gitlab: gitlab2 }) {
  if (origin === github2 || origin === USUAL_HOSTS.github) return "github";
  return origin === gitlab2 || origin === USUAL_HOSTS.gitlab ? "gitlab" : "forgejo";
}
var DOCKER, actionImage;
var init_workflow = __esm({
  "src/scanner/workflow.ts"() {
    "use strict";
    init_names();
    init_pin_breakers();
    init_resolver();
    init_sightings();
    DOCKER = "docker://";
    actionImage = (value) => value.text.startsWith(DOCKER) ? prefixedImage(value, DOCKER) : link("dockerfile", value.text);
  }
});

// src/scanner/formats/github.ts
var github;
var init_github = __esm({
  "src/scanner/formats/github.ts"() {
    "use strict";
    init_workflow();
    github = {
      name: "github",
      files: [".github/workflows/**/*.{yml,yaml}", "action.{yml,yaml}"],
      // Their generator pins them, and would undo any edit.
      except: [".github/workflows/**/*.lock.{yml,yaml}"],
      find: (yaml, { hosts }) => workflowReferences(yaml, githubSources(hosts), hosts)
    };
  }
});

// src/scanner/git.ts
function gitRoot(folder2) {
  if ((0, import_node_fs.existsSync)((0, import_node_path2.join)(folder2, ".git"))) return folder2;
  return (0, import_node_path2.dirname)(folder2) === folder2 ? void 0 : gitRoot((0, import_node_path2.dirname)(folder2));
}
function listFiles(folder2, env, ...flags) {
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...inherited } = env;
  const { status, stdout } = (0, import_node_child_process.spawnSync)("git", [...HARMLESS, "-C", folder2, "ls-files", "-z", ...flags], {
    // Windows looks for a program in the working directory first.
    cwd: (0, import_node_path2.dirname)(process.execPath),
    env: { ...inherited, GIT_NO_LAZY_FETCH: "1" },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: 6e4
  });
  return status === 0 ? stdout.split("\0").flatMap((path) => path ? (0, import_node_path2.join)(folder2, path.replace(/\/$/, "")) : []) : [];
}
var import_node_child_process, import_node_fs, import_node_path2, HARMLESS, ignoredByGit, isTracked;
var init_git = __esm({
  "src/scanner/git.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    import_node_fs = require("node:fs");
    import_node_path2 = require("node:path");
    HARMLESS = ["core.fsmonitor=false", "protocol.allow=never", "safe.directory=*"].flatMap((each) => ["-c", each]);
    ignoredByGit = (folder2, env) => listFiles(folder2, env, "--others", "--ignored", "--exclude-standard", "--directory");
    isTracked = (path, env) => (0, import_node_fs.existsSync)(path) && listFiles((0, import_node_path2.dirname)(path), env, "--", `:(literal,icase)${(0, import_node_path2.basename)(path)}`).length > 0;
  }
});

// src/scanner/lock-file.ts
function entryKey(text3) {
  const [name, ref] = splitAt(text3);
  return `${name.toLowerCase().split("/").slice(0, 2).join("/")}@${ref}`;
}
function parseLock(text3, path, hosts) {
  const { yaml } = parseYaml(text3);
  const refusal = (what, offset = 0) => new Unreadable(`${what}; run gh actions-lock`, offset);
  const isMap2 = yaml.withKey("workflows").has() && yaml.at("workflows").nodes.every(({ kind }) => kind === "map");
  if (!isMap2) throw refusal("it has no map of workflows");
  const lock = { workflows: /* @__PURE__ */ new Map(), dependencies: /* @__PURE__ */ new Map() };
  for (const { key, yaml: list } of yaml.at("workflows").entries()) {
    lock.workflows.set(key.text, new Set(list.select("*").map((each) => entryKey(each.text))));
  }
  const lines = new Lines(text3);
  for (const { key, yaml: entry } of yaml.at("dependencies").entries()) {
    const [name, ref] = splitAt(key.text);
    const pin = (entry.text("commit") ?? "").replace(/^sha\d+-/, "").toLowerCase();
    const target = actionTarget(name, "action", githubSources(hosts), hosts);
    if (!target || !isCommit(pin)) throw refusal("an entry has no action or no commit", key.span.start);
    const place2 = { path, ...lines.position(key.span.start), span: key.span };
    const [state, site] = [
      { kind: "locked", pin, ref },
      { kind: "none", span: key.span }
    ];
    lock.dependencies.set(entryKey(key.text), { ...place2, name, target, state, site });
  }
  return lock;
}
var init_lock_file = __esm({
  "src/scanner/lock-file.ts"() {
    "use strict";
    init_names();
    init_text();
    init_sightings();
    init_syntax();
    init_workflow();
    init_parse();
  }
});

// src/scanner/instructions.ts
function wordsIn(text3, pieces, escapeMark) {
  const starts = [];
  let joined = "";
  for (const { start, end } of pieces) {
    starts.push(joined.length);
    joined += text3.slice(start, end);
  }
  const offsetOf = (index) => {
    const piece = countBelow(starts, index + 1) - 1;
    return (pieces[piece]?.start ?? 0) + index - (starts[piece] ?? 0);
  };
  const words = [];
  const keyAt = offsetOf(0);
  for (let at = 0; at < joined.length; at++) {
    const from = at;
    for (let quote = ""; at < joined.length && (quote || !isBlank(joined.charAt(at))); at++) {
      const character = joined.charAt(at);
      if (character === escapeMark && quote !== "'" && at + 1 < joined.length) at++;
      else if (character === quote) quote = "";
      else if (!quote && (character === '"' || character === "'")) quote = character;
    }
    if (at === from) continue;
    const span = { start: offsetOf(from), end: offsetOf(at - 1) + 1 };
    words.push({ text: joined.slice(from, at), span, keyAt, inline: true });
  }
  return words;
}
var DIRECTIVE, HEREDOC, isComment, isBlank, parseDockerfile, Reader2;
var init_instructions = __esm({
  "src/scanner/instructions.ts"() {
    "use strict";
    init_text();
    init_heap();
    init_syntax();
    DIRECTIVE = /^([ \t]*(?:#|\/\/)[ \t]*(syntax|escape|check)[ \t]*=[ \t]*)(\S+)/i;
    HEREDOC = /^\d?<<(-?)([^<]*)$/;
    isComment = (line) => /^[ \t]*#/.test(line);
    isBlank = (line) => /^[ \t]*$/.test(line);
    parseDockerfile = (text3) => new Reader2(text3).read();
    Reader2 = class {
      #text;
      #lines;
      #outline = { syntax: "dockerfile", marks: [], starts: [], ends: [] };
      #comments = /* @__PURE__ */ new Map();
      #tick = watchMemory();
      #line = 1;
      #escape = "\\";
      #lastLineOf;
      constructor(text3) {
        this.#text = text3;
        this.#lines = new Lines(text3);
      }
      read() {
        const frontend = this.#directives();
        const instructions = [];
        while (this.#skipToContent()) instructions.push(this.#instruction());
        const comments = [...this.#comments.values()];
        return { frontend, instructions, outline: this.#outline, comments, commentPlace: (from) => this.#above(from) };
      }
      #above(offset) {
        const { line } = this.#lines.position(offset);
        const at = this.#lines.span(line).start;
        const indent = /^[ \t]*/.exec(this.#lines.text(line))?.[0] ?? "";
        return { kind: "above", at, indent, ending: this.#lines.ending(line), span: this.#comments.get(line - 1) };
      }
      #directives() {
        let frontend;
        if (this.#text.startsWith("#!")) this.#line++;
        for (; ; this.#line++) {
          const [, lead = "", key, text3] = DIRECTIVE.exec(this.#lines.text(this.#line)) ?? [];
          if (!key || !text3) return frontend;
          const start = this.#lines.span(this.#line).start + lead.length;
          const span = { start, end: start + text3.length };
          mark(this.#outline, text3, span);
          if (key.toLowerCase() === "escape" && text3 === "`") this.#escape = text3;
          if (key.toLowerCase() === "syntax") frontend ??= { text: text3, span, keyAt: start, inline: true };
        }
      }
      /** Moves past blank lines and comments, and says whether anything is left. */
      #skipToContent() {
        for (; this.#line <= this.#lines.count; this.#line++) {
          const text3 = this.#lines.text(this.#line);
          const { start, end } = this.#lines.span(this.#line);
          if (isComment(text3)) this.#comments.set(this.#line, { start: start + text3.indexOf("#"), end });
          else if (!isBlank(text3)) return true;
        }
        return false;
      }
      /** The pieces of one instruction, without the escapes that continue its lines. */
      #pieces() {
        const pieces = [];
        for (let continues = true; continues && this.#skipToContent(); this.#line++) {
          const { start, end } = this.#lines.span(this.#line);
          const last = beforeBlanks(this.#text, end) - 1;
          continues = this.#text[last] === this.#escape && this.#text[last - 1] !== this.#escape;
          pieces.push({ start, end: continues ? last : end });
        }
        return pieces;
      }
      #instruction() {
        this.#tick();
        const all = wordsIn(this.#text, this.#pieces(), this.#escape);
        for (const word of all) mark(this.#outline, word.text, word.span);
        mark(this.#outline, "\0", { start: -1, end: -1 });
        const [first, ...rest2] = all[0]?.text.toUpperCase() === "ONBUILD" ? all.slice(1) : all;
        const name = first?.text.toUpperCase() ?? "";
        if (first && name !== "FROM" && /FROM(?![A-Z_:=])/.test(name.slice(0, 20)) && /[^!-~]/.test(name)) {
          throw new Unreadable(
            "a no-break space or a control character stands next to FROM; type the line again",
            first.span.start
          );
        }
        const flagCount = rest2.findIndex((word) => !word.text.startsWith("--"));
        const words = flagCount < 0 ? [] : rest2.splice(flagCount);
        if (/^(?:RUN|COPY|ADD)$/.test(name)) this.#skipHeredocs(words);
        return { name, flags: rest2, words };
      }
      #skipHeredocs(words) {
        words.forEach((word, n) => {
          const [, dash, attached] = HEREDOC.exec(word.text) ?? [];
          if (attached === void 0) return;
          const end = (attached || (words[n + 1]?.text ?? "")).replace(/["'\\]/g, "");
          this.#lastLineOf ??= new Map(Array.from({ length: this.#lines.count }, (_, i) => [this.#bare(i + 1), i + 1]));
          const last = end ? this.#lastLineOf.get(end) ?? 0 : 0;
          if (last < this.#line && !attached) return;
          const ends = (line) => (dash ? this.#bare(line) : this.#lines.text(line)) === end;
          while (this.#line <= last && !ends(this.#line)) this.#line++;
          if (this.#line++ > last) {
            throw new Unreadable(
              `the heredoc ${end.slice(0, 40)} never ends; close it on a line of its own`,
              word.span.start
            );
          }
        });
      }
      #bare(line) {
        return this.#lines.text(line).replace(/^\t+/, "");
      }
    };
  }
});

// src/scanner/labels.ts
function readLabels(text3, place2, owners) {
  if (!place2.span) return [];
  const parts = partsOf(text3, place2.span);
  const [first] = parts;
  const named = first && owners.length > 1 ? sharedLabels(text3, first, owners) : [];
  const pinned = owners.filter(({ state }) => state.kind === "pinned");
  const [owner, ...others] = owners.length === 1 ? owners : pinned;
  if (named.length > 0 || !owner || others.length > 0) return named;
  for (const part of parts) {
    const label2 = soleLabel(text3, part, owner, place2.kind === "above");
    if (label2 && (label2.certain || part === first)) return [label2];
  }
  return [];
}
function partsOf(text3, { start, end }) {
  return [...text3.slice(start, end).matchAll(/[^#\s][^#]*/g)].map(({ 0: part, index }) => ({
    start: start + index,
    end: start + index + part.trimEnd().length
  }));
}
function label(owner, start, end, ref, certain) {
  return { owner: owner.span.start, ref, refSpan: { start: end - ref.length, end }, span: { start, end }, certain };
}
function soleLabel(text3, part, owner, isAbove) {
  const body = text3.slice(part.start, part.end);
  const dialect = DIALECT.exec(body)?.[0] ?? "";
  const word = (WORD.exec(body.slice(dialect.length))?.[0] ?? "").replace(/[,;:.]$/, "");
  const end = part.start + dialect.length + word.length;
  const named = refAfterName(word, owner);
  const isImage2 = owner.target.kind === "image";
  if (named) return { ...label(owner, part.start, end, named, true), ...isImage2 && { image: word } };
  if (!(isImage2 ? isTag(word) : isRef(word)) || word.includes("@") && word.includes("/")) return void 0;
  const alone = end === part.end;
  const isStated = /[=@]|ratchet:/.test(dialect) || dialect.includes("tag") && alone;
  const isNumber = /^\d+$/.test(word) && (text3[part.start - 1] === "#" || word.length > 3);
  const outweighsProse = /\d\.\d+\.\d/.test(word) || !isImage2 && /^[vV]\d|[-_/@]v\d/.test(word);
  const isVersion = looksLikeVersion(word) && !isNumber && (alone || outweighsProse);
  const hasAside = (isImage2 ? TAG_ASIDE : BRANCH_ASIDE).test(text3.slice(end, part.end));
  const isUsual = (alone || hasAside) && (isImage2 ? word === "latest" : isUsualBranch(word));
  const certain = isStated || isVersion || isUsual;
  if (isAbove && !(certain && alone)) return void 0;
  const mayBeRef = alone || (isImage2 ? hasAside && looksLikeVersion(word) : /^\d+\.\d+$/.test(word));
  return certain || mayBeRef ? label(owner, part.start, end, word, certain) : void 0;
}
function splitLabel(word, isImage2) {
  if (!isImage2) {
    const [name, ref] = splitAt(word);
    return isRef(ref) ? [name.toLowerCase(), ref] : void 0;
  }
  const parsed2 = parseImage(word.replace(/^\$\{?\w+\}?\//, ""));
  return parsed2?.tag && !parsed2.digest ? [lastPart(parsed2.image.repository), parsed2.tag] : void 0;
}
function refAfterName(word, owner) {
  const [name = "", ref] = splitLabel(word, owner.target.kind === "image") ?? [];
  return labelNames(owner).includes(name) ? ref : void 0;
}
function sharedLabels(text3, part, owners) {
  const waiting = /* @__PURE__ */ new Map();
  for (const owner of owners.toReversed()) {
    const [name = ""] = labelNames(owner);
    if (owner.state.kind !== "pinned") continue;
    if (!waiting.get(name)?.push(owner)) waiting.set(name, [owner]);
  }
  const labels = [];
  for (const { 0: word, index } of text3.slice(part.start, part.end).matchAll(/\S+/g)) {
    const [name = "", ref] = splitLabel(word, !word.includes("@")) ?? [];
    const owner = waiting.get(name)?.pop();
    if (!owner || !ref) break;
    labels.push(label(owner, part.start + index, part.start + index + word.length, ref, true));
  }
  return labels;
}
var DIALECT, WORD, BRANCH_ASIDE, TAG_ASIDE, lastPart, labelNames;
var init_labels = __esm({
  "src/scanner/labels.ts"() {
    "use strict";
    init_names();
    init_reference();
    init_version();
    init_sightings();
    DIALECT = /^(?:renovate:[ \t]*)?(?:tag[ \t]?[=:][ \t]*|pin[ \t]?@|ratchet:(?:docker:\/\/)?)?/;
    WORD = /^[^\s#]+/;
    BRANCH_ASIDE = /^(?:[,;:]|\s+(?:[([@\d\u2013\u2014-]|(?:branch|as of|at|on|from|for|HEAD)\b))/;
    TAG_ASIDE = /^\s+(?:\(|for\b)/;
    lastPart = (path) => path.slice(path.lastIndexOf("/") + 1);
    labelNames = (owner) => owner.target.kind === "image" ? [lastPart(owner.target.image.repository)] : namesOf(owner);
  }
});

// src/scanner/parse.ts
function parseFile(path, decoded, format, settings) {
  const { text: text3 } = decoded;
  if (text3.includes("\0")) {
    throw new Unreadable("it holds NUL bytes, so it is binary, or UTF-16 with no byte-order mark; save it as UTF-8");
  }
  const { syntax, found: found2 } = look(format, { ...settings, text: text3 });
  const sightings = found2.filter((each) => each?.kind === "reference");
  needRoomFor(sightings.length);
  return {
    ...decoded,
    path,
    format: format.name,
    outline: syntax.outline,
    references: place(path, text3, settings.foreign ? { ...syntax, comments: [] } : syntax, sightings),
    links: found2.filter((each) => each?.kind === "link"),
    services: found2.filter((each) => each?.kind === "service")
  };
}
function look(format, context) {
  if (format.syntax === "dockerfile") {
    const syntax2 = parseDockerfile(context.text);
    return { syntax: syntax2, found: format.find(syntax2, context) };
  }
  const syntax = parseYaml(context.text);
  return { syntax, found: format.find(syntax.yaml, context) };
}
function place(path, text3, syntax, sightings) {
  if (sightings.length === 0) return [];
  const lines = new Lines(text3);
  const placed = [...groupBy(sightings, ({ value }) => value.span.start).values()].flatMap(asOne).sort((a, b) => a.value.span.start - b.value.span.start).map((sighting) => {
    const { value, name, target, site, caution } = sighting;
    const position = lines.position(value.span.start);
    const state = editableState(text3, sighting);
    const reference = { path, ...position, span: value.span, name, target, state, site, ...caution && { caution } };
    const place2 = value.commentFrom === void 0 ? void 0 : syntax.commentPlace(value.commentFrom);
    return { reference, sighting, place: site.comment?.place ?? place2 };
  });
  for (const line of groupBy(placed.filter(takesLabel), ({ place: place2 }) => place2?.at).values()) shareComment(text3, line);
  const ignored = ignoredLines(text3, syntax, lines);
  const isIgnored2 = ({ sighting: { value }, place: place2 }) => [value.keyAt, value.span.start, place2?.span?.start ?? value.keyAt].some(
    (at) => ignored.has(lines.position(at).line)
  );
  return placed.filter((each) => ignored.size === 0 || !isIgnored2(each)).map(({ reference }) => reference);
}
function asOne([first, ...others]) {
  if (!first) return [];
  const key = NEEDS_A_NAME.find((each) => first.value.usedUnder?.has(each));
  const rival = others.find(
    ({ name, target }) => target.kind === "git" && name.toLowerCase() !== first.name.toLowerCase()
  );
  if (!key && !rival) return [first];
  const message = `${first.value.text} is shared with ${rival?.name ?? `a key ${key}`}, where this pin would not do; write it out in each place`;
  return [left(first, { rule: "unpinnable", message })];
}
function editableState(text3, { state, site, written, name }) {
  if (state.kind === "left" || text3.slice(site.span.start, site.span.end) === written) return state;
  const message = `${name} is written with escapes or over several lines; write it plainly on one line`;
  return { kind: "left", rule: "unpinnable", message };
}
function takesLabel({ reference: { site, state }, place: place2 }) {
  if (!place2 || state.kind === "left") return false;
  if (site.kind === "image") return !site.inline || state.kind === "pinned" && !site.tagged;
  return site.kind === "ref" || site.kind === "variable";
}
function shareComment(text3, line) {
  const place2 = line[0]?.place;
  if (!place2) return;
  const references = line.map(({ reference }) => reference);
  const labels = new Map(readLabels(text3, place2, references).map((label2) => [label2.owner, label2]));
  const comment = { place: place2, shared: references.length > 1, labels: [] };
  for (const reference of references) {
    reference.site.comment = comment;
    const label2 = labels.get(reference.span.start);
    if (!label2 || !belongs(text3, label2, reference, place2)) continue;
    comment.labels.push(reference.state.kind === "pinned" ? label2 : { ...label2, certain: true });
    if (reference.state.kind !== "pinned" || reference.state.ref !== void 0) continue;
    reference.state = { ...reference.state, [label2.certain ? "ref" : "guess"]: label2.ref };
    const recorded = reference.site.kind === "variable" ? parseImage(label2.image ?? "") : void 0;
    if (recorded) Object.assign(reference, { name: recorded.name, target: { kind: "image", image: recorded.image } });
  }
}
function belongs(text3, label2, { state, site }, { span }) {
  if (state.kind === "pinned") return state.ref === void 0 || state.ref === label2.ref;
  const isTypedOver = site.kind === "variable" && site.variable.key === site.variable.digestKey;
  if (isTypedOver && label2.image) return true;
  const around = span && text3.slice(span.start, label2.span.start) + text3.slice(label2.span.end, span.end);
  return label2.ref === state.ref && /^#+\s*$/.test(around ?? "");
}
function ignoredLines(text3, { comments }, lines) {
  const ignored = /* @__PURE__ */ new Set();
  for (const { start, end } of comments) {
    if (!IGNORE.test(text3.slice(start, end))) continue;
    const { line } = lines.position(start);
    ignored.add(line);
    if (beforeBlanks(text3, start) === lines.span(line).start) ignored.add(line + 1);
  }
  return ignored;
}
var IGNORE, outlineOf, NEEDS_A_NAME;
var init_parse2 = __esm({
  "src/scanner/parse.ts"() {
    "use strict";
    init_collections();
    init_names();
    init_text();
    init_heap();
    init_instructions();
    init_labels();
    init_sightings();
    init_syntax();
    init_parse();
    IGNORE = /(?:^|[#\s])(?:pinfold:\s?ignore|ratchet:exclude)(?![\w-])/;
    outlineOf = (text3, syntax) => (syntax === "yaml" ? parseYaml(text3) : parseDockerfile(text3)).outline;
    NEEDS_A_NAME = ["branch", "tag", "tags", "images"];
  }
});

// src/model/encoding.ts
function decode(bytes) {
  const mark2 = bytes.length % 2 === 0 ? bytes.toString("hex", 0, 2) : "";
  if (mark2 === "fffe") return { text: bytes.toString("utf16le", 2), encoding: { charset: "utf16le", bom: true } };
  if (mark2 === "feff") {
    return { text: Buffer.from(bytes).swap16().toString("utf16le", 2), encoding: { charset: "utf16be", bom: true } };
  }
  const bom = bytes.subarray(0, 3).equals(UTF8_BOM);
  const charset = (0, import_node_buffer.isUtf8)(bytes) ? "utf8" : "latin1";
  return { text: bytes.toString(charset, bom ? 3 : 0), encoding: { charset, bom } };
}
function encode(text3, { charset, bom }) {
  if (charset === "utf16le") return Buffer.from(`\uFEFF${text3}`, "utf16le");
  if (charset === "utf16be") return Buffer.from(`\uFEFF${text3}`, "utf16le").swap16();
  const bytes = Buffer.from(text3, charset);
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

// src/scanner/read.ts
function readFile(root, path, parse5) {
  let decoded;
  try {
    const stats = (0, import_node_fs2.statSync)((0, import_node_path3.join)(root, path));
    if (!stats.isFile()) throw new Unreadable("it is not a regular file; replace it with one");
    if (stats.size > MAX_FILE_SIZE) throw new Unreadable("it is over 5 MB; split it, or leave it out with --exclude");
    decoded = decode((0, import_node_fs2.readFileSync)((0, import_node_path3.join)(root, path)));
    return { kind: "read", value: parse5(decoded) };
  } catch (error) {
    if (!(error instanceof Unreadable) && !codeOf(error)) throw error;
    return { kind: "unreadable", finding: unreadable(path, error, decoded?.text) };
  }
}
function unreadable(path, error, text3 = "") {
  const isKnown = error instanceof Unreadable;
  const offset = isKnown ? Math.min(error.offset, text3.length) : 0;
  const cause = isKnown ? error.message : `${causeOf(error)}; make it readable, or leave it out with --exclude`;
  const place2 = { path, ...new Lines(text3).position(offset), span: { start: offset, end: offset } };
  return finding(place2, "unreadable-file", `cannot be read: ${cause}`);
}
var import_node_fs2, import_node_path3;
var init_read = __esm({
  "src/scanner/read.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path3 = require("node:path");
    init_encoding();
    init_errors();
    init_finding();
    init_text();
    init_syntax();
  }
});

// node_modules/ignore/index.js
var require_ignore = __commonJS({
  "node_modules/ignore/index.js"(exports2, module2) {
    function makeArray(subject) {
      return Array.isArray(subject) ? subject : [subject];
    }
    var UNDEFINED = void 0;
    var EMPTY = "";
    var SPACE = " ";
    var ESCAPE = "\\";
    var REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/;
    var BOM2 = "\uFEFF";
    var REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/;
    var REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/;
    var REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/;
    var REGEX_SPLITALL_CRLF = /\r?\n/g;
    var DOUBLE_SLASH = "//";
    var SLASH_CODE = 47;
    var DOT_CODE = 46;
    var SLASH = "/";
    var TMP_KEY_IGNORE = "node-ignore";
    if (typeof Symbol !== "undefined") {
      TMP_KEY_IGNORE = /* @__PURE__ */ Symbol.for("node-ignore");
    }
    var KEY_IGNORE = TMP_KEY_IGNORE;
    var define = (object2, key, value) => {
      Object.defineProperty(object2, key, { value });
      return value;
    };
    var RETURN_FALSE = () => false;
    var POSIX_CLASSES = {
      alnum: "0-9A-Za-z",
      alpha: "A-Za-z",
      blank: " \\t",
      cntrl: "\\x00-\\x1f\\x7f",
      digit: "0-9",
      graph: "!-.0-~",
      lower: "a-z",
      print: " -.0-~",
      punct: "!-.:-@\\[-`{-~",
      // git's `sane-ctype.h` classifies \v and \f as control, not space,
      //   unlike C's `isspace`
      space: " \\t\\n\\r",
      upper: "A-Z",
      xdigit: "0-9A-Fa-f"
    };
    var CLASS_MEMBERS_TO_ESCAPE = "\\]^-[";
    var escapeMember = (char) => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0 ? char : ESCAPE + char;
    var NON_SLASH = "(?!\\/)";
    var classSource = (negated, body) => {
      if (negated) {
        return `[^\\/${body}]`;
      }
      const source = `[${body}]`;
      return new RegExp(source).test("/") ? NON_SLASH + source : source;
    };
    var scanBracket = (pattern, start) => {
      const { length } = pattern;
      let index = start + 1;
      let negated = EMPTY;
      const lead = pattern[index];
      if (lead === "!" || lead === "^") {
        negated = "^";
        index++;
      }
      let body = EMPTY;
      let prev = EMPTY;
      for (; ; ) {
        const char = pattern[index];
        if (char === UNDEFINED) {
          return null;
        }
        if (char === ESCAPE) {
          const escaped = pattern[++index];
          body += escapeMember(escaped);
          prev = escaped;
        } else if (char === "-" && prev && index + 1 < length && pattern[index + 1] !== "]") {
          index++;
          let to = pattern[index];
          if (to === ESCAPE) {
            to = pattern[index += 1];
          }
          if (prev <= to) {
            body += `-${escapeMember(to)}`;
          }
          prev = EMPTY;
        } else if (char === "[" && pattern[index + 1] === ":") {
          const nameStart = index + 2;
          let end = nameStart;
          while (end < length && pattern[end] !== "]") {
            end++;
          }
          if (end === length) {
            return null;
          }
          if (end > nameStart && pattern[end - 1] === ":") {
            const name = pattern.slice(nameStart, end - 1);
            if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) {
              return null;
            }
            body += POSIX_CLASSES[name];
            prev = EMPTY;
            index = end;
          } else {
            body += escapeMember("[");
            prev = "[";
            index = nameStart - 2;
          }
        } else {
          body += escapeMember(char);
          prev = char;
        }
        index++;
        if (pattern[index] === "]") {
          return {
            end: index,
            source: classSource(negated, body)
          };
        }
      }
    };
    var NEVER_MATCH = "[]";
    var PLACEHOLDER = "\0";
    var REGEX_RESTORE_PLACEHOLDER = new RegExp(
      `${PLACEHOLDER}(\\d+)${PLACEHOLDER}`,
      "g"
    );
    var TRAILING_WILDCARD = "\uE000";
    var TRAILING_DOUBLESTAR = "\uE001";
    var isReserved = (char) => char === PLACEHOLDER || char === TRAILING_WILDCARD || char === TRAILING_DOUBLESTAR;
    var extractBrackets = (pattern) => {
      const sources = [];
      const hold = (source) => `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`;
      const { length } = pattern;
      let out = EMPTY;
      let index = 0;
      while (index < length) {
        const char = pattern[index];
        if (char === ESCAPE) {
          const escaped = pattern[index + 1];
          if (escaped === SLASH && index + 2 === length) {
            out += hold(NEVER_MATCH);
          } else if (escaped === "*" || escaped === "[" || escaped === SPACE) {
            out += pattern.slice(index, index + 2);
          } else {
            out += hold(
              REGEX_LITERAL_SPECIAL.test(escaped) ? ESCAPE + escaped : isReserved(escaped) ? `[${escaped}]` : escaped
            );
          }
          index += 2;
        } else if (isReserved(char)) {
          out += hold(`[${char}]`);
          index++;
        } else if (char === "[") {
          const scanned = scanBracket(pattern, index);
          if (scanned === null) {
            out += hold(NEVER_MATCH);
            index = length;
          } else {
            out += hold(scanned.source);
            index = scanned.end + 1;
          }
        } else {
          out += char;
          index++;
        }
      }
      return {
        source: out,
        sources
      };
    };
    var DIRECT = null;
    var REGEX_INNER_SLASH = /\/(?!$)/;
    var WILDCARD = "[^\\/]*";
    var REPLACERS = [
      // Replace (\ ) with ' '
      // Only a space: an escaped tab or other whitespace is already a literal by
      //   the time it reaches here, and a bare tab must be left as one, not turned
      //   into a space.
      // (\ ) -> ' '
      // (\\ ) -> '\\ '
      // (\\\ ) -> '\\ '
      [
        // A run of backslashes is taken whole, from its first one, so no match
        //   ever starts again inside it -- `(\\+?) ` did, which made a long run
        //   quadratic.
        /(\\+)( ?)/g,
        (_, run2, space) => space ? run2.slice(0, run2.length - run2.length % 2) + SPACE : run2,
        ESCAPE + SPACE
      ],
      // git's wildmatch() reads a run of two or more asterisks as one globstar
      //   whenever the run fills a path segment: it starts the pattern or follows
      //   a `/`, and it ends the pattern or comes before a `/`. A run of two is
      //   already `**`; a longer one is folded into `**` here, so the steps
      //   below only ever have to know `**`.
      // `***/foo` -> `**/foo`, `a/***/b` -> `a/**/b`, `a/***` -> `a/**`
      // git also takes a run beside a literal prefix (`a***/b`) or beside an
      //   escaped slash (`***\/b`) as a globstar, and this does not; the README
      //   lists both, under "A run of asterisks".
      [
        /(^|\/)\*{3,}(?=\/|$)/g,
        (_, start) => `${start}**`,
        "*"
      ],
      // Escape metacharacters
      // which is written down by users but means special for regular expressions.
      // > There are 12 characters with special meanings:
      // > - the backslash \,
      // > - the caret ^,
      // > - the dollar sign $,
      // > - the period or dot .,
      // > - the vertical bar or pipe symbol |,
      // > - the question mark ?,
      // > - the asterisk or star *,
      // > - the plus sign +,
      // > - the opening parenthesis (,
      // > - the closing parenthesis ),
      // > - and the opening square bracket [,
      // > - the opening curly brace {,
      // > These special characters are often called "metacharacters".
      [
        /[\\$.|*+(){^]/g,
        (match) => `\\${match}`
      ],
      [
        // > a question mark (?) matches a single character
        /(?!\\)\?/g,
        () => "[^/]",
        "?"
      ],
      // leading slash
      [
        // > A leading slash matches the beginning of the pathname.
        // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
        // A leading slash matches the beginning of the pathname
        /^\//,
        () => "^",
        SLASH
      ],
      // replace special metacharacter slash after the leading slash
      [
        /\//g,
        () => "\\/",
        SLASH
      ],
      [
        // > A leading "**" followed by a slash means match in all directories.
        // > For example, "**/foo" matches file or directory "foo" anywhere,
        // > the same as pattern "foo".
        // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
        // >   under directory "foo".
        // Notice that the '*'s have been replaced as '\\*'
        /^\^*(?:\\\*\\\*\\\/)+/,
        // '**/foo' <-> 'foo'
        () => "(?:^|\\/)",
        "*"
      ],
      // starting
      [
        // there will be no leading '/'
        //   (which has been replaced by section "leading slash")
        // If starts with '**', adding a '^' to the regular expression also works
        DIRECT,
        (source, pattern) => {
          if (!source || source[0] === "^" || source[0] === "(") {
            return source;
          }
          const anchor = !REGEX_INNER_SLASH.test(pattern) ? "(?:^|\\/)" : "^";
          return anchor + source;
        }
      ],
      // two globstars
      [
        // Use lookahead assertions so that we could match more than one `'/**'`
        /\\\/\\\*\\\*(?=\\\/|$)/g,
        // Zero, one or several directories
        // should not use '*', or it will be replaced by the next replacer
        // Check if it is not the last `'/**'`
        (_, index, str) => index + 6 < str.length ? str.slice(index + 6) === "\\/" ? "(?:\\/[^\\/]+)+" : "(?:\\/[^\\/]+)*" : `\\/${TRAILING_DOUBLESTAR}`,
        "*"
      ],
      // normal intermediate wildcards
      [
        // Never replace escaped '*'
        // ignore rule '\*' will match the path '*'
        // 'abc.*/' -> go
        // 'abc.*'  -> skip this rule,
        //    coz trailing single wildcard will be handed by [trailing wildcard]
        /(^|[^\\])(?:\\\*)+(?!$)/g,
        // '*.js' matches '.js'
        // '*.js' doesn't match 'abc'
        // 1. An asterisk "*" matches anything except a slash.
        // 2. Other consecutive asterisks are considered regular asterisks
        //    and collapse into one non-slash wildcard run.
        (_, p1) => p1 + WILDCARD,
        "*"
      ],
      // trailing wildcard, held apart from a literal star
      [
        // The step above leaves a trailing `*` alone, so a single `\*` is all that
        //   can be left at the end here, and what stands in front of it says which
        //   kind it is. A wildcard arrives as the escaper wrote it, `\*` with
        //   nothing before it; a literal arrives as the user's own escape, which
        //   the escaper doubled, and then the star's own -- `\\` and then `\*`.
        //   There is no third case: every backslash still reaching the chain is
        //   one `\*`, `\[` or `\ ` carries itself, and each is followed by its
        //   own character, so a longer run can never form. This runs while the
        //   two are still distinct, before the unescape steps below collapse the
        //   literal onto the very `\*` a wildcard leaves behind.
        /(^|[^\\])((?:\\\\)*)\\\*$/,
        (match, p1, p2) => p2 === EMPTY ? p1 + TRAILING_WILDCARD : match,
        "*"
      ],
      [
        // unescape, revert step 3 except for back slash
        // For example, if a user escape a '\\*',
        // after step 3, the result will be '\\\\\\*'
        /\\\\\\(?=[$.|*+(){^])/g,
        () => ESCAPE,
        ESCAPE + ESCAPE
      ],
      [
        // '\\\\' -> '\\'
        /\\\\/g,
        () => ESCAPE,
        ESCAPE + ESCAPE
      ],
      [
        // Every real bracket expression -- POSIX classes included -- has already
        //   been held aside by `extractBrackets`, so the only `[` left in the
        //   pattern is an escaped, literal one.
        // A backslash could only stand at the end of the range if it quoted the
        //   `]`, and `\]` is held aside long before this.
        /\\\[([^\]/]*?)($|\])/g,
        // '\\[bar]' -> '\\\\[bar]'
        (match, range2, close2) => `\\[${range2}${close2}`,
        "["
      ],
      // ending
      [
        // 'js' will not match 'js.'
        // 'ab' will not match 'abc'
        DIRECT,
        // WTF!
        // https://git-scm.com/docs/gitignore
        // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
        // which re-fixes #24, #38
        // > If there is a separator at the end of the pattern then the pattern
        // > will only match directories, otherwise the pattern can match both
        // > files and directories.
        // 'js*' will not match 'a.js'
        // 'js/' will not match 'a.js'
        // 'js' will match 'a.js' and 'a.js/'
        (source) => {
          const last = source[source.length - 1];
          if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) {
            return source;
          }
          return last === SLASH ? `${source}$` : `${source}(?=$|\\/$)`;
        }
      ]
    ];
    var REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/;
    var MODE_IGNORE = "regex";
    var MODE_CHECK_IGNORE = "checkRegex";
    var UNDERSCORE = "_";
    var replaceTrailingWildcard = (_, p1) => {
      const prefix = p1 ? `${p1}[^/]+` : "[^/]*";
      return `${prefix}(?=$|\\/$)`;
    };
    var REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/;
    var replaceTrailingDoublestar = () => "[\\s\\S]";
    var separatorAfter = (run2, at) => {
      let separator = EMPTY;
      for (let index = at + 1; index < run2.length && !run2[index].wildcard; index++) {
        separator += run2[index].single;
      }
      return separator;
    };
    var pinWildcards = (source) => {
      if (source.indexOf(WILDCARD) < 0) {
        return source;
      }
      const tokens = [];
      const { length } = source;
      let index = 0;
      while (index < length) {
        const char = source[index];
        if (source.startsWith(WILDCARD, index)) {
          tokens.push({ wildcard: true });
          index += WILDCARD.length;
        } else if (char === "[") {
          let end = index + 1;
          if (source[end] === "^") {
            end++;
          }
          if (source[end] === "]") {
            end++;
          }
          while (end < length && source[end] !== "]") {
            end += source[end] === ESCAPE ? 2 : 1;
          }
          end++;
          tokens.push({ single: source.slice(index, end) });
          index = end;
        } else if (char === ESCAPE) {
          tokens.push({ single: source.slice(index, index + 2) });
          index += 2;
        } else if (char === "(") {
          let depth = 0;
          let end = index;
          do {
            if (source[end] === ESCAPE) {
              end++;
            } else if (source[end] === "(") {
              depth++;
            } else if (source[end] === ")") {
              depth--;
            }
            end++;
          } while (end < length && depth > 0);
          if ("*+?".indexOf(source[end]) >= 0) {
            end++;
          }
          tokens.push({ boundary: source.slice(index, end) });
          index = end;
        } else if (char === "^" || char === "$") {
          tokens.push({ boundary: char });
          index++;
        } else {
          tokens.push({ single: char });
          index++;
        }
      }
      let out = EMPTY;
      let run2 = [];
      const flush = () => {
        let lastWildcard;
        run2.forEach((token2, at) => {
          if (token2.wildcard) {
            lastWildcard = at;
          }
        });
        run2.forEach((token2, at) => {
          if (!token2.wildcard) {
            out += token2.single;
            return;
          }
          out += at === lastWildcard ? WILDCARD : `(?:(?!${separatorAfter(run2, at)})[^\\/])*`;
        });
        run2 = [];
      };
      tokens.forEach((token2) => {
        if (token2.boundary === void 0) {
          run2.push(token2);
          return;
        }
        flush();
        out += token2.boundary;
      });
      flush();
      return out;
    };
    var makeRegexPrefix = (pattern) => {
      if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) {
        pattern = "**";
      }
      const { source, sources } = extractBrackets(pattern);
      const replaced = REPLACERS.reduce(
        // A pass whose matcher finds nothing hands back the very string it was
        //   given, so asking first costs a search and saves a rewrite. Ten of the
        //   fifteen passes never fire for a typical .gitignore line, and between
        //   them they were 45% of this chain.
        (prev, [matcher2, replacer, required]) => {
          if (matcher2 === DIRECT) {
            return replacer(prev, pattern);
          }
          if (required !== UNDEFINED && prev.indexOf(required) < 0) {
            return prev;
          }
          return matcher2.test(prev) ? prev.replace(matcher2, replacer.bind(pattern)) : prev;
        },
        source
      );
      return sources.length ? replaced.replace(
        REGEX_RESTORE_PLACEHOLDER,
        (match, index) => sources[index]
      ) : replaced;
    };
    var checkSourceOf = (body, prefix) => {
      if (body[body.length - 1] === SLASH) {
        prefix = makeRegexPrefix(body.slice(0, -1));
      }
      const head = prefix.slice(0, -1);
      const last = prefix[prefix.length - 1];
      return last === TRAILING_WILDCARD ? `${head}$` : last === TRAILING_DOUBLESTAR ? head : NEVER_MATCH;
    };
    var matchesBasename = (body) => {
      const index = body.indexOf(SLASH);
      return index < 0 || index === body.length - 1;
    };
    var basenameOf = (path) => {
      const end = path.length - 1;
      const index = path.lastIndexOf(
        SLASH,
        path[end] === SLASH ? end - 1 : end
      );
      return index < 0 ? path : path.slice(index + 1);
    };
    var parentOf = (path) => {
      if (path.charCodeAt(0) === SLASH_CODE || path.indexOf(DOUBLE_SLASH) >= 0) {
        const slices = path.split(SLASH).filter(Boolean);
        slices.pop();
        return slices.length ? slices.join(SLASH) + SLASH : EMPTY;
      }
      const end = path.length - 1;
      const cut = path.lastIndexOf(
        SLASH,
        path.charCodeAt(end) === SLASH_CODE ? end - 1 : end
      );
      return cut < 0 ? EMPTY : path.slice(0, cut + 1);
    };
    var isString = (subject) => typeof subject === "string";
    var checkPattern = (pattern) => pattern && isString(pattern);
    var splitPattern = (pattern) => (pattern[pattern.length - 1] === "\r" ? pattern.slice(0, -1) : pattern).split(REGEX_SPLITALL_CRLF).filter(Boolean);
    var IgnoreRule = class {
      constructor(pattern, mark2, body, ignoreCase, negative, prefix) {
        this.pattern = pattern;
        this.mark = mark2;
        this.negative = negative;
        define(this, "body", body);
        define(this, "ignoreCase", ignoreCase);
        define(this, "regexPrefix", prefix);
      }
      // Worked out on first use and kept behind an own property, the way `regex`
      //   caches itself in `_regex`. Deciding it in the constructor instead would
      //   add a fourth `defineProperty` to every rule ever built, which cost 4% of
      //   every compile -- including the compiles of rules that are never matched
      //   against anything.
      get _basenameOnly() {
        return define(this, "_basenameOnly", matchesBasename(this.body));
      }
      get regex() {
        const key = UNDERSCORE + MODE_IGNORE;
        if (this[key]) {
          return this[key];
        }
        return this._make(MODE_IGNORE, key);
      }
      get checkRegex() {
        const key = UNDERSCORE + MODE_CHECK_IGNORE;
        if (this[key]) {
          return this[key];
        }
        return this._make(MODE_CHECK_IGNORE, key);
      }
      _make(mode, key) {
        const str = pinWildcards(
          mode === MODE_IGNORE ? this.regexPrefix.replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard).replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar) : checkSourceOf(this.body, this.regexPrefix)
        );
        const regex2 = this.ignoreCase ? new RegExp(str, "i") : new RegExp(str);
        return define(this, key, regex2);
      }
    };
    var hasTrailingBackslash = (str) => {
      let count2 = 0;
      while (str[str.length - count2 - 1] === ESCAPE) {
        count2++;
      }
      return count2 % 2 === 1;
    };
    var trimEnd = (body, stripLineEnd) => {
      let lineEnd = body.length;
      let end;
      for (; ; ) {
        if (stripLineEnd && body[lineEnd - 1] === "\r") {
          lineEnd--;
        }
        end = lineEnd;
        while (body[end - 1] === SPACE) {
          end--;
        }
        if (!stripLineEnd || body[end - 1] !== "\n") {
          break;
        }
        lineEnd = end - 1;
      }
      if (end === lineEnd) {
        return body.slice(0, lineEnd);
      }
      let backslashes = 0;
      while (body[end - backslashes - 1] === ESCAPE) {
        backslashes++;
      }
      return backslashes % 2 ? body.slice(0, end - 1) + SPACE : body.slice(0, end);
    };
    var createRule = (pattern, mark2, ignoreCase, stripLineEnd, stripBOM) => {
      let body = stripBOM && pattern[0] === BOM2 ? pattern.slice(1) : pattern;
      if (body[0] === "#") {
        return;
      }
      let negative = false;
      if (body[0] === "!") {
        negative = true;
        body = body.slice(1);
      }
      const last = body[body.length - 1];
      if (last === SPACE || stripLineEnd && (last === "\r" || last === "\n")) {
        body = trimEnd(body, stripLineEnd);
      }
      if (!body || hasTrailingBackslash(body)) {
        return;
      }
      body = body.replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, "!").replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, "#");
      const regexPrefix = makeRegexPrefix(body);
      return new IgnoreRule(
        pattern,
        mark2,
        body,
        ignoreCase,
        negative,
        regexPrefix
      );
    };
    var RuleManager = class {
      constructor(ignoreCase) {
        this._ignoreCase = ignoreCase;
        this._rules = [];
        this._basenameCount = 0;
      }
      _add(pattern, index) {
        if (pattern && pattern[KEY_IGNORE]) {
          this._rules = this._rules.concat(pattern._rules._rules);
          this._basenameCount += pattern._rules._basenameCount;
          this._added = true;
          return;
        }
        const isStr = isString(pattern);
        const raw = isStr ? pattern : pattern.pattern;
        const rule2 = checkPattern(raw) && createRule(
          raw,
          isStr ? UNDEFINED : pattern.mark,
          this._ignoreCase,
          !this._split,
          this._stripBOM && !index
        );
        if (rule2) {
          this._added = true;
          this._rules.push(rule2);
          if (matchesBasename(rule2.body)) {
            this._basenameCount++;
          }
        }
      }
      // @param {Array<string> | string | Ignore} pattern
      add(pattern) {
        this._added = false;
        this._split = isString(pattern);
        this._stripBOM = !this._split || pattern[0] === BOM2;
        makeArray(
          this._split ? splitPattern(pattern) : pattern
        ).forEach(this._add, this);
        if (this._added) {
          this._literalRules = UNDEFINED;
        }
        return this._added;
      }
      // Match the literal 'abc/' for `checkIgnore`, last rule wins. Only a rule
      //   ending in a wildcard can match it (see `checkSourceOf`), so the rest
      //   are left out once, rather than tested or compiled for every path.
      testLiteral(path) {
        const rules2 = this._literalRules || (this._literalRules = this._rules.filter(
          ({ body }) => body[body.length - (body[body.length - 1] === SLASH ? 2 : 1)] === "*"
        ));
        let ignored = false;
        let unignored = false;
        let matchedRule;
        for (let index = rules2.length - 1; index >= 0; index--) {
          const rule2 = rules2[index];
          if (rule2.checkRegex.test(path)) {
            ignored = !rule2.negative;
            unignored = rule2.negative;
            matchedRule = rule2.negative ? UNDEFINED : rule2;
            break;
          }
        }
        const ret = {
          ignored,
          unignored
        };
        if (matchedRule) {
          ret.rule = matchedRule;
        }
        return ret;
      }
      // Test one single path without recursively checking parent directories
      //
      // - mode `string` either `MODE_IGNORE` or `MODE_CHECK_IGNORE`
      // @returns {TestResult}
      test(path, mode) {
        const rules2 = this._rules;
        const { length } = rules2;
        const shortcut = this._basenameCount * 2 >= length;
        const basename4 = shortcut ? basenameOf(path) : path;
        for (let index = length - 1; index >= 0; index--) {
          const rule2 = rules2[index];
          if (rule2[mode].test(
            shortcut && rule2._basenameOnly ? basename4 : path
          )) {
            const { negative } = rule2;
            const ret = {
              ignored: !negative,
              unignored: negative
            };
            if (!negative) {
              ret.rule = rule2;
            }
            return ret;
          }
        }
        return {
          ignored: false,
          unignored: false
        };
      }
    };
    var throwError = (message, Ctor) => {
      throw new Ctor(message);
    };
    var checkPath = (path, originalPath, doThrow) => {
      if (!isString(path)) {
        return doThrow(
          `path must be a string, but got \`${originalPath}\``,
          TypeError
        );
      }
      if (!path) {
        return doThrow(`path must not be empty`, TypeError);
      }
      if (checkPath.isNotRelative(path)) {
        const r = "`path.relative()`d";
        return doThrow(
          `path should be a ${r} string, but got "${originalPath}"`,
          RangeError
        );
      }
      return true;
    };
    var isNotRelative = (path) => {
      const first = path.charCodeAt(0);
      if (first === SLASH_CODE) {
        return true;
      }
      if (first !== DOT_CODE) {
        return false;
      }
      if (path.length === 1) {
        return true;
      }
      const second = path.charCodeAt(1);
      if (second === SLASH_CODE) {
        return true;
      }
      if (second !== DOT_CODE) {
        return false;
      }
      return path.length === 2 || path.charCodeAt(2) === SLASH_CODE;
    };
    checkPath.isNotRelative = isNotRelative;
    checkPath.convert = (p) => p;
    var convertPath = (target) => isString(target) && checkPath.convert(target);
    var Ignore = class {
      constructor({
        ignorecase = true,
        ignoreCase = ignorecase,
        allowRelativePaths = false
      } = {}) {
        define(this, KEY_IGNORE, true);
        this._rules = new RuleManager(ignoreCase);
        this._strictPathCheck = !allowRelativePaths;
        this._initCache();
      }
      _initCache() {
        this._ignoreCache = /* @__PURE__ */ Object.create(null);
        this._testCache = /* @__PURE__ */ Object.create(null);
      }
      add(pattern) {
        if (this._rules.add(pattern)) {
          this._initCache();
        }
        return this;
      }
      // legacy
      addPattern(pattern) {
        return this.add(pattern);
      }
      // @returns {TestResult}
      _test(originalPath, cache, path) {
        checkPath(
          path,
          originalPath,
          this._strictPathCheck ? throwError : RETURN_FALSE
        );
        return path ? this._t(path, cache) : {
          ignored: false,
          unignored: false
        };
      }
      checkIgnore(target) {
        const path = convertPath(target);
        if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) {
          return this._test(target, this._testCache, path);
        }
        const dir = this._t(path, this._testCache);
        if (dir.ignored) {
          return dir;
        }
        const literal2 = this._rules.testLiteral(path);
        return literal2.ignored || literal2.unignored ? literal2 : dir;
      }
      _t(path, cache) {
        const cached = cache[path];
        if (cached) {
          return cached;
        }
        const parentPath = parentOf(path);
        const parent = parentPath ? this._t(parentPath, cache) : UNDEFINED;
        return cache[path] = parent && parent.ignored ? parent : this._rules.test(path, MODE_IGNORE);
      }
      ignores(path) {
        return this._test(path, this._ignoreCache, convertPath(path)).ignored;
      }
      createFilter() {
        return (path) => !this.ignores(path);
      }
      filter(paths) {
        return makeArray(paths).filter(this.createFilter());
      }
      // @returns {TestResult}
      test(path) {
        return this._test(path, this._testCache, convertPath(path));
      }
    };
    var factory = (options) => new Ignore(options);
    var isPathValid = (path) => checkPath(convertPath(path), path, RETURN_FALSE);
    var setupWindows = () => {
      const makePosix = (str) => /^\\\\\?\\/.test(str) || /["<>|\u0000-\u001F]+/u.test(str) ? str : str.replace(/\\/g, "/");
      checkPath.convert = makePosix;
      const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i;
      checkPath.isNotRelative = (path) => REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path) || isNotRelative(path);
    };
    if (
      // Detect `process` so that it can run in browsers.
      typeof process !== "undefined" && process.platform === "win32"
    ) {
      setupWindows();
    }
    module2.exports = factory;
    factory.default = factory;
    module2.exports.isPathValid = isPathValid;
    define(module2.exports, /* @__PURE__ */ Symbol.for("setupWindows"), setupWindows);
  }
});

// src/scanner/walk.ts
function inside(root, absolute) {
  const path = (0, import_node_path4.relative)(root, absolute);
  const parts = path.split(import_node_path4.sep);
  return (0, import_node_path4.isAbsolute)(path) || parts[0] === ".." || parts.some((part) => /^\.git$/i.test(part)) ? void 0 : parts.join("/");
}
function realPathIn(root, path) {
  try {
    return inside(root, import_node_fs3.realpathSync.native((0, import_node_path4.join)(root, path)));
  } catch {
    return void 0;
  }
}
function walk(root, env, skipped = SKIPPED) {
  const result = { entries: [], unreadable: [] };
  const ignored = /* @__PURE__ */ new Set();
  const folders = [{ path: "", realPath: "", repository: gitRoot(root), rules: [] }];
  for (const folder2 of folders) {
    const absolute = (0, import_node_path4.join)(root, folder2.realPath);
    let children;
    try {
      children = (0, import_node_fs3.readdirSync)(absolute, { withFileTypes: true }).sort((a, b) => byText(a.name, b.name));
    } catch (error) {
      result.unreadable.push({ path: folder2.realPath, error });
      continue;
    }
    const isRepository = children.some(({ name }) => name === ".git") || folder2.path === "" && folder2.repository;
    const repository = isRepository ? gitRoot(absolute) : folder2.repository;
    if (isRepository) for (const path of ignoredByGit(absolute, env)) ignored.add(path);
    const hasRules = children.some((child) => child.name === ".gitignore" && child.isFile());
    const rules2 = repository ? [] : [...hasRules ? [rulesIn(absolute, folder2.path)] : [], ...folder2.rules];
    for (const child of children) {
      if (skipped.includes(child.name) && (child.name === ".git" || !child.isFile())) continue;
      if (ignored.size > 0 && ignored.has((0, import_node_path4.join)(absolute, child.name))) continue;
      const path = under(folder2.path, child.name);
      const target = resolve2(root, folder2, child);
      if (!target || isIgnored(rules2, target.isFolder ? `${path}/` : path)) continue;
      if (target.isFolder) folders.push({ path, realPath: target.realPath, repository, rules: rules2 });
      else result.entries.push({ path, realPath: target.realPath, repository });
    }
  }
  return result;
}
function resolve2(root, folder2, child) {
  const path = under(folder2.realPath, child.name);
  if (child.isFile() || child.isDirectory()) return { realPath: path, isFolder: child.isDirectory() };
  const realPath = child.isSymbolicLink() ? realPathIn(root, path) : void 0;
  const stats = realPath ? (0, import_node_fs3.statSync)((0, import_node_path4.join)(root, realPath), { throwIfNoEntry: false }) : void 0;
  if (!realPath || !stats) return void 0;
  if (stats.isFile()) return { realPath, isFolder: false };
  const isUseful = CI_FOLDER.test(`/${path}`);
  return stats.isDirectory() && isUseful && folder2.path === folder2.realPath ? { realPath, isFolder: true } : void 0;
}
function rulesIn(absolute, folder2) {
  const rules2 = (0, import_ignore.default)({ allowRelativePaths: true });
  try {
    rules2.add(
      (0, import_node_fs3.readFileSync)((0, import_node_path4.join)(absolute, ".gitignore"), "utf8").split(/\r?\n/).filter((line) => !isTooWild(line))
    );
  } catch {
  }
  return (path) => {
    const { ignored, unignored } = rules2.test(folder2 ? path.slice(folder2.length + 1) : path);
    return ignored || (unignored ? false : void 0);
  };
}
var import_node_fs3, import_node_path4, import_ignore, CI_FOLDER, SKIPPED, under, isIgnored;
var init_walk = __esm({
  "src/scanner/walk.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path4 = require("node:path");
    import_ignore = __toESM(require_ignore(), 1);
    init_collections();
    init_glob();
    init_git();
    CI_FOLDER = /[\\/]\.(?:github|gitlab|gitea|forgejo|circleci|woodpecker)(?:[\\/].*)?$/;
    SKIPPED = ["node_modules", ".git", "vendor", "dist"];
    under = (folder2, name) => folder2 ? `${folder2}/${name}` : name;
    isIgnored = (rules2, path) => rules2.map((rule2) => rule2(path)).find((verdict) => verdict !== void 0) ?? false;
  }
});

// src/scanner/lock.ts
function applyLock(root, base, scanned, settings) {
  const lockPath = pathFrom(root, (0, import_node_path5.join)(base, LOCK));
  const read3 = readFile(root, lockPath, ({ text: text3 }) => parseLock(text3, lockPath, settings.hosts));
  const inRepository = (file) => pathFrom(base, (0, import_node_path5.join)(root, file.path));
  const files2 = new Map(scanned.map((file) => [inRepository(file), file]));
  if (read3.kind === "unreadable") {
    const { paths: paths2 } = reach(
      [...files2.keys()].filter((path) => path.startsWith(WORKFLOWS)),
      base,
      files2,
      settings
    );
    for (const [path, file] of files2)
      if (paths2.has(path)) file.references = file.references.filter((each) => !isStep(each));
    const message = `${read3.finding.message}. Until then no step is checked or edited`;
    return { entries: [], findings: [{ ...read3.finding, message }] };
  }
  const lock = read3.value;
  const lists = new Map([...lock.workflows].map(([path, list]) => [realPathIn(base, path) ?? "", list]));
  const { paths, isComplete } = reach([...lists.keys()].filter(Boolean), base, files2, settings);
  for (const [path, file] of files2) {
    const mayBeReached = !isComplete && !path.startsWith(WORKFLOWS) && !path.startsWith("..");
    for (const step of paths.has(path) || mayBeReached ? file.references.filter(isStep) : []) {
      const state = lockedState(step, file, lock, lists.get(path));
      if (paths.has(path) || state.kind === "locked") step.state = state;
    }
  }
  return { entries: [...lock.dependencies.values()], findings: [] };
}
function reach(workflows, base, files2, settings) {
  const linksOf = (path) => {
    const scanned = files2.get(path);
    if (scanned) return scanned.links;
    const read3 = readFile(base, path, (decoded) => parseFile(path, decoded, github, settings));
    return read3.kind === "read" ? read3.value.links : void 0;
  };
  const paths = new Set(workflows);
  let isComplete = true;
  for (const from of paths) {
    const links = linksOf(from);
    isComplete &&= links !== void 0;
    for (const { path } of links?.filter(({ via }) => via === "repository") ?? []) {
      const action = realPathIn(base, import_node_path5.posix.join(path, "action.yml")) ?? realPathIn(base, import_node_path5.posix.join(path, "action.yaml"));
      if (action) paths.add(action);
    }
  }
  return { paths, isComplete };
}
function lockedState(step, file, lock, list) {
  const ref = file.text.slice(step.site.span.start, step.site.span.end);
  const key = entryKey(`${step.name}@${ref}`);
  const entry = lock.dependencies.get(key);
  const pin = entry && pinOf(entry);
  if (pin && (list?.has(key) ?? true)) return { kind: "locked", pin, ref };
  const message = `${step.name}@${ref} is not in actions.lock, so GitHub will refuse to run it; run gh actions-lock`;
  return { ...step.state, kind: "left", rule: "lock-missing", message };
}
var import_node_fs4, import_node_path5, WORKFLOWS, LOCK, hasLock, isStep;
var init_lock = __esm({
  "src/scanner/lock.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path5 = require("node:path");
    init_paths();
    init_reference();
    init_github();
    init_lock_file();
    init_parse2();
    init_read();
    init_walk();
    WORKFLOWS = ".github/workflows/";
    LOCK = `${WORKFLOWS}actions.lock`;
    hasLock = (base) => (0, import_node_fs4.existsSync)((0, import_node_path5.join)(base, LOCK));
    isStep = (reference) => isGit(reference) && reference.target.use === "action";
  }
});

// src/model/stored.ts
function parseJson(text3) {
  try {
    return JSON.parse(text3);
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
function validate(schema4, document, name) {
  const result = safeParse(schema4, document, { abortEarly: true });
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
    isStored = (bytes) => /^\{\s*"format": "pinfold-/.test(bytes.toString("latin1", 0, 40));
  }
});

// src/scanner/updaters.ts
function updaterIn(folder2) {
  const has = (path) => (0, import_node_fs5.existsSync)((0, import_node_path6.join)(folder2, path));
  if (has(".github/dependabot.yml") || has(".github/dependabot.yaml")) return "Dependabot";
  if (RENOVATE.some(has)) return "Renovate";
  const read3 = has("package.json") && readFile(folder2, "package.json", ({ text: text3 }) => parseJson(text3));
  const manifest = read3 && read3.kind === "read" ? read3.value : void 0;
  return typeof manifest === "object" && manifest !== null && "renovate" in manifest ? "Renovate" : void 0;
}
var import_node_fs5, import_node_path6, RENOVATE;
var init_updaters = __esm({
  "src/scanner/updaters.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path6 = require("node:path");
    init_stored();
    init_read();
    RENOVATE = [
      "renovate",
      ".github/renovate",
      ".gitlab/renovate",
      ".forgejo/renovate",
      ".gitea/renovate",
      ".renovaterc"
    ].flatMap((stem) => [`${stem}.json`, `${stem}.json5`, `${stem}.jsonc`]).concat(".renovaterc");
  }
});

// src/scanner/scan.ts
var import_node_path7, import_promises, scanTree, Scanner;
var init_scan = __esm({
  "src/scanner/scan.ts"() {
    "use strict";
    import_node_path7 = require("node:path");
    import_promises = require("node:timers/promises");
    init_collections();
    init_paths();
    init_github();
    init_git();
    init_lock();
    init_parse2();
    init_read();
    init_updaters();
    init_walk();
    scanTree = (options) => new Scanner(options).scan();
    Scanner = class {
      #options;
      #files = /* @__PURE__ */ new Map();
      #peeked = /* @__PURE__ */ new Map();
      #locks = /* @__PURE__ */ new Map();
      #findings = [];
      constructor(options) {
        this.#options = options;
      }
      async scan() {
        const { root, env, excludes, selects, thorough, signal, onFile } = this.#options;
        const { entries, unreadable: folders } = walk(root, env);
        for (const { path, error } of folders)
          if (!excludes(path) && selects(path)) this.#findings.push(unreadable(path, error));
        const formats = /* @__PURE__ */ new Set();
        for (const entry of entries) {
          const format = this.#claim(entry);
          if (!format || this.#files.has(entry.realPath)) continue;
          const locks2 = format === github ? this.#bases(entry).filter((base) => remember(this.#locks, base, () => hasLock(base))) : [];
          const isOpen = format.settle !== void 0 || locks2.length > 0;
          const selected = this.#selects(entry);
          if (!selected && !format.settle && (!thorough || excludes(entry.path))) continue;
          formats.add(format);
          const file = this.#add(entry.realPath, format, entry.repository ?? root, selected);
          if (file && selected) onFile?.(file.path, isOpen ? [] : file.references);
          await (0, import_promises.setImmediate)();
          signal?.throwIfAborted();
        }
        for (const format of formats) format.settle?.(this.#filesOf(format.name), this.#tree(format, entries));
        const workflows = this.#filesOf(github.name);
        const locks = [...this.#locks].filter(([, exists]) => exists && workflows.some(({ selected }) => selected)).map(([base]) => applyLock(root, base, workflows, this.#options));
        const all = this.#filesOf().sort((a, b) => byText(a.path, b.path));
        const files2 = all.filter(({ selected }) => selected);
        return {
          root,
          files: files2.map(({ path, format, text: text3, encoding, outline }) => ({ path, format, text: text3, encoding, outline })),
          references: files2.flatMap((file) => file.references),
          findings: [...this.#findings, ...locks.flatMap((lock) => lock.findings)],
          inUse: all.flatMap((file) => excludes(file.path) ? [] : file.references),
          lockEntries: locks.flatMap((lock) => lock.entries),
          updaters: this.#updaters(files2)
        };
      }
      #filesOf(format) {
        return [...this.#files.values()].flatMap((file) => file && (format ?? file.format) === file.format ? file : []);
      }
      #selects({ path, realPath }) {
        const { excludes, selects } = this.#options;
        return !excludes(path) && !excludes(realPath) && (selects(path) || selects(realPath));
      }
      /** Formats name paths from a repository's root, which may be the tree's own, above it or below it. */
      #bases({ repository }) {
        const { root } = this.#options;
        return [.../* @__PURE__ */ new Set([repository ?? root, root, root.replace(CI_FOLDER, "")])];
      }
      #claim(entry) {
        const { root, claims: claims2 } = this.#options;
        const from = (base) => base === root ? entry.path : pathFrom(base, (0, import_node_path7.join)(root, entry.path));
        return this.#bases(entry).reduce((format, base) => format ?? claims2(from(base)), void 0);
      }
      #parse(path, format) {
        return readFile(this.#options.root, path, (decoded) => parseFile(path, decoded, format, this.#options));
      }
      #add(path, format, base, selected) {
        const read3 = this.#parse(path, format);
        const file = read3.kind === "read" ? { ...read3.value, base, selected } : void 0;
        if (read3.kind === "unreadable" && selected) this.#findings.push(read3.finding);
        this.#files.set(path, file);
        return file;
      }
      #tree(format, entries) {
        const { root, env, pinVariables, isUnpinning } = this.#options;
        const repository = gitRoot(root) ?? root;
        return {
          root,
          pinVariables,
          isUnpinning,
          paths: entries.map(({ path }) => path),
          follow: (path) => {
            const realPath = realPathIn(root, path);
            if (!realPath) return void 0;
            const known = this.#files.get(realPath);
            if (this.#files.has(realPath) && (known?.format ?? format.name) === format.name) return known;
            return this.#add(realPath, format, gitRoot((0, import_node_path7.join)(root, realPath)) ?? root, this.#selects({ path, realPath }));
          },
          peek: (path) => {
            const realPath = realPathIn(root, path);
            const read3 = realPath ? remember(this.#peeked, realPath, () => this.#parse(realPath, format)) : void 0;
            return read3?.kind === "read" ? read3.value : void 0;
          },
          everyFile: () => {
            const { entries: all } = walk(repository, env, [".git", "node_modules"]);
            const paths = [
              ...all.map(({ realPath }) => (0, import_node_path7.join)(repository, realPath)),
              ...entries.map(({ realPath }) => (0, import_node_path7.join)(root, realPath))
            ];
            return [...new Set(paths)];
          }
        };
      }
      #updaters(files2) {
        const { root } = this.#options;
        const repository = gitRoot(root) ?? root;
        const above2 = updaterIn(root) ?? (repository === root ? void 0 : updaterIn(repository));
        const updaters = /* @__PURE__ */ new Map();
        for (const [base, group] of groupBy(files2, (file) => file.base)) {
          const updater = base.length > root.length ? updaterIn(base) : above2;
          for (const { path } of group) updaters.set(path, updater);
        }
        return updaters;
      }
    };
  }
});

// src/library/scan.ts
function wanted({ ignore: ignore2, pinRefs, pinImages }) {
  const isIgnored2 = byName(ignore2);
  return (reference) => {
    const { target } = reference;
    const isImage2 = (target.kind === "opaque" ? target.like : target.kind) === "image";
    return (isImage2 ? pinImages : pinRefs) && !isIgnored2(reference);
  };
}
async function scanIn(session, { isAsked, isUnpinning = false } = {}) {
  const { settings, root, env, hosts, claims: claims2, signal, resolver, emit } = session;
  const [isWanted, isNamed] = [wanted(settings), byName(settings.only)];
  const isKept = (reference) => isWanted(reference) && (settings.only.length === 0 || isNamed(reference));
  const lookAhead = ({ target, state }) => {
    if (target.kind === "git") return resolver.refs({ repository: target.repositories[0] });
    return target.kind === "image" && state.ref && state.ref !== "latest" && resolver.manifest({ image: target.image, ref: state.ref });
  };
  const isSure = isAsked && settings.pinRefs && settings.only.length + session.paths.length === 0;
  if (isSure && session.warm && (0, import_node_fs6.existsSync)((0, import_node_path8.join)(root, ".github/workflows"))) {
    session.warm(hosts.github);
    await session.clock.sleep(HEAD_START, signal);
  }
  const [named, excludes] = [namedPaths(session), excluded(settings.exclude)];
  const scan2 = await scanTree({
    root,
    env,
    hosts,
    claims: claims2,
    signal,
    isUnpinning,
    tagMappings: settings.tagMappings,
    pinVariables: settings.pinVariables,
    excludes,
    selects: (path) => session.paths.length === 0 || named.has("") || withFolders(path).some((each) => named.has(each)),
    thorough: Object.keys(settings.updates).length > 0,
    onFile(path, references) {
      emit({ type: "file", path });
      for (const reference of references) if (isAsked?.(reference) && isKept(reference)) lookAhead(reference);
    }
  });
  for (const path of unreached(named, scan2).filter((each) => claims2(each) && !excludes(each)))
    emit({
      type: "warning",
      message: `${path} is not scanned: it is ignored by git, or under node_modules, vendor or dist; give its folder as --path`
    });
  const findings = settleFindings(scan2.findings, settings.rules);
  return {
    ...scan2,
    findings,
    references: scan2.references.filter(isKept),
    lockEntries: scan2.lockEntries.filter(isKept)
  };
}
function excluded(globs2) {
  if (globs2.length === 0) return () => false;
  const matches = matcher(globs2.map((glob2) => glob2.replace(/^\.?\/|\/$/g, "")));
  return (path) => matches(import_node_path8.posix.basename(path)) || withFolders(path).some(matches);
}
function namedPaths({ paths, cwd, root, claims: claims2 }) {
  return new Set(
    paths.flatMap((path) => {
      const real = existing((0, import_node_path8.resolve)(cwd, path)) ?? existing((0, import_node_path8.resolve)(root, path));
      if (real) return inside(root, real) ?? [];
      if (/\.\w+$/.test(path) && !claims2(import_node_path8.posix.normalize(path))) return [];
      throw badInput(
        `${clipped(path)} is neither a command nor a file; ${suggestion(path, COMMANDS) ?? "check the path"}`
      );
    })
  );
}
function unreached(named, { files: files2, findings }) {
  if (named.size === 0) return [];
  const reached = new Set([...files2, ...findings].flatMap(({ path }) => withFolders(path)));
  return [...named].filter((path) => !reached.has(path));
}
function existing(path) {
  try {
    return import_node_fs6.realpathSync.native(path);
  } catch {
    return void 0;
  }
}
var import_node_fs6, import_node_path8, HEAD_START, withFolders;
var init_scan2 = __esm({
  "src/library/scan.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path8 = require("node:path");
    init_layer();
    init_errors();
    init_finding();
    init_glob();
    init_reference();
    init_settings();
    init_words();
    init_scan();
    init_walk();
    HEAD_START = 8;
    withFolders = (path) => path.split("/").map((_, n, parts) => parts.slice(0, n + 1).join("/"));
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
function pLimit(concurrency2) {
  let rejectOnClear = false;
  if (typeof concurrency2 === "object") {
    ({ concurrency: concurrency2, rejectOnClear = false } = concurrency2);
  }
  validateConcurrency(concurrency2);
  if (typeof rejectOnClear !== "boolean") {
    throw new TypeError("Expected `rejectOnClear` to be a boolean");
  }
  const queue = new Queue();
  let activeCount = 0;
  const resumeNext = () => {
    if (activeCount < concurrency2 && queue.size > 0) {
      activeCount++;
      queue.dequeue().run();
    }
  };
  const next = () => {
    activeCount--;
    resumeNext();
  };
  const run2 = async (function_, resolve7, arguments_) => {
    const result = (async () => function_(...arguments_))();
    resolve7(result);
    try {
      await result;
    } catch {
    }
    next();
  };
  const enqueue = (function_, resolve7, reject, arguments_) => {
    const queueItem = { reject };
    new Promise((internalResolve) => {
      queueItem.run = internalResolve;
      queue.enqueue(queueItem);
    }).then(run2.bind(void 0, function_, resolve7, arguments_));
    if (activeCount < concurrency2) {
      resumeNext();
    }
  };
  const generator = (function_, ...arguments_) => new Promise((resolve7, reject) => {
    enqueue(function_, resolve7, reject, arguments_);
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
      get: () => concurrency2,
      set(newConcurrency) {
        validateConcurrency(newConcurrency);
        concurrency2 = newConcurrency;
        queueMicrotask(() => {
          while (activeCount < concurrency2 && queue.size > 0) {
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
function validateConcurrency(concurrency2) {
  if (!((Number.isInteger(concurrency2) || concurrency2 === Number.POSITIVE_INFINITY) && concurrency2 > 0)) {
    throw new TypeError("Expected `concurrency` to be a number from 1 and up");
  }
}
var init_p_limit = __esm({
  "node_modules/p-limit/index.js"() {
    init_yocto_queue();
  }
});

// src/pinner/requirements.ts
async function holdUnmet(moves, updates2, inUse, resolver) {
  const isMoving = (reference) => ![void 0, pinOf(reference)].includes(moves.get(reference)?.change?.pin);
  const requirements = requirementsIn(updates2, inUse).filter(
    ({ requiring, required }) => requiring.length > 0 && [...requiring, ...required].some(isMoving)
  );
  const asked = [...new Set(requirements.flatMap(({ required }) => required))];
  const before = new Map(
    await Promise.all(asked.map(async (each) => [each, await versionOf(each, resolver)]))
  );
  const after = (reference) => isMoving(reference) ? moves.get(reference)?.version : before.get(reference);
  const hold = (references, reason) => {
    const sources = new Set(references.map(sourceKey));
    const moving = [...moves].filter(([reference]) => isMoving(reference) && sources.has(sourceKey(reference)));
    for (const [reference, { change, version, remarks }] of moving) {
      moves.set(
        reference,
        leave(...remarks, held(`${reference.name} ${version?.name ?? change?.ref} is held: ${reason}`))
      );
    }
    return moving.length > 0;
  };
  for (const { name, required, range: range2 } of requirements) {
    hold(
      required.filter((each) => fits(before.get(each), range2) && !fits(after(each), range2)),
      `${name} requires ${range2} of it`
    );
  }
  for (let isSettled = false; !isSettled; ) {
    const holds = requirements.map(({ other, range: range2, optional: optional2, requiring, required }) => {
      const misfit = required.find((each) => !fits(after(each), range2));
      if (!misfit && (required.length > 0 || optional2)) return false;
      const cause = misfit ? `would be at ${after(misfit)?.name ?? "an unknown version"}` : "is not in use";
      return hold(requiring, `it requires ${other} ${range2}, which ${cause}`);
    });
    isSettled = !holds.includes(true);
  }
}
function requirementsIn(updates2, inUse) {
  const named = (name) => inUse.filter(byName([name]));
  return Object.entries(updates2).flatMap(
    ([name, { requires = {} }]) => Object.entries(requires).map(([other, terms]) => ({
      ...terms,
      name,
      other,
      requiring: named(name),
      required: named(other)
    }))
  );
}
async function versionOf(reference, resolver) {
  if (!isGit(reference)) return imageVersion(reference.state.ref);
  const examined = await examineGit(reference, resolver);
  return examined.kind === "found" ? versionAt(examined.value) : void 0;
}
var fits;
var init_requirements = __esm({
  "src/pinner/requirements.ts"() {
    "use strict";
    init_examine();
    init_newer();
    init_range();
    init_reference();
    init_decision();
    fits = (version, range2) => version !== void 0 && inRange(version, range2);
  }
});

// src/pinner/candidates.ts
function above(versions, base, { within }) {
  const parts = within === void 0 ? 0 : within === "major" ? 1 : 2;
  return versions.filter((version) => !base || compareVersions(version, base) >= 0 && isUnder(version, base, parts));
}
function allowedOf(name, versions, { allowed }) {
  const refusing = (version) => allowed.find((range3) => !inRange(version, range3));
  const range2 = versions[0] && refusing(versions[0]);
  const remarks = range2 ? [held(`${name} ${versions[0]?.name} is held: the config allows ${range2}`)] : [];
  return { versions: versions.filter((version) => refusing(version) === void 0), remarks };
}
async function pick({ name, repository, commit: commit2 }, versions, context) {
  const allowed = allowedOf(name, versions, context);
  const ripe = await firstRipe(repository, allowed.versions, commit2, context);
  const limited = versions[0]?.commit === commit2 ? [] : allowed.remarks;
  return ripe.kind === "found" ? found({ ...ripe.value, remarks: [...limited, ...ripe.value.remarks] }) : ripe;
}
async function firstRipe(repository, candidates, pinned, context) {
  const remarks = [];
  for (const candidate of candidates.slice(0, MAX_CANDIDATES)) {
    const { name, commit: commit2 } = candidate;
    const age = commit2 === pinned ? found(Number.POSITIVE_INFINITY) : await context.limit(() => ageOf(repository, candidate, context));
    if (age.kind !== "found") return age;
    if (age.value === "unreleased") continue;
    if (age.value >= context.minAge) return found({ ref: name, commit: commit2, remarks });
    const message = `${repository.path} ${name} is ${duration(age.value)} old; it is taken at ${duration(context.minAge)}, or now with --min-age 0`;
    if (remarks.length === 0) remarks.push({ rule: "too-new", message });
  }
  if (candidates.length <= MAX_CANDIDATES) return stay(...remarks);
  return failed(
    `its ${MAX_CANDIDATES} highest versions are all prereleases or too new; limit it in the config's updates`
  );
}
async function ageOf(repository, { name, commit: commit2 }, context) {
  const { resolver, minAge, now, takesPrereleases } = context;
  const release = await resolver.release({ repository, tag: name });
  if (release.kind === "failed") return release;
  if (release.kind === "found" && !release.value.stable && !takesPrereleases) return found("unreleased");
  if (minAge === 0) return found(0);
  const since = (date2) => date2 === void 0 ? Number.POSITIVE_INFINITY : now - Date.parse(date2);
  const released = since(release.kind === "found" ? release.value.date : void 0);
  if (released < minAge) return found(released);
  const committed = await resolver.commit({ repository, id: commit2, tag: name });
  if (committed.kind !== "found") return committed;
  const age = Math.min(released, since(committed.value.date));
  return Number.isFinite(age) ? found(age) : failed(`${name} has no date, so its age is not known; pass --min-age 0`);
}
var stay, MAX_CANDIDATES;
var init_candidates = __esm({
  "src/pinner/candidates.ts"() {
    "use strict";
    init_range();
    init_resolver();
    init_version();
    init_words();
    init_decision();
    stay = (...remarks) => found({ remarks });
    MAX_CANDIDATES = 60;
  }
});

// src/pinner/follow.ts
async function follow2(standing, now, context) {
  const { name, table, commit: commit2, ref } = standing;
  const ifAccepted = (remark) => context.acceptMoved ? found({ commit: now.commit, remarks: [] }) : stay(remark);
  const pileup = pileupOn(name, table, now.commit);
  if (pileup) return ifAccepted(pileup);
  const series = parseVersion(ref);
  const there = table.releaseOn(now.commit, series?.prefix);
  const family = now.kind === "release" ? there : series?.suffix === "" ? series : void 0;
  const isOfMajor = (version) => !series || isUnder(version, series, 1);
  const exact = table.versions.filter((each) => family && isExact(each) && areKin(each, family) && isOfMajor(each));
  if (exact.length === 0) return followLoose(standing, now, there, context);
  const [from, to] = [commit2, now.commit].map((id) => exact.find((each) => each.commit === id));
  if (!to || from && compareVersions(to, from) < 0) {
    const where = to ? `back to ${to.name}` : there ? `to ${there.name}, of another major` : `to ${shortPin(now.commit)}, which is no release`;
    const message = `${name}@${ref} was moved ${where}; keep the pin and find out why, or take it with --accept-moved`;
    return ifAccepted({ rule: "tag-moved", message });
  }
  const isOnTheWay = (each) => from !== void 0 && compareVersions(each, from) > 0 && compareVersions(each, to) < 0 && (!series || isUnder(each, series));
  const candidates = [to, ...exact.filter(isOnTheWay)].filter(({ suffix }) => !suffix);
  const picked = await pick(standing, candidates, context);
  if (picked.kind !== "found") return picked;
  const { commit: next, remarks } = picked.value;
  if (next || remarks.length > 0) return found({ commit: next, remarks });
  return stay(held(`${name}@${ref} is held: it names ${to.name}, a prerelease`));
}
async function followLoose(standing, now, release, context) {
  const { name, ref, repository, commit: commit2 } = standing;
  const version = release ?? parseVersion(ref);
  const limits = allowedOf(name, version ? [version] : [], context).remarks;
  if (limits.length > 0) return stay(...limits);
  if (!release && now.kind === "branch") return found({ commit: now.commit, remarks: [] });
  const target = release ?? { name: ref.replace(/^refs\/tags\//, ""), commit: now.commit };
  const ripe = await firstRipe(repository, [target], commit2, { ...context, takesPrereleases: true });
  return ripe.kind === "found" ? found({ commit: ripe.value.commit, remarks: ripe.value.remarks }) : ripe;
}
var init_follow = __esm({
  "src/pinner/follow.ts"() {
    "use strict";
    init_drift();
    init_names();
    init_resolver();
    init_version();
    init_candidates();
    init_decision();
  }
});

// src/pinner/update-git.ts
async function updateGit(reference, pin, context) {
  const examined = await examineGit(reference, context.resolver);
  if (examined.kind !== "found") return leave(unresolved(spell(reference), examined));
  const standing = examined.value;
  const chosen = await destination(standing, context);
  if (chosen.kind !== "found") return leave(...standing.remarks, unresolved(spell(reference), chosen));
  const { ref = standing.ref, commit: commit2 = standing.commit } = chosen.value;
  const remarks = [...standing.remarks, ...chosen.value.remarks];
  const pileup = pileupOn(standing.name, standing.table, commit2);
  if (pileup && !context.acceptMoved) return leave(...remarks, pileup);
  if (commit2 === pin && ref === standing.ref) return leave(...remarks);
  const kind = context.latest && ref !== standing.ref ? "latest" : "update";
  const from = standing.ref ?? recordedRef(reference.state);
  return {
    change: { kind, from, ref, pin: commit2, repository: standing.repository },
    remarks,
    version: versionAt({ ...standing, commit: commit2, ref })
  };
}
async function destination(standing, context) {
  const { name, table, commit: commit2, ref, now, repository } = standing;
  const drift = driftOf(standing);
  const rewritten = drift?.rule === "tag-moved" ? drift : pileupOn(name, table, commit2);
  if (rewritten && !context.acceptMoved) return stay(rewritten);
  if (ref === void 0) return newest(standing, context);
  let start = { ...standing, ref };
  if (drift?.rule === "tag-moved" && now) start = { ...start, commit: now.commit };
  if (drift?.rule === "wrong-comment") {
    const version = table.versionOn(commit2, parseVersion(ref)?.prefix);
    if (!version)
      return stay(held(`${name} is held: it has no ref ${ref}, and its commit is no release; correct the comment`));
    start = { ...start, ref: version.name };
  }
  const isVersion = (ref === "~latest" || parseVersion(start.ref)) && !pinBreakage(repository.path, ref);
  const base = context.latest && isVersion ? versionAt(start) : void 0;
  const higher = base ? higherThan(start, base, context) : [];
  if (higher.length > 0) return highest(start, higher, context);
  if (drift?.rule === "tag-advanced" && now) return follow2(start, now, context);
  return found({ ref: start.ref, commit: start.commit, remarks: [] });
}
async function newest(standing, context) {
  const { name, table, commit: commit2, repository } = standing;
  const base = table.versionOn(commit2);
  const hold = (cause) => stay(held(`${name} is held: ${cause}; add its ref as a comment`));
  if (!base && refMatters(repository.path)) return hold("its ref picks what it does, and is not recorded");
  if (!base && context.within) return hold("its version is not known, so --within cannot be kept");
  if (!base && gitReleases(table).length === 0) return hold("it has no versions");
  return highest({ ...standing, ref: base?.name }, higherThan(standing, base, context), context);
}
function higherThan({ table, now, commit: commit2 }, base, context) {
  const isUnsure = (version) => base !== void 0 && version.numbers.length > base.numbers.length && isUnder(version, base);
  const isReached = (version) => version.commit === now?.commit || version.commit === commit2;
  return above(gitReleases(table, base), base, context).filter((version) => !isUnsure(version) || isReached(version));
}
async function highest(standing, versions, context) {
  const picked = await pick(standing, versions, context);
  if (picked.kind !== "found") return picked;
  const { ref = standing.ref, commit: commit2 = standing.commit, remarks } = picked.value;
  return found({ ref, commit: commit2, remarks });
}
var init_update_git = __esm({
  "src/pinner/update-git.ts"() {
    "use strict";
    init_examine();
    init_drift();
    init_newer();
    init_pin_breakers();
    init_reference();
    init_resolver();
    init_version();
    init_candidates();
    init_decision();
    init_follow();
  }
});

// src/pinner/update-image.ts
async function updateImage(reference, context) {
  const { resolver, latest } = context;
  const { name, target, state, site } = reference;
  const { image } = target;
  const unknown2 = held(`${name} is held: nothing records its tag; write it as ${name}:TAG@digest`);
  if (site.kind === "none")
    return leave(held(`${name} is held: its file is signed; remove the signature, update, then sign again`));
  if (state.kind === "pinned" && (state.ref ?? state.guess) === void 0) return leave(unknown2);
  const examined = await examineImage(reference, resolver);
  if (examined.kind !== "found") return leave(unresolved(spell(reference), examined));
  const { ref, now, isCurrent } = examined.value;
  if (ref === void 0) return leave(unknown2);
  const base = imageVersion(ref);
  const tags = latest && base ? await resolver.tags({ image }) : void 0;
  if (tags && tags.kind !== "found") return leave(unresolved(spell(reference), tags));
  const higher = tags && base ? above(imageReleases(tags.value, base), base, context).filter((each) => compareVersions(each, base) > 0) : [];
  const {
    versions: [version],
    remarks
  } = allowedOf(name, higher, context);
  if (version) {
    const manifest = await resolver.manifest({ image, ref: version.name });
    if (manifest.kind !== "found") return leave(unresolved(spell(reference, version.name), manifest));
    return { change: { kind: "latest", from: ref, ref: version.name, pin: manifest.value.digest }, remarks, version };
  }
  if (now === void 0)
    return leave(...remarks, held(`${name} is held: it has no tag ${ref}; correct the tag, or pass --latest`));
  return isCurrent ? leave(...remarks) : { change: { kind: "update", from: ref, ref, pin: now }, remarks, version: base };
}
var init_update_image = __esm({
  "src/pinner/update-image.ts"() {
    "use strict";
    init_examine();
    init_newer();
    init_reference();
    init_version();
    init_candidates();
    init_decision();
  }
});

// src/pinner/update.ts
var update_exports = {};
__export(update_exports, {
  decideUpdates: () => decideUpdates
});
async function decideUpdates(references, policy) {
  const { updates: updates2, inUse, resolver, acceptMoved } = policy;
  const limits = Object.entries(updates2).flatMap(
    ([name, { allow }]) => allow ? { allow, sources: new Set(inUse.filter(byName([name])).map(sourceKey)) } : []
  );
  const limit = pLimit(DATED_AT_ONCE);
  const decided = await decideEach(references, (reference) => {
    const { state } = reference;
    if (state.kind !== "pinned") return leave();
    const allowed = limits.filter(({ sources }) => sources.has(sourceKey(reference))).map(({ allow }) => allow);
    if (isGit(reference)) return updateGit(reference, state.pin, { ...policy, allowed, limit });
    return isImage(reference) ? updateImage(reference, { ...policy, allowed, limit }) : leave();
  });
  const safe = acceptMoved ? decided : await blockRewritten(decided, resolver);
  const moves = new Map(safe.map((move) => [move.reference, move]));
  await holdUnmet(moves, updates2, inUse, resolver);
  return gather(
    Array.from(moves, ([reference, move]) => ({ ...move, reference })),
    "held"
  );
}
var DATED_AT_ONCE;
var init_update = __esm({
  "src/pinner/update.ts"() {
    "use strict";
    init_p_limit();
    init_alike();
    init_reference();
    init_decision();
    init_requirements();
    init_rewritten();
    init_update_git();
    init_update_image();
    DATED_AT_ONCE = 10;
  }
});

// src/library/plan.ts
async function pinsAndDrift({ settings }, scan2, resolver) {
  const { style, pinLatest, acceptMoved } = settings;
  const updaterOf = ({ path }) => scan2.updaters.get(path);
  const styleOf = (reference) => style !== "auto" ? style : updaterOf(reference) ? "portable" : "classic";
  const [{ changes, findings }, drift] = await Promise.all([
    decidePins(scan2.references, { pinLatest, acceptMoved, styleOf }, resolver),
    resolver ? driftFindings(scan2.references, resolver) : []
  ]);
  return { changes, findings: [...findings, ...drift, ...taglessFindings(scan2.references, updaterOf)] };
}
function warnOfMisspelt({ settings, emit }, inUse) {
  const unused = Object.keys(settings.updates).filter((name) => !inUse.some(byName([name])));
  const known = unused.length > 0 ? [...new Set(inUse.map(({ name }) => name))] : [];
  for (const name of known.length > 0 ? unused : []) {
    const hint = suggestion(name, known, 2);
    if (hint) emit({ type: "warning", message: `the config's updates names ${name}, which is not in use; ${hint}` });
  }
}
async function planIn(session, command) {
  if (!Object.hasOwn(PLANNERS, command)) throw badInput(`there is no plan for ${command}; use pin, update or unpin`);
  const [{ root, files: files2, references, findings }, decided] = await PLANNERS[command](session);
  return {
    command,
    root,
    files: files2,
    references,
    changes: decided.changes,
    findings: settleFindings([...findings, ...decided.findings], session.settings.rules),
    resolvedAt: new Date(session.clock.now()).toISOString()
  };
}
var isLookedUp, PLANNERS;
var init_plan = __esm({
  "src/library/plan.ts"() {
    "use strict";
    init_drift2();
    init_floating();
    init_layer();
    init_values();
    init_errors();
    init_finding();
    init_reference();
    init_pin();
    init_unpin();
    init_scan2();
    isLookedUp = ({ state }) => state.kind === "floating" || state.kind === "pinned";
    PLANNERS = {
      async pin(session) {
        const scan2 = await scanIn(session, { isAsked: isLookedUp });
        const { changes, findings } = await pinsAndDrift(session, scan2, session.resolver);
        const changed = new Set(changes.map(({ reference }) => placeKey(reference)));
        return [
          scan2,
          { changes, findings: findings.filter((each) => each.rule !== "tagless-digest" || !changed.has(placeKey(each))) }
        ];
      },
      async update(session) {
        const { settings, resolver, clock: clock2 } = session;
        const { latest, within, acceptMoved, updates: updates2 } = settings;
        const [scan2, { decideUpdates: decideUpdates2 }] = await Promise.all([
          scanIn(session, { isAsked: ({ state }) => state.kind === "pinned" }),
          Promise.resolve().then(() => (init_update(), update_exports))
        ]);
        warnOfMisspelt(session, scan2.inUse);
        const policy = {
          resolver,
          latest,
          within,
          acceptMoved,
          updates: updates2,
          inUse: scan2.inUse,
          minAge: milliseconds(settings.minAge),
          now: clock2.now()
        };
        return [scan2, await decideUpdates2(scan2.references, policy)];
      },
      async unpin(session) {
        const scan2 = await scanIn(session, { isUnpinning: true });
        return [scan2, decideUnpins(scan2.references)];
      }
    };
  }
});

// src/audit/advisories.ts
function namesIn({ name, repository, table }) {
  if (repository.host !== USUAL_HOSTS.github) return [];
  const written = name.replace(/^https:\/\/github\.com\//, "");
  const names = [repository.path, table.refs.movedTo, /^[\w./-]+$/.test(written) ? written : void 0];
  return [...new Set(names.flatMap((each) => each?.toLowerCase() ?? []))];
}
async function advisoriesOn(standings, resolver) {
  const names = [...new Set(standings.flatMap(namesIn))].sort(byText);
  const answers = await Promise.all(
    chunks(names, NAMES_PER_REQUEST).map((each) => resolver.advisories({ names: each }))
  );
  const failure = answers.find((answer) => answer.kind !== "found");
  const byName2 = groupBy(
    answers.flatMap((answer) => answer.kind === "found" ? answer.value : []),
    ({ name }) => name
  );
  return (standing) => {
    const own2 = namesIn(standing);
    const remarks = judge(
      standing,
      own2.flatMap((name) => byName2.get(name) ?? [])
    );
    if (failure && own2.length > 0)
      remarks.push({
        rule: "unresolved",
        message: `${standing.name} is not checked for advisories: ${failure.message}`
      });
    return remarks;
  };
}
function versionOf2({ table, commit: commit2 }) {
  const version = table.versionOn(commit2);
  if (!version || !isPlain(version) && table.versions.some(isPlain)) return void 0;
  return isExact(version) || gitReleases(table, version).some(({ name }) => name === version.name) ? version : void 0;
}
function judge(standing, advisories) {
  const { name } = standing;
  const version = versionOf2(standing);
  const isTotal = ({ range: range2 }) => /^>=? ?0(?:\.0)*$/.test(range2);
  const { branches, defaultBranch = "" } = standing.table.refs;
  const isTip = !version && branches[defaultBranch] === standing.commit;
  const isClear = (advisory) => isTotal(advisory) || (version ? isRange(advisory.range) : isTip && advisory.fixed !== void 0);
  const hits = advisories.filter(
    (each) => isTotal(each) || version && isClear(each) && isAffected(version, each.range)
  );
  const remarks = [...new Map(hits.map((each) => [each.id, each])).values()].map(({ id, summary, fixed }) => {
    const remedy = fixed && parseVersion(fixed) ? `it is fixed in ${fixed}` : "there is no fixed version, so stop using it";
    return {
      rule: "advisory",
      message: `${name}${version ? ` ${version.name}` : ""} has the advisory ${id} (${clipped(summary)}); ${remedy}`
    };
  });
  const open = [...new Set(advisories.filter((each) => !isClear(each)).map(({ id }) => id))];
  if (open.length === 0) return remarks;
  const cause = version ? "its range cannot be read; read it yourself" : "no tag gives this commit a version; pin a release";
  return [
    ...remarks,
    { rule: "unresolved", message: `${name} is not checked against ${listed(open, "and", 3)}: ${cause}` }
  ];
}
var NAMES_PER_REQUEST;
var init_advisories = __esm({
  "src/audit/advisories.ts"() {
    "use strict";
    init_collections();
    init_newer();
    init_range();
    init_resolver();
    init_version();
    init_words();
    NAMES_PER_REQUEST = 150;
  }
});

// src/scanner/formats/dockerfile.ts
function globalArguments(instructions) {
  const firstStage = instructions.findIndex(({ name }) => name === "FROM");
  const defaults = /* @__PURE__ */ new Map();
  const uses2 = instructions.flatMap(({ name, words }) => name === "FROM" ? words.slice(0, 1).map(unquoted) : []);
  for (const word of instructions.slice(0, firstStage).flatMap(({ name, words }) => name === "ARG" ? words : [])) {
    const equals = word.text.indexOf("=");
    const value = unquoted(partOf(word, equals + 1));
    if (equals < 0 || !value.text) continue;
    defaults.set(word.text.slice(0, equals), value);
    uses2.push(value);
  }
  for (const { text: text3 } of uses2.filter((use) => !wholeVariable(use.text))) {
    for (const [, name = ""] of text3.matchAll(/\$\{?(\w+)/g)) if (defaults.has(name)) defaults.set(name, void 0);
  }
  return defaults;
}
function baseImage({ words }, globals, stages) {
  const [first, second] = words;
  if (!first) return void 0;
  const value = unquoted(first);
  if (isStage(value, stages)) return void 0;
  if (!isDynamic(value.text)) {
    if (second && !/^(?:as$|#)/i.test(second.text)) return malformed(value, "image", "FROM image [AS name]");
    return imageReference({ ...value, inline: false, commentFrom: value.keyAt });
  }
  const name = wholeVariable(value.text) ?? "";
  if (!globals.has(name)) {
    const sighting = imageOrDefault(value);
    return sighting && isStage(sighting.value, stages) ? void 0 : sighting;
  }
  const fallback = globals.get(name);
  if (fallback && isStage(fallback, stages)) return void 0;
  if (fallback) return imageReference(fallback);
  const message = `${name} is also part of a longer name, where a digest does not fit; give this FROM an ARG of its own`;
  return opaque(value, "image", { rule: "dynamic-ref", message });
}
function sourcesOf({ name, flags }) {
  return flags.flatMap((flag) => {
    if (name === "COPY" && flag.text.startsWith("--from=")) return unquoted(partOf(flag, "--from=".length));
    if (name !== "RUN" || !flag.text.startsWith("--mount=")) return [];
    const last = [...flag.text.matchAll(/(?<=^--mount=|[,"'])from=["']?([^,"']+)/gi)].at(-1);
    const end = last ? last.index + last[0].length : 0;
    return last?.[1] ? partOf(flag, end - last[1].length, end) : [];
  });
}
function sourceImage(value, stages) {
  if (isStage(value, stages) || /^\d+$/.test(value.text)) return void 0;
  if (!/^[\w.-]+$/.test(value.text)) return imageReference(value);
  const message = `${value.text} is no stage, so it is a build context or an untagged image; if it is an image, give it a tag`;
  return opaque(value, "image", { rule: "dynamic-ref", message });
}
var dockerfile, unquoted, isStage, wholeVariable;
var init_dockerfile = __esm({
  "src/scanner/formats/dockerfile.ts"() {
    "use strict";
    init_sightings();
    init_syntax();
    dockerfile = {
      name: "dockerfile",
      syntax: "dockerfile",
      files: ["{Dockerfile,Containerfile}", "{Dockerfile,Containerfile}.*", "*.{dockerfile,Dockerfile}"],
      except: ["*.{dockerignore,md,rst,patch,diff}"],
      find({ frontend, instructions }) {
        const found2 = [frontend && imageReference(frontend)];
        const globals = globalArguments(instructions);
        const stages = /* @__PURE__ */ new Set();
        for (const instruction of instructions.filter(({ name }) => name === "FROM")) {
          found2.push(baseImage(instruction, globals, stages));
          const [, keyword, stage2] = instruction.words;
          if (stage2 && keyword?.text.toUpperCase() === "AS") stages.add(stage2.text.toLowerCase());
        }
        return [...found2, ...instructions.flatMap(sourcesOf).map((value) => sourceImage(value, stages))];
      }
    };
    unquoted = (value) => /^(["']).*\1$/.test(value.text) ? partOf(value, 1, value.text.length - 1) : value;
    isStage = ({ text: text3 }, stages) => text3 === "scratch" || stages.has(text3.toLowerCase());
    wholeVariable = (text3) => /^\$(?:(\w+)|\{(\w+)(?::?[-?][^${}]*)?\})$/.exec(text3)?.slice(1).find(Boolean);
  }
});

// src/audit/contents.ts
function entryFiles(target) {
  if (target.use === "action") return target.paths.map((folder2) => ({ paths: actionAt(folder2) }));
  return (target.use === "workflow" ? [target.paths] : templatePaths(target)).map((paths) => ({ paths }));
}
function linkedFile({ via, path }, from) {
  const local = import_node_path9.posix.normalize(
    via === "dockerfile" ? import_node_path9.posix.join(import_node_path9.posix.dirname(from), path) : path.replace(/^\/+/, "")
  );
  if (via === "outside" || local.startsWith("..") || /[$*]/.test(local)) return [];
  if (via === "workspace") return [{ paths: actionAt(local).slice(0, 2), isOptional: true }];
  return [{ paths: via === "repository" ? actionAt(local) : [local] }];
}
async function contentsOf({ repository, commit: commit2, target, format }, hosts, resolver) {
  const contents = { references: [] };
  const seen = /* @__PURE__ */ new Set();
  const isNew = ({ paths: [first = ""] }) => !seen.has(first) && Boolean(seen.add(first));
  for (let level = entryFiles(target).filter(isNew); level.length > 0; ) {
    if (seen.size > MAX_FILES)
      return { ...contents, problem: `it is made of over ${MAX_FILES} files; leave it out with --ignore` };
    const files2 = await Promise.all(level.map(({ paths }) => firstFile(repository, commit2, paths, resolver)));
    const next = files2.flatMap((file, n) => {
      if (file.kind !== "found") {
        if (file.kind === "failed" || !level[n]?.isOptional) contents.problem ??= file.message;
        return [];
      }
      const { path, text: text3 } = file.value;
      const settings = { hosts, tagMappings: {}, pinVariables: "off", foreign: true };
      try {
        const parsed2 = parseFile(path, { text: text3, encoding: UTF8 }, /\.ya?ml$/.test(path) ? format : dockerfile, settings);
        contents.references = contents.references.concat(parsed2.references);
        return parsed2.links.flatMap((link2) => linkedFile(link2, path));
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        contents.problem ??= `its ${path} cannot be parsed; leave it out with --ignore`;
        return [];
      }
    });
    level = next.filter(isNew);
  }
  return contents;
}
var import_node_path9, MAX_FILES, UTF8, actionAt;
var init_contents = __esm({
  "src/audit/contents.ts"() {
    "use strict";
    import_node_path9 = require("node:path");
    init_templates();
    init_dockerfile();
    init_inputs();
    init_parse2();
    init_syntax();
    MAX_FILES = 50;
    UTF8 = { charset: "utf8", bom: false };
    actionAt = (folder2) => ["action.yml", "action.yaml", "Dockerfile"].map((name) => import_node_path9.posix.join(folder2, name));
  }
});

// src/audit/graph.ts
function descendants(root) {
  const reached = [{ edge: root, path: [root] }];
  const seen = /* @__PURE__ */ new Set();
  for (const { edge, path } of reached) {
    if (seen.has(edge.node)) continue;
    seen.add(edge.node);
    for (const next of edge.node.edges) reached.push({ edge: next, path: [...path, next] });
  }
  return reached.slice(1);
}
var MAX_DEPTH3, MAX_NODES, Graph;
var init_graph = __esm({
  "src/audit/graph.ts"() {
    "use strict";
    init_examine();
    init_collections();
    init_reference();
    init_resolver();
    init_contents();
    MAX_DEPTH3 = 10;
    MAX_NODES = 2e3;
    Graph = class {
      #options;
      #nodes = /* @__PURE__ */ new Map();
      #locked;
      #unread = [];
      constructor(options) {
        this.#options = options;
        this.#locked = new Map(options.lockEntries.map((entry) => [`${sourceKey(entry)}@${entry.state.ref}`, entry.state]));
      }
      /** The edges for some of the user's references, with everything below them read. */
      async grow(references) {
        const lineage = (reference) => ({
          format: this.#options.formatOf(reference),
          isLocked: reference.state.kind === "locked"
        });
        const roots = await Promise.all(references.map((reference) => this.#edge(reference, lineage(reference))));
        for (let depth = 1; this.#unread.length > 0; depth++) {
          const level = this.#unread.splice(0);
          const limit = depth > MAX_DEPTH3 ? `over ${MAX_DEPTH3} levels deep` : this.#nodes.size > MAX_NODES ? `one of over ${MAX_NODES} dependencies` : void 0;
          if (limit)
            for (const { node } of level) node.problem = `it is ${limit}, so it was not read; leave it out with --ignore`;
          else await Promise.all(level.map(({ node, unit, lineage: lineage2 }) => this.#read(node, unit, lineage2)));
        }
        return roots;
      }
      async #edge(reference, lineage) {
        if (!isGit(reference)) return { reference, node: { edges: [] } };
        const examined = await examineGit(reference, this.#options.resolver);
        if (examined.kind !== "found") return { reference, node: { edges: [], problem: examined.message } };
        const { repository: named, table, commit: commit2 } = examined.value;
        const repository = { ...named, path: table.refs.movedTo?.toLowerCase() ?? named.path };
        const { target } = reference;
        const key = JSON.stringify([
          repositoryKey(repository),
          commit2,
          target.use,
          target.paths,
          lineage.format.name,
          lineage.isLocked
        ]);
        const node = remember(this.#nodes, key, () => {
          const unread2 = { edges: [] };
          this.#unread.push({ node: unread2, unit: { repository, commit: commit2, target, format: lineage.format }, lineage });
          return unread2;
        });
        return { reference, standing: examined.value, node };
      }
      async #read(node, unit, lineage) {
        const { hosts, resolver, wants } = this.#options;
        const { references, problem } = await contentsOf(unit, hosts, resolver);
        const unique = new Map(
          references.filter(wants).map((each) => [`${each.name}@${pinOf(each) ?? each.state.ref}`, each])
        );
        node.problem = problem;
        node.edges = await Promise.all(
          [...unique.values()].map((each) => this.#edge(lineage.isLocked ? this.#underLock(each) : each, lineage))
        );
      }
      /** A lock file also fixes the actions that its actions use. */
      #underLock(reference) {
        const state = pinOf(reference) ? void 0 : this.#locked.get(`${sourceKey(reference)}@${reference.state.ref}`);
        return state ? { ...reference, state } : reference;
      }
    };
  }
});

// src/audit/provenance.ts
async function impostorRemarks({ name, repository, table, commit: commit2 }, resolver) {
  if (table.tips.has(commit2)) return [];
  const contained = await resolver.contains({ repository, commit: commit2 });
  if (contained.kind !== "found") return unchecked(`${name}@${shortPin(commit2)}`, "an impostor", contained);
  const message = `no branch or tag of ${repository.path} contains ${shortPin(commit2)}, so it may come from a fork; pin a release`;
  return contained.value ? [] : [{ rule: "impostor-commit", message }];
}
async function archiveRemarks({ repository }, resolver) {
  const archived = await resolver.archived({ repository });
  if (archived.kind !== "found") return unchecked(repository.path, "archived", archived);
  const message = `${repository.path} is archived and will get no fixes; move to a replacement`;
  return archived.value ? [{ rule: "archived", message }] : [];
}
var unchecked;
var init_provenance = __esm({
  "src/audit/provenance.ts"() {
    "use strict";
    init_names();
    unchecked = (subject, what, { message }) => [
      { rule: "unresolved", message: `${subject} is not checked for being ${what}: ${message}` }
    ];
  }
});

// src/lookup/standing.ts
async function latestRelease({ repository }, releases, version, resolver) {
  for (const latest of releases.slice(0, MAX_ASKED)) {
    if (version && compareVersions(latest, version) <= 0) return { latest };
    const release = await resolver.release({ repository, tag: latest.name });
    if (release.kind === "failed") return { latest, doubt: `${latest.name} may be a prerelease: ${release.message}` };
    if (release.kind !== "found" || release.value.stable) return { latest };
  }
  return { latest: releases[MAX_ASKED] };
}
var MAX_ASKED;
var init_standing = __esm({
  "src/lookup/standing.ts"() {
    "use strict";
    init_newer();
    init_reference();
    init_version();
    init_alike();
    init_examine();
    MAX_ASKED = 10;
  }
});

// src/audit/trees.ts
function stateOf({ state }) {
  if (state.kind === "left") return state.rule === "dynamic-ref" ? "dynamic" : "floating";
  return state.kind === "floating" ? "floating" : "pinned";
}
function labelOf2({ reference, standing }) {
  const pin = pinOf(reference);
  const isBelied = pin && standing && standing.now?.commit !== standing.commit;
  const ref = pin && standing?.table.releaseOn(standing.commit)?.name || (isBelied ? void 0 : reference.state.ref);
  return ref === void 0 && pin && reference.target.kind !== "url" ? `${reference.name}@${shortPin(pin)}` : spell(reference, ref);
}
function unfold(roots, isSought) {
  return roots.flatMap((root) => {
    const shown = isSought && leadingTo(root, isSought);
    if (shown && !shown.has(root)) return [];
    const seen = /* @__PURE__ */ new Set();
    const dependency = (edge) => {
      const { reference, node } = edge;
      const below = node.edges.filter((each) => shown?.has(each) ?? true);
      const isRepeated = seen.has(node) && below.length > 0;
      seen.add(node);
      const { name, state } = reference;
      const facts = {
        name,
        label: labelOf2(edge),
        ref: state.ref,
        pin: pinOf(reference),
        state: stateOf(reference),
        problem: node.problem
      };
      return isRepeated ? { ...facts, repeated: true, dependencies: [] } : { ...facts, dependencies: below.map(dependency) };
    };
    const { path, line, column, span } = root.reference;
    return { path, line, column, span, ...dependency(root) };
  });
}
function leadingTo(root, isSought) {
  const all = [root, ...descendants(root).map(({ edge }) => edge)];
  const into = groupBy(all, ({ node }) => node);
  const owners = new Map([...into.keys()].flatMap((node) => node.edges.map((edge) => [edge, node])));
  const leading = new Set(all.filter(({ reference }) => isSought(reference)));
  for (const edge of leading) {
    const owner = owners.get(edge);
    for (const above2 of (owner && into.get(owner)) ?? []) leading.add(above2);
  }
  return leading;
}
var init_trees = __esm({
  "src/audit/trees.ts"() {
    "use strict";
    init_collections();
    init_names();
    init_reference();
    init_graph();
  }
});

// src/audit/transitive.ts
function floatingPaths(root) {
  const floating = descendants(root).filter(({ edge }) => stateOf(edge.reference) === "floating");
  return [...groupBy(floating, ({ edge }) => labelOf2(edge)).values()].flatMap(([first]) => first ? [first.path] : []);
}
function unread(root) {
  if (!root.standing) return root.node.problem ? [unresolved(spell(root.reference), failed(root.node.problem))] : [];
  const gaps = [{ edge: root, path: [root] }, ...descendants(root)].filter(({ edge }) => edge.node.problem);
  return gaps.map(({ edge, path }) => ({
    rule: "unresolved",
    message: `what ${pathText(path)} uses is not checked: ${edge.node.problem}`
  }));
}
async function transitiveRemarks(roots, graph, resolver) {
  const loose = roots.map((root) => ({ root, paths: floatingPaths(root) })).filter(({ paths }) => paths.length > 0);
  const newer = await Promise.all(loose.map(({ root }) => successorOf(root, resolver)));
  const candidates = loose.flatMap(({ root }, n) => newer[n] ? { root, ...newer[n] } : []);
  const grown = await graph.grow(
    candidates.map(({ root, commit: commit2 }) => ({ ...root.reference, state: { kind: "pinned", pin: commit2 } }))
  );
  const isSound = (edge) => edge !== void 0 && unread(edge).length + floatingPaths(edge).length === 0;
  const sound = new Map(candidates.filter((_, n) => isSound(grown[n])).map(({ root, name }) => [root, name]));
  return new Map(
    loose.map(({ root, paths }) => {
      const remedy = sound.has(root) ? `${sound.get(root)} is fully pinned, so update to it` : "ask its maintainers to pin it";
      return [
        root,
        paths.map((path) => ({ rule: "transitive-unpinned", message: `${pathText(path)} floats; ${remedy}` }))
      ];
    })
  );
}
async function successorOf({ standing }, resolver) {
  if (!standing) return void 0;
  const version = versionAt(standing);
  const { latest } = await latestRelease(standing, gitReleases(standing.table, version), version, resolver);
  return latest && latest.commit !== standing.commit && (!version || compareVersions(latest, version) > 0) ? latest : void 0;
}
var pathText;
var init_transitive = __esm({
  "src/audit/transitive.ts"() {
    "use strict";
    init_examine();
    init_standing();
    init_collections();
    init_newer();
    init_reference();
    init_resolver();
    init_version();
    init_graph();
    init_trees();
    pathText = (path) => path.map(labelOf2).join(" > ");
  }
});

// src/audit/deep.ts
async function deepFindings(roots, graph, lockEntries, resolver) {
  const direct = new Set(roots.map(({ reference }) => commitKey(reference)));
  const unnamed = lockEntries.filter((entry) => !direct.has(commitKey(entry)));
  const entries = await Promise.all(
    unnamed.map(async (entry) => ({ entry, examined: await examineGit(entry, resolver) }))
  );
  const standings = [
    ...roots.flatMap((root) => [root, ...descendants(root).map(({ edge }) => edge)]).flatMap(({ standing }) => standing ?? []),
    ...entries.flatMap(({ examined }) => examined.kind === "found" ? examined.value : [])
  ];
  const advisoriesOf = await advisoriesOn(standings, resolver);
  const transitive = await transitiveRemarks(roots, graph, resolver);
  const dangers = async (standing) => [
    ...await impostorRemarks(standing, resolver),
    ...advisoriesOf(standing)
  ];
  async function own2(standing) {
    const [danger, archive] = await Promise.all([dangers(standing), archiveRemarks(standing, resolver)]);
    const isUnreachable = danger.some(({ rule: rule2 }) => rule2 === "unresolved") && archive[0]?.rule === "unresolved";
    return isUnreachable ? danger : [...danger, ...archive];
  }
  async function inherited(root) {
    const remarks = descendants(root).map(async ({ edge: { standing, reference, node }, path }) => {
      const found2 = standing && reference.state.kind !== "locked" && node !== root.node ? await dangers(standing) : [];
      return found2.map(({ rule: rule2, message }) => ({
        rule: rule2,
        message: `through ${pathText(path.slice(0, -1))}, ${message}`
      }));
    });
    return (await Promise.all(remarks)).flat();
  }
  const onRoots = roots.map(async (root) => {
    const [remarks, below] = await Promise.all([root.standing ? own2(root.standing) : [], inherited(root)]);
    const gaps = remarks.some(({ rule: rule2 }) => rule2 === "impostor-commit") ? [] : unread(root);
    return findingsAt(root.reference, [...remarks, ...below, ...transitive.get(root) ?? [], ...gaps]);
  });
  const onEntries = entries.map(
    async ({ entry, examined }) => findingsAt(entry, examined.kind === "found" ? await own2(examined.value) : [unresolved(spell(entry), examined)])
  );
  return (await Promise.all([...onRoots, ...onEntries])).flat();
}
var commitKey;
var init_deep = __esm({
  "src/audit/deep.ts"() {
    "use strict";
    init_examine();
    init_finding();
    init_reference();
    init_advisories();
    init_graph();
    init_provenance();
    init_transitive();
    commitKey = (reference) => `${sourceKey(reference)}@${pinOf(reference)}`;
  }
});

// src/scanner/formats/azure.ts
function behindEndpoint(value) {
  const sighting = imageReference(value);
  if (sighting?.target.kind !== "image" || /^[^/]+[.:][^/]*\//.test(sighting.name)) return sighting;
  const message = `${value.text} may live in the registry of a service connection; write that registry's host in the name`;
  return left(sighting, { rule: "unpinnable", message });
}
var azure;
var init_azure = __esm({
  "src/scanner/formats/azure.ts"() {
    "use strict";
    init_sightings();
    azure = {
      name: "azure",
      files: ["azure-pipelines.{yml,yaml}"],
      find: (yaml) => {
        const resources = yaml.at("resources", "containers", "*");
        const aliases = new Set(resources.select("container").map(({ text: text3 }) => text3));
        const jobs = yaml.and(yaml.at("**").withKey("job", "deployment"));
        const containers = resources.and(jobs.at("container"), jobs.at("services", "*"));
        const images = containers.textOr("image").filter(({ text: text3 }) => !aliases.has(text3));
        return [...containers.withKey("endpoint").select("image").map(behindEndpoint), ...images.map(imageReference)];
      }
    };
  }
});

// src/scanner/formats/bitbucket.ts
function pipe2(value) {
  if (value.text.startsWith("docker://")) return prefixedImage(value, "docker://");
  const message = `the pipe ${value.text} has no digest form; name its image instead, as docker://name:tag`;
  return opaque(value, "image", { rule: "unpinnable", message }, value.text.split(":")[0]);
}
var bitbucket;
var init_bitbucket = __esm({
  "src/scanner/formats/bitbucket.ts"() {
    "use strict";
    init_sightings();
    bitbucket = {
      name: "bitbucket",
      files: ["bitbucket-pipelines.{yml,yaml}"],
      find: (yaml) => {
        const steps = yaml.at("**", "{step,final}");
        const images = yaml.and(steps, yaml.at("definitions", "services", "*")).at("image");
        return [
          ...images.textOr("name").map(imageReference),
          ...steps.select("{script,after-script}", "*", "pipe").map(pipe2)
        ];
      }
    };
  }
});

// src/scanner/formats/circleci.ts
function floatingOrb(value) {
  const [name, version] = splitAt(value.text);
  if (/^\d+\.\d+\.\d+$/.test(version)) return void 0;
  const message = `the orb ${value.text} floats, and orbs have no digest; name an exact version, such as 1.2.3`;
  return opaque(value, "git", { rule: "unpinnable", message }, name);
}
var circleci;
var init_circleci = __esm({
  "src/scanner/formats/circleci.ts"() {
    "use strict";
    init_sightings();
    circleci = {
      name: "circleci",
      files: [".circleci/config.{yml,yaml}"],
      find: (yaml) => {
        const withInlineOrbs = yaml.and(yaml.at("orbs", "*"));
        return [
          // Only `docker` executors run containers: `machine.image` names a VM.
          ...withInlineOrbs.select("{jobs,executors}", "*", "docker", "*", "image").map(imageReference),
          ...withInlineOrbs.select("orbs", "*").map(floatingOrb)
        ];
      }
    };
  }
});

// src/scanner/formats/cloudbuild.ts
function namesGiven(command) {
  const words = command.items().select().flatMap(({ text: text3 }) => text3.split(/[\s="']+/));
  let isBuilding = false;
  return words.filter((word, n) => {
    if (word === "build" || word === "run") isBuilding = word === "build";
    const flag = words[n - 1];
    return isBuilding && (flag === "-t" || flag === "--tag") || flag === "--destination" || words[n - 2] === "tag";
  });
}
var cloudbuild, withTag;
var init_cloudbuild = __esm({
  "src/scanner/formats/cloudbuild.ts"() {
    "use strict";
    init_sightings();
    cloudbuild = {
      name: "cloudbuild",
      files: ["cloudbuild.{yml,yaml}"],
      find: (yaml) => {
        const commands = yaml.at("steps", "*", "{args,script}").each();
        const outputs = yaml.select("images", "*").map(({ text: text3 }) => text3);
        const built = new Set([...commands.flatMap(namesGiven), ...outputs].map(withTag));
        const names = yaml.select("steps", "*", "name");
        return names.filter(({ text: text3 }) => !built.has(withTag(text3))).map(imageReference);
      }
    };
    withTag = (image) => /:[^/]*$/.test(image.slice(-130)) ? image : `${image}:latest`;
  }
});

// src/scanner/formats/compose.ts
function service(name, yaml) {
  const base = yaml.at("extends").textOr("service")[0]?.text;
  return {
    kind: "service",
    name,
    image: yaml.text("image"),
    built: yaml.has("build") || yaml.text("pull_policy") === "build",
    unpulled: yaml.text("pull_policy") === "never",
    base: base === void 0 ? void 0 : { name: base, file: yaml.text("extends", "file") }
  };
}
function identity(text3) {
  const parsed2 = parseImage(text3.replace(/\$\{\w+:?-([^${}]*)\}/g, "$1"));
  return parsed2 ? `${imageKey(parsed2.image)}:${parsed2.tag ?? parsed2.digest ?? "latest"}` : text3;
}
function extended(folder2, tree) {
  const indexes2 = /* @__PURE__ */ new Map();
  const lineage = (file, own2, depth) => {
    if (!own2.base || depth > MAX_EXTENDS) return [own2];
    const other = own2.base.file ? tree.peek(import_node_path10.posix.join(import_node_path10.posix.dirname(file.path), own2.base.file)) : file;
    const index = other && remember(indexes2, other, () => groupBy(other.services, ({ name }) => name));
    const base = index?.get(own2.base.name)?.[0];
    return other && base ? [own2, ...lineage(other, base, depth + 1)] : [own2];
  };
  return folder2.flatMap(
    (file) => file.services.map((own2) => {
      const line = lineage(file, own2, 0);
      return {
        name: own2.name,
        image: line.find(({ image }) => image)?.image,
        built: line.some(({ built }) => built),
        unpulled: line.some(({ unpulled }) => unpulled),
        isBase: BASE_FILE.test(file.path)
      };
    })
  );
}
function imagesOf(services, trait) {
  const passedOn = new Set(
    services.filter((each) => each[trait] && (each.isBase || !each.image)).map(({ name }) => name)
  );
  return new Set(
    services.flatMap((each) => each.image && (each[trait] || passedOn.has(each.name)) ? identity(each.image) : [])
  );
}
var import_node_path10, compose, neverPulled, MAX_EXTENDS, BASE_FILE;
var init_compose = __esm({
  "src/scanner/formats/compose.ts"() {
    "use strict";
    import_node_path10 = require("node:path");
    init_collections();
    init_names();
    init_sightings();
    compose = {
      name: "compose",
      files: ["{compose,docker-compose}.{yml,yaml}", "{compose,docker-compose}.*.{yml,yaml}"],
      find(yaml) {
        const services = yaml.at("services");
        const described = services.entries().map((entry) => service(entry.key.text, entry.yaml));
        const tags = services.select("*", "build", "tags", "*");
        const outputs = tags.map(({ text: text3 }) => ({ kind: "service", name: "", image: text3, built: true }));
        return [...services.select("*", "image").map(imageOrDefault), ...described, ...outputs];
      },
      settle(files2, tree) {
        for (const folder2 of groupBy(files2, ({ path }) => import_node_path10.posix.dirname(path)).values()) {
          const services = extended(folder2, tree);
          const [built, unpulled] = [imagesOf(services, "built"), imagesOf(services, "unpulled")];
          for (const file of folder2) {
            file.references = file.references.flatMap((reference) => {
              const image = identity(file.text.slice(reference.span.start, reference.span.end));
              if (built.has(image)) return [];
              return unpulled.has(image) ? left(reference, neverPulled(reference.name)) : reference;
            });
          }
        }
      }
    };
    neverPulled = (name) => ({
      rule: "unpinnable",
      message: `${name} is never pulled, so it may be a local image that has no digest; pin it where it is made or loaded`
    });
    MAX_EXTENDS = 10;
    BASE_FILE = /(?:^|\/)(?:docker-)?compose(?:\.(?:base|common))?\.ya?ml$/;
  }
});

// src/scanner/formats/drone.ts
function frozen(sighting) {
  const { state, value } = sighting;
  if (state.kind === "pinned") return { ...sighting, site: { kind: "none", span: sighting.site.span } };
  const message = `${value.text} is in a signed file, which any edit invalidates; remove the signature, pin, then run drone sign`;
  return { ...sighting, state: { kind: "left", ref: state.ref, rule: "unpinnable", message } };
}
var drone;
var init_drone = __esm({
  "src/scanner/formats/drone.ts"() {
    "use strict";
    init_sightings();
    drone = {
      name: "drone",
      files: [".drone.{yml,yaml}"],
      find: (yaml) => {
        const steps = yaml.at("{steps,services,pipeline}", "*").filter((step) => step.text("pull") !== "never");
        const images = steps.select("image").map(imageReference);
        const isSigned = yaml.select("kind").some(({ text: text3 }) => text3 === "signature");
        return isSigned ? images.map((image) => image && frozen(image)) : images;
      }
    };
  }
});

// src/scanner/formats/forgejo.ts
function forgejoSources({ forgejo: [first, ...others] }) {
  const source = (host2) => ({ forge: "forgejo", host: host2 });
  return [source(first), ...others.map(source)];
}
var forgejo;
var init_forgejo = __esm({
  "src/scanner/formats/forgejo.ts"() {
    "use strict";
    init_workflow();
    forgejo = {
      name: "forgejo",
      files: [".forgejo/workflows/**/*.{yml,yaml}", ".forgejo/**/action.{yml,yaml}"],
      find: (yaml, { hosts }) => workflowReferences(yaml, forgejoSources(hosts), hosts)
    };
  }
});

// src/scanner/formats/gitea.ts
var gitea;
var init_gitea = __esm({
  "src/scanner/formats/gitea.ts"() {
    "use strict";
    init_github();
    gitea = {
      name: "gitea",
      files: [".gitea/workflows/**/*.{yml,yaml}", ".gitea/**/action.{yml,yaml}"],
      find: github.find
    };
  }
});

// src/scanner/yaml/next-entry.ts
function nextEntry({ inline, outer, keyAt }, text3) {
  if (inline) return { span: { start: outer.end, end: outer.end }, lead: ", " };
  const breaks = /\r\n?|\n|$/g;
  breaks.lastIndex = outer.end;
  const { 0: ending = "", index = text3.length } = breaks.exec(text3) ?? {};
  let lineStart = keyAt;
  while (lineStart > 0 && !/[\r\n]/.test(text3.charAt(lineStart - 1))) lineStart--;
  const lead = (ending || (text3[lineStart - 2] === "\r" ? "\r\n" : "\n")) + " ".repeat(keyAt - lineStart);
  return { span: { start: index, end: index }, lead };
}
var init_next_entry = __esm({
  "src/scanner/yaml/next-entry.ts"() {
    "use strict";
  }
});

// src/scanner/gitlab/includes.ts
function read(yaml, context) {
  const [component] = yaml.select("component");
  if (component) return withReceiver(componentReference(component, context));
  const [project] = yaml.select("project");
  if (project) return projectInclude(project, yaml, context);
  const [remote] = yaml.textOr("remote");
  if (remote && (isUrl2(remote.text) || yaml.has("remote"))) {
    const receiver = isDynamic(remote.text) ? void 0 : { kind: "url", url: remote.text };
    return { sighting: remoteReference(remote, yaml, context), receiver };
  }
  const [local] = yaml.textOr("local");
  if (!local || !isDynamic(local.text))
    return local ? { local: local.text, receiver: { kind: "local", path: local.text } } : {};
  const message = `${clipped(local.text)} is built from variables, so it is not followed; list such files under the config's files`;
  return { sighting: opaque(local, "git", { rule: "dynamic-ref", message }) };
}
function withReceiver(sighting) {
  const { target, written } = sighting;
  return { sighting, receiver: target.kind === "git" ? { ...target, ref: written } : void 0 };
}
function projectTarget(host2, project, use, paths) {
  const path = project.replace(/^\/|\/$/g, "").toLowerCase();
  return isRepositoryPath(path) ? { kind: "git", repositories: [{ forge: "gitlab", host: host2, path }], use, paths } : void 0;
}
function componentReference(value, { hosts }) {
  const [name, ref] = splitAt(value.text);
  const own2 = withoutScheme(hosts.gitlab);
  const address = name.replace(OWN_SERVER, own2);
  if (isDynamic(address)) return dynamic(value, "git");
  const isOwn = address.toLowerCase().startsWith(`${own2}/`);
  const host2 = isOwn ? own2 : (address.split("/")[0] ?? "").toLowerCase();
  const [project, component] = [import_node_path11.posix.dirname(address.slice(host2.length)), import_node_path11.posix.basename(address)];
  const target = projectTarget(isOwn ? hosts.gitlab : `https://${host2}`, project, "component", [component]);
  const isWellFormed2 = target && ref && (isOwn || /^[\w.-]+(?::\d+)?$/.test(host2));
  return isWellFormed2 ? gitReference(value, name, ref, target) : malformed(value, "git", "host/project/name@version");
}
function projectInclude(project, yaml, { hosts }) {
  const [ref] = yaml.select("ref");
  if (isDynamic(project.text)) return ref && isCommit(ref.text) ? {} : { sighting: dynamic(project, "git") };
  const files2 = yaml.at("file").items().select();
  const target = projectTarget(
    hosts.gitlab,
    project.text,
    "include",
    files2.map(({ text: text3 }) => text3)
  );
  if (!target) return { sighting: malformed(project, "git", "group/project") };
  if (ref) return withReceiver(gitReference(ref, project.text, ref.text, target));
  const message = `${project.text} is included with no ref, so it follows its default branch; add a ref that names a release`;
  return { sighting: opaque(project, "git", { rule: "unpinnable", message }), receiver: { ...target, ref: "HEAD" } };
}
function isVersioned({ pathname, searchParams }) {
  return [...pathname.split("/"), ...searchParams.values()].some((part) => {
    const version = parseVersion(part);
    return isCommit(part) || version !== void 0 && isExact(version);
  });
}
function remoteReference(value, yaml, { text: text3 }) {
  if (isDynamic(value.text)) return dynamic(value, "git");
  const url = URL.canParse(value.text) ? new URL(value.text) : void 0;
  if (!url) return malformed(value, "git", "https://host/path");
  const name = url.origin + url.pathname;
  const unpinnable = (why) => opaque(value, "git", { rule: "unpinnable", message: `${name} ${why}` }, name);
  if (url.username || url.password) return unpinnable("is fetched with a password; use include:project with a ref");
  const pin = yaml.text("integrity");
  if (!pin) {
    if (!isVersioned(url)) return unpinnable("holds no commit or exact version, so it may change; name one in the URL");
    if (!isSecure(url)) return unpinnable("is not fetched over HTTPS; use an https:// address");
    if (!yaml.has("remote")) return unpinnable("has no room for an integrity key; write the entry as remote: URL");
  }
  const state = pin ? { kind: "pinned", pin } : { kind: "floating", ref: name };
  return {
    kind: "reference",
    value,
    name,
    target: { kind: "url", url: url.href },
    state,
    site: { kind: "integrity", ...nextEntry(value, text3) },
    written: ""
  };
}
var import_node_path11, OWN_SERVER, isUrl2, includeEntries, includeReferences;
var init_includes = __esm({
  "src/scanner/gitlab/includes.ts"() {
    "use strict";
    import_node_path11 = require("node:path");
    init_names();
    init_version();
    init_words();
    init_sightings();
    init_next_entry();
    OWN_SERVER = /^\$(?:CI_SERVER_(?:FQDN|HOST)|\{CI_SERVER_(?:FQDN|HOST)\})(?::\$\{?CI_SERVER_PORT\}?)?(?=\/)/;
    isUrl2 = (text3) => /^https?:\/\//i.test(text3);
    includeEntries = (holders, context) => holders.at("include").items().items().each().map((yaml) => ({ yaml, ...read(yaml, context) }));
    includeReferences = ({ local, sighting }) => local === void 0 ? [sighting, link("outside", "")] : [link("include", local)];
  }
});

// src/scanner/gitlab/pipelines.ts
function followIncludes(start, tree) {
  const neighbours = new Map(start.map((file) => [file, []]));
  for (const [file, own2] of neighbours) {
    const patterns = new Set(file.links.filter(({ via }) => via === "include").map(({ path }) => path));
    for (const included of [...patterns].flatMap((pattern) => localFiles(file, pattern, tree))) {
      own2.push(included);
      remember(neighbours, included, () => []).push(file);
    }
  }
  const pipelines = /* @__PURE__ */ new Map();
  for (const first of neighbours.keys()) {
    if (pipelines.has(first)) continue;
    const connected = /* @__PURE__ */ new Set([first]);
    for (const file of connected) for (const next of neighbours.get(file) ?? []) connected.add(next);
    const files2 = [...connected];
    const pipeline = { files: files2, reachesOutside: files2.some(({ links }) => links.some(({ via }) => via === "outside")) };
    for (const file of files2) pipelines.set(file, pipeline);
  }
  return pipelines;
}
function localFiles(from, pattern, tree) {
  const roots = [pathFrom(tree.root, from.base)];
  for (let folder2 = import_node_path12.posix.dirname(from.path); folder2 !== "."; folder2 = import_node_path12.posix.dirname(folder2)) roots.push(folder2);
  for (const root of [...roots, ""]) {
    const glob2 = import_node_path12.posix.join(root, pattern.replace(/^\/+/, ""));
    const path = pathFrom(tree.root, (0, import_node_path12.join)(tree.root, glob2));
    const paths = path.includes("*") ? matching(path.replace(/\*\*(?=[^/])/g, "**/*"), tree) : [path];
    const files2 = paths.flatMap((each) => /\.ya?ml$/.test(each) && tree.follow(each) || []);
    if (files2.length > 0) return files2;
  }
  return [];
}
var import_node_path12, matching;
var init_pipelines = __esm({
  "src/scanner/gitlab/pipelines.ts"() {
    "use strict";
    import_node_path12 = require("node:path");
    init_collections();
    init_glob();
    init_paths();
    matching = (glob2, tree) => isTooWild(glob2) ? [] : tree.paths.filter(matcher([glob2]));
  }
});

// src/scanner/gitlab/mentions.ts
function findMentions(names, tree) {
  const mentions = /* @__PURE__ */ new Map();
  if (names.size === 0) return mentions;
  const needles = [...names];
  for (const file of tree.everyFile()) {
    const text3 = textOf(file);
    if (needles.length <= FEW2 && !needles.some((name) => text3.includes(name))) continue;
    const path = pathFrom(tree.root, file);
    for (const { 0: word, index } of text3.matchAll(/\w+/g)) {
      if (!names.has(word)) continue;
      const before = text3.slice(Math.max(0, index - CONTEXT), index);
      const after = /(.)\$(?:\{|\[\[ *inputs\.)?$/.exec(before)?.[1];
      const isWholeImage = /\simage: +["']?\$\[\[ *inputs\.$/.test(before) && /^\w+ *\]\]["']?(?:\s|$)/.test(text3.slice(index, index + CONTEXT));
      const isHarmless = isWholeImage || /\s#[^"'\r\n]*$/.test(index <= CONTEXT ? `
${before}` : before);
      remember(mentions, word, () => []).push({ path, offset: index, after, isHarmless });
    }
  }
  return mentions;
}
function textOf(file) {
  try {
    const bytes = (0, import_node_fs7.statSync)(file).size > MAX_SIZE ? Buffer.alloc(0) : (0, import_node_fs7.readFileSync)(file);
    return isStored(bytes) ? "" : decode(bytes).text;
  } catch {
    return "";
  }
}
var import_node_fs7, MAX_SIZE, FEW2, CONTEXT;
var init_mentions = __esm({
  "src/scanner/gitlab/mentions.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    init_collections();
    init_encoding();
    init_paths();
    init_stored();
    MAX_SIZE = 20 * 1024 * 1024;
    FEW2 = 20;
    CONTEXT = 200;
  }
});

// src/scanner/gitlab/uses.ts
function namesIn2(files2) {
  const uses2 = files2.flatMap((file) => file.references.map((reference) => ({ file, reference })));
  return [...groupBy(uses2, ({ reference }) => keyOf(reference))].flatMap(([key, all]) => {
    const definitions = all.filter(({ reference }) => reference.site.kind !== "reader");
    const [first] = definitions;
    return key && first ? [{ key, definitions, readers: all.filter((use) => reads(use, first)) }] : [];
  });
}
function keyOf({ site }) {
  if (site.kind === "variable") return site.variable.key;
  return site.kind === "reader" ? site.key : site.kind === "image" ? site.key?.text : void 0;
}
function reads({ reference: { site } }, { reference: definition2 }) {
  if (site.kind !== "reader" || definition2.target.kind !== "image") return false;
  if (definition2.site.kind === "image") return site.image === void 0;
  return site.image !== void 0 && imageKey(site.image) === imageKey(definition2.target.image);
}
function placeOfName({ file, reference: { site } }) {
  if (site.kind === "reader") return `${file.path}:${file.text.indexOf(site.key, site.span.start)}`;
  return `${file.path}:${site.kind === "image" ? site.key?.start : variableOf(site)?.keySpan.start}`;
}
function newNameOf({ reference }) {
  const variable = variableOf(reference.site);
  return variable?.key === variable?.digestKey ? void 0 : variable?.digestKey;
}
var isFloating, isPlainVariable;
var init_uses = __esm({
  "src/scanner/gitlab/uses.ts"() {
    "use strict";
    init_collections();
    init_names();
    init_rewrite();
    isFloating = ({ reference }) => reference.state.kind === "floating";
    isPlainVariable = ({ reference: { site } }) => site.kind === "variable" && site.role === "variable";
  }
});

// src/scanner/gitlab/readers.ts
function keep({ reference }, remark) {
  reference.state = left(reference, remark).state;
}
function settleVariables(pipelines, tree) {
  const files2 = [...pipelines.keys()].filter(({ selected }) => selected);
  const names = namesIn2(files2);
  keepCollisions(names, pipelines);
  const isSafe = tree.pinVariables === "safe";
  const changing = names.filter(({ definitions }) => tree.isUnpinning || isSafe && definitions.some(isFloating));
  const mentions = findMentions(new Set(changing.map(({ key }) => key)), tree);
  for (const name of names) {
    const known = new Set([...name.definitions.filter(isFloating), ...name.readers].map(placeOfName));
    const others = (mentions.get(name.key) ?? []).filter(({ path, offset }) => !known.has(`${path}:${offset}`));
    const reason = isSafe ? reasonToKeep(name, others, pipelines) : void 0;
    for (const use of name.definitions.filter(isFloating)) {
      const why = reason ?? refusedLocally(use, tree);
      if (why) keep(use, kept(name.key, why));
    }
    connect(
      name,
      others.some(({ after }) => after === "@")
    );
  }
  const lookedAfter = names.filter(
    ({ definitions }) => definitions.every(({ reference }) => reference.state.kind !== "left")
  );
  const served = new Set(lookedAfter.flatMap(({ readers }) => readers.map(({ reference }) => reference)));
  for (const file of files2) file.references = file.references.filter((reference) => !served.has(reference));
}
function reasonToKeep({ definitions, readers }, others, pipelines) {
  if (definitions.some(({ reference }) => reference.site.kind === "image")) {
    const pinned = new Set(definitions.filter((use) => !isFloating(use)).map(placeOfName));
    const script = others.find((mention) => !isIdle(mention) && !pinned.has(`${mention.path}:${mention.offset}`));
    return script && `${script.path} mentions it too, and may need a tag`;
  }
  if (!definitions.some(newNameOf)) {
    const asTag = others.find((mention) => mention.after === ":" && !isIdle(mention));
    return asTag && `${asTag.path} reads it after a colon, where a digest does not fit`;
  }
  if (others[0]) return `${others[0].path} mentions it too, and may need a version`;
  const isExposed = definitions.some((use) => isPlainVariable(use) && pipelines.get(use.file)?.reachesOutside);
  return isExposed && readers.length === 0 ? "nothing here reads it, so a template or a downstream pipeline may" : void 0;
}
function refusedLocally({ file, reference: { site } }, tree) {
  if (site.kind !== "variable" || site.receiver?.kind !== "local") return void 0;
  const { digestKey } = site.variable;
  const targets = localFiles(file, site.receiver.path, tree);
  const isDeclared = targets.length > 0 && targets.every(({ text: text3 }) => declaredInputs(text3).includes(digestKey));
  return isDeclared ? void 0 : `${site.receiver.path} does not declare ${digestKey}`;
}
function keepCollisions(names, pipelines) {
  const renamed = names.flatMap(
    ({ key, definitions }) => definitions.filter((use) => isPlainVariable(use) && newNameOf(use)).map((use) => ({ key, use }))
  );
  for (const [pipeline, variables2] of groupBy(renamed, ({ use }) => pipelines.get(use.file))) {
    const taken = new Set(pipeline?.files.flatMap(({ outline }) => outline.marks));
    for (const [name = "", rivals] of groupBy(variables2, ({ use }) => newNameOf(use))) {
      if (!taken.has(name) && rivals.every(({ key }) => key === rivals[0]?.key)) continue;
      for (const { key, use } of rivals)
        keep(use, kept(key, `the name ${name} is taken in this pipeline`, "remove one of the two"));
    }
  }
}
function connect({ definitions, readers: uses2 }, readAsDigest) {
  const spanOf = ({ file, reference }) => ({ path: file.path, ...reference.site.span });
  const readers = uses2.map((use) => ({
    ...spanOf(use),
    text: use.file.text.slice(spanOf(use).start, spanOf(use).end)
  }));
  const separators = new Set(readers.map(({ text: text3 }) => text3[0]));
  const groups = groupBy(definitions, (use) => {
    const { kind } = use.reference.state;
    const isTied = newNameOf(use) !== void 0 || separators.has(kind === "pinned" ? "@" : ":");
    return isPlainVariable(use) && isTied ? kind : use;
  });
  for (const [key, group] of groups) {
    const together = { definitions: group.map(spanOf), readers: typeof key === "string" ? readers : [], readAsDigest };
    for (const { reference } of group) Object.assign(variableOf(reference.site) ?? {}, together);
  }
}
var isIdle;
var init_readers = __esm({
  "src/scanner/gitlab/readers.ts"() {
    "use strict";
    init_collections();
    init_rewrite();
    init_sightings();
    init_definition();
    init_inputs();
    init_mentions();
    init_pipelines();
    init_uses();
    isIdle = ({ path, isHarmless }) => isHarmless || /\.(?:md|rst|adoc|html)$/.test(path);
  }
});

// src/scanner/gitlab/defaults.ts
function inputDefaults(inputs, context) {
  const matches = inputs.has() ? context.text.matchAll(/:\$\[\[ {0,9}inputs\.(\w+)/g) : [];
  const readAsTag = new Set(Array.from(matches, ([, key]) => key));
  return inputs.entries().map(({ key, yaml: input }) => {
    const [value] = input.select("default");
    const version = value && versionVariable(key, value, context);
    const sighting = version ?? (value && imageVariable(key, value));
    if (!sighting) return void 0;
    const keep3 = (why, remedy) => left(sighting, kept(key.text, why, remedy));
    const digestKey = version?.site.variable.digestKey ?? key.text;
    if (key.text !== digestKey)
      return keep3("callers pass it by this name", `declare ${digestKey} and have them use it`);
    const isLimited = input.has("{options,regex}") || (input.text("type") ?? "string") !== "string";
    if (sighting.state.kind === "floating" && isLimited)
      return keep3("its type, options or regex may refuse a digest", "allow one");
    if (!version) return sighting;
    if (sighting.state.kind === "floating" && readAsTag.has(key.text))
      return keep3("it is read after a colon", "read it after an @");
    if (value && version.state.kind === "floating" && !input.withKey("description").has()) {
      const description = { form: "entry", ...nextEntry(value, context.text) };
      return { ...version, site: { ...version.site, role: "default", description } };
    }
    const described = describe(input.select("description")[0], version.name, context.text);
    const state = version.state.kind === "pinned" ? { ...version.state, ref: described?.ref } : version.state;
    return { ...version, state, site: { ...version.site, role: "default", description: described?.description } };
  });
}
function describe(value, name, text3) {
  if (!value?.text || value.usedUnder) return void 0;
  const image = name.replace(/[.[\]]/g, "\\$&");
  const aside = new RegExp(` \\(${image}:(${TAG})\\)$`).exec(value.text);
  const mention = aside ?? new RegExp(`(?<=(?:^|[\\s(\`'])${image})(?::(${TAG}))?(?![\\w/:-]|\\.\\w)`).exec(value.text);
  const start = mention?.index ?? value.text.length;
  const { span } = partOf(value, start, start + (mention?.[0].length ?? 0));
  if (text3.slice(span.start, value.span.end) !== value.text.slice(start)) return void 0;
  return { description: { span, form: mention && !aside ? "tag" : "aside" }, ref: mention?.[1] };
}
var TAG;
var init_defaults = __esm({
  "src/scanner/gitlab/defaults.ts"() {
    "use strict";
    init_sightings();
    init_syntax();
    init_next_entry();
    init_definition();
    TAG = "\\w(?:[\\w.-]{0,126}\\w)?";
  }
});

// src/scanner/gitlab/variables.ts
function needsCare(sighting, { pinVariables }) {
  const variable = variableOf(sighting.site);
  return pinVariables === "safe" && variable?.key !== variable?.digestKey;
}
function variables({ yaml, jobs }, context) {
  const ofTriggers = jobs.withKey("trigger").at("variables").entries();
  const forwarded = new Set(ofTriggers.map(({ key }) => key));
  const entries = yaml.at("**", "variables").entries();
  return entries.map(({ key, yaml: entry }) => {
    const sighting = definition(key, entry.textOr("value")[0], context);
    if (!sighting || !needsCare(sighting, context)) return sighting;
    if (entry.has("options"))
      return left(sighting, kept(key.text, "people pick it from its options when they start a pipeline"));
    return forwarded.has(key) ? left(sighting, kept(key.text, "it is passed to a downstream pipeline")) : sighting;
  });
}
function passedInputs({ yaml, jobs, includes }, context) {
  const declared = yaml.at("spec", "inputs").nodes;
  const blocks = yaml.at("**", "inputs").filter(({ nodes }) => !nodes.some((node) => declared.includes(node)));
  const receivers = receiversOf(jobs, includes, context);
  return blocks.entries().map(({ key, yaml: entry }) => {
    const sighting = definition(key, entry.select()[0], context);
    if (sighting?.site.kind !== "variable") return sighting;
    const mustAsk = needsCare(sighting, context);
    const receiver = mustAsk ? receivers.get(key) : void 0;
    const input = { ...sighting, site: { ...sighting.site, role: "input", receiver } };
    return mustAsk && !receiver ? left(input, kept(key.text, "what receives this input cannot be read")) : input;
  });
}
function receiversOf(jobs, includes, { hosts }) {
  const triggered = (yaml) => {
    const ref = yaml.text("branch") ?? "HEAD";
    const target = projectTarget(hosts.gitlab, yaml.text("project") ?? "", "include", [".gitlab-ci.yml"]);
    return { yaml, receiver: target && !isDynamic(ref) ? { ...target, ref } : void 0 };
  };
  const passing = [...includes, ...jobs.at("trigger").each().map(triggered)];
  const blocks = passing.flatMap(({ yaml, receiver }) => yaml.at("inputs").nodes.map((block) => ({ block, receiver })));
  const receivers = /* @__PURE__ */ new Map();
  for (const { block, receiver } of blocks) {
    if (block.kind === "map" && !block.usedUnder) for (const { key } of block.entries) receivers.set(key, receiver);
  }
  return receivers;
}
var variableReferences, definition;
var init_variables = __esm({
  "src/scanner/gitlab/variables.ts"() {
    "use strict";
    init_rewrite();
    init_sightings();
    init_defaults();
    init_definition();
    init_includes();
    variableReferences = (pipeline, context) => [
      ...variables(pipeline, context),
      ...passedInputs(pipeline, context),
      ...inputDefaults(pipeline.yaml.at("spec", "inputs"), context)
    ];
    definition = (key, value, context) => value && (versionVariable(key, value, context) ?? imageVariable(key, value));
  }
});

// src/scanner/formats/gitlab.ts
var NOT_JOBS, gitlab;
var init_gitlab = __esm({
  "src/scanner/formats/gitlab.ts"() {
    "use strict";
    init_images();
    init_includes();
    init_pipelines();
    init_readers();
    init_variables();
    init_sightings();
    init_select();
    NOT_JOBS = /* @__PURE__ */ new Set(["include", "stages", "variables", "workflow"]);
    gitlab = {
      name: "gitlab",
      files: [".gitlab-ci-*.{yml,yaml}", "{,*}.gitlab-ci.{yml,yaml}", "**/.gitlab/**/*.{yml,yaml}"],
      // Such a file is part of a pipeline only if it is included, and then it is followed.
      except: ["{action,compose,docker-compose}.{yml,yaml}"],
      find(yaml, context) {
        const jobs = new Yaml(yaml.entries().flatMap(({ key, value }) => value && !NOT_JOBS.has(key.text) ? value : []));
        const triggers = jobs.at("trigger");
        const includes = includeEntries(yaml.and(triggers), context);
        return [
          // Where a variable and an image share an anchor, the variable's care must decide, so it goes first.
          ...context.pinVariables === "off" ? [] : variableReferences({ yaml, jobs, includes }, context),
          ...pipelineImages(yaml, jobs),
          ...includes.flatMap(includeReferences),
          ...triggers.textOr("project").map(({ text: text3 }) => link("outside", text3))
        ];
      },
      settle(files2, tree) {
        settleVariables(followIncludes(files2, tree), tree);
      }
    };
  }
});

// src/scanner/formats/woodpecker.ts
function plugin(value) {
  const sighting = imageReference(value);
  const message = `${value.text} is a plugin that takes secrets; if a secret is limited to it by name and tag, drop the tag from that filter`;
  return sighting && { ...sighting, caution: { rule: "plugin-filter", message } };
}
var woodpecker;
var init_woodpecker = __esm({
  "src/scanner/formats/woodpecker.ts"() {
    "use strict";
    init_sightings();
    woodpecker = {
      name: "woodpecker",
      files: [".woodpecker.{yml,yaml}", ".woodpecker/**/*.{yml,yaml}"],
      find: (yaml) => {
        const sections = yaml.at("{steps,services,clone,pipeline}").and(yaml.at("clone", "steps"));
        const steps = sections.at("*").items();
        const withSecrets = steps.holding("from_secret");
        const takesSecrets = (step) => step.has("secrets") || step.nodes.some((node) => withSecrets.has(node));
        const plugins = steps.filter((step) => !step.has("commands") && takesSecrets(step));
        return [...plugins.select("image").map(plugin), ...steps.select("image").map(imageReference)];
      }
    };
  }
});

// src/scanner/formats/index.ts
var FORMATS;
var init_formats = __esm({
  "src/scanner/formats/index.ts"() {
    "use strict";
    init_azure();
    init_bitbucket();
    init_circleci();
    init_cloudbuild();
    init_compose();
    init_dockerfile();
    init_drone();
    init_forgejo();
    init_gitea();
    init_github();
    init_gitlab();
    init_woodpecker();
    FORMATS = [
      forgejo,
      gitea,
      woodpecker,
      gitlab,
      github,
      circleci,
      bitbucket,
      drone,
      azure,
      cloudbuild,
      compose,
      dockerfile
    ];
  }
});

// src/library/graph.ts
var graph_exports = {};
__export(graph_exports, {
  graphIn: () => graphIn,
  lookBehind: () => lookBehind
});
function graphOf({ resolver, hosts, settings }, { files: files2, lockEntries }) {
  const byPath = indexFiles(files2);
  return new Graph({
    resolver,
    hosts,
    lockEntries,
    wants: wanted(settings),
    formatOf: ({ path }) => FORMATS.find(({ name }) => name === byPath.get(path)?.format) ?? github
  });
}
async function lookBehind(session, scan2) {
  const graph = graphOf(session, scan2);
  const roots = await graph.grow(scan2.references);
  return { findings: await deepFindings(roots, graph, scan2.lockEntries, session.resolver), graph: unfold(roots) };
}
async function graphIn(session, name) {
  const scan2 = await scanIn(session, { isAsked: isLookedUp });
  const roots = await graphOf(session, scan2).grow(scan2.references);
  const gaps = roots.flatMap((root) => findingsAt(root.reference, unread(root)));
  return {
    graph: unfold(roots, name === void 0 ? void 0 : soughtBy(name)),
    findings: settleFindings([...scan2.findings, ...gaps], session.settings.rules)
  };
}
function soughtBy(name) {
  const isNamed = byName([name]);
  return (reference) => isNamed(reference) || spell(reference).toLowerCase() === name.toLowerCase();
}
var init_graph2 = __esm({
  "src/library/graph.ts"() {
    "use strict";
    init_deep();
    init_graph();
    init_transitive();
    init_trees();
    init_finding();
    init_reference();
    init_rewrite();
    init_github();
    init_formats();
    init_plan();
    init_scan2();
  }
});

// src/model/about.ts
var VERSION;
var init_about = __esm({
  "src/model/about.ts"() {
    "use strict";
    VERSION = "0.1.0";
  }
});

// src/resolver/refusal.ts
function checked(schema4, data, host2) {
  const result = safeParse(schema4, data, { abortEarly: true });
  if (!result.success) throw garbled(host2);
  return result.output;
}
var Refusal, isMissing, unlessMissing, unlessRefused, unexpected, garbled, tooManyPages, jsonOf;
var init_refusal = __esm({
  "src/resolver/refusal.ts"() {
    "use strict";
    init_dist();
    init_stored();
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
    unexpected = (host2, status) => new Refusal("failed", `${host2} answered with status ${status}; try again later`);
    garbled = (host2) => new Refusal(
      "failed",
      `${host2} sent something other than the answer, such as a login page; check the host and any proxy`
    );
    tooManyPages = (host2, pages) => new Refusal(
      "failed",
      `the list from ${host2} is incomplete: it has over ${pages} pages; leave this name out with --ignore`
    );
    jsonOf = (schema4, { body, url }) => checked(schema4, parseJson(body.toString()), url.host);
  }
});

// src/resolver/abortable.ts
function abortable(promise, signal) {
  return new Promise((resolve7, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    promise.then(resolve7, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
var init_abortable = __esm({
  "src/resolver/abortable.ts"() {
    "use strict";
  }
});

// src/resolver/http/proxy.ts
function proxyFor(url, env) {
  const setting = env.https_proxy || env.HTTPS_PROXY;
  const exceptions = (env.no_proxy || env.NO_PROXY || "").toLowerCase().split(/[\s,]+/);
  if (!setting || isLoopback(url.hostname) || exceptions.some((entry) => entry && covers(entry, url))) return void 0;
  const address = setting.includes("://") ? setting : `http://${setting}`;
  if (URL.canParse(address) && /^https?:/i.test(address)) return new URL(address);
  throw new Refusal("unreachable", "HTTPS_PROXY is not an http:// or https:// URL; correct it");
}
function covers(entry, url) {
  const host2 = addressOf(url);
  const [network = "", bits] = entry.split("/");
  if (bits !== void 0) {
    const family = (0, import_node_net.isIP)(network);
    if (!family || family !== (0, import_node_net.isIP)(host2) || !/^\d+$/.test(bits) || Number(bits) > (family === 4 ? 32 : 128))
      return false;
    const range2 = new import_node_net.BlockList();
    range2.addSubnet(network, Number(bits), family === 4 ? "ipv4" : "ipv6");
    return range2.check(host2, family === 4 ? "ipv4" : "ipv6");
  }
  const name = entry.replace(/^\*?\./, "");
  return entry === "*" || [host2, `${url.hostname}:${portOf(url)}`].some((each) => `.${each}`.endsWith(`.${name}`));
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
  return new Promise((resolve7, reject) => {
    const fail = (why) => reject(new Refusal("unreachable", `the proxy ${proxy.host} ${why}; check HTTPS_PROXY and NO_PROXY`));
    (proxy.protocol === "https:" ? import_node_https.default : import_node_http.default).request(options).on("connect", ({ statusCode }, socket) => {
      if (statusCode === 200) return resolve7(socket);
      socket.destroy();
      fail(`refused a connection to ${target.host} with status ${statusCode}`);
    }).on("error", (error) => fail(`cannot be reached (${error.message})`)).end();
  });
}
var import_node_http, import_node_https, import_node_net, portOf, addressOf, unescapeLogin;
var init_proxy = __esm({
  "src/resolver/http/proxy.ts"() {
    "use strict";
    import_node_http = __toESM(require("node:http"), 1);
    import_node_https = __toESM(require("node:https"), 1);
    import_node_net = require("node:net");
    init_names();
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
var import_node_events, import_node_http2, import_node_http22, import_node_net2, import_node_tls, WINDOW, SOCKETS_PER_ORIGIN, Connections;
var init_connections = __esm({
  "src/resolver/http/connections.ts"() {
    "use strict";
    import_node_events = require("node:events");
    import_node_http2 = __toESM(require("node:http"), 1);
    import_node_http22 = __toESM(require("node:http2"), 1);
    import_node_net2 = __toESM(require("node:net"), 1);
    import_node_tls = __toESM(require("node:tls"), 1);
    init_collections();
    init_errors();
    init_abortable();
    init_proxy();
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
      /** Starts to connect. A failure is left for the first request to meet. */
      warm(url) {
        remember(this.#channels, url.origin, () => this.#channel(url)).catch(() => {
        });
      }
      async open(request2, signal) {
        const { origin } = request2.url;
        const opening = remember(this.#channels, origin, () => this.#channel(request2.url));
        try {
          return await (await abortable(opening, signal))(request2, signal);
        } catch (error) {
          if (this.#channels.get(origin) === opening) this.#channels.delete(origin);
          if (codeOf(error) === "ERR_HTTP2_ERROR") this.#downgraded.add(origin);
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
        const [host2, port] = [addressOf(url), portOf(url)];
        const isPlain2 = url.protocol === "http:";
        const proxy = isPlain2 ? void 0 : proxyFor(url, this.#env);
        const through = proxy && this.#track(await tunnel(proxy, url, this.#closed.signal));
        const base = through ?? this.#track(import_node_net2.default.connect({ host: host2, port, noDelay: true, autoSelectFamily: true }));
        if (base instanceof import_node_net2.default.Socket && base.connecting) {
          const connected = (0, import_node_events.once)(base, "connect");
          if (!isPlain2) setImmediate(() => this.#secureContext());
          await connected;
          if (isPlain2) return base;
        }
        const servername = import_node_net2.default.isIP(host2) ? void 0 : host2;
        const options = { socket: base, host: host2, servername, ALPNProtocols: protocols, secureContext: this.#secureContext() };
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
        return ({ method, url, headers, body }, signal) => new Promise((resolve7, reject) => {
          const pseudo = { ":method": method, ":path": url.pathname + url.search, ":authority": url.host };
          const stream = session.request({ ...pseudo, ...headers }, { signal, endStream: body === void 0 });
          stream.on("response", (head) => resolve7({ status: head[":status"] ?? 0, headers: head, body: stream })).on("error", reject).on("close", () => reject(new Error("the connection was dropped")));
          if (body !== void 0) stream.end(body);
        });
      }
      #pool(origin, first) {
        const agent = new import_node_http2.default.Agent({ keepAlive: true, maxSockets: SOCKETS_PER_ORIGIN });
        const spare = [first];
        const createConnection = (_, done) => {
          const socket = spare.pop();
          if (socket && !socket.destroyed) return socket;
          this.#connect(origin, ["http/1.1"]).then((opened) => done(null, opened), done);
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
          const answered = new Promise((resolve7, reject) => {
            import_node_http2.default.request(options, (reply) => resolve7({ status: reply.statusCode ?? 0, headers: reply.headers, body: reply })).on("error", reject).end(body);
          });
          return abortable(answered, signal);
        };
      }
    };
  }
});

// src/resolver/http/exchange.ts
async function exchange(connections, request2, limits, stop) {
  const { host: host2 } = request2.url;
  let [silent, total] = [0, 0];
  const timer = setInterval(() => {
    if (++silent < TICKS && ++total < TICKS * PATIENCE) return;
    stop.abort(
      new TimedOut(
        "unreachable",
        `${host2} did not answer within ${duration(limits.timeout)}; try again, or raise --timeout`
      )
    );
  }, limits.timeout / TICKS);
  try {
    const incoming = await connections.open(request2, stop.signal);
    const body = await readBody(request2, incoming, limits.size, () => {
      silent = 0;
    });
    return { status: incoming.status, headers: incoming.headers, body, url: request2.url };
  } catch (error) {
    if (stop.signal.aborted) throw stop.signal.reason;
    stop.abort();
    throw error instanceof Refusal ? error : explain(error, host2);
  } finally {
    clearInterval(timer);
  }
}
async function readBody({ method, url }, { status, headers, body }, most, onData) {
  const tooLarge = () => new Refusal(
    "failed",
    `the reply from ${url.host} is over ${most / MEGABYTE} MB; leave this name out with --ignore`
  );
  const promised = method === "HEAD" || status === 204 || status === 304 ? void 0 : headers["content-length"];
  if (Number(promised) > most) throw tooLarge();
  const chunks2 = [];
  let size = 0;
  await new Promise((resolve7, reject) => {
    const cutShort = () => reject(new Error("the reply was cut short"));
    const take = (chunk) => {
      onData();
      size += chunk.length;
      if (size > most) reject(tooLarge());
      else chunks2.push(chunk);
    };
    const isWhole = () => size === Number(promised ?? size) && !("rstCode" in body && body.rstCode);
    body.on("data", take).on("end", () => isWhole() ? resolve7() : cutShort()).on("error", reject).on("close", cutShort);
    if (body.destroyed) cutShort();
  });
  const bytes = Buffer.concat(chunks2, size);
  if (headers["content-encoding"] !== "gzip" || size === 0) return bytes;
  const { gunzipSync } = await Promise.resolve().then(() => __toESM(require("node:zlib"), 1));
  try {
    return gunzipSync(bytes, { maxOutputLength: most });
  } catch (error) {
    throw codeOf(error) === "ERR_BUFFER_TOO_LARGE" ? tooLarge() : error;
  }
}
function explain(error, host2) {
  const code = codeOf(error) ?? "";
  if (/CERT|SELF_SIGNED|UNABLE_TO_(?:GET|VERIFY)/.test(code)) {
    return new Refusal(
      "unreachable",
      `the certificate of ${host2} is not trusted (${code}); name its authority in NODE_EXTRA_CA_CERTS`
    );
  }
  const isFinal = /^(?:ENOTFOUND|ECONNREFUSED|ENETUNREACH|EHOSTUNREACH|EPROTO|ERR_SSL_)/.test(code);
  const message = `cannot reach ${host2} (${code || causeOf(error)}); check the network and HTTPS_PROXY, or work from a --snapshot`;
  return isFinal ? new Refusal("unreachable", message) : new Dropped("unreachable", message);
}
var Dropped, TimedOut, MEGABYTE, MAX_REPLY_SIZE, TICKS, PATIENCE;
var init_exchange = __esm({
  "src/resolver/http/exchange.ts"() {
    "use strict";
    init_errors();
    init_words();
    init_refusal();
    Dropped = class extends Refusal {
    };
    TimedOut = class extends Refusal {
    };
    MEGABYTE = 1024 * 1024;
    MAX_REPLY_SIZE = 32 * MEGABYTE;
    TICKS = 10;
    PATIENCE = 5;
  }
});

// src/resolver/http/rate-limit.ts
function waitAskedBy({ status, headers, body }, now) {
  const header = (name) => headers[name]?.toString();
  const remaining = header("x-ratelimit-remaining") ?? header("ratelimit-remaining");
  const after = header("retry-after");
  const isLimit403 = status === 403 && (remaining === "0" || after !== void 0 || /rate limit/i.test(body.toString("utf8", 0, 500)));
  if (status !== 429 && status !== 503 && !isLimit403) return void 0;
  const reset = Number.parseInt(remaining ?? "0", 10) > 0 ? Number.NaN : Number(header("x-ratelimit-reset") ?? header("ratelimit-reset"));
  const waits = [
    /^\d+(?:\.\d+)?$/.test(after ?? "") ? Number(after) * 1e3 : Date.parse(after ?? "") - now,
    reset > EPOCH_FROM ? reset * 1e3 - now : reset * 1e3,
    Date.parse(header("ratelimit-resettime") ?? "") - now
  ];
  return Math.max(0, waits.find(Number.isFinite) ?? USUAL_WAIT);
}
var USUAL_WAIT, EPOCH_FROM;
var init_rate_limit = __esm({
  "src/resolver/http/rate-limit.ts"() {
    "use strict";
    USUAL_WAIT = 6e4;
    EPOCH_FROM = 1e9;
  }
});

// src/resolver/http/http.ts
function nextPage({ headers, url }) {
  const links = headers.link?.toString().split(/,\s?(?=<)/) ?? [];
  const next = links.find((each) => /;\s?rel="?next\b/.test(each));
  const address = next?.slice(next.indexOf("<") + 1, next.indexOf(">"));
  return address && URL.canParse(address, url.href) ? new URL(new URL(address, url).search, url) : void 0;
}
var import_node_events2, RETRIES, FIRST_BACKOFF, MAX_REDIRECTS, Http, basic;
var init_http = __esm({
  "src/resolver/http/http.ts"() {
    "use strict";
    import_node_events2 = require("node:events");
    init_p_limit();
    init_about();
    init_names();
    init_words();
    init_refusal();
    init_connections();
    init_exchange();
    init_rate_limit();
    RETRIES = 3;
    FIRST_BACKOFF = 150;
    MAX_REDIRECTS = 5;
    Http = class {
      #options;
      #connections;
      #limit;
      #closed = new AbortController();
      #inFlight = /* @__PURE__ */ new Set();
      /** For each host, when it may be asked again. */
      #pauses = /* @__PURE__ */ new Map();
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
      warm(host2) {
        if (isSecure(new URL(host2))) this.#connections.warm(new URL(host2));
      }
      /** Cancels what is in flight. Each request, now or later, rejects with `reason`. */
      close(reason) {
        this.#closed.abort(reason);
        for (const request2 of this.#inFlight) request2.abort(this.#closed.signal.reason);
        this.#connections.close();
      }
      /** The reply, whatever its status. Throws a `Refusal` when there is none. */
      async send(request2) {
        let { method = "GET", body, secrets } = request2;
        if (!URL.canParse(request2.url.toString())) throw new Refusal("failed", "its host is not a valid name; correct it");
        let url = new URL(request2.url);
        for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
          if (!isSecure(url))
            throw new Refusal(
              "failed",
              `${url.protocol}//${url.host} is not HTTPS, so its answer cannot be trusted; use https://`
            );
          const headers = { "user-agent": `pinfold/${VERSION}`, "accept-encoding": "gzip", ...request2.headers, ...secrets };
          const sized = body === void 0 ? headers : { ...headers, "content-length": String(Buffer.byteLength(body)) };
          const reply = await this.#retrying(
            { method, url, headers: sized, body },
            request2.maxSize ?? MAX_REPLY_SIZE,
            secrets !== void 0
          );
          const { location } = reply.headers;
          if (![301, 302, 303, 307, 308].includes(reply.status) || !location || !URL.canParse(location, url.href))
            return reply;
          const next = new URL(location, url);
          const isDowngrade = url.protocol === "https:" && next.protocol !== "https:";
          if (isDowngrade || next.origin !== url.origin && request2.isBodySecret) {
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
      async #retrying(request2, size, isSigned) {
        const { clock: clock2 } = this.#options;
        const quota = `${request2.url.host} ${isSigned}`;
        for (let attempt = 0; ; attempt++) {
          const isLast = attempt === RETRIES;
          const reply = await this.#whenFree(request2, size, quota).catch((error) => {
            if (error instanceof Dropped && !isLast) return void 0;
            throw error;
          });
          const wait = reply && waitAskedBy(reply, clock2.now());
          if (reply && wait !== void 0) this.#pause(reply, wait, isLast, quota, isSigned);
          else if (reply && (isLast || reply.status < 500 || reply.status === 501)) return reply;
          else await clock2.sleep(FIRST_BACKOFF * 2 ** attempt, this.#closed.signal);
        }
      }
      /** Makes the whole host wait, or throws if waiting will not do. */
      #pause({ url: { host: host2 }, status }, wait, isLast, quota, isSigned) {
        const { clock: clock2, maxWait, onWait } = this.#options;
        if (isLast || wait > maxWait) {
          const how = isLast ? `after ${RETRIES} retries` : `for another ${duration(wait)}`;
          const remedy = `${isSigned || status === 503 ? "" : "pass a token or log in, "}try again later${isLast ? "" : ", or raise --max-wait"}`;
          const refusal = status === 503 ? new Refusal("unreachable", `${host2} is unavailable ${how}; ${remedy}`) : new Refusal("limited", `the rate limit of ${host2} holds ${how}; ${remedy}`);
          if (status !== 503) this.#givenUp.set(quota, refusal);
          throw refusal;
        }
        const paused = this.#pauses.get(host2) ?? 0;
        if (paused <= clock2.now()) onWait?.(host2, wait);
        this.#pauses.set(host2, Math.max(paused, clock2.now() + wait));
      }
      /** Sends once the host may be asked and a place is free. A waiting request holds no place. */
      async #whenFree(request2, size, quota) {
        const { clock: clock2 } = this.#options;
        const pause = () => (this.#pauses.get(request2.url.host) ?? 0) - clock2.now();
        for (; ; ) {
          if (pause() > 0) await clock2.sleep(pause(), this.#closed.signal);
          const reply = await this.#limit(() => pause() > 0 ? void 0 : this.#exchange(request2, size, quota));
          if (reply) return reply;
        }
      }
      async #exchange(request2, size, quota) {
        const { timeout, onReply } = this.#options;
        this.#closed.signal.throwIfAborted();
        const refusal = this.#givenUp.get(quota);
        if (refusal) throw refusal;
        const stop = new AbortController();
        this.#inFlight.add(stop);
        try {
          const reply = await exchange(this.#connections, request2, { timeout, size }, stop);
          onReply?.(request2.method, request2.url.origin + request2.url.pathname, reply.status);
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

// src/resolver/git/packets.ts
function readPackets(bytes) {
  const lines = [];
  let isWhole = false;
  for (let at = 0; at < bytes.length; ) {
    const head = bytes.toString("latin1", at, at + 4);
    const length = Number.parseInt(head, 16);
    if (!/^[0-9a-f]{4}$/i.test(head) || length === 3 || at + length > bytes.length) return void 0;
    const line = length > 4 ? bytes.toString("utf8", at + 4, at + length - Number(bytes[at + length - 1] === 10)) : "";
    if (line) lines.push(line);
    if (length !== 2) isWhole = length === 0 && !lines.at(-1)?.startsWith("# service=");
    at += Math.max(length, 4);
  }
  return isWhole ? lines : void 0;
}
function parseRefs(bytes) {
  const lines = readPackets(bytes);
  if (!lines) return void 0;
  const refs = /* @__PURE__ */ new Map();
  let defaultBranch;
  for (const line of lines) {
    if (line.startsWith("# service=") || line === "version 1" || line.startsWith("shallow ")) continue;
    const [id = "", name = "", ...attributes] = line.split(/[ \0]/);
    const attribute = (prefix) => attributes.find((each) => each.startsWith(prefix))?.slice(prefix.length);
    const peeled = attribute("peeled:");
    if (!isCommit(id) || !name || peeled !== void 0 && !isCommit(peeled)) return void 0;
    if (name === "HEAD") defaultBranch = attribute("symref-target:refs/heads/") ?? attribute("symref=HEAD:refs/heads/");
    const tag = name.endsWith("^{}") ? refs.get(name.slice(0, -3)) : void 0;
    if (tag) tag.peeled = id;
    else if (name.startsWith("refs/heads/") || name.startsWith("refs/tags/")) refs.set(name, { name, id, peeled });
  }
  return { ...collectRefs([...refs.values()]), ...defaultBranch && { defaultBranch } };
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
var packet, LS_REFS;
var init_packets = __esm({
  "src/resolver/git/packets.ts"() {
    "use strict";
    init_names();
    packet = (line) => `${(line.length + 5).toString(16).padStart(4, "0")}${line}
`;
    LS_REFS = [
      packet("command=ls-refs"),
      "0001",
      ...["peel", "symrefs", "ref-prefix HEAD", "ref-prefix refs/heads/", "ref-prefix refs/tags/"].map(packet),
      "0000"
    ].join("");
  }
});

// src/resolver/forges/github-url.ts
function githubApiUrl(host2) {
  const isCloud = host2 === USUAL_HOSTS.github || /^https:\/\/[\w-]+\.ghe\.com$/.test(host2);
  return isCloud ? host2.replace("://", "://api.") : `${host2}/api/v3`;
}
var init_github_url = __esm({
  "src/resolver/forges/github-url.ts"() {
    "use strict";
    init_resolver();
  }
});

// src/resolver/forges/forge.ts
async function searchTips({ forge }, refs, isSigned, holds) {
  const table = RefTable.of(refs);
  const main = ["HEAD", "refs/heads/main", "refs/heads/master"].map((ref) => table.find(ref)?.commit).find(Boolean);
  const releaseBranches = Object.entries(refs.branches).flatMap(
    ([name, tip]) => /^(?:release|v\d)/.test(name) ? tip : []
  );
  const majors = table.versions.filter((version, n, all) => version.numbers[0] !== all[n - 1]?.numbers[0]);
  const tips = [
    .../* @__PURE__ */ new Set([...main ? [main] : [], ...majors.map(({ commit: commit2 }) => commit2), ...releaseBranches, ...table.tips])
  ];
  const budget = isSigned ? BUDGET.signed : BUDGET.anonymous;
  for (let done = 0; done < tips.length; ) {
    if (done >= budget) {
      const remedy = isSigned ? "pin a commit that a tag names" : `pass --${forge}-token to try more`;
      throw new Refusal(
        "failed",
        `the commit is in none of the ${done} likeliest of ${tips.length} branches and tags, and the rest are unchecked; ${remedy}`
      );
    }
    const batch = tips.slice(done, Math.min(budget, done + Math.min(Math.max(done, 1), AT_ONCE)));
    if ((await Promise.all(batch.map(holds))).includes(true)) return true;
    done += batch.length;
  }
  return false;
}
var MAX_PAGES, CommitId, MaybeDate, PublishedRelease, RepositoryDetails, encodePath, BUDGET, AT_ONCE;
var init_forge = __esm({
  "src/resolver/forges/forge.ts"() {
    "use strict";
    init_dist();
    init_names();
    init_ref_table();
    init_refusal();
    MAX_PAGES = 100;
    CommitId = pipe(string(), check(isCommit), toLowerCase());
    MaybeDate = pipe(
      nullish(pipe(string(), check(isDate))),
      transform((date2) => date2 ?? void 0)
    );
    PublishedRelease = pipe(
      object({ tag_name: string(), draft: boolean(), prerelease: boolean(), published_at: MaybeDate }),
      transform((each) => [
        each.tag_name,
        { date: each.published_at, stable: !each.draft && !each.prerelease }
      ])
    );
    RepositoryDetails = pipe(
      object({ full_name: string(), archived: optional(boolean(), false), default_branch: optional(string()) }),
      transform(
        (each) => ({ path: each.full_name, archived: each.archived, defaultBranch: each.default_branch })
      )
    );
    encodePath = (path) => path.split("/").map(encodeURIComponent).join("/");
    BUDGET = { signed: 200, anonymous: 20 };
    AT_ONCE = 8;
  }
});

// node_modules/universal-user-agent/index.js
function getUserAgent() {
  if (typeof navigator === "object" && "userAgent" in navigator) {
    return navigator.userAgent;
  }
  if (typeof process === "object" && process.version !== void 0) {
    return `Node.js/${process.version.substr(1)} (${process.platform}; ${process.arch})`;
  }
  return "<environment undetectable>";
}
var init_universal_user_agent = __esm({
  "node_modules/universal-user-agent/index.js"() {
  }
});

// node_modules/before-after-hook/lib/register.js
function register(state, name, method, options) {
  if (typeof method !== "function") {
    throw new Error("method for before hook must be a function");
  }
  if (!options) {
    options = {};
  }
  if (Array.isArray(name)) {
    return name.reverse().reduce((callback, name2) => {
      return register.bind(null, state, name2, callback, options);
    }, method)();
  }
  return Promise.resolve().then(() => {
    if (!state.registry[name]) {
      return method(options);
    }
    return state.registry[name].reduce((method2, registered) => {
      return registered.hook.bind(null, method2, options);
    }, method)();
  });
}
var init_register = __esm({
  "node_modules/before-after-hook/lib/register.js"() {
  }
});

// node_modules/before-after-hook/lib/add.js
function addHook(state, kind, name, hook2) {
  const orig = hook2;
  if (!state.registry[name]) {
    state.registry[name] = [];
  }
  if (kind === "before") {
    hook2 = (method, options) => {
      return Promise.resolve().then(orig.bind(null, options)).then(method.bind(null, options));
    };
  }
  if (kind === "after") {
    hook2 = (method, options) => {
      let result;
      return Promise.resolve().then(method.bind(null, options)).then((result_) => {
        result = result_;
        return orig(result, options);
      }).then(() => {
        return result;
      });
    };
  }
  if (kind === "error") {
    hook2 = (method, options) => {
      return Promise.resolve().then(method.bind(null, options)).catch((error) => {
        return orig(error, options);
      });
    };
  }
  state.registry[name].push({
    hook: hook2,
    orig
  });
}
var init_add = __esm({
  "node_modules/before-after-hook/lib/add.js"() {
  }
});

// node_modules/before-after-hook/lib/remove.js
function removeHook(state, name, method) {
  if (!state.registry[name]) {
    return;
  }
  const index = state.registry[name].map((registered) => {
    return registered.orig;
  }).indexOf(method);
  if (index === -1) {
    return;
  }
  state.registry[name].splice(index, 1);
}
var init_remove = __esm({
  "node_modules/before-after-hook/lib/remove.js"() {
  }
});

// node_modules/before-after-hook/index.js
function bindApi(hook2, state, name) {
  const removeHookRef = bindable(removeHook, null).apply(
    null,
    name ? [state, name] : [state]
  );
  hook2.api = { remove: removeHookRef };
  hook2.remove = removeHookRef;
  ["before", "error", "after", "wrap"].forEach((kind) => {
    const args = name ? [state, kind, name] : [state, kind];
    hook2[kind] = hook2.api[kind] = bindable(addHook, null).apply(null, args);
  });
}
function Singular() {
  const singularHookName = /* @__PURE__ */ Symbol("Singular");
  const singularHookState = {
    registry: {}
  };
  const singularHook = register.bind(null, singularHookState, singularHookName);
  bindApi(singularHook, singularHookState, singularHookName);
  return singularHook;
}
function Collection2() {
  const state = {
    registry: {}
  };
  const hook2 = register.bind(null, state);
  bindApi(hook2, state);
  return hook2;
}
var bind, bindable, before_after_hook_default;
var init_before_after_hook = __esm({
  "node_modules/before-after-hook/index.js"() {
    init_register();
    init_add();
    init_remove();
    bind = Function.bind;
    bindable = bind.bind(bind);
    before_after_hook_default = { Singular, Collection: Collection2 };
  }
});

// node_modules/@octokit/endpoint/dist-bundle/index.js
function lowercaseKeys(object2) {
  if (!object2) {
    return {};
  }
  return Object.keys(object2).reduce((newObj, key) => {
    newObj[key.toLowerCase()] = object2[key];
    return newObj;
  }, {});
}
function isPlainObject(value) {
  if (typeof value !== "object" || value === null) return false;
  if (Object.prototype.toString.call(value) !== "[object Object]") return false;
  const proto = Object.getPrototypeOf(value);
  if (proto === null) return true;
  const Ctor = Object.prototype.hasOwnProperty.call(proto, "constructor") && proto.constructor;
  return typeof Ctor === "function" && Ctor instanceof Ctor && Function.prototype.call(Ctor) === Function.prototype.call(value);
}
function mergeDeep(defaults, options) {
  const result = Object.assign({}, defaults);
  Object.keys(options).forEach((key) => {
    if (isPlainObject(options[key])) {
      if (!(key in defaults)) Object.assign(result, { [key]: options[key] });
      else result[key] = mergeDeep(defaults[key], options[key]);
    } else {
      Object.assign(result, { [key]: options[key] });
    }
  });
  return result;
}
function removeUndefinedProperties(obj) {
  for (const key in obj) {
    if (obj[key] === void 0) {
      delete obj[key];
    }
  }
  return obj;
}
function merge3(defaults, route, options) {
  if (typeof route === "string") {
    let [method, url] = route.split(" ");
    options = Object.assign(url ? { method, url } : { url: method }, options);
  } else {
    options = Object.assign({}, route);
  }
  options.headers = lowercaseKeys(options.headers);
  removeUndefinedProperties(options);
  removeUndefinedProperties(options.headers);
  const mergedOptions = mergeDeep(defaults || {}, options);
  if (options.url === "/graphql") {
    if (defaults && defaults.mediaType.previews?.length) {
      mergedOptions.mediaType.previews = defaults.mediaType.previews.filter(
        (preview) => !mergedOptions.mediaType.previews.includes(preview)
      ).concat(mergedOptions.mediaType.previews);
    }
    mergedOptions.mediaType.previews = (mergedOptions.mediaType.previews || []).map((preview) => preview.replace(/-preview/, ""));
  }
  return mergedOptions;
}
function addQueryParameters(url, parameters) {
  const separator = /\?/.test(url) ? "&" : "?";
  const names = Object.keys(parameters);
  if (names.length === 0) {
    return url;
  }
  return url + separator + names.map((name) => {
    if (name === "q") {
      return "q=" + parameters.q.split("+").map(encodeURIComponent).join("+");
    }
    return `${name}=${encodeURIComponent(parameters[name])}`;
  }).join("&");
}
function removeNonChars(variableName) {
  return variableName.replace(/(?:^\W+)|(?:(?<!\W)\W+$)/g, "").split(/,/);
}
function extractUrlVariableNames(url) {
  const matches = url.match(urlVariableRegex);
  if (!matches) {
    return [];
  }
  return matches.map(removeNonChars).reduce((a, b) => a.concat(b), []);
}
function omit(object2, keysToOmit) {
  const result = { __proto__: null };
  for (const key of Object.keys(object2)) {
    if (keysToOmit.indexOf(key) === -1) {
      result[key] = object2[key];
    }
  }
  return result;
}
function encodeReserved(str) {
  return str.split(/(%[0-9A-Fa-f]{2})/g).map(function(part) {
    if (!/%[0-9A-Fa-f]/.test(part)) {
      part = encodeURI(part).replace(/%5B/g, "[").replace(/%5D/g, "]");
    }
    return part;
  }).join("");
}
function encodeUnreserved(str) {
  return encodeURIComponent(str).replace(/[!'()*]/g, function(c) {
    return "%" + c.charCodeAt(0).toString(16).toUpperCase();
  });
}
function encodeValue(operator, value, key) {
  value = operator === "+" || operator === "#" ? encodeReserved(value) : encodeUnreserved(value);
  if (key) {
    return encodeUnreserved(key) + "=" + value;
  } else {
    return value;
  }
}
function isDefined(value) {
  return value !== void 0 && value !== null;
}
function isKeyOperator(operator) {
  return operator === ";" || operator === "&" || operator === "?";
}
function getValues(context, operator, key, modifier) {
  var value = context[key], result = [];
  if (isDefined(value) && value !== "") {
    if (typeof value === "string" || typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") {
      value = value.toString();
      if (modifier && modifier !== "*") {
        value = value.substring(0, parseInt(modifier, 10));
      }
      result.push(
        encodeValue(operator, value, isKeyOperator(operator) ? key : "")
      );
    } else {
      if (modifier === "*") {
        if (Array.isArray(value)) {
          value.filter(isDefined).forEach(function(value2) {
            result.push(
              encodeValue(operator, value2, isKeyOperator(operator) ? key : "")
            );
          });
        } else {
          Object.keys(value).forEach(function(k) {
            if (isDefined(value[k])) {
              result.push(encodeValue(operator, value[k], k));
            }
          });
        }
      } else {
        const tmp = [];
        if (Array.isArray(value)) {
          value.filter(isDefined).forEach(function(value2) {
            tmp.push(encodeValue(operator, value2));
          });
        } else {
          Object.keys(value).forEach(function(k) {
            if (isDefined(value[k])) {
              tmp.push(encodeUnreserved(k));
              tmp.push(encodeValue(operator, value[k].toString()));
            }
          });
        }
        if (isKeyOperator(operator)) {
          result.push(encodeUnreserved(key) + "=" + tmp.join(","));
        } else if (tmp.length !== 0) {
          result.push(tmp.join(","));
        }
      }
    }
  } else {
    if (operator === ";") {
      if (isDefined(value)) {
        result.push(encodeUnreserved(key));
      }
    } else if (value === "" && (operator === "&" || operator === "?")) {
      result.push(encodeUnreserved(key) + "=");
    } else if (value === "") {
      result.push("");
    }
  }
  return result;
}
function parseUrl(template) {
  return {
    expand: expand.bind(null, template)
  };
}
function expand(template, context) {
  var operators = ["+", "#", ".", "/", ";", "?", "&"];
  template = template.replace(
    /\{([^\{\}]+)\}|([^\{\}]+)/g,
    function(_, expression, literal2) {
      if (expression) {
        let operator = "";
        const values = [];
        if (operators.indexOf(expression.charAt(0)) !== -1) {
          operator = expression.charAt(0);
          expression = expression.substr(1);
        }
        expression.split(/,/g).forEach(function(variable) {
          var tmp = /([^:\*]*)(?::(\d+)|(\*))?/.exec(variable);
          values.push(
            ...getValues(context, operator, tmp[1], tmp[2] || tmp[3])
          );
        });
        if (operator && operator !== "+") {
          var separator = ",";
          if (operator === "?") {
            separator = "&";
          } else if (operator !== "#") {
            separator = operator;
          }
          return (values.length !== 0 ? operator : "") + values.join(separator);
        } else {
          return values.join(",");
        }
      } else {
        return encodeReserved(literal2);
      }
    }
  );
  if (template === "/") {
    return template;
  } else {
    return template.replace(/\/$/, "");
  }
}
function parse3(options) {
  let method = options.method.toUpperCase();
  let url = (options.url || "/").replace(/:([a-z]\w+)/g, "{$1}");
  let headers = Object.assign({}, options.headers);
  let body;
  let parameters = omit(options, [
    "method",
    "baseUrl",
    "url",
    "headers",
    "request",
    "mediaType"
  ]);
  const urlVariableNames = extractUrlVariableNames(url);
  url = parseUrl(url).expand(parameters);
  if (!/^http/.test(url)) {
    url = options.baseUrl + url;
  }
  const omittedParameters = Object.keys(options).filter((option) => urlVariableNames.includes(option)).concat("baseUrl");
  const remainingParameters = omit(parameters, omittedParameters);
  const isBinaryRequest = /application\/octet-stream/i.test(headers.accept);
  if (!isBinaryRequest) {
    if (options.mediaType.format) {
      headers.accept = headers.accept.split(/,/).map(
        (format) => format.replace(
          /application\/vnd(\.\w+)(\.v3)?(\.\w+)?(\+json)?$/,
          `application/vnd$1$2.${options.mediaType.format}`
        )
      ).join(",");
    }
    if (url.endsWith("/graphql")) {
      if (options.mediaType.previews?.length) {
        const previewsFromAcceptHeader = headers.accept.match(/(?<![\w-])[\w-]+(?=-preview)/g) || [];
        headers.accept = previewsFromAcceptHeader.concat(options.mediaType.previews).map((preview) => {
          const format = options.mediaType.format ? `.${options.mediaType.format}` : "+json";
          return `application/vnd.github.${preview}-preview${format}`;
        }).join(",");
      }
    }
  }
  if (["GET", "HEAD"].includes(method)) {
    url = addQueryParameters(url, remainingParameters);
  } else {
    if ("data" in remainingParameters) {
      body = remainingParameters.data;
    } else {
      if (Object.keys(remainingParameters).length) {
        body = remainingParameters;
      }
    }
  }
  if (!headers["content-type"] && typeof body !== "undefined") {
    headers["content-type"] = "application/json; charset=utf-8";
  }
  if (["PATCH", "PUT"].includes(method) && typeof body === "undefined") {
    body = "";
  }
  return Object.assign(
    { method, url, headers },
    typeof body !== "undefined" ? { body } : null,
    options.request ? { request: options.request } : null
  );
}
function endpointWithDefaults(defaults, route, options) {
  return parse3(merge3(defaults, route, options));
}
function withDefaults(oldDefaults, newDefaults) {
  const DEFAULTS22 = merge3(oldDefaults, newDefaults);
  const endpoint2 = endpointWithDefaults.bind(null, DEFAULTS22);
  return Object.assign(endpoint2, {
    DEFAULTS: DEFAULTS22,
    defaults: withDefaults.bind(null, DEFAULTS22),
    merge: merge3.bind(null, DEFAULTS22),
    parse: parse3
  });
}
var VERSION2, userAgent, DEFAULTS2, urlVariableRegex, endpoint;
var init_dist_bundle = __esm({
  "node_modules/@octokit/endpoint/dist-bundle/index.js"() {
    init_universal_user_agent();
    VERSION2 = "0.0.0-development";
    userAgent = `octokit-endpoint.js/${VERSION2} ${getUserAgent()}`;
    DEFAULTS2 = {
      method: "GET",
      baseUrl: "https://api.github.com",
      headers: {
        accept: "application/vnd.github.v3+json",
        "user-agent": userAgent
      },
      mediaType: {
        format: ""
      }
    };
    urlVariableRegex = /\{[^{}}]+\}/g;
    endpoint = withDefaults(null, DEFAULTS2);
  }
});

// node_modules/content-type/dist/index.js
function parse4(header, options) {
  const stopFlags = SEMI_FLAG | (options?.comma === true ? COMMA_FLAG : 0);
  const len = header.length;
  let valueStart = options?.start ?? 0;
  while ((CHAR_MAP[header.charCodeAt(valueStart)] & OWS) !== 0) {
    valueStart++;
  }
  let index = valueStart;
  let typeFlags = 0;
  let whitespace = -1;
  let stop = options?.parameters === false ? COMMA_FLAG : 0;
  while (index < len) {
    const code = header.charCodeAt(index);
    const flags = CHAR_MAP[code];
    if ((flags & stopFlags) !== 0) {
      stop |= flags & COMMA_FLAG;
      break;
    }
    if ((flags & OWS) !== 0) {
      if (whitespace === -1)
        whitespace = index;
    } else {
      whitespace = -1;
    }
    typeFlags |= code & NON_ASCII | flags;
    index++;
  }
  const valueEnd = whitespace === -1 ? index : whitespace;
  const value = header.slice(valueStart, valueEnd);
  const type = (typeFlags & CASE_FLAGS) === 0 ? value : value.toLowerCase();
  if (index === len || stop !== 0) {
    return { type, index, parameters: new NullObject() };
  }
  return parseParameters(header, type, index, len, stopFlags);
}
function parseParameters(header, type, index, len, stopFlags) {
  const parameters = new NullObject();
  parameter: while (index < len) {
    index++;
    while ((CHAR_MAP[header.charCodeAt(index)] & OWS) !== 0) {
      index++;
    }
    const keyStart = index;
    let keyFlags = 0;
    let keyWhitespace = -1;
    while (index < len) {
      const code = header.charCodeAt(index);
      const flags = CHAR_MAP[code];
      if ((flags & stopFlags) !== 0) {
        if ((flags & COMMA_FLAG) !== 0)
          break parameter;
        continue parameter;
      }
      if (code === EQ) {
        const keyEnd = keyWhitespace === -1 ? index : keyWhitespace;
        const value = header.slice(keyStart, keyEnd);
        const key = (keyFlags & CASE_FLAGS) === 0 ? value : value.toLowerCase();
        index++;
        while ((CHAR_MAP[header.charCodeAt(index)] & OWS) !== 0) {
          index++;
        }
        if (index < len && header.charCodeAt(index) === DQUOTE) {
          const quotedStart = ++index;
          let escaped = false;
          while (index < len) {
            const code2 = header.charCodeAt(index);
            if (code2 === DQUOTE) {
              if (parameters[key] === void 0) {
                parameters[key] = escaped ? unescapeQuotedPairs(header, quotedStart, index) : header.slice(quotedStart, index);
              }
              index++;
              let stop2 = 0;
              while (index < len) {
                const code3 = header.charCodeAt(index);
                const flags2 = CHAR_MAP[code3];
                if ((flags2 & stopFlags) !== 0) {
                  stop2 = flags2 & COMMA_FLAG;
                  break;
                }
                index++;
              }
              if (stop2 !== 0)
                break parameter;
              continue parameter;
            }
            if (code2 === BSLASH && index + 1 < len) {
              escaped = true;
              index += 2;
              continue;
            }
            index++;
          }
          continue parameter;
        }
        const valueStart = index;
        let stop = 0;
        let valueWhitespace = -1;
        while (index < len) {
          const code2 = header.charCodeAt(index);
          const flags2 = CHAR_MAP[code2];
          if ((flags2 & stopFlags) !== 0) {
            stop = flags2 & COMMA_FLAG;
            break;
          }
          if ((flags2 & OWS) !== 0) {
            if (valueWhitespace === -1)
              valueWhitespace = index;
          } else {
            valueWhitespace = -1;
          }
          index++;
        }
        if (parameters[key] === void 0) {
          const valueEnd = valueWhitespace === -1 ? index : valueWhitespace;
          parameters[key] = header.slice(valueStart, valueEnd);
        }
        if (stop !== 0)
          break parameter;
        continue parameter;
      }
      if ((flags & OWS) !== 0) {
        if (keyWhitespace === -1)
          keyWhitespace = index;
      } else {
        keyWhitespace = -1;
      }
      keyFlags |= code & NON_ASCII | flags;
      index++;
    }
  }
  return { type, index, parameters };
}
function unescapeQuotedPairs(str, start, end) {
  let result = "";
  for (let index = start; index < end; index++) {
    if (str.charCodeAt(index) === BSLASH) {
      result += str.slice(start, index);
      start = ++index;
    }
  }
  return result + str.slice(start, end);
}
var SP, HTAB, SEMI, EQ, DQUOTE, BSLASH, COMMA, LOWER_CASE, OWS, SEMI_FLAG, COMMA_FLAG, TOKEN_FLAG, NON_ASCII, CASE_FLAGS, CHAR_MAP, NullObject;
var init_dist3 = __esm({
  "node_modules/content-type/dist/index.js"() {
    SP = 32;
    HTAB = 9;
    SEMI = 59;
    EQ = 61;
    DQUOTE = 34;
    BSLASH = 92;
    COMMA = 44;
    LOWER_CASE = 1;
    OWS = 2;
    SEMI_FLAG = 4;
    COMMA_FLAG = 8;
    TOKEN_FLAG = 16;
    NON_ASCII = 65280;
    CASE_FLAGS = LOWER_CASE | NON_ASCII;
    CHAR_MAP = new Uint8Array(256);
    CHAR_MAP[HTAB] |= OWS;
    CHAR_MAP[SP] |= OWS;
    CHAR_MAP[SEMI] |= SEMI_FLAG;
    CHAR_MAP[COMMA] |= COMMA_FLAG;
    for (let code = 128; code <= 255; code++) {
      CHAR_MAP[code] |= LOWER_CASE;
    }
    for (const char of "!#$%&'*+-.^_`|~") {
      CHAR_MAP[char.charCodeAt(0)] |= TOKEN_FLAG;
    }
    for (let code = 48; code <= 57; code++) {
      CHAR_MAP[code] |= TOKEN_FLAG;
    }
    for (let code = 65; code <= 90; code++) {
      CHAR_MAP[code] |= LOWER_CASE | TOKEN_FLAG;
    }
    for (let code = 97; code <= 122; code++) {
      CHAR_MAP[code] |= TOKEN_FLAG;
    }
    NullObject = /* @__PURE__ */ (() => {
      const C = function() {
      };
      C.prototype = /* @__PURE__ */ Object.create(null);
      return C;
    })();
  }
});

// node_modules/json-with-bigint/json-with-bigint.js
var intRegex, noiseValue, originalStringify, originalParse, customFormat, bigIntsStringify, noiseStringify, isUnstringifiable, isRawJSON, decodeMarkedString, applyUserReviver, stringifyIteratively, createStringifyReplacer, JSONStringify, featureCache, isContextSourceSupported, convertMarkedBigIntsReviver, JSONParseV2, MAX_INT, MAX_DIGITS, stringsOrLargeNumbers, noiseValueWithQuotes, jsonWhitespace, isFollowedByColon, applyReviverIteratively, serializeBigInts, createGuardedReviver, JSONParse;
var init_json_with_bigint = __esm({
  "node_modules/json-with-bigint/json-with-bigint.js"() {
    intRegex = /^-?\d+$/;
    noiseValue = /^-?\d+n+$/;
    originalStringify = JSON.stringify;
    originalParse = JSON.parse;
    customFormat = /^-?\d+n$/;
    bigIntsStringify = /([\[:])?"(-?\d+)n"($|\s*[,\}\]])/g;
    noiseStringify = /([\[:])?("-?\d+n+)n("$|"\s*[,\}\]])/g;
    isUnstringifiable = (val) => val === void 0 || typeof val === "function" || typeof val === "symbol";
    isRawJSON = (val) => typeof JSON.isRawJSON === "function" && JSON.isRawJSON(val);
    decodeMarkedString = (value) => {
      if (typeof value !== "string") return value;
      if (customFormat.test(value)) return BigInt(value.slice(0, -1));
      if (noiseValue.test(value)) return value.slice(0, -1);
      return value;
    };
    applyUserReviver = (reviver, thisArg, key, value, context) => {
      if (typeof reviver !== "function") return value;
      return reviver.call(thisArg, key, value, context);
    };
    stringifyIteratively = (rootValue, replacer, spaceParam) => {
      let space = "";
      if (typeof spaceParam === "number") {
        space = " ".repeat(Math.min(10, Math.max(0, Math.floor(spaceParam))));
      } else if (typeof spaceParam === "string") {
        space = spaceParam.slice(0, 10);
      }
      const isFunctionReplacer = typeof replacer === "function";
      const propertyList = Array.isArray(replacer) ? new Set(replacer.map(String)) : null;
      const supportsRawJSON = "rawJSON" in JSON;
      const prepareVal = (parent, key, val) => {
        const isObject = val !== null && typeof val === "object";
        const hasToJSON = isObject && typeof val.toJSON === "function";
        if (hasToJSON) {
          val = val.toJSON(key);
        }
        if (isFunctionReplacer) {
          val = replacer.call(parent, key, val);
        }
        const isPostReplacerObject = val !== null && typeof val === "object";
        if (isPostReplacerObject) {
          const isPrimitiveWrapper = val instanceof Number || val instanceof String || val instanceof Boolean;
          if (isPrimitiveWrapper) {
            val = val.valueOf();
          }
        }
        if (!supportsRawJSON && typeof val === "string" && noiseValue.test(val)) {
          return val + "n";
        }
        if (typeof val === "bigint") {
          if (supportsRawJSON) return JSON.rawJSON(val.toString());
          return val.toString() + "n";
        }
        return val;
      };
      const rootProcessed = prepareVal({ "": rootValue }, "", rootValue);
      if (isUnstringifiable(rootProcessed)) {
        return void 0;
      }
      const isRootPrimitive = rootProcessed === null || typeof rootProcessed !== "object";
      const isRootNativeRawJSON = isRawJSON(rootProcessed);
      if (isRootPrimitive || isRootNativeRawJSON) {
        return originalStringify(rootProcessed);
      }
      const createStackNode = (parent, key, val) => {
        const isArray = Array.isArray(val);
        return {
          parent,
          key,
          val,
          isArray,
          length: isArray ? val.length : 0,
          keys: isArray ? null : Object.keys(val),
          index: 0,
          first: true
        };
      };
      const chunks2 = [];
      let level = 0;
      const stack = [createStackNode({ "": rootProcessed }, "", rootProcessed)];
      const visited = new WeakSet([rootProcessed]);
      while (stack.length > 0) {
        const node = stack[stack.length - 1];
        if (node.index === 0) {
          chunks2.push(node.isArray ? "[" : "{");
          level++;
        }
        let isDone = false;
        if (node.isArray) {
          if (node.index < node.length) {
            if (!node.first) chunks2.push(",");
            if (space) chunks2.push("\n" + space.repeat(level));
            const childRaw = node.val[node.index];
            const childVal = prepareVal(node.val, String(node.index), childRaw);
            if (isUnstringifiable(childVal)) {
              chunks2.push("null");
              node.first = false;
              node.index++;
            } else {
              const isComplexObject = childVal !== null && typeof childVal === "object";
              const isNativeRaw = isRawJSON(childVal);
              if (isComplexObject && !isNativeRaw) {
                if (visited.has(childVal)) {
                  throw new TypeError("Converting circular structure to JSON");
                }
                visited.add(childVal);
                stack.push(createStackNode(node.val, String(node.index), childVal));
                node.first = false;
                node.index++;
              } else {
                chunks2.push(originalStringify(childVal));
                node.first = false;
                node.index++;
              }
            }
          } else {
            isDone = true;
          }
        } else {
          while (node.index < node.keys.length) {
            const k = node.keys[node.index++];
            const isFilteredOutByArray = propertyList && !propertyList.has(k);
            if (isFilteredOutByArray) continue;
            const childRaw = node.val[k];
            const childVal = prepareVal(node.val, k, childRaw);
            if (isUnstringifiable(childVal)) continue;
            if (!node.first) chunks2.push(",");
            if (space) {
              chunks2.push("\n" + space.repeat(level) + originalStringify(k) + ": ");
            } else {
              chunks2.push(originalStringify(k) + ":");
            }
            const isComplexObject = childVal !== null && typeof childVal === "object";
            const isNativeRaw = isRawJSON(childVal);
            if (isComplexObject && !isNativeRaw) {
              if (visited.has(childVal)) {
                throw new TypeError("Converting circular structure to JSON");
              }
              visited.add(childVal);
              stack.push(createStackNode(node.val, k, childVal));
              node.first = false;
              break;
            } else {
              chunks2.push(originalStringify(childVal));
              node.first = false;
            }
          }
          const isNodeFullyProcessed = node.index >= node.keys.length && stack[stack.length - 1] === node;
          if (isNodeFullyProcessed) {
            isDone = true;
          }
        }
        if (isDone) {
          level--;
          if (!node.first && space) chunks2.push("\n" + space.repeat(level));
          chunks2.push(node.isArray ? "]" : "}");
          visited.delete(node.val);
          stack.pop();
        }
      }
      return chunks2.join("");
    };
    createStringifyReplacer = (replacer, mapBigInt, markNoise) => {
      const isFunctionReplacer = typeof replacer === "function";
      const propertyList = Array.isArray(replacer) ? new Set(replacer.map(String)) : null;
      let isTopLevel = true;
      return function(key, val) {
        const isPlainHolderObject = typeof this === "object" && this !== null && !Array.isArray(this);
        const isFilteredKey = !isTopLevel && propertyList !== null && isPlainHolderObject && !propertyList.has(String(key));
        isTopLevel = false;
        if (isFilteredKey) return void 0;
        if (isFunctionReplacer) {
          val = replacer.call(this, key, val);
        }
        if (markNoise && typeof val === "string" && noiseValue.test(val)) {
          return val + "n";
        }
        if (typeof val === "bigint") {
          return mapBigInt(val);
        }
        return val;
      };
    };
    JSONStringify = (value, replacer, space) => {
      try {
        const supportsRawJSON = "rawJSON" in JSON;
        if (supportsRawJSON) {
          return originalStringify(
            value,
            createStringifyReplacer(
              replacer,
              (val) => JSON.rawJSON(val.toString()),
              false
            ),
            space
          );
        }
        if (!value && typeof value !== "bigint") {
          return originalStringify(value, replacer, space);
        }
        const convertedToCustomJSON = originalStringify(
          value,
          createStringifyReplacer(replacer, (val) => val.toString() + "n", true),
          space
        );
        if (convertedToCustomJSON === void 0) return void 0;
        const processedJSON = convertedToCustomJSON.replace(
          bigIntsStringify,
          "$1$2$3"
        );
        return processedJSON.replace(noiseStringify, "$1$2$3");
      } catch (error) {
        if (error instanceof RangeError) {
          const convertedJSON = stringifyIteratively(value, replacer, space);
          if (convertedJSON === void 0) return void 0;
          const supportsRawJSON = "rawJSON" in JSON;
          if (supportsRawJSON) return convertedJSON;
          const processedJSON = convertedJSON.replace(bigIntsStringify, "$1$2$3");
          return processedJSON.replace(noiseStringify, "$1$2$3");
        }
        throw error;
      }
    };
    featureCache = /* @__PURE__ */ new Map();
    isContextSourceSupported = () => {
      const parseFingerprint = JSON.parse.toString();
      if (featureCache.has(parseFingerprint)) {
        return featureCache.get(parseFingerprint);
      }
      try {
        const result = JSON.parse(
          "1",
          (_, __, context) => !!context?.source && context.source === "1"
        );
        featureCache.set(parseFingerprint, result);
        return result;
      } catch {
        featureCache.set(parseFingerprint, false);
        return false;
      }
    };
    convertMarkedBigIntsReviver = function(key, value, context, userReviver) {
      value = decodeMarkedString(value);
      return applyUserReviver(userReviver, this, key, value, context);
    };
    JSONParseV2 = (text3, reviver) => {
      return JSON.parse(text3, function(key, value, context) {
        const isNumber = typeof value === "number";
        const isBigNumber = isNumber && (value > Number.MAX_SAFE_INTEGER || value < Number.MIN_SAFE_INTEGER);
        const hasSource = context !== void 0 && typeof context.source === "string";
        const isIntSource = hasSource && intRegex.test(context.source);
        const isBigInt = isBigNumber && isIntSource;
        if (isBigInt) value = BigInt(context.source);
        return applyUserReviver(reviver, this, key, value, context);
      });
    };
    MAX_INT = Number.MAX_SAFE_INTEGER.toString();
    MAX_DIGITS = MAX_INT.length;
    stringsOrLargeNumbers = /"(?:[^"\\]|\\.)*"|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/g;
    noiseValueWithQuotes = /^"-?\d+n+"$/;
    jsonWhitespace = /* @__PURE__ */ new Set([" ", "	", "\r", "\n"]);
    isFollowedByColon = (text3, startIndex) => {
      let index = startIndex;
      while (jsonWhitespace.has(text3[index])) {
        index++;
      }
      return text3[index] === ":";
    };
    applyReviverIteratively = (parsed2, userReviver) => {
      const rootHolder = { "": parsed2 };
      const stack = [{ parent: rootHolder, key: "", visited: false }];
      while (stack.length > 0) {
        const node = stack[stack.length - 1];
        if (!node.visited) {
          node.visited = true;
          const value = node.parent[node.key];
          const isComplexObject = value !== null && typeof value === "object";
          if (isComplexObject) {
            const keys = Object.keys(value);
            for (let i = keys.length - 1; i >= 0; i--) {
              stack.push({ parent: value, key: keys[i], visited: false });
            }
          }
        } else {
          const { parent, key } = node;
          let value = decodeMarkedString(parent[key]);
          value = applyUserReviver(userReviver, parent, key, value);
          const isDeleted = value === void 0;
          if (isDeleted) {
            Reflect.deleteProperty(parent, key);
          } else {
            Reflect.defineProperty(parent, key, {
              value,
              writable: true,
              enumerable: true,
              configurable: true
            });
          }
          stack.pop();
        }
      }
      return rootHolder[""];
    };
    serializeBigInts = (text3) => {
      return text3.replace(
        stringsOrLargeNumbers,
        (match, digits, fractional, exponential, offset) => {
          const isString = match[0] === '"';
          const isNoise = isString && noiseValueWithQuotes.test(match);
          if (isNoise) {
            const afterMatch = offset + match.length;
            const isPropertyName = isFollowedByColon(text3, afterMatch);
            if (isPropertyName) return match;
            return match.slice(0, -1) + 'n"';
          }
          const hasFractionalOrExponential = fractional || exponential;
          const isLessThanMaxSafeInt = digits && (digits.length < MAX_DIGITS || digits.length === MAX_DIGITS && digits <= MAX_INT);
          const isStandardValue = isString || hasFractionalOrExponential || isLessThanMaxSafeInt;
          if (isStandardValue) return match;
          return '"' + match + 'n"';
        }
      );
    };
    createGuardedReviver = (reviver, onError) => {
      if (typeof reviver !== "function") return reviver;
      return function(...args) {
        try {
          return Reflect.apply(reviver, this, args);
        } catch (error) {
          onError();
          throw error;
        }
      };
    };
    JSONParse = (text3, reviver) => {
      if (typeof text3 !== "string" || !text3) return originalParse(text3, reviver);
      let reviverFailed = false;
      const guardedReviver = createGuardedReviver(reviver, () => {
        reviverFailed = true;
      });
      try {
        if (isContextSourceSupported()) return JSONParseV2(text3, guardedReviver);
        const serializedData = serializeBigInts(text3);
        return originalParse(serializedData, function(key, value, context) {
          return convertMarkedBigIntsReviver.call(
            this,
            key,
            value,
            context,
            guardedReviver
          );
        });
      } catch (error) {
        if (error instanceof RangeError && !reviverFailed) {
          const serializedData = serializeBigInts(text3);
          const parsed2 = originalParse(serializedData);
          return applyReviverIteratively(parsed2, reviver);
        }
        throw error;
      }
    };
  }
});

// node_modules/@octokit/request-error/dist-src/index.js
var RequestError;
var init_dist_src = __esm({
  "node_modules/@octokit/request-error/dist-src/index.js"() {
    RequestError = class extends Error {
      name;
      /**
       * http status code
       */
      status;
      /**
       * Request options that lead to the error.
       */
      request;
      /**
       * Response object if a response was received
       */
      response;
      constructor(message, statusCode, options) {
        super(message, { cause: options.cause });
        this.name = "HttpError";
        this.status = Number.parseInt(statusCode);
        if (Number.isNaN(this.status)) {
          this.status = 0;
        }
        if ("response" in options) {
          this.response = options.response;
        }
        const requestCopy = Object.assign({}, options.request);
        if (options.request.headers.authorization) {
          requestCopy.headers = Object.assign({}, options.request.headers, {
            authorization: options.request.headers.authorization.replace(
              /(?<! ) .*$/,
              " [REDACTED]"
            )
          });
        }
        requestCopy.url = requestCopy.url.replace(/\bclient_secret=\w+/g, "client_secret=[REDACTED]").replace(/\baccess_token=\w+/g, "access_token=[REDACTED]");
        this.request = requestCopy;
      }
    };
  }
});

// node_modules/@octokit/request/dist-bundle/index.js
function isPlainObject2(value) {
  if (typeof value !== "object" || value === null) return false;
  if (Object.prototype.toString.call(value) !== "[object Object]") return false;
  const proto = Object.getPrototypeOf(value);
  if (proto === null) return true;
  const Ctor = Object.prototype.hasOwnProperty.call(proto, "constructor") && proto.constructor;
  return typeof Ctor === "function" && Ctor instanceof Ctor && Function.prototype.call(Ctor) === Function.prototype.call(value);
}
async function fetchWrapper(requestOptions) {
  const fetch = requestOptions.request?.fetch || globalThis.fetch;
  if (!fetch) {
    throw new Error(
      "fetch is not set. Please pass a fetch implementation as new Octokit({ request: { fetch }}). Learn more at https://github.com/octokit/octokit.js/#fetch-missing"
    );
  }
  const log = requestOptions.request?.log || console;
  const parseSuccessResponseBody = requestOptions.request?.parseSuccessResponseBody !== false;
  const body = isPlainObject2(requestOptions.body) || Array.isArray(requestOptions.body) ? JSONStringify(requestOptions.body) : requestOptions.body;
  const requestHeaders = Object.fromEntries(
    Object.entries(requestOptions.headers).map(([name, value]) => [
      name,
      String(value)
    ])
  );
  let fetchResponse;
  try {
    fetchResponse = await fetch(requestOptions.url, {
      method: requestOptions.method,
      body,
      redirect: requestOptions.request?.redirect,
      headers: requestHeaders,
      signal: requestOptions.request?.signal,
      // duplex must be set if request.body is ReadableStream or Async Iterables.
      // See https://fetch.spec.whatwg.org/#dom-requestinit-duplex.
      ...requestOptions.body && { duplex: "half" }
    });
  } catch (error) {
    let message = "Unknown Error";
    if (error instanceof Error) {
      if (error.name === "AbortError") {
        error.status = 500;
        throw error;
      }
      message = error.message;
      if (error.name === "TypeError" && "cause" in error) {
        if (error.cause instanceof Error) {
          message = error.cause.message;
        } else if (typeof error.cause === "string") {
          message = error.cause;
        }
      }
    }
    const requestError = new RequestError(message, 500, {
      request: requestOptions
    });
    requestError.cause = error;
    throw requestError;
  }
  const status = fetchResponse.status;
  const url = fetchResponse.url;
  const responseHeaders = Object.fromEntries(fetchResponse.headers);
  const octokitResponse = {
    url,
    status,
    headers: responseHeaders,
    data: ""
  };
  if ("deprecation" in responseHeaders) {
    const matches = responseHeaders.link && responseHeaders.link.match(/<([^<>]+)>; rel="deprecation"/);
    const deprecationLink = matches && matches.pop();
    log.warn(
      `[@octokit/request] "${requestOptions.method} ${requestOptions.url}" is deprecated. It is scheduled to be removed on ${responseHeaders.sunset}${deprecationLink ? `. See ${deprecationLink}` : ""}`
    );
  }
  if (status === 204 || status === 205) {
    return octokitResponse;
  }
  if (requestOptions.method === "HEAD") {
    if (status < 400) {
      return octokitResponse;
    }
    throw new RequestError(fetchResponse.statusText, status, {
      response: octokitResponse,
      request: requestOptions
    });
  }
  if (status === 304) {
    octokitResponse.data = await getResponseData(fetchResponse);
    throw new RequestError("Not modified", status, {
      response: octokitResponse,
      request: requestOptions
    });
  }
  if (status >= 400) {
    octokitResponse.data = await getResponseData(fetchResponse);
    throw new RequestError(toErrorMessage(octokitResponse.data), status, {
      response: octokitResponse,
      request: requestOptions
    });
  }
  octokitResponse.data = parseSuccessResponseBody ? await getResponseData(fetchResponse) : fetchResponse.body;
  return octokitResponse;
}
async function getResponseData(response) {
  const contentType = response.headers.get("content-type");
  if (!contentType) {
    return response.text().catch(noop);
  }
  const mimetype = parse4(contentType);
  if (isJSONResponse(mimetype)) {
    let text3 = "";
    try {
      text3 = await response.text();
      return JSONParse(text3);
    } catch (err) {
      return text3;
    }
  } else if (mimetype.type.startsWith("text/") || // `application/octet-stream` is the canonical "arbitrary binary" type
  // (RFC 2046) and must never be decoded as text, even when the response
  // carries a (misleading) `charset=utf-8` parameter \u2014 see #751.
  mimetype.parameters.charset?.toLowerCase() === "utf-8" && mimetype.type !== "application/octet-stream") {
    return response.text().catch(noop);
  } else {
    return response.arrayBuffer().catch(
      /* v8 ignore next -- @preserve */
      () => new ArrayBuffer(0)
    );
  }
}
function isJSONResponse(mimetype) {
  return mimetype.type === "application/json" || mimetype.type === "application/graphql-response+json" || mimetype.type === "application/scim+json";
}
function toErrorMessage(data) {
  if (typeof data === "string") {
    return data;
  }
  if (data instanceof ArrayBuffer) {
    return "Unknown error";
  }
  if (typeof data === "object" && data !== null && "message" in data) {
    const objectData = data;
    const suffix = "documentation_url" in objectData ? ` - ${objectData.documentation_url}` : "";
    return Array.isArray(objectData.errors) ? `${objectData.message}: ${objectData.errors.map((v) => JSONStringify(v)).join(", ")}${suffix}` : `${objectData.message}${suffix}`;
  }
  return `Unknown error: ${JSONStringify(data)}`;
}
function withDefaults2(oldEndpoint, newDefaults) {
  const endpoint2 = oldEndpoint.defaults(newDefaults);
  const newApi = function(route, parameters) {
    const endpointOptions = endpoint2.merge(route, parameters);
    if (!endpointOptions.request || !endpointOptions.request.hook) {
      return fetchWrapper(endpoint2.parse(endpointOptions));
    }
    const request2 = (route2, parameters2) => {
      return fetchWrapper(
        endpoint2.parse(endpoint2.merge(route2, parameters2))
      );
    };
    Object.assign(request2, {
      endpoint: endpoint2,
      defaults: withDefaults2.bind(null, endpoint2)
    });
    return endpointOptions.request.hook(request2, endpointOptions);
  };
  return Object.assign(newApi, {
    endpoint: endpoint2,
    defaults: withDefaults2.bind(null, endpoint2)
  });
}
var VERSION3, defaults_default, noop, request;
var init_dist_bundle2 = __esm({
  "node_modules/@octokit/request/dist-bundle/index.js"() {
    init_dist_bundle();
    init_universal_user_agent();
    init_dist3();
    init_json_with_bigint();
    init_dist_src();
    VERSION3 = "10.0.19";
    defaults_default = {
      headers: {
        "user-agent": `octokit-request.js/${VERSION3} ${getUserAgent()}`
      }
    };
    noop = () => "";
    request = withDefaults2(endpoint, defaults_default);
  }
});

// node_modules/@octokit/graphql/dist-bundle/index.js
function _buildMessageForResponseErrors(data) {
  return `Request failed due to following response errors:
` + data.errors.map((e) => ` - ${e.message}`).join("\n");
}
function graphql(request2, query, options) {
  if (options) {
    if (typeof query === "string" && "query" in options) {
      return Promise.reject(
        new Error(`[@octokit/graphql] "query" cannot be used as variable name`)
      );
    }
    for (const key in options) {
      if (!FORBIDDEN_VARIABLE_OPTIONS.includes(key)) continue;
      return Promise.reject(
        new Error(
          `[@octokit/graphql] "${key}" cannot be used as variable name`
        )
      );
    }
  }
  const parsedOptions = typeof query === "string" ? Object.assign({ query }, options) : query;
  const requestOptions = Object.keys(
    parsedOptions
  ).reduce((result, key) => {
    if (NON_VARIABLE_OPTIONS.includes(key)) {
      result[key] = parsedOptions[key];
      return result;
    }
    if (!result.variables) {
      result.variables = {};
    }
    result.variables[key] = parsedOptions[key];
    return result;
  }, {});
  const baseUrl2 = parsedOptions.baseUrl || request2.endpoint.DEFAULTS.baseUrl;
  if (GHES_V3_SUFFIX_REGEX.test(baseUrl2)) {
    requestOptions.url = baseUrl2.replace(GHES_V3_SUFFIX_REGEX, "/api/graphql");
  }
  return request2(requestOptions).then((response) => {
    if (response.data.errors) {
      const headers = {};
      for (const key of Object.keys(response.headers)) {
        headers[key] = response.headers[key];
      }
      throw new GraphqlResponseError(
        requestOptions,
        headers,
        response.data
      );
    }
    return response.data.data;
  });
}
function withDefaults3(request2, newDefaults) {
  const newRequest = request2.defaults(newDefaults);
  const newApi = (query, options) => {
    return graphql(newRequest, query, options);
  };
  return Object.assign(newApi, {
    defaults: withDefaults3.bind(null, newRequest),
    endpoint: newRequest.endpoint
  });
}
function withCustomRequest(customRequest) {
  return withDefaults3(customRequest, {
    method: "POST",
    url: "/graphql"
  });
}
var VERSION4, GraphqlResponseError, NON_VARIABLE_OPTIONS, FORBIDDEN_VARIABLE_OPTIONS, GHES_V3_SUFFIX_REGEX, graphql2;
var init_dist_bundle3 = __esm({
  "node_modules/@octokit/graphql/dist-bundle/index.js"() {
    init_dist_bundle2();
    init_universal_user_agent();
    VERSION4 = "0.0.0-development";
    GraphqlResponseError = class extends Error {
      constructor(request2, headers, response) {
        super(_buildMessageForResponseErrors(response));
        this.request = request2;
        this.headers = headers;
        this.response = response;
        this.errors = response.errors;
        this.data = response.data;
        if (Error.captureStackTrace) {
          Error.captureStackTrace(this, this.constructor);
        }
      }
      request;
      headers;
      response;
      name = "GraphqlResponseError";
      errors;
      data;
    };
    NON_VARIABLE_OPTIONS = [
      "method",
      "baseUrl",
      "url",
      "headers",
      "request",
      "query",
      "mediaType",
      "operationName"
    ];
    FORBIDDEN_VARIABLE_OPTIONS = ["query", "method", "url"];
    GHES_V3_SUFFIX_REGEX = /\/api\/v3\/?$/;
    graphql2 = withDefaults3(request, {
      headers: {
        "user-agent": `octokit-graphql.js/${VERSION4} ${getUserAgent()}`
      },
      method: "POST",
      url: "/graphql"
    });
  }
});

// node_modules/@octokit/auth-token/dist-bundle/index.js
async function auth(token2) {
  const isApp = isJWT(token2);
  const isInstallation = token2.startsWith("v1.") || token2.startsWith("ghs_");
  const isUserToServer = token2.startsWith("ghu_");
  const tokenType2 = isApp ? "app" : isInstallation ? "installation" : isUserToServer ? "user-to-server" : "oauth";
  return {
    type: "token",
    token: token2,
    tokenType: tokenType2
  };
}
function withAuthorizationPrefix(token2) {
  if (token2.split(/\./).length === 3) {
    return `bearer ${token2}`;
  }
  return `token ${token2}`;
}
async function hook(token2, request2, route, parameters) {
  const endpoint2 = request2.endpoint.merge(
    route,
    parameters
  );
  endpoint2.headers.authorization = withAuthorizationPrefix(token2);
  return request2(endpoint2);
}
var b64url, sep3, jwtRE, isJWT, createTokenAuth;
var init_dist_bundle4 = __esm({
  "node_modules/@octokit/auth-token/dist-bundle/index.js"() {
    b64url = "(?:[a-zA-Z0-9_-]+)";
    sep3 = "\\.";
    jwtRE = new RegExp(`^${b64url}${sep3}${b64url}${sep3}${b64url}$`);
    isJWT = jwtRE.test.bind(jwtRE);
    createTokenAuth = function createTokenAuth2(token2) {
      if (!token2) {
        throw new Error("[@octokit/auth-token] No token passed to createTokenAuth");
      }
      if (typeof token2 !== "string") {
        throw new Error(
          "[@octokit/auth-token] Token passed to createTokenAuth is not a string"
        );
      }
      token2 = token2.replace(/^(token|bearer) +/i, "");
      return Object.assign(auth.bind(null, token2), {
        hook: hook.bind(null, token2)
      });
    };
  }
});

// node_modules/@octokit/core/dist-src/version.js
var VERSION5;
var init_version2 = __esm({
  "node_modules/@octokit/core/dist-src/version.js"() {
    VERSION5 = "7.0.8";
  }
});

// node_modules/@octokit/core/dist-src/index.js
function createLogger(logger = {}) {
  if (typeof logger.debug !== "function") {
    logger.debug = noop2;
  }
  if (typeof logger.info !== "function") {
    logger.info = noop2;
  }
  if (typeof logger.warn !== "function") {
    logger.warn = consoleWarn;
  }
  if (typeof logger.error !== "function") {
    logger.error = consoleError;
  }
  return logger;
}
var noop2, consoleWarn, consoleError, userAgentTrail, Octokit;
var init_dist_src2 = __esm({
  "node_modules/@octokit/core/dist-src/index.js"() {
    init_universal_user_agent();
    init_before_after_hook();
    init_dist_bundle2();
    init_dist_bundle3();
    init_dist_bundle4();
    init_version2();
    noop2 = () => {
    };
    consoleWarn = console.warn.bind(console);
    consoleError = console.error.bind(console);
    userAgentTrail = `octokit-core.js/${VERSION5} ${getUserAgent()}`;
    Octokit = class {
      static VERSION = VERSION5;
      static defaults(defaults) {
        const OctokitWithDefaults = class extends this {
          constructor(...args) {
            const options = args[0] || {};
            if (typeof defaults === "function") {
              super(defaults(options));
              return;
            }
            super(
              Object.assign(
                {},
                defaults,
                options,
                options.userAgent && defaults.userAgent ? {
                  userAgent: `${options.userAgent} ${defaults.userAgent}`
                } : null
              )
            );
          }
        };
        return OctokitWithDefaults;
      }
      static plugins = [];
      /**
       * Attach a plugin (or many) to your Octokit instance.
       *
       * @example
       * const API = Octokit.plugin(plugin1, plugin2, plugin3, ...)
       */
      static plugin(...newPlugins) {
        const currentPlugins = this.plugins;
        const NewOctokit = class extends this {
          static plugins = currentPlugins.concat(
            newPlugins.filter((plugin2) => !currentPlugins.includes(plugin2))
          );
        };
        return NewOctokit;
      }
      constructor(options = {}) {
        const hook2 = new before_after_hook_default.Collection();
        const requestDefaults = {
          baseUrl: request.endpoint.DEFAULTS.baseUrl,
          headers: {},
          request: Object.assign({}, options.request, {
            // @ts-ignore internal usage only, no need to type
            hook: hook2.bind(null, "request")
          }),
          mediaType: {
            previews: [],
            format: ""
          }
        };
        requestDefaults.headers["user-agent"] = options.userAgent ? `${options.userAgent} ${userAgentTrail}` : userAgentTrail;
        if (options.baseUrl) {
          requestDefaults.baseUrl = options.baseUrl;
        }
        if (options.previews) {
          requestDefaults.mediaType.previews = options.previews;
        }
        if (options.timeZone) {
          requestDefaults.headers["time-zone"] = options.timeZone;
        }
        this.request = request.defaults(requestDefaults);
        this.graphql = withCustomRequest(this.request).defaults(requestDefaults);
        this.log = createLogger(options.log);
        this.hook = hook2;
        if (!options.authStrategy) {
          if (!options.auth) {
            this.auth = async () => ({
              type: "unauthenticated"
            });
          } else {
            const auth2 = createTokenAuth(options.auth);
            hook2.wrap("request", auth2.hook);
            this.auth = auth2;
          }
        } else {
          const { authStrategy, ...otherOptions } = options;
          const auth2 = authStrategy(
            Object.assign(
              {
                request: this.request,
                log: this.log,
                // we pass the current octokit instance as well as its constructor options
                // to allow for authentication strategies that return a new octokit instance
                // that shares the same internal state as the current one. The original
                // requirement for this was the "event-octokit" authentication strategy
                // of https://github.com/probot/octokit-auth-probot.
                octokit: this,
                octokitOptions: otherOptions
              },
              options.auth
            )
          );
          hook2.wrap("request", auth2.hook);
          this.auth = auth2;
        }
        const classConstructor = this.constructor;
        for (let i = 0; i < classConstructor.plugins.length; ++i) {
          Object.assign(this, classConstructor.plugins[i](this, options));
        }
      }
      // assigned during constructor
      request;
      graphql;
      log;
      hook;
      // TODO: type `octokit.auth` based on passed options.authStrategy
      auth;
    };
  }
});

// node_modules/@octokit/plugin-request-log/dist-src/version.js
var VERSION6;
var init_version3 = __esm({
  "node_modules/@octokit/plugin-request-log/dist-src/version.js"() {
    VERSION6 = "6.0.0";
  }
});

// node_modules/@octokit/plugin-request-log/dist-src/index.js
function requestLog(octokit) {
  octokit.hook.wrap("request", (request2, options) => {
    octokit.log.debug("request", options);
    const start = Date.now();
    const requestOptions = octokit.request.endpoint.parse(options);
    const path = requestOptions.url.replace(options.baseUrl, "");
    return request2(options).then((response) => {
      const requestId = response.headers["x-github-request-id"];
      octokit.log.info(
        `${requestOptions.method} ${path} - ${response.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      return response;
    }).catch((error) => {
      const requestId = error.response?.headers["x-github-request-id"] || "UNKNOWN";
      octokit.log.error(
        `${requestOptions.method} ${path} - ${error.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      throw error;
    });
  });
}
var init_dist_src3 = __esm({
  "node_modules/@octokit/plugin-request-log/dist-src/index.js"() {
    init_version3();
    requestLog.VERSION = VERSION6;
  }
});

// node_modules/@octokit/plugin-paginate-rest/dist-bundle/index.js
function normalizePaginatedListResponse(response) {
  if (!response.data) {
    return {
      ...response,
      data: []
    };
  }
  const responseNeedsNormalization = ("total_count" in response.data || "total_commits" in response.data) && !("url" in response.data);
  if (!responseNeedsNormalization) return response;
  const incompleteResults = response.data.incomplete_results;
  const repositorySelection = response.data.repository_selection;
  const totalCount = response.data.total_count;
  const totalCommits = response.data.total_commits;
  delete response.data.incomplete_results;
  delete response.data.repository_selection;
  delete response.data.total_count;
  delete response.data.total_commits;
  const namespaceKey = Object.keys(response.data)[0];
  const data = response.data[namespaceKey];
  response.data = data;
  if (typeof incompleteResults !== "undefined") {
    response.data.incomplete_results = incompleteResults;
  }
  if (typeof repositorySelection !== "undefined") {
    response.data.repository_selection = repositorySelection;
  }
  response.data.total_count = totalCount;
  response.data.total_commits = totalCommits;
  return response;
}
function iterator(octokit, route, parameters) {
  const options = typeof route === "function" ? route.endpoint(parameters) : octokit.request.endpoint(route, parameters);
  const requestMethod = typeof route === "function" ? route : octokit.request;
  const method = options.method;
  const headers = options.headers;
  let url = options.url;
  return {
    [Symbol.asyncIterator]: () => ({
      async next() {
        if (!url) return { done: true };
        try {
          const response = await requestMethod({ method, url, headers });
          const normalizedResponse = normalizePaginatedListResponse(response);
          url = ((normalizedResponse.headers.link || "").match(
            /<([^<>]+)>;\s*rel="next"/
          ) || [])[1];
          if (!url && "total_commits" in normalizedResponse.data) {
            const parsedUrl = new URL(normalizedResponse.url);
            const params = parsedUrl.searchParams;
            const page = parseInt(params.get("page") || "1", 10);
            const per_page = parseInt(params.get("per_page") || "250", 10);
            if (page * per_page < normalizedResponse.data.total_commits) {
              params.set("page", String(page + 1));
              url = parsedUrl.toString();
            }
          }
          return { value: normalizedResponse };
        } catch (error) {
          if (error.status !== 409) throw error;
          url = "";
          return {
            value: {
              status: 200,
              headers: {},
              data: []
            }
          };
        }
      }
    })
  };
}
function paginate(octokit, route, parameters, mapFn) {
  if (typeof parameters === "function") {
    mapFn = parameters;
    parameters = void 0;
  }
  return gather2(
    octokit,
    [],
    iterator(octokit, route, parameters)[Symbol.asyncIterator](),
    mapFn
  );
}
function gather2(octokit, results, iterator2, mapFn) {
  return iterator2.next().then((result) => {
    if (result.done) {
      return results;
    }
    let earlyExit = false;
    function done() {
      earlyExit = true;
    }
    results = results.concat(
      mapFn ? mapFn(result.value, done) : result.value.data
    );
    if (earlyExit) {
      return results;
    }
    return gather2(octokit, results, iterator2, mapFn);
  });
}
function paginateRest(octokit) {
  return {
    paginate: Object.assign(paginate.bind(null, octokit), {
      iterator: iterator.bind(null, octokit)
    })
  };
}
var VERSION7, composePaginateRest;
var init_dist_bundle5 = __esm({
  "node_modules/@octokit/plugin-paginate-rest/dist-bundle/index.js"() {
    VERSION7 = "0.0.0-development";
    composePaginateRest = Object.assign(paginate, {
      iterator
    });
    paginateRest.VERSION = VERSION7;
  }
});

// node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/version.js
var VERSION8;
var init_version4 = __esm({
  "node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/version.js"() {
    VERSION8 = "17.0.0";
  }
});

// node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/generated/endpoints.js
var Endpoints, endpoints_default;
var init_endpoints = __esm({
  "node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/generated/endpoints.js"() {
    Endpoints = {
      actions: {
        addCustomLabelsToSelfHostedRunnerForOrg: [
          "POST /orgs/{org}/actions/runners/{runner_id}/labels"
        ],
        addCustomLabelsToSelfHostedRunnerForRepo: [
          "POST /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
        ],
        addRepoAccessToSelfHostedRunnerGroupInOrg: [
          "PUT /orgs/{org}/actions/runner-groups/{runner_group_id}/repositories/{repository_id}"
        ],
        addSelectedRepoToOrgSecret: [
          "PUT /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"
        ],
        addSelectedRepoToOrgVariable: [
          "PUT /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"
        ],
        approveWorkflowRun: [
          "POST /repos/{owner}/{repo}/actions/runs/{run_id}/approve"
        ],
        cancelWorkflowRun: [
          "POST /repos/{owner}/{repo}/actions/runs/{run_id}/cancel"
        ],
        createEnvironmentVariable: [
          "POST /repos/{owner}/{repo}/environments/{environment_name}/variables"
        ],
        createHostedRunnerForOrg: ["POST /orgs/{org}/actions/hosted-runners"],
        createOrUpdateEnvironmentSecret: [
          "PUT /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"
        ],
        createOrUpdateOrgSecret: ["PUT /orgs/{org}/actions/secrets/{secret_name}"],
        createOrUpdateRepoSecret: [
          "PUT /repos/{owner}/{repo}/actions/secrets/{secret_name}"
        ],
        createOrgVariable: ["POST /orgs/{org}/actions/variables"],
        createRegistrationTokenForOrg: [
          "POST /orgs/{org}/actions/runners/registration-token"
        ],
        createRegistrationTokenForRepo: [
          "POST /repos/{owner}/{repo}/actions/runners/registration-token"
        ],
        createRemoveTokenForOrg: ["POST /orgs/{org}/actions/runners/remove-token"],
        createRemoveTokenForRepo: [
          "POST /repos/{owner}/{repo}/actions/runners/remove-token"
        ],
        createRepoVariable: ["POST /repos/{owner}/{repo}/actions/variables"],
        createWorkflowDispatch: [
          "POST /repos/{owner}/{repo}/actions/workflows/{workflow_id}/dispatches"
        ],
        deleteActionsCacheById: [
          "DELETE /repos/{owner}/{repo}/actions/caches/{cache_id}"
        ],
        deleteActionsCacheByKey: [
          "DELETE /repos/{owner}/{repo}/actions/caches{?key,ref}"
        ],
        deleteArtifact: [
          "DELETE /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"
        ],
        deleteCustomImageFromOrg: [
          "DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}"
        ],
        deleteCustomImageVersionFromOrg: [
          "DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions/{version}"
        ],
        deleteEnvironmentSecret: [
          "DELETE /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"
        ],
        deleteEnvironmentVariable: [
          "DELETE /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"
        ],
        deleteHostedRunnerForOrg: [
          "DELETE /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"
        ],
        deleteOrgSecret: ["DELETE /orgs/{org}/actions/secrets/{secret_name}"],
        deleteOrgVariable: ["DELETE /orgs/{org}/actions/variables/{name}"],
        deleteRepoSecret: [
          "DELETE /repos/{owner}/{repo}/actions/secrets/{secret_name}"
        ],
        deleteRepoVariable: [
          "DELETE /repos/{owner}/{repo}/actions/variables/{name}"
        ],
        deleteSelfHostedRunnerFromOrg: [
          "DELETE /orgs/{org}/actions/runners/{runner_id}"
        ],
        deleteSelfHostedRunnerFromRepo: [
          "DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}"
        ],
        deleteWorkflowRun: ["DELETE /repos/{owner}/{repo}/actions/runs/{run_id}"],
        deleteWorkflowRunLogs: [
          "DELETE /repos/{owner}/{repo}/actions/runs/{run_id}/logs"
        ],
        disableSelectedRepositoryGithubActionsOrganization: [
          "DELETE /orgs/{org}/actions/permissions/repositories/{repository_id}"
        ],
        disableWorkflow: [
          "PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/disable"
        ],
        downloadArtifact: [
          "GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}/{archive_format}"
        ],
        downloadJobLogsForWorkflowRun: [
          "GET /repos/{owner}/{repo}/actions/jobs/{job_id}/logs"
        ],
        downloadWorkflowRunAttemptLogs: [
          "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/logs"
        ],
        downloadWorkflowRunLogs: [
          "GET /repos/{owner}/{repo}/actions/runs/{run_id}/logs"
        ],
        enableSelectedRepositoryGithubActionsOrganization: [
          "PUT /orgs/{org}/actions/permissions/repositories/{repository_id}"
        ],
        enableWorkflow: [
          "PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/enable"
        ],
        forceCancelWorkflowRun: [
          "POST /repos/{owner}/{repo}/actions/runs/{run_id}/force-cancel"
        ],
        generateRunnerJitconfigForOrg: [
          "POST /orgs/{org}/actions/runners/generate-jitconfig"
        ],
        generateRunnerJitconfigForRepo: [
          "POST /repos/{owner}/{repo}/actions/runners/generate-jitconfig"
        ],
        getActionsCacheList: ["GET /repos/{owner}/{repo}/actions/caches"],
        getActionsCacheUsage: ["GET /repos/{owner}/{repo}/actions/cache/usage"],
        getActionsCacheUsageByRepoForOrg: [
          "GET /orgs/{org}/actions/cache/usage-by-repository"
        ],
        getActionsCacheUsageForOrg: ["GET /orgs/{org}/actions/cache/usage"],
        getAllowedActionsOrganization: [
          "GET /orgs/{org}/actions/permissions/selected-actions"
        ],
        getAllowedActionsRepository: [
          "GET /repos/{owner}/{repo}/actions/permissions/selected-actions"
        ],
        getArtifact: ["GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"],
        getCustomImageForOrg: [
          "GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}"
        ],
        getCustomImageVersionForOrg: [
          "GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions/{version}"
        ],
        getCustomOidcSubClaimForRepo: [
          "GET /repos/{owner}/{repo}/actions/oidc/customization/sub"
        ],
        getEnvironmentPublicKey: [
          "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets/public-key"
        ],
        getEnvironmentSecret: [
          "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"
        ],
        getEnvironmentVariable: [
          "GET /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"
        ],
        getGithubActionsDefaultWorkflowPermissionsOrganization: [
          "GET /orgs/{org}/actions/permissions/workflow"
        ],
        getGithubActionsDefaultWorkflowPermissionsRepository: [
          "GET /repos/{owner}/{repo}/actions/permissions/workflow"
        ],
        getGithubActionsPermissionsOrganization: [
          "GET /orgs/{org}/actions/permissions"
        ],
        getGithubActionsPermissionsRepository: [
          "GET /repos/{owner}/{repo}/actions/permissions"
        ],
        getHostedRunnerForOrg: [
          "GET /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"
        ],
        getHostedRunnersGithubOwnedImagesForOrg: [
          "GET /orgs/{org}/actions/hosted-runners/images/github-owned"
        ],
        getHostedRunnersLimitsForOrg: [
          "GET /orgs/{org}/actions/hosted-runners/limits"
        ],
        getHostedRunnersMachineSpecsForOrg: [
          "GET /orgs/{org}/actions/hosted-runners/machine-sizes"
        ],
        getHostedRunnersPartnerImagesForOrg: [
          "GET /orgs/{org}/actions/hosted-runners/images/partner"
        ],
        getHostedRunnersPlatformsForOrg: [
          "GET /orgs/{org}/actions/hosted-runners/platforms"
        ],
        getJobForWorkflowRun: ["GET /repos/{owner}/{repo}/actions/jobs/{job_id}"],
        getOrgPublicKey: ["GET /orgs/{org}/actions/secrets/public-key"],
        getOrgSecret: ["GET /orgs/{org}/actions/secrets/{secret_name}"],
        getOrgVariable: ["GET /orgs/{org}/actions/variables/{name}"],
        getPendingDeploymentsForRun: [
          "GET /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"
        ],
        getRepoPermissions: [
          "GET /repos/{owner}/{repo}/actions/permissions",
          {},
          { renamed: ["actions", "getGithubActionsPermissionsRepository"] }
        ],
        getRepoPublicKey: ["GET /repos/{owner}/{repo}/actions/secrets/public-key"],
        getRepoSecret: ["GET /repos/{owner}/{repo}/actions/secrets/{secret_name}"],
        getRepoVariable: ["GET /repos/{owner}/{repo}/actions/variables/{name}"],
        getReviewsForRun: [
          "GET /repos/{owner}/{repo}/actions/runs/{run_id}/approvals"
        ],
        getSelfHostedRunnerForOrg: ["GET /orgs/{org}/actions/runners/{runner_id}"],
        getSelfHostedRunnerForRepo: [
          "GET /repos/{owner}/{repo}/actions/runners/{runner_id}"
        ],
        getWorkflow: ["GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}"],
        getWorkflowAccessToRepository: [
          "GET /repos/{owner}/{repo}/actions/permissions/access"
        ],
        getWorkflowRun: ["GET /repos/{owner}/{repo}/actions/runs/{run_id}"],
        getWorkflowRunAttempt: [
          "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}"
        ],
        getWorkflowRunUsage: [
          "GET /repos/{owner}/{repo}/actions/runs/{run_id}/timing"
        ],
        getWorkflowUsage: [
          "GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/timing"
        ],
        listArtifactsForRepo: ["GET /repos/{owner}/{repo}/actions/artifacts"],
        listCustomImageVersionsForOrg: [
          "GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions"
        ],
        listCustomImagesForOrg: [
          "GET /orgs/{org}/actions/hosted-runners/images/custom"
        ],
        listEnvironmentSecrets: [
          "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets"
        ],
        listEnvironmentVariables: [
          "GET /repos/{owner}/{repo}/environments/{environment_name}/variables"
        ],
        listGithubHostedRunnersInGroupForOrg: [
          "GET /orgs/{org}/actions/runner-groups/{runner_group_id}/hosted-runners"
        ],
        listHostedRunnersForOrg: ["GET /orgs/{org}/actions/hosted-runners"],
        listJobsForWorkflowRun: [
          "GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs"
        ],
        listJobsForWorkflowRunAttempt: [
          "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/jobs"
        ],
        listLabelsForSelfHostedRunnerForOrg: [
          "GET /orgs/{org}/actions/runners/{runner_id}/labels"
        ],
        listLabelsForSelfHostedRunnerForRepo: [
          "GET /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
        ],
        listOrgSecrets: ["GET /orgs/{org}/actions/secrets"],
        listOrgVariables: ["GET /orgs/{org}/actions/variables"],
        listRepoOrganizationSecrets: [
          "GET /repos/{owner}/{repo}/actions/organization-secrets"
        ],
        listRepoOrganizationVariables: [
          "GET /repos/{owner}/{repo}/actions/organization-variables"
        ],
        listRepoSecrets: ["GET /repos/{owner}/{repo}/actions/secrets"],
        listRepoVariables: ["GET /repos/{owner}/{repo}/actions/variables"],
        listRepoWorkflows: ["GET /repos/{owner}/{repo}/actions/workflows"],
        listRunnerApplicationsForOrg: ["GET /orgs/{org}/actions/runners/downloads"],
        listRunnerApplicationsForRepo: [
          "GET /repos/{owner}/{repo}/actions/runners/downloads"
        ],
        listSelectedReposForOrgSecret: [
          "GET /orgs/{org}/actions/secrets/{secret_name}/repositories"
        ],
        listSelectedReposForOrgVariable: [
          "GET /orgs/{org}/actions/variables/{name}/repositories"
        ],
        listSelectedRepositoriesEnabledGithubActionsOrganization: [
          "GET /orgs/{org}/actions/permissions/repositories"
        ],
        listSelfHostedRunnersForOrg: ["GET /orgs/{org}/actions/runners"],
        listSelfHostedRunnersForRepo: ["GET /repos/{owner}/{repo}/actions/runners"],
        listWorkflowRunArtifacts: [
          "GET /repos/{owner}/{repo}/actions/runs/{run_id}/artifacts"
        ],
        listWorkflowRuns: [
          "GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs"
        ],
        listWorkflowRunsForRepo: ["GET /repos/{owner}/{repo}/actions/runs"],
        reRunJobForWorkflowRun: [
          "POST /repos/{owner}/{repo}/actions/jobs/{job_id}/rerun"
        ],
        reRunWorkflow: ["POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun"],
        reRunWorkflowFailedJobs: [
          "POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun-failed-jobs"
        ],
        removeAllCustomLabelsFromSelfHostedRunnerForOrg: [
          "DELETE /orgs/{org}/actions/runners/{runner_id}/labels"
        ],
        removeAllCustomLabelsFromSelfHostedRunnerForRepo: [
          "DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
        ],
        removeCustomLabelFromSelfHostedRunnerForOrg: [
          "DELETE /orgs/{org}/actions/runners/{runner_id}/labels/{name}"
        ],
        removeCustomLabelFromSelfHostedRunnerForRepo: [
          "DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels/{name}"
        ],
        removeSelectedRepoFromOrgSecret: [
          "DELETE /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"
        ],
        removeSelectedRepoFromOrgVariable: [
          "DELETE /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"
        ],
        reviewCustomGatesForRun: [
          "POST /repos/{owner}/{repo}/actions/runs/{run_id}/deployment_protection_rule"
        ],
        reviewPendingDeploymentsForRun: [
          "POST /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"
        ],
        setAllowedActionsOrganization: [
          "PUT /orgs/{org}/actions/permissions/selected-actions"
        ],
        setAllowedActionsRepository: [
          "PUT /repos/{owner}/{repo}/actions/permissions/selected-actions"
        ],
        setCustomLabelsForSelfHostedRunnerForOrg: [
          "PUT /orgs/{org}/actions/runners/{runner_id}/labels"
        ],
        setCustomLabelsForSelfHostedRunnerForRepo: [
          "PUT /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
        ],
        setCustomOidcSubClaimForRepo: [
          "PUT /repos/{owner}/{repo}/actions/oidc/customization/sub"
        ],
        setGithubActionsDefaultWorkflowPermissionsOrganization: [
          "PUT /orgs/{org}/actions/permissions/workflow"
        ],
        setGithubActionsDefaultWorkflowPermissionsRepository: [
          "PUT /repos/{owner}/{repo}/actions/permissions/workflow"
        ],
        setGithubActionsPermissionsOrganization: [
          "PUT /orgs/{org}/actions/permissions"
        ],
        setGithubActionsPermissionsRepository: [
          "PUT /repos/{owner}/{repo}/actions/permissions"
        ],
        setSelectedReposForOrgSecret: [
          "PUT /orgs/{org}/actions/secrets/{secret_name}/repositories"
        ],
        setSelectedReposForOrgVariable: [
          "PUT /orgs/{org}/actions/variables/{name}/repositories"
        ],
        setSelectedRepositoriesEnabledGithubActionsOrganization: [
          "PUT /orgs/{org}/actions/permissions/repositories"
        ],
        setWorkflowAccessToRepository: [
          "PUT /repos/{owner}/{repo}/actions/permissions/access"
        ],
        updateEnvironmentVariable: [
          "PATCH /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"
        ],
        updateHostedRunnerForOrg: [
          "PATCH /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"
        ],
        updateOrgVariable: ["PATCH /orgs/{org}/actions/variables/{name}"],
        updateRepoVariable: [
          "PATCH /repos/{owner}/{repo}/actions/variables/{name}"
        ]
      },
      activity: {
        checkRepoIsStarredByAuthenticatedUser: ["GET /user/starred/{owner}/{repo}"],
        deleteRepoSubscription: ["DELETE /repos/{owner}/{repo}/subscription"],
        deleteThreadSubscription: [
          "DELETE /notifications/threads/{thread_id}/subscription"
        ],
        getFeeds: ["GET /feeds"],
        getRepoSubscription: ["GET /repos/{owner}/{repo}/subscription"],
        getThread: ["GET /notifications/threads/{thread_id}"],
        getThreadSubscriptionForAuthenticatedUser: [
          "GET /notifications/threads/{thread_id}/subscription"
        ],
        listEventsForAuthenticatedUser: ["GET /users/{username}/events"],
        listNotificationsForAuthenticatedUser: ["GET /notifications"],
        listOrgEventsForAuthenticatedUser: [
          "GET /users/{username}/events/orgs/{org}"
        ],
        listPublicEvents: ["GET /events"],
        listPublicEventsForRepoNetwork: ["GET /networks/{owner}/{repo}/events"],
        listPublicEventsForUser: ["GET /users/{username}/events/public"],
        listPublicOrgEvents: ["GET /orgs/{org}/events"],
        listReceivedEventsForUser: ["GET /users/{username}/received_events"],
        listReceivedPublicEventsForUser: [
          "GET /users/{username}/received_events/public"
        ],
        listRepoEvents: ["GET /repos/{owner}/{repo}/events"],
        listRepoNotificationsForAuthenticatedUser: [
          "GET /repos/{owner}/{repo}/notifications"
        ],
        listReposStarredByAuthenticatedUser: ["GET /user/starred"],
        listReposStarredByUser: ["GET /users/{username}/starred"],
        listReposWatchedByUser: ["GET /users/{username}/subscriptions"],
        listStargazersForRepo: ["GET /repos/{owner}/{repo}/stargazers"],
        listWatchedReposForAuthenticatedUser: ["GET /user/subscriptions"],
        listWatchersForRepo: ["GET /repos/{owner}/{repo}/subscribers"],
        markNotificationsAsRead: ["PUT /notifications"],
        markRepoNotificationsAsRead: ["PUT /repos/{owner}/{repo}/notifications"],
        markThreadAsDone: ["DELETE /notifications/threads/{thread_id}"],
        markThreadAsRead: ["PATCH /notifications/threads/{thread_id}"],
        setRepoSubscription: ["PUT /repos/{owner}/{repo}/subscription"],
        setThreadSubscription: [
          "PUT /notifications/threads/{thread_id}/subscription"
        ],
        starRepoForAuthenticatedUser: ["PUT /user/starred/{owner}/{repo}"],
        unstarRepoForAuthenticatedUser: ["DELETE /user/starred/{owner}/{repo}"]
      },
      apps: {
        addRepoToInstallation: [
          "PUT /user/installations/{installation_id}/repositories/{repository_id}",
          {},
          { renamed: ["apps", "addRepoToInstallationForAuthenticatedUser"] }
        ],
        addRepoToInstallationForAuthenticatedUser: [
          "PUT /user/installations/{installation_id}/repositories/{repository_id}"
        ],
        checkToken: ["POST /applications/{client_id}/token"],
        createFromManifest: ["POST /app-manifests/{code}/conversions"],
        createInstallationAccessToken: [
          "POST /app/installations/{installation_id}/access_tokens"
        ],
        deleteAuthorization: ["DELETE /applications/{client_id}/grant"],
        deleteInstallation: ["DELETE /app/installations/{installation_id}"],
        deleteToken: ["DELETE /applications/{client_id}/token"],
        getAuthenticated: ["GET /app"],
        getBySlug: ["GET /apps/{app_slug}"],
        getInstallation: ["GET /app/installations/{installation_id}"],
        getOrgInstallation: ["GET /orgs/{org}/installation"],
        getRepoInstallation: ["GET /repos/{owner}/{repo}/installation"],
        getSubscriptionPlanForAccount: [
          "GET /marketplace_listing/accounts/{account_id}"
        ],
        getSubscriptionPlanForAccountStubbed: [
          "GET /marketplace_listing/stubbed/accounts/{account_id}"
        ],
        getUserInstallation: ["GET /users/{username}/installation"],
        getWebhookConfigForApp: ["GET /app/hook/config"],
        getWebhookDelivery: ["GET /app/hook/deliveries/{delivery_id}"],
        listAccountsForPlan: ["GET /marketplace_listing/plans/{plan_id}/accounts"],
        listAccountsForPlanStubbed: [
          "GET /marketplace_listing/stubbed/plans/{plan_id}/accounts"
        ],
        listInstallationReposForAuthenticatedUser: [
          "GET /user/installations/{installation_id}/repositories"
        ],
        listInstallationRequestsForAuthenticatedApp: [
          "GET /app/installation-requests"
        ],
        listInstallations: ["GET /app/installations"],
        listInstallationsForAuthenticatedUser: ["GET /user/installations"],
        listPlans: ["GET /marketplace_listing/plans"],
        listPlansStubbed: ["GET /marketplace_listing/stubbed/plans"],
        listReposAccessibleToInstallation: ["GET /installation/repositories"],
        listSubscriptionsForAuthenticatedUser: ["GET /user/marketplace_purchases"],
        listSubscriptionsForAuthenticatedUserStubbed: [
          "GET /user/marketplace_purchases/stubbed"
        ],
        listWebhookDeliveries: ["GET /app/hook/deliveries"],
        redeliverWebhookDelivery: [
          "POST /app/hook/deliveries/{delivery_id}/attempts"
        ],
        removeRepoFromInstallation: [
          "DELETE /user/installations/{installation_id}/repositories/{repository_id}",
          {},
          { renamed: ["apps", "removeRepoFromInstallationForAuthenticatedUser"] }
        ],
        removeRepoFromInstallationForAuthenticatedUser: [
          "DELETE /user/installations/{installation_id}/repositories/{repository_id}"
        ],
        resetToken: ["PATCH /applications/{client_id}/token"],
        revokeInstallationAccessToken: ["DELETE /installation/token"],
        scopeToken: ["POST /applications/{client_id}/token/scoped"],
        suspendInstallation: ["PUT /app/installations/{installation_id}/suspended"],
        unsuspendInstallation: [
          "DELETE /app/installations/{installation_id}/suspended"
        ],
        updateWebhookConfigForApp: ["PATCH /app/hook/config"]
      },
      billing: {
        getGithubActionsBillingOrg: ["GET /orgs/{org}/settings/billing/actions"],
        getGithubActionsBillingUser: [
          "GET /users/{username}/settings/billing/actions"
        ],
        getGithubBillingPremiumRequestUsageReportOrg: [
          "GET /organizations/{org}/settings/billing/premium_request/usage"
        ],
        getGithubBillingPremiumRequestUsageReportUser: [
          "GET /users/{username}/settings/billing/premium_request/usage"
        ],
        getGithubBillingUsageReportOrg: [
          "GET /organizations/{org}/settings/billing/usage"
        ],
        getGithubBillingUsageReportUser: [
          "GET /users/{username}/settings/billing/usage"
        ],
        getGithubPackagesBillingOrg: ["GET /orgs/{org}/settings/billing/packages"],
        getGithubPackagesBillingUser: [
          "GET /users/{username}/settings/billing/packages"
        ],
        getSharedStorageBillingOrg: [
          "GET /orgs/{org}/settings/billing/shared-storage"
        ],
        getSharedStorageBillingUser: [
          "GET /users/{username}/settings/billing/shared-storage"
        ]
      },
      campaigns: {
        createCampaign: ["POST /orgs/{org}/campaigns"],
        deleteCampaign: ["DELETE /orgs/{org}/campaigns/{campaign_number}"],
        getCampaignSummary: ["GET /orgs/{org}/campaigns/{campaign_number}"],
        listOrgCampaigns: ["GET /orgs/{org}/campaigns"],
        updateCampaign: ["PATCH /orgs/{org}/campaigns/{campaign_number}"]
      },
      checks: {
        create: ["POST /repos/{owner}/{repo}/check-runs"],
        createSuite: ["POST /repos/{owner}/{repo}/check-suites"],
        get: ["GET /repos/{owner}/{repo}/check-runs/{check_run_id}"],
        getSuite: ["GET /repos/{owner}/{repo}/check-suites/{check_suite_id}"],
        listAnnotations: [
          "GET /repos/{owner}/{repo}/check-runs/{check_run_id}/annotations"
        ],
        listForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/check-runs"],
        listForSuite: [
          "GET /repos/{owner}/{repo}/check-suites/{check_suite_id}/check-runs"
        ],
        listSuitesForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/check-suites"],
        rerequestRun: [
          "POST /repos/{owner}/{repo}/check-runs/{check_run_id}/rerequest"
        ],
        rerequestSuite: [
          "POST /repos/{owner}/{repo}/check-suites/{check_suite_id}/rerequest"
        ],
        setSuitesPreferences: [
          "PATCH /repos/{owner}/{repo}/check-suites/preferences"
        ],
        update: ["PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}"]
      },
      codeScanning: {
        commitAutofix: [
          "POST /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix/commits"
        ],
        createAutofix: [
          "POST /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"
        ],
        createVariantAnalysis: [
          "POST /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses"
        ],
        deleteAnalysis: [
          "DELETE /repos/{owner}/{repo}/code-scanning/analyses/{analysis_id}{?confirm_delete}"
        ],
        deleteCodeqlDatabase: [
          "DELETE /repos/{owner}/{repo}/code-scanning/codeql/databases/{language}"
        ],
        getAlert: [
          "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}",
          {},
          { renamedParameters: { alert_id: "alert_number" } }
        ],
        getAnalysis: [
          "GET /repos/{owner}/{repo}/code-scanning/analyses/{analysis_id}"
        ],
        getAutofix: [
          "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"
        ],
        getCodeqlDatabase: [
          "GET /repos/{owner}/{repo}/code-scanning/codeql/databases/{language}"
        ],
        getDefaultSetup: ["GET /repos/{owner}/{repo}/code-scanning/default-setup"],
        getSarif: ["GET /repos/{owner}/{repo}/code-scanning/sarifs/{sarif_id}"],
        getVariantAnalysis: [
          "GET /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis_id}"
        ],
        getVariantAnalysisRepoTask: [
          "GET /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis_id}/repos/{repo_owner}/{repo_name}"
        ],
        listAlertInstances: [
          "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances"
        ],
        listAlertsForOrg: ["GET /orgs/{org}/code-scanning/alerts"],
        listAlertsForRepo: ["GET /repos/{owner}/{repo}/code-scanning/alerts"],
        listAlertsInstances: [
          "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances",
          {},
          { renamed: ["codeScanning", "listAlertInstances"] }
        ],
        listCodeqlDatabases: [
          "GET /repos/{owner}/{repo}/code-scanning/codeql/databases"
        ],
        listRecentAnalyses: ["GET /repos/{owner}/{repo}/code-scanning/analyses"],
        updateAlert: [
          "PATCH /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}"
        ],
        updateDefaultSetup: [
          "PATCH /repos/{owner}/{repo}/code-scanning/default-setup"
        ],
        uploadSarif: ["POST /repos/{owner}/{repo}/code-scanning/sarifs"]
      },
      codeSecurity: {
        attachConfiguration: [
          "POST /orgs/{org}/code-security/configurations/{configuration_id}/attach"
        ],
        attachEnterpriseConfiguration: [
          "POST /enterprises/{enterprise}/code-security/configurations/{configuration_id}/attach"
        ],
        createConfiguration: ["POST /orgs/{org}/code-security/configurations"],
        createConfigurationForEnterprise: [
          "POST /enterprises/{enterprise}/code-security/configurations"
        ],
        deleteConfiguration: [
          "DELETE /orgs/{org}/code-security/configurations/{configuration_id}"
        ],
        deleteConfigurationForEnterprise: [
          "DELETE /enterprises/{enterprise}/code-security/configurations/{configuration_id}"
        ],
        detachConfiguration: [
          "DELETE /orgs/{org}/code-security/configurations/detach"
        ],
        getConfiguration: [
          "GET /orgs/{org}/code-security/configurations/{configuration_id}"
        ],
        getConfigurationForRepository: [
          "GET /repos/{owner}/{repo}/code-security-configuration"
        ],
        getConfigurationsForEnterprise: [
          "GET /enterprises/{enterprise}/code-security/configurations"
        ],
        getConfigurationsForOrg: ["GET /orgs/{org}/code-security/configurations"],
        getDefaultConfigurations: [
          "GET /orgs/{org}/code-security/configurations/defaults"
        ],
        getDefaultConfigurationsForEnterprise: [
          "GET /enterprises/{enterprise}/code-security/configurations/defaults"
        ],
        getRepositoriesForConfiguration: [
          "GET /orgs/{org}/code-security/configurations/{configuration_id}/repositories"
        ],
        getRepositoriesForEnterpriseConfiguration: [
          "GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}/repositories"
        ],
        getSingleConfigurationForEnterprise: [
          "GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}"
        ],
        setConfigurationAsDefault: [
          "PUT /orgs/{org}/code-security/configurations/{configuration_id}/defaults"
        ],
        setConfigurationAsDefaultForEnterprise: [
          "PUT /enterprises/{enterprise}/code-security/configurations/{configuration_id}/defaults"
        ],
        updateConfiguration: [
          "PATCH /orgs/{org}/code-security/configurations/{configuration_id}"
        ],
        updateEnterpriseConfiguration: [
          "PATCH /enterprises/{enterprise}/code-security/configurations/{configuration_id}"
        ]
      },
      codesOfConduct: {
        getAllCodesOfConduct: ["GET /codes_of_conduct"],
        getConductCode: ["GET /codes_of_conduct/{key}"]
      },
      codespaces: {
        addRepositoryForSecretForAuthenticatedUser: [
          "PUT /user/codespaces/secrets/{secret_name}/repositories/{repository_id}"
        ],
        addSelectedRepoToOrgSecret: [
          "PUT /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"
        ],
        checkPermissionsForDevcontainer: [
          "GET /repos/{owner}/{repo}/codespaces/permissions_check"
        ],
        codespaceMachinesForAuthenticatedUser: [
          "GET /user/codespaces/{codespace_name}/machines"
        ],
        createForAuthenticatedUser: ["POST /user/codespaces"],
        createOrUpdateOrgSecret: [
          "PUT /orgs/{org}/codespaces/secrets/{secret_name}"
        ],
        createOrUpdateRepoSecret: [
          "PUT /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"
        ],
        createOrUpdateSecretForAuthenticatedUser: [
          "PUT /user/codespaces/secrets/{secret_name}"
        ],
        createWithPrForAuthenticatedUser: [
          "POST /repos/{owner}/{repo}/pulls/{pull_number}/codespaces"
        ],
        createWithRepoForAuthenticatedUser: [
          "POST /repos/{owner}/{repo}/codespaces"
        ],
        deleteForAuthenticatedUser: ["DELETE /user/codespaces/{codespace_name}"],
        deleteFromOrganization: [
          "DELETE /orgs/{org}/members/{username}/codespaces/{codespace_name}"
        ],
        deleteOrgSecret: ["DELETE /orgs/{org}/codespaces/secrets/{secret_name}"],
        deleteRepoSecret: [
          "DELETE /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"
        ],
        deleteSecretForAuthenticatedUser: [
          "DELETE /user/codespaces/secrets/{secret_name}"
        ],
        exportForAuthenticatedUser: [
          "POST /user/codespaces/{codespace_name}/exports"
        ],
        getCodespacesForUserInOrg: [
          "GET /orgs/{org}/members/{username}/codespaces"
        ],
        getExportDetailsForAuthenticatedUser: [
          "GET /user/codespaces/{codespace_name}/exports/{export_id}"
        ],
        getForAuthenticatedUser: ["GET /user/codespaces/{codespace_name}"],
        getOrgPublicKey: ["GET /orgs/{org}/codespaces/secrets/public-key"],
        getOrgSecret: ["GET /orgs/{org}/codespaces/secrets/{secret_name}"],
        getPublicKeyForAuthenticatedUser: [
          "GET /user/codespaces/secrets/public-key"
        ],
        getRepoPublicKey: [
          "GET /repos/{owner}/{repo}/codespaces/secrets/public-key"
        ],
        getRepoSecret: [
          "GET /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"
        ],
        getSecretForAuthenticatedUser: [
          "GET /user/codespaces/secrets/{secret_name}"
        ],
        listDevcontainersInRepositoryForAuthenticatedUser: [
          "GET /repos/{owner}/{repo}/codespaces/devcontainers"
        ],
        listForAuthenticatedUser: ["GET /user/codespaces"],
        listInOrganization: [
          "GET /orgs/{org}/codespaces",
          {},
          { renamedParameters: { org_id: "org" } }
        ],
        listInRepositoryForAuthenticatedUser: [
          "GET /repos/{owner}/{repo}/codespaces"
        ],
        listOrgSecrets: ["GET /orgs/{org}/codespaces/secrets"],
        listRepoSecrets: ["GET /repos/{owner}/{repo}/codespaces/secrets"],
        listRepositoriesForSecretForAuthenticatedUser: [
          "GET /user/codespaces/secrets/{secret_name}/repositories"
        ],
        listSecretsForAuthenticatedUser: ["GET /user/codespaces/secrets"],
        listSelectedReposForOrgSecret: [
          "GET /orgs/{org}/codespaces/secrets/{secret_name}/repositories"
        ],
        preFlightWithRepoForAuthenticatedUser: [
          "GET /repos/{owner}/{repo}/codespaces/new"
        ],
        publishForAuthenticatedUser: [
          "POST /user/codespaces/{codespace_name}/publish"
        ],
        removeRepositoryForSecretForAuthenticatedUser: [
          "DELETE /user/codespaces/secrets/{secret_name}/repositories/{repository_id}"
        ],
        removeSelectedRepoFromOrgSecret: [
          "DELETE /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"
        ],
        repoMachinesForAuthenticatedUser: [
          "GET /repos/{owner}/{repo}/codespaces/machines"
        ],
        setRepositoriesForSecretForAuthenticatedUser: [
          "PUT /user/codespaces/secrets/{secret_name}/repositories"
        ],
        setSelectedReposForOrgSecret: [
          "PUT /orgs/{org}/codespaces/secrets/{secret_name}/repositories"
        ],
        startForAuthenticatedUser: ["POST /user/codespaces/{codespace_name}/start"],
        stopForAuthenticatedUser: ["POST /user/codespaces/{codespace_name}/stop"],
        stopInOrganization: [
          "POST /orgs/{org}/members/{username}/codespaces/{codespace_name}/stop"
        ],
        updateForAuthenticatedUser: ["PATCH /user/codespaces/{codespace_name}"]
      },
      copilot: {
        addCopilotSeatsForTeams: [
          "POST /orgs/{org}/copilot/billing/selected_teams"
        ],
        addCopilotSeatsForUsers: [
          "POST /orgs/{org}/copilot/billing/selected_users"
        ],
        cancelCopilotSeatAssignmentForTeams: [
          "DELETE /orgs/{org}/copilot/billing/selected_teams"
        ],
        cancelCopilotSeatAssignmentForUsers: [
          "DELETE /orgs/{org}/copilot/billing/selected_users"
        ],
        copilotMetricsForOrganization: ["GET /orgs/{org}/copilot/metrics"],
        copilotMetricsForTeam: ["GET /orgs/{org}/team/{team_slug}/copilot/metrics"],
        getCopilotOrganizationDetails: ["GET /orgs/{org}/copilot/billing"],
        getCopilotSeatDetailsForUser: [
          "GET /orgs/{org}/members/{username}/copilot"
        ],
        listCopilotSeats: ["GET /orgs/{org}/copilot/billing/seats"]
      },
      credentials: { revoke: ["POST /credentials/revoke"] },
      dependabot: {
        addSelectedRepoToOrgSecret: [
          "PUT /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"
        ],
        createOrUpdateOrgSecret: [
          "PUT /orgs/{org}/dependabot/secrets/{secret_name}"
        ],
        createOrUpdateRepoSecret: [
          "PUT /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"
        ],
        deleteOrgSecret: ["DELETE /orgs/{org}/dependabot/secrets/{secret_name}"],
        deleteRepoSecret: [
          "DELETE /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"
        ],
        getAlert: ["GET /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"],
        getOrgPublicKey: ["GET /orgs/{org}/dependabot/secrets/public-key"],
        getOrgSecret: ["GET /orgs/{org}/dependabot/secrets/{secret_name}"],
        getRepoPublicKey: [
          "GET /repos/{owner}/{repo}/dependabot/secrets/public-key"
        ],
        getRepoSecret: [
          "GET /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"
        ],
        listAlertsForEnterprise: [
          "GET /enterprises/{enterprise}/dependabot/alerts"
        ],
        listAlertsForOrg: ["GET /orgs/{org}/dependabot/alerts"],
        listAlertsForRepo: ["GET /repos/{owner}/{repo}/dependabot/alerts"],
        listOrgSecrets: ["GET /orgs/{org}/dependabot/secrets"],
        listRepoSecrets: ["GET /repos/{owner}/{repo}/dependabot/secrets"],
        listSelectedReposForOrgSecret: [
          "GET /orgs/{org}/dependabot/secrets/{secret_name}/repositories"
        ],
        removeSelectedRepoFromOrgSecret: [
          "DELETE /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"
        ],
        repositoryAccessForOrg: [
          "GET /organizations/{org}/dependabot/repository-access"
        ],
        setRepositoryAccessDefaultLevel: [
          "PUT /organizations/{org}/dependabot/repository-access/default-level"
        ],
        setSelectedReposForOrgSecret: [
          "PUT /orgs/{org}/dependabot/secrets/{secret_name}/repositories"
        ],
        updateAlert: [
          "PATCH /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"
        ],
        updateRepositoryAccessForOrg: [
          "PATCH /organizations/{org}/dependabot/repository-access"
        ]
      },
      dependencyGraph: {
        createRepositorySnapshot: [
          "POST /repos/{owner}/{repo}/dependency-graph/snapshots"
        ],
        diffRange: [
          "GET /repos/{owner}/{repo}/dependency-graph/compare/{basehead}"
        ],
        exportSbom: ["GET /repos/{owner}/{repo}/dependency-graph/sbom"]
      },
      emojis: { get: ["GET /emojis"] },
      enterpriseTeamMemberships: {
        add: [
          "PUT /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"
        ],
        bulkAdd: [
          "POST /enterprises/{enterprise}/teams/{enterprise-team}/memberships/add"
        ],
        bulkRemove: [
          "POST /enterprises/{enterprise}/teams/{enterprise-team}/memberships/remove"
        ],
        get: [
          "GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"
        ],
        list: ["GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships"],
        remove: [
          "DELETE /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"
        ]
      },
      enterpriseTeamOrganizations: {
        add: [
          "PUT /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"
        ],
        bulkAdd: [
          "POST /enterprises/{enterprise}/teams/{enterprise-team}/organizations/add"
        ],
        bulkRemove: [
          "POST /enterprises/{enterprise}/teams/{enterprise-team}/organizations/remove"
        ],
        delete: [
          "DELETE /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"
        ],
        getAssignment: [
          "GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"
        ],
        getAssignments: [
          "GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations"
        ]
      },
      enterpriseTeams: {
        create: ["POST /enterprises/{enterprise}/teams"],
        delete: ["DELETE /enterprises/{enterprise}/teams/{team_slug}"],
        get: ["GET /enterprises/{enterprise}/teams/{team_slug}"],
        list: ["GET /enterprises/{enterprise}/teams"],
        update: ["PATCH /enterprises/{enterprise}/teams/{team_slug}"]
      },
      gists: {
        checkIsStarred: ["GET /gists/{gist_id}/star"],
        create: ["POST /gists"],
        createComment: ["POST /gists/{gist_id}/comments"],
        delete: ["DELETE /gists/{gist_id}"],
        deleteComment: ["DELETE /gists/{gist_id}/comments/{comment_id}"],
        fork: ["POST /gists/{gist_id}/forks"],
        get: ["GET /gists/{gist_id}"],
        getComment: ["GET /gists/{gist_id}/comments/{comment_id}"],
        getRevision: ["GET /gists/{gist_id}/{sha}"],
        list: ["GET /gists"],
        listComments: ["GET /gists/{gist_id}/comments"],
        listCommits: ["GET /gists/{gist_id}/commits"],
        listForUser: ["GET /users/{username}/gists"],
        listForks: ["GET /gists/{gist_id}/forks"],
        listPublic: ["GET /gists/public"],
        listStarred: ["GET /gists/starred"],
        star: ["PUT /gists/{gist_id}/star"],
        unstar: ["DELETE /gists/{gist_id}/star"],
        update: ["PATCH /gists/{gist_id}"],
        updateComment: ["PATCH /gists/{gist_id}/comments/{comment_id}"]
      },
      git: {
        createBlob: ["POST /repos/{owner}/{repo}/git/blobs"],
        createCommit: ["POST /repos/{owner}/{repo}/git/commits"],
        createRef: ["POST /repos/{owner}/{repo}/git/refs"],
        createTag: ["POST /repos/{owner}/{repo}/git/tags"],
        createTree: ["POST /repos/{owner}/{repo}/git/trees"],
        deleteRef: ["DELETE /repos/{owner}/{repo}/git/refs/{ref}"],
        getBlob: ["GET /repos/{owner}/{repo}/git/blobs/{file_sha}"],
        getCommit: ["GET /repos/{owner}/{repo}/git/commits/{commit_sha}"],
        getRef: ["GET /repos/{owner}/{repo}/git/ref/{ref}"],
        getTag: ["GET /repos/{owner}/{repo}/git/tags/{tag_sha}"],
        getTree: ["GET /repos/{owner}/{repo}/git/trees/{tree_sha}"],
        listMatchingRefs: ["GET /repos/{owner}/{repo}/git/matching-refs/{ref}"],
        updateRef: ["PATCH /repos/{owner}/{repo}/git/refs/{ref}"]
      },
      gitignore: {
        getAllTemplates: ["GET /gitignore/templates"],
        getTemplate: ["GET /gitignore/templates/{name}"]
      },
      hostedCompute: {
        createNetworkConfigurationForOrg: [
          "POST /orgs/{org}/settings/network-configurations"
        ],
        deleteNetworkConfigurationFromOrg: [
          "DELETE /orgs/{org}/settings/network-configurations/{network_configuration_id}"
        ],
        getNetworkConfigurationForOrg: [
          "GET /orgs/{org}/settings/network-configurations/{network_configuration_id}"
        ],
        getNetworkSettingsForOrg: [
          "GET /orgs/{org}/settings/network-settings/{network_settings_id}"
        ],
        listNetworkConfigurationsForOrg: [
          "GET /orgs/{org}/settings/network-configurations"
        ],
        updateNetworkConfigurationForOrg: [
          "PATCH /orgs/{org}/settings/network-configurations/{network_configuration_id}"
        ]
      },
      interactions: {
        getRestrictionsForAuthenticatedUser: ["GET /user/interaction-limits"],
        getRestrictionsForOrg: ["GET /orgs/{org}/interaction-limits"],
        getRestrictionsForRepo: ["GET /repos/{owner}/{repo}/interaction-limits"],
        getRestrictionsForYourPublicRepos: [
          "GET /user/interaction-limits",
          {},
          { renamed: ["interactions", "getRestrictionsForAuthenticatedUser"] }
        ],
        removeRestrictionsForAuthenticatedUser: ["DELETE /user/interaction-limits"],
        removeRestrictionsForOrg: ["DELETE /orgs/{org}/interaction-limits"],
        removeRestrictionsForRepo: [
          "DELETE /repos/{owner}/{repo}/interaction-limits"
        ],
        removeRestrictionsForYourPublicRepos: [
          "DELETE /user/interaction-limits",
          {},
          { renamed: ["interactions", "removeRestrictionsForAuthenticatedUser"] }
        ],
        setRestrictionsForAuthenticatedUser: ["PUT /user/interaction-limits"],
        setRestrictionsForOrg: ["PUT /orgs/{org}/interaction-limits"],
        setRestrictionsForRepo: ["PUT /repos/{owner}/{repo}/interaction-limits"],
        setRestrictionsForYourPublicRepos: [
          "PUT /user/interaction-limits",
          {},
          { renamed: ["interactions", "setRestrictionsForAuthenticatedUser"] }
        ]
      },
      issues: {
        addAssignees: [
          "POST /repos/{owner}/{repo}/issues/{issue_number}/assignees"
        ],
        addBlockedByDependency: [
          "POST /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"
        ],
        addLabels: ["POST /repos/{owner}/{repo}/issues/{issue_number}/labels"],
        addSubIssue: [
          "POST /repos/{owner}/{repo}/issues/{issue_number}/sub_issues"
        ],
        checkUserCanBeAssigned: ["GET /repos/{owner}/{repo}/assignees/{assignee}"],
        checkUserCanBeAssignedToIssue: [
          "GET /repos/{owner}/{repo}/issues/{issue_number}/assignees/{assignee}"
        ],
        create: ["POST /repos/{owner}/{repo}/issues"],
        createComment: [
          "POST /repos/{owner}/{repo}/issues/{issue_number}/comments"
        ],
        createLabel: ["POST /repos/{owner}/{repo}/labels"],
        createMilestone: ["POST /repos/{owner}/{repo}/milestones"],
        deleteComment: [
          "DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}"
        ],
        deleteLabel: ["DELETE /repos/{owner}/{repo}/labels/{name}"],
        deleteMilestone: [
          "DELETE /repos/{owner}/{repo}/milestones/{milestone_number}"
        ],
        get: ["GET /repos/{owner}/{repo}/issues/{issue_number}"],
        getComment: ["GET /repos/{owner}/{repo}/issues/comments/{comment_id}"],
        getEvent: ["GET /repos/{owner}/{repo}/issues/events/{event_id}"],
        getLabel: ["GET /repos/{owner}/{repo}/labels/{name}"],
        getMilestone: ["GET /repos/{owner}/{repo}/milestones/{milestone_number}"],
        getParent: ["GET /repos/{owner}/{repo}/issues/{issue_number}/parent"],
        list: ["GET /issues"],
        listAssignees: ["GET /repos/{owner}/{repo}/assignees"],
        listComments: ["GET /repos/{owner}/{repo}/issues/{issue_number}/comments"],
        listCommentsForRepo: ["GET /repos/{owner}/{repo}/issues/comments"],
        listDependenciesBlockedBy: [
          "GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"
        ],
        listDependenciesBlocking: [
          "GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocking"
        ],
        listEvents: ["GET /repos/{owner}/{repo}/issues/{issue_number}/events"],
        listEventsForRepo: ["GET /repos/{owner}/{repo}/issues/events"],
        listEventsForTimeline: [
          "GET /repos/{owner}/{repo}/issues/{issue_number}/timeline"
        ],
        listForAuthenticatedUser: ["GET /user/issues"],
        listForOrg: ["GET /orgs/{org}/issues"],
        listForRepo: ["GET /repos/{owner}/{repo}/issues"],
        listLabelsForMilestone: [
          "GET /repos/{owner}/{repo}/milestones/{milestone_number}/labels"
        ],
        listLabelsForRepo: ["GET /repos/{owner}/{repo}/labels"],
        listLabelsOnIssue: [
          "GET /repos/{owner}/{repo}/issues/{issue_number}/labels"
        ],
        listMilestones: ["GET /repos/{owner}/{repo}/milestones"],
        listSubIssues: [
          "GET /repos/{owner}/{repo}/issues/{issue_number}/sub_issues"
        ],
        lock: ["PUT /repos/{owner}/{repo}/issues/{issue_number}/lock"],
        removeAllLabels: [
          "DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels"
        ],
        removeAssignees: [
          "DELETE /repos/{owner}/{repo}/issues/{issue_number}/assignees"
        ],
        removeDependencyBlockedBy: [
          "DELETE /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by/{issue_id}"
        ],
        removeLabel: [
          "DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels/{name}"
        ],
        removeSubIssue: [
          "DELETE /repos/{owner}/{repo}/issues/{issue_number}/sub_issue"
        ],
        reprioritizeSubIssue: [
          "PATCH /repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority"
        ],
        setLabels: ["PUT /repos/{owner}/{repo}/issues/{issue_number}/labels"],
        unlock: ["DELETE /repos/{owner}/{repo}/issues/{issue_number}/lock"],
        update: ["PATCH /repos/{owner}/{repo}/issues/{issue_number}"],
        updateComment: ["PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}"],
        updateLabel: ["PATCH /repos/{owner}/{repo}/labels/{name}"],
        updateMilestone: [
          "PATCH /repos/{owner}/{repo}/milestones/{milestone_number}"
        ]
      },
      licenses: {
        get: ["GET /licenses/{license}"],
        getAllCommonlyUsed: ["GET /licenses"],
        getForRepo: ["GET /repos/{owner}/{repo}/license"]
      },
      markdown: {
        render: ["POST /markdown"],
        renderRaw: [
          "POST /markdown/raw",
          { headers: { "content-type": "text/plain; charset=utf-8" } }
        ]
      },
      meta: {
        get: ["GET /meta"],
        getAllVersions: ["GET /versions"],
        getOctocat: ["GET /octocat"],
        getZen: ["GET /zen"],
        root: ["GET /"]
      },
      migrations: {
        deleteArchiveForAuthenticatedUser: [
          "DELETE /user/migrations/{migration_id}/archive"
        ],
        deleteArchiveForOrg: [
          "DELETE /orgs/{org}/migrations/{migration_id}/archive"
        ],
        downloadArchiveForOrg: [
          "GET /orgs/{org}/migrations/{migration_id}/archive"
        ],
        getArchiveForAuthenticatedUser: [
          "GET /user/migrations/{migration_id}/archive"
        ],
        getStatusForAuthenticatedUser: ["GET /user/migrations/{migration_id}"],
        getStatusForOrg: ["GET /orgs/{org}/migrations/{migration_id}"],
        listForAuthenticatedUser: ["GET /user/migrations"],
        listForOrg: ["GET /orgs/{org}/migrations"],
        listReposForAuthenticatedUser: [
          "GET /user/migrations/{migration_id}/repositories"
        ],
        listReposForOrg: ["GET /orgs/{org}/migrations/{migration_id}/repositories"],
        listReposForUser: [
          "GET /user/migrations/{migration_id}/repositories",
          {},
          { renamed: ["migrations", "listReposForAuthenticatedUser"] }
        ],
        startForAuthenticatedUser: ["POST /user/migrations"],
        startForOrg: ["POST /orgs/{org}/migrations"],
        unlockRepoForAuthenticatedUser: [
          "DELETE /user/migrations/{migration_id}/repos/{repo_name}/lock"
        ],
        unlockRepoForOrg: [
          "DELETE /orgs/{org}/migrations/{migration_id}/repos/{repo_name}/lock"
        ]
      },
      oidc: {
        getOidcCustomSubTemplateForOrg: [
          "GET /orgs/{org}/actions/oidc/customization/sub"
        ],
        updateOidcCustomSubTemplateForOrg: [
          "PUT /orgs/{org}/actions/oidc/customization/sub"
        ]
      },
      orgs: {
        addSecurityManagerTeam: [
          "PUT /orgs/{org}/security-managers/teams/{team_slug}",
          {},
          {
            deprecated: "octokit.rest.orgs.addSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#add-a-security-manager-team"
          }
        ],
        assignTeamToOrgRole: [
          "PUT /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"
        ],
        assignUserToOrgRole: [
          "PUT /orgs/{org}/organization-roles/users/{username}/{role_id}"
        ],
        blockUser: ["PUT /orgs/{org}/blocks/{username}"],
        cancelInvitation: ["DELETE /orgs/{org}/invitations/{invitation_id}"],
        checkBlockedUser: ["GET /orgs/{org}/blocks/{username}"],
        checkMembershipForUser: ["GET /orgs/{org}/members/{username}"],
        checkPublicMembershipForUser: ["GET /orgs/{org}/public_members/{username}"],
        convertMemberToOutsideCollaborator: [
          "PUT /orgs/{org}/outside_collaborators/{username}"
        ],
        createArtifactStorageRecord: [
          "POST /orgs/{org}/artifacts/metadata/storage-record"
        ],
        createInvitation: ["POST /orgs/{org}/invitations"],
        createIssueType: ["POST /orgs/{org}/issue-types"],
        createWebhook: ["POST /orgs/{org}/hooks"],
        customPropertiesForOrgsCreateOrUpdateOrganizationValues: [
          "PATCH /organizations/{org}/org-properties/values"
        ],
        customPropertiesForOrgsGetOrganizationValues: [
          "GET /organizations/{org}/org-properties/values"
        ],
        customPropertiesForReposCreateOrUpdateOrganizationDefinition: [
          "PUT /orgs/{org}/properties/schema/{custom_property_name}"
        ],
        customPropertiesForReposCreateOrUpdateOrganizationDefinitions: [
          "PATCH /orgs/{org}/properties/schema"
        ],
        customPropertiesForReposCreateOrUpdateOrganizationValues: [
          "PATCH /orgs/{org}/properties/values"
        ],
        customPropertiesForReposDeleteOrganizationDefinition: [
          "DELETE /orgs/{org}/properties/schema/{custom_property_name}"
        ],
        customPropertiesForReposGetOrganizationDefinition: [
          "GET /orgs/{org}/properties/schema/{custom_property_name}"
        ],
        customPropertiesForReposGetOrganizationDefinitions: [
          "GET /orgs/{org}/properties/schema"
        ],
        customPropertiesForReposGetOrganizationValues: [
          "GET /orgs/{org}/properties/values"
        ],
        delete: ["DELETE /orgs/{org}"],
        deleteAttestationsBulk: ["POST /orgs/{org}/attestations/delete-request"],
        deleteAttestationsById: [
          "DELETE /orgs/{org}/attestations/{attestation_id}"
        ],
        deleteAttestationsBySubjectDigest: [
          "DELETE /orgs/{org}/attestations/digest/{subject_digest}"
        ],
        deleteIssueType: ["DELETE /orgs/{org}/issue-types/{issue_type_id}"],
        deleteWebhook: ["DELETE /orgs/{org}/hooks/{hook_id}"],
        disableSelectedRepositoryImmutableReleasesOrganization: [
          "DELETE /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"
        ],
        enableSelectedRepositoryImmutableReleasesOrganization: [
          "PUT /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"
        ],
        get: ["GET /orgs/{org}"],
        getImmutableReleasesSettings: [
          "GET /orgs/{org}/settings/immutable-releases"
        ],
        getImmutableReleasesSettingsRepositories: [
          "GET /orgs/{org}/settings/immutable-releases/repositories"
        ],
        getMembershipForAuthenticatedUser: ["GET /user/memberships/orgs/{org}"],
        getMembershipForUser: ["GET /orgs/{org}/memberships/{username}"],
        getOrgRole: ["GET /orgs/{org}/organization-roles/{role_id}"],
        getOrgRulesetHistory: ["GET /orgs/{org}/rulesets/{ruleset_id}/history"],
        getOrgRulesetVersion: [
          "GET /orgs/{org}/rulesets/{ruleset_id}/history/{version_id}"
        ],
        getWebhook: ["GET /orgs/{org}/hooks/{hook_id}"],
        getWebhookConfigForOrg: ["GET /orgs/{org}/hooks/{hook_id}/config"],
        getWebhookDelivery: [
          "GET /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}"
        ],
        list: ["GET /organizations"],
        listAppInstallations: ["GET /orgs/{org}/installations"],
        listArtifactStorageRecords: [
          "GET /orgs/{org}/artifacts/{subject_digest}/metadata/storage-records"
        ],
        listAttestationRepositories: ["GET /orgs/{org}/attestations/repositories"],
        listAttestations: ["GET /orgs/{org}/attestations/{subject_digest}"],
        listAttestationsBulk: [
          "POST /orgs/{org}/attestations/bulk-list{?per_page,before,after}"
        ],
        listBlockedUsers: ["GET /orgs/{org}/blocks"],
        listFailedInvitations: ["GET /orgs/{org}/failed_invitations"],
        listForAuthenticatedUser: ["GET /user/orgs"],
        listForUser: ["GET /users/{username}/orgs"],
        listInvitationTeams: ["GET /orgs/{org}/invitations/{invitation_id}/teams"],
        listIssueTypes: ["GET /orgs/{org}/issue-types"],
        listMembers: ["GET /orgs/{org}/members"],
        listMembershipsForAuthenticatedUser: ["GET /user/memberships/orgs"],
        listOrgRoleTeams: ["GET /orgs/{org}/organization-roles/{role_id}/teams"],
        listOrgRoleUsers: ["GET /orgs/{org}/organization-roles/{role_id}/users"],
        listOrgRoles: ["GET /orgs/{org}/organization-roles"],
        listOrganizationFineGrainedPermissions: [
          "GET /orgs/{org}/organization-fine-grained-permissions"
        ],
        listOutsideCollaborators: ["GET /orgs/{org}/outside_collaborators"],
        listPatGrantRepositories: [
          "GET /orgs/{org}/personal-access-tokens/{pat_id}/repositories"
        ],
        listPatGrantRequestRepositories: [
          "GET /orgs/{org}/personal-access-token-requests/{pat_request_id}/repositories"
        ],
        listPatGrantRequests: ["GET /orgs/{org}/personal-access-token-requests"],
        listPatGrants: ["GET /orgs/{org}/personal-access-tokens"],
        listPendingInvitations: ["GET /orgs/{org}/invitations"],
        listPublicMembers: ["GET /orgs/{org}/public_members"],
        listSecurityManagerTeams: [
          "GET /orgs/{org}/security-managers",
          {},
          {
            deprecated: "octokit.rest.orgs.listSecurityManagerTeams() is deprecated, see https://docs.github.com/rest/orgs/security-managers#list-security-manager-teams"
          }
        ],
        listWebhookDeliveries: ["GET /orgs/{org}/hooks/{hook_id}/deliveries"],
        listWebhooks: ["GET /orgs/{org}/hooks"],
        pingWebhook: ["POST /orgs/{org}/hooks/{hook_id}/pings"],
        redeliverWebhookDelivery: [
          "POST /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"
        ],
        removeMember: ["DELETE /orgs/{org}/members/{username}"],
        removeMembershipForUser: ["DELETE /orgs/{org}/memberships/{username}"],
        removeOutsideCollaborator: [
          "DELETE /orgs/{org}/outside_collaborators/{username}"
        ],
        removePublicMembershipForAuthenticatedUser: [
          "DELETE /orgs/{org}/public_members/{username}"
        ],
        removeSecurityManagerTeam: [
          "DELETE /orgs/{org}/security-managers/teams/{team_slug}",
          {},
          {
            deprecated: "octokit.rest.orgs.removeSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#remove-a-security-manager-team"
          }
        ],
        reviewPatGrantRequest: [
          "POST /orgs/{org}/personal-access-token-requests/{pat_request_id}"
        ],
        reviewPatGrantRequestsInBulk: [
          "POST /orgs/{org}/personal-access-token-requests"
        ],
        revokeAllOrgRolesTeam: [
          "DELETE /orgs/{org}/organization-roles/teams/{team_slug}"
        ],
        revokeAllOrgRolesUser: [
          "DELETE /orgs/{org}/organization-roles/users/{username}"
        ],
        revokeOrgRoleTeam: [
          "DELETE /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"
        ],
        revokeOrgRoleUser: [
          "DELETE /orgs/{org}/organization-roles/users/{username}/{role_id}"
        ],
        setImmutableReleasesSettings: [
          "PUT /orgs/{org}/settings/immutable-releases"
        ],
        setImmutableReleasesSettingsRepositories: [
          "PUT /orgs/{org}/settings/immutable-releases/repositories"
        ],
        setMembershipForUser: ["PUT /orgs/{org}/memberships/{username}"],
        setPublicMembershipForAuthenticatedUser: [
          "PUT /orgs/{org}/public_members/{username}"
        ],
        unblockUser: ["DELETE /orgs/{org}/blocks/{username}"],
        update: ["PATCH /orgs/{org}"],
        updateIssueType: ["PUT /orgs/{org}/issue-types/{issue_type_id}"],
        updateMembershipForAuthenticatedUser: [
          "PATCH /user/memberships/orgs/{org}"
        ],
        updatePatAccess: ["POST /orgs/{org}/personal-access-tokens/{pat_id}"],
        updatePatAccesses: ["POST /orgs/{org}/personal-access-tokens"],
        updateWebhook: ["PATCH /orgs/{org}/hooks/{hook_id}"],
        updateWebhookConfigForOrg: ["PATCH /orgs/{org}/hooks/{hook_id}/config"]
      },
      packages: {
        deletePackageForAuthenticatedUser: [
          "DELETE /user/packages/{package_type}/{package_name}"
        ],
        deletePackageForOrg: [
          "DELETE /orgs/{org}/packages/{package_type}/{package_name}"
        ],
        deletePackageForUser: [
          "DELETE /users/{username}/packages/{package_type}/{package_name}"
        ],
        deletePackageVersionForAuthenticatedUser: [
          "DELETE /user/packages/{package_type}/{package_name}/versions/{package_version_id}"
        ],
        deletePackageVersionForOrg: [
          "DELETE /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"
        ],
        deletePackageVersionForUser: [
          "DELETE /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}"
        ],
        getAllPackageVersionsForAPackageOwnedByAnOrg: [
          "GET /orgs/{org}/packages/{package_type}/{package_name}/versions",
          {},
          { renamed: ["packages", "getAllPackageVersionsForPackageOwnedByOrg"] }
        ],
        getAllPackageVersionsForAPackageOwnedByTheAuthenticatedUser: [
          "GET /user/packages/{package_type}/{package_name}/versions",
          {},
          {
            renamed: [
              "packages",
              "getAllPackageVersionsForPackageOwnedByAuthenticatedUser"
            ]
          }
        ],
        getAllPackageVersionsForPackageOwnedByAuthenticatedUser: [
          "GET /user/packages/{package_type}/{package_name}/versions"
        ],
        getAllPackageVersionsForPackageOwnedByOrg: [
          "GET /orgs/{org}/packages/{package_type}/{package_name}/versions"
        ],
        getAllPackageVersionsForPackageOwnedByUser: [
          "GET /users/{username}/packages/{package_type}/{package_name}/versions"
        ],
        getPackageForAuthenticatedUser: [
          "GET /user/packages/{package_type}/{package_name}"
        ],
        getPackageForOrganization: [
          "GET /orgs/{org}/packages/{package_type}/{package_name}"
        ],
        getPackageForUser: [
          "GET /users/{username}/packages/{package_type}/{package_name}"
        ],
        getPackageVersionForAuthenticatedUser: [
          "GET /user/packages/{package_type}/{package_name}/versions/{package_version_id}"
        ],
        getPackageVersionForOrganization: [
          "GET /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"
        ],
        getPackageVersionForUser: [
          "GET /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}"
        ],
        listDockerMigrationConflictingPackagesForAuthenticatedUser: [
          "GET /user/docker/conflicts"
        ],
        listDockerMigrationConflictingPackagesForOrganization: [
          "GET /orgs/{org}/docker/conflicts"
        ],
        listDockerMigrationConflictingPackagesForUser: [
          "GET /users/{username}/docker/conflicts"
        ],
        listPackagesForAuthenticatedUser: ["GET /user/packages"],
        listPackagesForOrganization: ["GET /orgs/{org}/packages"],
        listPackagesForUser: ["GET /users/{username}/packages"],
        restorePackageForAuthenticatedUser: [
          "POST /user/packages/{package_type}/{package_name}/restore{?token}"
        ],
        restorePackageForOrg: [
          "POST /orgs/{org}/packages/{package_type}/{package_name}/restore{?token}"
        ],
        restorePackageForUser: [
          "POST /users/{username}/packages/{package_type}/{package_name}/restore{?token}"
        ],
        restorePackageVersionForAuthenticatedUser: [
          "POST /user/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"
        ],
        restorePackageVersionForOrg: [
          "POST /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"
        ],
        restorePackageVersionForUser: [
          "POST /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"
        ]
      },
      privateRegistries: {
        createOrgPrivateRegistry: ["POST /orgs/{org}/private-registries"],
        deleteOrgPrivateRegistry: [
          "DELETE /orgs/{org}/private-registries/{secret_name}"
        ],
        getOrgPrivateRegistry: ["GET /orgs/{org}/private-registries/{secret_name}"],
        getOrgPublicKey: ["GET /orgs/{org}/private-registries/public-key"],
        listOrgPrivateRegistries: ["GET /orgs/{org}/private-registries"],
        updateOrgPrivateRegistry: [
          "PATCH /orgs/{org}/private-registries/{secret_name}"
        ]
      },
      projects: {
        addItemForOrg: ["POST /orgs/{org}/projectsV2/{project_number}/items"],
        addItemForUser: [
          "POST /users/{username}/projectsV2/{project_number}/items"
        ],
        deleteItemForOrg: [
          "DELETE /orgs/{org}/projectsV2/{project_number}/items/{item_id}"
        ],
        deleteItemForUser: [
          "DELETE /users/{username}/projectsV2/{project_number}/items/{item_id}"
        ],
        getFieldForOrg: [
          "GET /orgs/{org}/projectsV2/{project_number}/fields/{field_id}"
        ],
        getFieldForUser: [
          "GET /users/{username}/projectsV2/{project_number}/fields/{field_id}"
        ],
        getForOrg: ["GET /orgs/{org}/projectsV2/{project_number}"],
        getForUser: ["GET /users/{username}/projectsV2/{project_number}"],
        getOrgItem: ["GET /orgs/{org}/projectsV2/{project_number}/items/{item_id}"],
        getUserItem: [
          "GET /users/{username}/projectsV2/{project_number}/items/{item_id}"
        ],
        listFieldsForOrg: ["GET /orgs/{org}/projectsV2/{project_number}/fields"],
        listFieldsForUser: [
          "GET /users/{username}/projectsV2/{project_number}/fields"
        ],
        listForOrg: ["GET /orgs/{org}/projectsV2"],
        listForUser: ["GET /users/{username}/projectsV2"],
        listItemsForOrg: ["GET /orgs/{org}/projectsV2/{project_number}/items"],
        listItemsForUser: [
          "GET /users/{username}/projectsV2/{project_number}/items"
        ],
        updateItemForOrg: [
          "PATCH /orgs/{org}/projectsV2/{project_number}/items/{item_id}"
        ],
        updateItemForUser: [
          "PATCH /users/{username}/projectsV2/{project_number}/items/{item_id}"
        ]
      },
      pulls: {
        checkIfMerged: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/merge"],
        create: ["POST /repos/{owner}/{repo}/pulls"],
        createReplyForReviewComment: [
          "POST /repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies"
        ],
        createReview: ["POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],
        createReviewComment: [
          "POST /repos/{owner}/{repo}/pulls/{pull_number}/comments"
        ],
        deletePendingReview: [
          "DELETE /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"
        ],
        deleteReviewComment: [
          "DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}"
        ],
        dismissReview: [
          "PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/dismissals"
        ],
        get: ["GET /repos/{owner}/{repo}/pulls/{pull_number}"],
        getReview: [
          "GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"
        ],
        getReviewComment: ["GET /repos/{owner}/{repo}/pulls/comments/{comment_id}"],
        list: ["GET /repos/{owner}/{repo}/pulls"],
        listCommentsForReview: [
          "GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/comments"
        ],
        listCommits: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/commits"],
        listFiles: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/files"],
        listRequestedReviewers: [
          "GET /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"
        ],
        listReviewComments: [
          "GET /repos/{owner}/{repo}/pulls/{pull_number}/comments"
        ],
        listReviewCommentsForRepo: ["GET /repos/{owner}/{repo}/pulls/comments"],
        listReviews: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],
        merge: ["PUT /repos/{owner}/{repo}/pulls/{pull_number}/merge"],
        removeRequestedReviewers: [
          "DELETE /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"
        ],
        requestReviewers: [
          "POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"
        ],
        submitReview: [
          "POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/events"
        ],
        update: ["PATCH /repos/{owner}/{repo}/pulls/{pull_number}"],
        updateBranch: [
          "PUT /repos/{owner}/{repo}/pulls/{pull_number}/update-branch"
        ],
        updateReview: [
          "PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"
        ],
        updateReviewComment: [
          "PATCH /repos/{owner}/{repo}/pulls/comments/{comment_id}"
        ]
      },
      rateLimit: { get: ["GET /rate_limit"] },
      reactions: {
        createForCommitComment: [
          "POST /repos/{owner}/{repo}/comments/{comment_id}/reactions"
        ],
        createForIssue: [
          "POST /repos/{owner}/{repo}/issues/{issue_number}/reactions"
        ],
        createForIssueComment: [
          "POST /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions"
        ],
        createForPullRequestReviewComment: [
          "POST /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"
        ],
        createForRelease: [
          "POST /repos/{owner}/{repo}/releases/{release_id}/reactions"
        ],
        createForTeamDiscussionCommentInOrg: [
          "POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"
        ],
        createForTeamDiscussionInOrg: [
          "POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions"
        ],
        deleteForCommitComment: [
          "DELETE /repos/{owner}/{repo}/comments/{comment_id}/reactions/{reaction_id}"
        ],
        deleteForIssue: [
          "DELETE /repos/{owner}/{repo}/issues/{issue_number}/reactions/{reaction_id}"
        ],
        deleteForIssueComment: [
          "DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions/{reaction_id}"
        ],
        deleteForPullRequestComment: [
          "DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions/{reaction_id}"
        ],
        deleteForRelease: [
          "DELETE /repos/{owner}/{repo}/releases/{release_id}/reactions/{reaction_id}"
        ],
        deleteForTeamDiscussion: [
          "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions/{reaction_id}"
        ],
        deleteForTeamDiscussionComment: [
          "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions/{reaction_id}"
        ],
        listForCommitComment: [
          "GET /repos/{owner}/{repo}/comments/{comment_id}/reactions"
        ],
        listForIssue: ["GET /repos/{owner}/{repo}/issues/{issue_number}/reactions"],
        listForIssueComment: [
          "GET /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions"
        ],
        listForPullRequestReviewComment: [
          "GET /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"
        ],
        listForRelease: [
          "GET /repos/{owner}/{repo}/releases/{release_id}/reactions"
        ],
        listForTeamDiscussionCommentInOrg: [
          "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"
        ],
        listForTeamDiscussionInOrg: [
          "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions"
        ]
      },
      repos: {
        acceptInvitation: [
          "PATCH /user/repository_invitations/{invitation_id}",
          {},
          { renamed: ["repos", "acceptInvitationForAuthenticatedUser"] }
        ],
        acceptInvitationForAuthenticatedUser: [
          "PATCH /user/repository_invitations/{invitation_id}"
        ],
        addAppAccessRestrictions: [
          "POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
          {},
          { mapToData: "apps" }
        ],
        addCollaborator: ["PUT /repos/{owner}/{repo}/collaborators/{username}"],
        addStatusCheckContexts: [
          "POST /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
          {},
          { mapToData: "contexts" }
        ],
        addTeamAccessRestrictions: [
          "POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
          {},
          { mapToData: "teams" }
        ],
        addUserAccessRestrictions: [
          "POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
          {},
          { mapToData: "users" }
        ],
        cancelPagesDeployment: [
          "POST /repos/{owner}/{repo}/pages/deployments/{pages_deployment_id}/cancel"
        ],
        checkAutomatedSecurityFixes: [
          "GET /repos/{owner}/{repo}/automated-security-fixes"
        ],
        checkCollaborator: ["GET /repos/{owner}/{repo}/collaborators/{username}"],
        checkImmutableReleases: ["GET /repos/{owner}/{repo}/immutable-releases"],
        checkPrivateVulnerabilityReporting: [
          "GET /repos/{owner}/{repo}/private-vulnerability-reporting"
        ],
        checkVulnerabilityAlerts: [
          "GET /repos/{owner}/{repo}/vulnerability-alerts"
        ],
        codeownersErrors: ["GET /repos/{owner}/{repo}/codeowners/errors"],
        compareCommits: ["GET /repos/{owner}/{repo}/compare/{base}...{head}"],
        compareCommitsWithBasehead: [
          "GET /repos/{owner}/{repo}/compare/{basehead}"
        ],
        createAttestation: ["POST /repos/{owner}/{repo}/attestations"],
        createAutolink: ["POST /repos/{owner}/{repo}/autolinks"],
        createCommitComment: [
          "POST /repos/{owner}/{repo}/commits/{commit_sha}/comments"
        ],
        createCommitSignatureProtection: [
          "POST /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"
        ],
        createCommitStatus: ["POST /repos/{owner}/{repo}/statuses/{sha}"],
        createDeployKey: ["POST /repos/{owner}/{repo}/keys"],
        createDeployment: ["POST /repos/{owner}/{repo}/deployments"],
        createDeploymentBranchPolicy: [
          "POST /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies"
        ],
        createDeploymentProtectionRule: [
          "POST /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"
        ],
        createDeploymentStatus: [
          "POST /repos/{owner}/{repo}/deployments/{deployment_id}/statuses"
        ],
        createDispatchEvent: ["POST /repos/{owner}/{repo}/dispatches"],
        createForAuthenticatedUser: ["POST /user/repos"],
        createFork: ["POST /repos/{owner}/{repo}/forks"],
        createInOrg: ["POST /orgs/{org}/repos"],
        createOrUpdateEnvironment: [
          "PUT /repos/{owner}/{repo}/environments/{environment_name}"
        ],
        createOrUpdateFileContents: ["PUT /repos/{owner}/{repo}/contents/{path}"],
        createOrgRuleset: ["POST /orgs/{org}/rulesets"],
        createPagesDeployment: ["POST /repos/{owner}/{repo}/pages/deployments"],
        createPagesSite: ["POST /repos/{owner}/{repo}/pages"],
        createRelease: ["POST /repos/{owner}/{repo}/releases"],
        createRepoRuleset: ["POST /repos/{owner}/{repo}/rulesets"],
        createUsingTemplate: [
          "POST /repos/{template_owner}/{template_repo}/generate"
        ],
        createWebhook: ["POST /repos/{owner}/{repo}/hooks"],
        customPropertiesForReposCreateOrUpdateRepositoryValues: [
          "PATCH /repos/{owner}/{repo}/properties/values"
        ],
        customPropertiesForReposGetRepositoryValues: [
          "GET /repos/{owner}/{repo}/properties/values"
        ],
        declineInvitation: [
          "DELETE /user/repository_invitations/{invitation_id}",
          {},
          { renamed: ["repos", "declineInvitationForAuthenticatedUser"] }
        ],
        declineInvitationForAuthenticatedUser: [
          "DELETE /user/repository_invitations/{invitation_id}"
        ],
        delete: ["DELETE /repos/{owner}/{repo}"],
        deleteAccessRestrictions: [
          "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"
        ],
        deleteAdminBranchProtection: [
          "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"
        ],
        deleteAnEnvironment: [
          "DELETE /repos/{owner}/{repo}/environments/{environment_name}"
        ],
        deleteAutolink: ["DELETE /repos/{owner}/{repo}/autolinks/{autolink_id}"],
        deleteBranchProtection: [
          "DELETE /repos/{owner}/{repo}/branches/{branch}/protection"
        ],
        deleteCommitComment: ["DELETE /repos/{owner}/{repo}/comments/{comment_id}"],
        deleteCommitSignatureProtection: [
          "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"
        ],
        deleteDeployKey: ["DELETE /repos/{owner}/{repo}/keys/{key_id}"],
        deleteDeployment: [
          "DELETE /repos/{owner}/{repo}/deployments/{deployment_id}"
        ],
        deleteDeploymentBranchPolicy: [
          "DELETE /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"
        ],
        deleteFile: ["DELETE /repos/{owner}/{repo}/contents/{path}"],
        deleteInvitation: [
          "DELETE /repos/{owner}/{repo}/invitations/{invitation_id}"
        ],
        deleteOrgRuleset: ["DELETE /orgs/{org}/rulesets/{ruleset_id}"],
        deletePagesSite: ["DELETE /repos/{owner}/{repo}/pages"],
        deletePullRequestReviewProtection: [
          "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"
        ],
        deleteRelease: ["DELETE /repos/{owner}/{repo}/releases/{release_id}"],
        deleteReleaseAsset: [
          "DELETE /repos/{owner}/{repo}/releases/assets/{asset_id}"
        ],
        deleteRepoRuleset: ["DELETE /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
        deleteWebhook: ["DELETE /repos/{owner}/{repo}/hooks/{hook_id}"],
        disableAutomatedSecurityFixes: [
          "DELETE /repos/{owner}/{repo}/automated-security-fixes"
        ],
        disableDeploymentProtectionRule: [
          "DELETE /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/{protection_rule_id}"
        ],
        disableImmutableReleases: [
          "DELETE /repos/{owner}/{repo}/immutable-releases"
        ],
        disablePrivateVulnerabilityReporting: [
          "DELETE /repos/{owner}/{repo}/private-vulnerability-reporting"
        ],
        disableVulnerabilityAlerts: [
          "DELETE /repos/{owner}/{repo}/vulnerability-alerts"
        ],
        downloadArchive: [
          "GET /repos/{owner}/{repo}/zipball/{ref}",
          {},
          { renamed: ["repos", "downloadZipballArchive"] }
        ],
        downloadTarballArchive: ["GET /repos/{owner}/{repo}/tarball/{ref}"],
        downloadZipballArchive: ["GET /repos/{owner}/{repo}/zipball/{ref}"],
        enableAutomatedSecurityFixes: [
          "PUT /repos/{owner}/{repo}/automated-security-fixes"
        ],
        enableImmutableReleases: ["PUT /repos/{owner}/{repo}/immutable-releases"],
        enablePrivateVulnerabilityReporting: [
          "PUT /repos/{owner}/{repo}/private-vulnerability-reporting"
        ],
        enableVulnerabilityAlerts: [
          "PUT /repos/{owner}/{repo}/vulnerability-alerts"
        ],
        generateReleaseNotes: [
          "POST /repos/{owner}/{repo}/releases/generate-notes"
        ],
        get: ["GET /repos/{owner}/{repo}"],
        getAccessRestrictions: [
          "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"
        ],
        getAdminBranchProtection: [
          "GET /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"
        ],
        getAllDeploymentProtectionRules: [
          "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"
        ],
        getAllEnvironments: ["GET /repos/{owner}/{repo}/environments"],
        getAllStatusCheckContexts: [
          "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts"
        ],
        getAllTopics: ["GET /repos/{owner}/{repo}/topics"],
        getAppsWithAccessToProtectedBranch: [
          "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps"
        ],
        getAutolink: ["GET /repos/{owner}/{repo}/autolinks/{autolink_id}"],
        getBranch: ["GET /repos/{owner}/{repo}/branches/{branch}"],
        getBranchProtection: [
          "GET /repos/{owner}/{repo}/branches/{branch}/protection"
        ],
        getBranchRules: ["GET /repos/{owner}/{repo}/rules/branches/{branch}"],
        getClones: ["GET /repos/{owner}/{repo}/traffic/clones"],
        getCodeFrequencyStats: ["GET /repos/{owner}/{repo}/stats/code_frequency"],
        getCollaboratorPermissionLevel: [
          "GET /repos/{owner}/{repo}/collaborators/{username}/permission"
        ],
        getCombinedStatusForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/status"],
        getCommit: ["GET /repos/{owner}/{repo}/commits/{ref}"],
        getCommitActivityStats: ["GET /repos/{owner}/{repo}/stats/commit_activity"],
        getCommitComment: ["GET /repos/{owner}/{repo}/comments/{comment_id}"],
        getCommitSignatureProtection: [
          "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"
        ],
        getCommunityProfileMetrics: ["GET /repos/{owner}/{repo}/community/profile"],
        getContent: ["GET /repos/{owner}/{repo}/contents/{path}"],
        getContributorsStats: ["GET /repos/{owner}/{repo}/stats/contributors"],
        getCustomDeploymentProtectionRule: [
          "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/{protection_rule_id}"
        ],
        getDeployKey: ["GET /repos/{owner}/{repo}/keys/{key_id}"],
        getDeployment: ["GET /repos/{owner}/{repo}/deployments/{deployment_id}"],
        getDeploymentBranchPolicy: [
          "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"
        ],
        getDeploymentStatus: [
          "GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses/{status_id}"
        ],
        getEnvironment: [
          "GET /repos/{owner}/{repo}/environments/{environment_name}"
        ],
        getLatestPagesBuild: ["GET /repos/{owner}/{repo}/pages/builds/latest"],
        getLatestRelease: ["GET /repos/{owner}/{repo}/releases/latest"],
        getOrgRuleSuite: ["GET /orgs/{org}/rulesets/rule-suites/{rule_suite_id}"],
        getOrgRuleSuites: ["GET /orgs/{org}/rulesets/rule-suites"],
        getOrgRuleset: ["GET /orgs/{org}/rulesets/{ruleset_id}"],
        getOrgRulesets: ["GET /orgs/{org}/rulesets"],
        getPages: ["GET /repos/{owner}/{repo}/pages"],
        getPagesBuild: ["GET /repos/{owner}/{repo}/pages/builds/{build_id}"],
        getPagesDeployment: [
          "GET /repos/{owner}/{repo}/pages/deployments/{pages_deployment_id}"
        ],
        getPagesHealthCheck: ["GET /repos/{owner}/{repo}/pages/health"],
        getParticipationStats: ["GET /repos/{owner}/{repo}/stats/participation"],
        getPullRequestReviewProtection: [
          "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"
        ],
        getPunchCardStats: ["GET /repos/{owner}/{repo}/stats/punch_card"],
        getReadme: ["GET /repos/{owner}/{repo}/readme"],
        getReadmeInDirectory: ["GET /repos/{owner}/{repo}/readme/{dir}"],
        getRelease: ["GET /repos/{owner}/{repo}/releases/{release_id}"],
        getReleaseAsset: ["GET /repos/{owner}/{repo}/releases/assets/{asset_id}"],
        getReleaseByTag: ["GET /repos/{owner}/{repo}/releases/tags/{tag}"],
        getRepoRuleSuite: [
          "GET /repos/{owner}/{repo}/rulesets/rule-suites/{rule_suite_id}"
        ],
        getRepoRuleSuites: ["GET /repos/{owner}/{repo}/rulesets/rule-suites"],
        getRepoRuleset: ["GET /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
        getRepoRulesetHistory: [
          "GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history"
        ],
        getRepoRulesetVersion: [
          "GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history/{version_id}"
        ],
        getRepoRulesets: ["GET /repos/{owner}/{repo}/rulesets"],
        getStatusChecksProtection: [
          "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"
        ],
        getTeamsWithAccessToProtectedBranch: [
          "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams"
        ],
        getTopPaths: ["GET /repos/{owner}/{repo}/traffic/popular/paths"],
        getTopReferrers: ["GET /repos/{owner}/{repo}/traffic/popular/referrers"],
        getUsersWithAccessToProtectedBranch: [
          "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users"
        ],
        getViews: ["GET /repos/{owner}/{repo}/traffic/views"],
        getWebhook: ["GET /repos/{owner}/{repo}/hooks/{hook_id}"],
        getWebhookConfigForRepo: [
          "GET /repos/{owner}/{repo}/hooks/{hook_id}/config"
        ],
        getWebhookDelivery: [
          "GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id}"
        ],
        listActivities: ["GET /repos/{owner}/{repo}/activity"],
        listAttestations: [
          "GET /repos/{owner}/{repo}/attestations/{subject_digest}"
        ],
        listAutolinks: ["GET /repos/{owner}/{repo}/autolinks"],
        listBranches: ["GET /repos/{owner}/{repo}/branches"],
        listBranchesForHeadCommit: [
          "GET /repos/{owner}/{repo}/commits/{commit_sha}/branches-where-head"
        ],
        listCollaborators: ["GET /repos/{owner}/{repo}/collaborators"],
        listCommentsForCommit: [
          "GET /repos/{owner}/{repo}/commits/{commit_sha}/comments"
        ],
        listCommitCommentsForRepo: ["GET /repos/{owner}/{repo}/comments"],
        listCommitStatusesForRef: [
          "GET /repos/{owner}/{repo}/commits/{ref}/statuses"
        ],
        listCommits: ["GET /repos/{owner}/{repo}/commits"],
        listContributors: ["GET /repos/{owner}/{repo}/contributors"],
        listCustomDeploymentRuleIntegrations: [
          "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/apps"
        ],
        listDeployKeys: ["GET /repos/{owner}/{repo}/keys"],
        listDeploymentBranchPolicies: [
          "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies"
        ],
        listDeploymentStatuses: [
          "GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses"
        ],
        listDeployments: ["GET /repos/{owner}/{repo}/deployments"],
        listForAuthenticatedUser: ["GET /user/repos"],
        listForOrg: ["GET /orgs/{org}/repos"],
        listForUser: ["GET /users/{username}/repos"],
        listForks: ["GET /repos/{owner}/{repo}/forks"],
        listInvitations: ["GET /repos/{owner}/{repo}/invitations"],
        listInvitationsForAuthenticatedUser: ["GET /user/repository_invitations"],
        listLanguages: ["GET /repos/{owner}/{repo}/languages"],
        listPagesBuilds: ["GET /repos/{owner}/{repo}/pages/builds"],
        listPublic: ["GET /repositories"],
        listPullRequestsAssociatedWithCommit: [
          "GET /repos/{owner}/{repo}/commits/{commit_sha}/pulls"
        ],
        listReleaseAssets: [
          "GET /repos/{owner}/{repo}/releases/{release_id}/assets"
        ],
        listReleases: ["GET /repos/{owner}/{repo}/releases"],
        listTags: ["GET /repos/{owner}/{repo}/tags"],
        listTeams: ["GET /repos/{owner}/{repo}/teams"],
        listWebhookDeliveries: [
          "GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries"
        ],
        listWebhooks: ["GET /repos/{owner}/{repo}/hooks"],
        merge: ["POST /repos/{owner}/{repo}/merges"],
        mergeUpstream: ["POST /repos/{owner}/{repo}/merge-upstream"],
        pingWebhook: ["POST /repos/{owner}/{repo}/hooks/{hook_id}/pings"],
        redeliverWebhookDelivery: [
          "POST /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"
        ],
        removeAppAccessRestrictions: [
          "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
          {},
          { mapToData: "apps" }
        ],
        removeCollaborator: [
          "DELETE /repos/{owner}/{repo}/collaborators/{username}"
        ],
        removeStatusCheckContexts: [
          "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
          {},
          { mapToData: "contexts" }
        ],
        removeStatusCheckProtection: [
          "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"
        ],
        removeTeamAccessRestrictions: [
          "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
          {},
          { mapToData: "teams" }
        ],
        removeUserAccessRestrictions: [
          "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
          {},
          { mapToData: "users" }
        ],
        renameBranch: ["POST /repos/{owner}/{repo}/branches/{branch}/rename"],
        replaceAllTopics: ["PUT /repos/{owner}/{repo}/topics"],
        requestPagesBuild: ["POST /repos/{owner}/{repo}/pages/builds"],
        setAdminBranchProtection: [
          "POST /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"
        ],
        setAppAccessRestrictions: [
          "PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
          {},
          { mapToData: "apps" }
        ],
        setStatusCheckContexts: [
          "PUT /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
          {},
          { mapToData: "contexts" }
        ],
        setTeamAccessRestrictions: [
          "PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
          {},
          { mapToData: "teams" }
        ],
        setUserAccessRestrictions: [
          "PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
          {},
          { mapToData: "users" }
        ],
        testPushWebhook: ["POST /repos/{owner}/{repo}/hooks/{hook_id}/tests"],
        transfer: ["POST /repos/{owner}/{repo}/transfer"],
        update: ["PATCH /repos/{owner}/{repo}"],
        updateBranchProtection: [
          "PUT /repos/{owner}/{repo}/branches/{branch}/protection"
        ],
        updateCommitComment: ["PATCH /repos/{owner}/{repo}/comments/{comment_id}"],
        updateDeploymentBranchPolicy: [
          "PUT /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"
        ],
        updateInformationAboutPagesSite: ["PUT /repos/{owner}/{repo}/pages"],
        updateInvitation: [
          "PATCH /repos/{owner}/{repo}/invitations/{invitation_id}"
        ],
        updateOrgRuleset: ["PUT /orgs/{org}/rulesets/{ruleset_id}"],
        updatePullRequestReviewProtection: [
          "PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"
        ],
        updateRelease: ["PATCH /repos/{owner}/{repo}/releases/{release_id}"],
        updateReleaseAsset: [
          "PATCH /repos/{owner}/{repo}/releases/assets/{asset_id}"
        ],
        updateRepoRuleset: ["PUT /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
        updateStatusCheckPotection: [
          "PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks",
          {},
          { renamed: ["repos", "updateStatusCheckProtection"] }
        ],
        updateStatusCheckProtection: [
          "PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"
        ],
        updateWebhook: ["PATCH /repos/{owner}/{repo}/hooks/{hook_id}"],
        updateWebhookConfigForRepo: [
          "PATCH /repos/{owner}/{repo}/hooks/{hook_id}/config"
        ],
        uploadReleaseAsset: [
          "POST /repos/{owner}/{repo}/releases/{release_id}/assets{?name,label}",
          { baseUrl: "https://uploads.github.com" }
        ]
      },
      search: {
        code: ["GET /search/code"],
        commits: ["GET /search/commits"],
        issuesAndPullRequests: ["GET /search/issues"],
        labels: ["GET /search/labels"],
        repos: ["GET /search/repositories"],
        topics: ["GET /search/topics"],
        users: ["GET /search/users"]
      },
      secretScanning: {
        createPushProtectionBypass: [
          "POST /repos/{owner}/{repo}/secret-scanning/push-protection-bypasses"
        ],
        getAlert: [
          "GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}"
        ],
        getScanHistory: ["GET /repos/{owner}/{repo}/secret-scanning/scan-history"],
        listAlertsForOrg: ["GET /orgs/{org}/secret-scanning/alerts"],
        listAlertsForRepo: ["GET /repos/{owner}/{repo}/secret-scanning/alerts"],
        listLocationsForAlert: [
          "GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}/locations"
        ],
        listOrgPatternConfigs: [
          "GET /orgs/{org}/secret-scanning/pattern-configurations"
        ],
        updateAlert: [
          "PATCH /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}"
        ],
        updateOrgPatternConfigs: [
          "PATCH /orgs/{org}/secret-scanning/pattern-configurations"
        ]
      },
      securityAdvisories: {
        createFork: [
          "POST /repos/{owner}/{repo}/security-advisories/{ghsa_id}/forks"
        ],
        createPrivateVulnerabilityReport: [
          "POST /repos/{owner}/{repo}/security-advisories/reports"
        ],
        createRepositoryAdvisory: [
          "POST /repos/{owner}/{repo}/security-advisories"
        ],
        createRepositoryAdvisoryCveRequest: [
          "POST /repos/{owner}/{repo}/security-advisories/{ghsa_id}/cve"
        ],
        getGlobalAdvisory: ["GET /advisories/{ghsa_id}"],
        getRepositoryAdvisory: [
          "GET /repos/{owner}/{repo}/security-advisories/{ghsa_id}"
        ],
        listGlobalAdvisories: ["GET /advisories"],
        listOrgRepositoryAdvisories: ["GET /orgs/{org}/security-advisories"],
        listRepositoryAdvisories: ["GET /repos/{owner}/{repo}/security-advisories"],
        updateRepositoryAdvisory: [
          "PATCH /repos/{owner}/{repo}/security-advisories/{ghsa_id}"
        ]
      },
      teams: {
        addOrUpdateMembershipForUserInOrg: [
          "PUT /orgs/{org}/teams/{team_slug}/memberships/{username}"
        ],
        addOrUpdateRepoPermissionsInOrg: [
          "PUT /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"
        ],
        checkPermissionsForRepoInOrg: [
          "GET /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"
        ],
        create: ["POST /orgs/{org}/teams"],
        createDiscussionCommentInOrg: [
          "POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments"
        ],
        createDiscussionInOrg: ["POST /orgs/{org}/teams/{team_slug}/discussions"],
        deleteDiscussionCommentInOrg: [
          "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"
        ],
        deleteDiscussionInOrg: [
          "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"
        ],
        deleteInOrg: ["DELETE /orgs/{org}/teams/{team_slug}"],
        getByName: ["GET /orgs/{org}/teams/{team_slug}"],
        getDiscussionCommentInOrg: [
          "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"
        ],
        getDiscussionInOrg: [
          "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"
        ],
        getMembershipForUserInOrg: [
          "GET /orgs/{org}/teams/{team_slug}/memberships/{username}"
        ],
        list: ["GET /orgs/{org}/teams"],
        listChildInOrg: ["GET /orgs/{org}/teams/{team_slug}/teams"],
        listDiscussionCommentsInOrg: [
          "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments"
        ],
        listDiscussionsInOrg: ["GET /orgs/{org}/teams/{team_slug}/discussions"],
        listForAuthenticatedUser: ["GET /user/teams"],
        listMembersInOrg: ["GET /orgs/{org}/teams/{team_slug}/members"],
        listPendingInvitationsInOrg: [
          "GET /orgs/{org}/teams/{team_slug}/invitations"
        ],
        listReposInOrg: ["GET /orgs/{org}/teams/{team_slug}/repos"],
        removeMembershipForUserInOrg: [
          "DELETE /orgs/{org}/teams/{team_slug}/memberships/{username}"
        ],
        removeRepoInOrg: [
          "DELETE /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"
        ],
        updateDiscussionCommentInOrg: [
          "PATCH /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"
        ],
        updateDiscussionInOrg: [
          "PATCH /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"
        ],
        updateInOrg: ["PATCH /orgs/{org}/teams/{team_slug}"]
      },
      users: {
        addEmailForAuthenticated: [
          "POST /user/emails",
          {},
          { renamed: ["users", "addEmailForAuthenticatedUser"] }
        ],
        addEmailForAuthenticatedUser: ["POST /user/emails"],
        addSocialAccountForAuthenticatedUser: ["POST /user/social_accounts"],
        block: ["PUT /user/blocks/{username}"],
        checkBlocked: ["GET /user/blocks/{username}"],
        checkFollowingForUser: ["GET /users/{username}/following/{target_user}"],
        checkPersonIsFollowedByAuthenticated: ["GET /user/following/{username}"],
        createGpgKeyForAuthenticated: [
          "POST /user/gpg_keys",
          {},
          { renamed: ["users", "createGpgKeyForAuthenticatedUser"] }
        ],
        createGpgKeyForAuthenticatedUser: ["POST /user/gpg_keys"],
        createPublicSshKeyForAuthenticated: [
          "POST /user/keys",
          {},
          { renamed: ["users", "createPublicSshKeyForAuthenticatedUser"] }
        ],
        createPublicSshKeyForAuthenticatedUser: ["POST /user/keys"],
        createSshSigningKeyForAuthenticatedUser: ["POST /user/ssh_signing_keys"],
        deleteAttestationsBulk: [
          "POST /users/{username}/attestations/delete-request"
        ],
        deleteAttestationsById: [
          "DELETE /users/{username}/attestations/{attestation_id}"
        ],
        deleteAttestationsBySubjectDigest: [
          "DELETE /users/{username}/attestations/digest/{subject_digest}"
        ],
        deleteEmailForAuthenticated: [
          "DELETE /user/emails",
          {},
          { renamed: ["users", "deleteEmailForAuthenticatedUser"] }
        ],
        deleteEmailForAuthenticatedUser: ["DELETE /user/emails"],
        deleteGpgKeyForAuthenticated: [
          "DELETE /user/gpg_keys/{gpg_key_id}",
          {},
          { renamed: ["users", "deleteGpgKeyForAuthenticatedUser"] }
        ],
        deleteGpgKeyForAuthenticatedUser: ["DELETE /user/gpg_keys/{gpg_key_id}"],
        deletePublicSshKeyForAuthenticated: [
          "DELETE /user/keys/{key_id}",
          {},
          { renamed: ["users", "deletePublicSshKeyForAuthenticatedUser"] }
        ],
        deletePublicSshKeyForAuthenticatedUser: ["DELETE /user/keys/{key_id}"],
        deleteSocialAccountForAuthenticatedUser: ["DELETE /user/social_accounts"],
        deleteSshSigningKeyForAuthenticatedUser: [
          "DELETE /user/ssh_signing_keys/{ssh_signing_key_id}"
        ],
        follow: ["PUT /user/following/{username}"],
        getAuthenticated: ["GET /user"],
        getById: ["GET /user/{account_id}"],
        getByUsername: ["GET /users/{username}"],
        getContextForUser: ["GET /users/{username}/hovercard"],
        getGpgKeyForAuthenticated: [
          "GET /user/gpg_keys/{gpg_key_id}",
          {},
          { renamed: ["users", "getGpgKeyForAuthenticatedUser"] }
        ],
        getGpgKeyForAuthenticatedUser: ["GET /user/gpg_keys/{gpg_key_id}"],
        getPublicSshKeyForAuthenticated: [
          "GET /user/keys/{key_id}",
          {},
          { renamed: ["users", "getPublicSshKeyForAuthenticatedUser"] }
        ],
        getPublicSshKeyForAuthenticatedUser: ["GET /user/keys/{key_id}"],
        getSshSigningKeyForAuthenticatedUser: [
          "GET /user/ssh_signing_keys/{ssh_signing_key_id}"
        ],
        list: ["GET /users"],
        listAttestations: ["GET /users/{username}/attestations/{subject_digest}"],
        listAttestationsBulk: [
          "POST /users/{username}/attestations/bulk-list{?per_page,before,after}"
        ],
        listBlockedByAuthenticated: [
          "GET /user/blocks",
          {},
          { renamed: ["users", "listBlockedByAuthenticatedUser"] }
        ],
        listBlockedByAuthenticatedUser: ["GET /user/blocks"],
        listEmailsForAuthenticated: [
          "GET /user/emails",
          {},
          { renamed: ["users", "listEmailsForAuthenticatedUser"] }
        ],
        listEmailsForAuthenticatedUser: ["GET /user/emails"],
        listFollowedByAuthenticated: [
          "GET /user/following",
          {},
          { renamed: ["users", "listFollowedByAuthenticatedUser"] }
        ],
        listFollowedByAuthenticatedUser: ["GET /user/following"],
        listFollowersForAuthenticatedUser: ["GET /user/followers"],
        listFollowersForUser: ["GET /users/{username}/followers"],
        listFollowingForUser: ["GET /users/{username}/following"],
        listGpgKeysForAuthenticated: [
          "GET /user/gpg_keys",
          {},
          { renamed: ["users", "listGpgKeysForAuthenticatedUser"] }
        ],
        listGpgKeysForAuthenticatedUser: ["GET /user/gpg_keys"],
        listGpgKeysForUser: ["GET /users/{username}/gpg_keys"],
        listPublicEmailsForAuthenticated: [
          "GET /user/public_emails",
          {},
          { renamed: ["users", "listPublicEmailsForAuthenticatedUser"] }
        ],
        listPublicEmailsForAuthenticatedUser: ["GET /user/public_emails"],
        listPublicKeysForUser: ["GET /users/{username}/keys"],
        listPublicSshKeysForAuthenticated: [
          "GET /user/keys",
          {},
          { renamed: ["users", "listPublicSshKeysForAuthenticatedUser"] }
        ],
        listPublicSshKeysForAuthenticatedUser: ["GET /user/keys"],
        listSocialAccountsForAuthenticatedUser: ["GET /user/social_accounts"],
        listSocialAccountsForUser: ["GET /users/{username}/social_accounts"],
        listSshSigningKeysForAuthenticatedUser: ["GET /user/ssh_signing_keys"],
        listSshSigningKeysForUser: ["GET /users/{username}/ssh_signing_keys"],
        setPrimaryEmailVisibilityForAuthenticated: [
          "PATCH /user/email/visibility",
          {},
          { renamed: ["users", "setPrimaryEmailVisibilityForAuthenticatedUser"] }
        ],
        setPrimaryEmailVisibilityForAuthenticatedUser: [
          "PATCH /user/email/visibility"
        ],
        unblock: ["DELETE /user/blocks/{username}"],
        unfollow: ["DELETE /user/following/{username}"],
        updateAuthenticated: ["PATCH /user"]
      }
    };
    endpoints_default = Endpoints;
  }
});

// node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/endpoints-to-methods.js
function endpointsToMethods(octokit) {
  const newMethods = {};
  for (const scope of endpointMethodsMap.keys()) {
    newMethods[scope] = new Proxy({ octokit, scope, cache: {} }, handler);
  }
  return newMethods;
}
function decorate(octokit, scope, methodName, defaults, decorations) {
  const requestWithDefaults = octokit.request.defaults(defaults);
  function withDecorations(...args) {
    let options = requestWithDefaults.endpoint.merge(...args);
    if (decorations.mapToData) {
      options = Object.assign({}, options, {
        data: options[decorations.mapToData],
        [decorations.mapToData]: void 0
      });
      return requestWithDefaults(options);
    }
    if (decorations.renamed) {
      const [newScope, newMethodName] = decorations.renamed;
      octokit.log.warn(
        `octokit.${scope}.${methodName}() has been renamed to octokit.${newScope}.${newMethodName}()`
      );
    }
    if (decorations.deprecated) {
      octokit.log.warn(decorations.deprecated);
    }
    if (decorations.renamedParameters) {
      const options2 = requestWithDefaults.endpoint.merge(...args);
      for (const [name, alias] of Object.entries(
        decorations.renamedParameters
      )) {
        if (name in options2) {
          octokit.log.warn(
            `"${name}" parameter is deprecated for "octokit.${scope}.${methodName}()". Use "${alias}" instead`
          );
          if (!(alias in options2)) {
            options2[alias] = options2[name];
          }
          delete options2[name];
        }
      }
      return requestWithDefaults(options2);
    }
    return requestWithDefaults(...args);
  }
  return Object.assign(withDecorations, requestWithDefaults);
}
var endpointMethodsMap, handler;
var init_endpoints_to_methods = __esm({
  "node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/endpoints-to-methods.js"() {
    init_endpoints();
    endpointMethodsMap = /* @__PURE__ */ new Map();
    for (const [scope, endpoints] of Object.entries(endpoints_default)) {
      for (const [methodName, endpoint2] of Object.entries(endpoints)) {
        const [route, defaults, decorations] = endpoint2;
        const [method, url] = route.split(/ /);
        const endpointDefaults = Object.assign(
          {
            method,
            url
          },
          defaults
        );
        if (!endpointMethodsMap.has(scope)) {
          endpointMethodsMap.set(scope, /* @__PURE__ */ new Map());
        }
        endpointMethodsMap.get(scope).set(methodName, {
          scope,
          methodName,
          endpointDefaults,
          decorations
        });
      }
    }
    handler = {
      has({ scope }, methodName) {
        return endpointMethodsMap.get(scope).has(methodName);
      },
      getOwnPropertyDescriptor(target, methodName) {
        return {
          value: this.get(target, methodName),
          // ensures method is in the cache
          configurable: true,
          writable: true,
          enumerable: true
        };
      },
      defineProperty(target, methodName, descriptor) {
        Object.defineProperty(target.cache, methodName, descriptor);
        return true;
      },
      deleteProperty(target, methodName) {
        delete target.cache[methodName];
        return true;
      },
      ownKeys({ scope }) {
        return [...endpointMethodsMap.get(scope).keys()];
      },
      set(target, methodName, value) {
        return target.cache[methodName] = value;
      },
      get({ octokit, scope, cache }, methodName) {
        if (cache[methodName]) {
          return cache[methodName];
        }
        const method = endpointMethodsMap.get(scope).get(methodName);
        if (!method) {
          return void 0;
        }
        const { endpointDefaults, decorations } = method;
        if (decorations) {
          cache[methodName] = decorate(
            octokit,
            scope,
            methodName,
            endpointDefaults,
            decorations
          );
        } else {
          cache[methodName] = octokit.request.defaults(endpointDefaults);
        }
        return cache[methodName];
      }
    };
  }
});

// node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/index.js
function restEndpointMethods(octokit) {
  const api = endpointsToMethods(octokit);
  return {
    rest: api
  };
}
function legacyRestEndpointMethods(octokit) {
  const api = endpointsToMethods(octokit);
  return {
    ...api,
    rest: api
  };
}
var init_dist_src4 = __esm({
  "node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/index.js"() {
    init_version4();
    init_endpoints_to_methods();
    restEndpointMethods.VERSION = VERSION8;
    legacyRestEndpointMethods.VERSION = VERSION8;
  }
});

// node_modules/@octokit/rest/dist-src/version.js
var VERSION9;
var init_version5 = __esm({
  "node_modules/@octokit/rest/dist-src/version.js"() {
    VERSION9 = "22.0.1";
  }
});

// node_modules/@octokit/rest/dist-src/index.js
var Octokit2;
var init_dist_src5 = __esm({
  "node_modules/@octokit/rest/dist-src/index.js"() {
    init_dist_src2();
    init_dist_src3();
    init_dist_bundle5();
    init_dist_src4();
    init_version5();
    Octokit2 = Octokit.plugin(requestLog, legacyRestEndpointMethods, paginateRest).defaults(
      {
        userAgent: `octokit-rest.js/${VERSION9}`
      }
    );
  }
});

// src/resolver/http/fetch.ts
function fetchThrough(send) {
  return async (url, { method, headers: { authorization, ...headers } = {}, body }) => {
    const reply = await send({
      url,
      method,
      headers,
      body: body ?? void 0,
      secrets: authorization ? { authorization } : void 0
    });
    const kept2 = ["content-type", "link"].flatMap(
      (name) => reply.headers[name] ? [[name, String(reply.headers[name])]] : []
    );
    const status = reply.status >= 200 && reply.status < 600 ? reply.status : 502;
    const response = new Response([204, 205, 304].includes(status) ? null : reply.body, {
      status,
      headers: Object.fromEntries(kept2)
    });
    return Object.defineProperty(response, "url", { value: reply.url.href });
  };
}
function octokitFailure(error) {
  if (!(error instanceof Error)) return void 0;
  if (error.cause instanceof Refusal) return error.cause;
  return "response" in error && error.response && "status" in error ? Number(error.status) : void 0;
}
var init_fetch = __esm({
  "src/resolver/http/fetch.ts"() {
    "use strict";
    init_refusal();
  }
});

// src/resolver/forges/github-client.ts
var quiet, Client;
var init_github_client = __esm({
  "src/resolver/forges/github-client.ts"() {
    "use strict";
    init_dist_src5();
    init_dist();
    init_about();
    init_fetch();
    init_refusal();
    init_forge();
    init_github_url();
    quiet = () => {
    };
    Client = class {
      octokit;
      #explain;
      #host;
      /** Refusals speak of `subject`. `absent` is the status by which the routes at hand say that there is no such thing. */
      constructor(access, host2, subject, absent = 404) {
        const server = { forge: "github", host: host2 };
        this.#host = new URL(githubApiUrl(host2)).host;
        this.#explain = (status) => access.refusal(server, status === absent ? 404 : status, subject);
        this.octokit = new Octokit2({
          baseUrl: githubApiUrl(host2),
          userAgent: `pinfold/${VERSION}`,
          log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
          request: { fetch: fetchThrough((request2) => access.send(server, "api", request2)) }
        });
      }
      async one(schema4, asked) {
        return checked(schema4, (await this.#settled(asked)).data, this.#host);
      }
      /** One page, and the query that asks for the next. */
      async page(schema4, asked) {
        const { data, headers } = await this.#settled(asked);
        const query = /\?([^>?]*)>; rel="next"/.exec(headers.link ?? "")?.[1];
        const cursor = [...new URLSearchParams(query)].filter(([key]) => key === "page" || key === "after");
        return {
          items: checked(array(schema4), data, this.#host),
          next: cursor.length > 0 ? Object.fromEntries(cursor) : void 0
        };
      }
      /** Only the cursor of a `Link` is used, so that a reply cannot lead the token elsewhere. */
      async all(schema4, ask) {
        const pages = [];
        for (let cursor = {}; cursor; ) {
          if (pages.length === MAX_PAGES) throw tooManyPages(this.#host, MAX_PAGES);
          const page = await this.page(schema4, ask(cursor));
          pages.push(page.items);
          cursor = page.next;
        }
        return pages.flat();
      }
      #settled(asked) {
        return asked.catch((error) => {
          const failure = octokitFailure(error);
          if (typeof failure === "number") throw this.#explain(failure);
          throw failure ?? (error instanceof Error && error.name === "HttpError" ? garbled(this.#host) : error);
        });
      }
    };
  }
});

// src/resolver/forges/github.ts
var github_exports = {};
__export(github_exports, {
  githubApi: () => githubApi
});
function githubApi(access, repository) {
  const client = new Client(access, repository.host, repository.path);
  const { git, repos } = client.octokit.rest;
  const [owner = "", repo = ""] = repository.path.split("/");
  const here = { owner, repo };
  const isSigned = access.credentialFor(repository) !== void 0;
  const holds = (commit2) => async (tip) => {
    const asked = repos.compareCommitsWithBasehead({ ...here, basehead: `${tip}...${commit2}`, per_page: 1 });
    const comparison = await unlessMissing(client.one(Comparison, asked));
    return comparison?.status === "behind" || comparison?.status === "identical";
  };
  return {
    details: () => client.one(RepositoryDetails, repos.get(here)),
    async refs() {
      const matching2 = (ref) => client.all(Ref, (cursor) => git.listMatchingRefs({ ...here, ref, ...cursor }));
      const refs = [...await matching2("tags"), ...await matching2("heads")];
      const isAnnotated = refs.some(({ object: object2 }) => object2.type === "tag");
      const tags = isAnnotated ? await client.all(Tag, (cursor) => repos.listTags({ ...here, per_page: 100, ...cursor })) : [];
      const commits2 = new Map(tags.map(({ name, commit: commit2 }) => [`refs/tags/${name}`, commit2.sha]));
      const usable = refs.filter(({ ref, object: object2 }) => object2.type === "commit" || commits2.has(ref));
      return collectRefs(
        usable.map(({ ref, object: object2 }) => ({
          name: ref,
          id: object2.sha,
          peeled: object2.type === "tag" ? commits2.get(ref) : void 0
        }))
      );
    },
    async commit(id) {
      if (isCommit(id))
        return { id, date: (await client.one(Dated, git.getCommit({ ...here, commit_sha: id }))).committer?.date };
      const { sha, commit: commit2 } = await new Client(access, repository.host, repository.path, 422).one(
        object({ sha: CommitId, commit: Dated }),
        repos.getCommit({ ...here, ref: id, per_page: 1 })
      );
      return { id: sha, date: commit2.committer?.date };
    },
    async recentReleases() {
      const { items, next } = await client.page(
        PublishedRelease,
        repos.listReleases({ ...here, per_page: RECENT_RELEASES })
      );
      return { releases: items, complete: !next };
    },
    release: async (tag) => (await client.one(PublishedRelease, repos.getReleaseByTag({ ...here, tag })))[1],
    async file(ref, path) {
      if (!isSigned && repository.host === USUAL_HOSTS.github) {
        const url = `https://raw.githubusercontent.com/${repository.path}/${encodePath(ref)}/${encodePath(path)}`;
        const reply = await unlessRefused(access.send(repository, "api", { url }));
        if (reply?.status === 404) throw access.refusal(repository, 404, repository.path);
        if (reply?.status === 200 && !reply.headers["content-type"]?.includes("html")) return reply.body;
      }
      return Buffer.from((await client.one(Content, repos.getContent({ ...here, path, ref }))).content, "base64");
    },
    contains: (commit2, refs) => searchTips(repository, refs, isSigned, holds(commit2))
  };
}
var Ref, Tag, Dated, Comparison, Content, RECENT_RELEASES;
var init_github2 = __esm({
  "src/resolver/forges/github.ts"() {
    "use strict";
    init_dist();
    init_names();
    init_resolver();
    init_packets();
    init_refusal();
    init_forge();
    init_github_client();
    Ref = object({ ref: string(), object: object({ type: string(), sha: CommitId }) });
    Tag = object({ name: string(), commit: object({ sha: CommitId }) });
    Dated = object({ committer: nullable(object({ date: MaybeDate })) });
    Comparison = object({ status: picklist(["ahead", "behind", "identical", "diverged"]) });
    Content = object({ encoding: literal("base64"), content: string() });
    RECENT_RELEASES = 30;
  }
});

// src/resolver/forges/rest.ts
function rest(access, repository, base) {
  const request2 = async (url) => {
    const reply = await access.send(repository, "api", { url });
    if (reply.status !== 200) throw access.refusal(repository, reply.status, repository.path);
    return reply;
  };
  return {
    get: (path) => request2(base + path),
    json: async (path, schema4) => jsonOf(schema4, await request2(base + path)),
    async all(path, schema4) {
      const pages = [];
      for (let query = ""; query !== void 0; ) {
        if (pages.length === MAX_PAGES) throw tooManyPages(new URL(base).host, MAX_PAGES);
        const reply = await request2(new URL(query, base + path));
        pages.push(jsonOf(array(schema4), reply));
        query = nextQuery(reply);
      }
      return pages.flat();
    }
  };
}
function nextQuery(reply) {
  const number2 = Number(reply.headers["x-next-page"]);
  if (!number2) return nextPage(reply)?.search;
  const query = new URLSearchParams(reply.url.search);
  query.set("page", String(number2));
  return `?${query}`;
}
var init_rest = __esm({
  "src/resolver/forges/rest.ts"() {
    "use strict";
    init_dist();
    init_http();
    init_refusal();
    init_forge();
  }
});

// src/resolver/forges/gitlab.ts
var gitlab_exports = {};
__export(gitlab_exports, {
  gitlabApi: () => gitlabApi
});
function gitlabApi(access, repository) {
  const api = rest(access, repository, `${repository.host}/api/v4/projects/${encodeURIComponent(repository.path)}`);
  return {
    async details() {
      const project = await api.json("", Project);
      return {
        path: project.path_with_namespace,
        archived: project.archived,
        defaultBranch: project.default_branch ?? void 0
      };
    },
    async refs() {
      const tags = await api.all("/repository/tags?per_page=100", Ref2);
      const branches = await api.all("/repository/branches?per_page=100", Ref2);
      const refs = collectRefs([
        ...tags.map(({ name, target, commit: commit2 }) => ({
          name: `refs/tags/${name}`,
          id: target ?? commit2.id,
          peeled: commit2.id
        })),
        ...branches.map(({ name, commit: commit2 }) => ({ name: `refs/heads/${name}`, id: commit2.id }))
      ]);
      return { ...refs, defaultBranch: branches.find((branch) => branch.default)?.name };
    },
    async commit(id) {
      const commit2 = await api.json(`/repository/commits/${id}`, Commit);
      return { id: commit2.id, date: commit2.committed_date };
    },
    async recentReleases() {
      const reply = await api.get("/releases?per_page=100");
      return { releases: jsonOf(array(GitLabRelease), reply), complete: nextQuery(reply) === void 0 };
    },
    release: async (tag) => (await api.json(`/releases/${encodeURIComponent(tag)}`, GitLabRelease))[1],
    file: async (ref, path) => (await api.get(`/repository/files/${encodeURIComponent(path)}/raw?ref=${encodeURIComponent(ref)}`)).body,
    async contains(commit2) {
      const holders = await unlessMissing(
        api.json(`/repository/commits/${commit2}/refs?type=all&per_page=1`, array(unknown()))
      );
      return holders !== void 0 && holders.length > 0;
    }
  };
}
var Project, Ref2, Commit, GitLabRelease;
var init_gitlab2 = __esm({
  "src/resolver/forges/gitlab.ts"() {
    "use strict";
    init_dist();
    init_packets();
    init_refusal();
    init_forge();
    init_rest();
    Project = object({
      path_with_namespace: string(),
      archived: optional(boolean(), false),
      default_branch: nullish(string())
    });
    Ref2 = object({
      name: string(),
      target: optional(CommitId),
      default: optional(boolean()),
      commit: object({ id: CommitId })
    });
    Commit = object({ id: CommitId, committed_date: MaybeDate });
    GitLabRelease = pipe(
      object({
        tag_name: string(),
        released_at: MaybeDate,
        created_at: MaybeDate,
        upcoming_release: nullish(boolean())
      }),
      transform((each) => {
        const [date2] = [each.released_at, each.created_at].filter((at) => at !== void 0).sort((a, b) => Date.parse(b) - Date.parse(a));
        return [each.tag_name, { date: date2, stable: !each.upcoming_release }];
      })
    );
  }
});

// src/resolver/forges/forgejo.ts
var forgejo_exports = {};
__export(forgejo_exports, {
  forgejoApi: () => forgejoApi
});
function forgejoApi(access, repository) {
  const api = rest(access, repository, `${repository.host}/api/v1/repos/${repository.path}`);
  const commitAt = (id) => api.json(`/git/commits/${id}?stat=false&files=false&verification=false`, Commit2);
  const holds = (commit2) => (tip) => api.json(`/compare/${tip}...${commit2}`, Comparison2).then(
    (comparison) => comparison.total_commits === 0,
    (error) => Promise.reject(
      isMissing(error) ? new Refusal("failed", "this server cannot compare commits; pin a commit that a tag names") : error
    )
  );
  return {
    details: () => api.json("", RepositoryDetails),
    async refs() {
      const tags = await api.all("/tags?limit=50", Tag2);
      const branches = await api.all("/branches?limit=50", Branch);
      return collectRefs([
        ...tags.map(({ name, id, commit: commit2 }) => ({
          name: `refs/tags/${name}`,
          id: id ?? commit2.sha,
          peeled: commit2.sha
        })),
        ...branches.map(({ name, commit: commit2 }) => ({ name: `refs/heads/${name}`, id: commit2.id }))
      ]);
    },
    async commit(id, tag) {
      const tagged = tag === void 0 ? void 0 : (await unlessMissing(api.json(`/tags/${encodePath(tag)}`, Tag2)))?.commit;
      const { sha, created } = tagged?.sha === id ? tagged : await commitAt(id);
      return { id: sha, date: created };
    },
    async recentReleases() {
      const reply = await unlessMissing(api.get("/releases?limit=50"));
      return {
        releases: reply ? jsonOf(array(PublishedRelease), reply) : [],
        complete: !reply || nextQuery(reply) === void 0
      };
    },
    release: async (tag) => (await api.json(`/releases/tags/${encodePath(tag)}`, PublishedRelease))[1],
    file: async (ref, path) => (await api.get(`/raw/${encodePath(path)}?ref=${encodeURIComponent(ref)}`)).body,
    async contains(commit2, refs) {
      if (!await unlessMissing(commitAt(commit2))) return false;
      return searchTips(repository, refs, access.credentialFor(repository) !== void 0, holds(commit2));
    }
  };
}
var Commit2, Tag2, Branch, Comparison2;
var init_forgejo2 = __esm({
  "src/resolver/forges/forgejo.ts"() {
    "use strict";
    init_dist();
    init_packets();
    init_refusal();
    init_forge();
    init_rest();
    Commit2 = object({ sha: CommitId, created: MaybeDate });
    Tag2 = object({ name: string(), id: optional(CommitId), commit: Commit2 });
    Branch = object({ name: string(), commit: object({ id: CommitId }) });
    Comparison2 = object({ total_commits: number() });
  }
});

// src/resolver/forges/advisories.ts
var advisories_exports = {};
__export(advisories_exports, {
  githubAdvisories: () => githubAdvisories
});
async function githubAdvisories(access, names) {
  const client = new Client(access, USUAL_HOSTS.github, "the advisory database");
  const ask = (type) => client.all(
    PublishedAdvisory,
    (cursor) => client.octokit.rest.securityAdvisories.listGlobalAdvisories({
      ecosystem: "actions",
      affects: names.join(","),
      type,
      per_page: 100,
      ...cursor
    })
  );
  const published = (await Promise.all([ask("reviewed"), ask("malware")])).flat().filter((each) => !each.withdrawn_at);
  return published.flatMap(
    ({ ghsa_id: id, summary, vulnerabilities }) => vulnerabilities.flatMap(
      ({ package: subject, vulnerable_version_range: range2, first_patched_version: fixed }) => subject?.name && subject.ecosystem === "actions" ? [{ id, summary, name: subject.name.toLowerCase(), range: range2 ?? ">= 0", fixed: fixed ?? void 0 }] : []
    )
  );
}
var PublishedAdvisory;
var init_advisories2 = __esm({
  "src/resolver/forges/advisories.ts"() {
    "use strict";
    init_dist();
    init_resolver();
    init_github_client();
    PublishedAdvisory = object({
      ghsa_id: string(),
      summary: string(),
      withdrawn_at: nullish(string()),
      vulnerabilities: nullish(
        array(
          object({
            package: nullish(object({ ecosystem: string(), name: nullish(string()) })),
            vulnerable_version_range: nullish(string()),
            first_patched_version: nullish(string())
          })
        ),
        []
      )
    });
  }
});

// src/index.ts
var src_exports = {};
__export(src_exports, {
  PinfoldError: () => PinfoldError,
  apply: () => apply,
  check: () => check2,
  imageReference: () => imageReference,
  plan: () => plan,
  scan: () => scan
});
module.exports = __toCommonJS(src_exports);
var import_node_path25 = require("node:path");
init_layer();

// src/model/plan.ts
var CHANGE_KINDS = ["pin", "update", "latest", "unpin"];
var PLAN_COMMANDS = ["pin", "update", "unpin"];
var STYLES = ["classic", "portable"];

// src/config/options.ts
init_rules();
init_settings();
init_values();
init_values();
var DEFAULTS = {
  path: ".",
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
var PLANNING = ["pin", "update", "unpin"];
var GROUPS = {
  "What to scan": {
    path: { kind: { ...filePath, placeholder: "FOLDER" }, file: "read", help: "The tree to scan" },
    exclude: { kind: globs, help: "Files to leave out; each glob is tried on the path and on the base name" },
    only: { kind: globs, help: "Only references with these names, such as actions/*" },
    ignore: { kind: globs, help: "References to leave out, by name" },
    pinRefs: { kind: toggle, help: "Cover actions, workflows, components and includes" },
    pinImages: { kind: toggle, help: "Cover container images" },
    config: { kind: filePath, file: "read", only: "flags", help: "The config file, in place of the one in the tree" },
    noConfig: { kind: toggle, only: "flags", help: "Read no config file, so that a pull request cannot loosen a gate" },
    files: { kind: files, only: "config", help: "More paths for a format" }
  },
  Pinning: {
    style: { kind: choice([...STYLES, "auto"]), help: "The pin form; auto is portable beside Dependabot or Renovate" },
    pinLatest: { kind: toggle, help: "Pin latest and untagged images too" },
    pinVariables: { kind: choice(["safe", "off", "all"]), help: "Which GitLab variables to pin" },
    acceptMoved: { kind: toggle, needsTrust: true, help: "Take a rewritten tag anyway" },
    tagMappings: {
      kind: tagMappings,
      only: "config",
      help: "The image that a GitLab variable's stem stands for"
    }
  },
  Checking: {
    offline: { kind: toggle, commands: ["check", "list", "unpin", "apply"], help: "Make no request" },
    deep: {
      kind: toggle,
      commands: ["check", "tree", "why"],
      help: "Look for impostor commits, advisories and floating dependencies"
    },
    failOn: { kind: choice([...LEVELS, "never"]), help: "The lowest level at which check fails" },
    rules: { kind: rules, only: "config", help: "A level, or off, for each rule" }
  },
  Updating: {
    latest: { kind: toggle, commands: ["update"], help: "Move to the highest version" },
    within: { kind: choice(["major", "minor"]), commands: ["update"], help: "With --latest, stay in this series" },
    minAge: { kind: timeSpan, help: "How old a version must be before update takes it" },
    updates: { kind: updates, only: "config", help: "Limits and requirements, by name" }
  },
  Writing: {
    write: { kind: toggle, help: "Write the changes" },
    dryRun: { kind: toggle, help: "Only preview the changes; false is the same as --write" },
    savePlan: { kind: filePath, file: "written", commands: PLANNING, help: "Store the plan, for pinfold apply" },
    onConflict: { kind: choice(["stop", "skip"]), help: "What apply and undo do about a file that has changed" },
    receipt: { kind: filePath, file: "written", help: "Save a copy of the write's receipt" },
    signKey: {
      kind: filePath,
      file: "read",
      needsTrust: true,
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
  Network: {
    githubToken: { kind: token, help: "For GitHub; else $GITHUB_TOKEN or $GH_TOKEN" },
    gitlabToken: { kind: token, help: "For GitLab; else $GITLAB_TOKEN or $CI_JOB_TOKEN" },
    forgejoToken: { kind: token, help: "For Forgejo; else $FORGEJO_TOKEN" },
    githubHost: { kind: host, help: "The GitHub server; else $GITHUB_SERVER_URL or github.com" },
    gitlabHost: { kind: host, help: "The GitLab server; else $CI_SERVER_URL or gitlab.com" },
    forgejoHost: { kind: host, help: "The Forgejo server; else $FORGEJO_SERVER_URL or codeberg.org" },
    snapshot: { kind: filePath, file: "read", needsTrust: true, help: "Answer from recorded facts, with no network" },
    saveSnapshot: { kind: filePath, file: "written", help: "Record the facts that this run learns" },
    concurrency: { kind: concurrency, help: "Requests at once, up to 100" },
    maxWait: { kind: timeSpan, help: "The longest wait for a rate limit" },
    timeout: { kind: timeSpan, help: "The longest that a server may stay silent" }
  },
  Output: {
    format: { kind: choice(OUTPUT_FORMATS), help: "text, json, sarif, lines, markdown or codequality" },
    output: { kind: filePath, file: "written", help: "Write the results to a file, not to stdout" },
    verbose: { kind: toggle, help: "Log each request, and the cause of each failed look-up" },
    quiet: { kind: toggle, help: "No summary or progress, and of the findings on stderr only errors" }
  }
};
var TABLE = {
  ...GROUPS["What to scan"],
  ...GROUPS.Pinning,
  ...GROUPS.Checking,
  ...GROUPS.Updating,
  ...GROUPS.Writing,
  ...GROUPS.Network,
  ...GROUPS.Output
};
var isKey = (key) => key in TABLE;
var OPTIONS = Object.entries(GROUPS).flatMap(
  ([group, options]) => Object.keys(options).filter(isKey).map((key) => ({ ...TABLE[key], key, group, name: key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`) }))
);
var FLAGS = OPTIONS.filter(({ only }) => only !== "config");

// src/library/check.ts
init_floating();
init_errors();
init_finding();
init_plan();
init_scan2();
var ABOUT_EDITS = ["variable-renamed", "plugin-filter", "template-unread"];
var unblocked = (each) => finding(each, each.rule, each.message);
async function checkIn(session) {
  const { offline, deep, rules: rules2, failOn } = session.settings;
  if (offline && deep) throw badInput("--deep needs the network, or a --snapshot; drop --offline");
  const scan2 = await scanIn(session, offline ? {} : { isAsked: isLookedUp });
  const [decided, behind] = await Promise.all([
    pinsAndDrift(session, scan2, offline ? void 0 : session.resolver),
    deep ? Promise.resolve().then(() => (init_graph2(), graph_exports)).then(({ lookBehind: lookBehind2 }) => lookBehind2(session, scan2)) : void 0
  ]);
  const own2 = decided.findings.filter(({ rule: rule2 }) => !ABOUT_EDITS.includes(rule2)).map(unblocked);
  const findings = settleFindings(
    [...scan2.findings, ...own2, ...floatingFindings(scan2.references, own2), ...behind?.findings ?? []],
    rules2
  );
  const { root, files: files2, references } = scan2;
  return {
    root,
    files: files2,
    references,
    findings,
    changes: decided.changes,
    status: statusOf(findings, failOn),
    ...behind && { graph: behind.graph }
  };
}

// src/library/options.ts
var ABOUT_OUTPUT = ["format", "output", "verbose", "quiet", "write", "dryRun"];

// src/index.ts
init_scan2();

// src/library/session.ts
var import_node_events3 = require("node:events");
var import_promises5 = require("node:timers/promises");

// src/apply/disk.ts
var fs = __toESM(require("node:fs"), 1);
var import_node_path13 = require("node:path");
init_encoding();
init_errors();
var MAX_SIZE2 = 64 * 1024 * 1024;
var disk = {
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
function copyOwnerAndMode(descriptor, { uid, gid, mode }) {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
  }
  fs.fchmodSync(descriptor, mode & 4095);
}
var temporaryFor = (path) => (0, import_node_path13.join)((0, import_node_path13.dirname)(path), `.pinfold-${checksum(path).slice(0, 12)}.tmp`);
function stage(on, path, content, options) {
  try {
    on.create(temporaryFor(path), content, options);
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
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
function readIfThere(path, maxSize = MAX_SIZE2) {
  try {
    const stats = fs.statSync(path);
    return stats.isFile() && stats.size <= maxSize ? fs.readFileSync(path) : void 0;
  } catch {
    return void 0;
  }
}
function readNamed(path, what) {
  try {
    if (fs.statSync(path).size <= MAX_SIZE2) return fs.readFileSync(path);
  } catch (error) {
    throw badInput(`cannot read the ${what} ${path}: ${causeOf(error)}; check the path`);
  }
  throw badInput(`cannot read the ${what} ${path}: it is over 64 MB; check the path`);
}
function writeNamed(path, what, content) {
  try {
    fs.mkdirSync((0, import_node_path13.dirname)(path), { recursive: true });
    fs.writeFileSync(path, content);
  } catch (error) {
    throw incomplete(`cannot write the ${what} to ${path}: ${causeOf(error)}; choose another path`);
  }
}

// src/config/configure.ts
var import_node_fs9 = require("node:fs");
var import_node_path16 = require("node:path");
init_errors();

// src/scanner/claims.ts
var import_node_path14 = require("node:path");
init_errors();
init_glob();
init_words();
init_formats();
function claims(extra, files2) {
  const formats = [...extra, ...FORMATS];
  const configured = Object.entries(files2).map(([name, globs2]) => {
    const format = formats.find((each) => each.name === name);
    if (format) return { format, globs: globs2.map((glob2) => glob2.replace(/^\.?\//, "")), except: [] };
    const names = listed(formats.map((each) => each.name).sort(), "or");
    throw badInput(`the config's files has no format ${name}; use ${names}`);
  });
  const all = [
    ...configured,
    ...formats.map((format) => ({ format, globs: format.files, except: format.except ?? [] }))
  ];
  const tests = [true, false].flatMap(
    (byFolder) => all.map(({ format, globs: globs2, except }, n) => {
      const isOwn = n < configured.length + extra.length;
      const chosen = globs2.filter((glob2) => (isOwn || glob2.includes("/")) === byFolder);
      return { format, matches: anyOf(chosen), excepts: anyOf(except) };
    })
  );
  return (path) => tests.find(({ matches, excepts }) => matches(path) && !excepts(path))?.format;
}
function anyOf(globs2) {
  let onPath;
  let onName;
  return (path) => {
    if (globs2.length === 0) return false;
    onPath ??= matcher(globs2.filter((glob2) => glob2.includes("/")));
    onName ??= matcher(globs2.filter((glob2) => !glob2.includes("/")));
    return onPath(path) || onName(import_node_path14.posix.basename(path));
  };
}

// src/config/configure.ts
init_git();
init_walk();

// src/config/file.ts
var import_node_fs8 = require("node:fs");
var import_node_path15 = require("node:path");
init_browser();
init_errors();
init_stored();
init_words();
init_read();
init_syntax();
init_walk();
init_tokens();
init_layer();
var NAMES = [".pinfold.yml", ".pinfold.yaml", ".pinfold.json", ".shapin.json"];
var KEYS = OPTIONS.filter(({ only }) => only !== "flags");
function discoverConfig(root, cwd) {
  const name = NAMES.find((each) => (0, import_node_fs8.lstatSync)((0, import_node_path15.join)(root, each), { throwIfNoEntry: false }));
  if (!name) return void 0;
  const shown = (0, import_node_path15.relative)(cwd, (0, import_node_path15.join)(root, name));
  if (!realPathIn(root, name))
    throw badInput(`${shown} is a link that leaves the tree; pass it with --config, or pass --no-config`);
  const config = { ...readConfig((0, import_node_path15.join)(root, name), cwd), isTrusted: false };
  const forbidden = KEYS.find(({ key, needsTrust }) => needsTrust && config.layer[key]);
  if (forbidden)
    throw badInput(
      `${shown} may not set ${forbidden.name}, since it comes with the scanned tree; pass --${forbidden.name} instead`
    );
  return config;
}
function readConfig(path, cwd) {
  const name = (0, import_node_path15.relative)(cwd, path);
  const read3 = readFile((0, import_node_path15.dirname)(path), (0, import_node_path15.basename)(path), ({ text: text3 }) => parse2(text3));
  if (read3.kind === "unreadable") {
    const { line, column, message } = read3.finding;
    throw badInput(`${name}:${line}:${column}: ${message.replace(/, or leave it out with --exclude$/, "")}`);
  }
  const document = read3.value ?? {};
  if (typeof document !== "object" || Array.isArray(document))
    throw badInput(`${name} must be a map of keys to values, such as "exclude: [a]"`);
  const values = Object.entries(document).flatMap(([key, value]) => {
    const option = KEYS.find((each) => each.name === key);
    if (option)
      return [[option, option.file && value && typeof value === "string" ? (0, import_node_path15.resolve)((0, import_node_path15.dirname)(path), value) : value]];
    if (key === "$schema") return [];
    const hint = suggestion(
      key,
      KEYS.map((each) => each.name)
    ) ?? "remove it, or see pinfold --help";
    throw badInput(`${name} has an unknown key "${clipped(key)}"; ${hint}`);
  });
  return { name, layer: readLayer(values, (option) => `${name}: ${option.name}`), isTrusted: true };
}
var MAX_LENGTH = 256 * 1024;
function parse2(source) {
  if (source.length > MAX_LENGTH) throw new Unreadable("it is over 256 KB; use globs in place of long lists");
  const text3 = source.replace(/\r(?!\n)/g, "\n");
  const json = parseJson(text3);
  if (json !== void 0) return json;
  readInFull(text3);
  const document = parseDocument(text3, { prettyErrors: false, merge: true, logLevel: "error" });
  const [error] = document.errors;
  if (error) throw invalidYaml(error.message, error.pos[0]);
  visit(document, {
    // As a range, `1.20` is not `1.2`.
    Scalar(_, node) {
      if (typeof node.value === "number") node.value = node.source;
    }
  });
  try {
    return document.toJS();
  } catch {
    throw invalidYaml("an alias has no anchor, or aliases expand too far", 0);
  }
}

// src/config/hosts.ts
init_errors();
init_names();
init_resolver();
init_values();
var FORGES = {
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
var FORGEJO_ACTIONS = "https://code.forgejo.org";
function hostsAndCredentials(flags, config, env) {
  const [github2, gitlab2, forgejo2] = [
    read2("github", flags, config, env),
    read2("gitlab", flags, config, env),
    read2("forgejo", flags, config, env)
  ];
  const [first, second] = forgejo2.isNamed ? [forgejo2.host, FORGEJO_ACTIONS] : [FORGEJO_ACTIONS, forgejo2.host];
  return {
    hosts: { github: github2.host, gitlab: gitlab2.host, forgejo: first === second ? [first] : [first, second] },
    credentials: [forgejo2, gitlab2, github2].flatMap(({ credentials }) => credentials)
  };
}
function read2(forge, flags, config, env) {
  const conventions = FORGES[forge];
  const server = baseUrl(env[conventions.server] ?? "");
  const isBorrowed = forge === "github" && (Boolean(env.GITEA_ACTIONS) || server === baseUrl(env.FORGEJO_SERVER_URL ?? ""));
  const ambient = !isBorrowed && server || USUAL_HOSTS[forge];
  const named = baseUrl(flags[`${forge}Host`] ?? config?.layer[`${forge}Host`] ?? "");
  const host2 = named ?? ambient;
  const isVouched = host2 === ambient || flags[`${forge}Host`] !== void 0 || config?.isTrusted;
  const sources = [
    { token: flags[`${forge}Token`], host: isVouched ? host2 : void 0 },
    { token: config?.layer[`${forge}Token`], host: host2 },
    ...conventions.tokens.map((name) => ({
      token: tokenIn(env, name),
      host: isVouched ? host2 : void 0
    }))
  ];
  const credentials = sources.flatMap(({ token: token2, host: meant }) => {
    const isRunners = token2 === tokenIn(env, conventions.runners);
    const owner = isRunners && server || meant;
    return token2 && owner ? [{ token: token2, host: owner, isJobToken: isRunners && forge === "gitlab" }] : [];
  });
  return { host: host2, isNamed: named !== void 0, credentials };
}
function tokenIn(env, name) {
  const token2 = env[name]?.trim() || void 0;
  if (token2 && !TOKEN_SHAPE.test(token2))
    throw badInput(`${name} holds a space or a character that no token has; correct it or unset it`);
  return token2;
}

// src/config/configure.ts
var WRITTEN = OPTIONS.filter(({ file }) => file === "written");
function configure(given, cwd, env, formats = []) {
  const flags = { ...given };
  for (const { key, file } of OPTIONS) {
    const value = flags[key];
    if (file && typeof value === "string") Object.assign(flags, { [key]: (0, import_node_path16.resolve)(cwd, value) });
  }
  if (flags.noConfig && flags.config) throw badInput("config and no-config contradict each other; give only one");
  const start = folderAt(flags.path ?? cwd);
  const config = flags.noConfig ? void 0 : flags.config ? readConfig(flags.config, cwd) : discoverConfig(start, cwd);
  const settings = { ...DEFAULTS, ...config?.layer, ...flags };
  const root = flags.path || !config?.layer.path ? start : folderAt(config.layer.path);
  if (settings.snapshot && settings.snapshot === settings.saveSnapshot)
    throw badInput("--save-snapshot would cut down the snapshot that is being read; drop --snapshot to record afresh");
  const claim = claims(formats, settings.files);
  for (const { key, name } of WRITTEN) {
    const target = flags[key];
    const path = typeof target === "string" ? inside(root, whereItLeads(target)) : void 0;
    if (path && claim(path) && (0, import_node_fs9.existsSync)((0, import_node_path16.join)(root, path)))
      throw badInput(`--${name} would overwrite ${path}, which is scanned; choose another path`);
  }
  if (config && !config.isTrusted) confine(config, flags, { start, root, claim, env });
  return { settings, root, claims: claim, ...hostsAndCredentials(flags, config, env) };
}
function folderAt(path) {
  try {
    if ((0, import_node_fs9.statSync)(path).isDirectory()) return import_node_fs9.realpathSync.native(path);
  } catch (error) {
    throw badInput(`cannot scan ${path}: ${causeOf(error)}; correct --path`);
  }
  throw badInput(`cannot scan ${path}: it is not a folder; give the repository as --path and the file as an argument`);
}
function confine({ name, layer }, flags, { start, root, claim, env }) {
  if (inside(start, root) === void 0)
    throw badInput(`${name} may not set a path outside its folder; pass --path instead`);
  for (const { key, name: option } of WRITTEN) {
    const target = layer[key];
    if (typeof target !== "string" || flags[key]) continue;
    const path = inside(start, whereItLeads(target));
    const isLink = path !== void 0 && isLinkAt((0, import_node_path16.join)(start, path));
    const isScanned = path && (claim(path) || /\.ya?ml$|(?:^|\/)(?:actions\.lock|\.(?:pinfold|shapin)\.json)$/i.test(path));
    if (path && !isLink && !isScanned && !isTracked((0, import_node_path16.join)(start, path), env)) continue;
    throw badInput(
      `${name} may not send ${option} outside the tree, into .git, through a link or over a scanned or tracked file; pass --${option} instead`
    );
  }
}
function isLinkAt(path) {
  try {
    return (0, import_node_fs9.lstatSync)(path).isSymbolicLink();
  } catch {
    return false;
  }
}
function whereItLeads(path) {
  try {
    return (0, import_node_path16.join)(import_node_fs9.realpathSync.native((0, import_node_path16.dirname)(path)), (0, import_node_path16.basename)(path));
  } catch {
    return isLinkAt((0, import_node_path16.dirname)(path)) || (0, import_node_path16.dirname)(path) === path ? "/" : (0, import_node_path16.join)(whereItLeads((0, import_node_path16.dirname)(path)), (0, import_node_path16.basename)(path));
  }
}

// src/config/folders.ts
var import_node_os = require("node:os");
var import_node_path17 = require("node:path");
function home(env) {
  try {
    return env.HOME || env.USERPROFILE || (0, import_node_os.homedir)();
  } catch {
    return "/dev/null";
  }
}
function folder(env, variable, linux, macos, windows) {
  const chosen = env[variable];
  if (chosen && (0, import_node_path17.isAbsolute)(chosen)) return (0, import_node_path17.join)(chosen, "pinfold");
  if (process.platform === "win32")
    return (0, import_node_path17.join)(env.LOCALAPPDATA || (0, import_node_path17.join)(home(env), "AppData", "Local"), "pinfold", windows);
  return (0, import_node_path17.join)(home(env), process.platform === "darwin" ? macos : linux, "pinfold");
}
var stateFolder = (env) => folder(env, "XDG_STATE_HOME", ".local/state", "Library/Application Support", "State");
var cacheFolder = (env) => folder(env, "XDG_CACHE_HOME", ".cache", "Library/Caches", "Cache");

// src/library/session.ts
init_values();
init_errors();
init_resolver();

// src/resolver/cache.ts
var import_node_crypto2 = require("node:crypto");
var import_promises2 = require("node:fs/promises");
var import_node_path18 = require("node:path");
init_dist();
init_encoding();
init_names();
init_resolver();
init_stored();

// src/resolver/facts.ts
init_dist();
init_encoding();
init_names();
init_resolver();
var SUBJECTS = {
  refs: ({ repository }) => repositoryKey(repository),
  commit: ({ repository, id }) => `${repositoryKey(repository)} ${id}`,
  release: ({ repository, tag }) => `${repositoryKey(repository)} ${tag}`,
  file: ({ repository, ref, path }) => `${repositoryKey(repository)} ${ref} ${path}`,
  contains: ({ repository, commit: commit2 }) => `${repositoryKey(repository)} ${commit2}`,
  archived: ({ repository }) => repositoryKey(repository),
  advisories: ({ names }) => names.join(","),
  manifest: ({ image, ref }) => `${imageKey(image)} ${ref}`,
  platforms: ({ image, tag }) => `${imageKey(image)} ${tag}`,
  tags: ({ image }) => imageKey(image),
  // A query may hold a secret, and a snapshot is made to be shared.
  download: ({ url }) => url.replace(/\?.*/, (query) => `?${checksum(query)}`)
};
var keyOf2 = (fact, question) => `${fact} ${SUBJECTS[fact](question)}`;
var text = (isValid) => pipe(string(), check(isValid));
var commits = record(string(), text(isCommit));
var date = optional(text(isDate));
var SHAPES2 = {
  refs: object({
    tags: commits,
    branches: commits,
    tagObjects: optional(commits),
    defaultBranch: optional(string()),
    movedTo: optional(text(isRepositoryPath))
  }),
  commit: object({ id: text(isCommit), date }),
  release: object({ date, stable: boolean() }),
  file: string(),
  contains: boolean(),
  archived: boolean(),
  advisories: array(
    object({
      id: string(),
      name: string(),
      summary: string(),
      range: string(),
      fixed: optional(string())
    })
  ),
  manifest: object({ digest: text(isDigest), index: boolean() }),
  platforms: array(text(isDigest)),
  tags: array(text(isTag)),
  download: object({ text: string(), integrity: text(isIntegrity) })
};

// src/resolver/cache.ts
function caching(source, folder2) {
  const versioned = (0, import_node_path18.join)(folder2, "v1");
  async function cached(fact, question) {
    const key = keyOf2(fact, question);
    const path = (0, import_node_path18.join)(versioned, checksum(key));
    const entry = await (0, import_promises2.readFile)(path, "utf8").catch(() => "");
    const json = entry.slice(64);
    const shape = SHAPES2[fact];
    const stored = entry.startsWith(checksum(key + json)) ? safeParse(shape, parseJson(json)) : void 0;
    if (stored?.success) return found(stored.output);
    const answer = await source[fact](question);
    if (answer.kind === "found") await store(path, key, JSON.stringify(answer.value));
    return answer;
  }
  async function store(path, key, json) {
    const temporary = `${path}.${(0, import_node_crypto2.randomUUID)()}`;
    try {
      await (0, import_promises2.mkdir)(versioned, { recursive: true, mode: 448 });
      await (0, import_promises2.writeFile)(temporary, checksum(key + json) + json, { mode: 384 });
      await (0, import_promises2.rename)(temporary, path);
    } catch {
      await (0, import_promises2.rm)(temporary, { force: true }).catch(() => {
      });
    }
  }
  return {
    ...source,
    file: (question) => isCommit(question.ref) ? cached("file", question) : source.file(question),
    commit: (question) => isCommit(question.id) ? cached("commit", question) : source.commit(question)
  };
}

// src/resolver/network.ts
var import_node_crypto3 = require("node:crypto");
init_encoding();
init_errors();
init_resolver();

// src/resolver/forges/access.ts
init_names();
init_resolver();
init_http();
init_refusal();
var SIGNATURES = {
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
var Access = class {
  #http;
  #credentials;
  constructor(http3, credentials) {
    this.#http = http3;
    this.#credentials = credentials;
  }
  credentialFor({ host: host2 }) {
    return this.#credentials.find((credential) => credential.host === host2);
  }
  async send(server, protocol, request2) {
    const credential = this.credentialFor(server);
    if (!credential) return this.#http.send(request2);
    const signed = await this.#http.send({ ...request2, secrets: SIGNATURES[server.forge][protocol](credential) });
    const isRefused2 = signed.status === 401 || signed.status === 403 || signed.status === 404 && credential.isJobToken;
    if (!isRefused2) return signed;
    const anonymous = await unlessRefused(this.#http.send(request2));
    return anonymous && anonymous.status < 300 ? anonymous : signed;
  }
  /** What an error status means for `subject`, with the remedy. */
  refusal(server, status, subject) {
    const { forge, host: host2 } = server;
    const name = withoutScheme(host2);
    const flags = host2 === USUAL_HOSTS[forge] ? `--${forge}-token` : `--${forge}-host ${host2} and --${forge}-token`;
    const remedy = this.credentialFor(server) ? `check that --${forge}-token is valid and may read it` : `if it is private, pass ${flags}`;
    if (status === 404 || status === 410)
      return new Refusal("missing", `${subject} was not found on ${name}; check the name, or ${remedy}`);
    if (status === 401 || status === 403)
      return new Refusal("failed", `${name} refused access to ${subject} (${status}); ${remedy}`);
    return unexpected(name, status);
  }
};

// src/resolver/forges/forges.ts
init_collections();
init_encoding();
init_names();
init_resolver();

// src/resolver/git/refs.ts
init_names();
init_packets();
var VERSION_2 = {
  method: "POST",
  headers: {
    "git-protocol": "version=2",
    "content-type": "application/x-git-upload-pack-request",
    accept: "application/x-git-upload-pack-result"
  },
  body: LS_REFS
};
async function listRefs(access, repository) {
  const base = `${repository.host}/${repository.path}.git`;
  for (const request2 of [
    { url: `${base}/git-upload-pack`, ...VERSION_2 },
    { url: `${base}/info/refs?service=git-upload-pack` }
  ]) {
    const reply = await access.send(repository, "git", request2);
    const refs = reply.status === 200 ? parseRefs(reply.body) : void 0;
    if (refs) return { ...refs, ...movedTo(repository, reply) };
  }
  return void 0;
}
function movedTo({ host: host2, path }, { url }) {
  const address = (url.origin + url.pathname).replace(/(?:\.git)?\/(?:git-upload-pack|info\/refs)$/, "");
  const now = address.startsWith(`${host2}/`) ? address.slice(host2.length + 1) : withoutScheme(address);
  return now.toLowerCase() !== path && isRepositoryPath(now) ? { movedTo: now } : {};
}

// src/resolver/forges/forges.ts
init_refusal();
init_github_url();
var CLIENTS = {
  github: async () => (await Promise.resolve().then(() => (init_github2(), github_exports))).githubApi,
  gitlab: async () => (await Promise.resolve().then(() => (init_gitlab2(), gitlab_exports))).gitlabApi,
  forgejo: async () => (await Promise.resolve().then(() => (init_forgejo2(), forgejo_exports))).forgejoApi
};
var Forges = class {
  #access;
  #apis = /* @__PURE__ */ new Map();
  #refs = /* @__PURE__ */ new Map();
  #details = /* @__PURE__ */ new Map();
  #releases = /* @__PURE__ */ new Map();
  constructor(access) {
    this.#access = access;
  }
  #api(repository) {
    return remember(
      this.#apis,
      repositoryKey(repository),
      async () => (await CLIENTS[repository.forge]())(this.#access, repository)
    );
  }
  refs(repository) {
    return remember(this.#refs, repositoryKey(repository), () => this.#listRefs(repository));
  }
  #listRefs(repository) {
    const { forge, host: host2 } = repository;
    return listRefs(this.#access, repository).then(
      (refs) => refs ?? this.#refsFromApi(repository),
      (error) => {
        const hasOtherHost = forge === "github" && !githubApiUrl(host2).startsWith(host2);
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
    const isMoved = details && details.path.toLowerCase() !== repository.path && isRepositoryPath(details.path);
    return {
      ...refs,
      defaultBranch: refs.defaultBranch ?? details?.defaultBranch,
      ...isMoved && { movedTo: details.path }
    };
  }
  details(repository) {
    return remember(this.#details, repositoryKey(repository), async () => (await this.#api(repository)).details());
  }
  async commit(repository, id, tag) {
    const commit2 = await (await this.#api(repository)).commit(id, tag);
    if (!commit2.id.startsWith(id))
      throw new Refusal("missing", `${repository.path} has no commit ${id}; correct the ref`);
    return commit2;
  }
  /** One page of releases answers for most tags, and shows drafts too. */
  async release(repository, tag) {
    const api = await this.#api(repository);
    const recent = remember(this.#releases, repositoryKey(repository), () => api.recentReleases());
    const { releases, complete } = await recent.catch(
      (error) => (
        // With no list, nothing is known of this tag: that is not the same as having no release.
        Promise.reject(error instanceof Refusal && isMissing(error) ? new Refusal("failed", error.message) : error)
      )
    );
    const listed2 = releases.filter(([name]) => name === tag).map(([, release2]) => release2);
    const release = listed2.find(({ stable }) => stable) ?? listed2[0];
    if (!release && complete) throw new Refusal("missing", `${repository.path} has no release ${tag}`);
    return release ?? api.release(tag);
  }
  async file(repository, ref, path) {
    if (path.split("/").includes(".."))
      throw new Refusal("missing", `${path} is outside ${repository.path}; correct the path`);
    const bytes = await (await this.#api(repository)).file(ref, path);
    if (bytes.length > MAX_FILE_SIZE)
      throw new Refusal("failed", `${path} is over 5 MB; leave this name out with --ignore`);
    return decode(bytes).text;
  }
  async contains(repository, commit2) {
    await this.details(repository);
    return (await this.#api(repository)).contains(commit2, await this.refs(repository));
  }
  async advisories(names) {
    return (await Promise.resolve().then(() => (init_advisories2(), advisories_exports))).githubAdvisories(this.#access, names);
  }
};

// src/resolver/network.ts
init_http();
init_refusal();

// src/resolver/registry/registries.ts
init_dist();
init_collections();
init_encoding();
init_names();
init_http();
init_refusal();

// src/resolver/registry/logins.ts
var import_node_child_process2 = require("node:child_process");
var import_promises3 = require("node:fs/promises");
var import_node_os2 = require("node:os");
var import_node_path19 = require("node:path");
init_dist();
init_encoding();
init_errors();
init_names();
init_stored();
var text2 = nullish(string(), "");
var Auth = object({ auth: text2, username: text2, password: text2, identitytoken: text2 });
var Config = object({
  auths: nullish(record(string(), Auth), {}),
  credHelpers: nullish(record(string(), string()), {}),
  credsStore: text2
});
var HelperReply = object({ Username: string(), Secret: string() });
var DOCKER_HUB2 = "https://index.docker.io/v1/";
var HELPER_TIME = 2e4;
function entryFor(entries, registry) {
  const hostOf = (key) => (withoutScheme(key).split("/")[0] ?? "").toLowerCase().replace(/^(?:index|registry-1)\.docker\.io$/, "docker.io");
  const all = Object.entries(entries);
  const exact = registry === "docker.io" ? DOCKER_HUB2 : registry;
  return (all.find(([key]) => key === exact) ?? all.find(([key]) => hostOf(key) === registry))?.[1];
}
async function findLogin(registry, env, signal) {
  const inline = parseConfig(env.DOCKER_AUTH_CONFIG, "DOCKER_AUTH_CONFIG");
  const file = await readConfig2((0, import_node_path19.join)(env.DOCKER_CONFIG || (0, import_node_path19.join)(env.HOME || (0, import_node_os2.homedir)(), ".docker"), "config.json"));
  let problem = inline.problem ?? file.problem;
  for (const { config } of [inline, file]) {
    if (!config) continue;
    const helper = entryFor(config.credHelpers, registry) || config.credsStore;
    const helped = helper ? await askHelper(helper, registry, env, signal) : {};
    const login = helped.login ?? loginIn(entryFor(config.auths, registry));
    if (login) return { login };
    problem ??= helped.problem;
  }
  return { problem };
}
function parseConfig(json, name) {
  if (!json?.trim()) return {};
  const result = safeParse(Config, parseJson(json));
  return result.success ? { config: result.output } : { problem: `${name} is not a valid Docker config` };
}
var readConfig2 = (path) => (0, import_promises3.readFile)(path).then(
  (bytes) => parseConfig(decode(bytes).text, path),
  (error) => codeOf(error) === "ENOENT" ? {} : { problem: `${path} cannot be read: ${causeOf(error)}` }
);
function loginIn(entry) {
  if (!entry) return void 0;
  if (entry.identitytoken) return { kind: "identity", secret: entry.identitytoken };
  const [user = "", ...rest2] = entry.auth ? Buffer.from(entry.auth, "base64").toString().split(":") : [entry.username, entry.password];
  const secret = rest2.join(":");
  return secret ? { kind: "password", user, secret } : void 0;
}
function askHelper(name, registry, env, signal) {
  const program = `docker-credential-${name}`;
  if (!/^[\w.-]+$/.test(name))
    return Promise.resolve({ problem: "Docker's config names a credential helper by a path" });
  return new Promise((resolve7) => {
    const options = { env, signal, timeout: HELPER_TIME, cwd: (0, import_node_path19.dirname)(process.execPath) };
    const child = (0, import_node_child_process2.execFile)(program, ["get"], options, (error, stdout) => {
      const reply = safeParse(HelperReply, parseJson(stdout));
      if (codeOf(error) === "ENOENT") return resolve7({ problem: `${program} is not installed` });
      if (error || !reply.success || !reply.output.Secret) return resolve7({});
      const { Username: user, Secret: secret } = reply.output;
      resolve7({ login: user === "<token>" ? { kind: "identity", secret } : { kind: "password", user, secret } });
    });
    child.stdin?.on("error", () => {
    }).end(registry === "docker.io" ? DOCKER_HUB2 : registry);
  });
}

// src/resolver/registry/session.ts
var import_promises4 = require("node:timers/promises");
init_dist();
init_collections();
init_names();
init_http();
init_refusal();

// src/resolver/registry/challenge.ts
var TOKEN2 = /([\w.-]+)(?:[ \t]?=[ \t]?(?:"((?:[^"\\]|\\.)*)(?:"|\\?$)|([^\s,]*)))?/g;
function parseChallenge(header) {
  const schemes = /* @__PURE__ */ new Map();
  let parameters = /* @__PURE__ */ new Map();
  for (const [, word = "", quoted, bare] of header.matchAll(TOKEN2)) {
    const value = quoted?.replace(/\\(.)/g, "$1") ?? bare;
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

// src/resolver/registry/session.ts
var Token = pipe(string(), regex(TOKEN_SHAPE));
var Grant = union([
  object({ token: Token }),
  pipe(
    object({ access_token: Token }),
    transform((each) => ({ token: each.access_token }))
  )
]);
var SCOPES_PER_TOKEN = 20;
var isRefused = ({ status }) => status === 401 || status === 403;
var RegistrySession = class {
  #http;
  #registry;
  #findLogin;
  #tokens = /* @__PURE__ */ new Map();
  #origin;
  #search;
  /** Settles once the first request has shown what the registry asks for. */
  #introduced;
  #challenge;
  #batch;
  constructor(http3, registry, findLogin2) {
    this.#http = http3;
    this.#registry = registry;
    this.#findLogin = findLogin2;
    this.#origin = `https://${registry === "docker.io" ? "registry-1.docker.io" : registry}`;
  }
  login() {
    this.#search ??= this.#findLogin();
    return this.#search;
  }
  /** The reply to a request under `/v2/REPOSITORY/`, with the best credentials that there are. */
  async send(repository, path, pull) {
    const send = async (authorization) => {
      const url = `${this.#origin}/v2/${repository}/${path}`;
      const reply2 = await this.#http.send({ ...pull, url, secrets: authorization ? { authorization } : void 0 });
      if (reply2.status === 401 && reply2.url.origin === new URL(url).origin) {
        this.#challenge = parseChallenge(reply2.headers["www-authenticate"] ?? "") ?? this.#challenge;
      }
      return reply2;
    };
    const first = this.#introduced ? void 0 : this.#introduce(send);
    this.#introduced ??= first?.catch(() => {
    });
    await this.#introduced;
    let reply = await (first ?? (this.#challenge ? void 0 : send()));
    for await (const authorization of this.#authorizations(repository, () => !reply || isRefused(reply)))
      reply = await send(authorization);
    return reply ?? send();
  }
  /** A registry on this machine usually speaks plain HTTP, as Docker allows. */
  async #introduce(send) {
    try {
      return await send();
    } catch (error) {
      if (!(error instanceof Refusal) || !isLoopback(this.#registry.replace(/:\d+$/, "")) || /certificate/.test(error.message))
        throw error;
      this.#origin = `http://${this.#registry}`;
      return send();
    }
  }
  /** Credentials to try for as long as `isNeeded`: the shared token, a fresh one of its own, then one for the public. */
  async *#authorizations(repository, isNeeded) {
    const challenge = this.#challenge;
    if (!challenge || !isNeeded()) return;
    const { login } = await this.login();
    if (challenge.kind === "basic") {
      if (login?.kind === "password") yield basic(login.user, login.secret);
      return;
    }
    const sources = [
      () => remember(this.#tokens, repository, () => this.#sharedToken(challenge, repository, login)),
      () => this.#ownToken(challenge, repository, login),
      ...login ? [() => this.#ownToken(challenge, repository, void 0)] : []
    ];
    for (const source of sources) {
      const token2 = isNeeded() && await source();
      if (token2) yield `Bearer ${token2}`;
    }
  }
  #sharedToken(challenge, repository, login) {
    if (!this.#batch || this.#batch.repositories.length === SCOPES_PER_TOKEN) {
      const repositories = [];
      const token2 = (0, import_promises4.setImmediate)().then(() => {
        if (this.#batch?.repositories === repositories) this.#batch = void 0;
        return this.#requestToken(challenge, repositories, login);
      });
      this.#batch = { repositories, token: token2 };
    }
    this.#batch.repositories.push(repository);
    return this.#batch.token;
  }
  #ownToken(challenge, repository, login) {
    const token2 = this.#requestToken(challenge, [repository], login);
    this.#tokens.set(repository, token2);
    return token2;
  }
  /** Nothing, if the request is refused: some registries refuse all of a batch over one name in it. */
  async #requestToken({ realm, service: service2 }, repositories, login) {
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
        service: service2 ?? "",
        scope: scopes.join(" ")
      };
      const headers = { "content-type": "application/x-www-form-urlencoded" };
      reply = await this.#http.send({
        method: "POST",
        url,
        headers,
        body: new URLSearchParams(form).toString(),
        isBodySecret: true
      });
    }
    if (!reply || reply.status === 404 || reply.status === 405) {
      if (service2) url.searchParams.set("service", service2);
      for (const scope of scopes) url.searchParams.append("scope", scope);
      const secrets = login && {
        authorization: basic(login.kind === "password" ? login.user : "<token>", login.secret)
      };
      reply = await this.#http.send({ url, secrets });
    }
    if (reply.status >= 500) throw unexpected(url.host, reply.status);
    return reply.status === 200 ? jsonOf(Grant, reply).token : void 0;
  }
};

// src/resolver/registry/registries.ts
var ACCEPT = [
  "application/vnd.oci.image.index.v1+json",
  "application/vnd.docker.distribution.manifest.list.v2+json",
  "application/vnd.oci.image.manifest.v1+json",
  "application/vnd.docker.distribution.manifest.v2+json"
].join(", ");
var MAX_MANIFEST_SIZE = 4 * 1024 * 1024;
var MAX_PAGES2 = 200;
var MAX_TAGS = 5e5;
var TAGS_PER_PAGE = 1e3;
var Manifest = union([
  object({ schemaVersion: literal(2), manifests: array(object({ digest: string() })) }),
  object({ schemaVersion: literal(2), config: object({ digest: string() }) })
]);
var TagList = object({ tags: nullable(array(string())) });
var Registries = class {
  #sessions = /* @__PURE__ */ new Map();
  #open;
  constructor(http3, env, signal) {
    this.#open = (registry) => new RegistrySession(http3, registry, () => findLogin(registry, env, signal));
  }
  /** A HEAD costs none of Docker Hub's pulls. */
  async manifest(image, ref) {
    const head = await this.#pull(image, ref, "HEAD");
    const type = head.headers["content-type"] ?? "";
    const stated = head.headers["docker-content-digest"]?.toString();
    if (head.status === 200 && (type.includes("html") || stated !== void 0 && !isDigest(stated)))
      throw garbled(image.registry);
    if (head.status === 200 && stated)
      return { digest: isDigest(ref) ? ref : stated, index: /\.(?:index|list)\./.test(type) };
    const reply = await this.#pull(image, ref, "GET");
    const index = "manifests" in jsonOf(Manifest, reply);
    return { digest: isDigest(ref) ? ref : `sha256:${checksum(reply.body)}`, index };
  }
  async platforms(image, tag) {
    const manifest = jsonOf(Manifest, await this.#pull(image, tag, "GET"));
    return "manifests" in manifest ? manifest.manifests.map(({ digest }) => digest).filter(isDigest) : [];
  }
  async tags(image) {
    const pages = [];
    let total = 0;
    for (let query = `?n=${TAGS_PER_PAGE}`; query !== void 0; ) {
      if (pages.length === MAX_PAGES2 || total > MAX_TAGS) throw tooManyPages(image.registry, pages.length);
      const reply = await this.#session(image).send(image.repository, `tags/list${query}`, {});
      if (reply.status !== 200) throw await this.#refusal(image, reply, "list of tags");
      const tags = (jsonOf(TagList, reply).tags ?? []).filter(isTag);
      const isRepeated = tags.length > 0 && tags.at(-1) === pages.at(-1)?.at(-1);
      pages.push(tags);
      total += tags.length;
      const guessed = tags.length === TAGS_PER_PAGE && !isRepeated ? `?n=${TAGS_PER_PAGE}&last=${tags.at(-1)}` : void 0;
      query = nextPage(reply)?.search ?? guessed;
    }
    return [...new Set(pages.flat())];
  }
  #session({ registry }) {
    return remember(this.#sessions, registry, () => this.#open(registry));
  }
  async #pull(image, ref, method) {
    const pull = { method, headers: { accept: ACCEPT }, maxSize: MAX_MANIFEST_SIZE };
    const reply = await this.#session(image).send(image.repository, `manifests/${ref}`, pull);
    if (reply.status === 200 || reply.status === 405 && method === "HEAD") return reply;
    throw await this.#refusal(image, reply, isDigest(ref) ? "such digest" : `tag ${ref}`);
  }
  async #refusal(image, { status }, what) {
    const { registry, repository } = image;
    if (status === 404)
      return new Refusal("missing", `${registry} has no ${what} for ${repository}; check the name and the tag`);
    if (status !== 401 && status !== 403) return unexpected(registry, status);
    const { login, problem } = await this.#session(image).login();
    const remedy = login ? "check the name, and that your login may pull it" : `check the name, or if it is private run docker login ${registry}`;
    return new Refusal(
      "failed",
      `${registry} refused access to ${repository} (${status}); ${remedy}${problem ? ` (${problem})` : ""}`
    );
  }
};

// src/resolver/network.ts
function networkResolver(options) {
  const { credentials, env, signal } = options;
  const http3 = new Http(options);
  if (signal.aborted) http3.close(signal.reason);
  signal.addEventListener("abort", () => http3.close(signal.reason), { once: true });
  const forges = new Forges(new Access(http3, credentials));
  const registries = new Registries(http3, env, signal);
  async function answer(asked, vital = false) {
    try {
      return found(await asked);
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof Refusal)) throw error;
      if (error.kind === "limited" && vital) throw incomplete(`${error.message}. Nothing was written`);
      return error.kind === "missing" ? missing(error.message) : failed(error.message);
    }
  }
  return {
    warm: (host2) => http3.warm(host2),
    refs: ({ repository }) => answer(forges.refs(repository), true),
    commit: ({ repository, id, tag }) => answer(forges.commit(repository, id, tag)),
    release: ({ repository, tag }) => answer(forges.release(repository, tag)),
    file: ({ repository, ref, path }) => answer(forges.file(repository, ref, path)),
    contains: ({ repository, commit: commit2 }) => answer(forges.contains(repository, commit2)),
    archived: ({ repository }) => answer(forges.details(repository).then(({ archived }) => archived)),
    advisories: ({ names }) => answer(forges.advisories(names)),
    manifest: ({ image, ref }) => answer(registries.manifest(image, ref), true),
    platforms: ({ image, tag }) => answer(registries.platforms(image, tag)),
    tags: ({ image }) => answer(registries.tags(image)),
    download: ({ url }) => answer(download(http3, url))
  };
}
async function download(http3, url) {
  const { status, headers, body, url: from } = await http3.send({ url, maxSize: MAX_FILE_SIZE });
  if (status === 404) throw new Refusal("missing", `${from.host} has no such file; check the URL`);
  if (status !== 200) throw unexpected(from.host, status);
  const { text: text3 } = decode(body);
  if (headers["content-type"]?.includes("html") || /^\s*<(?:!doctype|html)/i.test(text3)) throw garbled(from.host);
  return { text: text3, integrity: `sha256-${(0, import_node_crypto3.createHash)("sha256").update(body).digest("base64")}` };
}

// src/resolver/remembering.ts
init_collections();
init_resolver();
init_abortable();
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
  const resolver = resolverOf((fact, question) => {
    const asked = replies[fact] ?? /* @__PURE__ */ new Map();
    Object.assign(replies, { [fact]: asked });
    const key = keyOf2(fact, question);
    return remember(asked, key, () => {
      const reply = ask(fact, question, key);
      reply.catch(onFatal);
      return reply;
    });
  });
  return { resolver, answers };
}

// src/resolver/snapshot.ts
init_dist();
init_collections();
init_resolver();
init_stored();
var Snapshot = object({
  facts: record(string(), unknown()),
  missing: optional(record(string(), string()), {})
});
function snapshotText(answers) {
  const sorted = [...answers].sort(([a], [b]) => byText(a, b));
  return toJson({
    ...envelope("snapshot"),
    facts: Object.fromEntries(
      sorted.flatMap(([key, answer]) => answer.kind === "found" ? [[key, answer.value]] : [])
    ),
    missing: Object.fromEntries(
      sorted.flatMap(([key, answer]) => answer.kind === "missing" ? [[key, answer.message]] : [])
    )
  });
}
function snapshotResolver(bytes, name) {
  const snapshot = validate(Snapshot, openStored(bytes, name, "snapshot"), name);
  return resolverOf(async (fact, question) => {
    const key = keyOf2(fact, question);
    const [value, absence] = [snapshot.facts[key], snapshot.missing[key]];
    if (value !== void 0) return found(validate(SHAPES2[fact], value, `"${key}" in ${name}`));
    return absence ? missing(absence) : failed(`the snapshot lacks "${key}"; run this with --save-snapshot in place of --snapshot`);
  });
}

// src/library/session.ts
var clock = { now: Date.now, sleep: (time, signal) => (0, import_promises5.setTimeout)(time, void 0, { signal }) };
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
  const configuration = configure(given, cwd, env, formats);
  const stop = new AbortController();
  const { signal } = stop;
  (0, import_node_events3.setMaxListeners)(0, signal);
  const { warm, ...source } = sourceOf(configuration, env, signal, emit);
  const { resolver, answers } = remembering(
    { ...source, ...surroundings.resolver },
    { signal, onCount: (done, total) => emit({ type: "lookups", done, total }), onFatal: (error) => stop.abort(error) }
  );
  const cancel = () => stop.abort(surroundings.signal?.reason);
  surroundings.signal?.addEventListener("abort", cancel);
  try {
    const result = await work({
      ...configuration,
      cwd,
      env,
      paths,
      clock,
      signal,
      resolver,
      emit,
      warm: surroundings.resolver ? void 0 : warm
    });
    const { saveSnapshot } = configuration.settings;
    if (saveSnapshot && (given.saveSnapshot || answers.size > 0))
      writeNamed(saveSnapshot, "snapshot", snapshotText(answers));
    return result;
  } catch (error) {
    throw signal.aborted && !(error instanceof PinfoldError) ? signal.reason : error;
  } finally {
    surroundings.signal?.removeEventListener("abort", cancel);
    stop.abort();
  }
}
function sourceOf({ settings, credentials }, env, signal, emit) {
  const { snapshot, offline, concurrency: concurrency2, maxWait, timeout } = settings;
  if (snapshot) return snapshotResolver(readNamed(snapshot, "snapshot"), snapshot);
  if (offline) return resolverOf(async () => failed("offline is set; pass --offline=false"));
  const network = networkResolver({
    env,
    clock,
    signal,
    credentials,
    concurrency: concurrency2,
    maxWait: milliseconds(maxWait),
    timeout: milliseconds(timeout),
    onReply: (method, url, status) => emit({ type: "request", method, url, status }),
    onWait: (host2, time) => emit({ type: "wait", host: host2, milliseconds: time })
  });
  return { ...caching(network, cacheFolder(env)), warm: network.warm };
}

// src/library/write.ts
var import_node_path24 = require("node:path");

// src/apply/preflight.ts
var import_node_fs10 = require("node:fs");
var import_node_path20 = require("node:path");
init_encoding();
init_errors();
init_words();
init_walk();
function readInTree(root, path) {
  const isPlain2 = !path.includes("\0") && path === import_node_path20.posix.normalize(path) && inside(root, (0, import_node_path20.join)(root, path)) === path;
  const real = isPlain2 ? realPathIn(root, path) : void 0;
  if (real === path) return readIfThere((0, import_node_path20.join)(root, path));
  if (isPlain2 && (real !== void 0 || !(0, import_node_fs10.existsSync)((0, import_node_path20.join)(root, path)))) return void 0;
  throw badInput(`${clipped(path)} is outside the tree, so nothing was written; make a new plan`);
}
function preflight(root, files2, together, onConflict) {
  const [done, conflicts] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  for (const { path, before, after } of files2) {
    const content = readInTree(root, path);
    const now = content && checksum(content);
    if (now !== before) (now === after ? done : conflicts).add(path);
  }
  for (let size = -1; size !== conflicts.size; ) {
    size = conflicts.size;
    for (const paths of together.filter((group) => group.some((path) => done.has(path) || conflicts.has(path)))) {
      for (const path of paths) if (!done.has(path)) conflicts.add(path);
    }
  }
  const skipped = [...conflicts];
  if (files2.length > 0 && files2.every(({ path }) => !(0, import_node_fs10.existsSync)((0, import_node_path20.join)(root, path)))) {
    throw incomplete(
      `there is no ${listed(skipped, "or", 3)} here, so nothing was written; run it in the same tree, with the same --path`
    );
  }
  if (skipped.length > 0 && onConflict === "stop") {
    const subject = `${listed(skipped, "and", 10)} ${skipped.length === 1 ? "has" : "have"} changed since`;
    throw incomplete(`${subject}, so nothing was written; run the command afresh, or pass --on-conflict skip`);
  }
  return { ready: files2.filter(({ path }) => !done.has(path) && !conflicts.has(path)), skipped };
}

// src/apply/receipts.ts
var import_node_crypto5 = require("node:crypto");
var import_node_fs11 = require("node:fs");
var import_node_path21 = require("node:path");
init_dist();
init_about();
init_encoding();
init_errors();
init_stored();

// src/apply/records.ts
init_dist();
init_collections();
init_encoding();
init_reference();
init_resolver();
init_rewrite();
init_text();

// src/apply/guard.ts
init_errors();
init_heap();
init_parse2();
init_syntax();
function guard({ file, edits }, edited) {
  const expected = expectedMarks(file.outline, edits);
  let actual;
  try {
    actual = outlineOf(edited, file.outline.syntax).marks;
  } catch (error) {
    if (error instanceof OutOfRoom)
      throw incomplete(`nothing was written, since ${file.path} cannot be checked: ${error.message}`);
    if (!(error instanceof Unreadable)) throw error;
  }
  if (actual?.length === expected.length && actual.every((mark2, n) => mark2 === expected[n])) return;
  throw incomplete(
    `editing ${file.path} would change more than its references, so nothing was written; pin it by hand, or leave it out with --exclude`
  );
}
function expectedMarks({ marks, starts, ends }, edits) {
  const expected = [];
  let next = 0;
  marks.forEach((mark2, n) => {
    const [start = -1, end = -1] = [starts[n], ends[n]];
    let value = mark2;
    for (let edit = edits[next]; edit && !edit.entry && edit.end <= end; edit = edits[++next]) {
      if (edit.start < start || isComment2(edit, start, end)) continue;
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
var isComment2 = (edit, start, end) => edit.start === edit.end && (edit.start === start || edit.start === end) && /^[ \t]*#/.test(edit.text);
function isValueBefore(ends, from, offset) {
  let n = from;
  while (ends[n] === -1) n++;
  return (ends[n] ?? Number.POSITIVE_INFINITY) <= offset;
}

// src/apply/records.ts
var Offset = pipe(number(), safeInteger(), minValue(0));
var Checksum = pipe(string(), regex(/^[0-9a-f]{64}$/));
var Edits = array(object({ start: Offset, end: Offset, text: string() }));
var Timestamp = pipe(string(), isoTimestamp());
var Together = array(array(string()));
var Side = object({ ref: optional(string()), pin: optional(string()) });
var ChangeRecord = object({
  path: string(),
  line: Offset,
  column: Offset,
  kind: picklist(CHANGE_KINDS),
  name: string(),
  /** The repository that the commit was found in. */
  source: optional(string()),
  style: optional(picklist(STYLES)),
  from: Side,
  to: Side
});
function fileWrite({
  file: { path, text: text3, encoding },
  edits
}) {
  const content = encode(splice(text3, edits), encoding);
  const plain = edits.map(({ start, end, text: inserted }) => ({ start, end, text: inserted }));
  return {
    path,
    before: checksum(encode(text3, encoding)),
    after: checksum(content),
    content,
    edits: plain,
    undo: invert(text3, edits)
  };
}
function prepare({ command, resolvedAt, files: files2, changes }) {
  const edited = rewrite(indexFiles(files2), changes);
  for (const each of edited) guard(each, splice(each.file.text, each.edits));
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
  const source = repository && repositoryKey(repository);
  return {
    path,
    line,
    column,
    kind,
    name,
    source,
    style,
    from: { ref: from, pin: pinOf(reference) },
    to: { ref, pin }
  };
}
function linkedPaths(changes) {
  const variables2 = changes.flatMap(({ reference }) => variableOf(reference.site) ?? []);
  return [...groupBy(variables2, ({ definitions }) => definitions)].map(([definitions, [first]]) => [...new Set([...definitions, ...first?.readers ?? []].map(({ path }) => path))]).filter((paths) => paths.length > 1);
}

// src/apply/seal.ts
var import_node_crypto4 = require("node:crypto");
init_encoding();
init_errors();
var MAX_KEYS = 200;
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
function seal(body, key) {
  const bytes = canonical(body);
  return { ...body, checksum: checksum(bytes), ...key && { signature: (0, import_node_crypto4.sign)(null, bytes, key).toString("base64") } };
}
function sealProblem({ checksum: stated, signature, ...body }, key) {
  let bytes;
  try {
    bytes = canonical(body);
  } catch {
    return "is not laid out as pinfold's are";
  }
  if (stated !== checksum(bytes)) return "was altered after it was saved";
  if (!key) return void 0;
  if (typeof signature !== "string") return "is not signed";
  return (0, import_node_crypto4.verify)(null, bytes, key, Buffer.from(signature, "base64")) ? void 0 : "was not signed with this key, or was altered since";
}
function loadKey(path, kind) {
  if (path === void 0) return void 0;
  const pem = decode(readNamed(path, "key")).text;
  try {
    const key = kind === "private" ? (0, import_node_crypto4.createPrivateKey)(pem) : (0, import_node_crypto4.createPublicKey)(pem);
    if (key.asymmetricKeyType === "ed25519") return key;
  } catch {
  }
  const how = kind === "private" ? "openssl genpkey -algorithm ed25519" : "openssl pkey -pubout";
  throw badInput(`${path} is not an unencrypted Ed25519 ${kind} key in PEM form; make one with ${how}`);
}

// src/apply/receipts.ts
var ID = /^\d{8}-\d{6}-[0-9a-f]{7}$/;
var Receipt = object({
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
  files: array(object({ path: string(), before: Checksum, after: Checksum, undo: Edits })),
  changes: array(ChangeRecord),
  together: Together
});
var MAX_RECEIPTS = 200;
var MAX_AGE = 365 * 864e5;
var stamp = (time) => new Date(time).toISOString().replace(/[-:Z]/g, "").replace(/[T.]/g, "-");
function receiptFor({ files: files2, ...write }, now) {
  return {
    ...envelope("receipt"),
    pinfold: VERSION,
    id: stamp(now) + (0, import_node_crypto5.randomBytes)(2).toString("hex"),
    status: "pending",
    createdAt: new Date(now).toISOString(),
    ...write,
    files: files2.map(({ path, before, after, undo }) => ({ path, before, after, undo }))
  };
}
function readReceipt(path) {
  const document = openStored(readNamed(path, "receipt"), path, "receipt");
  const problem = sealProblem(document);
  if (problem) throw badInput(`${path} ${problem}; remove it`);
  return validate(Receipt, document, path);
}
var Store = class {
  receipts;
  journal;
  turns;
  constructor(stateFolder2, root) {
    const folder2 = (0, import_node_path21.join)(stateFolder2, checksum(root).slice(0, 16));
    this.receipts = (0, import_node_path21.join)(folder2, "receipts");
    this.journal = (0, import_node_path21.join)(folder2, "journal.json");
    this.turns = (0, import_node_path21.join)(folder2, "turns");
  }
  pathOf(id) {
    return (0, import_node_path21.join)(this.receipts, `${id}.json`);
  }
  /** Newest first. */
  ids() {
    try {
      return (0, import_node_fs11.readdirSync)(this.receipts).map((name) => name.replace(/\.json$/, "")).filter((id) => ID.test(id)).sort().reverse();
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
        if (!(error instanceof PinfoldError)) throw error;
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

// src/apply/saved-plan.ts
init_dist();
init_about();
init_errors();
init_reference();
init_stored();
init_words();
var SavedPlan = object({
  command: picklist(PLAN_COMMANDS),
  resolvedAt: Timestamp,
  files: array(object({ path: string(), before: Checksum, after: Checksum, edits: Edits })),
  changes: array(ChangeRecord),
  together: Together
});
function planText({ command, resolvedAt, files: files2, changes, together }, key) {
  const stored = files2.map(({ path, before, after, edits }) => ({ path, before, after, edits }));
  return toJson(
    seal({ ...envelope("plan"), pinfold: VERSION, command, resolvedAt, files: stored, changes, together }, key)
  );
}
function readPlan(path, key) {
  const document = openStored(readNamed(path, "plan"), path, "plan");
  const problem = sealProblem(document, key);
  if (problem) throw badInput(`the plan ${path} ${problem}, so nothing was written; make a new plan`);
  return validate(SavedPlan, document, path);
}
function revive(saved, files2, scan2) {
  const refuse = (what) => badInput(`the plan ${what}, so nothing was written; make a new plan, and apply it with the same --path and config`);
  const paths = new Set(files2.map(({ path }) => path));
  const references = new Map(scan2.references.map((each) => [`${each.path}:${each.line}:${each.column}`, each]));
  const records = saved.changes.filter(({ path }) => paths.has(path));
  const changes = records.map(({ path, line, column, kind, name, style, from, to }) => {
    const reference = references.get(`${path}:${line}:${column}`);
    if (reference?.name !== name || pinOf(reference) !== from.pin)
      throw refuse(`changes ${clipped(name)} at ${clipped(path)}:${line}, where there is no such reference`);
    return { kind, reference, style, from: from.ref, ...to };
  });
  const plan2 = { ...scan2, findings: [], command: saved.command, resolvedAt: saved.resolvedAt, changes };
  const { write, edited } = prepare(plan2);
  const summary = (list) => JSON.stringify(list.map(({ path, before, after, edits }) => [path, before, after, edits]));
  if (summary(write.files) !== summary(files2)) throw refuse("has edits that do more than change its pins");
  return { plan: plan2, edited, write: { ...write, changes: records } };
}

// src/apply/transaction.ts
var import_node_fs13 = require("node:fs");
var import_node_path23 = require("node:path");
var import_promises6 = require("node:timers/promises");
init_encoding();
init_errors();
init_stored();
init_text();
init_words();

// src/apply/turns.ts
var import_node_crypto6 = require("node:crypto");
var import_node_fs12 = require("node:fs");
var import_node_os3 = require("node:os");
var import_node_path22 = require("node:path");
init_encoding();
init_errors();
var HEARTBEAT = 5e3;
var STALE = 6e4;
var MAX_WAIT = 6e5;
function whereWeRun() {
  try {
    return checksum((0, import_node_os3.hostname)() + (0, import_node_fs12.readlinkSync)("/proc/self/ns/pid")).slice(0, 12);
  } catch {
    return checksum((0, import_node_os3.hostname)()).slice(0, 12);
  }
}
function isLive(folder2, ticket, here) {
  const [pid, where] = ticket.split(".");
  try {
    if (where === here) process.kill(Number(pid), 0);
  } catch (error) {
    if (codeOf(error) !== "EPERM") return false;
  }
  return Date.now() - ((0, import_node_fs12.statSync)((0, import_node_path22.join)(folder2, ticket), { throwIfNoEntry: false })?.mtimeMs ?? 0) < STALE;
}
async function takeTurn(folder2, clock2, signal, onWait) {
  const here = whereWeRun();
  const own2 = `${process.pid}.${here}.${(0, import_node_crypto6.randomUUID)()}`;
  const drop = (ticket) => (0, import_node_fs12.rmSync)((0, import_node_path22.join)(folder2, ticket), { force: true });
  (0, import_node_fs12.mkdirSync)(folder2, { recursive: true, mode: 448 });
  for (let start = clock2.now(), isFirst = true; ; isFirst = false) {
    (0, import_node_fs12.writeFileSync)((0, import_node_path22.join)(folder2, own2), "");
    const others = (0, import_node_fs12.readdirSync)(folder2).filter((ticket) => ticket !== own2);
    const dead = others.filter((ticket) => !isLive(folder2, ticket, here));
    dead.forEach(drop);
    if (dead.length === others.length) break;
    drop(own2);
    if (isFirst) onWait();
    if (clock2.now() - start > MAX_WAIT)
      throw incomplete("another pinfold run has been writing to this tree for 10 minutes; wait for it, or end it");
    await clock2.sleep(20 + Math.random() * 80, signal);
  }
  const heartbeat = setInterval(() => {
    try {
      (0, import_node_fs12.utimesSync)((0, import_node_path22.join)(folder2, own2), /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
    } catch {
    }
  }, HEARTBEAT).unref();
  return () => {
    clearInterval(heartbeat);
    drop(own2);
  };
}

// src/apply/transaction.ts
async function inTurn(place2, work) {
  const { store, clock: clock2, signal, warn: warn2 } = place2;
  const onWait = () => warn2("waiting for another pinfold run on this tree");
  const release = await takeTurn(store.turns, clock2, signal, onWait).catch((error) => {
    signal.throwIfAborted();
    if (!codeOf(error)) throw error;
  });
  try {
    return await work((write) => commit(place2, write), recover(place2));
  } finally {
    release?.();
  }
}
async function commit(place2, write) {
  const { root, disk: disk2, signal } = place2;
  const receipt = receiptFor(write, place2.clock.now());
  const finish = (status) => {
    const finished = seal({ ...receipt, status }, place2.signKey);
    if (place2.copy) writeNamed(place2.copy, "receipt", toJson(finished));
    return finished;
  };
  if (write.files.length === 0) return finish("unchanged");
  const isJournaled = keep2(place2, place2.store.journal, seal(receipt), "this write has no journal or receipt");
  let current = "";
  try {
    for (const { path, content } of write.files) {
      current = path;
      stage(disk2, (0, import_node_path23.join)(root, path), content, { model: (0, import_node_path23.join)(root, path) });
    }
    for (const { path, before } of write.files) {
      current = path;
      await (0, import_promises6.setImmediate)();
      signal.throwIfAborted();
      if (checksum(readIfThere((0, import_node_path23.join)(root, path)) ?? "") !== before)
        throw new Error("it has just been changed by something else");
      disk2.rename(temporaryFor((0, import_node_path23.join)(root, path)), (0, import_node_path23.join)(root, path));
      place2.onWritten?.(path);
    }
    const applied = finish("applied");
    if (isJournaled) close(place2, applied);
    return applied;
  } catch (error) {
    const failure = error instanceof PinfoldError ? error.message : `cannot write ${current}: ${causeOf(error)}; put that right and run it again`;
    const { stuck } = rollBack(place2, receipt);
    if (stuck.length === 0 && isJournaled) close(place2, seal({ ...receipt, status: "rolled-back" }, place2.signKey));
    if (stuck.length === 0) signal.throwIfAborted();
    const next = isJournaled ? "the next write does that first" : "restore them from git";
    throw incomplete(
      `${failure}. ${stuck.length === 0 ? "Nothing was changed" : `${listed(stuck, "and", 5)} could not be put back: ${next}`}`
    );
  }
}
function keep2({ store, disk: disk2, warn: warn2 }, path, receipt, loss) {
  try {
    (0, import_node_fs13.mkdirSync)(store.receipts, { recursive: true, mode: 448 });
    replace(disk2, path, toJson(receipt), { durable: receipt.status === "pending" });
    return true;
  } catch (error) {
    warn2(
      `cannot write to the state folder (${causeOf(error)}), so ${loss}; set XDG_STATE_HOME to a folder that can be written`
    );
    return false;
  }
}
function close(place2, receipt) {
  const { store, disk: disk2, clock: clock2 } = place2;
  const isKept = keep2(place2, store.pathOf(receipt.id), receipt, "this write has no receipt");
  try {
    disk2.remove(store.journal);
    store.prune(disk2, clock2.now());
  } catch (error) {
    if (!isKept && (0, import_node_fs13.existsSync)(store.journal)) throw error;
  }
}
function rollBack({ root, disk: disk2 }, { files: files2 }) {
  const result = { restored: [], edited: [], stuck: [] };
  for (const { path, before, after, undo } of files2.toReversed()) {
    try {
      const content = readInTree(root, path);
      if ((0, import_node_fs13.existsSync)(temporaryFor((0, import_node_path23.join)(root, path)))) disk2.remove(temporaryFor((0, import_node_path23.join)(root, path)));
      const now = content && checksum(content);
      if (content && now === after) {
        const { text: text3, encoding } = decode(content);
        replace(disk2, (0, import_node_path23.join)(root, path), encode(splice(text3, undo), encoding), { model: (0, import_node_path23.join)(root, path) });
        result.restored.push(path);
      } else if (now !== before) {
        result.edited.push(path);
      }
    } catch (error) {
      (error instanceof PinfoldError ? result.edited : result.stuck).push(path);
    }
  }
  return result;
}
function recover(place2) {
  const { store, disk: disk2, warn: warn2 } = place2;
  if (!(0, import_node_fs13.existsSync)(store.journal)) return void 0;
  const journal = readReceipt(store.journal);
  if ((0, import_node_fs13.existsSync)(store.pathOf(journal.id))) {
    disk2.remove(store.journal);
    return void 0;
  }
  const { restored, edited, stuck } = rollBack(place2, journal);
  if (stuck.length > 0)
    throw incomplete(
      `an interrupted run left ${listed(stuck, "and", 5)} changed, and they cannot be put back; make them writable`
    );
  close(place2, seal({ ...journal, status: "rolled-back" }, place2.signKey));
  warn2(`an earlier run was interrupted; ${count(restored.length, "file")} put back first`);
  for (const path of edited) warn2(`${path} was edited after that run, and is left as it is`);
  return journal;
}

// src/apply/undo.ts
init_encoding();
init_errors();
init_words();

// src/library/write.ts
init_paths();
init_git();
init_plan();
init_scan2();
var homeOf = ({ root }) => gitRoot(root) ?? root;
var storeOf = (session) => new Store(stateFolder(session.env), homeOf(session));
function inTurnOn(session, work) {
  const { root, settings, clock: clock2, signal, emit } = session;
  const home2 = homeOf(session);
  return inTurn(
    {
      root: home2,
      store: storeOf(session),
      disk,
      clock: clock2,
      signal,
      signKey: loadKey(settings.signKey, "private"),
      copy: settings.receipt,
      warn: (message) => emit({ type: "warning", message }),
      onWritten: (path) => emit({ type: "written", path: pathFrom(root, (0, import_node_path24.join)(home2, path)) })
    },
    work
  );
}
function warnSkipped({ emit }, skipped) {
  for (const path of skipped) emit({ type: "warning", message: `${path} has changed since, and is skipped` });
}
async function commitReady(session, write, commit2) {
  const { root, settings } = session;
  const { ready, skipped } = preflight(root, write.files, write.together, settings.onConflict);
  warnSkipped(session, skipped);
  const written = new Set(ready.map(({ path }) => path));
  const folder2 = pathFrom(homeOf(session), root);
  const rebased = (each) => ({
    ...each,
    path: import_node_path24.posix.join(folder2, each.path)
  });
  const receipt = await commit2({
    ...write,
    files: ready.map(rebased),
    changes: write.changes.filter(({ path }) => written.has(path)).map(rebased),
    together: write.together.map((paths) => paths.map((path) => import_node_path24.posix.join(folder2, path)))
  });
  return { written: [...written], skipped, ...written.size > 0 && { receipt: receipt.id } };
}
function runPlan(session, command, isWriting) {
  const { savePlan, signKey } = session.settings;
  const work = async (commit2) => {
    const key = savePlan ? loadKey(signKey, "private") : void 0;
    const plan2 = await planIn(session, command);
    const { write, edited } = prepare(plan2);
    if (savePlan) writeNamed(savePlan, "plan", planText(write, key));
    return { plan: plan2, edited, applied: commit2 && await commitReady(session, write, commit2) };
  };
  return isWriting ? inTurnOn(session, work) : work();
}
function applyPlan(session, plan2) {
  const { write } = prepare(plan2);
  return inTurnOn(session, (commit2) => commitReady(session, write, commit2));
}
function applySaved(session, path) {
  const { root, settings } = session;
  const saved = readPlan(path, loadKey(settings.verifyKey, "public"));
  return inTurnOn(session, async (commit2) => {
    const { ready, skipped } = preflight(root, saved.files, saved.together, settings.onConflict);
    const unfiltered = {
      ...settings,
      exclude: [],
      only: [],
      ignore: [],
      pinRefs: true,
      pinImages: true,
      pinVariables: "all"
    };
    const scan2 = ready.length > 0 ? await scanIn({ ...session, settings: unfiltered, paths: ready.map((file) => (0, import_node_path24.join)(root, file.path)) }) : void 0;
    const { plan: plan2, edited, write } = revive(saved, ready, scan2 ?? { root, files: [], references: [], findings: [] });
    warnSkipped(session, skipped);
    return { plan: plan2, edited, applied: { ...await commitReady(session, write, commit2), skipped } };
  });
}

// src/index.ts
init_errors();
init_errors();
init_sightings();
var scan = (options = {}) => run(options, async (session) => {
  const { root, files: files2, references, findings } = await scanIn(session);
  return { root, files: files2, references, findings };
});
var plan = ({ command = "pin", ...options } = {}) => run(options, async (session) => (await runPlan(session, command, false)).plan);
function apply(planned, options = {}) {
  if (typeof planned !== "string")
    return run({ ...options, path: planned.root }, (session) => applyPlan(session, planned));
  return run(options, async (session) => (await applySaved(session, (0, import_node_path25.resolve)(session.cwd, planned))).applied);
}
var check2 = (options = {}) => run(options, checkIn);
async function run(options, work) {
  const { cwd, env, paths, formats, resolver, signal, onProgress, ...settings } = options;
  const known = OPTIONS.filter(({ key }) => !ABOUT_OUTPUT.some((each) => each === key));
  const keys = known.map(({ key }) => key);
  const values = Object.entries(settings).map(([key, value]) => {
    const option = known.find((each) => each.key === key);
    if (!option) throw badInput(`the library has no option ${key}; ${suggestion(key, keys) ?? "remove it"}`);
    return [option, value];
  });
  return withSession(
    readLayer(values, ({ key }) => key),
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
  scan
});
