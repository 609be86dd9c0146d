// The list to tick of `update --interactive`.
import type { Readable, Writable } from "node:stream";
import { groupMultiselect, isCancel } from "@clack/prompts";
import { groupBy } from "../model/collections.ts";
import { incomplete } from "../model/errors.ts";
import { shortPin } from "../model/names.ts";
import type { Change } from "../model/plan.ts";
import { pinOf } from "../model/reference.ts";
import { count, listed } from "../model/words.ts";
import type { DependencyChange } from "../report/dependencies.ts";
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
      label: printable(`${each.name.padEnd(column)}  ${moveOf(each.changes)}`),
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

/** `v3 and v4 → v5`. Where the tag stays, the pins show the move. */
function moveOf(changes: Change[]): string {
  const side = (ref: string | undefined, pin: string | undefined, showsPin: boolean): string =>
    [ref, (showsPin || !ref) && pin && shortPin(pin.replace(/^sha\d+:/, ""))].filter(Boolean).join(" ");
  const all = (names: string[]): string => listed([...new Set(names)].sort(byNumbers), "and", 3);
  const staysPut = changes.every(({ from, ref }) => from === ref);
  const before = changes.map(({ from, reference }) => side(from, pinOf(reference), staysPut));
  return `${all(before)} → ${all(changes.map(({ ref, pin }) => side(ref, pin, staysPut)))}`;
}

const byNumbers = new Intl.Collator("en", { numeric: true }).compare;
