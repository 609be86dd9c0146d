// Starts the built Action as a runner does, in a clone whose forge is on loopback.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { RUNNER_TOKEN } from "./forges/github.ts";
import { hosted } from "./forges/index.ts";
import { execute, PROJECT, put } from "./sandbox.ts";

export { RUNNER_TOKEN };

const META = parse(readFileSync(join(PROJECT, "action.yml"), "utf8"));

/** A checkout of `files`, whose look-ups are answered from a snapshot of the made-up world. */
export async function runner(files, { node = process.execPath, forge = "github", ...settings } = {}) {
  const box = await hosted(forge, files, settings);

  /** `event` is the payload of what started the run. */
  async function step(inputs = {}, { event = {}, ...environment } = {}) {
    const snapshot = join(box.home, "snapshot.json");
    await box.run(
      `${inputs.command ?? "check"} --save-snapshot ${snapshot}${inputs.latest ? " --latest" : ""}${inputs.deep ? " --deep" : ""}`,
    );
    const defaults = Object.entries(META.inputs).map(([name, input]) => [
      name,
      (input.default ?? "").replace("${{ github.token }}", RUNNER_TOKEN),
    ]);
    const given = Object.entries({ ...Object.fromEntries(defaults), snapshot, ...inputs }).map(([name, value]) => [
      `INPUT_${name.toUpperCase()}`,
      value,
    ]);
    put(box.home, { output: "", summary: "", "event.json": JSON.stringify(event) });
    box.state.calls.length = 0;
    const env = {
      ...box.env,
      ...box.job(""),
      ...Object.fromEntries(given),
      GITHUB_WORKSPACE: box.dir,
      GITHUB_EVENT_PATH: join(box.home, "event.json"),
      GITHUB_OUTPUT: join(box.home, "output"),
      GITHUB_STEP_SUMMARY: join(box.home, "summary"),
      RUNNER_TEMP: box.home,
      ...environment,
    };
    const result = await execute(node, [join(PROJECT, META.runs.main)], { cwd: box.dir, env });
    const outputs = [...readFileSync(env.GITHUB_OUTPUT, "utf8").matchAll(/^([\w-]+)<<.*\n(.*)/gm)].map(
      ([, name, value]) => [name, value],
    );
    return {
      ...result,
      writes: box.writes(),
      outputs: Object.fromEntries(outputs),
      summary: readFileSync(env.GITHUB_STEP_SUMMARY, "utf8"),
    };
  }
  return { ...box, step };
}
