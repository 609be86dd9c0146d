// A dependency's update in a few words, for a terminal.
import { shortPin } from "../model/names.ts";
import type { Change } from "../model/plan.ts";
import { pinOf } from "../model/reference.ts";
import { listed } from "../model/words.ts";
import { versionsOf } from "./dependencies.ts";

/** `v3 and v4 → v5`. Where the tag stays, the pins show the move. */
export function moveText(all: Change[]): string {
  const changes = all.map((change) => ({ ...versionsOf(change), old: pinOf(change.reference), pin: change.pin }));
  const keepsTag = changes.every(({ from, to }) => from === to);
  const side = (ref: string | undefined, pin: string | undefined): string =>
    [ref, (keepsTag || !ref) && pin && shortPin(pin.replace(/^sha\d+:/, ""))].filter(Boolean).join(" ");
  const joined = (names: string[]): string =>
    listed(
      [...new Set(names)].sort((a, b) => a.localeCompare(b, "en", { numeric: true })),
      "and",
      3,
    );
  const before = changes.map(({ from, old }) => side(from, old));
  return `${joined(before)} → ${joined(changes.map(({ to, pin }) => side(to, pin)))}`;
}
