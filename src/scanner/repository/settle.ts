// Lets each format revise its files in the light of the others, and works out the names that read variables.
import { groupBy } from "../../model/collections.ts";
import type { Source } from "../../source/source.ts";
import type { AnyFormat, ParsedFile, Tree } from "../format.ts";
import { Mentions } from "./mentions.ts";
import { holdNumbers } from "./numbers.ts";
import { expandUses } from "./variables/expand.ts";
import { namesToSearch } from "./variables/obstacles.ts";
import { placeVariables } from "./variables/place.ts";

export function settleFormats(tree: Tree, isDecided: boolean): void {
  const formats = [...groupBy(tree.files, ({ reader }) => reader)];
  const expanded = expandUses(formats.flatMap(([format, files]) => format.uses?.(files, tree) ?? []));
  // A format's own rules come first, and its search of the repository then serves the variables too.
  tree.mentions.expect(namesToSearch(expanded));
  for (const [format, files] of formats) format.settle?.(files, tree);
  placeVariables(expanded, tree, isDecided);
  if (tree.isUnpinning) for (const file of tree.files) holdNumbers(file);
}

const NO_FILES: Source = {
  folder: "",
  list: () => ({ entries: [], unreadable: [] }),
  read: () => Buffer.alloc(0),
  realPath: () => undefined,
  isTracked: () => false,
};

/** The references of a file that is read with no tree around it, such as a dependency's. */
export function referencesAlone(parsed: ParsedFile, reader: AnyFormat): ParsedFile["references"] {
  const file = { ...parsed, reader, base: "", selected: true, linked: [] };
  const tree: Tree = {
    source: NO_FILES,
    paths: [],
    files: [file],
    fileAt: () => undefined,
    mentions: new Mentions(NO_FILES),
    pinVariables: "off",
    isUnpinning: false,
    ownPaths: () => [],
  };
  placeVariables(expandUses(reader.uses?.([file], tree) ?? []), tree, false);
  return file.references;
}
