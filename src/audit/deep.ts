// The findings of `check --deep`: what stands behind each pin.

import { examineGit, type GitLookup, unresolved } from "../lookup/examine.ts";
import { type Finding, findingsAt } from "../model/finding.ts";
import { pinOf, type Reference, type Remark, sourceKey, spell } from "../model/reference.ts";
import type { Resolver } from "../model/resolver.ts";
import type { GitTarget } from "../model/target.ts";
import { Advisories, isCovered } from "./advisories.ts";
import { descendants, type Edge, type Graph } from "./graph.ts";
import { ownRefRemarks } from "./own-ref.ts";
import { archiveRemarks, impostorRemarks } from "./provenance.ts";
import { newPathOf, renameRemarks } from "./renames.ts";
import { pathText, transitiveRemarks, unread } from "./transitive.ts";

const commitKey = (reference: Reference): string => `${sourceKey(reference)}@${pinOf(reference)}`;

export async function deepFindings(
  roots: Edge[],
  graph: Graph,
  lockEntries: Reference<GitTarget>[],
  resolver: Resolver,
): Promise<Finding[]> {
  // An entry of the lock that no step names is reported in the lock file itself.
  const direct = new Set(roots.map(({ reference }) => commitKey(reference)));
  const unnamed = lockEntries.filter((entry) => !direct.has(commitKey(entry)));
  const entries = await Promise.all(
    unnamed.map(async (entry) => ({ entry, examined: await examineGit(entry, resolver) })),
  );
  const lookups = [
    ...roots
      .flatMap((root) => [root, ...descendants(root).map(({ edge }) => edge)])
      .flatMap(({ lookup }) => lookup ?? []),
    ...entries.flatMap(({ examined }) => (examined.kind === "found" ? examined.value : [])),
  ];
  const advisories = new Advisories(resolver);
  await advisories.load(lookups);
  const transitive = await transitiveRemarks(roots, graph, resolver);
  // A name costs an API call, so the names of what lies deeper come last, in case the quota runs out.
  await Promise.all([
    ...lookups.map((lookup) => impostorRemarks(lookup, resolver)),
    ...roots.map(({ lookup }) => lookup && archiveRemarks(lookup, resolver)),
  ]);
  await advisories.loadRenamed(lookups);

  const dangers = async (lookup: GitLookup): Promise<Remark[]> => [
    ...(await impostorRemarks(lookup, resolver)),
    ...advisories.remarksOn(lookup),
  ];
  async function own(lookup: GitLookup): Promise<Remark[]> {
    const [danger, archive] = await Promise.all([dangers(lookup), archiveRemarks(lookup, resolver)]);
    // An API that cannot be reached fails both look-ups, and is worth one finding.
    const isUnreachable = danger.some(({ rule }) => rule === "unresolved") && archive[0]?.rule === "unresolved";
    return [...danger, ...(isUnreachable ? [] : archive), ...(await renameRemarks(lookup, resolver))];
  }
  async function nested(lookup: GitLookup): Promise<Remark[]> {
    const danger = await dangers(lookup);
    const isWorthSaying = isCovered(lookup) && !danger.some(({ rule }) => rule === "unresolved");
    const path = isWorthSaying ? await newPathOf(lookup, resolver) : undefined;
    if (path?.kind !== "failed") return danger;
    const message = `${lookup.name} is not checked for advisories under a newer name: ${path.message}`;
    return [...danger, { rule: "details-unread", message }];
  }
  async function inherited(root: Edge): Promise<Remark[]> {
    const remarks = descendants(root).map(async ({ edge: { lookup, reference, node }, path }) => {
      const found = lookup && reference.state.kind !== "locked" && node !== root.node ? await nested(lookup) : [];
      return found.map(({ rule, message }) => ({
        rule,
        message: `through ${pathText(path.slice(0, -1))}, ${message}`,
      }));
    });
    return (await Promise.all(remarks)).flat();
  }

  const onRoots = roots.map(async (root) => {
    const { reference, lookup } = root;
    const [remarks, below, hints] = await Promise.all([
      lookup ? own(lookup) : [],
      inherited(root),
      lookup ? ownRefRemarks(reference, lookup, resolver) : [],
    ]);
    // That an impostor's files cannot be read is no news.
    const gaps = remarks.some(({ rule }) => rule === "impostor-commit") ? [] : unread(root);
    return findingsAt(reference, [...remarks, ...below, ...hints, ...(transitive.get(root) ?? []), ...gaps]);
  });
  const onEntries = entries.map(async ({ entry, examined }) =>
    findingsAt(entry, examined.kind === "found" ? await own(examined.value) : [unresolved(spell(entry), examined)]),
  );
  return (await Promise.all([...onRoots, ...onEntries])).flat();
}
