// Git's deltas: an object told as pieces of another, with new bytes between them.
import { damaged } from "./damage.ts";

/** Reads bytes in order, and refuses to go past the last. */
export class Cursor {
  readonly #bytes: Buffer;
  at: number;

  constructor(bytes: Buffer, at = 0) {
    this.#bytes = bytes;
    this.at = at;
  }

  get isDone(): boolean {
    return this.at === this.#bytes.length;
  }

  byte(): number {
    const byte = this.#bytes[this.at++];
    if (byte === undefined) throw damaged("an object is cut short");
    return byte;
  }

  take(length: number): Buffer {
    if (this.at + length > this.#bytes.length) throw damaged("an object is cut short");
    this.at += length;
    return this.#bytes.subarray(this.at - length, this.at);
  }

  /** A number in groups of seven bits, the lowest first. A set eighth bit means that more follow. */
  size(): number {
    let size = 0;
    for (let weight = 1; weight <= Number.MAX_SAFE_INTEGER; weight *= 128) {
      const byte = this.byte();
      size += (byte & 127) * weight;
      if (byte < 128) return size;
    }
    throw damaged("a size has no end");
  }

  /** A number of up to `length` bytes, the lowest first, of which only those that `mask` names are stored. */
  sparse(mask: number, length: number): number {
    let number = 0;
    for (let n = 0; n < length; n++) if (mask & (1 << n)) number += this.byte() * 256 ** n;
    return number;
  }
}

const COPY = 128;
/** What a length of 0 stands for. */
const LONG_COPY = 0x10000;

/** `reserve` is told the size of the result before any memory is taken for it, and may refuse. */
export function applyDelta(base: Buffer, delta: Buffer, reserve: (size: number) => void): Buffer {
  const cursor = new Cursor(delta);
  if (cursor.size() !== base.length) throw damaged("a delta does not fit its base");
  const size = cursor.size();
  reserve(size);
  const result = Buffer.alloc(size);
  let done = 0;
  while (!cursor.isDone) {
    const order = cursor.byte();
    const piece =
      order & COPY
        ? new Cursor(base, cursor.sparse(order, 4)).take(cursor.sparse(order >> 4, 3) || LONG_COPY)
        : cursor.take(order);
    if (order === 0 || done + piece.length > size) throw damaged("a delta is malformed");
    done += piece.copy(result, done);
  }
  if (done < size) throw damaged("a delta is cut short");
  return result;
}
