// What each forge's REST API is asked for, and what their clients share.
import * as v from "valibot";
import { isCommit, isDate } from "../../model/names.ts";
import type { Refs, Release, Repository } from "../../model/resolver.ts";
import { RefTable } from "../../versions/ref-table.ts";
import { Refusal } from "../refusal.ts";

export interface Details {
  /** Its path today. */
  path: string;
  archived: boolean;
  defaultBranch?: string;
}

/** A client for one repository. Each method throws a `Refusal` where it has no answer. */
export interface ForgeApi {
  details(): Promise<Details>;
  refs(): Promise<Refs>;
  commit(id: string, tag?: string): Promise<{ id: string; date?: string }>;
  /** The most recent releases by tag, and whether those are all. */
  recentReleases(): Promise<{ releases: [string, Release][]; complete: boolean }>;
  release(tag: string): Promise<Release>;
  file(ref: string, path: string): Promise<Buffer>;
  contains(commit: string, refs: Refs): Promise<boolean>;
  /** Whether `tip` is the commit, or descends from it. */
  precedes(commit: string, tip: string): Promise<boolean>;
}

export const MAX_PAGES = 100;

export const CommitId = v.pipe(v.string(), v.check(isCommit), v.toLowerCase());
export const MaybeDate = v.pipe(
  v.nullish(v.pipe(v.string(), v.check(isDate))),
  v.transform((date) => date ?? undefined),
);

/** A release as GitHub and Forgejo both send it. */
export const PublishedRelease = v.pipe(
  v.object({ tag_name: v.string(), draft: v.boolean(), prerelease: v.boolean(), published_at: MaybeDate }),
  v.transform((each): [string, Release] => [
    each.tag_name,
    { date: each.published_at, stable: !each.draft && !each.prerelease },
  ]),
);

/** A repository as GitHub and Forgejo both send it. */
export const RepositoryDetails = v.pipe(
  v.object({ full_name: v.string(), archived: v.optional(v.boolean(), false), default_branch: v.optional(v.string()) }),
  v.transform(
    (each): Details => ({ path: each.full_name, archived: each.archived, defaultBranch: each.default_branch }),
  ),
);

export const encodePath = (path: string): string => path.split("/").map(encodeURIComponent).join("/");

/** Each step is a request, and without a token GitHub allows 60 an hour. */
const BUDGET = { signed: 200, anonymous: 20 };
const AT_ONCE = 8;
/** One comparison may be too large for the server. This many failures are no such accident. */
const MAX_FAILURES = 16;

/**
 * Asks whether each ref's tip descends from a commit, the likeliest first, until one does or the budget is spent.
 * The answer is no only if every tip has said so.
 */
export async function searchTips(
  { forge }: Repository,
  refs: Refs,
  isSigned: boolean,
  holds: (tip: string) => Promise<boolean>,
): Promise<boolean> {
  const table = RefTable.of(refs);
  const main = ["HEAD", "refs/heads/main", "refs/heads/master"].map((ref) => table.find(ref)?.commit).find(Boolean);
  const releaseBranches = Object.entries(refs.branches).flatMap(([name, tip]) =>
    /^(?:release|v\d)/.test(name) ? tip : [],
  );
  const majors = table.versions.filter((version, n, all) => version.numbers[0] !== all[n - 1]?.numbers[0]);
  const tips = [
    ...new Set([...(main ? [main] : []), ...majors.map(({ commit }) => commit), ...releaseBranches, ...table.tips]),
  ];

  const budget = isSigned ? BUDGET.signed : BUDGET.anonymous;
  const failures: Refusal[] = [];
  const tryTip = (tip: string): Promise<boolean> =>
    holds(tip).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      failures.push(error);
      return false;
    });
  for (let done = 0; done < tips.length && failures.length < MAX_FAILURES; ) {
    if (done >= budget) {
      const remedy = isSigned ? "pin a commit that a tag names" : `pass --${forge}-token to try more`;
      throw new Refusal(
        "failed",
        `the commit is in none of the ${done} likeliest of ${tips.length} branches and tags, and the rest are unchecked; ${remedy}`,
      );
    }
    const batch = tips.slice(done, Math.min(budget, done + Math.min(Math.max(done, 1), AT_ONCE)));
    if ((await Promise.all(batch.map(tryTip))).includes(true)) return true;
    const limit = failures.find(({ kind }) => kind === "limited");
    if (limit) throw limit;
    done += batch.length;
  }
  const [failure] = failures;
  if (failure) throw failure;
  return false;
}
