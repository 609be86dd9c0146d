// Git's packet lines, and the two forms in which a server lists its refs.
import { isCommit } from "../../model/names.ts";
import type { Refs } from "../../model/resolver.ts";
import type { Reply } from "../http/exchange.ts";
import { messageIn } from "../http/rate-limit.ts";

export const [FLUSH, DELIMITER, END] = ["0000", "0001", "0002"];

export const packet = (line: string): string =>
  `${(Buffer.byteLength(line) + 5).toString(16).padStart(4, "0")}${line}\n`;

export const lsRefs = (prefixes: string[]): string =>
  [
    packet("command=ls-refs"),
    DELIMITER,
    ...["peel", "symrefs", ...prefixes.map((prefix) => `ref-prefix ${prefix}`)].map(packet),
    FLUSH,
  ].join("");

/** What each packet holds, or the mark that it is, such as `FLUSH`. Nothing, if the message is malformed. */
export function splitPackets(bytes: Buffer): (Buffer | string)[] | undefined {
  const packets: (Buffer | string)[] = [];
  for (let at = 0; at < bytes.length; ) {
    const head = bytes.toString("latin1", at, at + 4);
    const length = Number.parseInt(head, 16);
    if (!/^[0-9a-f]{4}$/i.test(head) || length === 3 || at + length > bytes.length) return undefined;
    if (head !== END) packets.push(length < 4 ? head : bytes.subarray(at + 4, at + length));
    at += Math.max(length, 4);
  }
  return packets;
}

/** The lines of a message, or nothing if it is malformed or lacks its final flush. */
export function readPackets(bytes: Buffer): string[] | undefined {
  const packets = splitPackets(bytes) ?? [];
  const lines = packets.flatMap((each) => (typeof each === "string" ? [] : each.toString().replace(/\n$/, "") || []));
  // The flush after the greeting of version 0 ends nothing.
  return packets.at(-1) === FLUSH && !lines.at(-1)?.startsWith("# service=") ? lines : undefined;
}

/** The reason that a git server gives for a refusal: in an error packet, or as it would to a browser. */
export function complaintIn(reply: Reply): string | undefined {
  const error = /^(?:001e# service=git-upload-pack\n0000)?([0-9a-f]{4})ERR (.*)/i.exec(
    reply.body.toString("utf8", 0, 500),
  );
  const [, length = "", text] = error ?? [];
  return text?.slice(0, Number.parseInt(length, 16) - 8) ?? (reply.status >= 400 ? messageIn(reply) : undefined);
}

export interface ListedRef {
  name: string;
  id: string;
  /** The commit, when `id` is an annotated tag's own. */
  peeled?: string;
}

export interface Listing {
  refs: Map<string, ListedRef>;
  defaultBranch?: string;
}

/** The refs in a reply to `ls-refs` or in a version 0 listing, or nothing if it is neither. */
export function parseListing(bytes: Buffer): Listing | undefined {
  const lines = readPackets(bytes);
  if (!lines) return undefined;
  const refs = new Map<string, ListedRef>();
  let defaultBranch: string | undefined;
  for (const line of lines) {
    if (line.startsWith("# service=") || line === "version 1" || line.startsWith("shallow ")) continue;
    const [id = "", name = "", ...attributes] = line.split(/[ \0]/);
    const attribute = (prefix: string): string | undefined =>
      attributes.find((each) => each.startsWith(prefix))?.slice(prefix.length);
    const peeled = attribute("peeled:");
    if (!isCommit(id) || !name || (peeled !== undefined && !isCommit(peeled))) return undefined;
    if (name === "HEAD") defaultBranch = attribute("symref-target:refs/heads/") ?? attribute("symref=HEAD:refs/heads/");
    const tag = name.endsWith("^{}") ? refs.get(name.slice(0, -3)) : undefined;
    if (tag) tag.peeled = id;
    else if (name === "HEAD" || name.startsWith("refs/")) refs.set(name, { name, id, peeled });
  }
  return { refs, defaultBranch };
}

export function parseRefs(bytes: Buffer): Refs | undefined {
  const { refs, defaultBranch } = parseListing(bytes) ?? {};
  return refs && { ...collectRefs([...refs.values()]), ...(defaultBranch && { defaultBranch }) };
}

export function collectRefs(refs: ListedRef[]): Refs {
  const under = (prefix: string): Record<string, string> =>
    Object.fromEntries(
      refs
        .filter(({ name }) => name.startsWith(prefix))
        .map(({ name, id, peeled = id }) => [name.slice(prefix.length), peeled.toLowerCase()]),
    );
  const objects = refs.flatMap(({ id, peeled = id }) =>
    peeled === id ? [] : [[id.toLowerCase(), peeled.toLowerCase()]],
  );
  return { tags: under("refs/tags/"), branches: under("refs/heads/"), tagObjects: Object.fromEntries(objects) };
}
