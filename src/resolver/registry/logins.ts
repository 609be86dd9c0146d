// Finds a registry's login where Docker would: DOCKER_AUTH_CONFIG, a credential helper, or its config file.

import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import * as v from "valibot";
import { decode } from "../../model/encoding.ts";
import type { Environment } from "../../model/environment.ts";
import { causeOf, codeOf } from "../../model/errors.ts";
import { withoutScheme } from "../../model/names.ts";
import { parseJson } from "../../model/stored.ts";

export type Login = { kind: "password"; user: string; secret: string } | { kind: "identity"; secret: string };

/** `problem` says why a login that may have been meant could not be had. It matters only if the registry wants one. */
export interface LoginSearch {
  login?: Login;
  problem?: string;
}

const text = v.nullish(v.string(), "");
const Auth = v.object({ auth: text, username: text, password: text, identitytoken: text });
const Config = v.object({
  auths: v.nullish(v.record(v.string(), Auth), {}),
  credHelpers: v.nullish(v.record(v.string(), v.string()), {}),
  credsStore: text,
});
const HelperReply = v.object({ Username: v.string(), Secret: v.string() });

const DOCKER_HUB = "https://index.docker.io/v1/";
const HELPER_TIME = 20_000;

/** Keys may carry a scheme and a path, and Docker Hub has several names. */
function entryFor<Entry>(entries: Record<string, Entry>, registry: string): Entry | undefined {
  const hostOf = (key: string): string =>
    (withoutScheme(key).split("/")[0] ?? "").toLowerCase().replace(/^(?:index|registry-1)\.docker\.io$/, "docker.io");
  const all = Object.entries(entries);
  const exact = registry === "docker.io" ? DOCKER_HUB : registry;
  return (all.find(([key]) => key === exact) ?? all.find(([key]) => hostOf(key) === registry))?.[1];
}

export async function findLogin(registry: string, env: Environment, signal: AbortSignal): Promise<LoginSearch> {
  const inline = parseConfig(env.DOCKER_AUTH_CONFIG, "DOCKER_AUTH_CONFIG");
  const file = await readConfig(join(env.DOCKER_CONFIG || join(env.HOME || homedir(), ".docker"), "config.json"));
  let problem = inline.problem ?? file.problem;
  for (const { config } of [inline, file]) {
    if (!config) continue;
    const helper = entryFor(config.credHelpers, registry) || config.credsStore;
    const helped = helper ? await askHelper(helper, registry, env, signal) : {};
    const login = helped.login ?? loginIn(entryFor(config.auths, registry));
    if (login) return { login };
    problem ??= helped.problem;
  }
  return { problem };
}

interface ConfigSearch {
  config?: v.InferOutput<typeof Config>;
  problem?: string;
}

function parseConfig(json: string | undefined, name: string): ConfigSearch {
  if (!json?.trim()) return {};
  const result = v.safeParse(Config, parseJson(json));
  return result.success ? { config: result.output } : { problem: `${name} is not a valid Docker config` };
}

const readConfig = (path: string): Promise<ConfigSearch> =>
  readFile(path).then(
    (bytes) => parseConfig(decode(bytes).text, path),
    (error: unknown) => (codeOf(error) === "ENOENT" ? {} : { problem: `${path} cannot be read: ${causeOf(error)}` }),
  );

function loginIn(entry: v.InferOutput<typeof Auth> | undefined): Login | undefined {
  if (!entry) return undefined;
  if (entry.identitytoken) return { kind: "identity", secret: entry.identitytoken };
  const [user = "", ...rest] = entry.auth
    ? Buffer.from(entry.auth, "base64").toString().split(":")
    : [entry.username, entry.password];
  const secret = rest.join(":");
  return secret ? { kind: "password", user, secret } : undefined;
}

function askHelper(name: string, registry: string, env: Environment, signal: AbortSignal): Promise<LoginSearch> {
  const program = `docker-credential-${name}`;
  if (!/^[\w.-]+$/.test(name))
    return Promise.resolve({ problem: "Docker's config names a credential helper by a path" });
  return new Promise((resolve) => {
    // It runs away from the scanned tree, which must not get to supply the program.
    const options = { env, signal, timeout: HELPER_TIME, cwd: dirname(process.execPath) };
    const child = execFile(program, ["get"], options, (error, stdout) => {
      const reply = v.safeParse(HelperReply, parseJson(stdout));
      if (codeOf(error) === "ENOENT") return resolve({ problem: `${program} is not installed` });
      if (error || !reply.success || !reply.output.Secret) return resolve({});
      const { Username: user, Secret: secret } = reply.output;
      resolve({ login: user === "<token>" ? { kind: "identity", secret } : { kind: "password", user, secret } });
    });
    child.stdin?.on("error", () => {}).end(registry === "docker.io" ? DOCKER_HUB : registry);
  });
}
