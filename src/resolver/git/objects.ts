// What git's commits and trees say: a commit's date, and every path in it.
import { hashOf } from "../../model/git-id.ts";
import { kindOf, type TreeEntry } from "../../model/resolver.ts";
import { damaged, LIMITS, type Limits, megabytes, tooLarge } from "./damage.ts";
import { Cursor } from "./delta.ts";
import { type GitObject, ID_LENGTHS, type Objects } from "./pack.ts";

export function objectIn(objects: Objects, id: string, type: GitObject["type"]): Buffer {
  const object = objects.get(id);
  if (object?.type !== type) throw damaged(`it lacks the ${type} ${id}`);
  return object.bytes;
}

/** The rest of a line in a commit's header, which ends where its message begins. */
function field(objects: Objects, commit: string, name: string): string | undefined {
  const [header = ""] = objectIn(objects, commit, "commit").toString("latin1").split("\n\n", 1);
  return header
    .split("\n")
    .find((line) => line.startsWith(`${name} `))
    ?.slice(name.length + 1);
}

/** When it was committed, in ISO 8601. */
export function dateOf(objects: Objects, commit: string): string | undefined {
  const seconds = /> (\d{1,11}) [+-]\d+$/.exec(field(objects, commit, "committer") ?? "")?.[1];
  return seconds && new Date(Number(seconds) * 1000).toISOString();
}

type Kind = TreeEntry["kind"] | "folder";

/** A tree may name one folder many times over, so that a small pack holds more paths than memory does. */
export function entriesOf(objects: Objects, commit: string, limits: Limits = LIMITS): TreeEntry[] {
  const entries: TreeEntry[] = [];
  const folders = [{ prefix: "", id: field(objects, commit, "tree") ?? "" }];
  let length = 0;
  for (const { prefix, id: tree } of folders) {
    for (const { name, kind, id } of childrenOf(objectIn(objects, tree, "tree"), ID_LENGTHS[hashOf(commit)])) {
      const path = prefix + name;
      if (kind === "folder") folders.push({ prefix: `${path}/`, id });
      else entries.push({ path, kind, id });
      length += path.length;
      if (entries.length + folders.length > limits.entries) throw tooLarge(`over ${limits.entries} files`);
      if (length > limits.paths) throw tooLarge(`over ${megabytes(limits.paths)} of paths`);
    }
  }
  return entries;
}

/** Each child is `MODE NAME`, a zero byte, and its id as bytes. */
function* childrenOf(tree: Buffer, idLength: number): Generator<{ name: string; kind: Kind; id: string }> {
  const cursor = new Cursor(tree);
  while (!cursor.isDone) {
    const end = tree.indexOf(0, cursor.at);
    const [, mode = "", name = ""] = /^([0-7]{5,6}) (.+)$/s.exec(tree.toString("utf8", cursor.at, end)) ?? [];
    const kind = /^0?40000$/.test(mode) ? "folder" : kindOf(mode);
    if (!kind) throw damaged("a tree is malformed");
    // Git would refuse to check such a tree out, and its paths could pass for those of another repository.
    if (/^\.\.?$|\//.test(name)) throw damaged("a tree holds a name that no file can have");
    cursor.at = end + 1;
    yield { name, kind, id: cursor.take(idLength).toString("hex") };
  }
}
