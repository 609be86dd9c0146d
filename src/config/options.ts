// The one table of options, which feeds the flags, config files, the Action's inputs, the JSON Schema and the docs.
import { STYLES } from "../model/plan.ts";
import { LEVELS } from "../model/rules.ts";
import { COMMANDS, type CommandName, OUTPUT_FORMATS, type Settings } from "../model/settings.ts";
import * as kinds from "./values.ts";
import { choice, filePath, globs, host, type Kind, timeSpan, toggle, token } from "./values.ts";

export type Key = keyof Settings;

export interface Option<Value> {
  kind: Kind<Value>;
  help: string;
  /** Where it can be given, if not everywhere. */
  only?: "flags" | "config";
  /** The commands for which it is a flag, where it would mislead on the others. */
  commands?: CommandName[];
  /** The commands whose help shows it, if not its group's or its own `commands`. The others still accept it. */
  shownFor?: CommandName[];
  /** For a path: whether pinfold reads it or writes it. */
  file?: "read" | "written";
  /** Set where a config that was found in the scanned tree must not decide. */
  needsTrust?: true;
  /** Set for a flag that is no input of the Action. */
  needsTerminal?: true;
}

export const DEFAULTS: Settings = {
  path: ".",
  org: [],
  repo: [],
  with: [],
  exclude: [],
  only: [],
  ignore: [],
  pinRefs: true,
  pinImages: true,
  pinLatest: false,
  pinVariables: "safe",
  style: "auto",
  noConfig: false,
  tagMappings: {},
  files: {},
  dryRun: true,
  onConflict: "stop",
  pullRequest: false,
  separateMajors: false,
  offline: false,
  deep: false,
  failOn: "error",
  rules: {},
  latest: false,
  minAge: "3d",
  acceptMoved: false,
  updates: {},
  concurrency: 64,
  maxWait: "2m",
  timeout: "12s",
  format: "text",
  verbose: false,
  quiet: false,
};

type Table = { [Name in Key]-?: Option<NonNullable<Settings[Name]>> };

const PLANNING: CommandName[] = ["pin", "update", "unpin"];
const ASKING: CommandName[] = ["pin", "update", "check", "list", "tree", "why"];
const SCANNING: CommandName[] = [...ASKING, "unpin"];
const WRITING: CommandName[] = [...PLANNING, "apply", "undo"];

/** By the heading that each stands under in the help and the docs. */
const GROUPS = {
  "What to scan": {
    path: {
      kind: { ...filePath, placeholder: "FOLDER" },
      file: "read",
      shownFor: [...COMMANDS],
      help: "The tree to scan",
    },
    org: {
      kind: kinds.names,
      only: "flags",
      commands: ASKING,
      help: "Scan every repository of these owners or groups, such as acme or gitlab.com/acme",
    },
    repo: {
      kind: kinds.names,
      only: "flags",
      commands: ASKING,
      help: "Scan these repositories, such as acme/shop or acme/shop@main, with no clone",
    },
    shard: { kind: kinds.shard, only: "flags", commands: ASKING, help: "Take only this part of --org and --repo" },
    with: { kind: kinds.optIns, help: "More formats: kubernetes, pre-commit, devcontainer, or all" },
    exclude: { kind: globs, help: "Files to leave out; each glob is tried on the path and on the base name" },
    only: {
      kind: globs,
      shownFor: [...SCANNING, "history"],
      help: "Only references with these names, such as actions/*",
    },
    ignore: { kind: globs, help: "References to leave out, by name or as name@ref or name:tag" },
    pinRefs: { kind: toggle, help: "Cover actions, workflows, components and includes" },
    pinImages: { kind: toggle, help: "Cover container images" },
    config: {
      kind: filePath,
      file: "read",
      only: "flags",
      shownFor: [...SCANNING, "apply"],
      help: "The config file, in place of the one in the tree",
    },
    noConfig: {
      kind: toggle,
      only: "flags",
      shownFor: [...SCANNING, "apply"],
      help: "Read no config file, so that a pull request cannot loosen a gate",
    },
    files: { kind: kinds.files, only: "config", help: "More paths for a format" },
  },
  Pinning: {
    style: { kind: choice([...STYLES, "auto"]), help: "The pin form; auto is portable beside Dependabot or Renovate" },
    pinLatest: { kind: toggle, shownFor: ["pin", "check"], help: "Pin latest and untagged images too" },
    pinVariables: {
      kind: choice(["safe", "off", "all"]),
      shownFor: ["pin", "update", "check"],
      help: "Which variables to pin; all also those that something else may read or set",
    },
    acceptMoved: { kind: toggle, needsTrust: true, shownFor: ["pin", "update"], help: "Take a rewritten tag anyway" },
    tagMappings: {
      kind: kinds.tagMappings,
      only: "config",
      help: "The image that a GitLab variable's stem stands for",
    },
  },
  Checking: {
    offline: {
      kind: toggle,
      commands: ["check", "list", "unpin", "apply"],
      shownFor: ["check", "list"],
      help: "Make no request",
    },
    deep: {
      kind: toggle,
      commands: ["check", "tree", "why"],
      shownFor: ["check"],
      help: "Look for impostor commits, advisories and floating dependencies",
    },
    base: {
      kind: kinds.gitRef,
      only: "flags",
      commands: ["check"],
      help: "Report only what is new since this commit, under its config; auto is the pull request's base",
    },
    failOn: { kind: choice([...LEVELS, "never"]), help: "The lowest level at which check fails" },
    rules: { kind: kinds.rules, only: "config", help: "A level, or off, for each rule" },
  },
  Updating: {
    latest: { kind: toggle, commands: ["update"], help: "Move to the highest version" },
    within: { kind: choice(["major", "minor"]), commands: ["update"], help: "With --latest, stay in this series" },
    interactive: {
      kind: toggle,
      only: "flags",
      needsTerminal: true,
      commands: ["update"],
      help: "Tick the updates that you want in a list; implies --latest",
    },
    minAge: { kind: timeSpan, help: "How old a version must be before update takes it" },
    updates: { kind: kinds.updates, only: "config", help: "Limits and requirements, by name" },
  },
  Writing: {
    write: { kind: toggle, help: "Write the changes" },
    dryRun: { kind: toggle, help: "Only preview the changes; false is the same as --write" },
    savePlan: { kind: filePath, file: "written", commands: PLANNING, help: "Store the plan, for pinfold apply" },
    onConflict: {
      kind: choice(["stop", "skip"]),
      shownFor: ["apply", "undo"],
      help: "What apply and undo do about a file that has changed",
    },
    receipt: { kind: filePath, file: "written", shownFor: WRITING, help: "Save a copy of the write's receipt" },
    signKey: {
      kind: filePath,
      file: "read",
      needsTrust: true,
      shownFor: WRITING,
      help: "An Ed25519 private key (PEM) that signs plans and receipts",
    },
    verifyKey: {
      kind: filePath,
      file: "read",
      needsTrust: true,
      commands: ["apply", "verify"],
      help: "The public key (PEM) that must have signed",
    },
  },
  "Pull requests": {
    pullRequest: {
      kind: toggle,
      needsTrust: true,
      commands: [...PLANNING, "apply"],
      help: "Put the changes in a pull request, or a merge request on GitLab",
    },
    pullRequestBranch: {
      kind: kinds.branch,
      needsTrust: true,
      commands: [...PLANNING, "apply"],
      help: "The branch that holds them; else pinfold/ and the command",
    },
    separateMajors: {
      kind: toggle,
      commands: ["update", "apply"],
      help: "Give each major update its own pull request",
    },
  },
  Network: {
    githubToken: { kind: token, help: "For GitHub; else $GITHUB_TOKEN, $GH_TOKEN or gh's login" },
    gitlabToken: { kind: token, help: "For GitLab; else $GITLAB_TOKEN or $CI_JOB_TOKEN" },
    forgejoToken: { kind: token, help: "For Forgejo; else $FORGEJO_TOKEN" },
    githubHost: { kind: host, help: "The GitHub server; else $GITHUB_SERVER_URL or github.com" },
    gitlabHost: { kind: host, help: "The GitLab server; else $CI_SERVER_URL or gitlab.com" },
    forgejoHost: { kind: host, help: "The Forgejo server; else $FORGEJO_SERVER_URL or codeberg.org" },
    snapshot: {
      kind: filePath,
      file: "read",
      needsTrust: true,
      help: "Answer from recorded facts, in a file or a folder, with no network",
    },
    saveSnapshot: { kind: filePath, file: "written", help: "Record the facts that this run learns" },
    concurrency: { kind: kinds.concurrency, help: "Requests at once, up to 100" },
    maxWait: { kind: timeSpan, help: "The longest wait for a rate limit" },
    timeout: { kind: timeSpan, help: "The longest that a server may stay silent" },
  },
  Output: {
    format: {
      kind: choice(OUTPUT_FORMATS),
      help: "text, json, sarif, lines, markdown, codequality, html or cyclonedx",
    },
    output: { kind: filePath, file: "written", help: "Write the results to a file, not to stdout" },
    verbose: { kind: toggle, help: "Log each request, and shorten no list or cause" },
    quiet: { kind: toggle, help: "No summary or progress, and of the findings on stderr only errors" },
  },
} satisfies Record<string, Partial<Table>>;

/** The commands whose help shows a group. */
const SHOWN_FOR: Record<string, readonly CommandName[]> = {
  "What to scan": SCANNING,
  Pinning: ["pin"],
  Checking: ["check"],
  Updating: ["update"],
  Writing: PLANNING,
  Network: ASKING,
};

const TABLE: Table = {
  ...GROUPS["What to scan"],
  ...GROUPS.Pinning,
  ...GROUPS.Checking,
  ...GROUPS.Updating,
  ...GROUPS.Writing,
  ...GROUPS["Pull requests"],
  ...GROUPS.Network,
  ...GROUPS.Output,
};

export interface NamedOption extends Option<unknown> {
  key: Key;
  /** As a flag, a config key and an input. */
  name: string;
  group: string;
}

const isKey = (key: string): key is Key => key in TABLE;

export const OPTIONS: NamedOption[] = Object.entries(GROUPS).flatMap(([group, options]) =>
  Object.keys(options)
    .filter(isKey)
    .map((key) => ({ ...TABLE[key], key, group, name: key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`) })),
);

export const FLAGS = OPTIONS.filter(({ only }) => only !== "config");

export const INPUTS = FLAGS.filter(({ needsTerminal }) => !needsTerminal);

/** An option's default as a user would type it, if it has one worth showing. */
export function shownDefault({ key }: NamedOption): string | undefined {
  const value = DEFAULTS[key];
  return value && typeof value !== "object" ? String(value) : undefined;
}

/** The flags in a command's help. */
export const flagsOf = (command: CommandName): NamedOption[] =>
  FLAGS.filter(({ shownFor, commands, group }) =>
    (shownFor ?? commands ?? SHOWN_FOR[group] ?? COMMANDS).includes(command),
  );
