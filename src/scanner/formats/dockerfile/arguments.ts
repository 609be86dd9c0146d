// The values that a `FROM` can read: the `ARG`s before the first stage, and what Compose's builds pass for them.
import { groupBy } from "../../../model/collections.ts";
import type { Definition, ScannedFile, Scope, Tree, Use } from "../../format.ts";
import { isDynamic } from "../../matches.ts";
import { NO_VALUES } from "../../repository/variables/definitions.ts";
import type { Instruction } from "../../syntax/dockerfile.ts";
import { partOf, type Value } from "../../syntax/syntax.ts";
import { buildArguments } from "../compose/variables.ts";
import { baseImages, unquoted } from "./stages.ts";

interface Argument {
  name: string;
  nameAt: number;
  value?: Value;
}

export function argumentUses(files: ScannedFile[], tree: Tree): Use[] {
  const builds = buildArguments(tree);
  return files.flatMap((file) => {
    const instructions = file.dockerfile?.instructions ?? [];
    const declared = groupBy(globalArguments(instructions), ({ name }) => name);
    const defaults = scopeAt(file, declared, NO_VALUES);
    const scopes = (builds.get(file) ?? []).map((passed) => scopeAt(file, declared, passed));
    return baseImages(instructions)
      .filter(({ value }) => isDynamic(value.text))
      .map(({ value, isStage }): Use => ({ file, value, dialect: "shell", defaults, scopes, isStage }));
  });
}

function globalArguments(instructions: Instruction[]): Argument[] {
  const firstStage = instructions.findIndex(({ name }) => name === "FROM");
  const words = instructions.slice(0, firstStage).flatMap(({ name, words }) => (name === "ARG" ? words : []));
  return words.map((word) => {
    const [name = ""] = word.text.split("=", 1);
    return {
      name,
      nameAt: word.span.start,
      value: name === word.text ? undefined : unquoted(partOf(word, name.length + 1)),
    };
  });
}

/** An `ARG` sees those before it. A build's value counts only for a name that the file declares. */
function scopeAt(
  file: ScannedFile,
  declared: Map<string, Argument[]>,
  passed: Scope,
  offset = file.text.length,
): Scope {
  return (name): Definition | undefined => {
    const earlier = declared.get(name)?.filter(({ nameAt }) => nameAt < offset) ?? [];
    const given = earlier.length > 0 ? passed(name) : undefined;
    const { value, nameAt = 0 } = earlier.findLast((each) => each.value) ?? {};
    if (given || !value) return given;
    const dialect = file.text[value.span.start - 1] === "'" ? "plain" : "shell";
    return { name, nameAt, file, value, dialect, scope: scopeAt(file, declared, passed, nameAt), visibleIn: [file] };
  };
}
