// A throwaway certificate for servers on loopback, for the tests and the benchmark.
import { generate } from "selfsigned";

export async function certificate(hosts = ["forge.test"]) {
  const altNames = [{ type: 7, ip: "127.0.0.1" }, ...hosts.map((value) => ({ type: 2, value }))];
  const options = { keyType: "ec", algorithm: "sha256", extensions: [{ name: "subjectAltName", altNames }] };
  const { private: key, cert } = await generate([{ name: "commonName", value: "pinfold tests" }], options);
  return { key, cert };
}
