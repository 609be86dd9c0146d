// `tree`, and `why`, which is the part of the tree that leads to a name.
import { nameHint } from "../library/named.ts";
import { graphIn } from "../library/tree.ts";
import type { Dependency, Root } from "../model/dependency.ts";
import { statusOf } from "../model/finding.ts";
import { clipped, count } from "../model/words.ts";
import type { Step } from "../report/summary.ts";
import { graphJson, graphMermaid, graphText } from "../report/tree.ts";
import { printable, type View } from "../report/view.ts";
import { leftOut, retry, tally } from "./advice.ts";
import { type Command, closing } from "./outcome.ts";
import { remoteOperations } from "./remote.ts";

const below = ({ dependencies }: Dependency): Dependency[] => dependencies.flatMap((each) => [each, ...below(each)]);
const floating = (all: Dependency[]): number => all.filter(({ state }) => state === "floating").length;

/** A label does not show whether it is pinned, so one label can be two dependencies. */
const behind = (graph: Root[]): Dependency[] => [
  ...new Map(graph.flatMap(below).map((each) => [`${each.state} ${each.label}`, each])).values(),
];

function treeSummary(graph: Root[]): string {
  const reached = behind(graph);
  const unread = [...graph, ...reached].filter(({ problem }) => problem).length;
  const own = `${count(graph.length, "reference")} (${floating(graph)} floating)`;
  const rest = `${reached.length} more behind them${floating(reached) > 0 ? ` (${floating(reached)} floating)` : ""}`;
  return `${own}, with ${rest}.${unread > 0 ? ` ${unread} could not be read.` : ""}`;
}

function stepsAfter(graph: Root[]): Step[] {
  if (floating(behind(graph)) > 0)
    return [{ command: "check", flags: { deep: true }, purpose: "find releases that pin their own" }];
  return floating(graph) > 0 ? [{ command: "pin", purpose: "preview the pins" }] : [];
}

function whySummary(name: string, graph: Root[], names: string[], { origin }: View): string {
  const { size } = new Set(graph.flatMap(({ path }) => origin(path)?.repository ?? []));
  const where = size > 0 ? ` in ${size} ${size === 1 ? "repository" : "repositories"}` : "";
  const found = `${clipped(name)} is reached from ${count(graph.length, "reference")}${where}`;
  const hint = nameHint(name, names);
  return printable(hint ? `${found}; ${hint}` : `${found}.`);
}

export const tree: Command = async (session, view, name) => {
  const { graph, findings, names, ignored } = await ((await remoteOperations(session))?.graphEach ?? graphIn)(
    session,
    name,
  );
  const summary = name === undefined ? treeSummary(graph) : whySummary(name, graph, names, view);
  const next = name === undefined ? [...retry("tree", findings), ...stepsAfter(graph)] : retry("why", findings);
  const render = async (): Promise<string> => {
    if (session.settings.format === "cyclonedx")
      return (await import("../report/cyclonedx.ts")).bom(graph, findings, session, view);
    if (session.settings.format === "json") return graphJson(graph, view);
    return session.settings.format === "markdown"
      ? graphMermaid(graph, view)
      : graphText(graph, view) + closing(session, view, summary);
  };
  return {
    status: statusOf(findings, "never"),
    output: await render(),
    summary,
    findings,
    graph,
    left: tally(findings),
    ignored: leftOut(session, ignored),
    next,
  };
};
