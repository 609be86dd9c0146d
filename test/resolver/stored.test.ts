import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { caching } from "../../src/resolver/cache.ts";
import { CI, sandbox, scratch, uses } from "../support/sandbox.ts";
import { sha, TOOL, world } from "../support/world.ts";

const FILES = { [CI]: uses("acme/tool@v1", "acme/gone@v1", "docker://node:20") };

test("a snapshot gives the same results with no network, and what it lacks is unresolved", async () => {
  const box = sandbox(FILES);
  const live = await box.run("--save-snapshot s.json");
  expect(await box.run("--snapshot s.json", { resolver: undefined })).toEqual(live);
  box.put({ Dockerfile: "FROM redis:7\n" });
  expect((await box.run("--snapshot s.json Dockerfile", { resolver: undefined })).stderr).toMatch(
    /snapshot lacks.*--save-snapshot.*\[unresolved\]/,
  );
});

test.each([
  [(text) => text.replace('"version": 1', '"version": 2'), /version 2 snapshot.*upgrade/],
  [(text) => text.replaceAll(sha("v1.2.0"), "main # x"), /damaged at tags/],
  [(text) => text.slice(0, 50), /not a pinfold snapshot/],
])("a snapshot that cannot be believed is refused: %#", async (spoil, message) => {
  const box = sandbox(FILES);
  await box.run("--save-snapshot s.json");
  box.put({ "s.json": spoil(box.read("s.json")) });
  expect(await box.run("--write --snapshot s.json", { resolver: undefined })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(box.read()).toBe(FILES[CI]);
});

test("the cache keeps a file at a commit, never at a tag, and ignores a damaged entry", async () => {
  const folder = scratch();
  const { resolver, asked } = world({ repositories: { "acme/tool": { ...TOOL, files: { "a.yml": "text" } } } });
  const repository = { forge: "github", host: "https://github.com", path: "acme/tool" };
  const read = async (ref) =>
    expect((await caching(resolver, folder).file({ repository, ref, path: "a.yml" })).value).toBe("text");
  for (const ref of [sha("x"), sha("x"), "v1", "v1"]) await read(ref);
  expect(asked).toHaveLength(3);
  const entry = join(folder, "v1", readdirSync(join(folder, "v1"))[0]);
  writeFileSync(entry, readFileSync(entry, "utf8").replace("text", "evil"));
  await read(sha("x"));
  expect(asked).toHaveLength(4);
});
