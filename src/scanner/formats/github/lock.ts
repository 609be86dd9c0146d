// GitHub's `actions.lock` finds a step's entry by the step's text, so a locked step must stay as it is written.

import { posix } from "node:path";
import type { Finding } from "../../../model/finding.ts";
import { isGit, pinOf, type Reference, type State } from "../../../model/reference.ts";
import type { GitTarget } from "../../../model/target.ts";
import type { Source } from "../../../source/source.ts";
import type { Link, ScannedFile } from "../../format.ts";
import { type ParseOptions, parseFile } from "../../parse.ts";
import { readFile } from "../../read.ts";
import { pathIn } from "../../repository/links.ts";
import { github } from "./index.ts";
import { entryKey, type Lock, parseLock } from "./lock-file.ts";

const WORKFLOWS = ".github/workflows/";
export const LOCK = `${WORKFLOWS}actions.lock`;

export interface Locked {
  /** The lock's own entries, as references into the lock file. */
  entries: Reference<GitTarget>[];
  findings: Finding[];
}

const isStep = (reference: Reference): boolean => isGit(reference) && reference.target.use === "action";

/** Marks the steps that the lock of the repository at `base` covers. The scanned tree may be only a part of it. */
export function applyLock(source: Source, base: string, scanned: ScannedFile[], settings: ParseOptions): Locked {
  const realPath = (...path: string[]): string | undefined => source.realPath(posix.join(base, ...path));
  const lockPath = realPath(LOCK) ?? LOCK;
  const read = readFile(source, lockPath, ({ text }) => parseLock(text, lockPath, settings.hosts));
  const files = new Map(scanned.map((file) => [file.path, file]));
  const inRepository = (path: string): string => pathIn(source, base, path) ?? "..";

  const linksOf = (path: string): Link[] | undefined => {
    if (files.has(path)) return files.get(path)?.links;
    const other = readFile(source, path, (decoded) => parseFile(path, decoded, github, settings));
    return other.kind === "read" ? other.value.links : undefined;
  };
  /** The workflows and the actions that they reach by `$/`, whether or not the scan has read them. */
  function reach(workflows: string[]): { paths: Set<string>; isComplete: boolean } {
    const paths = new Set(workflows);
    let isComplete = true;
    for (const from of paths) {
      const links = linksOf(from);
      isComplete &&= links !== undefined;
      for (const { path } of links?.filter(({ via }) => via === "repository") ?? []) {
        const action = realPath(path, "action.yml") ?? realPath(path, "action.yaml");
        if (action) paths.add(action);
      }
    }
    return { paths, isComplete };
  }

  if (read.kind === "unreadable") {
    // Any workflow may be listed in it.
    const { paths } = reach([...files.keys()].filter((path) => inRepository(path).startsWith(WORKFLOWS)));
    for (const [path, file] of files)
      if (paths.has(path)) file.references = file.references.filter((each) => !isStep(each));
    const message = `${read.finding.message}. Until then no step is checked or edited`;
    return { entries: [], findings: [{ ...read.finding, message }] };
  }

  const lock = read.value;
  const lists = new Map([...lock.workflows].map(([path, list]) => [realPath(path) ?? "", list]));
  const { paths, isComplete } = reach([...lists.keys()].filter(Boolean));
  for (const [path, file] of files) {
    // A file that cannot be read may reach any action, whose steps the lock then has entries for.
    const mayBeReached = !isComplete && ![WORKFLOWS, ".."].some((start) => inRepository(path).startsWith(start));
    for (const step of paths.has(path) || mayBeReached ? file.references.filter(isStep) : []) {
      const state = lockedState(step, file, lock, lists.get(path));
      if (paths.has(path) || state.kind === "locked") step.state = state;
    }
  }
  return { entries: [...lock.dependencies.values()], findings: [] };
}

function lockedState(step: Reference, file: ScannedFile, lock: Lock, list?: Set<string>): State {
  const ref = file.text.slice(step.site.span.start, step.site.span.end);
  const key = entryKey(`${step.name}@${ref}`);
  const entry = lock.dependencies.get(key);
  const pin = entry && pinOf(entry);
  if (pin && (list?.has(key) ?? true)) return { kind: "locked", pin, ref };
  const message = `${step.name}@${ref} is not in actions.lock, so GitHub will refuse to run it; run gh actions-lock`;
  return { ...step.state, kind: "left", rule: "lock-missing", message };
}
