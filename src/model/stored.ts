// The envelope of every file that pinfold stores: its format, that format's version, and validation on the way in.
import * as v from "valibot";
import { decode } from "./encoding.ts";
import { badInput } from "./errors.ts";

export type StoredKind = "snapshot" | "plan" | "receipt";

/** The version of each format that this release writes. It reads every version up to that. */
const VERSIONS: Record<StoredKind, number> = { snapshot: 1, plan: 1, receipt: 1 };

const Envelope = v.looseObject({ format: v.string(), version: v.pipe(v.number(), v.integer(), v.minValue(1)) });
export type Envelope = v.InferOutput<typeof Envelope>;

export const envelope = (kind: StoredKind): Envelope => ({ format: `pinfold-${kind}`, version: VERSIONS[kind] });

export const toJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

/** Whether a file is one of pinfold's own, judged by its first bytes. */
export const isStored = (bytes: Buffer, kind: StoredKind | "" = ""): boolean =>
  new RegExp(`^\\{\\s*"format": ?"pinfold-${kind}`).test(bytes.toString("latin1", 0, 40));

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Reads a stored file of one of these kinds. `name` is what to call it in a refusal. */
export function openStored(bytes: Buffer, name: string, ...kinds: StoredKind[]): Envelope {
  const document = parseJson(decode(bytes).text);
  const kind = v.is(Envelope, document) && kinds.find((each) => document.format === `pinfold-${each}`);
  if (!kind) throw badInput(`${name} is not a pinfold ${kinds.join(" or ")}, or is damaged; save a new one`);
  if (document.version > VERSIONS[kind]) {
    throw badInput(
      `${name} is a version ${document.version} ${kind}, and this pinfold reads up to version ${VERSIONS[kind]}; upgrade pinfold`,
    );
  }
  return document;
}

export function validate<Output>(schema: v.GenericSchema<unknown, Output>, document: unknown, name: string): Output {
  const result = v.safeParse(schema, document, { abortEarly: true });
  if (result.success) return result.output;
  throw badInput(`${name} is damaged at ${v.getDotPath(result.issues[0]) ?? "its top"}; save a new one`);
}
