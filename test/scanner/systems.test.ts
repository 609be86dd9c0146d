import { describe, expect, test } from "vitest";
import { before, expectChange } from "../support/marked.ts";
import { CI, sandbox, uses } from "../support/sandbox.ts";

const NODE = "node⟦:20|@<node:20> # node:20⟧";

describe("Compose", () => {
  test("images and whole defaults", () =>
    expectChange({
      said: ["dynamic-ref:7"],
      reversible: true,
      files: {
        "a/docker-compose.prod.yaml": `services:\n  a:\n    image: ${NODE}\n  b:\n    image: "\${B-redis:7⟦|@<redis:7>⟧}"\n  c:\n    image: redis:\${V}\n`,
      },
    }));

  test("an image that is never pulled is left, and reported", () =>
    expectChange({
      said: ["unpinnable:2"],
      files: {
        "compose.yml": "services:\n  a: { image: 'node:20' }\n",
        "compose.override.yml": "services:\n  a: { pull_policy: never }\n",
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
    ["plugin-filter:3", "plugin-filter:5"],
  ],
  [".drone.yml", `steps:\n  - image: ${NODE}\n---\nservices:\n  - image: ${NODE}\n`, []],
  [".drone.yml", "steps:\n  - { image: 'node:20', pull: never }\n", ["unpinnable:2"]],
  [".gitlab/docker-compose.yml", `services:\n  a:\n    image: ${NODE}\n`, []],
  [
    "azure-pipelines.yml",
    `extends:\n  parameters:\n    jobs:\n      - job:\n        container: ${NODE}\n      - job: b\n        container: { image: "node:20", endpoint: ours }\n`,
    ["unpinnable:7"],
  ],
  [
    "cloudbuild.yaml",
    `steps:\n  - name: ${NODE}\n    script: docker run -t node:20 && docker tag a redis:7\n  - name: redis:7\n`,
    ["built-here:4"],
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
    ["built-here:4", "dynamic-ref:5"],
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

describe("a reusable workflow's short name on Gitea and Forgejo", () => {
  const call = (ref) => `jobs:\n  a:\n    uses: acme/tool/.gitea/workflows/a.yml@${ref}\n`;
  const remote = { repositories: { "git.test/acme/tool": { tags: { v1: "own" } } } };

  test.each([".gitea", ".forgejo"])(
    "in %s is on the instance, and is reported where that is not known",
    async (folder) => {
      const path = `${folder}/workflows/a.yml`;
      await expectChange({
        remote,
        run: "--write --forgejo-host git.test",
        files: { [path]: call("⟦v1|<own> # v1⟧") },
      });
      await expectChange({ remote, files: { [path]: call("v1") }, said: ["unpinnable:3"] });
    },
  );

  test("is on the server that Gitea's runner names", async () => {
    const box = sandbox({ ".gitea/workflows/a.yml": call("v1") }, remote);
    await box.run("", { env: { GITEA_ACTIONS: "true", GITHUB_SERVER_URL: "https://git.test" } });
    expect(box.asked).toEqual(["refs git.test/acme/tool"]);
  });
});

test.each(["$CI_SERVER_FQDN", "$CI_SERVER_HOST/gitlab"])("%s is a GitLab under a path", (server) =>
  expectChange({
    run: "--write --gitlab-host https://git.test/gitlab",
    remote: { repositories: { "git.test/gitlab/acme/kit": { versions: ["1.2.0"] } } },
    files: { ".gitlab-ci.yml": `include:\n  - component: ${server}/acme/kit/x@⟦1.2.0|<1.2.0> # 1.2.0⟧\n` },
  }),
);

test.each([
  [
    "the first schema",
    `workflows:\n  ${CI}: ["acme/tool@v1:sha1-<v1.2.0>"]\ndependencies:\n  acme/tool@v1:sha1-<v1.2.0>: {}\n`,
    [],
  ],
  ["only a version", "", ["unpinned:5"]],
])("a lock with %s is read", async (_, lock, findings) => {
  const box = sandbox(
    before({ [CI]: uses("acme/tool@v1"), ".github/workflows/actions.lock": `version: v0.0.1\n${lock}` }),
  );
  expect(await box.findings("--offline")).toEqual(findings);
});

test("a Woodpecker plugin that needs privileges is pinned with a word on the server's list", async () => {
  const files = {
    ".woodpecker.yml": "steps:\n  a:\n    image: plugins/docker⟦:20|@<plugins/docker:20> # plugins/docker:20⟧\n",
  };
  const { stderr } = await expectChange({
    files,
    remote: { images: ["plugins/docker:20"] },
    said: ["plugin-filter:3"],
  });
  expect(stderr).toContain("WOODPECKER_PLUGINS_PRIVILEGED");
});
