// GitLab's API for commits and merge requests.
import { json } from "../servers.ts";

export function gitlab(repository) {
  const shown = (pull) => ({
    iid: pull.number,
    web_url: `https://forge.test/pull/${pull.number}`,
    state: pull.state === "open" ? "opened" : pull.state,
    title: pull.title,
    description: pull.body?.trimEnd() ?? null,
    sha: repository.headOf(pull),
    source_branch: pull.branch,
    target_branch: pull.base,
    source_project_id: pull.isFork ? 2 : 1,
    target_project_id: 1,
  });
  const commit = (id) => {
    const { parents, message, authored, committed } = repository.commit(id) ?? {};
    return message && { id, message, parent_ids: parents, authored_date: authored, committed_date: committed };
  };

  return {
    prefix: /^\/api\/v4\/projects\/acme%2Fshop\//,
    page: (items, query) => [items, Math.min(Number(query.get("per_page") ?? 20), 100)],
    // A job's token comes in a header of its own, and so counts as none here.
    refuse: ({ method, token }) =>
      method !== "GET" &&
      (!token
        ? json({ message: "401 Unauthorized" }, 401)
        : token === "read-only" &&
          json({ error: "insufficient_scope", error_description: "The request requires higher privileges." }, 403)),
    routes: {
      "GET repository/branches/([^/]+)": (_, name) =>
        repository.tip(name) && json({ name, commit: commit(repository.tip(name)) }),
      "GET repository/commits/(\\w+)": (_, id) => commit(id) && json(commit(id)),
      "GET repository/commits/(\\w+)/diff": (_, id) =>
        repository
          .changes(`${id}^`, id)
          .map(({ status, path }) => ({ old_path: path, new_path: path, deleted_file: status === "D" })),
      "GET repository/commits/(\\w+)/refs": (_, id) =>
        repository
          .git("branch", "--format=%(refname:short)", "--contains", id)
          .split("\n")
          .map((name) => ({ type: "branch", name })),
      "GET repository/files/([^/]+)/raw"({ query }, path) {
        const body = repository.file(query.get("ref"), path);
        return body && { body };
      },
      "POST repository/commits"({ body: { branch, start_sha: start, commit_message: message, actions, force } }) {
        if (!repository.commit(start)) return json({ message: `Cannot find start_sha '${start}'` }, 400);
        if (repository.tip(branch) && !force)
          return json({ message: `A branch called '${branch}' already exists.` }, 400);
        const files = actions.map(({ file_path: path, content, encoding }) => ({
          path,
          content: Buffer.from(content, encoding),
        }));
        repository.move(branch, repository.commitFiles(start, files, message));
        return json(commit(repository.tip(branch)), 201);
      },
      "GET merge_requests": ({ query }) =>
        repository.pulls
          .map(shown)
          .filter((each) =>
            ["state", "source_branch", "target_branch"].every((key) => [null, each[key]].includes(query.get(key))),
          ),
      "POST merge_requests": ({ body: { source_branch: branch, target_branch: base, title, description } }) =>
        repository.openPull(branch)
          ? json({ message: ["Another open merge request already exists for this source branch: !1"] }, 409)
          : json(shown(repository.addPull({ branch, base, title, body: description })), 201),
      "PUT merge_requests/(\\d+)"({ body: { state_event: event, title, description } }, number) {
        const pull = repository.pulls[number - 1];
        return json(
          shown(event === "close" ? repository.end(pull, "closed") : Object.assign(pull, { title, body: description })),
        );
      },
    },
  };
}
