// Findings as SARIF 2.1.0, within what GitHub's code scanning accepts.
import { gzipSync } from "node:zlib";
import type { Fix, Log, Region, ReportingDescriptor, Result } from "sarif";
import { VERSION } from "../model/about.ts";
import { byLevel, byPlace, type Finding } from "../model/finding.ts";
import { indexFiles } from "../model/rewrite.ts";
import { RULE_NAMES, RULES } from "../model/rules.ts";
import { toJson } from "../model/stored.ts";
import type { Lines, Span } from "../model/text.ts";
import { fingerprinter } from "./fingerprint.ts";
import { Fixes, type Results } from "./fixes.ts";
import { printable, type View } from "./view.ts";

/** A file over either limit is rejected whole. */
const SARIF_LIMITS = { results: 25_000, gzipped: 10_000_000 };

const DESCRIPTORS = RULE_NAMES.map((id): ReportingDescriptor => {
  const { title, cause, fix, level, severity } = RULES[id];
  return {
    id,
    name: id.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase()),
    shortDescription: { text: title },
    fullDescription: { text: cause },
    help: { text: `${cause} ${fix}`, markdown: `${cause}\n\n**Fix:** ${fix}` },
    defaultConfiguration: { level },
    properties: { tags: ["security", "supply-chain"], "security-severity": severity.toFixed(1) },
  };
});

export interface Run {
  category?: string;
  /** Whether findings may be missing because a service did not answer. */
  hasOutage?: boolean;
  limits?: typeof SARIF_LIMITS;
}

const OUTAGE = "Some look-ups failed, so findings may be missing. This run is marked as failed, and closes no alert.";

/** Unless it is named, each scanned folder is a category of its own, so that one upload does not close another's alerts. */
export function categoryOf({ rooted }: Pick<View, "rooted">, named = ""): string {
  return named.replace(/\/$/, "") || (rooted("") && `pinfold/${rooted("")}`);
}

export function sarif(results: Results, view: View, { category, hasOutage, limits = SARIF_LIMITS }: Run = {}): string {
  const { findings } = results;
  const describe = describer(results, view);
  for (let most = limits.results; ; most = Math.floor(Math.min(most, findings.length) * 0.7)) {
    const kept = findings.length > most ? findings.toSorted(byLevel).slice(0, most).sort(byPlace) : findings;
    const omitted = `${findings.length - kept.length} findings of the lowest levels are left out, to fit the limits of code scanning.`;
    const notes = [...(hasOutage ? [OUTAGE] : []), ...(kept === findings ? [] : [omitted])];
    const text = toJson(log(kept.map(describe), !hasOutage, notes, categoryOf(view, category)));
    if (most === 0 || Buffer.byteLength(text) < limits.gzipped || gzipSync(text).length < limits.gzipped) return text;
  }
}

/** For a run that ended before it had findings. Code scanning records the failure, and closes no alert. */
export const failedSarif = (cause: string, category = ""): string =>
  toJson(log([], false, [cause], category.replace(/\/$/, "")));

/** A successful run replaces all the alerts of its category. One that is not changes none. */
function log(results: Result[], executionSuccessful: boolean, notes: string[], category: string): Log {
  const notifications = notes.map(
    (text) => ({ level: executionSuccessful ? "warning" : "error", message: { text: plain(text) } }) as const,
  );
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "pinfold", version: VERSION, semanticVersion: VERSION, rules: DESCRIPTORS } },
        ...(category && { automationDetails: { id: `${category}/` } }),
        columnKind: "utf16CodeUnits",
        invocations: [{ executionSuccessful, ...(notes.length > 0 && { toolExecutionNotifications: notifications }) }],
        results,
      },
    ],
  };
}

/** Brackets would make a link, and braces a placeholder. */
const plain = (text: string): string =>
  printable(text)
    .replace(/[\\[\]]/g, "\\$&")
    .replace(/[{}]/g, "$&$&");

function region(lines: Lines, { start, end }: Span): Region {
  const [from, to] = [lines.position(start), lines.position(end)];
  return { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column };
}

function describer(results: Results, { rooted, read }: View): (finding: Finding) => Result {
  // A remote repository's files are on no disk.
  const texts = indexFiles(results.files);
  const fixes = new Fixes(results);
  const fingerprintOf = fingerprinter(results.findings, (path) => read(path) ?? texts.get(path)?.text);
  const artifact = (path: string): { uri: string } => ({
    uri: rooted(path).split("/").map(encodeURIComponent).join("/"),
  });

  return (finding) => {
    const { path, line, column, span, rule, level, message } = finding;
    const lines = fixes.linesAt(finding);
    const length = Math.max(1, span.end - span.start);
    const place = lines
      ? region(lines, span)
      : { startLine: line, startColumn: column, endLine: line, endColumn: column + length };
    const hash = fingerprintOf(finding);
    const artifactChanges: Fix["artifactChanges"] = fixes.fixFor(finding).map(({ file, edits }) => ({
      artifactLocation: artifact(file.path),
      replacements: edits.map((edit) => ({
        deletedRegion: region(fixes.linesOf(file), edit),
        insertedContent: { text: edit.text },
      })),
    }));
    return {
      ruleId: rule,
      ruleIndex: RULE_NAMES.indexOf(rule),
      level,
      message: { text: plain(message) },
      locations: [{ physicalLocation: { artifactLocation: artifact(path), region: place } }],
      ...(hash && { partialFingerprints: { primaryLocationLineHash: hash } }),
      ...(artifactChanges.length > 0 && { fixes: [{ description: { text: "Write the pin." }, artifactChanges }] }),
    };
  };
}
