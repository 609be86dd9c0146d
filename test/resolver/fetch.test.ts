import { randomBytes } from "node:crypto";
import { describe, expect, test } from "vitest";
import { commitTo, forge } from "../support/forge.ts";
import { network } from "../support/network.ts";
import { git } from "../support/sandbox.ts";
import { gitBackend, json } from "../support/servers.ts";

const FILES = { Dockerfile: "FROM node:20\n", "a/b.yml": "b: 1\n", "film.bin": randomBytes(200_000) };
const isFetch = ({ body }) => body.includes("want ");

async function shop(spec = {}, intercept?, kind = "github") {
  const server = await forge({ "acme/shop": { files: FILES, ...spec } }, { intercept });
  const repository = { forge: kind, host: server.origin, path: "acme/shop" };
  const resolver = network();
  const tree = (ref = "HEAD") => resolver.tree({ repository, ref });
  async function read(...paths) {
    const { commit, entries } = (await tree()).value;
    const ids = paths.map((path) => entries.find((entry) => entry.path === path).id);
    const blobs = await Promise.all(ids.map((id) => resolver.blob({ repository, commit, id })));
    return blobs.map(({ kind, value, message }) => (value ? value.toString() : `${kind}: ${message}`));
  }
  const [folder, commit] = [server.folderOf("acme/shop"), server.commits["acme/shop"]];
  return { ...server, repository, resolver, tree, read, folder, commit };
}

test("three requests bring the files that are wanted, and no other", async () => {
  let sent = 0;
  const { read, requests } = await shop({}, (request, root) => {
    sent += gitBackend(root, request).body.length;
  });
  expect(await read("Dockerfile", "a/b.yml")).toEqual([FILES.Dockerfile, FILES["a/b.yml"]]);
  expect(requests).toHaveLength(3);
  expect(sent).toBeLessThan(2000);
});

const losesVersion = (request) => void delete request.headers["git-protocol"];

test.each([
  ["has no filters", { hasFilters: false }],
  ["uses SHA-256", { objectFormat: "sha256" }],
  ["speaks only version 0", {}, losesVersion],
  ["speaks only version 0, with no filters", { hasFilters: false }, losesVersion],
  ["speaks only version 0, with SHA-256", { objectFormat: "sha256" }, losesVersion],
  ["answers a filter with 400", { hasFilters: false }, ({ body }) => body.includes("filter") && { status: 400 }],
])("a server that %s", async (_, spec, intercept?) => {
  expect(await (await shop(spec, intercept)).read("Dockerfile", "a/b.yml")).toEqual([
    FILES.Dockerfile,
    FILES["a/b.yml"],
  ]);
});

test("a ref is a tag, a branch or a commit", async () => {
  const { tree, folder, commit } = await shop();
  const next = commitTo(folder, { new: "" }, "größer");
  git(folder, ["tag", "-am", "release", "v1", next]);
  git(folder, ["branch", "v1", commit]);
  const at = async (ref) => {
    const { value, message } = await tree(ref);
    return value ? [value.commit, value.branch] : message;
  };
  expect(await at("HEAD")).toEqual([commit, "main"]);
  expect(await at("größer")).toEqual([next, "größer"]);
  expect(await at("v1")).toEqual([next, undefined]);
  expect(await at("refs/heads/v1")).toEqual([commit, "v1"]);
  expect(await at(next.toUpperCase())).toEqual([next, undefined]);
  expect(await at("mai")).toMatch("has no branch or tag mai");
  expect(await at("a".repeat(40))).toMatch(`has no ${"a".repeat(40)}`);
});

test("a repository with no commit is empty, and one whose default branch is gone is not", async () => {
  const { tree, folder } = await shop({ files: undefined });
  expect(await tree()).toEqual({ kind: "found", value: { entries: [] } });
  commitTo(folder, FILES, "other");
  expect(await tree()).toEqual({ kind: "failed", message: expect.stringContaining("--repo acme/shop@") });
});

test("a file that is too large fails alone", async () => {
  const { read } = await shop({ files: { ...FILES, big: Buffer.alloc(6e6) } });
  expect(await read("big", "Dockerfile")).toEqual([
    expect.stringMatching(/^missing: it is over 5 MB/),
    FILES.Dockerfile,
  ]);
});

const altered = (change) => (request, root) => isFetch(request) && { body: change(gitBackend(root, request).body) };

test.each([
  ["cut short", altered((body) => body.subarray(0, -30)), /damaged/],
  ["changed", altered((body) => body.fill(7, body.length - 50, body.length - 49)), /checksum is wrong/],
  ["a login page", altered(() => "<html>"), /login page/],
  ["an error", altered(() => "0011ERR slow down"), /says "slow down"/],
  ["an error after the start", altered(() => "000dpackfile\n000e\x03no memory"), /says "no memory"/],
  ["too large", (request) => isFetch(request) && { headers: { "content-length": 2e8 } }, /over 128 MB.*from a clone/],
  ["nothing", altered(() => ""), /sent none of its files/],
])("a reply that is %s fails", async (_, intercept, message) => {
  expect(await (await shop({}, intercept)).tree()).toEqual({ kind: "failed", message: expect.stringMatching(message) });
});

test("a sound pack of other objects is not taken for the ones that were asked for", async () => {
  const other = {};
  const swap = (request) => {
    request.body = Buffer.from(request.body.toString().replace(other.from, other.to));
  };
  const { read, tree, folder, commit } = await shop({}, swap);
  const idOf = (path) => git(folder, ["rev-parse", `main:${path}`]);
  Object.assign(other, { from: idOf("Dockerfile"), to: idOf("a/b.yml") });
  expect(await read("Dockerfile")).toEqual([expect.stringMatching(/^failed: .*lacks the blob/)]);
  Object.assign(other, { from: commit, to: commitTo(folder, {}, "other") });
  expect((await tree()).message).toMatch("lacks the commit");
});

describe("with no token, git spares the API", () => {
  const calls = (requests) => requests.filter(({ path }) => path.startsWith("/api/")).length;

  test("a commit's date", async () => {
    const { resolver, repository, commit, requests } = await shop();
    expect((await resolver.commit({ repository, id: commit })).value.date).toBe("2023-11-14T22:13:20.000Z");
    expect([requests.length, calls(requests)]).toEqual([1, 0]);
  });

  test("that a branch holds a commit, while only the API may say that none does", async () => {
    const api = ({ path }) => path.startsWith("/api/") && json({ full_name: "acme/shop", status: "diverged" });
    const { resolver, repository, commit, folder, requests } = await shop({}, api);
    commitTo(folder, { later: "" });
    const forks = git(folder, ["commit-tree", "-p", commit, "-m", "from a fork", `${commit}^{tree}`]);
    git(folder, ["update-ref", "refs/pull/1/head", forks]);
    expect([(await resolver.contains({ repository, commit })).value, calls(requests)]).toEqual([true, 0]);
    expect([(await resolver.contains({ repository, commit: forks })).value, calls(requests)]).toEqual([false, 2]);
  });

  test("a file on GitLab, unless it is behind a link", async () => {
    const api = ({ path }) => path.startsWith("/api/") && { body: "by the API" };
    const files = { ...FILES, c: { linkTo: "a" } };
    const { resolver, repository, commit, requests } = await shop({ files }, api, "gitlab");
    const file = (path) => resolver.file({ repository, ref: commit, path });
    expect([(await file("a/b.yml")).value, (await file("a/c.yml")).kind, calls(requests)]).toEqual([
      "b: 1\n",
      "missing",
      0,
    ]);
    expect((await file("c/b.yml")).value).toBe("by the API");
  });

  test.each([
    [true, 0],
    [false, 1],
  ])("and with one, a file in a run that is large: %s", async (isLarge, expected) => {
    const { origin, repository, commit, requests } = await shop();
    const credentials = [{ host: origin, token: "token", isJobToken: false }];
    await network({ credentials, isLarge }).file({ repository, ref: commit, path: "a/b.yml" });
    expect(calls(requests)).toBe(expected);
  });

  test("and the API answers where git will not", async () => {
    const api = ({ path }) => path.startsWith("/api/") && json({ committer: { date: "2020-01-01T00:00:00Z" } });
    const { resolver, repository, commit } = await shop({ hasFilters: false }, api);
    expect((await resolver.commit({ repository, id: commit })).value.date).toBe("2020-01-01T00:00:00Z");
  });
});
