// Scans a session's tree with its filters, and starts each look-up as soon as its reference is found.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { settleFindings } from "../model/finding.ts";
import { withFolders } from "../model/paths.ts";
import { byName, type Reference } from "../model/reference.ts";
import { optedIn, type Settings } from "../model/settings.ts";
import { isFinal } from "../scanner/files.ts";
import { scanTree, type TreeScan } from "../scanner/scan.ts";
import { openFolder } from "../source/disk.ts";
import type { Source } from "../source/source.ts";
import { ownPathsOf } from "./check-context.ts";
import { excluded, filtersOf } from "./filters.ts";
import { namedPaths, offFormats, unchecked } from "./named.ts";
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
  isUpdating?: boolean;
  isUnpinning?: boolean;
  /** For a saved plan, which has settled what may be pinned. */
  isDecided?: boolean;
  /** For a saved plan whose comments pay no heed to other tools. */
  hasPlainComments?: boolean;
  /** Set where ignore comments are not the user's word. */
  foreign?: boolean;
  /** For a search, which must also see the local actions that are vendored. */
  followsActions?: boolean;
  /** The tree to read, if it is not the session's own. */
  source?: Source;
}

export async function scanIn(session: Session, purpose: Purpose = {}): Promise<TreeScan> {
  const { settings, root, env, hosts, claims, signal, resolver, emit } = session;
  const { isAsked, isUpdating = false, isUnpinning = false, isDecided, hasPlainComments, foreign } = purpose;
  const commit = purpose.source ?? session.remote?.source;
  const [isWanted, isNamed] = [wanted(settings), byName(settings.only)];
  const isKept = (reference: Reference): boolean =>
    isWanted(reference) && (settings.only.length === 0 || isNamed(reference));

  // The resolver remembers each answer, and reports a failure that ends the run, so nothing here waits for one.
  const lookAhead = ({ target, state: { ref } }: Reference): unknown => {
    if (target.kind === "git") return resolver.refs({ repository: target.repositories[0] });
    return target.kind === "image" && ref && resolver.manifest({ image: target.image, ref });
  };
  // The handshake takes longer than reading the files does.
  const isSure = isAsked && settings.pinRefs && settings.only.length + session.paths.length === 0;
  const warm = isSure && !commit && existsSync(join(root, ".github/workflows")) ? session.warm : undefined;
  warm?.(hosts.github);
  const [source] = await Promise.all([
    commit ?? openFolder(root, env),
    warm && session.clock.sleep(HEAD_START, signal),
  ]);
  const [named, excludes] = [namedPaths(session), excluded(session, settings.exclude)];
  const scan = await scanTree({
    root,
    source,
    hosts,
    claims,
    signal,
    isUnpinning,
    pinImages: settings.pinImages,
    ownPaths: () => ownPathsOf(session),
    isDecided,
    foreign,
    followsActions: purpose.followsActions,
    hasPlainComments,
    optedIn: optedIn(settings),
    tagMappings: settings.tagMappings,
    pinVariables: settings.pinVariables,
    excludes,
    named: [...named],
    selects: (path) => session.paths.length === 0 || named.has("") || withFolders(path).some((each) => named.has(each)),
    thorough: Object.keys(settings.updates).length > 0,
    onFile(path, references) {
      emit({ type: "file", path });
      for (const reference of references) {
        if (!isAsked?.(reference) || !isKept(reference)) continue;
        session.warmFor?.(reference.target, isUpdating);
        if (isFinal(reference)) lookAhead(reference);
      }
    },
  });
  const included = [...named].filter((path) => !excludes(path));
  for (const message of commit ? [] : unchecked(session, source, scan, included)) emit({ type: "warning", message });
  for (const { label, matches } of filtersOf(session))
    if (session.remote?.idle.has(label) && matches(source, scan)) session.remote.idle.delete(label);
  if (scan.passedOver.length > 0 && !purpose.source) emit({ type: "note", message: offFormats(scan.passedOver) });
  const references = scan.references.filter(isKept);
  return {
    ...scan,
    references,
    findings: settleFindings(scan.findings, settings.rules),
    lockEntries: scan.lockEntries.filter(isKept),
    ignored: scan.ignored + scan.references.length - references.length,
  };
}
