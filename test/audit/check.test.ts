import { expect, test } from "vitest";
import { before } from "../support/marked.ts";
import { CI, sandbox, uses } from "../support/sandbox.ts";
import { sha, tool } from "../support/world.ts";

const PILED = tool({ tags: { v1: "bad", "v1.1.0": "bad", "v1.2.0": "bad", "v2.0.0": "bad" } });

test.each([
  ["acme/tool@<v1.2.0> # v1.2.0", {}, []],
  [`acme/tool@${sha("v1.2.0").toUpperCase()} # v1`, {}, []],
  ["acme/tool@<old> # temporary", {}, []],
  ["acme/tool@v1", {}, ["unpinned"]],
  ["acme/tool@v9", {}, ["unpinned", "unresolved"]],
  ["acme/tool@<v1.1.0> # v1", {}, ["tag-advanced"]],
  ["acme/tool@<old> # main", {}, ["tag-advanced"]],
  ["acme/tool@<old> # 1.80.0", tool({ versions: [], branches: { "1.80.0": "new" } }), ["tag-advanced"]],
  ["acme/tool@<was> # v3.0.0", tool({ branches: { "v3.0.0": "bad" } }), ["tag-moved"]],
  ["acme/tool@<v2.0> # v1.0", tool({ versions: ["v1.0", "v2.0"], tags: {} }), ["wrong-comment"]],
  ["acme/tool@<v1.2.0> # 3.5 hours of debugging", {}, []],
  ["acme/tool@<was> # v1.2.0", {}, ["tag-moved"]],
  ["acme/tool@<v1.1.0> # v1.2.0", {}, ["wrong-comment"]],
  ["acme/tool@<v2.0.0> # v1", {}, ["wrong-comment"]],
  ["acme/tool@<old> # v9.9.9", {}, ["wrong-comment"]],
  [`acme/tool@${sha("tag v1.1.0")} # v1.2.0`, {}, ["tag-object"]],
  ["acme/tool@<bad> # v1.2.0", PILED, ["tag-pileup"]],
  ["acme/tool@<v1.0.0> # v1", PILED, ["tag-pileup"]],
  ["acme/tool@<v1.2.0> # v1.2.0", PILED, ["tag-moved"]],
  ["acme/gone@<old>", {}, ["unresolved"]],
  ["docker://node", {}, ["latest-tag"]],
  ["docker://node:20@<node:20 arm64>", {}, []],
  ["docker://node@<node:20 old> # temporary", {}, []],
  ["docker://node@<node:20 old> # 20", {}, ["tag-advanced"]],
  ["docker://node:19@<node:20>", {}, ["wrong-comment"]],
  ["docker://node:20@<node:20 gone>", {}, ["digest-gone"]],
  ["docker://node:20@<node:20>", { failing: /manifest/ }, ["unresolved"]],
])("%s", async (reference, remote, rules) => {
  expect(await sandbox(before({ [CI]: uses(reference) }), remote).findings()).toEqual(rules.map((rule) => `${rule}:5`));
});

test("offline asks nothing, and still sees a digest that Renovate would misread", async () => {
  const box = sandbox(
    before({
      "renovate.json": "{}",
      [CI]: uses("acme/tool@abc1234", "acme/gone@<x>", "docker://node@<node:20> # node:20"),
    }),
  );
  expect(await box.findings("--offline")).toEqual(["unpinned:5", "tagless-digest:7"]);
  expect(box.asked).toEqual([]);
});

test.each([
  ["", "", ["acme/tool@<v1.1.0> # v1"], 0],
  ["--fail-on warning", "", ["acme/tool@<v1.1.0> # v1"], 1],
  ["", "rules: { tag-advanced: error }", ["acme/tool@<v1.1.0> # v1"], 1],
  ["", "rules: { unpinned: off }", ["acme/tool@v1"], 0],
  ["--no-config", "rules: { unpinned: off }", ["acme/tool@v1"], 1],
  ["", "", ["acme/gone@<x>"], 3],
  ["", "rules: { unresolved: off }", ["acme/gone@<x>"], 3],
  ["", "", ["acme/gone@<x>", "acme/tool@v1"], 1],
  ["--fail-on never", "", ["acme/gone@<x>", "acme/tool@v1"], 3],
  ["--write --fail-on never", "", ["acme/tool@v1"], 0],
])("check %s with the config %j on %j exits with %i, and never writes", async (flags, config, references, status) => {
  const box = sandbox(before({ ".pinfold.yml": config, [CI]: uses(...references) }));
  const original = box.tree();
  expect((await box.run(`check ${flags}`)).status).toBe(status);
  expect(box.tree()).toEqual(original);
});

test("a pileup is a finding like any other, since check has no edit to block", async () => {
  expect((await sandbox({ [CI]: uses("acme/tool@v1") }, PILED).run("check --fail-on never")).status).toBe(0);
});
