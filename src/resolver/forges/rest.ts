// Plain GET requests to a forge's REST API, with every reply validated and every error a `Refusal`.
import * as v from "valibot";
import type { Forge, Repository } from "../../model/resolver.ts";
import type { Reply } from "../http/http.ts";
import { nextQuery } from "../http/pages.ts";
import { jsonOf, tooManyPages } from "../refusal.ts";
import type { Access } from "./access.ts";
import { MAX_PAGES } from "./forge.ts";

export interface Rest {
  get(path: string): Promise<Reply>;
  json<Output>(path: string, schema: v.GenericSchema<unknown, Output>): Promise<Output>;
  /** Every item of every page. */
  all<Output>(path: string, schema: v.GenericSchema<unknown, Output>, most?: number): Promise<Output[]>;
}

const HEADERS: Partial<Record<Forge, Record<string, string>>> = {
  github: { accept: "application/vnd.github.v3+json" },
};

/** Refusals speak of `subject.path`. `absent` is the status by which the routes at hand say that there is no such thing. */
export function rest(access: Access, subject: Repository, base: string, absent = 404): Rest {
  const request = async (url: string | URL): Promise<Reply> => {
    const reply = await access.send(subject, "api", { url, headers: HEADERS[subject.forge] });
    if (reply.status !== 200) throw access.refusal(subject, reply.status === absent ? 404 : reply.status, subject.path);
    return reply;
  };
  return {
    get: (path) => request(base + path),
    json: async (path, schema) => jsonOf(schema, await request(base + path)),
    all: (path, schema, most) => allPages(base + path, schema, request, undefined, most),
  };
}

/** Every item of a list, or of its first pages where those are `enough`. One of over `most` pages is refused. */
export async function allPages<Output>(
  url: string,
  schema: v.GenericSchema<unknown, Output>,
  request: (url: URL) => Promise<Reply>,
  enough?: number,
  most = MAX_PAGES,
): Promise<Output[]> {
  const pages = [];
  let seen = 0;
  // After a redirect, only the query of the next page's address is used, so that no token follows it.
  for (let query: string | undefined = ""; query !== undefined && pages.length !== enough; ) {
    if (pages.length === most) throw tooManyPages(new URL(url).host, most);
    const reply = await request(withQuery(url, query));
    const page = jsonOf(v.array(schema), reply);
    pages.push(page);
    seen += page.length;
    // A count may take in items that the server does not show, so an empty page ends the list.
    query = nextQuery(reply, page.length > 0 ? seen : undefined);
  }
  return pages.flat();
}

/** A link may name no more than its cursor, so the filters that it leaves out are kept. */
function withQuery(url: string, query: string): URL {
  const next = new URL(query, url);
  const dropped = [...new URL(url).searchParams].filter(([key]) => !next.searchParams.has(key));
  for (const [key, value] of dropped) next.searchParams.append(key, value);
  return next;
}
