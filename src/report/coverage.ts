// How many of a run's repositories were scanned, and how many were left out, and why.
import type { RemoteRepository } from "../model/remote.ts";
import { listed } from "../model/words.ts";

type State = RemoteRepository["state"];

const NOUNS: Record<State, [string, string]> = {
  scanned: ["repository", "repositories"],
  unreadable: ["repository", "repositories"],
  archived: ["archived repository", "archived repositories"],
  fork: ["fork", "forks"],
  empty: ["empty repository", "empty repositories"],
};

function counted(repositories: RemoteRepository[], state: State): string {
  const { length } = repositories.filter((each) => each.state === state);
  return `${length} ${NOUNS[state][length === 1 ? 0 : 1]}`;
}

const isSome = (text: string): boolean => !text.startsWith("0 ");

export const leftOut = (repositories: RemoteRepository[]): string[] =>
  (["archived", "fork", "empty"] as const).map((state) => counted(repositories, state)).filter(isSome);

export function scannedSentence(repositories: RemoteRepository[], shard?: string): string {
  const unreadable = repositories.filter(({ state }) => state === "unreadable").length;
  const gaps = unreadable > 0 ? `; ${unreadable} more could not be read` : "";
  return `Read ${counted(repositories, "scanned")}${shard ? ` in shard ${shard}` : ""}${gaps}.`;
}

export function coverage(repositories: RemoteRepository[], shard?: string): string {
  const left = leftOut(repositories);
  return `${scannedSentence(repositories, shard)}${left.length > 0 ? ` Left out ${listed(left)}.` : ""}`;
}
