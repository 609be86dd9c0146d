import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { ahead } from "../../src/resolver/ahead.ts";
import { Access } from "../../src/resolver/forges/access.ts";
import { Refusal } from "../../src/resolver/refusal.ts";
import { Registries } from "../../src/resolver/registry/registries.ts";
import { CI, sandbox, scratch, uses } from "../support/sandbox.ts";
import { digestOf, INDEX, json, serve } from "../support/servers.ts";

const GITHUB = { forge: "github", host: "https://github.com", path: "acme/tool" };
const TOKEN = [{ host: GITHUB.host, token: "secret" }];
const image = (registry) => ({ kind: "image", image: { registry, repository: "acme/app" } });
const action = { kind: "git", repositories: [GITHUB] };

test.each([
  [image("docker.io"), false, [], ["registry-1.docker.io", "auth.docker.io"]],
  [image("docker.io"), true, [], ["registry-1.docker.io", "auth.docker.io", "hub.docker.com"]],
  [image("quay.io"), true, [], ["quay.io"]],
  [image("built.here.test"), false, [], []],
  [action, false, [], []],
  [action, true, TOKEN, ["api.github.com"]],
  [action, true, [], ["api.github.com", "raw.githubusercontent.com"]],
])("the connections that are opened early, case %#", (target, isUpdating, credentials, expected) => {
  const hosts = [];
  const http = { warm: (url) => hosts.push(new URL(url).host) };
  ahead(http, new Access(http, credentials)).warmFor(target, isUpdating);
  expect(hosts).toEqual(expected);
});

test.each([
  ["a token", new Access({}, TOKEN), false, true],
  ["a borrowed token", new Access({}, [], async () => TOKEN[0]), false, true],
  ["no token", new Access({}, []), false, false],
  ["a token and many repositories", new Access({}, TOKEN), true, false],
])("quota to spare with %s", async (_, access, isLarge, expected) => {
  expect(await ahead({}, access, isLarge).hasSpareQuota(GITHUB)).toBe(expected);
});

test("update connects to the hosts of dates before any answer has come", async () => {
  const proxy = await serve(() => undefined);
  const sockets = new Map();
  proxy.server.on("connect", ({ url }, socket) => {
    sockets.set(
      url,
      socket.on("error", () => {}),
    );
    // Nothing is answered until the last of them is asked for.
    if (sockets.has("hub.docker.com:443") && sockets.has("api.github.com:443"))
      for (const each of sockets.values()) if (each.writable) each.end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  const files = { [CI]: uses(`acme/tool@${"a".repeat(40)} # v1`, `docker://node:20@${digestOf("")}`) };
  const { stderr } = await sandbox(files, false).run("update", { env: { HTTPS_PROXY: proxy.origin } });
  expect(stderr).toContain("refused a connection to registry-1.docker.io");
});

describe("a well-known registry", () => {
  const manifest = { status: 200, headers: { "content-type": INDEX, "docker-content-digest": digestOf("") } };
  const challenge = (realm) => json({}, 401, { "www-authenticate": `Bearer realm="${realm}"` });
  /** Each token is its service's host. */
  const wanting = (realm) => (url, authorization) => {
    if (!url.pathname.startsWith("/v2/")) return json({ token: url.host });
    return authorization === `Bearer ${new URL(realm).host}` ? manifest : challenge(realm);
  };

  /** Asks for three images while it connects. Each request is listed with how many replies had come before it was sent. */
  async function requests(registry, answer, isScattered = false) {
    const sent = [];
    let replies = 0;
    const http = {
      connected: () => asked,
      async send(request) {
        const [url, before] = [new URL(request.url), replies];
        await new Promise(setImmediate);
        replies++;
        const { body = "", ...reply } = answer(url, request.secrets?.authorization);
        sent.push(`${before}: ${url.host} ${reply.status}`);
        return { ...reply, url, body: Buffer.from(body) };
      },
    };
    const registries = new Registries(http, { HOME: scratch() }, new AbortController().signal);
    const manifests = [];
    const asked = sleep(0).then(async () => {
      for (const repository of ["a", "b", "c"]) {
        manifests.push(registries.manifest({ registry, repository }, "1"));
        if (isScattered) await sleep(5);
      }
    });
    await asked;
    await Promise.all(manifests);
    return sent;
  }
  const thrice = (request) => Array(3).fill(request);
  const unordered = (sent) => sent.map((each) => each.replace(/^\d+: /, "")).sort();

  test.each([
    ["docker.io", "registry-1.docker.io", "auth.docker.io"],
    ["ghcr.io", "ghcr.io", "ghcr.io"],
    ["public.ecr.aws", "public.ecr.aws", "public.ecr.aws"],
  ])("%s gives one token, with no 401 first", async (registry, host, service) => {
    const sent = await requests(registry, wanting(`https://${service}/token`), true);
    expect(sent).toEqual([`0: ${service} 200`, ...thrice(`1: ${host} 200`)]);
  });

  test("that wants no token is asked for all at once", async () => {
    expect(await requests("quay.io", () => manifest)).toEqual(thrice("0: quay.io 200"));
  });

  test("that wants one after all gets it", async () => {
    const sent = await requests("quay.io", wanting("https://auth.test/token"));
    expect(unordered(sent)).toEqual(["auth.test 200", ...thrice("quay.io 200"), ...thrice("quay.io 401")]);
  });

  test("is believed when it names another token service", async () => {
    const sent = await requests("ghcr.io", wanting("https://moved.test/token"));
    expect(unordered(sent).filter((each) => !each.startsWith("ghcr.io"))).toEqual(["moved.test 200"]);
  });

  test("is asked once what it wants when the usual service is gone", async () => {
    const sent = await requests("docker.io", (url, authorization) => {
      if (url.host === "auth.docker.io") throw new Refusal("unreachable", "gone");
      return wanting("https://moved.test/token")(url, authorization);
    });
    expect(unordered(sent)).toEqual([
      "moved.test 200",
      ...thrice("registry-1.docker.io 200"),
      "registry-1.docker.io 401",
    ]);
  });
});
