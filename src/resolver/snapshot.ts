// Snapshots: recorded answers, for a machine with no network.
import * as v from "valibot";
import { byText } from "../model/collections.ts";
import { type Answer, failed, found, missing, type Resolver, resolverOf } from "../model/resolver.ts";
import { envelope, openStored, toJson, validate } from "../model/stored.ts";
import { keyOf, SHAPES } from "./facts.ts";

const Snapshot = v.object({
  facts: v.record(v.string(), v.unknown()),
  missing: v.optional(v.record(v.string(), v.string()), {}),
});

/** A failed look-up is no fact, and is not recorded. */
export function snapshotText(answers: Map<string, Answer<unknown>>): string {
  const sorted = [...answers].sort(([a], [b]) => byText(a, b));
  return toJson({
    ...envelope("snapshot"),
    facts: Object.fromEntries(
      sorted.flatMap(([key, answer]) => (answer.kind === "found" ? [[key, answer.value]] : [])),
    ),
    missing: Object.fromEntries(
      sorted.flatMap(([key, answer]) => (answer.kind === "missing" ? [[key, answer.message]] : [])),
    ),
  });
}

export function snapshotResolver(bytes: Buffer, name: string): Resolver {
  const snapshot = validate(Snapshot, openStored(bytes, name, "snapshot"), name);
  return resolverOf(async (fact, question) => {
    const key = keyOf(fact, question);
    const [value, absence] = [snapshot.facts[key], snapshot.missing[key]];
    if (value !== undefined) return found(validate(SHAPES[fact], value, `"${key}" in ${name}`));
    // The first snapshots knew only of the renames that git shows.
    if (fact === "renamed") return missing(absence ?? "the snapshot records no rename");
    return absence
      ? missing(absence)
      : failed(`the snapshot lacks "${key}"; run this with --save-snapshot in place of --snapshot`);
  });
}
