// Decides the ref that each pin goes back to, with no network.
import { type Reference, recordedRef } from "../model/reference.ts";
import { type CheckContext, checkAll } from "./checks.ts";
import { type Decided, type Decision, gather, held, leave } from "./decision.ts";

export async function decideUnpins(references: Reference[], context: CheckContext): Promise<Decided> {
  const decisions = new Map(references.map((reference) => [reference, unpin(reference)]));
  return gather(await checkAll(decisions, context), "held");
}

function unpin({ name, state, site }: Reference): Decision {
  if (state.kind !== "pinned" || site.kind === "integrity") return leave();
  if (site.kind === "none") return leave(held(`${name} stays pinned: ${site.why}`));
  const ref = recordedRef(state);
  if (ref === undefined) {
    const cause = state.guess ? `"${state.guess}" may be a remark and not a ref` : "nothing records its ref";
    return leave(held(`${name} stays pinned: ${cause}; write the ref in place of the pin`));
  }
  const change = { kind: "unpin", from: ref, ref } as const;
  if (site.kind !== "variable" || (!site.variable.readAsDigest && site.role !== "input"))
    return { change, remarks: [] };

  const cause = `${site.variable.key} ${site.role === "input" ? "may be" : "is"} read after an @, where a version does not fit`;
  // An input or a default goes back to what its author typed. Its readers serve other callers too, and cannot follow.
  if (site.role !== "variable")
    return { change, remarks: [{ rule: "variable-kept", message: `${cause}; pin it again before the pipeline runs` }] };
  return leave(held(`${name} stays pinned: ${cause}; change that reader first`));
}
