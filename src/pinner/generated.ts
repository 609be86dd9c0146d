// Tells a generated file by its first comment.
import { type Reference, type Remark, spell } from "../model/reference.ts";

const COMMENT = /^\s*(?:#|\/\/)/;
/** A comment further down than this is about what stands near it. */
const MAX_LEAD = 3;
const MAX_LENGTH = 8192;

const AUTO = "(?:(?:auto|machine)[- ]?|automatically )";
const THING = "(?:file|code|workflow|pipeline|dockerfile|config(?:uration)?)";

/** Each starts a sentence, so that "Uploads the generated docs" is none. */
const CLAIMS = [
  String.raw`(?:(?:this|the following) (?:[\w.-]+ ){0,3}|(?:${THING}|it) )(?:is|was|has been) (?:an? )?${AUTO}?generated`,
  String.raw`(?:this |(?:github|gitlab) (?:actions |ci )?)${THING} ${AUTO}?generated (?:by|from|with|via|using)\b`,
  `(?:${THING} )?${AUTO}?generated(?: (?:by|from|with|via|using|on|automatically|do not|${THING})\\b| ?(?:[^\\w ]|$))`,
];
const SAYS_SO = new RegExp(
  String.raw`@generated\b|(?:^|[.:!,~*=[(-]|do not (?:edit|modify)) *(?:${CLAIMS.join("|")})`,
  "im",
);

/** All the comments before the content, or else the first one just after its start. */
function firstComment(text: string): string {
  const lines = text
    .slice(0, MAX_LENGTH)
    .split(/\r\n?|\n/)
    .filter((line) => !/^(?:\s*|---\s*)$/.test(line));
  const start = lines.findIndex((line) => COMMENT.test(line));
  if (start < 0 || start > MAX_LEAD || (start > 0 && /^\s/.test(lines[start] ?? ""))) return "";
  const end = lines.findIndex((line, n) => n > start && !COMMENT.test(line));
  return lines
    .slice(start, end < 0 ? undefined : end)
    .map((line) => line.replace(/^\W+?(?=[\w@])/, "").replace(/\s+/g, " "))
    .join("\n");
}

/** Beside a warning not to edit, the word means this file wherever it stands. */
const FORBIDS_EDITS = /\b(?:do not|don't|never) (?:\w+ )?(?:edit|modify)\b/i;
const MENTIONS_IT = /(?<!\bnot )\b(?:auto-?)?generated\b/i;

export function saysItIsGenerated(text: string): boolean {
  // Few files have the word at all, and the patterns take a while to compile.
  const comment = /generated/i.test(text.slice(0, MAX_LENGTH)) ? firstComment(text) : "";
  if (!/generated/i.test(comment)) return false;
  return (
    SAYS_SO.test(comment) || comment.split("\n").some((line) => FORBIDS_EDITS.test(line) && MENTIONS_IT.test(line))
  );
}

export const inGeneratedFile = (reference: Reference): Remark => ({
  rule: "generated-file",
  message: `${spell(reference)} is in a generated file; pin it in the generator, or name the file to edit it anyway`,
});
