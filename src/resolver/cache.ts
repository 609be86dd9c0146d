// Keeps the facts that cannot change on disk: a commit's date, and a file at a commit. Never what a tag points to.
import { randomUUID } from "node:crypto";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import * as v from "valibot";
import { checksum } from "../model/encoding.ts";
import { isCommit } from "../model/names.ts";
import { type Facts, found, type Question, type Reply, type Resolver } from "../model/resolver.ts";
import { parseJson } from "../model/stored.ts";
import { keyOf, SHAPES } from "./facts.ts";

export function caching(source: Resolver, folder: string): Resolver {
  const versioned = join(folder, "v1");

  async function cached<Name extends "file" | "commit">(fact: Name, question: Question<Name>): Reply<Name> {
    const key = keyOf(fact, question);
    const path = join(versioned, checksum(key));
    // An entry is a checksum of its key and its JSON, then that JSON. One that is damaged is asked for again.
    const entry = await readFile(path, "utf8").catch(() => "");
    const json = entry.slice(64);
    const shape: v.GenericSchema<unknown, Facts[Name][1]> = SHAPES[fact];
    const stored = entry.startsWith(checksum(key + json)) ? v.safeParse(shape, parseJson(json)) : undefined;
    if (stored?.success) return found(stored.output);

    const answer = await source[fact](question);
    if (answer.kind === "found") await store(path, key, JSON.stringify(answer.value));
    return answer;
  }

  async function store(path: string, key: string, json: string): Promise<void> {
    const temporary = `${path}.${randomUUID()}`;
    try {
      // Files of private repositories end up here too.
      await mkdir(versioned, { recursive: true, mode: 0o700 });
      await writeFile(temporary, checksum(key + json) + json, { mode: 0o600 });
      await rename(temporary, path);
    } catch {
      // A cache that cannot be written only costs time.
      await rm(temporary, { force: true }).catch(() => {});
    }
  }

  return {
    ...source,
    file: (question) => (isCommit(question.ref) ? cached("file", question) : source.file(question)),
    commit: (question) => (isCommit(question.id) ? cached("commit", question) : source.commit(question)),
  };
}
