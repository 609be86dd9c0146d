// What `--exclude` covers, and whether each filter that a user typed matches anything.
import { type Matcher, matcher } from "../model/glob.ts";
import { withFolders } from "../model/paths.ts";
import type { Scan } from "../model/plan.ts";
import { byName } from "../model/reference.ts";
import { SKIPPED_FOLDERS, type Source } from "../source/source.ts";
import type { Session } from "./session.ts";

const bare = (glob: string): string => glob.replace(/^\.?\/|\/$/g, "");

function byPath(globs: string[]): Matcher {
  if (globs.length === 0) return () => false;
  const matches = matcher(globs.map(bare));
  return (path) => matches(path.slice(path.lastIndexOf("/") + 1)) || withFolders(path).some(matches);
}

/** A flag may also give a remote path as the results show it. It must spell out its repository, or `a*` would cover all of `acme`. */
export function excluded({ given, remote }: Session, globs: string[]): Matcher {
  const isExcluded = byPath(globs);
  if (!remote) return isExcluded;
  const { prefix, repository } = remote;
  const isInFull = (glob: string): boolean =>
    given.exclude?.includes(glob) === true && `/${bare(glob)}/`.toLowerCase().includes(`/${repository.path}/`);
  const isExcludedInFull = byPath(globs.filter(isInFull));
  return (path) => isExcluded(path) || isExcludedInFull(`${prefix}/${path}`);
}

interface Filter {
  flag: "only" | "ignore" | "exclude";
  glob: string;
  label: string;
  matches(source: Source, scan: Scan): boolean;
}

/** Those of the flags alone, since a config is written for more trees and days than one. */
export function filtersOf(session: Session): Filter[] {
  return (["only", "ignore", "exclude"] as const).flatMap((flag) =>
    (session.given[flag] ?? []).map((glob) => ({
      flag,
      glob,
      label: `--${flag} ${glob}`,
      matches: (source, { references }) =>
        flag === "exclude" ? coversAny(session, source, glob) : references.some(byName([glob])),
    })),
  );
}

/** It is no mistake to exclude what the listing leaves out anyway. */
function coversAny(session: Session, source: Source, glob: string): boolean {
  const [covers, names] = [excluded(session, [glob]), bare(glob).split("/")];
  const { entries, unreadable } = source.list();
  return (
    names.some((name) => SKIPPED_FOLDERS.includes(name)) ||
    source.realPath(bare(glob).replace(/\/\*+$/, "")) !== undefined ||
    [...entries, ...unreadable].some(({ path }) => covers(path))
  );
}
