// Looks through a repository for what else may read a variable, or give it another value.
import { posix } from "node:path";
import { remember } from "../../../model/collections.ts";
import { Lines } from "../../../model/text.ts";
import type { Definition, ScannedFile, Tree } from "../../format.ts";
import { isIdle, type Mention } from "../mentions.ts";

export class Readers {
  readonly #tree: Tree;
  readonly #known: ReadonlySet<string>;
  readonly #answers = new Map<string, Mention[]>();

  /** `known` has each `path:offset` at which a name is defined, or read by an image. */
  constructor(tree: Tree, known: ReadonlySet<string>) {
    this.#tree = tree;
    this.#known = known;
  }

  /** The first `path:line` that may read a variable. */
  of({ name, visibleIn }: Definition): string | undefined {
    if (visibleIn === "repository")
      return this.#placeOf(this.#everywhere(name, "read", (each) => !isIdle(each) && !isAssignment(each))[0]);
    const inside = visibleIn.flatMap((file) => this.#everywhere(name, file.path, readsArgument(file), [file.path]));
    return this.#placeOf(inside[0] ?? this.#naming(name, visibleIn));
  }

  /** The first `path:line` that may pass an argument to a build. */
  passing({ name, visibleIn }: Definition): string | undefined {
    if (visibleIn === "repository" || visibleIn.length === 0) return undefined;
    return this.#placeOf(this.#naming(name, visibleIn) ?? this.#everywhere(name, "passed", isBuildArgument)[0]);
  }

  /** A line of another file that has both the name and that of one of these files. */
  #naming(name: string, files: ScannedFile[]): Mention | undefined {
    const mentions = files.flatMap(({ path }) => {
      const fileName = posix.basename(path);
      return this.#everywhere(name, `names ${fileName}`, (each) => namesFile(fileName, each));
    });
    return mentions.find((each) => files.every(({ path }) => path !== each.path));
  }

  /** Each file's first mention that passes a test. `key` stands for the test, whose answers are kept. */
  #everywhere(name: string, key: string, test: (mention: Mention) => boolean, paths?: string[]): Mention[] {
    const { mentions } = this.#tree;
    const counts = (each: Mention): boolean => test(each) && !this.#known.has(`${each.path}:${each.offset}`);
    return remember(this.#answers, `${name}\0${key}\0${paths}`, () =>
      (paths ?? mentions.filesWith(name)).flatMap((path) => mentions.find(name, counts, [path]) ?? []),
    );
  }

  #placeOf(mention: Mention | undefined): string | undefined {
    const file = mention && this.#tree.fileAt(mention.path);
    return file ? `${mention.path}:${new Lines(file.text).position(mention.offset).line}` : mention?.path;
  }
}

/** Another value for it, as in `.env.example`, reads nothing. */
const isAssignment = ({ path, before, after }: Mention): boolean =>
  /(?:^|\/)\.env\b[^/]*$|\.env$/.test(path) && /^\s*(?:export\s+)?$/.test(before) && /^\s*=/.test(after);

/** As a flag, as a line of a step's `build-args`, or as a key of a Bake file or a dev container. */
function isBuildArgument(mention: Mention): boolean {
  const { path, before, after } = mention;
  const isLine = /\.ya?ml$/.test(path) && /^\s*(?:build-args: *)?["']?$/.test(before) && after.startsWith("=");
  const isKey = /(?:docker-bake[^/]*|devcontainer\.json)$/.test(path) && /^"? *[:=]/.test(after);
  return !isIdle(mention) && (/build-arg[= ]+["']?$/.test(before) || isLine || isKey);
}

/** A bare `ARG NAME` in a stage hands the value to each command after it. */
function readsArgument({ dockerfile }: ScannedFile): (mention: Mention) => boolean {
  let bare: Set<number> | undefined;
  return ({ before, offset }) => {
    if (/\$\{?#?$/.test(before.slice(-3))) return !/^\s*#/.test(before);
    const instructions = dockerfile?.instructions ?? [];
    bare ??= new Set(
      instructions
        .slice(instructions.findIndex(({ name }) => name === "FROM"))
        .flatMap(({ name, words }) => (name === "ARG" ? words : []))
        .flatMap(({ text, span }) => (text.includes("=") ? [] : span.start)),
    );
    return bare.has(offset);
  };
}

function namesFile(fileName: string, { before, after }: Mention): boolean {
  const line = `${before} ${after}`;
  return line.includes(fileName) && line.split(/[^\w.-]+/).some((word) => word.replace(/\.$/, "") === fileName);
}
