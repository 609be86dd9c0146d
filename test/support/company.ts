// A made-up company's repositories and their findings, for the tests of the page and for its picture in the README.
import { floatingFindings } from "../../src/audit/floating.ts";
import { checksum } from "../../src/model/encoding.ts";
import { finding, settleFindings } from "../../src/model/finding.ts";
import { parseImage } from "../../src/model/names.ts";
import { findingsSummary } from "../../src/report/findings.ts";
import { page } from "../../src/report/page/page.ts";

const TEAMS = ["billing", "storefront", "search", "identity", "mobile", "warehouse", "analytics", "support"];
const PARTS = ["api", "web", "worker", "infra", "sdk", "docs"];
const ACTIONS = ["checkout", "setup-node", "cache", "upload", "changed-files", "deploy", "notify", "lint", "sign"];
const IMAGES = ["node:22", "node:20", "postgres:17", "redis:8", "alpine:3.22", "python:3.13", "nginx:latest"];

export const HIJACKED = checksum("hijacked").slice(0, 40);

/** From 0 to 1, and always the same for the same words. */
const chance = (...words) => Number.parseInt(checksum(words.join()).slice(0, 8), 16) / 2 ** 32;
const pick = (items, ...words) => items[Math.floor(chance(...words) * items.length)];
const place = (path, line) => ({ path, line, column: 1, span: { start: line * 100, end: line * 100 } });

function action(at, isPinned) {
  const name = `example/${pick(ACTIONS, at.path, at.line)}`;
  const ref = pick(["v3", "v4", "v4", "v4.2.1"], at.line, at.path, "ref");
  const repositories = [{ forge: "github", host: "https://github.com", path: name }];
  const state = isPinned ? { kind: "pinned", ref, pin: checksum(name + ref).slice(0, 40) } : { kind: "floating", ref };
  return { ...at, name, state, target: { kind: "git", use: "action", paths: [""], repositories } };
}

function image(at, isPinned) {
  const { image, name, tag: ref } = parseImage(pick(IMAGES, at.path, at.line));
  const state = isPinned ? { kind: "pinned", ref, pin: `sha256:${checksum(name + ref)}` } : { kind: "floating", ref };
  return { ...at, name, state, target: { kind: "image", image } };
}

function referencesIn(repository, size) {
  const care = Math.min(1, 0.25 + 1.1 * chance(repository));
  return Array.from({ length: Math.round(size * (0.4 + 1.2 * chance(repository, "size"))) }, (_, n) => {
    const file = ["Dockerfile", ".github/workflows/ci.yml", ".github/workflows/release.yml"][n % 3];
    return (n % 3 ? action : image)(place(`${repository}/${file}`, n + 4), chance(repository, n) < care);
  });
}

/** What a look-up finds, now and then. It may change the reference to match. */
function trouble(reference) {
  const { name, state, path, line } = reference;
  const luck = chance(path, line, "luck");
  if (luck > 0.975) {
    const message = "the name is known only at run time; write it out";
    Object.assign(reference, { name: "${BASE}", target: { kind: "opaque", like: "image" } });
    reference.state = { kind: "left", rule: "dynamic-ref", message };
    return finding(reference, "dynamic-ref", message);
  }
  if (state.kind !== "pinned") return [];
  if (name === "example/changed-files" && state.ref === "v4.2.1" && luck < 0.3) {
    state.pin = HIJACKED;
    const message = `no branch or tag of ${name} contains ${HIJACKED.slice(0, 7)}, so it may come from a fork; pin a release`;
    return finding(reference, "impostor-commit", message);
  }
  if (luck < 0.008)
    return finding(reference, "unresolved", `cannot resolve ${name}: the server did not answer; try again`);
  if (luck < 0.1) return finding(reference, "tag-advanced", `${name} has moved on; run pinfold update --write`);
  return name === "example/notify" ? finding(reference, "archived", `${name} is archived; move to a replacement`) : [];
}

/** The page of `check --org acme --deep` on `count` repositories of about `size` references. One cannot be read. */
export function companyPage(count, size) {
  const names = Array.from({ length: count }, (_, n) => {
    const round = Math.floor(n / (TEAMS.length * PARTS.length));
    return `acme/${TEAMS[n % TEAMS.length]}-${PARTS[Math.floor(n / TEAMS.length) % PARTS.length]}${round || ""}`;
  });
  const references = names.flatMap((name) => referencesIn(name, size));
  const unread = finding(
    place("acme/vault", 1),
    "unreadable-repository",
    "cannot be read: access was refused; pass a token",
  );
  const findings = settleFindings([...references.flatMap(trouble), ...floatingFindings(references, []), unread], {});
  const origin = (path) => {
    const [owner, name, ...rest] = path.split("/");
    const link = (line) => `https://git.example.com/${owner}/${name}/blob/main/${rest.join("/")}#L${line}`;
    return { repository: `${owner}/${name}`, link };
  };
  const files = new Set(references.map(({ path }) => path)).size;
  const summary = findingsSummary(findings, references.length, files);
  const report = {
    command: "check",
    rows: references.map((reference) => ({ reference })),
    findings,
    summary,
    ignored: [],
  };
  return {
    references,
    findings,
    html: page(report, { root: "", settings: { deep: true, org: ["acme"], repo: [] } }, { origin }),
  };
}
