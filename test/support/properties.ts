// Settings for property tests: seeded and quick, unless FUZZ_RUNS and FUZZ_SEED ask for a long or a different run.
import fc from "fast-check";

/** `share` scales the runs down for a property that is slow to try. */
export const runs = (share = 1) => ({
  seed: Number(process.env.FUZZ_SEED ?? 20260101),
  numRuns: Math.ceil(Number(process.env.FUZZ_RUNS ?? 1000) * share),
});

/** Texts strung together from the pieces that a parser cares about. */
export const soup = (pieces, maxLength = 16) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(""));
