// What a command hands back to the entry that ran it.

import type { Session } from "../library/session.ts";
import type { Planned } from "../library/write.ts";
import type { Root } from "../model/dependency.ts";
import type { Finding } from "../model/finding.ts";
import type { Proposed } from "../model/plan.ts";
import { count } from "../model/words.ts";
import type { Results } from "../report/fixes.ts";
import type { View } from "../report/view.ts";

export interface Outcome {
  status: 0 | 1 | 3;
  /** The results, in the format that was asked for. */
  output: string | Buffer;
  /** One line for a person. */
  summary: string;
  findings: Finding[];
  /** What a SARIF file of this run would hold. */
  results?(): Results;
  planned?: Planned;
  /** Set when pull requests were asked for. */
  proposed?: Proposed[];
  graph?: Root[];
}

export type Command = (session: Session, view: View, argument?: string) => Promise<Outcome>;

/** Text results end with the summary, unless `--quiet` is given. */
export const closing = ({ settings }: Session, { colours }: View, summary: string): string =>
  settings.quiet ? "" : `${colours.bold(summary)}\n`;

export const withSkipped = (summary: string, skipped: string[]): string =>
  skipped.length > 0 ? `${summary} Skipped ${count(skipped.length, "file")}.` : summary;
