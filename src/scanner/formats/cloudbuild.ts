// Google Cloud Build.
import type { Format } from "../format.ts";
import { imageReference } from "../matches.ts";
import type { Yaml } from "../syntax/yaml/select.ts";

export const cloudbuild: Format = {
  name: "cloudbuild",
  files: ["cloudbuild.{yml,yaml}"],
  find: (yaml) => {
    // A step may run an image that this build makes, which no registry has yet.
    const commands = yaml.at("steps", "*", "{args,script}").each();
    const outputs = yaml.select("images", "*").map(({ text }) => text);
    const built = new Set([...commands.flatMap(namesGiven), ...outputs].map(withTag));
    const names = yaml.select("steps", "*", "name");
    return names.filter(({ text }) => !built.has(withTag(text))).map(imageReference);
  },
};

const withTag = (image: string): string => (/:[^/]*$/.test(image.slice(-130)) ? image : `${image}:latest`);

/** The names that `docker build -t`, `docker tag` and Kaniko's `--destination` give to images. */
function namesGiven(command: Yaml): string[] {
  const words = command
    .items()
    .select()
    .flatMap(({ text }) => text.split(/[\s="']+/));
  let isBuilding = false;
  return words.filter((word, n) => {
    if (word === "build" || word === "run") isBuilding = word === "build";
    const flag = words[n - 1];
    return (isBuilding && (flag === "-t" || flag === "--tag")) || flag === "--destination" || words[n - 2] === "tag";
  });
}
