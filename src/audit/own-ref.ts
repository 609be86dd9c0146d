// Finds the actions that read the ref by which they were called, and so may act differently at a commit.
import { posix } from "node:path";
import type { GitLookup } from "../lookup/examine.ts";
import { actionAt, firstFile } from "../lookup/templates.ts";
import { isKnownToPin } from "../model/pin-breakers.ts";
import { isGit, type Reference, type Remark } from "../model/reference.ts";
import type { Resolver } from "../model/resolver.ts";
import { clipped } from "../model/words.ts";

const ACTION_PATH = String.raw`(?:github\.action_path|GITHUB_ACTION_PATH)`;

/** The runner unpacks an action into a folder that is named for its ref. */
const READS_REF = new RegExp(
  String.raw`github\.action_ref\b|GITHUB_ACTION_REF\b|basename\W{1,12}(?:process\.env\.)?${ACTION_PATH}|GITHUB_ACTION_PATH##\*/`,
);
const SCRIPT = new RegExp(String.raw`${ACTION_PATH}[ }"]{0,4}/([\w./-]{1,200}\.(?:sh|bash|ps1|py))\b`, "g");
const MAX_SCRIPTS = 5;

/** A comment or a user agent does no harm. */
const HARMLESS = /^(?:#|\/\/)|user.?agent/i;
/** An address, an image's tag or a test for a version. */
const TELLING = /:\/\/|\w:["']?v?\$|\bv\*|\^v/;

/** A hint from the text of an action's metadata and scripts. What cannot be read gives none. */
export async function ownRefRemarks(reference: Reference, lookup: GitLookup, resolver: Resolver): Promise<Remark[]> {
  if (!isGit(reference) || reference.target.use !== "action" || isKnownToPin(reference.target)) return [];
  const [folder = ""] = reference.target.paths;
  const { commit, table } = lookup;
  const repository = { ...lookup.repository, path: table.refs.movedTo?.toLowerCase() ?? lookup.repository.path };
  const action = await firstFile(repository, commit, actionAt(folder), resolver);
  if (action.kind !== "found") return [];

  const named = new Set(Array.from(action.value.text.matchAll(SCRIPT), ([, path = ""]) => posix.join(folder, path)));
  const scripts = await Promise.all(
    [...named].slice(0, MAX_SCRIPTS).map((path) => firstFile(repository, commit, [path], resolver)),
  );
  const hits = [action, ...scripts]
    .flatMap((file) => (file.kind === "found" ? file.value : []))
    .flatMap(({ path, text }) => text.split("\n").map((line) => ({ path, line: line.trim() })))
    .filter(({ line }) => READS_REF.test(line) && !HARMLESS.test(line));
  const hit = hits.find(({ line }) => TELLING.test(line)) ?? hits[0];
  if (!hit) return [];
  const message = `${reference.name} reads its own ref in ${hit.path} (${clipped(hit.line, 80)}); check that it works when that is a commit`;
  return [{ rule: "reads-own-ref", message }];
}
