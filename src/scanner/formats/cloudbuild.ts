// Google Cloud Build.
import type { Format } from "../format.ts";
import { built, imageReference } from "../matches.ts";

export const cloudbuild: Format = {
  name: "cloudbuild",
  files: ["cloudbuild.{yml,yaml}"],
  recognises: (text) =>
    /^steps:/m.test(text) && /^[ -]+name: +["']?\S+[:/]/m.test(text) && !/^[ -]+(?:image|uses):/m.test(text),
  find: (yaml) => [
    ...yaml.select("steps", "*", "name").map(imageReference),
    ...yaml.and(yaml.at("artifacts")).select("images", "*").map(built),
  ],
};
