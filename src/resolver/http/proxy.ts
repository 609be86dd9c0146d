// Chooses a proxy from the environment, and opens a tunnel through it. An agent would hide the socket that HTTP/2 needs.
import http from "node:http";
import https from "node:https";
import { BlockList, isIP } from "node:net";
import type { Duplex } from "node:stream";
import type { Environment } from "../../model/environment.ts";
import { isLoopback } from "../../model/names.ts";
import { Refusal } from "../refusal.ts";

export const portOf = (url: URL): number => Number(url.port || (url.protocol === "https:" ? 443 : 80));

/** A host's name or address, without the brackets of IPv6. */
export const addressOf = (url: URL): string => url.hostname.replace(/^\[|\]$/g, "");

export function proxyFor(url: URL, env: Environment): URL | undefined {
  const setting = env.https_proxy || env.HTTPS_PROXY;
  const exceptions = (env.no_proxy || env.NO_PROXY || "").toLowerCase().split(/[\s,]+/);
  if (!setting || isLoopback(url.hostname) || exceptions.some((entry) => entry && covers(entry, url))) return undefined;
  const address = setting.includes("://") ? setting : `http://${setting}`;
  if (URL.canParse(address) && /^https?:/i.test(address)) return new URL(address);
  throw new Refusal("unreachable", "HTTPS_PROXY is not an http:// or https:// URL; correct it");
}

/** As curl reads NO_PROXY: a name covers its subdomains, and a range covers its addresses. */
function covers(entry: string, url: URL): boolean {
  const host = addressOf(url);
  const [network = "", bits] = entry.split("/");
  if (bits !== undefined) {
    const family = isIP(network);
    if (!family || family !== isIP(host) || !/^\d+$/.test(bits) || Number(bits) > (family === 4 ? 32 : 128))
      return false;
    const range = new BlockList();
    range.addSubnet(network, Number(bits), family === 4 ? "ipv4" : "ipv6");
    return range.check(host, family === 4 ? "ipv4" : "ipv6");
  }
  const name = entry.replace(/^\*?\./, "");
  return entry === "*" || [host, `${url.hostname}:${portOf(url)}`].some((each) => `.${each}`.endsWith(`.${name}`));
}

export function tunnel(proxy: URL, target: URL, signal: AbortSignal): Promise<Duplex> {
  const authority = `${target.hostname}:${portOf(target)}`;
  const login = unescapeLogin(`${proxy.username}:${proxy.password}`);
  const headers = {
    host: authority,
    ...(proxy.username && { "proxy-authorization": `Basic ${login.toString("base64")}` }),
  };
  const options = {
    host: addressOf(proxy),
    port: portOf(proxy),
    method: "CONNECT",
    path: authority,
    headers,
    agent: false,
    signal,
  };
  return new Promise((resolve, reject) => {
    const fail = (why: string): void =>
      reject(new Refusal("unreachable", `the proxy ${proxy.host} ${why}; check HTTPS_PROXY and NO_PROXY`));
    (proxy.protocol === "https:" ? https : http)
      .request(options)
      .on("connect", ({ statusCode }, socket) => {
        if (statusCode === 200) return resolve(socket);
        socket.destroy();
        fail(`refused a connection to ${target.host} with status ${statusCode}`);
      })
      .on("error", (error) => fail(`cannot be reached (${error.message})`))
      .end();
  });
}

const unescapeLogin = (login: string): Buffer =>
  Buffer.from(
    login.replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))),
    "latin1",
  );
