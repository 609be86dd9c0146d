// Facts that git can give in place of an API, which allows a caller with no token only 60 calls an hour.
import { remember } from "../../model/collections.ts";
import { type CommitTree, type Refs, type Repository, repositoryKey } from "../../model/resolver.ts";
import type { Access } from "../forges/access.ts";
import { Refusal, unlessRefused } from "../refusal.ts";
import { fetchObjects, type Wish } from "./fetch.ts";
import { dateOf } from "./objects.ts";
import type { Objects } from "./pack.ts";
import type { RemoteGit } from "./remote.ts";

/** These answers are small. A large one is not worth its time, since the API can still be asked. */
const MAX_SIZE = 1024 * 1024;
const MAX_TIPS = 5000;
/** The files of one commit are asked for close together, so older trees can go. */
const KEPT_TREES = 200;

/** Each method gives nothing where git does not settle the matter. */
export class Spare {
  readonly #access: Access;
  readonly #git: RemoteGit;
  readonly #trees = new Map<string, Promise<CommitTree | undefined>>();

  constructor(access: Access, git: RemoteGit) {
    this.#access = access;
    this.#git = git;
  }

  #commits(repository: Repository, wish: Wish): Promise<Objects | undefined> {
    return unlessRefused(fetchObjects(this.#access, repository, { ...wish, filter: "tree:0", maxSize: MAX_SIZE }));
  }

  /** Where git `isAll` that a server offers, one that cannot filter is asked for the commit with its files. */
  async date(repository: Repository, commit: string, isAll = false): Promise<string | undefined> {
    const wish: Wish = { wants: [commit], isShallow: true };
    const objects =
      (await this.#commits(repository, wish)) ??
      (isAll ? await unlessRefused(fetchObjects(this.#access, repository, wish)) : undefined);
    return objects?.get(commit)?.type === "commit" ? dateOf(objects, commit) : undefined;
  }

  /**
   * A client that has every branch and tag lacks nothing of a commit that one of them holds, so it is sent an empty
   * pack. A server may send more than is needed, so `false` is no proof.
   */
  async contains(repository: Repository, commit: string, { branches, tags }: Refs): Promise<boolean> {
    const haves = [...new Set([...Object.values(branches), ...Object.values(tags)])].slice(0, MAX_TIPS);
    return (await this.#commits(repository, { wants: [commit], haves }))?.size === 0;
  }

  async file(repository: Repository, ref: string, path: string): Promise<Buffer | undefined> {
    const key = `${repositoryKey(repository)} ${ref}`;
    for (const oldest of this.#trees.keys()) if (this.#trees.size > KEPT_TREES) this.#trees.delete(oldest);
    const tree = await remember(this.#trees, key, () => unlessRefused(this.#git.tree(repository, ref)));
    if (!tree?.commit) return undefined;
    const entry = tree.entries.find((each) => `${path}/`.startsWith(`${each.path}/`));
    if (!entry) throw new Refusal("missing", `${repository.path} has no ${path} there; check the name`);
    if (entry.kind !== "file" || entry.path !== path) return undefined;
    return unlessRefused(this.#git.blob({ repository, commit: tree.commit, id: entry.id }));
  }
}
