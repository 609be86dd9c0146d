// The HTTP layer in the shape of `fetch`, for Octokit.
import { Refusal } from "../refusal.ts";
import type { Reply, Request } from "./http.ts";

interface Init {
  method?: string;
  headers?: Record<string, string>;
  body?: string;
}

export function fetchThrough(
  send: (request: Request) => Promise<Reply>,
): (url: string, init: Init) => Promise<Response> {
  return async (url, { method, headers: { authorization, ...headers } = {}, body }) => {
    const reply = await send({
      url,
      method,
      headers,
      body: body ?? undefined,
      secrets: authorization ? { authorization } : undefined,
    });
    const kept = ["content-type", "link"].flatMap((name) =>
      reply.headers[name] ? [[name, String(reply.headers[name])]] : [],
    );
    const status = reply.status >= 200 && reply.status < 600 ? reply.status : 502;
    const response = new Response([204, 205, 304].includes(status) ? null : reply.body, {
      status,
      headers: Object.fromEntries(kept),
    });
    return Object.defineProperty(response, "url", { value: reply.url.href });
  };
}

/** What Octokit threw: the HTTP layer's own refusal, or the status of an error reply. */
export function octokitFailure(error: unknown): Refusal | number | undefined {
  if (!(error instanceof Error)) return undefined;
  if (error.cause instanceof Refusal) return error.cause;
  return "response" in error && error.response && "status" in error ? Number(error.status) : undefined;
}
