// The table of dependencies. Each opens into its versions, and each version lists the lines that use it.
import type { Version } from "../data.ts";
import { button, type Child, capital, count, html, number, plural } from "./dom.ts";
import { badge, findingBadges, placeLink, STATE_NAMES, shareBar } from "./marks.ts";
import { paged, table } from "./pages.ts";
import { type Part, type Report, split, type Tally } from "./report.ts";
import { addressOf, type Route } from "./route.ts";

const [VERSIONS, LINES] = [10, 6];
/** A search that leaves this few has found what was wanted. */
const OPEN_UP_TO = 2;

const usersIn = ({ uses }: Part): number => new Set(uses.map(({ file }) => file.group)).size;
const versionsIn = (part: Part): Tally[] => split(part, ({ version }) => version && `${version.label} ${version.pin}`);

export function dependenciesTable(dependencies: Tally[], { unit }: Report, route: Route): HTMLElement {
  const columns: [string, string][] = [
    ["Dependency", "name"],
    ["Pinned", "meter"],
    ["Versions", "sum"],
    [capital(plural(unit)), "sum"],
    ["Findings", "badges"],
  ];
  return table(columns, dependencies, (dependency, row) => {
    const versions = versionsIn(dependency);
    const inside = html("td", { colspan: columns.length });
    const details = html("tr", { class: "details" }, inside);
    const show = (isOpen: boolean): void => {
      toggle.ariaExpanded = `${isOpen}`;
      details.hidden = !isOpen;
      if (!isOpen || inside.firstChild) return;
      inside.append(paged(versions, VERSIONS, (shown) => html("ul", {}, ...shown.map((each) => entry(each, unit)))));
    };
    const toggle = button(dependency.name, () => show(details.hidden === true), { class: "toggle" });
    show(dependencies.length <= OPEN_UP_TO);
    const href = addressOf({ ...route, view: "findings", dependency: dependency.name });
    const head = row(
      [toggle, html("small", {}, dependency.uses[0]?.version?.kind)],
      [shareBar(dependency)],
      [number(versions.length)],
      [number(usersIn(dependency))],
      [dependency.findings.length > 0 && html("a", { href }, ...findingBadges(dependency))],
    );
    return [head, details];
  });
}

function entry(tally: Tally, unit: string): HTMLElement {
  const version = tally.uses[0]?.version;
  const states = [...new Set(tally.uses.map(({ state }) => state))].map((state) => badge(state, STATE_NAMES[state]));
  const urgent = new Set(tally.findings.flatMap(({ rule }) => (rule.isUrgent ? rule.title : [])));
  const about = html(
    "div",
    {},
    html("h3", {}, version?.label),
    version?.pin !== undefined && html("code", { class: "pin" }, version.pin),
    html("p", {}, ...states, ...[...urgent].map((title) => badge("urgent", title)), version && newness(version)),
    html("small", {}, `${count(tally.uses.length, "use")} in ${count(usersIn(tally), unit)}`),
  );
  const lines = paged(tally.uses, LINES, (uses) =>
    html("ul", {}, ...uses.map((use) => html("li", {}, placeLink(use)))),
  );
  return html("li", { class: "version" }, about, lines);
}

/** Only `list` knows of newer versions. */
function newness({ status, latest }: Version): Child {
  if (status === "ok") return badge("pinned", "Newest");
  if (status === "behind") return badge("warning", latest ? `Behind; the newest is ${latest}` : "Behind");
  if (status === "floating") return latest !== undefined && badge("note", `The newest is ${latest}`);
  return status !== undefined && badge("gaps", "Not known to be the newest");
}
