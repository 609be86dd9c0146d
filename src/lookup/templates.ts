// Reads the files that a reference or an input leads to, to see whether a pin would break them.

import { posix } from "node:path";
import { type Answer, found, missing, type Repository, type Resolver } from "../model/resolver.ts";
import type { Receiver } from "../model/site.ts";
import type { GitTarget } from "../model/target.ts";
import { declaredInputs, templatePaths } from "../scanner/formats/gitlab/inputs.ts";
import { examineRef } from "./examine.ts";

/** The first of some paths that exists. */
export async function firstFile(
  repository: Repository,
  ref: string,
  paths: string[],
  resolver: Resolver,
): Promise<Answer<{ path: string; text: string }>> {
  for (const path of paths) {
    const file = await resolver.file({ repository, ref, path });
    if (file.kind === "found") return found({ path, text: file.value });
    if (file.kind === "failed") return file;
  }
  return missing(`${repository.path} has no ${paths.join(" or ")} there; check the name`);
}

/** An action with no metadata file is its Dockerfile. */
export const actionAt = (folder: string): string[] =>
  ["action.yml", "action.yaml", "Dockerfile"].map((name) => posix.join(folder, name));

/** For each file that a reference runs, the paths at which it may be. */
export function entryFiles(target: GitTarget): string[][] {
  if (target.use === "action") return target.paths.map(actionAt);
  return target.use === "workflow" ? [target.paths] : templatePaths(target);
}

/** A file that the reference needs, which one commit has and the next does not. */
export async function lostFile(
  target: GitTarget,
  repository: Repository,
  commits: { from: string; to: string },
  resolver: Resolver,
): Promise<Answer<string | undefined>> {
  const firstAt = async (commit: string, paths: string[]): Promise<Answer<string | undefined>> => {
    for (const path of paths) {
      const exists = await resolver.exists({ repository, commit, path });
      if (exists.kind !== "found") return exists;
      if (exists.value) return found(path);
    }
    return found(undefined);
  };
  for (const paths of entryFiles(target).filter((each) => each.every(Boolean))) {
    const kept = await firstAt(commits.to, paths);
    if (kept.kind !== "found") return kept;
    // A Dockerfile that was there all along is what built the action, and does not stand in for its metadata.
    if (kept.value && !kept.value.endsWith("Dockerfile")) continue;
    const had = await firstAt(commits.from, paths);
    if (had.kind !== "found" || had.value !== kept.value) return had;
  }
  return found(undefined);
}

const REFERENCE = String.raw`\$\[\[ {0,9}component\.reference\b`;

/** At a commit a component has no version, and its reference is an id that names no image and no download. */
const READS_OWN_VERSION = new RegExp(
  [
    String.raw`\$\[\[ {0,9}component\.version\b`,
    String.raw`(?::|/download/|image: {1,9}[^\s@]{0,200}?|(?:tag|version): {1,9}["']?)[\w.-]{0,99}${REFERENCE}`,
  ].join("|"),
  "i",
);

const templatesOf = (
  target: GitTarget,
  repository: Repository,
  commit: string,
  resolver: Resolver,
): Promise<Answer<{ text: string }>[]> =>
  Promise.all(templatePaths(target).map((paths) => firstFile(repository, commit, paths, resolver)));

export async function needsItsVersion(
  target: GitTarget,
  repository: Repository,
  commit: string,
  resolver: Resolver,
): Promise<Answer<boolean>> {
  const [template] = target.use === "component" ? await templatesOf(target, repository, commit, resolver) : [];
  return template?.kind === "found" ? found(READS_OWN_VERSION.test(template.value.text)) : (template ?? found(false));
}

/** Why an input cannot be passed under a new name, if it cannot. The scanner has already judged a local receiver. */
export async function refusalOfInput(
  receiver: Receiver,
  name: string,
  resolver: Resolver,
): Promise<string | undefined> {
  if (receiver.kind === "local") return undefined;
  const templates =
    receiver.kind === "url" ? [await resolver.download({ url: receiver.url })] : await receiving(receiver, resolver);
  const texts = templates.flatMap((template) => (template.kind === "found" ? template.value.text : []));
  if (texts.length === 0 || texts.length < templates.length) return "what receives this input cannot be read";
  return texts.every((text) => declaredInputs(text).includes(name))
    ? undefined
    : `what receives this input does not declare ${name}`;
}

async function receiving(
  receiver: GitTarget & { ref: string },
  resolver: Resolver,
): Promise<Answer<{ text: string }>[]> {
  const lookup = await examineRef(receiver, receiver.ref, resolver);
  return lookup.kind === "found"
    ? templatesOf(receiver, lookup.value.repository, lookup.value.commit, resolver)
    : [lookup];
}
