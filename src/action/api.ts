// The API of the server that runs the workflow, over pinfold's own HTTP layer.

import { getOctokit } from "@actions/github";
import { baseUrl, milliseconds } from "../config/values.ts";
import type { Session } from "../library/session.ts";
import { badInput, incomplete, PinfoldError } from "../model/errors.ts";
import { USUAL_HOSTS } from "../model/resolver.ts";
import { clipped } from "../model/words.ts";
import { githubApiUrl } from "../resolver/forges/github-url.ts";
import { fetchThrough, octokitFailure } from "../resolver/http/fetch.ts";
import { Http } from "../resolver/http/http.ts";
import { Refusal } from "../resolver/refusal.ts";

export interface Api {
  rest: ReturnType<typeof getOctokit>["rest"];
  /** The repository that the workflow runs in. */
  here: { owner: string; repo: string };
  /** The ref and commit that it runs on. */
  ref: string;
  sha: string;
}

export function apiOf({ env, credentials, clock, settings, signal }: Session): Api {
  const server = env.GITHUB_SERVER_URL || USUAL_HOSTS.github;
  const token = credentials.find(({ host }) => host === baseUrl(server))?.token;
  const [owner, repo] = (env.GITHUB_REPOSITORY ?? "").split("/");
  if (!token) throw badInput(`there is no token for ${server}; set the input github-token`);
  if (!owner || !repo || !env.GITHUB_REF || !env.GITHUB_SHA)
    throw badInput("GITHUB_REPOSITORY, GITHUB_REF or GITHUB_SHA is not set; run this in a workflow");

  // A large commit or upload takes longer to answer than a look-up.
  const http = new Http({
    env,
    clock,
    concurrency: 1,
    maxWait: milliseconds(settings.maxWait),
    timeout: 5 * milliseconds(settings.timeout),
  });
  signal.addEventListener("abort", () => http.close(signal.reason));
  const { rest } = getOctokit(token, {
    baseUrl: env.GITHUB_API_URL || githubApiUrl(server),
    request: { fetch: fetchThrough((request) => http.send(request)) },
  });
  return { rest, here: { owner, repo }, ref: env.GITHUB_REF, sha: env.GITHUB_SHA };
}

/** The reply's data, or nothing for a 404. */
export const unless404 = <Data>(asked: Promise<{ data: Data }>): Promise<Data | undefined> =>
  asked.then(
    ({ data }) => data,
    (error: unknown) => (octokitFailure(error) === 404 ? undefined : Promise.reject(error)),
  );

/** Runs some API calls, and explains their failure. `permission` is the remedy for a refusal. */
export async function attempt<Result>(what: string, permission: string, calls: () => Promise<Result>): Promise<Result> {
  try {
    return await calls();
  } catch (error) {
    const failure = octokitFailure(error);
    if (error instanceof PinfoldError || !(error instanceof Error) || failure === undefined) throw error;
    if (failure instanceof Refusal) throw incomplete(`cannot ${what}: ${failure.message}`);
    const isRefused = [401, 403, 404].includes(failure) || /workflow|not permitted/i.test(error.message);
    throw incomplete(
      `cannot ${what} (${failure} ${clipped(error.message.replace(/ - https:\S+$/, ""))}); ${isRefused ? permission : "run the workflow again"}`,
    );
  }
}
