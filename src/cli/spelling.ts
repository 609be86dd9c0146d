// Spells a suggested command as it would be typed, with the flags and arguments that it inherits from this run.
import type { Invocation } from "../commands/run.ts";
import { takesFiles } from "../commands/table.ts";
import type { Layer } from "../config/layer.ts";
import { flagsOf, type NamedOption } from "../config/options.ts";
import { token } from "../config/values.ts";
import type { Session } from "../library/session.ts";
import type { Step } from "../report/summary.ts";

/** What a run works on is inherited, and what it puts out is not. A pull request belongs to its command. */
function isInherited({ group, file, key }: NamedOption, isSameCommand: boolean): boolean {
  if (group === "Pull requests") return isSameCommand;
  return group !== "Output" && file !== "written" && key !== "write" && key !== "dryRun" && key !== "interactive";
}

export function spellStep(
  { command, flags: own, operands }: Step,
  run: Invocation,
  { paths, settings }: Session,
): string {
  // Under `write: true` in the config, a preview has to be asked for.
  const isWritingByDefault = !settings.dryRun && run.given.dryRun === undefined;
  const flags: Layer = { ...(isWritingByDefault && !own?.write && { dryRun: true }), ...own };
  // The arguments that named no file named references.
  const names = takesFiles(run.command) ? run.operands.filter((each) => !paths.includes(each)) : [];
  const isSame = command === run.command;
  const inherited: Layer = { ...run.given };
  if (!isSame && names.length > 0) inherited.only = [...(run.given.only ?? []), ...names];

  const words = operands ?? (isSame ? run.operands : takesFiles(command) ? paths : []);
  const options = flagsOf(command).flatMap((flag) => {
    const value = flag.key in flags ? flags[flag.key] : isInherited(flag, isSame) ? inherited[flag.key] : undefined;
    return value === undefined ? [] : spellFlag(flag, value);
  });
  // `pin` is the default, unless a file's name could be taken for a command.
  const start = command === "pin" && words.length === 0 ? [] : [command];
  const hasDash = words.some((word) => word.startsWith("-"));
  const rest = hasDash ? [...options, "--", ...words.map(quoted)] : [...words.map(quoted), ...options];
  return ["pinfold", ...start, ...rest].join(" ");
}

function spellFlag({ name, kind }: NamedOption, value: unknown): string[] {
  if (typeof value === "boolean") return [value ? `--${name}` : `--${name}=false`];
  if (kind === token) return [`--${name}`, "TOKEN"];
  return [`--${name}`, quoted(String(value))];
}

const quoted = (word: string): string => (/^[\w./:@=,+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
