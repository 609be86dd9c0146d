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
const FEW = 50;
const CONTEXT = 300;
/** A saved plan or receipt quotes a variable without reading it. */
const STORED = /^\{\s*"format": "pinfold-/;

export class Mentions {
  readonly #source: Source;
  readonly #expected = new Set<string>();
  readonly #found = new Map<string, Mention[]>();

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

  /** Each place at which a name stands as a whole word. */
  of(name: string): Mention[] {
    if (!this.#found.has(name)) this.#search(this.#expected.add(name));
    return this.#found.get(name) ?? [];
  }

  #search(names: Set<string>): void {
    for (const name of names) this.#found.set(name, []);
    const words = [...names].filter((name) => /^\w+$/.test(name));
    const pattern = names.size <= FEW ? new RegExp(`\\b(?:${words.join("|")})\\b`, "g") : /\w+/g;
    for (const path of (words.length > 0 && this.#source.everyFile?.()) || []) {
      const text = glance(this.#source, path, MAX_SIZE) ?? "";
      if (STORED.test(text.slice(0, 40))) continue;
      for (const { 0: word, index } of text.matchAll(pattern)) {
        if (names.has(word)) remember(this.#found, word, () => []).push(mentionAt(path, text, index, word));
      }
    }
    names.clear();
  }
}

function mentionAt(path: string, text: string, offset: number, name: string): Mention {
  const [start, end] = [Math.max(0, offset - CONTEXT), offset + name.length];
  // A slice would keep its whole file in memory, and a copy does not.
  const copy = (part = ""): string => Buffer.from(part).toString();
  const [before, after] = [text.slice(start, offset), text.slice(end, end + CONTEXT)].map((part) =>
    part.split(/[\r\n]/),
  );
  return { path, offset, before: copy(before?.at(-1)), after: copy(after?.[0]) };
}

/** The character before its `$`, where it is read as a variable or as a GitLab input. */
export const readAfter = ({ before }: Mention): string | undefined => /(.)\$(?:\{|\[\[ *inputs\.)?$/.exec(before)?.[1];

export const isInComment = ({ before }: Mention): boolean => /(?:^|\s)#[^"']*$/.test(before);

/** Whether it stands where nothing runs. */
export const isIdle = (mention: Mention): boolean =>
  isInComment(mention) || /\.(?:md|rst|adoc|html)$/i.test(mention.path);
