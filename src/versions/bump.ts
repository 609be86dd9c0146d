// Names the size of a move between two refs.
import { compareNumbers, isStamp, parseVersion } from "./version.ts";

export type Bump = "major" | "minor" | "patch" | "digest";

/** `digest` where only the pin moves, or where the refs are not versions. A new build of one version is a `patch`. */
export function bump(from: string, to: string): Bump {
  const [a, b] = [parseVersion(from), parseVersion(to)];
  if (!a || !b) return "digest";
  const differ = (parts?: number): boolean => compareNumbers(a.numbers, b.numbers, parts) !== 0;
  if (!differ() && a.suffix === b.suffix) return "digest";
  if (isStamp(a) && isStamp(b)) return "patch";
  return differ(1) ? "major" : differ(2) ? "minor" : "patch";
}
