// A forge on loopback: real repositories behind `git http-backend`, and the lists of each owner's.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { git, scratch } from "./sandbox.ts";
import { gitBackend, json, serve } from "./servers.ts";

const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, "\n"];

function change([path, content]) {
  if (content.submodule) return [`M 160000 ${content.submodule} ${path}\n`];
  return [`M ${content.linkTo ? 120000 : 100644} inline ${path}\n`, ...data(content.linkTo ?? content)];
}

/** Makes `files` the whole tree of a new commit on a branch. A file may be `{ linkTo }` or `{ submodule }`. */
export function commitTo(folder, files, branch = "main") {
  const parent = git(folder, ["for-each-ref", "--format=%(objectname)", `refs/heads/${branch}`]);
  const stream = [
    `commit refs/heads/${branch}\ncommitter Tests <tests@example.invalid> 1700000000 +0100\n`,
    ...data("work"),
    parent ? `from ${parent}\ndeleteall\n` : "",
    ...Object.entries(files).flatMap(change),
  ];
  git(folder, ["fast-import", "--quiet"], Buffer.concat(stream.map((part) => Buffer.from(part))));
  return git(folder, ["rev-parse", `refs/heads/${branch}`]);
}

const LISTS = [
  /^\/api\/v[13]\/(?<kind>orgs|users)\/(?<owner>[^/]+)\/repos$/,
  /^\/api\/v4\/(?<kind>groups|users)\/(?<owner>[^/]+)\/projects$/,
];
const PAGE = 2;

const tokenOf = ({ headers: { authorization = "" } }) =>
  authorization.startsWith("Basic ") ? atob(authorization.slice(6)).split(":")[1] : authorization.split(" ")[1];

/**
 * `repositories` maps a path to `{ files, archived, fork, token, hasFilters, objectFormat }`. One with no files is
 * empty. `users` are the owners that are no organisation, and `intercept` may answer a request first.
 */
export async function forge(repositories, { users = [], intercept = (_request, _root) => undefined } = {}) {
  const root = scratch();
  const folderOf = (path) => join(root, `${path.toLowerCase()}.git`);
  const commits = {};
  function add(path, spec) {
    const { files, hasFilters = true, objectFormat = "sha1" } = spec;
    repositories[path] = spec;
    git(root, ["init", "-q", "--bare", "--template=", "-b", "main", `--object-format=${objectFormat}`, folderOf(path)]);
    if (hasFilters) git(folderOf(path), ["config", "uploadpack.allowFilter", "true"]);
    if (files) commits[path] = commitTo(folderOf(path), files);
  }
  for (const [path, spec] of Object.entries(repositories)) add(path, spec);
  const isVisible = ({ token }, request) => !token || token === tokenOf(request);

  function list(request, { kind, owner }) {
    const { url } = request;
    const prefix = `${decodeURIComponent(owner)}/`;
    const owned = Object.entries(repositories).filter(([path]) => path.toLowerCase().startsWith(prefix));
    if (owned.length === 0 || users.includes(owner) !== (kind === "users")) return undefined;
    const rows = owned
      .filter(([, each]) => isVisible(each, request))
      .map(([path, { files, token, archived = false, fork = false }]) =>
        url.pathname.startsWith("/api/v4/")
          ? { path_with_namespace: path, archived, empty_repo: !files, ...(fork && { forked_from_project: { id: 1 } }) }
          : { full_name: path, archived, fork, private: Boolean(token), size: files ? 1 : 0 },
      );
    const page = Number(url.searchParams.get("page") ?? 1);
    const next = new URL(url);
    next.searchParams.set("page", page + 1);
    const link = rows.length > page * PAGE && { link: `<${next}>; rel="next"` };
    return json(rows.slice((page - 1) * PAGE, page * PAGE), 200, link);
  }

  const server = await serve(async (request) => {
    const first = await intercept(request, root);
    if (first) return first;
    const listed = LISTS.map((pattern) => pattern.exec(request.path)?.groups).find(Boolean);
    if (listed) return list(request, listed);
    const path = /^\/(.+)\.git\//.exec(request.path)?.[1];
    if (!path) return undefined;
    const [, spec = {}] = Object.entries(repositories).find(([name]) => name.toLowerCase() === path) ?? [];
    if (existsSync(folderOf(path)) && isVisible(spec, request)) return gitBackend(root, request);
    return { status: tokenOf(request) ? 404 : 401 };
  });
  return { ...server, root, commits, folderOf, add };
}
