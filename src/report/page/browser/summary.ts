// The top of the page: the share that is pinned, what needs a look first, and the findings by rule.
import { groupBy } from "../../../model/collections.ts";
import { STATES } from "../data.ts";
import { capital, count, html, number, plural, prose, svg } from "./dom.ts";
import { kindOf, STATE_NAMES, statesIn } from "./marks.ts";
import { isUnread, pinsIn, type Report, rankOf, shareOf, type Tally } from "./report.ts";
import { addressOf, type Route } from "./route.ts";

export const summary = (report: Report): HTMLElement =>
  html("div", { class: "summary" }, share(report), rules(report.whole), figures(report), ...limits(report));

function share({ whole, groups, unit }: Report): HTMLElement {
  const legend = STATES.filter((state) => whole[state] > 0 || state === "floating").map((state) =>
    html("li", {}, html("i", { class: `fill ${state}` }), STATE_NAMES[state], html("b", {}, number(whole[state]))),
  );
  const unread = groups.filter(isUnread).length;
  const scope =
    whole.uses.length > 0
      ? `${number(pinsIn(whole))} of ${count(whole.uses.length, "reference")} name a commit or a digest.`
      : "No reference was found, so nothing was checked.";
  const caveat = unread > 0 && html("b", {}, ` This leaves out ${count(unread, unit)} that could not be read.`);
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

function figures({ whole, groups, dependencies, unit }: Report): HTMLElement {
  const figure = (kind: string, route: Route, value: string, name: string, detail: string): HTMLElement =>
    html(
      "a",
      { class: `card tile ${kind}`, href: addressOf(route) },
      html("span", {}, name),
      html("b", {}, value),
      html("small", {}, detail),
    );
  const where = (key: "urgent" | "gaps"): string => `in ${count(groups.filter((each) => each[key] > 0).length, unit)}`;
  const isWhole = (each: Tally): boolean =>
    each.uses.length > 0 && each.gaps === 0 && pinsIn(each) === each.uses.length;
  const floating = dependencies.filter((each) => each.floating > 0).length;
  return html(
    "div",
    { class: "tiles" },
    figure(
      whole.urgent > 0 ? "urgent" : "",
      { view: "findings", only: "urgent" },
      number(whole.urgent),
      "Urgent findings",
      whole.urgent > 0 ? `Signs of attack, ${where("urgent")}` : "No sign of attack in what was checked",
    ),
    figure(
      whole.gaps > 0 ? "gaps" : "",
      { view: "findings", only: "gaps" },
      number(whole.gaps),
      "Could not be checked",
      whole.gaps > 0 ? `Failed reads and look-ups, ${where("gaps")}` : "No read or look-up failed",
    ),
    figure(
      "",
      { view: "groups" },
      number(groups.length),
      capital(plural(unit)),
      `${number(groups.filter(isWhole).length)} fully pinned`,
    ),
    figure(
      "",
      { view: "dependencies" },
      number(dependencies.length),
      "Dependencies",
      `${number(floating)} floating somewhere`,
    ),
  );
}

const limits = (report: Report): HTMLElement[] =>
  report.limits.map((text) => html("p", { class: "limit", role: "note" }, ...prose(text)));
