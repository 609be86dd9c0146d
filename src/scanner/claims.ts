// Decides which format, if any, a path belongs to.
import { posix } from "node:path";
import { badInput } from "../model/errors.ts";
import { type Matcher, matcher } from "../model/glob.ts";
import { listed } from "../model/words.ts";
import type { AnyFormat } from "./format.ts";
import { FORMATS } from "./formats/index.ts";

export type Claims = (path: string) => AnyFormat | undefined;

/** `extra` formats and the config's `files` come before the built-in claims. */
export function claims(extra: readonly AnyFormat[], files: Record<string, string[]>): Claims {
  const formats = [...extra, ...FORMATS];
  const configured = Object.entries(files).map(([name, globs]) => {
    const format = formats.find((each) => each.name === name);
    if (format) return { format, globs: globs.map((glob) => glob.replace(/^\.?\//, "")), except: [] };
    const names = listed(formats.map((each) => each.name).sort(), "or");
    throw badInput(`the config's files has no format ${name}; use ${names}`);
  });
  const all = [
    ...configured,
    ...formats.map((format) => ({ format, globs: format.files, except: format.except ?? [] })),
  ];

  // A folder's claim beats a name's: `.github/workflows/compose.yml` is a workflow.
  const tests = [true, false].flatMap((byFolder) =>
    all.map(({ format, globs, except }, n) => {
      const isOwn = n < configured.length + extra.length;
      const chosen = globs.filter((glob) => (isOwn || glob.includes("/")) === byFolder);
      return { format, matches: anyOf(chosen), excepts: anyOf(except) };
    }),
  );
  return (path) => tests.find(({ matches, excepts }) => matches(path) && !excepts(path))?.format;
}

/** Each glob is compiled on first use: most trees never need most of them. */
function anyOf(globs: string[]): Matcher {
  let onPath: Matcher | undefined;
  let onName: Matcher | undefined;
  return (path) => {
    if (globs.length === 0) return false;
    onPath ??= matcher(globs.filter((glob) => glob.includes("/")));
    onName ??= matcher(globs.filter((glob) => !glob.includes("/")));
    return onPath(path) || onName(posix.basename(path));
  };
}
