// Each format's own tool reads the files before and after they are pinned.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse, parseAllDocuments } from "yaml";
import { CI, execute, git, PROJECT, put, sandbox, scratch } from "../support/sandbox.ts";
import { gitBackend, serve } from "../support/servers.ts";
import { digest } from "../support/world.ts";

const TOOLS = join(PROJECT, "test/interop/node_modules");

function tracked(files, remote) {
  const box = sandbox(files, remote);
  git(box.dir, ["init", "-q"]);
  git(box.dir, ["add", "."]);
  const attempt = (program, ...args) => execute(program, args, { cwd: box.dir, env: { ...box.env, NO_COLOR: "1" } });
  async function judge(program, ...args) {
    const { status, stdout, stderr } = await attempt(program, ...args);
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  }
  return { ...box, attempt, judge };
}

const pinned = (image) => `${image}@${digest(image)}`;

test("docker-compose gives each service the same image, and a digest to those that it pulls", async () => {
  const box = tracked({
    ".env": "DB=redis:7\nNODE='22' \nSHARED=20\n",
    Dockerfile: "ARG BASE=node:20\nFROM $BASE\n",
    "common.yml": "services:\n  base:\n    image: golang:1.20\n",
    "docker-compose.override.yml": "services:\n  overridden:\n    build: .\n",
    "docker-compose.yml": `services:
  plain: { image: "node:20" }
  whole: { image: "\${DB}" }
  tag: { image: "node:\${NODE:-20}" }
  fallback: { image: "node:\${UNSET:-20}" }
  extended: { extends: { file: common.yml, service: base } }
  read: { image: "node:$SHARED", environment: [VERSION=$SHARED] }
  overridden: { image: "ghcr.io/acme/app:1.0" }
  built: { build: { context: ., args: { BASE: "node:22" } } }
`,
  });
  const config = async () => parse(await box.judge("docker-compose", "config")).services;
  const expected = await config();
  expect((await box.run("--write --style portable")).status).toBe(0);
  for (const name of ["plain", "whole", "tag", "fallback", "extended"])
    expected[name].image = pinned(expected[name].image);
  expected.built.build.args.BASE = pinned("node:22");
  expect(await config()).toEqual(expected);
});

test("gitlab-ci-local starts each job in the same image, with its digest", async () => {
  const box = tracked({
    "jobs.yml": '.node: { image: "node:$MAJOR", script: [make] }\n',
    ".gitlab-ci.yml": `include: [{ local: jobs.yml }]
variables: { MAJOR: "20", CACHE: "7", CACHE_IMAGE: "redis:$CACHE" }
usual: { extends: .node }
own: { extends: .node, variables: { MAJOR: "22" } }
nested: { image: $CACHE_IMAGE, script: [make] }
`,
  });
  // It needs a newer Node, and `true` stands in for Docker, so the jobs start and get no further.
  const tool = [
    join(TOOLS, "node/bin/node"),
    join(TOOLS, "gitlab-ci-local/dist/index.js"),
    "--container-executable",
    "true",
  ];
  const images = async () =>
    Object.fromEntries(
      Array.from((await box.attempt(...tool)).stdout.matchAll(/^(\w+) +starting (\S+)/gm), (match) => match.slice(1)),
    );
  expect(await images()).toEqual({ usual: "node:20", own: "node:22", nested: "redis:7" });
  git(box.dir, ["clean", "-fdxq"]);
  await box.run("--write");
  expect(await images()).toEqual({ usual: pinned("node:20"), own: pinned("node:22"), nested: pinned("redis:7") });
});

test("yamllint has no more to say than before", async () => {
  const box = tracked({
    ".yamllint": "extends: default\nrules:\n  truthy: disable\n  document-start: disable\n  line-length: {max: 120}\n",
    [CI]: `on: push
jobs:
  a:
    steps:
      - uses: acme/tool@v1
      - uses: acme/tool@v1  # why
      - uses:    acme/lint@v1  # yamllint disable-line rule:colons
      # yamllint disable-line rule:colons
      - uses:    acme/lint@v2
`,
  });
  await box.judge("yamllint", "--strict", CI);
  expect((await box.run("--write")).stdout).toContain("Pinned 4 references");
  await box.judge("yamllint", "--strict", CI);
});

test("kubectl kustomize builds the same objects, but for the digests", async () => {
  const box = tracked({
    "base/kustomization.yaml": "resources: [pod.yaml]\n",
    "base/pod.yaml": `apiVersion: v1
kind: Pod
metadata: { name: a, annotations: { image: "node:20" } }
spec:
  initContainers: [{ name: a, image: "redis:7" }]
  containers: [{ name: b, image: app }, { name: c, image: "node:20" }]
`,
    "prod/kustomization.yaml": `bases: [../base]
images:
  - { name: app, newName: ghcr.io/acme/app, newTag: "1.0" }
  - { name: node, newTag: "22" }
`,
  });
  const build = async () =>
    parseAllDocuments(await box.judge("kubectl", "kustomize", "prod")).map((each) => each.toJS());
  const expected = await build();
  await box.run("--write --with kubernetes");
  const { initContainers, containers } = expected[0].spec;
  for (const container of [...initContainers, ...containers]) container.image = pinned(container.image);
  expect(await build()).toEqual(expected);
});

/** A repository on loopback. `release` commits what it holds, and puts a tag there. */
async function served() {
  const root = scratch();
  const folder = join(root, "Hooks.git");
  git(root, ["init", "-q", "-b", "main", folder]);
  const { origin } = await serve((request) => gitBackend(root, request));
  function release(tag, files = {}) {
    put(folder, files);
    git(folder, ["add", "-A"]);
    git(folder, ["commit", "-qm", tag]);
    git(folder, ["tag", "-f", tag]);
    return git(folder, ["rev-parse", "HEAD"]);
  }
  return { folder, release, url: `${origin}/Hooks.git` };
}

const config = (url, rev, id) => ({
  ".pre-commit-config.yaml": `repos:\n  - repo: ${url}\n    rev: ${rev}\n    hooks: [{ id: ${id} }]\n`,
});
const PRE_COMMIT = ["pre-commit", "run", "--all-files", "--verbose"];

test("pre-commit runs the pinned hook after its tag was moved, and the next after an update", async () => {
  const { url, release } = await served();
  const hook = (word) => ({
    ".pre-commit-hooks.yaml": `- { id: say, name: say, language: system, entry: echo ${word} }\n`,
  });
  const commit = release("v1.0.0", hook("sound"));
  const box = tracked(config(url, "v1.0.0", "say"), false);
  await box.run("--write --with pre-commit");
  expect(box.read(".pre-commit-config.yaml")).toContain(`rev: ${commit}  # frozen: v1.0.0\n`);

  release("v1.0.0", hook("hijacked"));
  expect(await box.judge(...PRE_COMMIT)).toContain("sound");
  expect(await box.findings("--with pre-commit")).toEqual(["tag-moved:3"]);

  release("v1.1.0", hook("newer"));
  const { status, stderr } = await box.run("update --latest --accept-moved --min-age 1ms --write --with pre-commit");
  expect(status, stderr).toBe(0);
  expect(await box.judge(...PRE_COMMIT)).toContain("newer");
});

test("pre-commit runs pinfold's own hooks", async () => {
  const { url, folder, release } = await served();
  for (const path of ["dist", ".pre-commit-hooks.yaml"])
    cpSync(join(PROJECT, path), join(folder, path), { recursive: true });
  const rev = release("v1");
  const box = tracked(config(url, rev, "pinfold-check"));
  box.put({ ".pinfold.yml": "with: [pre-commit]\n" });
  await box.judge(...PRE_COMMIT);

  box.put(config(url, "v1", "pinfold-check"));
  expect(await box.attempt(...PRE_COMMIT)).toMatchObject({ status: 1, stdout: expect.stringContaining("[unpinned]") });

  box.put(config(url, "v1", "pinfold"));
  expect((await box.attempt(...PRE_COMMIT)).stdout).toContain("files were modified by this hook");
  expect(box.read(".pre-commit-config.yaml")).toContain(`rev: ${rev}  # frozen: v1\n`);
});
