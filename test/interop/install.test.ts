// Against npm: the two ways to install the command.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { execute, git, PROJECT, sandbox, scratch } from "../support/sandbox.ts";

test.each(["a packed file", "a git URL"])("npm install -g of %s gives a pinfold that runs anywhere", async (source) => {
  const { dir, home, env } = sandbox();
  const clone = scratch();
  for (const path of ["package.json", "package-lock.json", "dist"])
    cpSync(join(PROJECT, path), join(clone, path), { recursive: true });
  for (const args of [
    ["init", "-q"],
    ["add", "."],
    ["commit", "-qm", "copy"],
  ])
    git(clone, args);
  const npm = (...args) => execute("npm", [...args, "--offline"], { cwd: dir, env });
  const from = source === "a git URL" ? `git+file://${clone}` : `./${(await npm("pack", clone)).stdout.trim()}`;
  expect(await npm("install", "-g", "--prefix", home, from)).toMatchObject({ status: 0 });

  const example = ["--path", join(PROJECT, "examples/shop"), "--snapshot", join(PROJECT, "examples/snapshot.json")];
  expect((await execute(join(home, "bin/pinfold"), example, { cwd: dir, env })).stdout).toContain(
    "Would pin 8 references in 4 files.",
  );
});
