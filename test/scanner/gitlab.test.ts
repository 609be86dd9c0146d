import { describe, test } from "vitest";
import { expectChange } from "../support/marked.ts";
import { integrity } from "../support/world.ts";

const GL = ".gitlab-ci.yml";
const NODE = "node⟦:20|@<node:20> # node:20⟧";
const TF = "hashicorp/terraform";
const RENAMED = `TF_⟦VERSION: "1.14.8"|DIGEST: "<${TF}:1.14.8>" # ${TF}:1.14.8⟧`;
const KEPT = 'TF_VERSION: "1.14.8"';

test("images and services in every form", () =>
  expectChange({
    reversible: true,
    files: {
      [GL]: `
spec:
  inputs: { image: { default: "node:20" } }
---
variables: { image: "node:20" }
default:
  image:
    name: ${NODE}
.hidden:
  services: &services
    - node:20⟦|@<node:20>⟧
    - name: \${CI_DEPENDENCY_PROXY_GROUP_IMAGE_PREFIX}/node:20⟦|@<node:20>⟧
job:
  image: !reference [default, image]
  services: [*services, !reference [.hidden, services], "redis:7⟦|@<redis:7>⟧"]
`,
    },
  }));

describe("includes", () => {
  const component = (ref, label = ref) => `  - component: $CI_SERVER_FQDN/acme/kit/x@⟦${ref}|<${label}> # ${ref}⟧\n`;

  test("components, with partial versions taken from releases", () =>
    expectChange({
      remote: {
        repositories: {
          "gitlab.com/acme/kit": {
            versions: ["1.2.0", "1.2.3", "1.10.0", "2.0.0", "3.0.0-rc.1"],
            tags: { "1.2": "1.2.0" },
            releases: { "2.0.0": false },
          },
        },
      },
      files: {
        [GL]: `include:\n${component("1.2.0")}${component("1.2", "1.2.3")}${component("1", "1.10.0")}${component("~latest", "1.10.0")}`,
      },
      said: ["ambiguous-ref:3"],
      reversible: true,
    }));

  test("a component that reads its own version is left", () =>
    expectChange({
      remote: {
        repositories: {
          "gitlab.com/acme/kit": {
            versions: ["1.2.0"],
            files: { "templates/x/template.yml": "a:\n  image: x:$[[ component.version ]]\n" },
          },
        },
      },
      files: { [GL]: "include:\n  - component: gitlab.com/acme/kit/x@1.2.0\n" },
      said: ["unpinnable:2"],
    }));

  test("a ref that two projects share is left", () =>
    expectChange({
      said: ["unpinnable:2"],
      files: { [GL]: "include:\n  - { project: acme/kit, ref: &r 1.2.0 }\n  - { project: acme/other, ref: *r }\n" },
    }));

  test("a component whose template cannot be fetched is pinned, and that is said", () =>
    expectChange({
      remote: { failing: /^file/ },
      said: ["template-unread:2"],
      files: { [GL]: `include:\n${component("1.2.0")}` },
    }));

  test("what cannot be followed is said", () =>
    expectChange({
      said: ["dynamic-ref:1", "dynamic-ref:3"],
      files: { [GL]: "include: ci/$KIND.yml\nspec:\n  image: !reference [.a, deep, image]\n" },
    }));

  test("projects, triggers, and local files in a cycle", () =>
    expectChange({
      said: ["unpinnable:4", "dynamic-ref:5"],
      files: {
        [GL]: "include:\n  - { project: acme/kit, ref: '⟦1.2.0|<1.2.0>⟧', file: a.yml }⟦| # 1.2.0⟧\n  - /ci/**.yml\n  - { project: acme/kit, file: a.yml }\n  - { project: acme/kit, ref: $REF }\n  - ../outside.yml\n",
        "ci/deep/a.yml": "child:\n  trigger:\n    include: child.yml\n",
        "child.yml": `include: ci/deep/a.yml\nimage: ${NODE}\n`,
        "unused.yml": "image: node:20\n",
      },
    }));

  const URL = "https://files.test/v1.2.0/ci.yml";
  const pages = { [URL]: "a: {}\n" };
  const hash = integrity(pages[URL]);

  test.each([
    ["in a list", `include:\n  - remote: '${URL}' # why⟦|\n    integrity: ${hash}⟧\n    rules: []\n`],
    ["alone, at the end of the file", `include:\n  remote: ${URL}⟦|\n  integrity: ${hash}⟧`],
    ["with CRLF", `include:\r\n- remote: ${URL}⟦|\r\n  integrity: ${hash}⟧\r\n`],
    ["in brackets", `include: [{ remote: "${URL}"⟦|, integrity: ${hash}⟧ }]\n`],
  ])("a versioned URL %s gets its integrity", (_, text) => expectChange({ remote: { pages }, files: { [GL]: text } }));

  test("other URLs are left", () =>
    expectChange({
      remote: { pages },
      said: ["unpinnable:2", "unpinnable:3"],
      files: { [GL]: `include:\n  - remote: https://files.test/main/ci.yml\n  - ${URL}\n` },
    }));

  test("changed content is a moved tag", () =>
    expectChange({
      remote: { pages },
      said: ["tag-moved:2"],
      files: { [GL]: `include:\n  - remote: ${URL}\n    integrity: ${integrity("other")}\n` },
    }));
});

describe("variables", () => {
  test("each way to name a version", () =>
    expectChange({
      said: ["variable-renamed:2", "variable-renamed:3", "variable-renamed:4"],
      files: {
        [GL]: `variables:\n  ${RENAMED}\n  ⟦VERSION_GO: 1.20|DIGEST_GO: <golang:1.20> # golang:1.20⟧\n  NODE_IMAGE_⟦TAG: '20'|DIGEST: '<node:20>' # node:20⟧\n  APP_VERSION: "3"\n  REDIS_VERSION: $OTHER\n`,
      },
    }));

  test("every definition and reader moves together, across files", () =>
    expectChange({
      said: ["variable-renamed:3", "variable-renamed:3"],
      files: {
        [GL]: `include: a.yml\nvariables:\n  ${RENAMED}\n`,
        "a.yml": `a:\n  variables:\n    ${RENAMED}\n  image: ${TF}⟦:\${TF_VERSION}|@\${TF_DIGEST}⟧\n`,
      },
    }));

  test.each([
    ["a script elsewhere reads it", { [GL]: `variables:\n  ${KEPT}\n`, "vendor/x.sh": "echo $TF_VERSION" }],
    [
      "a template may read it",
      { [GL]: `variables:\n  ${KEPT}\ninclude: [a.yml]\n`, "a.yml": "include: { template: X.yml }\n" },
    ],
    ["a matrix sets it", { [GL]: `variables:\n  ${KEPT}\na:\n  parallel: { matrix: [{ TF_VERSION: [a] }] }\n` }],
    ["people pick it", { [GL]: 'variables:\n  TF_VERSION: { value: "1.14.8", options: ["1.14.8"] }\n' }],
    ["its value is shared", { [GL]: 'variables:\n  TF_VERSION: &v "1.14.8"\n  OTHER: *v\n' }],
    ["its new name is taken", { [GL]: `variables:\n  ${KEPT}\n  TF_DIGEST: $X\n` }],
    [
      "an included file has its new name",
      { [GL]: `variables:\n  ${KEPT}\ninclude: a.yml\n`, "a.yml": "variables: { TF_DIGEST: $X }\n" },
    ],
    ["a triggered project inherits it", { [GL]: `variables:\n  ${KEPT}\na:\n  trigger: acme/other\n` }],
    [
      "a script reads its digest key as a tag",
      { [GL]: 'variables:\n  TF_DIGEST: "1.14.8"\n', "run.sh": "docker pull x:${TF_DIGEST}" },
    ],
    [
      "a script builds the image that it shares",
      { [GL]: "variables:\n  APP_TAG: &i node:20\nimage: *i\na:\n  script: [docker build -t $APP_TAG .]\n" },
    ],
    ["it goes downstream", { [GL]: `a:\n  variables: { ${KEPT} }\n  trigger: acme/other\n` }],
    [
      "a script builds that image",
      { [GL]: "variables:\n  APP_TAG: node:20\na:\n  script: [docker build -t $APP_TAG .]\n" },
    ],
  ])("it is kept when %s", (_, files) => expectChange({ files, said: ["variable-kept:2"] }));

  test("it is kept when an image reads it with a suffix", () =>
    expectChange({
      files: { [GL]: `variables:\n  ${KEPT}\nimage: ${TF}:$TF_VERSION-light\n` },
      said: ["variable-kept:2", "unpinnable:3"],
    }));

  test("it is kept when another definition cannot be resolved", () =>
    expectChange({
      files: { [GL]: `variables:\n  ${KEPT}\na:\n  variables: { TF_VERSION: "0.0" }\n` },
      said: ["variable-kept:2", "unresolved:4"],
      status: 3,
    }));

  test("all renames what safe keeps, and off touches none", async () => {
    await expectChange({
      run: "--write --pin-variables all",
      files: { [GL]: `variables:\n  ${RENAMED}\n`, "x.sh": "$TF_VERSION" },
      said: ["variable-renamed:2"],
    });
    await expectChange({
      run: "--write --pin-variables off",
      files: { [GL]: `variables:\n  ${KEPT}\n  APP_TAG: node:20\n` },
    });
  });

  test("a TAG variable that only images read", () =>
    expectChange({ files: { [GL]: `variables:\n  APP_TAG: ${NODE}\nimage: $APP_TAG\n` }, reversible: true }));

  test("a version typed over a digest replaces the old comment", () =>
    expectChange({
      files: {
        [GL]: `variables:\n  TF_DIGEST: "⟦1.15.0|<${TF}:1.15.0>⟧" # ${TF}:⟦1.14.8|1.15.0⟧\nimage: ${TF}@$TF_DIGEST\n`,
      },
    }));

  test("unpin keeps the name, and its readers keep working", () =>
    expectChange({
      run: "unpin --write",
      files: {
        [GL]: `variables:\n  TF_DIGEST: "⟦<${TF}:1.14.8>" # ${TF}:1.14.8|1.14.8"⟧\nimage: ${TF}⟦@|:⟧$TF_DIGEST\n`,
      },
    }));

  test("unpin holds one that a script reads as a digest", () =>
    expectChange({
      run: "unpin --write",
      said: ["held:2"],
      files: {
        [GL]: `variables:\n  TF_DIGEST: "<${TF}:1.14.8>" # ${TF}:1.14.8\n`,
        "run.sh": "docker run x@$TF_DIGEST",
      },
    }));

  test("a comment inside the quotes stays there", () =>
    expectChange({
      run: "update --latest --write",
      files: { [GL]: `variables:\n  TF_DIGEST: "⟦<${TF}:1.14.8> # ${TF}:1.14.8|<${TF}:1.15.0> # ${TF}:1.15.0⟧"\n` },
    }));

  test("a digest is updated from the image that its comment names", () =>
    expectChange({
      run: "update --write",
      remote: { images: ["ghcr.io/acme/redis:7"] },
      files: {
        [GL]: "variables:\n  REDIS_DIGEST: ⟦<ghcr.io/acme/redis:7 old>|<ghcr.io/acme/redis:7>⟧ # ghcr.io/acme/redis:7\n",
      },
    }));

  test("tag-mappings win", () =>
    expectChange({
      said: ["variable-renamed:2"],
      files: {
        ".pinfold.yml": "tag-mappings: { TF: ghcr.io/acme/app }",
        [GL]: "variables:\n  TF_⟦VERSION: 1.0|DIGEST: <ghcr.io/acme/app:1.0> # ghcr.io/acme/app:1.0⟧\n",
      },
    }));
});

describe("inputs", () => {
  const spec = (name) => `spec:\n  inputs:\n    ${name}:\n---\na: {}\n`;
  const passing = (input) => `include:\n  - component: gitlab.com/acme/kit/x@<1.2.0>\n    inputs:\n      ${input}\n`;
  const kit = (files) => ({ repositories: { "gitlab.com/acme/kit": { versions: ["1.2.0"], files } } });

  test("renamed where the receiver declares the new name", async () => {
    await expectChange({
      remote: kit({ "templates/x.yml": spec("TF_DIGEST") }),
      files: { [GL]: passing(RENAMED) },
      said: ["variable-renamed:4"],
    });
    const trigger = `a:\n  trigger:\n    project: acme/kit\n    inputs:\n      ${RENAMED}\n`;
    await expectChange({
      remote: kit({ [GL]: spec("TF_DIGEST") }),
      files: { [GL]: trigger },
      said: ["variable-renamed:5"],
    });
    await expectChange({
      files: { [GL]: `include:\n  local: a.yml\n  inputs:\n    ${RENAMED}\n`, "a.yml": spec("TF_DIGEST") },
      said: ["variable-renamed:4"],
    });
  });

  test.each([[{ "templates/x.yml": spec("OTHER") }], [{}]])("kept where it does not: %j", (files) =>
    expectChange({ remote: kit(files), files: { [GL]: passing(KEPT) }, said: ["variable-kept:4"] }),
  );

  const input = (description) =>
    `spec:\n  inputs:\n    TF_DIGEST:\n      default: "⟦1.14.8|<${TF}:1.14.8>⟧"${description}\n---\n`;

  test.each([
    ["names the image", `\n      description: SHA256 digest of ${TF}⟦|:1.14.8⟧.`],
    ["has other wording", `\n      description: "Which one to run⟦| (${TF}:1.14.8)⟧"`],
    ["is empty", `⟦| # ${TF}:1.14.8⟧\n      description: ""`],
  ])("a default whose description %s", (_, description) =>
    expectChange({ files: { [GL]: input(description) }, reversible: true }),
  );

  test.each([
    ["a block", input(` # why⟦|\n      description: "SHA256 digest of ${TF}:1.14.8"⟧`)],
    [
      "a flow",
      `spec:\n  inputs:\n    TF_DIGEST: { default: "⟦1.14.8|<${TF}:1.14.8>⟧"⟦|, description: "SHA256 digest of ${TF}:1.14.8"⟧ }\n---\n`,
    ],
  ])("a default with no description gains one, in %s mapping", (_, text) => expectChange({ files: { [GL]: text } }));

  test.each([
    ["a comment", `# APP_TAG picks the image\nvariables:\n  APP_TAG: ⟦node:20|node@<node:20> # node:20⟧\n`, []],
    [
      "an image that is that input",
      `spec:\n  inputs:\n    APP_TAG:\n      default: ⟦node:20|node@<node:20> # node:20⟧\n---\na:\n  image: $[[ inputs.APP_TAG ]]\n`,
      ["dynamic-ref:7"],
    ],
  ])("an image in a variable is pinned although %s mentions it", (_, text, said) =>
    expectChange({ said, files: { [GL]: text } }),
  );

  test("update moves a default with its description", () =>
    expectChange({
      run: "update --latest --write",
      files: {
        [GL]: `spec:\n  inputs:\n    TF_DIGEST:\n      description: Digest of ${TF}:⟦1.14.8|1.15.0⟧\n      default: ⟦<${TF}:1.14.8>|<${TF}:1.15.0>⟧\n---\n`,
      },
    }));

  test.each([
    'TF_VERSION: { default: "1.14.8" }',
    'TF_DIGEST: { default: "1.14.8", regex: "^1" }',
    'APP_TAG: { default: "node:20", options: ["node:20"] }',
  ])("%s is kept", (line) =>
    expectChange({ files: { [GL]: `spec:\n  inputs:\n    ${line}\n---\n` }, said: ["variable-kept:3"] }),
  );
});
