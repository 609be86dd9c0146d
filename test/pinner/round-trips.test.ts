import { setMaxListeners } from "node:events";
import { expect, test } from "vitest";
import { plan } from "../../src/index.ts";
import { resolverOf } from "../../src/model/resolver.ts";
import { decidePins } from "../../src/pinner/pin.ts";
import { decideUpdates } from "../../src/pinner/update.ts";
import { remembering } from "../../src/resolver/remembering.ts";
import { CI, sandbox, uses } from "../support/sandbox.ts";
import { digest, sha, TOOL, world } from "../support/world.ts";

const WEEK = 7 * 86_400_000;
const CHECKS = { isGenerated: () => false, inputsBeside: () => [], isOwn: () => false, acceptMoved: false };

/** Answers once nothing more can be asked, and gives the facts of each such round. An image in `slow` takes five. */
async function rounds(names, remote, decide, slow = []) {
  const { references } = await plan({ ...sandbox({ [CI]: uses(...names) }).options, command: "unpin" });
  const source = world(remote).resolver;
  const asked = [];
  let round: Promise<void> | undefined;
  function next() {
    if (!round) asked.push([]);
    round ??= new Promise(setImmediate).then(() => {
      round = undefined;
    });
    return round;
  }
  const stepping = resolverOf(async (fact, question) => {
    const answered = next();
    asked.at(-1).push(fact);
    await answered;
    for (let n = 1; n < 5 && slow.includes(question.image?.registry); n++) await next();
    return source[fact](question);
  });
  const { signal } = new AbortController();
  setMaxListeners(0, signal);
  const { resolver } = remembering(stepping, { signal, onCount() {}, onFatal() {} });
  const { changes } = await decide(references, { ...CHECKS, resolver });
  return { asked: asked.map((facts) => facts.sort().join(" ")), refs: changes.map(({ ref }) => ref) };
}

const toLatest = (hasToken) => (references, checks) =>
  decideUpdates(references, {
    ...checks,
    latest: true,
    minAge: WEEK,
    now: Date.now(),
    updates: {},
    inUse: references,
    hasSpareQuota: async () => hasToken,
  });

const pinned = (name, version = "v1.0.0") => `${name}@${sha(version)} # ${version}`;
const tools = (count, more = {}) => {
  const names = Array.from({ length: count }, (_, n) => `acme/tool-${n}`);
  const spec = { ...TOOL, files: { "action.yml": "" }, ...more };
  return [names.map((name) => pinned(name)), { repositories: Object.fromEntries(names.map((name) => [name, spec])) }];
};

test("with a token, a release, its commit's date and its file are asked for together", async () => {
  expect(await rounds(...tools(1), toLatest(true))).toEqual({
    asked: ["refs", "commit exists release"],
    refs: ["v2.0.0"],
  });
  expect((await rounds(...tools(30), toLatest(true))).asked).toHaveLength(2);
});

test("only the highest version is asked about ahead, and one that is too new is still passed over", async () => {
  const young = tools(1, { releases: { "v2.0.0": { age: 1 }, "v1.2.0": { age: 1 } } });
  expect(await rounds(...young, toLatest(true))).toEqual({
    asked: ["refs", "commit exists release", "release", "release", "commit", "exists"],
    refs: ["v1.1.0"],
  });
});

test("with no token, nothing is asked on a guess, and ten pins are dated at a time", async () => {
  const young = tools(1, { releases: { "v2.0.0": { age: 1 } } });
  expect((await rounds(...young, toLatest(false))).asked).toEqual(["refs", "release", "release", "commit", "exists"]);
  expect((await rounds(...tools(30), toLatest(false))).asked[1]).toBe(Array(10).fill("release").join(" "));
});

test("a pin that is current costs only its refs, with a token too", async () => {
  expect((await rounds([pinned("acme/tool", "v2.0.0")], {}, toLatest(true))).asked).toEqual(["refs"]);
});

test("an image's tags come with its manifest, and latest with the highest version, however many images there are", async () => {
  const update = (count) => {
    const names = Array.from({ length: count }, (_, n) => `acme/app-${n}`);
    const remote = {
      images: names.flatMap((name) => ["1.0", "2.0", "latest"].map((tag) => `${name}:${tag}`)),
      sameAs: Object.fromEntries(names.map((name) => [`${name}:latest`, `${name}:2.0`])),
    };
    const references = names.map((name) => `docker://${name}:1.0@${digest(`${name}:1.0`)}`);
    return rounds(references, remote, toLatest(false));
  };
  expect(await update(1)).toEqual({ asked: ["manifest tags", "manifest manifest", "pushes"], refs: ["2.0"] });
  expect((await update(30)).asked).toHaveLength(3);
});

test("the check of a first pin on Quay does not wait for another registry", async () => {
  const pin = (references, checks) => decidePins(references, { ...checks, styleOf: () => "classic" });
  const names = ["docker://quay.io/acme/app:1", "docker://node:20"];
  expect(await rounds(names, { images: ["quay.io/acme/app:1"] }, pin, ["docker.io"])).toEqual({
    asked: ["manifest manifest", "pushes", "", "", ""],
    refs: ["1", "20"],
  });
});
