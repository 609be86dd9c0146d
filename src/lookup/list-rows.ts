// Sets each reference beside what its source offers, for the tables of `list` and `update`.

import type { ListRow } from "../model/plan.ts";
import { isGit, isImage, pinOf, type Reference, spell } from "../model/reference.ts";
import type { Resolver } from "../model/resolver.ts";
import type { GitTarget, ImageTarget } from "../model/target.ts";
import type { TaggedVersion } from "../versions/ref-table.ts";
import { gitReleases, imageReleases, imageVersion, versionAt } from "../versions/releases.ts";
import { compareVersions, type Version } from "../versions/version.ts";
import { decideEach } from "./alike.ts";
import { examineGit, examineImage, type GitLookup, unresolved } from "./examine.ts";

type Facts = Omit<ListRow, "reference" | "status"> & { current?: boolean };

/** The row of a reference that is not looked up. */
export const uncheckedRow = (reference: Reference): ListRow => ({
  reference,
  ref: reference.state.ref,
  status: pinOf(reference) ? "unchecked" : "floating",
});

/** With `askReleases`, a higher tag costs a look at the releases, to pass over those flagged as prereleases. */
export function listRows(references: Reference[], resolver: Resolver, askReleases: boolean): Promise<ListRow[]> {
  return decideEach(references, async (reference): Promise<ListRow> => {
    const row = uncheckedRow(reference);
    const { current, ...facts } = isGit(reference)
      ? await gitFacts(reference, resolver, askReleases)
      : isImage(reference)
        ? await imageFacts(reference, resolver)
        : { current: undefined, problem: undefined, doubt: undefined };
    if (facts.problem) return { ...row, ...facts, status: "failed" };
    if (row.status === "floating" || current === undefined) return { ...row, ...facts };
    return { ...row, ...facts, status: facts.doubt ? "unconfirmed" : current ? "ok" : "behind" };
  });
}

async function gitFacts(reference: Reference<GitTarget>, resolver: Resolver, askReleases: boolean): Promise<Facts> {
  const examined = await examineGit(reference, resolver);
  if (examined.kind !== "found") return { problem: unresolved(spell(reference), examined).message };
  const lookup = examined.value;
  const { ref, now, commit, table } = lookup;
  const version = versionAt(lookup);
  const own = gitReleases(table, version);
  const releases = own.length > 0 ? own : gitReleases(table);
  const { latest, doubt } = askReleases
    ? await latestRelease(lookup, releases, version, resolver)
    : { latest: releases[0] };

  const exact = table.releaseOn(commit, latest?.prefix);
  const isNewest = latest && (latest.commit === commit || (exact !== undefined && compareVersions(exact, latest) > 0));
  const isTip = now?.commit === commit;
  // A branch such as `main` is behind only when it has moved.
  const current = latest && (version || !now) ? isNewest : isTip || ref === undefined;
  return { ref, resolved: now?.commit, latest: latest?.name, current, doubt };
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
    if (version && compareVersions(latest, version) <= 0) return { latest };
    const release = await resolver.release({ repository, tag: latest.name });
    if (release.kind === "failed") return { latest, doubt: `${latest.name} may be a prerelease: ${release.message}` };
    if (release.kind !== "found" || release.value.stable) return { latest };
  }
  return { latest: releases[MAX_ASKED] };
}

async function imageFacts(reference: Reference<ImageTarget>, resolver: Resolver): Promise<Facts> {
  const examined = await examineImage(reference, resolver);
  if (examined.kind !== "found") return { problem: unresolved(spell(reference), examined).message };
  const { ref, now, isCurrent } = examined.value;
  const version = imageVersion(ref);
  if (!version) return { ref, resolved: now, current: ref === undefined ? undefined : isCurrent };

  const tags = await resolver.tags({ image: reference.target.image });
  if (tags.kind !== "found")
    return { ref, resolved: now, problem: unresolved(`the newest ${reference.name}`, tags).message };
  const [latest] = imageReleases(tags.value, version);
  return {
    ref,
    resolved: now,
    latest: latest?.name,
    current: isCurrent && (!latest || compareVersions(latest, version) <= 0),
  };
}
