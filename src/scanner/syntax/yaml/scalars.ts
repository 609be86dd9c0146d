// The text of a YAML scalar. The everyday forms are read here, so that most runs never load the full parser.
import { CST } from "yaml";
import { invalidYaml } from "../syntax.ts";

export type ScalarToken = CST.FlowScalar | CST.BlockScalar;

/** A block's text comes without the blanks and line ends around it. Throws `Unreadable`. */
export function textOf(token: ScalarToken): string {
  const text = everyday(token) ?? resolved(token);
  return token.type === "block-scalar" ? text.trim() : text;
}

export function resolved(token: ScalarToken): string {
  return CST.resolveAsScalar(token, false, (offset, _code, message) => {
    throw invalidYaml(message, offset);
  }).value;
}

function everyday(token: ScalarToken): string | undefined {
  const { type, source } = token;
  if (type === "scalar")
    return source.includes("\n")
      ? folded(source.split("\n").map((line) => line.replace(/^[ \t]+|[ \t\r]+$/g, "")))
      : source;
  if (type === "block-scalar") return block(token);
  if (type === "single-quoted-scalar")
    return /^'[^\n]*'$/.test(source) ? source.slice(1, -1).replaceAll("''", "'") : undefined;
  return /^"(?:[^"\\\n]|\\["\\])*"$/.test(source.slice(0, 2000))
    ? source.slice(1, -1).replace(/\\(.)/g, "$1")
    : undefined;
}

function block({ props: [header], source, indent: outer }: CST.BlockScalar): string | undefined {
  const [, style, depth] = (header && "source" in header && /^([|>])([1-9])?[+-]?$/.exec(header.source)) || [];
  const first = /^[\r\n]*( +)(?=\S)/.exec(source)?.[1];
  // A header may state the indent, which is then counted from the key's.
  const indent = first && depth ? " ".repeat(outer + Number(depth)) : first;
  if (!style || !indent) return undefined;
  const all = source.trimEnd().split(/\r?\n/);
  if (!all.every((line) => line.startsWith(indent) || /^ *$/.test(line))) return undefined;
  const lines = all.map((line) => line.slice(indent.length));
  return style === "|" ? lines.join("\n") : lines.some((line) => /^\s/.test(line)) ? undefined : folded(lines);
}

/** One line end becomes a blank, and each further one stays. */
const folded = (lines: string[]): string => lines.join("\n").replace(/\n+/g, (ends) => ends.slice(1) || " ");
