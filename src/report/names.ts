// What the page and the bill of materials call their subject, and each dependency.
import { basename } from "node:path";
import { imageKey, withoutScheme } from "../model/names.ts";
import type { Place, Reference } from "../model/reference.ts";
import { repositoryKey } from "../model/resolver.ts";
import { listed } from "../model/words.ts";
import type { View } from "./view.ts";

/** The repository or image, however it is written: `actions/cache`, `gitlab.com/acme/kit`, `node`. */
export function sourceName({ name, target }: Pick<Reference, "name" | "target">): string {
  if (target.kind === "git") return withoutScheme(repositoryKey(target.repositories[0])).replace(/^github\.com\//, "");
  if (target.kind === "image") return imageKey(target.image).replace(/^docker\.io\/(?:library\/)?/, "");
  // A query may hold a secret, and a report is made to be shared.
  return target.kind === "url" ? target.url.replace(/\/\/[^/]*@/, "//").replace(/[?#].*/s, "") : name;
}

/** One repository, the owners of several, or the local folder. */
export function subjectOf(places: Pick<Place, "path">[], root: string, { origin }: View): string {
  const paths = new Set(places.map(({ path }) => path));
  const repositories = new Set([...paths].flatMap((path) => origin(path)?.repository ?? []));
  // An owner's name may stand after its host's.
  const owners = new Set(
    [...repositories].map((name) => /^(?:[^/]*[.:][^/]*\/(?=.*\/))?[^/]*/.exec(name)?.[0] ?? name),
  );
  return listed([...(repositories.size === 1 ? repositories : owners)].sort(), "and", 3) || basename(root);
}
