// Dev containers.
import { posix } from "node:path";
import type { Format, Match } from "../format.ts";
import { frozen, imageReference, link, opaque } from "../matches.ts";
import type { Value } from "../syntax/syntax.ts";

export const devcontainer: Format = {
  name: "devcontainer",
  optIn: "devcontainer",
  syntax: "json",
  files: ["{,.}devcontainer.json"],
  find: (yaml) => [
    ...yaml.select("image").map(imageReference),
    // The lock file has the same shape, with an `integrity` in each entry.
    ...yaml
      .at("features")
      .entries()
      .map(({ key, yaml: entry }) => (entry.has("integrity") ? undefined : feature(key))),
    ...[...yaml.select("build", "dockerfile"), ...yaml.select("dockerFile")].map(({ text }) =>
      link("dockerfile", text),
    ),
    ...yaml
      .at("dockerComposeFile")
      .items()
      .select()
      .map(({ text }) => link("compose", text)),
    ...(yaml.has("features") ? ["devcontainer-lock.json", ".devcontainer-lock.json"] : []).map((name) =>
      link("file", name),
    ),
  ],
  settle(files) {
    for (const file of files) {
      const lock = file.linked.find(
        ({ path }) => posix.basename(path) === posix.basename(file.path).replace(".json", "-lock.json"),
      );
      const entries =
        lock?.yaml
          .at("features")
          .entries()
          .filter(({ yaml }) => yaml.has("integrity")) ?? [];
      const locked = new Set(entries.map(({ key }) => key.text.toLowerCase()));
      file.references = file.references.filter(
        ({ name, state }) => state.kind !== "left" || !locked.has(name.toLowerCase()),
      );
    }
  },
};

function feature(key: Value): Match | undefined {
  if (key.text.startsWith(".")) return undefined;
  if (key.text.includes("@sha256:"))
    return frozen(imageReference(key), "a feature cannot have a tag beside its digest; use the lock file");
  const message = `the feature ${key.text} is not in the lock file, and cannot have a digest beside its tag; run devcontainer upgrade`;
  return opaque(key, "image", { rule: "unpinnable", message });
}
