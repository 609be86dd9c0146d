// Runs git in a tree that is not trusted.
import { execFile, spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { type Environment, withoutPackageBins } from "../model/environment.ts";

/** Each setting through which the tree's `.git/config` could run a program is turned off. */
const HARMLESS = ["core.fsmonitor=false", "protocol.allow=never", "safe.directory=*"].flatMap((each) => ["-c", each]);

/** What git prints, or nothing if it fails or is not installed. */
export const askGit = (folder: string, env: Environment, args: string[]): string | undefined =>
  askGitForBytes(folder, env, args)?.toString();

export function askGitForBytes(folder: string, env: Environment, args: string[], input?: string): Buffer | undefined {
  const { status, stdout } = spawnSync("git", [...HARMLESS, "-C", folder, ...args], { ...optionsFor(env), input });
  return status === 0 ? stdout : undefined;
}

/** The same as `askGit`, while the event loop goes on. */
export const askGitMeanwhile = (folder: string, env: Environment, args: string[]): Promise<string | undefined> =>
  new Promise((resolve) => {
    execFile("git", [...HARMLESS, "-C", folder, ...args], optionsFor(env), (error, stdout) =>
      resolve(error ? undefined : stdout),
    );
  });

function optionsFor(env: Environment): { cwd: string; env: Environment; maxBuffer: number; timeout: number } {
  // Inside a git hook these name the hook's repository, which need not be this one.
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...inherited } = withoutPackageBins(env);
  // Windows looks for a program in the working directory first.
  const cwd = dirname(process.execPath);
  return { cwd, env: { ...inherited, GIT_NO_LAZY_FETCH: "1" }, maxBuffer: 2 ** 28, timeout: 60_000 };
}
