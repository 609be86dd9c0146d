import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { commitTo, forge } from "../support/forge.ts";
import { lookUpsOf } from "../support/organisation.ts";
import { runner } from "../support/runner.ts";
import { CI, git, put, sandbox, uses, workflow } from "../support/sandbox.ts";
import { digest, sha, tool } from "../support/world.ts";

const Dockerfile = "FROM node:20\n";
const OTHER = ".github/workflows/other.yml";

/** A checkout whose main has `before`, and whose working tree has `after`. A file may be null, for gone. */
function changed(before, after = {}, world = {}) {
  const box = sandbox(before, world);
  for (const line of ["init -q --template= -b main", "add -A", "commit -qm base --allow-empty"])
    git(box.dir, line.split(" "));
  for (const [path, text] of Object.entries(after))
    if (text === null) rmSync(join(box.dir, path));
    else box.put({ [path]: text });
  return box;
}

async function judged(box, flags = "--base main", more = {}) {
  const { status, stdout, stderr } = await box.run(`check --format json ${flags}`, more);
  return [status, ...(stdout ? JSON.parse(stdout).map(({ path, line, rule }) => `${path}:${line} ${rule}`) : [stderr])];
}

const named = (name) => `- name: ${name}\n        uses: acme/tool@v1`;

test.each([
  ["nothing", { Dockerfile }, {}, []],
  ["a moved line", { [CI]: uses("acme/tool@v1") }, { [CI]: `# a\n\n${uses("acme/tool@v1")}` }, []],
  ["a moved file", { Dockerfile }, { Dockerfile: null, "a/b.Dockerfile": Dockerfile }, []],
  ["another spelling", { Dockerfile }, { Dockerfile: "FROM docker.io/library/node:20 AS a\n" }, []],
  [
    "a new reference",
    { [CI]: uses("acme/tool@v1") },
    { [CI]: uses("acme/lint@v1", "acme/tool@v1") },
    [`${CI}:5 unpinned`],
  ],
  ["another tag", { Dockerfile }, { Dockerfile: "FROM node:22\n" }, ["Dockerfile:1 unpinned"]],
  [
    "another action of the repository",
    { [CI]: uses("acme/tool@v1") },
    { [CI]: uses("acme/tool/b@v1") },
    [`${CI}:5 unpinned`],
  ],
  [
    "a pin taken away",
    { Dockerfile: `FROM node:20@${digest("node:20")}\n` },
    { Dockerfile },
    ["Dockerfile:1 unpinned"],
  ],
  ["a copy in another file", { [OTHER]: uses("acme/tool@v1") }, { [CI]: uses("acme/tool@v1") }, [`${CI}:5 unpinned`]],
  [
    "a copy above the first",
    { [CI]: workflow(named("old")) },
    { [CI]: workflow(named("new"), named("old")) },
    [`${CI}:6 unpinned`],
  ],
  [
    "a copy below the first",
    { [CI]: workflow(named("old")) },
    { [CI]: workflow(named("old"), named("new")) },
    [`${CI}:8 unpinned`],
  ],
  [
    "another value of a variable",
    { Dockerfile: "ARG V=20\nFROM node:${V}\n" },
    { Dockerfile: "ARG V=22\nFROM node:${V}\n" },
    ["Dockerfile:1 unpinned"],
  ],
  ["the same value of a variable", { Dockerfile: "ARG V=20\nFROM node:${V}\n" }, {}, []],
  [
    "a copy beside a variable with several uses",
    { Dockerfile: "ARG V=20\nFROM node:${V}\nFROM node:${V}\n" },
    { "a/Dockerfile": Dockerfile },
    ["a/Dockerfile:1 unpinned"],
  ],
  [
    "nothing, where two settings reach one use",
    {
      Dockerfile: "ARG V=20\nFROM node:${V}\n",
      "compose.yml": "services:\n  a:\n    build:\n      args: { V: '20' }\n",
    },
    {},
    [],
  ],
  ["old drift", { [CI]: uses(`acme/tool@${sha("v1.1.0")} # v1`) }, {}, []],
  ["a config that looks away", {}, { Dockerfile, ".pinfold.yml": "ignore: [node]\n" }, ["Dockerfile:1 unpinned"]],
  ["a config that is broken", {}, { ".pinfold.yml": "{" }, []],
  ["a config taken away", { ".pinfold.yml": "ignore: [node]\n" }, { Dockerfile, ".pinfold.yml": null }, []],
  [
    "a file taken out of the excluded",
    { ".pinfold.yml": "exclude: [a]\n", "a/Dockerfile": Dockerfile },
    { Dockerfile, "a/Dockerfile": null },
    ["Dockerfile:1 unpinned"],
  ],
])("a change of %s", async (_, before, after, expected) => {
  expect(await judged(changed(before, after))).toEqual([expected.length > 0 ? 1 : 0, ...expected]);
});

test("what cannot be pinned is old or new by its text", async () => {
  const box = changed(
    { Dockerfile: "ARG A\nFROM node:${A}\n" },
    { Dockerfile: "ARG A\nFROM node:${A}-slim\nFROM node:${A}\n" },
  );
  expect(await judged(box)).toEqual([0, "Dockerfile:2 dynamic-ref"]);
});

test.each([
  ["tag-moved", { [CI]: uses(`acme/tool@${sha("was")} # v1.2.0`) }, tool({ untagged: ["was"] }), ""],
  [
    "tag-pileup",
    { [CI]: uses("acme/tool@v1") },
    tool({ tags: { v1: "bad", "v1.0.0": "bad", "v1.1.0": "bad", "v2.0.0": "bad" } }),
    "",
  ],
  ["digest-gone", { Dockerfile: `FROM node:20@${digest("node:20", "gone")}\n` }, {}, ""],
  [
    "impostor-commit",
    { [CI]: uses(`acme/tool@${sha("fork")}`) },
    tool({ files: { "action.yml": "runs: {}" } }),
    "--deep",
  ],
  [
    "advisory",
    { [CI]: uses("acme/tool@v1") },
    {
      ...tool({ files: { "action.yml": "runs: {}" } }),
      advisories: [{ id: "GHSA-1", name: "acme/tool", summary: "bad", range: "< 2.0.0" }],
    },
    "--deep",
  ],
])("%s counts though nothing changed", async (rule, files, world, flags) => {
  expect(await judged(changed(files, {}, world), `--base main ${flags}`)).toEqual([1, expect.stringContaining(rule)]);
});

test("a gap in the check counts, and an old reference to nothing does not", async () => {
  expect(await judged(changed({ [CI]: uses("acme/tool@v1") }, {}, { failing: /refs/ }))).toEqual([
    3,
    `${CI}:5 unresolved`,
  ]);
  expect(await judged(changed({ [CI]: "jobs: [" }))).toEqual([3, `${CI}:1 unreadable-file`]);
  expect(await judged(changed({ [CI]: uses(`acme/gone@${sha("a")}`) }))).toEqual([3, `${CI}:5 unresolved`]);
  expect(await judged(changed({ [CI]: uses("acme/gone@v1", "acme/tool@v9") }))).toEqual([0]);
});

test("with FILE arguments, a copy is still new", async () => {
  expect(await judged(changed({ "a/Dockerfile": Dockerfile }, { Dockerfile }), "--base main Dockerfile")).toEqual([
    1,
    "Dockerfile:1 unpinned",
  ]);
});

test("a folder is judged by the base's same folder, and a submodule is not the change's", async () => {
  const box = changed(
    { "app/Dockerfile": Dockerfile, "app/.pinfold.yml": "ignore: [redis]\n" },
    { "app/b/Dockerfile": "FROM redis:7\nFROM node:22\n" },
  );
  expect(await judged(box, "--base main --path app")).toEqual([1, "app/b/Dockerfile:2 unpinned"]);
  git(box.dir, ["update-index", "--add", "--cacheinfo", `160000,${sha("a")},app/b`]);
  git(box.dir, ["commit", "-qm", "submodule"]);
  expect(await judged(box, "--base main --path app")).toEqual([1, "app/b/Dockerfile:2 unpinned"]);
  git(join(box.dir, "app/b"), ["init", "-q"]);
  expect(await judged(box, "--base main --path app")).toEqual([0]);
});

test("piped, the last line counts what the base already had", async () => {
  const { stdout } = await changed({ Dockerfile }, { Dockerfile: `${Dockerfile}FROM node:22\n` }).run(
    "check --base main",
  );
  expect(stdout).toBe(
    "Dockerfile:2:6: error: node:22 is not pinned to a digest; run pinfold --write [unpinned]\n" +
      "Checked 2 references in 1 file: 1 error. Left out 1 finding that main already had.\n",
  );
});

test("what the base had is counted, for the command and the library", async () => {
  const box = changed({ Dockerfile, [CI]: uses("acme/tool@v1") });
  expect((await box.run("check --base main")).stdout).toBe(
    "Checked 2 references in 2 files: no findings. Left out 2 findings that main already had.\n",
  );
  expect(await check({ ...box.options, base: "main" })).toMatchObject({
    status: 0,
    findings: [],
    base: { name: "main", findings: [{ path: CI }, { path: "Dockerfile" }] },
  });
});

test.each([
  ["--base nowhere", /the base nowhere is not in this checkout/],
  ["--base HEAD~1", /the base HEAD~1 is not in this checkout/],
  ["--base main:Dockerfile", /is not in this checkout/],
  ["--base=--output=a", /must be a branch, a tag, a commit or auto/],
])("%s is refused", async (flags, message) => {
  expect(await judged(changed({ Dockerfile }), flags)).toEqual([2, expect.stringMatching(message)]);
});

test("a change to the config is said not to count yet", async () => {
  const said = async (after) =>
    (await changed({ ".pinfold.yml": "{}\n", Dockerfile }, after).run("check --base main")).stderr;
  expect(await said({ ".pinfold.yml": "{}\r\n" })).toBe("");
  expect(await said({ ".pinfold.yml": null })).toMatch(/^pinfold: note: the config is read from main.*\n$/);
  const { stderr } = await changed({ Dockerfile }, { ".pinfold.yml": "{}" }).run("check --base main");
  expect(stderr).toMatch(/^pinfold: note: the config is read from main.*\n$/);
});

test("a config cannot choose its base, and the base's is as untrusted as any", async () => {
  expect(await judged(changed({}, { ".pinfold.yml": "base: HEAD\n" }), "")).toEqual([
    2,
    expect.stringContaining("may not set base"),
  ]);
  expect(await judged(changed({ ".pinfold.yml": "snapshot: a.json\n" }))).toEqual([
    2,
    expect.stringContaining("main:.pinfold.yml may not set snapshot"),
  ]);
});

describe("--base auto", () => {
  const BASE = { Dockerfile, ".pinfold.yml": "ignore: [redis]\n" };
  const CHANGE = { Dockerfile: `${Dockerfile}FROM redis:7\nFROM node:22\n`, ".pinfold.yml": "fail-on: never\n" };
  const NEW = [1, "Dockerfile:3 unpinned"];

  /** A private repository with a change on a branch, and a checkout of that branch. */
  async function proposed({ clone = ["--depth=1"], intercept = undefined } = {}) {
    const server = await forge({ "acme/shop": { files: BASE, token: "job" } }, { intercept });
    const [folder, base] = [server.folderOf("acme/shop"), server.commits["acme/shop"]];
    git(folder, ["branch", "change", "main"]);
    const head = commitTo(folder, CHANGE, "change");
    const box = sandbox();
    git(box.dir, ["clone", "-q", "--template=", "-b", "change", ...clone, `file://${folder}`, "."]);
    const event = (payload) => {
      put(box.home, { "event.json": JSON.stringify(payload) });
      return { GITHUB_EVENT_PATH: join(box.home, "event.json") };
    };
    const github = { GITHUB_SERVER_URL: server.origin, GITHUB_REPOSITORY: "Acme/Shop", GITHUB_TOKEN: "job" };
    const gitlab = { CI_SERVER_URL: server.origin, CI_PROJECT_PATH: "acme/shop", CI_JOB_TOKEN: "job" };
    const pull = { ...github, ...event({ pull_request: { base: { sha: base, ref: "main" }, head: { sha: head } } }) };
    const inJob = (env, flags = "--base auto") => judged(box, flags, { env, resolver: lookUpsOf(box) });
    return { ...box, ...server, folder, base, head, event, github, gitlab, pull, inJob };
  }

  test.each([
    ["a pull request on GitHub", ({ pull }) => pull],
    ["a merge queue", ({ github, event, base }) => ({ ...github, ...event({ merge_group: { base_sha: base } }) })],
    ["a pull request with no payload", ({ github }) => ({ ...github, GITHUB_BASE_REF: "main" })],
    ["a merge request", ({ gitlab, base }) => ({ ...gitlab, CI_MERGE_REQUEST_DIFF_BASE_SHA: base })],
    [
      "a merged result",
      ({ gitlab, base }) => ({
        ...gitlab,
        CI_MERGE_REQUEST_DIFF_BASE_SHA: sha("old"),
        CI_MERGE_REQUEST_TARGET_BRANCH_SHA: base,
      }),
    ],
    [
      "a pull request on Forgejo",
      ({ github, event, base, origin }) => ({
        ...github,
        FORGEJO_SERVER_URL: origin,
        FORGEJO_TOKEN: "job",
        ...event({ pull_request: { base: { sha: sha("later") }, merge_base: base } }),
      }),
    ],
    ["a pull request on Gitea", ({ pull }) => ({ ...pull, GITEA_ACTIONS: "true" })],
  ])("%s, whose shallow checkout lacks the base", async (_, job) => {
    const box = await proposed();
    expect(await box.inJob(job(box))).toEqual(NEW);
    expect(box.requests.length).toBeLessThanOrEqual(3);
  });

  test("a full checkout asks no server, and a partial one asks only for files", async () => {
    const full = await proposed({ clone: [] });
    expect([await full.inJob(full.pull, "--base auto --offline"), full.requests]).toEqual([NEW, []]);
    const partial = await proposed({ clone: ["--filter=blob:none"] });
    expect([await partial.inJob(partial.pull), partial.requests.length]).toEqual([NEW, 1]);
  });

  test("a workspace with no git, scanned from one of its folders", async () => {
    const { dir, inJob, pull, put } = await proposed();
    rmSync(join(dir, ".git"), { recursive: true });
    expect(await inJob(pull)).toEqual(NEW);
    mkdirSync(join(dir, "app"));
    put({ "app/Dockerfile": Dockerfile });
    expect(await inJob({ ...pull, GITHUB_WORKSPACE: dir }, "--base auto --path app")).toEqual([
      1,
      "app/Dockerfile:1 unpinned",
    ]);
  });

  test("GitHub's trial merge is judged against the commit that it was merged into", async () => {
    const { folder, head, dir, inJob, pull } = await proposed();
    const later = commitTo(folder, { ...BASE, "a/Dockerfile": Dockerfile });
    const tree = `${commitTo(folder, { ...CHANGE, "a/Dockerfile": Dockerfile }, "scratch")}^{tree}`;
    const merge = git(folder, ["commit-tree", "-p", later, "-p", head, "-m", "merge", tree]);
    git(dir, ["fetch", "-q", "--depth=1", "origin", merge]);
    git(dir, ["checkout", "-q", merge]);
    expect(await inJob({ ...pull, GITHUB_REF: "refs/pull/1/merge", GITHUB_SHA: merge })).toEqual(NEW);
    // Anyone can make a merge commit, with any parents.
    expect(await inJob({ ...pull, GITHUB_REF: "refs/pull/1/head", GITHUB_SHA: merge })).toEqual([
      ...NEW,
      "a/Dockerfile:1 unpinned",
    ]);
  });

  test("a branch by name is read from the job's server, or from origin's", async () => {
    const { inJob, github, dir, origin } = await proposed();
    expect(await inJob(github, "--base origin/main")).toEqual(NEW);
    git(dir, ["remote", "set-url", "origin", `${origin}/acme/shop.git`]);
    expect(await inJob({ GITLAB_TOKEN: "job" }, `--base main --gitlab-host ${origin}`)).toEqual(NEW);
    expect(await inJob(github, "--base mian")).toEqual([2, expect.stringContaining("has no branch or tag mian")]);
  });

  test("a base that cannot be read is never a pass", async () => {
    let left = Number.POSITIVE_INFINITY;
    const { inJob, pull, github } = await proposed({ intercept: () => left-- <= 0 && { status: 403 } });
    expect(await inJob(pull, "--base auto --offline")).toEqual([
      3,
      expect.stringMatching(/cannot read the base \w{7}: offline/),
    ]);
    expect(await inJob({ ...github, GITHUB_EVENT_NAME: "pull_request" })).toEqual([
      2,
      expect.stringContaining("does not name its base"),
    ]);
    for (const served of [0, 1]) {
      left = served;
      expect(await inJob(pull)).toEqual([3, expect.stringMatching(/cannot read the base \w{7}: .*403/)]);
    }
  });

  test("a snapshot records it", async () => {
    const { inJob, pull, home, requests } = await proposed();
    await inJob(pull, `--base auto --save-snapshot ${home}/s.json`);
    requests.length = 0;
    expect([await inJob(pull, `--base auto --snapshot ${home}/s.json`), requests]).toEqual([NEW, []]);
  });

  test("with no pull request, everything counts", async () => {
    const { status, stderr } = await changed({ Dockerfile }).run("check --base auto", {
      env: { GITHUB_EVENT_NAME: "push" },
    });
    expect([status, stderr]).toEqual([1, expect.stringContaining("found no pull or merge request")]);
  });

  test("in the Action", async () => {
    const { step, commit, git } = await runner({ Dockerfile });
    const event = { pull_request: { base: { sha: git("rev-parse", "HEAD") } } };
    expect(await step({ base: "auto" }, { event })).toMatchObject({
      status: 0,
      summary: expect.stringContaining("Left out 1 finding"),
    });
    commit({ "a/Dockerfile": Dockerfile });
    expect(await step({ base: "auto" }, { event })).toMatchObject({
      status: 1,
      outputs: { findings: "1" },
      stdout: expect.stringContaining("file=a/Dockerfile"),
    });
  });
});
