// Reads the shell scripts, and the parts of a Makefile, that CI files run.
import { posix } from "node:path";
import { groupBy, remember } from "../../model/collections.ts";
import type { Source } from "../../source/source.ts";
import type { ScannedFile } from "../format.ts";
import { glance } from "../read.ts";

export type Script = Pick<ScannedFile, "path" | "text">;

const namesIn = (text: string): string[] => text.split(/[^\w./-]+/);

export async function scriptsRunBy(pipelines: ScannedFile[], source: Source): Promise<Script[]> {
  const callers = new Map<string, Set<string>>();
  for (const { base, text } of pipelines) {
    const scripts = text.includes(".sh") ? namesIn(text).filter((name) => name.endsWith(".sh")) : [];
    for (const name of [...scripts, ...(/\bmake(?:\s|$)/.test(text) ? ["Makefile"] : [])])
      remember(callers, posix.join(base, ".", name), () => new Set()).add(text);
  }
  const found = [...callers].flatMap(([name, texts]) => {
    const path = source.realPath(name);
    return path ? { path, texts: name.endsWith(".sh") ? undefined : [...texts] } : [];
  });
  await source.load?.(found.map(({ path }) => path));
  return found.map(({ path, texts }) => {
    const text = glance(source, path) ?? "";
    return { path, text: texts ? withRecipesFor(texts.flatMap(namesIn), text) : text };
  });
}

/** A Makefile with blanks for the recipes that none of these words leads to. Those are for people to run. */
function withRecipesFor(words: string[], makefile: string): string {
  const rules: { targets: string[]; lines: string[] }[] = [];
  const lines = makefile.split(/(?<=\n)/).map((line) => {
    const targets = /^([^\s:=#][^:=#]*)::?(?!=)/.exec(line)?.[1];
    if (targets && !targets.startsWith(".")) rules.push({ targets: namesIn(targets), lines: [] });
    const rule = rules.at(-1);
    if (targets ? !targets.startsWith(".") : line.startsWith("\t")) rule?.lines.push(line);
    return { line, rule: line.startsWith("\t") ? rule : undefined };
  });
  const named = groupBy(
    rules.flatMap((rule) => rule.targets.map((target) => ({ target, rule }))),
    ({ target }) => target,
  );
  const rulesOf = (names: string[]): typeof rules =>
    names.flatMap((name) => named.get(name) ?? []).map(({ rule }) => rule);

  const reached = new Set([...rules.slice(0, 1), ...rulesOf([...new Set(words)])]);
  for (const rule of reached) {
    const calls = rule.lines.filter((line) => !line.startsWith("\t") || /\bmake\b/i.test(line));
    for (const next of rulesOf(calls.flatMap(namesIn))) reached.add(next);
  }
  return lines.map(({ line, rule }) => (rule && !reached.has(rule) ? line.replace(/./g, " ") : line)).join("");
}
