// Names the size of a move between two refs.
import { parseVersion } from "./version.ts";

export type Bump = "major" | "minor" | "patch" | "digest";

/** `digest` where only the pin moves, or where the refs are not versions. A new build of one version is a `patch`. */
export function bump(from: string, to: string): Bump {
  const [a, b] = [parseVersion(from), parseVersion(to)];
  if (!a || !b) return "digest";
  const differs = (part: number): boolean => (a.numbers[part] ?? 0) !== (b.numbers[part] ?? 0);
  const isDated = [a, b].every(({ numbers: [first = 0] }) => first > 9999);
  if (differs(0)) return isDated ? "patch" : "major";
  if (differs(1)) return "minor";
  const isSame = a.suffix === b.suffix && [...a.numbers, ...b.numbers].every((_, part) => !differs(part));
  return isSame ? "digest" : "patch";
}
