// The project's own pages, and the code in them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT } from "./sandbox.ts";

export const readProject = (path) => readFileSync(join(PROJECT, path), "utf8");

export const PAGES = [
  "README.md",
  "examples/README.md",
  ...readdirSync(join(PROJECT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const codeBlocks = (page, language) =>
  [...readProject(page).matchAll(new RegExp(`^\`\`\`${language}\\n([\\s\\S]*?)^\`\`\``, "gm"))].map(([, code]) => code);
