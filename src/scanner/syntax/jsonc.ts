// Parses JSON with comments into the same nodes as YAML.
import { printParseErrorCode, visit } from "jsonc-parser";
import type { Outline } from "../../model/plan.ts";
import type { Span } from "../../model/text.ts";
import { watchMemory } from "./heap.ts";
import { Excludable, MAX_DEPTH, mark, type Syntax, tooDeep } from "./syntax.ts";
import type { List, Mapping, Node, Scalar } from "./yaml/nodes.ts";
import { Yaml } from "./yaml/select.ts";

/** Throws `Unreadable`. */
export function parseJsonc(text: string): Syntax & { yaml: Yaml } {
  const outline: Outline = { syntax: "json", marks: [], starts: [], ends: [] };
  const comments: Span[] = [];
  const roots: List = { kind: "list", items: [] };
  const open: (Mapping | List)[] = [roots];
  const tick = watchMemory();

  function scalar(value: unknown, start: number, length: number, keyAt = start): Scalar {
    const outer = { start, end: start + length };
    const span = typeof value === "string" ? { start: start + 1, end: outer.end - 1 } : outer;
    mark(outline, String(value), span);
    return { kind: "scalar", text: String(value), span, outer, keyAt, inline: true };
  }
  function add(make: (keyAt?: number) => Node): void {
    tick();
    const parent = open.at(-1);
    const entry = parent?.kind === "map" ? parent.entries.at(-1) : undefined;
    if (entry) entry.value = make(entry.key.outer.start);
    else if (parent?.kind === "list") parent.items.push(make());
  }
  function begin(node: Mapping | List, offset: number): void {
    if (open.length > MAX_DEPTH) throw tooDeep(offset);
    add(() => node);
    open.push(node);
    mark(outline, `\0${node.kind}`);
  }
  function end(): void {
    open.pop();
    mark(outline, "\0");
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => begin({ kind: "map", entries: [], merges: [], mergeDepth: 0 }, offset),
      onArrayBegin: (offset) => begin({ kind: "list", items: [] }, offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name, offset, length) {
        const parent = open.at(-1);
        if (parent?.kind === "map") parent.entries.push({ key: scalar(name, offset, length) });
      },
      onLiteralValue: (value, offset, length) => add((keyAt) => scalar(value, offset, length, keyAt)),
      onComment: (start, length) => void comments.push({ start, end: start + length }),
      onError(code, offset) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        throw new Excludable(`it is not valid JSON (${cause}); repair it`, offset);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return { yaml: new Yaml(roots.items), outline, comments };
}
