// Which repository a run belongs to: the one that a CI job names, or the one behind a git remote's address.
import type { Environment } from "../model/environment.ts";
import { isCommit, isRepositoryPath } from "../model/names.ts";
import { type Forge, type Repository, USUAL_HOSTS } from "../model/resolver.ts";
import type { Hosts } from "../scanner/format.ts";
import { baseUrl } from "./values.ts";

export interface Job {
  repository: Repository;
  /** In full, such as `refs/heads/main` or `refs/pull/7/merge`. */
  ref: string;
  commit: string;
  /** The root of GitHub's API. */
  apiUrl?: string;
}

export function jobOf(env: Environment): Job | undefined {
  const job = statedIn(env);
  return job?.ref && isCommit(job.commit) ? job : undefined;
}

export const jobRepository = (env: Environment): Repository | undefined => statedIn(env)?.repository;

function statedIn(env: Environment): Job | undefined {
  const job = (forge: Forge, server: string | undefined, path = "", ref = "", commit = ""): Job | undefined => {
    const host = baseUrl(server || USUAL_HOSTS[forge]);
    return host && isRepositoryPath(path) ? { repository: { forge, host, path }, ref, commit } : undefined;
  };
  if (env.CI_PROJECT_PATH)
    return job("gitlab", env.CI_SERVER_URL, env.CI_PROJECT_PATH, gitlabRef(env), env.CI_COMMIT_SHA);

  // Forgejo's and Gitea's runners fill GitHub's variables, and the newer ones their own as well.
  const isForgejo = env.FORGEJO_REPOSITORY || env.GITEA_ACTIONS || env.FORGEJO_SERVER_URL === env.GITHUB_SERVER_URL;
  const read = (name: string): string | undefined => env[`FORGEJO_${name}`] || env[`GITHUB_${name}`];
  if (isForgejo && read("SERVER_URL"))
    return job("forgejo", read("SERVER_URL"), read("REPOSITORY"), read("REF"), read("SHA"));
  const github = job("github", env.GITHUB_SERVER_URL, env.GITHUB_REPOSITORY, env.GITHUB_REF, env.GITHUB_SHA);
  return github && { ...github, apiUrl: env.GITHUB_API_URL || undefined };
}

function gitlabRef({ CI_COMMIT_BRANCH: branch, CI_COMMIT_TAG: tag, ...env }: Environment): string | undefined {
  if (branch) return `refs/heads/${branch}`;
  return tag ? `refs/tags/${tag}` : env.CI_MERGE_REQUEST_REF_PATH || env.CI_COMMIT_REF_NAME;
}

/** The host's name and the path in `https://host/path.git`, `ssh://git@host/path` or `git@host:path`. */
export function parseRemote(address: string): { hostname: string; path: string } | undefined {
  const full = address.includes("://") ? address : `ssh://${address.replace(/:\/?/, "/")}`;
  const url = URL.canParse(full) ? new URL(full) : undefined;
  const path = url?.pathname.replace(/^\/|(?:\.git)?\/?$/g, "");
  if (!url?.hostname || !path || !isRepositoryPath(path)) return undefined;
  // GitHub and GitLab each have a second name, for SSH over port 443.
  return { hostname: url.hostname.toLowerCase().replace(/^(?:alt)?ssh\.(?=git(?:hub|lab)\.com$)/, ""), path };
}

/** The repository at a remote's address, if that is on one of the forges that the run knows. */
export function repositoryAt(address: string, hosts: Hosts): Repository | undefined {
  const remote = parseRemote(address);
  const forges: [Forge, string[]][] = [
    ["github", [hosts.github, USUAL_HOSTS.github]],
    ["gitlab", [hosts.gitlab, USUAL_HOSTS.gitlab]],
    ["forgejo", [...hosts.forgejo, USUAL_HOSTS.forgejo]],
  ];
  for (const [forge, known] of forges) {
    const host = known.find((each) => new URL(each).hostname === remote?.hostname);
    if (!remote || !host) continue;
    // A server may sit under a folder of its host, which its SSH addresses leave out.
    const folder = `${new URL(host).pathname.slice(1)}/`;
    const isUnder = /^https?:/.test(address) && remote.path.startsWith(folder);
    return { forge, host, path: isUnder ? remote.path.slice(folder.length) : remote.path };
  }
  return undefined;
}

/** By its path alone, since a runner may reach its server by another name. */
export const isRemoteOf = (address: string, { path }: Repository): boolean =>
  `/${parseRemote(address)?.path.toLowerCase()}`.endsWith(`/${path.toLowerCase()}`);
