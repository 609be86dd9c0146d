import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { code, fenced, table, text } from "../../src/report/markdown.ts";
import { runs, soup } from "../support/properties.ts";

test.each([
  ["acme/tool@v1 and @team #12", "`acme/tool@v1` and `@team` `#12`"],
  ['pin it (node:20), or pass "--pin-latest".', 'pin it (`node:20`), or pass "`--pin-latest`".'],
  ["[a](https://x.test) <img src=x>", "`[a](https://x.test)` `<img` `src=x>`"],
  ["closes GH-1, fixes JIRA-12 and !3", "closes `GH-1`, fixes `JIRA-12` and `!3`"],
  ["/merge\n/close", "`/merge\\u000a/close`"],
  ["`@team`", "`` `@team` ``"],
  ["act\u200bions/${{ a }}@v1", "`act\\u200bions/${{` a `}}@v1`"],
])("%j stays text", (raw, expected) => expect(text(raw)).toBe(expected));

test("a fence outlasts any in its content", () => expect(fenced("diff", "````\n")).toBe("`````diff\n````\n`````\n"));

const PIECES = [
  ..."@#!~%&$*_[]()<>|\\`:/.,;\"'-+=^ ",
  " ",
  "a",
  "1",
  "team",
  "closes ",
  "GH-",
  "www.",
  "https://",
  "x.test",
  "&amp;",
];
const parser = new MarkdownIt({ html: true }).enable("table");

test.each([
  ["text", text],
  ["code", code],
])("whatever %s puts in a cell reads back the same, and nothing in it can fire", (_, render) => {
  const property = fc.property(soup(PIECES), (raw) => {
    const source = table(["a", "b"], [[render(raw), "end"]]);
    const [, , cell, last] = parser.parse(source, {}).filter(({ type }) => type === "inline");
    const shown = cell.children.map(({ content }) => content).join("");
    expect([shown.replaceAll("\\u005c", "\\"), last.content]).toEqual([raw.trim(), "end"]);
    for (const { type, content } of cell.children.filter(({ type }) => type !== "code_inline"))
      expect(`${type} ${content}`).toMatch(/^text (?!.*(?:[@#!~%&$]|:\S|www\.\w|GH-\d))/);
    // GitLab looks for these two in the source.
    expect(render(raw)).not.toMatch(/^\/|closes:? +(?:[\w/.-]*#|GH-\d|https:\/)/);
  });
  fc.assert(property, runs());
});
