// Tells a rate limit from other refusals, and how long the server asks to be left alone.
import type { Reply } from "./exchange.ts";

const USUAL_WAIT = 60_000;
/** A reset header below this counts seconds from now, and one above it seconds since 1970. */
const EPOCH_FROM = 1e9;

/** The wait in milliseconds, or nothing if the reply is not a request to slow down. */
export function waitAskedBy({ status, headers, body }: Reply, now: number): number | undefined {
  const header = (name: string): string | undefined => headers[name]?.toString();
  const remaining = header("x-ratelimit-remaining") ?? header("ratelimit-remaining");
  const after = header("retry-after");
  const isLimit403 =
    status === 403 && (remaining === "0" || after !== undefined || /rate limit/i.test(body.toString("utf8", 0, 500)));
  if (status !== 429 && status !== 503 && !isLimit403) return undefined;

  // With quota left, the reset header is about another limit than the one that was hit.
  const reset =
    Number.parseInt(remaining ?? "0", 10) > 0
      ? Number.NaN
      : Number(header("x-ratelimit-reset") ?? header("ratelimit-reset"));
  const waits = [
    /^\d+(?:\.\d+)?$/.test(after ?? "") ? Number(after) * 1000 : Date.parse(after ?? "") - now,
    reset > EPOCH_FROM ? reset * 1000 - now : reset * 1000,
    Date.parse(header("ratelimit-resettime") ?? "") - now,
  ];
  return Math.max(0, waits.find(Number.isFinite) ?? USUAL_WAIT);
}
