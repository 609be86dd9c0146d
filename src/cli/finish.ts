// Prints what a command hands back, in the order in which a person needs it: results, findings, and the summary last.
import type { Outcome } from "../commands/outcome.ts";
import type { Invocation, Screen } from "../commands/run.ts";
import type { Session } from "../library/session.ts";
import { isProblem, proposedSentence } from "../report/proposed.ts";
import { summaryText } from "../report/summary.ts";
import { colours, printable, type View } from "../report/view.ts";
import { spellStep } from "./spelling.ts";
import type { Stderr, Stream } from "./stderr.ts";

export interface Run {
  invocation: Invocation;
  stdout: Stream;
  stderr: Stderr;
  screen: Screen;
}

export function finish(
  { invocation, stdout, stderr, screen }: Run,
  outcome: Outcome,
  session: Session,
  view: View,
): void {
  const { output, findings, proposed = [], summary, done = summary } = outcome;
  const { format, quiet, output: file } = session.settings;
  // The other formats are read by programs.
  const isForPeople = format === "text" || file !== undefined;
  const isSummarised = screen.isTerminal && isForPeople && !quiet;

  stderr.clear();
  stdout.write(output);
  if (isSummarised && /[^\n]\n$/.test(output.slice(-2).toString())) stdout.write("\n");
  // For `check`, the findings are the results.
  if (invocation.command !== "check") stderr.findings(findings, view);
  if (stderr.release() && isSummarised) stdout.write("\n");
  for (const each of proposed) {
    const sentence = proposedSentence(each);
    if (isProblem(each)) stderr.say(each.kind === "failed" ? "error" : "warning", sentence);
    else if (isForPeople) stdout.write(`${printable(sentence)}\n`);
    else stderr.say("note", sentence);
  }
  if (!isSummarised) return;
  const own = { colours: colours(screen.hasColour), width: screen.width };
  stdout.write(summaryText({ ...outcome, done }, (step) => spellStep(step, invocation, session), own));
}
