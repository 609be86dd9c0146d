// GitLab's `include`: components, projects and URLs as references, and local files as links.

import { posix } from "node:path";
import { isCommit, isRepositoryPath, isSecure, withoutScheme } from "../../../model/names.ts";
import type { State } from "../../../model/reference.ts";
import type { Receiver } from "../../../model/site.ts";
import type { GitTarget } from "../../../model/target.ts";
import { clipped } from "../../../model/words.ts";
import { isExact, parseVersion } from "../../../versions/version.ts";
import type { Context, Found, Match } from "../../format.ts";
import { dynamic, gitReference, isDynamic, link, malformed, opaque, splitAt } from "../../matches.ts";
import { nextEntry } from "../../syntax/yaml/next-entry.ts";
import type { Scalar } from "../../syntax/yaml/nodes.ts";
import type { Yaml } from "../../syntax/yaml/select.ts";

/** One entry of an `include`. */
export interface Include {
  yaml: Yaml;
  /** Its path in this repository, if it is local. */
  local?: string;
  match?: Match;
  /** What its `inputs` are passed to, if that can be read. */
  receiver?: Receiver;
}

const OWN_SERVER = /^\$(?:CI_SERVER_(?:FQDN|HOST)|\{CI_SERVER_(?:FQDN|HOST)\})(?::\$\{?CI_SERVER_PORT\}?)?(?=\/)/;
const isUrl = (text: string): boolean => /^https?:\/\//i.test(text);

export const includeEntries = (holders: Yaml, context: Context): Include[] =>
  holders
    .at("include")
    .items()
    .items()
    .each()
    .map((yaml) => ({ yaml, ...read(yaml, context) }));

export const includeReferences = ({ local, match }: Include): (Found | undefined)[] =>
  local === undefined ? [match, link("outside", "")] : [link("include", local)];

function read(yaml: Yaml, context: Context): Omit<Include, "yaml"> {
  const [component] = yaml.select("component");
  if (component) return withReceiver(componentReference(component, context));
  const [project] = yaml.select("project");
  if (project) return projectInclude(project, yaml, context);
  const [remote] = yaml.textOr("remote");
  if (remote && (isUrl(remote.text) || yaml.has("remote"))) {
    const receiver = isDynamic(remote.text) ? undefined : ({ kind: "url", url: remote.text } as const);
    return { match: remoteReference(remote, yaml, context), receiver };
  }
  const [local] = yaml.textOr("local");
  if (!local || !isDynamic(local.text))
    return local ? { local: local.text, receiver: { kind: "local", path: local.text } } : {};
  const message = `${clipped(local.text)} is built from variables, so it is not followed; list such files under the config's files`;
  return { match: opaque(local, "git", { rule: "dynamic-ref", message }) };
}

function withReceiver(match: Match): Omit<Include, "yaml"> {
  const { target, written } = match;
  return { match, receiver: target.kind === "git" ? { ...target, ref: written } : undefined };
}

export function projectTarget(
  host: string,
  project: string,
  use: GitTarget["use"],
  paths: string[],
): GitTarget | undefined {
  const path = project.replace(/^\/|\/$/g, "").toLowerCase();
  return isRepositoryPath(path)
    ? { kind: "git", repositories: [{ forge: "gitlab", host, path }], use, paths }
    : undefined;
}

function componentReference(value: Scalar, { hosts }: Context): Match {
  const [name, ref] = splitAt(value.text);
  const own = withoutScheme(hosts.gitlab);
  // Only the FQDN has the path under which a server is installed. After the bare host, it is written out.
  const address = name.replace(OWN_SERVER, (server) => (server.includes("FQDN") ? own : (own.split("/")[0] ?? "")));
  if (isDynamic(address)) return dynamic(value, "git");
  const isOwn = address.toLowerCase().startsWith(`${own}/`);
  const host = isOwn ? own : (address.split("/")[0] ?? "").toLowerCase();
  const [project, component] = [posix.dirname(address.slice(host.length)), posix.basename(address)];
  const target = projectTarget(isOwn ? hosts.gitlab : `https://${host}`, project, "component", [component]);
  const isWellFormed = target && ref && (isOwn || /^[\w.-]+(?::\d+)?$/.test(host));
  return isWellFormed ? gitReference(value, name, ref, target) : malformed(value, "git", "host/project/name@version");
}

function projectInclude(project: Scalar, yaml: Yaml, { hosts }: Context): Omit<Include, "yaml"> {
  const [ref] = yaml.select("ref");
  if (isDynamic(project.text)) return ref && isCommit(ref.text) ? {} : { match: dynamic(project, "git") };
  const files = yaml.at("file").items().select();
  const target = projectTarget(
    hosts.gitlab,
    project.text,
    "include",
    files.map(({ text }) => text),
  );
  if (!target) return { match: malformed(project, "git", "group/project") };
  if (ref) return withReceiver(gitReference(ref, project.text, ref.text, target));
  const message = `${project.text} is included with no ref, so it follows its default branch; add a ref that names a release`;
  return { match: opaque(project, "git", { rule: "unpinnable", message }), receiver: { ...target, ref: "HEAD" } };
}

/** Whether a URL names content that is not meant to change. */
function isVersioned({ pathname, searchParams }: URL): boolean {
  return [...pathname.split("/"), ...searchParams.values()].some((part) => {
    const version = parseVersion(part);
    return isCommit(part) || (version !== undefined && isExact(version));
  });
}

function remoteReference(value: Scalar, yaml: Yaml, { text }: Context): Match {
  if (isDynamic(value.text)) return dynamic(value, "git");
  const url = URL.canParse(value.text) ? new URL(value.text) : undefined;
  if (!url) return malformed(value, "git", "https://host/path");
  // A password or a query may be a secret, and stays out of every report.
  const name = url.origin + url.pathname;
  const unpinnable = (why: string): Match =>
    opaque(value, "git", { rule: "unpinnable", message: `${name} ${why}` }, name);
  if (url.username || url.password) return unpinnable("is fetched with a password; use include:project with a ref");

  const pin = yaml.text("integrity");
  if (!pin) {
    if (!isVersioned(url)) return unpinnable("holds no commit or exact version, so it may change; name one in the URL");
    if (!isSecure(url)) return unpinnable("is not fetched over HTTPS; use an https:// address");
    if (!yaml.has("remote")) return unpinnable("has no room for an integrity key; write the entry as remote: URL");
  }
  const state: State = pin ? { kind: "pinned", pin } : { kind: "floating", ref: name };
  return {
    kind: "reference",
    value,
    name,
    target: { kind: "url", url: url.href },
    state,
    site: { kind: "integrity", ...nextEntry(value, text) },
    written: "",
  };
}
