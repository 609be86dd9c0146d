// Makes the plan of `pin`, `update` or `unpin`.

import { driftFindings } from "../audit/drift.ts";
import { taglessFindings } from "../audit/floating.ts";
import { suggestion } from "../config/layer.ts";
import { milliseconds } from "../config/values.ts";
import { badInput } from "../model/errors.ts";
import { placeKey, settleFindings } from "../model/finding.ts";
import type { Plan, PlanCommand, Style } from "../model/plan.ts";
import { byName, type Reference } from "../model/reference.ts";
import type { Resolver } from "../model/resolver.ts";
import type { Decided } from "../pinner/decision.ts";
import { decidePins } from "../pinner/pin.ts";
import { decideUnpins } from "../pinner/unpin.ts";
import type { TreeScan } from "../scanner/scan.ts";
import { checkContext } from "./check-context.ts";
import { scanIn } from "./scan.ts";
import type { Session } from "./session.ts";

export const isLookedUp = ({ state }: Reference): boolean => state.kind === "floating" || state.kind === "pinned";

/** The pins to make, and all there is to say of the references as they stand. With no resolver, what needs none. */
export async function pinsAndDrift(session: Session, scan: TreeScan, resolver?: Resolver): Promise<Decided> {
  const { style, pinLatest, acceptMoved } = session.settings;
  const updaterOf = ({ path }: Reference): string | undefined => scan.neighbours.get(path)?.updater;
  const styleOf = (reference: Reference): Style => {
    const { path, site } = reference;
    const needsTag = site.kind === "image" && site.isService && !scan.neighbours.get(path)?.hasShapin;
    return style !== "auto" ? style : needsTag || updaterOf(reference) ? "portable" : "classic";
  };
  const [{ changes, findings }, drift] = await Promise.all([
    decidePins(scan.references, { ...checkContext(session, scan), resolver, pinLatest, acceptMoved, styleOf }),
    resolver ? driftFindings(scan.references, resolver) : [],
  ]);
  return { changes, findings: [...findings, ...drift, ...taglessFindings(scan.references, updaterOf)] };
}

/** Picks the references that `update` may move. The others still count for the config's `requires`. */
export type Filter = (reference: Reference) => boolean;

const PLANNERS: Record<PlanCommand, (session: Session, isPicked?: Filter) => Promise<[TreeScan, Decided]>> = {
  async pin(session) {
    const scan = await scanIn(session, { isAsked: isLookedUp });
    const { changes, findings } = await pinsAndDrift(session, scan, session.resolver);
    // A digest that this plan gives its tag is no longer worth a warning.
    const changed = new Set(changes.map(({ reference }) => placeKey(reference)));
    return [
      scan,
      { changes, findings: findings.filter((each) => each.rule !== "tagless-digest" || !changed.has(placeKey(each))) },
    ];
  },
  async update(session, isPicked = () => true) {
    const { settings, resolver, clock, hasSpareQuota } = session;
    const { latest, within, acceptMoved, updates } = settings;
    const [scan, { decideUpdates }] = await Promise.all([
      scanIn(session, { isAsked: ({ state }) => state.kind === "pinned", isUpdating: true }),
      import("../pinner/update.ts"),
    ]);
    warnOfMisspelt(session, scan.inUse);
    const policy = {
      ...checkContext(session, scan),
      resolver,
      hasSpareQuota,
      latest,
      within,
      acceptMoved,
      updates,
      inUse: scan.inUse,
      minAge: milliseconds(settings.minAge),
      now: clock.now(),
    };
    return [scan, await decideUpdates(scan.references.filter(isPicked), policy)];
  },
  async unpin(session) {
    const scan = await scanIn(session, { isUnpinning: true });
    return [scan, await decideUnpins(scan.references, checkContext(session, scan))];
  },
};

/** A shared config may name what a repository does not use. A name that is nearly one in use is a limit lost. */
function warnOfMisspelt({ settings, emit }: Session, inUse: Reference[]): void {
  const unused = Object.keys(settings.updates).filter((name) => !inUse.some(byName([name])));
  const known = unused.length > 0 ? [...new Set(inUse.map(({ name }) => name))] : [];
  for (const name of known.length > 0 ? unused : []) {
    const hint = suggestion(name, known, 2);
    if (hint) emit({ type: "warning", message: `the config's updates names ${name}, which is not in use; ${hint}` });
  }
}

export async function planIn(session: Session, command: PlanCommand, isPicked?: Filter): Promise<Plan> {
  if (!Object.hasOwn(PLANNERS, command)) throw badInput(`there is no plan for ${command}; use pin, update or unpin`);
  const [{ root, files, references, findings, ignored }, decided] = await PLANNERS[command](session, isPicked);
  return {
    command,
    root,
    files,
    references,
    ignored,
    changes: decided.changes,
    findings: settleFindings([...findings, ...decided.findings], session.settings.rules),
    resolvedAt: new Date(session.clock.now()).toISOString(),
  };
}
