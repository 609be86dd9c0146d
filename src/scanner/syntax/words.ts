// Splits a Dockerfile's instruction into words, one at a time, at the blanks outside quotes.
import { countBelow, type Span } from "../../model/text.ts";
import type { Value } from "./syntax.ts";

/** An expression of a template engine, such as `{{ base }}`, which has blanks inside but stands for one word. */
const EXPRESSION = /\{\{[^{}]{0,200}\}\}|\{%[^%]{0,200}%\}|<%[^%]{0,200}%>/y;

export class Words {
  readonly #pieces: Span[];
  readonly #escape: string;
  /** The pieces as one text, and where each starts in it. */
  readonly #joined: string;
  readonly #starts: number[] = [];
  #at = 0;

  /** `pieces` are the instruction's lines, without the escapes that continue them. */
  constructor(text: string, pieces: Span[], escapeMark: string) {
    this.#pieces = pieces;
    this.#escape = escapeMark;
    let joined = "";
    for (const { start, end } of pieces) {
      this.#starts.push(joined.length);
      joined += text.slice(start, end);
    }
    this.#joined = joined;
  }

  /** Whether the next word does. */
  startsWith(text: string): boolean {
    while (this.#isBlank()) this.#at++;
    return this.#at < this.#joined.length && this.#joined.startsWith(text, this.#at);
  }

  rest(): string {
    return this.#joined.slice(this.#at);
  }

  /** A word that spans two pieces has a span longer than its text. */
  next(): Value | undefined {
    if (!this.startsWith("")) return undefined;
    const [joined, from] = [this.#joined, this.#at];
    for (let quote = ""; this.#at < joined.length && (quote || !this.#isBlank()); this.#at++) {
      const character = joined.charAt(this.#at);
      EXPRESSION.lastIndex = this.#at;
      if ((character === "{" || character === "<") && EXPRESSION.test(joined)) this.#at = EXPRESSION.lastIndex - 1;
      else if (character === this.#escape && quote !== "'" && this.#at + 1 < joined.length) this.#at++;
      else if (character === quote) quote = "";
      else if (!quote && (character === '"' || character === "'")) quote = character;
    }
    const span = { start: this.#offsetOf(from), end: this.#offsetOf(this.#at - 1) + 1 };
    return { text: joined.slice(from, this.#at), span, keyAt: this.#offsetOf(0), inline: true };
  }

  #isBlank(): boolean {
    return this.#joined[this.#at] === " " || this.#joined[this.#at] === "\t";
  }

  #offsetOf(index: number): number {
    const piece = countBelow(this.#starts, index + 1) - 1;
    return (this.#pieces[piece]?.start ?? 0) + index - (this.#starts[piece] ?? 0);
  }
}
