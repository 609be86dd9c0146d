// The defaults in a `spec:inputs` header. An input's name is its callers' business, so none is renamed.

import { kept } from "../../../model/kept.ts";
import type { Description } from "../../../model/site.ts";
import type { Context, Match } from "../../format.ts";
import { left } from "../../matches.ts";
import { partOf } from "../../syntax/syntax.ts";
import { nextEntry } from "../../syntax/yaml/next-entry.ts";
import type { Scalar } from "../../syntax/yaml/nodes.ts";
import type { Yaml } from "../../syntax/yaml/select.ts";
import { imageVariable, versionVariable } from "./definition.ts";

export function inputDefaults(inputs: Yaml, context: Context): (Match | undefined)[] {
  const matches = inputs.has() ? context.text.matchAll(/:\$\[\[ {0,9}inputs\.(\w+)/g) : [];
  const readAsTag = new Set(Array.from(matches, ([, key]) => key));

  return inputs.entries().map(({ key, yaml: input }) => {
    const [value] = input.select("default");
    const version = value && versionVariable(key, value, context);
    const match = version ?? (value && imageVariable(key, value));
    if (!match) return undefined;
    const keep = (why: string, remedy: string): Match => left(match, kept(key.text, why, remedy));
    const digestKey = version?.site.variable.digestKey ?? key.text;
    if (key.text !== digestKey)
      return keep("callers pass it by this name", `declare ${digestKey} and have them use it`);

    const isLimited = input.has("{options,regex}") || (input.text("type") ?? "string") !== "string";
    if (match.state.kind === "floating" && isLimited)
      return keep("its type, options or regex may refuse a digest", "allow one");
    if (!version) return match;
    if (match.state.kind === "floating" && readAsTag.has(key.text))
      return keep("it is read after a colon", "read it after an @");

    if (value && version.state.kind === "floating" && !input.withKey("description").has()) {
      const description: Description = { form: "entry", ...nextEntry(value, context.text) };
      return { ...version, site: { ...version.site, role: "default", description } };
    }
    const described = describe(input.select("description")[0], version.name, context.text);
    const state = version.state.kind === "pinned" ? { ...version.state, ref: described?.ref } : version.state;
    return { ...version, state, site: { ...version.site, role: "default", description: described?.description } };
  });
}

const TAG = "\\w(?:[\\w.-]{0,126}\\w)?";

/** Where a description names the image's version, or would. */
function describe(
  value: Scalar | undefined,
  name: string,
  text: string,
): { description: Description; ref?: string } | undefined {
  if (!value?.text || value.usedUnder) return undefined;
  const image = name.replace(/[.[\]]/g, "\\$&");
  const aside = new RegExp(` \\(${image}:(${TAG})\\)$`).exec(value.text);
  const mention = aside ?? new RegExp(`(?<=(?:^|[\\s(\`'])${image})(?::(${TAG}))?(?![\\w/:-]|\\.\\w)`).exec(value.text);
  const start = mention?.index ?? value.text.length;
  const { span } = partOf(value, start, start + (mention?.[0].length ?? 0));
  // Offsets hold only where nothing after them is folded or escaped.
  if (text.slice(span.start, value.span.end) !== value.text.slice(start)) return undefined;
  return { description: { span, form: mention && !aside ? "tag" : "aside" }, ref: mention?.[1] };
}
