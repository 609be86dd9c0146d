// Writes the files, and the parts of the docs, that are made from the tables in `src/`.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { forEsbuild } from "./inline.mjs";

// Node 20 cannot import TypeScript, so the generator is bundled first.
const scratch = mkdtempSync(join(tmpdir(), "pinfold-generate-"));
const outfile = join(scratch, "generated.cjs");
await build({
  entryPoints: ["scripts/generated.mjs"],
  outfile,
  bundle: true,
  platform: "node",
  plugins: [forEsbuild],
  logLevel: "warning",
});
const { generated } = await import(pathToFileURL(outfile));
for (const [path, text] of Object.entries(generated())) writeFileSync(path, text);
rmSync(scratch, { recursive: true });
