import fc from "fast-check";
import { expect, test } from "vitest";
import { tableLines } from "../../src/report/table.ts";

const HEAD = ["reference", "current", "pin", "latest", ""];
const NODE = ["node", "20", "1a2b3c4", "22", "behind"];
const lines = (rows, width = 80) =>
  tableLines(
    [HEAD, ...rows].map((cells) => ({ cells })),
    width,
  );

test("a long name has a line to itself, and its cells stay under their headings", () => {
  const name = "slsa-framework/slsa-github-generator/.github/workflows/generator.yml";
  expect(lines([NODE, [name, "v2.0.0", "5d6e7f8", "v2.1.0", "behind"]])).toEqual([
    "  reference  current  pin      latest",
    "  node       20       1a2b3c4  22      behind",
    `  ${name}`,
    "             v2.0.0   5d6e7f8  v2.1.0  behind",
  ]);
});

test("long tags are stacked, and leave the other rows alone", () => {
  const [old, now] = ["2024", "2025"].map((year) => `RELEASE.${year}-01-16T16-07-38Z-cpuv1`);
  const rows = [NODE, ["quay.io/minio/minio", old, "5d6e7f8", now, "behind"]];
  expect(lines(rows)).toEqual([
    "  reference  current  pin      latest",
    "  node       20       1a2b3c4  22      behind",
    "  quay.io/minio/minio  behind",
    `    current  ${old}`,
    "    pin      5d6e7f8",
    `    latest   ${now}`,
  ]);
  expect(lines(rows, 120)).toHaveLength(3);
});

test("every line fits, and every cell is whole", () => {
  const cell = (letter, max) => fc.integer({ min: 1, max }).map((length) => letter.repeat(length));
  const row = fc.tuple(cell("a", 66), cell("b", 66), cell("c", 7), cell("d", 66), cell("e", 10));
  fc.assert(
    fc.property(fc.array(row, { maxLength: 8 }), (rows) => {
      const text = lines(rows);
      expect(text.filter((line) => line.length > 80)).toEqual([]);
      expect(
        text
          .join(" ")
          .match(/\b(?:a+|b+|c+|d+|e+)\b/g)
          ?.sort() ?? [],
      ).toEqual(rows.flat().sort());
    }),
    { seed: 1 },
  );
});
