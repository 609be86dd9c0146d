// GitHub's REST API, on github.com, Enterprise Server and ghe.com, through Octokit.
import { Octokit } from "@octokit/rest";
import * as v from "valibot";
import { VERSION } from "../../model/about.ts";
import { isCommit } from "../../model/names.ts";
import type { Advisory, Repository } from "../../model/resolver.ts";
import { collectRefs } from "../git/packets.ts";
import { fetchThrough, octokitFailure } from "../http/fetch.ts";
import { checked, garbled, Refusal, tooManyPages, unlessMissing } from "../refusal.ts";
import type { Access } from "./access.ts";
import {
  CommitId,
  encodePath,
  type ForgeApi,
  MAX_PAGES,
  MaybeDate,
  PublishedRelease,
  RepositoryDetails,
  searchTips,
} from "./forge.ts";
import { githubApiUrl } from "./github-url.ts";

const Ref = v.object({ ref: v.string(), object: v.object({ type: v.string(), sha: CommitId }) });
const Tag = v.object({ name: v.string(), commit: v.object({ sha: CommitId }) });
const Dated = v.object({ committer: v.nullable(v.object({ date: MaybeDate })) });
const Comparison = v.object({ status: v.picklist(["ahead", "behind", "identical", "diverged"]) });
const Content = v.object({ encoding: v.literal("base64"), content: v.string() });

const PublishedAdvisory = v.object({
  ghsa_id: v.string(),
  summary: v.string(),
  withdrawn_at: v.nullish(v.string()),
  vulnerabilities: v.nullish(
    v.array(
      v.object({
        package: v.nullish(v.object({ ecosystem: v.string(), name: v.nullish(v.string()) })),
        vulnerable_version_range: v.nullish(v.string()),
        first_patched_version: v.nullish(v.string()),
      }),
    ),
    [],
  ),
});

const quiet = (): void => {};

type Answered = Promise<{ data: unknown; headers: { link?: string } }>;
type Schema<Output> = v.GenericSchema<unknown, Output>;

/** Octokit over the shared HTTP layer, with every reply validated and every error a `Refusal` about `subject`. */
class Client {
  readonly octokit: Octokit;
  readonly #explain: (status: number) => Refusal;
  readonly #host: string;

  /** `absent` is the status by which the routes at hand say that there is no such thing. */
  constructor(access: Access, host: string, subject: string, absent = 404) {
    const site = { forge: "github", host } as const;
    this.#host = new URL(githubApiUrl(host)).host;
    this.#explain = (status) => access.refusal(site, status === absent ? 404 : status, subject);
    this.octokit = new Octokit({
      baseUrl: githubApiUrl(host),
      userAgent: `pinfold/${VERSION}`,
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
      request: { fetch: fetchThrough((request) => access.send(site, "api", request)) },
    });
  }

  async one<Output>(schema: Schema<Output>, asked: Answered): Promise<Output> {
    return checked(schema, (await this.#settled(asked)).data, this.#host);
  }

  /** One page, and the query that asks for the next. */
  async page<Output>(
    schema: Schema<Output>,
    asked: Answered,
  ): Promise<{ items: Output[]; next?: Record<string, string> }> {
    const { data, headers } = await this.#settled(asked);
    const query = /\?([^>?]*)>; rel="next"/.exec(headers.link ?? "")?.[1];
    const cursor = [...new URLSearchParams(query)].filter(([key]) => key === "page" || key === "after");
    return {
      items: checked(v.array(schema), data, this.#host),
      next: cursor.length > 0 ? Object.fromEntries(cursor) : undefined,
    };
  }

  /** Only the cursor of a `Link` is used, so that a reply cannot lead the token elsewhere. */
  async all<Output>(schema: Schema<Output>, ask: (cursor: Record<string, string>) => Answered): Promise<Output[]> {
    const pages: Output[][] = [];
    for (let cursor: Record<string, string> | undefined = {}; cursor; ) {
      if (pages.length === MAX_PAGES) throw tooManyPages(this.#host, MAX_PAGES);
      const page: { items: Output[]; next?: Record<string, string> } = await this.page(schema, ask(cursor));
      pages.push(page.items);
      cursor = page.next;
    }
    return pages.flat();
  }

  #settled(asked: Answered): Answered {
    return asked.catch((error: unknown) => {
      const failure = octokitFailure(error);
      if (typeof failure === "number") throw this.#explain(failure);
      throw failure ?? (error instanceof Error && error.name === "HttpError" ? garbled(this.#host) : error);
    });
  }
}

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
      if (!isSigned && repository.host === "https://github.com") {
        // This host spends none of the 60 API calls that GitHub allows without a token.
        const url = `https://raw.githubusercontent.com/${repository.path}/${encodePath(ref)}/${encodePath(path)}`;
        const reply = await access
          .send(repository, "api", { url })
          .catch((error: unknown) => (error instanceof Refusal ? undefined : Promise.reject(error)));
        if (reply?.status === 404) throw access.refusal(repository, 404, repository.path);
        if (reply?.status === 200 && !reply.headers["content-type"]?.includes("html")) return reply.body;
      }
      return Buffer.from((await client.one(Content, repos.getContent({ ...here, path, ref }))).content, "base64");
    },
    contains: (commit, refs) => searchTips(repository, refs, isSigned, holds(commit)),
  };
}

/** Releases come with their notes and assets, so a full page can be megabytes. */
const RECENT_RELEASES = 30;

export async function githubAdvisories(access: Access, names: string[]): Promise<Advisory[]> {
  const client = new Client(access, "https://github.com", "the advisory database");
  const ask = (type: "reviewed" | "malware"): Promise<v.InferOutput<typeof PublishedAdvisory>[]> =>
    client.all(PublishedAdvisory, (cursor) =>
      client.octokit.rest.securityAdvisories.listGlobalAdvisories({
        ecosystem: "actions",
        affects: names.join(","),
        type,
        per_page: 100,
        ...cursor,
      }),
    );
  const published = (await Promise.all([ask("reviewed"), ask("malware")])).flat().filter((each) => !each.withdrawn_at);
  return published.flatMap(({ ghsa_id: id, summary, vulnerabilities }) =>
    vulnerabilities.flatMap(({ package: subject, vulnerable_version_range: range, first_patched_version: fixed }) =>
      subject?.name && subject.ecosystem === "actions"
        ? [{ id, summary, name: subject.name.toLowerCase(), range: range ?? ">= 0", fixed: fixed ?? undefined }]
        : [],
    ),
  );
}
