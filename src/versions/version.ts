// Reads tags as versions, sorts them, and tells which belong together.
import { byText } from "../model/collections.ts";
import { isRef } from "../model/names.ts";
import { readSuffix, type Suffix, type TagKind } from "./suffix.ts";

/** `sign-v1.2.0-rc.1` has the prefix `sign-v`, the numbers 1, 2 and 0, and the suffix `-rc.1`. */
export interface Version extends Suffix {
  name: string;
  /** Names its family. */
  prefix: string;
  numbers: number[];
  suffix: string;
}

/** The first that fits wins, so that the digits in `3.12-alpine3.20` or `k8s-v1.2.0` are read the right way. */
const SHAPES = [
  /^([vV]?)(\d+(?:\.\d+)*)([-+_].*|(?:alpha|beta|rc|u)\d.*)?$/,
  /^((?:.*?[-_/@])??[vV]?)(\d+(?:\.\d+)+)((?:[^\d.]|\.\D).*)?$/,
  /^(.*?[A-Za-z_/@-]\.?)(\d+(?:\.\d+)*)([-+_].*|\.\D.*)?$/,
];

/** `2024-08-01` and `2024-08-01T10-30-00Z`, each of which is read as one number. */
const SPELT_DATE = /(?<!\d)20\d\d-[01]\d-[0-3]\d(?:T\d\d-\d\d-\d\dZ?)?(?!\d)/;

export function parseVersion(name: string, kind: TagKind = "git"): Version | undefined {
  if (!isRef(name)) return undefined;
  const text = name.replace(/^refs\/(?:tags|heads)\//, "").replace(SPELT_DATE, (date) => date.replace(/\D/g, ""));
  for (const shape of SHAPES) {
    const [, prefix, numbers, suffix = ""] = shape.exec(text) ?? [];
    if (prefix !== undefined && numbers)
      return { name, prefix, numbers: numbers.split(".").map(Number), suffix, ...readSuffix(suffix, kind) };
  }
  return undefined;
}

/** Whether a word is a version beyond doubt, with no list of tags to ask. */
export function looksLikeVersion(word: string): boolean {
  if (word === "~latest" || /^v?\d{1,9}(?:\.\d{1,9})?\.x$/.test(word)) return true;
  const version = parseVersion(word);
  if (!version || /^\d{4}-\d\d-\d\d/.test(word)) return false;
  return /^$|(?:^|[-_/@])[vV]$/.test(version.prefix) || version.numbers.length > 2;
}

export const isUsualBranch = (word: string): boolean =>
  isRef(word) && /^(?:main|master|develop|development)$|^(?:feat|feature|fix|bug|bugfix|hotfix|release)\/./.test(word);

type Prefixed = Pick<Version, "prefix">;

/** A prefix without its spelling. Projects gain or lose a `v`, and change `sign-v` to `sign/v`. */
export const familyOf = ({ prefix }: Prefixed): string =>
  prefix.length === 0 || prefix === "v" ? "" : prefix.replace(/(?:^|[-_/@.])[vV]?$/, "").replace(/[_/]/g, "-");

/** `v1.2.0` and `1.2.0`, as against `sign-v1.2.0`. */
export const isPlain = (version: Prefixed): boolean => familyOf(version) === "";

export const isSameFamily = (a: Prefixed, b: Prefixed): boolean => a.prefix === b.prefix || familyOf(a) === familyOf(b);

export const isExact = (version: Version): boolean => version.numbers.length >= 3;

export const isPrerelease = (version: Version): boolean => version.prerelease.length > 0;

/** Compares the first `parts` numbers. One that is not there counts as 0. */
export function compareNumbers(a: number[], b: number[], parts = Math.max(a.length, b.length)): number {
  for (let n = 0; n < parts; n++) if ((a[n] ?? 0) !== (b[n] ?? 0)) return (a[n] ?? 0) < (b[n] ?? 0) ? -1 : 1;
  return 0;
}

/** Whether `a` is of a later series than `b`, as far as both are spelt: 22.1 is past 21, and not past 22. */
export const isPast = (a: Version, b: Version): boolean =>
  compareNumbers(a.numbers, b.numbers, Math.min(a.numbers.length, b.numbers.length)) > 0;

/**
 * The one ordering: by numbers, with a release over its prereleases, then by builds. Only within a variant does it
 * say which is newer. Across variants it is merely stable, with the bare version on top.
 */
export const compareVersions = (a: Version, b: Version): number =>
  compareNumbers(a.numbers, b.numbers) ||
  Number(isPrerelease(b)) - Number(isPrerelease(a)) ||
  byText(b.variant, a.variant) ||
  compareNumbers(a.prerelease, b.prerelease) ||
  a.builds.reduce((order, build, n) => order || compareNumbers(build, b.builds[n] ?? []), 0);

export const highestFirst = (a: Version, b: Version): number => compareVersions(b, a) || byText(a.name, b.name);

/** Whether the first `parts` numbers agree: `v1.2.0` is under `v1`. */
export const isUnder = (version: Version, series: Version, parts = series.numbers.length): boolean =>
  series.numbers.slice(0, parts).every((number, n) => version.numbers[n] === number);

/** Whether it starts with a year, a date or a long build number, which would outrank every ordinary version. */
export const isDateLike = ({ numbers: [first = 0] }: Version): boolean => first >= 1900;

/** Whether it starts with a whole date or a long build number, which names one build. */
export const isStamp = ({ numbers: [first = 0] }: Version): boolean => first > 9999;

/** Whether two versions count the same thing: a year is only compared with a year, and a date with a date. */
export const isSameScale = (a: Version, b: Version): boolean =>
  (!isDateLike(a) && !isDateLike(b)) || String(a.numbers[0]).length === String(b.numbers[0]).length;

/** The numbers as the three that a range is tested on. */
export const asSemver = ({ numbers: [major = 0, minor = 0, patch = 0] }: Version): string =>
  `${major}.${minor}.${patch}`;
