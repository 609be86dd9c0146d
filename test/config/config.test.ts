import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { configure } from "../../src/config/configure.ts";
import { git, sandbox } from "../support/sandbox.ts";

const configured = (files, given = {}, env = {}) => configure(given, sandbox(files).dir, env);

test("flags win over the first config file, and that over the defaults", () => {
  const files = {
    ".pinfold.yml": "exclude: a, b\nmin-age: 0\npin-refs: no\nstyle: classic\nonly:\n",
    ".shapin.json": '{"pin-images": false}',
  };
  expect(configured(files, { style: "portable" }).settings).toMatchObject({
    exclude: ["a", "b"],
    minAge: "0",
    pinRefs: false,
    pinImages: true,
    style: "portable",
    only: [],
  });
});

test("every key of Shapin's config is read", () => {
  const config = {
    path: "sub",
    "dry-run": false,
    "pin-refs": true,
    "pin-images": false,
    "github-token": "a",
    "gitlab-token": "",
    "gitlab-host": "https://git.test/",
    "forgejo-host": "",
    "forgejo-token": "b",
    exclude: ["x"],
    "tag-mappings": { A: "a/b" },
  };
  const { settings, hosts, root } = configured({
    ".shapin.json": JSON.stringify(config, undefined, "\t"),
    "sub/x": "",
  });
  expect([settings.dryRun, hosts.gitlab, root.endsWith("/sub")]).toEqual([false, "https://git.test", true]);
});

test.each([
  ["exclud: [a]", 'has an unknown key "exclud"; did you mean exclude?'],
  ["style: fancy", 'style must be classic, portable or auto, not "fancy"'],
  ["min-age: 3", "min-age must be a duration such as"],
  ["rules: { unpined: off }", 'rules has an unknown key "unpined"; did you mean unpinned?'],
  ["rules: { unpinned: loud }", "rules.unpinned must be error, warning, note or off"],
  ["updates: { a: { alow: x } }", "did you mean allow?"],
  ["updates: { a: { allow: soon } }", "updates.a.allow must be a range"],
  ["updates: { a: { requires: { b: {} } } }", "updates.a.requires.b must be a map with a range"],
  ["files: { gitlabb: [a] }", "has no format gitlabb"],
  ["github-host: http://git.test", "must be an https:// URL"],
  ["exclude: ['*a*a*a*a*a*']", "at most 4 wildcards"],
  ["- a", "must be a map"],
  ["a: [", ".pinfold.yml:1:5: cannot be read: it is not valid YAML"],
  ["style: auto\nstyle: classic", "must be unique"],
  ...["snapshot: s.json", "accept-moved: true", "sign-key: k", "verify-key: k"].map((line) => [line, "may not set"]),
  ["path: ..", "may not set a path outside"],
  ...[
    "output: ../x",
    "output: /tmp/x",
    "output: .git/hooks/pre-commit",
    "save-plan: Dockerfile",
    "receipt: ci/a.yml",
    "save-snapshot: out/x",
    "output: link",
  ].map((line) => [line, "may not send"]),
])("the config %j is refused", async (text, message) => {
  const box = sandbox({ ".pinfold.yml": text });
  symlinkSync(box.home, join(box.dir, "out"));
  symlinkSync(join(box.home, "new"), join(box.dir, "link"));
  const { status, stderr } = await box.run();
  expect(stderr).toContain(message);
  expect([status, stderr.split("\n").length]).toEqual([2, 2]);
});

test("a config that the user names is trusted, and the tree's may write a report inside it", async () => {
  const box = sandbox({ ".pinfold.yml": "output: reports/out.json\nformat: json", "mine.yml": "accept-moved: true" });
  expect(await box.run()).toMatchObject({ status: 0, stdout: "" });
  expect(box.read("reports/out.json")).toBe("[]\n");
  expect(configure({ config: "mine.yml" }, box.dir, {}).settings.acceptMoved).toBe(true);
});

describe("where each token may go", () => {
  const [GITHUB, GHE, GITLAB] = ["https://github.com", "https://ghe.test", "https://gitlab.com"];

  test.each([
    [
      "the usual hosts",
      "",
      {},
      { GH_TOKEN: "a", GITLAB_TOKEN: "b\n", FORGEJO_TOKEN: "c" },
      { a: GITHUB, b: GITLAB, c: "https://codeberg.org" },
    ],
    [
      "a job on Gitea, which is not Codeberg",
      "",
      { forgejoToken: "a" },
      { GITEA_ACTIONS: "true", GITHUB_SERVER_URL: "https://tea.test", FORGEJO_TOKEN: "b" },
      { a: "https://tea.test", b: "https://tea.test" },
    ],
    ["a host from a flag", "", { githubHost: GHE }, { GITHUB_TOKEN: "a" }, { a: GHE }],
    [
      "a runner's token, whatever the flag",
      "",
      { githubHost: GHE, githubToken: "a" },
      { GITHUB_SERVER_URL: GITHUB, GITHUB_TOKEN: "b" },
      { a: GHE, b: GITHUB },
    ],
    [
      "a job token, also as a flag",
      "",
      { gitlabHost: "other.test", gitlabToken: "a" },
      { CI_SERVER_URL: GITLAB, CI_JOB_TOKEN: "a" },
      { a: GITLAB },
    ],
    [
      "a runner's token, also as a flag",
      "",
      { githubHost: GITHUB, githubToken: "a" },
      { GITHUB_SERVER_URL: GHE, GITHUB_TOKEN: "a" },
      { a: GHE },
    ],
    ["a host from the tree", `github-host: ${GHE}`, { githubToken: "a" }, { GITHUB_TOKEN: "b" }, {}],
    ["a host from the tree, with its own token", `github-host: ${GHE}\ngithub-token: a`, {}, {}, { a: GHE }],
    [
      "a tree that names the runner's own server",
      `github-host: ${GHE}`,
      {},
      { GITHUB_SERVER_URL: GHE, GH_TOKEN: "a" },
      { a: GHE },
    ],
    [
      "a Forgejo runner",
      "",
      {},
      { FORGEJO_SERVER_URL: GHE, GITHUB_SERVER_URL: GHE, GITHUB_TOKEN: "a", GH_TOKEN: "b" },
      { a: GHE, b: GITHUB },
    ],
  ])("%s", (_, config, given, env, expected) => {
    const { credentials } = configured({ ".pinfold.yml": config }, given, env);
    expect(new Set(credentials.map(({ token, host }) => `${token} ${host}`))).toEqual(
      new Set(Object.entries(expected).map((pair) => pair.join(" "))),
    );
  });
});

test.each([
  [{ GITHUB_TOKEN: "a" }, false],
  [{ GITHUB_TOKEN: "a", GITHUB_SERVER_URL: "https://git.acme.test" }, true],
  [{ GH_TOKEN: "a", GITHUB_SERVER_URL: "https://git.acme.test" }, false],
  [{ FORGEJO_TOKEN: "a", FORGEJO_SERVER_URL: "https://git.acme.test" }, true],
  [{ CI_JOB_TOKEN: "a" }, true],
])("the token in %j is a job's: %s", (env, isJobToken) =>
  expect(configured({}, {}, env).credentials).toMatchObject([{ isJobToken }]),
);

test("a broken config is not met with the advice to exclude it", async () => {
  expect((await sandbox({ ".pinfold.yml": "a: [" }).run()).stderr).toMatch(/; repair it\n$/);
});

test("the tree's config may overwrite its own earlier output, and no file that git tracks", async () => {
  const box = sandbox({ "main.go": "package main\n", "found.txt": "old", ".pinfold.yml": "output: main.go\n" });
  git(box.dir, ["init", "-q"]);
  git(box.dir, ["add", "main.go"]);
  expect([(await box.run("check")).status, box.read("main.go")]).toEqual([2, "package main\n"]);
  box.put({ ".pinfold.yml": "output: found.txt\n" });
  expect([(await box.run("check")).status, box.read("found.txt")]).toEqual([0, "Nothing was checked.\n"]);
});

test("a flag wins over a key that it cannot hold beside", async () => {
  const box = sandbox({ ".pinfold.yml": "deep: true\n", Dockerfile: "FROM node:20\n" });
  expect([await box.findings("--offline"), box.asked]).toEqual([["unpinned:1"], []]);
  box.put({ ".pinfold.yml": "offline: true\nsave-snapshot: facts.json\n" });
  expect([await box.findings("--deep"), box.asked.length > 0]).toEqual([["unpinned:1"], true]);
  expect(await box.findings("--snapshot facts.json")).toEqual(["unpinned:1"]);
});

test("below the git root, the root's config is passed over with a word", async () => {
  const box = sandbox({ ".git/HEAD": "", ".pinfold.yml": "ignore: node\n", "app/Dockerfile": "FROM node:20\n" });
  const below = (line) => box.run(`check --offline ${line}`, { cwd: join(box.dir, "app") });
  expect(await below("")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /^pinfold: warning: \.\.\/\.pinfold\.yml is not read.* --path \.\. and name \. as FILE/,
    ),
  });
  expect(await below("--path .. .")).toMatchObject({ status: 0, stderr: "" });
  expect(await below("--no-config")).toMatchObject({ status: 1, stderr: "" });
  box.put({ "app/.pinfold.yml": "" });
  expect(await below("")).toMatchObject({ status: 1, stderr: "" });
});
