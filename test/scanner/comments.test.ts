import { describe, expect, test } from "vitest";
import { before, expectChange } from "../support/marked.ts";
import { CI, sandbox, uses, workflow } from "../support/sandbox.ts";
import { tool } from "../support/world.ts";

const DEPENDABOT = { ".github/dependabot.yml": "version: 2\n" };
const YAMLLINT = "# yamllint disable-line rule:line-length";

describe("another tool's directive keeps working", () => {
  test("hadolint's stays above its FROM", () =>
    expectChange({
      reversible: true,
      files: { Dockerfile: "# why\n⟦|# node:20\n⟧# nosemgrep\n# hadolint ignore=DL3029\nFROM node⟦:20|@<node:20>⟧\n" },
    }));

  test("yamllint's stays whole", () =>
    expectChange({
      reversible: true,
      files: { [CI]: workflow("- run: |", "    make", `⟦|# v1\n      ⟧- uses: acme/tool@⟦v1|<v1.2.0>⟧  ${YAMLLINT}`) },
    }));
});

describe("a new comment has two blanks before it", () => {
  const two = "acme/tool@⟦v1|<v1.2.0>  # v1⟧";

  test("where the others do", () => expectChange({ files: { [CI]: `name: a  # b\n${uses(two)}` }, reversible: true }));
  test("beside yamllint", () => expectChange({ files: { [CI]: uses(two), ".yamllint": "" } }));
  test("but not where most have one", () =>
    expectChange({ files: { [CI]: `a: 1  # b\nb: 1 # b\nc: 1 # b\n${uses("acme/tool@⟦v1|<v1.2.0> # v1⟧")}` } }));
});

describe("beside Dependabot", () => {
  test("the version ends the comment", () =>
    expectChange({
      files: { ...DEPENDABOT, [CI]: uses("acme/tool@⟦v1.2.0|<v1.2.0>⟧ # docs⟦| # v1.2.0⟧ ") },
      reversible: true,
    }));

  test("unless the comment would be read in its place", () =>
    expectChange({ files: { ...DEPENDABOT, [CI]: uses("acme/tool@⟦v1.2.0|<v1.2.0> # v1.2.0⟧ # v2 is broken") } }));

  test("a branch comes first, since it would pass for prose", () =>
    expectChange({
      remote: tool({ branches: { stable: "v1.0.0" } }),
      said: ["branch-ref:5"],
      files: { ...DEPENDABOT, [CI]: uses("acme/tool@⟦stable|<v1.0.0> # stable⟧ # docs") },
    }));
});

test.each([
  ["- uses: acme/tool@⟦<v1.1.0> # @v1.1.0|<v2.0.0> # @v2.0.0⟧"],
  ["# acme/tool ⟦v1.1.0|v2.0.0⟧", "- uses: acme/tool@⟦<v1.1.0>|<v2.0.0>⟧"],
  ["- name: a", "  # ⟦v1.1.0|v2.0.0⟧", "  uses: acme/tool@⟦<v1.1.0>|<v2.0.0>⟧"],
  ["# v1.1.0 was the last good one", "- uses: acme/tool@⟦<v1.1.0>|<v2.0.0> # v2.0.0⟧"],
])("update keeps the form of %s", (...lines) =>
  expectChange({ run: "update --latest --write", files: { [CI]: workflow(...lines) } }),
);

test.each(["tool@0.6.2", "@acme/tool@0.6.2"])("the tag %s is read", async (tag) => {
  const box = sandbox(before({ [CI]: uses(`acme/tool@<v1.2.0> # ${tag}`) }));
  expect(JSON.parse((await box.run("list --offline --format json")).stdout)[0].ref).toBe(tag);
});
