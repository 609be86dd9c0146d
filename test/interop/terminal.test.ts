// The built command on a real terminal, which tmux provides.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { CI, PROJECT, sandbox, uses } from "../support/sandbox.ts";
import { sha } from "../support/world.ts";

const at = (name, version) => `acme/${name}@${sha(version)} # ${version}`;
const PATIENCE = { timeout: 30_000 };

/** Records what `line` needs to know, and then runs it on that snapshot in a window of its own. */
async function open(box, line, columns, recorded = line) {
  const facts = join(box.home, "facts.json");
  await box.run(`${recorded} --save-snapshot ${facts}`);
  const options = { cwd: box.dir, env: { ...box.env, LANG: "C.UTF-8", SHELL: "/bin/sh" }, encoding: "utf8" };
  const tmux = (...args) =>
    execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", join(box.home, "tmux"), ...args], options);
  const command = `'${process.execPath}' '${join(PROJECT, "dist/cli.js")}' ${line} --snapshot '${facts}'`;
  tmux("new-session", "-d", "-x", String(columns), "-y", "24", `${command}; echo "status $?"; read line`);
  onTestFinished(() => void tmux("kill-session"));
  const screen = () => tmux("capture-pane", "-p").trimEnd();
  return {
    screen,
    press: (...keys) => tmux("send-keys", ...keys),
    shows: (text) => expect.poll(screen, PATIENCE).toContain(text),
  };
}

test.each([80, 120])("updates are ticked with the keys, at %i columns", async (columns) => {
  const box = sandbox({ [CI]: uses(at("lint", "v1.0.0"), at("tool", "v1.0.0")) });
  const { shows, press, screen } = await open(box, "update --interactive --write", columns, "update --latest");
  await shows("acme/tool  v1.0.0 → v2.0.0");
  press("Down", "Down", "Space");
  await shows("◼ acme/tool");
  press("Enter");
  await shows("status 0");
  expect(screen()).toContain(
    "Updated 1 reference in 1 file.\nMajor:   acme/tool v1.0.0 → v2.0.0\nLeft:    1 update not",
  );
  expect(box.read()).toBe(uses(at("lint", "v1.0.0"), at("tool", "v2.0.0")));
});

test("Ctrl-C closes the list with nothing written", async () => {
  const before = uses(at("tool", "v1.0.0"));
  const box = sandbox({ [CI]: before });
  const { shows, press } = await open(box, "update --interactive --write", 80, "update --latest");
  await shows("Which updates");
  press("Space", "C-c");
  await shows("status 3");
  expect(box.read()).toBe(before);
});

test.each([80, 120])("200 findings and their summary fit one screen of %i columns", async (columns) => {
  const box = sandbox({ [CI]: uses(...Array.from({ length: 100 }, () => ["acme/tool@v1", "acme/lint@v2"]).flat()) });
  const { shows, screen } = await open(box, "check", columns);
  await shows("status 1");
  expect(screen()).toMatch(
    /^error: acme\/tool@v1 is not pinned[\s\S]*\n\nChecked 200 references[\s\S]*pinfold --write/,
  );
});
