// Follows a floating tag or a branch to where it points now, unless it points where no release would put it.

import type { GitLookup } from "../lookup/examine.ts";
import { shortPin } from "../model/names.ts";
import type { Remark } from "../model/reference.ts";
import { type Answer, found } from "../model/resolver.ts";
import { pileupOn, type Resolved } from "../versions/drift.ts";
import type { TaggedVersion } from "../versions/ref-table.ts";
import { compareVersions, isExact, isSameFamily, isUnder, parseVersion, type Version } from "../versions/version.ts";
import { allowedOf, type UpdateContext } from "./candidates.ts";
import { held } from "./decision.ts";
import { type Destination, pick, pickTag, stay } from "./tags.ts";

type Followed = GitLookup & { ref: string };

/** The ref stays in the comment, so the destination names only a commit. */
export async function follow(lookup: Followed, now: Resolved, context: UpdateContext): Promise<Answer<Destination>> {
  const { name, table, commit, ref } = lookup;
  const ifAccepted = (remark: Remark): Answer<Destination> =>
    context.acceptMoved ? found({ commit: now.commit, remarks: [] }) : stay(remark);
  const pileup = pileupOn(name, table, now.commit);
  if (pileup) return ifAccepted(pileup);

  const series = parseVersion(ref);
  const there = table.releaseOn(now.commit, series?.prefix);
  const family = now.kind === "release" ? there : series?.suffix === "" ? series : undefined;
  const isOfMajor = (version: Version): boolean => !series || isUnder(version, series, 1);
  const exact = table.versions.filter(
    (each) => family && isExact(each) && isSameFamily(each, family) && isOfMajor(each),
  );
  if (exact.length === 0) return followLoose(lookup, now, there, context);

  const [from, to] = [commit, now.commit].map((id) => exact.find((each) => each.commit === id));
  if (!to || (from && compareVersions(to, from) < 0)) {
    const where = to
      ? `back to ${to.name}`
      : there
        ? `to ${there.name}, of another major`
        : `to ${shortPin(now.commit)}, which is no release`;
    const message = `${name}@${ref} was moved ${where}; keep the pin and find out why, or take it with --accept-moved`;
    return ifAccepted({ rule: "tag-moved", message });
  }

  // When the newest is too young, one on the way to it may do. That is only safe from a known version.
  const isOnTheWay = (each: Version): boolean =>
    from !== undefined &&
    compareVersions(each, from) > 0 &&
    compareVersions(each, to) < 0 &&
    (!series || isUnder(each, series));
  const candidates = [to, ...exact.filter(isOnTheWay)].filter(({ suffix }) => !suffix);
  const picked = await pick(lookup, candidates, context);
  if (picked.kind !== "found") return picked;
  const { commit: next, remarks } = picked.value;
  if (next || remarks.length > 0) return found({ commit: next, remarks });
  return stay(held(`${name}@${ref} is held: it names ${to.name}, a prerelease`));
}

/** A ref with no exact versions under it. `release` is the exact version on its commit, if there is one. */
async function followLoose(
  lookup: Followed,
  now: Resolved,
  release: TaggedVersion | undefined,
  context: UpdateContext,
): Promise<Answer<Destination>> {
  const { ref } = lookup;
  const version = release ?? parseVersion(ref);
  const limits = allowedOf(version ? [version] : [], context).remarks;
  if (limits.length > 0) return stay(...limits);
  // A busy branch's tip is always young, so it has no age to wait for.
  if (!release && now.kind === "branch") return found({ commit: now.commit, remarks: [] });
  const target = release ?? { name: ref.replace(/^refs\/tags\//, ""), commit: now.commit };
  const ripe = await pickTag(lookup, [{ ...target, mayBeUnreleased: true }], context);
  return ripe.kind === "found" ? found({ commit: ripe.value.commit, remarks: ripe.value.remarks }) : ripe;
}
