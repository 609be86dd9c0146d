// Builds the dependency graph level by level, with each node fetched once.

import { examineGit, type GitLookup } from "../lookup/examine.ts";
import { remember } from "../model/collections.ts";
import { isGit, pinOf, type Reference, sourceKey } from "../model/reference.ts";
import { type Resolver, repositoryKey } from "../model/resolver.ts";
import type { GitTarget } from "../model/target.ts";
import type { AnyFormat, Hosts } from "../scanner/format.ts";
import { contentsOf, type Unit } from "./contents.ts";

/** A use of something. Uses of the same thing at the same commit share its node. */
export interface Edge {
  reference: Reference;
  lookup?: GitLookup;
  node: Node;
}

export interface Node {
  edges: Edge[];
  /** Why `edges` may be incomplete. */
  problem?: string;
}

export interface GraphOptions {
  resolver: Resolver;
  hosts: Hosts;
  lockEntries: Reference<GitTarget>[];
  formatOf(reference: Reference): AnyFormat;
  /** Whether a reference inside a dependency is of interest. */
  wants(reference: Reference): boolean;
}

/** What a reference passes down to all below it. */
interface Lineage {
  format: AnyFormat;
  isLocked: boolean;
}

const MAX_DEPTH = 10;
const MAX_NODES = 2000;

export class Graph {
  readonly #options: GraphOptions;
  readonly #nodes = new Map<string, Node>();
  readonly #locked: Map<string, Reference["state"]>;
  #unread: { node: Node; unit: Unit; lineage: Lineage }[] = [];

  constructor(options: GraphOptions) {
    this.#options = options;
    this.#locked = new Map(options.lockEntries.map((entry) => [`${sourceKey(entry)}@${entry.state.ref}`, entry.state]));
  }

  /** The edges for some of the user's references, with everything below them read. */
  async grow(references: Reference[]): Promise<Edge[]> {
    const lineage = (reference: Reference): Lineage => ({
      format: this.#options.formatOf(reference),
      isLocked: reference.state.kind === "locked",
    });
    const roots = await Promise.all(references.map((reference) => this.#edge(reference, lineage(reference))));
    for (let depth = 1; this.#unread.length > 0; depth++) {
      const level = this.#unread.splice(0);
      const limit =
        depth > MAX_DEPTH
          ? `over ${MAX_DEPTH} levels deep`
          : this.#nodes.size > MAX_NODES
            ? `one of over ${MAX_NODES} dependencies`
            : undefined;
      if (limit)
        for (const { node } of level) node.problem = `it is ${limit}, so it was not read; leave it out with --ignore`;
      else await Promise.all(level.map(({ node, unit, lineage }) => this.#read(node, unit, lineage)));
    }
    return roots;
  }

  async #edge(reference: Reference, lineage: Lineage): Promise<Edge> {
    if (!isGit(reference)) return { reference, node: { edges: [] } };
    const examined = await examineGit(reference, this.#options.resolver);
    if (examined.kind !== "found") return { reference, node: { edges: [], problem: examined.message } };
    const { repository: named, table, commit } = examined.value;
    const repository = { ...named, path: table.refs.movedTo?.toLowerCase() ?? named.path };
    const { target } = reference;
    const key = JSON.stringify([
      repositoryKey(repository),
      commit,
      target.use,
      target.paths,
      lineage.format.name,
      lineage.isLocked,
    ]);
    const node = remember(this.#nodes, key, () => {
      const unread: Node = { edges: [] };
      this.#unread.push({ node: unread, unit: { repository, commit, target, format: lineage.format }, lineage });
      return unread;
    });
    return { reference, lookup: examined.value, node };
  }

  async #read(node: Node, unit: Unit, lineage: Lineage): Promise<void> {
    const { hosts, resolver, wants } = this.#options;
    const { references, problem } = await contentsOf(unit, hosts, resolver);
    const unique = new Map(
      references.filter(wants).map((each) => [`${each.name}@${pinOf(each) ?? each.state.ref}`, each]),
    );
    node.problem = problem;
    node.edges = await Promise.all(
      [...unique.values()].map((each) => this.#edge(lineage.isLocked ? this.#underLock(each) : each, lineage)),
    );
  }

  /** A lock file also fixes the actions that its actions use. */
  #underLock(reference: Reference): Reference {
    const state = pinOf(reference) ? undefined : this.#locked.get(`${sourceKey(reference)}@${reference.state.ref}`);
    return state ? { ...reference, state } : reference;
  }
}

/** Each edge below one, once, with the shortest path to it. */
export function descendants(root: Edge): { edge: Edge; path: Edge[] }[] {
  const reached = [{ edge: root, path: [root] }];
  const seen = new Set<Node>();
  for (const { edge, path } of reached) {
    if (seen.has(edge.node)) continue;
    seen.add(edge.node);
    for (const next of edge.node.edges) reached.push({ edge: next, path: [...path, next] });
  }
  return reached.slice(1);
}
