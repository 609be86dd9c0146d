// Hands a command's outcome to the runner: the log, SARIF, the pull requests, the outputs and the summary.
import { resolve } from "node:path";
import * as core from "@actions/core";
import { writeNamed } from "../apply/disk.ts";
import type { Outcome } from "../commands/outcome.ts";
import { lookUpReleases } from "../library/releases.ts";
import type { Session } from "../library/session.ts";
import { describeFailure } from "../model/errors.ts";
import { statusOf } from "../model/finding.ts";
import { link, text } from "../report/markdown.ts";
import { isProblem, openUrls, proposedSentence } from "../report/proposed.ts";
import { failedSarif } from "../report/sarif.ts";
import type { View } from "../report/view.ts";
import { deliverAlerts } from "./alerts.ts";
import type { Inputs } from "./inputs.ts";
import { annotate, harmless, print } from "./log.ts";
import { jobSummary } from "./summary.ts";

/** Returns why the step fails, if it does. One failed delivery does not stop the others. */
export async function deliver(inputs: Inputs, outcome: Outcome, session: Session, view: View): Promise<string[]> {
  const { command } = inputs.invocation;
  const { findings, results, planned, proposed = [], output, status, summary } = outcome;
  const notes: string[] = [];
  const failures: string[] = [];
  const warn = (message: string): void => {
    core.warning(harmless(message));
    notes.push(text(message));
  };
  const fail = (message: string): void => {
    failures.push(message);
    notes.push(`**Failed:** ${text(message)}`);
  };

  print(output.toString());
  annotate(findings, view, command !== "check");
  core.setOutput("changed", (planned?.edited.length ?? 0) > 0);
  core.setOutput("findings", findings.length);

  const urls = openUrls(proposed);
  if (urls.length > 0) core.setOutput("pull-request-url", urls[0]);
  if (urls.length > 0) core.setOutput("pull-request-urls", urls);
  for (const each of proposed) {
    const sentence = proposedSentence(each);
    if (each.kind === "failed") fail(sentence);
    else if (each.kind === "foreign") warn(sentence);
    else {
      print(sentence);
      notes.push(sentence.replace(each.url, () => link(text(each.branch), each.url)));
    }
  }
  const isFailingItself = failures.length === 0 || statusOf(findings, "never") !== 0;

  if (results && (inputs.sarifFile || inputs.uploadsSarif))
    await deliverAlerts(inputs, results(), session, view).then(
      (warning) => warning && warn(warning),
      (error: unknown) => fail(describeFailure(error).message),
    );
  if (session.env.GITHUB_STEP_SUMMARY) {
    const showsPatch = proposed.some(isProblem) || (!planned?.applied && urls.length === 0);
    const known = planned ? await lookUpReleases(planned.plan, session.resolver) : new Map();
    await core.summary.addRaw(jobSummary({ command, outcome, notes, showsPatch }, known, view)).write();
  }
  return status !== 0 && isFailingItself ? [...failures, summary] : failures;
}

/** For a run that ended early: later steps still find the SARIF file, and the summary gives the cause. */
export async function deliverFailure({ sarifFile, category, env }: Inputs, cwd: string, cause: string): Promise<void> {
  core.setOutput("changed", false);
  if (sarifFile) {
    writeNamed(resolve(cwd, sarifFile), "SARIF file", failedSarif(cause, category));
    core.setOutput("sarif-file", sarifFile);
  }
  if (env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(`## pinfold\n\n**Failed:** ${text(cause)}\n`).write();
}
