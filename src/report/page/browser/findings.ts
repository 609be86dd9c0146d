// The table of findings, with the gravest first.
import { capital, html } from "./dom.ts";
import { badge, kindOf, placeLink } from "./marks.ts";
import { table } from "./pages.ts";
import type { Finding } from "./report.ts";
import { addressOf, type Route } from "./route.ts";

export const findingsTable = (findings: Finding[], route: Route): HTMLElement =>
  table(
    [
      ["Level", "level"],
      ["Finding", "what"],
      ["Where", "where"],
    ],
    findings,
    (finding, row) => {
      const { rule, message } = finding;
      const kind = kindOf(finding);
      const title = html("a", { href: addressOf({ ...route, rule: rule.name }), title: rule.name }, rule.title);
      return [
        row(
          [badge(kind, kind === "gaps" ? "Not checked" : capital(kind))],
          [title, html("p", {}, message)],
          [placeLink(finding)],
        ),
      ];
    },
  );
