// Receipts: what each write did, kept outside the repository, with what it takes to reverse it.
import { randomBytes } from "node:crypto";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as v from "valibot";
import { VERSION } from "../model/about.ts";
import { checksum } from "../model/encoding.ts";
import { badInput, PinfoldError } from "../model/errors.ts";
import { envelope, openStored, validate } from "../model/stored.ts";
import { type Disk, readNamed } from "./disk.ts";
import { ChangeRecord, Checksum, Edits, Timestamp, Together, type Write } from "./records.ts";
import { signatureProblem } from "./signature.ts";

const ID = /^\d{8}-\d{6}-[0-9a-f]{7}$/;

export const Receipt = v.object({
  format: v.string(),
  version: v.number(),
  pinfold: v.string(),
  id: v.pipe(v.string(), v.regex(ID)),
  command: v.string(),
  /** A `pending` receipt is the journal of a write in progress. */
  status: v.picklist(["pending", "applied", "rolled-back", "unchanged"]),
  createdAt: Timestamp,
  resolvedAt: Timestamp,
  undoes: v.optional(v.string()),
  skipped: v.optional(v.array(v.string())),
  files: v.array(v.object({ path: v.string(), before: Checksum, after: Checksum, undo: Edits })),
  changes: v.array(ChangeRecord),
  together: Together,
});
export type Receipt = v.InferOutput<typeof Receipt>;

const MAX_RECEIPTS = 200;
const MAX_AGE = 365 * 86_400_000;

/** Ids sort by time, to the millisecond. */
const stamp = (time: number): string => new Date(time).toISOString().replace(/[-:Z]/g, "").replace(/[T.]/g, "-");

export function receiptFor({ files, ...write }: Write, now: number): Receipt {
  return {
    ...envelope("receipt"),
    pinfold: VERSION,
    id: stamp(now) + randomBytes(2).toString("hex"),
    status: "pending",
    createdAt: new Date(now).toISOString(),
    ...write,
    files: files.map(({ path, before, after, undo }) => ({ path, before, after, undo })),
  };
}

export function readReceipt(path: string): Receipt {
  const document = openStored(readNamed(path, "receipt"), path, "receipt");
  const problem = signatureProblem(document);
  if (problem) throw badInput(`${path} ${problem}; remove it`);
  return validate(Receipt, document, path);
}

/** One tree's part of the state folder. */
export class Store {
  readonly receipts: string;
  readonly journal: string;
  readonly locks: string;

  constructor(stateFolder: string, root: string) {
    const folder = join(stateFolder, checksum(root).slice(0, 16));
    this.receipts = join(folder, "receipts");
    this.journal = join(folder, "journal.json");
    this.locks = join(folder, "turns");
  }

  pathOf(id: string): string {
    return join(this.receipts, `${id}.json`);
  }

  /** Newest first. */
  ids(): string[] {
    try {
      return readdirSync(this.receipts)
        .map((name) => name.replace(/\.json$/, ""))
        .filter((id) => ID.test(id))
        .sort()
        .reverse();
    } catch {
      return [];
    }
  }

  /** Newest first. One that cannot be read is passed to `onProblem`. */
  all(onProblem: (error: PinfoldError) => void): Receipt[] {
    return this.ids().flatMap((id) => {
      try {
        return readReceipt(this.pathOf(id));
      } catch (error) {
        if (!(error instanceof PinfoldError)) throw error;
        onProblem(error);
        return [];
      }
    });
  }

  prune(disk: Disk, now: number): void {
    for (const [n, id] of this.ids().entries())
      if (n >= MAX_RECEIPTS || id < stamp(now - MAX_AGE)) disk.remove(this.pathOf(id));
  }
}
