// The findings that need no look-up: references that float, and digests that another tool would misread.
import { type Finding, finding, placeKey } from "../model/finding.ts";
import { type Reference, spell } from "../model/reference.ts";
import type { Rule } from "../model/rules.ts";

/** Each of these says why a floating reference is no plain `unpinned`. */
const IN_ITS_PLACE: Rule[] = ["latest-tag", "unpinnable", "variable-kept"];

/** Each of these says why `pin` leaves a reference that is still `unpinned`, and what to do in its place. */
export const WITH_ADVICE: Rule[] = ["generated-file", "held"];

export function floatingFindings(references: Reference[], others: Finding[]): Finding[] {
  const advice = new Map(others.filter(({ rule }) => WITH_ADVICE.includes(rule)).map((each) => [placeKey(each), each]));
  const explained = new Set(others.filter(({ rule }) => IN_ITS_PLACE.includes(rule)).map(placeKey));
  return references.flatMap((reference) => {
    const { state, target, name } = reference;
    if (state.kind !== "floating" || explained.has(placeKey(reference))) return [];
    if (target.kind === "image" && state.ref === "latest")
      return finding(reference, "latest-tag", `${name} follows latest; run pinfold --write --pin-latest`);
    const lack = {
      git: "is not pinned to a commit",
      image: "is not pinned to a digest",
      url: "has no integrity",
      opaque: "is not pinned",
    }[target.kind];
    const message = advice.get(placeKey(reference))?.message ?? `${spell(reference)} ${lack}; run pinfold --write`;
    return finding(reference, "unpinned", message);
  });
}

export function taglessFindings(
  references: Reference[],
  updaterOf: (reference: Reference) => string | undefined,
): Finding[] {
  return references.flatMap((reference) => {
    const { state, site, name } = reference;
    const updater = updaterOf(reference);
    if (!updater || state.kind !== "pinned" || site.kind !== "image" || site.tagged) return [];
    const message = `${updater} will move this digest of ${name} to latest, since no tag stands beside it; write ${name}:${state.ref ?? "TAG"}@digest`;
    return finding(reference, "tagless-digest", message);
  });
}
