import fc from "fast-check";
import { expect, test } from "vitest";
import { github } from "../../src/scanner/formats/github/index.ts";
import { parseFile } from "../../src/scanner/parse.ts";
import { Unreadable } from "../../src/scanner/syntax/syntax.ts";
import { runs, soup } from "../support/properties.ts";
import { uses } from "../support/sandbox.ts";
import { digest, sha } from "../support/world.ts";

const settings = {
  hosts: { github: "https://github.com", gitlab: "https://gitlab.com", forgejo: ["https://codeberg.org"] },
  tagMappings: {},
  pinVariables: "safe",
};
const referencesIn = (text) =>
  parseFile("ci.yml", { text, encoding: { charset: "utf8", bom: false } }, github, settings).references;

test.each([
  ...[
    "# v1",
    "#v1",
    "## v1",
    "# tag=v1",
    "# pin@v1",
    "# renovate: tag=v1",
    "# ratchet:acme/tool@v1",
    "# Acme/Tool@v1",
    "# v1 any prose",
    "# v1, for now",
    "# v1 # why",
    "# zizmor: ignore[x] # v1",
  ].map((comment) => [comment, { ref: "v1" }]),
  ...["# main", "# main branch", "# main (2031-02-03)", "# main as of May", "# main, for the fix"].map((comment) => [
    comment,
    { ref: "main" },
  ]),
  ["# release/v1 # why", { ref: "release/v1" }],
  ["# sign-v1.2.0", { ref: "sign-v1.2.0" }],
  ["# tag=stable", { ref: "stable" }],
  ["# stable", { guess: "stable" }],
  ["# 1.5 for docs", { guess: "1.5" }],
  ["#1234", { guess: "1234" }],
  ["# 2031-02-03", { guess: "2031-02-03" }],
  ...[
    "# main reason is speed",
    "# 2 people agreed",
    "# fix for #42",
    "# @alice please check",
    "# tag: needs review",
    "# reviewed 2031-02-03",
    "# other/tool@v1",
    "# https://example.com/v1",
    "#",
  ].map((comment) => [comment, {}]),
])("an action's comment %j", (comment, expected) => {
  expect(referencesIn(uses(`acme/tool@${sha("x")} ${comment}`))[0].state).toEqual({
    kind: "pinned",
    pin: sha("x"),
    ...expected,
  });
});

test.each([
  ...[
    "# node:20",
    "# 20",
    "# ratchet:node:20",
    "# ratchet:docker://node:20",
    "# docker.io/library/node:20 for now",
  ].map((comment) => [comment, { ref: "20" }]),
  ["# bookworm", { guess: "bookworm" }],
  ["# 20 (LTS)", { guess: "20" }],
  ["# 20 for docs", { guess: "20" }],
  ...["# redis:7", "# 1.5 GB image", "# 4 workers", "# 3 - cache", "# v2 of our stack"].map((comment) => [comment, {}]),
])("an image's comment %j", (comment, expected) => {
  expect(referencesIn(uses(`docker://node@${digest("node:20")} ${comment}`))[0].state).toEqual({
    kind: "pinned",
    pin: digest("node:20"),
    ...expected,
  });
});

test("in any value and comment, a label's span holds its ref and a site stays inside its value", () => {
  const value = soup(
    [
      "acme",
      "/",
      "tool",
      "@",
      "v1",
      sha("x"),
      "docker://",
      "node",
      ":",
      "20",
      digest("node:20"),
      ".",
      "$",
      "https://",
      "-",
    ],
    7,
  );
  const comment = soup(
    ["#", " ", "v1", "tag=", "pin@", "ratchet:", "renovate:", "acme/tool", "@", "node", ":", "20", ",", "é", "\t"],
    8,
  );
  fc.assert(
    fc.property(
      fc.oneof(value, fc.constantFrom(`acme/tool@${sha("x")}`, `docker://node@${digest("node:20")}`)),
      comment,
      (reference, remark) => {
        const text = uses(`${reference} #${remark}`);
        try {
          for (const { span, site } of referencesIn(text)) {
            expect(site.span.start >= span.start && site.span.end <= span.end).toBe(true);
            for (const { ref, refSpan } of site.comment?.labels ?? [])
              expect(text.slice(refSpan.start, refSpan.end)).toBe(ref);
          }
        } catch (error) {
          if (!(error instanceof Unreadable)) throw error;
        }
      },
    ),
    runs(),
  );
});
