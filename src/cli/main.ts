// The `pinfold` command.
import { interruption } from "../commands/interruption.ts";
import { runCli } from "./run.ts";

const { argv, env, stdout, stderr } = process;

// A reader such as `head` may leave early, which is no failure of the run.
for (const stream of [stdout, stderr]) stream.on("error", () => {});

runCli({
  argv: argv.slice(2),
  cwd: process.cwd(),
  env,
  stdout,
  stderr,
  // The prompt goes to stderr, so that the results can still be piped.
  terminal: () => (process.stdin.isTTY ? { input: process.stdin, output: stderr } : undefined),
  signal: interruption(),
}).then((status) => {
  process.exitCode = status;
  // Once all is flushed, there is no need to wait while Node frees its memory.
  process.once("beforeExit", () => process.exit());
});
