// GitLab CI.
import type { Format } from "../format.ts";
import { pipelineImages } from "../gitlab/images.ts";
import { followIncludes, includeEntries, includeReferences } from "../gitlab/includes.ts";
import { settleVariables } from "../gitlab/readers.ts";
import { variableReferences } from "../gitlab/variables.ts";
import { Yaml } from "../yaml/select.ts";

const NOT_JOBS = new Set(["include", "spec", "stages", "variables", "workflow"]);

export const gitlab: Format = {
  name: "gitlab",
  files: [".gitlab-ci-*.{yml,yaml}", "{,*}.gitlab-ci.{yml,yaml}", "**/.gitlab/**/*.{yml,yaml}"],
  find(yaml, context) {
    const jobs = new Yaml(yaml.entries().flatMap(({ key, value }) => (value && !NOT_JOBS.has(key.text) ? value : [])));
    const includes = includeEntries(yaml.and(jobs.at("trigger")), context);
    return [
      ...pipelineImages(yaml, jobs),
      ...includes.flatMap(includeReferences),
      ...(context.pinVariables === "off" ? [] : variableReferences({ yaml, jobs, includes }, context)),
    ];
  },
  settle(files, tree) {
    settleVariables(followIncludes(files, tree), tree);
  },
};
