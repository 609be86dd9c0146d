// The floor for a job over several hosts: it is told each request, connects to all at once, and waits only for tokens.
const http2 = require("node:http2");
const tls = require("node:tls");

const requests = require(require("node:path").resolve("requests.json"));
const { hostname, port } = new URL(process.env.BENCH_ORIGIN);
const secureContext = tls.createSecureContext();
const distinct = (values) => [...new Set(values.filter(Boolean))];

const hosts = distinct(requests.flatMap(({ url, token }) => [url, token].map((each) => each && new URL(each).host)));
const sessions = new Map(
  hosts.map((servername) => {
    const options = { host: hostname, port, servername, secureContext, ALPNProtocols: ["h2"] };
    return [servername, http2.connect(`https://${servername}`, { createConnection: () => tls.connect(options) })];
  }),
);

function send({ method = "GET", url, body }, headers) {
  const { host, pathname, search } = new URL(url);
  const stream = sessions.get(host).request({ ":method": method, ":path": pathname + search, ...headers });
  stream.on("response", (head) => head[":status"] === 200 || process.exit(1));
  return stream.end(body).toArray();
}

const signature = async (url) => ({ authorization: `Bearer ${JSON.parse(Buffer.concat(await send({ url }))).token}` });
const signatures = new Map(distinct(requests.map(({ token }) => token)).map((url) => [url, signature(url)]));

Promise.all(requests.map(async (request) => send(request, await signatures.get(request.token)))).then(() => {
  for (const session of sessions.values()) session.close();
});
