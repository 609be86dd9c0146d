// Keeps what V8 has compiled of the program's own files, as Node does by itself from version 22 on request.
import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Environment } from "../model/environment.ts";

/** V8 trusts its data to fit the source and to be whole, so each entry starts with a checksum of both. */
const checksumOf = (source: Buffer, data: Buffer): Buffer => createHash("sha256").update(source).update(data).digest();
const CHECKSUM_LENGTH = 32;

/** A folder that only this user can write. There is none in a CI job, which would fill it and never read it. */
export function codeFolder(env: Environment, parent = tmpdir()): string | undefined {
  const user = process.getuid?.();
  if (user === undefined || env.CI || env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  const folder = join(parent, `pinfold-code-${user}`);
  try {
    if (!lstatSync(folder, { throwIfNoEntry: false })) mkdirSync(folder, 0o700);
    const stats = lstatSync(folder);
    return stats.isDirectory() && stats.uid === user && (stats.mode & 0o077) === 0 ? folder : undefined;
  } catch {
    return undefined;
  }
}

export function readCode(path: string, source: Buffer): Buffer | undefined {
  try {
    const entry = readFileSync(path);
    const data = entry.subarray(CHECKSUM_LENGTH);
    return checksumOf(source, data).equals(entry.subarray(0, CHECKSUM_LENGTH)) ? data : undefined;
  } catch {
    return undefined;
  }
}

/** A failure only leaves the next run to compile again. */
export function writeCode(path: string, source: Buffer, data: Buffer): void {
  const temporary = `${path}.${process.pid}`;
  try {
    writeFileSync(temporary, Buffer.concat([checksumOf(source, data), data]), { mode: 0o600 });
    renameSync(temporary, path);
  } catch {
    rmSync(temporary, { force: true });
  }
}
