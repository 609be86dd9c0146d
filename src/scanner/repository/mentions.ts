// Searches a whole repository for the names of variables, all in one pass.
import { remember } from "../../model/collections.ts";
import type { Source } from "../../source/source.ts";
import { glance } from "../read.ts";

export interface Mention {
  path: string;
  offset: number;
  /** Its line, as far as it is near, before and after the name. */
  before: string;
  after: string;
}

/** Larger files are data, not scripts, and only their start is searched. */
const MAX_SIZE = 20 * 1024 * 1024;
/** Past this many mentions only their files are noted, and read again when they are asked for. */
const MAX_KEPT = 20_000;
const FEW = 50;
const CONTEXT = 300;
/** A saved plan or receipt quotes a variable without reading it. */
const STORED = /^\{\s*"format": "pinfold-/;

export class Mentions {
  readonly #source: Source;
  readonly #expected = new Set<string>();
  /** For each name, the files that have it, with its mentions there if they were kept. */
  readonly #found = new Map<string, Map<string, Mention[] | undefined>>();
  #room = MAX_KEPT;

  constructor(source: Source) {
    this.#source = source;
  }

  /** False for a tree whose files cannot all be read, where no variable is known to be safe to change. */
  get areKnown(): boolean {
    return this.#source.everyFile !== undefined;
  }

  /** Has the next search look for these names too. */
  expect(names: Iterable<string>): void {
    for (const name of names) if (!this.#found.has(name)) this.#expected.add(name);
  }

  /** The files in which a name stands as a whole word. */
  filesWith(name: string): string[] {
    return [...this.#filesOf(name).keys()];
  }

  /** The first mention of a name that passes a test, in these files or in any. */
  find(name: string, test: (mention: Mention) => boolean, paths = this.filesWith(name)): Mention | undefined {
    const files = this.#filesOf(name);
    for (const path of paths.filter((each) => files.has(each))) {
      for (const mention of files.get(path) ?? this.#readAgain(name, path)) if (test(mention)) return mention;
    }
    return undefined;
  }

  #filesOf(name: string): Map<string, Mention[] | undefined> {
    if (!this.#found.has(name)) this.#search(this.#expected.add(name));
    return this.#found.get(name) ?? new Map();
  }

  #search(names: Set<string>): void {
    for (const name of names) this.#found.set(name, new Map());
    const words = [...names].filter((name) => /^\w+$/.test(name));
    const pattern = patternFor(names.size <= FEW ? words : ["\\w+"]);
    for (const path of (words.length > 0 && this.#source.everyFile?.()) || []) {
      const text = glance(this.#source, path, MAX_SIZE) ?? "";
      if (STORED.test(text.slice(0, 40))) continue;
      for (const found of text.matchAll(pattern)) {
        const files = names.has(found[1] ?? "") ? this.#found.get(found[1] ?? "") : undefined;
        if (!files) continue;
        if (this.#room-- > 0) remember(files, path, () => [])?.push(detached(mentionAt(path, text, found)));
        else files.set(path, undefined);
      }
    }
    names.clear();
  }

  *#readAgain(name: string, path: string): Iterable<Mention> {
    const text = glance(this.#source, path, MAX_SIZE) ?? "";
    for (const found of text.matchAll(patternFor([name]))) yield mentionAt(path, text, found);
  }
}

/** In a script's regular expression, a word may start right after `\s` or `\b`. */
const patternFor = (words: string[]): RegExp => new RegExp(`(?:\\\\[sb]|\\b)(${words.join("|")})\\b`, "g");

function mentionAt(path: string, text: string, { 0: whole, 1: name = "", index }: RegExpExecArray): Mention {
  const end = index + whole.length;
  const offset = end - name.length;
  const [above, below] = [text.slice(Math.max(0, offset - CONTEXT), offset), text.slice(end, end + CONTEXT)];
  const before = above.slice(Math.max(above.lastIndexOf("\n"), above.lastIndexOf("\r")) + 1);
  return { path, offset, before, after: below.split(/[\r\n]/, 1)[0] ?? "" };
}

/** A slice would keep its whole file in memory, and a copy does not. */
const detached = (mention: Mention): Mention => structuredClone(mention);

/** The character before its `$`, where it is read as a variable or as a GitLab input. */
export const readAfter = ({ before }: Mention): string | undefined => /(.)\$(?:\{|\[\[ *inputs\.)?$/.exec(before)?.[1];

/** Whether it stands where nothing runs: in a comment, in a document, or in the message of `${A:?set A}`. */
export const isIdle = ({ before, path }: Mention): boolean =>
  /(?:^|\s)#[^"']*$|\$\{\w+:?\?[^${}]*$/.test(before) || /\.(?:md|rst|adoc|html)$/i.test(path);
