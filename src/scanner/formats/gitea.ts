// Gitea workflows, and the actions kept beside them. Its runners fetch a short name from GitHub.
import type { Format } from "../format.ts";
import { github } from "./github/index.ts";

export const gitea: Format = {
  name: "gitea",
  files: [".gitea/workflows/**/*.{yml,yaml}", ".gitea/**/action.{yml,yaml}"],
  uses: github.uses,
  find: github.find,
};
