// The images and services of a GitLab pipeline.

import { parseImage } from "../../../model/names.ts";
import type { Match } from "../../format.ts";
import { asService, dynamic, prefixedImage } from "../../matches.ts";
import { partOf, type Value } from "../../syntax/syntax.ts";
import type { Node } from "../../syntax/yaml/nodes.ts";
import type { Yaml } from "../../syntax/yaml/select.ts";

/** The dependency proxy serves Docker Hub's images under this prefix. */
export const PROXY = /^\$\{?CI_DEPENDENCY_PROXY_(?:DIRECT_)?GROUP_IMAGE_PREFIX\}?\//;

/** The nodes that are an image, or have one as their `name`. */
export function placesOf(holders: Yaml, key: "image" | "services"): Yaml {
  // An alias or a `!reference` can put a list of services inside the list.
  const services = holders.at("services", "*");
  return key === "image" ? holders.at(key) : holders.at(key).and(services, services.items());
}

export function pipelineImages(root: Yaml, jobs: Yaml): (Match | undefined)[] {
  const [images, services] = [placesOf(root.and(jobs), "image"), placesOf(root.and(jobs), "services")];
  const places = images.and(services);
  return [
    ...services.textOr("name").map(pipelineImage).map(asService),
    ...images.textOr("name").map(pipelineImage),
    ...places.and(places.at("name")).nodes.map(borrowedImage),
  ];
}

/** A `!reference` is no concern where it leads to a job's own image, which is scanned in its own right. */
function borrowedImage(node: Node): Match | undefined {
  const path =
    node.kind === "list" && node.tag === "!reference" ? node.items.filter((item) => item.kind === "scalar") : [];
  const text = path
    .slice(0, 9)
    .map((item) => item.text)
    .join(", ");
  const isScanned = /^(?:[^,]+, )?(?:image|services)(?:, name)?$/.test(text);
  return path[0] && !isScanned ? dynamic({ ...path[0], text: `!reference [${text}]` }, "image") : undefined;
}

export function pipelineImage(value: Value): Match | undefined {
  const prefix = PROXY.exec(value.text)?.[0] ?? "";
  const match = prefixedImage(value, prefix);
  const [, name = "", read = "", bare, braced] =
    /^([^$]*?)([:@]?\$(?:(\w+)|\{(\w+)\}))$/.exec(value.text.slice(prefix.length, 700)) ?? [];
  const key = bare ?? braced;
  const parsed = read.startsWith("$") ? undefined : parseImage(name);
  if (!match || !key || (name !== "" && (!parsed || parsed.tag))) return match;
  const { span } = partOf(value, value.text.length - read.length);
  return { ...match, site: { kind: "reader", span, key, image: parsed?.image } };
}
