// Holds the updates after which one of the config's requirements would fail.

import { examineGit } from "../lookup/examine.ts";
import { byName, isGit, pinOf, type Reference, sourceKey } from "../model/reference.ts";
import type { Resolver } from "../model/resolver.ts";
import type { Updates } from "../model/settings.ts";
import { versionAt } from "../versions/families.ts";
import { inRange } from "../versions/range.ts";
import { imageVersion } from "../versions/releases.ts";
import type { Version } from "../versions/version.ts";
import { type Decision, type Decisions, held, overruled } from "./decision.ts";

interface Requirement {
  name: string;
  other: string;
  range: string;
  optional?: boolean;
  /** The references that have it, and those that it is about. */
  requiring: Reference[];
  required: Reference[];
}

/** Starts from all updates made, and takes back one source at a time, so a cycle that fits as a whole moves as a whole. */
export async function holdUnmet(
  decisions: Decisions,
  updates: Updates,
  inUse: Reference[],
  resolver: Resolver,
): Promise<void> {
  const isMoving = (reference: Reference): boolean =>
    ![undefined, pinOf(reference)].includes(decisions.get(reference)?.change?.pin);
  const requirements = requirementsIn(updates, inUse).filter(
    ({ requiring, required }) => requiring.length > 0 && [...requiring, ...required].some(isMoving),
  );
  const asked = [...new Set(requirements.flatMap(({ required }) => required))];
  const before = new Map(
    await Promise.all(asked.map(async (each) => [each, await versionOf(each, resolver)] as const)),
  );
  const after = (reference: Reference): Version | undefined =>
    isMoving(reference) ? versionAfter(decisions.get(reference)) : before.get(reference);

  /** Actions from one repository move together, so they are held together. Says whether anything was. */
  const hold = (references: Reference[], reason: string): boolean => {
    const sources = new Set(references.map(sourceKey));
    const moving = [...decisions].filter(([reference]) => isMoving(reference) && sources.has(sourceKey(reference)));
    for (const [reference, decision] of moving) {
      const name = versionAfter(decision)?.name ?? decision.change?.ref;
      decisions.set(reference, overruled(decision, held(`${reference.name} ${name} is held: ${reason}`)));
    }
    return moving.length > 0;
  };

  // An update may not break a requirement that holds today.
  for (const { name, required, range } of requirements) {
    hold(
      required.filter((each) => fits(before.get(each), range) && !fits(after(each), range)),
      `${name} requires ${range} of it`,
    );
  }
  for (let isSettled = false; !isSettled; ) {
    const holds = requirements.map(({ other, range, optional, requiring, required }) => {
      const misfit = required.find((each) => !fits(after(each), range));
      if (!misfit && (required.length > 0 || optional)) return false;
      const cause = misfit ? `would be at ${after(misfit)?.name ?? "an unknown version"}` : "is not in use";
      return hold(requiring, `it requires ${other} ${range}, which ${cause}`);
    });
    isSettled = !holds.includes(true);
  }
}

const fits = (version: Version | undefined, range: string): boolean => version !== undefined && inRange(version, range);

function requirementsIn(updates: Updates, inUse: Reference[]): Requirement[] {
  const named = (name: string): Reference[] => inUse.filter(byName([name]));
  return Object.entries(updates).flatMap(([name, { requires = {} }]) =>
    Object.entries(requires).map(([other, terms]) => ({
      ...terms,
      name,
      other,
      requiring: named(name),
      required: named(other),
    })),
  );
}

function versionAfter({ change, lookup }: Partial<Decision> = {}): Version | undefined {
  const { ref, pin: commit } = change ?? {};
  return lookup && commit ? versionAt({ ...lookup, commit, ref }) : imageVersion(ref);
}

async function versionOf(reference: Reference, resolver: Resolver): Promise<Version | undefined> {
  if (!isGit(reference)) return imageVersion(reference.state.ref);
  const examined = await examineGit(reference, resolver);
  return examined.kind === "found" ? versionAt(examined.value) : undefined;
}
