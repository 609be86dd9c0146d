// Finds the next page of a list, in each of the ways that a server may name it.
import type { IncomingHttpHeaders } from "node:http";

/** The query in a `Link` header. The rest is dropped: it could lead a token elsewhere, or be a proxy's inner name. */
export function linkedQuery(link: IncomingHttpHeaders[string]): string | undefined {
  const links = link?.toString().split(/,\s?(?=<)/) ?? [];
  const next = links.find((each) => /;\s?rel="?next\b/.test(each));
  return next?.slice(0, next.indexOf(">")).match(/\?[^#]+/)?.[0];
}

/** The query of the page after this one, once `seen` items have come in all. */
export function nextQuery(
  { headers, url }: { headers: IncomingHttpHeaders; url: URL },
  seen?: number,
): string | undefined {
  const query = new URLSearchParams(url.search);
  const numbered = (page: number): string => {
    query.set("page", String(page));
    return `?${query}`;
  };
  const stated = Number(headers["x-next-page"]);
  if (stated) return numbered(stated);
  // Some of Gitea's lists, such as the tags, have only a count.
  const isShort = seen !== undefined && seen < Number(headers["x-total-count"]);
  return linkedQuery(headers.link) ?? (isShort ? numbered(Number(query.get("page") ?? 1) + 1) : undefined);
}
