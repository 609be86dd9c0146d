// A before and an after for the rules that one helps, in the names of `examples/made-up`. A test checks each pair.
import { commitOf, digestOf } from "./made-up.mjs";

const step = (name, commit, comment) => [`- uses: ${name}@${commitOf(name, commit)}${comment ? ` # ${comment}` : ""}`];
const release = (name, tag) => step(name, tag, tag);
const pinned = (name, tag) => `${tag}@${digestOf(name, tag)}`;

const NODE = [`FROM acme/node:${pinned("acme/node", "22")}`];

/** `beside` holds other files of the repository. */
export const RULE_EXAMPLES = {
  unpinned: { before: ["- uses: acme/setup@v1"], after: step("acme/setup", "v1.2.0", "v1") },
  "latest-tag": { before: ["FROM acme/node"], after: NODE },
  "tag-advanced": { before: step("acme/setup", "v1.1.0", "v1"), after: step("acme/setup", "v1.2.0", "v1") },
  "wrong-comment": { before: step("acme/setup", "v1.1.0", "v2.0.0"), after: release("acme/setup", "v1.1.0") },
  "tagless-digest": {
    before: ["# acme/node:22", `FROM acme/node@${digestOf("acme/node", "22")}`],
    after: NODE,
    beside: { ".github/dependabot.yml": "version: 2\nupdates: []\n" },
  },
  "branch-ref": { before: ["- uses: acme/setup@main"], after: release("acme/setup", "v2.0.0") },
  unpinnable: {
    before: ["ARG GO=1.24", "FROM acme/go:${GO}-alpine3.21"],
    after: [`ARG GO=${pinned("acme/go", "1.24-alpine3.21")}`, "FROM acme/go:${GO}"],
  },
  "dynamic-ref": {
    before: ["ARG NODE", "FROM acme/node:${NODE}"],
    after: [`ARG NODE=${pinned("acme/node", "22")}`, "FROM acme/node:${NODE}"],
  },
  "impostor-commit": { before: step("acme/notify", "forked"), after: release("acme/notify", "v1.4.0") },
  advisory: { before: release("acme/cache", "v3.0.0"), after: release("acme/cache", "v3.0.1") },
  "transitive-unpinned": { before: release("acme/lint", "v1.0.0"), after: release("acme/lint", "v1.1.0") },
};
