// What a run can do before it has its questions: connect, and learn whether it has requests to spare.
import { type Repository, USUAL_HOSTS } from "../model/resolver.ts";
import type { Target } from "../model/target.ts";
import type { Access } from "./forges/access.ts";
import { GITHUB_FILES, githubApiUrl } from "./forges/github-url.ts";
import type { Http } from "./http/http.ts";
import { originOf, SERVICES } from "./registry/services.ts";

export interface Ahead {
  /** Connects ahead of the first request to a host. */
  warm(host: string): void;
  /** Connects to the hosts that are likely to be asked about a target. It sends no request. */
  warmFor(target: Target, isUpdating: boolean): void;
  /** Whether a look-up that may prove needless can be afforded: never with no token, nor over many repositories. */
  hasSpareQuota(repository: Repository): Promise<boolean>;
}

export function ahead(http: Http, access: Access, isLarge = false): Ahead {
  function hostsOf(target: Target, isUpdating: boolean): (string | false | undefined)[] {
    if (target.kind === "image") {
      // An image may prove to be built here, under a made-up host whose name is slow not to resolve.
      const service = SERVICES.get(target.image.registry);
      return service ? [originOf(target.image.registry), service.challenge?.realm, isUpdating && service.dates] : [];
    }
    if (target.kind !== "git" || !isUpdating) return [];
    const [repository] = target.repositories;
    if (repository.host !== USUAL_HOSTS.github) return [];
    return [githubApiUrl(repository.host), !access.credentialFor(repository) && GITHUB_FILES];
  }

  return {
    warm: (host) => http.warm(host),
    warmFor(target, isUpdating) {
      for (const host of hostsOf(target, isUpdating)) if (host) http.warm(host);
    },
    hasSpareQuota: async (repository) => !isLarge && (await access.signIn(repository)) !== undefined,
  };
}
