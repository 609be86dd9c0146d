// The API of Forgejo and Gitea for commits and pull requests. `state.force` is the server's word for a forced push.
import { json } from "../servers.ts";

export function forgejo(repository, state) {
  const forkOf = (pull) => repository.git("merge-base", pull.base, repository.headOf(pull));
  const shown = (pull) => ({
    number: pull.number,
    html_url: `https://forge.test/pull/${pull.number}`,
    state: pull.state === "open" ? "open" : "closed",
    merged: pull.state === "merged",
    merge_base: pull.isFork ? "" : forkOf(pull),
    title: pull.title,
    body: pull.body ?? "",
    // Even after a merge, this is the branch's tip of today.
    head: { ref: pull.branch, sha: repository.tip(pull.branch), repo_id: pull.isFork ? 2 : 1 },
    base: { ref: pull.base, repo_id: 1 },
  });
  const commit = (sha) => {
    const { message, parents } = repository.commit(sha);
    const files = repository.changes(`${sha}^`, sha).map(({ path }) => ({ filename: path }));
    return { sha, commit: { message }, parents: parents.map((id) => ({ sha: id })), files };
  };

  return {
    prefix: /^\/api\/v1\/repos\/acme\/shop\//,
    page: (items, query) => [items, Math.min(Number(query.get("limit") ?? 30), 50)],
    refuse: ({ method, token }) =>
      method !== "GET" &&
      (!token || token === "read-only") &&
      json({ message: "token does not have at least one of required scope(s): [write:repository]" }, 403),
    routes: {
      "GET branches/(.+)": (_, name) =>
        repository.tip(name) &&
        json({ name, commit: { id: repository.tip(name), message: repository.commit(repository.tip(name)).message } }),
      "DELETE branches/(.+)"(_, name) {
        if (repository.openPull(name)) repository.end(repository.openPull(name), "closed");
        repository.git("update-ref", "-d", `refs/heads/${name}`);
        return { status: 204 };
      },
      "GET git/commits/(\\w+)": (_, sha) => json(commit(sha)),
      "GET git/refs/pull/(\\d+)/head": (_, number) =>
        json([{ ref: `refs/pull/${number}/head`, object: { sha: repository.headOf(repository.pulls[number - 1]) } }]),
      "GET compare/(\\w+)\\.\\.\\.(\\w+)": (_, base, head) =>
        json({ total_commits: Number(repository.git("rev-list", "--count", `${base}..${head}`)) }),
      "GET raw/(.+)"({ query }, path) {
        const body = repository.file(query.get("ref"), path);
        return body && { body };
      },
      "POST contents"({ body }) {
        const { branch, new_branch: target = branch, message, files } = body;
        const parent = repository.tip(branch);
        if (target !== branch && repository.tip(target) && !body[state.force])
          return json({ message: `branch already exists [name: ${target}]` }, 422);
        if (files.some(({ path, sha }) => repository.entry(parent, path)?.sha !== sha))
          return json({ message: "sha does not match" }, 422);
        const contents = files.map(({ path, content }) => ({ path, content: Buffer.from(content, "base64") }));
        repository.move(target, repository.commitFiles(parent, contents, message));
        return json({ commit: commit(repository.tip(target)) }, 201);
      },
      // There is no filter by branch.
      "GET pulls": ({ query }) => repository.pulls.map(shown).filter((pull) => pull.state === query.get("state")),
      "GET pulls/(\\d+)/files"(_, number) {
        const pull = repository.pulls[number - 1];
        return repository.changes(forkOf(pull), repository.headOf(pull)).map(({ path }) => ({ filename: path }));
      },
      "POST pulls": ({ body: { head, ...pull } }) =>
        repository.openPull(head)
          ? json({ message: "pull request already exists for these targets" }, 409)
          : json(shown(repository.addPull({ ...pull, branch: head })), 201),
      "PATCH pulls/(\\d+)"({ body }, number) {
        const pull = repository.pulls[number - 1];
        return json(shown(body.state === "closed" ? repository.end(pull, "closed") : Object.assign(pull, body)), 201);
      },
    },
  };
}
