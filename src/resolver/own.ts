// A caller's own resolver, which may have been written before some facts were asked for.
import { type Fact, failed, found, missing, type NoAnswer, type Resolver } from "../model/resolver.ts";

type LaterFact = "renamed" | "precedes" | "exists" | "pushes" | "repositories" | "tree" | "blob";

/** One function for each kind of fact. Those that were added later may be left out. */
export type OwnResolver = Omit<Resolver, LaterFact> & Partial<Resolver>;

const lacks = (fact: Fact): NoAnswer => failed(`the resolver that was passed has no ${fact}`);

/** A caller who answers for a repository or an image does not expect the network to be asked more about it. */
export const withLaterFacts = (own: Partial<Resolver> = {}): Partial<Resolver> => ({
  ...(own.archived && { renamed: async () => missing("the resolver names no rename") }),
  ...(own.manifest && { pushes: async () => lacks("pushes") }),
  ...(own.refs && {
    precedes: async () => ({ ...lacks("precedes"), ...(!own.commit && { isUnrecorded: true }) }),
    exists: async () => lacks("exists"),
  }),
  ...(own.file && { exists: existsBy(own.file) }),
  ...own,
});

export const existsBy =
  (file: Resolver["file"]): Resolver["exists"] =>
  async ({ repository, commit, path }) => {
    const answer = await file({ repository, ref: commit, path });
    return answer.kind === "failed" ? answer : found(answer.kind === "found");
  };
