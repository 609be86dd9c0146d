// Pull requests on GitHub, with commits made through its git database.
import { isUtf8 } from "node:buffer";
import * as v from "valibot";
import { remember } from "../model/collections.ts";
import { CommitId, encodePath } from "../resolver/forges/forge.ts";
import { githubApiUrl } from "../resolver/forges/github-url.ts";
import { jsonOf } from "../resolver/refusal.ts";
import { Api, type Client, unless404 } from "./api.ts";
import type { Base, EditedFile, Remote } from "./forge.ts";
import { asPull, Listed, pullWrites } from "./pulls.ts";
import { messageFor } from "./trailer.ts";

const Id = v.object({ sha: CommitId });
const Commit = v.object({ message: v.string(), tree: Id });
const Entry = v.object({ path: v.string(), mode: v.string(), sha: CommitId });
const Tree = v.object({ tree: v.array(Entry), truncated: v.optional(v.boolean()) });
const Side = v.object({ ref: v.string(), sha: v.optional(v.string()), repo: v.nullish(v.object({ id: v.unknown() })) });
const PullRequest = v.object({
  ...Listed.entries,
  merged_at: v.nullish(v.string()),
  head: Side,
  base: Side,
});
type PullRequest = v.InferOutput<typeof PullRequest>;
type Entry = v.InferOutput<typeof Entry>;

const NEEDS = {
  contents: "give the job the permission contents: write, or set github-token to a token that has it",
  workflows:
    "a job's default token may not change workflow files. Set github-token to a GitHub App or fine-grained token " +
    "with Contents, Workflows and Pull requests write, or a classic token with the repo and workflow scopes",
  pulls:
    'give the job the permission pull-requests: write and turn on "Allow GitHub Actions to create and approve pull ' +
    'requests" in the settings, or set github-token to a token with Pull requests write',
};

/** Here the tree is known before the commit is, so naming it proves the commit untouched with no further request. */
const treeTrailer = (tree: string): string => `Pinfold-Tree: ${tree}`;

export const githubApi = (client: Client, { repository, apiUrl }: Pick<Base, "repository" | "apiUrl">): Api =>
  new Api(client, repository, `${apiUrl ?? githubApiUrl(repository.host)}/repos/${repository.path}`);

export function github(client: Client, base: Base): Remote {
  const api = githubApi(client, base);
  const { commitAt, entriesAt } = reader(api);
  const create = async (kind: string, data: object): Promise<string> =>
    jsonOf(Id, await api.write("POST", `/git/${kind}`, data)).sha;

  async function pulls(state: string, branch?: string): Promise<PullRequest[]> {
    const owner = base.repository.path.split("/")[0];
    const filter: [string, string] = branch ? ["head", `${owner}:${branch}`] : ["base", base.branch];
    const query = new URLSearchParams([["state", state], filter, ["per_page", "100"]]);
    return (await api.all(`/pulls?${query}`, PullRequest)).filter((pull) => pull.head.repo?.id === pull.base.repo?.id);
  }

  async function createTree(files: EditedFile[]): Promise<string> {
    const entries = await entriesAt(
      base.commit,
      files.map(({ path }) => path),
    );
    const tree = [];
    for (const { path, after } of files) {
      const blob = isUtf8(after)
        ? { content: after.toString() }
        : { sha: await create("blobs", { content: after.toString("base64"), encoding: "base64" }) };
      tree.push({ path, type: "blob", mode: entries.get(path)?.mode, ...blob });
    }
    // Without `base_tree`, every other file would be deleted.
    return create("trees", { base_tree: (await commitAt(base.commit)).tree.sha, tree });
  }

  return {
    needs: {
      commit: (paths) =>
        paths.some((path) => path.startsWith(".github/workflows/")) ? NEEDS.workflows : NEEDS.contents,
      pulls: NEEDS.pulls,
    },
    async blobs(commit, paths) {
      const entries = (await unless404(entriesAt(commit, paths))) ?? [];
      return new Map([...entries].map(([path, { sha }]) => [path, sha]));
    },
    async tip(branch) {
      const ref = await unless404(api.get(`/git/ref/heads/${encodePath(branch)}`, v.object({ object: Id })));
      if (!ref) return undefined;
      return { id: ref.object.sha, message: (await commitAt(ref.object.sha)).message };
    },
    isOurs: async ({ id, message }) => message.includes(treeTrailer((await commitAt(id)).tree.sha)),
    async isMerged(branch, commit) {
      if ((await pulls("closed", branch)).some((pull) => pull.merged_at && pull.head.sha === commit)) return true;
      const comparison = await unless404(
        api.get(`/compare/${base.commit}...${commit}?per_page=1`, v.object({ status: v.string() })),
      );
      return comparison?.status === "behind" || comparison?.status === "identical";
    },
    async push({ branch, title, files, tip, lastLook }) {
      const tree = await createTree(files);
      const message = `${messageFor(title, base.commit, files)}\n${treeTrailer(tree)}`;
      // With no author, committer or signature of its own, GitHub signs the commit.
      const sha = await create("commits", { message, tree, parents: [base.commit] });
      if (tip) await api.write("PATCH", `/git/refs/heads/${encodePath(branch)}`, { sha, force: true }, lastLook);
      else await api.write("POST", "/git/refs", { ref: `refs/heads/${branch}`, sha });
      return true;
    },
    pulls: async (branch) => (await pulls("open", branch)).map(asPull),
    ...pullWrites(api, base),
  };
}

/** Commits and trees never change, so each is read once. */
function reader(api: Api): {
  commitAt(id: string): Promise<v.InferOutput<typeof Commit>>;
  entriesAt(commit: string, paths: string[]): Promise<Map<string, Entry>>;
} {
  const commits = new Map<string, Promise<v.InferOutput<typeof Commit>>>();
  const trees = new Map<string, Promise<v.InferOutput<typeof Tree>>>();
  const commitAt = (id: string): Promise<v.InferOutput<typeof Commit>> =>
    remember(commits, id, () => api.get(`/git/commits/${id}`, Commit));
  const treeAt = (id: string): Promise<v.InferOutput<typeof Tree>> =>
    remember(trees, id, () => api.get(`/git/trees/${id}`, Tree));

  async function descend(tree: string, [name, ...rest]: string[]): Promise<Entry | undefined> {
    const entry = (await treeAt(tree)).tree.find(({ path }) => path === name);
    return entry && rest.length > 0 ? descend(entry.sha, rest) : entry;
  }

  async function entriesAt(commit: string, paths: string[]): Promise<Map<string, Entry>> {
    const root = (await commitAt(commit)).tree.sha;
    const { tree, truncated } = await treeAt(`${root}?recursive=1`);
    const entries = new Map(tree.map((entry) => [entry.path, entry]));
    const found = new Map<string, Entry>();
    for (const path of paths) {
      // A tree too large for one reply is read a folder at a time.
      const entry = entries.get(path) ?? (truncated ? await descend(root, path.split("/")) : undefined);
      if (entry) found.set(path, entry);
    }
    return found;
  }
  return { commitAt, entriesAt };
}
