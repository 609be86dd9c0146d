// GitHub's REST API, on github.com, Enterprise Server and ghe.com, through Octokit.
import * as v from "valibot";
import { isCommit } from "../../model/names.ts";
import { type Repository, USUAL_HOSTS } from "../../model/resolver.ts";
import { collectRefs } from "../git/packets.ts";
import { unlessMissing, unlessRefused } from "../refusal.ts";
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
import { Client } from "./github-client.ts";

const Ref = v.object({ ref: v.string(), object: v.object({ type: v.string(), sha: CommitId }) });
const Tag = v.object({ name: v.string(), commit: v.object({ sha: CommitId }) });
const Dated = v.object({ committer: v.nullable(v.object({ date: MaybeDate })) });
const Comparison = v.object({ status: v.picklist(["ahead", "behind", "identical", "diverged"]) });
const Content = v.object({ encoding: v.literal("base64"), content: v.string() });

/** Releases come with their notes and assets, so a full page can be megabytes. */
const RECENT_RELEASES = 30;

export function githubApi(access: Access, repository: Repository): ForgeApi {
  const client = new Client(access, repository.host, repository.path);
  const { git, repos } = client.octokit.rest;
  const [owner = "", repo = ""] = repository.path.split("/");
  const here = { owner, repo };
  const isSigned = access.credentialFor(repository) !== undefined;

  const holds =
    (commit: string) =>
    async (tip: string): Promise<boolean> => {
      // Unrelated histories, and commits that exist nowhere, are a 404.
      const asked = repos.compareCommitsWithBasehead({ ...here, basehead: `${tip}...${commit}`, per_page: 1 });
      const comparison = await unlessMissing(client.one(Comparison, asked));
      return comparison?.status === "behind" || comparison?.status === "identical";
    };

  return {
    details: () => client.one(RepositoryDetails, repos.get(here)),
    async refs() {
      const matching = (ref: string): Promise<v.InferOutput<typeof Ref>[]> =>
        client.all(Ref, (cursor) => git.listMatchingRefs({ ...here, ref, ...cursor }));
      const refs = [...(await matching("tags")), ...(await matching("heads"))];
      const isAnnotated = refs.some(({ object }) => object.type === "tag");
      const tags = isAnnotated
        ? await client.all(Tag, (cursor) => repos.listTags({ ...here, per_page: 100, ...cursor }))
        : [];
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
      if (isCommit(id))
        return { id, date: (await client.one(Dated, git.getCommit({ ...here, commit_sha: id }))).committer?.date };
      const { sha, commit } = await new Client(access, repository.host, repository.path, 422).one(
        v.object({ sha: CommitId, commit: Dated }),
        repos.getCommit({ ...here, ref: id, per_page: 1 }),
      );
      return { id: sha, date: commit.committer?.date };
    },
    async recentReleases() {
      const { items, next } = await client.page(
        PublishedRelease,
        repos.listReleases({ ...here, per_page: RECENT_RELEASES }),
      );
      return { releases: items, complete: !next };
    },
    release: async (tag) => (await client.one(PublishedRelease, repos.getReleaseByTag({ ...here, tag })))[1],
    async file(ref, path) {
      if (!isSigned && repository.host === USUAL_HOSTS.github) {
        // This host spends none of the 60 API calls that GitHub allows without a token.
        const url = `https://raw.githubusercontent.com/${repository.path}/${encodePath(ref)}/${encodePath(path)}`;
        const reply = await unlessRefused(access.send(repository, "api", { url }));
        if (reply?.status === 404) throw access.refusal(repository, 404, repository.path);
        if (reply?.status === 200 && !reply.headers["content-type"]?.includes("html")) return reply.body;
      }
      return Buffer.from((await client.one(Content, repos.getContent({ ...here, path, ref }))).content, "base64");
    },
    precedes: (commit, tip) => holds(commit)(tip),
    contains: (commit, refs) => searchTips(repository, refs, isSigned, holds(commit)),
  };
}
