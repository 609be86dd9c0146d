// Servers on loopback: any handler, git's own HTTP backend over real repositories, and a small registry.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { git, scratch } from "./sandbox.ts";

export const json = (value, status = 200, headers = {}) => ({
  status,
  headers: { "content-type": "application/json", ...headers },
  body: JSON.stringify(value),
});

/** `handler` returns `{ status, headers, body }`, nothing for a 404, or `{ raw }` to take the response over. */
export async function serve(handler, create = http.createServer, scheme = "http") {
  const requests = [];
  const sockets = new Set();
  const server = create(async (incoming, response) => {
    const body = Buffer.concat(await incoming.toArray().catch(() => []));
    const url = new URL(incoming.url, origin);
    const request = {
      method: incoming.method,
      url,
      path: url.pathname,
      headers: incoming.headers,
      body,
      version: incoming.httpVersion,
    };
    requests.push(request);
    const reply = (await handler(request)) ?? json({ message: "Not Found" }, 404);
    if (reply.raw) reply.raw(response);
    else response.writeHead(reply.status ?? 200, reply.headers).end(reply.body);
  });
  server.on("connection", (socket) => sockets.add(socket));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${server.address().port}`;
  const origin = `${scheme}://${host}`;
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return { origin, host, requests, sockets, server };
}

/** `acme/tool` with a lightweight v1.0.0, an annotated v1.1.0, and a v1 that is a tag of that tag. */
export function realRepository(objectFormat = "sha1") {
  const root = scratch();
  const folder = join(root, "acme/tool.git");
  git(root, ["init", "-q", "--bare", "-b", "main", `--object-format=${objectFormat}`, folder]);
  const tree = git(folder, ["mktree"], "");
  const first = git(folder, ["commit-tree", tree, "-m", "first"]);
  const second = git(folder, ["commit-tree", tree, "-p", first, "-m", "second"]);
  git(folder, ["update-ref", "refs/heads/main", second]);
  git(folder, ["update-ref", "refs/pull/1/head", first]);
  git(folder, ["tag", "v1.0.0", first]);
  git(folder, ["tag", "-am", "release", "v1.1.0", second]);
  git(folder, ["tag", "-am", "major", "v1", "v1.1.0"]);
  return { root, first, second, tagObject: git(folder, ["rev-parse", "v1.1.0"]) };
}

/** Answers a request through `git http-backend`. */
export function gitBackend(root, { method, url, headers, body }) {
  const env = {
    PATH: process.env.PATH,
    GIT_PROJECT_ROOT: root,
    GIT_HTTP_EXPORT_ALL: "1",
    REQUEST_METHOD: method,
    PATH_INFO: url.pathname,
    QUERY_STRING: url.search.slice(1),
    CONTENT_TYPE: headers["content-type"] ?? "",
    GIT_PROTOCOL: headers["git-protocol"] ?? "",
  };
  const { stdout } = spawnSync("git", ["http-backend"], { env, input: body });
  const split = stdout.indexOf("\r\n\r\n");
  const { Status = "200", ...head } = Object.fromEntries(
    stdout
      .toString("latin1", 0, split)
      .split("\r\n")
      .map((line) => line.split(": ")),
  );
  return { status: Number.parseInt(Status, 10), headers: head, body: stdout.subarray(split + 4) };
}

export const INDEX = "application/vnd.oci.image.index.v1+json";
export const indexOf = (name) =>
  JSON.stringify({ schemaVersion: 2, mediaType: INDEX, manifests: [], annotations: { name } });
export const digestOf = (body) => `sha256:${createHash("sha256").update(body).digest("hex")}`;

/** Any tag of any image, to a client that accepts an index. */
export function manifestReply({ path, headers }) {
  const [, name, tag] = /^\/v2\/(.+)\/manifests\/(.+)$/.exec(path) ?? [];
  if (!name || !headers.accept.includes(INDEX)) return undefined;
  const body = indexOf(`${name}:${tag}`);
  return { headers: { "content-type": INDEX, "docker-content-digest": digestOf(body) }, body };
}

/** A clock that only sleeping moves. */
export function fakeClock() {
  let now = Date.parse("2100-01-01T00:00:00Z");
  const sleeps = [];
  return {
    sleeps,
    now: () => now,
    async sleep(time) {
      sleeps.push(time);
      const until = now + time;
      await new Promise(setImmediate);
      now = Math.max(now, until);
    },
  };
}
