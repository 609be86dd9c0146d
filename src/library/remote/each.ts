// Runs one operation in each repository of a run, a few at a time. One that cannot be read is one finding.
import pLimit from "p-limit";
import { configureRemote } from "../../config/remote-config.ts";
import { byText } from "../../model/collections.ts";
import { describeFailure, incomplete } from "../../model/errors.ts";
import { type Finding, finding, settleFindings } from "../../model/finding.ts";
import type { RemoteRepository } from "../../model/remote.ts";
import { rankOf } from "../../model/shard.ts";
import { clipped } from "../../model/words.ts";
import { fetchFrom, openCommit } from "../commits.ts";
import { filtersOf } from "../filters.ts";
import type { Progress } from "../options.ts";
import type { Session } from "../session.ts";
import { detach, type Results, type Texts } from "./detach.ts";
import { type Target, targetsOf } from "./targets.ts";

export interface Operation<Result> {
  run(session: Session, where: Where): Promise<Result>;
  texts: Texts;
  /** Set where a repository's own config may add to the scan, and take nothing from it. */
  hidesNothing?: boolean;
}

export interface Where extends Target {
  commit: string;
  branch?: string;
  /** The scanned folder, from the repository's root. */
  folder: string;
}

interface Visit<Result> extends Omit<RemoteRepository, "name" | "repository"> {
  result?: Result;
  problem?: string;
}

const UNREAD = "cannot be read: ";

/** The results are in the order of the repositories' names, with each path under its repository's. */
export async function inEach<Result extends Results>(
  session: Session,
  operation: Operation<Result>,
): Promise<{ results: Result[]; findings: Finding[] }> {
  const { settings, signal, emit } = session;
  const targets = await targetsOf(session);
  const total = targets.filter(({ state }) => state !== "archived" && state !== "fork").length;
  let done = 0;
  // A note that holds for many repositories is worth saying once.
  const noted = new Set<string>();
  let hasFiles = false;
  const idle = new Set(filtersOf(session).map(({ label }) => label));
  const run = {
    ...session,
    emit(event: Progress): void {
      hasFiles ||= event.type === "file";
      if (event.type !== "note" || noted.size < noted.add(event.message).size) emit(event);
    },
  };
  emit({ type: "repositories", done, total });

  async function settle(target: Target): Promise<Target & { visit: Visit<Result> }> {
    const { state, problem } = target;
    if (state === "archived" || state === "fork") return { ...target, visit: { state } };
    signal.throwIfAborted();
    const unreadable = (error: unknown): Visit<Result> => {
      signal.throwIfAborted();
      const { message } = describeFailure(error);
      return { state: "unreadable", problem: message.includes(UNREAD) ? message : UNREAD + message };
    };
    const visited: Visit<Result> = problem
      ? { state: "unreadable", problem }
      : await visit(run, target, operation, idle).catch(unreadable);
    emit({ type: "repositories", done: ++done, total });
    return { ...target, visit: visited };
  }
  // In the order of the shards, so that a folder of their snapshots is read one file after another. The other half
  // of the requests is left for the look-ups.
  const ranked = targets.map((target) => ({ target, rank: rankOf(target.repository) })).sort((a, b) => a.rank - b.rank);
  const settled = await pLimit(Math.ceil(settings.concurrency / 2)).map(ranked, ({ target }) => settle(target));

  settled.sort((a, b) => byText(a.name, b.name));
  for (const { name, repository, visit } of settled)
    session.repositories.set(name, { name, repository, state: visit.state, commit: visit.commit });
  const findings = settled.flatMap(({ name, visit: { result, problem } }) => {
    const place = { path: name, line: 1, column: 1, span: { start: 0, end: 0 } };
    const own = problem ? settleFindings([finding(place, "unreadable-repository", problem)], settings.rules) : [];
    return [...own, ...(result?.findings ?? [])];
  });
  const results = settled.flatMap(({ visit }) => visit.result ?? []);
  // One shard of many may well have nothing.
  if (!settings.shard) for (const message of unchecked(session, idle, hasFiles)) emit({ type: "warning", message });
  return { results, findings };
}

function unchecked(session: Session, idle: Set<string>, hasFiles: boolean): string[] {
  if (!hasFiles) return ["nothing was checked: no repository that was read has a file of a known format"];
  return filtersOf(session)
    .filter(({ label }) => idle.has(label))
    .map(({ flag, glob, label }) => {
      if (flag === "exclude") return `${clipped(label)} matches no file in any repository; check the path`;
      // The names that `update` takes are among those of `--only`.
      return `${clipped(flag === "only" ? glob : label)} matches no reference in any repository; pinfold list shows the names`;
    });
}

async function visit<Result extends Results>(
  run: Session,
  target: Target,
  { run: operate, texts, hidesNothing = false }: Operation<Result>,
  idle: Set<string>,
): Promise<Visit<Result>> {
  const { name, repository, ref, state } = target;
  const tree = await run.resolver.tree({ repository, ref });
  // GitHub also gives a size of 0 to a repository that is only new or tiny, so git has the last word.
  if (tree.kind === "missing" && state === "empty") return { state };
  if (tree.kind !== "found") throw incomplete(tree.message);
  const { commit, branch, entries } = tree.value;
  if (!commit) return { state: "empty" };

  const opened = await openCommit(entries, fetchFrom(run.resolver, repository, commit), run);
  const { folder, problem, ...configuration } = configureRemote(run, repository, opened, hidesNothing);
  const prefix = folder ? `${name}/${folder}` : name;
  const emit = (event: Progress): void => {
    if (event.type === "warning") run.emit({ ...event, message: `${name}: ${event.message}` });
    else run.emit(event.type === "file" ? { ...event, path: `${prefix}/${event.path}` } : event);
  };
  const remote = { repository, source: opened.source(folder), prefix, idle };
  const session = { ...run, ...configuration, emit, remote };
  const result = await operate(session, { ...target, commit, branch, folder });
  return { state: "scanned", commit, problem, result: detach(result, prefix, texts) };
}
