// GitHub's REST API, on github.com, Enterprise Server and ghe.com.
import * as v from "valibot";
import { isCommit } from "../../model/names.ts";
import { type Repository, USUAL_HOSTS } from "../../model/resolver.ts";
import { collectRefs } from "../git/packets.ts";
import { nextQuery } from "../http/pages.ts";
import { jsonOf, unlessMissing, unlessRefused } from "../refusal.ts";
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
import { GITHUB_FILES, githubApiUrl } from "./github-url.ts";
import { rest } from "./rest.ts";

const Ref = v.object({ ref: v.string(), object: v.object({ type: v.string(), sha: CommitId }) });
const Tag = v.object({ name: v.string(), commit: v.object({ sha: CommitId }) });
const Dated = v.object({ committer: v.nullable(v.object({ date: MaybeDate })) });
const Commit = v.object({ sha: CommitId, commit: Dated });
const Comparison = v.object({ status: v.picklist(["ahead", "behind", "identical", "diverged"]) });
const Content = v.object({ encoding: v.literal("base64"), content: v.string() });

/** Releases come with their notes and assets, so a full page can be megabytes. */
const RECENT_RELEASES = 30;

export function githubApi(access: Access, repository: Repository): ForgeApi {
  const base = `${githubApiUrl(repository.host)}/repos/${encodePath(repository.path)}`;
  const api = rest(access, repository, base);
  const isSigned = access.credentialFor(repository) !== undefined;

  const holds =
    (commit: string) =>
    async (tip: string): Promise<boolean> => {
      // Unrelated histories, and commits that exist nowhere, are a 404.
      const comparison = await unlessMissing(api.json(`/compare/${tip}...${commit}?per_page=1`, Comparison));
      return comparison?.status === "behind" || comparison?.status === "identical";
    };

  return {
    details: () => api.json("", RepositoryDetails),
    async refs() {
      const refs = [
        ...(await api.all("/git/matching-refs/tags", Ref)),
        ...(await api.all("/git/matching-refs/heads", Ref)),
      ];
      const isAnnotated = refs.some(({ object }) => object.type === "tag");
      const tags = isAnnotated ? await api.all("/tags?per_page=100", Tag) : [];
      const commits = new Map(tags.map(({ name, commit }) => [`refs/tags/${name}`, commit.sha]));
      // A tag that cannot be peeled to a commit is left out, so that its own id is never pinned.
      const usable = refs.filter(({ ref, object }) => object.type === "commit" || commits.has(ref));
      return collectRefs(
        usable.map(({ ref, object }) => ({
          name: ref,
          id: object.sha,
          peeled: object.type === "tag" ? commits.get(ref) : undefined,
        })),
      );
    },
    async commit(id) {
      if (isCommit(id)) return { id, date: (await api.json(`/git/commits/${id}`, Dated)).committer?.date };
      const { sha, commit } = await rest(access, repository, base, 422).json(`/commits/${id}?per_page=1`, Commit);
      return { id: sha, date: commit.committer?.date };
    },
    async recentReleases() {
      const reply = await api.get(`/releases?per_page=${RECENT_RELEASES}`);
      return { releases: jsonOf(v.array(PublishedRelease), reply), complete: nextQuery(reply) === undefined };
    },
    release: async (tag) => (await api.json(`/releases/tags/${encodeURIComponent(tag)}`, PublishedRelease))[1],
    async file(ref, path) {
      if (!isSigned && repository.host === USUAL_HOSTS.github) {
        const url = `${GITHUB_FILES}/${repository.path}/${encodePath(ref)}/${encodePath(path)}`;
        const reply = await unlessRefused(access.send(repository, "api", { url }));
        if (reply?.status === 404) throw access.refusal(repository, 404, repository.path);
        if (reply?.status === 200 && !reply.headers["content-type"]?.includes("html")) return reply.body;
      }
      const file = await api.json(`/contents/${encodeURIComponent(path)}?ref=${encodeURIComponent(ref)}`, Content);
      return Buffer.from(file.content, "base64");
    },
    precedes: (commit, tip) => holds(commit)(tip),
    contains: (commit, refs) => searchTips(repository, refs, isSigned, holds(commit)),
  };
}
