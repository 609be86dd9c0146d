// The trees that are measured, as maps from path to text.
import { commitOf } from "./github.mjs";
import { digestOf, IMAGES } from "./registries.mjs";

export const REPOSITORIES = Array.from({ length: 62 }, (_, n) => `acme/action-${n}`);

const step = (reference, n) => `
      # Step ${n} prepares what the next one needs. Its inputs are described in the action's own README,
      # which also says which of them are required.
      - name: Step ${n}
        uses: ${reference}
        with:
          version: "\${{ matrix.version }}"
          cache: true
      - name: Use it
        run: |
          ./configure --prefix="$HOME/.local"
          make -j2 test
        env:
          CI: "true"
`;

const workflow = (references) => `# Builds and tests the project on each push and pull request.
name: Build
on:
  push:
    branches: [main]
  pull_request:
    branches: [main]
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-24.04
    strategy:
      matrix:
        version: [1, 2, 3]
    steps:${references.map(step).join("")}`;

/** Workflows of three references each: one that all share, and two that go round the repositories. */
export const workflows = (count, ref = "v1") =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [
      `.github/workflows/w${n}.yml`,
      workflow([0, n, 2 * n + 1].map((index) => `${REPOSITORIES[index % REPOSITORIES.length]}@${ref}`)),
    ]),
  );

const oneFile = (references) => ({
  ".github/workflows/one.yml": `on: push\njobs:\n  build:\n    steps:\n${references.map((each) => `      - uses: ${each}\n`).join("")}`,
});

export const manyReferences = (count) => oneFile(Array.from({ length: count }, () => `${REPOSITORIES[0]}@v1`));

const service = ({ registry, app }, n, isPinned) =>
  `  service-${n}:\n    image: ${registry.name}/acme/${app}:1.0.0${isPinned ? `@${digestOf(app, "1.0.0")}` : ""}\n`;

/** Ten Compose files, over which each registry's images are spread. */
export function images(isPinned = false) {
  const files = {};
  for (const [n, image] of IMAGES.entries()) {
    const path = `stack-${n % 10}/compose.yml`;
    files[path] = (files[path] ?? "services:\n") + service(image, n, isPinned);
  }
  return files;
}

/** Every action and image, pinned at its first version. */
export const outdated = () => ({
  ...workflows(REPOSITORIES.length, `${commitOf("v1.0.0")} # v1.0.0`),
  ...images(true),
});

export const manyTags = (count) => oneFile([`acme/tags-${count}@${commitOf("v1.0.0")} # v1.0.0`]);
