// A folder on disk as a source.
import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import type { Environment } from "../model/environment.ts";
import { pathFrom } from "../model/paths.ts";
import { gitRoot, ignoredByGitMeanwhile, isTracked } from "./git.ts";
import { CI_FOLDER, type Source } from "./source.ts";
import { realPathIn, Walk } from "./walk.ts";

/** The same as `diskSource`, with git's part of the listing done while other work goes on. */
export const openFolder = async (root: string, env: Environment): Promise<Source> =>
  diskSource(root, env, gitRoot(root) ? await ignoredByGitMeanwhile(root, env) : []);

/** `root` is absolute, with no links in it. */
export function diskSource(root: string, env: Environment, ignored?: string[]): Source {
  const repository = gitRoot(root) ?? root.replace(CI_FOLDER, "");
  const folder = pathFrom(repository, root);
  const fromRoot = (path: string): string => (folder ? pathFrom(root, join(repository, path)) : path);
  const walk = new Walk(root, env, ignored);
  let everyFile: string[] | undefined;
  return {
    folder,
    list: () => walk.listing,
    read: (path, most) => readStart(join(root, path), most),
    realPath(path) {
      const real = realPathIn(repository, join(folder, path));
      return real === undefined ? undefined : fromRoot(real);
    },
    isTracked: (path) => isTracked(join(root, path), env),
    everyFile() {
      // A folder that git ignores can be scanned all the same, and a walk from above would miss it.
      everyFile ??= [
        ...new Set([...walk.everyFile(), ...(folder ? new Walk(repository, env).everyFile().map(fromRoot) : [])]),
      ];
      return everyFile;
    },
  };
}

export function readStart(path: string, most: number): Buffer {
  // Opening a named pipe would otherwise wait for a writer.
  const file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(file);
    if (!stats.isFile()) throw Object.assign(new Error("it is not a regular file"), { code: "EFTYPE" });
    const bytes = Buffer.allocUnsafe(Math.min(stats.size, most));
    for (let done = 0; done < bytes.length; ) {
      const more = readSync(file, bytes, done, bytes.length - done, done);
      if (more === 0) return bytes.subarray(0, done);
      done += more;
    }
    return bytes;
  } finally {
    closeSync(file);
  }
}
