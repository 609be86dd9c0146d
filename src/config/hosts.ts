// Works out each forge's host, and the one host that each token may go to.

import type { Credential, Environment } from "../model/environment.ts";
import { badInput } from "../model/errors.ts";
import { TOKEN_SHAPE } from "../model/names.ts";
import { type Forge, USUAL_HOSTS } from "../model/resolver.ts";
import type { Hosts } from "../scanner/format.ts";
import type { Config } from "./file.ts";
import type { Layer } from "./layer.ts";
import { baseUrl } from "./values.ts";

interface Conventions {
  /** The variable in which a runner names its server. */
  server: string;
  /** The variables that may hold a token, in order. */
  tokens: string[];
  /** The one of them that a runner fills. */
  runners: string;
}

const FORGES: Record<Forge, Conventions> = {
  github: {
    server: "GITHUB_SERVER_URL",
    tokens: ["GITHUB_TOKEN", "GH_TOKEN"],
    runners: "GITHUB_TOKEN",
  },
  gitlab: {
    server: "CI_SERVER_URL",
    tokens: ["GITLAB_TOKEN", "CI_JOB_TOKEN"],
    runners: "CI_JOB_TOKEN",
  },
  forgejo: {
    server: "FORGEJO_SERVER_URL",
    tokens: ["FORGEJO_TOKEN"],
    runners: "FORGEJO_TOKEN",
  },
};

/** Where Forgejo's runners fetch a short name from, unless the instance says otherwise. */
const FORGEJO_ACTIONS = "https://code.forgejo.org";

export interface HostsAndCredentials {
  hosts: Hosts;
  credentials: Credential[];
  /** The one host for which `gh` may be asked. `gh` hands an enterprise token to any host, so the tree cannot choose it. */
  ghHost?: string;
}

export function hostsAndCredentials(flags: Layer, config: Config | undefined, env: Environment): HostsAndCredentials {
  const [github, gitlab, forgejo] = [
    read("github", flags, config, env),
    read("gitlab", flags, config, env),
    read("forgejo", flags, config, env),
  ];
  const instance = forgejo.isNamed ? forgejo.host : instanceOf(env);
  const [first, second] = forgejo.isNamed ? [forgejo.host, FORGEJO_ACTIONS] : [FORGEJO_ACTIONS, forgejo.host];
  return {
    hosts: {
      github: github.host,
      gitlab: gitlab.host,
      forgejo: first === second ? [first] : [first, second],
      instance,
    },
    credentials: [forgejo, gitlab, github].flatMap(({ credentials }) => credentials),
    ghHost: github.mayBorrow ? github.host : undefined,
  };
}

/** The Forgejo or Gitea server that runs this job. Gitea's runners name it only in GitHub's variable. */
const instanceOf = (env: Environment): string | undefined =>
  baseUrl(env.FORGEJO_SERVER_URL || (env.GITEA_ACTIONS && env.GITHUB_SERVER_URL) || "");

function read(
  forge: Forge,
  flags: Layer,
  config: Config | undefined,
  env: Environment,
): { host: string; isNamed: boolean; mayBorrow: boolean; credentials: Credential[] } {
  const conventions = FORGES[forge];
  const server = baseUrl(env[conventions.server] ?? "");
  // Forgejo's and Gitea's runners fill GitHub's variables with their own server.
  const isBorrowed =
    forge === "github" && (Boolean(env.GITEA_ACTIONS) || server === baseUrl(env.FORGEJO_SERVER_URL ?? ""));
  const ambient = (forge === "forgejo" ? instanceOf(env) : !isBorrowed && server) || USUAL_HOSTS[forge];
  const named = baseUrl(flags[`${forge}Host`] ?? config?.layer[`${forge}Host`] ?? "");
  const host = named ?? ambient;

  // A token meant for the tree's host cannot go there, and must not go to the usual host either.
  const isVouched = host === ambient || flags[`${forge}Host`] !== undefined || config?.isTrusted;
  const sources = [
    { token: flags[`${forge}Token`], host: isVouched ? host : undefined },
    { token: config?.layer[`${forge}Token`], host },
    ...conventions.tokens.map((name) => ({
      token: tokenIn(env, name),
      host: isVouched ? host : undefined,
    })),
  ];
  const credentials = sources.flatMap(({ token, host: meant }): Credential[] => {
    // A runner's token is known by its value, so that passing it as a flag does not send it elsewhere.
    const isRunners = token === tokenIn(env, conventions.runners);
    const owner = (isRunners && server) || meant;
    // Outside a job, GitHub's and Forgejo's variables hold a person's token.
    const isJobToken = isRunners && (forge === "gitlab" || server !== undefined);
    return token && owner ? [{ token, host: owner, isJobToken }] : [];
  });
  const mayBorrow = Boolean(isVouched) && sources.every(({ token }) => !token);
  return { host, isNamed: named !== undefined, mayBorrow, credentials };
}

function tokenIn(env: Environment, name: string): string | undefined {
  const token = env[name]?.trim() || undefined;
  if (token && !TOKEN_SHAPE.test(token))
    throw badInput(`${name} holds a space or a character that no token has; correct it or unset it`);
  return token;
}
