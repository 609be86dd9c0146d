// How results are shown: where paths start, whether there is colour, and how outside text is kept harmless.
import picocolors from "picocolors";
import type { Origin } from "../model/remote.ts";

export type Colours = ReturnType<typeof picocolors.createColors>;

export interface View {
  colours: Colours;
  /** Whether a person is reading, rather than a program. */
  isTerminal: boolean;
  width: number;
  /** A path in the tree, from the working directory. */
  local(path: string): string;
  /** A path in the tree, from the git root. */
  rooted(path: string): string;
  /** For a path in a remote repository: that repository, with which the path starts, and the address of a line. */
  origin(path: string): Origin | undefined;
  /** A file as it is on disk now, read as UTF-8. */
  read(path: string): string | undefined;
}

export const colours = (isOn: boolean): Colours => picocolors.createColors(isOn);

/** Text from a file or a server, with whatever could move the cursor, end the line or reorder it spelt out. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === "\t" ? " " : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** The keys with which a row of JSON says where it is. */
export const located = (path: string, { local, origin }: View): { repository?: string; path: string } => ({
  repository: origin(path)?.repository,
  path: local(path),
});

export const joinLines = (lines: string[]): string => lines.map((line) => `${line}\n`).join("");
