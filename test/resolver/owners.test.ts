import { expect, test } from "vitest";
import { forge } from "../support/forge.ts";
import { network } from "../support/network.ts";
import { json } from "../support/servers.ts";

const files = { a: "" };
const OWNED = {
  "Acme/Web": { files },
  "Acme/old": { files, archived: true },
  "Acme/copy": { files, fork: true },
  "Acme/new": {},
  "Acme/vault": { files, token: "secret" },
};
const PUBLIC = [
  { path: "Acme/Web", state: "active" },
  { path: "Acme/old", state: "archived" },
  { path: "Acme/copy", state: "fork" },
  { path: "Acme/new", state: "empty" },
];

const listed = ({ origin }, kind, path, token?) =>
  network({ credentials: token ? [{ host: origin, token, isJobToken: false }] : [] }).repositories({
    owner: { forge: kind, host: origin, path },
  });

test.each(
  ["github", "gitlab", "forgejo"].flatMap((kind) => [
    [kind, []],
    [kind, ["acme"]],
  ]),
)("every page of an owner on %s, with the users %j", async (kind, users) => {
  const server = await forge(OWNED, { users });
  expect((await listed(server, kind, "acme")).value).toEqual({ repositories: PUBLIC, isPublicOnly: true });
  expect((await listed(server, kind, "acme", "secret")).value).toEqual({
    repositories: [...PUBLIC, { path: "Acme/vault", state: "active" }],
    isPublicOnly: false,
  });
  expect(await listed(server, kind, "nobody")).toEqual({ kind: "missing", message: expect.stringMatching(/nobody/) });
});

test("a GitLab group brings its subgroups, and not what is shared with it", async () => {
  const server = await forge({ "acme/team/deep/web": { files } });
  expect((await listed(server, "gitlab", "acme/team")).value.repositories).toHaveLength(1);
  expect(server.requests[0].url.href).toMatch("/groups/acme%2Fteam/projects?include_subgroups=true&with_shared=false");
});

test("a GitHub user's own token lists the private repositories too", async () => {
  const replies = { "/api/v3/user": { login: "Acme" }, "/api/v3/user/repos": [{ full_name: "Acme/diary", size: 1 }] };
  const server = await forge(OWNED, { users: ["acme"], intercept: ({ path }) => replies[path] && json(replies[path]) });
  expect((await listed(server, "github", "acme", "secret")).value.repositories).toEqual([
    { path: "Acme/diary", state: "active" },
  ]);
});

test.each([
  ["a page fails", { status: 502 }],
  ["a name could climb out of a URL", json([{ full_name: "acme/../../admin" }])],
])("no part of a list is believed when %s", async (_, reply) => {
  const server = await forge(OWNED, { intercept: ({ url }) => url.searchParams.has("page") && reply });
  expect((await listed(server, "github", "acme")).kind).toBe("failed");
});

test("a token in a job's variable counts as the job's own, until it shows two private repositories", async () => {
  const server = await forge({ "acme/own": { token: "secret" } });
  const isPublicOnly = async () =>
    (
      await network({ credentials: [{ host: server.origin, token: "secret", isJobToken: true }] }).repositories({
        owner: { forge: "github", host: server.origin, path: "acme" },
      })
    ).value.isPublicOnly;
  expect(await isPublicOnly()).toBe(true);
  server.add("acme/other", { token: "secret" });
  expect(await isPublicOnly()).toBe(false);
});
