import { describe, expect, test } from "vitest";
import { before, expectChange } from "../support/marked.ts";
import { CI, sandbox, uses } from "../support/sandbox.ts";
import { sha, TOOL, tool } from "../support/world.ts";

const move = (from, to) => `⟦<${from}> # ${from}|<${to}> # ${to}⟧`;
const update = (flags, remote, ref, said = [], status = 0) =>
  expectChange({
    run: `update --write ${flags}`,
    remote,
    said: said.map((rule) => `${rule}:5`),
    status,
    files: { [CI]: uses(`acme/tool@${ref}`) },
  });

describe("update", () => {
  test.each([
    ["follows a floating tag, in its dialect", {}, "⟦<v1.0.0>|<v1.2.0>⟧ #pin@v1 for docs"],
    ["follows a branch", {}, "⟦<v1.0.0>|<tip>⟧ # main"],
    [
      "follows a word that proves to be a ref",
      tool({ branches: { stable: "v2.0.0" } }),
      "⟦<v1.0.0>|<v2.0.0>⟧ # stable",
    ],
    ["follows a major that has no exact tags", tool({ tags: { v3: "new" } }), "⟦<old>|<new>⟧ # v3"],
    ["leaves an exact version", {}, "<v1.0.0> # v1.0.0"],
    ["leaves what floats", {}, "v1"],
    ["takes the newest with no version, and keeps a remark", {}, "⟦<old> |<v2.0.0> # v2.0.0 ⟧# temporary"],
    ["corrects a stale comment of two numbers", tool({ versions: ["v1.0", "v2.0"], tags: {} }), "<v2.0> # ⟦v1.0|v2.0⟧"],
    ["takes no lower version for a commit that has only a major", tool({ tags: { v3: "new" } }), "<new>⟦| # v3⟧"],
    ["corrects a stale comment", {}, "<v1.2.0> # ⟦v1.0.0|v1.2.0⟧"],
    ["corrects a comment of another major", {}, "<v2.0.0> # ⟦v1|v2.0.0⟧"],
    ["puts the commit for a tag object", {}, `⟦${sha("tag v1.1.0")}|<v1.1.0>⟧ # v1.1.0`],
  ])("%s", (_, remote, ref) => update("", remote, ref));

  test.each([
    ["a rewritten release", {}, "⟦<was>|<v1.2.0>⟧ # v1.2.0", "tag-moved"],
    ["a major moved to no release", tool({ tags: { v1: "bad" } }), "⟦<v1.2.0>|<bad>⟧ # v1", "tag-moved"],
    [
      "a major over unprefixed releases, moved",
      tool({ versions: ["2.1.0"], tags: { v2: "bad" } }),
      "⟦<2.1.0>|<bad>⟧ # v2",
      "tag-moved",
    ],
    ["a major spelt in full, moved", tool({ tags: { v1: "bad" } }), "⟦<v1.2.0>|<bad>⟧ # refs/tags/v1", "tag-moved"],
    ["a major moved back", tool({ tags: { v1: "v1.0.0" } }), "⟦<v1.2.0>|<v1.0.0>⟧ # v1", "tag-moved"],
    [
      "a major moved to a pile",
      tool({ tags: { v1: "bad", "v1.1.0": "bad", "v1.2.0": "bad", "v2.0.0": "bad" } }),
      "⟦<v1.0.0>|<bad>⟧ # v1",
      "tag-pileup",
    ],
  ])("takes %s only when told to", async (_, remote, ref, rule) => {
    await update("", remote, ref.replace(/⟦(.*)\|.*⟧/, "$1"), [rule], 3);
    const box = sandbox(before({ [CI]: uses(`acme/tool@${ref}`) }), remote);
    await box.run("update --write --accept-moved");
    expect(box.read()).toContain(sha(/\|<(.*)>/.exec(ref)[1]));
  });

  test("holds a pin whose comment names no ref", () => update("", {}, "<old> # v9.9.9", ["held"]));

  test("asks for no date where there is no candidate", async () => {
    const { box } = await update("", {}, "<v1.0.0> # v1.0.0");
    expect(new Set(box.asked)).toEqual(new Set(["refs github.com/acme/tool"]));
  });

  test("refreshes digests in each form, and leaves one platform's", () =>
    expectChange({
      run: "update --write",
      said: ["held:5"],
      files: {
        Dockerfile:
          "# node:20\nFROM node@⟦<node:20 old>|<node:20>⟧\nFROM redis:7@⟦<redis:7 gone>|<redis:7>⟧\nFROM node:20@<node:20 arm64>\nFROM node@<node:20 old>\n",
      },
    }));
});

describe("--latest", () => {
  test.each([
    ["", {}, move("v1.0.0", "v2.0.0")],
    ["", {}, "<v2.0.0> # ⟦v2|v2.0.0⟧"],
    ["--within major", {}, "⟦<v1.0.0> # tag=v1|<v1.2.0> # tag=v1.2.0⟧"],
    ["--within minor", tool({ versions: ["v1.0.0", "v1.0.1", "v1.1.0"] }), move("v1.0.0", "v1.0.1")],
    ["", tool({ releases: { "v2.0.0": { stable: false } } }), move("v1.0.0", "v1.2.0")],
    ["", tool({ versions: ["v1.0.0", "v3.0.0-rc.1"], tags: {} }), "<v3.0.0-rc.1> # v3.0.0-rc.1"],
    ["", tool({ branches: { "release/v1": "v1.2.0" } }), "⟦<v1.2.0> # release/v1|<v2.0.0> # v2.0.0⟧"],
    ["", {}, "<tip> # main"],
    [
      "",
      tool({ tags: { "1.0.0": "v1.0.0", "1.5.0": "x" }, branches: { "releases/v1": "v1.0.0" } }),
      "⟦<v1.0.0> # releases/v1|<v2.0.0> # v2.0.0⟧",
    ],
  ])("%s %j %s", (flags, remote, ref) => update(`--latest ${flags}`, remote, ref));

  test("a pin known only as v1 may be ahead of each v1.x.y, and is told so", () =>
    expectChange({
      run: "update --latest --within major --write",
      remote: tool({ tags: { v1: "ahead" } }),
      said: ["held:5"],
      files: { [CI]: uses("acme/tool@<ahead> # v1") },
    }));

  test("images move with their label", () =>
    expectChange({
      run: "update --latest --write",
      files: {
        Dockerfile: "⟦# node:20|# node:22⟧\nFROM node@⟦<node:20>|<node:22>⟧\nFROM node:⟦20@<node:20>|22@<node:22>⟧\n",
      },
    }));

  test("a list of tags that fails is no reason to stay silent", () =>
    expectChange({
      run: "update --latest --write",
      remote: { failing: /^tags/ },
      status: 3,
      said: ["unresolved:1"],
      files: { Dockerfile: "FROM node:20@<node:20>\n" },
    }));
});

describe("--min-age", () => {
  test.each([
    ["a young release", "--latest", { releases: { "v2.0.0": { age: 1 } } }, move("v1.0.0", "v1.2.0"), ["too-new"]],
    [
      "a young commit under an old release",
      "--latest",
      { commitAges: { "v2.0.0": 1 } },
      move("v1.0.0", "v1.2.0"),
      ["too-new"],
    ],
    [
      "a young bare tag",
      "--latest",
      { releases: { "v2.0.0": false }, commitAges: { "v2.0.0": 2 } },
      move("v1.0.0", "v1.2.0"),
      ["too-new"],
    ],
    [
      "a floating tag on a young release",
      "",
      { releases: { "v1.2.0": { age: 1 } } },
      "⟦<v1.0.0>|<v1.1.0>⟧ # v1",
      ["too-new"],
    ],
    ["a shorter wait", "--latest --min-age 12h", { releases: { "v2.0.0": { age: 1 } } }, move("v1.0.0", "v2.0.0"), []],
  ])("%s", (_, flags, more, ref, said) => update(flags, tool(more), ref, said));

  test("an age that cannot be had takes nothing", () =>
    update("--latest", { failing: /^release/ }, "<v1.0.0> # v1.0.0", ["unresolved"], 3));
});

describe("the config's updates", () => {
  const remote = { repositories: { "acme/a": TOOL, "acme/b": TOOL, "acme/c": TOOL } };
  const [MOVES, STAYS] = [move("v1.2.0", "v2.0.0"), "<v1.2.0> # v1.2.0"];
  const needs = (name, more = "") => `{ requires: { acme/${name}: { range: ">=2"${more} } } }`;

  test.each([
    ["a limit covers its repository", 'acme/a/x: { allow: ">=1, <2" }', [STAYS, STAYS, MOVES], [5, 6]],
    ["a cycle that fits moves", `acme/a: ${needs("b")}, acme/b: ${needs("a")}`, [MOVES, MOVES, MOVES], []],
    ["a hold cascades", `acme/a: ${needs("b")}, acme/b: ${needs("c")}`, [STAYS, STAYS, STAYS], [5, 6, 7]],
    [
      "an update may not break a requirement",
      'acme/a: { requires: { acme/b: { range: "<2" } } }',
      [MOVES, MOVES, STAYS],
      [7],
    ],
    ["an optional name that is not in use", `acme/a: ${needs("c", ", optional: true")}`, [MOVES, MOVES, MOVES], []],
  ])("%s", (_, updates, [a, sub, b], lines) =>
    expectChange({
      run: "update --latest --write",
      remote,
      said: lines.map((line) => `held:${line}`),
      files: {
        ".pinfold.yml": `updates: { ${updates} }`,
        [CI]: uses(`acme/a/x@${a}`, `acme/a/y@${sub}`, `acme/b@${b}`),
      },
    }),
  );

  test("a name that is nearly one in use is warned about", async () => {
    const box = sandbox(
      before({ ".pinfold.yml": 'updates: { acme/tol: { allow: "<2" } }', [CI]: uses(`acme/tool@${STAYS}`) }),
    );
    expect((await box.run("update")).stderr).toContain("did you mean acme/tool?");
  });

  test("a requirement sees what this run leaves alone, and says what held it", async () => {
    const files = {
      ".pinfold.yml": `updates: { acme/a: ${needs("b", ", optional: true")} }`,
      [CI]: uses(`acme/a@${STAYS}`),
      ".github/workflows/b.yml": uses("acme/b@v1"),
    };
    const { stderr } = await expectChange({ run: `update --latest --write ${CI}`, remote, said: ["held:5"], files });
    expect(stderr).toContain("acme/a v2.0.0 is held: it requires acme/b >=2, which would be at v1.2.0");
  });
});

describe("the tables", () => {
  const long = `acme/tool/${"deep/".repeat(14)}x`;
  const files = before({
    [CI]: uses("acme/tool@<v1.1.0> # v1", "acme/tool@v2", "docker://node:20", "acme/gone@v1"),
    "action.yml": `runs:\n  steps:\n    - uses: ${long}@v1\n`,
  });

  test("list fits 80 columns, and reads without colour", async () => {
    const { stdout, status } = await sandbox(files).run("list");
    expect(stdout).toContain(
      [
        CI,
        "  reference  current  pin      latest",
        `  acme/tool  v1       ${sha("v1.1.0").slice(0, 7)}  v2.0.0  behind`,
        "  acme/tool  v2       -        v2.0.0  floating",
        "  node       20       -        22      floating",
        "  acme/gone  v1       -        ?       failed",
      ].join("\n"),
    );
    expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
    expect(status).toBe(3);
  });

  test("list is green where current and red where behind, and gives causes under --verbose", async () => {
    const current = before({ "action.yml": "runs:\n  steps:\n    - uses: acme/tool@<v2.0.0> # v2\n" });
    const { stdout } = await sandbox({ ...files, ...current }).run("list --verbose", { terminal: true });
    expect(stdout).toContain("\x1b[31m  acme/tool  v1 ");
    expect(stdout).toContain("\x1b[32m  acme/tool  v2 ");
    expect(stdout).toContain("it was not found");
  });

  test("list says where it could not rule out a prerelease", async () => {
    expect((await sandbox(files, { failing: /^release/ }).run("list")).stdout).toContain("v2.0.0?  unconfirmed");
  });

  test("list as JSON", async () => {
    const [first] = JSON.parse((await sandbox(files).run("list --format json")).stdout);
    expect(first).toEqual({
      path: CI,
      line: 5,
      column: 15,
      kind: "git",
      name: "acme/tool",
      ref: "v1",
      pin: sha("v1.1.0"),
      resolved: sha("v1.2.0"),
      latest: "v2.0.0",
      status: "behind",
    });
  });

  test("update ends with before, after and latest", async () => {
    expect((await sandbox(files).run("update --latest --within major")).stdout).toContain(
      "  reference  before  after   latest\n  acme/tool  v1      v1.2.0  v2.0.0  behind\n",
    );
  });
});
