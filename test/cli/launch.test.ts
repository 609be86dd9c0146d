import { spawnSync } from "node:child_process";
import {
  appendFileSync,
  chmodSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codeFolder } from "../../src/cli/code-cache.ts";
import { PROJECT, sandbox } from "../support/sandbox.ts";

const NAME = `pinfold-code-${process.getuid()}`;

function installed() {
  const { dir } = sandbox({ "tree/Dockerfile": "FROM node:20\n" });
  cpSync(join(PROJECT, "dist"), join(dir, "dist"), { recursive: true });
  const run = () => {
    const args = [join(dir, "dist/cli.js"), "check", "--offline"];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: join(dir, "tree"),
      env: { TMPDIR: dir },
    });
    return { status, said: `${stdout}${stderr}` };
  };
  const entries = () => readdirSync(join(dir, NAME)).map((name) => join(dir, NAME, name));
  return { dir, run, entries };
}

test("a second run says the same from the code that the first one kept", () => {
  const { run, entries } = installed();
  const first = run();
  const files = entries().map((path) => statSync(path).ino);
  expect(first).toEqual({ status: 1, said: expect.stringContaining("node:20 is not pinned") });
  expect(files.length).toBeGreaterThan(2);
  expect(run()).toEqual(first);
  expect(entries().map((path) => statSync(path).ino)).toEqual(files);
});

test("a damaged entry is replaced", () => {
  const { run, entries } = installed();
  const first = run();
  for (const path of entries()) writeFileSync(path, readFileSync(path).fill(7, 500));
  appendFileSync(entries()[0], "more");
  expect(run()).toEqual(first);
});

test("a program that has changed, even to the same length, is compiled again", () => {
  const { dir, run } = installed();
  run();
  for (const name of readdirSync(join(dir, "dist/parts"))) {
    const path = join(dir, "dist/parts", name);
    writeFileSync(path, readFileSync(path, "utf8").replaceAll("is not pinned", "IS NOT PINNED"));
  }
  expect(run().said).toContain("IS NOT PINNED");
});

test("no folder is used that someone else could fill, and none in CI", () => {
  const [open, linked, fresh] = [sandbox().dir, sandbox().dir, sandbox().dir];
  mkdirSync(join(open, NAME));
  chmodSync(join(open, NAME), 0o777);
  expect(codeFolder({}, fresh)).toBe(join(fresh, NAME));
  symlinkSync(join(fresh, NAME), join(linked, NAME));
  const refused = [codeFolder({}, open), codeFolder({}, linked), codeFolder({}, join(fresh, "gone"))];
  const unwanted = [{ CI: "true" }, { NODE_DISABLE_COMPILE_CACHE: "1" }].map((env) => codeFolder(env, fresh));
  expect([...refused, ...unwanted]).toEqual(Array(5).fill(undefined));
});
