// The file operations that a write is made of. They are passed in, so that a test can fail each in turn.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { checksum } from "../model/encoding.ts";
import { badInput, causeOf, codeOf, incomplete } from "../model/errors.ts";

const MAX_SIZE = 64 * 1024 * 1024;

export interface Disk {
  /** Makes a new file, like `model` in mode and owner or else private. `durable` waits for the disk. */
  create(path: string, content: Buffer | string, options: { model?: string; durable?: boolean }): void;
  rename(from: string, to: string): void;
  remove(path: string): void;
}

export const disk: Disk = {
  create(path, content, { model, durable }) {
    const stats = model ? fs.statSync(model) : undefined;
    // Exclusive, so that a link planted under this name is never followed.
    const descriptor = fs.openSync(path, "wx", 0o600);
    try {
      fs.writeFileSync(descriptor, content);
      if (stats) copyOwnerAndMode(descriptor, stats);
      if (durable) fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  },
  rename: fs.renameSync,
  remove: (path) => fs.rmSync(path, { force: true }),
};

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away, and it is root's runs that would otherwise take it.
  }
  fs.fchmodSync(descriptor, mode & 0o7777);
}

/** Beside its file, so that a rename can replace it, and always the same, so that recovery can find it. */
export const temporaryFor = (path: string): string =>
  join(dirname(path), `.pinfold-${checksum(path).slice(0, 12)}.tmp`);

export function stage(on: Disk, path: string, content: Buffer | string, options: Parameters<Disk["create"]>[2]): void {
  try {
    on.create(temporaryFor(path), content, options);
  } catch (error) {
    // A killed run with no journal may have left one.
    if (codeOf(error) !== "EEXIST") throw error;
    on.remove(temporaryFor(path));
    on.create(temporaryFor(path), content, options);
  }
}

/** Leaves the old content or the new, never a part. */
export function replace(
  on: Disk,
  path: string,
  content: Buffer | string,
  options: Parameters<Disk["create"]>[2],
): void {
  try {
    stage(on, path, content, options);
    on.rename(temporaryFor(path), path);
  } catch (error) {
    on.remove(temporaryFor(path));
    throw error;
  }
}

/** Nothing, unless it is a regular file that can be read and is at most `maxSize` bytes. */
export function readIfThere(path: string, maxSize = MAX_SIZE): Buffer | undefined {
  try {
    const stats = fs.statSync(path);
    return stats.isFile() && stats.size <= maxSize ? fs.readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** A file that the user named, as a `what`. */
export function readNamed(path: string, what: string, maxSize = MAX_SIZE): Buffer {
  try {
    if (fs.statSync(path).size <= maxSize) return fs.readFileSync(path);
  } catch (error) {
    throw badInput(`cannot read the ${what} ${path}: ${causeOf(error)}; check the path`);
  }
  throw badInput(`cannot read the ${what} ${path}: it is over ${maxSize / 2 ** 20} MB; check the path`);
}

/** Writes a file that the user named. It is written in place, since it may be a device or a pipe. */
export function writeNamed(path: string, what: string, content: Buffer | string): void {
  try {
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, content);
  } catch (error) {
    throw incomplete(`cannot write the ${what} to ${path}: ${causeOf(error)}; choose another path`);
  }
}
