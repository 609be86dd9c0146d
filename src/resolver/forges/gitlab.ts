// GitLab's REST API, version 4.
import * as v from "valibot";
import type { Release, Repository } from "../../model/resolver.ts";
import { collectRefs } from "../git/packets.ts";
import { nextQuery } from "../http/pages.ts";
import { jsonOf, unlessMissing } from "../refusal.ts";
import type { Access } from "./access.ts";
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
  return {
    async details() {
      const project = await api.json("", Project);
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
    async contains(commit) {
      const holders = await unlessMissing(
        api.json(`/repository/commits/${commit}/refs?type=all&per_page=1`, v.array(v.unknown())),
      );
      return holders !== undefined && holders.length > 0;
    },
  };
}
