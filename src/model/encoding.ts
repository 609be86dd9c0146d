// Bytes to text and back, such that the same text gives the same bytes.
import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import type { Decoded, Encoding } from "./text.ts";

/** The most that is read of a file, from a tree or from a server. */
export const MAX_FILE_SIZE = 5 * 1024 * 1024;

const UTF8_BOM = Buffer.from([0xef, 0xbb, 0xbf]);

export function decode(content: Uint8Array): Decoded {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const mark = bytes.length % 2 === 0 ? bytes.toString("hex", 0, 2) : "";
  if (mark === "fffe") return { text: bytes.toString("utf16le", 2), encoding: { charset: "utf16le", bom: true } };
  if (mark === "feff") {
    return { text: Buffer.from(bytes).swap16().toString("utf16le", 2), encoding: { charset: "utf16be", bom: true } };
  }
  const bom = bytes.subarray(0, 3).equals(UTF8_BOM);
  const charset = isUtf8(bytes) ? "utf8" : "latin1";
  return { text: bytes.toString(charset, bom ? 3 : 0), encoding: { charset, bom } };
}

export function encode(text: string, { charset, bom }: Encoding): Buffer {
  if (charset === "utf16le") return Buffer.from(`\uFEFF${text}`, "utf16le");
  if (charset === "utf16be") return Buffer.from(`\uFEFF${text}`, "utf16le").swap16();
  const bytes = Buffer.from(text, charset);
  return bom ? Buffer.concat([UTF8_BOM, bytes]) : bytes;
}

/** SHA-256, in hexadecimal. */
export const checksum = (content: Buffer | string): string => createHash("sha256").update(content).digest("hex");
