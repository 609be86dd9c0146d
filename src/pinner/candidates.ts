// Picks, from versions in falling order, the highest that the config allows, that is old enough and that will work.

import type { Offer } from "../lookup/offers.ts";
import { type Reference, type Remark, spell } from "../model/reference.ts";
import { type Answer, failed, found, type Repository, type Resolver } from "../model/resolver.ts";
import { duration } from "../model/words.ts";
import { inRange } from "../versions/range.ts";
import { compareVersions, isUnder, type Version } from "../versions/version.ts";
import { type CheckContext, checked } from "./checks.ts";
import { type Decision, held } from "./decision.ts";

export interface UpdateContext extends CheckContext {
  reference: Reference;
  resolver: Resolver;
  latest: boolean;
  within?: "major" | "minor";
  acceptMoved: boolean;
  /** In milliseconds. */
  minAge: number;
  now: number;
  /** The ranges that the config allows for this source. */
  allowed: string[];
  /** Whether a look-up that may prove needless can be afforded. Unset, it cannot. */
  hasSpareQuota?(repository: Repository): Promise<boolean>;
  /** Runs the look-ups for one tag's date when there is room. */
  limit<Result>(work: () => Promise<Result>): Promise<Result>;
}

const isWithin = (version: Version, base: Version, { within }: UpdateContext): boolean =>
  isUnder(version, base, within === undefined ? 0 : within === "major" ? 1 : 2);

export const above = <Each extends Version>(
  versions: Each[],
  base: Version | undefined,
  context: UpdateContext,
): Each[] =>
  versions.filter((version) => !base || (compareVersions(version, base) >= 0 && isWithin(version, base, context)));

/** The versions within the config's limits, and a note if the highest is not. */
export function allowedOf<Each extends Version>(
  versions: Each[],
  { reference, allowed }: UpdateContext,
): { versions: Each[]; remarks: Remark[] } {
  const refusing = (version: Version): string | undefined => allowed.find((range) => !inRange(version, range));
  const range = versions[0] && refusing(versions[0]);
  const remarks = range ? [held(`${reference.name} ${versions[0]?.name} is held: the config allows ${range}`)] : [];
  return { versions: versions.filter((version) => refusing(version) === undefined), remarks };
}

/** A note on the likeliest version that looks newer, that no limit rules out, and that pinfold will not choose. */
export function overlookedIn({ overlooked }: Offer, base: Version | undefined, context: UpdateContext): Remark[] {
  const wanted = overlooked.filter((version) => !base || isWithin(version, base, context));
  const [newer] = allowedOf(wanted, context).versions;
  if (!newer) return [];
  return [
    held(
      `${spell(context.reference, newer.name)} is not taken: it ${newer.why}; if you want it, write it and pin that`,
    ),
  ];
}

export interface Candidate {
  name: string;
  /** In milliseconds. Infinite for what needs no waiting for. */
  age(): Promise<Answer<number | "unreleased">>;
  /** What taking it comes to: no change, if it is what the pin has. */
  take(): Promise<Answer<Decision>>;
}

export interface Choice<Each> {
  /** Unset when none will do. */
  chosen?: Each;
  /** On the highest that were passed over. */
  remarks: Remark[];
}

/** A bound on the look-ups for one pin. */
const MAX_CANDIDATES = 60;

export async function choose<Each extends Candidate>(
  candidates: Each[],
  context: UpdateContext,
): Promise<Answer<Choice<Each>>> {
  const { reference, minAge } = context;
  const remarks: Remark[] = [];
  const note = (remark: Remark): unknown => remarks.some(({ rule }) => rule === remark.rule) || remarks.push(remark);

  for (let [at, tries] = [0, 0], candidate = candidates[0]; candidate; candidate = candidates[at]) {
    if (++tries > MAX_CANDIDATES)
      return failed(
        `its ${MAX_CANDIDATES} highest versions are all prereleases or too new; limit it in the config's updates`,
      );
    const name = spell(reference, candidate.name);
    const age = await candidate.age();
    at++;
    if (age.kind !== "found") {
      if (!age.isUnrecorded) return age;
      note(held(`${name} is held: ${age.message}`));
    } else if (age.value !== "unreleased" && age.value < minAge) {
      const message = `${name} is ${duration(age.value)} old; it is taken at ${duration(minAge)}, or now with --min-age 0`;
      note({ rule: "too-new", message });
    } else if (age.value !== "unreleased") {
      const refusal = await refusalOf(candidate, context);
      if (!refusal) return found({ chosen: candidate, remarks });
      note(refusal);
      at = await firstUnrefused(candidates, at, context);
    }
  }
  return found({ remarks });
}

export async function refusalOf({ take }: Candidate, context: UpdateContext): Promise<Remark | undefined> {
  const decision = await take();
  if (decision.kind !== "found" || !decision.value.change) return undefined;
  const { change, remarks } = await checked(context.reference, decision.value, context);
  return change ? undefined : remarks.at(-1);
}

const ONE_BY_ONE = 4;

/** A fault that lasts a few versions most likely came in at one release and stayed, and that one is found by halving. */
async function firstUnrefused(candidates: Candidate[], from: number, context: UpdateContext): Promise<number> {
  let [low, high] = [from, candidates.length];
  while (low < high) {
    const next = low < from + ONE_BY_ONE ? low : Math.floor((low + high) / 2);
    const candidate = candidates[next];
    if (candidate && (await refusalOf(candidate, context))) low = next + 1;
    else high = next;
  }
  return low;
}
