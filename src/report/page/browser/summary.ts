// The top of the page: the share that is pinned, what needs a look first, and the findings by rule.
import { groupBy } from "../../../model/collections.ts";
import { listed } from "../../../model/words.ts";
import { STATES } from "../data.ts";
import { type Child, capital, count, html, number, plural, prose, svg } from "./dom.ts";
import { kindOf, STATE_NAMES, statesIn } from "./marks.ts";
import { isUnread, pinsIn, type Report, rankOf, shareOf, type Tally } from "./report.ts";
import { addressOf, type Route } from "./route.ts";

export const summary = (report: Report): HTMLElement =>
  html("div", { class: "summary" }, share(report), rules(report.whole), figures(report), limit(report));

function share({ whole, groups }: Report): HTMLElement {
  const legend = STATES.filter((state) => whole[state] > 0 || state === "floating").map((state) =>
    html("li", {}, html("i", { class: `fill ${state}` }), STATE_NAMES[state], html("b", {}, number(whole[state]))),
  );
  const unread = groups.filter(isUnread).map(({ name }) => name);
  const scope =
    whole.uses.length > 0
      ? `${number(pinsIn(whole))} of ${count(whole.uses.length, "reference")} name a commit or a digest. A floating one names a tag, which its owner can move to other code.`
      : "No reference was found, so nothing was checked.";
  const caveat = unread.length > 0 && html("b", {}, ` Not read, and so not in the chart: ${listed(unread, "and", 3)}.`);
  return html(
    "section",
    { class: "card share-card" },
    html("h2", {}, "Share pinned"),
    html("div", { class: "chart" }, ring(whole), html("ul", { class: "legend" }, ...legend)),
    html("p", {}, scope, caveat),
  );
}

/** In hundredths of the ring. One flagged pin among thousands must still be seen. */
const [LEAST, GAP] = [1.2, 0.5];

function ring(whole: Tally): SVGElement {
  const circle = { cx: 60, cy: 60, r: 51, pathLength: 100 };
  const parts = STATES.filter((state) => whole[state] > 0).map((state) => ({
    state,
    size: Math.max(LEAST, (100 * whole[state]) / whole.uses.length),
  }));
  const scale = 100 / parts.reduce((sum, { size }) => sum + size, 0);
  let start = 0;
  const arcs = parts.map(({ state, size }) => {
    const length = size * scale - (parts.length > 1 ? GAP : 0);
    const dashes = { "stroke-dasharray": `${length} ${100 - length}`, "stroke-dashoffset": -start };
    start += size * scale;
    return svg("circle", { ...circle, ...dashes, class: `arc ${state}`, transform: "rotate(-90 60 60)" });
  });
  return svg(
    "svg",
    { viewBox: "0 0 120 120", role: "img", "aria-label": `${shareOf(whole)} pinned. ${statesIn(whole)}` },
    arcs.length === 0 && svg("circle", { ...circle, class: "arc dynamic" }),
    ...arcs,
    svg("text", { x: 60, y: 64, class: "figure" }, shareOf(whole)),
    svg("text", { x: 60, y: 78 }, "pinned"),
  );
}

function rules({ findings }: Tally): HTMLElement {
  const byRule = [...groupBy(findings, ({ rule }) => rule).values()]
    .flatMap((all) => (all[0] ? { first: all[0], size: all.length } : []))
    .sort((a, b) => rankOf(a.first) - rankOf(b.first) || b.size - a.size);
  const most = Math.max(...byRule.map(({ size }) => size));
  const items = byRule.map(({ first, size }) => {
    const bar = html("i", { class: `fill ${kindOf(first)}` });
    bar.style.width = `${(100 * size) / most}%`;
    const href = addressOf({ view: "findings", rule: first.rule.name });
    const parts = [
      html("span", {}, first.rule.title),
      html("span", { class: "track" }, bar),
      html("b", {}, number(size)),
    ];
    return html("li", {}, html("a", { href }, ...parts));
  });
  return html(
    "section",
    { class: "card rules-card" },
    html("h2", {}, "Findings by rule"),
    items.length > 0 ? html("ul", { class: "rules" }, ...items) : html("p", { class: "empty" }, "No findings."),
  );
}

function tile(kind: string, route: Route, name: string, [value, detail]: [number | string, string]): HTMLElement {
  const figure = html("b", {}, typeof value === "number" ? number(value) : value);
  const href = addressOf({ view: "findings", ...route });
  return html("a", { class: `card tile ${kind}`, href }, html("span", {}, name), figure, html("small", {}, detail));
}

/** A zero is shown only for what was looked for. */
function figures({ whole, groups, dependencies, unit, depth }: Report): HTMLElement {
  const where = (key: "urgent" | "gaps"): string => count(groups.filter((each) => each[key] > 0).length, unit);
  const isSearched = depth === "tags" || depth === "deep";
  const urgent = (): [number | string, string] => {
    if (whole.urgent > 0) return [whole.urgent, `Signs of attack in ${where("urgent")}`];
    return isSearched ? [0, "None in what was checked"] : ["?", "Not looked for"];
  };
  const gaps = (): [number | string, string] => {
    if (whole.gaps > 0) return [whole.gaps, `Failures in ${where("gaps")}`];
    return depth === "offline" ? ["?", "Nothing was looked up"] : [0, "No read or look-up failed"];
  };
  const complete = groups.filter((each) => each.gaps === 0 && shareOf(each) === "100%").length;
  const floating = dependencies.filter((each) => each.floating > 0).length;
  return html(
    "div",
    { class: "tiles" },
    tile(whole.urgent > 0 ? "urgent" : "", { only: "urgent" }, "Urgent findings", urgent()),
    tile(whole.gaps > 0 ? "gaps" : "", { only: "gaps" }, "Could not be checked", gaps()),
    tile("", { view: "groups" }, capital(plural(unit)), [groups.length, `${number(complete)} fully pinned`]),
    tile("", { view: "dependencies" }, "Dependencies", [dependencies.length, `${number(floating)} floating somewhere`]),
  );
}

const LIMITS: Partial<Record<Report["depth"], string>> = {
  offline: "Nothing was looked up, so no pin is verified. For that, run `pinfold check` without `--offline`.",
  versions: "Rewritten tags and advisories were not looked for. For those, run `pinfold check --deep`.",
  tags: "Advisories, commits from forks and what dependencies use in turn were not checked. For those, add `--deep`.",
};

function limit({ depth }: Report): Child {
  const text = LIMITS[depth];
  return text && html("p", { class: "limit", role: "note" }, ...prose(text));
}
