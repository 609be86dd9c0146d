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

// part:src/source/ask-git.ts
var require_ask_git = __commonJS({
  "part:src/source/ask-git.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/source/ask-git.ts"]();
  }
});

// part:src/model/resolver.ts
var require_resolver = __commonJS({
  "part:src/model/resolver.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/resolver.ts"]();
  }
});

// src/source/local-commit.ts
var local_commit_exports = {};
__export(local_commit_exports, {
  commitAt: () => commitAt,
  entriesAt: () => entriesAt,
  parentsOf: () => parentsOf,
  readBlobs: () => readBlobs
});
function parentsOf(folder, env, commit) {
  const [header = ""] = (0, import_ask_git.askGit)(folder, env, [AS_STORED, "cat-file", "commit", commit])?.split("\n\n", 1) ?? [];
  return Array.from(header.matchAll(/^parent (\w+)$/gm), ([, id = ""]) => id);
}
function entriesAt(folder, env, commit) {
  const listed = (0, import_ask_git.askGit)(folder, env, [AS_STORED, "ls-tree", "-r", "-z", "--full-tree", commit]);
  if (listed === void 0) return void 0;
  return [...listed.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)].flatMap(([, mode = "", id = "", path = ""]) => {
    const kind = (0, import_resolver.kindOf)(mode);
    return kind ? { path, kind, id } : [];
  });
}
function readBlobs(folder, env, ids) {
  const output = (0, import_ask_git.askGitForBytes)(folder, env, [AS_STORED, "cat-file", "--batch"], `${ids.join("\n")}
`) ?? Buffer.alloc(0);
  const blobs = /* @__PURE__ */ new Map();
  for (let at = 0, end = output.indexOf("\n"); end >= 0; end = output.indexOf("\n", at)) {
    const [id = "", type, size] = output.toString("latin1", at, end).split(" ");
    at = end + 1;
    if (type === "blob") blobs.set(id, output.subarray(at, at + Number(size)));
    if (size) at += Number(size) + 1;
  }
  return blobs;
}
var import_resolver, import_ask_git, AS_STORED, commitAt;
var init_local_commit = __esm({
  "src/source/local-commit.ts"() {
    "use strict";
    import_resolver = __toESM(require_resolver(), 1);
    import_ask_git = __toESM(require_ask_git(), 1);
    AS_STORED = "--no-replace-objects";
    commitAt = (folder, env, ref) => (0, import_ask_git.askGit)(folder, env, [AS_STORED, "rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`])?.trim();
  }
});

// src/source/checkout.ts
var checkout_exports = {};
__export(checkout_exports, {
  blobsAt: () => blobsAt,
  readCheckout: () => readCheckout
});
function readCheckout(folder, env) {
  const ask = (...args) => (0, import_ask_git2.askGit)(folder, env, args)?.trim() || void 0;
  const commit = commitAt(folder, env, "HEAD");
  if (!commit) return void 0;
  const branch = ask("symbolic-ref", "--quiet", "HEAD")?.replace(/^refs\/heads\//, "");
  return {
    commit,
    branch,
    origin: ask("remote", "get-url", "origin"),
    pushed: branch && commitAt(folder, env, `refs/remotes/origin/${branch}`)
  };
}
function blobsAt(folder, env, commit) {
  const entries = entriesAt(folder, env, commit);
  return entries && new Map(entries.map(({ path, id }) => [path, id]));
}
var import_ask_git2;
var init_checkout = __esm({
  "src/source/checkout.ts"() {
    "use strict";
    import_ask_git2 = __toESM(require_ask_git(), 1);
    init_local_commit();
  }
});

// part:src/model/collections.ts
var require_collections = __commonJS({
  "part:src/model/collections.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/collections.ts"]();
  }
});

// part:src/model/paths.ts
var require_paths = __commonJS({
  "part:src/model/paths.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/paths.ts"]();
  }
});

// part:src/source/source.ts
var require_source = __commonJS({
  "part:src/source/source.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/source/source.ts"]();
  }
});

// src/source/commit.ts
var commit_exports = {};
__export(commit_exports, {
  Commit: () => Commit
});
var import_node_path, import_collections, import_paths, import_source, MAX_LINKS, MAX_LINKED_FOLDERS, unreadable, isSkipped, depthOf, Commit;
var init_commit = __esm({
  "src/source/commit.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_collections = __toESM(require_collections(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_source = __toESM(require_source(), 1);
    MAX_LINKS = 40;
    MAX_LINKED_FOLDERS = 100;
    unreadable = (cause) => Object.assign(new Error(cause), { code: "ENODATA" });
    isSkipped = (path) => path.split("/").some((name, n, { length }) => n < length - 1 && import_source.SKIPPED_FOLDERS.includes(name));
    depthOf = (path) => path.split("/").length;
    Commit = class _Commit {
      #entries;
      #folders = /* @__PURE__ */ new Set([""]);
      #fetch;
      #blobs = /* @__PURE__ */ new Map();
      constructor(entries, fetch) {
        this.#entries = new Map(entries.map((entry) => [entry.path, entry]));
        this.#fetch = fetch;
        for (const { path } of entries) {
          let end = path.lastIndexOf("/");
          for (; end > 0 && !this.#folders.has(path.slice(0, end)); end = path.lastIndexOf("/", end - 1))
            this.#folders.add(path.slice(0, end));
        }
      }
      /**
       * Links are read at once, since nothing can be listed without them, and so are the `first` paths. If that takes a
       * request, it also brings the files that a scan `isLikely` to want, which saves the scan its own.
       */
      static async open(entries, fetch, first, isLikely) {
        const commit = new _Commit(entries, fetch);
        const links = entries.filter(({ kind, path }) => kind === "link" && !/(?:^|\/)node_modules\//.test(path));
        const needed = [...links, ...first.flatMap((path) => commit.#entries.get(path) ?? [])];
        if (needed.length === 0) return commit;
        await commit.#load([...needed, ...entries.filter(({ path }) => !isSkipped(path) && isLikely(path))]);
        await commit.#load(first.flatMap((path) => commit.#fileAt(path) ?? []));
        return commit;
      }
      /** Whether the path is there itself, wherever a link may lead. */
      has(path) {
        return this.#entries.has(path);
      }
      isSubmodule(path) {
        return this.#entries.get(path)?.kind === "submodule";
      }
      /** `folder` is the one to scan, from the repository's root. */
      source(folder = "") {
        const rooted = (path) => folder ? import_node_path.posix.join(folder, path) : path;
        const fromFolder = (path) => folder ? import_node_path.posix.relative(`/${folder}`, `/${path}`) : path;
        let listing;
        return {
          folder,
          list: () => listing ??= this.#list(fromFolder),
          load: (paths) => this.#load(paths.flatMap((path) => this.#fileAt(rooted(path)) ?? [])),
          read: (path, most) => this.#read(rooted(path)).subarray(0, most),
          realPath: (path) => {
            const real = this.#resolve(rooted(path));
            return real === void 0 ? void 0 : fromFolder(real);
          },
          isTracked: (path) => this.has(import_node_path.posix.normalize(rooted(path))),
          isInSubmodule: (path) => (0, import_paths.withFolders)(rooted(path)).some((each) => this.isSubmodule(each))
        };
      }
      async #load(entries) {
        const ids = new Set(entries.flatMap(({ kind, id }) => kind === "submodule" || this.#blobs.has(id) ? [] : id));
        if (ids.size > 0) for (const [id, blob] of await this.#fetch([...ids])) this.#blobs.set(id, blob);
      }
      #fileAt(path) {
        const entry = this.#entries.get(this.#resolve(path) ?? "");
        return entry?.kind === "file" ? entry : void 0;
      }
      #read(path) {
        const entry = this.#fileAt(path);
        const blob = entry ? this.#blobs.get(entry.id) ?? "it was not fetched" : "it is no file of this commit";
        if (typeof blob === "string") throw unreadable(blob);
        return blob;
      }
      /** Where a path leads, a name at a time, as a file system would find it. */
      #resolve(path) {
        const ahead = import_node_path.posix.normalize(path).split("/");
        let [here, links] = ["", 0];
        for (let name = ahead.shift(); name !== void 0; name = ahead.shift()) {
          if (!this.#folders.has(here) || /^\.git$/i.test(name) || name === ".." && here === "") return void 0;
          const next = import_node_path.posix.join("/", here, name).slice(1);
          const entry = this.#entries.get(next);
          if (entry?.kind === "link") {
            const target = this.#blobs.get(entry.id);
            if (!Buffer.isBuffer(target) || !/^[^/].{0,4095}$/s.test(target.toString()) || ++links > MAX_LINKS)
              return void 0;
            ahead.unshift(...target.toString().split("/"));
          } else if (entry || this.#folders.has(next)) here = next;
          else return void 0;
        }
        return here;
      }
      /** What a walk of a checkout would find, in its order. */
      #list(fromFolder) {
        const all = [...this.#entries.values()];
        const linkedFolders = [];
        const reach = (path, entry, mayEnter) => {
          const real = entry.kind === "link" ? this.#resolve(entry.path) : entry.path;
          const realPath = real === void 0 ? ".." : fromFolder(real);
          if ((0, import_source.isAbove)(path) || (0, import_source.isAbove)(realPath) || isSkipped(path)) return [];
          if (this.#entries.get(real ?? "")?.kind === "file") return [{ path, realPath }];
          if (!mayEnter || !real || !import_source.CI_FOLDER.test(path) || linkedFolders.push(path) > MAX_LINKED_FOLDERS) return [];
          return all.filter((each) => each.path.startsWith(`${real}/`)).flatMap((each) => reach(path + each.path.slice(real.length), each, false));
        };
        const entries = all.flatMap((entry) => reach(fromFolder(entry.path), entry, entry.kind === "link")).map((entry) => ({ entry, depth: depthOf(entry.path) })).sort((a, b) => a.depth - b.depth || (0, import_collections.byText)(a.entry.path, b.entry.path)).map(({ entry }) => entry);
        const error = unreadable(`it is one of over ${MAX_LINKED_FOLDERS} links to folders`);
        return { entries, unreadable: linkedFolders.slice(MAX_LINKED_FOLDERS).map((path) => ({ path, error })) };
      }
    };
  }
});

// <stdin>
exports["src/source/checkout.ts"] = () => (init_checkout(), __toCommonJS(checkout_exports));
exports["src/source/commit.ts"] = () => (init_commit(), __toCommonJS(commit_exports));
exports["src/source/local-commit.ts"] = () => (init_local_commit(), __toCommonJS(local_commit_exports));
