// What floats, and what could not be read, below one of the user's references.

import { unresolved } from "../lookup/examine.ts";
import { latestRelease } from "../lookup/list-rows.ts";
import { gitOffer } from "../lookup/offers.ts";
import { groupBy } from "../model/collections.ts";
import { type Remark, spell } from "../model/reference.ts";
import { failed, type Resolver } from "../model/resolver.ts";
import { versionAt } from "../versions/families.ts";
import { compareVersions } from "../versions/version.ts";
import { descendants, type Edge, type Graph } from "./graph.ts";
import { labelOf, stateOf } from "./trees.ts";

export const pathText = (path: Edge[]): string => path.map(labelOf).join(" > ");

/** The shortest path to each floating reference. */
function floatingPaths(root: Edge): Edge[][] {
  const floating = descendants(root).filter(({ edge }) => stateOf(edge.reference) === "floating");
  return [...groupBy(floating, ({ edge }) => labelOf(edge)).values()].flatMap(([first]) => (first ? [first.path] : []));
}

export function unread(root: Edge): Remark[] {
  // The same words as the plain check uses, so that one failure makes one finding.
  if (!root.lookup) return root.node.problem ? [unresolved(spell(root.reference), failed(root.node.problem))] : [];
  const gaps = [{ edge: root, path: [root] }, ...descendants(root)].filter(({ edge }) => edge.node.problem);
  return gaps.map(({ edge, path }) => ({
    rule: "unresolved",
    message: `what ${pathText(path)} uses is not checked: ${edge.node.problem}`,
  }));
}

/** For each root, a remark on each floating reference below it, which names a newer release that has none. */
export async function transitiveRemarks(roots: Edge[], graph: Graph, resolver: Resolver): Promise<Map<Edge, Remark[]>> {
  const loose = roots.map((root) => ({ root, paths: floatingPaths(root) })).filter(({ paths }) => paths.length > 0);
  const newer = await Promise.all(loose.map(({ root }) => successorOf(root, resolver)));
  const candidates = loose.flatMap(({ root }, n) => (newer[n] ? { root, ...newer[n] } : []));
  const grown = await graph.grow(
    candidates.map(({ root, commit }) => ({ ...root.reference, state: { kind: "pinned", pin: commit } })),
  );
  const isSound = (edge: Edge | undefined): boolean =>
    edge !== undefined && unread(edge).length + floatingPaths(edge).length === 0;
  const sound = new Map(candidates.filter((_, n) => isSound(grown[n])).map(({ root, name }) => [root, name]));

  return new Map(
    loose.map(({ root, paths }) => {
      const remedy = sound.has(root)
        ? `${sound.get(root)} is fully pinned, so update to it`
        : "ask its maintainers to pin it";
      return [
        root,
        paths.map((path) => ({ rule: "transitive-unpinned", message: `${pathText(path)} floats; ${remedy}` })),
      ];
    }),
  );
}

async function successorOf(
  { lookup }: Edge,
  resolver: Resolver,
): Promise<{ name: string; commit: string } | undefined> {
  if (!lookup) return undefined;
  const version = versionAt(lookup);
  const { latest } = await latestRelease(lookup, gitOffer(lookup, version).releases, version, resolver);
  return latest && latest.commit !== lookup.commit && (!version || compareVersions(latest, version) > 0)
    ? latest
    : undefined;
}
