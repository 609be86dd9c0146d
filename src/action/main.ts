// The GitHub Action.
import { readdirSync } from "node:fs";
import * as core from "@actions/core";
import { interruption } from "../commands/interruption.ts";
import { NO_SCREEN, runCommand } from "../commands/run.ts";
import type { Progress } from "../library/options.ts";
import { badInput, describeFailure } from "../model/errors.ts";
import { deliver, deliverFailure } from "./deliver.ts";
import { readInputs } from "./inputs.ts";
import { harmless, print } from "./log.ts";

async function run(): Promise<string[]> {
  const masked = new Set([""]);
  const mask = (token: string): void => {
    if (!masked.has(token)) core.setSecret(token);
    masked.add(token);
  };
  for (const name of ["github", "gitlab", "forgejo", "runner"]) mask(core.getInput(`${name}-token`));
  const inputs = readInputs(core.getInput, process.env);

  let isVerbose = false;
  const onProgress = (event: Progress): void => {
    if (event.type === "warning") core.warning(harmless(event.message));
    if (event.type === "note") print(event.message);
    if (event.type === "wait") print(`${event.host} asks for a pause; waiting`);
    if (event.type === "request" && isVerbose) print(`${event.method} ${event.url} ${event.status}`);
  };
  const surroundings = {
    cwd: process.env.GITHUB_WORKSPACE || process.cwd(),
    env: inputs.env,
    signal: interruption(),
    onProgress,
  };
  return runCommand(inputs.invocation, surroundings, {
    screen: NO_SCREEN,
    begin({ credentials, settings, cwd }) {
      const needsCheckout = settings.org.length + settings.repo.length === 0;
      if (needsCheckout && readdirSync(cwd).every((name) => name === ".git"))
        throw badInput("the workspace is empty, so nothing was checked; check out first, with actions/checkout");
      for (const { token } of credentials) mask(token);
      isVerbose = settings.verbose || core.isDebug();
    },
    finish: (outcome, session, view) => deliver(inputs, outcome, session, view),
  }).catch(async (error: unknown) => {
    const { message } = describeFailure(error);
    await deliverFailure(inputs, surroundings.cwd, message);
    return [message];
  });
}

run()
  .catch((error: unknown) => [describeFailure(error).message])
  .then((failures) => {
    for (const failure of failures) core.setFailed(harmless(failure));
  });
