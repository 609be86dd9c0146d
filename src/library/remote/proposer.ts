// Keeps the pull requests of many repositories, through one client, so that all their writes are paced together.
import { posix } from "node:path";
import pLimit from "p-limit";
import { parseRemoteName } from "../../config/remotes.ts";
import { badInput } from "../../model/errors.ts";
import type { Plan, PlanCommand, Proposed } from "../../model/plan.ts";
import { namedBranch } from "../../propose/proposals.ts";
import { failure, requireToken } from "../../propose/propose.ts";
import { branchFor, clientOf, proposePlan } from "../propose.ts";
import type { Session } from "../session.ts";
import type { Where } from "./each.ts";

export type Proposer = (session: Session, plan: Plan, where: Where) => Promise<Proposed[]>;

/** Throws if a forge is sure to refuse, before any repository is read. */
export async function proposer(run: Session, command: PlanCommand): Promise<Proposer> {
  const { only = [] } = run.given;
  // On the usual branch, a run for one name would close the pull request of every repository that lacks it.
  const needsOwnBranch = only.length > 0 && !run.settings.pullRequestBranch;
  const [client, branch] = [clientOf(run), needsOwnBranch ? namedBranch(command, only) : branchFor(run, command)];
  for (const flag of ["org", "repo"] as const)
    for (const text of run.settings[flag]) await requireToken(client, parseRemoteName(text, flag, run));
  // Side by side, a run that is stopped would leave many branches without their pull requests.
  const inTurn = pLimit(1);

  return async (session, plan, { name, repository, ref, commit, folder, ...where }) => {
    const hasChanges = plan.changes.length > 0;
    async function work(): Promise<Proposed[]> {
      if (where.branch === undefined)
        return hasChanges
          ? [failure(branch, badInput(`${ref} is no branch, and a pull request needs one; name a branch after the @`))]
          : [];
      const base = { repository, commit, branch: where.branch };
      return proposePlan(session, plan, { client, base, branch, rooted: (path) => posix.join(folder, path) });
    }
    return (await (hasChanges ? inTurn(work) : work())).map((each) => ({ ...each, repository: name }));
  };
}
