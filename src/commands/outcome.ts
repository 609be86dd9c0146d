// What a command hands back to the entry that ran it.

import type { Session } from "../library/session.ts";
import type { Planned } from "../library/write.ts";
import type { Root } from "../model/dependency.ts";
import type { Finding } from "../model/finding.ts";
import type { Proposed } from "../model/plan.ts";
import { count } from "../model/words.ts";
import type { Results } from "../report/fixes.ts";
import type { Summary } from "../report/summary.ts";
import type { View } from "../report/view.ts";
import type { Picker } from "./interactive.ts";
import { withCoverage } from "./remote.ts";

/** On a terminal the parts of a `Summary` come last, in place of the one line. */
export interface Outcome extends Partial<Summary> {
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

export type Command = (session: Session, view: View, argument?: string, pick?: Picker) => Promise<Outcome>;

/** Piped text ends with the summary, unless `--quiet` is given. On a terminal, the findings come in between. */
export const closing = (session: Session, { isTerminal }: View, summary: string): string =>
  session.settings.quiet || isTerminal ? "" : `${withCoverage(session, summary)}\n`;

export const withSkipped = (summary: string, skipped: string[]): string =>
  skipped.length > 0 ? `${summary} Skipped ${count(skipped.length, "file")}.` : summary;
