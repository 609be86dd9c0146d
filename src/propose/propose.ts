// Keeps one pull request for each proposal, on any forge, and never writes over a person's work.
import { badInput, incomplete, PinfoldError } from "../model/errors.ts";
import { shortPin, withoutScheme } from "../model/names.ts";
import type { Proposed } from "../model/plan.ts";
import type { Forge, Repository } from "../model/resolver.ts";
import { type Client, explaining, Unsettled } from "./api.ts";
import { asCommitted } from "./blobs.ts";
import type { Base, EditedFile, Pull, PullText, Remote } from "./forge.ts";
import { FORGEJO_NEEDS, forgejo } from "./forgejo.ts";
import { github } from "./github.ts";
import { GITLAB_NEEDS, gitlab } from "./gitlab.ts";
import { trailerFor } from "./trailer.ts";

export interface Proposal extends PullText {
  branch: string;
  files: EditedFile[];
}

const FORGES: Record<Forge, { connect(client: Client, base: Base): Remote; token: string }> = {
  github: { connect: github, token: "set GITHUB_TOKEN to a token with Contents, Workflows and Pull requests write" },
  gitlab: { connect: gitlab, token: GITLAB_NEEDS },
  forgejo: { connect: forgejo, token: FORGEJO_NEEDS },
};

/** Throws, before any request, if the forge is sure to refuse. */
export async function requireToken({ access }: Client, repository: Repository): Promise<void> {
  const credential = await access.signIn(repository);
  const { forge, host } = repository;
  const { token } = FORGES[forge];
  if (!credential) throw badInput(`there is no token for ${withoutScheme(host)}; ${token}`);
  if (forge === "gitlab" && credential.isJobToken) throw badInput(`CI_JOB_TOKEN cannot open a merge request; ${token}`);
}

/** One failure is one result, and stops no other proposal. */
export async function propose(client: Client, base: Base, proposals: Proposal[]): Promise<Proposed[]> {
  const results: Proposed[] = [];
  for (const proposal of proposals) {
    const { branch } = proposal;
    const sent: Sent = {};
    const kept = settled(client, base, (remote) => keep(remote, base, proposal, sent));
    results.push(await kept.catch((error: unknown) => failure(branch, error)));
  }
  return results;
}

export function failure(branch: string, error: unknown): Proposed {
  if (!(error instanceof PinfoldError)) throw error;
  return { kind: "failed", branch, message: error.message };
}

/** Closes the pull requests from branches that have nothing left to propose, unless a person has worked on them. */
export async function closeOutdated(
  client: Client,
  base: Base,
  isOutdated: (branch: string) => boolean,
): Promise<Proposed[]> {
  const closed = new Map<string, Proposed>();
  await settled(client, base, (remote) =>
    explaining("close outdated pull requests", remote.needs.pulls, async () => {
      for (const pull of await remote.pulls()) {
        const { branch, url } = pull;
        const tip = pull.base === base.branch && isOutdated(branch) ? await remote.tip(branch) : undefined;
        if (!tip || !(await remote.isOurs(tip))) continue;
        closed.set(branch, { kind: "closed", branch, url });
        await remote.close(pull);
      }
    }),
  );
  return [...closed.values()];
}

const TRIES = 3;
const FIRST_PAUSE = 1000;

/** `work` looks before each write, so starting it again repeats none that was carried out without an answer. */
async function settled<Result>(client: Client, base: Base, work: (remote: Remote) => Promise<Result>): Promise<Result> {
  await requireToken(client, base.repository);
  const remote = FORGES[base.repository.forge].connect(client, base);
  for (let tries = 1; ; tries++) {
    try {
      return await work(remote);
    } catch (error) {
      if (!(error instanceof Unsettled) || tries === TRIES) throw error;
      await client.pacer.sleep(FIRST_PAUSE * tries);
    }
  }
}

/** What the tries so far have asked for. A later one that finds it done must not report that it was so all along. */
interface Sent {
  kind?: "opened" | "updated";
}

async function keep(remote: Remote, base: Base, proposal: Proposal, sent: Sent): Promise<Proposed> {
  const { branch, title, body, files } = proposal;
  if (branch === base.branch)
    throw badInput(`${branch} cannot be proposed for itself; run this on the branch that it is to be merged into`);
  const { needs } = remote;
  const openPull = (): Promise<Pull | undefined> =>
    explaining("list pull requests", needs.pulls, async () =>
      (await remote.pulls(branch)).find((pull) => pull.branch === branch),
    );

  const found = await openPull();
  if (found && found.base !== base.branch)
    throw badInput(
      `${branch} is already proposed for ${found.base}; give the runs on ${base.branch} their own pull-request-branch`,
    );
  const paths = files.map(({ path }) => path);
  const pushed = await explaining(`commit to ${branch}`, needs.commit(paths), () => push(remote, base, proposal, sent));
  if (pushed === "foreign") return { kind: "foreign", branch, url: found?.url };

  // It may have been merged while the commit was on its way.
  const pull = found && pushed === "pushed" ? await openPull() : found;
  return explaining(`${pull ? "update" : "open"} the pull request`, needs.pulls, async (): Promise<Proposed> => {
    if (!pull) sent.kind = "opened";
    else if (pull.title !== title || pull.body.trim() !== body.trim()) {
      sent.kind ??= "updated";
      await remote.edit(pull, { title, body });
    }
    const { url } = pull ?? (await remote.open(branch, { title, body }));
    return { kind: sent.kind ?? "current", branch, url };
  });
}

async function push(
  remote: Remote,
  base: Base,
  proposal: Proposal,
  sent: Sent,
): Promise<"pushed" | "current" | "foreign"> {
  const { branch, title } = proposal;
  const files = await committed(remote, base, proposal.files);
  const tip = await remote.tip(branch);
  const isOurs = tip && (await remote.isOurs(tip));
  if (tip && !isOurs && !(await remote.isMerged(branch, tip.id))) return "foreign";
  if (isOurs && tip.message.includes(trailerFor(base.commit, files))) return "current";

  const lastLook = async (): Promise<void> => {
    if ((await remote.tip(branch))?.id !== tip?.id) throw new Unsettled("the branch keeps moving; try again later");
  };
  const earlier = sent.kind;
  sent.kind ??= "updated";
  if (await remote.push({ branch, title, files, tip, lastLook })) return "pushed";
  sent.kind = earlier;
  return "current";
}

/** The files must have been the base's own, or the commit would publish whatever else was done to them. */
async function committed(
  remote: Remote,
  { repository, branch, commit }: Base,
  files: EditedFile[],
): Promise<EditedFile[]> {
  const blobs = await remote.blobs(
    commit,
    files.map(({ path }) => path),
  );
  const where = `${branch} (${shortPin(commit)}) of ${repository.path}`;
  return files.map((file) => {
    const blob = blobs.get(file.path);
    if (!blob)
      throw incomplete(
        `${file.path} was not found in ${where}; push it first, and check that the token may read the repository`,
      );
    const stored = asCommitted(file, blob);
    if (stored) return stored;
    throw incomplete(
      `${file.path} is not as it is in ${where}, so a pull request would carry more than pins; run pinfold on a plain checkout`,
    );
  });
}
