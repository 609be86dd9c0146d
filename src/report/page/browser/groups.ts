// The table of repositories, or of one tree's files, with the worst first.
import { capital, html, number } from "./dom.ts";
import { findingBadges, shareBar } from "./marks.ts";
import { table } from "./pages.ts";
import { isUnread, type Report, type Tally } from "./report.ts";
import { addressOf, type Route } from "./route.ts";

export const groupsTable = (groups: Tally[], { unit }: Report, { search }: Route): HTMLElement =>
  table(
    [
      [capital(unit), "name"],
      ["Pinned", "meter"],
      ["References", "sum"],
      ["Floating", "sum"],
      ["Findings", "badges"],
    ],
    groups,
    (group, row) => {
      const view = group.findings.length > 0 && !search ? "findings" : "dependencies";
      const href = addressOf({ view: isUnread(group) ? "findings" : view, group: group.name, search });
      const known = (value: number): string => (isUnread(group) ? "?" : number(value));
      return [
        row(
          [html("a", { href }, group.name)],
          [shareBar(group)],
          [known(group.uses.length)],
          [known(group.floating)],
          findingBadges(group),
        ),
      ];
    },
  );
