// Picks, from versions in falling order, the highest that the config allows and that is released and old enough.

import type { GitLookup } from "../lookup/examine.ts";
import type { Remark } from "../model/reference.ts";
import { type Answer, failed, found, type Repository, type Resolver } from "../model/resolver.ts";
import { duration } from "../model/words.ts";
import { inRange } from "../versions/range.ts";
import type { TaggedVersion } from "../versions/ref-table.ts";
import { compareVersions, isUnder, type Version } from "../versions/version.ts";
import { held, type Verdict } from "./decision.ts";

export interface UpdateContext {
  resolver: Resolver;
  latest: boolean;
  within?: "major" | "minor";
  acceptMoved: boolean;
  /** In milliseconds. */
  minAge: number;
  now: number;
  /** The ranges that the config allows for this source. */
  allowed: string[];
  /** Set for a ref such as `nightly`, by which a user asks for prereleases. */
  takesPrereleases?: boolean;
  /** Runs the look-ups for one date when there is room. */
  limit<Result>(work: () => Promise<Result>): Promise<Result>;
}

/** A verdict, with the version that the pin has if the change is made. */
export interface Move extends Verdict {
  version?: Version;
}

export function above<Each extends Version>(
  versions: Each[],
  base: Version | undefined,
  { within }: UpdateContext,
): Each[] {
  const parts = within === undefined ? 0 : within === "major" ? 1 : 2;
  return versions.filter((version) => !base || (compareVersions(version, base) >= 0 && isUnder(version, base, parts)));
}

/** The versions within the config's limits, and a note if the highest is not. */
export function allowedOf<Each extends Version>(
  name: string,
  versions: Each[],
  { allowed }: UpdateContext,
): { versions: Each[]; remarks: Remark[] } {
  const refusing = (version: Version): string | undefined => allowed.find((range) => !inRange(version, range));
  const range = versions[0] && refusing(versions[0]);
  const remarks = range ? [held(`${name} ${versions[0]?.name} is held: the config allows ${range}`)] : [];
  return { versions: versions.filter((version) => refusing(version) === undefined), remarks };
}

/** Where a pin is to be. What is left out stays as it is. */
export interface Destination {
  ref?: string;
  commit?: string;
  remarks: Remark[];
}

export const stay = (...remarks: Remark[]): Answer<Destination> => found({ remarks });

export async function pick(
  { name, repository, commit }: GitLookup,
  versions: TaggedVersion[],
  context: UpdateContext,
): Promise<Answer<Destination>> {
  const allowed = allowedOf(name, versions, context);
  const ripe = await firstRipe(repository, allowed.versions, commit, context);
  const limited = versions[0]?.commit === commit ? [] : allowed.remarks;
  return ripe.kind === "found" ? found({ ...ripe.value, remarks: [...limited, ...ripe.value.remarks] }) : ripe;
}

type Candidate = Pick<TaggedVersion, "name" | "commit">;

/** A bound on the look-ups for one pin. */
const MAX_CANDIDATES = 60;

/** `pinned` is the commit that runs today, which needs no waiting for. */
export async function firstRipe(
  repository: Repository,
  candidates: Candidate[],
  pinned: string,
  context: UpdateContext,
): Promise<Answer<Destination>> {
  const remarks: Remark[] = [];
  for (const candidate of candidates.slice(0, MAX_CANDIDATES)) {
    const { name, commit } = candidate;
    const age =
      commit === pinned
        ? found(Number.POSITIVE_INFINITY)
        : await context.limit(() => ageOf(repository, candidate, context));
    if (age.kind !== "found") return age;
    if (age.value === "unreleased") continue;
    if (age.value >= context.minAge) return found({ ref: name, commit, remarks });
    const message = `${repository.path} ${name} is ${duration(age.value)} old; it is taken at ${duration(context.minAge)}, or now with --min-age 0`;
    if (remarks.length === 0) remarks.push({ rule: "too-new", message });
  }
  if (candidates.length <= MAX_CANDIDATES) return stay(...remarks);
  return failed(
    `its ${MAX_CANDIDATES} highest versions are all prereleases or too new; limit it in the config's updates`,
  );
}

/** The age of the newer of its release and its commit: either date alone can be set back. */
async function ageOf(
  repository: Repository,
  { name, commit }: Candidate,
  context: UpdateContext,
): Promise<Answer<number | "unreleased">> {
  const { resolver, minAge, now, takesPrereleases } = context;
  const release = await resolver.release({ repository, tag: name });
  if (release.kind === "failed") return release;
  if (release.kind === "found" && !release.value.stable && !takesPrereleases) return found("unreleased");
  if (minAge === 0) return found(0);
  const since = (date: string | undefined): number =>
    date === undefined ? Number.POSITIVE_INFINITY : now - Date.parse(date);
  const released = since(release.kind === "found" ? release.value.date : undefined);
  if (released < minAge) return found(released);

  const committed = await resolver.commit({ repository, id: commit, tag: name });
  if (committed.kind !== "found") return committed;
  const age = Math.min(released, since(committed.value.date));
  return Number.isFinite(age) ? found(age) : failed(`${name} has no date, so its age is not known; pass --min-age 0`);
}
