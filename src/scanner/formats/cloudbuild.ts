// Google Cloud Build.
import type { Format } from "../format.ts";
import { imageReference } from "../sightings.ts";

const withTag = (image: string): string => (/:[^/]*$/.test(image.slice(-130)) ? image : `${image}:latest`);

export const cloudbuild: Format = {
  name: "cloudbuild",
  files: ["cloudbuild.{yml,yaml}"],
  find: (yaml) => {
    // A step may run an image that this build makes, which no registry has yet.
    const scripts = yaml.at("steps", "*", "{args,script}").items().select();
    const words = scripts.flatMap(({ text }) => text.split(/[\s="']+/));
    const tagged = words.filter((_, n) => /^(?:-t|--tag|--destination)$/.test(words[n - 1] ?? ""));
    const built = new Set([...tagged, ...yaml.select("images", "*").map(({ text }) => text)].map(withTag));
    return yaml
      .select("steps", "*", "name")
      .filter(({ text }) => !built.has(withTag(text)))
      .map(imageReference);
  },
};
