import { describe, expect, test } from "vitest";
import { after, before, expectChange } from "../support/marked.ts";
import { CI, sandbox, uses } from "../support/sandbox.ts";

const GL = ".gitlab-ci.yml";
const services = (image) => `a:\n  services:\n    - ${image}\n`;

describe("a service", () => {
  test("keeps its tag", () => expectChange({ files: { [GL]: services("redis:7⟦|@<redis:7>⟧") }, reversible: true }));
  test("gets it back", () => expectChange({ files: { [GL]: services("redis⟦@<redis:7> # redis:7|:7@<redis:7>⟧") } }));

  test.each([
    ["--write --style classic", {}],
    ["--write", { ".shapin.json": "{}" }],
  ])("has Shapin's form with %s and %j", (run, more) =>
    expectChange({ run, files: { ...more, [GL]: services("redis⟦:7|@<redis:7> # redis:7⟧") } }),
  );
});

test("portable gives a bare commit its version, and leaves one that has none", () =>
  expectChange({
    run: "--write --style portable",
    files: { [CI]: uses("acme/tool@<v1.1.0>⟦| # v1.1.0⟧", "acme/tool@<x>") },
  }));

test("a tag that is put together from variables keeps its digest current, and names the newer tag", async () => {
  const files = { Dockerfile: "ARG V=20\nFROM node:${V}@⟦<node:20 old>|<node:20>⟧\n" };
  expect((await expectChange({ run: "update --latest --write", files, said: ["held:2"] })).stderr).toContain(
    "22 is out",
  );
});

describe("a saved plan", () => {
  test.each([
    ["--pin-variables all", { Dockerfile: "ARG V=20\nFROM node:${V}⟦|@<node:20>⟧\nLABEL v=$V\n" }],
    ["", { Dockerfile: "ARG V=20⟦|@<node:20>⟧\nFROM node:${V}\n" }],
    ["", { ".yamllint": "", [CI]: uses("acme/tool@⟦v1|<v1.2.0>  # v1⟧") }],
  ])("made with %j is applied with no flag", async (flags, files) => {
    const box = sandbox(before(files));
    await box.run(`${flags} --save-plan ../plan.json`);
    await box.run("apply ../plan.json");
    expect(box.tree()).toEqual(after(files));
  });

  test("is applied as it was made, although what other files say has changed", async () => {
    const files = { Dockerfile: "ARG I=node:20⟦|@<node:20>⟧\nFROM $I\n", [CI]: uses("acme/tool@⟦v1|<v1.2.0> # v1⟧") };
    const more = {
      ".yamllint": "",
      ".gitlab-ci.yml": "a:\n  script: [docker build -f Dockerfile --build-arg I -t node:20]\n",
    };
    const box = sandbox(before(files));
    await box.run("--save-plan ../plan.json");
    box.put(more);
    await box.run("apply ../plan.json");
    expect(box.tree()).toEqual(after({ ...files, ...more }));
  });
});
