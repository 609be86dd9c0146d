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
function digits(message$1) {
  return {
    kind: "validation",
    type: "digits",
    reference: digits,
    async: false,
    expects: null,
    requirement: DIGITS_REGEX,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "digits", dataset, config$1);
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
var store$4, DEFAULT_CONFIG, store$3, store$2, store$1, DIGITS_REGEX, EMOJI_REGEX;
var init_dist = __esm({
  "node_modules/valibot/dist/index.mjs"() {
    DEFAULT_CONFIG = {
      lang: void 0,
      message: void 0,
      abortEarly: void 0,
      abortPipeEarly: void 0
    };
    DIGITS_REGEX = /^\d+$/u;
    EMOJI_REGEX = new RegExp("^(?:[\\u{1F1E6}-\\u{1F1FF}]{2}|\\u{1F3F4}[\\u{E0061}-\\u{E007A}]{2}[\\u{E0030}-\\u{E0039}\\u{E0061}-\\u{E007A}]{1,3}\\u{E007F}|(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation})(?:\\u200D(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation}))*)+$", "u");
  }
});

// part:src/model/resolver.ts
var require_resolver = __commonJS({
  "part:src/model/resolver.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/resolver.ts"]();
  }
});

// part:src/resolver/forges/github-url.ts
var require_github_url = __commonJS({
  "part:src/resolver/forges/github-url.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/forges/github-url.ts"]();
  }
});

// part:src/resolver/http/pages.ts
var require_pages = __commonJS({
  "part:src/resolver/http/pages.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/http/pages.ts"]();
  }
});

// part:src/resolver/refusal.ts
var require_refusal = __commonJS({
  "part:src/resolver/refusal.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/refusal.ts"]();
  }
});

// part:src/model/names.ts
var require_names = __commonJS({
  "part:src/model/names.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/names.ts"]();
  }
});

// part:src/versions/ref-table.ts
var require_ref_table = __commonJS({
  "part:src/versions/ref-table.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/versions/ref-table.ts"]();
    module2.exports = { get RefTable() {
      return load().RefTable;
    } };
  }
});

// src/resolver/forges/forge.ts
var forge_exports = {};
__export(forge_exports, {
  CommitId: () => CommitId,
  MAX_PAGES: () => MAX_PAGES,
  MaybeDate: () => MaybeDate,
  PublishedRelease: () => PublishedRelease,
  RepositoryDetails: () => RepositoryDetails,
  encodePath: () => encodePath,
  searchTips: () => searchTips
});
async function searchTips({ forge }, refs, isSigned, holds) {
  const table = import_ref_table.RefTable.of(refs);
  const main = ["HEAD", "refs/heads/main", "refs/heads/master"].map((ref) => table.find(ref)?.commit).find(Boolean);
  const releaseBranches = Object.entries(refs.branches).flatMap(
    ([name, tip]) => /^(?:release|v\d)/.test(name) ? tip : []
  );
  const majors = table.versions.filter((version, n, all) => version.numbers[0] !== all[n - 1]?.numbers[0]);
  const tips = [
    .../* @__PURE__ */ new Set([...main ? [main] : [], ...majors.map(({ commit }) => commit), ...releaseBranches, ...table.tips])
  ];
  const budget = isSigned ? BUDGET.signed : BUDGET.anonymous;
  const failures = [];
  const tryTip = (tip) => holds(tip).catch((error) => {
    if (!(error instanceof import_refusal.Refusal)) throw error;
    failures.push(error);
    return false;
  });
  for (let done = 0; done < tips.length && failures.length < MAX_FAILURES; ) {
    if (done >= budget) {
      const remedy = isSigned ? "pin a commit that a tag names" : `pass --${forge}-token to try more`;
      throw new import_refusal.Refusal(
        "failed",
        `the commit is in none of the ${done} likeliest of ${tips.length} branches and tags, and the rest are unchecked; ${remedy}`
      );
    }
    const batch = tips.slice(done, Math.min(budget, done + Math.min(Math.max(done, 1), AT_ONCE)));
    if ((await Promise.all(batch.map(tryTip))).includes(true)) return true;
    const limit = failures.find(({ kind }) => kind === "limited");
    if (limit) throw limit;
    done += batch.length;
  }
  const [failure] = failures;
  if (failure) throw failure;
  return false;
}
var import_names, import_ref_table, import_refusal, MAX_PAGES, CommitId, MaybeDate, PublishedRelease, RepositoryDetails, encodePath, BUDGET, AT_ONCE, MAX_FAILURES;
var init_forge = __esm({
  "src/resolver/forges/forge.ts"() {
    "use strict";
    init_dist();
    import_names = __toESM(require_names(), 1);
    import_ref_table = __toESM(require_ref_table(), 1);
    import_refusal = __toESM(require_refusal(), 1);
    MAX_PAGES = 100;
    CommitId = pipe(string(), check(import_names.isCommit), toLowerCase());
    MaybeDate = pipe(
      nullish(pipe(string(), check(import_names.isDate))),
      transform((date) => date ?? void 0)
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
    MAX_FAILURES = 16;
  }
});

// src/resolver/forges/rest.ts
var rest_exports = {};
__export(rest_exports, {
  allPages: () => allPages,
  rest: () => rest
});
function rest(access, subject, base, absent = 404) {
  const request = async (url) => {
    const reply = await access.send(subject, "api", { url, headers: HEADERS[subject.forge] });
    if (reply.status !== 200) throw access.refusal(subject, reply.status === absent ? 404 : reply.status, subject.path);
    return reply;
  };
  return {
    get: (path) => request(base + path),
    json: async (path, schema) => (0, import_refusal2.jsonOf)(schema, await request(base + path)),
    all: (path, schema, most) => allPages(base + path, schema, request, void 0, most)
  };
}
async function allPages(url, schema, request, enough, most = MAX_PAGES) {
  const pages = [];
  let seen = 0;
  for (let query = ""; query !== void 0 && pages.length !== enough; ) {
    if (pages.length === most) throw (0, import_refusal2.tooManyPages)(new URL(url).host, most);
    const reply = await request(withQuery(url, query));
    const page = (0, import_refusal2.jsonOf)(array(schema), reply);
    pages.push(page);
    seen += page.length;
    query = (0, import_pages.nextQuery)(reply, page.length > 0 ? seen : void 0);
  }
  return pages.flat();
}
function withQuery(url, query) {
  const next = new URL(query, url);
  const dropped = [...new URL(url).searchParams].filter(([key]) => !next.searchParams.has(key));
  for (const [key, value] of dropped) next.searchParams.append(key, value);
  return next;
}
var import_pages, import_refusal2, HEADERS;
var init_rest = __esm({
  "src/resolver/forges/rest.ts"() {
    "use strict";
    init_dist();
    import_pages = __toESM(require_pages(), 1);
    import_refusal2 = __toESM(require_refusal(), 1);
    init_forge();
    HEADERS = {
      github: { accept: "application/vnd.github.v3+json" }
    };
  }
});

// src/resolver/forges/advisories.ts
var advisories_exports = {};
__export(advisories_exports, {
  githubAdvisories: () => githubAdvisories
});
async function githubAdvisories(access, names) {
  const host = import_resolver.USUAL_HOSTS.github;
  const api = rest(access, { forge: "github", host, path: "the advisory database" }, (0, import_github_url.githubApiUrl)(host));
  const affects = encodeURIComponent(names.join(","));
  const ask = (type) => api.all(`/advisories?ecosystem=actions&affects=${affects}&type=${type}&per_page=100`, PublishedAdvisory);
  const published = (await Promise.all([ask("reviewed"), ask("malware")])).flat().filter((each) => !each.withdrawn_at);
  return published.flatMap(
    ({ ghsa_id: id, summary, vulnerabilities }) => vulnerabilities.flatMap(
      ({ package: subject, vulnerable_version_range: range, first_patched_version: fixed }) => subject?.name && subject.ecosystem === "actions" ? [{ id, summary, name: subject.name.toLowerCase(), range: range ?? ">= 0", fixed: fixed ?? void 0 }] : []
    )
  );
}
var import_resolver, import_github_url, PublishedAdvisory;
var init_advisories = __esm({
  "src/resolver/forges/advisories.ts"() {
    "use strict";
    init_dist();
    import_resolver = __toESM(require_resolver(), 1);
    import_github_url = __toESM(require_github_url(), 1);
    init_rest();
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

// part:src/resolver/git/packets.ts
var require_packets = __commonJS({
  "part:src/resolver/git/packets.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/git/packets.ts"]();
  }
});

// src/resolver/forges/forgejo.ts
var forgejo_exports = {};
__export(forgejo_exports, {
  forgejoApi: () => forgejoApi
});
function forgejoApi(access, repository) {
  const api = rest(access, repository, `${repository.host}/api/v1/repos/${repository.path}`);
  const commitAt = (id) => api.json(`/git/commits/${id}?stat=false&files=false&verification=false`, Commit);
  const holds = (commit) => (tip) => api.json(`/compare/${tip}...${commit}`, Comparison).then(
    (comparison) => comparison.total_commits === 0,
    (error) => Promise.reject(
      (0, import_refusal3.isMissing)(error) ? new import_refusal3.Refusal("failed", "this server cannot compare commits; pin a commit that a tag names") : error
    )
  );
  return {
    details: () => api.json("", RepositoryDetails),
    async refs() {
      const tags = await api.all("/tags?limit=50", Tag);
      const branches = await api.all("/branches?limit=50", Branch);
      return (0, import_packets.collectRefs)([
        ...tags.map(({ name, id, commit }) => ({
          name: `refs/tags/${name}`,
          id: id ?? commit.sha,
          peeled: commit.sha
        })),
        ...branches.map(({ name, commit }) => ({ name: `refs/heads/${name}`, id: commit.id }))
      ]);
    },
    async commit(id, tag) {
      const tagged = tag === void 0 ? void 0 : (await (0, import_refusal3.unlessMissing)(api.json(`/tags/${encodePath(tag)}`, Tag)))?.commit;
      const { sha, created } = tagged?.sha === id ? tagged : await commitAt(id);
      return { id: sha, date: created };
    },
    async recentReleases() {
      const reply = await (0, import_refusal3.unlessMissing)(api.get("/releases?limit=50"));
      const releases = reply ? (0, import_refusal3.jsonOf)(array(PublishedRelease), reply) : [];
      return { releases, complete: !reply || (0, import_pages2.nextQuery)(reply, releases.length) === void 0 };
    },
    release: async (tag) => (await api.json(`/releases/tags/${encodePath(tag)}`, PublishedRelease))[1],
    file: async (ref, path) => (await api.get(`/raw/${encodePath(path)}?ref=${encodeURIComponent(ref)}`)).body,
    precedes: (commit, tip) => holds(commit)(tip),
    async contains(commit, refs) {
      if (!await (0, import_refusal3.unlessMissing)(commitAt(commit))) return false;
      return searchTips(repository, refs, access.credentialFor(repository) !== void 0, holds(commit));
    }
  };
}
var import_packets, import_pages2, import_refusal3, Commit, Tag, Branch, Comparison;
var init_forgejo = __esm({
  "src/resolver/forges/forgejo.ts"() {
    "use strict";
    init_dist();
    import_packets = __toESM(require_packets(), 1);
    import_pages2 = __toESM(require_pages(), 1);
    import_refusal3 = __toESM(require_refusal(), 1);
    init_forge();
    init_rest();
    Commit = object({ sha: CommitId, created: MaybeDate });
    Tag = object({ name: string(), id: optional(CommitId), commit: Commit });
    Branch = object({ name: string(), commit: object({ id: CommitId }) });
    Comparison = object({ total_commits: number() });
  }
});

// src/resolver/forges/github.ts
var github_exports = {};
__export(github_exports, {
  githubApi: () => githubApi
});
function githubApi(access, repository) {
  const base = `${(0, import_github_url2.githubApiUrl)(repository.host)}/repos/${encodePath(repository.path)}`;
  const api = rest(access, repository, base);
  const isSigned = access.credentialFor(repository) !== void 0;
  const holds = (commit) => async (tip) => {
    const comparison = await (0, import_refusal4.unlessMissing)(api.json(`/compare/${tip}...${commit}?per_page=1`, Comparison2));
    return comparison?.status === "behind" || comparison?.status === "identical";
  };
  return {
    details: () => api.json("", RepositoryDetails),
    async refs() {
      const refs = [
        ...await api.all("/git/matching-refs/tags", Ref),
        ...await api.all("/git/matching-refs/heads", Ref)
      ];
      const isAnnotated = refs.some(({ object: object2 }) => object2.type === "tag");
      const tags = isAnnotated ? await api.all("/tags?per_page=100", Tag2) : [];
      const commits = new Map(tags.map(({ name, commit }) => [`refs/tags/${name}`, commit.sha]));
      const usable = refs.filter(({ ref, object: object2 }) => object2.type === "commit" || commits.has(ref));
      return (0, import_packets2.collectRefs)(
        usable.map(({ ref, object: object2 }) => ({
          name: ref,
          id: object2.sha,
          peeled: object2.type === "tag" ? commits.get(ref) : void 0
        }))
      );
    },
    async commit(id) {
      if ((0, import_names2.isCommit)(id)) return { id, date: (await api.json(`/git/commits/${id}`, Dated)).committer?.date };
      const { sha, commit } = await rest(access, repository, base, 422).json(`/commits/${id}?per_page=1`, Commit2);
      return { id: sha, date: commit.committer?.date };
    },
    async recentReleases() {
      const reply = await api.get(`/releases?per_page=${RECENT_RELEASES}`);
      return { releases: (0, import_refusal4.jsonOf)(array(PublishedRelease), reply), complete: (0, import_pages3.nextQuery)(reply) === void 0 };
    },
    release: async (tag) => (await api.json(`/releases/tags/${encodeURIComponent(tag)}`, PublishedRelease))[1],
    async file(ref, path) {
      if (!isSigned && repository.host === import_resolver2.USUAL_HOSTS.github) {
        const url = `${import_github_url2.GITHUB_FILES}/${repository.path}/${encodePath(ref)}/${encodePath(path)}`;
        const reply = await (0, import_refusal4.unlessRefused)(access.send(repository, "api", { url }));
        if (reply?.status === 404) throw access.refusal(repository, 404, repository.path);
        if (reply?.status === 200 && !reply.headers["content-type"]?.includes("html")) return reply.body;
      }
      const file = await api.json(`/contents/${encodeURIComponent(path)}?ref=${encodeURIComponent(ref)}`, Content);
      return Buffer.from(file.content, "base64");
    },
    precedes: (commit, tip) => holds(commit)(tip),
    contains: (commit, refs) => searchTips(repository, refs, isSigned, holds(commit))
  };
}
var import_names2, import_resolver2, import_packets2, import_pages3, import_refusal4, import_github_url2, Ref, Tag2, Dated, Commit2, Comparison2, Content, RECENT_RELEASES;
var init_github = __esm({
  "src/resolver/forges/github.ts"() {
    "use strict";
    init_dist();
    import_names2 = __toESM(require_names(), 1);
    import_resolver2 = __toESM(require_resolver(), 1);
    import_packets2 = __toESM(require_packets(), 1);
    import_pages3 = __toESM(require_pages(), 1);
    import_refusal4 = __toESM(require_refusal(), 1);
    init_forge();
    import_github_url2 = __toESM(require_github_url(), 1);
    init_rest();
    Ref = object({ ref: string(), object: object({ type: string(), sha: CommitId }) });
    Tag2 = object({ name: string(), commit: object({ sha: CommitId }) });
    Dated = object({ committer: nullable(object({ date: MaybeDate })) });
    Commit2 = object({ sha: CommitId, commit: Dated });
    Comparison2 = object({ status: picklist(["ahead", "behind", "identical", "diverged"]) });
    Content = object({ encoding: literal("base64"), content: string() });
    RECENT_RELEASES = 30;
  }
});

// part:src/resolver/forges/access.ts
var require_access = __commonJS({
  "part:src/resolver/forges/access.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/forges/access.ts"]();
  }
});

// src/resolver/forges/gitlab.ts
var gitlab_exports = {};
__export(gitlab_exports, {
  gitlabApi: () => gitlabApi
});
function gitlabApi(access, repository) {
  const api = rest(access, repository, `${repository.host}/api/v4/projects/${encodeURIComponent(repository.path)}`);
  const unlessClosed = (asked, kind, limit) => asked.catch((error) => {
    if (!(error instanceof import_access.Denied && access.credentialFor(repository)?.isJobToken)) throw error;
    throw new import_refusal5.Refusal(kind, `a job token ${limit}; set GITLAB_TOKEN to a token with the scope read_api`);
  });
  const holdersOf = (commit) => api.json(`/repository/commits/${commit}/refs?type=all&per_page=1`, array(unknown()));
  return {
    async details() {
      const project = await unlessClosed(api.json("", Project), "missing", "may not read a private project's details");
      return {
        path: project.path_with_namespace,
        archived: project.archived,
        defaultBranch: project.default_branch ?? void 0
      };
    },
    async refs() {
      const tags = await api.all("/repository/tags?per_page=100", Ref2);
      const branches = await api.all("/repository/branches?per_page=100", Ref2);
      const refs = (0, import_packets3.collectRefs)([
        ...tags.map(({ name, target, commit }) => ({
          name: `refs/tags/${name}`,
          id: target ?? commit.id,
          peeled: commit.id
        })),
        ...branches.map(({ name, commit }) => ({ name: `refs/heads/${name}`, id: commit.id }))
      ]);
      return { ...refs, defaultBranch: branches.find((branch) => branch.default)?.name };
    },
    async commit(id) {
      const commit = await api.json(`/repository/commits/${id}`, Commit3);
      return { id: commit.id, date: commit.committed_date };
    },
    async recentReleases() {
      const reply = await api.get("/releases?per_page=100");
      return { releases: (0, import_refusal5.jsonOf)(array(GitLabRelease), reply), complete: (0, import_pages4.nextQuery)(reply) === void 0 };
    },
    release: async (tag) => (await api.json(`/releases/${encodeURIComponent(tag)}`, GitLabRelease))[1],
    file: async (ref, path) => (await api.get(`/repository/files/${encodeURIComponent(path)}/raw?ref=${encodeURIComponent(ref)}`)).body,
    async precedes(commit, tip) {
      const asked = api.json(`/repository/merge_base?refs[]=${commit}&refs[]=${tip}`, Commit3);
      return (await unlessClosed(asked, "failed", "may not compare commits")).id === commit;
    },
    async contains(commit, { branches, tags }) {
      const limit = "may ask which refs hold a commit only since GitLab 19.4, and only from the project's allowlist";
      const holders = await unlessClosed((0, import_refusal5.unlessMissing)(holdersOf(commit)), "failed", limit);
      if (holders) return holders.length > 0;
      const [tip] = Object.values({ ...branches, ...tags });
      if (tip) await unlessClosed(holdersOf(tip), "failed", limit);
      return false;
    }
  };
}
var import_packets3, import_pages4, import_refusal5, import_access, Project, Ref2, Commit3, GitLabRelease;
var init_gitlab = __esm({
  "src/resolver/forges/gitlab.ts"() {
    "use strict";
    init_dist();
    import_packets3 = __toESM(require_packets(), 1);
    import_pages4 = __toESM(require_pages(), 1);
    import_refusal5 = __toESM(require_refusal(), 1);
    import_access = __toESM(require_access(), 1);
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
    Commit3 = object({ id: CommitId, committed_date: MaybeDate });
    GitLabRelease = pipe(
      object({
        tag_name: string(),
        released_at: MaybeDate,
        created_at: MaybeDate,
        upcoming_release: nullish(boolean())
      }),
      transform((each) => {
        const [date] = [each.released_at, each.created_at].filter((at) => at !== void 0).sort((a, b) => Date.parse(b) - Date.parse(a));
        return [each.tag_name, { date, stable: !each.upcoming_release }];
      })
    );
  }
});

// src/resolver/forges/owners.ts
var owners_exports = {};
__export(owners_exports, {
  listRepositories: () => listRepositories
});
async function listRepositories(access, owner) {
  const rows = await LISTS[owner.forge](access, owner);
  const credential = access.credentialFor(owner);
  const isPublicOnly = !credential || credential.isJobToken && rows.filter(({ isPrivate }) => isPrivate).length <= 1;
  return { repositories: rows.map(({ path, state }) => ({ path, state })), isPublicOnly };
}
var import_names3, import_refusal6, import_github_url3, MAX_PAGES2, Path, flag, Listed, Project2, owned, LISTS, loginOf;
var init_owners = __esm({
  "src/resolver/forges/owners.ts"() {
    "use strict";
    init_dist();
    import_names3 = __toESM(require_names(), 1);
    import_refusal6 = __toESM(require_refusal(), 1);
    import_github_url3 = __toESM(require_github_url(), 1);
    init_rest();
    MAX_PAGES2 = 5e3;
    Path = pipe(string(), check(import_names3.isRepositoryPath));
    flag = nullish(boolean(), false);
    Listed = pipe(
      object({
        full_name: Path,
        archived: flag,
        fork: flag,
        private: flag,
        empty: optional(boolean()),
        size: nullish(number())
      }),
      transform(({ full_name, archived, fork, size, empty = size === 0, ...each }) => ({
        ...owned(full_name, { archived, fork, empty }),
        isPrivate: each.private
      }))
    );
    Project2 = pipe(
      object({
        path_with_namespace: Path,
        archived: flag,
        empty_repo: flag,
        forked_from_project: nullish(unknown())
      }),
      transform(
        ({ path_with_namespace, archived, empty_repo, forked_from_project }) => owned(path_with_namespace, { archived, fork: Boolean(forked_from_project), empty: empty_repo })
      )
    );
    owned = (path, { archived, fork, empty }) => ({
      path,
      state: archived ? "archived" : fork ? "fork" : empty ? "empty" : "active"
    });
    LISTS = {
      async github(access, owner) {
        const api = rest(access, owner, (0, import_github_url3.githubApiUrl)(owner.host));
        const list = (path) => api.all(`${path}&sort=created&direction=asc&per_page=100`, Listed, MAX_PAGES2);
        const ofOrganisation = await (0, import_refusal6.unlessMissing)(list(`/orgs/${owner.path}/repos?type=all`));
        if (ofOrganisation) return ofOrganisation;
        const isOwn = access.credentialFor(owner) && await loginOf(api) === owner.path;
        return list(isOwn ? "/user/repos?affiliation=owner" : `/users/${owner.path}/repos?type=owner`);
      },
      async gitlab(access, owner) {
        const api = rest(access, owner, `${owner.host}/api/v4`);
        const list = (kind, query) => api.all(
          `/${kind}/${encodeURIComponent(owner.path)}/projects?${query}order_by=id&sort=asc&per_page=100`,
          Project2,
          MAX_PAGES2
        );
        return await (0, import_refusal6.unlessMissing)(list("groups", "include_subgroups=true&with_shared=false&")) ?? list("users", "");
      },
      async forgejo(access, owner) {
        const api = rest(access, owner, `${owner.host}/api/v1`);
        const list = (kind) => api.all(`/${kind}/${owner.path}/repos?limit=50`, Listed, MAX_PAGES2);
        return await (0, import_refusal6.unlessMissing)(list("orgs")) ?? list("users");
      }
    };
    loginOf = async (api) => (await (0, import_refusal6.unlessRefused)(api.json("/user", object({ login: string() }))))?.login.toLowerCase();
  }
});

// part:src/model/collections.ts
var require_collections = __commonJS({
  "part:src/model/collections.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/collections.ts"]();
  }
});

// part:src/resolver/registry/services.ts
var require_services = __commonJS({
  "part:src/resolver/registry/services.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/registry/services.ts"]();
  }
});

// src/resolver/registry/pushes.ts
var pushes_exports = {};
__export(pushes_exports, {
  Pushes: () => Pushes
});
function read(schema, reply) {
  const { status, url } = reply;
  if (status === 404) throw noDate(`${url.host} has no record of this tag`);
  if (status === 401 || status === 403)
    throw new import_refusal7.Refusal(
      "failed",
      `${url.host} does not show when this image was pushed (${status}); check that yourself`
    );
  if (status !== 200) throw (0, import_refusal7.unexpected)(url.host, status);
  return (0, import_refusal7.jsonOf)(schema, reply);
}
var import_collections, import_names4, import_resolver3, import_pages5, import_refusal7, import_services, Digest, Time, sinceEpoch, HubTag, QuayHistory, GoogleList, PackageVersions, GOOGLE, GITHUB, MAX_PACKAGE_PAGES, noDate, Pushes;
var init_pushes = __esm({
  "src/resolver/registry/pushes.ts"() {
    "use strict";
    init_dist();
    import_collections = __toESM(require_collections(), 1);
    import_names4 = __toESM(require_names(), 1);
    import_resolver3 = __toESM(require_resolver(), 1);
    import_pages5 = __toESM(require_pages(), 1);
    import_refusal7 = __toESM(require_refusal(), 1);
    import_services = __toESM(require_services(), 1);
    Digest = pipe(string(), check(import_names4.isDigest));
    Time = pipe(string(), check(import_names4.isDate));
    sinceEpoch = (unit) => pipe(
      union([number(), pipe(string(), digits())]),
      transform((time) => Number(time) * unit),
      check((time) => !Number.isNaN(new Date(time).getTime())),
      transform((time) => new Date(time).toISOString())
    );
    HubTag = object({ digest: nullish(Digest), tag_last_pushed: nullish(Time) });
    QuayHistory = object({
      tags: array(object({ name: string(), manifest_digest: Digest, start_ts: optional(sinceEpoch(1e3)) }))
    });
    GoogleList = object({
      manifest: nullish(
        record(Digest, object({ tag: nullish(array(string()), []), timeUploadedMs: optional(sinceEpoch(1)) })),
        {}
      )
    });
    PackageVersions = array(
      object({
        name: Digest,
        created_at: Time,
        metadata: object({ container: object({ tags: array(string()) }) })
      })
    );
    GOOGLE = /^(?:(?!mirror\.)[a-z0-9]+\.)?gcr\.io$|-docker\.pkg\.dev$|^registry\.k8s\.io$/;
    GITHUB = { forge: "github", host: import_resolver3.USUAL_HOSTS.github };
    MAX_PACKAGE_PAGES = 5;
    noDate = (why) => new import_refusal7.Refusal("missing", why);
    Pushes = class {
      #http;
      #access;
      #registries;
      /** The replies that answer for every tag of an image. */
      #lists = /* @__PURE__ */ new Map();
      constructor(http, access, registries) {
        this.#http = http;
        this.#access = access;
        this.#registries = registries;
      }
      async of(image, tag) {
        if (image.registry === "docker.io") return this.#dockerHub(image, tag);
        if (image.registry === "quay.io") return this.#quay(image, tag);
        if (image.registry === "ghcr.io") return this.#ghcr(image, tag);
        if (GOOGLE.test(image.registry)) return this.#google(image, tag);
        throw noDate(`${image.registry} keeps no dates that pinfold can read`);
      }
      async #dockerHub({ repository }, tag) {
        const url = `${import_services.HUB_API}/v2/namespaces/${repository.replace("/", "/repositories/")}/tags/${tag}`;
        const { digest, tag_last_pushed: date } = read(HubTag, await this.#http.send({ url }));
        return digest ? [{ digest, date: date ?? void 0 }] : [];
      }
      async #quay({ repository }, tag) {
        const url = `https://quay.io/api/v1/repository/${repository}/tag/?specificTag=${tag}&limit=20`;
        const { tags } = read(QuayHistory, await this.#http.send({ url }));
        return tags.filter(({ name }) => name === tag).map((each) => ({ digest: each.manifest_digest, date: each.start_ts }));
      }
      async #google(image, tag) {
        const reply = await (0, import_collections.remember)(this.#lists, (0, import_names4.imageKey)(image), () => this.#registries.send(image, "tags/list", {}));
        const tagged = Object.entries(read(GoogleList, reply).manifest).filter(([, each]) => each.tag.includes(tag));
        return tagged.map(([digest, { timeUploadedMs }]) => ({ digest, date: timeUploadedMs }));
      }
      /** The date is that of the digest's first upload. Only GitHub's API has it, and only for a token. */
      async #ghcr({ repository }, tag) {
        if (!await this.#access.signIn(GITHUB)) throw noDate("ghcr.io shows dates only to a GitHub token");
        const [owner, ...name] = repository.split("/");
        const page = (kind2, query2) => {
          const url = `https://api.github.com/${kind2}/${owner}/packages/container/${name.join("%2F")}/versions${query2}`;
          return (0, import_collections.remember)(this.#lists, url, () => this.#access.send(GITHUB, "api", { url }));
        };
        let query = "?per_page=100";
        const kind = (await page("orgs", query)).status === 404 ? "users" : "orgs";
        for (let pages = 0; query !== void 0 && pages < MAX_PACKAGE_PAGES; pages++) {
          const reply = await page(kind, query);
          if (reply.status === 401 || reply.status === 403)
            throw new import_refusal7.Refusal(
              "failed",
              "GitHub shows when an image was pushed only to a token with the scope read:packages"
            );
          const version = read(PackageVersions, reply).find(({ metadata }) => metadata.container.tags.includes(tag));
          if (version) return [{ digest: version.name, date: version.created_at }];
          query = (0, import_pages5.linkedQuery)(reply.headers.link);
        }
        return [];
      }
    };
  }
});

// part:src/model/shard.ts
var require_shard = __commonJS({
  "part:src/model/shard.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/shard.ts"]();
  }
});

// part:src/resolver/facts.ts
var require_facts = __commonJS({
  "part:src/resolver/facts.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/facts.ts"]();
  }
});

// part:src/model/errors.ts
var require_errors = __commonJS({
  "part:src/model/errors.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/errors.ts"]();
  }
});

// part:src/model/stored.ts
var require_stored = __commonJS({
  "part:src/model/stored.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/stored.ts"]();
  }
});

// src/resolver/snapshot.ts
var snapshot_exports = {};
__export(snapshot_exports, {
  answerFrom: () => answerFrom,
  openSnapshot: () => openSnapshot,
  recording: () => recording,
  snapshotText: () => snapshotText
});
function unpacked(fact, stored) {
  try {
    const bytes = (0, import_node_zlib.inflateSync)(Buffer.from(String(stored), "base64"), { maxOutputLength: MAX_UNPACKED });
    return fact === "blob" ? bytes : (0, import_stored.parseJson)(bytes.toString());
  } catch {
    return void 0;
  }
}
function snapshotText(answers, shard) {
  const sorted = [...answers].sort(([a], [b]) => (0, import_collections2.byText)(a, b));
  const all = (kind) => Object.fromEntries(
    sorted.flatMap(
      ([key, answer]) => answer.kind === kind ? [[key, answer.kind === "found" ? answer.value : answer.message]] : []
    )
  );
  const parts = { facts: all("found"), missing: all("missing"), ...shard && { failed: all("failed") } };
  try {
    return (0, import_stored.toJson)({ ...(0, import_stored.envelope)("snapshot"), questions: QUESTIONS, shard, ...parts });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw (0, import_errors.incomplete)("the snapshot is too large for one file; split the run into more parts with --shard");
  }
}
async function answerFrom(snapshots, fact, question) {
  const key = (0, import_facts.keyOf)(fact, question);
  const holder = snapshots.find(({ facts }) => facts[key] !== void 0);
  if (holder) {
    const value = (0, import_facts.isBulky)(fact) ? unpacked(fact, holder.facts[key]) : holder.facts[key];
    return (0, import_resolver4.found)((0, import_stored.validate)(import_facts.SHAPES[fact], value, `"${key}" in ${holder.name}`));
  }
  const [absence, failure] = ["missing", "failed"].map(
    (kind) => snapshots.map((each) => each[kind][key]).find(Boolean)
  );
  if (absence) return (0, import_resolver4.missing)(absence);
  if (failure) return (0, import_resolver4.failed)(failure);
  if (fact === "renamed") return (0, import_resolver4.missing)("the snapshot records no rename");
  const lack = (0, import_resolver4.failed)(`the snapshot lacks "${key}"; run this with --save-snapshot in place of --snapshot`);
  return snapshots.some(({ questions }) => questions < QUESTIONS) ? { ...lack, isUnrecorded: true } : lack;
}
var import_node_zlib, import_collections2, import_errors, import_resolver4, import_shard, import_stored, import_facts, messages, QUESTIONS, Stored, recording, packed, MAX_UNPACKED, openSnapshot;
var init_snapshot = __esm({
  "src/resolver/snapshot.ts"() {
    "use strict";
    import_node_zlib = require("node:zlib");
    init_dist();
    import_collections2 = __toESM(require_collections(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_resolver4 = __toESM(require_resolver(), 1);
    import_shard = __toESM(require_shard(), 1);
    import_stored = __toESM(require_stored(), 1);
    import_facts = __toESM(require_facts(), 1);
    messages = optional(record(string(), string()), {});
    QUESTIONS = 2;
    Stored = object({
      questions: optional(number(), 1),
      shard: optional(pipe(string(), transform(import_shard.parseShard), object({ index: number(), count: number() }))),
      facts: record(string(), unknown()),
      missing: messages,
      failed: messages
    });
    recording = (source, answers) => (0, import_resolver4.resolverOf)(async (fact, question) => {
      const answer = await source[fact](question);
      if ((0, import_facts.isBulky)(fact))
        answers.set((0, import_facts.keyOf)(fact, question), answer.kind === "found" ? (0, import_resolver4.found)(packed(answer.value)) : answer);
      return answer;
    });
    packed = (value) => (0, import_node_zlib.deflateSync)(value instanceof Uint8Array ? value : JSON.stringify(value)).toString("base64");
    MAX_UNPACKED = 384 * 1024 * 1024;
    openSnapshot = (bytes, name) => ({
      ...(0, import_stored.validate)(Stored, (0, import_stored.openStored)(bytes, name, "snapshot"), name),
      name
    });
  }
});

// src/resolver/snapshot-parts.ts
var snapshot_parts_exports = {};
__export(snapshot_parts_exports, {
  snapshotResolver: () => snapshotResolver
});
function snapshotResolver(files, place) {
  const kept = /* @__PURE__ */ new Map();
  function whole(file) {
    return (0, import_collections3.remember)(kept, file, () => {
      const size = () => [...kept.values()].reduce((sum, each) => sum + each.size, 0);
      for (const oldest of kept.keys()) if (kept.size > 1 && size() > KEPT_SIZE) kept.delete(oldest);
      const bytes = file.read();
      return { snapshot: openSnapshot(bytes, file.name), size: bytes.length };
    }).snapshot;
  }
  const parts = files.map((file) => ({ ...withoutContents(whole(file)), file }));
  const covering = (repository) => parts.filter(({ shard }) => (0, import_shard2.isIn)(shard, repository));
  const count = parts[0]?.shard?.count ?? 1;
  const absent = (index) => `shard ${index}/${count} is missing from ${place}; run that shard again, and add its snapshot`;
  const contents = (fact) => async (question) => {
    const holders = covering(question.repository).map(({ file }) => whole(file));
    return holders.length > 0 ? answerFrom(holders, fact, question) : (0, import_resolver5.failed)(absent((0, import_shard2.shardOf)(question.repository, count)));
  };
  async function repositories(question) {
    const answers = await Promise.all(parts.map((part) => answerFrom([part], "repositories", question)));
    const lists = answers.flatMap(
      (answer, n) => answer.kind === "found" ? { ...answer.value, shard: parts[n]?.shard } : []
    );
    if (lists.length === 0) return answerFrom(parts, "repositories", question);
    const owned2 = ({ path }) => ({ ...question.owner, path: path.toLowerCase() });
    const believed = lists.flatMap(
      (list) => list.repositories.filter((each) => (lists.find(({ shard }) => (0, import_shard2.isIn)(shard, owned2(each))) ?? lists[0]) === list)
    );
    const heardOf = /* @__PURE__ */ new Set([
      ...parts.map(({ shard }) => shard?.index ?? 1),
      ...believed.filter(({ state }) => state === "active").map((each) => (0, import_shard2.shardOf)(owned2(each), count))
    ]);
    const unheard = Array.from({ length: count }, (_, n) => n + 1).filter((index) => !heardOf.has(index));
    const isPublicOnly = lists.some((list) => list.isPublicOnly);
    return (0, import_resolver5.found)({ repositories: believed, isPublicOnly, gap: unheard.map(absent).join(". ") || void 0 });
  }
  return {
    ...(0, import_resolver5.resolverOf)((fact, question) => answerFrom(parts, fact, question)),
    repositories,
    tree: contents("tree"),
    blob: contents("blob")
  };
}
var import_collections3, import_resolver5, import_shard2, import_facts2, KEPT_SIZE, withoutContents;
var init_snapshot_parts = __esm({
  "src/resolver/snapshot-parts.ts"() {
    "use strict";
    import_collections3 = __toESM(require_collections(), 1);
    import_resolver5 = __toESM(require_resolver(), 1);
    import_shard2 = __toESM(require_shard(), 1);
    import_facts2 = __toESM(require_facts(), 1);
    init_snapshot();
    KEPT_SIZE = 64 * 1024 * 1024;
    withoutContents = (snapshot) => ({
      ...snapshot,
      facts: Object.fromEntries(Object.entries(snapshot.facts).filter(([key]) => !(0, import_facts2.isBulky)(key.split(" ", 1)[0] ?? "")))
    });
  }
});

// <stdin>
exports["src/resolver/forges/advisories.ts"] = () => (init_advisories(), __toCommonJS(advisories_exports));
exports["src/resolver/forges/forge.ts"] = () => (init_forge(), __toCommonJS(forge_exports));
exports["src/resolver/forges/forgejo.ts"] = () => (init_forgejo(), __toCommonJS(forgejo_exports));
exports["src/resolver/forges/github.ts"] = () => (init_github(), __toCommonJS(github_exports));
exports["src/resolver/forges/gitlab.ts"] = () => (init_gitlab(), __toCommonJS(gitlab_exports));
exports["src/resolver/forges/owners.ts"] = () => (init_owners(), __toCommonJS(owners_exports));
exports["src/resolver/forges/rest.ts"] = () => (init_rest(), __toCommonJS(rest_exports));
exports["src/resolver/registry/pushes.ts"] = () => (init_pushes(), __toCommonJS(pushes_exports));
exports["src/resolver/snapshot-parts.ts"] = () => (init_snapshot_parts(), __toCommonJS(snapshot_parts_exports));
exports["src/resolver/snapshot.ts"] = () => (init_snapshot(), __toCommonJS(snapshot_exports));
