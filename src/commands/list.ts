// `list`: each reference beside its newest version.
import { listIn } from "../library/list.ts";
import { statusOf } from "../model/finding.ts";
import { pinOf } from "../model/reference.ts";
import { count } from "../model/words.ts";
import { listing, listingMarkdown, listingText, listJson } from "../report/list-rows.ts";
import { leftOut, pinning, retry, tally } from "./advice.ts";
import { type Command, closing } from "./outcome.ts";
import { remoteOperations, withCoverage } from "./remote.ts";

export const list: Command = async (session, view) => {
  const { format, verbose, offline } = session.settings;
  const { rows, findings, ignored } = await ((await remoteOperations(session))?.listEach(session) ?? listIn(session));
  const tallies = (["floating", "behind", "unsure", "unconfirmed", "failed"] as const).flatMap((status) => {
    const tally = rows.filter((row) => row.status === status).length;
    return tally > 0 || (status === "behind" && !offline) ? `${tally} ${status}` : [];
  });
  const pinned = rows.filter(({ reference }) => pinOf(reference)).length;
  const summary = `${count(rows.length, "reference")}: ${[`${pinned} pinned`, ...tallies].join(", ")}.`;
  const next = [...retry("list", findings), ...pinning(rows.map(({ reference }) => reference))];
  if (rows.some(({ status }) => status === "behind"))
    next.push({
      command: "update",
      flags: { interactive: true, write: true },
      purpose: "choose which to update",
    });
  const render = async (): Promise<string> => {
    if (format === "html")
      return (await import("../report/page/page.ts")).page(
        {
          command: "list",
          rows,
          findings,
          summary: withCoverage(session, summary),
          ignored: leftOut(session, ignored),
        },
        session,
        view,
      );
    if (format === "cyclonedx") return (await import("../report/cyclonedx.ts")).listBom(rows, findings, session, view);
    if (format === "json") return listJson(rows, view);
    if (format === "markdown") return listingMarkdown(listing(rows), view);
    return listingText(listing(rows), view, verbose) + closing(session, view, summary);
  };
  return {
    status: statusOf(findings, "never"),
    output: await render(),
    summary,
    findings,
    left: tally(findings),
    ignored: leftOut(session, ignored),
    next,
  };
};
