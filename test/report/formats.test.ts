import { describe, expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { splice } from "../../src/model/text.ts";
import { lineHasher } from "../../src/report/fingerprint.ts";
import { sarif } from "../../src/report/sarif.ts";
import { CI, git, sandbox, uses } from "../support/sandbox.ts";
import { digest, sha } from "../support/world.ts";

const NODE = digest("node:20");

test("json lists whole lines, by their numbers in the old file", async () => {
  const box = sandbox({ Dockerfile: "# a\r\nFROM node:20\r\nFROM node:20" });
  const added = (line) => [
    { line, old: "", new: "# node:20" },
    { line, old: "FROM node:20", new: `FROM node@${NODE}` },
  ];
  expect(JSON.parse((await box.run("--write --format json")).stdout)).toEqual([
    { path: "Dockerfile", changes: [...added(2), ...added(3)] },
  ]);
  expect((await box.run("--format json")).stdout).toBe("[]\n");
  expect(JSON.parse((await box.run("unpin --format json")).stdout)[0].changes[0]).toEqual({
    line: 2,
    old: "# node:20",
    new: "",
  });
});

test("lines name the kind of each change", async () => {
  const box = sandbox({ [CI]: uses("acme/tool@v1") });
  const line = (kind, before, after) => `${kind} file=${CI} line=5 action=acme/tool before=${before} after=${after}\n`;
  expect((await box.run("--write --format lines")).stdout).toBe(line("pin", "v1", sha("v1.2.0")));
  expect((await box.run("update --latest --format lines")).stdout).toBe(line("latest", sha("v1.2.0"), sha("v2.0.0")));
  expect((await box.run("unpin --format lines")).stdout).toBe(line("unpin", sha("v1.2.0"), "v1"));
});

test("a diff with several hunks applies, in both directions", async () => {
  const Dockerfile = [0, 1, 6, 7, 20].map((gap) => `FROM node:20\n${"RUN true\n".repeat(gap)}`).join("");
  const box = sandbox({ "a/Dockerfile": Dockerfile });
  git(box.dir, ["apply", "-"], (await box.run("--path a")).bytes);
  expect(await box.findings()).toEqual([]);
  git(box.dir, ["apply", "-"], (await box.run("unpin")).bytes);
  expect(box.read("a/Dockerfile")).toBe(Dockerfile);
});

test("on a terminal, a finding shows its line and its fix", async () => {
  const { stdout } = await sandbox({ Dockerfile: "FROM node:20\n" }).run("check", {
    terminal: true,
    env: { NO_COLOR: "1" },
  });
  expect(stdout).toBe(
    [
      "error: node:20 is not pinned to a digest; run pinfold --write [unpinned]",
      "  Dockerfile:1:6",
      "    1 │ FROM node:20",
      "      │      ^^^^^^^",
      "  fix │ # node:20",
      `      │ FROM node@${NODE}`,
      "",
      "Checked 1 reference in 1 file: 1 error.",
      "Left:    1 unpinned",
      "Next:    pinfold --write  # pin 1 reference",
      "",
    ].join("\n"),
  );
});

test.each(["", "check", "list", "tree"])("no escape from a file reaches the terminal through %j", async (command) => {
  const box = sandbox({ "\x1b[2J/Dockerfile": "# \x1b]0;x\x07\u202e\nFROM node:20\nFROM $A\x1b[2J\n" });
  const { stdout, stderr } = await box.run(`${command} --quiet`, { terminal: true, env: { NO_COLOR: "1" } });
  expect(stdout).toContain("\\u001b[2J");
  for (const character of "\x1b\x07\u202e") expect(stdout + stderr).not.toContain(character);
});

describe("SARIF", () => {
  const runOf = async (box, line) => JSON.parse((await box.run(`${line} --format sarif`)).stdout).runs[0];

  test.each(["check", "pin"])("the fixes of %s are the edits that --write makes", async (command) => {
    const Dockerfile = "# 🧪\nFROM node:20\n";
    const box = sandbox({ "a b/#1/Dockerfile": Dockerfile });
    git(box.dir, ["init", "-q"]);
    const [result] = (await runOf(box, `${command} --path .`)).results;
    expect(result.locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: "a%20b/%231/Dockerfile" },
      region: { startLine: 2, startColumn: 6, endLine: 2, endColumn: 13 },
    });
    const at = (column) => Dockerfile.indexOf("FROM") + column - 1;
    const edits = result.fixes[0].artifactChanges[0].replacements.map(({ deletedRegion, insertedContent }) => ({
      start: at(deletedRegion.startColumn),
      end: at(deletedRegion.endColumn),
      ...insertedContent,
    }));
    await box.run("--write");
    expect(splice(Dockerfile, edits)).toBe(box.read("a b/#1/Dockerfile"));
    expect((await runOf(box, command)).results).toEqual([]);
  });

  test("an alert keeps its identity when lines shift, in Code Quality too", async () => {
    const box = sandbox({ Dockerfile: "FROM node:20\nFROM node:20\n" });
    const identities = async () => [
      ...(await runOf(box, "check")).results.map(
        ({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash,
      ),
      ...JSON.parse((await box.run("check --format codequality")).stdout).map(({ fingerprint }) => fingerprint),
    ];
    const first = await identities();
    box.put({ Dockerfile: `# new\n\n${box.read("Dockerfile")}` });
    expect(await identities()).toEqual(first);
    expect(new Set(first).size).toBe(4);
  });

  // The values that github/codeql-action's own tests expect of these texts.
  test.each([
    ["", ["c129715d7a2bc9a3:1"]],
    ["Lorem ipsum dolor sit amet.\r\n".repeat(10), ["a7f2ff13bc495cf2:1", "a7f2ff13bc495cf2:2"]],
    [" a\nb\n  \t\tc\n d", ["271789c17abda88f:1", "54703d4cd895b18:1", "180aee12dab6264:1", "a23a3dc5e078b07b:1"]],
  ])("the line hashes of %j are those of upload-sarif", (content, hashes) => {
    const hash = lineHasher(content);
    expect(hashes.map((_, n) => hash(n + 1))).toEqual(hashes);
  });

  test("a run with gaps still counts as successful, so that its results are kept", async () => {
    expect((await runOf(sandbox({ Dockerfile: "FROM gone:1\n" }), "check")).invocations).toEqual([
      { executionSuccessful: true },
    ]);
  });

  test("past its limits it keeps the errors, and says what it left out", async () => {
    const results = await check({
      ...sandbox({ Dockerfile: `${"FROM $A\n".repeat(200)}FROM node:20\n` }).options,
      offline: true,
    });
    const view = { rooted: String, read: () => undefined };
    const byCount = JSON.parse(sarif(results, view, { limits: { results: 2, gzipped: 1e7 } })).runs[0];
    expect(byCount.results.map(({ level }) => level)).toEqual(["note", "error"]);
    expect(byCount.invocations[0].toolExecutionNotifications[0].message.text).toMatch(/^199 findings/);
    expect(
      JSON.parse(sarif(results, view, { limits: { results: 1000, gzipped: 5000 } })).runs[0].results.length,
    ).toBeLessThan(201);
  });
});

test("list's summary counts the rows as they are labelled", async () => {
  const box = sandbox({ [CI]: uses("acme/tool@v1", "acme/lint@v2", "acme/gone@v1") });
  expect((await box.run("list")).stdout).toContain("3 references: 0 pinned, 2 floating, 0 behind, 1 failed.");
  expect((await box.run("list --offline")).stdout).toContain("3 references: 0 pinned, 3 floating.");
});

test("update says when its table has gaps, and does not fail over them", async () => {
  const box = sandbox({ Dockerfile: `FROM node:20@${NODE}\n` }, { failing: /^tags/ });
  expect(await box.run("update")).toMatchObject({ status: 0, stderr: expect.stringContaining("--verbose says why") });
  expect((await box.run("update --verbose")).stdout).toContain("the server is down");
});

test.each([
  ["check", /^Checked 1 reference[\s\S]*\| error \| `.github\/workflows\/ci.yml:5` \|/],
  ["pin", new RegExp(`^This pins 1 dependency[\\s\\S]*\\|.*acme/tool.*${sha("v1.2.0").slice(0, 7)}`)],
  ["list", /\| acme\/tool \| v1 \| \\?- \| v2.0.0 \| floating \|/],
])("%s as markdown", async (command, expected) =>
  expect((await sandbox({ [CI]: uses("acme/tool@v1") }).run(`${command} --format markdown`)).stdout).toMatch(expected),
);
