// Makes references of a format's matches: gives each its position and its comment, and drops those that are ignored.
import { groupBy } from "../model/collections.ts";
import { parseImage } from "../model/names.ts";
import type { Reference, State } from "../model/reference.ts";
import type { Comment, CommentPlace, Label } from "../model/site.ts";
import { isHook } from "../model/target.ts";
import { Lines } from "../model/text.ts";
import { type CommentOptions, Comments } from "./comments.ts";
import type { Match } from "./format.ts";
import { readLabels } from "./labels.ts";
import { left } from "./matches.ts";
import type { Syntax } from "./syntax/syntax.ts";

interface Placed {
  reference: Reference;
  match: Match;
  place?: CommentPlace;
}

export class Placer {
  /** How many matches a comment has left out. */
  ignored = 0;
  readonly #path: string;
  readonly #text: string;
  readonly #survey: () => { lines: Lines; comments: Comments };
  #kept?: { lines: Lines; comments: Comments };
  #rounds = 0;

  constructor(path: string, text: string, { comments, commentPlace }: Syntax, options: CommentOptions) {
    this.#path = path;
    this.#text = text;
    this.#survey = () => {
      const lines = new Lines(text);
      return { lines, comments: new Comments(text, lines, { comments, commentPlace }, options) };
    };
  }

  readonly place = (matches: Match[]): Reference[] => {
    if (matches.length === 0) return [];
    const [path, text] = [this.#path, this.#text];
    const survey = this.#kept ?? this.#survey();
    // Few files have a second round of matches, and those may have many.
    if (this.#rounds++ > 0) this.#kept = survey;
    const { lines, comments } = survey;
    const placed = [...groupBy(matches, ({ value }) => value.span.start).values()]
      .flatMap(asOne)
      .sort((a, b) => a.value.span.start - b.value.span.start)
      .map((match): Placed => {
        const { value, name, target, site, caution } = match;
        const position = lines.position(value.span.start);
        const state = editableState(text, match);
        const reference = {
          path,
          ...position,
          span: value.span,
          name,
          target,
          state,
          site,
          ...(caution && { caution }),
        };
        return { reference, match, place: site.comment?.place ?? comments.placeFor(value) };
      });
    for (const line of groupBy(placed.filter(takesLabel), ({ place }) => place?.at).values()) {
      shareComment(text, line, comments);
    }
    const kept = placed.filter(
      ({ match: { value }, place }) =>
        !comments.ignores([value.keyAt, value.span.start, place?.span?.start ?? value.keyAt]),
    );
    this.ignored += placed.length - kept.length;
    return kept.map(({ reference }) => reference);
  };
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
function shareComment(text: string, line: Placed[], comments: Comments): void {
  const [first] = line;
  if (!first?.place) return;
  const references = line.map(({ reference }) => reference);
  let [place, read] = [first.place, readLabels(text, first.place, references)];
  const { state } = first.reference;
  const isBare = line.length === 1 && state.kind === "pinned" && state.ref === undefined && read.length === 0;
  const above = isBare ? comments.lineAbove(first.match.value) : undefined;
  const readAbove = above ? readLabels(text, above, references) : [];
  if (above && readAbove.length > 0) [place, read] = [above, readAbove];
  if (place.kind === "trailing") {
    // After a comment that itself reads as a version, ours would not be the one that is read.
    const isLast = place.isLast && !read.some(({ certain }) => certain);
    place = { ...place, isLast, isWide: place.isWide || isHook(first.reference) };
  }
  const labels = new Map(read.map((label) => [label.owner, label]));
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
