// Dockerfiles.
import type { DockerfileFormat, Match } from "../../format.ts";
import { imageReference, isDynamic, malformed, opaque } from "../../matches.ts";
import type { Instruction } from "../../syntax/dockerfile.ts";
import { partOf, type Value } from "../../syntax/syntax.ts";
import { argumentUses } from "./arguments.ts";
import { baseImages, isStageIn, type Stages, stagesOf, unquoted } from "./stages.ts";

export const dockerfile: DockerfileFormat = {
  name: "dockerfile",
  syntax: "dockerfile",
  files: ["{dockerfile,containerfile}", "*.{dockerfile,containerfile}"],
  likely: ["*{dockerfile,containerfile}*"],
  except: ["*.{dockerignore,md,rst,patch,diff}"],
  recognises,
  find: ({ frontend, instructions }) => [
    frontend && imageReference(frontend),
    ...baseImages(instructions).map(({ value, next, isStage }) =>
      isStage(value.text) ? undefined : baseImage(value, next),
    ),
    // Unlike FROM, these may name a later stage.
    ...sourceImages(instructions.flatMap(sourcesOf), stagesOf(instructions)),
  ],
  uses: argumentUses,
};

const PREAMBLE = /\s+|#.*|\{#[\s\S]*?#\}|\{%[\s\S]*?%\}|\{\{[\s\S]*?\}\}|<%[\s\S]*?%>/y;
const OPENING =
  /(?:ARG|FROM|RUN|COPY|ENV|LABEL|MAINTAINER)\\?\s+[^\s=:]|arg +\w+(?:=|\s*$)|[Ff]rom[ \t]+(?:--\S+ +)*\S+(?: +[Aa][Ss] +\S+)? *$/my;

/** Whether it opens with an instruction, after any comments and a template's own lines. */
function recognises(text: string): boolean {
  OPENING.lastIndex = PREAMBLE.lastIndex = 0;
  while (PREAMBLE.test(text)) OPENING.lastIndex = PREAMBLE.lastIndex;
  return OPENING.test(text);
}

function baseImage(value: Value, next: Value | undefined): Match | undefined {
  if (isDynamic(value.text)) return imageReference(value);
  if (next && !/^(?:as$|#)/i.test(next.text)) return malformed(value, "image", "FROM image [AS name]");
  return imageReference({ ...value, inline: false, commentFrom: value.keyAt });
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

const sourceImages = (values: Value[], stages: Stages): (Match | undefined)[] =>
  values.map((value) => sourceImage(value, stages));

function sourceImage(value: Value, stages: Stages): Match | undefined {
  if (isStageIn(stages, value.text) || /^\d+$/.test(value.text)) return undefined;
  if (!/^[\w.-]+$/.test(value.text)) return imageReference(value);
  const message = `${value.text} is no stage, so it is a build context or an untagged image; if it is an image, give it a tag`;
  return opaque(value, "image", { rule: "dynamic-ref", message });
}
