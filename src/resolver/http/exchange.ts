// One request and its whole reply, within the limits on time and size.
import type { IncomingHttpHeaders } from "node:http";
import { causeOf, codeOf } from "../../model/errors.ts";
import { duration } from "../../model/words.ts";
import { Refusal } from "../refusal.ts";
import { type Connections, type Incoming, type Outgoing, Unsent } from "./connections.ts";

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
  /** Where it came from, after any redirects. */
  url: URL;
}

/** A failure of the connection that another try may not meet. */
export class Dropped extends Refusal {
  /** Whether it is certain that the server did not act on the request. */
  readonly isUnsent: boolean;

  constructor(message: string, isUnsent: boolean) {
    super("unreachable", message);
    this.isUnsent = isUnsent;
  }
}

export class TimedOut extends Refusal {}

export class Oversized extends Refusal {}

const MEGABYTE = 1024 * 1024;
export const MAX_REPLY_SIZE = 32 * MEGABYTE;

/** The time limit is counted in ticks, so that a spell of parsing on this thread is not held against the server. */
const TICKS = 10;
/** A reply that keeps trickling in gets this many times the limit. */
const PATIENCE = 5;

export interface Limits {
  /** The longest silence, in milliseconds. */
  timeout: number;
  size: number;
}

export async function exchange(
  connections: Connections,
  request: Outgoing,
  limits: Limits,
  stop: AbortController,
): Promise<Reply> {
  const { host } = request.url;
  let [silent, total] = [0, 0];
  const timer = setInterval(() => {
    if (++silent < TICKS && ++total < TICKS * PATIENCE) return;
    stop.abort(
      new TimedOut(
        "unreachable",
        `${host} did not answer within ${duration(limits.timeout)}; try again, or raise --timeout`,
      ),
    );
  }, limits.timeout / TICKS);
  try {
    const incoming = await connections.open(request, stop.signal);
    const body = await readBody(request, incoming, limits.size, () => {
      silent = 0;
    });
    return { status: incoming.status, headers: incoming.headers, body, url: request.url };
  } catch (error) {
    if (stop.signal.aborted) throw stop.signal.reason;
    stop.abort();
    throw error instanceof Unsent ? explain(error.cause, host, true) : explain(error, host, false);
  } finally {
    clearInterval(timer);
  }
}

async function readBody(
  { method, url }: Outgoing,
  { status, headers, body }: Incoming,
  most: number,
  onData: () => void,
): Promise<Buffer> {
  const tooLarge = (): Refusal =>
    new Oversized(
      "failed",
      `the reply from ${url.host} is over ${most / MEGABYTE} MB; leave this name out with --ignore`,
    );
  const promised = method === "HEAD" || status === 204 || status === 304 ? undefined : headers["content-length"];
  if (Number(promised) > most) throw tooLarge();

  const chunks: Buffer[] = [];
  let size = 0;
  await new Promise<void>((resolve, reject) => {
    const cutShort = (): void => reject(new Error("the reply was cut short"));
    const take = (chunk: Buffer): void => {
      onData();
      size += chunk.length;
      if (size > most) reject(tooLarge());
      else chunks.push(chunk);
    };
    // HTTP/2 ends a stream that was reset as if it were whole.
    const isWhole = (): boolean => size === Number(promised ?? size) && !("rstCode" in body && body.rstCode);
    body
      .on("data", take)
      .on("end", () => (isWhole() ? resolve() : cutShort()))
      .on("error", reject)
      .on("close", cutShort);
    if (body.destroyed) cutShort();
  });
  const bytes = Buffer.concat(chunks, size);
  if (headers["content-encoding"] !== "gzip" || size === 0) return bytes;
  const { gunzipSync } = await import("node:zlib");
  try {
    return gunzipSync(bytes, { maxOutputLength: most });
  } catch (error) {
    throw codeOf(error) === "ERR_BUFFER_TOO_LARGE" ? tooLarge() : error;
  }
}

function explain(error: unknown, host: string, isUnsent: boolean): Refusal {
  if (error instanceof Refusal) return error;
  const code = codeOf(error) ?? "";
  if (/CERT|SELF_SIGNED|UNABLE_TO_(?:GET|VERIFY)/.test(code)) {
    return new Refusal(
      "unreachable",
      `the certificate of ${host} is not trusted (${code}); name its authority in NODE_EXTRA_CA_CERTS`,
    );
  }
  const isFinal = /^(?:ENOTFOUND|ECONNREFUSED|ENETUNREACH|EHOSTUNREACH|EPROTO|ERR_SSL_)/.test(code);
  const message = `cannot reach ${host} (${code || causeOf(error)}); check the network and HTTPS_PROXY, or work from a --snapshot`;
  return isFinal ? new Refusal("unreachable", message) : new Dropped(message, isUnsent);
}
