// `check`: the gate.
import { checkIn } from "../library/check.ts";
import { count } from "../model/words.ts";
import { findingsByCause } from "../report/causes.ts";
import { codeQuality, findingLines, findingsJson, findingsSummary } from "../report/findings.ts";
import { Fixes } from "../report/fixes.ts";
import { frameLines } from "../report/frame.ts";
import { printable } from "../report/view.ts";
import { afterCheck, leftOut, notChecked } from "./advice.ts";
import { type Command, closing } from "./outcome.ts";
import { remoteOperations, textsFor, withCoverage } from "./remote.ts";

export const check: Command = async (session, view) => {
  const results = await ((await remoteOperations(session))?.checkEach(session, textsFor(session, view)) ??
    checkIn(session));
  const { findings, references, files, status, graph } = results;
  const checked = findingsSummary(findings, references.length, files.length);
  const existing = results.base?.findings.length
    ? [`${count(results.base.findings.length, "finding")} that ${results.base.name} already had`]
    : [];
  const summary = [checked, ...existing.map((each) => `Left out ${printable(each)}.`)].join(" ");
  const ignored = [...existing, ...leftOut(session, results.ignored), ...notChecked(session)];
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
        const { blocks, findingsMarkdown, text } = await import("../report/markdown.ts");
        return blocks(text(withCoverage(session, summary)), findingsMarkdown(findings, view));
      }
      case "html": {
        const rows = references.map((reference) => ({ reference }));
        const { page } = await import("../report/page/page.ts");
        return page(
          { command: "check", rows, findings, summary: withCoverage(session, checked), ignored },
          session,
          view,
        );
      }
      default: {
        if (!view.isTerminal) return findingLines(findings, view) + closing(session, view, summary);
        const fixes = new Fixes(results);
        return findingsByCause(findings, view, {
          isFull: session.settings.verbose,
          frame: (finding) => frameLines(finding, fixes, view),
        });
      }
    }
  };
  return {
    status,
    output: await render(),
    summary,
    done: checked,
    findings,
    results: () => results,
    graph,
    ignored,
    ...afterCheck(session, findings),
  };
};
