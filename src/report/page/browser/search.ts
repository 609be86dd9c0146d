// Matches references and findings against what was typed. Each word must be somewhere in what is known of one.
import { remember } from "../../../model/collections.ts";
import type { Version } from "../data.ts";
import type { Finding, Use } from "./report.ts";

export function matcher(query: string): (each: Use | Finding) => boolean {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const tests = words.map(wordMatcher);
  return (each) => tests.every((test) => test(each));
}

/** A few thousand texts stand behind all the rows, so each is searched once. */
function wordMatcher(word: string): (each: Use | Finding) => boolean {
  const known = new Map<string | Version, boolean>();
  const has = (text: string): boolean => remember(known, text, () => text.toLowerCase().includes(word));
  const names = (version: Version): boolean =>
    remember(known, version, () => spellings(version).some((text) => text.toLowerCase().includes(word)));
  return (each) =>
    has(each.file.path) ||
    (each.version !== undefined && names(each.version)) ||
    ("rule" in each ? has(each.message) || has(each.rule.name) || has(each.rule.title) : has(each.state));
}

/** An advisory may give a commit alone, or after the name. */
const spellings = ({ label, dependency, pin = "" }: Version): string[] => [label, `${dependency}@${pin}`];
