import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { plan } from "../../src/index.ts";
import { after, before, expectChange } from "../support/marked.ts";
import { CI, git, sandbox, uses, workflow } from "../support/sandbox.ts";
import { sha, TOOL, tool, world } from "../support/world.ts";

const LATEST = "update --latest --write";
const move = (from, to) => `⟦<${from}> # ${from}|<${to}> # ${to}⟧`;
const step = (run, remote, value, ...rules) =>
  expectChange({ run, remote, said: rules.map((rule) => `${rule}:5`), files: { [CI]: uses(value) } });

describe("a pin whose commit has no version", () => {
  const ahead = tool({ ahead: ["fix"] });

  test.each([
    ["ahead of the last release is held", ahead, "<fix>", ["held"]],
    ["but only a date is held too", tool({ ahead: ["fix"], tags: { 20260101: "fix" } }), "<fix>", ["held"]],
    ["behind it moves", ahead, "⟦<early>|<v2.0.0> # v2.0.0⟧", []],
    ["ahead of the tag that it follows is held", ahead, "<fix> # v1", ["held"]],
    [
      "moves with a note where that cannot be told",
      { failing: /^precedes/ },
      "⟦<early>|<v2.0.0> # v2.0.0⟧",
      ["unchecked"],
    ],
    ["is held even then at the default branch's tip", { failing: /^precedes/ }, "<tip>", ["held"]],
  ])("%s", (_, remote, ref, rules) => step("update --write", remote, `acme/tool@${ref}`, ...rules));

  test("is held by its date where history cannot be had", async () => {
    const box = sandbox(before({ [CI]: uses("acme/tool@<fix>") }));
    const { resolver } = world({ failing: /^precedes/ });
    const commit = async ({ id }) => ({
      kind: "found",
      value: { id, date: id === sha("fix") ? "2025-06-01" : "2025-01-01" },
    });
    expect((await box.run("update", { resolver: { ...resolver, commit } })).said).toEqual(["held:5"]);
  });
});

describe("a ref that lies behind the pin", () => {
  const remote = tool({ ahead: ["fix"], tags: { stable: "v1.0.0" }, branches: { main: "tip", lts: "v1.1.0" } });

  test.each([
    ["update --write", "<v2.0.0> # stable", ["held"]],
    ["update --write", "<v2.0.0> # lts", ["held"]],
    ["update --write", "<fix> # lts", ["held"]],
    ["update --write", "⟦<v1.0.0>|<v1.1.0>⟧ # lts", []],
    ["update --write", "⟦<early>|<v1.1.0>⟧ # lts", []],
    ["update --write --accept-moved", "⟦<v2.0.0>|<v1.0.0>⟧ # stable", []],
  ])("%s on %s", (run, ref, rules) => step(run, remote, `acme/tool@${ref}`, ...rules));
});

describe("a file that the new version lacks", () => {
  const having = (path, ...labels) => Object.fromEntries(labels.map((label) => [`${label}:${path}`, "runs: {}"]));

  test("holds the pin at the highest version that has it", async () => {
    const remote = tool({ files: having("lint/action.yml", "v1.0.0", "v1.1.0") });
    const { stderr } = await step(LATEST, remote, `acme/tool/lint@${move("v1.0.0", "v1.1.0")}`, "held");
    expect(stderr).toContain("acme/tool/lint@v2.0.0 is held: it no longer has lint/action.yml");
  });

  test.each([
    [
      "under another extension is still there",
      { ...having("action.yml", "v1.0.0"), ...having("action.yaml", "v2.0.0") },
    ],
    ["that was never there is no loss", {}],
  ])("%s", (_, files) => step(LATEST, tool({ files }), `acme/tool@${move("v1.0.0", "v2.0.0")}`));

  test("is not made up for by the Dockerfile that was always there", () =>
    step(
      LATEST,
      tool({ files: { Dockerfile: "", ...having("action.yml", "v1.2.0") } }),
      "acme/tool@<v1.2.0> # v1.2.0",
      "held",
    ));

  test("holds a branch too", () =>
    step("update --write", tool({ files: having("action.yml", "v1.0.0") }), "acme/tool@<v1.0.0> # main", "held"));

  test("holds a workflow and a GitLab include", () =>
    expectChange({
      run: LATEST,
      said: ["held:3", "held:3"],
      remote: {
        repositories: {
          "acme/tool": { ...TOOL, files: having(".github/workflows/x.yml", "v1.2.0") },
          "gitlab.com/acme/kit": { ...TOOL, files: having("ci/x.yml", "v1.2.0") },
        },
      },
      files: {
        [CI]: "jobs:\n  a:\n    uses: acme/tool/.github/workflows/x.yml@<v1.2.0> # v1.2.0\n",
        ".gitlab-ci.yml": "include:\n  - project: acme/kit\n    ref: <v1.2.0> # v1.2.0\n    file: /ci/x.yml\n",
      },
    }));

  test("is traced to its last version without trying each of hundreds", async () => {
    const versions = Array.from({ length: 300 }, (_, n) => `v1.${n}.0`);
    const remote = tool({ versions, tags: {}, files: having("action.yml", ...versions.slice(0, 41)) });
    const box = sandbox(before({ [CI]: uses("acme/tool@<v1.0.0> # v1.0.0") }), remote);
    await box.run(LATEST);
    expect(box.read()).toContain("# v1.40.0");
    expect(box.asked.filter((each) => each.startsWith("exists")).length).toBeLessThan(45);
  });

  test("gives a note when it cannot be looked for", () =>
    step(LATEST, { failing: /^exists/ }, `acme/tool@${move("v1.0.0", "v2.0.0")}`, "unchecked"));

  test("costs a first pin no request", async () => {
    const { box } = await step("--write", {}, "acme/tool@⟦v1|<v1.2.0> # v1⟧");
    expect(new Set(box.asked)).toEqual(new Set(["refs github.com/acme/tool"]));
  });
});

describe("a component", () => {
  const component = (run, text, ref, said) =>
    expectChange({
      run,
      said,
      remote: {
        repositories: {
          "gitlab.com/acme/kit": { ...TOOL, files: { "v2.0.0:templates/x.yml": text, "templates/x.yml": "" } },
        },
      },
      files: { ".gitlab-ci.yml": `include:\n  - component: gitlab.com/acme/kit/x@${ref}\n` },
    });

  test.each([
    "image: acme/scan:$[[ component.version ]]",
    "image: acme/scan:v$[[ component.reference ]]",
    "image: acme/scan-$[[ component.reference ]]",
    'SCAN_TAG: "$[[ component.reference ]]"',
    "script: curl https://example.com/download/$[[ component.reference ]]/scan",
  ])("with %s is refused by pin and update alike", async (text) => {
    await component("--write", text, "v2.0.0", ["unpinnable:2"]);
    await component(LATEST, text, move("v1.0.0", "v1.2.0"), ["held:2"]);
  });

  test.each([
    "component: gitlab.com/acme/kit/y@$[[ component.reference ]]",
    "script: echo at $[[ component.reference ]]",
  ])("with %s works at a commit", (text) => component(LATEST, text, move("v1.0.0", "v2.0.0"), []));
});

describe("a repository that uses itself", () => {
  const files = before({ [CI]: uses("acme/tool@<v1.0.0> # main", "acme/tool@main", "acme/tool@<v1.0.0> # v1") });

  test.each([{ GITHUB_REPOSITORY: "Acme/Tool" }, { CI_PROJECT_PATH: "acme/tool" }])(
    "at a branch is held in %j",
    async (env) => {
      const box = sandbox(files);
      const { said, stderr, stdout } = await box.run("update --format lines", { env });
      expect([said, stdout.trim().split("\n").length]).toEqual([["held:5"], 1]);
      expect(stderr).toContain("write ./ or $/");
      expect((await box.run("--format lines", { env })).stdout).toBe("");
    },
  );

  test("is known by its origin, and check gives the same advice", async () => {
    const box = sandbox(files);
    expect((await box.run("update")).said).toEqual([]);
    git(box.dir, ["init", "-q"]);
    git(box.dir, ["remote", "add", "origin", "git@work:acme/tool.git"]);
    expect((await box.run("update")).said).toEqual(["held:5"]);
    const findings = JSON.parse((await box.run("check --format json")).stdout);
    expect(findings.find(({ rule }) => rule === "unpinned").message).toContain("write ./ or $/");
  });
});

describe("the old pin in an input", () => {
  const job = (inputs, other = "") =>
    `jobs:\n  a:\n    uses: acme/tool/.github/workflows/x.yml@${move("v1.0.0", "v2.0.0")}\n    ${inputs}\n  b:\n    with: { x: "${other}" }\n`;

  test.each([
    [job("with: { scripts: <v1.0.0> }"), ["pin-repeated:3"]],
    [job('with:\n      url: "https://example.com/<v1.0.0>/x"'), ["pin-repeated:3"]],
    [job(`with: { empty: , list: [a], short: ${sha("v1.0.0").slice(0, 8)} }`), ["pin-repeated:3"]],
    [job("with: { scripts: <v1.1.0> }", "<v1.0.0>"), []],
    [job("name: <v1.0.0>"), []],
    [
      workflow(`- uses: acme/tool@${move("v1.0.0", "v2.0.0")}`, "- run: x", "  env: &env { REF: <v1.0.0> }"),
      ["pin-repeated:5"],
    ],
    [uses(`acme/tool/a@${move("v1.0.0", "v2.0.0")}`, `acme/tool/b@${move("v1.0.0", "v2.0.0")}`), []],
  ])("%#", (text, said) => expectChange({ run: LATEST, said, files: { [CI]: text } }));
});

describe("an action that is known to read its ref", () => {
  const at = (name, spec = {}) => ({ repositories: { [name]: { ...TOOL, ...spec } } });
  const steward = at("virtuslab/bazel-steward", { versions: ["v1.7.3", "v1.7.4"], tags: { v1: "v1.7.4" } });
  const flate = at("home-operations/flate");

  test.each([
    ["VirtusLab/bazel-steward@v1.7.3", steward, "unpinnable"],
    ["VirtusLab/bazel-steward@⟦v1|<v1.7.4> # v1⟧", steward],
    ["dtolnay/install@cargo-expand", {}, "unpinnable"],
    [
      "bazel-contrib/publish-to-bcr/.github/workflows/publish.yaml@v1",
      at("bazel-contrib/publish-to-bcr"),
      "unpinnable",
    ],
    ["bazel-contrib/publish-to-bcr@⟦v1|<v1.2.0> # v1⟧", at("bazel-contrib/publish-to-bcr")],
    ["home-operations/flate/action@⟦v1|<v1.2.0> # v1⟧", flate],
    ["home-operations/flate/action@main", flate, "branch-ref", "unpinnable"],
    ["diggerhq/digger@v1", at("diggerhq/digger"), "unpinnable"],
    ["diggerhq/digger@⟦v1|<v1.2.0> # v1⟧\n        with: { digger-version: v1.2.0 }", at("diggerhq/digger")],
  ])("%s", (value, remote, ...rules) => step("--write", remote, value, ...rules));

  test("is not moved from a commit that works to one that does not", () =>
    step("update --write", flate, "home-operations/flate/action@<v1.2.0> # main", "held"));

  test("is kept alive where it is pinned already", () =>
    step(
      "update --write",
      at("dtolnay/rust-toolchain", { branches: { stable: "new" } }),
      "dtolnay/rust-toolchain@⟦<old>|<new>⟧ # stable",
    ));

  test("may not take a tag object's id", async () => {
    const name = "pypa/gh-action-pypi-publish";
    const box = sandbox({ [CI]: uses(`${name}@${sha("tag v1.1.0")} # v1.1.0`) }, at(name));
    expect(JSON.parse((await box.run("check --format json")).stdout)).toMatchObject([
      { rule: "tag-object", level: "error" },
    ]);
  });
});

describe("a generated file", () => {
  const generated = (value) => `# Generated by a tool. Do not edit.\n${uses(value)}`;
  const OTHER = ".github/workflows/other.yml";

  test.each([
    ["--write", "acme/tool@⟦v1|<v1.2.0> # v1⟧"],
    [LATEST, `acme/tool@${move("v1.0.0", "v2.0.0")}`],
  ])("is left by %s, unless it is named", async (run, value) => {
    const files = { [CI]: generated(value), [OTHER]: uses(value) };
    const box = sandbox(before(files));
    expect((await box.run(`${run} .github`)).said).toEqual(["generated-file:6"]);
    expect(box.tree()).toEqual({ ...after(files), [CI]: before(files)[CI] });
    await box.run(`${run} ./${CI}`);
    expect(box.tree()).toEqual(after(files));
  });

  test.each([
    ["check", "acme/tool@v1"],
    ["check --offline", "acme/tool@v1"],
    ["check --offline", "docker://node:20"],
  ])("still fails %s, which says where to pin %s", async (run, value) => {
    const { stdout, status } = await sandbox({ [CI]: generated(value), [OTHER]: uses(value) }).run(
      `${run} --format json`,
    );
    expect(JSON.parse(stdout)).toMatchObject([
      { rule: "unpinned", message: expect.stringContaining("in the generator") },
      { rule: "unpinned", message: expect.stringContaining("run pinfold --write") },
    ]);
    expect(status).toBe(1);
  });
});

describe("a tag on Quay", () => {
  const images = ["quay.io/acme/db:2", "quay.io/acme/db:3"];
  const quay = (run, pushes, text, said, more) =>
    expectChange({
      run,
      said,
      remote: { images, pushes, ...more },
      files: { Dockerfile: `FROM quay.io/acme/db:${text}\n` },
    });
  const [DROPS, KEEPS] = [{ "quay.io/acme/db:2": [100, "dropped"] }, { "quay.io/acme/db:2": [100, "old"] }];
  const PINS = "--write --style portable";

  test("that has lost a digest is not pinned", () => quay(PINS, DROPS, "2", ["unpinnable:1"]));
  test("whose earlier digests are kept is", () => quay(PINS, KEEPS, "2⟦|@<quay.io/acme/db:2>⟧", []));
  test("is pinned with a note where its history cannot be had", () =>
    quay(PINS, DROPS, "2⟦|@<quay.io/acme/db:2>⟧", ["unchecked:1"], { failing: /^pushes/ }));
  test("is no destination for a pin that works", () =>
    quay(LATEST, { "quay.io/acme/db:3": [100, "dropped"] }, "2@<quay.io/acme/db:2>", ["unpinnable:1"]));
  test("is mended, with a warning, once its pin is gone", () =>
    quay("update --write", DROPS, "2@⟦<quay.io/acme/db:2 dropped>|<quay.io/acme/db:2>⟧", ["unpinnable:1"]));

  test("is the only kind whose history a first pin asks for", async () => {
    const box = sandbox({ Dockerfile: "FROM node:20\nFROM ghcr.io/acme/app:1.0\n" });
    await box.run();
    expect(box.asked.filter((each) => !each.startsWith("manifest"))).toEqual([]);
  });
});

test.each(["ratchet:acme/tool@tool@1.2.0", sha("early").slice(0, 8)])(
  "unpin does not write %s after uses",
  async (comment) => {
    const { stderr } = await step("unpin --write", {}, `acme/tool@<early> # ${comment}`, "held");
    expect(stderr).toContain("uses does not take");
  },
);

describe("with the facts of an earlier pinfold", () => {
  const files = {
    [CI]: uses("acme/tool@⟦<early>|<v2.0.0> # v2.0.0⟧"),
    Dockerfile: "FROM node:⟦20@<node:20>|22@<node:22>⟧\n",
  };

  /** Records an update, and then takes out what an earlier pinfold did not ask. */
  async function recorded(box, isLater) {
    const path = join(box.home, "facts.json");
    await box.run(`update --latest --save-snapshot ${path}`);
    const { questions, facts, ...rest } = JSON.parse(readFileSync(path, "utf8"));
    const earlier = Object.entries(facts).filter(([key]) => !isLater.test(key));
    writeFileSync(path, JSON.stringify({ ...rest, facts: Object.fromEntries(earlier) }));
    return (line) => box.run(`${line} --snapshot ${path}`, { resolver: undefined });
  }

  test("a snapshot makes the same edits, with notes", async () => {
    const box = sandbox(before(files));
    const { status, said } = await (await recorded(box, /^(?:precedes|exists|pushes)| latest$/))(LATEST);
    expect([status, new Set(said), box.tree()]).toEqual([0, new Set(["unchecked:5", "unchecked:1"]), after(files)]);
  });

  test("a snapshot holds what only a later pinfold would have looked at", async () => {
    const pins = before({
      Dockerfile: "FROM acme/ubi:8-9@<acme/ubi:8-9>\nFROM acme/day:20240101@<acme/day:20240101>\n",
    });
    const box = sandbox(pins, { images: ["acme/ubi:8-9", "acme/ubi:8-10", "acme/day:20240101"] });
    const run = await recorded(box, /8-10|^tags .*day/);
    expect(await run(LATEST)).toMatchObject({ status: 0, said: ["held:1", "held:2"] });
    expect((await run("list")).status).toBe(0);
  });

  test("a caller's resolver is not backed up by the network", async () => {
    const box = sandbox(before(files));
    const { refs, commit, release, manifest, tags } = box.options.resolver;
    const events = [];
    const { changes, findings } = await plan({
      ...box.options,
      command: "update",
      latest: true,
      resolver: { refs, commit, release, manifest, tags },
      onProgress: ({ type }) => events.push(type),
    });
    expect(changes.map(({ ref }) => ref)).toEqual(["v2.0.0", "22"]);
    expect(findings.map(({ message }) => /resolver that was passed has no (\w+)/.exec(message)[1]).sort()).toEqual([
      "exists",
      "precedes",
      "pushes",
    ]);
    expect(events).not.toContain("request");
  });
});
