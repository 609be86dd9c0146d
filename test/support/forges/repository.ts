// A bare git repository with pull requests, which each forge's test server puts its own API over.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { git, scratch } from "../sandbox.ts";

export function hostedRepository(objectFormat = "sha1") {
  const folder = scratch();
  const run = (args, input?) => git(folder, args, input);
  // What an id names never changes, and starting git is most of these tests' time.
  const known = new Map();
  const maybe = (args) => {
    const key = args.join(" ");
    try {
      if (!known.has(key) || !/\b[0-9a-f]{40}/.test(key)) known.set(key, run(args));
      return known.get(key);
    } catch {
      return undefined;
    }
  };
  const refFile = (branch) => join(folder, "refs/heads", branch);
  run(["init", "-q", "--template=", "--bare", "-b", "main", `--object-format=${objectFormat}`]);
  const pulls = [];

  const repository = {
    folder,
    pulls,
    git: (...args) => run(args),
    tip: (branch) => (existsSync(refFile(branch)) ? readFileSync(refFile(branch), "utf8").trim() : undefined),
    store: (bytes) => run(["hash-object", "-w", "--stdin"], bytes),
    commit(id) {
      const [tree, parents, authored, committed, message] =
        maybe(["log", "-1", "--format=%T%x00%P%x00%aI%x00%cI%x00%B", id, "--"])?.split("\0") ?? [];
      return (
        tree && { id, tree, parents: parents.split(" ").filter(Boolean), authored, committed, message: `${message}\n` }
      );
    },
    entries: (tree, ...flags) =>
      [...(maybe(["ls-tree", "-z", ...flags, tree]) ?? "").matchAll(/(\d+) (\w+) (\w+)\t([^\0]+)/g)].map(
        ([, mode, type, sha, path]) => ({ mode, type, sha, path }),
      ),
    entry: (commit, path) => repository.entries(commit, "-r").find((each) => each.path === path),
    file(commit, path) {
      const entry = repository.entry(commit, path);
      return entry && execFileSync("git", ["cat-file", "blob", entry.sha], { cwd: folder });
    },
    /** The paths that differ, each with git's letter for how. */
    changes: (from, to) =>
      [...run(["diff-tree", "-r", "-z", "--name-status", from, to]).matchAll(/(\w)\0([^\0]+)/g)].map(
        ([, status, path]) => ({ status, path }),
      ),
    holds: (tip, commit) => maybe(["merge-base", tip, commit]) === commit,
    makeTree(base, entries) {
      run(["read-tree", base ?? "--empty"]);
      run(
        ["update-index", "--add", "-z", "--index-info"],
        entries.map(({ mode, sha, path }) => `${mode} ${sha}\t${path}\0`).join(""),
      );
      return run(["write-tree"]);
    },
    makeCommit: (tree, parents, message) => run(["commit-tree", tree, ...parents.flatMap((id) => ["-p", id])], message),
    /** A commit that gives files new contents, and keeps their modes. */
    commitFiles(parent, files, message) {
      const entries = files.map(({ path, content }) => ({
        path,
        mode: repository.entry(parent, path)?.mode ?? "100644",
        sha: repository.store(content),
      }));
      return repository.makeCommit(repository.makeTree(parent, entries), [parent], message);
    },
    move: (branch, id) => run(["update-ref", `refs/heads/${branch}`, id]),

    openPull: (branch) => pulls.find((pull) => pull.state === "open" && pull.branch === branch && !pull.isFork),
    addPull(pull) {
      pulls.push({ number: pulls.length + 1, state: "open", ...pull });
      return pulls.at(-1);
    },
    /** An open pull request follows its branch. One that has ended stays where it was. */
    headOf: (pull) => pull.head ?? repository.tip(pull.branch),
    end: (pull, state) => Object.assign(pull, { state, head: repository.headOf(pull) }),
    /** Merges as a forge's button does, and keeps the branch. Only a `merge` brings the branch's own commits along. */
    merge(pull, how) {
      const [base, head] = [repository.tip(pull.base), repository.headOf(pull)];
      const tree = run(["merge-tree", "--write-tree", base, head]);
      repository.move(
        pull.base,
        repository.makeCommit(tree, how === "merge" ? [base, head] : [base], `${how} ${pull.number}`),
      );
      repository.end(pull, "merged");
    },
  };
  return repository;
}
