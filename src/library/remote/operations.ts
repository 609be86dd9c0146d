// The library's operations over many repositories. Each gives what its local twin gives, as if they were one tree.
import { prepare } from "../../apply/records.ts";
import type { Root } from "../../model/dependency.ts";
import { incomplete } from "../../model/errors.ts";
import { statusOf } from "../../model/finding.ts";
import type { Check, Plan, PlanCommand, Proposed, Scan } from "../../model/plan.ts";
import { count } from "../../model/words.ts";
import { checkIn } from "../check.ts";
import { planIn } from "../plan.ts";
import { scanIn } from "../scan.ts";
import type { Session } from "../session.ts";
import type { Planned } from "../write.ts";
import { type Texts, withoutFixes } from "./detach.ts";
import { inEach, type Where } from "./each.ts";

const ignoredIn = (results: Pick<Scan, "ignored">[]): number =>
  results.reduce((sum, { ignored = 0 }) => sum + ignored, 0);

const joined = (session: Session, results: Scan[]): Omit<Scan, "findings"> => ({
  root: session.root,
  files: results.flatMap(({ files }) => files),
  references: results.flatMap(({ references }) => references),
  ignored: ignoredIn(results),
  repositories: [...session.repositories.values()],
});

export async function scanEach(session: Session): Promise<Scan> {
  async function run(each: Session): Promise<Scan> {
    const { root, files, references, findings, ignored } = await scanIn(each);
    return { root, files, references, findings, ignored };
  }
  const { results, findings } = await inEach(session, { run, texts: "all" });
  return { ...joined(session, results), findings };
}

export async function checkEach(session: Session, texts: Texts): Promise<Check & { graph?: Root[] }> {
  const run: typeof checkIn = async (each) => (texts === "edited" ? withoutFixes(await checkIn(each)) : checkIn(each));
  const { results, findings } = await inEach(session, { run, texts });
  // Each repository fails by its own `fail-on`.
  const status = results.some((each) => each.status === 1) ? 1 : statusOf(findings, "never");
  const graph = results.some((each) => each.graph) && results.flatMap((each) => each.graph ?? []);
  const changes = results.flatMap((each) => each.changes);
  return { ...joined(session, results), findings, changes, status, ...(graph && { graph }) };
}

export async function listEach(session: Session): ReturnType<typeof import("../list.ts").listIn> {
  const { listIn } = await import("../list.ts");
  const { results, findings } = await inEach(session, { run: listIn, texts: "edited" });
  return { rows: results.flatMap(({ rows }) => rows), findings, ignored: ignoredIn(results) };
}

export async function graphEach(session: Session, name?: string): ReturnType<typeof import("../tree.ts").graphIn> {
  const { graphIn } = await import("../tree.ts");
  const { results, findings } = await inEach(session, {
    run: (each) => graphIn(each, name),
    texts: "edited",
    hidesNothing: name !== undefined,
  });
  const graph = results.flatMap((each) => each.graph);
  return {
    graph,
    findings,
    ignored: ignoredIn(results),
    names: graph.length > 0 ? [] : [...new Set(results.flatMap(({ names }) => names))],
  };
}

/** With `isProposing`, each repository gets its pull request as soon as its plan is made. */
export async function planEach(
  session: Session,
  command: PlanCommand,
  texts: Texts,
  isProposing = false,
): Promise<Planned & { proposed?: Proposed[] }> {
  const propose = isProposing ? await (await import("./proposer.ts")).proposer(session, command) : undefined;
  let touched = 0;
  const run = async (
    each: Session,
    where: Where,
  ): Promise<Plan & Pick<Planned, "edited"> & { proposed: Proposed[] }> => {
    const plan = await planIn(each, command);
    const [{ edited }, proposed = []] = [prepare(plan), await propose?.(each, plan, where)];
    touched += proposed.filter(({ kind }) => kind === "opened" || kind === "updated" || kind === "closed").length;
    return { ...plan, edited, proposed };
  };
  const { results, findings } = await inEach(session, { run, texts }).catch((error: unknown) => {
    // The usual words for a run that is stopped say that nothing was written.
    throw touched > 0
      ? incomplete(`the run was stopped after ${count(touched, "pull request")}; run it again to go on`)
      : error;
  });
  const changes = results.flatMap((each) => each.changes);
  return {
    plan: {
      ...joined(session, results),
      command,
      findings,
      changes,
      resolvedAt: new Date(session.clock.now()).toISOString(),
    },
    edited: results.flatMap(({ edited }) => edited),
    proposed: propose && results.flatMap(({ proposed }) => proposed),
  };
}
