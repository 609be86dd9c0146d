import { describe, expect, test } from "vitest";
import { expectChange } from "../support/marked.ts";
import { CI, sandbox, uses, workflow } from "../support/sandbox.ts";
import { sha, TOOL } from "../support/world.ts";

const PIN = "⟦v1|<v1.2.0> # v1⟧";
const NODE = "node⟦:20|@<node:20> # node:20⟧";

describe("a step keeps every byte but its ref, and unpin brings that back", () => {
  test.each([
    ["plain", `- uses: acme/tool@${PIN}`],
    ["a sub-path and capitals", `- uses: Acme/Tool/deep/er@${PIN}`],
    ["quotes", `- "uses" :  'acme/tool@⟦v1'|<v1.2.0>' # v1⟧`],
    ["escaped slashes", `- uses: "acme\\/tool@⟦v1"|<v1.2.0>" # v1⟧`],
    ["blanks at the end", `- uses: acme/tool@${PIN}  `],
    ["a remark", "- uses: acme/tool@⟦v1  |<v1.2.0>  # v1 ⟧#why"],
    ["an empty remark", "- uses: acme/tool@⟦v1 |<v1.2.0> # v1 ⟧#"],
    ["a remark that is another version", "- uses: acme/tool@⟦v1 |<v1.2.0> # v1 ⟧# v1.0.0"],
    ["a remark that starts with the ref", "- uses: acme/tool@⟦v1 |<v1.2.0> # v1 ⟧# v1 is old"],
    ["a tab before the remark", "- uses: acme/tool@⟦v1\t|<v1.2.0>\t# v1 ⟧# why"],
    ["flow style", '- { name: "# 🧪", uses: acme/tool@⟦v1|<v1.2.0>⟧ }⟦| # v1⟧'],
    [
      "two on a line",
      "- parallel: [{uses: acme/tool@⟦v1|<v1.2.0>⟧}, {uses: acme/tool@⟦v2|<v2.0.0>⟧}]⟦| # acme/tool@v1 acme/tool@v2⟧",
    ],
    ["a string that runs past the line", '- { uses: acme/tool@⟦v1|<v1.2.0>⟧, name: "a\n          b" }⟦| # v1⟧'],
    ["a block scalar", "- uses: >-⟦| # v1⟧\n          acme/tool@⟦v1|<v1.2.0>⟧"],
    ["the next line", `- uses:\n          acme/tool@${PIN}`],
    ["an image", `- uses: docker://${NODE}`],
    ["an image in brackets", "- { uses: 'docker://node:20⟦|@<node:20>⟧' }"],
  ])("%s", (_, step) => expectChange({ files: { [CI]: workflow(step) }, reversible: true }));

  test("a comment that is just the ref is not repeated", () =>
    expectChange({ files: { [CI]: uses("acme/tool@⟦v1|<v1.2.0>⟧ # v1") } }));

  test("a short SHA is made whole", () =>
    expectChange({
      files: { [CI]: uses(`acme/tool@⟦${sha("early").slice(0, 8)}|<early> # ${sha("early").slice(0, 8)}⟧`) },
      remote: { repositories: { "acme/tool": { ...TOOL, untagged: ["early"] } } },
    }));

  test("a new label joins those on its line in order", () =>
    expectChange({
      files: {
        [CI]: workflow(
          "- parallel: [{uses: acme/tool@⟦v1|<v1.2.0>⟧}, {uses: acme/tool@<v2.0.0>}] # ⟦|acme/tool@v1 ⟧acme/tool@v2",
        ),
      },
    }));
});

test("every place in a workflow and an action, an anchor once", () =>
  expectChange({
    said: ["dynamic-ref:15"],
    files: {
      [CI]: `
jobs:
  call:
    uses: acme/tool/.github/workflows/x.yml@${PIN}
  one:
    container: &box ${NODE}
    services:
      cache: redis:7⟦|@<redis:7>⟧
      none: { image: "" }
    steps:
      - parallel:
          - uses: acme/lint@${PIN}
  two:
    container: { image: *box }
  three:
    container: \${{ matrix.box }}
`,
      "deep/action.yaml": `runs:\n  steps:\n    - uses: acme/tool@${PIN}\n`,
      "action.yml": `runs:\n  image: docker://${NODE}\n`,
      ".github/workflows/compose.yml": uses(`acme/tool@${PIN}`),
    },
  }));

test("what only looks like a reference is neither changed nor looked up", async () => {
  const steps = [
    "# - uses: acme/tool@v1",
    "- run: |",
    "    uses: acme/tool@v1",
    "- uses: ./a",
    "  with: { uses: acme/tool@v1, image: 'node:20' }",
    "- uses: $/b",
  ];
  const files = {
    [CI]: workflow(...steps),
    ".github/workflows/agent.lock.yml": uses("acme/tool@v1"),
    "docs/.github/workflows/x.yml": uses("acme/tool@v1"),
  };
  expect((await expectChange({ files })).box.asked).toEqual([]);
});

test("a merged value that one job overrides is still pinned for the next", () =>
  expectChange({
    files: {
      [CI]: `x: &x\n  db: node:20⟦|@<node:20>⟧\njobs:\n  a:\n    services: { <<: *x, db: "" }\n  b:\n    services: { <<: *x }\n`,
    },
  }));

test("an anchored image that also names a build's output is left", () =>
  expectChange({
    said: ["unpinnable:3"],
    files: { [CI]: "jobs:\n  a:\n    container: &i node:20\n    steps:\n      - with: { tags: [*i] }\n" },
  }));

test("ignore comments hold for their own line and the one below", () =>
  expectChange({
    files: {
      [CI]: workflow(
        "- uses: acme/tool@v1 # pinfold:ignore ours",
        `- uses: acme/tool@${PIN}`,
        "# pinfold:ignore",
        "- uses: acme/tool@v1",
        "- uses: acme/tool@v1 # ratchet:exclude",
        "- run: |",
        "    # pinfold:ignore",
        `- uses: acme/tool@${PIN}`,
      ),
    },
  }));

test("what a pin would break, or cannot express, is left and reported", () =>
  expectChange({
    said: ["unpinnable:5", "unpinnable:6", "unpinnable:7", "unpinnable:8", "unpinnable:9", "unpinnable:10"],
    remote: { repositories: { "taiki-e/install-action": TOOL } },
    files: {
      [CI]: uses(
        "dtolnay/rust-toolchain@stable",
        "Taiki-E/install-action@nextest",
        "slsa-framework/slsa-github-generator/x@v2.0.0",
        "acme/tool",
        "acme/../tool@v1",
        '"acme/tool@\\x761"',
        `taiki-e/install-action@${PIN}`,
      ),
    },
  }));

describe("hosts", () => {
  const at = (label) => ({ tags: { v1: label } });
  const repositories = {
    "code.forgejo.org/acme/tool": at("default"),
    "codeberg.org/acme/tool": at("instance"),
    "codeberg.org/acme/own": at("own"),
    "forge.test/acme/tool": at("named"),
  };
  const pinned = (name, label) => `${name}@⟦v1|<${label}> # v1⟧`;

  test("Forgejo tries the runners' source first, and Gitea GitHub", () =>
    expectChange({
      remote: { repositories },
      said: ["other-host:6"],
      files: {
        ".forgejo/workflows/a.yml": uses(
          pinned("acme/tool", "default"),
          pinned("acme/own", "own"),
          pinned("https://forge.test/acme/tool", "named"),
        ),
        ".gitea/workflows/a.yml": uses(pinned("acme/tool", "v1.2.0")),
      },
    }));

  test("a named instance goes first", () =>
    expectChange({
      run: "--write --forgejo-host codeberg.org",
      remote: { repositories },
      files: { ".forgejo/workflows/a.yml": uses(pinned("acme/tool", "instance")) },
    }));

  test("an enterprise host falls back to github.com", () =>
    expectChange({
      run: "--write --github-host https://ghe.test",
      said: ["other-host:5"],
      files: { [CI]: uses(`acme/tool@${PIN}`) },
    }));

  test("but not when it is down", () =>
    expectChange({
      run: "--write --github-host https://ghe.test",
      remote: { failing: /ghe.test/ },
      said: ["unresolved:5"],
      status: 3,
      files: { [CI]: uses("acme/tool@v1") },
    }));
});

describe("actions.lock", () => {
  const LOCK = ".github/workflows/actions.lock";
  const lock = `version: v0.0.3\nworkflows:\n  ${CI}: [acme/tool@v1]\ndependencies:\n  acme/tool@v1: { ref: v1, commit: sha1-<v1.1.0> }\n`;
  const action = (reference) => `runs:\n  steps:\n    - uses: ${reference}\n`;
  const files = {
    [LOCK]: lock,
    [CI]: `${uses("Acme/tool/sub@v1", "acme/lint@v1", "$/own", "./loose", `docker://${NODE}`)}  call:\n    uses: acme/lint/.github/workflows/x.yml@${PIN}\n`,
    "own/action.yml": action("acme/tool@v1"),
    "loose/action.yml": action(`acme/tool@${PIN}`),
    ".github/workflows/other.yml": uses(`acme/tool@${PIN}`),
  };

  test("locked steps stay as they are written", () => expectChange({ files, said: ["lock-missing:6"] }));

  test("a commit that the lock lacks is still listed as a pin", async () => {
    const box = sandbox({
      [LOCK]: lock.replace("<v1.1.0>", sha("x")),
      [CI]: uses(`acme/lint@${sha("v1.2.0")} # v1.2.0`),
    });
    const { stdout, said } = await box.run("list --format json");
    expect([JSON.parse(stdout), said]).toMatchObject([[{ ref: "v1.2.0", pin: sha("v1.2.0") }], ["lock-missing:5"]]);
  });

  test("an action is locked also when it is the only file named", () =>
    expectChange({
      run: "--write own/action.yml",
      files: { [LOCK]: lock, [CI]: uses("$/own"), "own/action.yml": action("acme/tool@v1") },
    }));

  test.each([
    ["only its folder is scanned", "--write --path own", uses("$/own"), []],
    ["its workflow cannot be read", "--write", "jobs: [", ["unreadable-file:1"]],
  ])("and when %s", async (_, line, text, said) => {
    const box = sandbox({
      ".git/HEAD": "",
      [LOCK]: lock.replace("<v1.1.0>", sha("x")),
      [CI]: text,
      "own/action.yml": action("acme/tool@v1"),
    });
    expect([(await box.run(line)).said, box.read("own/action.yml")]).toEqual([said, action("acme/tool@v1")]);
  });

  test("a locked step counts as pinned", async () => {
    expect(
      await sandbox({ [LOCK]: lock.replace("<v1.1.0>", sha("x")), [CI]: uses("acme/tool@v1") }).findings(),
    ).toEqual([]);
  });

  test.each(["workflows: [", "just text", "workflows: {}\ndependencies: { acme/tool@v1: {} }"])(
    "no step is edited beside the lock %j",
    async (text) => {
      const said = [expect.stringMatching(/^unreadable-file/)];
      await expectChange({ status: 3, said, files: { [LOCK]: text, [CI]: uses("acme/tool@v1", `docker://${NODE}`) } });
    },
  );
});
