// Decides the update for each pin.
import pLimit from "p-limit";
import { decideEach } from "../lookup/alike.ts";
import { byName, isGit, isImage, type Reference, sourceKey } from "../model/reference.ts";
import type { Updates } from "../model/settings.ts";
import type { UpdateContext } from "./candidates.ts";
import { checkAll } from "./checks.ts";
import { type Decided, type Decision, gather, leave } from "./decision.ts";
import { holdUnmet } from "./requirements.ts";
import { blockRewritten } from "./rewritten.ts";
import { updateGit } from "./update-git.ts";
import { updateImage } from "./update-image.ts";

export interface UpdatePolicy extends Omit<UpdateContext, "reference" | "allowed" | "limit"> {
  updates: Updates;
  /** Every reference in the repository, also those that this run leaves alone. */
  inUse: Reference[];
}

/** The small API quota of a run with no token then finishes some pins, where it would otherwise begin all of them. */
const DATED_AT_ONCE = 10;

export async function decideUpdates(references: Reference[], policy: UpdatePolicy): Promise<Decided> {
  const { updates, inUse, resolver, acceptMoved } = policy;
  // A limit on one action holds for its whole repository, since they move together.
  const limits = Object.entries(updates).flatMap(([name, { allow }]) =>
    allow ? { allow, sources: new Set(inUse.filter(byName([name])).map(sourceKey)) } : [],
  );
  const limit = pLimit(DATED_AT_ONCE);

  const decide = (reference: Reference): Decision | Promise<Decision> => {
    const { state } = reference;
    if (state.kind !== "pinned") return leave();
    const allowed = limits.filter(({ sources }) => sources.has(sourceKey(reference))).map(({ allow }) => allow);
    const context = { ...policy, reference, allowed, limit };
    if (isGit(reference)) return updateGit(reference, state.pin, context);
    return isImage(reference) ? updateImage(reference, context) : leave();
  };
  const decided = await decideEach(references, decide, policy.isGenerated);
  if (!acceptMoved) await blockRewritten(decided, resolver);
  const decisions = await checkAll(decided, policy);
  await holdUnmet(decisions, updates, inUse, resolver);
  return gather(decisions, "held");
}
