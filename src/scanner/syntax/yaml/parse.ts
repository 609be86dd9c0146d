// Parses a YAML file into nodes with exact spans, and finds the places for its comments.
import type { CommentPlace } from "../../../model/site.ts";
import { beforeBlanks, countBelow, type Span } from "../../../model/text.ts";
import type { Syntax } from "../syntax.ts";
import { readEveryday } from "./everyday.ts";
import { Yaml } from "./select.ts";
import { readInFull, type Tokens } from "./tokens.ts";
import { TreeBuilder } from "./tree.ts";

const readTokens = (text: string): Tokens => readEveryday(text) ?? readInFull(text);

/** `yaml` selects from the root of each document in the file. Throws `Unreadable`. */
export function parseYaml(source: string, read = readTokens): Syntax & { yaml: Yaml } {
  // The lexer does not take a lone CR for a line end. An LF in its place moves no offset.
  const text = source.replace(/\r(?!\n)/g, "\n");
  const { tokens, breaks } = read(text);
  const builder = new TreeBuilder(text);
  const roots = tokens.flatMap((token) => (token.type === "document" && builder.node(token.value, token.start)) || []);

  const commentAt = (index: number): Span | undefined => {
    const start = breaks[index];
    return start !== undefined && text[start] === "#" ? { start, end: breaks[index + 1] ?? text.length } : undefined;
  };
  return {
    yaml: new Yaml(roots),
    outline: builder.outline,
    get comments() {
      return breaks.flatMap((_, index) => commentAt(index) ?? []);
    },
    commentPlace(from): CommentPlace {
      const index = countBelow(breaks, from);
      return { kind: "trailing", at: beforeBlanks(text, breaks[index] ?? text.length), span: commentAt(index) };
    },
  };
}
