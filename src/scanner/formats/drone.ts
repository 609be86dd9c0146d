// Drone.
import type { Format } from "../format.ts";
import { frozen, imageReference, localImage } from "../matches.ts";

const SIGNED = "its file is signed, and any edit breaks that; remove the signature first, and run drone sign after";

export const drone: Format = {
  name: "drone",
  files: [".drone.{yml,yaml}"],
  recognises: (text) => /^kind: *["']?pipeline\b/m.test(text),
  find: (yaml) => {
    const steps = yaml.at("{steps,services,pipeline}", "*");
    const local = steps.filter((step) => step.text("pull") === "never").select("image");
    const images = [...local.map(localImage), ...steps.select("image").map(imageReference)];
    const isSigned = yaml.select("kind").some(({ text }) => text === "signature");
    return isSigned ? images.map((image) => frozen(image, SIGNED)) : images;
  },
};
