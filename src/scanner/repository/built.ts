// Leaves the images that the repository builds: a pin would run an old published image in place of the fresh one.
import { groupBy, remember } from "../../model/collections.ts";
import { imageKey, parseImage } from "../../model/names.ts";
import { type Reference, type Remark, spell } from "../../model/reference.ts";
import { Lines } from "../../model/text.ts";
import type { Build, ScannedFile, Tree } from "../format.ts";
import { isDynamic, MAX_NAME, unpublished } from "../matches.ts";
import { namesGiven } from "./commands.ts";
import { type Script, scriptsRunBy } from "./scripts.ts";
import { speller } from "./spellings.ts";
import { atDefaults } from "./variables/template.ts";

interface Builder extends Build {
  file: Script;
}

export async function leaveBuilt(tree: Tree): Promise<void> {
  const users = tree.files.filter(({ selected, references }) => selected && references.some(mayBeBuilt));
  if (users.length === 0) return;
  const builders = groupBy(await buildersIn(tree), ({ name }) => identity(name));
  const lines = new Map<Script, Lines>();
  for (const file of builders.size > 0 ? users : []) {
    file.references = file.references.map((reference) => {
      if (!mayBeBuilt(reference)) return reference;
      const key = identity(spell(reference));
      // Nobody's build is pushed among Docker Hub's official images.
      const elsewhere = key.includes("/library/") ? [] : [key.replace(/^.*\//, ANY_REGISTRY)];
      const builder = [key, ...elsewhere, key.replace(/:[^:]*$/, ANY_TAG)]
        .flatMap((each) => builders.get(each) ?? [])
        .find((each) => bearsOn(each, file));
      if (!builder) return reference;
      const { line } = remember(lines, builder.file, () => new Lines(builder.file.text)).position(builder.offset);
      return unpublished(reference, remarkOn(spell(reference), builder, `${builder.file.path}:${line}`));
    });
  }
}

/** An image may be built on top of the published one of its own name. */
const bearsOn = ({ dockerfile, isContext }: Build, { path, format }: ScannedFile): boolean =>
  isContext ? format === "dockerfile" && (dockerfile ?? path) === path : dockerfile !== path;

function remarkOn(image: string, { isContext }: Build, place: string): Remark {
  if (isContext)
    return {
      rule: "unpinnable",
      message: `${image} names a build context at ${place}, which a pin would no longer match; pin it there`,
    };
  return {
    rule: "built-here",
    message: `${image} is built by ${place}, so it is left: a pin would run an older, published image`,
  };
}

function mayBeBuilt({ target, state }: Reference): boolean {
  const isImage = (target.kind === "opaque" ? target.like : target.kind) === "image";
  return (
    isImage && (state.kind === "floating" || (state.kind === "left" && state.rule !== "variable-kept" && !state.pin))
  );
}

const ANY_REGISTRY = "*/";
const ANY_TAG = ":*";

/** The same for each spelling of one image and tag. A name is known by its end if only what comes before that is not. */
function identity(text: string): string {
  if (text.endsWith(ANY_TAG)) return identity(text.slice(0, -ANY_TAG.length)).replace(/:[^:]*$/, ANY_TAG);
  const name = atDefaults(text.slice(0, MAX_NAME));
  const parsed = parseImage(name);
  if (parsed) return `${imageKey(parsed.image)}:${parsed.tag ?? parsed.digest ?? "latest"}`;
  const end = parseImage(name.slice(name.lastIndexOf("/") + 1));
  if (end && isDynamic(name)) return `${ANY_REGISTRY}${end.name}:${end.tag ?? "latest"}`;
  return name.replace(/\$\{(\w+)\}/g, "$$$1");
}

async function buildersIn(tree: Tree): Promise<Builder[]> {
  const pipelines = tree.files.filter(({ outline }) => outline.syntax === "yaml");
  const scripts = await scriptsRunBy(pipelines, tree);
  const builds = [
    ...tree.files.flatMap((file) => file.builds.map((build) => ({ ...build, file }))),
    ...[...pipelines, ...scripts].flatMap((file) => namesGiven(file).map((build) => ({ ...build, file }))),
  ];
  const spellings = speller([...tree.files, ...scripts], tree.ownPaths);
  return builds.flatMap((build) => spellings(build.name).map((name) => ({ ...build, name })));
}
