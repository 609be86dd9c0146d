// GitLab's REST API, version 4.
import * as v from "valibot";
import type { Release, Repository } from "../../model/resolver.ts";
import { collectRefs } from "../git/packets.ts";
import { nextQuery } from "../http/pages.ts";
import { jsonOf, Refusal, unlessMissing } from "../refusal.ts";
import { type Access, Denied } from "./access.ts";
import { CommitId, type ForgeApi, MaybeDate } from "./forge.ts";
import { rest } from "./rest.ts";

const Project = v.object({
  path_with_namespace: v.string(),
  archived: v.optional(v.boolean(), false),
  default_branch: v.nullish(v.string()),
});
const Ref = v.object({
  name: v.string(),
  target: v.optional(CommitId),
  default: v.optional(v.boolean()),
  commit: v.object({ id: CommitId }),
});
const Commit = v.object({ id: CommitId, committed_date: MaybeDate });

const GitLabRelease = v.pipe(
  v.object({
    tag_name: v.string(),
    released_at: MaybeDate,
    created_at: MaybeDate,
    upcoming_release: v.nullish(v.boolean()),
  }),
  v.transform((each): [string, Release] => {
    // A publisher may set `released_at` to any date, but not `created_at`.
    const [date] = [each.released_at, each.created_at]
      .filter((at) => at !== undefined)
      .sort((a, b) => Date.parse(b) - Date.parse(a));
    return [each.tag_name, { date, stable: !each.upcoming_release }];
  }),
);

export function gitlabApi(access: Access, repository: Repository): ForgeApi {
  const api = rest(access, repository, `${repository.host}/api/v4/projects/${encodeURIComponent(repository.path)}`);
  /** Says what a refusal means under a job token, to which only some of the API is open. */
  const unlessClosed = <Value>(asked: Promise<Value>, kind: Refusal["kind"], limit: string): Promise<Value> =>
    asked.catch((error: unknown) => {
      if (!(error instanceof Denied && access.credentialFor(repository)?.isJobToken)) throw error;
      throw new Refusal(kind, `a job token ${limit}; set GITLAB_TOKEN to a token with the scope read_api`);
    });
  const holdersOf = (commit: string): Promise<unknown[]> =>
    api.json(`/repository/commits/${commit}/refs?type=all&per_page=1`, v.array(v.unknown()));

  return {
    async details() {
      const project = await unlessClosed(api.json("", Project), "missing", "may not read a private project's details");
      return {
        path: project.path_with_namespace,
        archived: project.archived,
        defaultBranch: project.default_branch ?? undefined,
      };
    },
    async refs() {
      const tags = await api.all("/repository/tags?per_page=100", Ref);
      const branches = await api.all("/repository/branches?per_page=100", Ref);
      const refs = collectRefs([
        ...tags.map(({ name, target, commit }) => ({
          name: `refs/tags/${name}`,
          id: target ?? commit.id,
          peeled: commit.id,
        })),
        ...branches.map(({ name, commit }) => ({ name: `refs/heads/${name}`, id: commit.id })),
      ]);
      return { ...refs, defaultBranch: branches.find((branch) => branch.default)?.name };
    },
    async commit(id) {
      const commit = await api.json(`/repository/commits/${id}`, Commit);
      return { id: commit.id, date: commit.committed_date };
    },
    async recentReleases() {
      const reply = await api.get("/releases?per_page=100");
      return { releases: jsonOf(v.array(GitLabRelease), reply), complete: nextQuery(reply) === undefined };
    },
    release: async (tag) => (await api.json(`/releases/${encodeURIComponent(tag)}`, GitLabRelease))[1],
    file: async (ref, path) =>
      (await api.get(`/repository/files/${encodeURIComponent(path)}/raw?ref=${encodeURIComponent(ref)}`)).body,
    async precedes(commit, tip) {
      const asked = api.json(`/repository/merge_base?refs[]=${commit}&refs[]=${tip}`, Commit);
      return (await unlessClosed(asked, "failed", "may not compare commits")).id === commit;
    },
    async contains(commit, { branches, tags }) {
      const limit = "may ask which refs hold a commit only since GitLab 19.4, and only from the project's allowlist";
      const holders = await unlessClosed(unlessMissing(holdersOf(commit)), "failed", limit);
      if (holders) return holders.length > 0;
      // That 404 means "no such commit" only if the same question gets an answer for a commit that is there.
      const [tip] = Object.values({ ...branches, ...tags });
      if (tip) await unlessClosed(holdersOf(tip), "failed", limit);
      return false;
    },
  };
}
