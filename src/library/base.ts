// Finds the commit that `--base` names: in the checkout if it is there, and else on the server.
import type { Configuration } from "../config/configure.ts";
import { type ChangeEvent, changeOf } from "../config/event.ts";
import { CONFIG_NAMES, type Config, configInCommit } from "../config/file.ts";
import { jobRepository, repositoryAt } from "../config/job.ts";
import type { Environment } from "../model/environment.ts";
import { badInput, incomplete, PinfoldError } from "../model/errors.ts";
import { isCommit, shortPin } from "../model/names.ts";
import { pathFrom } from "../model/paths.ts";
import type { Repository, Resolver, TreeEntry } from "../model/resolver.ts";
import { clipped } from "../model/words.ts";
import { glance } from "../scanner/read.ts";
import { readCheckout } from "../source/checkout.ts";
import type { Commit, Fetch } from "../source/commit.ts";
import { diskSource } from "../source/disk.ts";
import { gitRoot } from "../source/git.ts";
import { commitAt, entriesAt, parentsOf, readBlobs } from "../source/local-commit.ts";
import { inside } from "../source/walk.ts";
import { fetchFrom, openCommit } from "./commits.ts";

export interface BaseCommit {
  /** What to call it in a message. */
  name: string;
  commit: Commit;
  /** The root of the repository on disk. */
  top: string;
  /** The config that the base has for a folder on disk. */
  configIn(folder: string): Config | undefined;
}

type Context = Configuration & { env: Environment; resolver: Resolver };

interface Contents {
  entries: TreeEntry[];
  fetch: Fetch;
}

const branchIn = (ref: string): string => ref.replace(/^refs\/heads\//, "");
const nameOf = (ref: string): string => clipped(isCommit(ref) ? shortPin(ref) : branchIn(ref));

/** Nothing where `auto` finds no change to judge. A base that cannot be read ends the run. */
export async function openBase(context: Context, given: string): Promise<BaseCommit | undefined> {
  const { root, env } = context;
  const change = given === "auto" ? changeOf(env) : { base: given };
  if (!change) return undefined;
  const ref = mergedInto(context, change) ?? change.base;
  const name = nameOf(ref);

  // A job's own branch of that name may be stale, or be a fork's.
  const isJobsBranch = given === "auto" && !isCommit(ref);
  const spellings = [...(isJobsBranch ? [] : [ref]), `refs/remotes/origin/${branchIn(ref)}`];
  const id = spellings.map((each) => commitAt(root, env, each)).find(Boolean);
  const { entries, fetch } = (id && inCheckout(context, id)) || (await onServer(context, id || ref));

  const top = topOf(context);
  const commit = await openCommit(entries, fetch, context, pathFrom(top, root));
  return { name, commit, top, configIn: (folder) => configInCommit(commit, pathFrom(top, folder), folder, `${name}:`) };
}

/** Whether the working tree has another config than the base. A checkout may have changed its line ends. */
export function isConfigChanged({ commit, top }: BaseCommit, root: string, env: Environment): boolean {
  const [before, now] = [commit.source(pathFrom(top, root)), diskSource(root, env)].map((source) =>
    JSON.stringify(CONFIG_NAMES.map((name) => source.realPath(name) && glance(source, name)?.replaceAll("\r", ""))),
  );
  return before !== now;
}

/** The event's base may lag behind the commit that GitHub merged the change into, and would blame it for the rest. */
function mergedInto({ root, env }: Context, { merge }: ChangeEvent): string | undefined {
  if (!merge || commitAt(root, env, "HEAD") !== merge.commit) return undefined;
  const [first, second] = parentsOf(root, env, merge.commit);
  return second === merge.head ? first : undefined;
}

function inCheckout(context: Context, commit: string): Contents | undefined {
  const { root, env } = context;
  const entries = entriesAt(root, env, commit);
  const fetch: Fetch = async (ids) => {
    const blobs = readBlobs(root, env, ids);
    // A partial clone has the commit, and not all its files.
    const absent = ids.filter((id) => !blobs.has(id));
    return absent.length > 0 ? new Map([...blobs, ...(await fetchingBase(context, commit)(absent))]) : blobs;
  };
  return entries && { entries, fetch };
}

async function onServer(context: Context, ref: string): Promise<Contents> {
  // Such as HEAD~1, which only a checkout can work out.
  if (/^HEAD$|[~^:]|@\{/.test(ref)) throw notHere(ref);
  const repository = repositoryOf(context, ref);
  const tree = await context.resolver.tree({ repository, ref: ref.replace(/^(?:refs\/remotes\/)?origin\//, "") });
  if (tree.kind !== "found")
    throw new PinfoldError(`cannot read the base ${nameOf(ref)}: ${tree.message}`, tree.kind === "missing" ? 2 : 3);
  const { commit = ref, entries } = tree.value;
  return { entries, fetch: fetchingBase(context, commit) };
}

const fetchingBase =
  (context: Context, commit: string): Fetch =>
  (ids) =>
    fetchFrom(
      context.resolver,
      repositoryOf(context, commit),
      commit,
    )(ids).catch((error: unknown) => {
      throw error instanceof PinfoldError
        ? incomplete(`cannot read the base ${nameOf(commit)}: ${error.message}`)
        : error;
    });

const notHere = (ref: string): PinfoldError =>
  badInput(`the base ${nameOf(ref)} is not in this checkout; correct --base, or fetch that commit with git first`);

/** The CI job's, else `origin`. */
function repositoryOf({ root, env, hosts }: Context, ref: string): Repository {
  const fromOrigin = (origin?: string): Repository | undefined => (origin ? repositoryAt(origin, hosts) : undefined);
  const repository = jobRepository(env) ?? fromOrigin(readCheckout(root, env)?.origin);
  if (!repository) throw notHere(ref);
  return { ...repository, path: repository.path.toLowerCase() };
}

/** With no git, a runner unpacks an archive of the commit into its workspace. */
function topOf({ root, env }: Context): string {
  const workspace = env.GITHUB_WORKSPACE || env.CI_PROJECT_DIR;
  return gitRoot(root) ?? (workspace && inside(workspace, root) !== undefined ? workspace : root);
}
