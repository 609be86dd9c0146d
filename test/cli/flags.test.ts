import { expect, test } from "vitest";
import { parseArguments } from "../../src/cli/flags.ts";
import { sandbox } from "../support/sandbox.ts";
import { manifestReply, serve } from "../support/servers.ts";

test.each([
  ["", "pin", [], {}],
  ["--write a.yml b.yml", "pin", ["a.yml", "b.yml"], { write: true, dryRun: false }],
  ["--path x check --no-config", "check", [], { path: "x", noConfig: true }],
  ["-path x -dry-run=false --pin-refs false", "pin", [], { path: "x", dryRun: false, pinRefs: false }],
  ["--exclude a,{b,c} --exclude=d", "pin", [], { exclude: ["a", "{b,c}", "d"] }],
  ["--only check -- --write", "pin", ["--write"], { only: ["check"] }],
  ["--no-pin-images a.yml", "pin", ["a.yml"], { pinImages: false }],
  ["check --only -x - -1", "check", ["-", "-1"], { only: ["-x"] }],
  ["check --sign-key key", "check", [], { signKey: "key" }],
  ["why acme/tool --concurrency 2", "why", ["acme/tool"], { concurrency: 2 }],
])("%j", (line, command, operands, given) =>
  expect(parseArguments(line.split(" ").filter(Boolean))).toEqual({ command, operands, given }),
);

test.each([
  ["chek", "did you mean check?"],
  ["help chek", "did you mean check?"],
  ["--wirte", "did you mean --write?"],
  ["--github-tokn=secret", "there is no flag --github-tokn; did you mean --github-token?"],
  ["list -x", "there is no flag -x; see pinfold list --help"],
  ["--pinImages", "did you mean --pin-images?"],
  ["--no-images", "did you mean --pin-images=false?"],
  ["--skip-images", "did you mean --pin-images=false?"],
  ["--no-pin-imags", "did you mean --pin-images=false?"],
  ["--no-exclude", "see pinfold pin --help"],
  ["--no-confg", "did you mean --no-config?"],
  ["--github-host https://me:secret@x.test", "must be an https:// URL"],
  ["--path", "needs a value"],
  ["--path nowhere", "no such file or folder"],
  ["nothing", "neither a command nor a file"],
  ["--dry-run=maybe", "must be true or false"],
  ["--write --dry-run", "contradict"],
  ["--latest", "it is for update"],
  ["--offline", "does nothing for pin"],
  ["update --within major", "add --latest"],
  ["check --deep --offline", "drop --offline"],
  ["list --format sarif", "list has no format sarif; use text, json"],
  ["undo --dry-run", "always writes"],
  ["apply", "takes one argument"],
  ["--snapshot s.json --save-snapshot ./s.json", "drop --snapshot"],
  ["apply nothing.json", "cannot read the plan"],
])("%s gets one line and status 2", async (line, message) => {
  const { status, stdout, stderr } = await sandbox().run(line);
  expect(stderr).toContain(message);
  expect(stderr).toMatch(/^pinfold: error: .*\n$/);
  expect(stderr).not.toContain("secret");
  expect([status, stdout]).toEqual([2, ""]);
});

test.each([
  [".pinfold.yml", "no-pin-images: true\n", "did you mean pin-images: false?"],
  [
    ".shapin.json",
    '{\n  "path": "."\n  "exclude": []\n}\n',
    ".shapin.json:3:3: cannot be read: it is not valid JSON (expected ','",
  ],
  [".shapin.json", '{"dry-run":true "pin-refs":false}', "it is not valid JSON (expected ','"],
  [".pinfold.json", '{\n  "github-token": secret"]\n', "it is not valid JSON; repair it"],
])("a fault in %s is named for what it is", async (name, text, message) => {
  const { status, stderr } = await sandbox({ [name]: text }).run();
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("a dead network gets one clear line a reference", async () => {
  const { status, stderr } = await sandbox({ Dockerfile: "FROM node:20\n" }, false).run();
  expect(stderr).toMatch(
    /^Dockerfile:1:6: error: cannot resolve node:20: the proxy .* check HTTPS_PROXY and NO_PROXY \[unresolved\]\n$/,
  );
  expect(status).toBe(3);
});

test("colour and progress appear only on a terminal", async () => {
  const box = sandbox({ Dockerfile: "FROM node:20\n" });
  const [plain, terminal, colourless] = [
    await box.run(),
    await box.run("", { terminal: true }),
    await box.run("", { terminal: true, env: { NO_COLOR: "1" } }),
  ];
  expect([plain.stderr, (plain.stdout + colourless.stdout).includes("\x1b")]).toEqual(["", false]);
  expect(terminal.stdout).toContain("\x1b[32m+# node:20");
  expect(terminal.stderr).toContain("1 file");
  expect(terminal.stderr.endsWith("\r\x1b[K")).toBe(true);
});

test("--output does not replace a scanned file", async () => {
  const box = sandbox({ Dockerfile: "FROM node:20\n" });
  expect([(await box.run("--output Dockerfile")).status, box.read("Dockerfile")]).toEqual([2, "FROM node:20\n"]);
});

test("check says that --write does nothing, and still judges", async () => {
  const box = sandbox({ Dockerfile: "FROM node:20\n" });
  const { status, stderr } = await box.run("check --write");
  expect([status, stderr, box.read("Dockerfile")]).toEqual([
    1,
    expect.stringContaining("changes no file"),
    "FROM node:20\n",
  ]);
});

test("a named file that the walk skips gets a warning, unless it is excluded", async () => {
  const box = sandbox({ "vendor/Dockerfile": "FROM node:20\n", "vendor/a.go": "", Dockerfile: "" });
  const { stderr } = await box.run("check Dockerfile vendor/Dockerfile vendor/a.go");
  expect(stderr).toMatch(/^pinfold: warning: vendor\/Dockerfile and vendor\/a.go were not checked: .*\n$/);
  expect((await box.run("check vendor/Dockerfile --exclude vendor")).stderr).toBe("");
  expect((await box.run("check --path vendor")).status).toBe(1);
});

test("offline in the config keeps pin off the network", async () => {
  const server = await serve(manifestReply);
  const box = sandbox({ ".pinfold.yml": "offline: true\n", Dockerfile: `FROM ${server.host}/app:1\n` }, false);
  const { status, stderr } = await box.run();
  expect([status, stderr, server.requests]).toEqual([3, expect.stringContaining("pass --offline=false"), []]);
  expect((await box.run("--offline=false")).status).toBe(0);
});
