// Parses a YAML file into nodes with exact spans, and finds the places for its comments.
import type { CommentPlace } from "../../model/site.ts";
import { beforeBlanks, countBelow, type Span } from "../../model/text.ts";
import type { Syntax } from "../syntax.ts";
import { syntaxError } from "./errors.ts";
import { Yaml } from "./select.ts";
import { lenientLexer, type Tokens, tokenize } from "./tokens.ts";
import { TreeBuilder } from "./tree.ts";

/** `yaml` selects from the root of each document in the file. Throws `Unreadable`. */
export function parseYaml(source: string): Syntax & { yaml: Yaml } {
  // The lexer does not take a lone CR for a line end. An LF in its place moves no offset.
  const text = source.replace(/\r(?!\n)/g, "\n");
  const { tokens, breaks } = validTokens(text);
  const builder = new TreeBuilder();
  const roots = tokens.flatMap((token) => (token.type === "document" && builder.node(token.value, token.start)) || []);

  const commentAt = (index: number): Span | undefined => {
    const start = breaks[index];
    return start !== undefined && text[start] === "#" ? { start, end: breaks[index + 1] ?? text.length } : undefined;
  };
  return {
    yaml: new Yaml(roots),
    outline: builder.outline,
    comments: breaks.flatMap((_, index) => commentAt(index) ?? []),
    commentPlace(from): CommentPlace {
      const index = countBelow(breaks, from);
      return { kind: "trailing", at: beforeBlanks(text, breaks[index] ?? text.length), span: commentAt(index) };
    },
  };
}

function validTokens(text: string): Tokens {
  const strict = tokenize(text);
  const error = syntaxError(strict.tokens);
  if (!error) return strict;
  strict.tokens.length = 0;
  const lenient = tokenize(text, lenientLexer(text));
  if (syntaxError(lenient.tokens)) throw error;
  return lenient;
}
