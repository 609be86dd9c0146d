// Runs one command for a frontend: checks how it was asked for, opens a session, and delivers `--output`.

import { realpathSync } from "node:fs";
import { join } from "node:path";
import { readIfThere, writeNamed } from "../apply/disk.ts";
import type { Layer } from "../config/layer.ts";
import { FLAGS } from "../config/options.ts";
import type { Surroundings } from "../library/options.ts";
import { type Session, withSession } from "../library/session.ts";
import { homeOf } from "../library/write.ts";
import { remember } from "../model/collections.ts";
import { MAX_FILE_SIZE } from "../model/encoding.ts";
import { badInput } from "../model/errors.ts";
import { pathFrom } from "../model/paths.ts";
import { isRemote } from "../model/remote.ts";
import type { CommandName } from "../model/settings.ts";
import { listed } from "../model/words.ts";
import { colours, type View } from "../report/view.ts";
import type { Picker } from "./interactive.ts";
import type { Outcome } from "./outcome.ts";
import { remoteSummary, remoteView, withCoverage } from "./remote.ts";
import { COMMAND_TABLE, takesFiles } from "./table.ts";

export interface Invocation {
  command: CommandName;
  operands: string[];
  given: Layer;
}

/** What stdout is. */
export interface Screen {
  isTerminal: boolean;
  hasColour: boolean;
  width: number;
}

export const NO_SCREEN: Screen = { isTerminal: false, hasColour: false, width: 80 };

/** Refuses what would otherwise be passed over in silence, such as `pin --latest`. */
function checkInvocation({ command, operands, given }: Invocation): void {
  const { argument, formats } = COMMAND_TABLE[command];
  const misplaced = FLAGS.find(({ key, commands }) => given[key] && commands && !commands.includes(command));
  if (misplaced)
    throw badInput(`--${misplaced.name} does nothing for ${command}; it is for ${listed(misplaced.commands ?? [])}`);
  const isPreviewless = command === "apply" || command === "undo";
  if (isPreviewless && given.dryRun) throw badInput(`${command} always writes; drop --dry-run`);
  if (given.format && !formats.includes(given.format))
    throw badInput(`${command} has no format ${given.format}; use ${listed(formats, "or")}`);
  const isWrong = !takesFiles(command) && (operands.length > 1 || (operands.length === 0 && argument.startsWith("<")));
  if (isWrong) throw badInput(`${command} takes one argument; run it as pinfold ${command} ${argument}`);
}

export interface Frontend<Result> {
  screen: Screen;
  /** Called once the settings are known. */
  begin?(session: Session): void;
  /** Set where there is a person to ask. */
  pick?: Picker;
  /** `outcome.output` is empty if it went to a file. */
  finish(outcome: Outcome, session: Session, view: View): Promise<Result>;
}

export async function runCommand<Result>(
  invocation: Invocation,
  surroundings: Surroundings,
  frontend: Frontend<Result>,
): Promise<Result> {
  checkInvocation(invocation);
  const { command, operands, given } = invocation;
  const { formats, changes, load } = COMMAND_TABLE[command];
  // With no tree on disk, the arguments of `update` can only be names.
  const areNames = command === "update" && isRemote(given);
  const [paths, argument] = takesFiles(command) ? [areNames ? [] : operands] : [[], operands[0]];
  if (given.interactive && !frontend.pick)
    throw badInput("--interactive needs a terminal; to choose without one, run pinfold update NAME --latest");
  // There is little to choose from without the newer versions.
  const flags = given.interactive ? { latest: true, ...given } : given;
  return withSession(flags, { ...surroundings, paths }, async (opened) => {
    const { output, format, latest, pullRequest } = opened.settings;
    if (given.interactive && pullRequest)
      throw badInput("--interactive makes no pull request; run pinfold update NAME --latest --pull-request");
    if (given.within && !latest) throw badInput("--within limits --latest; add --latest");
    const needy = FLAGS.find(({ key }) => (key === "pullRequestBranch" || key === "separateMajors") && given[key]);
    if (needy && !pullRequest) throw badInput(`--${needy.name} shapes a pull request; add --pull-request`);
    const names = command === "update" && operands.length > 0 ? await import("./names.ts") : undefined;
    const narrowed = (areNames ? names?.narrowedTo(opened, operands) : await names?.withNames(opened)) ?? opened;
    // The config's format is for the commands that have it.
    const session = {
      ...narrowed,
      settings: { ...narrowed.settings, format: formats.includes(format) ? format : "text" },
    } satisfies Session;
    frontend.begin?.(session);
    if (given.write && !changes && command !== "undo")
      session.emit({ type: "warning", message: `${command} changes no file; to pin, run pinfold --write` });
    const view = viewOf(session, output ? NO_SCREEN : frontend.screen);
    const outcome = await (await load())(session, view, argument, frontend.pick);
    const what = outcome.planned?.applied?.written.length ? "results of a write that is done" : "results";
    if (output) writeNamed(output, what, outcome.output);
    const covered = isRemote(given) && {
      ...remoteSummary(session, outcome),
      summary: withCoverage(session, outcome.summary),
    };
    return frontend.finish({ ...outcome, ...covered, ...(output && { output: "" }) }, session, view);
  });
}

function viewOf(session: Session, { isTerminal, hasColour, width }: Screen): View {
  const { root, cwd, settings } = session;
  const from = (base: string): View["local"] => {
    const known = new Map<string, string>();
    return (path) => remember(known, path, () => pathFrom(base, join(root, path)));
  };
  return {
    isTerminal,
    width,
    colours: colours(hasColour && settings.format === "text"),
    local: from(realpathSync.native(cwd)),
    rooted: from(homeOf(session)),
    origin: () => undefined,
    read: (path) => readIfThere(join(root, path), MAX_FILE_SIZE)?.toString(),
    ...(isRemote(settings) && remoteView(session)),
  };
}
