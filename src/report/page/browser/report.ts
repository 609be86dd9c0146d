// The page's data with its indexes followed, and the sums that every view needs.
import { groupBy } from "../../../model/collections.ts";
import type { Data, Level, Rule, State, Version } from "../data.ts";

export interface File {
  group: string;
  path: string;
  link?: string;
}

export interface Use {
  file: File;
  line: number;
  state: State;
  version?: Version;
}

export interface Finding {
  file: File;
  line: number;
  rule: Rule;
  level: Level;
  message: string;
  /** Whether it says that something could not be checked. */
  isGap: boolean;
  use?: Use;
  version?: Version;
}

/** Some references, and what was found about them. */
export interface Part {
  uses: Use[];
  findings: Finding[];
}

export interface Tally extends Part, Record<State | Level | "urgent" | "gaps", number> {
  name: string;
}

export interface Report extends Pick<Data, "unit" | "depth"> {
  whole: Tally;
  /** Both with the worst first. */
  groups: Tally[];
  dependencies: Tally[];
}

function at<Item>(items: Item[], index: number): Item {
  const item = items[index];
  if (item === undefined) throw new Error("the report is damaged");
  return item;
}

export function reportOf(data: Data): Report {
  const files = data.files.map(([group, path, link]) => ({ group: at(data.groups, group), path, link }));
  const uses = data.uses.map(([file, line, state, version = -1]) => ({
    file: at(files, file),
    line,
    state,
    version: data.versions[version],
  }));
  const findings = data.findings.map(([file, line, rule, level, message, isGap, use = -1]) => ({
    file: at(files, file),
    line,
    rule: at(data.rules, rule),
    level,
    message: at(data.messages, message),
    isGap: isGap === 1,
    use: uses[use],
    version: uses[use]?.version,
  }));
  const whole = tally("", { uses, findings: findings.sort((a, b) => rankOf(a) - rankOf(b)) });
  return {
    unit: data.unit,
    depth: data.depth,
    whole,
    groups: split(whole, ({ file }) => file.group),
    dependencies: split(whole, ({ version }) => version?.dependency),
  };
}

/** Signs of attack come first, then what could not be checked, which may hide one. */
export const rankOf = ({ rule, isGap, level }: Finding): number =>
  rule.isUrgent ? 0 : isGap ? 1 : { error: 2, warning: 3, note: 4 }[level];

function tally(name: string, { uses, findings }: Part): Tally {
  const states = { pinned: 0, unverified: 0, flagged: 0, floating: 0, dynamic: 0 };
  const sums = { ...states, error: 0, warning: 0, note: 0, urgent: 0, gaps: 0 };
  for (const { state } of uses) sums[state]++;
  for (const { rule, isGap, level } of findings) sums[rule.isUrgent ? "urgent" : isGap ? "gaps" : level]++;
  return { name, uses, findings, ...sums };
}

/** The tallies of a part, one for each name that `nameOf` gives, with the worst first. */
export function split(part: Part, nameOf: (each: Use | Finding) => string | undefined): Tally[] {
  const [uses, findings] = [groupBy(part.uses, nameOf), groupBy(part.findings, nameOf)];
  return [...new Set([...uses.keys(), ...findings.keys()])]
    .filter((name) => name !== undefined)
    .map((name) => tally(name, { uses: uses.get(name) ?? [], findings: findings.get(name) ?? [] }))
    .sort(worstFirst);
}

/** Of a repository that could not be read, nothing at all is known. */
export const isUnread = ({ uses, gaps }: Tally): boolean => uses.length === 0 && gaps > 0;

const worstFirst = (a: Tally, b: Tally): number =>
  b.urgent - a.urgent ||
  Number(isUnread(b)) - Number(isUnread(a)) ||
  b.floating + b.gaps - a.floating - a.gaps ||
  b.error - a.error ||
  b.warning - a.warning ||
  b.uses.length - a.uses.length ||
  (a.name < b.name ? -1 : 1);

export const pinsIn = ({ pinned, unverified, flagged }: Tally): number => pinned + unverified + flagged;

/** Rounded down, so that only all is 100%. */
export const shareOf = (each: Tally): string =>
  each.uses.length > 0 ? `${Math.floor((100 * pinsIn(each)) / each.uses.length)}%` : "–";
