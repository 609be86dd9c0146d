// The one HTTP layer: bounded concurrency, retries, rate limits, redirects and cancellation.
import { setMaxListeners } from "node:events";
import pLimit, { type LimitFunction } from "p-limit";
import { VERSION } from "../../model/about.ts";
import type { Clock, Environment } from "../../model/environment.ts";
import { isSecure } from "../../model/names.ts";
import { duration } from "../../model/words.ts";
import { Refusal } from "../refusal.ts";
import { Connections, type Outgoing } from "./connections.ts";
import { Dropped, exchange, MAX_REPLY_SIZE, type Reply, TimedOut } from "./exchange.ts";
import { waitAskedBy } from "./rate-limit.ts";

export type { Reply };

export interface Request {
  method?: string;
  url: string | URL;
  headers?: Record<string, string>;
  /** Headers that hold a credential. They go to the origin of `url` and to no other. */
  secrets?: Record<string, string>;
  body?: string;
  /** Set when the body holds a credential, so that it follows no redirect to another origin. */
  isBodySecret?: boolean;
  maxSize?: number;
}

export interface HttpOptions {
  env: Environment;
  clock: Clock;
  concurrency: number;
  /** The longest wait for a rate limit, and the longest silence, in milliseconds. */
  maxWait: number;
  timeout: number;
  /** A PEM certificate to trust in place of Node's own list. */
  authority?: string;
  onReply?(method: string, url: string, status: number): void;
  onWait?(host: string, milliseconds: number): void;
}

const RETRIES = 3;
const FIRST_BACKOFF = 150;
const MAX_REDIRECTS = 5;

export class Http {
  readonly #options: HttpOptions;
  readonly #connections: Connections;
  readonly #limit: LimitFunction;
  readonly #closed = new AbortController();
  readonly #inFlight = new Set<AbortController>();
  /** For each host, when it may be asked again. */
  readonly #pauses = new Map<string, number>();
  /** Hosts that are not worth asking again, with and without a credential. */
  readonly #givenUp = new Map<string, Refusal>();
  /** For each host, how many requests in a row it has let time out. */
  readonly #silences = new Map<string, number>();

  constructor(options: HttpOptions) {
    this.#options = options;
    this.#connections = new Connections(options.env, options.authority);
    this.#limit = pLimit(options.concurrency);
    setMaxListeners(0, this.#closed.signal);
  }

  /** Connects ahead of the first request to a host. */
  warm(host: string): void {
    if (isSecure(new URL(host))) this.#connections.warm(new URL(host));
  }

  /** Cancels what is in flight. Each request, now or later, rejects with `reason`. */
  close(reason?: unknown): void {
    this.#closed.abort(reason);
    for (const request of this.#inFlight) request.abort(this.#closed.signal.reason);
    this.#connections.close();
  }

  /** The reply, whatever its status. Throws a `Refusal` when there is none. */
  async send(request: Request): Promise<Reply> {
    let { method = "GET", body, secrets } = request;
    if (!URL.canParse(request.url.toString())) throw new Refusal("failed", "its host is not a valid name; correct it");
    let url = new URL(request.url);
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      if (!isSecure(url))
        throw new Refusal(
          "failed",
          `${url.protocol}//${url.host} is not HTTPS, so its answer cannot be trusted; use https://`,
        );
      const headers = { "user-agent": `pinfold/${VERSION}`, "accept-encoding": "gzip", ...request.headers, ...secrets };
      const sized = body === undefined ? headers : { ...headers, "content-length": String(Buffer.byteLength(body)) };
      const reply = await this.#retrying(
        { method, url, headers: sized, body },
        request.maxSize ?? MAX_REPLY_SIZE,
        secrets !== undefined,
      );

      const { location } = reply.headers;
      if (![301, 302, 303, 307, 308].includes(reply.status) || !location || !URL.canParse(location, url.href))
        return reply;
      const next = new URL(location, url);
      const isDowngrade = url.protocol === "https:" && next.protocol !== "https:";
      if (isDowngrade || (next.origin !== url.origin && request.isBodySecret)) {
        throw new Refusal(
          "failed",
          `${url.host} redirects to ${next.protocol}//${next.host}, which is not safe to follow; check the host`,
        );
      }
      if (next.origin !== url.origin) secrets = undefined;
      if (reply.status === 303 && method !== "HEAD") [method, body] = ["GET", undefined];
      url = next;
    }
    throw new Refusal("failed", `${url.host} redirects more than ${MAX_REDIRECTS} times; check the host and any proxy`);
  }

  async #retrying(request: Outgoing, size: number, isSigned: boolean): Promise<Reply> {
    const { clock } = this.#options;
    const quota = `${request.url.host} ${isSigned}`;
    for (let attempt = 0; ; attempt++) {
      const isLast = attempt === RETRIES;
      const reply = await this.#whenFree(request, size, quota).catch((error: unknown) => {
        if (error instanceof Dropped && !isLast) return undefined;
        throw error;
      });
      const wait = reply && waitAskedBy(reply, clock.now());
      if (reply && wait !== undefined) this.#pause(reply, wait, isLast, quota, isSigned);
      else if (reply && (isLast || reply.status < 500 || reply.status === 501)) return reply;
      else await clock.sleep(FIRST_BACKOFF * 2 ** attempt, this.#closed.signal);
    }
  }

  /** Makes the whole host wait, or throws if waiting will not do. */
  #pause({ url: { host }, status }: Reply, wait: number, isLast: boolean, quota: string, isSigned: boolean): void {
    const { clock, maxWait, onWait } = this.#options;
    if (isLast || wait > maxWait) {
      const how = isLast ? `after ${RETRIES} retries` : `for another ${duration(wait)}`;
      const remedy = `${isSigned || status === 503 ? "" : "pass a token or log in, "}try again later${isLast ? "" : ", or raise --max-wait"}`;
      const refusal =
        status === 503
          ? new Refusal("unreachable", `${host} is unavailable ${how}; ${remedy}`)
          : new Refusal("limited", `the rate limit of ${host} holds ${how}; ${remedy}`);
      if (status !== 503) this.#givenUp.set(quota, refusal);
      throw refusal;
    }
    const paused = this.#pauses.get(host) ?? 0;
    if (paused <= clock.now()) onWait?.(host, wait);
    this.#pauses.set(host, Math.max(paused, clock.now() + wait));
  }

  /** Sends once the host may be asked and a place is free. A waiting request holds no place. */
  async #whenFree(request: Outgoing, size: number, quota: string): Promise<Reply> {
    const { clock } = this.#options;
    const pause = (): number => (this.#pauses.get(request.url.host) ?? 0) - clock.now();
    for (;;) {
      if (pause() > 0) await clock.sleep(pause(), this.#closed.signal);
      const reply = await this.#limit(() => (pause() > 0 ? undefined : this.#exchange(request, size, quota)));
      if (reply) return reply;
    }
  }

  async #exchange(request: Outgoing, size: number, quota: string): Promise<Reply> {
    const { timeout, onReply } = this.#options;
    this.#closed.signal.throwIfAborted();
    const refusal = this.#givenUp.get(quota);
    if (refusal) throw refusal;
    const stop = new AbortController();
    this.#inFlight.add(stop);
    try {
      const reply = await exchange(this.#connections, request, { timeout, size }, stop);
      // A query may hold a signature, so it stays out of the log.
      onReply?.(request.method, request.url.origin + request.url.pathname, reply.status);
      this.#silences.delete(quota);
      return reply;
    } catch (error) {
      const silences = (this.#silences.get(quota) ?? 0) + 1;
      if (error instanceof TimedOut) this.#silences.set(quota, silences);
      if (error instanceof TimedOut && silences >= RETRIES) this.#givenUp.set(quota, error);
      throw error;
    } finally {
      this.#inFlight.delete(stop);
    }
  }
}

/** The address of the next page, from a `Link` header. */
export function nextPage({ headers, url }: Reply): URL | undefined {
  const links = headers.link?.toString().split(/,\s?(?=<)/) ?? [];
  const next = links.find((each) => /;\s?rel="?next\b/.test(each));
  const address = next?.slice(next.indexOf("<") + 1, next.indexOf(">"));
  // Only the query is taken: behind a reverse proxy, a server may not know its own name.
  return address && URL.canParse(address, url.href) ? new URL(new URL(address, url).search, url) : undefined;
}

export const basic = (user: string, password: string): string =>
  `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
