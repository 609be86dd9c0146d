// The name of each question, and the shape that a stored answer must have to be believed.
import * as v from "valibot";
import { checksum } from "../model/encoding.ts";
import { imageKey, isCommit, isDate, isDigest, isIntegrity, isRepositoryPath, isTag } from "../model/names.ts";
import { type Fact, type Facts, type Question, repositoryKey } from "../model/resolver.ts";

const SUBJECTS: { [Name in Fact]: (question: Question<Name>) => string } = {
  refs: ({ repository }) => repositoryKey(repository),
  commit: ({ repository, id }) => `${repositoryKey(repository)} ${id}`,
  release: ({ repository, tag }) => `${repositoryKey(repository)} ${tag}`,
  file: ({ repository, ref, path }) => `${repositoryKey(repository)} ${ref} ${path}`,
  contains: ({ repository, commit }) => `${repositoryKey(repository)} ${commit}`,
  precedes: ({ repository, commit, tip }) => `${repositoryKey(repository)} ${commit} ${tip}`,
  exists: ({ repository, commit, path }) => `${repositoryKey(repository)} ${commit} ${path}`,
  archived: ({ repository }) => repositoryKey(repository),
  renamed: ({ repository }) => repositoryKey(repository),
  advisories: ({ names }) => names.join(","),
  manifest: ({ image, ref }) => `${imageKey(image)} ${ref}`,
  platforms: ({ image, tag }) => `${imageKey(image)} ${tag}`,
  tags: ({ image }) => imageKey(image),
  pushes: ({ image, tag }) => `${imageKey(image)} ${tag}`,
  // A query may hold a secret, and a snapshot is made to be shared.
  download: ({ url }) => url.replace(/\?.*/, (query) => `?${checksum(query)}`),
  repositories: ({ owner }) => repositoryKey(owner),
  tree: ({ repository, ref }) => `${repositoryKey(repository)} ${ref}`,
  blob: ({ repository, id }) => `${repositoryKey(repository)} ${id}`,
};

/** The contents of scanned repositories, which are needed once and are too many to keep. */
export const isBulky = (fact: string): boolean => fact === "tree" || fact === "blob";

/** Such as `refs https://github.com/actions/checkout`. Snapshots store these, so they must not change. */
export const keyOf = <Name extends Fact>(fact: Name, question: Question<Name>): string =>
  `${fact} ${SUBJECTS[fact](question)}`;

const text = (isValid: (text: string) => boolean): v.GenericSchema<string> => v.pipe(v.string(), v.check(isValid));
const commits = v.record(v.string(), text(isCommit));
const date = v.optional(text(isDate));

export const SHAPES: { [Name in Fact]: v.GenericSchema<unknown, Facts[Name][1]> } = {
  refs: v.object({
    tags: commits,
    branches: commits,
    tagObjects: v.optional(commits),
    defaultBranch: v.optional(v.string()),
    movedTo: v.optional(text(isRepositoryPath)),
    movedHost: v.optional(text((host) => URL.canParse(host) && new URL(host).origin === host)),
  }),
  commit: v.object({ id: text(isCommit), date }),
  release: v.object({ date, stable: v.boolean() }),
  file: v.string(),
  contains: v.boolean(),
  precedes: v.boolean(),
  exists: v.boolean(),
  archived: v.boolean(),
  renamed: text(isRepositoryPath),
  advisories: v.array(
    v.object({
      id: v.string(),
      name: v.string(),
      summary: v.string(),
      range: v.string(),
      fixed: v.optional(v.string()),
    }),
  ),
  manifest: v.object({ digest: text(isDigest), index: v.boolean() }),
  platforms: v.array(text(isDigest)),
  tags: v.array(text(isTag)),
  pushes: v.array(v.object({ digest: text(isDigest), date })),
  download: v.object({ text: v.string(), integrity: text(isIntegrity) }),
  repositories: v.object({
    repositories: v.array(
      v.object({ path: text(isRepositoryPath), state: v.picklist(["active", "archived", "fork", "empty"]) }),
    ),
    isPublicOnly: v.boolean(),
  }),
  tree: v.object({
    commit: v.optional(text(isCommit)),
    branch: v.optional(v.string()),
    entries: v.array(
      v.object({ path: v.string(), kind: v.picklist(["file", "link", "submodule"]), id: text(isCommit) }),
    ),
  }),
  blob: v.instance(Uint8Array),
};
