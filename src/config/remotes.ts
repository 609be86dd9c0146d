// Reads the names that `--org` and `--repo` take: `acme`, `acme/shop@main`, `gitlab.com/acme/team`, or a URL.
import type { Environment } from "../model/environment.ts";
import { badInput } from "../model/errors.ts";
import { isRepositoryPath, withoutScheme } from "../model/names.ts";
import { type Forge, type Repository, USUAL_HOSTS } from "../model/resolver.ts";
import type { Settings } from "../model/settings.ts";
import { clipped } from "../model/words.ts";
import type { Hosts } from "../scanner/format.ts";
import { jobRepository } from "./job.ts";
import { baseUrl } from "./values.ts";

type Server = Pick<Repository, "forge" | "host">;

/** An owner or a repository. Its `path` is as the user spelt it. */
export interface RemoteName extends Repository {
  ref?: string;
}

interface Known {
  settings: Settings;
  hosts: Hosts;
  env: Environment;
}

const FORGES: Forge[] = ["github", "gitlab", "forgejo"];

/** The forges that a run knows. The first is where a name with no host is: the one that was named, else the job's. */
function serversOf({ settings, hosts, env }: Known): [Server, ...Server[]] {
  const named = FORGES.flatMap((forge) => {
    const host = baseUrl(settings[`${forge}Host`] ?? "");
    return host ? { forge, host } : [];
  });
  const job = jobRepository(env);
  const others = FORGES.flatMap((forge) => [hosts[forge], USUAL_HOSTS[forge]].flat().map((host) => ({ forge, host })));
  return [named[0] ?? job ?? { forge: "github", host: hosts.github }, ...named, ...(job ? [job] : []), ...others];
}

export function parseRemoteName(text: string, flag: "org" | "repo", known: Known): RemoteName {
  // What stands before an `@` in a URL's host is a login, and is not to be shown.
  if (/^\w+:\/\/[^/]*@|^[^/@]+@[^/]+:/.test(text))
    throw badInput(
      `--${flag} takes no login and no SSH address; give it as HOST/PATH, and the token as a flag or a variable`,
    );
  const [, address = "", ref] = /^([^@]*)(?:@(.+))?$/s.exec(text) ?? [];
  const bare = withoutScheme(address).replace(/(?:\.git)?\/?$/, "");
  const [first = "", ...rest] = bare.split("/");
  const servers = serversOf(known);
  const server = servers.find(({ host }) =>
    `${bare.toLowerCase()}/`.startsWith(`${withoutScheme(host).toLowerCase()}/`),
  );
  // A name on GitLab or Forgejo may have a dot too, so a dot is a host's only if there is a whole name after it.
  if (!server && /[.:]/.test(first) && rest.length >= (flag === "org" ? 1 : 2))
    throw badInput(`${clipped(first)} is no known forge; name it with --github-host, --gitlab-host or --forgejo-host`);

  const { forge, host } = server ?? servers[0];
  const path = server ? bare.slice(withoutScheme(host).length + 1) : bare;
  const [depth, usual] = [path.split("/").length, flag === "org" ? 1 : 2];
  const hasShape = forge === "gitlab" ? depth >= usual : depth === usual;
  const isRefFit = ref === undefined || (flag === "repo" && !/[\p{Cc}\s~^:?*[\\]/u.test(ref));
  if (!isRepositoryPath(path) || !hasShape || !isRefFit) {
    const shape =
      flag === "org" ? "an owner, such as acme or gitlab.com/acme/team" : "such as acme/shop or acme/shop@main";
    throw badInput(`--${flag} must be ${shape}, not "${clipped(text, 60)}"`);
  }
  return { forge, host, path, ref };
}
