// Reads the address of a git repository.
import { isRepositoryPath, isSecure } from "../model/names.ts";
import { type Forge, type Repository, USUAL_HOSTS } from "../model/resolver.ts";
import type { Hosts } from "./format.ts";

/** A server of no known kind is taken for Forgejo. Its refs come from git's own protocol, which all of them speak. */
export function forgeAt(origin: string, { github, gitlab }: Hosts): Forge {
  if (origin === github || origin === USUAL_HOSTS.github) return "github";
  return origin === gitlab || origin.startsWith("https://gitlab.") ? "gitlab" : "forgejo";
}

/** Nothing, for one that cannot be asked over HTTPS. An SSH address counts on a forge that is known to serve both. */
export function repositoryAt(address: string, hosts: Hosts): Repository | undefined {
  const overHttps = address.replace(/^(?:ssh:\/\/)?git@([\w.-]+)[:/](?!\d+\/)/, "https://$1/");
  const url = URL.canParse(overHttps) ? new URL(overHttps) : undefined;
  if (!url || !isSecure(url) || url.username || url.search) return undefined;
  const known = [hosts.github, hosts.gitlab, ...hosts.forgejo, ...Object.values(USUAL_HOSTS)];
  const whole = url.origin + url.pathname;
  const forgeHost = known.find((each) => whole.startsWith(`${each}/`));
  const host = forgeHost ?? url.origin;
  const path = whole.slice(host.length + 1).replace(/(?:\.git)?\/?$/, "");
  if (!isRepositoryPath(path) || (overHttps !== address && !forgeHost)) return undefined;
  // A plain git server tells the cases apart.
  return { forge: forgeAt(host, hosts), host, path: forgeHost ? path.toLowerCase() : path };
}
