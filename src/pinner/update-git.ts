// Decides where one git pin moves.
import { driftOf, pileupOn, type Resolved } from "../model/drift.ts";
import { shortPin } from "../model/names.ts";
import { gitReleases } from "../model/newer.ts";
import { pinBreakage, refMatters } from "../model/pin-breakers.ts";
import type { TaggedVersion } from "../model/ref-table.ts";
import { type GitTarget, type Reference, type Remark, recordedRef, spell } from "../model/reference.ts";
import { type Answer, found } from "../model/resolver.ts";
import { compareVersions, isExact, isUnder, parseVersion, type Version } from "../model/version.ts";
import { above, allowedOf, type Candidate, firstRipe, type Move, type UpdateContext } from "./candidates.ts";
import { held, leave } from "./decision.ts";
import { examineGit, type GitStanding, unresolved } from "./lookup.ts";

/** Where a pin is to be, with no commit if it stays. */
interface Destination {
  ref?: string;
  commit?: string;
  remarks: Remark[];
}

/** The version that a commit is: its exact tag, else what its ref says. */
export function versionAt({ table, commit, ref }: Pick<GitStanding, "table" | "commit" | "ref">): Version | undefined {
  const said = ref === undefined ? undefined : parseVersion(ref);
  if (said && isExact(said) && table.find(said.name)?.commit === commit) return said;
  const release = table.releaseOn(commit, said?.prefix);
  // `release/v1` is a branch, not a family of tags.
  const isFamily = said && table.versions.some(({ prefix }) => prefix === said.prefix);
  return release && (!isFamily || release.prefix === said.prefix) ? release : said;
}

export async function updateGit(reference: Reference<GitTarget>, pin: string, context: UpdateContext): Promise<Move> {
  const examined = await examineGit(reference, context.resolver);
  if (examined.kind !== "found") return leave(unresolved(spell(reference), examined));
  const standing = examined.value;
  const chosen = await destination(standing, context);
  if (chosen.kind !== "found") return leave(...standing.remarks, unresolved(spell(reference), chosen));

  const { ref = standing.ref, commit = standing.commit } = chosen.value;
  const remarks = [...standing.remarks, ...chosen.value.remarks];
  const pileup = pileupOn(standing.name, standing.table, commit);
  if (pileup && !context.acceptMoved) return leave(...remarks, pileup);
  if (commit === pin && ref === standing.ref) return leave(...remarks);
  const kind = context.latest && ref !== standing.ref ? "latest" : "update";
  const from = standing.ref ?? recordedRef(reference.state);
  return {
    change: { kind, from, ref, pin: commit, repository: standing.repository },
    remarks,
    version: versionAt({ ...standing, commit, ref }),
  };
}

async function destination(standing: GitStanding, context: UpdateContext): Promise<Answer<Destination>> {
  const { name, table, commit, ref, now } = standing;
  const drift = driftOf(standing);
  const rewritten = drift?.rule === "tag-moved" ? drift : pileupOn(name, table, commit);
  if (rewritten && !context.acceptMoved) return found({ remarks: [rewritten] });
  if (ref === undefined) return newest(standing, context);

  let start = standing;
  if (drift?.rule === "tag-moved" && now) start = { ...standing, commit: now.commit };
  if (drift?.rule === "wrong-comment") {
    const release = table.releaseOn(commit, parseVersion(ref)?.prefix);
    if (!release)
      return found({
        remarks: [held(`${name} is held: it has no ref ${ref}, and its commit is no release; correct the comment`)],
      });
    start = { ...standing, ref: release.name };
  }
  const isVersion = ref === "~latest" || parseVersion(start.ref ?? "") !== undefined;
  const base =
    context.latest && isVersion && !pinBreakage(standing.repository.path, ref) ? versionAt(start) : undefined;
  if (base && gitReleases(table, base).length > 0) return highest(start, base, context);
  return drift?.rule === "tag-advanced" && now ? follow(standing, ref, now, context) : found({ ...start, remarks: [] });
}

/** For a pin that records no ref. */
async function newest(standing: GitStanding, context: UpdateContext): Promise<Answer<Destination>> {
  const { name, table, commit, repository } = standing;
  const base = table.releaseOn(commit);
  const hold = (cause: string): Answer<Destination> =>
    found({ remarks: [held(`${name} is held: ${cause}; add its ref as a comment`)] });
  if (!base && refMatters(repository.path)) return hold("its ref picks what it does, and is not recorded");
  if (!base && context.within) return hold("its version is not known, so --within cannot be kept");
  if (gitReleases(table, base).length === 0 && !base) return hold("it has no versions");
  return highest({ ...standing, ref: base?.name }, base, context);
}

async function highest(
  standing: GitStanding,
  base: Version | undefined,
  context: UpdateContext,
): Promise<Answer<Destination>> {
  const picked = await pick(standing, above(gitReleases(standing.table, base), base, context), context);
  if (picked.kind !== "found") return picked;
  const { ref = standing.ref, commit = standing.commit, remarks } = picked.value;
  return found({ ref, commit, remarks });
}

async function pick(
  { name, repository, commit }: GitStanding,
  versions: TaggedVersion[],
  context: UpdateContext,
): Promise<Answer<Destination>> {
  const allowed = allowedOf(name, versions, context);
  const ripe = await firstRipe(repository, allowed.versions, commit, context);
  if (ripe.kind !== "found") return ripe;
  const limited = versions[0]?.commit === commit ? [] : allowed.remarks;
  return found({
    ref: ripe.value.pick?.name,
    commit: ripe.value.pick?.commit,
    remarks: [...limited, ...ripe.value.remarks],
  });
}

/** Follows a floating tag or a branch, and keeps its name in the comment. */
async function follow(
  standing: GitStanding,
  ref: string,
  now: Resolved,
  context: UpdateContext,
): Promise<Answer<Destination>> {
  const { name, table, commit } = standing;
  const pileup = pileupOn(name, table, now.commit);
  if (pileup) return found(context.acceptMoved ? { commit: now.commit, remarks: [] } : { remarks: [pileup] });

  const series = parseVersion(ref);
  const there = table.releaseOn(now.commit, series?.prefix);
  const family = now.kind === "release" ? there : series?.suffix === "" ? series : undefined;
  const exact = table.versions.filter(
    (each) => isExact(each) && each.prefix === family?.prefix && (!series || isUnder(each, series, 1)),
  );
  if (exact.length === 0)
    return followLoose(standing, there ?? { name: ref, commit: now.commit }, !there && now.kind === "branch", context);

  const [from, to] = [commit, now.commit].map((id) => exact.find((each) => each.commit === id));
  if (!to || (from && compareVersions(to, from) < 0)) {
    const where = to ? `back to ${to.name}` : `to ${shortPin(now.commit)}, which is no release`;
    const message = `${name}@${ref} was moved ${where}; keep the pin and find out why, or take it with --accept-moved`;
    return found(
      context.acceptMoved ? { commit: now.commit, remarks: [] } : { remarks: [{ rule: "tag-moved", message }] },
    );
  }
  // When the newest is too young, one on the way to it may do. That is only safe from a known version.
  const isOnTheWay = (each: Version): boolean =>
    from !== undefined &&
    compareVersions(each, from) > 0 &&
    compareVersions(each, to) < 0 &&
    (!series || isUnder(each, series));
  const picked = await pick(
    standing,
    [to, ...exact.filter(isOnTheWay)].filter(({ suffix }) => !suffix),
    context,
  );
  if (picked.kind !== "found") return picked;
  const { commit: next, remarks } = picked.value;
  const isUnexplained = !next && remarks.length === 0;
  return found({
    commit: next,
    remarks: isUnexplained ? [held(`${name}@${ref} is held: it names ${to.name}, a prerelease`)] : remarks,
  });
}

/** A ref with no exact versions under it. A busy branch's tip is always young, so it has no age to wait for. */
async function followLoose(
  standing: GitStanding,
  target: Candidate,
  isBareBranch: boolean,
  context: UpdateContext,
): Promise<Answer<Destination>> {
  const version = parseVersion(target.name);
  const limits = allowedOf(standing.name, version ? [version] : [], context).remarks;
  if (limits.length > 0) return found({ remarks: limits });
  if (isBareBranch) return found({ commit: target.commit, remarks: [] });
  const ripe = await firstRipe(standing.repository, [target], standing.commit, { ...context, takesPrereleases: true });
  return ripe.kind === "found" ? found({ commit: ripe.value.pick?.commit, remarks: ripe.value.remarks }) : ripe;
}
