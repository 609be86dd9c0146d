// Findings as lines, as frames of source for a terminal, as JSON, and as GitLab's Code Quality report.
import { checksum } from "../model/encoding.ts";
import type { Finding } from "../model/finding.ts";
import { LEVELS, type Level, RULES } from "../model/rules.ts";
import { toJson } from "../model/stored.ts";
import { splice } from "../model/text.ts";
import { clipped, count, listed } from "../model/words.ts";
import { Fixes, type Results } from "./fixes.ts";
import { splitLines } from "./hunks.ts";
import { type Colours, joinLines, printable, type View } from "./view.ts";

export const paintLevel = (level: Level, colours: Colours): ((text: string) => string) =>
  ({ error: colours.red, warning: colours.yellow, note: colours.cyan })[level];

export function findingLine({ path, line, column, level, message, rule }: Finding, { local, colours }: View): string {
  const place = colours.bold(`${printable(local(path))}:${line}:${column}:`);
  return `${place} ${paintLevel(level, colours)(`${level}:`)} ${printable(message)} ${colours.dim(`[${rule}]`)}`;
}

export const findingLines = (findings: Finding[], view: View): string =>
  joinLines(findings.map((each) => findingLine(each, view)));

const MAX_SHOWN = 240;

/** Each finding with its source line underlined, and the line as its fix would leave it. */
export function findingFrames(results: Results, view: View): string {
  const { colours } = view;
  const fixes = new Fixes(results);
  const frames = results.findings.map((finding) => {
    const { line, column, span, level, path, rule } = finding;
    const lines = fixes.linesAt(finding);
    const gutter = (label: string | number): string => colours.dim(`${String(label).padStart(5)} │ `);
    const source = lines?.text(line) ?? "";
    if (!lines || column > MAX_SHOWN) return [findingLine(finding, view), ""];

    const indent = " ".repeat(printable(source.slice(0, column - 1)).length);
    const underline = "^".repeat(Math.max(1, Math.min(span.end - span.start, source.length - column + 1, MAX_SHOWN)));
    const { start, end } = lines.span(line);
    const fix = fixes.fixFor(finding).find(({ file }) => file.path === path)?.edits ?? [];
    const edits = fix
      .filter((edit) => edit.start >= start && edit.end <= end)
      .map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    const show = (text: string): string => printable(clipped(text.trimEnd(), MAX_SHOWN));
    const remedy =
      edits.length > 0 ? splitLines(splice(source, edits)).map((each) => colours.green(show(each))) : [RULES[rule].fix];
    return [
      findingLine(finding, view),
      gutter(line) + show(source),
      gutter("") + indent + paintLevel(level, colours)(underline),
      ...remedy.map((each, n) => gutter(n ? "" : "fix") + each),
      "",
    ];
  });
  return joinLines(frames.flat());
}

export function findingsSummary(findings: Finding[], references: number, files: number): string {
  const counts = LEVELS.flatMap((level) => {
    const found = findings.filter((each) => each.level === level).length;
    return found > 0 ? count(found, level) : [];
  });
  const gaps = findings.some((each) => each.incomplete) ? " Some could not be checked." : "";
  return `Checked ${count(references, "reference")} in ${count(files, "file")}: ${listed(counts) || "no findings"}.${gaps}`;
}

export const findingsJson = (findings: Finding[], { local }: View): string =>
  toJson(
    findings.map(({ path, line, column, rule, level, message }) => ({
      path: local(path),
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
