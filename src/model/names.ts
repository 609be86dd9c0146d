// The grammar of what pinfold reads and writes: commit ids, digests, refs, tags and image names.

export const isCommit = (text: string): boolean => /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(text);
export const isShortCommit = (text: string): boolean => /^[0-9a-f]{7,39}$/i.test(text);
export const isDigest = (text: string): boolean => /^(?:sha256:[0-9a-f]{64}|sha512:[0-9a-f]{128})$/.test(text);
export const isIntegrity = (text: string): boolean => /^sha256-[A-Za-z0-9+/]{43}=$/.test(text);
export const isTag = (text: string): boolean => /^\w[\w.-]{0,127}$/.test(text);

export const isDate = (text: string): boolean => !Number.isNaN(Date.parse(text));

/** What can stand in a header as a token. */
export const TOKEN_SHAPE = /^[\x21-\x7e]+$/;

/** A git ref that means the same in a plain YAML value, in quotes and in a comment. */
export const isRef = (text: string): boolean =>
  /^(?:[\p{L}\p{N}_~]|@(?=[\w.-]+\/[\w.-]+@))[\p{L}\p{N}_.+/@=()-]{0,249}$/u.test(text);

/** A path on a forge, such as `acme/tool`, that cannot climb out of a URL. */
export const isRepositoryPath = (path: string): boolean =>
  path.split("/").every((part) => /^[\w.+-]+$/.test(part) && part !== "." && part !== "..");

export const withoutScheme = (url: string): string => url.replace(/^https?:\/\//, "");

export const isLoopback = (hostname: string): boolean => /^(?:localhost|127(?:\.\d{1,3}){3}|\[::1\])$/.test(hostname);

/** Whether a URL is safe from eavesdroppers: HTTPS, or plain HTTP on this machine. */
export const isSecure = (url: URL): boolean =>
  url.protocol === "https:" || (url.protocol === "http:" && isLoopback(url.hostname));

/** An image as its registry knows it: `node` is `library/node` on `docker.io`. */
export interface Image {
  registry: string;
  repository: string;
}

export interface ImageName {
  image: Image;
  /** As written, without tag and digest. */
  name: string;
  tag?: string;
  digest?: string;
}

const MAX_IMAGE_LENGTH = 600;
const HOST = /^(?:[A-Za-z0-9][A-Za-z0-9.-]*|\[[0-9A-Fa-f:]+\])(?::\d{1,5})?$/;
const SEGMENT = /^[a-z0-9]+(?:(?:\.|__?|-+)[a-z0-9]+)*$/;
const DOCKER_HUB = /^(?:index\.|registry-1\.|registry\.hub\.)?docker\.(?:io|com)$/;

/** Reads `[host[:port]/]path[:tag][@digest]`. */
export function parseImage(text: string): ImageName | undefined {
  if (text.length > MAX_IMAGE_LENGTH) return undefined;
  const [tagged = "", digest, ...extra] = text.split("@");
  const colon = tagged.lastIndexOf(":");
  const hasTag = colon > tagged.lastIndexOf("/");
  const name = hasTag ? tagged.slice(0, colon) : tagged;
  const tag = hasTag ? tagged.slice(colon + 1) : undefined;
  if (extra.length > 0 || (digest !== undefined && !isDigest(digest))) return undefined;
  if (tag !== undefined && !isTag(tag)) return undefined;

  const [first = "", ...rest] = name.split("/");
  const hasHost = rest.length > 0 && /[.:A-Z]|^localhost$/.test(first);
  const path = hasHost ? rest : [first, ...rest];
  if ((hasHost && !HOST.test(first)) || !path.every((segment) => SEGMENT.test(segment))) return undefined;
  const registry = hasHost ? first.toLowerCase().replace(DOCKER_HUB, "docker.io") : "docker.io";
  if (registry === "docker.io" && path.length === 1) path.unshift("library");
  return { image: { registry, repository: path.join("/") }, name, tag, digest };
}

export const imageKey = ({ registry, repository }: Image): string => `${registry}/${repository}`;

/** Enough of a commit id or digest to recognise it in a message. */
export const shortPin = (pin: string): string => /^(?:sha\d+[:-].{12}|.{7})/.exec(pin)?.[0] ?? pin;
