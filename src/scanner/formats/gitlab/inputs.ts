// What a GitLab template says of itself in its `spec:` header.
import type { GitTarget } from "../../../model/target.ts";
import { Unreadable } from "../../syntax/syntax.ts";
import { parseYaml } from "../../syntax/yaml/parse.ts";

/** The names of the inputs that a template declares. One that cannot be parsed declares none. */
export function declaredInputs(text: string): string[] {
  try {
    return parseYaml(text)
      .yaml.at("spec", "inputs")
      .entries()
      .map(({ key }) => key.text);
  } catch (error) {
    if (error instanceof Unreadable) return [];
    throw error;
  }
}

/** For each file that a target brings in, the paths at which it may be. */
export const templatePaths = ({ use, paths }: GitTarget): string[][] =>
  paths.map((path) =>
    use === "component" ? [`templates/${path}.yml`, `templates/${path}/template.yml`] : [path.replace(/^\/+/, "")],
  );
