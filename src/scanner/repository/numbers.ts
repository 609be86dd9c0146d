// Keeps the pins whose digest is all that stops YAML from reading a tag as a number.
import type { ScannedFile } from "../format.ts";

const losesDigits = (tag: string): boolean => String(Number(tag)) !== tag;

export function holdNumbers(file: ScannedFile, matters = losesDigits): void {
  if (file.outline.syntax !== "yaml") return;
  for (const reference of file.references) {
    const { state, site } = reference;
    const tag = state.kind === "pinned" && site.kind === "image" && site.elsewhere === ":" ? (state.ref ?? "") : "";
    const isUnquoted = /[\s[,]/.test(file.text.charAt(site.span.start - 1));
    if (isUnquoted && /^\d+(?:\.\d+)?$/.test(tag) && matters(tag))
      reference.site = { kind: "none", span: site.span, why: `YAML would read ${tag} as a number; put it in quotes` };
  }
}
