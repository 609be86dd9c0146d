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

// part:src/library/plan.ts
var require_plan = __commonJS({
  "part:src/library/plan.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/library/plan.ts"]();
  }
});

// part:src/model/reference.ts
var require_reference = __commonJS({
  "part:src/model/reference.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/reference.ts"]();
  }
});

// part:src/model/words.ts
var require_words = __commonJS({
  "part:src/model/words.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/words.ts"]();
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

// src/commands/interactive.ts
var interactive_exports = {};
__export(interactive_exports, {
  choose: () => choose
});
async function choose(session, pick) {
  const emit = (event) => event.type === "warning" ? void 0 : session.emit(event);
  const plan = await (0, import_plan.planIn)({ ...session, emit }, "update");
  const offered = (0, import_dependencies.byDependency)(plan.changes);
  const picked = offered.length > 0 ? await pick(offered, session.signal) : [];
  const declined = offered.filter((each) => !picked.includes(each));
  const staying = declined.flatMap(({ changes }) => changes.map(({ reference }) => reference));
  const kept = new Set(plan.references.map(keyOf));
  for (const reference of staying) kept.delete(keyOf(reference));
  const only = picked.map(({ name }) => name);
  const namesSuffice = only.length > 0 && session.settings.only.length === 0 && !staying.some((0, import_reference.byName)(only));
  const flags = namesSuffice ? { only, latest: session.settings.latest } : { interactive: true };
  return {
    isPicked: (reference) => kept.has(keyOf(reference)),
    left: declined.length > 0 ? [`${(0, import_words.count)(declined.length, "update")} not ticked`] : [],
    flags: { ...flags, write: true }
  };
}
var import_plan, import_reference, import_words, import_dependencies, keyOf;
var init_interactive = __esm({
  "src/commands/interactive.ts"() {
    "use strict";
    import_plan = __toESM(require_plan(), 1);
    import_reference = __toESM(require_reference(), 1);
    import_words = __toESM(require_words(), 1);
    import_dependencies = __toESM(require_dependencies(), 1);
    keyOf = (reference) => `${reference.path} ${(0, import_reference.sourceKey)(reference)} ${(0, import_reference.spell)(reference)} ${(0, import_reference.pinOf)(reference)}`;
  }
});

// part:src/library/list.ts
var require_list = __commonJS({
  "part:src/library/list.ts"(exports2, module2) {
    module2.exports = require("./library.js")["src/library/list.ts"]();
  }
});

// part:src/model/finding.ts
var require_finding = __commonJS({
  "part:src/model/finding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/finding.ts"]();
  }
});

// part:src/report/list-rows.ts
var require_list_rows = __commonJS({
  "part:src/report/list-rows.ts"(exports2, module2) {
    module2.exports = require("./report.js")["src/report/list-rows.ts"]();
  }
});

// part:src/commands/advice.ts
var require_advice = __commonJS({
  "part:src/commands/advice.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/commands/advice.ts"]();
  }
});

// part:src/commands/outcome.ts
var require_outcome = __commonJS({
  "part:src/commands/outcome.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/commands/outcome.ts"]();
  }
});

// part:src/commands/remote.ts
var require_remote = __commonJS({
  "part:src/commands/remote.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/commands/remote.ts"]();
  }
});

// part:src/report/page/page.ts
var require_page = __commonJS({
  "part:src/report/page/page.ts"(exports2, module2) {
    module2.exports = require("./report-page.js")["src/report/page/page.ts"]();
  }
});

// part:src/report/cyclonedx.ts
var require_cyclonedx = __commonJS({
  "part:src/report/cyclonedx.ts"(exports2, module2) {
    module2.exports = require("./report.js")["src/report/cyclonedx.ts"]();
  }
});

// src/commands/list.ts
var list_exports = {};
__export(list_exports, {
  list: () => list
});
var import_list, import_finding, import_reference2, import_words2, import_list_rows, import_advice, import_outcome, import_remote, list;
var init_list = __esm({
  "src/commands/list.ts"() {
    "use strict";
    import_list = __toESM(require_list(), 1);
    import_finding = __toESM(require_finding(), 1);
    import_reference2 = __toESM(require_reference(), 1);
    import_words2 = __toESM(require_words(), 1);
    import_list_rows = __toESM(require_list_rows(), 1);
    import_advice = __toESM(require_advice(), 1);
    import_outcome = __toESM(require_outcome(), 1);
    import_remote = __toESM(require_remote(), 1);
    list = async (session, view) => {
      const { format, verbose, offline } = session.settings;
      const { rows, findings, ignored } = await ((await (0, import_remote.remoteOperations)(session))?.listEach(session) ?? (0, import_list.listIn)(session));
      const tallies = ["floating", "behind", "unsure", "unconfirmed", "failed"].flatMap((status) => {
        const tally3 = rows.filter((row) => row.status === status).length;
        return tally3 > 0 || status === "behind" && !offline ? `${tally3} ${status}` : [];
      });
      const pinned = rows.filter(({ reference }) => (0, import_reference2.pinOf)(reference)).length;
      const summary = `${(0, import_words2.count)(rows.length, "reference")}: ${[`${pinned} pinned`, ...tallies].join(", ")}.`;
      const next = [...(0, import_advice.retry)("list", findings), ...(0, import_advice.pinning)(rows.map(({ reference }) => reference))];
      if (rows.some(({ status }) => status === "behind"))
        next.push({
          command: "update",
          flags: { interactive: true, write: true },
          purpose: "choose which to update"
        });
      const render = async () => {
        if (format === "html")
          return (await Promise.resolve().then(() => __toESM(require_page(), 1))).page(
            {
              command: "list",
              rows,
              findings,
              summary: (0, import_remote.withCoverage)(session, summary),
              ignored: (0, import_advice.leftOut)(session, ignored)
            },
            session,
            view
          );
        if (format === "cyclonedx") return (await Promise.resolve().then(() => __toESM(require_cyclonedx(), 1))).listBom(rows, findings, session, view);
        if (format === "json") return (0, import_list_rows.listJson)(rows, view);
        if (format === "markdown") return (0, import_list_rows.listingMarkdown)((0, import_list_rows.listing)(rows), view);
        return (0, import_list_rows.listingText)((0, import_list_rows.listing)(rows), view, verbose) + (0, import_outcome.closing)(session, view, summary);
      };
      return {
        status: (0, import_finding.statusOf)(findings, "never"),
        output: await render(),
        summary,
        findings,
        left: (0, import_advice.tally)(findings),
        ignored: (0, import_advice.leftOut)(session, ignored),
        next
      };
    };
  }
});

// part:src/library/named.ts
var require_named = __commonJS({
  "part:src/library/named.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/library/named.ts"]();
  }
});

// part:src/library/scan.ts
var require_scan = __commonJS({
  "part:src/library/scan.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/library/scan.ts"]();
  }
});

// part:src/model/errors.ts
var require_errors = __commonJS({
  "part:src/model/errors.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/errors.ts"]();
  }
});

// part:src/propose/proposals.ts
var require_proposals = __commonJS({
  "part:src/propose/proposals.ts"(exports2, module2) {
    module2.exports = require("./propose.js")["src/propose/proposals.ts"]();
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

// src/commands/names.ts
var names_exports = {};
__export(names_exports, {
  narrowedTo: () => narrowedTo,
  withNames: () => withNames
});
async function withNames(session) {
  const { paths, cwd, root, settings, claims } = session;
  const absent = paths.filter((path) => ![cwd, root].some((folder) => (0, import_node_fs.existsSync)((0, import_node_path.resolve)(folder, path))));
  if (absent.length === 0) return session;
  const { references } = await (0, import_scan.scanIn)({ ...session, paths: [], settings: { ...settings, only: [] }, emit() {
  } });
  const names = absent.filter((word) => references.some((0, import_reference3.byName)([word])));
  const isFileName = (word) => /\.[a-z]+$/i.test(word) || claims(word).some(import_claims.isByName);
  const stray = absent.find((word) => !names.includes(word) && !isFileName(word));
  if (stray !== void 0) {
    const hint = (0, import_named.nameHint)(
      stray,
      references.map(({ name }) => name)
    );
    throw (0, import_errors.badInput)(
      `${(0, import_words3.clipped)(stray)} is neither a file nor a reference that is scanned; ${hint ?? "pinfold list shows the names"}`
    );
  }
  return names.length > 0 ? narrowedTo(session, names) : session;
}
function narrowedTo(session, names) {
  const { given, paths, settings } = session;
  const only = [...given.only ?? [], ...names];
  const { pullRequestBranch = (0, import_proposals.namedBranch)("update", names) } = settings;
  return {
    ...session,
    given: { ...given, only },
    paths: paths.filter((path) => !names.includes(path)),
    settings: { ...settings, only, pullRequestBranch }
  };
}
var import_node_fs, import_node_path, import_named, import_scan, import_errors, import_reference3, import_words3, import_proposals, import_claims;
var init_names = __esm({
  "src/commands/names.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    import_named = __toESM(require_named(), 1);
    import_scan = __toESM(require_scan(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_reference3 = __toESM(require_reference(), 1);
    import_words3 = __toESM(require_words(), 1);
    import_proposals = __toESM(require_proposals(), 1);
    import_claims = __toESM(require_claims(), 1);
  }
});

// part:src/apply/disk.ts
var require_disk = __commonJS({
  "part:src/apply/disk.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/apply/disk.ts"]();
  }
});

// part:src/apply/signature.ts
var require_signature = __commonJS({
  "part:src/apply/signature.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/apply/signature.ts"]();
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

// part:src/config/layer.ts
var require_layer = __commonJS({
  "part:src/config/layer.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/config/layer.ts"]();
  }
});

// part:src/library/write.ts
var require_write = __commonJS({
  "part:src/library/write.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/library/write.ts"]();
  }
});

// part:src/model/encoding.ts
var require_encoding = __commonJS({
  "part:src/model/encoding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/encoding.ts"]();
  }
});

// part:src/model/glob.ts
var require_glob = __commonJS({
  "part:src/model/glob.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/glob.ts"]();
  }
});

// part:src/model/paths.ts
var require_paths = __commonJS({
  "part:src/model/paths.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/paths.ts"]();
  }
});

// part:src/model/stored.ts
var require_stored = __commonJS({
  "part:src/model/stored.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/stored.ts"]();
  }
});

// part:src/report/history.ts
var require_history = __commonJS({
  "part:src/report/history.ts"(exports2, module2) {
    module2.exports = require("./report.js")["src/report/history.ts"]();
  }
});

// part:src/report/view.ts
var require_view = __commonJS({
  "part:src/report/view.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/report/view.ts"]();
  }
});

// src/commands/receipts.ts
var receipts_exports = {};
__export(receipts_exports, {
  history: () => history,
  undo: () => undo,
  verify: () => verify
});
function entryOf({ id, command, status, createdAt, resolvedAt, undoes, files, changes }, { local }, session) {
  const home = (0, import_write.homeOf)(session);
  const fromHere = (path) => local((0, import_node_path2.relative)(session.root, (0, import_node_path2.resolve)(home, path)));
  return {
    id,
    command,
    status,
    createdAt,
    resolvedAt,
    undoes,
    files: files.map(({ path, before, after }) => ({ path: fromHere(path), before, after })),
    changes: changes.map((change) => ({ ...change, path: fromHere(change.path) }))
  };
}
function shown(session, view, entries, summary, isNarrowed = false) {
  const { format, verbose } = session.settings;
  const most = isNarrowed || verbose ? Number.POSITIVE_INFINITY : CHANGES_SHOWN;
  const output = format === "json" ? (0, import_stored.toJson)(entries) : (0, import_history.historyText)(entries, view, most) + (0, import_outcome2.closing)(session, view, summary);
  return { status: 0, output, summary, findings: [] };
}
var import_node_fs2, import_node_path2, import_disk, import_signature, import_undo, import_layer, import_write, import_encoding, import_errors2, import_glob, import_paths, import_stored, import_words4, import_history, import_view, import_advice2, import_outcome2, CHANGES_SHOWN, isVersionOf, history, undo, verify;
var init_receipts = __esm({
  "src/commands/receipts.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path2 = require("node:path");
    import_disk = __toESM(require_disk(), 1);
    import_signature = __toESM(require_signature(), 1);
    import_undo = __toESM(require_undo(), 1);
    import_layer = __toESM(require_layer(), 1);
    import_write = __toESM(require_write(), 1);
    import_encoding = __toESM(require_encoding(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    import_glob = __toESM(require_glob(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_stored = __toESM(require_stored(), 1);
    import_words4 = __toESM(require_words(), 1);
    import_history = __toESM(require_history(), 1);
    import_view = __toESM(require_view(), 1);
    import_advice2 = __toESM(require_advice(), 1);
    import_outcome2 = __toESM(require_outcome(), 1);
    CHANGES_SHOWN = 10;
    isVersionOf = ({ name, from, to }, word) => [from.ref, to.ref, from.pin, to.pin].some(
      (end) => end && [`${name}@${end}`, `${name}:${end}`].some((each) => each.toLowerCase() === word)
    );
    history = async (session, view, subject) => {
      const receipts = (0, import_write.storeOf)(session).all(({ message }) => session.emit({ type: "warning", message }));
      const names = [...session.settings.only, ...subject ? [subject] : []].map((name) => name.toLowerCase());
      const isNamed = (0, import_glob.matcher)(names.flatMap((name) => [name, `${name}/**`]));
      const place = subject && (0, import_paths.pathFrom)(session.cwd, (0, import_node_path2.resolve)(session.cwd, subject));
      const concerns = ({ path, name }) => isNamed(name.toLowerCase()) || `${path}/`.startsWith(`${place}/`) || import_node_path2.posix.basename(path) === subject;
      const entries = receipts.flatMap((receipt) => {
        const entry = { ...entryOf(receipt, view, session), status: (0, import_undo.statusAfter)(receipt, receipts) };
        if (names.length === 0) return [entry];
        const changes = entry.changes.filter(
          (change) => concerns(change) || names.some((name) => isVersionOf(change, name))
        );
        const paths = new Set(changes.map(({ path }) => path));
        return changes.length > 0 ? [{ ...entry, changes, files: entry.files.filter(({ path }) => paths.has(path)) }] : [];
      });
      const known = entries.length > 0 ? [] : receipts.flatMap(({ changes }) => changes.map(({ name }) => name));
      const hint = subject && (0, import_layer.suggestion)(subject, [...new Set(known)]);
      const among = entries.length < receipts.length ? `${entries.length} of ` : "";
      const summary = (0, import_view.printable)(`${among}${(0, import_words4.count)(receipts.length, "write")} on record${hint ? `; ${hint}` : "."}`);
      const [standing] = entries.filter(
        ({ status, undoes }) => !undoes && (status === "applied" || status === "partly-undone")
      );
      const next = standing && names.length === 0 ? [{ ...import_advice2.UNDO, operands: [standing.id], purpose: "only to take that write back" }] : [];
      return { ...shown(session, view, entries, summary, names.length > 0), next };
    };
    undo = async (session, view, id) => {
      const { receipt, skipped } = await (0, import_write.undoIn)(session, id);
      const { files, undoes } = receipt;
      const isPartial = skipped.length > 0;
      const done = files.length > 0 ? `Undid ${isPartial ? "part of " : ""}${undoes}: ${(0, import_words4.count)(files.length, "file")} restored.` : `Nothing of ${undoes} ${isPartial ? "could be undone" : "was left to undo"}. For an earlier write, give its id from pinfold history.`;
      const summary = (0, import_outcome2.withSkipped)(done, skipped);
      const again = {
        command: "undo",
        flags: { onConflict: void 0 },
        purpose: "the rest, once your edits are out"
      };
      return {
        ...shown(session, view, files.length > 0 ? [entryOf(receipt, view, session)] : [], summary),
        done,
        left: (0, import_advice2.changedSince)(skipped),
        next: isPartial ? [again] : []
      };
    };
    verify = async (session, view, name = "") => {
      const key = (0, import_signature.loadKey)(session.settings.verifyKey, "public");
      const store = (0, import_write.storeOf)(session);
      const given = (0, import_node_path2.resolve)(session.cwd, name);
      const path = !(0, import_node_fs2.existsSync)(given) && store.ids().includes(name) ? store.pathOf(name) : given;
      const bytes = (0, import_disk.readNamed)(path, "receipt");
      if ((0, import_stored.parseJson)((0, import_encoding.decode)(bytes).text) === void 0)
        throw new import_errors2.PinfoldError(`${name} is damaged, or is no receipt; do not rely on it`, 1);
      const document = (0, import_stored.openStored)(bytes, name, "receipt", "plan");
      const problem = (0, import_signature.signatureProblem)(document, key);
      if (problem) throw new import_errors2.PinfoldError(`${name} ${problem}; do not rely on it`, 1);
      const unchecked = "signature" in document ? "Its signature was not checked: pass --verify-key." : "It is not signed, so anyone could have made it.";
      const summary = (0, import_view.printable)(key ? `${name} is whole, and was signed with this key.` : `${name} is whole. ${unchecked}`);
      const output = session.settings.format === "json" ? (0, import_stored.toJson)({ whole: true, signatureChecked: key !== void 0 }) : (0, import_outcome2.closing)(session, view, summary);
      return { status: 0, output, summary, findings: [] };
    };
  }
});

// part:src/library/tree.ts
var require_tree = __commonJS({
  "part:src/library/tree.ts"(exports2, module2) {
    module2.exports = require("./library.js")["src/library/tree.ts"]();
  }
});

// part:src/report/tree.ts
var require_tree2 = __commonJS({
  "part:src/report/tree.ts"(exports2, module2) {
    module2.exports = require("./report.js")["src/report/tree.ts"]();
  }
});

// src/commands/tree.ts
var tree_exports = {};
__export(tree_exports, {
  tree: () => tree
});
function treeSummary(graph) {
  const reached = behind(graph);
  const unread = [...graph, ...reached].filter(({ problem }) => problem).length;
  const own = `${(0, import_words5.count)(graph.length, "reference")} (${floating(graph)} floating)`;
  const rest = `${reached.length} more behind them${floating(reached) > 0 ? ` (${floating(reached)} floating)` : ""}`;
  return `${own}, with ${rest}.${unread > 0 ? ` ${unread} could not be read.` : ""}`;
}
function stepsAfter(graph) {
  if (floating(behind(graph)) > 0)
    return [{ command: "check", flags: { deep: true }, purpose: "find releases that pin their own" }];
  return floating(graph) > 0 ? [{ command: "pin", purpose: "preview the pins" }] : [];
}
function whySummary(name, graph, names, { origin }) {
  const { size } = new Set(graph.flatMap(({ path }) => origin(path)?.repository ?? []));
  const where = size > 0 ? ` in ${size} ${size === 1 ? "repository" : "repositories"}` : "";
  const found = `${(0, import_words5.clipped)(name)} is reached from ${(0, import_words5.count)(graph.length, "reference")}${where}`;
  const hint = (0, import_named2.nameHint)(name, names);
  return (0, import_view2.printable)(hint ? `${found}; ${hint}` : `${found}.`);
}
var import_named2, import_tree, import_finding2, import_words5, import_tree2, import_view2, import_advice3, import_outcome3, import_remote2, below, floating, behind, tree;
var init_tree = __esm({
  "src/commands/tree.ts"() {
    "use strict";
    import_named2 = __toESM(require_named(), 1);
    import_tree = __toESM(require_tree(), 1);
    import_finding2 = __toESM(require_finding(), 1);
    import_words5 = __toESM(require_words(), 1);
    import_tree2 = __toESM(require_tree2(), 1);
    import_view2 = __toESM(require_view(), 1);
    import_advice3 = __toESM(require_advice(), 1);
    import_outcome3 = __toESM(require_outcome(), 1);
    import_remote2 = __toESM(require_remote(), 1);
    below = ({ dependencies }) => dependencies.flatMap((each) => [each, ...below(each)]);
    floating = (all) => all.filter(({ state }) => state === "floating").length;
    behind = (graph) => [
      ...new Map(graph.flatMap(below).map((each) => [`${each.state} ${each.label}`, each])).values()
    ];
    tree = async (session, view, name) => {
      const { graph, findings, names, ignored } = await ((await (0, import_remote2.remoteOperations)(session))?.graphEach ?? import_tree.graphIn)(
        session,
        name
      );
      const summary = name === void 0 ? treeSummary(graph) : whySummary(name, graph, names, view);
      const next = name === void 0 ? [...(0, import_advice3.retry)("tree", findings), ...stepsAfter(graph)] : (0, import_advice3.retry)("why", findings);
      const render = async () => {
        if (session.settings.format === "cyclonedx")
          return (await Promise.resolve().then(() => __toESM(require_cyclonedx(), 1))).bom(graph, findings, session, view);
        if (session.settings.format === "json") return (0, import_tree2.graphJson)(graph, view);
        return session.settings.format === "markdown" ? (0, import_tree2.graphMermaid)(graph, view) : (0, import_tree2.graphText)(graph, view) + (0, import_outcome3.closing)(session, view, summary);
      };
      return {
        status: (0, import_finding2.statusOf)(findings, "never"),
        output: await render(),
        summary,
        findings,
        graph,
        left: (0, import_advice3.tally)(findings),
        ignored: (0, import_advice3.leftOut)(session, ignored),
        next
      };
    };
  }
});

// <stdin>
exports["src/commands/interactive.ts"] = () => (init_interactive(), __toCommonJS(interactive_exports));
exports["src/commands/list.ts"] = () => (init_list(), __toCommonJS(list_exports));
exports["src/commands/names.ts"] = () => (init_names(), __toCommonJS(names_exports));
exports["src/commands/receipts.ts"] = () => (init_receipts(), __toCommonJS(receipts_exports));
exports["src/commands/tree.ts"] = () => (init_tree(), __toCommonJS(tree_exports));
