// What a run leaves and what to run next, for the summary on a terminal.
import { relative } from "node:path";
import type { Session } from "../library/session.ts";
import type { Planned } from "../library/write.ts";
import { groupBy } from "../model/collections.ts";
import { byLevel, type Finding, placeKey } from "../model/finding.ts";
import type { Rule } from "../model/rules.ts";
import type { CommandName } from "../model/settings.ts";
import { count } from "../model/words.ts";
import type { Step, Summary } from "../report/summary.ts";
import type { Choice } from "./interactive.ts";

type Advice = Pick<Summary, "left" | "next">;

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

export const pinning = (floating: number): Step[] =>
  floating > 0 ? [{ command: "pin", flags: { write: true }, purpose: `pin the ${floating} floating` }] : [];

export const UNDO: Step = { command: "undo", operands: [], purpose: "only to take it back" };

export function afterFindings(command: CommandName, findings: Finding[]): Advice {
  const stuck = new Set(findings.filter(({ incomplete }) => incomplete).map(placeKey));
  const remedies = REMEDIES.flatMap(({ verb, rules, ...step }) => {
    const places = findings.filter(({ rule }) => rules.includes(rule)).map(placeKey);
    const { size } = new Set(places.filter((place) => !stuck.has(place)));
    return size > 0 ? { ...step, purpose: `${verb} ${count(size, "reference")}` } : [];
  });
  return { left: tally(findings), next: [...retry(command, findings), ...remedies] };
}

export const changedSince = (skipped: string[]): string[] =>
  skipped.length > 0 ? [`${count(skipped.length, "file")} that changed since`] : [];

export function afterPlan({ settings, cwd }: Session, { plan, applied }: Planned, choice?: Choice): Advice {
  const { savePlan, latest, pullRequest } = settings;
  const { command, changes, references, findings } = plan;
  const changed = new Set(changes.map(({ reference }) => placeKey(reference)));
  const unsettled = findings.filter((each) => each.incomplete || !changed.has(placeKey(each)));
  const floating = command === "update" ? references.filter(({ state }) => state.kind === "floating").length : 0;
  const left = [...(choice?.left ?? []), ...tally(unsettled), ...(floating > 0 ? [`${floating} not yet pinned`] : [])];

  if (changes.length > 0 && !applied && !pullRequest) {
    const step: Step = savePlan
      ? { command: "apply", operands: [relative(cwd, savePlan)], purpose: "write this plan" }
      : (choice?.again ?? { command, flags: { write: true }, purpose: "write these changes" });
    return { left, next: [step] };
  }
  const next = [
    ...retry(command, findings, applied && { write: true }),
    ...pinning(floating),
    ...afterFindings(command, command === "pin" ? unsettled.filter(({ rule }) => rule === "tag-advanced") : []).next,
  ];
  const hasPins = references.some(({ state }) => state.kind === "pinned");
  if (applied?.receipt) next.push(UNDO);
  else if (next.length + changes.length === 0 && hasPins && command !== "unpin" && !(command === "update" && latest))
    next.push({ command: "update", flags: { latest: true }, purpose: "look for newer versions" });
  return { left, next };
}
