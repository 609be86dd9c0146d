// Which repository and branch a pull request is for, and who may ask for one.
import { expect, test } from "vitest";
import { jobOf, repositoryAt } from "../../src/config/job.ts";
import { plan } from "../../src/index.ts";
import { hosted } from "../support/forges/index.ts";
import { sandbox } from "../support/sandbox.ts";
import { sha } from "../support/world.ts";

const PIN = "pin --pull-request";
const FILES = { Dockerfile: "FROM node:20\n" };
const HOSTS = { github: "https://ghe.test", gitlab: "https://code.test:8443/gitlab", forgejo: ["https://berg.test"] };

test.each([
  ["https://github.com/Acme/shop.git", "github https://github.com Acme/shop"],
  ["git@github.com:acme/shop.git", "github https://github.com acme/shop"],
  ["ssh://git@ssh.github.com:443/acme/shop", "github https://github.com acme/shop"],
  ["https://user:secret@ghe.test/acme/shop/", "github https://ghe.test acme/shop"],
  ["https://code.test:8443/gitlab/acme/team/shop.git", "gitlab https://code.test:8443/gitlab acme/team/shop"],
  ["ssh://git@code.test:2222/gitlab/shop.git", "gitlab https://code.test:8443/gitlab gitlab/shop"],
  ["codeberg.org:acme/shop", "forgejo https://codeberg.org acme/shop"],
  ["https://github.com.other.test/acme/shop", ""],
  ["/srv/git/shop.git", ""],
])("the remote %s", (address, expected) =>
  expect(Object.values(repositoryAt(address, HOSTS) ?? {}).join(" ")).toBe(expected),
);

const ACTIONS = { GITHUB_REPOSITORY: "acme/shop", GITHUB_REF: "refs/heads/main", GITHUB_SHA: sha("a") };

test.each([
  [ACTIONS, "github https://github.com"],
  [
    { ...ACTIONS, GITHUB_SERVER_URL: "https://ghe.test", FORGEJO_SERVER_URL: "https://berg.test" },
    "github https://ghe.test",
  ],
  [{ ...ACTIONS, GITHUB_SERVER_URL: "https://tea.test", GITEA_ACTIONS: "true" }, "forgejo https://tea.test"],
  [
    { ...ACTIONS, GITHUB_SERVER_URL: "https://berg.test", FORGEJO_SERVER_URL: "https://berg.test" },
    "forgejo https://berg.test",
  ],
  [{ CI_PROJECT_PATH: "acme/shop", CI_COMMIT_BRANCH: "main", CI_COMMIT_SHA: sha("a") }, "gitlab https://gitlab.com"],
  // A codespace names its repository, and is no job.
  [{ GITHUB_REPOSITORY: "acme/shop" }, undefined],
])("the job of %j", (env, expected) => {
  const { repository } = jobOf(env) ?? {};
  expect(repository && `${repository.forge} ${repository.host}`).toBe(expected);
});

test.each([
  ["github", { GITHUB_REF: "refs/pull/7/merge" }, /this run is on refs\/pull\/7\/merge/],
  ["github", { GITHUB_REF: "refs/heads/pinfold/pin" }, /cannot be proposed for itself/],
  ["gitlab", { CI_COMMIT_BRANCH: "", CI_COMMIT_TAG: "v1" }, /this run is on refs\/tags\/v1/],
  ["gitlab", { CI_COMMIT_BRANCH: "", CI_MERGE_REQUEST_REF_PATH: "refs/merge-requests/1/head" }, /needs a base branch/],
  ["gitlab", { GITLAB_TOKEN: "", CI_JOB_TOKEN: "job" }, /CI_JOB_TOKEN cannot open a merge request; set GITLAB_TOKEN/],
])("on %s, a job with %j opens none", async (forge, env, message) => {
  const repo = await hosted(forge, FILES);
  expect(await repo.inJob(PIN, env)).toMatchObject({ status: 3, writes: [], stderr: expect.stringMatching(message) });
});

test("a job that checks out another branch proposes for that branch, but never for a fork's or a bare commit", async () => {
  const repo = await hosted("github", FILES);
  repo.git("checkout", "-qb", "release");
  repo.commit({ "release.txt": "" });
  repo.push("release");
  await repo.inJob(PIN);
  expect([repo.server.pulls[0].base, repo.server.git("rev-parse", "pinfold/pin^")]).toEqual([
    "release",
    repo.server.tip("release"),
  ]);

  const refused = { status: 3, writes: [], stderr: expect.stringContaining("is no branch of acme/shop") };
  repo.git("remote", "set-url", "origin", "https://github.com/stranger/shop");
  expect(await repo.inJob(PIN)).toMatchObject(refused);
  repo.git("remote", "remove", "origin");
  repo.git("checkout", "-q", "--detach");
  expect(await repo.inJob(PIN)).toMatchObject(refused);
});

test("outside a job, what is missing is named, and origin's password is not", async () => {
  expect((await sandbox(FILES).run(PIN)).stderr).toContain("a remote named origin");
  const repo = await hosted("github", FILES);
  repo.git("remote", "set-url", "origin", "https://me:secret@git.test/acme/shop");
  const { stderr } = await repo.run(`${PIN} --github-token token`);
  expect([stderr.includes("origin is on git.test"), stderr.includes("secret")]).toEqual([true, false]);
  repo.git("checkout", "-q", "--detach");
  expect((await repo.run(`${PIN} --github-host git.test`)).stderr).toContain("none is checked out");
});

test.each([
  ["pin", { ".pinfold.yml": "pull-request: true" }, /may not set pull-request,/],
  [PIN, { ".pinfold.yml": "pull-request-branch: release" }, /may not set pull-request-branch/],
  ["update --separate-majors", {}, /add --pull-request/],
  ["check --pull-request", {}, /does nothing for check/],
  [`${PIN} --dry-run`, {}, /is no preview/],
  [`${PIN} --pull-request-branch a..b`, {}, /a name that git takes/],
])("%s with %j is refused", async (line, files, message) =>
  expect(await sandbox({ ...FILES, ...files }).run(line)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  }),
);

test("the library does not pass over the option in silence", () =>
  expect(plan({ ...sandbox(FILES).options, pullRequest: true })).rejects.toThrow(/no option pullRequest/));
