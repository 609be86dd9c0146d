// `history`, `undo` and `verify`: the commands that work from receipts.

import { existsSync } from "node:fs";
import { posix, relative, resolve } from "node:path";
import { readNamed } from "../apply/disk.ts";
import type { Receipt } from "../apply/receipts.ts";
import type { ChangeRecord } from "../apply/records.ts";
import { loadKey, signatureProblem } from "../apply/signature.ts";
import { statusAfter } from "../apply/undo.ts";
import { suggestion } from "../config/layer.ts";
import type { Session } from "../library/session.ts";
import { homeOf, storeOf, undoIn } from "../library/write.ts";
import { decode } from "../model/encoding.ts";
import { PinfoldError } from "../model/errors.ts";
import { matcher } from "../model/glob.ts";
import { pathFrom } from "../model/paths.ts";
import { openStored, parseJson, toJson } from "../model/stored.ts";
import { count } from "../model/words.ts";
import { type HistoryRow, historyText } from "../report/history.ts";
import type { Step } from "../report/summary.ts";
import { printable, type View } from "../report/view.ts";
import { changedSince, UNDO } from "./advice.ts";
import { type Command, closing, type Outcome, withSkipped } from "./outcome.ts";

const CHANGES_SHOWN = 10;

function entryOf(
  { id, command, status, createdAt, resolvedAt, undoes, files, changes }: Receipt,
  { local }: View,
  session: Session,
): HistoryRow {
  const home = homeOf(session);
  const fromHere = (path: string): string => local(relative(session.root, resolve(home, path)));
  return {
    id,
    command,
    status,
    createdAt,
    resolvedAt,
    undoes,
    files: files.map(({ path, before, after }) => ({ path: fromHere(path), before, after })),
    changes: changes.map((change) => ({ ...change, path: fromHere(change.path) })),
  };
}

function shown(session: Session, view: View, entries: HistoryRow[], summary: string, isNarrowed = false): Outcome {
  const { format, verbose } = session.settings;
  const most = isNarrowed || verbose ? Number.POSITIVE_INFINITY : CHANGES_SHOWN;
  const output =
    format === "json" ? toJson(entries) : historyText(entries, view, most) + closing(session, view, summary);
  return { status: 0, output, summary, findings: [] };
}

/** Whether a word such as `node:20` names either side of a change. */
const isVersionOf = ({ name, from, to }: ChangeRecord, word: string): boolean =>
  [from.ref, to.ref, from.pin, to.pin].some(
    (end) => end && [`${name}@${end}`, `${name}:${end}`].some((each) => each.toLowerCase() === word),
  );

/** `subject` is a file, a folder or a reference's name. */
export const history: Command = async (session, view, subject) => {
  const receipts = storeOf(session).all(({ message }) => session.emit({ type: "warning", message }));
  const names = [...session.settings.only, ...(subject ? [subject] : [])].map((name) => name.toLowerCase());
  const isNamed = matcher(names.flatMap((name) => [name, `${name}/**`]));
  const place = subject && pathFrom(session.cwd, resolve(session.cwd, subject));
  const concerns = ({ path, name }: ChangeRecord): boolean =>
    isNamed(name.toLowerCase()) || `${path}/`.startsWith(`${place}/`) || posix.basename(path) === subject;

  const entries = receipts.flatMap((receipt): HistoryRow[] => {
    const entry = { ...entryOf(receipt, view, session), status: statusAfter(receipt, receipts) };
    if (names.length === 0) return [entry];
    const changes = entry.changes.filter(
      (change) => concerns(change) || names.some((name) => isVersionOf(change, name)),
    );
    const paths = new Set(changes.map(({ path }) => path));
    return changes.length > 0 ? [{ ...entry, changes, files: entry.files.filter(({ path }) => paths.has(path)) }] : [];
  });
  const known = entries.length > 0 ? [] : receipts.flatMap(({ changes }) => changes.map(({ name }) => name));
  const hint = subject && suggestion(subject, [...new Set(known)]);
  const among = entries.length < receipts.length ? `${entries.length} of ` : "";
  const summary = printable(`${among}${count(receipts.length, "write")} on record${hint ? `; ${hint}` : "."}`);
  const [standing] = entries.filter(
    ({ status, undoes }) => !undoes && (status === "applied" || status === "partly-undone"),
  );
  // An undo takes back a whole write, and a narrowed history shows only a part.
  const next: Step[] =
    standing && names.length === 0
      ? [{ ...UNDO, operands: [standing.id], purpose: "only to take that write back" }]
      : [];
  return { ...shown(session, view, entries, summary, names.length > 0), next };
};

export const undo: Command = async (session, view, id) => {
  const { receipt, skipped } = await undoIn(session, id);
  const { files, undoes } = receipt;
  const isPartial = skipped.length > 0;
  const done =
    files.length > 0
      ? `Undid ${isPartial ? "part of " : ""}${undoes}: ${count(files.length, "file")} restored.`
      : `Nothing of ${undoes} ${isPartial ? "could be undone" : "was left to undo"}. For an earlier write, give its id from pinfold history.`;
  const summary = withSkipped(done, skipped);
  const again: Step = {
    command: "undo",
    flags: { onConflict: undefined },
    purpose: "the rest, once your edits are out",
  };
  return {
    ...shown(session, view, files.length > 0 ? [entryOf(receipt, view, session)] : [], summary),
    done,
    left: changedSince(skipped),
    next: isPartial ? [again] : [],
  };
};

/** `name` is a receipt or a plan, or the id of a receipt in the history. */
export const verify: Command = async (session, view, name = "") => {
  const key = loadKey(session.settings.verifyKey, "public");
  const store = storeOf(session);
  const given = resolve(session.cwd, name);
  const path = !existsSync(given) && store.ids().includes(name) ? store.pathOf(name) : given;
  const bytes = readNamed(path, "receipt");
  if (parseJson(decode(bytes).text) === undefined)
    throw new PinfoldError(`${name} is damaged, or is no receipt; do not rely on it`, 1);
  const document = openStored(bytes, name, "receipt", "plan");
  const problem = signatureProblem(document, key);
  if (problem) throw new PinfoldError(`${name} ${problem}; do not rely on it`, 1);

  const unchecked =
    "signature" in document
      ? "Its signature was not checked: pass --verify-key."
      : "It is not signed, so anyone could have made it.";
  const summary = printable(key ? `${name} is whole, and was signed with this key.` : `${name} is whole. ${unchecked}`);
  const output =
    session.settings.format === "json"
      ? toJson({ whole: true, signatureChecked: key !== undefined })
      : closing(session, view, summary);
  return { status: 0, output, summary, findings: [] };
};
