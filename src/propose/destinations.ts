// Looks up what a reviewer wants to know of each new version. No failure here keeps a pull request from being made.
import type { Change, Plan } from "../model/plan.ts";
import type { Resolver } from "../model/resolver.ts";
import { byDependency } from "../report/dependencies.ts";
import type { Destination, Destinations } from "../report/pull-request.ts";
import { RefTable } from "../versions/ref-table.ts";
import { isExact, parseVersion } from "../versions/version.ts";

/** The plan has mostly asked for all of this already. A first pin asks for nothing new, and so gets no date. */
export async function lookUpDestinations({ command, changes }: Plan, resolver: Resolver): Promise<Destinations> {
  const firsts = byDependency(changes).flatMap(({ destinations }) => destinations.map(([first]) => first));
  const entries = firsts.map(async (change) => [change, await lookUp(change, command === "update", resolver)] as const);
  return new Map(await Promise.all(entries));
}

async function lookUp({ repository, ref, pin }: Change, withDate: boolean, resolver: Resolver): Promise<Destination> {
  if (!repository || !pin) return {};
  const refs = await resolver.refs({ repository });
  if (refs.kind !== "found") return {};
  const table = RefTable.of(refs.value);
  const said = ref === undefined ? undefined : parseVersion(ref);
  const exact = said && isExact(said) ? undefined : table.releaseOn(pin, said?.prefix)?.name;
  const version = exact === ref ? undefined : exact;
  const tag = version ?? (ref !== undefined && table.find(ref)?.kind === "tag" ? ref : undefined);
  if (!withDate || tag === undefined) return { version };

  const release = await resolver.release({ repository, tag });
  if (release.kind === "found") return { version, hasRelease: true, date: release.value.date };
  return { version, hasRelease: release.kind === "missing" ? false : undefined };
}
