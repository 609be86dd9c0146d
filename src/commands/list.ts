// `list`: each reference beside its newest version.
import { listIn } from "../library/list.ts";
import { statusOf } from "../model/finding.ts";
import { pinOf } from "../model/reference.ts";
import { count } from "../model/words.ts";
import { listing, listingMarkdown, listingText, listJson, statusOfRow } from "../report/standings.ts";
import { type Command, closing } from "./outcome.ts";

export const list: Command = async (session, view) => {
  const { format, verbose, offline } = session.settings;
  const { standings, findings } = await listIn(session);
  const statuses = standings.map(statusOfRow);
  const tallies = (["behind", "unconfirmed", "failed"] as const).flatMap((status) => {
    const rows = statuses.filter((each) => each === status).length;
    return rows > 0 || (status === "behind" && !offline) ? `${rows} ${status}` : [];
  });
  const pinned = standings.filter(({ reference }) => pinOf(reference)).length;
  const summary = `${count(standings.length, "reference")}: ${[`${pinned} pinned`, ...tallies].join(", ")}.`;
  const render = (): string => {
    if (format === "json") return listJson(standings, view);
    if (format === "markdown") return listingMarkdown(listing(standings), view);
    return listingText(listing(standings), view, verbose) + closing(session, view, summary);
  };
  return { status: statusOf(findings, "never"), output: render(), summary, findings };
};
