// Code scanning's `primaryLocationLineHash`, which with the rule is all that tells one alert from another.
import { groupBy, remember } from "../model/collections.ts";
import { checksum } from "../model/encoding.ts";
import type { Finding } from "../model/finding.ts";

const WINDOW = 100;
const BASE = 37n;
const END_OF_FILE = "\uffff";

/**
 * The line's own hash, as GitHub's `upload-sarif` works it out, wherever that is enough. Findings of one rule that share
 * a line add what each is about. An advisory always does, so that a new one never inherits the dismissal of an old one.
 */
export function fingerprinter(
  findings: Finding[],
  read: (path: string) => string | undefined,
): (finding: Finding) => string | undefined {
  const hashers = new Map<string, ReturnType<typeof lineHasher>>();
  const lineOf = ({ path, line, rule }: Finding): string => `${path}:${line}:${rule}`;
  const lines = groupBy(findings, lineOf);
  const subjects = new Map<Finding, string>();
  for (const alike of lines.values()) {
    if (alike.length === 1 && alike[0]?.rule !== "advisory") continue;
    for (const [subject, twins] of groupBy(alike, subjectOf))
      for (const [n, twin] of twins.entries()) subjects.set(twin, `${subject} ${n}`);
  }
  return (finding) => {
    const hash = remember(hashers, finding.path, () => lineHasher(read(finding.path) ?? ""))(finding.line);
    const subject = subjects.get(finding);
    return hash && subject ? `${checksum(`${hash} ${subject}`).slice(0, 16)}:1` : hash;
  };
}

/** A message's remedy, which follows its first semicolon, changes with each release upstream. */
const subjectOf = ({ message }: Finding): string =>
  /GHSA(?:-\w{4}){3}/.exec(message)?.[0] ?? message.split(";")[0] ?? "";

/** For a line number: a hash of the next 100 characters that are not blanks, and a count among equal hashes. */
export function lineHasher(content: string): (line: number) => string | undefined {
  const text = content.replace(/\r\n?/g, "\n").replace(/[ \t]/g, "") + END_OF_FILE;
  const seen = new Map<string, number>();
  const windows: { window: string; count: number }[] = [];
  let next = 0;

  return (line) => {
    while (windows.length < line && next >= 0) {
      const window = text.slice(next, next + WINDOW);
      const count = (seen.get(window) ?? 0) + 1;
      seen.set(window, count);
      windows.push({ window, count });
      next = text.indexOf("\n", next) + 1 || -1;
    }
    const found = windows[line - 1];
    if (!found) return undefined;
    let hash = 0n;
    for (let n = 0; n < WINDOW; n++) hash = BigInt.asUintN(64, hash * BASE + BigInt(found.window.charCodeAt(n) || 0));
    return `${hash.toString(16)}:${found.count}`;
  };
}
