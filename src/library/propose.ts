// Puts a plan in pull requests, and closes those that it has outdated.
import { jobOf } from "../config/job.ts";
import { milliseconds } from "../config/values.ts";
import type { Credential } from "../model/environment.ts";
import { PinfoldError } from "../model/errors.ts";
import type { Plan, Proposed } from "../model/plan.ts";
import type { CommandName } from "../model/settings.ts";
import type { Client } from "../propose/api.ts";
import type { Base } from "../propose/forge.ts";
import { Pacer } from "../propose/pacer.ts";
import { majorBranch, majorPrefix, proposalsOf } from "../propose/proposals.ts";
import { closeOutdated, failure, propose } from "../propose/propose.ts";
import { Access } from "../resolver/forges/access.ts";
import { Http } from "../resolver/http/http.ts";
import { lookUpReleases } from "./releases.ts";
import type { Session } from "./session.ts";
import { baseOf, isAsCommitted } from "./workspace.ts";
import type { Planned } from "./write.ts";

const READS_AT_ONCE = 8;

/** Make one for a whole run, so that all its writes are paced together. It ends with the session. */
export function clientOf(session: Session, credentials: Credential[] = session.credentials): Client {
  const { env, clock, settings, signal, borrow, emit } = session;
  const onWait = (host: string, time: number): void => emit({ type: "wait", host, milliseconds: time });
  const http = new Http({
    env,
    clock,
    onWait,
    onReply: (method, url, status) => emit({ type: "request", method, url, status }),
    concurrency: Math.min(settings.concurrency, READS_AT_ONCE),
    maxWait: milliseconds(settings.maxWait),
    // A large commit or upload takes longer to answer than a look-up.
    timeout: 5 * milliseconds(settings.timeout),
  });
  if (signal.aborted) http.close(signal.reason);
  signal.addEventListener("abort", () => http.close(signal.reason), { once: true });
  return { access: new Access(http, credentials, borrow), pacer: new Pacer({ clock, signal, onWait }) };
}

export const branchFor = ({ settings }: Session, command: CommandName): string =>
  settings.pullRequestBranch ?? `pinfold/${command}`;

export interface Proposing {
  client: Client;
  base: Base;
  branch: string;
  /** A path in the plan, from the repository's root. */
  rooted(path: string): string;
  /** Whether the plan is known to speak for the base. One that may not closes nothing. */
  isOfBase?: boolean;
}

/** For any one repository, with or without a checkout. What fails is a result, and is not thrown. */
export async function proposePlan(session: Session, plan: Plan, proposing: Proposing): Promise<Proposed[]> {
  const { client, base, branch, rooted, isOfBase = true } = proposing;
  const { separateMajors, updates, only } = session.settings;
  const known = await lookUpReleases(plan, session.resolver);
  const proposals = proposalsOf(plan, known, { branch, separateMajors, updates, rooted });
  const proposed = await propose(client, base, proposals);

  // What could not be looked up, or could not be proposed, may be just what an open pull request holds.
  const isWhole =
    isOfBase && !plan.findings.some((each) => each.incomplete) && !proposed.some(({ kind }) => kind === "failed");
  const isNarrowed = only.length + session.paths.length > 0;
  const inSight = new Set(isNarrowed ? plan.references.map((reference) => majorBranch(branch, reference)) : []);
  const isMajor = (name: string): boolean => (isNarrowed ? inSight.has(name) : name.startsWith(majorPrefix(branch)));
  const isOutdated = (name: string): boolean =>
    (name === branch || isMajor(name)) && !proposals.some((each) => each.branch === name);
  const mayHaveAny = plan.command === "update" || proposals.length === 0;
  const closed = isWhole && mayHaveAny ? await tidying(session, () => closeOutdated(client, base, isOutdated)) : [];
  return [...proposed, ...closed];
}

/** Tidying up is no reason to fail a run. */
async function tidying({ emit, signal }: Session, close: () => Promise<Proposed[]>): Promise<Proposed[]> {
  try {
    return await close();
  } catch (error) {
    if (!(error instanceof PinfoldError) || signal.aborted) throw error;
    emit({ type: "warning", message: error.message });
    return [];
  }
}

/** For the tree on disk. */
export async function proposeIn(
  session: Session,
  command: CommandName,
  { plan, applied }: Planned,
  rooted: Proposing["rooted"],
): Promise<Proposed[]> {
  const { env, emit } = session;
  if (env.GITHUB_EVENT_NAME === "merge_group" || jobOf(env)?.ref.startsWith("refs/heads/gh-readonly-queue/")) {
    emit({
      type: "warning",
      message: "a merge queue runs on a temporary branch, so no pull request is made against it",
    });
    return [];
  }
  const branch = branchFor(session, command);
  const work = async (): Promise<Proposed[]> => {
    const base = baseOf(session);
    const isOfBase = !applied?.skipped.length && isAsCommitted(session, base, plan.files, rooted);
    if (!isOfBase && plan.changes.length === 0)
      emit({ type: "warning", message: `the files here differ from ${base.branch}'s, so no pull request is touched` });
    return proposePlan(session, plan, { client: clientOf(session), base, branch, rooted, isOfBase });
  };
  return plan.changes.length > 0 ? work().catch((error: unknown) => [failure(branch, error)]) : tidying(session, work);
}
