// GitHub's API for commits, pull requests and code scanning.
import { gunzipSync } from "node:zlib";
import { json } from "../servers.ts";

/** The runner's token may never change a workflow. Any token named `read-only` may change nothing. */
export const RUNNER_TOKEN = "ghs_runner";

const REFUSED = json({ message: "Resource not accessible by integration" }, 403);

export function github(repository, state) {
  const shown = (pull) => ({
    number: pull.number,
    html_url: `https://forge.test/pull/${pull.number}`,
    state: pull.state === "open" ? "open" : "closed",
    merged_at: pull.state === "merged" ? "2026-01-01T00:00:00Z" : null,
    title: pull.title,
    body: pull.body ?? null,
    head: { ref: pull.branch, sha: repository.headOf(pull), repo: { id: pull.isFork ? 2 : 1 } },
    base: { ref: pull.base, repo: { id: 1 } },
  });
  const invalid = (message) => json({ message: "Validation Failed", errors: [{ code: "custom", message }] }, 422);
  const { uploads } = state;

  return {
    prefix: /^(?:\/api\/v3)?\/repos\/acme\/shop\//,
    page: (items, query) => [items, Math.min(Number(query.get("per_page") ?? 30), 100)],
    refuse: ({ method, token }) => method !== "GET" && (!token || token === "read-only") && REFUSED,
    routes: {
      "GET git/ref/heads/(.+)": (_, branch) =>
        repository.tip(branch) && json({ object: { sha: repository.tip(branch) } }),
      "GET git/commits/(\\w+)"(_, sha) {
        const { tree, parents, message } = repository.commit(sha) ?? {};
        return (
          tree &&
          json({ sha, message: message.trim(), tree: { sha: tree }, parents: parents.map((id) => ({ sha: id })) })
        );
      },
      "GET git/trees/(\\w+)"({ query }, sha) {
        const truncated = query.has("recursive") && state.isHuge === true;
        return json({
          tree: repository.entries(sha, ...(query.has("recursive") && !truncated ? ["-r", "-t"] : [])),
          truncated,
        });
      },
      "GET compare/(\\w+)\\.\\.\\.(\\w+)": (_, base, head) =>
        json({ status: repository.holds(base, head) ? "behind" : "diverged" }),
      "POST git/blobs": ({ body }) => json({ sha: repository.store(Buffer.from(body.content, "base64")) }, 201),
      "POST git/trees"({ body: { base_tree, tree }, token }) {
        if (token === RUNNER_TOKEN && tree.some(({ path }) => path.startsWith(".github/workflows/"))) return REFUSED;
        const entries = tree.map((entry) => ({ ...entry, sha: entry.sha ?? repository.store(entry.content) }));
        return json({ sha: repository.makeTree(base_tree, entries) }, 201);
      },
      "POST git/commits": ({ body }) =>
        json({ sha: repository.makeCommit(body.tree, body.parents, body.message) }, 201),
      "POST git/refs"({ body: { ref, sha } }) {
        const branch = ref.replace("refs/heads/", "");
        return repository.tip(branch)
          ? json({ message: "Reference already exists" }, 422)
          : json(repository.move(branch, sha), 201);
      },
      "PATCH git/refs/heads/(.+)": ({ body }, branch) =>
        body.force || repository.holds(body.sha, repository.tip(branch))
          ? json(repository.move(branch, body.sha))
          : json({ message: "Update is not a fast forward" }, 422),
      "GET pulls": ({ query }) =>
        repository.pulls
          .filter(({ isFork, branch }) =>
            [null, `${isFork ? "stranger" : "acme"}:${branch}`].includes(query.get("head")),
          )
          .filter(({ base }) => [null, base].includes(query.get("base")))
          .map(shown)
          .filter((pull) => pull.state === query.get("state")),
      "POST pulls": ({ body: { head, ...pull } }) =>
        repository.openPull(head)
          ? invalid(`A pull request already exists for acme:${head}.`)
          : pull.body.length > 65_536
            ? invalid("body is too long (maximum is 65536 characters)")
            : json(shown(repository.addPull({ ...pull, branch: head })), 201),
      "PATCH pulls/(\\d+)"({ body }, number) {
        const pull = repository.pulls[number - 1];
        return json(shown(body.state === "closed" ? repository.end(pull, "closed") : Object.assign(pull, body)));
      },

      // An upload is only taken in here. What becomes of it shows later, in its status.
      "POST code-scanning/sarifs"({ body: { sarif, ...upload }, token }) {
        if (state.scanningToken !== undefined && token !== state.scanningToken) return REFUSED;
        const [run] = JSON.parse(gunzipSync(Buffer.from(sarif, "base64"))).runs;
        const category = run.automationDetails?.id.replace(/\/[^/]*$/, "") ?? "";
        uploads.push({
          ...upload,
          token,
          run,
          category,
          created_at: new Date(state.clock?.now() ?? Date.now()).toISOString(),
        });
        return json({ id: `s${uploads.length}` }, 202);
      },
      "GET code-scanning/sarifs/s(\\d+)"(_, number) {
        if (state.pending-- > 0) return json({ processing_status: "pending" });
        const errors = uploads[number - 1].run.invocations[0].executionSuccessful
          ? state.errors
          : ["unsuccessful execution"];
        return json({ processing_status: errors ? "failed" : "complete", errors: errors ?? null });
      },
      "GET code-scanning/analyses": () =>
        uploads.length > 0 &&
        json(uploads.map(({ run, token, ...upload }, n) => ({ ...upload, sarif_id: `s${n + 1}` }))),
    },
  };
}
