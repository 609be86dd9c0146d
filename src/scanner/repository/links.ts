// Works out which files a link leads to.
import { posix } from "node:path";
import { isTooWild, matcher } from "../../model/glob.ts";
import type { Link, ScannedFile, Tree } from "../format.ts";

const KUSTOMIZATIONS = ["kustomization.yaml", "kustomization.yml", "Kustomization"];

type Paths = Pick<Tree, "source" | "paths">;

/** The real paths of those that exist. Actions and workflows are found by their names, so their links lead nowhere. */
export function targetsOf(from: ScannedFile, { via, path }: Link, tree: Paths): string[] {
  if (via === "include") return included(from, path, tree);
  if (via === "manifest") {
    const paths = /\.(?:ya?ml|json)$/.test(path) ? [path] : KUSTOMIZATIONS.map((name) => posix.join(path, name));
    return paths.flatMap((each) => tree.source.realPath(beside(from, each)) ?? []);
  }
  if (via !== "file" && via !== "dockerfile" && via !== "compose" && via !== "env") return [];
  const target = posix.isAbsolute(path) ? undefined : tree.source.realPath(beside(from, path));
  // An `.env` that git does not track is one person's own, and often holds secrets.
  return target && (via !== "env" || tree.source.isTracked(target)) ? [target] : [];
}

/** Where the action that a link names may have its file. */
export const actionFiles = (from: ScannedFile, { via, path }: Link): string[] =>
  via === "workspace" || via === "repository"
    ? ["action.yml", "action.yaml"].map((name) => posix.join(from.base, path.replaceAll("\\", "/"), name))
    : [];

export const beside = (file: Pick<ScannedFile, "path">, ...path: string[]): string =>
  posix.join(posix.dirname(file.path), ...path);

/** A path starts at the project's root, which in a monorepo may be any folder above. */
function included(from: ScannedFile, pattern: string, { source, paths }: Paths): string[] {
  const roots = [from.base];
  for (let folder = posix.dirname(from.path); folder !== "."; folder = posix.dirname(folder)) roots.push(folder);
  for (const root of [...roots, ""]) {
    const path = pathIn(source, "", posix.join(root, pattern.replace(/^\/+/, ""))) ?? "";
    const glob = path.replace(/\*\*(?=[^/])/g, "**/*");
    const named = !path.includes("*") ? [path] : isTooWild(glob) ? [] : paths.filter(matcher([glob]));
    const files = named.flatMap((each) => (/\.ya?ml$/i.test(each) && source.realPath(each)) || []);
    if (files.length > 0) return files;
  }
  return [];
}

/** A path as it is written from another folder, unless it leaves the repository. */
export function pathIn({ folder }: Pick<Tree["source"], "folder">, base: string, path: string): string | undefined {
  const whole = posix.join(folder, path);
  return whole.startsWith("../") ? undefined : posix.relative(posix.join("/", folder, base), `/${whole}`);
}

/** The files that one leads to, directly or through others. */
export function reachedFrom(start: ScannedFile): Set<ScannedFile> {
  const reached = new Set(start.linked);
  for (const file of reached) for (const next of file.linked) reached.add(next);
  return reached;
}
