// Finds the names that build commands give to images, in scripts and in lists of arguments.
import type { Build } from "../format.ts";
import type { Script } from "./scripts.ts";
import { type Word, wordsOf } from "./shell.ts";

const TOOL = /(?:^|\/)(?:docker|podman|buildah|nerdctl|image)$/;
/** Most texts have none of the words that can name an image, and need not be split. */
const MAY_NAME =
  /(?<![\w-])-(?:q?t|-tag|-manifest|-destination|-build-context)|executor|,name=|(?:docker|podman|buildah|nerdctl|image|args)\W+(?:tag|commit|push)\b/;

export function namesGiven(script: Script): Build[] {
  const words = MAY_NAME.test(script.text) ? wordsOf(script, MAY_NAME) : [];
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
