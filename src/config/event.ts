// What a CI job says of the change that it runs for: the commit that the change is to be compared with.
import { readFileSync } from "node:fs";
import * as v from "valibot";
import type { Environment } from "../model/environment.ts";
import { badInput } from "../model/errors.ts";
import { isCommit } from "../model/names.ts";
import { parseJson } from "../model/stored.ts";

export interface ChangeEvent {
  /** A commit, or a branch as `refs/heads/NAME`. */
  base: string;
  /** Set where the job runs on the forge's trial merge: that commit, and the change's own last one. */
  merge?: { commit: string; head: string };
}

const Id = v.fallback(v.optional(v.pipe(v.string(), v.check(isCommit))), undefined);
const Side = v.nullish(v.object({ sha: Id, ref: v.optional(v.string()) }), {});
const Payload = v.object({
  pull_request: v.nullish(v.object({ base: Side, head: Side, merge_base: Id })),
  merge_group: v.nullish(v.object({ base_sha: Id })),
});

const ABOUT_A_CHANGE = /^(?:pull_request|merge_group|merge_request_event|external_pull_request_event)/;

/** Nothing for a push, a schedule or a run outside CI. */
export function changeOf(env: Environment): ChangeEvent | undefined {
  const read = (name: string): string | undefined => env[`FORGEJO_${name}`] || env[`GITHUB_${name}`];
  const change = onGitLab(env) ?? fromPayload(read);
  const event = env.CI_PIPELINE_SOURCE || read("EVENT_NAME") || "";
  // Going on without a base would let the change's own config judge it.
  if (!change && ABOUT_A_CHANGE.test(event))
    throw badInput(`this job runs for a ${event}, but does not name its base; give --base a branch or a commit`);
  return change;
}

const onBranch = (name: string | undefined): string | undefined => name && `refs/heads/${name}`;

function onGitLab(env: Environment): ChangeEvent | undefined {
  // The target's tip is given only where the job runs on the merged result. Otherwise it runs on the branch alone.
  const base =
    env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA ||
    env.CI_MERGE_REQUEST_DIFF_BASE_SHA ||
    env.CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_SHA ||
    onBranch(env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME);
  return base ? { base } : undefined;
}

function fromPayload(read: (name: string) => string | undefined): ChangeEvent | undefined {
  const { pull_request: pull, merge_group: group } = payloadAt(read("EVENT_PATH"));
  // Forgejo and Gitea run on the branch alone, and say where it forked.
  const base = group?.base_sha ?? pull?.merge_base ?? pull?.base.sha ?? onBranch(pull?.base.ref || read("BASE_REF"));
  const [commit, head] = [read("SHA"), pull?.head.sha];
  const isMerged = commit && head && /^refs\/pull\/\d+\/merge$/.test(read("REF") ?? "");
  return base ? { base, ...(isMerged && { merge: { commit, head } }) } : undefined;
}

function payloadAt(path: string | undefined): v.InferOutput<typeof Payload> {
  try {
    return v.parse(Payload, parseJson(readFileSync(path ?? "", "utf8")));
  } catch {
    // The job's variables may still name the branch.
    return {};
  }
}
