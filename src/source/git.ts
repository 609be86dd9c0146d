// What pinfold needs from git: where a repository starts, and which files it ignores or tracks.
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Environment } from "../model/environment.ts";
import { askGit } from "./ask-git.ts";

export function gitRoot(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : gitRoot(dirname(folder));
}

/** The paths that `git ls-files` lists in a folder. With no answer from git, there are none. */
function listFiles(folder: string, env: Environment, ...flags: string[]): string[] {
  const paths = askGit(folder, env, ["ls-files", "-z", ...flags])?.split("\0") ?? [];
  return paths.flatMap((path) => path.replace(/\/$/, "") || []);
}

/** The ignored, untracked files and folders under a folder of a repository. */
export const ignoredByGit = (folder: string, env: Environment): string[] =>
  listFiles(folder, env, "--others", "--ignored", "--exclude-standard", "--directory");

/** In any case, since a file system may ignore it. */
export const isTracked = (path: string, env: Environment): boolean =>
  existsSync(path) && listFiles(dirname(path), env, "--", `:(literal,icase)${basename(path)}`).length > 0;
