// What `floor-requests.cjs` is told: the requests that a job cannot do without, as if each answer were known beforehand.
import { commitOf } from "./github.mjs";
import { IMAGES } from "./registries.mjs";
import { REPOSITORIES } from "./trees.mjs";

/** One token serves all the images of a registry. */
function tokenFor(registry) {
  const scopes = IMAGES.filter((each) => each.registry === registry).map(({ app }) => `repository:acme/${app}:pull`);
  return registry.realm && `${registry.realm}?service=${registry.service}&scope=${scopes.join("&scope=")}`;
}

const pull = ({ registry, app }, method, route) => ({
  method,
  url: `https://${registry.host}/v2/acme/${app}/${route}`,
  token: tokenFor(registry),
});

export const toPinImages = () => IMAGES.map((image) => pull(image, "HEAD", "manifests/1.0.0"));

export const toUpdate = () => [
  ...REPOSITORIES.flatMap((name) => [
    {
      method: "POST",
      url: `https://github.com/${name}.git/git-upload-pack`,
      body: "0014command=ls-refs\n00010009peel\n0000",
    },
    ...["releases", `git/commits/${commitOf("v1.5.9")}`, "contents/action.yml"].map((route) => ({
      url: `https://api.github.com/repos/${name}/${route}`,
    })),
  ]),
  ...IMAGES.flatMap((image) => [
    pull(image, "GET", "tags/list"),
    pull(image, "HEAD", "manifests/2.0.0"),
    ...(image.registry.pushes ? [{ url: image.registry.pushes(image.app, "2.0.0") }] : []),
  ]),
];
