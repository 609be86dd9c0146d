import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, encode } from "../../src/model/encoding.ts";
import { matcher } from "../../src/model/glob.ts";
import { parseImage } from "../../src/model/names.ts";
import { invert, splice } from "../../src/model/text.ts";
import { runs, soup } from "../support/properties.ts";

const DIGEST = `sha256:${"a".repeat(64)}`;

test.each([
  ["node", "docker.io", "library/node", undefined],
  ["index.docker.io/node:20", "docker.io", "library/node", "20"],
  ["acme/base:1", "docker.io", "acme/base", "1"],
  ["localhost/a", "localhost", "a", undefined],
  ["localhost:5000", "docker.io", "library/localhost", "5000"],
  [`Reg.test:5443/a/b__c:1.0-x@${DIGEST}`, "reg.test:5443", "a/b__c", "1.0-x"],
  ["[::1]:5000/a:1", "[::1]:5000", "a", "1"],
])("the image %s", (text, registry, repository, tag) => {
  expect(parseImage(text)).toMatchObject({ image: { registry, repository }, tag });
});

test.each([
  "",
  "Node",
  "node:",
  "node:-1",
  "a//b",
  "a/../b",
  "node@sha256:abc",
  "node:20 AS a",
  "user@host/a",
  `a:${"1".repeat(129)}`,
])("%j is no image", (text) => {
  expect(parseImage(text)).toBeUndefined();
});

test("an image's parts put together are its text", () => {
  fc.assert(
    fc.property(soup(["a", "B", "1", ".", "/", ":", "@", "-", "_", DIGEST, "localhost"], 7), (text) => {
      const { name = text, tag, digest } = parseImage(text) ?? {};
      expect(name + (tag ? `:${tag}` : "") + (digest ? `@${digest}` : "")).toBe(text);
    }),
    runs(),
  );
});

test("any bytes survive decoding", () => {
  const mark = fc.constantFrom(
    [],
    [0xff, 0xfe],
    [0xfe, 0xff],
    [0xef, 0xbb, 0xbf],
    [0xef, 0xbb, 0xbf, 0xef, 0xbb, 0xbf],
  );
  fc.assert(
    fc.property(mark, fc.uint8Array(), (start, rest) => {
      const bytes = Buffer.from([...start, ...rest]);
      const { text, encoding } = decode(bytes);
      expect(encode(text, encoding)).toEqual(bytes);
    }),
    runs(),
  );
});

test("inverted edits take a text back", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.string(), fc.string(), fc.string())), (pieces) => {
      let text = "";
      const edits = pieces.map(([kept, old, fresh]) => {
        text += kept + old;
        return { start: text.length - old.length, end: text.length, text: fresh };
      });
      expect(splice(splice(text, edits), invert(text, edits))).toBe(text);
    }),
    runs(),
  );
});

test("a glob cannot be a regular expression, or wild enough to take long", () => {
  expect(["aa", "(a+)+"].map(matcher(["(a+)+"]))).toEqual([false, true]);
  expect(() => matcher(["*a*a*a*a*a*b"])).toThrow(/too many wildcards/);
});
