// Puts the references of worked-out names where a digest can go: in the value that ends the name, or else at the image.
import type { ImageName } from "../../../model/names.ts";
import type { Match, Tree, Use } from "../../format.ts";
import { frozen, imageEnding, left } from "../../matches.ts";
import { type ExpandedUse, type Expansion, lastPiece, type Piece } from "./expand.ts";
import { holdsTag, Obstacles } from "./obstacles.ts";
import { References } from "./references.ts";

type Known = Expansion & { parsed: ImageName };

/** With `isDecided`, a reference stands at each place where some run could have put a digest. */
export function placeVariables(all: ExpandedUse[], tree: Tree, isDecided: boolean): void {
  if (all.length === 0) return;
  const references = new References(tree.files);
  // An image that a comment ignores, or that a format's own rule has taken, is no concern here.
  const expanded = all.filter(({ use }) => references.at(use.file, use.value));
  const obstacles = new Obstacles(expanded, tree);
  for (const { use } of expanded) references.lift(use.file, use.value);

  for (const { use, expansions } of expanded) {
    const known = expansions.filter((each): each is Known => each.parsed !== undefined);
    const isWhole = expansions.every(({ parsed, text }) => parsed || text === "" || use.isStage?.(text));
    const isOnly = isWhole && new Set(expansions.map(({ text }) => text)).size === 1;
    const atImage = new Map<string, Match>();
    for (const expansion of known) {
      const { parsed, text } = expansion;
      const last = lastPiece(expansion);
      if (!last) continue;
      const inValue = imageEnding(last.value, parsed);
      const after = imageEnding(use.value, parsed, "");
      if (use.file.selected && !last.file.selected && after && !isDecided && !use.refusal) {
        if (inValue) references.add(last.file, inValue);
        atImage.set(text, frozen(after, `its version is in ${last.file.path}; include that file in the run`) ?? after);
        continue;
      }
      if (parsed.digest) {
        const isElsewhere = !inValue || !references.add(last.file, inValue);
        const fixed = isElsewhere && frozen(after, "its digest is put together from variables; write it out");
        if (fixed) atImage.set(text, fixed);
        continue;
      }
      if (use.refusal && after) {
        atImage.set(text, left(after, use.refusal));
        continue;
      }
      const obstacle = obstacleTo(expansion, last, use);
      if (!obstacle && inValue) references.add(last.file, inValue);
      if (!after || !(obstacle || isDecided)) continue;
      const isForced = isOnly && tree.pinVariables === "all";
      atImage.set(
        text,
        isForced ? after : left(after, { rule: "unpinnable", message: advice(expansion, use, obstacle, isOnly) }),
      );
    }
    if (!isWhole) references.restore(use.file, use.value);
    for (const match of atImage.values()) references.addBeside(use.file, match);
  }
  references.finish();

  function obstacleTo(expansion: Known, last: Piece, use: Use): string | undefined {
    const name = last.through.at(-1)?.name;
    if (!holdsTag(expansion, last))
      return `no one variable holds all of its tag, and a digest would beat another value for ${expansion.readings[0]?.name}`;
    const other = references.at(last.file, last.value);
    if (other && other.name !== expansion.parsed.name) return `${name} is taken for a version of ${other.name}`;
    if (other?.state.kind === "left" && other.state.rule === "variable-kept") return `${name} is kept`;
    if (isDecided) return undefined;
    // A whole image that is the default of its own file is no variable to the user.
    const isDefault = last.file === use.file && use.dialect === "shell" && last.value.text === expansion.text;
    if (tree.pinVariables === "off" && !isDefault) return "--pin-variables is off";
    return obstacles.to(expansion, last);
  }
}

function advice({ text }: Known, { value }: Use, obstacle: string | undefined, isOnly: boolean): string {
  const force = isOnly ? ", or pass --pin-variables all to put a digest after it" : "";
  return `${text} (from ${value.text}) is not pinned: ${obstacle}; give the whole tag a variable that nothing else reads${force}`;
}
