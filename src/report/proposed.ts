// What became of each pull request, in a sentence.
import type { Proposed } from "../model/plan.ts";

export function proposedSentence(proposed: Proposed): string {
  const where = proposed.repository ? `${proposed.repository}: ` : "";
  switch (proposed.kind) {
    case "opened":
      return `Opened ${proposed.url}`;
    case "updated":
      return `Updated ${proposed.url}`;
    case "current":
      return `Already proposed in ${proposed.url}`;
    case "closed":
      return `Closed as outdated: ${proposed.url}`;
    case "foreign":
      return `${where}${proposed.branch} has commits that are not pinfold's, so it is left alone; merge or delete it`;
    case "failed":
      return where + proposed.message;
  }
}

export const isProblem = ({ kind }: Proposed): boolean => kind === "foreign" || kind === "failed";

/** The pull requests that are open now. */
export const openUrls = (all: Proposed[]): string[] =>
  all.flatMap((each) => (each.kind !== "failed" && each.kind !== "closed" && each.url) || []);
