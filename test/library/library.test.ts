import { expect, test } from "vitest";
import { apply, check, PinfoldError, plan, scan } from "../../src/index.ts";
import { CI, sandbox, uses, workflow } from "../support/sandbox.ts";
import { sha } from "../support/world.ts";

test("scan finds references with their places, and asks nothing", async () => {
  const box = sandbox({ [CI]: uses("acme/tool/x@v1") });
  expect((await scan(box.options)).references).toMatchObject([
    { path: CI, line: 5, column: 15, name: "acme/tool/x", state: { kind: "floating", ref: "v1" } },
  ]);
  expect(box.asked).toEqual([]);
});

test("plan never writes, whatever the config says", async () => {
  const box = sandbox({ ".shapin.json": '{"dry-run": false}', [CI]: uses("acme/tool@v1") });
  expect((await plan(box.options)).changes).toMatchObject([{ kind: "pin", ref: "v1", pin: sha("v1.2.0") }]);
  expect((await check(box.options)).status).toBe(1);
});

test("a filtered plan writes only its own part of a shared comment", async () => {
  const line = (first, comment) => workflow(`- parallel: [{uses: acme/tool@${first}}, {uses: acme/lint@v1}]${comment}`);
  const box = sandbox({ [CI]: line("v1", "") });
  const planned = await plan(box.options);
  expect(await apply({ ...planned, changes: planned.changes.slice(0, 1) }, box.options)).toEqual({
    written: [CI],
    skipped: [],
    receipt: expect.any(String),
  });
  expect(box.read()).toBe(line(sha("v1.2.0"), " # acme/tool@v1"));
});

test.each([
  ["half of a variable", (changes) => changes.slice(1), /only some definitions of NODE_VERSION/],
  ["a pin that is none", (changes) => changes.map((change) => ({ ...change, pin: "20\nevil: true" })), /is not a pin/],
])("a plan with %s is refused", async (_, spoil, message) => {
  const box = sandbox({ ".gitlab-ci.yml": "variables: { NODE_VERSION: 20 }\na:\n  variables: { NODE_VERSION: 22 }\n" });
  const planned = await plan(box.options);
  await expect(apply({ ...planned, changes: spoil(planned.changes) }, box.options)).rejects.toThrow(message);
});

test("a signal ends a run whose resolver never answers", async () => {
  const stop = new AbortController();
  const resolver = { refs: () => new Promise(() => stop.abort(new Error("stop"))) };
  await expect(
    plan({ ...sandbox({ [CI]: uses("acme/tool@v1") }).options, resolver, signal: stop.signal }),
  ).rejects.toThrow("stop");
});

test("a misspelt option is an error with a status", async () => {
  const error = await scan({ ...sandbox().options, pinImage: false }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(PinfoldError);
  expect(error).toMatchObject({ status: 2, message: expect.stringContaining("did you mean pinImages?") });
});

test("an option that only the command has is refused, not passed over", () =>
  expect(plan({ ...sandbox().options, write: true })).rejects.toThrow("the library has no option write"));
