// Tells which other tools a repository is set up for, where that bears on how a pin is written.
import { posix } from "node:path";
import { parseJson } from "../../model/stored.ts";
import type { Source } from "../../source/source.ts";
import { glance } from "../read.ts";

export interface Neighbours {
  /** The other tool that keeps references current. */
  updater?: "Dependabot" | "Renovate";
  hasYamllint: boolean;
  hasShapin: boolean;
}

const DEPENDABOT = [".github/dependabot.yml", ".github/dependabot.yaml"];
const YAMLLINT = [".yamllint", ".yamllint.yml", ".yamllint.yaml"];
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

/** The one file whose content counts, and not only its name. */
export const MANIFEST = "package.json";

export function neighboursIn(source: Source, folders: string[]): Neighbours {
  const found = (names: string[]): string[] =>
    folders.flatMap((folder) => names.flatMap((name) => source.realPath(posix.join(folder, name)) ?? []));
  const has = (names: string[]): boolean => found(names).length > 0;
  const configuresRenovate = (path: string): boolean => {
    const manifest = parseJson(glance(source, path) ?? "");
    return typeof manifest === "object" && manifest !== null && "renovate" in manifest;
  };
  const hasRenovate = (): boolean => has(RENOVATE) || found([MANIFEST]).some(configuresRenovate);
  return {
    updater: has(DEPENDABOT) ? "Dependabot" : hasRenovate() ? "Renovate" : undefined,
    hasYamllint: has(YAMLLINT),
    hasShapin: has([".shapin.json"]),
  };
}
