// Sets each reference beside what its source offers, for the tables of `list` and `update`.
import { remember } from "../model/collections.ts";
import { gitReleases, imageReleases, imageVersion } from "../model/newer.ts";
import type { Standing } from "../model/plan.ts";
import type { TaggedVersion } from "../model/ref-table.ts";
import {
  type GitTarget,
  type ImageTarget,
  isGit,
  isImage,
  type Reference,
  sourceKey,
  spell,
} from "../model/reference.ts";
import type { Resolver } from "../model/resolver.ts";
import { compareVersions, type Version } from "../model/version.ts";
import { examineGit, examineImage, type GitStanding, unresolved } from "./lookup.ts";
import { versionAt } from "./update-git.ts";

type Facts = Omit<Standing, "reference">;

/** With `askReleases`, a higher tag costs a look at the releases, to pass over those flagged as prereleases. */
export function standingsOf(references: Reference[], resolver: Resolver, askReleases: boolean): Promise<Standing[]> {
  const known = new Map<string, Promise<Facts>>();
  return Promise.all(
    references.map(async (reference) => {
      const facts = await remember(
        known,
        JSON.stringify([sourceKey(reference), reference.name, reference.state]),
        async () => {
          if (isGit(reference)) return gitFacts(reference, resolver, askReleases);
          return isImage(reference) ? imageFacts(reference, resolver) : {};
        },
      );
      return { reference, ref: reference.state.ref, ...facts };
    }),
  );
}

async function gitFacts(reference: Reference<GitTarget>, resolver: Resolver, askReleases: boolean): Promise<Facts> {
  const examined = await examineGit(reference, resolver);
  if (examined.kind !== "found") return { problem: unresolved(spell(reference), examined).message };
  const standing = examined.value;
  const { ref, now, commit, table } = standing;
  const version = versionAt(standing);
  const own = gitReleases(table, version);
  const releases = own.length > 0 ? own : gitReleases(table);
  const latest = askReleases ? await firstStable(standing, releases, version, resolver) : releases[0];

  const exact = table.releaseOn(commit, latest?.prefix);
  const isNewest = latest && (latest.commit === commit || (exact !== undefined && compareVersions(exact, latest) > 0));
  const isTip = now?.commit === commit;
  // A branch such as `main` is behind only when it has moved.
  const current = latest && (version || !now) ? isNewest : isTip || ref === undefined;
  return { ref, resolved: now?.commit, latest: latest?.name, current };
}

const MAX_ASKED = 10;

/** Where the releases cannot be had, the highest tag is still the best answer. */
async function firstStable(
  { repository }: GitStanding,
  releases: TaggedVersion[],
  version: Version | undefined,
  resolver: Resolver,
): Promise<TaggedVersion | undefined> {
  for (const each of releases.slice(0, MAX_ASKED)) {
    if (version && compareVersions(each, version) <= 0) return each;
    const release = await resolver.release({ repository, tag: each.name });
    if (release.kind !== "found" || release.value.stable) return each;
  }
  return releases[MAX_ASKED];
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
