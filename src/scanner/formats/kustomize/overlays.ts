// Leaves the images on which an overlay would act differently once they had a digest.
import { parseImage } from "../../../model/names.ts";
import { isImage, type Reference, type Remark, spell } from "../../../model/reference.ts";
import type { ScannedFile, Tree } from "../../format.ts";
import { neverPulled, unpublished } from "../../matches.ts";
import { reachedFrom } from "../../repository/links.ts";
import { holdNumbers } from "../../repository/numbers.ts";
import type { Yaml } from "../../syntax/yaml/select.ts";

/** Why a reference in an overlay, or in what it builds on, is to be left. */
type Rule = (reference: Reference, file: ScannedFile) => Remark | undefined;

export function settleOverlays(overlays: ScannedFile[], tree: Tree): void {
  for (const overlay of overlays) {
    // Kustomize refuses a tag that YAML reads as a number.
    if (tree.isUnpinning) holdNumbers(overlay, () => true);
    const files = [...reachedFrom(overlay).add(overlay)];
    // A component acts on all that its overlay has gathered.
    const actors = [overlay, ...overlay.linked.filter(({ yaml }) => yaml.text("kind") === "Component")];
    const rules = actors.flatMap((actor) => [replaced(actor), unpulled(actor, files), takenApart(actor)]);
    for (const file of files) {
      file.references = file.references.map((reference) => {
        if (!isImage(reference) || reference.state.kind !== "floating") return reference;
        const [remark] = rules.flatMap((rule) => rule(reference, file) ?? []);
        return remark ? unpublished(reference, remark) : reference;
      });
    }
  }
}

const namesIn = (entries: Yaml): Set<string | undefined> =>
  new Set(entries.select("name").map(({ text }) => parseImage(text)?.name));

/** A new tag drops the digest below it, and a new name alone keeps that digest for another image. */
function replaced(actor: ScannedFile): Rule {
  const entries = actor.yaml.at("images", "*");
  const [all, renamed] = [namesIn(entries), namesIn(entries.filter((each) => !each.has("{newTag,digest}")))];
  return (reference, file) => {
    if (file === actor || !(file.reader === actor.reader ? renamed : all).has(reference.name)) return undefined;
    const message = `${spell(reference)} is replaced by ${actor.path}, so a pin belongs in the newTag there`;
    return { rule: "unpinnable", message };
  };
}

const NEVER = /\bimagePullPolicy["']?(?::|\s+value:) *["']?Never\b/;

/** The policy may be in a manifest whose image the overlay sets, or in a patch that names no image. */
function unpulled(actor: ScannedFile, files: ScannedFile[]): Rule {
  const patches = actor.linked.filter(({ reader, references }) => reader !== actor.reader && references.length === 0);
  const isPatched = [actor, ...patches].some(({ text }) => NEVER.test(text));
  const local = new Set(
    files
      .flatMap(({ references }) => references)
      .filter(({ name, state }) => state.kind === "left" && state.message === neverPulled(name).message)
      .map(({ name }) => name),
  );
  const entries = local.size > 0 ? actor.yaml.at("images", "*").each() : [];
  const names = new Set(
    entries
      .filter((entry) => [...namesIn(entry)].some((name) => local.has(name ?? "")))
      .map((entry) => parseImage(entry.text("newName") ?? entry.text("name") ?? "")?.name),
  );
  return (reference, file) =>
    isPatched || (file === actor && names.has(reference.name)) ? neverPulled(spell(reference)) : undefined;
}

/** A replacement with a delimiter reads or writes the part after a colon, which a digest has too. */
function takenApart({ yaml, path }: ScannedFile): Rule {
  const splits = yaml
    .at("replacements", "**")
    .filter((each) => each.text("options", "delimiter") === ":")
    .at("{fieldPath,fieldPaths}")
    .items()
    .select()
    .some(({ text }) => text.endsWith("image"));
  return (reference) => {
    const message = `${spell(reference)} may be split at its colon by a replacement in ${path}; set the tag under images instead`;
    return splits ? { rule: "unpinnable", message } : undefined;
  };
}
