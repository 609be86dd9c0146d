// The id that git gives an object.
import { createHash } from "node:crypto";

export type Hash = "sha1" | "sha256";

/** The hash that a repository uses, told by the length of any of its ids. */
export const hashOf = (id: string): Hash => (id.length === 64 ? "sha256" : "sha1");

export const gitId = (type: string, bytes: Buffer, hash: Hash): string =>
  createHash(hash).update(`${type} ${bytes.length}\0`).update(bytes).digest("hex");
