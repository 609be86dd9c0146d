import { expect, test } from "vitest";
import { parseImage } from "../../src/model/names.ts";
import { Access } from "../../src/resolver/forges/access.ts";
import { Pushes } from "../../src/resolver/registry/pushes.ts";
import { Registries } from "../../src/resolver/registry/registries.ts";
import { client } from "../support/network.ts";
import { scratch } from "../support/sandbox.ts";
import { digestOf, json, serve } from "../support/servers.ts";

const [NOW, OLD] = [digestOf("now"), digestOf("old")];
const DATE = "2026-01-02T03:04:05.000Z";
const TOKEN = [{ host: "https://github.com", token: "secret" }];

/** Every host is one server on loopback, which has the host's name as the start of each path. */
async function pushesOf(reference, routes, credentials = []) {
  const server = await serve(({ path, url }) => routes[path.slice(1) + url.search]);
  const real = client();
  const http = {
    send: (request) => real.send({ ...request, url: String(request.url).replace("https:/", server.origin) }),
  };
  const registries = new Registries(http, { HOME: scratch() }, new AbortController().signal);
  const { image, tag } = parseImage(reference);
  const pushes = await new Pushes(http, new Access(http, credentials), registries)
    .of(image, tag)
    .catch((error) => error);
  return { pushes, requests: server.requests };
}

const HUB = "hub.docker.com/v2/namespaces/library/repositories/node/tags/20";
const QUAY = "quay.io/api/v1/repository/acme/db/tag/?specificTag=2&limit=20";
const packages = (kind, query = "") =>
  `api.github.com/${kind}/acme/packages/container/tools%2Fapp/versions?per_page=100${query}`;
const version = (name, tags) => ({ name, created_at: DATE, metadata: { container: { tags } } });
const uploaded = (tag) => ({ tag, timeCreatedMs: "0", timeUploadedMs: String(Date.parse(DATE)) });
const GOOGLE = json({ tags: ["1"], manifest: { [OLD]: uploaded([]), [NOW]: uploaded(["1"]) } });

test.each([
  ["node:20", { [HUB]: json({ digest: NOW, tag_last_pushed: DATE }) }, [{ digest: NOW, date: DATE }]],
  ["node:20", { [HUB]: json({ digest: null, tag_last_pushed: DATE }) }, []],
  ["node:20", { [HUB]: json({ digest: NOW, tag_last_pushed: null }) }, [{ digest: NOW }]],
  [
    "quay.io/acme/db:2",
    {
      [QUAY]: json({
        tags: [
          { name: "2", manifest_digest: NOW, start_ts: Date.parse(DATE) / 1000 },
          { name: "2", manifest_digest: OLD },
        ],
      }),
    },
    [{ digest: NOW, date: DATE }, { digest: OLD }],
  ],
  ["gcr.io/acme/app:1", { "gcr.io/v2/acme/app/tags/list": GOOGLE }, [{ digest: NOW, date: DATE }]],
  ["us-docker.pkg.dev/a/b/c:1", { "us-docker.pkg.dev/v2/a/b/c/tags/list": GOOGLE }, [{ digest: NOW, date: DATE }]],
  ["gcr.io/acme/app:1", { "gcr.io/v2/acme/app/tags/list": json({ tags: ["1"] }) }, []],
])("%s, case %#", async (reference, routes, expected) => {
  const { pushes, requests } = await pushesOf(reference, routes, TOKEN);
  expect(pushes).toEqual(expected);
  expect(requests.filter(({ headers }) => headers.authorization)).toEqual([]);
});

test("GHCR is asked through GitHub's API, for a user too, and page by page", async () => {
  const link = '<https://api.github.com/x?per_page=100&page=2>; rel="next"';
  const routes = {
    [packages("users")]: json([version(OLD, [])], 200, { link }),
    [packages("users", "&page=2")]: json([version(NOW, ["1", "latest"])]),
  };
  const { pushes, requests } = await pushesOf("ghcr.io/acme/tools/app:1", routes, TOKEN);
  expect(pushes).toEqual([{ digest: NOW, date: DATE }]);
  expect(requests.map(({ headers }) => headers.authorization)).toEqual(Array(3).fill("Bearer secret"));
});

test.each(["ghcr.io/acme/app:1", "mirror.gcr.io/library/node:20", "registry.example.com/app:1"])(
  "%s has no date, and costs no request",
  async (reference) =>
    expect(await pushesOf(reference, {})).toMatchObject({ pushes: { kind: "missing" }, requests: [] }),
);

test.each([
  ["node:20", {}, "missing", /no record/],
  ["node:20", { [HUB]: { body: "<html>" } }, "failed", /something other than the answer/],
  ["node:20", { [HUB]: json({ digest: NOW, tag_last_pushed: "soon" }) }, "failed", /something other/],
  [
    "quay.io/acme/db:2",
    { [QUAY]: json({ tags: [{ name: "2", manifest_digest: NOW, start_ts: 1e30 }] }) },
    "failed",
    /something other/,
  ],
  ["quay.io/acme/db:2", { [QUAY]: json({}, 401) }, "failed", /does not show/],
  ["ghcr.io/acme/tools/app:1", { [packages("orgs")]: json({}, 403) }, "failed", /read:packages/],
])("%s, refusal %#", async (reference, routes, kind, message) =>
  expect((await pushesOf(reference, routes, TOKEN)).pushes).toMatchObject({
    kind,
    message: expect.stringMatching(message),
  }),
);
