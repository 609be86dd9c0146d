// Against Docker's own registry server, with skopeo as the judge of each digest.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { put, sandbox, scratch } from "../support/sandbox.ts";
import { digestOf } from "../support/servers.ts";

const OCI = "application/vnd.oci.image";
const LOGIN = "ci:pass:word";

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function registry(isPrivate = false) {
  const folder = scratch();
  const host = `127.0.0.1:${await freePort()}`;
  const config = {
    version: 0.1,
    storage: { filesystem: { rootdirectory: folder }, delete: { enabled: true } },
    http: { addr: host },
    ...(isPrivate && { auth: { htpasswd: { realm: "test", path: join(folder, "htpasswd") } } }),
  };
  put(folder, {
    "config.yml": JSON.stringify(config),
    htpasswd: execFileSync("htpasswd", ["-Bbn", "ci", "pass:word"]),
  });
  const server = spawn("docker-registry", ["serve", join(folder, "config.yml")], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  onTestFinished(() => server.kill());
  await new Promise((resolve, reject) => {
    server
      .on("error", reject)
      .on("exit", reject)
      .stderr.on("data", (line) => line.includes("listening on") && resolve());
  });

  const skopeo = (...args) =>
    execFileSync("skopeo", ["--insecure-policy", ...args], {
      stdio: "pipe",
      env: { PATH: process.env.PATH, HOME: folder },
    });
  const reach = (side = "") => [`--${side}tls-verify=false`, `--${side}creds`, LOGIN];
  /** Pushes a new image of two platforms, and gives its digest and one platform's, as skopeo reads them back. */
  function push(tag) {
    skopeo("copy", "--all", ...reach("dest-"), `oci:${layout()}`, `docker://${host}/acme/app:${tag}`);
    const raw = skopeo("inspect", "--raw", ...reach(), `docker://${host}/acme/app:${tag}`);
    put(folder, { raw });
    return {
      index: skopeo("manifest-digest", join(folder, "raw")).toString().trim(),
      platform: JSON.parse(raw).manifests[1].digest,
    };
  }
  return {
    host,
    name: `${host}/acme/app`,
    push,
    remove: (digest) => skopeo("delete", ...reach(), `docker://${host}/acme/app@${digest}`),
  };
}

function layout() {
  const folder = scratch();
  const blob = (mediaType, value) => {
    const text = JSON.stringify(value);
    put(folder, { [`blobs/${digestOf(text).replace(":", "/")}`]: text });
    return { mediaType, digest: digestOf(text), size: text.length };
  };
  const manifests = ["amd64", "arm64"].map((architecture) => {
    const platform = { architecture, os: "linux" };
    const config = blob(`${OCI}.config.v1+json`, {
      ...platform,
      author: folder,
      rootfs: { type: "layers", diff_ids: [] },
    });
    const mediaType = `${OCI}.manifest.v1+json`;
    return { ...blob(mediaType, { schemaVersion: 2, mediaType, config, layers: [] }), platform };
  });
  const index = blob(`${OCI}.index.v1+json`, { schemaVersion: 2, mediaType: `${OCI}.index.v1+json`, manifests });
  put(folder, {
    "oci-layout": '{"imageLayoutVersion": "1.0.0"}',
    "index.json": JSON.stringify({ schemaVersion: 2, manifests: [index] }),
  });
  return folder;
}

test("an image's life: pinned to its index, rebuilt, deleted and updated", async () => {
  const { name, push, remove } = await registry();
  const first = push("1");
  const box = sandbox({ Dockerfile: `FROM ${name}:1\nFROM ${name}:1@${first.platform}\n` }, false);
  await box.run("--write --style portable");
  expect(box.read("Dockerfile")).toBe(`FROM ${name}:1@${first.index}\nFROM ${name}:1@${first.platform}\n`);
  expect(await box.findings()).toEqual([]);

  push("1");
  expect(await box.findings()).toEqual(["tag-advanced:1", "tag-advanced:2"]);
  remove(first.index);
  expect(await box.findings()).toEqual(["digest-gone:1", "tag-advanced:2"]);

  const second = push("2");
  await box.run("update --latest --write");
  expect(box.read("Dockerfile")).toBe(`FROM ${name}:2@${second.index}\n`.repeat(2));
});

test("a private registry, through Docker's config and DOCKER_AUTH_CONFIG", async () => {
  const { host, name, push } = await registry(true);
  const { index } = push("1");
  const box = sandbox({ Dockerfile: `FROM ${name}:1\n` }, false);
  const config = (login) => JSON.stringify({ auths: { [host]: { auth: btoa(login) } } });
  expect(await box.run()).toMatchObject({ status: 3, stderr: expect.stringContaining(`docker login ${host}`) });
  expect((await box.run("", { env: { DOCKER_AUTH_CONFIG: config("ci:wrong") } })).status).toBe(3);
  expect((await box.run("", { env: { DOCKER_AUTH_CONFIG: config(LOGIN) } })).stdout).toContain(index);
  put(box.home, { ".docker/config.json": config(LOGIN) });
  expect((await box.run()).stdout).toContain(index);
});
