// What the page and the bill of materials call their subject, and each dependency.
import { basename } from "node:path";
import { imageKey, withoutScheme } from "../model/names.ts";
import type { Reference } from "../model/reference.ts";
import { repositoryKey } from "../model/resolver.ts";
import type { Settings } from "../model/settings.ts";
import { listed } from "../model/words.ts";

/** The repository or image, however it is written: `actions/cache`, `gitlab.com/acme/kit`, `node`. */
export function sourceName({ name, target }: Pick<Reference, "name" | "target">): string {
  if (target.kind === "git") return withoutScheme(repositoryKey(target.repositories[0])).replace(/^github\.com\//, "");
  if (target.kind === "image") return imageKey(target.image).replace(/^docker\.io\/(?:library\/)?/, "");
  // A query may hold a secret, and a report is made to be shared.
  return target.kind === "url" ? target.url.replace(/\/\/[^/]*@/, "//").replace(/[?#].*/s, "") : name;
}

export interface Subject {
  root: string;
  settings: Pick<Settings, "org" | "repo" | "shard">;
  /** The owners whose private repositories could not be seen. */
  publicOnly?: ReadonlySet<string>;
}

/** The owners and repositories that were asked for, or the local folder. */
export const subjectOf = ({ root, settings: { org, repo } }: Subject): string =>
  listed([...org, ...repo].map(withoutScheme), "and", 3) || basename(root);
