// Tells whether a move would go back, for a pin whose commit has no version to compare.
import { type Answer, found, type Resolver } from "../model/resolver.ts";
import type { GitLookup } from "./examine.ts";

/**
 * A pin that records no ref may only move to a commit that has all of it. One that follows a tag may go wherever the
 * tag does, except to its own past: many projects build each release on a commit of its own.
 */
export async function leadsOn(lookup: GitLookup, to: string, resolver: Resolver): Promise<Answer<boolean>> {
  const { repository, table, commit, ref } = lookup;
  const isBare = ref === undefined;
  const answer = await resolver.precedes(
    isBare ? { repository, commit, tip: to } : { repository, commit: to, tip: commit },
  );
  if (answer.kind === "found") return found(isBare ? answer.value : !answer.value);

  // Dates and tips cannot show that a move is safe, but they can show that it is not.
  if (table.find("HEAD")?.commit === commit) return found(false);
  if (answer.isUnrecorded) return answer;
  const [pinned, next] = await Promise.all(
    [commit, to].map(async (id) => {
      const dated = await resolver.commit({ repository, id });
      return Date.parse((dated.kind === "found" && dated.value.date) || "");
    }),
  );
  return pinned !== undefined && next !== undefined && pinned > next ? found(false) : answer;
}
