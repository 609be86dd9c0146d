// Reads a pack into objects. Each is filed under the hash of its own bytes, so asking by id cannot give another.
import { createHash } from "node:crypto";
import { constants, inflateSync } from "node:zlib";
import * as v from "valibot";
import { groupBy } from "../../model/collections.ts";
import { gitId, type Hash } from "../../model/git-id.ts";
import { damaged, LIMITS, type Limits, megabytes, tooLarge } from "./damage.ts";
import { applyDelta, Cursor } from "./delta.ts";

export interface GitObject {
  type: "commit" | "tree" | "blob" | "tag";
  bytes: Buffer;
}

export type Objects = Map<string, GitObject>;

/** A delta names its base by id, or by its offset in the pack. */
interface Delta {
  offset: number;
  base: string | number;
  bytes: Buffer;
}

type Whole = GitObject & { offset: number };

const TYPES = [undefined, "commit", "tree", "blob", "tag"] as const;
const [OFFSET_DELTA, ID_DELTA] = [6, 7];
const HEADER_LENGTH = 12;
const VERSIONS = [2, 3];

export const ID_LENGTHS: Record<Hash, number> = { sha1: 20, sha256: 32 };

export function readPack(pack: Buffer, hash: Hash, limits: Limits = LIMITS): Objects {
  const body = pack.subarray(0, -ID_LENGTHS[hash]);
  const isPack = body.length >= HEADER_LENGTH && body.toString("latin1", 0, 4) === "PACK";
  if (!isPack || !VERSIONS.includes(body.readUInt32BE(4))) throw damaged("it is no pack");
  if (!createHash(hash).update(body).digest().equals(pack.subarray(body.length)))
    throw damaged("its checksum is wrong");
  const count = body.readUInt32BE(8);
  if (count > limits.objects) throw tooLarge(`over ${limits.objects} objects`);

  let total = 0;
  const reserve = (size: number): void => {
    total += size;
    if (size > limits.object) throw tooLarge(`an object of over ${megabytes(limits.object)}`);
    if (total > limits.inflated) throw tooLarge(`over ${megabytes(limits.inflated)} of objects`);
  };
  const cursor = new Cursor(body, HEADER_LENGTH);
  const [whole, deltas]: [Whole[], Delta[]] = [[], []];
  for (let n = 0; n < count; n++) {
    const entry = readEntry(body, cursor, hash, reserve);
    if ("type" in entry) whole.push(entry);
    else deltas.push(entry);
  }
  if (!cursor.isDone) throw damaged("it holds more than it counts");

  // Each object that is known frees the deltas that wait for it. One in a circle is never freed.
  const waiting = groupBy(deltas, ({ base }) => base);
  const known = whole.map((object) => ({ ...object, chain: 0 }));
  const objects: Objects = new Map();
  for (const { offset, chain, ...object } of known) {
    if (chain > limits.chain) throw tooLarge(`a chain of over ${limits.chain} deltas`);
    const id = gitId(object.type, object.bytes, hash);
    objects.set(id, object);
    for (const name of [id, offset]) {
      for (const delta of waiting.get(name) ?? []) {
        const bytes = applyDelta(object.bytes, delta.bytes, reserve);
        known.push({ type: object.type, bytes, offset: delta.offset, chain: chain + 1 });
      }
      waiting.delete(name);
    }
  }
  if (waiting.size > 0) throw damaged("a delta has no base");
  return objects;
}

function readEntry(body: Buffer, cursor: Cursor, hash: Hash, reserve: (size: number) => void): Whole | Delta {
  const offset = cursor.at;
  const first = cursor.byte();
  const code = (first >> 4) & 7;
  const size = (first & 15) + (first < 128 ? 0 : 16 * cursor.size());
  reserve(size);
  const inflated = (): Buffer => {
    const { bytes, length } = inflate(body.subarray(cursor.at), size);
    cursor.at += length;
    return bytes;
  };
  if (code === OFFSET_DELTA) return { offset, base: offset - distance(cursor), bytes: inflated() };
  if (code === ID_DELTA) return { offset, base: cursor.take(ID_LENGTHS[hash]).toString("hex"), bytes: inflated() };
  const type = TYPES[code];
  if (!type) throw damaged("an object is of no known type");
  return { offset, type, bytes: inflated() };
}

/** How far back a delta's base is. Here the highest bits come first, and each further byte adds one. */
function distance(cursor: Cursor): number {
  let byte = cursor.byte();
  let number = byte & 127;
  while (byte >= 128) {
    byte = cursor.byte();
    number = (number + 1) * 128 + (byte & 127);
  }
  return number;
}

/** What Node returns when asked for `info`, which its types do not tell. */
const Inflated = v.object({ buffer: v.instance(Buffer), engine: v.object({ bytesWritten: v.number() }) });

/** Nothing in a pack says where an object ends, so `length` is how much of `data` zlib took. */
function inflate(data: Buffer, size: number): { bytes: Buffer; length: number } {
  try {
    const room = Math.max(size + 1, constants.Z_MIN_CHUNK);
    const { buffer, engine } = v.parse(
      Inflated,
      inflateSync(data, { info: true, chunkSize: room, maxOutputLength: room }),
    );
    if (buffer.length === size) return { bytes: buffer, length: engine.bytesWritten };
  } catch {
    // It is damaged either way.
  }
  throw damaged("an object does not inflate to its size");
}
