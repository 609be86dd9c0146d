// Measures `dist/cli.js` on loopback. The contenders in each table take turns, and the median of ROUNDS counts.
// With TABLE set, only the tables whose titles hold that text are measured.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { GITHUB_HOSTS, github } from "./github.mjs";
import { startNetwork } from "./network.mjs";
import { REGISTRY_HOSTS, registries } from "./registries.mjs";
import { makeRepository, organisation } from "./repositories.mjs";
import { toPinImages, toUpdate } from "./requests.mjs";
import { images, manyReferences, manyTags, outdated, REPOSITORIES, workflows } from "./trees.mjs";

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const scratch = mkdtempSync(join(tmpdir(), "pinfold-bench-"));
const repository = join(scratch, "repository.git");
makeRepository(repository);
const shop = organisation(repository);
const server = await startNetwork(
  [...GITHUB_HOSTS, ...REGISTRY_HOSTS],
  (request, sent) => shop(request, sent) ?? registries(request) ?? github(request, sent),
);
const env = {
  PATH: process.env.PATH,
  HOME: scratch,
  GITHUB_TOKEN: "token",
  NODE_EXTRA_CA_CERTS: join(scratch, "authority.pem"),
  BENCH_ORIGIN: server.origin,
  BENCH_REPORT: join(scratch, "memory"),
};
writeFileSync(env.NODE_EXTRA_CA_CERTS, server.authority);

const pinsIn = (text) => text.match(/@(?:sha256:)?[0-9a-f]{40}/g) ?? [];

async function measure({ files, args, status = 0, variables }) {
  const cwd = mkdtempSync(join(scratch, "tree-"));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  // No run finds the cache of the one before it.
  const cache = mkdtempSync(join(scratch, "cache-"));
  const options = { cwd, env: { ...env, XDG_CACHE_HOME: cache, ...variables }, stdio: "ignore" };
  server.state.requests = 0;
  const start = performance.now();
  const [exit] = await once(spawn(process.execPath, ["-r", resolve("bench/probe.cjs"), ...args], options), "close");
  const time = performance.now() - start;
  if (exit !== status) throw new Error(`${args.join(" ")} exited with ${exit}`);
  const pins = Object.entries(files).flatMap(([path, before]) => {
    const old = new Set(pinsIn(before));
    return pinsIn(readFileSync(join(cwd, path), "utf8")).filter((pin) => !old.has(pin));
  }).length;
  rmSync(cwd, { recursive: true });
  return {
    time,
    pins,
    requests: server.state.requests,
    megabytes: Number(readFileSync(env.BENCH_REPORT, "utf8")) / 1024,
  };
}

/** How many round trips follow one another, which does not depend on the machine's speed. */
async function depthOf(contender) {
  server.state.steps = 0;
  await measure(contender);
  const { steps } = server.state;
  server.state.steps = undefined;
  return steps;
}

async function table(title, roundTrip, contenders, { hasDepth = false } = {}) {
  if (!title.includes(process.env.TABLE ?? "")) return;
  server.state.roundTrip = roundTrip;
  const runs = contenders.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [n, contender] of contenders.entries()) runs[n].push(await measure(contender));
  const medians = runs.map((each) => each.toSorted((a, b) => a.time - b.time)[ROUNDS >> 1]);
  const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
  const heads = [title, "Time", "Ratio", "Requests", "Pins", "Peak memory", ...(hasDepth ? ["Round trips"] : [])];
  console.log();
  row(heads);
  row(heads.map(() => "---"));
  for (const [n, { time, requests, pins }] of medians.entries()) {
    const peak = Math.max(...runs[n].map(({ megabytes }) => megabytes));
    const ratio = (time / medians[0].time).toFixed(2);
    const depth = hasDepth ? [await depthOf(contenders[n])] : [];
    row([contenders[n].name, `${time.toFixed(0)} ms`, ratio, requests, pins, `${peak.toFixed(0)} MB`, ...depth]);
  }
}

const pinfold = (line) => [resolve("dist/cli.js"), "--github-host", server.origin, ...line.split(" ")];
const tenfold = (count, unit, tree, contender) =>
  [count, 10 * count].map((n) => ({ name: `${n.toLocaleString("en")} ${unit}`, files: tree(n), ...contender }));

console.log(`Node ${process.version}, ${cpus().length} cores (${cpus()[0].model}), median of ${ROUNDS}`);
const files = workflows(82);
await table("82 workflows, 62 repositories, 50 ms round trip", 50, [
  { name: "Floor", files, args: [resolve("bench/floor.cjs"), server.origin, ...REPOSITORIES] },
  { name: "pinfold", files, args: pinfold("--write") },
  {
    name: "pin-github-action",
    files,
    args: [resolve("bench/node_modules/pin-github-action/bin.js"), ".github/workflows"],
  },
]);

const floorOf = (requests) => ({
  name: "Floor",
  files: { "requests.json": JSON.stringify(requests) },
  args: [resolve("bench/floor-requests.cjs")],
});
/** The services keep their real names, and the proxy leads each of them to the server on loopback. */
const proxied = (name, files, line, variables) => ({
  name,
  files,
  args: [resolve("dist/cli.js"), ...line.split(" ")],
  variables: { HTTPS_PROXY: server.proxy, ...variables },
});
await table(
  "40 images, 5 registries, 50 ms round trip",
  50,
  [floorOf(toPinImages()), proxied("pinfold", images(), "--write")],
  { hasDepth: true },
);
await table(
  "`update --latest` on 62 repositories and 40 images, 50 ms round trip",
  50,
  [
    floorOf(toUpdate()),
    proxied("pinfold", outdated(), "update --latest --write"),
    proxied("pinfold, with no token", outdated(), "update --latest --write", { GITHUB_TOKEN: "" }),
  ],
  { hasDepth: true },
);

await table(
  "`check --offline`",
  0,
  tenfold(410, "workflows", workflows, { args: pinfold("check --offline"), status: 1 }),
);
await table("`pin --write` on one file", 0, tenfold(2000, "references", manyReferences, { args: pinfold("--write") }));
await table(
  "`update --latest` on one repository",
  0,
  tenfold(5000, "tags", manyTags, { args: pinfold("update --latest --write --min-age 0") }),
);

const checkOf = (count) => ({ files: {}, args: pinfold(`check --org shop-${count} --format json`), status: 1 });
await table("`check --org` on 100 repositories, 50 ms round trip", 50, [
  { name: "pinfold", ...checkOf(100) },
  {
    name: "Eight shallow clones at a time, then `check`",
    ...checkOf(100),
    args: [resolve("bench/clones.cjs"), resolve("dist/cli.js"), server.origin, "shop-100", "100"],
  },
]);
await table(
  "`check --org`, 50 ms round trip",
  50,
  [100, 1000].map((count) => ({ name: `${count.toLocaleString("en")} repositories`, ...checkOf(count) })),
);

server.close();
rmSync(scratch, { recursive: true });
