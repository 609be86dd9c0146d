// What the pinner decides for one reference, and the rule that variables of one name change together.
import { groupBy } from "../model/collections.ts";
import { blocking, type Finding, finding } from "../model/finding.ts";
import type { Change } from "../model/plan.ts";
import type { Reference, Remark } from "../model/reference.ts";
import { variableOf } from "../model/rewrite.ts";
import type { Rule } from "../model/rules.ts";

export interface Verdict {
  change?: Omit<Change, "reference">;
  remarks: Remark[];
}

export interface Decision extends Verdict {
  reference: Reference;
}

export interface Decided {
  changes: Change[];
  findings: Finding[];
}

/** Leaves the reference as it is. */
export const leave = (...remarks: Remark[]): Verdict => ({ remarks });

export const held = (message: string): Remark => ({ rule: "held", message });

/** `split` is the rule for a variable that is left because another of its name is. */
export function gather(decisions: Decision[], split: Rule): Decided {
  const changing = groupBy(
    decisions.filter(({ change }) => change),
    ({ reference }) => variableOf(reference.site)?.definitions,
  );
  const settled = decisions.map((decision): Decision => {
    const { reference, change } = decision;
    const variable = variableOf(reference.site);
    const isSwitch = change && (change.kind === "unpin" || reference.state.kind === "floating");
    if (!isSwitch || !variable || changing.get(variable.definitions)?.length === variable.definitions.length)
      return decision;
    return {
      reference,
      ...leave({
        rule: split,
        message: `${variable.key} is kept: another definition of it cannot change; see to that one first`,
      }),
    };
  });
  return {
    changes: settled.flatMap(({ reference, change }) => (change ? { ...change, reference } : [])),
    findings: settled.flatMap(({ reference, change, remarks }) =>
      remarks.map(({ rule, message }) => {
        const isBlocked = !change && (rule === "tag-moved" || rule === "tag-pileup");
        return isBlocked ? blocking(finding(reference, rule, message)) : finding(reference, rule, message);
      }),
    ),
  };
}
