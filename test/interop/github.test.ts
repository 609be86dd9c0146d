// Against the tools that GitHub's side uses: Microsoft's SARIF validator, the workflow parser, and Node 24.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { codeBlocks, PAGES, readProject } from "../support/docs.ts";
import { runner } from "../support/runner.ts";
import { CI, execute, PROJECT, sandbox, uses } from "../support/sandbox.ts";
import { sha } from "../support/world.ts";

const TOOLS = join(PROJECT, "test/interop/node_modules");
const NODE_24 = join(TOOLS, "node/bin/node");

async function sarifErrors(box, text) {
  box.put({ "in.sarif": text });
  const program = join(TOOLS, `@microsoft/sarif-multitool-${process.platform}/Sarif.Multitool`);
  const args = [
    "validate",
    "in.sarif",
    "--output",
    "verdict.sarif",
    "--log",
    "ForceOverwrite",
    "--rule-kind",
    "Sarif;Gh",
  ];
  await execute(program, args, { cwd: box.dir, env: { ...box.env, DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1" } });
  const [{ results = [], invocations }] = JSON.parse(
    readFileSync(join(box.dir, "verdict.sarif"), "utf8").replace(/^\uFEFF/, ""),
  ).runs;
  expect(invocations[0].executionSuccessful).toBe(true);
  return results
    .filter(({ level }) => level === "error")
    .map(({ ruleId, message }) => `${ruleId} ${message.arguments}`);
}

test("SARIF is valid, with findings and without, to a validator that can tell", async () => {
  const box = sandbox({
    [CI]: uses("acme/tool@v1", `acme/lint@${sha("was")} # v1.2.0`, "acme/gone@v1", "docker://${{ matrix.image[0] }}"),
    ".github/workflows/bad.yml": "a: [",
    "a b/[é]/Dockerfile": "FROM node:20\n",
    "clean/a.txt": "",
  });
  for (const line of ["check", "pin", "check --path clean"])
    expect(await sarifErrors(box, (await box.run(`${line} --format sarif`)).stdout)).toEqual([]);
  const { stdout } = await box.run("check --format sarif");
  expect(await sarifErrors(box, stdout.replace('"startLine": 5', '"startLine": 0'))).not.toEqual([]);
});

const errorsOf = (parser, content) =>
  parser({ name: "file.yml", content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

test("action.yml is a valid action", () => {
  expect(errorsOf(parseAction, readProject("action.yml"))).toEqual([]);
  expect(errorsOf(parseAction, readProject("action.yml").replace("using:", "usin:"))).not.toEqual([]);
});

test("each workflow in the docs and the project is valid, and gives pinfold only inputs that it has", () => {
  const recipes = PAGES.flatMap((page) => codeBlocks(page, "yaml")).filter((text) => /^jobs:/m.test(text));
  expect(recipes.length).toBeGreaterThan(3);
  const { inputs } = parse(readProject("action.yml"));
  for (const text of [...recipes, readProject(CI), readProject(`examples/shop/${CI}`)]) {
    expect(errorsOf(parseWorkflow, text)).toEqual([]);
    const steps = Object.values(parse(text).jobs)
      .flatMap((job) => job.steps)
      .filter((step) => step.uses?.includes("/pinfold@"));
    for (const name of steps.flatMap((step) => Object.keys(step.with ?? {}))) expect(inputs).toHaveProperty(name);
  }
});

test("the Action runs on Node 24", async () => {
  expect(execFileSync(NODE_24, ["--version"]).toString()).toMatch(/^v24\./);
  const job = await runner({ Dockerfile: "FROM node:20\n" }, { node: NODE_24 });
  expect(await job.step({ "upload-sarif": "true" })).toMatchObject({
    status: 1,
    stderr: "",
    outputs: { findings: "1" },
    writes: ["POST code-scanning/sarifs"],
  });
  expect(await job.step({ command: "pin", "pull-request": "true" })).toMatchObject({
    status: 0,
    stderr: "",
    outputs: { "pull-request-url": "https://forge.test/pull/1" },
  });
});
