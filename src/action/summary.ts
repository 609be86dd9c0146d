// The job summary.
import type { Outcome } from "../commands/outcome.ts";
import type { Planned } from "../library/write.ts";
import { RULES } from "../model/rules.ts";
import type { CommandName } from "../model/settings.ts";
import type { Releases } from "../report/dependency-table.ts";
import { patch } from "../report/diff.ts";
import { blocks, fenced, findingsMarkdown, fitting, folded, text } from "../report/markdown.ts";
import { pullRequestText } from "../report/pull-request.ts";
import { graphMermaid } from "../report/tree.ts";
import type { View } from "../report/view.ts";

const MAX_SUMMARY = 1_000_000;
const MAX_PATCH = 600_000;

function patchBlock({ edited }: Planned, view: View): string {
  const diff = patch(edited, view.rooted);
  if (diff.length > MAX_PATCH) return "The patch is too large to show. Run `pinfold --write` in a clone.";
  return folded("The patch, for <code>git apply</code>", fenced("diff", diff.toString()));
}

export interface Report {
  command: CommandName;
  outcome: Outcome;
  /** What became of the pull request or the upload, as Markdown. */
  notes: string[];
  showsPatch: boolean;
}

export function jobSummary({ command, outcome, notes, showsPatch }: Report, known: Releases, view: View): string {
  const { summary, findings, planned, graph, output } = outcome;
  const rooted = { local: view.rooted };
  const advice = [...new Set(findings.map(({ rule }) => rule))].map(
    (rule) => `- \`${rule}\`: ${RULES[rule].cause} ${RULES[rule].fix}`,
  );
  const diff = planned && showsPatch && planned.edited.length > 0 && patchBlock(planned, view);
  const chart = graph && graph.length > 0 && folded("Dependencies", graphMermaid(graph, rooted));
  return fitting(MAX_SUMMARY, (rows) =>
    blocks(
      `## pinfold ${command}`,
      text(summary),
      ...notes,
      findingsMarkdown(findings, rooted, rows),
      advice.length > 0 && folded("What these rules mean", `${advice.join("\n")}\n`),
      planned && pullRequestText({ ...planned.plan, findings: [] }, known, rooted, rows),
      diff,
      chart,
      /^(?:list|history)$/.test(command) && output.length > 0 && rows > 0 && fenced("text", output.toString()),
    ),
  );
}
