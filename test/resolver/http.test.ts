import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import https from "node:https";
import net from "node:net";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { proxyFor } from "../../src/resolver/http/proxy.ts";
import { certificate } from "../support/certificate.js";
import { client } from "../support/network.ts";
import { fakeClock, serve } from "../support/servers.ts";

const OK = { body: "ok" };
const inTurn =
  (...replies) =>
  () =>
    replies.shift() ?? OK;

describe("rate limits", () => {
  const START = fakeClock().now();

  test.each([
    ["Retry-After in seconds", { status: 429, headers: { "retry-after": "7" } }, 7000],
    ["Retry-After as a date", { status: 503, headers: { "retry-after": new Date(START + 9000).toUTCString() } }, 9000],
    [
      "GitHub's reset",
      { status: 403, headers: { "x-ratelimit-remaining": "0", "x-ratelimit-reset": `${START / 1000 + 30}` } },
      30_000,
    ],
    ["GitLab's reset", { status: 429, headers: { "ratelimit-reset": `${START / 1000 + 20}` } }, 20_000],
    [
      "a secondary limit",
      {
        status: 403,
        headers: { "x-ratelimit-remaining": "9", "x-ratelimit-reset": `${START / 1000 + 3000}` },
        body: "a secondary rate limit",
      },
      60_000,
    ],
    ["no hint", { status: 429 }, 60_000],
  ])("%s", async (_, reply, wait) => {
    const { origin } = await serve(inTurn(reply));
    const clock = fakeClock();
    expect((await client({ clock }).send({ url: origin })).status).toBe(200);
    expect(clock.sleeps).toEqual([wait]);
  });

  test("the whole host waits", async () => {
    const clock = fakeClock();
    const times = [];
    const { origin } = await serve(() =>
      times.push(clock.now() - START) === 1 ? { status: 429, headers: { "retry-after": "5" } } : OK,
    );
    const http = client({ clock, concurrency: 1 });
    await Promise.all([1, 2, 3].map(() => http.send({ url: origin })));
    expect(times).toEqual([0, 5000, 5000, 5000]);
  });

  test.each([
    ["1", 4],
    ["121", 1],
  ])("with Retry-After %s it gives up after %i requests, and asks no more", async (seconds, count) => {
    const { origin, requests } = await serve(() => ({ status: 429, headers: { "retry-after": seconds } }));
    const http = client();
    for (const _ of [1, 2]) await expect(http.send({ url: origin })).rejects.toMatchObject({ kind: "limited" });
    expect(requests).toHaveLength(count);
  });

  test("a host that counts by the second and names no wait is asked in single file, and serves all", async () => {
    const clock = fakeClock();
    let last = 0;
    const { origin, requests } = await serve(() => {
      if (clock.now() - last < 1000) return { status: 429 };
      last = clock.now();
      return OK;
    });
    const waits = [];
    const http = client({ clock, onWait: (_, wait) => waits.push(wait) });
    const replies = await Promise.all(Array.from({ length: 30 }, () => http.send({ url: origin, pace: 1100 })));
    expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([200]));
    expect(clock.now() - START).toBeLessThan(45_000);
    expect(requests.length).toBeLessThanOrEqual(2 * 30 + 8);
    expect(waits).toEqual([1100]);
  });

  test("such a host is given up within seconds if it serves none", async () => {
    const clock = fakeClock();
    const { origin } = await serve(() => ({ status: 429 }));
    const http = client({ clock });
    const results = await Promise.allSettled([1, 2, 3].map(() => http.send({ url: origin, pace: 1000 })));
    expect(results.map(({ reason }) => reason.kind)).toEqual(["limited", "limited", "limited"]);
    expect(clock.now() - START).toBeLessThan(12_000);
  });

  test("a plain 403 is an answer", async () => {
    const { origin } = await serve(inTurn({ status: 403 }));
    expect((await client().send({ url: origin })).status).toBe(403);
  });
});

describe("servers that misbehave", () => {
  const cutShort = {
    raw: (response) => response.writeHead(200, { "content-length": 9 }).write("o", () => response.destroy()),
  };

  test("a 502, a dropped connection and a reply cut short are retried", async () => {
    const { origin } = await serve(inTurn({ status: 502 }, { raw: (response) => response.destroy() }, cutShort));
    expect((await client().send({ url: origin })).body.toString()).toBe("ok");
  });

  test.each([
    ["always cuts its reply short", () => cutShort, {}, /cannot reach/],
    ["sends too much", () => ({ body: Buffer.alloc(2 ** 20 + 1) }), {}, /over 1 MB/],
    [
      "sends too much, compressed",
      () => ({ headers: { "content-encoding": "gzip" }, body: gzipSync(Buffer.alloc(2 ** 21)) }),
      {},
      /over 1 MB/,
    ],
    ["redirects without end", () => ({ status: 302, headers: { location: "/" } }), {}, /redirects more than 5/],
    [
      "redirects to plain HTTP elsewhere",
      () => ({ status: 302, headers: { location: "http://other.test/" } }),
      {},
      /not HTTPS/,
    ],
    ["never answers", () => ({ raw() {} }), { timeout: 50 }, /did not answer.*--timeout/],
    ["stops halfway", () => ({ raw: (response) => response.write("o") }), { timeout: 50 }, /did not answer/],
  ])("one that %s gets a refusal", async (_, handler, options, message) => {
    const { origin } = await serve(handler);
    await expect(client(options).send({ url: origin, maxSize: 2 ** 20 })).rejects.toThrow(message);
  });

  test("a host that lets three requests time out is asked no more", async () => {
    const { origin, requests } = await serve(() => ({ raw() {} }));
    const http = client({ concurrency: 1, timeout: 100 });
    await Promise.allSettled(Array.from({ length: 10 }, () => http.send({ url: origin })));
    expect(requests.length).toBeLessThanOrEqual(3);
  });

  test("closing cancels what is in flight and what waits", async () => {
    const http = client({ concurrency: 1 });
    const { origin, requests } = await serve(() => ({ raw: () => http.close(new Error("stop")) }));
    const results = await Promise.allSettled([http.send({ url: origin }), http.send({ url: origin })]);
    expect(results.map(({ reason }) => reason.message)).toEqual(["stop", "stop"]);
    expect(requests).toHaveLength(1);
  });
});

describe("a write", () => {
  const dropped = { raw: (response) => response.destroy() };

  test.each([
    ["POST", { status: 502 }, 502],
    ["PATCH", { status: 500 }, 500],
    ["PUT", { status: 503, headers: { "retry-after": "1" } }, 503],
    ["POST", dropped, "unreachable"],
  ])("by %s that may have been carried out is not repeated", async (method, reply, expected) => {
    const { origin, requests } = await serve(inTurn(reply));
    const { status, kind } = await client()
      .send({ method, url: origin, body: "x" })
      .catch((error) => error);
    expect([status ?? kind, requests.length]).toEqual([expected, 1]);
  });

  test("that a rate limit turned away is sent again", async () => {
    const { origin } = await serve(inTurn({ status: 403, headers: { "retry-after": "1" } }));
    expect((await client().send({ method: "POST", url: origin, body: "x" })).status).toBe(200);
  });

  test("that only reads is retried", async () => {
    const { origin } = await serve(inTurn({ status: 502 }, dropped));
    expect((await client().send({ method: "POST", url: origin, body: "x", isRepeatable: true })).status).toBe(200);
  });
});

test("a redirect keeps the method, and the secrets only within the origin", async () => {
  const other = await serve(() => OK);
  const first = await serve(({ path }) => ({
    status: 301,
    headers: { location: path === "/" ? "/next" : other.origin },
  }));
  await client().send({ method: "POST", url: first.origin, body: "x", secrets: { "job-token": "secret" } });
  expect(
    [...first.requests, ...other.requests].map(({ method, headers }) => `${method} ${headers["job-token"]}`),
  ).toEqual(["POST secret", "POST secret", "POST undefined"]);
  await expect(
    client().send({ method: "POST", url: first.origin, body: "secret", isBodySecret: true }),
  ).rejects.toThrow(/not safe to follow/);
});

describe("over TLS", async () => {
  const keys = await certificate();
  const serveTls = (create, handler = () => OK) => serve(handler, (listener) => create(keys, listener), "https");

  test.each([
    ["2.0", http2.createSecureServer, 1],
    ["1.1", https.createServer, 4],
  ])("HTTP/%s keeps its connections and stays within the concurrency", async (version, create, most) => {
    let [busy, peak] = [0, 0];
    const { origin, requests, sockets } = await serveTls(create, async () => {
      peak = Math.max(peak, ++busy);
      await new Promise(setImmediate);
      busy--;
      return OK;
    });
    const http = client({ authority: keys.cert, concurrency: 4 });
    await Promise.all(Array.from({ length: 30 }, () => http.send({ url: origin })));
    expect(new Set(requests.map((request) => request.version))).toEqual(new Set([version]));
    expect(sockets.size).toBeLessThanOrEqual(most);
    expect(peak).toBeLessThanOrEqual(4);
  });

  test("an HTTP/2 stream that is reset halfway is retried", async () => {
    const reset = (response) => response.write("o", () => response.stream.destroy(new Error("reset")));
    const { origin } = await serveTls(http2.createSecureServer, inTurn({ raw: reset }));
    expect((await client({ authority: keys.cert }).send({ url: origin })).body.toString()).toBe("ok");
  });

  const refused = { raw: ({ stream }) => stream.on("error", () => {}).close(http2.constants.NGHTTP2_REFUSED_STREAM) };

  test.each(["GET", "POST"])("a refused %s stream is sent again on its connection, at no cost", async (method) => {
    const { origin, sockets } = await serveTls(http2.createSecureServer, inTurn(...Array(8).fill(refused)));
    const clock = fakeClock();
    expect((await client({ authority: keys.cert, clock }).send({ method, url: origin })).status).toBe(200);
    expect([sockets.size, clock.sleeps]).toEqual([1, []]);
  });

  test("a server that refuses every stream is given up", async () => {
    const { origin } = await serveTls(http2.createSecureServer, () => refused);
    await expect(client({ authority: keys.cert }).send({ url: origin })).rejects.toThrow(/refuses every request/);
  });

  test("a write finds a new connection when the server has closed the old one", async () => {
    const { origin, server, requests } = await serveTls(http2.createSecureServer);
    const opened = once(server, "session");
    const http = client({ authority: keys.cert });
    await http.send({ url: origin });
    const [session] = await opened;
    await new Promise((resolve) => session.close(resolve));
    expect((await http.send({ method: "POST", url: origin, body: "x" })).status).toBe(200);
    expect(requests.map(({ method }) => method)).toEqual(["GET", "POST"]);
  });

  test("an unknown authority is refused, with the remedy", async () => {
    const { origin } = await serveTls(https.createServer);
    await expect(client().send({ url: origin })).rejects.toThrow(/NODE_EXTRA_CA_CERTS/);
  });

  test("a proxy gets its login and a tunnel, and the server neither", async () => {
    const target = await serveTls(http2.createSecureServer);
    const proxy = await serve(() => undefined, http.createServer);
    const tunnels = [];
    proxy.server.on("connect", ({ url, headers }, socket) => {
      tunnels.push(`${url} ${atob(headers["proxy-authorization"].slice(6))}`);
      socket.write("HTTP/1.1 200 OK\r\n\r\n");
      socket
        .on("error", () => {})
        .pipe(net.connect(new URL(target.origin).port, "127.0.0.1").on("error", () => {}))
        .pipe(socket);
    });
    const reply = await client({ authority: keys.cert, env: { HTTPS_PROXY: `http://me:p%40ss@${proxy.host}` } }).send({
      url: "https://forge.test/",
    });
    expect([reply.status, tunnels, target.requests[0].headers["proxy-authorization"]]).toEqual([
      200,
      ["forge.test:443 me:p@ss"],
      undefined,
    ]);
  });
});

test.each([
  ["https://a.corp.test", "corp.test", false],
  ["https://corp.test", "x, .corp.test", false],
  ["https://notcorp.test", "corp.test", true],
  ["https://a.test:8443", "a.test:8443", false],
  ["https://a.test", "a.test:8443", true],
  ["https://192.0.2.7", "192.0.2.0/24", false],
  ["https://a.test", "*", false],
  ["https://localhost", "", false],
])("%s with NO_PROXY=%s goes through the proxy: %s", (url, NO_PROXY, expected) => {
  expect(proxyFor(new URL(url), { HTTPS_PROXY: "proxy.test:3128", NO_PROXY })?.host).toBe(
    expected ? "proxy.test:3128" : undefined,
  );
});
