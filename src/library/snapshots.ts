// Opens the snapshot that a run was given, or the folder of them.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { readNamed } from "../apply/disk.ts";
import { byText } from "../model/collections.ts";
import { badInput, causeOf } from "../model/errors.ts";
import type { Resolver } from "../model/resolver.ts";
import { isStored } from "../model/stored.ts";
import { snapshotResolver } from "../resolver/snapshot-parts.ts";

/** The longest text that Node can hold. */
const MAX_SIZE = 511 * 1024 * 1024;

const read = (path: string): Buffer => readNamed(path, "snapshot", MAX_SIZE);

export function openSnapshots(path: string): Resolver {
  const names = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? snapshotsIn(path) : [path];
  if (names.length === 0) throw badInput(`${path} holds no snapshot; check the path, and that the shards saved theirs`);
  return snapshotResolver(
    names.map((name) => ({ name, read: () => read(name) })),
    path,
  );
}

/** At any depth, since a CI system may unpack each job's files into a folder of their own, beside its other results. */
function snapshotsIn(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: "utf8" })
      .sort(byText)
      .map((name) => join(folder, name))
      .filter((path) => statSync(path).isFile() && isStored(read(path), "snapshot"));
  } catch (error) {
    throw badInput(`cannot read the snapshots in ${folder}: ${causeOf(error)}; check the path`);
  }
}
