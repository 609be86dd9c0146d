// The one table of what can be wrong with a destination. Every change of `pin`, `update` and `unpin` passes through it.

import { leadsOn } from "../lookup/ancestry.ts";
import type { GitLookup } from "../lookup/examine.ts";
import { dropsDigests, hasDropped } from "../lookup/pushes.ts";
import { lostFile, needsItsVersion } from "../lookup/templates.ts";
import { shortPin } from "../model/names.ts";
import { type Breaker, breakerOf } from "../model/pin-breakers.ts";
import type { Change } from "../model/plan.ts";
import { abbreviates, isGit, isImage, pinOf, type Reference, type Remark, spell } from "../model/reference.ts";
import type { Resolver } from "../model/resolver.ts";
import { fitsSite } from "../model/rewrite.ts";
import type { GitTarget } from "../model/target.ts";
import { versionAt } from "../versions/families.ts";
import { inRange } from "../versions/range.ts";
import { isPast, isSameFamily, isSameScale } from "../versions/version.ts";
import { type Decision, type Decisions, held, overruled, unchecked } from "./decision.ts";
import { inGeneratedFile } from "./generated.ts";
import type { Input } from "./inputs.ts";

/** What the checks know besides the change. With no resolver, those that need one are not made. */
export interface CheckContext {
  resolver?: Resolver;
  acceptMoved?: boolean;
  /** Whether the reference is in a generated file, which the user did not name. */
  isGenerated(reference: Reference): boolean;
  inputsBeside(reference: Reference): Input[];
  /** Whether a path on a forge is that of the repository that is being scanned. */
  isOwn(path: string): boolean;
}

type Objection = Remark & { refuses?: true };
type Check<To, Context> = (to: To, context: Context) => Objection | undefined | Promise<Objection | undefined>;
type Destination = Change & { lookup?: GitLookup };
type Commit = Change & { reference: Reference<GitTarget>; lookup: GitLookup; pin: string };
type Asking = CheckContext & { resolver: Resolver };

const refuse = (remark: Remark): Objection => ({ ...remark, refuses: true });

/** The same fault leaves a floating reference `unpinnable`, and a pin `held`. */
const unfit = ({ reference, ref }: Change, why: string): Objection =>
  refuse(
    pinOf(reference)
      ? held(`${spell(reference, ref)} is held: ${why}`)
      : { rule: "unpinnable", message: `${spell(reference)} is left as it is: ${why}` },
  );

const isUses = ({ target }: Reference): boolean => target.kind === "git" && ["action", "workflow"].includes(target.use);

const isNewCommit = (to: Destination): to is Commit =>
  to.lookup !== undefined &&
  to.pin !== undefined &&
  isGit(to.reference) &&
  (!pinOf(to.reference) || to.pin !== to.lookup.commit);

const canAsk = (context: CheckContext): context is Asking => context.resolver !== undefined;

/** A check of a commit that the reference is not yet pinned to. */
const ofCommit =
  (check: Check<Commit, Asking>): Check<Destination, CheckContext> =>
  (to, context) =>
    isNewCommit(to) && canAsk(context) ? check(to, context) : undefined;

/** In the order in which they are tried: what costs no request comes first. */
const CHECKS: Record<string, Check<Destination, CheckContext>> = {
  "the file is generated": ({ kind, reference }, { isGenerated }) =>
    kind !== "unpin" && isGenerated(reference) ? refuse(inGeneratedFile(reference)) : undefined,

  "a part of the reference is written elsewhere": ({ reference, ref, pin }) =>
    fitsSite(reference.site, ref, pin)
      ? undefined
      : refuse(
          held(
            `${spell(reference)} is held: its digest is a value of its own, which cannot be left empty; edit it by hand`,
          ),
        ),

  "the system refuses the ref": ({ kind, reference, ref = "" }) => {
    if (kind !== "unpin" || !isUses(reference)) return undefined;
    const isShort = abbreviates(ref, pinOf(reference) ?? "");
    const fault = ref.includes("@") ? "a second @" : isShort ? "a short SHA" : undefined;
    return fault
      ? refuse(held(`${reference.name} stays pinned: uses does not take ${fault}, as in ${ref}`))
      : undefined;
  },

  "the repository uses itself at a branch": ofCommit(({ reference, lookup, ref }, { isOwn }) => {
    const { table, repository } = lookup;
    if (ref === undefined || table.find(ref)?.kind !== "branch") return undefined;
    if (!isOwn(repository.path) && !(table.refs.movedTo && isOwn(table.refs.movedTo))) return undefined;
    const local = isUses(reference) ? "write ./ or $/" : "use include:local";
    const why = "is this repository's own branch, so each merged update of a pin would cause the next";
    return refuse(held(`${spell(reference, ref)} ${why}; ${local} in its place`));
  }),

  "the action is known to read its own ref": ofCommit((to, { inputsBeside }) => {
    const { reference, lookup, pin, ref = "" } = to;
    const breaker = breakerOf(reference.target);
    if (!breaker) return undefined;
    const breaksAt = (commit: string, name = ""): boolean =>
      breaks(breaker, { ...lookup, commit, ref: name }, inputsBeside(reference));
    // A pin that is already there is made no worse by moving.
    const isAsBad = pinOf(reference) && breaksAt(lookup.commit, lookup.ref);
    return breaksAt(pin, ref) && !isAsBad ? unfit(to, breaker.advice(ref)) : undefined;
  }),

  "the move goes back": ofCommit(async ({ reference, lookup, pin, ref }, { resolver, acceptMoved }) => {
    const { table, commit } = lookup;
    if (!pinOf(reference) || (acceptMoved && lookup.ref !== undefined)) return undefined;
    const hold = (why: string): Objection =>
      refuse(held(`${reference.name} is held: ${why}; to move it, write @${ref} and pin that`));

    const to = versionAt({ ...lookup, commit: pin, ref });
    const kin = table.versionsOn(commit).filter((from) => to && isSameFamily(from, to) && isSameScale(from, to));
    if (to && kin.length > 0)
      return kin.every((from) => isPast(from, to))
        ? hold(`it is at ${versionAt(lookup)?.name}, and ${ref} names the older ${to.name}`)
        : undefined;

    // A default branch only moves on, so following it is not worth a request.
    const isBranch = table.find(ref ?? "")?.kind === "branch";
    if (isBranch && table.find("HEAD")?.commit === pin) return undefined;
    const isOnward = await leadsOn(lookup, pin, resolver);
    if (isOnward.kind !== "found")
      return unchecked(spell(reference, ref), "it is newer than the pin", isOnward.message);
    const doubt = isBranch ? "is" : "has no version, and is";
    return isOnward.value ? undefined : hold(`${shortPin(commit)} ${doubt} not known to be older than ${ref}`);
  }),

  "the file is gone": ofCommit(async (to, { resolver }) => {
    const { reference, lookup, pin, ref } = to;
    if (!pinOf(reference)) return undefined;
    const lost = await lostFile(reference.target, lookup.repository, { from: lookup.commit, to: pin }, resolver);
    if (lost.kind !== "found") return unchecked(spell(reference, ref), "its file is still there", lost.message);
    return lost.value
      ? unfit(to, `it no longer has ${lost.value}; see where its release notes say that went`)
      : undefined;
  }),

  "the component needs its own version": ofCommit(async (to, { resolver }) => {
    const needs = await needsItsVersion(to.reference.target, to.lookup.repository, to.pin, resolver);
    if (needs.kind === "failed") {
      const message = `${spell(to.reference, to.ref)} is pinned unread, and breaks if it uses component.version: ${needs.message}`;
      return { rule: "template-unread", message };
    }
    const why = "it reads its own version, and at a commit it has none; use an exact version with no pin";
    return needs.kind === "found" && needs.value ? unfit(to, why) : undefined;
  }),

  "the registry drops the tag's earlier digests": async ({ reference, ref: tag, pin: digest }, { resolver }) => {
    const old = pinOf(reference);
    if (!resolver || !tag || !digest || digest === old || !isImage(reference)) return undefined;
    const { image } = reference.target;
    if (!dropsDigests(image)) return undefined;
    const name = spell(reference, tag);
    const dropped = await hasDropped({ image, tag, digest }, resolver);
    if (dropped.kind !== "found") return unchecked(name, "its digests outlive a push", dropped.message);
    if (!dropped.value) return undefined;
    const why = `${image.registry} has dropped an earlier digest of this tag, so a pin stops pulling at the next push; use a tag that is never pushed twice, or a mirror`;
    // A pin that no longer pulls is better mended for now than left.
    const isBroken = old && (await resolver.manifest({ image, ref: old })).kind === "missing";
    const remark: Remark = {
      rule: "unpinnable",
      message: `${name} is ${isBroken ? "mended for now" : "left as it is"}: ${why}`,
    };
    return isBroken ? remark : refuse(remark);
  },

  "the job repeats the old pin": ({ reference, pin }, { inputsBeside }) => {
    const old = pinOf(reference);
    if (!old || !pin || pin === old) return undefined;
    const repeat = inputsBeside(reference).find(
      ({ value }) => value.toLowerCase().includes(old) || abbreviates(value, old),
    );
    const message = `${repeat?.key} repeats the old pin of ${reference.name}, ${shortPin(old)}; change it to ${pin} too`;
    return repeat && { rule: "pin-repeated", message };
  },
};

function breaks(
  { safe, since, needsRelease, input }: Breaker,
  at: GitLookup & { ref: string },
  inputs: Input[],
): boolean {
  if (input) return !inputs.some(({ key }) => key === input);
  if (!since && !needsRelease) return !safe?.test(at.ref);
  const release = at.table.releaseOn(at.commit);
  return release ? since !== undefined && !inRange(release, `>=${since}`) : needsRelease === true;
}

/** The decision with what the checks have to say, and without its change if one of them refuses it. */
export async function checked(reference: Reference, decision: Decision, context: CheckContext): Promise<Decision> {
  const { change, lookup, remarks } = decision;
  if (!change) return decision;
  const destination = { ...change, reference, lookup };
  const said: Remark[] = [];
  for (const check of Object.values(CHECKS)) {
    const outcome = check(destination, context);
    const objection = outcome && (await outcome);
    if (!objection) continue;
    const { refuses, ...remark } = objection;
    if (refuses) return overruled(decision, remark);
    said.push(remark);
  }
  return said.length > 0 ? { ...decision, remarks: [...remarks, ...said] } : decision;
}

export async function checkAll(decisions: Decisions, context: CheckContext): Promise<Decisions> {
  const entries = Array.from(decisions, async ([reference, decision]) => {
    return [reference, await checked(reference, decision, context)] as const;
  });
  return new Map(await Promise.all(entries));
}
