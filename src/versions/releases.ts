// Which versions a pin may move to: those of its own family, variant and precision, highest first.
import { groupBy, remember } from "../model/collections.ts";
import type { Image } from "../model/names.ts";
import type { RefTable, TaggedVersion } from "./ref-table.ts";
import { hasCommit } from "./suffix.ts";
import {
  compareVersions,
  highestFirst,
  isDateLike,
  isExact,
  isPlain,
  isPrerelease,
  isSameFamily,
  isSameScale,
  isStamp,
  parseVersion,
  type Version,
} from "./version.ts";

/** Whether it names one release, as `1.2.0` and `20240801` do, and not a series. */
const isFull = (version: Version): boolean => isExact(version) || isStamp(version);

const isSameLine = (version: Version, base: Version): boolean =>
  version.variant === base.variant && isSameFamily(version, base) && isSameScale(version, base);

/** The releases of a line. A prerelease moves to its release, and until there is one, to a later prerelease. */
function releasesIn<Each extends Version>(line: Each[], base: Version): Each[] {
  const isWaiting = isPrerelease(base) && !line.some((each) => !isPrerelease(each) && compareVersions(each, base) > 0);
  const isAsRipe = ({ prerelease: [stage = 0] }: Version): boolean => stage >= (base.prerelease[0] ?? 0);
  const releases = line.filter((each) => !isPrerelease(each) || (isWaiting && isAsRipe(each)));

  const equals = groupBy(releases, ({ numbers, prerelease, builds }) => JSON.stringify([numbers, prerelease, builds]));
  return [...equals.values()].flatMap((same) => {
    const spelt = same.filter(({ prefix }) => prefix === base.prefix);
    const choices = spelt.length > 0 ? spelt : same;
    const own = choices.find(({ name }) => name === base.name);
    // Tags that differ only in a commit id have no order, so none of them is chosen.
    return own ?? (choices.length > 1 && hasCommit(base) ? [] : choices.slice(0, 1));
  });
}

/** With no version to go by, the line is that of the highest release in `family`, or else of the highest plain one. */
export function gitReleases(table: RefTable, base?: Version, family?: Version): TaggedVersion[] {
  const like =
    base ?? typicalOf(table.versions.filter((each) => (family ? isSameFamily(each, family) : isPlain(each))));
  if (!like) return [];
  const kin = table.versions.filter((each) => isSameFamily(each, like) && isSameScale(each, like));
  // `v1` and `v1.2` float where a longer version stands under them, and are releases only where none does.
  const series = new Set(
    kin.flatMap(({ numbers }) => numbers.slice(1).map((_, n) => numbers.slice(0, n + 1).join("."))),
  );
  const least = kin.some(isExact) ? 2 : 1;
  const isFixed = (version: Version): boolean =>
    isFull(version) || (version.numbers.length >= least && !series.has(version.numbers.join(".")));
  return releasesIn(
    kin.filter((each) => isSameLine(each, like) && isFixed(each)),
    like,
  );
}

function typicalOf(versions: Version[]): Version | undefined {
  const bare = versions.filter(({ suffix }) => !suffix);
  const ordinary = bare.filter((each) => !isDateLike(each));
  return ordinary.find(isExact) ?? ordinary[0] ?? bare.find(isExact);
}

/** Whether a tag is, or ends in, a commit id, with no version before it. */
export const isCommitTag = (tag: string): boolean =>
  /^(?:[^\d]*[-_.])?g?(?=\d*[a-f])[0-9a-f]{7,}(?:[-_.]|$)/.test(tag) || /^sha\d*-[0-9a-f]{7,}/.test(tag);

export const imageVersion = (tag: string | undefined): Version | undefined =>
  tag === undefined || isCommitTag(tag) ? undefined : parseVersion(tag, "image");

/** In `alpine3.20`, `debian-12` and `ltsc2022` the only number names a platform. In `jdk-11.0.2` it is a version. */
const namesPlatform = (version: Version): boolean =>
  !/(?:^|[-_.])v?$/i.test(version.prefix.replace(/[-_.]$/, "")) &&
  !/^(?:release|version|ver|build|rev|r|main|master)[-_.]?$/i.test(version.prefix) &&
  !isFull(version);

const isLts = ({ numbers: [year = 1, month] }: Version): boolean => year % 2 === 0 && month === 4;

const parsed = new WeakMap<string[], Version[]>();

/** The tags that are versions, highest first. For a pin whose `base` is one of Ubuntu's LTS releases, only those are. */
export function imageVersions(image: Image, tags: string[], base?: Version): Version[] {
  const versions = remember(parsed, tags, () => tags.flatMap((tag) => imageVersion(tag) ?? []).sort(highestFirst));
  return /(?:^|\/)ubuntu$/.test(image.repository) && base && isLts(base) ? versions.filter(isLts) : versions;
}

/** `20-alpine` moves to `22-alpine`, never to `22.1-alpine` or `22`. An exact version may gain or lose a fourth number. */
export function imageReleases(versions: Version[], base: Version): Version[] {
  if (namesPlatform(base)) return versions.filter(({ name }) => name === base.name);
  const parts = base.numbers.length;
  const line = versions.filter((each) => isSameLine(each, base));
  const spelling = ({ numbers, suffix }: Version): string => numbers.slice(0, parts).join(".") + suffix;
  const alike = new Set(line.filter(({ numbers }) => numbers.length === parts).map(spelling));
  return releasesIn(
    line.filter(
      (each) => each.numbers.length === parts || (isFull(each) && isFull(base) && !alike.has(spelling(each))),
    ),
    base,
  );
}
