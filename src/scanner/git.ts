// What the scanner needs from git: where a repository starts, and which untracked files it ignores.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Environment } from "../model/environment.ts";

export function gitRoot(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : gitRoot(dirname(folder));
}

/** The tree is untrusted, so each setting through which its `.git/config` could run a program is turned off. */
const HARMLESS = ["core.fsmonitor=false", "protocol.allow=never", "safe.directory=*"].flatMap((each) => ["-c", each]);

/** The ignored, untracked files and folders under a folder of a repository. With no answer from git, none is ignored. */
export function ignoredByGit(folder: string, env: Environment): string[] {
  const list = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
  // Inside a git hook these name the hook's repository, which need not be this one.
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...inherited } = env;
  const { status, stdout } = spawnSync("git", [...HARMLESS, "-C", folder, ...list], {
    // Windows looks for a program in the working directory first.
    cwd: dirname(process.execPath),
    env: { ...inherited, GIT_NO_LAZY_FETCH: "1" },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: 60_000,
  });
  return status === 0 ? stdout.split("\0").flatMap((path) => (path ? join(folder, path.replace(/\/$/, "")) : [])) : [];
}
