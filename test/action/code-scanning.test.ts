import { describe, expect, test } from "vitest";
import { uploadSarif } from "../../src/action/code-scanning.ts";
import { githubApi } from "../../src/propose/github.ts";
import { hosted } from "../support/forges/index.ts";
import { writer } from "../support/forges/writer.ts";
import { RUNNER_TOKEN, runner } from "../support/runner.ts";
import { CI, uses } from "../support/sandbox.ts";
import { fakeClock, json } from "../support/servers.ts";
import { digest, sha, tool } from "../support/world.ts";

const FILES = { Dockerfile: `# node:20\nFROM node@${digest("node:20")}\n` };
const UPLOAD = { "upload-sarif": "true", "fail-on": "never" };
const pullFrom = (name, head) => ({ pull_request: { number: 7, head: { sha: head, repo: { full_name: name } } } });

describe("the token", () => {
  test("is the runner's own, although github-token is another", async () => {
    const job = await runner(FILES);
    expect((await job.step({ ...UPLOAD, "github-token": "read-only" })).status).toBe(0);
    expect(job.state.uploads).toMatchObject([
      { token: RUNNER_TOKEN, ref: "refs/heads/main", commit_sha: job.server.tip("main"), run: { results: [] } },
    ]);
  });

  test("is github-token where the job lacks the permission, and with neither the permission is named", async () => {
    const job = await runner(FILES, { scanningToken: "app-token" });
    expect((await job.step({ ...UPLOAD, "github-token": "app-token" })).status).toBe(0);
    expect(await job.step(UPLOAD)).toMatchObject({
      status: 1,
      writes: ["POST code-scanning/sarifs"],
      stdout: expect.stringContaining("security-events: write"),
    });
  });

  test.each([
    ["a fork's pull request", { GITHUB_EVENT_NAME: "pull_request", event: pullFrom("stranger/shop") }, 0],
    ["Dependabot's run", { GITHUB_EVENT_NAME: "push", GITHUB_ACTOR: "dependabot[bot]" }, 0],
    ["a branch's pull request", { GITHUB_EVENT_NAME: "pull_request", event: pullFrom("Acme/Shop") }, 1],
    ["pull_request_target", { GITHUB_EVENT_NAME: "pull_request_target", event: pullFrom("stranger/shop") }, 1],
  ])("of %s is refused", async (_, environment, expected) => {
    const job = await runner(FILES, { scanningToken: "none" });
    const { status, stdout, outputs } = await job.step(UPLOAD, environment);
    expect([status, /^::warning::.*sarif-file/m.test(stdout)]).toEqual([expected, expected === 0]);
    expect(outputs["sarif-file"]).toMatch(/pinfold\.sarif$/);
  });
});

describe("a checkout of another commit than the run's", () => {
  test("is filed as the pull request's head, if it is that", async () => {
    const job = await runner(FILES);
    job.git("checkout", "-q", "--detach");
    job.commit();
    const head = job.git("rev-parse", "HEAD");
    await job.step(UPLOAD, { GITHUB_EVENT_NAME: "pull_request_target", event: pullFrom("stranger/shop", head) });
    expect(job.state.uploads).toMatchObject([{ ref: "refs/pull/7/head", commit_sha: head }]);
  });

  test("is filed under its own branch, unless that is another repository's or has commits of its own", async () => {
    const job = await runner(FILES);
    job.git("checkout", "-qb", "release");
    job.commit();
    job.push("release");
    await job.step(UPLOAD);
    expect(job.state.uploads).toMatchObject([{ ref: "refs/heads/release", commit_sha: job.server.tip("release") }]);

    const refused = { status: 1, writes: [], stdout: expect.stringContaining("the workspace holds") };
    job.git("remote", "set-url", "origin", "https://github.com/stranger/shop");
    expect(await job.step(UPLOAD)).toMatchObject(refused);
    job.git("remote", "set-url", "origin", "https://github.com/acme/shop");
    job.commit();
    expect(await job.step(UPLOAD)).toMatchObject(refused);
  });
});

test("an upload that is rejected afterwards fails the step", async () => {
  const job = await runner(FILES, { errors: ["too many alerts"] });
  expect(await job.step(UPLOAD)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^::error::.*too many alerts/m),
  });
});

test("category names the analysis, also of a run that ends early", async () => {
  const job = await runner({ ...FILES, "api/Dockerfile": FILES.Dockerfile });
  for (const inputs of [{}, { path: "api" }, { category: "deep" }]) await job.step({ ...UPLOAD, ...inputs });
  expect(job.state.uploads.map(({ category }) => category)).toEqual(["", "pinfold/api", "deep"]);
  await job.step({ "sarif-file": "a.sarif", category: "deep", path: "nowhere" });
  expect(JSON.parse(job.read("a.sarif")).runs[0].automationDetails).toEqual({ id: "deep/" });
});

test("an outage uploads nothing and marks the file as failed, but a name that does not exist is an alert", async () => {
  const files = { [CI]: uses(`acme/tool@${sha("v1.1.0")} # v1.1.0`) };
  const remote = {
    ...tool({ files: { "action.yml": "runs: { using: node24, main: a.js }" } }),
    failing: /^advisories/,
  };
  const down = await runner(files, { remote });
  expect(await down.step({ ...UPLOAD, deep: "true", "sarif-file": "a.sarif" })).toMatchObject({
    status: 1,
    writes: [],
  });
  expect(JSON.parse(down.read("a.sarif")).runs[0].invocations[0].executionSuccessful).toBe(false);

  const gone = await runner({ [CI]: uses("acme/gone@v1") });
  await gone.step(UPLOAD);
  expect(gone.state.uploads[0].run.results.map(({ ruleId }) => ruleId)).toContain("unresolved");
});

describe("waiting", () => {
  async function upload(settings) {
    const clock = fakeClock();
    const { origin, state } = await hosted("github", FILES, { clock, ...settings });
    const repository = { forge: "github", host: origin, path: "acme/shop" };
    const api = githubApi(writer(origin, clock), { repository });
    const sarif = JSON.stringify({ runs: [{ invocations: [{ executionSuccessful: true }] }] });
    const start = clock.now();
    const warning = await uploadSarif(
      [api],
      { sarif, ref: "refs/heads/main", commit: sha("a"), category: "" },
      { clock },
    );
    return { warning, uploads: state.uploads.length, seconds: (clock.now() - start) / 1000 };
  }
  const failingOnce = (isCarriedOut) => {
    let isFirst = true;
    return ({ method }, usual) => {
      if (method !== "POST" || !isFirst) return undefined;
      isFirst = false;
      if (isCarriedOut) usual();
      return json({ message: "Server Error" }, 502);
    };
  };

  test("goes on while the upload is pending", async () =>
    expect(await upload({ pending: 2 })).toEqual({ warning: undefined, uploads: 1, seconds: 3 }));

  test("ends with a warning after a minute", async () =>
    expect(await upload({ pending: 1000 })).toEqual({
      warning: expect.stringContaining("in a minute"),
      uploads: 1,
      seconds: 60,
    }));

  test.each([403, 404, 500])("ends with a warning if the status gives %i", async (status) => {
    const intercept = ({ method }) => (method === "GET" ? json({}, status) : undefined);
    expect((await upload({ intercept })).warning).toContain("does not tell its status");
  });

  test.each([true, false])("after a 502 (carried out: %s) leaves one upload", async (isCarriedOut) =>
    expect(await upload({ intercept: failingOnce(isCarriedOut) })).toMatchObject({ warning: undefined, uploads: 1 }),
  );
});
