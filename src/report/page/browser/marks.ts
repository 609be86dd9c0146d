// The small things that every view shows: a bar of states, a badge, and a link to a line.
import { STATES, type State } from "../data.ts";
import { type Child, count, html, number } from "./dom.ts";
import { type Finding, isUnread, shareOf, type Tally, type Use } from "./report.ts";

export const STATE_NAMES: Record<State, string> = {
  pinned: "Pinned",
  unverified: "Pinned, not verified",
  flagged: "Pinned, sign of attack",
  floating: "Floating",
  dynamic: "Known only at run time",
};

/** The states that occur, in words. */
export const statesIn = (tally: Tally): string =>
  STATES.flatMap((state) => (tally[state] ? `${STATE_NAMES[state]}: ${number(tally[state])}` : [])).join(". ");

export function shareBar(tally: Tally): HTMLElement {
  if (isUnread(tally)) return html("span", { class: "badge gaps" }, "Could not be read");
  const parts = STATES.filter((state) => tally[state] > 0).map((state) => {
    const part = html("span", { class: `fill ${state}` });
    part.style.flexGrow = `${tally[state]}`;
    return part;
  });
  const words = statesIn(tally);
  const bar = html("span", { class: "bar", role: "img", "aria-label": words, title: words }, ...parts);
  return html("span", { class: "share" }, html("b", {}, shareOf(tally)), bar);
}

export const badge = (kind: string, text: string): HTMLElement => html("span", { class: `badge ${kind}` }, text);

export const kindOf = ({ rule, isGap, level }: Finding): string => (rule.isUrgent ? "urgent" : isGap ? "gaps" : level);

export const findingBadges = ({ urgent, gaps, error, warning, note }: Tally): Child[] => [
  urgent > 0 && badge("urgent", `${number(urgent)} urgent`),
  gaps > 0 && badge("gaps", `${number(gaps)} not checked`),
  error > 0 && badge("error", count(error, "error")),
  warning > 0 && badge("warning", count(warning, "warning")),
  note > 0 && badge("note", count(note, "note")),
];

export function placeLink({ file: { group, path, link }, line }: Use | Finding): HTMLElement {
  const isInRepository = path.startsWith(`${group}/`);
  const parts = isInRepository
    ? [html("b", {}, `${group}/`), html("span", {}, `${path.slice(group.length + 1)}:${line}`)]
    : [line ? `${path}:${line}` : path];
  return link
    ? html("a", { class: "place", href: link + (line || 1), target: "_blank", rel: "noreferrer" }, ...parts)
    : html("span", { class: "place" }, ...parts);
}
