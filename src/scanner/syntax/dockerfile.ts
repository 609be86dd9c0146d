// Parses a Dockerfile into instructions and words with exact spans, by the rules of BuildKit's own parser.

import type { Outline } from "../../model/plan.ts";
import { beforeBlanks, Lines, type Span } from "../../model/text.ts";
import { watchMemory } from "./heap.ts";
import { mark, type Syntax, Unreadable, type Value } from "./syntax.ts";
import { Words } from "./words.ts";

export interface Instruction {
  /** In upper case, without any `ONBUILD`. */
  name: string;
  /** The `--name=value` words that come first. */
  flags: Value[];
  /** What follows them in a `FROM` or an `ARG`. */
  words: Value[];
}

export interface Dockerfile {
  /** The value of the `# syntax=` directive. */
  frontend?: Value;
  instructions: Instruction[];
}

const DIRECTIVE = /^([ \t]*(?:#|\/\/)[ \t]*(syntax|escape|check)[ \t]*=[ \t]*)(\S+)/i;
const HEREDOC = /^\d?<<(-?)([^<]*)$/;
const isComment = (line: string): boolean => /^[ \t]*#/.test(line);
const isBlank = (line: string): boolean => /^[ \t]*$/.test(line);

/** Throws `Unreadable`. */
export const parseDockerfile = (text: string): Syntax & Dockerfile => new Reader(text).read();

class Reader {
  readonly #text: string;
  readonly #lines: Lines;
  readonly #outline: Outline = { syntax: "dockerfile", marks: [], starts: [], ends: [] };
  readonly #comments: Span[] = [];
  readonly #tick = watchMemory();
  #line = 1;
  #escape = "\\";
  #lastLineOf?: Map<string, number>;

  constructor(text: string) {
    this.#text = text;
    this.#lines = new Lines(text);
  }

  read(): Syntax & Dockerfile {
    const frontend = this.#directives();
    const instructions: Instruction[] = [];
    while (this.#skipToContent()) instructions.push(this.#instruction());
    return { frontend, instructions, outline: this.#outline, comments: this.#comments };
  }

  #directives(): Value | undefined {
    let frontend: Value | undefined;
    if (this.#text.startsWith("#!")) this.#line++;
    for (; ; this.#line++) {
      const [, lead = "", key, text] = DIRECTIVE.exec(this.#lines.text(this.#line)) ?? [];
      if (!key || !text) return frontend;
      const start = this.#lines.span(this.#line).start + lead.length;
      const span = { start, end: start + text.length };
      mark(this.#outline, text, span);
      if (key.toLowerCase() === "escape" && text === "`") this.#escape = text;
      if (key.toLowerCase() === "syntax") frontend ??= { text, span, keyAt: start, inline: true };
    }
  }

  /** Moves past blank lines and comments, and says whether anything is left. */
  #skipToContent(): boolean {
    for (; this.#line <= this.#lines.count; this.#line++) {
      const text = this.#lines.text(this.#line);
      const { start, end } = this.#lines.span(this.#line);
      if (isComment(text)) this.#comments.push({ start: start + text.indexOf("#"), end });
      else if (!isBlank(text)) return true;
    }
    return false;
  }

  /** The pieces of one instruction, without the escapes that continue its lines. */
  #pieces(): Span[] {
    const pieces: Span[] = [];
    for (let continues = true; continues && this.#skipToContent(); this.#line++) {
      const { start, end } = this.#lines.span(this.#line);
      const last = beforeBlanks(this.#text, end) - 1;
      continues = this.#text[last] === this.#escape && this.#text[last - 1] !== this.#escape;
      pieces.push({ start, end: continues ? last : end });
    }
    return pieces;
  }

  #instruction(): Instruction {
    const words = new Words(this.#text, this.#pieces(), this.#escape);
    const take = (): Value | undefined => {
      this.#tick();
      const word = words.next();
      if (word) mark(this.#outline, word.text, word.span);
      return word;
    };
    let first = take();
    if (first?.text.toUpperCase() === "ONBUILD") first = take();
    const name = first?.text.toUpperCase() ?? "";
    if (first && name !== "FROM" && /FROM(?![A-Z_:=])/.test(name.slice(0, 20)) && /[^!-~]/.test(name)) {
      throw new Unreadable(
        "a no-break space or a control character stands next to FROM; type the line again",
        first.span.start,
      );
    }
    const instruction: Instruction = { name, flags: [], words: [] };
    const takeWhile = (list: Value[], isWanted: () => boolean): void => {
      for (let word = isWanted() && take(); word; word = isWanted() && take()) list.push(word);
    };
    takeWhile(instruction.flags, () => words.startsWith("--"));
    const wanted = name === "ARG" ? Number.POSITIVE_INFINITY : name === "FROM" ? 3 : 0;
    takeWhile(instruction.words, () => instruction.words.length < wanted);
    // The rest is never edited, and may be a script of a million words, so it is one mark.
    const rest = words.rest();
    mark(this.#outline, `\0${rest}`);
    if (/^(?:RUN|COPY|ADD)$/.test(name) && rest.includes("<<")) this.#skipHeredocs(words);
    return instruction;
  }

  #skipHeredocs(words: Words): void {
    for (let word = words.next(), next = words.next(); word; word = next, next = words.next()) {
      const [, dash, attached] = HEREDOC.exec(word.text) ?? [];
      if (attached === undefined) continue;
      const end = (attached || (next?.text ?? "")).replace(/["'\\]/g, "");
      this.#lastLineOf ??= new Map(Array.from({ length: this.#lines.count }, (_, i) => [this.#bare(i + 1), i + 1]));
      const last = end ? (this.#lastLineOf.get(end) ?? 0) : 0;
      // A spaced `<<` with no terminator is a shift, as in `$((1 << 4))`.
      if (last < this.#line && !attached) continue;
      const ends = (line: number): boolean => (dash ? this.#bare(line) : this.#lines.text(line)) === end;
      while (this.#line <= last && !ends(this.#line)) this.#line++;
      if (this.#line++ > last) {
        throw new Unreadable(
          `the heredoc ${end.slice(0, 40)} never ends; close it on a line of its own`,
          word.span.start,
        );
      }
    }
  }

  #bare(line: number): string {
    return this.#lines.text(line).replace(/^\t+/, "");
  }
}
