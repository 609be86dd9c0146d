// Lays out rows in columns that fit a width. A long cell stays whole, and the rest of its row goes on the next line.
import { printable } from "./view.ts";

export interface Row {
  cells: string[];
  paint?(text: string): string;
  /** A line of its own under the row. */
  note?: string;
}

const GAP = 2;

/** The first row is the heading, which always fits on one line. */
export function tableLines(rows: Row[], width: number): string[] {
  const texts = rows.map(({ cells }) => cells.map(printable));
  const widths = columnWidths(texts, width);
  return rows.flatMap(({ paint = String, note }, n) => [
    ...rowLines(texts[n] ?? [], widths, width).map((line) => paint(line)),
    ...(note ? [" ".repeat(2 * GAP) + printable(note)] : []),
  ]);
}

/** While the table is too wide, narrows the column in which that cuts the fewest cells short. */
function columnWidths([head = [], ...body]: string[][], width: number): number[] {
  const columns = head.map((title, n) => {
    const lengths = body.map((cells) => cells[n]?.length ?? 0).sort((a, b) => b - a);
    return { least: title.length, lengths, size: Math.min(width, Math.max(title.length, lengths[0] ?? 0)) };
  });
  const cost = ({ lengths, size }: (typeof columns)[number]): number =>
    lengths.findLastIndex((length) => length >= size);
  for (let excess = columns.reduce((sum, { size }) => sum + GAP + size, -width); excess > 0; excess--) {
    // The last column has no neighbour to push away, so narrowing it gains nothing.
    const [cheapest] = columns
      .slice(0, -1)
      .filter(({ size, least }) => size > least)
      .sort((a, b) => cost(a) - cost(b));
    if (cheapest) cheapest.size--;
  }
  return columns.map(({ size }) => size);
}

function rowLines(cells: string[], widths: number[], width: number): string[] {
  const lines: string[] = [];
  let [line, column] = ["", GAP];
  for (const [n, cell] of cells.entries()) {
    if (cell && line.length + GAP > column) {
      lines.push(line);
      line = "";
    }
    if (cell) line = line.padEnd(Math.max(line.length + GAP, Math.min(column, width - cell.length))) + cell;
    for (; line.length > width; line = " ".repeat(2 * GAP) + line.slice(width)) lines.push(line.slice(0, width));
    column += (widths[n] ?? 0) + GAP;
  }
  return [...lines, line];
}
