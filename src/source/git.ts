// What pinfold needs from git: where a repository starts, and which files it ignores or tracks.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Environment } from "../model/environment.ts";

export function gitRoot(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : gitRoot(dirname(folder));
}

/** The tree is untrusted, so each setting through which its `.git/config` could run a program is turned off. */
const HARMLESS = ["core.fsmonitor=false", "protocol.allow=never", "safe.directory=*"].flatMap((each) => ["-c", each]);

/** The paths that `git ls-files` lists in a folder. With no answer from git, there are none. */
function listFiles(folder: string, env: Environment, ...flags: string[]): string[] {
  // Inside a git hook these name the hook's repository, which need not be this one.
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...inherited } = env;
  const { status, stdout } = spawnSync("git", [...HARMLESS, "-C", folder, "ls-files", "-z", ...flags], {
    // Windows looks for a program in the working directory first.
    cwd: dirname(process.execPath),
    env: { ...inherited, GIT_NO_LAZY_FETCH: "1" },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: 60_000,
  });
  return status === 0 ? stdout.split("\0").flatMap((path) => path.replace(/\/$/, "") || []) : [];
}

/** The ignored, untracked files and folders under a folder of a repository. */
export const ignoredByGit = (folder: string, env: Environment): string[] =>
  listFiles(folder, env, "--others", "--ignored", "--exclude-standard", "--directory");

/** In any case, since a file system may ignore it. */
export const isTracked = (path: string, env: Environment): boolean =>
  existsSync(path) && listFiles(dirname(path), env, "--", `:(literal,icase)${basename(path)}`).length > 0;
