// Types the commands of a page's `console` blocks into a terminal of 80 columns, and gives back what it shows.
import { execFileSync } from "node:child_process";
import { runCli } from "../../src/cli/run.ts";
import { execute } from "./sandbox.ts";

/** What a terminal shows of both streams, in order, less the progress line. `pipe` takes stdout away from it. */
export async function onTerminal(argv, { cwd, env, resolver }, { columns = 80, pipe = undefined } = {}) {
  let text = "";
  const stderr = { isTTY: true, columns, write: (chunk) => (text += chunk) };
  const status = await runCli({ argv, cwd, resolver, env: { ...env, NO_COLOR: "1" }, stdout: pipe ?? stderr, stderr });
  const rows = text.split("\n").map((row) => row.split("\r\x1b[K").at(-1));
  return { status, shown: rows.join("\n") };
}

const AUTHOR = {
  GIT_AUTHOR_NAME: "pinfold tests",
  GIT_AUTHOR_EMAIL: "tests@example.invalid",
  GIT_COMMITTER_NAME: "pinfold tests",
  GIT_COMMITTER_EMAIL: "tests@example.invalid",
};

/** A shell in which pinfold runs in this process, with `options.resolver` in place of the network. */
export function shell(options) {
  const { cwd } = options;
  const env = { ...options.env, ...AUTHOR };
  const sh = (script, input = "") => execFileSync("sh", ["-c", script], { cwd, env, input, encoding: "utf8" });
  let status = 0;

  return async (line) => {
    const [, words, reader] = /^(?:pinfold|node dist\/cli\.js)\b(.*?)(?: \| (.*))?$/.exec(line) ?? [];
    if (words === undefined) {
      const other = await execute("sh", ["-c", `(exit ${status}); ${line}`], { cwd, env });
      if (other.status !== 0) throw new Error(`"${line}" failed: ${other.stderr}`);
      return other.stdout + other.stderr;
    }
    const argv = sh(`printf '%s\\0' pinfold ${words}`).split("\0").slice(1, -1);
    let piped = "";
    const run = await onTerminal(argv, options, { pipe: reader && { write: (chunk) => (piped += chunk) } });
    status = run.status;
    return run.shown + (reader ? sh(reader, piped) : "");
  };
}

/** Only a receipt's id and time differ from run to run. */
const timeless = (text) => text.replace(/\d{8}-\d{6}-[0-9a-f]{7}|\d{4}-\d\d-\d\d \d\d:\d\d UTC/g, "NOW");

/** A line that is only `…` stands for any lines, and one inside a line for any characters of it. */
export function isExcerpt(printed, output) {
  const pattern = timeless(printed)
    .replace(/[.*+?^${}()|[\]\\]/g, "\\$&")
    .replace(/^…\n/gm, "(?:.*\\n)+?")
    .replaceAll("…", ".+");
  return new RegExp(`^${pattern}$`).test(timeless(output));
}

/** The block, with the real output under each command whose printed output is no excerpt of it. */
export async function replayed(block, type) {
  let result = "";
  for (const step of block.split(/^(?=\$ )/m)) {
    const [, line, printed] = /^\$ (.*)\n([\s\S]*)/.exec(step) ?? [];
    if (line === undefined) throw new Error(`a console block must start with "$ ", not with: ${step}`);
    const output = await type(line);
    result += `$ ${line}\n${isExcerpt(printed, output) ? printed : output}`;
  }
  return result;
}
