// Reads a tree's files, each once and as its format, and follows their links.

import { setImmediate as breathe } from "node:timers/promises";
import { remember } from "../model/collections.ts";
import { type Finding, finding } from "../model/finding.ts";
import type { Reference } from "../model/reference.ts";
import type { OptIn } from "../model/settings.ts";
import { CI_FOLDER, type Entry, isAbove, type Source, wayUp } from "../source/source.ts";
import { type Candidate, type Claims, formatOf, isByName } from "./claims.ts";
import type { AnyFormat, Link, ScannedFile } from "./format.ts";
import { compose } from "./formats/compose/index.ts";
import { dockerfile } from "./formats/dockerfile/index.ts";
import { dotenv } from "./formats/dotenv.ts";
import { type ParseOptions, parseFile } from "./parse.ts";
import { glance, readFile, unreadable } from "./read.ts";
import { actionFiles, pathIn, targetsOf } from "./repository/links.ts";
import { type Neighbours, neighboursIn } from "./repository/neighbours.ts";
import { Unreadable } from "./syntax/syntax.ts";

export interface ReadOptions extends ParseOptions {
  source: Source;
  claims: Claims;
  /** The opt-in formats that are on. */
  optedIn: readonly OptIn[];
  excludes(path: string): boolean;
  /** Whether a file's references are to be reported and edited. */
  selects(path: string): boolean;
  /** For a search: the local actions that a workflow runs count too where they are vendored or ignored. */
  followsActions?: boolean;
  signal?: AbortSignal;
  /** Called as each selected file is read, with the references in it. Another file may overrule those not `isFinal`. */
  onFile?(path: string, references: Reference[]): void;
}

/** A file to read, with the formats that it may have. */
export interface Claimed extends Entry {
  candidates: Candidate[];
  selected: boolean;
}

/** As many as GitLab allows, which is the most of any system. Each level costs a remote tree a request. */
const MAX_LINK_DEPTH = 150;
const ENOUGH_TO_RECOGNISE = 64 * 1024;
const LINKED_FORMATS: Partial<Record<Link["via"], AnyFormat>> = { dockerfile, compose, env: dotenv };

export class Files {
  readonly paths: string[];
  /** The files that a format which is off may have. */
  readonly passedOver: Claimed[] = [];
  readonly #options: ReadOptions;
  readonly #files = new Map<string, ScannedFile>();
  readonly #failures = new Map<string, Finding | undefined>();
  /** A link says what a file is better than its name does, and the first link has the last word. */
  readonly #linked = new Set<string>();
  readonly #followed = new Set<ScannedFile>();
  readonly #neighbours = new Map<string, Neighbours>();
  #entries?: Map<string, Entry>;

  constructor(options: ReadOptions) {
    this.#options = options;
    this.paths = options.source.list().entries.map(({ path }) => path);
  }

  get all(): ScannedFile[] {
    return [...this.#files.values()];
  }

  get findings(): Finding[] {
    return [...this.#failures.values()].filter((each) => each !== undefined);
  }

  at(realPath: string): ScannedFile | undefined {
    return this.#files.get(realPath);
  }

  neighboursOf(base: string): Neighbours {
    const folders = base === "" || !isAbove(base) ? [base] : ["", base];
    return remember(this.#neighbours, base, () => neighboursIn(this.#options.source, folders));
  }

  /** Formats name paths from a repository's root, which may be the tree's own, above it or below it. */
  basesOf({ repository }: Pick<Entry, "repository">): string[] {
    const { source } = this.#options;
    if (!source.folder) return repository ? [repository, ""] : [""];
    const ciFolder = CI_FOLDER.exec(source.folder)?.[0].replace(/^\//, "") ?? "";
    return [...new Set([repository ?? wayUp(source), "", wayUp({ folder: ciFolder })])];
  }

  claim(entries: Entry[]): Claimed[] {
    const { source, claims } = this.#options;
    return entries.flatMap((entry) => {
      const paths = this.basesOf(entry).map((base) => (base ? (pathIn(source, base, entry.path) ?? "") : entry.path));
      return this.claimAs(entry, paths.flatMap(claims));
    });
  }

  /** Keeps the formats that are on, and notes in `passedOver` those that are not. */
  claimAs(entry: Entry, all: Candidate[]): Claimed[] {
    if (all.length === 0) return [];
    const has = (path: string): boolean => this.#entryAt(path) !== undefined;
    const isOff = ({ format: { optIn }, strength }: Candidate): boolean =>
      optIn !== undefined && strength !== "own" && !this.#options.optedIn.includes(optIn);
    // A file that is read in any case is not passed over.
    const isTaken = all.some((each) => isByName(each) && !isOff(each));
    const fitting = all
      .filter((each) => !(isTaken && isOff(each)))
      .filter(({ format, strength }) => strength === "own" || !format.skips?.(entry.path, has));
    const [candidates, selected] = [fitting.filter((each) => !isOff(each)), this.selects(entry)];
    if (selected && fitting.some(isOff))
      this.passedOver.push({ ...entry, selected, candidates: fitting.filter(isOff) });
    return candidates.length > 0 ? [{ ...entry, candidates, selected }] : [];
  }

  #entryAt(realPath: string): Entry | undefined {
    this.#entries ??= new Map(this.#options.source.list().entries.map((entry) => [entry.realPath, entry]));
    return this.#entries.get(realPath);
  }

  selects({ path, realPath }: Entry): boolean {
    const { excludes, selects } = this.#options;
    return !isAbove(realPath) && !excludes(path) && !excludes(realPath) && (selects(path) || selects(realPath));
  }

  async read(claimed: Claimed[]): Promise<void> {
    for (const each of claimed) {
      if (this.#files.has(each.realPath) || this.#failures.has(each.realPath)) continue;
      this.#add(each);
      // Look-ups that have begun need the event loop to go on.
      await breathe();
      this.#options.signal?.throwIfAborted();
    }
  }

  /** Reads what the files so far lead to, a level at a time. */
  async follow(): Promise<void> {
    const { source } = this.#options;
    const edges = new Map<ScannedFile, string[]>();
    for (let depth = 0, level = this.#unfollowed(); level.length > 0; depth++, level = this.#unfollowed()) {
      const links = level.flatMap((from) =>
        from.links.flatMap((link) =>
          [...targetsOf(from, link, { source, paths: this.paths }), ...this.#unlistedAction(from, link)].map(
            (path) => ({ from, link, path }),
          ),
        ),
      );
      await source.load?.(links.map(({ path }) => path).filter((path) => !this.#files.has(path)));
      for (const { from, link, path } of links) {
        remember(edges, from, () => []).push(path);
        if (depth < MAX_LINK_DEPTH) this.#addLinked(from, link, path);
        else if (!this.#files.has(path)) this.#failures.set(path, unreadable(path, TOO_FAR));
      }
    }
    for (const [from, paths] of edges) from.linked = [...new Set(paths)].flatMap((path) => this.#files.get(path) ?? []);
  }

  /** The file of a local action that the listing lacks. One that is out of reach is a finding. */
  #unlistedAction(from: ScannedFile, link: Link): string[] {
    const { source, followsActions } = this.#options;
    const paths = followsActions && from.selected ? actionFiles(from, link) : [];
    const [path] = paths;
    if (path && source.isInSubmodule?.(path) && this.selects({ path, realPath: path }))
      this.#failures.set(path, unreadable(path, IN_SUBMODULE));
    return paths.flatMap((each) => source.realPath(each) ?? []).filter((each) => !this.#entryAt(each));
  }

  #unfollowed(): ScannedFile[] {
    const files = this.all.filter((file) => file.links.length > 0 && !this.#followed.has(file));
    for (const file of files) this.#followed.add(file);
    return files;
  }

  #addLinked(from: ScannedFile, { via }: Link, path: string): void {
    // A manifest is known by its content, like any other.
    if (via === "manifest") return;
    const format: AnyFormat = LINKED_FORMATS[via] ?? from.reader;
    const isKnown = this.#linked.has(path) || this.#files.get(path)?.reader === format;
    this.#linked.add(path);
    if (isKnown) return;
    const entry = this.#entryAt(path);
    // A pipeline runs what it includes, wherever that is kept. Anything else in a vendored or ignored folder is not ours.
    const isRun = via === "include" || via === "workspace" || via === "repository";
    const selected = (entry !== undefined || isRun) && this.selects({ path, realPath: path });
    this.#add({ ...entry, path, realPath: path, selected, candidates: [{ format, strength: "own" }] });
  }

  #add(claimed: Claimed): void {
    const { realPath: path, candidates, selected } = claimed;
    const { source, onFile } = this.#options;
    const [base = ""] = this.basesOf(claimed);
    const options = { ...this.#options, neighbours: this.neighboursOf(base) };
    const read = readFile(source, path, (decoded): ScannedFile | undefined => {
      const reader = formatOf(candidates, decoded.text);
      return reader && { ...parseFile(path, decoded, reader, options), reader, base, selected, linked: [] };
    });
    this.#files.delete(path);
    this.#failures.delete(path);
    if (read.kind === "unreadable") {
      this.#failures.set(
        path,
        selected ? failureOf(claimed, read.finding, glance(source, path, ENOUGH_TO_RECOGNISE)) : undefined,
      );
    } else if (read.value) {
      this.#files.set(path, read.value);
      if (selected) onFile?.(path, read.value.references);
    }
  }
}

/** What to say of a file that cannot be read, given the `start` of it. Only its content suggests that it is ours. */
function failureOf({ candidates }: Claimed, failure: Finding, start: string | undefined): Finding | undefined {
  if (start === undefined || candidates.some(isByName)) return failure;
  const format = formatOf(candidates, start);
  if (!format?.optIn || !/\{[{%]/.test(start)) return format && failure;
  return finding(failure, "dynamic-ref", "it is a template, so its images are not checked; check what it renders");
}

const IN_SUBMODULE = new Unreadable("it is in a submodule; search a clone that has its submodules");
const TOO_FAR = new Unreadable(`it is over ${MAX_LINK_DEPTH} links away; name it under the config's files`);

/** An image that floats may turn out to be built here, and then no registry must be asked for it. */
export const isFinal = ({ target, state, site }: Reference): boolean =>
  target.kind === "git" || (state.kind === "pinned" && site.kind === "image" && state.ref !== undefined);
