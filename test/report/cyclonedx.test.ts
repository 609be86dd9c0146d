import { JsonStrictValidator } from "@cyclonedx/cyclonedx-library/Validation";
import { expect, test } from "vitest";
import { parseImage } from "../../src/model/names.ts";
import { listBom } from "../../src/report/cyclonedx.ts";
import { purlOf } from "../../src/report/purl.ts";
import { companyPage } from "../support/company.ts";
import { before } from "../support/marked.ts";
import { CI, sandbox, uses } from "../support/sandbox.ts";
import { digest, integrity, sha, TOOL } from "../support/world.ts";

const validator = new JsonStrictValidator("1.6");

/** The document, once it has passed the schema and each of its edges is known to lead to a component. */
async function valid(text) {
  expect(await validator.validate(text)).toBeNull();
  const bom = JSON.parse(text);
  const refs = [bom.metadata.component, ...bom.components].map((each) => each["bom-ref"]);
  expect(new Set(refs).size).toBe(refs.length);
  expect(refs).toEqual(expect.arrayContaining(bom.dependencies.flatMap(({ ref, dependsOn }) => [ref, ...dependsOn])));
  return { ...bom, edges: Object.fromEntries(bom.dependencies.map(({ ref, dependsOn }) => [ref, dependsOn])) };
}

const bomOf = async (line, files, remote?) =>
  valid((await sandbox(before(files), remote).run(`${line} --format cyclonedx`)).stdout);

const git = (host, path, use = "action", inside = "") => ({
  kind: "git",
  repositories: [{ host, path }],
  use,
  paths: [inside],
});
const image = (name) => ({ kind: "image", image: parseImage(name).image });

test.each([
  [git("https://github.com", "acme/tool"), "v1", "abc", "pkg:github/acme/tool@abc"],
  [
    git("https://github.com", "acme/tool", "action", "./sub dir"),
    "a/b+1",
    undefined,
    "pkg:github/acme/tool@a%2Fb%2B1#sub%20dir",
  ],
  [git("https://gitlab.com", "acme/team/kit", "component", "x"), "1.2", "abc", "pkg:git/gitlab.com/acme/team/kit@abc"],
  [image("node"), "20", "sha256:abc", "pkg:oci/node@sha256:abc?repository_url=docker.io%2Flibrary%2Fnode&tag=20"],
  [image("node"), "20", undefined, "pkg:docker/library/node@20"],
  [image("ghcr.io/acme/app"), "1", undefined, "pkg:docker/acme/app@1?repository_url=ghcr.io"],
  [{ kind: "opaque", like: "image" }, "1", undefined, undefined],
])("the package URL of %j at %s", (target, ref, pin, expected) => expect(purlOf(target, ref, pin)).toBe(expected));

test("a list has each version once, with its lines, and claims nothing of what they use", async () => {
  const { components, edges, compositions } = await bomOf("list --offline", {
    [CI]: uses("acme/tool@<v1.2.0> # v1.2.0", "Acme/Tool@<v1.2.0> # v1.2.0", "acme/tool@v1"),
    Dockerfile: `FROM node:20@${digest("node:20")}\n`,
  });
  const byVersion = Object.fromEntries(components.map((each) => [each.version, each]));
  expect(byVersion).toMatchObject({
    "v1.2.0": {
      name: "acme/tool",
      purl: `pkg:github/acme/tool@${sha("v1.2.0")}`,
      evidence: { occurrences: [5, 6].map((line) => ({ location: CI, line })) },
    },
    v1: { properties: [{ name: "pinfold:pinned", value: "false" }] },
    20: { type: "container", hashes: [{ alg: "SHA-256", content: digest("node:20").slice(7) }] },
  });
  expect([components.length, Object.keys(edges), compositions]).toEqual([3, ["subject"], undefined]);
});

test("a tree has the edges, the version that the tags give, and no entry for what could not be read", async () => {
  const action = (...steps) => ({
    ...TOOL,
    files: before({ "action.yml": `runs:\n  steps: [${steps.map((each) => `{ uses: "${each}" }`)}]\n` }),
  });
  const repositories = {
    "acme/tool": action("acme/leaf@v1", "acme/lint@v1", "docker://node:20"),
    "acme/leaf": action(),
  };
  const { components, edges, compositions } = await bomOf(
    "tree",
    { [CI]: uses("acme/tool@<v1.1.0> # v2") },
    { repositories },
  );
  const own = `pkg:github/acme/tool@${sha("v1.1.0")}`;
  expect(edges).toEqual({
    subject: [own],
    [own]: ["pkg:docker/library/node@20", "pkg:github/acme/leaf@v1", "pkg:github/acme/lint@v1"],
    "pkg:github/acme/leaf@v1": [],
  });
  expect(components.find(({ purl }) => purl === own).version).toBe("v1.1.0");
  expect(compositions[0].aggregate).toBe("incomplete");
});

test.each(["list", "tree"])("%s names the host on which an action was found", async (command) => {
  const { components } = await bomOf(`${command} --github-host https://git.acme.test`, { [CI]: uses("acme/tool@v1") });
  expect(components.map(({ purl }) => purl)).toEqual(["pkg:github/acme/tool@v1"]);
});

test("a remote include has its hash and not its query", async () => {
  const url = "https://files.test/v1.0.0/ci.yml";
  const files = { ".gitlab-ci.yml": `include:\n  - remote: ${url}?token=secret\n    integrity: ${integrity("")}\n` };
  const bom = await bomOf("tree", files);
  expect(bom.components).toMatchObject([
    { type: "file", name: url, hashes: [{ content: expect.stringMatching(/^e3b0c442/) }] },
  ]);
  expect(JSON.stringify(bom)).not.toContain("secret");
});

test.each([
  ["list", { Dockerfile: "ARG A\nFROM $A\n" }],
  ["tree", { Dockerfile: "ARG A\nFROM $A\n" }],
  ["list", { [CI]: "a: [" }],
])("%s of %j is marked incomplete", async (command, files) => {
  expect((await bomOf(command, files)).compositions).toEqual([{ aggregate: "incomplete", dependencies: ["subject"] }]);
});

test("an empty tree gives a valid document", async () => expect((await bomOf("list", {})).components).toEqual([]));

test("each remote repository is a component that has its own dependencies", async () => {
  const rows = companyPage(2, 6).references.map((reference) => ({ reference, ref: reference.state.ref }));
  const origin = (path) => ({ repository: path.split("/").slice(0, 2).join("/") });
  const { edges, metadata } = await valid(listBom(rows, [], { settings: { org: ["acme"], repo: [] } }, { origin }));
  expect([metadata.component.name, edges.subject]).toEqual([
    "acme",
    ["repository:acme/billing-api", "repository:acme/storefront-api"],
  ]);
  expect(edges["repository:acme/billing-api"].length).toBeGreaterThan(1);
});
