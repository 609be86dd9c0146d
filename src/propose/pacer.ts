// Keeps a run's writes within what each forge allows, however many repositories they go to.
import pLimit, { type LimitFunction } from "p-limit";
import { remember } from "../model/collections.ts";
import type { Clock } from "../model/environment.ts";
import type { Repository } from "../model/resolver.ts";
import { githubApiUrl } from "../resolver/forges/github-url.ts";

interface Limit {
  writes: number;
  milliseconds: number;
}

/** One a second, as GitHub advises, which also fits GitLab's 100 a minute. A single pull request never waits. */
const EVERYWHERE: Limit = { writes: 10, milliseconds: 10_000 };
/** GitHub's cloud also limits how much is created in an hour. Enterprise Server does not. */
const GITHUB_CLOUD: Limit = { writes: 500, milliseconds: 3_600_000 };

type Server = Pick<Repository, "forge" | "host">;

const limitsOf = ({ forge, host }: Server): Limit[] =>
  forge === "github" && !githubApiUrl(host).startsWith(host) ? [EVERYWHERE, GITHUB_CLOUD] : [EVERYWHERE];

export interface PacerOptions {
  clock: Clock;
  signal: AbortSignal;
  /** Called for a wait that is longer than the usual pace. */
  onWait?(host: string, milliseconds: number): void;
}

export class Pacer {
  readonly #options: PacerOptions;
  readonly #hosts = new Map<string, { queue: LimitFunction; times: number[] }>();

  constructor(options: PacerOptions) {
    this.#options = options;
  }

  /** Makes one write at a time to a host, each once the limits have room for it. */
  run<Result>(server: Server, write: () => Promise<Result>): Promise<Result> {
    const { clock, onWait } = this.#options;
    const { queue, times } = remember(this.#hosts, server.host, () => ({ queue: pLimit(1), times: [] }));
    return queue(async () => {
      const free = limitsOf(server).map(({ writes, milliseconds }) => (times.at(-writes) ?? -Infinity) + milliseconds);
      const wait = Math.max(...free) - clock.now();
      if (wait > EVERYWHERE.milliseconds) onWait?.(new URL(server.host).host, wait);
      if (wait > 0) await this.sleep(wait);
      return write().finally(() => times.push(clock.now()));
    });
  }

  sleep(milliseconds: number): Promise<void> {
    return this.#options.clock.sleep(milliseconds, this.#options.signal);
  }
}
