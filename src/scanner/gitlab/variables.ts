// GitLab variables and inputs that hold an image, or a version of one.
import { type Image, isDigest, isTag, parseImage } from "../../model/names.ts";
import type { Remark, State } from "../../model/reference.ts";
import type { Description, Receiver, Site } from "../../model/site.ts";
import type { Context, Sighting } from "../format.ts";
import { isDynamic, left } from "../sightings.ts";
import { partOf } from "../syntax.ts";
import type { Node, Scalar } from "../yaml/nodes.ts";
import { Yaml } from "../yaml/select.ts";
import { pipelineImage } from "./images.ts";
import { type Include, projectTarget } from "./includes.ts";
import { STEMS } from "./stems.ts";

interface Pipeline {
  yaml: Yaml;
  jobs: Yaml;
  includes: Include[];
}

type VariableSighting = Sighting & { site: Extract<Site, { kind: "variable" }> };

export const kept = (key: string, why: string): Remark => ({
  rule: "variable-kept",
  message: `${key} is kept: ${why}; pin the image where it is used, or pass --pin-variables all`,
});

/** For what `--pin-variables all` cannot change either. */
const keptAlways = (key: string, why: string): Remark => ({ rule: "variable-kept", message: `${key} is kept: ${why}` });

export function variableReferences({ yaml, jobs, includes }: Pipeline, context: Context): (Sighting | undefined)[] {
  const spec = yaml.at("spec", "inputs");
  const receivers = receiversOf(jobs, includes, context);
  const forwarded = new Set(jobs.each().flatMap((job) => (job.has("trigger") ? job.at("variables").nodes : [])));
  const isSafe = context.pinVariables === "safe";

  const variables = yaml
    .at("**", "variables")
    .each()
    .flatMap((block) =>
      block.entries().map(({ key, yaml: entry }) => {
        const sighting = definition(key, entry.textOr("value")[0], context);
        if (!sighting || !isSafe || !isRenamed(sighting)) return sighting;
        if (entry.has("{description,options}"))
          return left(sighting, kept(key.text, "people enter it when they start a pipeline"));
        const isForwarded = block.nodes.some((node) => forwarded.has(node));
        return isForwarded ? left(sighting, kept(key.text, "it is passed to a downstream pipeline")) : sighting;
      }),
    );
  const blocks = new Yaml(yaml.at("**", "inputs").nodes.filter((node) => !spec.nodes.includes(node)));
  const inputs = blocks.each().flatMap((block) =>
    block.entries().map(({ key, yaml: entry }) => {
      const sighting = definition(key, entry.select()[0], context);
      if (sighting?.site.kind !== "variable") return sighting;
      const mustAsk = isSafe && isRenamed(sighting);
      const receiver = mustAsk && block.nodes[0] ? receivers.get(block.nodes[0]) : undefined;
      const input: Sighting = { ...sighting, site: { ...sighting.site, role: "input", receiver } };
      return mustAsk && !receiver ? left(input, kept(key.text, "what receives this input cannot be read")) : input;
    }),
  );
  return [...variables, ...inputs, ...spec.entries().map(({ key, yaml: entry }) => specInput(key, entry, context))];
}

const isRenamed = (sighting: Sighting): boolean =>
  sighting.site.kind === "variable" && sighting.site.variable.key !== sighting.site.variable.digestKey;

/** What each block of `inputs` is passed to. An anchored block that goes to several has no one receiver. */
function receiversOf(jobs: Yaml, includes: Include[], { hosts }: Context): Map<Node, Receiver | undefined> {
  const triggers = jobs
    .at("trigger")
    .each()
    .map((yaml) => {
      const ref = yaml.text("branch") ?? "HEAD";
      const target = projectTarget(hosts.gitlab, yaml.text("project") ?? "", "include", [".gitlab-ci.yml"]);
      return { yaml, receiver: target && !isDynamic(ref) ? { ...target, ref } : undefined };
    });
  const receivers = new Map<Node, Receiver | undefined>();
  for (const { yaml, receiver } of [...includes, ...triggers]) {
    for (const block of yaml.at("inputs").nodes) receivers.set(block, receivers.has(block) ? undefined : receiver);
  }
  return receivers;
}

function definition(key: Scalar, value: Scalar | undefined, context: Context): Sighting | undefined {
  if (!value) return undefined;
  return versionVariable(key, value, context) ?? imageVariable(key, value);
}

function imageVariable(key: Scalar, value: Scalar): Sighting | undefined {
  if (!key.text.split("_").includes("TAG") || !value.text.includes(":")) return undefined;
  const sighting = pipelineImage(value);
  if (sighting?.site.kind !== "image" || !/[a-z]/.test(sighting.name)) return undefined;
  return sighting.site.tagged || sighting.state.kind === "pinned"
    ? { ...sighting, site: { ...sighting.site, key: { text: key.text, start: key.span.start } } }
    : undefined;
}

/** The image that a key stands for, and the key's name once it holds a digest. */
function meaningOf(
  key: string,
  { tagMappings }: Context,
): { name: string; image: Image; digestKey: string } | undefined {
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

function versionVariable(key: Scalar, value: Scalar, context: Context): VariableSighting | undefined {
  const meaning = key.text.length < 200 ? meaningOf(key.text, context) : undefined;
  if (!meaning) return undefined;
  // Shapin once wrote the comment inside the quotes.
  const [, held = value.text, inner] = /^(\S+) +(#.*)$/.exec(value.text) ?? [];
  const isPinned = isDigest(held);
  if (!isPinned && !isTag(value.text)) return undefined;

  const { span } = partOf(value, 0, held.length);
  const digestKey = isPinned ? key.text : meaning.digestKey;
  const variable = { key: key.text, keySpan: key.span, digestKey, readers: [], definitions: [], readAsDigest: false };
  const place =
    inner && ({ kind: "trailing", at: span.end, span: partOf(value, value.text.length - inner.length).span } as const);
  const state: State = isPinned ? { kind: "pinned", pin: held } : { kind: "floating", ref: held };
  const sighting: VariableSighting = {
    kind: "reference",
    value,
    name: meaning.name,
    target: { kind: "image", image: meaning.image },
    state,
    site: {
      kind: "variable",
      role: "variable",
      span,
      variable,
      comment: place ? { place, shared: false, labels: [] } : undefined,
    },
    written: held,
  };
  if (!value.anchored && !key.anchored) return sighting;
  return left(
    sighting,
    keptAlways(key.text, "its value has an anchor, so other keys may share it; write the version out"),
  );
}

function specInput(key: Scalar, input: Yaml, context: Context): Sighting | undefined {
  const [value] = input.select("default");
  const sighting = value && versionVariable(key, value, context);
  if (!sighting) return value && imageVariable(key, value);
  const keep = (why: string): Sighting => left(sighting, keptAlways(key.text, why));
  const { digestKey } = sighting.site.variable;
  if (key.text !== digestKey) return keep(`callers pass it by this name; declare ${digestKey} and have them use it`);
  if (input.has("{options,regex}") || (input.text("type") ?? "string") !== "string") {
    return keep("its type, options or regex may refuse a digest; allow one");
  }
  if (new RegExp(`:\\$\\[\\[ *inputs\\.${key.text}\\b`).test(context.text)) {
    return keep("it is read after a colon, where a digest does not fit; read it after an @");
  }

  const described = describe(input.select("description")[0], sighting.name, context.text);
  const state = sighting.state.kind === "pinned" ? { ...sighting.state, ref: described?.ref } : sighting.state;
  return { ...sighting, state, site: { ...sighting.site, role: "default", description: described?.description } };
}

/** Where a description names the image's version, or would. */
function describe(
  value: Scalar | undefined,
  name: string,
  text: string,
): { description: Description; ref?: string } | undefined {
  if (!value?.text) return undefined;
  const quoted = name.replace(/[.[\]]/g, "\\$&");
  const tag = "\\w(?:[\\w.-]{0,126}\\w)?";
  const aside = new RegExp(` \\(${quoted}:(${tag})\\)$`).exec(value.text);
  const mention =
    aside ?? new RegExp(`(?<=(?:^|[\\s(\`'])${quoted})(?::(${tag}))?(?![\\w/:-]|\\.\\w)`).exec(value.text);
  const part = partOf(
    value,
    mention?.index ?? value.text.length,
    mention ? mention.index + mention[0].length : undefined,
  );
  const tail = value.text.slice(mention?.index ?? value.text.length);
  // Offsets hold only where nothing after them is folded or escaped.
  if (text.slice(part.span.start, value.span.end) !== tail) return undefined;
  return { description: { span: part.span, form: mention && !aside ? "tag" : "aside" }, ref: mention?.[1] };
}
