import { describe, expect, test } from "vitest";
import { after, before, expectChange } from "../../support/marked.ts";
import { CI, git, sandbox } from "../../support/sandbox.ts";

const GL = ".gitlab-ci.yml";
const V20 = "20⟦|@<node:20>⟧";
const V22 = "22⟦|@<node:22>⟧";
const compose = (...lines) => `services:\n  a:\n${lines.map((line) => `    ${line}\n`).join("")}`;
const rows = async (box) =>
  JSON.parse((await box.run("list --format json")).stdout).map(({ name, ref }) => `${name}:${ref}`);

async function expectTracked(files, said = [], run = "--write") {
  const box = sandbox(before(files));
  git(box.dir, ["init", "-q"]);
  git(box.dir, ["add", "."]);
  expect((await box.run(run)).said).toEqual(said);
  expect(box.tree()).toEqual(after(files));
}

describe("Dockerfile", () => {
  test.each([
    ["the tag", `ARG V=${V20}\nFROM node:\${V} AS a\nFROM node:$V\n`],
    ["in quotes, with a comment that names it", `# set $V\nARG A=1 V="${V20}"\nFROM "node:$V"\n`],
    ["through another", `ARG V=${V20}\nARG I=node:$V\nFROM $I\n`],
    ["after a registry", `ARG R=docker.io\nARG V=${V20}\nFROM $R/node:$V\n`],
    ["its own default", `ARG V=\${V:-${V20}}\nFROM node:$V\n`],
    ["named like the image", `ARG node=${V20}\nFROM node:$node\nRUN node x\n`],
    ["the later of two", `ARG V=18\nARG V=${V20}\nFROM node:$V\n`],
    ["a stage's name", "ARG T=a\nFROM scratch AS b-a\nFROM b-$T\nFROM b-$TARGETOS\n"],
  ])("an ARG that is %s", (_, Dockerfile) => expectChange({ files: { Dockerfile }, reversible: true }));

  test.each([
    ["a command reads it", "ARG V=20\nFROM node:$V\nLABEL v=${V}\n", /node:20 .*Dockerfile:3 reads V/],
    ["a stage takes it", "ARG V=20\nFROM node:$V\nARG A V\nRUN ./fetch\n", /Dockerfile:3 reads V/],
    ["it is inside the tag", "ARG V=20\nFROM node:$V-slim\n", /node:20-slim .*--pin-variables all/],
    ["it is only the tag's end", "ARG V=20 OS=slim\nFROM node:$V-$OS\n", /no one variable/],
    ["it is only the registry", "ARG R=docker.io\nFROM $R/node:20\n", /another value for R/],
    ["an ignored line reads it", "ARG V=20\nFROM node:$V\n# pinfold:ignore\nFROM x:$V\n", /Dockerfile:4 reads V/],
  ])("it is left where %s", async (_, Dockerfile, message) => {
    expect((await expectChange({ files: { Dockerfile }, said: ["unpinnable:2"] })).stderr).toMatch(message);
  });

  test("one that ends two images is left, and both are listed", async () => {
    const files = { Dockerfile: "ARG V=20\nFROM node:$V\nFROM redis:$V\n" };
    const { box } = await expectChange({ files, said: ["unpinnable:2", "unpinnable:3"] });
    expect(await rows(box)).toEqual(["node:20", "redis:20"]);
  });

  test("a line elsewhere reads it only if it names the file too", async () => {
    const Dockerfile = `ARG V=${V20}\nFROM node:$V\n`;
    await expectChange({ files: { Dockerfile, "a.sh": "echo $V\ncat Dockerfile\n" } });
    await expectChange({
      files: { ...before({ Dockerfile }), "a.sh": "grep 'ARG V' ./Dockerfile" },
      said: ["unpinnable:2"],
    });
  });

  test("all puts the digest after the name, and unpin takes it away", () =>
    expectChange({
      run: "--write --pin-variables all",
      reversible: true,
      files: {
        Dockerfile: "ARG V=20 A=1 B=20\nFROM node:${V}⟦|@<node:20>⟧\nFROM golang:$A.$B⟦|@<golang:1.20>⟧\nLABEL v=$V\n",
      },
    }));

  test("off leaves a tag, and still pins a whole default", () =>
    expectChange({
      run: "--write --pin-variables off",
      said: ["unpinnable:2"],
      files: { Dockerfile: `ARG V=20 I=node:${V22}\nFROM node:$V\nFROM $I\n` },
    }));

  test.each([
    ["after a variable", "ARG V=20\nFROM node:${V}@⟦<node:20 old>|<node:20>⟧\n"],
    ["in a variable of its own", "ARG D=⟦<node:20 old>|<node:20>⟧\nFROM node:20@$D\n"],
    ["with its tag, although others read it", "ARG V=20@⟦<node:20 old>|<node:20>⟧\nFROM node:$V\nLABEL v=$V\n"],
  ])("a digest %s is updated", (_, Dockerfile) => expectChange({ run: "update --write", files: { Dockerfile } }));

  test("a digest after a tag that is not known is still checked", async () => {
    const box = sandbox(before({ Dockerfile: "ARG V\nFROM node:$V@<node:20 gone>\n" }));
    expect(await box.findings()).toEqual(["digest-gone:2"]);
  });

  test("variables that double at each step end", () =>
    expectChange({
      said: ["dynamic-ref:62"],
      files: {
        Dockerfile: `ARG A0=x\n${Array.from({ length: 60 }, (_, n) => `ARG A${n + 1}=$A${n}$A${n}\n`).join("")}FROM $A60\n`,
      },
    }));

  test("a template's expression is named whole", async () => {
    const box = sandbox({ Dockerfile: "FROM {{ base | lower }}:1 AS a\n", "compose.yml": compose("image: {{ db }}") });
    expect((await box.run()).stderr).toMatch(
      /note: \{\{ base \| lower \}\}:1 is built.*\n.*note: \{\{ db \}\} is built/,
    );
  });
});

describe("Compose", () => {
  test("a default and the value over it are both pinned", () =>
    expectTracked({
      "compose.yml": compose(`image: node:\${V:-${V20}}`),
      ".env": `# V picks it\nexport A='x\ny'\nV="${V22}" # why\n`,
      ".env.example": "V=18\n",
    }));

  test("an included file has the .env of the one that includes it", () =>
    expectTracked({
      "compose.yml": "include: [a/b.yml]\nname: $N\n",
      "a/b.yml": compose("image: node:$V"),
      ".env": `V=${V20}\r\n`,
    }));

  test("a value that anything else reads is left", () =>
    expectTracked({ "compose.yml": compose("image: node:$V", "command: echo $V"), ".env": "V=20\n" }, [
      "unpinnable:3",
    ]));

  test("an .env that git does not track is not read", () =>
    expectChange({ files: { "compose.yml": compose("image: node:$V"), ".env": "V=20\n" }, said: ["dynamic-ref:3"] }));

  test.each([
    ["a mapping", `args: { V: ${V22} }`, ""],
    ["a list", `args: [V=${V22}]`, ""],
    ["a default", `args: { V: "\${N:-${V22}}" }`, ""],
    ["a value from .env", "args: { V: $N }", `N=${V22}`],
    ["a name alone", "args: [V]", `V=${V22}`],
  ])("build arguments as %s", (_, args, env) =>
    expectTracked({
      "compose.yml": compose("build:", "  context: app", `  ${args}`),
      "app/Dockerfile": `ARG V=${V20}\nFROM node:$V\n`,
      ".env": env,
    }),
  );

  test("an argument that also goes to a Dockerfile that reads it is left", () =>
    expectChange({
      said: ["unpinnable:2"],
      files: {
        "compose.yml":
          "services:\n  a: { build: { context: a, args: &x { V: 20 } } }\n  b: { build: { context: b, args: *x } }\n",
        "a/Dockerfile": "ARG V\nFROM node:$V\n",
        "b/Dockerfile": "FROM scratch\nARG V\n",
      },
    }));

  test("a default of an image that is never pulled is left", () =>
    expectChange({
      files: { "compose.yml": compose("image: node:${V:-20}", "pull_policy: never") },
      said: ["unpinnable:3"],
    }));
});

describe("GitLab", () => {
  test.each([
    [
      "a global and a job's own",
      `variables: { V: "${V20}" }\nimage: node:$V\na: { script: [x] }\nb: { variables: { V: "${V22}" } }\n`,
    ],
    [
      "each job's own",
      `a: { variables: { V: "${V20}" }, image: "node:$V" }\nb: { variables: { V: "7⟦|@<redis:7>⟧" }, image: "redis:$V" }\n`,
    ],
    ["through extends", `.t: { image: "node:$V" }\na: { extends: .t, variables: { V: "${V20}" } }\n`],
    ["a rule's", `a:\n  image: node:$V\n  variables: { V: "${V20}" }\n  rules: [{ variables: { V: "${V22}" } }]\n`],
    [
      "behind the proxy",
      `variables: { V: { value: "${V20}" } }\na:\n  services: ["$CI_DEPENDENCY_PROXY_GROUP_IMAGE_PREFIX/node:$V"]\n`,
    ],
  ])("%s", (_, text) => expectChange({ files: { [GL]: text }, reversible: true }));

  test("a value in an included file", () =>
    expectChange({ files: { [GL]: "include: v.yml\na:\n  image: $I\n", "v.yml": `variables:\n  I: node:${V20}\n` } }));

  test.each([
    ["a matrix", "a:\n  image: node:$V\n  parallel: { matrix: [{ V: [20, 22] }] }\n", ["unpinnable:2", "unpinnable:2"]],
    ["options", 'a:\n  image: node:$V\nvariables: { V: { value: "20", options: ["20"] } }\n', ["unpinnable:2"]],
    ["a number that YAML cuts short", "a:\n  image: golang:$V\nvariables: { V: 1.20 }\n", ["unpinnable:2"]],
    ["a circle", "a:\n  image: $A\nvariables: { A: $B, B: $A }\n", ["dynamic-ref:2"]],
    ["another job's", "a:\n  image: node:$V\nb:\n  variables: { V: '20' }\n", ["dynamic-ref:2"]],
  ])("%s is left", (_, text, said) => expectChange({ files: { [GL]: text }, said }));
});

describe("a matrix", () => {
  const NAMED = "name: test ${{ matrix.id }}";
  const job = (name, matrix, more = "") =>
    `jobs:\n  a:\n    container: node:\${{ matrix.v }}\n    ${name}\n    strategy:\n      matrix: ${matrix}\n    ${more}\n`;

  test.each([
    ["a list", job(NAMED, `{ id: [a], v: [${V20}, "${V22}"] }`)],
    ["included", job(NAMED, `{ id: [a, b], include: [{ id: a, v: ${V20} }, { id: b, v: ${V22} }] }`)],
    ["nested", job("name: ${{ matrix.v.id }}", `{ v: [{ id: a, tag: ${V20} }] }`).replace("v }}", "v.tag }}")],
  ])("%s is pinned", (_, text) => expectChange({ files: { [CI]: text }, reversible: true }));

  test.each([
    ["no name", job("", "{ v: [20] }")],
    ["a fixed name, to which GitHub adds it", job("name: test", "{ v: [20] }")],
    ["a name that shows it", job("name: ${{ matrix.id }} ${{ matrix['v'] }}", "{ v: [20] }")],
    ["a condition on it", job(NAMED, "{ v: [20] }", "steps: [{ if: matrix.v == 20 }]")],
    ["the whole matrix read", job(NAMED, "{ v: [20] }", "env:\n      A: ${{ toJSON(matrix) }}")],
    ["an exclude that matches it", job(NAMED, "{ id: [a, b], v: [20], exclude: [{ id: a, v: 20 }] }")],
  ])("with %s it is left", (_, text) => expectChange({ files: { [CI]: text }, said: ["unpinnable:3"] }));

  test("only the names that run are listed", async () => {
    const text = job("", "{ include: [{ i: node, v: 20 }, { i: redis, v: 7 }] }").replace("node:", "${{ matrix.i }}:");
    expect(await rows(sandbox({ [CI]: text }))).toEqual(["node:20", "redis:7"]);
  });

  test("what an expression adds is not known", () =>
    expectChange({
      files: { [CI]: job(NAMED, `{ v: [${V20}], include: "\${{ fromJSON(x) }}" }`) },
      said: ["dynamic-ref:3"],
    }));
});

describe("what other files say", () => {
  const TWO = { Dockerfile: "ARG I=node V=20\nFROM $I:$V\n" };
  const matrix = (box, container, step = "run: make") =>
    `jobs:\n  t:\n    container: ${container}\n    name: \${{ matrix.id }}\n    strategy: { matrix: { id: [a], box: [${box}] } }\n    steps:\n      - ${step}\n`;

  test.each([
    ["a pattern reads it", { ...TWO, "a.sh": "grep -oP '^ARG\\sV=' Dockerfile" }, "unpinnable:2"],
    ["a build names another image", { ...TWO, "a.sh": "docker build --build-arg I=redis ." }, "unpinnable:2"],
    [
      "the reader comes after more mentions than are kept",
      { Dockerfile: "ARG V=20\nFROM node:$V\n", "a.txt": "V\n".repeat(20_001), "b.sh": "grep V Dockerfile" },
      "unpinnable:2",
    ],
    [
      "a container gets it",
      { "compose.yml": compose("image: node:$V", "env_file: .env"), ".env": "V=20\n" },
      "unpinnable:3",
    ],
    [
      "a job does not inherit it",
      { [GL]: "variables: { B: $C, C: node }\na:\n  image: $B\n  inherit: { variables: [B] }\n" },
      "dynamic-ref:3",
    ],
    [
      "a local action reads the matrix",
      {
        [CI]: matrix("'20'", "node:${{ matrix.box }}", "uses: ./a"),
        "a/action.yml": "runs:\n  steps:\n    - run: echo ${{ matrix.box }}\n",
      },
      "unpinnable:3",
    ],
    ["a Dockerfile's name is not known", { "compose.yml": compose("build: { dockerfile: $F }") }, "dynamic-ref:3"],
  ])("nothing changes where %s", (_, files, said) => expectTracked(files, [said]));

  test("the including file's .env goes over the included one's", () =>
    expectTracked(
      {
        "compose.yml": "include: [s/x.yml]\n",
        ".env": "I=redis\n",
        "s/x.yml": compose("image: $I:$V"),
        "s/.env": "I=node\nV=20\n",
      },
      ["unpinnable:3", "unpinnable:3"],
    ));

  test("a value in a file that the run leaves out is reported at the image", () =>
    expectTracked(
      { "compose.yml": compose("image: node:$V"), ".env": "V=20\n" },
      ["unpinnable:3"],
      "--write compose.yml",
    ));

  test("the message of a required variable does not read it", () =>
    expectTracked({ "compose.yml": compose('image: "node:${V:?set V}"'), ".env": `V=${V20}\n` }));

  test.each(["matrix['box']", "matrix.box || ''"])("%s is a plain reading", (expression) =>
    expectChange({ files: { [CI]: matrix(`"node:${V20}"`, `\${{ ${expression} }}`) } }),
  );

  test("unpin keeps a digest without which a version would lose its zero", () =>
    expectChange({
      run: "unpin --write",
      said: ["held:5"],
      files: { [CI]: matrix("1.20@<golang:1.20>", "golang:${{ matrix.box }}") },
    }));
});
