// Drone.
import type { Format, Match } from "../format.ts";
import { imageReference, localImage } from "../matches.ts";

export const drone: Format = {
  name: "drone",
  files: [".drone.{yml,yaml}"],
  recognises: (text) => /^kind: *["']?pipeline\b/m.test(text),
  find: (yaml) => {
    const steps = yaml.at("{steps,services,pipeline}", "*");
    const local = steps.filter((step) => step.text("pull") === "never").select("image");
    const images = [...local.map(localImage), ...steps.select("image").map(imageReference)];
    const isSigned = yaml.select("kind").some(({ text }) => text === "signature");
    return isSigned ? images.map((image) => image && frozen(image)) : images;
  },
};

/** Any edit breaks the signature, so even a pin is kept from `update`. */
function frozen(match: Match): Match | undefined {
  const { state, value } = match;
  if (state.kind === "pinned")
    return {
      ...match,
      site: {
        kind: "none",
        span: match.site.span,
        why: "its file is signed; remove the signature first, and sign again after",
      },
    };
  const message = `${value.text} is in a signed file, which any edit invalidates; remove the signature, pin, then run drone sign`;
  return { ...match, state: { kind: "left", ref: state.ref, rule: "unpinnable", message } };
}
