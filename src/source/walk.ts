// Lists the files of a tree.
import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import ignore from "ignore";
import { byText } from "../model/collections.ts";
import type { Environment } from "../model/environment.ts";
import { isTooWild } from "../model/glob.ts";
import { gitRoot, ignoredByGit } from "./git.ts";
import { CI_FOLDER, type Entry, type Listing, SKIPPED_FOLDERS } from "./source.ts";

/** A path from `root` with `/` between folders, unless it leaves the tree or enters `.git`. */
export function inside(root: string, absolute: string): string | undefined {
  const path = relative(root, absolute);
  const parts = path.split(sep);
  return isAbsolute(path) || parts[0] === ".." || parts.some((part) => /^\.git$/i.test(part))
    ? undefined
    : parts.join("/");
}

/** The same, for where a path really leads. Nothing, if it does not exist. */
export function realPathIn(root: string, path: string): string | undefined {
  try {
    return inside(root, realpathSync.native(join(root, path)));
  } catch {
    return undefined;
  }
}

interface Folder extends Entry {
  isInGit: boolean;
  /** Tests from the `.gitignore` files above, outside any repository. */
  rules: ((path: string) => boolean | undefined)[];
}

export class Walk {
  readonly #root: string;
  readonly #env: Environment;
  /** What git ignores, from the root. */
  readonly #ignored = new Set<string>();
  /** The vendored and built folders, which only `everyFile` enters. */
  readonly #putOff: Folder[] = [];
  readonly #ignoredAtTop?: string[];
  #listing?: Listing;

  /** `root` has no links in it. `ignoredAtTop` is git's answer for it, where that has been asked for ahead. */
  constructor(root: string, env: Environment, ignoredAtTop?: string[]) {
    this.#ignoredAtTop = ignoredAtTop;
    this.#root = root;
    this.#env = env;
  }

  get listing(): Listing {
    this.#listing ??= this.#through(
      [{ path: "", realPath: "", isInGit: gitRoot(this.#root) !== undefined, rules: [] }],
      this.#putOff,
    );
    return this.#listing;
  }

  everyFile(): string[] {
    const { entries } = this.listing;
    return entries.concat(this.#through([...this.#putOff]).entries).map(({ realPath }) => realPath);
  }

  #through(folders: Folder[], putOff = folders): Listing {
    const listing: Listing = { entries: [], unreadable: [] };
    for (const reached of folders) {
      let children: Dirent[];
      try {
        children = readdirSync(join(this.#root, reached.realPath), { withFileTypes: true });
      } catch (error) {
        listing.unreadable.push({ path: reached.realPath, error });
        continue;
      }
      const folder = this.#enter(reached, children);
      for (const child of children.sort((a, b) => byText(a.name, b.name))) {
        if (child.name === ".git" || this.#ignored.has(under(folder.realPath, child.name))) continue;
        const path = under(folder.path, child.name);
        const target = resolve(this.#root, folder, child);
        if (!target || isIgnored(folder.rules, target.isFolder ? `${path}/` : path)) continue;
        const { realPath, isFolder } = target;
        if (!isFolder) listing.entries.push({ path, realPath, repository: folder.repository });
        else if (!SKIPPED_FOLDERS.includes(child.name)) folders.push({ ...folder, path, realPath });
        else if (child.name !== "node_modules") putOff.push({ ...folder, path, realPath });
      }
    }
    return listing;
  }

  /** The folder with what its own `.git` or `.gitignore` adds. */
  #enter(folder: Folder, children: Dirent[]): Folder {
    const absolute = join(this.#root, folder.realPath);
    const isTop = folder.path === "";
    if (isTop ? folder.isInGit : children.some(({ name }) => name === ".git")) {
      for (const path of (isTop && this.#ignoredAtTop) || ignoredByGit(absolute, this.#env))
        this.#ignored.add(under(folder.realPath, path));
      return { ...folder, isInGit: true, rules: [], repository: isTop ? undefined : folder.realPath };
    }
    const hasRules = !folder.isInGit && children.some((child) => child.name === ".gitignore" && child.isFile());
    return hasRules ? { ...folder, rules: [rulesIn(absolute, folder.path), ...folder.rules] } : folder;
  }
}

const under = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);

function resolve(root: string, folder: Folder, child: Dirent): { realPath: string; isFolder: boolean } | undefined {
  const path = under(folder.realPath, child.name);
  if (child.isFile() || child.isDirectory()) return { realPath: path, isFolder: child.isDirectory() };
  const realPath = child.isSymbolicLink() ? realPathIn(root, path) : undefined;
  const stats = realPath ? statSync(join(root, realPath), { throwIfNoEntry: false }) : undefined;
  if (!realPath || !stats) return undefined;
  if (stats.isFile()) return { realPath, isFolder: false };
  // A linked folder matters only for the name that it gives to workflows. One link deep, no walk can loop.
  const isUseful = CI_FOLDER.test(path);
  return stats.isDirectory() && isUseful && folder.path === folder.realPath ? { realPath, isFolder: true } : undefined;
}

function rulesIn(absolute: string, folder: string): Folder["rules"][number] {
  const rules = ignore({ allowRelativePaths: true });
  try {
    rules.add(
      readFileSync(join(absolute, ".gitignore"), "utf8")
        .split(/\r?\n/)
        .filter((line) => !isTooWild(line)),
    );
  } catch {
    // With no rules, everything is scanned.
  }
  return (path) => {
    const { ignored, unignored } = rules.test(folder ? path.slice(folder.length + 1) : path);
    return ignored || (unignored ? false : undefined);
  };
}

/** The nearest `.gitignore` with a view decides. */
const isIgnored = (rules: Folder["rules"], path: string): boolean =>
  rules.map((rule) => rule(path)).find((verdict) => verdict !== undefined) ?? false;
