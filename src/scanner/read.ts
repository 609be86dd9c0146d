// Reads a file within the size limit, and turns any failure into a finding.

import { decode, MAX_FILE_SIZE } from "../model/encoding.ts";
import { causeOf, codeOf } from "../model/errors.ts";
import { type Finding, finding } from "../model/finding.ts";
import { type Decoded, Lines } from "../model/text.ts";
import type { Source } from "../source/source.ts";
import { Excludable, Unreadable } from "./syntax/syntax.ts";

/** `cause` is the finding's message without the advice that holds only for a scanned file. */
export type Read<Value> = { kind: "read"; value: Value } | { kind: "unreadable"; finding: Finding; cause: string };

export function readFile<Value>(
  source: Pick<Source, "read">,
  path: string,
  parse: (decoded: Decoded) => Value,
): Read<Value> {
  let decoded: Decoded | undefined;
  try {
    const bytes = source.read(path, MAX_FILE_SIZE + 1);
    if (bytes.length > MAX_FILE_SIZE) throw new Excludable("it is over 5 MB; split it");
    decoded = decode(bytes);
    return { kind: "read", value: parse(decoded) };
  } catch (error) {
    if (!(error instanceof Unreadable) && !codeOf(error)) throw error;
    return { kind: "unreadable", finding: unreadable(path, error, decoded?.text), cause: explain(error) };
  }
}

/** The text of a file's first `most` bytes, for a look that can do without it. */
export function glance(source: Pick<Source, "read">, path: string, most = MAX_FILE_SIZE): string | undefined {
  try {
    return decode(source.read(path, most)).text;
  } catch (error) {
    if (codeOf(error)) return undefined;
    throw error;
  }
}

const explain = (error: unknown): string =>
  `cannot be read: ${error instanceof Unreadable ? error.message : `${causeOf(error)}; make it readable`}`;

export function unreadable(path: string, error: unknown, text = ""): Finding {
  const isKnown = error instanceof Unreadable;
  const offset = isKnown ? Math.min(error.offset, text.length) : 0;
  const otherwise = !isKnown || error instanceof Excludable ? ", or leave it out with --exclude" : "";
  const place = { path, ...new Lines(text).position(offset), span: { start: offset, end: offset } };
  return finding(place, "unreadable-file", explain(error) + otherwise);
}
