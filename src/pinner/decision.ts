// What the pinner decides for one reference, and the rule that variables of one name change together.
import { groupBy, remember } from "../model/collections.ts";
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

/** Decides once for all the references that are alike, as most in a repository are. `more` is what else tells them apart. */
export async function decideEach<Result>(
  references: Reference[],
  decide: (reference: Reference) => Result | Promise<Result>,
  more?: (reference: Reference) => string,
): Promise<(Result & { reference: Reference })[]> {
  const known = new Map<unknown, Promise<Result>>();
  const asked = references.map((reference) => {
    const { name, target, state, site, caution } = reference;
    const form = site.kind === "image" ? site.tagged : site.kind;
    const key =
      site.kind === "variable" ? reference : JSON.stringify([name, target, state, form, caution, more?.(reference)]);
    return { reference, result: remember(known, key, async () => decide(reference)) };
  });
  await Promise.all(known.values());
  const decided = [];
  for (const { reference, result } of asked) decided.push({ ...(await result), reference });
  return decided;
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
