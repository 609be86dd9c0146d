// Ties GitLab variables to what reads them, and keeps each one whose change could break a reader.
import { groupBy } from "../../model/collections.ts";
import { imageKey } from "../../model/names.ts";
import type { Reference } from "../../model/reference.ts";
import { variableOf } from "../../model/rewrite.ts";
import type { FileSpan } from "../../model/site.ts";
import type { ScannedFile, Tree } from "../format.ts";
import { left } from "../sightings.ts";
import { localFiles } from "./includes.ts";
import { declaredInputs } from "./inputs.ts";
import { findMentions, type Mention } from "./mentions.ts";
import { kept } from "./variables.ts";

interface Use {
  file: ScannedFile;
  reference: Reference;
}

/** Everything that has one name. */
interface Name {
  key: string;
  definitions: Use[];
  readers: Use[];
}

function keyOf({ site }: Reference): string | undefined {
  if (site.kind === "variable") return site.variable.key;
  return site.kind === "reader" ? site.key : site.kind === "image" ? site.key?.text : undefined;
}

/** Whether pinning a definition changes what its other readers get. */
const isRisky = ({ reference: { state, site } }: Use): boolean =>
  state.kind === "floating" && (site.kind !== "variable" || site.variable.key !== site.variable.digestKey);

const isPlainVariable = ({ reference: { site } }: Use): boolean => site.kind === "variable" && site.role === "variable";

export function settleVariables(includes: Map<ScannedFile, ScannedFile[]>, tree: Tree): void {
  const files = [...includes.keys()];
  const uses = files.flatMap((file) =>
    file.selected ? file.references.map((reference) => ({ file, reference })) : [],
  );
  const names = [...groupBy(uses, ({ reference }) => keyOf(reference))].flatMap(([key, all]): Name[] => {
    const definitions = all.filter(({ reference }) => reference.site.kind !== "reader");
    const readers = all.filter((use) => definitions[0] && reads(use, definitions[0]));
    return key && definitions.length > 0 ? [{ key, definitions, readers }] : [];
  });

  keepCollisions(uses);
  const risky = tree.pinVariables === "safe" ? names.filter(({ definitions }) => definitions.some(isRisky)) : [];
  const mentions = findMentions(new Set(risky.map(({ key }) => key)), tree);
  const outside = withOutsideTemplates(includes);
  for (const name of risky) {
    const reason = reasonToKeep(name, mentions.get(name.key) ?? [], outside);
    for (const use of name.definitions.filter(isRisky)) {
      const why = reason ?? refusedLocally(use, tree);
      if (why) use.reference.state = left(use.reference, kept(name.key, why)).state;
    }
  }
  const afterAt = countAfterAt(files);
  for (const name of names) connect(name, afterAt.get(name.key) ?? 0);

  // An image that reads a variable which pinfold looks after is that variable's business.
  const served = new Set(
    names.flatMap(({ definitions, readers }) =>
      definitions.some(({ reference }) => reference.state.kind === "left") ? [] : readers.map((use) => use.reference),
    ),
  );
  for (const file of files) file.references = file.references.filter((reference) => !served.has(reference));
}

/** Whether an image reads a variable in a way that can follow a pin: as its whole name, or as the same image's version. */
function reads({ reference: { site } }: Use, { reference: definition }: Use): boolean {
  if (site.kind !== "reader" || definition.target.kind !== "image") return false;
  if (definition.site.kind === "image") return site.image === undefined;
  return site.image !== undefined && imageKey(site.image) === imageKey(definition.target.image);
}

function reasonToKeep(
  { definitions, readers }: Name,
  mentions: Mention[],
  outside: Set<ScannedFile>,
): string | undefined {
  const isImage = definitions[0]?.reference.site.kind === "image";
  const changing = definitions.filter(({ reference }) => isImage || reference.state.kind === "floating");
  const known = new Set(
    [...changing, ...readers].map(({ file, reference }) => `${file.path}:${nameOffset(file, reference)}`),
  );
  // A renamed variable outdates its documentation too. A pinned image keeps its name.
  const other = mentions.find(
    ({ path, offset }) => !known.has(`${path}:${offset}`) && !(isImage && /\.(?:md|rst|adoc)$/.test(path)),
  );
  if (other) return `${other.path} mentions it too, and may need ${isImage ? "a tag" : "a version"}`;
  const isUnread = !isImage && readers.length === 0;
  const shared = definitions.some((use) => isPlainVariable(use) && outside.has(use.file));
  return isUnread && shared ? "nothing here reads it, so an included template may" : undefined;
}

function nameOffset(file: ScannedFile, { site }: Reference): number | undefined {
  if (site.kind === "reader") return file.text.indexOf(site.key, site.span.start);
  return site.kind === "image" ? site.key?.start : variableOf(site)?.keySpan.start;
}

function refusedLocally({ file, reference: { site } }: Use, tree: Tree): string | undefined {
  if (site.kind !== "variable" || site.receiver?.kind !== "local") return undefined;
  const { digestKey } = site.variable;
  const targets = localFiles(file, site.receiver.path, tree);
  const declared = targets.length > 0 && targets.every(({ text }) => declaredInputs(text).includes(digestKey));
  return declared ? undefined : `${site.receiver.path} does not declare ${digestKey}`;
}

/** The files of each pipeline that includes templates from elsewhere. */
function withOutsideTemplates(includes: Map<ScannedFile, ScannedFile[]>): Set<ScannedFile> {
  const pairs = [...includes].flatMap(([file, included]) => included.map((each) => ({ file, each })));
  const includers = groupBy(pairs, ({ each }) => each);
  const files = new Set([...includes.keys()].filter(({ links }) => links.some(({ via }) => via === "outside")));
  for (const file of files) {
    for (const each of includes.get(file) ?? []) files.add(each);
    for (const pair of includers.get(file) ?? []) files.add(pair.file);
  }
  return files;
}

/** Two variables in one file cannot take one name. */
function keepCollisions(uses: Use[]): void {
  const variables = uses.filter(isPlainVariable);
  for (const group of groupBy(
    variables,
    ({ file, reference }) => `${file.path}:${variableOf(reference.site)?.digestKey}`,
  ).values()) {
    const isShared = new Set(group.map(({ reference }) => keyOf(reference))).size > 1;
    for (const { file, reference } of group.filter(isRisky)) {
      const { key = "", digestKey = "" } = variableOf(reference.site) ?? {};
      if (!isShared && !isDefined(file, digestKey)) continue;
      const message = `${key} is kept: the name ${digestKey} is taken in this file; remove one of the two`;
      reference.state = left(reference, { rule: "variable-kept", message }).state;
    }
  }
}

const isDefined = ({ outline }: ScannedFile, key: string): boolean => outline.marks.includes(key);

function countAfterAt(files: ScannedFile[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [, key = ""] of files.flatMap(({ text }) => [...text.matchAll(/@\$(?:\{|\[\[ {0,9}inputs\.)?(\w+)/g)])) {
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

/** Tells each definition its readers, and the other definitions that must change with it. */
function connect({ definitions, readers: all }: Name, afterAt: number): void {
  const spanOf = ({ file, reference }: Use): FileSpan => ({ path: file.path, ...reference.site.span });
  const readers = all.map((use) => {
    const span = spanOf(use);
    return { ...span, text: use.file.text.slice(span.start, span.end) };
  });
  const readAsDigest = afterAt > readers.filter(({ text }) => text.startsWith("@")).length;
  const groups = groupBy(definitions, (use) => {
    const { state } = use.reference;
    const isAlone = !isPlainVariable(use);
    const mustFlip = readers.some(({ text }) => text.startsWith(state.kind === "pinned" ? "@" : ":"));
    return isAlone || !(isRisky(use) || mustFlip) ? use : state.kind;
  });
  for (const [key, group] of groups) {
    const together = { definitions: group.map(spanOf), readers: typeof key === "string" ? readers : [], readAsDigest };
    for (const { reference } of group) Object.assign(variableOf(reference.site) ?? {}, together);
  }
}
