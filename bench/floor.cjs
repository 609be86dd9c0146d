// The least that any pinner in Node must do: it is told the repositories, asks about all at once, and writes nothing.
const [origin, ...repositories] = process.argv.slice(2);
const session = require("node:http2").connect(origin);
const headers = {
  ":method": "POST",
  "git-protocol": "version=2",
  "content-type": "application/x-git-upload-pack-request",
};

let waiting = repositories.length;
for (const name of repositories) {
  const stream = session.request({ ...headers, ":path": `/${name}.git/git-upload-pack` });
  stream.on("end", () => --waiting || session.close()).resume();
  stream.end("0014command=ls-refs\n00010009peel\n0000");
}
