// Reads a file from disk within the size limit, and turns any failure into a finding.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { decode, MAX_FILE_SIZE } from "../model/encoding.ts";
import { causeOf, codeOf } from "../model/errors.ts";
import { type Finding, finding } from "../model/finding.ts";
import { type Decoded, Lines } from "../model/text.ts";
import { Unreadable } from "./syntax/syntax.ts";

export type Read<Value> = { kind: "read"; value: Value } | { kind: "unreadable"; finding: Finding };

export function readFile<Value>(root: string, path: string, parse: (decoded: Decoded) => Value): Read<Value> {
  let decoded: Decoded | undefined;
  try {
    const stats = statSync(join(root, path));
    if (!stats.isFile()) throw new Unreadable("it is not a regular file; replace it with one");
    if (stats.size > MAX_FILE_SIZE) throw new Unreadable("it is over 5 MB; split it, or leave it out with --exclude");
    decoded = decode(readFileSync(join(root, path)));
    return { kind: "read", value: parse(decoded) };
  } catch (error) {
    if (!(error instanceof Unreadable) && !codeOf(error)) throw error;
    return { kind: "unreadable", finding: unreadable(path, error, decoded?.text) };
  }
}

export function unreadable(path: string, error: unknown, text = ""): Finding {
  const isKnown = error instanceof Unreadable;
  const offset = isKnown ? Math.min(error.offset, text.length) : 0;
  const cause = isKnown ? error.message : `${causeOf(error)}; make it readable, or leave it out with --exclude`;
  const place = { path, ...new Lines(text).position(offset), span: { start: offset, end: offset } };
  return finding(place, "unreadable-file", `cannot be read: ${cause}`);
}
