// Sets each reference beside what its source offers, for the tables of `list` and `update`.

import type { ListRow } from "../model/plan.ts";
import { isGit, isImage, pinOf, type Reference, spell } from "../model/reference.ts";
import type { Resolver } from "../model/resolver.ts";
import type { GitTarget, ImageTarget } from "../model/target.ts";
import { driftOf } from "../versions/drift.ts";
import { versionAt } from "../versions/families.ts";
import type { TaggedVersion } from "../versions/ref-table.ts";
import { imageVersion, isCommitTag } from "../versions/releases.ts";
import { compareVersions, isPrerelease, isSameFamily, parseVersion, type Version } from "../versions/version.ts";
import { decideEach } from "./alike.ts";
import { leadsOn } from "./ancestry.ts";
import { examineGit, examineImage, type GitLookup, unresolved } from "./examine.ts";
import { gitOffer, imageOffer, type Offer } from "./offers.ts";

type Cells = Omit<ListRow, "reference">;

/** The row of a reference that is not looked up. */
export const uncheckedRow = (reference: Reference): ListRow => ({
  reference,
  ref: reference.state.ref,
  status: pinOf(reference) ? "unchecked" : "floating",
});

/** With `askReleases`, a higher tag costs a look at the releases, to pass over those flagged as prereleases. */
export async function listRows(references: Reference[], resolver: Resolver, askReleases: boolean): Promise<ListRow[]> {
  const cells = await decideEach(references, (reference) => {
    if (isGit(reference)) return gitCells(reference, resolver, askReleases);
    return isImage(reference) ? imageCells(reference, resolver) : undefined;
  });
  return Array.from(cells, ([reference, each]): ListRow => {
    const row = { ...uncheckedRow(reference), ...each };
    if (pinOf(reference) || row.status === "failed") return row;
    return {
      ...row,
      status: "floating",
      newer: undefined,
      doubt: row.status === "unconfirmed" ? row.doubt : undefined,
    };
  });
}

const unsure = (doubt: string): Cells => ({ status: "unsure", doubt });
const followed = (isCurrent: boolean): Cells => ({ status: isCurrent ? "ok" : "behind" });

/** For a pin at the highest version that it may move to. */
const atTheTop = ({ overlooked: [newer] }: Offer): Cells =>
  newer ? { ...unsure(`${newer.name} may be newer, but ${newer.why}`), newer: newer.name } : { status: "ok" };

async function gitCells(reference: Reference<GitTarget>, resolver: Resolver, askReleases: boolean): Promise<Cells> {
  const examined = await examineGit(reference, resolver);
  if (examined.kind !== "found") return { status: "failed", problem: unresolved(spell(reference), examined).message };
  const lookup = examined.value;
  const { ref, now, commit, table } = lookup;
  const said = versionAt(lookup);
  // `release/v1` is a branch, not a family of tags.
  const version = said && table.versions.some((each) => isSameFamily(each, said)) ? said : undefined;
  const offer = gitOffer(lookup, version);
  const { latest, doubt } = askReleases
    ? await latestRelease(lookup, offer.releases, version, resolver)
    : { latest: offer.releases[0] };

  const judge = async (): Promise<Cells> => {
    const isTip = now?.commit === commit;
    // A branch such as `main` is behind only when it has moved.
    if (now && now.kind !== "commit" && ref !== "~latest" && !parseVersion(ref ?? "")) return followed(isTip);
    const drift = driftOf(lookup);
    if (latest?.commit === commit) return atTheTop(offer);
    if (!version) return unversioned(lookup, latest, resolver);
    if (latest && compareVersions(latest, version) > 0) return { status: "behind" };
    if (drift) return drift.rule === "tag-advanced" ? { status: "behind" } : unsure(drift.message);
    return atTheTop(offer);
  };
  const cells = await judge();
  const unconfirmed: Cells | undefined =
    doubt && cells.status === "behind" ? { status: "unconfirmed", doubt } : undefined;
  return { ref, repository: lookup.repository, resolved: now?.commit, latest: latest?.name, ...cells, ...unconfirmed };
}

/** For a commit that no version names, where only its history can tell. */
async function unversioned(lookup: GitLookup, latest: TaggedVersion | undefined, resolver: Resolver): Promise<Cells> {
  const { table, commit, now } = lookup;
  if (now && now.commit !== commit) return { status: "behind" };
  if (!latest) {
    const isNewest = table.versions.length === 0 && (now ?? table.find("HEAD"))?.commit === commit;
    return isNewest
      ? { status: "ok" }
      : unsure("the commit has no version, and there is no release to compare it with");
  }
  const isOlder = await leadsOn({ ...lookup, ref: undefined }, latest.commit, resolver);
  if (isOlder.kind !== "found") return unsure(`the commit has no version, and ${isOlder.message}`);
  return isOlder.value
    ? { status: "behind" }
    : unsure(`the commit has no version, and is not a part of ${latest.name}`);
}

const MAX_ASKED = 10;

/** The highest that is not flagged as a prerelease. Where the flags cannot be had, `doubt` says why. */
export async function latestRelease(
  { repository }: GitLookup,
  releases: TaggedVersion[],
  version: Version | undefined,
  resolver: Resolver,
): Promise<{ latest?: TaggedVersion; doubt?: string }> {
  for (const latest of releases.slice(0, MAX_ASKED)) {
    if (isPrerelease(latest) || (version && compareVersions(latest, version) <= 0)) return { latest };
    const release = await resolver.release({ repository, tag: latest.name });
    if (release.kind === "failed") return { latest, doubt: `${latest.name} may be a prerelease: ${release.message}` };
    if (release.kind !== "found" || release.value.stable) return { latest };
  }
  const latest = releases[MAX_ASKED];
  return { latest, doubt: latest && `${latest.name} may be a prerelease, as the ${MAX_ASKED} above it are` };
}

async function imageCells(reference: Reference<ImageTarget>, resolver: Resolver): Promise<Cells> {
  const examined = await examineImage(reference, resolver);
  if (examined.kind !== "found") return { status: "failed", problem: unresolved(spell(reference), examined).message };
  const { ref, now, isCurrent } = examined.value;
  const known = { ref, resolved: now };
  if (ref === undefined) return { ...known, ...unsure("nothing records its tag") };
  const gone = now === undefined ? unsure(`the tag ${ref} does not exist`) : undefined;
  const version = imageVersion(ref);
  if (isCommitTag(ref) && isCurrent) return { ...known, ...unsure(`${ref} names a commit, and commits have no order`) };
  if (!version) return { ...known, ...(gone ?? followed(isCurrent)) };

  const offer = await imageOffer(reference.target.image, version, resolver);
  if (offer.kind !== "found") {
    const { message } = unresolved(`the newest ${reference.name}`, offer);
    return { ...known, ...(offer.isUnrecorded ? unsure(message) : { status: "failed", problem: message }) };
  }
  const { releases, doubt } = offer.value;
  const latest = releases[0];
  const judge = (): Cells => {
    if (!latest || compareVersions(latest, version) <= 0)
      return gone ?? (isCurrent ? atTheTop(offer.value) : { status: "behind" });
    const isSure = !doubt || !isCurrent;
    return isSure
      ? { status: "behind" }
      : { status: "unconfirmed", doubt: `${latest.name} may be past latest: ${doubt}` };
  };
  return { ...known, latest: latest?.name, ...judge() };
}
