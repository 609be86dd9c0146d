import { expect, test } from "vitest";
import { RefTable } from "../../src/versions/ref-table.ts";
import { gitReleases, imageReleases, imageVersion, imageVersions } from "../../src/versions/releases.ts";
import { highestFirst, parseVersion } from "../../src/versions/version.ts";

const names = (versions) => versions.map(({ name }) => name).join(" ");
const table = (tags, commit = (name) => name) =>
  RefTable.of({ branches: {}, tags: Object.fromEntries(tags.split(" ").map((name) => [name, commit(name)])) });

test.each([
  ["v1", "v", [1], ""],
  ["1.2.0-rc.1", "", [1, 2, 0], "-rc.1"],
  ["3.12-alpine3.20", "", [3, 12], "-alpine3.20"],
  ["k8s-v1.2.0", "k8s-v", [1, 2, 0], ""],
  ["tool-2-v1.0.0", "tool-2-v", [1, 0, 0], ""],
  ["pkg@1.2.3", "pkg@", [1, 2, 3], ""],
  ["v1.0.0a0", "v", [1, 0, 0], "a0"],
  ["release/v1", "release/v", [1], ""],
])("%s", (name, prefix, numbers, suffix) =>
  expect(parseVersion(name)).toMatchObject({ name, prefix, numbers, suffix }),
);

test("versions sort by number, with prereleases below their release", () => {
  const sorted = "v10.0.0 v2.10.0 v2.9.0 v2.9.0-rc.10 v2.9.0-rc.2 v2.9.0-beta";
  expect(names(sorted.split(" ").sort().map(parseVersion).sort(highestFirst))).toBe(sorted);
});

test.each([
  ["v1 v1.0.0 v2 v2.0.0-rc.1 v99 20240101 v2024.1.1 bundle-v9.0.0", undefined, "v1.0.0"],
  ["0.35.0 v0.35.0 v0.36.0", undefined, "v0.36.0 v0.35.0"],
  ["v1.0.0 sign-v1.0.0 sign-v2.0.0", "sign-v1.0.0", "sign-v2.0.0 sign-v1.0.0"],
  ["v1 v2 v2.1", "v1", "v2.1 v1"],
  ["v1.0.0 v1.0 v1.1", "v1.0.0", "v1.1 v1.0.0"],
  ["v3.1.0-node20 v3.2.0-node20 v4.0.0", "v3.1.0-node20", "v3.2.0-node20 v3.1.0-node20"],
  ["v2.0.0-rc.1 v2.0.0-rc.2 v2.0.0", "v2.0.0-rc.1", "v2.0.0"],
])("of the tags %s, a pin at %s may take %s", (tags, base, expected) => {
  expect(names(gitReleases(table(tags), base && parseVersion(base)))).toBe(expected);
});

test.each([
  ["3 4 20240807 2025 4.1 4-slim", "3", "4 3"],
  ["3.12-dev 3.13-dev 3.14", "3.12-dev", "3.13-dev 3.12-dev"],
  ["22.04 24.04 25.04-rc", "22.04", "24.04 22.04"],
  ["2019-latest 2022-latest", "2019-latest", "2022-latest 2019-latest"],
  ["1.2-alpine3.20 1.3-alpine3.20 1.4-alpine3.21", "1.2-alpine3.20", "1.3-alpine3.20 1.2-alpine3.20"],
])("of the image tags %s, a pin at %s may take %s", (tags, base, expected) => {
  expect(names(imageReleases(imageVersions({ repository: "app" }, tags.split(" ")), imageVersion(base)))).toBe(
    expected,
  );
});

test.each(["latest", "bookworm", "sha-a123456", "sha-1234567", "abc1234", "main-abc1234", "5621d67-amd64"])(
  "the image tag %s is no version",
  (tag) => expect(imageVersion(tag)).toBeUndefined(),
);

test.each([
  ["v1.0.0 v1.1.0 v2.0.0", true],
  ["v1.0.0 v1.1.0 v1.2.0", false],
  ["v1 v2 v1.0.0 v2.0.0", false],
  ["a-v1.0.0 b-v2.0.0 c-v3.0.0", false],
  ["v1.9.0 v2.0.0-rc.1 v2.0.0", false],
])("%s on one commit is a pileup: %s", (tags, expected) =>
  expect(table(tags, () => "x").pileupOn("x") !== undefined).toBe(expected),
);

test("a ref is never found on an object's prototype", () => expect(table("v1").find("constructor")).toBeUndefined());

test.each([
  ["8.7-923", "#"],
  ["9.4-1194.1725849298", "#"],
  ["7.2-0.3", "##"],
  ["21.0.4_7-jre", "#-jre"],
  ["8u392-b08-jre", "u#-b#-jre"],
  ["1.2.3-r0-ls250", "r#-ls#"],
  ["16.4.0-debian-12-r2", "debian-12-r#"],
  ["4.8.1-20251014-windowsservercore-ltsc2022", "%-windowsservercore-ltsc2022"],
  ["1803-KB4487017", "KB%"],
  ["v3.9.0-177-ged5bcde", "#-*"],
  ["3.9-eclipse-temurin-17", "eclipse-temurin-17"],
  ["1.2-x86_64", "x86_64"],
  ["3.13.0rc1-alpine3.20", "alpine3.20"],
  ["17beta1-alpine", "alpine"],
  ["3.12-dev", "dev"],
])("the image tag %s is of the variant %s", (tag, variant) => expect(imageVersion(tag).variant).toBe(variant));

test.each(["v2.0.0-dev", "v2.0.0-1", "v2.0.0-M1", "v2.0.0a1", "v2.0.0-SNAPSHOT"])("the tag %s is a prerelease", (tag) =>
  expect(names(gitReleases(table(`v2.0.0 ${tag}`), parseVersion(tag)))).toBe("v2.0.0"),
);
