// The REST API of Forgejo and Gitea, version 1.
import * as v from "valibot";
import type { Repository } from "../../model/resolver.ts";
import { collectRefs } from "../git/packets.ts";
import { nextQuery } from "../http/pages.ts";
import { isMissing, jsonOf, Refusal, unlessMissing } from "../refusal.ts";
import type { Access } from "./access.ts";
import {
  CommitId,
  encodePath,
  type ForgeApi,
  MaybeDate,
  PublishedRelease,
  RepositoryDetails,
  searchTips,
} from "./forge.ts";
import { rest } from "./rest.ts";

const Commit = v.object({ sha: CommitId, created: MaybeDate });
const Tag = v.object({ name: v.string(), id: v.optional(CommitId), commit: Commit });
const Branch = v.object({ name: v.string(), commit: v.object({ id: CommitId }) });
const Comparison = v.object({ total_commits: v.number() });

export function forgejoApi(access: Access, repository: Repository): ForgeApi {
  const api = rest(access, repository, `${repository.host}/api/v1/repos/${repository.path}`);
  const commitAt = (id: string): Promise<v.InferOutput<typeof Commit>> =>
    api.json(`/git/commits/${id}?stat=false&files=false&verification=false`, Commit);

  // Servers older than the compare API answer 404, which must not be read as "no".
  const holds =
    (commit: string) =>
    (tip: string): Promise<boolean> =>
      api.json(`/compare/${tip}...${commit}`, Comparison).then(
        (comparison) => comparison.total_commits === 0,
        (error: unknown) =>
          Promise.reject(
            isMissing(error)
              ? new Refusal("failed", "this server cannot compare commits; pin a commit that a tag names")
              : error,
          ),
      );

  return {
    details: () => api.json("", RepositoryDetails),
    async refs() {
      const tags = await api.all("/tags?limit=50", Tag);
      const branches = await api.all("/branches?limit=50", Branch);
      return collectRefs([
        ...tags.map(({ name, id, commit }) => ({
          name: `refs/tags/${name}`,
          id: id ?? commit.sha,
          peeled: commit.sha,
        })),
        ...branches.map(({ name, commit }) => ({ name: `refs/heads/${name}`, id: commit.id })),
      ]);
    },
    async commit(id, tag) {
      const tagged =
        tag === undefined ? undefined : (await unlessMissing(api.json(`/tags/${encodePath(tag)}`, Tag)))?.commit;
      const { sha, created } = tagged?.sha === id ? tagged : await commitAt(id);
      return { id: sha, date: created };
    },
    async recentReleases() {
      // A repository may have its releases turned off.
      const reply = await unlessMissing(api.get("/releases?limit=50"));
      const releases = reply ? jsonOf(v.array(PublishedRelease), reply) : [];
      return { releases, complete: !reply || nextQuery(reply, releases.length) === undefined };
    },
    release: async (tag) => (await api.json(`/releases/tags/${encodePath(tag)}`, PublishedRelease))[1],
    file: async (ref, path) => (await api.get(`/raw/${encodePath(path)}?ref=${encodeURIComponent(ref)}`)).body,
    precedes: (commit, tip) => holds(commit)(tip),
    async contains(commit, refs) {
      if (!(await unlessMissing(commitAt(commit)))) return false;
      return searchTips(repository, refs, access.credentialFor(repository) !== undefined, holds(commit));
    },
  };
}
