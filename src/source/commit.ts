// A commit as a source, whether git has it here or a server does. Its paths and links never touch the disk.
import { posix } from "node:path";
import { byText } from "../model/collections.ts";
import { withFolders } from "../model/paths.ts";
import type { TreeEntry } from "../model/resolver.ts";
import { CI_FOLDER, type Entry, isAbove, type Listing, SKIPPED_FOLDERS, type Source } from "./source.ts";

/** For each id its bytes, or why this file alone cannot be had. It rejects if the commit cannot be read at all. */
export type Fetch = (ids: string[]) => Promise<Map<string, Buffer | string>>;

/** As many as Linux follows in one path. */
const MAX_LINKS = 40;

/** Each such link repeats a whole folder, so a few thousand could stand for more paths than memory holds. */
const MAX_LINKED_FOLDERS = 100;

const unreadable = (cause: string): Error => Object.assign(new Error(cause), { code: "ENODATA" });
const isSkipped = (path: string): boolean =>
  path.split("/").some((name, n, { length }) => n < length - 1 && SKIPPED_FOLDERS.includes(name));
const depthOf = (path: string): number => path.split("/").length;

export class Commit {
  readonly #entries: Map<string, TreeEntry>;
  readonly #folders = new Set([""]);
  readonly #fetch: Fetch;
  readonly #blobs = new Map<string, Buffer | string>();

  private constructor(entries: TreeEntry[], fetch: Fetch) {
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
  static async open(
    entries: TreeEntry[],
    fetch: Fetch,
    first: string[],
    isLikely: (path: string) => boolean,
  ): Promise<Commit> {
    const commit = new Commit(entries, fetch);
    const links = entries.filter(({ kind, path }) => kind === "link" && !/(?:^|\/)node_modules\//.test(path));
    const needed = [...links, ...first.flatMap((path) => commit.#entries.get(path) ?? [])];
    if (needed.length === 0) return commit;
    await commit.#load([...needed, ...entries.filter(({ path }) => !isSkipped(path) && isLikely(path))]);
    await commit.#load(first.flatMap((path) => commit.#fileAt(path) ?? []));
    return commit;
  }

  /** Whether the path is there itself, wherever a link may lead. */
  has(path: string): boolean {
    return this.#entries.has(path);
  }

  isSubmodule(path: string): boolean {
    return this.#entries.get(path)?.kind === "submodule";
  }

  /** `folder` is the one to scan, from the repository's root. */
  source(folder = ""): Source {
    const rooted = (path: string): string => (folder ? posix.join(folder, path) : path);
    const fromFolder = (path: string): string => (folder ? posix.relative(`/${folder}`, `/${path}`) : path);
    let listing: Listing | undefined;
    return {
      folder,
      list: () => (listing ??= this.#list(fromFolder)),
      load: (paths) => this.#load(paths.flatMap((path) => this.#fileAt(rooted(path)) ?? [])),
      read: (path, most) => this.#read(rooted(path)).subarray(0, most),
      realPath: (path) => {
        const real = this.#resolve(rooted(path));
        return real === undefined ? undefined : fromFolder(real);
      },
      isTracked: (path) => this.has(posix.normalize(rooted(path))),
      isInSubmodule: (path) => withFolders(rooted(path)).some((each) => this.isSubmodule(each)),
    };
  }

  async #load(entries: TreeEntry[]): Promise<void> {
    const ids = new Set(entries.flatMap(({ kind, id }) => (kind === "submodule" || this.#blobs.has(id) ? [] : id)));
    if (ids.size > 0) for (const [id, blob] of await this.#fetch([...ids])) this.#blobs.set(id, blob);
  }

  #fileAt(path: string): TreeEntry | undefined {
    const entry = this.#entries.get(this.#resolve(path) ?? "");
    return entry?.kind === "file" ? entry : undefined;
  }

  #read(path: string): Buffer {
    const entry = this.#fileAt(path);
    const blob = entry ? (this.#blobs.get(entry.id) ?? "it was not fetched") : "it is no file of this commit";
    if (typeof blob === "string") throw unreadable(blob);
    return blob;
  }

  /** Where a path leads, a name at a time, as a file system would find it. */
  #resolve(path: string): string | undefined {
    const ahead = posix.normalize(path).split("/");
    let [here, links] = ["", 0];
    for (let name = ahead.shift(); name !== undefined; name = ahead.shift()) {
      if (!this.#folders.has(here) || /^\.git$/i.test(name) || (name === ".." && here === "")) return undefined;
      const next = posix.join("/", here, name).slice(1);
      const entry = this.#entries.get(next);
      if (entry?.kind === "link") {
        const target = this.#blobs.get(entry.id);
        if (!Buffer.isBuffer(target) || !/^[^/].{0,4095}$/s.test(target.toString()) || ++links > MAX_LINKS)
          return undefined;
        ahead.unshift(...target.toString().split("/"));
      } else if (entry || this.#folders.has(next)) here = next;
      else return undefined;
    }
    return here;
  }

  /** What a walk of a checkout would find, in its order. */
  #list(fromFolder: (path: string) => string): Listing {
    const all = [...this.#entries.values()];
    const linkedFolders: string[] = [];
    const reach = (path: string, entry: TreeEntry, mayEnter: boolean): Entry[] => {
      const real = entry.kind === "link" ? this.#resolve(entry.path) : entry.path;
      const realPath = real === undefined ? ".." : fromFolder(real);
      if (isAbove(path) || isAbove(realPath) || isSkipped(path)) return [];
      if (this.#entries.get(real ?? "")?.kind === "file") return [{ path, realPath }];
      // A linked folder matters only for the name that it gives to workflows. One link deep, no walk can loop.
      if (!mayEnter || !real || !CI_FOLDER.test(path) || linkedFolders.push(path) > MAX_LINKED_FOLDERS) return [];
      return all
        .filter((each) => each.path.startsWith(`${real}/`))
        .flatMap((each) => reach(path + each.path.slice(real.length), each, false));
    };
    const entries = all
      .flatMap((entry) => reach(fromFolder(entry.path), entry, entry.kind === "link"))
      .map((entry) => ({ entry, depth: depthOf(entry.path) }))
      .sort((a, b) => a.depth - b.depth || byText(a.entry.path, b.entry.path))
      .map(({ entry }) => entry);
    const error = unreadable(`it is one of over ${MAX_LINKED_FOLDERS} links to folders`);
    return { entries, unreadable: linkedFolders.slice(MAX_LINKED_FOLDERS).map((path) => ({ path, error })) };
  }
}
