import { describe, expect, test } from "vitest";
import { before } from "../support/marked.ts";
import { CI, sandbox, uses } from "../support/sandbox.ts";
import { sha, TOOL } from "../support/world.ts";

const composite = (...references) =>
  `runs:\n  steps:\n${references.map((each) => `    - uses: ${each}\n`).join("")}    - run: "true"\n`;
const action = (files = {}, more = {}) => ({
  ...TOOL,
  ...more,
  files: before({ "action.yml": composite(), ...files }),
});
const open = (references, repositories, more = {}) =>
  sandbox(before({ [CI]: uses(...references), ...more.files }), {
    ...more,
    repositories: { "acme/tool": action(), "acme/leaf": action(), ...repositories },
  });
const messages = async (box) =>
  JSON.parse((await box.run("check --deep --format json")).stdout).map(({ rule, message }) => `${rule}: ${message}`);

describe("provenance", () => {
  test.each([
    ["a fork's commit", "<fork>", {}, {}, ["impostor-commit:5"]],
    ["an ancestor", "<early>", { untagged: ["early"] }, {}, []],
    ["a search that fails", "<fork>", {}, { failing: /contains/ }, ["unresolved:5"]],
    ["an archive", "<v1.2.0>", { archived: true }, {}, ["archived:5"]],
  ])("%s", async (_, pin, spec, more, expected) => {
    expect(await open([`acme/tool@${pin}`], { "acme/tool": action({}, spec) }, more).findings("--deep")).toEqual(
      expected,
    );
  });

  test("an impostor below a reference sits on the user's line", async () => {
    const box = open(["acme/tool@<v1.2.0>"], {
      "acme/tool": action({ "action.yml": composite("acme/leaf@<fork> # v1.2.0") }),
    });
    expect(await box.findings("--deep")).toEqual(["impostor-commit:5"]);
    expect((await box.run("tree")).stdout).not.toContain("acme/leaf@v1.2.0");
  });

  test("a commit at the tip of a ref costs no search", async () => {
    const box = open(["acme/tool@<v1.0.0>", "acme/tool@<tip>"], {});
    expect(await box.findings("--deep")).toEqual([]);
    expect(box.asked.filter((each) => /contains|advisories/.test(each))).toEqual(["advisories "]);
  });
});

describe("advisories", () => {
  const advisory = (range, name = "acme/tool") => ({
    advisories: [{ id: "GHSA-x", name, summary: "Leaks", range, fixed: "1.2.0" }],
  });

  test.each([
    ["<v1.1.0> # v1.2.0", ">= 1.0.0, < 1.2.0", ["wrong-comment:5", "advisory:5"]],
    ["<v1.2.0>", ">= 1.0.0, < 1.2.0", []],
    ["<v1.1.0>", "< 2", ["advisory:5"]],
    ["<v1.1.0>", "> 1", ["advisory:5"]],
    ["<v1.1.0>", "= 1.1.0", ["advisory:5"]],
    ["<tip>", ">= 0", ["advisory:5"]],
    ["<tip>", "< 1.2.0", []],
    ["<fork>", "< 1.2.0", ["impostor-commit:5", "unresolved:5"]],
  ])("%s against %s", async (pin, range, expected) => {
    expect((await open([`acme/tool@${pin}`], {}, advisory(range)).findings("--deep")).sort()).toEqual(expected.sort());
  });

  test.each([
    ["v1", ["unresolved:5"]],
    ["bundle-v1.0.0", ["unresolved:5"]],
    ["v1.2.0-rc.1", ["advisory:5"]],
  ])("a commit whose only tag is %s", async (tag, expected) => {
    const box = open(["acme/tool@<x>"], { "acme/tool": action({}, { tags: { [tag]: "x" } }) }, advisory("< 1.2.0"));
    expect(await box.findings("--deep")).toEqual(expected);
  });

  test.each([
    ["acme/tool", "acme/tool"],
    ["acme/tool", "acme/kit"],
    ["acme/tool/sub", "acme/kit/sub"],
  ])("%s, which only the API knows as acme/kit, has those filed under %s", async (written, filed) => {
    const renamed = action({ "sub/action.yml": composite() }, { renamed: "Acme/Kit" });
    const box = open([`${written}@<v1.1.0>`], { "acme/tool": renamed }, advisory("< 1.2.0", filed));
    expect(await messages(box)).toEqual([
      expect.stringMatching(/^advisory: .*GHSA-x/),
      "renamed: acme/tool was renamed to Acme/Kit; write the new name",
    ]);
  });

  test("a dependency is matched under its new name too, or is said not to be", async () => {
    const repositories = {
      "acme/tool": action({ "action.yml": composite("acme/leaf@<v1.0.0>") }),
      "acme/leaf": action({}, { renamed: "acme/twig" }),
    };
    const findings = (more) =>
      open(["acme/tool@<v1.2.0>"], repositories, { ...advisory("< 1.2.0", "acme/twig"), ...more }).findings("--deep");
    expect(await findings()).toEqual(["advisory:5"]);
    expect(await findings({ failing: /renamed.*leaf/ })).toEqual(["details-unread:5"]);
  });

  test("a resolver or a snapshot from before that look-up is not missed", async () => {
    const box = open(["acme/tool@<v1.2.0>"], {
      "acme/tool": action({ "action.yml": composite("acme/leaf@<v1.0.0>") }),
    });
    const { renamed: _, ...resolver } = box.options.resolver;
    expect(await box.run("check --deep --save-snapshot facts.json", { resolver })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("no findings"),
    });
    box.put({ "facts.json": JSON.stringify({ ...JSON.parse(box.read("facts.json")), missing: {} }) });
    const replayed = await box.run("check --deep --snapshot facts.json --format json", { resolver: undefined });
    expect(JSON.parse(replayed.stdout)).toEqual([]);
  });

  test.each([
    ["<v1.1.0>", [["< 2.0.0"], [">= 2.0.0, < 2.1.0", "2.1.0"], [">= 3.0.0, < 3.0.4", "3.0.4"]], /fixed in 2\.1\.0$/],
    ["<v2.0.0>", [["< 1.2.0", "1.2.0"], [">= 2.0.0"]], /no fixed version/],
    ["<v2.0.0>", [["< 1.2.0", "1.2.0"], ["= 2.0.0"]], /no fixed version/],
    ["<tip>", [["< 2.0.0"], [">= 2.0.0, < 2.1.0", "2.1.0"]], /^$/],
  ])("a fix in a later range counts, and one in an earlier does not: %s in %j", async (pin, ranges, expected) => {
    const advisories = ranges.map(([range, fixed]) => ({ id: "GHSA-x", name: "acme/tool", summary: "", range, fixed }));
    expect((await messages(open([`acme/tool@${pin}`], {}, { advisories }))).join()).toMatch(expected);
  });

  test("one on a dependency sits on the user's line", async () => {
    const box = open(
      ["acme/tool@<v1.2.0>"],
      { "acme/tool": action({ "action.yml": composite("acme/leaf@<v1.0.0>") }) },
      advisory("< 1.2.0", "acme/leaf"),
    );
    expect(await messages(box)).toEqual([
      "advisory: through acme/tool@v1.2.0, acme/leaf v1.0.0 has the advisory GHSA-x (Leaks); it is fixed in 1.2.0",
    ]);
  });

  test("the commits in a lock are checked, and count as pins below their action", async () => {
    const entry = (name, label) => `  acme/${name}@v1: { commit: sha1-<${label}> }\n`;
    const files = {
      ".github/workflows/actions.lock": `workflows:\n  ${CI}: [acme/tool@v1]\ndependencies:\n${entry("tool", "v1.1.0")}${entry("leaf", "fork")}`,
    };
    const box = open(
      ["acme/tool@v1"],
      { "acme/tool": action({ "action.yml": composite("acme/leaf@v1") }) },
      { files, ...advisory("< 1.2.0") },
    );
    expect((await box.findings("--deep")).sort()).toEqual(["advisory:5", "impostor-commit:5"]);
  });
});

describe("the graph", () => {
  const NESTED = {
    "acme/tool": action({
      "action.yml": composite("acme/lint@<v1.2.0>", "acme/leaf@<v1.0.0>", "./not-here"),
      "v2.0.0:action.yml": composite(),
    }),
    "acme/lint": action({
      "action.yml": composite("$/inner", "acme/tool@<v1.2.0>"),
      "inner/action.yaml": "runs:\n  image: ../docker/Base\n",
      "docker/Base": "# pinfold:ignore\nFROM node:20\n",
    }),
  };

  test("a floating reference is shown by its path, with the release that pins it", async () => {
    const box = open(["acme/tool@<v1.2.0>"], NESTED);
    expect(await messages(box)).toEqual([
      "transitive-unpinned: acme/tool@v1.2.0 > acme/lint@v1.2.0 > node:20 floats; v2.0.0 is fully pinned, so update to it",
    ]);
  });

  test("tree draws it, and why only what leads to a name", async () => {
    const box = open(["acme/tool@<v1.2.0>", "acme/leaf@v2"], NESTED);
    const lint = "├── acme/lint@v1.2.0\n│   │   ├── acme/tool@v1.2.0 (see above)\n│   │   └── node:20 (floating)";
    expect((await box.run("tree --quiet")).stdout).toBe(
      `${CI}\n├── acme/tool@v1.2.0\n│   ${lint}\n│   └── acme/leaf@v1.0.0\n└── acme/leaf@v2 (floating)\n\n`,
    );
    const { stdout } = await box.run("why node");
    expect(stdout).toContain("node:20");
    expect(stdout).not.toContain("acme/leaf");
    expect(JSON.parse((await box.run("tree --format json")).stdout)[0]).toMatchObject({
      line: 5,
      pin: sha("v1.2.0"),
      dependencies: [{ name: "acme/lint" }, { name: "acme/leaf" }],
    });
    expect((await box.run("tree --format markdown")).stdout).toMatch(
      /^```mermaid\nflowchart LR\n[\s\S]*\["node:20 \(floating\)"\]:::floating/,
    );
  });

  test("reusable workflows and GitLab components are read too", async () => {
    const files = {
      ".gitlab-ci.yml": "include:\n  - component: gitlab.com/acme/kit/x@<1.2.0>\n",
      ".github/workflows/call.yml": "jobs:\n  a:\n    uses: acme/tool/.github/workflows/a.yml@<v2.0.0>\n",
    };
    const repositories = {
      "acme/tool": action({
        ".github/workflows/a.yml": "jobs:\n  b:\n    uses: ./.github/workflows/b.yml\n",
        ".github/workflows/b.yml": uses("acme/leaf@v1"),
      }),
      "gitlab.com/acme/kit": {
        versions: ["1.2.0"],
        files: { "templates/x.yml": "include: /base.yml\n", "base.yml": "image: node:20\n" },
      },
    };
    expect(await open([], repositories, { files }).findings("--deep")).toEqual([
      "transitive-unpinned:3",
      "transitive-unpinned:2",
    ]);
  });

  test("what cannot be read, or lies too deep, is said to be unchecked", async () => {
    const chain = Object.fromEntries(
      Array.from({ length: 12 }, (_, n) => [
        `acme/a${n}`,
        action({ "action.yml": composite(`acme/a${n + 1}@<v1.0.0>`) }),
      ]),
    );
    const box = open(["acme/a0@<v1.0.0>", "acme/tool/none@<v1.0.0>"], chain);
    expect(await messages(box)).toEqual([
      expect.stringMatching(/^unresolved.*over 10 levels/),
      expect.stringMatching(/^unresolved.*has no none\/action.yml/),
    ]);
  });
});
