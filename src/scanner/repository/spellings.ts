// Works out what the name in a build command may stand for. To take an image for built is the safe mistake, so a
// variable may have whatever its name is set to anywhere.
import { groupBy, remember } from "../../model/collections.ts";
import { MAX_NAME } from "../matches.ts";
import type { Script } from "./scripts.ts";
import { wordsOf } from "./shell.ts";

type Assignment = [name: string | undefined, value: string | undefined];

const MAX_SPELLINGS = 64;
const VARIABLE =
  /\$\{\{ *(?:(?:env|matrix|inputs)\.(\w+)|(github\.repository)) *\}\}|\$\{(\w+)(?::?[-?][^${}]*)?\}|\$\((\w+)\)|\$(\w+)/g;

/** What comes before the repository's own path, in each variable in which a CI system gives that. */
const OWN_PATH = new Map([
  ["github.repository", ""],
  ["GITHUB_REPOSITORY", ""],
  ["CI_PROJECT_PATH", ""],
  ["CI_REGISTRY_IMAGE", "$CI_REGISTRY/"],
]);

/** Gives a name as it is written, and with each value that its variables may have. */
export function speller(files: Script[], ownPaths: () => string[]): (name: string) => string[] {
  const assignments = new Map<Script, Map<string | undefined, Assignment[]>>();
  const known = new Map<string, Set<string>>();
  const setIn = (file: Script, name: string): Assignment[] =>
    remember(assignments, file, () => groupBy(assignmentsIn(file), ([each]) => each)).get(name) ?? [];

  function valuesOf(name: string): string[] {
    const lead = OWN_PATH.get(name);
    if (lead !== undefined) return ownPaths().map((path) => lead + path);
    return files
      .flatMap((file) => (file.text.includes(name) ? setIn(file, name) : []))
      .flatMap(([, value = ""]) => (/^[\w$][^\0\n]{0,300}$/.test(value) ? value : []));
  }

  return (name) => {
    const names = new Set([name]);
    for (const text of names) {
      for (const [whole, ...forms] of text.length <= MAX_NAME ? text.matchAll(VARIABLE) : []) {
        const variable = forms.find(Boolean) ?? "";
        for (const value of remember(known, variable, () => new Set(valuesOf(variable)))) {
          if (names.size >= MAX_SPELLINGS) return [...names];
          names.add(text.replaceAll(whole, () => value));
        }
      }
    }
    return [...names];
  };
}

/** By a key, by a pair of `name` and `value`, or by `NAME=value`, around whose `=` make allows blanks. */
function assignmentsIn(file: Script): Assignment[] {
  const { marks = [], ends = [] } = file.outline ?? {};
  const keys = marks.flatMap((mark, n): Assignment[] => {
    if (mark === "name" && marks[n + 2] === "value") return [[marks[n + 1], marks[n + 3]]];
    return /[:=]/.test(file.text.charAt(ends[n] ?? -1)) ? [[mark, marks[n + 1]]] : [];
  });
  const words = wordsOf(file, /=/).flatMap(({ text }, n, all): Assignment[] => {
    if (/^[:?]?=$/.test(text)) return [[all[n - 1]?.text, all[n + 1]?.text]];
    const [name, value] = text.includes("=") ? text.split(/=(.*)/s) : [];
    return name ? [[name, value || all[n + 1]?.text]] : [];
  });
  return keys.concat(words);
}
