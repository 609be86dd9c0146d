// Turns a receipt into the write that reverses it, and tells how much of a write has been reversed.
import { decode } from "../model/encoding.ts";
import { badInput } from "../model/errors.ts";
import { clipped } from "../model/words.ts";
import { preflight, readInTree } from "./preflight.ts";
import { type Receipt, readReceipt, type Store } from "./receipts.ts";
import { fileWrite, type Write } from "./records.ts";

export type WriteStatus = Receipt["status"] | "undone" | "partly-undone";

/** What has become of a write, given the receipts that came after it. */
export function statusAfter(receipt: Receipt, later: Receipt[]): WriteStatus {
  const { size } = reversedPaths(receipt, later);
  if (size === 0) return receipt.status;
  return size < receipt.files.length ? "partly-undone" : "undone";
}

function reversedPaths({ id, files }: Receipt, later: Receipt[]): Set<string> {
  const undos = later.filter(({ undoes, status }) => undoes === id && status === "applied");
  const paths = undos.flatMap((undo) => {
    const others = later.filter((each) => each !== undo);
    const redone = reversedPaths(undo, others);
    // An undo does not write a file that was put back by hand. An older receipt cannot tell that from a skipped one.
    const reached = (undo.skipped ? files : undo.files).map(({ path }) => path);
    return reached.filter((path) => !undo.skipped?.includes(path) && !redone.has(path));
  });
  return new Set(paths);
}

/** The receipt whose id starts or ends with `id`, or the newest write that still stands, in whole or in part. */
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
    if (receipt.status === "applied" && !receipt.undoes && statusAfter(receipt, newer) !== "undone") return receipt;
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
      skipped,
      files,
      changes,
      together: receipt.together,
    },
    skipped,
  };
}
