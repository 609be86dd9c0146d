import { PassThrough } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import { describe, expect, test } from "vitest";
import { runCli } from "../../src/cli/run.ts";
import { CI, sandbox, uses } from "../support/sandbox.ts";
import { digest, sha } from "../support/world.ts";

const at = (name, version) => `acme/${name}@${sha(version)} # ${version}`;
const image = (name, build?) => `FROM ${name}@${digest(name, build)}\n`;
const FILES = { [CI]: uses(at("lint", "v1.0.0"), at("tool", "v1.0.0")), Dockerfile: image("redis:7", "old") };
const moved = (box, files = FILES) =>
  Object.entries(files).flatMap(([path, text]) =>
    text.split("\n").flatMap((line) => (box.read(path).includes(line) ? [] : /[\w/]+(?=[@:]\w)/.exec(line)[0])),
  );

describe("update NAME", () => {
  test.each([
    ["acme/tool", ["acme/tool"]],
    ["ACME/* redis:7", ["acme/lint", "acme/tool", "redis"]],
    [`acme/tool redis ${CI}`, ["acme/tool"]],
    ["acme/tool --only redis", ["acme/tool", "redis"]],
    ["Dockerfile gone.txt", ["redis"]],
  ])("%s", async (operands, names) => {
    const box = sandbox(FILES);
    expect([(await box.run(`update ${operands} --latest --write`)).status, moved(box)]).toEqual([0, names]);
  });

  test("a file or a folder of that name comes first", async () => {
    const files = { ...FILES, "redis/Dockerfile": image("node:20") };
    const box = sandbox(files);
    await box.run("update redis --latest --write");
    expect(moved(box, files)).toEqual(["node"]);
  });

  test("a name may look like a file's", async () => {
    const files = { ...FILES, "a/Dockerfile": image("docker/dockerfile:1", "old") };
    const box = sandbox(files, { images: ["docker/dockerfile:1"] });
    await box.run("update docker/dockerfile --write");
    expect(moved(box, files)).toEqual(["docker/dockerfile"]);
  });

  test("a name that nothing has is refused before anything moves", async () => {
    const box = sandbox(FILES);
    const { status, stderr } = await box.run("update redis tool --write");
    expect([status, stderr, moved(box)]).toEqual([2, expect.stringContaining("did you mean acme/tool?"), []]);
  });
});

test.each([
  ["node:20", [2, 3]],
  ["docker.io/library/node:2*", [3]],
  ["*0", [1, 2, 3]],
  ["localhost:5000/*", [1, 2]],
  ["localhost:5000/app:1.0", [1, 2]],
])("--ignore %s leaves lines %j", async (glob, lines) => {
  const box = sandbox({ Dockerfile: "FROM node:20\nFROM node:22\nFROM localhost:5000/app:1.0\n" });
  expect(await box.findings(`--offline --ignore ${glob}`)).toEqual(lines.map((line) => `unpinned:${line}`));
});

test.each([`acme/tool@v1.0.0`, `acme/tool@${sha("v1.0.0")}`])("--only %s finds a pin", async (name) =>
  expect((await sandbox(FILES).run(`list --offline --only ${name}`)).stdout).toContain("1 reference: 1 pinned"),
);

test.each([
  ["redis:8", "redis is used only at other versions"],
  ["tool", "did you mean acme/tool?"],
  ["nothing/like-it", "pinfold list shows the names"],
])("--ignore %s, which matches nothing, gets a word", async (name, hint) =>
  expect((await sandbox(FILES).run(`check --offline --ignore ${name}`)).stderr).toBe(
    `pinfold: warning: --ignore ${name} matches no reference in the scanned files; ${hint}\n`,
  ),
);

test.each([
  ["--exclude acme/tool", /^pinfold: warning: --exclude acme\/tool matches no file; .*--ignore/],
  ["--exclude ./.github/", /^$/],
  ["--exclude *.md", /^$/],
  ["--exclude **/node_modules/**", /^$/],
  ["--exclude docs Dockerfile", /^$/],
])("%s gets a word only if it is likely a mistake", async (flags, expected) => {
  const box = sandbox({ ...FILES, Dockerfile: "FROM node:20\n", "README.md": "" });
  expect((await box.run(`check --offline ${flags}`)).stderr).toMatch(expected);
});

describe("update --interactive", () => {
  const [DOWN, SPACE, ENTER, CTRL_C] = ["\x1b[B", " ", "\r", "\x03"];

  /** `meanwhile` runs while the list is open. */
  async function tick(box, flags, keys, meanwhile = () => {}) {
    const [input, output] = [new PassThrough(), Object.assign(new PassThrough(), { columns: 100, rows: 40 })];
    let [list, text] = ["", ""];
    output.on("data", (chunk) => {
      const wasOpen = list.includes("Which updates");
      list += stripVTControlCharacters(String(chunk));
      if (wasOpen || !list.includes("Which updates")) return;
      meanwhile();
      setImmediate(() => input.write(keys.join("")));
    });
    const stream = { isTTY: true, columns: 100, write: (chunk) => (text += chunk) };
    const argv = ["update", "--interactive", ...flags];
    const status = await runCli({
      ...box.options,
      argv,
      stdout: stream,
      stderr: stream,
      terminal: () => ({ input, output }),
    });
    return { status, list, text: stripVTControlCharacters(text) };
  }

  test("offers the updates by size, and writes those that are ticked", async () => {
    const box = sandbox(FILES);
    const { status, list, text } = await tick(box, ["--write"], [DOWN, DOWN, SPACE, ENTER]);
    expect(list).toMatch(
      /Major[\s\S]*acme\/lint +v1.0.0 → v2.0.0[\s\S]*acme\/tool[\s\S]*Digest[\s\S]*redis +7 \w{7} → 7 \w{7}/,
    );
    expect([status, moved(box), text]).toEqual([0, ["acme/tool"], expect.stringContaining("2 updates not ticked")]);
  });

  test("a preview ends with the command that writes the same", async () => {
    const box = sandbox(FILES);
    const { text } = await tick(box, [], [SPACE, ENTER]);
    expect(moved(box)).toEqual([]);
    await box.run(/Next: +pinfold (.*?) +#/.exec(text)[1]);
    expect(moved(box)).toEqual(["acme/lint", "acme/tool"]);
  });

  test("what is ticked is held if it requires what is not", async () => {
    const box = sandbox({
      ...FILES,
      ".pinfold.yml": 'updates:\n  acme/tool: { requires: { acme/lint: { range: ">=2" } } }\n',
    });
    const { text } = await tick(box, ["--write"], [DOWN, DOWN, SPACE, ENTER]);
    expect([moved(box), text]).toEqual([[], expect.stringContaining("it requires acme/lint >=2")]);
  });

  test("an edit while the list is open is kept, and moves nothing else", async () => {
    const box = sandbox(FILES);
    const edited = (version) => uses(at("tool", "v1.1.0"), at("lint", version), at("tool", "v1.0.0"));
    await tick(box, ["--write"], [DOWN, SPACE, ENTER], () => box.put({ [CI]: edited("v1.0.0") }));
    expect(box.read()).toBe(edited("v2.0.0"));
  });

  test.each([
    ["nothing ticked", [ENTER], 0],
    ["Ctrl-C", [SPACE, CTRL_C], 3],
  ])("%s writes nothing", async (_, keys, expected) => {
    const box = sandbox(FILES);
    expect([(await tick(box, ["--write"], keys)).status, moved(box)]).toEqual([expected, []]);
  });

  test("needs a terminal, and cannot come from a config", async () => {
    expect(await sandbox(FILES).run("update --interactive")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("needs a terminal"),
    });
    expect((await sandbox({ ".pinfold.yml": "interactive: true\n" }).run("update")).status).toBe(2);
  });
});
