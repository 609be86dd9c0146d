import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Commit } from "../../src/source/commit.ts";
import { diskSource } from "../../src/source/disk.ts";
import { entriesAt, readBlobs } from "../../src/source/local-commit.ts";
import { runs, soup } from "../support/properties.ts";
import { git, put, scratch } from "../support/sandbox.ts";

const env = { PATH: process.env.PATH };

/** Each content is its own id. `fetched` lists the requests. */
async function inMemory(files, first = [], isLikely = (_) => false) {
  const entries = Object.entries(files).map(([path, each]) => ({
    path,
    kind: each.linkTo ? "link" : "file",
    id: each.linkTo ?? each,
  }));
  const fetched = [];
  const fetch = async (ids) => {
    fetched.push(ids);
    return new Map(ids.map((id) => [id, id === "huge" ? "it is too large" : Buffer.from(id)]));
  };
  return { fetched, commit: await Commit.open(entries, fetch, first, isLikely) };
}

function onDisk(files) {
  const root = scratch();
  for (const [path, each] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (each.linkTo) symlinkSync(each.linkTo, join(root, path));
    else put(root, { [path]: each });
  }
  return root;
}

const TREE = {
  Dockerfile: "a",
  "a b/ü\n.yml": "b",
  "app/Dockerfile": { linkTo: "../Dockerfile" },
  "app/compose.yml": "c",
  "app/twice": { linkTo: "./again" },
  "app/again": { linkTo: "compose.yml" },
  "app/vendor/Dockerfile": "d",
  "ci/build.yml": "e",
  "ci/loop": { linkTo: "." },
  ".github/workflows": { linkTo: "../ci" },
  shortcut: { linkTo: "app" },
  dist: "a file, not a folder",
  "node_modules/x/Dockerfile": "f",
  dangling: { linkTo: "nothing" },
  circle: { linkTo: "circle" },
  outside: { linkTo: "../outside" },
  absolute: { linkTo: "/" },
  gits: { linkTo: ".git/HEAD" },
};

test.each(["", "app", "ci"])("a commit reads as its checkout does, from the folder '%s'", async (folder) => {
  const root = onDisk(TREE);
  for (const line of ["init -q --template=", "add -A", "commit -qm work"]) git(root, line.split(" "));
  const fetch = async (ids) => readBlobs(root, env, ids);
  const commit = (await Commit.open(entriesAt(root, env, "HEAD"), fetch, [], () => false)).source(folder);
  const disk = diskSource(join(root, folder), env);
  expect(commit.list()).toEqual(disk.list());

  const paths = disk.list().entries.map(({ realPath }) => realPath);
  await commit.load(paths);
  for (const path of paths) expect(commit.read(path, 5)).toEqual(disk.read(path, 5));
  const tried = [...Object.keys(TREE), "", "..", "../Dockerfile", "shortcut/twice", "Dockerfile/x", "twice", ".git"];
  expect(tried.map(commit.realPath)).toEqual(tried.map(disk.realPath));
});

test("any links lead where a file system takes them", async () => {
  const path = soup(["a/", "b/", "f/", "x/", "y/", "../", "./"], 4).map((text) => text.slice(0, -1) || ".");
  await fc.assert(
    fc.asyncProperty(path, path, fc.array(path, { maxLength: 8 }), async (x, y, tried) => {
      const files = { "a/f": "1", "a/b/f": "2", x: { linkTo: x }, "a/y": { linkTo: y } };
      const [source, disk] = [(await inMemory(files)).commit.source(), diskSource(onDisk(files), env)];
      const all = ["x", "a/y", ...tried];
      expect(all.map(source.realPath)).toEqual(all.map(disk.realPath));
    }),
    runs(0.2),
  );
});

test("a config or a link brings the likely files with it, and nothing is fetched twice", async () => {
  const files = { ".pinfold.yml": "config", Dockerfile: "image", "vendor/Dockerfile": "theirs", "a.md": "text" };
  const isLikely = (path) => path.endsWith("Dockerfile");
  const { commit, fetched } = await inMemory(files, [".pinfold.yml"], isLikely);
  await commit.source().load(["Dockerfile", "nothing"]);
  expect(fetched).toEqual([["config", "image"]]);
  expect((await inMemory(files, [".shapin.json"], isLikely)).fetched).toEqual([]);
});

test.each([
  ["big", "it is too large"],
  ["other", "it was not fetched"],
  ["none", "it is no file of this commit"],
])("%s fails when it is read, with a code", async (path, message) => {
  const source = (await inMemory({ big: "huge", other: "text" })).commit.source();
  await source.load(["big"]);
  expect(() => source.read(path, 9)).toThrow(expect.objectContaining({ message, code: "ENODATA" }));
});

test("links to folders are bounded, and the rest are reported", async () => {
  const links = Array.from({ length: 102 }, (_, n) => [`.github/l${n}`, { linkTo: "../ci" }]);
  const { entries, unreadable } = (await inMemory({ "ci/a.yml": "a", ...Object.fromEntries(links) })).commit
    .source()
    .list();
  expect([entries.length, unreadable.length]).toEqual([101, 2]);
});
