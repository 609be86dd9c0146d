// Starts the built Action as a runner does, beside a GitHub API on loopback that keeps a real git repository.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { execute, git, PROJECT, put, sandbox } from "./sandbox.ts";
import { json, serve } from "./servers.ts";

export const RUNNER_TOKEN = "ghs_runner";
const META = parse(readFileSync(join(PROJECT, "action.yml"), "utf8"));

function gitHub(dir, state) {
  const run = (args, input?) => git(dir, args, input);
  const entries = (tree) =>
    run(["ls-tree", "-r", tree])
      .split("\n")
      .map((line) => /^(?<mode>\d+) \w+ (?<sha>\w+)\t(?<path>.*)/.exec(line).groups);
  const tip = (ref) => run(["for-each-ref", "--format=%(objectname)", `refs/${ref}`]);

  function createTree({ base_tree, tree }, token) {
    if (token === RUNNER_TOKEN && tree.some(({ path }) => path.startsWith(".github/workflows/"))) {
      return json({ message: "Resource not accessible by integration" }, 403);
    }
    run(["read-tree", base_tree ?? "--empty"]);
    for (const { path, mode, content, sha = run(["hash-object", "-w", "--stdin"], content) } of tree) {
      run(["update-index", "--add", "--cacheinfo", `${mode},${sha},${path}`]);
    }
    return json({ sha: run(["write-tree"]) }, 201);
  }
  const routes = {
    "GET git/ref/(.+)": (_, ref) => (tip(ref) ? json({ object: { sha: tip(ref) } }) : undefined),
    "GET git/commits/(.+)": (_, sha) =>
      json({
        sha,
        message: run(["log", "-1", "--format=%B", sha]),
        tree: { sha: run(["rev-parse", `${sha}^{tree}`]) },
      }),
    "GET git/trees/(.+)": (_, sha) => json({ tree: entries(sha), truncated: false }),
    "GET compare/(\\w+)\\.\\.\\.(\\w+)": (_, base, head) =>
      json({ status: run(["merge-base", base, head]) === head ? "behind" : "ahead" }),
    "POST git/blobs": ({ body }) =>
      json({ sha: run(["hash-object", "-w", "--stdin"], Buffer.from(body.content, "base64")) }, 201),
    "POST git/trees": ({ body, token }) => createTree(body, token),
    "POST git/commits": ({ body }) =>
      json({ sha: run(["commit-tree", body.tree, "-p", body.parents[0]], body.message) }, 201),
    "POST git/refs": ({ body }) => json(run(["update-ref", body.ref, body.sha, ""]), 201),
    "PATCH git/refs/(.+)": ({ body }, ref) => json(run(["update-ref", `refs/${ref}`, body.sha])),
    "GET pulls": () => json(state.pulls.filter((pull) => pull.state === "open")),
    "POST pulls": ({ body }) => {
      const number = state.pulls.length + 1;
      state.pulls.push({
        ...body,
        number,
        state: "open",
        base: { ref: body.base },
        head: { ref: body.head },
        html_url: `https://forge.test/pull/${number}`,
      });
      return json(state.pulls.at(-1), 201);
    },
    "PATCH pulls/(\\d+)": ({ body }, number) => json(Object.assign(state.pulls[number - 1], body)),
    "POST code-scanning/sarifs": () =>
      state.scanning ? json({ id: "1" }, 202) : json({ message: "Resource not accessible by integration" }, 403),
  };
  return serve(({ method, path, headers, body }) => {
    const call = {
      line: `${method} ${decodeURIComponent(path).replace("/repos/acme/shop/", "")}`,
      token: headers.authorization?.split(" ")[1],
      body: body.length > 0 && JSON.parse(body),
    };
    state.calls.push(call);
    for (const [pattern, answer] of Object.entries(routes)) {
      const match = new RegExp(`^${pattern}$`).exec(call.line);
      if (match) return answer(call, ...match.slice(1));
    }
    return undefined;
  });
}

/** A checkout of `files`, whose look-ups are answered from a snapshot of the made-up world. */
export async function runner(files, node = process.execPath) {
  const box = sandbox(files);
  const state = { pulls: [], calls: [], scanning: true };
  git(box.dir, ["init", "-q", "-b", "main"]);
  const commit = (more = {}) => {
    box.put(more);
    git(box.dir, ["add", "-A"]);
    git(box.dir, ["commit", "-qm", "work", "--allow-empty"]);
  };
  commit();
  const api = await gitHub(box.dir, state);

  async function step(inputs = {}, environment = {}) {
    const snapshot = join(box.home, "snapshot.json");
    await box.run(
      `${inputs.command ?? "check"} --save-snapshot ${snapshot}${inputs.latest ? " --latest" : ""}${inputs.deep ? " --deep" : ""}`,
    );
    const defaults = Object.entries(META.inputs).map(([name, input]) => [
      name,
      (input.default ?? "").replace("${{ github.token }}", RUNNER_TOKEN),
    ]);
    const given = Object.entries({ ...Object.fromEntries(defaults), snapshot, ...inputs }).map(([name, value]) => [
      `INPUT_${name.toUpperCase()}`,
      value,
    ]);
    put(box.home, { output: "", summary: "" });
    state.calls.length = 0;
    const env = {
      ...box.env,
      ...Object.fromEntries(given),
      GITHUB_WORKSPACE: box.dir,
      GITHUB_REPOSITORY: "acme/shop",
      GITHUB_REF: "refs/heads/main",
      GITHUB_SHA: git(box.dir, ["rev-parse", "main"]),
      GITHUB_API_URL: api.origin,
      GITHUB_OUTPUT: join(box.home, "output"),
      GITHUB_STEP_SUMMARY: join(box.home, "summary"),
      RUNNER_TEMP: box.home,
      ...environment,
    };
    const result = await execute(node, [join(PROJECT, META.runs.main)], { cwd: box.dir, env });
    const outputs = [...readFileSync(env.GITHUB_OUTPUT, "utf8").matchAll(/^([\w-]+)<<.*\n(.*)/gm)].map(
      ([, name, value]) => [name, value],
    );
    const writes = state.calls.filter(({ line }) => !line.startsWith("GET"));
    return {
      ...result,
      writes,
      outputs: Object.fromEntries(outputs),
      summary: readFileSync(env.GITHUB_STEP_SUMMARY, "utf8"),
    };
  }
  return { ...box, state, step, commit, git: (...args) => git(box.dir, args) };
}
