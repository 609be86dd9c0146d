// Settles the settings for one repository of a remote run: its own config may say how to judge it, and no more.
import { resolve } from "node:path";
import type { Environment } from "../model/environment.ts";
import { badInput, PinfoldError } from "../model/errors.ts";
import type { Repository } from "../model/resolver.ts";
import type { Settings } from "../model/settings.ts";
import type { Hosts } from "../scanner/format.ts";
import type { Commit } from "../source/commit.ts";
import { inside } from "../source/walk.ts";
import type { Configuration } from "./configure.ts";
import { type Config, configInCommit } from "./file.ts";
import { hostsAndCredentials } from "./hosts.ts";
import type { Layer } from "./layer.ts";
import { OPTIONS } from "./options.ts";
import { baseUrl } from "./values.ts";

export interface RemoteConfiguration extends Pick<Configuration, "settings" | "hosts" | "claims"> {
  /** The folder to scan, from the repository's root. */
  folder: string;
  /** Why the config was passed over. */
  problem?: string;
}

/** Tokens, the network, outputs and writes are the run's. So are the keys of any group that is added later. */
const OWN_GROUPS = ["What to scan", "Pinning", "Checking", "Updating"];
const OWN = [
  ...OPTIONS.filter(({ group, key }) => OWN_GROUPS.includes(group) && key !== "offline").map(({ key }) => key),
  "separateMajors",
];
/** These can only bring more into a scan. */
const WIDENING = ["files", "with", "tagMappings"];

/** Stands for the repository's root when the config's paths are worked out. Nothing is read there. */
const ROOT = resolve("/repository");

export function configureRemote(
  run: Configuration & { env: Environment },
  repository: Repository,
  commit: Commit,
  hidesNothing: boolean,
): RemoteConfiguration {
  const under = (config: Config | undefined): RemoteConfiguration => {
    const { given, settings, env } = run;
    const isOwn = (key: string): boolean =>
      (hidesNothing ? WIDENING : OWN).includes(key) && !(key in given) && !(key === "deep" && settings.offline);
    const { path, ...own }: Layer = Object.fromEntries(
      Object.entries(config?.layer ?? {}).filter(([key]) => isOwn(key)),
    );
    const folder = inside(ROOT, path ?? ROOT);
    if (folder === undefined || commit.source().realPath(folder) !== folder)
      throw badInput(`${config?.name} sets a path that is no folder of the repository; correct it`);
    const merged = { ...settings, ...own };
    return {
      folder,
      settings: merged,
      claims: config ? run.claimsUnder(merged) : run.claims,
      hosts: hostsFor(repository, settings, hidesNothing ? undefined : config, env),
    };
  };
  try {
    const isRead = !run.settings.noConfig && !run.settings.config;
    return under(isRead ? configInCommit(commit, "", ROOT, "") : undefined);
  } catch (error) {
    // A broken config must not be a way to hide.
    if (!hidesNothing || !(error instanceof PinfoldError)) throw error;
    return { ...under(undefined), problem: `it is scanned without its config: ${error.message}` };
  }
}

/** As a job in that repository would see them. No token follows: the run has settled where each may go. */
function hostsFor(
  { forge, host }: Repository,
  { githubHost, gitlabHost, forgejoHost }: Settings,
  config: Config | undefined,
  env: Environment,
): Hosts {
  const named = { githubHost, gitlabHost, forgejoHost };
  if (forge !== "forgejo") return hostsAndCredentials({ ...named, [`${forge}Host`]: host }, config, env).hosts;
  // Naming a Forgejo also makes it the first place for short names, which a repository's being there does not.
  if (baseUrl(forgejoHost ?? "") !== host) named.forgejoHost = undefined;
  return hostsAndCredentials(named, config, { ...env, FORGEJO_SERVER_URL: host }).hosts;
}
