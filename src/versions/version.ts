// Reads tags as versions, sorts them, and tells which belong together.
import { byText } from "../model/collections.ts";
import { isRef } from "../model/names.ts";

/** `sign-v1.2.0-rc.1` has the prefix `sign-v`, the numbers 1, 2 and 0, and the suffix `-rc.1`. */
export interface Version {
  name: string;
  /** Versions with one prefix are a family. */
  prefix: string;
  numbers: number[];
  suffix: string;
}

/** The first that fits wins, so that the digits in `3.12-alpine3.20` or `k8s-v1.2.0` are read the right way. */
const SHAPES = [
  /^([vV]?)(\d+(?:\.\d+)*)([-+_].*)?$/,
  /^((?:.*?[-_/@])??[vV]?)(\d+(?:\.\d+)+)((?:[^\d.]|\.\D).*)?$/,
  /^(.*?[A-Za-z_/@-])(\d+(?:\.\d+)*)([-+_].*)?$/,
];

export function parseVersion(name: string): Version | undefined {
  if (!isRef(name)) return undefined;
  for (const shape of SHAPES) {
    const [, prefix, numbers, suffix = ""] = shape.exec(name.replace(/^refs\/(?:tags|heads)\//, "")) ?? [];
    if (prefix !== undefined && numbers) return { name, prefix, numbers: numbers.split(".").map(Number), suffix };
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

/** `v1.2.0` and `1.2.0`, as against `sign-v1.2.0`. */
export const isPlain = ({ prefix }: Pick<Version, "prefix">): boolean => prefix === "v" || prefix === "";

/** Whether two tags can be about the same releases. Some projects tag `2.31.0`, and float `v2` over it. */
export const isSameFamily = (a: Pick<Version, "prefix">, b: Pick<Version, "prefix">): boolean =>
  a.prefix === b.prefix || (isPlain(a) && isPlain(b));

export const isExact = (version: Version): boolean => version.numbers.length >= 3;

export const isPrerelease = ({ suffix }: Version): boolean =>
  /(?:^|[-_.\d])(?:alpha|beta|rc|pre|preview|dev|next|canary|nightly|snapshot|ea)(?![a-z])|^[ab]\d|^-m?\d+$/i.test(
    suffix,
  );

export function compareVersions(a: Version, b: Version): number {
  for (let n = 0; n < Math.max(a.numbers.length, b.numbers.length); n++) {
    const difference = (a.numbers[n] ?? 0) - (b.numbers[n] ?? 0);
    if (difference !== 0) return difference;
  }
  if (a.suffix === b.suffix) return 0;
  if (!a.suffix || !b.suffix) return a.suffix ? -1 : 1;
  return byText(padNumbers(a.suffix), padNumbers(b.suffix));
}

const padNumbers = (text: string): string => text.replace(/\d+/g, (digits) => digits.padStart(12, "0"));

export const highestFirst = (a: Version, b: Version): number => compareVersions(b, a) || byText(a.name, b.name);

/** Whether the first `parts` numbers agree: `v1.2.0` is under `v1`. */
export const isUnder = (version: Version, series: Version, parts = series.numbers.length): boolean =>
  series.numbers.slice(0, parts).every((number, n) => version.numbers[n] === number);

/** A date or build number would outrank every real version. A year counts only beside another year. */
export function isDateLike(version: Version, beside?: Version): boolean {
  const [major = 0] = version.numbers;
  return major > 9999 || (major >= 1900 && (beside?.numbers[0] ?? 0) < 1900);
}

/** The numbers as the three that a range is tested on. */
export const asSemver = ({ numbers: [major = 0, minor = 0, patch = 0] }: Version): string =>
  `${major}.${minor}.${patch}`;
