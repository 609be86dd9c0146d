// Small pieces of English for messages.

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** `a, b and c`, cut short after `most` items. */
export function listed(items: readonly string[], word = "and", most = items.length): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${word} ${shown.at(-1)}`;
}

const UNITS = [
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
] as const;

/** Milliseconds in the largest unit that fits. */
export function duration(milliseconds: number): string {
  const [unit, size] = UNITS.find(([, each]) => milliseconds >= each) ?? ["second", 1000];
  return count(Math.max(0, Math.floor(milliseconds / size)), unit);
}

/** Outside text, short enough for one line of a message. */
export const clipped = (text: string, most = 120): string => (text.length > most ? `${text.slice(0, most)}…` : text);
