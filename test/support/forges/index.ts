// A clone of acme/shop, and the forge on loopback that hosts it.
import { git, sandbox } from "../sandbox.ts";
import { json, serve } from "../servers.ts";
import { forgejo } from "./forgejo.ts";
import { github } from "./github.ts";
import { gitlab } from "./gitlab.ts";
import { hostedRepository } from "./repository.ts";

const APIS = { github, gitlab, forgejo };

/** What each forge's runner tells a scheduled job. */
const JOBS = {
  github: (origin, sha) => ({
    GITHUB_API_URL: origin,
    GITHUB_REPOSITORY: "acme/shop",
    GITHUB_REF: "refs/heads/main",
    GITHUB_SHA: sha,
  }),
  gitlab: (origin, sha) => ({
    CI_SERVER_URL: origin,
    CI_PROJECT_PATH: "acme/shop",
    CI_COMMIT_BRANCH: "main",
    CI_COMMIT_SHA: sha,
  }),
  forgejo: (origin, sha) => ({
    ...JOBS.github(`${origin}/api/v1`, sha),
    GITHUB_SERVER_URL: origin,
    FORGEJO_SERVER_URL: origin,
  }),
};

/** A route that answers with a list is paged. `state.intercept(call, usual)` may answer in its place. */
function serveApi({ prefix, routes, refuse, page }, state) {
  function usual(call, url) {
    for (const [pattern, answer] of Object.entries(routes)) {
      const match = new RegExp(`^${pattern}$`).exec(call.line);
      if (!match) continue;
      const reply = refuse(call) || answer(call, ...match.slice(1).map(decodeURIComponent));
      if (!Array.isArray(reply)) return reply || undefined;
      const [[items, size], number] = [page(reply, call.query), Number(call.query.get("page") ?? 1)];
      url.searchParams.set("page", number + 1);
      const link = number * size < items.length ? { link: `<${url}>; rel="next"` } : {};
      return json(items.slice((number - 1) * size, number * size), 200, link);
    }
    return undefined;
  }
  return serve(({ method, url, path, headers, body }) => {
    const call = {
      method,
      line: `${method} ${path.replace(prefix, "")}`,
      query: url.searchParams,
      token: headers.authorization?.split(" ")[1],
      body: body.length > 0 && headers["content-type"] === "application/json" ? JSON.parse(body) : undefined,
    };
    state.calls.push(call);
    return state.intercept?.(call, () => usual(call, new URL(url))) ?? usual(call, new URL(url));
  });
}

export async function hosted(forge, files, { remote = {}, objectFormat = "sha1", ...settings } = {}) {
  const box = sandbox(files, remote);
  const server = hostedRepository(objectFormat);
  const state = { calls: [], uploads: [], force: "force_overwrite_new_branch", ...settings };
  const api = await serveApi(APIS[forge](server, state), state);
  const local = (...args) => git(box.dir, args);
  local("init", "-q", "-b", "main", `--object-format=${objectFormat}`);
  local("remote", "add", "origin", `${api.origin}/acme/shop.git`);

  const push = (branch = "main") => {
    local("push", "-qf", server.folder, `HEAD:refs/heads/${branch}`);
    local("update-ref", `refs/remotes/origin/${branch}`, "HEAD");
  };
  const commit = (more = {}) => {
    box.put(more);
    local("add", "-A");
    local("commit", "-qm", "work", "--allow-empty");
  };
  /** Brings the clone to where a branch is on the forge. */
  const checkOut = (branch = "main") => {
    local("fetch", "-q", server.folder, "+refs/heads/*:refs/remotes/origin/*");
    local("checkout", "-qfB", branch, `origin/${branch}`);
  };
  commit();
  push();

  const job = (token = "token") => ({
    ...JOBS[forge](api.origin, server.tip("main")),
    [`${forge.toUpperCase()}_TOKEN`]: token,
  });
  const writes = () => state.calls.filter(({ method }) => method !== "GET").map(({ line }) => line);
  return {
    ...box,
    origin: api.origin,
    server,
    state,
    job,
    writes,
    commit,
    push,
    checkOut,
    git: local,
    /** Commits to main, there and here. */
    land(more) {
      commit(more);
      push();
    },
    /** Runs the command in a job. */
    async inJob(line, env = {}) {
      state.calls.length = 0;
      return { ...(await box.run(line, { env: { ...job(), ...env } })), writes: writes() };
    },
  };
}
