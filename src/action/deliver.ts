// Hands a command's outcome to the runner: the log, SARIF, the pull request, the outputs and the summary.
import { join, resolve } from "node:path";
import * as core from "@actions/core";
import { writeNamed } from "../apply/disk.ts";
import type { Outcome } from "../commands/outcome.ts";
import type { Session } from "../library/session.ts";
import type { Planned } from "../library/write.ts";
import { encode } from "../model/encoding.ts";
import { describeFailure } from "../model/errors.ts";
import { splice } from "../model/text.ts";
import { text } from "../report/markdown.ts";
import { failedSarif, sarif } from "../report/sarif.ts";
import type { View } from "../report/view.ts";
import { apiOf } from "./api.ts";
import { uploadSarif } from "./code-scanning.ts";
import type { Inputs } from "./inputs.ts";
import { annotate, harmless, print } from "./log.ts";
import { propose, withdraw } from "./pull-request.ts";
import { jobSummary, proposalText, type Report } from "./summary.ts";

/** Returns why the step fails, if it does. One failed delivery does not stop the others. */
export async function deliver(inputs: Inputs, outcome: Outcome, session: Session, view: View): Promise<string[]> {
  const { command } = inputs.invocation;
  const { findings, results, planned, output, status, summary } = outcome;
  const isChanged = (planned?.edited.length ?? 0) > 0;
  const report: Report = { command, outcome, notes: [], showsPatch: !planned?.applied };
  const failures: string[] = [];
  const carryOn = (delivery: () => Promise<void>): Promise<void> =>
    delivery().catch((error: unknown) => {
      const { message } = describeFailure(error);
      failures.push(message);
      report.notes.push(`**Failed:** ${text(message)}`);
      report.showsPatch = true;
    });

  print(output.toString());
  annotate(findings, view, command !== "check");
  core.setOutput("changed", isChanged);
  core.setOutput("findings", findings.length);

  if (results && (inputs.sarifFile || inputs.uploadsSarif)) {
    await carryOn(async () => {
      const log = sarif(results(), view);
      const path = resolve(session.cwd, inputs.sarifFile || join(session.env.RUNNER_TEMP ?? "", "pinfold.sarif"));
      writeNamed(path, "SARIF file", log);
      core.setOutput("sarif-file", inputs.sarifFile || path);
      if (inputs.uploadsSarif) await uploadSarif(apiOf(session), log);
    });
  }
  const { branch } = inputs;
  if (branch && planned && isChanged) await carryOn(() => openPullRequest(branch, planned, report, session, view));
  if (branch && !isChanged && status === 0) await closeOutdated(branch, report, session);
  if (session.env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(jobSummary(report, view)).write();
  return status === 0 ? failures : [...failures, summary];
}

async function openPullRequest(
  branch: string,
  planned: Planned,
  report: Report,
  session: Session,
  view: View,
): Promise<void> {
  const files = planned.edited.map(({ file: { path, text: old, encoding }, edits }) => ({
    path: view.rooted(path),
    before: encode(old, encoding),
    after: encode(splice(old, edits), encoding),
  }));
  const { kind, url } = await propose(apiOf(session), { branch, files, ...proposalText(planned, view) });
  if (url) core.setOutput("pull-request-url", url);
  if (url) report.notes.push(`Pull request: <${encodeURI(url)}>`);
  report.showsPatch = kind === "foreign";
  if (kind === "open") return print(`Pull request: ${url}`);
  const message = `${branch} has commits that are not pinfold's, so it is left alone; merge or delete it`;
  core.warning(harmless(message));
  report.notes.push(text(message));
}

/** Tidying up is no reason to fail a run that had nothing to do. */
async function closeOutdated(branch: string, report: Report, session: Session): Promise<void> {
  try {
    if (await withdraw(apiOf(session), branch))
      report.notes.push("The open pull request had nothing left to change, and is closed.");
  } catch (error) {
    print(describeFailure(error).message);
  }
}

/** For a run that ended early: later steps still find the SARIF file, and the summary gives the cause. */
export async function deliverFailure({ sarifFile, env }: Inputs, cwd: string, cause: string): Promise<void> {
  core.setOutput("changed", false);
  if (sarifFile) {
    writeNamed(resolve(cwd, sarifFile), "SARIF file", failedSarif(cause));
    core.setOutput("sarif-file", sarifFile);
  }
  if (env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(`## pinfold\n\n**Failed:** ${text(cause)}\n`).write();
}
