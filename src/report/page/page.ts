// The report as one HTML file, which loads nothing and runs only its own script.
import script from "inline:./browser/main.ts";
import style from "inline:./browser/page.css";
import { createHash } from "node:crypto";
import { VERSION } from "../../model/about.ts";
import type { Finding } from "../../model/finding.ts";
import type { Settings } from "../../model/settings.ts";
import { listed } from "../../model/words.ts";
import { type Subject, subjectOf } from "../names.ts";
import { printable, type View } from "../view.ts";
import { gather, type Row } from "./gather.ts";

export interface Report {
  command: "check" | "list";
  rows: Row[];
  findings: Finding[];
  /** The command's own last line, and what the user had it leave out. */
  summary: string;
  ignored: string[];
}

const hash = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
const asText = (text: string): string => printable(text).replace(/[&<>"]/g, (each) => `&#${each.charCodeAt(0)};`);

/** Trusted types make the browser refuse any string as markup, whatever the script does with a name. */
const POLICY = [
  "default-src 'none'",
  `script-src ${hash(script)}`,
  `style-src ${hash(style)}`,
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
].join("; ");

export function page(
  { command, rows, findings, summary, ignored }: Report,
  run: Subject & { settings: Pick<Settings, "offline" | "deep"> },
  view: View,
): string {
  const { offline, deep } = run.settings;
  const depth = offline ? "offline" : command === "list" ? "versions" : deep ? "deep" : "tags";
  const data = gather(rows, findings, depth, view);
  const subject = asText(subjectOf(run));
  const flags = depth === "offline" || depth === "deep" ? ` --${depth}` : "";
  const leftOut = ignored.length > 0 ? ` Ignored: ${listed(ignored)}.` : "";
  const owners = [...(run.publicOnly ?? [])];
  const unseen = owners.length > 0 ? ` Only the public repositories of ${listed(owners)} were listed.` : "";
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="pinfold ${VERSION}">
<title>Pins in ${subject}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<header><div><h1>Pins in <b>${subject}</b></h1><p>${asText(summary + unseen + leftOut)}</p></div></header>
<main><noscript><p class="card">The chart and the tables need JavaScript.</p></noscript></main>
<footer>From <code>pinfold ${command}${flags}</code>, version ${VERSION}. Only what has a reference or a finding is listed.</footer>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
</body>
</html>
`;
}
