import { chmodSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { CI, put, sandbox, uses } from "../support/sandbox.ts";
import { gitBackend, json, realRepository, serve } from "../support/servers.ts";

/** A forge whose git is real, and a `gh` in the home folder that logs where it is run, and with what. */
async function setUp({ isPrivate = false, answer = "echo gho_secret" } = {}) {
  const { root, first } = realRepository();
  const server = await serve((request) => {
    if (isPrivate && !request.headers.authorization) return json({}, 401);
    if (!request.path.startsWith("/api/")) return gitBackend(root, request);
    const date = "2020-01-01T00:00:00Z";
    const releases = [{ tag_name: "v1.1.0", draft: false, prerelease: false, published_at: date }];
    if (request.path.includes("/git/commits/")) return json({ committer: { date } });
    return request.path.endsWith("/releases") ? json(releases) : undefined;
  });
  const box = sandbox({ [CI]: uses(`acme/tool@${first} # v1.0.0`) }, false);
  const log = join(box.home, "log");
  const install = (folder) => {
    put(folder, { gh: `#!/bin/sh\necho "$PWD $*" >> ${log}\n${answer}\n` });
    chmodSync(join(folder, "gh"), 0o755);
  };
  const bin = join(box.home, "bin");
  install(bin);
  return {
    ...box,
    server,
    install,
    bin,
    run: (line, env = {}) => box.run(line, { env: { PATH: bin, ...env } }),
    host: `--github-host ${server.origin}`,
    calls: () => (existsSync(log) ? readFileSync(log, "utf8").trim().split("\n") : []),
    signatures: () => [
      ...new Set(
        server.requests.filter(({ path }) => path.startsWith("/api/")).map(({ headers }) => headers.authorization),
      ),
    ],
  };
}

test("gh is asked once, for the host, when the API is needed, and its token is not shown", async () => {
  const { run, host, calls, signatures, bin, server } = await setUp();
  expect([(await run(`check ${host}`)).status, calls()]).toEqual([0, []]);
  const { status, stdout, stderr } = await run(`update --latest --verbose ${host}`);
  expect([status, calls(), signatures()]).toEqual([
    0,
    [`${bin} auth token --hostname ${server.host}`],
    ["Bearer gho_secret"],
  ]);
  expect(stdout + stderr).not.toContain("gho_secret");
});

test("its token opens a private repository", async () => {
  const { run, host, calls } = await setUp({ isPrivate: true });
  expect([(await run(`check ${host}`)).status, calls().length]).toEqual([0, 1]);
});

test("a token that is set comes first", async () => {
  const { run, host, calls, signatures } = await setUp();
  await run(`update --latest ${host}`, { GH_TOKEN: "own" });
  expect([calls(), signatures()]).toEqual([[], ["Bearer own"]]);
});

test("it is not asked for a host that the tree names", async () => {
  const box = await setUp();
  box.put({ ".pinfold.yml": `github-host: ${box.server.origin}\n` });
  await box.run("update --latest");
  expect([box.calls(), box.signatures()]).toEqual([[], [undefined]]);
});

test("a gh in the tree is not run, however the PATH leads to it", async () => {
  const { run, host, calls, install, dir, home, signatures } = await setUp();
  const own = join(dir, "node_modules/.bin");
  install(own);
  symlinkSync(own, join(home, "link"));
  await run(`update --latest ${host}`, { PATH: [own, join(home, "link"), "node_modules/.bin", ""].join(delimiter) });
  expect([calls(), signatures()]).toEqual([[], [undefined]]);
});

test.each(["echo no token found; exit 1", "echo not a token", "true"])("the run goes on after `%s`", async (answer) => {
  const { run, host, signatures } = await setUp({ answer });
  const { status, stderr } = await run(`update --latest ${host}`);
  expect([status, stderr, signatures()]).toEqual([0, "", [undefined]]);
});
