// The finding that each change settles, for the formats in which an edit hangs on a finding.
import { type Finding, finding } from "../model/finding.ts";
import type { Change, Plan } from "../model/plan.ts";
import { pinOf, spell } from "../model/reference.ts";
import { floatingFindings } from "./floating.ts";

export function reasonsFor({ command, changes, references, findings }: Plan): Finding[] {
  return [...(command === "pin" ? floatingFindings(references, findings) : []), ...changes.flatMap(reasonFor)];
}

function reasonFor({ kind, reference, ref, pin, style }: Change): Finding | [] {
  const isSamePin = pin === pinOf(reference);
  if (style === "portable" && isSamePin)
    return finding(reference, "tagless-digest", `${reference.name} has no tag beside its digest; run pinfold --write`);
  if (kind === "pin" || kind === "unpin") return [];
  const remedy = `run pinfold update${kind === "latest" ? " --latest" : ""} --write`;
  const message = `${spell(reference)} can be updated to ${ref ?? "its commit"}; ${remedy}`;
  return finding(reference, isSamePin ? "wrong-comment" : "tag-advanced", message);
}
