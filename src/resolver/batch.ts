// Turns the questions that are asked together into one request.
import { setImmediate as nextTurn } from "node:timers/promises";
import { remember } from "../model/collections.ts";

/**
 * Items of one group that are given in one turn of the event loop reach `ask` together, `most` at a time. Each caller
 * gets the answer for its whole batch.
 */
export function batching<Item, Answer>(
  most: number,
  ask: (items: [Item, ...Item[]]) => Promise<Answer>,
): (item: Item, group?: string) => Promise<Answer> {
  const open = new Map<string, { items: [Item, ...Item[]]; answer: Promise<Answer> }>();
  return (item, group = "") => {
    const joined = open.get(group);
    if (joined?.items.length === most) open.delete(group);
    else joined?.items.push(item);
    return remember(open, group, () => {
      const items: [Item, ...Item[]] = [item];
      const answer = nextTurn().then(() => {
        if (open.get(group)?.items === items) open.delete(group);
        return ask(items);
      });
      return { items, answer };
    }).answer;
  };
}
