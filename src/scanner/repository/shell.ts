// Splits shell commands into words, near enough to find their flags.
import type { Script } from "./scripts.ts";

export interface Word {
  text: string;
  offset: number;
}

/** A quote that does not end on its line is taken for a plain character, as an apostrophe in prose is. */
const ENCLOSED = /\$\{\{.{0,300}?\}\}|\$\((?:[^()\n]|\([^()\n]{0,100}\)){0,300}\)|"[^"\n]{0,1000}"|'[^'\n]{0,1000}'/g;
/** The mark that continues a line, a comment, a word, or what ends a command. */
const TOKEN = new RegExp(
  `[\\\\\`]\\r?\\n|#.*|((?:${ENCLOSED.source}|(?![\\\\\`]\\r?\\n)[^\\s;&|()]){1,1000}|[\\n;&|])`,
  "g",
);

/** What is in quotes or in `$(…)` may be a command too, as after `sh -c`, so its words follow the line's own. */
function wordsIn(script: string, start = 0): Word[] {
  const words: Word[] = [];
  const inner: Word[] = [];
  for (const { 1: token, index } of `${script}\n`.matchAll(TOKEN)) {
    if (token === undefined) continue;
    const offset = start + index;
    words.push({ text: token.replace(/["']/g, ""), offset });
    if (token === "\n") for (const word of inner.splice(0)) words.push(word);
    for (const { 0: part, index: at } of token.includes(" ") ? token.matchAll(ENCLOSED) : []) {
      const [mark = ""] = /^(?:["']|\$\()/.exec(part) ?? [];
      if (mark) inner.push(...wordsIn(part.slice(mark.length, -1), offset + at + mark.length));
    }
  }
  return words;
}

/**
 * The words of a script, or of all the text of a YAML file as one script. There, values of one word run on, as the items
 * of `args: [build, -t, a]` do, and only a value that is `telling` is split.
 */
export function wordsOf({ outline, text }: Script, telling: RegExp): Word[] {
  if (!outline) return wordsIn(text);
  return (outline.syntax === "yaml" ? outline.marks : []).flatMap((mark, n) => {
    const offset = outline.starts[n] ?? -1;
    if (offset < 0) return mark === "\0[" ? [] : { text: "\n", offset };
    if (!/\s/.test(mark) || !telling.test(mark)) return { text: mark, offset };
    // A block's indent is not in its value, so each word is looked for again in the file.
    let [at, last] = [offset, -1];
    return wordsIn(mark).map(({ text: word, offset: inMark }) => {
      const found = word === "\n" || inMark < last ? -1 : text.slice(at, at + 1000).indexOf(word);
      last = Math.max(last, inMark);
      if (found >= 0) at += found;
      return { text: word, offset: at };
    });
  });
}
