// The library. Everything exported here is a promise to users: add with care, and never take away.
import { resolve } from "node:path";
import { optionHint, readLayer } from "./config/layer.ts";
import { OPTIONS } from "./config/options.ts";
import { checkIn } from "./library/check.ts";
import { ABOUT_OUTPUT, type Options } from "./library/options.ts";
import { scanIn } from "./library/scan.ts";
import { type Session, withSession } from "./library/session.ts";
import { applyPlan, applySaved, runPlan } from "./library/write.ts";
import type { Root } from "./model/dependency.ts";
import { badInput } from "./model/errors.ts";
import type { Finding } from "./model/finding.ts";
import type { Applied, Check, Plan, PlanCommand, Scan } from "./model/plan.ts";
import { isRemote } from "./model/remote.ts";

export type { Options, Progress } from "./library/options.ts";
export type { Dependency, Root } from "./model/dependency.ts";
export { PinfoldError } from "./model/errors.ts";
export type { Finding } from "./model/finding.ts";
export type { Applied, Change, Check, Plan, Scan } from "./model/plan.ts";
export type { Reference } from "./model/reference.ts";
export type { RemoteRepository } from "./model/remote.ts";
export type { Answer } from "./model/resolver.ts";
export type { OwnResolver as Resolver } from "./resolver/own.ts";
export type { Format } from "./scanner/format.ts";
export { imageReference } from "./scanner/matches.ts";

/** Finds the references in a tree. It makes no request, but to read the repositories of `org` and `repo`. */
export const scan = (options: Options = {}): Promise<Scan> =>
  run(options, async (session) => {
    if (isRemote(options)) return (await remote()).scanEach(session);
    const { root, files, references, findings } = await scanIn(session);
    return { root, files, references, findings };
  });

/** Works out what `pin` (the default), `update` or `unpin` would change. It writes nothing to the tree. */
export const plan = ({ command = "pin", ...options }: Options & { command?: PlanCommand } = {}): Promise<Plan> =>
  run(options, async (session) => {
    const planned = isRemote(options)
      ? (await remote()).planEach(session, command, "all")
      : runPlan(session, command, false);
    return (await planned).plan;
  });

/** Writes a plan, or the saved plan at a path, all or nothing. */
export function apply(planned: Plan | string, options: Options = {}): Promise<Applied> {
  if (isRemote(options) || (typeof planned !== "string" && planned.repositories))
    return Promise.reject(
      badInput("a plan of remote repositories has no files here; run pinfold --pull-request --write"),
    );
  if (typeof planned !== "string")
    return run({ ...options, path: planned.root }, (session) => applyPlan(session, planned));
  return run(options, async (session) => (await applySaved(session, resolve(session.cwd, planned))).applied);
}

/** Every finding on a tree, as `pinfold check` reports them. */
export const check = (options: Options = {}): Promise<Check> =>
  run(options, async (session) => (isRemote(options) ? (await remote()).checkEach(session, "all") : checkIn(session)));

/** The paths that lead to a name, or to one version of it, such as `actions/cache@v4.2.0`, as `pinfold why` shows them. */
export const why = (name: string, options: Options = {}): Promise<{ graph: Root[]; findings: Finding[] }> =>
  run(options, async (session) => {
    const search = isRemote(options) ? (await remote()).graphEach : (await import("./library/tree.ts")).graphIn;
    const { graph, findings } = await search(session, name);
    return { graph, findings };
  });

const remote = (): Promise<typeof import("./library/remote/operations.ts")> => import("./library/remote/operations.ts");

async function run<Result>(options: Options, work: (session: Session) => Promise<Result>): Promise<Result> {
  const { cwd, env, paths, formats, resolver, signal, onProgress, ...settings } = options;
  const known = OPTIONS.filter(({ key }) => !ABOUT_OUTPUT.some((each) => each === key));
  const values = Object.entries(settings).map(([key, value]) => {
    const option = known.find((each) => each.key === key);
    if (option) return [option, value] as const;
    const hint = optionHint(key, known, (meant, isOff) => (isOff ? `${meant.key}: false` : meant.key));
    throw badInput(`the library has no option ${key}; ${hint ?? "remove it"}`);
  });
  return withSession(
    readLayer(values, ({ key }) => key),
    { cwd, env, paths, formats, resolver, signal, onProgress },
    work,
  );
}
