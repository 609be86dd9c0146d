import fc from "fast-check";
import { expect, test } from "vitest";
import { parseRefs, readPackets } from "../../src/resolver/git/packets.ts";
import { network } from "../support/network.ts";
import { runs, soup } from "../support/properties.ts";
import { CI, sandbox, uses } from "../support/sandbox.ts";
import { gitBackend, json, realRepository, serve } from "../support/servers.ts";

async function host(intercept = () => undefined, objectFormat?) {
  const repository = realRepository(objectFormat);
  const server = await serve(
    (request) =>
      intercept(request, repository) ??
      (request.path.includes(".git/") ? gitBackend(repository.root, request) : undefined),
  );
  const refs = (options?, path = "acme/tool", forge = "github") =>
    network(options).refs({ repository: { forge, host: server.origin, path } });
  const { first, second, tagObject } = repository;
  const whole = {
    kind: "found",
    value: {
      tags: { "v1.0.0": first, "v1.1.0": second, v1: second },
      branches: { main: second },
      tagObjects: { [tagObject]: second },
      defaultBranch: "main",
    },
  };
  return { ...server, ...repository, refs, whole };
}

const login = ({ headers }) => headers.authorization && atob(headers.authorization.slice(6));

test("one request lists every tag, peeled", async () => {
  const { refs, whole, requests } = await host();
  expect(await refs()).toMatchObject(whole);
  expect(requests.map(({ method }) => method)).toEqual(["POST"]);
});

test("the command asks once for a repository, however it is spelt", async () => {
  const { origin, second, requests } = await host();
  const box = sandbox({ [CI]: uses("acme/tool@v1", "Acme/Tool/sub@v1.1.0") }, false);
  expect((await box.run(`--write --github-host ${origin}`)).status).toBe(0);
  expect(box.read()).toBe(uses(`acme/tool@${second} # v1`, `Acme/Tool/sub@${second} # v1.1.0`));
  expect(requests).toHaveLength(1);
});

test.each([
  ["the POST is refused", (request) => (request.method === "POST" ? { status: 401 } : undefined)],
  ["the version header is lost", (request) => void delete request.headers["git-protocol"]],
  ["an error packet comes", (request) => (request.method === "POST" ? { body: "000bERR no\n0000" } : undefined)],
  ["a login page comes", (request) => (request.method === "POST" ? { body: "<html>" } : undefined)],
  [
    "the list is cut short",
    (request, { root }) =>
      request.method === "POST" ? { body: gitBackend(root, request).body.subarray(0, -4) } : undefined,
  ],
])("the old listing serves when %s", async (_, intercept) => {
  const { refs, whole } = await host(intercept);
  expect(await refs()).toMatchObject(whole);
});

test("a SHA-256 repository", async () => {
  const { refs, whole, second } = await host(undefined, "sha256");
  expect(second).toHaveLength(64);
  expect(await refs()).toMatchObject(whole);
});

test("a rename is followed and reported", async () => {
  const { refs } = await host(({ path }) =>
    path.startsWith("/old/") ? { status: 301, headers: { location: path.replace("/old/", "/acme/") } } : undefined,
  );
  expect((await refs({}, "old/tool")).value.movedTo).toBe("acme/tool");
});

test("a repository that has moved to another host is read there", async () => {
  const action = { encoding: "base64", content: btoa("runs:\n  image: docker://node:20\n") };
  const now = await host(({ path }) => (path.endsWith("/acme/tool/contents/action.yml") ? json(action) : undefined));
  const old = await serve(({ path }) =>
    path.includes(".git/") ? { status: 301, headers: { location: now.origin + path } } : undefined,
  );
  const box = sandbox({ [CI]: uses("acme/tool@v1") }, false);
  expect((await box.run(`pin --github-host ${old.origin}`)).stderr).toContain(`renamed to ${now.host}/acme/tool;`);
  expect(await box.run(`tree --github-host ${old.origin}`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("node:20"),
  });
});

test("git's POST only reads, so it is retried", async () => {
  const faults = [{ status: 502 }, { raw: (response) => response.destroy() }];
  const { refs, whole, requests } = await host(() => faults.shift());
  expect(await refs()).toMatchObject(whole);
  expect(requests.map(({ method }) => method)).toEqual(["POST", "POST", "POST"]);
});

const THROTTLED = "GitHub is temporarily limiting some unauthenticated downloads.";

test.each([
  ["an error packet", { body: `${(THROTTLED.length + 8).toString(16).padStart(4, "0")}ERR ${THROTTLED}0000` }],
  ["a header", { status: 401, headers: { "x-github-edge-message": THROTTLED } }],
  ["a 429", { status: 429, headers: { "content-type": "text/plain" }, body: `${THROTTLED}\n` }],
])("anonymous git that is throttled by %s has its message shown, with the remedy", async (_, reply) => {
  const spent = json({}, 403, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "3000" });
  const { refs } = await host(({ path }) => (path.includes(".git/") ? reply : spent));
  await expect(refs()).rejects.toThrow(new RegExp(`\\(${THROTTLED}\\).*GITHUB_TOKEN`));
});

test.each([
  ["github", false, "x-access-token:secret"],
  ["gitlab", false, "oauth2:secret"],
  ["gitlab", true, "gitlab-ci-token:secret"],
  ["forgejo", false, "oauth2:secret"],
])("a private repository on %s (job token: %s)", async (forge, isJobToken, expected) => {
  const { refs, whole, origin } = await host((request) =>
    request.path.includes(".git/") && login(request) !== expected ? { status: 401 } : undefined,
  );
  expect(
    await refs({ credentials: [{ host: origin, token: "secret", isJobToken }] }, "acme/tool", forge),
  ).toMatchObject(whole);
  expect(
    await refs({ credentials: [{ host: "https://other.test", token: "secret", isJobToken }] }, "acme/tool", forge),
  ).toEqual({
    kind: "missing",
    message: expect.stringContaining(`--${forge}-token`),
  });
});

test("a token that is refused is tried without", async () => {
  const { refs, whole, origin } = await host((request) => (login(request) ? { status: 403 } : undefined));
  expect(await refs({ credentials: [{ host: origin, token: "secret", isJobToken: false }] })).toMatchObject(whole);
});

test("a lasting rate limit ends the run with nothing written", async () => {
  const { origin } = await host(({ path }) =>
    path.includes("/lint") ? { status: 429, headers: { "retry-after": "9000" } } : undefined,
  );
  const box = sandbox({ [CI]: uses("acme/tool@v1", "acme/lint@v1") }, false);
  expect(await box.run(`--write --github-host ${origin}`)).toMatchObject({
    status: 3,
    stdout: "",
    stderr: expect.stringMatching(/rate limit.*--max-wait/),
  });
  expect(box.read()).toBe(uses("acme/tool@v1", "acme/lint@v1"));
});

test("no part of a listing short of the whole is believed", async () => {
  const { root } = realRepository();
  const { body } = gitBackend(root, {
    method: "GET",
    url: new URL("http://x/acme/tool.git/info/refs?service=git-upload-pack"),
    headers: {},
  });
  expect(parseRefs(body)).toBeDefined();
  for (let length = 0; length < body.length; length++) expect(parseRefs(body.subarray(0, length))).toBeUndefined();
});

test("any bytes give well-formed ids or nothing", () => {
  const packet = soup(
    [
      "a".repeat(40),
      "b".repeat(39),
      " ",
      "refs/tags/",
      "refs/heads/",
      "v1",
      "^{}",
      " peeled:",
      "\0",
      "\n",
      "HEAD",
      "__proto__",
    ],
    6,
  ).map((line) => (line.length + 4).toString(16).padStart(4, "0") + line);
  fc.assert(
    fc.property(
      fc.array(fc.oneof(packet, fc.constantFrom("0000", "0001", "0003", "ffff", "-001", "00")), { maxLength: 4 }),
      (parts) => {
        const bytes = Buffer.from(`${parts.join("")}0000`);
        const { tags = {}, branches = {} } = parseRefs(bytes) ?? {};
        for (const id of [...Object.values(tags), ...Object.values(branches)]) expect(id).toMatch(/^[0-9a-f]{40}$/);
        expect(readPackets(bytes)?.join("").length ?? 0).toBeLessThan(bytes.length);
      },
    ),
    runs(),
  );
});
