// Where each kind of GitHub keeps its API.

export function githubApiUrl(host: string): string {
  const isCloud = host === "https://github.com" || /^https:\/\/[\w-]+\.ghe\.com$/.test(host);
  return isCloud ? host.replace("://", "://api.") : `${host}/api/v3`;
}
