// Ties GitLab variables to what reads them, and keeps each one whose change could break a reader.
import { groupBy } from "../../../model/collections.ts";
import { kept } from "../../../model/kept.ts";
import type { Remark } from "../../../model/reference.ts";
import { variableOf } from "../../../model/rewrite.ts";
import type { FileSpan } from "../../../model/site.ts";
import type { Tree } from "../../format.ts";
import { left, link } from "../../matches.ts";
import { targetsOf } from "../../repository/links.ts";
import { isIdle, type Mention, readAfter } from "../../repository/mentions.ts";
import { declaredInputs } from "./inputs.ts";
import { isFloating, isPlainVariable, type Name, namesIn, newNameOf, type Occurrence, placeOfName } from "./names.ts";
import type { Pipelines } from "./pipelines.ts";

/** Finds a mention of one name, other than its definitions and the images that read it. */
type Search = (test: (mention: Mention) => boolean) => Mention | undefined;

function keep({ reference }: Occurrence, remark: Remark): void {
  reference.state = left(reference, remark).state;
}

export function settleVariables(pipelines: Pipelines, tree: Tree): void {
  // A reader in a file that is not selected cannot be edited, so it counts as a mention like any other.
  const files = [...pipelines.keys()].filter(({ selected }) => selected);
  const names = namesIn(files);
  keepCollisions(names, pipelines);

  const isSafe = tree.pinVariables === "safe";
  const changing = names.filter(({ definitions }) => tree.isUnpinning || (isSafe && definitions.some(isFloating)));
  const sought = new Set(changing.map(({ key }) => key));
  tree.mentions.expect(sought);
  for (const name of names) {
    const known = new Set([...name.definitions.filter(isFloating), ...name.readers].map(placeOfName));
    const other: Search = (test) =>
      sought.has(name.key)
        ? tree.mentions.find(name.key, (each) => !known.has(`${each.path}:${each.offset}`) && test(each))
        : undefined;
    const reason = !isSafe ? undefined : tree.mentions.areKnown ? reasonToKeep(name, other, pipelines) : UNSEARCHED;
    for (const use of name.definitions.filter(isFloating)) {
      const why = reason ?? refusedLocally(use, tree);
      if (why) keep(use, kept(name.key, why));
    }
    connect(name, other((mention) => readAfter(mention) === "@") !== undefined);
  }

  // An image that reads a variable which pinfold looks after is that variable's business.
  const lookedAfter = names.filter(({ definitions }) =>
    definitions.every(({ reference }) => reference.state.kind !== "left"),
  );
  const served = new Set(lookedAfter.flatMap(({ readers }) => readers.map(({ reference }) => reference)));
  for (const file of files) file.references = file.references.filter((reference) => !served.has(reference));
}

const UNSEARCHED = "a remote tree cannot be searched for what reads it";

/** Whether any image will do there: where nothing runs, or as the input that is a job's whole image. */
const isHarmless = (mention: Mention): boolean =>
  isIdle(mention) ||
  (/(?:^|\s)image: +["']?\$\[\[ *inputs\.$/.test(mention.before) && /^ *\]\]["']?(?:\s|$)/.test(mention.after));

function reasonToKeep({ definitions, readers }: Name, other: Search, pipelines: Pipelines): string | undefined {
  if (definitions.some(({ reference }) => reference.site.kind === "image")) {
    const pinned = new Set(definitions.filter((use) => !isFloating(use)).map(placeOfName));
    const script = other((mention) => !isHarmless(mention) && !pinned.has(`${mention.path}:${mention.offset}`));
    return script && `${script.path} mentions it too, and may need a tag`;
  }
  if (!definitions.some(newNameOf)) {
    const asTag = other((mention) => readAfter(mention) === ":" && !isIdle(mention));
    return asTag && `${asTag.path} reads it after a colon, where a digest does not fit`;
  }
  // A renamed variable outdates its documentation too, so any mention counts.
  const any = other(() => true);
  if (any) return `${any.path} mentions it too, and may need a version`;
  const isExposed = definitions.some((use) => isPlainVariable(use) && pipelines.get(use.file)?.reachesOutside);
  return isExposed && readers.length === 0
    ? "nothing here reads it, so a template or a downstream pipeline may"
    : undefined;
}

function refusedLocally({ file, reference: { site } }: Occurrence, tree: Tree): string | undefined {
  if (site.kind !== "variable" || site.receiver?.kind !== "local") return undefined;
  const { digestKey } = site.variable;
  const targets = targetsOf(file, link("include", site.receiver.path), tree).flatMap((path) => tree.fileAt(path) ?? []);
  const isDeclared = targets.length > 0 && targets.every(({ text }) => declaredInputs(text).includes(digestKey));
  return isDeclared ? undefined : `${site.receiver.path} does not declare ${digestKey}`;
}

/** GitLab merges a pipeline's files, so two of its variables cannot take one name. */
function keepCollisions(names: Name[], pipelines: Pipelines): void {
  const renamed = names.flatMap(({ key, definitions }) =>
    definitions.filter((use) => isPlainVariable(use) && newNameOf(use)).map((use) => ({ key, use })),
  );
  for (const [pipeline, variables] of groupBy(renamed, ({ use }) => pipelines.get(use.file))) {
    const taken = new Set(pipeline?.files.flatMap(({ outline }) => outline.marks));
    for (const [name = "", rivals] of groupBy(variables, ({ use }) => newNameOf(use))) {
      if (!taken.has(name) && rivals.every(({ key }) => key === rivals[0]?.key)) continue;
      for (const { key, use } of rivals)
        keep(use, kept(key, `the name ${name} is taken in this pipeline`, "remove one of the two"));
    }
  }
}

/** Tells each definition its readers, and the other definitions that must change with it. */
function connect({ definitions, readers: uses }: Name, readAsDigest: boolean): void {
  const spanOf = ({ file, reference }: Occurrence): FileSpan => ({ path: file.path, ...reference.site.span });
  const readers = uses.map((use) => ({
    ...spanOf(use),
    text: use.file.text.slice(spanOf(use).start, spanOf(use).end),
  }));
  const separators = new Set(readers.map(({ text }) => text[0]));
  const groups = groupBy(definitions, (use) => {
    const { kind } = use.reference.state;
    const isTied = newNameOf(use) !== undefined || separators.has(kind === "pinned" ? "@" : ":");
    return isPlainVariable(use) && isTied ? kind : use;
  });
  for (const [key, group] of groups) {
    const together = { definitions: group.map(spanOf), readers: typeof key === "string" ? readers : [], readAsDigest };
    for (const { reference } of group) Object.assign(variableOf(reference.site) ?? {}, together);
  }
}
