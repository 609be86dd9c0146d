// Writes a run's findings as a SARIF file, and uploads it if that is asked for and safe.
import { join, resolve } from "node:path";
import * as core from "@actions/core";
import { writeNamed } from "../apply/disk.ts";
import { jobOf } from "../config/job.ts";
import { clientOf } from "../library/propose.ts";
import type { Session } from "../library/session.ts";
import { checkoutOf } from "../library/workspace.ts";
import { badInput } from "../model/errors.ts";
import { githubApi } from "../propose/github.ts";
import type { Results } from "../report/fixes.ts";
import { categoryOf, sarif } from "../report/sarif.ts";
import type { View } from "../report/view.ts";
import { subjectOf } from "./analysis.ts";
import { uploadSarif } from "./code-scanning.ts";
import type { Inputs } from "./inputs.ts";

/** Returns a warning, if there is one. */
export async function deliverAlerts(
  inputs: Inputs,
  results: Results,
  session: Session,
  view: View,
): Promise<string | undefined> {
  const { env, cwd, credentials } = session;
  const hasOutage = session.hasOutage(results.findings);
  const log = sarif(results, view, { category: inputs.category, hasOutage });
  const path = resolve(cwd, inputs.sarifFile || join(env.RUNNER_TEMP ?? "", "pinfold.sarif"));
  writeNamed(path, "SARIF file", log);
  core.setOutput("sarif-file", inputs.sarifFile || path);
  if (!inputs.uploadsSarif) return undefined;
  if (hasOutage)
    return "nothing is uploaded to code scanning: some look-ups failed, and an upload would close their alerts";

  const job = jobOf(env);
  if (job?.repository.forge !== "github")
    throw badInput("upload-sarif needs a workflow on GitHub; drop it, and set sarif-file for a file");
  // The job's `permissions` apply to the runner's token. Another is there for look-ups, and may be read-only.
  const { host } = job.repository;
  const tokens = new Set([inputs.runnerToken, credentials.find((each) => each.host === host)?.token ?? ""]);
  tokens.delete("");
  if (tokens.size === 0) throw badInput(`there is no token for ${host}; set the input github-token`);
  const apis = [...tokens].map((token) => githubApi(clientOf(session, [{ host, token, isJobToken: false }]), job));
  const category = categoryOf(view, inputs.category);
  return uploadSarif(apis, { sarif: log, category, ...subjectOf(job, checkoutOf(session), env) }, session);
}
