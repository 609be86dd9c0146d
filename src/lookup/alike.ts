// Most references in a repository are alike, and need deciding only once.
import { remember } from "../model/collections.ts";
import type { Reference } from "../model/reference.ts";

/** The result for each reference, in their order. `more` is what else tells references apart. */
export async function decideEach<Result>(
  references: Reference[],
  decide: (reference: Reference) => Result | Promise<Result>,
  more?: (reference: Reference) => unknown,
): Promise<Map<Reference, Result>> {
  const known = new Map<unknown, Promise<Result>>();
  const asked = references.map((reference) => {
    const { name, target, state, site, caution } = reference;
    const form = site.kind === "image" ? [site.tagged, site.elsewhere] : site.kind === "none" ? site.why : site.kind;
    const key =
      site.kind === "variable" ? reference : JSON.stringify([name, target, state, form, caution, more?.(reference)]);
    return { reference, result: remember(known, key, async () => decide(reference)) };
  });
  await Promise.all(known.values());
  const decided = new Map<Reference, Result>();
  for (const { reference, result } of asked) decided.set(reference, await result);
  return decided;
}
