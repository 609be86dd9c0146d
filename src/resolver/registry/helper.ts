// Asks one of Docker's credential helpers for a registry's login.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import * as v from "valibot";
import { type Environment, withoutPackageBins } from "../../model/environment.ts";
import { codeOf } from "../../model/errors.ts";
import { parseJson } from "../../model/stored.ts";

/** `isJobs` marks the login that GitLab gives a job. */
export type Login =
  { kind: "password"; user: string; secret: string; isJobs?: boolean } | { kind: "identity"; secret: string };

/** `problem` says why a login that may have been meant could not be had. It matters only if the registry wants one. */
export interface LoginSearch {
  login?: Login;
  problem?: string;
}

const HelperReply = v.object({ Username: v.string(), Secret: v.string() });
const HELPER_TIME = 20_000;

export function askHelper(name: string, server: string, env: Environment, signal: AbortSignal): Promise<LoginSearch> {
  const program = `docker-credential-${name}`;
  if (!/^[\w.-]+$/.test(name))
    return Promise.resolve({ problem: "Docker's config names a credential helper by a path" });
  const { file, args, ...quoting } = commandFor(program, withoutPackageBins(env), process.platform);
  return new Promise((resolve) => {
    // It runs away from the scanned tree, which must not get to supply the program.
    const options = {
      env: withoutPackageBins(env),
      signal,
      timeout: HELPER_TIME,
      cwd: dirname(process.execPath),
      ...quoting,
    };
    const child = execFile(file, args, options, (error, stdout) => {
      const reply = v.safeParse(HelperReply, parseJson(stdout));
      if (codeOf(error) === "ENOENT") return resolve({ problem: `${program} is not installed` });
      if (error || !reply.success || !reply.output.Secret) return resolve({});
      const { Username: user, Secret: secret } = reply.output;
      resolve({ login: user === "<token>" ? { kind: "identity", secret } : { kind: "password", user, secret } });
    });
    child.stdin?.on("error", () => {}).end(server);
  });
}

/** On Windows a helper may be a script, as Google's is, and Node starts those only through the command interpreter. */
export function commandFor(
  program: string,
  env: Environment,
  platform: NodeJS.Platform,
): { file: string; args: string[]; windowsVerbatimArguments?: true } {
  const folders = platform === "win32" ? (env.PATH ?? env.Path ?? "").split(delimiter).filter(isAbsolute) : [];
  const path = folders
    .flatMap((folder) => [".exe", ".cmd", ".bat"].map((extension) => join(folder, program + extension)))
    .find(existsSync);
  if (!path || path.endsWith(".exe")) return { file: path ?? program, args: ["get"] };
  return {
    file: env.ComSpec ?? env.COMSPEC ?? "cmd.exe",
    args: ["/d", "/s", "/c", `""${path}" get"`],
    windowsVerbatimArguments: true,
  };
}
