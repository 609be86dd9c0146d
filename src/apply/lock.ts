// Makes the runs on one tree take turns. A run that has died holds nobody up.
import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readlinkSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { checksum } from "../model/encoding.ts";
import type { Clock } from "../model/environment.ts";
import { codeOf, incomplete } from "../model/errors.ts";

const HEARTBEAT = 5000;
/** A process that cannot be asked, or whose id another has taken, is dead once its ticket is this old. */
const STALE = 60_000;
const MAX_WAIT = 600_000;

/** Process ids mean something only on one machine and in one container. */
function whereWeRun(): string {
  try {
    return checksum(hostname() + readlinkSync("/proc/self/ns/pid")).slice(0, 12);
  } catch {
    return checksum(hostname()).slice(0, 12);
  }
}

function isLive(folder: string, ticket: string, here: string): boolean {
  const [pid, where] = ticket.split(".");
  try {
    if (where === here) process.kill(Number(pid), 0);
  } catch (error) {
    if (codeOf(error) !== "EPERM") return false;
  }
  // A file's time is set by the real clock, whichever one the run was given.
  return Date.now() - (statSync(join(folder, ticket), { throwIfNoEntry: false })?.mtimeMs ?? 0) < STALE;
}

/**
 * Each contender lays down a ticket of its own and goes ahead if it is then alone, else takes it back and tries
 * again. No ticket is ever replaced, so clearing a dead run's cannot race with a live one. Returns the release.
 */
export async function acquireLock(
  folder: string,
  clock: Clock,
  signal: AbortSignal,
  onWait: () => void,
): Promise<() => void> {
  const here = whereWeRun();
  const own = `${process.pid}.${here}.${randomUUID()}`;
  const drop = (ticket: string): void => rmSync(join(folder, ticket), { force: true });
  mkdirSync(folder, { recursive: true, mode: 0o700 });

  for (let start = clock.now(), isFirst = true; ; isFirst = false) {
    writeFileSync(join(folder, own), "");
    const others = readdirSync(folder).filter((ticket) => ticket !== own);
    const dead = others.filter((ticket) => !isLive(folder, ticket, here));
    dead.forEach(drop);
    if (dead.length === others.length) break;
    drop(own);
    if (isFirst) onWait();
    if (clock.now() - start > MAX_WAIT)
      throw incomplete("another pinfold run has been writing to this tree for 10 minutes; wait for it, or end it");
    await clock.sleep(20 + Math.random() * 80, signal);
  }

  const heartbeat = setInterval(() => {
    try {
      utimesSync(join(folder, own), new Date(), new Date());
    } catch {
      // The state folder was removed under the run, and the lock with it.
    }
  }, HEARTBEAT).unref();
  return () => {
    clearInterval(heartbeat);
    drop(own);
  };
}
