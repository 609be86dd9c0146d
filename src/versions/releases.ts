// Which versions a pin may move to: those of its own family and variant that are releases, highest first.

import { remember } from "../model/collections.ts";
import type { PinAndRef } from "./drift.ts";
import type { RefTable, TaggedVersion } from "./ref-table.ts";
import {
  highestFirst,
  isDateLike,
  isExact,
  isPlain,
  isPrerelease,
  isSameFamily,
  parseVersion,
  type Version,
} from "./version.ts";

/** The version that a commit is: its own tag, else what its ref says. */
export function versionAt({ table, commit, ref }: Pick<PinAndRef, "table" | "commit" | "ref">): Version | undefined {
  const said = ref === undefined ? undefined : parseVersion(ref);
  if (said && isExact(said) && table.find(said.name)?.commit === commit) return said;
  const tagged = table.versionOn(commit, said?.prefix);
  // `release/v1` is a branch, not a family of tags.
  const isOtherFamily =
    tagged && said && !isSameFamily(tagged, said) && table.versions.some((each) => isSameFamily(each, said));
  return tagged && !isOtherFamily ? tagged : said;
}

/** With no version to go by, the family is the plain one: `v1.2.0` or `1.2.0`, whichever has the highest. */
export function gitReleases(table: RefTable, base?: Version): TaggedVersion[] {
  const usable = table.versions.filter((version) => !isDateLike(version, base));
  const plain = usable.filter((version) => isPlain(version) && !version.suffix);
  const prefix = base?.prefix ?? (plain.find(isExact) ?? plain[0])?.prefix;
  const family = usable.filter((version) => version.prefix === prefix);
  // A suffix is a prerelease, unless it is the pin's own variant, such as `-node20`.
  const suffix = base && !isPrerelease(base) ? base.suffix : "";
  // `v1` and `v1.2` float where a longer version stands under them, and are releases only where none does.
  const series = new Set(
    family.flatMap(({ numbers }) => numbers.slice(1).map((_, n) => numbers.slice(0, n + 1).join("."))),
  );
  const least = family.some(isExact) ? 2 : 1;
  return family.filter(
    (version) =>
      version.suffix === suffix &&
      version.numbers.length >= least &&
      (isExact(version) || !series.has(version.numbers.join("."))),
  );
}

/** On an image, `-dev` is a variant with tools in it, and `-1` a packaging revision. */
const isImagePrerelease = (version: Version): boolean =>
  isPrerelease({ ...version, suffix: version.suffix.replace(/-(?:dev|\d+)\b/g, "") });

const parsed = new WeakMap<string[], Version[]>();

/** `20-alpine` moves to `22-alpine`, never to `22.1-alpine` or `22`. */
export function imageReleases(tags: string[], base: Version): Version[] {
  const versions = remember(parsed, tags, () => tags.flatMap((tag) => parseVersion(tag) ?? []).sort(highestFirst));
  return versions.filter(
    (version) =>
      version.prefix === base.prefix &&
      version.suffix === base.suffix &&
      version.numbers.length === base.numbers.length &&
      !isImagePrerelease(version) &&
      !isDateLike(version, base),
  );
}

/** An image tag as a version. A commit's hash in a tag is none. */
export function imageVersion(tag: string | undefined): Version | undefined {
  const version = tag === undefined || /(?:^|-)(?=\d*[a-f])[0-9a-f]{7,}$/.test(tag) ? undefined : parseVersion(tag);
  return version && !isDateLike(version, version) ? version : undefined;
}
