// What the user named for a scan, and a word for each thing that then was not checked.
import { realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { suggestion } from "../config/layer.ts";
import { badInput } from "../model/errors.ts";
import { pathFrom, withFolders } from "../model/paths.ts";
import { COMMANDS } from "../model/settings.ts";
import { clipped, listed } from "../model/words.ts";
import type { TreeScan } from "../scanner/scan.ts";
import { type Source, wayUp } from "../source/source.ts";
import { inside } from "../source/walk.ts";
import { filtersOf } from "./filters.ts";
import type { Session } from "./session.ts";

/** The FILE arguments, from the root. */
export function namedPaths({ paths, cwd, root, claims, emit }: Session): Set<string> {
  const found = paths.flatMap((path) => {
    const real = existing(resolve(cwd, path)) ?? existing(resolve(root, path));
    const within = real && inside(root, real);
    if (within !== undefined) return within;
    // A misspelt command must not pass for a file that is missing.
    if (!real && !/[./\\]/.test(path) && claims(path).length === 0) {
      throw badInput(
        `${clipped(path)} is neither a command nor a file; ${suggestion(path, COMMANDS) ?? "check the path"}`,
      );
    }
    const cause = real
      ? "it is outside the scanned tree; give its repository as --path"
      : "there is no such file; check the path";
    emit({ type: "warning", message: `${clipped(path)} was not checked: ${cause}` });
    return [];
  });
  return new Set(found);
}

/** Whether a FILE argument is this very file, and not just a folder above it. */
export function isNamed({ paths, cwd, root }: Session, path: string): boolean {
  const real = (each: string): string => existing(each) ?? each;
  const file = real(join(root, path));
  return paths.some((named) => [cwd, root].some((folder) => real(resolve(folder, named)) === file));
}

function existing(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** What may be wrong with a name, or a name and version, that none of `names` matched. */
export function nameHint(typed: string, names: string[]): string | undefined {
  const name = typed.replace(/:[^/@]*(?=@|$)|@.*/g, "");
  return names.includes(name) ? `${name} is used only at other versions` : suggestion(name, [...new Set(names)]);
}

const MOST_NAMED = 5;
const EXCLUDE_HINT = "give a path from the scanned folder, or use --ignore for an action or an image";

/** `named` are the FILE arguments that no `--exclude` covers. */
export function unchecked(session: Session, source: Source, scan: TreeScan, named: string[]): string[] {
  const { paths, cwd, root } = session;
  const reached = new Set([...scan.files, ...scan.findings].flatMap(({ path }) => withFolders(path)));
  const missed = named.filter((path) => path !== "" && !reached.has(path));
  const walked = new Set(
    missed.length > 0 ? source.list().entries.flatMap(({ realPath }) => withFolders(realPath)) : [],
  );
  const say = (which: string[], cause: string): string[] =>
    which.length > 0
      ? [`${listed(which, "and", MOST_NAMED)} ${which.length > 1 ? "were" : "was"} not checked: ${cause}`]
      : [];

  const unmatched = filtersOf(session)
    // A hook passes a few files at a time, and most of them lack what is left out.
    .filter(({ flag }) => scan.files.length > 0 && (flag === "only" || paths.length === 0))
    .filter(({ matches }) => !matches(source, scan))
    .map(({ flag, glob }) => {
      if (flag === "exclude") return `--exclude ${clipped(glob)} matches no file; ${EXCLUDE_HINT}`;
      const hint = nameHint(
        glob,
        scan.references.map(({ name }) => name),
      );
      return `--${flag} ${clipped(glob)} matches no reference in the scanned files; ${hint ?? "pinfold list shows the names"}`;
    });

  const gitRoot = pathFrom(cwd, join(root, wayUp(source))) || ".";
  const remedy = source.folder
    ? `the repository's root is ${join(root, wayUp(source))}, so try --path ${gitRoot}`
    : "if there are some of other names, list them under the config's files";
  return [
    ...say(
      missed.filter((path) => walked.has(path)),
      "neither name nor content is of a format that is on; if that is wrong, use the config's files",
    ),
    ...say(
      missed.filter((path) => !walked.has(path)),
      "what git ignores is not scanned, nor node_modules, vendor or dist; give the folder as --path",
    ),
    ...unmatched,
    ...(reached.size === 0 && paths.length === 0
      ? [`nothing was checked: no file here is of a known format; ${remedy}`]
      : []),
  ];
}

export const offFormats = (names: string[]): string =>
  `there are ${listed(names)} files too, which are not checked; to cover them, pass --with ${names.join()}`;
