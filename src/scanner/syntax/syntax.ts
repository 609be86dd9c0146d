// What a parser hands to a format, whichever language the file is in.
import type { Outline } from "../../model/plan.ts";
import type { CommentPlace } from "../../model/site.ts";
import type { Span } from "../../model/text.ts";

export const MAX_DEPTH = 200;

/** A piece of text that may name something, with the span of its content. */
export interface Value {
  text: string;
  span: Span;
  /** Where the key or instruction that it belongs to starts. */
  keyAt: number;
  /** Set where a comment cannot stand for an image's tag. */
  inline: boolean;
  /** The offset from which to look for its comment, if it can have one. */
  commentFrom?: number;
  /** In YAML, the keys under which it stands, if it stands in several places. */
  usedUnder?: ReadonlySet<string>;
}

export interface Syntax {
  outline: Outline;
  comments: Span[];
  /** The end of the line. Missing where a comment cannot follow a value. */
  commentPlace?(from: number): CommentPlace;
}

/** Why a file cannot be read, with the remedy. */
export class Unreadable extends Error {
  readonly offset: number;

  constructor(message: string, offset = 0) {
    super(message);
    this.offset = offset;
  }
}

/** A fault that may be meant, as in a template or a fixture, so that a scan offers to leave the file out. */
export class Excludable extends Unreadable {}

export const tooDeep = (offset: number): Unreadable =>
  new Excludable(`it is nested over ${MAX_DEPTH} deep; flatten it`, offset);

export const invalidYaml = (cause: string, offset: number): Unreadable =>
  new Excludable(`it is not valid YAML (${cause.slice(0, 100)}); repair it`, offset);

const NOWHERE: Span = { start: -1, end: -1 };

/** A piece of structure has no span, and starts with a NUL, which no text holds. */
export function mark(outline: Outline, text: string, { start, end } = NOWHERE): void {
  outline.marks.push(text);
  outline.starts.push(start);
  outline.ends.push(end);
}

/** A part of a value. It is measured from the end, so that escapes before it do not shift it. */
export function partOf(value: Value, from: number, to = value.text.length): Value {
  const at = (index: number): number => Math.max(value.span.start, value.span.end - (value.text.length - index));
  return { ...value, text: value.text.slice(from, to), span: { start: at(from), end: at(to) } };
}
