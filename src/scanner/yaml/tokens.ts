// Runs the `yaml` package's lexer and concrete-syntax parser within the limits on depth and memory.
import { getHeapStatistics } from "node:v8";
import { type CST, Lexer, Parser } from "yaml";
import { MAX_DEPTH, Unreadable } from "../syntax.ts";

export interface Tokens {
  tokens: CST.Token[];
  /** The offset of each comment and line end that is not inside a scalar. */
  breaks: number[];
}

export const tooDeep = (offset: number): Unreadable =>
  new Unreadable(`it is nested over ${MAX_DEPTH} deep; flatten it, or leave it out with --exclude`, offset);

/** What the lexer sends ahead of a plain or block scalar. */
const SCALAR_FOLLOWS = "\x1f";
const LEXEMES_PER_LOOK = 50_000;

export function tokenize(text: string, lexer = new Lexer()): Tokens {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  const breaks: number[] = [];
  let [previous, seen] = ["", 0];
  for (const lexeme of lexer.lex(text)) {
    const first = lexeme[0];
    if ((first === "\n" || first === "#" || first === "\r") && previous !== SCALAR_FOLLOWS) breaks.push(parser.offset);
    previous = lexeme;
    for (const token of parser.next(lexeme)) tokens.push(token);
    // Beside the collections, the stack holds the document and the scalar at hand.
    if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep(parser.offset - lexeme.length);
    if (++seen % LEXEMES_PER_LOOK === 0) checkMemory();
  }
  for (const token of parser.end()) tokens.push(token);
  return { tokens, breaks };
}

/** Tokens take a hundred times the room of their text, and running out of heap cannot be caught. */
function checkMemory(): void {
  const heap = getHeapStatistics();
  if (heap.used_heap_size < heap.heap_size_limit * 0.6) return;
  throw new Unreadable("it needs more memory than Node may use; raise --max-old-space-size in NODE_OPTIONS");
}

/**
 * YAML 1.2 wants the later lines of a quoted string or of `[ ]` indented, and the parsers in CI systems do not.
 * The lexer has no option for that, so this one reads the least indent that it needs as 0 inside both.
 */
export function lenientLexer(text: string): Lexer {
  const lexer = new Lexer();
  const isInside = (): boolean =>
    Reflect.get(lexer, "flowLevel") > 0 || /["']/.test(text.charAt(Reflect.get(lexer, "pos")));
  let indent = 0;
  return Object.defineProperty(lexer, "indentNext", {
    get: (): number => (isInside() ? 0 : indent),
    set: (value: number): void => {
      indent = value;
    },
  });
}
