// A dependency's update in a few words, for a terminal.
import { shortPin } from "../model/names.ts";
import type { Change } from "../model/plan.ts";
import { pinOf } from "../model/reference.ts";
import { listed } from "../model/words.ts";

/** `v3 and v4 → v5`. Where the tag stays, the pins show the move. */
export function moveText(changes: Change[]): string {
  const keepsTag = changes.every(({ from, ref }) => from === ref);
  const side = (ref: string | undefined, pin: string | undefined): string =>
    [ref, (keepsTag || !ref) && pin && shortPin(pin.replace(/^sha\d+:/, ""))].filter(Boolean).join(" ");
  const all = (names: string[]): string =>
    listed(
      [...new Set(names)].sort((a, b) => a.localeCompare(b, "en", { numeric: true })),
      "and",
      3,
    );
  const before = changes.map(({ from, reference }) => side(from, pinOf(reference)));
  return `${all(before)} → ${all(changes.map(({ ref, pin }) => side(ref, pin)))}`;
}
