// What the page is told. Its long lists are tuples that point into the short ones, which keeps the file small.

/**
 * `flagged` is a pin with a sign of attack, and `unverified` one that was not looked up. `dynamic` is a name that is
 * known only at run time.
 */
export const STATES = ["pinned", "unverified", "flagged", "floating", "dynamic"] as const;
export type State = (typeof STATES)[number];

/** One version of one dependency. */
export interface Version {
  /** The repository or image, the same for all its versions. */
  dependency: string;
  kind: string;
  /** As written, with its ref. */
  label: string;
  pin?: string;
  /** How `list` judges it, and the newest version that it knows. */
  status?: string;
  latest?: string;
}

export interface Rule {
  name: string;
  title: string;
  cause: string;
  fix: string;
  /** Whether it is a sign of attack. */
  isUrgent: boolean;
}

export type Level = "error" | "warning" | "note";

/** A file is in a group: its repository or, in one local tree, a group of its own. A line's number completes `link`. */
export type File = [group: number, path: string, link?: string];

/** Where a name could not be worked out, there is no version. */
export type Use = [file: number, line: number, state: State, version?: number];

/**
 * `isGap` marks what could not be checked. `use` is the reference that it is about, if there is one. A finding on a
 * whole repository has the line 0.
 */
export type Finding = [
  file: number,
  line: number,
  rule: number,
  level: Level,
  message: number,
  isGap: 0 | 1,
  use?: number,
];

export interface Data {
  /** What the groups are. */
  unit: "repository" | "file";
  /** How far the run looked: nowhere, for newer versions, for rewritten tags, or behind each pin. */
  depth: "offline" | "versions" | "tags" | "deep";
  groups: string[];
  files: File[];
  versions: Version[];
  rules: Rule[];
  messages: string[];
  uses: Use[];
  findings: Finding[];
}
