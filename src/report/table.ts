// Lays out rows in columns that fit a width. No cell is cut, and none stands under another's heading.
import { printable } from "./view.ts";
import { wrap } from "./wrap.ts";

export interface Row {
  cells: string[];
  paint?(text: string): string;
  /** A line of its own under the row. */
  note?: string;
}

const GAP = 2;
const INDENT = " ".repeat(2 * GAP);

/**
 * The first row is the heading. A row with a long name has its other cells on the next line. One with
 * another long cell has a line for each, after its heading.
 */
export function tableLines(rows: Row[], width: number): string[] {
  const [head = [], ...body] = rows.map(({ cells }) => cells.map(printable));
  const widths = columnWidths(head, body, width);
  const aligned = (cells: string[]): string =>
    cells
      .map((cell, n) => " ".repeat(GAP) + cell.padEnd(widths[n] ?? 0))
      .join("")
      .trimEnd();
  const linesOf = ([name = "", ...rest]: string[]): string[] => {
    if (rest.some((cell, n) => cell.length > (widths[n + 1] ?? 0))) return stacked([name, ...rest], head);
    return name.length > (widths[0] ?? 0) ? [aligned([name]), aligned(["", ...rest])] : [aligned([name, ...rest])];
  };
  return rows.flatMap(({ paint = String, note }, n) => [
    ...linesOf(body[n - 1] ?? head)
      .flatMap((line) => folded(line, width))
      .map((line) => paint(line)),
    ...(note ? wrap(INDENT + printable(note), width, INDENT.length, 0) : []),
  ]);
}

/** While the table is too wide, narrows the column that gains most for each row that it displaces. */
function columnWidths(head: string[], body: string[][], width: number): number[] {
  const longest = (rows: string[][], n: number, below = Number.POSITIVE_INFINITY): number =>
    rows.reduce(
      (most, { [n]: { length } = "" }) => (length < below ? Math.max(most, length) : most),
      head[n]?.length ?? 0,
    );
  let [rows, nameLimit] = [body, Number.POSITIVE_INFINITY];
  for (;;) {
    const widths = head.map((_, n) => longest(rows, n, n === 0 ? nameLimit : undefined));
    const excess = widths.reduce((sum, each) => sum + GAP + each, -width);
    const cuts = widths.flatMap((size, n) => {
      const gain = Math.min(excess, size - longest(rows, n, size));
      const displaced = rows.filter((cells) => cells[n]?.length === size).length;
      // A stacked row takes a line a cell, and a long name only one more.
      const cost = displaced * (n === 0 ? 1 : head.length);
      return gain > 0 && head[n] ? { n, size, worth: gain / cost } : [];
    });
    const [cut] = cuts.sort((a, b) => b.worth - a.worth);
    if (!cut) return widths;
    if (cut.n === 0) nameLimit = cut.size;
    else rows = rows.filter((cells) => cells[cut.n]?.length !== cut.size);
  }
}

/** Cells with no heading, such as a status, stay beside the name. */
function stacked(cells: string[], head: string[]): string[] {
  const titles = head.map((title, n) => (n > 0 ? title : ""));
  const column = Math.max(...titles.map(({ length }) => length)) + GAP;
  return [
    ["", ...cells.filter((cell, n) => cell && !titles[n])].join(" ".repeat(GAP)),
    ...cells.flatMap((cell, n) => (titles[n] ? INDENT + titles[n].padEnd(column) + cell : [])),
  ];
}

/** Only a cell that is longer than the screen is wide comes to this. */
const folded = (line: string, width: number): string[] =>
  line.length <= width ? [line] : [line.slice(0, width), ...folded(INDENT + line.slice(width), width)];
