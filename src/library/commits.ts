// Opens a commit for a scan, with the config in it, from the resolver's facts or from any other store of files.
import { posix } from "node:path";
import type { Configuration } from "../config/configure.ts";
import { CONFIG_NAMES } from "../config/file.ts";
import { incomplete } from "../model/errors.ts";
import type { Repository, Resolver, TreeEntry } from "../model/resolver.ts";
import { optedIn } from "../model/settings.ts";
import { LOCK } from "../scanner/formats/github/lock.ts";
import { MANIFEST } from "../scanner/repository/neighbours.ts";
import { Commit, type Fetch } from "../source/commit.ts";

/** The files of a commit that is on a server. Those that are asked for together come in one request. */
export const fetchFrom =
  (resolver: Resolver, repository: Repository, commit: string): Fetch =>
  async (ids) => {
    const blobs = ids.map(async (id): Promise<[string, Buffer | string]> => {
      const blob = await resolver.blob({ repository, commit, id });
      if (blob.kind === "failed") throw incomplete(blob.message);
      if (blob.kind !== "found") return [id, blob.message];
      return [id, Buffer.from(blob.value.buffer, blob.value.byteOffset, blob.value.length)];
    });
    return new Map(await Promise.all(blobs));
  };

/** `folder` is where its config would be. */
export function openCommit(
  entries: TreeEntry[],
  fetch: Fetch,
  { claims, settings }: Configuration,
  folder = "",
): Promise<Commit> {
  const on = optedIn(settings);
  const isLikely = (path: string): boolean =>
    path === LOCK || path === MANIFEST || claims(path).some(({ format: { optIn } }) => !optIn || on.includes(optIn));
  const configs = CONFIG_NAMES.map((name) => posix.join(folder, name));
  return Commit.open(entries, fetch, configs, isLikely);
}
