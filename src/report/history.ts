// Receipts as a history that a person can read.
import type { Receipt } from "../apply/receipts.ts";
import type { ChangeRecord } from "../apply/records.ts";
import type { WriteStatus } from "../apply/undo.ts";
import { shortPin } from "../model/names.ts";
import { count } from "../model/words.ts";
import { joinLines, printable, type View } from "./view.ts";

export interface HistoryRow
  extends Pick<Receipt, "id" | "command" | "createdAt" | "resolvedAt" | "undoes" | "changes"> {
  status: WriteStatus;
  files: Omit<Receipt["files"][number], "undo">[];
}

const side = ({ ref, pin }: ChangeRecord["from"]): string =>
  [ref, pin && shortPin(pin)].filter(Boolean).join(" ") || "nothing";

/** `most` is how many changes to show of each write. */
export function historyText(entries: HistoryRow[], { colours }: View, most: number): string {
  const lines = entries.flatMap(({ id, command, status, createdAt, undoes, changes, files }) => {
    const what = `${printable(undoes ? `undo ${undoes}` : command)}, ${count(changes.length, "reference")} in ${count(files.length, "file")}`;
    return [
      `${colours.bold(id)}  ${createdAt.slice(0, 16).replace("T", " ")} UTC  ${what}  ${(status === "applied" ? colours.green : colours.yellow)(status)}`,
      ...changes
        .slice(0, most)
        .map(({ path, line, name, from, to }) => printable(`  ${path}:${line}  ${name}  ${side(from)} -> ${side(to)}`)),
      ...(changes.length > most
        ? [`  and ${changes.length - most} more: name a file or a reference, or pass --verbose`]
        : []),
    ];
  });
  return joinLines(lines);
}
