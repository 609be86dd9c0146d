// The actions that are known to mind being named by a commit.
import type { GitTarget } from "./target.ts";

/** With none of its conditions, every pin breaks it. */
export interface Breaker {
  /** The refs at which a pin is harmless. */
  safe?: RegExp;
  /** The first version that takes a pin. */
  since?: string;
  /** Whether the commit must be a release's. */
  needsRelease?: true;
  /** The input that stands in for the ref. */
  input?: string;
  advice(ref: string): string;
}

const BY_TAG: Breaker = {
  advice: () => "its provenance verifies only when it is called by tag; keep an exact version",
};

const picks = (what: string, safe: RegExp, use: string): Breaker => ({
  safe,
  advice: (ref) => `the ref picks the ${what}, and its commit is thrown away; use ${use} with "${what}: ${ref}"`,
});

const fixedIn = (since: string, effect: string): Breaker => ({
  since,
  advice: () => `${effect}; use the release ${since} or a later one`,
});

/** By repository, or by an action or workflow in one. */
const BREAKERS = new Map<string, Breaker>([
  ["slsa-framework/slsa-github-generator", BY_TAG],
  ["bazel-contrib/.github/.github/workflows/release_ruleset.yaml", BY_TAG],
  ["bazel-contrib/publish-to-bcr/.github/workflows/publish.yaml", BY_TAG],
  ["dtolnay/rust-toolchain", picks("toolchain", /^(?:master|v1)$/, "@v1")],
  ["dtolnay/install", picks("crate", /^master$/, "@master")],
  ["taiki-e/install-action", picks("tool", /^(?:main|v\d+(?:\.\d+)*)$/, "@v2")],
  ["ariga/atlas-action", { ...fixedIn("v1.15.3", "it downloads the binary that its ref names"), needsRelease: true }],
  ["virtuslab/bazel-steward", fixedIn("v1.7.4", "it looks for a release of its ref's name")],
  ["willabides/release-train", fixedIn("v3.8.6", "it downloads the binary that its ref names")],
  ["jasonn3/build-container-installer", fixedIn("v1.2.3", "it pulls the image that its ref names")],
  ["rossjrw/pr-preview-action", fixedIn("v1.4.6", "it clones itself by its ref")],
  [
    "diggerhq/digger",
    { input: "digger-version", advice: () => "at a commit it compiles itself from source; set its digger-version" },
  ],
  [
    "home-operations/flate/action",
    { needsRelease: true, advice: () => "at a commit that is no release it installs the latest; use a release" },
  ],
]);

/** These read their ref, and know what to do with a commit. */
const TAKE_COMMITS = ["ansible/ansible-lint", "pypa/gh-action-pypi-publish"];

export const breakerOf = ({ repositories: [{ path }], paths: [inside = ""] }: GitTarget): Breaker | undefined =>
  BREAKERS.get(path) ?? BREAKERS.get(`${path}/${inside.toLowerCase()}`);

/** Whether it turns on the ref alone, and so can be told with no look-up. */
const isByRef = ({ since, needsRelease, input }: Breaker): boolean => !since && !needsRelease && !input;

/** Why a pin at this ref would break whatever its commit, with what to do instead. */
export function pinBreakage(target: GitTarget, ref: string): string | undefined {
  const breaker = breakerOf(target);
  return breaker && isByRef(breaker) && !breaker.safe?.test(ref) ? breaker.advice(ref) : undefined;
}

/** Whether the choice of ref changes what the action does, so that one version cannot stand in for another ref. */
export function refMatters(target: GitTarget): boolean {
  const breaker = breakerOf(target);
  return breaker !== undefined && isByRef(breaker);
}

/** Whether it is known how this action takes a pin, so that nothing need be guessed from its files. */
export const isKnownToPin = (target: GitTarget): boolean =>
  breakerOf(target) !== undefined || TAKE_COMMITS.includes(target.repositories[0].path);

/** It pulls the image that its ref names, and there is none for an annotated tag's own id. */
export const refusesTagObjects = ({ repositories: [{ path }] }: GitTarget): boolean =>
  path === "pypa/gh-action-pypi-publish";
