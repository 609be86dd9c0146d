// The pages on which a person can read about a version.
import type { Image } from "../model/names.ts";
import type { Change } from "../model/plan.ts";
import { type Forge, type Repository, repositoryKey } from "../model/resolver.ts";

/** A link to a commit's own page would leave a note there on GitLab, so its files stand for it. */
const PAGES: Record<Forge, Record<"files" | "compare" | "releases" | "release" | "tag", string>> = {
  github: { files: "tree", compare: "compare", releases: "releases", release: "releases/tag", tag: "releases/tag" },
  gitlab: { files: "-/tree", compare: "-/compare", releases: "-/releases", release: "-/releases", tag: "-/tags" },
  forgejo: {
    files: "src/commit",
    compare: "compare",
    releases: "releases",
    release: "releases/tag",
    tag: "releases/tag",
  },
};

export function pageOf(repository: Repository, page: keyof (typeof PAGES)[Forge], subject = ""): string {
  // GitLab takes a tag as one segment.
  const segments = repository.forge === "gitlab" ? [subject] : subject.split("/");
  return [
    repositoryKey(repository),
    PAGES[repository.forge][page],
    ...segments.filter(Boolean).map(encodeURIComponent),
  ].join("/");
}

/** A saved plan does not say where it found a commit, which matters only if there is more than one place to look. */
export function repositoryOf({ repository, reference: { target } }: Change): Repository | undefined {
  return repository ?? (target.kind === "git" && target.repositories.length === 1 ? target.repositories[0] : undefined);
}

/** For the registries whose pages follow from the name. */
export function imagePage({ registry, repository }: Image): string | undefined {
  if (registry === "quay.io") return `https://quay.io/repository/${repository}`;
  if (registry !== "docker.io") return undefined;
  return `https://hub.docker.com/${repository.startsWith("library/") ? repository.replace("library", "_") : `r/${repository}`}`;
}
