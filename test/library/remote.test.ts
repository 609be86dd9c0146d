import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { configure } from "../../src/config/configure.ts";
import { parseRemoteName } from "../../src/config/remotes.ts";
import { apply, check, plan, scan, why } from "../../src/index.ts";
import { detach } from "../../src/library/remote/detach.ts";
import { originOf } from "../../src/model/remote.ts";
import { found } from "../../src/model/resolver.ts";
import { entriesAt, readBlobs } from "../../src/source/local-commit.ts";
import { commitTo, forge } from "../support/forge.ts";
import { hosted } from "../support/forges/index.ts";
import { lookUpsOf, organisation } from "../support/organisation.ts";
import { CI, sandbox, scratch, uses, workflow } from "../support/sandbox.ts";
import { digest, sha, TOOL } from "../support/world.ts";

const Dockerfile = "FROM node:20\n";
const floating = { files: { Dockerfile } };
const SHOP = {
  "acme/Web": { files: { [CI]: uses("acme/tool@v1"), "svc/Dockerfile": Dockerfile } },
  "acme/api": { files: { [CI]: uses(`acme/tool@${sha("v1.1.0")} # v1.1.0`) } },
  "acme/old": { ...floating, archived: true },
  "acme/copy": { ...floating, fork: true },
  "acme/new": {},
};

test.each(["github", "gitlab", "forgejo"])("an owner on %s, with a link to each line", async (kind) => {
  const { run, rows, commits, origin, options } = await organisation(
    { "acme/web": floating, "acme/api": floating },
    { kind },
  );
  expect(await rows("check --org acme")).toMatchObject({
    status: 1,
    rows: ["acme/api", "acme/web"].map((repository) => ({ repository, path: `${repository}/Dockerfile`, line: 1 })),
  });
  const { repositories } = await check({ ...options, repo: ["acme/web"] });
  const page = { github: "blob", gitlab: "-/blob", forgejo: "src/commit" }[kind];
  expect(originOf(new Map([["acme/web", repositories[0]]]), "acme/web/a #b/Dockerfile").link(3)).toBe(
    `${origin}/acme/web/${page}/${commits["acme/web"]}/a%20%23b/Dockerfile#L3`,
  );
  expect((await run("list --org acme")).stdout).toMatch(/^acme\/api\/Dockerfile\n.*\n +node/);
});

test("the summary counts what was left out, and a name scans even that", async () => {
  const { run, check } = await organisation(SHOP);
  expect((await run("check --org acme")).stdout.split("\n").at(-2)).toBe(
    "Checked 3 references in 3 files: 2 errors. Read 2 repositories. Left out 1 archived repository, 1 fork and 1 empty repository.",
  );
  expect(await check("--org acme --repo acme/old,acme/web")).toEqual([
    1,
    "acme/old/Dockerfile unpinned",
    `acme/web/${CI} unpinned`,
    "acme/web/svc/Dockerfile unpinned",
  ]);
});

test("a repository costs three requests, with a config and links too, and a dependency is asked for once", async () => {
  const files = { [CI]: uses("acme/tool@v1"), "package.json": "{}", "README.md": "" };
  const { check, requests, asked } = await organisation({
    "acme/plain": { files },
    "acme/more": {
      files: { ...files, ".pinfold.yml": "style: portable\n", "docs/index.md": { linkTo: "../README.md" } },
    },
  });
  expect(await check("--org acme")).toHaveLength(3);
  expect(requests).toHaveLength(1 + 2 * 3);
  expect(asked).toEqual(["refs github.com/acme/tool"]);
});

test("a manifest is fetched only once its format is on, by a flag or by the repository", async () => {
  const pod = "apiVersion: v1\nkind: Pod\nspec:\n  containers:\n    - image: node:20\n";
  const files = { Dockerfile: "FROM scratch\n", "pod.yaml": pod };
  const { check, requests, add } = await organisation({ "acme/web": { files: { ...files, ".pinfold.yml": "{}" } } });
  expect(await check("--repo acme/web")).toEqual([0]);
  expect(requests.at(-1).body.toString().match(/want /g)).toHaveLength(2);
  expect(await check("--repo acme/web --with kubernetes")).toEqual([1, "acme/web/pod.yaml unpinned"]);
  add("acme/keen", { files: { ...files, ".pinfold.yml": "with: [all]" } });
  expect(await check("--repo acme/keen")).toEqual([1, "acme/keen/pod.yaml unpinned"]);
});

test("a variable is reported and not edited, since its other readers cannot be searched for", async () => {
  const files = {
    Dockerfile: "ARG V=20\nFROM node:${V}\n",
    ".gitlab-ci.yml": "variables:\n  NODE_VERSION: '20'\nimage: node:$NODE_VERSION\n",
  };
  const { rows, check } = await organisation({ "acme/web": { files } });
  expect(await rows("pin --org acme")).toEqual({ status: 0, rows: [] });
  expect(await check("--org acme")).toEqual([
    0,
    "acme/web/.gitlab-ci.yml variable-kept",
    "acme/web/.gitlab-ci.yml unpinnable",
    "acme/web/Dockerfile unpinnable",
  ]);
});

test("links, includes and the config's files are followed, and nothing is read from the disk", async () => {
  const outside = join(sandbox({ Dockerfile }).dir, "Dockerfile");
  const files = {
    ".pinfold.yml": "files: { dockerfile: [images/*] }\n",
    "images/base": Dockerfile,
    ".gitlab-ci.yml": "include: ci/a.yml\n",
    "ci/a.yml": "image: node:22\n",
    ".github/workflows": { linkTo: "../flows" },
    "flows/b.yml": uses("acme/tool@v1"),
    Dockerfile: { linkTo: outside },
    "vendor/Dockerfile": Dockerfile,
    module: { submodule: sha("elsewhere") },
  };
  expect(await (await organisation({ "acme/web": { files } })).check("--org acme")).toEqual([
    1,
    "acme/web/ci/a.yml unpinned",
    "acme/web/flows/b.yml unpinned",
    "acme/web/images/base unpinned",
  ]);
});

test("two refs of one repository, and two hosts, keep their paths apart", async () => {
  const { check, folderOf, host } = await organisation({ "acme/web": floating });
  commitTo(folderOf("acme/web"), { "b/Dockerfile": Dockerfile }, "next");
  expect(await check("--repo acme/web@next")).toEqual([1, "acme/web/b/Dockerfile unpinned"]);
  expect(await check("--repo acme/web --repo acme/web@next")).toEqual([
    1,
    "acme/web/Dockerfile unpinned",
    "acme/web@next/b/Dockerfile unpinned",
  ]);
  const other = await forge({ "acme/web": floating });
  expect(
    (await check(`--org ${host}/acme --org ${other.origin}/acme --forgejo-host ${other.origin}`)).slice(1).sort(),
  ).toEqual([host, other.host].map((each) => `${each}/acme/web/Dockerfile unpinned`).sort());
});

describe("what cannot be read is one finding, and the others go on", () => {
  test.each([
    ["is not there", undefined, /was not found/],
    ["is private", { ...floating, token: "another" }, /was not found/],
    [
      "has a broken config",
      { files: { Dockerfile, ".pinfold.yml": "exclud: []\n" } },
      /\.pinfold\.yml has an unknown key/,
    ],
    [
      "has a config that asks too much",
      { files: { Dockerfile, ".pinfold.yml": "accept-moved: true\n" } },
      /may not set accept-moved/,
    ],
    [
      "has a config that names an owner",
      { files: { Dockerfile, ".pinfold.yml": "org: [other]\n" } },
      /may not set org/,
    ],
    [
      "has a config that leaves it",
      { files: { Dockerfile, ".pinfold.yml": "path: ..\n" } },
      /no folder of the repository/,
    ],
    ["has a config behind a link that leaves it", { files: { ".pinfold.yml": { linkTo: "/a" } } }, /leaves the tree/],
  ])("a repository that %s", async (_, spec, message) => {
    const { rows } = await organisation({ "acme/web": floating, ...(spec && { "acme/bad": spec }) });
    expect(await rows("check --repo acme/bad --repo acme/web --fail-on never")).toMatchObject({
      status: 3,
      rows: [
        {
          repository: "acme/bad",
          path: "acme/bad",
          rule: "unreadable-repository",
          message: expect.stringMatching(message),
        },
        { repository: "acme/web", rule: "unpinned" },
      ],
    });
  });

  test("a server that fails between the tree and the files", async () => {
    let left = 2;
    const { check } = await organisation({ "acme/bad": floating }, { intercept: () => left-- <= 0 && { status: 404 } });
    expect(await check("--repo acme/bad")).toEqual([3, "acme/bad unreadable-repository"]);
  });

  test("an owner that is not there, or shows nothing", async () => {
    const { check } = await organisation({ "acme/web": floating, "shy/vault": { ...floating, token: "another" } });
    expect(await check("--org nobody,acme,shy --fail-on never")).toEqual([
      3,
      "acme/web/Dockerfile unpinned",
      "nobody unreadable-repository",
      "shy unreadable-repository",
    ]);
  });

  test("a file that is too large", async () => {
    const { check } = await organisation({
      "acme/web": { files: { Dockerfile, "a/Dockerfile": Buffer.alloc(6e6, "#") } },
    });
    expect(await check("--org acme --fail-on never")).toEqual([
      3,
      "acme/web/Dockerfile unpinned",
      "acme/web/a/Dockerfile unreadable-file",
    ]);
  });

  test("a rate limit on a dependency", async () => {
    const intercept = ({ path }) => path.startsWith("/v2/") && { status: 429, headers: { "retry-after": "9000" } };
    const { check, host, folderOf } = await organisation({ "acme/web": floating }, { intercept });
    commitTo(folderOf("acme/web"), { Dockerfile: `FROM ${host}/app:1\n` });
    expect(await check("--org acme --fail-on never", { resolver: undefined })).toContain(
      "acme/web/Dockerfile unresolved",
    );
  });
});

test("a run says when it checked nothing, and when a name matches nothing", async () => {
  const { run } = await organisation({ "acme/web": floating, "acme/notes": { files: { "a.md": "" } } });
  expect((await run("check --repo acme/notes")).stderr).toMatch("nothing was checked");
  expect((await run("update node noed --org acme")).stderr).toMatch(
    /^pinfold: warning: noed matches no reference.*\n$/,
  );
});

test("each filter that matches nothing in any repository gets a word", async () => {
  const { run } = await organisation(SHOP);
  const { stderr } = await run("check --org acme --ignore acme/tool,noed --exclude svc,scv");
  expect(stderr.match(/--\w+ \S+(?= matches no)/g)).toEqual(["--ignore noed", "--exclude scv"]);
});

test.each([
  ["acme/web", ["acme/api/Dockerfile"]],
  ["acme/web/Dockerfile", ["acme/api/Dockerfile", "acme/web/svc/Dockerfile"]],
  ["a*", ["acme/api/Dockerfile", "acme/web/Dockerfile", "acme/web/svc/Dockerfile"]],
])("--exclude %s takes a path as the results show it", async (glob, paths) => {
  const web = { files: { Dockerfile, "svc/Dockerfile": Dockerfile } };
  const { check } = await organisation({ "acme/web": web, "acme/api": floating });
  expect(await check(`--org acme --exclude ${glob}`)).toEqual([1, ...paths.map((path) => `${path} unpinned`)]);
});

describe("why follows a local action", () => {
  const world = { repositories: { "acme/tool": { ...TOOL, files: { "action.yml": "runs: {}" } } } };
  const composite = (step) => `runs:\n  using: composite\n  steps:\n    - uses: ${step}\n`;
  const files = {
    [CI]: uses("./vendor/a"),
    "vendor/a/action.yml": composite("./dist/b/"),
    "dist/b/action.yaml": composite("acme/tool@v1"),
    "vendor/unused/action.yml": composite("acme/tool@v1"),
  };

  test("into the folders that a scan skips", async () => {
    const { rows, check } = await organisation({ "acme/web": { files } }, { world });
    expect((await rows("why acme/tool --org acme")).rows).toMatchObject([{ path: "acme/web/dist/b/action.yaml" }]);
    expect(await check("--org acme")).toEqual([0]);
    expect((await sandbox(files, world).run("why acme/tool")).stdout).toMatch(/^dist\/b\/action\.yaml\n/);
  });

  test("and says so where it leads into a submodule", async () => {
    const web = { files: { [CI]: uses("./shared/a"), shared: { submodule: sha("elsewhere") } } };
    expect(await (await organisation({ "acme/web": web }, { world })).run("why acme/tool --org acme")).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/acme\/web\/shared\/a\/action\.yml.*in a submodule/),
    });
  });
});

test("a bill of materials for one shard is marked incomplete", async () => {
  const { run } = await organisation({ "acme/web": floating });
  const compositions = async (flags) =>
    JSON.parse((await run(`list --org acme --format cyclonedx ${flags}`)).stdout).compositions;
  expect([await compositions(""), await compositions("--shard 1/2")]).toMatchObject([
    undefined,
    [{ aggregate: "incomplete" }],
  ]);
});

test("with no token, a run says that it saw only what is public", async () => {
  const { origin, options } = await organisation(SHOP);
  const run = (line) => sandbox().run(`${line} --org acme --gitlab-host ${origin}`, { resolver: options.resolver });
  const { stdout, stderr } = await run("check --format html");
  expect(stdout).toMatch("Only the public repositories of acme were listed.");
  expect((await run("list --format cyclonedx")).stdout).toMatch('"incomplete"');
  expect(stderr).toMatch(/only the public repositories of acme are listed.*--gitlab-token/);
});

describe("a repository's own config", () => {
  const configured = (config, files = {}) =>
    organisation({ "acme/web": { files: { Dockerfile, ".pinfold.yml": config, ...files } } });

  test.each([
    ["ignore: [node]", "", [0]],
    ["ignore: [node]", "--no-config", [1, "acme/web/Dockerfile unpinned"]],
    ["ignore: [node]", "--ignore redis", [1, "acme/web/Dockerfile unpinned"]],
    ["fail-on: never", "", [0, "acme/web/Dockerfile unpinned"]],
    ["fail-on: never", "--fail-on error", [1, "acme/web/Dockerfile unpinned"]],
    ["path: app", "", [0]],
  ])("%s, under '%s'", async (config, flags, expected) => {
    expect(await (await configured(config, { "app/a.md": "" })).check(`--org acme ${flags}`)).toEqual(expected);
  });

  test("gives way to --config", async () => {
    const { check, put } = await configured("ignore: [node]");
    put({ "company.yml": "rules: { unpinned: warning }\n" });
    expect(await check("--org acme --config company.yml")).toEqual([0, "acme/web/Dockerfile unpinned"]);
  });

  test("cannot write, choose the output or draw a token", async () => {
    const other = await forge({});
    const config = `write: true\noutput: out.txt\nformat: lines\nsave-snapshot: s.json\ngithub-host: ${other.origin}\ngithub-token: theirs\n`;
    const { run, tree, dir } = await configured(config, { [CI]: uses("acme/tool@v1") });
    const before = tree();
    const { stdout } = await run("pin --org acme --only acme/tool", {
      resolver: undefined,
      env: { GITHUB_TOKEN: "ours" },
    });
    expect(stdout).toMatch(/^Pinned nothing/);
    expect([tree(), existsSync(join(dir, "out.txt"))]).toEqual([before, false]);
    expect(new Set(other.requests.map(({ headers }) => headers.authorization))).toEqual(new Set([undefined]));
  });

  test.each([
    ["ignore: [acme/tool]\nexclude: [.github]\npin-refs: false\nonly: [node]\npath: app\ngithub-host: a.test\n", 0],
    ["{ broken", 3],
  ])("hides nothing from why: %j", async (config, status) => {
    const files = { [CI]: workflow("- uses: acme/tool@v1 # pinfold:ignore"), ".pinfold.yml": config, "app/a.md": "" };
    const world = { repositories: { "acme/tool": { ...TOOL, files: { "action.yml": "runs: {}" } } } };
    const { rows } = await organisation({ "acme/web": { files } }, { world });
    expect(await rows(`why acme/tool@${sha("v1.2.0")} --org acme`)).toMatchObject({
      status,
      rows: [{ repository: "acme/web", line: 5 }],
    });
  });
});

test.each([
  ["pin --org acme --write", /add --pull-request/],
  ["pin --org acme --save-plan p.json", /--save-plan is for a tree on disk/],
  ["check --org acme --path .", /--path is for a tree on disk/],
  ["check --org acme --base main", /--base is for a tree on disk/],
  ["check --org acme --offline", /need the network/],
  ["chek --org acme", /chek is no command/],
  ["undo --org acme", /does nothing for undo/],
  ["check --org ,", /at least one name/],
  ["check --shard 1/2", /add --org/],
  ["check --org acme --shard 0/2", /counted from 1/],
  ["check --org acme --shard 3/2", /counted from 1/],
  ["check --org acme/shop", /must be an owner/],
  ["check --org acme@main", /must be an owner/],
  ["check --repo acme", /such as acme\/shop/],
  ["check --repo acme/..", /such as acme\/shop/],
  ["check --org git.example.com/acme", /no known forge.*--gitlab-host/],
  ["check --repo https://me:secret@github.com/acme/shop", /^(?!.*secret).*takes no login/],
])("refused: %s", async (line, message) => {
  expect(await sandbox().run(line)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test.each([
  ["acme/shop@feature/a", {}, {}, "github https://github.com acme/shop feature/a"],
  ["https://GitLab.com/acme/team/shop.git", {}, {}, "gitlab https://gitlab.com acme/team/shop"],
  ["codeberg.org/a.b/shop/", {}, {}, "forgejo https://codeberg.org a.b/shop"],
  ["a.b/shop", { forgejoHost: "code.test" }, {}, "forgejo https://code.test a.b/shop"],
  ["corp.test/git/acme/shop", { gitlabHost: "https://corp.test/git" }, {}, "gitlab https://corp.test/git acme/shop"],
  ["acme/shop", {}, { GITHUB_SERVER_URL: "https://ghe.test" }, "github https://ghe.test acme/shop"],
  ["acme/shop", {}, { CI_SERVER_URL: "https://lab.test", CI_PROJECT_PATH: "a/b" }, "gitlab https://lab.test acme/shop"],
  [
    "github.com/acme/shop",
    {},
    { CI_SERVER_URL: "https://lab.test", CI_PROJECT_PATH: "a/b" },
    "github https://github.com acme/shop",
  ],
])("--repo %s under %j and %j", (text, flags, env, expected) => {
  const name = parseRemoteName(text, "repo", { ...configure(flags, scratch(), env), env });
  expect(Object.values(name).join(" ").trim()).toBe(expected);
});

test("on a terminal: progress, frames of source, and a next step that works remotely", async () => {
  const { stdout, stderr } = await (await organisation(SHOP)).run("check --org acme", {
    terminal: true,
    env: { NO_COLOR: "1" },
  });
  expect(stderr).toMatch(/\d of 3 repositories, \d+ files?/);
  expect(stdout).toMatch(/acme\/Web\/\.github\/workflows\/ci\.yml:5:15\n +5 │ +- uses: acme\/tool@v1/);
  expect(stdout).toMatch(/Read 2 repositories\.\n[\s\S]*Ignored: 1 archived repository, 1 fork, 1 empty repository\n/);
  expect(stdout).toMatch(/pinfold --org acme --write --pull-request/);
});

test("SARIF has the fixes and fingerprints of a clone", async () => {
  const results = ({ stdout }) => JSON.stringify(JSON.parse(stdout).runs[0].results);
  const remote = await (await organisation(SHOP)).run("check --repo acme/Web --format sarif");
  expect(results(remote).replaceAll("acme/Web/", "")).toBe(
    results(await sandbox(SHOP["acme/Web"].files).run("check --format sarif")),
  );
});

test("pin and update preview, and update takes a name", async () => {
  const { run, rows, requests } = await organisation(SHOP);
  const { stdout, status } = await run("pin --org acme --pull-request --dry-run");
  expect([status, stdout]).toEqual([0, expect.stringContaining(`+++ b/acme/Web/svc/Dockerfile\n@@ -1,1 +1,2 @@\n`)]);
  expect(stdout).toMatch("Would pin 2 references in 2 files. With --pull-request --write,");
  expect((await rows("update acme/tool --latest --org acme")).rows).toMatchObject([
    { repository: "acme/api", changes: [{ new: expect.stringContaining("v2.0.0") }] },
  ]);
  expect((await rows("update node --latest --org acme")).rows).toEqual([]);
  expect((await run("update --latest --org acme")).stdout).toMatch(/acme\/tool +v1\.1\.0 +v2\.0\.0/);
  expect(requests.filter(({ method, path }) => method !== "GET" && path.startsWith("/api/"))).toEqual([]);
});

describe.each(["github", "gitlab", "forgejo"])("pull requests on %s", (kind) => {
  /** Every repository has acme/shop's files, and the API knows only acme/shop. */
  async function shop(files) {
    const box = await hosted(kind, files);
    const { folder, tip } = box.server;
    const resolver = {
      ...lookUpsOf(box),
      tree: async ({ ref }) =>
        found({
          commit: tip("main"),
          branch: ref === "HEAD" ? "main" : undefined,
          entries: entriesAt(folder, box.env, "main"),
        }),
      blob: async ({ id }) => found(readBlobs(folder, box.env, [id]).get(id)),
    };
    const run = (line, token = `--${kind}-token token`, signal?) =>
      sandbox().run(`pin --pull-request --write ${line} --${kind}-host ${box.origin} ${token}`, { resolver, signal });
    return { ...box, run };
  }

  test("one is opened, kept and closed, and a refusal elsewhere stops nothing", async () => {
    const { run, server, land } = await shop({
      "app/Dockerfile": Dockerfile,
      ".pinfold.yml": "path: app\nstyle: portable\n",
    });
    expect(await run("--repo acme/shop,acme/locked")).toMatchObject({
      status: 3,
      stdout: expect.stringContaining("Opened "),
      stderr: expect.stringContaining("error: acme/locked: "),
    });
    const pinned = `FROM node:20@${digest("node:20")}\n`;
    expect(server.file(server.tip("pinfold/pin"), "app/Dockerfile").toString()).toBe(pinned);
    expect(await run("--repo acme/shop")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Proposed to pin 1 reference[\s\S]*Already proposed/),
    });
    land({ "app/Dockerfile": pinned });
    expect((await run("--repo acme/shop")).stdout).toMatch("Closed as outdated");
    expect(server.pulls).toHaveLength(1);
  });

  test("a run for one name leaves the pull request for all alone", async () => {
    const { run, server } = await shop({ Dockerfile: `${Dockerfile}FROM redis:7\n` });
    await run("--repo acme/shop");
    const tip = server.tip("pinfold/pin");
    expect((await run("--repo acme/shop --only postgres")).stdout).not.toMatch("Closed");
    expect((await run("--repo acme/shop --only node")).stdout).toMatch("Opened ");
    expect([server.tip("pinfold/pin"), server.pulls.length]).toEqual([tip, 2]);
  });

  test("a run that is stopped says what it has done", async () => {
    const { run, state, server } = await shop({ Dockerfile });
    const stop = new AbortController();
    state.intercept = () => void (server.pulls.length > 0 && stop.abort());
    expect(await run("--repo acme/shop,acme/shop@HEAD --concurrency 1", undefined, stop.signal)).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("stopped after 1 pull request"),
    });
  });

  test("it needs a token and a branch", async () => {
    const { run, writes } = await shop({ Dockerfile });
    expect(await run("--repo acme/shop", "")).toMatchObject({ status: 2, stderr: expect.stringContaining("no token") });
    expect(await run("--repo acme/shop@v1")).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("v1 is no branch"),
    });
    expect(writes()).toEqual([]);
  });
});

test("the library", async () => {
  const world = { repositories: { "acme/tool": { ...TOOL, files: { "action.yml": "runs: {}" } } } };
  const events = [];
  const options = {
    ...(await organisation(SHOP, { world })).options,
    org: ["acme"],
    onProgress: (event) => events.push(event),
  };
  const { files, repositories } = await scan(options);
  expect(files.at(1)).toMatchObject({ path: "acme/Web/svc/Dockerfile", text: Dockerfile });
  expect(repositories.map(({ name, state }) => `${name} ${state}`)).toEqual([
    "acme/Web scanned",
    "acme/api scanned",
    "acme/copy fork",
    "acme/new empty",
    "acme/old archived",
  ]);
  expect(events).toEqual(
    expect.arrayContaining([
      { type: "repositories", done: 3, total: 3 },
      { type: "file", path: "acme/Web/svc/Dockerfile" },
    ]),
  );
  expect((await check(options)).status).toBe(1);
  expect((await why("acme/tool@v1.1.0", options)).graph).toMatchObject([
    { path: `acme/api/${CI}`, label: "acme/tool@v1.1.0" },
  ]);
  const planned = await plan(options);
  expect(planned.changes.map(({ reference }) => planned.references.indexOf(reference))).toEqual([0, 1]);
  await expect(apply(planned)).rejects.toThrow("has no files here");
});

test.each([
  ["edited", []],
  ["found", ["a/b/Dockerfile"]],
  ["all", ["a/b/Dockerfile", `a/b/${CI}`]],
])("results that keep the texts of '%s' files", async (texts, expected) => {
  const checked = await check(sandbox({ Dockerfile, ...SHOP["acme/api"].files }).options);
  expect(
    detach(checked, "a/b", texts)
      .files.flatMap(({ path, text }) => (text ? path : []))
      .sort()
      .reverse(),
  ).toEqual(expected);
});
