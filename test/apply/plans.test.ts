import { generateKeyPairSync } from "node:crypto";
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Store } from "../../src/apply/receipts.ts";
import { signed } from "../../src/apply/signature.ts";
import { checksum } from "../../src/model/encoding.ts";
import { splice } from "../../src/model/text.ts";
import { CI, git, PROJECT, put, sandbox, uses } from "../support/sandbox.ts";
import { sha } from "../support/world.ts";

const FILES = { [CI]: uses("acme/tool@v1"), Dockerfile: "FROM node:20\n" };
const PINNED = uses(`acme/tool@${sha("v1.2.0")} # v1`);
const LINKED = {
  ".gitlab-ci.yml": "include: a.yml\nvariables:\n  NODE_VERSION: 20\n",
  "a.yml": "image: node:$NODE_VERSION\n",
};

async function planned(files = FILES, flags = "") {
  const box = sandbox(files);
  const path = join(box.home, "plan.json");
  await box.run(`--save-plan ${path} ${flags}`);
  box.asked.length = 0;
  return { ...box, path, apply: (more = "") => box.run(`apply ${path} ${more}`) };
}

function keys(box, name) {
  const { privateKey, publicKey } = generateKeyPairSync("ed25519");
  put(box.home, {
    [name]: privateKey.export({ type: "pkcs8", format: "pem" }),
    [`${name}.pub`]: publicKey.export({ type: "spki", format: "pem" }),
  });
  return { sign: `--sign-key ${box.home}/${name}`, verify: `--verify-key ${box.home}/${name}.pub` };
}

describe("apply", () => {
  test("writes what the command would, asks nothing, and is done the second time", async () => {
    const [box, direct] = [await planned({ ...FILES, ...LINKED }), sandbox({ ...FILES, ...LINKED })];
    await direct.run("--write");
    expect((await box.apply()).stdout).toContain("Pinned 3 references in 4 files.");
    expect(await box.apply()).toMatchObject({ status: 0, stdout: "Nothing was left to apply.\n" });
    expect([box.tree(), box.asked]).toEqual([direct.tree(), []]);
  });

  test.each(["update --latest", "unpin", "--style portable"])("a plan of %s", async (command) => {
    const direct = sandbox({ ...FILES, ...LINKED });
    await direct.run("--write");
    const box = await planned(direct.tree(), command);
    await Promise.all([box.apply(), direct.run(`${command} --write`)]);
    expect(box.tree()).toEqual(direct.tree());
  });

  test("a changed file stops it, or is skipped along with what depends on it", async () => {
    const box = await planned({ ...FILES, ...LINKED });
    box.put({ "a.yml": `${LINKED["a.yml"]}# mine\n` });
    expect(await box.apply()).toMatchObject({ status: 3, stderr: expect.stringContaining("a.yml") });
    expect(box.read()).toBe(FILES[CI]);
    expect((await box.apply("--on-conflict skip")).status).toBe(0);
    expect([box.read(), box.read(".gitlab-ci.yml")]).toEqual([PINNED, LINKED[".gitlab-ci.yml"]]);
  });

  const withEdit = (plan, text) => {
    plan.files[0].edits[0].text = text;
    plan.files[0].after = checksum(splice(FILES[CI], plan.files[0].edits));
  };

  test.each([
    ["an edit that is no pin", (plan) => withEdit(plan, "v1\n        run: evil")],
    ["a pin that is none", (plan) => Object.assign(plan.changes[0].to, { pin: "main" }) && withEdit(plan, "main")],
    ["a ref that carries more", (plan) => Object.assign(plan.changes[0].to, { ref: "v1\n      - run: evil" })],
    ["a ref that turns checks off", (plan) => Object.assign(plan.changes[0].to, { ref: "pinfold:ignore" })],
    ["another name", (plan) => Object.assign(plan.changes[0], { name: "evil/tool" })],
    [
      "a file of no known kind",
      (plan) =>
        plan.files.push({
          path: "run.sh",
          before: checksum("true"),
          after: checksum("evil"),
          edits: [{ start: 0, end: 4, text: "evil" }],
        }),
    ],
    ...["../outside", "/etc/passwd", ".git/config", "a/../../x"].map((path) => [
      `the path ${path}`,
      (plan) => Object.assign(plan.files[0], { path }),
    ]),
    ["a newer version", (plan) => Object.assign(plan, { version: 2 })],
  ])("a plan with %s is refused, although its checksum is right", async (_, forge) => {
    const box = await planned({ ...FILES, "run.sh": "true" });
    const { checksum: __, ...plan } = JSON.parse(readFileSync(box.path, "utf8"));
    forge(plan);
    writeFileSync(box.path, JSON.stringify(signed(plan)));
    expect((await box.apply()).status).toBe(2);
    expect(box.tree()).toEqual({ ...FILES, "run.sh": "true" });
  });

  test("a file that has become a link out of the tree is not written through", async () => {
    const box = await planned();
    put(box.home, { outside: FILES.Dockerfile });
    rmSync(join(box.dir, "Dockerfile"));
    symlinkSync(join(box.home, "outside"), join(box.dir, "Dockerfile"));
    expect((await box.apply()).status).toBe(2);
    expect(box.tree()).toEqual(FILES);
  });

  test("--verify-key takes only a plan signed with its key", async () => {
    const box = await planned();
    const [ours, theirs] = [keys(box, "ours"), keys(box, "theirs")];
    expect((await box.apply(ours.verify)).stderr).toContain("is not signed");
    await box.run(`--save-plan ${box.path} ${ours.sign}`);
    expect((await box.apply(theirs.verify)).status).toBe(2);
    expect(box.tree()).toEqual(FILES);
    expect((await box.apply(ours.verify)).status).toBe(0);
  });
});

describe("receipts", () => {
  const history = async (box, subject = "") => JSON.parse((await box.run(`history ${subject} --format json`)).stdout);

  test("history tells when a pin changed and from what, and undo goes back one write at a time", async () => {
    const box = sandbox(FILES);
    await box.run("--write --github-token secret-token");
    await box.run("update --latest --write --only acme/*");
    expect(
      (await history(box, "acme/tool")).map(({ changes }) => changes.map(({ from, to }) => `${from.ref} ${to.ref}`)),
    ).toEqual([["v1 v2.0.0"], ["v1 v1"]]);
    expect(await history(box, "Dockerfile")).toMatchObject([{ command: "pin", files: [{ path: "Dockerfile" }] }]);
    expect((await box.run("history")).stdout).toContain(`${CI}:5  acme/tool  v1 -> v1 ${sha("v1.2.0").slice(0, 7)}`);

    await box.run("undo");
    expect(box.read()).toBe(PINNED);
    await box.run("undo");
    expect(box.tree()).toEqual(FILES);
    expect((await history(box)).map(({ status }) => status)).toEqual(["applied", "applied", "undone", "undone"]);
    expect((await box.run("undo")).status).toBe(2);
  });

  test("a write to one folder is in the history of its repository", async () => {
    const box = sandbox({ "a/Dockerfile": FILES.Dockerfile });
    git(box.dir, ["init", "-q"]);
    await box.run("--write --path a");
    await box.run(`undo ${(await history(box))[0].id.slice(-7)}`);
    expect(box.read("a/Dockerfile")).toBe(FILES.Dockerfile);
  });

  test("undo leaves later work", async () => {
    const box = sandbox(FILES);
    await box.run("--write");
    box.put({ Dockerfile: "mine" });
    expect([(await box.run("undo")).status, box.read()]).toEqual([3, PINNED]);
    await box.run("undo --on-conflict skip");
    expect(box.tree()).toEqual({ ...FILES, Dockerfile: "mine" });
  });

  test("a signed receipt holds no token, and verifies until it is altered", async () => {
    const box = sandbox(FILES);
    const { sign, verify } = keys(box, "key");
    await box.run(`--write --receipt r.json --github-token secret-token ${sign}`);
    expect(box.read("r.json")).not.toContain("secret-token");
    box.put({ "r.json": JSON.stringify(JSON.parse(box.read("r.json"))) });
    expect((await box.run(`verify r.json ${verify}`)).status).toBe(0);
    const { checksum: _, signature, ...body } = JSON.parse(box.read("r.json").replaceAll(sha("v1.2.0"), sha("other")));
    box.put({ "r.json": JSON.stringify({ ...signed(body), signature }) });
    expect((await box.run(`verify r.json ${verify}`)).status).toBe(1);
  });

  test("a key that is none stops the run before any write", async () => {
    const box = sandbox(FILES);
    expect(await box.run("--write --sign-key Dockerfile")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("openssl genpkey"),
    });
    expect(box.tree()).toEqual(FILES);
  });
});

/** These files are what version 1 of each format looks like. They are never regenerated. */
describe("stored formats, version 1", () => {
  const FIXTURES = join(PROJECT, "test/fixtures/v1");
  function stored(side) {
    const box = sandbox({}, false);
    cpSync(join(FIXTURES, side), box.dir, { recursive: true });
    return box;
  }

  test.each([
    `--write --snapshot ${FIXTURES}/snapshot.json`,
    `apply ${FIXTURES}/plan.json --verify-key ${FIXTURES}/key.pub`,
  ])("%#", async (line) => {
    const box = stored("before");
    expect((await box.run(line)).status).toBe(0);
    expect(box.tree()).toEqual(stored("after").tree());
  });

  test.each([
    ["receipt", "undo"],
    ["journal", "unpin --write --only nothing"],
  ])("a %s takes the tree back", async (name, line) => {
    const box = stored("after");
    const store = new Store(join(box.env.XDG_STATE_HOME, "pinfold"), box.dir);
    const { id } = JSON.parse(readFileSync(join(FIXTURES, `${name}.json`), "utf8"));
    cpSync(join(FIXTURES, `${name}.json`), name === "journal" ? store.journal : store.pathOf(id));
    expect((await box.run(line)).status).toBe(0);
    expect(box.tree()).toEqual(stored("before").tree());
  });

  test("a receipt verifies", async () => {
    expect((await sandbox().run(`verify ${FIXTURES}/receipt.json --verify-key ${FIXTURES}/key.pub`)).status).toBe(0);
  });
});
