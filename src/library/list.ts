// Each reference of a session's tree beside its newest version.

import { standingsOf } from "../lookup/standing.ts";
import { type Finding, finding, settleFindings } from "../model/finding.ts";
import type { Standing } from "../model/plan.ts";
import { isGit, isImage } from "../model/reference.ts";
import { scanIn } from "./scan.ts";
import type { Session } from "./session.ts";

export async function listIn(session: Session): Promise<{ standings: Standing[]; findings: Finding[] }> {
  const { offline, rules } = session.settings;
  const scan = await scanIn(session, offline ? {} : { isAsked: () => true });
  const references = scan.references.filter((reference) => isGit(reference) || isImage(reference));
  const standings = offline
    ? references.map((reference): Standing => ({ reference, ref: reference.state.ref }))
    : await standingsOf(references, session.resolver, true);

  const left = scan.references.flatMap((each) =>
    each.state.kind === "left" ? finding(each, each.state.rule, each.state.message) : [],
  );
  const failures = standings.flatMap(({ reference, problem }) =>
    problem ? finding(reference, "unresolved", problem) : [],
  );
  return { standings, findings: settleFindings([...scan.findings, ...left, ...failures], rules) };
}
