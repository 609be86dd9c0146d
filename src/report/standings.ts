// The tables of `list` and `update`: one a file, and readable without colour.
import { groupBy } from "../model/collections.ts";
import { shortPin } from "../model/names.ts";
import type { Standing } from "../model/plan.ts";
import { pinOf, type Reference } from "../model/reference.ts";
import { toJson } from "../model/stored.ts";
import { blocks, table, text } from "./markdown.ts";
import { type Row, tableLines } from "./table.ts";
import { joinLines, printable, type View } from "./view.ts";

export interface Listing {
  head: string[];
  rows: { standing: Standing; cells: string[] }[];
}

const NONE = "-";
const short = (pin: string | undefined): string | undefined => pin && shortPin(pin.replace(/^sha\d+:/, ""));

export function statusOfRow({ current, problem, doubt }: Standing): "failed" | "unconfirmed" | "ok" | "behind" | "" {
  if (problem) return "failed";
  if (doubt) return "unconfirmed";
  return current === undefined ? "" : current ? "ok" : "behind";
}

function lastCells(standing: Standing): string[] {
  const { latest, problem, doubt } = standing;
  return [problem ? "?" : `${latest ?? NONE}${doubt ? "?" : ""}`, statusOfRow(standing)];
}

export const listing = (standings: Standing[]): Listing => ({
  head: ["reference", "current", "pin", "latest", ""],
  rows: standings.map((standing) => ({
    standing,
    cells: [
      standing.reference.name,
      standing.ref ?? NONE,
      short(pinOf(standing.reference)) ?? NONE,
      ...lastCells(standing),
    ],
  })),
});

/** `before` are the references as they were, and `standings` the same ones after the update. */
export function updateListing(before: Reference[], standings: Standing[]): Listing {
  const rows = standings.map((standing, n) => {
    const [old, now] = [before[n] ?? standing.reference, standing.reference];
    // Where only the pin moves, the ref alone would show no change.
    const showsPin = old.state.ref === now.state.ref && pinOf(old) !== pinOf(now);
    const side = (each: Reference, ref = each.state.ref): string =>
      [ref, (showsPin || !ref) && short(pinOf(each))].filter(Boolean).join(" ");
    return {
      standing,
      cells: [
        now.name,
        side(old, old === now ? standing.ref : undefined),
        side(now, standing.ref),
        ...lastCells(standing),
      ],
    };
  });
  return { head: ["reference", "before", "after", "latest", ""], rows };
}

const byFile = ({ rows }: Listing): [string, Listing["rows"]][] => [
  ...groupBy(rows, ({ standing }) => standing.reference.path),
];

export function listingText(content: Listing, { colours, local, width }: View, withCauses: boolean): string {
  const head: Row = { cells: content.head, paint: colours.dim };
  const paints = {
    failed: colours.yellow,
    unconfirmed: colours.yellow,
    ok: colours.green,
    behind: colours.red,
    "": undefined,
  };
  const row = ({ standing, cells }: Listing["rows"][number]): Row => ({
    cells,
    paint: paints[statusOfRow(standing)],
    note: withCauses ? (standing.problem ?? standing.doubt) : undefined,
  });
  const tables = byFile(content).map(([path, rows]) => {
    return [colours.bold(printable(local(path))), ...tableLines([head, ...rows.map(row)], width), ""];
  });
  return joinLines(tables.flat());
}

export const listingMarkdown = (content: Listing, { local }: View): string =>
  blocks(
    ...byFile(content).flatMap(([path, rows]) => [
      `### ${text(local(path))}`,
      table(
        content.head.map((name) => name || "status"),
        rows.map(({ cells }) => cells.map(text)),
      ),
    ]),
  );

export const listJson = (standings: Standing[], { local }: View): string =>
  toJson(
    standings.map(({ reference, ref = null, resolved = null, latest = null, problem, doubt }) => {
      const { path, line, column, target, name } = reference;
      return {
        path: local(path),
        line,
        column,
        kind: target.kind,
        name,
        ref,
        pin: pinOf(reference) ?? null,
        resolved,
        latest,
        problem: problem ?? doubt,
      };
    }),
  );
