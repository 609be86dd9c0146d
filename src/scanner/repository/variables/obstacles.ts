// Tells why a digest cannot go into the value that ends an image's name.
import { remember } from "../../../model/collections.ts";
import { imageKey } from "../../../model/names.ts";
import { clipped } from "../../../model/words.ts";
import type { Definition, Tree } from "../../format.ts";
import { type ExpandedUse, type Expansion, keyOf, lastPiece, type Piece } from "./expand.ts";
import { Readers } from "./readers.ts";

/** Whether the piece that ends a name is a variable's value, and holds all of the tag. */
export function holdsTag({ parsed }: Expansion, { value, through }: Piece): boolean {
  return through.length > 0 && value.text !== "" && value.text.length >= (parsed?.tag?.length ?? 0);
}

const definitionsIn = (readings: Expansion["readings"]): Definition[] =>
  readings.flatMap(({ definition }) => definition ?? []);

/** The variables whose readers will be looked for. */
export const namesToSearch = (expanded: ExpandedUse[]): string[] =>
  expanded
    .flatMap(({ expansions }) => expansions)
    .filter(({ parsed }) => parsed && !parsed.digest)
    .flatMap(({ readings }) => definitionsIn(readings).map(({ name }) => name));

export class Obstacles {
  readonly #tree: Tree;
  /** For a definition that an image reads where a digest does not fit, that image's name. */
  readonly #misread = new Map<string, string>();
  /** For each value that ends a name, the images that it ends. */
  readonly #images = new Map<string, Map<string, string>>();
  readonly #readers: Readers;

  constructor(expanded: ExpandedUse[], tree: Tree) {
    this.#tree = tree;
    const known = new Set<string>();
    this.#readers = new Readers(tree, known);
    for (const expansion of expanded.flatMap(({ expansions }) => expansions)) {
      const { parsed, text, readings } = expansion;
      const last = lastPiece(expansion);
      const ending = parsed && last && holdsTag(expansion, last) ? last.through : [];
      for (const reading of readings) {
        const { file, nameAt, definition } = reading;
        known.add(keyOf(file, nameAt));
        const key = definition && keyOf(definition.file, definition.nameAt);
        if (key) known.add(key);
        if (key && !ending.includes(reading)) this.#misread.set(key, text);
      }
      if (!parsed || !last || ending.length === 0) continue;
      const images = remember(this.#images, keyOf(last.file, last.value.span.start), () => new Map());
      images.set(`${imageKey(parsed.image)}:${parsed.tag}`, text);
    }
  }

  /** `last` holds the whole tag. */
  to({ readings, text }: Expansion, last: Piece): string | undefined {
    const name = last.through.at(-1)?.name;
    const images = [...(this.#images.get(keyOf(last.file, last.value.span.start))?.values() ?? [])];
    if (images.length > 1) return `${name} also ends ${images.find((each) => each !== text)}, which has another digest`;
    if (last.value.usedUnder && last.through.at(-1)?.definition) return `an alias shares the value of ${name}`;
    const changing = definitionsIn(last.through);
    for (const definition of changing) {
      const { name, file, nameAt, obstacle } = definition;
      if (obstacle) return obstacle;
      const other = this.#misread.get(keyOf(file, nameAt));
      if (other !== undefined) return `${name} is also a part of ${clipped(other)}`;
      if (!this.#tree.mentions.areKnown) return `a remote tree cannot be searched for what else reads ${name}`;
      const reader = this.#readers.of(definition);
      if (reader) return `${reader} reads ${name} too`;
    }
    // A digest in the tag would outlive another value for an earlier part of the name.
    for (const definition of definitionsIn(readings).filter((each) => !changing.includes(each))) {
      const reader = this.#readers.passing(definition);
      if (reader) return `${reader} may give ${definition.name} another value`;
    }
    return undefined;
  }
}
