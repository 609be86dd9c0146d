// The gate: every finding on a tree, and the status that they add up to.
import { floatingFindings, WITH_ADVICE } from "../audit/floating.ts";
import type { Root } from "../model/dependency.ts";
import { badInput } from "../model/errors.ts";
import { type Finding, finding, settleFindings, statusOf } from "../model/finding.ts";
import type { Check } from "../model/plan.ts";
import { ABOUT_EDITS } from "../pinner/decision.ts";
import { isLookedUp, pinsAndDrift } from "./plan.ts";
import { scanIn } from "./scan.ts";
import type { Session } from "./session.ts";

/** `check` makes no edit, so a rewritten tag can block none. */
const unblocked = (each: Finding): Finding => ({ ...finding(each, each.rule, each.message), level: each.level });

export async function checkIn(session: Session): Promise<Check & { graph?: Root[] }> {
  const { offline, deep, rules, failOn } = session.settings;
  if (offline && deep)
    throw badInput(
      "deep needs the network or a --snapshot, and offline is set too; drop --offline or --deep, or either key from the config",
    );
  const scan = await scanIn(session, offline ? {} : { isAsked: isLookedUp });
  const [decided, behind] = await Promise.all([
    pinsAndDrift(session, scan, offline ? undefined : session.resolver),
    deep ? import("./tree.ts").then(({ lookBehind }) => lookBehind(session, scan)) : undefined,
  ]);
  const own = decided.findings.filter(({ rule }) => ![...ABOUT_EDITS, ...WITH_ADVICE].includes(rule)).map(unblocked);
  const all = settleFindings(
    [...scan.findings, ...own, ...floatingFindings(scan.references, decided.findings), ...(behind?.findings ?? [])],
    rules,
  );
  const change = session.base && (await (await import("./change.ts")).judgeChange(session, session.base, scan, all));
  const findings = change?.added ?? all;
  const { root, files, references, ignored } = scan;
  return {
    root,
    files,
    references,
    ignored,
    findings,
    changes: decided.changes,
    status: statusOf(findings, failOn),
    ...(change && { base: change.base }),
    ...(behind && { graph: behind.graph }),
  };
}
