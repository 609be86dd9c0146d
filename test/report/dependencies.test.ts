import { expect, test } from "vitest";
import { plan } from "../../src/index.ts";
import { byDependency } from "../../src/report/dependencies.ts";
import { CI, sandbox, uses } from "../support/sandbox.ts";
import { digest, sha } from "../support/world.ts";

const at = (name, label) => `${name}@${sha(label)} # ${label}`;

test("one entry a repository or image, the largest move first", async () => {
  const box = sandbox(
    {
      [CI]: uses(at("acme/lint", "v1.0.0"), at("acme/tool/save", "v1.0.0"), at("acme/tool/restore", "v1.1.0")),
      Dockerfile: `FROM docker.io/library/redis:7@${digest("redis:7", "old")}\nFROM redis:7@${digest("redis:7", "old")}\n`,
    },
    { repositories: { "acme/lint": { versions: ["v1.0.0", "v1.1.0"] } } },
  );
  const { changes } = await plan({ ...box.options, command: "update", latest: true });
  expect(
    byDependency(changes).map((each) => [each.name, each.bump, each.changes.length, each.destinations.length]),
  ).toEqual([
    ["acme/tool", "major", 2, 1],
    ["acme/lint", "minor", 1, 1],
    ["redis", "digest", 2, 1],
  ]);
});

test("a first pin is no bump, and each ref is a destination", async () => {
  const { changes } = await plan(sandbox({ [CI]: uses("acme/tool@v2", "acme/tool@v1", "acme/tool@v2") }).options);
  const [{ bump, destinations }] = byDependency(changes);
  expect([bump, destinations.map((each) => each.map(({ ref }) => ref))]).toEqual(["digest", [["v1"], ["v2", "v2"]]]);
});
