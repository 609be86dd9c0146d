// The actions that stop working when they are named by a commit.

interface Breaker {
  /** The refs at which a pin is harmless. */
  safe?: RegExp;
  advice(ref: string): string;
}

const BREAKERS = new Map<string, Breaker>([
  [
    "slsa-framework/slsa-github-generator",
    { advice: () => "its provenance verifies only when it is called by tag; keep an exact version" },
  ],
  [
    "dtolnay/rust-toolchain",
    {
      safe: /^(?:master|v1)$/,
      advice: (ref) => `the ref picks the toolchain, and its commit is thrown away; use @v1 with "toolchain: ${ref}"`,
    },
  ],
  [
    "taiki-e/install-action",
    {
      safe: /^(?:main|v\d+(?:\.\d+)*)$/,
      advice: (ref) => `the ref picks the tool, and its commit is thrown away; use @v2 with "tool: ${ref}"`,
    },
  ],
]);

/** Why a pin of this repository at this ref would break, with what to do instead. */
export function pinBreakage(path: string, ref: string): string | undefined {
  const breaker = BREAKERS.get(path);
  return breaker?.safe?.test(ref) ? undefined : breaker?.advice(ref);
}

/** Whether the choice of ref changes what the action does, so that one version cannot stand in for another ref. */
export const refMatters = (path: string): boolean => BREAKERS.has(path);
