import { expect, test } from "vitest";
import { parseArguments } from "../../src/cli/flags.ts";
import { OVERVIEW, PAGES } from "../../src/cli/manual.ts";
import { FLAGS, flagsOf } from "../../src/config/options.ts";
import { VERSION } from "../../src/model/about.ts";
import { COMMANDS } from "../../src/model/settings.ts";
import { sandbox } from "../support/sandbox.ts";

const help = async (line) => (await sandbox().run(line)).stdout;

test.each(["--help", "-h", "-help", "help", "--wirte --help"])("%s names every command on one screen", async (line) => {
  const text = await help(line);
  for (const command of COMMANDS) expect(text).toContain(`\n  ${command} `);
  expect(text.split("\n").length).toBeLessThan(30);
});

test.each(["--version", "-v", "-version", "check -v"])("%s prints the version", async (line) =>
  expect(await help(line)).toBe(`${VERSION}\n`),
);

test.each(COMMANDS)("the help of %s has its own flags and examples, in 80 columns", async (command) => {
  const text = await help(`${command} --help`);
  expect(await help(`help ${command}`)).toBe(text);
  const shown = [...text.matchAll(/^ {2}--([a-z-]+)/gm)].map(([, name]) => name);
  expect(shown).toEqual(flagsOf(command).map(({ name }) => name));
  expect(text).toContain(`\n  pinfold ${command} `);
  expect(text.split("\n").filter((line) => line.length > 80)).toEqual([]);
});

test("each flag is in some command's help, and not in that of a command that has no use for it", async () => {
  expect(new Set(COMMANDS.flatMap(flagsOf))).toEqual(new Set(FLAGS));
  expect(await help("check --help")).not.toMatch(/--sign-key|--latest|--write/);
  expect(await help("undo --help")).not.toMatch(/--github-token|sarif/);
});

test.each([OVERVIEW, ...Object.values(PAGES)].flatMap(({ examples }) => Object.keys(examples)))(
  "the example %j uses only flags that its command's help shows",
  (line) => {
    const { command } = parseArguments(line.split(" ").filter(Boolean));
    const shown = flagsOf(command).map(({ name }) => `--${name}`);
    expect((line.match(/--[a-z-]+/g) ?? []).filter((flag) => !shown.includes(flag))).toEqual([]);
  },
);
