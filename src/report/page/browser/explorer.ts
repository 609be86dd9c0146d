// The lower part of the page: three views of the same report, under one search and one set of filters.
import { dependenciesTable } from "./dependencies.ts";
import { capital, html, number, plural, prose } from "./dom.ts";
import { findingsTable } from "./findings.ts";
import { groupsTable } from "./groups.ts";
import { type Finding, type Part, type Report, split, type Use } from "./report.ts";
import { addressOf, currentRoute, type Route } from "./route.ts";
import { matcher } from "./search.ts";

export function explorer(report: Report): HTMLElement {
  const placeholder = "Search names, commits, paths and messages";
  const search = html("input", { type: "search", placeholder, "aria-label": placeholder, spellcheck: "false" });
  const tabs = html("nav", { "aria-label": "Views" });
  const filters = html("div", { class: "filters" });
  const content = html("div", { class: "content", tabindex: -1 });
  const status = html("p", { class: "unseen", role: "status" });
  const section = html(
    "section",
    { class: "card explorer" },
    html("h2", { class: "unseen" }, "Details"),
    html("div", { class: "toolbar" }, tabs, search),
    filters,
    status,
    content,
  );

  function draw(route: Route): void {
    const views = viewsOf(report, route);
    const shown = views.find(({ view }) => view === route.view) ?? views[0];
    const tab = ({ view, title, size }: View): HTMLElement => {
      const attributes = {
        href: addressOf({ ...route, view }),
        "aria-current": view === shown.view ? "page" : undefined,
      };
      return html("a", attributes, title, html("span", {}, number(size)));
    };
    tabs.replaceChildren(...views.map(tab));
    filters.replaceChildren(...filtersIn(route, report));
    content.replaceChildren(shown.size > 0 ? shown.draw() : html("p", { class: "empty" }, nothing(report, route)));
    status.textContent = `${shown.title}: ${number(shown.size)}`;
  }

  let shownAt = "";
  const follow = (): void => {
    const route = currentRoute();
    shownAt = addressOf(route);
    search.value = route.search ?? "";
    draw(route);
  };
  search.addEventListener("input", () => {
    const route = { ...currentRoute(), search: search.value };
    shownAt = addressOf(route);
    location.replace(shownAt);
    draw(route);
  });
  addEventListener("hashchange", () => {
    if (addressOf(currentRoute()) === shownAt) return;
    follow();
    // The link that was followed is gone, or far from what it has changed.
    content.focus({ preventScroll: true });
    const { top } = section.getBoundingClientRect();
    if (top < 0 || top > innerHeight / 2) section.scrollIntoView();
  });
  follow();
  return section;
}

interface View {
  view: string;
  title: string;
  size: number;
  draw(): HTMLElement;
}

function viewsOf(report: Report, route: Route): [View, ...View[]] {
  const part = narrowed(report.whole, route);
  const isWhole =
    part.uses.length === report.whole.uses.length && part.findings.length === report.whole.findings.length;
  const names = new Set([...part.uses, ...part.findings].map(({ file }) => file.group));
  // A repository is shown as it stands in all, and a dependency with only the uses that match.
  const groups = report.groups.filter(({ name }) => names.has(name));
  const dependencies = isWhole ? report.dependencies : split(part, ({ version }) => version?.dependency);
  return [
    {
      view: "groups",
      title: capital(plural(report.unit)),
      size: groups.length,
      draw: () => groupsTable(groups, report, route),
    },
    {
      view: "dependencies",
      title: "Dependencies",
      size: dependencies.length,
      draw: () => dependenciesTable(dependencies, report, route),
    },
    {
      view: "findings",
      title: "Findings",
      size: part.findings.length,
      draw: () => findingsTable(part.findings, route),
    },
  ];
}

/** The findings that match, and the references that match or that one of those findings is about. */
function narrowed(whole: Part, { search = "", group, dependency, rule, only }: Route): Part {
  const isSought = matcher(search);
  const isInside = ({ file, version }: Use | Finding): boolean =>
    (!group || file.group === group) && (!dependency || version?.dependency === dependency);
  const isOfKind = (each: Finding): boolean =>
    (!rule || each.rule.name === rule) && (!only || (only === "gaps" ? each.isGap : each.rule.isUrgent));
  const findings = whole.findings.filter((each) => isInside(each) && isOfKind(each) && isSought(each));
  const spoken = new Set(findings.map(({ use }) => use));
  const isByFinding = Boolean(rule || only);
  const uses = whole.uses.filter((use) => spoken.has(use) || (!isByFinding && isInside(use) && isSought(use)));
  return { uses, findings };
}

function filtersIn(route: Route, { whole }: Report): HTMLElement[] {
  const rule = whole.findings.find((each) => each.rule.name === route.rule)?.rule;
  const labels = {
    group: route.group,
    dependency: route.dependency,
    rule: rule?.title ?? route.rule,
    only: route.only && (route.only === "gaps" ? "Could not be checked" : "Urgent"),
  };
  const chips = Object.entries(labels).flatMap(([key, label]) => {
    const href = addressOf({ ...route, [key]: undefined });
    return label ? html("a", { class: "chip", href, "aria-label": `Remove the filter ${label}` }, label) : [];
  });
  return rule ? [...chips, html("p", {}, ...prose(rule.cause), " ", html("b", {}, ...prose(rule.fix)))] : chips;
}

/** An empty result must not be taken for an all-clear. */
function nothing({ whole }: Report, { view: _, search, ...filters }: Route): string {
  if (!search && !Object.values(filters).some(Boolean)) return "There are none.";
  const gaps = whole.gaps > 0 ? " Some things could not be checked, and may hide a match." : "";
  const nested = search ? " For what your dependencies use in turn, run pinfold why." : "";
  return `Nothing matches.${gaps}${nested}`;
}
