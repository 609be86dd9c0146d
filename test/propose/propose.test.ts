// The same care on each forge.
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hosted } from "../support/forges/index.ts";
import { digest } from "../support/world.ts";

const PIN = "pin --pull-request";
const BRANCH = "pinfold/pin";
const FLOATING = { Dockerfile: "FROM node:20\n" };
const PINNED = `# node:20\nFROM node@${digest("node:20")}\n`;
const MORE = { "b/Dockerfile": "FROM redis:7\n" };

/** Works on pinfold's branch as a person would, and goes back to main. */
function workOn(repo, ...how) {
  repo.checkOut(BRANCH);
  repo.put({ Dockerfile: `${repo.read("Dockerfile")}RUN mine\n` });
  repo.git("commit", "-qa", ...how);
  repo.push(BRANCH);
  repo.checkOut();
}

describe.each(["github", "gitlab", "forgejo"])("on %s", (forge) => {
  test("one commit and one pull request, kept up to date, and closed when nothing is left", async () => {
    const odd = "a b#%/é/Dockerfile";
    const repo = await hosted(forge, {
      ...FLOATING,
      [odd]: Buffer.from("FROM node:20\r\n# caf\xe9\r\n", "latin1"),
      "keep.txt": "x",
    });
    const { server } = repo;
    chmodSync(join(repo.dir, "Dockerfile"), 0o755);
    repo.land();
    const first = await repo.inJob(PIN);
    expect([first.status, first.stdout]).toEqual([
      0,
      expect.stringMatching(/Proposed to pin 2 .*\nOpened https:\/\/forge.test\/pull\/1\n$/),
    ]);
    expect(server.git("diff", "--stat", "--summary", "main", BRANCH)).toMatch(
      /2 files changed, 4 insertions\(\+\), 2 deletions\(-\)$/,
    );
    expect(server.file(BRANCH, odd).toString("latin1")).toBe(`${PINNED}# caf\xe9\n`.replaceAll("\n", "\r\n"));
    expect(repo.git("status", "--short")).toBe("");

    expect(await repo.inJob(PIN)).toMatchObject({ writes: [], stdout: expect.stringContaining("Already proposed") });
    repo.land(MORE);
    expect((await repo.inJob(PIN)).stdout).toContain("Updated https://forge.test/pull/1");
    expect(server.git("rev-parse", `${BRANCH}^`)).toBe(server.tip("main"));
    expect(server.pulls).toMatchObject([
      { base: "main", title: "Pin 3 references", body: expect.stringContaining("redis") },
    ]);

    await repo.run("--write");
    repo.land();
    expect((await repo.inJob(PIN)).stdout).toContain("Closed as outdated");
    expect(server.pulls).toMatchObject([{ state: "closed" }]);
    expect((await repo.inJob(PIN)).writes).toEqual([]);
  });

  test.each([
    ["-m", "mine"],
    ["--amend", "--no-edit"],
    ["--amend", "--no-edit", "--reset-author"],
    ["--reuse-message", "HEAD"],
  ])("a person's commit (%s %s) is neither overwritten nor closed", async (...how) => {
    const repo = await hosted(forge, FLOATING);
    await repo.inJob(PIN);
    workOn(repo, ...how);
    expect(await repo.inJob(PIN)).toMatchObject({
      status: 0,
      writes: [],
      stderr: expect.stringContaining("left alone"),
    });
    repo.land({ Dockerfile: PINNED });
    expect(await repo.inJob(PIN)).toMatchObject({ status: 0, writes: [] });
  });

  test("nor is one that a person has put beneath pinfold's", async () => {
    const repo = await hosted(forge, FLOATING);
    await repo.inJob(PIN);
    repo.checkOut();
    repo.git("checkout", "-q", "--detach");
    repo.commit({ "mine.txt": "x" });
    repo.git("cherry-pick", `origin/${BRANCH}`);
    repo.push(BRANCH);
    repo.checkOut();
    expect(await repo.inJob(PIN)).toMatchObject({ writes: [], stderr: expect.stringContaining("left alone") });
  });

  test.each(["merge", "squash", "rebase"])("after a %s, a branch with a person's commit is used again", async (how) => {
    const repo = await hosted(forge, FLOATING);
    await repo.inJob(PIN);
    workOn(repo, "-m", "mine");
    repo.server.merge(repo.server.pulls[0], how);
    repo.checkOut();
    repo.land(MORE);
    expect((await repo.inJob(PIN)).stdout).toContain("Opened https://forge.test/pull/2");
    expect(repo.server.changes("main", BRANCH)).toEqual([{ status: "M", path: "b/Dockerfile" }]);
  });

  test.each([
    ["was merged by hand", (repo) => repo.server.move("main", repo.server.tip(BRANCH)), "closed", true],
    ["was closed unmerged", () => {}, "closed", false],
    ["has moved on since its squash", (repo) => repo.server.merge(repo.server.pulls[0], "squash"), undefined, false],
  ])("a person's branch that %s", async (_, end, state, isFree) => {
    const repo = await hosted(forge, FLOATING);
    await repo.inJob(PIN);
    workOn(repo, "-m", "mine");
    end(repo);
    if (state) repo.server.end(repo.server.pulls[0], state);
    else workOn(repo, "-m", "later");
    repo.checkOut();
    repo.land(MORE);
    expect((await repo.inJob(PIN)).writes.length > 0).toBe(isFree);
  });

  test("a fork's pull request from a branch of the same name is not taken for its own, however long the list", async () => {
    const repo = await hosted(forge, FLOATING);
    const theirs = { branch: BRANCH, base: "main", title: "theirs", isFork: true, head: repo.server.tip("main") };
    for (let n = 0; n < 110; n++) repo.server.addPull(theirs);
    expect((await repo.inJob(PIN)).stdout).toContain("Opened https://forge.test/pull/111");
    repo.land({ Dockerfile: PINNED });
    await repo.inJob(PIN);
    expect(repo.server.pulls.filter(({ state }) => state === "closed")).toMatchObject([{ number: 111 }]);
  });

  test("what an earlier step changed is not published, and closes nothing", async () => {
    const repo = await hosted(forge, FLOATING);
    await repo.inJob(PIN);
    repo.put({ Dockerfile: "FROM node:20\nENV TOKEN=filled-in\n" });
    expect(await repo.inJob(PIN)).toMatchObject({
      status: 3,
      writes: [],
      stderr: expect.stringContaining("more than pins"),
    });
    repo.put({ Dockerfile: PINNED });
    expect(await repo.inJob(PIN)).toMatchObject({
      status: 0,
      writes: [],
      stderr: expect.stringContaining("differ from main's"),
    });
    repo.put({ ...FLOATING, ...MORE });
    expect(await repo.inJob(PIN)).toMatchObject({
      status: 3,
      writes: [],
      stderr: expect.stringContaining("push it first"),
    });
  });

  test("a checkout's CRLF stays out of the commit, in a SHA-256 repository too", async () => {
    const repo = await hosted(forge, FLOATING, { objectFormat: "sha256" });
    repo.put({ Dockerfile: "FROM node:20\r\n" });
    await repo.inJob(PIN);
    expect(repo.server.file(BRANCH, "Dockerfile").toString()).toBe(PINNED);
    expect((await repo.inJob(PIN)).stdout).toContain("Already proposed");
  });

  test("a run on another branch neither takes over the pull request nor closes it", async () => {
    const repo = await hosted(forge, FLOATING);
    await repo.inJob(PIN);
    repo.push("release");
    const release = { GITHUB_REF: "refs/heads/release", CI_COMMIT_BRANCH: "release" };
    expect(await repo.inJob(PIN, release)).toMatchObject({
      status: 3,
      writes: [],
      stderr: expect.stringContaining("pull-request-branch"),
    });
    await repo.inJob(`${PIN} --pull-request-branch pins/release`, release);
    repo.land({ Dockerfile: PINNED });
    await repo.inJob(PIN, release);
    expect(repo.server.pulls).toMatchObject([
      { base: "main", state: "open" },
      { base: "release", branch: "pins/release", state: "open" },
    ]);
  });

  test("with no token, or one that may not write, the right one is named", async () => {
    const repo = await hosted(forge, FLOATING);
    const needed = {
      github: /Contents.* write|contents: write/,
      gitlab: /api scope and the Developer role/,
      forgejo: /write:repository/,
    };
    const without = await repo.inJob(PIN, { ...repo.job(""), PATH: process.env.PATH, GH_CONFIG_DIR: repo.home });
    expect([without.status, without.stderr, repo.state.calls]).toEqual([3, expect.stringMatching(needed[forge]), []]);
    const { status, stdout, stderr, writes } = await repo.inJob(PIN, repo.job("read-only"));
    expect([status, stderr, writes.length]).toEqual([3, expect.stringMatching(needed[forge]), 1]);
    expect(stdout).toContain(`+FROM node@${digest("node:20")}`);
  });

  test("outside a job it goes to origin, and carries no commit that is only here", async () => {
    const repo = await hosted(forge, FLOATING);
    repo.commit({ "secret.txt": "not pushed" });
    const { status, stdout, stderr } = await repo.run(
      `${PIN} --${forge}-host ${repo.origin} --${forge}-token token --format json`,
    );
    expect([status, JSON.parse(stdout).length, stderr]).toEqual([
      0,
      1,
      expect.stringContaining("https://forge.test/pull/1"),
    ]);
    expect(repo.server.changes("main", BRANCH)).toEqual([{ status: "M", path: "Dockerfile" }]);
  });
});

test("a failed look-up closes nothing", async () => {
  const repo = await hosted("github", FLOATING);
  await repo.inJob(PIN);
  const resolver = { manifest: async () => ({ kind: "failed", message: "it is down" }) };
  expect((await repo.run(PIN, { env: repo.job(), resolver })).status).toBe(3);
  expect(repo.server.pulls).toMatchObject([{ state: "open" }]);
});

test("a scanned folder's paths start at the repository's root, and --write changes the files here too", async () => {
  const repo = await hosted("github", MORE);
  await repo.inJob(`${PIN} --path b --write`);
  expect(repo.server.file(BRANCH, "b/Dockerfile").toString()).toBe(repo.read("b/Dockerfile"));
  expect(repo.server.pulls[0].body).toContain("`b/Dockerfile:1`");
});

test("a saved plan is proposed with no look-up", async () => {
  const repo = await hosted("gitlab", FLOATING);
  await repo.run(`--save-plan ${repo.home}/plan.json`);
  repo.asked.length = 0;
  await repo.inJob(`apply ${repo.home}/plan.json --pull-request`);
  expect([repo.asked, repo.server.pulls]).toMatchObject([[], [{ branch: "pinfold/apply", title: "Pin 1 reference" }]]);
});
