// The facts about repositories: from git where it can tell, and from the forge's API for the rest.
import { remember } from "../../model/collections.ts";
import { decode, MAX_FILE_SIZE } from "../../model/encoding.ts";
import { isCommit, isRepositoryPath } from "../../model/names.ts";
import {
  type Advisory,
  type Facts,
  type Forge,
  type Owner,
  type Refs,
  type Release,
  type Repository,
  repositoryKey,
} from "../../model/resolver.ts";
import { clipped } from "../../model/words.ts";
import { batching } from "../batch.ts";
import { listRefs } from "../git/refs.ts";
import type { RemoteGit } from "../git/remote.ts";
import type { Spare } from "../git/spare.ts";
import { isMissing, Refusal, unlessRefused } from "../refusal.ts";
import type { Access } from "./access.ts";
import type { Details, ForgeApi } from "./forge.ts";
import { githubApiUrl } from "./github-url.ts";

/** Loaded on first use: most runs need only git. */
const CLIENTS: Record<Forge, () => Promise<(access: Access, repository: Repository) => ForgeApi>> = {
  github: async () => (await import("./github.ts")).githubApi,
  gitlab: async () => (await import("./gitlab.ts")).gitlabApi,
  forgejo: async () => (await import("./forgejo.ts")).forgejoApi,
};

/** As many as fit in a URL that every proxy accepts. */
const NAMES_PER_REQUEST = 150;

export class Forges {
  readonly #access: Access;
  readonly #sparesFiles: boolean;
  readonly #apis = new Map<string, Promise<ForgeApi>>();
  readonly #refs = new Map<string, Promise<Refs>>();
  readonly #details = new Map<string, Promise<Details>>();
  readonly #releases = new Map<string, ReturnType<ForgeApi["recentReleases"]>>();
  readonly #advisories = new Map<string, Promise<Advisory[]>>();
  readonly #advisoryBatch = batching(NAMES_PER_REQUEST, async (names: string[]) =>
    (await import("./advisories.ts")).githubAdvisories(this.#access, names),
  );
  #git?: Promise<RemoteGit>;
  #spare?: Promise<Spare>;

  /** `sparesFiles` has git tried for files even where there is a token. */
  constructor(access: Access, sparesFiles = false) {
    this.#access = access;
    this.#sparesFiles = sparesFiles;
  }

  #api(repository: Repository): Promise<ForgeApi> {
    return remember(this.#apis, repositoryKey(repository), async () => {
      // A client chooses its routes by whether there is a token.
      const [client] = await Promise.all([CLIENTS[repository.forge](), this.#access.signIn(repository)]);
      return client(this.#access, repository);
    });
  }

  git(): Promise<RemoteGit> {
    this.#git ??= import("../git/remote.ts").then(({ RemoteGit }) => new RemoteGit(this.#access));
    return this.#git;
  }

  /** Git, to be tried before an API that counts the calls of a run with no token. */
  async #sparing(repository: Repository, isForFile = false): Promise<Spare | undefined> {
    const { forge } = repository;
    if (forge === "forgejo") return undefined;
    // For a caller with no token, GitHub has a host for files that counts no calls.
    const isCounted = (await this.#access.signIn(repository))
      ? isForFile && this.#sparesFiles
      : !isForFile || forge === "gitlab";
    return isCounted ? this.#fromGit() : undefined;
  }

  #fromGit(): Promise<Spare> {
    this.#spare ??= import("../git/spare.ts").then(async ({ Spare }) => new Spare(this.#access, await this.git()));
    return this.#spare;
  }

  async repositories(owner: Owner): Promise<Facts["repositories"][1]> {
    return (await import("./owners.ts")).listRepositories(this.#access, owner);
  }

  refs(repository: Repository): Promise<Refs> {
    return remember(this.#refs, repositoryKey(repository), () => this.#listRefs(repository));
  }

  #listRefs(repository: Repository): Promise<Refs> {
    const { forge, host } = repository;
    return listRefs(this.#access, repository).then(
      ({ refs, complaint }) =>
        refs ??
        this.#refsFromApi(repository).catch((error: unknown) => {
          if (!complaint || !(error instanceof Refusal) || isMissing(error)) throw error;
          throw new Refusal(error.kind, `git was refused (${clipped(complaint, 200)}), and ${error.message}`);
        }),
      (error: unknown) => {
        // A firewall may let GitHub's API through and not github.com. If that fails too, the first cause is the one to tell.
        const hasOtherHost = forge === "github" && !githubApiUrl(host).startsWith(host);
        if (!(error instanceof Refusal && error.kind === "unreachable" && hasOtherHost)) throw error;
        return this.#refsFromApi(repository).catch((second: unknown) =>
          Promise.reject(second instanceof Refusal && !isMissing(second) ? error : second),
        );
      },
    );
  }

  async #refsFromApi(repository: Repository): Promise<Refs> {
    const refs = await (await this.#api(repository)).refs();
    // A job token may list refs and not read the project, and the refs matter more.
    const details = await unlessRefused(this.details(repository));
    const movedTo = await unlessRefused(this.renamed(repository));
    return { ...refs, defaultBranch: refs.defaultBranch ?? details?.defaultBranch, ...(movedTo && { movedTo }) };
  }

  async renamed(repository: Repository): Promise<string> {
    const { path } = await this.details(repository);
    if (path.toLowerCase() !== repository.path && isRepositoryPath(path)) return path;
    throw new Refusal("missing", `${repository.path} was not renamed`);
  }

  details(repository: Repository): Promise<Details> {
    return remember(this.#details, repositoryKey(repository), async () => (await this.#api(repository)).details());
  }

  async commit(repository: Repository, id: string, tag?: string): Promise<{ id: string; date?: string }> {
    const date = isCommit(id) && (await (await this.#sparing(repository))?.date(repository, id));
    if (date) return { id, date };
    const commit = await (await this.#api(repository)).commit(id, tag).catch(async (error: unknown) => {
      // A server of no known kind is taken for Forgejo, and may speak nothing but git.
      const mayLackApi =
        repository.forge === "forgejo" && isCommit(id) && error instanceof Refusal && error.kind !== "limited";
      const date = mayLackApi && (await (await this.#fromGit()).date(repository, id, true));
      return date ? { id, date } : Promise.reject(error);
    });
    if (!commit.id.startsWith(id))
      throw new Refusal("missing", `${repository.path} has no commit ${id}; correct the ref`);
    return commit;
  }

  /** One page of releases answers for most tags, and shows drafts too. */
  async release(repository: Repository, tag: string): Promise<Release> {
    const api = await this.#api(repository);
    const recent = remember(this.#releases, repositoryKey(repository), () => api.recentReleases());
    const { releases, complete } = await recent.catch((error: unknown) =>
      // With no list, nothing is known of this tag: that is not the same as having no release.
      Promise.reject(error instanceof Refusal && isMissing(error) ? new Refusal("failed", error.message) : error),
    );
    const listed = releases.filter(([name]) => name === tag).map(([, release]) => release);
    const release = listed.find(({ stable }) => stable) ?? listed[0];
    if (!release && complete) throw new Refusal("missing", `${repository.path} has no release ${tag}`);
    return release ?? api.release(tag);
  }

  async file(repository: Repository, ref: string, path: string): Promise<string> {
    if (path.split("/").includes(".."))
      throw new Refusal("missing", `${path} is outside ${repository.path}; correct the path`);
    const spare = await this.#sparing(repository, true);
    const bytes = (await spare?.file(repository, ref, path)) ?? (await (await this.#api(repository)).file(ref, path));
    if (bytes.length > MAX_FILE_SIZE)
      throw new Refusal("failed", `${path} is over 5 MB; leave this name out with --ignore`);
    return decode(bytes).text;
  }

  async contains(repository: Repository, commit: string): Promise<boolean> {
    if (await (await this.#sparing(repository))?.contains(repository, commit, await this.refs(repository))) return true;
    // A 404 below means "no" only if the API can see the repository. GitLab's client finds that out in another way.
    if (repository.forge !== "gitlab") await this.details(repository);
    return (await this.#api(repository)).contains(commit, await this.refs(repository));
  }

  async precedes(repository: Repository, commit: string, tip: string): Promise<boolean> {
    return (await this.#api(repository)).precedes(commit, tip);
  }

  /** Each name is asked for once, however many repositories use it. */
  async advisories(names: string[]): Promise<Advisory[]> {
    const on = async (name: string): Promise<Advisory[]> =>
      (await this.#advisoryBatch(name)).filter((each) => each.name === name);
    return (await Promise.all(names.map((name) => remember(this.#advisories, name, () => on(name))))).flat();
  }
}
