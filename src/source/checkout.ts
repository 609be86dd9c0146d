// Where a checkout stands: its commit, its branch, and the remote that it came from.
import type { Environment } from "../model/environment.ts";
import { askGit } from "./ask-git.ts";
import { commitAt, entriesAt } from "./local-commit.ts";

export interface Checkout {
  commit: string;
  /** Missing when HEAD is detached. */
  branch?: string;
  /** The address of `origin`. It may hold a password, and so is never shown. */
  origin?: string;
  /** The commit at which `origin` last had the branch. */
  pushed?: string;
}

/** Nothing for a folder that is no repository, or has no commit. */
export function readCheckout(folder: string, env: Environment): Checkout | undefined {
  const ask = (...args: string[]): string | undefined => askGit(folder, env, args)?.trim() || undefined;
  const commit = commitAt(folder, env, "HEAD");
  if (!commit) return undefined;
  const branch = ask("symbolic-ref", "--quiet", "HEAD")?.replace(/^refs\/heads\//, "");
  return {
    commit,
    branch,
    origin: ask("remote", "get-url", "origin"),
    pushed: branch && commitAt(folder, env, `refs/remotes/origin/${branch}`),
  };
}

/** The id of each file of a commit, by its path from the repository's root. Nothing if the commit is not here. */
export function blobsAt(folder: string, env: Environment, commit: string): Map<string, string> | undefined {
  const entries = entriesAt(folder, env, commit);
  return entries && new Map(entries.map(({ path, id }) => [path, id]));
}
