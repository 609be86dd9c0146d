// What the help says of each command, beyond the one line in the table of commands.
import type { CommandName } from "../model/settings.ts";

export interface Page {
  about: string;
  /** What follows `pinfold`, and what that does. */
  examples: Record<string, string>;
}

export const OVERVIEW: Page = {
  about:
    "Pins the actions, includes and images in a repository to commits and digests. It only previews until it is given --write.",
  examples: {
    "": "Preview the pins",
    "--write": "Write them",
    check: "Fail if something floats",
    "update --latest": "Preview the newest versions",
  },
};

export const PAGES: Record<CommandName, Page> = {
  pin: {
    about:
      'Replaces each tag or branch with the commit or digest that it names now, and leaves existing pins alone. To leave a reference out, put "# pinfold:ignore" on the line above it.',
    examples: {
      pin: "Preview the pins",
      "pin --write": "Write them",
      "pin --write Dockerfile": "Pin one file",
      "pin --ignore 'our-org/*'": "Let your own actions float",
      "pin --save-plan plan.json": "Keep the plan, to apply it later",
    },
  },
  update: {
    about:
      "Moves each pin to what its tag or branch names now, or with --latest to the highest version. A rewritten release is reported, and not taken. An argument that is no file is the name of an action or an image.",
    examples: {
      update: "Preview, keeping each tag",
      "update --latest --write": "Move to the newest versions",
      "update --latest --within major": "Take no new major version",
      "update actions/checkout --latest": "Update one action",
      "update --interactive --write": "Tick the updates to make",
      "update --latest --pull-request": "Open a pull request",
    },
  },
  unpin: {
    about: "Replaces each pin with the tag or branch that is recorded beside it. It needs no network.",
    examples: { unpin: "Preview", "unpin --only node --write": "Let one image float again" },
  },
  check: {
    about:
      "Reports references that float, and pins that no longer match their tag. It exits with 1 if it finds an error, and with 3 if the only trouble is that something could not be checked.",
    examples: {
      check: "Check the whole tree",
      "check --base main": "Only what this branch adds",
      "check --org acme": "Every repository of an owner",
      "check --offline": "Only what floats, with no network",
      "check --deep": "Also look at what the pins run",
      "check --format sarif": "Report for code scanning",
      "check --format html --output pins.html": "A page to pass on",
    },
  },
  list: {
    about: "Shows each reference with its pin and its newest version, in a table for each file.",
    examples: {
      list: "See what is behind",
      "list --only 'actions/*'": "Only GitHub's own actions",
      "list --offline --format json": "An inventory, with no network",
      "list --format cyclonedx": "A bill of materials",
    },
  },
  tree: {
    about: "Shows the actions, workflows and images that each reference pulls in, and marks those that float.",
    examples: { tree: "Show everything", "tree --format markdown": "Draw it as a Mermaid chart" },
  },
  why: {
    about: "Shows each path from your files to an action or an image. NAME may be a glob, and may have a version.",
    examples: {
      "why actions/cache": "Find what uses an action",
      "why 'docker/*'": "Find what uses any of an owner's",
      "why acme/tool@v1.2.0 --org acme": "Find who runs one release",
    },
  },
  apply: {
    about:
      "Writes a plan that --save-plan stored, with no network. If one of its files has changed since, nothing is written.",
    examples: {
      "apply plan.json": "Write the plan",
      "apply plan.json --verify-key key.pub": "Only if this key signed it",
      "apply plan.json --on-conflict skip": "Leave out the files that have changed",
    },
  },
  undo: {
    about:
      "Puts back the files of the last write, or of the one whose id starts or ends with ID. If one of them has changed since, nothing is written.",
    examples: {
      undo: "Reverse the last write",
      "undo 4f2a": "Reverse one from pinfold history",
      "undo --on-conflict skip": "Leave out the files that have changed",
    },
  },
  history: {
    about: "Lists what pinfold has written to this repository from this machine, newest first.",
    examples: {
      history: "List every write",
      "history Dockerfile": "Only those to one file",
      "history actions/checkout": "Only those to one action",
    },
  },
  verify: {
    about:
      "Checks that a receipt or a plan is whole, and with --verify-key who signed it. RECEIPT is a file, or an id from pinfold history. It exits with 1 if the check fails.",
    examples: {
      "verify receipt.json": "Check the checksum",
      "verify plan.json --verify-key key.pub": "Check the signature too",
    },
  },
};
