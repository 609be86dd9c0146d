// Kustomizations: the images that they set, and the remote bases that they build on.
import { isCommit, parseImage } from "../../../model/names.ts";
import type { Format, Found, Hosts, Match } from "../../format.ts";
import { dynamic, gitReference, imageEnding, isDynamic, link, malformed, opaque } from "../../matches.ts";
import { partOf, type Value } from "../../syntax/syntax.ts";
import type { Yaml } from "../../syntax/yaml/select.ts";
import { repositoryAt } from "../../urls.ts";
import { kubernetes, unlessFlux } from "../kubernetes.ts";
import { settleOverlays } from "./overlays.ts";

export const kustomize: Format = {
  name: "kustomize",
  optIn: "kubernetes",
  files: ["kustomization{,.yml,.yaml}"],
  skips: kubernetes.skips,
  find: (yaml, { hosts, text }) => [
    ...yaml
      .at("images", "*")
      .each()
      .map((entry) => unlessFlux(image(entry), text)),
    ...yaml.select("{resources,bases,components}", "*").map((value) => resource(value, hosts)),
    ...yaml.at("{patches,patchesStrategicMerge,patchesJson6902}", "*").textOr("{path,patch}").map(patch),
  ],
  settle: settleOverlays,
};

function image(entry: Yaml): Match | undefined {
  const [[renamed], [tag], [digest]] = [entry.select("newName"), entry.select("newTag"), entry.select("digest")];
  const last = digest ?? tag ?? (renamed && /[:@][^/]*$/.test(renamed.text) ? renamed : undefined);
  const name = renamed?.text ?? parseImage(entry.text("name") ?? "")?.name ?? entry.text("name");
  if (!last) return undefined;
  const text = `${name}${tag ? `:${tag.text}` : ""}${digest ? `@${digest.text}` : ""}`;
  if (isDynamic(text)) return dynamic({ ...last, text }, "image");
  const parsed = parseImage(text);
  return parsed ? imageEnding(last, parsed) : malformed({ ...last, text }, "image", "name:tag");
}

/** The repository ends at `//` or `.git`, or else after its owner and its name. */
const REMOTE = /^(?:git::)?((?:\w+:\/\/|git@)?[\w.-]+\.\w+(?::\d+)?[/:](?:[^?]+?(?=\/\/|\.git\b)|[^/?]+\/[^/?]+))/;

function resource(value: Value, hosts: Hosts): Found | undefined {
  const { text } = value;
  if (!/^(?:git::|\w+:\/\/|git@|(?:github|gitlab)\.com[/:]|bitbucket\.org\/)|\?(?:ref|version)=/.test(text))
    return link("manifest", text);
  const [, lead, ref] = /^(.*?[?&](?:ref|version)=)([^&]+)/.exec(text) ?? [];
  const address = REMOTE.exec(text.slice(0, 500))?.[1] ?? "";
  const repository = repositoryAt(/^\w+:\/\/|^git@/.test(address) ? address : `https://${address}`, hosts);
  const name = text.replace(/\?.*|(?<=\/\/)[^/@]*@/gs, "");
  if (lead && ref && repository) {
    const target = { kind: "git", repositories: [repository], use: "include", paths: [] } satisfies Match["target"];
    return gitReference(partOf(value, 0, lead.length + ref.length), name, ref, target);
  }
  if (text.split(/[/=&]/).some(isCommit)) return undefined;
  const cause = ref
    ? "cannot be asked over HTTPS; write a commit as its ref"
    : "has no ?ref=, so it may change; name a release there, or keep a copy";
  return opaque(value, "git", { rule: "unpinnable", message: `${name} ${cause}` }, name);
}

function patch(value: Value): Found | undefined {
  if (!/\s/.test(value.text)) return link("manifest", value.text);
  const name = /\bimage(?::|\s+value:) +["']?([\w./-]+:[\w./:-]+)["']?$/m.exec(value.text)?.[1];
  const message = `${name} is inside a patch's text, which is not edited; set it under images instead`;
  return name ? opaque(value, "image", { rule: "unpinnable", message }, name) : undefined;
}
