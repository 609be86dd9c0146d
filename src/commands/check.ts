// `check`: the gate.
import { checkIn } from "../library/check.ts";
import { codeQuality, findingFrames, findingLines, findingsJson, findingsSummary } from "../report/findings.ts";
import { type Command, closing } from "./outcome.ts";

export const check: Command = async (session, view) => {
  const results = await checkIn(session);
  const { findings, references, files, status, graph } = results;
  const summary = findingsSummary(findings, references.length, files.length);
  const render = async (): Promise<string> => {
    switch (session.settings.format) {
      case "json":
        return findingsJson(findings, view);
      case "lines":
        return findingLines(findings, view);
      case "sarif":
        return (await import("../report/sarif.ts")).sarif(results, view, { hasOutage: session.hasOutage(findings) });
      case "codequality":
        return codeQuality(results, view);
      case "markdown": {
        const { blocks, findingsMarkdown } = await import("../report/markdown.ts");
        return blocks(summary, findingsMarkdown(findings, view));
      }
      case "text":
        return (
          (view.isTerminal ? findingFrames(results, view) : findingLines(findings, view)) +
          closing(session, view, summary)
        );
    }
  };
  return { status, output: await render(), summary, findings, results: () => results, graph };
};
