// Where one more entry of a mapping can go, in the mapping's own style.
import type { Span } from "../../../model/text.ts";
import type { Scalar } from "./nodes.ts";

/** The point after the entry whose value this is, and what must be written there before the new key. */
export function nextEntry({ inline, outer, keyAt }: Scalar, text: string): { span: Span; lead: string } {
  if (inline) return { span: { start: outer.end, end: outer.end }, lead: ", " };
  const breaks = /\r\n?|\n|$/g;
  breaks.lastIndex = outer.end;
  const { 0: ending = "", index = text.length } = breaks.exec(text) ?? {};
  let lineStart = keyAt;
  while (lineStart > 0 && !/[\r\n]/.test(text.charAt(lineStart - 1))) lineStart--;
  const lead = (ending || (text[lineStart - 2] === "\r" ? "\r\n" : "\n")) + " ".repeat(keyAt - lineStart);
  return { span: { start: index, end: index }, lead };
}
