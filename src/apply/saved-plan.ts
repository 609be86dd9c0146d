// Saved plans. A plan is untrusted input, so its edits are worked out again from its pins before any is believed.
import type { KeyObject } from "node:crypto";
import * as v from "valibot";
import { VERSION } from "../model/about.ts";
import { badInput } from "../model/errors.ts";
import { type Change, PLAN_COMMANDS, type Plan, type Scan } from "../model/plan.ts";
import { pinOf } from "../model/reference.ts";
import { envelope, openStored, toJson, validate } from "../model/stored.ts";
import { clipped } from "../model/words.ts";
import { readNamed } from "./disk.ts";
import { ChangeRecord, Checksum, Edits, prepare, Timestamp, Together, type Write } from "./records.ts";
import { signatureProblem, signed } from "./signature.ts";

const SavedPlan = v.object({
  command: v.picklist(PLAN_COMMANDS),
  resolvedAt: Timestamp,
  files: v.array(v.object({ path: v.string(), before: Checksum, after: Checksum, edits: Edits })),
  changes: v.array(ChangeRecord),
  together: Together,
});
export type SavedPlan = v.InferOutput<typeof SavedPlan>;

export function planText({ command, resolvedAt, files, changes, together }: Write, key?: KeyObject): string {
  const stored = files.map(({ path, before, after, edits }) => ({ path, before, after, edits }));
  return toJson(
    signed({ ...envelope("plan"), pinfold: VERSION, command, resolvedAt, files: stored, changes, together }, key),
  );
}

export function readPlan(path: string, key?: KeyObject): SavedPlan {
  const document = openStored(readNamed(path, "plan"), path, "plan");
  const problem = signatureProblem(document, key);
  if (problem) throw badInput(`the plan ${path} ${problem}, so nothing was written; make a new plan`);
  return validate(SavedPlan, document, path);
}

/** The saved plan as changes to a fresh scan of its `files`, provided that those give exactly its edits. */
export function revive(
  saved: SavedPlan,
  files: SavedPlan["files"],
  scan: Scan,
): ReturnType<typeof prepare> & { plan: Plan } {
  const refuse = (what: string): Error =>
    badInput(`the plan ${what}, so nothing was written; make a new plan, and apply it with the same --path and config`);
  const paths = new Set(files.map(({ path }) => path));
  const references = new Map(scan.references.map((each) => [`${each.path}:${each.line}:${each.column}`, each]));
  const records = saved.changes.filter(({ path }) => paths.has(path));
  const changes = records.map(({ path, line, column, kind, name, style, from, to }): Change => {
    const reference = references.get(`${path}:${line}:${column}`);
    if (reference?.name !== name || pinOf(reference) !== from.pin)
      throw refuse(`changes ${clipped(name)} at ${clipped(path)}:${line}, where there is no such reference`);
    return { kind, reference, style, from: from.ref, ...to };
  });

  const plan: Plan = { ...scan, findings: [], command: saved.command, resolvedAt: saved.resolvedAt, changes };
  const { write, edited } = prepare(plan);
  const summary = (list: SavedPlan["files"]): string =>
    JSON.stringify(list.map(({ path, before, after, edits }) => [path, before, after, edits]));
  if (summary(write.files) !== summary(files)) throw refuse("has edits that do more than change its pins");
  return { plan, edited, write: { ...write, changes: records } };
}
