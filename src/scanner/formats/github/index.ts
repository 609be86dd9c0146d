// GitHub workflows and action files.
import type { Format } from "../../format.ts";
import { githubServers, workflowReferences } from "./workflow.ts";

export const github: Format = {
  name: "github",
  files: [".github/workflows/**/*.{yml,yaml}", "action.{yml,yaml}"],
  // Their generator pins them, and would undo any edit.
  except: [".github/workflows/**/*.lock.{yml,yaml}"],
  find: (yaml, { hosts }) => workflowReferences(yaml, githubServers(hosts), hosts),
};
