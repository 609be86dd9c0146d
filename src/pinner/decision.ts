// What the pinner decides for one reference, and the rule that variables of one name change together.
import type { GitLookup } from "../lookup/examine.ts";
import { groupBy } from "../model/collections.ts";
import { blocking, type Finding, finding } from "../model/finding.ts";
import type { Change } from "../model/plan.ts";
import type { Reference, Remark } from "../model/reference.ts";
import { variableOf } from "../model/rewrite.ts";
import type { Rule } from "../model/rules.ts";

/** References that are alike share one. */
export interface Decision {
  change?: Omit<Change, "reference">;
  remarks: Remark[];
  /** For a change to a commit: where the reference stands before it. */
  lookup?: GitLookup;
}

export type Decisions = Map<Reference, Decision>;

export interface Decided {
  changes: Change[];
  findings: Finding[];
}

/** Leaves the reference as it is. */
export const leave = (...remarks: Remark[]): Decision => ({ remarks });

/** What is said of an edit, and not of the reference as it stands. */
export const ABOUT_EDITS: Rule[] = [
  "variable-renamed",
  "plugin-filter",
  "template-unread",
  "unchecked",
  "pin-repeated",
];

/** Takes a decision's change back, and with it what was said of the edit. */
export const overruled = ({ remarks }: Decision, reason: Remark): Decision =>
  leave(...remarks.filter(({ rule }) => !ABOUT_EDITS.includes(rule)), reason);

export const held = (message: string): Remark => ({ rule: "held", message });

/** For an edit that goes ahead although something about it could not be found out. */
export const unchecked = (subject: string, doubt: string, cause: string): Remark => ({
  rule: "unchecked",
  message: `${subject} is taken without knowing whether ${doubt}: ${cause}`,
});

/** `split` is the rule for a variable that is left because another of its name is. */
export function gather(decisions: Decisions, split: Rule): Decided {
  const changing = groupBy(
    [...decisions].filter(([, { change }]) => change),
    ([reference]) => variableOf(reference.site)?.definitions,
  );
  const together = (reference: Reference, decision: Decision): Decision => {
    const variable = variableOf(reference.site);
    const isSwitch = decision.change && (decision.change.kind === "unpin" || reference.state.kind === "floating");
    if (!isSwitch || !variable || changing.get(variable.definitions)?.length === variable.definitions.length)
      return decision;
    const message = `${variable.key} is kept: another definition of it cannot change; see to that one first`;
    return leave({ rule: split, message });
  };

  const decided: Decided = { changes: [], findings: [] };
  for (const [reference, decision] of decisions) {
    const { change, remarks } = together(reference, decision);
    if (change) decided.changes.push({ ...change, reference });
    for (const { rule, message } of remarks) {
      const isBlocked = !change && (rule === "tag-moved" || rule === "tag-pileup");
      decided.findings.push(
        isBlocked ? blocking(finding(reference, rule, message)) : finding(reference, rule, message),
      );
    }
  }
  return decided;
}
