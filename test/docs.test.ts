import { cpSync, existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { generated } from "../scripts/generated.mjs";
import { configure } from "../src/config/configure.ts";
import { FLAGS, OPTIONS } from "../src/config/options.ts";
import { VERSION } from "../src/model/about.ts";
import { FORMATS } from "../src/scanner/formats/index.ts";
import { codeBlocks, PAGES, readProject } from "./support/docs.ts";
import { execute, PROJECT, put, sandbox, scratch } from "./support/sandbox.ts";

const EXAMPLE = ["--path", "examples/shop", "--snapshot", "examples/snapshot.json"];

test.each(Object.entries(generated()))("%s is what `npm run generate` writes", (path, text) =>
  expect(readProject(path)).toBe(text),
);

test("the version is the package's", () => expect(VERSION).toBe(JSON.parse(readProject("package.json")).version));

test("the docs name every format and config-only key, and no flag that there is not", () => {
  for (const { name } of FORMATS) expect(readProject("docs/formats.md")).toContain(`\`${name}\``);
  for (const { name } of OPTIONS.filter(({ only }) => only === "config"))
    expect(readProject("docs/configuration.md")).toContain(`${name}:`);
  const known = new Set([...FLAGS.map(({ name }) => name), "help", "version"]);
  const flags = PAGES.flatMap((page) =>
    [...readProject(page).matchAll(/(?:`|(?:pinfold|cli\.js)(?: [^\s`]+)* )--([a-z-]+)/g)].map(([, name]) => name),
  );
  expect(flags.length).toBeGreaterThan(50);
  const ofOtherTools = ["build-arg", "destination", "freeze", "from", "max-old-space-size", "mount", "tag"];
  expect(flags.filter((name) => !known.has(name) && !ofOtherTools.includes(name))).toEqual([]);
});

const withoutCode = (page) => readProject(page).replace(/^ *```[\s\S]*?^ *```$/gm, "");

/** As GitHub makes them of the headings. */
const anchorsOf = (page) =>
  [...withoutCode(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(PAGES)("the links in %s lead to files and headings that exist", (page) => {
  const links = [...withoutCode(page).matchAll(/\]\((?!https:)([^)]+)/g)].map(([, link]) => link);
  const isBroken = (link) => {
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(PROJECT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  };
  expect(links.filter(isBroken)).toEqual([]);
});

test("the README leads to every page", () =>
  expect(PAGES.slice(1).filter((page) => !readProject("README.md").includes(`](${page})`))).toEqual([]));

test("the config in the docs is valid, to the schema and to pinfold, and a misspelt one is not", () => {
  const isValid = new Ajv({ strict: false }).compile(JSON.parse(readProject("docs/config.schema.json")));
  const configs = PAGES.flatMap((page) => codeBlocks(page, "yaml")).filter((text) => text.startsWith("# .pinfold.yml"));
  expect(configs.length).toBeGreaterThan(0);
  for (const text of [...configs, readProject(".pinfold.yml")]) {
    expect(isValid(parse(text)), JSON.stringify(isValid.errors)).toBe(true);
    configure({}, sandbox({ ".pinfold.yml": text }).dir, {});
  }
  expect([{ exclud: [] }, { rules: { unpined: "off" } }].map((config) => isValid(config))).toEqual([false, false]);
});

test("the README's commands run from the bundle, as they are written", async () => {
  const lines = codeBlocks("README.md", "console").map((block) => /^\$ (.*)/.exec(block)[1]);
  const runs = await Promise.all(
    lines.map((line) => execute("sh", ["-c", line], { cwd: PROJECT, env: sandbox().env })),
  );
  expect(runs).toMatchObject([
    { status: 0, stdout: expect.stringContaining("Would pin 8 references") },
    { status: 1, stdout: expect.stringContaining("[tag-moved]") },
  ]);
});

test("pre-commit's hooks run as they are written", async () => {
  const box = sandbox({ Dockerfile: "FROM node:20\n", "other/Dockerfile": "FROM node:20\n" });
  const [{ entry }] = parse(readProject(".pre-commit-hooks.yaml"));
  const [program, ...args] = entry.split(" ");
  const { status, stdout } = await execute(join(PROJECT, program), [...args, "Dockerfile"], {
    cwd: box.dir,
    env: box.env,
  });
  expect([status, stdout]).toEqual([1, expect.stringContaining("1 reference in 1 file")]);
});

describe("the packed package", () => {
  async function installed() {
    const box = sandbox();
    const npm = (args, cwd) => execute("npm", [...args, "--offline", "--no-audit"], { cwd, env: box.env });
    await npm(["pack", "--pack-destination", box.home], PROJECT);
    put(box.dir, { "package.json": '{"type": "module"}' });
    const packed = readdirSync(box.home).find((name) => name.endsWith(".tgz"));
    expect((await npm(["install", join(box.home, packed)], box.dir)).status).toBe(0);
    return box;
  }

  test("has a command, types that stand alone, and a library that runs the examples in the docs", async () => {
    const { dir, env } = await installed();
    const examples = join(dir, "node_modules/pinfold/examples");
    cpSync(examples, join(dir, "examples"), { recursive: true });
    expect((await execute(join(dir, "node_modules/.bin/pinfold"), EXAMPLE, { cwd: dir, env })).stdout).toContain(
      "Would pin",
    );

    const scripts = codeBlocks("docs/library.md", "js");
    expect(scripts.length).toBeGreaterThan(3);
    for (const [n, script] of scripts.entries()) {
      const cwd = scratch();
      cpSync(examples, join(cwd, "examples"), { recursive: true });
      put(dir, { [`example${n}.js`]: script });
      const printed = [...script.matchAll(/^\/\/ → (.*)$/gm)].map(([, line]) => `${line}\n`).join("");
      expect(await execute(process.execPath, [join(dir, `example${n}.js`)], { cwd, env })).toEqual({
        status: 0,
        stdout: printed,
        stderr: "",
      });
    }

    put(dir, {
      "typed.ts":
        'import { plan } from "pinfold";\nconst line: number | undefined = (await plan({ latest: true })).changes[0]?.reference.line;\n// @ts-expect-error\nplan({ latest: line });\n',
    });
    const tsc = [
      join(PROJECT, "node_modules/typescript/bin/tsc"),
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2023",
      "typed.ts",
    ];
    expect(await execute(process.execPath, tsc, { cwd: dir, env })).toMatchObject({ status: 0, stdout: "" });
  });
});
