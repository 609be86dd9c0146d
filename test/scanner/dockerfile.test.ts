import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDockerfile } from "../../src/scanner/syntax/dockerfile.ts";
import { Unreadable } from "../../src/scanner/syntax/syntax.ts";
import { expectChange } from "../support/marked.ts";
import { runs, soup } from "../support/properties.ts";

const FROM = "⟦FROM node:20|# node:20\nFROM node@<node:20>⟧";
const REDIS = "redis:7⟦|@<redis:7>⟧";

test.each([
  [
    "a stage and a platform",
    "⟦|# node:20\n⟧FROM --platform=$BUILDPLATFORM node⟦:20|@<node:20>⟧ AS a\nFROM A\nFROM scratch\n",
  ],
  ["an indent, lower case and no final newline", "⟦|  # node:20\n⟧  from node⟦:20|@<node:20>⟧"],
  ["a person's comment above", `# 18 is too old\n${FROM}\n`],
  ["quotes", '⟦|# node:20\n⟧FROM "node⟦:20|@<node:20>⟧"\n'],
  ["a continuation with a comment in it", "⟦|# node:20\n⟧FROM \\ \n  # why\n\n  node⟦:20|@<node:20>⟧ \\\n  AS a\n"],
  ["directives", `# escape=\`\n# syntax = ${REDIS}\n${FROM}\nRUN dir c:\\\nCOPY \`\n --from=${REDIS} a b\n`],
  ["a directive that comes too late", `# hello\n# syntax=redis:7\n${FROM}\n`],
  [
    "copies and mounts",
    `${FROM} AS a\nCOPY --from=0 a b\nCOPY --from=Later a b\nONBUILD COPY --link --from=${REDIS} a b\nRUN --mount=from=a --mount=from=x,from=${REDIS},ro echo --from=redis:7\nFROM a AS later\n`,
  ],
  [
    "heredocs",
    `${FROM}\nRUN <<A cat - 3<<-"B"\nFROM redis:7\nA\nFROM redis:7\n\tB\nRUN echo "<<C" $((1 << 2))\n${FROM}\n`,
  ],
  [
    "an ARG that is the whole image",
    `ARG X=1 BASE="${REDIS}"\nARG UNUSED=redis:7\nFROM $BASE AS a\nARG BASE=node:20\nFROM \${BASE}\n`,
  ],
  ["an ARG that names a stage", `ARG BASE=a\n${FROM} AS a\nFROM $BASE\n`],
  ["a default in FROM", `ARG BASE\nFROM \${BASE:-${REDIS}}\n`],
  ["an ignore comment", "# pinfold:ignore\nFROM node:20\n"],
])("%s", (_, Dockerfile) => expectChange({ files: { Dockerfile }, reversible: true }));

test.each([
  ["an ARG that is also a part", "ARG BASE=node:20\nFROM $BASE\nFROM ${BASE}-slim\n", ["unpinnable:2", "unpinnable:3"]],
  ["a digest after a name that is not known", "FROM $REGISTRY/node@<node:20>\n", ["dynamic-ref:1"]],
  ["a build context", "FROM scratch\nCOPY --from=assets a b\n", ["dynamic-ref:2"]],
  ["a template", "FROM {{ base }}\n", ["dynamic-ref:1"]],
  ["latest", "FROM node\nFROM node:latest\n", ["latest-tag:1", "latest-tag:2"]],
  ["a name split over lines", "FROM node:2\\\n0\n", ["unpinnable:1"]],
  ["a name that is none", "FROM Node:20\nFROM os import path\n", ["unpinnable:1", "unpinnable:2"]],
])("%s is left and reported", (_, Dockerfile, said) => expectChange({ files: { Dockerfile }, said }));

test("a heredoc with no end makes the file unreadable", () =>
  expectChange({ files: { Dockerfile: "FROM node:20\nRUN <<END\ntrue\n" }, said: ["unreadable-file:2"], status: 3 }));

test("so does a FROM that only looks like one", () =>
  expectChange({ files: { Dockerfile: "FROM\u00a0node:20\n" }, said: ["unreadable-file:1"], status: 3 }));

test("--pin-latest records the tag that was implied", () =>
  expectChange({
    run: "--write --pin-latest",
    files: { Dockerfile: "⟦|# node:latest\n⟧FROM node⟦|@<node:latest>⟧\n" },
  }));

test("the names of Dockerfiles", () =>
  expectChange({
    files: {
      ...Object.fromEntries(
        ["a/Dockerfile.prod", "b.dockerfile", "c.Dockerfile", "Dockerfile.go", "Containerfile"].map((path) => [
          path,
          FROM,
        ]),
      ),
      ...Object.fromEntries(
        ["Dockerfile.dockerignore", "Dockerfile.md", "Dockerfile.patch"].map((path) => [path, "FROM node:20"]),
      ),
    },
  }));

test("any text parses into words that sit inside it in order, or is refused", () => {
  const pieces = [
    "FROM ",
    "RUN ",
    "COPY ",
    "--from=",
    "a",
    "A",
    " ",
    "\t",
    "\\",
    "\\\n",
    "\n",
    "\r\n",
    "#",
    "<<",
    "<<-",
    "'",
    '"',
    "# escape=`\n",
    "`",
    "# syntax=",
  ];
  fc.assert(
    fc.property(soup(pieces, 24), (text) => {
      try {
        const words = parseDockerfile(text).instructions.flatMap(({ flags, words }) => [...flags, ...words]);
        for (const [n, { span, text: word }] of words.entries()) {
          expect(span.start).toBeGreaterThanOrEqual(words[n - 1]?.span.end ?? 0);
          const raw = text.slice(span.start, span.end);
          if (!raw.includes("\n")) expect(raw).toBe(word);
        }
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
      }
    }),
    runs(),
  );
});
