// Findings as lines, as JSON, and as GitLab's Code Quality report.
import { checksum } from "../model/encoding.ts";
import type { Finding } from "../model/finding.ts";
import { LEVELS, type Level, RULES } from "../model/rules.ts";
import { toJson } from "../model/stored.ts";
import { count, listed } from "../model/words.ts";
import { Fixes, type Results } from "./fixes.ts";
import { type Colours, joinLines, located, printable, type View } from "./view.ts";

export const paintLevel = (level: Level, colours: Colours): ((text: string) => string) =>
  ({ error: colours.red, warning: colours.yellow, note: colours.cyan })[level];

export const placeText = ({ path, line, column }: Finding, { local }: View): string =>
  `${printable(local(path))}:${line}:${column}`;

export function findingLine(finding: Finding, view: View): string {
  const [{ level, message, rule }, { colours }] = [finding, view];
  const place = colours.bold(`${placeText(finding, view)}:`);
  return `${place} ${paintLevel(level, colours)(`${level}:`)} ${printable(message)} ${colours.dim(`[${rule}]`)}`;
}

export const findingLines = (findings: Finding[], view: View): string =>
  joinLines(findings.map((each) => findingLine(each, view)));

/** How much of a line of source is used. */
export const MAX_SHOWN = 240;

export function findingsSummary(findings: Finding[], references: number, files: number): string {
  const counts = LEVELS.flatMap((level) => {
    const found = findings.filter((each) => each.level === level).length;
    return found > 0 ? count(found, level) : [];
  });
  const gaps = findings.some((each) => each.incomplete) ? " Some could not be checked." : "";
  if (files === 0 && findings.length === 0) return "Nothing was checked.";
  return `Checked ${count(references, "reference")} in ${count(files, "file")}: ${listed(counts) || "no findings"}.${gaps}`;
}

export const findingsJson = (findings: Finding[], view: View): string =>
  toJson(
    findings.map(({ path, line, column, rule, level, message }) => ({
      ...located(path, view),
      line,
      column,
      rule,
      level,
      message,
    })),
  );

const SEVERITIES = { error: "major", warning: "minor", note: "info" } as const;

export function codeQuality(results: Results, { rooted }: View): string {
  const fixes = new Fixes(results);
  const seen = new Map<string, number>();
  return toJson(
    results.findings.map((finding) => {
      const { rule, level, message, line } = finding;
      const path = rooted(finding.path);
      // By content and not by line number, so that a finding keeps its identity when lines shift.
      const identity = `${path} ${rule} ${fixes.linesAt(finding)?.text(line).slice(0, MAX_SHOWN).trim()}`;
      seen.set(identity, (seen.get(identity) ?? 0) + 1);
      return {
        description: printable(message),
        check_name: rule,
        fingerprint: checksum(`${identity} ${seen.get(identity)}`),
        severity: level === "error" && RULES[rule].severity > 9 ? "critical" : SEVERITIES[level],
        location: { path, lines: { begin: line } },
      };
    }),
  );
}
