// Writes to a runner's log, where a line of outside text must never be taken for a command.
import * as core from "@actions/core";
import { byLevel, type Finding } from "../model/finding.ts";
import { RULES } from "../model/rules.ts";
import { clipped } from "../model/words.ts";
import { findingLine } from "../report/findings.ts";
import { printable, type View } from "../report/view.ts";

/** The runner looks for `::` at the start of a line, and for `##[` anywhere in it. */
export const harmless = (line: string): string =>
  printable(line)
    .replace(/^(\s*):(?=:)/, "$1: ")
    .replaceAll("##[", "## [");

export function print(text: string): void {
  if (text)
    core.info(
      text
        .replace(/\r?\n$/, "")
        .split(/\r?\n/)
        .map(harmless)
        .join("\n"),
    );
}

const ANNOTATE = { error: core.error, warning: core.warning, note: core.notice };
/** GitHub shows no more of one level from one step. */
const MAX_ANNOTATIONS = 10;
const MAX_MESSAGE = 4000;

/** Errors first. Those that GitHub would not show become plain lines. */
export function annotate(findings: Finding[], view: View, logsTheRest: boolean): void {
  const counts = { error: 0, warning: 0, note: 0 };
  for (const finding of findings.toSorted(byLevel)) {
    const { path, line, column, span, level, rule, message } = finding;
    const place = {
      file: printable(view.rooted(path)),
      startLine: line,
      startColumn: column,
      endColumn: column + span.end - span.start,
    };
    // A file of another repository is no place in this one.
    const [said, where] = view.origin(path) ? [`${path}:${line}: ${message}`, {}] : [message, place];
    if (++counts[level] <= MAX_ANNOTATIONS)
      ANNOTATE[level](harmless(clipped(said, MAX_MESSAGE)), { ...where, title: `${RULES[rule].title} [${rule}]` });
    else if (logsTheRest) print(findingLine(finding, view));
  }
}
