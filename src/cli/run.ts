// The command line, from arguments to an exit status.
import { runCommand } from "../commands/run.ts";
import type { Surroundings } from "../library/options.ts";
import type { Environment } from "../model/environment.ts";
import { describeFailure } from "../model/errors.ts";
import { parseArguments } from "./flags.ts";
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
  try {
    const invocation = parseArguments(argv);
    if (typeof invocation === "string") {
      stdout.write(invocation);
      return 0;
    }
    return await runCommand(
      invocation,
      { ...surroundings, onProgress: (event) => stderr.progress(event) },
      {
        screen: {
          isTerminal: stdout.isTTY === true,
          hasColour: hasColour(stdout),
          width: Math.max(40, (stdout.isTTY && stdout.columns) || 80),
        },
        begin({ settings }) {
          stderr.settings = settings;
        },
        async finish({ status, output, findings }, _, view) {
          stderr.clear();
          stdout.write(output);
          // For `check`, the findings are the results.
          if (invocation.command !== "check") stderr.findings(findings, view);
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
