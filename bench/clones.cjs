// The usual way to check an organisation: eight shallow clones at a time, and then one check of them all.
const { execFile } = require("node:child_process");
const { promisify } = require("node:util");

const [cli, origin, owner, count] = process.argv.slice(2);
const names = Array.from({ length: Number(count) }, (_, n) => `r${n}`);
const env = { ...process.env, GIT_SSL_CAINFO: process.env.NODE_EXTRA_CA_CERTS };

async function cloneInTurn() {
  while (names.length > 0)
    await promisify(execFile)("git", ["clone", "-q", "--depth=1", `${origin}/${owner}/${names.pop()}.git`], { env });
}

Promise.all(Array.from({ length: 8 }, cloneInTurn)).then(() => {
  process.argv = [process.argv[0], cli, "check", "--github-host", origin, "--format", "json"];
  require(cli);
});
