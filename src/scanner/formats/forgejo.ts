// Forgejo workflows, and the actions kept beside them.

import type { Format, Hosts } from "../format.ts";
import { github } from "./github/index.ts";
import { instanceServers, type Server, type Servers, workflowReferences } from "./github/workflow.ts";

function forgejoServers({ forgejo: [first, ...others] }: Hosts): Servers {
  const server = (host: string): Server => ({ forge: "forgejo", host });
  return [server(first), ...others.map(server)];
}

export const forgejo: Format = {
  name: "forgejo",
  files: [".forgejo/workflows/**/*.{yml,yaml}", ".forgejo/**/action.{yml,yaml}"],
  uses: github.uses,
  find: (yaml, { hosts }) => workflowReferences(yaml, hosts, forgejoServers(hosts), instanceServers(hosts)),
};
