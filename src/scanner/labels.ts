// Reads the version out of a pin's comment, in each dialect that people and other tools write.
import { isRef, isTag, parseImage } from "../model/names.ts";
import { namesOf, type Reference } from "../model/reference.ts";
import type { CommentPlace, Label } from "../model/site.ts";
import type { Span } from "../model/text.ts";
import { isUsualBranch, looksLikeVersion } from "../versions/version.ts";
import { splitAt } from "./matches.ts";

export type Owner = Pick<Reference, "name" | "target" | "span" | "state" | "site">;

const DIALECT =
  /^(?:renovate:[ \t]*)?(?:tag[ \t]?[=:][ \t]*|pin[ \t]?@|ratchet:(?:docker:\/\/)?|frozen:[ \t]*|@(?=v?\d))?/;
const WORD = /^[^\s#]+/;
/** What may follow a word that is meant as a ref, as in `# main branch`, and not in `# main reason is speed`. */
const BRANCH_ASIDE = /^(?:[,;:]|\s+(?:[([@\d–—-]|(?:branch|as of|at|on|from|for|HEAD)\b))/;
const TAG_ASIDE = /^\s+(?:\(|for\b)/;

/** The labels in a comment, in order. A lone owner may have any dialect; several each need their name. */
export function readLabels(text: string, place: CommentPlace, owners: Owner[]): Label[] {
  if (!place.span) return [];
  const parts = partsOf(text, place.span);
  const [first] = parts;
  const named = first && owners.length > 1 ? sharedLabels(text, first, owners) : [];
  const pinned = owners.filter(({ state }) => state.kind === "pinned");
  const [owner, ...others] = owners.length === 1 ? owners : pinned;
  if (named.length > 0 || !owner || others.length > 0) return named;

  const labels = parts.map((part) => soleLabel(text, part, owner, place.kind === "above"));
  const certain = labels.find((label) => label?.certain);
  // A lone word at the start may be the ref, unless versions are known to go last.
  const label = place.kind === "trailing" && place.isLast ? (certain ?? labels[0]) : (labels[0] ?? certain);
  return label ? [label] : [];
}

/** The pieces of `# v1 # why`, each without its `#` and blanks. */
function partsOf(text: string, { start, end }: Span): Span[] {
  return [...text.slice(start, end).matchAll(/[^#\s][^#]*/g)].map(({ 0: part, index }) => ({
    start: start + index,
    end: start + index + part.trimEnd().length,
  }));
}

function label(owner: Owner, start: number, end: number, ref: string, certain: boolean): Label {
  return { owner: owner.span.start, ref, refSpan: { start: end - ref.length, end }, span: { start, end }, certain };
}

function soleLabel(text: string, part: Span, owner: Owner, isAbove: boolean): Label | undefined {
  const body = text.slice(part.start, part.end);
  const dialect = DIALECT.exec(body)?.[0] ?? "";
  const word = (WORD.exec(body.slice(dialect.length))?.[0] ?? "").replace(/[,;:.]$/, "");
  const end = part.start + dialect.length + word.length;
  const named = refAfterName(word, owner);
  const isImage = owner.target.kind === "image";
  if (named) return { ...label(owner, part.start, end, named, true), ...(isImage && { image: word }) };

  // The name and the version may stand apart, as in `# acme/tool v1.2.0`.
  const apart = /^[ \t]+(\S+)$/.exec(text.slice(end, part.end))?.[1] ?? "";
  if (looksLikeVersion(apart) && namesOf(owner).includes(word.toLowerCase()))
    return label(owner, part.start, part.end, apart, true);

  // `other/name@v1` speaks of another action, while `@scope/name@1.0.0` is the tag of a package.
  if (!(isImage ? isTag(word) : isRef(word)) || /^[^@]+\/.*@/.test(word)) return undefined;
  const alone = end === part.end;
  const isStated = /[=@]|ratchet:|frozen:/.test(dialect) || (dialect.includes("tag") && alone);
  // `#42` is an issue's number, and what follows `# 1.5` or `# v2` may be "GB" or "of our stack".
  const isNumber = /^\d+$/.test(word) && (text[part.start - 1] === "#" || word.length > 3);
  const outweighsProse = /\d\.\d+\.\d/.test(word) || (!isImage && /^[vV]\d|[-_/@]v\d/.test(word));
  const isVersion = looksLikeVersion(word) && !isNumber && (alone || outweighsProse);
  const hasAside = (isImage ? TAG_ASIDE : BRANCH_ASIDE).test(text.slice(end, part.end));
  const isUsual = (alone || hasAside) && (isImage ? word === "latest" : isUsualBranch(word));
  const certain = isStated || isVersion || isUsual;
  // The line above a FROM is where people describe the stage, so only a version alone counts there.
  if (isAbove && !(certain && alone)) return undefined;
  const mayBeRef = alone || (isImage ? hasAside && looksLikeVersion(word) : /^\d+\.\d+$/.test(word));
  return certain || mayBeRef ? label(owner, part.start, end, word, certain) : undefined;
}

/** The name and the ref in `acme/tool@v1` or `node:20`. An image's name is its last part, which a mirror keeps. */
function splitLabel(word: string, isImage: boolean): [name: string, ref: string] | undefined {
  if (!isImage) {
    const [name, ref] = splitAt(word);
    return isRef(ref) ? [name.toLowerCase(), ref] : undefined;
  }
  const parsed = parseImage(word.replace(/^\$\{?\w+\}?\//, ""));
  return parsed?.tag && !parsed.digest ? [lastPart(parsed.image.repository), parsed.tag] : undefined;
}

const lastPart = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

const labelNames = (owner: Owner): string[] =>
  owner.target.kind === "image" ? [lastPart(owner.target.image.repository)] : namesOf(owner);

function refAfterName(word: string, owner: Owner): string | undefined {
  const [name = "", ref] = splitLabel(word, owner.target.kind === "image") ?? [];
  return labelNames(owner).includes(name) ? ref : undefined;
}

/** The leading run of `name@ref` words. Each goes to the next pinned owner of that name. */
function sharedLabels(text: string, part: Span, owners: Owner[]): Label[] {
  const waiting = new Map<string, Owner[]>();
  for (const owner of owners.toReversed()) {
    const [name = ""] = labelNames(owner);
    if (owner.state.kind !== "pinned") continue;
    if (!waiting.get(name)?.push(owner)) waiting.set(name, [owner]);
  }
  const labels: Label[] = [];
  for (const { 0: word, index } of text.slice(part.start, part.end).matchAll(/\S+/g)) {
    const [name = "", ref] = splitLabel(word, !word.includes("@")) ?? [];
    const owner = waiting.get(name)?.pop();
    if (!owner || !ref) break;
    labels.push(label(owner, part.start + index, part.start + index + word.length, ref, true));
  }
  return labels;
}
