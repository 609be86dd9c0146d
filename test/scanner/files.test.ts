import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { after, before, expectChange } from "../support/marked.ts";
import { CI, git, put, sandbox, uses } from "../support/sandbox.ts";

const FROM = "⟦FROM node:20|# node:20\nFROM node@<node:20>⟧\n";
const MARKED = { [CI]: `# café\n${uses("acme/tool@⟦v1|<v1.2.0> # v1⟧")}`, 'a b/é"\\/Dockerfile': `${FROM}# café` };

describe.each([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
])("files saved as %s", (_, save) => {
  const saved = (files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text)]));
  const expected = () => sandbox(saved(after(MARKED))).tree();

  test("keep their bytes through pin and undo", async () => {
    const box = sandbox(saved(before(MARKED)));
    const original = box.tree();
    await box.run("--write");
    expect(box.tree()).toEqual(expected());
    await box.run("undo");
    expect(box.tree()).toEqual(original);
  });

  test("get a diff that git applies", async () => {
    const box = sandbox(saved(before(MARKED)));
    git(box.dir, ["apply", "-"], (await box.run()).bytes);
    expect(box.tree()).toEqual(expected());
  });

  test("can be a config", async () => {
    const box = sandbox({
      Dockerfile: "FROM node:20\n",
      ".pinfold.yml": save("# café\npin-images: false\nstyle: classic\n"),
    });
    expect(await box.findings()).toEqual([]);
  });
});

test.each([
  ["broken YAML", "jobs:\n  a: [\n", /not valid YAML/],
  ["a tab for an indent", "jobs:\n\ta: b\n", /Tabs/],
  ["a no-break space", "on:\u00a0push\njobs: {}\n", /no-break space/],
  ["an alias with no anchor", "jobs: *a\n", /\*a has no anchor/],
  ["UTF-16 with no mark", Buffer.from("jobs: {}", "utf16le"), /NUL bytes/],
  ["over 5 MB", "#".repeat(5 * 1024 * 1024 + 1), /over 5 MB/],
  ["deep brackets", `a: ${"[".repeat(50_000)}`, /nested over 200/],
  ["deep lists", `${"- ".repeat(300)}a`, /nested over 200/],
  [
    "deep merges",
    `a0: &a0 {}\n${Array.from({ length: 300 }, (_, n) => `a${n + 1}: &a${n + 1} { <<: *a${n} }\n`).join("")}`,
    /nested over 200/,
  ],
])("%s is named, and the other files are pinned", async (_, content, cause) => {
  const box = sandbox({ [CI]: content, Dockerfile: "FROM node:20\n" });
  const { status, stderr } = await box.run("--write");
  expect(status).toBe(3);
  expect(stderr).toMatch(/^\.github\/workflows\/ci\.yml:\d+:\d+: error: .*\[unreadable-file\]\n$/);
  expect(stderr).toMatch(cause);
  expect(box.read("Dockerfile")).toContain("@sha256:");
});

test("what CI systems accept and YAML 1.2 does not is read", () =>
  expectChange({
    files: {
      ".gitlab-ci.yml":
        'a:\n  script: [\n  "x",\n  "y\nz"]\n  stage: "a"#b\n  stage: b\n  image: node⟦:20|@<node:20> # node:20⟧\n',
    },
  }));

test("aliases are followed, never expanded", () => {
  const levels = Array.from(
    { length: 60 },
    (_, n) => `.a${n + 1}: &a${n + 1} { <<: [*a${n}, *a${n}], variables: { x: [*a${n}, *a${n}] } }\n`,
  );
  return expectChange({
    files: { ".gitlab-ci.yml": `.a0: &a0\n  image: node⟦:20|@<node:20> # node:20⟧\n${levels.join("")}job: *a60\n` },
  });
});

describe("the walk", () => {
  const found = async (box, flags = "") =>
    JSON.parse((await box.run(`list --offline --format json ${flags}`)).stdout).map(({ path }) => path);
  const dockerfiles = (...folders) =>
    Object.fromEntries(folders.map((folder) => [`${folder}/Dockerfile`, "FROM node:20\n"]));

  test("skips what git ignores, unless it is tracked", async () => {
    const box = sandbox({
      ".gitignore": "out/\nkept/\n",
      ...dockerfiles("a", "out", "kept", "node_modules/x", "a/vendor", "dist"),
    });
    expect(await found(box)).toEqual(["a/Dockerfile"]);
    git(box.dir, ["init", "-q"]);
    git(box.dir, ["add", "-f", "kept"]);
    expect(await found(box)).toEqual(["a/Dockerfile", "kept/Dockerfile"]);
  });

  test("runs nothing that the repository's git config names", async () => {
    const box = sandbox({ ...dockerfiles("a"), "hook.sh": "#!/bin/sh\ntouch ran\n" });
    chmodSync(join(box.dir, "hook.sh"), 0o755);
    git(box.dir, ["init", "-q"]);
    git(box.dir, ["add", "."]);
    git(box.dir, ["config", "core.fsmonitor", "./hook.sh"]);
    await found(box);
    expect(box.tree()).not.toHaveProperty("ran");
  });

  test("nor a git that npx would find in the tree", async () => {
    const box = sandbox({ ...dockerfiles("a"), "node_modules/.bin/git": '#!/bin/sh\ntouch "$HOME/../repo/ran"\n' });
    chmodSync(join(box.dir, "node_modules/.bin/git"), 0o755);
    git(box.dir, ["init", "-q"]);
    await box.run("check --offline", { env: { PATH: `${box.dir}/node_modules/.bin:${box.env.PATH}` } });
    expect(box.tree()).not.toHaveProperty("ran");
  });

  test("finds workflows from inside .github, and in each repository of a folder", async () => {
    const box = sandbox({ [CI]: uses("acme/tool@v1"), [`one/${CI}`]: uses("acme/tool@v1") });
    git(join(box.dir, "one"), ["init", "-q"]);
    expect(await found(box)).toEqual([CI, `one/${CI}`]);
    expect(await found(box, "--path .github/workflows")).toEqual([CI]);
  });

  test("writes a linked file once, keeps the link and the mode, and follows none out of the tree", async () => {
    const box = sandbox({ "real/file": "FROM node:20\n" });
    put(box.home, { outside: "FROM node:20\n" });
    chmodSync(join(box.dir, "real/file"), 0o751);
    for (const [name, target] of Object.entries({
      Dockerfile: "real/file",
      "a.Dockerfile": "real/file",
      "b.Dockerfile": "../home/outside",
      loop: ".",
    })) {
      symlinkSync(target, join(box.dir, name));
    }
    expect((await box.run("--write")).stdout).toContain("Pinned 1 reference in 1 file.");
    expect(lstatSync(join(box.dir, "Dockerfile")).isSymbolicLink()).toBe(true);
    expect(statSync(join(box.dir, "real/file")).mode & 0o777).toBe(0o751);
    expect(readFileSync(join(box.home, "outside"), "utf8")).toBe("FROM node:20\n");
  });

  test.each([
    ["--exclude a/**,Containerfile", ["b/c/Dockerfile"]],
    ["--exclude b --exclude ./a/Dockerfile", ["Containerfile"]],
    ["--exclude {a,b}/**", ["Containerfile"]],
    ["b README.md", ["b/c/Dockerfile"]],
    ["--only redis", ["Containerfile"]],
    ["--ignore docker.io/library/n*", ["Containerfile"]],
  ])("%s", async (flags, paths) => {
    expect(await found(sandbox({ ...dockerfiles("a", "b/c"), Containerfile: "FROM redis:7\n" }), flags)).toEqual(paths);
  });
});
