// A plan's changes for programs (`json`, `lines`), and in one sentence for people.
import type { Change, Plan, Proposed } from "../model/plan.ts";
import { pinOf } from "../model/reference.ts";
import type { FileEdits } from "../model/rewrite.ts";
import { toJson } from "../model/stored.ts";
import { count } from "../model/words.ts";
import { changedBlocks, splitLines, trimmed } from "./hunks.ts";
import { isProblem } from "./proposed.ts";
import { joinLines, located, printable, type View } from "./view.ts";

interface LineChange {
  line: number;
  old: string;
  new: string;
}

/** Line numbers are those of the old file. An added line has an empty `old`, and a removed one an empty `new`. */
function lineChanges({ file, edits }: FileEdits): LineChange[] {
  const bare = (lines: string[]): string[] => lines.map((line) => line.replace(/\r?\n$/, ""));
  return changedBlocks(splitLines(file.text), edits).flatMap((whole) => {
    const block = trimmed({ at: whole.at, old: bare(whole.old), new: bare(whole.new) });
    // A comment comes and goes above its line, so lines are paired from the end.
    const length = Math.max(block.old.length, block.new.length);
    return Array.from({ length }, (_, n) => {
      const index = n - (length - block.old.length);
      return {
        line: block.at + Math.max(index, 0) + 1,
        old: block.old[index] ?? "",
        new: block.new[n - (length - block.new.length)] ?? "",
      };
    });
  });
}

export const changesJson = (edited: FileEdits[], view: View): string =>
  toJson(edited.map((each) => ({ ...located(each.file.path, view), changes: lineChanges(each) })));

export const changeLines = (changes: Change[], { local }: View): string =>
  joinLines(
    changes.map(({ kind, reference, ref, pin }) => {
      const before = reference.target.kind === "url" ? "" : (pinOf(reference) ?? reference.state.ref);
      return printable(
        `${kind} file=${local(reference.path)} line=${reference.line} action=${reference.name} before=${before} after=${pin ?? ref}`,
      );
    }),
  );

const VERBS = { pin: ["pin", "Pinned"], update: ["update", "Updated"], unpin: ["unpin", "Unpinned"] } as const;

/** What a plan did, or would do. */
export function planHeadline(
  { command, changes, references, files, findings }: Plan,
  fileCount: number,
  isWritten: boolean,
  proposed?: Proposed[],
): string {
  const [verb, past] = VERBS[command];
  if (changes.length === 0) {
    const nothing = findings.some((each) => each.incomplete) ? `${past} nothing` : `Nothing to ${verb}`;
    return `${nothing} among ${count(references.length, "reference")} in ${count(files.length, "file")}.`;
  }
  const isProposed = proposed?.some(({ kind }) => kind !== "closed") && !proposed.some(isProblem);
  const did = isWritten ? past : isProposed ? `Proposed to ${verb}` : `Would ${verb}`;
  return `${did} ${count(changes.length, "reference")} in ${count(fileCount, "file")}.`;
}

/** The headline and what remains to be done, in one line. */
export function planSummary(plan: Plan, fileCount: number, isWritten: boolean, proposed?: Proposed[]): string {
  const { command, changes, references, findings } = plan;
  const floating = command === "update" ? references.filter(({ state }) => state.kind === "floating").length : 0;
  const undone = findings.filter((each) => each.incomplete).length;
  return [
    planHeadline(plan, fileCount, isWritten, proposed),
    changes.length > 0 &&
      !isWritten &&
      !proposed &&
      (plan.repositories
        ? "With --pull-request --write, each repository gets a pull request."
        : "Add --write to do it."),
    floating > 0 && `For the ${floating} not yet pinned, run pinfold ${plan.repositories ? "pin" : "--write"}.`,
    undone > 0 && `Incomplete: see the ${count(undone, "problem")} reported.`,
  ]
    .filter(Boolean)
    .join(" ");
}
