// A GitHub whose repositories are all alike: one named `tags-N` has N tags, and any other 60.
import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";

export const GITHUB_HOSTS = ["github.com", "api.github.com", "raw.githubusercontent.com"];
export const LONG_AGO = "2020-01-01T00:00:00Z";
export const json = (value, status = 200, headers = {}) => [status, "application/json", JSON.stringify(value), headers];

const ACTION = "runs:\n  using: node24\n  main: index.js\n";
const SIGNED = `Acme <acme@example.invalid> ${Date.parse(LONG_AGO) / 1000} +0000`;
const textOf = (label) => `tree ${"0".repeat(40)}\nauthor ${SIGNED}\ncommitter ${SIGNED}\n\n${label}\n`;
const sha1 = (data) => createHash("sha1").update(data).digest();

export const commitOf = (label) => sha1(`commit ${textOf(label).length}\0${textOf(label)}`).toString("hex");

const packet = (line) => `${(line.length + 5).toString(16).padStart(4, "0")}${line}\n`;

/** Git's answer to a `fetch` of one commit without its tree. */
function packOf(label) {
  const text = textOf(label);
  const head = Buffer.from([
    ...Buffer.from("PACK"),
    0,
    0,
    0,
    2,
    0,
    0,
    0,
    1,
    0x90 | (text.length & 15),
    text.length >> 4,
  ]);
  const objects = Buffer.concat([head, deflateSync(text)]);
  const start = `${packet("packfile")}${(objects.length + 25).toString(16).padStart(4, "0")}\x01`;
  return Buffer.concat([Buffer.from(start), objects, sha1(objects), Buffer.from("0000")]);
}

/** v1.0.0 and up, ten patches to a minor and ten minors to a major, with each major's floating tag. */
function repositoryOf(count) {
  const exact = Array.from(
    { length: count },
    (_, n) => `v${1 + Math.floor(n / 100)}.${Math.floor(n / 10) % 10}.${n % 10}`,
  );
  const tags = new Map(exact.flatMap((name) => [name, name.split(".")[0]].map((tag) => [tag, commitOf(name)])));
  return {
    exact,
    tags,
    listing: `${[...tags].map(([name, id]) => packet(`${id} refs/tags/${name}`)).join("")}0000`,
    releases: exact
      .slice(-30)
      .reverse()
      .map((tag_name) => ({ tag_name, draft: false, prerelease: false, published_at: LONG_AGO })),
  };
}

const repositories = new Map();

export function github(request, sent) {
  const path = decodeURIComponent(request.url.split("?")[0]);
  const count = Number(/\/tags-(\d+)/.exec(path)?.[1] ?? 60);
  if (!repositories.has(count)) repositories.set(count, repositoryOf(count));
  const { exact, tags, listing, releases } = repositories.get(count);

  if (path.endsWith("/git-upload-pack")) {
    const wanted = /want (\w+)/.exec(sent)?.[1];
    const body = wanted ? packOf(exact.find((name) => tags.get(name) === wanted)) : listing;
    return [200, "application/x-git-upload-pack-result", body];
  }
  if (path.endsWith("/releases")) return json(releases);
  if (path.includes("/git/commits/")) return json({ committer: { date: LONG_AGO } });
  if (path.endsWith("/contents/action.yml")) return json({ encoding: "base64", content: btoa(ACTION) });
  if (path.endsWith("/action.yml")) return [200, "text/plain", ACTION];
  const sha = tags.get(/\/(?:git\/ref\/tags|commits)\/(.+)/.exec(path)?.[1]);
  return json({ sha, object: { type: "commit", sha } }, sha ? 200 : 404);
}
