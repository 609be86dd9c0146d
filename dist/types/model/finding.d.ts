import type { Place, Remark } from "./reference.js";
import { type Level, type Rule } from "./rules.js";
export interface Finding extends Place {
    rule: Rule;
    level: Level;
    message: string;
    /** Set when work was left undone because of it: a look-up or a file failed, or an edit was blocked. */
    incomplete?: true;
}
export type RuleLevels = Partial<Record<Rule, Level | "off">>;
export declare function finding({ path, line, column, span }: Place, rule: Rule, message: string): Finding;
export declare const findingsAt: (place: Place, remarks: Remark[]) => Finding[];
/** The finding as the reason that an edit was not made. */
export declare const blocking: (reason: Finding) => Finding;
export declare const byPlace: (a: Place, b: Place) => number;
/** In order, once each, at the configured levels. Undone work is never hidden: `off` only makes it a note. */
export declare function settleFindings(findings: Finding[], levels: RuleLevels): Finding[];
export declare const byLevel: (a: Finding, b: Finding) => number;
/** The exit status that findings stand for. */
export declare function statusOf(findings: Finding[], failOn: Level | "never"): 0 | 1 | 3;
/** The same for a reference and for each finding on it. */
export declare const placeKey: ({ path, span }: Place) => string;
