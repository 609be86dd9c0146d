// Writes to a session's tree: a plan, a saved plan, or the reverse of an earlier write.

import { join, posix } from "node:path";
import { disk, writeNamed } from "../apply/disk.ts";
import { preflight } from "../apply/preflight.ts";
import { type Receipt, Store } from "../apply/receipts.ts";
import { prepare, type Write } from "../apply/records.ts";
import { planText, readPlan, revive, type SavedPlan } from "../apply/saved-plan.ts";
import { loadKey } from "../apply/signature.ts";
import { type Commit, type Work, withLock } from "../apply/transaction.ts";
import { receiptToUndo, reversal } from "../apply/undo.ts";
import { stateFolder } from "../config/folders.ts";
import { PinfoldError } from "../model/errors.ts";
import { pathFrom } from "../model/paths.ts";
import type { Applied, Plan, PlanCommand } from "../model/plan.ts";
import type { FileEdits } from "../model/rewrite.ts";
import { OPT_INS } from "../model/settings.ts";
import { gitRoot } from "../source/git.ts";
import { type Filter, planIn } from "./plan.ts";
import { scanIn } from "./scan.ts";
import type { Session } from "./session.ts";

export interface Planned {
  plan: Plan;
  edited: FileEdits[];
  /** Set once it is written. */
  applied?: Applied;
}

/** The lock and the receipts belong to the whole repository, whichever of its folders is scanned. */
export const homeOf = ({ root }: Session): string => gitRoot(root) ?? root;
export const storeOf = (session: Session): Store => new Store(stateFolder(session.env), homeOf(session));

function whileLocked<Result>(session: Session, work: Work<Result>): Promise<Result> {
  const { root, settings, clock, signal, emit } = session;
  const home = homeOf(session);
  return withLock(
    {
      root: home,
      store: storeOf(session),
      disk,
      clock,
      signal,
      signKey: loadKey(settings.signKey, "private"),
      copy: settings.receipt,
      warn: (message) => emit({ type: "warning", message }),
      onWritten: (path) => emit({ type: "written", path: pathFrom(root, join(home, path)) }),
    },
    work,
  );
}

function warnSkipped({ emit }: Session, skipped: string[]): void {
  for (const path of skipped) emit({ type: "warning", message: `${path} has changed since, and is skipped` });
}

/** Commits the files of a write that are still as it expects. */
function commitReady(session: Session, write: Write, commit: Commit): Promise<Applied> {
  const { ready, skipped } = preflight(session.root, write.files, write.together, session.settings.onConflict);
  return commitAll(session, { ...write, files: ready }, skipped, commit);
}

/** `skipped` are the files that a preflight has taken out of the write. */
async function commitAll(session: Session, write: Write, skipped: string[], commit: Commit): Promise<Applied> {
  const { root } = session;
  warnSkipped(session, skipped);
  const written = new Set(write.files.map(({ path }) => path));
  const folder = pathFrom(homeOf(session), root);
  const rebased = <Each extends { path: string }>(each: Each): Each => ({
    ...each,
    path: posix.join(folder, each.path),
  });
  const receipt = await commit({
    ...write,
    files: write.files.map(rebased),
    changes: write.changes.filter(({ path }) => written.has(path)).map(rebased),
    together: write.together.map((paths) => paths.map((path) => posix.join(folder, path))),
  });
  return { written: [...written], skipped, ...(written.size > 0 && { receipt: receipt.id }) };
}

/** Plans a command, stores the plan if asked to, and with `isWriting` writes it, all under one lock on the tree. */
export function runPlan(
  session: Session,
  command: PlanCommand,
  isWriting: boolean,
  isPicked?: Filter,
): Promise<Planned> {
  const { savePlan, signKey } = session.settings;
  const work = async (commit?: Commit): Promise<Planned> => {
    const key = savePlan ? loadKey(signKey, "private") : undefined;
    const plan = await planIn(session, command, isPicked);
    const { write, edited } = prepare(plan);
    if (savePlan) writeNamed(savePlan, "plan", planText(write, key));
    return { plan, edited, applied: commit && (await commitReady(session, write, commit)) };
  };
  return isWriting ? whileLocked(session, work) : work();
}

export function applyPlan(session: Session, plan: Plan): Promise<Applied> {
  const { write } = prepare(plan);
  return whileLocked(session, (commit) => commitReady(session, write, commit));
}

/** The saved plan as changes to a fresh scan of its `files`. */
async function revived(
  session: Session,
  saved: SavedPlan,
  files: SavedPlan["files"],
): Promise<ReturnType<typeof revive>> {
  const { root } = session;
  if (files.length === 0) return revive(saved, files, { root, files: [], references: [], findings: [] });
  // The plan has chosen its references already, so no filter of this run applies.
  const filters = { with: [...OPT_INS], exclude: [], only: [], ignore: [], pinRefs: true, pinImages: true };
  const settings = { ...session.settings, ...filters, pinVariables: "all" as const };
  const unfiltered = { ...session, settings, given: {}, paths: files.map(({ path }) => join(root, path)) };
  const read = async (hasPlainComments: boolean): ReturnType<typeof revived> =>
    revive(saved, files, await scanIn(unfiltered, { isDecided: true, hasPlainComments }));
  return read(false).catch((error: unknown) => (error instanceof PinfoldError ? read(true) : Promise.reject(error)));
}

export function applySaved(session: Session, path: string): Promise<Required<Planned>> {
  const { root, settings } = session;
  const saved = readPlan(path, loadKey(settings.verifyKey, "public"));
  return whileLocked(session, async (commit) => {
    const { ready, skipped } = preflight(root, saved.files, saved.together, settings.onConflict);
    const { plan, edited, write } = await revived(session, saved, ready);
    return { plan, edited, applied: await commitAll(session, write, skipped, commit) };
  });
}

export function undoIn(session: Session, id: string | undefined): Promise<{ receipt: Receipt; skipped: string[] }> {
  const store = storeOf(session);
  return whileLocked(session, async (commit, interrupted) => {
    // The last write was the one that has just been rolled back, and the one before it is not meant.
    if (interrupted && id === undefined)
      return { receipt: { ...interrupted, status: "rolled-back", undoes: interrupted.id }, skipped: [] };
    const { write, skipped } = reversal(homeOf(session), receiptToUndo(store, id), session.settings.onConflict);
    warnSkipped(session, skipped);
    return { receipt: await commit(write), skipped };
  });
}
