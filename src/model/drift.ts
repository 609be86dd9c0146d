// Judges a pinned commit against what its ref names now, so that routine movement and a rewrite are never confused.
import { shortPin } from "./names.ts";
import type { Named, RefTable } from "./ref-table.ts";
import type { Remark } from "./reference.ts";
import { isExact, isUnder, parseVersion } from "./version.ts";
import { listed } from "./words.ts";

/** What a ref names. A GitLab component's `1.2` or `~latest` names a `release`, and a short SHA a `commit`. */
export interface Resolved extends Omit<Named, "kind"> {
  kind: Named["kind"] | "release" | "commit";
}

export interface PinAndRef {
  /** The reference's name, for messages. */
  name: string;
  table: RefTable;
  /** The commit that runs. */
  commit: string;
  ref?: string;
  /** Unset when the ref does not exist. */
  now?: Resolved;
}

export function driftOf({ name, table, commit, ref, now }: PinAndRef): Remark | undefined {
  if (ref === undefined || now?.commit === commit) return undefined;
  const version = parseVersion(ref);
  const release = table.releaseOn(commit, version?.prefix);
  const says = `the comment says ${ref}, but`;
  if (!now) {
    const remedy = release ? `the pin is ${release.name}, so run pinfold update --write` : "correct the comment";
    return { rule: "wrong-comment", message: `${says} ${name} has no such ref; ${remedy}` };
  }
  const stale: Remark = {
    rule: "wrong-comment",
    message: `${says} this commit of ${name} is ${release?.name}; run pinfold update --write`,
  };
  const moved = `from ${shortPin(commit)} to ${shortPin(now.commit)}`;
  if (version && isExact(version) && now.kind === "tag") {
    const message = `${name}@${ref} was rewritten ${moved}; keep the pin and find out why, or take it with pinfold update --accept-moved`;
    return release ? stale : { rule: "tag-moved", message };
  }
  const family = table.versionsOn(commit).filter((each) => isExact(each) && each.prefix === version?.prefix);
  if (version && family.length > 0 && !family.some((each) => isUnder(each, version))) return stale;
  const newer = table.releaseOn(now.commit, version?.prefix);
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
