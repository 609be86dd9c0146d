// Compose files.
import { posix } from "node:path";
import type { Format, Found, Match } from "../../format.ts";
import { dynamic, imageReference, isDynamic, link, opaque, prefixedImage } from "../../matches.ts";
import { atDefaults } from "../../repository/variables/template.ts";
import type { Value } from "../../syntax/syntax.ts";
import type { Yaml } from "../../syntax/yaml/select.ts";
import { settleServices } from "./outputs.ts";
import { CONTEXT_IMAGE, contextImages, dockerfilePath, servicesIn } from "./services.ts";
import { composeUses } from "./variables.ts";

export const compose: Format = {
  name: "compose",
  files: ["{compose,docker-compose}.{yml,yaml}", "{compose,docker-compose}.*.{yml,yaml}"],
  likely: ["*compose*.{yml,yaml}"],
  except: ["values*"],
  recognises(text, hasName) {
    const hasServices = /(?:^[\s{]*|\n)["']?services["']?:/.test(text);
    const hasImage = /^[ \t]+(?:image|build):/m.test(text);
    // With no `services`, the content alone could be that of any file that names an image.
    if (!hasName) return hasServices && hasImage;
    return hasServices || (!/^apiVersion:/m.test(text) && (hasImage || /^include:/m.test(text)));
  },
  find(yaml, { text }) {
    const services = servicesIn(yaml).at("*");
    const includes = yaml.at("include", "*");
    return [
      ...services.select("image").map(imageReference),
      ...contextImages(services).map((value) => prefixedImage(value, CONTEXT_IMAGE)),
      ...services.select("build", "dockerfile_inline").map(inlineDockerfile),
      ...[...includes.and(includes.at("path").items()).select(), ...services.select("extends", "file")].map(otherFile),
      ...services.at("build").each().map(dockerfileLink),
      text.includes("$") || includes.has() || services.has("build", "args") ? link("env", ".env") : undefined,
    ];
  },
  uses: composeUses,
  settle: settleServices,
};

function otherFile(value: Value): Found {
  const path = atDefaults(value.text);
  if (isDynamic(path)) return dynamic(value, "git");
  if (!/^\w+:\/\/|^git@/.test(path)) return link("file", path);
  const message = `${posix.basename(path)} is a Compose file from elsewhere, which is not read; name it by a commit or a digest, and mark it with # pinfold:ignore`;
  return opaque(value, "git", { rule: "unpinnable", message }, posix.basename(path));
}

function dockerfileLink(build: Yaml): Found | undefined {
  const path = dockerfilePath(build.textOr("context")[0]?.text, build.text("dockerfile"));
  return path === undefined ? undefined : link("dockerfile", path);
}

function inlineDockerfile(value: Value): Match | undefined {
  const image = /^[ \t]*FROM[ \t]+(?:--\S+[ \t]+)*([^\s@]*[:/][^\s@]*)(?!\S)/im.exec(value.text)?.[1];
  const message = `${image} is in a dockerfile_inline, which is not edited; move that to a Dockerfile`;
  return image ? opaque(value, "image", { rule: "unpinnable", message }, image) : undefined;
}
