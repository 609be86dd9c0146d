// Decides the ref that each pin goes back to, with no network.
import { type Reference, recordedRef } from "../model/reference.ts";
import { type Decided, gather, held, leave, type Verdict } from "./decision.ts";

export const decideUnpins = (references: Reference[]): Decided =>
  gather(
    references.map((reference) => ({ reference, ...unpin(reference) })),
    "held",
  );

function unpin({ name, state, site }: Reference): Verdict {
  if (state.kind !== "pinned" || site.kind === "integrity") return leave();
  if (site.kind === "none") return leave(held(`${name} stays pinned: its file is signed; remove the signature first`));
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
