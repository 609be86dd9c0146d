// The last look before a write: the edited text is parsed again, and may differ only in the planned values.

import { incomplete } from "../model/errors.ts";
import type { Outline } from "../model/plan.ts";
import type { FileEdits } from "../model/rewrite.ts";
import { outlineOf } from "../scanner/parse.ts";
import { OutOfRoom } from "../scanner/syntax/heap.ts";
import { Unreadable } from "../scanner/syntax/syntax.ts";

export function guard({ file, edits }: FileEdits, edited: string): void {
  const expected = expectedMarks(file.outline, edits);
  let actual: string[] | undefined;
  try {
    actual = outlineOf(edited, file.outline.syntax).marks;
  } catch (error) {
    if (error instanceof OutOfRoom)
      throw incomplete(`nothing was written, since ${file.path} cannot be checked: ${error.message}`);
    if (!(error instanceof Unreadable)) throw error;
  }
  if (actual?.length === expected.length && actual.every((mark, n) => mark === expected[n])) return;
  throw incomplete(
    `editing ${file.path} would change more than its references, so nothing was written; pin it by hand, or leave it out with --exclude`,
  );
}

/** Each value with the edits inside it made. An edit between values, such as a comment's, must change none. */
function expectedMarks({ marks, starts, ends }: Outline, edits: FileEdits["edits"]): string[] {
  const expected: string[] = [];
  let next = 0;
  marks.forEach((mark, n) => {
    const [start = -1, end = -1] = [starts[n], ends[n]];
    let value = mark;
    for (let edit = edits[next]; edit && !edit.entry && edit.end <= end; edit = edits[++next]) {
      if (edit.start < start || isComment(edit, start, end)) continue;
      // From the end, since escapes may make the start of a value longer than it reads.
      value =
        value.slice(0, value.length - (end - edit.start)) + edit.text + value.slice(value.length - (end - edit.end));
    }
    expected.push(value);
    // A new entry follows the last value that ends before it.
    const adding = edits[next];
    if (adding?.entry && end >= 0 && !isValueBefore(ends, n + 1, adding.start)) {
      expected.push(...adding.entry);
      next++;
    }
  });
  return expected;
}

/** A comment that is put right against a value's start or end. */
const isComment = (edit: FileEdits["edits"][number], start: number, end: number): boolean =>
  edit.start === edit.end && (edit.start === start || edit.start === end) && /^[ \t]*#/.test(edit.text);

function isValueBefore(ends: number[], from: number, offset: number): boolean {
  let n = from;
  while (ends[n] === -1) n++;
  return (ends[n] ?? Number.POSITIVE_INFINITY) <= offset;
}
