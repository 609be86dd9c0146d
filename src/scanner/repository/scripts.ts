// Reads the shell scripts, and the parts of a Makefile, that CI files run.
import { posix } from "node:path";
import { groupBy } from "../../model/collections.ts";
import { isAbove, type Source } from "../../source/source.ts";
import type { ScannedFile, Tree } from "../format.ts";
import { glance } from "../read.ts";

export type Script = Pick<ScannedFile, "path" | "text"> & Partial<Pick<ScannedFile, "outline">>;
type Caller = Script & Pick<ScannedFile, "base">;

const namesIn = (text: string): string[] => text.split(/[^\w./-]+/);

/** Scripts run scripts, and each level costs a remote tree a request. */
const MAX_DEPTH = 3;

export async function scriptsRunBy(pipelines: ScannedFile[], tree: Tree): Promise<Script[]> {
  const { source } = tree;
  const find = finderIn(tree);
  const scripts = new Map<string, Caller>();
  let level: Caller[] = pipelines;
  for (let depth = 0; depth < MAX_DEPTH && level.length > 0; depth++) {
    const called = new Map(level.flatMap((caller) => find(caller).map((path) => [path, caller.base] as const)));
    const paths = [...called.keys()].filter((path) => !scripts.has(path));
    await source.load?.(paths);
    level = paths
      .map((path) => ({ path, base: called.get(path) ?? "", text: glance(source, path) ?? "" }))
      .filter(({ path, text }) => path.endsWith(".sh") || /^#!.*sh\b/.test(text));
    for (const script of level) scripts.set(script.path, script);
  }
  return [...scripts.values(), ...(await makefilesRunBy(pipelines, source))];
}

/** Gives the files that a text may run: by a path from the root, after a variable for the root, or by their ends. */
function finderIn({ source, paths }: Tree): (caller: Caller) => string[] {
  let listed: Map<string, string[]> | undefined;
  const endingIn = (name: string): string[] => {
    listed ??= groupBy(
      paths.filter((path) => /(?:\.sh|\/[^./]+)$/.test(path)),
      (path) => path.slice(path.lastIndexOf("/") + 1),
    );
    return (listed.get(posix.basename(name)) ?? []).filter((path) => `/${path}`.endsWith(`/${name}`));
  };
  return ({ base, text }) => {
    const names = new Set(text.match(/(?<![\w./-])[\w./-]{1,200}(?:\.sh|\/[\w-]+)(?![\w./@:-])/g));
    return [...names].flatMap((written) => {
      const name = written.replace(/^(?:[A-Z_]+\/|\.*\/)+/, "");
      const path = posix.join(base, name);
      const isPossible = name.endsWith(".sh") || isAbove(base) || endingIn(name).includes(path);
      return (isPossible && source.realPath(path)) || (name.endsWith(".sh") ? endingIn(name) : []);
    });
  };
}

async function makefilesRunBy(pipelines: ScannedFile[], source: Source): Promise<Script[]> {
  const callers = groupBy(
    pipelines.filter(({ text }) => /\bmake(?:\s|$)/.test(text)),
    ({ base }) => posix.join(base, "Makefile"),
  );
  const found = [...callers].flatMap(([name, files]) => {
    const path = source.realPath(name);
    return path ? { path, words: files.flatMap(({ text }) => namesIn(text)) } : [];
  });
  await source.load?.(found.map(({ path }) => path));
  return found.map(({ path, words }) => ({ path, text: withRecipesFor(words, glance(source, path) ?? "") }));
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
