// GitHub's `actions.lock`. It finds a step's entry by the step's text, so a locked step must stay as it is written.
import { existsSync } from "node:fs";
import { join, posix, relative } from "node:path";
import type { Finding } from "../model/finding.ts";
import { isCommit } from "../model/names.ts";
import { type GitTarget, isGit, pinOf, type Reference } from "../model/reference.ts";
import { Lines } from "../model/text.ts";
import type { Hosts, ScannedFile } from "./format.ts";
import { readFile } from "./read.ts";
import { splitAt } from "./sightings.ts";
import { Unreadable } from "./syntax.ts";
import { actionTarget, githubSources } from "./workflow.ts";
import { parseYaml } from "./yaml/parse.ts";

const LOCK = ".github/workflows/actions.lock";

export const hasLock = (base: string): boolean => existsSync(join(base, LOCK));

interface Lock {
  /** Each listed workflow's entries. */
  workflows: Map<string, Set<string>>;
  dependencies: Map<string, Reference<GitTarget>>;
}

export interface Locked {
  /** The lock's own entries, as references into the lock file. */
  entries: Reference<GitTarget>[];
  findings: Finding[];
}

/** `owner/repository@ref`, whose name alone ignores case. */
function entryKey(text: string): string {
  const [name, ref] = splitAt(text);
  return `${name.toLowerCase().split("/").slice(0, 2).join("/")}@${ref}`;
}

/** Marks the steps of one repository's files that its lock covers. */
export function applyLock(root: string, base: string, files: ScannedFile[], hosts: Hosts): Locked {
  const pathOf = (path: string): string => relative(root, join(base, path)).replaceAll("\\", "/");
  const read = readFile(root, pathOf(LOCK), ({ text }) => parseLock(text, pathOf(LOCK), hosts));
  const byPath = new Map(files.map((file) => [file.path, file]));
  const isStep = (reference: Reference): boolean => isGit(reference) && reference.target.use === "action";

  if (read.kind === "unreadable") {
    // Any workflow may be listed in it.
    const workflows = files.filter(({ path }) => path.startsWith(pathOf(".github/workflows")));
    for (const file of withOwnActions(workflows, byPath, pathOf))
      file.references = file.references.filter((each) => !isStep(each));
    return {
      entries: [],
      findings: [{ ...read.finding, message: `${read.finding.message}. Until then no step is checked or edited` }],
    };
  }

  const lock = read.value;
  const lists = new Map(
    [...lock.workflows].flatMap(([path, list]) => (byPath.has(pathOf(path)) ? [[pathOf(path), list] as const] : [])),
  );
  for (const file of withOwnActions(
    files.filter(({ path }) => lists.has(path)),
    byPath,
    pathOf,
  )) {
    for (const step of file.references.filter(isStep)) step.state = lockedState(step, file, lock, lists.get(file.path));
  }
  return { entries: [...lock.dependencies.values()], findings: [] };
}

/** The workflows, and the actions that they reach by `$/`. */
function withOwnActions(
  workflows: ScannedFile[],
  byPath: Map<string, ScannedFile>,
  pathOf: (path: string) => string,
): Set<ScannedFile> {
  const files = new Set(workflows);
  for (const { links } of files) {
    for (const { path } of links.filter(({ via }) => via === "repository")) {
      const action =
        byPath.get(pathOf(posix.join(path, "action.yml"))) ?? byPath.get(pathOf(posix.join(path, "action.yaml")));
      if (action) files.add(action);
    }
  }
  return files;
}

function lockedState(step: Reference, file: ScannedFile, lock: Lock, list?: Set<string>): Reference["state"] {
  const ref = file.text.slice(step.site.span.start, step.site.span.end);
  const key = entryKey(`${step.name}@${ref}`);
  const entry = lock.dependencies.get(key);
  const pin = entry && pinOf(entry);
  if (pin && (list?.has(key) ?? true)) return { kind: "locked", pin, ref };
  const message = `${step.name}@${ref} is not in actions.lock, so GitHub will refuse to run it; run gh actions-lock`;
  return { kind: "left", ref, rule: "lock-missing", message };
}

function parseLock(text: string, path: string, hosts: Hosts): Lock {
  const { yaml } = parseYaml(text);
  const refuse = (what: string, offset = 0): Unreadable => new Unreadable(`${what}; run gh actions-lock`, offset);
  const sections = new Map(yaml.entries().map((entry) => [entry.key.text, entry.value]));
  if (!sections.has("workflows") || (sections.get("workflows")?.kind ?? "map") !== "map")
    throw refuse("it has no map of workflows");

  const lines = new Lines(text);
  const dependencies = yaml
    .at("dependencies")
    .entries()
    .map(({ key, yaml: entry }) => {
      const [name, ref] = splitAt(key.text);
      const pin =
        entry
          .text("commit")
          ?.replace(/^sha\d+-/, "")
          .toLowerCase() ?? "";
      const target = actionTarget(name, "action", githubSources(hosts), hosts);
      if (!target || !isCommit(pin)) throw refuse("an entry has no action or no commit", key.span.start);
      const { span } = key;
      const reference: Reference<GitTarget> = {
        path,
        ...lines.position(span.start),
        span,
        name,
        target,
        state: { kind: "locked", pin, ref },
        site: { kind: "none", span },
      };
      return [entryKey(key.text), reference] as const;
    });
  const workflows = yaml
    .at("workflows")
    .entries()
    .map(({ key, yaml: list }) => [key.text, new Set(list.select("*").map((each) => entryKey(each.text)))] as const);
  return { workflows: new Map(workflows), dependencies: new Map(dependencies) };
}
