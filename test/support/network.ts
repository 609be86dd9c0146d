// The real resolver and HTTP layer, set up for servers on loopback.
import { onTestFinished } from "vitest";
import { Http } from "../../src/resolver/http/http.ts";
import { networkResolver } from "../../src/resolver/network.ts";
import { scratch } from "./sandbox.ts";
import { fakeClock } from "./servers.ts";

const usual = () => ({ clock: fakeClock(), concurrency: 8, maxWait: 120_000, timeout: 20_000 });
const sealed = (env) => ({ HOME: scratch(), HTTPS_PROXY: "http://127.0.0.1:1", ...env });

export function network({ env, ...options } = {}) {
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  return networkResolver({ ...usual(), credentials: [], signal: stop.signal, env: sealed(env), ...options });
}

export function client({ env, ...options } = {}) {
  const http = new Http({ ...usual(), env: sealed(env), ...options });
  onTestFinished(() => http.close());
  return http;
}
