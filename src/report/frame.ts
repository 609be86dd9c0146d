// A finding's line of source, underlined, and that line as the fix would leave it.
import type { Finding } from "../model/finding.ts";
import { splice } from "../model/text.ts";
import { clipped } from "../model/words.ts";
import { MAX_SHOWN, paintLevel } from "./findings.ts";
import type { Fixes } from "./fixes.ts";
import { splitLines } from "./hunks.ts";
import { printable, type View } from "./view.ts";

const GUTTER = "12345 │ ".length;

export function frameLines(finding: Finding, fixes: Fixes, { colours, width }: View): string[] {
  const { line, column, span, level, path } = finding;
  const lines = fixes.linesAt(finding);
  if (!lines || column > MAX_SHOWN) return [];
  const source = lines.text(line);
  const { start, end } = lines.span(line);
  const edits = (fixes.fixFor(finding).find(({ file }) => file.path === path)?.edits ?? [])
    .filter((edit) => edit.start >= start && edit.end <= end)
    .map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const fixed = edits.length > 0 ? splitLines(splice(source, edits)) : [];

  const gutter = (label: string | number): string => colours.dim(`${String(label).padStart(5)} │ `);
  // Without its indentation, a line with a commit id fits 80 columns.
  const show = (text: string): string => printable(clipped(text.trim(), MAX_SHOWN));
  const indent = " ".repeat(printable(source.slice(0, column - 1).trimStart()).length);
  const room = width - GUTTER - 1;
  if (indent.length >= room) return [];
  const underline = "^".repeat(
    Math.max(1, Math.min(span.end - span.start, source.length - column + 1, room - indent.length)),
  );
  return [
    // The fix stays whole, since it may be copied.
    gutter(line) + clipped(show(source), room),
    gutter("") + indent + paintLevel(level, colours)(underline),
    ...fixed.map((each, n) => gutter(n ? "" : "fix") + colours.green(show(each))),
  ];
}
