// Which commit an analysis is of, and which ref code scanning should file it under.
import * as v from "valibot";
import { readIfThere } from "../apply/disk.ts";
import { isRemoteOf, type Job } from "../config/job.ts";
import type { Environment } from "../model/environment.ts";
import { incomplete } from "../model/errors.ts";
import { shortPin } from "../model/names.ts";
import { parseJson } from "../model/stored.ts";
import type { Checkout } from "../source/checkout.ts";
import type { Upload } from "./code-scanning.ts";

const Side = v.object({ sha: v.optional(v.string()), repo: v.nullish(v.object({ full_name: v.string() })) });
const Event = v.object({
  number: v.optional(v.number()),
  pull_request: v.optional(v.object({ number: v.optional(v.number()), head: Side })),
});
type Event = v.InferOutput<typeof Event>;

const MAX_EVENT_SIZE = 32 * 1024 * 1024;

function eventOf({ GITHUB_EVENT_PATH: path }: Environment): Event {
  const parsed = v.safeParse(Event, path && parseJson(readIfThere(path, MAX_EVENT_SIZE)?.toString() ?? ""));
  return parsed.success ? parsed.output : {};
}

/** Under the wrong ref, an upload would close that ref's real alerts. So where the right one is not known, this throws. */
export function subjectOf(
  job: Job,
  checkout: Checkout | undefined,
  env: Environment,
): Pick<Upload, "ref" | "commit" | "excuse"> {
  const event = eventOf(env);
  const commit = checkout?.commit ?? job.commit;
  const ref = checkout && commit !== job.commit ? refOf(checkout, job, event) : job.ref;
  if (!ref)
    throw incomplete(
      `nothing is uploaded to code scanning: the workspace holds ${shortPin(commit)}, which is not the commit of this run, its pull request or a branch of ${job.repository.path}; check out one of those`,
    );
  return { ref, commit, excuse: excuseOf(job, event, env) };
}

function refOf({ commit, branch, origin, pushed }: Checkout, job: Job, event: Event): string | undefined {
  const number = event.pull_request?.number ?? event.number ?? /^refs\/pull\/(\d+)\//.exec(job.ref)?.[1];
  if (number && event.pull_request?.head.sha === commit) return `refs/pull/${number}/head`;
  return pushed === commit && origin && isRemoteOf(origin, job.repository) ? `refs/heads/${branch}` : undefined;
}

function excuseOf({ repository }: Job, { pull_request: pull }: Event, env: Environment): string | undefined {
  // This event runs with the repository's own permissions, whoever caused it.
  if (env.GITHUB_EVENT_NAME === "pull_request_target") return undefined;
  if (pull && pull.head.repo?.full_name.toLowerCase() !== repository.path.toLowerCase())
    return "the token of a pull request from a fork may not write there";
  return env.GITHUB_ACTOR === "dependabot[bot]"
    ? "the token of a run that Dependabot starts may not write there"
    : undefined;
}
