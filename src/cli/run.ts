// The command line, from arguments to an exit status.
import type { Frontend, Screen } from "../commands/run.ts";
import type { Surroundings } from "../library/options.ts";
import { VERSION } from "../model/about.ts";
import type { Environment } from "../model/environment.ts";
import { badInput, describeFailure } from "../model/errors.ts";
import { isRemote } from "../model/remote.ts";
import { colours } from "../report/view.ts";
import { type Inquiry, parseArguments } from "./flags.ts";
import type { Terminal } from "./prompt.ts";
import { Stderr, type Stream } from "./stderr.ts";

export interface Process extends Pick<Surroundings, "signal" | "resolver"> {
  argv: string[];
  cwd: string;
  env: Environment;
  stdout: Stream;
  stderr: Stream;
  /** Where a person can be asked, if anywhere. Opening stdin takes time, so this is called only at need. */
  terminal?(): Terminal | undefined;
}

export async function runCli({
  argv,
  stdout,
  stderr: errorStream,
  terminal,
  ...surroundings
}: Process): Promise<number> {
  const { env } = surroundings;
  const isCapable = (stream: Stream): boolean => stream.isTTY === true && env.TERM !== "dumb";
  const screenOf = (stream: Stream): Screen => ({
    isTerminal: stream.isTTY === true,
    hasColour: isCapable(stream) && !env.NO_COLOR,
    width: Math.max(40, (stream.isTTY && stream.columns) || 80),
  });
  const screen = screenOf(stdout);
  const stderr = new Stderr(errorStream, screenOf(errorStream), isCapable(errorStream));
  try {
    const invocation = parseArguments(argv);
    if ("about" in invocation) {
      stdout.write(await answer(invocation, screen));
      return 0;
    }
    const { pullRequest, dryRun, interactive } = invocation.given;
    // In the Action, dry-run has always been about the workspace alone.
    if (pullRequest && dryRun && !isRemote(invocation.given))
      throw badInput("--pull-request is no preview; drop --dry-run, or read its text with --format markdown");
    // The help and the version need none of this.
    const [{ runCommand }, { finish }] = await Promise.all([import("../commands/run.ts"), import("./finish.ts")]);
    const keyboard = interactive && isCapable(errorStream) ? terminal?.() : undefined;
    const frontend: Frontend<number> = {
      screen,
      begin({ settings }) {
        stderr.settings = settings;
      },
      pick:
        keyboard &&
        (async (offered, signal) => {
          const { pickUpdates } = await import("./prompt.ts");
          stderr.clear();
          return pickUpdates(offered, keyboard, signal);
        }),
      async finish(outcome, session, view) {
        finish({ invocation, stdout, stderr, screen }, outcome, session, view);
        return outcome.status;
      },
    };
    return await runCommand(invocation, { ...surroundings, onProgress: (event) => stderr.progress(event) }, frontend);
  } catch (error) {
    const { message, status } = describeFailure(error);
    stderr.release();
    stderr.say("error", message);
    return status;
  }
}

async function answer(inquiry: Inquiry, { hasColour, width }: Screen): Promise<string> {
  if (inquiry.about === "version") return `${VERSION}\n`;
  return (await import("./help.ts")).helpText(inquiry.command, { colours: colours(hasColour), width });
}
