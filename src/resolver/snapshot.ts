// Snapshots: recorded answers, for a machine with no network.
import { deflateSync, inflateSync } from "node:zlib";
import * as v from "valibot";
import { byText } from "../model/collections.ts";
import { incomplete } from "../model/errors.ts";
import {
  type Answer,
  type Fact,
  failed,
  found,
  missing,
  type Question,
  type Reply,
  type Resolver,
  resolverOf,
} from "../model/resolver.ts";
import { parseShard } from "../model/shard.ts";
import { envelope, openStored, parseJson, toJson, validate } from "../model/stored.ts";
import { isBulky, keyOf, SHAPES } from "./facts.ts";

const messages = v.optional(v.record(v.string(), v.string()), {});

/** Rises when a command starts to ask other questions, so that an older snapshot is not blamed for lacking them. */
const QUESTIONS = 2;

const Stored = v.object({
  questions: v.optional(v.number(), 1),
  shard: v.optional(v.pipe(v.string(), v.transform(parseShard), v.object({ index: v.number(), count: v.number() }))),
  facts: v.record(v.string(), v.unknown()),
  missing: messages,
  failed: messages,
});

export type Snapshot = v.InferOutput<typeof Stored> & { name: string };

type Answers = Map<string, Answer<unknown>>;

/** Adds the contents of repositories to `answers`, deflated, since a run does not otherwise keep them. */
export const recording = (source: Resolver, answers: Answers): Resolver =>
  resolverOf(async (fact, question) => {
    const answer = await source[fact](question);
    if (isBulky(fact))
      answers.set(keyOf(fact, question), answer.kind === "found" ? found(packed(answer.value)) : answer);
    return answer;
  });

const packed = (value: unknown): string =>
  deflateSync(value instanceof Uint8Array ? value : JSON.stringify(value)).toString("base64");

/** More than the largest tree that is read. */
const MAX_UNPACKED = 384 * 1024 * 1024;

/** Nothing, where it is damaged. */
function unpacked(fact: Fact, stored: unknown): unknown {
  try {
    const bytes = inflateSync(Buffer.from(String(stored), "base64"), { maxOutputLength: MAX_UNPACKED });
    return fact === "blob" ? bytes : parseJson(bytes.toString());
  } catch {
    return undefined;
  }
}

/** A failed look-up is no fact. Only a shard records one, since a later job must report its cause. */
export function snapshotText(answers: Answers, shard?: string): string {
  const sorted = [...answers].sort(([a], [b]) => byText(a, b));
  const all = (kind: Answer<unknown>["kind"]): Record<string, unknown> =>
    Object.fromEntries(
      sorted.flatMap(([key, answer]) =>
        answer.kind === kind ? [[key, answer.kind === "found" ? answer.value : answer.message]] : [],
      ),
    );
  const parts = { facts: all("found"), missing: all("missing"), ...(shard && { failed: all("failed") }) };
  try {
    return toJson({ ...envelope("snapshot"), questions: QUESTIONS, shard, ...parts });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw incomplete("the snapshot is too large for one file; split the run into more parts with --shard");
  }
}

export const openSnapshot = (bytes: Buffer, name: string): Snapshot => ({
  ...validate(Stored, openStored(bytes, name, "snapshot"), name),
  name,
});

/** From the first snapshot that has the fact. Failing that, from one that says why it has not. */
export async function answerFrom<Name extends Fact>(
  snapshots: Snapshot[],
  fact: Name,
  question: Question<Name>,
): Reply<Name> {
  const key = keyOf(fact, question);
  const holder = snapshots.find(({ facts }) => facts[key] !== undefined);
  if (holder) {
    const value = isBulky(fact) ? unpacked(fact, holder.facts[key]) : holder.facts[key];
    return found(validate(SHAPES[fact], value, `"${key}" in ${holder.name}`));
  }
  const [absence, failure] = (["missing", "failed"] as const).map((kind) =>
    snapshots.map((each) => each[kind][key]).find(Boolean),
  );
  if (absence) return missing(absence);
  if (failure) return failed(failure);
  // The first snapshots knew only of the renames that git shows.
  if (fact === "renamed") return missing("the snapshot records no rename");
  const lack = failed(`the snapshot lacks "${key}"; run this with --save-snapshot in place of --snapshot`);
  return snapshots.some(({ questions }) => questions < QUESTIONS) ? { ...lack, isUnrecorded: true } : lack;
}
