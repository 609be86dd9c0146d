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

// part:src/model/encoding.ts
var require_encoding = __commonJS({
  "part:src/model/encoding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/encoding.ts"]();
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

// part:src/resolver/batch.ts
var require_batch = __commonJS({
  "part:src/resolver/batch.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/batch.ts"]();
  }
});

// part:src/resolver/refusal.ts
var require_refusal = __commonJS({
  "part:src/resolver/refusal.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/refusal.ts"]();
  }
});

// part:src/model/git-id.ts
var require_git_id = __commonJS({
  "part:src/model/git-id.ts"(exports2, module2) {
    module2.exports = require("./model.js")["src/model/git-id.ts"]();
  }
});

// part:src/model/words.ts
var require_words = __commonJS({
  "part:src/model/words.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/words.ts"]();
  }
});

// part:src/resolver/http/exchange.ts
var require_exchange = __commonJS({
  "part:src/resolver/http/exchange.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/http/exchange.ts"]();
  }
});

// src/resolver/git/damage.ts
var import_refusal, MEGABYTE, LIMITS, damaged, tooLarge, megabytes;
var init_damage = __esm({
  "src/resolver/git/damage.ts"() {
    "use strict";
    import_refusal = __toESM(require_refusal(), 1);
    MEGABYTE = 1024 * 1024;
    LIMITS = {
      /** As it comes over the network. */
      pack: 128 * MEGABYTE,
      /** One object, and all of a pack's, once inflated. */
      object: 128 * MEGABYTE,
      inflated: 384 * MEGABYTE,
      objects: 1e6,
      /** Git itself makes no longer chain of deltas. */
      chain: 4095,
      /** The files and folders of one commit, and the characters in all their paths. */
      entries: 1e6,
      paths: 128 * MEGABYTE
    };
    damaged = (fault) => new import_refusal.Refusal("failed", `what git sent is damaged (${fault}); try again, and check any proxy`);
    tooLarge = (excess) => new import_refusal.Refusal("failed", `it is too large to read remotely (${excess}); check it from a clone`);
    megabytes = (size) => `${Math.ceil(size / MEGABYTE)} MB`;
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
function parse(schema, input, config$1) {
  const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
  if (dataset.issues) throw new ValiError(dataset.issues);
  return dataset.value;
}
var store$4, DEFAULT_CONFIG, store$3, store$2, store$1, ValiError, EMOJI_REGEX;
var init_dist = __esm({
  "node_modules/valibot/dist/index.mjs"() {
    DEFAULT_CONFIG = {
      lang: void 0,
      message: void 0,
      abortEarly: void 0,
      abortPipeEarly: void 0
    };
    ValiError = class extends Error {
      /**
      * Creates a Valibot error with useful information.
      *
      * @param issues The error issues.
      */
      constructor(issues) {
        super(issues[0].message);
        this.name = "ValiError";
        this.issues = issues;
      }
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

// src/resolver/git/delta.ts
function applyDelta(base, delta, reserve) {
  const cursor = new Cursor(delta);
  if (cursor.size() !== base.length) throw damaged("a delta does not fit its base");
  const size = cursor.size();
  reserve(size);
  const result = Buffer.alloc(size);
  let done = 0;
  while (!cursor.isDone) {
    const order = cursor.byte();
    const piece = order & COPY ? new Cursor(base, cursor.sparse(order, 4)).take(cursor.sparse(order >> 4, 3) || LONG_COPY) : cursor.take(order);
    if (order === 0 || done + piece.length > size) throw damaged("a delta is malformed");
    done += piece.copy(result, done);
  }
  if (done < size) throw damaged("a delta is cut short");
  return result;
}
var Cursor, COPY, LONG_COPY;
var init_delta = __esm({
  "src/resolver/git/delta.ts"() {
    "use strict";
    init_damage();
    Cursor = class {
      #bytes;
      at;
      constructor(bytes, at = 0) {
        this.#bytes = bytes;
        this.at = at;
      }
      get isDone() {
        return this.at === this.#bytes.length;
      }
      byte() {
        const byte = this.#bytes[this.at++];
        if (byte === void 0) throw damaged("an object is cut short");
        return byte;
      }
      take(length) {
        if (this.at + length > this.#bytes.length) throw damaged("an object is cut short");
        this.at += length;
        return this.#bytes.subarray(this.at - length, this.at);
      }
      /** A number in groups of seven bits, the lowest first. A set eighth bit means that more follow. */
      size() {
        let size = 0;
        for (let weight = 1; weight <= Number.MAX_SAFE_INTEGER; weight *= 128) {
          const byte = this.byte();
          size += (byte & 127) * weight;
          if (byte < 128) return size;
        }
        throw damaged("a size has no end");
      }
      /** A number of up to `length` bytes, the lowest first, of which only those that `mask` names are stored. */
      sparse(mask, length) {
        let number2 = 0;
        for (let n = 0; n < length; n++) if (mask & 1 << n) number2 += this.byte() * 256 ** n;
        return number2;
      }
    };
    COPY = 128;
    LONG_COPY = 65536;
  }
});

// src/resolver/git/pack.ts
function readPack(pack, hash, limits = LIMITS) {
  const body = pack.subarray(0, -ID_LENGTHS[hash]);
  const isPack = body.length >= HEADER_LENGTH && body.toString("latin1", 0, 4) === "PACK";
  if (!isPack || !VERSIONS.includes(body.readUInt32BE(4))) throw damaged("it is no pack");
  if (!(0, import_node_crypto.createHash)(hash).update(body).digest().equals(pack.subarray(body.length)))
    throw damaged("its checksum is wrong");
  const count = body.readUInt32BE(8);
  if (count > limits.objects) throw tooLarge(`over ${limits.objects} objects`);
  let total = 0;
  const reserve = (size) => {
    total += size;
    if (size > limits.object) throw tooLarge(`an object of over ${megabytes(limits.object)}`);
    if (total > limits.inflated) throw tooLarge(`over ${megabytes(limits.inflated)} of objects`);
  };
  const cursor = new Cursor(body, HEADER_LENGTH);
  const [whole, deltas] = [[], []];
  for (let n = 0; n < count; n++) {
    const entry = readEntry(body, cursor, hash, reserve);
    if ("type" in entry) whole.push(entry);
    else deltas.push(entry);
  }
  if (!cursor.isDone) throw damaged("it holds more than it counts");
  const waiting = (0, import_collections.groupBy)(deltas, ({ base }) => base);
  const known = whole.map((object2) => ({ ...object2, chain: 0 }));
  const objects = /* @__PURE__ */ new Map();
  for (const { offset, chain, ...object2 } of known) {
    if (chain > limits.chain) throw tooLarge(`a chain of over ${limits.chain} deltas`);
    const id = (0, import_git_id.gitId)(object2.type, object2.bytes, hash);
    objects.set(id, object2);
    for (const name of [id, offset]) {
      for (const delta of waiting.get(name) ?? []) {
        const bytes = applyDelta(object2.bytes, delta.bytes, reserve);
        known.push({ type: object2.type, bytes, offset: delta.offset, chain: chain + 1 });
      }
      waiting.delete(name);
    }
  }
  if (waiting.size > 0) throw damaged("a delta has no base");
  return objects;
}
function readEntry(body, cursor, hash, reserve) {
  const offset = cursor.at;
  const first = cursor.byte();
  const code = first >> 4 & 7;
  const size = (first & 15) + (first < 128 ? 0 : 16 * cursor.size());
  reserve(size);
  const inflated = () => {
    const { bytes, length } = inflate(body.subarray(cursor.at), size);
    cursor.at += length;
    return bytes;
  };
  if (code === OFFSET_DELTA) return { offset, base: offset - distance(cursor), bytes: inflated() };
  if (code === ID_DELTA) return { offset, base: cursor.take(ID_LENGTHS[hash]).toString("hex"), bytes: inflated() };
  const type = TYPES[code];
  if (!type) throw damaged("an object is of no known type");
  return { offset, type, bytes: inflated() };
}
function distance(cursor) {
  let byte = cursor.byte();
  let number2 = byte & 127;
  while (byte >= 128) {
    byte = cursor.byte();
    number2 = (number2 + 1) * 128 + (byte & 127);
  }
  return number2;
}
function inflate(data, size) {
  try {
    const room = Math.max(size + 1, import_node_zlib.constants.Z_MIN_CHUNK);
    const { buffer, engine } = parse(
      Inflated,
      (0, import_node_zlib.inflateSync)(data, { info: true, chunkSize: room, maxOutputLength: room })
    );
    if (buffer.length === size) return { bytes: buffer, length: engine.bytesWritten };
  } catch {
  }
  throw damaged("an object does not inflate to its size");
}
var import_node_crypto, import_node_zlib, import_collections, import_git_id, TYPES, OFFSET_DELTA, ID_DELTA, HEADER_LENGTH, VERSIONS, ID_LENGTHS, Inflated;
var init_pack = __esm({
  "src/resolver/git/pack.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_node_zlib = require("node:zlib");
    init_dist();
    import_collections = __toESM(require_collections(), 1);
    import_git_id = __toESM(require_git_id(), 1);
    init_damage();
    init_delta();
    TYPES = [void 0, "commit", "tree", "blob", "tag"];
    [OFFSET_DELTA, ID_DELTA] = [6, 7];
    HEADER_LENGTH = 12;
    VERSIONS = [2, 3];
    ID_LENGTHS = { sha1: 20, sha256: 32 };
    Inflated = object({ buffer: instance(Buffer), engine: object({ bytesWritten: number() }) });
  }
});

// part:src/resolver/git/packets.ts
var require_packets = __commonJS({
  "part:src/resolver/git/packets.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/git/packets.ts"]();
  }
});

// part:src/resolver/git/requests.ts
var require_requests = __commonJS({
  "part:src/resolver/git/requests.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/git/requests.ts"]();
  }
});

// src/resolver/git/fetch.ts
function wording({ wants, haves = [], isShallow, filter }, version) {
  const format = (0, import_git_id2.hashOf)(wants[0]) === "sha256" ? ["object-format=sha256"] : [];
  const wanted = wants.map((id) => `want ${id}`);
  const limits = [...isShallow ? ["deepen 1"] : [], ...filter ? [`filter ${filter}`] : []];
  const end = [...haves.map((id) => `have ${id}`), "done"];
  const packets = (...lines) => lines.flat().map(import_packets.packet).join("");
  const features = ["ofs-delta", "no-progress"];
  if (version === 2)
    return `${packets(["command=fetch"], format)}${import_packets.DELIMITER}${packets(wanted, features, limits, end)}${import_packets.FLUSH}`;
  const opening = [wanted[0], "side-band-64k", ...features, ...filter ? ["filter"] : [], ...format].join(" ");
  return `${packets([opening], wanted.slice(1), limits)}${import_packets.FLUSH}${packets(end)}`;
}
async function fetchObjects(access, repository, wish, version = 2) {
  const request = { ...(0, import_requests.uploadPack)(repository, wording(wish, version), version), maxSize: wish.maxSize ?? LIMITS.pack };
  const reply = await access.send(repository, "git", request).catch((error) => {
    throw error instanceof import_exchange.Oversized ? tooLarge(`a reply of over ${megabytes(request.maxSize)}`) : error;
  });
  if (NOT_UNDERSTOOD.includes(reply.status)) return void 0;
  if (reply.status !== 200) throw refusalOf(access, repository, reply);
  const pack = packIn(reply.body, repository);
  return pack && readPack(pack, (0, import_git_id2.hashOf)(wish.wants[0]));
}
function packIn(reply, repository) {
  const packets = (0, import_packets.splitPackets)(reply);
  const isGits = /^[0-9a-f]{4}/.test(reply.toString("latin1", 0, 4));
  if (!packets) throw isGits ? damaged("it is cut short") : (0, import_refusal2.garbled)((0, import_names.withoutScheme)(repository.host));
  const payloads = packets.filter((each) => typeof each !== "string");
  const error = payloads.find((each) => each[0] === BANDS.error || each.toString("latin1", 0, 4) === "ERR ");
  if (error) return complain(error.toString("utf8", error[0] === BANDS.error ? 1 : 4).trim(), repository);
  const pieces = payloads.flatMap((each) => each[0] === BANDS.pack ? [each.subarray(1)] : []);
  return pieces.length > 0 ? Buffer.concat(pieces) : void 0;
}
function complain(message, { host, path }) {
  if (/\bfilter/.test(message)) return void 0;
  const unknown = /not our ref (\w+)/.exec(message)?.[1];
  throw unknown ? new import_refusal2.Refusal("missing", `${path} has no ${unknown}; correct the ref`) : quoted(host, message);
}
function refusalOf(access, repository, reply) {
  const complaint = reply.status === 200 || reply.status === 403 ? (0, import_packets.complaintIn)(reply) : void 0;
  if (complaint) return quoted(repository.host, complaint);
  return reply.status === 200 ? (0, import_refusal2.garbled)(reply.url.host) : access.refusal(repository, reply.status, repository.path);
}
async function offerOf(access, repository) {
  const reply = await access.send(repository, "git", (0, import_requests.advertisement)(repository, 2));
  const lines = reply.status === 200 ? (0, import_packets.readPackets)(reply.body) : void 0;
  if (!lines) throw refusalOf(access, repository, reply);
  const version = lines.includes("version 2") ? 2 : 0;
  const offer = lines.find((line) => version === 2 ? line.startsWith("fetch") : line.includes("\0"));
  const features = offer?.split(/[ =\0]/) ?? [];
  return features.includes("shallow") ? { version, hasFilters: features.includes("filter") } : void 0;
}
var import_git_id2, import_names, import_words, import_exchange, import_refusal2, import_packets, import_requests, NOT_UNDERSTOOD, BANDS, quoted;
var init_fetch = __esm({
  "src/resolver/git/fetch.ts"() {
    "use strict";
    import_git_id2 = __toESM(require_git_id(), 1);
    import_names = __toESM(require_names(), 1);
    import_words = __toESM(require_words(), 1);
    import_exchange = __toESM(require_exchange(), 1);
    import_refusal2 = __toESM(require_refusal(), 1);
    init_damage();
    init_pack();
    import_packets = __toESM(require_packets(), 1);
    import_requests = __toESM(require_requests(), 1);
    NOT_UNDERSTOOD = [400, 500, 501];
    BANDS = { pack: 1, error: 3 };
    quoted = (host, message) => new import_refusal2.Refusal(
      "failed",
      `${(0, import_names.withoutScheme)(host)} says "${(0, import_words.clipped)(message, 200)}"; try again, with a token if you gave none`
    );
  }
});

// src/resolver/git/objects.ts
function objectIn(objects, id, type) {
  const object2 = objects.get(id);
  if (object2?.type !== type) throw damaged(`it lacks the ${type} ${id}`);
  return object2.bytes;
}
function field(objects, commit, name) {
  const [header = ""] = objectIn(objects, commit, "commit").toString("latin1").split("\n\n", 1);
  return header.split("\n").find((line) => line.startsWith(`${name} `))?.slice(name.length + 1);
}
function dateOf(objects, commit) {
  const seconds = /> (\d{1,11}) [+-]\d+$/.exec(field(objects, commit, "committer") ?? "")?.[1];
  return seconds && new Date(Number(seconds) * 1e3).toISOString();
}
function entriesOf(objects, commit, limits = LIMITS) {
  const entries = [];
  const folders = [{ prefix: "", id: field(objects, commit, "tree") ?? "" }];
  let length = 0;
  for (const { prefix, id: tree } of folders) {
    for (const { name, kind, id } of childrenOf(objectIn(objects, tree, "tree"), ID_LENGTHS[(0, import_git_id3.hashOf)(commit)])) {
      const path = prefix + name;
      if (kind === "folder") folders.push({ prefix: `${path}/`, id });
      else entries.push({ path, kind, id });
      length += path.length;
      if (entries.length + folders.length > limits.entries) throw tooLarge(`over ${limits.entries} files`);
      if (length > limits.paths) throw tooLarge(`over ${megabytes(limits.paths)} of paths`);
    }
  }
  return entries;
}
function* childrenOf(tree, idLength) {
  const cursor = new Cursor(tree);
  while (!cursor.isDone) {
    const end = tree.indexOf(0, cursor.at);
    const [, mode = "", name = ""] = /^([0-7]{5,6}) (.+)$/s.exec(tree.toString("utf8", cursor.at, end)) ?? [];
    const kind = /^0?40000$/.test(mode) ? "folder" : (0, import_resolver.kindOf)(mode);
    if (!kind) throw damaged("a tree is malformed");
    if (/^\.\.?$|\//.test(name)) throw damaged("a tree holds a name that no file can have");
    cursor.at = end + 1;
    yield { name, kind, id: cursor.take(idLength).toString("hex") };
  }
}
var import_git_id3, import_resolver;
var init_objects = __esm({
  "src/resolver/git/objects.ts"() {
    "use strict";
    import_git_id3 = __toESM(require_git_id(), 1);
    import_resolver = __toESM(require_resolver(), 1);
    init_damage();
    init_delta();
    init_pack();
  }
});

// src/resolver/git/remote.ts
var remote_exports = {};
__export(remote_exports, {
  RemoteGit: () => RemoteGit
});
var import_encoding, import_names2, import_resolver2, import_batch, import_refusal3, import_packets2, import_requests2, WANTS_PER_REQUEST, RemoteGit;
var init_remote = __esm({
  "src/resolver/git/remote.ts"() {
    "use strict";
    init_p_limit();
    import_encoding = __toESM(require_encoding(), 1);
    import_names2 = __toESM(require_names(), 1);
    import_resolver2 = __toESM(require_resolver(), 1);
    import_batch = __toESM(require_batch(), 1);
    import_refusal3 = __toESM(require_refusal(), 1);
    init_fetch();
    init_objects();
    import_packets2 = __toESM(require_packets(), 1);
    import_requests2 = __toESM(require_requests(), 1);
    WANTS_PER_REQUEST = 1e4;
    RemoteGit = class {
      #access;
      /** The repositories whose server speaks only the old protocol. */
      #versions = /* @__PURE__ */ new Map();
      /** A commit with all its files may be large, so few are in memory at once. */
      #heavy = pLimit(2);
      #batch = (0, import_batch.batching)(
        WANTS_PER_REQUEST,
        (questions) => this.#blobs(questions)
      );
      constructor(access) {
        this.#access = access;
      }
      async tree(repository, ref) {
        const tip = (0, import_names2.isCommit)(ref) ? { commit: ref.toLowerCase() } : await this.#tip(repository, ref);
        if (!tip) return { entries: [] };
        const wish = { wants: [tip.commit], isShallow: true, filter: "blob:none" };
        const objects = await this.#fetch(repository, wish) ?? await this.#asOffered(repository, wish);
        return { ...tip, entries: entriesOf(objects, tip.commit) };
      }
      async blob(question) {
        const { repository, commit, id } = question;
        const bytes = (await this.#batch(question, `${(0, import_resolver2.repositoryKey)(repository)} ${commit}`)).get(id);
        if (!bytes) throw new import_refusal3.Refusal("missing", "it is over 5 MB; split it, or leave it out with --exclude");
        return bytes;
      }
      /** Those within the limit on a file's size. */
      async #blobs([first, ...rest]) {
        const { repository, commit } = first;
        const wants = [first.id, ...rest.map(({ id }) => id)];
        const objects = await (0, import_refusal3.unlessMissing)(this.#fetch(repository, { wants })) ?? await (0, import_refusal3.unlessMissing)(this.#asOffered(repository, { wants: [commit], isShallow: true }));
        if (!objects) throw new import_refusal3.Refusal("failed", `its commit ${commit} is no longer there; try again`);
        const blobs = wants.map((id) => [id, objectIn(objects, id, "blob")]);
        return new Map(blobs.filter(([, bytes]) => bytes.length <= import_encoding.MAX_FILE_SIZE));
      }
      #fetch(repository, wish) {
        return fetchObjects(this.#access, repository, wish, this.#versions.get((0, import_resolver2.repositoryKey)(repository)));
      }
      /** For a server that did not understand: asks what it offers, and then for no more than that. */
      async #asOffered(repository, wish) {
        const host = (0, import_names2.withoutScheme)(repository.host);
        const offer = await offerOf(this.#access, repository);
        if (!offer) throw new import_refusal3.Refusal("missing", `${host} offers no single commit of it; check it from a clone`);
        if (offer.version === 0) this.#versions.set((0, import_resolver2.repositoryKey)(repository), 0);
        const objects = await (offer.hasFilters && wish.filter ? this.#fetch(repository, wish) : this.#heavy(() => this.#fetch(repository, { ...wish, filter: void 0 })));
        if (!objects) throw new import_refusal3.Refusal("failed", `${host} sent none of its files; try again later`);
        return objects;
      }
      /** Nothing for an empty repository. As in git, a tag comes before a branch of its name. */
      async #tip(repository, ref) {
        const names = /^(?:HEAD$|refs\/)/.test(ref) ? [ref] : [`refs/tags/${ref}`, `refs/heads/${ref}`];
        const { refs, defaultBranch } = await this.#list(repository, names);
        const named = names.map((name) => refs.get(name)).find(Boolean);
        if (named) {
          const branch = ref === "HEAD" ? defaultBranch : /^refs\/heads\/(.+)/.exec(named.name)?.[1];
          return { commit: (named.peeled ?? named.id).toLowerCase(), branch };
        }
        if (ref !== "HEAD")
          throw new import_refusal3.Refusal(
            "missing",
            `${repository.path} has no branch or tag ${ref}; correct it, or give a full commit id`
          );
        if ((await this.#list(repository, ["refs/heads/"])).refs.size === 0) return void 0;
        throw new import_refusal3.Refusal(
          "failed",
          `its default branch does not exist; name a branch, as in --repo ${repository.path}@main`
        );
      }
      /** Only a few refs are asked for: a busy repository's whole list is larger than its trees. */
      async #list(repository, prefixes) {
        const asked = await this.#access.send(repository, "git", (0, import_requests2.uploadPack)(repository, (0, import_packets2.lsRefs)(prefixes), 2));
        const listing = asked.status === 200 ? (0, import_packets2.parseListing)(asked.body) : void 0;
        if (listing) return listing;
        const reply = await this.#access.send(repository, "git", (0, import_requests2.advertisement)(repository, 0));
        const whole = reply.status === 200 ? (0, import_packets2.parseListing)(reply.body) : void 0;
        if (!whole) throw refusalOf(this.#access, repository, reply);
        return whole;
      }
    };
  }
});

// src/resolver/git/spare.ts
var spare_exports = {};
__export(spare_exports, {
  Spare: () => Spare
});
var import_collections2, import_resolver3, import_refusal4, MAX_SIZE, MAX_TIPS, KEPT_TREES, Spare;
var init_spare = __esm({
  "src/resolver/git/spare.ts"() {
    "use strict";
    import_collections2 = __toESM(require_collections(), 1);
    import_resolver3 = __toESM(require_resolver(), 1);
    import_refusal4 = __toESM(require_refusal(), 1);
    init_fetch();
    init_objects();
    MAX_SIZE = 1024 * 1024;
    MAX_TIPS = 5e3;
    KEPT_TREES = 200;
    Spare = class {
      #access;
      #git;
      #trees = /* @__PURE__ */ new Map();
      constructor(access, git) {
        this.#access = access;
        this.#git = git;
      }
      #commits(repository, wish) {
        return (0, import_refusal4.unlessRefused)(fetchObjects(this.#access, repository, { ...wish, filter: "tree:0", maxSize: MAX_SIZE }));
      }
      /** Where git `isAll` that a server offers, one that cannot filter is asked for the commit with its files. */
      async date(repository, commit, isAll = false) {
        const wish = { wants: [commit], isShallow: true };
        const objects = await this.#commits(repository, wish) ?? (isAll ? await (0, import_refusal4.unlessRefused)(fetchObjects(this.#access, repository, wish)) : void 0);
        return objects?.get(commit)?.type === "commit" ? dateOf(objects, commit) : void 0;
      }
      /**
       * A client that has every branch and tag lacks nothing of a commit that one of them holds, so it is sent an empty
       * pack. A server may send more than is needed, so `false` is no proof.
       */
      async contains(repository, commit, { branches, tags }) {
        const haves = [.../* @__PURE__ */ new Set([...Object.values(branches), ...Object.values(tags)])].slice(0, MAX_TIPS);
        return (await this.#commits(repository, { wants: [commit], haves }))?.size === 0;
      }
      async file(repository, ref, path) {
        const key = `${(0, import_resolver3.repositoryKey)(repository)} ${ref}`;
        for (const oldest of this.#trees.keys()) if (this.#trees.size > KEPT_TREES) this.#trees.delete(oldest);
        const tree = await (0, import_collections2.remember)(this.#trees, key, () => (0, import_refusal4.unlessRefused)(this.#git.tree(repository, ref)));
        if (!tree?.commit) return void 0;
        const entry = tree.entries.find((each) => `${path}/`.startsWith(`${each.path}/`));
        if (!entry) throw new import_refusal4.Refusal("missing", `${repository.path} has no ${path} there; check the name`);
        if (entry.kind !== "file" || entry.path !== path) return void 0;
        return (0, import_refusal4.unlessRefused)(this.#git.blob({ repository, commit: tree.commit, id: entry.id }));
      }
    };
  }
});

// <stdin>
exports["src/resolver/git/remote.ts"] = () => (init_remote(), __toCommonJS(remote_exports));
exports["src/resolver/git/spare.ts"] = () => (init_spare(), __toCommonJS(spare_exports));
