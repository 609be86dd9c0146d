// Checks one source of settings (flags, inputs, a config file or a script) against the table of options.
import { closest, distance } from "fastest-levenshtein";
import * as v from "valibot";
import { badInput } from "../model/errors.ts";
import { RULE_NAMES } from "../model/rules.ts";
import type { Settings } from "../model/settings.ts";
import { clipped, listed } from "../model/words.ts";
import type { NamedOption } from "./options.ts";
import { host, toggle, token } from "./values.ts";

export type Layer = Partial<Settings>;

function nearest(word: string, known: readonly string[], most = Math.max(2, word.length / 3)): string | undefined {
  // Of two that are as near, the one with the same letters was meant: `wirte` is `write`, not `with`.
  const letters = (text: string): string => [...text.slice(0, 50)].sort().join("");
  const likeliest = [...known.filter((each) => letters(each) === letters(word)), ...known];
  const near = known.length > 0 ? closest(word.slice(0, 50), likeliest) : undefined;
  return near !== undefined && distance(word.slice(0, 50), near) <= most ? near : undefined;
}

/** `did you mean exclude?`, if a known word is near, or has a part between slashes that is: `checkout` for `actions/checkout`. */
export function suggestion(word: string, known: readonly string[], most?: number): string | undefined {
  const holding = (part?: string): string[] => known.filter((name) => part && name.split("/").includes(part));
  const near = nearest(word, known, most);
  const parts = known.flatMap((name) => name.split("/"));
  const [meant] = [holding(word), near ? [near] : [], holding(nearest(word, parts, most))].filter(([first]) => first);
  return meant && `did you mean ${listed([...new Set(meant)], "or", 3)}?`;
}

const DENIAL = /^(?:no|not|skip|disable|without)[-_]/;

/** The same for an option's name, in any case. A denial, such as `skip-images`, leads only to a switch turned off. */
export function optionHint(
  word: string,
  options: NamedOption[],
  spell: (option: NamedOption, isOff: boolean) => string,
): string | undefined {
  const name = word.replace(/(?<=[a-z])[A-Z]/g, "-$&").toLowerCase();
  const near = (sought: string): NamedOption | undefined => {
    const names = options.map((each) => each.name);
    return options[names.indexOf(nearest(sought, names) ?? "")];
  };
  const isOff = DENIAL.test(name) && !DENIAL.test(near(name)?.name ?? "");
  const subject = isOff ? name.replace(DENIAL, "") : name;
  const meant = near(subject) ?? options.find((each) => isOff && each.name.endsWith(`-${subject}`));
  if (isOff && meant?.kind !== toggle) return undefined;
  return meant && `did you mean ${spell(meant, isOff)}?`;
}

/** `describe` gives an option's name as this source spells it. An empty value leaves the option unset. */
export function readLayer(
  values: Iterable<readonly [NamedOption, unknown]>,
  describe: (option: NamedOption) => string,
): Layer {
  const layer: Layer = {};
  for (const [option, given] of values) {
    if (given === undefined || given === null || given === "") continue;
    const { key, kind } = option;
    const plain = typeof given === "number" ? String(given) : given;
    const result = v.safeParse(kind.schema, typeof plain === "string" && kind.fromText ? kind.fromText(plain) : plain, {
      abortEarly: true,
    });
    if (!result.success)
      throw badInput(
        complaint(describe(option), result.issues[0], kind === token || kind === host ? undefined : plain),
      );
    // Repeating a flag adds to its list.
    const earlier = layer[key];
    Object.assign(layer, {
      [key]: Array.isArray(earlier) && Array.isArray(result.output) ? [...earlier, ...result.output] : result.output,
    });
  }
  if (layer.write !== undefined && layer.write === layer.dryRun)
    throw badInput("write and dry-run contradict each other; give only one");
  return layer.write === undefined ? layer : { ...layer, dryRun: !layer.write };
}

/** `given` is left out where it may hold a secret. */
function complaint(name: string, issue: v.BaseIssue<unknown>, given: unknown): string {
  const path = issue.path ?? [];
  const where = (depth: number): string =>
    [name, ...path.slice(0, depth).map(({ key }) => clipped(String(key)))].join(".");
  const last = path.at(-1);
  if (last?.origin === "key" && issue.input !== undefined) {
    const key = clipped(String(last.key));
    const hint = suggestion(key, issue.type === "picklist" ? RULE_NAMES : ["allow", "requires", "range", "optional"]);
    return `${where(path.length - 1)} has an unknown key "${key}"; ${hint ?? "remove it"}`;
  }
  const input = path.length > 0 ? issue.input : given;
  const not = typeof input === "string" ? `, not "${clipped(input, 60)}"` : "";
  return `${where(last?.origin === "key" ? path.length - 1 : path.length)} must be ${issue.message}${not}`;
}
