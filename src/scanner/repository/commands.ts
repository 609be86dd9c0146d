// Finds the names that build commands give to images, in scripts and in lists of arguments.
import type { Outline } from "../../model/plan.ts";
import type { Build } from "../format.ts";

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
const MAY_BUILD = /build|bud|destination|tag|push|commit|submit|executor/;
const TOOL = /(?:^|\/)(?:docker|podman|buildah|nerdctl|image)$/;

/** What is in quotes or in `$(…)` may be a command too, as after `sh -c`, so its words follow the line's own. */
export function wordsIn(script: string, start = 0): Word[] {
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

/** All the text of a YAML file as one script. Values of one word run on, as the items of `args: [build, -t, a]` do. */
export function wordsOf({ marks, starts }: Outline, text: string): Word[] {
  if (!MAY_BUILD.test(text)) return [];
  return marks.flatMap((mark, n) => {
    const offset = starts[n] ?? -1;
    const end = { text: "\n", offset };
    if (offset < 0) return mark === "\0[" ? [] : end;
    if (!/\s/.test(mark)) return { text: mark, offset };
    if (!MAY_BUILD.test(mark) && !mark.includes("=")) return { text: mark, offset };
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

export function namesGiven(words: Word[]): Build[] {
  const builds: Build[] = [];
  let command: Word[] = [];
  for (const word of [...words, { text: "\n", offset: 0 }]) {
    if (!/^[\n;&|]$/.test(word.text)) command.push(word);
    else {
      for (const { text, offset } of outputsOf(command)) builds.push({ kind: "build", name: text, offset });
      for (const { text, offset } of contextsOf(command))
        builds.push({ kind: "build", name: text, offset, isContext: true });
      command = [];
    }
  }
  return builds;
}

const contextsOf = (command: Word[]): Word[] =>
  command.flatMap(({ text, offset }, n) => {
    const given = command[n - 1]?.text === "--build-context" ? text : /^--build-context=(.*)/.exec(text)?.[1];
    return given ? { text: given.replace(/=.*/s, ""), offset } : [];
  });

function outputsOf(command: Word[]): Word[] {
  const outputs: Word[] = [];
  let flags = ["--destination"];
  for (const [n, word] of command.entries()) {
    const { text } = word;
    if (/^(?:build|bud|submit|create)$/.test(text) && (text !== "create" || command[n - 1]?.text === "imagetools"))
      flags = ["--destination", "-t", "-qt", "--tag", "--manifest"];
    else if (text.endsWith("kaniko/executor")) flags = ["--destination", "-d"];
    else if (text === "run" && command[n - 1]?.text !== "--target") flags = ["--destination"];

    const [flag = "", attached] = text.split(/(?:=|(?<=^-t)(?=.*[:/]))(.*)/s);
    const value = attached ? { ...word, text: attached } : command[n + 1];
    if (value && flags.includes(flag)) outputs.push(value);
    const named = /^(?:--output=)?type=(?:image|docker|registry|oci),(?:.*,)?name=([^,]+)/.exec(text)?.[1];
    if (named) outputs.push({ ...word, text: named });

    const isVerb =
      /^(?:tag|commit|push)$/.test(text) && (TOOL.test(command[n - 1]?.text ?? "") || command[n - 1]?.text === "args");
    const operands = isVerb ? command.slice(n + 1, n + 8).filter((each) => !each.text.startsWith("-")) : [];
    const output = operands[text === "push" ? 0 : 1];
    if (output) outputs.push(output);
  }
  return outputs;
}
