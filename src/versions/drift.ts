// Judges a pinned commit against what its ref names now, so that routine movement and a rewrite are never confused.
import { shortPin } from "../model/names.ts";
import type { Remark } from "../model/reference.ts";
import { listed } from "../model/words.ts";
import type { Named, RefTable } from "./ref-table.ts";
import { isDateLike, isExact, isSameFamily, isUnder, parseVersion, type Version } from "./version.ts";

/** What a ref names. A GitLab component's `1.2` or `~latest` names a `release`, and a short SHA a `commit`. */
export interface Resolved extends Omit<Named, "kind"> {
  kind: Named["kind"] | "release" | "commit";
}

export interface PinAndRef {
  /** The reference's name, for messages. */
  name: string;
  table: RefTable;
  /** What is used from the repository, such as an action's folder. */
  paths: string[];
  /** The commit that runs. */
  commit: string;
  ref?: string;
  /** Unset when the ref does not exist. */
  now?: Resolved;
}

export function driftOf({ name, table, commit, ref, now }: PinAndRef): Remark | undefined {
  if (ref === undefined || now?.commit === commit) return undefined;
  const said = parseVersion(ref);
  const actual = table.versionOn(commit, said?.prefix);
  const wrong = (truth: string): Remark => ({
    rule: "wrong-comment",
    message: `the comment says ${ref}, but ${truth}`,
  });
  if (!now) {
    const remedy = actual ? `the pin is ${actual.name}, so run pinfold update --write` : "correct the comment";
    return wrong(`${name} has no such ref; ${remedy}`);
  }
  const stale = wrong(`this commit of ${name} is ${actual?.name}; run pinfold update --write`);
  const moved = `from ${shortPin(commit)} to ${shortPin(now.commit)}`;
  // A branch named like a release is routine only where releases are not tags.
  if (
    said &&
    isExact(said) &&
    (now.kind === "tag" || table.versions.some((each) => isExact(each) && isSameFamily(each, said)))
  ) {
    const message = `${name}@${ref} was rewritten ${moved}; keep the pin and find out why, or take it with pinfold update --accept-moved`;
    return actual && isExact(actual) ? stale : { rule: "tag-moved", message };
  }
  const kin = said ? table.versionsOn(commit).filter((each) => isSameFamily(each, said) && !isDateLike(each)) : [];
  const agrees = (each: Version): boolean =>
    said !== undefined && (isUnder(each, said) || (isUnder(said, each) && !kin.some(isExact)));
  if (kin.length > 0 && !kin.some(agrees)) return stale;
  const newer = table.releaseOn(now.commit, said?.prefix);
  return {
    rule: "tag-advanced",
    message: `${name}@${ref} has moved on ${moved}${newer ? ` (${newer.name})` : ""}; run pinfold update --write`,
  };
}

export function pileupOn(name: string, table: RefTable, commit: string): Remark | undefined {
  const pile = table.pileupOn(commit)?.map((version) => version.name);
  if (!pile) return undefined;
  const message = `${listed(pile, "and", 3)} of ${name} all name ${shortPin(commit)}, as after a mass re-tagging; read that commit before you pass --accept-moved`;
  return { rule: "tag-pileup", message };
}
