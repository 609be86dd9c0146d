// GitHub workflows and action files.
import type { Format } from "../../format.ts";
import { matrixUses } from "./matrix.ts";
import { githubServers, workflowReferences } from "./workflow.ts";

export const github: Format = {
  name: "github",
  files: [".github/workflows/**/*.{yml,yaml}", "{,.github/}workflow-templates/*.{yml,yaml}", "action.{yml,yaml}"],
  // Their generator pins them, and would undo any edit.
  except: [".github/workflows/**/*.lock.{yml,yaml}"],
  recognises: (text) => /^runs:/m.test(text) || (/^jobs:/m.test(text) && /^["']?on["']?:|^\s+runs-on:/m.test(text)),
  uses: matrixUses,
  find: (yaml, { hosts }) => workflowReferences(yaml, hosts, githubServers(hosts), githubServers(hosts)),
};
