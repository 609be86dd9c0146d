import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { rankOf, shardOf } from "../../src/model/shard.ts";
import { organisation } from "../support/organisation.ts";
import { runner } from "../support/runner.ts";
import { PROJECT, put, sandbox } from "../support/sandbox.ts";
import { digest } from "../support/world.ts";

const named = (path, host = "https://github.com") => ({ forge: "github", host, path });

test("shards are even, and a name's never changes", () => {
  const sizes = [0, 0, 0, 0];
  for (let n = 0; n < 4000; n++) sizes[shardOf(named(`acme/r${n}`), 4) - 1]++;
  expect(Math.min(...sizes)).toBeGreaterThan(900);
  expect(rankOf(named("acme/shop")) * 2 ** 32).toBe(0xb1c397fd);
});

const web = { files: { Dockerfile: "FROM node:20\n" } };

/** Two repositories in each of three shards, each of which has saved its snapshot. */
async function sharded(intercept?) {
  const repositories = {};
  const company = await organisation(repositories, { intercept });
  const candidates = Array.from({ length: 200 }, (_, n) => `acme/r${n}`);
  const names = [1, 2, 3].map((index) =>
    candidates.filter((path) => shardOf(named(path, company.origin), 3) === index),
  );
  for (const path of names.flatMap((each) => each.slice(0, 2))) company.add(path, web);
  const folder = join(company.home, "parts");
  const shard = (n) => company.check(`--org acme --shard ${n}/3 --save-snapshot ${folder}/job-${n}/part.json`);
  const parts = [await shard(1), await shard(2), await shard(3)];
  const replay = (line) => company.run(`${line} --org acme --snapshot ${folder}`, { resolver: undefined });
  const report = () => company.check(`--org acme --fail-on never --snapshot ${folder}`, { resolver: undefined });
  return { ...company, names, folder, parts, shard, replay, report };
}

test("each repository is in one shard, and their snapshots give the whole report with no request", async () => {
  const { parts, report, replay, check, requests, folder } = await sharded();
  const [, ...whole] = await check("--org acme");
  expect(parts.flatMap(([, ...found]) => found).sort()).toEqual(whole.toSorted());
  put(folder, { "results.json": "[]" });
  requests.length = 0;
  expect(await report()).toEqual([0, ...whole]);
  expect((await replay("why node:20")).stdout).toMatch("from 6 references in 6 repositories");
  expect(requests).toEqual([]);
  expect(JSON.parse(readFileSync(join(folder, "job-2/part.json"), "utf8"))).toMatchObject({ version: 1, shard: "2/3" });
});

test("a missing shard is named, and is never a pass", async () => {
  const { replay, folder, run } = await sharded();
  rmSync(join(folder, "job-2"), { recursive: true });
  const { status, stdout } = await replay("check --fail-on never");
  expect([status, stdout.match(/shard 2\/3 is missing.*\[unreadable-repository\]/g).length]).toEqual([3, 2]);
  expect(stdout).toMatch("Read 4 repositories; 2 more could not be read.");
  const alone = await run(`check --org acme --snapshot ${folder}/job-1/part.json --fail-on never`, {
    resolver: undefined,
  });
  expect([alone.status, alone.stdout]).toEqual([3, expect.stringContaining("shard 3/3 is missing")]);
});

test("so is one that seems to have no repository", async () => {
  const { run, check, origin, home } = await organisation({ "acme/web": web });
  const index = shardOf(named("acme/web", origin), 2);
  await check(`--org acme --shard ${index}/2 --save-snapshot ${home}/part.json`);
  const replay = `check --org acme --fail-on never --snapshot ${home}/part.json`;
  expect(await run(replay)).toMatchObject({
    status: 3,
    stdout: expect.stringContaining(`shard ${3 - index}/2 is missing`),
  });
  expect((await run(`${replay} --shard ${index}/2`)).status).toBe(0);
});

test("each shard is believed about its own repositories, and about why one could not be read", async () => {
  const refused = new Set();
  const { shard, replay, add, names } = await sharded(
    ({ path }) => refused.has(path.split(".git")[0]) && { status: 403 },
  );
  add(names[0][2], web);
  add(names[1][2], web);
  refused.add(`/${names[1][0]}`);
  await shard(2);
  const { stdout } = await replay("check");
  expect(stdout).toMatch(`${names[1][2]}/Dockerfile`);
  expect(stdout).not.toMatch(`${names[0][2]}:`);
  expect(stdout).toMatch(new RegExp(`${names[1][0]}:1:1: .*refused access`));
  expect(stdout).toMatch("Read 6 repositories; 1 more");
});

test("a snapshot that is cut short stops the run, and a damaged file in one is a finding", async () => {
  const { replay, folder } = await sharded();
  const text = readFileSync(join(folder, "job-1/part.json"), "utf8");
  put(folder, { "job-1/part.json": text.replace(/("blob [^"]+": ")../, "$1") });
  expect(await replay("check --fail-on never")).toMatchObject({
    status: 3,
    stdout: expect.stringMatching(/part\.json is damaged/),
  });
  put(folder, { "job-1/part.json": text.slice(0, 200) });
  expect(await replay("check")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/job-1.part\.json .*damaged/),
  });
});

test("a folder with no snapshot is refused", async () => {
  expect(await sandbox().run("check --org acme --snapshot .")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("holds no snapshot"),
  });
});

const FIXTURE = join(PROJECT, "test/fixtures/v1/shard.json");

test("a shard of version 1 opens whole", async () => {
  const { status, stdout } = await sandbox({}, false).run(`pin --org shop --snapshot ${FIXTURE}`);
  expect([status, stdout]).toEqual([0, expect.stringContaining(`+FROM node@${digest("node:20")}`)]);
});

test("the Action reports on an organisation, and marks no file of its own repository", async () => {
  const { step } = await runner({});
  const { status, stdout, summary, outputs } = await step({ org: "shop", snapshot: FIXTURE });
  expect([status, outputs.findings]).toEqual([1, "1"]);
  expect(stdout).toMatch(/^::error title=[^,]+::shop\/web\/Dockerfile:1: node:20 is not pinned/m);
  expect(summary).toMatch("Read 1 repository. Left out 1 fork.");
  expect((await step({ org: "shop", snapshot: FIXTURE, "upload-sarif": "true" })).stdout).toMatch(
    "not this repository's",
  );
});
