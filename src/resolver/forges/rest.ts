// Plain GET requests to one repository's REST API, for the forges that have no client library here.
import * as v from "valibot";
import type { Repository } from "../../model/resolver.ts";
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

export function rest(access: Access, repository: Repository, base: string): Rest {
  const request = async (url: string | URL): Promise<Reply> => {
    const reply = await access.send(repository, "api", { url });
    if (reply.status !== 200) throw access.refusal(repository, reply.status, repository.path);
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
    const reply = await request(new URL(query, url));
    const page = jsonOf(v.array(schema), reply);
    pages.push(page);
    seen += page.length;
    // A count may take in items that the server does not show, so an empty page ends the list.
    query = nextQuery(reply, page.length > 0 ? seen : undefined);
  }
  return pages.flat();
}
