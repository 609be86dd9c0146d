// Findings and changes as Markdown, in which text from files and servers stays text.

import { byLevel, type Finding } from "../model/finding.ts";
import { shortPin } from "../model/names.ts";
import type { Change } from "../model/plan.ts";
import { pinOf } from "../model/reference.ts";
import { repositoryKey } from "../model/resolver.ts";
import { count } from "../model/words.ts";
import { joinLines, printable, type View } from "./view.ts";

const ENTITIES: Record<string, string> = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };

/** No markup, link, mention or issue reference survives. A name that would be one is shown as code. */
export const text = (raw: string): string =>
  printable(raw).replace(/\S+/g, (word) => {
    if (/^[\w./@:#+~=,;()-]+$/.test(word) && /[@#_~]|:\S|www\./.test(word)) return `\`${word}\``;
    return word.replace(
      /[<>&]|[\\`*_[\]|~!$]|[@#]|:(?=\S)|(?<=www)\./g,
      (mark) => ENTITIES[mark] ?? (/[@#:.]/.test(mark) ? `${mark}\u200b` : `\\${mark}`),
    );
  });

export function fenced(language: string, content: string): string {
  const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${content.replace(/\n?$/, "\n")}${fence}\n`;
}

/** Cells are Markdown already. */
export function table(head: string[], rows: string[][], most = rows.length): string {
  const lines = [head, head.map(() => "---"), ...rows.slice(0, most)].map((cells) => `| ${cells.join(" | ")} |`);
  return joinLines(rows.length > most ? [...lines, "", `${count(rows.length - most, "more row")} left out.`] : lines);
}

export function findingsMarkdown(findings: Finding[], { local }: Pick<View, "local">, most?: number): string {
  const rows = findings
    .toSorted(byLevel)
    .map(({ level, path, line, message, rule }) => [
      level,
      text(`${local(path)}:${line}`),
      text(message),
      `\`${rule}\``,
    ]);
  return rows.length > 0 ? table(["Level", "Where", "What", "Rule"], rows, most) : "";
}

const side = (ref: string | undefined, pin: string | undefined): string =>
  [ref && text(ref), pin && `(${text(shortPin(pin))})`].filter(Boolean).join(" ");

function link({ reference, repository, pin }: Change): string {
  if (!repository || !pin) return "";
  const base = encodeURI(`${repositoryKey(repository)}${repository.forge === "gitlab" ? "/-" : ""}`).replace(
    /[()]/g,
    (mark) => (mark === "(" ? "%28" : "%29"),
  );
  const old = pinOf(reference);
  return old && old !== pin ? `[compare](${base}/compare/${old}...${pin})` : `[commit](${base}/commit/${pin})`;
}

export function changesMarkdown(changes: Change[], { local }: Pick<View, "local">, most?: number): string {
  const rows = changes.map((change) => {
    const { reference, from, ref, pin } = change;
    return [
      text(`${local(reference.path)}:${reference.line}`),
      text(reference.name),
      side(from, pinOf(reference)),
      side(ref, pin),
      link(change),
    ];
  });
  return rows.length > 0 ? table(["Where", "Reference", "Before", "After", "Link"], rows, most) : "";
}

/** Blocks with a blank line between them. */
export const blocks = (...parts: (string | false | undefined)[]): string =>
  parts.flatMap((part) => (part ? part.replace(/\n?$/, "\n") : [])).join("\n");
