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

// part:src/config/event.ts
var require_event = __commonJS({
  "part:src/config/event.ts"(exports2, module2) {
    module2.exports = require("./config.js")["src/config/event.ts"]();
  }
});

// part:src/config/file.ts
var require_file = __commonJS({
  "part:src/config/file.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/config/file.ts"]();
  }
});

// part:src/config/job.ts
var require_job = __commonJS({
  "part:src/config/job.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/config/job.ts"]();
  }
});

// part:src/model/errors.ts
var require_errors = __commonJS({
  "part:src/model/errors.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/errors.ts"]();
  }
});

// part:src/model/names.ts
var require_names = __commonJS({
  "part:src/model/names.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/names.ts"]();
  }
});

// part:src/model/paths.ts
var require_paths = __commonJS({
  "part:src/model/paths.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/paths.ts"]();
  }
});

// part:src/model/words.ts
var require_words = __commonJS({
  "part:src/model/words.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/words.ts"]();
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

// part:src/source/checkout.ts
var require_checkout = __commonJS({
  "part:src/source/checkout.ts"(exports2, module2) {
    module2.exports = require("./source.js")["src/source/checkout.ts"]();
  }
});

// part:src/source/disk.ts
var require_disk = __commonJS({
  "part:src/source/disk.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/source/disk.ts"]();
  }
});

// part:src/source/git.ts
var require_git = __commonJS({
  "part:src/source/git.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/source/git.ts"]();
  }
});

// part:src/source/local-commit.ts
var require_local_commit = __commonJS({
  "part:src/source/local-commit.ts"(exports2, module2) {
    module2.exports = require("./source.js")["src/source/local-commit.ts"]();
  }
});

// part:src/source/walk.ts
var require_walk = __commonJS({
  "part:src/source/walk.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/source/walk.ts"]();
  }
});

// part:src/model/settings.ts
var require_settings = __commonJS({
  "part:src/model/settings.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/settings.ts"]();
  }
});

// part:src/scanner/formats/github/lock.ts
var require_lock = __commonJS({
  "part:src/scanner/formats/github/lock.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./scanning.js")["src/scanner/formats/github/lock.ts"]();
    module2.exports = { get LOCK() {
      return load().LOCK;
    }, get applyLock() {
      return load().applyLock;
    } };
  }
});

// part:src/scanner/repository/neighbours.ts
var require_neighbours = __commonJS({
  "part:src/scanner/repository/neighbours.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./scanning.js")["src/scanner/repository/neighbours.ts"]();
    module2.exports = { get MANIFEST() {
      return load().MANIFEST;
    }, get neighboursIn() {
      return load().neighboursIn;
    } };
  }
});

// part:src/source/commit.ts
var require_commit = __commonJS({
  "part:src/source/commit.ts"(exports2, module2) {
    module2.exports = require("./source.js")["src/source/commit.ts"]();
  }
});

// src/library/commits.ts
var commits_exports = {};
__export(commits_exports, {
  fetchFrom: () => fetchFrom,
  openCommit: () => openCommit
});
function openCommit(entries, fetch, { claims, settings }, folder = "") {
  const on = (0, import_settings.optedIn)(settings);
  const isLikely = (path) => path === import_lock.LOCK || path === import_neighbours.MANIFEST || claims(path).some(({ format: { optIn } }) => !optIn || on.includes(optIn));
  const configs = import_file.CONFIG_NAMES.map((name) => import_node_path.posix.join(folder, name));
  return import_commit.Commit.open(entries, fetch, configs, isLikely);
}
var import_node_path, import_file, import_errors, import_settings, import_lock, import_neighbours, import_commit, fetchFrom;
var init_commits = __esm({
  "src/library/commits.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_file = __toESM(require_file(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_settings = __toESM(require_settings(), 1);
    import_lock = __toESM(require_lock(), 1);
    import_neighbours = __toESM(require_neighbours(), 1);
    import_commit = __toESM(require_commit(), 1);
    fetchFrom = (resolver, repository, commit) => async (ids) => {
      const blobs = ids.map(async (id) => {
        const blob = await resolver.blob({ repository, commit, id });
        if (blob.kind === "failed") throw (0, import_errors.incomplete)(blob.message);
        if (blob.kind !== "found") return [id, blob.message];
        return [id, Buffer.from(blob.value.buffer, blob.value.byteOffset, blob.value.length)];
      });
      return new Map(await Promise.all(blobs));
    };
  }
});

// src/library/base.ts
var base_exports = {};
__export(base_exports, {
  isConfigChanged: () => isConfigChanged,
  openBase: () => openBase
});
async function openBase(context, given) {
  const { root, env } = context;
  const change = given === "auto" ? (0, import_event.changeOf)(env) : { base: given };
  if (!change) return void 0;
  const ref = mergedInto(context, change) ?? change.base;
  const name = nameOf(ref);
  const isJobsBranch = given === "auto" && !(0, import_names.isCommit)(ref);
  const spellings = [...isJobsBranch ? [] : [ref], `refs/remotes/origin/${branchIn(ref)}`];
  const id = spellings.map((each) => (0, import_local_commit.commitAt)(root, env, each)).find(Boolean);
  const { entries, fetch } = id && inCheckout(context, id) || await onServer(context, id || ref);
  const top = topOf(context);
  const commit = await openCommit(entries, fetch, context, (0, import_paths.pathFrom)(top, root));
  return { name, commit, top, configIn: (folder) => (0, import_file2.configInCommit)(commit, (0, import_paths.pathFrom)(top, folder), folder, `${name}:`) };
}
function isConfigChanged({ commit, top }, root, env) {
  const [before, now] = [commit.source((0, import_paths.pathFrom)(top, root)), (0, import_disk.diskSource)(root, env)].map(
    (source) => JSON.stringify(import_file2.CONFIG_NAMES.map((name) => source.realPath(name) && (0, import_read.glance)(source, name)?.replaceAll("\r", "")))
  );
  return before !== now;
}
function mergedInto({ root, env }, { merge }) {
  if (!merge || (0, import_local_commit.commitAt)(root, env, "HEAD") !== merge.commit) return void 0;
  const [first, second] = (0, import_local_commit.parentsOf)(root, env, merge.commit);
  return second === merge.head ? first : void 0;
}
function inCheckout(context, commit) {
  const { root, env } = context;
  const entries = (0, import_local_commit.entriesAt)(root, env, commit);
  const fetch = async (ids) => {
    const blobs = (0, import_local_commit.readBlobs)(root, env, ids);
    const absent = ids.filter((id) => !blobs.has(id));
    return absent.length > 0 ? new Map([...blobs, ...await fetchingBase(context, commit)(absent)]) : blobs;
  };
  return entries && { entries, fetch };
}
async function onServer(context, ref) {
  if (/^HEAD$|[~^:]|@\{/.test(ref)) throw notHere(ref);
  const repository = repositoryOf(context, ref);
  const tree = await context.resolver.tree({ repository, ref: ref.replace(/^(?:refs\/remotes\/)?origin\//, "") });
  if (tree.kind !== "found")
    throw new import_errors2.PinfoldError(`cannot read the base ${nameOf(ref)}: ${tree.message}`, tree.kind === "missing" ? 2 : 3);
  const { commit = ref, entries } = tree.value;
  return { entries, fetch: fetchingBase(context, commit) };
}
function repositoryOf({ root, env, hosts }, ref) {
  const fromOrigin = (origin) => origin ? (0, import_job.repositoryAt)(origin, hosts) : void 0;
  const repository = (0, import_job.jobRepository)(env) ?? fromOrigin((0, import_checkout.readCheckout)(root, env)?.origin);
  if (!repository) throw notHere(ref);
  return { ...repository, path: repository.path.toLowerCase() };
}
function topOf({ root, env }) {
  const workspace = env.GITHUB_WORKSPACE || env.CI_PROJECT_DIR;
  return (0, import_git.gitRoot)(root) ?? (workspace && (0, import_walk.inside)(workspace, root) !== void 0 ? workspace : root);
}
var import_event, import_file2, import_job, import_errors2, import_names, import_paths, import_words, import_read, import_checkout, import_disk, import_git, import_local_commit, import_walk, branchIn, nameOf, fetchingBase, notHere;
var init_base = __esm({
  "src/library/base.ts"() {
    "use strict";
    import_event = __toESM(require_event(), 1);
    import_file2 = __toESM(require_file(), 1);
    import_job = __toESM(require_job(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    import_names = __toESM(require_names(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_words = __toESM(require_words(), 1);
    import_read = __toESM(require_read(), 1);
    import_checkout = __toESM(require_checkout(), 1);
    import_disk = __toESM(require_disk(), 1);
    import_git = __toESM(require_git(), 1);
    import_local_commit = __toESM(require_local_commit(), 1);
    import_walk = __toESM(require_walk(), 1);
    init_commits();
    branchIn = (ref) => ref.replace(/^refs\/heads\//, "");
    nameOf = (ref) => (0, import_words.clipped)((0, import_names.isCommit)(ref) ? (0, import_names.shortPin)(ref) : branchIn(ref));
    fetchingBase = (context, commit) => (ids) => fetchFrom(
      context.resolver,
      repositoryOf(context, commit),
      commit
    )(ids).catch((error) => {
      throw error instanceof import_errors2.PinfoldError ? (0, import_errors2.incomplete)(`cannot read the base ${nameOf(commit)}: ${error.message}`) : error;
    });
    notHere = (ref) => (0, import_errors2.badInput)(`the base ${nameOf(ref)} is not in this checkout; correct --base, or fetch that commit with git first`);
  }
});

// part:src/audit/base.ts
var require_base = __commonJS({
  "part:src/audit/base.ts"(exports2, module2) {
    module2.exports = require("./audit.js")["src/audit/base.ts"]();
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

// part:src/model/collections.ts
var require_collections = __commonJS({
  "part:src/model/collections.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/collections.ts"]();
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

// part:src/library/scan.ts
var require_scan = __commonJS({
  "part:src/library/scan.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/library/scan.ts"]();
  }
});

// src/library/change.ts
var change_exports = {};
__export(change_exports, {
  judgeChange: () => judgeChange
});
async function judgeChange(session, { name, commit, top }, scan, findings) {
  const whole = { ...session, paths: [], emit() {
  } };
  const [now, before] = await Promise.all([
    // A commit cannot be searched through, so for this comparison neither is the disk.
    (0, import_scan.scanIn)(whole, { source: { ...(0, import_disk2.diskSource)(session.root, session.env), everyFile: void 0 } }),
    (0, import_scan.scanIn)(whole, { source: commit.source((0, import_paths2.pathFrom)(top, session.root)) })
  ]);
  const isInSubmodule = ({ path }) => (0, import_paths2.withFolders)((0, import_paths2.pathFrom)(top, (0, import_node_path2.join)(session.root, path))).some(
    (folder) => commit.isSubmodule(folder) && (0, import_node_fs.existsSync)((0, import_node_path2.join)(top, folder, ".git"))
  );
  const old = (0, import_base.placesInBase)(scan, { ...now, references: now.references.filter((each) => !isInSubmodule(each)) }, before);
  const references = (0, import_collections.groupBy)(scan.references, import_finding.placeKey);
  async function isExisting(finding2) {
    if (!old.has((0, import_finding.placeKey)(finding2)) && !isInSubmodule(finding2)) return false;
    if (finding2.rule !== "unresolved") return !(0, import_base.alwaysCounts)(finding2);
    const [reference, other] = references.get((0, import_finding.placeKey)(finding2)) ?? [];
    return reference !== void 0 && !other && isDangling(session, reference);
  }
  const verdicts = await Promise.all(findings.map(isExisting));
  return {
    added: findings.filter((_, n) => !verdicts[n]),
    base: { name, findings: findings.filter((_, n) => verdicts[n]) }
  };
}
async function isDangling({ resolver }, reference) {
  if (reference.state.kind !== "floating") return false;
  if ((0, import_reference.isGit)(reference)) return (await (0, import_examine.examineGit)(reference, resolver)).kind === "missing";
  return (0, import_reference.isImage)(reference) && (await (0, import_examine.examineImage)(reference, resolver)).kind === "missing";
}
var import_node_fs, import_node_path2, import_base, import_examine, import_collections, import_finding, import_paths2, import_reference, import_disk2, import_scan;
var init_change = __esm({
  "src/library/change.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path2 = require("node:path");
    import_base = __toESM(require_base(), 1);
    import_examine = __toESM(require_examine(), 1);
    import_collections = __toESM(require_collections(), 1);
    import_finding = __toESM(require_finding(), 1);
    import_paths2 = __toESM(require_paths(), 1);
    import_reference = __toESM(require_reference(), 1);
    import_disk2 = __toESM(require_disk(), 1);
    import_scan = __toESM(require_scan(), 1);
  }
});

// part:src/lookup/list-rows.ts
var require_list_rows = __commonJS({
  "part:src/lookup/list-rows.ts"(exports2, module2) {
    module2.exports = require("./lookup.js")["src/lookup/list-rows.ts"]();
  }
});

// src/library/list.ts
var list_exports = {};
__export(list_exports, {
  listIn: () => listIn
});
async function listIn(session) {
  const { offline, rules } = session.settings;
  const scan = await (0, import_scan2.scanIn)(session, offline ? {} : { isAsked: () => true });
  const references = scan.references.filter((reference) => (0, import_reference2.isGit)(reference) || (0, import_reference2.isImage)(reference));
  const rows = offline ? references.map(import_list_rows.uncheckedRow) : await (0, import_list_rows.listRows)(references, session.resolver, true);
  const left = scan.references.flatMap(
    (each) => each.state.kind === "left" ? (0, import_finding2.finding)(each, each.state.rule, each.state.message) : []
  );
  const failures = rows.flatMap(({ reference, problem }) => problem ? (0, import_finding2.finding)(reference, "unresolved", problem) : []);
  return { rows, ignored: scan.ignored, findings: (0, import_finding2.settleFindings)([...scan.findings, ...left, ...failures], rules) };
}
var import_list_rows, import_finding2, import_reference2, import_scan2;
var init_list = __esm({
  "src/library/list.ts"() {
    "use strict";
    import_list_rows = __toESM(require_list_rows(), 1);
    import_finding2 = __toESM(require_finding(), 1);
    import_reference2 = __toESM(require_reference(), 1);
    import_scan2 = __toESM(require_scan(), 1);
  }
});

// src/library/options.ts
var options_exports = {};
__export(options_exports, {
  ABOUT_OUTPUT: () => ABOUT_OUTPUT
});
var ABOUT_OUTPUT;
var init_options = __esm({
  "src/library/options.ts"() {
    "use strict";
    ABOUT_OUTPUT = [
      "format",
      "output",
      "verbose",
      "quiet",
      "write",
      "dryRun",
      "interactive",
      "pullRequest",
      "pullRequestBranch",
      "separateMajors"
    ];
  }
});

// part:src/config/values.ts
var require_values = __commonJS({
  "part:src/config/values.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/config/values.ts"]();
  }
});

// part:src/propose/pacer.ts
var require_pacer = __commonJS({
  "part:src/propose/pacer.ts"(exports2, module2) {
    module2.exports = require("./propose.js")["src/propose/pacer.ts"]();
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

// part:src/resolver/forges/access.ts
var require_access = __commonJS({
  "part:src/resolver/forges/access.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/forges/access.ts"]();
  }
});

// part:src/resolver/http/http.ts
var require_http = __commonJS({
  "part:src/resolver/http/http.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/resolver/http/http.ts"]();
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

// src/library/releases.ts
var releases_exports = {};
__export(releases_exports, {
  lookUpReleases: () => lookUpReleases
});
async function lookUpReleases({ command, changes }, resolver) {
  const firsts = (0, import_dependencies.byDependency)(changes).flatMap(({ destinations }) => destinations.map(([first]) => first));
  const entries = firsts.map(async (change) => [change, await lookUp(change, command === "update", resolver)]);
  return new Map(await Promise.all(entries));
}
async function lookUp({ reference: { target }, repository, ref, pin }, withDate, resolver) {
  if (target.kind === "image" && ref && pin && withDate) {
    const date2 = await (0, import_pushes.pushedAt)({ image: target.image, tag: ref, digest: pin }, resolver);
    return date2.kind === "found" ? { date: date2.value } : {};
  }
  if (target.kind !== "git" || !repository || !pin) return {};
  const refs = await resolver.refs({ repository });
  if (refs.kind !== "found") return {};
  const table = import_ref_table.RefTable.of(refs.value);
  const tag = (0, import_families.versionAt)({ table, paths: target.paths, commit: pin, ref })?.name ?? ref;
  const version = tag === ref ? void 0 : tag;
  if (!withDate || tag === void 0 || table.find(tag)?.kind !== "tag") return { version };
  const release = await resolver.release({ repository, tag });
  if (release.kind !== "found") return { version, hasRelease: release.kind === "missing" ? false : void 0 };
  const { date } = release.value;
  return { version, hasRelease: true, date: date === void 0 ? void 0 : Date.parse(date) };
}
var import_pushes, import_dependencies, import_families, import_ref_table;
var init_releases = __esm({
  "src/library/releases.ts"() {
    "use strict";
    import_pushes = __toESM(require_pushes(), 1);
    import_dependencies = __toESM(require_dependencies(), 1);
    import_families = __toESM(require_families(), 1);
    import_ref_table = __toESM(require_ref_table(), 1);
  }
});

// part:src/model/encoding.ts
var require_encoding = __commonJS({
  "part:src/model/encoding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/encoding.ts"]();
  }
});

// part:src/propose/blobs.ts
var require_blobs = __commonJS({
  "part:src/propose/blobs.ts"(exports2, module2) {
    module2.exports = require("./propose.js")["src/propose/blobs.ts"]();
  }
});

// src/library/workspace.ts
var workspace_exports = {};
__export(workspace_exports, {
  baseOf: () => baseOf,
  checkoutOf: () => checkoutOf,
  isAsCommitted: () => isAsCommitted
});
function baseOf(session) {
  const [job, checkout] = [(0, import_job2.jobOf)(session.env), checkoutOf(session)];
  if (job) return jobBase(job, checkout);
  const { origin, branch, commit, pushed } = checkout ?? {};
  if (!origin || !commit)
    throw (0, import_errors3.badInput)(
      "a pull request needs a repository; run this in a CI job, or in a clone that has a remote named origin"
    );
  const repository = (0, import_job2.repositoryAt)(origin, session.hosts);
  if (!repository) {
    const name = (0, import_job2.parseRemote)(origin)?.hostname;
    throw (0, import_errors3.badInput)(
      name ? `origin is on ${name}, which is no known forge; name it with --github-host, --gitlab-host or --forgejo-host` : "origin is not a repository on a forge; correct it with git remote set-url"
    );
  }
  if (!branch) throw (0, import_errors3.badInput)("a pull request needs a base branch, and none is checked out; run git switch first");
  return { repository, branch, commit: pushed ?? commit };
}
function jobBase({ repository, ref, commit, apiUrl }, checkout) {
  const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1];
  if (checkout && checkout.commit !== commit) {
    const isOwn = checkout.origin === void 0 || (0, import_job2.isRemoteOf)(checkout.origin, repository);
    if (isOwn && checkout.branch && checkout.pushed)
      return { repository, apiUrl, branch: checkout.branch, commit: checkout.pushed };
    if (!isOwn || checkout.branch !== branch)
      throw (0, import_errors3.badInput)(
        `the workspace holds ${(0, import_names2.shortPin)(checkout.commit)}, which is no branch of ${repository.path}; check out the branch that the pull request is for`
      );
  }
  if (!branch)
    throw (0, import_errors3.badInput)(`a pull request needs a base branch, and this run is on ${ref}; run it on a schedule or a push`);
  return { repository, apiUrl, branch, commit };
}
function isAsCommitted(session, { commit }, files, rooted) {
  if (!(0, import_git2.gitRoot)(session.root)) return true;
  const blobs = (0, import_checkout2.blobsAt)(session.root, session.env, commit);
  return files.every(({ path, text, encoding }) => {
    const [blob, bytes] = [blobs?.get(rooted(path)), (0, import_encoding.encode)(text, encoding)];
    return blobs && (!blob || (0, import_blobs.asCommitted)({ path, before: bytes, after: bytes }, blob));
  });
}
var import_job2, import_encoding, import_errors3, import_names2, import_blobs, import_checkout2, import_git2, checkoutOf;
var init_workspace = __esm({
  "src/library/workspace.ts"() {
    "use strict";
    import_job2 = __toESM(require_job(), 1);
    import_encoding = __toESM(require_encoding(), 1);
    import_errors3 = __toESM(require_errors(), 1);
    import_names2 = __toESM(require_names(), 1);
    import_blobs = __toESM(require_blobs(), 1);
    import_checkout2 = __toESM(require_checkout(), 1);
    import_git2 = __toESM(require_git(), 1);
    checkoutOf = ({ root, env }) => (0, import_checkout2.readCheckout)(root, env);
  }
});

// src/library/propose.ts
var propose_exports = {};
__export(propose_exports, {
  branchFor: () => branchFor,
  clientOf: () => clientOf,
  proposeIn: () => proposeIn,
  proposePlan: () => proposePlan
});
function clientOf(session, credentials = session.credentials) {
  const { env, clock, settings, signal, borrow, emit } = session;
  const onWait = (host, time) => emit({ type: "wait", host, milliseconds: time });
  const http = new import_http.Http({
    env,
    clock,
    onWait,
    onReply: (method, url, status) => emit({ type: "request", method, url, status }),
    concurrency: Math.min(settings.concurrency, READS_AT_ONCE),
    maxWait: (0, import_values.milliseconds)(settings.maxWait),
    // A large commit or upload takes longer to answer than a look-up.
    timeout: 5 * (0, import_values.milliseconds)(settings.timeout)
  });
  if (signal.aborted) http.close(signal.reason);
  signal.addEventListener("abort", () => http.close(signal.reason), { once: true });
  return { access: new import_access.Access(http, credentials, borrow), pacer: new import_pacer.Pacer({ clock, signal, onWait }) };
}
async function proposePlan(session, plan, proposing) {
  const { client, base, branch, rooted, isOfBase = true } = proposing;
  const { separateMajors, updates, only } = session.settings;
  const known = await lookUpReleases(plan, session.resolver);
  const proposals = (0, import_proposals.proposalsOf)(plan, known, { branch, separateMajors, updates, rooted });
  const proposed = await (0, import_propose.propose)(client, base, proposals);
  const isWhole = isOfBase && !plan.findings.some((each) => each.incomplete) && !proposed.some(({ kind }) => kind === "failed");
  const isNarrowed = only.length + session.paths.length > 0;
  const inSight = new Set(isNarrowed ? plan.references.map((reference) => (0, import_proposals.majorBranch)(branch, reference)) : []);
  const isMajor = (name) => isNarrowed ? inSight.has(name) : name.startsWith((0, import_proposals.majorPrefix)(branch));
  const isOutdated = (name) => (name === branch || isMajor(name)) && !proposals.some((each) => each.branch === name);
  const mayHaveAny = plan.command === "update" || proposals.length === 0;
  const closed = isWhole && mayHaveAny ? await tidying(session, () => (0, import_propose.closeOutdated)(client, base, isOutdated)) : [];
  return [...proposed, ...closed];
}
async function tidying({ emit, signal }, close) {
  try {
    return await close();
  } catch (error) {
    if (!(error instanceof import_errors4.PinfoldError) || signal.aborted) throw error;
    emit({ type: "warning", message: error.message });
    return [];
  }
}
async function proposeIn(session, command, { plan, applied }, rooted) {
  const { env, emit } = session;
  if (env.GITHUB_EVENT_NAME === "merge_group" || (0, import_job3.jobOf)(env)?.ref.startsWith("refs/heads/gh-readonly-queue/")) {
    emit({
      type: "warning",
      message: "a merge queue runs on a temporary branch, so no pull request is made against it"
    });
    return [];
  }
  const branch = branchFor(session, command);
  const work = async () => {
    const base = baseOf(session);
    const isOfBase = !applied?.skipped.length && isAsCommitted(session, base, plan.files, rooted);
    if (!isOfBase && plan.changes.length === 0)
      emit({ type: "warning", message: `the files here differ from ${base.branch}'s, so no pull request is touched` });
    return proposePlan(session, plan, { client: clientOf(session), base, branch, rooted, isOfBase });
  };
  return plan.changes.length > 0 ? work().catch((error) => [(0, import_propose.failure)(branch, error)]) : tidying(session, work);
}
var import_job3, import_values, import_errors4, import_pacer, import_proposals, import_propose, import_access, import_http, READS_AT_ONCE, branchFor;
var init_propose = __esm({
  "src/library/propose.ts"() {
    "use strict";
    import_job3 = __toESM(require_job(), 1);
    import_values = __toESM(require_values(), 1);
    import_errors4 = __toESM(require_errors(), 1);
    import_pacer = __toESM(require_pacer(), 1);
    import_proposals = __toESM(require_proposals(), 1);
    import_propose = __toESM(require_propose(), 1);
    import_access = __toESM(require_access(), 1);
    import_http = __toESM(require_http(), 1);
    init_releases();
    init_workspace();
    READS_AT_ONCE = 8;
    branchFor = ({ settings }, command) => settings.pullRequestBranch ?? `pinfold/${command}`;
  }
});

// part:src/apply/disk.ts
var require_disk2 = __commonJS({
  "part:src/apply/disk.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/apply/disk.ts"]();
  }
});

// part:src/model/stored.ts
var require_stored = __commonJS({
  "part:src/model/stored.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/stored.ts"]();
  }
});

// part:src/resolver/snapshot-parts.ts
var require_snapshot_parts = __commonJS({
  "part:src/resolver/snapshot-parts.ts"(exports2, module2) {
    module2.exports = require("./resolver.js")["src/resolver/snapshot-parts.ts"]();
  }
});

// src/library/snapshots.ts
var snapshots_exports = {};
__export(snapshots_exports, {
  openSnapshots: () => openSnapshots
});
function openSnapshots(path) {
  const names = (0, import_node_fs2.statSync)(path, { throwIfNoEntry: false })?.isDirectory() ? snapshotsIn(path) : [path];
  if (names.length === 0) throw (0, import_errors5.badInput)(`${path} holds no snapshot; check the path, and that the shards saved theirs`);
  return (0, import_snapshot_parts.snapshotResolver)(
    names.map((name) => ({ name, read: () => read(name) })),
    path
  );
}
function snapshotsIn(folder) {
  try {
    return (0, import_node_fs2.readdirSync)(folder, { recursive: true, encoding: "utf8" }).sort(import_collections2.byText).map((name) => (0, import_node_path3.join)(folder, name)).filter((path) => (0, import_node_fs2.statSync)(path).isFile() && (0, import_stored.isStored)(read(path), "snapshot"));
  } catch (error) {
    throw (0, import_errors5.badInput)(`cannot read the snapshots in ${folder}: ${(0, import_errors5.causeOf)(error)}; check the path`);
  }
}
var import_node_fs2, import_node_path3, import_disk3, import_collections2, import_errors5, import_stored, import_snapshot_parts, MAX_SIZE, read;
var init_snapshots = __esm({
  "src/library/snapshots.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path3 = require("node:path");
    import_disk3 = __toESM(require_disk2(), 1);
    import_collections2 = __toESM(require_collections(), 1);
    import_errors5 = __toESM(require_errors(), 1);
    import_stored = __toESM(require_stored(), 1);
    import_snapshot_parts = __toESM(require_snapshot_parts(), 1);
    MAX_SIZE = 511 * 1024 * 1024;
    read = (path) => (0, import_disk3.readNamed)(path, "snapshot", MAX_SIZE);
  }
});

// part:src/audit/deep.ts
var require_deep = __commonJS({
  "part:src/audit/deep.ts"(exports2, module2) {
    module2.exports = require("./audit.js")["src/audit/deep.ts"]();
  }
});

// part:src/audit/graph.ts
var require_graph = __commonJS({
  "part:src/audit/graph.ts"(exports2, module2) {
    module2.exports = require("./audit.js")["src/audit/graph.ts"]();
  }
});

// part:src/audit/sought.ts
var require_sought = __commonJS({
  "part:src/audit/sought.ts"(exports2, module2) {
    module2.exports = require("./audit.js")["src/audit/sought.ts"]();
  }
});

// part:src/audit/transitive.ts
var require_transitive = __commonJS({
  "part:src/audit/transitive.ts"(exports2, module2) {
    module2.exports = require("./audit.js")["src/audit/transitive.ts"]();
  }
});

// part:src/audit/trees.ts
var require_trees = __commonJS({
  "part:src/audit/trees.ts"(exports2, module2) {
    module2.exports = require("./audit.js")["src/audit/trees.ts"]();
  }
});

// part:src/model/rewrite.ts
var require_rewrite = __commonJS({
  "part:src/model/rewrite.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/rewrite.ts"]();
  }
});

// part:src/scanner/formats/github/index.ts
var require_github = __commonJS({
  "part:src/scanner/formats/github/index.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./scanning.js")["src/scanner/formats/github/index.ts"]();
    module2.exports = { get github() {
      return load().github;
    } };
  }
});

// part:src/scanner/formats/index.ts
var require_formats = __commonJS({
  "part:src/scanner/formats/index.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./scanning.js")["src/scanner/formats/index.ts"]();
    module2.exports = { get FORMATS() {
      return load().FORMATS;
    } };
  }
});

// part:src/library/plan.ts
var require_plan = __commonJS({
  "part:src/library/plan.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/library/plan.ts"]();
  }
});

// src/library/tree.ts
var tree_exports = {};
__export(tree_exports, {
  graphIn: () => graphIn,
  lookBehind: () => lookBehind
});
function graphOf({ resolver, hosts, settings }, { files, lockEntries }) {
  const byPath = (0, import_rewrite.indexFiles)(files);
  return new import_graph.Graph({
    resolver,
    hosts,
    lockEntries,
    wants: (0, import_scan3.wanted)(settings),
    formatOf: ({ path }) => import_formats.FORMATS.find(({ name }) => name === byPath.get(path)?.format) ?? import_github.github
  });
}
async function lookBehind(session, scan) {
  const graph = graphOf(session, scan);
  const roots = await graph.grow(scan.references);
  return { findings: await (0, import_deep.deepFindings)(roots, graph, scan.lockEntries, session.resolver), graph: (0, import_trees.unfold)(roots) };
}
async function graphIn(session, name) {
  const scan = await (0, import_scan3.scanIn)(session, {
    isAsked: import_plan.isLookedUp,
    followsActions: name !== void 0,
    foreign: name !== void 0 && session.remote !== void 0
  });
  const roots = await graphOf(session, scan).grow(scan.references);
  const edges = () => [
    ...new Set(roots.flatMap((root) => [root, ...(0, import_graph.descendants)(root).map(({ edge }) => edge)]))
  ];
  const graph = (0, import_trees.unfold)(roots, name === void 0 ? void 0 : await (0, import_sought.edgesSought)(name, edges(), session.resolver));
  const gaps = roots.flatMap((root) => (0, import_finding3.findingsAt)(root.reference, (0, import_transitive.unread)(root)));
  return {
    graph,
    ignored: scan.ignored,
    // Only a search that finds nothing has a use for what it could have found.
    names: graph.length > 0 ? [] : [...new Set(edges().map(({ reference }) => reference.name))],
    findings: (0, import_finding3.settleFindings)([...scan.findings, ...gaps], session.settings.rules)
  };
}
var import_deep, import_graph, import_sought, import_transitive, import_trees, import_finding3, import_rewrite, import_github, import_formats, import_plan, import_scan3;
var init_tree = __esm({
  "src/library/tree.ts"() {
    "use strict";
    import_deep = __toESM(require_deep(), 1);
    import_graph = __toESM(require_graph(), 1);
    import_sought = __toESM(require_sought(), 1);
    import_transitive = __toESM(require_transitive(), 1);
    import_trees = __toESM(require_trees(), 1);
    import_finding3 = __toESM(require_finding(), 1);
    import_rewrite = __toESM(require_rewrite(), 1);
    import_github = __toESM(require_github(), 1);
    import_formats = __toESM(require_formats(), 1);
    import_plan = __toESM(require_plan(), 1);
    import_scan3 = __toESM(require_scan(), 1);
  }
});

// <stdin>
exports["src/library/base.ts"] = () => (init_base(), __toCommonJS(base_exports));
exports["src/library/change.ts"] = () => (init_change(), __toCommonJS(change_exports));
exports["src/library/commits.ts"] = () => (init_commits(), __toCommonJS(commits_exports));
exports["src/library/list.ts"] = () => (init_list(), __toCommonJS(list_exports));
exports["src/library/options.ts"] = () => (init_options(), __toCommonJS(options_exports));
exports["src/library/propose.ts"] = () => (init_propose(), __toCommonJS(propose_exports));
exports["src/library/releases.ts"] = () => (init_releases(), __toCommonJS(releases_exports));
exports["src/library/snapshots.ts"] = () => (init_snapshots(), __toCommonJS(snapshots_exports));
exports["src/library/tree.ts"] = () => (init_tree(), __toCommonJS(tree_exports));
exports["src/library/workspace.ts"] = () => (init_workspace(), __toCommonJS(workspace_exports));
