// Makes a write all or nothing: a journal, then temporary files, then renames, undone in reverse on any failure.
import type { KeyObject } from "node:crypto";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as breathe } from "node:timers/promises";
import { checksum, decode, encode } from "../model/encoding.ts";
import type { Clock } from "../model/environment.ts";
import { causeOf, codeOf, incomplete, PinfoldError } from "../model/errors.ts";
import { toJson } from "../model/stored.ts";
import { splice } from "../model/text.ts";
import { count, listed } from "../model/words.ts";
import { type Disk, readIfThere, replace, stage, temporaryFor, writeNamed } from "./disk.ts";
import { acquireLock } from "./lock.ts";
import { readInTree } from "./preflight.ts";
import { type Receipt, readReceipt, receiptFor, type Store } from "./receipts.ts";
import type { Write } from "./records.ts";
import { signed } from "./signature.ts";

export interface Workplace {
  /** The folder that every path starts from. */
  root: string;
  store: Store;
  disk: Disk;
  clock: Clock;
  signal: AbortSignal;
  signKey?: KeyObject;
  /** Where to save a copy of the receipt. */
  copy?: string;
  warn(message: string): void;
  onWritten?(path: string): void;
}

export type Commit = (write: Write) => Promise<Receipt>;

/** `interrupted` is the write of a killed run, if one has just been rolled back. */
export type Work<Result> = (commit: Commit, interrupted?: Receipt) => Promise<Result>;

/** Waits for the tree, puts back what a killed run left half done, and only then lets `work` read and write it. */
export async function withLock<Result>(place: Workplace, work: Work<Result>): Promise<Result> {
  const { store, clock, signal, warn } = place;
  const onWait = (): void => warn("waiting for another pinfold run on this tree");
  const release = await acquireLock(store.locks, clock, signal, onWait).catch((error: unknown) => {
    signal.throwIfAborted();
    // With no state folder there is no lock. Making the journal fails next, and says so.
    if (!codeOf(error)) throw error;
  });
  try {
    return await work((write) => commit(place, write), recover(place));
  } finally {
    release?.();
  }
}

async function commit(place: Workplace, write: Write): Promise<Receipt> {
  const { root, disk, signal } = place;
  const receipt = receiptFor(write, place.clock.now());
  const finish = (status: Receipt["status"]): Receipt => {
    const finished = signed({ ...receipt, status }, place.signKey);
    if (place.copy) writeNamed(place.copy, "receipt", toJson(finished));
    return finished;
  };
  if (write.files.length === 0) return finish("unchanged");

  const isJournaled = keep(place, place.store.journal, signed(receipt), "this write has no journal or receipt");
  let current = "";
  try {
    for (const { path, content } of write.files) {
      current = path;
      stage(disk, join(root, path), content, { model: join(root, path) });
    }
    for (const { path, before } of write.files) {
      current = path;
      // A signal is heard only between turns of the event loop.
      await breathe();
      signal.throwIfAborted();
      if (checksum(readIfThere(join(root, path)) ?? "") !== before)
        throw new Error("it has just been changed by something else");
      disk.rename(temporaryFor(join(root, path)), join(root, path));
      place.onWritten?.(path);
    }
    const applied = finish("applied");
    if (isJournaled) close(place, applied);
    return applied;
  } catch (error) {
    const failure =
      error instanceof PinfoldError
        ? error.message
        : `cannot write ${current}: ${causeOf(error)}; put that right and run it again`;
    const { stuck } = rollBack(place, receipt);
    if (stuck.length === 0 && isJournaled) close(place, signed({ ...receipt, status: "rolled-back" }, place.signKey));
    if (stuck.length === 0) signal.throwIfAborted();
    const next = isJournaled ? "the next write does that first" : "restore them from git";
    throw incomplete(
      `${failure}. ${stuck.length === 0 ? "Nothing was changed" : `${listed(stuck, "and", 5)} could not be put back: ${next}`}`,
    );
  }
}

/** Stores a journal or a receipt. Pinning goes on without them, as it must in a container with no home. */
function keep({ store, disk, warn }: Workplace, path: string, receipt: Receipt, loss: string): boolean {
  try {
    mkdirSync(store.receipts, { recursive: true, mode: 0o700 });
    replace(disk, path, toJson(receipt), { durable: receipt.status === "pending" });
    return true;
  } catch (error) {
    warn(
      `cannot write to the state folder (${causeOf(error)}), so ${loss}; set XDG_STATE_HOME to a folder that can be written`,
    );
    return false;
  }
}

/** The write counts as ended once its receipt is there, or its journal is gone. */
function close(place: Workplace, receipt: Receipt): void {
  const { store, disk, clock } = place;
  const isKept = keep(place, store.pathOf(receipt.id), receipt, "this write has no receipt");
  try {
    disk.remove(store.journal);
    store.prune(disk, clock.now());
  } catch (error) {
    if (!isKept && existsSync(store.journal)) throw error;
  }
}

/** Puts back each file that is exactly as the write left it. One that a person has edited since is `edited`. */
function rollBack(
  { root, disk }: Workplace,
  { files }: Receipt,
): { restored: string[]; edited: string[]; stuck: string[] } {
  const result: ReturnType<typeof rollBack> = { restored: [], edited: [], stuck: [] };
  // The last files come first, which frees the room that their temporary files take.
  for (const { path, before, after, undo } of files.toReversed()) {
    try {
      const content = readInTree(root, path);
      if (existsSync(temporaryFor(join(root, path)))) disk.remove(temporaryFor(join(root, path)));
      const now = content && checksum(content);
      if (content && now === after) {
        const { text, encoding } = decode(content);
        replace(disk, join(root, path), encode(splice(text, undo), encoding), { model: join(root, path) });
        result.restored.push(path);
      } else if (now !== before) {
        result.edited.push(path);
      }
    } catch (error) {
      (error instanceof PinfoldError ? result.edited : result.stuck).push(path);
    }
  }
  return result;
}

function recover(place: Workplace): Receipt | undefined {
  const { store, disk, warn } = place;
  if (!existsSync(store.journal)) return undefined;
  const journal = readReceipt(store.journal);
  if (existsSync(store.pathOf(journal.id))) {
    disk.remove(store.journal);
    return undefined;
  }
  const { restored, edited, stuck } = rollBack(place, journal);
  if (stuck.length > 0)
    throw incomplete(
      `an interrupted run left ${listed(stuck, "and", 5)} changed, and they cannot be put back; make them writable`,
    );
  close(place, signed({ ...journal, status: "rolled-back" }, place.signKey));
  warn(`an earlier run was interrupted; ${count(restored.length, "file")} put back first`);
  for (const path of edited) warn(`${path} was edited after that run, and is left as it is`);
  return journal;
}
