// Groups the files that make up each GitLab pipeline.
import { remember } from "../../../model/collections.ts";
import type { ScannedFile } from "../../format.ts";
import type { Yaml } from "../../syntax/yaml/select.ts";

export interface Pipeline {
  files: ScannedFile[];
  /** Whether it includes templates from elsewhere, or starts a pipeline there. */
  reachesOutside: boolean;
}

export type Pipelines = Map<ScannedFile, Pipeline>;

const NOT_JOBS = new Set(["include", "stages", "variables", "workflow"]);

/** The jobs of a file, with the hidden ones and `default`. */
export const jobsIn = (yaml: Yaml): ReturnType<Yaml["entries"]> =>
  yaml.entries().filter(({ key }) => !NOT_JOBS.has(key.text));

/** Every GitLab file with its pipeline. Pipelines that share a file count as one. */
export function pipelinesOf(all: ScannedFile[]): Pipelines {
  const neighbours = new Map(all.map((file) => [file, [...file.linked]]));
  for (const file of all) for (const included of file.linked) remember(neighbours, included, () => []).push(file);
  const pipelines: Pipelines = new Map();
  for (const first of all) {
    if (pipelines.has(first)) continue;
    const connected = new Set([first]);
    for (const file of connected) for (const next of neighbours.get(file) ?? []) connected.add(next);
    const files = [...connected];
    const pipeline = { files, reachesOutside: files.some(({ links }) => links.some(({ via }) => via === "outside")) };
    for (const file of files) pipelines.set(file, pipeline);
  }
  return pipelines;
}
