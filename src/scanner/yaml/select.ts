// Picks nodes out of a YAML tree by their position, through aliases and merge keys.
import { remember } from "../../model/collections.ts";
import type { Entry, Mapping, Node, Scalar } from "./nodes.ts";

/**
 * Some nodes of a file, each once. A step in a path is a key, a choice of keys such as `{jobs,executors}`,
 * `*` for each value or item, or `**` for a node and all below it.
 */
export class Yaml {
  readonly nodes: readonly Node[];

  constructor(nodes: Iterable<Node>) {
    this.nodes = [...new Set(nodes)];
  }

  at(...path: string[]): Yaml {
    return path.reduce<Yaml>((yaml, step) => new Yaml(follow(yaml.nodes, step)), this);
  }

  /** The strings at a path. */
  select(...path: string[]): Scalar[] {
    return this.at(...path).nodes.filter((node) => node.kind === "scalar");
  }

  /** The first string at a path. */
  text(...path: string[]): string | undefined {
    return this.select(...path)[0]?.text;
  }

  has(...path: string[]): boolean {
    return this.at(...path).nodes.length > 0;
  }

  /** Each of these nodes that is a string, and of each that is a mapping, the string under `key`. */
  textOr(key: string): Scalar[] {
    return [...this.select(), ...this.select(key)];
  }

  /** Each node as a selection of its own. */
  each(): Yaml[] {
    return this.nodes.map((node) => new Yaml([node]));
  }

  /** The items of each list, and any other node as it is: for what may be written as one thing or as several. */
  items(): Yaml {
    return new Yaml(this.nodes.flatMap((node) => (node.kind === "list" ? childrenOf(node, new Set()) : [node])));
  }

  /** The entries of each mapping. */
  entries(): (Entry & { yaml: Yaml })[] {
    const seen = new Set<Mapping>();
    const entries = this.nodes.flatMap((node) => (node.kind === "map" ? entriesOf(node, seen) : []));
    return entries.map((entry) => ({ ...entry, yaml: new Yaml(entry.value ? [entry.value] : []) }));
  }

  and(...others: Yaml[]): Yaml {
    return new Yaml([this, ...others].flatMap((yaml) => yaml.nodes));
  }
}

function follow(nodes: readonly Node[], step: string): Iterable<Node> {
  const seen = new Set<Mapping>();
  if (step === "*") return nodes.flatMap((node) => childrenOf(node, seen));
  if (step === "**") {
    // A set's iterator visits what is added on the way, so this needs no recursion.
    const all = new Set(nodes);
    for (const node of all) for (const child of childrenOf(node, seen)) all.add(child);
    return all;
  }
  const keys = step.startsWith("{") ? step.slice(1, -1).split(",") : [step];
  return keys.flatMap((key) => {
    const known = new Map<Mapping, Entry[]>();
    return valuesOf(nodes.flatMap((node) => (node.kind === "map" ? lookUp(node, key, known) : [])));
  });
}

const valuesOf = (entries: Entry[]): Node[] => entries.flatMap(({ value }) => value ?? []);

function childrenOf(node: Node, seen: Set<Mapping>): Node[] {
  if (node.kind === "map") return valuesOf(entriesOf(node, seen));
  // The items of a `!reference` are a path to a value, not values.
  return node.kind === "list" && node.tag !== "!reference" ? node.items : [];
}

/** A mapping's own entries for a key, else those of the first merged mapping that has any. */
function lookUp(map: Mapping, key: string, known: Map<Mapping, Entry[]>): Entry[] {
  return remember(known, map, () => {
    let entries = map.entries.filter((entry) => entry.key.text === key);
    for (const merged of map.merges) if (entries.length === 0) entries = lookUp(merged, key, known);
    return entries;
  });
}

/** A mapping's entries and the merged ones that they do not override, less those of mappings already `seen`. */
function entriesOf(map: Mapping, seen: Set<Mapping>): Entry[] {
  if (seen.has(map)) return [];
  seen.add(map);
  if (map.merges.length === 0) return map.entries;
  const entries = [...map.entries];
  const keys = new Set(entries.map(({ key }) => key.text));
  for (const entry of map.merges.flatMap((merged) => entriesOf(merged, seen))) {
    if (!keys.has(entry.key.text)) entries.push(entry);
    keys.add(entry.key.text);
  }
  return entries;
}
