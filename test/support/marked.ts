// Files written once for both sides of a change: `⟦old|new⟧` marks each piece that the command must replace.
import { expect } from "vitest";
import { sandbox } from "./sandbox.ts";
import { digest, sha } from "./world.ts";

/** `<v1.2.0>` stands for that label's commit, and `<node:20>` for that image's digest. */
const withIds = (text) =>
  text.replace(/<([\w./-]+(:[\w.-]+)?)(?: (\w+))?>/g, (_, name, tag, build) => (tag ? digest(name, build) : sha(name)));

const side = (files, which) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [
      path,
      withIds(text.replace(/^\n/, "").replace(/⟦([^|]*)\|([^⟧]*)⟧/g, which)),
    ]),
  );

export const before = (files) => side(files, "$1");
export const after = (files) => side(files, "$2");

const asBytes = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text).toString("latin1")]));

/** Runs the command twice: the first run must make exactly the marked changes, and the second none. */
export async function expectChange({ files, run = "--write", remote = {}, said = [], status = 0, reversible = false }) {
  const box = sandbox(before(files), remote);
  const result = await box.run(run);
  expect(box.tree()).toEqual(asBytes(after(files)));
  expect({ said: result.said, status: result.status }, result.stderr).toEqual({ said, status });
  await box.run(run);
  expect(box.tree()).toEqual(asBytes(after(files)));
  if (reversible) {
    await box.run("unpin --write");
    expect(box.tree()).toEqual(asBytes(before(files)));
  }
  return { ...result, box };
}
