// Azure Pipelines.
import { isCommit, isRepositoryPath } from "../../model/names.ts";
import { USUAL_HOSTS } from "../../model/resolver.ts";
import type { Format, Found, Match } from "../format.ts";
import { dynamic, gitReference, imageReference, isDynamic, left, link, opaque } from "../matches.ts";
import type { Value } from "../syntax/syntax.ts";
import type { Yaml } from "../syntax/yaml/select.ts";

export const azure: Format = {
  name: "azure",
  files: ["azure-pipelines*.{yml,yaml}", "{.azuredevops,.azure-pipelines}/**/*.{yml,yaml}"],
  recognises: (text) => /^(?:pool|pr):|^\s*- (?:job|deployment|stage|task):/m.test(text),
  find: (yaml) => {
    // Templates and `${{ if }}` blocks nest jobs at any depth, so a job is known by its key.
    const jobs = yaml.and(yaml.at("**").withKey("job", "deployment"));
    const containers = yaml.at("resources", "containers", "*").and(jobs.at("container"), jobs.at("services", "*"));
    return [
      ...containers.withKey("endpoint").select("image").map(behindEndpoint),
      ...containers.textOr("image").map(imageReference),
      ...yaml.at("resources", "repositories", "*").each().map(repository),
      ...yaml.select("**", "template").map(template),
    ];
  },
  // A job may name a container resource of the pipeline that uses its template.
  settle(files) {
    const aliases = new Set(
      files.flatMap(({ yaml }) => yaml.select("resources", "containers", "*", "container")).map(({ text }) => text),
    );
    for (const file of files) {
      const own = new Set(file.yaml.select("resources", "containers", "*", "image").map(({ span }) => span.start));
      file.references = file.references.filter(
        ({ span }) => own.has(span.start) || !aliases.has(file.text.slice(span.start, span.end)),
      );
    }
  },
};

/** With a service connection, a name with no host is not known to be Docker Hub's. */
function behindEndpoint(value: Value): Match | undefined {
  const match = imageReference(value);
  if (match?.target.kind !== "image" || /^[^/]+[.:][^/]*\//.test(match.name)) return match;
  const message = `${value.text} may live in the registry of a service connection; write that registry's host in the name`;
  return left(match, { rule: "unpinnable", message });
}

function template(value: Value): Found | undefined {
  const path = value.text.replace(/@self$/, "").replaceAll("\\", "/");
  if (path.includes("@")) return undefined;
  return isDynamic(path) ? dynamic(value, "git") : link(path.startsWith("/") ? "include" : "file", path);
}

function repository(yaml: Yaml): Match | undefined {
  const [[name], [ref]] = [yaml.select("name"), yaml.select("ref")];
  if (!name) return undefined;
  const path = name.text.toLowerCase();
  if (ref && yaml.text("type")?.toLowerCase() === "github" && isRepositoryPath(path)) {
    const repositories = [{ forge: "github", host: USUAL_HOSTS.github, path }] as const;
    const match = gitReference(ref, name.text, ref.text, {
      kind: "git",
      repositories: [...repositories],
      use: "include",
      paths: [],
    });
    return match.site.kind === "ref" ? { ...match, site: { ...match.site, tagPrefix: "refs/tags/" } } : match;
  }
  if (ref && isCommit(ref.text)) return undefined;
  const message = ref
    ? `${name.text} is not a repository on github.com, so it cannot be looked up; write a commit as its ref`
    : `${name.text} has no ref, so it follows its default branch; add a ref that names a release`;
  return opaque(ref ?? name, "git", { rule: "unpinnable", message }, name.text);
}
