// Unfolds the graph into one tree for each of the user's references, whole or only the paths to a name.
import { groupBy } from "../model/collections.ts";
import type { Dependency, Root } from "../model/dependency.ts";
import { shortPin } from "../model/names.ts";
import { pinOf, type Reference, spell } from "../model/reference.ts";
import { foundIn } from "../model/target.ts";
import { descendants, type Edge, type Node } from "./graph.ts";

export function stateOf({ state }: Reference): Dependency["state"] {
  if (state.kind === "left") return state.rule === "dynamic-ref" ? "dynamic" : "floating";
  return state.kind === "floating" ? "floating" : "pinned";
}

/** The name with the version that runs, which the tags know better than a comment does. */
export function labelOf({ reference, lookup }: Edge): string {
  const pin = pinOf(reference);
  const isBelied = pin && lookup && lookup.now?.commit !== lookup.commit;
  const ref = (pin && lookup?.table.releaseOn(lookup.commit)?.name) || (isBelied ? undefined : reference.state.ref);
  return ref === undefined && pin && reference.target.kind !== "url"
    ? `${reference.name}@${shortPin(pin)}`
    : spell(reference, ref);
}

export function unfold(roots: Edge[], sought?: Set<Edge>): Root[] {
  return roots.flatMap((root) => {
    const shown = sought && leadingTo(root, sought);
    if (shown && !shown.has(root)) return [];
    const seen = new Set<Node>();
    const dependency = (edge: Edge): Dependency => {
      const { reference, node } = edge;
      const below = node.edges.filter((each) => shown?.has(each) ?? true);
      const isRepeated = seen.has(node) && below.length > 0;
      seen.add(node);
      const { name, state } = reference;
      const facts = {
        name,
        target: foundIn(reference.target, edge.lookup?.repository),
        label: labelOf(edge),
        ref: state.ref,
        pin: pinOf(reference),
        state: stateOf(reference),
        problem: node.problem,
      };
      return isRepeated
        ? { ...facts, repeated: true, dependencies: [] }
        : { ...facts, dependencies: below.map(dependency) };
    };
    const { path, line, column, span } = root.reference;
    return { path, line, column, span, ...dependency(root) };
  });
}

/** The edges that are sought, and those from which one can be reached. */
function leadingTo(root: Edge, sought: Set<Edge>): Set<Edge> {
  const all = [root, ...descendants(root).map(({ edge }) => edge)];
  const into = groupBy(all, ({ node }) => node);
  const owners = new Map([...into.keys()].flatMap((node) => node.edges.map((edge) => [edge, node] as const)));
  const leading = new Set(all.filter((edge) => sought.has(edge)));
  for (const edge of leading) {
    const owner = owners.get(edge);
    for (const above of (owner && into.get(owner)) ?? []) leading.add(above);
  }
  return leading;
}
