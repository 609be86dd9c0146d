import { rmSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { plan } from "../../src/index.ts";
import { indexFiles, rewrite } from "../../src/model/rewrite.ts";
import { splice } from "../../src/model/text.ts";
import { runs } from "../support/properties.ts";
import { CI, sandbox, uses, workflow } from "../support/sandbox.ts";
import { sha, world } from "../support/world.ts";

const GL = ".gitlab-ci.yml";

/** Runs a command over some files, and gives them as it would leave them. */
async function through(box, files, options) {
  for (const path of [CI, GL, "Dockerfile"]) rmSync(`${box.dir}/${path}`, { force: true });
  box.put(files);
  const planned = await plan({ ...box.options, env: {}, ...options });
  expect(planned.findings.filter(({ rule }) => rule === "unreadable-file")).toEqual([]);
  const edited = rewrite(indexFiles(planned.files), planned.changes);
  return { ...files, ...Object.fromEntries(edited.map(({ file, edits }) => [file.path, splice(file.text, edits)])) };
}

const quoted = (values) =>
  fc.tuple(fc.constantFrom("", "'", '"'), fc.constantFrom(...values)).map(([quote, value]) => quote + value + quote);
const reference = quoted([
  "acme/tool@v1",
  "acme/lint/x@v1.1.0",
  "acme/tool@main",
  "docker://node:20",
  "docker://redis:7",
]);
const remark = fc.constantFrom("", " ", " # why", "   #", "\t# v9", " # a # b", " ## é", " # v1 is fine", " # node:18");
const step = fc.oneof(
  fc.tuple(reference, remark).map(([value, rest]) => `- uses: ${value}${rest}`),
  fc
    .tuple(fc.array(reference, { minLength: 1, maxLength: 3 }), remark)
    .map(([values, rest]) => `- parallel: [${values.map((value) => `{uses: ${value}}`)}]${rest}`),
  fc
    .tuple(fc.constantFrom(">-", "|"), remark)
    .map(([header, rest]) => `- uses: ${header}${rest}\n          acme/tool@v2`),
);
const instruction = fc.constantFrom(
  "FROM node:20",
  " from redis:7 as a",
  "FROM \\\n node:20",
  "# why",
  "# node:18",
  "",
  "COPY --from=redis:7 a b",
  "RUN true",
);
const job = fc
  .tuple(quoted(["node:20", "redis:7"]), quoted(["1.14.8"]), remark)
  .map(([image, version, rest]) => `job:\n  image: ${image}${rest}\n  variables:\n    TF_DIGEST: ${version}${rest}`);
const repository = fc
  .tuple(fc.array(step, { maxLength: 4 }), fc.array(instruction, { maxLength: 5 }), job, fc.constantFrom("\n", "\r\n"))
  .map(([steps, lines, pipeline, ending]) =>
    Object.fromEntries(
      Object.entries({ [CI]: workflow(...steps), Dockerfile: lines.join("\n"), [GL]: pipeline }).map(([path, text]) => [
        path,
        text.replaceAll("\n", ending),
      ]),
    ),
  );

test("unpin after a classic pin gives the original bytes", async () => {
  const box = sandbox();
  await fc.assert(
    fc.asyncProperty(repository, async (files) => {
      const pinned = await through(box, files, { style: "classic" });
      expect(pinned).not.toEqual(files);
      expect(await through(box, pinned, { command: "unpin" })).toEqual(files);
    }),
    runs(0.1),
  );
});

test("every command is idempotent, in any order", async () => {
  const box = sandbox();
  const command = fc.constantFrom(
    { style: "classic" },
    { style: "portable" },
    { command: "update" },
    { command: "update", latest: true },
  );
  await fc.assert(
    fc.asyncProperty(repository, fc.array(command, { minLength: 1, maxLength: 3 }), async (start, commands) => {
      let files = start;
      for (const options of [...commands, { command: "unpin" }]) {
        files = await through(box, files, options);
        expect(await through(box, files, options)).toEqual(files);
      }
    }),
    runs(0.05),
  );
});

test("update never lowers a version, whatever the tags and the comment say", async () => {
  const box = sandbox();
  const version = fc.tuple(fc.nat(2), fc.constantFrom(0, 2, 10), fc.nat(1)).map((numbers) => `v${numbers.join(".")}`);
  const rank = (name) =>
    name
      .slice(1)
      .split(".")
      .reduce((sum, number) => sum * 100 + Number(number), 0);
  const picks = fc.array(fc.nat(99), { minLength: 5, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(version, { minLength: 1 }),
      picks,
      fc.boolean(),
      async (versions, numbers, latest) => {
        const [pinned, major, young, said] = numbers.map((n) => versions[n % versions.length]);
        const comment = ["", " # v1", ` # ${said}`, " # v9.9.9"][numbers[4] % 4];
        const { resolver } = world({
          repositories: { "acme/tool": { versions, tags: { v1: major }, releases: { [young]: { age: 1 } } } },
        });
        const result = await through(
          box,
          { [CI]: uses(`acme/tool@${sha(pinned)}${comment}`) },
          { command: "update", latest, resolver },
        );
        expect(rank(versions.find((name) => result[CI].includes(sha(name))))).toBeGreaterThanOrEqual(rank(pinned));
      },
    ),
    runs(0.2),
  );
});
