// Sorts the files of a write into those that are ready, those that are done, and conflicts.
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { checksum } from "../model/encoding.ts";
import { badInput, incomplete } from "../model/errors.ts";
import { clipped, listed } from "../model/words.ts";
import { inside, realPathIn } from "../source/walk.ts";
import { readIfThere } from "./disk.ts";

interface Expected {
  path: string;
  before: string;
  after: string;
}

/** A file's content, once it is known that its path stays in the tree and goes through no link. */
export function readInTree(root: string, path: string): Buffer | undefined {
  const isPlain = !path.includes("\0") && path === posix.normalize(path) && inside(root, join(root, path)) === path;
  const real = isPlain ? realPathIn(root, path) : undefined;
  if (real === path) return readIfThere(join(root, path));
  if (isPlain && (real !== undefined || !existsSync(join(root, path)))) return undefined;
  throw badInput(`${clipped(path)} is outside the tree, so nothing was written; make a new plan`);
}

export interface Preflight<File> {
  ready: File[];
  skipped: string[];
}

export function preflight<File extends Expected>(
  root: string,
  files: File[],
  together: string[][],
  onConflict: "stop" | "skip",
): Preflight<File> {
  const [done, conflicts] = [new Set<string>(), new Set<string>()];
  for (const { path, before, after } of files) {
    const content = readInTree(root, path);
    const now = content && checksum(content);
    if (now !== before) (now === after ? done : conflicts).add(path);
  }
  // Half of a renamed variable is worse than none of it.
  for (let size = -1; size !== conflicts.size; ) {
    size = conflicts.size;
    for (const paths of together.filter((group) => group.some((path) => done.has(path) || conflicts.has(path)))) {
      for (const path of paths) if (!done.has(path)) conflicts.add(path);
    }
  }
  const skipped = [...conflicts];
  if (files.length > 0 && files.every(({ path }) => !existsSync(join(root, path)))) {
    throw incomplete(
      `there is no ${listed(skipped, "or", 3)} here, so nothing was written; run it in the same tree, with the same --path`,
    );
  }
  if (skipped.length > 0 && onConflict === "stop") {
    const subject = `${listed(skipped, "and", 10)} ${skipped.length === 1 ? "has" : "have"} changed since`;
    throw incomplete(`${subject}, so nothing was written; run the command afresh, or pass --on-conflict skip`);
  }
  return { ready: files.filter(({ path }) => !done.has(path) && !conflicts.has(path)), skipped };
}
