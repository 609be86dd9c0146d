// Reads the GitLab templates that a reference or an input leads to, to see whether a pin would break them.

import { type Answer, found, missing, type Repository, type Resolver } from "../model/resolver.ts";
import type { Receiver } from "../model/site.ts";
import type { GitTarget } from "../model/target.ts";
import { declaredInputs, readsOwnVersion, templatePaths } from "../scanner/formats/gitlab/inputs.ts";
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
  return template?.kind === "found" ? found(readsOwnVersion(template.value.text)) : (template ?? found(false));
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
