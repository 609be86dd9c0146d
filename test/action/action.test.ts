import { describe, expect, test } from "vitest";
import { readInputs } from "../../src/action/inputs.ts";
import { configure } from "../../src/config/configure.ts";
import { RUNNER_TOKEN, runner } from "../support/runner.ts";
import { CI, scratch, uses } from "../support/sandbox.ts";
import { digest, sha } from "../support/world.ts";

const PINNED = `# node:20\nFROM node@${digest("node:20")}\n`;

test("it checks by default: errors first, a summary, outputs, and the SARIF file before it fails", async () => {
  const job = await runner({ Dockerfile: "FROM $A\nFROM node:20\n" });
  const { status, stdout, summary, outputs } = await job.step({
    "sarif-file": "out/a.sarif",
    "gitlab-token": "glpat-x",
  });
  expect(stdout.match(/^::\w[\w-]*/gm)).toEqual(["::add-mask", "::add-mask", "::error", "::notice", "::error"]);
  expect(stdout).toContain(
    "::error title=Floating reference [unpinned],file=Dockerfile,line=2,col=6,endColumn=13::node:20 is not pinned",
  );
  expect(summary).toContain("| error | `Dockerfile:2` |");
  expect([status, outputs]).toEqual([1, { changed: "false", findings: "2", "sarif-file": "out/a.sarif" }]);
  expect(JSON.parse(job.read("out/a.sarif")).runs[0].results).toHaveLength(2);
});

test("an empty input leaves the config's value, and a given one wins", async () => {
  const job = await runner({ ".pinfold.yml": "fail-on: never\n", Dockerfile: "FROM node:20\n" });
  expect([(await job.step()).status, (await job.step({ "no-config": "true" })).status]).toEqual([0, 1]);
  expect((await job.step({ command: "pin", write: "true" })).outputs.changed).toBe("true");
  expect(job.read("Dockerfile")).toBe(PINNED);
});

test("text from a file is never a command or markup", async () => {
  const job = await runner({
    "::warning::/Dockerfile": "# x\n::set-output name=a::b\n##[error]c\nFROM node:20\nFROM $A<img>|[a](b)\n",
  });
  const { stdout, summary } = await job.step({ command: "pin" });
  expect(stdout.match(/^\s*::\w[\w-]*/gm)).toEqual(["::add-mask", "::notice"]);
  expect(stdout).not.toContain("##[");
  expect(summary.replace(/```diff[\s\S]*```|`.*?`/g, "")).not.toMatch(/<img|\[a\]\(/);
});

test("under deep, the summary has the graph", async () => {
  const job = await runner({ Dockerfile: PINNED });
  expect((await job.step({ deep: "true" })).summary).toContain("```mermaid");
});

test("a run that ends early leaves a SARIF file that closes no alert", async () => {
  const job = await runner({ ".pinfold.yml": "exclud: a" });
  const { status, summary } = await job.step({ "sarif-file": "a.sarif" });
  expect([status, JSON.parse(job.read("a.sarif")).runs[0].invocations[0].executionSuccessful]).toEqual([1, false]);
  expect(summary).toContain("did you mean exclude?");
});

describe("pull-request", () => {
  const PIN = { command: "pin", "pull-request": "true" };
  const URL = "https://forge.test/pull/1";

  test.each(["github", "forgejo"])(
    "on %s the runner's token opens it, and closes it once it is outdated",
    async (forge) => {
      const job = await runner({ Dockerfile: "FROM node:20\n" }, { forge });
      const { status, outputs, summary } = await job.step(PIN);
      expect([status, outputs]).toMatchObject([0, { "pull-request-url": URL, "pull-request-urls": `["${URL}"]` }]);
      expect(summary).toContain(`Opened [pinfold/pin](${URL})`);
      expect(summary).not.toContain("```diff");

      job.land({ Dockerfile: PINNED });
      expect((await job.step(PIN)).outputs).toEqual({ changed: "false", findings: "0" });
      expect(job.server.pulls).toMatchObject([{ state: "closed" }]);
    },
  );

  test("a person's branch gives a warning and the patch", async () => {
    const job = await runner({ Dockerfile: "FROM node:20\n" });
    job.server.move(
      "pinfold/pin",
      job.server.commitFiles(job.server.tip("main"), [{ path: "a", content: "" }], "mine"),
    );
    const { status, writes, stdout, summary } = await job.step(PIN);
    expect([status, writes]).toEqual([0, []]);
    expect(stdout).toMatch(/^::warning::.*left alone/m);
    expect(summary).toContain("```diff");
  });

  test("a workflow needs another token: the summary says which and keeps the patch", async () => {
    const job = await runner({ [CI]: uses(`acme/tool@${sha("v1.0.0")} # v1.0.0`) });
    const update = { command: "update", latest: "true", "pull-request": "true" };
    const { status, stdout, summary } = await job.step(update);
    expect([status, job.server.pulls]).toEqual([1, []]);
    expect(stdout.match(/^::error::.*/gm)).toEqual([
      expect.stringContaining("Contents, Workflows and Pull requests write"),
    ]);
    expect(summary).toContain(`+      - uses: acme/tool@${sha("v2.0.0")} # v2.0.0`);

    await job.step({ ...update, "github-token": "app-token" });
    expect(job.server.pulls).toMatchObject([{ title: "Update acme/tool to v2.0.0" }]);
  });

  test("a merge queue gets none, and is not held up", async () => {
    const job = await runner({ Dockerfile: "FROM node:20\n" });
    const queue = { GITHUB_EVENT_NAME: "merge_group", GITHUB_REF: "refs/heads/gh-readonly-queue/main/pr-1-abc" };
    const { status, stdout, summary } = await job.step(PIN, queue);
    expect([status, job.state.calls]).toEqual([0, []]);
    expect(stdout).toMatch(/^::warning::a merge queue/m);
    expect(summary).toContain("```diff");
  });

  test("the inputs that shape it do no harm when it is off", () => {
    const inputs = { command: "update", "pull-request-branch": "pins", "separate-majors": "true" };
    expect(readInputs((name) => inputs[name] ?? "", {}).invocation.given).toEqual({});
  });
});

test("the runner's token stays with the runner's server when another host is named", () => {
  const inputs = { "github-token": RUNNER_TOKEN, "runner-token": RUNNER_TOKEN, "github-host": "https://ghe.test" };
  const { invocation, env } = readInputs((name) => inputs[name] ?? "", {});
  expect(configure(invocation.given, scratch(), env).credentials).toEqual([
    { host: "https://github.com", token: RUNNER_TOKEN, isJobToken: true },
  ]);
});

test.each([
  [{ command: "chek" }, /did you mean check/],
  [{ command: "update --latest" }, /input of its own/],
  [{ "pull-request": "true" }, /set the input command to pin or update/],
  [{ "upload-sarif": "maybe" }, /true or false/],
  [{ "fail-on": "always" }, /the input fail-on must be/],
])("the inputs %j are refused", (inputs, message) =>
  expect(() => readInputs((name) => inputs[name] ?? "", {})).toThrow(message),
);

test("an input for another command is dropped, but never offline", () => {
  const inputs = { command: "pin", deep: "true", offline: "true" };
  expect(readInputs((name) => inputs[name] ?? "", {}).invocation.given).toEqual({ offline: true });
});
