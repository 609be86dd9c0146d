// Five registries, each with its real way to authenticate and to tell when a tag was pushed.
import { createHash } from "node:crypto";
import { json, LONG_AGO } from "./github.mjs";

/** Quay and Microsoft's registry ask the public for no token. The last stands for a company's own. */
const REGISTRIES = [
  {
    name: "docker.io",
    host: "registry-1.docker.io",
    images: 20,
    realm: "https://auth.docker.io/token",
    service: "registry.docker.io",
    pushes: (app, tag) => `https://hub.docker.com/v2/namespaces/acme/repositories/${app}/tags/${tag}`,
  },
  {
    name: "ghcr.io",
    images: 8,
    realm: "https://ghcr.io/token",
    pushes: (app) => `https://api.github.com/orgs/acme/packages/container/${app}/versions`,
  },
  {
    name: "quay.io",
    images: 5,
    pushes: (app, tag) => `https://quay.io/api/v1/repository/acme/${app}/tag/?specificTag=${tag}`,
  },
  { name: "mcr.microsoft.com", images: 3 },
  { name: "registry.acme.test", images: 4, realm: "https://registry.acme.test/token" },
].map((each) => ({ host: each.name, service: each.name, ...each }));

export const REGISTRY_HOSTS = [...REGISTRIES.map(({ host }) => host), "auth.docker.io", "hub.docker.com"];

export const IMAGES = REGISTRIES.flatMap((registry) =>
  Array.from({ length: registry.images }, (_, n) => ({ registry, app: `app-${n}` })),
);

const VERSIONS = ["1.0.0", "1.1.0", "2.0.0"];
const INDEX = "application/vnd.oci.image.index.v1+json";

export const digestOf = (app, tag) => `sha256:${createHash("sha256").update(`${app}:${tag}`).digest("hex")}`;

function pull({ realm, service }, { authorization = "" }, app, route) {
  const scope = `repository:acme/${app}:pull`;
  if (realm && !atob(authorization.slice("Bearer ".length)).includes(scope))
    return json({}, 401, { "www-authenticate": `Bearer realm="${realm}",service="${service}",scope="${scope}"` });
  if (route === "tags/list") return json({ tags: [...VERSIONS, "latest"] });
  const ref = route.replace("manifests/", "").replace("latest", VERSIONS.at(-1));
  return [200, INDEX, "", { "docker-content-digest": ref.startsWith("sha256:") ? ref : digestOf(app, ref) }];
}

/** Nothing, if the request is not for a registry. Each tag on Quay has had one earlier digest, which still pulls. */
export function registries({ url, authority, headers }) {
  const { hostname, pathname, searchParams } = new URL(url, `https://${authority}`);
  const [, app, route] = /\/(app-\d+)\/(.*)/.exec(pathname) ?? [];
  if (pathname === "/token") return json({ token: btoa(searchParams.getAll("scope")) });
  if (!app) return undefined;
  if (hostname === "hub.docker.com")
    return json({ digest: digestOf(app, route.replace("tags/", "")), tag_last_pushed: LONG_AGO });
  if (hostname === "api.github.com") {
    const version = (tag) => ({
      name: digestOf(app, tag),
      created_at: LONG_AGO,
      metadata: { container: { tags: [tag] } },
    });
    return json(VERSIONS.map(version));
  }
  if (route === "tag/") {
    const name = searchParams.get("specificTag");
    const push = (build) => ({ name, manifest_digest: digestOf(app, build), start_ts: Date.parse(LONG_AGO) / 1000 });
    return json({ tags: [push(name), push("earlier")] });
  }
  const registry = REGISTRIES.find(({ host }) => host === hostname);
  return pull(registry, headers, app, route);
}
