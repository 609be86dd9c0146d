// Works out which repositories a run is to scan, from `--org`, `--repo` and `--shard`.
import { parseRemoteName, type RemoteName } from "../../config/remotes.ts";
import { groupBy } from "../../model/collections.ts";
import { withoutScheme } from "../../model/names.ts";
import { type OwnedRepository, type Repository, repositoryKey } from "../../model/resolver.ts";
import { isIn, parseShard } from "../../model/shard.ts";
import type { Session } from "../session.ts";

export interface Target {
  /** What its paths will start with. */
  name: string;
  repository: Repository;
  ref: string;
  /** As its owner's list has it. */
  state: OwnedRepository["state"];
  /** Set for an owner whose repositories could not be listed. */
  problem?: string;
}

type Named = RemoteName & Pick<Target, "state" | "problem">;

const repositoryOf = ({ forge, host, path }: RemoteName): Repository => ({ forge, host, path: path.toLowerCase() });

export async function targetsOf(session: Session): Promise<Target[]> {
  const { org, repo, shard = "" } = session.settings;
  const owners = org.map((text) => parseRemoteName(text, "org", session));
  const named = repo.map((text): Named => ({ ...parseRemoteName(text, "repo", session), state: "active" }));
  const listed = await Promise.all(owners.map((owner) => listOf(session, owner)));

  // What is named outright comes last, and so is scanned even if it is archived.
  const once = new Map(
    [...listed.flat(), ...named].map((each) => [`${repositoryKey(repositoryOf(each))} ${each.ref}`, each]),
  );
  const versions = groupBy(once.values(), (each) => repositoryKey(repositoryOf(each)));
  const hasManyHosts = new Set([...owners, ...named].map(({ host }) => host)).size > 1;
  const targets = [...versions.values()].flatMap((alike) =>
    alike.map((each): Target => {
      const { host, path, ref, state, problem } = each;
      const name = `${hasManyHosts ? `${withoutScheme(host)}/` : ""}${path}${alike.length > 1 && ref ? `@${ref}` : ""}`;
      return { name, repository: repositoryOf(each), ref: ref ?? "HEAD", state, problem };
    }),
  );
  const part = parseShard(shard);
  return targets.filter(({ repository, problem }) => problem !== undefined || isIn(part, repository));
}

async function listOf({ resolver, settings, emit, publicOnly }: Session, owner: RemoteName): Promise<Named[]> {
  const list = await resolver.repositories({ owner: repositoryOf(owner) });
  const unlisted = (problem: string): Named[] => [{ ...owner, state: "active", problem }];
  if (list.kind !== "found") return unlisted(`its repositories cannot be listed: ${list.message}`);
  const { repositories, isPublicOnly, gap } = list.value;
  const remedy = `pass a --${owner.forge}-token that may read them`;
  if (repositories.length === 0) return unlisted(`it shows no repository; if they are private, ${remedy}`);
  if (isPublicOnly) {
    publicOnly.add(owner.path);
    emit({
      type: "warning",
      message: `only the public repositories of ${owner.path} are listed; for the others, ${remedy}`,
    });
  }
  const gaps = gap && !settings.shard ? unlisted(`some of its repositories may be unchecked: ${gap}`) : [];
  return [...gaps, ...repositories.map((each) => ({ ...owner, ...each }))];
}
