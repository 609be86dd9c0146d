// Merge requests on GitLab.
import * as v from "valibot";
import { CommitId } from "../resolver/forges/forge.ts";
import { jsonOf } from "../resolver/refusal.ts";
import { Api, type Client, unless404 } from "./api.ts";
import { blobsByContent } from "./blobs.ts";
import { type Base, type Pull, type Remote, WebUrl } from "./forge.ts";
import { fitsTrailer, hasTrailer, messageFor } from "./trailer.ts";

const Branch = v.object({ commit: v.object({ id: CommitId, message: v.string() }) });
const Commit = v.object({
  parent_ids: v.array(CommitId),
  authored_date: v.optional(v.string()),
  committed_date: v.optional(v.string()),
});
const Diff = v.object({ old_path: v.string(), new_path: v.string(), deleted_file: v.optional(v.boolean()) });
const MergeRequest = v.object({
  iid: v.number(),
  web_url: WebUrl,
  state: v.string(),
  title: v.string(),
  description: v.nullish(v.string(), ""),
  sha: v.nullish(v.string()),
  source_branch: v.string(),
  target_branch: v.string(),
  source_project_id: v.nullish(v.number()),
  target_project_id: v.nullish(v.number()),
});
type MergeRequest = v.InferOutput<typeof MergeRequest>;

export const GITLAB_NEEDS = "set GITLAB_TOKEN to an access token with the api scope and the Developer role";

export function gitlab(client: Client, base: Base): Remote {
  const { repository } = base;
  const api = new Api(client, repository, `${repository.host}/api/v4/projects/${encodeURIComponent(repository.path)}`);

  const blobs: Remote["blobs"] = (commit, paths) =>
    blobsByContent(commit, paths, (path) =>
      api.bytes(`/repository/files/${encodeURIComponent(path)}/raw?ref=${commit}`),
    );

  async function mergeRequests(state: string, branch?: string): Promise<MergeRequest[]> {
    const filter: [string, string] = branch ? ["source_branch", branch] : ["target_branch", base.branch];
    const query = new URLSearchParams([["state", state], filter, ["per_page", "100"]]);
    const listed = await api.all(`/merge_requests?${query}`, MergeRequest);
    return listed.filter((each) => each.state === state && each.source_project_id === each.target_project_id);
  }

  return {
    needs: { commit: () => GITLAB_NEEDS, pulls: GITLAB_NEEDS },
    blobs,
    tip: async (branch) =>
      (await unless404(api.get(`/repository/branches/${encodeURIComponent(branch)}`, Branch)))?.commit,
    async isOurs(tip) {
      if (!hasTrailer(tip)) return false;
      const commit = await api.get(`/repository/commits/${tip.id}`, Commit);
      const diffs = await unless404(api.all(`/repository/commits/${tip.id}/diff?per_page=100`, Diff));
      // With no list of its changes, its dates tell: an amendment or a rebase renews only the second.
      if (!diffs) return commit.authored_date === commit.committed_date;
      if (diffs.some((each) => each.deleted_file || each.old_path !== each.new_path)) return false;
      const paths = diffs.map((each) => each.new_path);
      return fitsTrailer(tip, commit.parent_ids, await blobs(tip.id, paths));
    },
    async isMerged(branch, commit) {
      if ((await mergeRequests("merged", branch)).some(({ sha }) => sha === commit)) return true;
      const holders = await unless404(
        api.all(`/repository/commits/${commit}/refs?type=branch&per_page=100`, v.object({ name: v.string() })),
      );
      return holders?.some(({ name }) => name === base.branch) ?? false;
    },
    async push({ branch, title, files, tip, lastLook }) {
      const actions = files.map(({ path, after }) => ({
        action: "update",
        file_path: path,
        content: after.toString("base64"),
        encoding: "base64",
      }));
      const commit = { branch, commit_message: messageFor(title, base.commit, files), start_sha: base.commit, actions };
      await api.write("POST", "/repository/commits", { ...commit, force: tip !== undefined }, lastLook);
      return true;
    },
    pulls: async (branch) => (await mergeRequests("opened", branch)).map(asPull),
    async open(branch, { title, body: description }) {
      const branches = { source_branch: branch, target_branch: base.branch, remove_source_branch: true };
      return asPull(
        jsonOf(MergeRequest, await api.write("POST", "/merge_requests", { ...branches, title, description })),
      );
    },
    edit: ({ number }, { title, body }) => api.write("PUT", `/merge_requests/${number}`, { title, description: body }),
    close: ({ number }) => api.write("PUT", `/merge_requests/${number}`, { state_event: "close" }),
  };
}

const asPull = (request: MergeRequest): Pull => ({
  number: request.iid,
  url: request.web_url,
  title: request.title,
  body: request.description,
  branch: request.source_branch,
  base: request.target_branch,
});
