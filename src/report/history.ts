// Receipts as a history that a person can read.
import type { Receipt } from "../apply/receipts.ts";
import type { ChangeRecord } from "../apply/records.ts";
import type { WriteStatus } from "../apply/undo.ts";
import { shortPin } from "../model/names.ts";
import { count } from "../model/words.ts";
import { joinLines, printable, type View } from "./view.ts";
import { glued, wrap } from "./wrap.ts";

export interface HistoryRow
  extends Pick<Receipt, "id" | "command" | "createdAt" | "resolvedAt" | "undoes" | "changes"> {
  status: WriteStatus;
  files: Omit<Receipt["files"][number], "undo">[];
}

const side = ({ ref, pin }: ChangeRecord["from"]): string =>
  [ref, pin && shortPin(pin)].filter(Boolean).join(" ") || "nothing";

/** `most` is how many changes to show of each write. */
export function historyText(entries: HistoryRow[], { colours, isTerminal, width }: View, most: number): string {
  const fitted = (...parts: string[]): string[] =>
    isTerminal
      ? wrap(`  ${parts.map(glued).join(`${glued(" ")} `)}`, width, 4, 0).map((line) => line.trimEnd())
      : [`  ${parts.join("  ")}`];
  const lines = entries.flatMap(({ id, command, status, createdAt, undoes, changes, files }) => {
    const what = `${printable(undoes ? `undo ${undoes}` : command)}, ${count(changes.length, "reference")} in ${count(files.length, "file")}`;
    const start = `${colours.bold(id)}  ${createdAt.slice(0, 16).replace("T", " ")} UTC`;
    const end = (status === "applied" ? colours.green : colours.yellow)(status);
    return [
      ...(isTerminal ? [`${start}  ${end}`, `  ${colours.bold(what)}`] : [`${start}  ${what}  ${end}`]),
      ...changes
        .slice(0, most)
        .flatMap(({ path, line, name, from, to }) =>
          fitted(...[`${path}:${line}`, name, `${side(from)} -> ${side(to)}`].map(printable)),
        ),
      ...(changes.length > most
        ? [`  and ${changes.length - most} more: name a file or a reference, or pass --verbose`]
        : []),
      ...(isTerminal ? [""] : []),
    ];
  });
  return joinLines(lines);
}
