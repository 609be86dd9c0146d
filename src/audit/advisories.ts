// Matches commits against published advisories, by the versions that their tags give them and never by a comment.

import type { GitLookup } from "../lookup/examine.ts";
import { byText, chunks, groupBy } from "../model/collections.ts";
import type { Remark } from "../model/reference.ts";
import { type Advisory, type Answer, found, type Resolver, USUAL_HOSTS } from "../model/resolver.ts";
import { clipped, listed } from "../model/words.ts";
import { isAffected, isRange } from "../versions/range.ts";
import { gitReleases } from "../versions/releases.ts";
import { compareVersions, isExact, isPlain, parseVersion, type Version } from "../versions/version.ts";
import { newPathOf } from "./renames.ts";

/** As many as fit in a URL that every proxy accepts. */
const NAMES_PER_REQUEST = 150;

export const isCovered = ({ repository }: Pick<GitLookup, "repository">): boolean =>
  repository.host === USUAL_HOSTS.github;

/** An advisory may name a repository or one action in it, under today's name or an earlier one. */
function namesIn({ name, repository, table }: GitLookup): string[] {
  if (!isCovered({ repository })) return [];
  const written = name.replace(/^https:\/\/github\.com\//, "");
  const names = [repository.path, table.refs.movedTo, /^[\w./-]+$/.test(written) ? written : undefined];
  return [...new Set(names.flatMap((each) => each?.toLowerCase() ?? []))];
}

/** The published advisories on some commits' repositories. Each name is asked for once, and many together. */
export class Advisories {
  readonly #resolver: Resolver;
  readonly #byName = new Map<string, Answer<Advisory[]>>();
  readonly #newNames = new Map<GitLookup, string[]>();

  constructor(resolver: Resolver) {
    this.#resolver = resolver;
  }

  load(lookups: GitLookup[]): Promise<void> {
    return this.#ask(lookups.flatMap(namesIn));
  }

  /** Adds those filed under a name that git did not show. */
  async loadRenamed(lookups: GitLookup[]): Promise<void> {
    const asked = lookups.filter(isCovered).map(async (lookup) => {
      const { path } = lookup.repository;
      const today = await newPathOf(lookup, this.#resolver);
      if (today.kind !== "found") return;
      const inside = namesIn(lookup).filter((name) => `${name}/`.startsWith(`${path}/`));
      this.#newNames.set(
        lookup,
        inside.map((name) => today.value.toLowerCase() + name.slice(path.length)),
      );
    });
    await Promise.all(asked);
    await this.#ask([...this.#newNames.values()].flat());
  }

  remarksOn(lookup: GitLookup): Remark[] {
    const names = new Set([...namesIn(lookup), ...(this.#newNames.get(lookup) ?? [])]);
    const answers = [...names].flatMap((name) => this.#byName.get(name) ?? []);
    const remarks = judge(
      lookup,
      answers.flatMap((answer) => (answer.kind === "found" ? answer.value : [])),
    );
    const failure = answers.find((answer) => answer.kind !== "found");
    if (!failure) return remarks;
    return [
      ...remarks,
      { rule: "unresolved", message: `${lookup.name} is not checked for advisories: ${failure.message}` },
    ];
  }

  async #ask(wanted: string[]): Promise<void> {
    const unknown = [...new Set(wanted)].filter((name) => !this.#byName.has(name)).sort(byText);
    const asked = chunks(unknown, NAMES_PER_REQUEST).map(async (names) => {
      const answer = await this.#resolver.advisories({ names });
      const filed = groupBy(answer.kind === "found" ? answer.value : [], ({ name }) => name);
      for (const name of names) this.#byName.set(name, answer.kind === "found" ? found(filed.get(name) ?? []) : answer);
    });
    await Promise.all(asked);
  }
}

/**
 * The highest version on a commit stands for it: if that one is fixed, so is the code. A floating `v1` is no
 * version, and nor is a tag of a side family such as `bundle-v2.0.0`.
 */
function versionOf({ table, commit }: GitLookup): Version | undefined {
  const version = table.versionOn(commit);
  if (!version || (!isPlain(version) && table.versions.some(isPlain))) return undefined;
  return isExact(version) || gitReleases(table, version).some(({ name }) => name === version.name)
    ? version
    : undefined;
}

/** A range that was left without a fix, as an old major often is, may have one in a later range of its advisory. */
function fixFor({ id, range, fixed }: Advisory, all: Advisory[]): string | undefined {
  if (fixed && parseVersion(fixed)) return fixed;
  const ranges = all.filter((each) => each.id === id && isRange(each.range));
  const bounds = (range.match(/\d[\w.-]*/g) ?? []).flatMap((bound) => parseVersion(bound) ?? []);
  const isBeyond = (fix: Version): boolean =>
    bounds.every((bound) => compareVersions(fix, bound) >= 0) && !ranges.some((each) => isAffected(fix, each.range));
  const fixes = ranges.flatMap((each) => parseVersion(each.fixed ?? "") ?? []);
  return fixes.filter(isBeyond).sort(compareVersions)[0]?.name;
}

function judge(lookup: GitLookup, advisories: Advisory[]): Remark[] {
  const { name } = lookup;
  const version = versionOf(lookup);
  const isTotal = ({ range }: Advisory): boolean => /^>=? ?0(?:\.0)*$/.test(range);
  const { branches, defaultBranch = "" } = lookup.table.refs;
  // The default branch's tip has every fix that has been released.
  const isTip = !version && branches[defaultBranch] === lookup.commit;
  const isClear = (advisory: Advisory): boolean =>
    isTotal(advisory) || (version ? isRange(advisory.range) : isTip && fixFor(advisory, advisories) !== undefined);

  const hits = advisories.filter(
    (each) => isTotal(each) || (version && isClear(each) && isAffected(version, each.range)),
  );
  const remarks = [...new Map(hits.map((each) => [each.id, each])).values()].map((advisory): Remark => {
    const { id, summary } = advisory;
    const fixed = fixFor(advisory, advisories);
    const remedy = fixed ? `it is fixed in ${fixed}` : "there is no fixed version, so stop using it";
    return {
      rule: "advisory",
      message: `${name}${version ? ` ${version.name}` : ""} has the advisory ${id} (${clipped(summary)}); ${remedy}`,
    };
  });
  const open = [...new Set(advisories.filter((each) => !isClear(each)).map(({ id }) => id))];
  if (open.length === 0) return remarks;
  const cause = version
    ? "its range cannot be read; read it yourself"
    : "no tag gives this commit a version; pin a release";
  return [
    ...remarks,
    { rule: "unresolved", message: `${name} is not checked against ${listed(open, "and", 3)}: ${cause}` },
  ];
}
