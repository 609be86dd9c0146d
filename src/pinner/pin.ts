// Decides the pin for each floating reference, and repairs the form of existing pins.

import { decideEach } from "../lookup/alike.ts";
import { examineGit, type GitLookup, unresolved } from "../lookup/examine.ts";
import { refusalOfInput } from "../lookup/templates.ts";
import { kept } from "../model/kept.ts";
import type { Style } from "../model/plan.ts";
import { isGit, isImage, isUrl, type Reference, type Remark, spell } from "../model/reference.ts";
import type { Resolver } from "../model/resolver.ts";
import type { GitTarget, ImageTarget } from "../model/target.ts";
import { isHook } from "../model/target.ts";
import { pileupOn } from "../versions/drift.ts";
import { versionAt } from "../versions/families.ts";
import { isExact, isSameFamily, isUnder, parseVersion } from "../versions/version.ts";
import { type CheckContext, checkAll, checked } from "./checks.ts";
import { type Decided, type Decision, gather, leave } from "./decision.ts";
import { inGeneratedFile } from "./generated.ts";
import { blockRewritten } from "./rewritten.ts";

export interface PinPolicy extends CheckContext {
  pinLatest: boolean;
  acceptMoved: boolean;
  styleOf(reference: Reference): Style;
}

/** With no resolver, only what needs no look-up is decided. */
export async function decidePins(references: Reference[], policy: PinPolicy): Promise<Decided> {
  const { resolver } = policy;
  const decide = async (reference: Reference): Promise<Decision> => {
    const { state, name } = reference;
    if (state.kind === "left") return leave(state);
    if (state.kind === "locked") return leave();
    if (state.kind === "pinned") return repair(reference, state.pin, policy, resolver);
    if (isImage(reference)) return pinImage(reference, state.ref, policy, resolver);
    if (resolver && isGit(reference)) return pinGit(reference, state.ref, policy, resolver);
    if (!resolver) return notLookedUp(reference, policy);
    if (!isUrl(reference)) return leave();
    const content = await resolver.download({ url: reference.target.url });
    return content.kind === "found"
      ? { change: { kind: "pin", pin: content.value.integrity }, remarks: [] }
      : leave(unresolved(name, content));
  };
  const decisions = await decideEach(references, decide, (each) => [
    policy.styleOf(each),
    !resolver && policy.isGenerated(each),
  ]);
  if (resolver && !policy.acceptMoved) await blockRewritten(decisions, resolver);
  return gather(await checkAll(decisions, policy), "variable-kept");
}

/** That a generated file would be left is known with no look-up. */
const notLookedUp = (reference: Reference, { isGenerated }: PinPolicy): Decision =>
  isGenerated(reference) ? leave(inGeneratedFile(reference)) : leave();

async function pinGit(
  reference: Reference<GitTarget>,
  ref: string,
  policy: PinPolicy,
  resolver: Resolver,
): Promise<Decision> {
  const examined = await examineGit(reference, resolver);
  if (examined.kind !== "found") return leave(unresolved(spell(reference), examined));
  const lookup = examined.value;
  const { name, table, commit, now, repository } = lookup;
  const remarks = [...lookup.remarks];
  const pileup = pileupOn(name, table, commit);
  if (pileup && !policy.acceptMoved) return leave(...remarks, pileup);
  if (pileup) remarks.push(pileup);
  if (now?.kind === "branch")
    remarks.push({
      rule: "branch-ref",
      message: `${ref} is a branch of ${name}, so its pin will fall behind; use a release tag if there is one`,
    });
  if (now?.ambiguous)
    remarks.push({
      rule: "ambiguous-ref",
      message:
        now.kind === "release"
          ? `${name} also has a tag or branch ${ref}, which GitLab uses unless the project is in its catalog; the highest ${ref}.x release is taken, so check that you meant it`
          : `${name} has both a tag and a branch ${ref}; the tag is taken, so check that you meant it`,
    });

  const isPortable = policy.styleOf(reference) === "portable" && repository.forge !== "gitlab";
  return {
    change: { kind: "pin", from: ref, ref: (isPortable && exactName(lookup, ref)) || ref, pin: commit, repository },
    remarks,
    lookup,
  };
}

/** The exact version that `v1` stands for on its commit, which is what Dependabot and Renovate update from. */
function exactName({ table, commit, now }: GitLookup, ref: string): string | undefined {
  if (now?.kind === "commit") return table.releaseOn(commit)?.name;
  const series = parseVersion(ref);
  if (!series || isExact(series)) return undefined;
  return table
    .versionsOn(commit)
    .find(
      (each) => isExact(each) && isSameFamily(each, series) && each.suffix === series.suffix && isUnder(each, series),
    )?.name;
}

async function pinImage(
  reference: Reference<ImageTarget>,
  ref: string,
  policy: PinPolicy,
  resolver?: Resolver,
): Promise<Decision> {
  const { name, site, target, caution } = reference;
  if (ref === "latest" && !policy.pinLatest) {
    return leave({ rule: "latest-tag", message: `${name} follows latest; name a version, or pass --pin-latest` });
  }
  const remarks: Remark[] = caution ? [caution] : [];
  if (site.kind === "variable" && site.variable.key !== site.variable.digestKey) {
    const { key, digestKey } = site.variable;
    const offline = site.receiver?.kind === "local" ? undefined : "what receives this input cannot be read offline";
    const refusal = site.receiver && (resolver ? await refusalOfInput(site.receiver, digestKey, resolver) : offline);
    if (refusal) return leave(kept(key, refusal));
    remarks.push({
      rule: "variable-renamed",
      message: `${key} becomes ${digestKey}; rename it too wherever a CI/CD setting or schedule overrides it`,
    });
  }
  if (!resolver) return notLookedUp(reference, policy);
  const manifest = await resolver.manifest({ image: target.image, ref });
  if (manifest.kind !== "found") return leave(unresolved(spell(reference), manifest));
  const decision: Decision = {
    change: { kind: "pin", from: ref, ref, pin: manifest.value.digest, style: policy.styleOf(reference) },
    remarks,
  };
  // The checks ask now what they will need, so that it does not wait for the slowest host.
  await checked(reference, decision, policy);
  return decision;
}

/** An existing pin keeps what it runs. Only a tag object's id, or a version that other tools cannot see, is written. */
async function repair(reference: Reference, pin: string, policy: PinPolicy, resolver?: Resolver): Promise<Decision> {
  const { site, state } = reference;
  if (
    isImage(reference) &&
    site.kind === "image" &&
    !site.tagged &&
    state.ref &&
    policy.styleOf(reference) === "portable"
  ) {
    // Other tools would follow the tag, so one that does not exist stays in its comment.
    if ((await resolver?.manifest({ image: reference.target.image, ref: state.ref }))?.kind === "missing")
      return leave();
    return { change: { kind: "pin", from: state.ref, ref: state.ref, pin, style: "portable" }, remarks: [] };
  }
  const examined = resolver && isGit(reference) ? await examineGit(reference, resolver) : undefined;
  if (examined?.kind !== "found" || site.kind !== "ref") return leave();
  const { name, table, ref: from, commit } = examined.value;
  const isBare = from === undefined && policy.styleOf(reference) === "portable" && !pileupOn(name, table, commit);
  const ref = isBare ? versionAt(examined.value)?.name : from;
  const change = { kind: "pin", from, ref, pin: isHook(reference) ? pin : commit } as const;
  return ref === from && change.pin === pin ? leave() : { change, remarks: [] };
}
