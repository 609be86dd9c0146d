// Bitbucket Pipelines.
import type { Format, Match } from "../format.ts";
import { imageReference, opaque, prefixedImage } from "../matches.ts";
import type { Value } from "../syntax/syntax.ts";

export const bitbucket: Format = {
  name: "bitbucket",
  files: ["bitbucket-pipelines.{yml,yaml}"],
  recognises: (text) => /^pipelines:/m.test(text),
  find: (yaml) => {
    // Steps sit in branches, stages, parallel groups and definitions, at many depths.
    const steps = yaml.at("**", "{step,final}");
    const images = yaml.and(steps, yaml.at("definitions", "services", "*")).at("image");
    return [
      ...images.textOr("name").map(imageReference),
      ...steps.select("{script,after-script}", "*", "pipe").map(pipe),
    ];
  },
};

function pipe(value: Value): Match | undefined {
  if (value.text.startsWith("docker://")) return prefixedImage(value, "docker://");
  const message = `the pipe ${value.text} has no digest form; name its image instead, as docker://name:tag`;
  return opaque(value, "image", { rule: "unpinnable", message }, value.text.split(":")[0]);
}
