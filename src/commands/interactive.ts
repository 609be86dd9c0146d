// `update --interactive`: offers every update, and makes those that are ticked.
import type { Progress } from "../library/options.ts";
import { planIn } from "../library/plan.ts";
import type { Session } from "../library/session.ts";
import { byName, pinOf, type Reference, sourceKey, spell } from "../model/reference.ts";
import { count } from "../model/words.ts";
import { byDependency, type DependencyChange } from "../report/dependencies.ts";
import type { Step } from "../report/summary.ts";

/** Asks a person. It rejects if they give up. */
export type Picker = (offered: DependencyChange[], signal: AbortSignal) => Promise<DependencyChange[]>;

export interface Choice {
  isPicked(reference: Reference): boolean;
  /** What was not ticked, for the summary. */
  left: string[];
  /** The flags that write the same choice. */
  flags: Step["flags"];
}

/** Not by line, since a file may be edited while the list is open. */
const keyOf = (reference: Reference): string =>
  `${reference.path} ${sourceKey(reference)} ${spell(reference)} ${pinOf(reference)}`;

/**
 * The plan is made again from the choice, so that the config's `requires` are weighed against what really moves.
 * That costs no request, and the tree is not locked while a person thinks.
 */
export async function choose(session: Session, pick: Picker): Promise<Choice> {
  const emit = (event: Progress): void => (event.type === "warning" ? undefined : session.emit(event));
  const plan = await planIn({ ...session, emit }, "update");
  const offered = byDependency(plan.changes);
  const picked = offered.length > 0 ? await pick(offered, session.signal) : [];
  const declined = offered.filter((each) => !picked.includes(each));
  const staying = declined.flatMap(({ changes }) => changes.map(({ reference }) => reference));
  // What has no update stays in the plan for its findings.
  const kept = new Set(plan.references.map(keyOf));
  for (const reference of staying) kept.delete(keyOf(reference));

  const only = picked.map(({ name }) => name);
  const namesSuffice = only.length > 0 && session.settings.only.length === 0 && !staying.some(byName(only));
  const flags = namesSuffice ? { only, latest: session.settings.latest } : { interactive: true };
  return {
    isPicked: (reference) => kept.has(keyOf(reference)),
    left: declined.length > 0 ? [`${count(declined.length, "update")} not ticked`] : [],
    flags: { ...flags, write: true },
  };
}
