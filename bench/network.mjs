// A simulated network on loopback: each request takes one round trip, and each new connection two.
import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import net from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { certificate } from "../test/support/certificate.js";

/** The milliseconds without a request after which a client is taken to be waiting. */
const QUIET = Number(process.env.QUIET ?? 300);

/**
 * `answer` gives `[status, type, body, headers]`. The server is also each of `hosts`, which the proxy leads to.
 * While `state.steps` is a number, a round trip lasts until the client has sent all it can, and is counted there.
 */
export async function startNetwork(hosts, answer) {
  const state = { roundTrip: 0, requests: 0, steps: undefined };
  const waiting = [];
  let timer;
  function step() {
    state.steps++;
    for (const resume of waiting.splice(0)) resume();
  }
  async function travel(roundTrips) {
    if (state.steps === undefined) return sleep(roundTrips * state.roundTrip);
    for (let n = 0; n < roundTrips; n++) {
      clearTimeout(timer);
      timer = setTimeout(step, QUIET);
      await new Promise((resolve) => waiting.push(resolve));
    }
  }

  const keys = await certificate(hosts);
  const secure = http2.createSecureServer({ ...keys, allowHTTP1: true }, async (request, response) => {
    const sent = Buffer.concat(await request.toArray());
    state.requests++;
    const [status, type, body, headers] = answer(request, sent);
    await travel(1);
    response.writeHead(status, { "content-type": type, ...headers }).end(body);
  });
  async function accept(socket, greeting = "") {
    socket.on("error", () => {});
    await travel(2);
    socket.write(greeting, () => secure.emit("connection", socket));
  }
  const front = net.createServer({ pauseOnConnect: true, noDelay: true }, accept);
  const proxy = http.createServer().on("connect", (_, socket) => accept(socket, "HTTP/1.1 200 OK\r\n\r\n"));
  await Promise.all([front, proxy].map((server) => once(server.listen(0, "127.0.0.1"), "listening")));
  return {
    state,
    authority: keys.cert,
    origin: `https://127.0.0.1:${front.address().port}`,
    proxy: `http://127.0.0.1:${proxy.address().port}`,
    close() {
      for (const server of [front, proxy]) server.close();
    },
  };
}
