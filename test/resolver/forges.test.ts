import { describe, expect, test } from "vitest";
import { githubApiUrl } from "../../src/resolver/forges/github-url.ts";
import { network } from "../support/network.ts";
import { sandbox } from "../support/sandbox.ts";
import { json, serve } from "../support/servers.ts";
import { sha } from "../support/world.ts";

const [ONE, TWO, OBJECT, EARLY, FORK] = ["one", "two", "object", "early", "fork"].map(sha);
const DATE = "2026-01-02T03:04:05Z";
const release = (tag_name, more) => ({ tag_name, draft: false, prerelease: false, published_at: DATE, ...more });
/** Two pages, with a link that names another host, as a server behind a reverse proxy may. */
const paged =
  (first, second) =>
  ({ url }) =>
    url.searchParams.get("page") === "2"
      ? json(second)
      : json(first, 200, { link: '<https://inner.test/x?page=2>; rel="next"' });

/** Two pages as Gitea sends its tags: with a count, and no link. */
const counted =
  (first, second) =>
  ({ url }) =>
    json([first, second][(url.searchParams.get("page") ?? 1) - 1] ?? [], 200, { "x-total-count": "2" });

const APIS = {
  github: {
    base: "/api/v3/repos/acme/tool",
    signature: { authorization: "Bearer secret" },
    routes: {
      "": { full_name: "acme/new", archived: true, default_branch: "main" },
      "/git/matching-refs/tags": [
        { ref: "refs/tags/v1", object: { type: "commit", sha: ONE } },
        { ref: "refs/tags/v2", object: { type: "tag", sha: OBJECT } },
      ],
      "/git/matching-refs/heads": [{ ref: "refs/heads/main", object: { type: "commit", sha: TWO } }],
      "/tags": paged([{ name: "v1", commit: { sha: ONE } }], [{ name: "v2", commit: { sha: TWO } }]),
      [`/git/commits/${TWO}`]: { committer: { date: DATE } },
      "/releases": paged([release("v2", { prerelease: true })], []),
      "/releases/tags/v1": release("v1"),
      "/contents/a%2Fb.yml": { encoding: "base64", content: btoa("text") },
      [`/compare/${TWO}...${EARLY}`]: { status: "behind" },
      [`/compare/${TWO}...${FORK}`]: { status: "diverged" },
    },
  },
  gitlab: {
    base: "/api/v4/projects/acme%2Ftool",
    signature: { authorization: "Bearer secret" },
    routes: {
      "": { path_with_namespace: "acme/new", archived: true, default_branch: "main" },
      "/repository/tags": paged(
        [{ name: "v1", target: ONE, commit: { id: ONE } }],
        [{ name: "v2", target: OBJECT, commit: { id: TWO } }],
      ),
      "/repository/branches": [{ name: "main", default: true, commit: { id: TWO } }],
      [`/repository/commits/${TWO}`]: { id: TWO, committed_date: DATE },
      "/releases": paged([{ tag_name: "v2", released_at: DATE, upcoming_release: true }], []),
      "/releases/v1": { tag_name: "v1", released_at: "2001-01-01T00:00:00Z", created_at: DATE },
      "/repository/files/a%2Fb.yml/raw": () => ({ body: "text" }),
      [`/repository/commits/${EARLY}/refs`]: [{ type: "branch", name: "main" }],
      [`/repository/commits/${TWO}/refs`]: [{ type: "branch", name: "main" }],
      [`/repository/commits/${FORK}/refs`]: [],
    },
  },
  forgejo: {
    base: "/api/v1/repos/acme/tool",
    signature: { authorization: "token secret" },
    routes: {
      "": { full_name: "acme/new", archived: true, default_branch: "main" },
      "/tags": counted(
        [{ name: "v1", id: ONE, commit: { sha: ONE } }],
        [{ name: "v2", id: OBJECT, commit: { sha: TWO } }],
      ),
      "/branches": [{ name: "main", commit: { id: TWO } }],
      "/tags/v2": { name: "v2", commit: { sha: TWO, created: DATE } },
      "/releases": counted([release("v2", { draft: true })], []),
      "/releases/tags/v1": release("v1"),
      "/raw/a/b.yml": () => ({ body: "text" }),
      [`/git/commits/${EARLY}`]: { sha: EARLY },
      [`/compare/${TWO}...${EARLY}`]: { total_commits: 0 },
    },
  },
};

const isSigned = ({ headers }) => "authorization" in headers || "job-token" in headers;

async function open(forge, more = {}, isJobToken = false, intercept = () => undefined) {
  const { base, routes } = APIS[forge];
  const server = await serve((request) => {
    if (!request.path.startsWith(base)) return { status: 403 };
    if (intercept(request)) return intercept(request);
    const route = { ...routes, ...more }[request.path.slice(base.length)];
    return typeof route === "function" ? route(request) : route && json(route);
  });
  const resolver = network({ credentials: [{ host: server.origin, token: "secret", isJobToken }] });
  const ask = (fact, question = {}) =>
    resolver[fact]({ repository: { forge, host: server.origin, path: "acme/tool" }, ...question });
  return { ...server, ask, calls: () => server.requests.filter(({ path }) => path.startsWith(base)) };
}

describe.each(Object.keys(APIS))("%s's API", (forge) => {
  test("lists the refs where git is refused", async () => {
    const { ask, calls } = await open(forge);
    expect((await ask("refs")).value).toEqual({
      tags: { v1: ONE, v2: TWO },
      branches: { main: TWO },
      tagObjects: { [OBJECT]: TWO },
      defaultBranch: "main",
      movedTo: "acme/new",
    });
    for (const { headers } of calls()) expect(headers).toMatchObject(APIS[forge].signature);
  });

  test("gives dates, releases, files and the archive flag", async () => {
    const { ask } = await open(forge);
    expect((await ask("commit", { id: TWO, tag: "v2" })).value).toEqual({ id: TWO, date: DATE });
    expect((await ask("release", { tag: "v1" })).value).toEqual({ date: DATE, stable: true });
    expect((await ask("release", { tag: "v2" })).value.stable).toBe(false);
    expect((await ask("release", { tag: "v3" })).kind).toBe("missing");
    expect((await ask("file", { ref: TWO, path: "a/b.yml" })).value).toBe("text");
    expect((await ask("file", { ref: TWO, path: "../../x" })).kind).toBe("missing");
    expect((await ask("archived")).value).toBe(true);
  });

  test("tells an ancestor from an impostor", async () => {
    const { ask } = await open(forge);
    expect((await ask("contains", { commit: EARLY })).value).toBe(true);
    expect((await ask("contains", { commit: FORK })).value).toBe(false);
  });

  test("accuses nobody where it cannot see the repository, and believes no login page", async () => {
    const { ask } = await open(forge, {
      "": undefined,
      [`/repository/commits/${FORK}/refs`]: undefined,
      [`/repository/commits/${TWO}/refs`]: undefined,
      "/releases": () => ({ headers: { "content-type": "text/html" }, body: "<html>" }),
    });
    expect((await ask("contains", { commit: FORK })).kind).toBe("missing");
    expect((await ask("release", { tag: "v1" })).kind).toBe("failed");
  });

  test("gives today's name", async () => {
    expect((await (await open(forge)).ask("renamed")).value).toBe("acme/new");
    const same = await open(forge, { "": { full_name: "Acme/Tool", path_with_namespace: "Acme/Tool" } });
    expect((await same.ask("renamed")).kind).toBe("missing");
  });

  test("what is hidden from a job's token is asked for again without it", async () => {
    const { ask } = await open(forge, {}, true, (request) => isSigned(request) && json({}, 404));
    expect((await ask("release", { tag: "v1" })).value).toEqual({ date: DATE, stable: true });
  });

  test("a rate limit on dates fails only that look-up", async () => {
    const { ask } = await open(forge, { "/releases": () => json({}, 429, { "retry-after": "9000" }) });
    expect(await ask("release", { tag: "v1" })).toEqual({
      kind: "failed",
      message: expect.stringContaining("rate limit"),
    });
  });
});

test("a job token goes in GitLab's own header", async () => {
  const { ask, calls } = await open("gitlab", {}, true);
  await ask("archived");
  expect(calls()[0].headers).toMatchObject({ "job-token": "secret" });
});

test("Forgejo's 404 to a token is no answer while the second try fails", async () => {
  const { ask } = await open("forgejo", {}, true, (request) => json({}, isSigned(request) ? 404 : 500));
  expect((await ask("file", { ref: TWO, path: "a/b.yml" })).kind).toBe("failed");
});

test("a count that promises more than the server shows ends at an empty page", async () => {
  const { ask } = await open("forgejo", { "/tags": counted([{ name: "v1", commit: { sha: ONE } }], []) });
  expect((await ask("refs")).value.tags).toEqual({ v1: ONE });
});

describe("a private GitLab project, under a job token", () => {
  const job = (closed) =>
    open("gitlab", { "/repository/files/templates%2Fx.yml/raw": () => ({ body: "a: {}" }) }, true, (request) =>
      !isSigned(request) || closed.test(request.path) ? json({}, 404) : undefined,
    );

  test("is checked in depth without its details, which a note says", async () => {
    const { origin, host } = await job(/tool$/);
    const box = sandbox({ ".gitlab-ci.yml": `include:\n  - component: ${host}/acme/tool/x@${EARLY}\n` }, false);
    const env = { CI_SERVER_URL: origin, CI_JOB_TOKEN: "secret" };
    const { status, stdout } = await box.run("check --deep --format json", { env });
    expect([status, JSON.parse(stdout).map(({ rule }) => rule)]).toEqual([0, ["details-unread"]]);
  });

  test("accuses a commit only where the server takes the question", async () => {
    const commit = sha("nowhere");
    expect((await (await job(/tool$/)).ask("contains", { commit })).value).toBe(false);
    expect(await (await job(/tool$|\/refs$/)).ask("contains", { commit })).toEqual({
      kind: "failed",
      message: expect.stringContaining("19.4"),
    });
  });

  test("names the allowlist when it is closed", async () => {
    expect((await (await job(/./)).ask("refs")).message).toContain("job token allowlist");
  });
});

test("a search that runs out of budget is neither a pass nor an accusation", async () => {
  const heads = Array.from({ length: 300 }, (_, n) => ({
    ref: `refs/heads/b${n}`,
    object: { type: "commit", sha: sha(`b${n}`) },
  }));
  const { ask, calls } = await open("github", { "/git/matching-refs/heads": heads });
  expect(await ask("contains", { commit: FORK })).toEqual({
    kind: "failed",
    message: expect.stringContaining("unchecked"),
  });
  expect(calls().filter(({ path }) => path.includes("/compare/"))).toHaveLength(200);
});

test.each([
  ["https://github.com", "https://api.github.com"],
  ["https://acme.ghe.com", "https://api.acme.ghe.com"],
  ["https://git.acme.test", "https://git.acme.test/api/v3"],
])("the API of %s", (host, api) => expect(githubApiUrl(host)).toBe(api));

test.each([
  ["github", 422, { status: "behind" }],
  ["github", 502, { status: "behind" }],
  ["forgejo", 500, { total_commits: 0 }],
])("when one of %s's comparisons fails with %i, another tip answers", async (forge, status, comparison) => {
  const { ask } = await open(forge, {
    [`/compare/${TWO}...${EARLY}`]: () => json({ message: "this diff is taking too long to generate" }, status),
    [`/compare/${ONE}...${EARLY}`]: comparison,
  });
  expect((await ask("contains", { commit: EARLY })).value).toBe(true);
});

test("a comparison that GitHub cannot make accuses nobody", async () => {
  const { ask } = await open("github", { [`/compare/${TWO}...${EARLY}`]: () => json({}, 422) });
  expect((await ask("contains", { commit: EARLY })).kind).toBe("failed");
});
