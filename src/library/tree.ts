// The dependency graph of a session's tree, for `tree`, `why` and `check --deep`.
import { deepFindings } from "../audit/deep.ts";
import { descendants, type Edge, Graph } from "../audit/graph.ts";
import { edgesSought } from "../audit/sought.ts";
import { unread } from "../audit/transitive.ts";
import { unfold } from "../audit/trees.ts";
import type { Root } from "../model/dependency.ts";
import { type Finding, findingsAt, settleFindings } from "../model/finding.ts";
import { indexFiles } from "../model/rewrite.ts";
import { github } from "../scanner/formats/github/index.ts";
import { FORMATS } from "../scanner/formats/index.ts";
import type { TreeScan } from "../scanner/scan.ts";
import { isLookedUp } from "./plan.ts";
import { scanIn, wanted } from "./scan.ts";
import type { Session } from "./session.ts";

interface Behind {
  graph: Root[];
  findings: Finding[];
}

function graphOf({ resolver, hosts, settings }: Session, { files, lockEntries }: TreeScan): Graph {
  const byPath = indexFiles(files);
  return new Graph({
    resolver,
    hosts,
    lockEntries,
    wants: wanted(settings),
    formatOf: ({ path }) => FORMATS.find(({ name }) => name === byPath.get(path)?.format) ?? github,
  });
}

export async function lookBehind(session: Session, scan: TreeScan): Promise<Behind> {
  const graph = graphOf(session, scan);
  const roots = await graph.grow(scan.references);
  return { findings: await deepFindings(roots, graph, scan.lockEntries, session.resolver), graph: unfold(roots) };
}

/** With a name, which may have a version, only the paths that lead to it. */
export async function graphIn(session: Session, name?: string): Promise<Behind & { names: string[]; ignored: number }> {
  // Someone else's ignore comments must hide nothing from a search.
  const scan = await scanIn(session, {
    isAsked: isLookedUp,
    followsActions: name !== undefined,
    foreign: name !== undefined && session.remote !== undefined,
  });
  const roots = await graphOf(session, scan).grow(scan.references);
  const edges = (): Edge[] => [
    ...new Set(roots.flatMap((root) => [root, ...descendants(root).map(({ edge }) => edge)])),
  ];
  const graph = unfold(roots, name === undefined ? undefined : await edgesSought(name, edges(), session.resolver));
  const gaps = roots.flatMap((root) => findingsAt(root.reference, unread(root)));
  return {
    graph,
    ignored: scan.ignored,
    // Only a search that finds nothing has a use for what it could have found.
    names: graph.length > 0 ? [] : [...new Set(edges().map(({ reference }) => reference.name))],
    findings: settleFindings([...scan.findings, ...gaps], session.settings.rules),
  };
}
