// Parses a `.env` file, as Compose reads it, into one mapping with exact spans.
import type { Outline } from "../../model/plan.ts";
import type { Span } from "../../model/text.ts";
import { watchMemory } from "./heap.ts";
import { mark, type Syntax } from "./syntax.ts";
import type { Mapping, Scalar } from "./yaml/nodes.ts";
import { Yaml } from "./yaml/select.ts";

const KEY = /([ \t]*(?:export[ \t]+)?)([\w.-]+)[ \t]*[=:][ \t]*/y;
const REST_OF_LINE = /[^\r\n]*/y;

/** A line that is no assignment is passed over: other programs read these files too, by rules of their own. */
export function parseEnv(text: string): Syntax & { yaml: Yaml } {
  const outline: Outline = { syntax: "env", marks: [], starts: [], ends: [] };
  const map: Mapping = { kind: "map", entries: [], merges: [], mergeDepth: 0 };
  const comments: Span[] = [];
  const tick = watchMemory();
  const take = (pattern: RegExp, at: number): RegExpExecArray | null => {
    pattern.lastIndex = at;
    return pattern.exec(text);
  };
  const scalar = (span: Span, keyAt: number, outer = span): Scalar => {
    const content = text.slice(span.start, span.end);
    mark(outline, content, span);
    return { kind: "scalar", text: content, span, outer, keyAt, inline: true };
  };

  for (let at = 0; at < text.length; at++) {
    tick();
    const [head, lead = "", name] = take(KEY, at) ?? [];
    if (head && name) {
      const keyAt = at + lead.length;
      const key = scalar({ start: keyAt, end: keyAt + name.length }, keyAt);
      const start = at + head.length;
      const closing = closingQuote(text, start);
      at = closing ? closing + 1 : start + unquoted(take(REST_OF_LINE, start)?.[0] ?? "").length;
      const outer = { start, end: at };
      map.entries.push({ key, value: scalar(closing ? { start: start + 1, end: closing } : outer, keyAt, outer) });
    }
    const rest = take(REST_OF_LINE, at)?.[0] ?? "";
    if (rest.trimStart().startsWith("#")) comments.push({ start: at + rest.indexOf("#"), end: at + rest.length });
    at += rest.length;
  }
  return { yaml: new Yaml([map]), outline, comments };
}

const unquoted = (line: string): string => (line.split(/(?:^|[ \t])#/, 1)[0] ?? "").trimEnd();

/** A quoted value may run over several lines. */
function closingQuote(text: string, start: number): number | undefined {
  const quote = text[start];
  if (quote !== '"' && quote !== "'") return undefined;
  let at = text.indexOf(quote, start + 1);
  while (at > 0 && text[at - 1] === "\\") at = text.indexOf(quote, at + 1);
  return at > 0 ? at : undefined;
}
