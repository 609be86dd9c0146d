// The one HTTP layer: bounded concurrency, retries, rate limits, redirects and cancellation.
import { setMaxListeners } from "node:events";
import pLimit, { type LimitFunction } from "p-limit";
import { VERSION } from "../../model/about.ts";
import { remember } from "../../model/collections.ts";
import type { Clock, Environment } from "../../model/environment.ts";
import { isSecure } from "../../model/names.ts";
import { Refusal } from "../refusal.ts";
import { Connections, type Outgoing } from "./connections.ts";
import { Dropped, exchange, MAX_REPLY_SIZE, type Reply, TimedOut } from "./exchange.ts";
import { isSlowDown, outlasted, waitStatedBy } from "./rate-limit.ts";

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
  /**
   * Whether it may be sent twice. Unless this says so, only a GET or a HEAD may: a write that got a server error or no
   * reply may have been carried out, so that failure goes to the caller, who can look before trying again.
   */
  isRepeatable?: boolean;
  /** For a host that counts by the second: how long to wait if it names no time. It is then asked in single file. */
  pace?: number;
  /** In place of the run's own, for a request that is only worth a try. */
  maxWait?: number;
  /** How the user can get a higher rate limit. */
  remedy?: string;
}

/** How a request is to be sent, apart from what is sent. */
interface Terms extends Pick<Request, "maxSize" | "pace" | "maxWait" | "remedy"> {
  isRepeatable: boolean;
  isSigned: boolean;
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
const USUAL_WAIT = 60_000;
const MAX_REDIRECTS = 5;
const LONG_HANDSHAKE = 1000;

export class Http {
  readonly #options: HttpOptions;
  readonly #connections: Connections;
  readonly #limit: LimitFunction;
  readonly #closed = new AbortController();
  readonly #inFlight = new Set<AbortController>();
  /** For each host, when it may be asked again. */
  readonly #pauses = new Map<string, number>();
  /** Hosts that are asked one request at a time. */
  readonly #queues = new Map<string, LimitFunction>();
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
    if (isSecure(new URL(host))) void this.#connections.warm(new URL(host));
  }

  /** Resolves once a request to the host would leave at once. One that is slow to connect is left to its time limit. */
  async connected(host: string): Promise<void> {
    const patience = this.#options.clock.sleep(LONG_HANDSHAKE, this.#closed.signal).catch(() => {});
    await Promise.race([this.#connections.warm(new URL(host)), patience]);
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
      const { isRepeatable = method === "GET" || method === "HEAD" } = request;
      const terms = { ...request, isRepeatable, isSigned: secrets !== undefined };
      const reply = await this.#retrying({ method, url, headers: sized, body }, terms);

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

  /** `hasTurn` is set for the one request that a host which is asked in single file is now serving. */
  async #retrying(request: Outgoing, terms: Terms, hasTurn = false): Promise<Reply> {
    const { clock } = this.#options;
    const { host } = request.url;
    const pause = (): number => (this.#pauses.get(host) ?? 0) - clock.now();
    const queue = (): LimitFunction | undefined => (hasTurn ? undefined : this.#queues.get(host));
    for (let attempt = 0; ; ) {
      const queued = queue()?.(() => this.#retrying(request, terms, true));
      if (queued) return queued;
      // A waiting request holds no place, so the host may have asked for more time by when it gets one.
      if (pause() > 0) await clock.sleep(pause(), this.#closed.signal);
      const outcome = await this.#limit(() =>
        pause() > 0 || queue() ? undefined : this.#exchange(request, terms),
      ).catch((error: unknown) => (error instanceof Dropped ? error : Promise.reject(error)));
      if (outcome === undefined) continue;

      const isLast = attempt === RETRIES;
      if (outcome instanceof Dropped) {
        if (isLast || !(terms.isRepeatable || outcome.isUnsent)) throw outcome;
      } else if (outcome.status >= 500 && !terms.isRepeatable) return outcome;
      else if (isSlowDown(outcome)) {
        this.#slowDown(outcome, terms, attempt++);
        continue;
      } else if (isLast || outcome.status < 500 || outcome.status === 501) return outcome;
      await clock.sleep(FIRST_BACKOFF * 2 ** attempt++, this.#closed.signal);
    }
  }

  /** Makes the whole host wait, or throws if waiting will not do. */
  #slowDown(reply: Reply, terms: Terms, attempt: number): void {
    const { clock, onWait } = this.#options;
    const { isSigned, pace, remedy, maxWait = this.#options.maxWait } = terms;
    const { host } = reply.url;
    const stated = waitStatedBy(reply, clock.now());
    const wait = stated ?? (pace === undefined ? USUAL_WAIT : pace * 2 ** attempt);
    if (attempt === RETRIES || wait > maxWait) {
      const refusal = outlasted(reply, attempt === RETRIES ? { retries: RETRIES } : { wait }, remedy);
      if (refusal.kind === "limited") this.#givenUp.set(`${host} ${isSigned}`, refusal);
      throw refusal;
    }
    const isPaced = stated === undefined && pace !== undefined;
    const isRoutine = isPaced && attempt === 0 && this.#queues.has(host);
    if (isPaced) remember(this.#queues, host, () => pLimit(1));
    const paused = this.#pauses.get(host) ?? 0;
    if (paused <= clock.now() && !isRoutine) onWait?.(host, wait);
    this.#pauses.set(host, Math.max(paused, clock.now() + wait));
  }

  async #exchange(request: Outgoing, { maxSize: size = MAX_REPLY_SIZE, isSigned }: Terms): Promise<Reply> {
    const { timeout, onReply } = this.#options;
    const quota = `${request.url.host} ${isSigned}`;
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

export const basic = (user: string, password: string): string =>
  `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
