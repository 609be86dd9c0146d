// Borrows the token of GitHub's own command, `gh`, from a user who is logged in with it.
import { execFile } from "node:child_process";
import { realpathSync } from "node:fs";
import { delimiter, isAbsolute, join, sep } from "node:path";
import type { Credential, Environment } from "../model/environment.ts";
import { TOKEN_SHAPE } from "../model/names.ts";
import { gitRoot } from "../source/git.ts";

const PROGRAM = process.platform === "win32" ? "gh.exe" : "gh";

/** Long enough to unlock a keychain. */
const TIME_LIMIT = 20_000;

/** Nothing, if `gh` is not installed or has no login for the host. `root` is the scanned tree. */
export function askGh(
  host: string,
  root: string,
  env: Environment,
  signal: AbortSignal,
): Promise<Credential | undefined> {
  const tree = gitRoot(root) ?? root;
  // `npx` and direnv put folders of the tree on the PATH, and the tree must not get to supply the program.
  const folders = (env.PATH ?? env.Path ?? "").split(delimiter).filter((each) => isOutside(tree, each));
  const folder = folders.find((each) => isOutside(tree, join(each, PROGRAM)));
  if (!folder) return Promise.resolve(undefined);
  const options = { env: { ...env, PATH: folders.join(delimiter) }, cwd: folder, signal, timeout: TIME_LIMIT };
  return new Promise((resolve) => {
    const args = ["auth", "token", "--hostname", new URL(host).host];
    const child = execFile(join(folder, PROGRAM), args, options, (error, stdout) => {
      const token = stdout.trim();
      resolve(!error && TOKEN_SHAPE.test(token) ? { host, token, isJobToken: false } : undefined);
    });
    child.stdin?.on("error", () => {}).end();
  });
}

/** Whether a path exists, and leads out of the tree. */
function isOutside(tree: string, path: string): boolean {
  try {
    return isAbsolute(path) && !(realpathSync.native(path) + sep).startsWith(join(tree, sep));
  } catch {
    return false;
  }
}
