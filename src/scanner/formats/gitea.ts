// Gitea workflows, and the actions kept beside them. Its runners fetch an action's short name from GitHub.

import type { Format } from "../format.ts";
import { github } from "./github/index.ts";
import { githubServers, instanceServers, workflowReferences } from "./github/workflow.ts";

export const gitea: Format = {
  name: "gitea",
  files: [".gitea/workflows/**/*.{yml,yaml}", ".gitea/**/action.{yml,yaml}"],
  uses: github.uses,
  find: (yaml, { hosts }) => workflowReferences(yaml, hosts, githubServers(hosts), instanceServers(hosts)),
};
