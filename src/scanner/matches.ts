// Reads one value as an image or a git ref: the part of finding references that every format shares.
import { type ImageName, isCommit, isDigest, isRef, parseImage } from "../model/names.ts";
import { type Reference, type Remark, type State, spell } from "../model/reference.ts";
import type { GitTarget, OpaqueTarget } from "../model/target.ts";
import { clipped } from "../model/words.ts";
import type { Build, Link, Match } from "./format.ts";
import { partOf, type Value } from "./syntax/syntax.ts";

/** An image that the repository builds. */
export const built = ({ text, span }: Value): Build => ({ kind: "build", name: text, offset: span.start });

export const link = (via: Link["via"], path: string): Link => ({ kind: "link", via, path });

/** No image's name is longer, with its variables. */
export const MAX_NAME = 700;

/** Whether a text holds a variable or a template expression, in any system's spelling. */
export const isDynamic = (text: string): boolean => /\$|\{\{|\{%|<%|<<|%[A-Za-z_]/.test(text);

/** A reference that is reported, and never looked up. */
export function opaque(value: Value, like: OpaqueTarget["like"], remark: Remark, name = value.text): Match {
  const site = { kind: "none", span: value.span } as const;
  const target = { kind: "opaque", like } as const;
  return {
    kind: "reference",
    value,
    name: clipped(name),
    target,
    state: { kind: "left", ...remark },
    site,
    written: "",
  };
}

export function dynamic(value: Value, like: OpaqueTarget["like"]): Match {
  const message = `${clipped(value.text)} is built from variables, so it cannot be pinned here; pin the value that they are given`;
  return opaque(value, like, { rule: "dynamic-ref", message });
}

export function malformed(value: Value, like: OpaqueTarget["like"], shape: string): Match {
  const message = `${clipped(value.text) || "an empty value"} is not of the form ${shape}; correct it, or mark it with # pinfold:ignore`;
  return opaque(value, like, { rule: "unpinnable", message });
}

/** The same reference, to be left floating. One that is already pinned stays as it is. */
export function left<Subject extends Pick<Reference, "state">>(subject: Subject, remark: Remark): Subject {
  const { state } = subject;
  return state.kind === "floating" ? { ...subject, state: { kind: "left", ref: state.ref, ...remark } } : subject;
}

/** The same for a name that no registry need have, so that nothing looks it up. */
export const unpublished = (reference: Reference, remark: Remark): Reference => ({
  ...reference,
  name: spell(reference),
  target: { kind: "opaque", like: "image" },
  state: { kind: "left", ...remark },
});

export const neverPulled = (name: string): Remark => ({
  rule: "unpinnable",
  message: `${name} is never pulled, so it may be a local image that has no digest; pin it where it is made or loaded`,
});

/** A value that is an image's name. */
export const imageReference = (value: Value): Match | undefined => prefixedImage(value, "");

export const asService = (match: Match | undefined): Match | undefined =>
  match?.site.kind === "image" ? { ...match, site: { ...match.site, isService: true } } : match;

/** The same reference, never to be edited, whether it floats or not. `why` ends with the remedy. */
export function frozen(match: Match | undefined, why: string): Match | undefined {
  if (match?.state.kind === "pinned") return { ...match, site: { kind: "none", span: match.site.span, why } };
  return match && left(match, { rule: "unpinnable", message: `${spell(match)} is left as it is: ${why}` });
}

/** An image that the runner is told never to pull. */
export function localImage(value: Value): Match | undefined {
  const match = imageReference(value);
  return match && left(match, neverPulled(match.name));
}

/** An image after a prefix that is kept, such as `docker://`. */
export function prefixedImage(value: Value, prefix: string): Match | undefined {
  const text = value.text.slice(prefix.length);
  if (text === "") return undefined;
  if (isDynamic(text)) return dynamicImage(value, text);
  const parsed = parseImage(text);
  if (!parsed) return malformed(value, "image", "name:tag");

  const { span, text: written } = partOf(value, prefix.length + parsed.name.length);
  const site = { kind: "image", span, inline: value.inline, tagged: parsed.tag !== undefined } as const;
  return { ...named(value, parsed), site, written };
}

const named = (value: Value, { image, name, tag, digest }: ImageName): Omit<Match, "site" | "written"> => ({
  kind: "reference",
  value,
  name,
  target: { kind: "image", image },
  state: digest ? { kind: "pinned", pin: digest, ref: tag } : { kind: "floating", ref: tag ?? "latest" },
});

/** A digest after a tag that is not known can still be checked, as long as the image's name is. */
function dynamicImage(value: Value, text: string): Match {
  const pin = text.slice(text.lastIndexOf("@") + 1);
  if (!isDigest(pin)) return dynamic(value, "image");
  const name = /^([^$<{%@]+?):(?:[\w.-]*[$<{%])[^/]*$/.exec(text.slice(0, MAX_NAME))?.[1] ?? "";
  const parsed = parseImage(name);
  if (!parsed) {
    const message = `${clipped(text.slice(0, -pin.length - 1))} is built from variables, so its digest cannot be checked or updated; write the name out`;
    return { ...dynamic(value, "image"), state: { kind: "left", pin, rule: "dynamic-ref", message } };
  }
  const { span, text: written } = partOf(value, value.text.length - pin.length - 1);
  const site = { kind: "image", span, inline: true, tagged: true } as const;
  const target = { kind: "image", image: parsed.image } as const;
  return { kind: "reference", value, name, target, state: { kind: "pinned", pin }, site, written };
}

/** A git reference whose `ref` is the end of the value. */
export function gitReference(value: Value, name: string, ref: string, target: GitTarget): Match {
  if (isDynamic(ref)) return dynamic(value, "git");
  if (!isRef(ref)) return malformed(value, "git", "name@ref");
  const state: State = isCommit(ref) ? { kind: "pinned", pin: ref.toLowerCase() } : { kind: "floating", ref };
  const { span } = partOf(value, value.text.length - ref.length);
  return { kind: "reference", value, name, target, state, site: { kind: "ref", span }, written: ref };
}

/** The two sides of a value's first `@`. */
export function splitAt(text: string): [name: string, ref: string] {
  const at = text.indexOf("@");
  return at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at + 1)];
}

/**
 * An image whose name is put together from several values, as a match in the one that ends it with `end`. Nothing, if
 * that is too little of a digest to replace.
 */
export function imageEnding(value: Value, parsed: ImageName, end = value.text): Match | undefined {
  const { tag, digest } = parsed;
  const suffix = `${tag === undefined ? "" : `:${tag}`}${digest ? `@${digest}` : ""}`;
  const holdsTag = end.length >= suffix.length - 1;
  // A tag that is partly written elsewhere stays as it is.
  const length = Math.min(end.length, holdsTag ? suffix.length : (digest?.length ?? -1) + 1);
  if (digest && end !== "" && length < digest.length - digest.indexOf(":") - 1) return undefined;
  const { span, text: written } = partOf(value, value.text.length - length);
  const elsewhere = suffix.slice(0, suffix.length - length);
  return {
    ...named(value, parsed),
    site: { kind: "image", span, inline: true, tagged: tag !== undefined, ...(elsewhere && { elsewhere }) },
    written,
  };
}
