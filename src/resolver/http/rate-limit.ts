// Tells a rate limit from other refusals, and how long the server asks to be left alone.
import { clipped, duration } from "../../model/words.ts";
import { Refusal } from "../refusal.ts";
import type { Reply } from "./exchange.ts";

/** A reset header below this counts seconds from now, and one above it seconds since 1970. */
const EPOCH_FROM = 1e9;

const remainingIn = ({ headers }: Reply): string | undefined =>
  (headers["x-ratelimit-remaining"] ?? headers["ratelimit-remaining"])?.toString();

export function isSlowDown(reply: Reply): boolean {
  const { status, headers, body } = reply;
  if (status !== 403) return status === 429 || status === 503;
  return remainingIn(reply) === "0" || "retry-after" in headers || /rate limit/i.test(body.toString("utf8", 0, 500));
}

/** In milliseconds, or nothing if the server does not say. */
export function waitStatedBy(reply: Reply, now: number): number | undefined {
  const header = (name: string): string | undefined => reply.headers[name]?.toString();
  const after = header("retry-after");
  // With quota left, the reset header is about another limit than the one that was hit.
  const reset =
    Number.parseInt(remainingIn(reply) ?? "0", 10) > 0
      ? Number.NaN
      : Number(header("x-ratelimit-reset") ?? header("ratelimit-reset"));
  const waits = [
    /^\d+(?:\.\d+)?$/.test(after ?? "") ? Number(after) * 1000 : Date.parse(after ?? "") - now,
    reset > EPOCH_FROM ? reset * 1000 - now : reset * 1000,
    Date.parse(header("ratelimit-resettime") ?? "") - now,
  ];
  const wait = waits.find(Number.isFinite);
  return wait === undefined ? undefined : Math.max(0, wait);
}

/** The server's own words on a refusal, if it has put them as plain text. */
export function messageIn({ headers, body }: Reply): string | undefined {
  const text = headers["content-type"]?.startsWith("text/plain") ? body.toString("utf8", 0, 500) : "";
  return (headers["x-github-edge-message"]?.toString() ?? text).trim().split("\n")[0] || undefined;
}

/** What to say of a limit that held through the retries, or that would hold for longer than the user will wait. */
export function outlasted(reply: Reply, spent: { retries: number } | { wait: number }, remedy?: string): Refusal {
  const { host } = reply.url;
  const said = messageIn(reply);
  const time = "retries" in spent ? `after ${spent.retries} retries` : `for another ${duration(spent.wait)}`;
  const how = said ? `${time} (${clipped(said, 200)})` : time;
  const later = `try again later${"wait" in spent ? ", or raise --max-wait" : ""}`;
  return reply.status === 503
    ? new Refusal("unreachable", `${host} is unavailable ${how}; ${later}`)
    : new Refusal("limited", `the rate limit of ${host} holds ${how}; ${remedy ? `${remedy}, or ` : ""}${later}`);
}
