// A repository's tags as candidates for a pin, each with its age.

import type { GitLookup } from "../lookup/examine.ts";
import type { Remark } from "../model/reference.ts";
import { type Answer, failed, found } from "../model/resolver.ts";
import type { TaggedVersion } from "../versions/ref-table.ts";
import { isPrerelease } from "../versions/version.ts";
import { allowedOf, type Candidate, choose, refusalOf, type UpdateContext } from "./candidates.ts";

/** Where a pin is to be. What is left out stays as it is. */
export interface Destination {
  ref?: string;
  commit?: string;
  remarks: Remark[];
}

export const stay = (...remarks: Remark[]): Answer<Destination> => found({ remarks });

interface Tag extends Pick<TaggedVersion, "name" | "commit"> {
  /** Set where the user has asked for prereleases, by a ref such as `nightly` or a pin at one. */
  mayBeUnreleased: boolean;
}

/** The highest of some versions that the config allows, that is old enough and that will work. */
export async function pick(
  lookup: GitLookup,
  versions: TaggedVersion[],
  context: UpdateContext,
): Promise<Answer<Destination>> {
  const allowed = allowedOf(versions, context);
  const tags = allowed.versions.map((each) => ({ ...each, mayBeUnreleased: isPrerelease(each) }));
  const picked = await pickTag(lookup, tags, context);
  const limited = versions[0]?.commit === lookup.commit ? [] : allowed.remarks;
  return picked.kind === "found" ? found({ ...picked.value, remarks: [...limited, ...picked.value.remarks] }) : picked;
}

export async function pickTag(lookup: GitLookup, tags: Tag[], context: UpdateContext): Promise<Answer<Destination>> {
  const isMoving = tags[0] !== undefined && tags[0].commit !== lookup.commit;
  const isEager = isMoving && (await context.hasSpareQuota?.(lookup.repository));
  const dated = (tag: Tag): ReturnType<Candidate["age"]> =>
    isEager ? ageOf(lookup, tag, context) : context.limit(() => ageOf(lookup, tag, context));
  const candidates = tags.map((tag): Tag & Candidate => ({
    ...tag,
    // The commit that runs today needs no waiting for.
    age: async () => (tag.commit === lookup.commit ? found(Number.POSITIVE_INFINITY) : dated(tag)),
    take: async () => found({ change: { kind: "update", ref: tag.name, pin: tag.commit }, lookup, remarks: [] }),
  }));
  const [first] = candidates;
  const [choice] = await Promise.all([
    choose(candidates, context),
    isEager && first && askAhead(lookup, first, context),
  ]);
  if (choice.kind !== "found") return choice;
  const { chosen, remarks } = choice.value;
  return found({ ref: chosen?.name, commit: chosen?.commit, remarks });
}

/** The highest is nearly always taken, so its later look-ups need not wait for its release. The resolver keeps the answers. */
function askAhead({ repository }: GitLookup, tag: Tag & Candidate, context: UpdateContext): Promise<unknown> {
  const date = context.minAge > 0 && context.resolver.commit({ repository, id: tag.commit, tag: tag.name });
  return Promise.all([date, refusalOf(tag, context)]);
}

/** The age of the newer of its release and its commit: either date alone can be set back. */
async function ageOf(
  { repository }: GitLookup,
  { name, commit, mayBeUnreleased }: Tag,
  { resolver, minAge, now }: UpdateContext,
): Promise<Answer<number | "unreleased">> {
  const release = await resolver.release({ repository, tag: name });
  if (release.kind === "failed") return release;
  if (release.kind === "found" && !release.value.stable && !mayBeUnreleased) return found("unreleased");
  if (minAge === 0) return found(Number.POSITIVE_INFINITY);
  const since = (date: string | undefined): number =>
    date === undefined ? Number.POSITIVE_INFINITY : now - Date.parse(date);
  const released = since(release.kind === "found" ? release.value.date : undefined);
  if (released < minAge) return found(released);

  const committed = await resolver.commit({ repository, id: commit, tag: name });
  if (committed.kind !== "found") return committed;
  const age = Math.min(released, since(committed.value.date));
  return Number.isFinite(age) ? found(age) : failed(`${name} has no date, so its age is not known; pass --min-age 0`);
}
