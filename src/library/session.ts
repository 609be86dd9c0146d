// One run: its settings, its resolver, and the connections that end with it.
import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { writeNamed } from "../apply/disk.ts";
import { type Configuration, configure } from "../config/configure.ts";
import { cacheFolder } from "../config/folders.ts";
import type { Layer } from "../config/layer.ts";
import { milliseconds } from "../config/values.ts";
import type { Clock, Credential, Environment, Lender } from "../model/environment.ts";
import { PinfoldError } from "../model/errors.ts";
import type { Finding } from "../model/finding.ts";
import { type Answer, failed, type Resolver, resolverOf } from "../model/resolver.ts";
import { caching } from "../resolver/cache.ts";
import { networkResolver } from "../resolver/network.ts";
import { withLaterFacts } from "../resolver/own.ts";
import { remembering } from "../resolver/remembering.ts";
import type { Progress, Surroundings } from "./options.ts";

export interface Session extends Configuration {
  cwd: string;
  env: Environment;
  paths: string[];
  clock: Clock;
  /** Aborts when the caller cancels, or a look-up ends the run. */
  signal: AbortSignal;
  resolver: Resolver;
  borrow: Lender;
  /** Connects ahead of the first look-up, where the network will be asked. */
  warm?(host: string): void;
  /** Whether findings may be missing because a look-up got no answer. A definite "not found" is an answer. */
  hasOutage(findings: Finding[]): boolean;
  emit(event: Progress): void;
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
  const configuration = configure(given, cwd, env, formats);
  const stop = new AbortController();
  const { signal } = stop;
  setMaxListeners(0, signal);

  for (const message of configuration.warnings) emit({ type: "warning", message });
  const borrow = lenderOf(configuration, env, signal);
  const { warm, ...source } = await sourceOf(configuration, { env, signal, emit, borrow });
  const { saveSnapshot } = configuration.settings;
  const snapshots = saveSnapshot ? await import("../resolver/snapshot.ts") : undefined;
  const contents = new Map<string, Answer<unknown>>();
  const asked = { ...source, ...withLaterFacts(surroundings.resolver) };
  const { resolver, answers } = remembering(snapshots?.recording(asked, contents) ?? asked, {
    signal,
    onCount: (done, total) => emit({ type: "lookups", done, total }),
    onFatal: (error) => stop.abort(error),
  });
  surroundings.signal?.throwIfAborted();
  const cancel = (): void => stop.abort(surroundings.signal?.reason);
  surroundings.signal?.addEventListener("abort", cancel);
  try {
    const result = await work({
      ...configuration,
      cwd,
      env,
      paths,
      clock,
      signal,
      resolver,
      borrow,
      emit,
      hasOutage: (findings) =>
        findings.some(({ incomplete }) => incomplete) && [...answers.values()].some(({ kind }) => kind === "failed"),
      warm: surroundings.resolver ? undefined : warm,
    });
    // A run that asked nothing, such as `unpin` or `history`, leaves a good snapshot alone.
    if (saveSnapshot && snapshots && (given.saveSnapshot || answers.size > 0))
      writeNamed(saveSnapshot, "snapshot", snapshots.snapshotText(new Map([...answers, ...contents])));
    return result;
  } catch (error) {
    // What was cancelled on the way says less than the reason for it.
    throw signal.aborted && !(error instanceof PinfoldError) ? signal.reason : error;
  } finally {
    surroundings.signal?.removeEventListener("abort", cancel);
    stop.abort();
  }
}

function lenderOf({ ghHost, root }: Configuration, env: Environment, signal: AbortSignal): Lender {
  let asked: Promise<Credential | undefined> | undefined;
  return async (host) => {
    if (host !== ghHost) return undefined;
    asked ??= import("../config/gh.ts").then(({ askGh }) => askGh(host, root, env, signal));
    return asked;
  };
}

async function sourceOf(
  { settings, credentials }: Configuration,
  { env, signal, emit, borrow }: Pick<Session, "env" | "signal" | "emit" | "borrow">,
): Promise<Resolver & Pick<Session, "warm">> {
  const { snapshot, offline, concurrency, maxWait, timeout } = settings;
  if (snapshot) return (await import("./snapshots.ts")).openSnapshots(snapshot);
  if (offline) return resolverOf(async () => failed("offline is set; pass --offline=false"));
  const network = networkResolver({
    env,
    clock,
    signal,
    credentials,
    borrow,
    concurrency,
    maxWait: milliseconds(maxWait),
    timeout: milliseconds(timeout),
    onReply: (method, url, status) => emit({ type: "request", method, url, status }),
    onWait: (host, time) => emit({ type: "wait", host, milliseconds: time }),
  });
  return { ...caching(network, cacheFolder(env)), warm: network.warm };
}
