// Decides which format, if any, a file belongs to: by its path, and where that leaves a doubt, by its content.
import { badInput } from "../model/errors.ts";
import { type Matcher, matcher } from "../model/glob.ts";
import { listed } from "../model/words.ts";
import type { AnyFormat } from "./format.ts";
import { FORMATS } from "./formats/index.ts";

/** A format that a path suggests. `own`: the user said so. `likely`: the content must agree. `none`: only the content can say. */
export interface Candidate {
  format: AnyFormat;
  strength: "own" | "usual" | "likely" | "none";
}

/** The candidates for a path from a repository's root, the strongest first. */
export type Claims = (path: string) => Candidate[];

/** No built-in format has a file of any other name, and most files of a large tree are ruled out by this alone. */
const MAY_BE_KNOWN = /(?:\.ya?ml|devcontainer\.json|kustomization|(?:docker|container)file[^/]*)$/i;

/** `extra` formats and the config's `files` come before the built-in claims, which ignore case. */
export function claims(extra: readonly AnyFormat[], files: Record<string, string[]>): Claims {
  const configured = Object.entries(files).map(([name, globs]) => {
    const known = [...extra, ...FORMATS];
    const format = known.find((each) => each.name === name);
    if (format) return { ...format, format, files: globs.map((glob) => glob.replace(/^\.?\//, "")), except: [] };
    throw badInput(
      `the config's files has no format ${name}; use ${listed(known.map((each) => each.name).sort(), "or")}`,
    );
  });
  const own = [...configured, ...extra.map((format) => ({ ...format, format }))].map(({ format, files, except }) =>
    test({ format, strength: "own" }, files, except),
  );
  // A folder's claim beats a name's: `.github/workflows/compose.yml` is a workflow.
  const builtIn = [
    ...FORMATS.map((format) => test({ format, strength: "usual" }, format.files.filter(hasFolder), format.except)),
    ...FORMATS.map((format) => test({ format, strength: "usual" }, format.files.filter(isName), format.except)),
    ...FORMATS.map((format) => test({ format, strength: "likely" }, format.likely, format.except)),
  ];
  return (path) => {
    const chosen = own.flatMap((each) => each(path));
    if (chosen.length > 0 || !MAY_BE_KNOWN.test(path)) return chosen;
    const lower = path.toLowerCase();
    return builtIn.flatMap((each) => each(lower));
  };
}

/** For a file that the user named, whose name says nothing. */
export const byContent = (): Candidate[] => FORMATS.map((format) => ({ format, strength: "none" }));

/** The first format whose content the text has, or failing that the first whose usual name it has. */
export function formatOf(candidates: Candidate[], text: string): AnyFormat | undefined {
  const named = candidates.find(isByName);
  const isSettled = named && (named.strength === "own" || candidates.every(({ format }) => format === named.format));
  const fits = (each: Candidate): boolean => each.format.recognises?.(text, each.strength !== "none") ?? isByName(each);
  return (isSettled ? named : (candidates.find(fits) ?? named))?.format;
}

export const isByName = ({ strength }: Candidate): boolean => strength === "own" || strength === "usual";

const hasFolder = (glob: string): boolean => glob.includes("/");
const isName = (glob: string): boolean => !hasFolder(glob);

function test(candidate: Candidate, globs: string[] = [], except: string[] = []): (path: string) => Candidate[] {
  const compile = candidate.strength === "own" ? usersGlobs : builtInGlobs;
  const [matches, excepts] = [compile(globs), compile(except)];
  return (path) => (matches(path) && !excepts(path) ? [candidate] : []);
}

function usersGlobs(globs: string[]): Matcher {
  const [paths, names] = [matcher(globs.filter(hasFolder)), matcher(globs.filter(isName))];
  return (path) => paths(path) || names(path.slice(path.lastIndexOf("/") + 1));
}

const MEANINGS: Record<string, string> = {
  "**/": "(?:.*/)?",
  "*": "[^/]*",
  ".": "\\.",
  "{": "(?:",
  ",": "|",
  "}": ")",
};

/** They have nothing but stars and braces, which spares most runs the loading of the glob library. */
function builtInGlobs(globs: string[]): Matcher {
  const sources = globs.map(
    (glob) => (hasFolder(glob) ? "^" : "(?:^|/)") + glob.replace(/\*\*\/|[*.{,}]/g, (mark) => MEANINGS[mark] ?? mark),
  );
  const pattern = new RegExp(`(?:${sources.join("|")})$`, "s");
  return (path) => globs.length > 0 && pattern.test(path);
}
