// The references of a tree by their places, while variables add to them and take from them.
import { remember } from "../../../model/collections.ts";
import { byPlace } from "../../../model/finding.ts";
import type { Reference } from "../../../model/reference.ts";
import type { Match, ScannedFile } from "../../format.ts";
import type { Value } from "../../syntax/syntax.ts";
import { keyOf } from "./expand.ts";

export class References {
  readonly #files: ScannedFile[];
  readonly #at = new Map<string, Reference>();
  readonly #lifted = new Map<string, Reference>();
  readonly #dropped = new Set<Reference>();
  readonly #added = new Map<ScannedFile, Reference[]>();

  constructor(files: ScannedFile[]) {
    this.#files = files;
    for (const file of files) for (const each of file.references) this.#at.set(keyOf(file, each.span.start), each);
  }

  at(file: ScannedFile, { span }: Value): Reference | undefined {
    return this.#at.get(keyOf(file, span.start));
  }

  /** Takes out the reference that stands for a name that is not known. */
  lift(file: ScannedFile, { span }: Value): void {
    const key = keyOf(file, span.start);
    const reference = this.#at.get(key);
    if (!reference) return;
    this.#at.delete(key);
    this.#lifted.set(key, reference);
    this.#dropped.add(reference);
  }

  restore(file: ScannedFile, { span }: Value): void {
    const reference = this.#lifted.get(keyOf(file, span.start));
    if (reference) this.#dropped.delete(reference);
  }

  /** Adds it unless it is there. False if another image has that place. */
  add(file: ScannedFile, match: Match): boolean {
    const other = this.at(file, match.value);
    if (other) return other.name === match.name && (match.state.ref ?? other.state.ref) === other.state.ref;
    for (const each of this.addBeside(file, match)) this.#at.set(keyOf(file, each.span.start), each);
    return true;
  }

  addBeside(file: ScannedFile, match: Match): Reference[] {
    const references = file.place([match]);
    remember(this.#added, file, () => []).push(...references);
    return references;
  }

  finish(): void {
    for (const file of this.#files) {
      const kept = file.references.filter((each) => !this.#dropped.has(each));
      file.references = kept.concat(this.#added.get(file) ?? []).sort(byPlace);
    }
  }
}
