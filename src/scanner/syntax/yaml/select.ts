// Picks nodes out of a YAML tree by their position, through aliases and merge keys.
import { groupBy } from "../../../model/collections.ts";
import { EntryWalk, entriesNamed } from "./merges.ts";
import type { Entry, Node, Scalar } from "./nodes.ts";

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
    return path.reduce<Yaml>((yaml, step) => (yaml.nodes.length > 0 ? new Yaml(follow(yaml.nodes, step)) : yaml), this);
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

  filter(isKept: (node: Yaml) => boolean): Yaml {
    return new Yaml(this.nodes.filter((node) => isKept(new Yaml([node]))));
  }

  /** The mappings that have one of these keys, with a value or without. */
  withKey(...keys: string[]): Yaml {
    return new Yaml(
      this.nodes.filter((node) => node.kind === "map" && keys.some((key) => entriesNamed(node, key).length > 0)),
    );
  }

  /** The items of each list, and any other node as it is: for what may be written as one thing or as several. */
  items(): Yaml {
    return new Yaml(this.nodes.flatMap((node) => (node.kind === "list" ? childrenOf(node, new EntryWalk()) : [node])));
  }

  /** The entries of these mappings, each once. `yaml` selects the entry's value. */
  entries(): (Entry & { yaml: Yaml })[] {
    const walk = new EntryWalk();
    const entries = this.nodes.flatMap((node) => (node.kind === "map" ? walk.entriesOf(node) : []));
    return entries.map((entry) => ({ ...entry, yaml: new Yaml(entry.value ? [entry.value] : []) }));
  }

  /** The nodes here and below that have `key` somewhere inside them. */
  holding(key: string): Set<Node> {
    const all = this.at("**");
    const parts = (node: Node): Node[] =>
      node.kind === "map" ? [...valuesOf(node.entries), ...node.merges] : childrenOf(node, new EntryWalk());
    const nodes = new Set(all.nodes);
    const links: { parent: Node; part: Node }[] = [];
    for (const parent of nodes) {
      for (const part of parts(parent)) links.push({ parent, part });
      if (parent.kind === "map") for (const merged of parent.merges) nodes.add(merged);
    }
    const parents = groupBy(links, ({ part }) => part);
    const holders = new Set(all.withKey(key).nodes);
    for (const node of holders) for (const { parent } of parents.get(node) ?? []) holders.add(parent);
    return holders;
  }

  and(...others: Yaml[]): Yaml {
    return new Yaml([this, ...others].flatMap((yaml) => yaml.nodes));
  }
}

function follow(nodes: readonly Node[], step: string): Iterable<Node> {
  if (step !== "*" && step !== "**") {
    const keys = step.startsWith("{") ? step.slice(1, -1).split(",") : [step];
    return keys.flatMap((key) =>
      valuesOf(nodes.flatMap((node) => (node.kind === "map" ? entriesNamed(node, key) : []))),
    );
  }
  const walk = new EntryWalk();
  if (step === "*") return nodes.flatMap((node) => childrenOf(node, walk));
  // A set's iterator visits what is added on the way, so this needs no recursion.
  const all = new Set(nodes);
  for (const node of all) for (const child of childrenOf(node, walk)) all.add(child);
  return all;
}

const valuesOf = (entries: Entry[]): Node[] => entries.map(({ value }) => value).filter((value) => value !== undefined);

function childrenOf(node: Node, walk: EntryWalk): Node[] {
  if (node.kind === "map") return valuesOf(walk.entriesOf(node));
  // The items of a `!reference` are a path to a value, not values.
  return node.kind === "list" && node.tag !== "!reference" ? node.items : [];
}
