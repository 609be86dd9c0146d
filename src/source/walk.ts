// Lists the files of a tree.
import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import ignore from "ignore";
import { byText } from "../model/collections.ts";
import type { Environment } from "../model/environment.ts";
import { isTooWild } from "../model/glob.ts";
import { gitRoot, ignoredByGit } from "./git.ts";

export interface Walked {
  /** From the root, as the walk reached it. */
  path: string;
  /** From the root, with links resolved. */
  realPath: string;
  /** The absolute path of the git repository that holds it, if any does. */
  repository?: string;
}

export interface Walk {
  entries: Walked[];
  unreadable: { path: string; error: unknown }[];
}

/** The end of a path, from a CI system's folder on. */
export const CI_FOLDER = /[\\/]\.(?:github|gitlab|gitea|forgejo|circleci|woodpecker)(?:[\\/].*)?$/;

const SKIPPED = ["node_modules", ".git", "vendor", "dist"];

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

interface Folder extends Walked {
  /** Tests from the `.gitignore` files above, outside any repository. */
  rules: ((path: string) => boolean | undefined)[];
}

/** `root` has no links in it. */
export function walk(root: string, env: Environment, skipped = SKIPPED): Walk {
  const result: Walk = { entries: [], unreadable: [] };
  const ignored = new Set<string>();
  const folders: Folder[] = [{ path: "", realPath: "", repository: gitRoot(root), rules: [] }];

  for (const folder of folders) {
    const absolute = join(root, folder.realPath);
    let children: Dirent[];
    try {
      children = readdirSync(absolute, { withFileTypes: true }).sort((a, b) => byText(a.name, b.name));
    } catch (error) {
      result.unreadable.push({ path: folder.realPath, error });
      continue;
    }
    const isRepository = children.some(({ name }) => name === ".git") || (folder.path === "" && folder.repository);
    const repository = isRepository ? gitRoot(absolute) : folder.repository;
    if (isRepository) for (const path of ignoredByGit(absolute, env)) ignored.add(path);
    const hasRules = children.some((child) => child.name === ".gitignore" && child.isFile());
    const rules = repository ? [] : [...(hasRules ? [rulesIn(absolute, folder.path)] : []), ...folder.rules];

    for (const child of children) {
      if (skipped.includes(child.name) && (child.name === ".git" || !child.isFile())) continue;
      if (ignored.size > 0 && ignored.has(join(absolute, child.name))) continue;
      const path = under(folder.path, child.name);
      const target = resolve(root, folder, child);
      if (!target || isIgnored(rules, target.isFolder ? `${path}/` : path)) continue;
      if (target.isFolder) folders.push({ path, realPath: target.realPath, repository, rules });
      else result.entries.push({ path, realPath: target.realPath, repository });
    }
  }
  return result;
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
  const isUseful = CI_FOLDER.test(`/${path}`);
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
