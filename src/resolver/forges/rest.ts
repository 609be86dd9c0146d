// Plain GET requests to one repository's REST API, for the forges that have no client library here.
import * as v from "valibot";
import type { Repository } from "../../model/resolver.ts";
import { nextPage, type Reply } from "../http/http.ts";
import { jsonOf, tooManyPages } from "../refusal.ts";
import type { Access } from "./access.ts";
import { MAX_PAGES } from "./forge.ts";

export interface Rest {
  get(path: string): Promise<Reply>;
  json<Output>(path: string, schema: v.GenericSchema<unknown, Output>): Promise<Output>;
  /** Every item of every page. */
  all<Output>(path: string, schema: v.GenericSchema<unknown, Output>): Promise<Output[]>;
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
    async all(path, schema) {
      const pages = [];
      // After a redirect, only the query of the next page's address is used, so that no token follows it.
      for (let query: string | undefined = ""; query !== undefined; ) {
        if (pages.length === MAX_PAGES) throw tooManyPages(new URL(base).host, MAX_PAGES);
        const reply = await request(new URL(query, base + path));
        pages.push(jsonOf(v.array(schema), reply));
        query = nextQuery(reply);
      }
      return pages.flat();
    },
  };
}

export function nextQuery(reply: Reply): string | undefined {
  const number = Number(reply.headers["x-next-page"]);
  if (!number) return nextPage(reply)?.search;
  const query = new URLSearchParams(reply.url.search);
  query.set("page", String(number));
  return `?${query}`;
}
