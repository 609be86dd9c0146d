// Answers from several snapshots as from one, such as those that the shards of an organisation have saved.
import { remember } from "../model/collections.ts";
import {
  failed,
  found,
  type OwnedRepository,
  type Question,
  type Reply,
  type Repository,
  type Resolver,
  resolverOf,
} from "../model/resolver.ts";
import { isIn, shardOf } from "../model/shard.ts";
import { isBulky } from "./facts.ts";
import { answerFrom, openSnapshot, type Snapshot } from "./snapshot.ts";

export interface SnapshotFile {
  name: string;
  read(): Buffer;
}

/** The bytes of whole snapshots that stay in memory. A run takes one shard after another, so few are read twice. */
const KEPT_SIZE = 64 * 1024 * 1024;

/** `place` is what the user named: a file, or the folder that holds them. */
export function snapshotResolver(files: SnapshotFile[], place: string): Resolver {
  const kept = new Map<SnapshotFile, { snapshot: Snapshot; size: number }>();
  function whole(file: SnapshotFile): Snapshot {
    return remember(kept, file, () => {
      const size = (): number => [...kept.values()].reduce((sum, each) => sum + each.size, 0);
      for (const oldest of kept.keys()) if (kept.size > 1 && size() > KEPT_SIZE) kept.delete(oldest);
      const bytes = file.read();
      return { snapshot: openSnapshot(bytes, file.name), size: bytes.length };
    }).snapshot;
  }
  const parts = files.map((file) => ({ ...withoutContents(whole(file)), file }));
  const covering = (repository: Repository): typeof parts => parts.filter(({ shard }) => isIn(shard, repository));

  const count = parts[0]?.shard?.count ?? 1;
  const absent = (index: number): string =>
    `shard ${index}/${count} is missing from ${place}; run that shard again, and add its snapshot`;
  const contents =
    <Name extends "tree" | "blob">(fact: Name) =>
    async (question: Question<Name>): Reply<Name> => {
      const holders = covering(question.repository).map(({ file }) => whole(file));
      return holders.length > 0
        ? answerFrom(holders, fact, question)
        : failed(absent(shardOf(question.repository, count)));
    };

  /** Shards list at different moments, so each is believed about its own repositories. */
  async function repositories(question: Question<"repositories">): Reply<"repositories"> {
    const answers = await Promise.all(parts.map((part) => answerFrom([part], "repositories", question)));
    const lists = answers.flatMap((answer, n) =>
      answer.kind === "found" ? { ...answer.value, shard: parts[n]?.shard } : [],
    );
    if (lists.length === 0) return answerFrom(parts, "repositories", question);
    const owned = ({ path }: OwnedRepository): Repository => ({ ...question.owner, path: path.toLowerCase() });
    const believed = lists.flatMap((list) =>
      list.repositories.filter((each) => (lists.find(({ shard }) => isIn(shard, owned(each))) ?? lists[0]) === list),
    );
    // A missing shard is named by each of its repositories. One that seems to have none must be named too.
    const heardOf = new Set([
      ...parts.map(({ shard }) => shard?.index ?? 1),
      ...believed.filter(({ state }) => state === "active").map((each) => shardOf(owned(each), count)),
    ]);
    const unheard = Array.from({ length: count }, (_, n) => n + 1).filter((index) => !heardOf.has(index));
    const isPublicOnly = lists.some((list) => list.isPublicOnly);
    return found({ repositories: believed, isPublicOnly, gap: unheard.map(absent).join(". ") || undefined });
  }

  return {
    ...resolverOf((fact, question) => answerFrom(parts, fact, question)),
    repositories,
    tree: contents("tree"),
    blob: contents("blob"),
  };
}

const withoutContents = (snapshot: Snapshot): Snapshot => ({
  ...snapshot,
  facts: Object.fromEntries(Object.entries(snapshot.facts).filter(([key]) => !isBulky(key.split(" ", 1)[0] ?? ""))),
});
