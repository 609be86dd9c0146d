// The gate: every finding on a tree, and the status that they add up to.
import { floatingFindings } from "../audit/floating.ts";
import type { Root } from "../model/dependency.ts";
import { badInput } from "../model/errors.ts";
import { type Finding, finding, settleFindings, statusOf } from "../model/finding.ts";
import type { Check } from "../model/plan.ts";
import type { Rule } from "../model/rules.ts";
import { isLookedUp, pinsAndDrift } from "./plan.ts";
import { scanIn } from "./scan.ts";
import type { Session } from "./session.ts";

/** These speak of an edit, and `check` makes none. Nor, then, can a rewritten tag block one. */
const ABOUT_EDITS: Rule[] = ["variable-renamed", "plugin-filter", "template-unread"];

const unblocked = (each: Finding): Finding => finding(each, each.rule, each.message);

export async function checkIn(session: Session): Promise<Check & { graph?: Root[] }> {
  const { offline, deep, rules, failOn } = session.settings;
  if (offline && deep) throw badInput("--deep needs the network, or a --snapshot; drop --offline");
  const scan = await scanIn(session, offline ? {} : { isAsked: isLookedUp });
  const [decided, behind] = await Promise.all([
    pinsAndDrift(session, scan, offline ? undefined : session.resolver),
    deep ? import("./tree.ts").then(({ lookBehind }) => lookBehind(session, scan)) : undefined,
  ]);
  const own = decided.findings.filter(({ rule }) => !ABOUT_EDITS.includes(rule)).map(unblocked);
  const findings = settleFindings(
    [...scan.findings, ...own, ...floatingFindings(scan.references, own), ...(behind?.findings ?? [])],
    rules,
  );
  const { root, files, references } = scan;
  return {
    root,
    files,
    references,
    findings,
    changes: decided.changes,
    status: statusOf(findings, failOn),
    ...(behind && { graph: behind.graph }),
  };
}
