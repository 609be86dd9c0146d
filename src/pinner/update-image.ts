// Decides where one image pin moves. Registries give no date to trust, so no age is asked of a tag.

import { examineImage, unresolved } from "../lookup/examine.ts";
import { type Reference, spell } from "../model/reference.ts";
import type { ImageTarget } from "../model/target.ts";
import { imageReleases, imageVersion } from "../versions/releases.ts";
import { compareVersions } from "../versions/version.ts";
import { above, allowedOf, type Move, type UpdateContext } from "./candidates.ts";
import { held, leave } from "./decision.ts";

export async function updateImage(reference: Reference<ImageTarget>, context: UpdateContext): Promise<Move> {
  const { resolver, latest } = context;
  const { name, target, state, site } = reference;
  const { image } = target;
  const unknown = held(`${name} is held: nothing records its tag; write it as ${name}:TAG@digest`);
  if (site.kind === "none")
    return leave(held(`${name} is held: its file is signed; remove the signature, update, then sign again`));
  if (state.kind === "pinned" && (state.ref ?? state.guess) === undefined) return leave(unknown);

  const examined = await examineImage(reference, resolver);
  if (examined.kind !== "found") return leave(unresolved(spell(reference), examined));
  const { ref, now, isCurrent } = examined.value;
  if (ref === undefined) return leave(unknown);

  const base = imageVersion(ref);
  const tags = latest && base ? await resolver.tags({ image }) : undefined;
  if (tags && tags.kind !== "found") return leave(unresolved(spell(reference), tags));
  const higher =
    tags && base
      ? above(imageReleases(tags.value, base), base, context).filter((each) => compareVersions(each, base) > 0)
      : [];
  const {
    versions: [version],
    remarks,
  } = allowedOf(name, higher, context);
  if (version) {
    const manifest = await resolver.manifest({ image, ref: version.name });
    if (manifest.kind !== "found") return leave(unresolved(spell(reference, version.name), manifest));
    return { change: { kind: "latest", from: ref, ref: version.name, pin: manifest.value.digest }, remarks, version };
  }
  if (now === undefined)
    return leave(...remarks, held(`${name} is held: it has no tag ${ref}; correct the tag, or pass --latest`));
  return isCurrent
    ? leave(...remarks)
    : { change: { kind: "update", from: ref, ref, pin: now }, remarks, version: base };
}
