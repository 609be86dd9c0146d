// Keeps one HTTP/2 session, or a pool of HTTP/1.1 sockets, alive for each origin.
import { once, setMaxListeners } from "node:events";
import http, { type IncomingHttpHeaders } from "node:http";
import http2 from "node:http2";
import net from "node:net";
import type { Duplex, Readable } from "node:stream";
import tls from "node:tls";
import { remember } from "../../model/collections.ts";
import type { Environment } from "../../model/environment.ts";
import { codeOf } from "../../model/errors.ts";
import { abortable } from "../abortable.ts";
import { addressOf, portOf, proxyFor, tunnel } from "./proxy.ts";

export interface Outgoing {
  method: string;
  url: URL;
  headers: Record<string, string>;
  body?: string;
}

export interface Incoming {
  status: number;
  headers: IncomingHttpHeaders;
  body: Readable;
}

type Channel = (request: Outgoing, signal: AbortSignal) => Promise<Incoming>;

/** A failure, given as `cause`, that came before the server could act on the request. */
export class Unsent extends Error {}

const unsent = (cause: unknown): Unsent => new Unsent("the request was not sent", { cause });

/** A server refuses the streams that were opened before its own limit on them was known. */
const MAX_REFUSALS = 20;
/** Wide enough that a long list of refs arrives in one round trip. */
const WINDOW = 8 * 1024 * 1024;
const SOCKETS_PER_ORIGIN = 32;

export class Connections {
  readonly #env: Environment;
  readonly #authority?: string;
  readonly #closed = new AbortController();
  readonly #channels = new Map<string, Promise<Channel>>();
  readonly #sockets = new Set<Duplex>();
  /** Origins whose HTTP/2 broke, as it does behind some middleboxes. */
  readonly #downgraded = new Set<string>();
  #context?: tls.SecureContext;

  /** `authority` is a PEM certificate to trust in place of Node's own list. */
  constructor(env: Environment, authority?: string) {
    this.#env = env;
    this.#authority = authority;
    setMaxListeners(0, this.#closed.signal);
  }

  /** Connects. A failure is left for the first request to meet. */
  async warm(url: URL): Promise<void> {
    await remember(this.#channels, url.origin, () => this.#channel(url)).catch(() => {});
  }

  async open(request: Outgoing, signal: AbortSignal): Promise<Incoming> {
    const { origin } = request.url;
    const opening = remember(this.#channels, origin, () => this.#channel(request.url));
    try {
      const channel = await abortable(opening, signal).catch((error: unknown) => Promise.reject(unsent(error)));
      return await channel(request, signal);
    } catch (error) {
      // The next request starts afresh, on a connection that may be healthy.
      if (this.#channels.get(origin) === opening) this.#channels.delete(origin);
      if (codeOf(error) === "ERR_HTTP2_ERROR") this.#downgraded.add(origin);
      throw error;
    }
  }

  close(): void {
    this.#closed.abort();
    for (const socket of this.#sockets) socket.destroy();
  }

  async #channel(url: URL): Promise<Channel> {
    const socket = await this.#connect(url, this.#downgraded.has(url.origin) ? ["http/1.1"] : ["h2", "http/1.1"]);
    return socket instanceof tls.TLSSocket && socket.alpnProtocol === "h2"
      ? this.#session(url, socket)
      : this.#pool(url, socket);
  }

  async #connect(url: URL, protocols: string[]): Promise<net.Socket> {
    const [host, port] = [addressOf(url), portOf(url)];
    const isPlain = url.protocol === "http:";
    const proxy = isPlain ? undefined : proxyFor(url, this.#env);
    const through = proxy && this.#track(await tunnel(proxy, url, this.#closed.signal));
    // Reading the trusted certificates takes a while, and the TCP handshake need not wait for it.
    const base = through ?? this.#track(net.connect({ host, port, noDelay: true, autoSelectFamily: true }));
    if (base instanceof net.Socket && base.connecting) {
      const connected = once(base, "connect");
      if (!isPlain) setImmediate(() => this.#secureContext());
      await connected;
      if (isPlain) return base;
    }
    const servername = net.isIP(host) ? undefined : host;
    const options = { socket: base, host, servername, ALPNProtocols: protocols, secureContext: this.#secureContext() };
    const socket = this.#track(tls.connect(options));
    await once(socket, "secureConnect");
    return socket;
  }

  #secureContext(): tls.SecureContext {
    this.#context ??= tls.createSecureContext({ ca: this.#authority });
    return this.#context;
  }

  #track<Socket extends Duplex>(socket: Socket): Socket {
    this.#sockets.add(socket);
    // Errors reach the request that is using the socket. One on an idle socket only ends it.
    socket.on("error", () => {}).on("close", () => this.#sockets.delete(socket));
    if (this.#closed.signal.aborted) socket.destroy();
    return socket;
  }

  #session({ origin }: URL, socket: tls.TLSSocket): Channel {
    const settings = { initialWindowSize: WINDOW, enablePush: false };
    const session = http2.connect(origin, { createConnection: () => socket, settings, maxSessionMemory: 100 });
    session.on("error", () => {}).on("connect", () => session.destroyed || session.setLocalWindowSize(WINDOW));
    /** Nothing, if the stream is refused: the server has then done nothing with it. */
    const attempt = ({ method, url, headers, body }: Outgoing, signal: AbortSignal): Promise<Incoming | undefined> =>
      new Promise((resolve, reject) => {
        const pseudo = { ":method": method, ":path": url.pathname + url.search, ":authority": url.host };
        const stream = session.request({ ...pseudo, ...headers }, { signal, endStream: body === undefined });
        const fail = (error: unknown): void =>
          stream.rstCode === http2.constants.NGHTTP2_REFUSED_STREAM ? resolve(undefined) : reject(error);
        stream
          .on("response", (head) => resolve({ status: head[":status"] ?? 0, headers: head, body: stream }))
          .on("error", fail)
          .on("close", () => fail(new Error("the connection was dropped")));
        if (body !== undefined) stream.end(body);
      });
    return async (request, signal) => {
      for (let refusals = 0; refusals < MAX_REFUSALS; refusals++) {
        if (session.closed || session.destroyed) throw unsent(new Error("the connection was closed"));
        const incoming = await attempt(request, signal);
        if (incoming) return incoming;
      }
      throw unsent(new Error("it refuses every request"));
    };
  }

  #pool(origin: URL, first: net.Socket): Channel {
    const agent = new http.Agent({ keepAlive: true, maxSockets: SOCKETS_PER_ORIGIN });
    const spare = [first];
    const createConnection = (_: unknown, done: (error: unknown, socket?: Duplex) => void): Duplex | undefined => {
      const socket = spare.pop();
      if (socket && !socket.destroyed) return socket;
      this.#connect(origin, ["http/1.1"]).then(
        (opened) => done(null, opened),
        (error: unknown) => done(unsent(error)),
      );
      return undefined;
    };
    Object.assign(agent, { createConnection });
    return ({ method, url, headers, body }, signal) => {
      const options = {
        agent,
        method,
        path: url.pathname + url.search,
        headers: { ...headers, host: url.host },
        signal,
      };
      const answered = new Promise<Incoming>((resolve, reject) => {
        http
          .request(options, (reply) => resolve({ status: reply.statusCode ?? 0, headers: reply.headers, body: reply }))
          .on("error", reject)
          .end(body);
      });
      // A request that still waits for its socket does not heed the signal by itself.
      return abortable(answered, signal);
    };
  }
}
