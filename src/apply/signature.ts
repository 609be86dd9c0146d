// Checksums and Ed25519 signatures over a stored plan or receipt.
import { createPrivateKey, createPublicKey, type KeyObject, sign, verify } from "node:crypto";
import { checksum, decode } from "../model/encoding.ts";
import { badInput } from "../model/errors.ts";
import { readNamed } from "./disk.ts";

/** Far more than plans and receipts have between them. */
const MAX_KEYS = 200;

/** JSON with sorted keys and no spaces, so that reformatting a file does not break its signature. */
function canonical(body: object): Buffer {
  const keys = new Set<string>();
  const collect = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    if (!Array.isArray(value)) for (const key in value) keys.add(key);
    Object.values(value).forEach(collect);
  };
  collect(body);
  if (keys.size > MAX_KEYS) throw new RangeError("too many keys");
  // Given a list of keys, `stringify` writes each object's in that order.
  return Buffer.from(JSON.stringify(body, [...keys].sort()));
}

export function signed<Body extends object>(
  body: Body,
  key?: KeyObject,
): Body & { checksum: string; signature?: string } {
  const bytes = canonical(body);
  return { ...body, checksum: checksum(bytes), ...(key && { signature: sign(null, bytes, key).toString("base64") }) };
}

/** What is wrong with a document's signed, if anything. Without a key, only the checksum is looked at. */
export function signatureProblem(
  { checksum: stated, signature, ...body }: Record<string, unknown>,
  key?: KeyObject,
): string | undefined {
  let bytes: Buffer;
  try {
    bytes = canonical(body);
  } catch {
    return "is not laid out as pinfold's are";
  }
  if (stated !== checksum(bytes)) return "was altered after it was saved";
  if (!key) return undefined;
  if (typeof signature !== "string") return "is not signed";
  return verify(null, bytes, key, Buffer.from(signature, "base64"))
    ? undefined
    : "was not signed with this key, or was altered since";
}

export function loadKey(path: string | undefined, kind: "private" | "public"): KeyObject | undefined {
  if (path === undefined) return undefined;
  const pem = decode(readNamed(path, "key")).text;
  try {
    const key = kind === "private" ? createPrivateKey(pem) : createPublicKey(pem);
    if (key.asymmetricKeyType === "ed25519") return key;
  } catch {
    // The refusal below says what is needed.
  }
  const how = kind === "private" ? "openssl genpkey -algorithm ed25519" : "openssl pkey -pubout";
  throw badInput(`${path} is not an unencrypted Ed25519 ${kind} key in PEM form; make one with ${how}`);
}
