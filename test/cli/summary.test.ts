import { expect, test } from "vitest";
import { onTerminal } from "../support/console.ts";
import { CI, git, sandbox, uses } from "../support/sandbox.ts";
import { sha } from "../support/world.ts";

const screen = async (box, line, columns = 120) =>
  (await onTerminal(line.split(" ").filter(Boolean), box.options, { columns })).shown;

const ending = async (box, line) => (await screen(box, line)).trimEnd().split("\n\n").at(-1).split("\n");
const OLD = `acme/lint@${sha("v1.1.0")} # v1.1.0`;
const FILES = { [CI]: uses("acme/tool@v1", OLD), Dockerfile: "FROM node\n" };

test.each([
  [
    "",
    ["Would pin 1 reference in 1 file.", "Left:    1 latest-tag", "Next:    pinfold --write  # write these changes"],
  ],
  [
    "--write",
    ["Pinned 1 reference in 1 file.", "Left:    1 latest-tag", "Next:    pinfold undo  # only to take it back"],
  ],
  [
    "update --latest",
    [
      "Would update 1 reference in 1 file.",
      "Major:   acme/lint v1.1.0 → v2.0.0",
      "Left:    2 not yet pinned",
      "Next:    pinfold update --latest --write  # write these changes",
    ],
  ],
  [
    "check",
    [
      "Checked 3 references in 2 files: 2 errors.",
      "Left:    1 unpinned, 1 latest-tag",
      "Next:    pinfold --write       # pin 1 reference",
      "         pinfold --pin-latest  # preview today's latest for 1 reference",
    ],
  ],
])("%j ends with its summary, after the findings", async (line, lines) =>
  expect(await ending(sandbox(FILES), line)).toEqual(lines),
);

test.each([
  ["--dry-run --verbose --only acme/* --pin-images=false", "pinfold --only 'acme/*' --pin-images=false --write"],
  ["--github-token secret", "pinfold --write --github-token TOKEN"],
  ["--save-plan plan.json", "pinfold apply plan.json"],
  [`check --offline --fail-on note --path . ${CI}`, `pinfold pin ${CI} --path . --write`],
  ["update acme/lint --latest", "pinfold update acme/lint --latest --write"],
  ["update acme/tool", "pinfold --only acme/tool --write"],
  ["list", "pinfold update --interactive --write"],
  ["tree", "pinfold"],
])("after %s comes %s", async (line, next) =>
  expect(await screen(sandbox(FILES, { repositories: {} }), line)).toMatch(
    new RegExp(`^.{9}${next.replaceAll("*", "\\*")} +# `, "m"),
  ),
);

test.each(["", "unpin", "check", "list", "tree"])("%j says what was ignored", async (command) => {
  const box = sandbox({
    ...FILES,
    "a/Dockerfile": "# pinfold:ignore\nFROM redis:7\n",
    "b/Dockerfile": "FROM redis:7\n",
  });
  expect(await ending(box, `${command} --ignore node --exclude b`)).toContain(
    "Ignored: 2 references by comment or filter, files that match b",
  );
});

test("a check that passes says what it did not look for", async () => {
  const box = sandbox({ [CI]: uses(OLD), ".pinfold.yml": 'rules: { branch-ref: "off" }\n' });
  expect(await ending(box, "check --offline")).toEqual([
    "Checked 1 reference in 1 file: no findings.",
    "Ignored: the rule branch-ref, whether tags have moved (offline)",
  ]);
});

test("a preview that is suggested stays one under write in the config", async () =>
  expect(await screen(sandbox({ ...FILES, ".pinfold.yml": "write: true\n" }), "check")).toContain(
    "pinfold --pin-latest --dry-run ",
  ));

test("what could not be looked up is not offered for pinning", async () =>
  expect((await ending(sandbox({ [CI]: uses("acme/tool@v1") }, { failing: /./ }), "check")).slice(2)).toEqual([
    "Next:    pinfold check  # again, once the errors are mended",
  ]));

test("a long backlog comes with a way to adopt the gate step by step", async () => {
  const box = sandbox({ [CI]: uses(...Array(21).fill("acme/tool@v1")) });
  for (const args of ["init -q", "add .", "commit -qm first"]) git(box.dir, args.split(" "));
  const [, line] = /pinfold (check .*?) +# or judge only what you change/.exec(await screen(box, "check --offline"));
  expect((await box.run(line)).status).toBe(0);
  box.put({ Dockerfile: "FROM node:20\n" });
  expect((await ending(box, line)).at(-1)).toBe("Next:    pinfold --write  # pin 1 reference, and any older");
});

test("a plan with gaps says so in its first line", async () =>
  expect((await ending(sandbox(FILES, { failing: /lint/ }), ""))[0]).toBe(
    "Would pin 1 reference in 1 file. The run is incomplete.",
  ));

test("a warning is not buried under the diff", async () =>
  expect(await screen(sandbox(FILES), "--receipt r.json")).toMatch(/\n\npinfold: warning: a preview .*\n\nWould pin/));

test("the summary is shown when the results go to a file, and not with --quiet or after JSON", async () => {
  const box = sandbox(FILES);
  expect(await screen(box, "check --format sarif --output out.sarif")).toMatch(/^Checked 3 references/);
  expect(await screen(box, "check --quiet")).not.toContain("Checked");
  expect(JSON.parse(await screen(box, "check --format json"))).toHaveLength(2);
});

test("piped text ends with one line", async () =>
  expect((await sandbox(FILES).run()).stdout).toMatch(
    /\n\nWould pin 1 reference in 1 file\. Add --write to do it\.\n$/,
  ));

test("tree counts what it marks as floating, and what it could not read", async () => {
  const files = { "action.yml": "runs:\n  using: composite\n  steps:\n    - uses: docker://node:20\n" };
  const box = sandbox(
    { [CI]: uses("acme/tool@v1", OLD) },
    { repositories: { "acme/tool": { tags: { v1: "v1" }, files } } },
  );
  expect((await box.run("tree")).stdout).toContain(
    "2 references (1 floating), with 1 more behind them (1 floating). 1 could not be read.\n",
  );
});

test.each([
  ["why tool", "tool is reached from 0 references; did you mean acme/tool?"],
  ["why acme/tol@v1", "did you mean acme/tool?"],
  ["why acme/tool@v9", "acme/tool is used only at other versions"],
  ["history tool", "0 of 1 write on record; did you mean acme/tool?"],
  ["history acme/tool@v1", "\n1 write on record."],
])("%s says %j", async (line, text) => {
  const box = sandbox(FILES);
  await box.run("--write");
  expect((await box.run(line)).stdout).toContain(text);
});
