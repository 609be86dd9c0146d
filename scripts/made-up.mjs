// The snapshot of `examples/made-up`. Nothing here is real: each id is the hash of a name.
import { createHash } from "node:crypto";

const hash = (algorithm, text) => createHash(algorithm).update(text).digest("hex");
export const commitOf = (name, label) => hash("sha1", `${name} ${label}`);
export const digestOf = (name, build) => `sha256:${hash("sha256", `${name} ${build}`)}`;

const SCRIPT = "runs:\n  using: node24\n  main: index.js\n";
const using = (reference) => `runs:\n  using: composite\n  steps:\n    - uses: ${reference}\n`;

/**
 * `releases` are the commits of the default branch, oldest first, by their tags. `tags` adds others, or moves those.
 * `forked` is a commit that only a fork has. `metadata` is a release's `action.yml`, where it is no plain script.
 */
const ACTIONS = {
  "acme/cache": { releases: ["v3.0.0", "v3.0.1"] },
  "acme/deploy": { releases: ["v2.0.0", "v2.1.0"], tags: { "v2.1.0": "planted" } },
  "acme/fetch": { releases: ["v1.0.0"], tags: { v1: "v1.0.0" } },
  "acme/lint": {
    releases: ["v1.0.0", "v1.1.0"],
    metadata: {
      "v1.0.0": using("acme/fetch@v1"),
      "v1.1.0": using(`acme/fetch@${commitOf("acme/fetch", "v1.0.0")} # v1.0.0`),
    },
  },
  "acme/notify": { releases: ["v1.4.0"], forked: "forked" },
  "acme/setup": { releases: ["v1.1.0", "v1.2.0", "v2.0.0"], tags: { v1: "v1.2.0", v2: "v2.0.0" } },
};

const IMAGES = {
  "acme/db": ["7"],
  "acme/go": ["1.22-alpine3.18", "1.24-alpine3.21"],
  "acme/node": ["20", "22"],
};

const ADVISORY = {
  id: "GHSA-xxxx-xxxx-xxxx",
  name: "acme/cache",
  summary: "Made up: the token is written to the log",
  range: "< 3.0.1",
  fixed: "3.0.1",
};

/** Long past, so that no output depends on the day. */
const dateOf = (n) => `2025-0${n + 1}-15T12:00:00Z`;

function* actionFacts(name, { releases, tags: moved = {}, forked, metadata = {} }) {
  const url = `https://github.com/${name}`;
  const id = (label) => commitOf(name, label);
  const labels = { ...Object.fromEntries(releases.map((tag) => [tag, tag])), ...moved };
  const history = [...new Set([...releases, ...Object.values(moved), "tip"])];
  const tags = Object.fromEntries(Object.entries(labels).map(([tag, label]) => [tag, id(label)]));

  yield [`refs ${url}`, { tags, branches: { main: id("tip") }, defaultBranch: "main" }];
  yield [`archived ${url}`, false];
  for (const [n, tag] of releases.entries()) yield [`release ${url} ${tag}`, { date: dateOf(n), stable: true }];
  for (const [n, label] of [...history, ...(forked ? [forked] : [])].entries()) {
    const commit = `${url} ${id(label)}`;
    yield [`commit ${commit}`, { id: id(label), date: dateOf(n) }];
    yield [`contains ${commit}`, label !== forked];
    yield [`exists ${commit} action.yml`, true];
    yield [`file ${commit} action.yml`, metadata[label] ?? SCRIPT];
    for (const [m, tip] of history.entries()) if (m !== n) yield [`precedes ${commit} ${id(tip)}`, n < m];
  }
}

function* imageFacts(name, tags) {
  const image = `docker.io/${name}`;
  yield [`tags ${image}`, tags];
  for (const [n, tag] of tags.entries()) {
    const digest = digestOf(name, tag);
    yield [`manifest ${image} ${tag}`, { digest, index: true }];
    yield [`pushes ${image} ${tag}`, [{ digest, date: dateOf(n) }]];
  }
}

export function madeUpSnapshot() {
  const facts = Object.fromEntries([
    [`advisories ${Object.keys(ACTIONS)}`, [ADVISORY]],
    ...Object.entries(ACTIONS).flatMap(([name, action]) => [...actionFacts(name, action)]),
    ...Object.entries(IMAGES).flatMap(([name, tags]) => [...imageFacts(name, tags)]),
  ]);
  const about = "Made up, by scripts/made-up.mjs. No name, id, date or advisory here is real.";
  const snapshot = { format: "pinfold-snapshot", version: 1, about, questions: 2, facts, missing: {} };
  return `${JSON.stringify(snapshot, undefined, 2)}\n`;
}
