// Keeps one pull request up to date with its branch.
import { badInput } from "../model/errors.ts";
import { type Api, attempt } from "./api.ts";
import { type ChangedFile, push, tipOf } from "./commit.ts";

export interface Proposal {
  branch: string;
  title: string;
  body: string;
  files: ChangedFile[];
}

/** `foreign`: a person has committed to the branch, which was therefore left alone. */
export type Proposed = { kind: "open"; url: string } | { kind: "foreign"; url?: string };

const CONTENTS = "give the job the permission contents: write";
const WORKFLOWS =
  "the default token may not change workflow files. Set github-token to a GitHub App or fine-grained token with " +
  "Contents, Workflows and Pull requests write, or a classic token with the repo and workflow scopes";
const PULLS =
  'give the job the permission pull-requests: write, and turn on "Allow GitHub Actions to create and approve pull requests" in the settings';

type Pull = Awaited<ReturnType<Api["rest"]["pulls"]["list"]>>["data"][number];

const openPull = ({ rest, here }: Api, branch: string): Promise<Pull | undefined> =>
  attempt(
    "list pull requests",
    PULLS,
    async () => (await rest.pulls.list({ ...here, state: "open", head: `${here.owner}:${branch}` })).data[0],
  );

const baseOf = ({ ref }: Api): string => ref.replace(/^refs\/heads\//, "");

export async function propose(api: Api, { branch, title, body, files }: Proposal): Promise<Proposed> {
  const { rest, here, ref } = api;
  const base = baseOf(api);
  if (base === ref || base === branch)
    throw badInput(`a pull request needs a base branch, and this run is on ${ref}; run it on a schedule or a push`);
  const open = await openPull(api, branch);
  if (open?.base && open.base.ref !== base) {
    throw badInput(
      `${branch} is already proposed for ${open.base.ref}; give the runs on ${base} their own pull-request-branch`,
    );
  }

  const permission = files.some(({ path }) => path.startsWith(".github/workflows/")) ? WORKFLOWS : CONTENTS;
  const isPushed = await attempt(`commit to ${branch}`, permission, () => push(api, branch, title, files));
  if (!isPushed) return { kind: "foreign", url: open?.html_url };

  const pull = await attempt("open the pull request", PULLS, async () => {
    if (!open) return (await rest.pulls.create({ ...here, base, head: branch, title, body })).data;
    if (open.title !== title || open.body !== body)
      await rest.pulls.update({ ...here, pull_number: open.number, title, body });
    return open;
  });
  return { kind: "open", url: pull.html_url };
}

/** With nothing left to change, an open pull request proposes what is done or was withdrawn. Says whether it closed one. */
export async function withdraw(api: Api, branch: string): Promise<boolean> {
  const open = await openPull(api, branch);
  return attempt("close the outdated pull request", PULLS, async () => {
    if (open?.base.ref !== baseOf(api) || !(await tipOf(api, branch))?.isOurs) return false;
    await api.rest.pulls.update({ ...api.here, pull_number: open.number, state: "closed" });
    return true;
  });
}
