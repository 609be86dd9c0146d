import { expect, test } from "vitest";
import { plan } from "../../src/index.ts";
import { proposalsOf } from "../../src/propose/proposals.ts";
import { pullRequestTitle } from "../../src/report/pull-request.ts";
import { hosted } from "../support/forges/index.ts";
import { CI, sandbox, uses } from "../support/sandbox.ts";
import { digest, sha } from "../support/world.ts";

const at = (name, label, ref = label) => `${name}@${sha(label)} # ${ref}`;
const UPDATE = "update --latest --format markdown";
const rowsOf = (markdown) => markdown.replace(/<details>[\s\S]*/, "").match(/^\| `.*/gm);
const compare = (name, from, to) => `[compare](https://github.com/${name}/compare/${sha(from)}...${sha(to)})`;
const withoutDates = (rows) => rows.map((row) => row.replace(/\d{4}-\d\d-\d\d/, "DATE"));

const FILES = {
  [CI]: uses(at("acme/lint", "v1.0.0"), at("acme/tool", "v1.1.0"), at("acme/tool", "v1.0.0")),
  ".gitlab-ci.yml": `include:\n  - project: acme/kit\n    file: a.yml\n    ref: ${sha("1.2.0")} # 1.2.0\n`,
  Dockerfile: `FROM redis:7@${digest("redis:7", "old")}\n`,
};
const remote = {
  repositories: {
    "acme/lint": { versions: ["v1.0.0", "v1.1.0"] },
    "gitlab.com/acme/kit": { versions: ["1.2.0", "1.2.3"] },
  },
};

test("an update has one row a dependency, majors first, with dates and links", async () => {
  const { stdout } = await sandbox(FILES, remote).run(UPDATE);
  const [old, now] = ["old", "now"].map((build) => digest("redis:7", build).slice(0, 19));
  expect(stdout).toMatch(/^This updates 4 dependencies .*1 major, 1 minor, 1 patch and 1 digest\. \*\*A major/);
  expect(withoutDates(rowsOf(stdout))).toEqual([
    `| \`acme/tool\` | **major** | \`v1.0.0\`, \`v1.1.0\` | \`v2.0.0\` | DATE | [notes](https://github.com/acme/tool/releases/tag/v2.0.0), [earlier](https://github.com/acme/tool/releases), ${compare("acme/tool", "v1.0.0", "v2.0.0")} | 2 |`,
    `| \`acme/lint\` | minor | \`v1.0.0\` | \`v1.1.0\` | DATE | [notes](https://github.com/acme/lint/releases/tag/v1.1.0), ${compare("acme/lint", "v1.0.0", "v1.1.0")} | 1 |`,
    `| \`acme/kit\` | patch | \`1.2.0\` | \`1.2.3\` | DATE | [notes](https://gitlab.com/acme/kit/-/releases/1.2.3), [compare](https://gitlab.com/acme/kit/-/compare/${sha("1.2.0")}...${sha("1.2.3")}) | 1 |`,
    `| \`redis\` | digest | \`7\` \`${old}\` | \`7\` \`${now}\` | DATE | [image](https://hub.docker.com/_/redis) | 1 |`,
  ]);
});

test("the pull request has the same text", async () => {
  const repo = await hosted("github", FILES, { remote });
  const { stdout } = await repo.inJob(`${UPDATE} --pull-request`);
  expect(withoutDates([repo.server.pulls[0].body.slice(0, stdout.length)])).toEqual(withoutDates([stdout]));
  expect(repo.server.pulls[0].title).toBe("Update 4 dependencies (1 major)");
});

test("a floating tag that moves on shows its exact version", async () => {
  const { stdout } = await sandbox({ [CI]: uses(at("acme/tool", "v1.0.0", "v1")) }).run("update --format markdown");
  expect(rowsOf(stdout)[0]).toMatch(/\| minor \| `v1\.0\.0` \| `v1` \(`v1\.2\.0`\) \| \d{4}.*releases\/tag\/v1\.2\.0/);
});

test("a bare commit's size comes from its tag, and with no tag it is in doubt", async () => {
  const bare = (name, label) => `${name}@${sha(label)}`;
  const versions = ["v1.0.0", "v1.1.0"];
  const repositories = { "acme/a": { versions }, "acme/b": { versions, untagged: ["early"] }, "acme/c": { versions } };
  const files = { [CI]: uses(bare("acme/a", "v1.0.0"), bare("acme/b", "early"), bare("acme/c", "v1.1.0")) };
  const { stdout } = await sandbox(files, { repositories }).run(UPDATE);
  expect(rowsOf(stdout).map((row) => row.split(" | ").slice(1, 3))).toEqual([
    ["**major?**", `\`${sha("early").slice(0, 7)}\``],
    ["minor", "`v1.0.0`"],
    ["comment", `\`${sha("v1.1.0").slice(0, 7)}\``],
  ]);
});

test("a tag with no release has no notes, and a date that cannot be had leaves the rest", async () => {
  const files = { [CI]: uses(at("acme/tool", "v1.0.0")) };
  const bare = sandbox(files, {
    repositories: { "acme/tool": { versions: ["v1.0.0", "v1.1.0"], releases: { "v1.1.0": false } } },
  });
  expect(rowsOf((await bare.run(UPDATE)).stdout)[0]).toContain("| `v1.1.0` | - | [compare]");

  // A wrong comment is put right with no look-up of a release, so an earlier snapshot has none.
  const down = sandbox({ [CI]: uses(at("acme/tool", "v1.0.0", "v9.9.9")) }, { failing: /^release/ });
  const { status, stdout } = await down.run("update --format markdown");
  expect([status, rowsOf(stdout)]).toEqual([0, [expect.stringContaining("| `v1.0.0` | - |")]]);
});

test("a first pin shows the version behind each ref, asks for no date, and has one row a finding's message", async () => {
  const box = sandbox({ [CI]: uses("acme/tool@v1", "acme/tool@v2.0.0"), Dockerfile: "FROM node\n".repeat(5) });
  const { stdout } = await box.run("--format markdown");
  const pin = (label) => `[\`${sha(label).slice(0, 7)}\`](https://github.com/acme/tool/tree/${sha(label)})`;
  expect(rowsOf(stdout)).toEqual([
    `| \`acme/tool\` | \`v1\`<br>\`v2.0.0\` | ${pin("v1.2.0")} (\`v1.2.0\`)<br>${pin("v2.0.0")} | 2 |`,
  ]);
  expect(stdout.match(/^\| error .*/gm)).toEqual([
    expect.stringContaining("`Dockerfile:1`, `Dockerfile:2` and 3 more"),
  ]);
  expect(box.asked.filter((fact) => fact.startsWith("release"))).toEqual([]);
});

test.each([
  ["acme/tool", "v2.0.0", "Update acme/tool to v2.0.0"],
  ["acme/tool", "@acme/tool@2.0.0", "Update acme/tool"],
  ["acme/tool", "GH-2", "Update acme/tool"],
  ["https://x.test/acme/tool", "v2.0.0", "Update 1 dependency (1 major)"],
])("the title for %s at %s, which is the commit's subject too, holds nothing that fires", async (name, ref, title) => {
  const made = await plan({
    ...sandbox({ [CI]: uses(at("acme/tool", "v1.0.0")) }).options,
    command: "update",
    latest: true,
  });
  const changes = made.changes.map((change) => ({ ...change, ref, reference: { ...change.reference, name } }));
  expect(pullRequestTitle({ ...made, changes })).toBe(title);
});

test("a text that would be too long for GitHub leaves rows out, and says so", async () => {
  const names = Array.from({ length: 400 }, (_, n) => `acme/an-action-with-a-long-name-${n}`);
  const repositories = Object.fromEntries(names.map((name) => [name, { versions: ["v1.0.0"] }]));
  const made = await plan(sandbox({ [CI]: uses(...names.map((name) => `${name}@v1.0.0`)) }, { repositories }).options);
  const [{ body }] = proposalsOf(made, new Map(), { branch: "pins", updates: {}, rooted: (path) => path });
  expect([body.length < 65_536, body]).toEqual([true, expect.stringMatching(/\d+ more rows left out/)]);
});
