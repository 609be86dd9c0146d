import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "../../src/resolver/git/damage.ts";
import { applyDelta } from "../../src/resolver/git/delta.ts";
import { packIn } from "../../src/resolver/git/fetch.ts";
import { dateOf, entriesOf } from "../../src/resolver/git/objects.ts";
import { readPack } from "../../src/resolver/git/pack.ts";
import { Refusal } from "../../src/resolver/refusal.ts";
import { commitTo } from "../support/forge.ts";
import { runs, soup } from "../support/properties.ts";
import { git, scratch } from "../support/sandbox.ts";

const sha1 = (...parts) => createHash("sha1").update(bytesOf(...parts));
const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const idOf = (type, content) => sha1(`${type} ${content.length}\0`, content).digest("hex");
const sealed = (body) => bytesOf(body, sha1(body).digest());
const varint = (n) => (n < 128 ? [n] : [(n % 128) + 128, ...varint(Math.floor(n / 128))]);

function entry(code, content, base = [], size = content.length) {
  const head = size < 16 ? [code * 16 + size] : [128 + code * 16 + (size % 16), ...varint(Math.floor(size / 16))];
  return bytesOf(head, base, deflateSync(content));
}
const packOf = (...entries) => sealed(bytesOf("PACK", [0, 0, 0, 2, 0, 0, 0, entries.length], ...entries));
/** A delta that adds `more` to a short base. */
const growing = (base, more) =>
  entry(
    7,
    bytesOf([base.length, base.length + more.length, 0x90, base.length, more.length], more),
    Buffer.from(idOf("blob", base), "hex"),
  );

/** Many versions of files that are alike, so that git stores most as deltas. */
function history(objectFormat = "sha1") {
  const folder = scratch();
  git(folder, ["init", "-q", "--bare", `--object-format=${objectFormat}`]);
  const lines = (count) => Array.from({ length: count }, (_, n) => `line ${n * n}\n`).join("");
  const commits = [1, 2, 3, 4].map((n) =>
    commitTo(folder, {
      "a.txt": lines(40 + n),
      "deep/er/ä b.txt": `${n}\n${lines(40)}`,
      "long.txt": lines(objectFormat === "sha1" ? 0 : 9000 + n),
      link: { linkTo: "a.txt" },
    }),
  );
  const pack = (...flags) =>
    execFileSync("git", ["pack-objects", "-q", "--stdout", "--revs", ...flags], { cwd: folder, input: "main\n" });
  return { folder, commit: commits.at(-1), pack };
}

test.each([
  ["sha1", []],
  ["sha1", ["--delta-base-offset"]],
  ["sha256", []],
  ["sha256", ["--delta-base-offset"]],
])("a %s pack that git made with %j holds what git says", (hash, flags) => {
  const { folder, commit, pack } = history(hash);
  const objects = readPack(pack(...flags), hash);
  const described = [...objects].map(([id, { type, bytes }]) => `${id} ${type} ${bytes.length}`);
  expect(described.sort().join("\n")).toBe(git(folder, ["cat-file", "--batch-check", "--batch-all-objects"]));
  expect(dateOf(objects, commit)).toBe("2023-11-14T22:13:20.000Z");
  expect(entriesOf(objects, commit)).toEqual(
    ["a.txt", "link", "long.txt", "deep/er/ä b.txt"].map((path) => ({
      path,
      kind: path === "link" ? "link" : "file",
      id: git(folder, ["rev-parse", `main:${path}`]),
    })),
  );
});

test("a delta may come before its base", () => {
  const objects = readPack(packOf(growing("ab", "c"), growing("a", "b"), entry(3, "a")), "sha1");
  expect(objects.get(idOf("blob", "abc")).bytes.toString()).toBe("abc");
});

test.each([
  ["it is no pack", sealed(bytesOf("<html>not a pack</html>"))],
  ["its checksum is wrong", bytesOf(packOf(entry(3, "a")).subarray(0, -20), Buffer.alloc(20))],
  ["it holds more than it counts", packOf(bytesOf(entry(3, "a"), entry(3, "b")))],
  ["cut short", packOf(entry(3, "a"), "")],
  ["no known type", packOf(entry(5, "a"))],
  ["does not inflate to its size", packOf(entry(3, Buffer.alloc(1e6), [], 10))],
  ["does not inflate to its size", packOf(entry(3, "a", [], 10))],
  ["a delta has no base", packOf(growing("a", "b"))],
  ["a delta has no base", packOf(entry(6, bytesOf([0, 0]), [0]))],
  ["an object of over 128 MB", packOf(entry(3, "a", [], 2 ** 40))],
  [
    "an object of over 128 MB",
    packOf(entry(3, "a"), entry(7, bytesOf([1], varint(2 ** 40)), Buffer.from(idOf("blob", "a"), "hex"))),
  ],
  ["over 1000000 objects", sealed(bytesOf("PACK", [0, 0, 0, 2, 255, 255, 255, 255]))],
])("refused: %s", (message, pack) => expect(() => readPack(pack, "sha1")).toThrow(message));

test("the sum of the objects and the length of a chain are bounded", () => {
  const pack = packOf(entry(3, "a"), growing("a", "b"), growing("ab", "c"));
  expect(readPack(pack, "sha1", { ...LIMITS, chain: 2 }).size).toBe(3);
  expect(() => readPack(pack, "sha1", { ...LIMITS, chain: 1 })).toThrow("a chain of over 1 deltas");
  expect(() => readPack(pack, "sha1", { ...LIMITS, inflated: 15 })).toThrow("MB of objects");
});

/** A commit whose tree is made by `children`, which may add trees of its own. */
function committed(children) {
  const objects = new Map();
  const add = (type, bytes) => {
    objects.set(idOf(type, bytes), { type, bytes });
    return idOf(type, bytes);
  };
  const tree = (bytes) => Buffer.from(add("tree", bytes), "hex");
  return [objects, add("commit", bytesOf(`tree ${tree(children(tree)).toString("hex")}\n\n`))];
}

test.each(["..", ".", "a/b", "../../other/Dockerfile"])("a tree with the name %s is refused", (name) =>
  expect(() => entriesOf(...committed(() => bytesOf(`100644 ${name}\0`, Buffer.alloc(20))))).toThrow(
    "no file can have",
  ),
);

test("a few trees that stand for a billion paths are refused", () => {
  const tenfold = (mode, id) => bytesOf(...[..."0123456789"].flatMap((name) => [`${mode} ${name}\0`, id]));
  const nested = (tree, depth) =>
    depth ? tenfold(40000, tree(nested(tree, depth - 1))) : tenfold(100644, Buffer.alloc(20));
  const bomb = committed((tree) => nested(tree, 8));
  expect(() => entriesOf(...bomb, { ...LIMITS, entries: 5000 })).toThrow("over 5000 files");
  expect(() => entriesOf(...bomb, { ...LIMITS, paths: 5000 })).toThrow("of paths");
});

/** The result, or nothing for a refusal. Any other error fails the test. */
function tried(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

const SMALL = { ...LIMITS, object: 1e6, inflated: 1e7 };

test("a pack with any bytes changed, and its checksum mended, is refused or holds only true objects", () => {
  const { commit, pack } = history();
  const bodies = [pack(), pack("--delta-base-offset")].map((each) => each.subarray(0, -20));
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...bodies), changes, fc.option(fc.nat(), { freq: 2 }), (body, changed, cut) => {
      const copy = Buffer.from(body);
      for (const [at, byte] of changed) copy[at % copy.length] = byte;
      const objects = tried(() =>
        readPack(sealed(copy.subarray(0, cut ? cut % copy.length : undefined)), "sha1", SMALL),
      );
      for (const [id, { type, bytes }] of objects ?? []) expect(idOf(type, bytes)).toBe(id);
      if (objects) tried(() => entriesOf(objects, commit));
    }),
    runs(),
  );
});

test("any delta is refused or gives the size that it states", () => {
  const orders = fc.array(fc.oneof(fc.nat(8), fc.constantFrom(0x90, 0x91, 0x80), fc.nat(255)), { maxLength: 10 });
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 8 }), fc.nat(8), orders, (base, size, rest) => {
      const result = tried(() => applyDelta(Buffer.from(base), bytesOf([base.length, size], rest), () => {}));
      expect(result?.length ?? size).toBe(size);
    }),
    runs(5),
  );
});

test("any tree is refused or gives paths that stay inside it", () => {
  const pieces = ["100644 ", "40000 ", "120000 ", "160000 ", "7 ", "a", ".", "/", "\0", "x".repeat(20)];
  fc.assert(
    fc.property(soup(pieces, 8), (text) => {
      for (const { path } of tried(() => entriesOf(...committed(() => Buffer.from(text)))) ?? [])
        expect(path).not.toMatch(/^\.{0,2}$|\//);
    }),
    runs(5),
  );
});

test("any reply is refused or gives no more than it holds", () => {
  const pieces = [
    "0000",
    "0001",
    "0003",
    "0005\x01",
    "0006\x01P",
    "0006\x03!",
    "0009ERR x",
    "000dpackfile\n",
    "ffff",
    "<",
  ];
  fc.assert(
    fc.property(soup(pieces, 6), (text) => {
      const pack = tried(() => packIn(Buffer.from(text), { host: "https://forge.test", path: "acme/tool" }));
      expect(pack?.toString() ?? "").toMatch(/^P*$/);
    }),
    runs(),
  );
});
