// A plan's changes as one entry a dependency, the largest moves first: what a person reviews or picks from.
import { byText, groupBy } from "../model/collections.ts";
import type { Change } from "../model/plan.ts";
import { pinOf, sourceKey } from "../model/reference.ts";
import { type Bump, bump } from "../versions/bump.ts";

export const BUMPS: readonly Bump[] = ["major", "minor", "patch", "digest"];

/** All that changes for one repository or image. The actions of one repository move together, so they are one. */
export interface DependencyChange {
  name: string;
  /** The largest of its moves. */
  bump: Bump;
  changes: Change[];
  /** Its changes by where they lead. Most dependencies have one such place; `node:20` and `node:20-slim` make two. */
  destinations: [Change, ...Change[]][];
}

/** A pin that moves from an unknown version may cross a major, and so counts as one. */
export function bumpOf({ reference, from, ref, pin }: Change): Bump {
  if (from !== undefined && ref !== undefined) return bump(from, ref);
  const old = pinOf(reference);
  return old && pin && old !== pin ? "major" : "digest";
}

export function byDependency(all: readonly Change[]): DependencyChange[] {
  return [...groupBy(all, ({ reference }) => sourceKey(reference)).values()]
    .map((changes): DependencyChange => {
      const bumps = new Set(changes.map(bumpOf));
      return {
        name: nameOf(changes),
        bump: BUMPS.find((each) => bumps.has(each)) ?? "digest",
        changes,
        destinations: [...groupBy(changes, ({ ref, pin }) => `${ref} ${pin}`)]
          .sort(([a], [b]) => byText(a, b))
          .flatMap(([, [first, ...others]]) => (first ? [[first, ...others]] : [])),
      };
    })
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
