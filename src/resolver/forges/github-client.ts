// Octokit over the shared HTTP layer, with every reply validated and every error a `Refusal`.
import { Octokit } from "@octokit/rest";
import * as v from "valibot";
import { VERSION } from "../../model/about.ts";
import { fetchThrough, octokitFailure } from "../http/fetch.ts";
import { linkedQuery } from "../http/pages.ts";
import { checked, garbled, type Refusal, tooManyPages } from "../refusal.ts";
import type { Access } from "./access.ts";
import { MAX_PAGES } from "./forge.ts";
import { githubApiUrl } from "./github-url.ts";

const quiet = (): void => {};

type Answered = Promise<{ data: unknown; headers: { link?: string } }>;
type Schema<Output> = v.GenericSchema<unknown, Output>;

export class Client {
  readonly octokit: Octokit;
  readonly #explain: (status: number) => Refusal;
  readonly #host: string;

  /** Refusals speak of `subject`. `absent` is the status by which the routes at hand say that there is no such thing. */
  constructor(access: Access, host: string, subject: string, absent = 404) {
    const server = { forge: "github", host } as const;
    this.#host = new URL(githubApiUrl(host)).host;
    this.#explain = (status) => access.refusal(server, status === absent ? 404 : status, subject);
    this.octokit = new Octokit({
      baseUrl: githubApiUrl(host),
      userAgent: `pinfold/${VERSION}`,
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
      request: { fetch: fetchThrough((request) => access.send(server, "api", request)) },
    });
  }

  async one<Output>(schema: Schema<Output>, asked: Answered): Promise<Output> {
    return checked(schema, (await this.#settled(asked)).data, this.#host);
  }

  /** One page, and the query that asks for the next. */
  async page<Output>(
    schema: Schema<Output>,
    asked: Answered,
  ): Promise<{ items: Output[]; next?: Record<string, string> }> {
    const { data, headers } = await this.#settled(asked);
    const query = new URLSearchParams(linkedQuery(headers.link));
    const cursor = [...query].filter(([key]) => key === "page" || key === "after");
    return {
      items: checked(v.array(schema), data, this.#host),
      next: cursor.length > 0 ? Object.fromEntries(cursor) : undefined,
    };
  }

  /** Only the cursor of a `Link` is used, so that a reply cannot lead the token elsewhere. */
  async all<Output>(schema: Schema<Output>, ask: (cursor: Record<string, string>) => Answered): Promise<Output[]> {
    const pages: Output[][] = [];
    for (let cursor: Record<string, string> | undefined = {}; cursor; ) {
      if (pages.length === MAX_PAGES) throw tooManyPages(this.#host, MAX_PAGES);
      const page: { items: Output[]; next?: Record<string, string> } = await this.page(schema, ask(cursor));
      pages.push(page.items);
      cursor = page.next;
    }
    return pages.flat();
  }

  #settled(asked: Answered): Answered {
    return asked.catch((error: unknown) => {
      const failure = octokitFailure(error);
      if (typeof failure === "number") throw this.#explain(failure);
      throw failure ?? (error instanceof Error && error.name === "HttpError" ? garbled(this.#host) : error);
    });
  }
}
