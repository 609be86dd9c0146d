// Forgejo workflows, and the actions kept beside them.
import type { Format, Hosts } from "../format.ts";
import { type Source, type Sources, workflowReferences } from "./github/workflow.ts";

function forgejoSources({ forgejo: [first, ...others] }: Hosts): Sources {
  const source = (host: string): Source => ({ forge: "forgejo", host });
  return [source(first), ...others.map(source)];
}

export const forgejo: Format = {
  name: "forgejo",
  files: [".forgejo/workflows/**/*.{yml,yaml}", ".forgejo/**/action.{yml,yaml}"],
  find: (yaml, { hosts }) => workflowReferences(yaml, forgejoSources(hosts), hosts),
};
