// Finds the variables and inputs of a GitLab file, and keeps those that are known outside it by their names.

import { kept } from "../../../model/kept.ts";
import { variableOf } from "../../../model/rewrite.ts";
import type { Receiver } from "../../../model/site.ts";
import type { Context, Match } from "../../format.ts";
import { isDynamic, left } from "../../matches.ts";
import type { Node, Scalar } from "../../syntax/yaml/nodes.ts";
import type { Yaml } from "../../syntax/yaml/select.ts";
import { inputDefaults } from "./defaults.ts";
import { imageVariable, versionVariable } from "./definition.ts";
import { type Include, projectTarget } from "./includes.ts";

interface Pipeline {
  yaml: Yaml;
  jobs: Yaml;
  includes: Include[];
}

export const variableReferences = (pipeline: Pipeline, context: Context): (Match | undefined)[] => [
  ...variables(pipeline, context),
  ...passedInputs(pipeline, context),
  ...inputDefaults(pipeline.yaml.at("spec", "inputs"), context),
];

const definition = (key: Scalar, value: Scalar | undefined, context: Context): Match | undefined =>
  value && (versionVariable(key, value, context) ?? imageVariable(key, value));

function needsCare(match: Match, { pinVariables }: Context): boolean {
  const variable = variableOf(match.site);
  return pinVariables === "safe" && variable?.key !== variable?.digestKey;
}

function variables({ yaml, jobs }: Pipeline, context: Context): (Match | undefined)[] {
  const ofTriggers = jobs.withKey("trigger").at("variables").entries();
  const forwarded = new Set(ofTriggers.map(({ key }) => key));
  const entries = yaml.at("**", "variables").entries();
  return entries.map(({ key, yaml: entry }) => {
    const match = definition(key, entry.textOr("value")[0], context);
    if (!match || !needsCare(match, context)) return match;
    if (entry.has("options"))
      return left(match, kept(key.text, "people pick it from its options when they start a pipeline"));
    return forwarded.has(key) ? left(match, kept(key.text, "it is passed to a downstream pipeline")) : match;
  });
}

function passedInputs({ yaml, jobs, includes }: Pipeline, context: Context): (Match | undefined)[] {
  const declared = yaml.at("spec", "inputs").nodes;
  const blocks = yaml.at("**", "inputs").filter(({ nodes }) => !nodes.some((node) => declared.includes(node)));
  const receivers = receiversOf(jobs, includes, context);
  return blocks.entries().map(({ key, yaml: entry }) => {
    const match = definition(key, entry.select()[0], context);
    if (match?.site.kind !== "variable") return match;
    const mustAsk = needsCare(match, context);
    const receiver = mustAsk ? receivers.get(key) : undefined;
    const input: Match = { ...match, site: { ...match.site, role: "input", receiver } };
    return mustAsk && !receiver ? left(input, kept(key.text, "what receives this input cannot be read")) : input;
  });
}

/** What each input's key is passed to. One in an anchored block may go to several, and so has no one receiver. */
function receiversOf(jobs: Yaml, includes: Include[], { hosts }: Context): Map<Node, Receiver | undefined> {
  const triggered = (yaml: Yaml): Include => {
    const ref = yaml.text("branch") ?? "HEAD";
    const target = projectTarget(hosts.gitlab, yaml.text("project") ?? "", "include", [".gitlab-ci.yml"]);
    return { yaml, receiver: target && !isDynamic(ref) ? { ...target, ref } : undefined };
  };
  const passing = [...includes, ...jobs.at("trigger").each().map(triggered)];
  const blocks = passing.flatMap(({ yaml, receiver }) => yaml.at("inputs").nodes.map((block) => ({ block, receiver })));
  const receivers = new Map<Node, Receiver | undefined>();
  for (const { block, receiver } of blocks) {
    if (block.kind === "map" && !block.usedUnder) for (const { key } of block.entries) receivers.set(key, receiver);
  }
  return receivers;
}
