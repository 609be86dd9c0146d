// Builds a light tree from YAML tokens. An alias is the very node that it names, so nothing is ever expanded.

import type { CST } from "yaml";
import type { Outline } from "../../../model/plan.ts";
import type { Span } from "../../../model/text.ts";
import { watchMemory } from "../heap.ts";
import { invalidYaml, MAX_DEPTH, mark, tooDeep } from "../syntax.ts";
import type { List, Mapping, Node, Scalar } from "./nodes.ts";
import { type ScalarToken, textOf } from "./scalars.ts";

const NULL = /^(?:~|null|Null|NULL|)$/;

export class TreeBuilder {
  readonly outline: Outline = { syntax: "yaml", marks: [], starts: [], ends: [] };
  readonly #anchors = new Map<string, { node?: Node; under: string }>();
  readonly #text: string;
  readonly #tick = watchMemory();
  #flowDepth = 0;
  /** The nearest key above the node at hand. */
  #under = "";

  constructor(text: string) {
    this.#text = text;
  }

  /** `props` are the tokens before the node, among them its anchor and tag. */
  node(token: CST.Token | null | undefined, props: CST.SourceToken[], key?: Scalar): Node | undefined {
    this.#tick();
    const outer = this.#under;
    const under = key?.text ?? outer;
    this.#under = under;
    const node = token ? this.#build(token, key) : undefined;
    this.#under = outer;
    if (!token) this.#mark("empty");
    for (const { type, source } of props) {
      if (type === "tag" && node?.kind === "list") node.tag = source;
      if (type === "anchor") this.#anchors.set(source.slice(1), { node, under });
      if (type === "anchor" || type === "tag") this.#mark(source);
    }
    return node;
  }

  #mark(structure: string): void {
    mark(this.outline, `\0${structure}`);
  }

  #build(token: CST.Token, key: Scalar | undefined): Node | undefined {
    switch (token.type) {
      case "alias":
        return this.#alias(token);
      case "block-map":
        return this.#mapping(token.items);
      case "block-seq":
        return this.#list(token.items);
      case "flow-collection": {
        // To YAML, a template's `{{ image }}` is a mapping in a mapping.
        const source = /^\{\{[^{}\n]*\}\}/.exec(this.#text.slice(token.offset, token.offset + 200))?.[0];
        if (source) return this.#scalar({ type: "scalar", offset: token.offset, indent: 0, source }, key);
        this.#flowDepth++;
        const node = token.start.source === "{" ? this.#mapping(token.items) : this.#list(token.items);
        this.#flowDepth--;
        return node;
      }
      case "scalar":
      case "single-quoted-scalar":
      case "double-quoted-scalar":
      case "block-scalar":
        return this.#scalar(token, key);
      default:
        return undefined;
    }
  }

  #alias({ source, offset }: CST.FlowScalar): Node | undefined {
    const anchor = this.#anchors.get(source.slice(1));
    if (!anchor) throw invalidYaml(`${source} has no anchor`, offset);
    this.#mark(source);
    const { node, under } = anchor;
    if (node) node.usedUnder = (node.usedUnder ?? new Set([under])).add(this.#under);
    return node;
  }

  #scalar(token: ScalarToken, key: Scalar | undefined): Scalar | undefined {
    const text = textOf(token);
    const { outer, span } = spansOf(token);
    mark(this.outline, text, span);
    if (token.type === "scalar" && NULL.test(text)) return undefined;
    const commentFrom = token.type === "block-scalar" ? token.offset : outer.end;
    const keyAt = key?.outer.start ?? token.offset;
    return { kind: "scalar", text, span, outer, keyAt, commentFrom, inline: this.#flowDepth > 0 };
  }

  #mapping(items: CST.CollectionItem[]): Mapping {
    const map: Mapping = { kind: "map", entries: [], merges: [], mergeDepth: 0 };
    this.#mark("{");
    for (const item of items) {
      if (!item.key && !item.sep && !item.value) continue;
      const key = this.node(item.key, item.start);
      const name = key?.kind === "scalar" ? key : undefined;
      const value = this.node(item.value, item.sep ?? [], name);
      if (name?.text === "<<") merge(map, value, name);
      else if (name) map.entries.push({ key: name, value });
    }
    this.#mark("}");
    return map;
  }

  #list(items: CST.CollectionItem[]): List {
    const list: List = { kind: "list", items: [] };
    this.#mark("[");
    for (const item of items) {
      if (!item.sep && !item.value && !item.start.some(({ type }) => type === "seq-item-ind" || type === "anchor"))
        continue;
      // `[a: b]` holds a mapping of one entry.
      const node = item.sep ? this.#mapping([item]) : this.node(item.value, item.start);
      if (node) list.items.push(node);
    }
    this.#mark("]");
    return list;
  }
}

function spansOf(token: ScalarToken): { outer: Span; span: Span } {
  const { offset, source } = token;
  if (token.type === "block-scalar") {
    const body = token.props.reduce((at, prop) => at + ("source" in prop ? prop.source.length : 0), offset);
    const end = body + source.trimEnd().length;
    return { outer: { start: offset, end }, span: { start: end - source.trim().length, end } };
  }
  const outer = { start: offset, end: offset + source.length };
  return { outer, span: token.type === "scalar" ? outer : { start: outer.start + 1, end: outer.end - 1 } };
}

function merge(map: Mapping, value: Node | undefined, key: Scalar): void {
  for (const source of value?.kind === "list" ? value.items : [value]) {
    if (source?.kind !== "map") continue;
    map.merges.push(source);
    map.mergeDepth = Math.max(map.mergeDepth, source.mergeDepth + 1);
  }
  if (map.mergeDepth > MAX_DEPTH) throw tooDeep(key.span.start);
}
