// Puts a proposal's files on its branch as one commit, through the API, and never over a person's work.
import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { incomplete } from "../model/errors.ts";
import { type Api, unless404 } from "./api.ts";

/** A path from the git root, with the file's bytes before and after its pins change. */
export interface ChangedFile {
  path: string;
  before: Buffer;
  after: Buffer;
}

/** A commit names its own tree, so an amendment or a rebase by a person shows as plainly as a new commit does. */
const trailer = (tree: string): string => `Pinfold-Tree: ${tree}`;

/** The branch's last commit, if there is such a branch. */
export async function tipOf(
  { rest, here }: Api,
  branch: string,
): Promise<{ sha: string; tree: string; isOurs: boolean } | undefined> {
  const ref = await unless404(rest.git.getRef({ ...here, ref: `heads/${branch}` }));
  if (!ref) return undefined;
  const { data } = await rest.git.getCommit({ ...here, commit_sha: ref.object.sha });
  return { sha: ref.object.sha, tree: data.tree.sha, isOurs: data.message.includes(trailer(data.tree.sha)) };
}

/** Makes the branch one commit on top of this run's. False if that would lose a person's work. */
export async function push(api: Api, branch: string, title: string, files: ChangedFile[]): Promise<boolean> {
  const { rest, here, sha } = api;
  const tip = await tipOf(api, branch);
  if (tip && !tip.isOurs && !(await isMerged(api, tip.sha))) return false;
  const tree = await createTree(api, files);
  if (tip?.tree === tree) return true;

  // With no author, committer or signature of its own, GitHub signs the commit.
  const { data: commit } = await rest.git.createCommit({
    ...here,
    message: `${title}\n\n${trailer(tree)}`,
    tree,
    parents: [sha],
  });
  // The API has no compare-and-swap, so the last thing before the update is another look.
  if (tip && (await tipOf(api, branch))?.sha !== tip.sha) return false;
  if (tip) await rest.git.updateRef({ ...here, ref: `heads/${branch}`, sha: commit.sha, force: true });
  else await rest.git.createRef({ ...here, ref: `refs/heads/${branch}`, sha: commit.sha });
  return true;
}

async function isMerged({ rest, here, sha }: Api, tip: string): Promise<boolean> {
  const comparison = await unless404(
    rest.repos.compareCommitsWithBasehead({ ...here, basehead: `${sha}...${tip}`, per_page: 1 }),
  );
  return comparison?.status === "behind" || comparison?.status === "identical";
}

async function createTree(api: Api, files: ChangedFile[]): Promise<string> {
  const { rest, here, sha } = api;
  const base = (await rest.git.getCommit({ ...here, commit_sha: sha })).data.tree.sha;
  const entryAt = treeReader(api, base);
  const entries = [];
  for (const file of files) {
    const entry = await entryAt(file.path);
    const content = asCommitted(file, entry?.sha ?? "");
    if (!content) {
      throw incomplete(
        `${file.path} is not as it is in the commit of this run, so a pull request would carry more than pins; run pinfold right after a plain checkout`,
      );
    }
    const blob = isUtf8(content)
      ? { content: content.toString() }
      : {
          sha: (await rest.git.createBlob({ ...here, content: content.toString("base64"), encoding: "base64" })).data
            .sha,
        };
    entries.push({
      path: file.path,
      type: "blob",
      mode: entry?.mode === "100755" ? "100755" : "100644",
      ...blob,
    } as const);
  }
  // Without `base_tree`, every other file would be deleted.
  return (await rest.git.createTree({ ...here, base_tree: base, tree: entries })).data.sha;
}

interface TreeEntry {
  path?: string;
  mode?: string;
  sha?: string;
}

/** Finds a path's entry. A tree too large for one reply is read a folder at a time. */
function treeReader({ rest, here }: Api, root: string): (path: string) => Promise<TreeEntry | undefined> {
  const whole = rest.git.getTree({ ...here, tree_sha: root, recursive: "1" });
  return async (path) => {
    const { tree, truncated } = (await whole).data;
    if (!truncated) return tree.find((entry) => entry.path === path);
    let entry: TreeEntry | undefined = { sha: root };
    for (const name of path.split("/")) {
      const folder: TreeEntry[] = entry?.sha
        ? (await rest.git.getTree({ ...here, tree_sha: entry.sha })).data.tree
        : [];
      entry = folder.find((each) => each.path === name);
    }
    return entry;
  };
}

/** The new content, provided that the old is the committed blob, as it is or with the CRLF that a checkout may add. */
function asCommitted({ before, after }: ChangedFile, blob: string): Buffer | undefined {
  const idOf = (bytes: Buffer): string =>
    createHash(blob.length === 64 ? "sha256" : "sha1")
      .update(`blob ${bytes.length}\0`)
      .update(bytes)
      .digest("hex");
  const withLf = (bytes: Buffer): Buffer => Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
  if (idOf(before) === blob) return after;
  return idOf(withLf(before)) === blob ? withLf(after) : undefined;
}
