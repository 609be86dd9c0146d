// The made-up company of the manual's pages on organisations, where every release of acme/tool was moved to one commit.
import { organisation } from "./organisation.ts";
import { CI, uses } from "./sandbox.ts";
import { digest, sha, TOOL } from "./world.ts";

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
const CORP = {
  "corp/web": { files: { [CI]: uses("acme/tool@v1"), Dockerfile: "FROM node:20\n" } },
  "corp/api": { files: { [CI]: uses(`acme/lint@${sha("v1.2.0")} # v1.2.0`) } },
  "corp/billing": { files: { [CI]: uses(`acme/tool@${sha("v1.2.0")} # v1.2.0`) } },
  "corp/search": { files: { Dockerfile: `FROM node:22@${digest("node:22")}\n` } },
  "corp/legacy": { files: { [CI]: uses("acme/tool@v1") }, archived: true },
};

/** What a job on its GitLab has to run with. */
export async function breachedCompany() {
  const { origin, options } = await organisation(CORP, { world });
  const job = { CI_SERVER_URL: origin, CI_PROJECT_PATH: "corp/security", GITLAB_TOKEN: "token" };
  return { ...options, env: { ...options.env, ...job } };
}
