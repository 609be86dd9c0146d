// Finds pins that no longer agree with their source.

import { decideEach } from "../lookup/alike.ts";
import { examineGit, examineImage, unresolved } from "../lookup/examine.ts";
import { type Finding, findingsAt } from "../model/finding.ts";
import { shortPin } from "../model/names.ts";
import { refusesTagObjects } from "../model/pin-breakers.ts";
import { isGit, isImage, isUrl, type Reference, type Remark, spell } from "../model/reference.ts";
import type { Resolver } from "../model/resolver.ts";
import type { GitTarget, ImageTarget, UrlTarget } from "../model/target.ts";
import { isHook } from "../model/target.ts";
import { driftOf, pileupOn } from "../versions/drift.ts";

export async function driftFindings(references: Reference[], resolver: Resolver): Promise<Finding[]> {
  const remarksOn = (reference: Reference): Remark[] | Promise<Remark[]> => {
    const { state } = reference;
    if (state.kind !== "pinned") return [];
    if (isGit(reference)) return gitDrift(reference, state.pin, resolver);
    if (isImage(reference)) return imageDrift(reference, state.pin, resolver);
    return isUrl(reference) ? contentDrift(reference, state.pin, resolver) : [];
  };
  const pins = references.filter(({ state }) => state.kind === "pinned");
  return [...(await decideEach(pins, remarksOn))].flatMap(([reference, remarks]) =>
    findingsAt(reference, remarks).map((each): Finding => {
      const isFatal = each.rule === "tag-object" && isGit(reference) && refusesTagObjects(reference.target);
      return isFatal ? { ...each, level: "error" } : each;
    }),
  );
}

async function gitDrift(reference: Reference<GitTarget>, pin: string, resolver: Resolver): Promise<Remark[]> {
  const examined = await examineGit(reference, resolver);
  if (examined.kind !== "found") return [unresolved(spell(reference), examined)];
  const { name, table, commit, now, remarks } = examined.value;
  const message = `${shortPin(pin)} is the id of an annotated tag of ${name}, whose commit is ${shortPin(commit)}; run pinfold --write`;
  const drift: Remark | undefined =
    commit === pin || isHook(reference) ? driftOf(examined.value) : { rule: "tag-object", message };
  // A floating tag that now names a pile of releases has not merely advanced.
  const ahead = drift?.rule === "tag-advanced" && now ? pileupOn(name, table, now.commit) : undefined;
  return [...remarks, pileupOn(name, table, commit), ahead ?? drift].filter((remark) => remark !== undefined);
}

async function imageDrift(reference: Reference<ImageTarget>, pin: string, resolver: Resolver): Promise<Remark[]> {
  const examined = await examineImage(reference, resolver);
  if (examined.kind !== "found") return [unresolved(spell(reference), examined)];
  const { ref, now, isCurrent, exists } = examined.value;
  const { name } = reference;
  if (!exists)
    return [
      {
        rule: "digest-gone",
        message: `the registry no longer has ${name}@${shortPin(pin)}, so the pull will fail; ${ref ? "run pinfold update --write" : "name a tag in its place"}`,
      },
    ];
  if (isCurrent || ref === undefined) return [];
  if (now === undefined)
    return [{ rule: "wrong-comment", message: `${name} has no tag ${ref}; correct the tag that the pin records` }];
  return [
    {
      rule: "tag-advanced",
      message: `${name}:${ref} has moved on from ${shortPin(pin)} to ${shortPin(now)}; run pinfold update --write`,
    },
  ];
}

async function contentDrift(
  { name, target }: Reference<UrlTarget>,
  pin: string,
  resolver: Resolver,
): Promise<Remark[]> {
  const content = await resolver.download({ url: target.url });
  if (content.kind !== "found") return [unresolved(name, content)];
  const message = `${name} no longer matches its integrity; find out why, then remove the key and run pinfold --write`;
  return content.value.integrity === pin ? [] : [{ rule: "tag-moved", message }];
}
