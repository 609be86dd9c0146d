// Finds the renames that only a forge's API shows: GitHub's git endpoint goes on serving the old name.
import { type GitLookup, renamedTo } from "../lookup/examine.ts";
import type { Remark } from "../model/reference.ts";
import { type Answer, found, type Resolver } from "../model/resolver.ts";

/** The repository's path today, or `missing` if it is still the one that is written. */
export const newPathOf = async ({ repository, table }: GitLookup, resolver: Resolver): Promise<Answer<string>> =>
  table.refs.movedTo ? found(table.refs.movedTo) : resolver.renamed({ repository });

/** A failure is left to the look-up of the archive flag, which makes the same request. */
export async function renameRemarks(lookup: GitLookup, resolver: Resolver): Promise<Remark[]> {
  if (lookup.table.refs.movedTo) return [];
  const path = await newPathOf(lookup, resolver);
  return path.kind === "found" ? [renamedTo(lookup.repository, path.value)] : [];
}
