// The whole lines that some edits change. They are known already, so no diff has to search for them.
import { countBelow, type Edit, splice } from "../model/text.ts";

/** Lines keep their line ends. */
export interface Block {
  /** The index of the first old line, or of the line that new ones go before. */
  at: number;
  old: string[];
  new: string[];
}

export const splitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

export function changedBlocks(lines: string[], edits: readonly Edit[]): Block[] {
  const starts = [0];
  for (const line of lines) starts.push((starts.at(-1) ?? 0) + line.length);
  const lineAt = (offset: number): number => Math.min(countBelow(starts, offset + 1), lines.length) - 1;

  const regions: { first: number; last: number; edits: Edit[] }[] = [];
  for (const edit of edits) {
    const [first, last] = [lineAt(edit.start), lineAt(edit.end)];
    const previous = regions.at(-1);
    if (previous && first <= previous.last) {
      previous.last = last;
      previous.edits.push(edit);
    } else {
      regions.push({ first, last, edits: [edit] });
    }
  }
  return regions.map(({ first, last, edits: inside }) => {
    const old = lines.slice(first, last + 1);
    const base = starts[first] ?? 0;
    const shifted = inside.map((edit) => ({ ...edit, start: edit.start - base, end: edit.end - base }));
    return trimmed({ at: first, old, new: splitLines(splice(old.join(""), shifted)) });
  });
}

/** Without the lines at either end that stay as they are. */
export function trimmed({ at, old, new: fresh }: Block): Block {
  let [head, tail] = [0, 0];
  const most = Math.min(old.length, fresh.length);
  while (head < most && old[head] === fresh[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  return { at: at + head, old: old.slice(head, old.length - tail), new: fresh.slice(head, fresh.length - tail) };
}
