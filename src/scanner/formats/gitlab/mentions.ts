// Searches a whole repository for the names of variables.

import { readFileSync, statSync } from "node:fs";
import { remember } from "../../../model/collections.ts";
import { decode } from "../../../model/encoding.ts";
import { pathFrom } from "../../../model/paths.ts";
import { isStored } from "../../../model/stored.ts";
import type { Tree } from "../../format.ts";

export interface Mention {
  path: string;
  offset: number;
  /** The character before its `$`, where it is read as a variable or an input. */
  after?: string;
  /** Whether it stands where any image will do: in a comment, or as the input that is a job's whole image. */
  isHarmless: boolean;
}

/** Larger files are data, not scripts. */
const MAX_SIZE = 20 * 1024 * 1024;
const FEW = 20;
const CONTEXT = 200;

/** Each place at which one of the names stands as a whole word. */
export function findMentions(names: Set<string>, tree: Tree): Map<string, Mention[]> {
  const mentions = new Map<string, Mention[]>();
  if (names.size === 0) return mentions;
  const needles = [...names];
  for (const file of tree.everyFile()) {
    const text = textOf(file);
    if (needles.length <= FEW && !needles.some((name) => text.includes(name))) continue;
    const path = pathFrom(tree.root, file);
    for (const { 0: word, index } of text.matchAll(/\w+/g)) {
      if (!names.has(word)) continue;
      const before = text.slice(Math.max(0, index - CONTEXT), index);
      const after = /(.)\$(?:\{|\[\[ *inputs\.)?$/.exec(before)?.[1];
      const isWholeImage =
        /\simage: +["']?\$\[\[ *inputs\.$/.test(before) &&
        /^\w+ *\]\]["']?(?:\s|$)/.test(text.slice(index, index + CONTEXT));
      const isHarmless = isWholeImage || /\s#[^"'\r\n]*$/.test(index <= CONTEXT ? `\n${before}` : before);
      remember(mentions, word, () => []).push({ path, offset: index, after, isHarmless });
    }
  }
  return mentions;
}

function textOf(file: string): string {
  try {
    const bytes = statSync(file).size > MAX_SIZE ? Buffer.alloc(0) : readFileSync(file);
    // A saved plan or receipt quotes the variable without reading it.
    return isStored(bytes) ? "" : decode(bytes).text;
  } catch {
    return "";
  }
}
