// Parses GitHub's `actions.lock`.
import { isCommit } from "../../../model/names.ts";
import type { Reference } from "../../../model/reference.ts";
import type { GitTarget } from "../../../model/target.ts";
import { Lines } from "../../../model/text.ts";
import type { Hosts } from "../../format.ts";
import { splitAt } from "../../matches.ts";
import { Unreadable } from "../../syntax/syntax.ts";
import { parseYaml } from "../../syntax/yaml/parse.ts";
import { actionTarget, githubServers } from "./workflow.ts";

export interface Lock {
  /** For each listed workflow's path, the keys of its entries. */
  workflows: Map<string, Set<string>>;
  dependencies: Map<string, Reference<GitTarget>>;
}

/** The first schema ends each key with its commit, as in `@v4:sha1-…`. No ref has a colon. */
const splitKey = (key: string): [name: string, ref: string] => splitAt(key.replace(/:sha\d+-[0-9a-f]+$/i, ""));

/** `owner/repository@ref`, whose name alone ignores case. */
export function entryKey(text: string): string {
  const [name, ref] = splitKey(text);
  return `${name.toLowerCase().split("/").slice(0, 2).join("/")}@${ref}`;
}

/** Throws `Unreadable`. */
export function parseLock(text: string, path: string, hosts: Hosts): Lock {
  const { yaml } = parseYaml(text);
  const refusal = (what: string, offset = 0): Unreadable => new Unreadable(`${what}; run gh actions-lock`, offset);
  const isMap =
    yaml.withKey("version", "workflows").has() && yaml.at("workflows").nodes.every(({ kind }) => kind === "map");
  if (!isMap) throw refusal("it has no map of workflows");

  const lock: Lock = { workflows: new Map(), dependencies: new Map() };
  for (const { key, yaml: list } of yaml.at("workflows").entries()) {
    lock.workflows.set(key.text, new Set(list.select("*").map((each) => entryKey(each.text))));
  }
  const lines = new Lines(text);
  for (const { key, yaml: entry } of yaml.at("dependencies").entries()) {
    const [name, ref] = splitKey(key.text);
    const pin = (entry.text("commit") ?? key.text.split(":")[1] ?? "").replace(/^sha\d+-/, "").toLowerCase();
    const target = actionTarget(name, "action", githubServers(hosts), hosts);
    if (!target || !isCommit(pin)) throw refusal("an entry has no action or no commit", key.span.start);
    const place = { path, ...lines.position(key.span.start), span: key.span };
    const [state, site] = [
      { kind: "locked", pin, ref },
      { kind: "none", span: key.span },
    ] as const;
    lock.dependencies.set(entryKey(key.text), { ...place, name, target, state, site });
  }
  return lock;
}
