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

// part:src/model/stored.ts
var require_stored = __commonJS({
  "part:src/model/stored.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/stored.ts"]();
  }
});

// part:src/model/words.ts
var require_words = __commonJS({
  "part:src/model/words.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/words.ts"]();
  }
});

// part:src/resolver/forges/rest.ts
var require_rest = __commonJS({
  "part:src/resolver/forges/rest.ts"(exports2, module2) {
    module2.exports = require("./resolver.js")["src/resolver/forges/rest.ts"]();
  }
});

// part:src/resolver/refusal.ts
var require_refusal = __commonJS({
  "part:src/resolver/refusal.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/refusal.ts"]();
  }
});

// src/propose/api.ts
var api_exports = {};
__export(api_exports, {
  Api: () => Api,
  Rejection: () => Rejection,
  Unsettled: () => Unsettled,
  explaining: () => explaining,
  isDuplicate: () => isDuplicate,
  isRejected: () => isRejected,
  unless404: () => unless404
});
function sentences(value) {
  if (typeof value === "string") return [value];
  if (Array.isArray(value)) return value.flatMap(sentences);
  const entries = typeof value === "object" && value !== null ? Object.entries(value) : [];
  return entries.flatMap(
    ([key, each]) => /^(?:message|base|error(?:s|_description)?)$/.test(key) ? sentences(each) : []
  );
}
async function explaining(what, needs, calls) {
  try {
    return await calls();
  } catch (error) {
    if (error instanceof Unsettled) throw new Unsettled(`cannot ${what}: ${error.message}`);
    if (error instanceof import_refusal.Refusal) throw (0, import_errors.incomplete)(`cannot ${what}: ${error.message}`);
    if (!(error instanceof Rejection)) throw error;
    const failure2 = `cannot ${what} (${`${error.status} ${error.message}`.trim()})`;
    if (isDuplicate(error)) throw new Unsettled(`${failure2}; try again later`);
    const isRefused = isRejected(error, 401, 403, 404) || /workflow|not (?:permitted|allowed)/i.test(error.message);
    const remedy = error.status >= 500 ? "try again later" : "check the repository's rules for branches and commits";
    throw (0, import_errors.incomplete)(`${failure2}; ${isRefused ? needs : remedy}`);
  }
}
var import_errors, import_stored, import_words, import_rest, import_refusal, Rejection, Unsettled, Api, isRejected, unless404, isDuplicate;
var init_api = __esm({
  "src/propose/api.ts"() {
    "use strict";
    import_errors = __toESM(require_errors(), 1);
    import_stored = __toESM(require_stored(), 1);
    import_words = __toESM(require_words(), 1);
    import_rest = __toESM(require_rest(), 1);
    import_refusal = __toESM(require_refusal(), 1);
    Rejection = class extends Error {
      status;
      constructor({ status, body }) {
        super((0, import_words.clipped)(sentences((0, import_stored.parseJson)(body.toString())).join(": "), 300));
        this.status = status;
      }
    };
    Unsettled = class extends import_errors.PinfoldError {
      constructor(message) {
        super(message, 3);
      }
    };
    Api = class {
      #client;
      #repository;
      #url;
      /** `url` is the repository's own address in the API, which each path is added to. */
      constructor(client, repository, url) {
        this.#client = client;
        this.#repository = repository;
        this.#url = url;
      }
      async bytes(path) {
        return (await this.#send({ url: this.#url + path })).body;
      }
      async get(path, schema) {
        return (0, import_refusal.jsonOf)(schema, await this.#send({ url: this.#url + path }));
      }
      all(path, schema, enoughPages) {
        return (0, import_rest.allPages)(this.#url + path, schema, (url) => this.#send({ url }), enoughPages);
      }
      /** Sent once, whatever comes back. `lastLook` runs after any wait for the pacer, and throws to call the write off. */
      write(method, path, data, lastLook) {
        const content = data && { headers: { "content-type": "application/json" }, body: JSON.stringify(data) };
        return this.#client.pacer.run(this.#repository, async () => {
          await lastLook?.();
          return this.#send({ method, url: this.#url + path, ...content }).catch((error) => {
            if (error instanceof import_refusal.Refusal && error.kind === "unreachable") throw new Unsettled(error.message);
            if (error instanceof Rejection && error.status >= 500)
              throw new Unsettled(`the server answered with status ${error.status}; try again later`);
            throw error;
          });
        });
      }
      async #send(request) {
        const reply = await this.#client.access.send(this.#repository, "api", request);
        if (reply.status >= 300) throw new Rejection(reply);
        return reply;
      }
    };
    isRejected = (error, ...statuses) => error instanceof Rejection && statuses.includes(error.status);
    unless404 = (asked) => asked.catch((error) => isRejected(error, 404) ? void 0 : Promise.reject(error));
    isDuplicate = (error) => error instanceof Rejection && isRejected(error, 400, 409, 422) && /already exists/i.test(error.message);
  }
});

// part:src/model/git-id.ts
var require_git_id = __commonJS({
  "part:src/model/git-id.ts"(exports2, module2) {
    module2.exports = require("./model.js")["src/model/git-id.ts"]();
  }
});

// src/propose/blobs.ts
var blobs_exports = {};
__export(blobs_exports, {
  asCommitted: () => asCommitted,
  blobId: () => blobId,
  blobsByContent: () => blobsByContent
});
function asCommitted(file, blob = "") {
  if (blobId(file.before, blob) === blob) return file;
  const before = withLf(file.before);
  return blobId(before, blob) === blob ? { path: file.path, before, after: withLf(file.after) } : void 0;
}
async function blobsByContent(commit, paths, read) {
  const entries = paths.map(async (path) => {
    const bytes = await unless404(read(path));
    return bytes ? [[path, blobId(bytes, commit)]] : [];
  });
  return new Map((await Promise.all(entries)).flat());
}
var import_git_id, blobId, withLf;
var init_blobs = __esm({
  "src/propose/blobs.ts"() {
    "use strict";
    import_git_id = __toESM(require_git_id(), 1);
    init_api();
    blobId = (bytes, like) => (0, import_git_id.gitId)("blob", bytes, (0, import_git_id.hashOf)(like));
    withLf = (bytes) => Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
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
function pick(schema, keys) {
  const entries$1 = {};
  for (const key of keys) entries$1[key] = schema.entries[key];
  return _standardSchema({
    ...schema,
    entries: entries$1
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

// part:src/model/collections.ts
var require_collections = __commonJS({
  "part:src/model/collections.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/collections.ts"]();
  }
});

// part:src/resolver/forges/forge.ts
var require_forge = __commonJS({
  "part:src/resolver/forges/forge.ts"(exports2, module2) {
    module2.exports = require("./resolver.js")["src/resolver/forges/forge.ts"]();
  }
});

// part:src/resolver/forges/github-url.ts
var require_github_url = __commonJS({
  "part:src/resolver/forges/github-url.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/forges/github-url.ts"]();
  }
});

// src/propose/forge.ts
var WebUrl;
var init_forge = __esm({
  "src/propose/forge.ts"() {
    "use strict";
    init_dist();
    WebUrl = pipe(string(), regex(/^https?:\/\/[^\s<>\p{Cc}]+$/u));
  }
});

// src/propose/pulls.ts
var import_refusal2, Side, Listed, asPull, pullWrites;
var init_pulls = __esm({
  "src/propose/pulls.ts"() {
    "use strict";
    init_dist();
    import_refusal2 = __toESM(require_refusal(), 1);
    init_forge();
    Side = object({ ref: string() });
    Listed = object({
      number: number(),
      html_url: WebUrl,
      title: string(),
      body: nullish(string(), ""),
      head: Side,
      base: Side
    });
    asPull = ({ html_url: url, head, base, number: number2, title, body }) => ({
      number: number2,
      url,
      title,
      body,
      branch: head.ref,
      base: base.ref
    });
    pullWrites = (api, base) => ({
      async open(head, text) {
        const reply = await api.write("POST", "/pulls", { base: base.branch, head, ...text });
        return { url: (0, import_refusal2.jsonOf)(pick(Listed, ["html_url"]), reply).html_url };
      },
      edit: ({ number: number2 }, text) => api.write("PATCH", `/pulls/${number2}`, text),
      close: ({ number: number2 }) => api.write("PATCH", `/pulls/${number2}`, { state: "closed" })
    });
  }
});

// part:src/model/encoding.ts
var require_encoding = __commonJS({
  "part:src/model/encoding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/encoding.ts"]();
  }
});

// src/propose/trailer.ts
function trailer(parent, blobs) {
  const sorted = [...blobs].sort(([a], [b]) => (0, import_collections.byText)(a, b));
  return `Pinfold-Change: ${(0, import_encoding.checksum)(JSON.stringify([parent, sorted]))}`;
}
var import_collections, import_encoding, trailerFor, messageFor, hasTrailer, fitsTrailer;
var init_trailer = __esm({
  "src/propose/trailer.ts"() {
    "use strict";
    import_collections = __toESM(require_collections(), 1);
    import_encoding = __toESM(require_encoding(), 1);
    init_blobs();
    trailerFor = (parent, files) => trailer(
      parent,
      files.map(({ path, after }) => [path, blobId(after, parent)])
    );
    messageFor = (title, parent, files) => `${title}

${trailerFor(parent, files)}`;
    hasTrailer = ({ message }) => /^Pinfold-Change: /m.test(message);
    fitsTrailer = ({ message }, parents, blobs) => message.includes(trailer(parents.join(" "), blobs));
  }
});

// src/propose/github.ts
var github_exports = {};
__export(github_exports, {
  github: () => github,
  githubApi: () => githubApi
});
function github(client, base) {
  const api = githubApi(client, base);
  const { commitAt, entriesAt } = reader(api);
  const create = async (kind, data) => (0, import_refusal3.jsonOf)(Id, await api.write("POST", `/git/${kind}`, data)).sha;
  async function pulls(state, branch) {
    const owner = base.repository.path.split("/")[0];
    const filter = branch ? ["head", `${owner}:${branch}`] : ["base", base.branch];
    const query = new URLSearchParams([["state", state], filter, ["per_page", "100"]]);
    return (await api.all(`/pulls?${query}`, PullRequest)).filter((pull) => pull.head.repo?.id === pull.base.repo?.id);
  }
  async function createTree(files) {
    const entries = await entriesAt(
      base.commit,
      files.map(({ path }) => path)
    );
    const tree = [];
    for (const { path, after } of files) {
      const blob = (0, import_node_buffer.isUtf8)(after) ? { content: after.toString() } : { sha: await create("blobs", { content: after.toString("base64"), encoding: "base64" }) };
      tree.push({ path, type: "blob", mode: entries.get(path)?.mode, ...blob });
    }
    return create("trees", { base_tree: (await commitAt(base.commit)).tree.sha, tree });
  }
  return {
    needs: {
      commit: (paths) => paths.some((path) => path.startsWith(".github/workflows/")) ? NEEDS.workflows : NEEDS.contents,
      pulls: NEEDS.pulls
    },
    async blobs(commit, paths) {
      const entries = await unless404(entriesAt(commit, paths)) ?? [];
      return new Map([...entries].map(([path, { sha }]) => [path, sha]));
    },
    async tip(branch) {
      const ref = await unless404(api.get(`/git/ref/heads/${(0, import_forge2.encodePath)(branch)}`, object({ object: Id })));
      if (!ref) return void 0;
      return { id: ref.object.sha, message: (await commitAt(ref.object.sha)).message };
    },
    isOurs: async ({ id, message }) => message.includes(treeTrailer((await commitAt(id)).tree.sha)),
    async isMerged(branch, commit) {
      if ((await pulls("closed", branch)).some((pull) => pull.merged_at && pull.head.sha === commit)) return true;
      const comparison = await unless404(
        api.get(`/compare/${base.commit}...${commit}?per_page=1`, object({ status: string() }))
      );
      return comparison?.status === "behind" || comparison?.status === "identical";
    },
    async push({ branch, title, files, tip, lastLook }) {
      const tree = await createTree(files);
      const message = `${messageFor(title, base.commit, files)}
${treeTrailer(tree)}`;
      const sha = await create("commits", { message, tree, parents: [base.commit] });
      if (tip) await api.write("PATCH", `/git/refs/heads/${(0, import_forge2.encodePath)(branch)}`, { sha, force: true }, lastLook);
      else await api.write("POST", "/git/refs", { ref: `refs/heads/${branch}`, sha });
      return true;
    },
    pulls: async (branch) => (await pulls("open", branch)).map(asPull),
    ...pullWrites(api, base)
  };
}
function reader(api) {
  const commits = /* @__PURE__ */ new Map();
  const trees = /* @__PURE__ */ new Map();
  const commitAt = (id) => (0, import_collections2.remember)(commits, id, () => api.get(`/git/commits/${id}`, Commit));
  const treeAt = (id) => (0, import_collections2.remember)(trees, id, () => api.get(`/git/trees/${id}`, Tree));
  async function descend(tree, [name, ...rest]) {
    const entry = (await treeAt(tree)).tree.find(({ path }) => path === name);
    return entry && rest.length > 0 ? descend(entry.sha, rest) : entry;
  }
  async function entriesAt(commit, paths) {
    const root = (await commitAt(commit)).tree.sha;
    const { tree, truncated } = await treeAt(`${root}?recursive=1`);
    const entries = new Map(tree.map((entry) => [entry.path, entry]));
    const found = /* @__PURE__ */ new Map();
    for (const path of paths) {
      const entry = entries.get(path) ?? (truncated ? await descend(root, path.split("/")) : void 0);
      if (entry) found.set(path, entry);
    }
    return found;
  }
  return { commitAt, entriesAt };
}
var import_node_buffer, import_collections2, import_forge2, import_github_url, import_refusal3, Id, Commit, Entry, Tree, Side2, PullRequest, NEEDS, treeTrailer, githubApi;
var init_github = __esm({
  "src/propose/github.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    init_dist();
    import_collections2 = __toESM(require_collections(), 1);
    import_forge2 = __toESM(require_forge(), 1);
    import_github_url = __toESM(require_github_url(), 1);
    import_refusal3 = __toESM(require_refusal(), 1);
    init_api();
    init_pulls();
    init_trailer();
    Id = object({ sha: import_forge2.CommitId });
    Commit = object({ message: string(), tree: Id });
    Entry = object({ path: string(), mode: string(), sha: import_forge2.CommitId });
    Tree = object({ tree: array(Entry), truncated: optional(boolean()) });
    Side2 = object({ ref: string(), sha: optional(string()), repo: nullish(object({ id: unknown() })) });
    PullRequest = object({
      ...Listed.entries,
      merged_at: nullish(string()),
      head: Side2,
      base: Side2
    });
    NEEDS = {
      contents: "give the job the permission contents: write, or set github-token to a token that has it",
      workflows: "a job's default token may not change workflow files. Set github-token to a GitHub App or fine-grained token with Contents, Workflows and Pull requests write, or a classic token with the repo and workflow scopes",
      pulls: 'give the job the permission pull-requests: write and turn on "Allow GitHub Actions to create and approve pull requests" in the settings, or set github-token to a token with Pull requests write'
    };
    treeTrailer = (tree) => `Pinfold-Tree: ${tree}`;
    githubApi = (client, { repository, apiUrl }) => new Api(client, repository, `${apiUrl ?? (0, import_github_url.githubApiUrl)(repository.host)}/repos/${repository.path}`);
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
  const run = async (function_, resolve, arguments_) => {
    const result = (async () => function_(...arguments_))();
    resolve(result);
    try {
      await result;
    } catch {
    }
    next();
  };
  const enqueue = (function_, resolve, reject, arguments_) => {
    const queueItem = { reject };
    new Promise((internalResolve) => {
      queueItem.run = internalResolve;
      queue.enqueue(queueItem);
    }).then(run.bind(void 0, function_, resolve, arguments_));
    if (activeCount < concurrency) {
      resumeNext();
    }
  };
  const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
    enqueue(function_, resolve, reject, arguments_);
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

// src/propose/pacer.ts
var pacer_exports = {};
__export(pacer_exports, {
  Pacer: () => Pacer
});
var import_collections3, import_github_url2, EVERYWHERE, GITHUB_CLOUD, limitsOf, Pacer;
var init_pacer = __esm({
  "src/propose/pacer.ts"() {
    "use strict";
    init_p_limit();
    import_collections3 = __toESM(require_collections(), 1);
    import_github_url2 = __toESM(require_github_url(), 1);
    EVERYWHERE = { writes: 10, milliseconds: 1e4 };
    GITHUB_CLOUD = { writes: 500, milliseconds: 36e5 };
    limitsOf = ({ forge, host }) => forge === "github" && !(0, import_github_url2.githubApiUrl)(host).startsWith(host) ? [EVERYWHERE, GITHUB_CLOUD] : [EVERYWHERE];
    Pacer = class {
      #options;
      #hosts = /* @__PURE__ */ new Map();
      constructor(options) {
        this.#options = options;
      }
      /** Makes one write at a time to a host, each once the limits have room for it. */
      run(server, write) {
        const { clock, onWait } = this.#options;
        const { queue, times } = (0, import_collections3.remember)(this.#hosts, server.host, () => ({ queue: pLimit(1), times: [] }));
        return queue(async () => {
          const free = limitsOf(server).map(({ writes, milliseconds }) => (times.at(-writes) ?? -Infinity) + milliseconds);
          const wait = Math.max(...free) - clock.now();
          if (wait > EVERYWHERE.milliseconds) onWait?.(new URL(server.host).host, wait);
          if (wait > 0) await this.sleep(wait);
          return write().finally(() => times.push(clock.now()));
        });
      }
      sleep(milliseconds) {
        return this.#options.clock.sleep(milliseconds, this.#options.signal);
      }
    };
  }
});

// part:src/apply/records.ts
var require_records = __commonJS({
  "part:src/apply/records.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/apply/records.ts"]();
  }
});

// part:src/model/finding.ts
var require_finding = __commonJS({
  "part:src/model/finding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/finding.ts"]();
  }
});

// part:src/model/reference.ts
var require_reference = __commonJS({
  "part:src/model/reference.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/reference.ts"]();
  }
});

// part:src/model/text.ts
var require_text = __commonJS({
  "part:src/model/text.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/text.ts"]();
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

// part:src/report/markdown.ts
var require_markdown = __commonJS({
  "part:src/report/markdown.ts"(exports2, module2) {
    module2.exports = require("./report.js")["src/report/markdown.ts"]();
  }
});

// part:src/report/pull-request.ts
var require_pull_request = __commonJS({
  "part:src/report/pull-request.ts"(exports2, module2) {
    module2.exports = require("./report.js")["src/report/pull-request.ts"]();
  }
});

// src/propose/proposals.ts
var proposals_exports = {};
__export(proposals_exports, {
  majorBranch: () => majorBranch,
  majorPrefix: () => majorPrefix,
  namedBranch: () => namedBranch,
  proposalsOf: () => proposalsOf
});
function majorBranch(branch, reference) {
  const source = (0, import_reference.sourceKey)(reference);
  return majorPrefix(branch) + slug(source.replace(/^(?:https?:\/\/)?[^/]+\/(?:library\/)?/, ""), source);
}
function slug(name, identity = name) {
  const words = name.slice(-60).match(/[a-z\d]+/gi) ?? [];
  return [...words, (0, import_encoding2.checksum)(identity).slice(0, 4)].join("-");
}
function proposalsOf(plan, known, terms) {
  const { branch, rooted } = terms;
  const ownBranches = terms.separateMajors ? majorBranches(plan.changes, terms) : /* @__PURE__ */ new Map();
  const branchOf = (reference) => ownBranches.get((0, import_reference.sourceKey)(reference)) ?? branch;
  const places = new Map(plan.references.map((reference) => [(0, import_finding.placeKey)(reference), branchOf(reference)]));
  const findings = (0, import_collections4.groupBy)(plan.findings, (finding) => places.get((0, import_finding.placeKey)(finding)) ?? branch);
  return Array.from(
    (0, import_collections4.groupBy)(plan.changes, ({ reference }) => branchOf(reference)),
    ([name, changes]) => {
      const part = { ...plan, changes, findings: findings.get(name) ?? [] };
      return {
        branch: name,
        title: (0, import_pull_request.pullRequestTitle)(part),
        body: (0, import_markdown.fitting)(MAX_BODY, (rows) => (0, import_markdown.blocks)((0, import_pull_request.pullRequestText)(part, known, { local: rooted }, rows), FOOTER)),
        files: (0, import_records.prepare)(part).edited.map(({ file: { path, text, encoding }, edits }) => ({
          path: rooted(path),
          before: (0, import_encoding2.encode)(text, encoding),
          after: (0, import_encoding2.encode)((0, import_text.splice)(text, edits), encoding)
        }))
      };
    }
  ).sort((a, b) => Number(b.branch === branch) - Number(a.branch === branch));
}
function majorBranches(changes, { branch, updates }) {
  const sourcesOf = (name) => changes.map(({ reference }) => reference).filter((0, import_reference.byName)([name])).map(import_reference.sourceKey);
  const ties = Object.entries(updates).flatMap(
    ([name, { requires = {} }]) => Object.keys(requires).flatMap((other) => {
      const [requiring, required] = [sourcesOf(name), sourcesOf(other)];
      return requiring.length > 0 && required.length > 0 ? [[...requiring, ...required]] : [];
    })
  );
  const branches = /* @__PURE__ */ new Map();
  const majors = (0, import_dependencies.byDependency)(changes).filter(({ bump }) => bump === "major");
  for (const { reference } of majors.flatMap((major) => major.changes.slice(0, 1))) {
    const together = new Set(branches.has((0, import_reference.sourceKey)(reference)) ? [] : [(0, import_reference.sourceKey)(reference)]);
    for (const source of together) {
      branches.set(source, majorBranch(branch, reference));
      for (const tied of ties.filter((tie) => tie.includes(source)).flat()) together.add(tied);
    }
  }
  return branches;
}
var import_records, import_collections4, import_encoding2, import_finding, import_reference, import_text, import_dependencies, import_markdown, import_pull_request, MAX_BODY, FOOTER, majorPrefix, namedBranch;
var init_proposals = __esm({
  "src/propose/proposals.ts"() {
    "use strict";
    import_records = __toESM(require_records(), 1);
    import_collections4 = __toESM(require_collections(), 1);
    import_encoding2 = __toESM(require_encoding(), 1);
    import_finding = __toESM(require_finding(), 1);
    import_reference = __toESM(require_reference(), 1);
    import_text = __toESM(require_text(), 1);
    import_dependencies = __toESM(require_dependencies(), 1);
    import_markdown = __toESM(require_markdown(), 1);
    import_pull_request = __toESM(require_pull_request(), 1);
    MAX_BODY = 65e3;
    FOOTER = "pinfold rewrites this branch on each run, and leaves it alone once anyone else has committed to it.";
    majorPrefix = (branch) => `${branch}-major-`;
    namedBranch = (command, names) => `pinfold/${command}-only-${slug(names.toSorted().join(" "))}`;
  }
});

// part:src/model/names.ts
var require_names = __commonJS({
  "part:src/model/names.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/names.ts"]();
  }
});

// src/propose/forgejo.ts
function forgejo(client, base) {
  const { repository } = base;
  const api = new Api(client, repository, `${repository.host}/api/v1/repos/${repository.path}`);
  const remote = {
    needs: { commit: () => FORGEJO_NEEDS, pulls: FORGEJO_NEEDS },
    blobs: (commit, paths) => blobsByContent(commit, paths, (path) => api.bytes(`/raw/${(0, import_forge3.encodePath)(path)}?ref=${commit}`)),
    tip: (branch) => tipOf(api, branch),
    async isOurs(tip) {
      if (!hasTrailer(tip)) return false;
      const { parents, files } = await api.get(`/git/commits/${tip.id}?stat=false&verification=false`, Commit2);
      const paths = files.map(({ filename }) => filename);
      const blobs = await remote.blobs(tip.id, paths);
      return blobs.size === paths.length && fitsTrailer(
        tip,
        parents.map(({ sha }) => sha),
        blobs
      );
    },
    async isMerged(branch, commit) {
      for (const { number: number2, merged, head } of await pullRequests(api, "closed"))
        if (merged && head.ref === branch && await lastHeadOf(api, number2) === commit) return true;
      const Comparison = object({ total_commits: number() });
      return (await unless404(api.get(`/compare/${base.commit}...${commit}`, Comparison)))?.total_commits === 0;
    },
    async push(push2) {
      const { tip } = push2;
      try {
        await startOver(api, base, push2);
        return true;
      } catch (error) {
        if (tip && isDuplicate(error)) return pushWithoutForce(api, base, remote, { ...push2, tip });
        const isStale = error instanceof Rejection && /sha does not match/i.test(error.message);
        throw isStale ? (0, import_errors2.incomplete)(`${base.branch} has changed these files since they were read; run this on its latest commit`) : error;
      }
    },
    pulls: async () => (await pullRequests(api, "open")).map(asPull),
    ...pullWrites(api, base)
  };
  return remote;
}
async function pullRequests(api, state) {
  const path = `/pulls?state=${state}&sort=recentupdate&limit=50`;
  const listed = await api.all(path, PullRequest2, state === "closed" ? 20 : void 0);
  return listed.filter(({ head, base }) => head.repo_id === base.repo_id);
}
async function tipOf(api, branch) {
  const Branch2 = object({ commit: object({ id: import_forge3.CommitId, message: optional(string(), "") }) });
  return (await unless404(api.get(`/branches/${(0, import_forge3.encodePath)(branch)}`, Branch2)))?.commit;
}
async function lastHeadOf(api, number2) {
  const refs = await unless404(api.get(`/git/refs/pull/${number2}/head`, union([array(Ref), Ref])));
  return [refs ?? []].flat().find(({ ref }) => ref === `refs/pull/${number2}/head`)?.object.sha;
}
async function startOver(api, base, push2, isFirstTry = true) {
  const { branch, title, files, tip, lastLook } = push2;
  const parent = (await tipOf(api, base.branch))?.id;
  if (!parent) throw (0, import_errors2.incomplete)(`${base.repository.path} has no branch ${base.branch}; push it first`);
  const commit = {
    branch: base.branch,
    new_branch: branch,
    message: messageFor(title, parent, files),
    files: files.map(({ path, before, after }) => update(path, after, blobId(before, parent))),
    ...(tip || !isFirstTry) && FORCE
  };
  const reply = await api.write("POST", "/contents", commit, isFirstTry ? lastLook : void 0);
  const actual = (0, import_refusal4.jsonOf)(Committed, reply).commit?.parents[0]?.sha ?? parent;
  if (actual !== parent && isFirstTry) await startOver(api, base, push2, false);
}
async function pushWithoutForce(api, base, remote, push2) {
  const { branch, title, files, tip, lastLook } = push2;
  const pull = (await pullRequests(api, "open")).find(({ head }) => head.ref === branch);
  const paths = files.map(({ path }) => path);
  const canGrow = async ({ number: number2, merge_base: fork }) => {
    const [earlier, atFork] = [await api.all(`/pulls/${number2}/files?limit=50`, File2), await remote.blobs(fork, paths)];
    return earlier.every(({ filename }) => paths.includes(filename)) && files.every(({ path, before }) => atFork.get(path) === blobId(before, tip.id));
  };
  if (pull && await canGrow(pull)) {
    const blobs = await remote.blobs(tip.id, paths);
    const changed = files.filter(({ path, after }) => blobs.get(path) !== blobId(after, tip.id));
    const updates = changed.map(({ path, after }) => update(path, after, blobs.get(path)));
    const commit = { branch, message: messageFor(title, tip.id, changed), files: updates };
    if (changed.length > 0) await api.write("POST", "/contents", commit, lastLook);
    return changed.length > 0;
  }
  if (pull) await api.write("PATCH", `/pulls/${pull.number}`, { state: "closed" }, lastLook);
  await api.write("DELETE", `/branches/${(0, import_forge3.encodePath)(branch)}`, void 0, lastLook);
  await startOver(api, base, { branch, title, files, lastLook: async () => {
  } });
  return true;
}
var import_errors2, import_forge3, import_refusal4, Id2, File2, Commit2, Committed, Ref, Side3, PullRequest2, FORGEJO_NEEDS, FORCE, update;
var init_forgejo = __esm({
  "src/propose/forgejo.ts"() {
    "use strict";
    init_dist();
    import_errors2 = __toESM(require_errors(), 1);
    import_forge3 = __toESM(require_forge(), 1);
    import_refusal4 = __toESM(require_refusal(), 1);
    init_api();
    init_blobs();
    init_pulls();
    init_trailer();
    Id2 = object({ sha: import_forge3.CommitId });
    File2 = object({ filename: string() });
    Commit2 = object({
      parents: nullish(array(Id2), []),
      files: nullish(array(File2), [])
    });
    Committed = object({ commit: nullish(object({ parents: nullish(array(Id2), []) })) });
    Ref = object({ ref: string(), object: Id2 });
    Side3 = object({ ref: string(), repo_id: optional(number()) });
    PullRequest2 = object({
      ...Listed.entries,
      merged: optional(boolean()),
      merge_base: nullish(string(), ""),
      head: Side3,
      base: Side3
    });
    FORGEJO_NEEDS = "set forgejo-token, or FORGEJO_TOKEN, to a token with the write:repository scope";
    FORCE = { force_push: true, force_overwrite_new_branch: true };
    update = (path, content, sha) => ({
      operation: "update",
      path,
      sha,
      content: content.toString("base64")
    });
  }
});

// src/propose/gitlab.ts
function gitlab(client, base) {
  const { repository } = base;
  const api = new Api(client, repository, `${repository.host}/api/v4/projects/${encodeURIComponent(repository.path)}`);
  const blobs = (commit, paths) => blobsByContent(
    commit,
    paths,
    (path) => api.bytes(`/repository/files/${encodeURIComponent(path)}/raw?ref=${commit}`)
  );
  async function mergeRequests(state, branch) {
    const filter = branch ? ["source_branch", branch] : ["target_branch", base.branch];
    const query = new URLSearchParams([["state", state], filter, ["per_page", "100"]]);
    const listed = await api.all(`/merge_requests?${query}`, MergeRequest);
    return listed.filter((each) => each.state === state && each.source_project_id === each.target_project_id);
  }
  return {
    needs: { commit: () => GITLAB_NEEDS, pulls: GITLAB_NEEDS },
    blobs,
    tip: async (branch) => (await unless404(api.get(`/repository/branches/${encodeURIComponent(branch)}`, Branch)))?.commit,
    async isOurs(tip) {
      if (!hasTrailer(tip)) return false;
      const commit = await api.get(`/repository/commits/${tip.id}`, Commit3);
      const diffs = await unless404(api.all(`/repository/commits/${tip.id}/diff?per_page=100`, Diff));
      if (!diffs) return commit.authored_date === commit.committed_date;
      if (diffs.some((each) => each.deleted_file || each.old_path !== each.new_path)) return false;
      const paths = diffs.map((each) => each.new_path);
      return fitsTrailer(tip, commit.parent_ids, await blobs(tip.id, paths));
    },
    async isMerged(branch, commit) {
      if ((await mergeRequests("merged", branch)).some(({ sha }) => sha === commit)) return true;
      const holders = await unless404(
        api.all(`/repository/commits/${commit}/refs?type=branch&per_page=100`, object({ name: string() }))
      );
      return holders?.some(({ name }) => name === base.branch) ?? false;
    },
    async push({ branch, title, files, tip, lastLook }) {
      const actions = files.map(({ path, after }) => ({
        action: "update",
        file_path: path,
        content: after.toString("base64"),
        encoding: "base64"
      }));
      const commit = { branch, commit_message: messageFor(title, base.commit, files), start_sha: base.commit, actions };
      await api.write("POST", "/repository/commits", { ...commit, force: tip !== void 0 }, lastLook);
      return true;
    },
    pulls: async (branch) => (await mergeRequests("opened", branch)).map(asPull2),
    async open(branch, { title, body: description }) {
      const branches = { source_branch: branch, target_branch: base.branch, remove_source_branch: true };
      return asPull2(
        (0, import_refusal5.jsonOf)(MergeRequest, await api.write("POST", "/merge_requests", { ...branches, title, description }))
      );
    },
    edit: ({ number: number2 }, { title, body }) => api.write("PUT", `/merge_requests/${number2}`, { title, description: body }),
    close: ({ number: number2 }) => api.write("PUT", `/merge_requests/${number2}`, { state_event: "close" })
  };
}
var import_forge4, import_refusal5, Branch, Commit3, Diff, MergeRequest, GITLAB_NEEDS, asPull2;
var init_gitlab = __esm({
  "src/propose/gitlab.ts"() {
    "use strict";
    init_dist();
    import_forge4 = __toESM(require_forge(), 1);
    import_refusal5 = __toESM(require_refusal(), 1);
    init_api();
    init_blobs();
    init_forge();
    init_trailer();
    Branch = object({ commit: object({ id: import_forge4.CommitId, message: string() }) });
    Commit3 = object({
      parent_ids: array(import_forge4.CommitId),
      authored_date: optional(string()),
      committed_date: optional(string())
    });
    Diff = object({ old_path: string(), new_path: string(), deleted_file: optional(boolean()) });
    MergeRequest = object({
      iid: number(),
      web_url: WebUrl,
      state: string(),
      title: string(),
      description: nullish(string(), ""),
      sha: nullish(string()),
      source_branch: string(),
      target_branch: string(),
      source_project_id: nullish(number()),
      target_project_id: nullish(number())
    });
    GITLAB_NEEDS = "set GITLAB_TOKEN to an access token with the api scope and the Developer role";
    asPull2 = (request) => ({
      number: request.iid,
      url: request.web_url,
      title: request.title,
      body: request.description,
      branch: request.source_branch,
      base: request.target_branch
    });
  }
});

// src/propose/propose.ts
var propose_exports = {};
__export(propose_exports, {
  closeOutdated: () => closeOutdated,
  failure: () => failure,
  propose: () => propose,
  requireToken: () => requireToken
});
async function requireToken({ access }, repository) {
  const credential = await access.signIn(repository);
  const { forge, host } = repository;
  const { token } = FORGES[forge];
  if (!credential) throw (0, import_errors3.badInput)(`there is no token for ${(0, import_names.withoutScheme)(host)}; ${token}`);
  if (forge === "gitlab" && credential.isJobToken) throw (0, import_errors3.badInput)(`CI_JOB_TOKEN cannot open a merge request; ${token}`);
}
async function propose(client, base, proposals) {
  const results = [];
  for (const proposal of proposals) {
    const { branch } = proposal;
    const sent = {};
    const kept = settled(client, base, (remote) => keep(remote, base, proposal, sent));
    results.push(await kept.catch((error) => failure(branch, error)));
  }
  return results;
}
function failure(branch, error) {
  if (!(error instanceof import_errors3.PinfoldError)) throw error;
  return { kind: "failed", branch, message: error.message };
}
async function closeOutdated(client, base, isOutdated) {
  const closed = /* @__PURE__ */ new Map();
  await settled(
    client,
    base,
    (remote) => explaining("close outdated pull requests", remote.needs.pulls, async () => {
      for (const pull of await remote.pulls()) {
        const { branch, url } = pull;
        const tip = pull.base === base.branch && isOutdated(branch) ? await remote.tip(branch) : void 0;
        if (!tip || !await remote.isOurs(tip)) continue;
        closed.set(branch, { kind: "closed", branch, url });
        await remote.close(pull);
      }
    })
  );
  return [...closed.values()];
}
async function settled(client, base, work) {
  await requireToken(client, base.repository);
  const remote = FORGES[base.repository.forge].connect(client, base);
  for (let tries = 1; ; tries++) {
    try {
      return await work(remote);
    } catch (error) {
      if (!(error instanceof Unsettled) || tries === TRIES) throw error;
      await client.pacer.sleep(FIRST_PAUSE * tries);
    }
  }
}
async function keep(remote, base, proposal, sent) {
  const { branch, title, body, files } = proposal;
  if (branch === base.branch)
    throw (0, import_errors3.badInput)(`${branch} cannot be proposed for itself; run this on the branch that it is to be merged into`);
  const { needs } = remote;
  const openPull = () => explaining(
    "list pull requests",
    needs.pulls,
    async () => (await remote.pulls(branch)).find((pull2) => pull2.branch === branch)
  );
  const found = await openPull();
  if (found && found.base !== base.branch)
    throw (0, import_errors3.badInput)(
      `${branch} is already proposed for ${found.base}; give the runs on ${base.branch} their own pull-request-branch`
    );
  const paths = files.map(({ path }) => path);
  const pushed = await explaining(`commit to ${branch}`, needs.commit(paths), () => push(remote, base, proposal, sent));
  if (pushed === "foreign") return { kind: "foreign", branch, url: found?.url };
  const pull = found && pushed === "pushed" ? await openPull() : found;
  return explaining(`${pull ? "update" : "open"} the pull request`, needs.pulls, async () => {
    if (!pull) sent.kind = "opened";
    else if (pull.title !== title || pull.body.trim() !== body.trim()) {
      sent.kind ??= "updated";
      await remote.edit(pull, { title, body });
    }
    const { url } = pull ?? await remote.open(branch, { title, body });
    return { kind: sent.kind ?? "current", branch, url };
  });
}
async function push(remote, base, proposal, sent) {
  const { branch, title } = proposal;
  const files = await committed(remote, base, proposal.files);
  const tip = await remote.tip(branch);
  const isOurs = tip && await remote.isOurs(tip);
  if (tip && !isOurs && !await remote.isMerged(branch, tip.id)) return "foreign";
  if (isOurs && tip.message.includes(trailerFor(base.commit, files))) return "current";
  const lastLook = async () => {
    if ((await remote.tip(branch))?.id !== tip?.id) throw new Unsettled("the branch keeps moving; try again later");
  };
  const earlier = sent.kind;
  sent.kind ??= "updated";
  if (await remote.push({ branch, title, files, tip, lastLook })) return "pushed";
  sent.kind = earlier;
  return "current";
}
async function committed(remote, { repository, branch, commit }, files) {
  const blobs = await remote.blobs(
    commit,
    files.map(({ path }) => path)
  );
  const where = `${branch} (${(0, import_names.shortPin)(commit)}) of ${repository.path}`;
  return files.map((file) => {
    const blob = blobs.get(file.path);
    if (!blob)
      throw (0, import_errors3.incomplete)(
        `${file.path} was not found in ${where}; push it first, and check that the token may read the repository`
      );
    const stored = asCommitted(file, blob);
    if (stored) return stored;
    throw (0, import_errors3.incomplete)(
      `${file.path} is not as it is in ${where}, so a pull request would carry more than pins; run pinfold on a plain checkout`
    );
  });
}
var import_errors3, import_names, FORGES, TRIES, FIRST_PAUSE;
var init_propose = __esm({
  "src/propose/propose.ts"() {
    "use strict";
    import_errors3 = __toESM(require_errors(), 1);
    import_names = __toESM(require_names(), 1);
    init_api();
    init_blobs();
    init_forgejo();
    init_github();
    init_gitlab();
    init_trailer();
    FORGES = {
      github: { connect: github, token: "set GITHUB_TOKEN to a token with Contents, Workflows and Pull requests write" },
      gitlab: { connect: gitlab, token: GITLAB_NEEDS },
      forgejo: { connect: forgejo, token: FORGEJO_NEEDS }
    };
    TRIES = 3;
    FIRST_PAUSE = 1e3;
  }
});

// <stdin>
exports["src/propose/api.ts"] = () => (init_api(), __toCommonJS(api_exports));
exports["src/propose/blobs.ts"] = () => (init_blobs(), __toCommonJS(blobs_exports));
exports["src/propose/github.ts"] = () => (init_github(), __toCommonJS(github_exports));
exports["src/propose/pacer.ts"] = () => (init_pacer(), __toCommonJS(pacer_exports));
exports["src/propose/proposals.ts"] = () => (init_proposals(), __toCommonJS(proposals_exports));
exports["src/propose/propose.ts"] = () => (init_propose(), __toCommonJS(propose_exports));
