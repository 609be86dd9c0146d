// Follows `include: local`, and groups the files that make up each GitLab pipeline.

import { join, posix } from "node:path";
import { remember } from "../../../model/collections.ts";
import { isTooWild, matcher } from "../../../model/glob.ts";
import { pathFrom } from "../../../model/paths.ts";
import type { ScannedFile, Tree } from "../../format.ts";

export interface Pipeline {
  files: ScannedFile[];
  /** Whether it includes templates from elsewhere, or starts a pipeline there. */
  reachesOutside: boolean;
}

export type Pipelines = Map<ScannedFile, Pipeline>;

/** Every GitLab file, the included ones too, with its pipeline. Pipelines that share a file count as one. */
export function followIncludes(start: ScannedFile[], tree: Tree): Pipelines {
  const neighbours = new Map<ScannedFile, ScannedFile[]>(start.map((file) => [file, []]));
  for (const [file, own] of neighbours) {
    const patterns = new Set(file.links.filter(({ via }) => via === "include").map(({ path }) => path));
    for (const included of [...patterns].flatMap((pattern) => localFiles(file, pattern, tree))) {
      own.push(included);
      remember(neighbours, included, () => []).push(file);
    }
  }
  const pipelines: Pipelines = new Map();
  for (const first of neighbours.keys()) {
    if (pipelines.has(first)) continue;
    const connected = new Set([first]);
    for (const file of connected) for (const next of neighbours.get(file) ?? []) connected.add(next);
    const files = [...connected];
    const pipeline = { files, reachesOutside: files.some(({ links }) => links.some(({ via }) => via === "outside")) };
    for (const file of files) pipelines.set(file, pipeline);
  }
  return pipelines;
}

/** The files that a local include names. A path starts at the project's root, which in a monorepo may be any folder above. */
export function localFiles(from: ScannedFile, pattern: string, tree: Tree): ScannedFile[] {
  const roots = [pathFrom(tree.root, from.base)];
  for (let folder = posix.dirname(from.path); folder !== "."; folder = posix.dirname(folder)) roots.push(folder);
  for (const root of [...roots, ""]) {
    const glob = posix.join(root, pattern.replace(/^\/+/, ""));
    const path = pathFrom(tree.root, join(tree.root, glob));
    const paths = path.includes("*") ? matching(path.replace(/\*\*(?=[^/])/g, "**/*"), tree) : [path];
    const files = paths.flatMap((each) => (/\.ya?ml$/.test(each) && tree.follow(each)) || []);
    if (files.length > 0) return files;
  }
  return [];
}

const matching = (glob: string, tree: Tree): string[] => (isTooWild(glob) ? [] : tree.paths.filter(matcher([glob])));
