// A reference: one place in a file that names something outside the repository.

import { matcher } from "./glob.ts";
import { imageKey, isShortCommit, withoutScheme } from "./names.ts";
import { repositoryKey } from "./resolver.ts";
import type { Rule } from "./rules.ts";
import type { Site } from "./site.ts";
import type { GitTarget, ImageTarget, Target, UrlTarget } from "./target.ts";
import type { Position, Span } from "./text.ts";

export interface Remark {
  rule: Rule;
  message: string;
}

export type State =
  | { kind: "floating"; ref: string }
  /** `guess` is a lone word in the comment, which is a ref only if the repository has one of that name. */
  | { kind: "pinned"; pin: string; ref?: string; guess?: string }
  /** GitHub's lock file holds the commit. */
  | { kind: "locked"; pin: string; ref: string }
  /** To stay as it is written. That is floating, except for a commit that GitHub's lock file lacks. */
  | ({ kind: "left"; ref?: string; pin?: string } & Remark);

export interface Place extends Position {
  /** From the root of the scanned tree, with `/` between folders. */
  path: string;
  span: Span;
}

export interface Reference<To extends Target = Target> extends Place {
  /** As written, without its ref: `actions/cache/restore`, `node`. */
  name: string;
  target: To;
  state: State;
  /** How the reference is written. Only pinfold reads this, and its shape may change. */
  site: Site;
  /** Something to say when it gets pinned. */
  caution?: Remark;
}

export const isGit = (reference: Reference): reference is Reference<GitTarget> => reference.target.kind === "git";
export const isImage = (reference: Reference): reference is Reference<ImageTarget> => reference.target.kind === "image";
export const isUrl = (reference: Reference): reference is Reference<UrlTarget> => reference.target.kind === "url";

export const pinOf = ({ state }: Pick<Reference, "state">): string | undefined =>
  "pin" in state ? state.pin : undefined;

/** Whether a word is just the start of a commit id, as the comment of a pin that was a short SHA is. */
export const abbreviates = (word: string | undefined, pin: string): word is string =>
  word !== undefined && isShortCommit(word) && pin.startsWith(word.toLowerCase());

/** The ref that a pin stands for, as far as can be told with no network. */
export function recordedRef(state: State): string | undefined {
  if (state.kind !== "pinned") return undefined;
  return state.ref ?? (abbreviates(state.guess, state.pin) ? state.guess : undefined);
}

/** The name with a ref, as people write it: `acme/tool@v1`, `node:20`. */
export function spell({ name, target, state }: Pick<Reference, "name" | "target" | "state">, ref = state.ref): string {
  if (ref === undefined || target.kind === "url") return name;
  return `${name}${target.kind === "image" ? ":" : "@"}${ref}`;
}

/** The same for all references to one repository or image. */
export function sourceKey({ name, target }: Reference): string {
  if (target.kind === "git") return repositoryKey(target.repositories[0]);
  return target.kind === "image" ? imageKey(target.image) : name;
}

/** The names that a reference answers to in `--only`, `--ignore`, `updates` and `why`, in lower case. */
export function namesOf({ name, target }: Pick<Reference, "name" | "target">): string[] {
  const names = [name];
  if (target.kind === "git") {
    const [{ host, path }] = target.repositories;
    names.push(path, `${withoutScheme(host)}/${path}`);
  } else if (target.kind === "image") {
    names.push(imageKey(target.image), imageKey(target.image).replace(/^docker\.io\/(?:library\/)?/, ""));
  }
  return names.map((each) => each.toLowerCase());
}

/** `postgres:18` and `actions/cache@v4` have a version. The port in `localhost:5000/app` is none. */
const hasVersion = (glob: string): boolean => /@|:[^/]*$/.test(glob);

/** Whether a reference has one of these names, and the ref or pin if one is given. Case is ignored, as forges ignore it. */
export function byName(globs: string[]): (reference: Reference) => boolean {
  const lower = globs.map((glob) => glob.toLowerCase());
  const versioned = lower.filter(hasVersion);
  const [matches, matchesVersioned] = [matcher(lower), matcher(versioned)];
  return (reference) =>
    globs.length > 0 &&
    (namesOf(reference).some(matches) || (versioned.length > 0 && spellingsOf(reference).some(matchesVersioned)));
}

/** Each name with the ref, with the pin, and with both. */
function spellingsOf(reference: Reference): string[] {
  const { target, state } = reference;
  const [ref, pin] = [state.ref ?? (state.kind === "pinned" ? state.guess : undefined), pinOf(reference)];
  const mark = (target.kind === "opaque" ? target.like : target.kind) === "image" ? ":" : "@";
  const endings = [ref && mark + ref, pin && `@${pin}`, ref && pin && `${mark}${ref}@${pin}`];
  return namesOf(reference).flatMap((name) => endings.flatMap((ending) => (ending ? name + ending.toLowerCase() : [])));
}
