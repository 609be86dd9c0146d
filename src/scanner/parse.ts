// Turns one file's text into references: parses it, and lets its format look.
import type { Outline } from "../model/plan.ts";
import type { Decoded } from "../model/text.ts";
import type { CommentOptions } from "./comments.ts";
import type { AnyFormat, Context, Found, ParsedFile } from "./format.ts";
import { isDynamic } from "./matches.ts";
import { Placer } from "./place.ts";
import { type Dockerfile, parseDockerfile } from "./syntax/dockerfile.ts";
import { parseEnv } from "./syntax/env.ts";
import { needRoomFor } from "./syntax/heap.ts";
import { parseJsonc } from "./syntax/jsonc.ts";
import { type Syntax, Unreadable } from "./syntax/syntax.ts";
import { parseYaml } from "./syntax/yaml/parse.ts";
import { Yaml } from "./syntax/yaml/select.ts";

export interface ParseOptions extends Omit<Context, "text">, CommentOptions {}

const PARSERS = { yaml: parseYaml, json: parseJsonc, env: parseEnv, dockerfile: parseDockerfile };
const NOTHING = new Yaml([]);

/** Throws `Unreadable`. */
export function parseFile(path: string, decoded: Decoded, format: AnyFormat, settings: ParseOptions): ParsedFile {
  const { text } = decoded;
  if (text.includes("\0")) {
    throw new Unreadable("it holds NUL bytes, so it is binary, or UTF-16 with no byte-order mark; save it as UTF-8");
  }
  const { syntax, found, yaml, dockerfile } = look(format, { ...settings, text });
  const matches = found.filter((each) => each?.kind === "reference");
  needRoomFor(matches.length);
  const placer = new Placer(path, text, syntax, settings);
  const isNeededAgain =
    format.settle !== undefined || format.syntax === "env" || matches.some(({ value }) => isDynamic(value.text));
  return {
    ...decoded,
    path,
    format: format.name,
    outline: syntax.outline,
    references: placer.place(matches),
    links: found.filter((each) => each?.kind === "link"),
    builds: found.filter((each) => each?.kind === "build"),
    ignored: placer.ignored,
    yaml: (isNeededAgain && yaml) || NOTHING,
    dockerfile,
    place: placer.place,
  };
}

/** Throws `Unreadable`. */
export const outlineOf = (text: string, syntax: Outline["syntax"]): Outline => PARSERS[syntax](text).outline;

interface Look {
  syntax: Syntax;
  found: (Found | undefined)[];
  yaml?: Yaml;
  dockerfile?: Dockerfile;
}

function look(format: AnyFormat, context: Context): Look {
  if (format.syntax === "dockerfile") {
    const syntax = parseDockerfile(context.text);
    return { syntax, found: format.find(syntax, context), dockerfile: syntax };
  }
  const syntax = PARSERS[format.syntax ?? "yaml"](context.text);
  return { syntax, found: format.find(syntax.yaml, context), yaml: syntax.yaml };
}
