// Lays out the help: an overview, and a page for each command with the flags that the table of options gives it.
import { COMMAND_TABLE } from "../commands/table.ts";
import { flagsOf, type NamedOption, shownDefault } from "../config/options.ts";
import { groupBy } from "../model/collections.ts";
import { COMMANDS, type CommandName } from "../model/settings.ts";
import { listed } from "../model/words.ts";
import { joinLines, type View } from "../report/view.ts";
import { definitions, glued, wrap } from "../report/wrap.ts";
import { OVERVIEW, PAGES, type Page } from "./manual.ts";

type Entries = [term: string, meaning: string][];

/** Longer lines are hard to read, however wide the terminal. */
const MAX_WIDTH = 100;
const FLAG_COLUMN = 25;

export function helpText(command: CommandName | undefined, view: Pick<View, "colours" | "width">): string {
  const { bold } = view.colours;
  const width = Math.min(view.width, MAX_WIDTH);
  const section = (
    title: string,
    entries: Entries,
    column = Math.max(...entries.map(([term]) => term.length + 4)),
  ): string[] => [bold(`${title}:`), ...definitions(entries, width, Math.min(column, Math.floor(width * 0.6)))];
  const page = ({ about, examples }: Page, usage: string, sections: string[][], footer: string[]): string =>
    [
      wrap(about, width),
      [`${bold("Usage:")} pinfold ${usage}`],
      ...sections,
      section(
        "Examples",
        Object.entries(examples).map(([line, meaning]) => [`pinfold ${line}`, meaning]),
      ),
      footer.flatMap((line) => wrap(line, width)),
    ]
      .map(joinLines)
      .join("\n");

  if (!command) {
    const commands: Entries = COMMANDS.map((name) => [name, COMMAND_TABLE[name].help]);
    return page(
      OVERVIEW,
      "[COMMAND] [FLAGS] [FILE...]",
      [section("Commands", commands)],
      [
        "For flags and more examples: pinfold COMMAND --help. Version: pinfold --version.",
        "Exit status: 0 done, 1 check or verify failed, 2 bad input, 3 incomplete.",
      ],
    );
  }
  const groups = [...groupBy(flagsOf(command), ({ group }) => group)].map(([group, flags]) =>
    section(
      group,
      flags.map((flag) => entryOf(flag, command)),
      FLAG_COLUMN,
    ),
  );
  return page(PAGES[command], `${command} [FLAGS] ${COMMAND_TABLE[command].argument}`, groups, [
    "To turn a switch off, add =false. Most flags are also keys in .pinfold.yml.",
    "The manual is in pinfold's docs folder.",
  ]);
}

function entryOf(flag: NamedOption, command: CommandName): Entries[number] {
  const help = flag.key === "format" ? listed(COMMAND_TABLE[command].formats, "or") : flag.help;
  const usual = shownDefault(flag);
  return [
    `--${flag.name} ${flag.kind.placeholder ?? ""}`.trim(),
    usual ? `${help} ${glued(`(default: ${usual})`)}` : help,
  ];
}
