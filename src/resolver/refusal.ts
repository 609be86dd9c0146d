// Carries a failed look-up from deep in a client to the resolver's edge, where it becomes an answer.
import * as v from "valibot";
import { parseJson } from "../model/stored.ts";

export class Refusal extends Error {
  /** `limited`: a rate limit outlasted the retries. `unreachable`: no reply came at all. */
  readonly kind: "missing" | "failed" | "limited" | "unreachable";

  constructor(kind: Refusal["kind"], message: string) {
    super(message);
    this.kind = kind;
  }
}

export const isMissing = (error: unknown): boolean => error instanceof Refusal && error.kind === "missing";

/** The value, or nothing where the service says that there is none. */
export const unlessMissing = <Value>(asked: Promise<Value>): Promise<Value | undefined> =>
  asked.catch((error: unknown) => (isMissing(error) ? undefined : Promise.reject(error)));

/** The value, or nothing where it cannot be had for any reason: for what is only worth a try. */
export const unlessRefused = <Value>(asked: Promise<Value>): Promise<Value | undefined> =>
  asked.catch((error: unknown) => (error instanceof Refusal ? undefined : Promise.reject(error)));

export const unexpected = (host: string, status: number): Refusal =>
  new Refusal("failed", `${host} answered with status ${status}; try again later`);

export const garbled = (host: string): Refusal =>
  new Refusal(
    "failed",
    `${host} sent something other than the answer, such as a login page; check the host and any proxy`,
  );

export const tooManyPages = (host: string, pages: number): Refusal =>
  new Refusal(
    "failed",
    `the list from ${host} is incomplete: it has over ${pages} pages; leave this name out with --ignore`,
  );

/** Outside data as its type, or a refusal. */
export function checked<Output>(schema: v.GenericSchema<unknown, Output>, data: unknown, host: string): Output {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (!result.success) throw garbled(host);
  return result.output;
}

export const jsonOf = <Output>(
  schema: v.GenericSchema<unknown, Output>,
  { body, url }: { body: Buffer; url: URL },
): Output => checked(schema, parseJson(body.toString()), url.host);
