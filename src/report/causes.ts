// Findings for a terminal: one block a cause, so that a dead network or 200 floating tags is said once.
import { groupBy } from "../model/collections.ts";
import { byLevel, type Finding } from "../model/finding.ts";
import { RULES } from "../model/rules.ts";
import { paintLevel, placeText } from "./findings.ts";
import { joinLines, printable, type View } from "./view.ts";
import { definitions, glued, wrap } from "./wrap.ts";

export interface Detail {
  /** Whether to list every place, however many there are. */
  isFull: boolean;
  /** The lines that show a finding in its file. */
  frame?(finding: Finding): string[];
}

/** How many rows one cause gets, and how many causes may each have a frame. */
const MAX_ROWS = 10;
const MAX_FRAMES = 10;
/** No sign of an attack is left out for lack of room. */
const GRAVE = 8;

/** Every message is what happened, then `; ` and what to do about it. */
function halves({ message }: Finding): [statement: string, remedy: string] {
  const [statement = "", ...remedy] = printable(message).split("; ");
  return [statement, remedy.join("; ")];
}

/** Findings of one rule have the same cause if they have the same remedy. */
const causeKey = (finding: Finding): string => `${finding.level} ${finding.rule} ${halves(finding)[1]}`;

/** The gravest come last, next to the summary, where they stay on the screen. */
const byWeight = (a: Finding, b: Finding): number =>
  byLevel(b, a) ||
  Number(a.incomplete ?? false) - Number(b.incomplete ?? false) ||
  RULES[a.rule].severity - RULES[b.rule].severity;

export function findingsByCause(findings: Finding[], view: View, { isFull, frame }: Detail): string {
  const causes = [...groupBy(findings.toSorted(byWeight), causeKey).values()];
  const blocks = causes.map((cause, n) => {
    const isFramed = causes.length <= MAX_FRAMES || cause[0]?.rule !== causes[n - 1]?.[0]?.rule;
    return [...block(cause, view, { isFull, frame: isFramed ? frame : undefined }), ""];
  });
  return joinLines(blocks.flat());
}

/** The commonest message in full, and then only what sets each other one apart. */
function block(findings: Finding[], view: View, { isFull, frame }: Detail): string[] {
  const { colours, width } = view;
  const [commonest = [], ...others] = [...groupBy(findings, ({ message }) => message).values()].sort(
    (a, b) => b.length - a.length,
  );
  const [lead] = commonest;
  if (!lead) return [];
  const { level, message, rule } = lead;
  const isWhole = isFull || findings.length <= MAX_ROWS || RULES[rule].severity >= GRAVE;
  const places = (alike: Finding[]): string[] =>
    (isWhole ? alike : alike.slice(0, 1)).map(
      (each) =>
        placeText(each, view) + (isWhole || alike.length === 1 ? "" : ` ${glued(`and ${alike.length - 1} more`)}`),
    );

  const heading = wrap(`${level}: ${printable(message)} [${rule}]`, width, 2, 0)
    .join("\n")
    .replace(/^\w+:/, (word) => colours.bold(paintLevel(level, colours)(word)))
    .replace(/\S+$/, (word) => colours.dim(word));
  const [first = "", ...repeats] = places(commonest).flatMap((place) => wrap(`  ${place}`, width, 4, 0));
  const shown = isWhole ? others : others.slice(0, MAX_ROWS);
  const rows = shown.flatMap((alike) =>
    places(alike).map((place, n): [string, string] => [n > 0 ? "" : difference(alike[0] ?? lead, lead), place]),
  );
  const column = rows.reduce((most, [{ length }]) => (length < width / 2 ? Math.max(most, length + 4) : most), 4);
  const hidden = others.slice(shown.length).flat().length;
  return [
    heading,
    first,
    ...(frame?.(lead) ?? []),
    ...repeats,
    ...(rows.length > 0 ? [colours.dim("  Likewise:")] : []),
    ...definitions(rows, width - 2, column).map((line) => `  ${line}`),
    ...(hidden > 0 ? [colours.dim(`    and ${hidden} more; --verbose lists every one`)] : []),
  ];
}

/** The one word in which a finding differs from the lead, which is its subject, or else its whole statement. */
function difference(finding: Finding, lead: Finding): string {
  const [[statement], [usual]] = [halves(finding), halves(lead)];
  const [words, usualWords] = [statement.split(" "), usual.split(" ")];
  const [word, another] = words.filter((each, n) => each !== usualWords[n]);
  const isName = word && !another && words.length === usualWords.length;
  return isName ? word.replace(/[:,]$/, "") : statement;
}
