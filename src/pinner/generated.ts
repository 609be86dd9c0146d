// Tells a generated file by its first comment.

const COMMENT = /^\s*(?:#|\/\/)/;
/** A comment further down than this is about what stands near it. */
const MAX_LEAD = 3;
const MAX_LENGTH = 8192;

const AUTO = "(?:(?:auto|machine)[- ]?|automatically )";
const THING = "(?:file|code|workflow|pipeline|dockerfile|config(?:uration)?)";

/** Each starts a sentence, so that "Uploads the generated docs" is none. */
const CLAIMS = [
  String.raw`(?:(?:this|the following) (?:[\w.-]+ ){0,3}|${THING} )(?:is|was|has been) (?:an? )?${AUTO}?generated`,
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

export const saysItIsGenerated = (text: string): boolean => SAYS_SO.test(firstComment(text));
