// Lists the repositories of an organisation, a group or a user.
import * as v from "valibot";
import { isRepositoryPath } from "../../model/names.ts";
import type { Facts, Forge, OwnedRepository, Owner } from "../../model/resolver.ts";
import { unlessMissing, unlessRefused } from "../refusal.ts";
import type { Access } from "./access.ts";
import { githubApiUrl } from "./github-url.ts";
import { type Rest, rest } from "./rest.ts";

/** At least 250,000 repositories. */
const MAX_PAGES = 5000;

type Row = OwnedRepository & { isPrivate?: boolean };

const Path = v.pipe(v.string(), v.check(isRepositoryPath));
const flag = v.nullish(v.boolean(), false);

/** As GitHub and Forgejo both send it. Forgejo says whether it is empty, and GitHub only gives a size. */
const Listed = v.pipe(
  v.object({
    full_name: Path,
    archived: flag,
    fork: flag,
    private: flag,
    empty: v.optional(v.boolean()),
    size: v.nullish(v.number()),
  }),
  v.transform(({ full_name, archived, fork, size, empty = size === 0, ...each }) => ({
    ...owned(full_name, { archived, fork, empty }),
    isPrivate: each.private,
  })),
);

const Project = v.pipe(
  v.object({
    path_with_namespace: Path,
    archived: flag,
    empty_repo: flag,
    forked_from_project: v.nullish(v.unknown()),
  }),
  v.transform(({ path_with_namespace, archived, empty_repo, forked_from_project }) =>
    owned(path_with_namespace, { archived, fork: Boolean(forked_from_project), empty: empty_repo }),
  ),
);

const owned = (
  path: string,
  { archived, fork, empty }: Record<"archived" | "fork" | "empty", boolean>,
): OwnedRepository => ({
  path,
  state: archived ? "archived" : fork ? "fork" : empty ? "empty" : "active",
});

/** Each list is oldest first, so that a repository made meanwhile moves no other to a page that is already read. */
const LISTS: Record<Forge, (access: Access, owner: Owner) => Promise<Row[]>> = {
  async github(access, owner) {
    const api = rest(access, owner, githubApiUrl(owner.host));
    const list = (path: string): Promise<Row[]> =>
      api.all(`${path}&sort=created&direction=asc&per_page=100`, Listed, MAX_PAGES);
    const ofOrganisation = await unlessMissing(list(`/orgs/${owner.path}/repos?type=all`));
    if (ofOrganisation) return ofOrganisation;
    // A user's private repositories are listed only to that user, and at another address.
    const isOwn = access.credentialFor(owner) && (await loginOf(api)) === owner.path;
    return list(isOwn ? "/user/repos?affiliation=owner" : `/users/${owner.path}/repos?type=owner`);
  },
  async gitlab(access, owner) {
    const api = rest(access, owner, `${owner.host}/api/v4`);
    const list = (kind: string, query: string): Promise<Row[]> =>
      api.all(
        `/${kind}/${encodeURIComponent(owner.path)}/projects?${query}order_by=id&sort=asc&per_page=100`,
        Project,
        MAX_PAGES,
      );
    return (await unlessMissing(list("groups", "include_subgroups=true&with_shared=false&"))) ?? list("users", "");
  },
  async forgejo(access, owner) {
    const api = rest(access, owner, `${owner.host}/api/v1`);
    const list = (kind: string): Promise<Row[]> => api.all(`/${kind}/${owner.path}/repos?limit=50`, Listed, MAX_PAGES);
    return (await unlessMissing(list("orgs"))) ?? list("users");
  },
};

const loginOf = async (api: Rest): Promise<string | undefined> =>
  (await unlessRefused(api.json("/user", v.object({ login: v.string() }))))?.login.toLowerCase();

export async function listRepositories(access: Access, owner: Owner): Promise<Facts["repositories"][1]> {
  const rows = await LISTS[owner.forge](access, owner);
  const credential = access.credentialFor(owner);
  // A job's token sees no private repository but its own. One that sees more was put in its variable by a person.
  const isPublicOnly = !credential || (credential.isJobToken && rows.filter(({ isPrivate }) => isPrivate).length <= 1);
  return { repositories: rows.map(({ path, state }) => ({ path, state })), isPublicOnly };
}
