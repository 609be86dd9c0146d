// GitLab CI.
import type { Format } from "../../format.ts";
import { link } from "../../matches.ts";
import { Yaml } from "../../syntax/yaml/select.ts";
import { pipelineImages } from "./images.ts";
import { includeEntries, includeReferences } from "./includes.ts";
import { jobsIn, pipelinesOf } from "./pipelines.ts";
import { settleVariables } from "./readers.ts";
import { pipelineUses } from "./scopes.ts";
import { variableReferences } from "./variables.ts";

export const gitlab: Format = {
  name: "gitlab",
  files: [".gitlab-ci-*.{yml,yaml}", "{,*}.gitlab-ci.{yml,yaml}", "**/.gitlab/**/*.{yml,yaml}"],
  // Such a file is part of a pipeline only if it is included, and then it is followed.
  except: ["{action,compose,docker-compose}.{yml,yaml}"],
  recognises: (text) =>
    /^ {2,4}(?:before_|after_)?script:|^include:\s*\n\s*- (?:component|project|local|template):/m.test(text) &&
    !/^(?:apiVersion|language):/m.test(text),
  uses: (files) => pipelineUses(pipelinesOf(files)),
  find(yaml, context) {
    const jobs = new Yaml(jobsIn(yaml).flatMap(({ value }) => value ?? []));
    const triggers = jobs.at("trigger");
    const includes = includeEntries(yaml.and(triggers), context);
    return [
      // Where a variable and an image share an anchor, the variable's care must decide, so it goes first.
      ...(context.pinVariables === "off" ? [] : variableReferences({ yaml, jobs, includes }, context)),
      ...pipelineImages(yaml, jobs),
      ...includes.flatMap(includeReferences),
      ...triggers.textOr("project").map(({ text }) => link("outside", text)),
    ];
  },
  settle(files, tree) {
    settleVariables(pipelinesOf(files), tree);
  },
};
