// `pin`, `update`, `unpin` and `apply`: the commands whose result is a plan.
import { resolve } from "node:path";
import { reasonsFor } from "../audit/reasons.ts";
import type { Session } from "../library/session.ts";
import { applySaved, type Planned, runPlan } from "../library/write.ts";
import { PinfoldError } from "../model/errors.ts";
import { settleFindings, statusOf } from "../model/finding.ts";
import type { Plan, PlanCommand, Proposed } from "../model/plan.ts";
import { isGit, isImage, type Reference } from "../model/reference.ts";
import type { CommandName } from "../model/settings.ts";
import { count } from "../model/words.ts";
import { changeLines, changesJson, planHeadline, planSummary } from "../report/changes.ts";
import { patch, readableDiff } from "../report/diff.ts";
import { codeQuality } from "../report/findings.ts";
import type { Results } from "../report/fixes.ts";
import type { View } from "../report/view.ts";
import { afterPlan, changedSince, UNDO } from "./advice.ts";
import { type Command, closing, type Outcome, withSkipped } from "./outcome.ts";
import { remoteOperations, textsFor } from "./remote.ts";

export const planning =
  (command: PlanCommand): Command =>
  async (session, view, _, pick) => {
    const { dryRun, format } = session.settings;
    if (dryRun && session.given.receipt)
      session.emit({ type: "warning", message: "a preview leaves no receipt; add --write" });
    const choice = pick && (await (await import("./interactive.ts")).choose(session, pick));
    const remote = await (await remoteOperations(session))?.planEach(
      session,
      command,
      textsFor(session, view),
      !dryRun,
    );
    const planned = remote ?? (await runPlan(session, command, !dryRun, choice?.isPicked));
    const isWritten = planned.applied !== undefined;
    // Whoever has just seen the list needs no table of the same.
    const hasTable = command === "update" && format === "text" && !choice;
    const table = hasTable ? await updateTable(session, planned.plan, view) : "";
    const proposed = remote ? remote.proposed : await proposeIfAsked(session, command, planned, view);
    const summary = planSummary(planned.plan, planned.edited.length, isWritten, proposed);
    const isIncomplete = planned.plan.findings.some(({ incomplete }) => incomplete);
    return {
      ...(await outcomeOf(session, view, { planned, proposed, summary }, table)),
      done:
        planHeadline(planned.plan, planned.edited.length, isWritten, proposed) +
        (isIncomplete ? " The run is incomplete." : ""),
      ...afterPlan(session, planned, choice),
      ...(remote &&
        dryRun &&
        remote.edited.length > 0 && {
          next: [{ command, flags: { write: true }, purpose: "open a pull request in each" }],
        }),
    };
  };

export const apply: Command = async (session, view, path = "") => {
  const planned = await applySaved(session, resolve(session.cwd, path));
  const { written, skipped, receipt } = planned.applied;
  const done = written.length > 0 ? planSummary(planned.plan, written.length, true) : "Nothing was left to apply.";
  const proposed = await proposeIfAsked(session, "apply", planned, view);
  return {
    ...(await outcomeOf(session, view, { planned, proposed, summary: withSkipped(done, skipped) }, "")),
    done,
    left: changedSince(skipped),
    next: receipt ? [UNDO] : [],
  };
};

async function proposeIfAsked(
  session: Session,
  command: CommandName,
  planned: Planned,
  { rooted }: View,
): Promise<Proposed[] | undefined> {
  if (!session.settings.pullRequest) return undefined;
  return (await import("../library/propose.ts")).proposeIn(session, command, planned, rooted);
}

async function outcomeOf(
  session: Session,
  view: View,
  { planned, proposed, summary }: { planned: Planned; proposed?: Proposed[]; summary: string },
  table: string,
): Promise<Outcome> {
  const { plan, edited } = planned;
  const results = (): Results => ({
    ...plan,
    findings: settleFindings([...plan.findings, ...reasonsFor(plan)], session.settings.rules),
  });
  const render = async (): Promise<string | Buffer> => {
    switch (session.settings.format) {
      case "json":
        return changesJson(edited, view);
      case "lines":
        return changeLines(plan.changes, view);
      case "sarif":
        return (await import("../report/sarif.ts")).sarif(results(), view, {
          hasOutage: session.hasOutage(plan.findings),
        });
      case "codequality":
        return codeQuality(results(), view);
      case "markdown": {
        const [{ lookUpReleases }, { pullRequestText }] = await Promise.all([
          import("../library/releases.ts"),
          import("../report/pull-request.ts"),
        ]);
        const text = pullRequestText(plan, await lookUpReleases(plan, session.resolver), view);
        return plan.changes.length > 0 ? text : [`${summary}\n`, text].filter(Boolean).join("\n");
      }
      default: {
        const rest = table + closing(session, view, summary);
        const diff = view.isTerminal ? Buffer.from(readableDiff(edited, view)) : patch(edited, view.local);
        return Buffer.concat([diff, Buffer.from(diff.length > 0 && rest ? `\n${rest}` : rest)]);
      }
    }
  };
  return {
    status: proposed?.some(({ kind }) => kind === "failed") ? 3 : statusOf(plan.findings, "never"),
    output: await render(),
    summary,
    findings: plan.findings,
    results,
    planned,
    proposed,
  };
}

async function updateTable(
  { resolver, settings, emit }: Session,
  { references, changes, findings }: Plan,
  view: View,
): Promise<string> {
  const [{ listRows }, { listingText, updateListing }] = await Promise.all([
    import("../lookup/list-rows.ts"),
    import("../report/list-rows.ts"),
  ]);
  const before = references.filter((each) => each.state.kind === "pinned" && (isGit(each) || isImage(each)));
  const changed = new Map(changes.map((change) => [change.reference, change]));
  const after = before.map((reference): Reference => {
    const { ref, pin } = changed.get(reference) ?? {};
    return pin ? { ...reference, state: { kind: "pinned", pin, ref } } : reference;
  });
  try {
    const rows = await listRows(after, resolver, settings.latest);
    const gaps = rows.filter(({ problem }) => problem).length;
    if (gaps > 0 && !settings.verbose && !findings.some(({ incomplete }) => incomplete))
      emit({
        type: "warning",
        message: `the table lacks the newest version of ${count(gaps, "reference")}; --verbose says why`,
      });
    return listingText(updateListing(before, rows), view, settings.verbose);
  } catch (error) {
    // The update itself is done by now, and does not fail over its table.
    if (!(error instanceof PinfoldError)) throw error;
    emit({ type: "warning", message: "a rate limit kept the table of versions from being made" });
    return "";
  }
}
