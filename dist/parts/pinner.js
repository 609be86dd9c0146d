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

// part:src/lookup/alike.ts
var require_alike = __commonJS({
  "part:src/lookup/alike.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/lookup/alike.ts"]();
    module2.exports = { get decideEach() {
      return load().decideEach;
    } };
  }
});

// part:src/model/reference.ts
var require_reference = __commonJS({
  "part:src/model/reference.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/reference.ts"]();
  }
});

// part:src/pinner/checks.ts
var require_checks = __commonJS({
  "part:src/pinner/checks.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/pinner/checks.ts"]();
    module2.exports = { get checkAll() {
      return load().checkAll;
    }, get checked() {
      return load().checked;
    } };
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

// part:src/lookup/examine.ts
var require_examine = __commonJS({
  "part:src/lookup/examine.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/lookup/examine.ts"]();
    module2.exports = { get examineGit() {
      return load().examineGit;
    }, get examineImage() {
      return load().examineImage;
    }, get examineRef() {
      return load().examineRef;
    }, get renamedTo() {
      return load().renamedTo;
    }, get unresolved() {
      return load().unresolved;
    } };
  }
});

// part:src/versions/families.ts
var require_families = __commonJS({
  "part:src/versions/families.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/versions/families.ts"]();
    module2.exports = { get folderVersions() {
      return load().folderVersions;
    }, get versionAt() {
      return load().versionAt;
    } };
  }
});

// part:src/versions/range.ts
var require_range = __commonJS({
  "part:src/versions/range.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/versions/range.ts"]();
  }
});

// part:src/versions/releases.ts
var require_releases = __commonJS({
  "part:src/versions/releases.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/versions/releases.ts"]();
    module2.exports = { get gitReleases() {
      return load().gitReleases;
    }, get imageReleases() {
      return load().imageReleases;
    }, get imageVersion() {
      return load().imageVersion;
    }, get imageVersions() {
      return load().imageVersions;
    }, get isCommitTag() {
      return load().isCommitTag;
    } };
  }
});

// src/pinner/requirements.ts
async function holdUnmet(decisions, updates, inUse, resolver) {
  const isMoving = (reference) => ![void 0, (0, import_reference.pinOf)(reference)].includes(decisions.get(reference)?.change?.pin);
  const requirements = requirementsIn(updates, inUse).filter(
    ({ requiring, required }) => requiring.length > 0 && [...requiring, ...required].some(isMoving)
  );
  const asked = [...new Set(requirements.flatMap(({ required }) => required))];
  const before = new Map(
    await Promise.all(asked.map(async (each) => [each, await versionOf(each, resolver)]))
  );
  const after = (reference) => isMoving(reference) ? versionAfter(decisions.get(reference)) : before.get(reference);
  const hold = (references, reason) => {
    const sources = new Set(references.map(import_reference.sourceKey));
    const moving = [...decisions].filter(([reference]) => isMoving(reference) && sources.has((0, import_reference.sourceKey)(reference)));
    for (const [reference, decision] of moving) {
      const name = versionAfter(decision)?.name ?? decision.change?.ref;
      decisions.set(reference, (0, import_decision.overruled)(decision, (0, import_decision.held)(`${reference.name} ${name} is held: ${reason}`)));
    }
    return moving.length > 0;
  };
  for (const { name, required, range } of requirements) {
    hold(
      required.filter((each) => fits(before.get(each), range) && !fits(after(each), range)),
      `${name} requires ${range} of it`
    );
  }
  for (let isSettled = false; !isSettled; ) {
    const holds = requirements.map(({ other, range, optional, requiring, required }) => {
      const misfit = required.find((each) => !fits(after(each), range));
      if (!misfit && (required.length > 0 || optional)) return false;
      const cause = misfit ? `would be at ${after(misfit)?.name ?? "an unknown version"}` : "is not in use";
      return hold(requiring, `it requires ${other} ${range}, which ${cause}`);
    });
    isSettled = !holds.includes(true);
  }
}
function requirementsIn(updates, inUse) {
  const named = (name) => inUse.filter((0, import_reference.byName)([name]));
  return Object.entries(updates).flatMap(
    ([name, { requires = {} }]) => Object.entries(requires).map(([other, terms]) => ({
      ...terms,
      name,
      other,
      requiring: named(name),
      required: named(other)
    }))
  );
}
function versionAfter({ change, lookup } = {}) {
  const { ref, pin: commit } = change ?? {};
  return lookup && commit ? (0, import_families.versionAt)({ ...lookup, commit, ref }) : (0, import_releases.imageVersion)(ref);
}
async function versionOf(reference, resolver) {
  if (!(0, import_reference.isGit)(reference)) return (0, import_releases.imageVersion)(reference.state.ref);
  const examined = await (0, import_examine.examineGit)(reference, resolver);
  return examined.kind === "found" ? (0, import_families.versionAt)(examined.value) : void 0;
}
var import_examine, import_reference, import_families, import_range, import_releases, import_decision, fits;
var init_requirements = __esm({
  "src/pinner/requirements.ts"() {
    "use strict";
    import_examine = __toESM(require_examine(), 1);
    import_reference = __toESM(require_reference(), 1);
    import_families = __toESM(require_families(), 1);
    import_range = __toESM(require_range(), 1);
    import_releases = __toESM(require_releases(), 1);
    import_decision = __toESM(require_decision(), 1);
    fits = (version, range) => version !== void 0 && (0, import_range.inRange)(version, range);
  }
});

// part:src/pinner/rewritten.ts
var require_rewritten = __commonJS({
  "part:src/pinner/rewritten.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/pinner/rewritten.ts"]();
    module2.exports = { get blockRewritten() {
      return load().blockRewritten;
    } };
  }
});

// part:src/lookup/offers.ts
var require_offers = __commonJS({
  "part:src/lookup/offers.ts"(exports2, module2) {
    module2.exports = require("./lookup.js")["src/lookup/offers.ts"]();
  }
});

// part:src/model/pin-breakers.ts
var require_pin_breakers = __commonJS({
  "part:src/model/pin-breakers.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/model/pin-breakers.ts"]();
  }
});

// part:src/model/resolver.ts
var require_resolver = __commonJS({
  "part:src/model/resolver.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/resolver.ts"]();
  }
});

// part:src/model/target.ts
var require_target = __commonJS({
  "part:src/model/target.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/target.ts"]();
  }
});

// part:src/versions/drift.ts
var require_drift = __commonJS({
  "part:src/versions/drift.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/versions/drift.ts"]();
    module2.exports = { get driftOf() {
      return load().driftOf;
    }, get pileupOn() {
      return load().pileupOn;
    } };
  }
});

// part:src/versions/version.ts
var require_version = __commonJS({
  "part:src/versions/version.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/versions/version.ts"]();
  }
});

// part:src/model/words.ts
var require_words = __commonJS({
  "part:src/model/words.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/words.ts"]();
  }
});

// src/pinner/candidates.ts
function allowedOf(versions, { reference, allowed }) {
  const refusing = (version) => allowed.find((range2) => !(0, import_range2.inRange)(version, range2));
  const range = versions[0] && refusing(versions[0]);
  const remarks = range ? [(0, import_decision2.held)(`${reference.name} ${versions[0]?.name} is held: the config allows ${range}`)] : [];
  return { versions: versions.filter((version) => refusing(version) === void 0), remarks };
}
function overlookedIn({ overlooked }, base, context) {
  const wanted = overlooked.filter((version) => !base || isWithin(version, base, context));
  const [newer] = allowedOf(wanted, context).versions;
  if (!newer) return [];
  return [
    (0, import_decision2.held)(
      `${(0, import_reference2.spell)(context.reference, newer.name)} is not taken: it ${newer.why}; if you want it, write it and pin that`
    )
  ];
}
async function choose(candidates, context) {
  const { reference, minAge } = context;
  const remarks = [];
  const note = (remark) => remarks.some(({ rule }) => rule === remark.rule) || remarks.push(remark);
  for (let [at, tries] = [0, 0], candidate = candidates[0]; candidate; candidate = candidates[at]) {
    if (++tries > MAX_CANDIDATES)
      return (0, import_resolver.failed)(
        `its ${MAX_CANDIDATES} highest versions are all prereleases or too new; limit it in the config's updates`
      );
    const name = (0, import_reference2.spell)(reference, candidate.name);
    const age = await candidate.age();
    at++;
    if (age.kind !== "found") {
      if (!age.isUnrecorded) return age;
      note((0, import_decision2.held)(`${name} is held: ${age.message}`));
    } else if (age.value !== "unreleased" && age.value < minAge) {
      const message = `${name} is ${(0, import_words.duration)(age.value)} old; it is taken at ${(0, import_words.duration)(minAge)}, or now with --min-age 0`;
      note({ rule: "too-new", message });
    } else if (age.value !== "unreleased") {
      const refusal = await refusalOf(candidate, context);
      if (!refusal) return (0, import_resolver.found)({ chosen: candidate, remarks });
      note(refusal);
      at = await firstUnrefused(candidates, at, context);
    }
  }
  return (0, import_resolver.found)({ remarks });
}
async function refusalOf({ take }, context) {
  const decision = await take();
  if (decision.kind !== "found" || !decision.value.change) return void 0;
  const { change, remarks } = await (0, import_checks.checked)(context.reference, decision.value, context);
  return change ? void 0 : remarks.at(-1);
}
async function firstUnrefused(candidates, from, context) {
  let [low, high] = [from, candidates.length];
  while (low < high) {
    const next = low < from + ONE_BY_ONE ? low : Math.floor((low + high) / 2);
    const candidate = candidates[next];
    if (candidate && await refusalOf(candidate, context)) low = next + 1;
    else high = next;
  }
  return low;
}
var import_reference2, import_resolver, import_words, import_range2, import_version, import_checks, import_decision2, isWithin, above, MAX_CANDIDATES, ONE_BY_ONE;
var init_candidates = __esm({
  "src/pinner/candidates.ts"() {
    "use strict";
    import_reference2 = __toESM(require_reference(), 1);
    import_resolver = __toESM(require_resolver(), 1);
    import_words = __toESM(require_words(), 1);
    import_range2 = __toESM(require_range(), 1);
    import_version = __toESM(require_version(), 1);
    import_checks = __toESM(require_checks(), 1);
    import_decision2 = __toESM(require_decision(), 1);
    isWithin = (version, base, { within }) => (0, import_version.isUnder)(version, base, within === void 0 ? 0 : within === "major" ? 1 : 2);
    above = (versions, base, context) => versions.filter((version) => !base || (0, import_version.compareVersions)(version, base) >= 0 && isWithin(version, base, context));
    MAX_CANDIDATES = 60;
    ONE_BY_ONE = 4;
  }
});

// part:src/model/names.ts
var require_names = __commonJS({
  "part:src/model/names.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/names.ts"]();
  }
});

// src/pinner/tags.ts
async function pick(lookup, versions, context) {
  const allowed = allowedOf(versions, context);
  const tags = allowed.versions.map((each) => ({ ...each, mayBeUnreleased: (0, import_version2.isPrerelease)(each) }));
  const picked = await pickTag(lookup, tags, context);
  const limited = versions[0]?.commit === lookup.commit ? [] : allowed.remarks;
  return picked.kind === "found" ? (0, import_resolver2.found)({ ...picked.value, remarks: [...limited, ...picked.value.remarks] }) : picked;
}
async function pickTag(lookup, tags, context) {
  const isMoving = tags[0] !== void 0 && tags[0].commit !== lookup.commit;
  const isEager = isMoving && await context.hasSpareQuota?.(lookup.repository);
  const dated = (tag) => isEager ? ageOf(lookup, tag, context) : context.limit(() => ageOf(lookup, tag, context));
  const candidates = tags.map((tag) => ({
    ...tag,
    // The commit that runs today needs no waiting for.
    age: async () => tag.commit === lookup.commit ? (0, import_resolver2.found)(Number.POSITIVE_INFINITY) : dated(tag),
    take: async () => (0, import_resolver2.found)({ change: { kind: "update", ref: tag.name, pin: tag.commit }, lookup, remarks: [] })
  }));
  const [first] = candidates;
  const [choice] = await Promise.all([
    choose(candidates, context),
    isEager && first && askAhead(lookup, first, context)
  ]);
  if (choice.kind !== "found") return choice;
  const { chosen, remarks } = choice.value;
  return (0, import_resolver2.found)({ ref: chosen?.name, commit: chosen?.commit, remarks });
}
function askAhead({ repository }, tag, context) {
  const date = context.minAge > 0 && context.resolver.commit({ repository, id: tag.commit, tag: tag.name });
  return Promise.all([date, refusalOf(tag, context)]);
}
async function ageOf({ repository }, { name, commit, mayBeUnreleased }, { resolver, minAge, now }) {
  const release = await resolver.release({ repository, tag: name });
  if (release.kind === "failed") return release;
  if (release.kind === "found" && !release.value.stable && !mayBeUnreleased) return (0, import_resolver2.found)("unreleased");
  if (minAge === 0) return (0, import_resolver2.found)(Number.POSITIVE_INFINITY);
  const since = (date) => date === void 0 ? Number.POSITIVE_INFINITY : now - Date.parse(date);
  const released = since(release.kind === "found" ? release.value.date : void 0);
  if (released < minAge) return (0, import_resolver2.found)(released);
  const committed = await resolver.commit({ repository, id: commit, tag: name });
  if (committed.kind !== "found") return committed;
  const age = Math.min(released, since(committed.value.date));
  return Number.isFinite(age) ? (0, import_resolver2.found)(age) : (0, import_resolver2.failed)(`${name} has no date, so its age is not known; pass --min-age 0`);
}
var import_resolver2, import_version2, stay;
var init_tags = __esm({
  "src/pinner/tags.ts"() {
    "use strict";
    import_resolver2 = __toESM(require_resolver(), 1);
    import_version2 = __toESM(require_version(), 1);
    init_candidates();
    stay = (...remarks) => (0, import_resolver2.found)({ remarks });
  }
});

// src/pinner/follow.ts
async function follow(lookup, now, context) {
  const { name, table, commit, ref } = lookup;
  const ifAccepted = (remark) => context.acceptMoved ? (0, import_resolver3.found)({ commit: now.commit, remarks: [] }) : stay(remark);
  const pileup = (0, import_drift.pileupOn)(name, table, now.commit);
  if (pileup) return ifAccepted(pileup);
  const series = (0, import_version3.parseVersion)(ref);
  const there = table.releaseOn(now.commit, series?.prefix);
  const family = now.kind === "release" ? there : series?.suffix === "" ? series : void 0;
  const isOfMajor = (version) => !series || (0, import_version3.isUnder)(version, series, 1);
  const exact = table.versions.filter(
    (each) => family && (0, import_version3.isExact)(each) && (0, import_version3.isSameFamily)(each, family) && isOfMajor(each)
  );
  if (exact.length === 0) return followLoose(lookup, now, there, context);
  const [from, to] = [commit, now.commit].map((id) => exact.find((each) => each.commit === id));
  if (!to || from && (0, import_version3.compareVersions)(to, from) < 0) {
    const where = to ? `back to ${to.name}` : there ? `to ${there.name}, of another major` : `to ${(0, import_names.shortPin)(now.commit)}, which is no release`;
    const message = `${name}@${ref} was moved ${where}; keep the pin and find out why, or take it with --accept-moved`;
    return ifAccepted({ rule: "tag-moved", message });
  }
  const isOnTheWay = (each) => from !== void 0 && (0, import_version3.compareVersions)(each, from) > 0 && (0, import_version3.compareVersions)(each, to) < 0 && (!series || (0, import_version3.isUnder)(each, series));
  const candidates = [to, ...exact.filter(isOnTheWay)].filter(({ suffix }) => !suffix);
  const picked = await pick(lookup, candidates, context);
  if (picked.kind !== "found") return picked;
  const { commit: next, remarks } = picked.value;
  if (next || remarks.length > 0) return (0, import_resolver3.found)({ commit: next, remarks });
  return stay((0, import_decision3.held)(`${name}@${ref} is held: it names ${to.name}, a prerelease`));
}
async function followLoose(lookup, now, release, context) {
  const { ref } = lookup;
  const version = release ?? (0, import_version3.parseVersion)(ref);
  const limits = allowedOf(version ? [version] : [], context).remarks;
  if (limits.length > 0) return stay(...limits);
  if (!release && now.kind === "branch") return (0, import_resolver3.found)({ commit: now.commit, remarks: [] });
  const target = release ?? { name: ref.replace(/^refs\/tags\//, ""), commit: now.commit };
  const ripe = await pickTag(lookup, [{ ...target, mayBeUnreleased: true }], context);
  return ripe.kind === "found" ? (0, import_resolver3.found)({ commit: ripe.value.commit, remarks: ripe.value.remarks }) : ripe;
}
var import_names, import_resolver3, import_drift, import_version3, import_decision3;
var init_follow = __esm({
  "src/pinner/follow.ts"() {
    "use strict";
    import_names = __toESM(require_names(), 1);
    import_resolver3 = __toESM(require_resolver(), 1);
    import_drift = __toESM(require_drift(), 1);
    import_version3 = __toESM(require_version(), 1);
    init_candidates();
    import_decision3 = __toESM(require_decision(), 1);
    init_tags();
  }
});

// src/pinner/update-git.ts
async function updateGit(reference, pin, context) {
  const examined = await (0, import_examine2.examineGit)(reference, context.resolver);
  if (examined.kind !== "found") return (0, import_decision4.leave)((0, import_examine2.unresolved)((0, import_reference3.spell)(reference), examined));
  const lookup = examined.value;
  const chosen = await destination(reference.target, lookup, context);
  if (chosen.kind !== "found") return (0, import_decision4.leave)(...lookup.remarks, (0, import_examine2.unresolved)((0, import_reference3.spell)(reference), chosen));
  const { ref = lookup.ref, commit = lookup.commit } = chosen.value;
  const remarks = [...lookup.remarks, ...chosen.value.remarks];
  const pileup = (0, import_drift2.pileupOn)(lookup.name, lookup.table, commit);
  if (pileup && !context.acceptMoved) return (0, import_decision4.leave)(...remarks, pileup);
  if (commit === ((0, import_target.isHook)(reference) ? lookup.commit : pin) && ref === lookup.ref) return (0, import_decision4.leave)(...remarks);
  const kind = context.latest && ref !== lookup.ref ? "latest" : "update";
  const from = lookup.ref ?? (0, import_reference3.recordedRef)(reference.state);
  const versions = { from: (0, import_families2.versionAt)(lookup)?.name, to: (0, import_families2.versionAt)({ ...lookup, commit, ref })?.name };
  return { change: { kind, from, ref, pin: commit, versions, repository: lookup.repository }, remarks, lookup };
}
async function destination(target, lookup, context) {
  const { name, table, commit, ref, now } = lookup;
  const drift = (0, import_drift2.driftOf)(lookup);
  const rewritten = drift?.rule === "tag-moved" ? drift : (0, import_drift2.pileupOn)(name, table, commit);
  if (rewritten && !context.acceptMoved) return stay(rewritten);
  if (ref === void 0) return newest(target, lookup, context);
  let start = { ...lookup, ref };
  if (drift?.rule === "tag-moved" && now) start = { ...start, commit: now.commit };
  if (drift?.rule === "wrong-comment") {
    const version = table.versionOn(commit, (0, import_version4.parseVersion)(ref)?.prefix);
    if (!version)
      return stay((0, import_decision4.held)(`${name} is held: it has no ref ${ref}, and its commit is no release; correct the comment`));
    start = { ...start, ref: version.name };
  }
  const isVersion = (ref === "~latest" || (0, import_version4.parseVersion)(start.ref)) && !(0, import_pin_breakers.pinBreakage)(target, ref);
  const base = context.latest && isVersion ? (0, import_families2.versionAt)(start) : void 0;
  const { higher, remarks } = base ? higherThan(start, base, context) : { higher: [], remarks: [] };
  if (higher.length > 0) return withRemarks(await highest(start, higher, context), remarks);
  if (drift?.rule === "tag-advanced" && now) return withRemarks(await follow(start, now, context), remarks);
  return (0, import_resolver4.found)({ ref: start.ref, commit: start.commit, remarks });
}
async function newest(target, lookup, context) {
  const { name } = lookup;
  const base = (0, import_families2.versionAt)(lookup);
  const hold = (cause) => stay((0, import_decision4.held)(`${name} is held: ${cause}; add its ref as a comment`));
  if (!base && (0, import_pin_breakers.refMatters)(target)) return hold("its ref picks what it does, and is not recorded");
  if (!base && context.within) return hold("its version is not known, so --within cannot be kept");
  const { higher, remarks } = higherThan(lookup, base, context);
  if (!base && higher.length === 0) return hold("it has no versions");
  const picked = await pick(lookup, higher, context);
  if (picked.kind !== "found") return picked;
  return withRemarks((0, import_resolver4.found)({ ...picked.value, ref: picked.value.ref ?? base?.name }), remarks);
}
function higherThan(lookup, base, context) {
  const { now, commit } = lookup;
  const isUnsure = (version) => base !== void 0 && !(0, import_version4.isExact)(base) && version.numbers.length > base.numbers.length && (0, import_version4.isUnder)(version, base);
  const isReached = (version) => version.commit === now?.commit || version.commit === commit;
  const offer = (0, import_offers.gitOffer)(lookup, base);
  const all = above(offer.releases, base, context);
  const higher = all.filter((version) => !isUnsure(version) || isReached(version));
  const isStuck = higher.length === 0 && (now?.commit ?? commit) === commit;
  const why = `is not known to be newer than ${base?.name}`;
  const passed = isStuck ? all.map((version) => ({ ...version, why })) : [];
  return { higher, remarks: overlookedIn({ ...offer, overlooked: [...offer.overlooked, ...passed] }, base, context) };
}
async function highest(lookup, versions, context) {
  const picked = await pick(lookup, versions, context);
  if (picked.kind !== "found") return picked;
  const { ref = lookup.ref, commit = lookup.commit, remarks } = picked.value;
  return (0, import_resolver4.found)({ ref, commit, remarks });
}
var import_examine2, import_offers, import_pin_breakers, import_reference3, import_resolver4, import_target, import_drift2, import_families2, import_version4, import_decision4, withRemarks;
var init_update_git = __esm({
  "src/pinner/update-git.ts"() {
    "use strict";
    import_examine2 = __toESM(require_examine(), 1);
    import_offers = __toESM(require_offers(), 1);
    import_pin_breakers = __toESM(require_pin_breakers(), 1);
    import_reference3 = __toESM(require_reference(), 1);
    import_resolver4 = __toESM(require_resolver(), 1);
    import_target = __toESM(require_target(), 1);
    import_drift2 = __toESM(require_drift(), 1);
    import_families2 = __toESM(require_families(), 1);
    import_version4 = __toESM(require_version(), 1);
    init_candidates();
    import_decision4 = __toESM(require_decision(), 1);
    init_follow();
    init_tags();
    withRemarks = (answer, more) => answer.kind === "found" ? (0, import_resolver4.found)({ ...answer.value, remarks: [...answer.value.remarks, ...more] }) : answer;
  }
});

// part:src/lookup/pushes.ts
var require_pushes = __commonJS({
  "part:src/lookup/pushes.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/lookup/pushes.ts"]();
    module2.exports = { get dropsDigests() {
      return load().dropsDigests;
    }, get hasDropped() {
      return load().hasDropped;
    }, get pushedAt() {
      return load().pushedAt;
    } };
  }
});

// part:src/model/rewrite.ts
var require_rewrite = __commonJS({
  "part:src/model/rewrite.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/rewrite.ts"]();
  }
});

// src/pinner/update-image.ts
async function updateImage(reference, context) {
  const { name, state, site } = reference;
  const unknown = (0, import_decision5.held)(`${name} is held: nothing records its tag; write it as ${name}:TAG@digest`);
  if (site.kind === "none") return (0, import_decision5.leave)((0, import_decision5.held)(`${name} is held: ${site.why}`));
  if (state.kind === "pinned" && (state.ref ?? state.guess) === void 0) return (0, import_decision5.leave)(unknown);
  const higherThan2 = async (tag) => context.latest ? higherTags(reference, tag, context) : (0, import_resolver5.found)({ tags: [], remarks: [] });
  const [examined, early] = await Promise.all([
    (0, import_examine3.examineImage)(reference, context.resolver),
    state.ref === void 0 ? void 0 : higherThan2(state.ref)
  ]);
  if (examined.kind !== "found") return (0, import_decision5.leave)((0, import_examine3.unresolved)((0, import_reference4.spell)(reference), examined));
  const { ref, now, isCurrent } = examined.value;
  if (ref === void 0) return (0, import_decision5.leave)(unknown);
  const higher = early ?? await higherThan2(ref);
  if (higher.kind !== "found") return (0, import_decision5.leave)((0, import_examine3.unresolved)((0, import_reference4.spell)(reference), higher));
  const { tags, doubt } = higher.value;
  const own = now === void 0 || isCurrent ? [] : [ref];
  const choice = await choose(
    [...tags, ...own].map((tag) => candidateAt(reference, ref, tag, context)),
    context
  );
  if (choice.kind !== "found") return (0, import_decision5.leave)((0, import_examine3.unresolved)((0, import_reference4.spell)(reference), choice));
  const { chosen } = choice.value;
  const remarks = [...higher.value.remarks, ...choice.value.remarks];
  if (!chosen) {
    const advice = context.latest ? "correct the tag" : "correct the tag, or pass --latest";
    return (0, import_decision5.leave)(...remarks, ...now === void 0 ? [(0, import_decision5.held)(`${name} is held: it has no tag ${ref}; ${advice}`)] : []);
  }
  const taken = await chosen.take();
  if (taken.kind !== "found") return (0, import_decision5.leave)((0, import_examine3.unresolved)((0, import_reference4.spell)(reference, chosen.name), taken));
  if (doubt && chosen.name !== ref) remarks.push((0, import_decision5.unchecked)((0, import_reference4.spell)(reference, chosen.name), "it is past latest", doubt));
  return { ...taken.value, remarks: [...remarks, ...taken.value.remarks] };
}
async function higherTags(reference, ref, context) {
  const hold = (why) => (0, import_resolver5.found)({ tags: [], remarks: [(0, import_decision5.held)(`${(0, import_reference4.spell)(reference, ref)} is held: ${why}`)] });
  if ((0, import_releases2.isCommitTag)(ref)) return hold("its tag names a commit, and commits have no order; use a version");
  const base = (0, import_releases2.imageVersion)(ref);
  if (!base) return (0, import_resolver5.found)({ tags: [], remarks: [] });
  const offer = await (0, import_offers2.imageOffer)(reference.target.image, base, context.resolver);
  if (offer.kind !== "found") return offer.isUnrecorded ? hold(offer.message) : offer;
  const higher = above(offer.value.releases, base, context).filter((each) => (0, import_version5.compareVersions)(each, base) > 0);
  const [highest2] = higher;
  if (highest2 && !(0, import_rewrite.fitsSite)(reference.site, highest2.name, (0, import_reference4.pinOf)(reference)))
    return hold(
      `${highest2.name} is out, but the tag is put together from variables; change them, then run pinfold update --write`
    );
  const { versions, remarks } = allowedOf(higher, context);
  return (0, import_resolver5.found)({
    tags: versions.map(({ name }) => name),
    remarks: [...remarks, ...overlookedIn(offer.value, base, context)],
    doubt: offer.value.doubt
  });
}
function candidateAt(reference, from, tag, context) {
  const { resolver, minAge, now } = context;
  const { image } = reference.target;
  const withDate = async (use) => {
    const manifest = await resolver.manifest({ image, ref: tag });
    if (manifest.kind !== "found") return manifest;
    const { digest } = manifest.value;
    const needsNoDate = minAge === 0 || digest === (0, import_reference4.pinOf)(reference);
    return (0, import_resolver5.found)(use(digest, needsNoDate ? (0, import_resolver5.found)(void 0) : await (0, import_pushes.pushedAt)({ image, tag, digest }, resolver)));
  };
  return {
    name: tag,
    age: () => withDate((_, date) => now - (date.kind === "found" && date.value || Number.NEGATIVE_INFINITY)),
    take: () => withDate((pin, date) => ({
      change: { kind: tag === from ? "update" : "latest", from, ref: tag, pin },
      remarks: date.kind === "found" ? [] : [(0, import_decision5.unchecked)((0, import_reference4.spell)(reference, tag), "it is old enough", date.message)]
    }))
  };
}
var import_examine3, import_offers2, import_pushes, import_reference4, import_resolver5, import_rewrite, import_releases2, import_version5, import_decision5;
var init_update_image = __esm({
  "src/pinner/update-image.ts"() {
    "use strict";
    import_examine3 = __toESM(require_examine(), 1);
    import_offers2 = __toESM(require_offers(), 1);
    import_pushes = __toESM(require_pushes(), 1);
    import_reference4 = __toESM(require_reference(), 1);
    import_resolver5 = __toESM(require_resolver(), 1);
    import_rewrite = __toESM(require_rewrite(), 1);
    import_releases2 = __toESM(require_releases(), 1);
    import_version5 = __toESM(require_version(), 1);
    init_candidates();
    import_decision5 = __toESM(require_decision(), 1);
  }
});

// src/pinner/update.ts
var update_exports = {};
__export(update_exports, {
  decideUpdates: () => decideUpdates
});
async function decideUpdates(references, policy) {
  const { updates, inUse, resolver, acceptMoved } = policy;
  const limits = Object.entries(updates).flatMap(
    ([name, { allow }]) => allow ? { allow, sources: new Set(inUse.filter((0, import_reference5.byName)([name])).map(import_reference5.sourceKey)) } : []
  );
  const limit = pLimit(DATED_AT_ONCE);
  const decide = (reference) => {
    const { state } = reference;
    if (state.kind !== "pinned") return (0, import_decision6.leave)();
    const allowed = limits.filter(({ sources }) => sources.has((0, import_reference5.sourceKey)(reference))).map(({ allow }) => allow);
    const context = { ...policy, reference, allowed, limit };
    if ((0, import_reference5.isGit)(reference)) return updateGit(reference, state.pin, context);
    return (0, import_reference5.isImage)(reference) ? updateImage(reference, context) : (0, import_decision6.leave)();
  };
  const decided = await (0, import_alike.decideEach)(references, decide, policy.isGenerated);
  if (!acceptMoved) await (0, import_rewritten.blockRewritten)(decided, resolver);
  const decisions = await (0, import_checks2.checkAll)(decided, policy);
  await holdUnmet(decisions, updates, inUse, resolver);
  return (0, import_decision6.gather)(decisions, "held");
}
var import_alike, import_reference5, import_checks2, import_decision6, import_rewritten, DATED_AT_ONCE;
var init_update = __esm({
  "src/pinner/update.ts"() {
    "use strict";
    init_p_limit();
    import_alike = __toESM(require_alike(), 1);
    import_reference5 = __toESM(require_reference(), 1);
    import_checks2 = __toESM(require_checks(), 1);
    import_decision6 = __toESM(require_decision(), 1);
    init_requirements();
    import_rewritten = __toESM(require_rewritten(), 1);
    init_update_git();
    init_update_image();
    DATED_AT_ONCE = 10;
  }
});

// <stdin>
exports["src/pinner/update.ts"] = () => (init_update(), __toCommonJS(update_exports));
