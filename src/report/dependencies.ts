// A plan's changes as one entry a dependency, the largest moves first: what a person reviews or picks from.
import { byText, groupBy } from "../model/collections.ts";
import type { Change } from "../model/plan.ts";
import { pinOf, sourceKey } from "../model/reference.ts";
import { type Bump, bump } from "../versions/bump.ts";

const BUMPS: readonly Bump[] = ["major", "minor", "patch", "digest"];

/** All that changes for one repository or image. The actions of one repository move together, so they are one. */
export interface DependencyChange {
  name: string;
  /** The largest of its moves. */
  bump: Bump;
  changes: Change[];
  /** Its changes by where they lead. Most dependencies have one such place; `node:20` and `node:20-slim` make two. */
  destinations: [Change, ...Change[]][];
}

/** As exactly as they are known. */
export const versionsOf = ({ versions, from, ref }: Change): { from?: string; to?: string } => ({
  from: versions?.from ?? from,
  to: versions?.to ?? ref,
});

/** A pin that moves from an unknown version may cross a major, and so counts as one. */
export function bumpOf(change: Change): Bump {
  const [old, { from, to }] = [pinOf(change.reference), versionsOf(change)];
  if (!old || !change.pin || old === change.pin) return "digest";
  return from === undefined || to === undefined ? "major" : bump(from, to);
}

export const largestBump = (changes: Change[]): Bump =>
  BUMPS.find((each) => changes.some((change) => bumpOf(change) === each)) ?? "digest";

export function byDependency(all: readonly Change[]): DependencyChange[] {
  return [...groupBy(all, ({ reference }) => sourceKey(reference)).values()]
    .map(
      (changes): DependencyChange => ({
        name: nameOf(changes),
        bump: largestBump(changes),
        changes,
        destinations: [...groupBy(changes, ({ ref, pin }) => `${ref} ${pin}`)]
          .sort(([a], [b]) => byText(a, b))
          .flatMap(([, [first, ...others]]) => (first ? [[first, ...others]] : [])),
      }),
    )
    .sort(
      (a, b) => BUMPS.indexOf(a.bump) - BUMPS.indexOf(b.bump) || byText(a.name.toLowerCase(), b.name.toLowerCase()),
    );
}

/** The name as it is written. Of several, the repository that they share, or the shortest spelling of an image. */
function nameOf(changes: Change[]): string {
  const [shortest = "", ...others] = [...new Set(changes.map(({ reference }) => reference.name))].sort(
    (a, b) => a.length - b.length || byText(a, b),
  );
  const target = changes[0]?.reference.target;
  return others.length > 0 && target?.kind === "git" ? target.repositories[0].path : shortest;
}
