// What a pull request from the tree on disk is made against.
import { isRemoteOf, type Job, jobOf, parseRemote, repositoryAt } from "../config/job.ts";
import { encode } from "../model/encoding.ts";
import { badInput } from "../model/errors.ts";
import { shortPin } from "../model/names.ts";
import type { SourceFile } from "../model/plan.ts";
import { asCommitted } from "../propose/blobs.ts";
import type { Base } from "../propose/forge.ts";
import { blobsAt, type Checkout, readCheckout } from "../source/checkout.ts";
import { gitRoot } from "../source/git.ts";
import type { Session } from "./session.ts";

export const checkoutOf = ({ root, env }: Session): Checkout | undefined => readCheckout(root, env);

/** The CI job's repository, else `origin`. Never a commit that is only here: a pull request would publish it. */
export function baseOf(session: Session): Base {
  const [job, checkout] = [jobOf(session.env), checkoutOf(session)];
  if (job) return jobBase(job, checkout);
  const { origin, branch, commit, pushed } = checkout ?? {};
  if (!origin || !commit)
    throw badInput(
      "a pull request needs a repository; run this in a CI job, or in a clone that has a remote named origin",
    );
  const repository = repositoryAt(origin, session.hosts);
  if (!repository) {
    const name = parseRemote(origin)?.hostname;
    throw badInput(
      name
        ? `origin is on ${name}, which is no known forge; name it with --github-host, --gitlab-host or --forgejo-host`
        : "origin is not a repository on a forge; correct it with git remote set-url",
    );
  }
  if (!branch) throw badInput("a pull request needs a base branch, and none is checked out; run git switch first");
  return { repository, branch, commit: pushed ?? commit };
}

function jobBase({ repository, ref, commit, apiUrl }: Job, checkout: Checkout | undefined): Base {
  const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1];
  if (checkout && checkout.commit !== commit) {
    const isOwn = checkout.origin === undefined || isRemoteOf(checkout.origin, repository);
    if (isOwn && checkout.branch && checkout.pushed)
      return { repository, apiUrl, branch: checkout.branch, commit: checkout.pushed };
    if (!isOwn || checkout.branch !== branch)
      throw badInput(
        `the workspace holds ${shortPin(checkout.commit)}, which is no branch of ${repository.path}; check out the branch that the pull request is for`,
      );
  }
  if (!branch)
    throw badInput(`a pull request needs a base branch, and this run is on ${ref}; run it on a schedule or a push`);
  return { repository, apiUrl, branch, commit };
}

/** Whether the scanned files are the base's, so that finding nothing to change in them says the same of the base. */
export function isAsCommitted(
  session: Session,
  { commit }: Base,
  files: SourceFile[],
  rooted: (path: string) => string,
): boolean {
  // With no git, a runner unpacks an archive of the job's commit.
  if (!gitRoot(session.root)) return true;
  const blobs = blobsAt(session.root, session.env, commit);
  return files.every(({ path, text, encoding }) => {
    const [blob, bytes] = [blobs?.get(rooted(path)), encode(text, encoding)];
    return blobs && (!blob || asCommitted({ path, before: bytes, after: bytes }, blob));
  });
}
