// A finding: something that a user should know about one place in a file.
import { byText } from "./collections.ts";
import type { Place, Remark } from "./reference.ts";
import { LEVELS, type Level, RULES, type Rule } from "./rules.ts";

export interface Finding extends Place {
  rule: Rule;
  level: Level;
  message: string;
  /** Set when work was left undone because of it: a look-up or a file failed, or an edit was blocked. */
  incomplete?: true;
}

export type RuleLevels = Partial<Record<Rule, Level | "off">>;

const FAILURES: Rule[] = ["unresolved", "unreadable-file", "unreadable-repository"];
const isFailure = (rule: Rule): boolean => FAILURES.includes(rule);

export function finding({ path, line, column, span }: Place, rule: Rule, message: string): Finding {
  return { path, line, column, span, rule, level: RULES[rule].level, message, ...(isFailure(rule) && UNDONE) };
}

export const findingsAt = (place: Place, remarks: Remark[]): Finding[] =>
  remarks.map(({ rule, message }) => finding(place, rule, message));

const UNDONE = { incomplete: true } as const;

/** The finding as the reason that an edit was not made. */
export const blocking = (reason: Finding): Finding => ({ ...reason, ...UNDONE });

export const byPlace = (a: Place, b: Place): number => byText(a.path, b.path) || a.span.start - b.span.start;

/** In order, once each, at the configured levels. Undone work is never hidden: `off` only makes it a note. */
export function settleFindings(findings: Finding[], levels: RuleLevels): Finding[] {
  const unique = new Map<string, Finding>();
  for (const each of findings) {
    const level = levels[each.rule] ?? each.level;
    if (level === "off" && !each.incomplete) continue;
    const key = `${placeKey(each)}:${each.rule}:${each.message}`;
    unique.set(key, { ...each, level: level === "off" ? "note" : level });
  }
  return [...unique.values()].sort((a, b) => byPlace(a, b) || byLevel(a, b) || byText(a.rule, b.rule));
}

export const byLevel = (a: Finding, b: Finding): number => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level);

/** The exit status that findings stand for. */
export function statusOf(findings: Finding[], failOn: Level | "never"): 0 | 1 | 3 {
  const failing: readonly Level[] = failOn === "never" ? [] : LEVELS.slice(0, LEVELS.indexOf(failOn) + 1);
  if (findings.some(({ rule, level }) => failing.includes(level) && !isFailure(rule))) return 1;
  return findings.some((each) => each.incomplete) ? 3 : 0;
}

/** The same for a reference and for each finding on it. */
export const placeKey = ({ path, span }: Place): string => `${path}:${span.start}`;
