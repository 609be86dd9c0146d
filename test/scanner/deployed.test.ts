import { describe, expect, test } from "vitest";
import { imageReference, scan } from "../../src/index.ts";
import { after, before, expectChange } from "../support/marked.ts";
import { sandbox } from "../support/sandbox.ts";
import { sha } from "../support/world.ts";

const run = "--write --with all";
const NODE = "node:20⟦|@<node:20>⟧";
const object = (kind, body, group = "v1") => `apiVersion: ${group}\nkind: ${kind}\n${body}\n`;
const pod = (image, more = "") => object("Pod", `spec:\n  containers:\n    - image: ${image}${more}`);
const HOOKS = ".pre-commit-config.yaml";
const hooks = (rev, repo = "https://github.com/acme/tool") =>
  `repos:\n  - repo: ${repo}\n    rev: ${rev}\n    hooks: [{ id: a }]\n  - { repo: local, hooks: [] }\n`;

describe("while they are off", () => {
  const files = { "a.yaml": pod("node:20"), [HOOKS]: hooks("v1"), ".devcontainer.json": "{", Dockerfile: "" };

  test("nothing is found, and one line names them", async () => {
    const { stderr } = await expectChange({ files });
    expect(stderr).toMatch(/^pinfold: note: .* --with devcontainer,kubernetes,pre-commit\n$/);
  });

  test("other YAML is no reason for a word", async () => {
    expect((await expectChange({ files: { "a.yaml": "kind: [\n", Dockerfile: "" } })).stderr).toBe("");
  });

  test("a user's own format of that name has its files", async () => {
    const own = {
      name: "kubernetes",
      files: ["a.yaml"],
      find: (yaml) => yaml.select("**", "image").map(imageReference),
    };
    const box = sandbox({ "a.yaml": pod("node:20"), "b.yaml": pod("redis:7") });
    expect((await scan({ ...box.options, formats: [own] })).references.map(({ name }) => name)).toEqual(["node"]);
  });

  test("a name that is none is refused", async () => {
    expect((await sandbox().run("--with k8s")).stderr).toMatch(/must be kubernetes, pre-commit, devcontainer or all/);
  });
});

describe("Kubernetes", () => {
  test.each([
    [
      "a list",
      object("List", `items:\n  - spec: { template: { spec: { ephemeralContainers: [{ image: "${NODE}" }] } } }`),
    ],
    ["an image volume", object("Pod", `spec:\n  volumes:\n    - image: { reference: "${NODE}" }`)],
    [
      "Tekton's task",
      object("Task", `spec:\n  stepTemplate:\n    image: ${NODE}\n  sidecars:\n    - image: ${NODE}`, "tekton.dev/v1"),
    ],
    ["a step action", object("StepAction", `spec:\n  image: ${NODE}`, "tekton.dev/v1beta1")],
    [
      "a bundle",
      object(
        "TaskRun",
        `spec:\n  taskRef:\n    resolver: bundles\n    params:\n      - { name: bundle, value: "${NODE}" }\n      - { name: name, value: "node:20" }`,
        "tekton.dev/v1",
      ),
    ],
    [
      "Argo's templates",
      object(
        "Workflow",
        `spec:\n  templates:\n    - container:\n        image: ${NODE}\n    - script:\n        image: ${NODE}`,
        "argoproj.io/v1alpha1",
      ),
    ],
    ["steps of another kind", object("Thing", "spec:\n  steps:\n    - image: node:20")],
  ])("%s", async (_, text) => {
    const { box } = await expectChange({ run, files: { "a.yaml": text } });
    await box.run("unpin --write --with all");
    expect(box.tree()).toEqual(before({ "a.yaml": text }));
  });

  test.each([
    ["never pulled", pod("node:20", "\n      imagePullPolicy: Never"), "unpinnable:5"],
    ["updated by Flux", pod('node:20 # {"$imagepolicy": "a:b"}'), "unpinnable:5"],
    ["built by ko", pod("ko://example.com/app"), "built-here:5"],
    ["under SOPS", `${pod("node:20")}sops: { mac: x }\n`, "unpinnable:5"],
    ["an operator's", object("Prometheus", "spec:\n  image: node:20"), "unpinnable:4"],
    ["in a template", `${pod("node:20")}{{- end }}\n  a: b\n`, "dynamic-ref:6"],
    [
      "built by Skaffold",
      `${pod("node:20")}---\n${object("Config", "build: { artifacts: [{ image: node }] }", "skaffold/v4")}`,
      "built-here:5",
    ],
  ])("an image that is %s is left", (_, text, finding) =>
    expectChange({ run, files: { "a.yaml": text }, said: [finding] }),
  );

  test("update leaves a pin that Flux keeps", () =>
    expectChange({
      run: `update ${run}`,
      files: { "a.yaml": pod('node:20@<node:20 old> # {"$imagepolicy": "a:b"}') },
      said: ["held:5"],
    }));

  test("a chart is not scanned, and broken YAML that is no manifest raises nothing", () =>
    expectChange({
      run,
      files: { "c/Chart.yaml": "apiVersion: v2\n", "c/templates/a.yaml": pod("node:20"), "b.yaml": "a: [\n" },
    }));

  test("a broken manifest is named", () =>
    expectChange({ run, files: { "a.yaml": object("Pod", "spec: [") }, said: ["unreadable-file:4"], status: 3 }));

  test("a saved plan needs no flag to be applied", async () => {
    const files = { "a.yaml": pod(NODE) };
    const box = sandbox(before(files));
    await box.run("--with kubernetes --save-plan ../plan.json");
    await box.run("apply ../plan.json");
    expect(box.tree()).toEqual(after(files));
  });
});

describe("Kustomize", () => {
  const K = "kustomization.yaml";

  test("what an overlay replaces is left, through any depth, and other images are pinned", () =>
    expectChange({
      run,
      said: ["unpinnable:5"],
      files: {
        "base/a.yaml": pod("node:18"),
        [`base/${K}`]: "resources: [a.yaml]\n",
        [`prod/${K}`]: `resources: [../base]\nimages:\n  - name: node\n    newTag: "20⟦|@<node:20>⟧"\n`,
        "other/a.yaml": pod(NODE),
      },
    }));

  test("a tag and a digest of their own stay apart", async () => {
    const files = { [K]: 'images:\n  - name: node\n    newTag: "20"\n    digest: ⟦<node:20 old>|<node:20>⟧\n' };
    const { box } = await expectChange({ run: `update --latest ${run}`, files, said: ["held:4"] });
    expect((await box.run(`unpin ${run}`)).said).toEqual(["held:4"]);
  });

  test.each([
    "github.com/acme/tool/config?ref=⟦v1|<v1.2.0> # v1⟧",
    "https://github.com/acme/tool.git//a/b?ref=⟦v1|<v1.2.0>⟧&timeout=90s⟦| # v1⟧",
    "git@github.com:acme/tool//a?ref=⟦v1|<v1.2.0> # v1⟧",
  ])("%s", (resource) => expectChange({ run, files: { [K]: `resources:\n  - ${resource}\n` } }));

  test.each([
    "resources:\n  - https://github.com/acme/tool//a",
    "resources:\n  - https://files.test/v1/a.yaml",
    "patches:\n  - { patch: 'image: node:20' }",
  ])("%j is reported", (text) => expectChange({ run, files: { [K]: text }, said: ["unpinnable:2"] }));
});

describe("pre-commit", () => {
  test("a hook is frozen, and thawed", async () => {
    const files = { [HOOKS]: hooks("⟦v1|<v1.2.0>  # frozen: v1⟧") };
    const { box } = await expectChange({ run, files });
    await box.run(`unpin ${run}`);
    expect(box.tree()).toEqual(before(files));
  });

  test.each([run, `update ${run}`])("%s leaves a tag object's id", (line) =>
    expectChange({ run: line, files: { [HOOKS]: hooks(`${sha("tag v1.2.0")}  # frozen: v1.2.0`) } }),
  );

  test.each([
    ["", "x", "v1.2.0", "tag-moved:3"],
    ["--deep", "x", "main", "impostor-commit:3"],
  ])("check %s judges a hook's commit", async (flag, label, ref, finding) => {
    const box = sandbox({ [HOOKS]: hooks(`${sha(label)}  # frozen: ${ref}`) });
    expect(await box.findings(`--with pre-commit ${flag}`)).toContain(finding);
  });

  test("an address that cannot be asked is reported without its password", async () => {
    const files = { [HOOKS]: hooks("v1", "https://me:secret@git.test/a/b") };
    expect((await expectChange({ run, files, said: ["unpinnable:3"] })).stderr).toMatch(
      /warning: git\.test\/a\/b cannot/,
    );
  });
});

describe("dev containers", () => {
  const config = `{\n  /* "image": "redis:7" */ "image": "${NODE}",\n  "features": { "ghcr.io/a/Go:1": {}, "./own": {}, },\n}\n`;
  const lock = '{ "features": { "ghcr.io/a/go:1": { "integrity": "sha256:a" } } }';

  test("a feature is reported", () =>
    expectChange({ run, files: { ".devcontainer/a/devcontainer.json": config }, said: ["unpinnable:3"] }));

  test("unless the lock has it", () =>
    expectChange({ run, files: { ".devcontainer.json": config, ".devcontainer-lock.json": lock } }));

  test("a comment leaves the image out", () =>
    expectChange({ run, files: { ".devcontainer.json": '{\n  // pinfold:ignore\n  "image": "node:20"\n}' } }));

  test.each(['{ "a": 1 "b": 2 }', "[".repeat(50_000)])("what is no JSON is named", (text) =>
    expectChange({ run, files: { ".devcontainer.json": text }, said: ["unreadable-file:1"], status: 3 }),
  );
});

describe("an image is left where a digest would change what runs", () => {
  const K = "kustomization.yaml";
  const NEVER = "\n      imagePullPolicy: Never";
  const TAGGED = "resources: [a.yaml]\nimages: [{ name: node, newTag: '20' }]\n";
  const RENAMES = "images: [{ name: node, newName: acme/node }]\n";

  test.each([
    [
      "a volume is never pulled",
      { "a.yaml": object("Pod", "volumes: [{ image: { reference: 'node:20', pullPolicy: Never } }]") },
    ],
    [
      "no step is pulled",
      {
        "a.yaml": object(
          "Task",
          "spec: { stepTemplate: { imagePullPolicy: Never }, steps: [{ image: 'node:20' }] }",
          "tekton.dev/v1",
        ),
      },
    ],
    ["an overlay renames what its base tags", { [`b/${K}`]: TAGGED, [K]: `resources: [b]\n${RENAMES}` }],
    [
      "a component renames it",
      {
        "a.yaml": pod("node:20"),
        [K]: "resources: [a.yaml]\ncomponents: [c]\n",
        [`c/${K}`]: `kind: Component\n${RENAMES}`,
      },
    ],
    ["the pod under a new tag never pulls", { "a.yaml": pod("node", NEVER), [K]: TAGGED }],
    [
      "a patch stops the pull",
      { "a.yaml": pod("node:20"), "p.yaml": pod("", NEVER), [K]: "resources: [a.yaml]\npatches: [{ path: p.yaml }]\n" },
    ],
    [
      "a replacement takes its tag",
      {
        "a.yaml": pod("node:20"),
        [K]: "resources: [a.yaml]\nreplacements: [{ source: { fieldPath: a.image, options: { delimiter: ':' } } }]\n",
      },
    ],
  ])("%s", async (_, files) => {
    const box = sandbox(files);
    expect((await box.run(run)).stderr).toContain("[unpinnable]");
    expect(box.tree()).toEqual(files);
  });

  test("unpin leaves no number as a newTag", () =>
    expectChange({
      run: `unpin ${run}`,
      said: ["held:1"],
      files: { [K]: "images: [{ name: node, newTag: 20@<node:20> }]" },
    }));
});

test.each([
  ["quoted keys", "a.yaml", `'apiVersion': v1\n'kind': Pod\ncontainers: [{ image: "${NODE}" }]\n`],
  ["an indent", "a.yaml", pod(NODE).replace(/^(?=.)/gm, "  ")],
  ["braces", "a.yaml", `{ kind: Pod, apiVersion: v1, containers: [{ image: "${NODE}" }] }\n`],
  ["a name like Compose's", "composer.yaml", pod(NODE)],
])("a manifest is known with %s", (_, path, text) => expectChange({ run, files: { [path]: text } }));

test("a dev container leads to its Compose file", () =>
  expectChange({
    run,
    files: {
      ".devcontainer.json": '{ "dockerComposeFile": ["dev.yml"] }',
      "dev.yml": "services:\n  a:\n    image: node⟦:20|@<node:20> # node:20⟧\n",
    },
  }));

test("an image in the text of an Argo resource is reported", () =>
  expectChange({
    run,
    said: ["unpinnable:6"],
    files: {
      "a.yaml": object("Workflow", "spec:\n  resource:\n    manifest: |\n      image: node:20", "argoproj.io/v1alpha1"),
    },
  }));
