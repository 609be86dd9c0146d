// Lays out rows in columns that fit a width. A cell that does not fit goes on over the next lines.
import { printable } from "./view.ts";

export interface Row {
  cells: string[];
  paint?(text: string): string;
  /** A line of its own under the row. */
  note?: string;
}

const GAP = "  ";
const NARROWEST = 8;

/** A function that prints rows in the columns that all of `rows` need. */
export function columnsFor(rows: Row[], width: number): (row: Row) => string[] {
  const widths: number[] = [];
  for (const { cells } of rows)
    for (const [n, cell] of cells.entries())
      widths[n] = Math.min(width, Math.max(widths[n] ?? 1, printable(cell).length));
  const excess = (): number => widths.reduce((sum, each) => sum + GAP.length + each, 0) - width;
  for (let widest = Math.max(...widths); excess() > 0 && widest > NARROWEST; widest = Math.max(...widths))
    widths[widths.indexOf(widest)] = widest - 1;

  return ({ cells, paint = String, note }) => {
    const parts = cells.map((cell, n) => wrap(printable(cell), widths[n] ?? NARROWEST));
    const height = Math.max(...parts.map(({ length }) => length));
    const lines = Array.from({ length: height }, (_, line) =>
      parts.map((part, n) => GAP + (part[line] ?? "").padEnd(widths[n] ?? 0)).join(""),
    );
    return [...lines.map((line) => paint(line.trimEnd())), ...(note ? [`${GAP}${GAP}${printable(note)}`] : [])];
  };
}

/** Breaks after a slash or a space where it can. */
function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let rest = text;
  while (rest.length > width) {
    const cut = Math.max(rest.lastIndexOf("/", width - 1), rest.lastIndexOf(" ", width - 1)) + 1 || width;
    lines.push(rest.slice(0, cut));
    rest = rest.slice(cut);
  }
  return [...lines, rest];
}
