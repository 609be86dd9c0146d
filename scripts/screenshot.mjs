// Takes the README's picture of the page, from made-up data. It needs Chromium, and looks best with the font Inter.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { forEsbuild } from "./inline.mjs";

// Node 20 cannot import TypeScript. The bundle stays in the project, so that it finds the packages.
const outfile = resolve("node_modules/.cache/screenshot.mjs");
const contents = 'export * from "./browser.ts"; export * from "./company.ts";';
await build({
  stdin: { contents, resolveDir: "test/support" },
  outfile,
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
  plugins: [forEsbuild],
});
const { launch, companyPage } = await import(pathToFileURL(outfile));

const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1200, height: 840 } });
await page.setContent(companyPage(48, 24).html);
await page.screenshot({ path: "docs/report.png" });
await browser.close();
