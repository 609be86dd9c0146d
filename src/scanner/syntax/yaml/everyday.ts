// Reads the everyday subset of YAML line by line, several times faster than the full parser, into the same tokens.
// It gives up on whatever it does not know or would have to judge, and the full parser then has the file.
import type { CST } from "yaml";
import { Cursor, GIVE_UP, MARKER } from "./cursor.ts";
import type { Tokens } from "./tokens.ts";

/** A plain scalar ends before `: ` and ` #`, and inside brackets before their punctuation too. */
const PLAIN = /(?:[^\s,[\]{}#&*!|>'"%@`?:-]|-(?=\S))(?:[^\s:]|:(?=\S)| +(?=[^\s#:]|:\S))*/y;
const FLOW_PLAIN = /(?:[^\s,[\]{}#&*!|>'"%@`?:-]|-(?=\w))(?:[^\s:,[\]{}]|:(?=[\w/])| +(?=[^\s#:,[\]{}]))*/y;
const CONTINUED = /(?:[^\s:#]|:(?=\S))(?:[^\s:]|:(?=\S)| +(?=[^\s#:]|:\S))*/y;
const QUOTED = /'(?:[^'\n]|'')*'|"(?:[^"\\\n]|\\.)*"/y;
const ANCHOR = /&[\w-]+(?=\s)/y;
const ALIAS = /\*[\w-]+(?=[\s,\]}]|$)/y;
const BLOCK_HEADER = /[|>][1-9]?[+-]?(?=\s|$)/y;
const DASH = /-(?= |\r?\n|$)/y;
const COLON = /:(?= |\r?\n|$)/y;

/** Deeper files and longer lines go to the full parser, which has the limits and uses no stack for them. */
const MAX_DEPTH = 60;
const LONG_LINE = /^[^\n]{4000}/m;

const NO_TOKENS: CST.SourceToken[] = [];
const DASH_TOKEN: CST.SourceToken = { type: "seq-item-ind", offset: 0, indent: 0, source: "-" };

export function readEveryday(text: string): Tokens | undefined {
  if (LONG_LINE.test(text)) return undefined;
  try {
    return new Reader(text).read();
  } catch (error) {
    if (error === GIVE_UP) return undefined;
    throw error;
  }
}

interface Slot {
  props: CST.SourceToken[];
  value?: CST.Token;
}

class Reader extends Cursor {
  #depth = 0;

  read(): Tokens {
    const tokens: CST.Token[] = [];
    this.skipToContent();
    while (this.at < this.text.length) {
      if (this.indent < 0) {
        if (this.take(MARKER) !== "---") throw GIVE_UP;
        this.nextLine();
      }
      const value = this.indent < 0 ? undefined : this.#collection();
      if (this.indent >= 0) throw GIVE_UP;
      tokens.push({ type: "document", offset: 0, start: NO_TOKENS, value });
    }
    return { tokens, breaks: this.breaks };
  }

  #scalar(plain: RegExp): CST.FlowScalar | undefined {
    const offset = this.at;
    const first = this.text[offset];
    const source = this.take(first === "'" || first === '"' ? QUOTED : first === "*" ? ALIAS : plain);
    const type =
      first === "'"
        ? "single-quoted-scalar"
        : first === '"'
          ? "double-quoted-scalar"
          : first === "*"
            ? "alias"
            : "scalar";
    return source === undefined ? undefined : { type, offset, indent: 0, source };
  }

  #key(plain: RegExp): CST.FlowScalar | undefined {
    const start = this.at;
    const key = this.#scalar(plain);
    if (key && key.type !== "alias" && this.take(COLON)) return key;
    this.at = start;
    return undefined;
  }

  #isCollection(): boolean {
    const start = this.at;
    const isFound = this.sees(DASH) || this.#key(PLAIN) !== undefined;
    this.at = start;
    return isFound;
  }

  /** The list or the mapping that starts here. */
  #collection(): CST.BlockMap | CST.BlockSequence {
    if (++this.#depth > MAX_DEPTH) throw GIVE_UP;
    const head = { offset: this.at, indent: this.at - this.lineStart };
    const token: CST.BlockMap | CST.BlockSequence = this.sees(DASH)
      ? { type: "block-seq", ...head, items: [] }
      : { type: "block-map", ...head, items: [] };
    for (this.indent = head.indent; this.indent === head.indent; ) {
      if (token.type === "block-seq") {
        if (!this.take(DASH)) break;
        const { props, value } = this.#slot(head.indent, true);
        token.items.push({ start: value ? props : [DASH_TOKEN, ...props], value });
      } else {
        const key = this.#key(PLAIN);
        if (!key) throw GIVE_UP;
        const { props, value } = this.#slot(head.indent, false);
        token.items.push({ start: NO_TOKENS, key, sep: props, value });
      }
    }
    if (this.indent > head.indent) throw GIVE_UP;
    this.#depth--;
    return token;
  }

  /** What follows a dash or a key's colon, in a collection at `indent`. */
  #slot(indent: number, isItem: boolean): Slot {
    this.at = this.afterSpaces();
    if (isItem && this.#isCollection()) return { props: NO_TOKENS, value: this.#collection() };
    const anchor = this.take(ANCHOR);
    const props: CST.SourceToken[] = anchor ? [{ type: "anchor", offset: 0, indent, source: anchor }] : NO_TOKENS;
    this.at = this.afterSpaces();
    if (this.text[this.at] === "#" || this.isLineEnd(this.at)) {
      this.nextLine();
      // A list may stand at the indent of its key.
      if (this.indent < indent || (this.indent === indent && (isItem || !this.sees(DASH)))) return { props };
      if (!this.#isCollection()) throw GIVE_UP;
      return { props, value: this.#collection() };
    }
    const value = this.sees(BLOCK_HEADER) ? this.#blockScalar(indent) : this.#lineValue(indent);
    if (anchor && value.type === "alias") throw GIVE_UP;
    this.skipToContent();
    return { props, value };
  }

  #lineValue(indent: number): CST.Token {
    const value = this.#flow(PLAIN);
    // A plain scalar goes on over the lines that are indented below it.
    for (let end = this.at; value.type === "scalar" && this.isLineEnd(this.afterSpaces(end)); end = this.at) {
      const { start, content } = this.contentAfter(this.lineAfter(end));
      if (content - start <= indent || !this.sees(CONTINUED, content)) break;
      [this.lineStart, this.at] = [start, CONTINUED.lastIndex];
      value.source = this.text.slice(value.offset, this.at);
    }
    this.endLine();
    return value;
  }

  #blockScalar(indent: number): CST.BlockScalar {
    const offset = this.at;
    const source = this.take(BLOCK_HEADER) ?? "";
    const rest = this.at;
    this.endLine();
    const body = this.at;
    let line = this.contentAfter(body);
    const first = line.content - line.start;
    const depth = /\d/.test(source) ? indent + Number(source[1]) : first;
    if (first < depth || depth <= indent || line.content >= this.text.length || this.text[line.content] === "\t")
      throw GIVE_UP;
    for (; line.content < this.text.length && line.content - line.start >= depth; line = this.contentAfter(this.at)) {
      this.at = this.lineStart = this.lineAfter(line.content);
    }
    const props: CST.SourceToken[] = [
      { type: "block-scalar-header", offset, indent, source },
      { type: "newline", offset: rest, indent, source: this.text.slice(rest, body) },
    ];
    return { type: "block-scalar", offset, indent, props, source: this.text.slice(body, this.at) };
  }

  /** A scalar, or brackets that close on the same line. */
  #flow(plain: RegExp): CST.FlowScalar | CST.FlowCollection {
    const offset = this.at;
    const opener = this.text.charAt(offset);
    const scalar = opener === "[" || opener === "{" ? undefined : this.#scalar(plain);
    if (scalar) return scalar;
    if ((opener !== "[" && opener !== "{") || ++this.#depth > MAX_DEPTH) throw GIVE_UP;

    const items: CST.CollectionItem[] = [];
    const closer = opener === "[" ? "]" : "}";
    for (this.at = this.afterSpaces(offset + 1); this.text[this.at] !== closer; ) {
      const key = opener === "{" ? this.#key(FLOW_PLAIN) : undefined;
      if (opener === "{" && !key) throw GIVE_UP;
      this.at = this.afterSpaces();
      items.push({ start: NO_TOKENS, key, sep: key && NO_TOKENS, value: this.#flow(FLOW_PLAIN) });
      this.at = this.afterSpaces();
      if (this.text[this.at] === ",") this.at = this.afterSpaces(this.at + 1);
      else if (this.text[this.at] !== closer) throw GIVE_UP;
    }
    this.at++;
    this.#depth--;
    const type = opener === "[" ? "flow-seq-start" : "flow-map-start";
    return {
      type: "flow-collection",
      offset,
      indent: 0,
      start: { type, offset, indent: 0, source: opener },
      items,
      end: NO_TOKENS,
    };
  }
}
