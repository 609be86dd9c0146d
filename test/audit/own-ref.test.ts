import { expect, test } from "vitest";
import { before } from "../support/marked.ts";
import { CI, sandbox, uses } from "../support/sandbox.ts";
import { TOOL } from "../support/world.ts";

const expression = (text) => `\${{ ${text} }}`;
const REF = expression("github.action_ref");
const running = (...lines) =>
  `runs:\n  using: composite\n  steps:\n    - run: |\n${lines.map((line) => `        ${line}\n`).join("")}`;

async function messages(files, name = "acme/tool", flags = "--deep") {
  const box = sandbox(before({ [CI]: uses(`${name}@<v1.2.0> # v1.2.0`) }), {
    repositories: { [name]: { ...TOOL, files } },
  });
  const findings = JSON.parse((await box.run(`check --format json ${flags}`)).stdout);
  return findings.map(({ rule, level, message }) => `${level} ${rule}: ${message}`);
}

test.each([`docker run acme/tool:${REF}`, 'echo "$GITHUB_ACTION_REF"', 'version=$(basename "$GITHUB_ACTION_PATH")'])(
  "%s is noted",
  async (line) =>
    expect(await messages({ "action.yml": running(line) })).toEqual([
      `note reads-own-ref: acme/tool reads its own ref in action.yml (${line}); check that it works when that is a commit`,
    ]),
);

test("the action's scripts are read too, and the most telling line is shown", async () => {
  const files = {
    "action.yml": running(
      `echo ${REF}`,
      `${expression("github.action_path")}/bin/get.sh`,
      "$GITHUB_ACTION_PATH/gone.sh",
    ),
    "bin/get.sh": "curl https://example.com/$GITHUB_ACTION_REF/tool\n",
  };
  expect(await messages(files)).toEqual([expect.stringContaining("in bin/get.sh (curl https://example.com/")]);
});

test.each([
  ["a comment", [{ "action.yml": running(`# not ${REF}`) }]],
  ["a user agent", [{ "action.yml": running(`curl --user-agent tool/${REF}`) }]],
  ["the action's repository", [{ "action.yml": running("echo $GITHUB_ACTION_REPOSITORY") }]],
  ["an action that is known to take a commit", [{ "action.yml": running(`echo ${REF}`) }, "ansible/ansible-lint"]],
  ["a plain check", [{ "action.yml": running(`echo ${REF}`) }, "acme/tool", ""]],
])("nothing is said for %s", async (_, given) => expect(await messages(...given)).toEqual([]));
