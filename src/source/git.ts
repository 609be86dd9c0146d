// What pinfold needs from git: where a repository starts, and which files it ignores or tracks.
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Environment } from "../model/environment.ts";
import { askGit, askGitMeanwhile } from "./ask-git.ts";

export function gitRoot(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : gitRoot(dirname(folder));
}

const IGNORED = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];

/** With no answer from git, there are none. */
const pathsIn = (listing = ""): string[] => listing.split("\0").flatMap((path) => path.replace(/\/$/, "") || []);

/** The ignored, untracked files and folders under a folder of a repository. */
export const ignoredByGit = (folder: string, env: Environment): string[] => pathsIn(askGit(folder, env, IGNORED));

export const ignoredByGitMeanwhile = (folder: string, env: Environment): Promise<string[]> =>
  askGitMeanwhile(folder, env, IGNORED).then(pathsIn);

/** In any case, since a file system may ignore it. */
export const isTracked = (path: string, env: Environment): boolean =>
  existsSync(path) && Boolean(askGit(dirname(path), env, ["ls-files", "--", `:(literal,icase)${basename(path)}`]));
