// Looks up what a reviewer wants to know of each new version. No failure here keeps a pull request from being made.
import { pushedAt } from "../lookup/pushes.ts";
import type { Change, Plan } from "../model/plan.ts";
import type { Resolver } from "../model/resolver.ts";
import { byDependency } from "../report/dependencies.ts";
import type { ReleaseInfo, Releases } from "../report/dependency-table.ts";
import { versionAt } from "../versions/families.ts";
import { RefTable } from "../versions/ref-table.ts";

/** Making the plan has mostly asked for all of this already. A first pin asks for nothing new, and so gets no date. */
export async function lookUpReleases({ command, changes }: Plan, resolver: Resolver): Promise<Releases> {
  const firsts = byDependency(changes).flatMap(({ destinations }) => destinations.map(([first]) => first));
  const entries = firsts.map(async (change) => [change, await lookUp(change, command === "update", resolver)] as const);
  return new Map(await Promise.all(entries));
}

async function lookUp(
  { reference: { target }, repository, ref, pin }: Change,
  withDate: boolean,
  resolver: Resolver,
): Promise<ReleaseInfo> {
  if (target.kind === "image" && ref && pin && withDate) {
    const date = await pushedAt({ image: target.image, tag: ref, digest: pin }, resolver);
    return date.kind === "found" ? { date: date.value } : {};
  }
  if (target.kind !== "git" || !repository || !pin) return {};
  const refs = await resolver.refs({ repository });
  if (refs.kind !== "found") return {};
  const table = RefTable.of(refs.value);
  const tag = versionAt({ table, paths: target.paths, commit: pin, ref })?.name ?? ref;
  const version = tag === ref ? undefined : tag;
  if (!withDate || tag === undefined || table.find(tag)?.kind !== "tag") return { version };

  const release = await resolver.release({ repository, tag });
  if (release.kind !== "found") return { version, hasRelease: release.kind === "missing" ? false : undefined };
  const { date } = release.value;
  return { version, hasRelease: true, date: date === undefined ? undefined : Date.parse(date) };
}
