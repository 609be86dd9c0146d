// Which family of a repository's tags a pin belongs to, and which version of it the pin is.
import type { PinAndRef } from "./drift.ts";
import type { TaggedVersion } from "./ref-table.ts";
import { familyOf, isExact, isPlain, isSameFamily, parseVersion, type Version } from "./version.ts";

type Use = Pick<PinAndRef, "table" | "paths">;

/** In a monorepo, the versions that are named for what is used: `login/v2.0.0` for the folder `actions/login`. */
export function folderVersions({ table, paths: [path = ""] }: Use): TaggedVersion[] {
  const parts = path
    .toLowerCase()
    .replace(/\.ya?ml$/, "")
    .split("/")
    .filter(Boolean);
  // The longest match wins, so that `aws/login` does not take the versions of `login`.
  for (const [n] of parts.entries()) {
    const family = familyOf({ prefix: `${parts.slice(n).join("/")}/` });
    const versions = table.versions.filter((version) => familyOf(version).toLowerCase() === family);
    if (versions.length > 0) return versions;
  }
  return [];
}

/** The version that a commit is: its own tag, else what its ref says. */
export function versionAt(pin: Use & Pick<PinAndRef, "commit" | "ref">): Version | undefined {
  const { table, commit, ref } = pin;
  const said = ref === undefined ? undefined : parseVersion(ref);
  if (said && isExact(said) && table.find(said.name)?.commit === commit) return said;
  // `release/v1` is a branch, not a family of tags.
  const family = said && table.versions.some((each) => isSameFamily(each, said)) ? said : folderVersions(pin)[0];
  const tagged = table.versionOn(commit, family?.prefix);
  if (!tagged) return said;
  if (family) return isSameFamily(tagged, family) ? tagged : said;
  const isOfAnotherFolder = !isPlain(tagged) && pin.paths.some(Boolean) && table.versions.some(isPlain);
  return isOfAnotherFolder ? said : tagged;
}
