import { describe, test } from "vitest";
import { expectChange } from "../support/marked.ts";

const NODE = "node⟦:20|@<node:20> # node:20⟧";

describe("Compose", () => {
  test("images and whole defaults", () =>
    expectChange({
      said: ["dynamic-ref:7"],
      reversible: true,
      files: {
        "a/docker-compose.prod.yaml": `services:\n  a:\n    image: ${NODE}\n  b:\n    image: "\${B-redis:7⟦|@<redis:7>⟧}"\n  c:\n    image: redis:\${V:-7}\n`,
      },
    }));

  test.each([
    [
      "in the same file, under another spelling",
      {
        "compose.yml": "services:\n  a: { build: ., image: 'node:20' }\n  b: { image: 'docker.io/library/node:20' }\n",
      },
    ],
    ["through a merge", { "compose.yml": "x: &x { build: . }\nservices:\n  a: { <<: *x, image: 'node:20' }\n" }],
    [
      "in an override file",
      {
        "compose.yml": "services:\n  a: { image: 'node:20' }\n",
        "compose.override.yml": "services:\n  a: { build: . }\n",
      },
    ],
    [
      "by a service that it extends",
      {
        "compose.yml": "services:\n  a: { image: 'node:20', extends: { file: lib/base.yml, service: b } }\n",
        "lib/base.yml": "services:\n  b: { build: . }\n",
      },
    ],
    [
      "under one of its build's tags",
      { "compose.yml": "services:\n  a: { build: { tags: ['node:20'] } }\n  b: { image: 'node:20' }\n" },
    ],
    ["as a default", { "compose.yml": "services:\n  a: { build: ., image: '${A:-node:20}' }\n" }],
  ])("an image that is built %s is left", (_, files) => expectChange({ files }));

  test("an image that is never pulled is left, and reported", () =>
    expectChange({
      said: ["unpinnable:2"],
      files: {
        "compose.yml": "services:\n  a: { image: 'node:20' }\n",
        "compose.override.yml": "services:\n  a: { pull_policy: never }\n",
      },
    }));

  test("an override that builds an image of its own does not stop the pinning of the one that it replaces", () =>
    expectChange({
      files: {
        "compose.prod.yml": `services:\n  a:\n    image: ${NODE}\n`,
        "compose.dev.yml": "services:\n  a: { build: ., image: 'mine:dev' }\n",
      },
    }));

  test("an excluded file still tells what is built, and another folder does not", () =>
    expectChange({
      run: "--write --exclude compose.dev.yml",
      files: {
        "compose.yml": "services:\n  a: { image: 'node:20' }\n",
        "compose.dev.yml": "services:\n  a: { build: . }\n",
        "other/compose.yml": `services:\n  a:\n    image: ${NODE}\n`,
      },
    }));
});

test.each([
  [
    ".circleci/config.yml",
    `orbs:\n  loose: circleci/node@5\n  exact: circleci/go@1.2.3\n  own:\n    executors:\n      e:\n        docker:\n          - image: ${NODE}\njobs:\n  a:\n    machine: { image: "node:20" }\n  b:\n    docker:\n      - image: ${NODE}\n`,
    ["unpinnable:2"],
  ],
  [
    "bitbucket-pipelines.yml",
    `image: ${NODE}\ndefinitions:\n  services:\n    a:\n      image:\n        name: ${NODE}\npipelines:\n  branches:\n    main:\n      - parallel:\n          - step:\n              image: ${NODE}\n              after-script:\n                - pipe: acme/ship:1\n                - pipe: docker://${NODE}\n`,
    ["unpinnable:14"],
  ],
  [
    ".woodpecker/a.yaml",
    `clone:\n  git:\n    image: ${NODE}\nsteps:\n  - image: ${NODE}\n    settings: { image: "redis:7", key: { from_secret: key } }\n  - image: ${NODE}\n    commands: [make]\n    environment: { KEY: { from_secret: key } }\n`,
    ["plugin-filter:5"],
  ],
  [".drone.yml", `steps:\n  - image: ${NODE}\n---\nservices:\n  - image: ${NODE}\n`, []],
  [".drone.yml", "steps:\n  - { image: 'node:20', pull: never }\n", []],
  [".gitlab/docker-compose.yml", `services:\n  a:\n    image: ${NODE}\n`, []],
  [
    "azure-pipelines.yml",
    `extends:\n  parameters:\n    jobs:\n      - job:\n        container: ${NODE}\n      - job: b\n        container: { image: "node:20", endpoint: ours }\n`,
    ["unpinnable:7"],
  ],
  [
    "cloudbuild.yaml",
    `steps:\n  - name: ${NODE}\n    script: docker run -t node:20 && docker tag a redis:7\n  - name: redis:7\n`,
    [],
  ],
  [".drone.yml", "steps:\n  - image: node:20\n---\nkind: signature\nhmac: abc\n", ["unpinnable:2"]],
  [
    "azure-pipelines.yml",
    `pool: { vmImage: "node:20" }\nresources:\n  containers:\n    - container: box\n      image: ${NODE}\nstages:\n  - jobs:\n      - job: a\n        container: box\n        services: { db: box }\n      - job: b\n        container: ${NODE}\n        steps:\n          - inputs: { container: blobs }\n`,
    [],
  ],
  [
    "cloudbuild.yaml",
    `steps:\n  - name: ${NODE}\n    args: [build, -t, "redis:7", .]\n  - name: redis:7\n  - name: gcr.io/$PROJECT_ID/x\nimages: ["golang:1.20"]\n`,
    ["dynamic-ref:5"],
  ],
])("%s", (path, text, said) => expectChange({ files: { [path]: text }, said, reversible: true }));

test.each(["update --write", "unpin --write", "--write --style portable"])(
  "%s leaves a pin in a signed Drone file",
  (run) =>
    expectChange({
      run,
      said: [run.startsWith("-") ? "tag-advanced:2" : "held:2"],
      files: { ".drone.yml": "steps:\n  - image: node:20@<node:20 old>\n---\nkind: signature\n" },
    }),
);

test("the config adds paths to a format", () =>
  expectChange({
    files: {
      ".pinfold.yml": "files:\n  compose: [stacks/*.yml]\n",
      "stacks/a.yml": `services:\n  a:\n    image: ${NODE}\n`,
      "b.yml": "services:\n  a:\n    image: node:20\n",
    },
  }));
