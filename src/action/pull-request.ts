// Keeps one branch and one pull request up to date, through the API.
import { isUtf8 } from "node:buffer";
import { badInput } from "../model/errors.ts";
import { type Api, attempt, unless404 } from "./api.ts";

export interface Proposal {
  branch: string;
  title: string;
  body: string;
  /** Paths start at the git root. */
  files: { path: string; content: Buffer; isExecutable: boolean }[];
}

/** `foreign`: a person has committed to the branch, which was therefore left alone. */
export type Proposed = { kind: "open"; url: string } | { kind: "foreign"; url?: string };

const CONTENTS = "give the job the permission contents: write";
const WORKFLOWS =
  "the default token may not change workflow files. Set github-token to a GitHub App or fine-grained token with " +
  "Contents, Workflows and Pull requests write, or a classic token with the repo and workflow scopes";
const PULLS =
  'give the job the permission pull-requests: write, and turn on "Allow GitHub Actions to create and approve pull requests" in the settings';

/** A commit names its own tree, so an amendment or a rebase by a person shows as plainly as a new commit does. */
const trailer = (tree: string): string => `Pinfold-Tree: ${tree}`;

export async function propose(api: Api, proposal: Proposal): Promise<Proposed> {
  const { rest, here, ref } = api;
  const { branch, title, body, files } = proposal;
  const base = ref.replace(/^refs\/heads\//, "");
  if (base === ref || base === branch)
    throw badInput(`a pull request needs a base branch, and this run is on ${ref}; run it on a schedule or a push`);

  const [open] = await attempt(
    "list pull requests",
    PULLS,
    async () => (await rest.pulls.list({ ...here, state: "open", head: `${here.owner}:${branch}` })).data,
  );
  const permission = files.some(({ path }) => path.startsWith(".github/workflows/")) ? WORKFLOWS : CONTENTS;
  if (!(await attempt(`commit to ${branch}`, permission, () => push(api, proposal))))
    return { kind: "foreign", url: open?.html_url };

  const pull = await attempt("open the pull request", PULLS, async () => {
    if (!open) return (await rest.pulls.create({ ...here, base, head: branch, title, body })).data;
    if (open.title !== title || open.body !== body)
      await rest.pulls.update({ ...here, pull_number: open.number, title, body });
    return open;
  });
  return { kind: "open", url: pull.html_url };
}

/** Makes the branch one commit on top of this run's. False if that would lose a person's work. */
async function push(api: Api, { branch, title, files }: Proposal): Promise<boolean> {
  const { rest, here, sha } = api;
  const entries = [];
  for (const { path, content, isExecutable } of files) {
    const blob = isUtf8(content)
      ? { content: content.toString() }
      : {
          sha: (await rest.git.createBlob({ ...here, content: content.toString("base64"), encoding: "base64" })).data
            .sha,
        };
    entries.push({ path, type: "blob", mode: isExecutable ? "100755" : "100644", ...blob } as const);
  }
  // Without `base_tree`, every other file would be deleted.
  const { data: parent } = await rest.git.getCommit({ ...here, commit_sha: sha });
  const { data: tree } = await rest.git.createTree({ ...here, base_tree: parent.tree.sha, tree: entries });
  // With no author, committer or signature of its own, GitHub signs the commit.
  const commit = async (): Promise<string> =>
    (
      await rest.git.createCommit({
        ...here,
        message: `${title}\n\n${trailer(tree.sha)}`,
        tree: tree.sha,
        parents: [sha],
      })
    ).data.sha;
  const tipOf = async (): Promise<string | undefined> =>
    (await unless404(rest.git.getRef({ ...here, ref: `heads/${branch}` })))?.object.sha;

  const tip = await tipOf();
  if (tip === undefined) {
    await rest.git.createRef({ ...here, ref: `refs/heads/${branch}`, sha: await commit() });
    return true;
  }
  const { data: last } = await rest.git.getCommit({ ...here, commit_sha: tip });
  if (!last.message.includes(trailer(last.tree.sha)) && !(await isMerged(api, tip))) return false;
  if (last.tree.sha === tree.sha) return true;
  const next = await commit();
  // The API has no compare-and-swap, so the last thing before the update is another look.
  if ((await tipOf()) !== tip) return false;
  await rest.git.updateRef({ ...here, ref: `heads/${branch}`, sha: next, force: true });
  return true;
}

async function isMerged({ rest, here, sha }: Api, tip: string): Promise<boolean> {
  const comparison = await unless404(
    rest.repos.compareCommitsWithBasehead({ ...here, basehead: `${sha}...${tip}`, per_page: 1 }),
  );
  return comparison?.status === "behind" || comparison?.status === "identical";
}
