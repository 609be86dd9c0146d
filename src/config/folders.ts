// Where pinfold keeps its receipts and its cache: in the platform's own places, never in the repository.
import { isAbsolute, join } from "node:path";
import { type Environment, homeFolder } from "../model/environment.ts";

function folder(env: Environment, variable: string, linux: string, macos: string, windows: string): string {
  const chosen = env[variable];
  if (chosen && isAbsolute(chosen)) return join(chosen, "pinfold");
  if (process.platform === "win32")
    return join(env.LOCALAPPDATA || join(homeFolder(env), "AppData", "Local"), "pinfold", windows);
  return join(homeFolder(env), process.platform === "darwin" ? macos : linux, "pinfold");
}

export const stateFolder = (env: Environment): string =>
  folder(env, "XDG_STATE_HOME", ".local/state", "Library/Application Support", "State");
export const cacheFolder = (env: Environment): string =>
  folder(env, "XDG_CACHE_HOME", ".cache", "Library/Caches", "Cache");
