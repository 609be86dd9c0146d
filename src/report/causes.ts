// Findings for a terminal: one block a cause, so that a dead network or 200 floating tags is said once.
import { groupBy } from "../model/collections.ts";
import { byLevel, type Finding } from "../model/finding.ts";
import { RULES } from "../model/rules.ts";
import { listed } from "../model/words.ts";
import { paintLevel, placeText } from "./findings.ts";
import { joinLines, printable, type View } from "./view.ts";
import { glued, wrap } from "./wrap.ts";

export interface Detail {
  /** Whether to list every place, however many there are. */
  isFull: boolean;
  /** The lines that show a finding in its file. */
  frame?(finding: Finding): string[];
}

/** A cause with more places is cut down to a few families, and each of those to its commonest names. */
const MAX_PLACES = 10;
const MAX_FAMILIES = 4;
const MAX_NAMES = 12;
/** With more causes, only the first of each rule shows its source. */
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

/** The findings that have one message. */
type Alike = [Finding, ...Finding[]];

/** A message, and those that differ from it only in one word, which is then the name that each is about. */
interface Family {
  head: Alike;
  /** `instead` is the head's own word there. */
  others: { name: string; instead: string; alike: Alike }[];
}

/** Splits off one family after another, the commonest message first. */
function* families(findings: Finding[]): Generator<Family> {
  let rest = [...groupBy(findings, ({ message }) => message).values()]
    .flatMap(([first, ...more]) => {
      const alike: Alike | undefined = first && [first, ...more];
      return alike ? { alike, words: halves(alike[0])[0].split(" ") } : [];
    })
    .sort((a, b) => b.alike.length - a.alike.length);
  for (let [head] = rest; head; [head] = rest) {
    const usual = head.words;
    const compared = rest.slice(1).map((each) => {
      const [at = -1, another] = each.words.flatMap((word, n) => (word === usual[n] ? [] : n));
      const [name = "", instead = ""] = [each.words[at], usual[at]].map((word) => word?.replace(/[:,]$/, ""));
      return { ...each, instead, name: each.words.length === usual.length && !another ? name : "" };
    });
    yield { head: head.alike, others: compared.filter(({ name }) => name) };
    rest = compared.filter(({ name }) => !name);
  }
}

/** The first message is given in full. The others share its remedy, so they go without. */
function block(findings: Finding[], view: View, { isFull, frame }: Detail): string[] {
  const { colours, width } = view;
  const isWhole = isFull || findings.length <= MAX_PLACES || findings.some(({ rule }) => RULES[rule].severity >= GRAVE);
  const lines: string[] = [];
  let [shown, unshown] = [0, findings.length];
  for (const family of families(findings)) {
    const [lead] = family.head;
    const isFirst = shown === 0;
    const [place = "", ...rest] = (isWhole ? everyPlace : firstPlace)(family, view, isFirst ? 2 : 4);
    const opening = isFirst ? heading(lead, view) : wrap(`  ${halves(lead)[0]}`, width, 4, 0).join("\n");
    for (const line of [opening, place, ...((isFirst && frame?.(lead)) || []), ...rest]) lines.push(line);
    unshown -= family.others.reduce((sum, { alike }) => sum + alike.length, family.head.length);
    if (++shown === MAX_FAMILIES && !isWhole) break;
  }
  const more = unshown > 0 ? `And ${unshown} more. ` : "";
  return isWhole ? lines : [...lines, colours.dim(`  ${more}For all ${findings.length} places, add --verbose.`)];
}

function heading({ level, message, rule }: Finding, { colours, width }: View): string {
  const text = printable(message).replace(/\bpinfold(?: [a-z]+)?(?: --[a-z-]+)+/g, glued);
  return wrap(`${level}: ${text} [${rule}]`, width, 2, 0)
    .join("\n")
    .replace(/^\w+:/, (word) => colours.bold(paintLevel(level, colours)(word)))
    .replace(/\[[a-z-]+\]$/, (word) => colours.dim(word));
}

function everyPlace({ head, others }: Family, view: View, depth: number): string[] {
  const indent = " ".repeat(depth);
  const [first, ...repeats] = head.map((each) => placeText(each, view));
  const rows = [
    ...repeats.map((place) => ({ place, name: others[0]?.instead ?? "" })),
    ...others.flatMap(({ name, alike }) => alike.map((each) => ({ place: placeText(each, view), name }))),
  ];
  const widest = rows.reduce((most, { place }) => Math.max(most, place.length), 0);
  const lines = rows.flatMap(({ place, name }) => {
    const line = `${indent}${place.padEnd(widest)}  ${name}`.trimEnd();
    return line.length <= view.width ? line : wrap(`${indent}${place} ${name}`.trimEnd(), view.width, depth + 2, 0);
  });
  return [indent + first, ...lines];
}

/** Of the others, only the commonest names. */
function firstPlace({ head, others }: Family, view: View, depth: number): string[] {
  const indent = " ".repeat(depth);
  const more = head.length > 1 ? ` ${glued(`and ${head.length - 1} more`)}` : "";
  const names = others.map(({ name, alike: { length } }) => (length > 1 ? glued(`${name} (${length})`) : name));
  const also = `${indent}Also ${listed(names, "and", MAX_NAMES)}`;
  return [
    wrap(indent + placeText(head[0], view) + more, view.width, depth + 2, 0).join("\n"),
    ...(names.length > 0 ? wrap(also, view.width, depth + 2, 0) : []),
  ];
}
