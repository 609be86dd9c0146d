// Reads, from a YAML file's outline, the inputs and variables of the job that a reference is in.
import { remember } from "../model/collections.ts";
import type { Outline } from "../model/plan.ts";
import type { Span } from "../model/text.ts";

export interface Input {
  key: string;
  value: string;
  /** Where the value ends in the file. */
  end: number;
}

interface Job extends Span {
  inputs: Input[];
}

/** A workflow's job, a composite action's steps and an entry of GitLab's `include` are each this deep. */
const JOB_DEPTH = 3;
const PASSED = ["with", "inputs", "env", "variables"];

const known = new WeakMap<Outline, Job[]>();

export function inputsAt(outline: Outline, offset: number): Input[] {
  const jobs = remember(known, outline, () => jobsIn(outline));
  return jobs.find(({ start, end }) => start <= offset && offset <= end)?.inputs ?? [];
}

function jobsIn({ marks, starts, ends }: Outline): Job[] {
  const jobs: Job[] = [];
  /** The mappings and lists that are open. `key` is set while a mapping waits for that key's value. */
  const open: { isMapping: boolean; under?: string; key?: string }[] = [];
  for (const [n, mark] of marks.entries()) {
    const isStructure = mark.startsWith("\0");
    if (mark === "\0}" || mark === "\0]") open.pop();
    // An anchor or a tag follows its node, and is none itself.
    if (isStructure && !/^.(?:[{[*]|empty)/.test(mark)) continue;

    const parent = open.at(-1);
    const key = parent?.key;
    if (parent?.isMapping) parent.key = key === undefined ? mark : undefined;
    if (mark === "\0{" || mark === "\0[") {
      open.push({ isMapping: mark === "\0{", under: key });
      if (open.length === JOB_DEPTH) jobs.push({ start: Number.POSITIVE_INFINITY, end: -1, inputs: [] });
    }
    const job = open.length >= JOB_DEPTH && !isStructure ? jobs.at(-1) : undefined;
    if (!job) continue;
    job.start = Math.min(job.start, starts[n] ?? job.start);
    job.end = ends[n] ?? job.end;
    if (key !== undefined && open.some(({ under = "" }) => PASSED.includes(under)))
      job.inputs.push({ key, value: mark, end: job.end });
  }
  return jobs;
}
