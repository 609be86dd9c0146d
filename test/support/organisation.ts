// The command and the library, run on an organisation on loopback whose references are to the made-up world.
import { forge } from "./forge.ts";
import { sandbox } from "./sandbox.ts";

/** All but the facts about the scanned repositories, which are then read from a real server. */
export function lookUpsOf({ options }) {
  const { repositories, tree, blob, ...lookUps } = options.resolver;
  return lookUps;
}

/** It is a GitLab unless `kind` says otherwise, so that the names in workflows stay those of github.com. */
export async function organisation(repositories, { kind = "gitlab", world = {}, ...behaviour } = {}) {
  const server = await forge(repositories, behaviour);
  const box = sandbox({ Dockerfile: "FROM redis:7\n", ".pinfold.yml": "ignore: ['*']\n" }, world);
  const resolver = lookUpsOf(box);
  const run = (line, more = {}) =>
    box.run(`${line} --${kind}-host ${server.origin} --${kind}-token token`, { resolver, ...more });
  async function rows(line, more = {}) {
    const { stdout, stderr, status } = await run(`${line} --format json`, more);
    if (!stdout) throw new Error(stderr);
    return { status, rows: JSON.parse(stdout) };
  }
  return {
    ...box,
    ...server,
    run,
    rows,
    options: { ...box.options, resolver, [`${kind}Host`]: server.origin },
    /** The status of `check`, and what it finds, as `path rule`. */
    async check(line, more = {}) {
      const found = await rows(`check ${line}`, more);
      return [found.status, ...found.rows.map(({ path, rule }) => `${path} ${rule}`)];
    },
  };
}
