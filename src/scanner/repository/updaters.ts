// Tells whether a repository is also kept current by Dependabot or Renovate.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseJson } from "../../model/stored.ts";
import { readFile } from "../read.ts";

export type Updater = "Dependabot" | "Renovate";

const RENOVATE = [
  "renovate",
  ".github/renovate",
  ".gitlab/renovate",
  ".forgejo/renovate",
  ".gitea/renovate",
  ".renovaterc",
]
  .flatMap((stem) => [`${stem}.json`, `${stem}.json5`, `${stem}.jsonc`])
  .concat(".renovaterc");

export function updaterIn(folder: string): Updater | undefined {
  const has = (path: string): boolean => existsSync(join(folder, path));
  if (has(".github/dependabot.yml") || has(".github/dependabot.yaml")) return "Dependabot";
  if (RENOVATE.some(has)) return "Renovate";
  const read = has("package.json") && readFile(folder, "package.json", ({ text }) => parseJson(text));
  const manifest = read && read.kind === "read" ? read.value : undefined;
  return typeof manifest === "object" && manifest !== null && "renovate" in manifest ? "Renovate" : undefined;
}
