// Finds the names that build commands give to images, in scripts and in lists of arguments.
import type { Outline } from "../../model/plan.ts";
import type { Build } from "../format.ts";

export interface Word {
  text: string;
  offset: number;
}

/** An expression, a quote's content or a plain word, or what ends a command. */
const WORD = /\\\r?\n|(?:\$\{\{[^{}\n]{0,200}\}\}|\$\([^()\n]{0,200}\)|[^\s"';&|()])+|[\n;&|]/g;
const MAY_BUILD = /build|bud|destination|tag|push|commit|submit|executor/;
const TOOL = /(?:^|\/)(?:docker|podman|buildah|nerdctl|image)$/;

export function wordsIn(script: string): Word[] {
  const bare = script.replace(/(?<=^|\s)#.*/g, (comment) => " ".repeat(comment.length));
  return Array.from(bare.matchAll(WORD), ({ 0: text, index }) => ({ text, offset: index })).filter(
    ({ text }) => !text.startsWith("\\"),
  );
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
    let at = offset;
    const words = wordsIn(mark).map(({ text: word }) => {
      const found = text.slice(at, at + 1000).indexOf(word);
      if (found >= 0) at += found;
      return { text: word, offset: at };
    });
    return [...words, end];
  });
}

export function namesGiven(words: Word[]): Build[] {
  const builds: Build[] = [];
  let command: Word[] = [];
  for (const word of [...words, { text: "\n", offset: 0 }]) {
    if (!/^[\n;&|]$/.test(word.text)) command.push(word);
    else {
      for (const { text, offset } of outputsOf(command)) builds.push({ kind: "build", name: text, offset });
      command = [];
    }
  }
  return builds;
}

function outputsOf(command: Word[]): Word[] {
  const outputs: Word[] = [];
  let flags = ["--destination"];
  for (const [n, word] of command.entries()) {
    const { text } = word;
    if (/^(?:build|bud|submit|create)$/.test(text) && (text !== "create" || command[n - 1]?.text === "imagetools"))
      flags = ["--destination", "-t", "--tag", "--manifest"];
    else if (text.endsWith("kaniko/executor")) flags = ["--destination", "-d"];
    else if (text === "run") flags = ["--destination"];

    const [flag = "", attached] = text.split(/=(.*)/s);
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
