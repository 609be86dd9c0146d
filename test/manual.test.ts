// Runs what the manual shows. After a change of output, `npm test -- manual -u` writes the new output into the pages.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RULE_EXAMPLES } from "../scripts/rule-examples.mjs";
import { check } from "../src/index.ts";
import { openSnapshots } from "../src/library/snapshots.ts";
import { found } from "../src/model/resolver.ts";
import { breachedCompany } from "./support/breach.ts";
import { isExcerpt, replayed, shell } from "./support/console.ts";
import { PAGES, readProject } from "./support/docs.ts";
import { CI, git, PROJECT, put, sandbox, workflow } from "./support/sandbox.ts";

const SNAPSHOTS = { shop: "examples/snapshot.json", "made-up": "examples/made-up.json" };
const snapshotOf = (name) => openSnapshots(join(PROJECT, SNAPSHOTS[name]));

/** An example as a repository of its own, whose snapshot stands in for the network. */
function example(name) {
  const { dir, options } = sandbox();
  cpSync(join(PROJECT, "examples", name), dir, { recursive: true });
  for (const line of ["init -q -b main", "add .", "commit -qm start"]) git(dir, line.split(" "));
  return { ...options, resolver: snapshotOf(name) };
}

function clone() {
  const { dir, options } = sandbox({}, false);
  cpSync(join(PROJECT, "examples"), join(dir, "examples"), { recursive: true });
  git(dir, ["init", "-q"]);
  return options;
}

const PLACES = { clone, shop: () => example("shop"), "made-up": () => example("made-up"), company: breachedCompany };

const MARK_OR_BLOCK = /^<!-- (run in|save as): (\S+) -->$|^```(\w+)\n([\s\S]*?)^```$/gm;

/**
 * `<!-- run in: PLACE -->` starts afresh there, and the `console` blocks below it go on from each other.
 * `<!-- save as: PATH -->` writes the next block to a file there.
 */
async function withRealOutput(text) {
  let [result, end] = ["", 0];
  let [cwd, path] = ["", ""];
  let type = (line) => Promise.reject(new Error(`"${line}" needs a <!-- run in: PLACE --> above its block`));
  for (const { 0: whole, 1: mark, 2: name, 3: language, 4: code, index } of text.matchAll(MARK_OR_BLOCK)) {
    if (mark === "run in") {
      const place = await PLACES[name]();
      cwd = place.cwd;
      type = shell(place);
    } else if (mark === "save as") path = name;
    else if (path) {
      put(cwd, { [path]: code });
      path = "";
    } else if (language === "console") {
      result += `${text.slice(end, index)}\`\`\`console\n${await replayed(code, type)}\`\`\``;
      end = index + whole.length;
    }
  }
  return result + text.slice(end);
}

test.each(PAGES.filter((page) => readProject(page).includes("```console")))("%s shows real output", async (page) =>
  expect(await withRealOutput(readProject(page))).toMatchFileSnapshot(join(PROJECT, page)),
);

test.each([
  ["a\nb\n", true],
  ["a\n", false],
  ["…\nb\n", true],
  ["…\na\nb\n", false],
  ["a\n…\n", true],
  ["…\nc\n", false],
  [".\nb\n", false],
  ["", false],
])("%j is an excerpt of two lines: %s", (printed, isOne) => expect(isExcerpt(printed, "a\nb\n")).toBe(isOne));

test.each([
  ["shop", ""],
  ["shop", "--with all"],
  ["made-up", ""],
])("the snapshot of examples/%s answers each command, before and after each write %s", async (name, flags) => {
  const type = shell(example(name));
  const reads = ["check --deep", "list", "tree", "update --latest --within major"];
  for (const line of ["check", "pin --write", "update --write", "update --latest --write"].flatMap((first) => [
    first,
    ...reads,
  ]))
    expect(await type(`pinfold ${line} ${flags}`), line).not.toMatch(
      /unresolved|unchecked|unconfirmed|snapshot|failed|pinfold: error/,
    );
});

test.each(Object.entries(RULE_EXAMPLES))(
  "the example of %s has that finding before, and none after",
  async (rule, each) => {
    const snapshot = snapshotOf("made-up");
    // The snapshot holds the advisories of all its actions as one answer.
    const all = Object.entries(JSON.parse(readProject(SNAPSHOTS["made-up"])).facts).find(([key]) =>
      key.startsWith("advisories "),
    )[1];
    const resolver = { ...snapshot, advisories: async () => found(all) };
    async function rulesIn(lines) {
      const files = lines[0].startsWith("- uses:") ? { [CI]: workflow(...lines) } : { Dockerfile: lines.join("\n") };
      const { options } = sandbox({ ...files, ...each.beside });
      return (await check({ ...options, resolver, deep: true })).findings.map((finding) => finding.rule);
    }
    expect(await rulesIn(each.before)).toContain(rule);
    expect(await rulesIn(each.after)).toEqual([]);
  },
);
