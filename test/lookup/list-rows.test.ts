import { describe, expect, test } from "vitest";
import { before, expectChange } from "../support/marked.ts";
import { CI, sandbox, uses } from "../support/sandbox.ts";
import { tool } from "../support/world.ts";

const rowOf = async (files, remote, flags = "") =>
  JSON.parse((await sandbox(before(files), remote).run(`list --format json ${flags}`)).stdout)[0];
const tags = (names, more) => tool({ versions: names.split(" "), tags: {}, ...more });

test.each([
  ["@<v2.0.0> # v2.0.0", {}, "ok"],
  ["@<v2.0.0> # v2", {}, "ok"],
  ["@<v2.0.0>", {}, "ok"],
  ["@<tip> # main", {}, "ok"],
  ["@<v2.0.0> # main", {}, "behind"],
  ["@<v1.2.0> # v1", {}, "behind"],
  ["@v2.0.0", {}, "floating"],
  ["@<early>", {}, "behind"],
  ["@<early>", { failing: /^precedes/ }, "unsure"],
  ["@<tip>", {}, "unsure"],
  ["@<was> # v2.0.0", {}, "unsure"],
  ["@<x> # v9.9.9", {}, "unsure"],
  ["@<tip>", tags("none"), "ok"],
  ["@<early>", tags("none"), "unsure"],
  ["@<0.35.0> # 0.35.0", tags("0.35.0 v0.36.0"), "behind"],
  ["@<v2.0.0-rc.1> # v2.0.0-rc.1", tags("v2.0.0-rc.1 v2.0.0"), "behind"],
  ["@<v1.0.0> # v1.0.0", tags("v1.0.0 v2.0.0-rc.1 v2.1.0-test", { tags: { v2: "v2.0.0-rc.1" } }), "ok"],
  ["@<v1.0.0> # v1.0.0", tags("v1.0.0 v2.0.0", { releases: { "v2.0.0": { stable: false } } }), "ok"],
  ["@<v1.0.0> # v1.0.0", tags("v1.0.0 tool-v2.0.0"), "unsure", "tool-v2.0.0"],
  ["@<v1.0.0> # v1.0.0", tags("v1.0.0 v2"), "unsure", "v2"],
  ["@<v3.2.1-node20> # v3.2.1-node20", tags("v3.2.1-node20 v4.0.0"), "unsure", "v4.0.0"],
  ["@<v4.0.0> # v4.0.0", tags("bundle-v2.0.0 v4.0.0"), "ok"],
  ["/a@<a/v1.0.0> # a/v1.0.0", tags("a/v1.0.0 b/v9.0.0 v0.1.0 v3.0.0"), "ok"],
  ["/a@<a/v1.0.0> # a/v1.0.0", tags("a/v1.0.0 v2.0.0"), "unsure", "v2.0.0"],
  ["/a@<v3.0.0> # v3.0.0", tags("v1.0.0 v3.0.0 a/v1.1.0"), "unsure", "a/v1.1.0"],
])("acme/tool%s, case %#", async (rest, remote, status, newer) => {
  const row = await rowOf({ [CI]: uses(`acme/tool${rest}`) }, remote);
  expect([row.status, row.newer], row.problem).toEqual([status, newer]);
});

test.each([
  ["node:22@<node:22>", "ok"],
  ["node:latest@<node:latest>", "ok"],
  ["node:22@<node:22 old>", "behind"],
  ["node:20@<node:20>", "behind"],
  ["node:22", "floating"],
  ["node", "floating"],
  ["node@<node:22>", "unsure"],
  ["node:23@<node:22>", "unsure"],
  ["node:sha-abc1234@<node:sha-abc1234>", "unsure"],
])("%s is %s", async (image, status) => {
  const row = await rowOf({ Dockerfile: `FROM ${image}\n` }, { images: ["node:sha-abc1234"] });
  expect(row.status).toBe(status);
});

test("a prerelease whose release is spelt in another way is not ok", async () => {
  const images = ["acme/id:2.1.0.CR1", "acme/id:2.1.0.Final"];
  const row = await rowOf({ Dockerfile: `FROM ${images[0]}@<${images[0]}>\n` }, { images });
  expect(row).toMatchObject({ status: "unsure", newer: "2.1.0.Final" });
});

test.each([
  ["v1.0.0 v1.0.0.1", "⟦<v1.0.0> # v1.0.0|<v1.0.0.1> # v1.0.0.1⟧", []],
  ["v1.2 v1.2.1", "<v1.2> # v1.2", ["held:5"]],
])("among %s, update does not pass over the longer version in silence", (names, ref, said) =>
  expectChange({
    run: "update --latest --write",
    remote: tags(names),
    said,
    files: { [CI]: uses(`acme/tool@${ref}`) },
  }),
);

test("offline, no pin is called ok", async () =>
  expect(await rowOf({ Dockerfile: "FROM node:22@<node:22>\n" }, {}, "--offline")).toMatchObject({
    status: "unchecked",
  }));

test("the table names what it is unsure of", async () => {
  const box = sandbox(before({ Dockerfile: "FROM acme/go:1-a@<acme/go:1-a>\n" }), {
    images: ["acme/go:1-a", "acme/go:2-b"],
  });
  const { stdout } = await box.run("list --verbose");
  expect(stdout).toMatch(/2-b\? +unsure\n +2-b may be newer, but is another variant\n[\s\S]*0 behind, 1 unsure\./);
});

describe("update keeps to the family that list does", () => {
  const move = (from, to) => `⟦<${from}> # ${from}|<${to}> # ${to}⟧`;

  test.each([
    [`@${move("0.35.0", "v0.36.0")}`, tags("0.35.0 v0.36.0"), []],
    ["@<0.35.0> # 0.35.0", tags("0.35.0 v0.35.0"), []],
    [`@${move("v1.2.3-r2", "v1.2.3-r10")}`, tags("v1.2.3-r2 v1.2.3-r10"), []],
    [`@${move("2024-01-16", "2024-11-02")}`, tags("2024-01-16 2024-11-02"), []],
    [
      `@${move("v2.0.0-rc.1", "v2.0.0-rc.2")}`,
      tags("v2.0.0-rc.1 v2.0.0-rc.2", { releases: { "v2.0.0-rc.2": { stable: false } } }),
      [],
    ],
    [`/login@${move("login-v1.0.1", "login/v2.0.0")}`, tags("login-v1.0.1 build/v3.0.0 login/v2.0.0"), []],
    ["/x/site@⟦<a/v1.0.0>|<site/v1.0.2> # site/v1.0.2⟧", tags("a/v1.0.0 site/v1.0.2 a/v1.1.0"), []],
    ["/site@<a/v1.1.0>", tags("a/v1.0.0 site/v1.0.2 a/v1.1.0"), ["held:5"]],
    ["/init@⟦<bundle-v1.0.0>|<v3.0.0> # v3.0.0⟧", tags("bundle-v1.0.0 v3.0.0 bundle-v2.0.0"), []],
    ["@<v1.0.0> # v1.0.0", tags("v1.0.0 tool-v2.0.0"), ["held:5"]],
  ])("acme/tool%s", (rest, remote, said) =>
    expectChange({ run: "update --latest --write", remote, said, files: { [CI]: uses(`acme/tool${rest}`) } }),
  );
});
