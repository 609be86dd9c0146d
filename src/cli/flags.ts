// Reads the command line, and writes the help, from the tables of commands and options.
import { Command, CommanderError, Option } from "commander";
import type { Invocation } from "../commands/run.ts";
import { COMMAND_TABLE } from "../commands/table.ts";
import { readLayer } from "../config/layer.ts";
import { FLAGS, type NamedOption, shownDefault } from "../config/options.ts";
import { VERSION } from "../model/about.ts";
import { badInput } from "../model/errors.ts";
import { COMMANDS } from "../model/settings.ts";

const SWITCH = "BOOLEAN";
const FOOTER = `
A switch also takes =true and =false. Flags are also keys in .pinfold.yml.
To leave a reference out, put "# pinfold:ignore" on the line above it.
Exit status: 0 done, 1 check or verify failed, 2 bad input, 3 incomplete.
The manual is in pinfold's docs folder.`;

/** What to run, or the text of the help or the version. */
export function parseArguments(argv: string[]): Invocation | string {
  const values: [NamedOption, string][] = [];
  let printed = "";
  const program = new Command("pinfold")
    .usage("[command] [flags] [FILE...]")
    .description(
      "Pins the actions, includes and images in a repository to commits and digests.\nIt only previews until it is given --write.",
    )
    .argument("[operands...]")
    .configureOutput({ writeOut: (text) => (printed += text), outputError: () => {} })
    .configureHelp({ optionTerm: ({ flags }) => flags.replace(` <${SWITCH}>`, "") })
    .addHelpText("afterAll", FOOTER)
    .exitOverride();
  for (const flag of FLAGS) {
    const usual = shownDefault(flag);
    const option = new Option(
      `--${flag.name} <${flag.kind.placeholder ?? SWITCH}>`,
      usual ? `${flag.help} (default: ${usual})` : flag.help,
    );
    program
      .addOption(option.helpGroup(`${flag.group}:`))
      .on(`option:${flag.name}`, (value: string) => values.push([flag, value]));
  }
  program
    .optionsGroup("Other:")
    .version(VERSION, "-v, --version", "Print the version")
    .helpOption("-h, --help", "Print this help");

  try {
    program.parse(normalised(argv[0] === "help" ? ["--help"] : argv), { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return printed.replace(/^(?=What to scan:)/m, commandsHelp());
    // What follows an `=` may be a token.
    throw badInput(
      `${error.message
        .replace(/^error: /, "")
        .replace(/=.*'/, "'")
        .replace(/\n/g, " ")}; see pinfold --help`,
    );
  }
  const [first, ...rest] = program.args;
  const command = COMMANDS.find((name) => name === first);
  return {
    command: command ?? "pin",
    operands: command ? rest : program.args,
    given: readLayer(values, ({ name }) => `--${name}`),
  };
}

function commandsHelp(): string {
  const lines = COMMANDS.map(
    (name) => `  ${`${name} ${COMMAND_TABLE[name].argument}`.padEnd(22)}${COMMAND_TABLE[name].help}`,
  );
  return `Commands:\n${lines.join("\n")}\n\n`;
}

/** Gives each switch its value, so that none swallows a file's name, and takes Shapin's `-path` for `--path`. */
function normalised(argv: string[]): string[] {
  const result: string[] = [];
  for (let n = 0; n < argv.length; n++) {
    const word = argv[n] ?? "";
    if (word === "--") return [...result, ...argv.slice(n)];
    const [, name, value] = /^--?([a-z][a-z-]+)(=.*)?$/s.exec(word) ?? [];
    const flag = FLAGS.find((each) => each.name === name);
    const isSwitch = flag && !flag.kind.placeholder;
    const next = argv[n + 1];
    if (!flag || value !== undefined) result.push(name ? `--${name}${value ?? ""}` : word);
    else if (next !== undefined && (isSwitch ? /^(?:true|false)$/.test(next) : !next.startsWith("--")))
      result.push(`--${name}=${argv[++n]}`);
    else if (isSwitch) result.push(`--${name}=true`);
    else throw badInput(`--${name} needs a value; give it as --${name} ${flag.kind.placeholder}`);
  }
  return result;
}
