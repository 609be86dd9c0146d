// Makes one repository's results fit to keep: with paths that name it, and holding on to nothing else of it.
import type { Root } from "../../model/dependency.ts";
import type { Finding } from "../../model/finding.ts";
import type { Change, Check, ListRow, Outline, SourceFile } from "../../model/plan.ts";
import type { Reference } from "../../model/reference.ts";
import { type FileEdits, variableOf } from "../../model/rewrite.ts";
import type { Site } from "../../model/site.ts";

export interface Results {
  findings: Finding[];
  files?: SourceFile[];
  references?: Reference[];
  changes?: Change[];
  rows?: ListRow[];
  graph?: Root[];
  edited?: FileEdits[];
}

/** The files that keep their text: every one, those that have a finding or an edit, or those that have an edit. */
export type Texts = "all" | "found" | "edited";

const NO_OUTLINE: Outline = { syntax: "yaml", marks: [], starts: [], ends: [] };

const NO_SITE: Site = { kind: "none", span: { start: 0, end: 0 } };

/** With no texts no fix can be shown, and what a fix needs is much of a check's size. */
export const withoutFixes = <Result extends Check>(check: Result): Result => ({
  ...check,
  changes: [],
  references: check.references.map((reference) => ({ ...reference, site: NO_SITE })),
});

export function detach<Result extends Results>(result: Result, prefix: string, texts: Texts): Result {
  const { files = [], findings, changes = [], edited = [] } = result;
  const found = texts === "found" ? [...findings, ...changes.map(({ reference }) => reference)] : [];
  const kept = new Set([...found, ...edited.map(({ file }) => file)].map(({ path }) => path));
  for (const file of texts === "all" ? [] : files)
    Object.assign(file, { outline: NO_OUTLINE, text: kept.has(file.path) ? file.text : "" });
  // A piece of a text keeps the whole text in memory, and a copy of it does not.
  const copy = structuredClone(result);
  for (const each of new Set(placesIn(copy))) each.path = `${prefix}/${each.path}`;
  return copy;
}

function placesIn({
  findings,
  files = [],
  references = [],
  changes = [],
  rows = [],
  graph = [],
  edited = [],
}: Results): { path: string }[] {
  const all = [...references, ...[...changes, ...rows].map(({ reference }) => reference)];
  const variables = all.flatMap(({ site }) => variableOf(site) ?? []);
  return [
    ...findings,
    ...files,
    ...edited.map(({ file }) => file),
    ...graph,
    ...all,
    ...variables.flatMap(({ readers, definitions }) => [...readers, ...definitions]),
  ];
}
