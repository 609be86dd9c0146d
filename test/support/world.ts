// A resolver over made-up repositories and images, whose ids follow from their names.
import { createHash } from "node:crypto";
import { imageKey, parseImage } from "../../src/model/names.ts";
import { failed, found, missing, resolverOf } from "../../src/model/resolver.ts";

const hash = (algorithm, text) => createHash(algorithm).update(text).digest("hex");
const NOW = Date.now();
const daysAgo = (days) => new Date(NOW - days * 86_400_000).toISOString();

/** The commit with this label, in any repository. */
export const sha = (label) => hash("sha1", label);

/** The digest that an image's tag names now, or named in another `build`. */
export function digest(reference, build = "now") {
  const { image, tag } = parseImage(reference);
  return `sha256:${hash("sha256", `${imageKey(image)}:${tag} ${build}`)}`;
}

export const integrity = (text) => `sha256-${createHash("sha256").update(text).digest("base64")}`;

/**
 * `versions` are tags on commits of the same label. `tags` and `branches` map more names to labels. `releases`
 * gives a tag `{ age, stable }`, or false for none. `files` maps a path, or `label:path`, to its text. `ahead` are
 * the labels of commits after the last version.
 */
export const TOOL = { versions: ["v1.0.0", "v1.1.0", "v1.2.0", "v2.0.0"], tags: { v1: "v1.2.0", v2: "v2.0.0" } };

/** A world in which acme/tool differs from the usual one. */
export const tool = (more) => ({ repositories: { "acme/tool": { ...TOOL, ...more } } });

const REPOSITORIES = {
  "github.com/acme/tool": TOOL,
  "github.com/acme/lint": TOOL,
  "gitlab.com/acme/kit": { versions: ["1.1.0", "1.2.0", "1.2.3", "2.0.0"] },
};
const IMAGES = [
  "node:20",
  "node:22",
  "node:latest",
  "redis:7",
  "golang:1.20",
  "ghcr.io/acme/app:1.0",
  "hashicorp/terraform:1.14.8",
  "hashicorp/terraform:1.15.0",
];

function refsOf(spec) {
  const commits = (labels) => Object.fromEntries(Object.entries(labels).map(([name, label]) => [name, sha(label)]));
  const tags = commits({ ...Object.fromEntries((spec.versions ?? []).map((name) => [name, name])), ...spec.tags });
  const tagObjects = Object.fromEntries(Object.entries(tags).map(([name, commit]) => [sha(`tag ${name}`), commit]));
  return {
    tags,
    tagObjects,
    branches: commits({ main: "tip", ...spec.branches }),
    defaultBranch: "main",
    movedTo: spec.movedTo,
  };
}

/**
 * A repository's name needs its host, unless that is github.com. `sameAs` gives a tag another's digest, and `pushes`
 * its age in days and then its earlier builds. `asked` lists each question.
 */
export function world({
  repositories = {},
  images = [],
  advisories = [],
  pages = {},
  sameAs = {},
  pushes = {},
  failing = /^$/,
} = {}) {
  const withHost = (name) => (/^[^/]+\./.test(name) ? name : `github.com/${name}`);
  const specs = {
    ...REPOSITORIES,
    ...Object.fromEntries(Object.entries(repositories).map(([name, spec]) => [withHost(name), spec])),
  };
  const tagsOf = (image) =>
    [...IMAGES, ...images]
      .map(parseImage)
      .filter((each) => imageKey(each.image) === imageKey(image))
      .map(({ tag }) => tag);
  const entryFor = (record, image, tag) =>
    Object.entries(record).find(([name]) => digest(name) === digest(`${imageKey(image)}:${tag}`))?.[1];
  const digestOf = (image, tag) => digest(entryFor(sameAs, image, tag) ?? `${imageKey(image)}:${tag}`);

  const facts = {
    refs: (_, spec) => refsOf(spec),
    commit: ({ id, tag }, spec) => ({
      id: (spec.untagged ?? []).map(sha).find((each) => each.startsWith(id)) ?? (id.length < 40 ? missing : id),
      date: daysAgo(spec.commitAges?.[tag] ?? 500),
    }),
    release({ tag }, spec) {
      const { age = 400, stable = true } = spec.releases?.[tag] || {};
      return spec.releases?.[tag] !== false && spec.versions?.includes(tag)
        ? { date: daysAgo(age), stable }
        : undefined;
    },
    file: ({ ref, path }, { files = {} }) =>
      Object.entries(files).find(([key]) => key.endsWith(`:${path}`) && sha(key.split(":")[0]) === ref)?.[1] ??
      files[path],
    contains: ({ commit }, spec) => (spec.untagged ?? []).map(sha).includes(commit),
    exists: ({ commit, path }, spec) => facts.file({ ref: commit, path }, spec) !== undefined,
    precedes({ commit, tip }, { versions = [], ahead = [] }) {
      // What is not named lies before the first version.
      const history = [...versions, ...ahead, "tip"].map(sha);
      return history.includes(tip) && history.indexOf(commit) <= history.indexOf(tip);
    },
    archived: (_, spec) => spec.archived ?? false,
    renamed: (_, spec) => spec.renamed,
    advisories: ({ names }) => advisories.filter(({ name }) => names.includes(name)),
    manifest({ image, ref }) {
      const builds = (build) => tagsOf(image).map((tag) => digest(`${imageKey(image)}:${tag}`, build));
      if (tagsOf(image).includes(ref)) return { digest: digestOf(image, ref), index: true };
      if (builds("arm64").includes(ref)) return { digest: ref, index: false };
      return [...builds("now"), ...builds("old")].includes(ref) ? { digest: ref, index: true } : undefined;
    },
    platforms: ({ image, tag }) => [digest(`${imageKey(image)}:${tag}`, "arm64")],
    tags: ({ image }) => tagsOf(image),
    pushes({ image, tag }) {
      const [days, ...earlier] = entryFor(pushes, image, tag) ?? [100];
      const before = earlier.map((build) => ({ digest: digest(`${imageKey(image)}:${tag}`, build) }));
      return [{ digest: digestOf(image, tag), date: daysAgo(days) }, ...before];
    },
    download: ({ url }) => pages[url] && { text: pages[url], integrity: integrity(pages[url]) },
  };

  const asked = [];
  const resolver = resolverOf(async (fact, question) => {
    const name =
      question.repository && `${question.repository.host.replace("https://", "")}/${question.repository.path}`;
    const subject = `${fact} ${name ?? (question.image ? imageKey(question.image) : "")}`;
    asked.push(subject);
    if (failing.test(subject)) return failed("the server is down");
    const value = name && !specs[name] ? undefined : facts[fact](question, specs[name]);
    return value === undefined || value.id === missing ? missing("it was not found") : found(value);
  });
  return { resolver, asked };
}
