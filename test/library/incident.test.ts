// The manual's pages on organisations show a made-up company, in which every release of acme/tool was moved to one commit.
import { expect, test } from "vitest";
import { codeBlocks } from "../support/docs.ts";
import { organisation } from "../support/organisation.ts";
import { CI, uses } from "../support/sandbox.ts";
import { digest, sha, TOOL } from "../support/world.ts";

const action = (...steps) => ({
  "action.yml": `runs:\n  using: composite\n  steps:\n${steps.map((each) => `    - uses: ${each}\n`).join("")}    - run: make\n`,
});
const rewritten = Object.fromEntries(["v1", "v2", ...TOOL.versions].map((tag) => [tag, "planted"]));
const world = {
  repositories: {
    "acme/tool": { ...TOOL, tags: rewritten, untagged: TOOL.versions, files: action() },
    "acme/lint": { ...TOOL, files: action("acme/tool@v1") },
  },
};
const SHOP = {
  "shop/web": { files: { [CI]: uses("acme/tool@v1"), Dockerfile: "FROM node:20\n" } },
  "shop/api": { files: { [CI]: uses(`acme/lint@${sha("v1.2.0")} # v1.2.0`) } },
  "shop/billing": { files: { [CI]: uses(`acme/tool@${sha("v1.2.0")} # v1.2.0`) } },
  "shop/search": { files: { Dockerfile: `FROM node:22@${digest("node:22")}\n` } },
  "shop/legacy": { files: { [CI]: uses("acme/tool@v1") }, archived: true },
};

test.each(["docs/incident.md", "docs/organisations.md"])("%s shows real output", async (page) => {
  const { origin, options, runAsTyped } = await organisation(SHOP, { world });
  const env = { NO_COLOR: "1", CI_SERVER_URL: origin, CI_PROJECT_PATH: "shop/security", GITLAB_TOKEN: "token" };
  const blocks = codeBlocks(page, "console");
  expect(blocks.length).toBeGreaterThan(0);
  for (const block of blocks) {
    const [, line, output] = /^\$ pinfold (.*)\n([\s\S]*)/.exec(block);
    const { stdout } = await runAsTyped(line, { env, resolver: options.resolver, terminal: true });
    expect(stdout).toBe(output);
  }
});
