// Decides the update for each pin, then holds those whose requirements would fail.
import { remember } from "../model/collections.ts";
import { matcher } from "../model/glob.ts";
import { imageVersion } from "../model/newer.ts";
import { inRange } from "../model/range.ts";
import { isGit, isImage, namesOf, pinOf, type Reference, sourceKey } from "../model/reference.ts";
import type { Resolver } from "../model/resolver.ts";
import type { Updates } from "../model/settings.ts";
import type { Version } from "../model/version.ts";
import type { Move, UpdateContext } from "./candidates.ts";
import { type Decided, gather, held, leave } from "./decision.ts";
import { examineGit } from "./lookup.ts";
import { updateGit, versionAt } from "./update-git.ts";
import { updateImage } from "./update-image.ts";

export interface UpdatePolicy extends Omit<UpdateContext, "allowed"> {
  updates: Updates;
  /** Every reference in the repository, also those that this run leaves alone. */
  inUse: Reference[];
}

const named = (name: string, references: Reference[]): Reference[] => {
  const matches = matcher([name.toLowerCase()]);
  return references.filter((reference) => namesOf(reference).some(matches));
};

/** Actions from one repository move together, so what is said of one holds for its whole source. */
const sourcesNamed = (name: string, references: Reference[]): Set<string> =>
  new Set(named(name, references).map(sourceKey));

export async function decideUpdates(references: Reference[], policy: UpdatePolicy): Promise<Decided> {
  const limits = Object.entries(policy.updates).flatMap(([name, { allow }]) =>
    allow ? { allow, sources: sourcesNamed(name, policy.inUse) } : [],
  );
  const known = new Map<string, Promise<Move>>();

  const decide = (reference: Reference): Move | Promise<Move> => {
    const { state, name, site } = reference;
    if (state.kind !== "pinned") return leave();
    const source = sourceKey(reference);
    return remember(known, JSON.stringify([source, name, site.kind, state]), async () => {
      const context = {
        ...policy,
        allowed: limits.filter(({ sources }) => sources.has(source)).map(({ allow }) => allow),
      };
      if (isGit(reference)) return updateGit(reference, state.pin, context);
      return isImage(reference) ? updateImage(reference, context) : leave();
    });
  };
  const moves = new Map(
    await Promise.all(references.map(async (reference) => [reference, await decide(reference)] as const)),
  );
  await holdUnmet(moves, policy);
  return gather(
    [...moves].map(([reference, move]) => ({ reference, ...move })),
    "held",
  );
}

async function currentVersion(reference: Reference, resolver: Resolver): Promise<Version | undefined> {
  if (!isGit(reference)) return imageVersion(reference.state.ref);
  const examined = await examineGit(reference, resolver);
  return examined.kind === "found" ? versionAt(examined.value) : undefined;
}

/** Starts from all updates made, and takes back one source at a time. So a cycle that fits as a whole moves as a whole. */
async function holdUnmet(moves: Map<Reference, Move>, { updates, inUse, resolver }: UpdatePolicy): Promise<void> {
  const movingIn = (sources: Set<string>): [Reference, Move][] =>
    [...moves].filter(
      ([reference, { change }]) => change && change.pin !== pinOf(reference) && sources.has(sourceKey(reference)),
    );
  const requirements = Object.entries(updates).flatMap(([name, { requires = {} }]) => {
    const sources = sourcesNamed(name, inUse);
    if (movingIn(sources).length === 0) return [];
    return Object.entries(requires).map(([other, requirement]) => ({
      ...requirement,
      sources,
      other,
      others: named(other, inUse),
    }));
  });
  const required = [...new Set(requirements.flatMap(({ others }) => others))];
  const before = new Map(
    await Promise.all(required.map(async (each) => [each, await currentVersion(each, resolver)] as const)),
  );

  for (let isSettled = false; !isSettled; ) {
    isSettled = true;
    for (const { sources, other, others, range, optional } of requirements) {
      const after = others.map((each) => (moves.get(each)?.change ? moves.get(each)?.version : before.get(each)));
      const misfit = after.findIndex((version) => !version || !inRange(version, range));
      if (misfit < 0 && (others.length > 0 || optional)) continue;
      const cause =
        others.length === 0
          ? "which is not in use"
          : `which would be at ${after[misfit]?.name ?? "an unknown version"}`;
      for (const [reference, { change, version, remarks }] of movingIn(sources)) {
        const message = `${reference.name} ${version?.name ?? change?.ref} is held: it requires ${other} ${range}, ${cause}`;
        moves.set(reference, leave(...remarks, held(message)));
        isSettled = false;
      }
    }
  }
}
