// Finds an image's login where Docker, Podman or GitLab's runner would.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import * as v from "valibot";
import { remember } from "../../model/collections.ts";
import { decode } from "../../model/encoding.ts";
import { type Environment, homeFolder } from "../../model/environment.ts";
import { causeOf, codeOf } from "../../model/errors.ts";
import { type Image, withoutScheme } from "../../model/names.ts";
import { parseJson } from "../../model/stored.ts";
import { askHelper, type Login, type LoginSearch } from "./helper.ts";

const text = v.nullish(v.string(), "");
const Auth = v.object({ auth: text, username: text, password: text, identitytoken: text });
const Config = v.object({
  auths: v.nullish(v.record(v.string(), Auth), {}),
  credHelpers: v.nullish(v.record(v.string(), v.string()), {}),
  credsStore: text,
});

const DOCKER_HUB = "https://index.docker.io/v1/";

/** A value of a config, under a key that has been taken apart. `path` is empty for the whole registry. */
interface Entry<Value> {
  key: string;
  registry: string;
  path: string;
  value: Value;
}

/** What one config file or variable holds. */
interface Store {
  logins?: Entry<Login>[];
  helpers?: Entry<string>[];
  usualHelper?: string;
  problem?: string;
}

export class Logins {
  readonly #env: Environment;
  readonly #signal: AbortSignal;
  readonly #helped = new Map<string, Promise<LoginSearch>>();
  #stores?: Promise<Store[]>;

  constructor(env: Environment, signal: AbortSignal) {
    this.#env = env;
    this.#signal = signal;
  }

  /** The login with the longest path wins, then the earliest store. Images that share one get the same object. */
  async find({ registry, repository }: Image): Promise<LoginSearch> {
    this.#stores ??= readStores(this.#env);
    const stores = await this.#stores;
    const server = registry === "docker.io" ? DOCKER_HUB : registry;
    const onRegistry = <Value>(entries: Entry<Value>[] = []): Entry<Value>[] =>
      entries
        .filter((entry) => entry.registry === registry)
        .sort((a, b) => Number(b.key === server) - Number(a.key === server));
    const all = stores.flatMap(({ logins }) => onRegistry(logins));
    const [closest] = all
      .filter(({ path }) => `${repository}/`.startsWith(`${path}/`))
      .sort((a, b) => b.path.length - a.path.length);
    if (closest) return { login: closest.value };

    let problem = stores.find((store) => store.problem)?.problem;
    for (const { logins, helpers, usualHelper } of stores) {
      const helper = onRegistry(helpers)[0]?.value || usualHelper;
      const helped = helper ? await this.#ask(helper, server) : {};
      const login = helped.login ?? onRegistry(logins).find(({ path }) => !path)?.value;
      if (login) return { login };
      problem ??= helped.problem;
    }
    // Docker itself ignores the path in a key.
    return { login: all[0]?.value, problem };
  }

  #ask(helper: string, server: string): Promise<LoginSearch> {
    return remember(this.#helped, `${helper} ${server}`, () => askHelper(helper, server, this.#env, this.#signal));
  }
}

async function readStores(env: Environment): Promise<Store[]> {
  const home = homeFolder(env);
  const files = [
    env.REGISTRY_AUTH_FILE,
    join(env.DOCKER_CONFIG || join(home, ".docker"), "config.json"),
    env.XDG_RUNTIME_DIR && join(env.XDG_RUNTIME_DIR, "containers", "auth.json"),
    join(env.XDG_CONFIG_HOME || join(home, ".config"), "containers", "auth.json"),
  ];
  return [
    parseStore(env.DOCKER_AUTH_CONFIG, "DOCKER_AUTH_CONFIG"),
    ...(await Promise.all(files.flatMap((path) => (path ? readStore(path) : [])))),
    jobsStore(env),
  ];
}

const readStore = (path: string): Promise<Store> =>
  readFile(path).then(
    (bytes) => parseStore(decode(bytes).text, path),
    (error: unknown) =>
      ["ENOENT", "ENOTDIR"].includes(codeOf(error) ?? "")
        ? {}
        : { problem: `${path} cannot be read: ${causeOf(error)}` },
  );

function parseStore(json: string | undefined, name: string): Store {
  if (!json?.trim()) return {};
  const result = v.safeParse(Config, parseJson(json));
  if (!result.success) return { problem: `${name} is not a valid Docker config` };
  const { auths, credHelpers, credsStore } = result.output;
  return {
    logins: Object.entries(auths).flatMap(([key, auth]) => entries(key, loginIn(auth))),
    helpers: Object.entries(credHelpers).flatMap(([key, helper]) => entries(key, helper)),
    usualHelper: credsStore,
  };
}

/** A GitLab job holds a login for its own server's registry. */
function jobsStore({ CI_REGISTRY: key, CI_REGISTRY_USER: user, CI_REGISTRY_PASSWORD: secret }: Environment): Store {
  return key && user && secret ? { logins: entries<Login>(key, { kind: "password", user, secret, isJobs: true }) } : {};
}

/** A key may carry a scheme and the API's version, and Docker Hub has several names. */
function entries<Value>(key: string, value: Value | undefined): Entry<Value>[] {
  const [host = "", ...parts] = withoutScheme(key).toLowerCase().split("/").filter(Boolean);
  const registry = host.replace(/^(?:index|registry-1)\.docker\.io$/, "docker.io");
  return value === undefined ? [] : [{ key, registry, path: parts.join("/").replace(/^v[12]$/, ""), value }];
}

function loginIn(entry: v.InferOutput<typeof Auth>): Login | undefined {
  if (entry.identitytoken) return { kind: "identity", secret: entry.identitytoken };
  const [user = "", ...rest] = entry.auth
    ? Buffer.from(entry.auth, "base64").toString().split(":")
    : [entry.username, entry.password];
  const secret = rest.join(":");
  return secret ? { kind: "password", user, secret } : undefined;
}
