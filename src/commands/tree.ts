// `tree`, and `why`, which is the part of the tree that leads to a name.
import { graphIn } from "../library/tree.ts";
import type { Dependency } from "../model/dependency.ts";
import { statusOf } from "../model/finding.ts";
import { clipped, count } from "../model/words.ts";
import { graphJson, graphMermaid, graphText } from "../report/tree.ts";
import { printable } from "../report/view.ts";
import { type Command, closing } from "./outcome.ts";

const below = ({ dependencies }: Dependency): Dependency[] => dependencies.flatMap((each) => [each, ...below(each)]);

export const tree: Command = async (session, view, name) => {
  const { graph, findings } = await graphIn(session, name);
  const reached = [...new Map(graph.flatMap(below).map((each) => [each.label, each])).values()];
  const floating = reached.filter(({ state }) => state === "floating").length;
  const summary =
    name === undefined
      ? `${count(graph.length, "reference")}, with ${reached.length} more behind them, of which ${floating} floating.`
      : `${printable(clipped(name))} is reached from ${count(graph.length, "reference")}.`;
  const render = (): string => {
    if (session.settings.format === "json") return graphJson(graph, view);
    return session.settings.format === "markdown"
      ? graphMermaid(graph, view)
      : graphText(graph, view) + closing(session, view, summary);
  };
  return { status: statusOf(findings, "never"), output: render(), summary, findings, graph };
};
