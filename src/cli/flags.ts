// Reads the command line by the table of options.
import type { Invocation } from "../commands/run.ts";
import { optionHint, readLayer, suggestion } from "../config/layer.ts";
import { FLAGS, type NamedOption } from "../config/options.ts";
import { badInput, type PinfoldError } from "../model/errors.ts";
import { COMMANDS, type CommandName } from "../model/settings.ts";
import { clipped } from "../model/words.ts";

/** A question about pinfold itself, which runs no command. */
export type Inquiry = { about: "version" } | { about: "help"; command?: CommandName };

const commandNamed = (word?: string): CommandName | undefined => COMMANDS.find((name) => name === word);

export function parseArguments(argv: string[]): Invocation | Inquiry {
  if (argv[0] === "help") return { about: "help", command: topicIn(argv[1]) };
  const { words, values, others } = sort(argv);
  const command = commandNamed(words[0]);
  if (others.includes("v") || others.includes("version")) return { about: "version" };
  if (others.includes("h") || others.includes("help")) return { about: "help", command };
  if (others[0] !== undefined) throw unknown(others[0], command);
  return {
    command: command ?? "pin",
    operands: command ? words.slice(1) : words,
    given: readLayer(values, ({ name }) => `--${name}`),
  };
}

interface Sorted {
  /** The command and its arguments. */
  words: string[];
  values: [NamedOption, string][];
  /** The names of the flags that the table lacks. What followed an `=` is dropped, since it may be a token. */
  others: string[];
}

/** One dash does as well as two, as in Shapin. */
function sort(argv: string[]): Sorted {
  const sorted: Sorted = { words: [], values: [], others: [] };
  const rest = [...argv];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === "--") return { ...sorted, words: [...sorted.words, ...rest] };
    const [, name, value] = /^--?([^\d=][^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    const flag = FLAGS.find((each) => each.name === name);
    const denied = value === undefined && FLAGS.find((each) => `no-${each.name}` === name && !each.kind.placeholder);
    if (name === undefined) sorted.words.push(word);
    else if (flag) sorted.values.push([flag, value ?? takeValue(flag, rest)]);
    else if (denied) sorted.values.push([denied, "false"]);
    else sorted.others.push(name);
  }
  return sorted;
}

/** A switch takes the next word only if that is `true` or `false`, so that it never swallows a file's name. */
function takeValue({ name, kind: { placeholder } }: NamedOption, rest: string[]): string {
  const [next] = rest;
  if (next !== undefined && (placeholder ? !next.startsWith("--") : /^(?:true|false)$/.test(next))) {
    rest.shift();
    return next;
  }
  if (placeholder) throw badInput(`--${name} needs a value; give it as --${name} ${placeholder}`);
  return "true";
}

function unknown(name: string, command: CommandName = "pin"): PinfoldError {
  const hint = optionHint(name, FLAGS, (flag, isOff) => `--${flag.name}${isOff ? "=false" : ""}`);
  const typed = `${name.length > 1 ? "--" : "-"}${clipped(name, 40)}`;
  return badInput(`there is no flag ${typed}; ${hint ?? `see pinfold ${command} --help`}`);
}

function topicIn(word?: string): CommandName | undefined {
  if (word === undefined || word.startsWith("-") || commandNamed(word)) return commandNamed(word);
  throw badInput(`there is no command ${clipped(word, 40)}; ${suggestion(word, COMMANDS) ?? "see pinfold --help"}`);
}
