// Each reference of a session's tree beside its newest version.

import { listRows, uncheckedRow } from "../lookup/list-rows.ts";
import { type Finding, finding, settleFindings } from "../model/finding.ts";
import type { ListRow } from "../model/plan.ts";
import { isGit, isImage } from "../model/reference.ts";
import { scanIn } from "./scan.ts";
import type { Session } from "./session.ts";

export async function listIn(session: Session): Promise<{ rows: ListRow[]; findings: Finding[]; ignored: number }> {
  const { offline, rules } = session.settings;
  const scan = await scanIn(session, offline ? {} : { isAsked: () => true });
  const references = scan.references.filter((reference) => isGit(reference) || isImage(reference));
  const rows = offline ? references.map(uncheckedRow) : await listRows(references, session.resolver, true);

  const left = scan.references.flatMap((each) =>
    each.state.kind === "left" ? finding(each, each.state.rule, each.state.message) : [],
  );
  const failures = rows.flatMap(({ reference, problem }) => (problem ? finding(reference, "unresolved", problem) : []));
  return { rows, ignored: scan.ignored, findings: settleFindings([...scan.findings, ...left, ...failures], rules) };
}
