// A Dockerfile's stages, and what each starts from.
import { MAX_NAME } from "../../matches.ts";
import type { Instruction } from "../../syntax/dockerfile.ts";
import { partOf, type Value } from "../../syntax/syntax.ts";

/** Each stage's name, in lower case, with the offset of its `FROM`. */
export type Stages = Map<string, number>;

export const unquoted = (value: Value): Value =>
  /^(["']).*\1$/.test(value.text) ? partOf(value, 1, value.text.length - 1) : value;

export function stagesOf(instructions: Instruction[]): Stages {
  const stages: Stages = new Map([["scratch", -1]]);
  for (const { name, words } of instructions.toReversed()) {
    const [, keyword, stage] = words;
    if (name === "FROM" && stage && keyword?.text.toUpperCase() === "AS")
      stages.set(stage.text.toLowerCase(), stage.keyAt);
  }
  return stages;
}

/** Whether a name is that of a stage that starts before `offset`, or picks among such stages as `build-$TARGETOS` does. */
export function isStageIn(stages: Stages, name: string, offset = Number.POSITIVE_INFINITY): boolean {
  const start =
    name.length <= MAX_NAME && !/[:/@]/.test(name) ? /^([\w.-]+[-_.])\$/.exec(name)?.[1]?.toLowerCase() : undefined;
  if (!start) return (stages.get(name.toLowerCase()) ?? offset) < offset;
  for (const [stage, at] of stages) if (at < offset && stage.startsWith(start)) return true;
  return false;
}

export interface BaseImage {
  value: Value;
  /** The word after it. */
  next?: Value;
  isStage(name: string): boolean;
}

export function baseImages(instructions: Instruction[]): BaseImage[] {
  const stages = stagesOf(instructions);
  return instructions.flatMap(({ name, words: [first, next] }) =>
    name === "FROM" && first
      ? { value: unquoted(first), next, isStage: (text: string) => isStageIn(stages, text, first.keyAt) }
      : [],
  );
}
