// Servers that fail, or change, in the middle of the work.
import { describe, expect, test } from "vitest";
import { Pacer } from "../../src/propose/pacer.ts";
import { propose } from "../../src/propose/propose.ts";
import { hosted } from "../support/forges/index.ts";
import { writer } from "../support/forges/writer.ts";
import { fakeClock, json } from "../support/servers.ts";

const BRANCH = "pinfold/pin";

async function setUp(forge, settings) {
  const repo = await hosted(forge, { "a/b/one.txt": "1\n", "two.txt": "2\n" }, settings);
  const repository = { forge, host: repo.origin, path: "acme/shop" };
  const client = writer(repo.origin);
  /** Proposes these contents, over what main has now. */
  async function run(contents = { "a/b/one.txt": "new\n" }, commit = repo.server.tip("main")) {
    const files = Object.entries(contents).map(([path, text]) => ({
      path,
      before: repo.server.file(commit, path),
      after: Buffer.from(text),
    }));
    repo.state.calls.length = 0;
    const [result] = await propose(client, { repository, branch: "main", commit }, [
      { branch: BRANCH, title: "Pin", body: "Text\n", files },
    ]);
    return result;
  }
  const commitTo = (branch, path, content = "mine\n") =>
    repo.server.move(branch, repo.server.commitFiles(repo.server.tip(branch), [{ path, content }], "mine"));
  return { ...repo, run, commitTo };
}

/** Lets `act` answer the first call that matches. */
function once(pattern, act) {
  let isDone = false;
  return (call, usual) => {
    if (isDone || !pattern.test(call.line)) return undefined;
    isDone = true;
    return act(usual);
  };
}

const BAD_GATEWAY = json({ message: "Server Error" }, 502);
const FAULTS = {
  "a 502 after it was made": (usual) => usual() && BAD_GATEWAY,
  "a cut connection after it was made": (usual) => usual() && { raw: (response) => response.destroy() },
  "a 502 before it was made": () => BAD_GATEWAY,
};
const WRITES = {
  branch: /^POST (?:git\/refs|repository\/commits|contents)$/,
  "pull request": /^POST (?:pulls|merge_requests)$/,
};

describe.each(["github", "gitlab", "forgejo"])("on %s", (forge) => {
  describe.each(Object.entries(WRITES))("the write of the %s", (_, write) => {
    test.each(Object.entries(FAULTS))("gets %s", async (name, fault) => {
      const repo = await setUp(forge, { intercept: once(write, fault) });
      expect(await repo.run()).toMatchObject({ kind: "opened", url: "https://forge.test/pull/1" });
      expect(repo.writes().filter((line) => write.test(line))).toHaveLength(name.includes("before") ? 2 : 1);
      expect([repo.server.pulls.length, repo.server.git("rev-list", "--count", `main..${BRANCH}`)]).toEqual([1, "1"]);
    });
  });

  test("a server that keeps failing is given up on", async () => {
    const repo = await setUp(forge, { intercept: ({ method }) => (method === "GET" ? undefined : BAD_GATEWAY) });
    expect(await repo.run()).toMatchObject({
      kind: "failed",
      message: expect.stringMatching(/^cannot commit to .*502/),
    });
    expect(repo.writes()).toHaveLength(3);
  });

  test("a commit that a person pushes in the meantime is kept", async () => {
    const repo = await setUp(forge);
    await repo.run();
    repo.state.intercept = once(/^GET .*branches\/pinfold|^GET git\/ref\//, (usual) => {
      const reply = usual();
      repo.commitTo(BRANCH, "two.txt");
      return reply;
    });
    expect((await repo.run({ "a/b/one.txt": "newer\n" })).kind).toBe("foreign");
    expect(repo.server.file(BRANCH, "two.txt").toString()).toBe("mine\n");
  });

  test("a branch whose pull request could not be opened gets one next time", async () => {
    const repo = await setUp(forge, {
      intercept: once(WRITES["pull request"], () => json({ message: "Forbidden" }, 403)),
    });
    expect((await repo.run()).message).toMatch(/^cannot open the pull request \(403 Forbidden\); (?:give|set) /);
    expect([(await repo.run()).kind, repo.writes()]).toEqual([
      "opened",
      [expect.stringMatching(WRITES["pull request"])],
    ]);
  });

  test("a login page is no answer", async () => {
    const repo = await setUp(forge, { intercept: () => ({ body: "<html>" }) });
    expect([(await repo.run()).message, repo.writes()]).toEqual([expect.stringContaining("login page"), []]);
  });
});

test("on GitHub a tree too large for one reply is read by folder, and the commit is left for GitHub to sign", async () => {
  const repo = await setUp("github", { isHuge: true });
  expect((await repo.run()).kind).toBe("opened");
  const { body } = repo.state.calls.find(({ line }) => line === "POST git/commits");
  expect(Object.keys(body).sort()).toEqual(["message", "parents", "tree"]);
});

test("on GitHub a commit that has only the tree's trailer is pinfold's", async () => {
  const { server, run } = await setUp("github");
  const { tree } = server.commit(server.commitFiles(server.tip("main"), [{ path: "two.txt", content: "old" }], "x"));
  server.move(BRANCH, server.makeCommit(tree, [server.tip("main")], `Pin 1 reference\n\nPinfold-Tree: ${tree}`));
  expect((await run()).kind).toBe("opened");
});

test("on GitLab, with no list of a commit's changes, its dates show an amendment", async () => {
  const repo = await setUp("gitlab", { intercept: ({ line }) => (line.endsWith("/diff") ? json({}, 404) : undefined) });
  await repo.run();
  expect((await repo.run({ "two.txt": "newer\n" })).kind).toBe("updated");
  repo.checkOut(BRANCH);
  repo.git("commit", "-q", "--amend", "--no-edit", "--date", "2001-01-01T00:00:00Z");
  repo.push(BRANCH);
  expect((await repo.run()).kind).toBe("foreign");
});

describe("Forgejo and Gitea", () => {
  test.each(["force_push", "force_overwrite_new_branch"])("replace the branch with %s", async (force) => {
    const repo = await setUp("forgejo", { force });
    await repo.run();
    expect([(await repo.run({ "two.txt": "new\n" })).kind, repo.writes()]).toEqual(["updated", ["POST contents"]]);
  });

  test("a base that moves under the commit does not make it a person's", async () => {
    const repo = await setUp("forgejo");
    repo.state.intercept = once(/^POST contents$/, () => void repo.commitTo("main", "two.txt"));
    await repo.run();
    expect((await repo.run()).kind).toBe("current");
  });

  test("a file that the base has changed since is not written over", async () => {
    const repo = await setUp("forgejo");
    const commit = repo.server.tip("main");
    repo.commitTo("main", "two.txt");
    expect((await repo.run({ "two.txt": "new\n" }, commit)).message).toContain("main has changed these files");
  });

  test("with no forced push, a commit is added while that gives the same diff, and then the branch starts over", async () => {
    const repo = await setUp("forgejo", { force: "none" });
    const { server, run } = repo;
    const commits = () => server.git("rev-list", "--count", `main..${BRANCH}`);
    await run();
    repo.commitTo("main", "other.txt");
    expect([(await run()).kind, commits()]).toEqual(["current", "1"]);
    expect([(await run({ "a/b/one.txt": "new\n", "two.txt": "new\n" })).kind, commits()]).toEqual(["updated", "2"]);

    expect(await run({ "two.txt": "new\n" })).toMatchObject({ kind: "opened", url: "https://forge.test/pull/2" });
    expect(server.changes("main", BRANCH)).toEqual([{ status: "M", path: "two.txt" }]);
    repo.commitTo("main", "two.txt");
    expect([(await run({ "two.txt": "mine, pinned\n" })).kind, commits()]).toEqual(["opened", "1"]);
    expect(server.pulls.map(({ state }) => state)).toEqual(["closed", "closed", "open"]);
  });
});

describe("the pacer", () => {
  async function secondsOf(server, writes) {
    const clock = fakeClock();
    const [start, waits] = [clock.now(), []];
    const pacer = new Pacer({ clock, onWait: (host) => waits.push(host) });
    const times = await Promise.all(Array.from({ length: writes }, () => pacer.run(server, async () => clock.now())));
    return { seconds: times.map((time) => (time - start) / 1000), waits };
  }

  test("lets one pull request through at once, and many at one write a second", async () => {
    const { seconds, waits } = await secondsOf({ forge: "gitlab", host: "https://gitlab.com" }, 601);
    expect([seconds[9], seconds[10], seconds[600], waits]).toEqual([0, 10, 600, []]);
  });

  test.each([
    ["https://github.com", 3600, ["github.com"]],
    ["https://ghe.test", 500, []],
  ])("starts write 501 to %s after %i seconds", async (host, expected, announced) => {
    const { seconds, waits } = await secondsOf({ forge: "github", host }, 501);
    expect([seconds[500], waits]).toEqual([expected, announced]);
  });
});
