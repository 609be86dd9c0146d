// Turns one file's text into references: parses it, lets its format look, then adds positions and comments.

import { groupBy } from "../model/collections.ts";
import { parseImage } from "../model/names.ts";
import type { Outline } from "../model/plan.ts";
import type { Reference, State } from "../model/reference.ts";
import type { Comment, CommentPlace, Label } from "../model/site.ts";
import { beforeBlanks, type Decoded, Lines } from "../model/text.ts";
import type { AnyFormat, Context, Found, Match, ParsedFile } from "./format.ts";
import { readLabels } from "./labels.ts";
import { left } from "./matches.ts";
import { parseDockerfile } from "./syntax/dockerfile.ts";
import { needRoomFor } from "./syntax/heap.ts";
import { type Syntax, Unreadable } from "./syntax/syntax.ts";
import { parseYaml } from "./syntax/yaml/parse.ts";

export interface ParseOptions extends Omit<Context, "text"> {
  /** Set for someone else's file, whose ignore comments are not the user's word. */
  foreign?: boolean;
}

const IGNORE = /(?:^|[#\s])(?:pinfold:\s?ignore|ratchet:exclude)(?![\w-])/;

/** Throws `Unreadable`. */
export function parseFile(path: string, decoded: Decoded, format: AnyFormat, settings: ParseOptions): ParsedFile {
  const { text } = decoded;
  if (text.includes("\0")) {
    throw new Unreadable("it holds NUL bytes, so it is binary, or UTF-16 with no byte-order mark; save it as UTF-8");
  }
  const { syntax, found } = look(format, { ...settings, text });
  const matches = found.filter((each) => each?.kind === "reference");
  needRoomFor(matches.length);
  return {
    ...decoded,
    path,
    format: format.name,
    outline: syntax.outline,
    references: place(path, text, settings.foreign ? { ...syntax, comments: [] } : syntax, matches),
    links: found.filter((each) => each?.kind === "link"),
    services: found.filter((each) => each?.kind === "service"),
  };
}

/** Throws `Unreadable`. */
export const outlineOf = (text: string, syntax: Outline["syntax"]): Outline =>
  (syntax === "yaml" ? parseYaml(text) : parseDockerfile(text)).outline;

function look(format: AnyFormat, context: Context): { syntax: Syntax; found: (Found | undefined)[] } {
  if (format.syntax === "dockerfile") {
    const syntax = parseDockerfile(context.text);
    return { syntax, found: format.find(syntax, context) };
  }
  const syntax = parseYaml(context.text);
  return { syntax, found: format.find(syntax.yaml, context) };
}

interface Placed {
  reference: Reference;
  match: Match;
  place?: CommentPlace;
}

function place(path: string, text: string, syntax: Syntax, matches: Match[]): Reference[] {
  if (matches.length === 0) return [];
  const lines = new Lines(text);
  const placed = [...groupBy(matches, ({ value }) => value.span.start).values()]
    .flatMap(asOne)
    .sort((a, b) => a.value.span.start - b.value.span.start)
    .map((match): Placed => {
      const { value, name, target, site, caution } = match;
      const position = lines.position(value.span.start);
      const state = editableState(text, match);
      const reference = { path, ...position, span: value.span, name, target, state, site, ...(caution && { caution }) };
      const place = value.commentFrom === undefined ? undefined : syntax.commentPlace(value.commentFrom);
      return { reference, match, place: site.comment?.place ?? place };
    });
  for (const line of groupBy(placed.filter(takesLabel), ({ place }) => place?.at).values()) shareComment(text, line);

  const ignored = ignoredLines(text, syntax, lines);
  const isIgnored = ({ match: { value }, place }: Placed): boolean =>
    [value.keyAt, value.span.start, place?.span?.start ?? value.keyAt].some((at) =>
      ignored.has(lines.position(at).line),
    );
  return placed.filter((each) => ignored.size === 0 || !isIgnored(each)).map(({ reference }) => reference);
}

/** Keys under which a pin is refused: a downstream pipeline's branch, and the names that a build gives its image. */
const NEEDS_A_NAME = ["branch", "tag", "tags", "images"];

/** A value may be seen more than once, and through aliases. The first match stands, if one pin can serve all. */
function asOne([first, ...others]: Match[]): Match[] {
  if (!first) return [];
  const key = NEEDS_A_NAME.find((each) => first.value.usedUnder?.has(each));
  const rival = others.find(
    ({ name, target }) => target.kind === "git" && name.toLowerCase() !== first.name.toLowerCase(),
  );
  if (!key && !rival) return [first];
  const message = `${first.value.text} is shared with ${rival?.name ?? `a key ${key}`}, where this pin would not do; write it out in each place`;
  return [left(first, { rule: "unpinnable", message })];
}

function editableState(text: string, { state, site, written, name }: Match): State {
  if (state.kind === "left" || text.slice(site.span.start, site.span.end) === written) return state;
  const message = `${name} is written with escapes or over several lines; write it plainly on one line`;
  return { kind: "left", rule: "unpinnable", message };
}

function takesLabel({ reference: { site, state }, place }: Placed): boolean {
  if (!place || state.kind === "left") return false;
  if (site.kind === "image") return !site.inline || (state.kind === "pinned" && !site.tagged);
  return site.kind === "ref" || site.kind === "variable";
}

/** Gives the references on one line their comment, and each pin the ref that its label records. */
function shareComment(text: string, line: Placed[]): void {
  const place = line[0]?.place;
  if (!place) return;
  const references = line.map(({ reference }) => reference);
  const labels = new Map(readLabels(text, place, references).map((label) => [label.owner, label]));
  const comment: Comment = { place, shared: references.length > 1, labels: [] };
  for (const reference of references) {
    reference.site.comment = comment;
    const label = labels.get(reference.span.start);
    if (!label || !belongs(text, label, reference, place)) continue;
    comment.labels.push(reference.state.kind === "pinned" ? label : { ...label, certain: true });
    if (reference.state.kind !== "pinned" || reference.state.ref !== undefined) continue;
    reference.state = { ...reference.state, [label.certain ? "ref" : "guess"]: label.ref };
    // A variable's stem only suggests its image. The label records the one that the digest came from.
    const recorded = reference.site.kind === "variable" ? parseImage(label.image ?? "") : undefined;
    if (recorded) Object.assign(reference, { name: recorded.name, target: { kind: "image", image: recorded.image } });
  }
}

/** Whether pinfold may rewrite a label. Beside a ref that is written out, any other comment is a person's. */
function belongs(text: string, label: Label, { state, site }: Reference, { span }: CommentPlace): boolean {
  if (state.kind === "pinned") return state.ref === undefined || state.ref === label.ref;
  // A version typed over a digest outdates the `image:tag` that was recorded for that digest.
  const isTypedOver = site.kind === "variable" && site.variable.key === site.variable.digestKey;
  if (isTypedOver && label.image) return true;
  const around = span && text.slice(span.start, label.span.start) + text.slice(label.span.end, span.end);
  return label.ref === state.ref && /^#+\s*$/.test(around ?? "");
}

function ignoredLines(text: string, { comments }: Syntax, lines: Lines): Set<number> {
  const ignored = new Set<number>();
  for (const { start, end } of comments) {
    if (!IGNORE.test(text.slice(start, end))) continue;
    const { line } = lines.position(start);
    ignored.add(line);
    if (beforeBlanks(text, start) === lines.span(line).start) ignored.add(line + 1);
  }
  return ignored;
}
