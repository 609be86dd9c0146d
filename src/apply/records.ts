// What plans and receipts both store of a write: the files with their checksums, and the changes to pins.
import * as v from "valibot";
import { groupBy } from "../model/collections.ts";
import { checksum, encode } from "../model/encoding.ts";
import { CHANGE_KINDS, type Change, type Plan, STYLES } from "../model/plan.ts";
import { pinOf } from "../model/reference.ts";
import { repositoryKey } from "../model/resolver.ts";
import { type FileEdits, indexFiles, rewrite, variableOf } from "../model/rewrite.ts";
import { type Edit, invert, splice } from "../model/text.ts";
import { guard } from "./guard.ts";

const Offset = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const Checksum = v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/));
export const Edits = v.array(v.object({ start: Offset, end: Offset, text: v.string() }));
export const Timestamp = v.pipe(v.string(), v.isoTimestamp());

/** Paths that change together or not at all, since a variable in one is read in another. */
export const Together = v.array(v.array(v.string()));

const Side = v.object({ ref: v.optional(v.string()), pin: v.optional(v.string()) });

export const ChangeRecord = v.object({
  path: v.string(),
  line: Offset,
  column: Offset,
  kind: v.picklist(CHANGE_KINDS),
  name: v.string(),
  /** The repository that the commit was found in. */
  source: v.optional(v.string()),
  style: v.optional(v.picklist(STYLES)),
  from: Side,
  to: Side,
});
export type ChangeRecord = v.InferOutput<typeof ChangeRecord>;

export interface FileWrite {
  path: string;
  /** Checksums. */
  before: string;
  after: string;
  content: Buffer;
  edits: Edit[];
  /** The edits that take the new text back to the old. */
  undo: Edit[];
}

/** A write that is ready to be made. */
export interface Write {
  command: string;
  resolvedAt: string;
  files: FileWrite[];
  changes: ChangeRecord[];
  together: string[][];
  /** The receipt that this write reverses. */
  undoes?: string;
  /** The files of that receipt which it leaves, since they had changed. */
  skipped?: string[];
}

export function fileWrite({
  file: { path, text, encoding },
  edits,
}: {
  file: Pick<FileEdits["file"], "path" | "text" | "encoding">;
  edits: Edit[];
}): FileWrite {
  const content = encode(splice(text, edits), encoding);
  const plain = edits.map(({ start, end, text: inserted }) => ({ start, end, text: inserted }));
  return {
    path,
    before: checksum(encode(text, encoding)),
    after: checksum(content),
    content,
    edits: plain,
    undo: invert(text, edits),
  };
}

/** Works out a plan's edits, and checks that they change nothing else. */
export function prepare({ command, resolvedAt, files, changes }: Plan): { write: Write; edited: FileEdits[] } {
  const edited = rewrite(indexFiles(files), changes);
  for (const each of edited) guard(each, splice(each.file.text, each.edits));
  return {
    edited,
    write: {
      command,
      resolvedAt,
      files: edited.map(fileWrite),
      changes: changes.map(record),
      together: linkedPaths(changes),
    },
  };
}

function record({ kind, reference, from, ref, pin, style, repository }: Change): ChangeRecord {
  const { path, line, column, name } = reference;
  const source = repository && repositoryKey(repository);
  return {
    path,
    line,
    column,
    kind,
    name,
    source,
    style,
    from: { ref: from, pin: pinOf(reference) },
    to: { ref, pin },
  };
}

function linkedPaths(changes: Change[]): string[][] {
  const variables = changes.flatMap(({ reference }) => variableOf(reference.site) ?? []);
  return [...groupBy(variables, ({ definitions }) => definitions)]
    .map(([definitions, [first]]) => [...new Set([...definitions, ...(first?.readers ?? [])].map(({ path }) => path))])
    .filter((paths) => paths.length > 1);
}
