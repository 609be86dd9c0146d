// Splits repositories into parts, such that each job of a CI system can take one without asking the others.
import { checksum } from "./encoding.ts";
import { type Repository, repositoryKey } from "./resolver.ts";

/** `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

export function parseShard(text: string): Shard | undefined {
  const [, index = 0, count = 0] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.map(Number) ?? [];
  return index >= 1 && index <= count ? { index, count } : undefined;
}

/** From 0 up to 1, by the name alone. Each shard is one stretch of ranks. Saved shards rely on this never changing. */
export const rankOf = (repository: Repository): number =>
  Number.parseInt(checksum(repositoryKey(repository)).slice(0, 8), 16) / 2 ** 32;

export const shardOf = (repository: Repository, count: number): number => Math.floor(rankOf(repository) * count) + 1;

/** With no shard, a run takes every repository. */
export const isIn = (shard: Shard | undefined, repository: Repository): boolean =>
  !shard || shardOf(repository, shard.count) === shard.index;
