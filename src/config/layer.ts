// Checks one source of settings (flags, inputs, a config file or a script) against the table of options.
import { closest, distance } from "fastest-levenshtein";
import * as v from "valibot";
import { badInput } from "../model/errors.ts";
import { RULE_NAMES } from "../model/rules.ts";
import type { Settings } from "../model/settings.ts";
import { clipped } from "../model/words.ts";
import type { NamedOption } from "./options.ts";
import { host, token } from "./values.ts";

export type Layer = Partial<Settings>;

/** `did you mean exclude?`, if a known word is near. */
export function suggestion(
  word: string,
  known: readonly string[],
  most = Math.max(2, word.length / 3),
): string | undefined {
  const near = closest(word.slice(0, 50), known);
  return distance(word.slice(0, 50), near) <= most ? `did you mean ${near}?` : undefined;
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
