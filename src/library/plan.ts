// Makes the plan of `pin`, `update` or `unpin`.
import { driftFindings } from "../audit/drift.ts";
import { taglessFindings } from "../audit/floating.ts";
import { milliseconds } from "../config/values.ts";
import { badInput } from "../model/errors.ts";
import { placeKey, settleFindings } from "../model/finding.ts";
import type { Plan, PlanCommand } from "../model/plan.ts";
import type { Reference } from "../model/reference.ts";
import type { Resolver } from "../model/resolver.ts";
import type { Decided } from "../pinner/decision.ts";
import { decidePins } from "../pinner/pin.ts";
import { decideUnpins } from "../pinner/unpin.ts";
import type { TreeScan } from "../scanner/scan.ts";
import { scanIn } from "./scan.ts";
import type { Session } from "./session.ts";

export const isLookedUp = ({ state }: Reference): boolean => state.kind === "floating" || state.kind === "pinned";

/** The pins to make, and all there is to say of the references as they stand. With no resolver, what needs none. */
export async function pinsAndDrift({ settings }: Session, scan: TreeScan, resolver?: Resolver): Promise<Decided> {
  const { style, pinLatest, acceptMoved } = settings;
  const updaterOf = ({ path }: Reference): string | undefined => scan.updaters.get(path);
  const styleOf = (reference: Reference): "classic" | "portable" =>
    style !== "auto" ? style : updaterOf(reference) ? "portable" : "classic";
  const [{ changes, findings }, drift] = await Promise.all([
    decidePins(scan.references, { pinLatest, acceptMoved, styleOf }, resolver),
    resolver ? driftFindings(scan.references, resolver) : [],
  ]);
  return { changes, findings: [...findings, ...drift, ...taglessFindings(scan.references, updaterOf)] };
}

const PLANNERS: Record<PlanCommand, (session: Session) => Promise<[TreeScan, Decided]>> = {
  async pin(session) {
    const scan = await scanIn(session, isLookedUp);
    const { changes, findings } = await pinsAndDrift(session, scan, session.resolver);
    // A digest that this plan gives its tag is no longer worth a warning.
    const changed = new Set(changes.map(({ reference }) => placeKey(reference)));
    return [
      scan,
      { changes, findings: findings.filter((each) => each.rule !== "tagless-digest" || !changed.has(placeKey(each))) },
    ];
  },
  async update(session) {
    const { settings, resolver, clock } = session;
    const { latest, within, acceptMoved, updates } = settings;
    const [scan, { decideUpdates }] = await Promise.all([
      scanIn(session, ({ state }) => state.kind === "pinned"),
      import("../pinner/update.ts"),
    ]);
    const policy = {
      resolver,
      latest,
      within,
      acceptMoved,
      updates,
      inUse: scan.inUse,
      minAge: milliseconds(settings.minAge),
      now: clock.now(),
    };
    return [scan, await decideUpdates(scan.references, policy)];
  },
  async unpin(session) {
    const scan = await scanIn(session);
    return [scan, decideUnpins(scan.references)];
  },
};

export async function planIn(session: Session, command: PlanCommand): Promise<Plan> {
  if (!Object.hasOwn(PLANNERS, command)) throw badInput(`there is no plan for ${command}; use pin, update or unpin`);
  const [{ root, files, references, findings }, decided] = await PLANNERS[command](session);
  return {
    command,
    root,
    files,
    references,
    changes: decided.changes,
    findings: settleFindings([...findings, ...decided.findings], session.settings.rules),
    resolvedAt: new Date(session.clock.now()).toISOString(),
  };
}
