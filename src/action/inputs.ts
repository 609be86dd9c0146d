// The Action's inputs: the flags by name, and a few of its own.

import type { Invocation } from "../commands/run.ts";
import { COMMAND_TABLE } from "../commands/table.ts";
import { readLayer, suggestion } from "../config/layer.ts";
import { FLAGS, INPUTS } from "../config/options.ts";
import { toggle } from "../config/values.ts";
import type { Environment } from "../model/environment.ts";
import { badInput } from "../model/errors.ts";
import { isRemote } from "../model/remote.ts";
import { USUAL_HOSTS } from "../model/resolver.ts";
import { COMMANDS } from "../model/settings.ts";
import { clipped, listed } from "../model/words.ts";

const RUNNER_TOKEN = "${{ github.token }}";

/** The inputs that are no flag. */
export const OWN_INPUTS = {
  command: {
    description: "The command, with its argument if it takes one, such as `apply plan.json`",
    default: "check",
  },
  "sarif-file": { description: "Write the findings to this file, as SARIF" },
  "upload-sarif": { description: "Send the findings to code scanning; needs `security-events: write`" },
  category: {
    description: "The name of this analysis in code scanning. An upload replaces the last one of the same name",
  },
  "runner-token": {
    description:
      "Leave this alone. It tells the runner's token from yours, so that it goes only to the runner's server",
    default: RUNNER_TOKEN,
  },
};

export const INPUT_DEFAULTS: Record<string, string> = { "github-token": RUNNER_TOKEN };

export const OUTPUTS = {
  changed: "`true` if the command changed files, or would have",
  findings: "The number of findings",
  "sarif-file": "The SARIF file, if one was written",
  "pull-request-url": "The pull request, if one is open; of several, the first",
  "pull-request-urls": "Each open pull request, as a JSON list",
};

export interface Inputs {
  invocation: Invocation;
  /** The environment, with the runner's token where the command looks for it. */
  env: Environment;
  sarifFile: string;
  uploadsSarif: boolean;
  category: string;
  runnerToken: string;
}

export function readInputs(input: (name: string) => string, environment: Environment): Inputs {
  const isOn = (name: keyof typeof OWN_INPUTS): boolean => {
    const value = toggle.fromText?.(input(name) || "false");
    if (typeof value !== "boolean") throw badInput(`the input ${name} must be true or false`);
    return value;
  };
  const [word = "", ...operands] = (input("command") || OWN_INPUTS.command.default).split(/\s+/);
  const command = COMMANDS.find((name) => name === word);
  if (!command)
    throw badInput(
      `there is no command ${clipped(word)}; ${suggestion(word, COMMANDS) ?? `use ${listed(COMMANDS, "or")}`}`,
    );
  if (operands.some((each) => each.startsWith("--")))
    throw badInput("the input command takes no flags; give each flag as an input of its own");

  const given = readLayer(
    INPUTS.map((flag) => [flag, input(flag.name)] as const),
    ({ name }) => `the input ${name}`,
  );
  if (given.pullRequest && !COMMAND_TABLE[command].changes)
    throw badInput(`${command} makes no changes for a pull request; set the input command to pin or update`);
  // A step may turn its pull request off, and keep the inputs that shape it.
  if (!given.pullRequest) for (const key of ["pullRequestBranch", "separateMajors"] as const) delete given[key];
  // One step may serve several commands, so an input for another of them is no mistake, unless it forbids something.
  for (const { key, commands } of FLAGS)
    if (key !== "offline" && commands?.includes(command) === false) delete given[key];
  const runners = input("runner-token");
  if (given.githubToken === runners) delete given.githubToken;
  const server = environment.GITHUB_SERVER_URL || USUAL_HOSTS.github;
  const env = runners
    ? { ...environment, GITHUB_SERVER_URL: server, GITHUB_TOKEN: environment.GITHUB_TOKEN || runners }
    : environment;

  const [sarifFile, uploadsSarif] = [input("sarif-file"), isOn("upload-sarif")];
  if ((sarifFile || uploadsSarif) && !COMMAND_TABLE[command].formats.includes("sarif"))
    throw badInput(`${command} has no findings for SARIF; set the input command to check`);
  // Code scanning would file them under this workflow's repository, and close its own alerts.
  if ((sarifFile || uploadsSarif) && isRemote(given))
    throw badInput(
      "the findings of org and repo are not this repository's; for a file, set format to sarif and give an output",
    );
  return {
    invocation: { command, operands, given },
    env,
    sarifFile,
    uploadsSarif,
    category: input("category"),
    runnerToken: runners,
  };
}
