// Where each kind of GitHub keeps its API.
import { USUAL_HOSTS } from "../../model/resolver.ts";

export function githubApiUrl(host: string): string {
  const isCloud = host === USUAL_HOSTS.github || /^https:\/\/[\w-]+\.ghe\.com$/.test(host);
  return isCloud ? host.replace("://", "://api.") : `${host}/api/v3`;
}
