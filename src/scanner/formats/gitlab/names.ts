// Gathers the definitions and the readers of each GitLab variable, across files.
import { groupBy } from "../../../model/collections.ts";
import { imageKey } from "../../../model/names.ts";
import type { Reference } from "../../../model/reference.ts";
import { variableOf } from "../../../model/rewrite.ts";
import type { ScannedFile } from "../../format.ts";

export interface Occurrence {
  file: ScannedFile;
  reference: Reference;
}

/** Everything that has one name. */
export interface Name {
  key: string;
  definitions: Occurrence[];
  /** The images that read it in a way that can follow a pin. */
  readers: Occurrence[];
}

export function namesIn(files: ScannedFile[]): Name[] {
  const uses = files.flatMap((file) => file.references.map((reference) => ({ file, reference })));
  return [...groupBy(uses, ({ reference }) => keyOf(reference))].flatMap(([key, all]): Name[] => {
    const definitions = all.filter(({ reference }) => reference.site.kind !== "reader");
    const [first] = definitions;
    return key && first ? [{ key, definitions, readers: all.filter((use) => reads(use, first)) }] : [];
  });
}

function keyOf({ site }: Reference): string | undefined {
  if (site.kind === "variable") return site.variable.key;
  return site.kind === "reader" ? site.key : site.kind === "image" ? site.key?.text : undefined;
}

/** As its whole name, or as the version of the same image. */
function reads({ reference: { site } }: Occurrence, { reference: definition }: Occurrence): boolean {
  if (site.kind !== "reader" || definition.target.kind !== "image") return false;
  if (definition.site.kind === "image") return site.image === undefined;
  return site.image !== undefined && imageKey(site.image) === imageKey(definition.target.image);
}

/** `path:offset` of the name in a definition or a reader. */
export function placeOfName({ file, reference: { site } }: Occurrence): string {
  if (site.kind === "reader") return `${file.path}:${file.text.indexOf(site.key, site.span.start)}`;
  return `${file.path}:${site.kind === "image" ? site.key?.start : variableOf(site)?.keySpan.start}`;
}

export const isFloating = ({ reference }: Occurrence): boolean => reference.state.kind === "floating";

export const isPlainVariable = ({ reference: { site } }: Occurrence): boolean =>
  site.kind === "variable" && site.role === "variable";

/** Its name once it holds a digest, if that is a new one. */
export function newNameOf({ reference }: Occurrence): string | undefined {
  const variable = variableOf(reference.site);
  return variable?.key === variable?.digestKey ? undefined : variable?.digestKey;
}
