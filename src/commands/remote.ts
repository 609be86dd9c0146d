// What a command does differently under `--org` and `--repo`. Its results are rendered as those of one tree are.
import type { Texts } from "../library/remote/detach.ts";
import type { Session } from "../library/session.ts";
import { isRemote, originOf } from "../model/remote.ts";
import { coverage, leftOut, scannedSentence } from "../report/coverage.ts";
import type { Step, Summary } from "../report/summary.ts";
import type { View } from "../report/view.ts";

/** The operations over many repositories, if this run is one of those. */
export const remoteOperations = async ({
  settings,
}: Session): Promise<typeof import("../library/remote/operations.ts") | undefined> =>
  isRemote(settings) ? import("../library/remote/operations.ts") : undefined;

/** Only a frame of source, a fix and a fingerprint need the file that a finding is in. */
export const textsFor = ({ settings: { format } }: Session, { isTerminal }: View): Texts =>
  format === "sarif" || format === "codequality" || (format === "text" && isTerminal) ? "found" : "edited";

/** Paths name their repository already, and nothing of them is on disk. */
export const remoteView = ({ repositories }: Session): Pick<View, "local" | "rooted" | "origin" | "read"> => ({
  local: (path) => path,
  rooted: (path) => path,
  origin: (path) => originOf(repositories, path),
  read: () => undefined,
});

/** A summary that also says which repositories it speaks for. */
export const withCoverage = ({ repositories, settings }: Session, summary: string): string =>
  isRemote(settings) ? `${stopped(summary)} ${coverage([...repositories.values()], settings.shard)}` : summary;

const stopped = (sentence: string): string => (/[.?]$/.test(sentence) ? sentence : `${sentence}.`);

/** The same for a terminal. */
export function remoteSummary(
  { repositories, settings }: Session,
  { summary, done = summary, ignored = [], next = [] }: Partial<Summary> & { summary: string },
): Partial<Summary> {
  const all = [...repositories.values()];
  return {
    done: `${stopped(done)} ${scannedSentence(all, settings.shard)}`,
    ignored: [...leftOut(all), ...ignored],
    next: next.map(byPullRequest),
  };
}

function byPullRequest(step: Step): Step {
  const { interactive, ...flags } = step.flags ?? {};
  if (interactive) return { command: "update", flags: { latest: true }, purpose: "preview the updates" };
  return flags.write ? { ...step, flags: { ...flags, pullRequest: true } } : step;
}
