// The list to tick of `update --interactive`.
import type { Readable, Writable } from "node:stream";
import { groupMultiselect, isCancel } from "@clack/prompts";
import { groupBy } from "../model/collections.ts";
import { incomplete } from "../model/errors.ts";
import { count } from "../model/words.ts";
import type { DependencyChange } from "../report/dependencies.ts";
import { moveText } from "../report/moves.ts";
import { printable } from "../report/view.ts";
import type { Bump } from "../versions/bump.ts";

export interface Terminal {
  input: Readable;
  output: Writable;
}

const TITLES: Record<Bump, string> = {
  major: "Major: may break",
  minor: "Minor",
  patch: "Patch",
  digest: "Digest: the same tag, with new content",
};

/** A longer name pushes only its own row's versions to the right. */
const MAX_NAME = 36;

export async function pickUpdates(
  offered: DependencyChange[],
  terminal: Terminal,
  signal: AbortSignal,
): Promise<DependencyChange[]> {
  const column = offered.reduce((most, { name: { length } }) => (length > MAX_NAME ? most : Math.max(most, length)), 0);
  const groups = [...groupBy(offered, ({ bump }) => TITLES[bump])].map(([title, members]) => [
    title,
    members.map((each) => ({
      value: offered.indexOf(each),
      label: printable(`${each.name.padEnd(column)}  ${moveText(each.changes)}`),
      hint: count(each.changes.length, "place"),
    })),
  ]);
  const picked = await groupMultiselect<number>({
    ...terminal,
    signal,
    message: "Which updates do you want?",
    options: Object.fromEntries(groups),
    required: false,
  });
  if (isCancel(picked)) throw incomplete("interrupted, with nothing written");
  return offered.filter((_, n) => picked.includes(n));
}
