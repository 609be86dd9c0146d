// Once one pin shows that a release was rewritten, no other reference may take the commit that it was rewritten to.

import { decideEach } from "../lookup/alike.ts";
import { examineGit } from "../lookup/examine.ts";
import { isGit, pinOf, type Remark, sourceKey } from "../model/reference.ts";
import type { Resolver } from "../model/resolver.ts";
import { driftOf } from "../versions/drift.ts";
import { type Decisions, leave } from "./decision.ts";

export async function blockRewritten(decisions: Decisions, resolver: Resolver): Promise<void> {
  const rewritten = new Map<string, Remark>();
  const witnesses = [...decisions.keys()].filter(({ state }) => state.kind === "pinned");
  const examinations = await decideEach(witnesses, (pin) => (isGit(pin) ? examineGit(pin, resolver) : undefined));
  for (const [reference, examined] of examinations) {
    if (examined?.kind !== "found" || driftOf(examined.value)?.rule !== "tag-moved") continue;
    const message = `this would take the commit that ${reference.name}@${examined.value.ref} was rewritten to, as ${reference.path}:${reference.line} shows; find out why, or pass --accept-moved`;
    rewritten.set(`${sourceKey(reference)}@${examined.value.now?.commit}`, { rule: "tag-moved", message });
  }
  for (const [reference, { change, remarks }] of rewritten.size > 0 ? decisions : []) {
    const remark = change && change.pin !== pinOf(reference) && rewritten.get(`${sourceKey(reference)}@${change.pin}`);
    if (remark) decisions.set(reference, leave(...remarks, remark));
  }
}
