// Turns a receipt into the write that reverses it.
import { decode } from "../model/encoding.ts";
import { badInput } from "../model/errors.ts";
import { clipped } from "../model/words.ts";
import { preflight, readInTree } from "./preflight.ts";
import { type Receipt, readReceipt, type Store, undoneIn } from "./receipts.ts";
import { fileWrite, type Write } from "./records.ts";

/** The receipt whose id starts or ends with `id`, or the newest write that still stands. */
export function receiptToUndo(store: Store, id: string | undefined): Receipt {
  if (id === undefined) return lastStanding(store);
  const [match, other] = store.ids().filter((each) => each.startsWith(id) || each.endsWith(id));
  if (!match || other)
    throw badInput(
      `${other ? "more than one" : "no"} receipt of this tree matches ${clipped(id)}; see pinfold history`,
    );
  const receipt = readReceipt(store.pathOf(match));
  if (receipt.status !== "applied")
    throw badInput(`${receipt.id} was rolled back, so there is nothing to undo; see pinfold history`);
  return receipt;
}

/** A receipt that cannot be read ends the search: passing over it would undo an older write than is meant. */
function lastStanding(store: Store): Receipt {
  const newer: Receipt[] = [];
  for (const id of store.ids()) {
    const receipt = readReceipt(store.pathOf(id));
    if (receipt.status === "applied" && !receipt.undoes && !undoneIn(newer).has(id)) return receipt;
    newer.push(receipt);
  }
  throw badInput("there is no write to undo in this tree; give the --path that was written to, or see pinfold history");
}

export function reversal(
  root: string,
  receipt: Receipt,
  onConflict: "stop" | "skip",
): { write: Write; skipped: string[] } {
  const reversed = receipt.files.map((file) => ({ ...file, before: file.after, after: file.before }));
  const { ready, skipped } = preflight(root, reversed, receipt.together, onConflict);
  const files = ready.map(({ path, after, undo }) => {
    const write = fileWrite({ file: { path, ...decode(readInTree(root, path) ?? Buffer.alloc(0)) }, edits: undo });
    if (write.after !== after)
      throw badInput(`the receipt ${receipt.id} does not restore ${path}, so nothing was written; restore it from git`);
    return write;
  });
  const paths = new Set(files.map(({ path }) => path));
  const changes = receipt.changes
    .filter(({ path }) => paths.has(path))
    .map((change) => ({ ...change, from: change.to, to: change.from }));
  return {
    write: {
      command: "undo",
      resolvedAt: receipt.resolvedAt,
      undoes: receipt.id,
      files,
      changes,
      together: receipt.together,
    },
    skipped,
  };
}
