// Scans a tree: walks it, reads each file of a known format, then settles what files say about each other.

import { join } from "node:path";
import { setImmediate as breathe } from "node:timers/promises";
import { byText, groupBy, remember } from "../model/collections.ts";
import type { Environment } from "../model/environment.ts";
import type { Finding } from "../model/finding.ts";
import { pathFrom } from "../model/paths.ts";
import type { Scan } from "../model/plan.ts";
import type { Reference } from "../model/reference.ts";
import type { GitTarget } from "../model/target.ts";
import { gitRoot } from "../source/git.ts";
import { CI_FOLDER, realPathIn, type Walked, walk } from "../source/walk.ts";
import type { Claims } from "./claims.ts";
import type { AnyFormat, ParsedFile, ScannedFile, Tree } from "./format.ts";
import { github } from "./formats/github/index.ts";
import { applyLock, hasLock } from "./formats/github/lock.ts";
import { type ParseOptions, parseFile } from "./parse.ts";
import { type Read, readFile, unreadable } from "./read.ts";
import { type Updater, updaterIn } from "./repository/updaters.ts";

export interface ScanOptions extends ParseOptions {
  /** Absolute, with no links in it. */
  root: string;
  env: Environment;
  claims: Claims;
  excludes(path: string): boolean;
  /** Whether a file's references are to be reported and edited. */
  selects(path: string): boolean;
  /** Read the files that are not selected too, to learn what the whole repository uses. */
  thorough: boolean;
  isUnpinning: boolean;
  signal?: AbortSignal;
  /** Called as each selected file is read, with the references in it that no other file can overrule. */
  onFile?(path: string, references: Reference[]): void;
}

export interface TreeScan extends Scan {
  /** The references of every file that was read, selected or not. */
  inUse: Reference[];
  lockEntries: Reference<GitTarget>[];
  /** For each file's path, the other tool that updates it. */
  updaters: Map<string, Updater | undefined>;
}

export const scanTree = (options: ScanOptions): Promise<TreeScan> => new Scanner(options).scan();

class Scanner {
  readonly #options: ScanOptions;
  readonly #files = new Map<string, ScannedFile | undefined>();
  readonly #peeked = new Map<string, Read<ParsedFile>>();
  readonly #locks = new Map<string, boolean>();
  readonly #findings: Finding[] = [];

  constructor(options: ScanOptions) {
    this.#options = options;
  }

  async scan(): Promise<TreeScan> {
    const { root, env, excludes, selects, thorough, signal, onFile } = this.#options;
    const { entries, unreadable: folders } = walk(root, env);
    for (const { path, error } of folders)
      if (!excludes(path) && selects(path)) this.#findings.push(unreadable(path, error));

    const formats = new Set<AnyFormat>();
    for (const entry of entries) {
      const format = this.#claim(entry);
      if (!format || this.#files.has(entry.realPath)) continue;
      const locks =
        format === github ? this.#bases(entry).filter((base) => remember(this.#locks, base, () => hasLock(base))) : [];
      const isOpen = format.settle !== undefined || locks.length > 0;
      const selected = this.#selects(entry);
      if (!selected && !format.settle && (!thorough || excludes(entry.path))) continue;
      formats.add(format);
      const file = this.#add(entry.realPath, format, entry.repository ?? root, selected);
      if (file && selected) onFile?.(file.path, isOpen ? [] : file.references);
      // Look-ups that have begun need the event loop to go on.
      await breathe();
      signal?.throwIfAborted();
    }
    for (const format of formats) format.settle?.(this.#filesOf(format.name), this.#tree(format, entries));

    const workflows = this.#filesOf(github.name);
    const locks = [...this.#locks]
      .filter(([, exists]) => exists && workflows.some(({ selected }) => selected))
      .map(([base]) => applyLock(root, base, workflows, this.#options));
    const all = this.#filesOf().sort((a, b) => byText(a.path, b.path));
    const files = all.filter(({ selected }) => selected);
    return {
      root,
      files: files.map(({ path, format, text, encoding, outline }) => ({ path, format, text, encoding, outline })),
      references: files.flatMap((file) => file.references),
      findings: [...this.#findings, ...locks.flatMap((lock) => lock.findings)],
      inUse: all.flatMap((file) => (excludes(file.path) ? [] : file.references)),
      lockEntries: locks.flatMap((lock) => lock.entries),
      updaters: this.#updaters(files),
    };
  }

  #filesOf(format?: string): ScannedFile[] {
    return [...this.#files.values()].flatMap((file) => (file && (format ?? file.format) === file.format ? file : []));
  }

  #selects({ path, realPath }: Walked): boolean {
    const { excludes, selects } = this.#options;
    return !excludes(path) && !excludes(realPath) && (selects(path) || selects(realPath));
  }

  /** Formats name paths from a repository's root, which may be the tree's own, above it or below it. */
  #bases({ repository }: Walked): string[] {
    const { root } = this.#options;
    return [...new Set([repository ?? root, root, root.replace(CI_FOLDER, "")])];
  }

  #claim(entry: Walked): AnyFormat | undefined {
    const { root, claims } = this.#options;
    const from = (base: string): string => (base === root ? entry.path : pathFrom(base, join(root, entry.path)));
    return this.#bases(entry).reduce<AnyFormat | undefined>((format, base) => format ?? claims(from(base)), undefined);
  }

  #parse(path: string, format: AnyFormat): Read<ParsedFile> {
    return readFile(this.#options.root, path, (decoded) => parseFile(path, decoded, format, this.#options));
  }

  #add(path: string, format: AnyFormat, base: string, selected: boolean): ScannedFile | undefined {
    const read = this.#parse(path, format);
    const file = read.kind === "read" ? { ...read.value, base, selected } : undefined;
    if (read.kind === "unreadable" && selected) this.#findings.push(read.finding);
    this.#files.set(path, file);
    return file;
  }

  #tree(format: AnyFormat, entries: Walked[]): Tree {
    const { root, env, pinVariables, isUnpinning } = this.#options;
    const repository = gitRoot(root) ?? root;
    return {
      root,
      pinVariables,
      isUnpinning,
      paths: entries.map(({ path }) => path),
      follow: (path) => {
        const realPath = realPathIn(root, path);
        if (!realPath) return undefined;
        const known = this.#files.get(realPath);
        if (this.#files.has(realPath) && (known?.format ?? format.name) === format.name) return known;
        return this.#add(realPath, format, gitRoot(join(root, realPath)) ?? root, this.#selects({ path, realPath }));
      },
      peek: (path) => {
        const realPath = realPathIn(root, path);
        const read = realPath ? remember(this.#peeked, realPath, () => this.#parse(realPath, format)) : undefined;
        return read?.kind === "read" ? read.value : undefined;
      },
      everyFile: () => {
        const { entries: all } = walk(repository, env, [".git", "node_modules"]);
        const paths = [
          ...all.map(({ realPath }) => join(repository, realPath)),
          ...entries.map(({ realPath }) => join(root, realPath)),
        ];
        return [...new Set(paths)];
      },
    };
  }

  #updaters(files: ScannedFile[]): TreeScan["updaters"] {
    const { root } = this.#options;
    const repository = gitRoot(root) ?? root;
    const above = updaterIn(root) ?? (repository === root ? undefined : updaterIn(repository));
    const updaters: TreeScan["updaters"] = new Map();
    for (const [base, group] of groupBy(files, (file) => file.base)) {
      const updater = base.length > root.length ? updaterIn(base) : above;
      for (const { path } of group) updaters.set(path, updater);
    }
    return updaters;
  }
}
