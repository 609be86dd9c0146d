// The last lines on a terminal: what was done, what is left, what was ignored, and the next command.
import type { CommandName, Settings } from "../model/settings.ts";
import { joinLines, printable, type View } from "./view.ts";
import { glued, wrap } from "./wrap.ts";

/** A command to suggest. It inherits the flags and files of this run, as far as it has a use for them. */
export interface Step {
  command: CommandName;
  flags?: Partial<Settings>;
  /** In place of this run's arguments. */
  operands?: string[];
  purpose: string;
}

export interface Summary {
  done: string;
  /** The updates that may break something. */
  majors?: string[];
  left?: string[];
  ignored?: string[];
  next?: Step[];
}

const COLUMN = "Ignored: ".length;
const MAX_MAJORS = 8;

/** `spell` gives a step as it is typed. A command is never broken across lines, so that it can be copied. */
export function summaryText(
  { done, majors = [], left = [], ignored = [], next = [] }: Summary,
  spell: (step: Step) => string,
  { colours, width }: Pick<View, "colours" | "width">,
): string {
  const labelled = (label: string, lines: string[]): string[] =>
    lines.map((line, n) => (n === 0 ? colours.dim(`${label}:`.padEnd(COLUMN)) + line.trimStart() : line));
  const items = (list: string[]): string[] => (list.length > 0 ? wrap(list.map(glued).join(", "), width, COLUMN) : []);

  const commands = next.map((step) => printable(spell(step)));
  const longest = Math.max(...commands.map(({ length }) => length));
  const isRoomy = next.every(({ purpose }) => COLUMN + longest + `  # ${purpose}`.length <= width);
  const steps = next.flatMap(({ purpose }, n) => {
    const [command = "", comment] = [commands[n], colours.dim(`# ${purpose}`)];
    const lines = isRoomy ? [`${colours.cyan(command.padEnd(longest))}  ${comment}`] : [comment, colours.cyan(command)];
    return lines.map((line) => " ".repeat(COLUMN) + line);
  });
  const named =
    majors.length > MAX_MAJORS + 1
      ? [...majors.slice(0, MAX_MAJORS), `and ${majors.length - MAX_MAJORS} more`]
      : majors;
  return joinLines([
    ...wrap(done, width).map((line) => colours.bold(line)),
    ...labelled(
      "Major",
      named.map((each) => " ".repeat(COLUMN) + colours.yellow(printable(each))),
    ),
    ...labelled("Left", items(left)),
    ...labelled("Ignored", items(ignored)),
    ...labelled("Next", steps),
  ]);
}
