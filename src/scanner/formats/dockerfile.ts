// Dockerfiles.
import type { DockerfileFormat, Match } from "../format.ts";
import { imageOrDefault, imageReference, isDynamic, malformed, opaque } from "../matches.ts";
import type { Instruction } from "../syntax/dockerfile.ts";
import { partOf, type Value } from "../syntax/syntax.ts";

export const dockerfile: DockerfileFormat = {
  name: "dockerfile",
  syntax: "dockerfile",
  files: ["{Dockerfile,Containerfile}", "{Dockerfile,Containerfile}.*", "*.{dockerfile,Dockerfile}"],
  except: ["*.{dockerignore,md,rst,patch,diff}"],
  find({ frontend, instructions }) {
    const found = [frontend && imageReference(frontend)];
    const globals = globalArguments(instructions);
    const stages = new Set<string>();
    for (const instruction of instructions.filter(({ name }) => name === "FROM")) {
      found.push(baseImage(instruction, globals, stages));
      const [, keyword, stage] = instruction.words;
      if (stage && keyword?.text.toUpperCase() === "AS") stages.add(stage.text.toLowerCase());
    }
    // Unlike FROM, these may name a later stage.
    return [...found, ...instructions.flatMap(sourcesOf).map((value) => sourceImage(value, stages))];
  },
};

const unquoted = (value: Value): Value =>
  /^(["']).*\1$/.test(value.text) ? partOf(value, 1, value.text.length - 1) : value;

const isStage = ({ text }: Value, stages: Set<string>): boolean => text === "scratch" || stages.has(text.toLowerCase());

/** The variable that a text is, as a whole. */
const wholeVariable = (text: string): string | undefined =>
  /^\$(?:(\w+)|\{(\w+)(?::?[-?][^${}]*)?\})$/.exec(text)?.slice(1).find(Boolean);

/** The defaults of the `ARG`s that feed `FROM`. One that is also part of a longer text, where a digest would not fit, has none. */
function globalArguments(instructions: Instruction[]): Map<string, Value | undefined> {
  const firstStage = instructions.findIndex(({ name }) => name === "FROM");
  const defaults = new Map<string, Value | undefined>();
  const uses = instructions.flatMap(({ name, words }) => (name === "FROM" ? words.slice(0, 1).map(unquoted) : []));
  for (const word of instructions.slice(0, firstStage).flatMap(({ name, words }) => (name === "ARG" ? words : []))) {
    const equals = word.text.indexOf("=");
    const value = unquoted(partOf(word, equals + 1));
    if (equals < 0 || !value.text) continue;
    defaults.set(word.text.slice(0, equals), value);
    uses.push(value);
  }
  for (const { text } of uses.filter((use) => !wholeVariable(use.text))) {
    for (const [, name = ""] of text.matchAll(/\$\{?(\w+)/g)) if (defaults.has(name)) defaults.set(name, undefined);
  }
  return defaults;
}

function baseImage(
  { words }: Instruction,
  globals: Map<string, Value | undefined>,
  stages: Set<string>,
): Match | undefined {
  const [first, second] = words;
  if (!first) return undefined;
  const value = unquoted(first);
  if (isStage(value, stages)) return undefined;
  if (!isDynamic(value.text)) {
    if (second && !/^(?:as$|#)/i.test(second.text)) return malformed(value, "image", "FROM image [AS name]");
    return imageReference({ ...value, inline: false, commentFrom: value.keyAt });
  }
  const name = wholeVariable(value.text) ?? "";
  if (!globals.has(name)) {
    const match = imageOrDefault(value);
    return match && isStage(match.value, stages) ? undefined : match;
  }
  const fallback = globals.get(name);
  if (fallback && isStage(fallback, stages)) return undefined;
  if (fallback) return imageReference(fallback);
  const message = `${name} is also part of a longer name, where a digest does not fit; give this FROM an ARG of its own`;
  return opaque(value, "image", { rule: "dynamic-ref", message });
}

/** The value of `COPY --from=`, and of the last `from=` in each `RUN --mount=`. */
function sourcesOf({ name, flags }: Instruction): Value[] {
  return flags.flatMap((flag) => {
    if (name === "COPY" && flag.text.startsWith("--from=")) return unquoted(partOf(flag, "--from=".length));
    if (name !== "RUN" || !flag.text.startsWith("--mount=")) return [];
    const last = [...flag.text.matchAll(/(?<=^--mount=|[,"'])from=["']?([^,"']+)/gi)].at(-1);
    const end = last ? last.index + last[0].length : 0;
    return last?.[1] ? partOf(flag, end - last[1].length, end) : [];
  });
}

function sourceImage(value: Value, stages: Set<string>): Match | undefined {
  if (isStage(value, stages) || /^\d+$/.test(value.text)) return undefined;
  if (!/^[\w.-]+$/.test(value.text)) return imageReference(value);
  const message = `${value.text} is no stage, so it is a build context or an untagged image; if it is an image, give it a tag`;
  return opaque(value, "image", { rule: "dynamic-ref", message });
}
