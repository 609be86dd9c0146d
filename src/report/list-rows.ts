// The tables of `list` and `update`: one a file, and readable without colour.
import { groupBy } from "../model/collections.ts";
import { shortPin } from "../model/names.ts";
import type { ListRow } from "../model/plan.ts";
import { pinOf, type Reference } from "../model/reference.ts";
import { toJson } from "../model/stored.ts";
import { blocks, table, text } from "./markdown.ts";
import { type Row, tableLines } from "./table.ts";
import { joinLines, located, printable, type View } from "./view.ts";

export interface Listing {
  head: string[];
  rows: { row: ListRow; cells: string[] }[];
}

const NONE = "-";
const short = (pin: string | undefined): string | undefined => pin && shortPin(pin.replace(/^sha\d+:/, ""));

function lastCells({ latest, newer, status }: ListRow): string[] {
  if (newer) return [`${newer}?`, status];
  return [status === "failed" ? "?" : `${latest ?? NONE}${status === "unconfirmed" ? "?" : ""}`, status];
}

export const listing = (rows: ListRow[]): Listing => ({
  head: ["reference", "current", "pin", "latest", ""],
  rows: rows.map((row) => ({
    row,
    cells: [row.reference.name, row.ref ?? NONE, short(pinOf(row.reference)) ?? NONE, ...lastCells(row)],
  })),
});

/** `before` are the references as they were, and `rows` the same ones after the update. */
export function updateListing(before: Reference[], rows: ListRow[]): Listing {
  const lines = rows.map((row, n) => {
    const [old, now] = [before[n] ?? row.reference, row.reference];
    // Where only the pin moves, the ref alone would show no change.
    const showsPin = old.state.ref === now.state.ref && pinOf(old) !== pinOf(now);
    const side = (each: Reference, ref = each.state.ref): string =>
      [ref, (showsPin || !ref) && short(pinOf(each))].filter(Boolean).join(" ");
    return {
      row,
      cells: [now.name, side(old, old === now ? row.ref : undefined), side(now, row.ref), ...lastCells(row)],
    };
  });
  return { head: ["reference", "before", "after", "latest", ""], rows: lines };
}

const byFile = ({ rows }: Listing): [string, Listing["rows"]][] => [...groupBy(rows, ({ row }) => row.reference.path)];

export function listingText(content: Listing, { colours, local, width }: View, withCauses: boolean): string {
  const head: Row = { cells: content.head, paint: colours.dim };
  const paints: Partial<Record<ListRow["status"], Row["paint"]>> = {
    unsure: colours.yellow,
    failed: colours.yellow,
    unconfirmed: colours.yellow,
    ok: colours.green,
    behind: colours.red,
  };
  const line = ({ row, cells }: Listing["rows"][number]): Row => ({
    cells,
    paint: paints[row.status],
    note: withCauses ? (row.problem ?? row.doubt) : undefined,
  });
  const tables = byFile(content).map(([path, rows]) => {
    return [colours.bold(printable(local(path))), ...tableLines([head, ...rows.map(line)], width), ""];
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

export const listJson = (rows: ListRow[], view: View): string =>
  toJson(
    rows.map(({ reference, status, ref = null, resolved = null, latest = null, newer, problem, doubt }) => {
      const { path, line, column, target, name } = reference;
      return {
        ...located(path, view),
        line,
        column,
        kind: target.kind,
        name,
        ref,
        pin: pinOf(reference) ?? null,
        resolved,
        latest,
        status,
        newer,
        problem: problem ?? doubt,
      };
    }),
  );
