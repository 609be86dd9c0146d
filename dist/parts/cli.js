var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// part:src/commands/table.ts
var require_table = __commonJS({
  "part:src/commands/table.ts"(exports2, module2) {
    module2.exports = require("./everyday.js")["src/commands/table.ts"]();
  }
});

// part:src/config/options.ts
var require_options = __commonJS({
  "part:src/config/options.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/config/options.ts"]();
  }
});

// part:src/model/collections.ts
var require_collections = __commonJS({
  "part:src/model/collections.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/collections.ts"]();
  }
});

// part:src/model/settings.ts
var require_settings = __commonJS({
  "part:src/model/settings.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/settings.ts"]();
  }
});

// part:src/model/words.ts
var require_words = __commonJS({
  "part:src/model/words.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/words.ts"]();
  }
});

// part:src/report/view.ts
var require_view = __commonJS({
  "part:src/report/view.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/report/view.ts"]();
  }
});

// part:src/report/wrap.ts
var require_wrap = __commonJS({
  "part:src/report/wrap.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/report/wrap.ts"]();
  }
});

// src/cli/manual.ts
var OVERVIEW, PAGES;
var init_manual = __esm({
  "src/cli/manual.ts"() {
    "use strict";
    OVERVIEW = {
      about: "Pins the actions, includes and images in a repository to commits and digests. It only previews until it is given --write.",
      examples: {
        "": "Preview the pins",
        "--write": "Write them",
        check: "Fail if something floats",
        "update --latest": "Preview the newest versions"
      }
    };
    PAGES = {
      pin: {
        about: 'Replaces each tag or branch with the commit or digest that it names now, and leaves existing pins alone. To leave a reference out, put "# pinfold:ignore" on the line above it.',
        examples: {
          pin: "Preview the pins",
          "pin --write": "Write them",
          "pin --write Dockerfile": "Pin one file",
          "pin --ignore 'our-org/*'": "Let your own actions float",
          "pin --save-plan plan.json": "Keep the plan, to apply it later"
        }
      },
      update: {
        about: "Moves each pin to what its tag or branch names now, or with --latest to the highest version. A rewritten release is reported, and not taken. An argument that is no file is the name of an action or an image.",
        examples: {
          update: "Preview, keeping each tag",
          "update --latest --write": "Move to the newest versions",
          "update --latest --within major": "Take no new major version",
          "update actions/checkout --latest": "Update one action",
          "update --interactive --write": "Tick the updates to make",
          "update --latest --pull-request": "Open a pull request"
        }
      },
      unpin: {
        about: "Replaces each pin with the tag or branch that is recorded beside it. It needs no network.",
        examples: { unpin: "Preview", "unpin --only node --write": "Let one image float again" }
      },
      check: {
        about: "Reports references that float, and pins that no longer match their tag. It exits with 1 if it finds an error, and with 3 if the only trouble is that something could not be checked.",
        examples: {
          check: "Check the whole tree",
          "check --base main": "Only what this branch adds",
          "check --org acme": "Every repository of an owner",
          "check --offline": "Only what floats, with no network",
          "check --deep": "Also look at what the pins run",
          "check --format sarif": "Report for code scanning",
          "check --format html --output pins.html": "A page to pass on"
        }
      },
      list: {
        about: "Shows each reference with its pin and its newest version, in a table for each file.",
        examples: {
          list: "See what is behind",
          "list --only 'actions/*'": "Only GitHub's own actions",
          "list --offline --format json": "An inventory, with no network",
          "list --format cyclonedx": "A bill of materials"
        }
      },
      tree: {
        about: "Shows the actions, workflows and images that each reference pulls in, and marks those that float.",
        examples: { tree: "Show everything", "tree --format markdown": "Draw it as a Mermaid chart" }
      },
      why: {
        about: "Shows each path from your files to an action or an image. NAME may be a glob, and may have a version.",
        examples: {
          "why actions/cache": "Find what uses an action",
          "why 'docker/*'": "Find what uses any of an owner's",
          "why acme/tool@v1.2.0 --org acme": "Find who runs one release"
        }
      },
      apply: {
        about: "Writes a plan that --save-plan stored, with no network. If one of its files has changed since, nothing is written.",
        examples: {
          "apply plan.json": "Write the plan",
          "apply plan.json --verify-key key.pub": "Only if this key signed it",
          "apply plan.json --on-conflict skip": "Leave out the files that have changed"
        }
      },
      undo: {
        about: "Puts back the files of the last write, or of the one whose id starts or ends with ID. If one of them has changed since, nothing is written.",
        examples: {
          undo: "Reverse the last write",
          "undo 4f2a": "Reverse one from pinfold history",
          "undo --on-conflict skip": "Leave out the files that have changed"
        }
      },
      history: {
        about: "Lists what pinfold has written to this repository from this machine, newest first.",
        examples: {
          history: "List every write",
          "history Dockerfile": "Only those to one file",
          "history actions/checkout": "Only those to one action"
        }
      },
      verify: {
        about: "Checks that a receipt or a plan is whole, and with --verify-key who signed it. RECEIPT is a file, or an id from pinfold history. It exits with 1 if the check fails.",
        examples: {
          "verify receipt.json": "Check the checksum",
          "verify plan.json --verify-key key.pub": "Check the signature too"
        }
      }
    };
  }
});

// src/cli/help.ts
var help_exports = {};
__export(help_exports, {
  helpText: () => helpText
});
function helpText(command, view) {
  const { bold } = view.colours;
  const width = Math.min(view.width, MAX_WIDTH);
  const section = (title, entries, column = Math.max(...entries.map(([term]) => term.length + 4))) => [bold(`${title}:`), ...(0, import_wrap.definitions)(entries, width, Math.min(column, Math.floor(width * 0.6)))];
  const page = ({ about, examples }, usage, sections, footer) => [
    (0, import_wrap.wrap)(about, width),
    [`${bold("Usage:")} pinfold ${usage}`],
    ...sections,
    section(
      "Examples",
      Object.entries(examples).map(([line, meaning]) => [`pinfold ${line}`, meaning])
    ),
    footer.flatMap((line) => (0, import_wrap.wrap)(line, width))
  ].map(import_view.joinLines).join("\n");
  if (!command) {
    const commands = import_settings.COMMANDS.map((name) => [name, import_table.COMMAND_TABLE[name].help]);
    return page(
      OVERVIEW,
      "[COMMAND] [FLAGS] [FILE...]",
      [section("Commands", commands)],
      [
        "For flags and more examples: pinfold COMMAND --help. Version: pinfold --version.",
        "Exit status: 0 done, 1 check or verify failed, 2 bad input, 3 incomplete."
      ]
    );
  }
  const groups = [...(0, import_collections.groupBy)((0, import_options.flagsOf)(command), ({ group }) => group)].map(
    ([group, flags]) => section(
      group,
      flags.map((flag) => entryOf(flag, command)),
      FLAG_COLUMN
    )
  );
  return page(PAGES[command], `${command} [FLAGS] ${import_table.COMMAND_TABLE[command].argument}`, groups, [
    "To turn a switch off, add =false. Most flags are also keys in .pinfold.yml.",
    "The manual is in pinfold's docs folder."
  ]);
}
function entryOf(flag, command) {
  const help = flag.key === "format" ? (0, import_words.listed)(import_table.COMMAND_TABLE[command].formats, "or") : flag.help;
  const usual = (0, import_options.shownDefault)(flag);
  return [
    `--${flag.name} ${flag.kind.placeholder ?? ""}`.trim(),
    usual ? `${help} ${(0, import_wrap.glued)(`(default: ${usual})`)}` : help
  ];
}
var import_table, import_options, import_collections, import_settings, import_words, import_view, import_wrap, MAX_WIDTH, FLAG_COLUMN;
var init_help = __esm({
  "src/cli/help.ts"() {
    "use strict";
    import_table = __toESM(require_table(), 1);
    import_options = __toESM(require_options(), 1);
    import_collections = __toESM(require_collections(), 1);
    import_settings = __toESM(require_settings(), 1);
    import_words = __toESM(require_words(), 1);
    import_view = __toESM(require_view(), 1);
    import_wrap = __toESM(require_wrap(), 1);
    init_manual();
    MAX_WIDTH = 100;
    FLAG_COLUMN = 25;
  }
});

// <stdin>
exports["src/cli/help.ts"] = () => (init_help(), __toCommonJS(help_exports));
