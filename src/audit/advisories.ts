// Matches commits against published advisories, by the versions that their tags give them and never by a comment.

import type { GitLookup } from "../lookup/examine.ts";
import { byText, chunks, groupBy } from "../model/collections.ts";
import type { Remark } from "../model/reference.ts";
import { type Advisory, type Resolver, USUAL_HOSTS } from "../model/resolver.ts";
import { clipped, listed } from "../model/words.ts";
import { isAffected, isRange } from "../versions/range.ts";
import { gitReleases } from "../versions/releases.ts";
import { isExact, isPlain, parseVersion, type Version } from "../versions/version.ts";

/** As many as fit in a URL that every proxy accepts. */
const NAMES_PER_REQUEST = 150;

/** An advisory may name a repository or one action in it, under today's name or an earlier one. */
function namesIn({ name, repository, table }: GitLookup): string[] {
  if (repository.host !== USUAL_HOSTS.github) return [];
  const written = name.replace(/^https:\/\/github\.com\//, "");
  const names = [repository.path, table.refs.movedTo, /^[\w./-]+$/.test(written) ? written : undefined];
  return [...new Set(names.flatMap((each) => each?.toLowerCase() ?? []))];
}

/** Asks for all the names together, and returns what there is to say of each commit. */
export async function advisoriesOn(lookups: GitLookup[], resolver: Resolver): Promise<(lookup: GitLookup) => Remark[]> {
  const names = [...new Set(lookups.flatMap(namesIn))].sort(byText);
  const answers = await Promise.all(
    chunks(names, NAMES_PER_REQUEST).map((each) => resolver.advisories({ names: each })),
  );
  const failure = answers.find((answer) => answer.kind !== "found");
  const byName = groupBy(
    answers.flatMap((answer) => (answer.kind === "found" ? answer.value : [])),
    ({ name }) => name,
  );

  return (lookup) => {
    const own = namesIn(lookup);
    const remarks = judge(
      lookup,
      own.flatMap((name) => byName.get(name) ?? []),
    );
    if (failure && own.length > 0)
      remarks.push({
        rule: "unresolved",
        message: `${lookup.name} is not checked for advisories: ${failure.message}`,
      });
    return remarks;
  };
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

function judge(lookup: GitLookup, advisories: Advisory[]): Remark[] {
  const { name } = lookup;
  const version = versionOf(lookup);
  const isTotal = ({ range }: Advisory): boolean => /^>=? ?0(?:\.0)*$/.test(range);
  const { branches, defaultBranch = "" } = lookup.table.refs;
  // The default branch's tip has every fix that has been released.
  const isTip = !version && branches[defaultBranch] === lookup.commit;
  const isClear = (advisory: Advisory): boolean =>
    isTotal(advisory) || (version ? isRange(advisory.range) : isTip && advisory.fixed !== undefined);

  const hits = advisories.filter(
    (each) => isTotal(each) || (version && isClear(each) && isAffected(version, each.range)),
  );
  const remarks = [...new Map(hits.map((each) => [each.id, each])).values()].map(({ id, summary, fixed }): Remark => {
    const remedy =
      fixed && parseVersion(fixed) ? `it is fixed in ${fixed}` : "there is no fixed version, so stop using it";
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
