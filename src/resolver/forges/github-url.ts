// Where each kind of GitHub keeps its API.
import { USUAL_HOSTS } from "../../model/resolver.ts";

/** Serves the public files of github.com, and spends none of the 60 API calls that it allows without a token. */
export const GITHUB_FILES = "https://raw.githubusercontent.com";

export function githubApiUrl(host: string): string {
  const isCloud = host === USUAL_HOSTS.github || /^https:\/\/[\w-]+\.ghe\.com$/.test(host);
  return isCloud ? host.replace("://", "://api.") : `${host}/api/v3`;
}
