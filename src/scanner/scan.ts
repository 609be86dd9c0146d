// Scans a tree: reads each file of a known format, then settles what files say about each other.

import { posix } from "node:path";
import { byText } from "../model/collections.ts";
import type { Scan } from "../model/plan.ts";
import type { Reference } from "../model/reference.ts";
import type { OptIn } from "../model/settings.ts";
import type { GitTarget } from "../model/target.ts";
import { isAbove, SKIPPED_FOLDERS, type Source } from "../source/source.ts";
import { byContent } from "./claims.ts";
import { Files, type ReadOptions } from "./files.ts";
import type { ScannedFile, Tree } from "./format.ts";
import { github } from "./formats/github/index.ts";
import { applyLock, LOCK, type Locked } from "./formats/github/lock.ts";
import { formatsPassedOver } from "./passed-over.ts";
import { unreadable } from "./read.ts";
import { leaveBuilt } from "./repository/built.ts";
import { Mentions } from "./repository/mentions.ts";
import { MANIFEST, type Neighbours } from "./repository/neighbours.ts";
import { settleFormats } from "./repository/settle.ts";

export interface ScanOptions extends ReadOptions {
  /** What the results call the tree. */
  root: string;
  /** The files that the user named, which are tried by their content if their names say nothing. */
  named: string[];
  /** Read the files that are not selected too, to learn what the whole repository uses. */
  thorough: boolean;
  isUnpinning: boolean;
  /** False where the caller drops all images, so that it does not matter which are built here. */
  pinImages: boolean;
  ownPaths: Tree["ownPaths"];
  /** For a saved plan, which has settled what may be pinned: nothing is left for what other files say. */
  isDecided?: boolean;
}

export interface TreeScan extends Scan {
  /** The references of every file that was read, selected or not. */
  inUse: Reference[];
  lockEntries: Reference<GitTarget>[];
  /** For each file's path, the other tools that work on it. */
  neighbours: Map<string, Neighbours>;
  /** How many references were left out on request. */
  ignored: number;
  /** The opt-in formats that are off, although the tree has files of theirs. */
  passedOver: OptIn[];
}

export async function scanTree(options: ScanOptions): Promise<TreeScan> {
  const { source, excludes, selects, pinVariables, isUnpinning, ownPaths, isDecided = false } = options;
  const files = await readTree(options);
  const tree: Tree = {
    source,
    pinVariables,
    isUnpinning,
    ownPaths,
    paths: files.paths,
    files: files.all.sort((a, b) => byText(a.path, b.path)),
    fileAt: (path) => files.at(source.realPath(path) ?? ""),
    mentions: new Mentions(source),
  };
  settleFormats(tree, isDecided);
  if (!isDecided && options.pinImages) await leaveBuilt(tree);
  const locks = applyLocks(files, options);

  // An `.env` is read for the sake of other files, and counts only where it holds an image.
  const selected = tree.files.filter(
    (file) => file.selected && (file.reader.syntax !== "env" || file.references.length > 0),
  );
  const folders = source.list().unreadable.filter(({ path }) => !excludes(path) && selects(path));
  return {
    root: options.root,
    files: selected.map(({ path, format, text, encoding, outline }) => ({ path, format, text, encoding, outline })),
    references: selected.flatMap(({ references }) => references),
    findings: [
      ...folders.map(({ path, error }) => unreadable(path, error)),
      ...files.findings,
      ...locks.flatMap(({ findings }) => findings),
    ],
    inUse: tree.files.flatMap(({ path, references }) => (isAbove(path) || excludes(path) ? [] : references)),
    lockEntries: locks.flatMap(({ entries }) => entries),
    neighbours: new Map(selected.map(({ path, base }) => [path, files.neighboursOf(base)])),
    passedOver: formatsPassedOver(files, source),
    ignored: selected.reduce((sum, { ignored }) => sum + ignored, 0),
  };
}

async function readTree(options: ScanOptions): Promise<Files> {
  const { source, named, thorough } = options;
  const files = new Files(options);
  const { entries } = source.list();
  const claimed = files.claim(entries);
  const asides = files.basesOf({}).flatMap((base) => [LOCK, MANIFEST].map((name) => posix.join(base, name)));
  await source.load?.([
    ...claimed.map(({ realPath }) => realPath),
    ...asides.flatMap((path) => source.realPath(path) ?? []),
  ]);
  await files.read(claimed.filter(({ selected }) => selected));

  const names = new Set(named);
  const unknown = entries.filter(
    (entry) => names.has(entry.realPath) && !files.at(entry.realPath) && files.selects(entry),
  );
  const needsOthers = (): boolean => thorough || unknown.length > 0 || !files.all.every(standsAlone);
  if (needsOthers())
    await files.read([...claimed.filter(({ selected }) => !selected), ...files.claim(entriesAbove(source))]);
  await files.follow();
  await files.read(unknown.flatMap((entry) => files.claimAs(entry, byContent())));
  await files.follow();
  return files;
}

/** Whether nothing in another file can bear on it. */
const standsAlone = ({ reader, references }: ScannedFile): boolean =>
  !reader.settle && references.every(({ target }) => target.kind === "git");

function entriesAbove(source: Source): { path: string; realPath: string }[] {
  const isOurs = (path: string): boolean => !path.split("/").some((name) => SKIPPED_FOLDERS.includes(name));
  const paths = (source.folder && source.everyFile?.()) || [];
  return paths.filter((path) => isAbove(path) && isOurs(path)).map((path) => ({ path, realPath: path }));
}

function applyLocks(files: Files, options: ScanOptions): Locked[] {
  const workflows = files.all.filter(({ reader }) => reader === github);
  const selected = workflows.filter(({ selected }) => selected);
  const repositories = new Set(selected.map(({ base }) => (isAbove(base) ? undefined : base)));
  const bases = new Set([...repositories].flatMap((repository) => files.basesOf({ repository })));
  return [...bases]
    .filter((base) => options.source.realPath(posix.join(base, LOCK)))
    .map((base) => applyLock(options.source, base, workflows, options));
}
