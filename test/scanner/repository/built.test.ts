import { describe, expect, test } from "vitest";
import { expectChange } from "../../support/marked.ts";
import { CI, git, sandbox, workflow } from "../../support/sandbox.ts";

const APP = "ghcr.io/acme/app:1.0";
const PINNED = `ghcr.io/acme/app⟦:1.0|@<${APP}> # ${APP}⟧`;
const GL = ".gitlab-ci.yml";
const services = (...lines) => `services:\n${lines.map((line) => `  ${line}\n`).join("")}`;
const uses = (image) => `services:\n  a:\n    image: ${image}\n`;
const script = (...lines) => `make:\n  script:\n${lines.map((line) => `    - ${line}\n`).join("")}`;

describe("a service's own image needs no note", () => {
  test.each([
    ["beside its build", { "compose.yml": services(`a: { build: ., image: '${APP}' }`) }],
    ["through a merge", { "compose.yml": `x: &x { build: . }\n${services(`a: { <<: *x, image: '${APP}' }`)}` }],
    ["as a default", { "compose.yml": services(`a: { build: ., image: '\${A:-${APP}}' }`) }],
    ["with a variable", { "compose.yml": services("a: { build: ., image: 'app:${TAG}' }") }],
    [
      "through extends",
      {
        "compose.yml": services(`a: { image: '${APP}', extends: { file: lib/base.yml, service: b } }`),
        "lib/base.yml": services("b: { build: . }"),
      },
    ],
  ])("%s", (_, files) => expectChange({ files }));
});

const BUILDERS = [
  ["another Compose project", { "x/compose.yml": services(`b: { build: ., image: '${APP}' }`) }, "x/compose.yml:2"],
  ["a build's tags", { "x/compose.yml": services(`b: { build: { tags: ['${APP}'] } }`) }, "x/compose.yml:2"],
  ["an override", { "compose.override.yml": services("a: { build: . }") }, "compose.override.yml:2"],
  ["an override in another folder", { "ci/compose.ci.yml": services("a: { build: .. }") }, "ci/compose.ci.yml:2"],
  ["a dev container", { ".devcontainer/compose.yml": services("a: { build: . }") }, ".devcontainer/compose.yml:2"],
  ["docker build", { [CI]: workflow("- run: |", "    make", "    docker build \\", `      -t "${APP}" .`) }, `${CI}:8`],
  ["buildx", { [GL]: script(`docker buildx build --push --tag=${APP} .`) }, `${GL}:3`],
  ["an output", { [GL]: script(`buildctl build --output type=image,name=${APP},push=true`) }, `${GL}:3`],
  ["Kaniko", { [GL]: script(`/kaniko/executor -c . -d ${APP}`) }, `${GL}:3`],
  ["docker tag", { [GL]: script("make", `podman tag local ${APP}`) }, `${GL}:4`],
  [
    "a variable",
    { [GL]: `variables: { A: ghcr.io/acme/app, B: "$A:1.0" }\n${script("docker build -t ${B} .")}` },
    `${GL}:4`,
  ],
  ["the shell's variable", { [GL]: script(`export A="${APP}"`, 'docker build -t "$A" .') }, `${GL}:4`],
  ["a registry that is not known", { [GL]: script("docker build -t $CI_REGISTRY_IMAGE/app:1.0 .") }, `${GL}:3`],
  ["a script that CI runs", { [GL]: script("./ci/b.sh"), "ci/b.sh": `set -e\ndocker build -t ${APP} .` }, "ci/b.sh:2"],
  [
    "make",
    { [GL]: script("make all"), Makefile: `I ?= ${APP}\nfirst:\nall: image\nimage:\n\tdocker build -t $(I) .` },
    "Makefile:5",
  ],
  ["a name in several quotes", { [GL]: script('A=ghcr.io/acme/app; docker build -t "$A":1.0 .') }, `${GL}:3`],
  ["a joined flag", { [GL]: script(`docker build -t${APP} .`) }, `${GL}:3`],
  ["a command in a command", { [GL]: script(`id=$(docker build -qt ${APP} .)`) }, `${GL}:3`],
  ["a shell's argument", { [GL]: script(`sh -c "make; docker build -t ${APP} ."`) }, `${GL}:3`],
  [
    "a command with odd arguments",
    { [GL]: script(`docker build --target run --label "a; b" --build-arg D=$(date | tr -d ' ') -t ${APP} .`) },
    `${GL}:3`,
  ],
  ["PowerShell", { [CI]: workflow("- run: |", "    docker build `", `      -t ${APP} .`) }, `${CI}:7`],
  [
    "Azure's variables",
    {
      "azure-pipelines.yml": `variables: [{ name: i, value: "${APP}" }]\nsteps:\n  - script: docker build -t $(i) .\n`,
    },
    "azure-pipelines.yml:3",
  ],
  [
    "a script that a script runs",
    {
      [GL]: script("$CI_PROJECT_DIR/ci/a"),
      "ci/a": '#!/bin/sh\n"$(dirname $0)/b.sh"',
      "ci/b.sh": `docker build -t ${APP} .`,
    },
    "ci/b.sh:1",
  ],
  ["Cloud Build", { "cloudbuild.yaml": `steps:\n  - args: [build, -t, "${APP}", .]\n` }, "cloudbuild.yaml:2"],
  [
    "build-push-action",
    {
      [CI]: `env: { I: acme/app }\n${workflow(
        "# pinfold:ignore",
        "- uses: docker/build-push-action@v6",
        "  with: { tags: 'other:1, ghcr.io/${{ env.I }}:1.0' }",
      )}`,
    },
    `${CI}:8`,
  ],
];

test.each(BUILDERS)("an image built by %s is left, and no registry hears of it", async (_, files, where) => {
  const { stderr, box } = await expectChange({ files: { "compose.yml": uses(APP), ...files }, said: ["built-here:3"] });
  expect(stderr).toContain(`${APP} is built by ${where},`);
  expect((await box.run("list")).status).toBe(0);
  expect(box.asked).toEqual([]);
});

test.each([
  [
    "built by a make target that CI does not run",
    {
      [GL]: script("make test"),
      Makefile: `.PHONY: test image\ntest:\n\techo image\nimage:\n\tdocker build -t ${APP} .`,
    },
  ],
  ["only run", { [GL]: script(`docker build . && docker run -t ${APP}`) }],
  ["built under another tag", { [GL]: script("docker build -t ghcr.io/acme/app:$CI_COMMIT_SHA .") }],
  ["the source of a tag", { [GL]: script(`docker tag ${APP} mirror/x:1`) }],
  ["built in a comment", { [GL]: `make:\n  script: |\n    # docker build -t ${APP} .\n    true\n` }],
  ["replaced by an override's own image", { "compose.dev.yml": services("a: { build: ., image: 'mine:dev' }") }],
  ["of a service that another project has too", { "x/compose.yml": services("a: { build: . }") }],
])("an image that is %s is pinned", (_, files) => expectChange({ files: { "compose.yml": uses(PINNED), ...files } }));

test("an image may be built on the published one of its name", () =>
  expectChange({
    files: {
      "compose.yml": services("a: { build: ., image: 'node:20' }"),
      Dockerfile: "⟦|# node:20\n⟧FROM node⟦:20|@<node:20>⟧\n",
    },
  }));

test("a name that reads a variable is known by its worked-out name", () =>
  expectChange({
    said: ["built-here:1"],
    files: { Dockerfile: "ARG V=1.0\nFROM ghcr.io/acme/app:$V\n", [GL]: script(`docker build -t ${APP} .`) },
  }));

test.each(["--exclude .gitlab-ci.yml", "svc/Dockerfile", "--path svc"])(
  "with %s the builder still counts",
  async (flags) => {
    const box = sandbox({ "svc/Dockerfile": `FROM ${APP}\n`, [GL]: script(`docker build -t ${APP} .`) });
    git(box.dir, ["init", "-q"]);
    expect(await box.findings(flags)).toEqual(["built-here:1"]);
  },
);

test.each(["ghcr.io/${{ github.repository }}:1.0", "$CI_REGISTRY_IMAGE:1.0"])(
  "%s is the repository's own",
  async (name) => {
    const box = sandbox({ "compose.yml": uses(APP), [GL]: script(`docker build -t ${name} .`) });
    git(box.dir, ["init", "-q"]);
    git(box.dir, ["remote", "add", "origin", "https://github.com/Acme/app.git"]);
    expect(await box.findings("")).toEqual(["built-here:3"]);
  },
);

test("a build for some registry is not one of Docker Hub's official images", () =>
  expectChange({
    files: {
      "compose.yml": uses("node⟦:20|@<node:20> # node:20⟧"),
      [GL]: script("docker build -t $REGISTRY/node:20 ."),
    },
  }));

test.each([
  ["Compose", { "compose.yml": services("a: { build: { additional_contexts: ['node:20=service:b'] } }") }],
  ["a command", { [GL]: script("docker build --build-context node:20=./base .") }],
])("a FROM that %s replaces with a context is left", (_, files) =>
  expectChange({ files: { Dockerfile: "FROM node:20\n", ...files }, said: ["unpinnable:1"] }),
);
