// The places for references in workflows and action files, which GitHub, Forgejo and Gitea share.

import { isRepositoryPath } from "../../../model/names.ts";
import { pinBreakage } from "../../../model/pin-breakers.ts";
import { type Repository, USUAL_HOSTS } from "../../../model/resolver.ts";
import type { GitTarget } from "../../../model/target.ts";
import type { Found, Hosts, Match } from "../../format.ts";
import {
  asService,
  built,
  dynamic,
  gitReference,
  isDynamic,
  left,
  link,
  malformed,
  opaque,
  prefixedImage,
  splitAt,
} from "../../matches.ts";
import type { Value } from "../../syntax/syntax.ts";
import type { Yaml } from "../../syntax/yaml/select.ts";
import { forgeAt } from "../../urls.ts";

export type Server = Pick<Repository, "forge" | "host">;

/** Where short names are looked for, first choice first. */
export type Servers = [Server, ...Server[]];

const DOCKER = "docker://";

/** An enterprise host serves its own actions first, and public ones from github.com. */
export function githubServers({ github }: Hosts): Servers {
  const fallback: Server[] = github === USUAL_HOSTS.github ? [] : [{ forge: "github", host: USUAL_HOSTS.github }];
  return [{ forge: "github", host: github }, ...fallback];
}

/** Gitea's and Forgejo's runners take a reusable workflow from their own server, wherever their actions come from. */
export const instanceServers = ({ instance }: Hosts): Servers | undefined =>
  instance ? [{ forge: "forgejo", host: instance }] : undefined;

/** `reusable` is where a job's short name is looked for. With none, that is not known. */
export function workflowReferences(
  yaml: Yaml,
  hosts: Hosts,
  servers: Servers,
  reusable: Servers | undefined,
): (Found | undefined)[] {
  const jobs = yaml.at("jobs", "*");
  const steps = withParallel(jobs.and(yaml.at("runs")).at("steps", "*"));
  const pushes = steps.filter((step) => /(?:^|\/)docker\/build-push-action@/.test(step.text("uses") ?? ""));
  return [
    ...steps.select("uses").map((value) => uses(value, "action", servers, hosts)),
    ...jobs.select("uses").map((value) => uses(value, "workflow", reusable, hosts)),
    ...pushes.select("with", "tags").flatMap(builtTags),
    ...jobs.at("services", "*").textOr("image").map(containerImage).map(asService),
    ...jobs.at("container").textOr("image").map(containerImage),
    ...yaml.select("runs", "image").map(actionImage),
  ];
}

export const containerImages = (jobs: Yaml): Value[] =>
  jobs.at("container").and(jobs.at("services", "*")).textOr("image");

const containerImage = (value: Value): Match | undefined =>
  prefixedImage(value, value.text.startsWith(DOCKER) ? DOCKER : "");

const builtTags = (tags: Value): Found[] =>
  tags.text.split(/[,\n]/).flatMap((text) => (text.trim() ? built({ ...tags, text: text.trim() }) : []));

function withParallel(steps: Yaml): Yaml {
  const levels = [steps];
  // Aliases can nest deeper than any file, but no runner follows them far.
  for (let inner = steps.at("parallel", "*"); inner.has() && levels.length < 20; inner = inner.at("parallel", "*")) {
    levels.push(inner);
  }
  return steps.and(...levels);
}

const actionImage = (value: Value): Found | undefined =>
  value.text.startsWith(DOCKER) ? prefixedImage(value, DOCKER) : link("dockerfile", value.text);

function uses(value: Value, use: "action" | "workflow", servers: Servers | undefined, hosts: Hosts): Found | undefined {
  const { text } = value;
  if (text.startsWith(DOCKER)) return prefixedImage(value, DOCKER);
  if (/^(?:\.\.?|\$)(?:[/\\]|$)/.test(text)) {
    const via = text.startsWith("$") ? "repository" : "workspace";
    return link(use === "workflow" ? "workflow" : via, text.replace(/^\$/, "."));
  }
  if (isDynamic(text)) return dynamic(value, "git");

  const [name, ref] = splitAt(text);
  if (!servers && !/^https?:/i.test(name)) {
    const message = `${text} is on the server that runs it, which is not known here; pass --forgejo-host`;
    return opaque(value, "git", { rule: "unpinnable", message }, name);
  }
  const target = actionTarget(name, use, servers ?? githubServers(hosts), hosts);
  if (!ref || !target) return malformed(value, "git", "owner/repository@ref");
  const match = gitReference(value, name, ref, target);
  const breakage = pinBreakage(target, ref);
  return breakage ? left(match, { rule: "unpinnable", message: `${text} is left as it is: ${breakage}` }) : match;
}

/** Reads `[https://host/]owner/repository[/path]`. */
export function actionTarget(
  name: string,
  use: GitTarget["use"],
  servers: Servers,
  hosts: Hosts,
): GitTarget | undefined {
  const origin = /^https?:\/\/[\w.:[\]-]+(?=\/)/i.exec(name)?.[0].toLowerCase();
  const [owner, repository = "", ...rest] = name.slice(origin ? origin.length + 1 : 0).split("/");
  const path = `${owner}/${repository.replace(/\.git$/, "")}`.toLowerCase();
  if (!isRepositoryPath(path)) return undefined;
  const [first, ...others]: Servers = origin ? [{ forge: forgeAt(origin, hosts), host: origin }] : servers;
  const repositories: GitTarget["repositories"] = [
    { ...first, path },
    ...others.map((server) => ({ ...server, path })),
  ];
  return { kind: "git", repositories, use, paths: [rest.join("/")] };
}
