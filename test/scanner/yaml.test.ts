import fc from "fast-check";
import { expect, test } from "vitest";
import { Parser, parseDocument, stringify } from "yaml";
import { Unreadable } from "../../src/scanner/syntax/syntax.ts";
import { readEveryday } from "../../src/scanner/syntax/yaml/everyday.ts";
import { parseYaml } from "../../src/scanner/syntax/yaml/parse.ts";
import { resolved, textOf } from "../../src/scanner/syntax/yaml/scalars.ts";
import { readInFull } from "../../src/scanner/syntax/yaml/tokens.ts";
import { runs, soup } from "../support/properties.ts";

/** All that a format or the guard can see of a file. */
function seen(text, read) {
  try {
    const { outline, comments, yaml, commentPlace } = parseYaml(text, read);
    return { outline, comments, values: yaml.select("**").map((value) => [value, commentPlace(value.commentFrom)]) };
  } catch (error) {
    if (error instanceof Unreadable) return "unreadable";
    throw error;
  }
}

const SAMPLE = `---
# comment
on: [push, "pull_request"]   # why
'jobs': &jobs
  build:
    if: a == 'b'
      && c
    with: { a: 1, b: [x, y], c: "d\\n" }
    steps:
    - uses: acme/tool@v1#x # v1
      run: |- # header
        echo a: b

        # no comment
    -
    - - *jobs2
    - run: >2
           a
---
`.replace("*jobs2", "x");

test("the fast reader takes everyday files, and agrees with the full parser on them", () => {
  for (const text of [SAMPLE, SAMPLE.replaceAll("\n", "\r\n"), "", "a: &a b\nc: *a"]) {
    expect(readEveryday(text)).toBeDefined();
    expect(seen(text, readEveryday)).toEqual(seen(text, readInFull));
  }
});

test("whatever the fast reader takes, it reads as the full parser does", () => {
  const pieces = [
    "\n",
    "\n  ",
    "\n    ",
    " ",
    "a: ",
    "b:",
    "- ",
    "-",
    "x",
    ":",
    "#",
    " #",
    "'",
    '"',
    "[",
    "]",
    "{",
    "}",
    ",",
    "|",
    ">",
    "2",
    "&a ",
    "*a",
    "---",
    "...",
    "\t",
    "\r\n",
    "\\",
    "? ",
    "\u00a0",
    "\u2028",
    "!",
    "%",
    "<<: ",
  ];
  const mutated = fc
    .tuple(fc.nat(SAMPLE.length), fc.nat(3), soup(pieces, 2))
    .map(([at, cut, piece]) => SAMPLE.slice(0, at) + piece + SAMPLE.slice(at + cut));
  let taken = 0;
  fc.assert(
    fc.property(fc.oneof(mutated, soup(pieces, 10)), (text) => {
      if (!readEveryday(text)) return;
      taken++;
      expect(seen(text, readEveryday)).toEqual(seen(text, readInFull));
    }),
    runs(2),
  );
  expect(taken).toBeGreaterThan(runs(2).numRuns / 10);
});

test("any data, however it is printed, gives back its strings", () => {
  const word = fc.stringMatching(/^[a-z][ -~]{0,12}[a-z]$/).filter((text) => text !== "null");
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      word,
      fc.array(tie("data"), { maxLength: 3 }),
      fc.dictionary(word, tie("data"), { maxKeys: 3 }),
    ),
  }));
  const style = fc.record({
    collectionStyle: fc.constantFrom("any", "flow"),
    defaultStringType: fc.constantFrom("PLAIN", "QUOTE_DOUBLE", "QUOTE_SINGLE", "BLOCK_LITERAL"),
    defaultKeyType: fc.constant("PLAIN"),
    indentSeq: fc.boolean(),
  });
  const strings = (value) => (typeof value === "string" ? [value] : Object.values(value).flatMap(strings));
  fc.assert(
    fc.property(data, style, (value, options) => {
      const text = stringify({ value }, options);
      expect(
        parseYaml(text)
          .yaml.select("**")
          .map((each) => each.text)
          .sort(),
      ).toEqual(strings(parseDocument(text).toJS()).sort());
    }),
    runs(0.3),
  );
});

test("an own key beats a merged one, and the first merge the second", () => {
  const { yaml } = parseYaml("a: &a { x: 1, y: 1 }\nb: &b { y: 2, z: 2 }\nc:\n  <<: *a\n  <<: [*b]\n  x: 3\n");
  expect(["x", "y", "z"].map((key) => yaml.text("c", key))).toEqual(["3", "1", "2"]);
  expect(yaml.select("c", "*").map(({ text }) => text)).toEqual(["3", "1", "2"]);
});

test("a scalar's text is what the full parser makes of it", () => {
  const pieces = [
    "a",
    "b c",
    " ",
    "  ",
    "\t",
    "\n",
    "\n  ",
    "\n  ",
    "\n    ",
    "\r\n  ",
    "'",
    "''",
    '\\"',
    "\\\\",
    "\\n",
    "#",
  ];
  const frames = fc.constantFrom(
    ["k: a", ""],
    ["k: '", "'"],
    ['k: "', '"'],
    ["k: |\n  a", ""],
    ["k: >-\n  a", ""],
    ["k: |+\n  ", ""],
  );
  fc.assert(
    fc.property(frames, soup(pieces, 10), ([open, close], body) => {
      const text = `${open}${body}${close}\n`;
      fc.pre(parseDocument(text).errors.length === 0);
      const token = [...new Parser().parse(text)][0].value.items[0].value;
      const expected = resolved(token);
      expect(textOf(token)).toBe(token.type === "block-scalar" ? expected.trim() : expected);
    }),
    runs(),
  );
});
