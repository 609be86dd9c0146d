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

// src/audit/base.ts
var base_exports = {};
__export(base_exports, {
  alwaysCounts: () => alwaysCounts,
  placesInBase: () => placesInBase
});
function identityOf(reference, text) {
  const { name, target, state } = reference;
  const isRefused = state.kind === "left" && state.rule === "lock-missing";
  const isUnread = target.kind === "opaque" || state.ref === void 0 && (0, import_reference.pinOf)(reference) === void 0;
  return JSON.stringify([
    target.kind === "opaque" ? name : target,
    state.ref,
    (0, import_reference.pinOf)(reference),
    isRefused,
    isUnread && text
  ]);
}
function described({ files, references }) {
  const [byPath, known] = [(0, import_rewrite.indexFiles)(files), /* @__PURE__ */ new Map()];
  return references.map((reference) => {
    const { path, line, span } = reference;
    const text = byPath.get(path)?.text ?? "";
    const lines = (0, import_collections.remember)(known, path, () => new import_text.Lines(text));
    const around = (reach) => Array.from(
      { length: 2 * reach + 1 },
      (_, n) => lines.text(line - reach + n).trim().slice(0, 200)
    ).join("\n");
    const identity = identityOf(reference, text.slice(span.start, span.end));
    const hints = [[path, around(3)], [path, around(1)], [path], [around(3)], []];
    return { reference, identity, likenesses: hints.map((hint) => [identity, ...hint].join("\0")) };
  });
}
function added(now, base) {
  let [left, unmatched] = [now, base];
  for (let n = 0; n < LIKENESSES; n++) {
    const spare = (0, import_collections.groupBy)(unmatched, ({ likenesses }) => likenesses[n]);
    left = left.filter(({ likenesses }) => !spare.get(likenesses[n])?.pop());
    unmatched = [...spare.values()].flat();
  }
  return left;
}
function placesInBase(checked, now, base) {
  const [own, all] = [described(checked), described(now)];
  const fresh = added(all, described(base));
  const keyOf = ({ reference, identity }) => `${(0, import_finding.placeKey)(reference)} ${identity}`;
  const [ownKeys, allKeys, freshKeys] = [new Set(own.map(keyOf)), new Set(all.map(keyOf)), new Set(fresh.map(keyOf))];
  const elsewhere = (0, import_collections.groupBy)(
    all.filter((each) => !ownKeys.has(keyOf(each))),
    ({ identity }) => identity
  );
  const isOld = (each) => {
    const twins = allKeys.has(keyOf(each)) ? [each] : elsewhere.get(each.identity) ?? [];
    return twins.length > 0 && !twins.some((twin) => freshKeys.has(keyOf(twin)));
  };
  const places = (0, import_collections.groupBy)(own, ({ reference }) => (0, import_finding.placeKey)(reference));
  return new Set([...places].flatMap(([place, here]) => here.every(isOld) ? place : []));
}
var import_collections, import_finding, import_reference, import_rewrite, import_text, SIGNS_OF_ATTACK, LIKENESSES, alwaysCounts;
var init_base = __esm({
  "src/audit/base.ts"() {
    "use strict";
    import_collections = __toESM(require_collections(), 1);
    import_finding = __toESM(require_finding(), 1);
    import_reference = __toESM(require_reference(), 1);
    import_rewrite = __toESM(require_rewrite(), 1);
    import_text = __toESM(require_text(), 1);
    SIGNS_OF_ATTACK = ["tag-moved", "tag-pileup", "digest-gone", "impostor-commit", "advisory"];
    LIKENESSES = 5;
    alwaysCounts = ({ rule, incomplete }) => SIGNS_OF_ATTACK.includes(rule) || incomplete === true;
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

// part:src/model/resolver.ts
var require_resolver = __commonJS({
  "part:src/model/resolver.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/resolver.ts"]();
  }
});

// part:src/model/words.ts
var require_words = __commonJS({
  "part:src/model/words.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/words.ts"]();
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

// part:src/versions/version.ts
var require_version = __commonJS({
  "part:src/versions/version.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/versions/version.ts"]();
  }
});

// src/audit/renames.ts
async function renameRemarks(lookup, resolver) {
  if (lookup.table.refs.movedTo) return [];
  const path = await newPathOf(lookup, resolver);
  return path.kind === "found" ? [(0, import_examine.renamedTo)(lookup.repository, path.value)] : [];
}
var import_examine, import_resolver, newPathOf;
var init_renames = __esm({
  "src/audit/renames.ts"() {
    "use strict";
    import_examine = __toESM(require_examine(), 1);
    import_resolver = __toESM(require_resolver(), 1);
    newPathOf = async ({ repository, table }, resolver) => table.refs.movedTo ? (0, import_resolver.found)(table.refs.movedTo) : resolver.renamed({ repository });
  }
});

// src/audit/advisories.ts
function namesIn({ name, repository, table }) {
  if (!isCovered({ repository })) return [];
  const written = name.replace(/^https:\/\/github\.com\//, "");
  const names = [repository.path, table.refs.movedTo, /^[\w./-]+$/.test(written) ? written : void 0];
  return [...new Set(names.flatMap((each) => each?.toLowerCase() ?? []))];
}
function versionOf({ table, commit }) {
  const version = table.versionOn(commit);
  if (!version || !(0, import_version.isPlain)(version) && table.versions.some(import_version.isPlain)) return void 0;
  return (0, import_version.isExact)(version) || (0, import_releases.gitReleases)(table, version).some(({ name }) => name === version.name) ? version : void 0;
}
function fixFor({ id, range, fixed }, all) {
  if (fixed && (0, import_version.parseVersion)(fixed)) return fixed;
  const ranges = all.filter((each) => each.id === id && (0, import_range.isRange)(each.range));
  const bounds = (range.match(/\d[\w.-]*/g) ?? []).flatMap((bound) => (0, import_version.parseVersion)(bound) ?? []);
  const isBeyond = (fix) => bounds.every((bound) => (0, import_version.compareVersions)(fix, bound) >= 0) && !ranges.some((each) => (0, import_range.isAffected)(fix, each.range));
  const fixes = ranges.flatMap((each) => (0, import_version.parseVersion)(each.fixed ?? "") ?? []);
  return fixes.filter(isBeyond).sort(import_version.compareVersions)[0]?.name;
}
function judge(lookup, advisories) {
  const { name } = lookup;
  const version = versionOf(lookup);
  const isTotal = ({ range }) => /^>=? ?0(?:\.0)*$/.test(range);
  const { branches, defaultBranch = "" } = lookup.table.refs;
  const isTip = !version && branches[defaultBranch] === lookup.commit;
  const isClear = (advisory) => isTotal(advisory) || (version ? (0, import_range.isRange)(advisory.range) : isTip && fixFor(advisory, advisories) !== void 0);
  const hits = advisories.filter(
    (each) => isTotal(each) || version && isClear(each) && (0, import_range.isAffected)(version, each.range)
  );
  const remarks = [...new Map(hits.map((each) => [each.id, each])).values()].map((advisory) => {
    const { id, summary } = advisory;
    const fixed = fixFor(advisory, advisories);
    const remedy = fixed ? `it is fixed in ${fixed}` : "there is no fixed version, so stop using it";
    return {
      rule: "advisory",
      message: `${name}${version ? ` ${version.name}` : ""} has the advisory ${id} (${(0, import_words.clipped)(summary)}); ${remedy}`
    };
  });
  const open = [...new Set(advisories.filter((each) => !isClear(each)).map(({ id }) => id))];
  if (open.length === 0) return remarks;
  const cause = version ? "its range cannot be read; read it yourself" : "no tag gives this commit a version; pin a release";
  return [
    ...remarks,
    { rule: "unresolved", message: `${name} is not checked against ${(0, import_words.listed)(open, "and", 3)}: ${cause}` }
  ];
}
var import_collections2, import_resolver2, import_words, import_range, import_releases, import_version, NAMES_PER_REQUEST, isCovered, Advisories;
var init_advisories = __esm({
  "src/audit/advisories.ts"() {
    "use strict";
    import_collections2 = __toESM(require_collections(), 1);
    import_resolver2 = __toESM(require_resolver(), 1);
    import_words = __toESM(require_words(), 1);
    import_range = __toESM(require_range(), 1);
    import_releases = __toESM(require_releases(), 1);
    import_version = __toESM(require_version(), 1);
    init_renames();
    NAMES_PER_REQUEST = 150;
    isCovered = ({ repository }) => repository.host === import_resolver2.USUAL_HOSTS.github;
    Advisories = class {
      #resolver;
      #byName = /* @__PURE__ */ new Map();
      #newNames = /* @__PURE__ */ new Map();
      constructor(resolver) {
        this.#resolver = resolver;
      }
      load(lookups) {
        return this.#ask(lookups.flatMap(namesIn));
      }
      /** Adds those filed under a name that git did not show. */
      async loadRenamed(lookups) {
        const asked = lookups.filter(isCovered).map(async (lookup) => {
          const { path } = lookup.repository;
          const today = await newPathOf(lookup, this.#resolver);
          if (today.kind !== "found") return;
          const inside = namesIn(lookup).filter((name) => `${name}/`.startsWith(`${path}/`));
          this.#newNames.set(
            lookup,
            inside.map((name) => today.value.toLowerCase() + name.slice(path.length))
          );
        });
        await Promise.all(asked);
        await this.#ask([...this.#newNames.values()].flat());
      }
      remarksOn(lookup) {
        const names = /* @__PURE__ */ new Set([...namesIn(lookup), ...this.#newNames.get(lookup) ?? []]);
        const answers = [...names].flatMap((name) => this.#byName.get(name) ?? []);
        const remarks = judge(
          lookup,
          answers.flatMap((answer) => answer.kind === "found" ? answer.value : [])
        );
        const failure = answers.find((answer) => answer.kind !== "found");
        if (!failure) return remarks;
        return [
          ...remarks,
          { rule: "unresolved", message: `${lookup.name} is not checked for advisories: ${failure.message}` }
        ];
      }
      async #ask(wanted) {
        const unknown = [...new Set(wanted)].filter((name) => !this.#byName.has(name)).sort(import_collections2.byText);
        const asked = (0, import_collections2.chunks)(unknown, NAMES_PER_REQUEST).map(async (names) => {
          const answer = await this.#resolver.advisories({ names });
          const filed = (0, import_collections2.groupBy)(answer.kind === "found" ? answer.value : [], ({ name }) => name);
          for (const name of names) this.#byName.set(name, answer.kind === "found" ? (0, import_resolver2.found)(filed.get(name) ?? []) : answer);
        });
        await Promise.all(asked);
      }
    };
  }
});

// part:src/lookup/templates.ts
var require_templates = __commonJS({
  "part:src/lookup/templates.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./deciding.js")["src/lookup/templates.ts"]();
    module2.exports = { get actionAt() {
      return load().actionAt;
    }, get entryFiles() {
      return load().entryFiles;
    }, get firstFile() {
      return load().firstFile;
    }, get lostFile() {
      return load().lostFile;
    }, get needsItsVersion() {
      return load().needsItsVersion;
    }, get refusalOfInput() {
      return load().refusalOfInput;
    } };
  }
});

// part:src/scanner/formats/dockerfile/index.ts
var require_dockerfile = __commonJS({
  "part:src/scanner/formats/dockerfile/index.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./scanning.js")["src/scanner/formats/dockerfile/index.ts"]();
    module2.exports = { get dockerfile() {
      return load().dockerfile;
    } };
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

// part:src/scanner/repository/settle.ts
var require_settle = __commonJS({
  "part:src/scanner/repository/settle.ts"(exports2, module2) {
    var loaded;
    var load = () => loaded ??= require("./scanning.js")["src/scanner/repository/settle.ts"]();
    module2.exports = { get referencesAlone() {
      return load().referencesAlone;
    }, get settleFormats() {
      return load().settleFormats;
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

// src/audit/contents.ts
function linkedFile({ via, path }, from) {
  const local = import_node_path.posix.normalize(
    via === "dockerfile" ? import_node_path.posix.join(import_node_path.posix.dirname(from), path) : path.replace(/^\/+/, "")
  );
  if (via === "outside" || local.startsWith("..") || /[$*]/.test(local)) return [];
  if (via === "workspace") return [{ paths: (0, import_templates.actionAt)(local).slice(0, 2), isOptional: true }];
  return [{ paths: via === "repository" ? (0, import_templates.actionAt)(local) : [local] }];
}
async function contentsOf({ repository, commit, target, format }, hosts, resolver) {
  const contents = { references: [] };
  const seen = /* @__PURE__ */ new Set();
  const isNew = ({ paths: [first = ""] }) => !seen.has(first) && Boolean(seen.add(first));
  const entries = (0, import_templates.entryFiles)(target).map((paths) => ({ paths }));
  for (let level = entries.filter(isNew); level.length > 0; ) {
    if (seen.size > MAX_FILES)
      return { ...contents, problem: `it is made of over ${MAX_FILES} files; leave it out with --ignore` };
    const files = await Promise.all(level.map(({ paths }) => (0, import_templates.firstFile)(repository, commit, paths, resolver)));
    const next = files.flatMap((file, n) => {
      if (file.kind !== "found") {
        if (file.kind === "failed" || !level[n]?.isOptional) contents.problem ??= file.message;
        return [];
      }
      const { path, text } = file.value;
      const settings = { hosts, tagMappings: {}, pinVariables: "off", foreign: true };
      try {
        const reader = /\.ya?ml$/.test(path) ? format : import_dockerfile.dockerfile;
        const parsed = (0, import_parse.parseFile)(path, { text, encoding: UTF8 }, reader, settings);
        contents.references = contents.references.concat((0, import_settle.referencesAlone)(parsed, reader));
        return parsed.links.flatMap((link) => linkedFile(link, path));
      } catch (error) {
        if (!(error instanceof import_syntax.Unreadable)) throw error;
        contents.problem ??= `its ${path} cannot be parsed; leave it out with --ignore`;
        return [];
      }
    });
    level = next.filter(isNew);
  }
  return contents;
}
var import_node_path, import_templates, import_dockerfile, import_parse, import_settle, import_syntax, MAX_FILES, UTF8;
var init_contents = __esm({
  "src/audit/contents.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_templates = __toESM(require_templates(), 1);
    import_dockerfile = __toESM(require_dockerfile(), 1);
    import_parse = __toESM(require_parse(), 1);
    import_settle = __toESM(require_settle(), 1);
    import_syntax = __toESM(require_syntax(), 1);
    MAX_FILES = 50;
    UTF8 = { charset: "utf8", bom: false };
  }
});

// src/audit/graph.ts
var graph_exports = {};
__export(graph_exports, {
  Graph: () => Graph,
  descendants: () => descendants
});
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
var import_examine2, import_collections3, import_reference2, import_resolver3, MAX_DEPTH, MAX_NODES, Graph;
var init_graph = __esm({
  "src/audit/graph.ts"() {
    "use strict";
    import_examine2 = __toESM(require_examine(), 1);
    import_collections3 = __toESM(require_collections(), 1);
    import_reference2 = __toESM(require_reference(), 1);
    import_resolver3 = __toESM(require_resolver(), 1);
    init_contents();
    MAX_DEPTH = 10;
    MAX_NODES = 2e3;
    Graph = class {
      #options;
      #nodes = /* @__PURE__ */ new Map();
      #locked;
      #unread = [];
      constructor(options) {
        this.#options = options;
        this.#locked = new Map(options.lockEntries.map((entry) => [`${(0, import_reference2.sourceKey)(entry)}@${entry.state.ref}`, entry.state]));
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
          const limit = depth > MAX_DEPTH ? `over ${MAX_DEPTH} levels deep` : this.#nodes.size > MAX_NODES ? `one of over ${MAX_NODES} dependencies` : void 0;
          if (limit)
            for (const { node } of level) node.problem = `it is ${limit}, so it was not read; leave it out with --ignore`;
          else await Promise.all(level.map(({ node, unit, lineage: lineage2 }) => this.#read(node, unit, lineage2)));
        }
        return roots;
      }
      async #edge(reference, lineage) {
        if (!(0, import_reference2.isGit)(reference)) return { reference, node: { edges: [] } };
        const examined = await (0, import_examine2.examineGit)(reference, this.#options.resolver);
        if (examined.kind !== "found") return { reference, node: { edges: [], problem: examined.message } };
        const { repository: named, table, commit } = examined.value;
        const repository = { ...named, path: table.refs.movedTo?.toLowerCase() ?? named.path };
        const { target } = reference;
        const key = JSON.stringify([
          (0, import_resolver3.repositoryKey)(repository),
          commit,
          target.use,
          target.paths,
          lineage.format.name,
          lineage.isLocked
        ]);
        const node = (0, import_collections3.remember)(this.#nodes, key, () => {
          const unread2 = { edges: [] };
          this.#unread.push({ node: unread2, unit: { repository, commit, target, format: lineage.format }, lineage });
          return unread2;
        });
        return { reference, lookup: examined.value, node };
      }
      async #read(node, unit, lineage) {
        const { hosts, resolver, wants } = this.#options;
        const { references, problem } = await contentsOf(unit, hosts, resolver);
        const unique = new Map(
          references.filter(wants).map((each) => [`${each.name}@${(0, import_reference2.pinOf)(each) ?? each.state.ref}`, each])
        );
        node.problem = problem;
        node.edges = await Promise.all(
          [...unique.values()].map((each) => this.#edge(lineage.isLocked ? this.#underLock(each) : each, lineage))
        );
      }
      /** A lock file also fixes the actions that its actions use. */
      #underLock(reference) {
        const state = (0, import_reference2.pinOf)(reference) ? void 0 : this.#locked.get(`${(0, import_reference2.sourceKey)(reference)}@${reference.state.ref}`);
        return state ? { ...reference, state } : reference;
      }
    };
  }
});

// part:src/model/pin-breakers.ts
var require_pin_breakers = __commonJS({
  "part:src/model/pin-breakers.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/model/pin-breakers.ts"]();
  }
});

// src/audit/own-ref.ts
async function ownRefRemarks(reference, lookup, resolver) {
  if (!(0, import_reference3.isGit)(reference) || reference.target.use !== "action" || (0, import_pin_breakers.isKnownToPin)(reference.target)) return [];
  const [folder = ""] = reference.target.paths;
  const { commit, table } = lookup;
  const repository = { ...lookup.repository, path: table.refs.movedTo?.toLowerCase() ?? lookup.repository.path };
  const action = await (0, import_templates2.firstFile)(repository, commit, (0, import_templates2.actionAt)(folder), resolver);
  if (action.kind !== "found") return [];
  const named = new Set(Array.from(action.value.text.matchAll(SCRIPT), ([, path = ""]) => import_node_path2.posix.join(folder, path)));
  const scripts = await Promise.all(
    [...named].slice(0, MAX_SCRIPTS).map((path) => (0, import_templates2.firstFile)(repository, commit, [path], resolver))
  );
  const hits = [action, ...scripts].flatMap((file) => file.kind === "found" ? file.value : []).flatMap(({ path, text }) => text.split("\n").map((line) => ({ path, line: line.trim() }))).filter(({ line }) => READS_REF.test(line) && !HARMLESS.test(line));
  const hit = hits.find(({ line }) => TELLING.test(line)) ?? hits[0];
  if (!hit) return [];
  const message = `${reference.name} reads its own ref in ${hit.path} (${(0, import_words2.clipped)(hit.line, 80)}); check that it works when that is a commit`;
  return [{ rule: "reads-own-ref", message }];
}
var import_node_path2, import_templates2, import_pin_breakers, import_reference3, import_words2, ACTION_PATH, READS_REF, SCRIPT, MAX_SCRIPTS, HARMLESS, TELLING;
var init_own_ref = __esm({
  "src/audit/own-ref.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    import_templates2 = __toESM(require_templates(), 1);
    import_pin_breakers = __toESM(require_pin_breakers(), 1);
    import_reference3 = __toESM(require_reference(), 1);
    import_words2 = __toESM(require_words(), 1);
    ACTION_PATH = String.raw`(?:github\.action_path|GITHUB_ACTION_PATH)`;
    READS_REF = new RegExp(
      String.raw`github\.action_ref\b|GITHUB_ACTION_REF\b|basename\W{1,12}(?:process\.env\.)?${ACTION_PATH}|GITHUB_ACTION_PATH##\*/`
    );
    SCRIPT = new RegExp(String.raw`${ACTION_PATH}[ }"]{0,4}/([\w./-]{1,200}\.(?:sh|bash|ps1|py))\b`, "g");
    MAX_SCRIPTS = 5;
    HARMLESS = /^(?:#|\/\/)|user.?agent/i;
    TELLING = /:\/\/|\w:["']?v?\$|\bv\*|\^v/;
  }
});

// part:src/model/names.ts
var require_names = __commonJS({
  "part:src/model/names.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/names.ts"]();
  }
});

// src/audit/provenance.ts
async function impostorRemarks({ name, repository, table, commit }, resolver) {
  if (table.tips.has(commit)) return [];
  const contained = await resolver.contains({ repository, commit });
  if (contained.kind !== "found") return unchecked(`${name}@${(0, import_names.shortPin)(commit)}`, "an impostor", contained);
  const message = `no branch or tag of ${repository.path} contains ${(0, import_names.shortPin)(commit)}, so it may come from a fork; pin a release`;
  return contained.value ? [] : [{ rule: "impostor-commit", message }];
}
async function archiveRemarks({ repository }, resolver) {
  const archived = await resolver.archived({ repository });
  if (archived.kind === "missing" && repository.forge === "gitlab") {
    const message2 = `${repository.path} is not checked for being archived or renamed: ${archived.message}`;
    return [{ rule: "details-unread", message: message2 }];
  }
  if (archived.kind !== "found") return unchecked(repository.path, "archived", archived);
  const message = `${repository.path} is archived and will get no fixes; move to a replacement`;
  return archived.value ? [{ rule: "archived", message }] : [];
}
var import_names, unchecked;
var init_provenance = __esm({
  "src/audit/provenance.ts"() {
    "use strict";
    import_names = __toESM(require_names(), 1);
    unchecked = (subject, what, { message }) => [
      { rule: "unresolved", message: `${subject} is not checked for being ${what}: ${message}` }
    ];
  }
});

// part:src/lookup/list-rows.ts
var require_list_rows = __commonJS({
  "part:src/lookup/list-rows.ts"(exports2, module2) {
    module2.exports = require("./lookup.js")["src/lookup/list-rows.ts"]();
  }
});

// part:src/lookup/offers.ts
var require_offers = __commonJS({
  "part:src/lookup/offers.ts"(exports2, module2) {
    module2.exports = require("./lookup.js")["src/lookup/offers.ts"]();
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

// part:src/model/target.ts
var require_target = __commonJS({
  "part:src/model/target.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/target.ts"]();
  }
});

// src/audit/trees.ts
var trees_exports = {};
__export(trees_exports, {
  labelOf: () => labelOf,
  stateOf: () => stateOf,
  unfold: () => unfold
});
function stateOf({ state }) {
  if (state.kind === "left") return state.rule === "dynamic-ref" ? "dynamic" : "floating";
  return state.kind === "floating" ? "floating" : "pinned";
}
function labelOf({ reference, lookup }) {
  const pin = (0, import_reference4.pinOf)(reference);
  const isBelied = pin && lookup && lookup.now?.commit !== lookup.commit;
  const ref = pin && lookup?.table.releaseOn(lookup.commit)?.name || (isBelied ? void 0 : reference.state.ref);
  return ref === void 0 && pin && reference.target.kind !== "url" ? `${reference.name}@${(0, import_names2.shortPin)(pin)}` : (0, import_reference4.spell)(reference, ref);
}
function unfold(roots, sought) {
  return roots.flatMap((root) => {
    const shown = sought && leadingTo(root, sought);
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
        target: (0, import_target.foundIn)(reference.target, edge.lookup?.repository),
        label: labelOf(edge),
        ref: state.ref,
        pin: (0, import_reference4.pinOf)(reference),
        state: stateOf(reference),
        problem: node.problem
      };
      return isRepeated ? { ...facts, repeated: true, dependencies: [] } : { ...facts, dependencies: below.map(dependency) };
    };
    const { path, line, column, span } = root.reference;
    return { path, line, column, span, ...dependency(root) };
  });
}
function leadingTo(root, sought) {
  const all = [root, ...descendants(root).map(({ edge }) => edge)];
  const into = (0, import_collections4.groupBy)(all, ({ node }) => node);
  const owners = new Map([...into.keys()].flatMap((node) => node.edges.map((edge) => [edge, node])));
  const leading = new Set(all.filter((edge) => sought.has(edge)));
  for (const edge of leading) {
    const owner = owners.get(edge);
    for (const above of (owner && into.get(owner)) ?? []) leading.add(above);
  }
  return leading;
}
var import_collections4, import_names2, import_reference4, import_target;
var init_trees = __esm({
  "src/audit/trees.ts"() {
    "use strict";
    import_collections4 = __toESM(require_collections(), 1);
    import_names2 = __toESM(require_names(), 1);
    import_reference4 = __toESM(require_reference(), 1);
    import_target = __toESM(require_target(), 1);
    init_graph();
  }
});

// src/audit/transitive.ts
var transitive_exports = {};
__export(transitive_exports, {
  pathText: () => pathText,
  transitiveRemarks: () => transitiveRemarks,
  unread: () => unread
});
function floatingPaths(root) {
  const floating = descendants(root).filter(({ edge }) => stateOf(edge.reference) === "floating");
  return [...(0, import_collections5.groupBy)(floating, ({ edge }) => labelOf(edge)).values()].flatMap(([first]) => first ? [first.path] : []);
}
function unread(root) {
  if (!root.lookup) return root.node.problem ? [(0, import_examine3.unresolved)((0, import_reference5.spell)(root.reference), (0, import_resolver4.failed)(root.node.problem))] : [];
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
    candidates.map(({ root, commit }) => ({ ...root.reference, state: { kind: "pinned", pin: commit } }))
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
async function successorOf({ lookup }, resolver) {
  if (!lookup) return void 0;
  const version = (0, import_families.versionAt)(lookup);
  const { latest } = await (0, import_list_rows.latestRelease)(lookup, (0, import_offers.gitOffer)(lookup, version).releases, version, resolver);
  return latest && latest.commit !== lookup.commit && (!version || (0, import_version2.compareVersions)(latest, version) > 0) ? latest : void 0;
}
var import_examine3, import_list_rows, import_offers, import_collections5, import_reference5, import_resolver4, import_families, import_version2, pathText;
var init_transitive = __esm({
  "src/audit/transitive.ts"() {
    "use strict";
    import_examine3 = __toESM(require_examine(), 1);
    import_list_rows = __toESM(require_list_rows(), 1);
    import_offers = __toESM(require_offers(), 1);
    import_collections5 = __toESM(require_collections(), 1);
    import_reference5 = __toESM(require_reference(), 1);
    import_resolver4 = __toESM(require_resolver(), 1);
    import_families = __toESM(require_families(), 1);
    import_version2 = __toESM(require_version(), 1);
    init_graph();
    init_trees();
    pathText = (path) => path.map(labelOf).join(" > ");
  }
});

// src/audit/deep.ts
var deep_exports = {};
__export(deep_exports, {
  deepFindings: () => deepFindings
});
async function deepFindings(roots, graph, lockEntries, resolver) {
  const direct = new Set(roots.map(({ reference }) => commitKey(reference)));
  const unnamed = lockEntries.filter((entry) => !direct.has(commitKey(entry)));
  const entries = await Promise.all(
    unnamed.map(async (entry) => ({ entry, examined: await (0, import_examine4.examineGit)(entry, resolver) }))
  );
  const lookups = [
    ...roots.flatMap((root) => [root, ...descendants(root).map(({ edge }) => edge)]).flatMap(({ lookup }) => lookup ?? []),
    ...entries.flatMap(({ examined }) => examined.kind === "found" ? examined.value : [])
  ];
  const advisories = new Advisories(resolver);
  await advisories.load(lookups);
  const transitive = await transitiveRemarks(roots, graph, resolver);
  await Promise.all([
    ...lookups.map((lookup) => impostorRemarks(lookup, resolver)),
    ...roots.map(({ lookup }) => lookup && archiveRemarks(lookup, resolver))
  ]);
  await advisories.loadRenamed(lookups);
  const dangers = async (lookup) => [
    ...await impostorRemarks(lookup, resolver),
    ...advisories.remarksOn(lookup)
  ];
  async function own(lookup) {
    const [danger, archive] = await Promise.all([dangers(lookup), archiveRemarks(lookup, resolver)]);
    const isUnreachable = danger.some(({ rule }) => rule === "unresolved") && archive[0]?.rule === "unresolved";
    return [...danger, ...isUnreachable ? [] : archive, ...await renameRemarks(lookup, resolver)];
  }
  async function nested(lookup) {
    const danger = await dangers(lookup);
    const isWorthSaying = isCovered(lookup) && !danger.some(({ rule }) => rule === "unresolved");
    const path = isWorthSaying ? await newPathOf(lookup, resolver) : void 0;
    if (path?.kind !== "failed") return danger;
    const message = `${lookup.name} is not checked for advisories under a newer name: ${path.message}`;
    return [...danger, { rule: "details-unread", message }];
  }
  async function inherited(root) {
    const remarks = descendants(root).map(async ({ edge: { lookup, reference, node }, path }) => {
      const found3 = lookup && reference.state.kind !== "locked" && node !== root.node ? await nested(lookup) : [];
      return found3.map(({ rule, message }) => ({
        rule,
        message: `through ${pathText(path.slice(0, -1))}, ${message}`
      }));
    });
    return (await Promise.all(remarks)).flat();
  }
  const onRoots = roots.map(async (root) => {
    const { reference, lookup } = root;
    const [remarks, below, hints] = await Promise.all([
      lookup ? own(lookup) : [],
      inherited(root),
      lookup ? ownRefRemarks(reference, lookup, resolver) : []
    ]);
    const gaps = remarks.some(({ rule }) => rule === "impostor-commit") ? [] : unread(root);
    return (0, import_finding2.findingsAt)(reference, [...remarks, ...below, ...hints, ...transitive.get(root) ?? [], ...gaps]);
  });
  const onEntries = entries.map(
    async ({ entry, examined }) => (0, import_finding2.findingsAt)(entry, examined.kind === "found" ? await own(examined.value) : [(0, import_examine4.unresolved)((0, import_reference6.spell)(entry), examined)])
  );
  return (await Promise.all([...onRoots, ...onEntries])).flat();
}
var import_examine4, import_finding2, import_reference6, commitKey;
var init_deep = __esm({
  "src/audit/deep.ts"() {
    "use strict";
    import_examine4 = __toESM(require_examine(), 1);
    import_finding2 = __toESM(require_finding(), 1);
    import_reference6 = __toESM(require_reference(), 1);
    init_advisories();
    init_graph();
    init_own_ref();
    init_provenance();
    init_renames();
    init_transitive();
    commitKey = (reference) => `${(0, import_reference6.sourceKey)(reference)}@${(0, import_reference6.pinOf)(reference)}`;
  }
});

// src/audit/sought.ts
var sought_exports = {};
__export(sought_exports, {
  edgesSought: () => edgesSought
});
async function edgesSought(query, edges, resolver) {
  const { name = query, tag, version = tag } = VERSIONED.exec(query)?.groups ?? {};
  const [isAsTyped, isNamed] = [(0, import_reference7.byName)([query]), (0, import_reference7.byName)([name, (0, import_names3.withoutScheme)(name)])];
  async function isSought(edge) {
    const { reference, lookup } = edge;
    if (isAsTyped(reference) || (0, import_reference7.spell)(reference).toLowerCase() === query.toLowerCase()) return true;
    if (reference.target.kind === "opaque" && mayBe(reference.name, name, version)) return true;
    if (!isNamed(reference) && lookup?.table.refs.movedTo?.toLowerCase() !== name.toLowerCase()) return false;
    if (version === void 0) return true;
    return (0, import_reference7.isImage)(reference) ? pulls(edge, reference.target.image, version, resolver) : runs(edge, version);
  }
  const verdicts = await Promise.all(edges.map(isSought));
  return new Set(edges.filter((_, n) => verdicts[n]));
}
function mayBe(text, name, version) {
  const plain = text.replace(/\$\{\{.*?\}\}|\$\{.*?\}|\$\(.*?\)|\$\w+/g, "$");
  const {
    name: written = "",
    tag,
    version: own = tag
  } = VERSIONED.exec(plain.replace(/^docker:\/\//, ""))?.groups ?? {};
  const path = written.toLowerCase().replace(/^(?:\$\/?|docker\.io\/)(?:library\/)?/, "");
  const isSameName = `${path}/`.startsWith(`${name.toLowerCase()}/`);
  return isSameName && (version === void 0 || own === version || own?.includes("$") === true);
}
function runs({ reference, lookup, node }, version) {
  const id = (0, import_names3.isShortCommit)(version.slice(0, 39)) ? version.toLowerCase() : void 0;
  const pin = (0, import_reference7.pinOf)(reference);
  if (reference.state.ref === version || id && pin?.startsWith(id)) return true;
  if (!lookup) return node.problem !== void 0 && !(id && pin);
  const { table, commit } = lookup;
  return table.find(version)?.commit === commit || id !== void 0 && commit.startsWith(table.peel(id));
}
async function pulls({ reference, node }, image, version, resolver) {
  if (reference.state.ref === version) return true;
  async function digestOf(ref) {
    const manifest = ref === void 0 ? void 0 : await resolver.manifest({ image, ref });
    if (manifest?.kind === "failed") node.problem = manifest.message;
    return manifest?.kind === "found" ? manifest.value.digest : void 0;
  }
  const [sought, pulled] = await Promise.all([
    version.includes(":") ? version : digestOf(version),
    (0, import_reference7.pinOf)(reference) ?? digestOf(reference.state.ref)
  ]);
  return node.problem !== void 0 || sought !== void 0 && pulled?.startsWith(sought) === true;
}
var import_names3, import_reference7, VERSIONED;
var init_sought = __esm({
  "src/audit/sought.ts"() {
    "use strict";
    import_names3 = __toESM(require_names(), 1);
    import_reference7 = __toESM(require_reference(), 1);
    VERSIONED = /^(?<name>[^@]+?)(?::(?<tag>[^/@:]+))?(?:@(?<version>.+))?$/;
  }
});

// <stdin>
exports["src/audit/base.ts"] = () => (init_base(), __toCommonJS(base_exports));
exports["src/audit/deep.ts"] = () => (init_deep(), __toCommonJS(deep_exports));
exports["src/audit/graph.ts"] = () => (init_graph(), __toCommonJS(graph_exports));
exports["src/audit/sought.ts"] = () => (init_sought(), __toCommonJS(sought_exports));
exports["src/audit/transitive.ts"] = () => (init_transitive(), __toCommonJS(transitive_exports));
exports["src/audit/trees.ts"] = () => (init_trees(), __toCommonJS(trees_exports));
