import { expect, test } from "vitest";
import { CI, sandbox, uses } from "../support/sandbox.ts";
import { sha, TOOL } from "../support/world.ts";

const TERMINAL = { terminal: true, env: { NO_COLOR: "1", TERM: "dumb" } };
const NAMES = Array.from({ length: 30 }, (_, n) => `acme/a${n}`);
const many = (remote) => sandbox({ [CI]: uses(...NAMES.map((name) => `${name}@v1`), "acme/a7@v1") }, remote);

test("a dead network is one message on a terminal, and one a line in a pipe", async () => {
  const box = many({ failing: /./ });
  expect((await box.run("", TERMINAL)).stderr).toBe(
    [
      "error: cannot resolve acme/a7@v1: the server is down [unresolved]",
      `  ${CI}:12:15 and 1 more`,
      "  Also acme/a0@v1, acme/a1@v1, acme/a2@v1, acme/a3@v1, acme/a4@v1, acme/a5@v1,",
      "    acme/a6@v1, acme/a8@v1, acme/a9@v1, acme/a10@v1, acme/a11@v1, acme/a12@v1",
      "    and 17 more",
      "  For all 31 places, add --verbose.",
      "",
      "",
    ].join("\n"),
  );
  expect((await box.run()).said).toHaveLength(31);
});

test("--verbose lists every place", async () => {
  const { stdout } = await many({ failing: /./ }).run("check --offline --verbose", TERMINAL);
  expect(new Set(stdout.match(/ci\.yml:\d+:15/g)).size).toBe(31);
});

test("a few findings all have their place, with another remedy apart and errors last", async () => {
  const box = sandbox({ Dockerfile: "FROM node\nFROM node\nFROM redis\nFROM node:9\n", [CI]: uses("acme/tool@main") });
  const { stderr } = await box.run("", TERMINAL);
  expect(stderr.match(/^\w+:|\[[a-z-]+\]$/gm)).toEqual([
    ...["warning:", "[branch-ref]"],
    ...["error:", "[latest-tag]"],
    ...["error:", "[unresolved]"],
  ]);
  expect(stderr).toContain("\n  Dockerfile:1:6\n  Dockerfile:2:6  node\n  Dockerfile:3:6  redis\n");
});

test("no sign of an attack is left out for lack of room", async () => {
  const box = sandbox(
    { [CI]: uses(...NAMES.map((name) => `${name}@${sha("was")} # v1.2.0`)) },
    { repositories: Object.fromEntries(NAMES.map((name) => [name, TOOL])) },
  );
  const { stdout } = await box.run("check", TERMINAL);
  expect([stdout.match(/\[tag-moved\]/g).length, new Set(stdout.match(/ci\.yml:\d+:15/g)).size]).toEqual([1, 30]);
});

test("a long line of source is cut to the screen, with its underline", async () => {
  const box = sandbox({ [CI]: uses(`acme/tool@v1 # ${"a remark ".repeat(20)}`) });
  const { stdout } = await box.run("check --offline", TERMINAL);
  expect(stdout).toMatch(/│ - uses: acme\/tool@v1 # a .*…\n +│ {9}\^{12}\n/);
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
});
