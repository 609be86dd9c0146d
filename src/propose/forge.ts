// What the flow of a pull request needs from a forge.
import * as v from "valibot";
import type { Repository } from "../model/resolver.ts";

/** What a pull request is made against. */
export interface Base {
  repository: Repository;
  branch: string;
  /** The commit of that branch on which the changes were worked out. */
  commit: string;
  /** The root of the forge's API, where a runner names it. */
  apiUrl?: string;
}

/** A path from the repository's root, with the file's bytes before and after its pins change. */
export interface EditedFile {
  path: string;
  before: Buffer;
  after: Buffer;
}

/** An open pull request from a branch of the repository itself, never from a fork. */
export interface Pull {
  number: number;
  url: string;
  branch: string;
  base: string;
  title: string;
  body: string;
}

export type PullText = Pick<Pull, "title" | "body">;

export const WebUrl = v.pipe(v.string(), v.regex(/^https?:\/\/[^\s<>\p{Cc}]+$/u));

/** The last commit of a branch. */
export interface Tip {
  id: string;
  message: string;
}

export interface Push {
  branch: string;
  title: string;
  files: EditedFile[];
  /** What the branch holds now, which may be replaced. */
  tip?: Tip;
  /** Throws if the branch has moved from there. No forge can compare and swap, so this runs right before the write. */
  lastLook(): Promise<void>;
}

/** One repository, seen from one base. */
export interface Remote {
  /** The token or permission that a commit to these paths needs, and that pull requests need. */
  needs: { commit(paths: string[]): string; pulls: string };
  /** The ids of some files' blobs at a commit. */
  blobs(commit: string, paths: string[]): Promise<Map<string, string>>;
  tip(branch: string): Promise<Tip | undefined>;
  /** Whether pinfold made the commit, and nobody has amended or rebased it. */
  isOurs(tip: Tip): Promise<boolean>;
  /** Whether the base holds the commit, or it was the head of a merged pull request, as after a squash. */
  isMerged(branch: string, commit: string): Promise<boolean>;
  /** Makes the branch differ from the base in these files, and in nothing else. False if it turns out to already. */
  push(push: Push): Promise<boolean>;
  /** At least those from `branch`, or with none, at least those against the base. */
  pulls(branch?: string): Promise<Pull[]>;
  open(branch: string, text: PullText): Promise<Pick<Pull, "url">>;
  edit(pull: Pull, text: PullText): Promise<unknown>;
  close(pull: Pull): Promise<unknown>;
}
