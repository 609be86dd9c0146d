// The edits that add, change or remove the labels in one comment and keep the rest of it.
import type { Comment, CommentPlace, Label } from "./site.ts";
import { beforeBlanks, type Edit, type Span } from "./text.ts";

/** What is to happen to one reference's label. */
export type LabelChange =
  | { kind: "add"; owner: number; text: string }
  | { kind: "set"; label: Label; ref: string }
  | { kind: "remove"; label: Label };

export function commentEdits(text: string, { place, labels }: Comment, changes: LabelChange[]): Edit[] {
  const kept = labels.filter((label) => label.certain || changes.some((c) => c.kind !== "add" && c.label === label));
  const words = new Map(kept.map((label) => [label.owner, text.slice(label.span.start, label.span.end)]));
  for (const change of changes) {
    if (change.kind === "add") words.set(change.owner, change.text);
    else if (change.kind === "remove") words.delete(change.label.owner);
    else words.set(change.label.owner, withRef(text, change.label, change.ref));
  }
  const written = [...words]
    .sort(([a], [b]) => a - b)
    .map(([, word]) => word)
    .join(" ");

  const [first, last] = [kept[0], kept.at(-1)];
  if (!first || !last) return written ? [addition(text, place, written)] : [];
  const run = { start: first.span.start, end: last.span.end };
  return [written ? { ...run, text: written } : { ...removal(text, place, run), text: "" }];
}

const withRef = (text: string, { span, refSpan }: Label, ref: string): string =>
  text.slice(span.start, refSpan.start) + ref + text.slice(refSpan.end, span.end);

function addition(source: string, place: CommentPlace, labels: string): Edit {
  const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
  if (place.kind === "above") return insert(place.at, `${place.indent}# ${labels}${place.ending}`);
  if (!place.span) return insert(place.at, `${place.isWide ? "  " : " "}# ${labels}`);
  // Only a whole version is told from prose at the end of a comment.
  const isLast = place.isLast && /^\S*\d\.\d+\.\d\S*$|^v\d[\d.]*$/.test(labels);
  return isLast
    ? insert(beforeBlanks(source, place.span.end), ` # ${labels}`)
    : insert(place.span.start, `# ${labels} `);
}

/** What goes with the labels: the exact reverse of `addition`, or just the labels when prose follows. */
function removal(text: string, place: CommentPlace, run: Span): Span {
  const comment = place.span ?? run;
  const rest = text.slice(run.end, comment.end);
  const hash = /^#+[ \t]*$/.test(text.slice(comment.start, run.start))
    ? comment.start
    : text.lastIndexOf("#", run.start);
  const next = comment.end - rest.replace(/^[,;:.]?[ \t]*/, "").length;
  if (next < comment.end) return { start: text[next] === "#" ? hash : run.start, end: next };
  const wholeLine = place.kind === "above" && hash === comment.start;
  return { start: beforeBlanks(text, hash), end: wholeLine ? place.at : run.end + rest.trimEnd().length };
}
