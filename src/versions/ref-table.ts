// A repository's refs, indexed once for the questions that pins raise.
import { groupBy, remember } from "../model/collections.ts";
import type { Refs } from "../model/resolver.ts";
import { highestFirst, isDateLike, isExact, isSameFamily, parseVersion, type Version } from "./version.ts";

export interface TaggedVersion extends Version {
  commit: string;
}

export interface Named {
  kind: "tag" | "branch";
  commit: string;
  /** A branch of the same name points elsewhere. */
  ambiguous: boolean;
}

const own = (record: Record<string, string> | undefined, key: string): string | undefined =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;

function versionsIn(tags: [string, string][]): TaggedVersion[] {
  return tags
    .flatMap(([name, commit]) => {
      const version = parseVersion(name);
      return version ? [{ ...version, commit }] : [];
    })
    .sort(highestFirst);
}

export class RefTable {
  static readonly #tables = new WeakMap<Refs, RefTable>();
  readonly refs: Refs;
  readonly #tagsOn: Map<string, [string, string][]>;
  readonly #versionsOn = new Map<string, TaggedVersion[]>();
  #versions?: TaggedVersion[];
  #tips?: Set<string>;

  static of(refs: Refs): RefTable {
    return remember(RefTable.#tables, refs, () => new RefTable(refs));
  }

  private constructor(refs: Refs) {
    this.refs = refs;
    this.#tagsOn = groupBy(Object.entries(refs.tags), ([, commit]) => commit);
  }

  /** What a ref names. A tag beats a branch, unless the ref is spelt `refs/heads/…`. */
  find(ref: string): Named | undefined {
    const tag = own(this.refs.tags, ref.replace(/^refs\/tags\//, ""));
    const name = ref === "HEAD" ? (this.refs.defaultBranch ?? ref) : ref.replace(/^refs\/heads\//, "");
    const branch = own(this.refs.branches, name);
    if (tag) return { kind: "tag", commit: tag, ambiguous: branch !== undefined && branch !== tag };
    return branch ? { kind: "branch", commit: branch, ambiguous: false } : undefined;
  }

  /** The commit behind an id, which may be an annotated tag's own. */
  peel(id: string): string {
    return own(this.refs.tagObjects, id) ?? id;
  }

  /** The commits that branches and tags point to. */
  get tips(): Set<string> {
    this.#tips ??= new Set([...Object.values(this.refs.branches), ...this.#tagsOn.keys()]);
    return this.#tips;
  }

  /** Every tag that reads as a version, highest first. */
  get versions(): TaggedVersion[] {
    this.#versions ??= versionsIn(Object.entries(this.refs.tags));
    return this.#versions;
  }

  /** The versions on a commit, highest first. */
  versionsOn(commit: string): TaggedVersion[] {
    return remember(this.#versionsOn, commit, () => versionsIn(this.#tagsOn.get(commit) ?? []));
  }

  /** The exact version that a commit is: from the family of `prefix` if it has one, else from a plain family. */
  releaseOn(commit: string, prefix = "v"): TaggedVersion | undefined {
    const exact = this.versionsOn(commit).filter(isExact);
    const of = (wanted: string): TaggedVersion | undefined =>
      exact.find((version) => version.prefix === wanted) ??
      exact.find((version) => isSameFamily(version, { prefix: wanted }));
    return of(prefix) ?? of("v") ?? exact[0];
  }

  /** The same, or for a project that tags no exact versions, the longest that the commit has, such as `v2.1`. */
  versionOn(commit: string, prefix = "v"): TaggedVersion | undefined {
    const kin = this.versionsOn(commit).filter((version) => isSameFamily(version, { prefix }) && !isDateLike(version));
    return this.releaseOn(commit, prefix) ?? kin.toSorted((a, b) => b.numbers.length - a.numbers.length)[0];
  }

  /** The versions piled on a commit by a mass re-tagging: three or more of one family, from two or more majors. */
  pileupOn(commit: string): TaggedVersion[] | undefined {
    const releases = this.versionsOn(commit).filter((version) => isExact(version) && !version.suffix);
    if (releases.length < 3) return undefined;
    return [...groupBy(releases, (version) => version.prefix).values()].find(
      (family) => family.length >= 3 && family[0]?.numbers[0] !== family.at(-1)?.numbers[0],
    );
  }
}
