// The pieces of Markdown, in which text from files and servers stays text, and can be copied as it is.

import { byLevel, type Finding } from "../model/finding.ts";
import { count } from "../model/words.ts";
import { joinLines, printable, type View } from "./view.ts";

/** Whether a word means only itself on every forge: it is no markup, link, mention, quick action or issue. */
export const isInert = (word: string): boolean =>
  /^(?:[\p{L}\p{N}][\p{L}\p{N}./,;'"()+=?-]*|-)$/u.test(word) &&
  !/www\.|\bg[hl]-\d/i.test(word) &&
  !/[A-Z][A-Z\d]*-\d/.test(word);

/** Invisible characters are spelt out, and so is a backslash that would undo the escape of a table's bar. */
const visible = (raw: string): string =>
  printable(raw).replace(
    /\p{Cf}|\\(?=\|)/gu,
    (character) => `\\u${character.codePointAt(0)?.toString(16).padStart(4, "0")}`,
  );

const fenceFor = (content: string, least: number): string =>
  "`".repeat((content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));

function span(word: string): string {
  const [fence, gap] = [fenceFor(word, 1), word.includes("`") ? " " : ""];
  return fence + gap + word + gap + fence;
}

/** A word at a time, since GitLab looks for `closes #1` in the source of the text, code and all. */
export const code = (raw: string): string => visible(raw).replace(/\S+/g, span);

/** Prose, with each word that could be taken for anything else shown as code. */
export const text = (raw: string): string =>
  visible(raw).replace(/\S+/g, (word) => {
    const [start = ""] = /^["(]{0,2}/.exec(word) ?? [];
    const rest = word.slice(start.length);
    const [end = ""] = (/["(]/.test(rest.slice(0, -3)) ? /[.,;:]$/ : /[")]{0,2}[.,;:]?$/).exec(rest) ?? [];
    const core = rest.slice(0, rest.length - end.length);
    return core && !isInert(core) ? start + span(core) + end : word;
  });

export function link(label: string, url: string): string {
  const escaped = (mark: string): string => `%${mark.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return `[${label}](${url.replace(/[\s()<>|\\`]/g, escaped)})`;
}

export function fenced(language: string, content: string): string {
  const fence = fenceFor(content, 3);
  return `${fence}${language}\n${content.replace(/\n?$/, "\n")}${fence}\n`;
}

/** Cells are Markdown already. */
export function table(head: string[], rows: string[][], most = rows.length): string {
  const lines = [head, head.map(() => "---"), ...rows.slice(0, most)].map(
    (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`,
  );
  return joinLines(rows.length > most ? [...lines, "", `${count(rows.length - most, "more row")} left out.`] : lines);
}

export function findingsMarkdown(findings: Finding[], { local }: Pick<View, "local">, most?: number): string {
  const rows = findings
    .toSorted(byLevel)
    .map(({ level, path, line, message, rule }) => [level, code(`${local(path)}:${line}`), text(message), code(rule)]);
  return rows.length > 0 ? table(["Level", "Where", "What", "Rule"], rows, most) : "";
}

/** Blocks with a blank line between them. */
export const blocks = (...parts: (string | false | undefined)[]): string =>
  parts.flatMap((part) => (part ? part.replace(/\n?$/, "\n") : [])).join("\n");

export const folded = (title: string, content: string): string =>
  `<details><summary>${title}</summary>\n\n${content}\n</details>`;

/** Halves the rows of the tables until the text fits in `size` bytes. */
export function fitting(size: number, render: (rows: number) => string): string {
  for (let rows = 512; ; rows >>= 1) {
    const markdown = render(rows);
    if (Buffer.byteLength(markdown) <= size || rows === 0) return markdown;
  }
}
