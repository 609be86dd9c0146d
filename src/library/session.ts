// One run: its settings, its resolver, and the connections that end with it.
import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { type Configuration, configure } from "../config/configure.ts";
import type { Layer } from "../config/layer.ts";
import type { Clock, Environment } from "../model/environment.ts";
import { badInput, PinfoldError } from "../model/errors.ts";
import { isRemote, type RemoteRepository } from "../model/remote.ts";
import type { Repository } from "../model/resolver.ts";
import { clipped } from "../model/words.ts";
import type { Source } from "../source/source.ts";
import type { BaseCommit } from "./base.ts";
import { type Connection, connect } from "./connect.ts";
import type { Progress, Surroundings } from "./options.ts";

export interface Session extends Configuration, Connection {
  cwd: string;
  env: Environment;
  paths: string[];
  clock: Clock;
  /** Aborts when the caller cancels, or a look-up ends the run. */
  signal: AbortSignal;
  emit(event: Progress): void;
  /** What `--base` names. */
  base?: BaseCommit;
  /** What became of each repository of `--org` and `--repo`, by name. The operation fills it in. */
  repositories: Map<string, RemoteRepository>;
  /** The owners of which only the public repositories were listed. The operation fills it in. */
  publicOnly: Set<string>;
  /** Set in the session of one repository, whose tree is not on disk. */
  remote?: {
    repository: Repository;
    source: Source;
    /** What its paths start with in the results. */
    prefix: string;
    /** The run's filters that have matched nothing so far. Each scan takes out those that match. */
    idle: Set<string>;
  };
}

export const clock: Clock = { now: Date.now, sleep: (time, signal) => sleep(time, undefined, { signal }) };

export async function withSession<Result>(
  given: Layer,
  surroundings: Surroundings,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const {
    cwd = process.cwd(),
    env = process.env,
    paths = [],
    formats = [],
    onProgress: emit = () => {},
  } = surroundings;
  surroundings.signal?.throwIfAborted();
  if (isRemote(given) && paths[0] !== undefined)
    throw badInput(
      `${clipped(paths[0])} is no command, and --org and --repo take no FILE; narrow them with --exclude or --only`,
    );
  const stop = new AbortController();
  const { signal } = stop;
  setMaxListeners(0, signal);
  const world = { env, clock, stop, emit, own: surroundings.resolver, contents: new Map() };

  /** The config comes from the base, which may have to be fetched, and so that is done under the flags alone. */
  async function underBase(ref: string): Promise<Configuration & Pick<Session, "base">> {
    const bare = configure(given, cwd, env, formats, () => undefined);
    const [{ openBase, isConfigChanged }, { resolver }] = await Promise.all([
      import("./base.ts"),
      connect(bare, world),
    ]);
    const base = await openBase({ ...bare, env, resolver }, ref);
    if (!base)
      emit({ type: "warning", message: "--base auto found no pull or merge request, so every finding counts" });
    else if (!given.noConfig && !given.config && isConfigChanged(base, bare.root, env))
      emit({
        type: "note",
        message: `the config is read from ${base.name}, so a change to it counts once it is merged`,
      });
    return { ...configure(given, cwd, env, formats, base?.configIn), base };
  }

  const cancel = (): void => stop.abort(surroundings.signal?.reason);
  surroundings.signal?.addEventListener("abort", cancel);
  try {
    const configuration = given.base ? await underBase(given.base) : configure(given, cwd, env, formats);
    for (const message of configuration.warnings) emit({ type: "warning", message });
    const { save, ...connection } = await connect(configuration, world);
    signal.throwIfAborted();
    const result = await work({
      ...configuration,
      ...connection,
      cwd,
      env,
      paths,
      clock,
      signal,
      emit,
      repositories: new Map(),
      publicOnly: new Set(),
    });
    save();
    return result;
  } catch (error) {
    // What was cancelled on the way says less than the reason for it.
    throw signal.aborted && !(error instanceof PinfoldError) ? signal.reason : error;
  } finally {
    surroundings.signal?.removeEventListener("abort", cancel);
    stop.abort();
  }
}
