// Edits as a unified diff: exact bytes for `git apply`, or safe and coloured text for a person.
import { encode } from "../model/encoding.ts";
import type { FileEdits } from "../model/rewrite.ts";
import type { Edit } from "../model/text.ts";
import { type Block, changedBlocks, splitLines } from "./hunks.ts";
import { joinLines, printable, type View } from "./view.ts";

const CONTEXT = 3;

export function patch(edited: FileEdits[], pathOf: (path: string) => string): Buffer {
  const files = edited.map(({ file: { path, text, encoding }, edits }) => {
    // Git compares bytes, so the diff is made of the file's own, one character to a byte.
    const bom = encode("", encoding).toString("latin1");
    const bytes = (part: string): string => encode(part, encoding).toString("latin1", bom.length);
    let [offset, done] = [bom.length, 0];
    const inBytes = edits.map((edit): Edit => {
      const start = offset + bytes(text.slice(done, edit.start)).length;
      [offset, done] = [start + bytes(text.slice(edit.start, edit.end)).length, edit.end];
      return { start, end: offset, text: bytes(edit.text) };
    });
    return diffLines(Buffer.from(pathOf(path)).toString("latin1"), bom + bytes(text), inBytes).join("");
  });
  return Buffer.from(files.join(""), "latin1");
}

export function readableDiff(edited: FileEdits[], { local, colours }: Pick<View, "local" | "colours">): string {
  const paint = { "+": colours.green, "-": colours.red, "@": colours.cyan };
  const files = edited.map(({ file, edits }) =>
    diffLines(local(file.path), file.text, edits).map((raw, n) => {
      const line = printable(raw.replace(/\r?\n$/, "")).trimEnd();
      const [mark] = line;
      return n < 2 ? colours.bold(line) : mark === "+" || mark === "-" || mark === "@" ? paint[mark](line) : line;
    }),
  );
  return joinLines(files.flat());
}

function diffLines(path: string, text: string, edits: readonly Edit[]): string[] {
  const lines = splitLines(text);
  const hunks: Block[][] = [];
  for (const block of changedBlocks(lines, edits)) {
    const previous = hunks.at(-1)?.at(-1);
    if (!previous || block.at - endOf(previous) > 2 * CONTEXT) hunks.push([block]);
    else if (block.at > endOf(previous)) hunks.at(-1)?.push(block);
    else extend(previous, block);
  }

  let shift = 0;
  const bodies = hunks.flatMap((blocks) => {
    const first = Math.max(0, (blocks[0]?.at ?? 0) - CONTEXT);
    let done = first;
    const changes = blocks.flatMap((block) => {
      const context = lines.slice(done, block.at);
      done = endOf(block);
      return [...marked(" ", context), ...marked("-", block.old), ...marked("+", block.new)];
    });
    const after = lines.slice(done, done + CONTEXT);
    const size = done + after.length - first;
    const growth = blocks.reduce((sum, block) => sum + block.new.length - block.old.length, 0);
    const header = `@@ -${first + 1},${size} +${first + 1 + shift},${size + growth} @@\n`;
    shift += growth;
    return [header, ...changes, ...marked(" ", after)];
  });
  return [`--- ${quoted(`a/${path}`)}\n`, `+++ ${quoted(`b/${path}`)}\n`, ...bodies];
}

const endOf = ({ at, old }: Block): number => at + old.length;

/** Neighbouring changes are shown as one. */
function extend(block: Block, next: Block): void {
  for (const line of next.old) block.old.push(line);
  for (const line of next.new) block.new.push(line);
}

const marked = (mark: string, lines: string[]): string[] =>
  lines.flatMap((line) => (line.endsWith("\n") ? mark + line : [`${mark}${line}\n`, "\\ No newline at end of file\n"]));

/** As git writes a name: in C quotes if it must be, and with a tab after it if it has a space. */
function quoted(path: string): string {
  const escaped = path.replace(
    /[^ !#-[\]-~\x80-\uffff]/g,
    (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  if (escaped !== path) return `"${escaped}"`;
  return path.includes(" ") ? `${path}\t` : path;
}
