// What a run leaves and what to run next, for the summary on a terminal.
import { relative } from "node:path";
import type { Session } from "../library/session.ts";
import type { Planned } from "../library/write.ts";
import { groupBy } from "../model/collections.ts";
import { byLevel, type Finding, placeKey } from "../model/finding.ts";
import type { Reference } from "../model/reference.ts";
import { isRemote } from "../model/remote.ts";
import { RULE_NAMES, type Rule } from "../model/rules.ts";
import type { CommandName } from "../model/settings.ts";
import { count, listed } from "../model/words.ts";
import { byDependency } from "../report/dependencies.ts";
import { moveText } from "../report/moves.ts";
import type { Step, Summary } from "../report/summary.ts";
import { printable } from "../report/view.ts";
import { gitRoot } from "../source/git.ts";
import type { Choice } from "./interactive.ts";

type Advice = Required<Pick<Summary, "left" | "next">>;

/** The commands that settle findings. None takes a rewritten tag: that is for a person to look into. */
const REMEDIES: (Omit<Step, "purpose"> & { verb: string; rules: Rule[] })[] = [
  { command: "pin", flags: { write: true }, verb: "pin", rules: ["unpinned", "tag-object", "tagless-digest"] },
  { command: "pin", flags: { pinLatest: true }, verb: "preview today's latest for", rules: ["latest-tag"] },
  {
    command: "update",
    flags: { write: true },
    verb: "refresh",
    rules: ["tag-advanced", "wrong-comment", "digest-gone"],
  },
  { command: "update", flags: { latest: true }, verb: "look for a fixed version of", rules: ["advisory"] },
];

/** `3 unpinned`, by the rules' names, which the findings above show too. */
export const tally = (findings: Finding[]): string[] =>
  [...groupBy(findings.toSorted(byLevel), ({ rule }) => rule)].map(([rule, { length }]) => `${length} ${rule}`);

export const retry = (command: CommandName, findings: Finding[], flags?: Step["flags"]): Step[] =>
  findings.some(({ incomplete }) => incomplete)
    ? [{ command, flags, purpose: "again, once the errors are mended" }]
    : [];

/** Only what a plain `pin` would take up. */
export function pinning(references: Reference[]): Step[] {
  const { length } = references.filter(({ state }) => state.kind === "floating" && state.ref !== "latest");
  return length > 0 ? [{ command: "pin", flags: { write: true }, purpose: `pin ${count(length, "reference")}` }] : [];
}

export const UNDO: Step = {
  command: "undo",
  operands: [],
  flags: { onConflict: undefined },
  purpose: "only to take it back",
};

function afterFindings(command: CommandName, findings: Finding[]): Advice {
  const stuck = new Set(findings.filter(({ incomplete, rule }) => incomplete || rule === "tag-pileup").map(placeKey));
  const remedies = REMEDIES.flatMap(({ verb, rules, ...step }) => {
    const places = findings.filter(({ rule }) => rules.includes(rule)).map(placeKey);
    const { size } = new Set(places.filter((place) => !stuck.has(place)));
    return size > 0 ? { ...step, purpose: `${verb} ${count(size, "reference")}` } : [];
  });
  return { left: tally(findings), next: [...retry(command, findings), ...remedies] };
}

/** So many floating references are more than a team pins in one go. */
const BACKLOG = 20;

export function afterCheck({ settings, root }: Session, findings: Finding[]): Advice {
  const { left, next } = afterFindings("check", findings);
  // The other commands know no base, and would also take up what it had.
  const widened = (step: Step): Step =>
    step.command === "check" ? step : { ...step, purpose: `${step.purpose}, and any older` };
  if (settings.base) return { left, next: next.map(widened) };
  const hasBacklog = findings.filter(({ rule }) => rule === "unpinned").length > BACKLOG;
  const gradually: Step = { command: "check", flags: { base: "HEAD" }, purpose: "or judge only what you change" };
  return { left, next: hasBacklog && !isRemote(settings) && gitRoot(root) ? [...next, gradually] : next };
}

/** `references` is how many a comment or a filter has left out. */
export function leftOut({ settings: { exclude } }: Session, references = 0): string[] {
  return [
    ...(references > 0 ? [`${count(references, "reference")} by comment or filter`] : []),
    ...(exclude.length > 0 ? [`files that match ${printable(listed(exclude, "or", 2))}`] : []),
  ];
}

/** What a `check` that passes has not looked for. */
export function notChecked({ settings: { offline, rules } }: Session): string[] {
  const off = RULE_NAMES.filter((rule) => rules[rule] === "off");
  return [...off.map((rule) => `the rule ${rule}`), ...(offline ? ["whether tags have moved (offline)"] : [])];
}

export const changedSince = (skipped: string[]): string[] =>
  skipped.length > 0 ? [`${count(skipped.length, "file")} that changed since`] : [];

export function afterPlan(session: Session, planned: Planned, choice?: Choice): Omit<Summary, "done"> {
  const { command, changes, references, findings } = planned.plan;
  const changed = new Set(changes.map(({ reference }) => placeKey(reference)));
  const unsettled = findings.filter((each) => each.incomplete || !changed.has(placeKey(each)));
  const floating = command === "update" ? references.filter(({ state }) => state.kind === "floating").length : 0;
  const updated = command === "update" ? byDependency(changes) : [];
  return {
    majors: updated.filter(({ bump }) => bump === "major").map((each) => `${each.name} ${moveText(each.changes)}`),
    left: [...(choice?.left ?? []), ...tally(unsettled), ...(floating > 0 ? [`${floating} not yet pinned`] : [])],
    ignored: leftOut(session, planned.plan.ignored),
    next: stepsAfterPlan(session, planned, choice),
  };
}

function stepsAfterPlan({ settings, cwd }: Session, { plan, applied }: Planned, choice?: Choice): Step[] {
  const { savePlan, latest, pullRequest } = settings;
  const { command, changes, references, findings } = plan;
  const writing = choice?.flags ?? { write: true };
  if (changes.length > 0 && !applied && !pullRequest) {
    return savePlan
      ? [{ command: "apply", operands: [relative(cwd, savePlan)], purpose: "write this plan" }]
      : [{ command, flags: writing, purpose: "write these changes" }];
  }
  const advanced = findings.filter(({ rule }) => rule === "tag-advanced");
  const steps = [
    ...retry(command, findings, applied && writing),
    ...(command === "update" ? pinning(references) : afterFindings(command, advanced).next),
    ...(applied?.receipt ? [UNDO] : []),
  ];
  const mayBeBehind =
    command !== "unpin" && !(command === "update" && latest) && references.some(({ state }) => state.kind === "pinned");
  return steps.length + changes.length === 0 && mayBeBehind
    ? [{ command: "update", flags: { latest: true }, purpose: "look for newer versions" }]
    : steps;
}
