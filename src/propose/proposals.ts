// Turns a plan into the pull requests that would carry it: one, or one more for each major update.
import { prepare } from "../apply/records.ts";
import { groupBy } from "../model/collections.ts";
import { checksum, encode } from "../model/encoding.ts";
import { placeKey } from "../model/finding.ts";
import type { Change, Plan, PlanCommand } from "../model/plan.ts";
import { byName, type Reference, sourceKey } from "../model/reference.ts";
import type { Updates } from "../model/settings.ts";
import { splice } from "../model/text.ts";
import { byDependency } from "../report/dependencies.ts";
import type { Releases } from "../report/dependency-table.ts";
import { blocks, fitting } from "../report/markdown.ts";
import { pullRequestText, pullRequestTitle } from "../report/pull-request.ts";
import type { Proposal } from "./propose.ts";

export interface Terms {
  branch: string;
  separateMajors: boolean;
  /** The config's requirements, which tie some updates to others. */
  updates: Updates;
  /** A path in the plan, from the repository's root. */
  rooted(path: string): string;
}

/** GitHub's limit, which is the lowest. */
const MAX_BODY = 65_000;
const FOOTER = "pinfold rewrites this branch on each run, and leaves it alone once anyone else has committed to it.";

export const majorPrefix = (branch: string): string => `${branch}-major-`;

/** With no version in it, so that the next major takes the place of one that is still open. */
export function majorBranch(branch: string, reference: Reference): string {
  const source = sourceKey(reference);
  return majorPrefix(branch) + slug(source.replace(/^(?:https?:\/\/)?[^/]+\/(?:library\/)?/, ""), source);
}

/** For a run on these names alone, which must not take the place of the pull request for all. */
export const namedBranch = (command: PlanCommand, names: string[]): string =>
  `pinfold/${command}-only-${slug(names.toSorted().join(" "))}`;

/** Two hosts may have the same name, and two names the same dashes, so a checksum of `identity` keeps them apart. */
function slug(name: string, identity = name): string {
  const words = name.slice(-60).match(/[a-z\d]+/gi) ?? [];
  return [...words, checksum(identity).slice(0, 4)].join("-");
}

export function proposalsOf(plan: Plan, known: Releases, terms: Terms): Proposal[] {
  const { branch, rooted } = terms;
  const ownBranches = terms.separateMajors ? majorBranches(plan.changes, terms) : new Map<string, string>();
  const branchOf = (reference: Reference): string => ownBranches.get(sourceKey(reference)) ?? branch;
  const places = new Map(plan.references.map((reference) => [placeKey(reference), branchOf(reference)]));
  const findings = groupBy(plan.findings, (finding) => places.get(placeKey(finding)) ?? branch);

  return Array.from(
    groupBy(plan.changes, ({ reference }) => branchOf(reference)),
    ([name, changes]): Proposal => {
      const part = { ...plan, changes, findings: findings.get(name) ?? [] };
      return {
        branch: name,
        title: pullRequestTitle(part),
        body: fitting(MAX_BODY, (rows) => blocks(pullRequestText(part, known, { local: rooted }, rows), FOOTER)),
        files: prepare(part).edited.map(({ file: { path, text, encoding }, edits }) => ({
          path: rooted(path),
          before: encode(text, encoding),
          after: encode(splice(text, edits), encoding),
        })),
      };
    },
  ).sort((a, b) => Number(b.branch === branch) - Number(a.branch === branch));
}

/** The branch of each source that has a major update, or that the config requires to move with one that has. */
function majorBranches(changes: Change[], { branch, updates }: Terms): Map<string, string> {
  const sourcesOf = (name: string): string[] =>
    changes
      .map(({ reference }) => reference)
      .filter(byName([name]))
      .map(sourceKey);
  const ties = Object.entries(updates).flatMap(([name, { requires = {} }]) =>
    Object.keys(requires).flatMap((other) => {
      const [requiring, required] = [sourcesOf(name), sourcesOf(other)];
      return requiring.length > 0 && required.length > 0 ? [[...requiring, ...required]] : [];
    }),
  );
  const branches = new Map<string, string>();
  const majors = byDependency(changes).filter(({ bump }) => bump === "major");
  for (const { reference } of majors.flatMap((major) => major.changes.slice(0, 1))) {
    const together = new Set(branches.has(sourceKey(reference)) ? [] : [sourceKey(reference)]);
    for (const source of together) {
      branches.set(source, majorBranch(branch, reference));
      for (const tied of ties.filter((tie) => tie.includes(source)).flat()) together.add(tied);
    }
  }
  return branches;
}
