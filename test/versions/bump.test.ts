import { expect, test } from "vitest";
import { bump } from "../../src/versions/bump.ts";

test.each([
  ["v1.9.0", "v2.0.0", "major"],
  ["20-alpine", "22-alpine", "major"],
  ["0.35.0", "v0.36.0", "minor"],
  ["v4", "v4.2.2", "minor"],
  ["v1.2.0", "v1.2.1", "patch"],
  ["2.0.0-rc.1", "2.0.0", "patch"],
  ["8.7-923", "8.7-1049", "patch"],
  ["noble-20240801", "noble-20250127", "patch"],
  ["v4", "v4", "digest"],
  ["1.2.0", "v1.2.0", "digest"],
  ["main", "main", "digest"],
  ["main", "v2.0.0", "digest"],
])("%s to %s is %s", (from, to, expected) => {
  expect(bump(from, to)).toBe(expected);
});
