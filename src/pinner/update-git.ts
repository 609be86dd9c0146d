// Decides where one git pin moves.

import { examineGit, type GitLookup, unresolved } from "../lookup/examine.ts";
import { gitOffer } from "../lookup/offers.ts";
import { pinBreakage, refMatters } from "../model/pin-breakers.ts";
import { type Reference, type Remark, recordedRef, spell } from "../model/reference.ts";
import { type Answer, found } from "../model/resolver.ts";
import type { GitTarget } from "../model/target.ts";
import { isHook } from "../model/target.ts";
import { driftOf, pileupOn } from "../versions/drift.ts";
import { versionAt } from "../versions/families.ts";
import type { TaggedVersion } from "../versions/ref-table.ts";
import { isExact, isUnder, parseVersion, type Version } from "../versions/version.ts";
import { above, overlookedIn, type UpdateContext } from "./candidates.ts";
import { type Decision, held, leave } from "./decision.ts";
import { follow } from "./follow.ts";
import { type Destination, pick, stay } from "./tags.ts";

export async function updateGit(
  reference: Reference<GitTarget>,
  pin: string,
  context: UpdateContext,
): Promise<Decision> {
  const examined = await examineGit(reference, context.resolver);
  if (examined.kind !== "found") return leave(unresolved(spell(reference), examined));
  const lookup = examined.value;
  const chosen = await destination(reference.target, lookup, context);
  if (chosen.kind !== "found") return leave(...lookup.remarks, unresolved(spell(reference), chosen));

  const { ref = lookup.ref, commit = lookup.commit } = chosen.value;
  const remarks = [...lookup.remarks, ...chosen.value.remarks];
  const pileup = pileupOn(lookup.name, lookup.table, commit);
  if (pileup && !context.acceptMoved) return leave(...remarks, pileup);
  if (commit === (isHook(reference) ? lookup.commit : pin) && ref === lookup.ref) return leave(...remarks);
  const kind = context.latest && ref !== lookup.ref ? "latest" : "update";
  const from = lookup.ref ?? recordedRef(reference.state);
  const versions = { from: versionAt(lookup)?.name, to: versionAt({ ...lookup, commit, ref })?.name };
  return { change: { kind, from, ref, pin: commit, versions, repository: lookup.repository }, remarks, lookup };
}

async function destination(target: GitTarget, lookup: GitLookup, context: UpdateContext): Promise<Answer<Destination>> {
  const { name, table, commit, ref, now } = lookup;
  const drift = driftOf(lookup);
  const rewritten = drift?.rule === "tag-moved" ? drift : pileupOn(name, table, commit);
  if (rewritten && !context.acceptMoved) return stay(rewritten);
  if (ref === undefined) return newest(target, lookup, context);

  // First put right what the pin says of itself, then move on from there.
  let start = { ...lookup, ref };
  if (drift?.rule === "tag-moved" && now) start = { ...start, commit: now.commit };
  if (drift?.rule === "wrong-comment") {
    const version = table.versionOn(commit, parseVersion(ref)?.prefix);
    if (!version)
      return stay(held(`${name} is held: it has no ref ${ref}, and its commit is no release; correct the comment`));
    start = { ...start, ref: version.name };
  }
  const isVersion = (ref === "~latest" || parseVersion(start.ref)) && !pinBreakage(target, ref);
  const base = context.latest && isVersion ? versionAt(start) : undefined;
  const { higher, remarks } = base ? higherThan(start, base, context) : { higher: [], remarks: [] };
  if (higher.length > 0) return withRemarks(await highest(start, higher, context), remarks);
  if (drift?.rule === "tag-advanced" && now) return withRemarks(await follow(start, now, context), remarks);
  return found({ ref: start.ref, commit: start.commit, remarks });
}

const withRemarks = (answer: Answer<Destination>, more: Remark[]): Answer<Destination> =>
  answer.kind === "found" ? found({ ...answer.value, remarks: [...answer.value.remarks, ...more] }) : answer;

/** For a pin that records no ref. */
async function newest(target: GitTarget, lookup: GitLookup, context: UpdateContext): Promise<Answer<Destination>> {
  const { name } = lookup;
  const base = versionAt(lookup);
  const hold = (cause: string): Answer<Destination> =>
    stay(held(`${name} is held: ${cause}; add its ref as a comment`));
  if (!base && refMatters(target)) return hold("its ref picks what it does, and is not recorded");
  if (!base && context.within) return hold("its version is not known, so --within cannot be kept");
  const { higher, remarks } = higherThan(lookup, base, context);
  if (!base && higher.length === 0) return hold("it has no versions");
  const picked = await pick(lookup, higher, context);
  if (picked.kind !== "found") return picked;
  return withRemarks(found({ ...picked.value, ref: picked.value.ref ?? base?.name }), remarks);
}

/** A pin known only as `v1` may be ahead of any v1.x.y. Of those, only the one that `v1` has moved on to is safe. */
function higherThan(
  lookup: GitLookup,
  base: Version | undefined,
  context: UpdateContext,
): { higher: TaggedVersion[]; remarks: Remark[] } {
  const { now, commit } = lookup;
  const isUnsure = (version: Version): boolean =>
    base !== undefined && !isExact(base) && version.numbers.length > base.numbers.length && isUnder(version, base);
  const isReached = (version: TaggedVersion): boolean => version.commit === now?.commit || version.commit === commit;
  const offer = gitOffer(lookup, base);
  const all = above(offer.releases, base, context);
  const higher = all.filter((version) => !isUnsure(version) || isReached(version));
  const isStuck = higher.length === 0 && (now?.commit ?? commit) === commit;
  const why = `is not known to be newer than ${base?.name}`;
  const passed = isStuck ? all.map((version) => ({ ...version, why })) : [];
  return { higher, remarks: overlookedIn({ ...offer, overlooked: [...offer.overlooked, ...passed] }, base, context) };
}

async function highest(
  lookup: GitLookup,
  versions: TaggedVersion[],
  context: UpdateContext,
): Promise<Answer<Destination>> {
  const picked = await pick(lookup, versions, context);
  if (picked.kind !== "found") return picked;
  const { ref = lookup.ref, commit = lookup.commit, remarks } = picked.value;
  return found({ ref, commit, remarks });
}
