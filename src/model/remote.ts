// The repositories of a run that reads from forges, as `--org` and `--repo` make it.
import { withFolders } from "./paths.ts";
import { type OwnedRepository, type Repository, repositoryKey } from "./resolver.ts";

export const isRemote = ({ org = [], repo = [] }: { org?: string[]; repo?: string[] }): boolean =>
  org.length + repo.length > 0;

export interface RemoteRepository {
  /** What the paths of its files start with, such as `acme/shop`. */
  name: string;
  repository: Repository;
  /** Whether it was scanned, or why not. */
  state: "scanned" | "unreadable" | Exclude<OwnedRepository["state"], "active">;
  /** The commit that was read. */
  commit?: string;
}

/** Where a path of such a run is. */
export interface Origin {
  repository: string;
  /** The address at which the forge shows a line. */
  link(line: number): string;
}

const FILE_PAGES = { github: "blob", gitlab: "-/blob", forgejo: "src/commit" };

export function originOf(repositories: Map<string, RemoteRepository>, path: string): Origin | undefined {
  const found = withFolders(path)
    .map((folder) => repositories.get(folder))
    .findLast(Boolean);
  if (!found) return undefined;
  const { name, repository, commit } = found;
  const file = path
    .slice(name.length + 1)
    .split("/")
    .map(encodeURIComponent)
    .join("/");
  const home = repositoryKey(repository);
  return {
    repository: name,
    link: (line) => (commit && file ? `${home}/${FILE_PAGES[repository.forge]}/${commit}/${file}#L${line}` : home),
  };
}
