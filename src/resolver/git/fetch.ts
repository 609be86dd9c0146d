// Git's `fetch`: asks a server for some objects, and takes the pack out of its reply.
import { hashOf } from "../../model/git-id.ts";
import { withoutScheme } from "../../model/names.ts";
import type { Repository } from "../../model/resolver.ts";
import { clipped } from "../../model/words.ts";
import type { Access } from "../forges/access.ts";
import { Oversized, type Reply } from "../http/exchange.ts";
import { garbled, Refusal } from "../refusal.ts";
import { damaged, LIMITS, megabytes, tooLarge } from "./damage.ts";
import { type Objects, readPack } from "./pack.ts";
import { complaintIn, DELIMITER, FLUSH, packet, readPackets, splitPackets } from "./packets.ts";
import { advertisement, uploadPack } from "./requests.ts";

export interface Wish {
  wants: [string, ...string[]];
  /** Commits whose history is not to be sent. */
  haves?: string[];
  /** Set for a commit without its ancestors. */
  isShallow?: boolean;
  /** What to leave out: the contents of files, or their folders too. */
  filter?: "blob:none" | "tree:0";
  maxSize?: number;
}

/** The version of git's protocol. */
export type Version = 0 | 2;

function wording({ wants, haves = [], isShallow, filter }: Wish, version: Version): string {
  const format = hashOf(wants[0]) === "sha256" ? ["object-format=sha256"] : [];
  const wanted = wants.map((id) => `want ${id}`);
  const limits = [...(isShallow ? ["deepen 1"] : []), ...(filter ? [`filter ${filter}`] : [])];
  const end = [...haves.map((id) => `have ${id}`), "done"];
  const packets = (...lines: string[][]): string => lines.flat().map(packet).join("");
  const features = ["ofs-delta", "no-progress"];
  if (version === 2)
    return `${packets(["command=fetch"], format)}${DELIMITER}${packets(wanted, features, limits, end)}${FLUSH}`;
  const opening = [wanted[0], "side-band-64k", ...features, ...(filter ? ["filter"] : []), ...format].join(" ");
  return `${packets([opening], wanted.slice(1), limits)}${FLUSH}${packets(end)}`;
}

/** Git itself hangs up without a word, and a forge in front of it may make one of these of that. */
const NOT_UNDERSTOOD = [400, 500, 501];

/** The objects, or nothing where the server did not understand. */
export async function fetchObjects(
  access: Access,
  repository: Repository,
  wish: Wish,
  version: Version = 2,
): Promise<Objects | undefined> {
  const request = { ...uploadPack(repository, wording(wish, version), version), maxSize: wish.maxSize ?? LIMITS.pack };
  const reply = await access.send(repository, "git", request).catch((error: unknown) => {
    throw error instanceof Oversized ? tooLarge(`a reply of over ${megabytes(request.maxSize)}`) : error;
  });
  if (NOT_UNDERSTOOD.includes(reply.status)) return undefined;
  if (reply.status !== 200) throw refusalOf(access, repository, reply);
  const pack = packIn(reply.body, repository);
  return pack && readPack(pack, hashOf(wish.wants[0]));
}

/** The first byte of a packet says what it holds, once the lines of text are over. */
const BANDS = { pack: 1, error: 3 };

export function packIn(reply: Buffer, repository: Repository): Buffer | undefined {
  const packets = splitPackets(reply);
  const isGits = /^[0-9a-f]{4}/.test(reply.toString("latin1", 0, 4));
  if (!packets) throw isGits ? damaged("it is cut short") : garbled(withoutScheme(repository.host));
  const payloads = packets.filter((each) => typeof each !== "string");
  const error = payloads.find((each) => each[0] === BANDS.error || each.toString("latin1", 0, 4) === "ERR ");
  if (error) return complain(error.toString("utf8", error[0] === BANDS.error ? 1 : 4).trim(), repository);
  const pieces = payloads.flatMap((each) => (each[0] === BANDS.pack ? [each.subarray(1)] : []));
  return pieces.length > 0 ? Buffer.concat(pieces) : undefined;
}

function complain(message: string, { host, path }: Repository): undefined {
  if (/\bfilter/.test(message)) return undefined;
  const unknown = /not our ref (\w+)/.exec(message)?.[1];
  throw unknown ? new Refusal("missing", `${path} has no ${unknown}; correct the ref`) : quoted(host, message);
}

const quoted = (host: string, message: string): Refusal =>
  new Refusal(
    "failed",
    `${withoutScheme(host)} says "${clipped(message, 200)}"; try again, with a token if you gave none`,
  );

/** Why a reply is of no use. What a server says with a 401 or a 404 adds nothing to the status. */
export function refusalOf(access: Access, repository: Repository, reply: Reply): Refusal {
  const complaint = reply.status === 200 || reply.status === 403 ? complaintIn(reply) : undefined;
  if (complaint) return quoted(repository.host, complaint);
  return reply.status === 200 ? garbled(reply.url.host) : access.refusal(repository, reply.status, repository.path);
}

/** The version in which the server offers `fetch`, if it does, and whether it can leave files out. */
export async function offerOf(
  access: Access,
  repository: Repository,
): Promise<{ version: Version; hasFilters: boolean } | undefined> {
  const reply = await access.send(repository, "git", advertisement(repository, 2));
  const lines = reply.status === 200 ? readPackets(reply.body) : undefined;
  if (!lines) throw refusalOf(access, repository, reply);
  const version = lines.includes("version 2") ? 2 : 0;
  const offer = lines.find((line) => (version === 2 ? line.startsWith("fetch") : line.includes("\0")));
  const features = offer?.split(/[ =\0]/) ?? [];
  return features.includes("shallow") ? { version, hasFilters: features.includes("filter") } : undefined;
}
