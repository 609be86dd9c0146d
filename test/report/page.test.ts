import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { subjectOf } from "../../src/report/names.ts";
import { gather } from "../../src/report/page/gather.ts";
import { companyPage } from "../support/company.ts";
import { before } from "../support/marked.ts";
import { CI, sandbox, uses } from "../support/sandbox.ts";
import { tool } from "../support/world.ts";

const inside = (html, opening) => html.split(opening)[1].split(/<\/s(?:cript|tyle)>/)[0];
const dataIn = (html) => JSON.parse(inside(html, 'id="data">'));

test("the page keeps the command's status, is the same each time, and allows only its own script and style", async () => {
  const box = sandbox({ [CI]: uses("acme/tool@v1") });
  const { status, stdout } = await box.run("check --format html");
  expect([status, stdout]).toEqual([1, (await box.run("check --format html")).stdout]);
  const hash = (tag) =>
    `${tag}-src 'sha256-${createHash("sha256")
      .update(inside(stdout, `<${tag}>`))
      .digest("base64")}'`;
  expect(stdout).toContain(`default-src 'none'; ${hash("script")}; ${hash("style")};`);
});

test("no name can end the data or open a tag", async () => {
  const path = "<img src=x></script><!--/Dockerfile";
  const { stdout } = await sandbox({ [path]: "FROM node:20\n" }).run("check --format html");
  expect(stdout).not.toMatch(/<img|<!--/);
  expect(dataIn(stdout).groups).toEqual([path]);
});

test("each reference has the state that its findings give it", async () => {
  const files = {
    [CI]: uses("acme/lint@<v1.2.0> # v1.2.0", "acme/tool@<gone> # v1.0.0", "acme/none@<x>", "acme/lint@v1"),
    Dockerfile: "ARG A\nFROM $A\n",
  };
  const { stdout } = await sandbox(before(files), tool({})).run("check --format html");
  expect(dataIn(stdout).uses.map(([, , state]) => state)).toEqual([
    "pinned",
    "flagged",
    "unverified",
    "floating",
    "dynamic",
  ]);
});

test.each([
  ["https://git.test/a/b#L", "https://git.test/a/b#L"],
  ["javascript:alert()//", undefined],
])("a line at %s is linked as %s", (address, expected) => {
  const origin = () => ({ repository: "a/b", link: (line) => address + line });
  expect(gather([], companyPage(0, 0).findings, "tags", { origin }).files[0][2]).toBe(expected);
});

test.each([
  [[], [], "shop"],
  [["https://gitlab.com/acme"], ["other/api"], "gitlab.com/acme and other/api"],
])("a report on %j and %j is about %s", (org, repo, expected) =>
  expect(subjectOf({ root: "/home/shop", settings: { org, repo } })).toBe(expected),
);
