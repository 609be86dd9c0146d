// Scans a session's tree with its filters, and starts each look-up as soon as its reference is found.
import { existsSync, realpathSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { suggestion } from "../config/layer.ts";
import { badInput } from "../model/errors.ts";
import { settleFindings } from "../model/finding.ts";
import { type Matcher, matcher } from "../model/glob.ts";
import { byName, type Reference } from "../model/reference.ts";
import { COMMANDS, type Settings } from "../model/settings.ts";
import { clipped } from "../model/words.ts";
import { scanTree, type TreeScan } from "../scanner/scan.ts";
import { inside } from "../source/walk.ts";
import type { Session } from "./session.ts";

/** The filters that hold for dependencies too: all but `--only`. */
export function wanted({ ignore, pinRefs, pinImages }: Settings): (reference: Reference) => boolean {
  const isIgnored = byName(ignore);
  return (reference) => {
    const { target } = reference;
    const isImage = (target.kind === "opaque" ? target.like : target.kind) === "image";
    return (isImage ? pinImages : pinRefs) && !isIgnored(reference);
  };
}

/** The milliseconds for which a new connection has the event loop to itself, before the walk holds it up. */
const HEAD_START = 8;

export interface Purpose {
  /** Picks the references that the command is sure to look up. */
  isAsked?(reference: Reference): boolean;
  isUnpinning?: boolean;
}

export async function scanIn(session: Session, { isAsked, isUnpinning = false }: Purpose = {}): Promise<TreeScan> {
  const { settings, root, env, hosts, claims, signal, resolver, emit } = session;
  const [isWanted, isNamed] = [wanted(settings), byName(settings.only)];
  const isKept = (reference: Reference): boolean =>
    isWanted(reference) && (settings.only.length === 0 || isNamed(reference));

  // The resolver remembers each answer, and reports a failure that ends the run, so nothing here waits for one.
  const lookAhead = ({ target, state }: Reference): unknown => {
    if (target.kind === "git") return resolver.refs({ repository: target.repositories[0] });
    return (
      target.kind === "image" &&
      state.ref &&
      state.ref !== "latest" &&
      resolver.manifest({ image: target.image, ref: state.ref })
    );
  };
  // The handshake takes longer than reading the files does.
  const isSure = isAsked && settings.pinRefs && settings.only.length + session.paths.length === 0;
  if (isSure && session.warm && existsSync(join(root, ".github/workflows"))) {
    session.warm(hosts.github);
    await session.clock.sleep(HEAD_START, signal);
  }
  const [named, excludes] = [namedPaths(session), excluded(settings.exclude)];
  const scan = await scanTree({
    root,
    env,
    hosts,
    claims,
    signal,
    isUnpinning,
    tagMappings: settings.tagMappings,
    pinVariables: settings.pinVariables,
    excludes,
    selects: (path) => session.paths.length === 0 || named.has("") || withFolders(path).some((each) => named.has(each)),
    thorough: Object.keys(settings.updates).length > 0,
    onFile(path, references) {
      emit({ type: "file", path });
      for (const reference of references) if (isAsked?.(reference) && isKept(reference)) lookAhead(reference);
    },
  });
  for (const path of unreached(named, scan).filter((each) => claims(each) && !excludes(each)))
    emit({
      type: "warning",
      message: `${path} is not scanned: it is ignored by git, or under node_modules, vendor or dist; give its folder as --path`,
    });
  const findings = settleFindings(scan.findings, settings.rules);
  return {
    ...scan,
    findings,
    references: scan.references.filter(isKept),
    lockEntries: scan.lockEntries.filter(isKept),
  };
}

/** A path and each folder above it. */
const withFolders = (path: string): string[] => path.split("/").map((_, n, parts) => parts.slice(0, n + 1).join("/"));

function excluded(globs: string[]): Matcher {
  if (globs.length === 0) return () => false;
  const matches = matcher(globs.map((glob) => glob.replace(/^\.?\/|\/$/g, "")));
  return (path) => matches(posix.basename(path)) || withFolders(path).some(matches);
}

/** The FILE arguments, from the root. */
function namedPaths({ paths, cwd, root, claims }: Session): Set<string> {
  return new Set(
    paths.flatMap((path) => {
      const real = existing(resolve(cwd, path)) ?? existing(resolve(root, path));
      if (real) return inside(root, real) ?? [];
      // A misspelt command must not pass for a file of no known kind.
      if (/\.\w+$/.test(path) && !claims(posix.normalize(path))) return [];
      throw badInput(
        `${clipped(path)} is neither a command nor a file; ${suggestion(path, COMMANDS) ?? "check the path"}`,
      );
    }),
  );
}

function unreached(named: Set<string>, { files, findings }: TreeScan): string[] {
  if (named.size === 0) return [];
  const reached = new Set([...files, ...findings].flatMap(({ path }) => withFolders(path)));
  return [...named].filter((path) => !reached.has(path));
}

function existing(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}
