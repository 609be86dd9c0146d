// What a source offers a pin: the versions that it may move to, and those that look newer but will not be chosen.
import { chunks, groupBy } from "../model/collections.ts";
import type { Image } from "../model/names.ts";
import { type Answer, found, type Resolver } from "../model/resolver.ts";
import { folderVersions } from "../versions/families.ts";
import { obstacle, overlookedImages, overlookedTags } from "../versions/overlooked.ts";
import type { TaggedVersion } from "../versions/ref-table.ts";
import { gitReleases, imageReleases, imageVersions } from "../versions/releases.ts";
import { compareVersions, isPast, isPrerelease, isSameFamily, isSameScale, type Version } from "../versions/version.ts";
import type { GitLookup } from "./examine.ts";

export interface Offer<Each extends Version = Version> {
  /** Highest first. */
  releases: Each[];
  /** The likeliest first. `why` ends a sentence that starts with the version's name. */
  overlooked: (Version & { why: string })[];
  /** Why it is not known whether the highest release is past `latest`. */
  doubt?: string;
}

const highestOf = ([top]: Version[], base: Version): Version => (top && compareVersions(top, base) > 0 ? top : base);

const withObstacles = (versions: Version[], base: Version): Offer["overlooked"] =>
  versions.map((version) => ({ ...version, why: obstacle(version, base) }));

/** With no `base`, the action's folder picks the family. */
export function gitOffer(lookup: GitLookup, base: Version | undefined): Offer<TaggedVersion> {
  const releases = gitReleases(lookup.table, base, base ? undefined : folderVersions(lookup)[0]);
  const best = base ? highestOf(releases, base) : releases[0];
  return { releases, overlooked: best ? withObstacles(overlookedTags(lookup, best), best) : [] };
}

export async function imageOffer(image: Image, base: Version, resolver: Resolver): Promise<Answer<Offer>> {
  const tags = await resolver.tags({ image });
  if (tags.kind !== "found") return tags;
  const versions = imageVersions(image, tags.value, base);
  const releases = imageReleases(versions, base);
  const best = highestOf(releases, base);
  const overlooked = withObstacles(overlookedImages(versions, best), base);
  if (!isPast(best, base) || !tags.value.includes("latest")) return found({ releases, overlooked });

  const latest = await versionOfLatest(image, imageVersions(image, tags.value), base, resolver);
  if (latest.kind !== "found") return found({ releases, overlooked, doubt: latest.message });
  const ceiling = latest.value;
  if (!ceiling) return found({ releases, overlooked });
  const why = `is past ${ceiling.name}, which the tag latest names`;
  const beyond = releases.filter((each) => isPast(each, ceiling)).map((each) => ({ ...each, why }));
  const rest = releases.filter((each) => !isPast(each, ceiling));
  return found({ releases: rest, overlooked: [...beyond, ...overlooked] });
}

/** Each try is a HEAD request. The first is nearly always enough. */
const MAX_TRIES = 41;
const AT_ONCE = 8;

/** The version, not below `base`, that has the digest of `latest`. A `latest` that lags behind the pin sets no limit. */
async function versionOfLatest(
  image: Image,
  versions: Version[],
  base: Version,
  resolver: Resolver,
): Promise<Answer<Version | undefined>> {
  // `latest` is a bare version. Where there is none, it is some simple variant, such as `-sdk`.
  const isSimple = versions.some((each) => each.variant === "" && isSameFamily(each, base) && !isPast(base, each))
    ? /^$/
    : /^[a-z]+$/;
  const isLikely = (version: Version): boolean =>
    isSameFamily(version, base) &&
    isSameScale(version, base) &&
    !isPrerelease(version) &&
    !isPast(base, version) &&
    (isSimple.test(version.variant) || version.variant === base.variant);
  const highestOfEach = (parts?: number): Version[] => {
    const series = groupBy(
      versions.filter(isLikely),
      ({ numbers, variant }) => `${numbers.slice(0, parts)} ${variant}`,
    );
    return [...series.values()].flatMap((each) => each.slice(0, 1));
  };
  // It is most often the highest of its major, and always the newest build of its version.
  const likely = [...new Set([...highestOfEach(1), ...highestOfEach(2), ...highestOfEach()])].slice(0, MAX_TRIES);

  for (const batch of [likely.slice(0, 1), ...chunks(likely.slice(1), AT_ONCE)]) {
    // The resolver remembers `latest`, so it is asked for once, beside the first try.
    const [latest, manifests] = await Promise.all([
      resolver.manifest({ image, ref: "latest" }),
      Promise.all(batch.map(({ name }) => resolver.manifest({ image, ref: name }))),
    ]);
    if (latest.kind !== "found") return latest.kind === "missing" ? found(undefined) : latest;
    for (const [n, manifest] of manifests.entries()) {
      if (manifest.kind === "failed") return manifest;
      if (manifest.kind === "found" && manifest.value.digest === latest.value.digest) return found(batch[n]);
    }
  }
  return found(undefined);
}
