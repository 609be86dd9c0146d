// Turns changes into the edits that write them, in the pin forms that users see.
import { byText, groupBy, remember } from "./collections.ts";
import { commentEdits, type LabelChange } from "./comment-edits.ts";
import { badInput } from "./errors.ts";
import { isCommit, isDigest, isIntegrity, isRef, isTag } from "./names.ts";
import type { Change, SourceFile } from "./plan.ts";
import { recordedRef, spell } from "./reference.ts";
import { type Comment, type Description, labelOf, type Site, type Variable } from "./site.ts";
import { isHook } from "./target.ts";
import type { Edit } from "./text.ts";

export interface FileEdits {
  file: SourceFile;
  /** In order, and not overlapping. */
  edits: Edit[];
}

type PathEdit = Edit & { path: string };

export const indexFiles = (files: readonly SourceFile[]): Map<string, SourceFile> =>
  new Map(files.map((file) => [file.path, file]));

/** The edits for some changes, by file. Throws when a change is not a well-formed pin. */
export function rewrite(files: ReadonlyMap<string, SourceFile>, changes: readonly Change[]): FileEdits[] {
  const fileAt = (path: string): SourceFile => {
    const file = files.get(path);
    if (!file) throw badInput(`the plan changes ${path}, which was not scanned; make a new plan`);
    return file;
  };
  const edits: PathEdit[] = [];
  const comments = new Map<Comment, { path: string; labels: LabelChange[] }>();
  for (const change of changes) {
    const { path, site, line } = change.reference;
    if (!isWellFormed(change)) throw badInput(`the plan's change to ${path}:${line} is not a pin; make a new plan`);
    for (const edit of valueEdits(change)) edits.push({ path, ...edit });
    const label = labelChange(change);
    if (label && site.comment) remember(comments, site.comment, () => ({ path, labels: [] })).labels.push(label);
  }
  for (const edit of readerEdits(changes)) edits.push(edit);
  for (const [comment, { path, labels }] of comments) {
    for (const edit of commentEdits(fileAt(path).text, comment, labels)) edits.push({ path, ...edit });
  }
  return [...groupBy(edits, (edit) => edit.path)]
    .sort(([a], [b]) => byText(a, b))
    .map(([path, each]) => inOrder(fileAt(path), each))
    .filter((result) => result.edits.length > 0);
}

function inOrder(file: SourceFile, unordered: PathEdit[]): FileEdits {
  const edits = unordered
    .filter((edit) => file.text.slice(edit.start, edit.end) !== edit.text)
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .map(({ path: _, ...edit }) => edit);
  if (edits.some((edit, n) => edit.start < (edits[n - 1]?.end ?? 0))) {
    throw badInput(`the plan changes one reference in ${file.path} twice; keep one of the changes`);
  }
  return { file, edits };
}

function isWellFormed({ reference: { site, state }, ref, pin }: Change): boolean {
  if (state.kind === "left" || state.kind === "locked" || site.kind === "none") return false;
  if (site.kind === "integrity") return state.kind === "floating" && pin !== undefined && isIntegrity(pin);
  const [isName, isId] = site.kind === "ref" ? [isRef, isCommit] : [isTag, isDigest];
  if (ref !== undefined && !isName(ref)) return false;
  if (!fitsSite(site, ref, pin)) return false;
  return pin === undefined ? ref !== undefined && ref === recordedRef(state) : isId(pin);
}

const imageSuffix = (tag: string | undefined, pin: string | undefined): string =>
  `${tag === undefined ? "" : `:${tag}`}${pin === undefined ? "" : `@${pin}`}`;

/** False where a part of the tag is written in a variable, and would have to change too. */
export function fitsSite(site: Site, ref: string | undefined, pin: string | undefined): boolean {
  if (site.kind !== "image" || !site.elsewhere || site.elsewhere === ":") return true;
  const isSameTag = `${site.elsewhere}@`.split("@")[0] === imageSuffix(ref, undefined);
  return isSameTag && imageSuffix(ref, pin).startsWith(site.elsewhere);
}

function keepsTagInline({ reference: { site, span, state }, style }: Change): boolean {
  if (site.kind !== "image") return false;
  if (style === "portable") return true;
  return state.kind === "pinned" ? site.tagged || (site.inline && !labelOf(site.comment, span.start)) : site.inline;
}

function valueEdits(change: Change): Edit[] {
  const { reference, ref, pin } = change;
  const { site } = reference;
  const put = (text: string): Edit => ({ ...site.span, text });
  switch (site.kind) {
    case "image": {
      const tag = pin === undefined || keepsTagInline(change) ? ref : undefined;
      return [put(imageSuffix(tag, pin).slice(site.elsewhere?.length ?? 0))];
    }
    case "variable": {
      const { keySpan, digestKey } = site.variable;
      const described = site.description ? [descriptionEdit(change, site.description)] : [];
      return [put(pin ?? ref ?? ""), ...(pin === undefined ? [] : [{ ...keySpan, text: digestKey }]), ...described];
    }
    case "integrity":
      return [{ ...put(`${site.lead}integrity: ${pin}`), entry: ["integrity", pin ?? ""] }];
    default:
      return [put(pin ?? ref ?? "")];
  }
}

function descriptionEdit({ reference, ref, pin }: Change, description: Description): Edit {
  const { span, form } = description;
  if (pin === undefined || ref === undefined) return { ...span, text: "" };
  if (form === "entry") {
    const wording = `SHA256 digest of ${reference.name}:${ref}`;
    return { ...span, text: `${description.lead}description: "${wording}"`, entry: ["description", wording] };
  }
  return { ...span, text: form === "tag" ? `:${ref}` : ` (${reference.name}:${ref})` };
}

function labelChange(change: Change): LabelChange | undefined {
  const { reference, from, pin } = change;
  const { site, span, state } = reference;
  const isNewTag = site.kind === "ref" && change.ref !== from && !change.ref?.startsWith("refs/");
  const ref = isNewTag && change.ref ? (site.tagPrefix ?? "") + change.ref : change.ref;
  const found = labelOf(site.comment, span.start);
  const label = found && (found.certain || found.ref === from) ? found : undefined;
  if (pin === undefined) return label && { kind: "remove", label };
  if (ref === undefined || (site.kind === "variable" && site.description && !label)) return undefined;
  if (keepsTagInline(change)) {
    const moved = state.kind === "pinned" && site.kind === "image" && !site.tagged;
    return label && (moved ? { kind: "remove", label } : { kind: "set", label, ref });
  }
  if (label) return { kind: "set", label, ref };
  if (isHook(reference)) return { kind: "add", owner: span.start, text: `frozen: ${ref}` };
  const named = site.kind !== "ref" || site.comment?.shared;
  return { kind: "add", owner: span.start, text: named ? spell(reference, ref) : ref };
}

export const variableOf = (site: Site): Variable | undefined => (site.kind === "variable" ? site.variable : undefined);

/** An image reads a digest after `@` and a version after `:`, so its readers follow what a variable holds. */
function readerEdits(changes: readonly Change[]): PathEdit[] {
  const switching = changes.filter(({ reference, pin }) => (pin === undefined) === (reference.state.kind === "pinned"));
  const groups = groupBy(switching, ({ reference }) => variableOf(reference.site)?.definitions);
  return [...groups.values()].flatMap(([first, ...others]) => {
    const variable = first && variableOf(first.reference.site);
    if (!variable) return [];
    const { key, digestKey, readers, definitions } = variable;
    if (others.length + 1 !== definitions.length) {
      throw badInput(`the plan changes only some definitions of ${key}; keep all of those changes or none`);
    }
    const reader = (text: string): string =>
      first.pin === undefined ? `:${text.slice(1)}` : `@${text.slice(1).replace(key, digestKey)}`;
    return readers.map((each) => ({ ...each, text: reader(each.text) }));
  });
}
