import { describe, expect, test } from "vitest";
import { before, expectChange } from "../support/marked.ts";
import { sandbox } from "../support/sandbox.ts";

const pinned = (name, tag) => `${tag}@<${name}:${tag}>`;

/** Updates a pin at `from`, among some more tags. */
const update = (from, to, others, { name = "acme/app", run = "update --latest --write", said = [], ...remote } = {}) =>
  expectChange({
    run,
    said: said.map((rule) => `${rule}:1`),
    remote: {
      images: `${from} ${to} ${others}`
        .trim()
        .split(" ")
        .map((tag) => `${name}:${tag}`),
      ...remote,
    },
    files: { Dockerfile: `FROM ${name}:⟦${pinned(name, from)}|${pinned(name, to)}⟧\n` },
  });

test.each([
  ["8.7-923", "8.7-1049", "8.7 8.7-source"],
  ["8.7-923.1669829893", "8.7-1049", ""],
  ["7.1-0.1", "7.2-0.3", "7.2-0.3.1 7.2-9658143 7.2-ed7eee0"],
  ["17.0.1_12-jre", "17.0.2_8-jre", "17-jre 17.0.2_9-jdk"],
  ["11.0.16_8", "11.0.16.1_1", ""],
  ["4.0.9", "4.0.10", "4.0.10.2544"],
  ["8u392-b08-jre", "8u402-b06-jre", ""],
  ["4.6.5-r0-ls334", "5.0.0-r1-ls360", "5.0.0-r1-ls99"],
  ["16.4.0-debian-12-r2", "16.4.0-debian-12-r10", "16.4.0-debian-13-r11"],
  ["noble-20240801", "noble-20250127.1", "noble jammy-20240911"],
  ["20240807", "20250108", "edge"],
  ["RELEASE.2024-01-16T16-07-38Z", "RELEASE.2024-11-07T00-52-20Z", "RELEASE.2024-11-07T00-52-20Z.fips"],
  ["v3.9.0-177-ged5bcde", "v3.10.0-169-gfe040d3", "v3.10.0-17-gfefefef"],
  ["0.35.0", "v0.36.0", ""],
  ["v1.0.0", "v1.1.0", "1.1.0"],
  ["2.0.0-rc.1", "2.0.0", "2.0.0-rc.2 2.1.0-rc.1"],
  ["3.7.0rc1-slim", "3.7.1-slim", "3.7.1"],
  ["3.7.0a1", "3.7.0b2", "3.6.9 3.7.0a2"],
  ["2.0.0-rc.1", "2.0.0-rc.1", "2.1.0-alpha.1"],
  ["1.0", "1.0", "1.1-rc 1.1-abc1234 20240807 chart-9.0.0"],
  ["1.24-alpine3.20", "1.24-alpine3.20", "1.24-alpine3.21"],
])("%s moves to %s, beside %s", (from, to, others) => update(from, to, others));

test.each([
  ["1.22-alpine3.18", "1.24.3-bookworm 1.24-alpine3.21", "1.24-alpine3.21", "is another variant"],
  ["18-buster", "22-bookworm", "22-bookworm", "is another variant"],
  ["v1.30.2-k3s1", "v1.30.2-k3s2", "v1.30.2-k3s2", "is another variant"],
  ["1.25", "1.27.0", "1.27.0", "has another number of parts"],
  ["0.118.5", "2020.12.0", "2020.12.0", "is numbered in another way"],
  ["20230524", "2.1.0", "2.1.0", "is numbered in another way"],
  ["mantic-20240530", "noble-20250127", "noble-20250127", "is of another family"],
  ["ltsc2022", "ltsc2025", "ltsc2025", "is for another platform"],
  ["lts-alpine3.20", "lts-alpine3.21", "lts-alpine3.21", "is for another platform"],
  ["7.1-abc1234", "7.2-abc1235 7.2-abc1236", "7.2-abc1235", "has siblings that differ only in a commit id"],
])("%s stays beside %s, and says so", async (tag, others, newer, why) => {
  const { stderr, box } = await update(tag, tag, others, { said: ["held"] });
  expect(stderr).toContain(`acme/app:${newer} is not taken: it ${why}`);
  expect(JSON.parse((await box.run("list --format json")).stdout)).toMatchObject([{ status: "unsure", newer }]);
});

test("a tag that a limit rules out anyway is not named", () =>
  update("18-buster", "18-buster", "22-bookworm", { run: "update --latest --within major --write" }));

describe("latest", () => {
  const STALE = Array.from({ length: 100 }, (_, n) => `14.${n}.0`).join(" ");
  const latest = (tag, said = []) => ({ sameAs: { "acme/app:latest": `acme/app:${tag}` }, said });

  test.each([
    ["is never passed", "5.1.0", "5.1.2", "14.3.9 20.04.1", latest("5.1.2", ["held"])],
    ["is found under any number of stale tags", "5.1.0", "5.1.2", STALE, latest("5.1.2", ["held"])],
    ["holds a pin that is at it", "5.1.2", "5.1.2", "20.04.1", latest("5.1.2", ["held"])],
    ["limits other variants and precisions", "4.6-slim", "5.1-slim", "5.1.2 20.04-slim", latest("5.1.2", ["held"])],
    [
      "may be a variant itself",
      "2.0-runtime",
      "2.1-runtime",
      "2.1-sdk 2.2-sdk 2.2-runtime",
      latest("2.1-sdk", ["held"]),
    ],
    ["sets no limit when it lags behind the pin", "2.0", "3.0", "1.0", latest("1.0")],
    ["sets no limit when it is no version", "2.0", "3.0", "", {}],
  ])("%s", (_, from, to, others, more) => update(from, to, `${others} latest`.trim(), more));

  test("costs one more request where it is the highest", async () => {
    const box = sandbox(before({ Dockerfile: "FROM node:20@<node:20>\n" }), { sameAs: { "node:latest": "node:22" } });
    await box.run("update --latest");
    expect(box.asked.filter((each) => each.startsWith("manifest"))).toHaveLength(3);
  });
});

test.each([
  ["ubuntu", "22.04", "24.04"],
  ["public.ecr.aws/ubuntu/ubuntu", "24.04", "24.04"],
  ["ubuntu", "23.10", "25.04"],
  ["acme/app", "22.04", "25.04"],
])("%s:%s moves to %s", (name, from, to) => update(from, to, "24.04 24.10 25.04", { name }));

describe("--min-age", () => {
  const young = { pushes: { "acme/app:1.2": [1] } };

  test("takes the highest tag that is old enough", async () => {
    const { stderr } = await update("1.0", "1.1", "1.2", { ...young, said: ["too-new"] });
    expect(stderr).toContain("acme/app:1.2 is 1 day old; it is taken at 3 days");
  });

  test("of 0 asks for no date", async () => {
    const { box } = await update("1.0", "1.2", "", { ...young, run: "update --latest --write --min-age 0" });
    expect(box.asked.filter((each) => each.startsWith("pushes"))).toEqual([]);
  });

  test("lets a date that cannot be had pass, with a note", () =>
    update("1.0", "1.2", "", { ...young, failing: /^pushes/, said: ["unchecked"] }));

  test("holds back a tag that was pushed again, and falls back to one that was not", () =>
    expectChange({
      run: "update --latest --write",
      remote: { images: ["redis:8"], pushes: { "node:22": [1], "redis:8": [1] } },
      said: ["too-new:1", "too-new:2"],
      files: { Dockerfile: "FROM node:22@<node:22 old>\nFROM redis:7@⟦<redis:7 old>|<redis:7>⟧\n" },
    }));

  test.each([
    ["a registry that keeps no dates", { kind: "missing", message: "no dates" }],
    [
      "a date for another digest",
      { kind: "found", value: [{ digest: `sha256:${"0".repeat(64)}`, date: new Date().toISOString() }] },
    ],
  ])("waits for nothing with %s", async (_, answer) => {
    const box = sandbox(before({ Dockerfile: "FROM node:20@<node:20 old>\n" }));
    const resolver = { ...box.options.resolver, pushes: async () => answer };
    expect(await box.run("update --format lines", { resolver })).toMatchObject({
      said: [],
      stdout: expect.stringContaining("node"),
    });
  });
});
