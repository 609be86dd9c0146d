// The table of commands, which feeds the help, the Action's `command` input and the docs.
import type { CommandName, OutputFormat } from "../model/settings.ts";
import type { Command } from "./outcome.ts";

export interface CommandInfo {
  /** Arguments that can be repeated narrow the scan. Any other is passed to the command. */
  argument: `<${string}>` | `[${string}]`;
  help: string;
  formats: readonly OutputFormat[];
  /** Whether its result is changes to the tree. */
  changes?: true;
  /** Each command's code is loaded only when it runs. */
  load(): Promise<Command>;
}

const FILES = "[FILE...]";
const REPORTS: OutputFormat[] = ["text", "json", "sarif", "lines", "markdown", "codequality"];
const TABLES: OutputFormat[] = ["text", "json", "markdown"];
const PLAIN: OutputFormat[] = ["text", "json"];

const plans = (): Promise<typeof import("./plan.ts")> => import("./plan.ts");
const receipts = (): Promise<typeof import("./receipts.ts")> => import("./receipts.ts");
const tree = async (): Promise<Command> => (await import("./tree.ts")).tree;

export const takesFiles = (command: CommandName): boolean => COMMAND_TABLE[command].argument.endsWith("...]");

export const COMMAND_TABLE: Record<CommandName, CommandInfo> = {
  pin: {
    argument: FILES,
    help: "Pin floating references (the default)",
    formats: REPORTS,
    changes: true,
    load: async () => (await plans()).planning("pin"),
  },
  update: {
    argument: "[FILE|NAME...]",
    help: "Bring pins up to date",
    formats: REPORTS,
    changes: true,
    load: async () => (await plans()).planning("update"),
  },
  unpin: {
    argument: FILES,
    help: "Put the refs back, with no network",
    formats: REPORTS,
    changes: true,
    load: async () => (await plans()).planning("unpin"),
  },
  check: {
    argument: FILES,
    help: "Report what floats or has drifted",
    formats: [...REPORTS, "html"],
    load: async () => (await import("./check.ts")).check,
  },
  list: {
    argument: FILES,
    help: "Show each reference beside its newest version",
    formats: [...TABLES, "html", "cyclonedx"],
    load: async () => (await import("./list.ts")).list,
  },
  tree: { argument: FILES, help: "Show what the references pull in", formats: [...TABLES, "cyclonedx"], load: tree },
  why: { argument: "<NAME>", help: "Show the paths that lead to a name", formats: TABLES, load: tree },
  apply: {
    argument: "<PLAN>",
    help: "Write a saved plan, with no network",
    formats: ["text", "json", "lines", "markdown"],
    changes: true,
    load: async () => (await plans()).apply,
  },
  undo: {
    argument: "[ID]",
    help: "Reverse the last write, or the one named",
    formats: PLAIN,
    load: async () => (await receipts()).undo,
  },
  history: {
    argument: "[FILE|NAME]",
    help: "List the writes to this tree",
    formats: PLAIN,
    load: async () => (await receipts()).history,
  },
  verify: {
    argument: "<RECEIPT>",
    help: "Check a receipt's or plan's checksum and signature",
    formats: PLAIN,
    load: async () => (await receipts()).verify,
  },
};
