// The package URL of a reference, in the registered types only.
import { imageKey, withoutScheme } from "../model/names.ts";
import { USUAL_HOSTS } from "../model/resolver.ts";
import type { GitTarget, Target } from "../model/target.ts";

/** A colon stays as it is in every part. */
const encoded = (text: string): string =>
  encodeURIComponent(Buffer.from(text).toString())
    .replace(/[!'()*]/g, (each) => `%${each.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll("%3A", ":");

const segments = (path: string): string =>
  path
    .split("/")
    .filter((part) => !["", ".", ".."].includes(part))
    .map(encoded)
    .join("/");

function purl(path: string, version?: string, qualifiers: Record<string, string | undefined> = {}): string {
  const query = Object.entries(qualifiers).flatMap(([key, value]) => (value ? `${key}=${encoded(value)}` : []));
  return `pkg:${segments(path)}${version ? `@${encoded(version)}` : ""}${query.length > 0 ? `?${query.join("&")}` : ""}`;
}

/** The folder of an action or the file of a workflow. What GitLab includes is named by its project. */
export const subpathOf = ({ use, paths: [path = ""] }: GitTarget): string =>
  use === "action" || use === "workflow" ? path.replace(/^\.$/, "") : "";

/** Nothing for what has no such name, as an orb, a URL or a name that is built from variables has not. */
export function purlOf(target: Target, ref: string | undefined, pin: string | undefined): string | undefined {
  if (target.kind === "git") {
    const [{ host, path }] = target.repositories;
    const name = host === USUAL_HOSTS.github ? `github/${path}` : `git/${withoutScheme(host)}/${path}`;
    const subpath = segments(subpathOf(target));
    return purl(name, pin ?? ref) + (subpath && `#${subpath}`);
  }
  if (target.kind !== "image") return undefined;
  const { registry, repository } = target.image;
  // The type `oci` must have a digest, and has no namespace.
  if (pin)
    return purl(`oci/${repository.split("/").at(-1)}`, pin, { repository_url: imageKey(target.image), tag: ref });
  return purl(`docker/${repository}`, ref, { repository_url: registry === "docker.io" ? undefined : registry });
}
