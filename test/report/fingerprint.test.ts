import { expect, test } from "vitest";
import { lineHasher } from "../../src/report/fingerprint.ts";
import { CI, sandbox, uses } from "../support/sandbox.ts";
import { sha, tool } from "../support/world.ts";

async function identities(files, remote, flags = "") {
  const { results } = JSON.parse((await sandbox(files, remote).run(`check --format sarif ${flags}`)).stdout).runs[0];
  return results.map(({ ruleId, partialFingerprints }) => `${ruleId} ${partialFingerprints.primaryLocationLineHash}`);
}

test("an advisory keeps its identity whatever others share its line, and whatever its text becomes", async () => {
  const advisory = (id, more) => ({
    id: `GHSA-${id}-${id}-${id}`,
    name: "acme/tool",
    range: "< 9.0.0",
    summary: "bad",
    ...more,
  });
  const under = (...advisories) =>
    identities(
      { [CI]: uses(`acme/tool@${sha("v1.1.0")} # v1.1.0`) },
      { ...tool({ files: { "action.yml": "runs: { using: node24, main: a.js }" } }), advisories },
      "--deep",
    );
  const [first, second] = await under(advisory("aaaa"), advisory("bbbb"));
  expect(first).not.toBe(second);
  expect(await under(advisory("bbbb", { summary: "worse", fixed: "9.0.0" }))).toEqual([second]);
});

test("references on one line are alerts of their own, and one alone has its line's hash", async () => {
  const line =
    "on: push\njobs: { a: { steps: [{ uses: acme/tool@v1 }, { uses: acme/lint@v1 }, { uses: acme/lint@v1 }] } }\n";
  expect(new Set(await identities({ [CI]: line })).size).toBe(3);
  const alone = uses("acme/tool@v1");
  expect(await identities({ [CI]: alone })).toEqual([`unpinned ${lineHasher(alone)(5)}`]);
});

test("--format sarif marks a run with an outage as failed", async () => {
  const box = sandbox({ [CI]: uses(`acme/tool@${sha("v1.1.0")} # v1.1.0`) }, { failing: /^refs/ });
  for (const command of ["check", "pin"]) {
    const [{ invocations, results }] = JSON.parse((await box.run(`${command} --format sarif`)).stdout).runs;
    expect([invocations[0].executionSuccessful, results.length]).toEqual([false, 1]);
  }
});
