// Reads one GitLab variable, input or default as an image, or as a version of one.
import { kept } from "../../../model/kept.ts";
import { type Image, isDigest, isTag, parseImage } from "../../../model/names.ts";
import type { State } from "../../../model/reference.ts";
import type { Comment, Site } from "../../../model/site.ts";
import type { Context, Match } from "../../format.ts";
import { left } from "../../matches.ts";
import { partOf } from "../../syntax/syntax.ts";
import type { Scalar } from "../../syntax/yaml/nodes.ts";
import { pipelineImage } from "./images.ts";
import { STEMS } from "./stems.ts";

export type VariableMatch = Match & { site: Extract<Site, { kind: "variable" }> };

/** A key with `TAG` among its words, whose value is `image:tag`. */
export function imageVariable(key: Scalar, value: Scalar): Match | undefined {
  const match = key.text.split("_").includes("TAG") && value.text.includes(":") ? pipelineImage(value) : undefined;
  if (match?.site.kind !== "image" || !/[a-z]/.test(match.name)) return undefined;
  if (!match.site.tagged && match.state.kind !== "pinned") return undefined;
  return { ...match, site: { ...match.site, key: { text: key.text, start: key.span.start } } };
}

/** A key such as `TF_VERSION` or `DIGEST_TF`, whose value is a version or a digest of its stem's image. */
export function versionVariable(key: Scalar, value: Scalar, context: Context): VariableMatch | undefined {
  const meaning = meaningOf(key.text, context);
  if (!meaning) return undefined;
  // Shapin once wrote the comment inside the quotes.
  const [, held = value.text, inner = ""] = /^(\S+) +(#.*)$/.exec(value.text) ?? [];
  const isPinned = isDigest(held);
  if (!isPinned && !isTag(value.text)) return undefined;

  const { span } = partOf(value, 0, held.length);
  const innerSpan = partOf(value, value.text.length - inner.length).span;
  const comment: Comment = { place: { kind: "trailing", at: span.end, span: innerSpan }, shared: false, labels: [] };
  const digestKey = isPinned ? key.text : meaning.digestKey;
  const variable = { key: key.text, keySpan: key.span, digestKey, readers: [], definitions: [], readAsDigest: false };
  const state: State = isPinned ? { kind: "pinned", pin: held } : { kind: "floating", ref: held };
  const match: VariableMatch = {
    kind: "reference",
    value,
    name: meaning.name,
    target: { kind: "image", image: meaning.image },
    state,
    site: { kind: "variable", role: "variable", span, variable, ...(inner && { comment }) },
    written: held,
  };
  const isShared = value.usedUnder !== undefined || key.usedUnder !== undefined;
  return isShared ? left(match, kept(key.text, "other keys share its value", "write the version out")) : match;
}

interface Meaning {
  name: string;
  image: Image;
  /** The key's name once it holds a digest. */
  digestKey: string;
}

const MAX_KEY_LENGTH = 200;

function meaningOf(key: string, { tagMappings }: Context): Meaning | undefined {
  if (key.length > MAX_KEY_LENGTH) return undefined;
  const readings = [
    [/^(\w+)_(?:VERSION|TAG|DIGEST)$/.exec(key)?.[1], key.replace(/[A-Z]+$/, "DIGEST")],
    [/^(?:VERSION|TAG|DIGEST)_(\w+)$/.exec(key)?.[1], key.replace(/^[A-Z]+/, "DIGEST")],
  ] as const;
  for (const [stem, digestKey] of readings) {
    for (const each of stem ? [stem, stem.replace(/_IMAGE$/, "")] : []) {
      const table = [tagMappings, STEMS].find((mappings) => Object.hasOwn(mappings, each));
      const parsed = parseImage(table?.[each] ?? "");
      if (parsed) return { name: parsed.name, image: parsed.image, digestKey };
    }
  }
  return undefined;
}
