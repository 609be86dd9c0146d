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

// part:src/apply/records.ts
var require_records = __commonJS({
  "part:src/apply/records.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/apply/records.ts"]();
  }
});

// part:src/model/errors.ts
var require_errors = __commonJS({
  "part:src/model/errors.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/errors.ts"]();
  }
});

// part:src/model/finding.ts
var require_finding = __commonJS({
  "part:src/model/finding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/finding.ts"]();
  }
});

// part:src/model/words.ts
var require_words = __commonJS({
  "part:src/model/words.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/words.ts"]();
  }
});

// part:src/library/check.ts
var require_check = __commonJS({
  "part:src/library/check.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/library/check.ts"]();
  }
});

// part:src/library/plan.ts
var require_plan = __commonJS({
  "part:src/library/plan.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/library/plan.ts"]();
  }
});

// part:src/library/scan.ts
var require_scan = __commonJS({
  "part:src/library/scan.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/library/scan.ts"]();
  }
});

// part:src/model/rewrite.ts
var require_rewrite = __commonJS({
  "part:src/model/rewrite.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/rewrite.ts"]();
  }
});

// src/library/remote/detach.ts
function detach(result, prefix, texts) {
  const { files = [], findings, changes = [], edited = [] } = result;
  const found = texts === "found" ? [...findings, ...changes.map(({ reference }) => reference)] : [];
  const kept = new Set([...found, ...edited.map(({ file }) => file)].map(({ path }) => path));
  for (const file of texts === "all" ? [] : files)
    Object.assign(file, { outline: NO_OUTLINE, text: kept.has(file.path) ? file.text : "" });
  const copy = structuredClone(result);
  for (const each of new Set(placesIn(copy))) each.path = `${prefix}/${each.path}`;
  return copy;
}
function placesIn({
  findings,
  files = [],
  references = [],
  changes = [],
  rows = [],
  graph = [],
  edited = []
}) {
  const all = [...references, ...[...changes, ...rows].map(({ reference }) => reference)];
  const variables = all.flatMap(({ site }) => (0, import_rewrite.variableOf)(site) ?? []);
  return [
    ...findings,
    ...files,
    ...edited.map(({ file }) => file),
    ...graph,
    ...all,
    ...variables.flatMap(({ readers, definitions }) => [...readers, ...definitions])
  ];
}
var import_rewrite, NO_OUTLINE, NO_SITE, withoutFixes;
var init_detach = __esm({
  "src/library/remote/detach.ts"() {
    "use strict";
    import_rewrite = __toESM(require_rewrite(), 1);
    NO_OUTLINE = { syntax: "yaml", marks: [], starts: [], ends: [] };
    NO_SITE = { kind: "none", span: { start: 0, end: 0 } };
    withoutFixes = (check) => ({
      ...check,
      changes: [],
      references: check.references.map((reference) => ({ ...reference, site: NO_SITE }))
    });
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

// part:src/config/remote-config.ts
var require_remote_config = __commonJS({
  "part:src/config/remote-config.ts"(exports2, module2) {
    module2.exports = require("./config.js")["src/config/remote-config.ts"]();
  }
});

// part:src/model/collections.ts
var require_collections = __commonJS({
  "part:src/model/collections.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/collections.ts"]();
  }
});

// part:src/model/shard.ts
var require_shard = __commonJS({
  "part:src/model/shard.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/shard.ts"]();
  }
});

// part:src/library/commits.ts
var require_commits = __commonJS({
  "part:src/library/commits.ts"(exports2, module2) {
    module2.exports = require("./library.js")["src/library/commits.ts"]();
  }
});

// part:src/library/filters.ts
var require_filters = __commonJS({
  "part:src/library/filters.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/library/filters.ts"]();
  }
});

// part:src/config/remotes.ts
var require_remotes = __commonJS({
  "part:src/config/remotes.ts"(exports2, module2) {
    module2.exports = require("./config.js")["src/config/remotes.ts"]();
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

// src/library/remote/targets.ts
async function targetsOf(session) {
  const { org, repo, shard = "" } = session.settings;
  const owners = org.map((text) => (0, import_remotes.parseRemoteName)(text, "org", session));
  const named = repo.map((text) => ({ ...(0, import_remotes.parseRemoteName)(text, "repo", session), state: "active" }));
  const listed = await Promise.all(owners.map((owner) => listOf(session, owner)));
  const once = new Map(
    [...listed.flat(), ...named].map((each) => [`${(0, import_resolver.repositoryKey)(repositoryOf(each))} ${each.ref}`, each])
  );
  const versions = (0, import_collections.groupBy)(once.values(), (each) => (0, import_resolver.repositoryKey)(repositoryOf(each)));
  const hasManyHosts = new Set([...owners, ...named].map(({ host }) => host)).size > 1;
  const targets = [...versions.values()].flatMap(
    (alike) => alike.map((each) => {
      const { host, path, ref, state, problem } = each;
      const name = `${hasManyHosts ? `${(0, import_names.withoutScheme)(host)}/` : ""}${path}${alike.length > 1 && ref ? `@${ref}` : ""}`;
      return { name, repository: repositoryOf(each), ref: ref ?? "HEAD", state, problem };
    })
  );
  const part = (0, import_shard.parseShard)(shard);
  return targets.filter(({ repository, problem }) => problem !== void 0 || (0, import_shard.isIn)(part, repository));
}
async function listOf({ resolver, settings, emit, publicOnly }, owner) {
  const list = await resolver.repositories({ owner: repositoryOf(owner) });
  const unlisted = (problem) => [{ ...owner, state: "active", problem }];
  if (list.kind !== "found") return unlisted(`its repositories cannot be listed: ${list.message}`);
  const { repositories, isPublicOnly, gap } = list.value;
  const remedy = `pass a --${owner.forge}-token that may read them`;
  if (repositories.length === 0) return unlisted(`it shows no repository; if they are private, ${remedy}`);
  if (isPublicOnly) {
    publicOnly.add(owner.path);
    emit({
      type: "warning",
      message: `only the public repositories of ${owner.path} are listed; for the others, ${remedy}`
    });
  }
  const gaps = gap && !settings.shard ? unlisted(`some of its repositories may be unchecked: ${gap}`) : [];
  return [...gaps, ...repositories.map((each) => ({ ...owner, ...each }))];
}
var import_remotes, import_collections, import_names, import_resolver, import_shard, repositoryOf;
var init_targets = __esm({
  "src/library/remote/targets.ts"() {
    "use strict";
    import_remotes = __toESM(require_remotes(), 1);
    import_collections = __toESM(require_collections(), 1);
    import_names = __toESM(require_names(), 1);
    import_resolver = __toESM(require_resolver(), 1);
    import_shard = __toESM(require_shard(), 1);
    repositoryOf = ({ forge, host, path }) => ({ forge, host, path: path.toLowerCase() });
  }
});

// src/library/remote/each.ts
async function inEach(session, operation) {
  const { settings, signal, emit } = session;
  const targets = await targetsOf(session);
  const total = targets.filter(({ state }) => state !== "archived" && state !== "fork").length;
  let done = 0;
  const noted = /* @__PURE__ */ new Set();
  let hasFiles = false;
  const idle = new Set((0, import_filters.filtersOf)(session).map(({ label }) => label));
  const run = {
    ...session,
    emit(event) {
      hasFiles ||= event.type === "file";
      if (event.type !== "note" || noted.size < noted.add(event.message).size) emit(event);
    }
  };
  emit({ type: "repositories", done, total });
  async function settle(target) {
    const { state, problem } = target;
    if (state === "archived" || state === "fork") return { ...target, visit: { state } };
    signal.throwIfAborted();
    const unreadable = (error) => {
      signal.throwIfAborted();
      const { message } = (0, import_errors.describeFailure)(error);
      return { state: "unreadable", problem: message.includes(UNREAD) ? message : UNREAD + message };
    };
    const visited = problem ? { state: "unreadable", problem } : await visit(run, target, operation, idle).catch(unreadable);
    emit({ type: "repositories", done: ++done, total });
    return { ...target, visit: visited };
  }
  const ranked = targets.map((target) => ({ target, rank: (0, import_shard2.rankOf)(target.repository) })).sort((a, b) => a.rank - b.rank);
  const settled = await pLimit(Math.ceil(settings.concurrency / 2)).map(ranked, ({ target }) => settle(target));
  settled.sort((a, b) => (0, import_collections2.byText)(a.name, b.name));
  for (const { name, repository, visit: visit2 } of settled)
    session.repositories.set(name, { name, repository, state: visit2.state, commit: visit2.commit });
  const findings = settled.flatMap(({ name, visit: { result, problem } }) => {
    const place = { path: name, line: 1, column: 1, span: { start: 0, end: 0 } };
    const own = problem ? (0, import_finding.settleFindings)([(0, import_finding.finding)(place, "unreadable-repository", problem)], settings.rules) : [];
    return [...own, ...result?.findings ?? []];
  });
  const results = settled.flatMap(({ visit: visit2 }) => visit2.result ?? []);
  if (!settings.shard) for (const message of unchecked(session, idle, hasFiles)) emit({ type: "warning", message });
  return { results, findings };
}
function unchecked(session, idle, hasFiles) {
  if (!hasFiles) return ["nothing was checked: no repository that was read has a file of a known format"];
  return (0, import_filters.filtersOf)(session).filter(({ label }) => idle.has(label)).map(({ flag, glob, label }) => {
    if (flag === "exclude") return `${(0, import_words.clipped)(label)} matches no file in any repository; check the path`;
    return `${(0, import_words.clipped)(flag === "only" ? glob : label)} matches no reference in any repository; pinfold list shows the names`;
  });
}
async function visit(run, target, { run: operate, texts, hidesNothing = false }, idle) {
  const { name, repository, ref, state } = target;
  const tree = await run.resolver.tree({ repository, ref });
  if (tree.kind === "missing" && state === "empty") return { state };
  if (tree.kind !== "found") throw (0, import_errors.incomplete)(tree.message);
  const { commit, branch, entries } = tree.value;
  if (!commit) return { state: "empty" };
  const opened = await (0, import_commits.openCommit)(entries, (0, import_commits.fetchFrom)(run.resolver, repository, commit), run);
  const { folder, problem, ...configuration } = (0, import_remote_config.configureRemote)(run, repository, opened, hidesNothing);
  const prefix = folder ? `${name}/${folder}` : name;
  const emit = (event) => {
    if (event.type === "warning") run.emit({ ...event, message: `${name}: ${event.message}` });
    else run.emit(event.type === "file" ? { ...event, path: `${prefix}/${event.path}` } : event);
  };
  const remote = { repository, source: opened.source(folder), prefix, idle };
  const session = { ...run, ...configuration, emit, remote };
  const result = await operate(session, { ...target, commit, branch, folder });
  return { state: "scanned", commit, problem, result: detach(result, prefix, texts) };
}
var import_remote_config, import_collections2, import_errors, import_finding, import_shard2, import_words, import_commits, import_filters, UNREAD;
var init_each = __esm({
  "src/library/remote/each.ts"() {
    "use strict";
    init_p_limit();
    import_remote_config = __toESM(require_remote_config(), 1);
    import_collections2 = __toESM(require_collections(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_finding = __toESM(require_finding(), 1);
    import_shard2 = __toESM(require_shard(), 1);
    import_words = __toESM(require_words(), 1);
    import_commits = __toESM(require_commits(), 1);
    import_filters = __toESM(require_filters(), 1);
    init_detach();
    init_targets();
    UNREAD = "cannot be read: ";
  }
});

// part:src/library/list.ts
var require_list = __commonJS({
  "part:src/library/list.ts"(exports2, module2) {
    module2.exports = require("./library.js")["src/library/list.ts"]();
  }
});

// part:src/library/tree.ts
var require_tree = __commonJS({
  "part:src/library/tree.ts"(exports2, module2) {
    module2.exports = require("./library.js")["src/library/tree.ts"]();
  }
});

// part:src/propose/proposals.ts
var require_proposals = __commonJS({
  "part:src/propose/proposals.ts"(exports2, module2) {
    module2.exports = require("./propose.js")["src/propose/proposals.ts"]();
  }
});

// part:src/propose/propose.ts
var require_propose = __commonJS({
  "part:src/propose/propose.ts"(exports2, module2) {
    module2.exports = require("./propose.js")["src/propose/propose.ts"]();
  }
});

// part:src/library/propose.ts
var require_propose2 = __commonJS({
  "part:src/library/propose.ts"(exports2, module2) {
    module2.exports = require("./library.js")["src/library/propose.ts"]();
  }
});

// src/library/remote/proposer.ts
var proposer_exports = {};
__export(proposer_exports, {
  proposer: () => proposer
});
async function proposer(run, command) {
  const { only = [] } = run.given;
  const needsOwnBranch = only.length > 0 && !run.settings.pullRequestBranch;
  const [client, branch] = [(0, import_propose2.clientOf)(run), needsOwnBranch ? (0, import_proposals.namedBranch)(command, only) : (0, import_propose2.branchFor)(run, command)];
  for (const flag of ["org", "repo"])
    for (const text of run.settings[flag]) await (0, import_propose.requireToken)(client, (0, import_remotes2.parseRemoteName)(text, flag, run));
  const inTurn = pLimit(1);
  return async (session, plan, { name, repository, ref, commit, folder, ...where }) => {
    const hasChanges = plan.changes.length > 0;
    async function work() {
      if (where.branch === void 0)
        return hasChanges ? [(0, import_propose.failure)(branch, (0, import_errors2.badInput)(`${ref} is no branch, and a pull request needs one; name a branch after the @`))] : [];
      const base = { repository, commit, branch: where.branch };
      return (0, import_propose2.proposePlan)(session, plan, { client, base, branch, rooted: (path) => import_node_path.posix.join(folder, path) });
    }
    return (await (hasChanges ? inTurn(work) : work())).map((each) => ({ ...each, repository: name }));
  };
}
var import_node_path, import_remotes2, import_errors2, import_proposals, import_propose, import_propose2;
var init_proposer = __esm({
  "src/library/remote/proposer.ts"() {
    "use strict";
    import_node_path = require("node:path");
    init_p_limit();
    import_remotes2 = __toESM(require_remotes(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    import_proposals = __toESM(require_proposals(), 1);
    import_propose = __toESM(require_propose(), 1);
    import_propose2 = __toESM(require_propose2(), 1);
  }
});

// src/library/remote/operations.ts
var operations_exports = {};
__export(operations_exports, {
  checkEach: () => checkEach,
  graphEach: () => graphEach,
  listEach: () => listEach,
  planEach: () => planEach,
  scanEach: () => scanEach
});
async function scanEach(session) {
  async function run(each) {
    const { root, files, references, findings: findings2, ignored } = await (0, import_scan.scanIn)(each);
    return { root, files, references, findings: findings2, ignored };
  }
  const { results, findings } = await inEach(session, { run, texts: "all" });
  return { ...joined(session, results), findings };
}
async function checkEach(session, texts) {
  const run = async (each) => texts === "edited" ? withoutFixes(await (0, import_check.checkIn)(each)) : (0, import_check.checkIn)(each);
  const { results, findings } = await inEach(session, { run, texts });
  const status = results.some((each) => each.status === 1) ? 1 : (0, import_finding2.statusOf)(findings, "never");
  const graph = results.some((each) => each.graph) && results.flatMap((each) => each.graph ?? []);
  const changes = results.flatMap((each) => each.changes);
  return { ...joined(session, results), findings, changes, status, ...graph && { graph } };
}
async function listEach(session) {
  const { listIn } = await Promise.resolve().then(() => __toESM(require_list(), 1));
  const { results, findings } = await inEach(session, { run: listIn, texts: "edited" });
  return { rows: results.flatMap(({ rows }) => rows), findings, ignored: ignoredIn(results) };
}
async function graphEach(session, name) {
  const { graphIn } = await Promise.resolve().then(() => __toESM(require_tree(), 1));
  const { results, findings } = await inEach(session, {
    run: (each) => graphIn(each, name),
    texts: "edited",
    hidesNothing: name !== void 0
  });
  const graph = results.flatMap((each) => each.graph);
  return {
    graph,
    findings,
    ignored: ignoredIn(results),
    names: graph.length > 0 ? [] : [...new Set(results.flatMap(({ names }) => names))]
  };
}
async function planEach(session, command, texts, isProposing = false) {
  const propose = isProposing ? await (await Promise.resolve().then(() => (init_proposer(), proposer_exports))).proposer(session, command) : void 0;
  let touched = 0;
  const run = async (each, where) => {
    const plan = await (0, import_plan.planIn)(each, command);
    const [{ edited }, proposed = []] = [(0, import_records.prepare)(plan), await propose?.(each, plan, where)];
    touched += proposed.filter(({ kind }) => kind === "opened" || kind === "updated" || kind === "closed").length;
    return { ...plan, edited, proposed };
  };
  const { results, findings } = await inEach(session, { run, texts }).catch((error) => {
    throw touched > 0 ? (0, import_errors3.incomplete)(`the run was stopped after ${(0, import_words2.count)(touched, "pull request")}; run it again to go on`) : error;
  });
  const changes = results.flatMap((each) => each.changes);
  return {
    plan: {
      ...joined(session, results),
      command,
      findings,
      changes,
      resolvedAt: new Date(session.clock.now()).toISOString()
    },
    edited: results.flatMap(({ edited }) => edited),
    proposed: propose && results.flatMap(({ proposed }) => proposed)
  };
}
var import_records, import_errors3, import_finding2, import_words2, import_check, import_plan, import_scan, ignoredIn, joined;
var init_operations = __esm({
  "src/library/remote/operations.ts"() {
    "use strict";
    import_records = __toESM(require_records(), 1);
    import_errors3 = __toESM(require_errors(), 1);
    import_finding2 = __toESM(require_finding(), 1);
    import_words2 = __toESM(require_words(), 1);
    import_check = __toESM(require_check(), 1);
    import_plan = __toESM(require_plan(), 1);
    import_scan = __toESM(require_scan(), 1);
    init_detach();
    init_each();
    ignoredIn = (results) => results.reduce((sum, { ignored = 0 }) => sum + ignored, 0);
    joined = (session, results) => ({
      root: session.root,
      files: results.flatMap(({ files }) => files),
      references: results.flatMap(({ references }) => references),
      ignored: ignoredIn(results),
      repositories: [...session.repositories.values()]
    });
  }
});

// <stdin>
exports["src/library/remote/operations.ts"] = () => (init_operations(), __toCommonJS(operations_exports));
