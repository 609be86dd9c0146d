import { defineConfig } from "vitest/config";
import { forVite } from "./scripts/inline.mjs";

export default defineConfig({
  test: {
    coverage: { include: ["src/**/*.ts"], exclude: ["src/report/page/browser"] },
    projects: [
      {
        plugins: [forVite],
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/interop/**"],
          // No test patches a global, so files can share a worker and its loaded modules.
          isolate: false,
          testTimeout: 60_000,
        },
      },
      {
        // The workflow parser imports JSON in a way that Node refuses, so Vite loads it, and would warn of its source maps.
        logLevel: "error",
        plugins: [forVite],
        test: {
          name: "interop",
          include: ["test/interop/*.test.ts"],
          testTimeout: 120_000,
          hookTimeout: 120_000,
          server: { deps: { inline: [/@actions\/workflow-parser/] } },
        },
      },
    ],
  },
});
