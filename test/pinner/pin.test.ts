import { expect, test } from "vitest";
import { expectChange } from "../support/marked.ts";
import { CI, uses } from "../support/sandbox.ts";
import { sha, tool } from "../support/world.ts";

const PILED = tool({ tags: { v1: "bad", "v1.0.0": "bad", "v1.2.0": "bad", "v2.0.0": "bad" } });

test.each([
  ["a branch", {}, "⟦main|<tip> # main⟧", ["branch-ref:5"]],
  ["a tag beside a branch", tool({ branches: { v1: "other" } }), "⟦v1|<v1.2.0> # v1⟧", ["ambiguous-ref:5"]],
  ["a renamed repository", tool({ movedTo: "acme/new" }), "⟦v1|<v1.2.0> # v1⟧", ["renamed:5"]],
  ["a tag object", {}, `⟦${sha("tag v1.1.0")}|<v1.1.0>⟧ # v1.1.0`, ["tag-object:5"]],
  ["a pin that has drifted", {}, "<v1.0.0> # v1", ["tag-advanced:5"]],
])("%s", (_, remote, ref, said) => expectChange({ remote, said, files: { [CI]: uses(`acme/tool@${ref}`) } }));

test.each([
  ["another commit", { tags: { 1: "1.0.0" } }, ["ambiguous-ref:2"]],
  ["another commit, as a branch", { branches: { 1: "other" } }, ["ambiguous-ref:2"]],
  ["the same commit", { tags: { 1: "1.1.0" } }, []],
])("a component's @1 that is also a ref on %s", (_, refs, said) =>
  expectChange({
    said,
    remote: { repositories: { "gitlab.com/acme/kit": { versions: ["1.0.0", "1.1.0"], ...refs } } },
    files: { ".gitlab-ci.yml": "include:\n  - component: gitlab.com/acme/kit/x@⟦1|<1.1.0> # 1⟧\n" },
  }),
);

test("a missing ref names the newest, and the rest is written", async () => {
  const { stderr } = await expectChange({
    status: 3,
    said: ["unresolved:5"],
    files: { [CI]: uses("acme/tool@v9", "acme/tool@⟦v1|<v1.2.0> # v1⟧") },
  });
  expect(stderr).toBe(
    `${CI}:5:15: error: cannot resolve acme/tool@v9: acme/tool has no ref v9; its newest is v2.0.0 [unresolved]\n`,
  );
});

test("a pileup blocks a pin, even with its rule off, until it is accepted", async () => {
  await expectChange({
    remote: PILED,
    status: 3,
    said: ["tag-pileup:5"],
    files: { ".pinfold.yml": "rules: { tag-pileup: off }", [CI]: uses("acme/tool@v1") },
  });
  await expectChange({
    remote: PILED,
    run: "--write --accept-moved",
    said: ["tag-pileup:5"],
    files: { [CI]: uses("acme/tool@⟦v1|<bad> # v1⟧") },
  });
});

test.each([{ ".github/dependabot.yml": "" }, { ".gitlab/renovate.json5": "" }, { "package.json": '{"renovate": {}}' }])(
  "the style is portable beside %j",
  (updater) =>
    expectChange({
      said: ["branch-ref:7"],
      files: {
        ...updater,
        [CI]: uses(
          "acme/tool@⟦v1|<v1.2.0> # v1.2.0⟧",
          "acme/tool@⟦v1 # v1|<v1.2.0> # v1.2.0⟧",
          "acme/tool@⟦main|<tip> # main⟧",
          "docker://node⟦|:20⟧@<node:20> ⟦# node:20 |⟧# why",
        ),
        Dockerfile: "FROM node:20⟦|@<node:20>⟧\n⟦# redis:7\n|⟧FROM redis⟦|:7⟧@<redis:7>\n",
        ".gitlab-ci.yml": "include:\n  - component: gitlab.com/acme/kit/x@⟦1.2|<1.2.3> # 1.2⟧\n",
      },
    }),
);

test("unpin takes a version or a usual branch for a ref, holds the rest, and asks nothing", async () => {
  const { box } = await expectChange({
    run: "unpin --write",
    said: ["held:9", "held:10"],
    files: {
      [CI]: uses(
        "acme/tool@⟦<x> # tag=v1|v1⟧",
        "acme/tool@⟦<x> # v1|v1 #⟧ for docs",
        "acme/tool@⟦<x> # fix/it|fix/it⟧",
        "docker://node:20⟦@<node:20>|⟧",
        "acme/tool@<x> # temporary",
        "acme/tool@<x>",
      ),
    },
  });
  expect(box.asked).toEqual([]);
});

test.each([
  ["--write", "v1.2.0"],
  ["update --write", "<was> # v1"],
])("once one pin shows a rewrite, %s takes that commit for no other", (run, ref) =>
  expectChange({
    run,
    status: 3,
    said: ["tag-moved:5", "tag-moved:6"],
    files: { [CI]: uses("acme/tool@<was> # v1.2.0", `acme/tool@${ref}`) },
  }),
);

test("a tag that does not exist is not moved beside its digest", () =>
  expectChange({
    run: "--write --style portable",
    said: ["wrong-comment:5"],
    files: { [CI]: uses("docker://node@<node:20> # node:19") },
  }));
