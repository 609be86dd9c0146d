// What a registry's own record of a tag's pushes tells: how old a digest is, and whether earlier ones were dropped.
import type { Image } from "../model/names.ts";
import { type Answer, found, type Resolver } from "../model/resolver.ts";

interface Tagged {
  image: Image;
  tag: string;
  digest: string;
}

/** When the tag was given this digest, in milliseconds. Unset where the registry keeps no date for it. */
export async function pushedAt(
  { image, tag, digest }: Tagged,
  resolver: Resolver,
): Promise<Answer<number | undefined>> {
  const pushes = await resolver.pushes({ image, tag });
  if (pushes.kind === "failed") return pushes;
  const date = pushes.kind === "found" ? pushes.value.find((push) => push.digest === digest)?.date : undefined;
  return found(date === undefined ? undefined : Date.parse(date));
}

/** Quay serves a digest only while some tag holds it. Elsewhere the question is not worth a request. */
export const dropsDigests = ({ registry }: Image): boolean => registry === "quay.io";

const MAX_EARLIER = 3;

/** Whether one of the last few digests that the tag had before this one can no longer be pulled. */
export async function hasDropped({ image, tag, digest }: Tagged, resolver: Resolver): Promise<Answer<boolean>> {
  const pushes = await resolver.pushes({ image, tag });
  if (pushes.kind !== "found") return pushes.kind === "missing" ? found(false) : pushes;
  const earlier = [...new Set(pushes.value.map((push) => push.digest))].filter((each) => each !== digest);
  const manifests = await Promise.all(earlier.slice(0, MAX_EARLIER).map((ref) => resolver.manifest({ image, ref })));
  if (manifests.some(({ kind }) => kind === "missing")) return found(true);
  return manifests.find((manifest) => manifest.kind !== "found") ?? found(false);
}
