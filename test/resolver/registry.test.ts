import { chmodSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseChallenge } from "../../src/resolver/registry/challenge.ts";
import { commandFor } from "../../src/resolver/registry/helper.ts";
import { network } from "../support/network.ts";
import { runs } from "../support/properties.ts";
import { put, scratch } from "../support/sandbox.ts";
import { digestOf, fakeClock, INDEX, indexOf, json, manifestReply, serve } from "../support/servers.ts";

const found = (name) => ({ kind: "found", value: { digest: digestOf(indexOf(name)), index: true } });
const ask = (resolver, { host }, repository = "app") =>
  resolver.manifest({ image: { registry: host, repository }, ref: "1" });

/** A registry whose tokens list their scopes. `grants` decides who gets one. */
async function withTokens(grants = () => true) {
  const auth = await serve((request) => {
    const form = request.method === "POST" ? new URLSearchParams(request.body.toString()) : request.url.searchParams;
    const scopes = form.getAll("scope").join(" ");
    const secret = form.get("refresh_token") ?? atob(request.headers.authorization?.slice(6) ?? "");
    return grants(secret, scopes)
      ? json({ [request.method === "POST" ? "access_token" : "token"]: btoa(scopes) })
      : json({}, 401);
  });
  const registry = await serve((request) => {
    const isLet = atob(request.headers.authorization?.slice(7) ?? "").includes(
      `repository:${request.path.split("/")[2]}:pull`,
    );
    return isLet
      ? manifestReply(request)
      : { status: 401, headers: { "www-authenticate": `Bearer realm="${auth.origin}/token",service="r"` } };
  });
  return { ...registry, auth };
}

test("one token serves the images that are asked for together, by HEAD alone", async () => {
  const registry = await withTokens();
  const resolver = network();
  expect(await Promise.all(["a", "b", "c"].map((name) => ask(resolver, registry, name)))).toEqual(
    ["a:1", "b:1", "c:1"].map(found),
  );
  expect(registry.auth.requests).toHaveLength(1);
  expect(new Set(registry.requests.map(({ method }) => method))).toEqual(new Set(["HEAD"]));
});

test("one private name does not spoil the token of the others", async () => {
  const registry = await withTokens((_, scopes) => !scopes.includes("private"));
  const resolver = network();
  expect(await Promise.all([ask(resolver, registry), ask(resolver, registry, "private")])).toEqual([
    found("app:1"),
    { kind: "failed", message: expect.stringContaining("docker login") },
  ]);
});

describe("logins", () => {
  const auths = (host, entry) => JSON.stringify({ auths: { [host]: entry } });
  const [RIGHT, WRONG] = [{ auth: btoa("me:a:b") }, { auth: btoa("me:no") }];
  const job = (CI_REGISTRY, CI_REGISTRY_PASSWORD = "a:b") => ({
    CI_REGISTRY,
    CI_REGISTRY_USER: "me",
    CI_REGISTRY_PASSWORD,
  });
  function podman(host, under = "") {
    const folder = scratch();
    put(folder, { [`${under}containers/auth.json`]: auths(host, RIGHT) });
    return folder;
  }
  function configured(text, helperReply?) {
    const folder = scratch();
    put(folder, {
      "config.json": text,
      "docker-credential-test": `#!/bin/sh\nread server\necho '${JSON.stringify(helperReply)}'\n`,
    });
    chmodSync(join(folder, "docker-credential-test"), 0o755);
    return { DOCKER_CONFIG: folder, PATH: `${folder}:${process.env.PATH}` };
  }

  test.each([
    ["the config file", (host) => configured(auths(`https://${host}/v2/`, { auth: btoa("me:a:b") }))],
    [
      "DOCKER_AUTH_CONFIG, over the file",
      (host) => ({
        ...configured(auths(host, { auth: btoa("me:old") })),
        DOCKER_AUTH_CONFIG: auths(host, { username: "me", password: "a:b" }),
      }),
    ],
    [
      "a helper for the host",
      (host) =>
        configured(JSON.stringify({ credHelpers: { [host]: "test" }, credsStore: "absent" }), {
          Username: "me",
          Secret: "a:b",
        }),
    ],
    [
      "the exact key, over a longer one",
      (host) =>
        configured(
          JSON.stringify({ auths: { [`${host}/other`]: { auth: btoa("me:no") }, [host]: { auth: btoa("me:a:b") } } }),
        ),
    ],
    [
      "the longest path, in whichever store",
      (host) => ({
        ...configured(auths(`${host}/app`, { auth: btoa("me:a:b") })),
        DOCKER_AUTH_CONFIG: JSON.stringify({ auths: { [host]: WRONG, [`${host}/ap`]: WRONG } }),
      }),
    ],
    ["another path, for want of better", (host) => configured(auths(`${host}/other`, { auth: btoa("me:a:b") }))],
    ["a GitLab job", (host) => job(host)],
    ["the config file, over the job's", (host) => ({ ...job(host, "no"), ...configured(auths(host, RIGHT)) })],
    ["Podman's file of this boot", (host) => ({ XDG_RUNTIME_DIR: podman(host) })],
    ["Podman's lasting file", (host) => ({ HOME: podman(host, ".config/") })],
    [
      "REGISTRY_AUTH_FILE, over Docker's",
      (host) => ({ ...configured(auths(host, WRONG)), REGISTRY_AUTH_FILE: join(podman(host), "containers/auth.json") }),
    ],
    ["an identity token", (host) => configured(auths(host, { identitytoken: "me:a:b" }))],
    [
      "an identity token from the store",
      () => configured('{"credsStore": "test"}', { Username: "<token>", Secret: "me:a:b" }),
    ],
  ])("from %s", async (_, envFor) => {
    const registry = await withTokens((secret) => secret === "me:a:b");
    expect(await ask(network({ env: envFor(registry.host) }), registry)).toEqual(found("app:1"));
  });

  test("images that are asked for together each get their own path's", async () => {
    const registry = await withTokens((secret, scopes) => scopes === `repository:${secret.slice(3)}:pull`);
    const entry = (name) => [`${registry.host}/${name}`, { auth: btoa(`me:${name}`) }];
    const resolver = network({ env: configured(JSON.stringify({ auths: Object.fromEntries(["a", "b"].map(entry)) })) });
    expect(await Promise.all(["a", "b"].map((name) => ask(resolver, registry, name)))).toEqual(
      ["a:1", "b:1"].map(found),
    );
    expect(registry.auth.requests).toHaveLength(2);
  });

  test("a job's login goes to its own registry alone, whose refusal names the allowlist", async () => {
    const [own, other] = [await withTokens(() => false), await withTokens()];
    const resolver = network({ env: job(own.host) });
    expect((await ask(resolver, own)).message).toContain("job token allowlist");
    expect(await ask(resolver, other)).toEqual(found("app:1"));
    expect(other.auth.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });

  test("on Windows a helper that is a script runs through the command interpreter", () => {
    const folder = scratch();
    put(folder, { "script.cmd": "", "program.exe": "", "program.cmd": "" });
    const env = { Path: folder, ComSpec: "interpreter" };
    expect(commandFor("script", env, "win32")).toEqual({
      file: "interpreter",
      args: ["/d", "/s", "/c", `""${join(folder, "script.cmd")}" get"`],
      windowsVerbatimArguments: true,
    });
    expect(commandFor("program", env, "win32")).toEqual({ file: join(folder, "program.exe"), args: ["get"] });
    expect(commandFor("script", env, "linux")).toEqual({ file: "script", args: ["get"] });
  });

  test("a stale login does not shut out a public image", async () => {
    const registry = await withTokens((secret) => secret === "");
    expect(await ask(network({ env: configured(auths(registry.host, { auth: btoa("me:old") })) }), registry)).toEqual(
      found("app:1"),
    );
  });

  test("a broken config is named when a login is needed", async () => {
    const registry = await withTokens(() => false);
    expect((await ask(network({ env: { DOCKER_AUTH_CONFIG: "{" } }), registry)).message).toContain(
      "DOCKER_AUTH_CONFIG is not a valid",
    );
  });

  const redirecting = ({ origin }) =>
    serve(({ path }) => ({ status: 307, headers: { location: origin + path.replace("/app/", "/mirror/") } }));

  test("a registry to which another redirects gives a token to the public, and gets no login", async () => {
    const other = await withTokens();
    const registry = await redirecting(other);
    const env = configured(JSON.stringify({ auths: { [registry.host]: RIGHT, [other.host]: RIGHT } }));
    expect(await ask(network({ env }), registry)).toEqual(found("mirror:1"));
    expect(other.auth.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });

  test("if it gives none, it is named", async () => {
    const other = await withTokens(() => false);
    expect((await ask(network(), await redirecting(other))).message).toContain(`redirects to ${other.host}`);
  });
});

test("the POST for a token is retried", async () => {
  let failures = 1;
  const auth = await serve(() => (failures-- > 0 ? { status: 502 } : json({ access_token: "t" })));
  const challenge = { status: 401, headers: { "www-authenticate": `Bearer realm="${auth.origin}"` } };
  const registry = await serve((request) => (request.headers.authorization ? manifestReply(request) : challenge));
  const DOCKER_AUTH_CONFIG = JSON.stringify({ auths: { [registry.host]: { identitytoken: "secret" } } });
  expect(await ask(network({ env: { DOCKER_AUTH_CONFIG } }), registry)).toEqual(found("app:1"));
  expect(auth.requests.map(({ method }) => method)).toEqual(["POST", "POST"]);
});

test("a registry that allows one pull a second and names no wait, as ECR Public does, serves every image", async () => {
  const clock = fakeClock();
  const start = clock.now();
  let last = 0;
  const registry = await serve((request) => {
    if (clock.now() - last < 1000) return json({ errors: [{ code: "TOOMANYREQUESTS" }] }, 429);
    last = clock.now();
    return manifestReply(request);
  });
  const resolver = network({ clock, maxWait: 20_000 });
  const names = [..."abcdefghijkl"];
  expect(await Promise.all(names.map((name) => ask(resolver, registry, name)))).toEqual(
    names.map((name) => found(`${name}:1`)),
  );
  expect(clock.now() - start).toBeLessThan(20_000);
});

test("with no digest header, the manifest is hashed", async () => {
  const registry = await serve((request) => ({
    headers: { "content-type": INDEX },
    body: manifestReply(request).body,
  }));
  expect(await ask(network(), registry)).toEqual(found("app:1"));
});

test.each([
  ["a login page", { headers: { "content-type": "text/html" }, body: "<html>" }],
  ["JSON that is no manifest", json({ ok: true })],
  ["a digest that is none", { headers: { "docker-content-digest": "sha256:abc AS x" } }],
])("%s is no answer", async (_, reply) => {
  expect((await ask(network(), await serve(() => reply))).kind).toBe("failed");
});

describe("tags", () => {
  const tagsOf = ({ host }) => network().tags({ image: { registry: host, repository: "app" } });
  const next = (last) => ({ link: `</v2/app/tags/list?last=${last}>; rel="next"` });

  test("every page is read", async () => {
    const registry = await serve(({ url }) =>
      url.searchParams.has("last") ? json({ tags: ["2", "not a tag"] }) : json({ tags: ["1"] }, 200, next("1")),
    );
    expect((await tagsOf(registry)).value).toEqual(["1", "2"]);
  });

  test("a list with no end is called incomplete", async () => {
    expect((await tagsOf(await serve(() => json({ tags: ["1"] }, 200, next("1"))))).message).toContain("incomplete");
  });
});

test.each([
  [
    'Bearer realm="https://a/t",service="s",scope="repository:a:pull,push"',
    { kind: "bearer", realm: "https://a/t", service: "s" },
  ],
  ['Basic realm="b, bearer", bearer Realm=https://a/t', { kind: "bearer", realm: "https://a/t" }],
  ['Basic realm="x"', { kind: "basic" }],
  ["Negotiate", undefined],
])("the challenge %s", (header, expected) => expect(parseChallenge(header)).toEqual(expected));

test("any quoted realm and service are read back, among any other parameters", () => {
  const quoted = (text) => `"${text.replace(/["\\]/g, "\\$&")}"`;
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), fc.string(), fc.string(), (realm, service, other) => {
      const header = `Basic realm=${quoted(other)}, Bearer scope=${quoted(other)},realm=${quoted(realm)}, service=${quoted(service)}`;
      expect(parseChallenge(header)).toEqual({ kind: "bearer", realm, service });
    }),
    runs(),
  );
});

test("the platforms of an index are its valid digests", async () => {
  const manifests = [{ digest: digestOf("arm64") }, { digest: "sha256:short" }];
  const { host } = await serve(() => json({ schemaVersion: 2, mediaType: INDEX, manifests }));
  expect(await network().platforms({ image: { registry: host, repository: "app" }, tag: "1" })).toEqual({
    kind: "found",
    value: [digestOf("arm64")],
  });
});
