// Asks the resolver where a reference stands: on which host, at which commit, and what its ref names now.

import { isCommit, isShortCommit, withoutScheme } from "../model/names.ts";
import { abbreviates, pinOf, type Reference, type Remark, type State } from "../model/reference.ts";
import {
  type Answer,
  found,
  missing,
  type NoAnswer,
  type Repository,
  type Resolver,
  USUAL_HOSTS,
} from "../model/resolver.ts";
import type { GitTarget, ImageTarget, Target } from "../model/target.ts";
import type { PinAndRef, Resolved } from "../versions/drift.ts";
import { RefTable } from "../versions/ref-table.ts";
import { gitReleases } from "../versions/releases.ts";
import { isExact, isPlain, isUnder, parseVersion } from "../versions/version.ts";

export interface Located {
  repository: Repository;
  table: RefTable;
  /** That it was renamed, or found on a second host. */
  remarks: Remark[];
}

export type GitLookup = Located & PinAndRef;

export const unresolved = (subject: string, { message }: NoAnswer): Remark => ({
  rule: "unresolved",
  message: `cannot resolve ${subject}: ${message}`,
});

export const renamedTo = ({ path }: Repository, name: string): Remark => ({
  rule: "renamed",
  message: `${path} was renamed to ${name}; write the new name`,
});

/** A repository that has left its host is asked about on the new one, since the old may redirect only git. */
function onHost({ forge }: Repository, host: string, path: string): Repository {
  const known = (["github", "gitlab", "forgejo"] as const).find((each) => USUAL_HOSTS[each] === host);
  return { forge: known ?? forge, host, path: path.toLowerCase() };
}

/** Only a definite "not here" moves on to the next host: an outage must not change whose code is pinned. */
async function locate({ repositories }: GitTarget, resolver: Resolver): Promise<Answer<Located>> {
  const absences: string[] = [];
  for (const repository of repositories) {
    const refs = await resolver.refs({ repository });
    if (refs.kind === "failed") return refs;
    if (refs.kind !== "found") {
      absences.push(refs.message);
      continue;
    }
    const { path, host } = repository;
    const remarks: Remark[] = [];
    if (absences.length > 0)
      remarks.push({
        rule: "other-host",
        message: `${path} is not on ${repositories[0].host}, so it is taken from ${host}`,
      });
    const { movedTo, movedHost } = refs.value;
    if (movedTo) remarks.push(renamedTo(repository, movedHost ? `${withoutScheme(movedHost)}/${movedTo}` : movedTo));
    const today = movedTo && movedHost ? onHost(repository, movedHost, movedTo) : repository;
    return found({ repository: today, table: RefTable.of(refs.value), remarks });
  }
  return missing(absences.join(". "));
}

/** The same as `examineGit`, for a ref or commit that no reference of the user's holds. */
export function examineRef(target: GitTarget, ref: string, resolver: Resolver): Promise<Answer<GitLookup>> {
  const state: State = isCommit(ref) ? { kind: "pinned", pin: ref.toLowerCase() } : { kind: "floating", ref };
  return examineGit({ name: target.repositories[0].path, target, state }, resolver);
}

type Subject<To extends Target> = Pick<Reference<To>, "name" | "target" | "state">;

export async function examineGit(
  { name, target, state }: Subject<GitTarget>,
  resolver: Resolver,
): Promise<Answer<GitLookup>> {
  const located = await locate(target, resolver);
  if (located.kind !== "found") return located;
  const source = { ...located.value, paths: target.paths };
  const pin = pinOf({ state });
  const guess = state.kind === "pinned" && state.guess && source.table.find(state.guess) ? state.guess : undefined;
  const ref = pin && abbreviates(state.ref, pin) ? undefined : (state.ref ?? guess);

  const now = ref === undefined ? missing("it has no ref; add one") : await resolveRef(target, source, ref, resolver);
  if (now.kind === "found")
    return found({ ...source, name, ref, now: now.value, commit: source.table.peel(pin ?? now.value.commit) });
  return pin && now.kind === "missing" ? found({ ...source, name, ref, commit: source.table.peel(pin) }) : now;
}

async function resolveRef(
  { use }: GitTarget,
  source: Located,
  ref: string,
  resolver: Resolver,
): Promise<Answer<Resolved>> {
  const { repository, table } = source;
  if (use === "component" && /^(?:~latest|\d+(?:\.\d+)?)$/.test(ref)) {
    const release = await catalogRelease(source, ref, resolver);
    if (release.kind !== "missing") return release;
  }
  const named = table.find(ref);
  if (named) return found(named);
  if (isShortCommit(ref)) {
    const id = ref.toLowerCase();
    const [tip, other] = [...table.tips].filter((each) => each.startsWith(id));
    const commit = tip && !other ? found({ id: tip }) : await resolver.commit({ repository, id });
    if (commit.kind === "found") return found({ kind: "commit", commit: commit.value.id, ambiguous: false });
    if (commit.kind === "failed") return commit;
  }
  const [newest] = gitReleases(table);
  return missing(
    `${repository.path} has no ref ${ref}; ${newest ? `its newest is ${newest.name}` : "check the spelling"}`,
  );
}

const MAX_UNRELEASED = 30;

/** GitLab picks among published releases, so a tag that has none does not count. */
async function catalogRelease(
  { repository, table }: Located,
  ref: string,
  resolver: Resolver,
): Promise<Answer<Resolved>> {
  const series = parseVersion(ref);
  const matching = table.versions.filter(
    (each) => isPlain(each) && isExact(each) && !each.suffix && (!series || isUnder(each, series)),
  );
  for (const { name, commit } of matching.slice(0, MAX_UNRELEASED)) {
    const release = await resolver.release({ repository, tag: name });
    if (release.kind === "failed") return release;
    // A project outside the catalog, which no call that a job may make tells apart, has only its tags and branches.
    const ambiguous = (table.find(ref)?.commit ?? commit) !== commit;
    if (release.kind === "found" && release.value.stable) return found({ kind: "release", commit, ambiguous });
  }
  return missing(`no release matches ${ref}`);
}

export interface ImageLookup {
  ref?: string;
  /** The digest that the tag names. Unset when there is no such tag. */
  now?: string;
  /** Whether the pin is that digest, or one platform inside it. */
  isCurrent: boolean;
  /** Whether the registry still has the pinned digest. */
  exists: boolean;
}

export async function examineImage(
  { target: { image }, state }: Subject<ImageTarget>,
  resolver: Resolver,
): Promise<Answer<ImageLookup>> {
  const pin = pinOf({ state });
  const tag = state.ref ?? (state.kind === "pinned" ? state.guess : undefined);
  const named = tag === undefined ? missing("it has no tag; add one") : await resolver.manifest({ image, ref: tag });
  if (named.kind === "failed" || (named.kind === "missing" && !pin)) return named;
  const now = named.kind === "found" ? named.value : undefined;
  const lookup = { ref: now ? tag : state.ref, now: now?.digest };
  if (!pin || pin === now?.digest) return found({ ...lookup, isCurrent: true, exists: true });

  const pinned = await resolver.manifest({ image, ref: pin });
  if (pinned.kind === "failed") return pinned;
  const mayBePlatform = pinned.kind === "found" && !pinned.value.index && now?.index;
  const platforms = mayBePlatform && tag ? await resolver.platforms({ image, tag }) : found<string[]>([]);
  if (platforms.kind !== "found") return platforms;
  return found({ ...lookup, isCurrent: platforms.value.includes(pin), exists: pinned.kind === "found" });
}
