import { expect, test } from "vitest";
import { CI, sandbox, uses } from "../support/sandbox.ts";
import { digest, sha, TOOL } from "../support/world.ts";

const composite = (reference) => `runs:\n  using: composite\n  steps:\n    - uses: ${reference}\n`;
const plain = { "action.yml": "runs:\n  using: node24\n" };
const repositories = {
  "acme/tool": { ...TOOL, files: plain },
  "acme/old": { ...TOOL, files: plain, movedTo: "acme/tool" },
  "acme/lint": { ...TOOL, files: { "action.yml": composite("acme/tool@v2") } },
};

const STEPS = {
  floating: "acme/tool@v1",
  exact: "Acme/Tool@v1.2.0",
  pinned: `acme/tool@${sha("v1.2.0")}`,
  tagObject: `acme/tool@${sha("tag v1.2.0")}`,
  earlier: `acme/tool@${sha("v1.1.0")} # v1.1.0`,
  stray: `acme/tool@${sha("stray")} # v1.1.0`,
  renamed: "acme/old@v1",
  indirect: "acme/lint@v1",
  image: "docker://node:20",
  digest: `docker://node@${digest("node:20")}`,
  oldDigest: `docker://node:20@${digest("node:20", "old")}`,
  other: "docker://node:22",
};

async function why(query, more = {}) {
  const { stdout, status } = await sandbox({ [CI]: uses(...Object.values(STEPS)) }, { repositories, ...more }).run(
    `why ${query} --format json`,
  );
  return {
    status,
    found: JSON.parse(stdout)
      .map(({ line }) => Object.keys(STEPS)[line - 5])
      .join(" "),
  };
}

test.each([
  ["acme/tool", "floating exact pinned tagObject earlier stray renamed indirect"],
  ["acme/tool@v1.2.0", "floating exact pinned tagObject renamed"],
  ["acme/tool@v1", "floating exact pinned tagObject renamed"],
  [`acme/tool@${sha("v1.2.0")}`, "floating exact pinned tagObject renamed"],
  [`acme/*@${sha("v1.2.0").slice(0, 7).toUpperCase()}`, "floating exact pinned tagObject renamed indirect"],
  [`acme/tool@${sha("v2.0.0")}`, "indirect"],
  [`acme/tool@${sha("stray")}`, "stray"],
  ["acme/tool@v1.1.0", "earlier stray"],
  ["https://github.com/acme/tool@v1.1.0", "earlier stray"],
  ["acme/tool@v1.0.0", ""],
  ["node:20", "image digest oldDigest"],
  [`node@${digest("node:20")}`, "image digest"],
  [`docker.io/library/node@${digest("node:20", "old").slice(0, 19)}`, "oldDigest"],
  ["node:18", ""],
])("why %s", async (query, found) => expect(await why(query)).toEqual({ status: 0, found }));

test.each([
  ["docker://node:${{ inputs.tag }}", "node", true],
  ["docker://node:${{ inputs.tag }}", "node:20", true],
  ["docker://${{ vars.MIRROR }}/library/node:20", "node:20", true],
  ["docker://${{ vars.MIRROR }}/node:22", "node:20", false],
  ["docker://bitnami/node:${{ inputs.tag }}", "node", false],
  ["docker://${{ inputs.image }}", "node", false],
  ["acme/tool/sub@${{ inputs.ref }}", "acme/tool@v1", true],
])("%s, which has a variable, may be %s: %s", async (step, query, isFound) => {
  const { stdout } = await sandbox({ [CI]: uses(step) }).run(`why ${query} --format json`);
  expect(JSON.parse(stdout)).toMatchObject(isFound ? [{ state: "dynamic" }] : []);
});

test("where the repository is gone, only a pin can be ruled out, and the run is incomplete", async () => {
  expect(await why(`acme/tool@${sha("stray")}`, { failing: /refs github.com\/acme\/tool/ })).toEqual({
    status: 3,
    found: "floating exact stray indirect",
  });
});

test("where the registry is down, a tag is not ruled out, and the run is incomplete", async () => {
  expect(await why(`node@${digest("node:20")}`, { failing: /manifest/ })).toEqual({
    status: 3,
    found: "image digest other",
  });
});
