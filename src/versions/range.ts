// Version ranges, as the config's `updates` and published advisories write them.
import satisfies from "semver/functions/satisfies.js";
import validRange from "semver/ranges/valid.js";
import { asSemver, isPrerelease, type Version } from "./version.ts";

/** A comma means "and", as a space does. */
const normal = (range: string): string => range.replaceAll(",", " ");

export const isRange = (range: string): boolean =>
  range.length < 200 && validRange(normal(range), { loose: true }) !== null;

export const inRange = (version: Version, range: string): boolean =>
  satisfies(asSemver(version), normal(range), { loose: true });

/** In an advisory a partial bound is a version with zeros, so `<= 45` does not cover 45.1, and prereleases count. */
export function isAffected(version: Version, range: string): boolean {
  const padded = range.replace(
    /(?<![\w.-])v?(\d+)(\.\d+)?(?![\w.-])/g,
    (_, major: string, minor = ".0") => `${major}${minor}.0`,
  );
  const full = asSemver(version) + (isPrerelease(version) ? version.suffix : "");
  return satisfies(full, normal(padded), { loose: true, includePrerelease: true });
}
