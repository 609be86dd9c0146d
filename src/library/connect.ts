// Sets up a run's resolver: over the network or snapshots, beneath the caller's own answers, and asking each thing once.
import { writeNamed } from "../apply/disk.ts";
import type { Configuration } from "../config/configure.ts";
import { cacheFolder } from "../config/folders.ts";
import { milliseconds } from "../config/values.ts";
import type { Clock, Credential, Environment, Lender } from "../model/environment.ts";
import type { Finding } from "../model/finding.ts";
import { isRemote } from "../model/remote.ts";
import { type Answer, failed, type Resolver, resolverOf } from "../model/resolver.ts";
import type { Ahead } from "../resolver/ahead.ts";
import { caching } from "../resolver/cache.ts";
import { networkResolver } from "../resolver/network.ts";
import { withLaterFacts } from "../resolver/own.ts";
import { remembering } from "../resolver/remembering.ts";
import type { Progress } from "./options.ts";

/** What it has of `Ahead` is set only where the network will be asked. */
export interface Connection extends Partial<Ahead> {
  resolver: Resolver;
  borrow: Lender;
  /** Whether findings may be missing because a look-up got no answer. A definite "not found" is an answer. */
  hasOutage(findings: Finding[]): boolean;
}

export interface World {
  env: Environment;
  clock: Clock;
  stop: AbortController;
  emit(event: Progress): void;
  own?: Partial<Resolver>;
  /** The trees and files for a snapshot. A run that connects twice, to read its config from a server, shares them. */
  contents: Map<string, Answer<unknown>>;
}

/** `save` writes the snapshot, if one is wanted. */
export async function connect(configuration: Configuration, world: World): Promise<Connection & { save(): void }> {
  const { stop, emit, own, contents } = world;
  const { saveSnapshot, shard } = configuration.settings;
  const borrow = lenderOf(configuration, world);
  const { ahead, ...source } = await sourceOf(configuration, world, borrow);
  const snapshots = saveSnapshot ? await import("../resolver/snapshot.ts") : undefined;
  const asked = { ...source, ...withLaterFacts(own) };
  const { resolver, answers } = remembering(snapshots?.recording(asked, contents) ?? asked, {
    signal: stop.signal,
    onCount: (done, total) => emit({ type: "lookups", done, total }),
    onFatal: (error) => stop.abort(error),
  });
  return {
    resolver,
    borrow,
    ...(own ? undefined : ahead),
    hasOutage: (findings) =>
      findings.some(({ rule }) => rule === "unreadable-repository") ||
      (findings.some(({ incomplete }) => incomplete) && [...answers.values()].some(({ kind }) => kind === "failed")),
    save() {
      // A run that asked nothing, such as `unpin` or `history`, leaves a good snapshot alone.
      if (saveSnapshot && snapshots && (configuration.given.saveSnapshot || answers.size > 0))
        writeNamed(saveSnapshot, "snapshot", snapshots.snapshotText(new Map([...answers, ...contents]), shard));
    },
  };
}

function lenderOf({ ghHost, root }: Configuration, { env, stop }: World): Lender {
  let asked: Promise<Credential | undefined> | undefined;
  return async (host) => {
    if (host !== ghHost) return undefined;
    asked ??= import("../config/gh.ts").then(({ askGh }) => askGh(host, root, env, stop.signal));
    return asked;
  };
}

async function sourceOf(
  { settings, credentials }: Configuration,
  { env, clock, stop, emit }: World,
  borrow: Lender,
): Promise<Resolver & { ahead?: Ahead }> {
  const { snapshot, offline, concurrency, maxWait, timeout } = settings;
  if (snapshot) return (await import("./snapshots.ts")).openSnapshots(snapshot);
  if (offline) return resolverOf(async () => failed("offline is set; pass --offline=false"));
  const network = networkResolver({
    env,
    clock,
    signal: stop.signal,
    credentials,
    borrow,
    concurrency,
    isLarge: isRemote(settings),
    maxWait: milliseconds(maxWait),
    timeout: milliseconds(timeout),
    onReply: (method, url, status) => emit({ type: "request", method, url, status }),
    onWait: (host, time) => emit({ type: "wait", host, milliseconds: time }),
  });
  return { ...caching(network, cacheFolder(env)), ahead: network.ahead };
}
