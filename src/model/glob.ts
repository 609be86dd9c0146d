// Globs on paths and names, as `--exclude`, `--only` and the formats use them.
import picomatch from "picomatch/posix.js";
import { badInput } from "./errors.ts";

export type Matcher = (text: string) => boolean;

const MAX_STARS = 4;

/** Each `*` in one name, and each `**`, multiplies the work of a match that fails. */
export function isTooWild(glob: string): boolean {
  const names = glob.split("/");
  const stars = (name: string): number => name.split(/\*+/).length - 1;
  const deep = names.filter((name) => name.includes("**")).length;
  const groups = glob.split("{").length - 1;
  return glob.length > 500 || Math.max(deep, groups, ...names.map(stars)) > MAX_STARS;
}

export function matcher(globs: readonly string[]): Matcher {
  if (globs.length === 0) return () => false;
  const wild = globs.find(isTooWild);
  if (wild) throw badInput(`the glob ${wild.slice(0, 80)} has too many wildcards; use at most ${MAX_STARS} of a kind`);
  // With its brackets escaped, a glob cannot smuggle in a regular expression.
  const literal = globs.filter(Boolean).map((glob) => glob.replace(/\\?([()|+])/g, "\\$1"));
  const matches = picomatch(literal, { dot: true, noextglob: true, nonegate: true });
  return (text) => matches(text);
}
