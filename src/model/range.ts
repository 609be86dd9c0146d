// Version ranges, as the config's `updates` and published advisories write them.
import satisfies from "semver/functions/satisfies.js";
import validRange from "semver/ranges/valid.js";
import { asSemver, type Version } from "./version.ts";

/** A comma means "and", as a space does. */
const normal = (range: string): string => range.replaceAll(",", " ");

export const isRange = (range: string): boolean =>
  range.length < 200 && validRange(normal(range), { loose: true }) !== null;

export const inRange = (version: Version, range: string): boolean =>
  satisfies(asSemver(version), normal(range), { loose: true });
