// A GitHub on loopback, behind a simulated network: each request takes one round trip, and each new connection two.
import { createHash } from "node:crypto";
import { once } from "node:events";
import http2 from "node:http2";
import net from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { certificate } from "../test/support/certificate.js";

export const commitOf = (label) => createHash("sha1").update(label).digest("hex");

/** v1.0.0 and up, ten patches to a minor and ten minors to a major, with each major's floating tag. */
function tagsOf(count) {
  const exact = Array.from(
    { length: count },
    (_, n) => `v${1 + Math.floor(n / 100)}.${Math.floor(n / 10) % 10}.${n % 10}`,
  );
  return new Map(
    exact.flatMap((name) => [
      [name, commitOf(name)],
      [name.split(".")[0], commitOf(name)],
    ]),
  );
}

const packet = (line) => `${(line.length + 5).toString(16).padStart(4, "0")}${line}\n`;

/** A repository named `tags-N` has N tags, and any other 60. `first` may answer a request before that. */
export async function startServer(first) {
  const keys = await certificate();
  const tables = new Map();
  const tableOf = (path) => {
    const count = Number(/\/tags-(\d+)/.exec(path)?.[1] ?? 60);
    if (!tables.has(count)) {
      const tags = tagsOf(count);
      tables.set(count, {
        tags,
        listing: `${[...tags].map(([name, id]) => packet(`${id} refs/tags/${name}`)).join("")}0000`,
      });
    }
    return tables.get(count);
  };
  function answer(path) {
    const { tags, listing } = tableOf(path);
    if (path.endsWith("/git-upload-pack")) return [200, "application/x-git-upload-pack-result", listing];
    if (path.endsWith("/releases")) return [200, "application/json", "[]"];
    const sha = tags.get(/\/(?:git\/ref\/tags|commits)\/(.+)/.exec(path)?.[1]);
    return [sha ? 200 : 404, "application/json", JSON.stringify({ sha, object: { type: "commit", sha } })];
  }

  const state = { roundTrip: 0, requests: 0 };
  const secure = http2.createSecureServer({ ...keys, allowHTTP1: true }, async (request, response) => {
    const sent = Buffer.concat(await request.toArray());
    state.requests++;
    const [status, type, body, headers] = first(request, sent) ?? answer(decodeURIComponent(request.url.split("?")[0]));
    await sleep(state.roundTrip);
    response.writeHead(status, { "content-type": type, ...headers }).end(body);
  });
  const front = net.createServer({ pauseOnConnect: true, noDelay: true }, async (socket) => {
    socket.on("error", () => {});
    await sleep(2 * state.roundTrip);
    secure.emit("connection", socket);
  });
  await once(front.listen(0, "127.0.0.1"), "listening");
  return {
    state,
    authority: keys.cert,
    origin: `https://127.0.0.1:${front.address().port}`,
    close: () => front.close(),
  };
}
