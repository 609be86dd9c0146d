// Pull requests on Forgejo and Gitea.
import * as v from "valibot";
import { incomplete } from "../model/errors.ts";
import { CommitId, encodePath } from "../resolver/forges/forge.ts";
import { jsonOf } from "../resolver/refusal.ts";
import { Api, type Client, isDuplicate, Rejection, unless404 } from "./api.ts";
import { blobId, blobsByContent } from "./blobs.ts";
import type { Base, Push, Remote, Tip } from "./forge.ts";
import { asPull, Listed, pullWrites } from "./pulls.ts";
import { fitsTrailer, hasTrailer, messageFor } from "./trailer.ts";

const Id = v.object({ sha: CommitId });
const File = v.object({ filename: v.string() });
const Commit = v.object({
  parents: v.nullish(v.array(Id), []),
  files: v.nullish(v.array(File), []),
});
const Committed = v.object({ commit: v.nullish(v.object({ parents: v.nullish(v.array(Id), []) })) });
const Ref = v.object({ ref: v.string(), object: Id });
const Side = v.object({ ref: v.string(), repo_id: v.optional(v.number()) });
const PullRequest = v.object({
  ...Listed.entries,
  merged: v.optional(v.boolean()),
  merge_base: v.nullish(v.string(), ""),
  head: Side,
  base: Side,
});
type PullRequest = v.InferOutput<typeof PullRequest>;

export const FORGEJO_NEEDS = "set forgejo-token, or FORGEJO_TOKEN, to a token with the write:repository scope";

/** Gitea and Forgejo each have their own word for it, and pass over the other's. */
const FORCE = { force_push: true, force_overwrite_new_branch: true };

export function forgejo(client: Client, base: Base): Remote {
  const { repository } = base;
  const api = new Api(client, repository, `${repository.host}/api/v1/repos/${repository.path}`);

  const remote: Remote = {
    needs: { commit: () => FORGEJO_NEEDS, pulls: FORGEJO_NEEDS },
    blobs: (commit, paths) =>
      blobsByContent(commit, paths, (path) => api.bytes(`/raw/${encodePath(path)}?ref=${commit}`)),
    tip: (branch) => tipOf(api, branch),
    async isOurs(tip) {
      if (!hasTrailer(tip)) return false;
      const { parents, files } = await api.get(`/git/commits/${tip.id}?stat=false&verification=false`, Commit);
      const paths = files.map(({ filename }) => filename);
      const blobs = await remote.blobs(tip.id, paths);
      return (
        blobs.size === paths.length &&
        fitsTrailer(
          tip,
          parents.map(({ sha }) => sha),
          blobs,
        )
      );
    },
    async isMerged(branch, commit) {
      for (const { number, merged, head } of await pullRequests(api, "closed"))
        if (merged && head.ref === branch && (await lastHeadOf(api, number)) === commit) return true;
      const Comparison = v.object({ total_commits: v.number() });
      return (await unless404(api.get(`/compare/${base.commit}...${commit}`, Comparison)))?.total_commits === 0;
    },
    async push(push) {
      const { tip } = push;
      try {
        await startOver(api, base, push);
        return true;
      } catch (error) {
        if (tip && isDuplicate(error)) return pushWithoutForce(api, base, remote, { ...push, tip });
        const isStale = error instanceof Rejection && /sha does not match/i.test(error.message);
        throw isStale
          ? incomplete(`${base.branch} has changed these files since they were read; run this on its latest commit`)
          : error;
      }
    },
    pulls: async () => (await pullRequests(api, "open")).map(asPull),
    ...pullWrites(api, base),
  };
  return remote;
}

/** Most servers cannot filter these by branch. Closed ones only grow in number, so only the latest 1,000 are read. */
async function pullRequests(api: Api, state: "open" | "closed"): Promise<PullRequest[]> {
  const path = `/pulls?state=${state}&sort=recentupdate&limit=50`;
  const listed = await api.all(path, PullRequest, state === "closed" ? 20 : undefined);
  return listed.filter(({ head, base }) => head.repo_id === base.repo_id);
}

async function tipOf(api: Api, branch: string): Promise<Tip | undefined> {
  const Branch = v.object({ commit: v.object({ id: CommitId, message: v.optional(v.string(), "") }) });
  return (await unless404(api.get(`/branches/${encodePath(branch)}`, Branch)))?.commit;
}

/** A pull request's own `head.sha` follows the branch even after the merge. This ref stays where the merge found it. */
async function lastHeadOf(api: Api, number: number): Promise<string | undefined> {
  const refs = await unless404(api.get(`/git/refs/pull/${number}/head`, v.union([v.array(Ref), Ref])));
  return [refs ?? []].flat().find(({ ref }) => ref === `refs/pull/${number}/head`)?.object.sha;
}

/** The server refuses a file whose blob is not `sha`. */
const update = (path: string, content: Buffer, sha: string | undefined): object => ({
  operation: "update",
  path,
  sha,
  content: content.toString("base64"),
});

/** Makes the branch one commit on the base branch as it is now, since the server cannot start from a given commit. */
async function startOver(api: Api, base: Base, push: Push, isFirstTry = true): Promise<void> {
  const { branch, title, files, tip, lastLook } = push;
  const parent = (await tipOf(api, base.branch))?.id;
  if (!parent) throw incomplete(`${base.repository.path} has no branch ${base.branch}; push it first`);
  const commit = {
    branch: base.branch,
    new_branch: branch,
    message: messageFor(title, parent, files),
    files: files.map(({ path, before, after }) => update(path, after, blobId(before, parent))),
    ...((tip || !isFirstTry) && FORCE),
  };
  const reply = await api.write("POST", "/contents", commit, isFirstTry ? lastLook : undefined);
  const actual = jsonOf(Committed, reply).commit?.parents[0]?.sha ?? parent;
  // If the base moved in that moment, the trailer is wrong, and the commit would pass for a person's ever after.
  if (actual !== parent && isFirstTry) await startOver(api, base, push, false);
}

/**
 * For a server that cannot replace a branch. Deleting it would close its pull request, so a commit is added instead,
 * as long as that leaves the pull request with the same diff as a fresh branch would.
 */
async function pushWithoutForce(api: Api, base: Base, remote: Remote, push: Push & { tip: Tip }): Promise<boolean> {
  const { branch, title, files, tip, lastLook } = push;
  const pull = (await pullRequests(api, "open")).find(({ head }) => head.ref === branch);
  const paths = files.map(({ path }) => path);
  const canGrow = async ({ number, merge_base: fork }: PullRequest): Promise<boolean> => {
    const [earlier, atFork] = [await api.all(`/pulls/${number}/files?limit=50`, File), await remote.blobs(fork, paths)];
    return (
      earlier.every(({ filename }) => paths.includes(filename)) &&
      files.every(({ path, before }) => atFork.get(path) === blobId(before, tip.id))
    );
  };
  if (pull && (await canGrow(pull))) {
    const blobs = await remote.blobs(tip.id, paths);
    const changed = files.filter(({ path, after }) => blobs.get(path) !== blobId(after, tip.id));
    const updates = changed.map(({ path, after }) => update(path, after, blobs.get(path)));
    const commit = { branch, message: messageFor(title, tip.id, changed), files: updates };
    if (changed.length > 0) await api.write("POST", "/contents", commit, lastLook);
    return changed.length > 0;
  }
  if (pull) await api.write("PATCH", `/pulls/${pull.number}`, { state: "closed" }, lastLook);
  await api.write("DELETE", `/branches/${encodePath(branch)}`, undefined, lastLook);
  await startOver(api, base, { branch, title, files, lastLook: async () => {} });
  return true;
}
