// A position in a YAML text that moves by lines, and notes the comments and line ends that it passes.
import { watchMemory } from "../heap.ts";

/** Thrown at anything that is not everyday YAML. */
export const GIVE_UP = Symbol("not everyday YAML");

export const MARKER = /(?:---|\.\.\.)(?=\s|$)/y;

export class Cursor {
  readonly text: string;
  readonly breaks: number[] = [];
  readonly #tick = watchMemory();
  at = 0;
  lineStart = 0;
  /** The indent of the line at hand, or -1 at the end of a document. */
  indent = 0;

  constructor(text: string) {
    this.text = text;
  }

  sees(pattern: RegExp, at = this.at): boolean {
    pattern.lastIndex = at;
    return pattern.test(this.text);
  }

  take(pattern: RegExp): string | undefined {
    if (!this.sees(pattern)) return undefined;
    const start = this.at;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  afterSpaces(from = this.at): number {
    let at = from;
    while (this.text[at] === " ") at++;
    return at;
  }

  isLineEnd(at: number): boolean {
    return at >= this.text.length || this.text[at] === "\n" || this.text[at] === "\r";
  }

  lineAfter(at: number): number {
    return this.text.indexOf("\n", at) + 1 || this.text.length;
  }

  /** Moves past the rest of a line, which may hold only a comment. */
  endLine(): void {
    const next = this.lineAfter(this.at);
    const end = next - (this.text[next - 1] !== "\n" ? 0 : this.text[next - 2] === "\r" ? 2 : 1);
    const at = this.afterSpaces();
    if (this.text[at] === "#" && (at === this.lineStart || this.text[at - 1] === " ")) this.breaks.push(at);
    else if (!this.isLineEnd(at)) throw GIVE_UP;
    if (end < next) this.breaks.push(end);
    this.at = this.lineStart = next;
    this.#tick();
  }

  skipToContent(): void {
    for (this.at = this.afterSpaces(); this.at < this.text.length; this.at = this.afterSpaces()) {
      if (this.text[this.at] !== "#" && !this.isLineEnd(this.at)) break;
      this.endLine();
    }
    const isEnd = this.at >= this.text.length || this.sees(MARKER, this.lineStart);
    this.indent = isEnd ? -1 : this.at - this.lineStart;
  }

  nextLine(): void {
    this.endLine();
    this.skipToContent();
  }

  /** The first line from `from` that is not blank. */
  contentAfter(from: number): { start: number; content: number } {
    for (let start = from; ; start = this.lineAfter(start)) {
      const content = this.afterSpaces(start);
      if (content >= this.text.length || !this.isLineEnd(content)) return { start, content };
    }
  }
}
