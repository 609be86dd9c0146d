// Decides where one image pin moves.

import { examineImage, unresolved } from "../lookup/examine.ts";
import { imageOffer } from "../lookup/offers.ts";
import { pushedAt } from "../lookup/pushes.ts";
import { pinOf, type Reference, type Remark, spell } from "../model/reference.ts";
import { type Answer, found } from "../model/resolver.ts";
import { fitsSite } from "../model/rewrite.ts";
import type { ImageTarget } from "../model/target.ts";
import { imageVersion, isCommitTag } from "../versions/releases.ts";
import { compareVersions } from "../versions/version.ts";
import { above, allowedOf, type Candidate, choose, overlookedIn, type UpdateContext } from "./candidates.ts";
import { type Decision, held, leave, unchecked } from "./decision.ts";

export async function updateImage(reference: Reference<ImageTarget>, context: UpdateContext): Promise<Decision> {
  const { name, state, site } = reference;
  const unknown = held(`${name} is held: nothing records its tag; write it as ${name}:TAG@digest`);
  if (site.kind === "none") return leave(held(`${name} is held: ${site.why}`));
  if (state.kind === "pinned" && (state.ref ?? state.guess) === undefined) return leave(unknown);

  const higherThan = async (tag: string): Promise<Answer<Higher>> =>
    context.latest ? higherTags(reference, tag, context) : found({ tags: [], remarks: [] });
  // A tag that is only guessed has to be confirmed first.
  const [examined, early] = await Promise.all([
    examineImage(reference, context.resolver),
    state.ref === undefined ? undefined : higherThan(state.ref),
  ]);
  if (examined.kind !== "found") return leave(unresolved(spell(reference), examined));
  const { ref, now, isCurrent } = examined.value;
  if (ref === undefined) return leave(unknown);

  const higher = early ?? (await higherThan(ref));
  if (higher.kind !== "found") return leave(unresolved(spell(reference), higher));
  const { tags, doubt } = higher.value;
  const own = now === undefined || isCurrent ? [] : [ref];
  const choice = await choose(
    [...tags, ...own].map((tag) => candidateAt(reference, ref, tag, context)),
    context,
  );
  if (choice.kind !== "found") return leave(unresolved(spell(reference), choice));
  const { chosen } = choice.value;
  const remarks = [...higher.value.remarks, ...choice.value.remarks];
  if (!chosen) {
    const advice = context.latest ? "correct the tag" : "correct the tag, or pass --latest";
    return leave(...remarks, ...(now === undefined ? [held(`${name} is held: it has no tag ${ref}; ${advice}`)] : []));
  }
  const taken = await chosen.take();
  if (taken.kind !== "found") return leave(unresolved(spell(reference, chosen.name), taken));
  if (doubt && chosen.name !== ref) remarks.push(unchecked(spell(reference, chosen.name), "it is past latest", doubt));
  return { ...taken.value, remarks: [...remarks, ...taken.value.remarks] };
}

interface Higher {
  tags: string[];
  remarks: Remark[];
  doubt?: string;
}

async function higherTags(
  reference: Reference<ImageTarget>,
  ref: string,
  context: UpdateContext,
): Promise<Answer<Higher>> {
  const hold = (why: string): Answer<Higher> =>
    found({ tags: [], remarks: [held(`${spell(reference, ref)} is held: ${why}`)] });
  if (isCommitTag(ref)) return hold("its tag names a commit, and commits have no order; use a version");
  const base = imageVersion(ref);
  if (!base) return found({ tags: [], remarks: [] });
  const offer = await imageOffer(reference.target.image, base, context.resolver);
  if (offer.kind !== "found") return offer.isUnrecorded ? hold(offer.message) : offer;

  const higher = above(offer.value.releases, base, context).filter((each) => compareVersions(each, base) > 0);
  const [highest] = higher;
  if (highest && !fitsSite(reference.site, highest.name, pinOf(reference)))
    return hold(
      `${highest.name} is out, but the tag is put together from variables; change them, then run pinfold update --write`,
    );
  const { versions, remarks } = allowedOf(higher, context);
  return found({
    tags: versions.map(({ name }) => name),
    remarks: [...remarks, ...overlookedIn(offer.value, base, context)],
    doubt: offer.value.doubt,
  });
}

/** Only the registry's own date counts, since a publisher can give an image any. Where it has none, nothing is waited for. */
function candidateAt(reference: Reference<ImageTarget>, from: string, tag: string, context: UpdateContext): Candidate {
  const { resolver, minAge, now } = context;
  const { image } = reference.target;
  const withDate = async <Result>(
    use: (digest: string, date: Answer<number | undefined>) => Result,
  ): Promise<Answer<Result>> => {
    const manifest = await resolver.manifest({ image, ref: tag });
    if (manifest.kind !== "found") return manifest;
    const { digest } = manifest.value;
    const needsNoDate = minAge === 0 || digest === pinOf(reference);
    return found(use(digest, needsNoDate ? found(undefined) : await pushedAt({ image, tag, digest }, resolver)));
  };
  return {
    name: tag,
    age: () => withDate((_, date) => now - ((date.kind === "found" && date.value) || Number.NEGATIVE_INFINITY)),
    take: () =>
      withDate((pin, date) => ({
        change: { kind: tag === from ? "update" : "latest", from, ref: tag, pin },
        remarks: date.kind === "found" ? [] : [unchecked(spell(reference, tag), "it is old enough", date.message)],
      })),
  };
}
