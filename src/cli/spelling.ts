// Spells a suggested command as it would be typed, with the flags and arguments that it inherits from this run.
import type { Invocation } from "../commands/run.ts";
import { takesFiles } from "../commands/table.ts";
import type { Layer } from "../config/layer.ts";
import { flagsOf, type NamedOption } from "../config/options.ts";
import { token } from "../config/values.ts";
import type { Step } from "../report/summary.ts";

/** These say what one run puts out, and not what it works on. */
const isInherited = ({ group, file, key }: NamedOption): boolean =>
  group !== "Output" && file !== "written" && key !== "write" && key !== "dryRun" && key !== "interactive";

/** `paths` are those of this run's arguments that named files. The others named references. */
export function spellStep({ command, flags, operands }: Step, run: Invocation, paths: string[]): string {
  const names = takesFiles(run.command) ? run.operands.filter((each) => !paths.includes(each)) : [];
  const isSame = command === run.command;
  const inherited: Layer = { ...run.given };
  if (!isSame && names.length > 0) inherited.only = [...(run.given.only ?? []), ...names];

  const words = operands ?? (isSame ? run.operands : takesFiles(command) ? paths : []);
  const options = flagsOf(command).flatMap((flag) => {
    const value = flags && flag.key in flags ? flags[flag.key] : isInherited(flag) ? inherited[flag.key] : undefined;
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
