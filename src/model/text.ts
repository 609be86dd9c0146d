// Places in a text, and the splices that change it.

/** `latin1` stands for any legacy code page: each byte is one character, so each survives. */
export interface Encoding {
  charset: "utf8" | "utf16le" | "utf16be" | "latin1";
  bom: boolean;
}

export interface Decoded {
  /** Without the byte-order mark. */
  text: string;
  encoding: Encoding;
}

/** Offsets in UTF-16 code units; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Replaces a span with `text`. */
export interface Edit extends Span {
  text: string;
  /** The YAML key and value that the edit adds, where it does more than change a value or a comment. */
  entry?: [string, string];
}

/** Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Applies edits that are in order and do not overlap. */
export function splice(text: string, edits: readonly Edit[]): string {
  let result = "";
  let done = 0;
  for (const edit of edits) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** The edits that turn `splice(text, edits)` back into `text`. */
export function invert(text: string, edits: readonly Edit[]): Edit[] {
  let shift = 0;
  return edits.map((edit) => {
    const start = edit.start + shift;
    shift += edit.text.length - (edit.end - edit.start);
    return { start, end: start + edit.text.length, text: text.slice(edit.start, edit.end) };
  });
}

/** How many of the ascending `offsets` are below `offset`. */
export function countBelow(offsets: readonly number[], offset: number): number {
  let [low, high] = [0, offsets.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((offsets[middle] ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where the run of blanks that ends at `offset` begins. */
export function beforeBlanks(text: string, offset: number): number {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start;
}

/** The lines of a text, which may end in LF, CRLF or CR. */
export class Lines {
  readonly #text: string;
  readonly #starts = [0];

  constructor(text: string) {
    this.#text = text;
    const breaks = /\r\n?|\n/g;
    while (breaks.test(text)) this.#starts.push(breaks.lastIndex);
  }

  get count(): number {
    return this.#starts.length;
  }

  position(offset: number): Position {
    const line = countBelow(this.#starts, offset + 1);
    return { line, column: offset - this.span(line).start + 1 };
  }

  /** A line without its line end. */
  span(line: number): Span {
    const start = this.#starts[line - 1] ?? this.#text.length;
    const next = this.#starts[line];
    if (next === undefined) return { start, end: this.#text.length };
    return { start, end: next - (next - start > 1 && this.#text.startsWith("\r\n", next - 2) ? 2 : 1) };
  }

  text(line: number): string {
    const { start, end } = this.span(line);
    return this.#text.slice(start, end);
  }

  /** The line end to give a new line beside this one. */
  ending(line: number): string {
    const ended = Math.min(line, this.count - 1);
    return ended < 1 ? "\n" : this.#text.slice(this.span(ended).end, this.#starts[ended]);
  }
}
