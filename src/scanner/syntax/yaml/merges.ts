// What merge keys mean, at a cost that does not grow with how often one mapping is merged.
import { groupBy, remember } from "../../../model/collections.ts";
import type { Entry, Mapping } from "./nodes.ts";

const FEW = 12;
const indexes = new WeakMap<Mapping, Map<string, Entry[]>>();
const lookedUp = new WeakMap<Mapping, Map<string, Entry[]>>();

/** A key may be repeated, and which one counts differs between CI systems, so all are kept. */
function ownEntries(map: Mapping, key: string): Entry[] {
  if (map.entries.length <= FEW) return map.entries.filter((entry) => entry.key.text === key);
  return remember(indexes, map, () => groupBy(map.entries, (entry) => entry.key.text)).get(key) ?? [];
}

/** A mapping's own entries for a key, else those of the first merged mapping that has any. */
export function entriesNamed(map: Mapping, key: string): Entry[] {
  if (map.merges.length === 0) return ownEntries(map, key);
  return remember(
    remember(lookedUp, map, () => new Map()),
    key,
    () => {
      let entries = ownEntries(map, key);
      for (const merged of map.merges) if (entries.length === 0) entries = entriesNamed(merged, key);
      return entries;
    },
  );
}

/** Lists the entries of one mapping after another, and leaves out those that it has listed before. */
export class EntryWalk {
  /** For each mapping met so far, its own entries that every mapping which merged it has overridden. */
  readonly #unlisted = new Map<Mapping, Entry[]>();
  /** The mappings with nothing left to list, in them or in what they merge. */
  readonly #spent = new Set<Mapping>();

  entriesOf(start: Mapping): Entry[] {
    const listed: Entry[] = [];
    const met = new Set<Mapping>();
    const visit = (map: Mapping): void => {
      if (this.#spent.has(map) || met.has(map)) return;
      met.add(map);
      const overridden: Entry[] = [];
      for (const entry of this.#unlisted.get(map) ?? map.entries) {
        (map === start || entriesNamed(start, entry.key.text).includes(entry) ? listed : overridden).push(entry);
      }
      this.#unlisted.set(map, overridden);
      map.merges.forEach(visit);
      if (overridden.length === 0 && map.merges.every((merged) => this.#spent.has(merged))) this.#spent.add(map);
    };
    visit(start);
    return listed;
  }
}
