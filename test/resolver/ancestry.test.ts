import { expect, test } from "vitest";
import { network } from "../support/network.ts";
import { json, serve } from "../support/servers.ts";
import { sha } from "../support/world.ts";

const [commit, tip] = [sha("pin"), sha("release")];
const ROUTES = {
  github: `/api/v3/repos/acme/tool/compare/${tip}...${commit}`,
  gitlab: "/api/v4/projects/acme%2Ftool/repository/merge_base",
  forgejo: `/api/v1/repos/acme/tool/compare/${tip}...${commit}`,
};

test.each([
  ["github", json({ status: "behind" }), { value: true }],
  ["github", json({ status: "diverged" }), { value: false }],
  ["gitlab", json({ id: commit }), { value: true }],
  ["gitlab", json({ id: tip }), { value: false }],
  ["forgejo", json({ total_commits: 0 }), { value: true }],
  ["forgejo", json({ total_commits: 71 }), { value: false }],
  ["forgejo", undefined, { kind: "failed" }],
])("whether a commit precedes another on %s, case %#", async (forge, reply, expected) => {
  const { origin } = await serve(({ path }) => (path === ROUTES[forge] ? reply : undefined));
  const repository = { forge, host: origin, path: "acme/tool" };
  expect(await network().precedes({ repository, commit, tip })).toMatchObject(expected);
});

test.each([
  [{ body: "runs: {}" }, { value: true }],
  [undefined, { value: false }],
  [{ status: 403 }, { kind: "failed" }],
])("whether a file exists, case %#", async (reply, expected) => {
  const { origin } = await serve(() => reply);
  const repository = { forge: "gitlab", host: origin, path: "acme/tool" };
  expect(await network().exists({ repository, commit, path: "ci.yml" })).toMatchObject(expected);
});
