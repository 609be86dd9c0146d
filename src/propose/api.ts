// Reads and paced writes on one repository's REST API, and what their failures mean.
import type * as v from "valibot";
import { incomplete, PinfoldError } from "../model/errors.ts";
import type { Repository } from "../model/resolver.ts";
import { parseJson } from "../model/stored.ts";
import { clipped } from "../model/words.ts";
import type { Access } from "../resolver/forges/access.ts";
import { allPages } from "../resolver/forges/rest.ts";
import type { Reply, Request } from "../resolver/http/http.ts";
import { jsonOf, Refusal } from "../resolver/refusal.ts";
import type { Pacer } from "./pacer.ts";

/** What all the repositories of a run share. */
export interface Client {
  access: Access;
  pacer: Pacer;
}

type Schema<Output> = v.GenericSchema<unknown, Output>;

/** A reply with an error status. The message is the server's. */
export class Rejection extends Error {
  readonly status: number;

  constructor({ status, body }: Reply) {
    super(clipped(sentences(parseJson(body.toString())).join(": "), 300));
    this.status = status;
  }
}

/** Each forge nests its explanations in its own way. */
function sentences(value: unknown): string[] {
  if (typeof value === "string") return [value];
  if (Array.isArray(value)) return value.flatMap(sentences);
  const entries = typeof value === "object" && value !== null ? Object.entries(value) : [];
  return entries.flatMap(([key, each]) =>
    /^(?:message|base|error(?:s|_description)?)$/.test(key) ? sentences(each) : [],
  );
}

/** The repository may not be as it was last seen, as after a write that got no answer. Look before trying again. */
export class Unsettled extends PinfoldError {
  constructor(message: string) {
    super(message, 3);
  }
}

export class Api {
  readonly #client: Client;
  readonly #repository: Repository;
  readonly #url: string;

  /** `url` is the repository's own address in the API, which each path is added to. */
  constructor(client: Client, repository: Repository, url: string) {
    this.#client = client;
    this.#repository = repository;
    this.#url = url;
  }

  async bytes(path: string): Promise<Buffer> {
    return (await this.#send({ url: this.#url + path })).body;
  }

  async get<Output>(path: string, schema: Schema<Output>): Promise<Output> {
    return jsonOf(schema, await this.#send({ url: this.#url + path }));
  }

  all<Output>(path: string, schema: Schema<Output>, enoughPages?: number): Promise<Output[]> {
    return allPages(this.#url + path, schema, (url) => this.#send({ url }), enoughPages);
  }

  /** Sent once, whatever comes back. `lastLook` runs after any wait for the pacer, and throws to call the write off. */
  write(method: string, path: string, data?: object, lastLook?: () => Promise<void>): Promise<Reply> {
    const content = data && { headers: { "content-type": "application/json" }, body: JSON.stringify(data) };
    return this.#client.pacer.run(this.#repository, async () => {
      await lastLook?.();
      return this.#send({ method, url: this.#url + path, ...content }).catch((error: unknown) => {
        if (error instanceof Refusal && error.kind === "unreachable") throw new Unsettled(error.message);
        if (error instanceof Rejection && error.status >= 500)
          throw new Unsettled(`the server answered with status ${error.status}; try again later`);
        throw error;
      });
    });
  }

  async #send(request: Request): Promise<Reply> {
    const reply = await this.#client.access.send(this.#repository, "api", request);
    if (reply.status >= 300) throw new Rejection(reply);
    return reply;
  }
}

export const isRejected = (error: unknown, ...statuses: number[]): boolean =>
  error instanceof Rejection && statuses.includes(error.status);

export const unless404 = <Value>(asked: Promise<Value>): Promise<Value | undefined> =>
  asked.catch((error: unknown) => (isRejected(error, 404) ? undefined : Promise.reject(error)));

export const isDuplicate = (error: unknown): boolean =>
  error instanceof Rejection && isRejected(error, 400, 409, 422) && /already exists/i.test(error.message);

/** Runs some calls, and says of their failure what could not be done. `needs` is the remedy for a refusal. */
export async function explaining<Result>(what: string, needs: string, calls: () => Promise<Result>): Promise<Result> {
  try {
    return await calls();
  } catch (error) {
    if (error instanceof Unsettled) throw new Unsettled(`cannot ${what}: ${error.message}`);
    if (error instanceof Refusal) throw incomplete(`cannot ${what}: ${error.message}`);
    if (!(error instanceof Rejection)) throw error;
    const failure = `cannot ${what} (${`${error.status} ${error.message}`.trim()})`;
    if (isDuplicate(error)) throw new Unsettled(`${failure}; try again later`);
    const isRefused = isRejected(error, 401, 403, 404) || /workflow|not (?:permitted|allowed)/i.test(error.message);
    const remedy = error.status >= 500 ? "try again later" : "check the repository's rules for branches and commits";
    throw incomplete(`${failure}; ${isRefused ? needs : remedy}`);
  }
}
