// Reads a commit's paths, and then the files that are wanted, from a git server. Nothing is cloned.
import pLimit from "p-limit";
import { MAX_FILE_SIZE } from "../../model/encoding.ts";
import { isCommit, withoutScheme } from "../../model/names.ts";
import { type CommitTree, type Question, type Repository, repositoryKey } from "../../model/resolver.ts";
import { batching } from "../batch.ts";
import type { Access } from "../forges/access.ts";
import { Refusal, unlessMissing } from "../refusal.ts";
import { fetchObjects, offerOf, refusalOf, type Version, type Wish } from "./fetch.ts";
import { entriesOf, objectIn } from "./objects.ts";
import type { Objects } from "./pack.ts";
import { type Listing, lsRefs, parseListing } from "./packets.ts";
import { advertisement, uploadPack } from "./requests.ts";

/** Half a megabyte of request, which every proxy takes. */
const WANTS_PER_REQUEST = 10_000;

export class RemoteGit {
  readonly #access: Access;
  /** The repositories whose server speaks only the old protocol. */
  readonly #versions = new Map<string, Version>();
  /** A commit with all its files may be large, so few are in memory at once. */
  readonly #heavy = pLimit(2);
  readonly #batch = batching(WANTS_PER_REQUEST, (questions: [Question<"blob">, ...Question<"blob">[]]) =>
    this.#blobs(questions),
  );

  constructor(access: Access) {
    this.#access = access;
  }

  async tree(repository: Repository, ref: string): Promise<CommitTree> {
    const tip = isCommit(ref) ? { commit: ref.toLowerCase() } : await this.#tip(repository, ref);
    if (!tip) return { entries: [] };
    const wish: Wish = { wants: [tip.commit], isShallow: true, filter: "blob:none" };
    const objects = (await this.#fetch(repository, wish)) ?? (await this.#asOffered(repository, wish));
    return { ...tip, entries: entriesOf(objects, tip.commit) };
  }

  async blob(question: Question<"blob">): Promise<Buffer> {
    const { repository, commit, id } = question;
    const bytes = (await this.#batch(question, `${repositoryKey(repository)} ${commit}`)).get(id);
    if (!bytes) throw new Refusal("missing", "it is over 5 MB; split it, or leave it out with --exclude");
    return bytes;
  }

  /** Those within the limit on a file's size. */
  async #blobs([first, ...rest]: [Question<"blob">, ...Question<"blob">[]]): Promise<Map<string, Buffer>> {
    const { repository, commit } = first;
    const wants: Wish["wants"] = [first.id, ...rest.map(({ id }) => id)];
    // A server need not give out a file by its id, but must give a whole commit.
    const objects: Objects | undefined =
      (await unlessMissing(this.#fetch(repository, { wants }))) ??
      (await unlessMissing(this.#asOffered(repository, { wants: [commit], isShallow: true })));
    if (!objects) throw new Refusal("failed", `its commit ${commit} is no longer there; try again`);
    const blobs = wants.map((id) => [id, objectIn(objects, id, "blob")] as const);
    return new Map(blobs.filter(([, bytes]) => bytes.length <= MAX_FILE_SIZE));
  }

  #fetch(repository: Repository, wish: Wish): Promise<Objects | undefined> {
    return fetchObjects(this.#access, repository, wish, this.#versions.get(repositoryKey(repository)));
  }

  /** For a server that did not understand: asks what it offers, and then for no more than that. */
  async #asOffered(repository: Repository, wish: Wish): Promise<Objects> {
    const host = withoutScheme(repository.host);
    const offer = await offerOf(this.#access, repository);
    if (!offer) throw new Refusal("missing", `${host} offers no single commit of it; check it from a clone`);
    if (offer.version === 0) this.#versions.set(repositoryKey(repository), 0);
    const objects = await (offer.hasFilters && wish.filter
      ? this.#fetch(repository, wish)
      : this.#heavy(() => this.#fetch(repository, { ...wish, filter: undefined })));
    if (!objects) throw new Refusal("failed", `${host} sent none of its files; try again later`);
    return objects;
  }

  /** Nothing for an empty repository. As in git, a tag comes before a branch of its name. */
  async #tip(repository: Repository, ref: string): Promise<{ commit: string; branch?: string } | undefined> {
    const names = /^(?:HEAD$|refs\/)/.test(ref) ? [ref] : [`refs/tags/${ref}`, `refs/heads/${ref}`];
    const { refs, defaultBranch } = await this.#list(repository, names);
    const named = names.map((name) => refs.get(name)).find(Boolean);
    if (named) {
      const branch = ref === "HEAD" ? defaultBranch : /^refs\/heads\/(.+)/.exec(named.name)?.[1];
      return { commit: (named.peeled ?? named.id).toLowerCase(), branch };
    }
    if (ref !== "HEAD")
      throw new Refusal(
        "missing",
        `${repository.path} has no branch or tag ${ref}; correct it, or give a full commit id`,
      );
    if ((await this.#list(repository, ["refs/heads/"])).refs.size === 0) return undefined;
    throw new Refusal(
      "failed",
      `its default branch does not exist; name a branch, as in --repo ${repository.path}@main`,
    );
  }

  /** Only a few refs are asked for: a busy repository's whole list is larger than its trees. */
  async #list(repository: Repository, prefixes: string[]): Promise<Listing> {
    const asked = await this.#access.send(repository, "git", uploadPack(repository, lsRefs(prefixes), 2));
    const listing = asked.status === 200 ? parseListing(asked.body) : undefined;
    if (listing) return listing;
    const reply = await this.#access.send(repository, "git", advertisement(repository, 0));
    const whole = reply.status === 200 ? parseListing(reply.body) : undefined;
    if (!whole) throw refusalOf(this.#access, repository, reply);
    return whole;
  }
}
