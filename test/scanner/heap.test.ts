import { join } from "node:path";
import { expect, test } from "vitest";
import { execute, PROJECT, sandbox } from "../support/sandbox.ts";

test("a file that would fill the heap is refused, and the others are still checked", async () => {
  const { dir, env } = sandbox({ "compose.yml": `x: [${"[a],".repeat(1_000_000)}]\n`, Dockerfile: "FROM node:20\n" });
  const args = ["--max-old-space-size=128", join(PROJECT, "dist/cli.js"), "check", "--offline"];
  const { status, stdout, stderr } = await execute(process.execPath, args, { cwd: dir, env });
  expect(stdout).toMatch(/\[unpinned\]\n.*more memory.*\[unreadable-file\]/);
  expect([status, stderr]).toEqual([1, ""]);
});

test("a Dockerfile's line of a million words is read", async () => {
  const { dir, env } = sandbox({ Dockerfile: `RUN ${"ab ".repeat(1_500_000)}<<A\nFROM x\nA\nFROM node:20\n` });
  const args = ["--max-old-space-size=128", join(PROJECT, "dist/cli.js"), "check", "--offline"];
  expect((await execute(process.execPath, args, { cwd: dir, env })).stdout).toMatch(
    /^Dockerfile:4:6: .*\[unpinned\]\nChecked/,
  );
});
