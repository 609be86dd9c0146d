// Kubernetes manifests, with Tekton's and Argo's kinds.
import { posix } from "node:path";
import { withFolders } from "../../model/paths.ts";
import type { Format, Match } from "../format.ts";
import { built, frozen, imageReference, left, localImage, opaque } from "../matches.ts";
import type { Value } from "../syntax/syntax.ts";
import type { Yaml } from "../syntax/yaml/select.ts";

export const kubernetes: Format = {
  name: "kubernetes",
  optIn: "kubernetes",
  files: [],
  likely: ["*.{yml,yaml}"],
  recognises,
  // A chart's files are templates, and a digest in its values may end up in a label.
  skips: (path, has) =>
    ["", ...withFolders(posix.dirname(path))].some((folder) => has(posix.join(folder, "Chart.yaml"))),
  find(yaml, { text }) {
    const objects = yaml.withKey("apiVersion").withKey("kind");
    const all = objects.at("**");
    const of = (group: RegExp): Yaml =>
      all.withKey("apiVersion").filter((each) => group.test(each.text("apiVersion") ?? ""));
    const [tekton, argo] = [of(/tekton\.dev\//), of(/argoproj\.io\//).at("**")];
    const containers = all
      .at("{containers,initContainers,ephemeralContainers}")
      .and(tekton.at("**", "{steps,sidecars,stepTemplate}"), argo.at("{container,script,sidecars}"))
      .items()
      .and(tekton.filter((each) => each.text("kind") === "StepAction").at("spec"));
    const bundles = tekton
      .at("**")
      .filter((each) => each.text("resolver") === "bundles")
      .at("{params,resource}", "*");
    const volumes = all.at("volumes", "*", "image");
    const unpulledSteps = tekton.at("**").filter((each) => neverPulls(each.at("stepTemplate")));
    const images = [
      ...[
        ...containers.filter(neverPulls).select("image"),
        ...unpulledSteps.select("steps", "*", "image"),
        ...volumes.filter((each) => each.text("pullPolicy") === "Never").select("reference"),
      ].map((value) => localImage(inline(value))),
      ...[
        ...containers.select("image"),
        ...volumes.select("reference"),
        ...bundles.filter((each) => each.text("name") === "bundle").select("value"),
        ...tekton.select("**", "{taskRef,pipelineRef}", "bundle"),
      ].map(image),
      ...objects.select("spec", "image").map(operatorImage),
      ...argo.select("resource", "manifest").map(embeddedImage),
    ];
    const isSealed = objects.has("sops", "mac");
    return [
      ...images.map((match) => (isSealed ? frozen(match, SEALED) : unlessFlux(match, text))),
      // Skaffold replaces each use of an image that it builds, whatever its tag.
      ...of(/^skaffold\//)
        .select("**", "artifacts", "*", "image")
        .map((value) => built({ ...value, text: `${value.text}:*` })),
    ];
  },
};

const API_VERSION = /["']?apiVersion["']? *: *["']?(?:[\w.-]+\/)?v\d/.source;
/** At the start of a line, or of a document that is indented or in braces. Deeper down it is some other tool's data. */
const OPENING = new RegExp(`(?:^\\s+|(?:^|[\\r\\n])(?:--- +)?(?: *(?=")|\\{[^{}\\n]{0,200}?)?)${API_VERSION}`);

function recognises(text: string): boolean {
  return OPENING.test(text) && /\bkind["']? *:/.test(text);
}

const SEALED = "SOPS covers this file, and any edit breaks that; pin it with sops edit";

const neverPulls = (container: Yaml): boolean => container.text("imagePullPolicy") === "Never";

/** A kubelet shows the image's text, and tools that patch manifests drop comments. */
const inline = (value: Value): Value => ({ ...value, inline: true });

function image(value: Value): Match | undefined {
  if (!value.text.startsWith("ko://")) return imageReference(inline(value));
  return opaque(value, "image", {
    rule: "built-here",
    message: `${value.text} is built by ko, which writes its digest`,
  });
}

function embeddedImage(value: Value): Match | undefined {
  const name = /\bimage: +["']?([\w./:-]+)["']?$/m.exec(value.text)?.[1];
  const message = `${name} is inside the text of a manifest, which is not edited; add its digest there yourself`;
  return name ? opaque(value, "image", { rule: "unpinnable", message }, name) : undefined;
}

function operatorImage(value: Value): Match | undefined {
  const match = /[:/]/.test(value.text) ? imageReference(inline(value)) : undefined;
  const message = `${value.text} is read by an operator, which may take its version from the tag; if it allows a digest, add one`;
  return match?.target.kind === "image" ? left(match, { rule: "unpinnable", message }) : undefined;
}

/** Flux rewrites a line that has its marker, and would undo any edit. */
export function unlessFlux(match: Match | undefined, text: string): Match | undefined {
  const end = match?.value.span.end ?? 0;
  const isMarked = /^[^\r\n]*"\$imagepolicy"/.test(text.slice(end, end + 300));
  return isMarked ? frozen(match, "Flux updates this line; have its image policy write the digest") : match;
}
