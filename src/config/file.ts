// Finds and reads the config file. One that is found in the scanned tree is as untrusted as the tree.
import { lstatSync } from "node:fs";
import { dirname, join, posix, relative, resolve } from "node:path";
import { parseDocument, visit } from "yaml";
import type { Environment } from "../model/environment.ts";
import { badInput, causeOf } from "../model/errors.ts";
import { clipped } from "../model/words.ts";
import { readFile } from "../scanner/read.ts";
import { invalidYaml, Unreadable } from "../scanner/syntax/syntax.ts";
import { readInFull } from "../scanner/syntax/yaml/tokens.ts";
import type { Commit } from "../source/commit.ts";
import { diskSource, readStart } from "../source/disk.ts";
import { gitRoot } from "../source/git.ts";
import { isAbove, type Source } from "../source/source.ts";
import { type Layer, optionHint, readLayer } from "./layer.ts";
import { type NamedOption, OPTIONS } from "./options.ts";

export const CONFIG_NAMES = [".pinfold.yml", ".pinfold.yaml", ".pinfold.json", ".shapin.json"];
const KEYS = OPTIONS.filter(({ only }) => only !== "flags");

export interface Config {
  /** What to call it in a message. */
  name: string;
  /** With its paths made absolute. */
  layer: Layer;
  isTrusted: boolean;
}

const isThere = (folder: string, name: string): boolean =>
  lstatSync(join(folder, name), { throwIfNoEntry: false }) !== undefined;

/** A warning, if a scan of a folder with no config of its own passes over the one at the git root. */
export function passedOver(folder: string, cwd: string): string[] {
  const top = gitRoot(folder);
  const name = top && top !== folder && CONFIG_NAMES.find((each) => isThere(top, each));
  if (!name) return [];
  const from = (path: string): string => relative(cwd, path) || ".";
  return [
    `${from(join(top, name))} is not read, since the scan starts below it; to use it, pass --path ${from(top)} and name ${from(folder)} as FILE, or else pass --no-config`,
  ];
}

/** A folder in which a config may be. */
interface Home {
  source: Pick<Source, "read" | "realPath">;
  /** Whether a name is there, even as a link that leads nowhere. */
  has(name: string): boolean;
  /** Where the config's paths start. */
  folder: string;
  /** What to call a file in a message. */
  shown(name: string): string;
}

export const configOnDisk = (folder: string, cwd: string, env: Environment): Config | undefined =>
  discover({
    source: diskSource(folder, env),
    has: (name) => isThere(folder, name),
    folder,
    shown: (name) => relative(cwd, join(folder, name)),
  });

/** `within` is the folder from the repository's root, `folder` where that is on disk, and `label` starts its name. */
export const configInCommit = (commit: Commit, within: string, folder: string, label: string): Config | undefined =>
  discover({
    source: commit.source(within),
    has: (name) => commit.has(posix.join(within, name)),
    folder,
    shown: (name) => label + posix.join(within, name),
  });

function discover({ source, has, folder, shown }: Home): Config | undefined {
  const file = CONFIG_NAMES.find(has);
  if (!file) return undefined;
  const name = shown(file);
  if (isAbove(source.realPath(file) ?? ".."))
    throw badInput(`${name} is a link that leaves the tree; pass it with --config, or pass --no-config`);
  const layer = layerOf(source, file, folder, name);
  const forbidden = KEYS.find(({ key, needsTrust }) => needsTrust && layer[key]);
  if (forbidden)
    throw badInput(
      `${name} may not set ${forbidden.name}, since it comes with the scanned tree; pass --${forbidden.name} instead`,
    );
  return { name, layer, isTrusted: false };
}

export function readConfig(path: string, cwd: string): Config {
  const name = relative(cwd, path);
  return { name, layer: layerOf({ read: readStart }, path, dirname(path), name), isTrusted: true };
}

function layerOf(source: Pick<Source, "read">, path: string, folder: string, name: string): Layer {
  const read = readFile(source, path, ({ text }) => parse(text, /\.json$/i.test(path)));
  if (read.kind === "unreadable") {
    const { line, column } = read.finding;
    throw badInput(`${name}:${line}:${column}: ${read.cause}`);
  }
  const document = read.value ?? {};
  if (typeof document !== "object" || Array.isArray(document))
    throw badInput(`${name} must be a map of keys to values, such as "exclude: [a]"`);

  const values = Object.entries(document).flatMap(([key, value]): [NamedOption, unknown][] => {
    const option = KEYS.find((each) => each.name === key);
    if (option) return [[option, option.file && value && typeof value === "string" ? resolve(folder, value) : value]];
    if (key === "$schema") return [];
    if (OPTIONS.some((each) => each.name === key)) throw badInput(`${name} may not set ${key}; pass --${key} instead`);
    const hint = optionHint(key, KEYS, (meant, isOff) => (isOff ? `${meant.name}: false` : meant.name));
    throw badInput(
      `${name} has an unknown key "${clipped(key)}"; ${hint ?? "remove it, or see docs/configuration.md"}`,
    );
  });
  return readLayer(values, (option) => `${name}: ${option.name}`);
}

const MAX_LENGTH = 256 * 1024;

/** A JSON file is read as YAML if need be, which forgives a last comma. If that fails too, JSON's fault is the one to tell. */
function parse(source: string, isJson: boolean): unknown {
  if (source.length > MAX_LENGTH) throw new Unreadable("it is over 256 KB; use globs in place of long lists");
  const text = source.replace(/\r(?!\n)/g, "\n");
  try {
    return JSON.parse(text);
  } catch (jsonError) {
    try {
      return parseYaml(text, isJson);
    } catch (error) {
      throw isJson && error instanceof Unreadable ? invalidJson(causeOf(jsonError), error.offset) : error;
    }
  }
}

/** Where Node gives no position it quotes the text, which may hold a token, so YAML's position stands in. */
function invalidJson(message: string, offset: number): Unreadable {
  const [, cause, position = offset] = /^([^"]+?)(?: in JSON)? at position (\d+)/.exec(message) ?? [];
  const why = cause ? ` (${cause.replace(/^./, (letter) => letter.toLowerCase())})` : "";
  return new Unreadable(`it is not valid JSON${why}; repair it`, Number(position));
}

function parseYaml(text: string, isJson: boolean): unknown {
  // This enforces the limit on nesting.
  readInFull(text);
  const document = parseDocument(text, { prettyErrors: false, merge: true, logLevel: "error" });
  const [error] = document.errors;
  if (error) throw invalidYaml(error.message, error.pos[0]);
  visit(document, {
    Scalar(_, node): void {
      // With no comma after `true` or a number, YAML takes the next key for more of that value.
      if (isJson && node.type === "PLAIN" && node.source?.includes('"'))
        throw invalidYaml("a comma is missing", node.range?.[0] ?? 0);
      // As a range, `1.20` is not `1.2`.
      if (typeof node.value === "number") node.value = node.source;
    },
  });
  try {
    return document.toJS();
  } catch {
    throw invalidYaml("an alias has no anchor, or aliases expand too far", 0);
  }
}
