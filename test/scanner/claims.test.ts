import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { expectChange } from "../support/marked.ts";
import { git, PROJECT, sandbox, uses } from "../support/sandbox.ts";

const NODE = "node⟦:20|@<node:20> # node:20⟧";
const FROM = "⟦|# node:20\n⟧FROM node⟦:20|@<node:20>⟧\n";
const COMPOSE = `services:\n  a:\n    image: ${NODE}\n`;
const AZURE = `jobs:\n  - job: a\n    container: ${NODE}\n`;
const WORKFLOW = uses("acme/tool@⟦v1|<v1.2.0> # v1⟧");

const CLAIMED = {
  "Dockerfile-alpine": FROM,
  "a/DOCKERFILE": FROM,
  "dev.containerfile.j2": `{# a\n b #}\n{% if a %}\n${FROM}{% endif %}\n`,
  "Docker-Compose-prod.YML": COMPOSE,
  "old-compose.yml": `db:\n  ports: [1]\n  image: ${NODE}\n`,
  ".circleci/docker-compose-ci.yml": COMPOSE,
  ".gitlab/test-compose.yml": COMPOSE,
  ".circleci/src/executors/a.yml": `docker:\n  - image: ${NODE}\n`,
  "workflow-templates/a.yml": WORKFLOW,
  "azure-pipelines-nightly.yml": AZURE,
  ".azuredevops/a/b.yaml": AZURE,
};

test.each(Object.entries(CLAIMED))("%s is read", (path, text) => expectChange({ files: { [path]: text } }));

test("the hooks run on each file that can hold a reference", () => {
  for (const { files } of parse(readFileSync(join(PROJECT, ".pre-commit-hooks.yaml"), "utf8"))) {
    const pattern = new RegExp(files.replace("(?i)", ""), "i");
    expect(
      [...Object.keys(CLAIMED), "a/.env", ".devcontainer.json", "a/Kustomization", "README.md"].filter(
        (path) => !pattern.test(path),
      ),
    ).toEqual(["README.md"]);
  }
});

test.each([
  ["Dockerfile.go", "package x\n/*\nFROM node:20\n*/\n"],
  ["dockerfile.py", "from os import path\nENV = 1\n"],
  ["dockerfile.png", "\0\0"],
  ["make-dockerfile.sh", "#!/bin/sh\ncat <<A\nFROM node:20\nA\n"],
  ["composer.yml", "a: [\n"],
  ["dockerfile.bin", "x".repeat(6_000_000)],
])("%s only sounds like one", (path, text) => expectChange({ files: { [path]: text } }));

describe("links", () => {
  test("Compose's lead on, and round in a circle", () =>
    expectChange({
      files: {
        "compose.yml": "include:\n  - path: [a/one.yml]\n",
        "a/one.yml": `include: [../compose.yml]\nservices:\n  a:\n    extends: { file: ../two.yml, service: a }\n  b:\n    build:\n      context: ..\n      dockerfile: b/build\n      additional_contexts: ["x=docker-image://node:22⟦|@<node:22>⟧"]\n`,
        "two.yml": COMPOSE,
        "b/build": FROM,
      },
    }));

  test("what cannot be followed is said", () =>
    expectChange({
      said: ["dynamic-ref:2", "unpinnable:3", "unpinnable:6"],
      files: {
        "compose.yml":
          "include:\n  - $A.yml\n  - oci://ghcr.io/acme/app:1.0\nservices:\n  a:\n    build: { dockerfile_inline: FROM node:20 }\n",
      },
    }));

  test("a chain is followed only so far", async () => {
    const chain = Array.from({ length: 160 }, (_, n) => [n ? `${n}.yml` : "compose.yml", `include: [${n + 1}.yml]\n`]);
    expect((await sandbox(Object.fromEntries(chain)).run("check")).stdout).toMatch(/^151\.yml.*links away/);
  });

  test("an action's Dockerfile", () =>
    expectChange({ files: { "a/action.yml": "runs: { image: box }\n", "a/box": FROM } }));

  test("Azure's templates may name the pipeline's containers", () =>
    expectChange({
      files: {
        "azure-pipelines.yml": `resources:\n  containers:\n    - container: node\n      image: ${NODE}\njobs:\n  - template: ci/a.yml@self\n  - template: c.yml@other\n`,
        "ci/a.yml": "jobs:\n  - { job: a, container: node }\n  - template: /b.yml\n",
        "b.yml": AZURE,
        "c.yml": "container: node:20\n",
      },
    }));
});

describe("Azure's repositories", () => {
  const pipeline = (...lines) => ({
    "azure-pipelines.yml": `resources:\n  repositories:\n    - name: acme/tool\n${lines.map((line) => `      ${line}\n`).join("")}`,
  });

  test("one on GitHub is pinned", () =>
    expectChange({ files: pipeline("type: github", "ref: ⟦refs/tags/v1|<v1.2.0> # refs/tags/v1⟧"), reversible: true }));

  test("a new version is still spelt as a tag", () =>
    expectChange({
      run: "update --latest --write",
      files: pipeline("type: github", "ref: ⟦<v1.2.0> # refs/tags/v1|<v2.0.0> # refs/tags/v2.0.0⟧"),
    }));

  test.each([
    [["type: github"], 3],
    [["type: git", "ref: main"], 5],
  ])("%j is reported", (lines, line) => expectChange({ files: pipeline(...lines), said: [`unpinnable:${line}`] }));
});

describe("a FILE", () => {
  test.each([
    COMPOSE,
    FROM,
    WORKFLOW,
    AZURE,
    `a:\n  image: ${NODE}\n  script: [make]\n`,
    `kind: pipeline\nsteps:\n  - image: ${NODE}\n`,
    `steps:\n  - name: ${NODE}\n`,
    `pipelines:\n  default:\n    - step:\n        script: [make]\n        image: ${NODE}\n`,
  ])("is known by its content: %j", (text) => expectChange({ run: "--write a/x.yml", files: { "a/x.yml": text } }));

  test.each([
    "image: node:20\nredis:\n  image: redis:7\n",
    "language: go\nservices: [docker]\ndeploy:\n  script: make\n",
  ])("is not taken for a pipeline: %j", (text) => expectChange({ run: "--write x.yml", files: { "x.yml": text } }));

  test.each([
    ["typo.yml", /typo\.yml was not checked: there is no such file/],
    ["a/Dockerfile", /no such file/],
    ["notes.txt", /notes\.txt was not checked: neither name nor content/],
    ["vendor/Dockerfile", /vendor/],
    ["../home", /outside the scanned tree/],
    ["--only redis", /--only redis matches no reference/],
    ["--path empty", /nothing was checked.*try --path \./],
  ])("%s checks nothing, and says so", async (flags, warning) => {
    const box = sandbox({
      Dockerfile: "FROM node:20\n",
      "notes.txt": "a",
      "vendor/Dockerfile": "FROM node:20\n",
      "empty/a": "",
    });
    git(box.dir, ["init", "-q"]);
    const { status, stderr } = await box.run(`check --offline ${flags}`);
    expect([status, stderr]).toEqual([0, expect.stringMatching(warning)]);
  });
});
