// The command line, from arguments to an exit status.
import { runCommand, type Screen } from "../commands/run.ts";
import type { Surroundings } from "../library/options.ts";
import { VERSION } from "../model/about.ts";
import type { Environment } from "../model/environment.ts";
import { badInput, describeFailure } from "../model/errors.ts";
import { isProblem, proposedSentence } from "../report/proposed.ts";
import { colours, printable } from "../report/view.ts";
import { type Inquiry, parseArguments } from "./flags.ts";
import { Stderr, type Stream } from "./stderr.ts";

export interface Process extends Pick<Surroundings, "signal" | "resolver"> {
  argv: string[];
  cwd: string;
  env: Environment;
  stdout: Stream;
  stderr: Stream;
}

export async function runCli({ argv, stdout, stderr: errorStream, ...surroundings }: Process): Promise<number> {
  const { env } = surroundings;
  const isTerminal = (stream: Stream): boolean => stream.isTTY === true && env.TERM !== "dumb";
  const hasColour = (stream: Stream): boolean => isTerminal(stream) && !env.NO_COLOR;
  const stderr = new Stderr(errorStream, { hasColour: hasColour(errorStream), canRedraw: isTerminal(errorStream) });
  const screen = {
    isTerminal: stdout.isTTY === true,
    hasColour: hasColour(stdout),
    width: Math.max(40, (stdout.isTTY && stdout.columns) || 80),
  };
  try {
    const invocation = parseArguments(argv);
    if ("about" in invocation) {
      stdout.write(await answer(invocation, screen));
      return 0;
    }
    // In the Action, dry-run has always been about the workspace alone.
    if (invocation.given.pullRequest && invocation.given.dryRun)
      throw badInput("--pull-request is no preview; drop --dry-run, or read its text with --format markdown");
    return await runCommand(
      invocation,
      { ...surroundings, onProgress: (event) => stderr.progress(event) },
      {
        screen,
        begin({ settings }) {
          stderr.settings = settings;
        },
        async finish({ status, output, findings, proposed = [] }, { settings }, view) {
          stderr.clear();
          stdout.write(output);
          // For `check`, the findings are the results.
          if (invocation.command !== "check") stderr.findings(findings, view);
          for (const each of proposed) {
            const sentence = proposedSentence(each);
            if (isProblem(each)) stderr.say(each.kind === "failed" ? "error" : "warning", sentence);
            // The other formats are read by programs.
            else if (settings.format === "text" || settings.output) stdout.write(`${printable(sentence)}\n`);
            else stderr.say("note", sentence);
          }
          return status;
        },
      },
    );
  } catch (error) {
    const { message, status } = describeFailure(error);
    stderr.say("error", message);
    return status;
  }
}

async function answer(inquiry: Inquiry, { hasColour, width }: Screen): Promise<string> {
  if (inquiry.about === "version") return `${VERSION}\n`;
  return (await import("./help.ts")).helpText(inquiry.command, { colours: colours(hasColour), width });
}
