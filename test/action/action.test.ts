import { chmodSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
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

test("upload-sarif goes straight to code scanning, and names the permission when it is refused", async () => {
  const job = await runner({ Dockerfile: PINNED });
  const { status, writes } = await job.step({ "upload-sarif": "true" });
  expect([status, writes]).toMatchObject([
    0,
    [{ token: RUNNER_TOKEN, body: { ref: "refs/heads/main", commit_sha: job.git("rev-parse", "main") } }],
  ]);
  expect(JSON.parse(gunzipSync(Buffer.from(writes[0].body.sarif, "base64"))).runs[0].results).toEqual([]);
  job.state.scanning = false;
  expect(await job.step({ "upload-sarif": "true" })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("security-events: write"),
  });
});

describe("pull-request", () => {
  const PIN = { command: "pin", "pull-request": "true" };
  const BRANCH = "pinfold/pin";

  test("one commit and one pull request, kept up to date, and closed when nothing is left", async () => {
    const job = await runner({
      Dockerfile: "FROM node:20\n",
      "a/Dockerfile": Buffer.from("FROM node:20\n# caf\xe9\n", "latin1"),
      "keep.txt": "x",
    });
    chmodSync(join(job.dir, "Dockerfile"), 0o755);
    job.commit();
    const first = await job.step(PIN);
    expect([first.status, first.outputs["pull-request-url"]]).toEqual([0, "https://forge.test/pull/1"]);
    expect(job.git("diff", "--stat", "--summary", "main", BRANCH)).toMatch(
      /2 files changed, 4 insertions\(\+\), 2 deletions\(-\)$/,
    );
    expect(Object.keys(first.writes.find(({ line }) => line === "POST git/commits").body).sort()).toEqual([
      "message",
      "parents",
      "tree",
    ]);
    expect(job.read("Dockerfile")).toBe("FROM node:20\n");

    expect((await job.step(PIN)).writes.map(({ line }) => line)).toEqual([]);
    job.commit({ "b/Dockerfile": "FROM redis:7\n" });
    await job.step(PIN);
    expect(job.git("rev-parse", `${BRANCH}^`)).toBe(job.git("rev-parse", "main"));
    expect(job.state.pulls).toMatchObject([{ title: "Pin 3 references", body: expect.stringContaining("redis") }]);

    job.git("reset", "--hard", BRANCH);
    expect((await job.step(PIN)).outputs).toEqual({ changed: "false", findings: "0" });
    expect(job.state.pulls).toMatchObject([{ state: "closed" }]);
    expect((await job.step(PIN)).writes).toEqual([]);
  });

  test.each([
    ["-m", "mine"],
    ["--amend", "--no-edit"],
  ])("a person's commit (%s) is never overwritten", async (...how) => {
    const job = await runner({ Dockerfile: "FROM node:20\n" });
    await job.step(PIN);
    job.git("checkout", "-qf", BRANCH);
    job.put({ Dockerfile: `${PINNED}RUN mine\n` });
    job.git("commit", "-qa", ...how);
    job.git("checkout", "-q", "main");
    const { status, writes, stdout, summary } = await job.step(PIN);
    expect([status, writes]).toEqual([0, []]);
    expect(stdout).toMatch(/^::warning::.*left alone/m);
    expect(summary).toContain("```diff");
  });

  test("a workflow needs another token: the summary says which and keeps the patch", async () => {
    const job = await runner({ [CI]: uses(`acme/tool@${sha("v1.0.0")} # v1.0.0`) });
    const update = { command: "update", latest: "true", "pull-request": "true" };
    const { status, stdout, summary } = await job.step(update);
    expect([status, job.state.pulls]).toEqual([1, []]);
    expect(stdout).toMatch(/^::error::.*Contents, Workflows and Pull requests write/m);
    expect(summary).toContain(`+      - uses: acme/tool@${sha("v2.0.0")} # v2.0.0`);

    await job.step({ ...update, "github-token": "app-token" });
    expect(job.state.pulls[0].body).toContain(
      `[compare](https://github.com/acme/tool/compare/${sha("v1.0.0")}...${sha("v2.0.0")})`,
    );
  });

  test("what an earlier step changed is not published", async () => {
    const job = await runner({ Dockerfile: "FROM node:20\n" });
    job.put({ Dockerfile: "FROM node:20\nENV TOKEN=filled-in\n" });
    expect(await job.step(PIN)).toMatchObject({
      status: 1,
      writes: [],
      stdout: expect.stringContaining("would carry more than pins"),
    });
  });

  test("a run on another branch does not take over the pull request", async () => {
    const job = await runner({ Dockerfile: "FROM node:20\n" });
    await job.step(PIN);
    expect(await job.step(PIN, { GITHUB_REF: "refs/heads/release" })).toMatchObject({ status: 1, writes: [] });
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
