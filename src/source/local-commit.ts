// Reads a commit from a checkout's own objects, and leaves the working tree alone.
import type { Environment } from "../model/environment.ts";
import { kindOf, type TreeEntry } from "../model/resolver.ts";
import { askGit, askGitForBytes } from "./ask-git.ts";

/** A ref under `refs/replace/` could make any commit read as another. */
const AS_STORED = "--no-replace-objects";

/** The commit that a ref names, if the checkout has it. */
export const commitAt = (folder: string, env: Environment, ref: string): string | undefined =>
  askGit(folder, env, [AS_STORED, "rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`])?.trim();

/** From the commit's own text, which names them also where a shallow checkout lacks them. */
export function parentsOf(folder: string, env: Environment, commit: string): string[] {
  const [header = ""] = askGit(folder, env, [AS_STORED, "cat-file", "commit", commit])?.split("\n\n", 1) ?? [];
  return Array.from(header.matchAll(/^parent (\w+)$/gm), ([, id = ""]) => id);
}

/** Nothing, if the commit or one of its trees is not here. */
export function entriesAt(folder: string, env: Environment, commit: string): TreeEntry[] | undefined {
  const listed = askGit(folder, env, [AS_STORED, "ls-tree", "-r", "-z", "--full-tree", commit]);
  if (listed === undefined) return undefined;
  return [...listed.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)].flatMap(([, mode = "", id = "", path = ""]) => {
    const kind = kindOf(mode);
    return kind ? { path, kind, id } : [];
  });
}

/** Those that are here. A partial clone may lack any. */
export function readBlobs(folder: string, env: Environment, ids: string[]): Map<string, Buffer> {
  const output =
    askGitForBytes(folder, env, [AS_STORED, "cat-file", "--batch"], `${ids.join("\n")}\n`) ?? Buffer.alloc(0);
  const blobs = new Map<string, Buffer>();
  // Each answer is a line, and after one that gives a size, so many bytes and a line end.
  for (let at = 0, end = output.indexOf("\n"); end >= 0; end = output.indexOf("\n", at)) {
    const [id = "", type, size] = output.toString("latin1", at, end).split(" ");
    at = end + 1;
    if (type === "blob") blobs.set(id, output.subarray(at, at + Number(size)));
    if (size) at += Number(size) + 1;
  }
  return blobs;
}
