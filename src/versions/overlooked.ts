// Finds the tags that look newer than all that a pin may move to, so that such a pin is never called current.
import { byText } from "../model/collections.ts";
import type { PinAndRef } from "./drift.ts";
import { folderVersions } from "./families.ts";
import { hasCommit } from "./suffix.ts";
import {
  compareNumbers,
  compareVersions,
  isDateLike,
  isExact,
  isPast,
  isPlain,
  isPrerelease,
  isSameFamily,
  isSameScale,
  isStamp,
  type Version,
} from "./version.ts";

/** A number after one of these names something to run on. One after any other word may count builds. */
const PLATFORMS =
  "alpine|debian|ubuntu|fedora|centos|ubi|el|ol|oraclelinux|al|ltsc|sac|nanoserver|windowsservercore|" +
  "jdk|jre|java|temurin|corretto|node|py|python|php|ruby|go|otp|pg|cuda|cudnn|rocm|arm\\d*v?|amd|aarch|x|i|ppc|s";
const NUMBERED = new RegExp(String.raw`(\b(?:${PLATFORMS})[-.]?\d[\d.]*)|\d+`, "g");

const withoutCounts = (variant: string): string => variant.replace(NUMBERED, (_, platform = "#") => platform);
const withoutNumbers = (variant: string): string => variant.replace(/\d[\d.]*/g, "");
const padded = (variant: string): string => variant.replace(/\d+/g, (digits) => digits.padStart(12, "0"));

/** Whether a tag of any variant may be newer than `best`. */
function isAhead(version: Version, best: Version): boolean {
  if (isPrerelease(version) || (hasCommit(version) && !hasCommit(best))) return false;
  const isDotted = version.numbers.length > 1;
  // A project that once tagged by date may have gone on to versions.
  if (isStamp(best) && !isDateLike(version)) return isDotted && isSameFamily(version, best);
  // One that starts to count by years has moved on. One that also tags its builds by date has not.
  if (!isSameScale(version, best)) return isDotted && isDateLike(version) && !isStamp(version) && !isDateLike(best);
  if (isPast(version, best)) return isDotted || best.numbers.length === 1 || /v$/i.test(version.prefix);
  if (compareNumbers(version.numbers, best.numbers) !== 0 || !isSameFamily(version, best)) return false;
  // A release may be spelt as another variant than its prereleases: `2.1.0.Final` after `2.1.0.CR1`.
  if (isPrerelease(best) && version.numbers.length >= best.numbers.length) return true;
  if (version.variant === best.variant)
    return hasCommit(best) && version.suffix !== best.suffix && compareVersions(version, best) >= 0;
  return (
    withoutCounts(version.variant) === withoutCounts(best.variant) && padded(version.variant) > padded(best.variant)
  );
}

/** The one most like `best` first, so that `1.22-alpine3.18` is shown `1.24-alpine3.21` and not `1.24.3-bookworm`. */
function likeliestFirst(versions: Version[], best: Version): Version[] {
  const likeness = (version: Version): number[] =>
    [
      isSameFamily(version, best),
      withoutNumbers(version.variant) === withoutNumbers(best.variant),
      version.numbers.length === best.numbers.length,
    ].map(Number);
  return versions
    .map((version) => ({ version, rank: [...likeness(version), ...version.numbers] }))
    .sort((a, b) => compareNumbers(b.rank, a.rank) || byText(padded(b.version.variant), padded(a.version.variant)))
    .map(({ version }) => version);
}

/** `best` is the highest that the pin may move to, or else the pin's own version. */
export function overlookedImages(versions: Version[], best: Version): Version[] {
  // Beside plain versions, a named family is something else that the project publishes, such as a chart.
  const counts = (version: Version): boolean =>
    isSameFamily(version, best) || (!isPlain(best) && (isExact(best) || isStamp(best)));
  return likeliestFirst(
    versions.filter((version) => counts(version) && isAhead(version, best)),
    best,
  );
}

export function overlookedTags(pin: Pick<PinAndRef, "table" | "paths">, best: Version): Version[] {
  const { table } = pin;
  const releases = table.versions.filter(
    (version) =>
      // By semver any other suffix is a prerelease, and `v2` may float over a prerelease.
      (!version.suffix || withoutNumbers(version.variant) === withoutNumbers(best.variant)) &&
      (isExact(version) ||
        !table.versionsOn(version.commit).some((each) => isExact(each) && isSameFamily(each, version))),
  );
  const lowestOf = (family: Version): Version => releases.findLast((each) => isSameFamily(each, family)) ?? family;
  const [folders] = folderVersions(pin).filter((version) => releases.includes(version) && !isPrerelease(version));

  const isNewer = (version: Version): boolean => {
    if (!folders || isSameFamily(version, best)) return isAhead(version, best);
    // In a monorepo the other families are other folders', unless the whole repository took over from this one.
    if (isSameFamily(folders, best))
      return isPlain(version) && isPast(lowestOf(version), best) && isAhead(version, best);
    return version === folders && isPast(version, lowestOf(best));
  };
  return likeliestFirst(releases.filter(isNewer), best);
}

/** Why a pin at `base` does not move to a version that looks newer. */
export function obstacle(version: Version, base: Version): string {
  if (!isSameFamily(version, base)) return "is of another family of tags";
  if (!isSameScale(version, base)) return "is numbered in another way";
  if (version.variant !== base.variant) return "is another variant";
  if (hasCommit(version)) return "has siblings that differ only in a commit id";
  return version.numbers.length === base.numbers.length ? "is for another platform" : "has another number of parts";
}
