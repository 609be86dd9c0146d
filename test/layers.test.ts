import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { PROJECT } from "./support/sandbox.ts";

const RULES = ["model", "versions"];
const BELOW_LIBRARY = [...RULES, "source", "scanner", "resolver", "lookup", "pinner", "audit", "apply", "config"];

/** The folders that each folder may import, types included. The linter refuses circles between files. */
const MAY_IMPORT = {
  model: [],
  versions: ["model"],
  source: ["model"],
  scanner: [...RULES, "source"],
  resolver: RULES,
  lookup: [...RULES, "scanner"],
  pinner: [...RULES, "lookup"],
  audit: [...RULES, "scanner", "lookup"],
  apply: ["model", "source", "scanner"],
  report: [...RULES, "apply"],
  config: [...RULES, "source", "scanner"],
  propose: [...RULES, "resolver", "apply", "report"],
  library: [...BELOW_LIBRARY, "report", "propose"],
  commands: [...BELOW_LIBRARY, "report", "propose", "library"],
  cli: [...RULES, "report", "config", "library", "commands"],
  action: [...RULES, "source", "resolver", "apply", "report", "config", "propose", "library", "commands"],
};
const PURE = [...RULES, "scanner", "lookup", "pinner", "audit", "report"];

const imports = readdirSync(join(PROJECT, "src"), { recursive: true })
  .filter((path) => /\/.*\.ts$/.test(path))
  .flatMap((path) =>
    Array.from(
      readFileSync(join(PROJECT, "src", path), "utf8").matchAll(/(?:from |import\()"([^"]+)"/g),
      ([, name]) => ({
        path,
        folder: path.split("/")[0],
        name: name.startsWith(".") ? posix.join("src", posix.dirname(path), name) : name,
      }),
    ),
  );

test("imports go one way", () => {
  const inside = imports.filter(({ name }) => name.startsWith("src/"));
  expect(inside.length).toBeGreaterThan(500);
  expect(inside.filter(({ folder, name }) => ![folder, ...MAY_IMPORT[folder]].includes(name.split("/")[1]))).toEqual(
    [],
  );
});

test("the stages that decide touch neither files nor the network", () => {
  const touches = /^node:(?:fs|http|net|tls|child_process)|^src\/source\/(?!source\.ts)/;
  expect(imports.filter(({ folder, name }) => PURE.includes(folder) && touches.test(name))).toEqual([]);
});
