// Whether a commit is its repository's own, and whether that repository is still kept up.

import type { GitLookup } from "../lookup/examine.ts";
import { shortPin } from "../model/names.ts";
import type { Remark } from "../model/reference.ts";
import type { NoAnswer, Resolver } from "../model/resolver.ts";

const unchecked = (subject: string, what: string, { message }: NoAnswer): Remark[] => [
  { rule: "unresolved", message: `${subject} is not checked for being ${what}: ${message}` },
];

export async function impostorRemarks(
  { name, repository, table, commit }: GitLookup,
  resolver: Resolver,
): Promise<Remark[]> {
  if (table.tips.has(commit)) return [];
  const contained = await resolver.contains({ repository, commit });
  if (contained.kind !== "found") return unchecked(`${name}@${shortPin(commit)}`, "an impostor", contained);
  const message = `no branch or tag of ${repository.path} contains ${shortPin(commit)}, so it may come from a fork; pin a release`;
  return contained.value ? [] : [{ rule: "impostor-commit", message }];
}

export async function archiveRemarks({ repository }: GitLookup, resolver: Resolver): Promise<Remark[]> {
  const archived = await resolver.archived({ repository });
  // GitLab hides this from every job token, which is no reason to fail each job.
  if (archived.kind === "missing" && repository.forge === "gitlab") {
    const message = `${repository.path} is not checked for being archived or renamed: ${archived.message}`;
    return [{ rule: "details-unread", message }];
  }
  if (archived.kind !== "found") return unchecked(repository.path, "archived", archived);
  const message = `${repository.path} is archived and will get no fixes; move to a replacement`;
  return archived.value ? [{ rule: "archived", message }] : [];
}
