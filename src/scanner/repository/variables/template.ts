// Splits a text into its plain parts and the variables that it reads.
import type { Dialect } from "../../format.ts";
import { MAX_NAME } from "../../matches.ts";
import { partOf, type Value } from "../../syntax/syntax.ts";

export interface Variable {
  name: string;
  /** All of it, as it is written. */
  text: string;
  /** Where its name is written. */
  nameAt: number;
  /** `-` gives `word` where there is no value, and `+` where there is one. After a `:`, an empty value is none. */
  operator?: string;
  word?: Value;
}

const SYNTAX: Record<Dialect, RegExp | undefined> = {
  shell: /\$\$|\$(\w+)|\$\{(\w+)(?:\}|(:?[-+?]))/g,
  gitlab: /\$\$|\$(\w+)|\$\{(\w+)\}/g,
  matrix: /\$\{\{ *matrix(?:\.([\w.-]+)|\['([\w-]+)'\])(?: *\|\| *'')? *\}\}/g,
  plain: undefined,
};

/** Any other expression, such as `${A%.*}`, stays in a plain part, and makes the name one that is not known. */
export function partsOf(value: Value, dialect: Dialect): (Value | Variable)[] {
  const { text } = value;
  const parts: (Value | Variable)[] = [];
  let done = 0;
  for (const found of (text.length <= MAX_NAME && SYNTAX[dialect] && text.matchAll(SYNTAX[dialect])) || []) {
    const { 0: head, 1: bare, 2: braced, 3: operator, index } = found;
    const name = bare ?? braced;
    const end = operator ? closingBrace(text, index + head.length) + 1 : index + head.length;
    if (!name || index < done || end === 0) continue;
    if (index > done) parts.push(partOf(value, done, index));
    const word = operator ? partOf(value, index + head.length, end - 1) : undefined;
    const nameAt = partOf(value, index + head.lastIndexOf(name)).span.start;
    parts.push({ name, text: text.slice(index, end), nameAt, operator, word });
    done = end;
  }
  return done < text.length || parts.length === 0 ? [...parts, partOf(value, done)] : parts;
}

function closingBrace(text: string, from: number): number {
  for (let at = from, depth = 0; at < text.length; at++) {
    if (text.startsWith("${", at)) depth++;
    else if (text[at] === "}" && depth-- === 0) return at;
  }
  return -1;
}

/** A text with each variable at the default that is written with it. */
export const atDefaults = (text: string): string => text.replace(/\$\{\w+:?-([^${}]*)\}/g, "$1");
