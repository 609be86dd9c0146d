import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { disk } from "../../src/apply/disk.ts";
import { guard } from "../../src/apply/guard.ts";
import { Store } from "../../src/apply/receipts.ts";
import { prepare } from "../../src/apply/records.ts";
import { withLock } from "../../src/apply/transaction.ts";
import { apply, plan, scan } from "../../src/index.ts";
import { splice } from "../../src/model/text.ts";
import { CI, PROJECT, sandbox, uses } from "../support/sandbox.ts";
import { fakeClock } from "../support/servers.ts";

const FILES = { [CI]: uses("acme/tool@v1"), "a/Dockerfile": "FROM node:20\n", "b/Dockerfile": "FROM redis:7\n" };
const storeOf = (box) => new Store(join(box.env.XDG_STATE_HOME, "pinfold"), box.dir);

async function pinnedTree() {
  const box = sandbox(FILES);
  await box.run("--write");
  return box.tree();
}

/** Writes the plan through a disk on which the steps that `fails` picks run out of room. */
async function writeWith(box, fails, clock = fakeClock()) {
  let steps = 0;
  const failing = Object.fromEntries(
    Object.entries(disk).map(([name, real]) => [
      name,
      (path, ...rest) => {
        if (!fails(++steps)) return real(path, ...rest);
        if (name === "create") real(path, "torn", {});
        throw Object.assign(new Error("no room"), { code: "ENOSPC" });
      },
    ]),
  );
  const { write } = prepare(await plan(box.options));
  const place = {
    root: box.dir,
    store: storeOf(box),
    disk: failing,
    clock,
    signal: new AbortController().signal,
    warn() {},
  };
  const error = await withLock(place, (commit) => commit(write)).then(
    () => undefined,
    (thrown) => thrown,
  );
  return { error, steps };
}

describe("a failure at any step", async () => {
  test("leaves the tree all written or as it was", async () => {
    const pinned = await pinnedTree();
    const { steps } = await writeWith(sandbox(FILES), () => false);
    const outcomes = new Set();
    for (let step = 1; step <= steps; step++) {
      const box = sandbox(FILES);
      const { error } = await writeWith(box, (n) => n === step);
      expect(box.tree(), `step ${step}`).toEqual(error ? FILES : pinned);
      if (error) expect(error.message).toMatch(/cannot write \S+: the disk is full.*Nothing was changed/);
      outcomes.add(error === undefined);
    }
    expect(outcomes.size).toBe(2);
  });

  test("that lasts through the roll-back is put right by the next write", async () => {
    const pinned = await pinnedTree();
    const { steps } = await writeWith(sandbox(FILES), () => false);
    for (let step = 3; step <= steps; step++) {
      const box = sandbox(FILES);
      const { error } = await writeWith(box, (n) => n >= step);
      await box.run("--write --only nothing");
      expect(box.tree(), `step ${step}`).toEqual(error ? FILES : pinned);
    }
  });
});

test("cancelling in the middle of a write rolls it back", async () => {
  const box = sandbox(FILES);
  const stop = new AbortController();
  const onProgress = ({ type }) => type === "written" && stop.abort(new Error("stop"));
  await expect(apply(await plan(box.options), { ...box.options, signal: stop.signal, onProgress })).rejects.toThrow(
    "stop",
  );
  expect(box.tree()).toEqual(FILES);
});

describe("a real kill", () => {
  /** Runs the built command, and sends it a signal just before its nth rename. */
  async function killAt(box, n, signal = "SIGKILL") {
    await box.run(`--save-snapshot ${box.home}/s.json`);
    const hook = `const fs = require("fs"), rename = fs.renameSync; let n = 0;
      fs.renameSync = (...paths) => { if (++n === ${n}) process.kill(process.pid, "${signal}"); rename(...paths); };`;
    writeFileSync(join(box.home, "hook.cjs"), hook);
    const args = [
      "-r",
      join(box.home, "hook.cjs"),
      join(PROJECT, "dist/cli.js"),
      "--write",
      "--snapshot",
      `${box.home}/s.json`,
    ];
    const [status, killedBy] = await once(
      spawn(process.execPath, args, { cwd: box.dir, env: box.env, stdio: "ignore" }),
      "close",
    );
    return status ?? killedBy;
  }

  test.each([1, 2, 3, 4, 5])("at rename %i tears no file, and the next write puts the tree back first", async (n) => {
    const [box, pinned] = [sandbox(FILES), await pinnedTree()];
    expect(await killAt(box, n)).toBe("SIGKILL");
    for (const path of Object.keys(FILES)) expect([FILES[path], pinned[path]]).toContain(box.read(path));
    expect((await box.run("--write --only nothing")).status).toBe(0);
    expect(box.tree()).toEqual(FILES);
  });

  test("recovery leaves what a person has edited since", async () => {
    const box = sandbox(FILES);
    await killAt(box, 4);
    box.put({ [CI]: "# mine\n" });
    expect((await box.run("--write --only nothing")).stderr).toContain(`${CI} was edited after that run`);
    expect(box.tree()).toEqual({ ...FILES, [CI]: "# mine\n" });
  });

  test("undo after it reverses that write, and not the one before", async () => {
    const box = sandbox(FILES);
    await box.run("--write --only redis");
    const earlier = box.tree();
    await killAt(box, 3);
    expect([(await box.run("undo")).status, box.tree()]).toEqual([0, earlier]);
  });

  test("Ctrl-C rolls back at once", async () => {
    const box = sandbox(FILES);
    expect(await killAt(box, 2, "SIGINT")).toBe(3);
    expect(box.tree()).toEqual(FILES);
  });
});

test("two runs on one file take turns, and both land", async () => {
  const box = sandbox({ [CI]: uses("acme/tool@v1", "acme/lint@v1") });
  const results = await Promise.all([box.run("--write --only acme/tool"), box.run("--write --only acme/lint")]);
  expect(results.map(({ status }) => status)).toEqual([0, 0]);
  expect(await box.findings()).toEqual([]);
});

test("with no state folder it still pins, and says so", async () => {
  const box = sandbox(FILES);
  const { status, stderr } = await box.run("--write", { env: { XDG_STATE_HOME: join(box.dir, CI) } });
  expect([status, box.tree()]).toEqual([0, await pinnedTree()]);
  expect(stderr).toMatch(/^pinfold: warning: cannot write to the state folder.*XDG_STATE_HOME[^\n]*\n$/);
});

test("receipts are pruned by age and by count", async () => {
  const box = sandbox(FILES);
  const clock = fakeClock();
  await box.run("--write --only redis");
  const { receipts } = storeOf(box);
  await writeWith(box, () => false, clock);
  expect(readdirSync(receipts)).toEqual([expect.stringMatching(/^2100/)]);

  for (let n = 0; n < 250; n++) writeFileSync(join(receipts, `20991231-000000-${String(n).padStart(7, "0")}.json`), "");
  box.put(FILES);
  await writeWith(box, () => false, clock);
  expect(readdirSync(receipts).sort().slice(0, 1)).toEqual(["20991231-000000-0000052.json"]);
});

test.each([
  ["adds a key", CI, "v1", "v1\n        run: evil"],
  ["comments a value out", CI, "acme", "#acme"],
  ["breaks the syntax", CI, "v1", "v1: ["],
  ["adds an instruction", "a/Dockerfile", "20", "20\nRUN evil"],
])("the guard refuses an edit that %s", async (_, path, old, text) => {
  const file = (await scan(sandbox(FILES).options)).files.find((each) => each.path === path);
  const start = file.text.indexOf(old);
  const edits = [{ start, end: start + old.length, text }];
  expect(() => guard({ file, edits }, splice(file.text, edits))).toThrow(/would change more than its references/);
});
