import { expect, test } from "vitest";
import { statusAfter } from "../../src/apply/undo.ts";
import { sandbox } from "../support/sandbox.ts";

const FILES = { "a/Dockerfile": "FROM node:20\n", "b/Dockerfile": "FROM redis:7\n" };
const statuses = async (box) => JSON.parse((await box.run("history --format json")).stdout).map(({ status }) => status);

test("a write that is undone in part says so, and is what the next undo finishes", async () => {
  const box = sandbox(FILES);
  await box.run("--write");
  const pinned = box.read("b/Dockerfile");
  box.put({ "b/Dockerfile": `${pinned}RUN true\n` });
  expect((await box.run("undo --on-conflict skip")).stdout).toMatch(/Undid part of .*Skipped 1 file/);
  expect(await statuses(box)).toEqual(["applied", "partly-undone"]);
  expect((await box.run("undo --on-conflict skip")).stdout).toContain("could be undone");

  box.put({ "b/Dockerfile": pinned });
  await box.run("undo");
  expect([box.tree(), await statuses(box)]).toEqual([FILES, ["applied", "applied", "undone"]]);
});

test("a file that was put back by hand leaves nothing standing", async () => {
  const box = sandbox(FILES);
  await box.run("--write");
  box.put({ "b/Dockerfile": FILES["b/Dockerfile"] });
  await box.run("undo");
  expect(await statuses(box)).toEqual(["applied", "undone"]);
});

test("an older receipt of an undo counts for the files that it wrote", () => {
  const receipt = (id, paths, undoes?) => ({ id, undoes, status: "applied", files: paths.map((path) => ({ path })) });
  const write = receipt("1", ["a", "b"]);
  expect(statusAfter(write, [receipt("2", ["a"], "1")])).toBe("partly-undone");
  expect(statusAfter(write, [receipt("2", ["a", "b"], "1")])).toBe("undone");
  expect(statusAfter(write, [receipt("3", ["b"], "2"), receipt("2", ["a", "b"], "1")])).toBe("partly-undone");
});
