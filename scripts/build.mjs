// Builds `dist/`: the program, which needs no `node_modules`, and the library's type declarations.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buildParts } from "./parts.mjs";

/** One character past ASCII, even in a comment, doubles the size of the text that Node must hold and scan. */
const inAscii = (text) =>
  text.replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Only the declarations that the library's entry leads to. */
function declare() {
  const scratch = mkdtempSync(join(tmpdir(), "pinfold-types-"));
  execFileSync(
    process.execPath,
    [
      "node_modules/typescript/bin/tsc",
      "--noEmit",
      "false",
      "--declaration",
      "--emitDeclarationOnly",
      "--outDir",
      scratch,
    ],
    { stdio: "inherit" },
  );
  const wanted = new Set(["index.d.ts"]);
  for (const path of wanted) {
    const text = readFileSync(join(scratch, path), "utf8");
    for (const [, stem] of text.matchAll(/"(\.[^"]+)\.ts"/g)) wanted.add(join(dirname(path), `${stem}.d.ts`));
    mkdirSync(dirname(join("dist/types", path)), { recursive: true });
    writeFileSync(join("dist/types", path), text.replace(/"(\.[^"]+)\.ts"/g, '"$1.js"'));
  }
  rmSync(scratch, { recursive: true });
}

function licences(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder)
      .sort()
      .find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}\n`;
  });
  return notices.join(`\n${"-".repeat(80)}\n\n`).replaceAll("\r\n", "\n");
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist/parts", { recursive: true });
const { files, inputs } = await buildParts();
for (const [path, text] of files) writeFileSync(join("dist", path), inAscii(text));
chmodSync("dist/cli.js", 0o755);
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
writeFileSync("dist/licenses.txt", licences(inputs));
declare();
