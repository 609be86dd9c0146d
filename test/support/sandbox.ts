// A throwaway tree and home, and the command run in them.
import { execFile, execFileSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { runCli } from "../../src/cli/run.ts";
import { world } from "./world.ts";

export const PROJECT = fileURLToPath(new URL("../..", import.meta.url));
export const CI = ".github/workflows/ci.yml";

/** A workflow whose first step is on line 5. */
export const workflow = (...steps) =>
  `on: push\njobs:\n  build:\n    steps:\n${steps.map((step) => `      ${step}\n`).join("")}`;
export const uses = (...references) => workflow(...references.map((reference) => `- uses: ${reference}`));

export function scratch() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "pinfold-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function put(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

const IDENTITY = ["-c", "user.name=pinfold tests", "-c", "user.email=tests@example.invalid"];

export const git = (cwd, args, input?) =>
  execFileSync("git", [...IDENTITY, ...args], {
    cwd,
    input,
    stdio: "pipe",
    env: { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1" },
  })
    .toString()
    .trim();

export const execute = (program, args, options) =>
  new Promise((resolve) => {
    execFile(program, args, { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });

/** `remote` describes a made-up world to answer from. With `false`, look-ups go to real servers, on loopback. */
export function sandbox(files = {}, remote = {}) {
  const top = scratch();
  const [dir, home] = [join(top, "repo"), join(top, "home")];
  for (const folder of [dir, home]) mkdirSync(folder);
  put(dir, files);
  const { resolver, asked } = remote ? world(remote) : {};
  // Whatever is not on loopback goes to a proxy that is not there.
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_STATE_HOME: join(home, "state"),
    XDG_CACHE_HOME: join(home, "cache"),
    HTTPS_PROXY: "http://127.0.0.1:1",
  };

  async function run(line = "", { terminal = false, ...more } = {}) {
    const stream = () => ({
      chunks: [],
      isTTY: terminal,
      columns: 80,
      write(chunk) {
        this.chunks.push(Buffer.from(chunk));
      },
    });
    const [stdout, stderr] = [stream(), stream()];
    const argv = Array.isArray(line) ? line : line.split(" ").filter(Boolean);
    const status = await runCli({ argv, cwd: dir, resolver, stdout, stderr, ...more, env: { ...env, ...more.env } });
    const bytes = Buffer.concat(stdout.chunks);
    const errors = Buffer.concat(stderr.chunks).toString();
    const said = [...errors.matchAll(/^.*?:(\d+):\d+: .* \[([a-z-]+)\]$/gm)].map(
      ([, number, rule]) => `${rule}:${number}`,
    );
    return { status, bytes, stdout: bytes.toString(), stderr: errors, said };
  }

  return {
    dir,
    home,
    env,
    asked,
    run,
    options: { cwd: dir, env, resolver },
    put: (more) => put(dir, more),
    read: (path = CI) => readFileSync(join(dir, path), "utf8"),
    /** Every file but git's own, a character to a byte. */
    tree() {
      const paths = readdirSync(dir, { recursive: true }).filter(
        (path) => !/^\.git\//.test(path) && statSync(join(dir, path)).isFile(),
      );
      return Object.fromEntries(paths.map((path) => [path, readFileSync(join(dir, path), "latin1")]));
    },
    /** What `check` finds, as `rule:line`. */
    async findings(flags = "") {
      const { stdout, stderr } = await run(`check --format json ${flags}`);
      if (!stdout) throw new Error(stderr);
      return JSON.parse(stdout).map(({ rule, line }) => `${rule}:${line}`);
    },
  };
}
