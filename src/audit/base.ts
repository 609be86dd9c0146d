// Tells the references that a change brings from those that its base already had.
import { groupBy, remember } from "../model/collections.ts";
import { type Finding, placeKey } from "../model/finding.ts";
import type { Scan } from "../model/plan.ts";
import { pinOf, type Reference } from "../model/reference.ts";
import { indexFiles } from "../model/rewrite.ts";
import type { Rule } from "../model/rules.ts";
import { Lines } from "../model/text.ts";

/** These do not wait for someone to edit the line: the danger comes from outside. */
const SIGNS_OF_ATTACK: Rule[] = ["tag-moved", "tag-pileup", "digest-gone", "impostor-commit", "advisory"];

/** What a reference runs, wherever it is written. Whether it could be pinned there is left out, as that depends on other files. */
function identityOf(reference: Reference, text: string): string {
  const { name, target, state } = reference;
  const isRefused = state.kind === "left" && state.rule === "lock-missing";
  // Of a reference that could not be read, only its text tells what it is.
  const isUnread = target.kind === "opaque" || (state.ref === undefined && pinOf(reference) === undefined);
  return JSON.stringify([
    target.kind === "opaque" ? name : target,
    state.ref,
    pinOf(reference),
    isRefused,
    isUnread && text,
  ]);
}

type Tree = Pick<Scan, "files" | "references">;

interface Described {
  reference: Reference;
  identity: string;
  /** Ever looser ways to be the same reference, so that of several alike, the one that was added is left over. */
  likenesses: string[];
}

const LIKENESSES = 5;

function described({ files, references }: Tree): Described[] {
  const [byPath, known] = [indexFiles(files), new Map<string, Lines>()];
  return references.map((reference) => {
    const { path, line, span } = reference;
    const text = byPath.get(path)?.text ?? "";
    const lines = remember(known, path, () => new Lines(text));
    const around = (reach: number): string =>
      Array.from({ length: 2 * reach + 1 }, (_, n) =>
        lines
          .text(line - reach + n)
          .trim()
          .slice(0, 200),
      ).join("\n");
    const identity = identityOf(reference, text.slice(span.start, span.end));
    const hints = [[path, around(3)], [path, around(1)], [path], [around(3)], []];
    return { reference, identity, likenesses: hints.map((hint) => [identity, ...hint].join("\0")) };
  });
}

/** Each reference of the base excuses one of the change, so a second copy is new. */
function added(now: Described[], base: Described[]): Described[] {
  let [left, unmatched] = [now, base];
  for (let n = 0; n < LIKENESSES; n++) {
    const spare = groupBy(unmatched, ({ likenesses }) => likenesses[n]);
    left = left.filter(({ likenesses }) => !spare.get(likenesses[n])?.pop());
    unmatched = [...spare.values()].flat();
  }
  return left;
}

/**
 * The `placeKey`s of the references in `checked` that the base had. `now` is the same tree, scanned just as the base
 * was. The two can differ: a variable that may be pinned stands where it is set, and one that may not where it is used.
 */
export function placesInBase(checked: Tree, now: Tree, base: Tree): Set<string> {
  const [own, all] = [described(checked), described(now)];
  const fresh = added(all, described(base));
  const keyOf = ({ reference, identity }: Described): string => `${placeKey(reference)} ${identity}`;
  const [ownKeys, allKeys, freshKeys] = [new Set(own.map(keyOf)), new Set(all.map(keyOf)), new Set(fresh.map(keyOf))];
  const elsewhere = groupBy(
    all.filter((each) => !ownKeys.has(keyOf(each))),
    ({ identity }) => identity,
  );
  const isOld = (each: Described): boolean => {
    const twins = allKeys.has(keyOf(each)) ? [each] : (elsewhere.get(each.identity) ?? []);
    return twins.length > 0 && !twins.some((twin) => freshKeys.has(keyOf(twin)));
  };
  // One place can stand for several names, as in a matrix, and one new name is enough.
  const places = groupBy(own, ({ reference }) => placeKey(reference));
  return new Set([...places].flatMap(([place, here]) => (here.every(isOld) ? place : [])));
}

/** What could not be checked may hide a sign of attack, so it counts too. */
export const alwaysCounts = ({ rule, incomplete }: Finding): boolean =>
  SIGNS_OF_ATTACK.includes(rule) || incomplete === true;
