// Runs the `yaml` package's parser within the limits on depth and memory, and has it judge the syntax.
import { Composer, type CST, Lexer, Parser } from "yaml";
import { watchMemory } from "../heap.ts";
import { invalidYaml, MAX_DEPTH, tooDeep, type Unreadable } from "../syntax.ts";

export interface Tokens {
  tokens: CST.Token[];
  /** The offset of each comment and line end that is not inside a scalar. */
  breaks: number[];
}

/** Throws `Unreadable`. */
export function readInFull(text: string): Tokens {
  const strict = tokenize(text, new Lexer());
  const error = syntaxError(strict.tokens);
  if (!error) return strict;
  strict.tokens.length = 0;
  const lenient = tokenize(text, lenientLexer(text));
  if (!syntaxError(lenient.tokens)) return lenient;
  const pasted = /[:-]\u00a0|^\u00a0|^```/m.exec(text);
  if (!pasted) throw error;
  throw invalidYaml(
    `it holds ${pasted[0] === "```" ? "a Markdown fence" : "a no-break space"}, as pasted text may`,
    pasted.index,
  );
}

/** What the lexer sends ahead of a plain or block scalar. */
const SCALAR_FOLLOWS = "\x1f";

function tokenize(text: string, lexer: Lexer): Tokens {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  const breaks: number[] = [];
  // The judging that follows takes as much room again.
  const tick = watchMemory(0.45);
  let previous = "";
  for (const lexeme of lexer.lex(text)) {
    const first = lexeme[0];
    if ((first === "\n" || first === "#" || first === "\r") && previous !== SCALAR_FOLLOWS) breaks.push(parser.offset);
    previous = lexeme;
    for (const token of parser.next(lexeme)) tokens.push(token);
    // Beside the collections, the stack holds the document and the scalar at hand.
    if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep(parser.offset - lexeme.length);
    tick();
  }
  for (const token of parser.end()) tokens.push(token);
  return { tokens, breaks };
}

function syntaxError(tokens: CST.Token[]): Unreadable | undefined {
  const stray = tokens.find((token) => token.type === "error");
  // CI systems accept repeated keys, and a comment with no space before it.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, strict: false });
  for (const { errors } of composer.compose(stray ? tokens.slice(0, tokens.indexOf(stray) + 1) : tokens, true)) {
    const [error] = errors;
    if (error) return invalidYaml(error.message, error.pos[0]);
  }
  return undefined;
}

/**
 * YAML 1.2 wants the later lines of a quoted string or of `[ ]` indented, and the parsers in CI systems do not.
 * The lexer has no option for that, so this one reads the least indent that it needs as 0 inside both.
 */
function lenientLexer(text: string): Lexer {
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
