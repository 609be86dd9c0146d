import { describe, expect, test } from "vitest";
import { hosted } from "../support/forges/index.ts";
import { digest } from "../support/world.ts";

const UPDATE = "update --latest --pull-request --separate-majors";
const from = (image, build) => `FROM ${image}@${digest(image, build)}\n`;
const FILES = {
  Dockerfile: `${from("node:20")}RUN a\nRUN b\n${from("golang:1.20")}RUN c\nRUN d\n${from("redis:7")}`,
  "b/Dockerfile": from("node:20"),
};
const remote = { images: ["golang:1.21", "redis:8"] };
const open = ({ server }) => server.pulls.filter(({ state }) => state === "open");
const titles = (repo) => open(repo).map(({ title }) => title);

describe.each(["github", "gitlab", "forgejo"])("on %s", (forge) => {
  test("each major has its own pull request, until it is merged, ruled out or no longer kept apart", async () => {
    const repo = await hosted(forge, FILES, { remote });
    await repo.inJob(UPDATE);
    expect(open(repo)).toMatchObject([
      { branch: "pinfold/update", title: "Update golang to 1.21", body: expect.not.stringMatching(/node|redis/) },
      { branch: expect.stringMatching(/^pinfold\/update-major-node-\w{4}$/), title: "Update node to 22" },
      { title: "Update redis to 8", body: expect.not.stringMatching(/node|golang/) },
    ]);
    expect(repo.server.git("diff", "--shortstat", "main", open(repo)[2].branch)).toMatch(
      /^1 file changed, 1 insertion/,
    );
    expect((await repo.inJob(UPDATE)).writes).toEqual([]);

    repo.land({ ".pinfold.yml": 'updates: { node: { allow: "<22" } }' });
    await repo.inJob(UPDATE);
    expect(titles(repo)).toEqual(["Update golang to 1.21", "Update redis to 8"]);
    await repo.inJob("update --latest --pull-request");
    expect(titles(repo)).toEqual(["Update 2 dependencies (1 major)"]);
  });
});

test("updates that require each other stay together", async () => {
  const config = 'updates: { golang: { requires: { node: { range: ">=22" } } } }';
  const repo = await hosted("github", { ...FILES, ".pinfold.yml": config }, { remote });
  await repo.inJob(UPDATE);
  expect(titles(repo)).toEqual(["Update 2 dependencies (1 major)", "Update redis to 8"]);
});

test("a run that is narrowed leaves the other majors open", async () => {
  const repo = await hosted("github", FILES, { remote });
  await repo.inJob(UPDATE);
  await repo.inJob(`${UPDATE} --only golang,redis`);
  expect(open(repo)).toHaveLength(3);
});

test("an update by name has a branch of its own, and leaves the one for all alone", async () => {
  const repo = await hosted("github", FILES, { remote });
  await repo.inJob("update --latest --pull-request");
  await repo.inJob("update golang --pull-request");
  await repo.inJob("update redis --latest --pull-request");
  expect(open(repo)).toMatchObject([
    { branch: "pinfold/update", title: "Update 3 dependencies (2 major)" },
    { branch: expect.stringMatching(/^pinfold\/update-only-redis-\w{4}$/), title: "Update redis to 8" },
  ]);
});

test("one branch that is a person's does not hold up the others", async () => {
  const repo = await hosted("github", FILES, { remote });
  repo.server.move(
    "pinfold/update",
    repo.server.commitFiles(repo.server.tip("main"), [{ path: "a", content: "" }], "mine"),
  );
  expect((await repo.inJob(UPDATE)).stderr).toContain("pinfold/update has commits that are not pinfold's");
  expect(titles(repo)).toEqual(["Update node to 22", "Update redis to 8"]);
});
